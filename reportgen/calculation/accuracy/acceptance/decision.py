"""The decision rule: what the uncertainty of a measurement does to its check."""

from typing import Literal

from reportgen.library.generic import accuracy as figures
from reportgen.sheet import Sheet, Statement, Term
from reportgen.sheet.graph import Comparison
from reportgen.spec.sections.acceptance import RUNOUT, WAIVABLE
from reportgen.text import Text

Outcome = Literal["pass", "open", "fail"]
RULE = "acceptance.decision_rule"
_KINDS = ("travel", "torque", "runout")
_TORQUE_SHARE = "accuracy.torque_uncertainty"
# The values that a customer's bound may name, by the uncertainty that they carry.
_MEASURED = {
    **{
        f"accuracy.{name}": "travel"
        for name in ("e_0a", "e_0a_20", "e_0a_abs", "v_ua", "v_300a", "e_300a", "v_2pia", "reversal")
    },
    **{f"accuracy.{name}": "torque" for name in ("torque_variation_a", "mean_torque", "max_torque", "min_torque")},
    **{f"spec.acceptance.runout.{name}": "runout" for name in RUNOUT},
}
_NOT_PROVEN = Text(
    "Der Messwert {measured} hält den Grenzwert {limit} um weniger als die Messunsicherheit {uncertainty} ein. Die "
    "Übereinstimmung ist damit nicht nachgewiesen.",
    "The measured {measured} is within the limit of {limit} by less than the uncertainty of {uncertainty}, so "
    "conformity is not proven.",
)
_NO_UNCERTAINTY = Text(
    "Die Entscheidungsregel mit Sicherheitsabstand braucht die Unsicherheit dieser Messung.",
    "The guarded decision rule needs the uncertainty of this measurement.",
)
_GUARDED = Text(
    "Entscheidungsregel mit Sicherheitsabstand: Erfüllt ist ein Merkmal, das seinen Grenzwert mindestens um die "
    "erweiterte Messunsicherheit $U$ einhält. Näher am Grenzwert ist es nicht nachgewiesen, darüber nicht erfüllt.",
    "Guarded decision rule: a criterion passes if it is within its limit by at least the expanded uncertainty $U$. "
    "Closer to the limit it is not proven, and beyond it it fails.",
)
_SIMPLE = Text(
    "Einfache Entscheidungsregel: Der Messwert ist ohne Sicherheitsabstand mit dem Grenzwert verglichen.",
    "Simple decision rule: each measured value is held against its limit without a guard band.",
)
_NONE_STATED = Text(
    " Die Messunsicherheit ist nicht angegeben und nicht berücksichtigt.",
    " The measurement uncertainty is not stated, and not taken into account.",
)
_SOME_STATED = Text(
    " Nicht angegeben und nicht berücksichtigt ist die Messunsicherheit für {kinds}.",
    " The measurement uncertainty of {kinds} is not stated, and not taken into account.",
)
_KIND_NAMES = {
    "travel": Text("den Weg", "the travel"),
    "torque": Text("das Drehmoment", "the torque"),
    "runout": Text("die Laufabweichungen", "the run-out"),
}


def kind_of(criterion: str) -> str:
    return "runout" if criterion in RUNOUT else "torque" if criterion == "torque_variation" else "travel"


def is_guarded(sheet: Sheet) -> bool:
    return sheet.choice(RULE, "guarded" if sheet.axis.has("acceptance.uncertainty") else None).value == "guarded"


def stated_rule(sheet: Sheet) -> Statement:
    """For the chapter, the summary and the statement of conformity."""
    kinds = [kind for kind in _KINDS if sheet.axis.has(f"acceptance.{kind}")]
    missing = [_KIND_NAMES[kind] for kind in kinds if not sheet.given(f"acceptance.uncertainty.{kind}")]
    text = _GUARDED if is_guarded(sheet) else _SIMPLE
    if missing:
        named = Text(" und ".join(each.de for each in missing), " and ".join(each.en for each in missing))
        text += _NONE_STATED if len(missing) == len(kinds) else _SOME_STATED.format(kinds=named)
    return Statement("decision_rule", text)


def uncertainty(sheet: Sheet, kind: str, unit: str) -> Term:
    """That of a torque may be given as a torque or as a share of the reference, and is needed as either."""
    given, reference = sheet.input(f"acceptance.uncertainty.{kind}"), sheet.get("accuracy.torque_reference")
    if given.gap or given.unit == unit or reference is None:
        return given
    if unit == "%":
        return sheet.get(_TORQUE_SHARE) or sheet.apply(
            _TORQUE_SHARE, figures.torque_uncertainty_share, U_T=given, T_ref=reference
        )
    id = f"{_TORQUE_SHARE}_absolute"
    return sheet.get(id) or sheet.apply(id, figures.torque_uncertainty, U_rel=given, T_ref=reference)


def guard(sheet: Sheet, check: str, kind: str, measured: Term, limit: Term, *, is_lower: bool = False) -> None:
    """Leave a passed check open where the uncertainty could reverse it."""
    key, margin = f"acceptance.uncertainty.{kind}", uncertainty(sheet, kind, measured.unit)
    # Even simple acceptance needs an instrument that can tell the limit from nothing.
    if not (is_guarded(sheet) or sheet.holds("U >= limit", U=margin, limit=limit)):
        return
    # Where only another kind of reading has brought the rule in, a tenth of the limit stands in for U.
    if margin.gap and (sheet.given(RULE) or sheet.holds("abs(limit - a) < limit / 10", a=measured, limit=limit)):
        sheet.doubt(sheet.gap("no_uncertainty", _NO_UNCERTAINTY, key), check)
    elif sheet.holds(f"{'a - limit' if is_lower else 'limit - a'} < U * (1 - 1e-9)", a=measured, U=margin, limit=limit):
        gap = sheet.gap("not_proven", _NOT_PROVEN, key, measured=measured, limit=limit, uncertainty=margin)
        sheet.doubt(gap, check)


def outcome(sheet: Sheet, criterion: str, number: float, limit: Term) -> Outcome:
    """What the rule would make of another measured value."""
    room, margin = sheet.number(limit) - number, uncertainty(sheet, kind_of(criterion), limit.unit)
    if room < -1e-9:
        return "fail"
    return "open" if margin.known and is_guarded(sheet) and room < sheet.number(margin) - 1e-9 else "pass"


def guard_requirements(sheet: Sheet) -> None:
    """A customer's bound or an own check on a measured value is under the same rule."""
    for node in [node for node in sheet.nodes if isinstance(node, Comparison)]:
        if node.check not in WAIVABLE and (kind := _MEASURED.get(node.actual)):
            guard(sheet, node.check, kind, sheet[node.actual], sheet[node.limit], is_lower=node.relation == ">=")
