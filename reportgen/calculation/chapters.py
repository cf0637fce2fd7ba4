"""The chapters of a report in order, run on one sheet."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from reportgen.calculation.accuracy.acceptance.chapter import acceptance, nothing_measured
from reportgen.calculation.accuracy.acceptance.decision import guard_requirements
from reportgen.calculation.accuracy.design import accuracy
from reportgen.calculation.accuracy.limits import Limits, has_measurements
from reportgen.calculation.accuracy.positioning import positioning
from reportgen.calculation.axis import leftovers, plausibility
from reportgen.calculation.axis.consistency import consistency
from reportgen.calculation.axis.data_files import list_data_files
from reportgen.calculation.axis.ends import try_other_ends
from reportgen.calculation.axis.inheritance import keep_requirements
from reportgen.calculation.axis.model import compare_lengths
from reportgen.calculation.axis.other_part import (
    doubt_inherited_figures,
    of_another_part,
    say_what_is_dropped,
    without_stale_references,
)
from reportgen.calculation.axis.part import compare_figures, try_unknown_figures
from reportgen.calculation.axis.proportions import doubt_a_high_preload
from reportgen.calculation.axis.removals import keep_what_is_removed
from reportgen.calculation.axis.weight import compare_inertia_force, compare_weight
from reportgen.calculation.compliance.concessions import concede
from reportgen.calculation.compliance.own.chapter import own_rules
from reportgen.calculation.compliance.own.declarations import declaration_faults
from reportgen.calculation.compliance.qualification.doubts import pass_doubts_on
from reportgen.calculation.compliance.qualification.inheritance import keep_qualification
from reportgen.calculation.compliance.requirements import check_requirements, conclude_requirements
from reportgen.calculation.compliance.statements import say_what_is_reopened
from reportgen.calculation.drive.build_up import let_starting_torques_govern
from reportgen.calculation.drive.chapter import drive
from reportgen.calculation.drive.drive_end import drive_end
from reportgen.calculation.drive.motor import ask_for_the_peak
from reportgen.calculation.drive.stop import stop
from reportgen.calculation.drive.torques import Train
from reportgen.calculation.figures.design import draw
from reportgen.calculation.loads import cycle
from reportgen.calculation.screw.buckling import buckling
from reportgen.calculation.screw.dynamics import dynamics
from reportgen.calculation.screw.life import life
from reportgen.calculation.screw.lubrication import lubrication
from reportgen.calculation.screw.rating import rating_and_preload
from reportgen.calculation.screw.self_locking import self_locking
from reportgen.calculation.screw.speed import speed
from reportgen.calculation.screw.static import static
from reportgen.calculation.screw.stiffness import stiffness
from reportgen.calculation.screw.stress import stress
from reportgen.calculation.screw.thermal import thermal
from reportgen.calculation.supports.bearing import bearing
from reportgen.calculation.supports.guides import guides
from reportgen.calculation.supports.life import name_the_first_to_end
from reportgen.library.loading import Loading
from reportgen.library.method import Method
from reportgen.library.registry import find_method, method_names
from reportgen.sheet import Sheet, Term
from reportgen.sheet.weighing import weigh_doubts
from reportgen.spec.axis import Axis
from reportgen.spec.errors import Fault, SpecError
from reportgen.spec.rules.loads import load_form
from reportgen.spec.sets.members import not_one_axis
from reportgen.text import Text

if TYPE_CHECKING:
    from reportgen.calculation.compliance.qualification.burden import Burden

_SCREW = Text("Spindel und Mutter", "Screw and nut")
_ACCEPTANCE = Text("Abnahme", "Acceptance")
# A chapter without a function holds only what the method adds to it. That on the drive hands on its train.
_DESIGN: dict[str, tuple[Text, Callable[[Sheet, Method, Loading], Train | None] | None]] = {
    "life": (Text("Lebensdauer", "Life"), life),
    "wear": (Text("Flächenpressung und Gleitgeschwindigkeit", "Bearing pressure and sliding speed"), None),
    "static": (Text("Statische Belastung", "Static load"), static),
    "thermal": (Text("Temperatur und Wärmedehnung", "Temperature and thermal growth"), thermal),
    "buckling": (Text("Knickung", "Buckling"), buckling),
    "speed": (Text("Drehzahl", "Speed"), speed),
    "stiffness": (Text("Steifigkeit", "Stiffness"), stiffness),
    "dynamics": (Text("Eigenfrequenz und Durchhang", "Natural frequency and sag"), dynamics),
    "drive": (Text("Antrieb", "Drive"), drive),
    "self_locking": (Text("Selbsthemmung", "Self-locking"), self_locking),
    "stress": (Text("Spannung in der Spindel", "Stress in the screw"), stress),
    "drive_end": (Text("Antriebszapfen und Kupplung", "Drive journal and coupling"), drive_end),
    "bearing": (Text("Festlager", "Fixed bearing"), bearing),
    "guides": (Text("Führungen", "Guides"), guides),
    "lubrication": (Text("Schmierung", "Lubrication"), None),
    "assembly": (Text("Einbau und Ausführung", "Assembly and design data"), None),
}
CHAPTER_IDS = (
    "screw",
    "duty",
    "stop",
    *_DESIGN,
    "qualification",
    "accuracy",
    "acceptance",
    "positioning",
    "files",
    "own",
    "requirements",
)


def method_of(sheet: Sheet) -> Method:
    screw_type = sheet.choice("screw.type").value or ""
    method = find_method(screw_type, sheet.choice("screw.method").value)
    if method is None:
        raise sheet.axis.refusal(
            "screw.method",
            Text("Dieses Verfahren gilt nicht für diese Bauart.", "This method does not cover this type of screw."),
            Text("Möglich sind: {names}.", "Choose from: {names}.").format(names=", ".join(method_names(screw_type))),
        )
    return method.for_axis(sheet.axis)


def _begin(written: Axis) -> tuple[Sheet, Method]:
    axis = without_stale_references(written)
    stale = of_another_part(axis)
    try:
        sheet, method = _identified(axis.changed(dict.fromkeys(stale)) if stale else axis)
    except SpecError:
        if not stale:
            raise
        # The designation cannot be read without them, and a spec that once opened must open still.
        sheet, method = _identified(axis)
    sheet.axis_as_written = written
    say_what_is_dropped(sheet, axis, stale)
    return sheet, method


def _identified(axis: Axis) -> tuple[Sheet, Method]:
    sheet = Sheet(axis)
    method = method_of(sheet)
    sheet.chapter("screw", _SCREW)
    sheet.choice("screw.designation")
    method.identify(sheet)
    return sheet, method


def faults_of(axis: Axis) -> list[Fault]:
    """What only the library can find wrong with a spec, so that the reader reports it along with the rest."""
    faults = leftovers.misplaced_notes(axis, CHAPTER_IDS) + declaration_faults(axis)
    try:
        sheet, method = _begin(axis)
        rating_and_preload(sheet, method)
    except SpecError as error:
        faults.extend(error.faults)
    return faults


def calculate(axis: Axis, *, with_figures: bool = True) -> Sheet:
    if axis.set_of:
        raise not_one_axis(axis)
    sheet, loading = _one_end(axis, with_figures=with_figures)
    if sheet.faults:
        raise SpecError(sheet.faults)
    try_other_ends(sheet, lambda other: _one_end(other, with_figures=False)[0])
    conclude_requirements(sheet)
    concede(sheet)
    say_what_is_reopened(sheet)
    if loading and with_figures:
        draw(sheet, loading)
    return sheet


def _design(
    sheet: Sheet, method: Method, form: str, rating: Term, preload: Term | None, *, with_figures: bool
) -> tuple[Loading, "Burden"]:
    sheet.chapter("duty", Text("Lastkollektiv", "Duty cycle"))
    loading = cycle.loading(sheet, method, form, rating, preload, with_figures=with_figures)
    compare_weight(sheet, form, loading)
    remaining, train = list(_DESIGN), None
    # The force of an emergency stop follows from the drive, and enters the chapters on the screw.
    if loading.stops:
        remaining.remove("drive")
        train = _chapter(sheet, method, loading, "drive")
        sheet.chapter("stop", Text("Nothalt", "Emergency stop"))
        loading = stop(sheet, method, loading)
    for id in remaining:
        train = _chapter(sheet, method, loading, id) or train
    compare_inertia_force(sheet, loading)
    if loading.samples:
        from reportgen.calculation.loads.coarseness import doubt_mean_speeds

        doubt_mean_speeds(sheet, loading.samples)
    burden: Burden = {}
    sheet.chapter("qualification", Text("Qualifikation", "Qualification"))
    if train and sheet.axis.has("qualification"):
        # Its library is large, and a plain check must not wait for it.
        from reportgen.calculation.compliance.qualification.chapter import qualification

        burden = qualification(sheet, method, loading, train)
    name_the_first_to_end(sheet)
    return loading, burden


def _chapter(sheet: Sheet, method: Method, loading: Loading, id: str) -> Train | None:
    title, work = _DESIGN[id]
    sheet.chapter(id, title)
    train = work(sheet, method, loading) if work else None
    method.supplement(id, sheet, loading)
    if id == "drive":
        ask_for_the_peak(sheet)
        let_starting_torques_govern(sheet, loading)
    if id == "lubrication":
        lubrication(sheet, method, loading)
    return train


def _one_end(axis: Axis, *, with_figures: bool) -> tuple[Sheet, Loading | None]:
    sheet, method = _begin(axis)
    loading: Loading | None = None
    burden: Burden = {}
    if form := load_form(axis):
        rating, preload = rating_and_preload(sheet, method)
        try_unknown_figures(sheet, method)
        if preload:
            doubt_a_high_preload(sheet, preload, rating)
        loading, burden = _design(sheet, method, form, rating, preload, with_figures=with_figures)
    sheet.chapter("accuracy", Text("Genauigkeit", "Accuracy"))
    limits = Limits(sheet, method, loading.travel if loading else None)
    accuracy(sheet, limits)
    # A measured reversal enters the positioning error.
    if has_measurements(axis):
        sheet.chapter("acceptance", _ACCEPTANCE)
        acceptance(sheet, method, limits, with_figures=with_figures)
        sheet.chapter("positioning", Text("Genauigkeit der Achse", "Accuracy of the axis"))
        positioning(sheet, method, limits, loading)
    else:
        positioning(sheet, method, limits, loading)
        sheet.chapter("acceptance", _ACCEPTANCE)
        nothing_measured(sheet)
    sheet.chapter("files", Text("Gelesene Dateien", "Files read"))
    list_data_files(sheet)
    sheet.chapter("requirements", Text("Weitere Anforderungen", "Further requirements"))
    compare_lengths(sheet, form, loading.travel if loading else None)
    compare_figures(sheet, method, may_aid=bool(loading and loading.may_aid))
    doubt_inherited_figures(sheet)
    keep_what_is_removed(sheet)
    keep_requirements(sheet)
    keep_qualification(sheet)
    leftovers.account_for_unused(sheet)
    plausibility.warn_of_unusual_inputs(sheet)
    consistency(sheet)
    own_rules(sheet)
    check_requirements(sheet)
    guard_requirements(sheet)
    if burden:
        from reportgen.calculation.compliance.qualification.burden import doubt_what_it_upsets

        doubt_what_it_upsets(sheet, burden)
    pass_doubts_on(sheet)
    weigh_doubts(sheet)
    return sheet, loading
