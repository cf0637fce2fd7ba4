"""What a spec may choose of the report's look, made safe for a style sheet."""

import base64
import re
from dataclasses import dataclass

from markupsafe import Markup

from reportgen.record.model import Record

DEFAULT_COLOUR = "#17406d"
_LIGHTEST_INK = 0.42
_SIGNATURES = {b"\x89PNG": "image/png", b"\xff\xd8\xff": "image/jpeg", b"GIF8": "image/gif", b"RIFF": "image/webp"}


@dataclass(frozen=True)
class Theme:
    """`ink` is the colour made dark enough for text, and `tint` light enough to lie behind it."""

    colour: str
    ink: str
    tint: str
    paper: str
    logo: str | None


def media_type(image: bytes) -> str:
    return next((kind for start, kind in _SIGNATURES.items() if image.startswith(start)), "image/svg+xml")


def _logo(record: Record) -> str | None:
    """As the address of an `img`, in which an SVG can neither run a script nor load anything."""
    for file in record.files:
        if file.name == record.document.logo and file.base64:
            image = base64.b64decode(file.base64)
            return f"data:{media_type(image)};base64,{base64.b64encode(image).decode()}"
    return None


def theme(record: Record) -> Theme:
    chosen = record.document.colour or ""
    colour = chosen if re.fullmatch(r"#[0-9a-fA-F]{6}", chosen) else DEFAULT_COLOUR
    red, green, blue = channels = bytes.fromhex(colour[1:])
    lightness = (0.3 * red + 0.59 * green + 0.11 * blue) / 255
    darkening = min(1.0, _LIGHTEST_INK / max(lightness, 0.01))
    return Theme(
        colour=colour,
        ink="#" + bytes(round(each * darkening) for each in channels).hex(),
        tint="#" + bytes(round(255 - (255 - each * darkening) * 0.1) for each in channels).hex(),
        paper="letter" if record.document.paper == "letter" else "A4",
        logo=_logo(record),
    )


def css_string(text: str, longest: int = 200) -> Markup:
    """Any text as a CSS string, cut to what a page's margin holds."""
    words = " ".join(str(text).split())
    words = words if len(words) <= longest else words[: longest - 1].rstrip() + "…"
    return Markup('"' + re.sub(r"[^\w .,:·-]", lambda match: f"\\{ord(match[0]):06x} ", words) + '"')
