"""In the standard report, each line recomputes within its rounding, from numbers that were printed before it."""

import math
from dataclasses import replace

import pytest

import groundrules
from checker import is_arithmetic, numbers_in, plain_text, read_back, unit_factor
from groundrules.calculation.contents import report_context
from groundrules.results.result import assess
from groundrules.typeset.maths.boxes import Glyphs, row
from support import EXAMPLES, ROOT, case_data, edited, example_result

FIRM = ROOT / "tests/released/0.1.0/firm"


def cells_of(tables):
    for grid in (grid for table in tables for grid in table.grids):
        for cells in (*grid.rows, grid.totals):
            for heading, cell in zip(grid.headings, cells, strict=False):
                unit = heading.unit or (
                    heading.group and plain_text(heading.group).rpartition("(")[2].partition(")")[0]
                )
                factor = unit_factor(unit)
                yield from ((value * factor, error * factor, True) for value, error, _ in numbers_in(cell))


def is_among(number, printed, is_empirical):
    """An empirical formula takes bare numbers, in units of its own."""
    value, error, has_unit = number
    scales = [10.0**power for power in range(-9, 10)] + [9.80665] if is_empirical and not has_unit else [1]
    return any(
        math.isclose(value * scale, other, rel_tol=1e-9, abs_tol=1.01 * (error * scale + rounding))
        for scale in scales
        for other, rounding, _ in printed
    )


def faults_in(context):
    """What a checker could not redo, and the number of lines that they redid."""
    inputs, faults, redone = context["inputs"], [], 0
    printed = [*(each for line in inputs.rows for each in numbers_in(line.value)), *cells_of(inputs.captioned)]
    printed += [(0, 0, False), *((len(grid.rows), 0, False) for grid in inputs.tables)]
    printed += [each for _, text in context["first_page"].description for each in numbers_in(text)]
    for section in context["sections"]:
        # A section's table holds the results of its own steps.
        printed += cells_of(table for entry in section.entries for table in entry.tables)
        for entry in section.entries:
            rule, lines = entry.working.step.rule, entry.working.lines
            substitutions = [line for line in lines if line.result and line.parts and is_arithmetic(line.parts[-1])]
            stated = [part for line in lines for part in line.parts[: -1 if line in substitutions else None]]
            assert entry.cited or not substitutions, entry.working.title
            # The constants of its formula, which its margin cites.
            printed += [each for part in stated for each in numbers_in(plain_text(part))]
            for line in substitutions:
                where, numbers = f"{entry.reference.number} {entry.working.title}", line.parts[-1]
                (found, spread), (result, rounding) = read_back(numbers), read_back(line.result)
                scale = rule.result_in.factor if rule.result_in else 1
                if not math.isclose(found * scale, result, rel_tol=1e-9, abs_tol=1.05 * (spread * scale + rounding)):
                    faults.append(f"{where}: gives {found * scale:g}, not {result:g}")
                # A function that is called with a constant prints its formula and its numbers as one.
                is_as_stated = rule.arguments and len(line.parts) == 2 and all(link.is_input for link in entry.links)
                is_constant = not entry.uses or is_as_stated
                for number in [] if is_constant else numbers_in(plain_text(numbers)):
                    if not is_among(number, printed, bool(rule.in_units)):
                        faults.append(f"{where}: {number[0]:g} comes from nowhere")
                redone += 1
            printed += [each for line in lines if line.result for each in numbers_in(plain_text(line.result))]
    return faults, redone


@pytest.mark.parametrize("case", [*EXAMPLES, FIRM / "office.yaml", FIRM / "school.yaml"], ids=lambda path: path.stem)
def test_every_example(case):
    faults, redone = faults_in(report_context(example_result(case)))
    assert faults == []
    assert redone or case.stem == "single-pulse"


@pytest.mark.parametrize(
    "changes",
    [
        {"building__directions__X__period": "2.9 s", "building__storeys__0__height": "6 m"},
        {"building__directions__Y": None, "building__storeys__4": {"name": "Roof", "height": "3 m", "mass": "210 t"}},
        {"codes": {"en1998-1": {"reference_acceleration": "0.2 g", "ground_type": "C", "importance_class": "III"}}},
        {"overrides": [{"id": "period_coefficient", "value": 0.06, "reason": "Measured"}]},
    ],
)
def test_other_cases(changes):
    data = edited(case_data("melbourne-office"), **changes)
    faults, redone = faults_in(report_context(assess(groundrules.load(data))))
    assert (faults, bool(redone)) == ([], True)


def test_a_wrong_line_and_a_missing_step_are_both_found():
    context = report_context(example_result(ROOT / "cases/melbourne-office.yaml"))
    entries = {entry.working.title: entry for section in context["sections"] for entry in section.entries}
    entries["Seismic weight"].working.lines.clear()
    context["first_page"].description.clear()
    lines = entries["Design hazard"].working.lines
    lines[0] = replace(lines[0], parts=[row(Glyphs("0.08"), Glyphs("×", "operator"), Glyphs("2"))])
    faults = " ".join(faults_in(context)[0])
    assert "Design hazard: gives 0.16, not 0.08" in faults
    assert "Base shear: 2.704e+07 comes from nowhere" in faults
