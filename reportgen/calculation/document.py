"""The title block, and the files that went in."""

import base64
import hashlib

from reportgen.record.model import Document, File, Revision
from reportgen.spec.axis import Axis, Setting
from reportgen.text import Text


def words(axis: Axis, key: str) -> Text | None:
    entry = axis.entries.get(key)
    return entry.label if isinstance(entry, Setting) else None


def word(axis: Axis, key: str) -> str | None:
    entry = axis.entries.get(key)
    return entry.value if isinstance(entry, Setting) else None


def document(axis: Axis, default_title: Text) -> Document:
    history = [
        Revision(
            revision=word(axis, f"{item}.revision") or "",
            date=word(axis, f"{item}.date"),
            change=words(axis, f"{item}.change"),
            by=words(axis, f"{item}.by"),
        )
        for item in (f"document.history.{number}" for number in range(1, axis.count("document.history") + 1))
    ]
    return Document(
        title=words(axis, "document.title") or default_title,
        number=word(axis, "document.number"),
        revision=word(axis, "document.revision"),
        date=word(axis, "document.date"),
        customer=words(axis, "document.customer"),
        project=words(axis, "document.project"),
        company=words(axis, "document.company"),
        prepared_by=words(axis, "document.prepared_by"),
        checked_by=words(axis, "document.checked_by"),
        approved_by=words(axis, "document.approved_by"),
        history=history,
        logo=next((file.name for file in axis.files if file.role == "logo"), None),
        colour=word(axis, "document.colour"),
        paper="letter" if word(axis, "document.paper") == "letter" else "a4",
    )


def files(axis: Axis) -> list[File]:
    return [
        File(
            name=file.name,
            role=file.role,
            sha256=hashlib.sha256(file.content).hexdigest(),
            base64=None if file.role == "data" else base64.b64encode(file.content).decode(),
        )
        for file in axis.files
    ]
