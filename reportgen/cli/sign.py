import codecs
import os
import sys
from getpass import getpass
from pathlib import Path
from typing import Annotated, Any

import typer

from reportgen.cli.common import FAIL, LanguageOption, message_language, refusing_bad_input, tell
from reportgen.cli.verify import verification_text
from reportgen.files import write_atomically
from reportgen.text import Language, Text, UserError, printable

_ENDING = ".signed.pdf"
_PROMPT = Text("Passwort für {key}: ", "Password for {key}: ")
_NOT_SIGNED = Text(
    "{pdf}: Nicht signiert, weil der Bericht die Nachprüfung nicht besteht.\n  Abhilfe: Den Bericht neu erzeugen.",
    "{pdf}: not signed, because the report does not verify.\n  Fix: Build the report again.",
)
_TAKEN = Text(
    "{output}: Die Datei gibt es schon; sie bleibt unverändert.\n  Abhilfe: Für eine weitere Signatur diese Datei "
    "signieren, sonst mit -o einen anderen Namen wählen.",
    "{output}: the file exists, and is left as it is.\n  Fix: To add a signature, sign that file; else choose another "
    "name with -o.",
)
_UNCHECKED = Text("Vor dem Signieren nicht geprüft: ", "Not checked before signing: ")
_WROTE = Text("Geschrieben: {output}, signiert von {signer}", "Wrote {output}, signed by {signer}")


def sign(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A report, signed already or not.")],
    key: Annotated[Path, typer.Option(metavar="FILE", help="The key and its certificate, as PKCS#12 (.p12, .pfx).")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Default: NAME.signed.pdf beside the PDF.")
    ] = None,
    reason: Annotated[
        str | None, typer.Option(metavar="TEXT", help="What the signature says, such as 'approved'.")
    ] = None,
    password_file: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Its first line is the password. Default: REPORTGEN_KEY_PASSWORD, else ask."),
    ] = None,
    lang: LanguageOption = None,
) -> None:
    """Verify a report, and sign it. Exit with 1, and sign nothing, if it does not verify."""
    from reportgen.audit.pdf_file import PdfFile
    from reportgen.audit.signatures import signer_name
    from reportgen.audit.signing import signed
    from reportgen.audit.verification import verify_content

    language = message_language(lang)
    with refusing_bad_input(language):
        data = pdf.read_bytes()
        PdfFile(data, str(pdf))
        # Under a name of its own, so that the next build does not replace it.
        output = output or (pdf if pdf.name.lower().endswith(_ENDING) else pdf.with_name(pdf.stem + _ENDING))
        if output.exists() and not data.startswith(output.read_bytes()):
            raise UserError(_TAKEN.format(output=output))
        signer = _signer(key, password_file, language)
        verification = verify_content(data, pdf)
        if verification.result == "different":
            tell(verification_text(pdf, verification, language))
            tell(_NOT_SIGNED.format(pdf=pdf)[language])
            raise typer.Exit(FAIL)
        for finding in verification.findings:
            if finding.kind == "gap":
                tell(printable((_UNCHECKED + finding.text)[language]))
        write_atomically(output, signed(data, str(pdf), signer, reason))
    print(printable(_WROTE.format(output=output, signer=signer_name(signer.signing_cert))[language]))


def _signer(key: Path, password_file: Path | None, language: Language) -> Any:
    from reportgen.audit.signing import PASSWORD_VARIABLE, LockedKey, load_key

    if password_file:
        lines = password_file.read_bytes().removeprefix(codecs.BOM_UTF8).splitlines()
        return load_key(key, lines[0] if lines else None)
    if PASSWORD_VARIABLE in os.environ:
        return load_key(key, os.fsencode(os.environ[PASSWORD_VARIABLE]))
    try:
        return load_key(key, None)
    except LockedKey:
        if not sys.stdin.isatty():
            raise
    return load_key(key, getpass(_PROMPT.format(key=key)[language]).encode())
