import csv

import pytest

import groundrules
from groundrules.calculation.writer import report_html
from groundrules.results.result import assess
from groundrules.summary.findings import summarise
from support import errors_of, own_pack

RULES = """
    limit: {title: Limit, unit: m, formula: 3 m, SRC}
    demand: {title: Demand, unit: m, formula: 2 m, source: {document: lam2007, evidence: primary}}
    result: {title: Result, check: demand <= limit, source: {document: lam2007, evidence: derived, basis: Ours.}}
"""


@pytest.fixture
def firm(run, tmp_path):
    class Firm:
        checklist = tmp_path / "checked.csv"

        def rows(self):
            with self.checklist.open(encoding="utf-8-sig", newline="") as stream:
                return list(csv.DictReader(stream))

        def fill_in(self, *rules, checked_by="AB", date="2025-03-14", delimiter=","):
            rows = [
                row | {"checked_by": checked_by, "date": date} if row["rule"] in rules else row for row in self.rows()
            ]
            with self.checklist.open("w", encoding="utf-8", newline="") as stream:
                writer = csv.DictWriter(stream, rows[0], delimiter=delimiter)
                writer.writeheader()
                writer.writerows(rows)

        def case(self, rules=RULES):
            return own_pack(tmp_path, rules, "sign_offs: checked.csv")

    run("audit", own_pack(tmp_path, RULES), "--checklist", Firm.checklist)
    return Firm()


def test_the_checklist_holds_the_rules_that_are_not_primary(firm):
    assert [(row["rule"], row["evidence"]) for row in firm.rows()] == [("limit", "unverified"), ("result", "derived")]


def test_no_pass_until_every_such_rule_is_signed_off(run, firm):
    assert run("check", firm.case())[0] == 0
    firm.fill_in("limit")
    status, said = run("check", firm.case(), "--require-verified")
    assert (status, "1 rule relied on is neither primary nor signed off" in said) == (3, True)
    assert groundrules.check(firm.case(), require_verified=True).to_dict()["assessments"][0]["verdict"] == "incomplete"
    firm.fill_in("result", delimiter=";")
    assert run("check", firm.case(), "--require-verified")[0] == 0
    assert "Signed off by AB on 2025-03-14" in report_html(assess(groundrules.load(firm.case())))


def test_a_failure_stays_a_failure(run, firm):
    assert run("check", firm.case(RULES.replace("2 m", "4 m")), "--require-verified")[0] == 1


def test_a_sign_off_lapses_when_its_rule_changes_but_not_when_it_is_laid_out_anew(run, firm):
    firm.fill_in("limit", "result")
    assert (
        run(
            "check", firm.case(RULES.replace("unit: m, formula: 3 m", "formula: '3 m',  unit: m")), "--require-verified"
        )[0]
        == 0
    )
    changed = firm.case(RULES.replace("3 m", "5 m"))
    status, said = run("check", changed, "--require-verified")
    assert (status, "The sign-off by AB on 2025-03-14 has lapsed" in said) == (3, True)
    assert "1 rule to check" in run("audit", changed, "--checklist", firm.checklist)[1]
    assert [(row["rule"], row["checked_by"]) for row in firm.rows()] == [
        ("limit", "AB"),
        ("result", "AB"),
        ("limit", ""),
    ]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"date": ""}, "date: is blank"),
        ({"checked_by": ""}, "checked_by: is blank"),
        ({"date": "soon"}, "not a date"),
        ({"date": "2025-13-45"}, "not a date"),
        ({"date": "AS 1170.4"}, "not a date"),
        ({"checked_by": "TBC"}, "names nobody"),
        ({"checked_by": "?"}, "names nobody"),
    ],
)
def test_half_a_sign_off_is_refused(firm, entry, message):
    firm.fill_in("limit", **entry)
    assert "checked.csv:2: " in errors_of(firm.case())
    assert message in errors_of(firm.case())


@pytest.mark.parametrize("date", ["14/3/2025", "3/14/25", "14-Mar-25", "14th March 2025", "2025-03-14 00:00:00"])
def test_a_date_may_be_as_a_spreadsheet_left_it_and_a_remark_is_shown(firm, date):
    firm.fill_in("limit", date=date)
    firm.checklist.write_text(firm.checklist.read_text("utf-8").replace(f"{date},,", f"{date},,Ours is lower"), "utf-8")
    (text,) = summarise(assess(groundrules.load(firm.case()))).sign_offs
    assert f"by AB on {date}, with the remark “Ours is lower”" in text


def test_a_file_that_is_no_checklist_is_never_overwritten(run, firm):
    case = own_pack(firm.checklist.parent, RULES)
    firm.checklist.write_text("storey,mass\nL1,20\n")
    assert run("audit", case, "--checklist", firm.checklist)[0] == 2
    assert firm.checklist.read_text() == "storey,mass\nL1,20\n"
