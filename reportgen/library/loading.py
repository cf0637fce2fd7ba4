"""What the chapters hand to a method: the load cycle, and the screw data that several chapters share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.formula.formula import Rule
from reportgen.sheet import Term
from reportgen.text import Text


@dataclass(frozen=True, kw_only=True)
class Phase:
    """A part of the cycle in which the force keeps its sign.

    `speed` and `force` are the means that count for fatigue; `top_speed` and `peak_force` count for limits. Forces are
    signed by flank. `acceleration` is the screw's, in rad/s², and positive while the speed grows.
    """

    tag: str
    label: Text
    share: Term
    speed: Term
    top_speed: Term
    force: Term
    peak_force: Term
    load: Literal["opposing", "aiding", "holding"]
    acceleration: Term | None = None


def labels(phases: Sequence[Phase]) -> dict[str, Text]:
    return {phase.tag: phase.label for phase in phases}


@dataclass(frozen=True, kw_only=True)
class Loading:
    """`rating` is the dynamic load rating for 10⁶ revolutions. `preload` is None for a nut with play."""

    phases: Sequence[Phase]
    mean_speed: Term
    max_speed: Term
    max_force: Term
    rating: Term
    preload: Term | None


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
