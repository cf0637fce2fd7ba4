"""Words in a data file that speak against its own readings: in a line, or in a column that is not read."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from reportgen.spec.extract import Particulars
from reportgen.spec.problem import quoted
from reportgen.spec.tables.asides import OF_A_LOAD, mentions_in, stated_in
from reportgen.spec.tables.body import Header, Heading, is_failed
from reportgen.spec.tables.columns import plain_unit, way_of
from reportgen.spec.tables.grids import as_text, is_number
from reportgen.spec.tables.wording import AVERAGED, NO, NOT_THE_WHOLE_LOAD, SIDEWAYS, TROUBLE
from reportgen.spec.values import units
from reportgen.spec.values.numbers import DecimalMark

_SCALED = re.compile(
    r"(?i)(?:(?<![a-z])x|[×*·/÷]) ?(?:10+|0[.,]0*1|1e-?\d)\b|\b10\^|10[⁻¹²³⁴⁶]|(?<![a-z])(?:scaled|skaliert)"
)
_CYCLE = re.compile(r"(?i)cycle ?time|(zyklus|takt)(zeit|dauer)")
_BRACKET = re.compile(r"\[[^\]]*[^\W\d][^\]]*\]\s*$|\(\d[^)]*[^\W\d]\)\s*$")
_UNIT_ALONE = re.compile(r"(?i)(?:\bin|\b(?:units?|einheit(?:en)?)[\s:=;,]+)\s*([^\W\d][^\s;,|\"().]+|N\b)")
# By its heading, a column that is zero where all is well, or one that is zero where it is not.
_FLAG = re.compile(
    r"(?i)^(.*[ _.-])?(invalid|ungültig|overload|overrange|überlast|saturat\w+|clipp\w+|alarm|fault|störung"
    r"|error[ _-]?(flag|code|bit)|fehlercode)([ _-]?(flag|code|bit))?$"
)
_VALID = re.compile(r"(?i)^(.*[ _.-])?(valid|gültig|ok)([ _-]?(flag|bit))?$")
_OF_THE_STATE = re.compile(r"(?i)status|state|zustand|flag|quality|qualität|result|ergebnis")
# A number or a time, of which a long file has a million.
_BEGINS_WITH_A_DIGIT = re.compile(r"\W*(T#)?\d")
_OF_THE_RUN = re.compile(r"(?i)dir|richtung|run|lauf|pass|cycle|zyklus|date|datum|time|zeit|point|punkt|id\b|nr|no\b")


def troubled_line(lines: Iterable[str], header: Header) -> str | None:
    scaled = (each.text for each in header.headings.values() if _SCALED.search(each.text) or _has_odd_unit(each))
    return next(chain(scaled, (it for it in lines if TROUBLE.search(it) or _names_another_unit(it, header))), None)


def _has_odd_unit(heading: Heading) -> bool:
    """The unit that a mapping gives stands in for one that is missing, but not for `[10 N]` or `[V]`."""
    own = next((plain_unit(found[0]) for found in _BRACKET.finditer(heading.text)), "")
    return bool(own and heading.unit and own != heading.unit and not units.dimension_of(own))


def _names_another_unit(line: str, header: Header) -> bool:
    """As `force in kN` does above the heading `force [N]`."""
    read = [each.unit for each in header.headings.values() if each.unit]
    for unit in _UNIT_ALONE.findall(line):
        alike = [each for each in read if units.dimension_of(each) is units.dimension_of(unit) is not None]
        if alike and not any(units.is_same_unit(unit, each) for each in alike):
            return True
    return False


def of_a_load(lines: Sequence[str], header: Header, decimal: DecimalMark | None) -> Particulars:
    kinds = (units.FORCE, units.TORQUE, units.ROTARY_SPEED, units.LINEAR_SPEED)
    # A mean says nothing of the peak that the static checks need, nor a radial force of the axial one.
    forces = (each.text for name, each in header.headings.items() if name == "force")
    means = (text for text in forces if AVERAGED.search(text) or SIDEWAYS.search(text))
    return Particulars(
        trouble=troubled_line(lines, header) or next(chain(filter(NOT_THE_WHOLE_LOAD.search, lines), means), None),
        mentions=(
            *mentions_in(lines, kinds, decimal),
            *mentions_in(filter(_CYCLE.search, lines), (units.TIME,), decimal),
        ),
        stated=stated_in(lines, OF_A_LOAD, decimal),
    )


def marked_rows(header: Header, *, is_measured_part: bool) -> str | None:
    """A heading with the cell that marks rows. On a measured part, any word that sets some rows apart counts."""
    first = next(header.rows(), (0, []))[1] if header.others else []
    watched = [
        other
        for other in header.others
        if any(each.search(other.text) for each in (_FLAG, _VALID, _OF_THE_STATE))
        or not all(_BEGINS_WITH_A_DIGIT.match(str(cell)) for cell in first[other.index :][:1])
    ]
    counts = [Counter[str]() for _ in watched]
    for _, row in header.rows() if watched else ():
        for other, count in zip(watched, counts, strict=True):
            count[as_text(row[other.index] if other.index < len(row) else "")] += 1
    marks = (
        f"{other.text}: {quoted(cell).en}"
        for other, count in zip(watched, counts, strict=True)
        for cell in _marks(other, count, is_measured_part)
    )
    return next(marks, None)


def _marks(other: Heading, count: Counter[str], is_measured_part: bool) -> Iterator[str]:
    yield from filter(TROUBLE.search, count)
    if _FLAG.match(other.text):
        yield from (cell for cell in count if not NO.fullmatch(cell) and cell.casefold() != "ok")
    elif _VALID.match(other.text):
        yield from (cell for cell in count if cell and NO.fullmatch(cell))
    elif is_measured_part and len(count) > 1 and not _OF_THE_RUN.search(other.text):
        is_state = bool(_OF_THE_STATE.search(other.text))
        rare = (cell for cell, _ in reversed(count.most_common()) if cell and not (way_of(cell) or is_failed(cell)))
        yield from (cell for cell in rare if is_state or (re.search(r"[^\W\d]{2}|[*!?]", cell) and not is_number(cell)))
