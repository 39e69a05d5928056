"""Writes docs/validation.md from the comparisons that tests/validation checks."""

import runpy
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "validation.md"
TOPICS = sorted(path for path in (ROOT / "tests" / "validation").glob("*.py") if not path.name.startswith("test_"))
END = "<!-- The rest of this page is not generated. -->"
HEAD = """# Validation

This page sets published or independently computed values beside ours. Agreement shows that the equations were copied
and solved correctly. It is not a check against the text of either standard. A language model made the comparisons,
and no engineer has reviewed them.

The tests assert every row of the comparisons, and `python tools/validation_page.py` writes them here. If a row stands
for several values, it shows the one that differs most. Each rule's own examples are tested too, and `groundrules
audit` lists them. [Testing the rules](testing-rules.md) explains how we know that a wrong constant would be caught.

After the comparisons come notes on [the buildings of Hoult et al. 2014](#the-buildings-of-hoult-et-al-2014),
[the claims of Lam et al. 2016](#the-claims-of-lam-et-al-2016) and
[the point-source models](#the-point-source-models-and-the-usgs-tables). Some of those results do not agree.

## Comparisons
"""


def page(comparisons: list[Any]) -> str:
    by_source: dict[str, list[str]] = {}
    for each in comparisons:
        by_source.setdefault(each.source, []).append(_row(each))
    heading = "| What | Values | Theirs | Ours | Allowed | Remark |\n|---|--:|--:|--:|--:|---|"
    return "\n".join(
        [HEAD, *(f"### {name}\n\n{heading}\n" + "\n".join(rows) + "\n" for name, rows in by_source.items())]
    )


def _row(each: Any) -> str:
    def excess(pair: tuple[float, float]) -> float:
        allowed = max(each.absolute, each.relative * abs(pair[0]), 1e-9)
        # Rounded, so that noise in the last bits does not choose the row.
        return round(abs(pair[1] - pair[0]) / allowed, 3)

    theirs, ours = max(zip(each.published, each.computed, strict=True), key=excess)
    allowed = [f"{each.relative * 100:.2g} %"] * bool(each.relative) + [_figure(each.absolute)] * bool(each.absolute)
    cells = [each.what, len(each.published), _figure(theirs), _figure(ours), " or ".join(allowed) or "0", each.remark]
    return "| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |"


def _figure(value: float) -> str:
    return f"{float(f'{value:.4g}'):g}" if abs(value) < 1e4 else f"{value:.0f}"


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "tests"))
    found = [each for topic in TOPICS for each in runpy.run_path(str(topic))["comparisons"]()]
    notes = PAGE.read_text(encoding="utf-8").partition(END)[2]
    PAGE.write_text(f"{page(found)}\n{END}{notes}", encoding="utf-8")
