"""Figures in a table of sizes that no key takes, but that may limit a size: in a column, a remark or a footnote."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from reportgen.spec.tables.asides import figures_in, lines_around
from reportgen.spec.tables.columns import readings
from reportgen.spec.tables.grids import filled, is_blank
from reportgen.spec.tables.table import Table
from reportgen.spec.values import units
from reportgen.spec.values.numbers import DecimalMark

Role = Literal["ceiling", "floor", "preload", "dynamic", "static"]


@dataclass(frozen=True)
class Limit:
    """`words` name it. `dynamic` and `static` are a second load rating: in N, or as a share of the one that is read."""

    words: str
    role: Role
    value: float
    unit: str


_A_LIMIT = re.compile(r"(?i)max|perm|allow|zul|limit|grenz|höchst|up to|\bbis\b|≤|<|exceed|überschr|only|\bnur\b")
_OF_THE_NUT = re.compile(r"(?i)idle|drag|friction|tighten|leerlauf|reib|anzug|radial|weight|gewicht")
_A_PRELOAD = re.compile(r"(?i)preload|vorspann")
_A_FLOOR = re.compile(r"(?i)(?<![/a-z])t?min(?![-⁻^u])|mindest|lowest|tiefst|not below|nicht unter|at least|down to|≥")
_A_WAY = re.compile(r"(?i)stroke|hub\b|travel|thread.?length|gewindelänge")
_A_LENGTH = re.compile(r"(?i)length|länge")
_A_SPEED = re.compile(r"(?i)n(?![a-z])|n ?(max|zul|perm)|.*(speed(?! factor)|drehzahl(?!kennwert))")
_A_RATING = re.compile(r"(?i:rating|tragzahl|capacit)|(?<![A-Za-z°])C_?[0o]?(?:am?|dyn|stat)?(?![A-Za-z\d])")
_STATIC = re.compile(r"(?i:stat)|C_?[0o]")
_DYNAMIC = re.compile(r"(?i:dyn)|C_?(?:am?)?(?![A-Za-z\d_])")
_LOWERS = re.compile(r"(?i)reduc|reduz|derat|multipl|lower|less|minder|verringer|geringer|niedriger|fa[ck]tor|[×*] ?0")
_SHARE = re.compile(r"(?<![\d.,])(?:(0[.,]\d+)|(\d\d?) ?%)")
_BY = re.compile(r"(?i)(\bby|\bum|[-−]) ?\d+ ?%|% ?(less|lower|geringer|niedriger|weniger)")
_RANGE = re.compile(r"([-−–+]?\d+)\s*(?:°\s?[CF])?\s*(?:\.{2,}|…|to|bis|[-–~/])\s*\+?(\d+)\s*(°\s?[CF])")
# The first three limit a size whatever they are called.
_KINDS = (
    *(units.ROTARY_SPEED, units.LINEAR_SPEED, units.TEMPERATURE, units.LENGTH),
    *(units.FORCE, units.TORQUE, units.POWER, units.ACCELERATION, units.STRESS, units.MASS),
)


def notes_of(table: Table) -> list[str]:
    alone = [str(cells[0]) for _, row in table.raw if len(cells := filled(row)) == 1]
    # In a CSV, the commas of a sentence part it into cells.
    lines = [*lines_around(table.body.header, table.body.titles), *alone]
    return [re.sub(r"(?<=\d); (?=\d{3}\b)", ",", line) for line in lines]


def unread_cells(table: Table, line: int) -> Iterator[tuple[str, str]]:
    """Each heading, and the cell of this line as a sentence."""
    cells = next((cells for at, cells in table.raw if at == line), ())
    for other in table.others:
        for cell in (each for each in cells[other.index :][:1] if not is_blank(each)):
            name, unit = next(iter(readings(other.text)), ("", ""))
            unit = unit or other.unit or ("rpm" if _A_SPEED.match(name) and _A_LIMIT.search(name) else "")
            yield other.text, f"{name}: {cell if isinstance(cell, str) else f'{cell:.15g}'} {unit}"


def limits_in(texts: Iterable[tuple[str, str]], mark: DecimalMark | None) -> tuple[Limit, ...]:
    """Each text comes after the words that name it."""
    return tuple(
        Limit(words, *each) for words, text in texts for each in (*_figures(text, mark), *_shares_of_ratings(text))
    )


def _figures(text: str, mark: DecimalMark | None) -> Iterator[tuple[Role, float, str]]:
    text = re.sub(r"\.{2,}|…", " up to ", _RANGE.sub(r"min \1 \3, max \2 \3", text))
    for label, size, kind in figures_in(text, _KINDS, mark):
        if kind is units.TEMPERATURE:
            is_floor = bool(_A_FLOOR.search(label) and not _A_LIMIT.search(label))
            yield ("floor" if is_floor or size <= 0 else "ceiling"), size, kind.unit
        elif size <= 0:
            continue
        elif _A_FLOOR.search(label) and not _A_LIMIT.search(label):
            if kind is units.LENGTH and _A_WAY.search(label):
                yield "floor", size, kind.unit
        elif kind is units.FORCE and _A_RATING.search(label) and not _OF_THE_NUT.search(label):
            yield ("static" if _STATIC.search(label) else "dynamic"), size, kind.unit
        elif _is_a_ceiling(label, kind):
            is_preload = kind in (units.FORCE, units.TORQUE) and _A_PRELOAD.search(text)
            yield ("preload" if is_preload else "ceiling"), size, kind.unit


def _is_a_ceiling(label: str, kind: units.Dimension) -> bool:
    if kind is units.LENGTH:
        return bool(_A_WAY.search(label) or (_A_LENGTH.search(label) and _A_LIMIT.search(label)))
    return kind in _KINDS[:3] or bool(_A_LIMIT.search(label) and not _OF_THE_NUT.search(label))


def _shares_of_ratings(text: str) -> Iterator[tuple[Role, float, str]]:
    """As in `for stainless steel, reduce the load ratings by 30 %`."""
    if not (_A_RATING.search(text) and _LOWERS.search(text)):
        return
    named: dict[Role, object] = {"static": _STATIC.search(text), "dynamic": _DYNAMIC.search(text)}
    for factor, per_cent in _SHARE.findall(text):
        share = float(factor.replace(",", ".")) if factor else abs(bool(_BY.search(text)) - float(per_cent) / 100)
        yield from ((role, share, "1") for role, found in named.items() if found or not any(named.values()))
