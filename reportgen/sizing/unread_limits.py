"""Figures in a table of sizes that no key takes, but that may limit a size: in a column, a remark or a footnote."""

import re
from collections.abc import Iterable, Iterator, Sequence

from reportgen.record.model import Check
from reportgen.sheet import Sheet
from reportgen.spec.axis import Given
from reportgen.spec.tables.asides import figures_in, lines_around
from reportgen.spec.tables.columns import readings
from reportgen.spec.tables.grids import filled, is_blank
from reportgen.spec.tables.table import Table
from reportgen.spec.values import units
from reportgen.text import Text

_A_LIMIT = re.compile(r"(?i)max|perm|allow|zul|limit|grenz|höchst|up to|\bbis\b")
_OF_THE_NUT = re.compile(r"(?i)idle|drag|friction|tighten|leerlauf|reib|anzug|radial|weight|gewicht")
_A_PRELOAD = re.compile(r"(?i)preload|vorspann")
_A_FLOOR = re.compile(r"(?i)(?<![/a-z])t?min(?![-⁻^u])|lowest|tiefst")
_A_WAY = re.compile(r"(?i)stroke|hub\b|travel|thread.?length|gewindelänge")
_A_LENGTH = re.compile(r"(?i)length|länge")
_A_SPEED = re.compile(r"(?i)n(?![a-z])|n ?(max|zul|perm)|.*(speed(?! factor)|drehzahl(?!kennwert))")
# The first three limit a size whatever they are called.
_KINDS = (
    *(units.ROTARY_SPEED, units.LINEAR_SPEED, units.TEMPERATURE, units.LENGTH),
    *(units.FORCE, units.TORQUE, units.POWER, units.ACCELERATION, units.STRESS, units.MASS),
)
# By unit, what a limit is held against: each of the results, or the first of the keys that is given.
_RESULTS = {
    "1/min": ("duty.max_speed",),
    "N": ("duty.max_force", "stop.extreme_force"),
    "N·m": ("drive.max_screw_torque",),
    "W": ("drive.peak_power",),
    "N/mm²": ("wear.pressure",),
}
_INPUTS = {
    "°C": ("mounting.operating_temperature",),
    "kg": ("motion.mass", "drive.moved_mass"),
    "mm": ("screw.thread_length", "mounting.stroke", "mounting.unsupported_length"),
}
_RATES = ("motion.angular_acceleration.", "drive.step_acceleration.")


def notes_of(table: Table) -> list[str]:
    alone = [str(cells[0]) for _, row in table.raw if len(cells := filled(row)) == 1]
    return [*lines_around(table.body.header, table.body.titles), *alone]


def unread_limits(table: Table, line: int) -> dict[str, Given]:
    """Those of the size in this line, by the words that name them."""
    found = {}
    for words, text in (*((note[:60], note) for note in notes_of(table)), *_in_columns(table, line)):
        for label, size, kind in figures_in(text, _KINDS, table.mark):
            if size > 0 and _limits(label, kind):
                found[words] = Given(size, kind.unit, text)
    return found


def _in_columns(table: Table, line: int) -> Iterator[tuple[str, str]]:
    cells = next((cells for at, cells in table.raw if at == line), ())
    for other in table.others:
        for cell in (each for each in cells[other.index :][:1] if not is_blank(each)):
            name, unit = next(iter(readings(other.text)), ("", ""))
            unit = unit or other.unit or ("rpm" if _A_SPEED.match(name) and _A_LIMIT.search(name) else "")
            yield other.text, f"{name}: {cell if isinstance(cell, str) else f'{cell:.15g}'} {unit}"


def _limits(label: str, kind: units.Dimension) -> bool:
    if _A_FLOOR.search(label):
        return False
    if kind is units.LENGTH:
        return bool(_A_WAY.search(label) or (_A_LENGTH.search(label) and _A_LIMIT.search(label)))
    return kind in _KINDS[:3] or bool(_A_LIMIT.search(label) and not _OF_THE_NUT.search(label))


def beyond_unread_limits(sheets: Sequence[Sheet], limits: Iterable[tuple[str, Given]]) -> dict[str, Check]:
    for words, limit in limits:
        if any(_exceeds(sheet, limit) for sheet in sheets):
            name = Text(f"Ungelesene Grenze „{words}“ (--column)", f"Unread limit “{words}” (--column)")
            return {"unread_limit": Check(status="not_evaluated", name=name, chapter="selection", due=True)}
    return {}


def _exceeds(sheet: Sheet, limit: Given) -> bool:
    lead = sheet.input("screw.lead")
    if _A_PRELOAD.search(limit.written):
        preload = sheet.get("nut.preload" if limit.unit == "N" else "drive.preload_torque")
        return preload is not None and sheet.holds(f"x > {limit.value!r}", x=preload)
    if limit.unit == "mm/s":
        return sheet.holds(f"n * P_h / 60 > {limit.value!r}", n=sheet["duty.max_speed"], P_h=lead)
    if limit.unit == "mm/s²":
        rates = (sheet[id] for id in list(sheet.ledger.values) if id.startswith(_RATES))
        return any(sheet.holds(f"abs(x) * P_h / (2 * pi) > {limit.value!r}", x=each, P_h=lead) for each in rates)
    highest = [sheet.get(id) for id in _RESULTS.get(limit.unit, ())]
    highest += [sheet.input(key) for key in _INPUTS.get(limit.unit, ()) if sheet.given(key)][:1]
    return any(sheet.holds(f"x > {limit.value!r}", x=each) for each in highest if each)
