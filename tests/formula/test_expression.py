import pytest

from reportgen.formula.expression import Undefined, expression


def test_a_sum_is_written_out_for_its_terms():
    mean = expression("sum(q_i * n_i) / max(n_i)")
    assert mean.written_out(2) == "(q_1 * n_1 + q_2 * n_2) / max(n_1, n_2)"
    assert mean.evaluate({"q_1": 1, "n_1": 2, "q_2": 3, "n_2": 4}, 2) == 3.5


def test_a_sum_of_thousands_of_terms_evaluates():
    assert expression("sum(F_i)").evaluate({f"F_{n}": n for n in range(1, 4001)}, 4000) == 4000 * 4001 / 2


@pytest.mark.parametrize(
    "text", ["1 / x", "sqrt(x - 1)", "(x - 1)**0.5", "log10(x)", "exp(1000 + x)", "1e308 * 10 + x"]
)
def test_what_has_no_finite_real_value_is_undefined(text):
    with pytest.raises(Undefined):
        expression(text).evaluate({"x": 0.0})


@pytest.mark.parametrize("text", ["open(x)", "x.real", "x[0]", "x if x else 1", "[x]"])
def test_other_python_is_not_part_of_the_language(text):
    with pytest.raises(ValueError, match="formula language"):
        expression(text).code()
