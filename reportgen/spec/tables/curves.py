"""The curves of an acceptance: idle torque, and travel with its runs and directions however they are laid out."""

from dataclasses import replace

import numpy as np

from reportgen.spec.axis import DataTable
from reportgen.spec.errors import Fault, SpecError
from reportgen.spec.extract import Extract
from reportgen.spec.tables import kinds
from reportgen.spec.tables.asides import OF_THE_TORQUE, OF_THE_TRAVEL
from reportgen.spec.tables.columns import way_of
from reportgen.spec.tables.grids import filled, grids_of
from reportgen.spec.tables.headings import find_header
from reportgen.spec.tables.layouts import renishaw
from reportgen.spec.tables.leftovers import series_account
from reportgen.spec.tables.particulars import particulars_in
from reportgen.spec.tables.series import Array, Series, read_series
from reportgen.spec.tables.source import Source
from reportgen.text import Text

_UNITS = {"position": "mm", "actual": "mm", "deviation": "µm", "direction": "1"}
_BY_TITLE = Text(
    "Die Richtung jedes Abschnitts stammt aus seinem Titel.", "The direction of each section comes from its title."
)
_SIDE_BY_SIDE = Text("{count} Läufe stehen nebeneinander.", "{count} runs stand side by side.")


def read_idle_torque(name: str, source: Source) -> tuple[DataTable, Extract]:
    search = kinds.IDLE_TORQUE.search(source.renamed)
    grids = grids_of(source)
    series = read_series(find_header(grids, search, is_series=True), search.columns, source.decimal)
    runs = [values for key, values in series.arrays.items() if key.startswith("torque")]
    columns = {key: np.tile(values, len(runs)) for key, values in series.arrays.items() if not key.startswith("torque")}
    columns["torque"] = np.concatenate(runs)
    notes = [_SIDE_BY_SIDE.format(count=len(runs))] if len(runs) > 1 else []
    extract = series_account(name, source, [series], search.columns, ["torque"], notes)
    extract = replace(extract, particulars=particulars_in(name, series, grids[0], OF_THE_TORQUE))
    return DataTable(name, columns, {key: series.units[key] for key in columns}), extract


def read_travel(name: str, source: Source) -> tuple[DataTable, Extract]:
    grids, search, notes = grids_of(source), kinds.TRAVEL.search(source.renamed), list[Text]()
    written = grids
    if grids and (rewritten := renishaw.as_table(grids[0])):
        grids, search, notes = [rewritten[0]], kinds.TRAVEL.search({}), rewritten[1]
    series = read_series(find_header(grids, search, is_series=True), search.columns, source.decimal)
    direction = series.arrays.get("direction")
    if direction is not None and (neither := abs(direction) != 1).any():
        cause = Text("Die Richtung ist weder +1 noch −1.", "The direction is neither +1 nor −1.")
        fix = Text("+1 für vorwärts und -1 für rückwärts schreiben.", "Write +1 for forward and -1 for backward.")
        raise SpecError([Fault(series.place("direction", int(neither.argmax())), "direction", cause, fix)])
    if direction is None and (direction := _by_titles(series)) is not None:
        notes.append(_BY_TITLE)
    columns, reading = _stacked(series, direction)
    if (count := len(columns["position"]) // series.body.count) > 1:
        notes.append(_SIDE_BY_SIDE.format(count=count))
    extract = series_account(name, source, [series], search.columns, ["deviation", "actual", "reading"], notes)
    read = tuple(replace(each, name=reading) if each.name == "reading" else each for each in extract.columns)
    return DataTable(name, columns, {key: _UNITS[key] for key in columns}), replace(
        extract, columns=read, particulars=particulars_in(name, series, written[0], OF_THE_TRAVEL)
    )


def _by_titles(series: Series) -> Array | None:
    """A title that names a direction holds for the rows after it, if every row has one and both directions occur."""
    above = [(0, " ".join(map(str, filled(cells)))) for _, cells in series.body.header.above]
    direction = np.zeros(series.body.count)
    for start, title in (*above, *series.body.titles):
        if way := way_of(title):
            direction[start:] = way
    return direction if direction.all() and np.ptp(direction) else None


def _stacked(series: Series, direction: Array | None) -> tuple[dict[str, Array], str]:
    """Runs that stand side by side, one below the other; and what the columns headed only by their run hold."""
    x, headings = series.arrays["position"], series.body.header.headings
    has_way_back = any(key.endswith("_back") for key in headings)
    runs: dict[str, list[tuple[Array, float | None]]] = {}
    reading = ""
    for key, values in series.arrays.items():
        name = key.partition("#")[0].removesuffix("_back")
        if name == "reading":
            name = reading = "actual" if np.abs(values - x).sum() < np.abs(values).sum() else "deviation"
            values = values if name == "actual" else values * 1000
        if name in ("actual", "deviation"):
            way = (-1.0 if key.endswith("_back") else 1.0) if has_way_back else way_of(headings[key].text)
            runs.setdefault(name, []).append((values, way))
    most = max(runs.values(), key=len)
    columns = {name: np.concatenate([each for each, _ in own]) for name, own in runs.items() if len(own) == len(most)}
    columns["position"] = np.tile(x, len(most))
    ways = [way for _, way in most]
    if len(ways) > 1 and -1.0 in ways:
        columns["direction"] = np.repeat([way or 1.0 for way in ways], len(x))
    elif direction is not None:
        columns["direction"] = np.tile(direction, len(most))
    return columns, reading
