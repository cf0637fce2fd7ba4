"""Signs that an output's encoding lacks, as when it is redirected on Windows. `5 N ? 4 N` would say nothing."""

import codecs
import re
import unicodedata

ERRORS = "reportgen.spell"

_RAISED = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_PLAIN = {"≤": "<=", "≥": ">=", "−": "-", "–": "-", "→": "->", "√": "sqrt", "·": "*", "×": "x", "°": "deg", "µ": "u"}
_PLAIN |= {"│": "|", "├": "+", "└": "+", "─": "-"}


def _spelt(sign: str) -> str:
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(sign, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return name if greek[1] == "SMALL" else name.title()
    return _PLAIN.get(sign) or unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() or "?"


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, at = error.object, error.start
    if power := re.compile(f"[{_RAISED}]+").match(text, at):
        # An encoding may have had the exponent's first digit.
        caret = "" if at and text[at - 1] in _RAISED else "^"
        return caret + unicodedata.normalize("NFKC", power[0]).replace("−", "-"), power.end()
    return _spelt(text[at]), at + 1


codecs.register_error(ERRORS, _spell)
