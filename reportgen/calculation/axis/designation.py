"""What a designation that no catalogue reads still says of the screw."""

import re

from reportgen.library.generic import conditions
from reportgen.library.generic.borrowed import sizes_in_order_code
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_OTHER_SIZE = Statement(
    "other_size",
    Text("`{key}` weicht von der Bezeichnung „{name}“ ab.", "`{key}` differs from the designation “{name}”."),
)
_OTHER_TYPE = Statement(
    "other_type",
    Text("„{name}“ bezeichnet eine andere Bauart als `screw.type`.", "“{name}” names another type than `screw.type`."),
)
_BEYOND_THE_CODE = Text(
    "`{key}` ist länger, als `screw.designation` („{name}“) zulässt.",
    "`{key}` is longer than `screw.designation` (“{name}”) allows.",
)
_OF_A_ROLLER_SCREW = re.compile(r"(?i)(?:ROLLVIS )?(?:RV[RID]?|BRV) ?\d+ ?/")
_BY_SIZE = re.compile(r"(?<![\d.,/])(\d{1,3}) ?[x×] ?(\d{1,3}(?:[.,]\d+)?)(?![\d\"])")
_BY_CODE = re.compile(r"[A-Z]{2,5} ?-?(\d\d)(\d\d)(?!-\d{3}$)(?:\D.*)?")
_BY_NUMBER = re.compile(r"([A-Za-z]{2,5})[ -]?0*(\d{1,2})(?!\d)")
_BY_DASH = re.compile(r"[A-Z]{1,3} ?(\d{1,3})-(\d{1,2})[A-Z].*")


def compare_designation(sheet: Sheet, nominal: Term) -> None:
    """Most makers name diameter and lead, and a few the lead first."""
    name = sheet.axis.word("screw.designation") or ""
    key = "screw.nominal_diameter"
    # With a typed root, the axis cannot be tried at the designation's size.
    if key in sheet.overridden and "screw.root_diameter" in sheet.axis.entries and not sheet.is_sourced(key):
        sheet.warn(
            _OTHER_SIZE, ("static", *conditions.LIFE, "spec.screw.root_diameter"), f"{key}.source", key=key, name=name
        )
        return
    _compare_order_code(sheet, name)
    if (named := _named_size(sheet, name)) and (key := _misfit(sheet, nominal, *named)) and not sheet.is_sourced(key):
        sheet.warn(_OTHER_SIZE, ("static", *conditions.LIFE), f"{key}.source", key=key, name=name)


def compare_nut(sheet: Sheet, nominal: Term) -> None:
    """That of a rolling screw, whose name no method reads."""
    own = "nut.designation"
    name = sheet.axis.word(own) or ""
    key = _misfit(sheet, nominal, *named) if (named := _size_in(name)) else ""
    nut, screw = _BY_NUMBER.fullmatch(name), _BY_NUMBER.match(sheet.axis.word("screw.designation") or "")
    if nut and screw and nut[1].casefold() == screw[1].casefold() and nut[2] != screw[2]:
        key = "screw.designation"
    if key and not sheet.is_sourced(own):
        what = Statement("other_nut", _OTHER_SIZE.text)
        sheet.warn(what, ("static", *conditions.LIFE), f"{own}.source", key=key, name=name)


def _misfit(sheet: Sheet, nominal: Term, diameter: float, lead: float) -> str:
    """The key that differs from a named size, if any."""
    if not sheet.given("screw.lead"):
        return ""
    sizes, fit = {"d": nominal, "P": sheet.input("screw.lead")}, "abs(d - {}) <= 0.15 * d and abs(P - {}) <= 0.02 * P"
    readings = ((diameter, lead), (lead, diameter), (25.4 * diameter, 25.4 * lead))
    if not 0 < lead <= 4 * diameter or any(sheet.holds(fit.format(*each), **sizes) for each in readings):
        return ""
    return "screw.lead" if sheet.holds(f"abs(d - {diameter}) <= 0.15 * d", d=nominal) else "screw.nominal_diameter"


def _compare_order_code(sheet: Sheet, name: str) -> None:
    """Under a method that takes nothing from it."""
    sizes, kind = sizes_in_order_code(name), sheet.axis.word("screw.type")
    is_foreign = kind != "ball" if sizes else kind != "roller" and _OF_A_ROLLER_SCREW.match(name)
    if is_foreign and not sheet.is_sourced("screw.designation"):
        sheet.warn(_OTHER_TYPE, ("static", *conditions.LIFE), "screw.designation.source", name=name)
    elif "designation.lead" not in sheet:
        for key, limit in (("mounting.stroke", "screw.thread_length"), ("mounting.unsupported_length", "screw.length")):
            if (
                limit in sizes
                and not sheet.is_sourced(limit)
                and sheet.holds(f"l > {sizes[limit]}", l=sheet.input(key))
            ):
                sheet.contradict(Statement("beyond_the_code", _BEYOND_THE_CODE), key=key, name=name)
                return


def _named_size(sheet: Sheet, name: str) -> tuple[float, float] | None:
    if "designation.lead" in sheet or "screw.depth_ratio" in sheet or "screw.lead" in sheet.overridden:
        return None
    if sheet.axis.word("screw.type") != "ball":
        return _size_in(name) if _BY_SIZE.search(name) else None
    return _size_in(name)


def _size_in(name: str) -> tuple[float, float] | None:
    if found := _BY_SIZE.search(name) or _BY_CODE.fullmatch(name) or _BY_DASH.fullmatch(name):
        return float(found[1].replace(",", ".")), float(found[2].replace(",", "."))
    sizes = sizes_in_order_code(name)
    return (sizes["screw.nominal_diameter"], sizes["screw.lead"]) if sizes else None
