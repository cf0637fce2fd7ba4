"""Signs that a trace's channel does not show the whole load: it is dead, stuck or clipped, or misses the mass."""

from dataclasses import replace

import numpy as np

from reportgen.calculation.flatness import is_noisy, stuck_rows
from reportgen.calculation.loads.classes import Array
from reportgen.calculation.loads.memory import once
from reportgen.calculation.loads.slopes import Slopes
from reportgen.library.generic import conditions
from reportgen.library.loading import Samples
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import DataTable, Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

DENSE = 100
LOADS = ("duty.max_force", "duty.max_speed", "drive.peak_torque")
_NO_FORCE = Statement(
    "trace.no_force",
    Text(
        "Die Kraft ist in jedem Messpunkt null oder bloßes Rauschen um null, wie bei einem toten Kanal.",
        "The force is zero in every sample, or mere noise about zero, as from a dead channel.",
    ),
)
_CUT_OFF = Statement(
    "trace.cut_off",
    Text(
        "Der Messschrieb endet in voller Fahrt bei noch steigender Kraft; ihr Höchstwert kann fehlen.",
        "The trace ends on the move while the force still rises, so its peak may be missing.",
    ),
)
_LEAST_FORCE = 0.1
_FOR_A_MEDIAN = 20_000
_NEXT_TO_NONE = Statement(
    "trace.next_to_no_force",
    Text("Die Kraft bleibt unter 0,1 N: Die Einheit prüfen.", "The force stays below 0.1 N: check its unit."),
)
_FLAWS = {
    "clipped": Text(
        "Die Spalte {column} bleibt genau auf ihrem Höchstwert stehen, wie am Ende des Messbereichs.",
        "The column {column} stays at exactly its highest value, as at the end of the sensor's range.",
    ),
    "stuck": Text(
        "Die Spalte {column} rauscht, bleibt aber lange auf genau einem Wert stehen, während die Achse fährt.",
        "The column {column} is noisy, but stays at exactly one value for long while the axis moves.",
    ),
}
_NO_INERTIA = Text(
    "Die Kraft unter `trace` zeigt in den Rampen nichts von der Trägheit der {load}.",
    "In its ramps the force under `trace` shows nothing of the inertia of {load}.",
)
_NO_WEIGHT = Text(
    "Im Stillstand zeigt `trace` nichts von der hängenden Last {load}, wie nach dem Tarieren.",
    "At rest, `trace` shows nothing of the hanging load of {load}, as if the sensor was tared.",
)
_UNSIGNED = Statement(
    "trace.magnitudes",
    Text(
        "Die Last unter `trace` hat in beiden Fahrtrichtungen dasselbe Vorzeichen, wie ein Betrag.",
        "The load under `trace` has the same sign both ways, as a magnitude has.",
    ),
)
_WITH_SIGNS = Text(" Zur Probe wirkt sie stets der Fahrt entgegen.", " It is tried opposing the travel throughout.")
_OTHER_SENSE = Text("der Gegenrichtung, da die Last stets treibt", "the other direction, as the load always aids")
_ADDED = Text(" Zur Probe ist diese addiert.", " It is tried added to the force.")


def with_column(sheet: Sheet, name: str, values: Array) -> dict[str, DataTable]:
    """The tables of another end."""
    table = sheet.axis.tables["trace"]
    return {"trace": replace(table, columns={**table.columns, name: values})}


def doubt_the_sensor(sheet: Sheet, table: DataTable, samples: Samples) -> None:
    if 0 < max(samples.force.max(), -samples.force.min()) < _LEAST_FORCE:
        conditions.warn_unless_confirmed(sheet, "readings", _NEXT_TO_NONE, ("duty.max_force", *conditions.LIFE))
    if len(samples.time) <= DENSE:
        return
    if _ends_within_the_load(samples):
        conditions.warn_unless_confirmed(sheet, "readings", _CUT_OFF, ("duty.max_force", *conditions.LIFE))
    name = "force" if "force" in table.columns else "torque"
    flaw = once(samples, "flaw", (), lambda: _flaw(table.columns[name], samples))
    if flaw == "dead":
        if samples.torque is None and not sheet.given("trace.columns.force"):
            sheet.warn(_NO_FORCE, ("duty.max_force", "life"), "trace.columns.force")
    elif flaw:
        column = next(each.label for each in sheet.axis.extracts["trace"].columns if each.name == name)
        what = Statement(f"trace.{flaw}", _FLAWS[flaw])
        conditions.warn_unless_confirmed(sheet, "readings", what, (*LOADS, *conditions.LIFE), column=column)


def _ends_within_the_load(samples: Samples) -> bool:
    """It starts at rest, and ends on the move with a force higher than any before."""
    top = max(samples.start_speed.max(), -samples.start_speed.min())
    if abs(samples.start_speed[0]) > 0.05 * top or abs(samples.end_speed[-1]) <= 0.2 * top:
        return False
    tail = len(samples.force) // 20
    return bool(np.abs(samples.force[-tail:]).mean() > 1.02 * np.abs(samples.force[:-tail]).max())


def _flaw(readings: Array, samples: Samples) -> str | None:
    spread = float(readings.std())
    if not readings.any() or (abs(readings.mean()) < spread and np.diff(readings).std() > 1.35 * spread > 0):
        return "dead" if not readings.any() or is_noisy(readings) else None
    if not is_noisy(readings):
        return None
    sizes = np.abs(readings)
    at_the_top = sizes == sizes.max()
    next_highest = sizes[~at_the_top].max(initial=0)
    # Noise that is rounded reaches its highest step less often than the one below.
    if (at_the_top[1:] & at_the_top[:-1]).sum() >= 4 and at_the_top.sum() > 3 * (sizes == next_highest).sum():
        return "clipped"
    moving = readings[:-1][(samples.start_speed != 0) & (samples.end_speed != 0)]
    return "stuck" if len(moving) > DENSE and stuck_rows(moving, 0.25) else None


def try_with_inertia(sheet: Sheet, samples: Samples) -> None:
    """A sensor at the tool does not feel the carriage. One at the nut reads differently as it starts and stops."""
    mass, lead = sheet.input("drive.moved_mass"), sheet.input("screw.lead")
    if samples.torque is not None or lead.gap:
        return
    rates = np.abs(Slopes(sheet, samples).of_all_steps())
    steep = rates > rates.max() / 2
    if not steep.any():
        return
    in_newtons = (1 if samples.speed_unit == "mm/s" else sheet.number(lead) / 60) / 1000
    shown = (samples.force[:-1][steep] + samples.force[1:][steep]) / 2
    low, high = np.quantile(shown, (0.2, 0.8), method="nearest")
    # Written as magnitudes, both ramps have the same force, unless a weight hangs on the nut.
    is_level = sheet.axis.word("mounting.orientation") != "vertical"
    felt = max(high - low, is_level * max(-low, high))
    if not sheet.holds(f"m * {in_newtons * rates[steep].mean():.9g} / 2 > {felt:.9g}", m=mass):
        return
    inertia = sheet.number(mass) * in_newtons * rates
    added = np.maximum(np.append(inertia, 0), np.append(0, inertia))
    tables = with_column(sheet, "force", samples.force + np.copysign(added, samples.force))
    _try_unless_confirmed(sheet, Statement("trace.no_inertia", _NO_INERTIA), _ADDED, tables, load=mass)


def try_with_weight(sheet: Sheet, samples: Samples, weight: Term) -> None:
    """At rest, a sensor at the nut reads the hanging weight."""
    speeds = np.maximum(np.abs(samples.start_speed), np.abs(samples.end_speed))
    resting = np.abs(samples.force[:-1][speeds <= 0.01 * speeds.max()])
    if "force" not in sheet.axis.tables["trace"].columns or not len(resting):
        return
    if sheet.holds(f"F_g / 2 > {float(np.median(resting)):.9g}", F_g=weight):
        tables = with_column(sheet, "force", np.abs(samples.force) + sheet.number(weight))
        _try_unless_confirmed(sheet, Statement("trace.no_weight", _NO_WEIGHT), _ADDED, tables, load=weight)


def try_with_signs(sheet: Sheet, samples: Samples) -> None:
    """A load that has one sign both ways, and is gone at rest, was logged as a magnitude."""
    table = sheet.axis.tables["trace"]
    name = "force" if "force" in table.columns else "torque"
    signs_count = name == "torque" or any(map(sheet.given, ("mounting.compressed_by", "trace.positive_force")))
    if not (signs_count and samples.reverses) or sheet.axis.word("mounting.orientation") == "vertical":
        return
    load = table.columns[name]
    low, high = float(load.min()), float(load.max())
    if min(-low, high) > 0.02 * max(-low, high):
        return
    speed = np.append(samples.start_speed, samples.end_speed[-1])
    slow = 0.01 * max(speed.max(), -speed.min())
    # A median needs no more samples than these.
    few = slice(None, None, len(speed) // _FOR_A_MEDIAN + 1)
    way, size = np.sign(speed[few]) * (np.abs(speed[few]) > slow), np.abs(load[few])
    forward, resting, back = (float(np.median(size[way == each])) if (way == each).any() else 0 for each in (1, 0, -1))
    if min(forward, back) <= max(2 * resting, 0.02 * max(-low, high)):
        return
    sense = -1 if name == "force" and sheet.axis.word("trace.positive_force") == "backward" else 1
    signed = np.where(np.abs(speed) > slow, sense * np.sign(speed) * np.abs(load), load)
    _try_unless_confirmed(sheet, _UNSIGNED, _WITH_SIGNS, with_column(sheet, name, signed))


def try_the_other_sense(sheet: Sheet, samples: Samples) -> None:
    """A load that drives the screw both out and back was most likely given the wrong sign."""
    key = "trace.positive_force"
    if not (sheet.given(key) and samples.reverses and "force" in sheet.axis.tables["trace"].columns):
        return
    speed, is_forward = samples.start_speed, sheet.axis.word(key) == "forward"
    work = samples.force[:-1] * speed * np.diff(samples.time) * (1 if is_forward else -1)
    if work @ (speed > 0) < 0 and work @ (speed < 0) < 0:
        other = "backward" if is_forward else "forward"
        sheet.ask_for_source(key, Setting(other, describe(key).choices[other]), _OTHER_SENSE)


def _try_unless_confirmed(
    sheet: Sheet, what: Statement, how: Text, tables: dict[str, DataTable], **parts: Term
) -> None:
    if sheet.given("confirmed.readings"):
        conditions.warn_unless_confirmed(sheet, "readings", what, (), **parts)
    else:
        doubt = Statement(what.id, what.text + how)
        sheet.try_too(doubt, {}, "confirmed.readings", both_ways=False, in_full=False, tables=tables, **parts)
