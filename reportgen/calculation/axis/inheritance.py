"""A spec that extends another eases no requirement, demand or limit without a reference."""

from collections.abc import Mapping

from reportgen.calculation.accuracy.limits import has_measurements, is_looser
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Axis, Given, Setting
from reportgen.spec.heredity import HEREDITY, declared_as
from reportgen.spec.problem import folded
from reportgen.spec.rules.references import is_reference
from reportgen.text import Text

_EASED = Text(
    "`{key}` ist ohne Beleg geändert oder entfallen; zur Probe ist auch mit dem Wert der Basis gerechnet ({old}).",
    "`{key}` is changed or removed without a reference, so the base's value is tried too ({old}).",
)
_REWRITTEN = Text(
    "Die Kundenanforderung {id} ersetzt die der Basis; zur Probe ist auch mit dieser gerechnet.",
    "The customer requirement {id} replaces that of the base, which is tried too.",
)
_WITHDRAWN = Text(
    "Die Anforderung {what} der Basis ist zurückgezogen: {reference}.",
    "The base's requirement {what} is withdrawn: {reference}.",
)
_REMOVED = Text("Die Anforderung `{key}` der Basis ist entfallen.", "The base's requirement `{key}` is left out.")
_AGREED = "acceptance.agreed"
_NEWLY_AGREED = Text(
    "`{key}` ist neu, der Beleg aber der der Basis; zur Probe ist auch ohne diesen Grenzwert geprüft.",
    "`{key}` is new, but the reference is the base's, so the part is tried without that limit too.",
)
_TERMS = ("value", "at_least", "at_most", "checks")


def keep_requirements(sheet: Sheet) -> None:
    axis = sheet.axis
    for replaced in (axis.replaced, *axis.interim):
        is_first = replaced is axis.replaced
        for key, old in replaced.items():
            if key.startswith("requirements.") and not key.startswith("requirements.withdrawn"):
                _requirement(sheet, key, old, is_first=is_first)
            elif _demand(key):
                _demand_on_a_part(sheet, key, old)
        _agreed_limits(sheet, replaced)
        old_class, new_class = replaced.get("screw.accuracy_class"), axis.word("screw.accuracy_class")
        if isinstance(old_class, Setting) and has_measurements(axis) and is_looser(new_class, old_class.value):
            sheet.ask_for_source("screw.accuracy_class", old_class, old_class.label)
        for item in axis.items("customer_requirements"):
            if not (reference := axis.words(f"{item}.withdrawn")):
                _customer_requirement(sheet, item, replaced)
            elif is_first:
                id = axis.word(f"{item}.id") or ""
                sheet.remark(f"withdrawn.{id}", _WITHDRAWN, what=id, reference=reference)


def _requirement(sheet: Sheet, key: str, old: Given | Setting, *, is_first: bool) -> None:
    """A later value is noted only where no withdrawal came after it."""
    new, withdrawal = sheet.axis.entries.get(key), key.replace(".", ".withdrawn.")
    if is_first and sheet.choice(withdrawal).value:
        reference = sheet.axis.words(withdrawal) or ""
        sheet.remark(f"withdrawn.{key}", _WITHDRAWN, what=key, reference=reference)
    elif not (sheet.is_sourced(key) and new and new.source != old.source):
        if new is None:
            if is_first:
                sheet.remark(f"removed.{key}", _REMOVED, key=key)
        elif (isinstance(new, Given) and isinstance(old, Given) and _is_no_easier(sheet, key, new, old)) or (
            new.value == old.value and isinstance(new, Setting)
        ):
            return
        written = old.written if isinstance(old, Given) else old.label
        sheet.try_too(Statement(f"eased.{key}", _EASED), {key: old}, withdrawal, in_full=True, key=key, old=written)


def _demand_on_a_part(sheet: Sheet, key: str, old: Given | Setting) -> None:
    """One that is removed is tried with all that is removed."""
    if (new := sheet.axis.entries.get(key)) is None:
        return
    # A new curve was taken under its own conditions.
    if key in ("acceptance.temperature", "acceptance.corrected") and "acceptance.travel" not in sheet.axis.typed_for:
        return
    # A screw of another length has another useful travel.
    beside = (sheet.axis.place(each).file for each in ("screw.length", "mounting.stroke") if sheet.axis.has(each))
    if key == "acceptance.useful_travel" and sheet.axis.place(key).file in beside:
        return
    if isinstance(old, Setting):
        is_eased = new.value != old.value
    elif _demand(key) == "rule":
        is_eased = sheet.holds(f"new != {old.value!r}", new=sheet.input(key))
    else:
        is_eased = not _is_no_easier(sheet, key, new, old)
    if is_eased and not (sheet.is_sourced(key) and new.source != old.source):
        written = old.written if isinstance(old, Given) else old.label
        sheet.try_too(Statement(f"eased.{key}", _EASED), {key: old}, f"{key}.source", key=key, old=written)


def _demand(key: str) -> str | None:
    return HEREDITY[name].demand if (name := declared_as(key)) else None


def _agreed_limits(sheet: Sheet, replaced: Mapping[str, Given | Setting]) -> None:
    """A limit that was agreed is eased only under a reference of its own."""
    reference = f"{_AGREED}.reference"
    now, then = (
        entry and folded(str(entry.value)) for entry in (sheet.axis.entries.get(reference), replaced.get(reference))
    )
    if now not in (None, then):
        return
    for key, new in sheet.axis.entries.items() if reference in replaced else ():
        if key.startswith(_AGREED) and isinstance(new, Given) and key not in replaced and not sheet.is_sourced(key):
            sheet.try_too(Statement(f"added.{key}", _NEWLY_AGREED), {key: None}, reference, key=key)
    for key, old in replaced.items():
        if not (key.startswith(_AGREED) and isinstance(old, Given)):
            continue
        if not (sheet.given(key) and sheet.holds(f"new <= {old.value!r}", new=sheet.input(key))):
            entries = {key: old, reference: replaced.get(reference)}
            sheet.try_too(Statement(f"eased.{key}", _EASED), entries, reference, key=key, old=old.written)


def _is_no_easier(sheet: Sheet, key: str, new: Given | Setting, old: Given) -> bool:
    relation = "<=" if _demand(key) == "ceiling" else ">="
    return (
        isinstance(new, Given)
        and new.unit == old.unit
        and sheet.holds(f"new {relation} {old.value!r}", new=sheet.input(key))
    )


def _customer_requirement(sheet: Sheet, item: str, replaced: Mapping[str, Given | Setting]) -> None:
    axis, prefixes = sheet.axis, tuple(f"{item}.{name}" for name in _TERMS)
    id = axis.word(f"{item}.id") or ""
    old = {key: entry for key, entry in replaced.items() if key.startswith(prefixes)}
    stated = f"{item}.compliance"
    is_unmet = stated in replaced and replaced[stated].value in ("no", "partial")
    if is_unmet and not (axis.has(stated) and is_reference(axis.words(f"{item}.evidence"))):
        what = Statement(f"unmet.{id}", _REWRITTEN)
        sheet.try_too(what, {stated: replaced[stated]}, stated, f"{item}.evidence", in_full=True, id=id)
    if not old:
        return
    new = {key: entry for key, entry in axis.entries.items() if key.startswith(prefixes)}
    if old != new and not any(is_reference(entry.source) for entry in new.values()):
        settled_by = next((f"{key}.source" for key in reversed(new)), f"{item}.withdrawn")
        sheet.try_too(
            Statement(f"rewritten.{id}", _REWRITTEN), {**dict.fromkeys(new), **old}, settled_by, in_full=True, id=id
        )


def is_inherited_demand(axis: Axis, key: str) -> bool:
    """To ease it here would take a reference, and no figure alone would pass."""
    is_demand = key.startswith("requirements.") or _demand(key)
    return bool(is_demand) and axis.inherits(key)
