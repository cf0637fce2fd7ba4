"""What the chapters hand to a method: the load cycle, and the screw data that several chapters share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from reportgen.formula.formula import Rule
from reportgen.sheet import Choice, Term
from reportgen.text import Text

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Load = Literal["opposing", "aiding", "holding"]


@dataclass(frozen=True, kw_only=True)
class Point:
    """A state for which the drive is calculated.

    Forces are signed by flank. `acceleration` is the screw's, in rad/s², and positive while the speed grows.
    """

    tag: str
    label: Text
    top_speed: Term
    peak_force: Term
    load: Load
    acceleration: Term | None = None

    @property
    def row(self) -> str:
        """Its key in a duty table, where a ramp through zero is split into the phases `a` and `b`."""
        return f"duty.{self.tag.rstrip('ab')}"


@dataclass(frozen=True, kw_only=True)
class Phase(Point):
    """A part of the cycle in which the force keeps its sign.

    `speed` and `force` are the means that count for fatigue; `top_speed` and `peak_force` count for limits.
    `goes_back` is false also where the way is unknown.
    """

    share: Term
    speed: Term
    force: Term
    goes_back: bool = False

    def is_parted_from(self, other: "Phase") -> bool:
        """Whether a standstill or a reversal lies between the two."""
        return (self.load == "holding", self.goes_back) != (other.load == "holding", other.goes_back)


def labels(points: Sequence[Point]) -> dict[str, Text]:
    return {point.tag: point.label for point in points}


@dataclass(frozen=True, kw_only=True)
class Samples:
    """A trace. `start_speed` and `end_speed` are signed, in `speed_unit`, and have one item for each time step.

    `torque` is the motor's at each sample, where it was logged.
    """

    time: "NDArray[np.float64]"
    force: "NDArray[np.float64]"
    start_speed: "NDArray[np.float64]"
    end_speed: "NDArray[np.float64]"
    speed_unit: str
    from_position: bool
    torque: "NDArray[np.float64] | None" = None

    @property
    def reverses(self) -> bool:
        """If not, the speed may have been recorded without its sign."""
        return bool(self.start_speed.min() < 0 < self.start_speed.max())


@dataclass(frozen=True, kw_only=True)
class CarriageState:
    """What a phase of a motion does to the carriage. `sense` is the sign of its acceleration, forward positive."""

    move: str
    forward: bool
    mass: Term
    slope: Term
    sense: int
    acceleration: Term
    process_force: Term | None


@dataclass(frozen=True, kw_only=True)
class Cycle:
    """What a duty table, a motion or a trace comes to.

    `mass` is the largest moved mass. `held_forces` are those left for a brake to hold, where the form of the load tells
    them apart. With `samples`, the phases are load classes and not in the order of time. `travel` is the range that
    the cycle covers, where that is known. A motion has one of `stages` for each phase. `stops` asks for an
    emergency stop.
    """

    phases: Sequence[Phase]
    mass: Term | None = None
    held_forces: Sequence[Term] = ()
    inclined: bool = False
    samples: Samples | None = None
    travel: Term | None = None
    stages: Sequence[CarriageState] = ()
    stops: bool = False
    # Of each move that is all ramps: its force without the acceleration.
    passing_forces: Sequence[tuple[Term, Load]] = ()

    @property
    def steady_forces(self) -> list[tuple[Term, Load]]:
        return [*((each.peak_force, each.load) for each in self.phases if not each.acceleration), *self.passing_forces]

    @property
    def logs_torque(self) -> bool:
        """Whether the motor's torque was measured, and so hangs on no inertia or efficiency."""
        return self.samples is not None and self.samples.torque is not None

    @property
    def may_aid(self) -> bool:
        """Whether the drive needs the torque under an aiding load."""
        return self.stops or self.samples is not None or any(phase.load == "aiding" for phase in self.phases)

    @property
    def accelerates(self) -> bool:
        return self.samples is not None or any(phase.acceleration for phase in self.phases)


@dataclass(frozen=True, kw_only=True)
class Model:
    """Each length of the axis, with one meaning.

    `span` is the longest stretch that can bend, held as `span_supports` says. `loaded_length` lies between the
    bearings: it carries the force, twists and grows. `reach` is how far the nut moves.
    """

    span: Term
    span_supports: Choice
    buckling_length: Term
    buckling_supports: Choice
    loaded_length: Term
    reach: Term


@dataclass(frozen=True, kw_only=True)
class Loading(Cycle):
    """`rating` is the dynamic load rating for 10⁶ revolutions. `preload` is None for a nut with play."""

    model: Model
    mean_speed: Term
    max_speed: Term
    max_force: Term
    rating: Term
    preload: Term | None
    # The highest force, an emergency stop included.
    extreme_force: Term


@dataclass(frozen=True, kw_only=True)
class Spectrum:
    """The phases that turn the screw, with the forces that count for fatigue."""

    labels: Mapping[str, Text]
    shares: Sequence[Term]
    speeds: Sequence[Term]
    forces: Sequence[Term]

    def carrying(self, forces: Sequence[Term]) -> "Spectrum":
        return replace(self, forces=forces)

    def only(self, keep: Sequence[bool]) -> "Spectrum":
        kept = [index for index, wanted in enumerate(keep) if wanted]
        tags = list(self.labels)
        return Spectrum(
            labels={tags[index]: self.labels[tags[index]] for index in kept},
            shares=[self.shares[index] for index in kept],
            speeds=[self.speeds[index] for index in kept],
            forces=[self.forces[index] for index in kept],
        )


@dataclass(frozen=True, kw_only=True)
class Transmission:
    """How a force `F` becomes a load torque at the screw. `arguments` are the two rules' other arguments.

    `back_driving` is negative where the load drives the screw. `idle_torque` adds to both while the screw turns.
    """

    driving: Rule
    back_driving: Rule
    arguments: Mapping[str, Term]
    idle_torque: Term
