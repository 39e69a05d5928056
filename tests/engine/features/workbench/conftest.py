import pytest
from playwright.sync_api import expect, sync_playwright

from groundrules.typeset.pages.browser import find_browser
from workbench_support import PATIENCE, Server, Tab

expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("workbench").resolve()) as started:
        yield started


# Not for the session: Playwright keeps an event loop running, and signing a PDF needs to start its own.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=find_browser(), timeout=PATIENCE * 1000)
        yield launched
        launched.close()


@pytest.fixture
def tab(browser, server):
    """On the screen of a small laptop."""
    context = browser.new_context(viewport={"width": 1280, "height": 650})
    opened = Tab(context.new_page(), server)
    yield opened
    context.close()
    assert opened.errors == []
    assert [url for url in opened.requests if not url.startswith(f"{opened.server.origin}/")] == []
