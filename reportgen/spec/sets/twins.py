"""Parts of a lot or a machine that have the same readings. No two screws do, so one was not measured."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import PurePosixPath

from reportgen.spec.assembly import in_order
from reportgen.spec.axis import Axis, DataTable

CURVES = ("acceptance.travel", "acceptance.torque")
RUNOUT = "acceptance.runout"
SERIAL = "acceptance.serial"
# One or two dial readings in whole micrometres often agree by chance.
_FEWEST_READINGS = 3


def plain_serial(serial: str) -> str:
    """`SN-0012` and `sn 12` are one part, but `1-12` and `11-2` are two."""
    parts = re.findall(r"\d+|[^\W\d_]+", unicodedata.normalize("NFKC", serial).casefold())
    return " ".join(part.lstrip("0") or "0" for part in parts) or serial


def with_twins(parts: Mapping[str, Axis]) -> dict[str, Axis]:
    """Each part names one other for each reading that it shares, and takes that part's files as evidence."""
    groups: dict[tuple[str, object], list[str]] = {}
    for serial, part in parts.items():
        for mark in _marks(part):
            groups.setdefault(mark, []).append(serial)
    by_number = {_last_number(serial): serial for serial in parts}
    marked = {serial: _with_namesakes(serial, part, by_number) for serial, part in parts.items()}
    for (key, _), serials in groups.items():
        for serial in serials if len(serials) > 1 else ():
            part, twin = marked[serial], serials[1] if serial == serials[0] else serials[0]
            files = in_order(dict.fromkeys([*part.files, *parts[twin].files]))
            marked[serial] = replace(part, twins={**part.twins, key: twin}, files=files)
    return marked


def _last_number(serial: str) -> str:
    return ["", *re.findall(r"\d+", plain_serial(serial))][-1]


def _with_namesakes(serial: str, part: Axis, by_number: Mapping[str, str]) -> Axis:
    """A curve's file may be named after another part of the lot, as when the rows have slipped."""
    twins = dict(part.twins)
    for key in filter(part.tables.__contains__, CURVES):
        numbers = re.findall(r"\d+", plain_serial(PurePosixPath(part.tables[key].file).stem))
        if _last_number(serial) not in numbers and (others := [by_number[it] for it in numbers if it in by_number]):
            twins[f"{key}.file"] = others[-1]
    return replace(part, twins=twins)


def with_twins_across(axes: Mapping[str, Axis]) -> dict[str, Axis]:
    """Between the axes of a machine, however deep their parts lie. The load cases of one axis share its screw."""
    marks: dict[int, list[tuple[str, object]]] = {}
    owners: dict[tuple[str, object], dict[str, dict[str, str]]] = {}
    for name, axis in axes.items():
        for part in _within(axis):
            marks[id(part)], serial = list(_marks(part)), part.word(SERIAL) or ""
            for mark in marks[id(part)]:
                owners.setdefault(mark, {}).setdefault(name, {})[plain_serial(serial)] = serial

    def marked(part: Axis, name: str) -> Axis:
        twins, own = dict(part.twins), plain_serial(part.word(SERIAL) or "")
        for mark in marks[id(part)]:
            for other, serials in owners[mark].items():
                for plain, serial in serials.items() if other != name else ():
                    # Unless two serials say otherwise, both specs may be about one screw.
                    key = mark[0] if own and plain and own != plain else SERIAL
                    twins.setdefault(key, other if key == SERIAL else f"{serial} ({other})")
        return replace(part, twins=twins, members={key: marked(each, name) for key, each in part.members.items()})

    return {name: marked(axis, name) for name, axis in axes.items()}


def _within(axis: Axis) -> Iterator[Axis]:
    yield axis
    for member in axis.members.values():
        yield from _within(member)


def _marks(part: Axis) -> Iterator[tuple[str, object]]:
    curves = [key for key in CURVES if key in part.tables]
    for key in curves:
        yield key, _digest(part.tables[key])
    readings = tuple((key, entry.value) for key, entry in sorted(part.entries.items()) if key.startswith(RUNOUT))
    if not curves and len(readings) >= _FEWEST_READINGS:
        yield RUNOUT, readings


def _digest(table: DataTable) -> bytes:
    """The same whatever the file's name, format and units, the order of its rows, or the zero of a deviation."""
    import numpy as np

    columns = table.columns
    if "torque" in columns:
        values = np.abs(columns["torque"]) * 1e4
    else:
        values = table.deviations[0] - table.deviations[0].min()
    where = next((columns[name] for name in ("position", "time") if name in columns), np.arange(len(values)))
    # Off the decimal grid, so that no written reading lies on the edge between two steps.
    steps = np.floor(values * 1000 + 0.3719).astype(np.int64)
    return hashlib.sha256(steps[np.lexsort((steps, where))].tobytes()).digest()
