"""Columns that are not read, but hold the same kind of quantity as one that is, and so may be the ones that count."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace

from reportgen.spec.extract import BY_CONFIRMATION, Caveat
from reportgen.spec.problem import Problem, folded, quoted
from reportgen.spec.tables.body import Header, Heading
from reportgen.spec.tables.columns import Column, readings, way_of
from reportgen.spec.tables.grids import Value, is_blank, is_number
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.workbook.cells import Shown
from reportgen.spec.values import units
from reportgen.spec.values.numbers import read_number
from reportgen.text import Text

# Two columns that say the same may differ by this share of their peak, as each is rounded.
ROUNDING = 0.005
# A second speed is an alternative, and matters only where it is higher. A second force may add to the first.
ONLY_IF_HIGHER = ("speed",)

_RIVAL = Text(
    "Die Spalte {column} wurde nicht gelesen, könnte aber statt oder neben {read} gelten.",
    "The column {column} was not read, but may count instead of {read}, or beside it.",
)
_QUALIFIER = re.compile(r"(?i)(?<![^\W_])(?:max|min|peak|spitze|c?cw|back|return|zurück|\d+)(?![^\W_])")
# Beside a measurement, what was commanded or permitted is no second measurement.
_NOT_MEASURED = re.compile(r"(?i)(?<![a-z])set(?![tz])|soll|target|command|cmd|demand|limit|grenz|toleran")
_MEASURED = re.compile(r"(?i)(?<![a-z])(?:act|ist)|measured|gemessen|feedback|fb")
_WHOLE = re.compile(r"(?i)peak|max|spitze|total|gesamt|sum|result|axial")
_MORE = re.compile(_WHOLE.pattern + "|weight|gewicht|gravit|inertia|trägheit")
_OF_A_MOTOR = re.compile(r"(?i)torq|trq|moment|current|strom|(?<![a-z])(?:iq|m)(?![a-z])")


def of_its_kind(header: Header, column: Column, unit_if_none: str = "") -> Iterator[Heading]:
    """The unread columns that this one could be, each with its unit."""
    first = next(header.rows(), (0, []))[1] if header.others else []
    for other in header.others:
        found = [unit for _, unit in readings(other.text)] + [other.unit, *map(_own_unit, first[other.index :][:1])]
        if not any(found) and folded(_QUALIFIER.sub("", other.text)) in column.all_names:
            found = [unit_if_none]
        unit = next((unit for unit in found if unit and column.takes(unit)), "")
        # Much else is logged in per cent or amperes.
        is_vague = units.dimension_of(unit) in (units.PERCENT, units.CURRENT) and not _OF_A_MOTOR.search(other.text)
        if unit and not is_vague and not (header.is_rival and _NOT_MEASURED.search(other.text)):
            yield replace(other, unit=unit)


def _own_unit(cell: Value) -> str:
    if not isinstance(cell, str):
        return cell.unit if isinstance(cell, Shown) else ""
    try:
        return read_number(cell).unit if is_number(cell) and not is_blank(cell) else ""
    except Problem:
        return ""


def rival_doubts(
    header: Header,
    source: Source,
    watched: Mapping[str, Column],
    is_harmless: Callable[[str, Heading], bool],
    backs: Collection[str] = (),
) -> Iterator[Caveat]:
    """A doubt for each `watched` column that is read and has a rival, until `columns` names one of its kind.

    `backs` are the columns that this kind of table has for the way back.
    """
    doubted: set[int] = set()
    named = [column for name, column in watched.items() if {name, f"{name}_back"} & source.renamed.keys()]
    for name, column in watched.items():
        for other in of_its_kind(header, column, header.headings[name].unit) if name in header.headings else ():
            # To name the way out says nothing of the way back.
            is_way_back = f"{name}_back" in backs and way_of(other.text) == -1
            is_settled = f"{name}_back" in source.renamed if is_way_back else any(it.takes(other.unit) for it in named)
            is_outranked = _outranks(other.text, header.headings[name].text)
            if other.index in doubted or (is_settled and not is_outranked) or is_harmless(name, other):
                continue
            doubted.add(other.index)
            doubt = rival_doubt(other, header.headings[name], f"{name}_back" if is_way_back else name)
            yield replace(doubt, settled_by=BY_CONFIRMATION) if is_settled else doubt
            break


def _outranks(unread: str, named: str) -> bool:
    """To name a command says nothing of the measurement, nor a mean of the peak or a part of the whole."""
    if _NOT_MEASURED.search(named) and _MEASURED.search(unread):
        return True
    return bool(_MORE.search(unread) and not _WHOLE.search(named) and not _NOT_MEASURED.search(unread))


def rival_doubt(other: Heading, read: Heading, name: str) -> Caveat:
    text = _RIVAL.format(column=quoted(other.text), read=quoted(read.text))
    return Caveat(f"columns.{name}", text, f"columns.{name}", is_doubt=True)
