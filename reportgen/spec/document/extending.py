"""A spec and its bases as one tree."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from reportgen.spec import limits
from reportgen.spec.declare import Group, Items, Named
from reportgen.spec.document.lineage import node_at
from reportgen.spec.document.succession import Succession, repeated_rules
from reportgen.spec.document.tree import Branch, Listing, Node, Scalar, parse
from reportgen.spec.errors import Fault, Place, SpecError
from reportgen.spec.files import Folder, as_utf8, resolve
from reportgen.spec.heredity import FORMS
from reportgen.spec.keys import describe, member_at
from reportgen.spec.problem import Problem, quoted, shown
from reportgen.spec.sections.root import FORMAT
from reportgen.spec.values.entries import read_value
from reportgen.spec.values.numbers import DecimalMark
from reportgen.text import Text

if TYPE_CHECKING:
    from reportgen.spec.tables.requirements import Import


@dataclass
class Layers:
    """Each file keeps its own decimal mark, or else its base's: a variant never changes how its base is read."""

    folder: Folder
    faults: list[Fault]
    decimals: dict[str, DecimalMark | None] = field(default_factory=dict)
    succession: Succession = field(default_factory=Succession)
    # The files of requirements that were read: those of the spec and its bases, and then that of the present case.
    imports: list["Import"] = field(default_factory=list)
    _own_imports: int = 0
    _trees: dict[str, Branch] = field(default_factory=dict)

    def load(self, name: str) -> Branch:
        tree = self._load((name,), Place(self.folder.label(name)))
        self._own_imports = len(self.imports)
        return _without_nulls(tree)

    def overlaid(self, tree: Branch, versions: list[Branch]) -> tuple[Branch, Succession]:
        """A load case on top of its spec, as if each of its versions were a further file that extends it."""
        succession, cases, spec = deepcopy(self.succession), Branch(tree.origin), tree
        del self.imports[self._own_imports :]
        for case in versions:
            self._import_requirements(case)
            succession.note(tree, case)
            self._note_overruled(succession, spec, case)
            tree, cases = _merged(tree, case), _merged(cases, case)
            if case.origin.file != self.folder.spec_name:
                # A case of a base was typed for that base's part.
                succession.lineage.date(written_keys(case), _merged(self._trees[case.origin.file], cases))
        return _without_nulls(tree), succession

    def _note_overruled(self, succession: Succession, spec: Branch, case: Branch) -> None:
        files = list(self.decimals)
        for key in written_keys(case):
            succession.lineage.overruled.pop(key, None)
            node = node_at(spec, key)
            is_value = node is not None and not _is_section(key) and key.partition(".")[0] not in FORMS
            if node and is_value and files.index(node.origin.file) < files.index(case.origin.file):
                succession.lineage.overruled[key] = node

    def _load(self, chain: tuple[str, ...], named_at: Place) -> Branch:
        name, is_base = chain[-1], len(chain) > 1
        try:
            text = as_utf8(self.folder.load(name, "base" if is_base else "spec")).decode()
        except Problem as problem:
            raise SpecError([problem.at(named_at, "extends" if is_base else "")]) from None
        tree = parse(text, name, self.folder.label(name), self.faults)
        _check_format(tree.pop("format", None))
        self.faults += repeated_rules(tree)
        own_decimal = self._decimal(tree.get("decimal"))
        self.decimals[name] = own_decimal
        link = tree.pop("extends", None)
        if link is None or (isinstance(link, Scalar) and link.null):
            self._import_requirements(tree)
            return tree
        base_name = _base_name(link, chain)
        base = self._trees[base_name] = self._load((*chain, base_name), link.origin.place)
        if "decimal" not in tree:
            self.decimals[name] = self.decimals[base_name]
        self._import_requirements(tree)
        self.succession.note(base, tree)
        return _merged(base, tree)

    def _import_requirements(self, tree: Branch) -> None:
        """A file's rows become the list that could have been typed, so they are inherited like any other."""
        node = as_file_group(tree.get("customer_requirements", Listing(tree.origin, [])))
        if isinstance(node, Branch) and (self.imports or not node.keys().isdisjoint(("file", "columns", "links"))):
            from reportgen.spec.tables.requirements import imported

            section = _merged(self.imports[-1].section, node) if self.imports else node
            tree["customer_requirements"], read = imported(
                _without_nulls(section), self.folder, self.decimals, self.faults
            )
            self.imports += [read] if read else []

    def _decimal(self, node: Node | None) -> DecimalMark | None:
        if not isinstance(node, Scalar) or node.null or node.broken:
            return None
        try:
            return "comma" if read_value(describe("decimal"), node.text).value == "comma" else "point"
        except Problem as problem:
            self.faults.append(problem.at(node.origin.place, "decimal"))
            return None


def _check_format(node: Node | None) -> None:
    text = node.text.strip() if isinstance(node, Scalar) else ""
    if node is None or text in (str(FORMAT), f"{FORMAT}.0"):
        return
    if text.isascii() and text.isdigit() and int(text[:9]) > FORMAT:
        cause = Text(
            "Die Spezifikation hat das neuere Format {found}; diese Version liest Format {known}.",
            "The spec has the newer format {found}; this release reads format {known}.",
        )
        fix = Text("reportgen aktualisieren.", "Upgrade reportgen.")
    else:
        cause = Text("Das Format {found} gibt es nicht.", "There is no format {found}.")
        fix = Text("„format: {known}“ schreiben.", "Write 'format: {known}'.")
    raise SpecError([Problem(cause, fix, found=quoted(text), known=FORMAT).at(node.origin.place, "format")])


def _base_name(link: Node, chain: tuple[str, ...]) -> str:
    try:
        if not isinstance(link, Scalar) or not link.text.strip():
            raise Problem(
                Text("Hier ist der Name einer einzelnen Datei verlangt.", "One file name is expected here."),
                Text("Etwa „extends: basis.yaml“ schreiben.", "Write, for example, 'extends: base.yaml'."),
            )
        name = resolve(link.text.strip(), chain[-1])
        if name in chain:
            raise Problem(
                Text(
                    "Die Dateien erweitern einander im Kreis: {loop}.", "The files extend each other in a loop: {loop}."
                ),
                Text("extends aus einer von ihnen entfernen.", "Remove extends from one of them."),
                loop=" → ".join(map(shown, (*chain[chain.index(name) :], name))),
            )
        if len(chain) > limits.BASES:
            raise Problem(
                Text("Die Kette hat mehr als {limit} Basisdateien.", "The chain has more than {limit} bases."),
                Text("Einige davon zusammenführen.", "Join some of them."),
                limit=limits.BASES,
            )
    except Problem as problem:
        raise SpecError([problem.at(link.origin.place, "extends")]) from None
    return name


def _is_section(key: str) -> bool:
    """Only sections merge. A value is replaced whole, so a new number never keeps the old one's source."""
    try:
        return isinstance(member_at(key), Group | Named | Items)
    except KeyError:
        return False


def written_keys(tree: Branch) -> Iterator[str]:
    """Those that replace or remove what lies below them."""
    for node in tree.values():
        if isinstance(node, Branch) and _is_section(node.origin.key):
            yield from written_keys(node)
        else:
            yield as_file_group(node).origin.key + (".file" if as_file_group(node) is not node else "")


def _merged(base: Branch, variant: Branch) -> Branch:
    merged = Branch(variant.origin, base)
    for name, node in variant.items():
        below = base.get(name)
        if below is not None and _is_section(node.origin.key):
            below, node = as_file_group(below), as_file_group(node)
            if isinstance(node, Scalar) and not node.text:
                node = below
            elif isinstance(below, Branch) and isinstance(node, Branch):
                node = _merged(below, node)
        merged[name] = node
    return merged


def as_file_group(node: Node) -> Node:
    """`trace: run.csv` as `trace: {file: run.csv}`, so that a variant's file keeps its base's columns."""
    if not isinstance(node, Scalar) or node.null or not node.text:
        return node
    key = f"{node.origin.key}.file"
    try:
        if describe(key).kind != "file":
            return node
    except KeyError:
        return node
    return Branch(node.origin, {"file": Scalar(replace(node.origin, key=key), node.text)})


def _without_nulls(branch: Branch) -> Branch:
    def kept(node: Node) -> Node:
        if isinstance(node, Listing):
            return Listing(node.origin, [kept(item) for item in node])
        return _without_nulls(node) if isinstance(node, Branch) else node

    def removed(node: Node) -> bool:
        try:
            # A misspelt key stays, to be reported: else it would remove nothing and say nothing.
            return isinstance(node, Scalar) and node.null and bool(member_at(node.origin.key))
        except KeyError:
            return False

    return Branch(branch.origin, {name: kept(node) for name, node in branch.items() if not removed(node)})
