"""Buckling by the method, with beam theory as a second opinion."""

from reportgen.library.generic import duty, shaft, stability
from reportgen.library.generic.stopping import extreme_force
from reportgen.library.loading import Loading, Model
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_NAME = Text("Knickung", "Buckling")
_SECOND_NAME = Text("Knickung, Gegenrechnung", "Buckling, second opinion")
SECOND_OPINION = Text("Gegenrechnung nach der Balkentheorie", "Second opinion by beam theory")
_GENERIC = Text(" nach dem allgemeinen Verfahren", " by the generic method")
_SAFETY = "requirements.buckling_safety"
_SAFETY_NAME = Text("Geforderte Knicksicherheit nach der Balkentheorie", "Required buckling safety by beam theory")
_SPAN_NAME = Text("Knickung durch Wärmedehnung", "Buckling from thermal growth")
_COMPARISON = Text(
    "Zum Vergleich folgt die Grenze des allgemeinen Verfahrens.", "For comparison, the generic method's limit follows."
)
_PULLED = Text(
    "Die Spindel wird nur auf Zug belastet (`mounting.compressed_by`).",
    "The screw is loaded in tension only (`mounting.compressed_by`).",
)


def buckling(sheet: Sheet, method: Method, loading: Loading) -> None:
    _working_length(sheet, method, loading)
    _whole_span(sheet, method, loading.model)


def _working_length(sheet: Sheet, method: Method, loading: Loading) -> None:
    force = _compression(sheet, loading)
    length, supports = loading.model.buckling_length, loading.model.buckling_supports
    by_catalogue = method.permissible_force(sheet, length, supports)
    if by_catalogue is None:
        method.borrow(sheet)
        _by_beam_theory(sheet, force, stability.critical_force(sheet, method.core_diameter(sheet), length, supports))
        return
    _check(sheet, force, sheet.publish("buckling.permissible_force", by_catalogue))
    sheet.heading(SECOND_OPINION)
    critical = stability.critical_force(sheet, method.core_diameter(sheet), length, supports)
    _second_opinion(sheet, force, critical)
    _compare(sheet, method, force, by_catalogue, _by_generic_method(sheet, critical))


def _whole_span(sheet: Sheet, method: Method, model: Model) -> None:
    """Restrained growth compresses all of the screw between the bearings, wherever the nut works."""
    force = sheet.get("thermal.compression")
    if force is None or (model.buckling_length, model.buckling_supports) == (model.span, model.span_supports):
        return
    sheet.heading(_SPAN_NAME)
    critical = stability.critical_force(
        sheet, method.core_diameter(sheet), model.span, model.span_supports, of_span=True
    )
    safety = sheet.factor(stability.buckling_safety)
    limit = sheet.apply(
        "buckling.span_limit", stability.permissible_force, symbol="F_l_perm", F_cr=critical, S_k=safety
    )
    sheet.check("thermal_buckling", _SPAN_NAME, force, at_most=limit)


def _by_beam_theory(sheet: Sheet, force: Term | None, critical: Term) -> None:
    safety = sheet.factor(stability.buckling_safety)
    limit = sheet.apply("buckling.permissible_force", stability.permissible_force, F_cr=critical, S_k=safety)
    _check(sheet, force, limit)


def _second_opinion(sheet: Sheet, force: Term | None, critical: Term) -> None:
    share = sheet.factor(stability.second_opinion_share)
    limit = sheet.apply("buckling.second_opinion_limit", stability.second_opinion_force, k_II=share, F_cr=critical)
    if is_soft := stability.is_softer_than_steel(sheet):
        sheet.advise(stability.not_steel, modulus=sheet.input("screw.youngs_modulus"))
    if force is not None:
        sheet.check("buckling_second_opinion", _SECOND_NAME, force, at_most=limit, due=is_soft)


def _compare(sheet: Sheet, method: Method, force: Term | None, by_catalogue: Term, generic: Term) -> None:
    """A catalogue that calculates with more than the root may not reach its own safety factor, or the user's."""
    if not (force and sheet.holds("generic < F <= catalogue", generic=generic, F=force, catalogue=by_catalogue)):
        return
    if sheet.given(_SAFETY):
        sheet.check("buckling_safety", _SAFETY_NAME, force, at_most=generic)
    elif method.buckles_as_a_beam:
        sheet.advise(stability.flattered, force=force, limit=generic)
    else:
        sheet.warn(stability.flattered, ("buckling",), _SAFETY, force=force, limit=generic)


def _by_generic_method(sheet: Sheet, critical: Term) -> Term:
    """Its symbols and names differ from those of the catalogue's check, which stands in the same chapter."""
    if critical.known:
        sheet.say("buckling.comparison", _COMPARISON)
    safety = sheet.factor(stability.buckling_safety, symbol="S_cr", name=stability.buckling_safety.name + _GENERIC)
    return sheet.apply(
        "buckling.generic_permissible_force",
        stability.permissible_force,
        symbol="F_cr_perm",
        name=stability.permissible_force.name + _GENERIC,
        F_cr=critical,
        S_k=safety,
    )


def _check(sheet: Sheet, force: Term | None, permissible: Term) -> None:
    if force is None:
        sheet.settle("buckling", _NAME, passed=True, reason=_PULLED)
    else:
        sheet.check("buckling", _NAME, force, at_most=permissible)


def _compression(sheet: Sheet, loading: Loading) -> Term | None:
    """The force to check, or None where nothing compresses the screw."""
    direction = sheet.choice("mounting.compressed_by", "both").value
    if direction != "both" and sheet.choice("mounting.supports").value == "fixed-fixed":
        _try_both_directions(sheet, loading.max_force)
    elif direction == "none" and all(
        any(sheet.holds(side, F=phase.peak_force) for phase in loading.phases) for side in ("F > 0", "F < 0")
    ):
        sheet.ask_for_source(
            "mounting.compressed_by", None, Text("Druck durch beide Kraftrichtungen", "compression by both signs")
        )
    force: Term | None = None
    if direction == "both":
        force = sheet.publish("duty.max_compression", loading.max_force)
    elif direction != "none":
        formula = duty.compression_by_positive if direction == "positive" else duty.compression_by_negative
        force = sheet.apply("duty.max_compression", formula, F_i=[phase.peak_force for phase in loading.phases])
    if stopping := _of_the_stop(sheet, loading, direction):
        name = Text("Größte Druckkraft mit Nothalt", "Highest compressive force with the stop")
        force = (
            sheet.apply("buckling.stop_force", extreme_force, symbol="F_c_St", name=name, F_max=force, F_St=stopping)
            if force
            else stopping
        )
    if "thermal.compression" in sheet:
        thermal = sheet["thermal.compression"]
        force = sheet.apply("buckling.force", shaft.total_compression, F_c=force, F_res=thermal) if force else thermal
    return force and sheet.publish("buckling.force", force)


def _of_the_stop(sheet: Sheet, loading: Loading, direction: str | None) -> Term | None:
    """Only a motion says which way its weight acts. Stopping on the way up can reverse the force."""
    force = sheet.get("stop.force")
    if not (force and force.known):
        return None
    has_signs = loading.stages or direction == "none"
    return sheet["stop.reversed_force"] if direction in ("negative", "none") and has_signs else force


def _try_both_directions(sheet: Sheet, force: Term) -> None:
    key, pretension = "mounting.compressed_by", sheet.input("mounting.pretension")
    growth = {"F_th": term} if (term := sheet.get("thermal.pretension_force")) else {}
    stays_taut = sheet.holds(f"F_T >= F{' + F_th' if growth else ''}", F_T=pretension, F=force, **growth)
    stays_taut &= sheet.axis.word("mounting.supports") == "fixed-fixed"
    if not (stays_taut or sheet.is_sourced(key)):
        sheet.try_too(stability.held_both_ways, {key: None}, f"{key}.source")
