"""Axial stiffness of nut, screw and bearings in series."""

from reportgen.library.generic import life, shaft
from reportgen.library.generic.borrowed import steinmeyer
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.library.loading import Loading
from reportgen.library.makers import ball_screws
from reportgen.sheet import Gap, Sheet, Term
from reportgen.text import Text

SECTION = CATALOGUE.at(Text("Steifigkeit", "Stiffness"))
_MICROMETRES = {"1000": "µm/mm"}

held_at_one_end = CATALOGUE.formula(
    "screw_stiffness",
    Text(
        "Steifigkeit der Spindel, Mutter am weitesten vom Festlager",
        "Screw stiffness, nut farthest from the fixed bearing",
    ),
    "R_s = A * E / (1000 * l)",
    ball_screws.RIGIDITY,
    constants=_MICROMETRES,
)
held_at_both_ends = CATALOGUE.formula(
    "screw_stiffness_fixed",
    Text(
        "Steifigkeit der Spindel, Mutter mittig zwischen zwei Festlagern",
        "Screw stiffness, nut midway between two fixed bearings",
    ),
    "R_s = 4 * A * E / (1000 * l)",
    ball_screws.RIGIDITY,
    constants=_MICROMETRES,
)
total = CATALOGUE.equation("total_stiffness", "R_t = 1 / (1 / R_nu + 1 / R_s + 1 / R_b)", ball_screws.RIGIDITY)


def given_nut_stiffness(sheet: Sheet, loading: Loading) -> Term:
    """`nut.stiffness` holds at the actual preload, unless `nut.stiffness_preload` names another."""
    stiffness = sheet.input("nut.stiffness")
    if not sheet.given("nut.stiffness_preload"):
        return stiffness
    reference = life.force_of(
        sheet,
        "stiffness.reference_preload",
        sheet.input("nut.stiffness_preload"),
        loading.rating,
        symbol="F_pr_0",
        name=Text("Bezugsvorspannung der Steifigkeit", "Preload for which the stiffness is stated"),
    )
    preload = loading.preload or sheet.input("nut.preload")
    if sheet.holds("F == 0", F=preload):
        return sheet.lack("stiffness.nut", "N/µm", Gap(("nut.preload",)))
    if preload.unit == "%":
        preload = life.force_of(sheet, "nut.preload", preload, loading.rating)
    return sheet.apply(
        "stiffness.nut",
        steinmeyer.scaled_nut_stiffness,
        symbol="R_nu_eff",
        R_nu_0=stiffness,
        F_pr=preload,
        F_pr_0=reference,
    )


def screw_stiffness(sheet: Sheet, area: Term, length: Term) -> Term:
    supports = sheet.choice("mounting.supports")
    if supports.gap:
        return sheet.lack("stiffness.screw", "N/µm", supports.gap)
    formula = held_at_both_ends if supports.value == "fixed-fixed" else held_at_one_end
    return sheet.apply("stiffness.screw", formula, A=area, E=sheet.factor(shaft.youngs_modulus), l=length)


CATALOGUE.define(R_s_r=("N/µm", "Steifigkeit der Spindel nach dem Kern", "Stiffness of the screw by its root"))
by_root = CATALOGUE.equation(
    "stiffness_by_root", "R_s_r = pi * d_r**2 / 4 * E / (1000 * l)", SECTION, constants={"1000": "µm/mm"}
)
