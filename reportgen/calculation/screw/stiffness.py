"""Axial stiffness of nut, screw and bearings."""

from reportgen.library.generic.borrowed import twist
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet
from reportgen.text import Text

_NAME = Text("Gesamtsteifigkeit", "Total stiffness")
_ASKING = ("stiffness", "positioning_accuracy", "natural_frequency")


def stiffness(sheet: Sheet, method: Method, loading: Loading) -> None:
    nut = sheet.publish("stiffness.nut", method.nut_stiffness(sheet, loading))
    if (stated := sheet.input("nut.stiffness")).known and stated != nut:
        sheet.supersede(stated, nut)
    screw = sheet.publish("stiffness.screw", method.screw_stiffness(sheet, loading.model.loaded_length))
    bearings = sheet.input("mounting.bearing_stiffness")
    total = sheet.apply("stiffness.total", method.total_stiffness, R_nu=nut, R_s=screw, R_b=bearings)
    # Where the total is not known, only a check on it or on the position needs the twist.
    if total.known or any(sheet.given(f"requirements.{name}") for name in _ASKING):
        twisted = twist.with_twist(sheet, total, method.section_diameter(sheet), loading.model.loaded_length)
        total = sheet.supersede(total, twisted)
    sheet.highlight(total)
    if sheet.given("requirements.stiffness"):
        sheet.check("stiffness", _NAME, total, at_least=sheet.input("requirements.stiffness"))
    else:
        sheet.account_for(total, _NAME)
