"""What it costs to make the hospital's report an archive that carries its own case, and to verify it."""

import tempfile
from pathlib import Path

from measuring import HOSPITAL, Ratio, side_by_side

from groundrules.calculation.writer import report_html, report_pdf
from groundrules.casefile.case import read_case
from groundrules.features.verify.findings import AGREES
from groundrules.features.verify.verification import verify
from groundrules.results.result import assess
from groundrules.typeset.pages.pdf import as_pdf
from groundrules.typeset.pages.writer import for_pdf


def measure() -> list[Ratio]:
    result = assess(read_case(HOSPITAL))

    def plain() -> bytes:
        return as_pdf(for_pdf(report_html(result)))

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "hospital.pdf"
        path.write_bytes(report_pdf(result))

        def checked() -> None:
            assert verify(path).status == AGREES

        writing = side_by_side(lambda: report_pdf(result), plain, repeats=2)
        verifying = side_by_side(checked, lambda: report_pdf(result), repeats=1)
    return [
        Ratio("Hospital report with its case embedded, against the pages alone", *writing, at_most=1.5),
        Ratio("Verifying that report, against writing it", *verifying, at_most=1.5),
    ]
