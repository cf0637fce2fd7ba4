"""What a report verifies, and what it leaves to others. The customer has the PDF, not the manual."""

from collections.abc import Iterator

from reportgen.calculation.accuracy.design import listed
from reportgen.record.model import OWN, Check, Scope
from reportgen.sheet import Sheet
from reportgen.spec.rules.loads import load_form
from reportgen.spec.sections.acceptance import RUNOUT, TRAVEL, WAIVABLE
from reportgen.text import Text

# Each part of the axis with its checks. A part is verified once one of them has a result and none is open.
_DESIGN = {
    Text("Tragfähigkeit von Spindel und Mutter", "load capacity of screw and nut"): (
        "static",
        "pressure",
        "flange_load",
        "thread_stress",
    ),
    Text("Knickung", "buckling"): ("buckling", "buckling_second_opinion", "thermal_buckling"),
    Text("Drehzahl", "speed"): ("critical_speed", "loaded_critical_speed", "speed_limit", "sliding_speed"),
    Text("Lebensdauer des Gewindetriebs", "life of the screw"): ("life", "life_cycles"),
    Text("Steifigkeit", "stiffness"): ("stiffness",),
    Text("Positioniergenauigkeit", "positioning accuracy"): ("positioning_accuracy",),
    Text("Dauermoment des Motors", "continuous motor torque"): (
        "motor_rated_torque",
        "motor_temperature",
        "motor_standstill",
    ),
    Text("Spitzenmoment des Motors", "peak motor torque"): ("motor_peak_torque", "breakaway_torque", "motorization"),
    Text("Haltebremse", "holding brake"): ("brake_torque",),
    Text("Nothalt", "emergency stop"): ("emergency_stop", "stop_speed"),
    Text("Festlager", "fixed bearing"): ("bearing_life", "bearing_static", "bearing_speed"),
    Text("Führungen", "guides"): ("guide_life", "guide_static"),
    Text("Antriebszapfen", "drive journal"): ("journal_stress",),
    Text("Kupplung", "coupling"): ("coupling_torque",),
}
_RUNOUTS = Text("Laufabweichungen", "run-out")
# Seldom are all of them measured.
_SOME_RUNOUTS = Text("gemessene Laufabweichungen", "the run-outs measured")
_MEASURED = {
    Text("Wegabweichung", "travel deviation"): tuple(TRAVEL),
    Text("Leerlaufdrehmoment", "idle torque"): ("torque_variation",),
    _RUNOUTS: tuple(RUNOUT),
}
# Named only where they were asked for.
_FURTHER = {
    Text("Motorisierung", "motorization"): ("motorization",),
    Text("Haltemoment mit Faktoren", "factored holding torque"): ("holding",),
    Text("rechnerische Lebensdauer in Zyklen", "calculated life in cycles"): (
        "life_cycles",
        "bearing_cycles",
        "guide_cycles",
    ),
    Text("Sicherheitsmargen", "margins of safety"): tuple(
        f"{name}_margin"
        for name in (
            *("yield", "ultimate", "journal_yield", "journal_ultimate", "buckling", "span_buckling"),
            *("contact", "bearing_contact", "bearing_load", "guide_contact"),
        )
    ),
    Text("Selbsthemmung", "self-locking"): ("self_locking",),
    Text("Betriebstemperatur", "operating temperature"): ("operating_temperature", "min_temperature"),
    Text("axiale Eigenfrequenz", "axial natural frequency"): ("natural_frequency",),
    Text("Durchhang", "sag"): ("sag",),
    Text("Bremsleistung", "braking power"): ("braking_power",),
    Text("Umkehrspanne", "reversal"): ("reversal",),
}
_OWN = Text("eigene Nachweise der Spezifikation", "the spec's own checks")
_NEVER = Text("Radialkräfte an der Mutter, Loslager, Gestell", "radial loads on the nut, floating bearing, frame")


def scope(sheet: Sheet, *, with_measurements: bool) -> Scope:
    is_design = load_form(sheet.axis) is not None
    expected = (_DESIGN if is_design else {}) | (_MEASURED if with_measurements or not is_design else {})
    verified, not_verified = [], []
    own = {_OWN: tuple(id for id, check in sheet.ledger.checks.items() if check.chapter == OWN)}
    for name, ids in (_DESIGN | _FURTHER | _MEASURED | own).items():
        checks = [check for id in ids if (check := sheet.ledger.checks.get(id)) and _counts(check)]
        if checks and all(check.status != "not_evaluated" for check in checks):
            verified.append(_SOME_RUNOUTS if name == _RUNOUTS else name)
        elif checks or name in expected:
            not_verified.append(name)
    not_verified += _left_out(sheet, is_design=is_design)
    return Scope(verified=verified, not_verified=not_verified, assumed=list(dict.fromkeys(sheet.ledger.assumed)))


def _counts(check: Check) -> bool:
    return check.due or check.status != "not_evaluated"


def _in_sentence(name: Text) -> Text:
    return Text(name.de, name.en[0].lower() + name.en[1:])


def _left_out(sheet: Sheet, *, is_design: bool) -> Iterator[Text]:
    axis, checks = sheet.axis, sheet.ledger.checks
    if waived := [each.name for id, each in WAIVABLE.items() if axis.has(f"acceptance.waived.{id}")]:
        yield listed([Text("mit Verzicht: ", "waived: ") + _in_sentence(waived[0]), *waived[1:]])
    if "accuracy.reversal" in sheet.ledger.values and "reversal" not in checks:
        yield Text("Umkehrspanne, da ohne Grenzwert", "reversal, which has no limit")
    # A load case at rest shares the checks of the others.
    has_motor = "motor_peak_torque" in checks or "motor_rated_torque" in checks
    is_driven = has_motor and sheet.numbers.get("duty.max_speed") != 0
    if axis.has("duty") and is_driven:
        yield Text("Beschleunigen des Antriebs", "acceleration of the drive")
    if is_driven and "motor_speed" not in checks:
        yield Text("Motordrehzahl", "motor speed")
    if is_driven and not axis.has("drive.curve"):
        yield Text("Abfall des Motormoments mit der Drehzahl", "fall of the motor's torque with speed")
    lives = {id.partition("_")[0] for id in checks if id.endswith(("_life", "_cycles"))}
    if any(f"{part}_static" in checks and part not in lives for part in ("bearing", "guide")):
        yield Text("Lebensdauer von Lager und Führung", "life of bearing and guides")
    if is_driven and axis.has("motion") and not (axis.has("guides") or axis.has("motion.guide_drag")):
        yield Text("Führungsreibung aus Momenten", "guide friction from moments")
    if is_design:
        yield Text("Erwärmung der Mutter", "heating of the nut")
    if axis.has("mounting.collar_friction"):
        yield Text("Pressung und Erwärmung des Axialgleitlagers", "pressure and heating of the collar")
    has_flange_in_doubt = axis.word("screw.type") != "ball" and axis.word("nut.flange") is None
    if is_design and has_flange_in_doubt and "flange_load" not in checks:
        yield Text("Befestigung der Mutter", "fastening of the nut")
    if "journal_stress" in checks:
        yield Text("Dauerfestigkeit des Zapfens", "fatigue strength of the journal")
    if "emergency_stop" in checks or "brake_torque" in checks:
        yield Text("Personenschutz", "personal safety")
    if axis.word("drive.feedback") == "linear" and not axis.has("drive.scale_accuracy"):
        yield Text("Fehler des Linearmaßstabs", "error of the linear scale")
    if is_design and axis.has("qualification"):
        yield Text("Lebensdauer von Motor, Getriebe und Schmierstoff", "life of motor, gear and lubricant")
        yield Text("Eignung für Vakuum und Strahlung", "fitness for vacuum and radiation")
        yield Text("Verbindungen und Endanschläge", "joints and end stops")
        yield Text(
            "Start- und Blockierlasten, die kein Lastfall nennt", "launch and stall loads that no load case gives"
        )
    yield _NEVER if is_design else Text("Auslegung und Eignung für den Einsatz", "design and fitness for the use")
    if left := [each.id for each in sheet.ledger.requirements if each.status in ("open", "stated")]:
        yield Text("anderweitig nachzuweisende Anforderungen ", "requirements left to other evidence: ") + ", ".join(
            left
        )
