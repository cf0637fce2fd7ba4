"""HTML to PDF/A-3u: the same bytes every time, and nothing fetched."""

import base64
import ctypes.util
import gc
import io
import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from datetime import datetime
from functools import cache
from pathlib import PurePosixPath
from typing import Any

from reportgen.record.model import Record
from reportgen.report.errors import pango_missing
from reportgen.report.fitting import fitted
from reportgen.report.font_store import font_configuration
from reportgen.report.resources import FONTS, font_file, font_url

RECORD_ATTACHMENT = "record.json"

# Stands in for the clock where a document has no date.
_NO_DATE = datetime(2000, 1, 1)
# Left to WeasyPrint, these would come from the operating system's own list.
_MEDIA_TYPES = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".csv": "text/csv",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
}


@contextmanager
def _no_library_search() -> Iterator[None]:
    """WeasyPrint tries the names of other systems first, and for each Python runs ldconfig, gcc and ld in vain.

    On Linux the loader finds the right names by itself, which saves a quarter of a second.
    """
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


@cache
def _weasyprint() -> Any:
    try:
        # WeasyPrint prints a banner of its own when a library is missing.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()), _no_library_search():
            import weasyprint
    except (OSError, ImportError) as error:
        raise pango_missing(str(error).split(".  ")[0]) from error
    return weasyprint


def _fetcher(files: Mapping[str, tuple[bytes, str]]) -> Any:
    """Serves `files`, as content and media type by address, and `data:` addresses. It refuses all else."""
    urls = _weasyprint().urls

    class Offline(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url in files:
                return urls.URLFetcherResponse(url, files[url][0], {"Content-Type": files[url][1]})
            return super().fetch(url, headers)

    return Offline(allowed_protocols=("data",))


@cache
def _fonts() -> dict[str, tuple[bytes, str]]:
    return {font_url(name): (font_file(name, "ttf"), "font/ttf") for name in FONTS}


@contextmanager
def _steady() -> Iterator[None]:
    """Without HarfBuzz-Subset, fonts are stamped with the time. And collecting garbage takes a sixth of the layout."""
    epoch, was_collecting = os.environ.get("SOURCE_DATE_EPOCH"), gc.isenabled()
    os.environ["SOURCE_DATE_EPOCH"] = "946684800"
    gc.disable()
    try:
        yield
    finally:
        if epoch is None:
            os.environ.pop("SOURCE_DATE_EPOCH", None)
        else:
            os.environ["SOURCE_DATE_EPOCH"] = epoch
        if was_collecting:
            gc.enable()


def attachment_name(name: str) -> str:
    """A file that is itself called record.json gives way to the record."""
    return f"input-{name}" if name == RECORD_ATTACHMENT else name


def attached_files(record: Record) -> dict[str, bytes]:
    """By their names in the PDF."""
    files = {file.name: base64.b64decode(file.base64) for file in record.files if file.base64 is not None}
    files |= record.data_files
    named = {attachment_name(name): content for name, content in files.items()}
    return named | {RECORD_ATTACHMENT: record.to_json().encode()}


def _attachments(record: Record) -> list[Any]:
    try:
        day = datetime.fromisoformat(record.document.date or "")
    except ValueError:
        day = _NO_DATE
    # A PDF's list of names must be sorted.
    files = sorted(attached_files(record).items(), key=lambda item: item[0].encode())
    served = {
        f"attachment:{index}": (
            content,
            _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream"),
        )
        for index, (name, content) in enumerate(files)
    }
    fetcher = _fetcher(served)
    return [
        _weasyprint().Attachment(
            url=url,
            url_fetcher=fetcher,
            name=name,
            description=name,
            created=day,
            modified=day,
            relationship="Data" if name == RECORD_ATTACHMENT else "Source",
        )
        for url, (name, _) in zip(served, files, strict=True)
    ]


def lay_out(html: str) -> Any:
    """The pages as a WeasyPrint document."""
    layout = cache(_laid_out)
    return layout(fitted(html, lambda trial: len(layout(trial).pages)))


def _laid_out(html: str) -> Any:
    weasyprint = _weasyprint()
    fonts = font_configuration(html, weasyprint.text.fonts.FontConfiguration)
    return weasyprint.HTML(string=html, url_fetcher=_fetcher(_fonts())).render(fonts, pdf_variant="pdf/a-3u")


def write_pdf(html: str, record: Record) -> bytes:
    with _steady():
        pdf: bytes = lay_out(html).write_pdf(pdf_variant="pdf/a-3u", attachments=_attachments(record))
    return pdf
