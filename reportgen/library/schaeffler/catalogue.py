from pathlib import Path

from reportgen.formula.catalogue import Catalogue
from reportgen.formula.source import Source
from reportgen.library.symbols import SYMBOLS
from reportgen.text import Text

SOURCE = Source(
    "schaeffler",
    short=Text.same("Schaeffler"),
    title=Text.same("Planetenwälzgewindetriebe"),
    publisher="Schaeffler Technologies AG & Co. KG",
    edition=Text("TPI 254 D-D, Ausgabe September 2020", "TPI 254 D-D, edition of September 2020"),
)
CATALOGUE = Catalogue(SOURCE, Path(__file__).parent, SYMBOLS)
