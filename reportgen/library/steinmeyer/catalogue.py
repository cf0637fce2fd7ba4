from pathlib import Path

from reportgen.formula.catalogue import Catalogue
from reportgen.formula.source import Source
from reportgen.library.symbols import SYMBOLS
from reportgen.text import Text

SOURCE = Source(
    "steinmeyer",
    short=Text.same("Steinmeyer"),
    title=Text.same("Die Technik des Kugelgewindetriebs: Auswahlkriterien, Formeln und Berechnungen"),
    publisher="Steinmeyer",
    note=Text(
        "Ohne Ausgabedatum. ISO 3408 und DIN 69051 sind nur so verwendet, wie dieser Katalog sie wiedergibt.",
        "In German, undated. ISO 3408 and DIN 69051 are used only as given in this catalogue.",
    ),
)
CATALOGUE = Catalogue(SOURCE, Path(__file__).parent, SYMBOLS)

BY_DIAMETER = Text("Nenndurchmesser in mm", "Nominal diameter in mm")
