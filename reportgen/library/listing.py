"""A row of a catalogue's table, printed as data for the designer. Nothing is calculated from it."""

from collections.abc import Sequence

from reportgen.formula.table import Table
from reportgen.record.layout import GridCell
from reportgen.sheet import Sheet
from reportgen.text import Text

_LETTERS = Text(
    "Die Maßbuchstaben dieser Tabellen sind die der Zeichnungen im Katalog, nicht die Formelzeichen der Berechnung.",
    "The letters in these tables are those of the catalogue's drawings, not the symbols of the calculation.",
)


def list_row(sheet: Sheet, table: Table, row: str, columns: Sequence[str] = ()) -> None:
    keys = columns or table.column_keys
    sheet.ledger.use(table)
    head = [table.column(key).name for key in keys]
    sheet.grid(table.title + f", {row}", head, [[_cell(table, row, key) for key in keys]], table.source)


def explain_letters(sheet: Sheet) -> None:
    """A drawing's l or T is not the calculation's."""
    sheet.say("assembly.dimension_letters", _LETTERS)


def _cell(table: Table, row: str, key: str) -> GridCell:
    text = table.cell(row, key)
    unit = table.column(key).unit
    if text is None or unit is None:
        return GridCell(text=table.labels.get(text or "") or Text.same(text or "–"))
    # Millimetres are left to the title, so that a dozen dimensions fit side by side.
    return GridCell(number=float(text), unit=None if unit == "mm" else unit)
