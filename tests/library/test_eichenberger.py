"""Expected values are worked out here from the catalogue's formulas."""

from functools import partial
from math import atan, pi, radians, tan

import pytest
from pytest import approx


@pytest.fixture
def eichenberger(ball_screw):
    return partial(ball_screw, "eichenberger")


@pytest.mark.parametrize(
    ("supports", "K_K", "K_D"),
    [
        ("fixed-fixed", 400, 276),
        ("fixed-supported", 200, 190),
        ("supported-supported", 100, 122),
        ("fixed-free", 25, 43),
    ],
)
def test_buckling_and_critical_speed(eichenberger, supports, K_K, K_D):
    result = eichenberger(mounting={"supports": supports})
    assert result["buckling.permissible_force"] == approx(K_K / 4 * 34**4 / 1000**2 * 1e3)
    assert result["speed.permissible"] == approx(K_D * 34 * 0.5)


@pytest.mark.parametrize(
    ("key", "within", "bold", "others"),
    [
        ("buckling_safety", 2, 1.99, {}),
        ("speed_margin", 0.8, 0.81, {}),
        ("static_safety", 2, 1.99, {"shocks": "yes"}),
    ],
)
def test_factor_beyond_its_range_is_a_warning(eichenberger, key, within, bold, others):
    assert f"bold.requirements.{key}" not in eichenberger(requirements={key: within, **others}).warnings
    assert f"bold.requirements.{key}" in eichenberger(requirements={key: bold, **others}).warnings


@pytest.mark.parametrize(
    ("requirements", "factor"),
    [({}, 2), ({"shocks": "no"}, 2), ({"shocks": "yes"}, 3), ({"static_safety": 1.25}, 1.25)],
)
def test_static_load(eichenberger, requirements, factor):
    assert eichenberger(requirements=requirements)["static.permissible_force"] == approx(110000 / factor)


@pytest.mark.parametrize(
    ("ball_return", "factor"), [("internal", 60000), ("tube", 80000), ("end-cap", 80000), ("external", 80000)]
)
def test_speed_factor_counts_on_the_outer_diameter(eichenberger, ball_return, factor):
    assert eichenberger(nut={"ball_return": ball_return})["speed.limit"] == approx(factor / 39)


@pytest.mark.parametrize(
    ("screw", "ball_return", "speed", "status"),
    [
        ({}, None, 100, "not_evaluated"),
        ({"outer_diameter": None}, "tube", 100, "not_evaluated"),
        ({"speed_limit": "1000 rpm"}, None, 1000, "pass"),
        ({"speed_limit": "3000 rpm"}, "tube", 2052, "fail"),
        ({"speed_limit": "1000 rpm", "outer_diameter": None}, "tube", 1001, "fail"),
    ],
)
def test_speed_limit_with_partial_data(eichenberger, screw, ball_return, speed, status):
    result = eichenberger([(speed, 100)], screw=screw, nut={"ball_return": ball_return})
    assert result.checks["speed_limit"].status == status


def test_life_takes_both_directions_by_magnitude(eichenberger):
    result = eichenberger([(100, 8000), (300, -4000), (0, 20000)])
    load = ((100 * 8000**3 + 300 * 4000**3) / 400) ** (1 / 3)
    assert result["life.hours"] == approx((50000 / load) ** 3 * 1e6 / (60 * 400 / 3))


def test_preloaded_nut_borrows_the_generic_life(eichenberger):
    result = eichenberger([(500, 0)], nut={"design": "double", "preload": "5 kN"})
    assert result["life.revolutions"] == approx(1e9 * 2 ** (-9 / 10))
    assert "borrowed" in result.notes


@pytest.mark.parametrize(("angle", "rho"), [(None, 0.6), ("0.3°", 0.3)])
def test_efficiency_torque_and_power(eichenberger, angle, rho):
    result = eichenberger(screw={"friction_angle": angle})
    alpha = atan(10 / (40 * pi))
    eta = tan(alpha) / tan(alpha + radians(rho))
    torque = 5000 * 10 / (2000 * pi * eta)
    assert result["drive.efficiency"] == approx(eta)
    assert result["drive.back_efficiency"] == approx(tan(alpha - radians(rho)) / tan(alpha))
    assert result["drive.peak_torque"] == approx(torque)
    assert result["drive.recommended_power"] == approx(1.2 * 1000 * torque * 500 / 9550)


def test_back_driving_torque():
    from reportgen.library.eichenberger.drive import back_driving_torque

    torque = back_driving_torque.right_side.evaluate({"F": -2000 * pi, "P_h": 10, "eta_prime": 0.8})
    assert torque == approx(-8)


@pytest.mark.parametrize(("rated", "warned"), [(10.01, True), (11.99, True), (12.01, False)])
def test_motor_with_less_than_the_surcharge(eichenberger, rated, warned):
    result = eichenberger([(500, 1600 * pi)], screw={"efficiency": 0.8}, drive={"rated_torque": f"{rated} Nm"})
    assert ("eichenberger.small_reserve" in result.warnings) == warned
