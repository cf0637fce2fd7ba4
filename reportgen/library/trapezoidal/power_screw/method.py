from reportgen.library.generic import motor
from reportgen.library.loading import Loading
from reportgen.library.tolerances import Tolerances
from reportgen.library.trapezoidal import assembly, drive, friction, stability, wear
from reportgen.library.trapezoidal.breakaway import breakaway
from reportgen.library.trapezoidal.heat import try_friction_heat
from reportgen.library.trapezoidal.method import Trapezoidal
from reportgen.library.trapezoidal.power_screw import geometry, mechanics
from reportgen.library.trapezoidal.power_screw.catalogue import SOURCE
from reportgen.library.trapezoidal.power_screw.identify import identify
from reportgen.sheet import Choice, Sheet, Term
from reportgen.spec.axis import Axis, Given
from reportgen.text import Text

_SCREWS = {
    "acme": Text("Acme-Gewindetrieb", "Acme screw"),
    "stub-acme": Text("Stub-Acme-Gewindetrieb", "Stub Acme screw"),
    "square": Text("Flachgewindetrieb", "square-threaded screw"),
}
_WRITTEN = {"acme": "Acme", "stub-acme": "Stub Acme", "square": "Square"}
_MATERIALS = Text(
    "Reibwerte, zulässige Pressung und pv-Werte hängen an den Werkstoffen, nicht am Profil. Sie sind dem "
    "Trapezgewindekatalog entnommen.",
    "Friction, permissible pressure and pv values depend on the materials, not on the profile. They are taken from the "
    "trapezoidal screw catalogue.",
)


class _AsOrdered(Tolerances):
    """Makers state the lead error of these screws per length, and only an agreed one counts."""

    def counts_slope(self, grade: Choice) -> bool:
        return True


class PowerScrew(Trapezoidal):
    source = SOURCE
    power = motor.power

    def borrow(self, sheet: Sheet) -> None:
        """The textbook is cited for the thread alone, so there is no catalogue to stand in for."""

    def screw_name(self, axis: Axis) -> Text | None:
        return _SCREWS.get(geometry.form_of(axis))

    def identify(self, sheet: Sheet) -> None:
        identify(sheet)

    def sizes_for(self, axis: Axis) -> list[dict[str, str]]:
        """These nuts are made to a drawing, so each size takes the spec's material and length."""
        if (form := geometry.form_of(axis)) == "metric":
            return self.sizes()
        nut = {"nut.material": material} if (material := axis.word("nut.material")) else {}
        if isinstance(length := axis.entries.get("nut.length"), Given):
            nut["nut.length"] = f"{length.value:.9f} mm"
        rows = geometry.preferred.rows.items()
        return [{"screw.designation": f"{size}-{row['threads']} {_WRITTEN[form]}", **nut} for size, row in rows]

    def screw_inertia(self, sheet: Sheet, length: Term) -> Term | None:
        return None

    def tolerances(self, sheet: Sheet) -> Tolerances:
        found = Trapezoidal().tolerances(sheet)
        return found if found.has_classes or geometry.form_of(sheet.axis) == "metric" else _AsOrdered()

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        is_metric = geometry.form_of(sheet.axis) == "metric"
        match chapter:
            case "wear":
                if not is_metric:
                    sheet.say("wear.materials", _MATERIALS)
                wear.wear(sheet, loading)
            case "thermal":
                drive.doubt_the_collar(sheet)
            case "speed":
                stability.interplay(sheet, loading)
            case "drive":
                mechanics.torques(sheet, loading)
                breakaway(sheet, loading)
                try_friction_heat(sheet, loading, self.temperature_limits(sheet).highest)
            case "self_locking":
                friction.self_locking(sheet)
            case "stress":
                mechanics.thread_stress(sheet, loading)
            case "assembly" if is_metric:
                assembly.assembly(sheet)


METHOD = PowerScrew()
