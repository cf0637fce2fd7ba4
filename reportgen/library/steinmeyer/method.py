from reportgen.library.loading import Loading, Spectrum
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
    "static": [flange.check_load],
    "thermal": [thermal.supplement],
    "stiffness": [stiffness.torsion],
    "drive": [life.contact_friction],
    "lubrication": [lubrication.supplement],
    "assembly": [bearings.suggest, flange.assembly_data, materials.status],
}


class Steinmeyer(Method):
    source = SOURCE
    mean_speed = life.mean_speed
    total_stiffness = stiffness.total

    def identify(self, sheet: Sheet) -> None:
        designation.identify(sheet)
        lubrication.refuse_mismatch(sheet)

    def preload(self, sheet: Sheet, rating: Term) -> Term | None:
        return designation.preload(sheet, rating)

    def core_diameter(self, sheet: Sheet) -> Term:
        # The second opinion must not be lost for want of a root diameter where the catalogue's own stand-in is known.
        if stiffness.has_section(sheet) and not sheet.given("screw.root_diameter"):
            return stiffness.diameter(sheet)
        return super().core_diameter(sheet)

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

    def screw_stiffness(self, sheet: Sheet) -> Term:
        return stiffness.of_screw(sheet)

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        for add in _SUPPLEMENTS.get(chapter, ()):
            add(sheet, loading)


METHOD = Steinmeyer()
