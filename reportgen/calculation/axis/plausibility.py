"""Inputs that are valid but unlikely. A slip in a unit, such as kN for N, can turn a failure into a pass."""

import math

from reportgen.formula.numbers import format_quantity
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Given
from reportgen.spec.keys import describe
from reportgen.text import LANGUAGES, Text

_UNUSUAL = Text(
    "Ungewöhnlicher Wert: `{key}` ist {value}. Zahl und Einheit prüfen.",
    "Unusual value: `{key}` is {value}. Check the number and the unit.",
)
_RATINGS = ("screw.dynamic_load_rating", "screw.static_load_rating")
# In N/mm². A rating above this, times the diameter squared, would tear a shaft of any steel.
_STRONGEST = 2000
_ROTOR = "drive.motor_inertia"
# In rad/s². No motor speeds up its own rotor so quickly, or so slowly, with its rated torque.
_QUICKEST, _SLOWEST = 2e6, 30
_MOST_WARNINGS = 10
_MILLI_TO_MEGA = 1e9


def warn_of_unusual_inputs(sheet: Sheet) -> None:
    given = [
        key for key, entry in sheet.axis.entries.items() if isinstance(entry, Given) and key in sheet.ledger.inputs
    ]
    for key in [key for key in given if _is_unusual(sheet, key)][:_MOST_WARNINGS]:
        value = sheet.input(key)
        sheet.advise(Statement(f"unusual.{key}", _UNUSUAL), key=key, value=value)
        if not sheet.is_sourced(key):
            number = sheet.number(value)
            meant = number * _MILLI_TO_MEGA if _may_mean_mega(sheet, key) else _meant(key, number, value.unit)
            other = Text(*(format_quantity(meant, value.unit, each) for each in LANGUAGES))
            sheet.ask_for_source(key, Given(meant, value.unit, ""), other)


def _is_unusual(sheet: Sheet, key: str) -> bool:
    value = sheet.input(key)
    usual = describe(key).plausible[value.unit]
    if sheet.decide(lambda number: number != 0 and abs(number) not in usual, value) or _may_mean_mega(sheet, key):
        return True
    if key == _ROTOR:
        torques = (
            sheet.input(each) for each in ("drive.rated_torque", "drive.curve.1.continuous") if sheet.given(each)
        )
        return any(
            sheet.holds(f"0 < J < M / {_QUICKEST} or J > M / {_SLOWEST}", J=value, M=torque) for torque in torques
        )
    diameter = "screw.nominal_diameter"
    is_rating = key in _RATINGS and sheet.given(diameter)
    return is_rating and sheet.holds(f"C > {_STRONGEST} * d**2", C=value, d=sheet.input(diameter))


def _may_mean_mega(sheet: Sheet, key: str) -> bool:
    entry = sheet.axis.entries[key]
    return isinstance(entry, Given) and "mN" in entry.written and entry.unit == "N" and 0 < abs(entry.value) <= 0.005


def _meant(key: str, number: float, unit: str) -> float:
    """The value with its prefix put right, if that is a usual one; else the nearest usual one."""
    usual = describe(key).plausible[unit]
    if key == _ROTOR and number in usual:
        return number * 1e4 if number < 1e-3 else number / 1e4  # kg·m² and kgcm², one for the other
    if (unit == "%" or key.endswith("_share")) and 100 * number in usual:
        return 100 * number  # a fraction typed with a per cent sign
    scaled = number * 1000 if abs(number) < usual.low else number / 1000
    # A life of a few hours is a real demand, as in a launcher.
    if abs(scaled) in usual and scaled in describe(key).bounds[unit] and key != "requirements.life":
        return scaled
    return math.copysign(min(max(abs(number), usual.low), usual.high), number)
