"""Kinds of quantity and the everyday spellings of their units. Rarer ones go to pint, which is slow to start."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from reportgen.spec.values.numbers import tidy
from reportgen.text import Text

Conversion = Callable[[float], float]

_GRAVITY = 9.80665
_POUND = 0.45359237
_LBF = _POUND * _GRAVITY


@lru_cache(maxsize=1024)
def squeezed(unit: str) -> str:
    """One spelling for `N·m`, `N m` and `N-m`, for `mm²`, `mm^2` and `mm2`, and for `µm`, its capitals and `um`."""
    return re.sub(r"[ ^*·⋅∙•×・‧]|\.(?!\d)|-(?=[^\W\d])", "", tidy(unit).replace("μ", "u").replace("Μ", "u"))


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity, held in `unit`. `targets` are that unit in the registry's terms."""

    name: Text
    unit: str
    targets: tuple[str, ...]
    factors: Mapping[str, float]  # spellings of one unit, parted by spaces
    special: Mapping[str, Conversion] = field(default_factory=dict)
    bare: float | None = None  # the factor for a number with no unit, where that is allowed

    @cached_property
    def _spellings(self) -> dict[str, Conversion]:
        rules = {names: float(factor).__mul__ for names, factor in self.factors.items()} | dict(self.special)
        exact = {squeezed(name): rule for names, rule in rules.items() for name in names.split()}
        any_case: dict[str, set[Conversion]] = {}
        for name, rule in exact.items():
            any_case.setdefault(name.casefold(), set()).add(rule)
        # mN and MN differ by their case alone, so neither is found by "mn".
        return {name: found.pop() for name, found in any_case.items() if len(found) == 1} | exact

    def everyday(self, unit: str) -> Conversion | None:
        plain = squeezed(unit)
        return self._spellings.get(plain) or self._spellings.get(plain.casefold())

    def composed(self, unit: str) -> Conversion | None:
        from reportgen.spec.values.registry import factor_between

        factors = (factor_between(unit, target) for target in self.targets)
        return next((factor.__mul__ for factor in factors if factor is not None), None)


_LENGTHS = {"mm": 1, "cm": 10, "dm": 100, "m": 1e3, "km": 1e6, "µm micron microns": 1e-3, "ft": 304.8}
_LENGTHS |= {'in inch inches Zoll "': 25.4}


def _lengths(millimetres: float) -> dict[str, float]:
    return {names: factor / millimetres for names, factor in _LENGTHS.items()}


def _times(seconds: float) -> dict[str, float]:
    spellings = {"s sec secs sek second seconds Sekunde Sekunden": 1, "ms msec": 1e-3, "µs µsec": 1e-6, "ns nsec": 1e-9}
    spellings |= {"min minute minutes Minuten": 60, "h hr hrs hour hours Std Stunde Stunden": 3600}
    return {names: factor / seconds for names, factor in spellings.items()}


def _per_inch(threads: float) -> float:
    return 25.4 / threads if threads else 0.0


LENGTH = Dimension(Text("eine Länge", "a length"), "mm", ("mm",), _lengths(1))
LEAD = Dimension(
    LENGTH.name,
    "mm",
    ("mm", "mm/rev"),
    _lengths(1) | {"mm/U mm/rev mm/Umdr mm/r mm/turn mm/revolution": 1, "in/rev in/r inch/rev in/turn": 25.4},
    {"TPI Gg/Zoll": _per_inch},
)
DEVIATION = Dimension(LENGTH.name, "µm", ("um",), _lengths(1e-3))
DISTANCE = Dimension(Text("eine Strecke", "a distance"), "km", ("km",), _lengths(1e6))
AREA = Dimension(Text("eine Fläche", "an area"), "mm²", ("mm**2",), {"mm² qmm": 1, "cm²": 100, "in²": 645.16})
FORCE = Dimension(
    Text("eine Kraft", "a force"),
    "N",
    ("N",),
    {"N Newton": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "mN": 1e-3, "kgf kp": _GRAVITY, "lbf lb lbs": _LBF}
    | {"kip kips": 1e3 * _LBF, "tf": 1e3 * _GRAVITY, "ozf": _LBF / 16},
)
TORQUE = Dimension(
    Text("ein Drehmoment", "a torque"),
    "N·m",
    ("N*m",),
    {
        "N·m": 1,
        "N·cm cN·m": 0.01,
        "N·mm mN·m": 1e-3,
        "daN·m": 10,
        "kN·m": 1e3,
        "MN·m": 1e6,
        "kgf·m kp·m kg·m": _GRAVITY,
        "kgf·cm kp·cm kg·cm": _GRAVITY / 100,
        "kgf·mm kg·mm": _GRAVITY / 1e3,
        "gf·cm g·cm": _GRAVITY / 1e5,
        "oz-in in-oz ozf-in in-ozf oz-inch": _LBF / 16 * 0.0254,
        "lb-in lbs-in lb-inch in-lb in-lbs lbf-in in-lbf": _LBF * 0.0254,
        "lb-ft lbs-ft ft-lb ft-lbs lbf-ft ft-lbf": _LBF * 0.3048,
    },
)
STRESS = Dimension(
    Text("eine Spannung", "a stress"),
    "N/mm²",
    ("N/mm**2",),
    {"N/mm² MPa": 1, "GPa kN/mm²": 1e3, "psi": _LBF / 645.16, "ksi": _LBF / 0.64516}
    | {"kgf/mm² kg/mm² kp/mm²": _GRAVITY, "kgf/cm² kg/cm² kp/cm²": _GRAVITY / 100, "lb/in² lbf/in²": _LBF / 645.16},
)
STIFFNESS = Dimension(
    Text("eine Steifigkeit", "a stiffness"),
    "N/µm",
    ("N/um",),
    {"N/µm kN/mm": 1, "daN/µm": 10, "kN/µm": 1e3, "N/mm": 1e-3, "kgf/µm kg/µm kp/µm": _GRAVITY}
    | {"kgf/mm kg/mm": _GRAVITY / 1e3, "lb/in lbs/in lbf/in lb/inch": _LBF / 25400, "lb/µin lbf/µin": _LBF / 0.0254},
)
ROTARY_SPEED = Dimension(
    Text("eine Drehzahl", "a rotary speed"),
    "1/min",
    ("1/min", "rev/min"),
    {
        "1/min /min min⁻¹ 1min⁻¹ rpm U/min Upm Umdr/min r/min rev/min tr/min r/mn": 1,
        "1/s /s s⁻¹ rps U/s rev/s r/s rev/sec": 60,
        "rad/s": 30 / math.pi,
    },
)
LINEAR_SPEED = Dimension(
    Text("eine Geschwindigkeit", "a linear speed"),
    "mm/s",
    ("mm/s",),
    {
        "mm/s mm/sec": 1,
        "m/s m/sec": 1e3,
        "m/min": 1e3 / 60,
        "mm/min": 1 / 60,
        "in/s in/sec ips": 25.4,
        "in/min ipm": 25.4 / 60,
    },
)
SPEED_FACTOR = Dimension(
    Text("ein Drehzahlkennwert", "a speed factor"), "mm/min", ("mm/min",), {"mm/min mm·min⁻¹ mm·rpm": 1}, bare=1
)
ACCELERATION = Dimension(
    Text("eine Beschleunigung", "an acceleration"),
    "mm/s²",
    ("mm/s**2",),
    {"mm/s²": 1, "m/s² m/sec²": 1e3, "in/s² in/sec²": 25.4, "g": _GRAVITY * 1e3},
)
TIME = Dimension(Text("eine Zeit", "a time"), "s", ("s",), _times(1))
HOURS = Dimension(TIME.name, "h", ("h",), _times(3600))
MASS = Dimension(Text("eine Masse", "a mass"), "kg", ("kg",), {"kg": 1, "g": 1e-3, "t": 1e3, "lb lbs": _POUND})
INERTIA = Dimension(
    Text("ein Massenträgheitsmoment", "a moment of inertia"),
    "kg·m²",
    ("kg*m**2",),
    {
        "kg·m²": 1,
        "kg·cm²": 1e-4,
        "kg·mm²": 1e-6,
        "g·cm²": 1e-7,
        "kgf·m·s² kg·m·s² kgf·m·sec² kg·m·sec²": _GRAVITY,
        "kgf·cm·s² kg·cm·s² kgf·cm·sec² kg·cm·sec²": _GRAVITY / 100,
        "gf·cm·s² g·cm·s² gf·cm·sec² g·cm·sec²": _GRAVITY / 1e5,
        "N·m·s²": 1,
        "lb-ft²": _POUND * 0.3048**2,
        "lb-ft-s² lb-ft-sec² slug-ft²": _LBF * 0.3048,
        "lb-in²": _POUND * 0.0254**2,
        "oz-in²": _POUND / 16 * 0.0254**2,
        "lb-in-s² lb-in-sec² in-lb-s² in-lb-sec² lbf-in-s²": _LBF * 0.0254,
        "oz-in-s² oz-in-sec²": _LBF / 16 * 0.0254,
    },
)
TEMPERATURE_RISE = Dimension(
    Text("eine Temperaturdifferenz", "a temperature difference"),
    "K",
    (),
    {"K Kelvin °K °C C degC": 1, "°F degF": 5 / 9},
)
TEMPERATURE = Dimension(
    Text("eine Temperatur", "a temperature"),
    "°C",
    (),
    {"°C C degC": 1},
    {"K Kelvin": lambda kelvin: kelvin - 273.15, "°F degF": lambda fahrenheit: (fahrenheit - 32) / 1.8},
)
EXPANSION = Dimension(
    Text("eine Wärmedehnzahl", "a coefficient of expansion"),
    "1/K",
    (),
    {"1/K /K 1/°C": 1, "µm/(m·K) µm/m/K µm/m/°C ppm/K ppm/°C": 1e-6, "1/°F": 1.8, "µin/in/°F ppm/°F": 1.8e-6},
)
ANGLE = Dimension(
    Text("ein Winkel", "an angle"),
    "°",
    (),
    {
        "° deg degree degrees Grad": 1,
        "rad": 180 / math.pi,
        "mrad": 0.18 / math.pi,
        "µrad urad": 1.8e-4 / math.pi,
        "arcmin": 1 / 60,
        "arcsec": 1 / 3600,
    },
)
FREQUENCY = Dimension(Text("eine Frequenz", "a frequency"), "Hz", (), {"Hz": 1, "kHz": 1e3})
VISCOSITY = Dimension(Text("eine Viskosität", "a viscosity"), "mm²/s", ("mm**2/s",), {"mm²/s cSt": 1})
PERCENT = Dimension(Text("ein Anteil", "a share"), "%", (), {"% percent Prozent": 1}, bare=100)
FRACTION = Dimension(PERCENT.name, "1", (), {"% percent Prozent": 0.01}, bare=1)
NUMBER = Dimension(Text("eine Zahl ohne Einheit", "a number with no unit"), "1", (), {}, bare=1)
RATIO = Dimension(NUMBER.name, "1", (), {":1": 1}, bare=1)
REVOLUTIONS = Dimension(
    Text("eine Zahl von Umdrehungen", "a number of revolutions"),
    "1",
    (),
    {"rev revs revolution revolutions turns U Umdr Umdrehung Umdrehungen": 1},
)
STIFFNESS_FACTOR = Dimension(NUMBER.name, "N^(2/3)/µm", (), {"N^(2/3)/µm N^2/3/µm": 1}, bare=1)
POWER = Dimension(Text("eine Leistung", "a power"), "W", ("W",), {"W": 1, "kW": 1e3})
CURRENT = Dimension(Text("ein Strom", "a current"), "A", (), {"A Arms Aeff Amp Amps Ampere": 1, "mA": 1e-3})
TORQUE_CONSTANT = Dimension(
    Text("eine Drehmomentkonstante", "a torque constant"),
    "N·m/A",
    (),
    {
        " ".join(f"{name}/{amps}" for name in names.split() for amps in ("A", "Arms", "Aeff", "A(rms)", "Amp")): factor
        for names, factor in TORQUE.factors.items()
    },
)

# Where two share a unit or a spelling, the first is the one that a message names.
DIMENSIONS = (
    *(LENGTH, MASS, FORCE, TORQUE, TIME, ROTARY_SPEED, LINEAR_SPEED, ACCELERATION, AREA, STRESS, STIFFNESS, INERTIA),
    *(TEMPERATURE, ANGLE, VISCOSITY, PERCENT, REVOLUTIONS, POWER, LEAD, DEVIATION, DISTANCE, HOURS, SPEED_FACTOR),
    *(TEMPERATURE_RISE, FRACTION, NUMBER, RATIO, STIFFNESS_FACTOR, CURRENT, TORQUE_CONSTANT, EXPANSION),
)


@lru_cache(maxsize=1024)
def dimension_of(unit: str) -> Dimension | None:
    """The kind of quantity that an everyday unit measures."""
    return next((dimension for dimension in DIMENSIONS if dimension.everyday(unit)), None)


def is_same_unit(first: str, second: str) -> bool:
    pairs = ((dimension.everyday(first), dimension.everyday(second)) for dimension in DIMENSIONS)
    return first == second or any(one is other is not None for one, other in pairs)
