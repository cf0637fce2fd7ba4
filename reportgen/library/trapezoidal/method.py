from reportgen.library.generic.temperature import Limits, plastic_highest
from reportgen.library.loading import Loading, Transmission
from reportgen.library.method import Method
from reportgen.library.trapezoidal import assembly, drive, friction, nuts, screws, stability, wear
from reportgen.library.trapezoidal.breakaway import breakaway
from reportgen.library.trapezoidal.catalogue import SOURCE
from reportgen.library.trapezoidal.heat import try_friction_heat
from reportgen.library.trapezoidal.identify import identify
from reportgen.library.trapezoidal.power_screw.geometry import statements
from reportgen.sheet import Sheet, Term
from reportgen.spec.axis import Axis


class Trapezoidal(Method):
    source = SOURCE
    rolling = False
    own_limits = (wear.permissible_pressure,)
    power = drive.power

    def for_axis(self, axis: Axis) -> Method:
        if set(statements(axis).values()) <= {"metric"}:
            return self
        from reportgen.library.trapezoidal.power_screw.method import METHOD

        return METHOD

    def identify(self, sheet: Sheet) -> None:
        sheet.choice("screw.thread_form")
        identify(sheet)

    def sizes(self) -> list[dict[str, str]]:
        return [
            {"screw.designation": row, "nut.designation": f"{code} {row}"}
            for row in screws.screws.rows
            for code in nuts.series_with(row)
        ]

    def preload(self, sheet: Sheet, rating: Term) -> Term | None:
        # A second nut may be set to take out the play without any force, so none is asked for.
        return super().preload(sheet, rating) if sheet.given("nut.preload") else None

    def temperature_limits(self, sheet: Sheet) -> Limits:
        return Limits(plastic_highest) if sheet.choice("nut.material").value == "plastic" else Limits()

    def transmission(self, sheet: Sheet, loading: Loading) -> Transmission:
        return drive.transmission(sheet, loading)

    def screw_inertia(self, sheet: Sheet, length: Term) -> Term | None:
        diameter = sheet.input("screw.nominal_diameter")
        return sheet.apply("drive.screw_inertia", drive.screw_inertia, d_0=diameter, l_S=length)

    def can_run_down(self, sheet: Sheet) -> bool:
        return friction.can_run_down(sheet)

    def free_efficiency(self, sheet: Sheet) -> Term | None:
        return friction.free_efficiency(sheet)

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        match chapter:
            case "wear":
                wear.wear(sheet, loading)
            case "thermal":
                drive.doubt_the_collar(sheet)
            case "speed":
                sheet.ledger.use(stability.lost_diagrams)
                stability.interplay(sheet, loading)
            case "drive":
                breakaway(sheet, loading)
                friction.efficiency_by_case(sheet)
                try_friction_heat(sheet, loading, self.temperature_limits(sheet).highest)
            case "self_locking":
                friction.self_locking(sheet)
            case "assembly":
                assembly.assembly(sheet)


METHOD = Trapezoidal()
