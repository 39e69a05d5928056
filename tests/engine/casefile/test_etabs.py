"""Invented exports in the layouts of ETABS."""

import pytest

NAMES = ("Plant", "Office", "Podium")
STOREYS = [["TABLE:  Story Definitions"], ["Tower", "Name", "Height", "Master Story"], [None, None, "mm"]]
STOREYS += [["T1", name, height, "No"] for name, height in zip(NAMES, (6500, 3000, 4000), strict=True)]
MASSES = [["TABLE:  Mass Summary by Story"], ["Story", "UX", "UY", "UZ"], [None, "kg", "kg", "kg"]]
MASSES += [[name, mass, mass, 0] for name, mass in zip((*NAMES, "Base"), (1e4, 2e4, 3e4, 900), strict=True)]
MODES = [["TABLE:  Modal Participating Mass Ratios"], ["Case", "Mode", "Period", "UX", "UY", "RZ"], [None, None, "sec"]]
MODES += [["Modal", 1, 0.9, 0, 0.8, 0], ["Modal", 2, 0.7, 0.05, 0, 0.8], ["Modal", 3, 0.6, 0.75, 0, 0.05]]
CASE = ["Output Case", "Case Type", "Step Number"]
MOVES = [["TABLE:  Diaphragm Center Of Mass Displacements"], ["Story", "Diaphragm", *CASE, "UX", "UY"]]
MOVES += [[None] * 5 + ["mm", "mm"]]
FORCES = [["TABLE:  Story Forces"], ["Story", *CASE, "Location", "VX", "VY"], [None] * 5 + ["kN", "kN"]]


def moves(case, x=1.0, y=0.0, step=None, kind="LinStatic"):
    return [[name, "D1", case, kind, step, size * x, size * y] for name, size in zip(NAMES, (30, 20, 10), strict=True)]


def forces(case, x=1.0, y=0.0, step=None, kind="LinStatic"):
    shears = zip(NAMES, (90, 150, 186), strict=True)
    return [[name, case, kind, step, end, -v * x, -v * y] for name, v in shears for end in ("Top", "Bottom")]


def building(directions=""):
    return f"building:\n  storeys: m.xlsx\n  directions: {{{directions}}}"


@pytest.fixture
def export(desk):
    return lambda **sheets: desk.workbook("m.xlsx", **{"Story Defin": STOREYS, "Mass Summ": MASSES}, **sheets)


def test_storeys_run_from_the_top_down(desk, export):
    export(Control=[["TABLE:  Program Control"], ["CurrUnits"], ["kip, in, F"]])
    found = desk.read(building())
    assert found["storey_name"] == ["Podium", "Office", "Plant"]
    assert found["storey_height"] == [4, 3, 6.5]
    assert found["storey_mass"] == [30000, 20000, 10000]
    assert found.places("storey_mass")[0] == "m.xlsx[Mass Summ]:6"


def test_the_masses_of_diaphragms_are_summed(desk):
    centres = [["TABLE:  Centers Of Mass And Rigidity"], ["Story", "Diaphragm", "Mass X", "XCM", "Cum Mass X", "XCR"]]
    centres += [
        [None, None, "kg", "m", "kg", "m"],
        ["Podium", "D2", 4000, 1, 9],
        *([n, "D1", 5000, 1, 9] for n in NAMES),
    ]
    desk.workbook("m.xlsx", A=STOREYS, B=centres)
    found = desk.read(building())
    assert found["storey_mass"] == [9000, 5000, 5000]
    assert "Mass attached to none is missing" in found.warnings


def test_deflections_come_with_the_base_shear_of_their_own_case(desk, export):
    export(A=MOVES + moves("EX") + moves("EY", 0, -2), B=FORCES + forces("EY", 0, -2) + forces("EX"))
    found = desk.read(
        building("X: {deflections: {file: m.xlsx, load_case: EX}}, Y: {deflections: {file: m.xlsx, load_case: ey}}")
    )
    assert found["deflection"] == [0.01, 0.02, 0.03, 0.02, 0.04, 0.06]
    assert found["applied_base_shear"] == [186000, 372000]
    assert "more than one load case" in desk.refusal(building("X: {deflections: m.xlsx}"))
    assert "does not act along Y" in desk.refusal(building("Y: {deflections: {file: m.xlsx, load_case: EX}}"))
    mixed = "X: {deflections: {file: m.xlsx, load_case: EX}, applied_base_shear: {file: m.xlsx, load_case: EY}}"
    assert "another load case" in desk.refusal(building(mixed))


@pytest.mark.parametrize(("rows", "cause"), [(forces("Wind"), 'of "Wind"'), (forces("EX")[:4], 'no row for "Podium"')])
def test_a_shear_that_is_not_the_base_shear_of_the_case_is_left(desk, export, rows, cause):
    export(A=MOVES + moves("EX"), B=FORCES + rows)
    found = desk.read(building("X: {deflections: m.xlsx}"))
    assert found["applied_base_shear"] == []
    assert cause in found.warnings


def test_steps_are_never_summed(desk, export):
    steps = (1, 2, 3)
    export(
        A=MOVES + [row for n in steps for row in moves("EX", n, step=n)],
        B=FORCES + [row for n in steps for row in forces("EX", n, step=n)],
    )
    assert 'where: {"Step Number": "1"}' in desk.refusal(building("X: {deflections: m.xlsx}"))
    found = desk.read(building("X: {deflections: {file: m.xlsx, where: {Step Number: 2}}}"))
    assert (found["deflection"], found["applied_base_shear"]) == ([0.02, 0.04, 0.06], [372000])


def test_a_spectrum_case_draws_a_warning(desk, export):
    export(A=MOVES + moves("RS", kind="LinRespSpec"))
    assert "no one static load" in desk.read(building("X: {deflections: m.xlsx}")).warnings


def test_the_period_is_that_of_the_mode_along_the_direction(desk, export):
    export(A=MODES)
    found = desk.read(building("X: {period: m.xlsx}, Y: {period: m.xlsx}"))
    assert [0.6, 0.9] in [found[rule_id] for rule_id in found.facts.origins]


def test_stiffnesses(desk, export):
    rows = [["TABLE:  Story Stiffness"], ["Story", "Output Case", "Shear X", "Stiff X", "Shear Y", "Stiff Y"]]
    rows += [
        [None, None, "kN", "kN/m", "kN", "kN/m"],
        *([name, "EY", 0, 0, 9, 5e4 * n] for n, name in enumerate(NAMES, 1)),
    ]
    export(A=rows)
    found = desk.read(building("Y: {storey_stiffness: m.xlsx}"), "modal")
    assert [1.5e8, 1e8, 5e7] in [found[rule_id] for rule_id in found.facts.origins]
    assert "does not act along X" in desk.refusal(building("X: {storey_stiffness: m.xlsx}"), "modal")


def test_a_pushover_counts_from_its_first_step(desk, export):
    rows = [["TABLE:  Base Shear vs Monitored Displacement"], ["Step", "Monitored Displ", "Base Force"]]
    export(A=[*rows, [None, "mm", "kN"], [0, -0.5, 0], [1, -20.5, 400], [2, -60.5, 500]])
    found = desk.read(building("X: {capacity_curve: m.xlsx}"), "three-methods")
    assert (found["curve_displacement"], found["curve_force"]) == ([0, 0.02, 0.06], [0, 4e5, 5e5])


def test_a_pushover_is_joined_step_by_step(desk, export):
    steps = {10: (5.1, 3), 0: (0.1, 0), 2: (1.1, 2)}
    export(
        A=MOVES + [row for n, (x, _) in steps.items() for row in moves("Push", x, step=n)],
        B=FORCES + [row for n, (_, x) in reversed(steps.items()) for row in forces("Push", x, step=n)],
    )
    found = desk.read(building("X: {capacity_curve: {file: m.xlsx, load_case: Push}}"), "three-methods")
    assert (found["curve_displacement"], found["curve_force"]) == ([0, 0.03, 0.15], [0, 372000, 558000])


def test_a_file_written_through_the_api_needs_its_units(desk, export):
    export()
    desk.save("d.csv", "Story,Diaphragm,OutputCase,UX,UY // Plant,D1,EX,3,0 // Office,D1,EX,2,0 // Podium,D1,EX,1,0")
    assert "units: {deflections: mm}" in desk.refusal(building("X: {deflections: d.csv}"))
    assert desk.read(building("X: {deflections: {file: d.csv, units: in}}"))["deflection"] == [0.0254, 0.0508, 0.0762]


@pytest.mark.parametrize(("typed", "is_doubted"), [(500, True), (186, False)])
def test_a_typed_base_shear_is_held_against_the_files(desk, export, typed, is_doubted):
    export(A=MOVES + moves("EX"), B=FORCES + forces("EX"))
    found = desk.read(building(f"X: {{deflections: m.xlsx, applied_base_shear: {typed} kN}}"))
    assert found["applied_base_shear"] == [typed * 1000]
    assert ("gives 186 kN" in found.warnings) == is_doubted


@pytest.mark.parametrize("base", ["Ground", "GF", "Raft", "L0"])
def test_the_base_may_have_any_name(desk, base):
    rest = [[base, "D1", "EX", "LinStatic", None, 0, 0]]
    masses = [*MASSES[:-1], [base, 900, 900, 0]]
    desk.workbook("m.xlsx", A=STOREYS, B=masses, C=MOVES + moves("EX") + rest, D=FORCES + forces("EX"))
    found = desk.read(building("X: {deflections: m.xlsx}"))
    assert (found["storey_mass"], found["applied_base_shear"]) == ([30000, 20000, 10000], [186000])
    assert "m.xlsx[B]: 3 of 4 rows are used. Left out: row 7 (the base)." in found.accounts
    assert not found.warnings


def test_a_base_at_rest_is_known_without_the_definitions(desk):
    rest = [["Raft", "D1", "EX", "LinStatic", None, 0, 0]]
    desk.workbook("m.xlsx", C=MOVES + moves("EX") + rest, D=FORCES + forces("EX"))
    storeys = ", ".join(f"{{name: {name}, height: 3 m, mass: 20 t}}" for name in reversed(NAMES))
    found = desk.read(f"building:\n  storeys: [{storeys}]\n  directions: {{X: {{deflections: m.xlsx}}}}")
    assert (found["deflection"], found["applied_base_shear"]) == ([0.01, 0.02, 0.03], [186000])


def test_a_storey_missing_from_the_definitions_is_not_passed_off_as_the_base(desk):
    desk.workbook("m.xlsx", A=STOREYS[:-1], B=MASSES[:-1])
    assert desk.read(building()).doubts == ["storey_taken_for_base"]
    desk.workbook("m.xlsx", A=STOREYS[:-1], B=MASSES)
    assert 'there is no "Podium"' in desk.refusal(building())


def test_an_empty_table_matters_only_if_it_is_needed(desk, export):
    export(A=MOVES, B=FORCES + forces("EX"), C=MODES[:2])
    assert desk.read(building("X: {applied_base_shear: m.xlsx}"))["applied_base_shear"] == [186000]
    assert "has headings, but no rows" in desk.refusal(building("X: {deflections: m.xlsx}"))


def test_masses_by_diaphragm(desk):
    rows = [["TABLE:  Mass Summary by Diaphragm"], ["Story", "Diaphragm", "Mass X", "Mass Y", "X Mass Center"]]
    rows += [[None, None, "kg", "kg", "m"], *([n, "D1", 5000, 5000, 6] for n in NAMES), ["Podium", "D2", 700, 700, 2]]
    desk.workbook("m.xlsx", A=STOREYS, B=rows, C=MASSES[:3])
    found = desk.read(building())
    assert found["storey_mass"] == [5700, 5000, 5000]
    assert "m.xlsx[B]: All 4 rows are used." in found.accounts


def test_the_tables_of_etabs_9(desk):
    cases = {"EX": (1, 0), "EY": (0, 1)}
    desk.workbook(
        "m.xlsx",
        A=[["Story", "Height", "Elevation", "SimilarTo"], ["STORY2", 3, 7], ["STORY1", 4, 4], ["BASE", 0, 0]],
        B=[
            ["Story", "Point", "UX", "UY", "UZ", "RX", "RY", "RZ"],
            *([name, 9, 1, 1] for name in ("STORY2", "STORY1")),
            *(
                [name, "All", mass, mass]
                for name, mass in (("STORY2", 20), ("STORY1", 30), ("BASE", 1), ("Totals", 51))
            ),
        ],
        C=[
            ["Story", "Diaphragm", "Load", "UX", "UY"],
            *([f"STORY{n}", "D1", case, 0.01 * n * x, 0.02 * n * y] for n in (2, 1) for case, (x, y) in cases.items()),
        ],
        D=[
            ["Story", "Load", "Loc", "P", "VX", "VY"],
            *(
                [f"STORY{n}", case, end, 0, -300 / n * x, -320 / n * y]
                for n in (2, 1)
                for case, (x, y) in cases.items()
                for end in ("Top", "Bottom")
            ),
        ],
    )
    found = desk.read(
        "building:\n  storeys: {file: m.xlsx, units: {height: m, mass: t}}\n  directions:\n"
        "    Y: {deflections: {file: m.xlsx, load_case: EY, units: {deflections: m, applied_base_shear: kN}}}"
    )
    assert (found["storey_height"], found["storey_mass"]) == ([4, 3], [30000, 20000])
    assert (found["deflection"], found["applied_base_shear"]) == ([0.02, 0.04], [320000])


def test_the_tables_of_sap2000(desk, export):
    export()
    desk.save(
        "s.csv",
        "TABLE:  Modal Participating Mass Ratios // OutputCase,StepType,StepNum,Period,UX,UY"
        " // Text,Text,Unitless,Sec,Unitless,Unitless // MODAL,Mode,1,0.5,0,0.9 // MODAL,Mode,2,0.4,0.8,0"
        " // TABLE:  Base Reactions // OutputCase,CaseType,GlobalFX,GlobalFY,GlobalFZ // Text,Text,KN,KN,KN"
        " // DEAD,LinStatic,0,0,900 // EX,LinStatic,-186,0,0"
        " // TABLE:  Pushover Curve - PUSHX // LoadCase,Step,Displacement,BaseForce,AtoB"
        " // Text,Unitless,mm,KN,Unitless"
        " // PUSHX,0,0.5,0,9 // PUSHX,1,20.5,400,7 // PUSHX,2,60.5,500,2",
    )
    x = "X: {period: s.csv, applied_base_shear: {file: s.csv, load_case: EX}, capacity_curve: s.csv}"
    found = desk.read(building(x), "three-methods")
    assert [0.4] in [found[rule_id] for rule_id in found.facts.origins]
    assert found["applied_base_shear"] == [186000]
    assert (found["curve_displacement"], found["curve_force"]) == ([0, 0.02, 0.06], [0, 4e5, 5e5])


def version_17(cases):
    rows = [[MOVES[0][0]], ["Story", "Diaphragm", "Load Case/Combo", "UX", "UY"], [None, None, None, "mm", "mm"]]
    return rows + [[*row[:3], *row[5:]] for case, size in cases.items() for row in moves(case, size)]


@pytest.mark.parametrize(("named", "is_doubted"), [("RSX Max", True), ("RSX", True), ("EX", False), ("W 2", False)])
def test_etabs_17_shows_a_spectrum_case_only_by_its_name(desk, export, named, is_doubted):
    export(A=version_17({"RSX Max": 1, "EX": 1, "W 1": 2, "W 2": 1}))
    found = desk.read(building(f"X: {{deflections: {{file: m.xlsx, load_case: {named}}}}}"))
    assert found["deflection"] == [0.01, 0.02, 0.03]
    assert found.doubts == ["load_case_not_static"] * is_doubted


def test_etabs_17_numbers_the_steps_of_a_pushover_in_its_name(desk, export):
    shears = [["TABLE:  Story Forces"], ["Story", "Load Case/Combo", "Location", "VX", "VY"], [None] * 3 + ["kN", "kN"]]
    shears += [[*row[:2], *row[4:]] for n, x in enumerate((0, 2, 3)) for row in forces(f"Push {n}", x)]
    export(A=version_17({"Push 0": 0, "Push 1": 1, "Push 2": 5}), B=shears)
    found = desk.read(building("X: {capacity_curve: {file: m.xlsx, load_case: Push}}"), "three-methods")
    assert (found["curve_displacement"], found["curve_force"]) == ([0, 0.03, 0.15], [0, 372000, 558000])
