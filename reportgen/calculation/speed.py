"""Critical speed by the method, with beam theory as a second opinion, and the maker's speed limit."""

from reportgen.calculation.buckling import SECOND_OPINION
from reportgen.library.loading import Loading
from reportgen.library.mechanics import stability
from reportgen.library.method import Method
from reportgen.sheet import Sheet
from reportgen.text import Text

_CRITICAL = Text("Kritische Drehzahl", "Critical speed")
_SECOND_NAME = Text("Kritische Drehzahl, Gegenrechnung", "Critical speed, second opinion")
_LIMIT = Text("Grenzdrehzahl", "Speed limit")


def speed(sheet: Sheet, method: Method, loading: Loading) -> None:
    _critical_speed(sheet, method, loading)
    if method.rolling or sheet.given("screw.speed_limit") or sheet.given("screw.speed_factor"):
        sheet.heading(_LIMIT)
        sheet.check(
            "speed_limit", _LIMIT, loading.max_speed, at_most=sheet.publish("speed.limit", method.speed_limit(sheet))
        )


def _critical_speed(sheet: Sheet, method: Method, loading: Loading) -> None:
    length, supports = sheet.input("mounting.unsupported_length"), sheet.choice("mounting.supports")
    by_catalogue = method.permissible_speed(sheet, length, supports)
    if by_catalogue is None:
        method.borrow(sheet)
    else:
        sheet.check(
            "critical_speed", _CRITICAL, loading.max_speed, at_most=sheet.publish("speed.permissible", by_catalogue)
        )
        sheet.heading(SECOND_OPINION)
    critical = stability.critical_speed(sheet, method.core_diameter(sheet), length, supports)
    if by_catalogue is None:
        margin = sheet.factor(stability.speed_margin)
        permissible = sheet.apply("speed.permissible", stability.permissible_speed, S_n=margin, n_cr=critical)
        sheet.check("critical_speed", _CRITICAL, loading.max_speed, at_most=permissible)
    else:
        share = sheet.factor(stability.second_opinion_share)
        limit = sheet.apply("speed.second_opinion_limit", stability.second_opinion_speed, k_II=share, n_cr=critical)
        sheet.check("critical_speed_second_opinion", _SECOND_NAME, loading.max_speed, at_most=limit, due=False)
