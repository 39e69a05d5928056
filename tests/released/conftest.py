from functools import cache
from pathlib import Path

import pytest

import groundrules
from groundrules.results.result import assess


@pytest.fixture(scope="session")
def stored():
    return Path(__file__).parent / "0.1.0"


@pytest.fixture(scope="session")
def result_of(stored):
    return cache(lambda name: assess(groundrules.load(stored / name)))
