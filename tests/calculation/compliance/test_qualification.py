"""Expected figures are worked out here from the standard's equations. The axis is `qualified` of axes.yaml."""

from math import pi, sqrt
from pathlib import Path

import pytest
from pytest import approx

import reportgen
from reportgen.record.layout import Grid
from reportgen.spec.errors import SpecError
from tests.verdicts.axes import OPEN, compared, judged, table, troubles

ARM = 10 / (2000 * pi)  # N·m for each N
OUTPUT, LOSS, BEARINGS = 5000 * ARM, 5000 * ARM * (1 / 0.9 - 1), 0.2
PLAIN = 2 * 3 * (LOSS + BEARINGS) + OUTPUT
AREA = pi * 27**2 / 4
STRESS = sqrt((5000 / AREA) ** 2 + 3 * (16_000 * (OUTPUT + LOSS + BEARINGS) / (pi * 27**3)) ** 2)
MOVES = [
    {"distance": "600 mm", "speed": "200 mm/s", "acceleration": "1 m/s²"},
    {"distance": "-600 mm", "speed": "200 mm/s", "acceleration": "1 m/s²"},
]
MOTION = {
    "duty": None,
    "screw.inertia": "6 kgcm²",
    "motion": {"mass": "200 kg", "orientation": "vertical", "guide_drag": "30 N", "moves": MOVES},
    "drive.motor_inertia": "5 kgcm²",
    "drive.brake_torque": "5 Nm",
}
SLIDING = {
    "screw": {"type": "trapezoidal", "designation": "Tr 24x5", "yield_strength": "400 MPa"},
    "screw.tensile_strength": "600 MPa",
    "nut": {"designation": "EFM", "friction": 0.05, "starting_friction": 0.12},
    "duty.1.force": "1 kN",
    "duty.1.speed": "200 rpm",
    "qualification.available_torque": "40 Nm",
}


def qualified(*changes, files=(), **keys):
    return judged("qualified", *changes, {f"qualification.{key}": value for key, value in keys.items()}, files=files)


def value(record, name):
    return record.values[f"qualification.{name}"].value


def required(*changes, **keys):
    return value(qualified(*changes, **keys), "required_torque")


def test_the_axis_s_own_losses_are_friction():
    assert required() == approx(PLAIN)
    assert required(friction_measured=True) == approx(2 * 1.5 * (LOSS + BEARINGS) + OUTPUT)
    assert troubles(qualified(available_torque=f"{PLAIN * 0.999:.4f} Nm")) == {"motorization": "fail"}
    check = qualified(available_torque=f"{PLAIN * 1.25:.9f} Nm").checks["motorization"]
    assert (check.status, check.margin) == ("pass", approx(0.25))


@pytest.mark.parametrize(
    ("kind", "theoretical", "measured"),
    [
        ("inertia", 1.1, 1.1),
        ("spring", 1.2, 1.1),
        ("magnetic", 1.5, 1.1),
        ("friction", 3, 1.5),
        ("hysteresis", 3, 1.5),
        ("harness", 3, 1.5),
        ("adhesion", 3, 3),
    ],
)
def test_each_kind_has_the_factors_of_table_4_2(kind, theoretical, measured):
    items = [{"kind": kind, "torque": "0.1 Nm"}, {"kind": kind, "torque": "1 Nm", "measured": True}]
    assert required(resistances=items) == approx(PLAIN + 2 * (0.1 * theoretical + measured))


def test_a_further_force_adds_friction_in_the_thread_and_loads_every_part():
    record = qualified(resistances=[{"kind": "spring", "force": "500 N"}])
    assert value(record, "required_torque") == approx(PLAIN + 2 * (1.2 * 500 * ARM + 3 * LOSS / 10))
    assert compared(record, "contact_margin")[0] == approx(1.45 * 5500)
    assert compared(record, "buckling_margin")[0] == approx(2 * 5500)
    assert compared(record, "life_cycles")[0] == approx((42 / 5.5) ** 3 * 1e6 / (400 / 60))
    assert compared(record, "yield_margin")[0] == approx(1.25 * 1.1 * STRESS, rel=0.002)


def test_a_gear_s_losses_are_friction_and_a_torque_acts_where_it_is_said_to():
    gear = {"drive.ratio": 4, "drive.efficiency": 0.8}

    def total(at_screw, at_motor):
        through = (OUTPUT + LOSS + BEARINGS + at_screw) / 4
        return 2 * 3 * ((LOSS + BEARINGS + at_screw) / 4 + through * 0.25 + at_motor) + OUTPUT / 4

    item = {"kind": "friction", "torque": "1 Nm"}
    assert required(gear, resistances=[item | {"at": "screw"}]) == approx(total(1, 0))
    assert required(gear, resistances=[item | {"at": "motor"}]) == approx(total(0, 1))
    between = qualified(gear, resistances=[item], available_torque=f"{total(0.5, 0.5):.3f} Nm")
    assert between.checks["motorization"].needs == ["qualification.resistances.1.at"]


def test_a_motion_is_split_into_output_friction_and_acceleration():
    weight = 200 * 9.81
    friction = ((weight + 30 + 200) * (1 / 0.9 - 1) + 30) * ARM + BEARINGS
    dynamic = 200 * ARM + 11e-4 * 2 * pi * 1000 / 10
    record = qualified(MOTION)
    assert value(record, "required_torque") == approx(6 * friction + 1.25 * dynamic + weight * ARM)
    blocks = next(each for each in record.chapters if each.id == "qualification").blocks
    budget = next(each for each in blocks if isinstance(each, Grid) and each.title.en.startswith("Torque budget"))
    *_, total, acceleration, load, result, _ = (record.values[row[-1].value].value for row in budget.rows)
    assert total + acceleration + load == approx(result)


def test_an_aiding_load_earns_no_credit_but_must_be_braked():
    aiding = {"duty.1.load": "aiding", "screw.back_efficiency": 0.95, "drive.bearing_friction_torque": "0 Nm"}
    assert required(aiding) == approx(OUTPUT)
    assert required(aiding, {"screw.back_efficiency": 0.7}) == approx(6 * 0.3 * OUTPUT)


def test_a_hard_deceleration_governs_with_the_weight_that_it_has_to_brake():
    hard = {"motion.moves.2.deceleration": "20 m/s²"}
    dynamic = 200 * 20 * ARM + 11e-4 * 2 * pi * 20_000 / 10
    assert required(MOTION, hard) == approx(1.25 * dynamic + 200 * 9.81 * ARM)


def test_each_phase_is_held_against_the_worst_case_at_its_own_speed():
    curve = [{"speed": "0 rpm", "peak": "40 Nm"}, {"speed": "2000 rpm", "peak": "4 Nm"}]
    fast = {"duration": "1 s", "speed": "1900 rpm", "force": "1 kN"}
    changes = {"drive.curve": curve, "duty": [{"duration": "1 s", "speed": "400 rpm", "force": "5 kN"}, fast]}
    record = qualified(changes, available_torque=None, derating="60 %")
    assert compared(record, "motorization") == approx((6 * (LOSS / 5 + BEARINGS) + OUTPUT / 5, 0.6 * 5.8))
    assert record.checks["motorization"].status == "fail"
    # A stated worst case is no reason to believe more than the curve gives.
    assert compared(qualified(changes), "motorization")[1] == approx(5.8)


def test_a_sliding_screw_must_break_away_and_has_no_calculated_life():
    record = qualified(SLIDING)
    starting, output = record.values["drive.starting_efficiency"].value, 5 / (2 * pi)
    assert starting < record.values["drive.efficiency"].value
    assert value(record, "required_torque") == approx(6 * (output * (1 / starting - 1) + BEARINGS) + output)
    assert record.checks["life_cycles"].needs == ["confirmed.wear_life"]
    assert qualified(SLIDING, {"confirmed.wear_life": "TR-9"}).verdict == "pass"


def test_a_trace_is_bounded_by_its_highest_force_and_acceleration():
    files = {"t.csv": "time [s],speed [rpm],force [N]\n0,0,100\n1,600,100\n2,600,5000\n3,0,100"}
    trace = {"duty": None, "trace.file": "t.csv", "screw.inertia": "6 kgcm²", "drive.motor_inertia": "5 kgcm²"}
    assert required(trace, files=files) == approx(PLAIN + 1.25 * 11e-4 * 20 * pi)


def test_a_force_from_outside_is_held_but_not_driven():
    launch = {"share": "1 %", "speed": "0 rpm", "force": "20 kN"}
    work = {"share": "99 %", "speed": "400 rpm", "force": "5 kN"}
    outside = qualified({"duty": [work, launch | {"load": "aiding"}], "mounting.stroke": "100 mm"})
    assert value(outside, "required_torque") == approx(PLAIN)
    assert compared(outside, "contact_margin")[0] == approx(1.45 * 20_000)
    assert value(outside, "cycle_revolutions") == approx(20)
    assert required({"duty": [work, launch]}) == approx(6 * (4 * LOSS + BEARINGS) + 4 * OUTPUT)


def test_holding_is_due_for_a_safety_critical_crewed_mechanism():
    assert "holding" not in qualified(hazard="critical").checks
    assert "holding" not in qualified(vehicle="crewed", hazard="none").checks
    crewed = {"qualification.vehicle": "crewed", "qualification.hazard": "critical"}
    assert qualified(crewed).checks["holding"].needs == ["qualification.holding.torque"]
    items = [{"kind": "spring", "torque": "1 Nm"}, {"kind": "friction", "torque": "0.1 Nm"}]
    record = qualified(crewed, {"drive.brake_torque": "30 Nm"}, resistances=items)
    assert compared(record, "holding") == approx((2 * (OUTPUT + 1.2), 30 / 3))
    detent = {"torque": "22 Nm", "kind": "magnetic", "measured": {"value": True, "source": "TR-1"}}
    assert compared(qualified(crewed, holding=detent), "holding") == approx((2 * OUTPUT, 20))


@pytest.mark.parametrize(
    ("ground", "orbit", "cycles"),
    [
        (0, 0, 10),
        (1000, 10, 4000 + 100),
        (1001, 11, 4002 + 104),
        (200_000, 1_000_000, 4000 + 198_000 + 125_000 + 100 + 3960 + 198_000 + 1_125_000),
    ],
)
def test_each_band_takes_its_own_factor(ground, orbit, cycles):
    assert value(qualified(cycles={"ground": ground, "orbit": orbit}), "life_test_cycles") == cycles


def test_the_life_of_each_part_covers_the_test_cycles_and_the_fatigue_factor():
    bearing = {"dynamic_load_rating": "6 kN", "static_load_rating": "55 kN", "preload": "0 N"}
    changes = {"bearing": bearing | {"speed_limit": "3000 rpm"}, "requirements.reliability": "99 %"}
    record = qualified(changes, cycles={"ground": 15, "orbit": 100, "revolutions": "500 rev"})
    share = record.values["life.reliability_factor"].value
    assert share < 0.3
    assert compared(record, "life_cycles") == approx((share * 8.4**3 * 2000, 4 * 520))
    assert compared(record, "bearing_cycles")[0] == approx(share * 1.2**3 * 2000)
    assert troubles(record) == {"bearing_cycles": "fail"}


@pytest.mark.parametrize(
    ("vehicle", "basis", "on_yield", "on_ultimate"),
    [
        ("satellite", "analysis", 1.25, 2),
        ("satellite", "test", 1.1, 1.25),
        ("launcher", "test", 1.1, 1.25),
        ("crewed", "analysis", 1.25, 2),
        ("crewed", "test", 1.25, 1.5),
    ],
)
def test_margins_have_the_factors_of_vehicle_and_basis(vehicle, basis, on_yield, on_ultimate):
    record = qualified(vehicle=vehicle, basis=basis, design_factor=1.2, local_factor=1.1)
    for mode, strength, factor in (("yield", 600, on_yield), ("ultimate", 800, on_ultimate)):
        margin = approx(strength / (STRESS * 1.32 * factor) - 1)
        assert value(record, f"margin.{mode}") == margin == record.checks[f"{mode}_margin"].margin
    assert compared(record, "buckling_margin")[0] == approx(2 * 1.32 * 5000)
    assert compared(record, "contact_margin") == approx((1.45 * 1.2 * 5000, 75_000))


def test_bold_factors_under_requirements_do_not_ease_the_qualification():
    bold = {"requirements.static_safety": 1, "requirements.buckling_safety": 1}
    record = qualified(bold, {"screw.static_load_rating": "7 kN", "mounting.unsupported_length": "3.7 m"})
    assert {"contact_margin", "buckling_margin"} <= set(troubles(record))
    assert not {"static", "buckling"} & set(troubles(record))


def test_an_assumed_strength_proves_no_margin():
    record = qualified({"screw.yield_strength": None, "screw.tensile_strength": None, "journal.diameter": "20 mm"})
    for id in ("yield_margin", "ultimate_margin", "buckling_margin", "journal_yield_margin", "shaft_stress"):
        assert (record.checks[id].status, record.checks[id].margin) == (OPEN, None), id
    softer = qualified({"journal": {"diameter": "20 mm", "yield_strength": "300 MPa"}})
    assert softer.checks["journal_ultimate_margin"].needs == ["journal.tensile_strength"]
    assert compared(softer, "journal_yield_margin")[0] == approx(2 * softer.values["journal.stress"].value)


def test_a_doubt_on_a_plain_check_reaches_its_factored_twin():
    assert troubles(qualified({"lubrication.lubricant": "dry"}))["life_cycles"] == OPEN
    stop = qualified({"drive.emergency_stop": {"torque": "20 Nm", "delay": "10 ms", "distance": "50 mm"}})
    assert {"contact_margin", "buckling_margin", "yield_margin"} <= set(troubles(stop))


def test_a_check_that_leaves_out_the_further_resistances_does_not_pass_by_that():
    record = qualified({"drive.rated_torque": "9.5 Nm"}, resistances=[{"kind": "spring", "torque": "1 Nm"}])
    assert troubles(record) == {"motor_rated_torque": OPEN}


def test_a_project_s_factor_replaces_the_standard_s_and_is_named():
    record = qualified(factors={"source": "SMS-7", "friction": 2, "motorization": 1.5})
    assert value(record, "required_torque") == approx(1.5 * 2 * (LOSS + BEARINGS) + OUTPUT)
    assert "bold.qualification.factors.friction" in {each.id for each in record.warnings}
    assert next(each for each in record.remarks if each.id == "qualification.tailored").words["source"].en == "SMS-7"


def test_a_standard_of_the_user_s_borrows_no_factor():
    record = qualified(standard="WS 12", factors={"source": "WS 12, table 1", "friction": 3, "life": 2})
    assert value(record, "life_test_cycles") == 2 * 115
    assert {key.rpartition(".")[2] for id in troubles(record) for key in record.checks[id].needs} == {
        *("motorization", "fatigue", "yield", "ultimate", "buckling", "contact")
    }
    assert not [id for id, each in record.values.items() if each.source and each.source.publication == "ecss_safety"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"standard": "NASA-STD-5017"}, "No factors are built in"),
        ({"standard": "ECSS-E-ST-33-01C Rev.1"}, "No factors are built in"),
        ({"factors": {"friction": 2}}, "needs its source"),
        ({"resistances": [{"kind": "spring"}]}, "a force or a torque"),
        ({"resistances": [{"kind": "spring", "force": "1 N", "torque": "1 Nm"}]}, "a force or a torque"),
        ({"resistances": [{"force": "1 N"}]}, "kind of resistance is missing"),
        ({"resistances": [{"kind": "spring", "force": "-1 N"}]}, "resistances.1.force"),
        ({"cycles": {"ground": 1.5, "orbit": 3}}, "whole number"),
    ],
)
def test_bad_input_is_refused(keys, words):
    with pytest.raises(SpecError, match=words):
        qualified(**keys)


def test_all_checks_are_due_once_the_section_is_given():
    record = judged("ball", {"qualification.standard": "ECSS-E-ST-33-01C"})
    assert {"motorization", "life_cycles", "yield_margin", "ultimate_margin"} <= set(troubles(record))
    assert judged("part", {"qualification.vehicle": "satellite"}).verdict == "incomplete"


@pytest.mark.parametrize(
    ("variant", "needs"),
    [
        ({"qualification": None}, "requirements.withdrawn.qualification"),
        ({"qualification.cycles.orbit": 100}, "qualification.cycles.orbit.source"),
    ],
)
def test_a_variant_does_not_escape_the_qualification_of_its_base(variant, needs):
    base = {"qualification.cycles.orbit": 100_000_000}
    assert troubles(qualified(base)) == {"life_cycles": "fail"}
    record = judged("qualified", base, variants=[variant])
    assert (record.verdict, record.checks["life_cycles"].needs) == ("incomplete", [needs])
    assert judged("qualified", base, variants=[variant | {needs: "CR-1"}]).verdict == "pass"
    assert judged("qualified", variants=[variant]).verdict == "pass"


def test_a_variant_that_turns_to_a_test_basis_needs_a_reference():
    base = {"screw.tensile_strength": "16 MPa", "screw.yield_strength": "15 MPa", "duty.1.speed": "10 rpm"}
    record = judged("qualified", base, variants=[{"qualification.basis": "test"}])
    assert record.checks["ultimate_margin"].needs == ["qualification.basis.source"]


@pytest.mark.parametrize(
    ("value", "bound", "changes"),
    [
        ("qualification.margin.buckling", 1, {"screw.yield_strength": None}),
        ("qualification.cycles.orbit", 100, {"screw.dynamic_load_rating": "1 kN"}),
    ],
)
def test_a_customer_s_bound_does_not_pass_where_its_check_does_not(value, bound, changes):
    rows = {"customer_requirements": [{"id": "R", "text": "Bound", "value": value, "at_least": bound}]}
    assert qualified(rows).requirements[0].status == "pass"
    assert qualified(rows, changes).requirements[0].status != "pass"


def test_the_example_is_governed_cold_and_by_its_launch():
    record = reportgen.evaluate(reportgen.load(Path(__file__).parents[3] / "specs" / "space-actuator.yaml"))
    assert record.verdict == "pass"
    assert (record.checks["motorization"].member, record.checks["contact_margin"].member) == ("cold", "launch")
    # Extending at 600 rpm of the motor, with 260 + 8 + 0.2 N and 6 + 15 N more.
    arm, angular = 2 / (2000 * pi), 2 * pi * 50 / 2
    on_screw = record.members["cold"].values["drive.screw_inertia"].value * angular
    load = 289.2 * arm / 0.88
    friction = (load * 0.12 + 0.014 + 8 * arm + 0.25 * (load + 0.014 + on_screw)) / 4
    dynamic = (on_screw + 0.2 * arm) / 4 + 2e-6 * 4 * angular
    total = 2 * (3 * friction + (1.5 * 6 + 1.2 * 15) * arm / 4) + 1.25 * dynamic + 260 * arm / 4
    assert compared(record, "motorization") == approx((total, 0.9 * 0.19))
    for member in record.members.values():
        symbols = [each.symbol for each in member.values.values() if not each.same_as]
        assert [each for each in symbols if symbols.count(each) > 1] == []


def test_the_strength_of_another_part_proves_no_margin():
    part = {"screw": table("axes.yaml")["ball"]["screw"], "screw.designation": "B"}
    record = judged("qualified", {"screw.designation": "A"}, variants=[part | {"screw.yield_strength": "600 MPa"}])
    assert troubles(record) == {"ultimate_margin": OPEN}
