from pathlib import Path

from reportgen.formula.catalogue import Catalogue
from reportgen.formula.source import Source
from reportgen.library.symbols import SYMBOLS
from reportgen.text import Text

SOURCE = Source(
    "rollvis",
    short=Text.same("Rollvis"),
    title=Text.same("Gewinderollenschraubtriebe"),
    publisher="AIMOTION",
    note=Text(
        "Katalog der Rollvis-Gewinderollenschraubtriebe, ohne Ausgabedatum.",
        "Catalogue of Rollvis roller screws, in German, undated.",
    ),
)
CATALOGUE = Catalogue(SOURCE, Path(__file__).parent, SYMBOLS)
