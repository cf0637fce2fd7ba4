"""What a variant replaces in its bases, noted while they are merged so that nothing is lost in silence."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from reportgen.spec.document.lineage import Lineage, is_null, node_at, null_above, tree_of
from reportgen.spec.document.tree import Branch, Listing, Node, Scalar
from reportgen.spec.errors import Fault
from reportgen.spec.heredity import HEREDITY
from reportgen.spec.problem import shown
from reportgen.text import Text

_LIST = "customer_requirements"
_RULES = ("formulas", "checks")
_DEMANDS = {key for key, heredity in HEREDITY.items() if heredity.demand}
_WATCHED = {*_DEMANDS, "screw.accuracy_class", "acceptance.agreed"} - {"acceptance.classes"}
_SECTIONS = {key.rpartition(".")[0] for key in _WATCHED} | {"acceptance.classes"}
# A base that has a key named after the default demands that default, though it does not write it.
_DEFAULTS: dict[str, tuple[str, ...]] = {
    "requirements.operating_share": ("1", "requirements.life"),
    "requirements.reliability": ("90 %", "requirements.life"),
    "acceptance.decision_rule": ("guarded", "acceptance.uncertainty"),
    "acceptance.temperature": ("20 °C", "acceptance.travel"),
    "acceptance.compensation": ("0 µm", "acceptance.travel", "acceptance.useful_travel"),
}


@dataclass
class Succession:
    """`replaced` has the bases' demands by key.

    `interim` has the values that came after those, and were replaced in their turn. `cases` has, by name, the bases'
    versions of each load case that a variant takes up again.
    """

    replaced: dict[str, Node] = field(default_factory=dict)
    lineage: Lineage = field(default_factory=Lineage)
    interim: list["Succession"] = field(default_factory=list)
    cases: dict[str, list[Branch]] = field(default_factory=dict)
    _replaced_items: dict[str, Node] = field(default_factory=dict)
    _qualification: Branch | None = None

    def note(self, base: Branch, variant: Branch) -> None:
        """Before the two are merged. It adds the base's customer requirements to the variant's list."""
        self.lineage.note(base, variant)
        below, above = _keys(base), _keys(variant)
        for key, node in below.items():
            is_watched = key in _WATCHED or key.startswith(("requirements.", "acceptance.classes."))
            is_replaced = key in above or null_above(variant, key) not in (None, "acceptance")
            # A value with a reference ends what came before it.
            if is_watched and is_replaced and (key not in self.replaced or _has_source(node)):
                self.replaced[key] = node
                self._forget(key)
            # A withdrawal covers only what came before it.
            is_later = self.replaced.get(key) is not node or _is_withdrawn(base, key)
            if _is_withdrawn(variant, key):
                self._forget(key)
            elif is_watched and is_replaced and is_later:
                self.interim.append(Succession({key: node}))
        has_load = any(form in base for form in ("duty", "motion", "trace"))
        for key, (default, *beside) in _DEFAULTS.items():
            counts = not below.keys().isdisjoint(beside) and (has_load or not key.startswith("requirements."))
            if counts and key not in below and (stated := node_at(variant, key)) is not None:
                self.replaced.setdefault(key, Scalar(stated.origin, default))
        if isinstance(inherited := base.get(_LIST), Listing) and _LIST in variant:
            variant[_LIST] = self._joined(inherited, variant[_LIST])
        if isinstance(qualification := base.get("qualification"), Branch) and "qualification" in variant:
            self.interim.append(Succession(_qualification=qualification))
        if isinstance(cases := base.get("cases"), Listing) and "cases" in variant:
            variant["cases"] = self._joined_cases(cases, variant["cases"])
        for name in _RULES:
            if isinstance(inherited := base.get(name), Listing) and name in variant:
                variant[name] = _appended(inherited, variant[name])

    def _forget(self, key: str) -> None:
        self.interim = [each for each in self.interim if key not in each.replaced]

    def _joined(self, inherited: Listing, own: Node) -> Node:
        if isinstance(own, Branch) or (isinstance(own, Scalar) and own.text and not own.null):
            return own
        items = list(own) if isinstance(own, Listing) else []
        for item in inherited:
            if (id := _id(item)) not in map(_id, items):
                continue
            if isinstance(item, Branch) and any(map(_has_source, item.values())):
                self._replaced_items.pop(id, None)
                self.interim = [each for each in self.interim if id not in each._replaced_items]
            if self._replaced_items.setdefault(id, item) is not item:
                self.interim.append(Succession(_replaced_items={id: item}))
        kept = [item for item in inherited if _id(item) not in map(_id, items)]
        return Listing(own.origin, [moved(item, f"{_LIST}.{n}") for n, item in enumerate([*kept, *items], 1)])

    def _joined_cases(self, inherited: Listing, own: Node) -> Node:
        """A base's load case stays. One of the same name in the variant extends it, and a withdrawal ends it."""
        if isinstance(own, Branch) or (isinstance(own, Scalar) and own.text and not own.null):
            return own
        items, kept = list(own) if isinstance(own, Listing) else [], list[Node]()
        names = {_id(each, "name") for each in items}
        for item in inherited:
            if not isinstance(item, Branch) or (name := _id(item, "name")) not in names:
                kept.append(item)
            elif "withdrawn" in item and not is_null(item["withdrawn"]):
                self.cases.pop(name, None)
            else:
                self.cases.setdefault(name, []).append(item)
        return Listing(own.origin, [moved(item, f"cases.{n}") for n, item in enumerate([*kept, *items], 1)])

    def versions_of(self, case: Branch) -> list[Branch]:
        """Oldest first."""
        return [*self.cases.get(_id(case, "name"), ()), case]

    def tree(self, merged: Branch) -> Branch:
        """The replaced nodes as a spec of their own, with each customer requirement at its successor's number."""
        tree = tree_of(self.replaced) if self.replaced else Branch(merged.origin)
        if self._qualification:
            tree["qualification"] = self._qualification
        if isinstance(items := merged.get(_LIST), Listing):
            old = self._replaced_items
            tree[_LIST] = Listing(items.origin, [moved(old[_id(it)], it.origin.key) for it in items if _id(it) in old])
        return tree


def repeated_rules(tree: Branch) -> Iterator[Fault]:
    """Before it is merged: within one file, an id that comes again is a slip and no new version."""
    fix = Text("Jedem Eintrag eine eigene ID geben.", "Give each item an id of its own.")
    for items in (tree.get(name) for name in _RULES):
        seen: set[str] = set()
        for item in items if isinstance(items, Listing) else ():
            if (id := _id(item)) and id in seen:
                cause = Text("{id}: Die ID kommt zweimal vor.", "{id}: The id occurs twice.").format(id=shown(id))
                yield Fault(item.origin.place, f"{item.origin.key}.id", cause, fix)
            seen.add(id)


def _appended(inherited: Listing, own: Node) -> Node:
    """Every version of an own formula or check stays in the list, so that the calculation can try each."""
    if isinstance(own, Branch) or (isinstance(own, Scalar) and own.text and not own.null):
        return own
    items = [*inherited, *(own if isinstance(own, Listing) else ())]
    return Listing(own.origin, [moved(item, f"{own.origin.key}.{n}") for n, item in enumerate(items, 1)])


def _keys(tree: Branch) -> dict[str, Node]:
    sections = {name: node for name in _SECTIONS if isinstance(node := node_at(tree, name), Branch)}
    return {f"{name}.{key}": node for name, section in sections.items() for key, node in section.items()}


def _is_withdrawn(tree: Branch, key: str) -> bool:
    names = _keys(tree).get("requirements.withdrawn")
    return isinstance(names, Branch) and key.removeprefix("requirements.") in names


def _has_source(node: Node) -> bool:
    return isinstance(node, Branch) and "source" in node


def _text(node: Node | None) -> str:
    node = node.get("value") if isinstance(node, Branch) else node
    return node.text.strip() if isinstance(node, Scalar) else ""


def _id(item: Node, key: str = "id") -> str:
    return _text(item.get(key)) if isinstance(item, Branch) else ""


def moved(node: Node, key: str) -> Node:
    """The node as if it stood under another key."""
    origin = replace(node.origin, key=key)
    if isinstance(node, Branch):
        return Branch(origin, {name: moved(child, f"{key}.{name}") for name, child in node.items()})
    if isinstance(node, Listing):
        return Listing(origin, [moved(child, f"{key}.{number}") for number, child in enumerate(node, 1)])
    return replace(node, origin=origin)
