"""Prints a page to PDF through an installed Edge, Chrome or Chromium, for machines that lack Pango."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from groundrules.errors import Place, refusal

SETTING = "GROUNDRULES_BROWSER"

_ON_PATH = (
    "msedge",
    "microsoft-edge",
    "chrome",
    "google-chrome",
    "google-chrome-stable",
    "chromium",
    "chromium-browser",
)
_WINDOWS_ROOTS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_OPTIONS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-default-browser-check", "--disable-extensions"),
    *("--no-pdf-header-footer", "--generate-pdf-document-outline", "--font-render-hinting=none"),
    # No name or address resolves, so neither the page nor the browser itself can reach the network.
    *("--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--disable-quic"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
)
# A firm's template may hold anything. It gets no script, and no file but those that the page carries.
_POLICY = (
    '<!DOCTYPE html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:\">"
    "<style>html { print-color-adjust: exact; }</style>"
)
_MOST_SECONDS = 600


def find_browser() -> Path | None:
    if chosen := os.environ.get(SETTING):
        if not (found := shutil.which(chosen.strip('"'))):
            raise refusal(Place(chosen), "", f"is named by {SETTING}, but is not a program.")
        return Path(found)
    places = [
        *(Path(os.environ[root], path) for path in _ON_WINDOWS for root in _WINDOWS_ROOTS if root in os.environ),
        *(Path(f"/Applications/{name}.app/Contents/MacOS/{name}") for name in _ON_MACOS),
        # On Windows, a search of PATH starts in the present folder, where a program may have come with a report.
        *(Path(found) for found in map(shutil.which, _ON_PATH) if found and Path(found).is_absolute()),
    ]
    return next((path for path in places if path.is_file()), None)


def printed(html: str, browser: Path) -> bytes:
    """`html` must stand alone."""
    # The policy does not stop a page from sending the browser to another, which would then be printed.
    page = _POLICY + re.sub(r"(?i)http-equiv", "http&#45;equiv", html)
    with tempfile.TemporaryDirectory(prefix="groundrules-", ignore_cleanup_errors=True) as folder:
        source, output = Path(folder, "page.html"), Path(folder, "page.pdf")
        source.write_text(page, encoding="utf-8")
        command = [str(browser), *_OPTIONS, f"--user-data-dir={Path(folder, 'profile')}", f"--print-to-pdf={output}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # it will not start otherwise
        nowhere = subprocess.DEVNULL
        try:
            subprocess.run(
                [*command, source.as_uri()], stdin=nowhere, stdout=nowhere, stderr=nowhere, timeout=_MOST_SECONDS
            )
            content = output.read_bytes()
        except (OSError, subprocess.TimeoutExpired):
            content = b""
    if not content.rstrip().endswith(b"%%EOF"):
        hint = f"Set {SETTING} to another browser, or name a .html file and print it yourself."
        raise refusal(Place(str(browser)), "", "did not print the PDF. Your firm's settings may forbid that.", hint)
    return content
