"""A row of a catalogue's table, printed as data for the designer. Nothing is calculated from it."""

from collections.abc import Sequence

from reportgen.formula.table import Table
from reportgen.record.layout import GridCell
from reportgen.sheet import Sheet
from reportgen.text import Text


def list_row(sheet: Sheet, table: Table, row: str, columns: Sequence[str] = ()) -> None:
    keys = columns or table.column_keys
    sheet.ledger.use(table)
    head = [table.column(key).name for key in keys]
    sheet.grid(table.title + f", {row}", head, [[_cell(table, row, key) for key in keys]], table.source)


def _cell(table: Table, row: str, key: str) -> GridCell:
    text = table.cell(row, key)
    unit = table.column(key).unit
    if text is None or unit is None:
        return GridCell(text=table.labels.get(text or "") or Text.same(text or "–"))
    # Millimetres are left to the title, so that a dozen dimensions fit side by side.
    return GridCell(number=float(text), unit=None if unit == "mm" else unit)
