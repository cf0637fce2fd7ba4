"""A size in place of the spec's own screw and nut."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from reportgen.library.registry import find_method
from reportgen.sizing.unread_limits import Limit
from reportgen.spec.axis import Axis, Entries, Given, Setting
from reportgen.spec.errors import Place
from reportgen.spec.extract import Extract
from reportgen.spec.keys import describe
from reportgen.text import Text

# Of `screw` and `nut`, only what is listed here reaches a candidate, so a key that is added later cannot leak.
_OF_THE_AXIS = ("screw.type", "screw.length", "screw.thread_length", "screw.material", "nut.flange")
_OF_THE_TYPE = ("screw.method", "screw.thread_form", "nut.design", "screw.accuracy_class")
# These may describe the spec's own nut or the way any nut is to be used. A candidate must pass with and without them.
_DOUBTFUL = (
    *("nut.idle_torque", "nut.min_friction", "nut.min_starting_friction"),
    *(f"nut.{name}" for name in ("preload", "friction", "starting_friction", "permissible_pressure", "axial_play")),
    *(
        f"screw.{name}"
        for name in (
            "youngs_modulus",
            "yield_strength",
            "tensile_strength",
            "thread",
            "short_stroke_factor",
            "thermal_expansion",
            "friction_angle",
        )
    ),
)
# Where the spec gives none of these, it has no screw of its own, and what it says of screw and nut is meant for any.
OWN_SCREW = ("screw.designation", "screw.nominal_diameter", "screw.root_diameter", "screw.dynamic_load_rating")
_OF_ANY_SIZE = (
    *(f"screw.{name}" for name in ("speed_limit", "max_temperature", "min_temperature", "efficiency", "rating_basis")),
    *(f"nut.{name}" for name in ("material", "flange_load", "max_sliding_speed")),
)
_OF_THE_PART = (
    *("screw.", "nut.", "acceptance.", "concessions.", "confirmed.lubrication", "confirmed.wear_life"),
    *(f"lubrication.{name}" for name in ("base_interval", "load_correction", "stroke_correction")),
    "lubrication.required_viscosity",
)


@dataclass(frozen=True)
class Size:
    """The data of one screw with its nut. `places` are those of its cells, if it comes from a table."""

    entries: Entries
    places: Mapping[str, Place]
    longest: float | None = None  # in mm
    unread: tuple[Limit, ...] = ()
    remarks: tuple[str, ...] = ()  # the table's notes, and each unread cell after its heading

    def word(self, key: str) -> str | None:
        entry = self.entries.get(key)
        return entry.value if isinstance(entry, Setting) else None


def carried_over(axis: Axis, size: Size) -> list[str]:
    """The keys of `screw` and `nut` that the size takes from the spec."""
    keys = [*_OF_THE_AXIS]
    if _agree(axis, size, "screw.type"):
        keys += _OF_THE_TYPE
        preload = axis.entries.get("nut.preload")
        # A share of the rating grows with the size; a force was chosen for one screw.
        if isinstance(preload, Given) and preload.unit == "%" and _agree(axis, size, "nut.design"):
            keys.append("nut.preload")
    method = find_method(axis.word("screw.type") or "")
    for limit in method.own_limits if method else ():
        if isinstance(given := axis.entries.get(limit.key or ""), Given) and not limit.is_bold(given.value):
            keys.append(limit.key or "")
    return _lacking(axis, size, keys)


def in_doubt(axis: Axis, size: Size) -> list[str]:
    carried = carried_over(axis, size)
    keys = [*_DOUBTFUL, *(() if any(key in axis.entries for key in OWN_SCREW) else _OF_ANY_SIZE)]
    # What a load case says of the screw, such as a cold one's efficiency, is a condition.
    keys += [key for key in _OF_ANY_SIZE if axis.owns(key) and key not in keys]
    return _lacking(axis, size, [key for key in keys if key not in carried])


def dropped(axis: Axis, size: Size) -> list[str]:
    """The limits of the spec's own part, which the size does not have to keep."""
    kept = [*carried_over(axis, size), *in_doubt(axis, size)]
    return _lacking(axis, size, [key for key in _OF_ANY_SIZE if key not in kept])


def _lacking(axis: Axis, size: Size, keys: list[str]) -> list[str]:
    """Those keys that the spec gives, the size does not, and the size's type of screw takes."""
    kind = size.word("screw.type") or axis.entries["screw.type"].value
    offered = [key for key in keys if key in axis.entries and key not in size.entries]
    return [key for key in offered if not describe(key).only_for or kind in describe(key).only_for]


def _agree(axis: Axis, size: Size, key: str) -> bool:
    return key not in size.entries or key not in axis.entries or size.entries[key].value == axis.entries[key].value


def _vouched_for(size: Size) -> Entries:
    """A table of sizes is the reference for its own speed limits, where they exceed those of the method's catalogue."""
    limits = {key: size.entries.get(key) for key in ("screw.speed_factor", "screw.speed_limit") if key in size.places}
    return {
        key: replace(entry, source=Text.same(size.places[key].file))
        for key, entry in limits.items()
        if entry and not entry.source
    }


def _of_any_screw(extract: Extract) -> Extract:
    stated = {key: entry for key, entry in extract.particulars.stated.items() if not key.startswith("screw.")}
    return replace(extract, particulars=replace(extract.particulars, stated=stated))


def fitted(axis: Axis, size: Size) -> list[Axis]:
    """The axis with this size: on its own data and, if there are any, with the spec's doubtful keys as well."""
    kept = [*carried_over(axis, size), "acceptance.useful_travel", "acceptance.compensation"]
    entries = {key: entry for key, entry in axis.entries.items() if key in kept or not key.startswith(_OF_THE_PART)}
    plain = replace(
        axis,
        entries={**entries, **size.entries, **_vouched_for(size)},
        places={**{key: place for key, place in axis.places.items() if key in entries}, **size.places},
        typed_for={key: each for key, each in axis.typed_for.items() if not key.startswith(_OF_THE_PART)},
        overruled={key: each for key, each in axis.overruled.items() if not key.startswith(_OF_THE_PART)},
        removed={key: each for key, each in axis.removed.items() if not key.startswith(_OF_THE_PART)},
        extracts={name: _of_any_screw(extract) for name, extract in axis.extracts.items()},
        tables={name: table for name, table in axis.tables.items() if not name.startswith("acceptance")},
    )
    doubtful = {key: axis.entries[key] for key in in_doubt(axis, size)}
    return [plain, plain.changed(doubtful)] if doubtful else [plain]
