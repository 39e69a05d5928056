"""What verify finds."""

from dataclasses import dataclass, field

from groundrules.features.verify.difference import Difference
from groundrules.features.verify.documents import Document
from groundrules.features.verify.signatures import Signature
from groundrules.results.result import Result

AGREES, ALTERED, RULES_CHANGED, UNCONFIRMED = "agrees", "altered", "rules-changed", "unconfirmed"
# Of one part of a report. CONSISTENT: nothing contradicts its calculation, but not every edit could have been found.
AGREE, CONSISTENT, DISAGREE, UNCHECKED = "agree", "consistent", "disagree", "unchecked"


@dataclass(frozen=True)
class Finding:
    state: str
    text: str


_DAMAGED = Finding(UNCHECKED, "What the report carries is damaged, or cannot be recomputed.")


@dataclass
class Verification:
    name: str
    made_by: str = ""
    same_release: bool = False
    fingerprint: str = ""
    document: Document | None = None  # under the installed rules
    results: Finding = _DAMAGED
    figures: Finding = _DAMAGED
    drawing: Finding = _DAMAGED
    alterations: list[str] = field(default_factory=list)
    discrepancies: list[str] = field(default_factory=list)  # with its calculation, which other software might explain
    doubts: list[str] = field(default_factory=list)  # what could not be confirmed
    mismatch: Difference | None = None  # from what the report says, to what its own case and rules give
    rule_changes: Difference | None = None  # from its rules, to those installed
    changed_files: list[str] = field(default_factory=list)  # of rules, where they matter and no one rule can be named
    idle_files: list[str] = field(default_factory=list)  # of rules, that differ in nothing that the case uses
    own_rules: list[str] = field(default_factory=list)
    signatures: list[Signature] = field(default_factory=list)
    pages_compared: int = 0
    same_bytes: bool = False  # as the report drawn again, signatures aside

    @property
    def result(self) -> Result | None:
        return self.document.result if self.document else None

    @property
    def findings(self) -> dict[str, Finding]:
        return {"results": self.results, "figures": self.figures, "drawing": self.drawing}

    @property
    def status(self) -> str:
        if self.alterations:
            return ALTERED
        if self.discrepancies:
            return UNCONFIRMED
        if self.rule_changes or self.changed_files:
            return RULES_CHANGED
        is_whole = all(each.state == AGREE for each in self.findings.values())
        return AGREES if is_whole and not self.doubts else UNCONFIRMED

    def object_to(self, texts: list[str], is_certain: bool) -> None:
        (self.alterations if is_certain else self.discrepancies).extend(texts)
