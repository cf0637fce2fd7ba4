"""A limit, part, condition or reading that a variant removes cannot turn a failure into a pass without a reference."""

from reportgen.sheet import Sheet, Statement
from reportgen.sheet.words import listed_keys
from reportgen.spec.rules.conflicts import conflicts
from reportgen.text import Text

_KEY = "confirmed.removal"
_NAME = Text("Entfernte Angaben der Basis", "Removed keys of the base")
_REMOVED = Text("Diese Angaben der Basis sind entfernt: {keys}.", "These keys of the base are removed: {keys}.")
_CONFIRMED = Text(" Bestätigt durch: {reference}.", " Confirmed by: {reference}.")
_TRIED = Text(
    "Diese Angaben der Basis sind ohne Beleg entfernt; zur Probe ist auch mit ihnen gerechnet: {keys}.",
    "These keys of the base are removed without a reference, so they are tried too: {keys}.",
)
_UNTRIED = Text(
    "Diese Angaben der Basis sind ohne Beleg entfernt: {keys}.",
    "These keys of the base are removed without a reference: {keys}.",
)


def keep_what_is_removed(sheet: Sheet) -> None:
    axis = sheet.axis
    removed = {key: each for key, each in axis.removed.items() if not any(map(axis.has, (key, *each.entries)))}
    references = dict.fromkeys(each.reference for each in removed.values() if each.reference)
    for number, reference in enumerate(references):
        sheet.choice(_KEY)
        confirmed = [key for key, each in removed.items() if each.reference == reference]
        sheet.remark(f"{_KEY}.{number}", _naming(_REMOVED, confirmed) + _CONFIRMED, reference=reference)
    if not (unconfirmed := [key for key, each in removed.items() if not each.reference]):
        return
    sheet.advise(Statement("limits_dropped", _naming(_REMOVED, unconfirmed)))
    tried = [key for key in unconfirmed if not any(each.endswith(".file") for each in removed[key].entries)]
    entries = {key: entry for name in tried for key, entry in removed[name].entries.items()}
    if tried and not conflicts(axis.changed(entries)):
        sheet.try_too(Statement("removed", _naming(_TRIED, tried)), entries, _KEY, in_full=True)
        # One removal may hide what another takes away, as a horizontal axis needs no brake.
        for name in tried if len(tried) > 1 else ():
            if not conflicts(axis.changed(own := removed[name].entries)):
                sheet.try_too(Statement(f"removed.{name}", _naming(_TRIED, [name])), own, _KEY, in_full=True)
    else:
        tried = []
    if untried := [key for key in unconfirmed if key not in tried]:
        sheet.leave_open("removal", _NAME, sheet.gap("removal", _naming(_UNTRIED, untried), _KEY))


def _naming(text: Text, keys: list[str]) -> Text:
    return text.format(keys=listed_keys(*keys))
