"""A lot: a table with a row for each part, whose cells are that part's keys under `acceptance`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.spec import limits
from reportgen.spec.assembly import Assembly, in_order
from reportgen.spec.axis import Axis, Setting
from reportgen.spec.document.tree import Branch, Scalar
from reportgen.spec.errors import Fault, Place, SpecError
from reportgen.spec.files import resolve
from reportgen.spec.problem import Problem, nearest, quoted
from reportgen.spec.rules.conflicts import conflicts
from reportgen.spec.sections.acceptance import LOT_COLUMNS, RUNOUT
from reportgen.spec.sets.members import check_name, count_in, of_member
from reportgen.spec.sets.twins import CURVES, plain_serial, with_twins
from reportgen.spec.tables.asides import A_CLASS
from reportgen.spec.tables.columns import Column, Search, readings
from reportgen.spec.tables.data import source_at, with_data
from reportgen.spec.tables.grids import as_text
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.table import Cell, Table, column_for, read_table
from reportgen.spec.tables.wording import REJECTED, speaks_against_the_part
from reportgen.spec.values.units import dimension_of
from reportgen.text import Text, printable

KEY = "acceptance.lot"
_READINGS = (*(f"{curve}.file" for curve in CURVES), *(f"acceptance.runout.{id}" for id in RUNOUT))
_KEYS = {name: next((key for key in _READINGS if name in key.split(".")), f"acceptance.{name}") for name in LOT_COLUMNS}
_OTHER_NAMES = {
    "serial": ("serial no", "serien-nr", "s/n"),
    "travel": ("travel file", "weg", "wegdatei"),
    "torque": ("torque file", "drehmoment", "drehmomentdatei"),
    "temperature": ("temperatur", "temp", "temp."),
    "date": ("datum",),
}
_DATA_FILE = re.compile(r"(?i)\.(csv|txt|tsv|dat|xlsx?|ods|rt[a-z])\b")
_RUNOUT = re.compile(r"(?i)run-?out|straightness|(rund|plan)lauf|geradheit")
_RELEASED = re.compile(r"(?i)(ok|i\.? ?o\.?|pass(ed)?|good|gut|accepted|approved|released|freig(abe|egeben))\??")
_MARKED = Text(
    "Die ungelesene Spalte {text} kennzeichnet ein Teil als fehlerhaft.",
    "The unread column {text} marks a part as bad.",
)
_UNMARK = Text(
    "Das Teil aus dem Los nehmen oder, wenn es freigegeben ist, den Vermerk löschen.",
    "Take the part out of the lot or, if it has been released, delete the remark.",
)
_CLASS = re.compile(A_CLASS, re.I)
_OTHER_CLASS = Text(
    "Die Spalte {text} nennt eine andere Klasse als screw.accuracy_class.",
    "The column {text} names another class than screw.accuracy_class.",
)
_SPLIT = Text("Für jede Klasse ein eigenes Los anlegen.", "Make a lot of its own for each class.")
_TO_COME = "of each part"


def read_lot(tree: Branch, assembly: Assembly) -> Axis:
    """The axis of the set has what all parts share. No reading is shared: a curve's layout only says that it is due."""
    layers, faults = assembly.layers, assembly.layers.faults
    _name_files_to_come(tree)
    axis, meant = assembly.entries(tree, layers.succession, faults)
    faults += _of_one_part(axis)
    due = [key for key in _READINGS if key in axis.entries]
    axis = assembly.with_files(axis.changed(dict.fromkeys([*due, "acceptance.serial"])), faults)
    assembly.hold_to_rules(axis, meant, faults)
    if faults:
        return axis
    table = _table(axis, assembly)
    count_in(assembly.terms.counted, "lot", len(table.rows), axis.place(KEY))
    file = axis.word(f"{KEY}.file") or ""
    due += [_KEYS[name] for name in table.headings]
    shared = replace(axis, files=assembly.files(), extracts={**axis.extracts, KEY: replace(table.extract, file=file)})
    parts, alone = {}, assembly.terms.part
    for serial, row in _by_serial(table, faults):
        found: list[Fault] = []
        part = _part(shared, row, assembly, found)
        # A certificate carries the files of its own part, and of one that it is mistaken for.
        if not found or alone in (None, serial):
            parts[serial] = replace(part, due_readings=tuple(due))
            faults += of_member("lot", serial, found)
        if len(faults) > limits.FAULTS:
            break
    parts = with_twins(parts)
    if alone is not None:
        parts = {serial: part for serial, part in parts.items() if serial == alone}
        if not parts:
            cause = Text("Das Teil {serial} steht nicht im Los.", "The part {serial} is not in the lot.")
            raise axis.refusal(KEY, cause.format(serial=quoted(alone)), Text("Die Tabelle prüfen.", "Check the table."))
    return replace(axis, set_of="lot", members=parts, files=assembly.files())


def _of_one_part(axis: Axis) -> Iterator[Fault]:
    cause = Text(
        "Das gehört zu einem einzelnen Teil und würde neben einem Los nicht bewertet.",
        "This belongs to a single part, and would not be judged beside a lot.",
    )
    fix = Text(
        "Es in die Spalte {column} der Tabelle des Loses schreiben. Steht es in einer Basis, entfernt null es.",
        "Put it in the column {column} of the lot's table. If it stands in a base, null removes it.",
    )
    for column, key in _KEYS.items():
        if (key in _READINGS or column == "serial") and key in axis.entries and axis.word(key) != _TO_COME:
            yield Fault(axis.place(key), key, cause, fix.format(column=column))


def _name_files_to_come(tree: Branch) -> None:
    """The spec may say how the curves are laid out, and leave their files to the table."""
    section = tree["acceptance"]
    assert isinstance(section, Branch)
    for key in CURVES:
        curve = section.get(key.partition(".")[2])
        if isinstance(curve, Branch) and "file" not in curve:
            curve["file"] = Scalar(replace(curve.origin, key=f"{key}.file"), _TO_COME)


def _table(axis: Axis, assembly: Assembly) -> Table:
    source = source_at(axis, KEY, assembly.layers.folder, assembly.decimal_at(axis.place(f"{KEY}.file")))
    columns = {
        name: Column((name, LOT_COLUMNS[name].de, LOT_COLUMNS[name].en, *_OTHER_NAMES[name]))
        if key.endswith(".file")
        else column_for(key, *_OTHER_NAMES.get(name, ()))
        for name, key in _KEYS.items()
    }
    try:
        table = read_table(source, columns, [["serial"]], limits.PARTS)
    except SpecError as error:
        raise SpecError(replace(fault, key=f"{KEY}.{fault.key}".rstrip(".")) for fault in error.faults) from None
    if faults := [
        *_unread_columns(axis, table, source),
        *_skipped_rows(table),
        *_earlier_tables(table, source, columns),
    ]:
        raise SpecError(faults)
    return table


def _unread_columns(axis: Axis, table: Table, source: Source) -> Iterator[Fault]:
    """A measurement that is passed over would pass unseen, until the spec names the columns that it means."""
    cause = Text("Die Spalte {text} ist unbekannt.", "The column {text} is not known.")
    for heading in table.others:
        cells = " ".join(str(row[heading.index]) for _, row in table.raw)
        answers = [as_text(row[heading.index]) for _, row in table.raw]
        if _RELEASED.fullmatch(heading.text) and any(answers):
            answers = [each or "no" for each in answers]
        is_marked = any(speaks_against_the_part(f"{heading.text}: {each}") for each in answers if each)
        if is_marked or REJECTED.search(cells):
            yield Problem(_MARKED, _UNMARK, text=quoted(heading.text)).at(heading.place, KEY)
            continue
        if _CLASS.fullmatch(heading.text) and (classes := set(re.findall(r"\b[PTCG]\d{1,2}\b", cells))):
            if classes != {axis.word("screw.accuracy_class")}:
                yield Problem(_OTHER_CLASS, _SPLIT, text=quoted(heading.text)).at(heading.place, KEY)
            continue
        is_curve = _DATA_FILE.search(cells) and source.renamed.keys().isdisjoint(("travel", "torque"))
        is_runout = _RUNOUT.search(heading.text) and source.renamed.keys().isdisjoint(RUNOUT)
        if source.renamed and not (is_curve or is_runout or _is_a_reading_of_no_named_kind(heading.text, source)):
            continue
        close = nearest(heading.text.partition("[")[0], _KEYS.keys() - table.headings.keys(), cutoff=0.75)
        has_unit = any(unit and dimension_of(unit) for _, unit in readings(heading.text))
        if close or has_unit or is_runout or _DATA_FILE.search(cells) or re.search(r"\d ?[µμu]m\b", cells):
            fix = Text("Ist {close} gemeint? ", "Did you mean {close}? ") if close else Text.same("")
            fix += Text(
                "Gelesen werden: {names}. Nennt acceptance.lot.columns eine Spalte derselben Art, auch als none, darf "
                "diese ungelesen bleiben.",
                "These are read: {names}. Once acceptance.lot.columns names a column of its kind, if only as none, "
                "it may stay unread.",
            )
            problem = Problem(cause, fix, text=quoted(heading.text), close=close, names=", ".join(_KEYS))
            yield problem.at(heading.place, KEY)


def _is_a_reading_of_no_named_kind(heading: str, source: Source) -> bool:
    """To name the column of the serials says nothing of a further run-out or temperature."""
    kinds = {name: column_for(_KEYS[name]) for name in ("temperature", *RUNOUT)}
    fitting = {name for name, column in kinds.items() for _, unit in readings(heading) if unit and column.takes(unit)}
    is_small = any(unit.replace("μ", "µ") in ("µm", "um") for _, unit in readings(heading))
    return (is_small or "temperature" in fitting) and fitting.isdisjoint(source.renamed)


def _skipped_rows(table: Table) -> Iterator[Fault]:
    cause = Text(
        "Diese Zeile gilt als Kommentar oder hat keine Seriennummer, sieht aber wie ein Teil aus.",
        "This row counts as a comment or has no serial, but looks like a part.",
    )
    fix = Text(
        "Die Seriennummer ohne # angeben, oder die Zeile löschen.", "Give its serial without #, or delete the row."
    )
    yield from (Fault(place, KEY, cause, fix) for place in table.passed_over)
    if dimension_of((serial := table.headings["serial"]).unit):
        cause = Text("Die erste Seriennummer liest sich als Einheit.", "The first serial reads as a unit.")
        yield Fault(serial.place, KEY, cause, Text("Ein anderes Teil zuerst nennen.", "List another part first."))


def _earlier_tables(table: Table, source: Source, columns: Mapping[str, Column]) -> Iterator[Fault]:
    """The reader takes the fullest header, and whatever stands above it for a title."""
    cause = Text(
        "Hier steht eine weitere Tabelle von Teilen, mit anderer Kopfzeile.",
        "Here is another table of parts, with a different header.",
    )
    fix = Text("Alle Teile unter eine Kopfzeile schreiben.", "Put all parts under one header.")
    search = Search(columns, [["serial"]], source.renamed)
    for line, cells in table.above:
        found = {match.column for match in search.matches(cells, by_number=False)}
        if "serial" in found and any(_KEYS[name] in _READINGS for name in found):
            yield Fault(replace(table.headings["serial"].place, line=line, column=1), KEY, cause, fix)


def _by_serial(table: Table, faults: list[Fault]) -> Iterator[tuple[str, Mapping[str, Cell]]]:
    taken: dict[str, Place] = {}
    for row in table.rows:
        if "serial" not in row:
            cause = Text("Die Zeile hat keine Seriennummer.", "The row has no serial number.")
            fix = Text("Sie ergänzen, oder die Zeile löschen.", "Add it, or delete the row.")
            faults.append(Fault(replace(next(iter(row.values())).place, column=1), KEY, cause, fix))
            continue
        serial = " ".join(printable(row["serial"].text).split())
        if refused := check_name(serial, row["serial"].place, "acceptance.serial", taken, same=plain_serial(serial)):
            faults += refused
        else:
            yield serial, row


def _part(shared: Axis, row: Mapping[str, Cell], assembly: Assembly, faults: list[Fault]) -> Axis:
    unmeasured = tuple(f"{curve}." for curve in CURVES if curve.partition(".")[2] not in row)
    entries = {key: entry for key, entry in shared.entries.items() if not key.startswith(unmeasured)}
    places = dict(shared.places)
    for name, cell in row.items():
        key = _KEYS[name]
        places[key] = cell.place
        try:
            entries[key] = entry = cell.read(key)
            if key.endswith(".file"):
                file = resolve(str(entry.value), shared.word(f"{KEY}.file") or "")
                entries[key] = Setting(file, Text.same(file))
        except Problem as problem:
            del entries[key]
            faults.append(problem.at(cell.place, key))
        except SpecError as error:
            faults += error.faults
    folder = assembly.layers.folder
    part = replace(shared, entries=entries, places=places, own_keys=tuple(_KEYS[name] for name in row))
    part = with_data(part, folder, assembly.decimal_at, faults, CURVES)
    faults += conflicts(part)
    own = (folder.used[table.file] for key, table in part.tables.items() if key in CURVES)
    return replace(part, files=in_order(dict.fromkeys([*shared.files, *own])))
