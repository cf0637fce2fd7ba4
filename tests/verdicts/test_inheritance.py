"""A derived spec loses nothing in silence, however many files lie between."""

from pathlib import Path

import pytest
import yaml

from reportgen import SpecError, evaluate
from reportgen.sizing.ranges import Range
from reportgen.sizing.sweep import Sweep
from reportgen.spec.heredity import HEREDITY, declared_as
from reportgen.spec.keys import all_keys, member_at
from reportgen.spec.roles import is_descriptive
from tests.verdicts.axes import OPEN, axis_of, judged, troubles

# The ball screw lasts 24,696 h.
LIFE = {"requirements.life": "30000 h"}
ITEM = {"id": "R-1", "text": "Life", "value": "life.service_hours", "at_least": "30000 h"}
OTHER = {"id": "R-2", "text": "Load", "checks": ["static"]}
IDLE = {"mounting.stroke": "800 mm"}
positions = pytest.mark.parametrize("position", [0, 1], ids=["in the middle file", "in the last file"])


def among(variant, position):
    return [variant, IDLE] if position == 0 else [IDLE, variant]


@positions
@pytest.mark.parametrize(
    "change", [{"requirements.life": "20000 h"}, {"requirements.life": None}, {"requirements": None}]
)
def test_an_eased_requirement_is_open(change, position):
    check = judged("ball", LIFE, variants=among(change, position)).checks["life"]
    assert (check.status, check.due, check.needs) == (OPEN, True, ["requirements.withdrawn.life"])


@positions
@pytest.mark.parametrize(
    "change",
    [
        {"requirements.life": None, "requirements.withdrawn.life": "letter 17"},
        {"requirements.life": "20000 h", "requirements.withdrawn.life": "letter 17"},
        {"requirements.life": {"value": "20000 h", "source": "letter 17"}},
    ],
)
def test_a_reference_ends_a_requirement_and_is_in_the_record(change, position):
    record = judged("ball", LIFE, variants=among(change, position))
    assert record.verdict == "pass" and "letter 17" in str((record.remarks, record.inputs))


def test_removing_a_condition_does_not_end_the_doubt_that_it_raised():
    base = {"requirements.shocks": True, "requirements.life": "20000 h"}
    check = judged("ball", base, variants=[{"requirements.shocks": None}]).checks["life"]
    assert (check.status, check.needs) == (OPEN, ["requirements.withdrawn.shocks"])


def test_easing_in_two_steps_is_held_against_the_first():
    steps = [{"requirements.life": f"{hours} h"} for hours in (24000, 20000)]
    assert troubles(judged("ball", LIFE, variants=steps)) == {"life": OPEN}


def test_a_requirement_that_the_middle_file_tightens_is_not_lost_either():
    steps = [LIFE, {"requirements.life": "20000 h"}]
    assert troubles(judged("ball", {"requirements.life": "10000 h"}, variants=steps)) == {"life": OPEN}


def test_a_withdrawal_does_not_cover_a_later_easing():
    steps = [LIFE | {"requirements.withdrawn.life": "letter 17"}, {"requirements.life": "20000 h"}]
    assert troubles(judged("ball", {"requirements.life": "40000 h"}, variants=steps)) == {"life": OPEN}


def test_a_withdrawal_in_the_last_file_covers_all_before_it():
    steps = [LIFE, {"requirements.life": "20000 h", "requirements.withdrawn.life": "letter 17"}]
    assert judged("ball", {"requirements.life": "40000 h"}, variants=steps).verdict == "pass"


def test_easing_a_requirement_that_is_met_anyway_asks_for_nothing():
    assert judged("ball", {"requirements.life": "20000 h"}, variants=[{"requirements.life": "100 h"}]).verdict == "pass"


@positions
@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ([OTHER], "fail"),
        (None, "fail"),
        ([ITEM | {"at_least": "20000 h"}], OPEN),
        ([ITEM | {"at_least": {"value": "20000 h", "source": "letter 17"}}], None),
        ([ITEM | {"withdrawn": "letter 17"}], None),
    ],
)
def test_a_customer_requirement_survives_unless_withdrawn(items, expected, position):
    variants = among({"customer_requirements": items}, position)
    record = judged("ball", {"customer_requirements": [ITEM]}, variants=variants)
    assert troubles(record) == ({"requirement.R-1.at_least": expected} if expected else {})


def test_a_customer_requirement_that_the_middle_file_tightens_is_not_lost():
    first, *later = ({"customer_requirements": [ITEM | {"at_least": f"{h} h"}]} for h in (10000, 30000, 20000))
    assert troubles(judged("ball", first, variants=later)) == {"requirement.R-1.at_least": OPEN}


@positions
def test_data_of_a_thicker_screw_do_not_pass_to_a_thinner_one(position):
    thinner = {"screw.nominal_diameter": "25 mm", "screw.root_diameter": "21 mm"}
    check = judged("ball", variants=among(thinner, position)).checks["static"]
    assert (check.status, check.needs) == (OPEN, ["screw.static_load_rating"])


def test_data_typed_after_the_change_of_part_hold():
    rating = {"screw.static_load_rating": {"value": "17 kN", "source": "data sheet"}}
    other, old = {"screw.designation": "PWG09x2.25"}, {"screw.static_load_rating": "38 kN"}

    def permissible(*variants):
        record = judged("planetary", {"screw.designation": "PWG15x2.11"}, old, variants=variants)
        return record.values["static.permissible_force"].value

    assert permissible(other, rating) == permissible(other | rating, {"mounting.stroke": "90 mm"}) == 17_000 / 4
    assert permissible(rating, other) == 18_000 / 4


def test_a_designation_that_needs_the_data_of_another_part_contradicts_them():
    base = {"screw.designation": "RV special"}
    assert troubles(judged("roller", base, variants=[{"screw.designation": "RV other"}]))["consistency"] == "fail"


@positions
def test_a_looser_class_needs_a_reference(position):
    # It measures 35 µm, where P3 permits 21 µm and P5 40 µm.
    base = {"acceptance.travel": "accept-class-downgrade.travel.csv"}
    record = judged("part", base, variants=among({"screw.accuracy_class": "P5"}, position))
    assert record.checks["e_p"].needs == ["screw.accuracy_class.source"]
    agreed = {"screw.accuracy_class": {"value": "P5", "source": "order 17"}}
    assert judged("part", base, variants=among(agreed, position)).verdict == "pass"


def test_readings_do_not_pass_to_another_serial_number():
    serial = {"acceptance.serial": "22"}
    assert judged("part", variants=[serial]).checks["e_p"].needs == ["confirmed.readings"]
    assert judged("part", variants=[serial | {"confirmed.readings": "renumbered"}]).verdict == "pass"


@pytest.mark.parametrize(
    ("base", "variant", "check"),
    [
        ({"bearing.designation": "A"}, {"bearing.designation": "B"}, "bearing_static"),
        ({"guides.designation": "A"}, {"guides.designation": "B"}, "guide_static"),
        ({}, {"screw.type": "roller"}, "static"),
        ({"guides.static_safety": 40}, {"guides.static_safety": 3}, "guide_static"),
        ({"drive.brake_safety": 4}, {"drive.brake_safety": None}, "brake_torque"),
    ],
)
def test_neither_data_nor_demands_slip_through_a_change_of_part(base, variant, check):
    assert troubles(judged("whole", base, variants=[variant]))[check] == OPEN


@pytest.mark.parametrize(
    "word", [False, "no", "TBD", "t.b.d.", "n/a", "-", "nein", "rejected", "beantragt", "to be agreed"]
)
def test_a_placeholder_is_no_reference(word):
    for key in ("requirements.withdrawn.life", "confirmed.holding"):
        with pytest.raises(SpecError, match="is not a reference"):
            judged("ball", LIFE, variants=[{"requirements.life": None, key: word}])
    eased = {"requirements.life": {"value": "20000 h", "source": str(word)}}
    assert troubles(judged("ball", LIFE, variants=[eased])) == {"life": OPEN}


@pytest.mark.parametrize(
    ("variant", "expected"),
    [
        ({"nut.preload": "4 kN"}, {}),
        ({"nut.preload": "1 kN"}, {"stiffness": OPEN}),
        ({"nut.design": "single"}, {"stiffness": OPEN}),
    ],
)
def test_a_stiffness_holds_for_its_own_nut_and_preload(variant, expected):
    assert troubles(judged("positioner", {"requirements.stiffness": "50 N/µm"}, variants=[variant])) == expected


def test_a_split_nut_does_not_inherit_the_ratings_of_a_whole_one():
    assert troubles(judged("roller", variants=[{"nut": {"design": "split", "preload": "1 kN"}}]))["static"] == OPEN


def test_a_thicker_screw_keeps_its_ratings_but_not_its_speed_limit():
    assert troubles(judged("ball", variants=[{"screw.nominal_diameter": "36 mm"}])) == {"speed_limit": OPEN}


def test_a_longer_stopping_distance_needs_a_reference():
    base, eased = {"drive.emergency_stop.distance": "5 mm"}, {"drive.emergency_stop.distance": "50 mm"}
    assert troubles(judged("whole", base, variants=[eased])) == {"emergency_stop": OPEN}


def test_another_lead_needs_its_own_rating_for_the_life():
    lead = {"screw.lead": "20 mm"}
    assert troubles(judged("ball", {"requirements.life": "100 h"}, variants=[lead])) == {"life": OPEN}
    assert troubles(judged("ball", variants=[lead])) == {}


def test_a_removed_stop_asks_for_none_of_its_keys():
    assert troubles(judged("whole", variants=[{"drive.emergency_stop": None}])) == {}


def test_a_lead_beside_a_designation_needs_its_own_rating():
    check = judged("planetary", {"requirements.life": "1 h", "screw.lead": "1.5 mm"}).checks["life"]
    assert (check.status, check.needs) == (OPEN, ["screw.dynamic_load_rating"])


def test_a_newly_agreed_limit_needs_a_reference_of_its_own():
    base = {"acceptance.runout": {"t4": "30 µm"}, "acceptance.agreed": {"reference": "drawing 17", "e_p": "21 µm"}}
    eased = {"acceptance.agreed.t4": "40 µm"}
    assert judged("part", base, variants=[eased]).checks["t4"].needs == ["acceptance.agreed.reference"]
    cited = eased | {"acceptance.agreed.reference": "drawing 18"}
    assert judged("part", base, variants=[cited]).checks["t4"].status == "pass"


def test_every_key_of_the_axis_has_its_heredity():
    sections = {key.partition(".")[0] for key in HEREDITY} - {"requirements"}
    keys = [key for key in all_keys() if key.partition(".")[0] in sections and not is_descriptive(key)]
    assert [key for key in keys if not declared_as(key)] == []
    named = {
        name
        for each in HEREDITY.values()
        for name in (*" ".join(each.instead).replace("-", "").split(), *(tie.cause for tie in each.ties))
    }
    assert all(map(member_at, {*HEREDITY, *named}))


def test_a_rating_is_held_against_the_size_that_it_was_typed_for():
    steps = [{"screw.nominal_diameter": f"{d} mm", "screw.root_diameter": f"{d - 4} mm"} for d in (25, 28)]
    assert judged("ball", variants=steps).checks["static"].needs == ["screw.static_load_rating"]
    assert judged("ball", variants=[steps[0], {"screw.nominal_diameter": "32 mm"}]).verdict == "pass"


WORN = {"requirements.life": "1000 h", "confirmed.wear_life": "test 17"}
OILED = {"lubrication": {"lubricant": "oil", "viscosity": "100 mm²/s"}, "requirements.life": "1000 h"}


@positions
@pytest.mark.parametrize(
    ("axis", "base", "variant", "check", "key"),
    [
        ("ball", {"screw.material": "Cf53"}, {"screw.material": "1.4112"}, "static", "screw.static_load_rating"),
        ("steinmeyer", {}, {"screw.thread": "rolled"}, "static", "screw.static_load_rating"),
        ("ball", OILED, {"mounting.operating_temperature": "65 °C"}, "life", "lubrication.viscosity"),
        ("trapezoidal", WORN, {"requirements.life": "5000 h"}, "life", "confirmed.wear_life"),
        (
            "trapezoidal",
            WORN,
            {"duty": [{"duration": "1 s", "speed": "200 rpm", "force": "5 kN"}]},
            "life",
            "confirmed.wear_life",
        ),
        (
            "whole",
            {"guides.designation": "A"},
            {"guides": {"designation": "B", "dynamic_load_rating": "25 kN", "static_load_rating": "35 kN"}},
            "guide_life",
            "guides.rating_distance",
        ),
    ],
)
def test_a_figure_holds_for_what_it_was_typed_for(axis, base, variant, check, key, position):
    idle = {"document.title": "Variant"}
    assert judged(axis, base, variants=[idle]).verdict == "pass"
    found = judged(axis, base, variants=[variant, idle] if position == 0 else [idle, variant]).checks[check]
    assert (found.status, found.due, key in found.needs) == (OPEN, True, True)


def test_a_friction_typed_for_grease_is_tried_at_the_tables_value_when_dry():
    # Tr 24x5 under 4 kN takes 5.5 N·m at a friction of 0.05, and 8 N·m at 0.1.
    base = {"nut.friction": {"value": 0.05, "source": "test 17"}, "lubrication.lubricant": "grease"}
    base["drive.rated_torque"] = "7 Nm"
    assert judged("trapezoidal", base).checks["motor_rated_torque"].status == "pass"
    check = judged("trapezoidal", base, variants=[{"lubrication.lubricant": "dry"}]).checks["motor_rated_torque"]
    assert (check.status, check.needs) == (OPEN, ["nut.friction"])


def test_a_shorter_life_keeps_the_evidence_for_a_longer_one():
    eased = {"requirements.life": {"value": "500 h", "source": "letter 17"}}
    assert judged("trapezoidal", WORN, variants=[eased]).verdict == "pass"


@pytest.mark.parametrize(
    ("axis", "base", "variant", "check", "key"),
    [
        ("ball", {"nut.length": "90 mm"}, {"nut.length": "40 mm"}, "static", "screw.static_load_rating"),
        ("ball", {"nut.designation": "K5"}, {"nut.designation": "K2"}, "static", "screw.static_load_rating"),
        (
            "ball",
            LIFE,
            {"requirements.operating_share": {"value": 0.1}},
            "life",
            "requirements.withdrawn.operating_share",
        ),
        (
            "ball",
            {"requirements.life": {"value": "30000 h", "source": "order 17"}},
            {"requirements.life": {"value": "3000 h", "source": "order 17"}},
            "life",
            "requirements.withdrawn.life",
        ),
        (
            "ball",
            {"nut": {"flange": "heavy-duty", "flange_load": "4 kN"}},
            {"nut.flange": "standard"},
            "flange_load",
            "nut.flange_load",
        ),
        (
            "steinmeyer",
            {},
            {"screw.designation": "1416/10.25.800.1000", "screw.nominal_diameter": None},
            "static",
            "screw.static_load_rating",
        ),
        (
            "lift",
            {"drive.brake_torque": None, "confirmed.holding": "clamp for 200 kg"},
            {"motion.mass": "250 kg"},
            "brake_torque",
            "drive.brake_torque",
        ),
    ],
)
def test_a_variant_gains_nothing_by_what_it_leaves_unsaid(axis, base, variant, check, key):
    found = judged(axis, base, variants=[variant]).checks[check]
    assert (found.status, found.due, key in found.needs) == (OPEN, True, True)


def test_a_lighter_load_keeps_a_confirmation_and_a_heavier_one_ends_it():
    def verdict(force):
        duty = [{"name": "Other", "duration": "2 s", "speed": "400 rpm", "force": force}]
        base = {"lubrication.lubricant": "dry", "confirmed.lubrication": "letter 17"}
        return judged("ball", base, variants=[{"duty": duty}]).verdict

    assert (verdict("4 kN"), verdict("6 kN")) == ("pass", "incomplete")


def test_a_base_that_states_no_lubricant_was_typed_for_grease():
    base = {"nut.friction": {"value": 0.05, "source": "test 17"}, "drive.rated_torque": "7 Nm"}
    assert judged("trapezoidal", base, variants=[{"lubrication.lubricant": "grease"}]).verdict == "pass"
    assert (
        troubles(judged("trapezoidal", base, variants=[{"lubrication.lubricant": "dry"}]))["motor_rated_torque"] == OPEN
    )


def test_readings_do_not_pass_to_another_screw():
    assert judged("part", variants=[{"screw.nominal_diameter": "40 mm"}]).checks["e_p"].needs == ["confirmed.readings"]


def test_a_logged_torque_does_not_pass_to_another_ratio():
    files = {"torque.csv": "time [s],speed [rpm],torque [Nm]\n0,100,2\n1,100,2\n2,-100,-2\n3,-100,-2"}
    base = {"trace": {"file": "torque.csv", "speed_of": "screw"}, "drive.ratio": 2, "drive.efficiency": 0.9}
    assert "trace.file" in judged("trace", base, variants=[{"drive.ratio": 1}], files=files).checks["static"].needs


def test_rewording_a_requirement_does_not_meet_it():
    unmet = {"id": "R-4", "text": "Noise", "compliance": "no", "evidence": "TR-1"}

    def verdict(item):
        return judged("ball", {"customer_requirements": [unmet]}, variants=[{"customer_requirements": [item]}]).verdict

    assert verdict({"id": "R-4", "text": "Low noise"}) == "incomplete"
    assert verdict(unmet | {"compliance": "yes", "evidence": "TR-2"}) == "pass"


def test_a_bases_load_case_does_not_bring_back_its_stronger_motor():
    # 8 kN take 14 N·m.
    case = {
        "name": "hot",
        "drive": {"peak_torque": "18 Nm"},
        "duty": [{"share": "100 %", "speed": "9 rpm", "force": "8 kN"}],
    }
    axis = axis_of("ball", {"drive.peak_torque": "20 Nm", "cases": [case]}, variants=[{"drive.peak_torque": "10 Nm"}])
    assert evaluate(axis).checks["motor_peak_torque"].needs == ["drive.peak_torque"]


@pytest.mark.parametrize(
    ("base", "variant", "key"),
    [
        ({}, {"acceptance.serial": "22", "acceptance.travel": "accept-backlash.ok.travel.csv"}, "confirmed.readings"),
        (
            {"acceptance.uncertainty.travel": "19 µm"},
            {"acceptance.decision_rule": "simple"},
            "acceptance.decision_rule.source",
        ),
        (
            {"acceptance.temperature": "21 °C", "acceptance.corrected": True},
            {"acceptance.instrument": "Dial gauge", "acceptance.temperature": "14 °C"},
            "acceptance.corrected",
        ),
        (
            {"acceptance.travel": "long.csv"},
            {"acceptance.useful_travel": "300 mm", "acceptance.travel_start": "0 mm"},
            "acceptance.useful_travel.source",
        ),
        ({"acceptance.travel": "long.csv"}, {"acceptance.compensation": "20 µm"}, "acceptance.compensation.source"),
        (
            {"acceptance.temperature": "23 °C", "acceptance.corrected": False},
            {"acceptance.serial": "22", "acceptance.travel": "long.csv"},
            "acceptance.temperature",
        ),
    ],
)
def test_a_part_is_not_accepted_on_what_was_measured_or_agreed_for_another(base, variant, key):
    # It is 30 µm too long, where P3 permits 21 µm.
    files = {"long.csv": "\n".join(["position [mm],deviation [µm]", *(f"{x},{x / 30:.4f}" for x in range(0, 901, 2))])}
    check = judged("part", base, variants=[variant], files=files).checks["e_p"]
    assert (check.status, check.needs) == (OPEN, [key])


def test_no_remedy_eases_a_requirement_of_the_base():
    def keys(**more):
        return [each.key for each in evaluate(axis_of("ball", LIFE, **more)).checks["life"].remedies]

    assert "requirements.life" in keys() and "requirements.life" not in keys(variants=[IDLE])


def test_a_waiver_is_for_its_own_serial_number():
    def waived(variant):
        return "letter 17" in str(judged("part", {"acceptance.waived.v_2pip": "letter 17"}, variants=[variant]).remarks)

    assert (waived({"document.title": "Copy"}), waived({"acceptance.serial": "22"})) == (True, False)


def test_a_viscosity_read_off_at_one_speed_does_not_hold_at_another():
    oil = {"lubricant": "oil", "viscosity": "120 mm²/s", "required_viscosity": "100 mm²/s"}
    slow = {"duty": [{"duration": "1 s", "speed": "10 rpm", "force": "5 kN"}]}
    record = judged("roller", {"lubrication": oil, "requirements.life": "1000 h"}, variants=[slow])
    assert record.checks["life"].needs == ["lubrication.required_viscosity"]


def test_an_inherited_curve_keeps_the_temperature_at_which_it_was_taken():
    warm = {"acceptance.temperature": "26 °C", "acceptance.corrected": False}
    record = judged("part", warm, variants=[{"acceptance.temperature": "20 °C"}])
    assert record.checks["e_p"].needs == ["acceptance.temperature.source"]


@pytest.mark.parametrize("base", [{}, {"screw.material": "42CrMo4"}])
def test_a_yield_strength_does_not_pass_to_an_austenitic_steel(base):
    # 75 kN and their torque stress the core with 144 N/mm², above two thirds of 200 N/mm².
    strong = {"screw.yield_strength": "900 MPa", "duty.1.force": "75 kN", "mounting.compressed_by": "none"}
    rated = {"screw.static_load_rating": "200 kN", "nut.flange": "none"}
    record = judged("ball", base, strong, rated, variants=[rated | {"screw.material": "1.4301"}])
    assert record.checks["shaft_stress"].needs == ["screw.yield_strength"]


def test_a_sweep_eases_no_requirement_of_a_file_between():
    axis = axis_of("ball", {"requirements.life": "3000 h"}, variants=[LIFE, IDLE])
    sweep = Sweep(axis, [Range("requirements.life", "h", (4000, 5000))])
    list(sweep.run())
    assert sweep.results.counts()["incomplete"] == 2


def test_a_sweep_eases_no_requirement_of_the_base():
    sweep = Sweep(axis_of("ball", LIFE, variants=[IDLE]), [Range("requirements.life", "h", (20000, 30000))])
    list(sweep.run())
    assert (sweep.results.counts()["incomplete"], sweep.results.counts()["fail"]) == (1, 1)


def test_a_correction_is_not_saved_by_the_temperature_that_is_inherited_with_it():
    # Uncorrected, 26 °C would take 62 µm off a curve that is level.
    laser = {"acceptance.temperature": "26 °C", "acceptance.corrected": True}
    other = {"acceptance.serial": "22", "acceptance.instrument": "glass scale", "acceptance.travel": "own.csv"}
    level = "position [mm],deviation [µm]\n" + "\n".join(f"{x},{x % 3}" for x in range(901))
    assert judged("part", laser, variants=[other], files={"own.csv": level}).checks["e_p"].needs == [
        "acceptance.corrected"
    ]


def test_a_buckling_length_does_not_outlive_its_span():
    # Euler gives 2.05 · π² · E · I / l²: 171 kN over 800 mm, and 48.6 kN over 1500 mm.
    short = {"mounting.buckling_length": "800 mm", "duty.1.force": "30 kN"}
    record = judged("ball", short, variants=[{"mounting.unsupported_length": "1500 mm"}])
    assert record.checks["buckling"].needs == ["mounting.buckling_length"]


def test_a_static_rating_with_little_reserve_does_not_pass_to_another_lead():
    def static(force):
        return judged("ball", {"duty.1.force": force}, variants=[{"screw.lead": "32 mm"}]).checks["static"]

    assert (static("5 kN").needs, static("30 kN").needs) == ([], ["screw.static_load_rating"])


@pytest.mark.parametrize("key", ["nut.designation", "screw.designation"])
def test_ratings_go_with_the_name_that_a_file_between_gave_them(key):
    assert judged("ball", LIFE, variants=[{key: "T5"}, IDLE]).checks["static"].status == "pass"
    assert judged("ball", LIFE, variants=[{key: "T5"}, {key: "T3"}]).checks["static"].needs == [
        "screw.static_load_rating"
    ]


def test_ratings_do_not_pass_to_a_stainless_steel():
    check = judged("ball", LIFE, variants=[{"screw.material": "1.4112"}]).checks["static"]
    assert check.needs == ["screw.static_load_rating"]


def test_a_nuts_stiffness_does_not_pass_to_a_steeper_lead():
    keys = {"nut": {"preload": "5 %", "stiffness": "600 N/µm"}, "mounting.bearing_stiffness": "800 N/µm"}
    record = judged("ball", keys, {"requirements.stiffness": "10 N/µm"}, variants=[{"screw.lead": "40 mm"}])
    assert record.checks["stiffness"].needs == ["nut.stiffness"]


def test_a_remedy_holds_with_the_figures_of_the_base_that_are_still_tried():
    longer = {"screw.length": "1300 mm", "mounting.unsupported_length": "1100 mm"}
    base = yaml.safe_load((Path(__file__).parents[2] / "specs" / "ball-vertical-axis.yaml").read_bytes())
    del base["requirements"]["natural_frequency"], base["document"]
    checks = evaluate(axis_of(base, variants=[longer])).checks
    remedies = [(id, each) for id, check in checks.items() for each in check.remedies if each.value]
    assert any(each.key == "drive.motor_inertia" for _, each in remedies)
    for id, remedy in remedies:
        if not remedy.key.startswith("motion.moves"):
            applied = longer | {remedy.key: f"{remedy.value} {remedy.unit}".removesuffix(" 1")}
            assert judged(base, variants=[applied]).checks[id].status == "pass", remedy.key


def test_a_sweep_does_not_lend_the_ratings_to_a_thinner_screw():
    axis = axis_of("ball")
    typed = axis.entries["screw.nominal_diameter"].value
    study = Sweep(axis, [Range("screw.nominal_diameter", "mm", (typed - 1, typed, typed + 1))])
    list(study.run())
    assert study.results.counts() == {"pass": 2, "incomplete": 1, "fail": 0, "invalid": 0}
