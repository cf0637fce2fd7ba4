"""Axes that must not be signed, each with a sound twin. Their heads work out the figures; all data are made up."""

import json
from math import inf

import pytest
from pytest import approx
from typer.testing import CliRunner

import reportgen
from reportgen.cli.app import application
from tests.verdicts.axes import EXAMPLES, OPEN, compared, judged, troubles

# The check that fails, and the id and number on which it rests. A pair is a range.
FAILING = {
    "accept-useful-travel-short": ("e_p", "accuracy.e_0a_abs", 70),
    "admitted-resonance": (
        "loaded_critical_speed",
        "speed.highest_loaded_share",
        5.9 / 12.07 + (1750 / 0.8 / 2248) ** 2,
    ),
    "admitted-spring-nut": ("life", "life.service_hours", 15110),
    "admitted-steinmeyer-torsion": ("stiffness", "stiffness.total_with_torsion", 58.4),
    "customer-life-reliability": ("requirement.R-1.at_least", "life.modified_hours", 5190),
    "extends-drops-requirement": ("requirement.R-1.at_least", "life.service_hours", 6030),
    "extends-keeps-rating": ("static", "static.permissible_force", 18_000 / 4),
    "flange-generic": ("flange_load", "static.flange_limit", 16_000),
    "positioning-deflection": ("positioning_accuracy", "accuracy.positioning_error", (38 + 2 * 46, 136)),
    "positioning-useful-travel": ("positioning_accuracy", "accuracy.positioning_error", (60, 62)),
    "remedy-shorter-than-stroke": ("critical_speed", "speed.permissible", 2445),
    "rms-long-cycle": ("motor_temperature", "drive.thermal_load", (7.07 / 4) ** 2),
    "starting-below-running": ("breakaway_torque", "drive.breakaway_screw_torque", 31.22),
    "static-preload": ("static", "static.nut_load", 10_200),
    "stiffness-travelling-supports": ("stiffness", "stiffness.total_with_torsion", (34, 36)),
    "stroke-beyond-screw": ("critical_speed", "speed.permissible", 1321 * (1400 / 1500) ** 2),
    "stroke-beyond-span": ("critical_speed", "speed.permissible", 1321),
    "thermal-buckling-length": ("thermal_buckling", "buckling.span_limit", 8500 / 2),
    "trace-short-ramp": ("motor_peak_torque", "drive.peak_torque", 2.53),
    "trapezoidal-preload": ("motor_rated_torque", "drive.rms_torque", 5.8 + 1.9),
    "vertical-mass-not-in-duty": ("brake_torque", "drive.brake_holding_torque", 6.24),
}
# The check that is open, the key that it names, and the check's status for values of that key.
UNDECIDED = {
    "accept-backlash": ("reversal", "acceptance.agreed.reversal", {"10 µm": "fail", "100 µm": "pass"}),
    "accept-class-downgrade": ("e_p", "acceptance.classes.e_p.source", {"order 17": "pass"}),
    "accept-cold": ("e_p", "acceptance.corrected", {False: "fail", True: "pass"}),
    "accept-torque-tight": ("torque_variation", "acceptance.nominal_torque", {"1 Nm": "fail", "4 Nm": "pass"}),
    "admitted-no-orientation": ("brake_torque", "motion.orientation", {"vertical": "fail", "horizontal": "pass"}),
    "admitted-unknown-flange": ("flange_load", "nut.flange", {"standard": "fail", "none": None}),
    "hot-generic": ("operating_temperature", "screw.max_temperature", {"80 °C": "fail", "200 °C": "pass"}),
    "pwg05-fixed-free": ("buckling", "requirements.buckling_safety", {2: "fail"}),
    "requirement-on-unused-input": ("operating_temperature", "screw.max_temperature", {"80 °C": "fail"}),
    "selflock-high-friction": ("self_locking", "nut.min_friction.source", {0.04: "fail", 0.08: "pass"}),
    "short-stroke": ("life", "screw.short_stroke_factor", {5: "fail", 1: "pass"}),
}
STANDSTILL, SELECT = "standstill-default-opposing", "select-flange"
EXITS = {**dict.fromkeys(FAILING, 1), **dict.fromkeys(UNDECIDED, 3), STANDSTILL: 0}


@pytest.fixture
def command(monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    app = application(("check", "select"))
    return lambda *arguments: CliRunner().invoke(app, list(arguments), catch_exceptions=False)


def test_no_example_is_left_out():
    assert {path.name.partition(".")[0] for path in EXAMPLES.iterdir()} == {*EXITS, SELECT}


@pytest.mark.parametrize("name", EXITS)
def test_the_exit_code_of_each_example_and_its_twin(command, name):
    assert [command("check", file).exit_code for file in (f"{name}.yaml", f"{name}.ok.yaml")] == [EXITS[name], 0]


@pytest.mark.parametrize("name", FAILING)
def test_the_failed_check_rests_on_the_right_figure(name):
    id, figure, expected = FAILING[name]
    record = judged(f"{name}.yaml")
    check, number = record.checks[id], record.values[figure].value
    assert check.status == "fail" and figure in (check.actual, check.limit)
    assert expected[0] <= number <= expected[1] if isinstance(expected, tuple) else number == approx(expected, rel=0.02)


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("admitted-spring-nut", {"life.hours": 28_800, "life.governing_hours": 15_110}),
        ("admitted-steinmeyer-torsion", {"stiffness.total": 106, "stiffness.torsional": 130}),
        ("customer-life-reliability", {"life.hours": 24_700}),
        ("extends-keeps-rating", {"static.safety": 2.57}),
        ("static-preload", {"static.safety": 4.5, "static.safety_with_preload": 1.76}),
        ("accept-cold", {"accuracy.e_0a": 10, "accuracy.e_0a_abs": 51.4}),
    ],
)
def test_the_catalogues_figure_keeps_its_id_beside_the_stricter_one(name, figures):
    values = judged(f"{name}.yaml").values
    assert {id: values[id].value for id in figures} == approx(figures, rel=0.02)


@pytest.mark.parametrize("name", UNDECIDED)
def test_the_key_that_an_open_check_names_settles_it(name):
    id, key, outcomes = UNDECIDED[name]
    check = judged(f"{name}.yaml").checks[id]
    assert (check.status, check.due, check.needs) == (OPEN, True, [key])
    key = key.replace("min_friction.source", "min_friction")
    for value, status in outcomes.items():
        agreement = {"acceptance.agreed.reference": "order 17"} if ".agreed." in key else {}
        # Four times the torque of the preload takes a reference before the life holds.
        cited = {f"{key}.source": "drawing 17"} if key.endswith(("nominal_torque", "min_friction")) else {}
        record = judged(f"{name}.yaml", {key: value} | agreement, cited)
        assert (record.checks[id].status if id in record.checks else None) == status
        assert record.verdict == (status or "pass"), troubles(record)


def test_no_remedy_makes_the_span_shorter_than_the_stroke():
    def shortest_span(axis):
        remedies = reportgen.evaluate(axis).checks["critical_speed"].remedies
        assert remedies
        return min((each.value for each in remedies if each.key == "mounting.unsupported_length"), default=inf)

    axis = reportgen.load(EXAMPLES / "remedy-shorter-than-stroke.yaml")
    assert shortest_span(axis) >= 850
    assert shortest_span(axis.changed({"mounting.stroke": None})) == approx(812, rel=0.02)


def test_a_load_at_rest_takes_no_torque_against_friction(command):
    assert compared(judged(f"{STANDSTILL}.yaml"), "motor_rated_torque")[0] == approx(10.8, rel=0.02)
    assert troubles(judged(f"{STANDSTILL}.bad.yaml"))["motor_rated_torque"] == "fail"
    assert command("check", f"{STANDSTILL}.bad.yaml").exit_code == 1


def test_select_keeps_the_flange(command):
    bad, sound = (
        command("select", f"{name}.yaml", "--catalogue", f"{name}.sizes.csv", "--json")
        for name in (SELECT, f"{SELECT}.ok")
    )
    assert (bad.exit_code, sound.exit_code) == (1, 0)
    assert [each["verdict"] for each in json.loads(bad.stdout)["candidates"]] == ["fail", "fail"]
