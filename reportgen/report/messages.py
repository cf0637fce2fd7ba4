"""Messages and remedies as plain text. Light enough for a command that prints no report."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from reportgen.formula.numbers import digits_to_tell_apart, format_bound, format_quantity, with_unit
from reportgen.formula.typeset.symbols import symbol_text
from reportgen.record.layout import Message
from reportgen.record.model import Record, Remedy, Value
from reportgen.text import Language, Text

_MARKS = re.compile(r"\$(\w+)\$|`([^`]+)`|\{(\w+)\}")
_BOUNDS = {"<=": Text("höchstens", "at most"), ">=": Text("mindestens", "at least")}


@dataclass(frozen=True)
class Marks:
    """How plain words, a `$symbol$` and a `` `key` `` are written."""

    words: Callable[[str], str] = str
    symbol: Callable[[str], str] = symbol_text
    key: Callable[[str], str] = str


def _plain(language: Language) -> Marks:
    return Marks(symbol=partial(symbol_text, language=language))


def marked_up(text: str, marks: Marks, fields: dict[str, str] | None = None) -> str:
    """What fills a `{field}` is never read as markup."""
    parts, position = [], 0
    for match in _MARKS.finditer(text):
        symbol, key, name = match.groups()
        parts.append(marks.words(text[position : match.start()]))
        if name:
            parts.append(marks.words((fields or {}).get(name, match[0])))
        elif key:
            parts.append(marks.key(marked_up(key, Marks(symbol=str), fields)))
        else:
            parts.append(marks.symbol(symbol))
        position = match.end()
    return "".join(parts) + marks.words(text[position:])


def value_text(value: Value, language: str, *against: Value) -> str:
    """With its unit, and with the digits that tell it from the values that it is held `against`."""
    digits = max(
        digits_to_tell_apart(value.value, other.value, actual_exact=value.exact, limit_exact=other.exact)
        for other in (value, *against)
    )
    return format_quantity(value.value, value.unit, language, exact=value.exact, digits=digits)


def message_fields(message: Message, record: Record, language: Language, number_language: str) -> dict[str, str]:
    values = {name: record.values[value_id] for name, value_id in message.values.items()}
    return {name: words[language] for name, words in message.words.items()} | {
        name: value_text(value, number_language, *(other for other in values.values() if other.unit == value.unit))
        for name, value in values.items()
    }


def message_text(message: Message, record: Record, language: Language) -> str:
    return marked_up(message.text[language], _plain(language), message_fields(message, record, language, language))


def name_text(name: Text, language: Language) -> str:
    """The name of a value, which may hold `$symbols$`."""
    return marked_up(name[language], _plain(language))


def remedy_bound(remedy: Remedy, language: Language, number_language: str) -> str:
    """Such as "at most 785 mm", or the name of a choice."""
    if remedy.value is None:
        return remedy.choice[language] if remedy.choice else ""
    quantity = with_unit(format_bound(remedy.value, remedy.relation, number_language), remedy.unit or "1")
    return f"{_BOUNDS[remedy.relation][language]} {quantity}" if remedy.relation in _BOUNDS else quantity


def remedy_text(remedy: Remedy, language: Language) -> str:
    separator = ": " if remedy.relation == "=" else " "
    # To be typed into a spec, where 4.315 could also mean 4315.
    bound = re.sub(r"(?<![\d.,])([1-9][.,]\d{3})(?![\d.,])", r"\g<1>0", remedy_bound(remedy, language, language))
    return name_text(remedy.name, language) + separator + bound
