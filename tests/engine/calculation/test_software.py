import pytest

import groundrules
from groundrules.calculation.archive.software import optional_libraries, software
from groundrules.results.result import assess
from hazard_support import COARSE, WEST, hazard_case
from support import FRAME, example_result


def test_an_optional_library_is_recorded_only_by_the_reports_that_use_it():
    pytest.importorskip("pygmm")
    hazard = assess(groundrules.load(hazard_case(WEST | COARSE, models=["CY14"])))
    assert "pygmm" in software(optional_libraries(hazard))
    assert "pygmm" not in software(optional_libraries(example_result(FRAME)))
