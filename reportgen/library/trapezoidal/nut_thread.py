"""A thread or material anywhere in the name of a nut, such as `flange nut Tr 24x5` or `3/4-6 Acme LH nylon`."""

import math
import re
from itertools import combinations

from reportgen.library.designations import normalised
from reportgen.library.trapezoidal import screws
from reportgen.library.trapezoidal.designation import read_thread
from reportgen.library.trapezoidal.power_screw.designation import named_form, read_size
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_MISFIT = Statement(
    "nut.misfit",
    Text(
        "Das Gewinde in `nut.designation` passt in Form, Größe oder Gangrichtung nicht zur Spindel (`screw`).",
        "The thread in `nut.designation` does not fit the `screw` in its form, size or hand.",
    ),
)
_NAMED_MATERIAL = Statement(
    "nut.named_material",
    Text(
        "`nut.designation` nennt den Werkstoff {material}; zur Probe ist auch mit ihm gerechnet.",
        "`nut.designation` names {material}, which is tried too.",
    ),
)
_UNLISTED_MATERIAL = Statement(
    "nut.unlisted_material",
    Text(
        "`nut.designation` nennt einen Werkstoff, für den die pv-Werte des Katalogs nicht gelten.",
        "`nut.designation` names a material for which the catalogue's pv values do not hold.",
    ),
)
_MATERIAL = "nut.material"
_MATERIALS = {
    "plastic": r"PLAST|KUNSTSTOFF|POLY|NYLON|ACETAL|DELRIN|IGLID|IGUS|TURCITE|\b(?:POM|PEEK|PTFE|PETP?|PA ?\d*)\b",
    "cast-iron": r"CAST.?IRON|GRAUGUSS|GUSSEISEN|\bGG ?-?\d|GJL",
    "CuSn7ZnPb": r"CUSN ?7|\bRG ?7|ROTGUSS|GUNMETAL",
}
_UNLISTED = re.compile(r"STEEL|STAHL|BRASS|MESSING|CUZN|ALU|ZINC|ZAMAK")
_LEFT = re.compile(r"(?<![A-Z])(?:LH|LEFT|LINKS\w*)(?![A-Z])")
_RIGHT = re.compile(r"(?<![A-Z])(?:RH|RIGHT|RECHTS\w*)(?![A-Z])")
_MOST_WORDS = 12


def compare_with_the_screw(sheet: Sheet, form: str) -> None:
    nut, screw = (normalised(sheet.axis.word(f"{part}.designation") or "") for part in ("nut", "screw"))
    if not nut:
        return
    own_form = named_form(nut) or ("metric" if re.search(r"(?<![A-Z])TR\.? ?\d|TR\d+X\d", nut) else form)
    size, is_left = _size_in(nut, own_form), _is_left(screw)
    says_its_hand = size[0] or _LEFT.search(nut) or _RIGHT.search(nut)
    is_other_hand = says_its_hand and is_left is not None and is_left != bool(_LEFT.search(nut))
    sizes = zip(size, screws.size_in(sheet), strict=True)
    if is_other_hand or own_form != form or any(a and b and not math.isclose(a, b, rel_tol=2e-3) for a, b in sizes):
        sheet.contradict(_MISFIT)
    if sheet.given(_MATERIAL) and not sheet.is_sourced(_MATERIAL):
        _compare_the_material(sheet, nut)


def _compare_the_material(sheet: Sheet, nut: str) -> None:
    named = next((material for material, words in _MATERIALS.items() if re.search(words, nut)), None)
    if named and named != sheet.choice(_MATERIAL).value:
        other = Setting(named, describe(_MATERIAL).choices[named])
        sheet.try_too(_NAMED_MATERIAL, {_MATERIAL: other}, f"{_MATERIAL}.source", material=other.label)
    elif not named and _UNLISTED.search(nut) and "BRONZE" not in nut:
        sheet.warn(_UNLISTED_MATERIAL, ("sliding_speed",), f"{_MATERIAL}.source")


def _is_left(screw: str) -> bool | None:
    """None for a name that is no thread."""
    if thread := read_thread(screw):
        return thread.hand == "left"
    return True if _LEFT.search(screw) else False if named_form(screw) else None


def _size_in(name: str, form: str) -> tuple[float | None, float | None, float | None]:
    """Diameter, lead and pitch of the longest run of words that reads as a thread. A bare `40x60` may be the body."""
    words = re.sub(r"-?(TR\.? ?\d[\d.,]* ?X ?\d+(?:[.,]\d+)?(?: ?P ?\d+)?)", r" \1 ", name).split()[:_MOST_WORDS]
    for start, stop in sorted(combinations(range(len(words) + 1), 2), key=lambda ends: ends[0] - ends[1]):
        text = " ".join(words[start:stop]).strip(",;")
        if form == "metric" and text.startswith("TR") and (metric := read_thread(text)):
            return metric.diameter, metric.lead, metric.pitch
        if form != "metric" and (thread := read_size(text, form)):
            return thread.diameter, thread.lead, thread.pitch
    return None, None, None
