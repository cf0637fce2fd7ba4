"""Screw and nut: what follows from the designation, the load rating and the preload."""

from reportgen.library.generic.borrowed import names_a_preload, steinmeyer
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.spec.axis import Given, Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_PRELOAD, _DESIGN, _PLAY = "nut.preload", "nut.design", "nut.axial_play"
_NAMED = Statement(
    "named_preload",
    Text(
        "Die Angaben sprechen für eine Mutter ohne Spiel; zur Probe ist auch mit einer Vorspannung von 10 % gerechnet.",
        "The spec points to a nut without play, so a preload of 10 % is tried too.",
    ),
)
_OF_THE_TYPED = Statement(
    "preload_of_the_typed_rating",
    Text(
        "Die Vorspannung in % gilt von der umgerechneten Tragzahl und zur Probe auch von der angegebenen; eine Kraft "
        "ist eindeutig.",
        "The preload in % is taken of the converted rating, and tried of the typed one too; a force leaves no doubt.",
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
        # Makers of metric screws rate them by the revolution.
        if (lead := sheet.input("screw.lead")).known and sheet.decide(_is_metric, lead):
            sheet.ask_for_source("screw.rating_basis", None, Text("10⁶ Umdrehungen", "10⁶ revolutions"))
    preload = method.preload(sheet, rating)
    if preload and rating.id == "screw.rating" and sheet.given(_PRELOAD) and sheet.input(_PRELOAD).unit == "%":
        terms = {"p": sheet.input(_PRELOAD), "C": sheet.input("screw.dynamic_load_rating")}
        if terms["C"].known:
            sheet.try_too(_OF_THE_TYPED, {_PRELOAD: sheet.entry_from("p / 100 * C", "N", **terms)}, _PRELOAD)
    if preload is None and not sheet.is_sourced(_PRELOAD) and _points_to_a_preload(sheet, method):
        entries: dict[str, Given | Setting] = {_PRELOAD: Given(10, "%", "")}
        if sheet.axis.word("screw.type") == "roller" and sheet.choice(_DESIGN).value in (None, "single"):
            entries[_DESIGN] = Setting("double", describe(_DESIGN).choices["double"])
        settled_by = _DESIGN if _DESIGN in entries else _PRELOAD + ".source" * sheet.given(_PRELOAD)
        sheet.try_too(_NAMED, entries, settled_by)
    return rating, preload


def _is_metric(lead: float) -> bool:
    return abs(2 * lead - round(2 * lead)) < 1e-9


def _points_to_a_preload(sheet: Sheet, method: Method) -> bool:
    is_paired = sheet.choice(_DESIGN).value in ("double", "split")
    if not (method.has_play or is_paired):
        return False
    # Wipers alone rub with far less.
    rubs = sheet.given("nut.idle_torque") and sheet.holds(
        "M > d / 40", M=sheet.input("nut.idle_torque"), d=sheet.input("screw.nominal_diameter")
    )
    is_tight = sheet.given(_PLAY) and not sheet.is_sourced(_PLAY) and sheet.holds("s == 0", s=sheet.input(_PLAY))
    is_named = names_a_preload(sheet) or (is_paired and _DESIGN not in sheet.axis.entries)
    return is_named or rubs or is_tight or sheet.given("nut.preload_friction") or method.is_free_of_play(sheet)
