"""Customer requirements traced to checks."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from reportgen.calculation.compliance.statements import as_stated, say_what_is_open
from reportgen.record.model import Requirement
from reportgen.record.requirements import UNKNOWN, requirement_status
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.graph import Comparison, downstream
from reportgen.sheet.words import message
from reportgen.spec.keys import describe
from reportgen.spec.problem import nearest
from reportgen.spec.values.entries import read_bound
from reportgen.text import Text

_BOUNDS = {
    "at_least": ("min", Text("Geforderter Mindestwert", "Required minimum")),
    "at_most": ("max", Text("Geforderter Höchstwert", "Required maximum")),
}
NO_CHECK = Text("Einen Nachweis „{id}“ gibt es für diese Achse nicht.", "There is no check “{id}” for this axis.")
_NO_VALUE = Text("Einen Wert „{id}“ gibt es für diese Achse nicht.", "There is no value “{id}” for this axis.")
# What a check's name promises, these complete.
_COMPANIONS = {
    "static": ("contact_margin",),
    "shaft_stress": ("yield_margin", "ultimate_margin"),
    "yield_margin": ("journal_yield_margin",),
    "ultimate_margin": ("journal_ultimate_margin",),
    "buckling_margin": ("span_buckling_margin",),
    "contact_margin": ("bearing_contact_margin", "bearing_load_margin", "guide_contact_margin"),
    "life_cycles": ("bearing_cycles", "guide_cycles"),
    "buckling": (
        "buckling_second_opinion",
        "buckling_safety",
        "thermal_buckling",
        "buckling_at_speed",
        "buckling_margin",
    ),
    "critical_speed": ("critical_speed_second_opinion", "loaded_critical_speed"),
    "motor_rated_torque": ("motor_temperature", "motor_standstill"),
    "life": ("bearing_life", "guide_life"),
    "motor_peak_torque": ("breakaway_torque",),
}
_CONDITIONS = (
    *("duty.", "motion.", "trace.", "drive.moved_mass", "lubrication.viscosity", "requirements."),
    *("qualification.cycles.", "qualification.resistances.", "qualification.design_factor"),
    *(f"mounting.{name}" for name in ("operating_temperature", "min_temperature", "temperature_rise")),
)
_LIFE = "requirements.life"
_LIVES = tuple(
    f"life.{name}"
    for name in ("hours", "governing_hours", "modified_hours", "service_hours", "revolutions", "modified_revolutions")
)
_AS_LIFE = Text(
    "Zur Probe gilt die Grenze der Anforderung {id} auch als geforderte Lebensdauer der ganzen Achse.",
    "The bound of requirement {id} is also tried as the required life of the whole axis.",
)
_UNUSED = Text(
    "`{key}` ist nur angegeben; kein Nachweis zeigt, dass die Achse das erträgt.",
    "`{key}` is merely stated; no check shows that the axis bears it.",
)
_BY_SIGN_ALONE = Text(
    "Der Wert {value} hält die Grenze nur durch sein Vorzeichen ein; sein Betrag liegt darüber.",
    "The value {value} meets the bound only by its sign; its magnitude is above it.",
)


def check_requirements(sheet: Sheet) -> None:
    calculated = list(sheet.ledger.checks)
    for item in sheet.axis.items("customer_requirements"):
        if not sheet.axis.has(f"{item}.withdrawn"):
            sheet.ledger.requirements.append(_requirement(sheet, item, calculated))


def conclude_requirements(sheet: Sheet) -> None:
    """Once every doubt has reached its checks."""
    ledger = sheet.ledger
    ledger.requirements[:] = [
        replace(each, status=requirement_status(each, ledger.checks)) for each in ledger.requirements
    ]
    say_what_is_open(sheet)


def unknown(text: Text, id: str, known: Iterable[str]) -> tuple[Text, dict[str, str]]:
    close = nearest(id, known)
    hint = Text(" Ist „{close}“ gemeint?", " Did you mean “{close}”?")
    return (text + hint, {"id": id, "close": close}) if close else (text, {"id": id})


def _leave_open(sheet: Sheet, check: str, name: Text, reason: tuple[Text, dict[str, str]]) -> None:
    """A misspelt id must not let the verdict pass. It is no error, as another size of screw may have that id."""
    sheet.leave_open(check, name, Gap(reason=message(UNKNOWN, *reason)))


def _requirement(sheet: Sheet, item: str, calculated: Collection[str]) -> Requirement:
    axis, checks = sheet.axis, sheet.ledger.checks
    id = axis.word(f"{item}.id") or ""
    if "$" in id or "`" in id:
        # The id becomes part of a check's name, where these mark a symbol and a key.
        raise axis.refusal(
            f"{item}.id",
            Text("Die Zeichen $ und ` sind hier nicht zulässig.", "The characters $ and ` are not allowed here."),
            Text("Die Zeichen entfernen.", "Leave them out."),
        )
    name = Text("Anforderung ", "Requirement ") + id
    named = list(dict.fromkeys(axis.word(key) or "" for key in axis.items(f"{item}.checks")))
    traced, astray = [check for check in named if check in calculated], []
    traced += [
        each
        for check in traced
        for each in _COMPANIONS.get(check, ())
        if _has_result(sheet, each) and each not in named
    ]
    for check in traced:
        # The customer asks for it, so a missing input now leaves the verdict incomplete.
        checks[check] = replace(checks[check], due=True)
    for number, check in enumerate(named, 1):
        if check not in calculated:
            astray.append(f"requirement.{id}.check_{number}")
            _leave_open(sheet, astray[-1], name, unknown(NO_CHECK, check, calculated))
    if value := axis.word(f"{item}.value"):
        if term := _term(sheet, value):
            traced += _bounds(sheet, item, id, name, sheet.governing(term))
            resting = _resting_on(sheet, value, term)
            if value.removeprefix("spec.") == "requirements.reliability" and not (resting or _has_a_life(sheet)):
                sheet.doubt(sheet.gap("requirement.unused", _UNUSED, _LIFE, key="requirements.reliability"), *traced)
            traced += [each for each in resting if each not in traced]
            _try_as_the_required_life(sheet, id, value)
        else:
            astray.append(f"requirement.{id}.value")
            _leave_open(sheet, astray[-1], name, unknown(_NO_VALUE, value, sheet.ledger.values))
    return as_stated(sheet, item, name, traced + astray)


def _has_a_life(sheet: Sheet) -> bool:
    items = sheet.axis.items("customer_requirements")
    return any(sheet.axis.word(f"{item}.value") in _LIVES for item in items)


def _try_as_the_required_life(sheet: Sheet, id: str, value: str) -> None:
    """So that the lives of bearing and guides are held against the bound as well."""
    check = sheet.ledger.checks.get(f"requirement.{id}.at_least")
    if not (value in _LIVES and check and check.limit and check.status == "pass"):
        return
    stated, bound = sheet.input(_LIFE), sheet[check.limit]
    if not (stated.unit == bound.unit and sheet.holds("a >= b", a=stated, b=bound)):
        what = Statement(f"requirement.{id}.as_life", _AS_LIFE)
        sheet.try_too(what, {_LIFE: sheet.entry(bound)}, _LIFE, id=id)


def _term(sheet: Sheet, id: str) -> Term | None:
    """A value of the calculation, or else the number at a spec key."""
    if id in sheet:
        return sheet[id]
    key = id.removeprefix("spec.")
    try:
        return sheet.input(key) if describe(key).measures else None
    except KeyError:
        return None


def _has_result(sheet: Sheet, id: str) -> bool:
    check = sheet.ledger.checks.get(id)
    return check is not None and (check.due or check.status != "not_evaluated")


def _resting_on(sheet: Sheet, id: str, term: Term) -> list[str]:
    """A load or a condition proves nothing by being stated: the axis meets it only if the checks on it pass."""
    key = id.removeprefix("spec.")
    if not key.startswith(_CONDITIONS) or term.gap:
        return []
    values = downstream(sheet.nodes, [term.id])
    compared = [node for node in sheet.nodes if isinstance(node, Comparison)]
    found = [each.check for each in compared if not values.isdisjoint((each.actual, each.limit))]
    found += [
        each
        for each in ("operating_temperature", "min_temperature")
        if "temperature" in key and _has_result(sheet, each)
    ]
    return [each for each in dict.fromkeys(found) if not each.startswith("requirement.")]


def _bounds(sheet: Sheet, item: str, id: str, name: Text, term: Term) -> list[str]:
    sides = [side for side in _BOUNDS if sheet.axis.has(f"{item}.{side}")]
    if term.gap:
        for side in sides:
            sheet.leave_open(f"requirement.{id}.{side}", name, term.gap)
        return [f"requirement.{id}.{side}" for side in sides]
    numbers = {side: read_bound(sheet.axis, f"{item}.{side}", term.unit) for side in sides}
    if len(sides) == 2 and numbers["at_least"] > numbers["at_most"]:
        raise sheet.axis.refusal(
            f"{item}.at_least",
            Text("Die untere Grenze liegt über der oberen.", "The lower bound is above the upper one."),
            Text("at_least, at_most und ihre Einheiten prüfen.", "Check at_least, at_most and their units."),
        )
    value = sheet.ledger.values[term.id]
    if (
        value.key
        and value.key.startswith(_CONDITIONS)
        and (stated := sheet.ledger.inputs.get(value.key))
        and not stated.used
    ):
        sheet.doubt(
            sheet.gap("requirement.unused", _UNUSED, key=value.key), *(f"requirement.{id}.{side}" for side in sides)
        )
    for side, number in numbers.items():
        check, (subscript, title) = f"requirement.{id}.{side}", _BOUNDS[side]
        symbol = f"{value.symbol}_{subscript}" if value.symbol else ""
        limit = sheet.read(check, number, unit=term.unit, symbol=symbol, name=title, note=name)
        if sides == ["at_most"] and number > 0 and term.unit != "°C" and sheet.holds("-x > limit", x=term, limit=limit):
            sheet.leave_open(check, name, sheet.gap("requirement.sign", _BY_SIGN_ALONE, f"{item}.at_least", value=term))
            continue
        sheet.check(
            check,
            Text.same(f"{id}: ") + value.name,
            term,
            at_most=limit if side == "at_most" else None,
            at_least=limit if side == "at_least" else None,
            ratio=term.unit != "°C",
        )
    return [f"requirement.{id}.{side}" for side in sides]
