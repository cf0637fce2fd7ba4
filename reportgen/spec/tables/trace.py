"""A trace's channels on one rising time, wherever that time comes from."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from reportgen.spec import limits
from reportgen.spec.axis import WITNESS_SPEED, WITNESS_TORQUE, Axis, DataTable, Given
from reportgen.spec.errors import SpecError
from reportgen.spec.extract import Caveat, Extract, Particulars
from reportgen.spec.problem import Problem, figure
from reportgen.spec.tables import kinds, refusals
from reportgen.spec.tables.account import amended
from reportgen.spec.tables.asides import OF_A_LOAD, highest_in, keyed_columns, lines_around
from reportgen.spec.tables.body import Header
from reportgen.spec.tables.columns import Search, readings
from reportgen.spec.tables.grids import Grid, Row, filled, grids_of
from reportgen.spec.tables.headings import find_header
from reportgen.spec.tables.layouts.scope import channel_headers
from reportgen.spec.tables.leftovers import series_account, unread_values
from reportgen.spec.tables.remarks import marked_rows, of_a_load
from reportgen.spec.tables.rivals import of_its_kind, rival_doubt
from reportgen.spec.tables.series import Array, Series, read_series
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.table import column_for
from reportgen.spec.values import units
from reportgen.spec.values.numbers import read_number
from reportgen.text import Text

Channels = dict[str, Array]

_AGREE = 0.02
_PERIOD = re.compile(
    r"(?:sampl(?:e|ing)[ _]?(?:period|time|interval|rate|frequency)|abtast(?:zeit|intervall|periode|rate|frequenz))"
    r"(?: is| ist)?[ :=]*(?:[\[(](?P<before>\w+)[\])][ :=]*)?(?P<number>\d[\d.,]*(?:e[-+]?\d+)?) ?(?P<after>[^\W\d]+)?",
    re.I,
)
_HERTZ = {"hz": 1, "khz": 1e3}
_ASK_FOR_PERIOD = Text(
    "Die Zeit zwischen zwei Zeilen als trace.sample_period angeben.",
    "Give the time between two rows as trace.sample_period.",
)
_ASK_FOR_SPEED = Text(
    "Die Verfahr- oder Pressgeschwindigkeit als trace.speed angeben, oder die Zeit zwischen zwei Zeilen als "
    "trace.sample_period.",
    "Give the pressing or travel speed as trace.speed, or the time between two rows as trace.sample_period.",
)


def read_trace(axis: Axis, name: str, source: Source) -> tuple[DataTable, Extract]:
    grids, search, notes = grids_of(source), kinds.TRACE.search(source.renamed), list[Text]()
    headers = _headers(grids, search)
    motion = "speed" if any("speed" in header.headings for header in headers) else "position"
    # With trace.speed, the time comes from the positions, and so no speed can bear witness to them.
    every = [] if _given(axis, "trace.speed") else _with_witness(grids, search, headers, source)
    every = every or _series(headers, search, source)
    timed = [_timed(axis, series, search, notes) for series in every]
    channels = timed[0] if len(timed) == 1 else _on_one_time(timed, every, notes)
    held = {"time": "s"} | {key: unit for series in every for key, unit in series.units.items() if key in channels}
    if motion == "position" and "speed" in channels:
        channels[WITNESS_SPEED], held[WITNESS_SPEED] = channels.pop("speed"), held.pop("speed")
    extract = series_account(name, source, every, kinds.TRACE.columns, ["force", "torque", motion], notes)
    if "torque" not in channels and "torque" not in source.renamed and (logged := _unused_torque(every[0])):
        channels[WITNESS_TORQUE], held[WITNESS_TORQUE] = logged
    extract = replace(extract, particulars=_particulars(every[0]))
    return DataTable(name, channels, held), amended(extract, (), _measured_directly(every, source))


def _particulars(series: Series) -> Particulars:
    header = series.body.header
    found = of_a_load(lines_around(header, series.body.titles), header, series.mark)
    stated = dict(found.stated)
    for key, other, unit in keyed_columns(header, OF_A_LOAD):
        if column := unread_values(series, replace(other, unit=unit), column_for(key)):
            stated |= highest_in(key, [float(column[0].max())], column[1].strip("1"), None)
    return replace(found, trouble=found.trouble or marked_rows(header, is_measured_part=False), stated=stated)


def _unused_torque(series: Series) -> tuple[Array, str] | None:
    """A motor's torque beside the force, on the trace's rows; a column that cannot be read gives no values."""
    column = kinds.TRACE.columns["torque"]
    others = sorted(of_its_kind(series.body.header, column), key=lambda other: not units.TORQUE.everyday(other.unit))
    found = [unread_values(series, other, column) or (np.empty(0), "") for other in others]
    alike = [each for each in found if each[1] in (found[0][1], "")]
    return max(alike, key=lambda each: np.abs(each[0]).max() if each[1] else np.inf, default=None)


def _measured_directly(every: Sequence[Series], source: Source) -> Iterator[Caveat]:
    """Force and speed are worked out from torque and position, though an unread column may hold them."""
    read = {key: heading for series in every for key, heading in series.body.header.headings.items()}
    for key, stand_in in (("force", "torque"), ("speed", "position")):
        if key not in read and not {key, stand_in} & source.renamed.keys():
            for other in of_its_kind(every[0].body.header, kinds.TRACE.columns[key]):
                yield rival_doubt(other, read[stand_in], key)


def _headers(grids: Sequence[Grid], search: Search) -> list[Header]:
    return channel_headers(grids, search) or [find_header(grids, search, is_series=True)]


def _series(headers: Sequence[Header], search: Search, source: Source) -> list[Series]:
    return [read_series(header, search.columns, source.decimal) for header in headers]


def _with_witness(grids: Sequence[Grid], search: Search, headers: Sequence[Header], source: Source) -> list[Series]:
    """Also the one of speed and position that is not used, to hold the other against. Empty if it cannot be read."""
    found = {key for header in headers for key in header.headings}
    for key in {"speed", "position"} - found - source.renamed.keys():
        column = kinds.TRACE.columns[key]
        if any(column.is_called(name) for other in headers[0].others for name, _ in readings(other.text)):
            needed = [group for group in search.needed if not {"speed", "position"} & set(group)]
            wider = Search({**search.columns, key: column}, [*needed, ["speed"], ["position"]], search.renamed)
            with suppress(SpecError):
                return _series(_headers(grids, wider), wider, source)
    return []


def _given(axis: Axis, key: str) -> float | None:
    entry = axis.entries.get(key)
    return entry.value if isinstance(entry, Given) else None


def _timed(axis: Axis, series: Series, search: Search, notes: list[Text]) -> Channels:
    channels, header = series.arrays, series.body.header
    time, period, speed = channels.get("time"), _given(axis, "trace.sample_period"), _given(axis, "trace.speed")
    has_time = time is not None and bool(time[-1] != time[0] or np.ptp(time))
    if speed and (has_time or period or "position" not in channels or "speed" in channels):
        cause = Text(
            "trace.speed gilt nur für eine Datei mit Positionen, aber ohne Zeit, Abtastzeit und Geschwindigkeit.",
            "trace.speed holds only for a file with positions, but no time, sample period or speed.",
        )
        raise axis.refusal("trace.speed", cause, Text("trace.speed entfernen.", "Remove trace.speed."))
    if speed:
        return _at_speed(series, speed, notes)
    if time is not None and has_time:
        if period:
            _hold_period(
                axis, period, float(time[-1] - time[0]) / (len(time) - 1), float(np.diff(time).max()), len(time)
            )
        if not period or np.diff(time).min() > 0:
            return _rising(series, notes)
    elif stated := _stated_period(header.above):
        _hold_period(axis, period or stated, stated, 0, 1)
        period = stated
    if not period:
        raise _no_time(series, search)
    text = Text(
        "Die Zeit folgt aus der Abtastzeit von {period} s.", "Time follows from the sample period of {period} s."
    )
    notes.append(text.format(period=figure(period)))
    channels["time"] = np.arange(series.body.count, dtype=np.float64) * period
    return channels


def _stated_period(above: Sequence[Row]) -> float | None:
    """From a line such as `Sampling period is 50000 ns` or `Sample rate;2;kHz`."""
    for _, cells in above:
        if found := _PERIOD.search(" ".join(map(str, filled(cells)))[:500]):
            unit = found["before"] or found["after"] or ""
            try:
                value, *others = read_number(found["number"]).readings(None)
            except Problem:
                continue
            if value and not others and unit.lower() in _HERTZ:
                return 1 / (value * _HERTZ[unit.lower()])
            if value and not others and (convert := units.TIME.everyday(unit)):
                return convert(value)
    return None


def _hold_period(axis: Axis, period: float, own: float, tick: float, rows: int) -> None:
    """A coarse clock may be off by one of its ticks over the whole file."""
    if abs(period - own) > _AGREE * own + (tick / rows if tick > 1.5 * own else 0):
        cause = Text("Laut Datei liegen {own} s zwischen zwei Zeilen.", "By the file, its rows are {own} s apart.")
        fix = Text("trace.sample_period berichtigen oder entfernen.", "Correct trace.sample_period, or remove it.")
        raise axis.refusal("trace.sample_period", cause.format(own=figure(own)), fix)


def _no_time(series: Series, search: Search) -> SpecError:
    channels, header = series.arrays, series.body.header
    fix = _ASK_FOR_SPEED if "speed" not in channels else _ASK_FOR_PERIOD
    if "time" not in channels:
        missing = refusals.no_column(search, ["time"], header.others)
        place = next(iter(header.headings.values())).place
        return SpecError([Problem(missing.cause, fix + " " + Text("Oder: ", "Or: ") + missing.fix).at(place, "time")])
    load = "force" if "force" in channels else "torque"
    problem = Problem(
        Text(
            "Gefunden sind {count} Messpunkte bis {peak} {unit}, aber ihre Zeit schreitet nie fort.",
            "{count} points were found, up to {peak} {unit}, but their time never advances.",
        ),
        fix,
        count=series.body.count,
        peak=figure(float(np.abs(channels[load]).max()) if load in channels else 0),
        unit=series.units.get(load, ""),
    )
    return SpecError([problem.at(series.place("time", 0), "time")])


def _merged(channels: Channels, repeats: NDArray[np.bool_]) -> Channels:
    """One sample for each run of rows at one time, with the highest of their loads."""
    starts = np.flatnonzero(np.append(True, ~repeats))
    merged = {}
    for key, values in channels.items():
        high, low = np.maximum.reduceat(values, starts), np.minimum.reduceat(values, starts)
        merged[key] = values[starts] if key in ("time", "position") else np.where(high >= -low, high, low)
    return merged


def _at_speed(series: Series, speed: float, notes: list[Text]) -> Channels:
    steps = np.abs(np.diff(series.arrays["position"]))
    channels = series.arrays | {"time": np.append(0, np.cumsum(steps)) / speed}
    if not steps.any():
        raise refusals.too_few_rows(series.body.header, 2)
    notes.append(Text("Die Zeit folgt aus dem Weg und trace.speed.", "Time follows from the path and trace.speed."))
    if (repeats := np.diff(channels["time"]) < 1 / limits.MAGNITUDE).any():
        notes.append(_joined(int(repeats.sum())))
    return _merged(channels, repeats)


def _joined(count: int) -> Text:
    return Text(
        f"Zeilen, die den Zeitpunkt der vorigen wiederholen und mit ihr vereint sind: {count}.",
        f"Rows that repeat the time of the one before, and are merged with it: {count}.",
    )


def _rising(series: Series, notes: list[Text]) -> Channels:
    """The first time stamp may stand twice, and so may a whole row."""
    channels, time = series.arrays, series.arrays["time"]
    stalled = np.diff(time) < 1 / limits.MAGNITUDE
    if not stalled.any():
        return channels
    repeats = np.logical_and.reduce([np.diff(values) == 0 for values in channels.values()])
    repeats[0] = time[0] == time[1]
    if (wrong := stalled & ~repeats).any():
        index = int(wrong.argmax()) + 1
        problem = Problem(
            Text(
                "Die Zeit nimmt nicht zu: Auf {before} s folgt {now} s.",
                "Time does not increase: {now} s follows {before} s.",
            ),
            Text(
                "Nach der Zeit sortieren, die Zeit mit mehr Stellen ausgeben oder trace.sample_period angeben.",
                "Sort by time, export the time with more digits, or give trace.sample_period.",
            ),
            before=figure(time[index - 1]),
            now=figure(time[index]),
        )
        raise SpecError([problem.at(series.place("time", index), "time")])
    notes.append(_joined(int(repeats.sum())))
    return _merged(channels, repeats)


def _on_one_time(timed: list[Channels], every: list[Series], notes: list[Text]) -> Channels:
    """Every channel at every channel's times, so that no peak of any is lost."""
    times = [channels["time"] for channels in timed]
    if all(np.array_equal(times[0], other) for other in times[1:]):
        return {key: values for channels in timed for key, values in channels.items()}
    time = np.unique(np.concatenate(times).round(9))
    for own, series in zip(times, every, strict=True):
        if max(own[0] - time[0], time[-1] - own[-1]) > 2 * np.diff(own).max():
            problem = Problem(
                Text(
                    "Dieser Kanal reicht von {start} s bis {end} s, die anderen von {first} s bis {last} s.",
                    "This channel runs from {start} s to {end} s, the others from {first} s to {last} s.",
                ),
                Text("Einen Zeitraum exportieren, den alle abdecken.", "Export a stretch that all of them cover."),
                **dict(
                    zip(("start", "end", "first", "last"), map(figure, (*own[[0, -1]], *time[[0, -1]])), strict=True)
                ),
            )
            raise SpecError([problem.at(series.place("time", len(own) - 1), "time")])
    notes.append(
        Text(
            "Die Kanäle haben eigene Zeiten; jeder ist linear auf die Zeitpunkte aller übertragen.",
            "The channels have times of their own; each is interpolated linearly to the times of all.",
        )
    )
    merged = {key: np.interp(time, each["time"], values) for each in timed for key, values in each.items()}
    return merged | {"time": time}
