"""All that can be checked of one PDF or record."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.api import evaluate, load_from
from reportgen.audit.arithmetic import misfit_checks, misfit_summary, misfit_values
from reportgen.audit.comparison import ADDED_CHAPTERS
from reportgen.audit.errors import refusal
from reportgen.audit.evidence import Evidence
from reportgen.audit.findings import DIFFERENCES, Finding, Result, listed, result_of
from reportgen.audit.locking import record_name
from reportgen.audit.opening import is_pdf
from reportgen.audit.recalculation import differences
from reportgen.audit.signatures import Signature, signatures_of
from reportgen.record.model import Record
from reportgen.record.reading import read_record
from reportgen.spec.errors import SpecError
from reportgen.text import Text
from reportgen.version import __version__

if TYPE_CHECKING:
    from reportgen.audit.pdf_file import PdfFile

_FILES = Text("Die Dateien passen zu ihren Prüfsummen: {names}.", "The files match their hashes: {names}.")
_RECALCULATED = Text(
    "{values} Werte und {checks} Nachweise folgen aus der Spezifikation, neu berechnet mit reportgen {version}.",
    "{values} values and {checks} checks follow from the spec, recalculated with reportgen {version}.",
)
_CONSISTENT = Text(
    "Jedes Ergebnis folgt aus den Zahlen und Formeln des Datensatzes.",
    "Each result follows from the record's own numbers and formulas.",
)
_NO_DATA = Text(
    "Ob die Werte aus der Spezifikation folgen: Es fehlt {names}. Den Ordner der Spezifikation mit --inputs angeben.",
    "Whether the values follow from the spec: it needs {names}. Name the spec's folder with --inputs.",
)
_REFUSED = Text("Diese Version lehnt die Spezifikation ab: ", "This release refuses the spec: ")
_ADDED = Text(
    "Das Kapitel „{title}“: Es folgt nicht aus der Spezifikation allein.",
    "The chapter “{title}”: it does not follow from the spec alone.",
)


@dataclass(frozen=True)
class Verification:
    record: Record
    findings: list[Finding]
    signatures: list[Signature]

    @property
    def result(self) -> Result:
        return result_of(self.findings)


def verify_file(
    path: Path, *, inputs: Path | None = None, templates: Path | None = None, trusted: Sequence[Path] = ()
) -> Verification:
    return verify_content(path.read_bytes(), path, inputs=inputs, templates=templates, trusted=trusted)


def verify_content(
    data: bytes, path: Path, *, inputs: Path | None = None, templates: Path | None = None, trusted: Sequence[Path] = ()
) -> Verification:
    """Nothing is written. Raises UserError for a file that is no report."""
    pdf = _opened(data, path)
    record = pdf.record() if pdf else read_record(data, str(path))
    evidence = Evidence(record)
    if pdf:
        evidence.add_attachments(pdf.attachments)
    if inputs:
        evidence.add_folder(inputs, only_missing=False)
    else:
        # A record that lies beside its spec, under its name, claims to be that spec's.
        evidence.add_folder(path.parent, only_missing=path.name != record_name(record.files[0].name))
    findings = [*(evidence.findings or [_files_confirmed(evidence)]), *_calculation(evidence)]
    added = [chapter for chapter in record.chapters if chapter.id in ADDED_CHAPTERS]
    findings += [Finding("limit", chapter.id, _ADDED.format(title=chapter.title)) for chapter in added]
    if pdf:
        from reportgen.audit.pages import page_findings

        if not evidence.changed:
            # With them, the new print of an untouched report has the same bytes, and no page need be read.
            data_files = [file.name for file in record.files if file.role == "data" and file.name in evidence.files]
            record.data_files.update({name: evidence.files[name] for name in data_files})
        findings += page_findings(pdf, record, templates)
    signatures, remarks = signatures_of(pdf, trusted)
    return Verification(record, findings + remarks, signatures)


def _opened(data: bytes, path: Path) -> "PdfFile | None":
    if is_pdf(path.name, data):
        from reportgen.audit.pdf_file import PdfFile

        return PdfFile(data, str(path))
    if path.suffix.lower() in (".yaml", ".yml", ".html"):
        raise refusal(
            path,
            Text("Diese Datei enthält keinen Datensatz.", "This file carries no record."),
            Text("Das PDF oder die Datei NAME.record.json nennen.", "Name the PDF, or the file STEM.record.json."),
        )
    return None


def _files_confirmed(evidence: Evidence) -> Finding:
    return Finding("confirmed", "files", _FILES.format(names=listed(list(evidence.files))))


def _calculation(evidence: Evidence) -> list[Finding]:
    record = evidence.record
    if evidence.missing:
        return [*_arithmetic(record), Finding("gap", "values", _NO_DATA.format(names=listed(evidence.missing)))]
    try:
        fresh = evaluate(load_from(record.files[0].name, evidence.read))
    except SpecError as error:
        text = _REFUSED + f"{error.faults[0].place}: " + error.faults[0].cause
        # The release that wrote the record cannot have refused its spec.
        is_altered = evidence.changed or record.version == __version__
        return [*_arithmetic(record), Finding("input" if is_altered else "gap", record.files[0].name, text)]
    found = differences(record, fresh, files_changed=evidence.changed)
    if not any(finding.kind in DIFFERENCES for finding in found):
        counts = {"values": len(record.values), "checks": len(record.checks), "version": __version__}
        return [Finding("confirmed", "values", _RECALCULATED.format(**counts)), *found]
    if all(finding.kind == "library" for finding in found):
        return [*found, *_arithmetic(record)]
    return found


def _arithmetic(record: Record) -> list[Finding]:
    misfits = [*misfit_values(record), *misfit_checks(record), *misfit_summary(record)]
    return misfits or [Finding("confirmed", "arithmetic", _CONSISTENT)]
