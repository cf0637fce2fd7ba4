"""The plot and the load spectrum of a trace."""

from itertools import accumulate, pairwise

import numpy as np

from reportgen.calculation.motion_chart import AXIAL_FORCE, over_time
from reportgen.calculation.trace_classes import Array, LoadClass
from reportgen.library.loading import Samples
from reportgen.record.layout import Chart, Curve, Scale
from reportgen.text import Text

_SLICES = 250


def course(samples: Samples) -> Chart:
    time = samples.time - samples.time[0]
    speed = np.append(samples.start_speed, samples.end_speed[-1])
    title = Text("Verlauf des Messschriebs über der Zeit", "The trace over time")
    return over_time(title, _thinned(time, speed), samples.speed_unit, _thinned(time, samples.force))


def _thinned(time: Array, values: Array) -> Curve:
    """The lowest and the highest sample of each slice of time, so that no peak is lost."""
    cuts = np.unique([*np.searchsorted(time, np.linspace(0, time[-1], _SLICES, endpoint=False)), len(time)])
    kept = {0, len(time) - 1}
    for start, end in pairwise(cuts.tolist()):
        kept |= {start + int(values[start:end].argmin()), start + int(values[start:end].argmax())}
    at = sorted(kept)
    return Curve(label=Text.same(""), style="line", x=time[at].tolist(), y=values[at].tolist())


def spectrum(classes: list[LoadClass]) -> Chart:
    turning = [row for row in classes if row.speed]
    travel = [0.0, *accumulate(row.seconds * row.speed for row in turning)]
    shares = [100 * part / travel[-1] for part in travel]
    ends = [share for stretch in pairwise(shares) for share in stretch]
    levels = [row.force for row in turning for _ in range(2)]
    return Chart(
        kind="xy",
        title=Text("Lastkollektiv über den Umdrehungen", "Load spectrum versus revolutions"),
        x=Scale(label=Text("Anteil der Umdrehungen", "Share of the revolutions"), unit="%", low=0, high=100),
        y=AXIAL_FORCE,
        curves=[Curve(label=Text.same(""), style="area", x=ends, y=levels)],
    )
