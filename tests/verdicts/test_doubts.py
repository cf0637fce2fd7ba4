"""Each doubt leaves a check open, says why in both languages, and names keys that settle it."""

import numpy as np
import pytest

from reportgen.spec.keys import member_at
from tests.verdicts.axes import OPEN, compared, judged, table, troubles

DOUBTS = table("doubts.yaml")
X = np.arange(0, 901.0, 2)


@pytest.mark.parametrize("name", table("axes.yaml"))
def test_a_sound_axis_passes_without_a_doubt(name):
    record = judged(name)
    assert (record.verdict, [each.id for each in record.warnings if each.effect != "advice"]) == ("pass", [])


@pytest.mark.parametrize("name", DOUBTS)
def test_a_doubt_and_what_settles_it(name):
    case = DOUBTS[name]
    axis, id = (case["axis"], case["with"]), case["check"]
    record = judged(*axis)
    assert troubles(record).get(id) == OPEN, troubles(record)
    check = record.checks[id]
    assert check.needs == case["needs"]
    assert all(member_at(key.removesuffix(".source")) for key in check.needs)
    assert check.reason is None or check.reason.text.de != check.reason.text.en
    assert troubles(judged(*axis, case["passes"])) == {}
    if "fails" in case:
        assert judged(*axis, case["fails"]).checks[id].status == "fail"


@pytest.mark.parametrize(
    ("axis", "changes"),
    [
        ("ball", {"requirements.shocks": True, "requirements.life": "14000 h"}),  # 24,696 h / 1.2³
        ("ball", {"mounting.stroke": "29 mm", "requirements.life": "197 h"}),  # 24,696 h / 5³
        ("ball", {"mounting.stroke": "30 mm", "requirements.life": "24000 h"}),
        ("ball", {"mounting.supports": "fixed-fixed"}),
        ("ball", {"mounting.operating_temperature": "70 °C", "mounting.min_temperature": "-20 °C"}),
        ("ball", {"screw.material": "Cf53"}),
        ("ball", {"screw.length": "2 m"}),
        ("steinmeyer", {"screw.root_diameter": None}),
        ("lift", {"motion.orientation": None}),
        ("positioner", {"nut.stiffness": None, "mounting.bearing_stiffness": None}),
        ("trapezoidal", {"nut.design": "double"}),
    ],
)
def test_nothing_is_asked_where_both_ends_pass(axis, changes):
    assert troubles(judged(axis, changes)) == {}


def test_where_both_ends_fail_the_check_fails():
    assert troubles(judged("ball", {"requirements.shocks": True, "requirements.life": "25000 h"})) == {"life": "fail"}


def test_a_confirmation_is_quoted_and_settles_only_its_own_topic():
    dry = {"lubrication.lubricant": "dry"}
    assert troubles(judged("ball", dry, {"confirmed.holding": "letter 17"})) == {"lubrication": OPEN}
    assert "letter 17" in str(judged("ball", dry, {"confirmed.lubrication": "letter 17"}).remarks)


def measured(*columns, head="position [mm],deviation [µm]"):
    rows = (",".join(f"{number:.6f}" for number in row) for row in zip(*columns, strict=True))
    return {"readings.csv": "\n".join([head, *rows])}


def test_a_curve_without_any_deviation_needs_a_confirmation():
    own, files = {"acceptance.travel": "readings.csv"}, measured(X, 0 * X)
    assert judged("part", own, files=files).checks["e_p"].needs == ["confirmed.readings"]
    assert judged("part", own, {"confirmed.readings": "measured again"}, files=files).verdict == "pass"


def test_two_runs_with_a_steady_offset_need_their_direction():
    own, x, y = {"acceptance.travel": "readings.csv"}, np.tile(X, 2), np.concatenate([X / 200, X / 200 + 3])
    record = judged("part", own, files=measured(x, y))
    assert {key for id in troubles(record) for key in record.checks[id].needs} == {
        "acceptance.travel.columns.direction"
    }
    files = measured(x, y, np.repeat([1, -1], len(X)), head="position [mm],deviation [µm],direction")
    assert judged("part", own, files=files).verdict == "pass"


def test_columns_that_disagree_contradict_each_other():
    files = measured(X, X / 200, X + X / 100_000, head="position [mm],deviation [µm],actual [mm]")
    assert troubles(judged("part", {"acceptance.travel": "readings.csv"}, files=files)) == {"consistency": "fail"}


def test_a_transport_screw_in_the_upper_half_of_its_limit_needs_an_agreement():
    # T7 permits 2 · 900 / 300 · 52 = 312 µm.
    own = {"acceptance.travel": "readings.csv", "screw.accuracy_class": "T7"}
    assert judged("part", own, files=measured(X, X * 150 / 900)).checks["e_p"].status == "pass"
    files = measured(X, X * 160 / 900)
    assert judged("part", own, files=files).checks["e_p"].needs == ["acceptance.agreed.e_p"]
    agreed = {"acceptance.agreed": {"reference": "order 17", "e_p": "312 µm"}}
    assert judged("part", own, agreed, files=files).checks["e_p"].status == "pass"


def test_the_torque_of_a_single_nut_in_the_upper_half_of_its_band_needs_an_agreement():
    own = {"nut.design": "single", "acceptance.torque": "readings.csv", "acceptance.nominal_torque": "1 Nm"}
    files = measured(X, 100 + 20 * np.sin(X / 30), head="position [mm],torque [Ncm]")
    assert judged("part", own, files=files).checks["torque_variation"].needs == ["acceptance.agreed.torque_variation"]
    agreed = {"acceptance.agreed": {"reference": "order 17", "torque_variation": "30 %"}}
    assert judged("part", own, agreed, files=files).verdict == "pass"


def test_a_requirement_on_a_condition_that_no_check_uses_is_open():
    item = {"id": "R", "text": "Thin oil", "value": "lubrication.viscosity", "at_most": "100 mm²/s"}
    record = judged("trapezoidal", {"lubrication.viscosity": "68 mm²/s", "customer_requirements": [item]})
    assert troubles(record) == {"requirement.R.at_most": OPEN}


def test_a_bound_on_a_nominal_life_that_has_no_stricter_twin_is_open():
    item = {"id": "R", "text": "Distance", "value": "life.nominal_distance", "at_least": "10 km"}
    bound = {"customer_requirements": [item]}
    assert troubles(judged("planetary", bound)) == {}
    assert troubles(judged("planetary", bound, {"requirements.reliability": "99 %"})) == {
        "requirement.R.at_least": OPEN
    }


def test_a_second_column_of_forces_leaves_the_loads_in_doubt():
    files = {"duty.csv": "duration [s],speed [rpm],force [N],peak force [N]\n1,400,5000,9000"}
    check = judged("ball", {"duty": "duty.csv"}, files=files).checks["static"]
    assert (check.status, check.needs) == (OPEN, ["duty.columns.force"])
    chosen = {"duty": {"file": "duty.csv", "columns": {"force": "force [N]"}}}
    assert judged("ball", chosen, files=files).checks["static"].needs == ["confirmed.readings"]
    assert judged("ball", chosen, {"confirmed.readings": "test 17"}, files=files).verdict == "pass"


def test_a_jump_of_the_speed_that_may_be_real_asks_for_the_window():
    # The speed steps by 300 rpm within 1 ms: 11 kgcm² · 31,400 rad/s² = 35 N·m.
    time = np.arange(1000) / 1000
    files = measured(time, np.where(time < 0.5, 100, 400), 0 * time + 100, head="time [s],speed [rpm],force [N]")

    def check(window):
        changes = {"trace.file": "readings.csv", "drive.peak_torque": "25 Nm", "trace.acceleration_window": window}
        return judged("trace", changes, files=files).checks["motor_peak_torque"]

    assert (check(None).status, check(None).needs) == (OPEN, ["trace.acceleration_window"])
    assert (check("1 ms").status, check("50 ms").status) == ("fail", "pass")


def test_a_measured_idle_torque_above_the_stated_highest_is_a_contradiction():
    own = {"acceptance.torque": "readings.csv", "acceptance.nominal_torque": "0.8 Nm", "nut.idle_torque": "0.5 Nm"}
    files = measured(X, 80 + 2 * np.sin(X / 30), head="position [mm],torque [Ncm]")
    assert troubles(judged("part", own, files=files)) == {"consistency": "fail"}


def test_the_spring_of_a_roller_nut_has_its_limit_too():
    assert troubles(judged("roller", {"nut": {"design": "spring-loaded", "preload": "1 kN"}})) == {
        "spring_nut_load": "fail"
    }


def test_a_nut_that_fits_neither_reading_of_the_span_is_a_contradiction():
    lengths = {"mounting.stroke": "750 mm", "nut.length": "300 mm", "screw.length": "1050 mm"}
    assert troubles(judged("ball", lengths)) == {"consistency": "fail"}


def test_pretension_of_a_free_end_is_a_contradiction():
    record = judged("ball", {"mounting.supports": "fixed-free", "mounting.pretension": "2 kN"})
    assert record.checks["consistency"].status == "fail"


@pytest.mark.parametrize(
    ("key", "check"), [("nut.min_friction", "motor_peak_torque"), ("nut.min_starting_friction", "breakaway_torque")]
)
def test_no_torque_is_calculated_below_the_lowest_friction(key, check):
    # Tr 24x5: 4 kN on a radius of 10.75 mm, and 0.9 · 0.95 for the bearings.
    torque = 4000 * 0.01075 * np.tan(np.arctan(5 / (np.pi * 21.5)) + np.arctan(1.07 * 0.2)) / 0.855
    record = judged("trapezoidal", {key: 0.2, "drive.peak_torque": "12 Nm"})
    assert compared(record, check) == pytest.approx((torque, 12))


@pytest.mark.parametrize(
    ("axis", "changes"),
    [
        ("trapezoidal", {"nut.friction": 0.1, "nut.min_friction": 0.2}),
        ("trapezoidal", {"nut.starting_friction": 0.1, "nut.min_starting_friction": 0.2}),
        ("ball", {"nut.outer_diameter": "30 mm"}),
    ],
)
def test_figures_that_cannot_both_be_true(axis, changes):
    assert troubles(judged(axis, changes)) == {"consistency": "fail"}


def test_a_phase_longer_than_the_stroke_is_named_as_assumed():
    def assumed(stroke):
        return "several strokes" in str(judged("ball", {"mounting.stroke": stroke}).scope.assumed)

    assert (assumed("60 mm"), assumed("70 mm")) == (True, False)
