"""Readings that stand still where a live sensor's would not: frozen, padded, or at the end of its range."""

import numpy as np
from numpy.typing import NDArray

_FEWEST = 8
# A live signal that changes as often as this one does elsewhere stands still so long with at most this chance.
_CHANCE = 1e-6


def stuck_rows(readings: NDArray[np.float64], least_share: float) -> slice | None:
    """The longest run of equal readings, if it makes up that share and a coarse resolution does not explain it."""
    edges = np.concatenate([[0], np.flatnonzero(np.diff(readings)) + 1, [len(readings)]])
    longest = int(np.diff(edges).argmax())
    start, stop = int(edges[longest]), int(edges[longest + 1])
    if stop - start < max(_FEWEST, least_share * len(readings)) or stop - start == len(readings):
        return None
    changing = (len(edges) - 2) / (len(readings) - (stop - start))
    return slice(start, stop) if len(edges) > 5 and (1 - changing) ** (stop - start) < _CHANCE else None


def is_noisy(readings: NDArray[np.float64]) -> bool:
    """Whether they were measured, and not calculated: apart from any plateau, they often turn from step to step."""
    steps = np.diff(readings)
    return bool((steps[1:] * steps[:-1] < 0).sum() > max(10, np.count_nonzero(steps) / 4))
