"""Thread friction, efficiency and self-locking."""

from dataclasses import replace

from reportgen.formula.table import Column
from reportgen.library.trapezoidal.catalogue import CATALOGUE, DERIVED, name_of
from reportgen.library.trapezoidal.screws import EFFICIENCY
from reportgen.sheet import Choice, Gap, Sheet, Statement, Term
from reportgen.text import Text

CATALOGUE.define(
    mu=("1", "Reibwert", "Friction coefficient"),
    beta=("°", "Halber Flankenwinkel", "Half the thread angle"),
    rho_prime=("°", "Gewindereibungswinkel", "Thread friction angle"),
)
_NAME = Text("Selbsthemmung", "Self-locking")
_BY_CASE = Text(" je Reibungsfall", " for each friction case")
_LABELS = {
    "metal": Text("Metall", "metal"),
    "plastic": Text("Kunststoff", "plastic"),
    "starting": Text("im Anlauf", "starting"),
    "running": Text("in Bewegung", "running"),
    "dry": Text("trocken", "dry"),
    "lubricated": Text("geschmiert", "lubricated"),
}
# For each state the key that replaces the table, the key of its lowest value, and the index of its symbols.
_STATES = {
    "starting": ("nut.starting_friction", "nut.min_starting_friction", "0"),
    "running": ("nut.friction", "nut.min_friction", "B"),
}
_SLICK = Text(
    "Der angegebene Reibwert liegt unter dem der Tabelle; deren Reibwert im Anlauf gilt daher nicht für diese Mutter.",
    "The given friction is below the table's, so the table's starting friction does not hold for this nut.",
)
_ROUGH = Text(
    "Das Gewinde hemmt nur beim angegebenen Reibwert {given}, nicht bei dem der Tabelle.",
    "The thread locks only at the given friction of {given}, not at the table's.",
)
_EASY_START = Text(
    "`nut.starting_friction` ({starting}) liegt unter `nut.friction` ({running}).",
    "`nut.starting_friction` ({starting}) is below `nut.friction` ({running}).",
)
_BELOW_LOWEST = Text(
    "`{key}` ({given}) liegt unter `{least_key}` ({least}).", "`{key}` ({given}) is below `{least_key}` ({least})."
)
_TOO_EFFICIENT = Text(
    "`screw.efficiency` ({given}) liegt über dem, was der Reibwert {friction} (`nut.friction`) zulässt.",
    "`screw.efficiency` ({given}) is above what a friction of {friction} (`nut.friction`) allows.",
)
_OF_EFFICIENCY = Text(
    "Zur Probe ist auch mit dem Reibwert gerechnet, der den Wirkungsgrad {given} ergibt.",
    "The friction that gives an efficiency of {given} is tried too.",
)
_OF_ANGLE = Text(
    "Zur Probe ist auch mit dem Reibwert gerechnet, der den Reibungswinkel {given} ergibt.",
    "The friction that gives a friction angle of {given} is tried too.",
)
_DRIVEN_BACK = Text(
    "Nach dem angegebenen Wirkungsgrad kann die Last die Spindel antreiben.",
    "By the given efficiency the load can drive the screw.",
)

coefficients = CATALOGUE.table(
    "friction",
    Text("Reibwerte", "Friction coefficients"),
    EFFICIENCY,
    rows_by=Text("Mutter", "Nut"),
    columns=Column(name_of("mu"), "mu", "1"),
    columns_by=name_of("mu"),
    labels=_LABELS,
    note=Text("ungefährer Wert", "approximate value"),
)
design_friction = CATALOGUE.factor(
    "design_friction",
    "mu",
    0.1,
    EFFICIENCY,
    title=Text("Reibwert für den Wirkungsgrad", "Friction coefficient for the efficiency"),
    key="nut.friction",
    note=Text("Grundlage der Wirkungsgrade des Katalogs", "the basis of the catalogue's efficiencies"),
)
friction_angle = CATALOGUE.formula(
    "friction_angle", name_of("rho_prime"), "rho_prime = degrees(atan(1.07 * mu))", EFFICIENCY
)
flank_friction_angle = CATALOGUE.formula(
    "flank_friction_angle", name_of("rho_prime"), "rho_prime = degrees(atan(mu / cos(radians(beta))))", DERIVED
)
efficiency = CATALOGUE.formula(
    "efficiency",
    name_of("eta"),
    "eta = tan(radians(alpha)) / tan(radians(alpha + rho_prime))",
    EFFICIENCY,
    when="alpha + rho_prime < 90",
    constants={"90": "°"},
)
back_efficiency = CATALOGUE.formula(
    "back_efficiency",
    name_of("eta_prime"),
    "eta_prime = tan(radians(alpha - rho_prime)) / tan(radians(alpha))",
    replace(
        DERIVED,
        note=Text(
            "Ein negativer Wert bedeutet Selbsthemmung: Auch das Senken der Last braucht dann ein Antriebsmoment.",
            "A negative value means self-locking: even lowering the load then takes a driving torque.",
        ),
    ),
)
locks_always = CATALOGUE.advice(
    "locks_always",
    Text(
        "Der Steigungswinkel {alpha} liegt über keinem der beiden Reibungswinkel: Das Gewinde ist statisch und "
        "dynamisch selbsthemmend.",
        "The lead angle of {alpha} exceeds neither friction angle: the thread is statically and dynamically "
        "self-locking.",
    ),
    DERIVED,
)
locks_at_rest = CATALOGUE.advice(
    "locks_at_rest",
    Text(
        "Das Gewinde ist nur statisch selbsthemmend: Der Steigungswinkel {alpha} liegt über dem Reibungswinkel in "
        "Bewegung, {rho}. Einmal in Bewegung, etwa durch Vibration, kann die Last die Spindel weiterdrehen.",
        "The thread is self-locking only at rest: its lead angle of {alpha} exceeds the running friction angle of "
        "{rho}. Once it moves, through vibration for instance, the load can keep it turning.",
    ),
    DERIVED,
)
locks_never = CATALOGUE.advice(
    "locks_never",
    Text(
        "Das Gewinde ist nicht selbsthemmend: Der Steigungswinkel {alpha} liegt über dem Reibungswinkel im Anlauf, "
        "{rho}.",
        "The thread is not self-locking: its lead angle of {alpha} exceeds the starting friction angle of {rho}.",
    ),
    DERIVED,
)
no_brake = CATALOGUE.advice(
    "no_brake",
    Text(
        "Die Reibwerte streuen; Lagerreibung ist nicht angerechnet. Selbsthemmung ersetzt keine Sicherheitsbremse.",
        "Friction coefficients scatter, and no credit is taken for bearing friction. Self-locking does not replace a "
        "safety brake.",
    ),
    DERIVED,
)


def angle_of(sheet: Sheet, id: str, mu: Term, *, symbol: str | None = None, name: Text | None = None) -> Term:
    """By the thread's own flank angle where the method knows it, else by the catalogue's factor."""
    if flank := sheet.get("screw.flank_angle"):
        return sheet.apply(id, flank_friction_angle, symbol=symbol, name=name, mu=mu, beta=flank)
    return sheet.apply(id, friction_angle, symbol=symbol, name=name, mu=mu)


def _in_terms_of_friction(sheet: Sheet, text: str) -> tuple[str, dict[str, Term]]:
    """The text with RHO written out as the friction angle of `mu`, and the further terms that this takes."""
    flank = sheet.get("screw.flank_angle")
    angle = (flank_friction_angle if flank else friction_angle).declaration.partition("= ")[2]
    return text.replace("RHO", angle), {"beta": flank} if flank else {}


def _holds(sheet: Sheet, condition: str, **terms: Term) -> bool:
    condition, flank = _in_terms_of_friction(sheet, condition)
    return sheet.holds(condition, **terms, **flank)


def _nut(sheet: Sheet) -> Choice:
    material = sheet.choice("nut.material")
    return material if material.value in (None, "plastic") else Choice("metal")


def _listed(sheet: Sheet, state: str) -> Term:
    id = f"friction.{state}"
    film = "dry" if sheet.choice("lubrication.lubricant", "grease").value == "dry" else "lubricated"
    name, (key, _, index) = name_of("mu") + Text(" ", ", ") + _LABELS[state], _STATES[state]
    symbol = f"mu_{index}_tab" if sheet.given(key) else f"mu_{index}"
    return sheet.get(id) or sheet.look_up(id, coefficients, _nut(sheet), (state, film), symbol=symbol, name=name)


def _is_slicker_than_listed(sheet: Sheet) -> bool:
    """Then the table's starting friction is not this nut's either."""
    # A starting friction above the table's may be the one for which the motor is sized.
    starting = sheet.input("nut.starting_friction")
    is_low = sheet.holds("mu <= listed", mu=starting, listed=_listed(sheet, "starting"))
    if is_low or sheet.is_sourced("nut.starting_friction") or sheet.given("nut.min_starting_friction"):
        return False
    given = [sheet.input(key) for key in ("nut.friction", "nut.min_friction") if sheet.given(key)]
    return any(sheet.holds("mu < listed", mu=each, listed=_listed(sheet, "running")) for each in given)


def lowest(sheet: Sheet, state: str) -> Term:
    """A given friction may be the high one with which a motor is sized, so it can only lower the table's."""
    key, least, _ = _STATES[state]
    given = sheet.input(key)
    if sheet.given(least):
        return given if sheet.holds("mu < least", mu=given, least=sheet.input(least)) else sheet.input(least)
    listed, running = _listed(sheet, state), sheet.input("nut.min_friction")
    if given.gap and sheet.holds("mu > listed", mu=running, listed=listed):
        return running
    return given if given.known and (listed.gap or sheet.holds("mu <= listed", mu=given, listed=listed)) else listed


def angle(sheet: Sheet, state: str) -> Term:
    """The lowest friction angle when "starting" or "running". It is written down where it is first needed."""
    id, name = f"friction.{state}_angle", name_of("rho_prime") + Text(" ", ", ") + _LABELS[state]
    symbol = f"rho_prime_{_STATES[state][2]}"
    return sheet.get(id) or angle_of(sheet, id, lowest(sheet, state), symbol=symbol, name=name)


def breakaway_angle(sheet: Sheet) -> Term:
    """The highest: a nut starts no more easily than it runs."""
    given, running = sheet.input("nut.starting_friction"), sheet.input("nut.friction")
    if sheet.holds("mu_0 < mu", mu_0=given, mu=running):
        sheet.contradict(Statement("friction.easy_start", _EASY_START), starting=given, running=running)
    starting = given if given.known else _listed(sheet, "starting")
    if given.known and sheet.holds("mu_0 < listed", mu_0=given, listed=(listed := _listed(sheet, "starting"))):
        sheet.ask_for_source("nut.starting_friction", sheet.entry(listed), listed)
    for key, least_key, _ in _STATES.values():
        stated, least = sheet.input(key), sheet.input(least_key)
        if sheet.holds("mu < least", mu=stated, least=least):
            what = Statement("friction.below_lowest", _BELOW_LOWEST)
            sheet.contradict(what, key=key, given=stated, least_key=least_key, least=least)
        for each in (stated, least):
            starting = each if sheet.holds("mu_0 < mu", mu_0=starting, mu=each) else starting
    if starting == lowest(sheet, "starting"):
        return angle(sheet, "starting")
    name = Text("Gewindereibungswinkel beim Losbrechen", "Thread friction angle at breakaway")
    return angle_of(sheet, "friction.breakaway_angle", starting, symbol="rho_prime_A", name=name)


def for_torque(sheet: Sheet) -> Term:
    """The running friction that the drive is sized with, which is never below the stated lowest."""
    usual, least = sheet.factor(design_friction), sheet.input("nut.min_friction")
    return least if sheet.holds("mu < least", mu=usual, least=least) else usual


def compare_efficiency(sheet: Sheet) -> None:
    """A given efficiency must be one that the given friction, or else the table's lowest, can yield."""
    given, stated = sheet.input("screw.efficiency"), sheet.input("nut.friction")
    if given.gap:
        return
    friction = stated if stated.known else lowest(sheet, "running")
    # Makers round their efficiencies.
    beyond = "eta > 0.03 + tan(radians(alpha)) / tan(radians(alpha + RHO)) > 0.03"
    if _holds(sheet, beyond, eta=given, alpha=sheet["screw.lead_angle"], mu=friction):
        sheet.contradict(Statement("friction.too_efficient", _TOO_EFFICIENT), given=given, friction=friction)
    elif stated.gap and _holds(
        sheet, beyond, eta=given, alpha=sheet["screw.lead_angle"], mu=sheet.factor(design_friction)
    ):
        sheet.ask_for_source("screw.efficiency", None, Text("dem Reibwert 0,1", "a friction of 0.1"))


def try_that_of_the_efficiency(sheet: Sheet) -> None:
    """A poor efficiency means a high friction, which lowering, preload and a stop meet as well."""
    terms = {"eta": sheet.input("screw.efficiency"), "alpha": sheet["screw.lead_angle"]}
    per_unit, flank = _tangent_per_friction(sheet)
    implied = f"tan(atan(tan(radians(alpha)) / eta) - radians(alpha)) / {per_unit}"
    terms |= flank
    if not sheet.given("nut.friction") and sheet.holds(f"{implied} > 1.2 * {design_friction.value}", **terms):
        rough = {"nut.friction": sheet.entry_from(implied, "1", **terms)}
        sheet.try_too(Statement("friction.of_efficiency", _OF_EFFICIENCY), rough, "nut.friction", given=terms["eta"])


def try_that_of_the_angle(sheet: Sheet) -> None:
    """Textbooks give a sliding thread's friction as its angle."""
    key = "screw.friction_angle"
    if not sheet.given(key):
        return
    per_unit, flank = _tangent_per_friction(sheet)
    implied = sheet.entry_from(f"tan(radians(rho)) / {per_unit}", "1", rho=sheet.input(key), **flank)
    settled_by = "nut.friction" + ".source" * sheet.given("nut.friction")
    if not sheet.is_sourced("nut.friction"):
        what = Statement("friction.of_angle", _OF_ANGLE)
        sheet.try_too(what, {"nut.friction": implied, key: None}, settled_by, given=sheet.input(key))


def _tangent_per_friction(sheet: Sheet) -> tuple[str, dict[str, Term]]:
    """The tangent of a friction angle is proportional to its coefficient."""
    tangent, flank = _in_terms_of_friction(sheet, "tan(radians(RHO))")
    return tangent.replace("mu", "1"), flank


def efficiency_by_case(sheet: Sheet) -> None:
    """All four cases of the table, to show how far the efficiency can range."""
    nut, alpha = _nut(sheet), sheet["screw.lead_angle"]
    if nut.gap or not alpha.known:
        return
    sheet.heading(name_of("eta") + _BY_CASE)
    cases = dict(zip("1234", coefficients.column_keys, strict=True))
    rows = {tag: coefficients.label(case) for tag, case in cases.items()}
    values = [
        sheet.look_up(
            f"friction.case.{tag}",
            coefficients,
            nut,
            tuple(case.split(" & ")),
            symbol=f"mu_{tag}",
            name=name_of("mu") + _BY_CASE,
            show=False,
        )
        for tag, case in cases.items()
    ]
    title = Text("Ungefähre Reibwerte, Mutter aus ", "Approximate friction coefficients, nut made of ")
    head = [Text.same(f"$mu_{tag}$ ") + label for tag, label in rows.items()]
    sheet.grid(title + _LABELS[nut.value or ""], head, [values], EFFICIENCY)
    angles = sheet.each("friction.case_angle", friction_angle, rows, name=name_of("rho_prime") + _BY_CASE, mu=values)
    sheet.each(
        "friction.case_efficiency", efficiency, rows, name=name_of("eta") + _BY_CASE, alpha=alpha, rho_prime=angles
    )


def _is_driven_back(sheet: Sheet) -> bool:
    """A thread that locks has an efficiency below one half, and none backwards."""
    forward, backward = sheet.input("screw.efficiency"), sheet.input("screw.back_efficiency")
    return sheet.holds("eta >= 0.5", eta=forward) or sheet.holds("eta > 0", eta=backward)


def _locks(sheet: Sheet, state: str) -> bool:
    return sheet.holds("alpha <= rho", alpha=sheet["screw.lead_angle"], rho=angle(sheet, state))


def can_run_down(sheet: Sheet) -> bool:
    return _is_driven_back(sheet) or not (_locks(sheet, "running") and _locks(sheet, "starting"))


def free_efficiency(sheet: Sheet) -> Term | None:
    """At the lowest running friction. None where a given efficiency speaks of less friction than that."""
    alpha, rho = sheet["screw.lead_angle"], angle(sheet, "running")
    if _is_driven_back(sheet) or not sheet.holds("alpha > rho", alpha=alpha, rho=rho):
        return None
    name = Text("Höchster Wirkungsgrad bei treibender Last", "Highest back-driving efficiency")
    return sheet.apply(
        "stop.free_efficiency", back_efficiency, symbol="eta_prime_max", name=name, alpha=alpha, rho_prime=rho
    )


def _hangs_on_given_friction(sheet: Sheet, state: str) -> Gap | None:
    key, least, _ = _STATES[state]
    given, between = sheet.input(key), "rho < alpha <= RHO"
    alpha = sheet["screw.lead_angle"]
    if sheet.given(least) or not _holds(sheet, between, rho=angle(sheet, state), alpha=alpha, mu=given):
        return None
    # A thread that does not even hold at rest fails whatever its running friction.
    if _holds(sheet, "alpha > RHO", alpha=alpha, mu=sheet.input("nut.starting_friction")):
        return None
    return sheet.gap("self_locking.rough", _ROUGH, f"{least}.source", given=given)


def _doubt_a_high_lowest(sheet: Sheet) -> None:
    """It may be the value for a dry thread."""
    for state, (_, key, _) in _STATES.items():
        if sheet.given(key) and sheet.holds("mu > b", mu=sheet.input(key), b=(listed := _listed(sheet, state))):
            sheet.ask_for_source(key, sheet.entry(listed), listed)


def self_locking(sheet: Sheet) -> None:
    _doubt_a_high_lowest(sheet)
    required = sheet.choice("requirements.self_locking").value
    if _is_driven_back(sheet):
        if required:
            sheet.settle("self_locking", _NAME, passed=False, reason=_DRIVEN_BACK)
        else:
            sheet.say("self_locking.driven_back", _DRIVEN_BACK)
        return
    alpha, starting, running = sheet["screw.lead_angle"], angle(sheet, "starting"), angle(sheet, "running")
    if required:
        # A thread that must stop a moving load must then hold it too.
        at_rest = required == "static" or sheet.holds("rho_0 < rho", rho_0=starting, rho=running)
        name = Text("Statische Selbsthemmung", "Static self-locking")
        if required == "dynamic":
            name = Text("Dynamische Selbsthemmung", "Dynamic self-locking")
        only_at_rest = sheet.holds("rho < alpha <= rho_0", rho=running, alpha=alpha, rho_0=starting)
        if at_rest and only_at_rest and _is_slicker_than_listed(sheet):
            key = "nut.min_starting_friction" if sheet.given("nut.starting_friction") else "nut.starting_friction"
            sheet.leave_open("self_locking", name, sheet.gap("self_locking.slick", _SLICK, key))
            return
        if gap := _hangs_on_given_friction(sheet, "starting" if at_rest else "running"):
            sheet.leave_open("self_locking", name, gap)
            return
        sheet.check("self_locking", name, alpha, at_most=starting if at_rest else running, source=DERIVED)
    if sheet.notices("alpha > rho", alpha=alpha, rho=starting):
        sheet.note(locks_never, alpha=alpha, rho=starting)
    elif not (alpha.known and starting.known and running.known):
        sheet.account_for(next(term for term in (alpha, starting, running) if not term.known), _NAME)
    else:
        if sheet.notices("alpha > rho", alpha=alpha, rho=running):
            sheet.advise(locks_at_rest, alpha=alpha, rho=running)
        else:
            sheet.note(locks_always, alpha=alpha)
        sheet.note(no_brake)
