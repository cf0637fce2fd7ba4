from reportgen.formula.formula import Factor
from reportgen.library.generic import conditions
from reportgen.library.generic.temperature import Limits
from reportgen.library.loading import Loading, Spectrum, Transmission
from reportgen.library.method import Method
from reportgen.library.schaeffler import assembly, drive, life, lubrication, sizes, stability
from reportgen.library.schaeffler.catalogue import SOURCE
from reportgen.sheet import Choice, Sheet, Term


class Schaeffler(Method):
    source = SOURCE
    has_play = False
    mean_speed = life.mean_speed
    life_hours = life.life_hours
    static_safety = life.static_safety

    def identify(self, sheet: Sheet) -> None:
        sizes.identify(sheet)
        assembly.supply_nut_length(sheet)
        if not sheet.given("screw.root_diameter") and sheet.given("screw.nominal_diameter"):
            sheet.note(stability.nominal_as_core)

    def sizes(self) -> list[dict[str, str]]:
        return [{"screw.designation": row} for row in sizes.sizes.rows]

    def core_diameter(self, sheet: Sheet) -> Term:
        return sheet.input("screw.root_diameter" if sheet.given("screw.root_diameter") else "screw.nominal_diameter")

    def thinnest_root(self, sheet: Sheet) -> Factor | None:
        return None if sheet.given("screw.root_diameter") else conditions.planetary_root

    def preload(self, sheet: Sheet, rating: Term) -> Term | None:
        return assembly.preload(sheet, rating)

    def temperature_limits(self, sheet: Sheet) -> Limits:
        return Limits(assembly.highest_temperature, assembly.lowest_temperature)

    def fatigue(self, sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
        return super().fatigue(sheet, loading, spectrum) if loading.preload else life.fatigue(sheet, loading, spectrum)

    def required_static_safety(self, sheet: Sheet) -> Factor:
        return life.required_static_safety

    def permissible_force(self, sheet: Sheet, length: Term, supports: Choice) -> Term | None:
        return stability.force(sheet, length, supports)

    def permissible_speed(self, sheet: Sheet, length: Term, supports: Choice) -> Term | None:
        return stability.speed(sheet, length, supports)

    def transmission(self, sheet: Sheet, loading: Loading) -> Transmission:
        return drive.transmission(sheet, loading)

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        match chapter:
            case "life":
                life.other_measures(sheet, loading)
                life.load_limit(sheet, loading)
            case "drive":
                drive.holding(sheet, loading)
            case "lubrication":
                lubrication.lubrication(sheet, loading)
            case "assembly":
                assembly.length_limit(sheet)
                assembly.assembly_data(sheet)


METHOD = Schaeffler()
