"""Matplotlib figures as bytes that are the same on every run, in fonts that can show their text."""

import io
import threading
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import matplotlib
from matplotlib import font_manager, ft2font, style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

_ONE_AT_A_TIME = threading.Lock()  # Matplotlib keeps its settings in globals
WIDTH_IN = 6.6
BUNDLED_FONTS = Path(matplotlib.get_data_path(), "fonts", "ttf")
BUNDLED_FAMILY = "DejaVu Sans"


@dataclass(frozen=True)
class FontChoice:
    """The system's fonts that are needed beside the bundled one, and what none of them has."""

    paths: tuple[str, ...]
    families: tuple[str, ...]
    missing: str


@cache
def _system_fonts() -> list[str]:
    def preference(path: str) -> tuple[bool, bool, str]:
        return (
            "Sans" not in path,
            any(word in path for word in ("Bold", "Italic", "Oblique", "Mono")),
            path,
        )

    return sorted(
        (path for path in font_manager.findSystemFonts() if "LastResort" not in path),
        key=preference,
    )


def fonts_for(texts: Iterable[str]) -> FontChoice:
    bundled = ft2font.FT2Font(str(BUNDLED_FONTS / "DejaVuSans.ttf"))
    needed = {
        one
        for one in set("".join(texts))
        if one.isprintable() and not bundled.get_char_index(ord(one))
    }
    chosen: dict[str, str] = {}
    for path in _system_fonts() if needed else ():
        try:
            font = ft2font.FT2Font(path)
        except (RuntimeError, OSError):
            continue
        if font.scalable and (covered := {one for one in needed if font.get_char_index(ord(one))}):
            chosen[path] = font.family_name
            needed -= covered
    return FontChoice(tuple(chosen), tuple(chosen.values()), "".join(sorted(needed)))


@dataclass(frozen=True)
class Plot:
    """`texts` holds the labels that came from users, which decide the fonts."""

    draw: Callable[[Axes], None]
    height_in: float
    texts: tuple[str, ...]

    def rendered(self, image_format: str) -> bytes:
        fonts = fonts_for(self.texts)
        for path in fonts.paths:
            font_manager.fontManager.addfont(path)
        settings = {
            "font.family": [BUNDLED_FAMILY, *fonts.families, "sans-serif"],
            "font.size": 8.5,
            "svg.fonttype": "none",
            "svg.hashsalt": "rfverdict",
            "text.parse_math": False,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.axisbelow": True,
            "grid.color": "#dddddd",
            "legend.frameon": False,
        }
        stamps = ("Date", "Creator", "Format", "Type") if image_format == "svg" else ("Software",)
        content = io.BytesIO()
        with _ONE_AT_A_TIME, style.context(["default", settings]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # told once, by the caller
            figure = Figure(figsize=(WIDTH_IN, self.height_in), layout="constrained")
            self.draw(figure.add_subplot())
            figure.savefig(content, format=image_format, dpi=160, metadata=dict.fromkeys(stamps))
        return content.getvalue()
