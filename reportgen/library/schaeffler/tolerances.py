"""Tolerance grades of the bearing seats. The catalogue states no limits for the screw itself."""

from reportgen.formula.table import Column
from reportgen.library.schaeffler.catalogue import CATALOGUE
from reportgen.library.tolerances import Tolerances
from reportgen.sheet import Sheet
from reportgen.text import Text

_SECTION = CATALOGUE.at("Toleranzen der Anschlusskonstruktion", pages="30–31")

bearing_seats = CATALOGUE.table(
    "tolerance_bearing_seats",
    Text(
        "Richtwerte der Grundtoleranzgrade für den Gehäusesitz des Festlagers",
        "Guide values of the tolerance grades for the housing seat of the fixed bearing",
    ),
    _SECTION,
    rows_by=Text("Belastung", "Load"),
    columns={
        "diameter": Column(Text("Durchmesser", "Diameter")),
        "roundness": Column(Text("Rundheit", "Roundness")),
        "parallelism": Column(Text("Parallelität", "Parallelism")),
        "runout": Column(Text("Gesamtplanlauf der Anlageschulter", "Total axial run-out of the shoulder")),
    },
    labels={"rotating": Text("Umfangslast", "Circumferential load"), "stationary": Text("Punktlast", "Point load")},
)
seat_scope = CATALOGUE.advice(
    "tolerance_seat_scope",
    Text(
        "Die Grade gelten für Lager der Toleranzklassen Normal und 6X (PN, P6X). Die Toleranzen für das Gesamtsystem "
        "und den Sitz der Mutter stehen in Bild 9 und 10 des Katalogs; nahe den Lagern darf die Mutter nicht klemmen.",
        "The grades hold for bearings of the classes Normal and 6X (PN, P6X). The tolerances of the whole system and "
        "of the nut's seat are in figures 9 and 10 of the catalogue; the nut must not bind near the bearings.",
    ),
    _SECTION,
)


class Schaeffler(Tolerances):
    def conclude(self, sheet: Sheet) -> None:
        table = bearing_seats
        sheet.ledger.use(table)
        sheet.grid(
            table.title,
            [table.rows_by, *map(table.column_label, table.column_keys)],
            [[table.label(key), *cells.values()] for key, cells in table.rows.items()],
            table.source,
        )
        sheet.note(seat_scope)


TOLERANCES = Schaeffler()
