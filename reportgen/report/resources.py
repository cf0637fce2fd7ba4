"""The files in templates/: wording, style sheets and fonts."""

import base64
import tomllib
from functools import cache
from pathlib import Path

from reportgen.text import Text

_PACKAGE = Path(__file__).parent.parent
# A wheel has the folder inside the package, and a checkout beside it.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"

FONTS = {
    "ReportSans-Regular": ("Report Sans", 400, "normal"),
    "ReportSans-Bold": ("Report Sans", 600, "normal"),
    "ReportSans-Italic": ("Report Sans", 400, "italic"),
    "ReportMath-Regular": ("Report Math", 400, "normal"),
    "ReportMath-Italic": ("Report Math", 400, "italic"),
}


@cache
def wording() -> dict[str, Text]:
    entries = tomllib.loads((TEMPLATES / "wording.toml").read_text(encoding="utf-8"))
    return {key: Text(**entry) for key, entry in entries.items()}


def font_url(name: str) -> str:
    """The address under which the PDF writer serves a font."""
    return f"font:{name}"


def font_file(name: str, suffix: str) -> bytes:
    return (TEMPLATES / "fonts" / f"{name}.{suffix}").read_bytes()


@cache
def font_faces(*, embedded: bool) -> str:
    rules = []
    for name, (family, weight, style) in FONTS.items():
        url = (
            f"data:font/woff2;base64,{base64.b64encode(font_file(name, 'woff2')).decode()}"
            if embedded
            else font_url(name)
        )
        rules.append(f'@font-face{{font-family:"{family}";font-weight:{weight};font-style:{style};src:url("{url}")}}')
    return "\n".join(rules)
