"""A new edition of a document. It inherits the rules of the old one, but none of their evidence."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from groundrules.core.form import Form, items_of, text_of
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.inputs import Input
from groundrules.core.kinds.table import Row, Table
from groundrules.core.rule import EVIDENCE, Body, Rule, Source
from groundrules.errors import quoted

_KEYS = ("document", "follows", "unconfirmed", "renumbered", "must_be_given", "confirmed")

WHOLE = ""  # in place of the name of a part: the rule's own source


@dataclass(frozen=True)
class Confirmation:
    evidence: str
    basis: str


@dataclass(frozen=True)
class Edition:
    pack: str
    document: str
    follows: str  # the document that the inherited rules cite
    unconfirmed: str  # the basis of whatever is not confirmed
    renumbered: dict[str, str]
    must_be_given: dict[str, str]  # inputs that lose their default or fallback, each with its new help
    # By rule and part. A branch or row with a source of its own is a part, named by its label or by one of its keys.
    confirmed: dict[tuple[str, str], Confirmation]

    @staticmethod
    def read(manifest: Form, pack: str) -> "Edition":
        form = manifest.form("edition", _KEYS)
        confirmed: dict[tuple[str, str], Confirmation] = {}
        for entry in form.forms("confirmed", ("rules", "rows_and_branches", "evidence", "basis")):
            found, parts = (
                Confirmation(entry.choice("evidence", EVIDENCE), entry.text("basis")),
                entry.form("rows_and_branches"),
            )
            covered = [(rule_id, WHOLE) for rule_id in entry.texts("rules")]
            covered += [(rule_id, name) for rule_id in parts.names() for name in parts.texts(rule_id)]
            for key in covered:
                if confirmed.setdefault(key, found) is not found:
                    raise entry.error("rules", f"{quoted(key[0])} is listed twice.")
        return Edition(
            pack=pack,
            document=form.text("document"),
            follows=form.text("follows"),
            unconfirmed=form.text("unconfirmed", "It is carried over from the edition before."),
            renumbered=form.text_map("renumbered"),
            must_be_given=form.text_map("must_be_given"),
            confirmed=confirmed,
        )

    def carry(self, rule: Rule) -> Rule:
        """An inherited rule as it stands in this edition."""
        body = rule.body
        if rule.id in self.must_be_given and isinstance(body, Input):
            body = replace(body, default=None, otherwise=None, help=self.must_be_given[rule.id])
        elif not any(source.document == self.follows for source in rule.sources):
            return rule
        return replace(
            rule,
            body=self._with_sources(rule, body),
            source=self._source(rule, rule.source, [WHOLE]),
            edition=self.pack,
            original=rule.original or rule,
        )

    def _with_sources(self, rule: Rule, body: Body) -> Body:
        if isinstance(body, Branches):
            sources = (self._source(rule, each.source, filter(None, [each.label])) for each in body.branches)
            branches = (replace(each, source=source) for each, source in zip(body.branches, sources, strict=True))
            return replace(body, branches=tuple(branches))
        if isinstance(body, Table):
            rows = (replace(row, source=self._source(rule, row.source, _keys_of(row))) for row in body.rows)
            return replace(body, rows=tuple(rows))
        return body

    def _source(self, rule: Rule, old: Source | None, names: Iterable[str]) -> Source | None:
        if old is None:
            return None
        # A part that cites another document takes the clause of its rule.
        at = next((each.at for each in (old, rule.source) if each and each.document == self.follows), "")
        confirmations = (self.confirmed[rule.id, name] for name in names if (rule.id, name) in self.confirmed)
        found = next(confirmations, Confirmation("unverified", self.unconfirmed))
        return Source(self.document, self.renumbered.get(at, at), found.evidence, found.basis, old.place)


def _keys_of(row: Row) -> list[str]:
    return [text_of(key, "") for cell in row.keys for key in items_of(cell)]
