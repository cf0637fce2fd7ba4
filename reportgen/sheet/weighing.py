"""Doubts, and the other ends of what is unknown, reach the checks."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from reportgen.record.layout import CheckLine
from reportgen.record.model import Check
from reportgen.record.verdict import Finding
from reportgen.sheet.graph import Comparison, downstream
from reportgen.sheet.terms import Gap
from reportgen.sheet.words import End, Weighing

if TYPE_CHECKING:
    from reportgen.sheet.sheet import Sheet

OPEN = Finding("not_evaluated", None, True)
CONSISTENCY = "consistency"


def findings(sheet: "Sheet") -> dict[str, Finding]:
    return {id: Finding(check.status, check.utilisation, check.due) for id, check in sheet.ledger.checks.items()}


def weigh_doubts(sheet: "Sheet") -> None:
    """Once all checks stand: none that a doubt reaches stays passed, and each warning names those it reaches."""
    ledger = sheet.ledger
    comparisons = [node for node in sheet.nodes if isinstance(node, Comparison)]
    sheet.due = {id for id, check in ledger.checks.items() if check.due}
    reached: dict[str, list[str]] = {}
    for gap, targets in sheet.doubts:
        values = downstream(sheet.nodes, [sheet[id].id for id in targets if id in sheet])
        hit = {*targets, *(each.check for each in comparisons if not values.isdisjoint((each.actual, each.limit)))}
        checks = [id for id in ledger.checks if id in hit]
        for id in checks:
            sheet.doubted.add(id)
            if ledger.checks[id].status == "pass":
                ledger.checks[id] = _opened(ledger.checks[id], gap)
        reached.setdefault(gap.reason.id if gap.reason else "", []).extend(checks)
        ledger.key_values[:] = [id for id in ledger.key_values if id not in values]
    ledger.warnings[:] = [replace(each, checks=reached.get(each.id, [])) for each in ledger.warnings]
    sheet.own_findings = findings(sheet)


def undecided(own: Mapping[str, Finding], other: Mapping[str, Finding], kind: Weighing) -> list[str]:
    """The checks whose result hangs on which of two ends is the true one."""

    def differs(here: Finding | None, there: Finding) -> bool:
        is_open = there.status == "not_evaluated" and there.due
        if here is None or here.status == "not_evaluated":
            return (there.status == "fail" or (is_open and kind in ("proven", "stated"))) and not (here and here.due)
        if here.status == "pass":
            return there.status == "fail" or is_open
        return kind == "either" and there.status == "pass"

    # An end that we made up may well contradict the spec.
    return [
        id for id, there in other.items() if (id != CONSISTENCY or kind == "stated") and differs(own.get(id), there)
    ]


def weigh_end(sheet: "Sheet", end: End, other: "Sheet") -> None:
    checks = sheet.ledger.checks
    sheet.tried.append((end, other))
    for id in undecided(sheet.own_findings, findings(other), end.weighing):
        if id not in checks:
            checks[id] = _opened(other.ledger.checks[id], end.doubt)
            chapters = sheet.ledger.chapters
            chapter = next((each for each in chapters if each.id == checks[id].chapter), chapters[-1])
            checks[id] = replace(checks[id], chapter=chapter.id)
            chapter.blocks.append(CheckLine(check=id))
        elif checks[id].status != "not_evaluated" or not checks[id].due:
            checks[id] = _opened(checks[id], end.doubt)


def _opened(check: Check, gap: Gap) -> Check:
    return Check(
        status="not_evaluated", name=check.name, chapter=check.chapter, due=True, needs=[*gap.needs], reason=gap.reason
    )
