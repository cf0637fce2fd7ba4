"""The lubrication chapter: grease, which the maker fills in, unless the spec says otherwise."""

from reportgen.library.loading import Loading
from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.library.steinmeyer.lubrication import grease, grease_choice, oil
from reportgen.sheet import Sheet
from reportgen.text import Text

unlubricated = CATALOGUE.advice(
    "unlubricated",
    Text(
        "Die Lebensdauerberechnung setzt einen Schmierfilm voraus. Für Trockenlauf gilt ihr Ergebnis nicht.",
        "The life calculation assumes a lubricating film. Its result does not hold for a screw that runs dry.",
    ),
    CATALOGUE.at("Tribologie Öl/Fett", pages="42–43"),
)


def refuse_mismatch(sheet: Sheet) -> None:
    supply = sheet.choice("lubrication.supply").value
    if supply in oil.OIL_ONLY and sheet.choice("lubrication.lubricant").value not in (None, "oil"):
        raise sheet.axis.refusal(
            "lubrication.supply",
            Text("Umlauf- und Nebelschmierung gibt es nur mit Öl.", "Only oil can circulate or form a mist."),
            Text(
                "lubricant: oil angeben oder supply auf manual oder automatic setzen.",
                "Give lubricant: oil, or manual or automatic as the supply.",
            ),
        )
    if supply not in (None, "circulating") and sheet.flag("lubrication.cooling"):
        raise sheet.axis.refusal(
            "lubrication.cooling",
            Text("Nur umlaufendes Öl führt Wärme ab.", "Only circulating oil carries off heat."),
            Text("supply: circulating angeben oder cooling entfernen.", "Give supply: circulating, or remove cooling."),
        )


def implies_oil(sheet: Sheet) -> bool:
    return sheet.choice("lubrication.supply").value in oil.OIL_ONLY or (
        not sheet.given("lubrication.lubricant") and sheet.flag("lubrication.cooling")
    )


def supplement(sheet: Sheet, loading: Loading) -> None:
    lubricant = sheet.choice("lubrication.lubricant", "oil" if implies_oil(sheet) else "grease").value
    if lubricant == "dry":
        sheet.note(unlubricated)
    elif lubricant == "oil":
        oil.lubricate(sheet, loading)
    else:
        grease.relubricate(sheet, loading)
        grease_choice.choose(sheet)
        if sheet.given("lubrication.viscosity"):
            oil.film(sheet, loading)
