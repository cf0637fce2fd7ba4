"""What the words on the instrument, and the dates, say against a measurement."""

import re
from contextlib import suppress
from itertools import pairwise

from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Given
from reportgen.spec.extract import UNCALIBRATED
from reportgen.spec.problem import Problem
from reportgen.spec.sections.acceptance import WAIVABLE
from reportgen.spec.values.dates import read_date
from reportgen.text import Text

_LAPSED = re.compile(rf"(?i){UNCALIBRATED}|defe[ck]t")
_UNTIL = re.compile(
    r"(?i)\b(?:until|till|through|due|expires|expiry|bis|fällig|valid to|next|nächste\w*|recalibrat\w+ by)\b"
    r"(\D{0,20})(\d[\d./-]*\d)"
)
_MONTHS = ["jan", "feb", "m[aä]r", "apr", "ma[iy]", "jun", "jul", "aug", "sep", "o[ck]t", "nov", "de[cz]"]
_NOT_CALIBRATED = Text(
    "Nach `{key}` ist das Messmittel nicht gültig kalibriert.", "By `{key}`, the instrument has no valid calibration."
)
_ACCURACY = re.compile(
    r"(?i)(?:±|\+/?-|accura|genauig|uncertain|unsicher|\bU ?=|resolution|auflösung|graduation|skalenteil)"
    r"\D{0,12}(\d\d?(?:[.,]\d+)?) ?([µμum])m\b"
)
_AS_UNCERTAINTY = Statement(
    "instrument_accuracy",
    Text(
        "Zur Probe gilt die unter `acceptance.instrument` genannte Genauigkeit als Messunsicherheit.",
        "The accuracy that `acceptance.instrument` names is tried as the uncertainty.",
    ),
)
_FEW_STEPS = Statement(
    "coarse_readings",
    Text(
        "Die Wegmessung nimmt nur wenige Werte an; zur Probe gilt deren Abstand als Messunsicherheit.",
        "The readings of the travel take only a few values, so the step between them is tried as the uncertainty.",
    ),
)
_PREDATED = Statement(
    "predated",
    Text("`acceptance.date` liegt nach `document.date`.", "`acceptance.date` is later than `document.date`."),
)


def doubt_the_calibration(sheet: Sheet) -> None:
    measured, issued = (sheet.axis.word(f"{section}.date") for section in ("acceptance", "document"))
    for key in ("acceptance.instrument", "acceptance.calibration"):
        words = sheet.axis.word(key) or ""
        if _LAPSED.search(words) or has_run_out(sheet, words):
            sheet.warn(Statement(f"lapsed.{key}", _NOT_CALIBRATED), tuple(WAIVABLE), key, key=key)
    for key, extract in sheet.axis.extracts.items():
        if has_run_out(sheet, extract.particulars.calibration):
            what = Statement(f"lapsed.{key}", _NOT_CALIBRATED)
            conditions.warn_unless_confirmed(sheet, "readings", what, tuple(WAIVABLE), key=key)
    _try_the_stated_accuracy(sheet)
    if measured and issued and measured > issued:
        sheet.advise(_PREDATED)


def _try_the_stated_accuracy(sheet: Sheet) -> None:
    key, found = "acceptance.uncertainty.travel", _ACCURACY.findall(sheet.axis.word("acceptance.instrument") or "")
    if "acceptance.travel" not in sheet.axis.tables or sheet.given(key):
        return
    stated = max((float(number.replace(",", ".")) * (1000 if unit in "mM" else 1) for number, unit in found), default=0)
    step = _step_of(sheet.axis.tables["acceptance.travel"].deviations[0].tolist())
    # A figure in mm that is far larger is the instrument's range.
    for what, size in ((_AS_UNCERTAINTY, stated), (_FEW_STEPS, step)):
        if 1 <= size < 100:
            sheet.try_too(what, {key: Given(size, "µm", "")}, key)


def _step_of(readings: list[float]) -> float:
    """The resolution, where many readings take only a few values."""
    levels = sorted({round(each, 3) for each in readings})
    is_coarse = 1 < len(levels) <= 3 and len(readings) >= 10 * len(levels)
    step = min(b - a for a, b in pairwise(levels)) if is_coarse else 0
    return step if step > 2 else 0


def has_run_out(sheet: Sheet, words: str) -> bool:
    """Whether they name a last day that lies before the inspection."""
    in_files = max((_day(each.particulars.date) for each in sheet.axis.extracts.values()), default="")
    day = sheet.axis.word("acceptance.date") or in_files or sheet.axis.word("document.date")
    return _valid_until(words) < (day or "")


def _valid_until(words: str) -> str:
    """In the order of an ISO date. A month or a year counts to its end."""
    if not (found := _UNTIL.search(words)):
        return "9999"
    months = (str(number) for number, name in enumerate(_MONTHS, 1) if re.search(rf"(?i)\b{name}", found[1]))
    written = re.sub(r"^(0\d|1[0-2])/(\d\d)$", r"\1/20\2", found[2])
    parts = sorted([*re.split(r"[./-]", written), *months], key=len, reverse=True)
    if len(parts) < 3 and len(parts[0]) == 4:
        return "-".join([*(part.zfill(2) for part in parts), "99"])
    return _day(written) or "9999"


def _day(text: str) -> str:
    with suppress(Problem):
        return read_date(text).isoformat()
    return ""
