"""What each inherited key was typed for, and what a variant removed, noted while the files are merged."""

import posixpath
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from reportgen.spec.axis import Axis, Entries, Removal, Setting
from reportgen.spec.declare import Group
from reportgen.spec.document.tree import Branch, Listing, Node, Scalar
from reportgen.spec.heredity import FORMS, HEREDITY, IDENTITIES, UNSTATED, is_at
from reportgen.spec.keys import describe, member_at
from reportgen.spec.problem import folded
from reportgen.spec.roles import is_descriptive
from reportgen.spec.rules.references import is_reference

_TIES = {key: heredity.ties for key, heredity in HEREDITY.items() if heredity.ties}
_CONFIRMATION = "confirmed.removal"
# Their own modules hold a variant to these.
_KEPT_ELSEWHERE = ("requirements", "confirmed")


@dataclass
class _Removed:
    """`null` is the key or section set to null; `changed` are the keys that this file or a later one changes."""

    key: str
    node: Node
    null: str
    changed: set[str]
    confirmation: Node | None = None


@dataclass
class Lineage:
    """`typed_for` has, by inherited key, the causes of its ties as they stood in the file that gave it."""

    typed_for: dict[str, dict[str, Node]] = field(default_factory=dict)
    overruled: dict[str, Node] = field(default_factory=dict)
    _removed: list[_Removed] = field(default_factory=list)
    # By key and data file, what the file was first named for.
    _named: dict[tuple[str, str | None], dict[str, Node]] = field(default_factory=dict)

    def note(self, base: Branch, variant: Branch) -> None:
        """Before the two are merged."""
        self.date([key for key in _TIES if key not in self.typed_for], base)
        changed = set(_changed(base, variant))
        self._date_late_causes(base, changed)
        for each in self._removed:
            each.changed |= changed
        for key in (key for key in HEREDITY if not key.startswith(_KEPT_ELSEWHERE)):
            if (node := node_at(base, key)) is not None:
                self._removed += self._removals(key, node, base, variant, changed)
        for each in self._removed:
            if null_above(variant, each.node.origin.key):
                each.confirmation = node_at(variant, _CONFIRMATION) or each.confirmation
        for key in _TIES:
            if _is_given_anew(node_at(variant, key), node_at(base, key)) or null_above(variant, key):
                self._replace(key, node_at(base, key), node_at(variant, key))

    def _replace(self, key: str, old: Node | None, new: Node | None) -> None:
        """A data file that an earlier base named still holds for what it was named for there."""
        then = self.typed_for.pop(key, None)
        if not _names_a_file(key):
            return
        if then is not None:
            self._named.setdefault((key, _file_at(old)), then)
        if (file := _file_at(new)) and (key, file) in self._named:
            self.typed_for[key] = self._named[key, file]

    def date(self, keys: Iterable[str], tree: Branch) -> None:
        """These keys were typed for the axis that `tree` describes."""
        tied = [key for key in keys if key in _TIES and node_at(tree, key) is not None]
        causes = {tie.cause for key in tied for tie in _TIES[key]}
        state = {cause: node for cause in sorted(causes) if (node := node_at(tree, cause)) is not None}
        self.typed_for |= dict.fromkeys(tied, state)

    def _date_late_causes(self, base: Branch, changed: set[str]) -> None:
        """A key holds for what a later file first states of its part, and so not for what replaces that."""
        for key, then in self.typed_for.items():
            causes = {tie.cause for tie in _TIES[key] if not tie.if_added} & changed - {*then, *UNSTATED}
            if late := {cause: node for cause in sorted(causes) if (node := node_at(base, cause)) is not None}:
                self.typed_for[key] = then | late

    def _removals(self, key: str, node: Node, base: Branch, variant: Branch, changed: set[str]) -> Iterator[_Removed]:
        """A figure of a part that has been changed goes with that part."""
        then = self.typed_for.get(key, {})
        outdated = {cause for cause, old in then.items() if _plain(old) != _plain(node_at(base, cause))}
        parts = (
            (node,) if null_above(variant, key) or not isinstance(node, Branch) or "value" in node else node.values()
        )
        for part in parts:
            null = null_above(variant, part.origin.key)
            if (
                null
                and (null not in FORMS or _is_upright(part))
                and not (is_null(part) or is_descriptive(part.origin.key))
            ):
                yield _Removed(key, part, null, changed | outdated)

    def traced(self, axis: Axis, read: Callable[[Branch], Entries]) -> Axis:
        """The axis with its lineage. `read` gives the entries of a tree."""
        states = {id(state): state for state in self.typed_for.values()}
        entries = {number: read(tree_of(state)) if state else {} for number, state in states.items()}
        typed_for = {key: entries[id(state)] for key, state in self.typed_for.items() if axis.has(key)}
        removals: dict[str, Removal] = {}
        for each in self._removed:
            key = each.node.origin.key
            if not (axis.has(key) or _is_explained(each, axis)) and (old := read(tree_of({key: each.node}))):
                name = key if axis.has(each.null) or each.null in FORMS else each.null
                if each.null in FORMS:
                    old = {"mounting.orientation": Setting("vertical", describe(key).choices["vertical"])}
                cited = read(tree_of({_CONFIRMATION: each.confirmation})) if each.confirmation else {}
                reference = entry.label if isinstance(entry := cited.get(_CONFIRMATION), Setting) else None
                others = removals[name].entries if name in removals else {}
                removals[name] = Removal({**others, **old}, reference if is_reference(reference) else None)
        overruled = read(tree_of(self.overruled)) if self.overruled else {}
        return replace(axis, typed_for=typed_for, removed=removals, overruled=overruled)


def _is_explained(removed: _Removed, axis: Axis) -> bool:
    heredity = HEREDITY[removed.key]
    if heredity.is_choice and "." in removed.null:
        return True
    kind, types = axis.word("screw.type"), getattr(member_at(removed.key), "only_for", ())

    def is_changed(name: str) -> bool:
        return any(is_at(key, name.lstrip("-")) for key in removed.changed)

    causes = [tie.cause for tie in heredity.ties if tie.effect == "void" and tie.cause in IDENTITIES]
    return bool(types and kind not in types) or any(
        any(map(is_changed, names)) and all(axis.has(name.lstrip("-")) != name.startswith("-") for name in names)
        for names in map(str.split, (*heredity.instead, *causes))
    )


def _is_given_anew(node: Node | None, old: Node | None) -> bool:
    """Neither to say how a file is read, nor to name it again, makes it another file."""
    if node is None:
        return False
    return not _names_a_file(node.origin.key) or _file_at(node) not in (None, _file_at(old))


def _names_a_file(key: str) -> bool:
    return isinstance(member := member_at(key), Group) and "file" in member.members


def _file_at(node: Node | None) -> str | None:
    name = node.get("file") if isinstance(node, Branch) else node
    if not isinstance(name, Scalar):
        return None
    return posixpath.normpath(posixpath.join(posixpath.dirname(name.origin.file), name.text.strip()))


def _is_upright(node: Node) -> bool:
    """A load goes on hanging when another form takes the place of its motion."""
    if node.origin.key != "motion.orientation":
        return False
    written = str(_plain(node))
    return describe(node.origin.key).spellings.get(folded(written)) == "vertical" or bool(re.search("[1-9]", written))


def _changed(base: Branch, variant: Branch) -> Iterator[str]:
    for name, node in variant.items():
        below = base.get(name)
        if isinstance(node, Branch) and "value" not in node:
            yield from _changed(below if isinstance(below, Branch) else Branch(node.origin), node)
        elif _plain(node) != _plain(below):
            yield node.origin.key


def _plain(node: Node | None) -> object:
    if isinstance(node, Branch):
        return _plain(node["value"]) if "value" in node else {name: _plain(each) for name, each in node.items()}
    if isinstance(node, Listing):
        return [_plain(each) for each in node]
    return None if node is None or node.null else node.text.strip()


def is_null(node: Node | None) -> bool:
    return isinstance(node, Scalar) and node.null


def null_above(tree: Branch, key: str) -> str | None:
    """The key itself, or the section around it, if the tree sets that to null."""
    node: Node | None = tree
    for name in key.split("."):
        node = node.get(name) if isinstance(node, Branch) else None
        if node is not None and is_null(node):
            return node.origin.key
    return None


def node_at(tree: Branch, key: str) -> Node | None:
    node: Node | None = tree
    for name in key.split("."):
        node = node.get(name) if isinstance(node, Branch) else None
    return None if is_null(node) else node


def tree_of(nodes: Mapping[str, Node]) -> Branch:
    """The nodes, of which there is at least one, as a spec of their own."""
    tree = Branch(replace(next(iter(nodes.values())).origin, key=""))
    for key, node in nodes.items():
        *sections, name = key.split(".")
        branch: Node = tree
        for depth, section in enumerate(sections, 1):
            if isinstance(branch, Branch):
                branch = branch.setdefault(section, Branch(replace(node.origin, key=".".join(sections[:depth]))))
        if isinstance(branch, Branch) and not is_null(node):
            branch[name] = node
    return tree
