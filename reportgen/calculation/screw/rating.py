"""Screw and nut: what follows from the designation, the load rating and the preload."""

from reportgen.library.generic.borrowed import names_a_preload, steinmeyer
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.spec.axis import Given
from reportgen.text import Text

_PRELOAD = "nut.preload"
_NAMED = Statement(
    "named_preload",
    Text(
        "Die Angaben sprechen für eine Mutter ohne Spiel; zur Probe ist auch mit einer Vorspannung von 10 % gerechnet.",
        "The spec points to a nut without play, so a preload of 10 % is tried too.",
    ),
)


def rating_and_preload(sheet: Sheet, method: Method) -> tuple[Term, Term | None]:
    if not method.rolling:
        unrated = Term("screw.rating", "N", Gap(("screw.dynamic_load_rating",)))
        return unrated, method.preload(sheet, unrated)
    rating = sheet.input("screw.dynamic_load_rating")
    if sheet.choice("screw.rating_basis").value == "inches":
        rating = sheet.apply(
            "screw.rating", steinmeyer.rating_from_inches, symbol="C_rev", C_in=rating, P_h=sheet.input("screw.lead")
        )
    preload = method.preload(sheet, rating)
    is_implied = names_a_preload(sheet) or sheet.given("nut.preload_friction") or method.is_free_of_play(sheet)
    if sheet.given("nut.idle_torque"):
        # Wipers alone rub with far less.
        sizes = {"M": sheet.input("nut.idle_torque"), "d": sheet.input("screw.nominal_diameter")}
        is_implied = is_implied or sheet.holds("M > d / 40", **sizes)
    is_paired = sheet.axis.word("nut.design") in ("double", "split")
    if preload is None and (method.has_play or is_paired) and is_implied and not sheet.is_sourced(_PRELOAD):
        sheet.try_too(_NAMED, {_PRELOAD: Given(10, "%", "")}, _PRELOAD)
    return rating, preload
