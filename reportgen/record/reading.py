"""A stored record, read back. It may be damaged, edited, or newer than this release."""

import json
from collections import Counter
from typing import Any

from pydantic import ValidationError

from reportgen.record.model import FORMAT, Record
from reportgen.record.references import flaws
from reportgen.record.schema import record_adapter
from reportgen.text import Text, UserError, with_fix
from reportgen.version import __version__

_RESTORE = Text(
    "Die Datei aus der Ablage wiederherstellen oder mit reportgen build neu erzeugen.",
    "Restore the file from your archive, or write it again with reportgen build.",
)
_UPGRADE = Text("reportgen aktualisieren.", "Upgrade reportgen.")
_SCHEMA_FAULTS = {
    "missing": Text("fehlt", "is missing"),
    "unexpected_keyword_argument": Text("ist kein bekanntes Feld", "is not a known field"),
}


class RecordError(UserError):
    """A stored record cannot be read."""


def read_record(data: bytes, name: str) -> Record:
    """`name` is the file as messages call it. Whether the numbers are right is for `verify` to say."""
    content = _parsed(data, name)
    _check_format(content, name)
    try:
        record = record_adapter().validate_json(json.dumps([content]))[0]
    except ValidationError as error:
        raise _against_schema(error, content, name) from None
    for place, flaw in flaws(record):
        raise _damaged(name, place, flaw)
    return record


def _refusal(name: str, cause: Text, fix: Text = _RESTORE) -> RecordError:
    de, en = ("".join(char if char.isprintable() else "?" for char in text[:400]) for text in (cause.de, cause.en))
    return RecordError(Text.same(f"{name}: ") + with_fix(Text(de, en), fix))


def _damaged(name: str, place: str, flaw: Text, fix: Text = _RESTORE) -> RecordError:
    cause = Text("Der Datensatz ist beschädigt: {place} {flaw}.", "The record is damaged: {place} {flaw}.")
    return _refusal(name, cause.format(place=place, flaw=flaw), fix)


def _parsed(data: bytes, name: str) -> Any:
    def without_twins(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # One program would show the first of two and another the last.
        if len(members := dict(pairs)) != len(pairs):
            twin = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise _damaged(name, twin, Text("ist doppelt angegeben", "is given twice"))
        return members

    try:
        return json.loads(data, object_pairs_hook=without_twins)
    except json.JSONDecodeError as error:
        cause = Text("Die Datei ist kein gültiges JSON.", "The file is not valid JSON.")
        if b"\n<<<<<<< " in data:
            cause = Text("Die Datei enthält einen Git-Konflikt.", "The file holds a Git merge conflict.")
        raise _refusal(f"{name}:{error.lineno}:{error.colno}", cause) from None
    except (ValueError, RecursionError):
        raise _refusal(name, Text("Die Datei ist kein lesbares JSON.", "The file is not readable JSON.")) from None


def _check_format(content: Any, name: str) -> None:
    found = content.get("format") if isinstance(content, dict) else None
    if type(found) is int and found > FORMAT:
        cause = Text(
            "Der Datensatz hat das neuere Format {found}; diese Version liest Format {known}.",
            "The record has the newer format {found}; this release reads format {known}.",
        )
        raise _refusal(name, cause.format(found=found, known=FORMAT), _UPGRADE)
    if found != FORMAT:
        cause = Text("Die Datei ist kein Datensatz von reportgen.", "The file is not a reportgen record.")
        raise _refusal(name, cause, Text("Eine Datei NAME.record.json nennen.", "Name a file STEM.record.json."))


def _against_schema(error: ValidationError, content: dict[str, Any], name: str) -> RecordError:
    faults = error.errors()
    # A block is tried as each kind of block; only the faults of its own kind say anything.
    other_kinds = {fault["loc"][:-1] for fault in faults if fault["loc"][-1:] == ("kind",)}
    fault = next((each for each in faults if each["loc"][:6] not in other_kinds), faults[0])
    place = "/".join(map(str, fault["loc"][1:])) or "JSON"
    flaw = _SCHEMA_FAULTS.get(fault["type"], Text("hat einen unzulässigen Wert", "has a value that is not allowed"))
    if content.get("version", __version__) == __version__ or fault["type"] == "missing":
        return _damaged(name, place, flaw)
    cause = Text(
        "Der Datensatz stammt von einer anderen Version ({version}) oder ist beschädigt: {place} {flaw}.",
        "The record is from another release ({version}), or damaged: {place} {flaw}.",
    )
    return _refusal(name, cause.format(version=content["version"], place=place, flaw=flaw), _UPGRADE)
