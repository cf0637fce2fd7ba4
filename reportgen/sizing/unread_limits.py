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

Role = Literal["ceiling", "floor", "preload", "length", "bore", "dynamic", "static", "lead_error"]


@dataclass(frozen=True)
class Limit:
    """`words` name it. A `length` may be the screw's or the nut's.

    `dynamic` and `static` are a second load rating: in N, as a share of the one that is read, or by the life that it
    holds for. A force's `ceiling` with one of these two for its unit is a share of that rating.
    """

    words: str
    role: Role
    value: float
    unit: str


_A_LIMIT = re.compile(
    r"(?i)max|perm|allow|zul|limit|grenz|höchst|up to|at most|\bbis\b|≤|<|exceed|überschr|only|\bnur\b"
)
_OF_THE_NUT = re.compile(
    r"(?i)idle|drag|friction|tighten|leerlauf|reib|anzug|radial|weight|gewicht|stiff|rigid|steif|bolt|schraub"
)
_A_PRELOAD = re.compile(r"(?i)preload|vorspann")
_A_FLOOR = re.compile(r"(?i)(?<![/a-z])t?min(?![-⁻^u])|mindest|lowest|tiefst|not below|nicht unter|at least|down to|≥")
_A_WAY = re.compile(r"(?i)stroke|hub\b|travel|thread.?length|gewindelänge")
_A_BORE = re.compile(r"(?i)bore|hollow|inner|inside|bohrung|hohl|innen")
_A_LENGTH = re.compile(r"(?i)length|länge")
# By the unit that makers leave unsaid, the columns that have it.
_CALLED = {
    "rpm": re.compile(r"(?i)n[ _]?(max|zul|perm)|.*(speed(?! factor)|drehzahl(?!kennwert))"),
    "°C": re.compile(r"(?i)t[ _]?(max|min)|.*temp"),
    "mm": re.compile(r"(?i).*(stroke|hub\b|travel|length|länge)"),
}
_A_RATING = re.compile(r"(?i:(?<!ope)rating|tragzahl|capacit)|(?<![A-Za-z°])C_?[0o]?(?:am?|dyn|stat)?(?![A-Za-z\d])")
_STATIC = re.compile(r"(?i:stat)|C_?[0o]")
_DYNAMIC = re.compile(r"(?i:dyn)|C_?(?:am?)?(?![A-Za-z\d_])")
_LOWERS = re.compile(r"(?i)reduc|reduz|derat|multipl|lower|less|minder|verringer|geringer|niedriger|fa[ck]tor|[x×*] ?0")
_SHARE = re.compile(r"(?<![\d.,])(?:(0[.,]\d+)|(\d\d?) ?%)")
_BY = re.compile(r"(?i)(\bby|\bum|[-−]) ?\d+ ?%|% ?(less|lower|geringer|niedriger|weniger)")
_SPEED_FACTOR = re.compile(
    r"(?i)(?:\bd[0m]? ?[x×·*]? ?n\b|speed factor|drehzahlkennwert)\D{0,25}(\d{2,3}[ ,.']?\d{3})(?!\d)"
)
_A_BASIS = re.compile(r"(?i)basis|bezug")
_BASIS = re.compile(
    r"(?i)(?<![\w.,])(\d{1,3}(?:[ ,.]?\d{3})*(?:e\d)?)(?:[.,](\d\d?))?(?:\^(\d))? ?(km|m\b(?!/)|rev|umdr)"
)
# As in `n [rpm] max`.
_UNIT_INSIDE = re.compile(r"^(.*?) ?(\[[^\[\]]+\]|\([^()]+\)(?! ?\[))([^\[\]()]*\w[^\[\]()]*)$")
_LEAD_ERROR = re.compile(
    r"(?i)(?:v_?300|e_?300|(?:lead|pitch|travel) (?:acc|err|var)|steigungs(?:gen|fehl|abw)|wegschwank)"
    r"[^:]{0,40}: ?±? ?(\d+(?:[.,]\d+)?)"
)
_LOADS = (units.FORCE, units.TORQUE)
_KINDS = (
    *(units.ROTARY_SPEED, units.LINEAR_SPEED, units.TEMPERATURE, units.LENGTH),
    *(units.FORCE, units.TORQUE, units.POWER, units.ACCELERATION, units.STRESS, units.MASS, units.PERCENT),
)


def notes_of(table: Table) -> list[str]:
    alone = [str(cells[0]) for _, row in table.raw if len(cells := filled(row)) == 1]
    return [*lines_around(table.body.header, table.body.titles), *alone]


def unread_cells(table: Table, line: int) -> Iterator[tuple[str, str]]:
    """Each heading, and the cell of this line as a sentence."""
    cells = next((cells for at, cells in table.raw if at == line), ())
    for other in table.others:
        for cell in (each for each in cells[other.index :][:1] if not is_blank(each)):
            name, unit = next(iter(readings(_UNIT_INSIDE.sub(r"\1 \3 \2", other.text))), ("", ""))
            name, unit = ("", other.text) if units.ROTARY_SPEED.everyday(other.text) else (name, unit)
            unit = unit or other.unit or _unit_by_name(name)
            yield other.text, f"{name}: {cell if isinstance(cell, str) else f'{cell:.15g}'} {unit}"


def _unit_by_name(name: str) -> str:
    if unit := next((word for word in name.split() if len(word) > 2 and units.dimension_of(word)), ""):
        return unit
    return next((unit for unit, called in _CALLED.items() if called.match(name)), "")


def limits_in(texts: Iterable[tuple[str, str]], mark: DecimalMark | None) -> tuple[Limit, ...]:
    """Each text comes after the words that name it."""
    return tuple(
        Limit(words, *each)
        for words, text in texts
        for each in (*_figures(text, mark), *_of_ratings(text), *_speed_factors(text), *_lead_errors(text))
    )


def _figures(text: str, mark: DecimalMark | None) -> Iterator[tuple[Role, float, str]]:
    # Of the lengths on offer, such as 300/500/600, the longest counts.
    text = re.sub(r"\d+(?: ?/ ?\d+){2,}", lambda each: max(re.findall(r"\d+", each[0]), key=int), text)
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
        elif kind is units.LENGTH and not _is_a_ceiling(label, kind):
            yield ("bore" if _A_BORE.search(label) else "length"), size, kind.unit
        elif kind in (*_LOADS, units.PERCENT) and _A_PRELOAD.search(label):
            if _A_LIMIT.search(text):
                yield "preload", size, kind.unit
        elif kind is not units.PERCENT and _is_a_ceiling(label, kind):
            yield "ceiling", size, kind.unit


def _is_a_ceiling(label: str, kind: units.Dimension) -> bool:
    if kind is units.LENGTH:
        return bool(_A_WAY.search(label) or (_A_LENGTH.search(label) and _A_LIMIT.search(label)))
    if kind in _LOADS:
        return not _OF_THE_NUT.search(label) and bool(kind is units.FORCE or _A_LIMIT.search(label))
    # A mass is the nut's, unless it is called a limit.
    return kind is not units.MASS or bool(_A_LIMIT.search(label) and not _OF_THE_NUT.search(label))


def _speed_factors(text: str) -> Iterator[tuple[Role, float, str]]:
    for digits in _SPEED_FACTOR.findall(text):
        yield "ceiling", float(re.sub(r"\D", "", digits)), "mm/min"


def _lead_errors(text: str) -> Iterator[tuple[Role, float, str]]:
    """Over 300 mm. No screw keeps to 1 µm, so a smaller figure is in mm."""
    for number in _LEAD_ERROR.findall(text):
        size = float(number.replace(",", "."))
        yield "lead_error", size if size >= 1 else 1000 * size, "µm"


def _of_ratings(text: str) -> Iterator[tuple[Role, float, str]]:
    """As in `reduce the ratings by 30 %`, `at most 10 % of Ca` or `ratings for 50 km`."""
    for number, decimals, power, unit in (
        _BASIS.findall(text) if _A_RATING.search(text) or _A_BASIS.search(text) else ()
    ):
        size = float(re.sub(r"\D", "", number)) ** int(power) if power else float(re.sub(r"[ ,.]", "", number))
        size += float(f"0.{decimals}0")
        # A power that has lost its height reads 106, and a few metres are the length of a screw.
        if size != 106 and (unit != "m" or size >= 1000):
            yield "dynamic", size / 1000 if unit == "m" else size, "km" if unit.lower() in ("km", "m") else "rev"
    if not _A_RATING.search(text):
        return
    named: dict[Role, object] = {"static": _STATIC.search(text), "dynamic": _DYNAMIC.search(text)}
    roles = [role for role, found in named.items() if found or not any(named.values())]
    for factor, per_cent in _SHARE.findall(text):
        share = float(factor.replace(",", ".")) if factor else abs(bool(_BY.search(text)) - float(per_cent) / 100)
        if _LOWERS.search(text):
            yield from ((role, share, "1") for role in roles)
        elif _A_LIMIT.search(text) and not (_A_PRELOAD.search(text) or _OF_THE_NUT.search(text)):
            yield from (("ceiling", share, role) for role in roles)
