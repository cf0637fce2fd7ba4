import math
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from reportgen.api import load
from reportgen.cli.common import (
    EXIT_CODES,
    LanguageOption,
    emit,
    message_language,
    refusing_bad_input,
    tell,
    with_progress,
)
from reportgen.files import write_atomically
from reportgen.sizing.ranges import read_ranges, refusal
from reportgen.sizing.spreadsheet import sweep_csv
from reportgen.sizing.sweep import Sweep
from reportgen.spec.axis import Axis
from reportgen.text import Language, Text

_COUNTS = Text(
    "Varianten: {all}; erfüllt: {pass}, nicht erfüllt: {fail}, unvollständig: {incomplete}, unzulässig: {invalid}",
    "Variants: {all}; pass: {pass}, fail: {fail}, incomplete: {incomplete}, invalid: {invalid}",
)
_IDLE = Text("Warnung: {key} geht in diese Berechnung nicht ein.", "Warning: {key} has no effect on this calculation.")
_WRITTEN = Text("Geschrieben: {path}", "Wrote {path}")
_FOREIGN = Text(
    "Hinweis: {path} stammt nicht von sweep und bleibt erhalten. Mit --plot eine Datei für das Diagramm nennen.",
    "Note: {path} was not written by sweep and is kept. Name a file for the plot with --plot.",
)
_OTHER_FILE = Text("Eine andere Datei nennen.", "Name another file.")


def sweep(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", help="The axis to start from.")],
    vary: Annotated[
        list[str],
        typer.Option(
            metavar="KEY=FROM..TO:COUNT",
            help="A numeric key and its evenly spaced values, such as 'screw.lead=5 mm..20 mm:4'. Repeat to combine.",
        ),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE.csv", help="Default: standard output.")
    ] = None,
    plot: Annotated[
        Path | None,
        typer.Option(metavar="FILE.svg", help="The passing region, for one or two keys. Default: beside the CSV file."),
    ] = None,
    value: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Add a column for a value, such as life.hours. Repeatable.")
    ] = None,
    decimal_comma: Annotated[
        bool, typer.Option("--decimal-comma", help="Write decimal commas and semicolons, for a German spreadsheet.")
    ] = False,
    lang: LanguageOption = None,
) -> None:
    """Calculate every combination of some inputs, one CSV row each.

    The exit status is that of the best variant.
    """
    language = message_language(lang)
    with refusing_bad_input(language):
        axis = load(spec)
        study = Sweep(axis, read_ranges(vary, axis), list(dict.fromkeys(value or ())))
        _vet_target("--output", output, ".csv", spec, axis)
        _vet_target("--plot", plot, ".svg", spec, axis)
        can_plot = len(study.spread) in (1, 2)
        if plot and not can_plot:
            cause = Text("Ein Diagramm zeigt einen oder zwei Schlüssel.", "A plot shows one or two keys.")
            fix = Text("--plot weglassen oder --vary anpassen.", "Leave out --plot, or change --vary.")
            raise refusal("--plot", str(plot), cause, fix)
        rows = list(with_progress(study.rows(), math.prod(len(each.numbers) for each in study.ranges)))
        table = sweep_csv(study, rows, language, decimal_comma=decimal_comma)
        if output:
            # Excel needs the byte-order mark to read µ, and a script is better off without one.
            _write(output, table.encode("utf-8" if table.isascii() else "utf-8-sig"), language)
        else:
            emit(table)
        if can_plot and (target := plot or _beside(output, language)):
            from reportgen.sizing.plot import sweep_svg

            _write(target, sweep_svg(study, rows, language).encode(), language)
    for each in study.ranges:
        if each.key not in study.used_keys:
            tell(_IDLE.format(key=each.key)[language])
    counts: Counter[str] = Counter(row.verdict for row in rows)
    tell(_COUNTS.format(all=len(rows), **{name: counts[name] for name in (*EXIT_CODES, "invalid")})[language])
    raise typer.Exit(EXIT_CODES["pass" if counts["pass"] else "incomplete" if counts["incomplete"] else "fail"])


def _vet_target(option: str, path: Path | None, ending: str, spec: Path, axis: Axis) -> None:
    if path is None:
        return
    if path.suffix.lower() != ending:
        cause = Text(f"Der Name endet nicht auf {ending}.", f"The name does not end in {ending}.")
        raise refusal(option, str(path), cause, _OTHER_FILE)
    if path.exists() and any(path.samefile(spec.parent / file.name) for file in axis.files):
        cause = Text("Die Spezifikation liest diese Datei.", "The spec reads this file.")
        raise refusal(option, str(path), cause, _OTHER_FILE)


def _beside(output: Path | None, language: Language) -> Path | None:
    """The user did not name this file, so only an earlier plot may be replaced."""
    if output is None:
        return None
    path = output.with_suffix(".svg")
    if path.exists() and not (path.is_file() and b"<title>reportgen sweep:" in path.read_bytes()):
        tell(_FOREIGN.format(path=path)[language])
        return None
    return path


def _write(path: Path, data: bytes, language: Language) -> None:
    write_atomically(path, data)
    tell(_WRITTEN.format(path=path)[language])
