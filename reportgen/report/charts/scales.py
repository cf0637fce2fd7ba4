"""Linear and logarithmic scales that end on round numbers."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.formula.numbers import format_number
from reportgen.record.json_form import rounded
from reportgen.record.layout import Scale

_SLACK = 1e-9
# Beyond this, differences overflow or vanish.
_LARGEST, _SMALLEST = 1e300, 1e-300


@dataclass(frozen=True)
class Ruler:
    """`ticks` bear numbers, and `minor` ticks only a grid line."""

    low: float
    high: float
    ticks: tuple[float, ...]
    minor: tuple[float, ...] = ()
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """0 at the low end and 1 at the high end. What a logarithmic scale cannot show lies far below it."""
        if self.logarithmic:
            low = math.log10(self.low)
            return (math.log10(max(value, _SMALLEST)) - low) / (math.log10(self.high) - low)
        return max(-1e9, min(1e9, (value - self.low) / (self.high - self.low)))

    def labels(self, language: str) -> list[str]:
        """On a linear scale, all but zero have the same decimals."""
        labels = [format_number(tick, language, exact=True) for tick in self.ticks]
        if self.logarithmic or any("·" in label for label in labels):
            return [label.removeprefix("1\u202f·\u202f") if self.logarithmic else label for label in labels]
        point = "." if language == "en" else ","
        parts = [label.partition(point) for label in labels]
        decimals = max((len(fraction) for _, _, fraction in parts), default=0)
        return [
            whole + point + fraction.ljust(decimals, "0") if decimals and tick else whole
            for tick, (whole, _, fraction) in zip(self.ticks, parts, strict=True)
        ]


def _linear(low: float, high: float, intervals: int, keep_low: bool, keep_high: bool) -> Ruler:
    if high - low <= max(abs(high) * 1e-8, _SMALLEST):
        low, high = (low - abs(low) / 10, low + abs(low) / 10) if abs(low) > 1e-290 else (0.0, 1.0)
    power = 10.0 ** math.floor(math.log10((high - low) / intervals))
    step = next(power * each for each in (1, 2, 2.5, 5, 10) if (high - low) / (power * each) <= intervals + _SLACK)
    first = math.ceil(low / step - _SLACK) if keep_low else math.floor(low / step + _SLACK)
    last = math.floor(high / step + _SLACK) if keep_high else math.ceil(high / step - _SLACK)
    ticks = tuple(rounded(i * step) for i in range(first, last + 1))
    return Ruler(low if keep_low else ticks[0], high if keep_high else ticks[-1], ticks)


def _logarithmic(low: float, high: float, intervals: int) -> Ruler:
    decades = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    ends = (1, 2, 5) if len(decades) <= 9 else (1,)
    rounds = [float(f"{each}e{power}") for power in decades for each in ends]
    start = max(each for each in rounds if each <= low * (1 + _SLACK))
    stop = min(each for each in rounds if each >= high * (1 - _SLACK) and each > start)
    ticks = [each for each in rounds if start <= each <= stop]
    if len(ticks) > intervals * 1.6 + 1:
        powers = [tick for tick in ticks if f"{tick:e}".startswith("1")]
        ticks = powers[:: math.ceil(len(powers) / (intervals + 2))] if len(powers) > 1 else [start, stop]
    fine = [float(f"{each}e{power}") for power in decades for each in range(1, 10)] if len(ends) > 1 else []
    return Ruler(start, stop, tuple(ticks), tuple(each for each in fine if start < each < stop), True)


def ruler(scale: Scale | None, data: Iterable[float], intervals: int, *, upright: bool = False) -> Ruler:
    """About `intervals` steps over `data`. An `upright` linear scale shows zero, and leaves room beyond the data."""
    logarithmic = bool(scale and scale.logarithmic)
    numbers = [each for each in data if abs(each) < _LARGEST and (each > _SMALLEST or not logarithmic)]
    low, high = (min(numbers), max(numbers)) if numbers else (float(logarithmic), 1.0)
    if not logarithmic:
        if upright:
            low, high = min(low * 1.03, 0.0), max(high * 1.03, 0.0)
        elif 0 < low < high / 4:
            low = 0.0
    given_low, given_high = (scale.low, scale.high) if scale else (None, None)
    low = low if given_low is None or (logarithmic and given_low <= 0) else given_low
    high = max(low, high if given_high is None else given_high)
    if logarithmic:
        return _logarithmic(low, high, intervals)
    return _linear(low, high, intervals, given_low is not None, given_high is not None)
