import csv

import pytest

import groundrules
from groundrules.calculation.writer import report_html
from groundrules.casefile.content_codes import content_code
from groundrules.core.pack import Pack
from groundrules.files import Folder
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


KINDS = """
    span: {title: Span, unit: m, input: code.span, default: 2 m, max: 9 m, plausible: [1 m, 5 m], help: Measure., SRC}
    braced: {title: Braced, type: boolean, input: code.braced, default: false, SRC}
    factor:
      title: Factor
      table: {by: span, between: next, rows: [[1 m, 1.0], [9 m, 1.5]], hint: Look again.}
      SRC
    period: {title: Period, unit: s, in_units: {span: m}, formula: 0.1 * span, SRC}
    limit:
      title: Limit
      symbol: L
      unit: m
      where: {k: factor}
      branches:
        - {when: span < 5 m, formula: 3 m * k, label: short}
        - {when: otherwise, outside: Too long.}
      valid: [{when: span > 0.1 m, else: Too short.}]
      warn: [{when: span > 4 m, say: Rather long.}]
      SRC
    result: {title: Result, check: span <= limit, applies_if: [period < 2 s], says: {pass: Good.}, SRC}
"""


def codes_of(folder, rules):
    own_pack(folder, rules)
    pack = Pack(Folder(folder), "trial")
    return {rule.id: content_code(rule) for file in pack.files for rule in file.contents.rules}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("title: ", "title: The "),
        ("symbol: L", "symbol: M\n      notes: A note.\n      assumptions: None.\n      detail: full"),
        ("SRC", "source: {document: lam2007, at: Eq. 1, evidence: primary}"),
        ("Measure.", "Ask."),
        ("Look again.", "Ask."),
        ("Too ", "Far too "),
        ("label: short", "label: brief"),
        ("span > 4 m, say: Rather", "span > 3 m, say: Quite"),
        ("[1 m, 5 m]", "[1 m, 6 m]"),
        ("Good.", "Fine."),
        ("3 m * k", "(3000 mm)*factor"),
        ("max: 9 m", "max: 900 cm"),
        ("unit: m\n", "unit: mm\n"),
    ],
)
def test_words_and_layout_are_no_part_of_a_content_code(tmp_path, old, new):
    assert old in KINDS
    assert codes_of(tmp_path, KINDS.replace(old, new)) == codes_of(tmp_path, KINDS)


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("default: 2 m", "default: 3 m", "span"),
        ("max: 9 m", "max: 8 m", "span"),
        ("default: false, ", "", "braced"),
        ("default: false", "default: true", "braced"),
        ("1.5]", "1.6]", "factor"),
        ("[9 m, ", "[8 m, ", "factor"),
        ("between: next", "between: linear", "factor"),
        ("{span: m}", "{span: ft}", "period"),
        ("unit: s", "unit: ms", "period"),
        ("{k: factor}", "{k: period}", "limit"),
        ("3 m * k", "3 m / k", "limit"),
        ("span < 5 m", "span <= 5 m", "limit"),
        ("0.1 m", "0.2 m", "limit"),
        ("warn:", "refuse:", "limit"),
        ("span <= limit", "limit <= span", "result"),
        ("< 2 s", "< 3 s", "result"),
        ("says:", "otherwise: not-shown, says:", "result"),
    ],
)
def test_whatever_a_rule_computes_is_part_of_its_content_code(tmp_path, old, new, changed):
    before, after = codes_of(tmp_path, KINDS), codes_of(tmp_path, KINDS.replace(old, new))
    assert [rule_id for rule_id in before if before[rule_id] != after[rule_id]] == [changed]
