"""What a PDF report carries, so that it can be recomputed from itself."""

import json
import re
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from groundrules.calculation.archive.rule_texts import joined_texts, rule_files
from groundrules.calculation.archive.software import optional_libraries, software
from groundrules.results.fingerprint import digest, fingerprint
from groundrules.results.result import Result
from groundrules.summary.json_object import result_object
from groundrules.summary.snapshot import index_of

FORMAT = 1
MANIFEST, RESULTS, RULES = "groundrules.json", "results.json", "rules.txt"


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: str  # to the report, in the words of PDF/A-3


class Record:
    def __init__(self, result: Result, detail: str, own_templates: bool) -> None:
        case = result.case
        self.attachments = [
            Attachment(RESULTS, as_json(result_object(result)), "Every result, unrounded", "Data"),
            Attachment(RULES, joined_texts(rule_files(result)), "The text of the rule packs used", "Source"),
        ]
        case_name = PurePath(case.name).name
        self._manifest = {
            "format": FORMAT,
            "fingerprint": fingerprint(result),
            "software": software(optional_libraries(result)),
            "detail": detail,
            "own_templates": own_templates and bool(case.report.templates),
            "require_verified": result.require_verified,
            "strict": result.strict,
            "case": {"name": case_name, "attachment": self._attach(case_name, case.content or b"", "The case")},
            "files": {
                name: self._attach(name, content, f"Named by the case as {name}")
                for name, content in sorted(case.folder.contents.items())
            },
            "attachments": {each.name: digest(each.content) for each in self.attachments},
            "index": index_of(result),
        }

    def _attach(self, path: str, content: bytes, description: str) -> str:
        """Under a plain name with no folder, which any viewer can save safely."""
        plain = re.sub(r"[^A-Za-z0-9._-]", "_", re.split(r"[/\\]", path)[-1]).lstrip(".")[-80:] or "file"
        taken = {MANIFEST, *(each.name.lower() for each in self.attachments)}
        names = (f"{number}-{plain}" if number > 1 else plain for number in range(1, len(taken) + 2))
        name = next(name for name in names if name.lower() not in taken)
        self.attachments.append(Attachment(name, content, description, "Source"))
        return name

    def sealed(self, pages: list[str]) -> list[Attachment]:
        manifest = as_json(self._manifest | {"pages": pages})
        return [*self.attachments, Attachment(MANIFEST, manifest, "What groundrules verify reads first", "Supplement")]


def as_json(data: Any) -> bytes:
    return json.dumps(data, allow_nan=False, separators=(",", ":")).encode()
