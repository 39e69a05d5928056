"""What a PDF report carries, so that it can be recomputed from itself."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from pypdf import PdfReader

from groundrules.calculation.archive.figures import figure_list
from groundrules.calculation.archive.page_text import page_texts
from groundrules.calculation.archive.rule_texts import joined_texts, rule_files
from groundrules.calculation.archive.seals import page_seals
from groundrules.calculation.archive.software import optional_libraries, software
from groundrules.calculation.long_data import long_data
from groundrules.errors import Place, refusal
from groundrules.results.fingerprint import digest, fingerprint
from groundrules.results.result import Result
from groundrules.summary.json_object import result_object
from groundrules.summary.snapshot import index_of, read_snapshot

FORMAT = 1
MANIFEST, RESULTS, RULES, FIGURES = "groundrules.json", "results.json", "rules.txt", "printed-figures.json"
# What a report may carry, and so what verify must read. pypdf unpacks no stream of more than 75 MB.
MOST_BYTES_EACH, MOST_BYTES = 74_000_000, 500_000_000

_MEDIA_TYPES = {"json": "application/json", "csv": "text/csv", "png": "image/png", "svg": "image/svg+xml"}
_MEDIA_TYPES |= dict.fromkeys(("yaml", "yml", "txt", "tsv", "ags"), "text/plain")
_MEDIA_TYPES |= dict.fromkeys(("jpg", "jpeg"), "image/jpeg")


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: str  # to the report, in the words of PDF/A-3

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES.get(self.name.rpartition(".")[2].lower(), "application/octet-stream")


class Record:
    def __init__(
        self, result: Result, detail: str, own_templates: bool, comparison: Mapping[str, str | None] | None = None
    ) -> None:
        """`comparison` holds the options with which the codes were compared, if the document is a comparison."""
        case = result.case
        self._results = result_object(result)
        self.attachments = [
            Attachment(RESULTS, as_json(self._results), "Every result, unrounded", "Data"),
            Attachment(RULES, joined_texts(rule_files(result)), "The text of the rule packs used", "Source"),
            *(Attachment(*file, "Data") for file in long_data(result)),
        ]
        case_name = PurePath(case.name).name
        self.manifest: dict[str, Any] = {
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
            "index": index_of(result),
            **({} if comparison is None else {"compared": comparison}),
        }
        _refuse_too_much(self.attachments, case.name)

    def _attach(self, path: str, content: bytes, description: str) -> str:
        """Under a plain name with no folder, which any viewer can save safely."""
        plain = re.sub(r"[^A-Za-z0-9._-]", "_", re.split(r"[/\\]", path)[-1]).lstrip(".")[-80:] or "file"
        taken = {MANIFEST, FIGURES, *(each.name.lower() for each in self.attachments)}
        names = (f"{number}-{plain}" if number > 1 else plain for number in range(1, len(taken) + 2))
        name = next(name for name in names if name.lower() not in taken)
        self.attachments.append(Attachment(name, content, description, "Source"))
        return name

    def sealed(self, draft: PdfReader, printer: Mapping[str, str]) -> list[Attachment]:
        """All that the PDF carries, once its pages are drawn. `printer` gives the versions of what set their text."""
        figures = figure_list(page_texts(draft), read_snapshot(self.manifest["index"], self._results))
        about = "Each printed figure and outcome, with its page and its result"
        attachments = [*self.attachments, Attachment(FIGURES, as_json(figures), about, "Data")]
        manifest = self.manifest | {
            "software": {**self.manifest["software"], **printer},
            "attachments": {each.name: digest(each.content) for each in attachments},
            "pages": page_seals(draft),
        }
        attachments.append(Attachment(MANIFEST, as_json(manifest), "What groundrules verify reads first", "Supplement"))
        _refuse_too_much(attachments, self.manifest["case"]["name"])
        return sorted(attachments, key=lambda each: each.name)


def _refuse_too_much(attachments: list[Attachment], case_name: str) -> None:
    sizes = [len(each.content) for each in attachments]
    if max(sizes) > MOST_BYTES_EACH or sum(sizes) > MOST_BYTES:
        limits = f"{MOST_BYTES // 1_000_000} MB of files and results, and {MOST_BYTES_EACH // 1_000_000} MB in any one"
        hint = "Export only the tables that the case reads, or write the report as HTML."
        raise refusal(Place(case_name), "", f"is too large for a PDF, which carries at most {limits}.", hint)


def as_json(data: Any) -> bytes:
    return json.dumps(data, allow_nan=False, separators=(",", ":")).encode()
