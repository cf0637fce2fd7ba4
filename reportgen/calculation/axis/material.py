"""A screw that is not of ordinary steel, whose figures the formulas assume."""

import re

from reportgen.library.generic import shaft
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given
from reportgen.text import Text

_EXPANSION = "screw.thermal_expansion"
_NOT_STEEL = Statement(
    "not_steel",
    Text(
        "Der Werkstoff „{material}“ ist kein Stahl, gerechnet ist aber mit Kennwerten von Stahl.",
        "The material “{material}” is no steel, but figures for steel are used.",
    ),
)
SOFT = Statement(
    "stress.soft",
    Text(
        "Die Streckgrenze ist nicht angegeben; zur Probe ist auch mit {strength} gerechnet.",
        "The yield strength is not given, so {strength} is tried too.",
    ),
)
_NEAR_RUPTURE = Text(
    "Die angesetzte Streckgrenze ist für `{key}` ({tensile}) zu hoch; zur Probe ist auch mit 60 % davon gerechnet.",
    "The yield strength that is used is too high for `{key}` ({tensile}), so 60 % of that is tried too.",
)
_GROWS_MORE = Text(
    "Der Werkstoff kann sich stärker dehnen als Stahl; zur Probe ist auch mit {expansion} gerechnet.",
    "The material may grow more than steel does, so {expansion} is tried too.",
)
_SOFTER = Statement(
    "less_stiff",
    Text(
        "Austenitischer Stahl ist weniger steif; zur Probe ist auch mit 190 GPa gerechnet.",
        "Austenitic steel is less stiff, so 190 GPa is tried too.",
    ),
)
_GROWS_LESS = Statement(
    "grows_less",
    Text(
        "Der Werkstoff kann sich weit weniger dehnen als Stahl; zur Probe ist auch fast ohne Dehnung gerechnet.",
        "The material may grow far less than steel does, so next to no growth is tried too.",
    ),
)
_OTHER_MATERIALS = re.compile(
    r"\b(al\b|al ?\d{4}|alu|dural|al(mg|si|zn|cu)|(en ?)?aw[ -]?\d|en ?aw|[2-7]0\d\d[- ]?t\d"
    r"|titan|ti\b|ti-?6|tial|3\.[0-7]\d{3}|brass|messing|bronze|cu[sz]n|copper|kupfer"
    r"|plast|kunststoff|polym|polyam|nylon|pa ?\d|peek|pom\b|cf[kr]|carbon fib"
    r"|invar|1\.3912|ceram|keram|inconel|hastelloy|monel)",
    re.I,
)
_AUSTENITIC = re.compile(r"(?i)1\.4[345]\d\d|(?<![\d.])3(0[34]|16)(?!\d)|\b(v?[24]a|a[24])\b|x\d+ ?crni|austeni")
# Such a steel hardens less, so its ratings are lower.
_STAINLESS = re.compile(r"(?i)stainless|rostfrei|nichtrostend|edelstahl|\b1\.4\d{3}\b|\bX\d+ ?Cr|\b4[24]0[A-C]?\b")


def doubt_the_material(sheet: Sheet) -> None:
    if sheet.holds("E > 230000", E=sheet.input("screw.youngs_modulus")):
        sheet.ask_for_source("screw.youngs_modulus", None, Text("dem Wert von Stahl", "that of steel"))
    material = sheet.axis.word("screw.material") or ""
    if _AUSTENITIC.search(material) and not sheet.given(modulus := "screw.youngs_modulus"):
        sheet.try_too(_SOFTER, {modulus: Given(190_000, "N/mm²", "")}, modulus)
    assumed = [each for each in (shaft.youngs_modulus, shaft.yield_strength) if not sheet.given(each.key or "")]
    if assumed and _OTHER_MATERIALS.search(material):
        sheet.choice("screw.material")
        keys = [each.key or "" for each in assumed]
        sheet.warn(_NOT_STEEL, ("buckling", *(each.id for each in assumed)), *keys, material=material)


def try_expansion(sheet: Sheet) -> None:
    material = sheet.axis.word("screw.material") or ""
    is_no_steel = _is_light_metal(sheet) or _OTHER_MATERIALS.search(material)
    is_tried = any("mounting.temperature_rise" in end.entries for end in sheet.ends)
    counts = is_tried or sheet.given("mounting.temperature_rise") or sheet.axis.has("acceptance.travel")
    if counts and sheet.given(_EXPANSION) and sheet.holds("alpha < 9e-6", alpha=sheet.input(_EXPANSION)):
        sheet.ask_for_source(_EXPANSION, None, Text("dem Wert von Stahl", "that of steel"))
    if counts and not sheet.given(_EXPANSION) and (is_no_steel or _AUSTENITIC.search(material)):
        sheet.choice("screw.material")
        most = sheet.factor(shaft.light_metal_expansion if is_no_steel else shaft.austenitic_expansion)
        if is_no_steel and sheet.holds("T != 20", T=sheet.input("acceptance.temperature")):
            sheet.try_too(_GROWS_LESS, {_EXPANSION: Given(1e-6, "1/K", "")}, _EXPANSION)
        sheet.try_too(Statement("grows_more", _GROWS_MORE), {_EXPANSION: sheet.entry(most)}, _EXPANSION, expansion=most)


def try_a_lower_yield(sheet: Sheet, key: str, used: Term, tensile_key: str) -> None:
    """Where the yield strength at `key` is not given, but a tensile strength that hardly leaves room for it."""
    if sheet.given(tensile_key) and sheet.holds("R_e > 0.8 * R_m", R_e=used, R_m=(tensile := sheet.input(tensile_key))):
        lower = {key: sheet.entry_from("0.6 * R_m", "N/mm²", R_m=tensile)}
        sheet.try_too(Statement(f"near_rupture.{key}", _NEAR_RUPTURE), lower, key, key=tensile_key, tensile=tensile)


def may_be_soft(sheet: Sheet) -> bool:
    """Whether the assumed yield strength of a heat-treated steel may be too high."""
    return _is_light_metal(sheet) or bool(_AUSTENITIC.search(sheet.axis.word("screw.material") or ""))


def _is_light_metal(sheet: Sheet) -> bool:
    modulus = "screw.youngs_modulus"
    return sheet.given(modulus) and sheet.holds("E < 150000", E=sheet.input(modulus))


def has_other_ratings(material: str) -> bool:
    """Whether load ratings for an ordinary steel may not hold for it."""
    return any(each.search(material) for each in (_OTHER_MATERIALS, _AUSTENITIC, _STAINLESS))
