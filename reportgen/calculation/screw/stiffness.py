"""Axial stiffness of nut, screw and bearings."""

from reportgen.library.generic.borrowed import twist
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_NAME = Text("Gesamtsteifigkeit", "Total stiffness")
_LIFTS_OFF = Statement(
    "stiffness.lift_off",
    Text(
        "Eine Mutternhälfte hebt ab; zur Probe ist auch mit der Steifigkeit der anderen allein gerechnet.",
        "One half of the nut lifts off, so the stiffness of the other alone is tried too.",
    ),
)
_ASKING = ("stiffness", "positioning_accuracy", "natural_frequency")


def stiffness(sheet: Sheet, method: Method, loading: Loading) -> None:
    nut = sheet.publish("stiffness.nut", method.nut_stiffness(sheet, loading))
    if (stated := sheet.input("nut.stiffness")).known and stated != nut:
        sheet.supersede(stated, nut)
    if stated.known and any(sheet.given(f"requirements.{name}") for name in _ASKING):
        _doubt_the_stated(sheet, loading, stated)
    screw = sheet.publish("stiffness.screw", method.screw_stiffness(sheet, loading.model.loaded_length))
    bearings = sheet.input("mounting.bearing_stiffness")
    total = sheet.apply("stiffness.total", method.total_stiffness, R_nu=nut, R_s=screw, R_b=bearings)
    if (thinner := sheet.governing(screw)) != screw:
        name = _NAME + Text(" nach dem Kern", " by the root")
        stricter = sheet.apply(
            "stiffness.total_by_root",
            method.total_stiffness,
            symbol="R_t_r",
            name=name,
            R_nu=nut,
            R_s=thinner,
            R_b=bearings,
        )
        total = sheet.supersede(total, stricter)
    # Where the total is not known, only a check on it or on the position needs the twist.
    if total.known or any(sheet.given(f"requirements.{name}") for name in _ASKING):
        twisted = twist.with_twist(sheet, total, method.section_diameter(sheet), loading.model.loaded_length)
        total = sheet.supersede(total, twisted)
    sheet.highlight(total)
    if sheet.given("requirements.stiffness"):
        sheet.check("stiffness", _NAME, total, at_least=sheet.input("requirements.stiffness"))
    else:
        sheet.account_for(total, _NAME)


def _doubt_the_stated(sheet: Sheet, loading: Loading, stated: Term) -> None:
    """Where one half of the nut lifts off, the other alone has 1/√2 of the stiffness of both."""
    key, is_paired = "nut.stiffness", sheet.axis.word("nut.design") in ("double", "split")
    if sheet.given("nut.stiffness_factor") and sheet.axis.word("screw.type") == "roller":
        sheet.ask_for_source(key, None, Text("dem Steifigkeitsfaktor", "the stiffness factor"))
    if is_paired and loading.preload and sheet.holds("F > 2.83 * F_pr", F=loading.max_force, F_pr=loading.preload):
        alone = sheet.entry_from("R / sqrt(2)", stated.unit, R=stated)
        sheet.try_too(_LIFTS_OFF, {key: alone}, "nut.preload")
