"""Stress in the core of the screw from force and torque."""

from reportgen.calculation.axis.material import SOFT, may_be_soft, try_a_lower_yield
from reportgen.calculation.drive.drive_end import highest_screw_torque
from reportgen.library.generic import shaft, stability
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_STRENGTH = "screw.yield_strength"


def stress(sheet: Sheet, method: Method, loading: Loading) -> None:
    diameter = method.core_diameter(sheet)
    force = _axial_force(sheet, loading)
    axial = sheet.apply("stress.axial", shaft.axial_stress, F_S=force, A_r=shaft.core_area(sheet, diameter))
    torque = highest_screw_torque(sheet)
    torsional = sheet.apply("stress.torsional", shaft.torsional_stress, M_S_max=torque, d_r=diameter)
    actual = sheet.apply("stress.equivalent", shaft.equivalent_stress, sigma=axial, tau=torsional)
    strength, safety = sheet.factor(shaft.yield_strength), sheet.factor(shaft.yield_safety)
    permissible = sheet.apply("stress.permissible", shaft.permissible_stress, R_e=strength, S_F=safety)
    # An unknown torque can only add to the stress, so it must not hide a failure from the force alone.
    if not actual.known and sheet.holds("sigma > limit", sigma=axial, limit=permissible):
        actual = axial
    # With a steep lead, the torque can add three times as much.
    is_due = not actual.known and sheet.holds("4 * sigma > limit", sigma=axial, limit=permissible)
    name = Text("Spannung in der Spindel", "Stress in the screw")
    sheet.check("shaft_stress", name, actual, at_most=permissible, due=is_due)
    sheet.note(shaft.stress_scope)
    if not sheet.given(_STRENGTH):
        try_a_lower_yield(sheet, _STRENGTH, strength, "screw.tensile_strength")
    if not sheet.given(_STRENGTH) and (not method.rolling or may_be_soft(sheet)):
        _try_soft_steel(sheet, actual)


def _try_soft_steel(sheet: Sheet, actual: Term) -> None:
    """Below this stress neither yielding nor Johnson's parabola can decide a check."""
    safety = sheet.factor(stability.buckling_safety)
    if sheet.holds(f"sigma * S > {shaft.soft_yield_strength.value} / 2", sigma=actual, S=safety):
        soft = sheet.factor(shaft.soft_yield_strength, symbol="R_e_min")
        sheet.try_too(SOFT, {_STRENGTH: sheet.entry(soft)}, _STRENGTH, strength=soft)


def _axial_force(sheet: Sheet, loading: Loading) -> Term:
    if tension := sheet.get("thermal.tension"):
        return sheet.apply("stress.force", shaft.force_with_pretension, F_max=loading.extreme_force, F_T=tension)
    if "thermal.compression" in sheet:
        pretension, thermal = sheet.factor(shaft.pretension), sheet["thermal.compression"]
        return sheet.apply(
            "stress.force", shaft.force_with_growth, F_max=loading.extreme_force, F_T=pretension, F_res=thermal
        )
    if sheet.given("mounting.pretension"):
        return sheet.apply(
            "stress.force",
            shaft.force_with_pretension,
            F_max=loading.extreme_force,
            F_T=sheet.input("mounting.pretension"),
        )
    return loading.extreme_force
