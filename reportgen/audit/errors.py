"""What can go wrong in an audit."""

from reportgen.text import Text, UserError


class AuditError(UserError):
    """A file, a key or a revision cannot be used."""


def refusal(place: object, cause: Text, fix: Text, /, **parts: object) -> AuditError:
    text = Text.same("{place}: ") + cause + Text("\n  Abhilfe: ", "\n  Fix: ") + fix
    return AuditError(text.format(place=place, **parts))
