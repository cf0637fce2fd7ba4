"""The temperatures that a measuring instrument logs beside a curve, or above it."""

import re

from reportgen.spec.tables.columns import Column
from reportgen.spec.tables.grids import filled
from reportgen.spec.tables.leftovers import unread_values
from reportgen.spec.tables.rivals import of_its_kind
from reportgen.spec.tables.series import Series
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Measure

_COLUMN = Column(("temperature", "Temperatur", "temp"), (Measure(units.TEMPERATURE),))
_STATED = re.compile(r"(?i)([^\d:=;]*temp[^\d]{0,30})(\d{1,3}(?:[.,]\d+)?)\s*((?:°|deg) ?F)?")
_NOT_MEASURED = re.compile(r"(?i)ref|bezug|soll|coeff|koeff|nominal|attempt|stempel|templ")
# In °C. Any other number is no temperature of a measuring room.
_ROOM = (5, 60)


def temperatures_in(series: Series) -> tuple[float, ...]:
    """In °C and in rising order; of a column, its mean."""
    header, found = series.body.header, list[float]()
    for other in of_its_kind(header, _COLUMN, "°C"):
        if not _NOT_MEASURED.search(other.text) and (column := unread_values(series, other, _COLUMN)):
            found.append(float(column[0].mean()))
    for _, cells in header.above:
        for label, number, unit in _STATED.findall(" ".join(map(str, filled(cells)))[:500]):
            if not _NOT_MEASURED.search(label):
                degrees = float(number.replace(",", "."))
                found.append((degrees - 32) / 1.8 if unit or "°F" in label else degrees)
    return tuple(sorted({round(each, 2) for each in found if _ROOM[0] <= each <= _ROOM[1]}))
