"""The validated axis: every entry of a spec under its dotted key.

List items count from 1, as in `duty.2.force`. Only what the user wrote is here: defaults are chosen, and reported, by
the calculation.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal

from reportgen.spec.errors import Fault, Place, SpecError
from reportgen.spec.extract import Extract
from reportgen.spec.values.numbers import DecimalMark
from reportgen.text import Text

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(frozen=True, slots=True)
class Given:
    """A number, converted to one of its key's units."""

    value: float
    unit: str
    written: str
    source: Text | None = None


@dataclass(frozen=True, slots=True)
class Setting:
    """A choice, flag, date or text. `value` is the canonical choice, `true`, `false`, an ISO date or the text."""

    value: str
    label: Text
    source: Text | None = None
    # The narrower word in which a choice was written, such as `acme` for `trapezoidal`.
    variant: str | None = None


Entries = Mapping[str, Given | Setting]


@dataclass(frozen=True, slots=True)
class Removal:
    """What a base said under a key that a variant has removed."""

    entries: Entries
    reference: Text | None


@dataclass(frozen=True, slots=True)
class InputFile:
    """A file that the spec is made of. `name` is relative to the spec's folder; text has LF line ends."""

    name: str
    role: Literal["spec", "base", "data", "logo"]
    content: bytes = field(repr=False)


@dataclass(frozen=True, slots=True)
class DataTable:
    """Numeric columns of a data file, by canonical column name."""

    file: str
    columns: Mapping[str, "NDArray[np.float64]"]
    units: Mapping[str, str]

    @property
    def deviations(self) -> list["NDArray[np.float64]"]:
        """Of a travel curve, in µm: as written, and as the actual positions give them, where each is there."""
        columns = self.columns
        found = [columns["deviation"]] if "deviation" in columns else []
        return found + ([(columns["actual"] - columns["position"]) * 1000] if "actual" in columns else [])


# In a trace that goes by its positions: the column of speeds, which only has to agree with them.
WITNESS_SPEED = "witness_speed"
# A motor's torque that a trace logs beside its force, and that no key says to use.
WITNESS_TORQUE = "witness_torque"


@dataclass(frozen=True, slots=True)
class Axis:
    entries: Mapping[str, Given | Setting]
    places: Mapping[str, Place] = field(repr=False)
    files: tuple[InputFile, ...] = ()
    tables: Mapping[str, DataTable] = field(default_factory=dict, repr=False)
    extracts: Mapping[str, Extract] = field(default_factory=dict, repr=False)  # by the key that names the file
    # By inherited key, the entries that it was typed for; and by key, what is removed with nothing in its place.
    typed_for: Mapping[str, Entries] = field(default_factory=dict, repr=False)
    removed: Mapping[str, Removal] = field(default_factory=dict, repr=False)
    # Of a load case that a base wrote: the later entries that it replaces.
    overruled: Entries = field(default_factory=dict, repr=False)
    # The demands of bases that this spec has changed or removed.
    replaced: Mapping[str, Given | Setting] = field(default_factory=dict, repr=False)
    # Like `replaced`, for each file between: what it asked for in turn, and a later file changed again.
    interim: tuple[Mapping[str, Given | Setting], ...] = field(default=(), repr=False)
    # In a sweep of the nominal diameter, the one that the load ratings were typed for.
    rated_diameter: float | None = field(default=None, repr=False)
    _counts: dict[str, int] = field(default_factory=dict, init=False, repr=False, compare=False)
    # A set has members, by name. A member knows the keys that it sets or removes itself.
    set_of: Literal["cases", "axes", "lot"] | None = None
    members: Mapping[str, "Axis"] = field(default_factory=dict, repr=False)
    own_keys: tuple[str, ...] = field(default=(), repr=False)
    # Of a part of a lot: the keys that each part owes. Of any part in a set: by key, one with the same readings.
    due_readings: tuple[str, ...] = field(default=(), repr=False)
    twins: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def decimal(self) -> DecimalMark | None:
        entry = self.entries.get("decimal")
        return None if entry is None else "comma" if entry.value == "comma" else "point"

    def has(self, key: str) -> bool:
        """Whether the key, or anything below it, is given."""
        return key in self.entries or key in self._sections()

    def count(self, key: str) -> int:
        """The number of items in the list at `key`."""
        return self._sections().get(key, 0)

    def _sections(self) -> dict[str, int]:
        """Each key with something below it, and its number of items. Long lists ask once for each item."""
        if not self._counts:
            counts: dict[str, int] = {}
            for key in self.entries:
                while "." in key:
                    key, _, name = key.rpartition(".")
                    is_known = key in counts
                    counts[key] = max(counts.get(key, 0), int(name) if name.isdecimal() else 0)
                    if is_known:
                        break
            self._counts.update(counts)
        return self._counts

    def items(self, key: str) -> list[str]:
        return [f"{key}.{number}" for number in range(1, self.count(key) + 1)]

    def word(self, key: str) -> str | None:
        """The choice or text at a key, in its canonical form."""
        entry = self.entries.get(key)
        return entry.value if isinstance(entry, Setting) else None

    def words(self, key: str) -> Text | None:
        entry = self.entries.get(key)
        return entry.label if isinstance(entry, Setting) else None

    def place(self, key: str) -> Place:
        """Where the key stands, or else the nearest section around it."""
        while key and key not in self.places:
            key = key.rpartition(".")[0]
        return self.places.get(key) or Place(self.files[0].name if self.files else "spec")

    def inherits(self, key: str) -> bool:
        return key in self.entries and self.place(key).file != self.place("").file

    def refusal(self, key: str, cause: Text, fix: Text) -> SpecError:
        return SpecError([Fault(self.place(key), key, cause, fix)])

    def changed(self, entries: Mapping[str, Given | Setting | None]) -> "Axis":
        """A variant with these entries set; None removes one. Members follow, except in the keys that are their own."""
        merged = {**self.entries, **entries}
        members = {
            name: member.changed({key: entry for key, entry in entries.items() if not member.owns(key)})
            for name, member in self.members.items()
        }
        kept = {key: each for key, each in merged.items() if each is not None}
        typed_for = {key: each for key, each in self.typed_for.items() if not entries.get(key)}
        overruled = {key: each for key, each in self.overruled.items() if key not in entries}
        return replace(self, entries=kept, members=members, typed_for=typed_for, overruled=overruled)

    def owns(self, key: str) -> bool:
        return any(key == own or key.startswith(own + ".") for own in self.own_keys)
