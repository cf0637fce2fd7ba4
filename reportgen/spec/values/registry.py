"""Composed units, through a small pint registry of our own: in pint's default one `Nm` is a yarn count."""

import re
from functools import cache, lru_cache
from typing import Any

from reportgen.spec.values.numbers import tidy

_DEFINITIONS = """
m = [length]
s = [time]
kg = [mass]
rev = [turn]
um = 1e-6 * m
mm = 1e-3 * m
cm = 1e-2 * m
km = 1e3 * m
inch = 25.4 * mm
ft = 12 * inch
mi = 5280 * ft
ms = 1e-3 * s
min = 60 * s
h = 60 * min
g = 1e-3 * kg
lb = 0.45359237 * kg
rad = rev / 6.283185307179586
deg = rev / 360
N = kg * m / s ** 2
daN = 10 * N
kN = 1e3 * N
MN = 1e6 * N
kgf = 9.80665 * N
lbf = 0.45359237 * kgf
kip = 1e3 * lbf
ozf = lbf / 16
Nm = N * m
Pa = N / m ** 2
kPa = 1e3 * Pa
bar = 1e5 * Pa
W = N * m / s
""".strip().splitlines()
_NAMES = {line.split()[0]: line.split()[0] for line in _DEFINITIONS}
_NAMES |= {"in": "inch", "U": "rev", "sec": "s", "kp": "kgf", "°": "deg", "μm": "um", "miles": "mi"}
_FACTOR = re.compile(r"([^\W\d_]+|°)(?:\^?(-?[1-4]))?")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(_DEFINITIONS)


def _powers(unit: str) -> list[tuple[str, int]] | None:
    """The unit's factors. pint's own parser is kept away from users' text: it evaluates numbers in it."""
    powers = []
    for index, part in enumerate(tidy(unit).replace("**", "^").split("/")):
        if index == 0 and part.strip() in ("", "1"):
            continue
        for factor in re.split(r"[ *·⋅]+|-(?=[^\W\d])", part.strip(" ()")):
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in _NAMES:
                return None
            powers.append((_NAMES[match[1]], int(match[2] or 1) * (-1 if index else 1)))
    # ms⁻¹ is metres per second to whoever writes it, and never turns per millisecond.
    if len(powers) == 1 and powers[0][0] == "ms" and powers[0][1] < 0 and "/" not in unit:
        return [("m", 1), ("s", powers[0][1])]
    return powers if 0 < len(powers) <= 6 else None


@lru_cache(maxsize=1024)
def factor_between(unit: str, target: str) -> float | None:
    """How many `target` make one `unit`; None if either is unknown or they measure different things."""
    have, want = _powers(unit), _powers(target)
    if have is None or want is None:
        return None
    ratio = _registry().Quantity(1.0)
    for name, power in have + [(name, -power) for name, power in want]:
        ratio *= _registry().Unit(name) ** power
    return float(ratio.to_root_units().magnitude) if ratio.dimensionless else None
