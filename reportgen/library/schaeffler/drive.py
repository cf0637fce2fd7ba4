"""Driving and holding torque of a planetary screw."""

from reportgen.library.generic import torque
from reportgen.library.loading import Loading, Transmission
from reportgen.library.schaeffler.catalogue import CATALOGUE
from reportgen.library.schaeffler.sizes import sizes
from reportgen.sheet import Sheet
from reportgen.spec.axis import Given
from reportgen.text import Text

_SECTION = CATALOGUE.at("Antriebs- und Haltemoment", pages="16")

_BEST = Text("dem höchsten Wirkungsgrad des Katalogs", "the catalogue's highest efficiency")

efficiency_unit = CATALOGUE.erratum(
    "efficiency_unit",
    Text("Einheit des Wirkungsgrads", "Unit of the efficiency"),
    _SECTION,
    printed=Text("Die Legende des Antriebsmoments nennt $eta$ in %.", "The driving torque's legend gives $eta$ in %."),
    used=Text("$eta$ als Dezimalzahl zwischen 0 und 1.", "$eta$ as a fraction of 1."),
    reason=Text(
        "Sonst wäre das Moment um den Faktor 100 zu klein.", "The torque would otherwise be a hundred times too low."
    ),
)
driving_torque = CATALOGUE.formula(
    "driving_torque",
    Text("Antriebsmoment bei Gegenlast", "Driving torque with an opposing load"),
    "M_L = abs(F) * P_h / (2 * pi * eta * 1000)",
    _SECTION,
    constants={"1000": "mm/m"},
    errata=(efficiency_unit,),
)
back_efficiency = CATALOGUE.factor(
    "back_efficiency",
    "eta_prime",
    1,
    _SECTION,
    key="screw.back_efficiency",
    assumed=True,
    note=Text(
        "Der Katalog nennt keinen Wert; ohne Reibung ergibt sich das größte Bremsmoment.",
        "The catalogue gives none; no friction gives the highest braking torque.",
    ),
)
not_self_locking = CATALOGUE.advice(
    "not_self_locking",
    Text(
        "Ein Planetenwälzgewindetrieb ist nicht selbsthemmend und braucht unter Last ein Haltemoment. Der Katalog "
        "nennt dafür keine Formel; es ist ohne Reibung gerechnet.",
        "A planetary screw is not self-locking, and needs a holding torque under load. The catalogue gives no formula "
        "for it; it is calculated without friction.",
    ),
    _SECTION,
)


def transmission(sheet: Sheet, loading: Loading) -> Transmission:
    efficiency = sheet.publish("drive.efficiency", sheet.input("screw.efficiency"))
    best = max(float(row["eta_pc"]) for row in sizes.rows.values()) / 100
    if "catalogue.efficiency" not in sheet and sheet.holds(f"eta > {best}", eta=efficiency):
        sheet.ask_for_source("screw.efficiency", Given(best, "1", ""), _BEST)
    arguments = {"P_h": sheet.input("screw.lead"), "eta": efficiency}
    if sheet.given("screw.back_efficiency") or loading.may_aid or loading.preload:
        arguments["eta_prime"] = sheet.publish("drive.back_efficiency", sheet.factor(back_efficiency))
    rubbing = loading.preload and sheet.apply(
        "drive.preload_torque", torque.preload_torque, symbol=None, name=None, F_pr=loading.preload, **arguments
    )
    return Transmission(
        driving=driving_torque,
        back_driving=torque.back_driving,
        arguments=arguments,
        idle_torque=torque.idle(sheet, rubbing),
    )


def holding(sheet: Sheet, loading: Loading) -> None:
    sheet.note(not_self_locking)
    sheet.apply(
        "drive.screw_holding_torque",
        torque.holding,
        symbol="M_H_S",
        name=Text(
            "Haltemoment an der Spindel bei der größten Kraft", "Holding torque at the screw, at the highest force"
        ),
        F=loading.max_force,
        P_h=sheet.input("screw.lead"),
    )
