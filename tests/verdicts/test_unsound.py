"""What one key says reaches every check that it bears on, in every form of load and of measurement."""

import numpy as np
import pytest

from reportgen import SpecError
from tests.verdicts.axes import OPEN, compared, judged, table, troubles

UNSOUND = table("unsound.yaml")
X = np.arange(0, 901.0, 2)
WAVE = 2 * np.sin(X / 30)
OWN = {"acceptance.travel": "readings.csv"}
TORQUE = {"acceptance.torque": "readings.csv", "acceptance.nominal_torque": "0.8 Nm"}


def data(head, *columns, above=()):
    rows = (",".join(f"{number:.6f}" for number in row) for row in zip(*np.broadcast_arrays(*columns), strict=True))
    return {"readings.csv": "\n".join([*above, head, *rows])}


def travel(deviation, **more):
    return data("position [mm],deviation [µm]", X, deviation, **more)


@pytest.mark.parametrize("name", UNSOUND)
def test_an_unsound_axis_does_not_pass(name):
    spec = dict(UNSOUND[name])
    fails, id, needs = (spec.pop(key, None) for key in ("fails", "open", "needs"))
    record = judged(spec)
    assert troubles(record).get(fails or id) == ("fail" if fails else OPEN)
    assert fails or needs in record.checks[id].needs


@pytest.mark.parametrize(
    "files",
    [
        data("position [mm],deviation [µm],temperature [°C]", X, WAVE, 26),
        travel(WAVE, above=["Material temperature: 26.0 °C"]),
        travel(WAVE, above=["Temp. (°F),78.8"]),
        data("position [mm],deviation [µm],temperature [°C]", X, WAVE, np.where(X % 100 == 50, 26, np.nan)),
        travel(WAVE, above=["Screw temp: 78.8 F"]),
        travel(WAVE, above=["Screw temperature: 299.15 K"]),
        travel(WAVE, above=["Reference temperature 20 °C / screw 26 °C"]),
    ],
)
def test_a_temperature_in_the_file_of_the_travel_is_tried(files):
    # At 26 °C the screw has grown by 62 µm, where P3 permits 21 µm.
    assert judged("part", OWN, files=files).checks["e_p"].needs == ["acceptance.temperature"]
    assert judged("part", OWN, {"acceptance.corrected": True}, files=files).verdict == "pass"
    warm = {"acceptance.temperature": "26 °C", "acceptance.corrected": False}
    assert judged("part", OWN, warm, files=files).checks["e_p"].status == "fail"


def test_a_reference_temperature_is_not_that_of_the_measurement():
    assert judged("part", OWN, files=travel(WAVE, above=["Reference temperature: 23 °C"])).verdict == "pass"


def test_both_directions_of_an_idle_torque_are_judged():
    files = data("position [mm],torque cw [Ncm],torque ccw [Ncm]", X, 80 + WAVE, -150 + WAVE)
    assert compared(judged("part", TORQUE, files=files), "torque_variation")[0] == pytest.approx(90, abs=0.01)
    named = {"acceptance.torque": {"file": "readings.csv", "columns": {"torque": "torque cw"}}}
    check = judged("part", TORQUE, named, files=files).checks["torque_variation"]
    assert check.needs == ["acceptance.torque.columns.torque_back"]


def test_the_highest_idle_torque_is_held_against_the_peak():
    files = data("position [mm],torque [Ncm]", X, 80 + 5 * WAVE)
    assert troubles(judged("part", TORQUE, {"nut.idle_torque": "85 Ncm"}, files=files)) == {"consistency": "fail"}


def test_a_tighter_class_for_the_variation_does_not_free_the_lead():
    classes = {"screw.accuracy_class": "C7", "acceptance.classes.v_300p": "C5"}
    assert judged("part", OWN, classes, files=travel(X + WAVE)).checks["e_p"].needs == ["acceptance.agreed.e_p"]


def test_a_useful_travel_that_is_a_tenth_of_the_screw_needs_the_stroke():
    short, files = {"acceptance.useful_travel": "90 mm"}, data("position [mm],deviation [µm]", X / 10, WAVE)
    assert judged("part", OWN, short, files=files).checks["e_p"].needs == ["mounting.stroke"]


def test_a_waiver_does_not_hide_the_reversal_of_a_double_nut():
    x, y = np.concatenate([X, X[::-1]]), np.concatenate([WAVE, WAVE[::-1] + 80])
    waived, files = {"acceptance.waived.reversal": "letter 17"}, data("position [mm],deviation [µm]", x, y)
    assert troubles(judged("part", OWN, waived, files=files)) == {"reversal": OPEN}


@pytest.mark.parametrize(
    ("changes", "approver", "is_granted"),
    [({}, "Customer", True), ({}, "pending", False), ({"acceptance.temperature": "20.1 °C"}, "Customer", False)],
)
def test_a_concession_needs_its_approver_and_covers_both_ends(changes, approver, is_granted):
    # 23 µm are 110 %, or 105 % if 0.1 K are still to be taken off.
    concession = {"check": "e_p", "reason": "Agreed", "approved_by": approver, "reference": "RFD-17"}
    conceded = {"concessions": [concession | {"utilisation": "108 %" if changes else "112 %"}]}
    check = judged("part", OWN, changes, conceded, files=travel(X * 23 / 900)).checks["e_p"]
    assert check.status == "fail"
    assert bool(check.concession and not check.concession.lapsed) == is_granted


def test_positioning_does_not_count_on_a_class_that_the_part_misses():
    required = {"requirements.positioning_accuracy": "45 µm"}
    assert troubles(judged("part", OWN, required, files=travel(X * 59 / 900)))["positioning_accuracy"] == OPEN


def test_positioning_without_a_load_tries_the_growth():
    hot = {"requirements.positioning_accuracy": "100 µm", "mounting.operating_temperature": "60 °C"}
    assert judged("part", hot).checks["positioning_accuracy"].needs == ["mounting.temperature_rise"]


def traced(head, *columns, **changes):
    own = {"trace.file": "readings.csv"} | {key.replace("__", "."): value for key, value in changes.items()}
    return judged("trace", own, files=data(head, *columns))


def test_a_long_hold_in_a_trace_is_held_against_the_torque_at_rest():
    # 5.5 kN hold 8.75 N·m for 300 s: under the rated 10 N·m, but above 70 % of them.
    columns = [0, 1, 2, 3, 303], [0, 100, -100, 0, 0], [100, 100, 100, 5500, 5500]
    record = traced("time [s],speed [rpm],force [N]", *columns, drive__rated_torque="10 Nm")
    assert compared(record, "motor_standstill")[0] == pytest.approx(55 / (2 * np.pi))
    assert record.checks["motor_standstill"].status == "fail"


def test_a_logged_torque_twists_the_journal():
    columns = [0, 1, 2, 3], 100, 2000, 30
    named = {"force": "force", "torque": "torque"}
    record = traced(
        "time [s],speed [rpm],force [N],torque [Nm]", *columns, trace__columns=named, journal__diameter="8 mm"
    )
    assert record.values["journal.torsional_stress"].value == pytest.approx(16 * 30_000 / (np.pi * 8**3))


def test_a_trace_whose_force_never_lets_go_may_be_a_hanging_load():
    record = traced("time [s],speed [rpm],force [N]", [0, 1, 2, 3, 4], [0, 100, 0, -100, 0], 3000)
    assert record.checks["brake_torque"].needs == ["mounting.orientation"]


def test_a_force_channel_that_is_dead_proves_nothing():
    record = traced("time [s],speed [rpm],force [N]", X / 100, 100 * WAVE, 0)
    assert record.checks["static"].needs == ["trace.columns.force"]


def test_one_long_move_does_not_hide_many_short_strokes():
    def move(distance):
        return {"distance": f"{distance} mm", "speed": "50 mm/s", "ramp_time": "0.02 s"}

    moves = [move(40), *[move(2), move(-2)] * 15, move(-40)]
    record = judged("lift", {"motion.moves": moves, "requirements.life": "100000 h"})
    assert record.checks["life"].needs == ["screw.short_stroke_factor"]


@pytest.mark.parametrize(
    ("head", "row"),
    [("Nr,t2 [µm],t2 right [µm]", "1,5,90"), ("Nr,t2 [µm],room [°C]", "1,5,26"), ("Nr,t2 [µm],result", "1,5,NOK")],
)
def test_naming_the_serials_of_a_lot_excuses_no_other_column(head, row):
    lot = {"acceptance": {"useful_travel": "900 mm", "lot": {"file": "lot.csv", "columns": {"serial": "Nr"}}}}
    with pytest.raises(SpecError, match=head.rpartition(",")[2].partition(" ")[0]):
        judged("part", lot, files={"lot.csv": f"{head}\n{row}"})


@pytest.mark.parametrize(
    "lines", [["Air temperature: 20.1 °C", "Material temperature 1: 16.0 °C"], ["Measured at 16 °C"], ["T = 16 °C"]]
)
def test_the_screws_temperature_is_not_hidden_by_the_airs(lines):
    stated = {"acceptance.temperature": "20 °C", "acceptance.corrected": False}
    check = judged("part", OWN, stated, files=travel(WAVE, above=lines)).checks["e_p"]
    assert check.needs == ["acceptance.temperature.source"]


def test_an_idle_torque_that_the_preload_cannot_give_puts_the_life_in_doubt():
    # 3 kN give about 1 N·m and 340,000 h; 4 N·m mean 12 kN, and under a twentieth of that life.
    changes = {"acceptance": {"torque": "readings.csv", "nominal_torque": "4 Nm"}, "requirements.life": "50000 h"}
    record = judged("positioner", changes, files=data("position [mm],torque [Ncm]", X, 400 + WAVE))
    assert record.checks["life"].needs == ["acceptance.nominal_torque.source"]


def test_a_logged_torque_that_cannot_move_the_logged_force_is_a_contradiction():
    named = {"force": "force", "torque": "torque"}
    record = traced("time [s],speed [rpm],force [N],torque [Nm]", [0, 1, 2], 100, 10_000, 2, trace__columns=named)
    assert troubles(record) == {"consistency": "fail"}


@pytest.mark.parametrize("logged", [np.positive, np.abs])
def test_short_strokes_are_found_in_a_trace(logged):
    time = np.arange(0, 20, 0.01)
    speed = np.where(time < 1, 600, 300 * np.sin(2 * np.pi * time))
    record = traced(
        "time [s],speed [rpm],force [N]", time, logged(speed), 5000 * np.sign(speed), requirements__life="5000 h"
    )
    assert record.checks["life"].needs == ["screw.short_stroke_factor"]


def test_a_taut_screw_grows_as_far_as_its_bearings_spring_back():
    taut = {"mounting.supports": "fixed-fixed", "mounting.pretension": "12 kN", "mounting.temperature_rise": "8 K"}
    record = judged("positioner", taut)
    screw = record.values["spec.screw.root_diameter"].value ** 2 * np.pi / 4 * 210_000 / 1000 / 1000
    growth = 11.5e-3 * 900 * 8 * screw / (screw + 800 / 4)
    assert record.values["accuracy.taut_growth"].value == pytest.approx(growth)


def test_an_inverted_roller_screw_has_its_stroke_in_the_nut():
    inverted = {"screw.designation": "RVI 32x10", "screw.thread_length": "50 mm", "mounting.stroke": "150 mm"}
    assert "consistency" not in judged("roller", inverted, {"nut.length": "210 mm"}).checks
    assert troubles(judged("roller", inverted, {"nut.length": "100 mm"})) == {"consistency": "fail"}


def test_the_file_of_another_serial_number_needs_a_confirmation():
    def needs(line):
        return judged("part", OWN, files=travel(WAVE, above=[line])).checks["e_p"].needs

    assert needs("Serial number: 0099") == ["confirmed.readings"]
    assert needs("Serial number: KGT-0021") == needs("Laser serial number: 0099") == []


@pytest.mark.parametrize(
    ("line", "denies"),
    [
        ("Material compensation: off", True),
        ("Temperature correction: none", True),
        ("Readings not corrected to 20 °C", True),
        ("Werte nicht temperaturkompensiert", True),
        ("Uncorrected readings", True),
        ("Pitch error compensation: off", False),
        ("Temperature compensation: on", False),
        ("Temperaturkompensation: aktiv", False),
    ],
)
def test_a_file_that_says_it_is_uncorrected_is_believed_too(line, denies):
    stated = {"acceptance.temperature": "26 °C", "acceptance.corrected": True}
    check = judged("part", OWN, stated, files=travel(WAVE, above=[line])).checks["e_p"]
    assert check.needs == ["acceptance.corrected.source"] * denies


@pytest.mark.parametrize(
    ("reference", "holds"),
    [
        ("permit 17 for serial A1", False),
        ("permit 2, S/N 001 and 003", False),
        ("permit 17 for serial A2", True),
        ("permit 17, SN 001, 002", True),
        ("permit 17, serials A1 to A9", True),
        ("permit 17", True),
    ],
)
def test_a_limit_agreed_for_another_serial_does_not_hold(reference, holds):
    agreed = {"acceptance.agreed": {"reference": reference, "e_p": "40 µm"}, "acceptance.serial": "A2"}
    # Over 900 mm the line rises by 30 µm, where P3 permits 21 µm.
    check = judged("part", OWN, agreed, files=travel(X / 30 + WAVE)).checks["e_p"]
    assert check.needs == ([] if holds else ["acceptance.agreed.reference"])


@pytest.mark.parametrize(("designation", "grade"), [("Tr 30x6", "P1"), ("1-5 Acme", "G1")])
def test_a_class_that_no_table_covers_is_not_certified(designation, grade):
    screw = {"type": "trapezoidal", "designation": designation, "accuracy_class": grade}
    changes = {"screw": screw, "nut": None, "acceptance.agreed": {"reference": "order 17", "v_300p": "50 µm"}}
    check = judged("part", OWN, changes, files=travel(X * 71 / 900 + WAVE)).checks["e_p"]
    assert (check.due, check.needs) == (True, ["acceptance.agreed.e_p"])


def test_a_travel_of_under_300_mm_does_not_hide_the_rate():
    # 46 µm over 200 mm are 69 µm over 300 mm.
    changes = {"screw": {"type": "trapezoidal", "designation": "Tr 30x6"}, "nut": None}
    changes |= {"acceptance.useful_travel": "200 mm", "acceptance.agreed": {"reference": "order 17", "v_300p": "50 µm"}}
    files = data("position [mm],deviation [µm]", X / 4.5, X * 46 / 900 + WAVE)
    assert troubles(judged("part", OWN, changes, files=files)) == {"e_p": OPEN}


def test_a_small_planetary_preload_in_per_cent_scales_the_stiffness():
    nut = {"preload": "1 %", "stiffness": "200 N/µm", "stiffness_preload": "8 %"}
    assert judged("planetary", {"nut": nut}).values["stiffness.nut"].value == pytest.approx(200 / 2)


def test_a_reversal_above_any_usual_play_asks_for_the_play():
    x, y = np.concatenate([X, X[::-1]]), np.concatenate([WAVE, WAVE[::-1] + 900])
    record = judged("part", OWN, {"nut": None}, files=data("position [mm],deviation [µm]", x, y))
    assert record.checks["reversal"].needs == ["nut.axial_play"]


@pytest.mark.parametrize(
    "files",
    [
        data("position [mm],deviation [µm],serial", X, WAVE, 77),
        travel(WAVE, above=["Part number: KGT-4010"]),
        *(travel(WAVE, above=[line]) for line in ("Result: NOK", "Ergebnis n.i.O.", "Result: out of tolerance")),
        *(travel(WAVE, above=[line]) for line in ("Result: not accepted", "Befund: Ausschuss")),
        *(travel(WAVE, above=[line]) for line in ("S/N: 0099", "S/N,0099", "SN0099", "Ser.-Nr.: 0099")),
    ],
)
def test_a_file_that_speaks_against_its_part_needs_a_confirmation(files):
    record = judged("part", OWN, {"acceptance.part_number": "KGT-3220"}, files=files)
    assert record.checks["e_p"].needs == ["confirmed.readings"]


def test_a_specified_idle_torque_asks_for_its_measurement():
    assert troubles(judged("part", {"acceptance.nominal_torque": "0.8 Nm"})) == {"torque_variation": OPEN}


def test_an_agreed_limit_holds_for_its_own_part_and_class():
    files, agreed = travel(X / 10), {"acceptance.agreed": {"reference": "order 1", "e_p": "120 µm"}}

    def status(variant):
        base = OWN | agreed | {"acceptance.part_number": "1"}
        return judged("part", base, variants=[variant], files=files).checks["e_p"].status

    assert status({"document.title": "Copy"}) == "pass"
    assert status({"acceptance.part_number": "2"}) == status({"acceptance.classes.e_p": "P1"}) == OPEN


def test_a_trace_in_metres_under_a_heading_in_millimetres_is_doubted():
    record = traced("time [s],position [mm],force [N]", [0, 1, 2], [0, 0.25, 0], 3000, mounting__stroke="600 mm")
    assert record.checks["critical_speed"].needs == ["screw.short_stroke_factor"]


def test_behind_a_gear_the_screw_carries_only_what_stops_its_load():
    geared = {"drive.ratio": 15, "drive.efficiency": 0.7, "drive.curve": None, "motion.moves.1.force": None}
    values = {id: each.value for id, each in judged("whole", geared).values.items()}
    rate = values["stop.highest_deceleration"] / 10 * 2 * np.pi
    torque = values["stop.force"] * 0.010 / (2 * np.pi * 0.9) + 6e-4 * rate
    assert values["stop.torsion"] == pytest.approx(torque) and values["drive.torsion"] < 8 * 15 / 0.7 / 10


def test_a_roller_screw_is_as_stiff_as_its_root():
    values = judged("roller", {"screw.root_diameter": "29 mm"}).values
    assert values["stiffness.screw_by_root"].value == pytest.approx(np.pi * 29**2 / 4 * 210 / 900)


def test_a_large_correction_for_the_temperature_needs_the_screws_own_expansion():
    # 20 K are 207 µm, which leaves 19 µm of the 21 µm; 5 % less expansion leave 29 µm.
    hot, files = {"acceptance.temperature": "40 °C", "acceptance.corrected": False}, travel(X * 226 / 900 + WAVE / 2)
    assert judged("part", OWN, hot, files=files).checks["e_p"].needs == ["screw.thermal_expansion"]


def test_a_reading_at_its_limit_needs_its_own_uncertainty_under_the_guarded_rule():
    def check(reading):
        changes = {"acceptance.uncertainty.travel": "1 µm", "acceptance.runout.t2": reading}
        return judged("part", changes, {"acceptance.agreed": {"reference": "order 17", "t2": "11 µm"}}).checks["t2"]

    assert (check("11 µm").needs, check("6 µm").status) == (["acceptance.uncertainty.runout"], "pass")


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("Deviation = nominal - actual", "incomplete"),
        ("Abweichung: Soll - Ist", "incomplete"),
        ("Slope correction: ON", "incomplete"),
        ("Error compensation: ON", "incomplete"),
        ("Linear error of 60 µm removed", "incomplete"),
        ("Scale factor: 10", "incomplete"),
        ("Status: aborted", "incomplete"),
        ("Deviation = actual - nominal", "pass"),
        ("Soll-Ist-Vergleich", "pass"),
        ("Slope correction: OFF", "pass"),
        ("Slope removed: no", "pass"),
        ("Scale factor: 1.0", "pass"),
    ],
)
def test_a_curve_that_says_it_was_treated_needs_a_confirmation(line, verdict):
    files = travel(WAVE, above=[line])
    assert judged("part", OWN, files=files).verdict == verdict
    assert judged("part", OWN, {"confirmed.readings": "Test report 12"}, files=files).verdict == "pass"


@pytest.mark.parametrize(
    ("rows", "columns", "needs"),
    [
        ("duration [s],speed [rpm],force [N],repetitions\n3,500,900,20\n60,0,0,1", {}, ["duty.columns.duration"]),
        ("duration [s],speed [rpm],force [N],repetitions\n3,500,900,20\n60,0,0,20", {}, []),
        ("duration [s],speed [rpm],force [N],count\n3,500,900,20\n60,0,0,1", {"duration": "duration"}, []),
        ("travel share [%],speed [rpm],force [N]\n50,50,900\n50,500,100", {"share": "travel share"}, ["duty.file"]),
    ],
)
def test_a_duty_table_that_weighs_its_rows_otherwise_is_doubted(rows, columns, needs):
    duty = {"duty": {"file": "duty.csv"} | ({"columns": columns} if columns else {})}
    assert list(judged("ball", duty, files={"duty.csv": rows}).checks["static"].needs) == needs


def test_a_torque_far_above_what_the_force_explains_is_tried_on_the_life():
    def needs(force):
        # 8 N·m at a lead of 10 mm drive about 4.5 kN.
        columns = [0, 1, 2, 3], [2000, 2000, -2000, -2000], force, 8
        record = traced("time [s],speed [rpm],force [N],torque [Nm]", *columns, requirements__life="20000 h")
        return record.checks["life"].needs

    assert "trace.columns.torque" in needs(450) and "trace.columns.torque" not in needs(4500)


def test_a_speed_that_its_heading_gives_to_the_screw_is_tried_as_the_screws():
    def needs(heading):
        geared = {"trace__speed_of": "motor", "drive__ratio": 9, "drive__efficiency": 0.9}
        return (
            traced(f"time [s],{heading} [rpm],force [N]", [0, 1, 2], 9000, 500, **geared).checks["critical_speed"].needs
        )

    assert "trace.speed_of.source" in needs("screw speed") and not needs("speed")


def test_a_starting_friction_below_the_tables_needs_a_source_where_it_decides():
    dry = {"lubrication.lubricant": "dry", "nut.starting_friction": 0.1, "drive.peak_torque": "500 Nm"}
    torque, _ = compared(record := judged("trapezoidal", dry), "breakaway_torque")
    assert record.checks["breakaway_torque"].status == "pass"
    # The table's 0.3 about doubles the torque.
    tight = judged("trapezoidal", dry, {"drive.peak_torque": f"{1.3 * torque:.2f} Nm"})
    assert tight.checks["breakaway_torque"].needs == ["nut.starting_friction.source"]


def test_a_compensation_in_the_wrong_unit_is_tried_in_the_likely_one():
    check = judged("part", OWN, {"acceptance.compensation": "-0.03 µm"}, files=travel(WAVE)).checks["e_p"]
    assert check.needs == ["acceptance.compensation.source"]


def test_a_sliding_screw_between_fixed_bearings_is_tried_with_the_heat_of_its_friction():
    record = judged(
        {key: it for key, it in UNSOUND["fixed fixed friction heat"].items() if isinstance(it, dict | list)}
    )
    # Tr 30x6 under 4 kN at 30 mm/s, with a flank diameter of 27 mm, 2 m long.
    lead_angle = np.arctan(6 / (np.pi * 27))
    lost = 4000 * 0.03 * (np.tan(lead_angle + np.arctan(0.107)) / np.tan(lead_angle) - 1)
    assert record.values["thermal.friction_rise"].value == pytest.approx(lost / 2 / (25 * np.pi * 0.027 * 2))


def test_a_sliding_thread_slows_a_falling_load_with_its_lowest_friction():
    drive = {"motor_inertia": "5 kgcm²", "emergency_stop": {"torque": "3 Nm", "delay": "30 ms", "distance": "9 mm"}}
    moves = [{"distance": f"{way} mm", "speed": "25 mm/s", "ramp_time": "0.2 s"} for way in (100, -100)]
    record = judged(
        {
            "screw": {"type": "trapezoidal", "designation": "Tr 30x6", "inertia": "5 kgcm²"},
            "nut": {"designation": "EFM Tr 30x6"},
            "motion": {"mass": "500 kg", "orientation": "vertical", "moves": moves},
            "drive": drive,
        }
    )
    lead_angle = np.arctan(6 / (np.pi * 27))
    passed_on = np.tan(lead_angle - np.arctan(1.07 * 0.04)) / np.tan(lead_angle)
    rate = passed_on * 500 * 9.81 / (passed_on * 500 + 1e-3 * (2 * np.pi / 0.006) ** 2)
    assert record.values["stop.speed_after_delay"].value == pytest.approx(25 + 30 * rate, rel=1e-3)
    # The brake's 3 N·m are 3142 N at the nut: less than the weight, but more than the thread passes on.
    assert record.checks["emergency_stop"].status == "pass"


def test_a_motor_known_by_its_rated_torque_alone_has_no_verified_speed():
    record = judged("ball", {"drive": {"rated_torque": "50 Nm"}})
    assert "motor speed" in [each.en for each in record.scope.not_verified]


def test_a_defect_within_the_stroke_but_beyond_the_useful_travel_is_doubted():
    def needs(step):
        x, longer = np.arange(0, 991.0, 2), {"mounting.stroke": "990 mm", "acceptance.travel_start": "0 mm"}
        files = data("position [mm],deviation [µm]", x, 2 * np.sin(x / 30) + step * (x > 950))
        return judged("part", OWN, longer, {"screw.thread_length": None}, files=files).checks["v_300p"].needs

    assert (needs(54), needs(5)) == (["acceptance.useful_travel.source"], [])


def test_a_sliding_screw_breaks_away_into_its_ramp():
    moves = [{"distance": f"{way} mm", "speed": "24 mm/s", "ramp_time": "0.02 s"} for way in (100, -100)]
    record = judged(
        {
            "screw": {"type": "trapezoidal", "designation": "Tr 30x6", "inertia": "5 kgcm²"},
            "nut": {"designation": "EFM Tr 30x6", "starting_friction": 0.2},
            "motion": {"mass": "500 kg", "orientation": "vertical", "moves": moves},
            "drive": {"motor_inertia": "45 kgcm²", "peak_torque": "30 Nm"},
        }
    )
    # 50 kgcm² reach 240 rpm in 20 ms.
    turning = 50e-4 * 8 * np.pi / 0.02
    assert compared(record, "breakaway_torque")[0] == pytest.approx(
        record.values["drive.breakaway_torque"].value + turning
    )


def test_an_agreed_torque_variation_of_a_bare_one_is_doubted():
    agreed = {"acceptance.nominal_torque": "45 Ncm", "acceptance.agreed": {"reference": "Z-1", "torque_variation": 1}}
    record = judged("part", TORQUE, agreed, files=data("position [mm],torque [Ncm]", X, 80 + WAVE))
    assert record.checks["torque_variation"].needs == ["acceptance.agreed.torque_variation.source"]


@pytest.mark.parametrize(("rate", "needs"), [(30, ["duty.file"]), (3, [])])
def test_an_unread_acceleration_is_held_against_the_motor(rate, needs):
    # At a lead of 5 mm, 30 m/s² take 7.5 N·m for a rotor of 2 kgcm².
    files = {"duty.csv": f"duration [s],speed [rpm],force [N],acceleration [m/s²]\n3,500,900,{rate}"}
    changes = {"duty": "duty.csv", "screw.lead": "5 mm", "drive": {"peak_torque": "9 Nm", "motor_inertia": "2 kgcm²"}}
    assert judged("ball", changes, files=files).checks["motor_peak_torque"].needs == needs


def test_readings_of_one_nut_design_do_not_pass_to_another():
    record = judged("part", OWN, variants=[{"nut.design": "single"}], files=travel(WAVE))
    assert record.checks["e_p"].needs == ["confirmed.readings"]


def test_a_collar_is_listed_as_not_verified():
    record = judged("trapezoidal", {"mounting.collar_diameter": "40 mm", "mounting.collar_friction": 0.15})
    assert "pressure and heating of the collar" in [each.en for each in record.scope.not_verified]


@pytest.mark.parametrize("value", ["drive.peak_torque", "drive.max_screw_torque"])
@pytest.mark.parametrize("axis", ["trapezoidal", "ball"])
def test_a_customers_bound_on_torque_holds_at_starting(axis, value):
    pressing = [{"duration": "3 s", "speed": f"{n} rpm", "force": f"{F} kN"} for n, F in ((100, 1), (0, 8))]
    bound = {"id": "R1", "text": "Torque", "value": value, "at_most": "1000 Nm"}
    record = judged(axis, {"duty": pressing, "customer_requirements": [bound]})
    [check] = (id for id in record.checks if id.startswith("requirement.R1"))
    assert compared(record, check)[0] == record.values["drive.breakaway_torque"].value > record.values[value].value


def test_a_curve_stays_with_the_serial_that_first_named_it():
    files = travel(WAVE) | {"other.csv": travel(WAVE / 2)["readings.csv"]}
    second = {"acceptance.serial": "22", "acceptance.travel": "other.csv"}
    third = {"acceptance.serial": "23"} | OWN
    assert judged("part", OWN, variants=[second], files=files).checks["e_p"].status == "pass"
    assert judged("part", OWN, variants=[second, third], files=files).checks["e_p"].needs == ["confirmed.readings"]


def test_a_speed_factor_does_not_end_the_speed_limit_of_the_same_screw():
    eased = {"screw.speed_limit": None, "screw.speed_factor": 100_000}
    record = judged("ball", {"screw.speed_limit": "100 rpm"}, variants=[eased])
    assert record.checks["speed_limit"].needs == ["confirmed.removal"]


@pytest.mark.parametrize(("stroke", "status"), [(5, OPEN), (300, "pass")])
def test_a_short_stroke_in_a_column_beside_shares_is_tried(stroke, status):
    files = {"duty.csv": f"share [%],speed [rpm],force [N],Hub [mm]\n100,500,6000,{stroke}"}
    hours = judged("ball", {"duty": "duty.csv"}, files=files).values["life.service_hours"].value
    record = judged("ball", {"duty": "duty.csv", "requirements.life": f"{0.9 * hours:.0f} h"}, files=files)
    assert record.checks["life"].status == status


TIME = np.arange(0, 4.001, 0.01)
OUT_AND_BACK = 1000 * np.sin(np.pi * TIME / 2)


def test_a_trace_that_ends_while_the_force_rises_is_doubted():
    cut = TIME < 1.3
    record = traced("time [s],speed [rpm],force [N]", TIME[cut], OUT_AND_BACK[cut], 1000 * TIME[cut] ** 3)
    assert record.checks["static"].needs == ["confirmed.readings"]


@pytest.mark.parametrize(
    ("line", "is_doubted"),
    [("Cycle time: 3 s", True), ("Cycle time: 4 s", False), ("Cycle time: 2 ms", False), ("Zykluszeit: 2 s", False)],
)
def test_a_trace_longer_than_its_stated_cycle_is_doubted(line, is_doubted):
    files = data("time [s],speed [rpm],force [N]", TIME, OUT_AND_BACK, OUT_AND_BACK, above=[f"# {line}"])
    needs = judged("trace", {"trace.file": "readings.csv"}, files=files).checks["static"].needs
    assert needs == ["confirmed.readings"] * is_doubted


def test_a_friction_above_the_logged_torque_needs_a_source():
    torque = np.sign(OUT_AND_BACK) * np.where(TIME < 1.2, 9, 0.5)

    def record(friction, life):
        changes = {"drive__bearing_friction_torque": friction, "requirements__life": life}
        changes |= {"drive__motor_inertia": "1 kgcm²", "screw__inertia": "1 kgcm²"}
        return traced("time [s],speed [rpm],torque [Nm]", TIME, OUT_AND_BACK, torque, **changes)

    beyond = f"{1.1 * record('0.3 Nm', '1 h').values['life.service_hours'].value:.0f} h"
    assert "drive.bearing_friction_torque.source" in record("3 Nm", beyond).checks["life"].needs


@pytest.mark.parametrize(("rating", "is_warned"), [("3 kN", True), ("30 kN", False)])
def test_a_bearing_loaded_beyond_its_rating_is_named_though_no_life_is_required(rating, is_warned):
    bearing = {"dynamic_load_rating": rating, "static_load_rating": "24 kN", "preload": "100 N"}
    duty = [{"share": "100 %", "speed": "100 rpm", "force": "6 kN"}]
    record = judged("ball", {"bearing": bearing, "duty": duty, "requirements": None})
    assert ("bearing.short_life" in [each.id for each in record.warnings]) == is_warned


@pytest.mark.parametrize(
    ("instrument", "readings"),
    [("Glass scale, U = 10 µm (k=2)", WAVE), ("Dial, resolution 0.01 mm", WAVE), ("Dial", 5 * (X % 20 < 10))],
)
def test_a_coarse_instrument_is_tried_as_the_uncertainty(instrument, readings):
    record = judged("part", OWN, {"acceptance.instrument": instrument}, files=travel(readings))
    assert record.checks["v_2pip"].needs == ["acceptance.uncertainty.travel"]


def test_an_acceptance_that_waives_everything_says_why_it_is_incomplete():
    waived = {"acceptance.waived": dict.fromkeys(("e_p", "v_up", "v_300p", "v_2pip"), "letter 17")}
    record = judged("part", OWN, waived, files=travel(WAVE))
    assert record.verdict == "incomplete" and "all_waived" in [each.id for each in record.remarks]


def test_a_part_does_not_bring_its_own_compensation():
    drawing, files = {"acceptance.travel": None}, travel(X / 30 + WAVE)
    measured = OWN | {"acceptance.serial": "22", "acceptance.compensation": "20 µm"}
    record = judged("part", drawing, variants=[measured], files=files)
    assert record.checks["e_p"].needs == ["acceptance.compensation.source"]


def test_an_agreed_limit_holds_for_its_own_order():
    agreed = OWN | {"acceptance.agreed": {"reference": "order 1", "e_p": "120 µm"}, "acceptance.order_number": "1"}
    record = judged("part", agreed, variants=[{"acceptance.order_number": "2"}], files=travel(X / 10))
    assert record.checks["e_p"].status == OPEN


def test_a_waiver_does_not_hide_a_reading_whose_limit_lacks_a_size():
    waived = {"screw.accuracy_class": "C5", "acceptance.runout.t5": "250 µm", "acceptance.waived.t5": "W-1"}
    check = judged("part", waived, {"nut.outer_diameter": None}).checks["t5"]
    assert (check.due, check.needs) == (True, ["nut.outer_diameter"])


def test_a_waiver_does_not_hide_a_curve_without_its_useful_travel():
    waived = {"acceptance.waived": dict.fromkeys(("e_p", "v_up", "v_300p", "v_2pip"), "letter 17")}
    unplaced = {"acceptance.useful_travel": None, "mounting.stroke": None}
    check = judged("part", OWN, waived, unplaced, files=travel(10 * WAVE)).checks["v_300p"]
    assert (check.due, check.needs) == (True, ["acceptance.useful_travel"])


def test_a_speed_headed_as_the_motors_does_not_fail_the_motor_twice_over():
    duty = {"file": "duty.csv", "columns": {"speed": "motor speed"}}
    changes = {"duty": duty, "drive": {"ratio": 3, "efficiency": 0.9, "max_speed": "1500 rpm"}}
    files = {"duty.csv": "duration [s],motor speed [rpm],force [N]\n3,600,900"}
    assert judged("ball", changes, files=files).checks["motor_speed"].needs == ["duty.file"]
