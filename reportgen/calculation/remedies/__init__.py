"""What would make a failed check pass."""

import math
from collections.abc import Collection
from dataclasses import replace
from functools import cache

from reportgen.record.model import Remedy
from reportgen.sheet import Sheet
from reportgen.sheet.weighing import CONSISTENCY
from reportgen.spec.axis import Given, Setting
from reportgen.spec.errors import SpecError
from reportgen.spec.keys import describe


def add_remedies(sheet: Sheet) -> None:
    checks = sheet.ledger.checks
    # A measured part is what it is: no other input mends it.
    failed = [id for id, check in checks.items() if check.status == "fail" and check.chapter != "acceptance"]
    # Inputs that contradict each other have no remedy but to be put right.
    if not failed or CONSISTENCY in failed:
        return
    from reportgen.calculation.remedies.search import Search

    search = Search(sheet)
    # The worst first, as the search may not have work to spare for all.
    for id in sorted(failed, key=lambda id: -(checks[id].utilisation or math.inf)):
        checks[id] = replace(checks[id], remedies=search.remedies(id))


def drop_remedies_that_spoil(cases: Collection[Sheet]) -> None:
    """A remedy on a key that load cases share must not make another case fail."""

    @cache
    def spoils(key: str, entry: Given | Setting) -> bool:
        return any(_fails_anew(each, key, entry) for each in cases if not each.axis.owns(key))

    for sheet in cases:
        for id, check in sheet.ledger.checks.items():
            kept = [it for it in check.remedies if sheet.axis.owns(it.key) or not spoils(it.key, _entry_of(it))]
            sheet.ledger.checks[id] = replace(check, remedies=kept)


def _entry_of(remedy: Remedy) -> Given | Setting:
    if remedy.value is not None:
        return Given(remedy.value, remedy.unit or "1", "")
    return next(Setting(name, label) for name, label in describe(remedy.key).choices.items() if label == remedy.choice)


def _fails_anew(sheet: Sheet, key: str, entry: Given | Setting) -> bool:
    from reportgen.calculation.variants import recalculate

    try:
        checks = recalculate(sheet.axis_as_written.changed({key: entry})).ledger.checks
    except SpecError:
        return True
    failed = {id for id, check in sheet.ledger.checks.items() if check.status == "fail"}
    return any(check.status == "fail" and id not in failed for id, check in checks.items())
