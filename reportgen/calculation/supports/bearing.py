"""The fixed bearing: life of the set, static load and speed."""

from collections.abc import Mapping

from reportgen.calculation.drive.drive_end import belt_force
from reportgen.calculation.screw.life_conditions import try_shocks
from reportgen.calculation.supports.life import BEARING, doubt_temperatures, hold_life, life_name
from reportgen.formula.formula import Rule
from reportgen.library.generic import life, shaft, supports
from reportgen.library.loading import Loading, Phase, labels
from reportgen.library.makers import bearings
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_STATIC = Text("Statische Belastung des Festlagers", "Static load on the fixed bearing")
_SPEED = Text("Drehzahl des Festlagers", "Speed of the fixed bearing")
_SIDES = Text(
    "Seite A des Lagersatzes trägt die positiven Kräfte, Seite B die negativen.",
    "Side A of the bearing set carries the positive forces, and side B the negative ones.",
)
_STEADY = Text(
    "Reckung und Temperatur belasten ständig eine Seite; die Betriebskraft kommt dort in jeder Phase voll hinzu.",
    "Pretension and temperature load one side all the time, and the working force adds to it in full in every phase.",
)
_UNLOADED = Text("Das Lager dreht sich nur ohne Last.", "The bearing turns only without load.")
_UNKNOWN_PRELOAD = Statement(
    "bearing.unknown_preload",
    Text(
        "Die Vorspannung des Lagers ist nicht angegeben; gerechnet ist ohne sie und zur Probe auch mit {preload}.",
        "The bearing's preload is not given; it is left out, and {preload} is tried too.",
    ),
)
_ONLY_RATING = Statement(
    "bearing.only_rating",
    Text(
        "Nennt der Hersteller eine zulässige Axiallast, liegt sie oft weit unter der statischen Tragzahl und ist als "
        "`bearing.permissible_load` anzugeben.",
        "Where the maker states a permissible axial load, it is often far below the static rating; give it as "
        "`bearing.permissible_load`.",
    ),
)


def bearing(sheet: Sheet, method: Method, loading: Loading) -> None:
    if not sheet.axis.has("bearing"):
        return
    sheet.choice("bearing.designation")
    arrangement = sheet.choice("bearing.arrangement", "one-against-one")
    shares = {
        name: sheet.look_up(f"bearing.{name}", bearings.sets, arrangement, name) for name in bearings.sets.column_keys
    }
    shares["F_v"] = _preload(sheet, shares["i_L"])
    steady, radial = _steady_force(sheet), _radial_force(sheet, loading)
    sheet.heading(life_name(BEARING))
    _life(sheet, loading, shares, steady, radial)
    sheet.heading(_STATIC)
    _static(sheet, loading.extreme_force, shares, steady, radial)
    sheet.check("bearing_speed", _SPEED, loading.max_speed, at_most=sheet.input("bearing.speed_limit"))
    doubt_temperatures(sheet, BEARING, "bearing_life", "bearing.life_revolutions", "bearing_static")


def _preload(sheet: Sheet, count: Term) -> Term:
    key, rating = "bearing.preload", sheet.input("bearing.dynamic_load_rating")
    single = sheet.apply("bearing.single_rating", bearings.single_rating, C_L=rating, i_L=count)
    if not sheet.given(key) and single.known:
        share = sheet.factor(supports.bearing_preload, symbol="k_pr_L")
        usual = sheet.apply(
            "bearing.usual_preload",
            life.preload_from_share,
            symbol="F_v_max",
            name=Text("Übliche größte Vorspannung des Lagers", "Highest usual preload of the bearing"),
            p_pr=share,
            C=single,
        )
        sheet.try_too(_UNKNOWN_PRELOAD, {key: sheet.entry(usual)}, key, preload=usual)
    return sheet.factor(supports.no_bearing_preload)


def _steady_force(sheet: Sheet) -> Term | None:
    if tension := sheet.get("thermal.tension"):
        return tension
    if compression := sheet.get("thermal.compression"):
        force = sheet.apply(
            "bearing.steady_force", supports.steady_force, F_T=sheet.factor(shaft.pretension), F_res=compression
        )
    else:
        force = sheet.input("mounting.pretension")
        if force.gap:
            return None
    return None if sheet.holds("F == 0", F=force) else force


def _radial_force(sheet: Sheet, loading: Loading) -> Term | None:
    if not (pull := belt_force(sheet)):
        return None
    overhang, length = sheet.input("journal.overhang"), loading.model.loaded_length
    return sheet.apply("bearing.radial_force", supports.belt_reaction, F_Z=pull, l_Z=overhang, l=length)


def _life(sheet: Sheet, loading: Loading, shares: Mapping[str, Term], steady: Term | None, radial: Term | None) -> None:
    turning = [phase for phase in loading.phases if not sheet.holds("q * n == 0", q=phase.share, n=phase.speed)]
    sides = _side_loads(sheet, turning, shares, steady, radial) if turning else {}
    lives = {
        side: _side_life(sheet, loading, turning, side, loads)
        for side, loads in sides.items()
        if not all(sheet.holds("F == 0", F=load) for load in loads)
    }
    if not lives:
        if sheet.given("requirements.life"):
            sheet.settle(BEARING.check, life_name(BEARING), passed=True, reason=_UNLOADED)
        return
    first, *others = lives.values()
    formula = bearings.set_life if others else bearings.one_sided_life
    revolutions = sheet.apply(
        "bearing.life_revolutions", formula, i_L=shares["i_L"], L_10_A=first, L_10_B=others[0] if others else first
    )
    hold_life(sheet, loading, BEARING, revolutions)
    try_shocks(sheet)


def _side_loads(
    sheet: Sheet, phases: list[Phase], shares: Mapping[str, Term], steady: Term | None, radial: Term | None
) -> dict[str, list[Term]]:
    rows = labels(phases)
    forces = [sheet.get(f"life.force.{phase.tag}") or phase.force for phase in phases]
    if sheet.given("requirements.load_factor") and f"life.force.{phases[0].tag}" not in sheet:
        forces = sheet.each(
            "life.force", life.factored_force, rows, f_w=sheet.input("requirements.load_factor"), F=forces
        )
    sheet.say("bearing.sides", _STEADY if steady else _SIDES)
    if steady:
        forces = sheet.each("bearing.force", supports.with_steady_force, rows, F=forces, F_off=steady)
    positive = [not sheet.holds("F < 0", F=force) for force in forces]
    each_radial = radial and sheet.apply("bearing.radial_share", bearings.radial_share, F_q=radial, i_L=shares["i_L"])
    sides = {}
    for side in "AB":
        rules: list[Rule] = [
            bearings.loaded if is_positive == (side == "A") else bearings.relieved for is_positive in positive
        ]
        name = Text(f"Axiallast eines Lagers der Seite {side}", f"Axial load on a bearing of side {side}")
        sides[side] = sheet.each(
            f"bearing.load_{side.lower()}", rules, rows, symbol=f"F_a{side}", name=name, F=forces, **shares
        )
        if each_radial:
            name = Text(f"Äquivalente Last der Seite {side}", f"Equivalent load on side {side}")
            sides[side] = sheet.each(
                f"bearing.equivalent_{side.lower()}",
                bearings.with_radial,
                rows,
                symbol=f"P_{side}",
                name=name,
                F_a=sides[side],
                F_r=each_radial,
            )
    return sides


def _side_life(sheet: Sheet, loading: Loading, phases: list[Phase], side: str, loads: list[Term]) -> Term:
    mean = sheet.apply(
        f"bearing.mean_load_{side.lower()}",
        bearings.mean_load,
        symbol=f"P_m_{side}",
        name=Text(f"Mittlere Lagerbelastung der Seite {side}", f"Mean bearing load on side {side}"),
        q_i=[phase.share for phase in phases],
        n_i=[phase.speed for phase in phases],
        F_i=loads,
        n_m=loading.mean_speed,
    )
    name = Text(f"Nominelle Lebensdauer eines Lagers der Seite {side}", f"Nominal life of a bearing of side {side}")
    rating = sheet["bearing.single_rating"]
    return sheet.apply(
        f"bearing.life_{side.lower()}", bearings.side_life, symbol=f"L_10_L{side}", name=name, C=rating, F_m=mean
    )


def _static(sheet: Sheet, force: Term, shares: Mapping[str, Term], steady: Term | None, radial: Term | None) -> None:
    if steady:
        force = sheet.apply("bearing.max_force", supports.with_steady_force, symbol="F_L_max", F=force, F_off=steady)
    held: list[tuple[Term, Term, Term]] = []
    rating, permissible = sheet.input("bearing.static_load_rating"), sheet.input("bearing.permissible_load")
    if rating.known or permissible.gap or radial or sheet.given("bearing.static_safety"):
        axial = sheet.apply("bearing.max_load", bearings.loaded, symbol="F_a_max", name=None, F=force, **shares)
        formula = bearings.static_load_with_radial if radial else bearings.static_load
        load = sheet.apply("bearing.static_load", formula, i_L=shares["i_L"], F_a=axial, F_q=radial or axial)
        name = Text("Zulässige statische Belastung des Lagers", "Permissible static load on the bearing")
        limit = sheet.apply(
            "bearing.static_limit",
            bearings.permissible_load,
            symbol="P_0_perm",
            name=name,
            C_0=rating,
            S_0_req=sheet.factor(bearings.static_safety),
        )
        held.append((load, limit, rating))
    if permissible.known:
        held.append((force, permissible, permissible))
    elif rating.known:
        sheet.note(_ONLY_RATING)
    name = Text("Statische Tragsicherheit des Festlagers", "Static safety of the fixed bearing")
    sheet.highlight(
        sheet.apply(
            "bearing.static_safety",
            bearings.attained_safety,
            symbol="S_0_L",
            name=name,
            C_0=held[0][2],
            F_max=held[0][0],
        )
    )
    (load, limit, _), (other, other_limit, _) = held[0], held[-1]
    # An unknown load by the rating must not hide that the maker's limit is exceeded.
    if sheet.holds("a / b > c / d", a=other, b=other_limit, c=load, d=limit) or (
        load.gap and sheet.holds("a > b", a=other, b=other_limit)
    ):
        load, limit = other, other_limit
    sheet.check("bearing_static", _STATIC, load, at_most=limit)
