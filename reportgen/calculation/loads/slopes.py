"""The acceleration in each time step of a trace: noise is damped, but no ramp that stands out from it."""

from functools import cached_property

import numpy as np

from reportgen.calculation.loads.classes import Array
from reportgen.calculation.loads.memory import once
from reportgen.library.generic import traces
from reportgen.library.loading import Samples
from reportgen.sheet import Sheet

BLOCK = 1 << 14  # steps at a time, so that the work stays in the cache and the memory small
# Two of a million normally distributed samples differ by up to about seven standard deviations.
_NOISE_BAND = 8
_NOISE_SAMPLES = 20_000


class Slopes:
    """In the speed's unit per second. A window that the spec gives spreads single jumps, but no ramp."""

    def __init__(self, sheet: Sheet, samples: Samples) -> None:
        self._samples, self.time, self.from_position = samples, samples.time, samples.from_position
        self.window = sheet.number(sheet.factor(traces.acceleration_window))
        self.doubts_jumps = not sheet.given("trace.acceleration_window")
        if samples.from_position:
            # A speed that comes from positions holds at the middle of its step.
            self.signal = (samples.time[:-1] + samples.time[1:]) / 2, samples.start_speed
        else:
            self.signal = samples.time, np.append(samples.start_speed, samples.end_speed[-1])

    def of_all_steps(self) -> Array:
        def blockwise() -> Array:
            slopes = np.empty(len(self.time) - 1)
            for start in range(0, len(slopes), BLOCK):
                slopes[start : start + BLOCK] = self._between(start, start + BLOCK)
            return slopes

        return once(self._samples, "slopes", (self.window,), blockwise)

    def _between(self, start: int, stop: int) -> Array:
        slopes = self._averaged(start, stop)
        for span in self._spans:
            self._raise_to_ramps(slopes, start, span)
        if self.window > traces.USUAL_WINDOW:
            self._raise_to_long_steps(slopes, start)
        return slopes

    def _speeds(self, start: int, stop: int) -> Array:
        at = slice(start, stop)
        return np.interp(self.time[at], *self.signal) if self.from_position else self.signal[1][at]

    def _averaged(self, first: int, stop: int) -> Array:
        """The median of a step's own slope and those over the windows behind and ahead, which blunts no corner."""
        time, at = self.time[first : stop + 1], self._speeds(first, stop + 1)
        start, end = time[:-1], time[1:]
        before = np.maximum(np.minimum(end - self.window, start), self.time[0])
        after = np.minimum(np.maximum(start + self.window, end), self.time[-1])
        low, high = np.searchsorted(self.signal[0], (before[0] - self.window, after[-1] + self.window))
        near = [values[max(low - 1, 0) : high + 1] for values in self.signal]

        def slope(since: Array, until: Array) -> Array:
            return (np.interp(until, near[0], near[1]) - np.interp(since, near[0], near[1])) / (until - since)

        behind = (at[1:] - np.interp(before, near[0], near[1])) / (end - before)
        ahead = (np.interp(after, near[0], near[1]) - at[:-1]) / (after - start)
        # At the ends of the trace a window keeps its length, and reaches inwards.
        reach = min(self.window, self.time[-1] - self.time[0])
        early, late = end < self.time[0] + reach, start > self.time[-1] - reach
        behind[early] = slope(before[early], before[early] + reach)
        ahead[late] = slope(after[late] - reach, after[late])
        own = np.diff(at) / (end - start)
        median: Array = np.minimum(np.maximum(own, np.minimum(behind, ahead)), np.maximum(behind, ahead))
        return median

    @cached_property
    def _spans(self) -> list[int]:
        """In samples: one, and longer ones up to a quarter of the window, over which a ramp outgrows more noise."""
        rate = (len(self.time) - 1) / (self.time[-1] - self.time[0])
        windows = [self.window, *(w for times in (1, 3, 10, 30) if (w := times * traces.USUAL_WINDOW) < self.window)]
        return sorted({1, *(max(int(window / 4 * rate), 1) for window in windows)})

    @cached_property
    def _noise(self) -> float:
        """By how much noise alone may part two samples, from how far moving samples lie off their neighbours' line."""
        time, speed = self.signal
        at = np.arange(1, len(time) - 1, len(time) // _NOISE_SAMPLES + 1)
        at = at[speed[at] != 0]
        share = (time[at] - time[at - 1]) / (time[at + 1] - time[at - 1])
        off = np.sort(np.abs(speed[at] - speed[at - 1] - share * (speed[at + 1] - speed[at - 1])))
        return _NOISE_BAND * float(off[int(0.6 * len(off))]) if len(off) else 0.0

    def _raise_to_ramps(self, slopes: Array, start: int, span: int) -> None:
        """A ramp is a change beyond the noise that goes on for two spans; a glitch or a held sample does not."""
        low = max(start - span, 0)
        speed = self._speeds(low, start + len(slopes) + span + 1)
        change = speed[span:] - speed[:-span]
        beyond = np.abs(change) > self._noise
        at = np.flatnonzero(beyond[span:] & beyond[:-span])
        at = at[change[at] * change[at + span] > 0]
        time = self.time[low:]
        behind, ahead = ((np.abs(change[i]) - self._noise) / (time[i + span] - time[i]) for i in (at, at + span))
        least = np.sign(change[at]) * np.minimum(behind, ahead)
        for step in (at + span + low - start - 1, at + span + low - start):
            inside = (step >= 0) & (step < len(slopes))
            step, ramp = step[inside], least[inside]
            slopes[step] = np.where(np.abs(ramp) > np.abs(slopes[step]), ramp, slopes[step])

    def _raise_to_long_steps(self, slopes: Array, start: int) -> None:
        """A step as long as the usual window is a ramp by itself, as between the corner points of a cycle."""
        stop = start + len(slopes) + 1
        change, seconds = np.diff(self._speeds(start, stop)), np.diff(self.time[start:stop])
        # What seems to be noise of half the top speed is the corners themselves.
        noise = self._noise if self._noise < self._top / 2 else 0.0
        ramp = (np.abs(change) - noise) / seconds
        steeper = (seconds > 0.999 * traces.USUAL_WINDOW) & (ramp > np.abs(slopes))
        slopes[steeper] = (np.sign(change) * ramp)[steeper]

    @cached_property
    def _top(self) -> float:
        return float(np.abs(self.signal[1]).max())

    def jumps(self, slopes: Array, start: int) -> Array | None:
        """`slopes`, with the full slope of single steps that are neither noise nor glitch; None if there are none."""
        if not self.doubts_jumps:
            return None
        low = max(start - 1, 0)
        around = np.diff(self._speeds(low, start + len(slopes) + 2))
        around = np.pad(around, (1 - (start - low), 1))
        change, seconds = around[1 : len(slopes) + 1], np.diff(self.time[start : start + len(slopes) + 1])
        at = np.flatnonzero(np.abs(change) - self._noise > 1.05 * np.abs(slopes) * seconds)
        way = np.sign(change[at])
        undone = np.maximum(np.maximum(-way * around[at], -way * around[at + 2]), 0)
        full = (np.abs(change[at]) - self._noise - undone) / seconds[at]
        steeper = full > 1.05 * np.abs(slopes[at])
        if not steeper.any():
            return None
        raised = slopes.copy()
        raised[at[steeper]] = (way * full)[steeper]
        return raised
