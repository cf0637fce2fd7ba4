"""What becomes of each key of the axis in a spec that extends another. Every such key stands here once."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

Effect = Literal["void", "uncited", "unproven", "life", "measured"]


@dataclass(frozen=True)
class Tie:
    """A key was typed for this `cause`, and a variant that changes the cause has the `effect` on it.

    void: it is not used. uncited: it loses its source. unproven: the axis is also tried without it. life: it is used,
    but proves no life. measured: it was read off another part. A number that moves the `harmless` way has no effect,
    nor has a cause that is first stated by the variant, unless `if_added`. With `to` or `was`, only a change to or
    from that choice has.
    """

    cause: str
    effect: Effect = "void"
    harmless: Literal["up", "down"] | None = None
    if_added: bool = False
    to: str | None = None
    was: str | None = None
    # Of a section, the figures that must not grow; None if nothing may change.
    figures: tuple[str, ...] | None = ("force", "from", "to", "dwell_force", "mass", "speed")


@dataclass(frozen=True)
class Heredity:
    """A variant may remove a key that `is_choice`, or that goes with its part; any other is tried too.

    Each item of `instead` names the keys that together take its place. One after a minus is removed with it.
    A `demand` is eased only with a reference: a floor by a lower number, a ceiling by a higher, a rule by any other.
    """

    ties: tuple[Tie, ...] = ()
    is_choice: bool = False
    instead: tuple[str, ...] = ()
    demand: Literal["floor", "ceiling", "rule"] | None = None


def _for(*ties: Tie | str, instead: tuple[str, ...] = ()) -> Heredity:
    return Heredity(tuple(Tie(each) if isinstance(each, str) else each for each in ties), instead=instead)


def _tried_without(*causes: str) -> tuple[Tie, ...]:
    """For a figure whose default may be the kinder one, so that dropping it would prove nothing."""
    return tuple(Tie(cause, "unproven") for cause in causes)


_CHOICE, _FACT = Heredity(is_choice=True), Heredity()
_FLOOR, _CEILING = Heredity(demand="floor"), Heredity(demand="ceiling")
_MAKE = ("screw.type", "screw.designation")
# A thicker screw carries at least what the base's did, but is heavier and may not turn as fast.
_SIZE = (*_MAKE, Tie("screw.nominal_diameter", harmless="up"))
_EXACT_SIZE = (*_MAKE, "screw.nominal_diameter")
_NUT = (*_SIZE, "nut.designation")
_LENGTHS = ("mounting.stroke", "mounting.unsupported_length")
_LUBRICATION = tuple(Tie(f"lubrication.{name}", if_added=True) for name in ("lubricant", "viscosity", "environment"))
_OTHER_SPECIMEN = ("acceptance.serial", "acceptance.lot")
_ORDERED = (*_EXACT_SIZE, "screw.accuracy_class", "acceptance.part_number")
_PLASTIC = Tie("nut.material", "unproven", if_added=True, to="plastic")
_LOADS = ("duty", "motion", "trace")
_FORCES = tuple(Tie(each, figures=("force", "from", "to", "dwell_force", "mass")) for each in _LOADS)
# Each half of a split nut has only half the thread.
_SPLIT = Tie("nut.design", if_added=True, to="split")
_SHORTER = Tie("nut.length", harmless="up")
# A nut of the same length has fewer turns then.
_STEEPER = Tie("screw.lead", harmless="down")
_RATED = (*_NUT, "screw.ball_diameter", "screw.material", "screw.thread", _SPLIT, _SHORTER)
_PRELOADED = (*_NUT, "nut.design", _SPLIT, _SHORTER)

# By section, then by names that are parted by spaces. A name covers all that stands below it.
_DECLARED: dict[str, dict[str, Heredity]] = {
    "screw": {
        "type method designation series thread thread_form material": _CHOICE,
        "length thread_length friction_angle accuracy_class": _FACT,
        "rating_basis": _for(*_tried_without(*_MAKE)),
        "nominal_diameter lead pitch starts": _for("screw.designation"),
        "root_diameter flank_diameter": _for(*_SIZE, Tie("screw.pitch", harmless="down")),
        "outer_diameter ball_diameter": _for(*_SIZE),
        "dynamic_load_rating static_load_rating": _for(*_RATED, Tie("screw.lead", "life")),
        "inertia": _for(*_EXACT_SIZE, Tie("screw.length", harmless="down")),
        "speed_limit": _for(*_EXACT_SIZE, "nut.ball_return", instead=("screw.nominal_diameter",)),
        "speed_factor": _for(*_MAKE, "nut.ball_return", instead=("screw.nominal_diameter",)),
        "efficiency back_efficiency": _for(*_MAKE, *_tried_without("nut.material", "lubrication.lubricant")),
        "youngs_modulus yield_strength tensile_strength thermal_expansion": _for(
            Tie("screw.designation", "uncited"), *_tried_without("screw.material")
        ),
        "max_temperature min_temperature": _for(
            *_MAKE, "nut.material", *_tried_without("nut.designation", "lubrication.lubricant")
        ),
        "short_stroke_factor": _for(
            "screw.designation", Tie("mounting.stroke", harmless="up"), Tie("screw.lead", harmless="down")
        ),
    },
    "nut": {
        "designation design preload ball_return wipers flange_width flange_bolts": _CHOICE,
        "flange preload_friction": _FACT,
        "material": _for("nut.designation"),
        "length outer_diameter": _for(*_NUT),
        "bearing_area": _for(*_NUT, _SHORTER),
        "flange_load": _for(*_NUT, "nut.flange"),
        "axial_play": replace(_for(*_NUT, "nut.design", instead=("nut.preload",)), demand="ceiling"),
        "idle_torque": _for(*_PRELOADED, instead=("-nut.preload",)),
        "stiffness": _for(*_PRELOADED, Tie("nut.preload", harmless="up"), _STEEPER, instead=("nut.stiffness_factor",)),
        "stiffness_preload stiffness_factor": _for(*_PRELOADED, instead=("nut.stiffness",)),
        "friction starting_friction min_friction min_starting_friction": _for(
            *_tried_without("nut.designation", "nut.material", "lubrication.lubricant"), _PLASTIC
        ),
        "permissible_pressure": _for("nut.material", *_tried_without("nut.designation"), _PLASTIC),
        "max_sliding_speed": _for(*_NUT, "nut.material", *_tried_without("lubrication.lubricant")),
    },
    "mounting": {
        "supports rotating pretension counterbalance bearing_kits collar_diameter collar_friction": _CHOICE,
        "unsupported_length stroke temperature_rise operating_temperature min_temperature": _FACT,
        "bearing_distance angular_error error_offset": _FACT,
        "orientation": _for(instead=("motion.orientation",)),
        "buckling_supports": _for(*_tried_without("mounting.supports")),
        "buckling_length": _for(*(Tie(each, "unproven", "down") for each in _LENGTHS)),
        "compressed_by": _for(Tie("mounting.supports", "uncited"), *_tried_without("mounting.orientation")),
        "bearing_stiffness": _for(
            "bearing.designation", "bearing.arrangement", Tie("mounting.supports", was="fixed-fixed")
        ),
    },
    "motion": {
        "mass moves centre_of_mass guide_friction guide_drag": _FACT,
        "orientation": _for(instead=("mounting.orientation",)),
    },
    "drive": {
        "ratio feedback torque_constant": _CHOICE,
        "efficiency input_inertia output_inertia": _for(instead=("-drive.ratio",)),
        "motor motor_inertia bearing_friction_torque thermal_time_constant coupling_torque braking_power": _FACT,
        "rated_torque peak_torque max_speed": _for(instead=("drive.curve",)),
        "curve": _for(instead=("drive.rated_torque drive.peak_torque drive.max_speed",)),
        "brake_torque": _for(instead=("confirmed.holding",)),
        "moved_mass": _for(instead=("motion",)),
        "scale_accuracy": _for(instead=("-drive.feedback",)),
        "emergency_stop.torque emergency_stop.delay": _FACT,
        "torque_safety brake_safety": _FLOOR,
        "max_inertia_ratio emergency_stop.distance": _CEILING,
    },
    "bearing": {
        "designation arrangement": _CHOICE,
        "dynamic_load_rating static_load_rating permissible_load": _for("bearing.designation", "bearing.arrangement"),
        "speed_limit max_temperature min_temperature": _for("bearing.designation"),
        "preload": _for(*_tried_without("bearing.designation")),
        "static_safety": _FLOOR,
    },
    "guides": {
        "designation rails blocks_per_rail rail_spacing block_spacing": _CHOICE,
        "mounting drive_point force_point": _FACT,
        "dynamic_load_rating rating_distance static_load_rating": _for("guides.designation"),
        "roll_rating pitch_rating yaw_rating max_temperature min_temperature": _for("guides.designation"),
        "rolling_element preload combination_factor": _for(*_tried_without("guides.designation")),
        "static_safety load_factor": _FLOOR,
    },
    "journal": {"diameter belt_force overhang yield_strength tensile_strength": _FACT},
    "lubrication": {
        "supply cooling use covered base_interval load_correction stroke_correction": _CHOICE,
        "lubricant environment": _FACT,
        "viscosity": _for(Tie("lubrication.lubricant", "life"), Tie("mounting.operating_temperature", "life", "down")),
        "required_viscosity": _for(
            Tie("screw.designation", "life"),
            Tie("screw.nominal_diameter", "life", "up"),
            *(Tie(each, "life", figures=None) for each in _LOADS),
        ),
    },
    "acceptance": {
        "travel_start mean_line": _CHOICE,
        "agreed": replace(_for(*_tried_without(*_ORDERED, "acceptance.order_number")), is_choice=True),
        "classes": replace(_for(*(Tie(each, "uncited") for each in _ORDERED)), demand="rule"),
        "waived": replace(_for("acceptance.serial", "acceptance.order_number"), is_choice=True),
        "corrected": replace(
            _for(*(Tie(f"acceptance.{each}", "unproven", if_added=True) for each in ("instrument", "temperature"))),
            is_choice=True,
            demand="rule",
        ),
        "calibration": replace(_for("acceptance.instrument"), is_choice=True),
        "useful_travel": _FLOOR,
        "uncertainty": _for(Tie("acceptance.instrument", "measured")),
        "temperature": replace(
            _for(*_tried_without("acceptance.serial", "acceptance.travel"), instead=_OTHER_SPECIMEN), demand="rule"
        ),
        "travel torque runout": _for(
            *(
                Tie(each, "measured")
                for each in (*_EXACT_SIZE, "screw.lead", "nut.design", "acceptance.part_number", "acceptance.serial")
            ),
            instead=_OTHER_SPECIMEN,
        ),
        "decision_rule compensation nominal_torque": Heredity(demand="rule"),
    },
    "confirmed": {
        "removal": _CHOICE,
        "holding": _for(*_FORCES, Tie("drive.moved_mass", harmless="down")),
        "lubrication": _for(*_LUBRICATION, *_MAKE, *_LOADS, Tie("mounting.operating_temperature", harmless="down")),
        "wear_life": _for(
            *(*_NUT, "nut.material", "lubrication.lubricant", Tie("requirements.life", harmless="down"), *_LOADS),
            Tie("mounting.operating_temperature", harmless="down"),
        ),
        "fatigue": _for(
            *_FORCES,
            *(Tie(f"journal.{name}", harmless="up") for name in ("diameter", "yield_strength")),
            *(Tie(f"journal.{name}", harmless="down") for name in ("belt_force", "overhang")),
        ),
        "readings": _for(
            "acceptance.serial",
            *(Tie(f"acceptance.{each}", figures=None) for each in ("travel", "torque", "runout")),
            *(Tie(each, figures=None) for each in ("trace", "duty")),
        ),
    },
    "requirements": {"speed_margin positioning_accuracy sag": _CEILING},
}
HEREDITY = {
    f"{section}.{name}": heredity
    for section, rows in _DECLARED.items()
    for names, heredity in rows.items()
    for name in names.split()
}
HEREDITY["trace"] = _for(*(Tie(each, "measured") for each in (*_MAKE, "screw.lead", "drive.ratio")))
# What a cause counts as where the base does not state it.
UNSTATED: dict[str, str | float] = {
    "lubrication.lubricant": "grease",
    "mounting.operating_temperature": 25,
    "drive.ratio": 1,
}
# A change of one of these makes it another part, of which the old figures say nothing.
IDENTITIES = (*_MAKE, "nut.designation", "nut.material", "bearing.designation", "guides.designation")
# Without one of these sections the spec is of another kind, and its report says so.
FORMS = (*_LOADS, "acceptance")


@lru_cache(maxsize=1024)
def declared_as(key: str) -> str | None:
    """The name in `HEREDITY` that covers a key."""
    while key and key not in HEREDITY:
        key = key.rpartition(".")[0]
    return key or None


def is_at(key: str, section: str) -> bool:
    return key == section or key.startswith(f"{section}.")
