"""The report's fonts. matplotlib ships them, so a report looks the same on any machine."""

import base64
import importlib.util
import io
from collections.abc import Callable
from pathlib import Path

SANS, MATHS = "Report Sans", "Report Maths"
SCHEME = "font"

_FACES = {
    "DejaVuSans": (SANS, "normal", "normal"),
    "DejaVuSans-Bold": (SANS, "bold", "normal"),
    "STIXGeneral": (MATHS, "normal", "normal"),
    "STIXGeneralItalic": (MATHS, "normal", "italic"),
    "STIXGeneralBol": (MATHS, "bold", "normal"),
}


def font_bytes(name: str) -> bytes:
    # Found without importing matplotlib, which a page with no plot has no use for.
    package = importlib.util.find_spec("matplotlib")
    if name not in _FACES or package is None or package.origin is None:
        raise ValueError(f"there is no font {name}")
    return (Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf").read_bytes()


def letters_lacking(text: str) -> list[str]:
    """Those that would be taken from the machine's fonts, if it has them."""
    from fontTools.ttLib import TTFont

    foreign = [char for char in dict.fromkeys(text) if not char.isascii() and char.isprintable()]
    held = TTFont(io.BytesIO(font_bytes("DejaVuSans")), lazy=True).getBestCmap() if foreign else {}
    return [char for char in foreign if ord(char) not in held]


def linked_faces() -> str:
    """CSS for a page that the PDF writer will read."""
    return _faces(lambda name: f"{SCHEME}:{name}")


def embedded_faces(text: str) -> str:
    """CSS that carries the glyphs of this text, for a page that stands alone."""
    return _faces(lambda name: f"data:font/woff;base64,{base64.b64encode(_subset(name, text)).decode()}")


def _faces(address: Callable[[str], str]) -> str:
    return "\n".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f'src: url("{address(name)}"); }}'
        for name, (family, weight, style) in _FACES.items()
    )


def _subset(name: str, text: str) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(font_bytes(name)), recalcTimestamp=False)
    options = subset.Options(hinting=False, layout_features=["kern"], name_IDs=["*"])
    options.drop_tables += ["FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text="".join(set(text)))
    subsetter.subset(font)
    font.flavor = "woff"
    stream = io.BytesIO()
    font.save(stream)
    return stream.getvalue()
