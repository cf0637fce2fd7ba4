"""Figures that a data file gives beside its data, in a line or an unread column, and that a spec has a key for."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice

from reportgen.spec.axis import Given, Setting
from reportgen.spec.errors import SpecError
from reportgen.spec.extract import Mention, Side
from reportgen.spec.keys import describe
from reportgen.spec.problem import Problem
from reportgen.spec.tables.body import Header, Heading
from reportgen.spec.tables.columns import readings
from reportgen.spec.tables.grids import Value, filled
from reportgen.spec.values.entries import read_entry
from reportgen.spec.values.numbers import DecimalMark, read_number
from reportgen.spec.values.units import TEMPERATURE, Dimension, dimension_of

Stated = dict[str, Given | Setting]

_PERMITTED = r"(?:permi\w+|toleran\w+|zul\w*\.?|limit|grenzwert|max\.?)"
_UNCERTAINTY = r"(?:expanded |measur\w+ )?uncertainty(?: u)?|(?:erweiterte )?(?:mess)?unsicherheit|u"
A_CLASS = r"(?:tolerance |accuracy |iso ?3408\S* )?(?:class|grade)|(?:toleranz|genauigkeits)?klasse"
# By key, what files call it besides the key's own names.
_OF_THE_SCREW = {
    "screw.lead": "(?:screw|nominal) lead|(?:spindel|nenn)steigung|ph",
    "screw.nominal_diameter": "(?:screw )?diameter|(?:spindel)?durchmesser|d0",
    "screw.accuracy_class": A_CLASS,
}
OF_THE_TRAVEL = _OF_THE_SCREW | {
    "acceptance.compensation": "(?:target|specified) (?:travel )?compensation|compensation|kompensation|c",
    "acceptance.useful_travel": "useful length|nutzlänge|lu",
    "acceptance.uncertainty.travel": _UNCERTAINTY,
    **{
        f"acceptance.agreed.{id}": f"{_PERMITTED} {symbol}p?|{symbol}p? {_PERMITTED}"
        for id, symbol in (("e_p", "e_?"), ("v_up", "v_?u"), ("v_300p", "v_?300"), ("v_2pip", "v_?2(?:pi|π)"))
    },
}
OF_THE_TORQUE = _OF_THE_SCREW | {
    "acceptance.nominal_torque": "(?:nominal|target|specified) (?:idle )?torque|(?:soll|nenn)-?(?:dreh)?moment",
    "acceptance.uncertainty.torque": _UNCERTAINTY,
}
OF_SIZES = {
    "screw.speed_factor": f"(?:{_PERMITTED} )?(?:dn(?:[ -](?:value|wert))?|d0 ?[x×·*] ?n|drehzahlkennwert)",
    "screw.speed_limit": "nmax|max\\.? speed",
}
OF_A_LOAD = {
    "screw.lead": _OF_THE_SCREW["screw.lead"],
    "drive.ratio": "(?:gear|gearbox|belt) ratio|ratio|(?:getriebe)?übersetzung"
    "|(?:(?:gear|gearbox|getriebe)\\W+)?(?-i:i)(?= ?=)",
    "drive.moved_mass": "(?:moved |total )?mass|payload|(?:gesamt)?masse|nutzlast",
    "drive.torque_constant": "k_?t|drehmomentkonstante",
    "drive.rated_torque": "(?:reference|rated|nominal) torque|(?:bezugs|nenn)(?:dreh)?moment|100 ?%",
    "mounting.stroke": "hub",
    "mounting.orientation": "einbaulage|mounting",
    "mounting.operating_temperature": "(?:nut |screw |ambient |mutter|spindel|umgebungs|betriebs)?temp(?:erature?)?",
    "requirements.life": "(?:service |target )?life|lebensdauer",
    "requirements.load_factor": "(?:shock|service|application|impact) factor|(?:stoß|betriebs|last)faktor|fw",
}
_UNIT_BEFORE, _UNIT_AFTER = r"\s*(?:[\[(]([^\])]{1,12})[\])])?", r"[\s;,\"]*([^\s;,|\"()]{0,8})"
_SYMBOL = rf"(?: [a-z]\w{{0,3}}(?=\s*[:=\[(])|\W{{1,2}}(?:{_PERMITTED}|up to|bis|≤|<=?)|\s*[≤<])?"
_VALUE = _UNIT_BEFORE + r"[\s:=;,\"]+±?([-−+]?\d[\d.,]*(?<![.,])|[^\W\d]\w*)" + _UNIT_AFTER
_SIZE = re.compile(
    r"(?i)(?:screw|spindel|size|type?|größe|designation|bezeichnung|kgt)\D{0,12}"
    r"(\d{1,3}) ?[x×] ?(\d{1,2}(?:[.,]\d+)?)\b"
)


_QUANTITY = re.compile(
    r"(?:[\[(]([^\])]{1,12})[\])][\s:=;,\"±+−-]+)?(?<![\w.,])(\d(?:[\d.,]*\d)?)"
    r"[\s;,\"]*((?:[^\W\d_]|[°%]|1?/)[^\s;,|\"()\]]{0,7})?"
)
_RANGE = re.compile(
    r"(?<![\w.,/-])([-−–+]?\d+(?:[.,]\d+)?)\s*(?:(?:°\s?[CF]|Nc?m|µm)\s*)?(?:\.{2,}|…|to|bis|[-–~/])\s*"
    r"\+?(\d+(?:[.,]\d+)?)\s*(°\s?[CF]|(?:m?N[·.]?c?m|µm)\b)"
)
_SIDES: dict[Side, re.Pattern[str]] = {
    "both": re.compile(r"±|\+ ?/? ?-"),
    "high": re.compile(r"(?i)max|upper|ober|höchst|\b(usl|ogw)\b|≤|<"),
    "low": re.compile(r"(?i)\bmin|lower|unter|\b(lsl|ugw)\b|≥|>"),
    "target": re.compile(r"(?i)target|specified|soll|ziel|vorgabe|ordered|bestellt"),
}
_OF_THE_INSTRUMENT = re.compile(
    r"(?i)range|bereich|capacity|full scale|\bfs\b|sensor|cell|aufnehmer|dose|resolution|auflösung|wave ?length"
    r"|wellenlänge|\brated|\brating|nenn|tragzahl|step|schritt|interval|trigger|threshold|schwelle"
    r"|uncertain|unsicher"
)
BOUND = re.compile(r"(?i)toleran|limit|grenz|permi|allow|zul|spec\b|required|gefordert|\b([ul]sl|[ou]gw)\b")
_MOST_MENTIONS = 50


@cache
def _called(key: str, other_names: str) -> str:
    name = describe(key).name
    if ".agreed." in key:
        # By its own name, a criterion is a result and not a limit.
        return f"(?:{other_names})"
    plain = [key.rpartition(".")[2].replace("_", "[ _]")] if key.count(".") == 1 else []
    return f"(?:{'|'.join([re.escape(name.en), re.escape(name.de), *plain, other_names])})"


def lines_around(header: Header, titles: Iterable[tuple[int, str]] = ()) -> list[str]:
    above = [_as_a_line(cells) for _, cells in header.above]
    return [line[:500] for line in (*above, *(title for _, title in titles))]


def _as_a_line(cells: Sequence[Value]) -> str:
    """A comma in a number, as in `Backlash: 25,5 µm`, may have parted it into two cells."""
    parts: list[str] = []
    for cell in map(str, filled(cells)):
        if parts and re.search(r"[^\W\d_].*[\s:=±+-]\d+(,\d{3})*$", parts[-1]) and cell[0].isdigit():
            parts[-1] += f",{cell}"
        else:
            parts.append(cell)
    return "; ".join(parts)


def stated_in(lines: Iterable[str], keys: Mapping[str, str], decimal: DecimalMark | None) -> Stated:
    """From lines such as `Lead: 20 mm` or `Masse [kg];300`. A value that the key cannot take means something else."""
    stated: Stated = {}
    for line in lines:
        for key, names in keys.items():
            for found in re.finditer(rf"(?i)(?:^\W*|[;,|/]\s*){_called(key, names)}(?!\w){_SYMBOL}{_VALUE}", line):
                for entry in _entries(key, found[2], (found[3], found[1] or ""), decimal):
                    stated.setdefault(key, entry)
        if "screw.lead" in keys and (size := _SIZE.search(line)):
            for key, number in zip(("screw.nominal_diameter", "screw.lead"), size.groups(), strict=True):
                for entry in _entries(key, number, ("mm",) * (key in keys), decimal):
                    stated.setdefault(key, entry)
    return stated


def _entries(key: str, text: str, units: Iterable[str], decimal: DecimalMark | None) -> Iterator[Given | Setting]:
    if key == "screw.accuracy_class":
        text = re.sub(r"(?i)^(?:it)?([135])$", r"P\1", text)
    for unit in units:
        with suppress(SpecError):
            yield read_entry(key, text, decimal, unit=unit if describe(key).measures else "")
            return


def keyed_columns(header: Header, keys: Mapping[str, str]) -> Iterator[tuple[str, Heading, str]]:
    """Each unread column that is called like a number of the spec, with the key and its unit."""
    for other in header.others:
        for name, unit in readings(other.text):
            for key, names in keys.items():
                if (
                    key != "mounting.stroke"
                    and describe(key).measures
                    and re.fullmatch(_called(key, names), name.replace("_", " "), re.I)
                ):
                    yield key, other, unit or other.unit


def highest_in(key: str, cells: Iterable[object], unit: str, decimal: DecimalMark | None) -> Stated:
    texts = {(cell, decimal) if isinstance(cell, str) else (f"{cell:.15g}", "point") for cell in cells}
    entries = [entry for text, mark in texts for entry in _entries(key, text, (unit,), mark)]
    numbers = [entry for entry in entries if isinstance(entry, Given)]
    return {key: max(numbers, key=lambda each: (each.value, each.written))} if numbers else {}


def figures_in(
    line: str, dimensions: Sequence[Dimension], decimal: DecimalMark | None
) -> Iterator[tuple[str, float, Dimension]]:
    """Each figure of these kinds after the words since the last one with a unit. Only a temperature keeps its sign."""
    line, start = re.sub(r"\.{2,}|…", " up to ", _RANGE.sub(r"min \1 \3, max \2 \3", line)), 0
    for match in _QUANTITY.finditer(line):
        has_its_own = bool(match[3] and dimension_of(match[3]))
        label, unit = line[start : match.start(2)], match[3] if has_its_own else match[1] or match[3] or ""
        start = match.end() if has_its_own else start
        for dimension in dimensions:
            if convert := dimension.everyday(unit):
                sign = -1 if dimension is TEMPERATURE and re.search(r"(?<!\d)[-−–]$", label) else 1
                with suppress(Problem):
                    yield label, convert(sign * min(read_number(match[2]).readings(decimal))), dimension
                start = max(start, match.end(2))
                break


def mentions_in(
    lines: Iterable[str], dimensions: Sequence[Dimension], decimal: DecimalMark | None
) -> tuple[Mention, ...]:
    """Every figure of these kinds, whatever it is called, unless it describes the instrument."""
    return tuple(islice((each for line in lines for each in _mentions(line, dimensions, decimal)), _MOST_MENTIONS))


def _mentions(line: str, dimensions: Sequence[Dimension], decimal: DecimalMark | None) -> Iterator[Mention]:
    label = ""
    for own, size, dimension in figures_in(line, dimensions, decimal):
        # The end of a range goes by the words before its start.
        label = label if own.strip(", ") == "max" else own
        side: Side = next((name for name, words in _SIDES.items() if words.search(own)), "")
        if not _OF_THE_INSTRUMENT.search(label):
            yield Mention(line[:100].strip("#;, "), size, dimension.unit, bool(BOUND.search(label)), side)
