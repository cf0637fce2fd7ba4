"""Concessions for checks that fail."""

from dataclasses import replace

from reportgen.calculation.compliance.requirements import NO_CHECK, unknown
from reportgen.record.json_form import rounded
from reportgen.record.model import Concession
from reportgen.record.verdict import has_lapsed
from reportgen.sheet import Sheet, Statement
from reportgen.sheet.weighing import CONSISTENCY
from reportgen.spec.axis import Axis
from reportgen.spec.rules.references import is_reference, names_other_serials
from reportgen.text import Text

_IDLE = Text(
    "Die Sonderfreigabe für „{id}“ greift nicht: Sie setzt voraus, dass dieser Nachweis nicht erfüllt ist.",
    "The concession for “{id}” does not apply, because that check has not failed.",
)
_ASTRAY = Text("Eine Sonderfreigabe gilt nicht. ", "A concession does not apply. ") + NO_CHECK
_UNGRANTED = Text(
    "Die Sonderfreigabe für „{id}“ greift nicht: Sie nennt kein Dokument oder niemanden, der sie erteilt hat.",
    "The concession for “{id}” does not apply, because it names no document or nobody who granted it.",
)
_UNSURE = Text(
    "Die Sonderfreigabe für „{id}“ greift nicht: Wie groß die Abweichung ist, hängt an offenen oder widersprüchlichen "
    "Angaben.",
    "The concession for “{id}” does not apply, because the deviation hangs on open or contradictory inputs.",
)
_OF_ANOTHER_PART = Text(
    "Die Sonderfreigabe für „{id}“ stammt aus der Basis oder nennt ein anderes Teil und gilt hier nicht.",
    "The concession for “{id}” comes from the base or names another part, and does not hold here.",
)
_LAPSED = Text(
    "Die Sonderfreigabe für „{id}“ ist erloschen: Die Ausnutzung liegt über der genehmigten.",
    "The concession for “{id}” has lapsed: the utilisation is above the one granted.",
)
_BOUNDLESS = Text(
    "Die Sonderfreigabe für „{id}“ gilt als erloschen: Der Nachweis hat keine Ausnutzung, die sich mit der genehmigten "
    "vergleichen ließe.",
    "The concession for “{id}” counts as lapsed: the check has no utilisation to compare with the one granted.",
)


def concede(sheet: Sheet) -> None:
    for item in sheet.axis.items("concessions"):
        _concede(sheet, item)


def _is_for_another_part(axis: Axis, item: str) -> bool:
    serial = axis.word(key := "acceptance.serial")
    is_older = bool(serial) and not axis.inherits(key) and axis.inherits(f"{item}.reference")
    return is_older or names_other_serials(axis.words(f"{item}.reference"), serial)


def _concede(sheet: Sheet, item: str) -> None:
    axis, ledger = sheet.axis, sheet.ledger
    id = axis.word(f"{item}.check") or ""
    check = ledger.checks.get(id)
    if check is None or check.status != "fail":
        text, parts = unknown(_ASTRAY, id, ledger.checks) if check is None else (_IDLE, {"id": id})
        sheet.advise(Statement(f"concession.idle.{id}", text), **parts)
        return
    if not all(is_reference(axis.words(f"{item}.{name}")) for name in ("reference", "approved_by")):
        sheet.advise(Statement(f"concession.idle.{id}", _UNGRANTED), id=id)
        return
    if check.chapter == "acceptance" and _is_for_another_part(axis, item):
        sheet.advise(Statement(f"concession.idle.{id}", _OF_ANOTHER_PART), id=id)
        return
    granted = rounded(float(axis.entries[f"{item}.utilisation"].value))
    lapsed = has_lapsed(check, granted)
    others = (other.ledger.checks.get(id) for _, other in sheet.tried)
    if id == CONSISTENCY or (
        not lapsed and any(it and it.status == "fail" and has_lapsed(it, granted) for it in others)
    ):
        sheet.advise(Statement(f"concession.unsure.{id}", _UNSURE), id=id)
        return
    if lapsed:
        text = _BOUNDLESS if check.utilisation is None else _LAPSED
        sheet.advise(Statement(f"concession.lapsed.{id}", text), id=id)
    reason, approver, reference = (
        axis.words(f"{item}.{name}") or Text.same("") for name in ("reason", "approved_by", "reference")
    )
    concession = Concession(
        reason=reason, approved_by=approver, reference=reference, granted_for=granted, lapsed=lapsed
    )
    ledger.checks[id] = replace(check, concession=concession)
