"""The pages of a PDF against a new print of the record that it carries."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from reportgen.audit.findings import Finding, listed
from reportgen.audit.page_content import Page
from reportgen.audit.pdf_file import PdfFile
from reportgen.record.json_form import fingerprint
from reportgen.record.model import Record
from reportgen.report import render_pdf
from reportgen.report.errors import PdfUnavailable
from reportgen.report.printing import DETAILS, Printing
from reportgen.report.resources import wording
from reportgen.spec.problem import shown
from reportgen.text import Text
from reportgen.version import __version__

_LISTED_CHANGES = 6
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_FINGERPRINT = re.compile(
    rf"(?:{wording()['fingerprint'].de}|{wording()['fingerprint'].en})\s*([0-9a-f]{{12}})", re.IGNORECASE
)

_SAME = Text(
    "Alle {count} Seiten stimmen mit einem Neudruck des Datensatzes überein.",
    "All {count} pages match a new print of the record.",
)
_COUNT = Text(
    "Das PDF hat {found} Seiten; der Datensatz ergibt {due}.", "The PDF has {found} pages; the record gives {due}."
)
_TEXT = Text(
    "Seite {page} zeigt „{found}“, wo der Datensatz „{due}“ ergibt.",
    "Page {page} shows “{found}” where the record gives “{due}”.",
)
_MORE = Text("Seite {page} weicht an {count} weiteren Stellen ab.", "Page {page} differs in {count} more places.")
_PAINTED = Text(
    "Auf Seite {page} wurde ein Bild oder eine Fläche hinzugefügt oder entfernt.",
    "On page {page} a picture or a shape was added or removed.",
)
_OVERLAY = Text("Über Seite {page} liegt eine Anmerkung ({kind}).", "An annotation ({kind}) lies over page {page}.")
_STAMP = Text(
    "Ob die sichtbare Signatur auf Seite {page} etwas verdeckt.",
    "Whether the visible signature on page {page} hides anything.",
)
_REDRAWN = Text(
    "Das Aussehen der Seiten {pages}: Ihr Text stimmt, aber Lage, Farbe oder Bilder weichen vom Neudruck ab.",
    "The look of pages {pages}: their text matches, but positions, colours or pictures differ from the new print.",
)
_OTHER_RECORD = Text(
    "Seite {page} zeigt die Kennung {found}; der angehängte Datensatz hat {due}.",
    "Page {page} shows the fingerprint {found}; the attached record has {due}.",
)
_BY_RELEASE = Text(
    "Der Text der Seiten: Er wurde mit reportgen {version} gedruckt. Nur diese Version kann ihn Wort für Wort prüfen.",
    "The text of the pages: it was printed by reportgen {version}. Only that release can check it word for word.",
)
_BY_TEMPLATES = Text(
    "Der Text der Seiten: Er wurde mit eigenen Vorlagen gedruckt. Diese mit --templates angeben.",
    "The text of the pages: it was printed with custom templates. Name them with --templates.",
)
_BY_RENDERER = Text(
    "Der Text der Seiten: Er wurde mit {producer} gesetzt, hier läuft eine andere Version.",
    "The text of the pages: it was laid out by {producer}, and another version runs here.",
)
_NO_PANGO = Text(
    "Der Text der Seiten: Ohne die Bibliothek Pango lässt sich der Datensatz nicht neu drucken.",
    "The text of the pages: without the Pango library the record cannot be printed again.",
)
_STRANGE_NUMBERS = Text(
    "Zahlen auf Seite {page}, die ein Neudruck nirgends zeigt: {numbers}.",
    "Numbers on page {page} that a new print shows nowhere: {numbers}.",
)


def page_findings(pdf: PdfFile, record: Record, templates: Path | None) -> list[Finding]:
    with pdf.reading():
        found = list(_overlays(pdf.pages))
    try:
        reprint = _reprint(pdf, record, templates)
    except PdfUnavailable:
        reprint = None
    with pdf.reading():
        if reprint is None:
            return [*found, *_fingerprints(pdf.pages, record), Finding("gap", "pages", _NO_PANGO)]
        changes = [] if reprint.data == pdf.data else list(_changes(pdf.pages, reprint.pages))
        if changes and (excuse := _excuse(pdf, reprint, record, templates)):
            numbers = _strange_numbers(pdf.pages, reprint.pages)
            return [*found, *_fingerprints(pdf.pages, record), Finding("gap", "pages", excuse), *numbers]
        if changes and (others := list(_fingerprints(pdf.pages, record))):
            # Else the changed foot of each page would bury the rest.
            changes = [others[0], *_changes(pdf.pages, reprint.pages, ignoring=_FINGERPRINT)]
            changes = [finding for finding in changes if finding.kind != "gap"]
    return found + changes or [Finding("confirmed", "pages", _SAME.format(count=len(pdf.pages)))]


def _reprint(pdf: PdfFile, record: Record, templates: Path | None) -> PdfFile:
    def printed(printing: Printing) -> PdfFile:
        own = templates if printing.custom_templates else None
        return PdfFile(render_pdf(record, printing.language, detail=printing.detail, templates=own), pdf.name)

    def words(file: PdfFile) -> set[str]:
        with file.reading():
            return {word for page in file.pages[:3] for word in page.text.split()}

    if pdf.printing:
        return printed(pdf.printing)
    # Some programs drop the keywords that say how a report was printed.
    languages = ("en",) if pdf.language == "en" else ("de", "de-en") if pdf.language == "de" else ("de", "en", "de-en")
    candidates = (printed(Printing(each, detail, templates is not None)) for each in languages for detail in DETAILS)
    return min(candidates, key=lambda candidate: len(words(candidate) ^ words(pdf)))


def _excuse(pdf: PdfFile, reprint: PdfFile, record: Record, templates: Path | None) -> Text | None:
    """Why a true report may differ from the new print. A forger can claim any of these, so none leads to a pass."""
    if record.version != __version__:
        return _BY_RELEASE.format(version=record.version)
    if pdf.printing and pdf.printing.custom_templates and templates is None:
        return _BY_TEMPLATES
    renderer = re.match(r"WeasyPrint [\d.]+", pdf.producer)
    return _BY_RENDERER.format(producer=renderer[0]) if renderer and renderer[0] != reprint.producer else None


def _overlays(pages: list[Page]) -> Iterator[Finding]:
    for number, page in enumerate(pages, 1):
        for kind in dict.fromkeys(page.overlays()):
            if kind == "Sig":
                yield Finding("gap", f"page.{number}", _STAMP.format(page=number))
            else:
                yield Finding("pages", f"page.{number}", _OVERLAY.format(page=number, kind=shown(kind)))


def _fingerprints(pages: list[Page], record: Record) -> Iterator[Finding]:
    due = fingerprint(record)
    for number, page in enumerate(pages, 1):
        # The change chapter also names the earlier record's.
        shown_here = _FINGERPRINT.findall(page.text)
        if shown_here and due not in shown_here:
            yield Finding("pages", f"page.{number}", _OTHER_RECORD.format(page=number, found=shown_here[-1], due=due))


def _strange_numbers(pages: list[Page], reprinted: list[Page]) -> Iterator[Finding]:
    known = {number for page in reprinted for number in _NUMBER.findall(page.text)}
    for number, page in enumerate(pages, 1):
        if strange := [each for each in dict.fromkeys(_NUMBER.findall(page.text)) if each not in known]:
            yield Finding("gap", f"page.{number}", _STRANGE_NUMBERS.format(page=number, numbers=listed(strange)))


def _changes(pages: list[Page], reprinted: list[Page], ignoring: re.Pattern[str] | None = None) -> Iterator[Finding]:
    if len(pages) != len(reprinted):
        yield Finding("pages", "pages", _COUNT.format(found=len(pages), due=len(reprinted)))
    redrawn = []
    for number, (page, due) in enumerate(zip(pages, reprinted, strict=False), 1):
        if page.drawing == due.drawing:
            continue
        words, due_words = ((ignoring.sub("", each.text) if ignoring else each.text).split() for each in (page, due))
        if "".join(words) != "".join(due_words):
            yield from (Finding("pages", f"page.{number}", text) for text in _rewordings(number, words, due_words))
            if len(pages) != len(reprinted):
                # From a missing or added page on, all are out of step.
                return
        elif page.strokes != due.strokes:
            yield Finding("pages", f"page.{number}", _PAINTED.format(page=number))
        else:
            redrawn.append(str(number))
    if redrawn:
        yield Finding("gap", "pages", _REDRAWN.format(pages=listed(redrawn)))


def _rewordings(page: int, words: list[str], due: list[str]) -> Iterator[Text]:
    def excerpt(all_words: list[str], start: int, end: int) -> str:
        return shown(" ".join(all_words[max(start - 2, 0) : end + 1]), 70)

    edits = [edit for edit in SequenceMatcher(None, words, due, autojunk=False).get_opcodes() if edit[0] != "equal"]
    for _, start, end, due_start, due_end in edits[:_LISTED_CHANGES]:
        yield _TEXT.format(page=page, found=excerpt(words, start, end), due=excerpt(due, due_start, due_end))
    if len(edits) > _LISTED_CHANGES:
        yield _MORE.format(page=page, count=len(edits) - _LISTED_CHANGES)
