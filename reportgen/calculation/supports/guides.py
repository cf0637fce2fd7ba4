"""The guides: life of the worst block, and static safety."""

from collections.abc import Sequence

from reportgen.calculation.supports.block_loads import Corner, corners
from reportgen.calculation.supports.life import GUIDES, doubt_temperatures, hold_life, life_name, reliable_distance
from reportgen.library.generic import conditions, life, supports
from reportgen.library.loading import Loading, Phase, labels
from reportgen.library.makers import guides as makers
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.graph import first_highest
from reportgen.sheet.terms import joint_gap
from reportgen.spec.axis import Given
from reportgen.text import Text

_STATIC = Text("Statische Belastung der Führung", "Static load on the guides")
_NO_MASSES = Text(
    "Die Belastung der Führung folgt aus Massen, Schwerpunkten und Beschleunigungen, und die nennt nur `motion`.",
    "The loads on the guides follow from masses, their centres and accelerations, which only `motion` gives.",
)
_NO_LEVER = Text(
    "An einer senkrechten Achse belastet das Gewicht die Führung nur über seinen Hebel, und der ist nicht angegeben.",
    "On a vertical axis the weight loads the guides only through its lever, which is not given.",
)
_RUBS = Statement(
    "guides.friction",
    Text(
        "Zur Probe wirkt der Reibwert der Führung auch auf die größte Last jedes Wagens.",
        "The guides' friction is also tried on the highest load of each block.",
    ),
)
_UNLOADED = Text("Die Führung bewegt sich nur ohne Last.", "The guides move only without load.")
_WORST = Text(
    "Ausgeführt ist der maßgebende Führungswagen: {block}. Die übrigen sind ebenso gerechnet.",
    "The governing block is worked out: {block}. The others are calculated alike.",
)
_UNKNOWN_PRELOAD = Statement(
    "guides.unknown_preload",
    Text(
        "Die Vorspannung der Führung ist nicht angegeben; gerechnet ist ohne sie und zur Probe auch mit {share} der "
        "Tragzahl.",
        "The preload of the guides is not given; it is left out, and {share} of the rating is tried too.",
    ),
)


def guides(sheet: Sheet, method: Method, loading: Loading) -> None:
    if not sheet.axis.has("guides"):
        return
    sheet.choice("guides.designation")
    gap = joint_gap((sheet.input("guides.rails"), sheet.input("guides.blocks_per_rail")))
    if gap or not loading.stages:
        _leave_open(sheet, gap if gap and loading.stages else sheet.gap("guides.no_masses", _NO_MASSES, "motion"))
        return
    blocks = corners(sheet, loading)
    turning = [phase for phase in loading.phases if phase.load != "holding"]
    kind, preload = sheet.choice("guides.rolling_element", "ball").value or "", _preload(sheet)
    means = [_mean_load(sheet, block, turning, kind, preload) for block in blocks]
    peaks = [_highest_load(sheet, block) for block in blocks]
    worst, hardest = _highest(sheet, means), _highest(sheet, peaks)
    for index in dict.fromkeys((worst, hardest)):
        sheet.say(f"guides.worst.{index}", _WORST, block=blocks[index].label)
        sheet.ledger.chapters[-1].blocks.extend(blocks[index].steps)
    if len(blocks) > 1 and not joint_gap(means):
        rows = [(block.label, mean, peak) for block, mean, peak in zip(blocks, means, peaks, strict=True)]
        head = (Text("Führungswagen", "Block"), Text.same("$P_m$"), Text.same("$P_max$"))
        sheet.grid(
            Text("Mittlere und größte Belastung der Führungswagen", "Mean and highest load on the blocks"), head, rows
        )
    sheet.heading(life_name(GUIDES))
    _life(sheet, loading, kind, means[worst])
    sheet.heading(_STATIC)
    _static(sheet, sheet.publish("guides.max_load", peaks[hardest]))
    is_centred = not any(".centre_of_mass." in key for key in sheet.axis.entries)
    if is_centred and sheet.holds("beta >= 90", beta=loading.stages[0].slope):
        sheet.doubt(
            sheet.gap("guides.no_lever", _NO_LEVER, "motion.centre_of_mass"),
            "guides.life_distance",
            GUIDES.check,
            "guide_static",
        )
    doubt_temperatures(sheet, GUIDES, "guide_life", "guides.life_distance", "guide_static")


def _leave_open(sheet: Sheet, gap: Gap) -> None:
    sheet.leave_open("guide_static", _STATIC, gap)
    if sheet.given("requirements.life"):
        sheet.leave_open(GUIDES.check, life_name(GUIDES), gap)


def _highest(sheet: Sheet, terms: Sequence[Term]) -> int:
    if joint_gap(terms):
        return next(index for index, term in enumerate(terms) if term.gap)
    return sheet.decide(first_highest, *terms)


def _preload(sheet: Sheet) -> Term | None:
    key = "guides.preload"
    if not sheet.given(key):
        share = sheet.factor(supports.guide_preload, symbol="k_pr_F")
        sheet.try_too(_UNKNOWN_PRELOAD, {key: Given(supports.guide_preload.value, "%", "")}, key, share=share)
        return None
    if sheet.holds("F == 0", F=sheet.input(key)):
        return None
    rating, name = sheet.input("guides.dynamic_load_rating"), Text("Vorspannkraft der Führung", "Guide preload")
    return life.force_of(sheet, "guides.preload", sheet.input(key), rating, symbol="F_pr_F", name=name)


def _mean_load(sheet: Sheet, block: Corner, phases: list[Phase], kind: str, preload: Term | None) -> Term:
    id, loads = f"guides.block_{block.tag}", [block.dynamic[phase.tag] for phase in phases]
    with sheet.unprinted() as steps:
        if preload:
            loads = sheet.each(
                f"{id}.preloaded",
                makers.with_preload,
                labels(phases),
                symbol=f"P_eff{block.tag}",
                P_E=loads,
                F_pr=preload,
            )
        shares, speeds = [phase.share for phase in phases], [phase.speed for phase in phases]
        mean = sheet.apply(
            f"{id}.mean_load", makers.mean_load[kind], symbol=f"P_m{block.tag}", q_i=shares, n_i=speeds, P_E_i=loads
        )
    block.steps.extend(steps)
    return mean


def _highest_load(sheet: Sheet, block: Corner) -> Term:
    with sheet.unprinted() as steps:
        peak = sheet.apply(
            f"guides.block_{block.tag}.max_load",
            supports.highest_block_load,
            symbol=f"P_max{block.tag}",
            P_E_i=list(block.static.values()),
        )
    block.steps.extend(steps)
    return peak


def _life(sheet: Sheet, loading: Loading, kind: str, mean: Term) -> None:
    if sheet.holds("P == 0", P=mean):
        if sheet.given("requirements.life"):
            sheet.settle(GUIDES.check, life_name(GUIDES), passed=True, reason=_UNLOADED)
        return
    rating, lead = sheet.input("guides.dynamic_load_rating"), sheet.input("screw.lead")
    factor, basis = _load_factor(sheet, loading), sheet.input("guides.rating_distance")
    distance = sheet.apply("guides.life_distance", makers.life[kind], C_F=rating, f_W=factor, P_m=mean, s_C=basis)
    if sheet.holds("P >= C / 2", P=mean, C=rating):
        sheet.warn(makers.overloaded, (distance,), "guides.dynamic_load_rating", load=mean)
    revolutions = sheet.apply(
        "guides.life_revolutions", supports.guide_revolutions, symbol="L_10_G", L_F=distance, P_h=lead
    )
    hold_life(sheet, loading, GUIDES, revolutions)
    if "guides.modified_hours" in sheet:
        sheet.supersede(distance, sheet.get("guides.modified_distance") or reliable_distance(sheet, GUIDES))


def _load_factor(sheet: Sheet, loading: Loading) -> Term:
    speed, lead = loading.max_speed, sheet.input("screw.lead")
    # Shocks call for the highest factor at any speed.
    bands = {} if conditions.is_shaken(sheet) else makers.load_factors
    fitting = (
        factor
        for top, factor in bands.items()
        if top and sheet.holds(f"n * P / 60 <= {top} * (1 + 1e-9)", n=speed, P=lead)
    )
    factor, general = (
        sheet.factor(next(fitting, makers.load_factors[None]), symbol="f_W_F"),
        sheet.input("requirements.load_factor"),
    )
    return general if not sheet.given("guides.load_factor") and sheet.holds("a > b", a=general, b=factor) else factor


def _try_the_friction(sheet: Sheet, load: Term) -> None:
    """A motion rubs with the weight across its axis alone, but a moment presses the blocks far harder."""
    if sheet.given("motion.guide_drag") or not sheet.given("motion.guide_friction"):
        return
    names = {"mu": "motion.guide_friction", "z": "guides.rails", "n": "guides.blocks_per_rail"}
    terms = {"F": load, **{name: sheet.input(key) for name, key in names.items()}}
    if sheet.holds("mu * z * n * F > 0", **terms):
        sheet.try_too(
            _RUBS, {"motion.guide_drag": sheet.entry_from("mu * z * n * F", "N", **terms)}, "motion.guide_drag"
        )


def _static(sheet: Sheet, load: Term) -> None:
    _try_the_friction(sheet, load)
    rating = sheet.input("guides.static_load_rating")
    required = sheet.factor(makers.static_safety_with_shocks if conditions.is_shaken(sheet) else makers.static_safety)
    name = Text("Statische Tragsicherheit der Führung", "Static safety of the guides")
    sheet.highlight(
        sheet.apply("guides.static_safety", makers.attained_safety, symbol="S_0_F", name=name, C_0=rating, F_max=load)
    )
    name = Text("Zulässige Belastung eines Führungswagens", "Permissible load on a block")
    limit = sheet.apply(
        "guides.static_limit", makers.permissible_load, symbol="P_perm", name=name, C_0=rating, S_0_req=required
    )
    sheet.check("guide_static", _STATIC, load, at_most=limit)
