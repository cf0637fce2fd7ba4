import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.formula.numbers import (
    digits_to_tell_apart,
    format_bound,
    format_number,
    format_quantity,
    format_utilisation,
)

seeded = settings(derandomize=True, database=None, deadline=None)


def plain(text):
    return text.replace("\u202f", " ").replace("\u00a0", " ")


def read(text):
    digits = plain(text).replace(" · 10", "e").translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-", " %"))
    return float(digits)


@pytest.mark.parametrize(
    ("value", "english"),
    [
        (0, "0"),
        (-0.0, "0"),
        (2, "2"),
        (2.00004, "2.000"),
        (164.75, "164.8"),
        (-1150, "−1150"),
        (9999.6, "10 000"),
        (27326.907, "27 327"),
        (999999.4, "999 999"),
        (0.99996, "1.000"),
        (270130000, "2.701 · 10⁸"),
        (0.0012344, "0.001234"),
        (0.000123456, "1.235 · 10⁻⁴"),
        (0.1 + 0.2, "0.3"),
    ],
)
def test_four_digits_and_the_decimal_sign_of_the_language(value, english):
    assert plain(format_number(value, "en")) == english
    assert plain(format_number(value, "de")) == plain(format_number(value, "de-en")) == english.replace(".", ",")


def test_an_input_keeps_its_digits_unless_a_conversion_made_them():
    assert format_number(1234.5678, "en", exact=True) == "1234.5678"
    assert format_number(100 * 4.4482216152605, "en", exact=True) == "444.822"


@pytest.mark.parametrize(
    ("unit", "printed"),
    [("1", "5"), ("1/min", "5 min⁻¹"), ("°", "5°"), ("°C", "5 °C"), ("%", "5 %"), ("N^(2/3)/µm", "5 N²ᐟ³/µm")],
)
def test_units(unit, printed):
    assert plain(format_quantity(5, unit, "de")) == printed


@pytest.mark.parametrize(
    ("utilisation", "printed"),
    [(0, "0 %"), (0.004, "< 1 %"), (0.586, "59 %"), (0.9996, "99.96 %"), (1, "100 %"), (1.00002, "100.002 %")],
)
def test_utilisation(utilisation, printed):
    assert plain(format_utilisation(utilisation, "en")) == printed


def test_utilisation_shows_its_side_of_a_concession():
    assert plain(format_utilisation(1.1004, "de", against=1.1)) == "110,04 %"


def test_a_bound_is_rounded_to_the_side_on_which_it_holds():
    assert format_bound(785.49, "<=", "en") == "785.4"
    assert format_bound(785.41, ">=", "en") == "785.5"
    assert format_bound(-785.41, "<=", "en") == "−785.5"


excesses = st.builds(lambda size, power: size * 10.0**power, st.floats(1, 10), st.integers(-10, -1))


@seeded
@given(excesses)
def test_a_failure_never_prints_as_100_per_cent_or_less(excess):
    assert read(format_utilisation(1 + excess, "en")) > 100


@seeded
@given(st.floats(1e-6, 1e10), excesses, st.booleans(), st.booleans())
def test_a_value_above_its_limit_prints_above_it(limit, excess, actual_exact, limit_exact):
    actual = limit * (1 + excess)
    digits = digits_to_tell_apart(actual, limit, actual_exact=actual_exact, limit_exact=limit_exact)
    printed = format_number(actual, "en", exact=actual_exact, digits=digits)
    assert read(printed) > read(format_number(limit, "en", exact=limit_exact, digits=digits))
