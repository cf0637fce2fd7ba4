"""A log of positions gives mean speeds. With few samples in a stroke, the top speed lies well above them."""

import numpy as np

from reportgen.library.generic import conditions
from reportgen.library.loading import Samples
from reportgen.sheet import Sheet, Statement
from reportgen.text import Text

_MEAN_ONLY = Statement(
    "trace.mean_speed_only",
    Text(
        "Der schnellste Hub hat so wenige Messpunkte, dass ihre Positionen nur eine mittlere Geschwindigkeit ergeben.",
        "The fastest stroke has so few samples that their positions give only a mean speed.",
    ),
)
_SPEEDS = (
    *("critical_speed", "critical_speed_second_opinion", "speed_limit"),
    *("sliding_speed", "motor_speed", "bearing_speed"),
)
# By the steps of a stroke: how far the top of a triangular profile lies above the fastest of them, at most.
_TOP_OVER_MEAN = {1: 2, 2: 2, 3: 1.2, 4: 4 / 3, 5: 1.12, 6: 1.2}


def doubt_mean_speeds(sheet: Sheet, samples: Samples) -> None:
    """After the checks. Uneven steps are corner points, between which the speed is meant to be constant."""
    if not (samples.from_position and (factor := _top_over_mean(samples))):
        return
    compared = {id: it for id in _SPEEDS if (it := sheet.ledger.checks.get(id)) and it.actual and it.limit}
    if near := tuple(
        id
        for id, it in compared.items()
        if sheet.holds(f"{factor} * n > limit", n=sheet[it.actual or ""], limit=sheet[it.limit or ""])
    ):
        conditions.warn_unless_confirmed(sheet, "readings", _MEAN_ONLY, near)


def _top_over_mean(samples: Samples) -> float | None:
    speed, steps = samples.start_speed, np.diff(samples.time)
    fastest = int(np.abs(speed).argmax())
    if steps.max() > 1.5 * steps.min() or speed[fastest] == 0:
        return None
    ends = np.concatenate([[-1], np.flatnonzero(speed * speed[fastest] <= 0), [len(speed)]])
    after = int(np.searchsorted(ends, fastest))
    stroke = np.abs(speed[ends[after - 1] + 1 : ends[after]])
    return None if (stroke > 0.95 * stroke.max()).sum() >= 3 else _TOP_OVER_MEAN.get(len(stroke))
