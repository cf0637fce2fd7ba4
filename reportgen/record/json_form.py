"""A Record as JSON: stable order, floats at 12 significant digits, absent fields left out."""

import hashlib
import json
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from typing import Any

from reportgen.record.model import Record

# Readers of the JSON rely on these, so they are written even where they hold their default.
_ALWAYS_WRITTEN = {"kind", "utilisation", "governing_check"}


def rounded(number: float) -> float:
    """Twelve digits hide the last-bit differences between maths libraries. Adding 0.0 turns -0.0 into 0.0."""
    return float(f"{number:.12g}") + 0.0


@cache
def _defaults(kind: type) -> dict[str, object]:
    return {
        each.name: MISSING
        if each.name in _ALWAYS_WRITTEN
        else (each.default if each.default_factory is MISSING else each.default_factory())
        for each in fields(kind)
    }


@cache
def _float_fields(kind: type) -> set[str]:
    return {each.name for each in fields(kind) if "float" in str(each.type)}


def _floats(item: Any) -> Any:
    """An int where a float is due would be read back as a float, and so change the fingerprint."""
    if isinstance(item, list | tuple):
        return [rounded(number) for number in item]
    return None if item is None else rounded(item)


def plain(item: object) -> Any:
    """Any part of a Record as dicts, lists, strings and numbers."""
    if item is None or isinstance(item, str | int):
        return item
    if isinstance(item, float):
        return rounded(item)
    if isinstance(item, dict):
        return {key: plain(value) for key, value in item.items()}
    if isinstance(item, list | tuple):
        return [plain(value) for value in item]
    if is_dataclass(item):
        kind: type = type(item)
        return {
            name: _floats(value) if name in _float_fields(kind) else plain(value)
            for name, default in _defaults(kind).items()
            if (value := getattr(item, name)) != default
        }
    raise TypeError(f"a record cannot hold {type(item).__name__}")


def _lines(item: Any, depth: int) -> str:
    """Indented JSON with each list of numbers on one line, so that a curve does not drown a diff."""
    inner = "\n" + " " * (depth + 1)
    if isinstance(item, dict) and item:
        parts = (f"{json.dumps(key, ensure_ascii=False)}: {_lines(value, depth + 1)}" for key, value in item.items())
        return "{" + inner + ("," + inner).join(parts) + inner[:-1] + "}"
    if isinstance(item, list) and item and not isinstance(item[0], int | float):
        return "[" + inner + ("," + inner).join(_lines(value, depth + 1) for value in item) + inner[:-1] + "]"
    return json.dumps(item, ensure_ascii=False, allow_nan=False)


def dump(record: Record) -> str:
    return _lines(plain(record), 0) + "\n"


def digest(item: object) -> str:
    """SHA-256 of a Record, or a part of one, that does not depend on white space or line ends."""
    return hashlib.sha256(json.dumps(plain(item), separators=(",", ":"), allow_nan=False).encode()).hexdigest()


def fingerprint(record: Record) -> str:
    """The short hash that each page of a report shows."""
    return digest(record)[:12]
