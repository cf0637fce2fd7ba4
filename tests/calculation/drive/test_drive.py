from math import pi, sqrt

import pytest
from pytest import approx

UP = {"distance": "600 mm", "speed": "300 mm/s", "ramp_time": "0.2 s"}
LIFT = {"mass": "50 kg", "orientation": "vertical", "moves": [UP, UP | {"distance": "-600 mm", "dwell": "3.6 s"}]}
BELT = {
    "ratio": 2,
    "efficiency": 0.95,
    "motor_inertia": "1 kgcm²",
    "input_inertia": "0.2 kgcm²",
    "output_inertia": "1.5 kgcm²",
    "bearing_friction_torque": "0.1 Nm",
}
SCREW = {"inertia": "0.5 kgcm²"}
ARM = 0.01 / (2 * pi)  # metres for each radian
EPSILON = 1.5 / ARM
DUTY = [{"share": "100 %", "speed": "1800 rpm", "force": "1 kN"}]


def lift_torques():
    """Seconds and motor torque of each phase, worked out in SI units."""
    found = []
    for per_newton, way in ((ARM / 0.9, 1), (-ARM * 0.8, -1)):
        for seconds, growth in ((0.2, 1), (1.8, 0), (0.2, -1)):
            screw = (490.5 + way * growth * 75) * per_newton + 0.1 + 2e-4 * growth * EPSILON
            found.append((seconds, screw / 2 * (1 / 0.95 if screw > 0 else 0.95) + 1.2e-4 * 2 * growth * EPSILON))
    return [*found, (3.6, 490.5 * ARM / 2)]


def test_torque_power_and_inertia_of_a_belt_driven_lift(verify):
    result, phases = verify(screw=SCREW, motion=LIFT, drive=BELT), lift_torques()
    assert list(result.series("drive.phase_torque").values()) == approx([torque for _, torque in phases])
    assert list(result.series("drive.phase_speed").values()) == [3600] * 6 + [0]
    assert result["drive.peak_torque"] == approx(phases[0][1])
    assert result["drive.rms_torque"] == approx(sqrt(sum(seconds * torque**2 for seconds, torque in phases) / 8))
    assert result["drive.peak_power"] == approx(phases[0][1] * 3600 * pi / 30)
    assert result["drive.load_inertia"] == approx(0.2e-4 + (2e-4 + 50 * ARM**2) / 4)
    assert result["drive.inertia_ratio"] == approx(result["drive.load_inertia"] / 1e-4)


@pytest.mark.parametrize(
    ("check", "key", "needed", "unit"),
    [
        ("motor_peak_torque", "peak_torque", lift_torques()[0][1], "Nm"),
        ("motor_rated_torque", "rated_torque", sqrt(sum(t * M**2 for t, M in lift_torques()) / 8), "Nm"),
        ("motor_speed", "max_speed", 3600, "rpm"),
        ("brake_torque", "brake_torque", 490.5 * ARM / 2, "Nm"),
        ("inertia_ratio", "max_inertia_ratio", 0.2 + (2 + 50e4 * ARM**2) / 4, ""),
    ],
)
def test_each_limit_on_both_sides(verify, check, key, needed, unit):
    for share, status in ((1.001, "pass"), (0.999, "fail")):
        result = verify(screw=SCREW, motion=LIFT, drive=BELT | {key: f"{needed * share:.6f} {unit}"})
        assert (result.checks[check].status, result.checks[check].due) == (status, True)


@pytest.mark.parametrize(
    ("screw", "drive", "needs"),
    [({}, {"motor_inertia": "1 kgcm²"}, ["screw.length"]), (SCREW, {}, ["drive.motor_inertia"])],
)
def test_an_unknown_inertia_can_fail_a_motor_but_not_pass_it(verify, screw, drive, needs):
    result = verify(screw=screw, motion=LIFT, drive=drive | {"peak_torque": "50 Nm", "rated_torque": "0.1 Nm"})
    assert result.checks["motor_peak_torque"].needs == needs
    assert result.checks["motor_rated_torque"].status == "fail"
    assert "inertia_incomplete" in result.warnings


def test_a_screw_without_a_given_inertia_is_a_steel_cylinder(verify):
    mass = 7850 * pi * 0.01**2 * 0.8
    assert verify(screw={"length": "800 mm"}, motion=LIFT)["drive.screw_inertia"] == approx(mass * 0.01**2 / 2)


def test_a_driven_nut_turns_in_place_of_the_screw(verify):
    keys = {"screw": SCREW, "motion": LIFT, "mounting": {"rotating": "nut"}}
    assert verify(drive=BELT, **keys)["drive.screw_side_inertia"] == approx(1.5e-4)
    without = verify(drive={"motor_inertia": "1 kgcm²", "max_inertia_ratio": 5}, **keys)
    assert without.checks["inertia_ratio"].needs == ["drive.output_inertia"]


SCREWS = {
    "ball": SCREW,
    "roller": SCREW | {"type": "roller"},
    "planetary": SCREW | {"type": "planetary", "designation": "PWG15x2,11"},
    "trapezoidal": SCREW | {"type": "trapezoidal", "designation": "Tr20x4"},
}
SLIDING_LIFT = {"motion": LIFT, "screw": SCREWS["trapezoidal"]}
ROUGH_NUT = {"designation": "LRM Tr20x4", "friction": 0.2}


@pytest.mark.parametrize("kind", SCREWS)
def test_the_shortest_run_up_takes_just_the_peak_torque(verify, kind):
    drive = BELT | {"peak_torque": "8 Nm"}
    first = verify(screw=SCREWS[kind], motion=LIFT | {"moves": [UP | {"ramp_time": "1 s"}]}, drive=drive)
    shortest = first["drive.run_up_time.1a"]
    again = verify(screw=SCREWS[kind], motion=LIFT | {"moves": [UP | {"ramp_time": f"{shortest:.9f} s"}]}, drive=drive)
    assert again["drive.phase_torque.1a"] == approx(8)
    assert again["motion.ramp_distance.1"] == approx(first["drive.run_up_distance.1a"])


def test_a_duty_table_has_a_run_up_but_no_acceleration_torque(verify):
    drive = {"motor_inertia": "1 kgcm²", "moved_mass": "50 kg", "peak_torque": "5 Nm"}
    result = verify(screw=SCREW, duty=DUTY, drive=drive)
    steady = 1000 * ARM / 0.9
    assert result["drive.peak_torque"] == approx(steady)
    assert result["drive.run_up_time.1"] == approx((1.5e-4 + 50 * ARM**2 / 0.9) * 60 * pi / (5 - steady))
    assert "no_ramps" in result.warnings


def test_the_inertia_ratio_of_a_duty_table_needs_the_mass(verify):
    result = verify(screw=SCREW, duty=DUTY, drive={"motor_inertia": "1 kgcm²", "max_inertia_ratio": 5})
    assert result.checks["inertia_ratio"].needs == ["drive.moved_mass"]


def test_a_brake_holds_the_highest_force_of_a_duty_table(verify):
    assert verify(duty=DUTY, drive={"brake_torque": "2 Nm"})["drive.brake_holding_torque"] == approx(1000 * ARM)


@pytest.mark.parametrize(
    ("sections", "needs_brake", "advised"),
    [
        ({"motion": LIFT}, True, False),
        ({"motion": LIFT | {"orientation": "5°"}}, True, False),
        ({"motion": LIFT | {"orientation": "horizontal"}}, False, False),
        ({"duty": DUTY, "mounting": {"orientation": "vertical"}}, True, False),
        ({"motion": LIFT, "screw": {"type": "trapezoidal", "designation": "Tr20x8 P4"}}, True, False),
        ({"motion": LIFT, "confirmed": {"holding": "clamp on the guide"}}, False, False),
        # It holds at rest. A given friction may be the high one, so only the lowest shows that it stops a moving load.
        (SLIDING_LIFT | {"nut": ROUGH_NUT}, True, False),
        (SLIDING_LIFT | {"nut": ROUGH_NUT, "requirements": {"self_locking": "static"}}, False, True),
        (SLIDING_LIFT | {"nut": ROUGH_NUT | {"min_friction": {"value": 0.2, "source": "test 4"}}}, False, False),
    ],
)
def test_an_axis_that_can_run_down_needs_a_brake(verify, sections, needs_brake, advised):
    result = verify(**sections)
    found = [(check.status, check.due, check.needs) for id, check in result.checks.items() if id == "brake_torque"]
    assert found == ([("not_evaluated", True, ["drive.brake_torque"])] if needs_brake else [])
    assert ("runs_down" in result.warnings) == advised
