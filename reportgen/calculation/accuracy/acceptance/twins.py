"""A part whose readings are those of another part."""

import re

from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.sections.acceptance import RUNOUT, TRAVEL, WAIVABLE
from reportgen.text import Text

_SAME_CURVE = Text(
    "Die Messwerte in `{key}` gleichen denen des Teils {other}; mindestens eines der beiden Teile ist nicht gemessen.",
    "The readings of `{key}` are the same as those of part {other}, so at least one of the two was not measured.",
)
_OTHER_SERIAL = Text(
    "Die Datei unter `{key}` nennt die Seriennummer {other}.", "The file under `{key}` names the serial number {other}."
)
_SAME_ROW = Text(
    "Alle Messwerte dieses Teils gleichen denen des Teils {other}.",
    "All readings of this part are the same as those of part {other}.",
)
_SAME_SCREW = Text(
    "Die Achse {other} hat dieselben Messwerte; für zwei Gewindetriebe können sie nicht gelten.",
    "The axis {other} has the same readings, and they cannot hold for two screws.",
)


def _compare_serials(sheet: Sheet) -> None:
    """One may carry a prefix or leading zeros that the other lacks."""
    own = _numbers(sheet.axis.word("acceptance.serial") or "")
    for key, checks in (("acceptance.travel", (*TRAVEL, "reversal")), ("acceptance.torque", ("torque_variation",))):
        named = extract.particulars.serial if (extract := sheet.axis.extracts.get(key)) else None
        if own and named and not (own <= _numbers(named) or _numbers(named) <= own):
            what = Statement(f"other_serial.{key}", _OTHER_SERIAL)
            conditions.warn_unless_confirmed(sheet, "readings", what, checks, key=key, other=named)


def _numbers(serial: str) -> set[str]:
    return {each.lstrip("0") for each in re.findall(r"\d+", serial)}


def object_to_twins(sheet: Sheet) -> None:
    _compare_serials(sheet)
    for key, other in sheet.axis.twins.items():
        if key == "acceptance.runout":
            what = Statement("same_readings", _SAME_ROW)
            conditions.warn_unless_confirmed(sheet, "readings", what, tuple(RUNOUT), other=other)
        elif key == "acceptance.serial":
            what = Statement("same_screw", _SAME_SCREW)
            conditions.warn_unless_confirmed(sheet, "readings", what, tuple(WAIVABLE), other=other)
        else:
            sheet.contradict(
                Statement(f"same_readings.{key}", _SAME_CURVE.format(key=key, other="{other}")), other=other
            )
