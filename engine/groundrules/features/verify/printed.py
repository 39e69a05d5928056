"""Whether the figures and outcomes on a report's pages are those of its calculation. Nothing is drawn here.

The list that a report carries may have been rewritten with its pages, so it can condemn a report but never clear one.
"""

import difflib
import json
import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field

from groundrules.calculation.archive.figures import (
    OUTCOMES,
    VERDICTS,
    Origin,
    Printed,
    printed_in,
    read_figure_list,
    shows,
)
from groundrules.calculation.archive.record import FIGURES
from groundrules.core.kinds.check import PASS
from groundrules.features.verify.documents import Document
from groundrules.features.verify.expected_text import Expected, expected_text
from groundrules.features.verify.findings import AGREE, CONSISTENT, DISAGREE, Finding
from groundrules.features.verify.text_edits import Edit, Texts
from groundrules.features.verify.tracing import Tracer
from groundrules.summary.snapshot import Snapshot
from groundrules.typeset.numbers import format_number
from groundrules.typeset.wording import counted

Listed = list[list[tuple[str, Origin | None]]]

_MOST_QUOTED = 8
_OUTCOME_WORDS = {word.lower() for text in (*OUTCOMES, *VERDICTS) for word in text.split()}
_IS_NUMBER = re.compile(r"\d+(\.\d+)?").fullmatch


@dataclass
class Proof:
    """What was found on the pages."""

    finding: Finding
    certain: list[str] = field(default_factory=list)
    likely: list[str] = field(default_factory=list)  # other software might explain these
    doubts: list[str] = field(default_factory=list)
    pages: set[int] = field(default_factory=set)  # those that are named


class Pages:
    def __init__(self, texts: list[str], other_software: Container[str], quoted: list[str]) -> None:
        """`quoted` holds what the pages may state of the report itself, such as its release."""
        self.texts = texts
        self.other_software = other_software
        self.quoted = quoted
        self.figures = [printed_in(text) for text in texts]
        self.count = counted(sum(map(len, self.figures)), "figure")

    def against_list(self, content: bytes, snapshot: Snapshot) -> list[tuple[int, str]]:
        """The pages beside the list that the report carries, and that list beside the results."""
        try:
            listed = read_figure_list(json.loads(content))
            return [*self._unlisted(listed), *_misstated(listed, snapshot)]
        except (ValueError, TypeError, RecursionError):
            return [(-1, f"The attachment {FIGURES} cannot be read.")]

    def _unlisted(self, listed: Listed) -> Iterator[tuple[int, str]]:
        for page, (figures, entries) in enumerate(zip(self.figures, listed, strict=False)):
            shown, wanted = [each.text for each in figures], [text for text, _ in entries]
            matcher = difflib.SequenceMatcher(None, wanted, shown) if shown != wanted else None
            for kind, start, end, first, last in (
                matcher.get_opcodes() if matcher and len(listed) == len(self.texts) else ()
            ):
                if kind != "equal":
                    after = _words_before(self.texts[page], figures[first]) if first < len(figures) else ()
                    yield page, str(Edit(page, tuple(shown[first:last]), tuple(wanted[start:end]), after))

    def beside(self, expected: Expected) -> Texts:
        # Another version may choose other ticks for a plot's axes.
        is_excused = _is_round if "matplotlib" in self.other_software else lambda _: False
        return Texts(self.texts, expected, is_excused)

    def word_for_word(self, edits: list[Edit], is_exact: bool) -> Proof:
        """The report's words are known. `is_exact`: so are the last digits of its values."""
        if not edits:
            return Proof(
                Finding(AGREE, f"Its {self.count}, its outcomes and its words are those of the fresh calculation.")
            )
        found = Proof(_DISAGREEING, pages={each.page for each in edits})
        for edit in edits[:_MOST_QUOTED]:
            is_certain = _is_substitution(edit) and (is_exact or not _is_rounding(edit))
            (found.certain if is_certain else found.likely).append(str(edit))
        found.likely += _more(len(edits))
        return found

    def traced(self, document: Document, html: str, verdict: str, has_own_layout: bool) -> Proof:
        """The report has another layout, so each figure is sought in the calculation."""
        expected = expected_text(html)
        tracer = Tracer(document.result, document.traces, [*self.quoted, *expected.texts])
        untraced = tracer.untraced(self.texts)
        lost = {(page, figure.text.lstrip("−")) for page, figure in untraced}
        in_place = self.beside(expected).changed_in_place(lambda word: bool(_IS_NUMBER(word)))
        changed = {(each.page, each.shown[0]): each for each in in_place if (each.page, each.shown[0]) in lost}
        strangers = [
            f"Page {page + 1} shows “{figure.text}”, after “{' '.join(_words_before(self.texts[page], figure))}”, "
            "which its calculation does not give."
            for page, figure in untraced
            if (page, figure.text.lstrip("−")) not in changed
        ]
        texts = [*map(str, changed.values())]
        if has_own_layout:  # a firm's templates may work out figures of their own
            doubts = strangers[:_MOST_QUOTED] + _more(len(strangers))
        else:
            doubts, texts = [], [*texts, *strangers, *self._wrong_verdict(verdict, document.findings is not None)]
        if texts:
            likely = texts[:_MOST_QUOTED] + _more(len(texts))
            return Proof(_DISAGREEING, likely=likely, doubts=doubts, pages={page for page, _ in untraced})
        which = f"All but {len(strangers)} of its {self.count} occur" if strangers else f"Its {self.count} all occur"
        why = "its author's templates" if has_own_layout else "another release"
        text = f"{which} in its calculation. It was laid out by {why}, so their places and its words were not compared."
        return Proof(Finding(CONSISTENT, text), doubts=doubts)

    def _wrong_verdict(self, verdict: str, is_comparison: bool) -> list[str]:
        stated = {VERDICTS.get(each.text) for figures in self.figures[:1] for each in figures}
        is_right = is_comparison or verdict == PASS or verdict in stated
        return [] if is_right else [f"Page 1 does not give its verdict, which is “{verdict}”."]


_DISAGREEING = Finding(DISAGREE, "Its pages do not say what its calculation gives.")


def condemned(faults: Iterable[tuple[int, str]], proof: Proof | None) -> Proof:
    """A report that contradicts its own list was edited, whatever software made it."""
    proof = proof or Proof(_DISAGREEING)
    found = [(page, text) for page, text in faults if not (proof.certain and page in proof.pages)]
    texts = [*(text for _, text in found[:_MOST_QUOTED]), *_more(len(found)), *proof.certain, *proof.likely]
    return Proof(_DISAGREEING, list(dict.fromkeys(texts)), pages={page for page, _ in found} | proof.pages)


def _misstated(listed: Listed, snapshot: Snapshot) -> Iterator[tuple[int, str]]:
    for page, entries in enumerate(listed):
        for text, origin in entries:
            figure = next(iter(printed_in(text)), None)
            if origin and figure and not shows(figure, value := origin.value_in(snapshot)):
                rule = snapshot.rules.get(origin.code, {}).get(origin.id)
                name = rule.title if rule else origin.id or "the verdict"
                given = format_number(value) if isinstance(value, float) else value or "nothing"
                yield page, f"Page {page + 1} shows “{text}” for “{name}”, where its calculation gives {given}."


def _words_before(page: str, figure: Printed) -> tuple[str, ...]:
    return tuple(page[max(figure.start - 60, 0) : figure.start].split()[-4:])


def _more(count: int) -> list[str]:
    return [f"There are {count - _MOST_QUOTED} more such differences."] * (count > _MOST_QUOTED)


def _is_round(word: str) -> bool:
    return word in "−⁻⁰¹²³⁴⁵⁶⁷⁸⁹" or bool(
        _IS_NUMBER(word) and re.fullmatch(r"\d{0,2}5?", word.replace(".", "").strip("0"))
    )


def _is_substitution(edit: Edit) -> bool:
    """A figure or an outcome in place of another, which no way of printing a page brings about."""
    return all(
        any(_IS_NUMBER(word) or word.lower() in _OUTCOME_WORDS for word in side) for side in (edit.shown, edit.wanted)
    )


def _is_rounding(edit: Edit) -> bool:
    """Whether noise in the arithmetic could explain it: by a last digit, or by which of two equals governs."""
    if len(edit.shown) != len(edit.wanted) or not all(map(_IS_NUMBER, (*edit.shown, *edit.wanted))):
        return not _OUTCOME_WORDS.intersection(word.lower() for word in edit.shown)
    spans = ((Printed(shown).span, Printed(wanted).span) for shown, wanted in zip(edit.shown, edit.wanted, strict=True))
    return all(first[0] <= second[1] and second[0] <= first[1] for first, second in spans)
