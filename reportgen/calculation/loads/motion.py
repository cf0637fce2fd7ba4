"""The phases of a `motion`: each move accelerates, runs at constant speed, decelerates and dwells."""

import re

from reportgen.calculation.figures.motion import profile
from reportgen.calculation.loads.moves import Move, Stage, given, read_moves
from reportgen.library.generic import duty, inertia, kinematics
from reportgen.library.loading import CarriageState, Cycle, Load, Phase
from reportgen.library.symbols import SYMBOLS
from reportgen.sheet import Sheet, Term
from reportgen.spec.axis import Given, Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_LIFTS = re.compile(r"(?i)\b(lift|lower|rais|hoist|heben|senken)")
_SIGNS = Text(
    "Wege und Kräfte zählen vorwärts oder aufwärts positiv; $F$ ist die Kraft der Mutter auf den Schlitten. Rampen "
    "gehen mit ihrer mittleren Drehzahl in die Lebensdauer ein, mit ihrer größten in die übrigen Nachweise.",
    "Distances and forces are positive forward or up; $F$ is the force of the nut on the carriage. A ramp enters the "
    "life with its mean speed, and the other checks with its top speed.",
)


def cycle(sheet: Sheet, *, with_figures: bool) -> Cycle:
    sheet.say("motion.signs", _SIGNS)
    sheet.heading(Text("Bewegungen", "Moves"))
    moves = read_moves(sheet)
    labels = {move.tag: move.label for move in moves}
    stages = [stage for move in moves for stage in _stages(move)]

    sheet.heading(Text("Kräfte", "Forces"))
    masses = {tag: m if m.known else sheet.input("motion.mass") for tag, m in given(sheet, labels, "mass").items()}
    _doubt_signed_forces(sheet)
    angle = _angle(sheet)
    balance, gravity = sheet.input("mounting.counterbalance"), sheet.factor(kinematics.gravity)
    rule = kinematics.balanced_weight if balance.known else kinematics.weight
    weights = sheet.by_tag("motion.weight", rule, labels, m=masses, g=gravity, beta=angle, F_cb=balance)
    forces = _forces(sheet, stages, labels, masses, weights, angle)

    sheet.heading(Text("Zeitanteile und Drehzahlen", "Time shares and speeds"))
    phases = _phases(sheet, stages, labels, forces)
    _summarise(sheet, stages, phases)
    if with_figures and all(term.known for phase in phases for term in (phase.share, phase.force)):
        sheet.chart("motion", profile(sheet, stages, forces))
    different = list(dict.fromkeys(masses.values()))
    heaviest = different[0] if len(different) == 1 else sheet.apply("motion.mass", inertia.largest_mass, m_i=different)
    # Without a process force, a dwell holds just the weight.
    pressing = given(sheet, labels, "dwell_force")
    pressed = [
        f for stage, f in zip(stages, forces, strict=True) if stage.kind == "dwell" and pressing[stage.move.tag].known
    ]
    return Cycle(
        phases=phases,
        travel=sheet["motion.travel"],
        stages=[_on_carriage(sheet, stage, masses[stage.move.tag], angle) for stage in stages],
        mass=heaviest,
        held_forces=[*weights.values(), *pressed],
        inclined=sheet.holds("beta > 0", beta=angle),
        passing_forces=_passing_forces(sheet, moves, weights),
    )


def _passing_forces(sheet: Sheet, moves: list[Move], weights: dict[str, Term]) -> list[tuple[Term, Load]]:
    """Only a stop and the positioning error ask for them."""
    if not (sheet.axis.has("drive.emergency_stop") or sheet.given("requirements.positioning_accuracy")):
        return []
    short = [move for move in moves if move.constant_time is None]
    forces = sheet.each(
        "motion.steady_force",
        [kinematics.FORCES["constant"][0 if move.forward else 1] for move in short],
        {move.tag: move.label for move in short},
        symbol="F_st",
        name=Text("Kraft ohne Beschleunigung", "Force without acceleration"),
        F_g=[weights[move.tag] for move in short],
        F_W=[sheet.get(f"motion.resistance.{move.tag}") or sheet[f"motion.guide_force.{move.tag}"] for move in short],
    )
    return [
        (force, _load(sheet, Stage(move, "constant", move.ramp_time), force))
        for move, force in zip(short, forces, strict=True)
    ]


def _stages(move: Move) -> list[Stage]:
    durations = (move.ramp_time, move.constant_time, move.brake_time, move.dwell)
    return [
        Stage(move, kind, duration) for kind, duration in zip(kinematics.STAGES, durations, strict=True) if duration
    ]


def _on_carriage(sheet: Sheet, stage: Stage, mass: Term, slope: Term) -> CarriageState:
    move = stage.move
    force = sheet.input(f"motion.moves.{move.tag}.{'dwell_force' if stage.kind == 'dwell' else 'force'}")
    return CarriageState(
        move=move.tag,
        forward=move.forward,
        mass=mass,
        slope=slope,
        sense={"accelerate": 1, "decelerate": -1}.get(stage.kind, 0) * (1 if move.forward else -1),
        acceleration=stage.rate,
        process_force=force if force.known else None,
    )


def _doubt_signed_forces(sheet: Sheet) -> None:
    """A move's force opposes it whichever way it goes, so a minus on the way back makes it aid."""
    for move in sheet.axis.items("motion.moves"):
        force, distance = sheet.input(f"{move}.force"), sheet.input(f"{move}.distance")
        if sheet.holds("F < 0 and s < 0", F=force, s=distance):
            opposing = Text("einer Kraft gegen die Fahrt", "a force against the travel")
            sheet.ask_for_source(f"{move}.force", sheet.entry_from("-F", "N", F=force), opposing)


def _angle(sheet: Sheet) -> Term:
    if isinstance(sheet.axis.entries.get("motion.orientation"), Given):
        angle, mounted = sheet.input("motion.orientation"), sheet.choice("mounting.orientation").value
        if mounted and sheet.holds("abs(beta) < 45" if mounted == "vertical" else "abs(beta) > 45", beta=angle):
            other = Text("dem Winkel gegen die Senkrechte", "the angle taken from the vertical")
            sheet.ask_for_source("motion.orientation", sheet.entry_from("90 - abs(beta)", "°", beta=angle), other)
        return angle
    mounted = sheet.choice("mounting.orientation").value
    if not (mounted or sheet.given("motion.orientation")):
        lifts = any(_LIFTS.search(sheet.axis.word(f"{move}.name") or "") for move in sheet.axis.items("motion.moves"))
        upright = {"motion.orientation": Setting("vertical", describe("motion.orientation").choices["vertical"])}
        sheet.try_too(kinematics.orientation_assumed, upright, "motion.orientation", both_ways=not lifts, in_full=lifts)
        sheet.assume(Text("waagerechte Achse", "a horizontal axis"))
    chosen = sheet.choice("motion.orientation", None if mounted else "horizontal").value
    return sheet.factor(kinematics.ANGLES[chosen or mounted or ""])


def _forces(
    sheet: Sheet,
    stages: list[Stage],
    labels: dict[str, Text],
    masses: dict[str, Term],
    weights: dict[str, Term],
    angle: Term,
) -> list[Term]:
    resistance = sheet.by_tag(
        "motion.guide_force",
        kinematics.guide_force,
        labels,
        mu_G=sheet.factor(kinematics.guide_friction),
        m=masses,
        g=sheet.factor(kinematics.gravity),
        beta=angle,
        F_G=sheet.factor(kinematics.guide_drag),
    )
    process, pressing = given(sheet, labels, "force"), given(sheet, labels, "dwell_force")
    working = {tag: label for tag, label in labels.items() if process[tag].known}
    resistance |= sheet.by_tag("motion.resistance", kinematics.resistance, working, F_p=process, F_R=resistance)
    accelerations = {stage.move.tag: stage.move.acceleration for stage in stages}
    # F_B is the load on side B of a preloaded nut.
    inertial = sheet.by_tag(
        "motion.acceleration_force", kinematics.acceleration_force, labels, "F_acc", m=masses, a=accelerations
    )
    uneven = {stage.move.tag: stage.rate for stage in stages if stage.rate != stage.move.acceleration}
    rows = {tag: labels[tag] for tag in uneven}
    slowing = inertial | sheet.by_tag(
        "motion.deceleration_force", kinematics.acceleration_force, rows, "F_dec", m=masses, a=uneven
    )
    rules = [
        kinematics.force_at_rest
        if stage.kind == "dwell" and not pressing[stage.move.tag].known
        else kinematics.FORCES[stage.kind][0 if stage.move.forward else 1]
        for stage in stages
    ]
    tags = [stage.move.tag for stage in stages]
    return sheet.each(
        "duty.force",
        rules,
        {stage.tag: stage.label for stage in stages},
        name=SYMBOLS["F"].name,
        F_g=[weights[tag] for tag in tags],
        F_W=[resistance[tag] for tag in tags],
        F_B=[(slowing if stage.kind == "decelerate" else inertial)[stage.move.tag] for stage in stages],
        F_d=[pressing[tag] for tag in tags],
    )


def _phases(sheet: Sheet, stages: list[Stage], labels: dict[str, Text], forces: list[Term]) -> list[Phase]:
    durations, lead = [stage.duration for stage in stages], sheet.input("screw.lead")
    total = sheet.apply("duty.cycle_time", duty.cycle_time, t_i=durations)
    rows = {stage.tag: stage.label for stage in stages}
    shares = sheet.each("duty.share", duty.share_of_cycle, rows, t=durations, t_c=total)
    reached = {stage.move.tag: stage.move.reached for stage in stages}
    top = sheet.by_tag("motion.top_speed", kinematics.top_speed, labels, v_p=reached, P_h=lead)
    for tag, speed in given(sheet, labels, "speed").items():
        if speed.unit == top[tag].unit:
            sheet.supersede(speed, top[tag])
    mean = sheet.by_tag("motion.ramp_speed", kinematics.ramp_speed, labels, n_p=top)
    ramps = [stage for stage in stages if stage.kind in ("accelerate", "decelerate")]
    angular = sheet.each(
        "motion.angular_acceleration",
        [kinematics.speeding_up if stage.kind == "accelerate" else kinematics.slowing_down for stage in ramps],
        {stage.tag: stage.label for stage in ramps},
        name=SYMBOLS["epsilon"].name,
        a=[stage.rate for stage in ramps],
        P_h=lead,
    )
    accelerations = {stage.tag: term for stage, term in zip(ramps, angular, strict=True)}
    phases = []
    for stage, share, force in zip(stages, shares, forces, strict=True):
        top_speed = sheet.factor(kinematics.standstill) if stage.kind == "dwell" else top[stage.move.tag]
        phases.append(
            Phase(
                tag=stage.tag,
                label=stage.label,
                share=share,
                speed=mean[stage.move.tag] if stage.tag in accelerations else top_speed,
                top_speed=top_speed,
                force=force,
                peak_force=force,
                load=_load(sheet, stage, force),
                acceleration=accelerations.get(stage.tag),
                goes_back=not stage.move.forward,
            )
        )
    return phases


def _load(sheet: Sheet, stage: Stage, force: Term) -> Load:
    if stage.kind == "dwell":
        return "holding"
    return "aiding" if sheet.holds("F < 0" if stage.move.forward else "F > 0", F=force) else "opposing"


def _summarise(sheet: Sheet, stages: list[Stage], phases: list[Phase]) -> None:
    loads = {
        "opposing": Text("gegen die Bewegung", "opposing"),
        "aiding": Text("mit der Bewegung", "aiding"),
        "holding": Text("gehalten", "held"),
    }
    sheet.grid(
        Text("Lastkollektiv aus dem Bewegungsablauf", "Duty cycle from the motion"),
        [Text("Nr.", "No."), *map(Text.same, ("Phase", "$t$", "$q$", "$n$", "$n_p$", "$F$")), Text("Last", "Load")],
        [
            [
                phase.tag,
                phase.label,
                stage.duration,
                phase.share,
                phase.speed,
                phase.top_speed,
                phase.force,
                loads[phase.load],
            ]
            for stage, phase in zip(stages, phases, strict=True)
        ],
    )
