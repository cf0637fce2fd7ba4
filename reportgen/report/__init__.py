"""Record to HTML and PDF. Jinja2 and WeasyPrint are imported only when something is printed."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from reportgen.files import write_atomically
from reportgen.record.model import Record
from reportgen.report.errors import PdfUnavailable
from reportgen.report.printing import FORMATS, Printing, require_one_of

__all__ = ["render", "render_html", "render_pdf"]

Folder = str | PathLike[str]


def render_html(record: Record, language: str, *, detail: str = "full", templates: Folder | None = None) -> str:
    """One file that needs no other, and no network."""
    from reportgen.report.pages import pages

    return pages(record, Printing(language, detail, templates is not None), templates, for_pdf=False)


def render_pdf(record: Record, language: str, *, detail: str = "full", templates: Folder | None = None) -> bytes:
    """Written as PDF/A-3u, with the record and the files that went in attached."""
    from reportgen.report.pages import pages
    from reportgen.report.pdf import write_pdf

    return write_pdf(pages(record, Printing(language, detail, templates is not None), templates, for_pdf=True), record)


def render(
    record: Record,
    directory: Folder = "reports",
    stem: str = "report",
    *,
    languages: Iterable[str] = ("de", "en"),
    formats: Iterable[str] = FORMATS,
    detail: str = "full",
    templates: Folder | None = None,
) -> list[Path]:
    """Write `STEM.LANG.pdf`, `STEM.LANG.html` and `STEM.record.json`, and return their paths.

    `languages` are "de", "en" and "de-en"; `detail` is "full" or "summary"; `templates` is a folder of blocks that
    replace ours. Nothing is written if a template fails. Without Pango, the other formats are written and
    `PdfUnavailable` is raised.
    """
    wanted = {require_one_of("format", each, FORMATS) for each in _listed(formats)}
    printings = [Printing(language, detail) for language in _listed(languages)]
    contents: dict[str, bytes] = {}
    unavailable = None
    for language in (printing.language for printing in printings):
        if "pdf" in wanted and unavailable is None:
            try:
                contents[f"{language}.pdf"] = render_pdf(record, language, detail=detail, templates=templates)
            except PdfUnavailable as error:
                unavailable = error
        if "html" in wanted:
            contents[f"{language}.html"] = render_html(record, language, detail=detail, templates=templates).encode()
    if "json" in wanted:
        contents["record.json"] = record.to_json().encode()
    paths = [Path(directory) / f"{stem}.{ending}" for ending in contents]
    for path, content in zip(paths, contents.values(), strict=True):
        write_atomically(path, content)
    if unavailable:
        unavailable.written = paths
        raise unavailable
    return paths


def _listed(choices: Iterable[str]) -> list[str]:
    return list(dict.fromkeys([choices] if isinstance(choices, str) else choices))
