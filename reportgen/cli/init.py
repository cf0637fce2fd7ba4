import re
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.common import LanguageOption, message_language, refusing_bad_input, tell
from reportgen.files import write_atomically
from reportgen.library.registry import method_names
from reportgen.report.resources import TEMPLATES
from reportgen.spec.declare import Key
from reportgen.spec.keys import member_at, section_name
from reportgen.text import Language, Text, UserError

_HEAD = Text(
    "# Alle Zahlen sind frei gewählt: Ersetzen Sie sie durch die Ihrer Achse und des Datenblatts.\n"
    "# Jede Größe braucht ihre Einheit. Zeilen mit # am Anfang sind weitere mögliche Angaben.\n",
    "# All figures are made up: replace them with those of your axis and its data sheet.\n"
    "# Each quantity needs its unit. Lines that start with # are further keys that you may give.\n",
)
_EXISTS = Text(
    "{file}: Die Datei gibt es schon; sie bleibt unverändert.\n  Abhilfe: Einen anderen Dateinamen angeben.",
    "{file}: the file exists, and is left as it is.\n  Fix: Name another file.",
)
_WRITTEN = Text(
    "{file} geschrieben. Weiter mit: reportgen build {file}",
    "Wrote {file}. Next: reportgen build {file}",
)
_KEY_LINE = re.compile(r"(?P<indent> *)(?:# )?(?P<name>\w+):(?P<value>.*)")
_COMMENT_COLUMN = 38


class ScrewType(StrEnum):
    ball = "ball"
    roller = "roller"
    planetary = "planetary"
    trapezoidal = "trapezoidal"


def init(
    screw_type: Annotated[
        ScrewType, typer.Argument(metavar="TYPE", case_sensitive=False, help="ball, roller, planetary or trapezoidal.")
    ],
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The spec to write.")] = Path("axis.yaml"),
    lang: LanguageOption = None,
) -> None:
    """Write a commented spec that builds as it is."""
    language = message_language(lang)
    with refusing_bad_input(language):
        if file.exists():
            raise UserError(_EXISTS.format(file=file))
        write_atomically(file, starter(screw_type, language).encode())
    tell(_WRITTEN.format(file=file)[language])


def starter(screw_type: str, language: Language) -> str:
    """The comments come from the keys' declarations, so that they agree with the reader and the manual."""
    lines, section = [], ""
    for line in (TEMPLATES / "starters" / f"{screw_type}.yaml").read_text(encoding="utf-8").splitlines():
        if found := _KEY_LINE.fullmatch(line):
            section = section if found["indent"] else found["name"]
            key = f"{section}.{found['name']}" if found["indent"] else section
            line = f"{line:{_COMMENT_COLUMN}}  # {_comment(key, screw_type, language)}"
        lines.append(line)
    return _HEAD[language] + "\n".join(lines) + "\n"


def _comment(key: str, screw_type: str, language: Language) -> str:
    member = member_at(key)
    if not isinstance(member, Key):
        return section_name(key)[language]
    choices = method_names(screw_type) if key == "screw.method" else member.choices
    hint = ", ".join(choices) if member.kind == "choice" else member.help[language]
    return ": ".join(filter(None, (member.name[language], hint)))
