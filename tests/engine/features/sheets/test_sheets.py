import numpy as np
import pytest
from pypdf import PdfReader

from groundrules.cli import main
from groundrules.core.catalogue import shipped_catalogue
from groundrules.features.sheets.reference_sheets import sheets_of

# Looi et al. 2015, Table 2, in mm and mm/s.
REGIONS = {"1": (24, 10, 0), "2": (42, 60, 40), "3": (24, 0, 0)}


def published_displacement(number, period):
    """Eq. 1 and Table 1, written out apart from the rules. In mm."""

    def shape(t, corner, slope, t_c, t_d):
        return np.select(
            [t <= t_c, t <= t_d], [corner * t**2 / (t_c * t_d), corner * t / t_d], corner + slope * (t - t_d)
        )

    region, ground = number.split(".")
    rock, rock_slope, soil_slope = REGIONS[region]
    if ground in "12":
        return shape(period, rock, rock_slope, 0.3, 1.25) * (1.5 if ground == "2" else 1)
    site = 0.2 + 0.1 * int(ground)
    return shape(period, 3.6 * shape(1.5 * site, rock, rock_slope, 0.3, 1.25), soil_slope, 1.2 * site, 1.5 * site)


def test_the_tables_and_equations_of_all_24_sheets_follow_the_paper():
    sheets = sheets_of(shipped_catalogue())
    assert [sheet.number for sheet in sheets] == [f"{region}.{ground}" for region in "123" for ground in range(1, 9)]
    for sheet in sheets:
        acceleration, displacement = sheet.curves
        assert displacement.tabulated * 1e3 == pytest.approx(published_displacement(sheet.number, sheet.tabulated_at))
        for piece, period in enumerate((sheet.ends[:-1] + sheet.ends[1:]) / 2):
            expected = published_displacement(sheet.number, period) / 1e3
            for curve, factor in [(displacement, 1), (acceleration, (2 * np.pi / period) ** 2)]:
                by_equation = sum(size * period**power for power, size in curve.pieces[piece].items())
                assert by_equation == pytest.approx(expected * factor)


@pytest.mark.pango
def test_a_sheet_fills_one_page_and_says_that_it_is_the_draft(tmp_path):
    assert main(["sheets", "1.3", "2.4", "-o", str(tmp_path / "sheets.pdf")]) == 0
    first, second = (" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "sheets.pdf").pages)
    assert all(words in first for words in ("Peninsular Malaysia", "51.84 mm", "0.2087", "2015 draft"))
    assert "Sabah" in second


def test_an_unknown_sheet_is_refused(tmp_path, capsys):
    assert main(["sheets", "4.1", "-o", str(tmp_path / "sheets.pdf")]) == 2
    assert "from 1.1 to 3.8" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
