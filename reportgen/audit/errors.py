"""What can go wrong in an audit."""

from reportgen.text import Text, UserError, with_fix


class AuditError(UserError):
    """A file, a key or a revision cannot be used."""


def refusal(place: object, cause: Text, fix: Text, /, **parts: object) -> AuditError:
    text = Text.same("{place}: ") + with_fix(cause, fix)
    return AuditError(text.format(place=place, **parts))
