"""A reference ends a doubt or a requirement, so a word that only holds its place must not count as one."""

import re
from collections.abc import Iterator

from reportgen.spec.axis import Setting
from reportgen.spec.errors import Fault
from reportgen.spec.rules.view import View
from reportgen.text import Text

_KEYS = re.compile(r".*\bwithdrawn\b.*|confirmed\..*|acceptance\.waived\..*")
_PLACEHOLDER = re.compile(
    r"|true|false|yes|no|none|not|ja|nein|keiner?|wahr|falsch|ok|on|off|0|1|x+|n ?a|k ?a"
    r"|t ?b ?[cda]|todo|open|offen|pending|later|folgt|unknown|unbekannt|not yet|noch nicht|noch offen"
    r"|t ?b ?[wsi]|nil|keins|entf(ä|ae)llt|not applicable|missing|fehlt|ausstehend"
    r"|geplant|planned|in (work|progress|arbeit)|not measured|nicht gemessen|forgot\w*( to \w+)?|vergessen"
    r"|(proposal|draft|vorschlag|entwurf)( (by|of|from|von|vom|des) \w+)?"
)
# These say that the document is still to come or does not hold, even beside its number.
_TO_COME = re.compile(
    r"\b(tb[cdw]|to be (issued|written|defined|determined|confirmed|decided|done|supplied|provided|specified|added)"
    r"|x{3,}|to be (agreed|approved)|pending|awaiting|requested|applied for|beantragt|angefragt|ausstehend"
    r"|draft|entwurf|rejected|refused|denied|revoked|expired|invalid|abgelehnt|widerrufen|abgelaufen|ungültig"
    r"|(not (yet )?|un|nicht )(granted|approved|agreed|signed|genehmigt|vereinbart|freigegeben)"
    r"|not yet (issued|written|available)|in (preparation|vorbereitung|erstellung)|steht (noch )?aus|folgt noch"
    r"|wird (noch )?nachgereicht|wird noch (erstellt|festgelegt|definiert|geschrieben)|liegt noch nicht vor"
    r"|noch (zu (erstellen|schreiben|definieren|bestimmen|klären|bestätigen)|festzulegen|herauszugeben))\b"
    r"|^(zu (erstellen|schreiben|definieren|bestimmen|klären)|festzulegen|wird (erstellt|festgelegt|definiert))$"
)
_SERIALS = re.compile(
    r"(?i)\b(?:serials?(?: (?:numbers?|nos?\b))?|serien-?(?:nummern?|nr\b)|s/?n(?![a-z]))[\s:.#-]*"
    r"((?:[\w/-]*\d\w*(?:\s*(?:,|&|and|und)\s*)?)+)"
)
_RANGE = re.compile(
    r"(?i)\d\s*(?:to|bis|through|–|\.\.|…|ff\b|onward)|\b(?:from|ab|up to|bis) s|\b(\d{3})-\d{3}\b|\d - "
)


def is_reference(words: Text | None) -> bool:
    plain = (" ".join(re.findall(r"\w+", each.lower())) for each in ((words.de, words.en) if words else ("",)))
    return not any(_PLACEHOLDER.fullmatch(each) or _TO_COME.search(each) for each in plain)


def names_other_serials(words: Text | None, serial: str | None) -> bool:
    """Whether a reference is expressly for single parts, and this one is not among them."""
    if not (words and serial):
        return False
    named, own = _SERIALS.search(words.en), re.findall(r"0*(\d+)", serial)[-1:]
    return bool(named and not _RANGE.search(words.en) and set(own).isdisjoint(re.findall(r"0*(\d+)", named[1])))


def references_are_real(view: View) -> Iterator[Fault]:
    for key, entry in view.axis.entries.items():
        if isinstance(entry, Setting) and _KEYS.fullmatch(key) and not is_reference(entry.label):
            yield view.fault(
                key,
                Text("„{text}“ ist kein Beleg.", "“{text}” is not a reference."),
                Text("Das Dokument nennen, oder den Schlüssel weglassen.", "Name the document, or leave the key out."),
                text=entry.label,
            )
