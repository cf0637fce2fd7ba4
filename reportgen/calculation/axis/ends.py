"""What is unknown is tried at its other end too, by a full calculation."""

from collections.abc import Callable
from dataclasses import replace

from reportgen.sheet import Sheet
from reportgen.sheet.weighing import weigh_end
from reportgen.sheet.words import End
from reportgen.spec.axis import Axis
from reportgen.spec.errors import SpecError
from reportgen.text import Text

_TOGETHER = Text(
    "Jede offene Annahme für sich ändert das Ergebnis nicht, alle zusammen aber schon.",
    "No one of the open assumptions changes the result, but all of them together do.",
)
_UNTRIED = Text("Ersetzte Angaben, die nicht zur Achse passen", "Replaced figures that do not fit the axis")
# Each end costs a calculation. Past so many, only all of them together are tried.
_MOST_ENDS = 12


def try_other_ends(sheet: Sheet, run: Callable[[Axis], Sheet]) -> None:
    # A check that several leave open names the first, and a source may only uncover another end's doubt.
    ends = sorted(sheet.ends[:_MOST_ENDS], key=lambda end: end.asks_for_a_source)
    if len(sheet.ends) > 1:
        entries = {key: entry for end in reversed(sheet.ends) for key, entry in end.entries.items()}
        needs = dict.fromkeys(key for end in sheet.ends for key in end.doubt.needs)
        tables = {key: table for end in reversed(sheet.ends) for key, table in end.tables.items()}
        ends.append(End(sheet.gap("ends_together", _TOGETHER, *needs), entries, both_ways=False, tables=tables))
    for end in ends:
        try:
            other = run(replace(sheet.axis.changed(end.entries), tables={**sheet.axis.tables, **end.tables}))
        except SpecError:
            # An end that would be refused as a spec is not a plausible one.
            sheet.has_refused_ends = True
            if end.in_full and "untried" not in sheet.ledger.checks:
                sheet.leave_open("untried", _UNTRIED, end.doubt)
            continue
        if end.in_full:
            tried = {each.doubt.needs for each in sheet.ends if each is not end}
            other.ends[:] = [each for each in other.ends if each.doubt.needs not in tried and not each.in_full]
            try_other_ends(other, run)
        elif end.asks_for_a_source:
            # With the figure that is proven, an unknown may decide that did not before.
            other.ends[:] = [each for each in other.ends if not (each.in_full or each.asks_for_a_source)]
            try_other_ends(other, run)
        weigh_end(sheet, end, other)
