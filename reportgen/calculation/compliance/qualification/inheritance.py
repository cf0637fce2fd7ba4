"""A variant or a load case neither drops nor eases the qualification of its base in silence."""

from collections.abc import Mapping

from reportgen.calculation.axis.other_part import is_broken
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Entries, Given, Setting
from reportgen.spec.heredity import Tie
from reportgen.text import Text

_WITHDRAWAL = "requirements.withdrawn.qualification"
_DEMANDS = tuple(
    f"qualification.{name}"
    for name in (
        *("standard", "vehicle", "basis", "hazard", "cycles.ground", "cycles.orbit"),
        *("design_factor", "local_factor", "factors."),
    )
)
_WITHDRAWN = Text(
    "Die Qualifikation der Basis ist zurückgezogen oder gelockert: {reference}.",
    "The base's qualification is withdrawn or eased: {reference}.",
)
_REMOVED = Text("Die Qualifikation der Basis ist entfallen.", "The base's qualification is left out.")
_EASED = Text(
    "Die Qualifikation der Basis ist ohne Beleg geändert oder entfallen ({keys}); zur Probe ist auch mit ihr "
    "gerechnet.",
    "The base's qualification is changed or left out without a reference ({keys}), so it is tried too.",
)
_OTHER_PART = Text("`{key}` stammt von einem anderen Teil.", "`{key}` was given for another part.")
_LOST = Text(
    "Die Liste `qualification.resistances` ersetzt die der Basis, und ihr fehlen: {names}.",
    "The list `qualification.resistances` replaces that of the base, and lacks: {names}.",
)
_WITH_LOST = Text(
    "Zur Probe ist auch mit den entfallenen Widerständen der Basis gerechnet ({names}).",
    "The base's resistances that are left out ({names}) are tried too.",
)
_LIST = "qualification.resistances"


def keep_qualification(sheet: Sheet) -> None:
    axis = sheet.axis
    if axis.has("qualification"):
        _doubt_inherited_strengths(sheet)
    sections = (
        {key: it for key, it in each.items() if key.startswith("qualification.")}
        for each in (axis.replaced, *axis.interim)
    )
    if not (bases := [each for each in sections if each]):
        return
    if sheet.choice(_WITHDRAWAL).value:
        sheet.remark("withdrawn.qualification", _WITHDRAWN, reference=axis.words(_WITHDRAWAL) or "")
    elif not axis.has("qualification"):
        sheet.remark("removed.qualification", _REMOVED)
        sheet.try_too(
            Statement("eased.qualification", _EASED), bases[-1], _WITHDRAWAL, in_full=True, keys="qualification"
        )
    else:
        for number, old in enumerate(bases):
            _try_demands(sheet, old, number)
        _try_lost_resistances(sheet, bases)


def _resistances(entries: Entries) -> list[Entries]:
    items: dict[str, dict[str, Given | Setting]] = {}
    for key, entry in entries.items():
        if key.startswith(f"{_LIST}."):
            number, _, name = key.removeprefix(f"{_LIST}.").partition(".")
            items.setdefault(number, {})[name] = entry
    return list(items.values())


def _label(item: Entries) -> Text:
    entry = item.get("name") or item.get("kind")
    return entry.label if isinstance(entry, Setting) else Text.same("–")


def _succeeds(new: Entries, old: Entries) -> bool:
    """By its name in either language, by its kind where neither has a name, or else by kind and size."""
    now, then = _label(new), _label(old)
    is_namesake = now.de.casefold() == then.de.casefold() or now.en.casefold() == then.en.casefold()
    sizes = [{key: it[key].value for key in ("kind", "force", "torque") if key in it} for it in (new, old)]
    return is_namesake or sizes[0] == sizes[1]


def _try_lost_resistances(sheet: Sheet, bases: list[dict[str, Given | Setting]]) -> None:
    own = _resistances(sheet.axis.entries)
    lost: list[Entries] = []
    for base in reversed(bases):
        free = [*own, *lost]
        for old in _resistances(base):
            if successor := next((each for each in free if _succeeds(each, old)), None):
                free.remove(successor)
            else:
                lost.append(old)
    if not lost:
        return
    names = Text(", ".join(_label(each).de for each in lost), ", ".join(_label(each).en for each in lost))
    entries = {
        f"{_LIST}.{number}.{key}": entry
        for number, item in enumerate(lost, len(own) + 1)
        for key, entry in item.items()
    }
    sheet.advise(Statement("qualification.fewer_resistances", _LOST), names=names)
    sheet.try_too(Statement("qualification.lost_resistances", _WITH_LOST), entries, _WITHDRAWAL, names=names)


def _doubt_inherited_strengths(sheet: Sheet) -> None:
    for key in ("screw.yield_strength", "screw.tensile_strength"):
        if is_broken(sheet.axis, key, Tie("screw.designation")):
            sheet.doubt(sheet.gap("qualification.other_part", _OTHER_PART, key, key=key), sheet.input(key))


def _try_demands(sheet: Sheet, old: Mapping[str, Given | Setting], number: int) -> None:
    # The default is the strictest choice of these.
    before: dict[str, Given | Setting | None] = {"qualification.basis": None, "qualification.standard": None}
    before |= {key: entry for key, entry in old.items() if key.startswith(_DEMANDS) and not key.endswith(".source")}
    if eased := {key: entry for key, entry in before.items() if _is_eased(sheet, key, entry)}:
        needs = [f"{key}.source" if sheet.given(key) else _WITHDRAWAL for key in eased]
        what = Statement(f"eased.qualification.{number}", _EASED)
        sheet.try_too(what, eased, *dict.fromkeys(needs), keys=", ".join(eased))


def _is_eased(sheet: Sheet, key: str, old: Given | Setting | None) -> bool:
    new = sheet.axis.entries.get(key)
    if new is None or old is None or sheet.is_sourced(key):
        return new != old and not sheet.is_sourced(key)
    if isinstance(old, Given):
        return sheet.holds(f"new < {old.value!r}", new=sheet.input(key))
    return new.value != old.value
