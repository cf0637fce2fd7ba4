"""Data typed for one part, or for one condition, do not pass to another."""

import re
from dataclasses import replace

from reportgen.calculation.axis.material import has_other_ratings
from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.sheet.words import listed_keys
from reportgen.spec.axis import Axis, Entries, Given, Setting
from reportgen.spec.declare import Key
from reportgen.spec.heredity import HEREDITY, IDENTITIES, UNSTATED, Effect, Tie, declared_as, is_at
from reportgen.spec.keys import member_at
from reportgen.spec.problem import folded
from reportgen.spec.roles import is_descriptive
from reportgen.spec.sections.acceptance import WAIVABLE
from reportgen.text import Text

_RATING, _STATIC = "screw.dynamic_load_rating", "screw.static_load_rating"
_FEWER_TURNS = Statement(
    "other_lead.static",
    Text(
        "Die statische Tragzahl gilt für die bisherige Steigung; zur Probe ist auch mit der halben gerechnet.",
        "The static load rating holds for the former lead, so half of it is tried too.",
    ),
)
_OTHER_LEAD = Statement(
    "other_lead",
    Text(
        "`screw.lead` ist geändert; gerechnet ist mit den Tragzahlen für die bisherige Steigung.",
        "`screw.lead` is changed, and the load ratings for the former lead are used.",
    ),
)
_THINNER = Statement(
    "thinner",
    Text("Die Tragzahlen gelten für eine dickere Spindel.", "The load ratings are those of a thicker screw."),
)
_DROPPED = Statement(
    "other_part",
    Text(
        "Diese Angaben der Basis gelten für ein anderes Teil oder andere Bedingungen und sind nicht verwendet: {keys}.",
        "These keys of the base were given for another part or other conditions, and are not used: {keys}.",
    ),
)
_STILL_NEEDED = Statement(
    "other_part",
    Text(
        "Diese Angaben der Basis gelten für ein anderes Teil als `screw.designation` nennt: {keys}.",
        "These keys of the base were given for another part than `screw.designation` names: {keys}.",
    ),
)
_OTHER_CONDITIONS = Text(
    "`{key}` ist in der Basis angegeben, `{cause}` aber seither geändert.",
    "`{key}` is given in the base, but `{cause}` has been changed since.",
)
_OTHER_TRAIN = Statement(
    "other_train",
    Text(
        "Das Motormoment unter `trace` ist mit einer anderen Spindel oder Übersetzung aufgezeichnet.",
        "The motor torque under `trace` was logged with another screw or ratio.",
    ),
)
_OVERRULED = Text(
    "Der Lastfall stammt aus der Basis und ersetzt neuere Angaben; zur Probe ist auch mit diesen gerechnet: {keys}.",
    "The load case comes from the base and replaces newer keys, which are tried too: {keys}.",
)
_ALTERED = Text(
    "Zur Probe ist auch mit diesen Angaben der Basis gerechnet: {keys}.",
    "These keys of the base are tried too: {keys}.",
)
_UNPROVEN = Text(
    "Diese Angaben der Basis gelten für ein anderes Teil oder andere Bedingungen; zur Probe ist auch ohne sie "
    "gerechnet: {keys}.",
    "These keys of the base were given for another part or other conditions, so the axis is tried without them too: "
    "{keys}.",
)


def of_another_part(axis: Axis) -> list[str]:
    """The inherited keys that were typed before what they describe was changed."""
    void = _broken(axis, "void")
    # A stiffness that names its own preload is converted to any other.
    if void.get("nut.stiffness") == ["nut.preload"] and "nut.stiffness_preload" in axis.entries:
        del void["nut.stiffness"]
    return [key for key in axis.entries if declared_as(key) in void]


def without_stale_references(axis: Axis) -> Axis:
    """A part that is first named in a variant may be the base's, but the base's sources do not speak of that name."""
    stale = {*_broken(axis, "uncited"), *_broken(axis, "unproven")}
    for key, then in axis.typed_for.items():
        names = (tie.cause for tie in HEREDITY[key].ties if tie.cause.endswith(".designation"))
        if any(name in axis.entries and name not in then for name in names):
            stale.add(key)
    uncited = {key: replace(entry, source=None) for key, entry in axis.entries.items() if declared_as(key) in stale}
    return replace(axis, entries={**axis.entries, **uncited}) if uncited else axis


def say_what_is_dropped(sheet: Sheet, whole: Axis, keys: list[str]) -> None:
    """`whole` is the axis with these keys. Of a part that is only altered, the default may be kinder than they were."""
    if keys and keys[0] in sheet.axis.entries:
        sheet.contradict(Statement(_STILL_NEEDED.id, _STILL_NEEDED.text.format(keys=listed_keys(*keys))))
    elif keys:
        sheet.advise(Statement(_DROPPED.id, _DROPPED.text.format(keys=listed_keys(*keys))))
        void = _broken(whole, "void")
        if altered := [
            key
            for key in keys
            if set(void[declared_as(key) or key]).isdisjoint(IDENTITIES)
            and not (key.startswith(("confirmed.", "acceptance.")))
        ]:
            what = Statement("altered", _ALTERED.format(keys=listed_keys(*altered)))
            sheet.try_too(what, {key: whole.entries[key] for key in altered}, *altered)


def doubt_inherited_figures(sheet: Sheet) -> None:
    rated = sheet.axis.rated_diameter
    if rated and sheet.holds(f"d < {rated!r} * (1 - 1e-9)", d=sheet.input("screw.nominal_diameter")):
        sheet.warn(_THINNER, (*conditions.LIFE, "static"), _RATING, _STATIC)
    no_life = _broken(sheet.axis, "life")
    if no_life.pop(_RATING, None) or _lead_replaces_the_designations(sheet, _RATING):
        sheet.warn(_OTHER_LEAD, conditions.LIFE, _RATING)
    if no_life.pop(_STATIC, None) or _lead_replaces_the_designations(sheet, _STATIC):
        halved = {_STATIC: sheet.entry_from("C / 2", "N", C=sheet.input(_STATIC))}
        sheet.try_too(_FEWER_TURNS, halved, _STATIC)
    for key, (cause, *_) in no_life.items():
        sheet.warn(Statement(f"outdated.{key}", _OTHER_CONDITIONS), conditions.LIFE, key, key=key, cause=cause)
    if "trace" in measured_on_another(sheet.axis) and "force" not in sheet.axis.tables["trace"].columns:
        sheet.warn(
            _OTHER_TRAIN, ("duty.max_force", "drive.peak_torque", "drive.rms_torque", *conditions.LIFE), "trace.file"
        )
    if "acceptance.uncertainty" in measured_on_another(sheet.axis):
        what, key = Statement("other_instrument", _OTHER_CONDITIONS), "acceptance.uncertainty"
        sheet.warn(what, tuple(WAIVABLE), key, key=key, cause="acceptance.instrument")
    if overruled := sheet.axis.overruled:
        what = Statement("overruled", _OVERRULED.format(keys=listed_keys(*overruled)))
        sheet.try_too(what, overruled, *overruled)
    unproven = _broken(sheet.axis, "unproven")
    if keys := [key for key in sheet.axis.entries if declared_as(key) in unproven and key in sheet.ledger.inputs]:
        what = Statement("unproven", _UNPROVEN.format(keys=listed_keys(*keys)))
        sheet.try_too(what, dict.fromkeys(keys), *keys, in_full=True)
        # To leave out one may undo the harm of leaving out another.
        names = dict.fromkeys(map(declared_as, keys))
        for name in names if len(names) > 1 else ():
            own = [key for key in keys if declared_as(key) == name]
            what = Statement(f"unproven.{name}", _UNPROVEN.format(keys=listed_keys(*own)))
            sheet.try_too(what, dict.fromkeys(own), *own, in_full=True)


def measured_on_another(axis: Axis) -> tuple[str, ...]:
    return tuple(_broken(axis, "measured"))


def _lead_replaces_the_designations(sheet: Sheet, rating: str) -> bool:
    is_older = "screw.lead" not in sheet.axis.typed_for.get(rating, ("screw.lead",)) or rating in sheet.supplied()
    return is_older and "screw.lead" in sheet.overridden and not sheet.is_sourced("screw.lead")


def _broken(axis: Axis, effect: Effect) -> dict[str, list[str]]:
    """By key, the causes that have changed."""
    causes = {
        key: [tie.cause for tie in HEREDITY[key].ties if tie.effect == effect and is_broken(axis, key, tie)]
        for key in axis.typed_for
    }
    return {key: each for key, each in causes.items() if each}


def is_broken(axis: Axis, key: str, tie: Tie) -> bool:
    """Whether an inherited key was typed for another value of the tie's cause."""
    if (then := axis.typed_for.get(key)) is None or not axis.has(key):
        return False
    cause = member_at(tie.cause)
    if not isinstance(cause, Key):
        return _has_outgrown(then, axis.entries, tie)
    old, new = (each.get(tie.cause) or _unstated(tie.cause, cause) for each in (then, axis.entries))
    if (tie.to and axis.word(tie.cause) != tie.to) or (tie.was and not (old and old.value == tie.was)):
        return False
    if isinstance(old, Given) and isinstance(new, Given):
        way = "up" if new.value > old.value else "down"
        return new.unit != old.unit or (new.value != old.value and way != tie.harmless)
    if isinstance(old, Setting) and isinstance(new, Setting):
        return _name(old) != _name(new)
    if tie.cause == "screw.nominal_diameter" and (old or new):
        # One of the two diameters is a designation's, and need not be the other.
        return ("screw.designation" in then) != ("screw.designation" in axis.entries)
    if old is None:
        is_unusual = tie.cause == "screw.material" and has_other_ratings(axis.word(tie.cause) or "")
        return new is not None and (tie.if_added or is_unusual)
    # A name that is taken away makes no other part, and neither does a size that the designation gives anyway.
    return cause.kind not in ("name", "text") and not tie.cause.startswith("screw.")


def _unstated(key: str, declared: Key) -> Given | Setting | None:
    if isinstance(value := UNSTATED.get(key), str):
        return Setting(value, declared.choices[value])
    return None if value is None else Given(value, declared.units[0], "")


def _has_outgrown(then: Entries, now: Entries, tie: Tie) -> bool:
    """Whether a section names another file, or has a higher figure than it had."""
    old, new = ({key: it for key, it in each.items() if is_at(key, tie.cause)} for each in (then, now))
    if tie.figures is None or any(key.endswith(".file") for key in old):
        stated = [key for key in old if key.endswith(".file") or not is_descriptive(key)]
        return any(key not in new or new[key].value != old[key].value for key in stated)
    before, after = _highest(old, tie), _highest(new, tie)
    return bool(old) and (not new or any(size > before.get(kind, 0) for kind, size in after.items()))


def _highest(entries: Entries, tie: Tie) -> dict[str, float]:
    """By unit."""
    highest: dict[str, float] = {}
    for key, entry in entries.items():
        if isinstance(entry, Given) and key.rpartition(".")[2] in (tie.figures or ()):
            highest[entry.unit] = max(highest.get(entry.unit, 0), abs(entry.value))
    return highest


def _name(designation: Setting) -> str:
    """An order code's class makes no other part."""
    name = (
        re.sub(r"(?<=[\d ])[PT]\d{1,2}(?=P?$)", "", designation.value)
        if "/" in designation.value
        else designation.value
    )
    return folded(name.replace("×", "x").replace(",", "p").replace(".", "p"))
