"""Designations such as `Tr 20x4`, `PTS Tr 20x8 (P4) LH` and `EFM Tr 24x5`."""

import re
from dataclasses import dataclass

from reportgen.library.designations import NUMBER, normalised, number

NUT_SERIES = ("EFM", "LRM", "LKM")
_HANDS = {"LH": "left", "L": "left", "LI": "left", "LINKS": "left", "LEFT": "left"}
_HANDS |= {"RH": "right", "R": "right", "RE": "right", "RECHTS": "right", "RIGHT": "right"}
_HAND = "|".join(_HANDS)
_THREAD = re.compile(
    rf"(?:TR\.?[ -]?)?(?P<diameter>{NUMBER}) ?X ?(?P<lead>{NUMBER})"
    rf"(?:[ -]?(?P<bracket>\( ?)?P ?=? ?(?P<pitch>{NUMBER}) ?(?P<special>S)?(?(bracket) ?\)))?"
    rf"(?:[ ,-]*(?P<hand>{_HAND}))?"
    r"(?:[ -]+[6-9][CEH](?:/[6-9][CE])?)?"
    rf"(?:[ ,-]*(?P<late_hand>{_HAND}))?"
    r"(?: ?X ?(?P<length>[1-9]\d{2,4}))?(?: ?MM)?"
)
_STANDARD = re.compile(r"^DIN ?103[ -]*|[ ,-]*DIN ?103$")


@dataclass(frozen=True)
class Thread:
    """`pitch` is None where the designation has no P. `special` is the S of Tr 22x24 P4S."""

    diameter: float
    lead: float
    pitch: float | None = None
    special: bool = False
    hand: str | None = None
    length: float | None = None

    @property
    def size(self) -> tuple[float, float, float]:
        return self.diameter, self.lead, self.pitch or self.lead

    @property
    def name(self) -> str:
        pitch = f" P{self.pitch:g}" if self.pitch and self.pitch != self.lead else ""
        return f"Tr {self.diameter:g}x{self.lead:g}{pitch}"


def read_thread(designation: str) -> Thread | None:
    text = re.sub(r"^PTS[ -]?", "", _STANDARD.sub("", normalised(designation)))
    found = _THREAD.fullmatch(text)
    if not found or (found["hand"] and found["late_hand"]):
        return None
    thread = Thread(
        diameter=number(found["diameter"]),
        lead=number(found["lead"]),
        pitch=number(found["pitch"]) if found["pitch"] else None,
        special=bool(found["special"]),
        hand=_HANDS.get(found["hand"] or found["late_hand"]),
        length=number(found["length"]) if found["length"] else None,
    )
    return None if 0 in (thread.diameter, thread.lead, thread.pitch) else thread


def split_nut(designation: str) -> tuple[str | None, str]:
    """The series, which may stand first or last, and the rest."""
    text = normalised(designation)
    series = "|".join(NUT_SERIES)
    found = re.search(rf"^({series})(?:[ -]+|(?=TR|\d|$))|[ -]+({series})$", text)
    return (found[1] or found[2], text.replace(found[0], "", 1)) if found else (None, text)
