"""What became of many cases, as a table and as JSON."""

import sys
from collections import Counter
from collections.abc import Sequence
from typing import Any

from groundrules.batch.running import ERROR, Outcome, overall
from groundrules.core.kinds.check import FAIL, PASS
from groundrules.core.trace import INCOMPLETE
from groundrules.summary.json_object import FORMAT
from groundrules.typeset.terminal import bullets, columns, one_line, show, wrapped
from groundrules.typeset.wording import counted

_ORDER = (PASS, FAIL, INCOMPLETE, ERROR)


def show_errors(outcomes: Sequence[Outcome]) -> None:
    """Each problem stands under its case, since it may lie in a file that several cases name."""
    for each in outcomes:
        if each.verdict == ERROR:
            show(f"{one_line(each.job.case)} was refused:\n  " + each.text.replace("\n", "\n  "), sys.stderr)


def batch_text(outcomes: Sequence[Outcome], skipped: Sequence[str]) -> str:
    has_reports = any(each.job.report for each in outcomes)
    rows = [["Case", "Verdict", "Warnings", "Unverified rules", "Report" if has_reports else ""]]
    for each in outcomes:
        if each.verdict == ERROR:
            rows.append([each.job.case, ERROR.upper(), "", "", "not written" if has_reports else ""])
        else:
            counts = str(each.warnings), str(each.unverified)
            rows.append([each.job.case, each.label.upper(), *counts, str(each.job.report or "")])
    heading, *table = columns(rows, "<<>><", "")
    lines = [heading]
    for line, each in zip(table, outcomes, strict=True):
        lines += [line, wrapped(each.text.partition("\n")[0], "    ")]
    tally = Counter(each.label.lower() for each in sorted(outcomes, key=lambda each: _ORDER.index(each.verdict)))
    totals = ", ".join(f"{count} {words}" for words, count in tally.items())
    lines += bullets("Passed over, since they are not cases", list(skipped))
    return "\n".join([*lines, "", f"{counted(len(outcomes), 'case')}: {totals}."])


def tones_of(outcomes: Sequence[Outcome]) -> dict[str, str]:
    return {each.label.upper(): each.tone for each in outcomes}


def batch_object(outcomes: Sequence[Outcome], skipped: Sequence[str]) -> dict[str, Any]:
    cases = [{"case": each.job.case, **each.object} for each in outcomes]
    return {"format": FORMAT, "verdict": overall(outcomes), "cases": cases, "skipped": list(skipped)}
