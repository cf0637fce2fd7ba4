"""A duty table to the same entries that a list of phases gives."""

import math
from dataclasses import replace

from reportgen.spec import limits
from reportgen.spec.axis import Axis
from reportgen.spec.errors import Fault, SpecError
from reportgen.spec.problem import Problem, folded, nearest, quoted
from reportgen.spec.rules.loads import SHARE_TOLERANCE
from reportgen.spec.tables.columns import readings
from reportgen.spec.tables.duty_doubts import doubts_on, particulars_of
from reportgen.spec.tables.kinds import DUTY
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.table import Cell, Table, read_table
from reportgen.text import Text

_WATCHED = ("force", "force_from", "force_to", "speed")


def with_phases(axis: Axis, name: str, source: Source, faults: list[Fault]) -> Axis:
    """Raises SpecError for a fault of the whole table; those of single cells go to `faults`."""
    table = read_table(source, DUTY.columns, DUTY.needed, limits.LIST_ITEMS, watched=_WATCHED)
    entries, places = dict(axis.entries), dict(axis.places)
    for heading in table.others:
        if any(folded(name) in source.renamed for name, _ in readings(heading.text)):
            continue  # Another column is named in its place.
        if close := nearest(heading.text.partition("[")[0], DUTY.columns.keys() - table.headings.keys(), cutoff=0.75):
            cause = Text("Die Spalte {text} ist unbekannt.", "The column {text} is not known.")
            fix = Text("Ist {close} gemeint? Sonst deutlicher umbenennen.", "Did you mean {close}? If not, rename it.")
            faults.append(Problem(cause, fix, text=quoted(heading.text), close=close).at(heading.place, "duty.file"))
    dropped = "share" if _shares_repeat_durations(table) else ""
    for number, row in enumerate(table.rows, 1):
        phase = f"duty.{number}"
        places[phase] = start = replace(next(iter(row.values())).place, column=1)
        is_ramp = "force_from" in row or "force_to" in row
        if is_ramp and "force" in row:
            cause = Text("Die Zeile hat eine Kraft und eine Rampe.", "The row has both a force and a ramp.")
            faults.append(
                Fault(start, f"{phase}.force", cause, Text("Eines von beiden löschen.", "Delete one of the two."))
            )
        due = ("speed", "force_from", "force_to") if is_ramp else ("speed", "force")
        for column, cell in ({each: Cell("", start, "", None) for each in due} | dict(row)).items():
            if column != dropped:
                key = f"{phase}.{column.replace('_', '.')}"
                places[key] = cell.place
                try:
                    entries[key] = cell.read(key)
                except SpecError as error:
                    faults += error.faults
    caveats = (*table.extract.caveats, *doubts_on(table, source, entries))
    extract = replace(table.extract, file=name, caveats=caveats, particulars=particulars_of(table, entries))
    return replace(axis, entries=entries, places=places, extracts={**axis.extracts, "duty": extract})


def _shares_repeat_durations(table: Table) -> bool:
    """A sheet often works out rounded shares beside the durations, which are then the figures to use."""
    try:
        pairs = [
            [float(row[name].read(f"duty.1.{name}").value) for name in ("share", "duration")] for row in table.rows
        ]
    except (KeyError, SpecError):
        return False
    total = math.fsum(duration for _, duration in pairs)
    return all(abs(share * total - 100 * duration) <= SHARE_TOLERANCE * total for share, duration in pairs)
