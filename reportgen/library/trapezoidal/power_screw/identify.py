"""From the designation of an Acme or square thread to its data."""

from reportgen.library.designations import say_unknown, supply_number
from reportgen.library.trapezoidal import identify as metric
from reportgen.library.trapezoidal import nut_thread, nuts, screws
from reportgen.library.trapezoidal.power_screw import geometry
from reportgen.library.trapezoidal.power_screw.designation import Thread, read_size
from reportgen.sheet import Sheet, Statement
from reportgen.spec.keys import describe
from reportgen.spec.problem import quoted
from reportgen.text import Text

_KEY = "screw.designation"
_ONE_START = Text(
    "Die Bezeichnung nennt keine Gangzahl; das Gewinde gilt als eingängig (`screw.starts`).",
    "The designation names no starts, so the thread counts as single-start (`screw.starts`).",
)
_METRIC_NUT = Text(
    "`nut.designation` nennt eine Mutter mit metrischem Trapezgewinde, die nicht zu `screw.thread_form` passt.",
    "`nut.designation` names a nut with a metric trapezoidal thread, which does not fit `screw.thread_form`.",
)


def identify(sheet: Sheet) -> None:
    form = _form(sheet)
    if form == "metric":
        metric.identify(sheet)
    else:
        if thread := _thread(sheet, form):
            _supply(sheet, thread)
        screws.complete_lead_and_pitch(sheet)
        metric.refuse_odd_starts(sheet, "1/2-10 Acme 2 start")
        geometry.geometry(sheet, form)
        metric.refuse_impossible_diameters(sheet)
        if nuts.series_of(sheet):
            sheet.contradict(Statement("nut.metric", _METRIC_NUT))
        else:
            nut_thread.compare_with_the_screw(sheet, form)
    geometry.flank_angle(sheet, form)


def _form(sheet: Sheet) -> str:
    named, labels = geometry.statements(sheet.axis), describe(geometry.KEY).choices
    form = geometry.form_of(sheet.axis)
    if other := next((key for key in named if named[key] != form), None):
        raise sheet.axis.refusal(
            other,
            Text("Hier steht ", "This says ") + labels[named[other]] + Text(", aber ", ", but ")
            + next(iter(named)) + Text(" nennt ", " names ") + labels[form] + ".",
            Text("Bauart, Gewindeform und Bezeichnung angleichen.", "Make type, thread form and designation agree."),
        )  # fmt: skip
    if _KEY in named:
        sheet.supply_choice(geometry.KEY, form)
    sheet.choice(geometry.KEY, None if named else form)
    return form


def _thread(sheet: Sheet, form: str) -> Thread | None:
    written = sheet.choice(_KEY).value
    if written is None:
        return None
    if thread := read_size(written, form):
        return thread
    if sheet.given("screw.nominal_diameter"):
        say_unknown(sheet, _KEY)
        return None
    raise sheet.axis.refusal(
        _KEY,
        quoted(written) + Text(" ist keine lesbare Bezeichnung.", " is not a designation that can be read."),
        Text(
            "Den Durchmesser in Zoll und die Gänge je Zoll nennen oder die Maße als Schlüssel angeben: ",
            "Name the diameter in inches and the threads per inch, or give the sizes as keys: ",
        )
        + "1-5 Acme; 1 1/2-4 Stub Acme; 1/2-10 Acme 2 start; Sq 32x8 P4.",
    )


def _supply(sheet: Sheet, thread: Thread) -> None:
    supply_number(sheet, "screw.nominal_diameter", thread.diameter)
    supply_number(sheet, "screw.pitch", thread.pitch)
    if thread.lead:
        supply_number(sheet, "screw.lead", thread.lead)
    elif not (sheet.given("screw.lead") or sheet.given("screw.starts")):
        supply_number(sheet, "screw.lead", thread.pitch)
        sheet.say("screw.one_start", _ONE_START)
