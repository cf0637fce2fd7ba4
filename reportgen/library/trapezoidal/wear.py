"""Bearing pressure and sliding speed of the nut."""

from reportgen.library.generic import conditions, duty, life
from reportgen.library.loading import Loading, labels
from reportgen.library.trapezoidal.area import bearing_area
from reportgen.library.trapezoidal.catalogue import CATALOGUE, DERIVED, name_of
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.keys import describe
from reportgen.text import Text

_CAPACITY = CATALOGUE.at("Tragfähigkeit von Trapezgewindetrieben")
_AREA = CATALOGUE.at("Erforderlicher Flächentraganteil")
_SLIDING = CATALOGUE.at("Maximal zulässige Gleitgeschwindigkeit")
_SPEED = CATALOGUE.at("Maximal zulässige Drehzahl")
_PV = "N/mm²·m/min"
CATALOGUE.define(
    p=("N/mm²", "Flächenpressung", "Bearing pressure"),
    p_max=("N/mm²", "Größte Flächenpressung", "Highest bearing pressure"),
    p_perm=("N/mm²", "Zulässige Flächenpressung", "Permissible bearing pressure"),
    A_req=("mm²", "Erforderlicher Flächentraganteil", "Required bearing area"),
    pv_perm=(_PV, "Zulässiger pv-Wert", "Permissible pv value"),
    pv_max=(_PV, "Größter pv-Wert", "Highest pv value"),
    v_G=("m/min", "Gleitgeschwindigkeit", "Sliding speed"),
    v_G_max=("m/min", "Größte Gleitgeschwindigkeit", "Highest sliding speed"),
    v_G_perm=("m/min", "Zulässige Gleitgeschwindigkeit", "Permissible sliding speed"),
    v_G_lim=("mm/s", "Höchste zulässige Gleitgeschwindigkeit", "Highest permissible sliding speed"),
    v_G_pv=(
        "m/min",
        "Gleitgeschwindigkeit, bis zu der die pv-Werte gelten",
        "Sliding speed up to which the pv values hold",
    ),
    n_G_perm=("1/min", "Zulässige Drehzahl der Gleitpaarung", "Permissible speed of the sliding pair"),
    s_perm=("m/min", "Zulässige Vorschubgeschwindigkeit", "Permissible feed rate"),
)
_UNKNOWN_PRELOAD = Text(
    "Die Vorspannung der Mutter ist nicht angegeben; gerechnet ist ohne sie und zur Probe auch mit {force}.",
    "The nut's preload is not given; it is left out, and {force} is tried too.",
)
_SHOCKS = Text(
    "Die zulässige Flächenpressung gilt ohne Stöße; zur Probe ist auch mit ihrer Hälfte gerechnet.",
    "The permissible pressure holds without shocks, so half of it is tried too.",
)
_FACTORED = Text(
    "Zur Probe ist die zulässige Flächenpressung auch durch den Lastfaktor geteilt.",
    "The permissible pressure is also tried divided by the load factor.",
)
_TOO_FAST = Text(
    "Die Gleitgeschwindigkeit {speed} liegt über {limit}. Dass der pv-Wert dort noch gilt, muss der Hersteller "
    "angeben.",
    "The sliding speed of {speed} is above {limit}. Only the maker can say that the pv value still holds there.",
)
_RATED_WITHOUT_SHOCKS = Statement(
    "wear.rating_with_shocks",
    Text(
        "Die Tragzahl gilt ohne Stöße; zur Probe ist auch mit ihrer Hälfte gerechnet.",
        "The load rating holds without shocks, so half of it is tried too.",
    ),
)
_WITH_PRELOAD = Text(" mit Vorspannung", " with the preload")
_RATING, _LOAD_FACTOR = "screw.dynamic_load_rating", "requirements.load_factor"
_METRES = {"1000": "mm/m"}

permissible_pressure = CATALOGUE.factor(
    "permissible_pressure",
    "p_perm",
    10,
    _AREA,
    key="nut.permissible_pressure",
    safe="low",
    note=Text("Richtwert für dynamische Belastung", "guide value for dynamic loading"),
)
required_area = CATALOGUE.formula("required_area", name_of("A_req"), "A_req = F_max / p_perm", _AREA)
pressure = CATALOGUE.formula("pressure", name_of("p"), "p = abs(F) / A_n", _AREA)
highest_pressure = CATALOGUE.formula("highest_pressure", name_of("p_max"), "p_max = F_max / A_n", _AREA)
pv_limits = CATALOGUE.table(
    "pv_limit",
    Text("pv-Werte", "pv values"),
    _CAPACITY,
    rows_by=Text("Werkstoff", "Material"),
    columns=CATALOGUE.column("pv_perm"),
    labels=describe("nut.material").choices,
)
permissible_sliding_speed = CATALOGUE.formula(
    "permissible_sliding_speed", name_of("v_G_perm"), "v_G_perm = pv_perm / p_perm", _SLIDING
)
limited_sliding_speed = CATALOGUE.formula(
    "limited_sliding_speed",
    name_of("v_G_perm"),
    "v_G_perm = min(pv_perm / p_perm, 60 * v_G_lim / 1000)",
    DERIVED,
    constants=_METRES | {"60": "s/min"},
)
fastest = CATALOGUE.factor("fastest_sliding", "v_G_pv", 80, DERIVED, assumed=True)
permissible_speed = CATALOGUE.formula(
    "permissible_speed", name_of("n_G_perm"), "n_G_perm = v_G_perm * 1000 / (d_2 * pi)", _SPEED, constants=_METRES
)
permissible_feed = CATALOGUE.formula(
    "permissible_feed",
    name_of("s_perm"),
    "s_perm = n_G_perm * P_h / 1000",
    CATALOGUE.at("Vorschubgeschwindigkeit"),
    constants=_METRES,
)
sliding_speed = CATALOGUE.formula(
    "sliding_speed", name_of("v_G"), "v_G = n * d_2 * pi / 1000", _SPEED, constants=_METRES
)
highest_sliding_speed = CATALOGUE.formula("highest_sliding_speed", name_of("v_G_max"), "v_G_max = max(v_G_i)", _SPEED)
highest_pv = CATALOGUE.formula("highest_pv", name_of("pv_max"), "pv_max = max(p_i * v_G_i)", DERIVED)
guide_values = CATALOGUE.advice(
    "guide_values",
    Text(
        "Dies sind Richtwerte, keine Verschleißlebensdauer: Oberflächen, Einlauf, Schmierung, Einschaltdauer und "
        "Wärmeabfuhr bestimmen mit, was die Paarung trägt.",
        "These are guide values, not a wear life: surfaces, running-in, lubrication, duty and heat removal also decide "
        "what the pair can carry.",
    ),
    _CAPACITY,
)
dry_running = CATALOGUE.advice(
    "dry_running",
    Text(
        "Der Katalog sagt nicht, dass seine pv-Werte im Trockenlauf gelten. Das ist mit dem Hersteller zu klären.",
        "The catalogue does not say that its pv values hold for dry running. That is for the maker to confirm.",
    ),
    _CAPACITY,
)
reserve_in_pressure = CATALOGUE.advice(
    "reserve_in_pressure",
    Text(
        "Der Katalog bemisst die Drehzahl für die volle zulässige Pressung. Mit der tatsächlichen Pressung {pressure} "
        "bliebe der pv-Wert eingehalten: Eine kleinere `nut.permissible_pressure` lässt mehr Drehzahl zu.",
        "The catalogue sets the speed for the full permissible pressure. At the actual pressure of {pressure} the pv "
        "limit would still be met: a lower `nut.permissible_pressure` permits more speed.",
    ),
    _SLIDING,
)
steep_thread = CATALOGUE.advice(
    "steep_thread",
    Text(
        "Der Katalog setzt die Umfangsgeschwindigkeit als Gleitgeschwindigkeit an. Entlang der Flanke ist sie um "
        "1/cos $alpha$ größer und liegt dann über {limit}.",
        "The catalogue takes the circumferential speed as the sliding speed. Along the flank it is 1/cos $alpha$ "
        "higher, and then exceeds {limit}.",
    ),
    DERIVED,
)


def wear(sheet: Sheet, loading: Loading) -> None:
    area, limit = bearing_area(sheet), sheet.factor(permissible_pressure)
    sheet.publish("wear.permissible_pressure", limit)
    sheet.apply("wear.required_area", required_area, F_max=loading.max_force, p_perm=limit)
    highest = sheet.apply("wear.pressure", highest_pressure, F_max=loading.extreme_force, A_n=area)
    if loading.preload:
        highest = sheet.supersede(highest, _with_preload(sheet, loading.extreme_force, loading.preload, area))
    sheet.check("pressure", name_of("p"), highest, at_most=limit)
    _try_unknown_loads(sheet, loading, limit)
    if sheet.given(_RATING):
        _operating_load(sheet, loading)
    sheet.heading(name_of("v_G"))
    _speed_limit(sheet, loading, limit)
    _operating_points(sheet, loading, area)
    sheet.highlight(highest, sheet["wear.permissible_speed"])
    _advise(sheet)


def _operating_load(sheet: Sheet, loading: Loading) -> None:
    """A sliding nut has no fatigue life, and its makers mean the highest load in motion."""
    # The force of a motion's dwell is built up by the screw, so the nut slides under it.
    if not (moving := [each.peak_force for each in loading.phases if each.load != "holding" or loading.stages]):
        return
    name = Text("Größte Kraft in Bewegung", "Highest force in motion")
    forces = [*moving, *filter(None, [sheet.get("stop.force")])]
    force = sheet.apply("wear.moving_force", duty.max_force, symbol="F_max_B", name=name, F_i=forces)
    if loading.preload:
        loaded = sheet.apply(
            "wear.moving_nut_load",
            life.sprung_half,
            symbol="F_pr_B",
            name=name + _WITH_PRELOAD,
            F_pr=loading.preload,
            F=force,
        )
        force = sheet.supersede(force, loaded)
    if sheet.given(_LOAD_FACTOR):
        force = sheet.apply("wear.factored_force", life.factored_force, f_w=sheet.input(_LOAD_FACTOR), F=force)
    elif conditions.is_shaken(sheet):
        half = sheet.entry_from("C / 2", "N", C=sheet.input(_RATING))
        sheet.try_too(_RATED_WITHOUT_SHOCKS, {_RATING: half}, _LOAD_FACTOR)
    sheet.check("operating_load", name, force, at_most=sheet.input(_RATING))


def _with_preload(sheet: Sheet, force: Term, preload: Term, area: Term) -> Term:
    load = sheet.apply("wear.nut_load", life.sprung_half, F_pr=preload, F=force)
    name = name_of("p_max") + _WITH_PRELOAD
    return sheet.apply(
        "wear.pressure_with_preload", highest_pressure, symbol="p_pr_max", name=name, F_max=load, A_n=area
    )


def _try_unknown_loads(sheet: Sheet, loading: Loading, limit: Term) -> None:
    if sheet.choice("nut.design", "single").value != "single" and not sheet.given("nut.preload"):
        what = Statement("wear.unknown_preload", _UNKNOWN_PRELOAD)
        sheet.try_too(what, {"nut.preload": sheet.entry(loading.max_force)}, "nut.preload", force=loading.max_force)
    key, factor = "nut.permissible_pressure", sheet.input(_LOAD_FACTOR)
    if (conditions.is_shaken(sheet) or factor.known) and not sheet.given(key):
        lower = sheet.entry_from("p / 2", limit.unit, p=limit)
        if factor.known:
            lower = sheet.entry_from("p / f", limit.unit, p=limit, f=factor)
        sheet.try_too(Statement("wear.shocks", _FACTORED if factor.known else _SHOCKS), {key: lower}, key)


def _speed_limit(sheet: Sheet, loading: Loading, pressure_limit: Term) -> None:
    pv = sheet.look_up("wear.pv_limit", pv_limits, sheet.choice("nut.material"))
    most = sheet.input("nut.max_sliding_speed")
    rule = limited_sliding_speed if most.known else permissible_sliding_speed
    sliding = sheet.apply("wear.permissible_sliding_speed", rule, pv_perm=pv, p_perm=pressure_limit, v_G_lim=most)
    speed = sheet.apply(
        "wear.permissible_speed", permissible_speed, v_G_perm=sliding, d_2=sheet["screw.flank_diameter"]
    )
    sheet.apply("wear.permissible_feed", permissible_feed, n_G_perm=speed, P_h=sheet.input("screw.lead"))
    sheet.check(
        "sliding_speed",
        Text("Drehzahl der Gleitpaarung", "Speed of the sliding pair"),
        loading.max_speed,
        at_most=speed,
    )


def _operating_points(sheet: Sheet, loading: Loading, area: Term) -> None:
    rows, flank = labels(loading.phases), sheet["screw.flank_diameter"]
    forces, speeds = [phase.peak_force for phase in loading.phases], [phase.top_speed for phase in loading.phases]
    pressures = sheet.each("wear.phase_pressure", pressure, rows, F=forces, A_n=area)
    sliding = sheet.each("wear.phase_sliding_speed", sliding_speed, rows, n=speeds, d_2=flank)
    sheet.apply("wear.sliding_speed", highest_sliding_speed, v_G_i=sliding)
    sheet.apply("wear.pv", highest_pv, p_i=pressures, v_G_i=sliding)


def _advise(sheet: Sheet) -> None:
    highest, speed, limit = sheet["wear.pressure"], sheet["wear.sliding_speed"], sheet["wear.permissible_sliding_speed"]
    key, pv = "nut.max_sliding_speed", sheet["wear.pv_limit"]
    if not sheet.given(key) and sheet.holds(f"v > {fastest.value}", v=speed):
        sheet.warn(
            Statement("wear.too_fast", _TOO_FAST), ("sliding_speed",), key, speed=speed, limit=sheet.factor(fastest)
        )
    elif not sheet.given(key) and sheet.notices("v > limit and p * v <= pv", v=speed, limit=limit, p=highest, pv=pv):
        sheet.note(reserve_in_pressure, pressure=highest)
    if sheet.holds("v <= limit < v / cos(radians(alpha))", v=speed, limit=limit, alpha=sheet["screw.lead_angle"]):
        is_stated = sheet.holds("0.06 * v <= limit * (1 + 1e-9)", v=sheet.input(key), limit=limit)
        sheet.warn(steep_thread, ("sliding_speed",), key if is_stated else "nut.permissible_pressure", limit=limit)
    if sheet.choice("lubrication.lubricant").value == "dry":
        if sheet.choice("nut.material").value == "plastic" and not sheet.holds("2 * v > limit", v=speed, limit=limit):
            sheet.advise(dry_running)
        else:
            conditions.warn_unless_confirmed(sheet, "lubrication", dry_running, ("sliding_speed",))
    sheet.note(guide_values)
