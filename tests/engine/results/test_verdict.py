"""A plain pass, and the four ways of falling short of it."""

import io
import json

import pytest
import yaml

import groundrules
from groundrules.typeset.terminal import show
from support import FRAME, case_data, edited, errors_of, own_pack

RULES = """
load: {title: Load, unit: kN, input: load, plausible: [1 kN, 100 kN]}
spare: {title: Spare, input: spare}
result: {title: Strength, check: load <= 1000 kN, SRC}
light:
  title: The load is light
  qualification: KIND
  concerns: [CONCERNS]
  where: {P: load}
  when: P < 10 kN
  say: The load is only {P}.
  SRC
"""
REASON = "accept: {light: The client weighed it.}\n"


def trial(folder, kind, case, concerns="load"):
    return own_pack(folder, RULES.replace("KIND", kind).replace("CONCERNS", concerns), case)


def judged(source, **options):
    found = groundrules.check(source, **options).to_dict()
    return found["verdict"], found["headline"], [(each["kind"], each["id"]) for each in found["qualifications"]]


def both_ways():
    frame = case_data()
    return edited(frame, building__directions__Y=frame["building"]["directions"]["X"])


@pytest.mark.parametrize(
    ("kind", "accept", "verdict", "headline"),
    [
        ("invalid", "", "incomplete", "Incomplete: the load is light"),
        ("departure", "", "incomplete", "Incomplete: the load is light"),
        ("departure", REASON, "pass", "Pass with a departure: the load is light"),
        ("partial", "", "pass", "Partial pass: the load is light"),
        ("doubt", "", "pass", "Pass with a doubt: the load is light"),
    ],
)
def test_each_kind_has_its_verdict_and_none_passes_a_strict_run(tmp_path, kind, accept, verdict, headline):
    case = trial(tmp_path, kind, "load: 5 kN\n" + accept)
    assert judged(case) == (verdict, headline, [(kind, "light")])
    assert judged(case, strict=True)[0] == "incomplete"
    assert groundrules.check(case).to_dict()["assessments"][0]["verdict"] == verdict
    swept = groundrules.sweep(case, {"load": ["5 kN", "50 kN", "2000 kN"]}, "verdict")
    assert list(swept["value"]) == [verdict, "pass", "fail"]
    assert ["The load is light." in text for text in swept["warning"]] == [True, False, False]


def test_nothing_is_raised_beyond_the_limit_or_for_a_rule_that_is_not_used(tmp_path):
    assert judged(trial(tmp_path, "invalid", "load: 10 kN"), strict=True) == ("pass", "Pass", [])
    assert judged(trial(tmp_path, "invalid", "load: 5 kN", "spare"), strict=True) == ("pass", "Pass", [])


def test_a_failure_stays_a_failure(tmp_path):
    case = own_pack(
        tmp_path, RULES.replace("KIND", "invalid").replace("CONCERNS", "").replace("<= 1000", "<= 1"), "load: 5 kN"
    )
    assert judged(case) == ("fail", "Fail", [("invalid", "light")])


def test_a_confirmed_doubt_leaves_a_plain_pass_and_is_still_printed(tmp_path):
    case = trial(tmp_path, "doubt", "load: 5 kN\n" + REASON)
    assert judged(case, strict=True) == ("pass", "Pass", [])
    (confirmed,) = groundrules.check(case).to_dict()["confirmed"]
    assert (confirmed["sentence"], confirmed["reason"]) == ("The load is only 5\u00a0kN.", "The client weighed it.")


def test_the_reason_reaches_the_report_as_text(tmp_path):
    case = trial(tmp_path, "departure", "load: 5 kN\naccept: {light: Weighed <b>twice</b>.}")
    page = groundrules.report(case, tmp_path / "a.html", detail="summary").read_text(encoding="utf-8")
    assert "Weighed &lt;b&gt;twice&lt;/b&gt;." in page
    assert "banner qualified" in page


def test_a_value_outside_its_usual_range_is_a_doubt_until_it_is_confirmed(tmp_path):
    assert judged(trial(tmp_path, "doubt", "load: 500 kN"))[2] == [("doubt", "unusual_load")]
    assert judged(trial(tmp_path, "doubt", "load: 500 kN\naccept: {unusual_load: It is a transformer.}"))[2] == []


@pytest.mark.parametrize(
    ("kind", "accept", "message"),
    [
        ("departure", "{ligth: It was weighed.}", 'no departure or doubt named "ligth".\n  Did you mean "light"?'),
        ("departure", "{light: yes}", "case.yaml:5: accept.light: needs a reason."),
        ("departure", "{light: }", "needs a reason."),
        ("departure", "[light]", "accept"),
        ("invalid", "{light: It will do.}", "not valid cannot be accepted"),
        ("partial", "{light: It will do.}", "a check that was not made cannot be accepted"),
    ],
)
def test_what_cannot_be_accepted_is_refused(tmp_path, kind, accept, message):
    assert message in errors_of(trial(tmp_path, kind, f"load: 5 kN\naccept: {accept}"))


def test_an_acceptance_that_is_not_needed_is_pointed_out(tmp_path):
    found = groundrules.check(trial(tmp_path, "departure", "load: 50 kN\n" + REASON)).to_dict()
    assert found["qualifications"] == []
    assert "accept.light: this does not arise" in found["warnings"][0]


def test_a_qualification_cannot_be_overridden(tmp_path):
    case = trial(tmp_path, "invalid", "load: 5 kN\noverrides: [{id: light, value: false, reason: It is heavy enough.}]")
    assert "a qualification" in errors_of(case)


@pytest.mark.parametrize(("old", "new"), [("CONCERNS", "lod"), ("{P}", "{lod}")])
def test_a_misspelt_name_in_a_qualification_is_refused(tmp_path, old, new):
    rules = RULES.replace(old, new).replace("KIND", "doubt").replace("CONCERNS", "load")
    assert 'Did you mean "load"?' in errors_of(own_pack(tmp_path, rules, "load: 5 kN"))


def test_one_direction_is_a_partial_pass_with_the_same_exit_code(run, capsys):
    assert judged(both_ways(), strict=True) == ("pass", "Pass", [])
    assert judged(FRAME) == ("pass", "Partial pass: direction Y was not checked", [("partial", "direction_y_left_out")])
    assert "Direction Y was not checked" in groundrules.sweep(FRAME, {"hazard_factor": [0.1]}, "verdict")["warning"][0]
    status, printed = run("check", FRAME)
    assert (status, "PARTIAL PASS: direction Y was not checked." in printed) == (0, True)
    status, printed = run("check", FRAME, "--strict", "--json")
    assert (status, json.loads(printed)["verdict"]) == (3, "incomplete")
    assert run("check", FRAME, FRAME.with_name("hospital.yaml"), "--strict", "--jobs", "1")[0] == 3


def with_office_pack(folder, rules):
    (folder / "office").mkdir()
    (folder / "office/pack.yaml").write_text("format: 1\nkind: library\ntitle: Office\nversion: '1'\n")
    (folder / "office/rules.yaml").write_text(
        rules.replace("SRC", "source: {document: mechanics, evidence: unverified}")
    )
    (folder / "case.yaml").write_text(yaml.safe_dump(edited(both_ways(), packs=["office"])))
    return folder / "case.yaml"


def test_a_check_that_an_own_pack_drops_makes_the_pass_partial(tmp_path):
    rules = "low: {title: Low, check: building_height <= 50 m, SRC}\n"
    rules += "assessments: {three-methods: {drop: [three_methods], required: [low]}}"
    verdict, headline, raised = judged(with_office_pack(tmp_path, rules))
    assert (verdict, raised) == ("pass", [("partial", "dropped_three_methods")])
    assert headline.startswith("Partial pass")


def test_a_check_that_an_own_pack_restates_is_a_doubt(tmp_path):
    rules = "height_criterion: {title: Low, check: building_height <= 99 m, replaces: three-methods, SRC}"
    assert judged(with_office_pack(tmp_path, rules))[2] == [("doubt", "rules_changed_by_office")]


@pytest.mark.parametrize(
    ("rules", "warning"),
    [
        ("assessments: {three-methods: {drop: [three_method]}}", 'nothing is dropped. Did you mean "three_methods"'),
        ("assessments: {all: {drop: [storey_mass]}}", 'has no "storey_mass"'),
        (
            "low: {title: Low, check: building_height <= 8 m, SRC}\n"
            "is_low: {title: L, type: boolean, formula: passes(low), SRC}",
            "low: this check is never made.",
        ),
    ],
)
def test_nothing_in_an_own_pack_is_ignored_in_silence(tmp_path, rules, warning):
    assert warning in " ".join(groundrules.check(with_office_pack(tmp_path, rules)).to_dict()["warnings"])


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_qualified_pass_is_amber_on_a_terminal_only(monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    tones = {"PASS": "pass", "PASS WITH A DOUBT": "qualified"}
    terminal, file = Terminal(), io.StringIO()
    for stream in (terminal, file):
        show("a.yaml  PASS WITH A DOUBT\nPASS.", stream, tones)
    assert terminal.getvalue() == "a.yaml  \x1b[1;33mPASS WITH A DOUBT\x1b[0m\n\x1b[1;32mPASS\x1b[0m.\n"
    assert "\x1b" not in file.getvalue()
