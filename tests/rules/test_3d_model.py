"""Drifts and spectrum results from the engineer's own model, against a model that shares no code with ours."""

from dataclasses import replace

import numpy as np
import pytest

import groundrules
from model_exports import CLINIC, write
from support import CASES, case_data, edited, errors_of, said, si

CODE = "as1170.4-2018"
FACTORS = (2 / 0.77, 3 / 0.67)
UPPER = replace(
    CLINIC,
    names=CLINIC.names[1:],
    heights=CLINIC.heights[1:],
    masses=CLINIC.masses[1:],
    members=tuple((along, across, k[1:]) for along, across, k in CLINIC.members),
    mode_count=12,
)
CENTRES, DRIFTS, SWAYS = "Diaphragm Center Of Mass Displacements", "Story Drifts", "Story Max Over Avg Displacements"


def results_of(prefix, **more):
    return {each: {"file": "model.csv", "load_case": prefix + each, **more} for each in "XY"}


BASED = edited(
    case_data("clinic-from-etabs"),
    assess=["static", "drift"],
    building__parts=None,
    building__storeys="model.csv",
    building__model_3d={"accidental_torsion": True, "modes": "model.csv", "results": results_of("RS")},
)
DYNAMIC = edited(BASED, building__basement=None)
STATIC = edited(DYNAMIC, building__model_3d__results=results_of("EQ"), **{f"codes__{CODE}__importance_level": 2})


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def check(data, tables=None, without=()):
        write(
            "model.csv", {title: lines for title, lines in (tables or UPPER.export()).items() if title not in without}
        )
        return groundrules.check(data)

    return check


def raised(results):
    return {each["id"]: each["kind"] for each in results.to_dict()["qualifications"]}


def changed(tables, title, column, factor):
    """With one column of a table multiplied."""
    headings, units, *rows = (line.split(",") for line in tables[title])
    n = headings.index(column)
    rows = [[*row[:n], f"{float(row[n]) * factor:.6g}", *row[n + 1 :]] for row in rows]
    return tables | {title: [",".join(row) for row in (headings, units, *rows)]}


def spectrum_drifts(model):
    return np.array([factor * model.spectrum(axis)[1] for axis, factor in enumerate(FACTORS)])


def test_the_example_holds_the_export_that_the_model_writes(tmp_path):
    write(tmp_path / "model.csv", CLINIC.export(kinds=["LinRespSpec"]))
    made, kept = (
        (folder / "model.csv").read_text(encoding="utf-8").splitlines() for folder in (tmp_path, CASES / "clinic")
    )
    assert [line.split(",")[:2] for line in made] == [line.split(",")[:2] for line in kept]
    results = groundrules.check(CASES / "clinic-from-etabs.yaml")
    assert (results.verdict, raised(results)) == ("pass", {})
    assert si(results, "storey_drift") == pytest.approx(spectrum_drifts(CLINIC)[:, 1:], rel=1e-3)


def test_a_spectrum_case_meets_the_demand_for_dynamic_analysis(run):
    results = run(DYNAMIC)
    assert (results.verdict, raised(results), results["design_category"]) == ("pass", {}, "III")
    assert si(results, "model_spectrum_ratio") == pytest.approx([1, 1], rel=1e-3)
    assert si(results, "storey_drift") == pytest.approx(spectrum_drifts(UPPER), rel=1e-3)
    # 80 % of kp Z (1.25 / T) (Sp / μ) W, at the formula's periods of 0.5598 s and 0.8397 s.
    floors = [
        0.8 * 0.135 * 1.25 / period / factor * 2610e3 * 9.80665
        for period, factor in zip((0.5598, 0.8397), FACTORS, strict=True)
    ]
    assert si(results, "model_base_shear") == pytest.approx(floors, rel=1e-3)
    assert "Taken on trust" in said(results, "not_checked")


def test_a_static_case_does_not_meet_it_even_beside_a_planar_modal_analysis(run):
    data = edited(DYNAMIC, building__model_3d__results=results_of("EQ"))
    assert run(data).verdict == "fail"
    stick = {f"building__directions__{each}__storey_stiffness": "400 MN/m" for each in "XY"}
    results = run(edited(data, assess=["modal", "drift"], building__regular_in_plan=True, **stick))
    assert list(results["model_analysis_permitted"]) == ["fail", "fail"]


@pytest.mark.parametrize("without", [(), (SWAYS,), ("Modal Participating Mass Ratios",)])
def test_a_static_case_is_scaled_to_at_least_the_codes_forces(run, without):
    data = edited(STATIC, building__model_3d__modes=None) if without and without != (SWAYS,) else STATIC
    results = run(data, without=without)
    assert results.verdict == "pass"
    for axis, factor in enumerate(FACTORS):
        forces = si(results, "storey_force")[axis]
        exact = factor * np.max([drift for _, _, drift in UPPER.static(axis, forces)], axis=0)
        ratio = si(results, "storey_drift")[axis] / exact
        assert 0.999 < ratio.min() <= ratio.max() < 1.2


@pytest.mark.parametrize("factor", [1 / 9.80665, 0.385, 0.89])
def test_an_unscaled_spectrum_case_gives_no_pass_and_no_smaller_drift(run, factor):
    results = run(DYNAMIC, UPPER.export(factor))
    assert (results.verdict, raised(results)) == ("incomplete", {"model_spectrum_too_low": "invalid"})
    assert si(results, "storey_drift") == pytest.approx(spectrum_drifts(UPPER), rel=1e-3)


def test_an_amplified_case_is_reduced_only_by_a_factor_that_its_shears_bear_out(run):
    amplified, stated = UPPER.export(2.6), edited(DYNAMIC, building__model_3d__results=results_of("RS", scaled_by=2.6))
    unstated = run(DYNAMIC, amplified)
    assert raised(unstated)["model_spectrum_too_high"] == "doubt"
    assert si(unstated, "storey_drift") == pytest.approx(2.6 * spectrum_drifts(UPPER), rel=1e-3)
    for tables, verdict in ((amplified, "pass"), (UPPER.export(), "incomplete")):
        results = run(stated, tables)
        assert results.verdict == verdict
        assert si(results, "storey_drift") == pytest.approx(spectrum_drifts(UPPER), rel=1e-3)


@pytest.mark.parametrize("data", [STATIC, DYNAMIC])
def test_drifts_and_shears_of_different_sizes_are_noticed(run, data):
    small = run(data, changed(UPPER.export(), DRIFTS, "Drift", 0.385), without=[SWAYS])
    assert (small.verdict, raised(small)["model_drifts_too_small"]) == ("incomplete", "invalid")
    assert "multiplied again" in said(run(data, changed(UPPER.export(), DRIFTS, "Drift", 2.6)))


def test_a_model_that_is_lighter_than_the_case_gives_no_pass(run):
    light = replace(UPPER, masses=tuple(0.8 * each for each in UPPER.masses)).export()
    results = run(DYNAMIC, light | {"Mass Summary by Story": UPPER.export()["Mass Summary by Story"]})
    assert "model_spectrum_too_low" in raised(results)


def test_too_few_modes_fail(run):
    results = run(DYNAMIC, replace(UPPER, mode_count=2).export())
    assert results.verdict == "fail"
    assert "90 %" in repr(results)


@pytest.mark.parametrize(
    "changes",
    [
        {"building__model_3d__accidental_torsion": False},
        {"building__model_3d__accidental_torsion": None},
        {"building__model_3d__modes": None},
        {"building__model_3d__results__Y": None},
    ],
)
@pytest.mark.parametrize("method", ["static", "drift"])
def test_what_is_lacking_gives_no_pass(run, changes, method):
    assert run(edited(DYNAMIC, assess=[method], **changes)).verdict != "pass"


@pytest.mark.parametrize(("data", "verdict", "kind"), [(STATIC, "pass", "doubt"), (DYNAMIC, "incomplete", "invalid")])
def test_displacements_alone_are_never_a_plain_pass(run, data, verdict, kind):
    results = run(data, without=[DRIFTS])
    assert (results.verdict, list(raised(results).values())) == (verdict, [kind])


def test_a_flexible_model_fails_the_limit(run):
    soft = replace(UPPER, members=tuple((along, across, np.array(k) / 9) for along, across, k in UPPER.members))
    assert run(DYNAMIC, soft.export()).verdict == "fail"


def test_the_kinder_of_two_models_needs_a_reason(run):
    typed = {"applied_base_shear": "1000 kN", "deflections": ["70 mm", "80 mm", "90 mm", "95 mm", "99 mm"]}
    results = run(edited(DYNAMIC, building__directions__X=DYNAMIC["building"]["directions"]["X"] | typed))
    assert (results.verdict, raised(results)["drift_fails_without_3d_model"]) == ("incomplete", "departure")


def test_a_model_with_its_basement_is_compared_with_the_mass_of_both(run):
    assert run(BASED, CLINIC.export(below=1)).verdict == "pass"
    assert "model_spectrum_too_low" in raised(run(BASED, CLINIC.export(0.85, below=1)))
    soft = replace(CLINIC, members=tuple((along, across, (k[1], *k[1:])) for along, across, k in CLINIC.members))
    assert raised(run(BASED, soft.export(below=1)))["basement_sways_in_3d_model"] == "departure"


def test_the_base_shear_of_deflections_is_read_above_the_basement(run):
    tables = CLINIC.export()
    deflections = {"file": "model.csv", "load_case": "EQX", "where": {"Step Number": 1}}
    data = edited(
        BASED, building__model_3d=None, building__directions={"X": {"system": "walls", "deflections": deflections}}
    )
    assert si(run(data, tables), "applied_base_shear") == pytest.approx(CLINIC.static_forces()[1:].sum(), rel=1e-5)
    reactions = {"Base Reactions": ["Output Case,Step Number,FX,FY", ",,kN,kN", "EQX,1,-1000,0"]}
    assert 'hold the forces of the floors up to "Ground"' in said(
        run(data, tables | reactions, without=["Story Forces"])
    )


def test_several_load_cases_are_enveloped(run):
    tables = UPPER.export(kinds=["LinStatic"])
    split = {
        title: [
            line.replace("EQX,LinStatic,Step By Step,2", "EQX+,LinStatic,,").replace(
                "EQX,LinStatic,Step By Step,3", "EQX-,LinStatic,,"
            )
            for line in lines
        ]
        for title, lines in tables.items()
    }
    whole = si(run(STATIC, tables), "storey_drift")
    assert si(
        run(edited(STATIC, building__model_3d__results__X__load_case=["EQX+", "EQX-"]), split), "storey_drift"
    ) == pytest.approx(whole)


def test_the_layout_of_version_17_needs_the_kind_of_analysis(run):
    def older(lines):
        rows = [line.split(",") for line in lines]
        if "Case Type" not in rows[0]:
            return lines
        names = ["Load Case/Combo", "", *(f"{row[1]} Max" for row in rows[2:])]
        return [",".join([row[0], name, *row[5:]]) for row, name in zip(rows, names, strict=True)]

    tables = {title: older(lines) for title, lines in UPPER.export(kinds=["LinRespSpec"]).items()}
    assert "results.X.analysis" in repr(run(DYNAMIC, tables))
    stated = edited(DYNAMIC, building__model_3d__results=results_of("RS", analysis="response-spectrum"))
    assert si(run(stated, tables), "storey_drift") == pytest.approx(spectrum_drifts(UPPER), rel=1e-3)


def test_results_may_be_typed_or_come_from_a_plain_sheet(run, tmp_path):
    _, drifts, shears = UPPER.spectrum(0)
    rows = [
        {"drift": f"{drift * 1000} mm", "shear": f"{shear} N"} for drift, shear in zip(drifts, shears[0], strict=True)
    ]
    lines = (f"{name},{row['drift']},{row['shear']}\n" for name, row in zip(UPPER.names, rows, strict=True))
    (tmp_path / "x.csv").write_text("Storey,Drift,Shear\n" + "".join(lines), encoding="utf-8")
    for given in ({"storeys": rows}, {"file": "x.csv"}):
        results = run(edited(DYNAMIC, building__model_3d__results__X={"analysis": "response-spectrum", **given}))
        assert si(results, "storey_drift") == pytest.approx(spectrum_drifts(UPPER), rel=1e-3)


@pytest.mark.parametrize(
    ("given", "edit", "message"),
    [
        ({"load_case": "RSY"}, None, "does not act along X"),
        ({"load_case": ["RSX", "EQX"]}, None, "of different types"),
        ({"analysis": "static"}, None, 'shows that it is "response-spectrum"'),
        ({}, ("LinRespSpec", "NonModHist"), "not in proportion to its load"),
        ({}, ("TABLE:  Story Forces", "TABLE:  Pier Forces"), 'has no table "Story Forces"'),
        ({}, ("L2,RSX,LinRespSpec,Max,,X", "L2,RSX,LinRespSpec,Max,,Y"), '"L2"'),
    ],
)
def test_an_export_that_cannot_serve_is_refused(run, tmp_path, given, edit, message):
    run(DYNAMIC)
    if edit:
        (tmp_path / "model.csv").write_text((tmp_path / "model.csv").read_text().replace(*edit))
    assert message in errors_of(edited(DYNAMIC, building__model_3d__results__X=results_of("RS")["X"] | given))


@pytest.mark.parametrize(
    ("code", "entry"),
    [
        (
            "en1998-1",
            {
                "reference_acceleration": "0.1 g",
                "spectrum_type": 2,
                "ground_type": "B",
                "importance_class": "II",
                "behaviour_factor": 1.5,
            },
        ),
        ("my-na-2015-draft", {"region": "Peninsular", "importance_class": "III", "behaviour_factor": 1.5}),
        (
            "minimum-lam2016",
            {"on_rock": True, "return_period": "2475 yr", "drift_limit": "1.5 %", "reduction_factor": 2},
        ),
    ],
)
def test_under_any_code_the_results_are_scaled_to_at_least_its_own_spectrum(run, code, entry):
    data = edited(DYNAMIC, assess=["drift"], codes={code: entry})
    results = run(edited(data, site={"period": "0.3 s"}) if "region" in entry else data, UPPER.export(0.01))
    assert results.verdict != "pass"
    assert si(results, "drift_storey_shear", storey="L1") == pytest.approx(si(results, "model_code_shear"))


@pytest.mark.parametrize("seed", range(4))
def test_no_factor_on_a_spectrum_case_lowers_the_drifts_of_any_building(run, seed):
    random = np.random.default_rng(seed)
    members = tuple((along, across, np.array(k) * random.uniform(0.3, 3, 5)) for along, across, k in UPPER.members)
    model = replace(UPPER, members=members, mode_count=15)
    stated = results_of("RS", scaled_by=random.uniform(0.5, 4))
    results = run(edited(DYNAMIC, building__model_3d__results=stated), model.export(random.uniform(0.1, 4)))
    assert (si(results, "storey_drift") > 0.998 * spectrum_drifts(model)).all()
    assert "model_drifts_too_small" not in raised(results)


def centre_case(step):
    given = {each: {"file": "model.csv", "load_case": f"EQ{each}", "where": {"Step Number": step}} for each in "XY"}
    return edited(
        STATIC, building__model_3d=None, **{f"building__directions__{each}__deflections": given[each] for each in "XY"}
    )


@pytest.mark.parametrize("step", [1, 2, 3])
def test_the_rotations_of_an_export_give_the_drift_of_the_worse_edge(run, step):
    results = run(centre_case(step))
    for axis, factor in enumerate(FACTORS):
        sway, drift = UPPER.static(axis, UPPER.static_forces(si(results, "base_shear")[axis]))[step - 1][1:]
        assert si(results, "storey_drift")[axis] == pytest.approx(factor * drift, rel=1e-4)
        assert si(results, "design_deflection")[axis] == pytest.approx(factor * sway, rel=1e-4)
    assert raised(results)["rotations_may_lack_accidental_torsion"] == "doubt"


def test_centres_with_no_rotations_give_no_pass_to_a_building_that_twists(run):
    results = run(centre_case(2), changed(UPPER.export(), CENTRES, "RZ", 0))
    assert (results.verdict, raised(results)["planar_drift_in_twisting_building"]) == ("incomplete", "invalid")
    assert "centre-of-mass" in errors_of(edited(centre_case(2), building__directions__X__deflections_at="edge"))


def test_a_centre_of_mass_off_the_middle_puts_the_edge_farther_out(run):
    storeys = [
        {"name": name, "height": f"{height} m", "mass": f"{mass} kg", "centre_of_mass": ["13 m", "10 m"]}
        for name, height, mass in zip(UPPER.names, UPPER.heights, UPPER.masses, strict=True)
    ]
    assert si(run(edited(centre_case(2), building__storeys=storeys)), "far_edge_distance") == pytest.approx([10, 17])
