"""What every kind of workbook needs: its failures as refusals, its size within limits, and its numbers as text."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from groundrules.casefile.tables.sheet import Exact
from groundrules.errors import InputError, Place, refusal

MAX_UNPACKED_BYTES = 300_000_000


@contextmanager
def reading(place: Place, cause: str = "is damaged, or is not a workbook.") -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception:  # the libraries let through whatever their zip, XML and binary parsers raise
        hint = "Open it in a spreadsheet, and save it as .xlsx or .csv, with no password."
        raise refusal(place, "", cause, hint) from None


def refuse_too_large(archive: zipfile.ZipFile, file: str) -> None:
    # zipfile stops at the size that an entry declares, so a false one gains nothing.
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        cause = f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB."
        raise refusal(Place(file), "", cause, "Save the sheets that are needed in a workbook of their own.")


def number_text(value: float, number_format: str) -> str:
    """A percentage is stored as a fraction, and is meant as it is shown."""
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return Exact(f"{value * 100:.15g} %")
    return Exact(f"{value:.15g}")
