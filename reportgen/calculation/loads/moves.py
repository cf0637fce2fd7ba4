"""The kinematics of each move: its ramps, the speed that it reaches, and the range that all moves cover."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from reportgen.calculation.loads.duty_table import item_label
from reportgen.library.generic import kinematics
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

# Rounding must neither make a phase of no length nor hide a closed cycle.
_NEGLIGIBLE = 1e-9
_LETTERS = dict(zip(kinematics.STAGES, "abcd", strict=True))


@dataclass(frozen=True, kw_only=True)
class Move:
    """`constant_time` is None for a triangular profile, and `dwell` where the next move follows at once."""

    tag: str
    label: Text
    forward: bool
    acceleration: Term
    deceleration: Term
    reached: Term
    ramp_time: Term
    brake_time: Term
    constant_time: Term | None
    dwell: Term | None


@dataclass(frozen=True)
class Stage:
    move: Move
    kind: str
    duration: Term

    @property
    def tag(self) -> str:
        return self.move.tag + _LETTERS[self.kind]

    @property
    def rate(self) -> Term:
        return self.move.deceleration if self.kind == "decelerate" else self.move.acceleration

    @property
    def label(self) -> Text:
        return self.move.label + ", " + kinematics.STAGES[self.kind]


def given(sheet: Sheet, tags: Mapping[str, Text], name: str) -> dict[str, Term]:
    return {tag: sheet.input(f"motion.moves.{tag}.{name}") for tag in tags}


def read_moves(sheet: Sheet) -> list[Move]:
    tags = map(str, range(1, sheet.axis.count("motion.moves") + 1))
    labels = {tag: item_label(sheet, f"motion.moves.{tag}", Text(f"Bewegung {tag}", f"Move {tag}")) for tag in tags}
    distance, speed, acceleration = (given(sheet, labels, name) for name in ("distance", "speed", "acceleration"))
    rotary = {tag: labels[tag] for tag in labels if speed[tag].unit != "mm/s"}
    speed |= sheet.by_tag("motion.speed", kinematics.linear_speed, rotary, n=speed, P_h=sheet.input("screw.lead"))
    timed = {tag: labels[tag] for tag in labels if not acceleration[tag].known}
    ramps = given(sheet, timed, "ramp_time")
    # A plain a_1 is the reliability factor.
    acceleration |= sheet.by_tag("motion.acceleration", kinematics.acceleration, timed, "a_B", v=speed, t_a=ramps)
    braking = {tag: rate for tag, rate in given(sheet, labels, "deceleration").items() if rate.known}
    deceleration = acceleration | braking
    rules = [kinematics.speed_reached_unevenly if tag in braking else kinematics.speed_reached for tag in labels]
    reached = sheet.by_tag("motion.speed_reached", rules, labels, v=speed, a=acceleration, a_V=deceleration, s=distance)
    for tag, label in labels.items():
        sheet.supersede(speed[tag], reached[tag])
        if sheet.notices(f"v_p < v * (1 - {_NEGLIGIBLE})", v_p=reached[tag], v=speed[tag]):
            sheet.note(kinematics.triangular, move=label, speed=speed[tag], reached=reached[tag])
        if tag not in timed and sheet.holds(
            "v_p < v / 4 and a < 100", v_p=reached[tag], v=speed[tag], a=acceleration[tag]
        ):
            # It may have been meant in m/s².
            meant = sheet.entry_from("1000 * a", "mm/s²", a=acceleration[tag])
            sheet.ask_for_source(
                f"motion.moves.{tag}.acceleration", meant, Text("dem Tausendfachen", "a thousand times that")
            )
    ramp_time = sheet.by_tag("motion.ramp_time", kinematics.ramp_duration, labels, v_p=reached, a=acceleration)
    ramp = sheet.by_tag("motion.ramp_distance", kinematics.ramp_distance, labels, v_p=reached, t_r=ramp_time)
    uneven = {tag: labels[tag] for tag in braking}
    brake_time = ramp_time | sheet.by_tag(
        "motion.brake_time", kinematics.ramp_duration, uneven, "t_V", v_p=reached, a=braking
    )
    run_out = ramp | sheet.by_tag(
        "motion.brake_distance", kinematics.ramp_distance, uneven, "s_V", v_p=reached, t_r=brake_time
    )
    cruising = {
        tag: label
        for tag, label in labels.items()
        if not sheet.holds(
            f"s_a + s_V >= abs(s) * (1 - {_NEGLIGIBLE})", s_a=ramp[tag], s_V=run_out[tag], s=distance[tag]
        )
    }
    rules = [
        kinematics.uneven_constant_duration if tag in braking else kinematics.constant_duration for tag in cruising
    ]
    constant_time = sheet.by_tag(
        "motion.constant_time", rules, cruising, s=distance, s_a=ramp, s_V=run_out, v_p=reached
    )
    _travel(sheet, list(distance.values()))
    dwell = given(sheet, labels, "dwell")
    return [
        Move(
            tag=tag,
            label=label,
            forward=sheet.holds("s > 0", s=distance[tag]),
            acceleration=acceleration[tag],
            deceleration=deceleration[tag],
            brake_time=brake_time[tag],
            reached=reached[tag],
            ramp_time=ramp_time[tag],
            constant_time=constant_time.get(tag),
            dwell=dwell[tag] if dwell[tag].known else None,
        )
        for tag, label in labels.items()
    ]


def _travel(sheet: Sheet, distances: list[Term]) -> None:
    """The range is the sum of the moves between the rearmost and the foremost position."""
    first, last, is_open = sheet.decide(_extremes, *distances)
    sheet.apply("motion.travel", kinematics.travel, s_i=distances[first:last])
    if is_open:
        final, back = f"motion.moves.{len(distances)}", f"motion.moves.{len(distances) + 1}"
        carried = (
            "speed",
            "ramp_time",
            "acceleration",
            "deceleration",
            "mass",
            *(f"centre_of_mass.{axis}" for axis in "xyz"),
        )
        names = [name for name in carried if sheet.given(f"{final}.{name}")]
        entries = {f"{back}.{name}": sheet.entry(sheet.input(f"{final}.{name}")) for name in names}
        entries[f"{back}.distance"] = sheet.entry(sheet.apply("motion.way_back", kinematics.way_back, s_i=distances))
        sheet.try_too(kinematics.open_cycle, entries, "motion.moves")


def _extremes(*distances: float) -> tuple[int, int, bool]:
    """After how many moves the two end positions are reached, and whether the cycle ends away from its start."""
    positions = [0.0, *accumulate(distances)]
    first, last = sorted((positions.index(min(positions)), positions.index(max(positions))))
    return first, last, abs(positions[-1]) > _NEGLIGIBLE * (max(positions) - min(positions))
