"""What a measuring instrument notes beside a curve, or above or below it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from reportgen.spec.extract import Particulars
from reportgen.spec.tables.asides import BOUND, lines_around, mentions_in, stated_in
from reportgen.spec.tables.columns import Column
from reportgen.spec.tables.grids import Grid, TextGrid, filled
from reportgen.spec.tables.leftovers import unread_values
from reportgen.spec.tables.remarks import marked_rows, troubled_line
from reportgen.spec.tables.rivals import of_its_kind
from reportgen.spec.tables.series import Series
from reportgen.spec.tables.wording import TREATED, says_corrected, speaks_against_the_part
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Measure

_COLUMN = Column(("temperature", "Temperatur", "temp"), (Measure(units.TEMPERATURE),))
_NUMBER = r"(\d{1,3}(?:\.\d+|,\d+(?=\s*(?:°|deg|;|$)))?)"
# After a name with the number of its sensor, or before a unit.
_NAMED = re.compile(rf"(?i)([^\d:=;]{{0,40}}temp[^\d]{{0,30}}(?:\d\s*[:=][^\d]{{0,5}})?){_NUMBER}\s*((?:°|deg)? ?F\b)?")
_WITH_UNIT = re.compile(rf"(?i)([^\d;]{{0,40}}){_NUMBER}\s*(?:°|deg) ?(?:C|(F))")
_IN_KELVIN = re.compile(r"([^\d;]{0,40})([23]\d\d(?:[.,]\d+)?)() ?K\b")
_NOT_MEASURED = re.compile(
    r"(?i)ref|bezug|soll|coeff|koeff|nominal|attempt|stempel|templ|corrected|korrig|compens|kompens"
)
_SERIAL = re.compile(
    r"(?i)\W*(?:serial(?: ?(?:number|no\b\.?))?|ser(?:ien|\.)?-?(?:nummer|nr\b\.?)|s/?n(?![a-z]))"
    r"[:=;,#\s]*\"?([\w/.-]*\d[\w/.-]*)"
)
_SERIAL_IN_NAME = re.compile(r"(?i)(?<![a-z])(?:sn|serial)[ _-]?(\d[\d-]*)")
_DATE = re.compile(
    r"(?i)\W*(?:(?:measurement |test |inspection )?date|(?:mess|prüf)?datum|measured)\W+(?:on )?([\d./-]+)"
)
_PART = re.compile(
    r"(?i)\W*(?:part ?(?:number|no\b\.?)|(?:teile|sach)-?(?:nummer|nr\b\.?)|p/n)\s*[:=;,\t ]+\"?([\w/.-]*\d[\w/.-]*)"
)
_ORDER = re.compile(
    r"(?i)\W*(?:order(?: ?(?:number|no\b\.?))?|auftrag(?:s-?(?:nummer|nr\b\.?))?)\s*[:=;,\t ]+\"?([\w/.-]*\d[\w/.-]*)"
)
_EXPANSION = re.compile(
    r"(?i)(?:expans|dehn|\bcte\b|\balpha\b|α)[^\d]{0,40}?(?:10\^?-6[^\d]{0,9})?(\d\d?(?:[.,]\d+)?)(?![\d.,]*\s*°)"
)
_OF_THE_AIR = re.compile(r"(?i)air|luft|room|raum|ambient|umgebung")
# In °C. Any other number is no temperature of a measuring room.
_ROOM = (5, 60)
_ZERO = 273.15
_END_BYTES = 8000


def particulars_in(name: str, series: Series, written: Grid, keys: Mapping[str, str]) -> Particulars:
    lines = _lines(series, written)
    first = next(series.body.header.rows(), (0, []))[1] if series.body.header.others else []
    named = [
        *lines,
        *(f"{other.text}: {cell}" for other in series.body.header.others for cell in first[other.index :][:1]),
    ]
    serial, part, order = (
        next((found[1] for line in named if (found := it.match(line))), None) for it in (_SERIAL, _PART, _ORDER)
    )
    beside = lines_around(series.body.header, series.body.titles)
    beside += filter(BOUND.search, named[len(lines) :])
    treated = next(filter(TREATED.search, lines), None)
    return Particulars(
        temperatures=_temperatures(series, lines),
        serial=serial or next(iter(_SERIAL_IN_NAME.findall(name.rpartition("/")[2])), None),
        part_number=part,
        order_number=order,
        calibration=" ".join(line for line in lines if re.search("(?i)[ck]alibr", line)),
        date=next((found[1] for line in lines if (found := _DATE.match(line))), ""),
        is_corrected=says_corrected(lines),
        expansion=next((float(it[1].replace(",", ".")) / 1e6 for it in map(_EXPANSION.search, lines) if it), None),
        is_rejected=any(map(speaks_against_the_part, named)),
        trouble=treated
        or troubled_line(lines, series.body.header)
        or marked_rows(series.body.header, is_measured_part=True),
        mentions=mentions_in(beside, (units.DEVIATION, units.TORQUE, units.ROTARY_SPEED, units.PERCENT), series.mark),
        stated=stated_in(named, keys, series.mark),
    )


def _temperatures(series: Series, lines: list[str]) -> tuple[float, ...]:
    """In °C and in rising order; of a column, its mean. The air's count only where there are no others."""
    found = [
        (label, round(degrees, 2))
        for label, degrees in (*_in_columns(series), *_in_words(lines))
        if _ROOM[0] <= degrees <= _ROOM[1] and not _NOT_MEASURED.search(label)
    ]
    of_the_screw = {degrees for label, degrees in found if not _OF_THE_AIR.search(label)}
    return tuple(sorted(of_the_screw or {degrees for _, degrees in found}))


def _in_columns(series: Series) -> Iterator[tuple[str, float]]:
    for other in of_its_kind(series.body.header, _COLUMN, "°C"):
        if column := unread_values(series, other, _COLUMN):
            yield other.text, float(column[0].mean())
        else:
            # A sensor may be read less often than the travel.
            cells = (cell for _, row in islice(series.body.header.rows(), 200) for cell in row[other.index :][:1])
            yield from islice(_in_words(f"{other.text} temp: {cell} {other.unit}" for cell in cells), 1)


def _lines(series: Series, written: Grid) -> list[str]:
    if isinstance(written, TextGrid):
        ends = (written.content[:_END_BYTES], written.content[-_END_BYTES:])
        lines = [line for end in ends for line in end.decode(errors="ignore").splitlines()]
    else:
        lines = [" ".join(map(str, filled(cells))) for _, cells in series.body.header.above]
        lines += [title for _, title in series.body.titles]
    return [line[:500] for line in lines if re.search(r"[^\W\deE]|°", line)]


def _in_words(lines: Iterable[str]) -> Iterator[tuple[str, float]]:
    for line in lines:
        for label, number, unit in (*_NAMED.findall(line), *_WITH_UNIT.findall(line), *_IN_KELVIN.findall(line)):
            degrees = float(number.replace(",", "."))
            is_kelvin = degrees > _ZERO
            yield label, (degrees - 32) / 1.8 if unit or "°F" in label else degrees - _ZERO * is_kelvin
