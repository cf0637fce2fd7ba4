"""Rules that span several keys."""

import math
from collections.abc import Collection, Iterator

from reportgen.spec.axis import Axis, Given
from reportgen.spec.errors import Fault
from reportgen.spec.keys import describe
from reportgen.spec.problem import Problem, figure, shown
from reportgen.spec.sections.common import METHODS
from reportgen.text import Text

LOADS = ("duty", "motion", "trace")
SHARE_TOLERANCE = 0.5

# The first must be smaller than the second or, where marked, may equal it.
_ORDER = (
    ("screw.root_diameter", "screw.nominal_diameter", False),
    ("screw.root_diameter", "screw.outer_diameter", False),
    ("screw.root_diameter", "screw.flank_diameter", False),
    ("screw.flank_diameter", "screw.outer_diameter", True),
    ("screw.flank_diameter", "screw.nominal_diameter", True),
    ("screw.ball_diameter", "screw.nominal_diameter", False),
    ("screw.pitch", "screw.lead", True),
    ("screw.thread_length", "screw.length", True),
    ("mounting.unsupported_length", "screw.length", True),
    ("mounting.buckling_length", "screw.length", True),
    ("mounting.stroke", "screw.length", True),
    ("acceptance.useful_travel", "screw.length", True),
    ("mounting.min_temperature", "mounting.operating_temperature", True),
    ("drive.rated_torque", "drive.peak_torque", True),
)


def conflicts(axis: Axis, unread: Collection[str] = ()) -> list[Fault]:
    """`unread` names keys that were written but could not be read; no rule then calls them missing."""
    view = _View(axis, unread)
    rules = (_screw_type, _order, _pitch, _one_load, _phases, _moves, _audit)
    return [fault for rule in rules for fault in rule(view)]


class _View:
    def __init__(self, axis: Axis, unread: Collection[str]) -> None:
        self.axis, self.unread = axis, unread
        self.written: set[str] = set()
        for key in (*axis.entries, *unread):
            while key and key not in self.written:
                self.written.add(key)
                key = key.rpartition(".")[0]

    def items(self, key: str) -> list[str]:
        found: list[str] = []
        while f"{key}.{len(found) + 1}" in self.written:
            found.append(f"{key}.{len(found) + 1}")
        return found

    def lacks(self, key: str) -> bool:
        """Whether the key is surely absent, and not just hidden by a fault in the section around it."""
        return key not in self.written and key.rpartition(".")[0] not in self.unread

    def number(self, key: str) -> float | None:
        entry = self.axis.entries.get(key)
        return entry.value if isinstance(entry, Given) else None

    def word(self, key: str) -> str | None:
        entry = self.axis.entries.get(key)
        return None if entry is None or isinstance(entry, Given) else entry.value

    def quantity(self, key: str) -> Text:
        entry = self.axis.entries[key]
        assert isinstance(entry, Given)
        return describe(key).name + " " + figure(entry.value) + f" {entry.unit}"

    def fault(self, key: str, cause: Text, fix: Text, **parts: object) -> Fault:
        return Problem(cause, fix, **parts).at(self.axis.place(key), key)


def _screw_type(view: _View) -> Iterator[Fault]:
    kind, method = view.word("screw.type"), view.word("screw.method")
    if view.lacks("screw.type"):
        fix = Text("Unter screw angeben: type: ", "Under screw, give type: ") + ", ".join(METHODS) + "."
        yield view.fault("screw.type", Text("Die Bauart fehlt.", "The screw type is missing."), fix)
    if kind is None:
        return
    if method and method not in METHODS[kind]:
        yield view.fault(
            "screw.method",
            Text(
                "Das Verfahren {method} gilt nicht für die Bauart {kind}.",
                "The method {method} is not for {kind} screws.",
            ),
            Text("method weglassen oder wählen: {methods}.", "Leave method out, or choose from: {methods}."),
            method=method,
            kind=kind,
            methods=", ".join(METHODS[kind]),
        )
    for key in view.axis.entries:
        if (types := describe(key).only_for) and kind not in types:
            yield view.fault(
                key,
                Text(
                    "Der Schlüssel gilt nur für die Bauart {types}, nicht für {kind}.",
                    "The key is for {types} screws only, not for {kind} screws.",
                ),
                Text("Den Schlüssel entfernen oder screw.type prüfen.", "Remove the key, or check screw.type."),
                types=", ".join(types),
                kind=kind,
            )


def _order(view: _View) -> Iterator[Fault]:
    for smaller, larger, may_equal in _ORDER:
        low, high = view.number(smaller), view.number(larger)
        if low is not None and high is not None and (low > high if may_equal else low >= high):
            relation = (
                Text("ist größer als", "is above") if low > high else Text("ist nicht kleiner als", "is not below")
            )
            yield view.fault(
                smaller,
                view.quantity(smaller) + " " + relation + " " + _in_sentence(view.quantity(larger)) + ".",
                Text(
                    f"Diesen Wert und {larger} samt Einheiten prüfen.",
                    f"Check this value and {larger}, and their units.",
                ),
            )


def _in_sentence(words: Text) -> Text:
    return Text(words.de, words.en[0].lower() + words.en[1:])


def _pitch(view: _View) -> Iterator[Fault]:
    pitch, lead, starts = (view.number(f"screw.{name}") for name in ("pitch", "lead", "starts"))
    fix = Text(
        "Als lead den Weg je Umdrehung angeben: Teilung mal Gangzahl.",
        "Give the travel per turn as lead: the pitch times the number of starts.",
    )
    if pitch and view.word("screw.type") not in (None, "trapezoidal") and view.lacks("screw.lead"):
        cause = Text(
            "Ein Wälzgewindetrieb wird mit der Steigung (lead) berechnet, nicht mit der Teilung (pitch).",
            "A rolling screw is calculated from its lead, not from its pitch.",
        )
        yield view.fault("screw.pitch", cause, fix)
    # A planetary screw's lead comes from its rollers' gearing, and is no multiple of the pitch.
    elif pitch and lead and lead >= pitch and view.word("screw.type") != "planetary":
        if not math.isclose(lead, pitch * (starts or round(lead / pitch)), rel_tol=2e-3):
            cause = Text(
                "{lead} ist nicht Teilung mal Gangzahl.", "{lead} is not the pitch times the number of starts."
            )
            yield view.fault("screw.lead", cause, fix, lead=view.quantity("screw.lead"))
    elif starts and starts > 1 and "tpi" in getattr(view.axis.entries.get("screw.lead"), "written", "").lower():
        cause = Text(
            "Bei mehrgängigem Gewinde nennt TPI die Teilung, nicht die Steigung.",
            "With several starts, TPI gives the pitch, not the lead.",
        )
        yield view.fault("screw.lead", cause, fix)


def _one_load(view: _View) -> Iterator[Fault]:
    loads = [load for load in LOADS if load in view.written]
    if not loads and "acceptance" not in view.written:
        yield view.fault(
            "duty",
            Text("Es ist keine Belastung angegeben.", "No load is given."),
            Text(
                "duty, motion oder trace ergänzen, für eine Abnahme acceptance.",
                "Add duty, motion or trace, or else acceptance.",
            ),
        )
    for load in loads[1:]:
        yield view.fault(
            load,
            Text(
                "Die Belastung ist doppelt angegeben: {first} und {load}.",
                "The load is given twice: {first} and {load}.",
            ),
            Text(
                "Nur eine behalten. Die einer Basisdatei entfernt etwa „{first}: null“.",
                "Keep one. To drop that of a base, write for example '{first}: null'.",
            ),
            first=loads[0],
            load=load,
        )
    if "motion" in loads and "drive.moved_mass" in view.written:
        yield view.fault(
            "drive.moved_mass",
            Text("Bei motion steht die bewegte Masse in motion.mass.", "With motion, the moved mass is motion.mass."),
            Text("drive.moved_mass entfernen.", "Remove drive.moved_mass."),
        )
    lying, moving = view.word("mounting.orientation"), view.word("motion.orientation")
    if lying and moving and lying != moving:
        yield view.fault(
            "mounting.orientation",
            Text("Die Einbaulage widerspricht motion.orientation.", "The orientation contradicts motion.orientation."),
            Text("Eine der beiden Angaben berichtigen.", "Correct one of the two."),
        )


def _exactly_one(view: _View, item: str, first: str, second: str) -> Iterator[Fault]:
    both = f"{item}.{first}" in view.written and f"{item}.{second}" in view.written
    if both or (view.lacks(f"{item}.{first}") and view.lacks(f"{item}.{second}")):
        cause = Text("{first} und {second} sind beide angegeben.", "Both {first} and {second} are given.")
        if not both:
            cause = Text("Weder {first} noch {second} ist angegeben.", "Neither {first} nor {second} is given.")
        fix = Text("Genau eines von beiden angeben.", "Give exactly one of the two.")
        yield view.fault(item, cause, fix, first=first, second=second)


def _phases(view: _View) -> Iterator[Fault]:
    phases = view.items("duty")
    unclear = [fault for phase in phases for fault in _exactly_one(view, phase, "share", "duration")]
    yield from unclear
    if unclear or not phases:
        return
    name, other = ("share", "duration") if "duty.1.share" in view.written else ("duration", "share")
    if "duty.1" not in view.unread and (odd := next((p for p in phases if f"{p}.{other}" in view.written), None)):
        yield view.fault(
            f"{odd}.{other}",
            Text("Die Lastfälle mischen share und duration.", "The phases mix share and duration."),
            Text("In allen Lastfällen dasselbe verwenden.", "Use the same one in every phase."),
        )
    times = [view.number(f"{phase}.{name}") for phase in phases]
    if None in times:
        return
    total = math.fsum(time or 0 for time in times)
    if name == "share" and abs(total - 100) > SHARE_TOLERANCE + 1e-9:
        yield view.fault(
            "duty",
            Text("Die Zeitanteile ergeben {total} %, nicht 100 %.", "The shares add up to {total} %, not 100 %."),
            Text(
                "Die Anteile berichtigen; Stillstand ist ein Lastfall mit Drehzahl 0.",
                "Correct the shares; standstill is a phase with speed 0.",
            ),
            total=figure(total),
        )
    elif total == 0:
        cause = Text("Alle Lastfälle haben die Dauer 0.", "Every phase has a duration of 0.")
        yield view.fault("duty", cause, Text("Die Dauern eintragen.", "Give the durations."))


def _moves(view: _View) -> Iterator[Fault]:
    if "motion" not in view.written:
        return
    moves = view.items("motion.moves")
    if view.lacks("motion.moves"):
        fix = Text("Unter moves mindestens eine Bewegung aufführen.", "List at least one move under moves.")
        yield view.fault("motion.moves", Text("Die Bewegungen fehlen.", "The moves are missing."), fix)
    if view.lacks("motion.mass") and any(view.lacks(f"{move}.mass") for move in moves):
        fix = Text("mass unter motion oder in jeder Bewegung angeben.", "Give mass under motion, or in every move.")
        yield view.fault("motion.mass", Text("Die bewegte Masse fehlt.", "The moved mass is missing."), fix)
    for move in moves:
        yield from _exactly_one(view, move, "ramp_time", "acceleration")
        for key in (f"{move}.distance", f"{move}.speed"):
            if view.number(key) == 0:
                yield view.fault(
                    key,
                    Text(
                        "Eine Bewegung braucht Weg und Geschwindigkeit ungleich 0.",
                        "A move needs a distance and a speed other than 0.",
                    ),
                    Text(
                        "Stillstand als dwell der Bewegung davor angeben.",
                        "Give standstill as the dwell of the move before.",
                    ),
                )


def _audit(view: _View) -> Iterator[Fault]:
    for section, name in (("customer_requirements", "id"), ("concessions", "check")):
        seen = set()
        for item in view.items(section):
            if (word := view.word(f"{item}.{name}")) and word in seen:
                cause = Text("{word} steht zweimal in der Liste.", "{word} is in the list twice.")
                fix = Text("Die Einträge zusammenführen oder einen ändern.", "Join the items, or change one.")
                yield view.fault(f"{item}.{name}", cause, fix, word=shown(word))
            seen.add(word)
    for item in view.items("customer_requirements"):
        bounded = f"{item}.at_most" in view.written or f"{item}.at_least" in view.written
        if bounded != (f"{item}.value" in view.written):
            yield view.fault(
                item,
                Text("value und eine Grenze gehören zusammen.", "A value and a bound go together."),
                Text("value mit at_most oder at_least angeben.", "Give value together with at_most or at_least."),
            )
