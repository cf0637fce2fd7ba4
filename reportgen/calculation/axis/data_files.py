"""What was read from each data file, and the doubts that the reading leaves."""

from reportgen.calculation.axis.stated import compare_with_the_file
from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.extract import BY_CONFIRMATION, Caveat, Extract, Particulars
from reportgen.spec.files import guessed_characters
from reportgen.spec.keys import describe, section_name
from reportgen.spec.sections.acceptance import CURVE_CHECKS
from reportgen.text import Text

_READ = Text("{what}: {file}, {origin}. Gelesen sind {extent}.", "{what}: {file}, {origin}. Read: {extent}.")
_IN_SHORT = Text(
    "Gelesen aus {file}, {origin}: {extent}; Spalten {columns}.{skipped}",
    "Read from {file}, {origin}: {extent}; columns {columns}.{skipped}",
)
_UNREAD = Text("Nicht gelesene Spalten: {columns}.", "Columns not read: {columns}.")
_HEAD = (Text("Gelesen als", "Read as"), Text("Spalte", "Column"), Text("Überschrift", "Heading"))
_UNIT = Text("Einheit in der Datei", "Unit in the file")
_GUESSED = Text(
    "{file} ist nicht in UTF-8 gespeichert; geraten ist die Codepage cp1252. Falls diese Zeichen falsch sind, die "
    "Datei als UTF-8 speichern: {characters}",
    "{file} is not saved as UTF-8; the code page cp1252 is a guess. If these characters are wrong, save the file as "
    "UTF-8: {characters}",
)
_REQUIREMENTS = Text("Nicht gelesene Angaben zur Erfüllung", "Statements of compliance that were not read")
_OPTIONS = ("file", "sheet", "encoding", "hidden_rows")
_OF_THE_LOAD = ("duty.", "spec.duty.", "trace.")


def list_data_files(sheet: Sheet) -> None:
    for file in sheet.axis.files:
        if file.role in ("spec", "base") and (characters := guessed_characters(file.content)):
            sheet.advise(Statement(f"files.encoding.{file.name}", _GUESSED), file=file.name, characters=characters)
    for key, extract in sheet.axis.extracts.items():
        if f"{key}.file" in sheet.axis.entries:
            _list(sheet, key, extract)
            for caveat in extract.caveats:
                _weigh(sheet, key, extract, caveat)
            if extract.particulars != Particulars():
                compare_with_the_file(sheet, key, extract, _resting_on(sheet, key))


def _list(sheet: Sheet, key: str, extract: Extract) -> None:
    for name in sheet.axis.entries:
        if name.startswith(f"{key}.columns.") or name in (f"{key}.{option}" for option in _OPTIONS):
            sheet.choice(name)
    what = section_name(key)
    sheet.say(f"files.{key}", _READ, what=what, file=extract.file, origin=extract.origin, extent=extract.extent)
    rows = [
        [_meaning(key, column.name), str(column.number), column.heading or "–", column.unit or "–"]
        for column in extract.columns
    ]
    sheet.grid(Text("Gelesene Spalten: ", "Columns read: ") + what, [*_HEAD, _UNIT], rows)  # type: ignore[arg-type]
    notes = [*extract.notes, *([_UNREAD.format(columns="; ".join(extract.unread))] if extract.unread else [])]
    skipped = Text("".join(f" {note.de}" for note in notes), "".join(f" {note.en}" for note in notes))
    if notes:
        sheet.say(f"files.{key}.skipped", Text.same("{words}"), words=skipped)
    # The short report has no chapters.
    sheet.remark(
        f"files.{key}",
        _IN_SHORT,
        file=extract.file,
        origin=extract.origin,
        extent=extract.extent,
        columns="; ".join(column.label for column in extract.columns),
        skipped=skipped,
    )


def _meaning(key: str, column: str) -> Text:
    name = describe(f"{key}.columns.{column}").name
    return Text(name.de.removeprefix("Spalte "), name.en.removesuffix(" column"))


def _weigh(sheet: Sheet, key: str, extract: Extract, caveat: Caveat) -> None:
    if caveat.settled_by == BY_CONFIRMATION:
        what, resting = Statement(f"files.{key}.{caveat.id}", Text.same("{file}: {words}")), _resting_on(sheet, key)
        conditions.warn_unless_confirmed(sheet, "readings", what, resting, file=extract.file, words=caveat.text)
        return
    settled_by = "decimal" if caveat.settled_by == "decimal" else f"{key}.{caveat.settled_by}"
    text = Text(f"{{file}}: {{words}} Das klärt `{settled_by}`.", f"{{file}}: {{words}} `{settled_by}` settles this.")
    statement = Statement(f"files.{key}.{caveat.id}", text)
    if caveat.is_doubt and key == "customer_requirements":
        # No value rests on a row that was not read, so it needs a check of its own.
        gap = sheet.gap(statement.id, text, settled_by, file=extract.file, words=caveat.text)
        sheet.leave_open(f"requirements_file.{caveat.id}", _REQUIREMENTS, gap)
    elif caveat.is_doubt:
        sheet.warn(statement, _resting_on(sheet, key), settled_by, file=extract.file, words=caveat.text)
    else:
        sheet.advise(statement, file=extract.file, words=caveat.text)


def _resting_on(sheet: Sheet, key: str) -> tuple[str, ...]:
    """The values that come from the file. Measured curves enter their checks without a formula between."""
    if key.startswith("acceptance"):
        measured = (id for id, value in sheet.ledger.values.items() if id.startswith("accuracy.") and value.note)
        if key not in CURVE_CHECKS:
            return (*measured, *(id for id, check in sheet.ledger.checks.items() if check.chapter == "acceptance"))
        return (*(id for id in measured if ("torque" in id) == (key == "acceptance.torque")), *CURVE_CHECKS[key])
    prefixes = _OF_THE_LOAD if key in ("duty", "trace") else (f"{key}.", f"spec.{key}.")
    return tuple(id for id in sheet.ledger.values if id.startswith(prefixes))
