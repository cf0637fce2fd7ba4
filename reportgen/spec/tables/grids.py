"""Rows of cells out of CSV text or a workbook, before any of them has a meaning."""

import csv
import io
import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from reportgen.spec import limits
from reportgen.spec.errors import Place, SpecError
from reportgen.spec.files import OLD_OFFICE, ZIP, as_utf8, with_lf
from reportgen.spec.problem import Problem, folded, quoted, shown
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.workbook import sheets_of
from reportgen.spec.tables.workbook.cells import Worksheet, cell_value, too_many_columns
from reportgen.text import Text

SEPARATORS = (";", "\t", ",", "|", " ")
_LONGEST_LINE = 100_000
_NUMBER = re.compile(r"\s*(?:T#|[-+−]?[.,]?)\d(?!/[a-zA-Z])")
_MARKDOWN_RULE = re.compile(rb"^[ |]*:?-+:? *\|[-:| ]*$", re.M)
# Only under a table's first line do single dashes make a rule; further down they are cells without a value.
_SHORT_RULE = re.compile(rb"((?:\A|^[^|\n]*\n)[^|\n]*\|.*\n)([ |]*:?-+:? *\|[-:| ]*)$", re.M)
_SPACED_CELL = re.compile(r'"([^"]*)"|([\[(]\S*|\S+(?: [\[(][^\])]*[\])])?)')

Value = str | float
Row = tuple[int, Sequence[Value]]  # with the line on which it ends


def is_blank(cell: Value) -> bool:
    return isinstance(cell, str) and not cell.strip()


def as_text(cell: Value) -> str:
    return cell.strip() if isinstance(cell, str) else f"{cell:g}"


def is_number(cell: Value) -> bool:
    return not isinstance(cell, str) or bool(_NUMBER.match(cell))


def filled(cells: Sequence[Value]) -> list[Value]:
    return [cell for cell in cells if not is_blank(cell)]


def width_of(cells: Sequence[Value]) -> int:
    return next((at for at in range(len(cells), 0, -1) if not is_blank(cells[at - 1])), 0)


def is_rule(cells: Sequence[Value]) -> bool:
    """The line under the headings of a Markdown table, or of a printed one."""
    marks = filled(cells)
    return bool(marks) and all(re.fullmatch(r":?-{2,}:?|:-:?|-:|={2,}", str(cell).strip()) for cell in marks)


@dataclass(frozen=True)
class TextGrid:
    """With `keeps_blanks`, each space is a separator, as any other separator is."""

    label: str
    content: bytes
    separator: str
    keeps_blanks: bool = False
    is_markdown: bool = False

    @property
    def is_spaced(self) -> bool:
        return self.separator == " " and not self.keeps_blanks

    def head(self, count: int) -> list[Row]:
        """The first rows. Titles are prose, so their quotes need not be well formed."""
        lines = (line[:_LONGEST_LINE].decode(errors="ignore") for line in islice(io.BytesIO(self.content), count))
        rows = []
        try:
            for row in self.split(lines, 0, strict=False):
                rows.append(row)
        except SpecError:
            pass
        return rows

    def last_cells(self) -> list[str]:
        line = self.content[-4096:].decode(errors="ignore").rstrip("\n " + self.separator).rpartition("\n")[2]
        return [cell.strip(' "') for cell in line.split(self.separator)]

    def offset(self, line: int) -> int:
        """Where the text after a line starts."""
        stream = io.BytesIO(self.content)
        return sum(map(len, islice(stream, line)))

    def rows(self, after: int) -> Iterator[Row]:
        return self.split(map(bytes.decode, islice(io.BytesIO(self.content), after, None)), after)

    def split(self, lines: Iterable[str], after: int, strict: bool = True) -> Iterator[Row]:
        if self.is_spaced:
            for number, line in enumerate(lines, after + 1):
                yield number, [a or b for a, b in _SPACED_CELL.findall(line if strict else line.lstrip("# ")[:5000])]
            return
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=self.separator != " ")
        start = 0
        try:
            for cells in reader:
                # A stray quote swallows the rows after it into one cell; that must not pass for a shorter table.
                if strict and any(self._swallows(cell) for cell in cells):
                    raise csv.Error
                start = reader.line_num
                yield after + start, cells
        except csv.Error:
            problem = Problem(
                Text(
                    "Ein Anführungszeichen ist nicht geschlossen, oder eine Zelle ist überlang.",
                    "A quotation mark is not closed, or a cell is far too long.",
                ),
                Text("Das Anführungszeichen schließen oder entfernen.", "Close or remove the quotation mark."),
            )
            raise SpecError([problem.at(Place(self.label, after + start + 1))]) from None

    def _swallows(self, cell: str) -> bool:
        return "\n" in cell and any(self.separator in line or line[:1].isdigit() for line in cell.split("\n")[1:])

    def place(self, row: Row, index: int) -> Place:
        return Place(self.label, row[0], sum(len(str(cell)) + 1 for cell in row[1][:index]) + 1)

    def number(self, index: int) -> int:
        return index + 1


@dataclass(frozen=True)
class SheetGrid:
    label: str
    sheet: Worksheet
    is_spaced = False
    is_markdown = False
    separator = ""

    def head(self, count: int) -> list[Row]:
        return list(islice(self.rows(0), count))

    def last_cells(self) -> list[str]:
        last: Sequence[Value] = next((row for row in reversed(self.sheet.cells) if len(filled(row)) > 1), [])
        return [str(cell) for cell in last]

    def start(self, after: int) -> int:
        """The index of the first row after a line."""
        return bisect_right(self.sheet.lines, after)

    def rows(self, after: int) -> Iterator[Row]:
        for number, cells in islice(zip(self.sheet.lines, self.sheet.cells, strict=True), self.start(after), None):
            yield number, [cell_value(cell) for cell in cells]

    def place(self, row: Row, index: int) -> Place:
        return Place(self.label, row[0], self.number(index))

    def number(self, index: int) -> int:
        return self.sheet.columns[index] if index < len(self.sheet.columns) else index + 1


Grid = TextGrid | SheetGrid


def grids_of(source: Source) -> list[Grid]:
    """The ways to see the file as a grid: one for each separator, or for each sheet. Raises SpecError."""
    try:
        if source.content.startswith((ZIP, OLD_OFFICE)):
            return [SheetGrid(source.label, sheet) for sheet in _sheets(source)]
        text = as_utf8(with_lf(source.content), source.encoding)
        for line in islice(io.BytesIO(text), limits.TITLE_ROWS + 1):
            if len(line) > limits.COLUMNS and _is_too_wide(line):
                raise too_many_columns()
    except Problem as problem:
        raise SpecError([problem.at(Place(source.label))]) from None
    if b"|" in text[:_LONGEST_LINE] and _MARKDOWN_RULE.search(text[: 10 * _LONGEST_LINE]):
        text = _SHORT_RULE.sub(lambda found: found[1] + found[2].replace(b"-", b"--"), text)
        # The bar at the start of a row is optional, row by row.
        return [TextGrid(source.label, re.sub(rb"(?m)^( *)\|", rb"\1 ", text), "|", is_markdown=True)]
    return [TextGrid(source.label, text, separator) for separator in SEPARATORS]


def _is_too_wide(line: bytes) -> bool:
    """Empty cells do not count: a spreadsheet writes one for each column that was ever coloured."""
    separator = next((mark for mark in (b";", b"\t", b"|") if mark in line), b",")
    return sum(1 for cell in line.split(separator) if cell.strip()) > limits.COLUMNS


def _sheets(source: Source) -> list[Worksheet]:
    sheets = every = sheets_of(source.content)
    if (wanted := source.sheet) is not None:
        sheets = [sheet for sheet in every if sheet.name == wanted]
        sheets = sheets or [sheet for sheet in every if folded(sheet.name) == folded(wanted)]
        sheets = sheets or [sheet for number, sheet in enumerate(every, 1) if str(number) == wanted]
        if not sheets:
            raise Problem(
                Text("Die Arbeitsmappe hat kein Blatt {name}.", "The workbook has no sheet {name}."),
                Text("Möglich sind: {names}.", "Choose from: {names}."),
                name=quoted(wanted),
                names=shown(", ".join(sheet.name for sheet in every), 200),
            )
    return [_as_visible(sheet) for sheet in sheets] if source.hidden_rows is False else sheets


def _as_visible(sheet: Worksheet) -> Worksheet:
    kept = [at for at, line in enumerate(sheet.lines) if line not in sheet.hidden_rows]
    return replace(sheet, cells=[sheet.cells[at] for at in kept], lines=[sheet.lines[at] for at in kept])
