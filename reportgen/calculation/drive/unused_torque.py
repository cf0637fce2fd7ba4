"""A motor's torque that a trace logs beside its force. The checks take the calculated one, which it may belie."""

import numpy as np

from reportgen.calculation.loads.sensor import with_column
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import WITNESS_TORQUE
from reportgen.text import Text

_KEY = "trace.columns.torque"
_SETTLE = Text(
    " Damit sie gilt, unter `trace.columns` sowohl `torque` als auch `force` nennen; sonst dort `torque: none`.",
    " To make it count, name both `torque` and `force` under `trace.columns`; if not, write `torque: none` there.",
)
_HIGHER = Text(
    "Eine nicht verwendete Spalte des Messschriebs ergibt ein Motormoment von {torque}; zulässig ist {limit}.",
    "A column of the trace that was not used gives a motor torque of {torque}, where {limit} is permitted.",
)
_FAR_ABOVE = Text(
    "Eine nicht verwendete Spalte des Messschriebs ergibt ein Motormoment von {torque}; berechnet sind {calculated}.",
    "A column of the trace that was not used gives a motor torque of {torque}, where {calculated} is calculated.",
)
_UNKNOWN = Text(
    "Eine nicht verwendete Spalte des Messschriebs zeigt Moment oder Strom, lässt sich aber nicht in N·m lesen.",
    "A column of the trace that was not used holds torque or current, but cannot be read in N·m.",
)
_MORE_FORCE = Statement(
    "trace.force_from_unused_torque",
    Text(
        "Das aufgezeichnete Effektivmoment {logged} ist weit höher, als die Kraft erklärt; zur Probe ist die Last "
        "entsprechend erhöht.",
        "The logged RMS torque of {logged} is far higher than the force explains; the load is tried raised to "
        "match it.",
    ),
)
_FROM_TRACE = Text("aus dem Messschrieb", "from the trace")
_NAMES = {
    "peak": Text("Aufgezeichnetes Spitzenmoment", "Logged peak torque"),
    "rms": Text("Aufgezeichnetes Effektivmoment", "Logged RMS torque"),
}


def doubt_unused_torque(sheet: Sheet, peak: Term, rms: Term) -> None:
    """After the motor's checks. It stays quiet where the logged torque keeps their limits too."""
    table = sheet.axis.tables["trace"]
    logged, time = np.abs(table.columns[WITNESS_TORQUE]), table.columns["time"]
    scale = _in_newton_metres(sheet, table.units[WITNESS_TORQUE])
    highest = mean = float(logged.max(initial=0))
    if len(logged) == len(time):
        mean = float(np.sqrt(np.average((logged[:-1] ** 2 + logged[1:] ** 2) / 2, weights=np.diff(time))))
    torques = {} if scale is None else _write(sheet, peak=highest * scale, rms=mean * scale)
    if torques:
        _try_the_force_it_implies(sheet, torques["peak"], torques["rms"], rms)
        _doubt_the_journal(sheet, torques["peak"], peak)
    of_peak = [_limit_of(sheet, "motor_peak_torque"), sheet.input("drive.coupling_torque")]
    for name, limits, targets in (
        ("peak", of_peak, (peak, "motor_peak_torque")),
        ("rms", [_limit_of(sheet, "motor_rated_torque")], (rms, "motor_temperature", "motor_standstill")),
    ):
        id = f"trace.unused_{name}_torque"
        if not (known := [limit for limit in limits if limit and limit.known]):
            continue
        if not torques:
            sheet.warn(Statement(id, _UNKNOWN + _SETTLE), targets, _KEY)
            continue
        torque = torques[name]
        if exceeded := [limit for limit in known if sheet.holds("M > limit", M=torque, limit=limit)]:
            sheet.warn(Statement(id, _HIGHER + _SETTLE), targets, _KEY, torque=torque, limit=exceeded[0])


def _write(sheet: Sheet, **torques: float) -> dict[str, Term]:
    return {
        name: sheet.read(
            f"trace.unused_{name}_torque",
            value,
            unit="N·m",
            symbol=f"M_log_{name}",
            name=_NAMES[name],
            note=_FROM_TRACE,
        )
        for name, value in torques.items()
    }


def _doubt_the_journal(sheet: Sheet, logged: Term, calculated: Term) -> None:
    if sheet.axis.has("journal") and sheet.holds("M > 1.5 * M_calc", M=logged, M_calc=calculated):
        what = Statement("trace.unused_torque_on_journal", _FAR_ABOVE + _SETTLE)
        sheet.warn(what, ("journal_stress",), _KEY, torque=logged, calculated=calculated)


def _try_the_force_it_implies(sheet: Sheet, logged_peak: Term, logged_rms: Term, rms: Term) -> None:
    """The force may be in another unit than its heading says, or its channel dead."""
    loads = [term for way in "AB" if (term := sheet.get(f"drive.load_torque.{way}")) and term.known]
    if loads and sheet.holds("M > 3 * rms", M=logged_rms, rms=rms) and (load := max(map(sheet.number, loads))) > 0:
        ratio = sheet.number(sheet.input("drive.ratio")) if sheet.given("drive.ratio") else 1
        force = sheet.axis.tables["trace"].columns["force"] * (ratio * sheet.number(logged_peak) / load)
        sheet.try_too(_MORE_FORCE, {}, _KEY, tables=with_column(sheet, "force", force), logged=logged_rms)


def _limit_of(sheet: Sheet, id: str) -> Term | None:
    check = sheet.ledger.checks.get(id)
    return sheet.get(check.limit) if check and check.limit else None


def _in_newton_metres(sheet: Sheet, unit: str) -> float | None:
    if unit not in ("%", "A"):
        return 1.0 if unit else None
    constant = sheet.input("drive.rated_torque" if unit == "%" else "drive.torque_constant")
    return sheet.number(constant) / (100 if unit == "%" else 1) if constant.known else None
