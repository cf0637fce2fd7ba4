"""The weight and inertia of the moved mass against the forces of a duty table or a trace."""

from reportgen.calculation.loads.duty_table import force_keys
from reportgen.library.generic import conditions, kinematics
from reportgen.library.loading import Loading
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given
from reportgen.text import Text

_TOO_LIGHT = Statement(
    "weight",
    Text(
        "An der senkrechten Achse hängen {weight} (`drive.moved_mass`), die größte Kraft unter `{form}` ist aber "
        "{force}. Einen Gewichtsausgleich nennt `mounting.counterbalance`.",
        "{weight} hang on the vertical axis (`drive.moved_mass`), but the highest force under `{form}` is {force}. "
        "A counterbalance is given as `mounting.counterbalance`.",
    ),
)
_TOO_WEAK = Statement(
    "inertia_force",
    Text(
        "Die größte Kraft unter `trace` ({force}) kann `drive.moved_mass` ({mass}) nicht so beschleunigen wie "
        "aufgezeichnet. Die Kraft muss die an der Mutter sein.",
        "The highest force under `trace` ({force}) cannot accelerate `drive.moved_mass` ({mass}) as recorded. The "
        "force must be that on the nut.",
    ),
)
_LIGHT_PHASE = Statement(
    "light_phase",
    Text(
        "Eine Phase hat weniger als das halbe Gewicht als Kraft; zur Probe ist sie auch mit {weight} gerechnet.",
        "A phase has less than half the weight as its force, so {weight} is tried there too.",
    ),
)
_LEFT_OUT = Statement(
    "weight_left_out",
    Text(
        "Den Kräften fehlt offenbar das Gewicht von {weight}; zur Probe ist es zu jeder addiert.",
        "The forces seem to lack the weight of {weight}, so it is tried added to each.",
    ),
)
_BOTH_FLANKS = Statement(
    "weight_on_both_flanks",
    Text(
        "Kräfte nahe dem Gewicht von {weight} haben beide Vorzeichen; da es auf einer Flanke bleibt, ist zur Probe "
        "auch mit einem gerechnet.",
        "Forces near the weight of {weight} have both signs; as it stays on one flank, one sign is tried too.",
    ),
)
_TARED = Statement(
    "tared",
    Text(
        "Die Kraft unter `trace` liegt im Mittel unter der Hälfte der hängenden {weight}, wie nach dem Tarieren.",
        "On average the force under `trace` is less than half the hanging {weight}, as if the sensor was tared.",
    ),
)
_TOO_SUDDEN = Statement(
    "too_sudden",
    Text(
        "Die Kraft einer Phase neben dem Stillstand kann {mass} nicht so schnell bewegen; zur Probe ist auch mit der "
        "kleinsten gerechnet, die das kann.",
        "The force of a phase next to a standstill cannot move {mass} so fast, so the least that can is tried too.",
    ),
)
_ROTOR_TOO_SLOW = Statement(
    "rotor_too_slow",
    Text(
        "In „{phase}“ reicht das Spitzenmoment nicht, um neben der Last auch nur den Rotor auf Drehzahl zu bringen.",
        "In “{phase}”, the peak torque cannot bring even the rotor up to speed beside the load.",
    ),
)
_TOO_QUICK = Statement(
    "too_quick",
    Text(
        "Keine Kraft unter `duty` bringt {mass} innerhalb des Hubs auf die größte Geschwindigkeit und zum Stehen; zur "
        "Probe ist auch mit der kleinsten gerechnet, die das kann.",
        "No force under `duty` gets {mass} to the top speed and to a stop within the stroke, so the least that does is "
        "tried too.",
    ),
)


def compare_weight(sheet: Sheet, form: str, loading: Loading) -> None:
    """Writes `duty.weight` where a mass hangs on the screw and the forces are given apart from it."""
    mass, is_driven = sheet.input("drive.moved_mass"), any(phase.load == "aiding" for phase in loading.phases)
    if form != "motion" and (mass.known or is_driven) and not sheet.given("mounting.orientation"):
        sheet.assume(Text("waagerechte Achse", "a horizontal axis"))
    if mass.gap and form == "duty" and sheet.axis.word("mounting.orientation") == "vertical":
        _try_the_lowered_load_at_rest(sheet, loading)
    if mass.known and sheet.choice("mounting.orientation").value == "vertical":
        weight = _hanging(sheet, mass)
        # Friction of the guide may carry a little of it, and people round g.
        if sheet.holds("F < 0.95 * abs(F_g)", F=loading.max_force, F_g=weight):
            sheet.contradict(_TOO_LIGHT, weight=weight, form=form, force=loading.max_force)
        elif form == "duty":
            _try_the_weight(sheet, weight)
        elif (
            loading.samples
            and not sheet.given("mounting.counterbalance")
            and sheet.holds(f"abs(F_g) / 2 > {abs(loading.samples.force).mean():.9g}", F_g=weight)
        ):
            sheet.warn(_TARED, (loading.max_force, *conditions.LIFE), "mounting.counterbalance", weight=weight)
        elif loading.samples and not sheet.given("mounting.counterbalance"):
            from reportgen.calculation.loads.sensor import try_with_weight

            try_with_weight(sheet, loading.samples, weight)


def _try_the_weight(sheet: Sheet, weight: Term) -> None:
    """Only a process force that pushes up can take most of the weight off the nut."""
    keys = [key for item in sheet.axis.items("duty") for key in force_keys(sheet, item)]
    light = _try_light_phases(sheet, keys, weight)
    rests_unloaded = any(sheet.holds("n == 0", n=sheet.input(key.partition(".force")[0] + ".speed")) for key in light)
    if (rests_unloaded or 2 * len(light) >= len(keys)) and not sheet.given("mounting.counterbalance"):
        added = {key: sheet.entry_from("abs(F) + F_g", "N", F=sheet.input(key), F_g=weight) for key in keys}
        sheet.try_too(_LEFT_OUT, added, f"{light[0]}.source", weight=weight)
    about = [
        key for key in keys if sheet.holds("0.7 * abs(F_g) < abs(F) < 1.5 * abs(F_g)", F=sheet.input(key), F_g=weight)
    ]
    below = [key for key in about if sheet.holds("F < 0", F=sheet.input(key))]
    if 0 < len(below) < len(about) and not any(map(sheet.is_sourced, about)):
        turned = {key: sheet.entry_from("-F", "N", F=sheet.input(key)) for key in below}
        sheet.try_too(_BOTH_FLANKS, turned, f"{below[0]}.source", weight=weight)


def _try_the_lowered_load_at_rest(sheet: Sheet, loading: Loading) -> None:
    """Without a mass, the least force of all that moves shows what hangs on the screw."""
    moving = [each for each in loading.phases if each.load != "holding"]
    if all(each.load != "aiding" for each in moving):
        return
    weight = moving[0].peak_force
    for each in moving[1:]:
        weight = each.peak_force if sheet.holds("abs(a) < abs(b)", a=each.peak_force, b=weight) else weight
    resting = (key for each in loading.phases if each.load == "holding" for key in force_keys(sheet, each.row))
    _try_light_phases(sheet, list(resting), weight)


def _try_light_phases(sheet: Sheet, keys: list[str], weight: Term) -> list[str]:
    """Returns those of these forces that lack most of the weight."""
    light = [
        key
        for key in keys
        if not sheet.is_sourced(key) and sheet.holds("abs(F) < abs(F_g) / 2", F=sheet.input(key), F_g=weight)
    ]
    if light:
        sheet.try_too(_LIGHT_PHASE, dict.fromkeys(light, sheet.entry(weight)), f"{light[0]}.source", weight=weight)
    return light


def _try_reaching_the_speed(sheet: Sheet, loading: Loading) -> None:
    """The mass must get to its top speed and stop again within the stroke, whatever the table leaves out."""
    mass, stroke = sheet.input("drive.moved_mass"), loading.model.reach
    stroke = stroke if stroke.known else loading.model.loaded_length
    terms = {"m": mass, "n": loading.max_speed, "P_h": sheet.input("screw.lead"), "H": stroke}
    least = "m * (n * P_h / 60)**2 / H / 1000"
    if sheet.holds(f"F < {least}", F=loading.max_force, **terms):
        fastest = [each for each in loading.phases if sheet.holds("a >= b", a=each.top_speed, b=loading.max_speed)]
        keys = [key for each in fastest for key in force_keys(sheet, each.row)]
        sheet.try_too(_TOO_QUICK, dict.fromkeys(keys, sheet.entry_from(least, "N", **terms)), "duty", mass=mass)


def _try_starting_and_stopping(sheet: Sheet, loading: Loading) -> None:
    """Next to a stop or a reversal, a phase has its mean speed only if the mass is sped up or slowed within it."""
    phases = loading.phases if sheet.given("duty.1.duration") else []
    entries: dict[str, Given] = {}
    mass, least = sheet.input("drive.moved_mass"), "2 * m * n * P_h / 60 / t / 1000"
    for at, phase in enumerate(phases):
        item = phase.row
        terms = {"m": mass, "n": phase.speed, "P_h": sheet.input("screw.lead"), "t": sheet.input(f"{item}.duration")}
        is_next_to_rest = any(phase.is_parted_from(phases[other % len(phases)]) for other in (at - 1, at + 1))
        if is_next_to_rest and sheet.holds(f"t > 0 and abs(F) < {least} / 2", F=phase.peak_force, **terms):
            entries |= dict.fromkeys(force_keys(sheet, item), sheet.entry_from(least, "N", **terms))
    if entries:
        sheet.try_too(_TOO_SUDDEN, entries, "duty", mass=mass)


def _doubt_the_rotors_start(sheet: Sheet, loading: Loading) -> None:
    """A phase that begins at rest has its mean speed only if the rotor gains twice that within it."""
    peak, rotor = sheet.ledger.checks.get("motor_peak_torque"), sheet.input("drive.motor_inertia")
    if not (peak and peak.limit and rotor.known and sheet.given("duty.1.duration")):
        return
    for at, phase in enumerate(loading.phases):
        torque, speed = (sheet[f"drive.phase_{name}.{phase.tag}"] for name in ("torque", "speed"))
        terms = {"M": torque, "n": speed, "t": sheet.input(f"{phase.row}.duration"), "limit": sheet[peak.limit]}
        starts = phase.is_parted_from(loading.phases[at - 1])
        if starts and sheet.holds("J * 4 * pi * n / 60 > (limit - M) * t > 0", J=rotor, **terms):
            sheet.warn(_ROTOR_TOO_SLOW, ("motor_peak_torque",), "motion", phase=phase.label)
            return


def compare_inertia_force(sheet: Sheet, loading: Loading) -> None:
    """After the drive, which finds the steps of a trace that accelerate most. Half of it allows for noise."""
    if sheet.axis.has("duty"):
        _doubt_the_rotors_start(sheet, loading)
    if sheet.axis.has("duty") and sheet.given("drive.moved_mass"):
        _try_reaching_the_speed(sheet, loading)
        _try_starting_and_stopping(sheet, loading)
    if not (loading.samples and sheet.given("drive.moved_mass")):
        return
    mass, lead, force = sheet.input("drive.moved_mass"), sheet.input("screw.lead"), loading.max_force
    for rate in filter(None, (sheet.get(f"drive.step_acceleration.{tag}") for tag in "ABCD")):
        if sheet.holds("F < m * abs(epsilon) * P_h / (2000 * pi) / 2", F=force, m=mass, epsilon=rate, P_h=lead):
            sheet.contradict(_TOO_WEAK, mass=mass, force=force)
            return
    # A trace needs numpy, which a plain check must not wait for.
    from reportgen.calculation.loads.sensor import try_with_inertia

    try_with_inertia(sheet, loading.samples)


def _hanging(sheet: Sheet, mass: Term) -> Term:
    balance = sheet.input("mounting.counterbalance")
    return sheet.apply(
        "duty.weight",
        kinematics.balanced_weight if balance.known else kinematics.weight,
        m=mass,
        g=sheet.factor(kinematics.gravity),
        beta=sheet.factor(kinematics.ANGLES["vertical"]),
        F_cb=balance,
    )
