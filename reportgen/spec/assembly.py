"""A merged tree to an Axis: its entries, its data files, and the rules that they must keep."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace

from reportgen.spec import limits
from reportgen.spec.axis import Axis, Entries, InputFile
from reportgen.spec.document.extending import Layers
from reportgen.spec.document.shape import Reading
from reportgen.spec.document.succession import Succession
from reportgen.spec.document.tree import Branch
from reportgen.spec.document.validation import places_of, validate_tree
from reportgen.spec.errors import Fault, Place
from reportgen.spec.keys import member_at
from reportgen.spec.logo import check_logo
from reportgen.spec.problem import Problem
from reportgen.spec.rules.conflicts import conflicts
from reportgen.spec.values.numbers import DecimalMark

_ROLES = ("spec", "base", "data", "logo")


@dataclass(frozen=True)
class Terms:
    """What holds for one reading. Of a lot, only `part` is kept, if that is given.

    `within` are the machines around this spec, and `counted` their members so far.
    """

    validate: Callable[[Axis], list[Fault]] | None
    is_archived: bool
    part: str | None = None
    within: tuple[str, ...] = ()
    counted: dict[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Assembly:
    """Each step adds what it finds wrong to `faults`, and goes on with the rest."""

    layers: Layers
    terms: Terms

    def whole(self, tree: Branch, succession: Succession, faults: list[Fault]) -> Axis:
        axis, meant = self.entries(tree, succession, faults)
        axis = self.with_files(axis, faults)
        self.hold_to_rules(axis, meant, faults)
        return axis

    def entries(self, tree: Branch, succession: Succession, faults: list[Fault]) -> tuple[Axis, set[str]]:
        """With the keys that misspelt ones were probably meant to be."""
        reading = Reading(self.layers.decimals)
        found, meant = validate_tree(tree, reading)
        faults += found
        first, *interim = (self._former(step.tree(tree)) for step in (succession, *succession.interim))
        axis = Axis(reading.entries, dict(places_of(tree)), replaced=first, interim=tuple(interim))
        return succession.lineage.traced(axis, self._former), meant

    def _former(self, tree: Branch) -> Entries:
        """What is wrong with a value that no longer holds is of no concern."""
        reading = Reading(self.layers.decimals)
        validate_tree(tree, reading)
        return reading.entries

    def with_files(self, axis: Axis, faults: list[Fault]) -> Axis:
        if any(key.endswith(".file") for key in axis.entries):
            from reportgen.spec.tables.data import with_data

            axis = with_data(axis, self.layers.folder, self.decimal_at, faults)
        for each in self.layers.imports[-1:]:
            axis = each.noted_in(axis)
        faults += self._load_logo(axis)
        return replace(axis, files=self.files())

    def hold_to_rules(self, axis: Axis, meant: Collection[str], faults: list[Fault]) -> None:
        if len(faults) <= limits.FAULTS:
            faults += conflicts(axis, {*meant, *(fault.key for fault in faults if _is_known(fault.key))})
        if self.terms.validate and "screw.type" in axis.entries:
            refused = {fault.key for fault in faults}
            faults += [fault for fault in self.terms.validate(axis) if fault.key not in refused]

    def decimal_at(self, place: Place) -> DecimalMark | None:
        """A file that a table names is read as the spec is."""
        folder, marks = self.layers.folder, self.layers.decimals
        return next((mark for name, mark in marks.items() if folder.label(name) == place.file), marks[folder.spec_name])

    def files(self) -> tuple[InputFile, ...]:
        """All that were read so far."""
        return in_order(self.layers.folder.used.values())

    def _load_logo(self, axis: Axis) -> list[Fault]:
        if logo := axis.entries.get("document.logo"):
            try:
                content = self.layers.folder.load(str(logo.value), "logo")
                if not self.terms.is_archived:
                    check_logo(str(logo.value), content)
            except Problem as problem:
                return [problem.at(axis.place("document.logo"), "document.logo")]
        return []


def in_order(files: Iterable[InputFile]) -> tuple[InputFile, ...]:
    return tuple(sorted(files, key=lambda file: _ROLES.index(file.role)))


def _is_known(key: str) -> bool:
    try:
        return bool(key and member_at(key))
    except KeyError:
        return False
