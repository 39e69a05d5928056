"""Invented logs, in the layouts of AGS4, AGS3 and spreadsheets."""

import pytest

import groundrules
from groundrules.casefile.boreholes.notation import read_blows
from groundrules.errors import Unreadable
from support import si

AGS4 = """\
"GROUP","LOCA"
"HEADING","LOCA_ID"
"UNIT",""
"TYPE","ID"
"DATA","101"
"DATA","TP1"

"GROUP","ISPT"
"HEADING","LOCA_ID","ISPT_TOP","ISPT_SEAT","ISPT_MAIN","ISPT_NPEN","ISPT_NVAL","ISPT_REP"
"UNIT","","m","","","mm","",""
"TYPE","ID","2DP","0DP","0DP","0DP","0DP","X"
"DATA","101","2.00","3","7","450","7","N=7 (1,2/1,2,2,2)"
"""
AGS3 = """\
"**ISPT"
"*HOLE_ID","*ISPT_TOP","*ISPT_MAIN",
"*ISPT_NPEN","*ISPT_NVAL","*ISPT_REM"
"<UNITS>","m","","mm","",""
"A","1.00","9","450","9","soft, with"
"<CONT>","","","","","shells"
"A","3.00","50","330","0",""
"B","2.00","112","450","112",""
"""


def site(options="", file="t.csv"):
    return f"site: {{boreholes: {{file: {file}, {options}}}}}\ncodes: {{my-na-2015-draft: }}"


@pytest.mark.parametrize(
    ("fields", "blows", "penetration"),
    [
        ("25,50,245,,50 (25 for 95mm/50 for 150mm)", 50, [0.15]),
        ("20,50,360,,", 50, [0.21]),
        (",,40,79,", 79, [0.04]),
        ("0,0,450,0,", 0, []),
        (",,,,Rods sank under own weight", 0, []),
        ("25,,60,,", 50, []),
    ],
)
def test_ags4_tells_refusal_from_rods_that_sank(desk, fields, blows, penetration):
    desk.save("t.ags", AGS4 + ",".join(f'"{cell}"' for cell in ["DATA", "101", "5.00", *fields.split(",")]))
    found = desk.read(site(file="t.ags"))
    assert found["borehole_name"] == ["101"]
    assert (found["spt_blows"], found["spt_penetration"]) == ([7, blows], penetration)
    assert found["layer_thickness"] == [3.5, 1.95]
    assert found.places("spt_blows") == ["t.ags[ISPT]:12", "t.ags[ISPT]:13"]
    assert 'no tests: "TP1"' in found.notes


def test_ags3_writes_a_refusal_as_zero(desk):
    desk.save("t.ags", AGS3)
    found = desk.read(site(file="t.ags"))
    assert (found["spt_blows"], found["spt_penetration"]) == ([9, 50, 112], [0.18])
    assert found["layer_thickness"] == [2, 1.45, 2.45]


@pytest.mark.parametrize(("meaning", "blows"), [("sank", [7, 0]), ("refusal", [7, 50]), ("{13: skip}", [7])])
def test_a_bare_zero_is_asked_about(desk, meaning, blows):
    desk.save("t.ags", AGS4 + '"DATA","101","5.00","","","","0",""')
    assert "no_count: {13: sank}" in desk.refusal(site(file="t.ags"))
    assert desk.read(site(f"no_count: {meaning}", "t.ags"))["spt_blows"] == blows


@pytest.mark.parametrize(
    ("text", "thicknesses", "blows"),
    [
        ("Depth (m),N // 1,4 // 3,8 // 7,20", [2, 3, 2.45], [4, 8, 20]),
        ("Depth (m);N value // 1,0-1,45;4 // 3,0-3,45;8", [2, 1.45], [4, 8]),
        ('Depth [ft],SPT // 5,WOH // 15,50/4"', [3.048, 1.974], [0, 50]),
        ("From (m),To (m),N // 0,2,4 // 2,5,>50", [2, 3], [4, 50]),
        ("Thickness (m),N,Remarks // 2,0,sank // 3,R,", [2, 3], [0, 50]),
        ("BH,Depth (m),N // A,1,4 // ,3,8 // B,2,6", [2, 1.45, 2.45], [4, 8, 6]),
    ],
)
def test_a_spreadsheet_log_becomes_layers(desk, text, thicknesses, blows):
    desk.save("t.csv", text)
    found = desk.read(site())
    assert (found["layer_thickness"], found["spt_blows"]) == (thicknesses, blows)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,N // 0,2,4", "units: {from: m}"),
        ("From (m),To (m),N // 0,3,4 // 2,5,8", "overlaps"),
        ("Depth (m),N // 1,50/7", "could be in mm, cm or inches"),
        ("Depth (m),N1,N2,N3 // 1,2,3,4", "no column of blow counts"),
        ("Depth (m),N // 1,4 // 3,8 // Log of the second borehole // 2,6 // 4,9", "another borehole starts here"),
        ("Depth (m),N // -1,4 // -3,8", "measured down"),
    ],
)
def test_a_log_is_not_guessed_at(desk, text, message):
    desk.save("t.csv", text)
    assert message in desk.refusal(site())


def test_ground_far_from_any_test_has_no_count(desk):
    desk.save("t.csv", "Depth (m),N // 33,64 // ,12")
    found = desk.read(site())
    assert (found["layer_thickness"], found["spt_blows"]) == ([28, 5.45], [64])
    assert "no test for the ground from 0 m to 28 m" in found.warnings
    assert "has no depth" in found.warnings
    assert desk.read(site("untested: 10"))["spt_blows"] == [10, 64]


def test_rock_is_reached_only_where_the_case_says(desk):
    desk.save("t.csv", "BH,Depth (m),N // A,1,4 // A,3,8 // A,9,50 // B,2,6")
    assert desk.read(site())["reaches_rock"] == []
    found = desk.read(site("rock_at: {A: 5 m}"))
    assert (found["layer_thickness"], found["reaches_rock"]) == ([2, 3, 2.45], [True])
    assert 'has no "C"' in desk.refusal(site("rock_at: {C: 5 m}"))


def ags4(headings, *rows):
    lines = [["GROUP", "ISPT"], ["HEADING", "LOCA_ID", *(f"ISPT_{name}" for name in headings.split())]]
    lines += [["DATA", *row] for row in rows]
    return "\r\n".join(",".join(f'"{cell}"' for cell in line) for line in lines).encode()


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("2,3,5 N=8", "8"),
        ("2, 3, 5", "8"),
        ("2/3/5", "8"),
        ("2-3-5", "8"),
        ("2 3 5 (8)", "8"),
        ("N=8 (2,3,5)", "8"),
        ("SPT 2,3,5, N* = 8", "8"),
        ("4/6,9", "15"),
        ("2,3,5,9 N=8", "8"),
        ("1,2/1,2,2,2", "7"),
        ("1,2,1,2,2,2", "7"),
        ("N=7 (1,2/1,2,2,2)", "7"),
        ("3,4 N=7", "7"),
        ("WOH-1-2", "3"),
        ("0,0,0", "0"),
        ("WOH/18in", "0"),
        ("0 (1 for 450mm/0 for 0mm)", "0"),
        ("16,29,3/60mm", "32/210 mm"),
        ("16/29/3/60mm", "32/210 mm"),
        ("16, 29, 3 for 60 mm N=R", "32/210 mm"),
        ("10,25/100mm HB", "25/100 mm"),
        ('10-15-50/4"', "65/251.6 mm"),
        ("5,9/19,23,8 for 20mm", "50/170 mm"),
        ("5,9/19,23,8 for 170mm", "50/170 mm"),
        ("5,9,19,23,8/20mm", "50/170 mm"),
        ("N=50 (5,9/50 for 170mm)", "50/170 mm"),
        ("50 (25 for 125mm/50 for 150mm)", "50/150 mm"),
        ("25/40mm, 50/30mm", "50/30 mm"),
        ("50/225mm (4,6,10,15,25)", "50/225 mm"),
        ("N=50/270", "50/270 mm"),
        ("0 (25 for 0mm/0 for 0mm)", "50"),
        ("0 (10,15/0 for 0mm)", "50"),
        ("3 (25 for 10mm/3 for 0mm)", "50"),
        ("12,25 HB", "50"),
        ("N>50", "50"),
        ("N=R", "50"),
        ("12.5", "12.5"),
    ],
)
def test_the_ways_of_writing_a_count(text, count):
    blows = read_blows(text)
    assert (str(blows), blows.doubt) == (count, "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2,3,5,6", "which of its increments"),
        ("5,9/50", "not a blow count"),
        ("2005-02-03", "is a date"),
        ("50/450mm", "Leave out the seating drive"),
        ("3,4", "two increments"),
    ],
)
def test_a_count_with_two_meanings_is_refused(text, message):
    with pytest.raises(Unreadable) as caught:
        read_blows(text)
    assert message in f"{caught.value.cause} {caught.value.hint}"


@pytest.mark.parametrize(("pairs", "count"), [("increments", 7), ("decimal", 3.4)])
def test_two_numbers_and_a_comma_are_asked_about(desk, pairs, count):
    desk.save("t.csv", "Depth (m);Blows // 1,5;3,4")
    question = desk.error(site("decimal: comma")).problems[0].question
    assert (question.path, question.options[0].keys) == ("site.boreholes", ("pairs",))
    assert desk.read(site(f"pairs: {pairs}"))["spt_blows"] == [count]


def test_a_stated_count_is_compared_with_its_increments(desk):
    desk.save("t.csv", 'Depth (m),SPT // 1,"2,3,5 N=18" // 3,"2,3,5 N=8" // 5,"1,1,1 N=9" // 9,"1,1,1 N=30"')
    found = desk.read(site("rock_at: 6 m"))
    assert found.doubts == ["blow_counts_disagree"]
    assert (
        "N is given as 18, but its increments give 8. 18 is taken.\n  Check the log, and also row 4." in found.warnings
    )
    desk.save("t.ags", ags4("TOP MAIN NPEN NVAL", ["A", 1, 14, 450, 41]))
    assert "taken as 41, but it is 14 by ISPT_MAIN" in desk.read(site(file="t.ags")).warnings


@pytest.mark.parametrize(
    ("headings", "cells", "blows", "penetration"),
    [
        ("SEAT MAIN NPEN REP", [25, 0, 0, "0 (25 for 0mm/0 for 0mm)"], 50, []),
        ("MAIN NPEN REP", ["", "", "0 (12,13/0 for 0mm)"], 50, []),
        ("MAIN NPEN REP", [0, 450, "0 (25 for 40mm/0 for 0mm)"], 50, []),
        ("MAIN NPEN REP", [4, 0, "4 (25 for 10mm/4 for 0mm)"], 50, []),
        ("SEAT MAIN NPEN", [25, 4, 0], 50, []),
        ("SEAT MAIN NPEN", [25, 0, 0], 50, []),
        ("SEAT MAIN NPEN NVAL", [4, 14, 0, 14], 14, []),
        ("MAIN NPEN NVAL REP", [50, 450, 50, "N=50 (5,9/50 for 170mm)"], 50, [0.17]),
        ("NPEN INC3 INC4 INC5 PEN3 PEN4 PEN5", [450, 19, 23, 8, 75, 75, 20], 50, [0.17]),
        ("NPEN INC3 INC4 INC5 PEN3 PEN4 PEN5", [450, 19, 23, 8, "", "", 20], 50, [0.17]),
        ("NVAL INC3 INC4 INC5 LAST", [50, 19, 23, 8, 20], 50, [0.17]),
        ("NVAL INC3 INC4 INC5 INC6 LAST", [12, 3, 3, 3, 3, 75], 12, []),
    ],
)
def test_the_fields_of_a_refusal(desk, headings, cells, blows, penetration):
    desk.save("t.ags", ags4(f"TOP {headings}", ["A", 2, *cells]))
    found = desk.read(site(file="t.ags"))
    assert (found["spt_blows"], found["spt_penetration"], found.doubts) == ([blows], penetration, [])


@pytest.mark.parametrize(
    "remark",
    [
        "Water added.\r\nCasing on",
        "a\n\nb,c\nd",
        "ends here\n",
        "\nstarts here",
        '6" casing',
        '6" casing\nset',
        "Total",
    ],
)
@pytest.mark.parametrize("version", [3, 4])
def test_a_remark_spoils_no_row(desk, remark, version):
    content = ags4("TOP REM NVAL WAT", ["A", 1, "", 7, ""], ["A", 3, remark, 15, remark], ["A", 5, "", 23, ""])
    if version == 3:
        content = content.replace(b'"GROUP","', b'"**').replace(b'"DATA",', b"").replace(b',"ISPT_', b',"*ISPT_')
        content = content.replace(b'"HEADING","LOCA_ID', b'"*HOLE_ID')
    desk.save("t.ags", content)
    found = desk.read(site(file="t.ags"))
    assert (found["borehole_name"], found["spt_blows"]) == (["A"], [7, 15, 23])


def test_a_file_that_is_cut_short_is_refused(desk):
    desk.save("t.ags", ags4("TOP NVAL", ["A", 1, 7], ["A", 3, 15])[:-2])
    assert "t.ags[ISPT]:4: has a quoted cell that does not end" in desk.refusal(site(file="t.ags"))


@pytest.mark.parametrize("units", ['"<UNITS>","m","","m"', '"<UNITS>","m",\n"","m"', '"<UNITS>","m"\n"","m"'])
def test_ags3_depths_may_be_whole_numbers(desk, units):
    head = '"**ISPT" // "*HOLE_ID","*ISPT_TOP", // "*ISPT_MAIN","*ISPT_NPEN"'
    desk.save("t.ags", f'{head} // {units} // "A","1","2","" // "A","2","3","" // "A","4.5","50","0.3"')
    found = desk.read(site(file="t.ags"))
    assert (found["spt_blows"], found["spt_penetration"]) == ([2, 3, 50], [0.15])
    assert found.accounts == ["t.ags[ISPT]: All 3 rows are used."]


def test_a_borehole_with_no_count_at_all(desk):
    desk.save("t.ags", ags4("TOP NVAL", ["A", 1, 9], ["B", 1, ""]))
    assert "no_count: {4: sank}" in desk.refusal(site(file="t.ags"))
    assert desk.read(site("no_count: refusal", "t.ags"))["spt_blows"] == [9, 50]
    found = desk.read(site("no_count: skip", "t.ags"))
    assert found["borehole_name"] == ["A"]
    assert "Left out: row 4 (no count, and skipped as the case states)" in found.accounts[0]


@pytest.mark.parametrize(("seating", "lengths"), [("included", [0.17, 0.09]), ("excluded", [0.24])])
def test_a_penetration_column_may_include_the_seating_drive(desk, seating, lengths):
    desk.save("t.csv", "Depth (m),N,Penetration (mm) // 1,8,450 // 3,50,320 // 5,50,240")
    assert "seating: included" in desk.refusal(site())
    assert desk.read(site(f"seating: {seating}"))["spt_penetration"] == lengths


@pytest.mark.parametrize(
    "text",
    [
        "Thickness (m),Vs (m/s) // 3,140 // 5,210 // 0,900",
        "Thickness (m),Vs (m/s) // 3,140 // 5,210 // ,900",
        "Thickness (m),Vs (m/s) // 3,140 // 5,210 // half-space,900",
        "From (m),To (m),Vs (m/s) // 0,3,140 // 3,8,210 // 8,,900",
        "From (m),To (m),Vs (m/s) // 0,3,140 // 3,8,210 // 8,8,900",
        "3\t140\t0.05\t1800\t1 // 5\t210\t0.04\t1900\t2 // 0\t900\t0.01\t2200\t0",
        "Depth (m),Vs (m/s) // 0,140 // 3,140 // 3,210 // 8,210",
        "Depth (m),Vs (m/s) // 0,140 // 3,140 // 3,210 // 8,210 // 8,900",
        "Depth (m),Vs (m/s) // 3,140 // 3,210 // 8,210 // 8,900 // 30,900",
        "Depth (m),Vs (m/s) // 8,210 // 3,210 // 3,140 // 0,140",
    ],
)
def test_a_velocity_profile_keeps_its_boundaries(desk, text):
    desk.save("t.csv", text)
    found = desk.read(site("rock_at: 8 m"))
    assert (found["layer_thickness"], found["layer_velocity"], found.warnings) == ([3, 5], [140, 210], "")
    assert "no value is taken" not in found.accounts[0]


def test_a_half_space_is_compared_with_the_depth_of_rock(desk):
    desk.save("t.csv", "Thickness (m),Vs (m/s) // 3,140 // 5,210 // 0,400")
    assert "rock_at: 8 m" in desk.read(site()).warnings
    found = desk.read(site("rock_at: 10 m"))
    assert (found["layer_thickness"], found.doubts) == ([3, 5, 2], ["file_contradicted"])


def test_counts_corrected_to_n60(desk):
    def velocity():
        desk.read(site("rock_at: 2 m"))
        return si(groundrules.check(desk.folder / "case.yaml"), "layer_velocity")

    desk.save("t.csv", "Depth (m),N60 // 1,10")
    assert velocity() == pytest.approx(93.7 * 10**0.314, rel=1e-3)  # the constant that Wair et al. give for N60
    desk.save("t.csv", "Depth (m),N60,N // 1,13,10")
    assert velocity() == pytest.approx(97.0 * 10**0.314)
    desk.save("t.csv", "Depth (m),(N1)60 // 1,10")
    assert "corrected for overburden" in desk.refusal(site())
