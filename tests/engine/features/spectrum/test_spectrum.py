import csv
import io

import numpy as np
import pytest

from groundrules.cli import main

SITE = "{location: Adelaide, site_class: Ce, importance_level: 2, ductility: 2}"
PAPER = "as1170.4-lam2007: {site_class: Ce, hazard_factor: 0.1, return_period: 500 yr}"


@pytest.fixture
def spectrum(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, codes=f"as1170.4-2018: {SITE}"):
        (tmp_path / "site.yaml").write_text(f"format: 1\ncodes: {{{codes}}}\n", encoding="utf-8")
        return main(["spectrum", "site.yaml", *arguments]), *capsys.readouterr()

    return run


def shape(periods):
    """Table 6.4, class Ce."""
    rising = np.minimum(1.3 + 23.8 * periods, 3.68)
    return np.where(periods <= 1.5, np.minimum(rising, 1.25 / periods), 1.874 / periods**2)


@pytest.mark.parametrize(("kind", "factor"), [("elastic", 0.1), ("design", 0.0385)])
def test_straight_lines_between_the_points_follow_the_spectrum(spectrum, kind, factor):
    assert spectrum("--kind", kind, "-o", "s.txt")[0] == 0
    periods, values = np.loadtxt("s.txt", unpack=True)
    assert (periods[0], periods[-1]) == (0, 5)
    assert (np.diff(periods) > 0).all()
    between = np.linspace(1e-4, 5, 20011)
    assert np.interp(between, periods, values) == pytest.approx(factor * shape(between), rel=0.002)


def test_step_and_unit(spectrum):
    spectrum("--kind", "static", "--step", "0.5 s", "--unit", "m/s^2", "-o", "s.txt")
    periods, values = np.loadtxt("s.txt", unpack=True)
    assert periods == pytest.approx(np.arange(11) / 2)
    assert values[[0, 2]] == pytest.approx(0.0385 * 9.80665 * np.array([3.68, 1.25]), rel=1e-6)


def test_csv_has_a_column_for_each_code_and_remarks_stay_out_of_it(spectrum):
    _, out, err = spectrum("--kind", "displacement", codes=f"as1170.4-2018: {SITE}, {PAPER}")
    heading, *rows = csv.reader(io.StringIO(out))
    assert heading[0] == "Period (s)"
    assert heading[2].endswith("as1170.4-lam2007 (mm)")
    assert np.array(rows, dtype=float)[-1] == pytest.approx([5, 46.551, 45.120], rel=1e-4)
    assert "licensed copy" in err


def test_warnings_and_unverified_rules_are_told(spectrum):
    _, _, err = spectrum(codes=f"as1170.4-2018: {SITE.replace('level: 2', 'level: 4')}")
    assert "2500 years" in " ".join(err.split())
    _, _, err = spectrum(codes=f"as1170.4-2024: {SITE}")
    assert "Unverified rules" in err


def test_plot(spectrum, tmp_path):
    assert spectrum("-o", "s.svg")[0] == 0
    assert "Elastic acceleration spectrum (g)" in (tmp_path / "s.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "codes", "words"),
    [
        ([], f"as1170.4-2018: {SITE}, {PAPER}", "takes one curve"),
        (["--kind", "design"], PAPER, "does not define"),
        (["--kind", "static"], PAPER, "It offers: elastic"),
        (["--code", "en1998-1"], PAPER, "has no code"),
        (["--unit", "kN"], PAPER, "an acceleration"),
        (["--step", "0"], PAPER, "above zero"),
        (["--step", "9 s"], PAPER, "longer than"),
        (["--step", "1e-9"], PAPER, "more than"),
        (["-o", "s.doc"], PAPER, "must end in"),
        ([], "", "A design code is needed"),
        ([], "as1170.4-2018: {location: Perth, importance_level: 2}", "site_class"),
        ([], f"as1170.4-2018: {SITE.replace('Adelaide', 'Adelade')}", "Adelaide"),
        ([], f"as1170.4-2018: {SITE.replace('level: 2', 'level: 1')}", "no earthquake design"),
    ],
)
def test_bad_input_writes_nothing(spectrum, tmp_path, arguments, codes, words):
    status, _, err = spectrum("-o", "s.txt", *arguments, codes=codes)
    assert status == 2
    assert words in err
    assert [path.name for path in tmp_path.iterdir()] == ["site.yaml"]
