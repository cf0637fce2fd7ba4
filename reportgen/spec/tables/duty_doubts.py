"""What the rest of a duty table says against the phases that are read from it."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import TypeGuard

from reportgen.spec.axis import Entries, Given
from reportgen.spec.extract import Caveat, Mention, Particulars
from reportgen.spec.problem import quoted, shown
from reportgen.spec.tables.asides import OF_A_LOAD, Stated, highest_in, keyed_columns, lines_around, mentions_in
from reportgen.spec.tables.body import Heading
from reportgen.spec.tables.columns import readings
from reportgen.spec.tables.grids import Value, is_number
from reportgen.spec.tables.remarks import of_a_load
from reportgen.spec.tables.rivals import of_its_kind
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.table import Table, column_for
from reportgen.spec.values import units
from reportgen.text import Text

_UNREAD = Text("Diese Spalten wurden nicht gelesen: {columns}.", "These columns were not read: {columns}.")
_REPEATED = Text(
    "Die Spalte {column} wurde nicht gelesen, scheint aber Lastphasen zu wiederholen. Jede Zeile zählt einmal: Die "
    "Wiederholungen in die Zeit einrechnen und die Spalte löschen oder die der Zeit nennen.",
    "The column {column} was not read, but seems to repeat phases. Each row counts once: work the repetitions into "
    "the time, and delete the column or name that of the time.",
)
_OF_TRAVEL = Text(
    "Die Spalte {column} ist als Zeitanteil gelesen, nennt aber den Weg. Jeden Anteil durch seine Geschwindigkeit "
    "teilen, auf 100 % umrechnen und die Spalte umbenennen.",
    "The column {column} is read as a share of time, but names travel. Divide each share by its speed, scale them to "
    "100 %, and rename the column.",
)
_LONGER = Text(
    "In Lastphase {row} nennt die Spalte {column} einen längeren Weg, als Geschwindigkeit und Dauer ergeben.",
    "In phase {row}, the column {column} gives a longer way than its speed and duration cover.",
)
_BEYOND = Text(
    "In Lastphase {row} nennt die Spalte {column} einen längeren Hub als mounting.stroke.",
    "In phase {row}, the column {column} gives a longer stroke than mounting.stroke.",
)
_HIGHER = Text(
    "In Lastphase {row} ergeben Masse und Beschleunigung mehr als die Kraft, die die Trägheit enthalten muss.",
    "In phase {row}, mass times acceleration is more than the force, which must include the inertia.",
)
_STEEP = Text(
    "Die ungelesene Beschleunigung verlangt schon für den Rotor über die Hälfte des Spitzenmoments. Die Last als "
    "motion angeben, oder die Spalte löschen.",
    "The unread acceleration takes over half the peak torque for the rotor alone. Give the load as a motion, or delete "
    "the column.",
)
_CLOCK = Text(
    "Die Spalte {column} ist als Dauer gelesen, steigt aber stetig wie eine laufende Zeit.",
    "The column {column} is read as a duration, but rises steadily as a running time does.",
)
_SUM = Text(
    "Lastphase {row} dauert so lange wie alle anderen zusammen und kann deren Summe sein.",
    "Phase {row} lasts as long as all the others together, and may be their sum.",
)
# A short stroke in turns, and in mm where the designation gives the lead.
_SHORT, _SHORT_IN_MM = 3, 60
_A_DURATION = re.compile(r"(?i)dauer|duration|Δ|delta")
_A_SUM = re.compile(r"(?i)cycle|zyklus|takt|period|sum|total|gesamt|overall|Σ")
_DISTANCE = re.compile(r"(?i)(?:distance|travel|stroke|(?:verfahr)?weg|strecke|hub|s)\b")
_A_STROKE = re.compile(r"(?i)(?:stroke|hub)\b")
_REPEATS = re.compile(
    r"(?i)repe[at]|wiederhol|anzahl|häufigkeit|occurr|per cycle|(pro|je) zyklus|number of"
    r"|\b(count|reps|times|qty|quantity|cycles|zyklen|strokes|hübe)\b"
)
_TRAVEL = re.compile(r"(?i)travel|distance|path|revolution|(?<![a-z])weg|strecke|umdrehung")
_TIME = re.compile(r"(?i)time|zeit|dauer|duration")


def doubts_on(table: Table, source: Source, entries: Entries) -> Iterator[Caveat]:
    yield from _unread(table, source)
    yield from _other_weights(table, source)
    yield from _longer_ways(table, entries)
    yield from _other_times(table, source, entries)
    yield from _higher_forces(table, entries)
    yield from _steep_ramps(table, entries)


def _cells(table: Table, other: Heading) -> Iterator[Value]:
    return (cell for _, cells in table.raw for cell in cells[other.index :][:1])


def particulars_of(table: Table, entries: Entries) -> Particulars:
    found = of_a_load(lines_around(table.body.header, table.body.titles), table.body.header, table.mark)
    stated = dict(found.stated)
    for key, other, unit in keyed_columns(table.body.header, OF_A_LOAD):
        stated |= highest_in(key, _cells(table, other), unit, table.mark)
    stated |= _short_stroke(table, entries)
    worded = [*table.others, *filter(None, [table.headings.get("name")])]
    remarks = dict.fromkeys(cell[:500] for each in worded for cell in _cells(table, each) if _is_a_remark(cell))
    mentions = (
        *found.mentions,
        *mentions_in(remarks, (units.FORCE, units.ROTARY_SPEED, units.LINEAR_SPEED), table.mark),
        *_high_torques(table, entries),
    )
    return replace(found, stated=stated, mentions=mentions)


def _short_stroke(table: Table, entries: Entries) -> Stated:
    """Shares of time do not show how far a phase goes, but a column of ways may."""
    lead = entries.get("screw.lead")
    for other in table.others if "duration" not in table.headings else ():
        if _DISTANCE.match(other.text):
            sizes = (cell.lstrip("-−") if isinstance(cell, str) else abs(cell) for cell in _cells(table, other))
            unit = next((unit for name, unit in readings(other.text) if _DISTANCE.fullmatch(name)), "") or other.unit
            stated = highest_in("mounting.stroke", sizes, unit, table.mark)
            most = _SHORT * lead.value if isinstance(lead, Given) else _SHORT_IN_MM
            if all(isinstance(each, Given) and each.value < most for each in stated.values()):
                return stated
    return {}


def _is_a_remark(cell: Value) -> TypeGuard[str]:
    return isinstance(cell, str) and not is_number(cell)


def _high_torques(table: Table, entries: Entries) -> Iterator[Mention]:
    """The highest of an unread column, where it is above a limit of the motor."""
    limits = (entries.get(f"drive.{name}") for name in ("rated_torque", "peak_torque", "curve.1.continuous"))
    highest = max(_numbers(table, "drive.peak_torque"), default=0)
    if any(isinstance(each, Given) and highest > each.value for each in limits):
        yield Mention(f"{highest:g} N·m", highest, "N·m", is_bound=False)


def _other_times(table: Table, source: Source, entries: Entries) -> Iterator[Caveat]:
    """A column of times may run on, as a clock does, or have its sum in a row of its own."""
    rows = [f"duty.{number}" for number in range(1, len(table.rows) + 1)]
    seconds = [it.value for row in rows if isinstance(it := entries.get(f"{row}.duration"), Given)]
    if len(seconds) != len(rows) or len(rows) < 3:
        return
    heading = table.headings["duration"].text
    if (
        "duration" not in source.renamed
        and not _A_DURATION.search(heading)
        and all(a < b for a, b in pairwise(seconds))
    ):
        yield Caveat("clock", _CLOCK.format(column=quoted(heading)), "columns.duration", is_doubt=True)
    for number in (1, len(rows)) if "name" in table.headings else ():
        name = entries.get(f"duty.{number}.name")
        if (name is None or _A_SUM.search(str(name.value))) and math.isclose(
            2 * seconds[number - 1], math.fsum(seconds), rel_tol=0.01
        ):
            yield Caveat("sum", _SUM.format(row=number), "file", is_doubt=True)


def _longer_ways(table: Table, entries: Entries) -> Iterator[Caveat]:
    """A distance that the row's speed and duration do not cover belies one of the two."""
    lead = entries.get("screw.lead")
    for other in table.others:
        unit = next((unit for name, unit in readings(other.text) if _DISTANCE.fullmatch(name)), "") or other.unit
        for number, cell in enumerate(_cells(table, other) if _DISTANCE.match(other.text) else (), 1):
            way = highest_in("motion.moves.1.distance", [cell], unit, table.mark).get("motion.moves.1.distance")
            stroke = entries.get("mounting.stroke") if _A_STROKE.match(other.text) else None
            if isinstance(way, Given) and isinstance(stroke, Given) and abs(way.value) > 1.001 * stroke.value:
                yield Caveat("stroke", _BEYOND.format(column=quoted(other.text), row=number), "file", is_doubt=True)
                return
            speed, duration = (entries.get(f"duty.{number}.{name}") for name in ("speed", "duration"))
            if not (isinstance(way, Given) and isinstance(speed, Given) and isinstance(duration, Given)):
                continue
            per_unit = 1 if speed.unit == "mm/s" else lead.value / 60 if isinstance(lead, Given) else math.inf
            if abs(way.value) > 1.1 * abs(speed.value) * per_unit * duration.value > 0:
                yield Caveat("distance", _LONGER.format(column=quoted(other.text), row=number), "file", is_doubt=True)
                return


def _higher_forces(table: Table, entries: Entries) -> Iterator[Caveat]:
    """A row's mass and acceleration may ask for more than its force."""
    masses, rates = (_numbers(table, key) for key in ("drive.moved_mass", "motion.moves.1.acceleration"))
    if not masses and isinstance(moved := entries.get("drive.moved_mass"), Given):
        masses = [moved.value] * len(rates)
    for number, (mass, rate) in enumerate(zip(masses, rates, strict=False), 1):
        forces = [
            it for key in ("", ".from", ".to") if isinstance(it := entries.get(f"duty.{number}.force{key}"), Given)
        ]
        if forces and mass * rate / 1000 > 1.1 * max(abs(each.value) for each in forces):
            yield Caveat("inertia", _HIGHER.format(row=number), "file", is_doubt=True)
            return


def _steep_ramps(table: Table, entries: Entries) -> Iterator[Caveat]:
    """Load and screw take their share of the peak torque, so half of it is too much for the rotor."""
    keys = ("screw.lead", "drive.motor_inertia", "drive.ratio", "drive.peak_torque", "drive.curve.1.peak")
    lead, rotor, ratio, *peaks = (it.value if isinstance(it := entries.get(key), Given) else 0 for key in keys)
    rate = max(_numbers(table, "motion.moves.1.acceleration"), default=0)
    if lead and any(rotor * (ratio or 1) * 2 * math.pi * rate / lead > peak / 2 > 0 for peak in peaks):
        yield Caveat("ramps", _STEEP, "file", is_doubt=True)


def _numbers(table: Table, key: str) -> list[float]:
    """The sizes in the first unread column whose unit fits the key."""
    for other in of_its_kind(table.body.header, column_for(key)):
        cells = (str(cell).lstrip("-−") if isinstance(cell, str) else abs(cell) for cell in _cells(table, other))
        found = (highest_in(key, [cell], other.unit, table.mark).get(key) for cell in cells)
        return [each.value if isinstance(each, Given) else 0 for each in found]
    return []


def _unread(table: Table, source: Source) -> Iterator[Caveat]:
    others = [heading.text for heading in table.others if heading.text != "#"]
    if others and not source.renamed and not any(each.id.startswith("columns") for each in table.extract.caveats):
        yield Caveat("columns", _UNREAD.format(columns=shown("; ".join(others), 300)), "columns", is_doubt=False)


def _other_weights(table: Table, source: Source) -> Iterator[Caveat]:
    """A phase weighs by its time alone, whatever else a heading says."""
    time = "duration" if "duration" in table.headings else "share"
    if time == "share" and _TRAVEL.search(text := table.headings[time].text) and not _TIME.search(text):
        yield Caveat("travel_share", _OF_TRAVEL.format(column=quoted(text)), "file", is_doubt=True)
    for other in table.others if time not in source.renamed else ():
        if _REPEATS.search(other.text.replace("_", " ")) and len(set(_cells(table, other))) > 1:
            yield Caveat("repetitions", _REPEATED.format(column=quoted(other.text)), f"columns.{time}", is_doubt=True)
            break
