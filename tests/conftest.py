import gc
import os

import pytest

from groundrules.typeset.pages.pdf import has_pango

# Text wraps at the same places in any terminal.
os.environ["COLUMNS"] = "110"

# As the command does: at the default threshold, a good part of the run goes to searching live objects for garbage.
gc.set_threshold(50_000)


def pytest_configure(config):
    config.addinivalue_line("markers", "pango: the test is skipped where WeasyPrint cannot write a PDF")


def pytest_runtest_setup(item):
    if item.get_closest_marker("pango") and not has_pango():
        pytest.skip("needs Pango")
