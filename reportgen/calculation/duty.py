"""The load cycle, from whichever form the spec gives it in, and its means and extremes."""

from importlib import import_module

from reportgen.library.loading import Loading, Phase
from reportgen.library.mechanics import duty
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Term
from reportgen.spec.axis import Axis

# The module of each form is imported on demand: a trace needs numpy, which a plain check must not wait for.
_FORMS = {"duty": "duty_table", "motion": "motion", "trace": "trace"}


def load_form(axis: Axis) -> str | None:
    return next((form for form in _FORMS if axis.has(form) or form in axis.tables), None)


def loading(sheet: Sheet, method: Method, form: str, rating: Term, preload: Term | None) -> Loading:
    phases: list[Phase] = import_module(f"{__package__}.{_FORMS[form]}").phases(sheet)
    shares, speeds = [phase.share for phase in phases], [phase.speed for phase in phases]
    mean_speed = sheet.apply("duty.mean_speed", method.mean_speed, q_i=shares, n_i=speeds)
    max_speed = sheet.apply("duty.max_speed", duty.max_speed, n_i=[phase.top_speed for phase in phases])
    max_force = sheet.apply("duty.max_force", duty.max_force, F_i=[phase.peak_force for phase in phases])
    sheet.highlight(max_force, max_speed)
    return Loading(
        phases=phases, mean_speed=mean_speed, max_speed=max_speed, max_force=max_force, rating=rating, preload=preload
    )
