"""What the chapters ask of a method. The answers here are the generic ones; a catalogue overrides what it covers."""

from collections.abc import Sequence

from reportgen.formula.formula import Factor, Formula, Rule
from reportgen.formula.source import Source
from reportgen.library.generic import conditions, duty, life, motor, shaft, stability, stiffness, torque
from reportgen.library.generic.borrowed import TOLERANCES, is_order_code, names_a_preload, shock_safety
from reportgen.library.generic.catalogue import SOURCE
from reportgen.library.generic.temperature import Limits
from reportgen.library.loading import Loading, Spectrum, Transmission
from reportgen.library.makers import model_number
from reportgen.library.tolerances import Tolerances, find_tolerances
from reportgen.sheet import Choice, Sheet, Statement, Term
from reportgen.spec.axis import Axis
from reportgen.spec.sections.acceptance import CRITERIA
from reportgen.spec.sections.common import JIS_CLASSES
from reportgen.text import Text

_BORROWED = Text(
    "Die Quelle „{method}“ enthält hierfür kein anwendbares Verfahren; gerechnet ist nach dem allgemeinen Verfahren.",
    "The source “{method}” has no applicable method for this; the generic method is used.",
)
_UNREAD_CODE = Text(
    "Die Bezeichnung ist eine Bestellbezeichnung von Steinmeyer. Nur mit `screw.method: steinmeyer` werden ihr Maße, "
    "Mutter, Flansch und Vorspannung entnommen.",
    "The designation is a Steinmeyer order code. Only `screw.method: steinmeyer` takes sizes, nut, flange and preload "
    "from it.",
)


class Method:
    source: Source = SOURCE
    # A sliding screw has no load ratings, so neither fatigue life, static safety nor a speed limit.
    rolling = True
    # Whether a nut without a stated preload has axial play.
    has_play = True
    # Whether the screw's stiffness is the higher one between two fixed bearings.
    credits_two_bearings = True
    # Whether the catalogue's buckling load is beam theory's own, so that its safety factor means what it says.
    buckles_as_a_beam = False
    # In mm/min, diameter times speed: above this, no nut that the method knows can run.
    highest_speed_factor = 200_000
    # Limits of the nut that a designer may choose lower than the catalogue does, and which then hold for any size.
    own_limits: Sequence[Factor] = ()

    mean_speed: Formula = duty.mean_speed
    life_hours: Formula = life.life_hours
    service_hours: Formula = life.service_hours
    static_safety: Formula = shaft.static_safety
    permissible_static_load: Formula = shaft.permissible_static_load
    total_stiffness: Formula = stiffness.total
    power: Formula = motor.power

    @property
    def name(self) -> Text:
        return Text("Allgemeines Verfahren", "Generic method") if self.source is SOURCE else self.source.short

    def borrow(self, sheet: Sheet) -> None:
        """Say that the generic method stands in for the catalogue."""
        if self.source is not SOURCE:
            sheet.say("borrowed", _BORROWED, method=self.name)

    def for_axis(self, axis: Axis) -> "Method":
        """The method that takes over where this one does not hold."""
        return self

    def screw_name(self, axis: Axis) -> Text | None:
        """Where the screw has a narrower name than its type."""
        return None

    def identify(self, sheet: Sheet) -> None:
        """Supply what the designations say, or raise `sheet.axis.refusal`. Other keys may still be missing."""
        if is_order_code(sheet.choice("screw.designation").value or ""):
            life.warn_of_unread_nut(sheet, Statement("unread_order_code", _UNREAD_CODE))
        model_number.identify(sheet)

    def sizes(self) -> list[dict[str, str]]:
        """The built-in sizes, smallest first, each as spec key to text."""
        return []

    def sizes_for(self, axis: Axis) -> list[dict[str, str]]:
        return self.sizes()

    def core_diameter(self, sheet: Sheet) -> Term:
        """The diameter for beam theory and stress."""
        return sheet.input("screw.root_diameter")

    def thinnest_root(self, sheet: Sheet) -> Factor | None:
        """Where the method can do without a root diameter and has none: its least share of the nominal one."""
        return None

    def section_diameter(self, sheet: Sheet) -> Term:
        """The diameter that twists."""
        return self.core_diameter(sheet)

    def area(self, sheet: Sheet) -> Term:
        """The cross-section for stiffness and thermal force. Several chapters ask for it."""
        return shaft.core_area(sheet, self.core_diameter(sheet))

    def preload(self, sheet: Sheet, rating: Term) -> Term | None:
        """The preload as a force, or None for a nut with play."""
        return life.given_preload(sheet, rating)

    def fatigue(self, sheet: Sheet, loading: Loading, spectrum: Spectrum) -> Term:
        """Write `duty.equivalent_load` and `life.revolutions`, and return the latter."""
        self.borrow(sheet)
        return life.fatigue(sheet, loading, spectrum)

    def required_static_safety(self, sheet: Sheet) -> Factor:
        self.borrow(sheet)
        return shock_safety if conditions.is_shaken(sheet) else shaft.required_static_safety

    def nut_load(self, sheet: Sheet) -> Rule:
        """What the more loaded part of a preloaded nut carries. It takes F and F_pr."""
        return life.nut_load(sheet)

    def temperature_limits(self, sheet: Sheet) -> Limits:
        return Limits()

    def permissible_force(self, sheet: Sheet, length: Term, supports: Choice) -> Term | None:
        """The catalogue's `buckling.permissible_force`, or None to use beam theory."""
        return None

    def permissible_speed(self, sheet: Sheet, length: Term, supports: Choice) -> Term | None:
        """The catalogue's `speed.permissible`, or None to use beam theory."""
        return None

    def speed_limit(self, sheet: Sheet) -> Term:
        return stability.given_speed_limit(sheet)

    def nut_stiffness(self, sheet: Sheet, loading: Loading) -> Term:
        return stiffness.given_nut_stiffness(sheet, loading)

    def screw_stiffness(self, sheet: Sheet, length: Term) -> Term:
        self.borrow(sheet)
        return stiffness.screw_stiffness(sheet, self.area(sheet), length)

    def transmission(self, sheet: Sheet, loading: Loading) -> Transmission:
        """Also write or publish `drive.efficiency`."""
        self.borrow(sheet)
        return torque.transmission(sheet, loading)

    def screw_inertia(self, sheet: Sheet, length: Term) -> Term | None:
        """The catalogue's `drive.screw_inertia`, or None to use a plain cylinder's."""
        return None

    def can_run_down(self, sheet: Sheet) -> bool:
        """Whether a load can drive the screw. Asked after `transmission`."""
        return True

    def free_efficiency(self, sheet: Sheet) -> Term | None:
        """The most of a driving load that the thread passes on, where its friction can be counted on."""
        return None

    def is_free_of_play(self, sheet: Sheet) -> bool:
        """Whether the spec or a designation says so. It may be asked without a load."""
        if sheet.given("nut.preload"):
            return sheet.holds("F > 0", F=sheet.input("nut.preload"))
        is_paired = sheet.choice("nut.design").value not in (None, "single")
        return is_paired or not self.has_play or names_a_preload(sheet) or model_number.is_free_of_play(sheet)

    def greatest_play(self, sheet: Sheet) -> Term | None:
        """What the catalogue states for this nut."""
        return None

    def tolerances(self, sheet: Sheet) -> Tolerances:
        keys = ("screw.accuracy_class", *(f"acceptance.classes.{id}" for id in CRITERIA))
        if next((sheet.choice(key).value for key in keys if sheet.given(key)), None) in JIS_CLASSES:
            from reportgen.library.makers.jis import TOLERANCES as JIS

            return JIS
        return find_tolerances(self.source.id) or find_tolerances(TOLERANCES) or Tolerances()

    def supplement(self, chapter: str, sheet: Sheet, loading: Loading) -> None:
        """Add the catalogue's own steps, checks and advice to the end of a chapter."""


METHOD = Method()
