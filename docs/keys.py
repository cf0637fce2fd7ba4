"""Writes keys.md of both manuals from the keys' declarations, so that it can be read without Sphinx: `make keys`."""

import re
from collections.abc import Iterator
from pathlib import Path

from reportgen.formula.typeset import symbol_text
from reportgen.report.messages import Marks, marked_up
from reportgen.spec.keys import Key, all_keys, section_name
from reportgen.spec.roles import is_descriptive
from reportgen.text import LANGUAGES, Language, Text

_INTRODUCTION = Text(
    """# Schlüssel der Spezifikation

`N` steht für ein Element einer Liste und `NAME` für einen frei gewählten Namen. Genannt sind die Einheiten des
Berechnungsdatensatzes; [schreiben](input.md) lässt sich jede Einheit derselben Größenart.

<!-- Von `make keys` aus reportgen/spec/sections/ erzeugt. -->""",
    """# Spec keys

`N` stands for an item of a list, and `NAME` for a name that you choose. The units shown are those of the record; any
unit of the same kind may be [written](input.md).

<!-- Written by `make keys` from reportgen/spec/sections/. -->""",
)
_KEY_HEAD = (Text("Schlüssel", "Key"), Text("Wert", "Value"), Text("Bedeutung", "Meaning"))
_TOP = Text("Oberste Ebene", "Top level")
_REQUIRED = Text(" Pflichtangabe.", " Required.")
_DESCRIPTIVE = Text(" Geht in keine Formel ein.", " Enters no formula.")
_ONLY_FOR = Text(" Nur für: {types}.", " Only for: {types}.")
_KINDS = {
    "count": Text("ganze Zahl", "whole number"),
    "flag": Text.same("true, false"),
    "text": Text("Text, auch {de: …, en: …}", "text, or {de: …, en: …}"),
    "name": Text("Text", "text"),
    "date": Text("Datum", "date"),
    "file": Text("Dateiname", "file name"),
    "colour": Text("Farbe", "colour"),
    "bound": Text("Zahl mit Einheit", "number and unit"),
    "operand": Text("ID, oder Zahl mit Einheit", "id, or number and unit"),
}
_NUMBER = Text("Zahl", "number")


def page(language: Language) -> str:
    sections: dict[str, list[str]] = {}
    for path, key in all_keys().items():
        row = _row(f"`{path}`", _value(key, language), _meaning(path, key, language))
        sections.setdefault(path.partition(".")[0] if "." in path else "", []).append(row)
    return "\n".join([_INTRODUCTION[language], *_tables(sections, language), ""])


def _tables(sections: dict[str, list[str]], language: Language) -> Iterator[str]:
    for name, rows in sections.items():
        title = f"{name}: {section_name(name)[language]}" if name else _TOP[language]
        yield from ("", f"## {title}", "", _row(*(each[language] for each in _KEY_HEAD)), "|---|---|---|", *rows)


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def _value(key: Key, language: Language) -> str:
    if key.kind == "choice":
        return ", ".join(f"`{choice}`" for choice in (*key.choices, *key.variants))
    if key.kind == "quantity":
        return ", ".join(_NUMBER[language] if unit == "1" else _escaped(unit) for unit in key.units)
    return _KINDS[key.kind][language]


def _meaning(path: str, key: Key, language: Language) -> str:
    text = key.name + ". " + key.help + (_REQUIRED if key.required else "")
    if is_descriptive(path) and path.startswith(("acceptance.", "mounting.")) and path.count(".") == 1:
        text += _DESCRIPTIVE
    if key.only_for:
        text += _ONLY_FOR.format(types=", ".join(key.only_for))
    marks = Marks(words=_escaped, symbol=lambda it: _escaped(symbol_text(it, language)), key="`{}`".format)
    return " ".join(marked_up(text[language], marks).split())


def _escaped(words: str) -> str:
    """An underscore within a word marks nothing."""
    return re.sub(r"[\\*<\[$]|\b_|_\b", r"\\\g<0>", words)


if __name__ == "__main__":
    for each in LANGUAGES:
        Path(__file__).with_name(each).joinpath("keys.md").write_text(page(each), encoding="utf-8", newline="\n")
