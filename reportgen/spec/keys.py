"""Look up what a key of the spec means."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache

from reportgen.spec.declare import Group, Items, Key, Member, Named
from reportgen.spec.sections.root import SPEC
from reportgen.text import Text

__all__ = ["Key", "all_keys", "describe", "member_at", "section_name"]

_RAMP_ENDS = {"from": (Text(" am Anfang", " at the start"), "_a"), "to": (Text(" am Ende", " at the end"), "_e")}


@cache
def _ramp_end(key: Key, end: str) -> Key:
    name, subscript = _RAMP_ENDS[end]
    return replace(key, name=key.name + name, symbol=key.symbol + subscript, ramp=False)


def _step(member: Member, part: str) -> Member:
    match member:
        case Group():
            return member.members[part]
        case Items() if part == "N" or (part.isascii() and part.isdigit() and not part.startswith("0")):
            return member.item
        case Items(table=Group() as table):
            return table.members[part]
        case Named():
            return member.item
        case Key(ramp=True):
            return _ramp_end(member, part)
    raise KeyError(part)


@lru_cache(maxsize=4096)
def member_at(key: str) -> Member:
    """The key, group or list under a dotted name; the whole spec for an empty one."""
    member: Member = SPEC
    try:
        for part in key.split(".") if key else ():
            member = _step(member, part)
    except KeyError:
        raise KeyError(key) from None
    return member


def describe(key: str) -> Key:
    """The declaration of a key such as `screw.lead` or `duty.3.force`. Raises KeyError for any other name."""
    member = member_at(key)
    if not isinstance(member, Key):
        raise KeyError(key)
    return member


def section_name(key: str) -> Text:
    """The heading of a section such as `screw` or `duty`."""
    member = member_at(key)
    return member.item.name if isinstance(member, Items | Named) else member.name


def all_keys() -> dict[str, Key]:
    """Every key in the manual's order. `N` stands for a list item's number and `NAME` for a name of the user's."""
    return dict(_below("", SPEC))


def _below(path: str, member: Member) -> Iterator[tuple[str, Key]]:
    match member:
        case Key():
            yield path, member
        case Group():
            for name, child in member.members.items():
                yield from _below(f"{path}.{name}" if path else name, child)
        case Items():
            yield from _below(f"{path}.N", member.item)
            if member.table:
                yield from _below(path, member.table)
        case Named():
            yield f"{path}.NAME", member.item
