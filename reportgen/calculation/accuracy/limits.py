"""The limit of each criterion: the agreed one, else the catalogue's for the criterion's class."""

from dataclasses import replace

from reportgen.library.method import Method
from reportgen.library.tolerances import Limit, Query
from reportgen.sheet import Choice, Gap, Sheet, Statement, Term
from reportgen.spec.axis import Axis, Setting
from reportgen.spec.keys import describe
from reportgen.spec.rules.acceptance import MIXED, ONE_SYSTEM
from reportgen.spec.rules.loads import load_form
from reportgen.spec.rules.references import is_reference
from reportgen.spec.sections.acceptance import CRITERIA, RUNOUT
from reportgen.spec.sections.common import JIS_CLASSES, is_same_system
from reportgen.text import Text

_NO_TORQUE = Term("accuracy.idle_torque", "N·m", Gap(("acceptance.nominal_torque",)))
_STROKE = Text("Als Nutzweg gilt der Hub von {stroke}.", "The stroke of {stroke} is taken as the useful travel.")
_SHORT = Statement(
    "short_useful_travel",
    Text(
        "`acceptance.useful_travel` ({stated}) ist kürzer als der Weg der Achse ({needed}, `mounting.stroke`); ist das "
        "so vereinbart, braucht der Wert eine `source`.",
        "`acceptance.useful_travel` ({stated}) is shorter than the travel of the axis ({needed}, `mounting.stroke`); "
        "if "
        "that is agreed, the value needs a `source`.",
    ),
)
_SHORT_STRETCH = Text(
    "Bewertet sind nur {measured}, obwohl `{key}` {whole} ist.",
    "Only {measured} are judged, although `{key}` is {whole}.",
)
_TWICE = Text(
    "{what}: Neben dem vereinbarten Grenzwert ist eine eigene Klasse genannt; zur Probe gilt auch diese.",
    "{what}: a class of its own is named beside the agreed limit, and is tried too.",
)
_AGREED = Text(
    "{what}: Vereinbart ist der Grenzwert {limit} ({reference}).", "{what}: the agreed limit is {limit} ({reference})."
)


def has_measurements(axis: Axis) -> bool:
    return any(axis.has(f"acceptance.{name}") for name in ("travel", "torque", "runout"))


def is_looser(grade: str | None, than: str) -> bool:
    order = list(describe("screw.accuracy_class").choices)
    return grade is None or not is_same_system(grade, than) or order.index(grade) > order.index(than)


def measurement_key(criterion: str) -> str:
    if criterion in RUNOUT:
        return f"acceptance.runout.{criterion}"
    return "acceptance.torque.file" if criterion == "torque_variation" else "acceptance.travel.file"


class Limits:
    """Writes each limit down where it is first asked for."""

    def __init__(self, sheet: Sheet, method: Method, travel: Term | None) -> None:
        self.sheet, self.tolerances = sheet, method.tolerances(sheet)
        self._source = method.source
        self._found: dict[str, Limit] = {}
        self._introduced = False
        self._questioned: set[str] = set()
        self._used = travel
        self._travel: Term | None = None

    @property
    def useful_travel(self) -> Term:
        if self._travel is None:
            self._travel = self._useful_travel()
        return self._travel

    def _useful_travel(self) -> Term:
        sheet, key = self.sheet, "acceptance.useful_travel"
        stated, stroke = sheet.input(key), sheet.input("mounting.stroke")
        if stated.gap:
            if stroke.known:
                sheet.say("stroke_as_travel", _STROKE, stroke=stroke)
            elif self._used and not sheet.axis.has("acceptance"):
                return self._used
            return stroke if stroke.known or not sheet.axis.has("acceptance") else stated
        # A tenth of the stroke may be overrun at its ends, where no accuracy is needed.
        for needed, share in ((self._used, 1 - 1e-9), (stroke, 0.9)):
            if needed and not sheet.is_sourced(key) and sheet.holds(f"l_u < {share} * H", l_u=stated, H=needed):
                sheet.contradict(_SHORT, stated=stated, needed=needed)
                return needed
        return stated

    def grade(self, criterion: str) -> Choice:
        sheet, own = self.sheet, f"acceptance.classes.{criterion}"
        if not sheet.given(own):
            return sheet.choice("screw.accuracy_class")
        grade, general = sheet.choice(own), sheet.choice("screw.accuracy_class").value
        if general and grade.value and (general in JIS_CLASSES) != (grade.value in JIS_CLASSES):
            # The reader cannot see a class that a designation supplies.
            cause = MIXED.format(grade=grade.value, other=general, other_key="screw.designation")
            raise sheet.axis.refusal(own, cause, ONE_SYSTEM)
        is_new = own not in self._questioned and not self._has_reference()
        if is_new and general and is_looser(grade.value, general):
            self._questioned.add(own)
            sheet.ask_for_source(own, Setting(general, Text.same(general)), general)
        return grade

    def _has_reference(self) -> bool:
        self.sheet.choice("acceptance.agreed.reference")
        return is_reference(self.sheet.axis.words("acceptance.agreed.reference"))

    def name(self, criterion: str) -> Text:
        return self.tolerances.name(criterion, self.grade(criterion))

    @property
    def counts_slope(self) -> bool:
        return self.tolerances.counts_slope(self.grade("v_300p"))

    @property
    def target_torque(self) -> Term:
        """The specified idle torque, else the one that the catalogue sets for the preload."""
        stated = self.sheet.input("acceptance.nominal_torque")
        return stated if stated.known else self.tolerances.reference_torque(self.sheet) or stated

    def is_measured(self, criterion: str) -> bool:
        return self.sheet.given(measurement_key(criterion))

    def is_agreed(self, criterion: str) -> bool:
        return self.sheet.given(f"acceptance.agreed.{criterion}")

    def is_singled_out(self, criterion: str) -> bool:
        is_owed = measurement_key(criterion) in self.sheet.axis.due_readings and not self.is_measured(criterion)
        # In a design, the specified idle torque is an input of the drive.
        if criterion == "torque_variation" and not load_form(self.sheet.axis):
            is_owed = is_owed or self.sheet.given("acceptance.nominal_torque")
        return is_owed or self.is_agreed(criterion) or self.sheet.given(f"acceptance.classes.{criterion}")

    def reference(self, criterion: str) -> Text:
        """Where an agreed limit was agreed."""
        if own := self.sheet.axis.entries[f"acceptance.agreed.{criterion}"].source:
            return own
        self.sheet.choice("acceptance.agreed.reference")
        return self.sheet.axis.words("acceptance.agreed.reference") or Text.same("–")

    def of(self, criterion: str, idle_torque: Term = _NO_TORQUE) -> Limit:
        if criterion not in self._found:
            self._found[criterion] = (
                self._agreed(criterion) if self.is_agreed(criterion) else self._listed(criterion, idle_torque)
            )
        return self._found[criterion]

    def _agreed(self, criterion: str) -> Limit:
        limit = self.sheet.input(f"acceptance.agreed.{criterion}")
        what, reference = CRITERIA[criterion].name, self.reference(criterion)
        self.sheet.say(f"agreed.{criterion}", _AGREED, what=what, limit=limit, reference=reference)
        if not is_reference(reference):
            self.sheet.ask_for_source(f"acceptance.agreed.{criterion}", None, Text("der Klasse", "the class"))
        if self.sheet.given(own := f"acceptance.classes.{criterion}"):
            self.sheet.try_too(
                Statement(f"twice.{criterion}", _TWICE), {f"acceptance.agreed.{criterion}": None}, own, what=what
            )
        return Limit(self.sheet.publish(f"accuracy.{criterion}", limit))

    def _listed(self, criterion: str, idle_torque: Term) -> Limit:
        grade = self.grade(criterion)
        if not self._introduced and grade.value:
            self._introduced = True
            self.tolerances.introduce(self.sheet, self._source)
        # Only the tables of a class depend on the travel, so only they call for a word on the stroke.
        travel = self.useful_travel if self.tolerances.has_classes else self.sheet.input("acceptance.useful_travel")
        query = Query(self.sheet, f"accuracy.{criterion}", criterion, grade, travel, idle_torque)
        return self.tolerances.limit(query)


def asking_for_agreement(limit: Term, criterion: str) -> Term:
    """Where no input can bring a table's value, an agreed limit is what the check needs."""
    if limit.gap and not limit.gap.needs:
        return replace(limit, gap=replace(limit.gap, needs=(f"acceptance.agreed.{criterion}",)))
    return limit


def doubt_a_short_stretch(sheet: Sheet, measured: Term, checks: tuple[str, ...]) -> None:
    """Nut and overrun take up some of the thread, and the shaft ends some of the screw, but not nearly all of it."""
    key = "acceptance.useful_travel"
    if sheet.given("mounting.stroke") or sheet.is_sourced(key):
        return
    whole = next(filter(sheet.given, ("screw.thread_length", "mounting.unsupported_length")), "screw.length")
    times = 3 if whole == "screw.thread_length" else 6
    if sheet.holds(f"l_S > {times} * l + 200", l_S=sheet.input(whole), l=measured):
        what = Statement(f"short_stretch.{checks[0]}", _SHORT_STRETCH)
        sheet.warn(what, checks, "mounting.stroke", measured=measured, key=whole, whole=sheet.input(whole))
