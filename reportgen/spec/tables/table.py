"""The reader for short tables, cell by cell. Long numeric files go through `series`, on the same header."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.spec import limits
from reportgen.spec.axis import Given, Setting
from reportgen.spec.errors import Place, SpecError
from reportgen.spec.extract import Extract
from reportgen.spec.keys import describe
from reportgen.spec.problem import Problem
from reportgen.spec.tables import refusals
from reportgen.spec.tables.account import account, amended
from reportgen.spec.tables.body import Body, Header, Heading
from reportgen.spec.tables.columns import Column, Search
from reportgen.spec.tables.grids import Row, filled, grids_of, is_blank, is_rule
from reportgen.spec.tables.headings import Choosing, find_header
from reportgen.spec.tables.marks import overruled
from reportgen.spec.tables.rivals import ONLY_IF_HIGHER, ROUNDING, rival_doubts
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.strays import strays
from reportgen.spec.tables.unit_cells import unit_beside, unit_columns
from reportgen.spec.tables.workbook.cells import NO_RESULT, Shown
from reportgen.spec.values import units
from reportgen.spec.values.entries import read_entry
from reportgen.spec.values.numbers import DecimalMark, read_number
from reportgen.spec.values.quantities import find_unit

__all__ = ["Cell", "Column", "Source", "Table", "column_for", "read_table"]

_DURATION = re.compile(r"(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)", re.A)


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    place: Place
    unit: str  # of its column
    decimal: DecimalMark | None
    problem: Problem | None = None

    def read(self, key: str) -> Given | Setting:
        """The cell as a value of a spec key. Raises SpecError at the cell's place."""
        if self.problem:
            raise SpecError([self.problem.at(self.place, key)])
        return read_entry(key, self.text, self.decimal, place=self.place, unit=self.unit)


@dataclass(frozen=True)
class Table:
    """Each row holds its filled cells by column name; `others` are the headings of no known column."""

    headings: Mapping[str, Heading]
    others: tuple[Heading, ...]
    rows: tuple[Mapping[str, Cell], ...]
    extract: Extract
    above: Sequence[Row]
    body: Body
    mark: DecimalMark | None
    # The rows as they stand in the file, and the places of those with several cells that were not taken for data.
    raw: Sequence[Row] = ()
    passed_over: Sequence[Place] = ()


def column_for(key: str, *names: str) -> Column:
    """A column of values for a spec key, known by the key, its last part, its names and any further `names`."""
    declared = describe(key)
    return Column((key.rpartition(".")[2], key, declared.name.de, declared.name.en, *names), declared.measures)


def read_table(
    source: Source,
    columns: Mapping[str, Column],
    needed: Sequence[Sequence[str]] = (),
    max_rows: int = limits.TABLE_ROWS,
    choosing: Choosing | None = None,
    watched: Sequence[str] = (),
) -> Table:
    """Raises SpecError. One column of each group in `needed` must be there.

    What is not read, but could count instead of a `watched` column, leaves a doubt in the extract.
    """
    header = find_header(grids_of(source), Search(columns, needed, source.renamed), choosing=choosing)
    body, rows = Body(header), list[Row]()
    for row in body.data(header.grid.rows(header.last_line)):
        if len(rows) == max_rows:
            raise refusals.too_many_rows(header.grid.place(row, 0), max_rows)
        rows.append(row)
    if not rows:
        raise refusals.too_few_rows(header, 1)
    if faults := [fault for row in rows if (fault := header.misfit(row))]:
        raise SpecError(faults[: limits.FAULTS])
    numeric = [heading.index for name, heading in header.headings.items() if columns[name].measures]
    marks = marks_shown(rows, numeric)
    mark = marks.pop() if len(marks) == 1 else source.decimal or mark_implied(header, rows, numeric)
    beside = unit_columns(header, columns, rows)
    cells = tuple(
        {
            name: _cell(header, row, heading, columns[name], mark, beside.get(name))
            for name, heading in header.headings.items()
            if not is_blank(row[1][heading.index])
        }
        for row in rows
    )
    skipped, extract = set(body.skipped), account(source.label, source, [body])
    if main := next((name for name in watched if name in header.headings), None):

        def is_harmless(name: str, other: Heading) -> bool:
            pairs = [
                (row.get(name), _cell(header, raw, other, columns[name], mark))
                for row, raw in zip(cells, rows, strict=True)
                if not is_blank(raw[1][other.index])
            ]
            return _adds_nothing(pairs, columns[name], only_if_higher=name in ONLY_IF_HIGHER)

        notes, doubts = strays(body, source, columns, main)
        doubts += rival_doubts(header, source, {name: columns[name] for name in watched}, is_harmless)
        extract = amended(extract, notes, [*doubts, *overruled(header, mark, source.decimal)])
    below = (row for row in header.grid.rows(header.last_line) if row[0] in skipped and not is_rule(row[1]))
    passed_over = [header.grid.place(row, 0) for row in below if len(filled(row[1])) > 1] if skipped else []
    others = tuple(other for other in header.others if other.index not in beside.values())
    return Table(header.headings, others, cells, extract, header.above, body, mark, rows, passed_over)


def _adds_nothing(pairs: Sequence[tuple[Cell | None, Cell]], column: Column, *, only_if_higher: bool) -> bool:
    """Whether each second cell is zero, or repeats the first."""

    def size(cell: Cell) -> tuple[str, float]:
        number = read_number(cell.text)
        measure, convert = find_unit(number.unit or cell.unit, column.measures)
        return measure.unit, max(abs(convert(each)) for each in number.readings(cell.decimal))

    try:
        sizes = [(size(read) if read else ("", 0), size(other)) for read, other in pairs]
    except Problem:
        return False
    return not any(other.problem for _, other in pairs) and all(
        b == 0 or (unit == other_unit and (b - a if only_if_higher else abs(b - a)) <= ROUNDING * a)
        for (unit, a), (other_unit, b) in sizes
    )


def _cell(
    header: Header, row: Row, heading: Heading, column: Column, mark: DecimalMark | None, units_at: int | None = None
) -> Cell:
    value, place = row[1][heading.index], header.grid.place(row, heading.index)
    if units_at is not None:
        try:
            heading = replace(heading, unit=unit_beside(row, units_at, heading.unit))
        except Problem as problem:
            return Cell(str(value), place, heading.unit, mark, problem)
    if isinstance(value, str):
        clock = _DURATION.fullmatch(value.strip())
        if not (clock and any(measure.dimension is units.TIME for measure in column.measures)):
            return Cell(value.strip(), place, heading.unit, mark, refusals.no_result() if value == NO_RESULT else None)
        value = Shown.clock(int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3].replace(",", ".")))
    if not (isinstance(value, Shown) and column.measures):
        return Cell(f"{value:.15g}", place, heading.unit, "point")
    try:
        return Cell(f"{value:.15g} {value.unit_below(heading.unit)}", place, heading.unit, "point")
    except Problem as problem:
        return Cell(f"{value:.15g}", place, heading.unit, "point", problem)


def marks_shown(rows: Iterable[Row], indexes: Sequence[int]) -> set[DecimalMark]:
    """The decimal marks that the cells show beyond doubt, as 0,5 does and 1,500 does not."""
    marks: set[DecimalMark] = set()
    for _, cells in rows:
        for cell in (cells[index] for index in indexes):
            if isinstance(cell, str) and ("." in cell or "," in cell):
                try:
                    number = read_number(cell.strip())
                except Problem:
                    continue
                if number.mark and number.grouped is None:
                    marks.add(number.mark)
    return marks


def mark_implied(header: Header, rows: Iterable[Row], indexes: Sequence[int]) -> DecimalMark | None:
    """Whoever separates with commas writes decimal points, unless a number in quotes holds a comma."""
    if header.grid.separator != "," or any("," in str(cells[index]) for _, cells in rows for index in indexes):
        return None
    return "point"
