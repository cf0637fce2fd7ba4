"""The layer of the sheet that says things: notes, and warnings that are advice or doubts."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from reportgen.formula.catalogue import Advice
from reportgen.formula.expression import expression
from reportgen.record.layout import Message, Note
from reportgen.sheet.ledger import Ledger
from reportgen.sheet.terms import Gap, Term
from reportgen.spec.axis import DataTable, Given, Setting
from reportgen.text import Text

Part = Term | Text | str
# A value, or the id of a value or of a check. Neither need be on the sheet yet, or ever.
Target = Term | str
Weighing = Literal["worse", "either", "proven", "stated"]


@dataclass(frozen=True)
class Statement:
    """Words of our own, which need no source."""

    id: str
    text: Text


@dataclass(frozen=True, slots=True)
class Carried(Given):
    """An entry of another end that follows from values of this one, so that a replay can carry it over."""

    expression: str = ""
    inputs: tuple[tuple[str, str], ...] = ()

    @property
    def sources(self) -> list[str]:
        return [id for _, id in self.inputs]

    def of(self, numbers: Mapping[str, float]) -> float:
        return expression(self.expression).evaluate({name: numbers[id] for name, id in self.inputs})


@dataclass(frozen=True)
class End:
    """The other plausible end of something unknown: the axis with these `entries` and `tables`; None removes one.

    With `both_ways` it may also be the more favourable end, so that a failure is no more certain than a pass.
    With `in_full` it is what a base stated, so its own unknowns, doubts and contradictions count too.
    """

    doubt: Gap
    entries: Mapping[str, Given | Setting | None]
    both_ways: bool
    in_full: bool = False
    tables: Mapping[str, DataTable] = field(default_factory=dict)

    @property
    def asks_for_a_source(self) -> bool:
        """Then it has the figure that is proven, and a check that only this figure makes due counts too."""
        return bool(self.doubt.reason and self.doubt.reason.id.startswith("unsourced."))

    @property
    def weighing(self) -> Weighing:
        if self.in_full:
            return "stated"
        return "either" if self.both_ways else "proven" if self.asks_for_a_source else "worse"


_DECIDES = Text("; davon hängt das Ergebnis ab.", "; the result depends on this.")


def message(id: str, text: Text, parts: Mapping[str, Part] | None = None) -> Message:
    """A part is a value of the sheet, or literal words."""
    values, words = {}, {}
    for name, part in (parts or {}).items():
        if isinstance(part, Term) and part.known:
            values[name] = part.id
        else:
            words[name] = part if isinstance(part, Text) else Text.same("–" if isinstance(part, Term) else part)
    return Message(id=id, text=text, values=values, words=words)


def listed_keys(*keys: str) -> str:
    return ", ".join(f"`{key}`" for key in keys)


class WordSheet:
    def __init__(self) -> None:
        self.ledger = Ledger()
        self.doubts: list[tuple[Gap, tuple[str, ...]]] = []
        self.ends: list[End] = []
        self.contradictions: list[Message] = []

    def gap(self, id: str, reason: Text, /, *needs: str, **parts: Part) -> Gap:
        return Gap(needs, message(id, reason, parts))

    def say(self, id: str, text: Text, /, **parts: Part) -> None:
        self.note(Statement(id, text), **parts)

    def remark(self, id: str, text: Text, /, **parts: Part) -> None:
        """Words for the summary page."""
        self.ledger.remarks.append(message(id, text, parts))

    def note(self, what: Advice | Statement, /, **parts: Part) -> None:
        self._print(what, message(what.id, what.text, parts), "note")

    def advise(self, what: Advice | Statement, /, **parts: Part) -> None:
        """A warning that is mere advice: whoever has read it would still sign."""
        self._warn(what, replace(message(what.id, what.text, parts), effect="advice"))

    def warn(
        self, what: Advice | Statement, undermines: tuple[Target, ...], /, *settled_by: str, **parts: Part
    ) -> None:
        """A warning that is a doubt. `settled_by` are the keys that would end it."""
        words = message(what.id, what.text, parts)
        self._warn(what, replace(words, effect="doubt"))
        self.doubt(Gap(settled_by, words), *undermines)

    def doubt(self, gap: Gap, *targets: Target) -> None:
        """These may be too favourable. They, and checks on what follows from them, can fail but never pass."""
        self.doubts.append((gap, tuple(each if isinstance(each, str) else each.id for each in targets)))

    def contradict(self, what: Advice | Statement, /, **parts: Part) -> None:
        """Inputs that cannot all be true. They fail the check `consistency`, so the words name their keys."""
        if isinstance(what, Advice):
            self.ledger.use(what)
        self.contradictions.append(message(what.id, what.text, parts))

    def try_too(
        self,
        what: Advice | Statement,
        entries: Mapping[str, Given | Setting | None],
        /,
        *settled_by: str,
        both_ways: bool = False,
        in_full: bool = False,
        tables: Mapping[str, DataTable] | None = None,
        **parts: Part,
    ) -> None:
        """Have the axis calculated with these entries as well. A check whose result then differs is left open.

        `what` is one sentence that names the other end. A number in `entries` must come from the sheet's `entry`,
        `entry_from` or `number`, and one in `tables` from `number`.
        """
        self.note(what, **parts)
        text = Text(what.text.de.removesuffix("."), what.text.en.removesuffix(".")) + _DECIDES
        self.ends.append(End(Gap(settled_by, message(what.id, text, parts)), entries, both_ways, in_full, tables or {}))

    def _warn(self, what: Advice | Statement, words: Message) -> None:
        self.ledger.warnings.append(words)
        self._print(what, replace(words, effect=None), "warning")

    def _print(self, what: Advice | Statement, words: Message, tone: Literal["note", "warning"]) -> None:
        source = None
        if isinstance(what, Advice):
            self.ledger.use(what)
            source = what.source.short
        self.ledger.add(Note(tone=tone, message=words, source=source))
