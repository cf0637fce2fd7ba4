from math import pi

import numpy as np
import pytest
from pytest import approx

from reportgen import SpecError

LEAD, ETA, BACK = 0.01, 0.9, 0.8
RATIO, GEAR, FRICTION, MOTOR, SCREW = 2, 0.9, 0.1, 5e-4, 2e-4
DRIVE = {"ratio": RATIO, "efficiency": GEAR, "bearing_friction_torque": "0.1 Nm", "motor_inertia": "5 kgcm²"}
INERTIA = {"inertia": "2 kgcm²"}
TIME = np.arange(3001) / 1000
SPEED = np.interp(TIME, [0, 0.1, 0.2, 1, 1.1, 1.5, 1.6, 2.4, 2.5, 3], [0, 0, 200, 200, 0, 0, -200, -200, 0, 0])
LOADS = {
    "lifted and lowered": 0 * TIME + 1500,
    "pressed while braking": np.interp(TIME, [0, 0.8, 1.08, 1.1, 1.2, 3], [0, 100, 4000, 3000, 0, 0]),
    "highest while lowering": np.interp(TIME, [0, 1.7, 2, 2.3, 3], [500, 500, 3000, 500, 500]),
}


def motor_torque(force):
    """Forwards through screw, bearings and gear, in SI units."""
    way = np.sign(SPEED)
    spin_up = way * np.gradient(SPEED, TIME).round(6) / 1000 * 2 * pi / LEAD
    spin_up = np.where(np.abs(spin_up) < 0.9 * np.abs(spin_up).max(), 0, spin_up)
    ideal = force * LEAD / (2 * pi)
    at_screw = np.where(way * force > 0, way * ideal / ETA, way * ideal * BACK) + FRICTION + SCREW * spin_up
    moving = np.where(at_screw > 0, at_screw / GEAR, at_screw * GEAR) / RATIO + MOTOR * RATIO * spin_up
    return np.where(way == 0, ideal / RATIO, way * moving)


def logged(force, heading="torque [Nm]", scale=1):
    return {"time [s]": TIME, "speed [mm/s]": SPEED, heading: motor_torque(force) * scale}


@pytest.mark.parametrize("load", LOADS)
def test_the_force_comes_back_from_the_torque(verify, load):
    force = LOADS[load]
    measured = verify({"time [s]": TIME, "speed [mm/s]": SPEED, "force [N]": force}, screw=INERTIA, drive=DRIVE)
    result = verify(logged(force), screw=INERTIA, drive=DRIVE)
    assert result["duty.max_force"] == approx(force.max(), rel=1e-6)
    assert abs(result["trace.worked_force"]) == approx(force.max(), rel=1e-6)
    assert result["life.hours"] == approx(measured["life.hours"], rel=0.01)


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("unknown", ["motor_inertia", "efficiency", "screw.efficiency", "screw.inertia"])
def test_what_is_unknown_errs_high(verify, load, unknown):
    screw = {"screw.efficiency": INERTIA | {"efficiency": None}, "screw.inertia": {}}.get(unknown, INERTIA)
    drive = {key: value for key, value in DRIVE.items() if key != unknown}
    assert verify(logged(LOADS[load]), screw=screw, drive=drive)["duty.max_force"] >= LOADS[load].max() * (1 - 1e-9)


@pytest.mark.parametrize(
    ("heading", "scale", "keys"),
    [("torque [Nm]", 1, {}), ("Torque [%]", 100 / 4, {}), ("current [A]", 1 / 0.5, {"torque_constant": "0.5 Nm/A"})],
)
def test_the_motor_checks_take_the_logged_torque(verify, heading, scale, keys):
    torque = motor_torque(LOADS["lifted and lowered"])
    drive = {"ratio": RATIO, "rated_torque": "4 Nm", "peak_torque": "9 Nm", **keys}
    result = verify(logged(LOADS["lifted and lowered"], heading, scale), drive=drive)
    assert result["drive.peak_torque"] == approx(np.abs(torque).max())
    assert result["drive.rms_torque"] == approx((np.trapezoid(torque**2, TIME) / 3) ** 0.5)
    # No inertia is given, and none is needed for these.
    assert [result.checks[f"motor_{name}_torque"].status for name in ("peak", "rated")] == ["pass", "pass"]


@pytest.mark.parametrize(("heading", "key"), [("torque [%]", "rated_torque"), ("current [A]", "torque_constant")])
def test_a_share_or_a_current_asks_for_its_scale(verify, heading, key):
    with pytest.raises(SpecError, match=f"Give drive.{key}"):
        verify(logged(LOADS["lifted and lowered"], heading))


def test_a_force_column_goes_before_a_torque_unless_both_are_named(verify):
    force = LOADS["lifted and lowered"]
    samples = logged(force, scale=3) | {"force [N]": force}
    assert verify(samples, screw=INERTIA, drive=DRIVE)["drive.peak_torque"] < 1.1 * np.abs(motor_torque(force)).max()
    both = verify(samples, trace={"columns": {"force": "force", "torque": "torque"}}, drive=DRIVE)
    assert (both["duty.max_force"], both["drive.peak_torque"]) == (1500, approx(np.abs(samples["torque [Nm]"]).max()))


def test_a_self_locking_screw_hides_its_force(verify):
    screw = {"type": "trapezoidal", "designation": "Tr20x4"}
    samples = {"time [s]": [0, 1], "speed [rpm]": [60, 60], "torque [Nm]": [0.2, 0.2]}
    result = verify(samples, screw=screw, nut={"designation": "LRM Tr20x4"})
    assert result["duty.max_force"] == approx(2 * pi * 0.2 / 0.004)
    assert result.record.verdict == "incomplete"
    assert any(check.needs == ["trace.columns.force"] for check in result.checks.values())


@pytest.mark.parametrize(
    "screw",
    [
        {"method": "eichenberger"},
        {"method": "steinmeyer"},
        {"type": "roller"},
        {"type": "planetary", "designation": "PWG15x2,11", "efficiency": 0.7},
    ],
)
def test_every_method_takes_a_torque(verify, screw):
    samples = {"time [s]": [0, 1], "speed [rpm]": [60, 60], "torque [Nm]": [1, 1]}
    lead, efficiency = (0.00211, 0.7) if "designation" in screw else (LEAD, ETA)
    assert verify(samples, screw=screw)["duty.max_force"] == approx(2 * pi * efficiency / lead)


def test_a_given_preload_torque_is_taken_off(verify):
    samples = {"time [s]": [0, 1], "speed [rpm]": [60, 60], "torque [Nm]": [1, 1]}
    idle = 500 * LEAD / (2 * pi) * (1 / ETA - BACK)
    assert verify(samples, nut={"preload": "500 N"})["duty.max_force"] == approx(2 * pi * ETA * (1 - idle) / LEAD)


def test_an_unknown_inertia_alone_fails_no_check(verify):
    # The true 1500 N are within half of this rating, and the force that the highest inertia implies is not.
    screw, drive = INERTIA | {"static_load_rating": "3.3 kN"}, DRIVE | {"motor_inertia": None}
    assert verify(logged(LOADS["lifted and lowered"]), screw=screw, drive=DRIVE).checks["static"].status == "pass"
    check = verify(logged(LOADS["lifted and lowered"]), screw=screw, drive=drive).checks["static"]
    assert check.needs == ["drive.motor_inertia"]
