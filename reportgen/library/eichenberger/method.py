from reportgen.formula.formula import Factor
from reportgen.library.eichenberger import drive, life, stability
from reportgen.library.eichenberger.catalogue import SOURCE
from reportgen.library.generic.conditions import is_shaken
from reportgen.library.loading import Loading, Spectrum, Transmission
from reportgen.library.method import Method
from reportgen.sheet import Choice, Sheet, Term


class Eichenberger(Method):
    source = SOURCE
    highest_speed_factor = 80_000
    buckles_as_a_beam = True
    mean_speed = life.mean_speed
    life_hours = life.life_hours
    permissible_static_load = life.permissible_static_load
    power = drive.power

    def fatigue(self, sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
        # The catalogue has no model of the preload.
        if loading.preload:
            return super().fatigue(sheet, loading, spectrum)
        return life.fatigue(sheet, loading, spectrum)

    def required_static_safety(self, sheet: Sheet) -> Factor:
        return life.service_factor_with_shocks if is_shaken(sheet) else life.service_factor

    def permissible_force(self, sheet: Sheet, length: Term, supports: Choice) -> Term:
        return stability.permissible_force(sheet, length, supports)

    def permissible_speed(self, sheet: Sheet, length: Term, supports: Choice) -> Term:
        return stability.permissible_speed(sheet, length, supports)

    def speed_limit(self, sheet: Sheet) -> Term:
        return stability.speed_limit(sheet)

    def transmission(self, sheet: Sheet, loading: Loading) -> Transmission:
        return drive.transmission(sheet, loading)

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        if chapter == "drive":
            drive.reserve(sheet)


METHOD = Eichenberger()
