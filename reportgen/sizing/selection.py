"""A ranking in words: as a chapter of the report, and the parts that the terminal shares with it."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from reportgen.formula.numbers import format_number, format_utilisation
from reportgen.record.layout import Block, Chapter, Grid, GridCell, Message, Note
from reportgen.record.model import Check, Record, with_chapter
from reportgen.record.verdict import STATUS
from reportgen.report.messages import name_text
from reportgen.sheet.words import message
from reportgen.sizing.candidates import carried_over, dropped, in_doubt
from reportgen.sizing.ranking import Candidate, Ranking, rank
from reportgen.spec.axis import Axis, Given
from reportgen.text import LANGUAGES, Language, Text

_PRINTED_ROWS = 40
_HEAD = (
    *(
        Text("Spindel", "Screw"),
        Text("Mutter", "Nut"),
        Text("Steigung in mm", "Lead in mm"),
        Text("Ergebnis", "Verdict"),
    ),
    *(Text("Maßgebender Nachweis", "Governing check"), Text("Ausnutzung", "Utilisation"), Text("Offen", "Open")),
)
NUMERIC_HEADS = (_HEAD[2], _HEAD[5])
_NOTHING = Text("", "")
_WORDS = {
    "smallest": Text(
        "{passing} von {count} Baugrößen erfüllen alle Nachweise. Die kleinste ist {best}.",
        "{passing} of {count} sizes pass. The smallest is {best}.",
    ),
    "only": Text("Von {count} Baugrößen erfüllt nur {best} alle Nachweise.", "Of {count} sizes, only {best} passes."),
    "none": Text("Keine Baugröße erfüllt alle Nachweise ({count} geprüft).", "No size passes ({count} tried)."),
    "no_life": Text(
        "Eine Lebensdauer ist nicht gefordert (`requirements.life`); sie geht nicht in die Rangfolge ein.",
        "No life is required (`requirements.life`), so life plays no part in the ranking.",
    ),
    "rotary": Text(
        "Die Drehzahlen gelten wie angegeben, daher fährt die Achse mit jeder Steigung anders schnell. Soll die "
        "Geschwindigkeit gleich bleiben, ist sie in mm/s oder m/min anzugeben.",
        "Rotary speeds hold as given, so the axis travels at another speed with each lead. To keep its speed, give it "
        "in mm/s or m/min.",
    ),
    "carried": Text(
        "Aus der Spezifikation übernommen, wo die Baugröße nichts angibt: {keys}.",
        "Taken from the spec where a size does not give it: {keys}.",
    ),
    "doubtful": Text(
        "Mit und ohne diese Angaben der Spezifikation gerechnet, das ungünstigere Ergebnis zählt: {keys}.",
        "Calculated with and without these keys of the spec, and the worse result counts: {keys}.",
    ),
    "dropped": Text(
        "Diese Angaben gelten nur für das Teil der Spezifikation, nicht für die Baugrößen: {keys}.",
        "These keys hold only for the spec's own part, and not for the sizes: {keys}.",
    ),
    "unread": Text("Nicht gelesene Spalten der Tabelle: {names}.", "Columns of the table that were not read: {names}."),
    "built_in": Text(
        "Jede Baugröße des Katalogs ist mit den Lasten, dem Einbau und den Anforderungen dieser Achse vollständig "
        "nachgerechnet. Das Ergebnis dieses Berichts gilt allein für die angegebene Spindel.",
        "Each size of the catalogue is verified in full with the loads, mounting and requirements of this axis. The "
        "verdict of this report holds for the specified screw alone.",
    ),
    "table": Text(
        "Jede Baugröße der Tabelle {name} (SHA-256 {hash} …) ist mit den Lasten, dem Einbau und den Anforderungen "
        "dieser Achse vollständig nachgerechnet. Das Ergebnis dieses Berichts gilt allein für die angegebene Spindel.",
        "Each size of the table {name} (SHA-256 {hash} …) is verified in full with the loads, mounting and "
        "requirements of this axis. The verdict of this report holds for the specified screw alone.",
    ),
    "cut": Text(
        "Aufgeführt sind die ersten {shown} von {count}; `reportgen select` nennt alle.",
        "The first {shown} of {count} are listed; `reportgen select` prints them all.",
    ),
}


def with_ranking(record: Record, axis: Axis, catalogue: Path | None) -> Record:
    """The record with the chapter `selection`. Its verdict stays that of the spec's own screw."""
    ranking = rank(axis, catalogue)
    head, rows = listing(ranking.candidates[:_PRINTED_ROWS])
    cells = [[GridCell(text=text if text != _NOTHING else None) for text in row] for row in rows]
    blocks: list[Block] = [Note(message=_origin(ranking)), Note(message=conclusion(ranking))]
    blocks.append(Grid(title=Text("Rangfolge der Baugrößen", "Ranking of sizes"), head=head, rows=cells))
    if len(rows) < len(ranking.candidates):
        blocks.append(Note(message=_say("cut", shown=len(rows), count=len(ranking.candidates))))
    blocks += [Note(message=each) for each in caveats(ranking)]
    chapter = Chapter(id="selection", title=Text("Auswahl der Baugröße", "Choice of size"), blocks=blocks)
    return with_chapter(record, chapter)


def _say(id: str, **words: object) -> Message:
    return message(f"selection.{id}", _WORDS[id], {name: str(word) for name, word in words.items()})


def _origin(ranking: Ranking) -> Message:
    if ranking.table is None:
        return _say("built_in")
    file = ranking.table.file
    return _say("table", name=file.name, hash=hashlib.sha256(file.content).hexdigest()[:16])


def listing(candidates: Iterable[Candidate]) -> tuple[list[Text], list[list[Text]]]:
    """The head and rows of the ranking, without the columns that are empty throughout."""
    rows = [_row(candidate) for candidate in candidates]
    filled = [index for index in range(len(_HEAD)) if any(row[index] != _NOTHING for row in rows)]
    return [_HEAD[index] for index in filled], [[row[index] for index in filled] for row in rows]


def _row(candidate: Candidate) -> list[Text]:
    lead, check, utilisation = candidate.measures.get("screw.lead"), candidate.governing, candidate.utilisation
    by_language = [
        (
            candidate.designation,
            candidate.nut or "",
            "" if lead is None else format_number(lead, language, exact=True),
            STATUS[candidate.verdict][language],
            name_text(check.name, language) if check else "",
            "" if utilisation is None else format_utilisation(utilisation, language),
            ", ".join(dict.fromkeys(word for each in candidate.open for word in _what_is_open(each, language))),
        )
        for language in LANGUAGES
    ]
    return [Text(de, en) for de, en in zip(*by_language, strict=True)]


def conclusion(ranking: Ranking) -> Message:
    passing = [each for each in ranking.candidates if each.verdict == "pass"]
    if not passing:
        return _say("none", count=len(ranking.candidates))
    best = " + ".join(filter(None, (passing[0].designation, passing[0].nut)))
    return _say("only" if len(passing) == 1 else "smallest", passing=len(passing), count=len(ranking.sizes), best=best)


def caveats(ranking: Ranking) -> Iterator[Message]:
    """What the reader must know before trusting the order."""
    axis, candidates = ranking.axis, ranking.candidates
    for note in ranking.table.notes if ranking.table else ():
        yield message("selection.read", Text.same("{words}"), {"words": note})
    if ranking.table and ranking.table.unread:
        yield _say("unread", names=", ".join(ranking.table.unread))
    if not axis.has("requirements.life") and any("screw.dynamic_load_rating" in each.measures for each in candidates):
        yield _say("no_life")
    if _has_rotary_speeds(axis) and len({each.measures.get("screw.lead") for each in candidates}) > 1:
        yield _say("rotary")
    for id, keys_of in (("carried", carried_over), ("doubtful", in_doubt), ("dropped", dropped)):
        if keys := {
            key: None
            for size in ranking.sizes
            for key in keys_of(axis, size)
            if key not in ("screw.type", "screw.method")
        }:
            yield _say(id, keys=", ".join(keys))


def _has_rotary_speeds(axis: Axis) -> bool:
    if trace := axis.tables.get("trace"):
        return trace.units.get("speed") == "1/min"
    speeds = (axis.entries.get(f"{item}.speed") for form in ("duty", "motion.moves") for item in axis.items(form))
    return any(isinstance(speed, Given) and speed.value and speed.unit == "1/min" for speed in speeds)


def _what_is_open(check: Check, language: Language) -> list[str]:
    """A doubt about the offer is plainer by its name than by its key."""
    return check.needs if check.needs and check.chapter != "selection" else [name_text(check.name, language)]
