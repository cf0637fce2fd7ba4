"""Who signed a PDF, whether it is intact, and whether the signer is trusted. No network is used."""

import io
import logging
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from reportgen.audit.errors import refusal
from reportgen.audit.findings import Finding, Kind
from reportgen.spec.problem import shown
from reportgen.text import Text

if TYPE_CHECKING:
    from reportgen.audit.pdf_file import PdfFile

Trust = Literal["trusted", "expired", "untrusted", "unknown"]

INSTALL = "pip install 'reportgen[sign]'"
_UNSIGNED = Text(
    "Wer die Datei ausgestellt hat: Sie ist nicht signiert, und Prüfsummen kann jeder neu berechnen.",
    "Who issued the file: it is not signed, and anyone can recompute hashes.",
)
_NO_SIGNATURE = Text(
    "Die Datei ist nicht signiert, obwohl --trust eine Signatur verlangt.",
    "The file is not signed, although --trust asks for a signature.",
)
_NO_PYHANKO = Text("Die Signatur: Dazu fehlt pyHanko ({install}).", "The signature: it needs pyHanko ({install}).")
_UNREADABLE = Text("Die Signatur lässt sich nicht lesen ({said}).", "The signature cannot be read ({said}).")
_SIGNED = Text(
    "Signiert von {signer}, nach eigener Angabe am {time}. ", "Signed by {signer}, by their own clock on {time}. "
)
_INTACT = _SIGNED + Text("Die Datei ist unversehrt.", "The file is intact.")
_BROKEN = _SIGNED + Text("Die Datei wurde danach verändert.", "The file was changed afterwards.")
_TRUST: dict[Trust, tuple[Kind, Text]] = {
    "trusted": (
        "confirmed",
        Text("Das Zertifikat von {signer} ist vertrauenswürdig.", "The certificate of {signer} is trusted."),
    ),
    "expired": (
        "gap",
        Text(
            "Ob {signer} signiert hat, solange das Zertifikat galt: Es war zur angegebenen Zeit vertrauenswürdig, ist "
            "aber inzwischen abgelaufen.",
            "Whether {signer} signed while the certificate was valid: it was trusted at the stated time, but has "
            "expired since.",
        ),
    ),
    "untrusted": (
        "signature",
        Text(
            "Das Zertifikat von {signer} ist nicht vertrauenswürdig: Keine gültige Kette führt zu einem Zertifikat aus "
            "--trust.",
            "The certificate of {signer} is not trusted: no valid chain leads to one from --trust.",
        ),
    ),
    "unknown": (
        "limit",
        Text(
            "Ob das Zertifikat wirklich {signer} gehört: Ohne --trust gilt keines als vertrauenswürdig. Sein "
            "SHA-256-Fingerabdruck ist {sha256}.",
            "Whether the certificate really belongs to {signer}: without --trust, it is not trusted. Its SHA-256 "
            "fingerprint is {sha256}.",
        ),
    ),
}
_REVOCATION = Text(
    "Ob ein Zertifikat widerrufen wurde: Dazu wäre eine Netzwerkverbindung nötig.",
    "Whether a certificate was revoked: that would need the network.",
)


@dataclass(frozen=True)
class Signature:
    """`time` is what the signer's own clock said, and `sha256` is that of the certificate."""

    signer: str
    sha256: str
    time: str | None
    reason: str | None
    intact: bool
    trust: Trust


def has_pyhanko() -> bool:
    # Without a handler, its remarks on each untrusted certificate would be printed, with a traceback.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).addHandler(logging.NullHandler())
    warnings.filterwarnings("ignore", "DSA is deprecated")
    return find_spec("pyhanko") is not None


def signatures_of(pdf: "PdfFile | None", trusted: Sequence[Path]) -> tuple[list[Signature], list[Finding]]:
    """`trusted` are files of certificates. The system's own list is for web servers, and is not asked."""
    unsigned = Finding("signature", "signature", _NO_SIGNATURE) if trusted else Finding("limit", "signature", _UNSIGNED)
    if pdf is None or not pdf.is_signed:
        return [], [unsigned]
    if not has_pyhanko():
        return [], [Finding("gap", "signature", _NO_PYHANKO.format(install=INSTALL))]
    from pyhanko.pdf_utils.reader import PdfFileReader

    roots = [certificate for path in trusted for certificate in _certificates(path)]
    try:
        embedded = PdfFileReader(io.BytesIO(pdf.data), strict=False).embedded_regular_signatures
        signatures = [_validated(each, roots) for each in embedded]
    except Exception as error:
        # As with pypdf, a damaged file can raise almost anything.
        return [], [Finding("signature", "signature", _UNREADABLE.format(said=shown(str(error), 100)))]
    return signatures, list(_findings(signatures)) or [unsigned]


def _findings(signatures: list[Signature]) -> Iterator[Finding]:
    for number, each in enumerate(signatures, 1):
        id = f"signature.{number}"
        words = {"signer": each.signer, "time": each.time or "?", "sha256": each.sha256}
        kind, trust = _TRUST[each.trust]
        if each.intact:
            reason = Text(" Grund: ", " Reason: ") + shown(each.reason, 200) if each.reason else ""
            yield Finding("confirmed", id, _INTACT.format(**words) + reason)
            yield Finding(kind, id, trust.format(**words))
        else:
            yield Finding("signature", id, _BROKEN.format(**words))
    if any(each.trust in ("trusted", "expired") for each in signatures):
        yield Finding("limit", "revocation", _REVOCATION)


def _certificates(path: Path) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder_data

    data = path.read_bytes()
    try:
        certificates = [each for each in load_certs_from_pemder_data(data) if each.subject.native]
    except (ValueError, TypeError):
        certificates = []
    if not certificates:
        raise refusal(
            path,
            Text("Die Datei enthält kein Zertifikat.", "The file holds no certificate."),
            Text("Ein Zertifikat als PEM oder DER nennen.", "Name a certificate in PEM or DER form."),
        )
    return certificates


def _validated(embedded: Any, roots: list[Any]) -> Signature:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    certificate = embedded.signer_cert
    # A certificate that names no uses is good for all.
    uses = {"digital_signature", "non_repudiation"} if certificate.key_usage_value else set()

    def status_at(moment: datetime | None) -> Any:
        context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
        return validate_pdf_signature(embedded, context, key_usage_settings=KeyUsageConstraints(key_usage=uses))

    status, time = status_at(None), embedded.self_reported_timestamp
    trust: Trust = "unknown" if not roots else "trusted" if status.trusted else "untrusted"
    if trust == "untrusted" and time and time.tzinfo and time < datetime.now(UTC) and status_at(time).trusted:
        trust = "expired"
    # A further signature counts as filling in a form.
    level = status.modification_level
    is_untouched = level is not None and level <= ModificationLevel.FORM_FILLING and status.docmdp_ok is not False
    reason = embedded.sig_object.get("/Reason")
    return Signature(
        signer=signer_name(certificate),
        sha256=certificate.sha256.hex(),
        time=time.isoformat(" ", "seconds") if time else None,
        reason=None if reason is None else str(reason),
        intact=bool(status.intact and status.valid and is_untouched),
        trust=trust,
    )


def signer_name(certificate: Any) -> str:
    subject = certificate.subject.native
    names = [str(subject[part]) for part in ("common_name", "organization_name") if part in subject]
    return shown(", ".join(names) or certificate.subject.human_friendly, 200)
