"""The document that a PDF's own case gives afresh: a report, or a comparison."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from groundrules.calculation.archive.record import Record
from groundrules.calculation.writer import report_html, write_report
from groundrules.core.trace import Trace
from groundrules.features.compare.comparison import compare
from groundrules.features.compare.findings import Findings, findings_of
from groundrules.features.compare.writer import comparison_html, comparison_record, write_comparison
from groundrules.features.verify.embedded import Manifest, Report
from groundrules.results.result import Result, assess
from groundrules.summary.snapshot import Snapshot, snapshot_of


@dataclass(frozen=True, eq=False)
class Document:
    result: Result
    manifest: Manifest
    findings: Findings | None = None  # of a comparison

    @cached_property
    def snapshot(self) -> Snapshot:
        return snapshot_of(self.result)

    @cached_property
    def record(self) -> Record:
        if self.findings:
            return comparison_record(self.findings, self.manifest.detail)
        return Record(self.result, self.manifest.detail, self.manifest.own_templates)

    @property
    def traces(self) -> list[Trace]:
        return self.findings.comparison.traces if self.findings else self.result.traces

    def html(self, own_templates: bool) -> str:
        if self.findings:
            return comparison_html(self.findings, self.manifest.detail)
        return report_html(self.result, self.manifest.detail, own_templates)

    def write(self, path: Path) -> None:
        """Its author's templates are not run."""
        if self.findings:
            write_comparison(self.findings, path, self.manifest.detail)
        else:
            write_report(self.result, path, self.manifest.detail, own_templates=False)


def redone(report: Report, manifest: Manifest, with_carried_rules: bool = False) -> Document:
    case = report.case(manifest, with_carried_rules)
    if manifest.comparison is None:
        return Document(assess(case, manifest.require_verified, manifest.strict), manifest)
    findings = findings_of(compare(case, *manifest.comparison))
    return Document(findings.comparison.result, manifest, findings)
