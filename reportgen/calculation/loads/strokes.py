"""The strokes of a cycle, from one reversal to the next, and whether short ones matter."""

from collections.abc import Iterable
from functools import partial
from itertools import groupby
from math import fsum

from reportgen.library.loading import Loading
from reportgen.sheet import Sheet, Term
from reportgen.sheet.terms import joint_gap

# A ball takes about so many turns of the screw to go round its circuit.
SHORT = 3


def has_many_short_strokes(sheet: Sheet, loading: Loading, lead: Term) -> bool:
    if samples := loading.samples:
        from reportgen.calculation.loads.recording import longest_of_a_third

        return sheet.decide(partial(_in_a_trace, longest_of_a_third(samples), samples.speed_unit), lead)
    cycle, terms = (
        sheet.get("duty.cycle_time"),
        [it for each in loading.phases for it in (each.share, each.speed, each.force)],
    )
    if not cycle or joint_gap([cycle, *terms]):
        return False
    return sheet.decide(partial(_in_phases, tuple(each.goes_back for each in loading.phases)), cycle, *terms)


def _in_a_trace(stroke: float, speed_unit: str, lead: float) -> bool:
    return stroke / (lead if speed_unit == "mm/s" else 60) < SHORT * (1 - 1e-9)


def _in_phases(is_back: tuple[bool, ...], cycle: float, *numbers: float) -> bool:
    """The numbers are each phase's share, speed and force in turn."""
    forces = numbers[2::3]
    turns = (share / 100 * cycle * speed / 60 for share, speed in zip(numbers[::3], numbers[1::3], strict=True))
    ways = is_back if any(is_back) else [force < 0 for force in forces]
    moving = [each for each in zip(ways, turns, forces, strict=True) if each[1]]
    runs = [list(phases) for _, phases in groupby(moving, key=lambda each: each[0])]
    strokes = [
        (fsum(way for _, way, _ in each), fsum(way * abs(force) ** 3 for _, way, force in each)) for each in runs
    ]
    if any(is_back):
        return _short_ones_matter(strokes)
    # Where no speed has a sign, a force that turns round may only brake. But not again and again within three turns.
    return len(strokes) > 2 and all(way < SHORT for way, _ in strokes)


def _short_ones_matter(strokes: Iterable[tuple[float, float]]) -> bool:
    """Each stroke has its turns and its damage. The short ones matter if they make up a third of either."""
    every = list(strokes)
    short = [each for each in every if each[0] < SHORT * (1 - 1e-9)]
    return any(3 * fsum(each[at] for each in short) > fsum(each[at] for each in every) for at in (0, 1))
