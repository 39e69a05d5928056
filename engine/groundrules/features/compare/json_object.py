"""The object that `compare --json` prints."""

from typing import Any

from groundrules.core.units import coherent_unit
from groundrules.features.compare.comparison import value_of
from groundrules.features.compare.findings import Findings
from groundrules.features.compare.rows import Row, lack_text
from groundrules.features.compare.splits import Split
from groundrules.results.fingerprint import fingerprint
from groundrules.summary.json_object import FORMAT
from groundrules.summary.json_records import labels_by_key, missing_records


def comparison_object(found: Findings) -> dict[str, Any]:
    comparison, summary = found.comparison, found.summary
    level = comparison.reference.rulebook.rules[comparison.layout.levelling.id]
    return {
        "format": FORMAT,
        "statement": " ".join(filter(None, (found.headline, found.statement, found.why))),
        "exceptions": found.exceptions,
        "codes": [
            {
                "code": each.code,
                "verdict": each.verdict,
                "capacity_checked": any(part.checks_capacity for part in summary.parts if part.trace.code == each.code),
                "statement": each.sentence,
            }
            for each in found.verdicts
        ],
        "reference": found.reference,
        "like_for_like": not found.cautions,
        "cautions": found.cautions,
        "governing": [
            {**_heading(lead.row), "codes": list(lead.codes), "ratio_to_next": lead.margin} for lead in found.leads
        ],
        "checks": [_check(row) for row in found.outcomes],
        "results": [_result(row) for row in (*found.rows, *found.others)],
        "splits": [_split(split) for split in found.splits],
        "same_return_period": {
            "years": value_of(comparison.reference, level.id, {}) / level.unit.factor,
            "results": [_result(row) for row in found.levelled],
        },
        "missing": [record for trace in comparison.result.traces for record in missing_records(trace)],
        "overrides": summary.overrides,
        "not_checked": summary.not_checked,
        "warnings": found.working.warnings,
        "notices": summary.notices,
        "unverified": found.working.unverified,
        "fingerprint": fingerprint(comparison.result),
    }


def _heading(row: Row) -> dict[str, Any]:
    return {"id": row.rule.id, "at": labels_by_key(row.owner, row.position)}


def _result(row: Row) -> dict[str, Any]:
    return {
        **_heading(row),
        "title": row.title,
        **({"unit": coherent_unit(row.rule.unit.dimension).ascii} if row.rule.type == "number" else {}),
        "values": {cell.code: getattr(cell.value, "name", cell.value) for cell in row.cells},
        "ratios": {cell.code: cell.ratio for cell in row.cells if cell.ratio is not None},
        "reasons": {cell.code: cell.reason for cell in row.cells if cell.reason},
    }


def _check(row: Row) -> dict[str, Any]:
    utilisations = {cell.code: cell.size for cell in row.cells if cell.size is not None}
    return _result(row) | {"differs": row.differs, "utilisations": utilisations}


def _split(split: Split) -> dict[str, Any]:
    sides = (split.trace, split.reference)
    return {
        "id": split.id,
        "at": labels_by_key(split.trace, split.position),
        "code": split.trace.code,
        "ratio": split.ratio,
        "factors": [
            {
                "id": factor.term or None,
                "title": factor.title,
                "ratio": factor.ratio,
                "values": {side.code: value_of(side, factor.term, split.position) for side in sides if factor.term},
            }
            for factor in split.factors
        ],
        "reasons": {side.code: lack_text(side, term, split.position) for side, term in reversed(split.lacking)},
    }
