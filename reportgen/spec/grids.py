"""Rows of cells out of CSV text or a workbook, before any of them has a meaning."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from reportgen.spec import limits
from reportgen.spec.errors import Place, SpecError
from reportgen.spec.files import OLD_OFFICE, ZIP, as_utf8, with_lf
from reportgen.spec.problem import Problem
from reportgen.text import Text

SEPARATORS = (";", "\t", ",", "|", " ")
_HEAD_BYTES = 1_000_000
_SPACED_CELL = re.compile(r'"([^"]*)"|([\[(]\S*|\S+(?: [\[(][^\])]*[\])])?)')
_NO_RESULT = "#FORMULA WITHOUT A STORED RESULT"
_ERROR_TYPE = re.compile(rb""" t=["']e["']""")
_UNCALCULATED = re.compile(
    rb"""<c((?: (?!t=)\w+="[^"<>]*")*+)(?: t="n")?((?: (?!t=)\w+="[^"<>]*")*+)>"""
    rb"<f\b[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>"
)

Value = str | float
Row = tuple[int, Sequence[Value]]  # with the line on which it ends


@dataclass(frozen=True)
class TextGrid:
    label: str
    content: bytes
    separator: str

    def head(self) -> list[Row]:
        """The first rows. Titles are prose, so their quotes need not be well formed."""
        lines = self.content[:_HEAD_BYTES].decode(errors="ignore").split("\n", limits.TITLE_ROWS + 2)
        rows = []
        try:
            for row in self.split((line + "\n" for line in lines[: limits.TITLE_ROWS + 2]), 0, strict=False):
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
        if self.separator == " ":
            for number, line in enumerate(lines, after + 1):
                yield number, [a or b for a, b in _SPACED_CELL.findall(line if strict else line.lstrip("# ")[:5000])]
            return
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True)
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


@dataclass(frozen=True)
class SheetGrid:
    label: str
    name: str
    cells: list[list[Any]]

    def head(self) -> list[Row]:
        return list(islice(self.rows(0), limits.TITLE_ROWS + 2))

    def last_cells(self) -> list[str]:
        return [str(cell) for row in self.cells[-1:] for cell in row]

    def rows(self, after: int) -> Iterator[Row]:
        for number, cells in enumerate(islice(self.cells, after, None), after + 1):
            yield number, [float(cell) if type(cell) in (int, float) else str(cell) for cell in cells]

    def place(self, row: Row, index: int) -> Place:
        return Place(self.label, row[0], index + 1)


Grid = TextGrid | SheetGrid


def grids_of(content: bytes, label: str) -> list[Grid]:
    """The ways to see the file as a grid: one for each separator, or for each sheet. Raises Problem."""
    if content.startswith((ZIP, OLD_OFFICE)):
        return list(_sheets(content, label))
    text = as_utf8(with_lf(content))
    return [TextGrid(label, text, separator) for separator in SEPARATORS]


def _sheets(content: bytes, label: str) -> list[SheetGrid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    try:
        _check_workbook(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(_with_failures_shown(content)))
        names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        return [SheetGrid(label, name, book.get_sheet_by_name(name).to_python(skip_empty_area=False)) for name in names]
    except (Problem, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in the Rust library is no Exception.
        raise _unreadable() from None


def _unreadable() -> Problem:
    return Problem(
        Text(
            "Die Arbeitsmappe lässt sich nicht lesen: Sie ist beschädigt, durch ein Kennwort geschützt oder kein xlsx.",
            "The workbook cannot be read: it is damaged, locked by a password, or not xlsx.",
        ),
        Text("Sie ohne Kennwort als xlsx oder als CSV speichern.", "Save it as xlsx with no password, or as CSV."),
    )


def _check_workbook(content: bytes) -> None:
    """The library allocates a sheet's whole rectangle, so one far-off cell could exhaust the memory."""
    import zipfile

    too_large = Problem(
        Text(
            "Die Arbeitsmappe überschreitet {size} MB entpackt oder {cells} Zellen.",
            "The workbook exceeds {size} MB unpacked or {cells} cells.",
        ),
        Text("Die Tabelle allein als CSV speichern.", "Save the table alone as CSV."),
        size=limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE,
        cells=limits.WORKBOOK_CELLS,
    )
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise _unreadable()
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise too_large
        if sum(_cells_spanned(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")) > (
            limits.WORKBOOK_CELLS
        ):
            raise too_large


def _with_failures_shown(content: bytes) -> bytes:
    """The library reads an error, and a formula without a stored result, as an empty cell. Make both text."""
    import zipfile

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        mended = {}
        for name in archive.namelist():
            if name.endswith(".xml") and b"sheetData" in (xml := archive.read(name)):
                shown = _ERROR_TYPE.sub(b' t="str"', xml)
                if b"<f" in shown:
                    shown = _UNCALCULATED.sub(rb'<c\1\2 t="str"><v>%b</v></c>' % _NO_RESULT.encode(), shown)
                if shown != xml:
                    mended[name] = shown
        if not mended:
            return content
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                copy.writestr(name, mended.get(name) or archive.read(name))
        return stream.getvalue()


def _cells_spanned(xml: bytes) -> int:
    columns, rows = set(), 0
    # Only cells with content count: formatting often reaches to the end of a sheet.
    for cell in re.finditer(rb""" r=["']([A-Za-z]+)(\d+)["'][^>/]*>""", xml):
        columns.add(cell[1])
        rows = max(rows, int(cell[2]))
    widths = (sum((letter - 64) * 26**power for power, letter in enumerate(name.upper()[::-1])) for name in columns)
    return rows * int(max(widths, default=0))
