"""Motor curve, emergency stop, journal and dynamics, against separate calculations."""

import math
from random import Random

import numpy as np
import pytest

from tests.verdicts.axes import OPEN, compared, judged, troubles

# 5 kN on a lead of 10 mm at an efficiency of 0.9.
TORQUE = 5000 * 0.01 / (2 * math.pi * 0.9)
CURVE = [
    {"speed": "0 rpm", "continuous": "14 Nm", "peak": "30 Nm"},
    {"speed": "2000 rpm", "continuous": "4 Nm", "peak": "5 Nm"},
]


@pytest.mark.parametrize(("speed", "status"), [(400, "pass"), (1800, "fail")])
def test_a_point_is_held_against_the_curve_at_its_speed(speed, status):
    record = judged("ball", {"drive.curve": CURVE, "duty.1.speed": f"{speed} rpm"})
    assert compared(record, "motor_peak_torque") == pytest.approx((TORQUE, 30 - 25 * speed / 2000))
    assert compared(record, "motor_rated_torque") == pytest.approx((TORQUE, 14 - 10 * speed / 2000))
    assert record.checks["motor_peak_torque"].status == status


def test_a_speed_beyond_the_curve_fails():
    record = judged("ball", {"drive.curve": CURVE, "duty.1": {"duration": "1 s", "speed": "2100 rpm", "force": "1 kN"}})
    assert record.checks["motor_speed"].status == "fail"


def test_a_curve_from_a_file_gives_what_the_list_gives():
    files = {"motor.csv": "Drehzahl [1/min];Dauermoment [Nm];Spitzenmoment [Nm]\n0;14;30\n2000;4;5"}
    from_file, listed = (
        judged("ball", {"drive.curve": "motor.csv"}, files=files),
        judged("ball", {"drive.curve": CURVE}),
    )
    for check in ("motor_peak_torque", "motor_rated_torque"):
        assert compared(from_file, check) == compared(listed, check)


def test_a_second_curve_in_the_file_is_not_passed_over():
    files = {"motor.csv": "speed [rpm],continuous [Nm],peak [Nm],peak 230 V [Nm]\n0,14,30,30\n2000,4,5,1"}
    assert judged("ball", {"drive.curve": "motor.csv"}, files=files).verdict == "incomplete"


def test_a_stepper_keeps_half_its_pull_out_torque_in_reserve():
    curve = [{"speed": "0 rpm", "peak": "20 Nm"}, {"speed": "1000 rpm", "peak": "10 Nm"}]
    record = judged("ball", {"drive.motor": "stepper", "drive.curve": curve})
    assert compared(record, "motor_peak_torque") == pytest.approx((TORQUE, 16 / 2))
    assert troubles(judged("ball", {"drive.motor": "stepper", "drive.peak_torque": "50 Nm"})) == {
        "motor_peak_torque": OPEN
    }


def test_the_step_of_a_trace_nearest_to_the_curve_has_neither_the_highest_torque_nor_the_highest_speed():
    time = np.arange(0, 300.0)
    speed, force = np.interp(time, [0, 100, 200, 299], [100, 1700, 1900, 100]), np.full(300, 100.0)
    force[:10], force[98:103] = 9000, 5200
    rows = "\n".join(f"{t},{n:.1f},{f}" for t, n, f in zip(time, speed, force, strict=True))
    changes = {"trace.file": "run.csv", "drive.curve": CURVE}
    record = judged("trace", changes, files={"run.csv": "time [s],speed [rpm],force [N]\n" + rows})
    assert record.checks["motor_peak_torque"].status == "fail"
    assert compared(record, "motor_peak_torque") == pytest.approx((TORQUE * 1.04, 30 - 25 * 0.85), rel=0.02)


def test_a_hanging_load_gains_speed_during_the_delay():
    mass, weight, per_metre = 200, 200 * 9.81, 2 * math.pi / 0.01
    inertial = mass + 11e-4 * per_metre**2
    gained = 0.2 + weight / inertial * 0.02
    distance = (0.2 + gained) / 2 * 0.02 + gained**2 / (2 * (8 * per_metre - weight) / inertial)
    assert judged("whole").values["stop.distance"].value == pytest.approx(1000 * distance)


def test_a_brake_that_cannot_stop_the_load_fails():
    assert judged("whole", {"drive.emergency_stop.torque": "3 Nm"}).checks["emergency_stop"].status == "fail"


@pytest.mark.parametrize("check", ["static", "buckling", "bearing_static", "guide_static"])
def test_the_force_of_the_stop_enters_the_other_checks(check):
    hard, none = (
        judged("whole", {"drive.emergency_stop.torque": "40 Nm"}),
        judged("whole", {"drive.emergency_stop": None}),
    )
    assert hard.checks[check].utilisation > 1.5 * none.checks[check].utilisation


def test_the_journal_takes_torque_and_belt_pull_together():
    record = judged("ball", {"journal": {"diameter": "12 mm", "belt_force": "500 N", "overhang": "40 mm"}})
    bending, twist = 32 * 500 * 40 / (math.pi * 12**3), 16 * TORQUE * 1000 / (math.pi * 12**3)
    assert record.values["journal.stress"].value == pytest.approx(math.sqrt(bending**2 + 3 * twist**2))


def test_the_coupling_takes_the_torque_of_the_stop():
    assert compared(judged("whole", {"drive.coupling_torque": "7.5 Nm"}), "coupling_torque") == (8, 7.5)


def test_the_natural_frequency_is_that_at_the_far_end():
    values = judged("whole", {"screw.youngs_modulus": "210 GPa"}).values
    axial = 210_000 * math.pi / 4 * 27**2 / 900 / 1000
    twist = 210_000 / 2.6 * math.pi / 32 * 27**4 / 900 * (2 * math.pi / 10) ** 2 / 1000
    stiffness = 1e6 / (1 / axial + 1 / twist + 1 / 400 + 1 / 500)
    mass = 200 + 7850 * math.pi / 4 * 0.032**2 * 0.9 / 3
    assert values["dynamics.axial_frequency"].value == pytest.approx(math.sqrt(stiffness / mass) / math.tau, rel=2e-3)


def test_the_sag_between_two_simple_supports():
    changes = {
        "mounting.supports": "supported-supported",
        "requirements.sag": "1 mm",
        "screw.youngs_modulus": "210 GPa",
    }
    load, inertia = 7850e-9 * 9.81 * math.pi / 4 * 32**2, math.pi / 64 * 27**4
    expected = 5 * load * 900**4 / (384 * 210_000 * inertia)
    assert compared(judged("ball", changes), "sag")[0] == pytest.approx(expected, rel=5e-3)


def test_the_speed_gained_in_the_delay_is_held_against_the_lowest_limit():
    # 0.2 m/s grow by 1962 N / 634 kg · 0.1 s = 0.309 m/s.
    record = judged("whole", {"drive.emergency_stop.delay": "100 ms", "drive.emergency_stop.distance": "200 mm"})
    assert compared(record, "stop_speed") == pytest.approx((3056, 3000), rel=1e-3)
    assert troubles(record) == {"stop_speed": "fail"}


def test_a_stop_longer_than_the_stroke_fails_whatever_is_permitted():
    weak = {
        "drive.emergency_stop": {"torque": "3.15 Nm", "delay": "0 s", "distance": "2 m"},
        "mounting.stroke": "650 mm",
    }
    assert troubles(judged("whole", weak)) == {"emergency_stop": "fail"}


def lifted_and_lowered(changes):
    """860 N on the nut, and 0.4 m/s for 1 s each way, with ramps of 1 s."""
    time = np.arange(0, 6.01, 0.01)
    speed = np.interp(time, range(7), [0, 400, 400, 0, -400, -400, 0])
    rows = "\n".join(f"{t:.2f},{v:.2f},860" for t, v in zip(time, speed, strict=True))
    files = {"run.csv": "time [s],speed [mm/s],force [N]\n" + rows}
    return judged("trace", {"trace.file": "run.csv", "drive.moved_mass": "20 kg"}, changes, files=files)


def test_a_force_that_drives_in_a_trace_drives_in_the_stop():
    stop = {"drive.emergency_stop": {"torque": "1.2 Nm", "delay": "30 ms", "distance": "100 mm"}}
    assert compared(lifted_and_lowered(stop), "emergency_stop") == pytest.approx((860, 1.2 * math.tau / 0.01))
    check = lifted_and_lowered(stop | {"trace.positive_force": None}).checks["emergency_stop"]
    assert (check.status, check.needs) == (OPEN, ["trace.positive_force"])


def test_only_what_a_signed_trace_feeds_back_counts_as_braking():
    # 860 N over 0.8 m at an efficiency of 0.9, in 6 s. What the ramps put into the rotor comes back in the same move.
    record = lifted_and_lowered({"drive.braking_power": "120 W", "screw.back_efficiency": 0.9})
    assert compared(record, "braking_power") == pytest.approx((860 * 0.8 * 0.9 / 6, 120), rel=0.01)


def test_an_upright_screw_does_not_sag():
    assert troubles(judged("whole", {"requirements.sag": "0.01 mm"})) == {}


def test_a_stepper_with_two_curves_is_held_to_both():
    curve = [{"speed": f"{speed} rpm", "continuous": "8 Nm", "peak": "30 Nm"} for speed in (0, 1000)]
    assert troubles(judged("ball", {"drive.motor": "stepper", "drive.curve": curve})) == {"motor_rated_torque": "fail"}


def test_a_long_hold_meets_the_limit_at_rest_with_any_motor():
    duty = [
        {"duration": "1 s", "speed": "400 rpm", "force": "1 kN"},
        {"duration": "600 s", "speed": "0 rpm", "force": "5 kN"},
    ]
    record = judged("ball", {"duty": duty, "drive.rated_torque": "9 Nm"})
    assert compared(record, "motor_standstill") == pytest.approx((TORQUE * 0.9, 0.7 * 9))


def test_the_highest_idle_torque_is_no_credit_in_braking():
    # Lowering feeds back 1962 N · 0.6 m · 0.94 in 7.4 s, about 150 W.
    changes = {"nut.idle_torque": "1.5 Nm", "drive.braking_power": "120 W"}
    assert troubles(judged("lift", changes)) == {"braking_power": OPEN}


def test_a_rotor_far_too_light_for_its_torque_is_pointed_out():
    warnings = judged("whole", {"drive.motor_inertia": "0.0005 kgcm²"}).warnings
    assert "unusual.drive.motor_inertia" in [each.id for each in warnings]


def test_a_journal_far_thicker_than_its_screw_is_a_contradiction():
    assert troubles(judged("whole", {"journal.diameter": "160 mm"})) == {"consistency": "fail"}


def test_a_stepper_at_rest_needs_no_curve():
    record = judged("ball", {"drive.motor": "stepper", "drive.peak_torque": "50 Nm", "duty.1.speed": "0 rpm"})
    assert (record.checks["motor_peak_torque"].status, record.warnings) == ("pass", [])


@pytest.mark.parametrize("seed", range(12))
def test_braking_power_is_the_mean_of_the_worst_ten_seconds(seed):
    random = Random(seed)
    rows = [(random.choice((1, 2, 3, 7, 12, 40)), random.choice((0, 200, 900)), random.randint(1, 5)) for _ in range(4)]
    rows += [(4, 600, 3), (7, 0, 1)]
    duty = [{"duration": f"{t} s", "speed": f"{n} rpm", "force": f"{F} kN", "load": "aiding"} for t, n, F in rows]
    drive = {"braking_power": "5 kW", "motor_inertia": "1 kgcm²", "moved_mass": "5 kg", "output_inertia": "0 kgcm²"}
    record = judged("ball", {"duty": duty, "drive": drive, "screw.inertia": "5 kgcm²"})
    powers = [record.values.get(f"drive.phase_braking_power.{number}") for number in range(1, 7)]
    each_second = [power.value if power else 0 for power, row in zip(powers, rows, strict=True) for _ in range(row[0])]
    worst = max(sum((each_second * 2)[start : start + 10]) for start in range(len(each_second))) / 10
    assert compared(record, "braking_power")[0] == pytest.approx(worst)
