"""Text in both languages of the product."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["de", "en"]
LANGUAGES: tuple[Language, ...] = ("de", "en")


@dataclass(frozen=True, slots=True)
class Text:
    de: str
    en: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    def __getitem__(self, language: Language) -> str:
        return self.de if language == "de" else self.en

    def __add__(self, other: "Text | str") -> "Text":
        tail = other if isinstance(other, Text) else Text.same(other)
        return Text(self.de + tail.de, self.en + tail.en)

    def format(self, **parts: object) -> "Text":
        """Fill `{name}` fields; a part that is a Text goes in in the matching language."""
        de, en = (
            self[language].format(**{k: v[language] if isinstance(v, Text) else v for k, v in parts.items()})
            for language in LANGUAGES
        )
        return Text(de, en)


def printable(text: str) -> str:
    """A user's text must not steer the terminal, and an old console lacks the typographic spaces."""
    return "".join(char if char.isprintable() else " " if char.isspace() else "?" for char in text)


def with_fix(cause: Text, fix: Text) -> Text:
    return cause + Text("\n  Abhilfe: ", "\n  Fix: ") + fix


class UserError(Exception):
    """Something that the user can mend. `text` is the message in both languages."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en
