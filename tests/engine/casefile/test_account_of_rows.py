"""Every row of data is used, or is listed with a reason. Seeded tables in many layouts are written and read back."""

import json
import random

import pytest

import groundrules
from groundrules.calculation.writer import report_html
from groundrules.casefile.tables.ledger import UNEXPLAINED
from groundrules.cli import main
from groundrules.core.row_account import merged
from groundrules.results.result import assess

USED = "used"


def fates(found):
    """What became of each row, by its number."""
    (account,) = merged(found.facts.accounts)
    assert not account.used & account.left_out.keys()
    assert UNEXPLAINED not in account.left_out.values()
    return dict.fromkeys(account.used, USED) | {row: why.partition(":")[0] for row, why in account.left_out.items()}


def saved(desk, chance, head, rows):
    """Each row comes with its fate. Returns those by line, in a file that has titles and blank lines too."""
    mark = chance.choice([",", ";", "\t"])
    marks = str.maketrans(".", ",") if mark != "," and chance.random() < 0.5 else {}
    order = chance.sample(range(len(head)), len(head))
    lines, expected = [["Job title"], []] * chance.randint(0, 1) + [[head[n] for n in order]], {}
    for cells, fate in rows:
        lines += [[]] * (chance.random() < 0.1)
        lines.append([cells[n] for n in order] if len(cells) > 1 else cells)
        expected[len(lines)] = fate
    if chance.random() < 0.25:
        desk.workbook("t.dat", Data=lines)
    else:
        texts = [
            [f"{cell:.2f}".translate(marks) if isinstance(cell, float) else str(cell) for cell in row] for row in lines
        ]
        text = chance.choice(["\n", "\r\n"]).join(mark.join(f'"{cell}"' for cell in row) for row in texts)
        desk.save("t.dat", text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16"])))
    return expected


def test_tables_of_storeys(desk):
    chance = random.Random(11)
    for _ in range(40):
        masses = [float(chance.choice([150, 150, 300, 412.5])) for _ in range(chance.randint(2, 6))]
        names = [f"L{n + 1}" for n in range(len(masses) - 1)] + [chance.choice(["Roof", "Plant", "Lift motor room"])]
        rows = [([name, 3.0 * n, mass, "A"], USED) for n, (name, mass) in enumerate(zip(names, masses, strict=True), 1)]
        rows = [(["Base", 0.0, 12.0, "A"], "at or below the base")] * chance.randint(0, 1) + rows
        rows = rows[:: chance.choice([1, -1])]
        for n in range(chance.randint(0, 2)):
            rows.insert(chance.randint(0, len(rows)), ([f"L{n + 1}", 3.5, 99.0, "B"], 'another "Scheme"'))
        rows += [(["Total", "", sum(masses), ""], "a total or a note")] * chance.randint(0, 1)
        rows += [(["Note: masses include finishes"], "a total or a note")] * chance.randint(0, 1)
        expected = saved(desk, chance, ["Storey", "Elevation (m)", "Mass (t)", "Scheme"], rows)
        found = desk.read("building: {storeys: {file: t.dat, where: {Scheme: A}}}")
        assert (found["storey_mass"], found.warnings) == ([1000 * mass for mass in masses], ""), rows
        assert fates(found) == expected, rows


def test_a_height_and_its_elevation_are_compared(desk):
    chance = random.Random(12)
    for _ in range(20):
        heights = [chance.choice([2.8, 3.0, 3.6]) for _ in range(chance.randint(3, 6))]
        rows = [
            [f"L{n + 1}", height, round(sum(heights[: n + 1]), 2), 200.0, 1961.0] for n, height in enumerate(heights)
        ]
        column = chance.choice([1, 2, 3, 4])
        rows[chance.randrange(1, len(rows))][column] *= 1.06
        saved(
            desk,
            chance,
            ["Storey", "Height (m)", "Elevation (m)", "Mass (t)", "Weight (kN)"],
            [(row, "") for row in rows],
        )
        message = desk.refusal("building: {storeys: t.dat}")
        assert ("but the elevations give" if column < 3 else "does not weigh") in message, rows


def log(chance, rock):
    """Tests as hole, depth, the blows of six increments and the fate of the row."""
    tests = []
    for hole in chance.sample(["BH1", "2", "Total", "#4"], chance.randint(1, 3)):
        depths = [1.0, *sorted(chance.sample([2.0, 3.0, 4.5, 6.0], chance.randint(1, 3))), rock - 1]
        depths += [rock + 2] * chance.randint(0, 1)
        for depth in depths:
            blows = [chance.randint(1, 9) for _ in range(6)]
            tests.append((hole, depth, blows, USED if depth < rock else "in the rock"))
    return tests


def test_logs_in_spreadsheets(desk):
    chance = random.Random(13)
    for _ in range(30):
        tests, rows = [test for test in log(chance, 9.0) if test[0] in ("BH1", "2")] or [("A", 8.0, [1] * 6, USED)], []
        for hole, depth, (a, b, c, d, e, f), fate in tests:
            count = c + d + e + f
            forms = [count, f"N={count}", f"{a + b},{c + d},{e + f}", f"{a + b}/{c + d}/{e + f} N={count}"]
            rows.append(([hole, depth, chance.choice([*forms, f"N={count} ({a},{b}/{c},{d},{e},{f})"])], fate))
            rows += [([hole, depth, 99], "another test at the same depth")] * (chance.random() < 0.1)
        expected = saved(desk, chance, ["Borehole", "Depth (m)", "SPT"], rows)
        found = desk.read("site: {boreholes: {file: t.dat, rock_at: 9 m}}\ncodes: {my-na-2015-draft: }")
        assert found["spt_blows"] == [sum(blows[2:]) for *_, blows, fate in tests if fate == USED], rows
        assert (fates(found), found.doubts) == (expected, []), rows


def ags(chance, tests, version):
    """The text, and the line of each test. Contractors fill in different fields, in any order."""
    fields = chance.choice(
        [["NVAL"], ["MAIN", "NPEN"], ["REP"], ["INC3", "INC4", "INC5", "INC6"], ["NVAL", "MAIN", "REP"]]
    )
    fields = chance.sample(["TOP", "REM", *fields], len(fields) + 2)
    units = [{"TOP": "m", "NPEN": "mm"}.get(name, "") for name in fields]
    if version == 4:
        head = [["GROUP", "ISPT"], ["HEADING", "LOCA_ID", *(f"ISPT_{name}" for name in fields)], ["UNIT", "", *units]]
        head += [["TYPE", "ID", *["X"] * len(fields)]]
    else:
        head = [["**ISPT"], ["*HOLE_ID", *(f"*ISPT_{name}" for name in fields)], ["<UNITS>", *units]]
    text, lines = "".join(",".join(f'"{cell}"' for cell in row) + "\r\n" for row in head), []
    for hole, depth, blows, _ in tests:
        count, remarks = sum(blows[2:]), ["", "Total", "wet, loose", '6"" casing', *["two\r\nlines"] * (version == 3)]
        cells = {f"INC{n}": each for n, each in enumerate(blows, 1)} | {"NVAL": count, "MAIN": count, "NPEN": 450}
        cells |= {"TOP": format(depth, chance.choice(["g", ".2f"])), "REM": chance.choice(remarks)}
        cells["REP"] = "N={} ({},{}/{},{},{},{})".format(count, *blows)
        lines.append(text.count("\n") + 1)
        row = [*["DATA"] * (version == 4), hole, *(cells[name] for name in fields)]
        text += ",".join(f'"{cell}"' for cell in row) + "\r\n"
    return text, lines


@pytest.mark.parametrize("version", [3, 4])
def test_logs_in_ags(desk, version):
    chance = random.Random(version)
    for _ in range(25):
        tests = log(chance, 9.0)
        text, lines = ags(chance, tests, version)
        desk.save("t.ags", text.encode())
        found = desk.read("site: {boreholes: {file: t.ags, rock_at: 9 m}}\ncodes: {my-na-2015-draft: }")
        assert found["spt_blows"] == [sum(blows[2:]) for *_, blows, fate in tests if fate == USED], text
        assert (fates(found), found.warnings) == (dict(zip(lines, (test[3] for test in tests), strict=True)), ""), text


def test_python_ags4_finds_the_same_cells(tmp_path):
    """The Association's own library, which shares no code with our reader."""
    library = pytest.importorskip("python_ags4.AGS4")
    from groundrules.casefile.importing.opening import sheets_in

    chance = random.Random(14)
    for _ in range(25):
        text, _ = ags(chance, log(chance, 9.0), 4)
        (tmp_path / "t.ags").write_bytes(text.encode())
        theirs = library.AGS4_to_dict(tmp_path / "t.ags")[0]["ISPT"]
        heading, *rows = sheets_in(text.encode(), "t.ags")[0].rows
        data = [n for n, kind in enumerate(theirs.pop("HEADING")) if kind == "DATA"]
        ours = {name: [row[n] for row in rows[1:]] for n, name in enumerate(heading.cells)}
        assert ours == {name: [cells[n] for n in data] for name, cells in theirs.items()}, text


def test_the_account_reaches_the_user(desk, capsys):
    desk.save("t.csv", "Storey,Height (m),Mass (t) // L1,4,300 // L2,3,200 // Total,7,500")
    desk.read("building: {storeys: t.csv}")
    case, sentence = str(desk.folder / "case.yaml"), "2 of 3 rows are used. Left out: row 4 (a total or a note"
    main(["check", case])
    assert f"t.csv: {sentence}" in " ".join(capsys.readouterr().out.split())
    main(["check", case, "--json"])
    (account,) = json.loads(capsys.readouterr().out)["rows"]
    assert (account["file"], account["used"], account["left_out"][0]["rows"]) == ("t.csv", [[2, 3]], [[4, 4]])
    assert f"t.csv: {sentence}" in " ".join(report_html(assess(groundrules.load(case))).split())
