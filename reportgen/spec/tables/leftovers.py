"""The account of a long table, with the doubts that what was not read leaves."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from reportgen.spec.errors import SpecError
from reportgen.spec.extract import Extract
from reportgen.spec.tables.account import account, amended
from reportgen.spec.tables.body import Heading
from reportgen.spec.tables.columns import Column
from reportgen.spec.tables.marks import overruled
from reportgen.spec.tables.rivals import ONLY_IF_HIGHER, ROUNDING, rival_doubts
from reportgen.spec.tables.series import Array, Series, read_series
from reportgen.spec.tables.source import Source
from reportgen.spec.tables.strays import strays
from reportgen.text import Text

_TRAVEL_IN_MM = {"deviation": 1e-3, "actual": 1, "reading": 1}
_SAME_TRAVEL = 1e-3  # mm


def series_account(
    name: str,
    source: Source,
    every: Sequence[Series],
    columns: Mapping[str, Column],
    watched: Sequence[str],
    notes: Sequence[Text] = (),
) -> Extract:
    """The first of the `watched` columns that is read is the table's main one."""
    extract = account(name, source, [series.body for series in every], list(dict.fromkeys(notes)))
    main = next(key for key in watched if any(key in series.arrays for series in every))
    kinds = {key: columns[key] for key in watched if key in columns}
    backs = [f"{key}_back" for key in watched if f"{key}_back" in {*columns, *source.renamed}]
    for series in every:
        header = series.body.header
        found, doubts = strays(series.body, source, columns, _key_of(main))

        def is_harmless(key: str, other: Heading, series: Series = series) -> bool:
            return _adds_nothing(series, key, other, columns[key])

        rivals = rival_doubts(header, source, kinds, is_harmless, backs)
        doubts += [replace(each, settled_by=each.settled_by.replace("reading", "deviation")) for each in rivals]
        extract = amended(extract, found, [*doubts, *overruled(header, series.mark, source.decimal)])
    return extract


def _key_of(column: str) -> str:
    return "deviation" if column == "reading" else column


def unread_values(series: Series, other: Heading, column: Column) -> tuple[Array, str] | None:
    """An unread column with its unit, or None if it holds anything but numbers."""
    header = series.body.header
    others = (*header.headings.values(), *(each for each in header.others if each.index != other.index))
    try:
        read = read_series(replace(header, headings={"other": other}, others=others), {"other": column}, series.mark)
    except SpecError:
        return None
    return read.arrays["other"], read.units["other"]


def _adds_nothing(series: Series, key: str, other: Heading, column: Column) -> bool:
    if (found := unread_values(series, other, column)) is None:
        return False
    (values, unit), read = found, series.arrays[key]
    if not values.any():
        return True
    if unit != series.units[key]:
        return False
    if key == "position":
        return bool(np.abs(np.diff(values)).sum() <= (1 + ROUNDING) * np.abs(np.diff(read)).sum())
    if len(values) != len(read):
        return key in ONLY_IF_HIGHER and bool(np.abs(values).max() <= (1 + ROUNDING) * np.abs(read).max())
    if key in _TRAVEL_IN_MM:
        x, values, read = series.arrays["position"], values * _TRAVEL_IN_MM[key], read * _TRAVEL_IN_MM[key]
        return any(np.abs(values - same).max() <= _SAME_TRAVEL for same in (read, -read, x, x + read, read - x))
    excess = np.abs(values) - np.abs(read)
    return bool((excess if key in ONLY_IF_HIGHER else np.abs(excess)).max() <= ROUNDING * np.abs(read).max())
