"""A firm's pack takes effect or says that it does not, and changes no shipped rule unannounced."""

import pytest

import groundrules
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.references import faulty_references
from support import FRAME, errors_of, own_pack, said

SOURCE = "source: {document: mechanics, evidence: unverified}"
LOWER = "{title: Low, check: building_height <= 8 m, otherwise: not-applicable, replaces: three-methods, SRC}"


def frame_with(folder, rules, manifest="kind: library", assess="three-methods", name="rules.yaml"):
    (folder / "office/with").mkdir(parents=True)
    (folder / "office/pack.yaml").write_text(f"format: 1\ntitle: Office\nversion: '1'\n{manifest}\n")
    (folder / "office" / name).write_text(rules.replace("SRC", SOURCE))
    case = FRAME.read_text(encoding="utf-8").replace("[three-methods]", f"[{assess}]\npacks: [office]")
    (folder / "case.yaml").write_text(case, encoding="utf-8")
    return folder / "case.yaml"


def test_a_listed_library_takes_effect_though_it_has_no_inputs(tmp_path):
    results = groundrules.check(frame_with(tmp_path, f"height_criterion: {LOWER}"))
    assert results["three_methods"] == "not-applicable"
    assert "It replaces “low enough for higher modes" in said(results, "notices")


def test_a_replacement_does_not_depend_on_the_order_of_the_methods(tmp_path):
    rules = f"height_criterion: {LOWER}\nassessments: {{office: {{required: [total_mass]}}}}"
    case = frame_with(tmp_path, rules, "kind: method", "office, three-methods")
    assert groundrules.check(case)["three_methods"] == "not-applicable"


def test_a_clash_with_a_code_is_placed_in_the_firms_file(tmp_path):
    message = errors_of(frame_with(tmp_path, "design_magnitude: {title: M, formula: '6', SRC}"))
    assert message.startswith("office/rules.yaml:1: design_magnitude: this id is already defined at rules/codes/")


@pytest.mark.parametrize(
    ("rules", "notice"),
    [
        ("relative_flexibility: {title: F, unit: m, formula: 1 m, replaces: shared, SRC}", "It replaces “storey drift"),
        ("meets_elevation_criteria: {title: M, type: boolean, formula: 'true', SRC}", "It works out “conformity of"),
        ("assessments: {three-methods: {drop: [three_methods], required: [total_mass]}}", "It leaves out “any one of"),
        (
            "axes: {storey: {title: Floor, from: building.storeys, labelled_by: storey_name, replaces: shared}}",
            "It replaces the axis “floor” of shared.",
        ),
    ],
)
def test_every_change_to_what_ships_is_announced(tmp_path, rules, notice):
    assert notice in said(groundrules.check(frame_with(tmp_path, rules)), "notices")


@pytest.mark.parametrize(
    ("rule_id", "assess", "warning"),
    [
        ("height_criterion", "three-methods", "pack.yaml:1: the case lists the pack office, but does not use it."),
        ("heigth_criterion", "office", 'Did you mean to restate "height_criterion"?'),
        ("our_limit", "office", "rules.yaml:1: our_limit: this check is never made."),
        ("height_criterion", "office", 'pack, office, changes "Low". Confirm that the code allows this.'),
    ],
)
def test_what_has_no_effect_draws_a_warning(tmp_path, rule_id, assess, warning):
    rules = f"{rule_id}: {{title: Low, check: building_height <= 8 m, SRC}}"
    warnings = said(groundrules.check(frame_with(tmp_path, rules, "kind: method\nextends: three-methods", assess)))
    assert warning in warnings


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"name": "with/three-method.yaml"}, 'office/with/three-method.yaml: there is no pack "three-method".'),
        ({"manifest": "kind: method\nextends: en1998-1"}, 'pack.yaml:5: extends: a method cannot extend "en1998-1"'),
        ({"manifest": "kind: library\nrequires: [en1998-1]"}, "Put the rules that need it in with/en1998-1.yaml"),
        ({"manifest": "kind: method", "assess": "office"}, "the method office requires no result"),
    ],
)
def test_a_misplaced_pack_is_refused(tmp_path, changes, message):
    assert message in errors_of(frame_with(tmp_path, "x: {title: X, formula: '1', SRC}", **changes))


def test_assessing_a_method_covers_those_that_extend_it(tmp_path):
    rules = "x: {title: X, type: boolean, formula: assessing('three-methods'), SRC}"
    assert groundrules.check(frame_with(tmp_path, rules, "kind: method\nextends: three-methods", "office"))["x"] is True


def test_points_out_of_order_are_not_interpolated(tmp_path):
    rules = """
    axes: {row: {title: Row, from: xs}}
    x: {title: X, input: "xs[row]"}
    result: {title: R, formula: "interpolate(1.5, x, index(row), row)", SRC}
    """
    assert groundrules.check(own_pack(tmp_path, rules, "xs: [1, 2, 3]"))["result"] == 1.5
    assert "do not rise" in said(groundrules.check(own_pack(tmp_path, rules, "xs: [1, 4, 0, 3]")), "not_checked")


def test_the_shipped_packs_name_only_packs_that_exist():
    packs = shipped_catalogue().packs
    assert [str(problem) for pack in packs.values() for problem in faulty_references(pack, packs)] == []
