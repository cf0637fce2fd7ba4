"""Where knowledge comes from, and where we depart from it."""

from dataclasses import dataclass

from reportgen.text import Text


@dataclass(frozen=True)
class Source:
    """A publication. What it does not state about itself stays None."""

    id: str
    short: Text
    title: Text
    publisher: str | None = None
    edition: Text | None = None
    note: Text | None = None

    def at(self, section: str | Text, pages: str | None = None, note: Text | None = None) -> "Reference":
        return Reference(self, Text.same(section) if isinstance(section, str) else section, pages, note)


@dataclass(frozen=True)
class Reference:
    source: Source
    section: Text
    pages: str | None = None
    note: Text | None = None

    @property
    def short(self) -> Text:
        pages = Text(f", S. {self.pages}", f", p. {self.pages}") if self.pages else ""
        return self.source.short + ", " + self.section + pages


@dataclass(frozen=True)
class Erratum:
    """What the source prints, what we use, and why. A report shows it when an entry that names it is used."""

    id: str
    title: Text
    source: Reference
    printed: Text
    used: Text
    reason: Text
