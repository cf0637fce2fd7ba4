"""Whether a result hangs on how the mean line is drawn."""

from reportgen.calculation.accuracy.acceptance import decision
from reportgen.calculation.accuracy.acceptance.results import Results
from reportgen.calculation.accuracy.acceptance.travel import Travel
from reportgen.sheet import Sheet, Statement
from reportgen.spec.sections.acceptance import TRAVEL
from reportgen.text import Text

_OTHER_LINE = {
    True: Text("nach den kleinsten Quadraten", "by least squares"),
    False: Text("durch die Endpunkte", "through the end points"),
}
_OUTCOMES = {
    "pass": Text("erfüllt", "pass"),
    "open": Text("nicht nachgewiesen", "be unproven"),
    "fail": Text("nicht erfüllt", "fail"),
}
_DIFFERS = Text(
    "Mit der Ausgleichsgeraden {line} (`acceptance.mean_line`) wäre „{what}“ {outcome}: {other} statt {measured}, bei "
    "einem Grenzwert von {limit}.",
    "With the mean line {line} (`acceptance.mean_line`), “{what}” would {outcome}: {other} in place of {measured}, "
    "against a limit of {limit}.",
)


def compare_lines(sheet: Sheet, travel: Travel, results: Results) -> None:
    for criterion in (id for id in TRAVEL if id in results.compared):
        measured, limit = results.compared[criterion]
        symbol, own = measured.id.removeprefix("accuracy."), sheet.number(measured)
        # No figure moves by more than the lines differ, which spares most curves a second evaluation.
        reach = travel.lines_differ_by(symbol)
        if len({decision.outcome(sheet, criterion, own + step, limit) for step in (-reach, reach)}) == 1:
            continue
        number = travel.by_other_line(symbol)
        outcome = decision.outcome(sheet, criterion, number, limit)
        if outcome == decision.outcome(sheet, criterion, own, limit):
            continue
        value, line = sheet.ledger.values[measured.id], _OTHER_LINE[travel.through_ends]
        note = Text("Messkurve, Gerade ", "measured curve, line ") + line
        name = value.name + Text(", andere Gerade", ", other line")
        other = sheet.read(
            f"{measured.id}_other_line", number, unit="µm", symbol=f"{value.symbol}_alt", name=name, note=note
        )
        parts = {"line": line, "what": TRAVEL[criterion].name, "outcome": _OUTCOMES[outcome]}
        what, key = Statement(f"other_line.{criterion}", _DIFFERS), "acceptance.mean_line"
        if sheet.given(key) or number < own:
            sheet.advise(what, other=other, measured=measured, limit=limit, **parts)
        else:
            sheet.warn(what, (criterion,), key, other=other, measured=measured, limit=limit, **parts)
