from reportgen.formula.formula import Rule
from reportgen.library.generic import shaft, torque
from reportgen.library.generic.stiffness import by_root
from reportgen.library.loading import Loading, Spectrum, Transmission
from reportgen.library.method import Method
from reportgen.library.rollvis import assembly, buckling, designation, drive, duty, life, lubrication, stiffness
from reportgen.library.rollvis.catalogue import SOURCE
from reportgen.sheet import Choice, Sheet, Term


class Rollvis(Method):
    source = SOURCE
    credits_two_bearings = False
    buckles_as_a_beam = True
    mean_speed = duty.mean_speed
    life_hours = life.life_hours
    service_hours = life.service_hours
    total_stiffness = stiffness.total
    power = drive.power

    def identify(self, sheet: Sheet) -> None:
        designation.identify(sheet)

    def preload(self, sheet: Sheet, rating: Term) -> Term | None:
        return life.preload(sheet, rating)

    def greatest_play(self, sheet: Sheet) -> Term | None:
        return (
            sheet.factor(assembly.single_nut_play)
            if sheet.choice("nut.design").value in (None, "single") and not self.is_free_of_play(sheet)
            else None
        )

    def fatigue(self, sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
        return life.fatigue(sheet, loading, spectrum)

    def nut_load(self, sheet: Sheet) -> Rule:
        return super().nut_load(sheet) if sheet.choice("nut.design").value == "spring-loaded" else life.loaded_half

    def permissible_force(self, sheet: Sheet, length: Term, supports: Choice) -> Term:
        return buckling.permissible(sheet, length, supports)

    def nut_stiffness(self, sheet: Sheet, loading: Loading) -> Term:
        if sheet.given("nut.stiffness"):
            return super().nut_stiffness(sheet, loading)
        return stiffness.of_nut(sheet, loading)

    def screw_stiffness(self, sheet: Sheet, length: Term) -> Term:
        listed = stiffness.of_screw(sheet, length)
        root, nominal = sheet.input("screw.root_diameter"), sheet.input("screw.nominal_diameter")
        # The catalogue's figure allows for a thread as deep as that of its own example.
        if listed.known and sheet.holds("d_r < 0.95 * d_0", d_r=root, d_0=nominal):
            modulus = sheet.factor(shaft.youngs_modulus)
            thinner = sheet.apply("stiffness.screw_by_root", by_root, d_r=root, E=modulus, l=length)
            if sheet.holds("a < b", a=thinner, b=listed):
                sheet.supersede(listed, thinner)
        return listed

    def transmission(self, sheet: Sheet, loading: Loading) -> Transmission:
        lead = sheet.input("screw.lead")
        arguments = {"P_h": lead, "eta": sheet.publish("drive.efficiency", sheet.factor(drive.efficiency))}
        if sheet.given("screw.back_efficiency") or loading.may_aid:
            arguments["eta_prime"] = sheet.publish("drive.back_efficiency", sheet.factor(drive.back_efficiency))
        if sheet.given("drive.ratio") or loading.accelerates:
            sheet.ledger.use(drive.ratio_direction)
        from_preload = None
        if loading.preload:
            friction = sheet.factor(drive.preload_friction)
            from_preload = sheet.apply(
                "drive.preload_torque", drive.preload_torque, F_pr=loading.preload, P_h=lead, c=friction
            )
        return Transmission(
            driving=drive.lifting_torque,
            back_driving=drive.lowering_torque,
            arguments=arguments,
            idle_torque=torque.idle(sheet, from_preload),
        )

    def screw_inertia(self, sheet: Sheet, length: Term) -> Term | None:
        outer, root = sheet.input("screw.outer_diameter"), sheet.input("screw.root_diameter")
        if not (outer.known and root.known):
            return None
        return sheet.apply("drive.screw_inertia", drive.screw_inertia, d_a=outer, d_r=root, l_S=length)

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        match chapter:
            case "life":
                life.rating_needed(sheet, loading)
            case "lubrication":
                lubrication.lubrication(sheet, loading)
            case "assembly":
                assembly.assembly(sheet)


METHOD = Rollvis()
