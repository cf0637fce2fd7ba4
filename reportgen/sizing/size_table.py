"""The user's own table of sizes, or a maker's as it is printed."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from reportgen.sizing.candidates import OWN_SCREW, Size
from reportgen.sizing.size_columns import DA, LONGEST, design_named, mapped_columns, size_columns
from reportgen.sizing.unread_limits import Limit, limits_in, notes_of, unread_cells
from reportgen.spec import limits
from reportgen.spec.axis import Axis, Given, InputFile
from reportgen.spec.errors import Fault, Place, SpecError
from reportgen.spec.files import Folder
from reportgen.spec.problem import Problem, figure, folded, quoted
from reportgen.spec.tables.asides import OF_SIZES, Stated, stated_in
from reportgen.spec.tables.table import Cell, Column, Source, Table, read_table
from reportgen.spec.values import units
from reportgen.spec.values.entries import read_entry
from reportgen.spec.values.numbers import read_number
from reportgen.text import Text

Row = dict[str, Cell]

_NAME, _LEAD, _NOMINAL = "screw.designation", "screw.lead", "screw.nominal_diameter"
_EMPTY = ("-", "–", "—")
_FOOTNOTE = re.compile(
    r"(?i)\W*(?:all |alle )?(?:dimensions|lengths|maße|abmessungen|unit|einheit)\W+(?:are )?(?:in )?(mm|inch)\w*\W*"
)
_WORD = re.compile(r"\b[^\W\d_][a-zäöüß]{3,}\b")
_OF_THE_NUT = re.compile(r"(?i)nut|mutter")
_BY_THE_INCH = re.compile(r"(?i)(million|mio|10\^?6|10⁶|1e6|1[ ,.]?000[ ,.]?000)\W{0,3}(inch|in\b|zoll)")
_SPEED_LIMITS = {"screw.speed_factor", "screw.speed_limit", "nut.ball_return"}
# The table reader's own advice names spec keys, which do not apply to this table.
_MAP_COLUMNS = Text(
    "Jede Spalte einmal mit einem Schlüssel aus screw oder nut überschreiben oder zuordnen: --column 'lead=P [mm]'.",
    "Head each column, once, with a key of screw or nut, or map it: --column 'lead=P [mm]'.",
)
_SPLIT = Text("Die Tabelle aufteilen.", "Split the table.")
_SAY_DESIGN = Text(
    " Gelten die Spalten für mehrere Mutternausführungen, wählt nut.design in der Spezifikation.",
    " Where columns stand for several nut designs, nut.design in the spec chooses.",
)


@dataclass(frozen=True)
class TableOptions:
    """What the command line says of the table. `columns` are written KEY=HEADING."""

    columns: list[str] = field(default_factory=list)
    sheet: str | None = None
    encoding: str | None = None
    hidden_rows: bool | None = None


@dataclass(frozen=True)
class SizeTable:
    """`unread` are the headings of no known column, and `notes` say what was read."""

    sizes: list[Size]
    unread: list[str]
    file: InputFile
    notes: tuple[Text, ...] = ()


def read_sizes(path: Path, axis: Axis, options: TableOptions | None = None) -> SizeTable:
    """Raises SpecError with every fault of the table."""
    folder, options = Folder(path), options or TableOptions()
    try:
        content = folder.load(path.name, "data")
    except Problem as problem:
        raise SpecError([problem.at(Place(str(path)))]) from None
    columns = size_columns(str(axis.entries["screw.type"].value))
    renamed = mapped_columns(options.columns, columns)
    source = Source(content, str(path), renamed, axis.decimal, options.sheet, options.encoding, options.hidden_rows)
    table = _table(source, columns, axis.word("nut.design"))
    if "screw.speed_factor" not in table.headings and (number := _column_of_dn(table)):
        source = replace(source, renamed={**renamed, "screw.speed_factor": str(number)})
        table = _table(source, columns, axis.word("nut.design"))
    rows = _with_units(table, columns)
    rows, meaning = _with_da(table, _unmerged(table, rows))
    faults: list[Fault] = []
    notes = notes_of(table)
    noted, of_the_series = limits_in(((note[:60], note) for note in notes), table.mark), _stated_in(notes, table)
    sizes = [replace(_size(row, faults), unread=noted, remarks=tuple(notes)) for row in rows]
    sizes = [_with_its_cells(each, table, of_the_series) for each in sizes]
    faults += _doubles(sizes)
    if faults:
        raise SpecError(faults[: limits.FAULTS])
    sizes, series = _with_speed_factor(axis, _with_limits_of_other_rows(sizes, table))
    account = (*_account(table, path.name, meaning), *series)
    return SizeTable(sizes, [heading.text for heading in table.others], folder.used[path.name], account)


def _table(source: Source, columns: Mapping[str, Column], design: str | None) -> Table:
    try:
        table = read_table(source, columns, [[_NAME]], choosing=lambda label: design_named(label) == (design or ""))
    except SpecError as error:
        fixes = {"headings": _MAP_COLUMNS + _SAY_DESIGN, "length": _SPLIT}
        raise SpecError(replace(each, fix=fixes.get(each.topic or "", each.fix)) for each in error.faults) from None
    flags = {"sheet": "--sheet", "hidden_rows": "--hidden-rows / --no-hidden-rows"}
    for caveat in table.extract.caveats:
        if caveat.is_doubt:
            fix = Text("Mit {flag} festlegen, was gilt.", "Say what is meant with {flag}.")
            place = Place(source.label, table.extract.first_line)
            raise SpecError([Fault(place, "", caveat.text, fix.format(flag=flags.get(caveat.settled_by, "--column")))])
    return table


def _with_its_cells(size: Size, table: Table, of_the_series: Stated) -> Size:
    cells = list(unread_cells(table, size.places["screw"].line or 0))
    texts = [text for _, text in cells]
    entries = of_the_series | _stated_in(texts, table) | dict(size.entries)
    unread = size.unread + limits_in(cells, table.mark)
    # A column headed `length` counts as the nut's, but may be the screw's.
    nut, heading = entries.get("nut.length"), table.headings.get("nut.length")
    if isinstance(nut, Given) and heading and not _OF_THE_NUT.search(heading.text):
        unread += (Limit(heading.text, "length", nut.value, nut.unit),)
    return replace(size, entries=entries, unread=unread, remarks=(*size.remarks, *texts))


def _stated_in(notes: list[str], table: Table) -> Stated:
    stated = stated_in(notes, OF_SIZES, table.mark)
    if any(map(_BY_THE_INCH.search, notes)):
        stated["screw.rating_basis"] = read_entry("screw.rating_basis", "inches")
    return stated


def _column_of_dn(table: Table) -> int | None:
    """`dN` is the nominal diameter with some makers, but no diameter runs into the thousands."""
    for other in table.others:
        if folded(other.text.partition("[")[0]) in ("dn", "dmn", "d0n", "d0xn", "nd0", "nxd0", "dxn", "nxd", "dnmax"):
            digits = (re.sub(r"[ .,']", "", f"{cells[other.index]}".removesuffix(".0")) for _, cells in table.raw)
            if any(each.isdecimal() and int(each) >= 10_000 for each in digits):
                return other.index + 1
    return None


def _with_units(table: Table, columns: Mapping[str, Column]) -> list[Row]:
    """The rows without a note such as `All dimensions in mm`, whose unit goes to the lengths that have none."""
    lone = [next(iter(row.values())).text if len(row) == 1 else "" for row in table.rows]
    titles = (str(cell) for _, cells in table.above for cell in cells)
    unit = next((found[1].lower() for text in (*lone, *titles) if (found := _FOOTNOTE.fullmatch(text))), "")
    rows = [dict(row) for row, text in zip(table.rows, lone, strict=True) if not _is_a_note(text, table)]
    faults = []
    for key, heading in table.headings.items():
        measures, filled = columns[key].measures, [row for row in rows if key in row and row[key].text not in _EMPTY]
        if heading.unit or not measures or not filled or any(each.dimension.bare for each in measures):
            continue
        if unit and measures[0].dimension in (units.LENGTH, units.LEAD):
            for row in filled:
                row[key] = replace(row[key], unit=unit)
        elif all(re.fullmatch(r"[\d.,' ]+", row[key].text) for row in filled):
            problem = Problem(
                Text("Die Spalte {text} hat keine Einheit.", "The column {text} has no unit."),
                Text(
                    "Sie in die Überschrift schreiben oder angeben: {flag}.", "Write it in the heading, or give {flag}."
                ),
                text=quoted(heading.text),
                flag=f"--column '{'screw.ball_diameter' if key == DA else key}={heading.text} [{measures[0].unit}]'",
            )
            faults.append(problem.at(filled[0][key].place, "" if key in (DA, LONGEST) else key))
    if faults:
        raise SpecError(faults)
    return rows


def _is_a_note(lone: str, table: Table) -> bool:
    """A row with one cell may name a size that a catalogue knows, but no name is a sentence."""
    return bool(_FOOTNOTE.fullmatch(lone) or (len(table.headings) > 2 and len(_WORD.findall(lone)) > 1))


def _unmerged(table: Table, rows: list[Row]) -> list[Row]:
    """A size in a merged cell holds for the leads beside it, and with each of them names a screw."""
    left_of_lead = table.headings[_LEAD].index if _LEAD in table.headings else 0
    merged = [key for key, heading in table.headings.items() if heading.index < left_of_lead]
    whole: list[Row] = []
    first: Row = {}
    for row, following in zip(rows, [*rows[1:], {}], strict=True):
        goes_on = _NAME in merged and _NAME not in row and _LEAD in row and _NAME in first
        if goes_on:
            row = {key: replace(first[key], place=row[_LEAD].place) for key in merged if key in first} | row
        else:
            first = row
        if merged[:1] == [_NOMINAL] and _NOMINAL not in row and whole and _NOMINAL in whole[-1]:
            size = whole[-1][_NOMINAL]
            if _NAME in row and re.search(rf"(?<!\d){re.escape(size.text)}", row[_NAME].text):
                row = row | {_NOMINAL: size}
        if _NAME in row and _LEAD in row:
            name, is_shared = row[_NAME].text, goes_on or (_NAME in merged and following and _NAME not in following)
            if (is_open := re.search(r"\d ?[x×]$", name)) or is_shared:
                lead = re.sub(r" ?mm$", "", row[_LEAD].text)
                row = row | {_NAME: replace(row[_NAME], text=f"{name[:-1].rstrip() if is_open else name}x{lead}")}
        whole.append(row)
    return whole


def _with_da(table: Table, rows: list[Row]) -> tuple[list[Row], str]:
    """`Da` as the diameter that its size shows it to be, and that diameter's key."""
    if DA not in table.headings:
        return rows, ""
    ratios = [_da_over_screw(row) for row in rows if DA in row and row[DA].text not in _EMPTY]
    is_ball, is_outer = all(0 < ratio < 0.5 for ratio in ratios), all(0.8 <= ratio <= 1.6 for ratio in ratios)
    key, heading = "screw.ball_diameter" if is_ball else "screw.outer_diameter", table.headings[DA]
    if not (is_ball or is_outer) or key in table.headings:
        problem = Problem(
            Text(
                "{text} ist bei manchen Herstellern der Kugeldurchmesser, bei anderen ein Außendurchmesser; die Zahlen "
                "entscheiden es hier nicht.",
                "{text} is the ball's diameter with some makers and an outer one with others; the numbers do not "
                "settle it here.",
            ),
            Text(
                "--column 'ball_diameter={plain}' oder --column 'outer_diameter={plain}' angeben, oder die Spalte "
                "umbenennen.",
                "Give --column 'ball_diameter={plain}' or --column 'outer_diameter={plain}', or rename the column.",
            ),
            text=quoted(heading.text),
            plain=heading.text,
        )
        raise SpecError([problem.at(heading.place)])
    return [{key if name == DA else name: cell for name, cell in row.items()} for row in rows], key


def _da_over_screw(row: Row) -> float:
    """Over the nominal or root diameter, or else the first number of the designation; 0 if there is none."""
    da = float(row[DA].read("screw.outer_diameter").value)
    for key in (_NOMINAL, "screw.root_diameter"):
        if key in row and row[key].text not in _EMPTY:
            ratio = da / float(row[key].read(key).value)
            # Well above the nominal diameter lies only the nut's.
            return 0 if key == _NOMINAL and ratio > 1.15 else ratio
    size = re.search(r"([1-9]\d*) ?[x×]", row[_NAME].text) if _NAME in row else None
    return da / read_number(size[1]).value if size else 0


def _with_limits_of_other_rows(sizes: list[Size], table: Table) -> list[Size]:
    """An empty cell is no freedom from a limit, so the lowest in its column is tried."""
    key = "screw.speed_factor"
    lengths = [each.longest for each in sizes if each.longest]
    factors = [it.value for each in sizes if isinstance(it := each.entries.get(key), Given)]

    def limits(size: Size) -> Iterator[Limit]:
        if lengths and not size.longest and LONGEST in table.headings:
            yield Limit(table.headings[LONGEST].text, "length", min(lengths), "mm")
        if factors and _SPEED_LIMITS.isdisjoint(size.entries) and key in table.headings:
            yield Limit(table.headings[key].text, "ceiling", min(factors), "mm/min")

    return [replace(each, unread=(*each.unread, *limits(each))) for each in sizes]


def _with_speed_factor(axis: Axis, sizes: list[Size]) -> tuple[list[Size], list[Text]]:
    """Makers state one for a whole series, and print no column for it."""
    factor = axis.entries.get("screw.speed_factor")
    if not isinstance(factor, Given) or any(key in axis.entries for key in OWN_SCREW):
        return sizes, []
    kind = axis.word("screw.type")
    takes = [not _SPEED_LIMITS & size.entries.keys() and size.word("screw.type") in (None, kind) for size in sizes]
    text = Text(
        "Der Drehzahlkennwert {factor} der Spezifikation gilt für jede Baugröße ohne eigene Drehzahlgrenze.",
        "The spec's speed factor of {factor} holds for each size with no speed limit of its own.",
    )
    return [
        replace(size, entries={**size.entries, "screw.speed_factor": factor}) if lacks else size
        for size, lacks in zip(sizes, takes, strict=True)
    ], [text.format(factor=figure(factor.value))] if any(takes) else []


def _account(table: Table, name: str, da: str) -> Iterator[Text]:
    extract = table.extract
    columns = "; ".join(
        f"{each.number} {each.heading} = {(da if each.name == DA else each.name).removeprefix('screw.')}"
        + (f" [{each.unit}]" if each.unit and each.unit not in each.heading else "")
        for each in extract.columns
    )
    text = Text("{name}, {origin}: {extent}. Spalten: {columns}.", "{name}, {origin}: {extent}. Columns: {columns}.")
    yield text.format(name=name, origin=extract.origin, extent=extract.extent, columns=columns)
    yield from extract.notes
    for cell in (cell for row in table.rows if len(row) == 1 for cell in row.values() if _is_a_note(cell.text, table)):
        yield Text("Als Anmerkung gelesen: {text}.", "Read as a note: {text}.").format(text=quoted(cell.text))
    yield from (each.text + Text(" Das klärt --encoding.", " --encoding settles this.") for each in extract.caveats)


def _size(row: Mapping[str, Cell], faults: list[Fault]) -> Size:
    cells = {key: cell for key, cell in row.items() if cell.text not in _EMPTY}
    start = next(iter(row.values())).place
    if "screw.designation" not in cells:
        cause = Text("Die Zeile hat keine Bezeichnung.", "The row has no designation.")
        fix = Text("Die Bezeichnung eintragen, auch in verbundenen Zellen.", "Enter it, in merged cells too.")
        faults.append(Fault(start, "screw.designation", cause, fix))
    entries, longest = {}, None
    # Makers also write "on request" here, or a special length in brackets after the usual one.
    if (cell := cells.pop(LONGEST, None)) and (
        usual := re.search(r"\d(?:[\d.,' ]*\d)?(?: ?(?:mm|m|in)\b)?", cell.text)
    ):
        try:
            longest = float(replace(cell, text=usual[0]).read("screw.length").value)
        except SpecError as error:
            faults += error.faults
    for key, cell in cells.items():
        try:
            entries[key] = cell.read(key)
        except SpecError as error:
            faults += error.faults
    return Size(entries, {"screw": start, "nut": start, **{key: cell.place for key, cell in cells.items()}}, longest)


def _doubles(sizes: list[Size]) -> list[Fault]:
    seen: dict[tuple[str, str | None], Place] = {}
    faults = []
    for size in sizes:
        if name := size.word("screw.designation"):
            place = size.places["screw.designation"]
            first = seen.setdefault((name, size.word("nut.designation")), place)
            if first != place:
                problem = Problem(
                    Text("{name} steht schon in Zeile {line}.", "{name} is already in line {line}."),
                    Text("Jeder Zeile eine eigene Bezeichnung geben.", "Give each row a designation of its own."),
                    name=quoted(name),
                    line=first.line,
                )
                faults.append(problem.at(place, "screw.designation"))
    return faults
