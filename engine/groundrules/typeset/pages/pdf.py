"""Turns a page of ours into a PDF. Nothing is fetched: a page has only our fonts and what it carries itself."""

import contextlib
import io
from collections.abc import Callable
from typing import Any

from groundrules.errors import refusal
from groundrules.typeset.pages.fonts import SCHEME, font_bytes

UNKNOWN = "unknown"
GETTING_PANGO = (
    "On Debian or Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
    "On macOS: brew install pango. "
    "On Windows: install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in its shell, "
    "and set WEASYPRINT_DLL_DIRECTORIES to its mingw64\\bin folder."
)


def as_pdf(html: str, finish: Callable[[Any], None] | None = None, **options: Any) -> bytes:
    """`finish` may add to the pydyf document. `options` are those of WeasyPrint's write_pdf."""

    def finisher(_: Any, pdf: Any) -> None:
        for each in pdf.objects:
            if "Length1" in getattr(each, "extra", ()):
                each.stream = [_undated(*each.stream)]
                each.extra["Length1"] = len(each.stream[0])
        if finish:
            finish(pdf)

    return page_source(html).write_pdf(finisher=finisher, **options)


def _undated(font_file: bytes) -> bytes:
    """fontTools stamps a subset with the present time."""
    from fontTools.ttLib import TTFont

    font, stream = TTFont(io.BytesIO(font_file), recalcBBoxes=False, recalcTimestamp=False), io.BytesIO()
    font["head"].modified = font["head"].created
    font.save(stream)
    return stream.getvalue()


def page_source(html: str) -> Any:
    weasyprint = _weasyprint()

    class OwnAssets(weasyprint.URLFetcher):  # type: ignore[name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith(f"{SCHEME}:"):
                return weasyprint.urls.URLFetcherResponse(url, font_bytes(url.partition(":")[2]))
            return super().fetch(url, headers)

    return weasyprint.HTML(string=html, url_fetcher=OwnAssets(allowed_protocols=["data"]))


def layout_versions() -> dict[str, str]:
    """Of the system's libraries that set the text. WeasyPrint has no public way to tell them, so this may fail."""
    try:
        binding = _weasyprint().text.ffi
        shaper = max((n for n in range(3000) if binding.harfbuzz.hb_version_atleast(n // 100, n % 100, 0)), default=0)
        subsetter = "" if binding.harfbuzz_subset else ", without subsetting"
        return {"pango": str(binding.pango.pango_version()), "harfbuzz": f"{shaper // 100}.{shaper % 100}{subsetter}"}
    except (AttributeError, TypeError):
        return {"pango": UNKNOWN, "harfbuzz": UNKNOWN}


def has_pango() -> bool:
    return _imported() is not None


def _weasyprint() -> Any:
    if (weasyprint := _imported()) is None:
        raise refusal(None, "", "PDF output needs the Pango library, which was not found.", GETTING_PANGO)
    return weasyprint


def _imported() -> Any:
    try:
        # Without Pango, it prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    return weasyprint
