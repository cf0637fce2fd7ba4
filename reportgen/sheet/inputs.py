"""The layer of the sheet that holds values by id, and the spec's entries as they are asked for."""

import operator
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from reportgen.record.layout import Step
from reportgen.record.model import Input, Value
from reportgen.sheet.graph import Branch, Node, Reading
from reportgen.sheet.terms import Choice, Gap, Term
from reportgen.sheet.words import Carried, Part, Statement, WordSheet
from reportgen.spec.axis import Axis, Given, Setting
from reportgen.spec.keys import describe
from reportgen.spec.rules.references import is_reference
from reportgen.text import Text

_Outcome = TypeVar("_Outcome")
_DEFAULT = Text("Vorgabe, nicht angegeben", "default, not given")
_FROM_DESIGNATION = Text("aus der Bezeichnung", "from the designation")
_A_TENTH = Text("einem Zehntel davon", "a tenth of it")
_OVERRIDDEN = Text(
    "`{key}` ist mit {given} angegeben und gilt anstelle von {listed} laut Bezeichnung oder Katalog.",
    "`{key}` is given as {given}, which applies in place of {listed} from the designation or catalogue.",
)
_UNSOURCED = Text(
    "Für `{key}` ist keine Quelle genannt; zur Probe ist daher auch mit {other} gerechnet.",
    "No source is named for `{key}`, so the axis is also tried with {other}.",
)


def input_id(key: str) -> str:
    return f"spec.{key}"


class InputSheet(WordSheet):
    def __init__(self, axis: Axis) -> None:
        super().__init__()
        self.axis = axis
        # With the inherited keys that were given for another part. A variant begins with these.
        self.axis_as_written = axis
        self.numbers: dict[str, float] = {}
        self.nodes: list[Node] = []
        self._terms: dict[str, Term] = {}
        self._supplied: dict[str, Term] = {}
        self._supplied_choices: dict[str, str] = {}
        self.overridden: list[str] = []

    def __getitem__(self, id: str) -> Term:
        return self._terms[id]

    def __contains__(self, id: str) -> bool:
        return id in self._terms

    def get(self, id: str) -> Term | None:
        return self._terms.get(id)

    def put(self, id: str, value: Value, *, show: bool = True) -> Term:
        if id in self._terms:
            raise ValueError(f"{id} is written twice")
        self.ledger.values[id] = value
        self.numbers[id] = value.value
        if show:
            self.ledger.add(Step(value=id))
        term = self._terms[id] = Term(id, value.unit)
        return term

    def lack(self, id: str, unit: str, gap: Gap) -> Term:
        term = self._terms[id] = Term(id, unit, gap)
        return term

    def publish(self, id: str, term: Term) -> Term:
        """Make a term known under a fixed id as well, whichever way it came about."""
        if term.id != id:
            self._terms[id] = term
            if term.known:
                self.ledger.values[id] = replace(self.ledger.values[term.id], same_as=term.id)
        return term

    def number(self, term: Term) -> float:
        """The bare number, for work that no formula can do. A sweep over it must calculate each variant in full."""
        self.nodes.append(Reading(term.id))
        return self.numbers[term.id]

    def decide(self, function: Callable[..., _Outcome], *terms: Term) -> _Outcome:
        """One of a few outcomes, by a pure function of the numbers. Unlike `number`, it keeps a sweep quick."""
        outcome = function(*(self.numbers[term.id] for term in terms))
        self.nodes.append(Branch(function, tuple(term.id for term in terms), outcome))
        return outcome

    def supplied(self) -> dict[str, Given]:
        """The numbers that a designation filled in, by key."""
        return {key: Given(self.numbers[term.id], term.unit, "") for key, term in self._supplied.items()}

    def given(self, key: str) -> bool:
        """Whether the spec, or the designation, has a value for the key."""
        describe(key)
        return key in self.axis.entries or key in self._supplied or key in self._supplied_choices

    def input(self, key: str) -> Term:
        """The number at a spec key, else the one that the designation supplied, else a gap that names the key."""
        id = input_id(key)
        if id in self._terms:
            return self._terms[id]
        described = describe(key)
        entry = self.axis.entries.get(key)
        if not isinstance(entry, Given):
            return self._supplied.get(key) or Term(id, described.units[0], Gap((key,)))
        items = [part for part in key.split(".") if part.isdigit()]
        way = next(each for each in described.measures if each.unit == entry.unit)
        symbol, name = "_".join([way.symbol or described.symbol, *items]), way.name or described.name
        self.ledger.inputs[key] = Input(name=described.name, written=entry.written, value=id, source=entry.source)
        value = Value(value=entry.value, unit=entry.unit, origin="input", symbol=symbol, name=name, exact=True, key=key)
        return self.put(id, value, show=False)

    def choice(self, key: str, default: str | None = None) -> Choice:
        """The choice, flag or text at a spec key. A default that takes effect is listed among the inputs."""
        described = describe(key)
        entry = self.axis.entries.get(key)
        if isinstance(entry, Setting):
            self.ledger.inputs[key] = Input(
                name=described.name, written=entry.value, text=entry.label, source=entry.source
            )
            return Choice(entry.value)
        value = self._supplied_choices.get(key, default)
        if value is None:
            return Choice(None, Gap((key,)))
        origin = _FROM_DESIGNATION if key in self._supplied_choices else _DEFAULT
        label = described.choices.get(value) or Text.same(value)
        self.ledger.inputs[key] = Input(name=described.name, written="", text=label, source=origin)
        return Choice(value)

    def flag(self, key: str) -> bool:
        return self.choice(key).value == "true"

    def is_sourced(self, key: str) -> bool:
        return key in self.axis.entries and is_reference(self.axis.entries[key].source)

    def ask_for_source(self, key: str, entry: Given | Setting | None, other: Part, *, in_full: bool = False) -> None:
        """A figure that departs from a catalogue or a base needs a reference, wherever the result hangs on it."""
        if not (self.is_sourced(key) or any(end.entries == {key: entry} for end in self.ends)):
            self.try_too(
                Statement(f"unsourced.{key}", _UNSOURCED),
                {key: entry},
                f"{key}.source",
                in_full=in_full,
                key=key,
                other=other,
            )

    def ask_for_source_of_tenfold(self, key: str, term: Term) -> None:
        """The figure may have a digit too many."""
        self.ask_for_source(key, self.entry_from("x / 10", term.unit, x=term), _A_TENTH)

    def entry(self, term: Term) -> Given:
        """A value of the sheet as the entry of another end."""
        return Carried(self.numbers[term.id], term.unit, "", expression="x", inputs=(("x", term.id),))

    def entry_from(self, expression: str, unit: str, /, **terms: Term) -> Given:
        """An entry of another end that is estimated from values of the sheet."""
        inputs = tuple((name, term.id) for name, term in terms.items())
        entry = Carried(0, unit, "", expression=expression, inputs=inputs)
        return replace(entry, value=entry.of(self.numbers))

    def supply(self, key: str, term: Term) -> None:
        """Fill a key from a designation. A value given beside it wins, and the report says so."""
        if not term.known:
            return
        if key not in self.axis.entries:
            self._supplied[key] = term
        elif self.decide(operator.ne, given := self.input(key), term):
            self._override(key, given, term)

    def supply_choice(self, key: str, value: str) -> None:
        entry = self.axis.entries.get(key)
        if not isinstance(entry, Setting):
            self._supplied_choices[key] = value
        elif entry.value != value:
            self._override(key, entry.label, describe(key).choices.get(value) or Text.same(value))

    def _override(self, key: str, given: Part, listed: Part) -> None:
        self.advise(Statement(f"overridden.{key}", _OVERRIDDEN), key=key, given=given, listed=listed)
        self.overridden.append(key)
        # A length has no check of its own: it shows only in whether the other lengths fit.
        self.ask_for_source(key, None, listed, in_full=key.endswith("length"))

    def read(
        self, id: str, number: float, *, unit: str, symbol: str, name: Text, note: Text, show: bool = True
    ) -> Term:
        """A number taken from a designation or a data file; `note` says where and how."""
        value = Value(value=float(number), unit=unit, origin="input", symbol=symbol, name=name, note=note)
        # Twelve digits that end in zeros were written by a person, not averaged from samples.
        return self.put(id, replace(value, exact=float(f"{number:.6g}") == number), show=show)

    def list_unused(self, key: str) -> None:
        """List an entry that no chapter asked for."""
        if isinstance(self.axis.entries[key], Given):
            self.input(key)
        else:
            self.choice(key)
        self.ledger.inputs[key] = replace(self.ledger.inputs[key], used=False)
