"""The checks of an acceptance, and their table."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.calculation.accuracy.acceptance import decision
from reportgen.calculation.accuracy.design import listed
from reportgen.calculation.accuracy.limits import Limits, asking_for_agreement, measurement_key
from reportgen.record.layout import GridCell
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.words import Part
from reportgen.spec.sections.acceptance import CRITERIA, WAIVABLE
from reportgen.text import Text

_HEAD = {
    "name": Text("Merkmal", "Criterion"),
    "basis": Text("Grundlage", "Basis"),
    "limit": Text("Grenzwert", "Limit"),
    "measured": Text("Messwert", "Measured"),
    "uncertainty": Text.same("$U$"),
    "result": Text("Ergebnis", "Result"),
}
_WITHIN_RANGE = Text(
    "Der Katalog nennt nur eine Spanne von {tightest} bis {widest}, und der Messwert liegt innerhalb dieser Spanne. "
    "Maßgebend ist der bestellte Wert.",
    "The catalogue gives only a range from {tightest} to {widest}, and the measured value lies within it. The ordered "
    "value governs.",
)
_AGREED = Text("Vereinbarte Grenzwerte gelten für: {names}.", "Agreed limits apply to: {names}.")
_ALL_WAIVED = Text(
    "Kein Merkmal ist nachgewiesen, da `acceptance.waived` auf jedes gemessene verzichtet.",
    "No criterion is proven, as `acceptance.waived` waives each one that is measured.",
)
_NOT_MEASURED = Text(
    "Nicht gemessen und nicht Teil dieser Abnahme: {names}.", "Not measured, and not part of this acceptance: {names}."
)
_WAIVED = Text("Auf diesen Nachweis ist verzichtet: {reference}.", "This criterion is waived: {reference}.")
_WAIVER = Text("Verzicht auf „{what}“: {reference}.", "“{what}” is waived: {reference}.")
_BEYOND_A_WAIVER = Text(
    "Auf den Nachweis „{what}“ ist verzichtet, der Messwert liegt aber über dem Grenzwert. Eine bekannte Abweichung "
    "braucht eine Sonderfreigabe (`concessions`) oder einen vereinbarten Grenzwert.",
    "“{what}” is waived, but the measured value is beyond its limit. A known deviation needs a concession "
    "(`concessions`) or an agreed limit.",
)
_SUSPECT = Text(
    "Die Messung reicht hierfür nicht aus, ihre Punkte ergeben aber schon {shown} bei einem Grenzwert von {limit}. Das "
    "klärt nur eine vollständige Messung oder ein vereinbarter Grenzwert, kein Verzicht.",
    "The measurement is not enough for this, but its points already give {shown} against a limit of {limit}. Only a "
    "full measurement or an agreed limit settles that, and no waiver.",
)
_FROM_FEW = Text(", aus den vorhandenen Punkten", ", from the points at hand")
_FEW = Text("zu grobe oder zu kurze Messkurve", "a measured curve that is too coarse or too short")
Row = dict[str, Part | GridCell | None]


@dataclass(frozen=True)
class Glimpse:
    """Of a figure with too few points: what they give, and the least that any curve through them can have."""

    shown: float
    least: Callable[[], float]


def waiver(sheet: Sheet, criterion: str) -> Text | None:
    key = f"acceptance.waived.{criterion}"
    return sheet.axis.words(key) if sheet.choice(key).value else None


class Results:
    def __init__(self, sheet: Sheet, limits: Limits) -> None:
        self.sheet, self.limits = sheet, limits
        self._rows: dict[str, Row] = {}
        # Each measured value with the limit that it was held against.
        self.compared: dict[str, tuple[Term, Term]] = {}
        self.glimpses: dict[str, Glimpse] = {}
        # Open, and with readings against them that a waiver must not hide.
        self.suspect: set[str] = set()

    def hold(self, criterion: str, measured: Term, *, always_due: bool = False) -> None:
        """A curve yields figures that nobody asked for; one that its class does not have is not due."""
        sheet, limits = self.sheet, self.limits
        found = limits.of(criterion)
        due = always_due or found.applies or limits.is_singled_out(criterion)
        limit = asking_for_agreement(found.term, criterion) if due else found.term
        if due and (glimpsed := self.beyond(criterion, measured, limit)):
            self.judge(criterion, limits.name(criterion), self._basis(criterion), glimpsed, limit, due=True)
            self.compared.pop(criterion, None)
            return
        if found.tightest and not sheet.holds("a > widest", a=measured, widest=limit):
            if sheet.holds("a > tightest", a=measured, tightest=found.tightest):
                key = f"acceptance.agreed.{criterion}"
                gap = sheet.gap("within_range", _WITHIN_RANGE, key, tightest=found.tightest, widest=limit)
                limit = Term(limit.id, limit.unit, gap)
            else:
                limit = found.tightest
        self.judge(criterion, limits.name(criterion), self._basis(criterion), measured, limit, due=due)
        if criterion in self.compared and not limits.is_agreed(criterion):
            limits.tolerances.comment(sheet, criterion, limits.grade(criterion), measured, limit)

    def beyond(self, criterion: str, measured: Term, limit: Term) -> Term | None:
        """Where too few points lie beyond the limit: their figure if they prove it, else a gap that names it."""
        sheet, glimpse = self.sheet, self.glimpses.get(criterion)
        if not (glimpse and measured.gap and limit.known) or round(glimpse.shown, 3) <= sheet.number(limit):
            return None
        name, symbol = WAIVABLE[criterion].name + _FROM_FEW, f"{WAIVABLE[criterion].symbol}_a"
        id, number = f"accuracy.{criterion}_shown", round(glimpse.shown, 3)
        shown = sheet.read(id, number, unit=limit.unit, symbol=symbol, name=name, note=_FEW)
        if round(glimpse.least(), 3) > sheet.number(limit):
            return shown
        self.suspect.add(criterion)
        gap = sheet.gap("suspect", _SUSPECT, f"acceptance.agreed.{criterion}", shown=shown, limit=limit)
        return Term(measured.id, measured.unit, gap)

    def show(self, criterion: str, name: Text, measured: Term) -> Row:
        margin = decision.uncertainty(self.sheet, decision.kind_of(criterion), measured.unit)
        self._rows[criterion] = {"name": name, "measured": measured, "uncertainty": margin if measured.known else None}
        return self._rows[criterion]

    def judge(self, criterion: str, name: Text, basis: Text | None, measured: Term, limit: Term, *, due: bool) -> None:
        """A waiver ends the need for proof. It does not hide a value that is known to be beyond its limit."""
        sheet, row = self.sheet, self.show(criterion, name, measured)
        row |= {"basis": basis, "limit": limit}
        reference = waiver(sheet, criterion)
        is_beyond = bool(reference) and sheet.holds("a > limit + 1e-9", a=measured, limit=limit)
        if reference and not (is_beyond or criterion in self.suspect or (due and self._lacks_a_size(measured, limit))):
            sheet.leave_open(criterion, name, sheet.gap("waived", _WAIVED, reference=reference), due=False)
            row["result"] = Text("verzichtet", "waived")
            return
        row["result"] = GridCell(check=criterion)
        if sheet.check(criterion, name, measured, at_most=limit, due=due).status != "not_evaluated":
            self.compared[criterion] = measured, limit
            decision.guard(sheet, criterion, decision.kind_of(criterion), measured, limit)
        if is_beyond:
            sheet.advise(Statement(f"beyond_waiver.{criterion}", _BEYOND_A_WAIVER), what=name)

    def _lacks_a_size(self, measured: Term, limit: Term) -> bool:
        """Whether there are readings, and only a size of the part keeps them from being held against their limit."""
        if measured.gap:
            return "acceptance.useful_travel" in measured.gap.needs
        return bool(limit.gap and any(key.startswith(("screw.", "nut.")) for key in limit.gap.needs))

    def _basis(self, criterion: str) -> Text | None:
        if self.limits.is_agreed(criterion):
            return Text("vereinbart: ", "agreed: ") + self.limits.reference(criterion)
        if not self.limits.tolerances.has_classes:
            return Text("Katalog", "catalogue") if self.limits.of(criterion).applies else None
        grade = self.limits.grade(criterion).value
        return Text("Klasse ", "class ") + grade if grade else None

    def conclude(self, unmeasured: list[str]) -> None:
        """A limit or class that was set for one criterion asks for its measurement."""
        sheet, limits = self.sheet, self.limits
        for id in unmeasured:
            if limits.is_singled_out(id) or waiver(sheet, id):
                limits.of(id, limits.target_torque)
                lacking = Term(id, CRITERIA[id].measure.unit, Gap((measurement_key(id).removesuffix(".file"),)))
                self.hold(id, lacking)
        rule = decision.stated_rule(sheet)
        sheet.note(rule)
        self._table()
        sheet.remark(rule.id, rule.text)
        if agreed := [each.name for id, each in WAIVABLE.items() if limits.is_agreed(id)]:
            sheet.remark("agreed_limits", _AGREED, names=listed(agreed))
        for id, criterion in WAIVABLE.items():
            if reference := waiver(sheet, id):
                sheet.remark(f"waived.{id}", _WAIVER, what=criterion.name, reference=reference)
        if sheet.axis.has("acceptance.waived") and all(
            each.status == "not_evaluated" and not each.due for each in sheet.ledger.checks.values()
        ):
            sheet.remark("all_waived", _ALL_WAIVED)
        if left := [name for id, name in limits.tolerances.criteria.items() if id not in self._rows]:
            sheet.remark("not_measured", _NOT_MEASURED, names=listed(left))

    def _table(self) -> None:
        columns = [name for name in _HEAD if name != "uncertainty" or self.sheet.axis.has("acceptance.uncertainty")]
        rows = [[self._rows[id].get(name) for name in columns] for id in WAIVABLE if id in self._rows]
        title = Text("Grenzwerte, Messwerte und Ergebnisse", "Limits, measured values and results")
        self.sheet.grid(title, [_HEAD[name] for name in columns], rows)
