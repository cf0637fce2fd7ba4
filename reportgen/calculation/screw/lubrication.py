"""What any rolling screw needs of its lubrication, whatever its catalogue says on greases and intervals."""

from reportgen.library.generic import conditions
from reportgen.library.generic.borrowed import lubricating_film
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_DRY = Statement(
    "life.dry",
    Text(
        "Tragzahlen und Lebensdauer setzen Schmierung voraus; die Spindel läuft aber trocken "
        "(`lubrication.lubricant`).",
        "Ratings and life presume lubrication, but the screw runs dry (`lubrication.lubricant`).",
    ),
)
_LUBRICANT = "lubrication.lubricant"
_OILED = Statement(
    "dry_but_supplied",
    Text(
        "`lubrication` nennt Trockenlauf, aber auch einen Schmierstoff; zur Probe ist auch geschmiert gerechnet.",
        "`lubrication` says dry, but describes a lubricant too, so the nut is tried lubricated as well.",
    ),
)
_WET = Statement(
    "life.wet",
    Text(
        "Die Kennwerte gelten nicht, wenn Kühlschmierstoff oder Feuchtigkeit in die Mutter gelangt "
        "(`lubrication.environment`).",
        "The part's figures do not hold where coolant or moisture gets into the nut (`lubrication.environment`).",
    ),
)


def lubrication(sheet: Sheet, method: Method, loading: Loading) -> None:
    """After the catalogue's own part of the chapter."""
    if not sheet.given("lubrication.environment"):
        sheet.assume(Text("saubere Umgebung", "clean surroundings"))
    elif sheet.choice("lubrication.environment").value == "wet" and method.rolling:
        conditions.lubrication_fails(sheet, _WET)
    elif sheet.choice("lubrication.environment").value == "wet":
        conditions.warn_unless_confirmed(sheet, "lubrication", _WET, (*conditions.LIFE, "sliding_speed"))
    if sheet.axis.word("lubrication.lubricant") != "dry":
        sheet.assume(Text("ausreichende Schmierung", "adequate lubrication"))
    elif method.rolling:
        sheet.choice("lubrication.lubricant")
        conditions.lubrication_fails(sheet, _DRY)
    elif any(map(sheet.given, ("lubrication.supply", "lubrication.viscosity"))) and not sheet.is_sourced(_LUBRICANT):
        oil = Setting("oil", describe(_LUBRICANT).choices["oil"])
        sheet.try_too(_OILED, {_LUBRICANT: oil}, f"{_LUBRICANT}.source", in_full=True)
    has_ratio = "lubrication.viscosity_ratio" in sheet
    if method.rolling and sheet.given("lubrication.viscosity") and not has_ratio:
        lubricating_film(sheet, loading)
