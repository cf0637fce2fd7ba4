"""Ratings and limits that no part of this size has. Each is tried at what was likely meant."""

from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

# By part: how many times the static rating the dynamic one is at most, and the other way round.
_MOST = {"ball": (1.5, 8), "roller": (1.7, 10), "planetary": (1.7, 10), "bearing": (1.5, 10), "guides": (1.5, 6)}
# In degrees; makers' own efficiencies come to about this friction angle.
_LEAST_FRICTION = 0.3
_BEST = "P_h / (pi * d_0) / tan(atan(P_h / (pi * d_0)) + radians({}))"
_FINE_LEAD = Statement(
    "fine_lead",
    Text(
        "Bei diesem Steigungswinkel ist der Wirkungsgrad {efficiency} kaum erreichbar; zur Probe ist auch mit dem aus "
        "dem Reibungswinkel gerechnet.",
        "At this lead angle an efficiency of {efficiency} can hardly be reached, so that from the friction angle is "
        "tried too.",
    ),
)
# In N/mm², the static rating over the square of the diameter. Heavy-duty screws stay below it.
_STRONGEST = {"ball": 400, "roller": 550, "planetary": 550}
# The lead over the diameter. The steepest screws on offer stay below it.
_STEEPEST = {"ball": 3.5, "roller": 1.3, "planetary": 0.7}
# In N/µm for each mm of the diameter, about twice that of a long double nut.
_STIFFEST = 100
_TOO_STRONG = Statement(
    "too_strong",
    Text(
        "Für {diameter} sind die Tragzahlen ungewöhnlich hoch; zur Probe ist auch mit einem Zehntel gerechnet.",
        "The load ratings are unusually high for a diameter of {diameter}, so a tenth of them is tried too.",
    ),
)
_RUNS_FREELY = Statement(
    "runs_back_freely",
    Text(
        "Der Wirkungsgrad bei treibender Last kann über {efficiency} liegen; zur Probe ist auch mit dem höchsten "
        "gerechnet.",
        "The efficiency under an aiding load may be above {efficiency}, so the highest is tried too.",
    ),
)
# About three times what makers allow, unless it is the dynamic rating that is amiss.
_FAR_TOO_TIGHT = "F > 0.35 * C and C_0 < 10 * C"
_OVERTIGHT = Statement(
    "overtight",
    Text(
        "Die Vorspannung {preload} ist für die dynamische Tragzahl {rating} weit höher als üblich.",
        "The preload of {preload} is far above what is usual for a dynamic load rating of {rating}.",
    ),
)
_BRAKED = ("motor_peak_torque", "motor_rated_torque", "braking_power", "coupling_torque", "journal_stress")


def compare_ratings(sheet: Sheet) -> None:
    """Far from each other, the two are swapped, or one has a digit too many."""
    for part in ("screw", "bearing", "guides"):
        most = _MOST.get(sheet.axis.word("screw.type") or "" if part == "screw" else part)
        keys = [f"{part}.{kind}_load_rating" for kind in ("dynamic", "static")]
        if not (most and all(key in sheet.ledger.inputs for key in keys)):
            continue
        for key, other, ratio in zip(keys, reversed(keys), most, strict=True):
            if sheet.holds(f"a > {ratio} * b", a=(rating := sheet.input(key)), b=sheet.input(other)):
                sheet.ask_for_source_of_tenfold(key, rating)


def doubt_a_high_preload(sheet: Sheet, preload: Term, rating: Term) -> None:
    """It would wear the nut out by itself, which no check shows where no life is required."""
    terms = {"F": preload, "C": rating, "C_0": sheet.input("screw.static_load_rating")}
    if not sheet.is_sourced("nut.preload") and sheet.holds(_FAR_TOO_TIGHT, **terms):
        sheet.warn(_OVERTIGHT, ("static",), "nut.preload.source", preload=preload, rating=rating)


def compare_motor_torques(sheet: Sheet) -> None:
    """Neither a motor's peak nor its brake is ten times its rated torque."""
    for key in ("drive.peak_torque", "drive.brake_torque") if sheet.given("drive.rated_torque") else ():
        if key in sheet.ledger.inputs and sheet.holds(
            "M > 10 * M_N", M=sheet.input(key), M_N=sheet.input("drive.rated_torque")
        ):
            sheet.ask_for_source_of_tenfold(key, sheet.input(key))


def compare_limits(sheet: Sheet, method: Method, nominal: Term, *, may_aid: bool) -> None:
    kind, most = sheet.axis.word("screw.type"), method.highest_speed_factor
    usual = Text("dem höchsten üblichen Drehzahlkennwert", "the highest usual speed factor")
    for key, limit, unit in (
        ("screw.speed_limit", f"{most} / d", "1/min"),
        ("screw.speed_factor", f"{most} + 0 * d", "mm/min"),
    ):
        is_tried = any(key in end.entries for end in sheet.ends)
        if key in sheet.ledger.inputs and not is_tried and sheet.holds(f"x > {limit}", x=sheet.input(key), d=nominal):
            sheet.ask_for_source(key, sheet.entry_from(limit, unit, d=nominal), usual)
    for key, id in (("nut.stiffness", "spec.nut.stiffness"), ("nut.stiffness_factor", "stiffness.nut")):
        stiffness = sheet.get(id) if key in sheet.ledger.inputs and sheet.given(key) else None
        if stiffness and sheet.holds(f"R > {_STIFFEST} * d", R=stiffness, d=nominal):
            sheet.ask_for_source_of_tenfold(key, sheet.input(key))
    _compare_losses(sheet, method)
    _compare_with_the_size(sheet, nominal)
    _doubt_a_steep_lead(sheet, nominal)
    if kind in ("ball", "roller") and (efficiency := sheet.get("drive.efficiency")):
        _compare_efficiency(sheet, efficiency, nominal)
        _compare_idle_torque(sheet, nominal)
        if may_aid:
            _try_running_back_freely(sheet, nominal)


def _compare_with_the_size(sheet: Sheet, nominal: Term) -> None:
    """A slip between N and daN moves both ratings, and leaves their ratio as it should be."""
    keys = [f"screw.{kind}_load_rating" for kind in ("static", "dynamic")]
    most = _STRONGEST.get(sheet.axis.word("screw.type") or "")
    if not (most and all(key in sheet.axis.entries for key in keys)) or sheet.is_sourced(keys[0]):
        return
    if sheet.holds(f"C > {most} * d**2", C=sheet.input(keys[0]), d=nominal):
        tenths = {key: sheet.entry_from("C / 10", "N", C=sheet.input(key)) for key in keys}
        sheet.try_too(_TOO_STRONG, tenths, f"{keys[0]}.source", diameter=nominal)


def _doubt_a_steep_lead(sheet: Sheet, nominal: Term) -> None:
    """It may have a digit too many, or the wrong unit."""
    key, most = "screw.lead", _STEEPEST.get(sheet.axis.word("screw.type") or "")
    if most and key in sheet.axis.entries and sheet.holds(f"P_h > {most} * d", P_h=sheet.input(key), d=nominal):
        meant = sheet.entry_from("P_h / 25.4", "mm", P_h=sheet.input(key))
        sheet.ask_for_source(key, meant, Text("einer üblichen Steigung", "a usual lead"))


def _compare_efficiency(sheet: Sheet, efficiency: Term, nominal: Term) -> None:
    key, angle = "screw.efficiency", sheet.input("screw.friction_angle")
    terms = {"P_h": sheet.input("screw.lead"), "d_0": nominal} | ({"rho": angle} if angle.known else {})
    best = _BEST.format("rho" if angle.known else _LEAST_FRICTION)
    # A catalogue's flat figure is allowed more than a typed one.
    slack = 0.01 if key in sheet.axis.entries else 0.05
    is_bold = f"eta > min({slack} + {best}, 0.985) > {slack}"
    if not sheet.is_sourced(key) and sheet.holds(is_bold, eta=efficiency, **terms):
        settled_by = key + ".source" * sheet.given(key)
        sheet.try_too(_FINE_LEAD, {key: sheet.entry_from(best, "1", **terms)}, settled_by, efficiency=efficiency)


def _try_running_back_freely(sheet: Sheet, nominal: Term) -> None:
    """The friction that is safe for driving helps to brake. Each end costs a calculation, so only a near check asks."""
    key, back = "screw.back_efficiency", sheet.get("drive.back_efficiency")
    checks = filter(None, map(sheet.ledger.checks.get, _BRAKED))
    near = (
        sheet.holds("abs(a) > 0.6 * b", a=sheet[it.actual], b=sheet[it.limit])
        for it in checks
        if it.actual and it.limit
    )
    if back is None or sheet.given(key) or not any(near):
        return
    terms = {"eta": sheet["drive.efficiency"]}
    most = "2 - 1 / eta"
    if sheet.axis.word("screw.type") == "ball" and not sheet.given("screw.friction_angle"):
        terms |= {"P_h": sheet.input("screw.lead"), "d_0": nominal}
        most = f"2 - 1 / max(eta, {_BEST.format(_LEAST_FRICTION)})"
    if sheet.holds(f"{most} > eta_prime", eta_prime=back, **terms):
        sheet.try_too(_RUNS_FREELY, {key: sheet.entry_from(most, "1", **terms)}, key, efficiency=back)


def _compare_idle_torque(sheet: Sheet, nominal: Term) -> None:
    """Wipers add a little to the torque of the preload, but do not multiply it."""
    key, calculated = "nut.preload", sheet.get("drive.preload_torque")
    if not (calculated and sheet.given(key) and sheet.given("nut.idle_torque")):
        return
    terms = {"F": sheet.input(key), "a": sheet.input("nut.idle_torque"), "b": calculated}
    if sheet.holds("a > 5 * b + d / 40 > d / 40", a=terms["a"], b=calculated, d=nominal):
        implied = sheet.entry_from("F * min(a / b, 10)", terms["F"].unit, **terms)
        sheet.ask_for_source(key, implied, Text("dem, was `nut.idle_torque` ergibt", "what `nut.idle_torque` implies"))


def _compare_losses(sheet: Sheet, method: Method) -> None:
    """Each of these follows from the friction, and a kinder one than that would spare the motor."""
    back, forward, preload = "screw.back_efficiency", sheet.get("drive.efficiency"), "nut.preload_friction"
    doubtful = []
    if back in sheet.axis.entries and forward:
        is_kind = not method.rolling or sheet.holds("b < 1.9 - 1 / a", a=forward, b=sheet.input(back))
        doubtful += [back] * is_kind
    if preload in sheet.ledger.inputs and sheet.holds("c < 0.05", c=sheet.input(preload)):
        doubtful.append(preload)
    for key in doubtful:
        sheet.ask_for_source(key, None, Text("dem berechneten Wert", "the calculated value"))
