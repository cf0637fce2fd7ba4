"""What a data file shows or says of itself reaches the verdict, and a sound file passes."""

import numpy as np
import pytest

from reportgen import SpecError
from tests.verdicts.axes import OPEN, axis_of, judged, troubles
from tests.verdicts.test_unsound import OWN, TORQUE, WAVE, X, data, traced, travel

CONFIRM = ["confirmed.readings"]
TIME = np.arange(0, 4, 0.002)
NOISE = np.random.default_rng(1).normal(0, 20, len(TIME))
# 500 mm/s each way, with ramps of 5 m/s².
SPEED = np.interp(TIME % 2, [0, 0.1, 0.6, 0.7, 1, 1.1, 1.6, 1.7, 2], [0, 500, 500, 0, 0, -500, -500, 0, 0])
HEAD = "time [s],speed [mm/s],force [N]"


def opened(record):
    return {key for id in troubles(record) for key in record.checks[id].needs}


@pytest.mark.parametrize(
    "deviation", [np.where(X < 150, WAVE, 0), np.where(X < 700, WAVE, 1), np.minimum(X / 10 + WAVE / 9, 5)]
)
def test_a_travel_that_stands_still_needs_a_confirmation(deviation):
    assert judged("part", OWN, files=travel(deviation)).checks["e_p"].needs == CONFIRM
    assert judged("part", OWN, {"confirmed.readings": "log 17"}, files=travel(deviation)).verdict == "pass"


def test_an_idle_torque_that_stands_still_needs_a_confirmation():
    files = data("position [mm],torque [Ncm]", X, 80 + np.where(X < 100, WAVE, 0))
    assert judged("part", TORQUE, files=files).checks["torque_variation"].needs == CONFIRM


def test_a_coarse_resolution_is_no_standstill():
    assert judged("part", OWN, files=travel(np.round(4 * np.sin(X / 290)))).verdict == "pass"


@pytest.mark.parametrize(
    ("line", "needs"),
    [
        ("Lead: 10 mm", CONFIRM),
        ("Nenndurchmesser [mm];40", CONFIRM),
        ("# screw 40x20", CONFIRM),
        ("WARNING: beam lost", CONFIRM),
        ("Calibration: expired", CONFIRM),
        ("Target travel compensation: -40 µm", ["acceptance.compensation"]),
        ("Uncertainty: ±25 µm", ["acceptance.uncertainty.travel"]),
        ("Travel compensation c = -40 µm", ["acceptance.compensation"]),
        ("Pitch compensation active: yes", CONFIRM),
        ("Error map: enabled", CONFIRM),
        ("Detrend: linear", CONFIRM),
        ("Within tolerance: no", CONFIRM),
        ("Nacharbeit erforderlich", CONFIRM),
        ("Environmental compensation: on", []),
        ("Damage: none", []),
        ("Smoothing: 50 points", CONFIRM),
        ("Backlash found: 80 µm", CONFIRM),
        ("Backlash: 0,025 mm", CONFIRM),
        ("Sollabweichung [µm];-40", CONFIRM),
        ("Target travel deviation: +4 µm", CONFIRM),
        ("Specified travel: 900.020 mm", CONFIRM),
        ("Specified travel: 900 mm; target step: 2 mm", []),
        ("Tolerance: ±1 µm", CONFIRM),
        ("Tolerance: ±25 µm; accuracy A: 4.1 µm; resolution: 10 µm; step: 2 mm", []),
        ("Lead: 20 mm; diameter: 32 mm; class: P3; ball diameter: 6 mm", []),
        ("Uncertainty: 0.2 µm", []),
        ("Beam lost: no", []),
        ("Laser class: 2", []),
    ],
)
def test_a_line_above_a_travel_is_held_against_the_spec(line, needs):
    assert judged("part", OWN, files=travel(WAVE, above=[line])).checks["e_p"].needs == needs


@pytest.mark.parametrize("line", ["Accuracy class: P1", "Toleranzklasse: IT1", "ISO 3408 class 1"])
def test_a_tighter_class_in_the_file_is_tried(line):
    # Over 900 mm, P3 permits 21 µm and P1 11 µm.
    record = judged("part", OWN, files=travel(X / 60 + WAVE, above=[line]))
    assert record.checks["e_p"].needs == ["screw.accuracy_class.source"]


@pytest.mark.parametrize(
    ("heading", "usual", "odd", "needs"),
    [
        ("status", "OK", "beam lost", CONFIRM),
        ("remark", "", "reflector bumped", CONFIRM),
        ("valid", "1", "0", CONFIRM),
        ("status", "0", "4", CONFIRM),
        ("status", "OK", "OK", []),
        ("time", "10:15:02", "10:15:03", []),
    ],
)
def test_a_column_that_sets_some_readings_apart_needs_a_confirmation(heading, usual, odd, needs):
    rows = (f"{x},{y:.3f},{odd if 300 < x < 320 else usual}" for x, y in zip(X, WAVE, strict=True))
    files = {"readings.csv": "\n".join([f"position [mm],deviation [µm],{heading}", *rows])}
    assert judged("part", OWN, files=files).checks["e_p"].needs == needs


def test_a_file_that_is_named_after_another_serial_needs_a_confirmation():
    files = dict.fromkeys(("SN0021.csv", "SN0022.csv"), travel(WAVE)["readings.csv"])
    assert judged("part", {"acceptance.travel": "SN0021.csv"}, files=files).verdict == "pass"
    assert judged("part", {"acceptance.travel": "SN0022.csv"}, files=files).checks["e_p"].needs == CONFIRM


def lot(rows):
    files = {f"t{at}.csv": travel(WAVE * (at - 10) / 2)["readings.csv"] for at in (11, 12)} | {"lot.csv": rows}
    return axis_of(
        "part", {"acceptance.serial": None, "acceptance.travel": None, "acceptance.lot": "lot.csv"}, files=files
    )


def test_curves_that_a_lot_has_swapped_are_noticed():
    assert not lot("serial,travel\n11,t11.csv\n12,t12.csv").members["11"].twins
    assert lot("serial,travel\n11,t12.csv\n12,t11.csv").members["11"].twins == {"acceptance.travel.file": "12"}


def test_a_lot_has_one_class():
    assert len(lot("serial,travel,class\n11,t11.csv,P3\n12,t12.csv,P3").members) == 2
    with pytest.raises(SpecError, match="another class"):
        lot("serial,travel,class\n11,t11.csv,P3\n12,t12.csv,P1")


@pytest.mark.parametrize(
    ("force", "needs"),
    [
        (3000 * np.sin(TIME * np.pi) + NOISE, set()),
        (np.round((3000 * np.sign(SPEED) + NOISE) / 25) * 25, set()),
        (np.clip(3000 * np.sin(TIME * np.pi), -2000, 2000), set()),
        (np.clip(3000 * np.sin(TIME * np.pi) + NOISE, -2000, 2000), set(CONFIRM)),
        (np.where(TIME < 1, 3000 * np.sin(TIME * np.pi) + NOISE, 17), set(CONFIRM)),
        (NOISE, {"trace.columns.force"}),
    ],
    ids=["live", "rounded", "calculated", "clipped", "frozen", "noise"],
)
def test_a_force_sensor_must_be_alive_and_within_its_range(force, needs):
    assert opened(traced(HEAD, TIME, SPEED, force)) == needs


def test_a_force_without_the_inertia_is_tried_with_it():
    # 800 kg take 4 kN in the ramps, a seventh of the way. Alone, they leave 10⁶ · (42 / 4)³ · 6 revolutions.
    press = np.where((TIME > 0.8) & (TIME < 0.9), 4500, 100 * np.sign(SPEED))
    given = {"drive__moved_mass": "800 kg", "mounting__orientation": "horizontal"}
    assert opened(traced(HEAD, TIME, SPEED, press, requirements__life="2e10 rev", **given)) == set(CONFIRM)
    assert traced(HEAD, TIME, SPEED, press, requirements__life="2e9 rev", **given).checks["life"].status == "pass"


def test_an_overload_flag_in_a_trace_needs_a_confirmation():
    columns = TIME, SPEED, 3000 * np.sign(SPEED)
    assert opened(traced(f"{HEAD},overload", *columns, 0)) == set()
    assert opened(traced(f"{HEAD},overload", *columns, TIME > 3.5)) == set(CONFIRM)


def test_a_share_of_the_peak_torque_is_not_one_of_the_rated():
    named = {"trace__columns": {"torque": "3 [%]"}, "drive__rated_torque": "3 Nm", "drive__peak_torque": "20 Nm"}
    record = traced("time [s],speed [mm/s],torque [% of max]", TIME, SPEED, 20 * np.sign(SPEED), **named)
    assert record.checks["motor_rated_torque"].needs == CONFIRM


def test_a_torque_far_above_the_force_is_tried_on_the_static_load():
    # 150 N·m at a lead of 10 mm push with 85 kN, and the static rating is 75 kN.
    record = traced(f"{HEAD},torque [Nm]", TIME, SPEED, 1000 * np.sign(SPEED), 150)
    assert record.checks["static"].needs == ["trace.columns.torque"]


@pytest.mark.parametrize(
    ("table", "needs"),
    [
        ("duration [s],speed [mm/s],force [N],distance [mm]\n2,100,5000,200", set()),
        ("duration [s],speed [mm/s],force [N],distance [mm]\n2,100,5000,600", {"duty.file"}),
        ("duration [s],speed [rpm],force [N],Weg [m]\n2,600,5000,0.6", {"duty.file"}),
        ("duration [s],speed [mm/s],force [N],shock factor\n2,100,5000,2", {"requirements.load_factor"}),
        (
            "duration [s],speed [mm/s],force [N],nut temperature [°C]\n2,100,5000,130",
            {"mounting.operating_temperature"},
        ),
        ("Required life: 40000 h\nduration [s],speed [mm/s],force [N]\n2,100,5000", {"requirements.life.source"}),
        ("Lead: 5 mm\nduration [s],speed [rpm],force [N]\n2,600,5000", set(CONFIRM)),
        ("duration [s],speed [mm/s],force [N],m [kg],a [m/s²]\n2,100,5000,2000,5", {"duty.file"}),
        ("duration [s],speed [mm/s],force [N],m [kg],a [m/s²]\n2,100,5000,2000,1", set()),
        ("Lead: 20 mm\nduration [s],speed [mm/s],force [N]\n2,100,5000", set()),
    ],
)
def test_what_a_duty_table_gives_beside_its_phases_counts(table, needs):
    # The life is 10⁶ · (42 / 5)³ revolutions, or 16 500 h.
    record = judged("ball", {"duty": "duty.csv", "requirements.life": "10000 h"}, files={"duty.csv": table})
    assert opened(record) == needs
    assert set(troubles(record).values()) <= {OPEN}


@pytest.mark.parametrize(
    ("line", "needs"),
    [
        ("Peak force: 30 kN", CONFIRM),
        ("# force in kN", CONFIRM),
        ("Override: 50 %", CONFIRM),
        ("Peak torque: 40 Nm", CONFIRM),
        ("Scale factor: 10", CONFIRM),
        ("Stroke: 2000 mm", ["mounting.stroke"]),
        ("v max [m/min];60", CONFIRM),
        ("Temperature: 130 °C", ["mounting.operating_temperature"]),
        ("Peak force: 3.1 kN; load cell: 50 kN; force in N; override: 100 %; 3000 rpm", []),
        ("Motor temperature: 130 °C", []),
    ],
)
def test_a_line_above_a_trace_is_held_against_its_data(line, needs):
    files = data(HEAD, TIME, SPEED, 3000 * np.sign(SPEED), above=[line])
    assert opened(judged("trace", {"trace.file": "readings.csv"}, files=files)) == set(needs)


@pytest.mark.parametrize(("seconds", "above", "needs"), [(30, [], []), (3, [], CONFIRM), (20, ["100 rpm"], CONFIRM)])
def test_a_torque_by_time_must_last_for_the_useful_travel(seconds, above, needs):
    # 900 mm are 45 turns, or 27 s at 100 rpm.
    files = data("time [s],torque [Ncm]", X / 900 * seconds, 80 + WAVE, above=above)
    assert judged("part", TORQUE, files=files).checks["torque_variation"].needs == needs


def test_the_lead_above_a_trace_is_tried():
    # At 5 mm, 500 mm/s are 6000 rpm.
    files = data(HEAD, TIME, SPEED, 3000 * np.sign(SPEED), above=["Screw: 32x5"])
    assert judged("trace", {"trace.file": "readings.csv"}, files=files).checks["speed_limit"].needs == [
        "screw.lead.source"
    ]


def test_to_name_a_setpoint_does_not_hide_the_measured_force():
    columns = "time [s],speed [mm/s],force setpoint [N],force actual [N]", TIME, SPEED, 4 * SPEED, 120 * SPEED
    assert opened(traced(*columns, trace__columns={"force": "force setpoint"})) == set(CONFIRM)


@pytest.mark.parametrize(
    ("words", "has_lapsed"),
    [
        ("K-118, expired", True),
        ("K-118, valid until 2026-06-30", True),
        ("K-118, gültig bis 11/2026", True),
        ("K-118, due 30.06.2025", True),
        ("K-118, valid until 12/2026", False),
        ("K-118 of 2025-06-30", False),
    ],
)
def test_a_calibration_that_has_lapsed_proves_nothing(words, has_lapsed):
    record = judged("part", {"acceptance.calibration": words, "acceptance.date": "2026-12-18"})
    assert opened(record) == ({"acceptance.calibration"} if has_lapsed else set())


@pytest.mark.parametrize("words", ["W-17 rejected", "waiver pending", "W-17 abgelehnt", "W-17, not yet approved"])
def test_a_waiver_that_was_not_granted_is_none(words):
    with pytest.raises(SpecError, match="not a reference"):
        axis_of("part", {"acceptance.waived.v_2pip": words})


def test_a_heading_with_a_factor_needs_a_confirmation():
    record = traced("time [s],speed [mm/s],force x10 [N]", TIME, SPEED, SPEED, trace__columns={"force": "force x10"})
    assert opened(record) == set(CONFIRM)


def test_a_duty_table_of_motor_speeds_is_tried_behind_its_gear():
    # 2000 rpm of the motor are 4000 rpm of the screw, which may turn at 3000.
    own = {"duty": {"file": "duty.csv", "columns": {"speed": "motor speed"}}, "drive.ratio": 0.5}
    record = judged("ball", own, files={"duty.csv": "duration [s],motor speed [rpm],force [N]\n2,2000,500"})
    assert record.checks["speed_limit"].needs == ["duty.file"]


def test_a_torque_of_the_screw_is_not_the_motors():
    named = {"trace__columns": {"torque": "screw torque"}, "drive__ratio": 0.5}
    record = traced("time [s],speed [mm/s],screw torque [Nm]", TIME, SPEED, 2 * np.sign(SPEED), **named)
    assert record.checks["static"].needs == CONFIRM


@pytest.mark.parametrize(
    ("named", "other", "is_open"),
    [("mean", "idle", True), ("usual", "peak", True), ("process", "weight", True), ("total", "weight", False)],
)
def test_to_name_a_mean_or_a_part_of_the_force_does_not_hide_the_rest(named, other, is_open):
    own = {"duty": {"file": "duty.csv", "columns": {"force": named}}}
    table = f"duration [s],speed [rpm],{named} [N],{other} [N]\n2,100,9000,3000"
    assert bool(opened(judged("ball", own, files={"duty.csv": table}))) == is_open


def test_a_screw_that_grows_less_than_steel_is_not_corrected_as_steel():
    # At 23 °C steel has grown by 31 µm, and Invar by 3 µm; P3 permits 21 µm.
    warm = {"acceptance.temperature": "23 °C", "acceptance.corrected": False}
    files = travel(X * 42 / 900 + WAVE)
    assert judged("part", OWN, warm, files=files).verdict == "pass"
    assert opened(judged("part", OWN, warm, {"screw.material": "Invar"}, files=files)) == {"screw.thermal_expansion"}


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [
        ("Rejected", "no", "yes"),
        ("OK", "1", "0"),
        ("OK", "x", ""),
        ("remark", "", "nut jams at 300 mm"),
        ("Ausschuss", "", "x"),
        ("Freigabe", "ja", "nein"),
        ("OK/NOK", "OK", "NOK"),
        ("remark", "first article", "crack in thread"),
    ],
)
def test_a_part_that_a_column_marks_as_bad_is_refused(heading, good, bad):
    assert len(lot(f"serial,travel,{heading}\n11,t11.csv,{good}\n12,t12.csv,{good}").members) == 2
    with pytest.raises(SpecError, match="marks a part as bad"):
        lot(f"serial,travel,{heading}\n11,t11.csv,{good}\n12,t12.csv,{bad}")


def test_the_limits_and_the_calibration_that_a_file_gives_count():
    def needs(files):
        return opened(judged("part", OWN, {"acceptance.date": "2026-12-18"}, files=files))

    # The wave is 4 µm from top to bottom.
    assert needs(travel(WAVE, above=["Permissible V300: 3 µm"])) == {"acceptance.agreed.v_300p"}
    assert needs(data("position [mm],deviation [µm],upper limit [µm]", X, WAVE, 1)) == set(CONFIRM)
    assert needs(travel(WAVE, above=["Calibration valid until: 2025-06-30"])) == set(CONFIRM)
    assert needs(travel(WAVE, above=["Permissible V300: 5 µm", "Calibration due: 2027-06-30"])) == set()


def test_a_calibration_is_held_against_the_date_in_its_file():
    files = travel(WAVE, above=["Date: 01.12.2026", "Calibration due: 2024-01-01"])
    assert opened(judged("part", OWN, files=files)) == set(CONFIRM)


@pytest.mark.parametrize(
    ("heading", "rows", "needs"),
    [
        ("duration", [("a", 4), ("b", 4), ("Cycle time", 8)], {"duty.file"}),
        ("duration", [("a", 4), ("b", 4), ("", 8)], {"duty.file"}),
        ("duration", [("a", 4), ("b", 4), ("Pause", 8)], set()),
        ("time", [("a", 4), ("b", 8), ("c", 16)], {"duty.columns.duration"}),
        ("duration", [("a", 4), ("b", 8), ("c", 16)], set()),
    ],
)
def test_a_sum_or_a_clock_is_no_duration(heading, rows, needs):
    table = "\n".join([f"name,{heading} [s],speed [rpm],force [N]", *(f"{name},{time},100,500" for name, time in rows)])
    assert opened(judged("ball", {"duty": "duty.csv"}, files={"duty.csv": table})) == needs


@pytest.mark.parametrize(("offset", "is_open"), [(0, True), (1472, False)])
def test_a_vertical_trace_shows_the_weight_at_rest(offset, is_open):
    # 150 kg weigh 1472 N. The static limit is 37.5 kN.
    force = np.where(SPEED > 400, 36_500 - offset, 0) + offset + 150 * np.gradient(SPEED, TIME) / 1000
    given = {"drive__moved_mass": "150 kg", "mounting__orientation": "vertical"}
    assert (traced(HEAD, TIME, SPEED, np.minimum(force, 36_600), **given).checks["static"].needs == CONFIRM) == is_open


@pytest.mark.parametrize(
    ("unit", "line", "needs"),
    [
        ("A", "Torque constant: 3 Nm/A", ["drive.torque_constant.source"]),
        ("A", "Torque constant: 1 Nm/A", []),
        ("%", "Reference torque: 300 Nm", ["drive.rated_torque.source"]),
        ("%", "100 % = peak torque", CONFIRM),
    ],
)
def test_the_scale_that_a_log_names_for_its_torque_counts(unit, line, needs):
    # 30 N·m at a lead of 10 mm push with 19 kN, and the static limit is 37.5 kN.
    files = data(f"time [s],speed [mm/s],torque [{unit}]", TIME, SPEED, 30 * np.sign(SPEED), above=[line])
    own = {"trace.file": "readings.csv", "drive.torque_constant": "1 Nm/A", "drive.rated_torque": "100 Nm"}
    assert judged("trace", own, files=files).checks["static"].needs == needs


def test_a_curve_is_no_longer_than_its_screw():
    short = {"screw.length": "700 mm", "acceptance.useful_travel": "550 mm", "acceptance.travel_start": "0 mm"}
    assert judged("part", OWN, short, files=travel(WAVE)).checks["e_p"].needs == CONFIRM


@pytest.mark.parametrize(
    ("line", "needs"), [("USL: 60 Ncm", CONFIRM), ("USL: 95 Ncm", []), ("Lower limit: 60 Ncm", [])]
)
def test_an_upper_limit_in_a_torque_file_counts(line, needs):
    files = data("position [mm],torque [Ncm]", X, 80 + WAVE, above=[line])
    assert judged("part", TORQUE, files=files).checks["torque_variation"].needs == needs


def test_a_concession_does_not_pass_to_the_next_serial():
    granted = {
        "check": "t2",
        "reason": "Ground",
        "approved_by": "Customer",
        "reference": "RFD-17",
        "utilisation": "900 %",
    }
    base, other = {"concessions": [granted], "acceptance.runout.t2": "40 µm"}, {"acceptance.serial": "22"}
    assert judged("part", base).checks["t2"].concession
    assert not judged("part", base, variants=[other | {"acceptance.runout.t2": "41 µm"}]).checks["t2"].concession


@pytest.mark.parametrize(("tolerance", "needs"), [(10, CONFIRM), (20, [])])
def test_a_tolerance_to_both_sides_holds_from_the_first_reading(tolerance, needs):
    files = travel(100 + X / 60 + WAVE / 2, above=[f"Tolerance: ±{tolerance} µm"])
    assert judged("part", OWN, files=files).checks["e_p"].needs == needs


@pytest.mark.parametrize(("positions", "needs"), [([0, 300, 600, 300], CONFIRM), ([0, 200, 400, 600, 400, 200], [])])
def test_two_positions_in_a_stroke_do_not_show_its_top_speed(positions, needs):
    position = np.array([*positions, *positions, 0.0])
    # 600 mm/s in each step. As a triangle, a stroke of two steps reaches twice that.
    time = np.append(0, np.cumsum(np.abs(np.diff(position)))) / 600
    files = data("time [s],position [mm],force [N]", time, position, 100)
    lead = axis_of("ball").entries["screw.lead"].value
    keys = {"duty": None, "trace": "readings.csv", "screw.speed_limit": f"{1.5 * 600 * 60 / lead} rpm"}
    assert judged("ball", keys, files=files).checks["speed_limit"].needs == needs


def test_a_trace_with_next_to_no_force_needs_a_confirmation():
    files = data("time [s],speed [mm/s],force [mN]", TIME, SPEED, 0.003)
    assert judged("ball", {"duty": None, "trace": "readings.csv"}, files=files).checks["static"].needs == CONFIRM


@pytest.mark.parametrize(
    ("line", "needs"),
    [
        ("Limits: 30 ... 50 Ncm", CONFIRM),
        ("Limits: 85 - 95 Ncm", CONFIRM),
        ("Limits: 70 ... 90 Ncm", []),
        ("Lower limit: 90 Ncm", CONFIRM),
        ("Lower limit: 70 Ncm", []),
        ("Tolerance: +/- 2 %", CONFIRM),
        ("Tolerance: ±10 %", []),
        ("Tolerance: ±1 Ncm", CONFIRM),
        ("Tolerance: ±3 Ncm", []),
        ("Humidity: 45 %", []),
        ("Temperature: 45 °C", CONFIRM),
        ("Temperature: 23 °C", []),
    ],
)
def test_a_band_above_an_idle_torque_is_held_against_its_readings(line, needs):
    # From 78 to 82 Ncm, which is 2.5 % about the nominal torque.
    files = data("position [mm],torque [Ncm]", X, 80 + WAVE, above=[line])
    record = judged("part", TORQUE, files=files)
    assert (record.checks["torque_variation"].needs, record.checks["e_p"].status) == (needs, "pass")


@pytest.mark.parametrize(("at_rest", "needs"), [(0, CONFIRM), (1, [])])
def test_a_force_with_one_sign_both_ways_is_tried_with_that_of_the_travel(at_rest, needs):
    files = data(HEAD, TIME, SPEED, 1e6 * np.where(SPEED == 0, at_rest, 1))
    keys = {"duty": None, "trace": "readings.csv", "mounting.compressed_by": "negative"}
    assert judged("ball", keys, files=files).checks["buckling"].needs == needs


@pytest.mark.parametrize(("step", "needs"), [(300, ["acceptance.useful_travel"]), (0, [])])
def test_the_position_counts_what_is_measured_within_the_stroke(step, needs):
    x = np.arange(0, 1001.0, 2)
    files = data("position [mm],deviation [µm]", x, 2 * np.sin(x / 30) + step * (x > 950))
    keys = {"mounting.stroke": "1000 mm", "acceptance.travel_start": "0 mm", "nut.axial_play": 0}
    record = judged("part", OWN, keys, {"requirements.positioning_accuracy": "45 µm"}, files=files)
    assert record.checks["positioning_accuracy"].needs == needs


@pytest.mark.parametrize(
    ("line", "corrected", "rise", "holds"),
    [
        ("Values corrected to 20 °C", False, 62, False),
        ("Material compensation: off", False, 62, True),
        ("Expansion coefficient: 23 ppm/°C", True, 0, False),
        ("Ausdehnungskoeffizient [µm/(m·K)];0", True, 0, False),
        ("Expansion coefficient: 11.7 ppm/°C", True, 0, True),
    ],
)
def test_what_a_file_says_of_its_correction_is_tried(line, corrected, rise, holds):
    # 6 K over 900 mm of steel are 62 µm.
    keys = {"acceptance.temperature": "26 °C", "acceptance.corrected": corrected}
    check = judged("part", OWN, keys, files=travel(WAVE + rise * X / 900, above=[line])).checks["e_p"]
    assert check.needs == ([] if holds else ["acceptance.corrected.source"])


@pytest.mark.parametrize(("unit", "needs"), [("[10 N]", CONFIRM), ("(100N)", CONFIRM), ("[V]", CONFIRM), ("[1]", [])])
def test_a_mapped_unit_does_not_overrule_an_odd_one_in_silence(unit, needs):
    record = traced(f"time [s],speed [mm/s],load {unit}", TIME, SPEED, SPEED, trace__columns={"force": "3 [N]"})
    assert record.checks["static"].needs == needs


@pytest.mark.parametrize(
    ("line", "needs"),
    [
        *((line, CONFIRM) for line in ("Speed: 50 %", "Recorded at 50 % load", "Teillast", "Operating force: 9 kN")),
        ("Load: 100 %", []),
    ],
)
def test_a_trace_of_a_part_of_the_load_needs_a_confirmation(line, needs):
    files = data(HEAD, TIME, SPEED, SPEED, above=[f"# {line}"])
    assert judged("ball", {"duty": None, "trace": "readings.csv"}, files=files).checks["static"].needs == needs


@pytest.mark.parametrize(("stroke", "needs"), [(200, CONFIRM), (300, [])])
def test_a_speed_without_signs_runs_no_farther_than_the_stroke_between_stops(stroke, needs):
    # 500 mm/s for 0.5 s, and two ramps of 0.1 s, are 300 mm.
    keys = {"duty": None, "trace": "readings.csv", "mounting.stroke": f"{stroke} mm"}
    assert judged("ball", keys, files=data(HEAD, TIME, abs(SPEED), SPEED)).checks["static"].needs == needs


@pytest.mark.parametrize(("heading", "needs"), [("radial force", CONFIRM), ("Querkraft", CONFIRM), ("sensor", [])])
def test_a_force_across_the_axis_is_no_load_on_the_nut(heading, needs):
    record = traced(f"time [s],speed [mm/s],{heading} [N]", TIME, SPEED, SPEED, trace__columns={"force": "3"})
    assert record.checks["static"].needs == needs


@pytest.mark.parametrize(("stroke", "needs"), [(300, ["duty.file"]), (400, [])])
def test_the_stroke_in_a_duty_table_fits_that_of_the_axis(stroke, needs):
    files = data("duration [s],speed [mm/s],force [N],stroke [mm]", [2, 2], 200, 1000, 400)
    keys = {"duty": "readings.csv", "mounting.stroke": f"{stroke} mm"}
    assert judged("ball", keys, files=files).checks["static"].needs == needs


def test_the_reference_torque_of_a_log_scales_its_readings_and_not_the_motor():
    files = data("time [s],speed [mm/s],torque [%]", TIME, SPEED, SPEED / 10, above=["# Reference torque: 12 Nm"])
    keys = {"duty": None, "trace": "readings.csv", "drive": {"rated_torque": "2 Nm", "peak_torque": "20 Nm"}}
    # Half of 12 N·m for over half the time.
    assert judged("ball", keys, files=files).checks["motor_rated_torque"].needs == ["drive.rated_torque.source"]


@pytest.mark.parametrize(
    ("heading", "cell", "needs"),
    [("acceleration [m/s²]", 10, ["duty.file"]), ("acceleration [m/s²]", 1, []), ("motor torque [Nm]", 25, CONFIRM)],
)
def test_an_unread_column_of_a_duty_table_is_held_against_the_drive(heading, cell, needs):
    files = data(f"duration [s],speed [mm/s],force [N],{heading}", [2, 2], 100, 1000, cell)
    keys = {"duty": "readings.csv", "drive": {"moved_mass": "500 kg", "rated_torque": "20 Nm"}}
    assert judged("ball", keys, files=files).checks["static"].needs == needs


def test_the_accuracy_in_the_name_of_an_instrument_is_tried():
    record = judged("part", OWN, {"acceptance.instrument": "glass scale, ±20 µm"}, files=travel(WAVE))
    assert record.checks["v_up"].needs == ["acceptance.uncertainty.travel"]


@pytest.mark.parametrize(("source", "status"), [("estimated", OPEN), ("draft sheet 2", OPEN), ("sheet 2", "pass")])
def test_a_run_out_that_its_source_denies_is_no_reading(source, status):
    record = judged("part", {"acceptance.runout": {"t2": {"value": "5 µm", "source": source}}})
    assert record.checks["t2"].status == status


def test_under_a_third_of_the_thread_proves_no_class():
    keys = {"screw.thread_length": "3000 mm", "screw.length": "3200 mm"}
    assert judged("part", OWN, keys, files=travel(WAVE)).checks["e_p"].needs == ["mounting.stroke"]


def test_a_load_that_aids_out_and_back_is_tried_against_the_travel():
    files = data(HEAD, TIME, SPEED, 2000 * np.sign(SPEED))
    drive = {"motor_inertia": "0.1 kgcm²", "rated_torque": "50 Nm"}
    keys = {"duty": None, "screw.inertia": "2 kgcm²", "screw.efficiency": 0.8, "screw.back_efficiency": 0.75}
    forward, backward = ({"trace": {"file": "readings.csv", "positive_force": way}} for way in ("forward", "backward"))
    needed = judged("ball", keys, forward, {"drive": drive}, files=files).values["drive.rms_torque"].value
    drive["rated_torque"] = f"{0.95 * needed:.4f} Nm"
    check = judged("ball", keys, backward, {"drive": drive}, files=files).checks["motor_rated_torque"]
    assert check.needs == ["trace.positive_force.source"]


@pytest.mark.parametrize(("serial", "needs"), [("0108", CONFIRM), ("KGT-0107", []), ("12", [])])
def test_a_curve_that_is_named_by_another_serial_needs_a_confirmation(serial, needs):
    keys = {"acceptance.travel": "0107.csv", "acceptance.serial": serial}
    assert judged("part", keys, files={"0107.csv": travel(WAVE)["readings.csv"]}).checks["e_p"].needs == needs


@pytest.mark.parametrize(
    "words", ["next calibration {}-03-31", "nächste Kalibrierung 31.03.{}", "valid until March {}", "valid to 03/{}"]
)
@pytest.mark.parametrize(("year", "verdict"), [(2026, "incomplete"), (2027, "pass")])
def test_a_calibration_or_a_permit_holds_up_to_its_day(words, year, verdict):
    reference, day = f"K-118, {words.format(year)}", {"acceptance.date": "2026-12-18"}
    assert judged("part", OWN, day, {"acceptance.calibration": reference}, files=travel(WAVE)).verdict == verdict
    agreed = {"acceptance.agreed": {"reference": reference, "e_p": "40 µm"}}
    assert judged("part", OWN, day, agreed, files=travel(X / 30 + WAVE)).verdict == verdict


@pytest.mark.parametrize(("play", "needs"), [(15, CONFIRM), (8, [])])
def test_a_reversal_above_a_travel_is_held_against_a_preloaded_nut(play, needs):
    keys = {"nut": {"design": "double", "preload": "2 kN"}}
    files = travel(X / 60 + WAVE, above=[f"Reversal: {play} µm"])
    assert judged("part", OWN, keys, files=files).checks["e_p"].needs == needs


@pytest.mark.parametrize("heading", ["remark", "name"])
@pytest.mark.parametrize(("words", "needs"), [("peak 30 kN", CONFIRM), ("rapid 600 mm/s", CONFIRM), ("press 1 kN", [])])
def test_a_figure_in_the_words_of_a_phase_is_held_against_the_table(heading, words, needs):
    files = {"readings.csv": f"share [%],speed [mm/s],force [N],{heading}\n100,100,1000,{words}"}
    assert judged("ball", {"duty": "readings.csv"}, files=files).checks["static"].needs == needs
