"""A PAdES signature from a PKCS#12 key. It is appended, so the report's own bytes stay as they are."""

import io
from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from typing import Any

from reportgen.audit.errors import AuditError, refusal
from reportgen.audit.signatures import INSTALL, has_pyhanko
from reportgen.spec.problem import shown
from reportgen.text import Text

PASSWORD_VARIABLE = "REPORTGEN_KEY_PASSWORD"


class LockedKey(AuditError):
    """The password is wrong or missing. A damaged file looks the same."""


def load_key(path: Path, password: bytes | None) -> Any:
    """A pyHanko signer."""
    if not has_pyhanko():
        raise refusal("sign", Text("Zum Signieren fehlt pyHanko.", "Signing needs pyHanko."), Text.same(INSTALL))
    from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
    from pyhanko.sign.signers import SimpleSigner

    data = path.read_bytes()
    export = Text(
        "Schlüssel und Zertifikat zusammen als .p12 oder .pfx exportieren.",
        "Export the key together with its certificate as .p12 or .pfx.",
    )
    if not data.startswith(b"\x30"):
        raise refusal(path, Text("Das ist keine PKCS#12-Datei.", "This is not a PKCS#12 file."), export)
    try:
        key, certificate, _ = load_key_and_certificates(data, password or None)
    except ValueError:
        cause = Text(
            "Das Passwort fehlt oder ist falsch, oder das ist keine PKCS#12-Datei.",
            "The password is missing or wrong, or this is not a PKCS#12 file.",
        )
        fix = Text(
            "Das Passwort am Terminal eingeben, in {variable} setzen oder mit --password-file angeben.",
            "Type the password at a terminal, set it in {variable}, or give it with --password-file.",
        )
        raise LockedKey(refusal(path, cause, fix, variable=PASSWORD_VARIABLE).text) from None
    if key is None or certificate is None:
        cause = Text("Der Schlüssel oder sein Zertifikat fehlt.", "The key or its certificate is missing.")
        raise refusal(path, cause, export)
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if not start <= datetime.now(UTC) <= end:
        raise refusal(
            path,
            Text(
                "Das Zertifikat gilt nur vom {start} bis {end}.", "The certificate is valid only from {start} to {end}."
            ),
            Text("Ein gültiges Zertifikat verwenden.", "Use a certificate that is valid now."),
            start=start.date(),
            end=end.date(),
        )
    return SimpleSigner.load_pkcs12_data(data, other_certs=(), passphrase=password or None)


def signed(data: bytes, name: str, signer: Any, reason: str | None = None) -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import PdfSignatureMetadata, sign_pdf
    from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
    from pyhanko.sign.general import SigningError

    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(data))
        taken = {field for field, _, _ in enumerate_sig_fields(writer)}
        field = next(free for number in count(1) if (free := f"Signature{number}") not in taken)
        metadata = PdfSignatureMetadata(field_name=field, reason=reason, subfilter=SigSeedSubFilter.PADES)
        output = io.BytesIO()
        sign_pdf(writer, metadata, signer, output=output)
    except (PdfError, SigningError) as error:
        raise refusal(
            name,
            Text("Das PDF lässt sich nicht signieren ({said}).", "The PDF cannot be signed ({said})."),
            Text(
                "Das PDF verwenden, das reportgen geschrieben hat, und einen RSA- oder EC-Schlüssel.",
                "Use the PDF that reportgen wrote, and an RSA or EC key.",
            ),
            said=shown(str(error), 120),
        ) from None
    return output.getvalue()
