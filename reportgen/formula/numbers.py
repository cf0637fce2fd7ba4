"""Numbers as they are printed.

`language` is "de", "en" or "de-en"; a document in both languages has the decimal comma. Every number is first cut to
the twelve digits that a record stores, so that a stored record prints the same as a fresh one.
"""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

DIGITS = 4
ALL_DIGITS = 12

# An exact number with more digits than this was converted, as from lbf, and not written by a person.
_MOST_WRITTEN_DIGITS = 9
_CONVERTED_DIGITS = 6

_NO_BREAK = "\u00a0"
_GROUP = "\u202f"
_SUPERSCRIPTS = str.maketrans("0123456789-/", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᐟ")
# Between these powers of ten a number is written out.
_SMALLEST_PLAIN, _LARGEST_PLAIN = -3, 5


def superscript(exponent: int) -> str:
    return str(exponent).translate(_SUPERSCRIPTS)


def _stored(value: float) -> Decimal:
    return Decimal(f"{value + 0.0:.{ALL_DIGITS}g}").normalize()


def last_place(value: float, digits: int = DIGITS) -> int:
    """The power of ten of the last printed digit. A number that is written out keeps all its whole digits."""
    first = _stored(value).adjusted()
    place = first - digits + 1
    return min(place, 0) if first <= _LARGEST_PLAIN else place


def printed_value(value: float, digits: int = DIGITS, rounding: str = ROUND_HALF_UP) -> Decimal:
    """Trailing zeros show that a number was rounded: 2 is exactly two, and 2.000 is not."""
    stored = _stored(value)
    if not stored.is_finite():
        return stored
    short = stored.quantize(Decimal(1).scaleb(last_place(value, digits)), rounding)
    if short.adjusted() > stored.adjusted():
        short = short.quantize(Decimal(1).scaleb(last_place(float(short), digits)))
    return stored if short == stored else short


def shown_value(value: float, exact: bool, digits: int = DIGITS) -> Decimal:
    """The number as it is printed: an `exact` one with all the digits that were written."""
    if not exact:
        return printed_value(value, digits)
    stored = _stored(value)
    is_written = len(stored.as_tuple().digits) <= _MOST_WRITTEN_DIGITS
    return stored if is_written else printed_value(value, max(digits, _CONVERTED_DIGITS))


def _written_out(number: Decimal, language: str) -> str:
    whole, _, decimals = f"{abs(number):,f}".partition(".")
    whole = whole.replace(",", _GROUP if len(whole) > len("1,000") else "")
    point = "." if language == "en" else ","
    return ("−" if number < 0 else "") + whole + (point + decimals if decimals else "")


def _written(number: Decimal, language: str) -> str:
    if not number.is_finite():
        return "–" if number.is_nan() else "−∞" if number < 0 else "∞"
    power = number.adjusted()
    has_all_whole_digits = len(number.as_tuple().digits) >= power > 0
    if not number or _SMALLEST_PLAIN <= power <= _LARGEST_PLAIN or has_all_whole_digits:
        return _written_out(number, language)
    return f"{_written_out(number.scaleb(-power), language)}{_GROUP}·{_GROUP}10{superscript(power)}"


def format_number(value: float, language: str, *, exact: bool = False, digits: int = DIGITS) -> str:
    """`digits` significant digits, or all of them if the value is `exact`."""
    return _written(shown_value(value, exact, digits), language)


def format_unit(unit: str) -> str:
    """Nothing for a pure number, and min⁻¹ for 1/min, whose 1 would run into the number before it."""
    if unit == "1":
        return ""
    reciprocal = re.fullmatch(r"1/([^\W\d²³]+)", unit)
    if reciprocal:
        return f"{reciprocal[1]}⁻¹"
    return re.sub(r"\^\((\d+/\d+)\)", lambda power: power[1].translate(_SUPERSCRIPTS), unit)


def with_unit(number: str, unit: str) -> str:
    printed = format_unit(unit)
    return number + printed if printed in ("", "°") else number + _NO_BREAK + printed


def format_quantity(value: float, unit: str, language: str, *, exact: bool = False, digits: int = DIGITS) -> str:
    return with_unit(format_number(value, language, exact=exact, digits=digits), unit)


def format_bound(value: float, relation: str, language: str) -> str:
    """A bound ("<=" or ">="), rounded towards the side on which it holds."""
    rounding = {"<=": ROUND_FLOOR, ">=": ROUND_CEILING}.get(relation)
    return _written(printed_value(value, DIGITS, rounding) if rounding else _stored(value), language)


def digits_to_tell_apart(actual: float, limit: float, *, actual_exact: bool = False, limit_exact: bool = False) -> int:
    """The fewest digits at which two numbers, as printed, compare as they really do."""
    truth = _stored(actual).compare(_stored(limit))
    for digits in range(DIGITS, ALL_DIGITS):
        if shown_value(actual, actual_exact, digits).compare(shown_value(limit, limit_exact, digits)) == truth:
            return digits
    return ALL_DIGITS


def format_utilisation(utilisation: float, language: str, *, against: float = 1.0) -> str:
    """In whole per cent, with the decimals that it takes to show on which side of 100 %, and of `against`, it lies."""
    if not math.isfinite(utilisation) or abs(utilisation) >= 100:
        return format_quantity(utilisation * 100, "%", language)
    percent = _stored(utilisation) * 100
    if 0 < percent < 1:
        return with_unit(f"<{_NO_BREAK}1", "%")
    marks = (Decimal(100), _stored(against) * 100)
    for decimals in range(ALL_DIGITS):
        short = percent.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
        if all(short.compare(mark) == percent.compare(mark) for mark in marks):
            break
    return with_unit(_written_out(short, language), "%")
