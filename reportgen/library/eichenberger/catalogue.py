from pathlib import Path

from reportgen.formula.catalogue import Catalogue
from reportgen.formula.source import Source
from reportgen.library.symbols import SYMBOLS
from reportgen.text import Text

SOURCE = Source(
    "eichenberger",
    short=Text.same("Eichenberger"),
    title=Text.same("Kugelgewindetriebe: Berechnungsgrundlagen"),
    publisher="Eichenberger",
    note=Text("Ohne Ausgabedatum.", "In German, undated."),
)
CATALOGUE = Catalogue(SOURCE, Path(__file__).parent, SYMBOLS)
