"""The lines in a grid of variants along which a check turns from passing to failing."""

from collections.abc import Iterator, Sequence
from itertools import product

from reportgen.record.verdict import Finding

Point = tuple[float, float]
_Index = tuple[int, int]
# Two neighbours in the grid, of which one fails.
_Crossing = tuple[_Index, _Index]


def contours(xs: Sequence[float], ys: Sequence[float], grid: Sequence[Sequence[Finding | None]]) -> list[list[Point]]:
    """By marching squares. `grid[i][j]` lies at `xs[i]`, `ys[j]`; a square with an unevaluated corner has no line."""
    failing = [[{"fail": True, "pass": False}.get(each.status) if each else None for each in row] for row in grid]
    links: dict[_Crossing, list[_Crossing]] = {}
    for i, j in product(range(len(xs) - 1), range(len(ys) - 1)):
        if {*failing[i][j : j + 2], *failing[i + 1][j : j + 2]} == {True, False}:
            a, b, c, d = (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)
            sides = ((a, b), (b, c), (d, c), (a, d))
            crossed = [(p, q) for p, q in sides if failing[p[0]][p[1]] != failing[q[0]][q[1]]]
            for one, other in zip(crossed[::2], crossed[1::2], strict=True):
                links.setdefault(one, []).append(other)
                links.setdefault(other, []).append(one)

    def point(crossing: _Crossing) -> Point:
        (i, j), (k, m) = crossing
        start, end = (each.utilisation if each else None for each in (grid[i][j], grid[k][m]))
        share = 0.5 if start is None or end is None else (1 - start) / (end - start)
        return xs[i] + share * (xs[k] - xs[i]), ys[j] + share * (ys[m] - ys[j])

    return [[point(crossing) for crossing in chain] for chain in _chains(links)]


def _chains(links: dict[_Crossing, list[_Crossing]]) -> Iterator[list[_Crossing]]:
    # Open lines are walked from an end; what is left after them are loops.
    for start in sorted(links, key=lambda crossing: len(links[crossing])):
        chain = [start]
        while links[chain[-1]]:
            following = links[chain[-1]].pop()
            links[following].remove(chain[-1])
            chain.append(following)
        if len(chain) > 1:
            yield chain
