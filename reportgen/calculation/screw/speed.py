"""Critical speed by the method, with beam theory as a second opinion, and the maker's speed limit."""

from reportgen.calculation.drive.stop import hold_overspeed
from reportgen.calculation.screw.buckling import SECOND_OPINION
from reportgen.library.generic import stability
from reportgen.library.loading import Loading, Model, labels
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_CRITICAL = Text("Kritische Drehzahl", "Critical speed")
_SECOND_NAME = Text("Kritische Drehzahl, Gegenrechnung", "Critical speed, second opinion")
_LIMIT = Text("Grenzdrehzahl", "Speed limit")
_LOADED = Text("Kritische Drehzahl unter Druck", "Critical speed under compression")
_MARGIN = "requirements.speed_margin"


def speed(sheet: Sheet, method: Method, loading: Loading) -> None:
    _critical_speed(sheet, method, loading.model, loading.max_speed)
    _under_compression(sheet, loading)
    _lower_for_bounds(sheet)
    _speed_limit(sheet, method, loading.max_speed)
    hold_overspeed(sheet)


def _critical_speed(sheet: Sheet, method: Method, model: Model, highest: Term) -> None:
    length, supports = model.span, model.span_supports
    by_catalogue = method.permissible_speed(sheet, length, supports)
    if by_catalogue is None:
        method.borrow(sheet)
        _by_beam_theory(sheet, highest, stability.critical_speed(sheet, method.core_diameter(sheet), length, supports))
        return
    sheet.check("critical_speed", _CRITICAL, highest, at_most=sheet.publish("speed.permissible", by_catalogue))
    sheet.heading(SECOND_OPINION)
    critical = stability.critical_speed(sheet, method.core_diameter(sheet), length, supports)
    _second_opinion(sheet, highest, critical)


def _by_beam_theory(sheet: Sheet, highest: Term, critical: Term) -> None:
    margin = sheet.factor(stability.speed_margin)
    permissible = sheet.apply("speed.permissible", stability.permissible_speed, S_n=margin, n_cr=critical)
    sheet.check("critical_speed", _CRITICAL, highest, at_most=permissible)


def _second_opinion(sheet: Sheet, highest: Term, critical: Term) -> None:
    share, due = sheet.factor(stability.second_opinion_share), stability.is_softer_than_steel(sheet)
    # A margin that the user asks for must be a true one.
    if sheet.holds("S_n < k", S_n=sheet.input(_MARGIN), k=share):
        share = sheet.input(_MARGIN)
    limit = sheet.apply("speed.second_opinion_limit", stability.second_opinion_speed, k_II=share, n_cr=critical)
    sheet.check("critical_speed_second_opinion", _SECOND_NAME, highest, at_most=limit, due=due)


def _speed_limit(sheet: Sheet, method: Method, highest: Term) -> None:
    if method.rolling or sheet.given("screw.speed_limit") or sheet.given("screw.speed_factor"):
        sheet.heading(_LIMIT)
        sheet.check("speed_limit", _LIMIT, highest, at_most=sheet.publish("speed.limit", method.speed_limit(sheet)))


def _under_compression(sheet: Sheet, loading: Loading) -> None:
    """Force and speed may each pass, and still bring the first bending mode down to the speed."""
    thermal, euler, critical = sheet.get("thermal.compression"), sheet["buckling.euler_force"], sheet["speed.critical"]
    formula = stability.loaded_shares.get((sheet.choice("mounting.compressed_by", "both").value or "", bool(thermal)))
    turning = [phase for phase in loading.phases if sheet.holds("n > 0", n=phase.top_speed)]
    if not (formula and turning and euler.known and critical.known):
        return
    sheet.heading(_LOADED)
    sheet.note(stability.resonance)
    is_generic = stability.speed_margin.id in sheet or sheet.given(_MARGIN)
    shares = sheet.each(
        "speed.loaded_share",
        formula,
        labels(turning),
        F=[phase.peak_force for phase in turning],
        n=[phase.top_speed for phase in turning],
        F_E=euler,
        S_n=sheet.factor(stability.speed_margin if is_generic else stability.second_opinion_share),
        n_cr=critical,
        F_res=thermal or euler,
        F_E_l=sheet.get("buckling.span_euler_force") or euler,
    )
    highest = sheet.apply("speed.highest_loaded_share", stability.highest_loaded_share, u_n_i=shares)
    if sheet.holds("n <= limit", n=loading.max_speed, limit=sheet["speed.permissible"]):
        sheet.check("loaded_critical_speed", _LOADED, highest, at_most=sheet.factor(stability.full_share))


def _lower_for_bounds(sheet: Sheet) -> None:
    """A bound on the critical or the permissible speed is held against what is left of it under compression."""
    bounded = {
        sheet.axis.word(f"{item}.value")
        for name in ("customer_requirements", "checks")
        for item in sheet.axis.items(name)
    }
    for id, symbol in (("speed.critical", "n_cr_F"), ("speed.permissible", "n_k_F")):
        if id in bounded and (force := sheet.get("buckling.force")):
            arguments = {"n": sheet[id], "F": force, "F_E": sheet["buckling.euler_force"]}
            sheet.supersede(
                sheet[id], sheet.apply(f"{id}_loaded", stability.lowered_speed, symbol=symbol, name=None, **arguments)
            )
