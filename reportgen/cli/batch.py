"""Printing many specs, or one spec in several languages, on all cores."""

import gc
import os
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen import report
from reportgen.api import evaluate, load
from reportgen.cli.common import BAD_INPUT, EXIT_CODES, describe_error
from reportgen.cli.sources import Source, is_record, record_from
from reportgen.cli.terminal import governing_text, record_text
from reportgen.record.model import Record, Verdict
from reportgen.report.errors import PdfUnavailable
from reportgen.text import Language, Text, UserError

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

_NEEDS_SPEC = Text(
    "{path}: Ein Berechnungsdatensatz wird unverändert gedruckt.\n  Abhilfe: Für --since und --select die "
    "Spezifikation angeben.",
    "{path}: a record is printed as it is.\n  Fix: Name the spec to use --since or --select.",
)


@dataclass(frozen=True, kw_only=True)
class Order:
    """What `build` was asked for, but for the specs. `language` is that of the messages."""

    output: Path
    languages: Sequence[str]
    formats: Sequence[str]
    detail: str
    templates: Path | None
    since: str | None
    select: bool
    catalogue: Path | None
    jobs: int
    language: Language


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """Small, so that the memory of a long run does not grow. `inputs` are the files that a rebuild depends on."""

    source: Source
    verdict: Verdict | None = None
    checks: str = ""
    governing: str = ""
    written: Sequence[Path] = ()
    inputs: Sequence[Path] = ()
    error: str | None = None

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict] if self.verdict and not self.error else BAD_INPUT


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def outcomes(sources: Sequence[Source], order: Order) -> Iterator[Outcome]:
    """The work starts with this call, so that no worker is forked once a progress bar has its thread."""
    if len(sources) <= 1 or order.jobs == 1:
        return (_build(source, order) for source in sources)
    workers = _workers(min(order.jobs, len(sources)))
    pending = [workers.submit(_build_and_tidy, source, replace(order, jobs=1)) for source in sources]

    def results() -> Iterator[Outcome]:
        try:
            for source, future in zip(sources, pending, strict=True):
                error = future.exception()
                yield _refused(source, error, order) if error else future.result()
        finally:
            workers.shutdown(cancel_futures=True)

    return results()


def _workers(count: int) -> "ProcessPoolExecutor":
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # A forked worker need not start Python again, but only Linux forks safely.
    return ProcessPoolExecutor(count, multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn"))


def _build_and_tidy(source: Source, order: Order) -> Outcome:
    outcome = _build(source, order)
    gc.collect()
    return outcome


def _build(source: Source, order: Order) -> Outcome:
    try:
        record = _record(source.path, order)
        written, unavailable = _print(record, order.output / source.name, order)
    except Exception as error:
        return _refused(source, error, order)
    return Outcome(
        source=source,
        verdict=record.verdict,
        checks=record_text(str(source.path), record, order.language),
        governing=governing_text(record, order.language),
        written=written,
        inputs=[] if is_record(source.path) else [source.path.parent / file.name for file in record.files],
        error=unavailable[order.language] if unavailable else None,
    )


def _refused(source: Source, error: BaseException, order: Order) -> Outcome:
    # The folder changes when a missing file appears in it.
    inputs = [source.path.parent, *(Path(fault.place.file) for fault in getattr(error, "faults", ()))]
    return Outcome(source=source, inputs=inputs, error=describe_error(error, source.path, order.language))


def _record(path: Path, order: Order) -> Record:
    if is_record(path):
        if order.since or order.select:
            raise UserError(_NEEDS_SPEC.format(path=path))
        return record_from(path)
    axis = load(path)
    record = evaluate(axis)
    if order.select:
        from reportgen.sizing.selection import with_ranking

        record = with_ranking(record, axis, order.catalogue)
    if order.since:
        from reportgen.audit.changes import with_changes

        record = with_changes(record, path, order.since)
    return record


def _print(record: Record, stem: Path, order: Order) -> tuple[list[Path], Text | None]:
    """The files written, and why there is no PDF, if so. Only a PDF is slow enough to be worth a process."""
    count = min(order.jobs, len(order.languages)) if "pdf" in order.formats else 1
    if count == 1:
        return _print_share(record, stem, order)
    shares = [replace(order, languages=order.languages[index::count]) for index in range(count)]
    pages = [each for each in order.formats if each != "json"]
    with _workers(count - 1) as workers:
        others = [workers.submit(_print_share, record, stem, replace(share, formats=pages)) for share in shares[1:]]
        results = [_print_share(record, stem, shares[0]), *(other.result() for other in others)]
    return sorted(path for paths, _ in results for path in paths), results[0][1]


def _print_share(record: Record, stem: Path, order: Order) -> tuple[list[Path], Text | None]:
    try:
        paths = report.render(
            record,
            stem.parent,
            stem.name,
            languages=order.languages,
            formats=order.formats,
            detail=order.detail,
            templates=order.templates,
        )
    except PdfUnavailable as error:
        return list(error.written), error.text
    return paths, None
