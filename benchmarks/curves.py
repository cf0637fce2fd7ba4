"""Evaluating a travel curve of a million points, against reading it."""

import statistics
import time
from pathlib import Path

import numpy as np

import reportgen
from benchmarks.timing import Ratio

_POINTS = 1_000_000
_ROUNDS = 5
_SPEC = """\
screw: {type: ball, nominal_diameter: 32 mm, lead: 10 mm, accuracy_class: P3}
acceptance: {useful_travel: 900 mm, travel: curve.csv}
"""


def _write_curve(file: Path) -> None:
    """Unevenly spaced, so that no window has a fixed number of points."""
    rng = np.random.default_rng(0)
    x = rng.uniform(0.5, 1.5, _POINTS).cumsum()
    x = (x - x[0]) * 900 / (x[-1] - x[0])
    y = x / 75 + 3 * np.cos(x / 70) + np.sin(2 * np.pi * x / 10) + rng.normal(0, 0.05, _POINTS)
    header = "position [mm],deviation [um]"
    np.savetxt(file, np.column_stack([x, y]), fmt=("%.5f", "%.3f"), delimiter=",", header=header, comments="")


def measure(folder: Path) -> list[Ratio]:
    spec = folder / "curve.yaml"
    spec.write_text(_SPEC, encoding="utf-8")
    _write_curve(folder / "curve.csv")
    reading, evaluating = [], []
    for _ in range(_ROUNDS):
        start = time.process_time()
        axis = reportgen.load(spec)
        read = time.process_time()
        record = reportgen.evaluate(axis)
        reading.append(read - start)
        evaluating.append(time.process_time() - read)
        if record.verdict != "pass":
            raise RuntimeError("the curve was not evaluated in full")
    name = "travel curve of 1,000,000 points, evaluating : reading"
    return [Ratio(name, statistics.median(evaluating), statistics.median(reading), 2)]
