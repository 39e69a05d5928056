"""Tables as people save them give the clean file's result, or a message that says what settles the doubt."""

import codecs
import random

import openpyxl
import pytest

import groundrules
from groundrules.calculation.writer import report_html
from groundrules.results.result import assess
from support import CASES, case_data, edited, si

HEAD = "Storey,Height (m),Mass (t) // "
CLEAN = HEAD + "L1,4.2,1445.5 // L2,3.4,420 // Roof,3.4,310"
TYPED = "building:\n  storeys: [" + ", ".join(f"{{name: L{n}, height: 3 m, mass: 20 t}}" for n in (1, 2, 3)) + "]\n"


def storeys(options="", file="t.csv"):
    return f"building:\n  storeys: {{file: {file}, {options}}}"


def deflections(direction="X", options=""):
    return f"{TYPED}  directions: {{{direction}: {{deflections: {{file: t.csv, {options}}}}}}}"


def assert_clean(found):
    assert found["storey_height"] == [4.2, 3.4, 3.4]
    assert found["storey_mass"] == [1445500, 420000, 310000]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        CLEAN.replace(",", "  "),
        CLEAN.upper(),
        f"```csv // {CLEAN} // ```",
        "sep=; // " + CLEAN.replace(",", ";"),
        "Storey;Height (m);Mass (t) // L1;4,2;1.445,5 // L2;3,4;420 // Roof;3,4;310",
        "Storey;Height (m);Mass (t) // L1;4,2;1\u00a0445,5 // L2;3,4;420 // Roof;3,4;310",
        'story,height [mm],mass [kg] // L1,4200.0,"1,445,500" // L2,3400,"420,000" // Roof,3400,"310,000"',
        "Storey,Height,Mass // ,m,t // L1,4.2,1445.5 // L2,3.4,420 // Roof,3.4,310",
        "Storey,Height,Mass // L1,4.2 m,1445.5t // L2,3400 mm,420 tonnes // Roof,3.4m,310000 kg",
        "Storey,Height （m）,Mass （t） // L1,４．２,1445.5 // L2,3.4,420 // Roof,3.4,310",
        "Mass_t,Grid,Level,Height_m // 1445.5,A,L1,4.2 // 420,B,L2,3.4 // 310,C,Roof,3.4",
        HEAD + 'L1,\'4.2,="1445.5" // L2, 3.4 ,4.2E+02 // Roof,3.4,310',
        f"Job 12, storey masses // ,, // {CLEAN.replace('L2', ',, // L2')} // Prepared by,AB",
        CLEAN + " // Total,11,2175.5",
        CLEAN + " // Building total,,2175.5",
        CLEAN + " // All,11,2175.5",
        CLEAN + " // ,,2175.5",
        CLEAN + " // # checked against the drawings",
        HEAD + "Roof,3.4,310 // L2,3.4,420 // L1,4.2,1445.5",
        HEAD + "#3,3.4,310 // #2,3.4,420 // #1,4.2,1445.5",
        HEAD + "2nd Floor,3.4,310 // 1st Floor,3.4,420 // Ground,4.2,1445.5",
        HEAD + "L10,3.4,310 // L8,4.2,1445.5 // L9,3.4,420",
        "Level,Elevation (m),Mass (t) // Plant,11,310 // Office,7.6,420 // Podium,4.2,1445.5",
        "Level,FFL (m),Mass (t) // Roof,+11.00,310 // L2,+7.60,420 // L1,+4.20,1445.5 // Ground,±0.00,",
        "Level,RL (m),Mass (t) // Base,100, // L1,104.2,1445.5 // L2,107.6,420 // Roof,111,310",
        "Storey,Height (m),Mass (t),Weight (kN) // L1,4.2,1445.5,14180 // L2,3.4,420,4120 // Roof,3.4,310,3041",
    ],
)
def test_a_table_reads_as_the_clean_one(desk, text):
    desk.save("t.csv", text)
    found = desk.read(storeys())
    assert_clean(found)
    assert found.warnings == ""


@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(desk, encoding, line_end):
    desk.save("t.csv", CLEAN.replace("L2", "Étage 2").replace(" // ", line_end).encode(encoding))
    found = desk.read(storeys())
    assert_clean(found)
    assert found["storey_name"][1] == "Étage 2"
    assert ("is not Unicode" in found.warnings) == (encoding == "cp1252")


def test_another_code_page_is_named(desk):
    desk.save("t.csv", codecs.encode(CLEAN.replace("L2", "二层").replace(" // ", "\n"), "gbk"))
    assert desk.read(storeys("encoding: gbk"))["storey_name"] == ["L1", "二层", "Roof"]


@pytest.mark.parametrize(
    ("text", "cause", "option"),
    [
        (HEAD + "Plant,3.4,310 // Office,3.4,420 // Podium,4.2,1445.5", "lowest or the highest", "order: top-down"),
        (HEAD + "L1,4.2,1445.5 // L2,7.6,420 // Roof,11,310", "an elevation", 'columns: {elevation: "Height (m)"}'),
        (CLEAN.replace("Height", "Elevation"), "Is the column a height?", 'columns: {height: "Elevation (m)"}'),
        (CLEAN.replace("Mass", "Weight"), "is a mass", 'columns: {mass: "Weight (t)"}'),
        (CLEAN.replace("Height (m)", "Height"), "has no unit", "units: {height: m}"),
        (CLEAN.replace("(t)", "(x1000 kg)"), "not a known unit", "units: {mass: t}"),
        (
            "Storey;Height (mm);Mass (kg) // L1;4.200;1445500 // L2;3.400;420000 // L3;3.400;310000",
            "could be",
            "decimal: comma",
        ),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(desk, text, cause, option):
    desk.save("t.csv", text)
    message = desk.refusal(storeys())
    assert cause in message
    assert option in message
    assert_clean(desk.read(storeys(option)))


def test_a_survey_datum_needs_the_base(desk):
    desk.save("t.csv", "Level,RL (m),Mass (t) // L1,5.7,1445.5 // L2,9.1,420 // Roof,12.5,310")
    assert "base: ELEVATION" in desk.refusal(storeys())
    assert_clean(desk.read(storeys("base: 1.5 m")))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "L1,4,2,1445 // L2,3,4,420", "t.csv:2: has 4 cells"),
        ("Storey,Height (m),Mass (t),Notes // L1,4.2,1,445 // L2,3.4,420", "as if one were split"),
        (CLEAN.replace("(t)", "(kN)"), "is a force, but a mass is expected"),
        (CLEAN.replace("L2", "L2-L7"), "stand for several"),
        (CLEAN.replace("L2", "Typical (x6)"), "stand for several"),
        ("Storey,Height (m),Mass (t),No. of floors // L1,4,9,1 // L2,3,8,6", "a row is read as one entry"),
        (CLEAN.replace("L2", "L1"), "more than once, on rows 2 and 3"),
        (CLEAN.replace("420", "-420"), "t.csv:3: building.storeys[1].mass"),
        (CLEAN.replace("420", "NaN"), "is not a number"),
        ("Height (m),Storey,Mass (t) // 4,L1,9 // #REF!,L2,8 // 3,L3,8", '"#REF!" is not a number'),
        ("Storey,Height (m),Mass (t),Weight (kN) // L1,4,100,100", "does not weigh"),
        ("Storey,Height (m),Elevation (m) // L1,4,4 // L2,3,8", "but the elevations give 4 m"),
        (HEAD, "has headings, but no rows"),
        (HEAD + '"L1,4,9 // L2,3,8 // L3,3,8 // L4,3,8', "does not end"),
    ],
)
def test_what_would_be_misread_is_refused(desk, text, message):
    desk.save("t.csv", text)
    assert message in desk.refusal(storeys())


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (CLEAN.replace("Mass", "Masss"), '"Masss (t)" is not read'),
        (HEAD + "L1,3,9 // L2,3,9 // L6,3,9", '"L6" follows "L2"'),
        ("Storey,Elevation (m),Mass (t) // L1,0,9 // L2,3,9", '"L1" is at or below the base'),
    ],
)
def test_what_may_be_lost_draws_a_warning(desk, text, warning):
    desk.save("t.csv", text)
    assert warning in desk.read(storeys()).warnings


def test_a_stated_order_cannot_contradict_the_names(desk):
    desk.save("t.csv", CLEAN)
    assert "the order is given as top-down" in desk.refusal(storeys("order: top-down"))


def test_imperial_weights(desk):
    desk.save("t.csv", "Story,Height (ft),Weight (kips) // 1,10,100")
    found = desk.read(storeys())
    assert found["storey_height"] == [3.048]
    assert found["entered_storey_weight"] == pytest.approx([444822.16])


def test_a_workbook_gives_the_sheet_and_row_of_each_value(desk):
    rows = [["Masses"], [], [None, "Storey", "Height", "Mass"], [None, None, "m", "t"]]
    rows += [
        [None, 3, "3.4", 310],
        [None, 2, 3.4, " 420"],
        [None, 1, 4.2, 1445.5],
        [None, "Total", None, "=SUM(D5:D7)"],
    ]
    desk.workbook("t.xlsx", Cover=[["Job 12"]], Floors=rows)
    found = desk.read("building: {storeys: t.xlsx}")
    assert_clean(found)
    assert found.places("storey_mass") == [f"t.xlsx[Floors]:{row}" for row in (7, 6, 5)]


def test_a_workbook_is_not_guessed_at(desk):
    head = ["Storey", "Height (m)", "Mass (t)"]
    desk.workbook("t.xlsx", Old=[head, ["L1", 3, "=1+1"]], New=[head, ["L1", 3, 12]])
    assert 'sheet: "Old"' in desk.refusal(storeys(file="t.xlsx"))
    assert "save it again" in desk.refusal(storeys("sheet: Old", "t.xlsx"))
    assert desk.read(storeys("sheet: new", "t.xlsx"))["storey_mass"] == [12000]


@pytest.mark.parametrize(
    ("content", "message"), [(b"PK\x03\x04cut", "is damaged"), (b"\xd0\xcf\x11\xe0", "locked with a password")]
)
def test_a_file_that_is_no_workbook(desk, content, message):
    desk.save("t.xlsx", content)
    assert message in desk.refusal(storeys(file="t.xlsx"))


def test_two_files_are_joined_by_name(desk):
    desk.save("h.csv", "Storey,Height (m) // L1,4.2 // L2,3.4 // Roof,3.4")
    desk.save("m.csv", "Storey,Mass (t) // l 02,420 // ROOF,310 // Level 1,1445.5")
    assert_clean(desk.read(storeys(file="[h.csv, m.csv]")))


@pytest.mark.parametrize(
    "text",
    [
        "Storey,Deflection (mm) // L3,30 // L1,10 // L2,20 // Base,0",
        "Story,UX (mm),UY (mm) // Story3,3,30 // Story2,2,20 // Story1,1,10",
        "Storey,Displacement (mm), // ,X,Y // L1,1,10 // L2,2,20 // L3,3,30",
        "Dir,Storey,Disp (m) // X,L1,0.1 // ,L2,0.2 // ,L3,0.3 // Y,L1,0.01 // ,L2,0.02 // ,L3,0.03",
    ],
)
def test_deflections_find_their_storey_and_direction(desk, text):
    desk.save("t.csv", text)
    assert desk.read(deflections("Y"))["deflection"] == [0.01, 0.02, 0.03]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Deflection (mm) // 10 // 20 // 30", "never by position"),
        ("Storey,Deflection (mm) // L1,10 // L2,20", 'has no row for "L3"'),
        ("Storey,Deflection (mm) // L1,10 // L2,20 // Roof,30", 'there is no "Roof"'),
        ("Storey,Drift (mm) // L1,10 // L2,10 // L3,10", 'has no column for "deflections"'),
        ("Storey,Deflection X (mm) // L1,10 // L2,20 // L3,30", 'has no column for "deflections"'),
    ],
)
def test_deflections_are_not_guessed_at(desk, text, message):
    desk.save("t.csv", text)
    assert message in desk.refusal(deflections("Y"))


def test_a_load_case_named_for_the_other_direction(desk):
    desk.save("t.csv", "Storey,Load case,Deflection (mm) // L1,EQX,10 // L2,EQX,20 // L3,EQX,30")
    assert '"EQX" is read for direction Y' in desk.read(deflections("Y")).warnings
    assert desk.read(deflections("X")).warnings == ""


def test_a_spectrum_with_no_headings(desk):
    desk.save("t.txt", "0 0.1 // 0.5 0.25 // 2 0.05")
    case = "codes: {site-specific: {spectrum: {file: t.txt, %s}}}"
    assert "has no headings" in desk.refusal(case % "")
    found = desk.read(case % "columns: {period: 1, acceleration: 2}, units: {period: s, acceleration: g}")
    given = [found[rule_id] for rule_id in found.facts.origins]
    assert given == [[0, 0.5, 2], pytest.approx([0.980665, 2.4516625, 0.4903325])]


def test_files_give_the_result_of_the_typed_case(desk, monkeypatch):
    desk.save("s.csv", HEAD + "L3,3,20 // L2,3,20 // L1,3,20")
    desk.save("d.csv", "Storey,Deflection (mm),Base shear (kN) // L3,30,186 // L2,20,186 // L1,10,186")
    desk.save("p.csv", "Step;Base shear (MN);Displacement (m) // 0;0;0 // 1;0,49;0,06 // 2;0,52;0,1")
    monkeypatch.chdir(desk.folder)
    x = {"deflections": "d.csv", "capacity_curve": {"file": "p.csv", "displacement_at": "effective"}}
    filed = groundrules.check(edited(case_data(), building__storeys="s.csv", building__directions__X=x))
    typed = groundrules.check(case_data())
    for rule_id in ("effective_mass", "effective_period", "energy_peak_displacement"):
        assert si(filed, rule_id) == pytest.approx(si(typed, rule_id), rel=1e-12)


def test_the_report_says_how_the_files_were_read():
    page = report_html(assess(groundrules.load(CASES / "office-from-files.yaml")))
    for text in ("office/storeys.csv", "run from the highest down", "EQX", "half-way to its neighbours", "Row"):
        assert text in page


def test_any_mix_of_habits_reads_alike(desk):
    chance = random.Random(7)
    for _ in range(40):
        count = chance.randint(2, 9)
        heights = [chance.choice([2.75, 3.0, 3.25]) + (n == 0) for n in range(count)]
        masses = [chance.randint(1001, 29999) / 10 for _ in range(count)]
        delimiter, by_elevation = chance.choice(",;\t"), chance.random() < 0.5
        marks = str.maketrans(".,", ",.") if delimiter != "," and chance.random() < 0.5 else {}
        prefix, form = chance.choice(["L", "Story", "Level ", ""]), chance.choice([",.1f", ".2f"])
        rows = [
            [f"{prefix}{n + 1}", f"{sum(heights[: n + 1]) if by_elevation else heights[n]:.2f}", f"{masses[n]:{form}}"]
            for n in range(count)
        ][:: chance.choice([1, -1])]
        rows = [["Storey", "Elevation (m)" if by_elevation else "Height (m)", "Mass (t)"], *rows]
        rows += [["Total", "", f"{sum(masses):.1f}"]] * chance.randint(0, 1)
        order = chance.sample(range(3), 3)
        lines = [delimiter.join(f'"{row[n].translate(marks)}"' for n in order) for row in rows]
        desk.save(
            "t.csv",
            "\r\n".join(["Masses", ""] * chance.randint(0, 1) + lines).encode(chance.choice(["utf-8", "utf-16"])),
        )
        found = desk.read(storeys())
        assert found["storey_height"] == heights, lines
        assert found["storey_mass"] == pytest.approx([1000 * mass for mass in masses]), lines


def test_a_hidden_row_draws_a_warning(desk):
    desk.workbook("t.xlsx", A=[["Storey", "Height (m)", "Mass (t)"], ["L1", 3, 12], ["L2", 3, 9]])
    book = openpyxl.load_workbook(desk.folder / "t.xlsx")
    book.active.row_dimensions[3].hidden = True
    book.save(desk.folder / "t.xlsx")
    assert "t.xlsx[A]:3: building.storeys: this row is hidden" in desk.read(storeys(file="t.xlsx")).warnings


def test_loads_by_column_and_for_every_row(desk):
    desk.save("t.csv", "Storey,Height (m),Area (m2),Dead load (kPa) // L1,3,600,7 // Roof,3,500,5")
    found = desk.read(storeys("imposed_load: 3 kPa, use: {L1: office, Roof: roof}"))
    given = [found[rule_id] for rule_id in found.facts.origins]
    assert all(values in given for values in ([600, 500], [7000, 5000], [3000, 3000], ["office", "roof"]))


def test_no_load_case_is_put_forward_as_the_one_to_take(desk):
    desk.save("t.csv", f"Load case,{HEAD}Dead,L1,3,1 // A,L1,4.2,1445.5 // A,L2,3.4,420 // A,L3,3.4,310")
    assert "load_case: NAME" in desk.refusal(storeys())
    assert_clean(desk.read(storeys("load_case: A")))


def test_commas_part_thousands_only_where_nothing_else_is_likely(desk):
    desk.save("t.csv", 'Storey,Height (m),Mass (kg) // L1,3,"20,000" // L2,3,"18,500"')
    found = desk.read(storeys())
    assert found["storey_mass"] == [20000, 18500]
    assert "parting thousands" in found.notes
    desk.save("t.csv", HEAD + 'L1,3,"1,200" // L2,3,"1,100"')
    assert "could be 1200 or 1.200" in desk.refusal(storeys())


def test_a_total_above_the_sum_draws_a_warning(desk):
    desk.save("t.csv", CLEAN + " // Total,11,2595.5")
    assert '"Mass (t)" sums to 2175.5, but its total is 2595.5' in desk.read(storeys()).warnings
    desk.save("t.csv", CLEAN + " // Total,11,2176")
    assert not desk.read(storeys()).warnings


def test_a_spectrum_headed_as_eurocode_8_writes_it(desk):
    desk.save("t.csv", "T [s],Se(T) [m/s²] // 0,1 // 0.5,3")
    assert desk.read("codes: {site-specific: {spectrum: t.csv}}")["tabulated_acceleration"] == [1, 3]


@pytest.mark.parametrize(
    "text",
    [
        "Storey,L1,L2,Roof // Height (m),4.2,3.4,3.4 // Mass (t),1445.5,420,310",
        "Masses // ,Roof,L2,L1,Total // Height (m),3.4,3.4,4.2,11 // Mass (t),310,420,1445.5,2175.5",
        "Level;Unit;Base;1;2;3 // Elevation;m;0;4,2;7,6;11 // Mass;t;;1445,5;420;310",
    ],
)
def test_a_table_with_a_column_for_each_storey(desk, text):
    desk.save("t.csv", text)
    found = desk.read(storeys())
    assert_clean(found)
    assert "3 columns are used" in found.accounts[0] or "3 of 4 columns are used" in found.accounts[0]
    desk.save("t.csv", text.replace("420", "-420"))
    assert f"t.csv:{text.count('//') + 1}, column " in desk.refusal(storeys())


@pytest.mark.parametrize("head", ["Storey,Height (m),Mass (kN/g) // ", "Storey,Height,Mass // ,m,KN/g // "])
def test_a_mass_in_force_over_g_is_asked_about(desk, head):
    desk.save("t.csv", CLEAN.replace(HEAD, head))
    assert "N/g, which does not fix the unit" in desk.refusal(storeys())
    assert_clean(desk.read(storeys("units: {mass: kN*s^2/m}")))


@pytest.mark.parametrize(
    ("text", "doubts"),
    [
        ("Storey,Elevation (m),Mass (t) // L1,3,150 // L2,6,150 // Plant,9,300", []),
        (HEAD + "L1,3,150 // L2,3,150 // Plant,6,300", ["total_taken_for_storey"]),
    ],
)
def test_a_named_storey_is_not_dropped_for_being_a_sum(desk, text, doubts):
    desk.save("t.csv", text)
    found = desk.read(storeys())
    assert (found["storey_mass"], found.doubts) == ([150e3, 150e3, 300e3], doubts)
