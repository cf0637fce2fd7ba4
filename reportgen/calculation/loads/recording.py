"""How a trace was recorded, and what that leaves unsaid: its steps, its path, and whose speed it holds."""

import math

import numpy as np

from reportgen.calculation.loads.classes import Array
from reportgen.calculation.loads.memory import once
from reportgen.calculation.loads.paths import Paths
from reportgen.calculation.loads.sensor import DENSE, LOADS, doubt_the_sensor, try_the_other_sense, try_with_signs
from reportgen.library.generic import conditions, traces
from reportgen.library.loading import Samples
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import DataTable, Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_FROM_TRACE = Text("aus dem Messschrieb", "from the trace")
# A time step is worth a warning where it is this share of the whole trace and the axis moves in it.
_LONG_STEP = 0.02
# In a dense log, a step of so many usual ones is a hole.
_HOLE = 20
_PATH_TOLERANCE = 0.05
# A share of the top speed.
_AT_REST = 0.05
_TINY = Statement(
    "trace.tiny_travel",
    Text(
        "Der Messschrieb überstreicht nur {travel}, kaum etwas von `mounting.stroke`: Die Einheit prüfen.",
        "The trace covers only {travel}, next to nothing of `mounting.stroke`: check its unit.",
    ),
)
_OTHER_SIDE = Statement(
    "trace.speed_of_the_other_side",
    Text(
        "Die Überschrift der Drehzahl nennt die andere Seite der Übersetzung als `trace.speed_of`.",
        "The heading of the speed names the other side of the gear than `trace.speed_of` does.",
    ),
)
_LONG_RUN = Statement(
    "trace.long_run",
    Text(
        "Im Messschrieb fährt die Mutter ohne Halt weiter, als `{key}` zulässt.",
        "In the trace the nut runs farther without a stop than `{key}` allows.",
    ),
)
_RETURN = Text(
    "ein Rückhub, der weder schneller noch höher belastet ist als der Messschrieb",
    "a return that is neither faster nor more loaded than the trace",
)


def figure(sheet: Sheet, id: str, number: float, unit: str, symbol: str, name: Text, *, show: bool = False) -> Term:
    return sheet.read(f"trace.{id}", float(number), unit=unit, symbol=symbol, name=name, note=_FROM_TRACE, show=show)


def describe_recording(sheet: Sheet, table: DataTable, samples: Samples) -> None:
    steps, duration = np.diff(samples.time), float(samples.time[-1] - samples.time[0])
    for key in ("trace.sample_period", "trace.speed"):
        if sheet.given(key):
            sheet.number(sheet.input(key))
    figure(sheet, "samples", len(samples.time), "1", "N", Text("Messpunkte", "Samples"), show=True)
    total = figure(sheet, "duration", duration, "s", "t_c", Text("Zykluszeit", "Cycle time"), show=True)
    sheet.publish("duty.cycle_time", total)
    name = Text("Längster Zeitschritt", "Longest time step")
    longest = figure(sheet, "longest_step", steps.max(), "s", "Delta_t_max", name, show=True)
    _weigh_long_steps(sheet, samples, steps, longest)
    doubt_the_sensor(sheet, table, samples)
    try_with_signs(sheet, samples)
    try_the_other_sense(sheet, samples)
    if _travel(sheet, table, samples) or samples.speed_unit == "mm/s":
        return
    if sheet.given("trace.speed_of"):
        _weigh_the_heading(sheet)
    else:
        _weigh_whose_speed(sheet, samples)


def _weigh_the_heading(sheet: Sheet) -> None:
    key, side = "trace.speed_of", sheet.axis.extracts["trace"].side_of("speed")
    if side and sheet.choice(key).value != side and not sheet.is_sourced(key):
        sheet.try_too(_OTHER_SIDE, {key: Setting(side, describe(key).choices[side])}, f"{key}.source")


def _weigh_long_steps(sheet: Sheet, samples: Samples, steps: Array, longest: Term) -> None:
    """Corner points describe a cycle as its author means it. A hole in a log, with a change across it, does not."""
    long = np.flatnonzero(steps > _LONG_STEP * (samples.time[-1] - samples.time[0]))
    long = long[(samples.start_speed[long] != 0) | (samples.end_speed[long] != 0)]
    if not len(long):
        return
    holes = long[steps[long] > _HOLE * np.median(steps)] if len(steps) >= DENSE else long[:0]
    if (np.abs(samples.force[holes + 1] - samples.force[holes]) > _PATH_TOLERANCE * np.abs(samples.force).max()).any():
        sheet.warn(traces.long_step, LOADS, "trace.file", step=longest)
    else:
        sheet.advise(traces.long_step, step=longest)


def _weigh_whose_speed(sheet: Sheet, samples: Samples) -> None:
    """Behind a reduction, a motor's speed taken for the screw's errs high; unless the force is worked back with it."""
    ratio = sheet.input("drive.ratio")
    if not sheet.holds("i != 1", i=ratio):
        return
    if samples.torque is None and sheet.holds("i > 1", i=ratio):
        sheet.advise(traces.screw_speed)
    else:
        motor = Setting("motor", describe("trace.speed_of").choices["motor"])
        sheet.try_too(traces.either_speed, {"trace.speed_of": motor}, "trace.speed_of", both_ways=True)


def _travel(sheet: Sheet, table: DataTable, samples: Samples) -> bool:
    """Whether a column of positions confirms the speed."""
    position, is_confirmed = table.columns.get("position"), False
    if "speed" in table.columns and position is not None:
        is_confirmed = compare_paths(sheet, samples, position)
    elif position is None and (reach := _reach(sheet, samples)) is not None and samples.reverses:
        position = np.append(0.0, np.cumsum((samples.start_speed + samples.end_speed) * reach / 2))
    if position is not None:
        name = Text("Genutzter Verfahrbereich", "Range of travel used")
        travel, offset = float(np.ptp(position)), abs(float(position[-1] - position[0]))
        used = figure(sheet, "travel", travel, "mm", "s_tot", name, show=True)
        key = "screw.short_stroke_factor"
        if not sheet.given(key) and sheet.holds("0 < 500 * s < H", s=used, H=sheet.input("mounting.stroke")):
            sheet.warn(_TINY, ("duty.max_speed", *conditions.LIFE), key, travel=used)
        if offset > _PATH_TOLERANCE * travel:
            name = Text("Abstand des Endes vom Anfang", "Distance of the end from the start")
            sheet.advise(traces.open_cycle, distance=figure(sheet, "end_offset", offset, "mm", "s_e", name))
            sheet.assume(_RETURN)
    elif not samples.reverses and samples.start_speed.any():
        sheet.advise(traces.one_way)
        _doubt_a_long_run(sheet, samples)
        sheet.assume(
            Text("Drehzahlen ohne Vorzeichen, über mehrere Hübe", "speeds without their sign, over several strokes")
        )
    return is_confirmed


def longest_of_a_third(samples: Samples) -> float:
    """As speed times seconds, the stroke up to which the shortest make up a third of the way or of the damage."""
    ways, damage = _strokes(samples)
    order = np.argsort(ways)
    sums = (np.cumsum(each[order]) for each in (ways, damage) if each.any())
    return min((float(ways[order[np.argmax(3 * each > each[-1])]]) for each in sums), default=math.inf)


def _strokes(samples: Samples) -> tuple[Array, Array]:
    """Each one's speed times seconds, and that times the force cubed. Without signs, a stroke ends at a stop."""

    def work() -> tuple[Array, Array]:
        moved = (samples.start_speed + samples.end_speed) * np.diff(samples.time) / 2
        if not samples.reverses:
            sizes = np.minimum(np.abs(samples.start_speed), np.abs(samples.end_speed))
            is_slow = sizes <= _AT_REST * np.abs(samples.start_speed).max()
            moved = np.abs(moved) * (-1.0) ** np.cumsum(np.diff(is_slow, prepend=False) & is_slow)
        force, moved = np.abs(samples.force[:-1][moved != 0]), moved[moved != 0]
        if not len(moved):
            return moved, moved
        starts, moved = np.flatnonzero(np.diff(moved > 0, prepend=~(moved[:1] > 0))), np.abs(moved)
        return np.add.reduceat(moved, starts), np.add.reduceat(moved * force * force * force, starts)

    return once(samples, "strokes", (), work)


def _doubt_a_long_run(sheet: Sheet, samples: Samples) -> None:
    """A dense log from rest to rest shows every stop, and without one the nut cannot have turned back."""
    key = next(filter(sheet.given, ("mounting.stroke", "screw.thread_length", "screw.length")), None)
    speeds = np.abs(samples.start_speed)
    if not key or len(speeds) < DENSE or max(speeds[0], abs(samples.end_speed[-1])) > _AT_REST * speeds.max():
        return
    longest = f"{float(_strokes(samples)[0].max())!r}" + ("" if samples.speed_unit == "mm/s" else " / 60 * P_h")
    if sheet.holds(f"{longest} > 1.05 * l", l=sheet.input(key), P_h=sheet.input("screw.lead")):
        conditions.warn_unless_confirmed(sheet, "readings", _LONG_RUN, (*LOADS, *conditions.LIFE), key=key)


def _reach(sheet: Sheet, samples: Samples) -> Array | None:
    """How many mm a unit of speed covers in each step."""
    lead = sheet.input("screw.lead")
    if samples.speed_unit == "mm/s":
        return np.diff(samples.time)
    return np.diff(samples.time) * sheet.number(lead) / 60 if lead.known else None


def compare_paths(sheet: Sheet, samples: Samples, position: Array) -> bool:
    """Whether the positions confirm the speed. Where they contradict it, as a whole or in part, the sheet is told."""
    if (reach := _reach(sheet, samples)) is None:
        return False
    paths = Paths(samples, reach, position)
    stretch, advice, times = paths.whole, traces.speed_against_position, {}
    if not paths.differ():
        if (part := paths.differing_part()) is None:
            return paths.are_equal
        stretch, advice = part, traces.speed_against_position_in_part
        times = {
            "start": figure(
                sheet, "path_start", part.start, "s", "t_1", Text("Anfang des Abschnitts", "Start of the stretch")
            ),
            "end": figure(sheet, "path_end", part.end, "s", "t_2", Text("Ende des Abschnitts", "End of the stretch")),
        }
    name = Text("Zurückgelegter Weg", "Distance travelled")
    sheet.contradict(
        advice,
        by_speed=figure(sheet, "path_by_speed", stretch.by_speed, "mm", "s_v", name),
        by_position=figure(sheet, "path_by_position", stretch.by_position, "mm", "s_x", name),
        **times,
    )
    return False
