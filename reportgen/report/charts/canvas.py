"""Paths and placed text, and the SVG that is made of them.

WeasyPrint pays for each element, and for each anchored text with a form of its own. So all that one pen draws in a row
is one path, and text is aligned here.
"""

import base64
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from reportgen.report.charts.lettering import FONT_OF_FACE, LEADING, SIZE, SIZES, Face, Lettering, Line, width_of
from reportgen.report.resources import FONTS, TEMPLATES, font_file
from reportgen.report.theme import DEFAULT_COLOUR
from reportgen.text import Text

if TYPE_CHECKING:
    from jinja2 import Template

# 170 mm.
PAGE_WIDTH = 481.0
BLACK, GREY, WHITE = "#1a1a1a", "#5a6068", "#fff"
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Pen:
    stroke: str | None = None
    width: float = 0.5
    dashes: str | None = None
    fill: str | None = None
    opacity: float | None = None


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    face: Face
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Label:
    """One line of text, and the box that it takes."""

    spans: list[Span]
    left: float
    top: float
    right: float
    bottom: float


def polyline(points: Iterable[Point], *, closed: bool = False) -> str:
    pairs = [f"{round(x, 1):g} {round(y, 1):g}" for x, y in points]
    kept = [pair for i, pair in enumerate(pairs) if not i or pair != pairs[i - 1]]
    return "M" + " ".join(kept) + "z" * closed if len(kept) > 1 else ""


def box(left: float, top: float, right: float, bottom: float) -> str:
    return polyline([(left, top), (right, top), (right, bottom), (left, bottom)], closed=True)


def circle(x: float, y: float, radius: float) -> str:
    arc = f"a{radius:g} {radius:g} 0 1 0"
    return f"M{x - radius:.1f} {y:.1f}{arc} {2 * radius:g} 0{arc} {-2 * radius:g} 0z"


@cache
def _template() -> "Template":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    loader = FileSystemLoader(TEMPLATES / "charts")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.get_template("chart.svg")


class Canvas:
    """A drawing in points, with y downwards. Whoever draws on it moves `height` down."""

    def __init__(self, lettering: Lettering, colour: str, width: float = PAGE_WIDTH) -> None:
        self.lettering = lettering
        self.colour = colour if re.fullmatch(r"#[0-9a-fA-F]{6}", colour) else DEFAULT_COLOUR
        self.width = width
        self.height = 1.0
        self.paths: list[tuple[Pen, str]] = []
        self.labels: list[Label] = []

    def tint(self, strength: float) -> str:
        return "#" + bytes(round(255 - (255 - each) * strength) for each in bytes.fromhex(self.colour[1:])).hex()

    def draw(self, pen: Pen, *outlines: str) -> None:
        if outline := "".join(outlines):
            if self.paths and self.paths[-1][0] == pen:
                outline = self.paths.pop()[1] + outline
            self.paths.append((pen, outline))

    def write(self, lines: Sequence[Line], x: float, top: float, align: float = LEFT) -> float:
        """Lines of text, moved sideways if they would leave the drawing. Returns the y below them."""
        for line in lines:
            width = width_of(line)
            left = cursor = max(0.5, min(x - align * width, self.width - width - 0.5))
            spans = []
            for run in line:
                # Renderers differ on a space at the start of a span, and agree on one that does not break.
                text = "\u00a0" + run.text[1:] if run.text.startswith(" ") else run.text
                baseline = top + (9.3 if run.face == "subscript" else 7.6)
                spans.append(Span(text, run.face, round(cursor, 1), round(baseline, 1)))
                cursor += run.width
            if spans:
                self.labels.append(Label(spans, left, top + 1, cursor, top + 1 + SIZE))
            top += LEADING
        return top

    def svg(self, title: Text, *, standalone: bool = False) -> str:
        faces = {span.face for label in self.labels for span in label.spans} if standalone else set()
        fonts = [
            (*FONTS[name], base64.b64encode(font_file(name, "woff2")).decode())
            for face, name in FONT_OF_FACE.items()
            if face in faces
        ]
        return _template().render(
            title=self.lettering.plain(title),
            width=f"{self.width:g}",
            height=round(self.height + 1),
            paths=self.paths,
            labels=self.labels,
            sizes=SIZES,
            black=BLACK,
            grey=GREY,
            standalone=standalone,
            fonts=fonts,
        )
