from reportgen.library.loading import Loading, Spectrum
from reportgen.library.method import Method
from reportgen.library.steinmeyer import life, speed_limit, stability, stiffness
from reportgen.library.steinmeyer.catalogue import SOURCE
from reportgen.sheet import Choice, Sheet, Term

_SUPPLEMENTS = {"life": life.guidance, "stiffness": stiffness.torsion}


class Steinmeyer(Method):
    source = SOURCE
    mean_speed = life.mean_speed
    total_stiffness = stiffness.total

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
        if chapter in _SUPPLEMENTS:
            _SUPPLEMENTS[chapter](sheet, loading)


METHOD = Steinmeyer()
