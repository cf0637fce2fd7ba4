"""One model of the axis: what contradicts it, and what each check counts."""

from math import exp, pi

import pytest
from pytest import approx

from tests.verdicts.axes import compared, judged, troubles

AREA = pi * 27**2 / 4
ARM = 0.01 / (2 * pi)  # metres for each radian
HANGING = {"mounting.orientation": "vertical", "drive.brake_torque": "20 Nm"}


def stiffness(length):
    """Of the positioner, in N/µm: nut, bearing, stretch and twist in series."""
    twist = 210 / 2.6 * pi * 27**4 / 32 / length * (2 * pi / 10) ** 2
    return 1 / (2 / 800 + length / (210 * AREA) + 1 / twist)


@pytest.mark.parametrize(
    ("axis", "given", "key", "fits", "contradicts", "other"),
    [
        ("ball", {}, "mounting.stroke", "900 mm", "901 mm", "mounting.unsupported_length"),
        ("ball", {"screw.thread_length": "700 mm"}, "mounting.stroke", "700 mm", "701 mm", "screw.thread_length"),
        (
            "ball",
            {"screw.length": "1 m", "mounting.stroke": "900 mm"},
            "nut.length",
            "100 mm",
            "101 mm",
            "screw.length",
        ),
        ("ball", {}, "mounting.bearing_distance", "900 mm", "899 mm", "mounting.unsupported_length"),
        ("ball", {"screw.length": "1 m"}, "mounting.bearing_distance", "1000 mm", "1001 mm", "screw.length"),
        (
            "ball",
            {"mounting.bearing_distance": "2 m"},
            "mounting.stroke",
            "2 m",
            "2001 mm",
            "mounting.bearing_distance",
        ),
        ("lift", {}, "mounting.stroke", "600 mm", "599 mm", "motion"),
        ("ball", HANGING, "drive.moved_mass", "530 kg", "540 kg", "duty"),
        ("ball", {"screw.ball_diameter": "6 mm"}, "screw.root_diameter", "29 mm", "29.1 mm", "screw.nominal_diameter"),
        ("ball", {}, "screw.outer_diameter", "31 mm", "41 mm", "screw.nominal_diameter"),
        (
            "ball",
            {"mounting.operating_temperature": "40 °C", "mounting.min_temperature": "20 °C"},
            *("mounting.temperature_rise", "20 K", "21 K", "mounting.operating_temperature"),
        ),
        ("positioner", {}, "acceptance.useful_travel", "810 mm", "809 mm", "mounting.stroke"),
        ("trapezoidal", {"nut.friction": 0.15}, "nut.starting_friction", 0.15, 0.14, "nut.friction"),
        # tan α / tan(α + ρ′) = 0.406 at a friction of 0.1.
        ("trapezoidal", {"nut.friction": 0.1}, "screw.efficiency", 0.43, 0.44, "nut.friction"),
    ],
)
def test_a_contradiction_fails_and_names_both_keys(axis, given, key, fits, contradicts, other):
    assert troubles(judged(axis, given, {key: fits})) == {}
    check = judged(axis, given, {key: contradicts}).checks["consistency"]
    assert check.status == "fail"
    for language in ("de", "en"):
        words = check.reason.text[language] + " ".join(each[language] for each in check.reason.words.values())
        assert key in words and other in words


def test_supports_shorten_the_span_but_not_the_length_that_yields_and_grows():
    changes = {"mounting.bearing_distance": "3 m", "mounting.temperature_rise": "4 K", "requirements": None}
    record = judged("positioner", changes, {"mounting.stroke": "2.8 m", "requirements": {"stiffness": "30 N/µm"}})
    assert troubles(record) == {}
    assert compared(record, "stiffness")[0] == approx(stiffness(3000))
    assert record.values["thermal.elongation"].value == approx(11.5e-6 * 3000 * 4)
    # Pinned at both ends of 1 m: ω = π² / l² · d/4 · √(E/ρ).
    critical = 30 / pi * pi**2 * 0.027 / 4 * (210e9 / 7850) ** 0.5
    assert compared(record, "critical_speed")[1] == approx(0.8 * critical, rel=1e-3)


@pytest.mark.parametrize("pretension", [0, 4000])
def test_cold_stretches_a_screw_between_fixed_bearings(pretension):
    changes = {"mounting.temperature_rise": "-30 K", "mounting.pretension": f"{pretension} N"}
    values = judged("ball", changes, {"mounting.supports": "fixed-fixed"}).values
    tension = pretension + 210_000 * AREA * 11.5e-6 * 30
    assert values["thermal.tension"].value == approx(tension)
    assert values["stress.axial"].value == approx((5000 + tension) / AREA)
    assert values["buckling.force"].value == 5000
    assert "thermal.tension" not in judged("ball", changes).values


def test_the_tension_from_cold_can_overstress_the_screw():
    # 2.415 N/mm² for each kelvin and 8.7 N/mm² from the load, against 200 N/mm².
    def status(rise):
        changes = {"mounting.supports": "fixed-fixed", "mounting.temperature_rise": f"{rise} K"}
        return judged("ball", changes).checks["shaft_stress"].status

    assert (status(-78), status(-80)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("changes", "more"),
    [
        ({}, 0),
        ({"mounting.temperature_rise": "3 K"}, 11.5e-3 * 900 * 3),
        ({"mounting.temperature_rise": "-3 K"}, 11.5e-3 * 900 * 3),
        ({"acceptance.compensation": "-20 µm"}, 20),
        # The axis must position both cold and warm.
        ({"acceptance.compensation": "-20 µm", "mounting.temperature_rise": "3 K"}, 20),
        ({"acceptance.compensation": "-10 µm", "mounting.temperature_rise": "3 K"}, 11.5e-3 * 900 * 3 - 10),
        ({"mounting.pretension": "2 kN"}, 2000 * 900 / (210 * AREA)),
        ({"nut.design": "single", "nut.preload": None, "nut.axial_play": "15 µm"}, 15),
    ],
)
def test_the_positioning_budget(changes, more):
    error, _ = compared(judged("positioner", changes), "positioning_accuracy")
    assert error == approx(21 + 17 + 1500 / stiffness(1000) + more)


def test_a_weight_keeps_the_nut_on_one_flank():
    changes = {"nut.design": "single", "nut.preload": None, "nut.axial_play": "15 µm", "duty.2.force": "500 N"}
    level, upright = (compared(judged("positioner", changes, each), "positioning_accuracy") for each in ({}, HANGING))
    assert level[0] - upright[0] == approx(15)


@pytest.mark.parametrize(
    ("drive", "status"),
    [
        ({"feedback": "rotary"}, "fail"),
        ({"feedback": "linear"}, "pass"),
        ({"feedback": "linear", "scale_accuracy": "10 µm"}, "pass"),
        ({"feedback": "linear", "scale_accuracy": "11 µm"}, "fail"),
    ],
)
def test_a_linear_scale_leaves_only_its_own_error(drive, status):
    changes = {"drive": drive, "mounting.temperature_rise": "10 K", "requirements.positioning_accuracy": "10 µm"}
    assert judged("positioner", changes).checks["positioning_accuracy"].status == status


@pytest.mark.parametrize("balance", [0, 1500, 2500])
def test_a_counterbalance_takes_weight_but_no_inertia(balance):
    record = judged("lift", {"mounting.counterbalance": f"{balance} N"})
    left = abs(200 * 9.81 - balance)
    assert record.values["duty.max_force"].value == approx(left + 200 * 0.2 / 0.2)
    assert compared(record, "brake_torque")[0] == approx(left * ARM)


def test_a_counterbalance_explains_forces_below_the_weight():
    heavy = HANGING | {"drive.moved_mass": "1000 kg"}
    assert troubles(judged("ball", heavy)) == {"consistency": "fail"}
    assert troubles(judged("ball", heavy, {"mounting.counterbalance": "5 kN"})) == {}


def test_an_excess_of_counterbalance_must_be_in_the_forces_too():
    record = judged("ball", HANGING, {"drive.moved_mass": "100 kg", "mounting.counterbalance": "9 kN"})
    assert troubles(record) == {"consistency": "fail"}
    assert compared(record, "brake_torque")[0] == approx((9000 - 981) * ARM)


@pytest.mark.parametrize(("constant", "status"), [(30, "fail"), (300, "pass"), (3000, "pass")])
def test_the_motors_heating_agrees_with_a_simulation(constant, status):
    phases = [(40, 5000), (20, 2000), (200, 0)]
    duty = [{"duration": f"{t} s", "speed": "400 rpm", "force": f"{force} N"} for t, force in phases]
    record = judged("ball", {"duty": duty, "drive": {"rated_torque": "5 Nm", "thermal_time_constant": f"{constant} s"}})
    rise = highest = 0
    for seconds, force in phases * 200:
        for _ in range(seconds):
            rise += ((force * ARM / 0.9 / 5) ** 2 - rise) * (1 - exp(-1 / constant))
            highest = max(highest, rise)
    assert compared(record, "motor_temperature")[0] == approx(highest, rel=1e-4)
    assert [record.checks[id].status for id in ("motor_rated_torque", "motor_temperature")] == ["pass", status]


@pytest.mark.parametrize(
    ("axis", "changes", "value", "side", "bound", "stricter"),
    [
        ("ball", {"requirements.reliability": "99 %"}, "life.revolutions", "at_least", 1, 0.21 * 8.4**3 * 1e6),
        ("ball", {"screw.short_stroke_factor": 2}, "life.hours", "at_least", "1 h", 24_696 / 8),
        ("positioner", {}, "static.safety", "at_least", 1, 75 / (3 * (1 + 1 / (2.83 * 3)) ** 1.5)),
        ("ball", {"nut.preload": "2 kN", "nut.design": "spring-loaded"}, "static.safety", "at_least", 1, 75 / 7),
        ("positioner", {}, "stiffness.total", "at_least", "1 N/µm", stiffness(1000)),
        (
            "trapezoidal",
            {"nut": {"material": "CuSn12", "bearing_area": "1000 mm²", "design": "double", "preload": "2 kN"}},
            *("wear.pressure", "at_most", "10 N/mm²", 6),
        ),
    ],
)
def test_a_customers_bound_is_held_against_the_stricter_figure(axis, changes, value, side, bound, stricter):
    item = {"id": "R", "text": "Bound", "value": value, side: bound}
    record = judged(axis, changes, {"customer_requirements": [item]})
    assert compared(record, f"requirement.R.{side}")[0] == approx(stricter)
    assert record.values[value].value != approx(stricter)


@pytest.mark.parametrize(
    ("screw", "nut", "fits"),
    [
        ("Tr 24x5", "flange nut Tr 24x5", True),
        ("Tr 24x5", "bronze nut 40x60", True),
        ("Tr 24x5 LH", "Flanschmutter Tr 24x5 links", True),
        ("Tr 24x5", "BFM-Tr20x4", False),
        ("Tr 24x5", "N-6060TR24X10", False),
        ("Tr 24x5", "N6060TR24X5-B", True),
        ("Tr 24x5", "Mutter Tr 24x10 P5, Bronze", False),
        ("Tr 24x5", "flange nut Tr 24x5 LH", False),
        ("Tr 24x5", "1-5 Acme", False),
        ("Tr 24x5 LH", "Tr 24x5", False),
        ("1-5 Acme LH", "1-5 Acme", False),
        ("1-5 Acme LH", "bronze nut", True),
        ("1-5 Acme", "1-5 Acme bronze nut", True),
        ("1-5 Acme", "1-4 Acme bronze nut", False),
        ("1-5 Acme", "1-5 Acme 2 start", False),
        ("1-5 Acme", "1-5 Acme LH", False),
        ("1-5 Acme", "Tr 24x5", False),
    ],
)
def test_a_thread_anywhere_in_the_name_of_a_nut_must_fit_the_screw(screw, nut, fits):
    own = {"screw.designation": screw, "nut": {"designation": nut, "material": "CuSn12", "length": "60 mm"}}
    assert ("consistency" not in troubles(judged("trapezoidal", own))) == fits


@pytest.mark.parametrize("unit", ["ms⁻¹", "ms-1", "ms^-1"])
def test_a_speed_in_ms_to_the_minus_one_is_linear(unit):
    # 0.1 m/s at a lead of 10 mm.
    assert judged("ball", {"duty.1.speed": f"0.1 {unit}"}).values["duty.max_speed"].value == pytest.approx(600)
