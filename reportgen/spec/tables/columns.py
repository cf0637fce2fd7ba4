"""What a heading means: the column that it names, and its unit."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from reportgen.spec.problem import folded
from reportgen.spec.tables.grids import Value, is_blank, is_number
from reportgen.spec.values.quantities import Measure
from reportgen.spec.values.units import dimension_of, is_same_unit

_BRACKETED = re.compile(r"(.*?)\s*(?:/ ?|\bin )?(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_NUMBERED = re.compile(r"([1-9]\d{0,4})\s*(?:[\[(](.*)[\])])?")
_NO_UNIT = ("", "-", "–", "1", "None", "(None)")
_RUN_WORDS = {"run", "cycle", "pass", "lauf", "zyklus", "messung", "durchlauf", "dir", "direction", "richtung"}
_WAYS = dict.fromkeys(("forward", "forwards", "fwd", "positive", "vorwärts", "hinweg", "vorlauf", "positiv"), 1.0)
_WAYS |= dict.fromkeys(("backward", "backwards", "bwd", "back", "reverse", "rev", "negative", "negativ"), -1.0)
_WAYS |= dict.fromkeys(("rückwärts", "rückweg", "rücklauf", "zurück", "return", "ccw"), -1.0) | {"cw": 1.0}


@dataclass(frozen=True)
class Column:
    """A column that a table may have, known by any of `names`. It holds text if it has no `measures`.

    `other_names` count only where nothing else fills its place. With `runs`, several may stand side by side.
    """

    names: tuple[str, ...]
    measures: tuple[Measure, ...] = ()
    words: Mapping[str, float] = field(default_factory=dict)  # cells that stand for a number
    other_names: tuple[str, ...] = ()
    runs: bool = False

    @cached_property
    def folded_names(self) -> frozenset[str]:
        return frozenset(map(folded, self.names))

    @cached_property
    def all_names(self) -> frozenset[str]:
        return self.folded_names | frozenset(map(folded, self.other_names))

    def takes(self, unit: str) -> bool:
        return any(measure.dimension.everyday(unit) for measure in self.measures) if unit else not self.measures

    def is_called(self, name: str) -> bool:
        """By any of its names, by a name with its symbol as in `Static load rating C0`, or as one of its runs."""
        words = name.split()
        halves = (" ".join(words[:at]) for at in range(1, len(words)))
        if any({folded(half), folded(name[len(half) :])} <= self.all_names for half in halves):
            return True
        if self.runs and (named := _words(name)):
            rest = [word for word in named if word not in _RUN_WORDS and word not in _WAYS]
            return folded("".join(rest)) in self.all_names
        return folded(name) in self.all_names


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", text.casefold())


def way_of(text: str) -> float | None:
    """1 or −1 for a title or heading that names one direction of travel."""
    ways = {_WAYS[word] for word in _words(text) if word in _WAYS}
    return ways.pop() if len(ways) == 1 else None


def plain_unit(written: str) -> str:
    """`[kN]`, `(in ms)` and `V (Voltage)` as the bare unit."""
    unit = written.strip()
    unit = unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit
    unit = re.sub(r"^in (?=\S)", "", unit) if not dimension_of(unit[:100]) else unit
    unit = re.sub(r"(?<=\S) \([A-Za-z ]{4,}\)$", "", unit)
    return "" if unit in _NO_UNIT else unit


@lru_cache(maxsize=4096)
def readings(text: str) -> tuple[tuple[str, str], ...]:
    """Each (name, unit) that a heading may be: `F [kN]`, `F (kN)`, `F in kN`, `F/kN`, `F_kN`, `F, kN`."""
    text, found = " ".join(text[:200].strip("*` ").split()), []
    if match := _BRACKETED.fullmatch(text):
        found.append((match[1], plain_unit(match[2] or match[3] or "")))
    else:
        for gap in list(re.finditer(r" in |[ ,/_]+|(?=%)", text))[-4:]:
            unit = text[gap.end() :]
            # mm_s is how a program writes mm/s.
            unit = next((u for u in (unit, unit.replace("_", "/")) if dimension_of(u)), "")
            # In `Force A` the letter names a channel, and in `d0 x n` a speed.
            unit = "" if re.fullmatch(r"[dD]\w? [x×·*] n", text) else unit
            if unit and (unit not in "Aa" or re.search("(?i)current|strom|^iq?$", text[: gap.start()])):
                found.append((text[: gap.start()], unit))
    return tuple((name, unit) for name, unit in (*found, (text, "")) if folded(name))


def units_in(cells: Sequence[Value]) -> list[str]:
    """The units that the cells of a header give, in headings or alone."""
    found = ([plain_unit(str(cell)[:100]), *(unit for _, unit in readings(str(cell)))] for cell in cells)
    return [unit for each in found for unit in each if unit and dimension_of(unit)]


def _unit_or(unit: str, below: str) -> str:
    """Above a row of units, a word in brackets, as in `X(ABSOLUTE)`, is part of the name."""
    is_word = bool(below and re.fullmatch(r"[A-Za-z ]{5,}", unit) and not dimension_of(unit))
    return below if is_word or not unit else unit


@dataclass(frozen=True, slots=True)
class Match:
    """`rival` is another unit that the file gives for the same column."""

    index: int
    column: str
    unit: str
    rival: str = ""


@dataclass(frozen=True)
class Search:
    """One column of each group in `needed` must be there. `renamed` gives the user's heading or number for a column."""

    columns: Mapping[str, Column]
    needed: Sequence[Sequence[str]]
    renamed: Mapping[str, str]

    @cached_property
    def numbered(self) -> dict[str, tuple[int, str]]:
        """The index and unit of each column that is given by its number."""
        found = ((column, _NUMBERED.fullmatch(wanted.strip())) for column, wanted in self.renamed.items())
        return {column: (int(match[1]) - 1, (match[2] or "").strip()) for column, match in found if match}

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, column in self.columns.items():
            for name in column.folded_names if key not in self.renamed else ():
                found.setdefault(name, []).append(key)
        return found

    def lacking(self, found: Mapping[str, object] | set[str]) -> list[Sequence[str]]:
        groups = [*self.needed, *([name] for name in self.renamed if [name] not in self.needed)]
        return [group for group in groups if not any(name in found for name in group)]

    def matches(self, cells: Sequence[Value], units: Sequence[str] = (), *, by_number: bool = True) -> list[Match]:
        """What the cells of a row name, from the left. `units` are those in a row below."""
        below = dict(enumerate(units))
        texts = {at: str(cell) for at, cell in enumerate(cells) if not is_blank(cell) and not is_number(cell)}
        found = []
        for column, (at, unit) in self.numbered.items() if by_number else ():
            if at < len(cells):
                own = next((unit for _, unit in readings(texts.pop(at, "")) if dimension_of(unit)), below.get(at, ""))
                found.append(Match(at, column, unit or own, own))
        for at, text in list(texts.items()):
            if meaning := self._as_renamed(text, below.get(at, "")) or self._as_named(text, below.get(at, "")):
                found.append(Match(at, *meaning, below.get(at, "")))
                del texts[at]
        open_columns = self._open({match.column for match in found})
        for at, text in texts.items():
            if meaning := self._as_otherwise_named(text, below.get(at, ""), open_columns):
                found.append(Match(at, *meaning, below.get(at, "")))
        # Of two columns with one heading, the user's unit chooses.
        agreeing = {each.column for each in found if not each.rival or is_same_unit(each.unit, each.rival)}
        return sorted(
            (
                each
                for each in found
                if not (each.column in agreeing & self.renamed.keys() and each.rival)
                or is_same_unit(each.unit, each.rival)
            ),
            key=lambda each: each.index,
        )

    def _open(self, found: set[str]) -> list[str]:
        taken = found | self.renamed.keys()
        taken |= {name for group in self.needed if taken & set(group) for name in group}
        return [name for name in self.columns if name not in taken]

    def _as_renamed(self, text: str, below: str) -> tuple[str, str] | None:
        for column, wanted in self.renamed.items():
            for name, unit in readings(text) if column not in self.numbered else ():
                for wanted_name, wanted_unit in readings(wanted):
                    agree = not unit or not wanted_unit or folded(unit) == folded(wanted_unit)
                    if folded(name) == folded(wanted_name) and (agree or is_same_unit(unit, wanted_unit)):
                        return column, _unit_or(unit or wanted_unit or below or readings(wanted)[0][1], below)
        return None

    def _units(self, text: str, below: str) -> Iterator[tuple[str, str]]:
        return ((name, _unit_or(unit, below)) for name, unit in readings(text))

    def _as_named(self, text: str, below: str) -> tuple[str, str] | None:
        for name, unit in self._units(text, below):
            named = self._by_name.get(folded(name), [])
            fitting = [column for column in named if self.columns[column].takes(unit)]
            # A lone letter with a foreign unit is something else, such as V [V]; a word with one is a slip to report.
            if fitting or (named and (len(folded(name)) > 1 or not unit)):
                return (fitting or named)[0], unit
        return None

    def _as_otherwise_named(self, text: str, below: str, keys: list[str]) -> tuple[str, str] | None:
        for name, unit in self._units(text, below) if keys else ():
            for key in keys:
                column = self.columns[key]
                if (column.takes(unit) or not (unit or column.runs)) and column.is_called(name):
                    return key, unit
        return None
