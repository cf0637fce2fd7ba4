"""A part whose readings are those of another part."""

import re
from pathlib import PurePosixPath

from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.extract import Particulars
from reportgen.spec.sections.acceptance import CURVE_CHECKS, RUNOUT, WAIVABLE
from reportgen.text import Text

_NAMESAKE = Text(
    "Die Datei unter `{key}` heißt nach dem Teil {other}.", "The file under `{key}` is named after part {other}."
)
_SAME_CURVE = Text(
    "Die Messwerte in `{key}` gleichen denen des Teils {other}; mindestens eines der beiden Teile ist nicht gemessen.",
    "The readings of `{key}` are the same as those of part {other}, so at least one of the two was not measured.",
)
_OTHER_PART = Text(
    "Die Datei unter `{key}` nennt {other}, anders als `{own}`.",
    "The file under `{key}` names {other}, unlike `{own}`.",
)
_REJECTED = Text(
    "Die Datei unter `{key}` bewertet das Teil als fehlerhaft.", "The file under `{key}` marks the part as bad."
)
_SAME_ROW = Text(
    "Alle Messwerte dieses Teils gleichen denen des Teils {other}.",
    "All readings of this part are the same as those of part {other}.",
)
_SAME_SCREW = Text(
    "Die Achse {other} hat dieselben Messwerte; für zwei Gewindetriebe können sie nicht gelten.",
    "The axis {other} has the same readings, and they cannot hold for two screws.",
)


def _compare_with_the_files(sheet: Sheet) -> None:
    for key, checks in CURVE_CHECKS.items():
        found = extract.particulars if (extract := sheet.axis.extracts.get(key)) else Particulars()
        for name in ("serial", "part_number", "order_number"):
            own, named = f"acceptance.{name}", getattr(found, name)
            # One may carry a prefix or leading zeros that the other lacks.
            ours, theirs = _numbers(sheet.axis.word(own) or ""), _numbers(named or "")
            if not (ours <= theirs or theirs <= ours):
                what = Statement(f"other_part.{key}.{own}", _OTHER_PART)
                conditions.warn_unless_confirmed(sheet, "readings", what, checks, key=key, own=own, other=named or "")
        if extract and f"{key}.file" not in sheet.axis.twins and (other := _namesake(sheet, extract.file)):
            what = Statement(f"namesake.{key}", _NAMESAKE)
            conditions.warn_unless_confirmed(sheet, "readings", what, checks, key=key, other=other)
        if found.is_rejected:
            conditions.warn_unless_confirmed(
                sheet, "readings", Statement(f"rejected.{key}", _REJECTED), checks, key=key
            )


def _namesake(sheet: Sheet, file: str) -> str | None:
    """The number that begins a file's name, where it has the form of the serial's but is another."""
    own, stem = re.findall(r"\d{3,}", sheet.axis.word("acceptance.serial") or "")[-1:], PurePosixPath(file).stem
    named = re.match(r"(?!20\d\d\b)\d+(?![^\W_])", stem)
    is_other = own and named and len(named[0]) == len(own[0]) and not _numbers(own[0]) <= _numbers(stem)
    return named[0] if is_other and named else None


def _numbers(serial: str) -> set[str]:
    return {each.lstrip("0") for each in re.findall(r"\d+", serial)}


def object_to_twins(sheet: Sheet) -> None:
    _compare_with_the_files(sheet)
    for key, other in sheet.axis.twins.items():
        if key == "acceptance.runout":
            what = Statement("same_readings", _SAME_ROW)
            conditions.warn_unless_confirmed(sheet, "readings", what, tuple(RUNOUT), other=other)
        elif key == "acceptance.serial":
            what = Statement("same_screw", _SAME_SCREW)
            conditions.warn_unless_confirmed(sheet, "readings", what, tuple(WAIVABLE), other=other)
        elif key.endswith(".file"):
            what = Statement(f"namesake.{key}", _NAMESAKE)
            checks = CURVE_CHECKS[key.removesuffix(".file")]
            conditions.warn_unless_confirmed(sheet, "readings", what, checks, key=key, other=other)
        else:
            sheet.contradict(
                Statement(f"same_readings.{key}", _SAME_CURVE.format(key=key, other="{other}")), other=other
            )
