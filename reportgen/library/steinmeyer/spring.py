"""The load limit of a spring-loaded nut. It holds for every rolling screw, whatever the method."""

from reportgen.library.loading import Loading
from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.library.steinmeyer.lent import NUT_DESIGNS
from reportgen.sheet import Sheet
from reportgen.text import Text

CATALOGUE.define(
    F_spr=("N", "Zulässige Axialkraft der federvorgespannten Mutter", "Permissible force on the spring-loaded nut")
)
_NAME = Text("Federvorgespannte Mutter", "Spring-loaded nut")

permissible_force = CATALOGUE.equation("spring_nut_limit", "F_spr = 2 * F_pr / 3", NUT_DESIGNS)
_CONSTANT_PRELOAD = Text(
    "Da die Feder nicht nachlässt, kann die feste Hälfte der Mutter Vorspannung und äußere Kraft in voller Höhe "
    "tragen. "
    "Maßgebend ist die kleinere der beiden Lebensdauern.",
    "Since the spring does not relax, the fixed half of the nut may carry both preload and external force in full. "
    "The shorter of the two lives governs.",
)
constant_preload = CATALOGUE.advice(
    "spring_nut_life",
    _CONSTANT_PRELOAD,
    CATALOGUE.at(
        "Mutternbauformen",
        pages="21–23",
        note=Text("Aus der dort beschriebenen Bauweise hergeleitet.", "Derived from the construction described there."),
    ),
)


def check_load(sheet: Sheet, loading: Loading) -> None:
    if sheet.choice("screw.type").value == "trapezoidal" or sheet.choice("nut.design").value != "spring-loaded":
        return
    sheet.heading(_NAME)
    if loading.preload is None:
        reason = Text("Ohne Vorspannung trägt die Feder keine Kraft.", "Without preload the spring carries no force.")
        sheet.settle("spring_nut_load", _NAME, passed=False, reason=reason, due=False)
        return
    limit = sheet.apply("static.spring_nut_limit", permissible_force, F_pr=loading.preload)
    sheet.check("spring_nut_load", _NAME, loading.extreme_force, at_most=limit, due=False, source=NUT_DESIGNS)
