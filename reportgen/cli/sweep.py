from collections import deque
from collections.abc import Iterable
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
from reportgen.spec.axis import Axis
from reportgen.text import Language, Text

_COUNTS = Text(
    "Varianten: {all}; erfüllt: {pass}, nicht erfüllt: {fail}, unvollständig: {incomplete}, unzulässig: {invalid}",
    "Variants: {all}; pass: {pass}, fail: {fail}, incomplete: {incomplete}, invalid: {invalid}",
)
_IDLE = Text("Warnung: {key} geht in diese Berechnung nicht ein.", "Warning: {key} has no effect on this calculation.")
_HELD = Text(
    "Warnung: Diese Angaben gelten für das Teil der Spezifikation, bleiben aber in jeder Variante gleich: {keys}.",
    "Warning: these keys describe the spec's own part, but stay the same in every variant: {keys}.",
)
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
    from reportgen.sizing.spreadsheet import sweep_csv
    from reportgen.sizing.sweep import Sweep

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
        deque(with_progress(study.run(), 100), maxlen=0)
        table = sweep_csv(study, language, decimal_comma=decimal_comma, with_mark=output is not None)
        if output:
            _write(output, table, language)
        else:
            for piece in table:
                emit(piece.decode())
        if can_plot and (target := plot or _beside(output, language)):
            from reportgen.sizing.plot import sweep_svg

            _write(target, sweep_svg(study, language).encode(), language)
    for each in study.ranges:
        if each.key not in study.results.used_keys:
            tell(_IDLE.format(key=each.key)[language])
    if study.held:
        tell(_HELD.format(keys=", ".join(study.held))[language])
    counts = study.results.counts()
    tell(_COUNTS.format(all=study.size, **counts)[language])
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


def _write(path: Path, data: bytes | Iterable[bytes], language: Language) -> None:
    write_atomically(path, data)
    tell(_WRITTEN.format(path=path)[language])
