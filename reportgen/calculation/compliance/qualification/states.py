"""The states in which the motor has to move the axis, from whichever form the load has."""

from dataclasses import dataclass, replace

from reportgen.library.ecss import motorization as rules
from reportgen.library.generic import kinematics, traces
from reportgen.library.loading import CarriageState, Loading, Phase, Samples
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_STARTING = Text(", Losbrechen", ", breakaway")


@dataclass(frozen=True, kw_only=True)
class State:
    """`force` is at the nut, and `output` the part of it that is neither friction nor inertia. At rest `speed` is None.

    `is_aided` says that the output drives the axis, and `back_drives` that the whole force does.
    """

    tag: str
    label: Text
    force: Term
    output: Term
    speed: Term | None
    is_aided: bool = False
    back_drives: bool = False
    is_slowing: bool = False
    is_breaking_away: bool = False
    guide_force: Term | None = None
    acceleration: Term | None = None
    stage: CarriageState | None = None


def states(sheet: Sheet, loading: Loading) -> list[State]:
    if loading.samples:
        found = [_envelope(sheet, loading, loading.samples)]
    elif loading.stages:
        pairs = zip(loading.phases, loading.stages, strict=True)
        found = [state for phase, stage in pairs if (state := _of_stage(sheet, phase, stage))]
    else:
        found = [_of_row(phase) for phase in loading.phases if not _is_only_held(sheet, phase)]
    if "drive.starting_efficiency" in sheet:
        found += [
            replace(each, tag=f"{each.tag}s", label=each.label + _STARTING, speed=None, is_breaking_away=True)
            for each in found
            if not each.is_slowing
        ]
    return found


def _is_only_held(sheet: Sheet, phase: Phase) -> bool:
    """A force at rest had to be built up by the motor, unless it is marked as coming from outside."""
    return phase.load == "holding" and sheet.axis.word(f"{phase.row}.load") == "aiding"


def _of_row(phase: Phase) -> State:
    aids, force = phase.load == "aiding", phase.peak_force
    return State(
        tag=phase.tag,
        label=phase.label,
        force=force,
        output=force,
        speed=phase.top_speed,
        is_aided=aids,
        back_drives=aids,
    )


def _of_stage(sheet: Sheet, phase: Phase, stage: CarriageState) -> State | None:
    process, guides = stage.process_force, sheet[f"motion.guide_force.{stage.move}"]
    if phase.load == "holding":
        return replace(_of_row(phase), guide_force=guides) if process else None
    weight = sheet[f"motion.weight.{stage.move}"]
    id = f"qualification.output_force.{stage.move}"
    output = sheet.get(id) or sheet.apply(
        id,
        rules.output_force[stage.forward, process is not None],
        symbol=f"F_out_{stage.move}",
        F_g=weight,
        F_p=process or weight,
    )
    return replace(
        _of_row(phase),
        output=output,
        is_aided=sheet.holds("F < 0", F=output),
        is_slowing=stage.sense == (-1 if stage.forward else 1),
        guide_force=guides,
        acceleration=phase.acceleration,
        stage=stage,
    )


def _envelope(sheet: Sheet, loading: Loading, samples: Samples) -> State:
    """The factors weigh the terms anew, so the step of the highest torque need not govern. This one bounds them all."""
    from reportgen.calculation.loads.slopes import Slopes

    is_linear = samples.speed_unit == "mm/s"
    rate = sheet.read(
        "qualification.highest_acceleration",
        float(abs(Slopes(sheet, samples).of_all_steps()).max()),
        unit="mm/s²" if is_linear else "min⁻¹/s",
        symbol="a_max" if is_linear else "a_n_max",
        name=Text("Größte Beschleunigung", "Highest acceleration"),
        note=Text("aus dem Messschrieb", "from the trace"),
    )
    angular = sheet.apply(
        "qualification.highest_angular_acceleration",
        kinematics.speeding_up if is_linear else traces.angular_acceleration,
        symbol="epsilon_env",
        a=rate,
        a_n=rate,
        P_h=sheet.input("screw.lead"),
    )
    return State(
        tag="env",
        label=Text(
            "Größte Kraft, Drehzahl und Beschleunigung zugleich", "Highest force, speed and acceleration at once"
        ),
        force=loading.max_force,
        output=loading.max_force,
        speed=loading.max_speed,
        acceleration=angular,
    )
