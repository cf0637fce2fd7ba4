from reportgen.formula.formula import Factor
from reportgen.library.generic import conditions
from reportgen.library.generic.temperature import Limits
from reportgen.library.loading import Loading, Spectrum
from reportgen.library.makers import model_number
from reportgen.library.method import Method
from reportgen.library.steinmeyer import (
    bearings,
    designation,
    flange,
    life,
    lubrication,
    materials,
    speed_limit,
    stability,
    stiffness,
    thermal,
)
from reportgen.library.steinmeyer.catalogue import SOURCE
from reportgen.sheet import Choice, Sheet, Term

_SUPPLEMENTS = {
    "life": [life.guidance],
    "thermal": [thermal.supplement],
    "stiffness": [stiffness.say_preload],
    "drive": [life.contact_friction],
    "lubrication": [lubrication.supplement],
    "assembly": [bearings.suggest, flange.assembly_data, materials.status],
}


class Steinmeyer(Method):
    source = SOURCE
    highest_speed_factor = 160_000
    mean_speed = life.mean_speed
    total_stiffness = stiffness.total

    def identify(self, sheet: Sheet) -> None:
        designation.identify(sheet)
        model_number.identify(sheet)
        lubrication.refuse_mismatch(sheet)

    def preload(self, sheet: Sheet, rating: Term) -> Term | None:
        return designation.preload(sheet, rating)

    def core_diameter(self, sheet: Sheet) -> Term:
        # The second opinion must not be lost for want of a root diameter where the catalogue's own stand-in is known.
        if stiffness.has_section(sheet) and not sheet.given("screw.root_diameter"):
            return stiffness.diameter(sheet)
        return super().core_diameter(sheet)

    def thinnest_root(self, sheet: Sheet) -> Factor | None:
        return None if sheet.given("screw.root_diameter") or stiffness.has_section(sheet) else conditions.ball_root

    def section_diameter(self, sheet: Sheet) -> Term:
        return stiffness.diameter(sheet)

    def temperature_limits(self, sheet: Sheet) -> Limits:
        # A grease chosen for its use has its own lower limit, which the chapter on lubrication holds.
        has_own = sheet.given("lubrication.use") and sheet.axis.word("lubrication.use") != "standard"
        is_greased = sheet.axis.word("lubrication.lubricant") in (None, "grease") and not lubrication.implies_oil(sheet)
        if has_own and is_greased and not sheet.given("screw.min_temperature"):
            return Limits(thermal.max_temperature, None)
        return Limits(thermal.max_temperature)

    def area(self, sheet: Sheet) -> Term:
        return stiffness.area(sheet)

    def fatigue(self, sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
        return life.fatigue(sheet, loading, spectrum)

    def permissible_force(self, sheet: Sheet, length: Term, supports: Choice) -> Term:
        return stability.permissible_force(sheet, length, supports)

    def permissible_speed(self, sheet: Sheet, length: Term, supports: Choice) -> Term:
        return stability.permissible_speed(sheet, length, supports)

    def speed_limit(self, sheet: Sheet) -> Term:
        return speed_limit.speed_limit(sheet)

    def screw_stiffness(self, sheet: Sheet, length: Term) -> Term:
        return stiffness.of_screw(sheet, length)

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        for add in _SUPPLEMENTS.get(chapter, ()):
            add(sheet, loading)


METHOD = Steinmeyer()
