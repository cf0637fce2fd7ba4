"""Load cases: the envelope of each check, with its governing case."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace

from reportgen.calculation.chapters import calculate
from reportgen.calculation.remedies import add_remedies, drop_remedies_that_spoil
from reportgen.calculation.sets.summing import RESULTS, Sum, cell, member_record, scope_of, unsay, verdict_cell
from reportgen.formula.numbers import format_utilisation
from reportgen.record.layout import CheckLine, Grid, GridCell
from reportgen.record.model import Check, Record
from reportgen.record.requirements import requirement_status
from reportgen.record.sets import governing_members, severity
from reportgen.sheet import Sheet
from reportgen.sheet.words import message
from reportgen.spec.axis import Axis, Given
from reportgen.spec.errors import SpecError
from reportgen.spec.keys import describe, section_name
from reportgen.spec.rules.conflicts import conflicts
from reportgen.spec.rules.loads import LOADS
from reportgen.spec.sets.cases import without_cases
from reportgen.spec.sets.members import naming
from reportgen.text import LANGUAGES, Text

_CASES_ABREAST = 5
_AT_REST = "life.standstill"
_BASE_GOVERNS = Text(
    "Auch die Spezifikation ohne Lastfall ist gerechnet. Sie ist für einen Nachweis maßgebend und steht deshalb als "
    "Lastfall {name} dabei.",
    "The spec without a case is calculated too. It governs a check, and so stands among them as the load case {name}.",
)
_WITHDRAWN = Text(
    "Der Lastfall {name} ist zurückgezogen: {reference}.", "The load case {name} is withdrawn: {reference}."
)
_UNCHANGED = Text("nichts", "nothing")
_REMOVED = Text("entfällt", "removed")
_REPLACED = Text("eigene Angaben", "its own")


def case_sheets(axis: Axis, run: Callable[[Axis], Sheet] = calculate) -> dict[str, Sheet]:
    """The spec's own loads and conditions are stated too, so it counts as a case wherever it is worse than them all."""
    sheets = {}
    for name, member in axis.members.items():
        with naming(axis, name):
            sheets[name] = run(member)
    base = _base_sheet(axis, run)
    _drop_what_others_show([*sheets.values(), *filter(None, [base])])
    if base and _governs(base, sheets):
        sheets = {base_name(axis): base, **sheets}
    return sheets


def base_name(axis: Axis) -> str:
    name = "base"
    while name in map(str.casefold, axis.members):
        name += "_"
    return name


def _base_sheet(axis: Axis, run: Callable[[Axis], Sheet]) -> Sheet | None:
    """None where the spec is no whole axis without a case."""
    base = without_cases(axis)
    try:
        return None if conflicts(base) else run(base)
    except SpecError:
        return None


def _governs(base: Sheet, cases: Mapping[str, Sheet]) -> bool:
    checks = {name: sheet.ledger.checks for name, sheet in cases.items()}
    worst = {id: severity(checks[name][id]) for id, name in governing_members(checks).items()}

    def is_left_to_the_cases(check: Check) -> bool:
        return any(not base.axis.has(key) and all(it.axis.has(key) for it in cases.values()) for key in check.needs)

    return any(
        severity(check) > worst.get(id, (0, 0.0)) and not (id in worst and is_left_to_the_cases(check))
        for id, check in base.ledger.checks.items()
    )


def _drop_what_others_show(sheets: Collection[Sheet]) -> None:
    """A case at rest has no life, and a requirement may name a check or a value that only some cases have."""
    known = {id for sheet in sheets for id in (*sheet.ledger.checks, *sheet.ledger.values)}
    turning = {id for sheet in sheets for id, check in sheet.ledger.checks.items() if _reason(check) != _AT_REST}

    def is_shown_elsewhere(id: str, check: Check, case: Axis) -> bool:
        if check.reason and check.reason.id == "requirement.unknown":
            # A case must not shed a requirement by removing what it rests on.
            has_removed = any(not case.has(key) for key in case.own_keys if key not in LOADS)
            return check.reason.words["id"].en in known and not has_removed
        return _reason(check) == _AT_REST and id in turning

    for sheet in sheets:
        ledger = sheet.ledger
        elsewhere = {id for id, check in ledger.checks.items() if is_shown_elsewhere(id, check, sheet.axis)}
        if not elsewhere:
            continue
        for id in elsewhere:
            del ledger.checks[id]
        for chapter in ledger.chapters:
            chapter.blocks[:] = [b for b in chapter.blocks if not (isinstance(b, CheckLine) and b.check in elsewhere)]
        rows = [(each, [id for id in each.checks if id not in elsewhere]) for each in ledger.requirements]
        ledger.requirements[:] = [
            replace(each, checks=ids, status=requirement_status(replace(each, checks=ids), ledger.checks))
            for each, ids in rows
            if ids or not each.checks
        ]
        ledger.warnings[:] = [
            replace(each, checks=[id for id in each.checks if id not in elsewhere]) for each in ledger.warnings
        ]
        if not any(each.status == "open" for each in ledger.requirements):
            unsay(ledger, {"requirements.open"})


def _reason(check: Check) -> str | None:
    return check.reason.id if check.reason and check.status == "not_evaluated" else None


def _share_unused(sheets: Collection[Sheet]) -> None:
    """A key of the spec that one case has no use for is no surprise, if another has."""
    used = {key for sheet in sheets for key, entry in sheet.ledger.inputs.items() if entry.used}
    for sheet in sheets:
        unused = [key for key, entry in sheet.ledger.inputs.items() if not entry.used]
        words = "".join(each.text.en for each in sheet.ledger.warnings if each.id == "unused")
        if all(key in used and not sheet.axis.owns(key) for key in unused if f"`{key}`" in words):
            unsay(sheet.ledger, {"unused"})


def _share_concessions(sheets: Collection[Sheet]) -> None:
    """One that some member needs is not idle in the others."""
    needed = {
        f"concession.idle.{id}" for sheet in sheets for id, check in sheet.ledger.checks.items() if check.concession
    }
    for sheet in sheets if needed else ():
        unsay(sheet.ledger, needed)


def record_of_cases(axis: Axis) -> Record:
    sheets = case_sheets(axis)
    _share_concessions(sheets.values())
    _share_unused(sheets.values())
    for sheet in sheets.values():
        add_remedies(sheet)
    drop_remedies_that_spoil(sheets.values())
    total = Sum(axis, {name: member_record(sheet) for name, sheet in sheets.items()})
    total.envelop()
    total.share_particulars()
    total.warnings = total.gather("warnings")
    total.remarks = total.gather("remarks")
    if (base := base_name(axis)) in sheets:
        total.remarks.append(message("cases.base", _BASE_GOVERNS, {"name": base}))
    for item in axis.items("cases"):
        if reference := axis.words(f"{item}.withdrawn"):
            name = axis.word(f"{item}.name") or ""
            total.remarks.append(message(f"cases.withdrawn.{name}", _WITHDRAWN, {"name": name, "reference": reference}))
    total.blocks += [_cases_table(total, sheets), *_envelope_tables(total)]
    first = next(iter(total.members.values()))
    return total.record(first.subject, scope_of(total, sheets), Text("Lastfälle", "Load cases"), first.document.title)


def _cases_table(total: Sum, sheets: Mapping[str, Sheet]) -> Grid:
    rows = [
        [cell(name), cell(_changes(sheets[name].axis)), verdict_cell(member)] for name, member in total.members.items()
    ]
    head = [
        total.title,
        Text("Gegenüber der Spezifikation geändert", "Changed from the spec"),
        Text("Ergebnis", "Verdict"),
    ]
    return Grid(title=Text("Lastfälle und ihre Ergebnisse", "Load cases and their verdicts"), head=head, rows=rows)


def _changes(case: Axis) -> Text:
    parts = []
    for key in case.own_keys:
        if entry := case.entries.get(key):
            parts.append(describe(key).name + ": " + (entry.written if isinstance(entry, Given) else entry.label))
        else:
            parts.append(section_name(key) + ": " + (_REPLACED if case.has(key) else _REMOVED))
    return Text(*("; ".join(part[language] for part in parts) for language in LANGUAGES)) if parts else _UNCHANGED


def _envelope_tables(total: Sum) -> Iterator[Grid]:
    """As many cases side by side as a page holds."""
    names, shown = list(total.members), {id: each for id, each in total.checks.items() if severity(each)[0]}
    for start in range(0, len(names), _CASES_ABREAST):
        abreast = names[start : start + _CASES_ABREAST]
        rows = [
            [
                cell(check.name),
                *(_standing(total.members[name].checks.get(id)) for name in abreast),
                cell(check.member),
                GridCell(check=id),
            ]
            for id, check in shown.items()
        ]
        head = [Text("Nachweis", "Check"), *map(Text.same, abreast), Text("Maßgebend", "Governing case")]
        title = Text("Ausnutzung je Lastfall und Einhüllende", "Utilisation in each load case, and the envelope")
        yield Grid(title=title, head=[*head, Text("Ergebnis", "Result")], rows=rows)


def _standing(check: Check | None) -> GridCell:
    if check is None or not severity(check)[0]:
        return GridCell()
    status, share = check.status if severity(check)[0] > 1 else None, check.utilisation
    if share is None:
        return GridCell(text=RESULTS[check.status], status=status)
    return GridCell(text=Text(*(format_utilisation(share, language) for language in LANGUAGES)), status=status)
