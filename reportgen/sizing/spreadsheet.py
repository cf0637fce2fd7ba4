"""A sweep as CSV."""

import csv
import io
from collections.abc import Iterable

from reportgen.record.verdict import Finding
from reportgen.sizing.sweep import Row, Sweep
from reportgen.text import Language

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_SEPARATORS = str.maketrans("\t\r\n", "   ")


def as_text(text: str) -> str:
    """Text that a spreadsheet will not take for a formula, whichever separator it splits the line at."""
    parts = [part.split(";") for part in text.translate(_SEPARATORS).split(",")]
    return ",".join(";".join(map(_disarmed, pieces)) for pieces in parts)


def _disarmed(piece: str) -> str:
    return "'" + piece if piece.lstrip(' "').startswith(_FORMULA_STARTS) else piece


def sweep_csv(sweep: Sweep, rows: Iterable[Row], language: Language, *, decimal_comma: bool = False) -> str:
    """With `decimal_comma`, semicolons part the cells, as a German spreadsheet expects."""

    def figure(number: float | None) -> str:
        text = "" if number is None else f"{number + 0.0:.12g}"
        return text.replace(".", ",") if decimal_comma else text

    def result(finding: Finding | None) -> str:
        return "" if finding is None else figure(finding.utilisation) or finding.status

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if decimal_comma else ",", lineterminator="\n")
    head = [
        *(_heading(each.key, each.unit) for each in sweep.ranges),
        *("verdict", "governing_check", "utilisation"),
        *sweep.check_names,
        *(_heading(id, sweep.units[id]) for id in sweep.wanted),
        "note",
    ]
    writer.writerow(map(as_text, head))
    governing = {id: as_text(id) for id in ("", *sweep.check_names)}
    writer.writerows(
        [
            *map(figure, row.point),
            *(row.verdict, governing[row.governing_check or ""], figure(row.utilisation)),
            *(result(row.outcome.checks.get(id)) for id in sweep.check_names),
            *(figure(row.outcome.values.get(id)) for id in sweep.wanted),
            as_text(f"{row.fault.key}: {row.fault.cause[language]}") if row.fault else "",
        ]
        for row in rows
    )
    return stream.getvalue()


def _heading(name: str, unit: str) -> str:
    return name if unit == "1" else f"{name} [{unit}]"
