import math
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import yaml

import reportgen
from reportgen.calculation.chapters import calculate
from reportgen.calculation.figures.plotting import round_up, sampled
from reportgen.calculation.recording import record_of
from reportgen.record.layout import Figure
from reportgen.report.charts import draw
from tests.examples import AXES

ROOT = Path(__file__).parents[3]
SPECS = sorted({*AXES, *ROOT.glob("reportgen/validation/specs/*.yaml")})
BALL = {
    "format": 1,
    "screw": {
        "type": "ball",
        "nominal_diameter": "25 mm",
        "root_diameter": "20 mm",
        "lead": "10 mm",
        "dynamic_load_rating": "20 kN",
        "static_load_rating": "40 kN",
        "speed_limit": "3000 rpm",
        "efficiency": 0.9,
    },
    "mounting": {"supports": "supported-supported", "unsupported_length": "1000 mm"},
    "duty": [
        {"name": "Cut", "share": "25 %", "speed": "200 rpm", "force": "4 kN"},
        {"name": "Return", "share": "75 %", "speed": "1600 rpm", "force": "1 kN"},
    ],
}
SLIDING = {
    "screw": dict.fromkeys(BALL["screw"]) | {"type": "trapezoidal", "designation": "Tr 24x5"},
    "nut": {"designation": "EFM Tr 24x5", "bearing_area": "1040 mm²"},
    "duty": [{"share": "100 %", "speed": "300 rpm", "force": "8 kN"}],
}


@pytest.fixture
def evaluate(tmp_path):
    """The ball screw above, with keys of its sections replaced, or removed by None."""

    def evaluate(**sections):
        spec = BALL | sections
        for name, keys in sections.items():
            if isinstance(keys, dict):
                spec[name] = {key: value for key, value in (BALL.get(name, {}) | keys).items() if value is not None}
        (tmp_path / "axis.yaml").write_text(yaml.safe_dump(spec))
        return reportgen.evaluate(reportgen.load(tmp_path / "axis.yaml"))

    return evaluate


def phases(*rows):
    return [{"share": f"{q} %", "speed": f"{n} rpm", "force": f"{force} N"} for q, n, force in rows]


def named(chart, label):
    [curve] = [curve for curve in chart.curves if curve.label.en == label]
    return curve


def height(curve, x):
    return np.interp(x, curve.x, curve.y_upper or curve.y)


def test_the_sketch_names_only_what_is_given(evaluate):
    chart = evaluate(mounting={"stroke": "700 mm", "buckling_supports": "fixed-free"}, screw={"lead": None}).charts
    assert chart["sketch"].parts == {
        "supports": "supported-supported",
        "buckling_supports": "fixed-free",
        "length": "spec.mounting.unsupported_length",
        "stroke": "spec.mounting.stroke",
        "diameter": "spec.screw.nominal_diameter",
        "force": "duty.max_force",
    }


def test_a_ramp_through_zero_is_one_stretch_of_the_duty_cycle(evaluate):
    duty = [
        {"name": "Ramp", "duration": "2 s", "speed": "50 mm/s", "force": {"from": "-1 kN", "to": "3 kN"}},
        {"duration": "6 s", "speed": "0 rpm", "force": "500 N"},
    ]
    chart = evaluate(duty=duty).charts["duty_cycle"]
    force, (speed, mean) = chart.curves[0], chart.panels[0].curves
    assert (chart.x.unit, chart.edges, [name.en for name in chart.categories]) == ("s", [0, 2, 8], ["Ramp", ""])
    assert (force.x, force.y) == ([0, 2, 2, 8], [-1000, 3000, 500, 500])
    assert (speed.y, mean.y) == ([300, 300, 0, 0], [75, 75])


def test_damage_goes_with_revolutions_and_the_cube_of_the_force(evaluate):
    cut, back = 25 * 200 * 4**3, 75 * 1600 * 1**3
    chart = evaluate().charts["damage"]
    assert [name.en for name in chart.categories] == ["1: Cut", "2: Return"]
    assert chart.curves[0].y == pytest.approx([100 * cut / (cut + back), 100 * back / (cut + back)], abs=1e-3)


def test_two_flanks_share_the_damage_by_their_chance_of_failing(evaluate):
    chart = evaluate(duty=phases((50, 100, 2000), (50, 100, -1000))).charts["damage"]
    odds = 8 ** (10 / 9)
    assert chart.curves[0].y == pytest.approx([100 * odds / (odds + 1), 100 / (odds + 1)], abs=2e-3)


def test_an_unloaded_phase_tires_a_preloaded_nut(evaluate):
    record = evaluate(nut={"preload": "800 N"}, duty=phases((50, 100, 2000), (50, 100, 0)))
    # Four-point contact: 1.25 · 800 + 2000 / 2 = 2000 N, and 1000 N.
    assert record.charts["damage"].curves[0].y == pytest.approx([800 / 9, 100 / 9], abs=1e-3)
    line = named(record.charts["preload"], "Modified load")
    assert height(line, [0, 1000, 2500]) == pytest.approx([1000, 1500, 2500])


def test_many_phases_leave_the_worst_and_one_bar_for_the_rest(evaluate):
    chart = evaluate(duty=phases(*((2, 100, 100 * i) for i in range(1, 51)))).charts["damage"]
    assert [name.en for name in chart.categories] == [*(f"Phase {i}" for i in range(50, 39, -1)), "39 others"]
    assert chart.curves[0].y[-1] == pytest.approx(100 * (39 * 40) ** 2 / (50 * 51) ** 2, abs=1e-3)


@pytest.mark.parametrize("first", [2000, -2000, 0, 9000])
def test_the_preload_diagram_does_not_depend_on_the_first_phase(evaluate, first):
    duty = phases((50, 100, first), (50, 100, 9000))
    chart = evaluate(nut={"design": "double", "preload": "1000 N"}, duty=duty).charts["preload"]
    forces = np.array([0, 1000, 2000, 5000])
    loaded = np.where(forces < 2830, 1000 * (1 + forces / 2830) ** 1.5, forces)
    assert height(named(chart, "Loaded half of the nut"), forces) == pytest.approx(loaded, abs=40)
    assert height(named(chart, "Relieved half of the nut"), forces) == pytest.approx(loaded - forces, abs=40)
    assert {(9000, 0), (9000, 9000)} <= set(zip(chart.curves[-1].x, chart.curves[-1].y, strict=True))


def test_the_force_curve_is_half_of_eulers(evaluate):
    chart = evaluate().charts["force_over_length"]
    curve = named(chart, "Permissible compressive force")
    lengths = np.array([800, 1000, 1234, chart.x.high])
    euler = math.pi**2 * 210_000 * (math.pi * 20**4 / 64) / lengths**2
    assert height(curve, lengths) == pytest.approx(euler / 2, rel=0.015)
    assert (named(chart, "Operating point").x, named(chart, "Operating point").y) == ([1000], [4000])


def test_the_permissible_speeds_end_at_the_lower_limit(evaluate):
    chart = evaluate().charts["speed_over_length"]
    critical = 30 * math.pi / 1.4**2 * math.sqrt(210e9 / 7850) * 0.020 / 4
    assert height(named(chart, "Within these limits"), [300, 1400]) == pytest.approx([3000, 0.8 * critical], rel=0.01)


def test_no_region_is_shaded_while_a_limit_is_unknown(evaluate):
    chart = evaluate(screw={"speed_limit": None}).charts["speed_over_length"]
    assert [curve.style for curve in chart.curves] == ["line", "marker"]


def test_a_buckling_length_of_its_own_is_the_one_varied(evaluate):
    charts = evaluate(mounting={"buckling_length": "800 mm"}).charts
    assert [named(charts[f"{each}_over_length"], "Operating point").x for each in ("force", "speed")] == [[800], [1000]]


@pytest.mark.parametrize(
    ("sections", "absent"),
    [
        ({"mounting": {"supports": None}}, {"sketch", "force_over_length", "speed_over_length"}),
        ({"mounting": {"unsupported_length": None}}, {"force_over_length", "speed_over_length"}),
        ({"mounting": {"compressed_by": "none"}}, {"force_over_length"}),
        ({"screw": {"dynamic_load_rating": None}}, {"damage"}),
        ({"nut": {"design": "double"}}, {"preload", "damage"}),
        ({"duty": phases((100, 100, 100))}, {"duty_cycle", "damage"}),
        ({"duty": phases((50, 0, 100), (50, 0, 200))}, {"damage"}),
        ({"duty": phases((50, 100, 0), (50, 200, 0))}, {"damage"}),
        ({"duty": phases((50, 0, 0), (50, 0, 0))}, {"damage"}),
    ],
)
def test_a_chart_without_its_numbers_is_left_out_and_the_others_draw(evaluate, sections, absent):
    record = evaluate(**sections)
    assert not absent & record.charts.keys()
    for chart in record.charts.values():
        assert "nan" not in draw(chart, record, "de", "#000000").svg(chart.title).split("<g", 1)[1].split("</g>")[0]


@pytest.mark.parametrize("spec", SPECS, ids=lambda path: path.stem)
def test_charts_change_nothing_else_and_agree_with_the_checks(spec):
    axis = reportgen.load(spec)
    record, bare = record_of(calculate(axis)), record_of(calculate(axis, with_figures=False))
    assert replace(record, charts={}, chapters=[]) == replace(bare, charts={}, chapters=[])
    figures = [block.chart for chapter in record.chapters for block in chapter.blocks if isinstance(block, Figure)]
    assert sorted(figures) == sorted(record.charts)
    if "damage" in record.charts:
        assert sum(record.charts["damage"].curves[0].y) == pytest.approx(100, abs=0.01)
    if chart := record.charts.get("torque_over_speed"):
        highest = max(next(curve for curve in chart.curves if curve.style == "points").y)
        assert highest == pytest.approx(record.values["drive.peak_torque"].value, rel=1e-5)
    for chart in (chart for id, chart in record.charts.items() if id.endswith("_over_length")):
        [length] = named(chart, "Operating point").x
        for curve in chart.curves:
            if (
                curve.style in ("line", "dashed", "dotted")
                and (limit := record.values[curve.values[0]].value) <= chart.y.high
            ):
                assert height(curve, length) == pytest.approx(limit, rel=1e-5)


@pytest.mark.parametrize("spec", sorted(ROOT.glob("reportgen/validation/specs/*.yaml")), ids=lambda path: path.stem)
def test_a_curve_is_what_the_axis_gives_at_another_length(spec, tmp_path):
    shutil.copytree(spec.parent, tmp_path, dirs_exist_ok=True)
    shutil.copy(spec, tmp_path / "base.yaml")
    sheet = calculate(reportgen.load(spec))
    # No screw is shorter than its nut's travel: the calculation would take the travel for its length.
    charts, travel = sheet.ledger.charts, sheet.numbers.get("motion.travel", 0)
    lines = [
        curve
        for id in charts
        if id.endswith("_over_length")
        for curve in charts[id].curves
        if curve.style in ("line", "dashed")
    ]
    for curve in lines:
        points = [(x, y) for x, y in zip(curve.x, curve.y, strict=True) if x >= travel]
        for length, limit in (points[len(points) // 3], points[-1]):
            mounting = {"unsupported_length": f"{length:e} mm", "buckling_length": f"{length:e} mm"}
            (tmp_path / "axis.yaml").write_text(yaml.safe_dump({"extends": "base.yaml", "mounting": mounting}))
            assert calculate(reportgen.load(tmp_path / "axis.yaml")).numbers[curve.values[0]] == pytest.approx(
                limit, rel=1e-4
            )
    assert lines or spec.stem in ("ball-life-only", "ball-vertical-motion")


def test_a_sliding_nut_limits_the_speed_too(evaluate):
    cooled = {"supports": "fixed-fixed", "temperature_rise": "0 K"}
    region = named(evaluate(**SLIDING, mounting=cooled).charts["speed_over_length"], "Within these limits")
    assert height(region, 500) == pytest.approx(30 / (math.pi * 0.0215), rel=1e-5)


def test_the_pv_diagram_has_the_materials_hyperbola(evaluate):
    chart = evaluate(**SLIDING).charts["pv"]
    # 8 kN on the 1040 mm² given; the flank diameter is 21.5 mm.
    assert (*chart.curves[-1].x, *chart.curves[-1].y) == pytest.approx((math.pi * 0.0215 * 300, 8000 / 1040), rel=1e-5)
    hyperbola = named(chart, "Permissible pv value")
    assert np.multiply(hyperbola.x, hyperbola.y) == pytest.approx(300, rel=1e-4)
    assert (chart.curves[0].x, chart.curves[0].y_upper) == ([0, 30], [10, 10])


def test_torques_and_speeds_are_those_at_the_motor(evaluate):
    drive = {"ratio": 2, "efficiency": 1, "rated_torque": "3 Nm", "peak_torque": "9 Nm", "max_speed": "4000 rpm"}
    chart = evaluate(drive=drive).charts["torque_over_speed"]
    torque = 1000 * 0.010 / (2 * math.pi * 0.9) / 2
    points, rms = named(chart, "Phases"), named(chart, "RMS torque at the mean speed")
    assert points.x + points.y == pytest.approx([400, 3200, 4 * torque, torque], rel=1e-5)
    assert rms.x + rms.y == pytest.approx([2500, torque * math.sqrt(0.25 * 16 + 0.75)], rel=1e-5)
    assert [(curve.x, curve.y) for curve in chart.curves[:2]] == [([0, 4000], [9, 9]), ([0, 4000], [3, 3])]


def test_a_sliding_screw_shows_its_breakaway_torque(evaluate):
    record = evaluate(**SLIDING, drive={"peak_torque": "25 Nm"})
    start = named(record.charts["torque_over_speed"], "Breakaway")
    assert start.x + start.y == pytest.approx(
        [0, record.values[record.checks["breakaway_torque"].actual].value], rel=1e-5
    )


def test_sampling_keeps_only_the_ends_of_a_straight_line():
    assert sampled(lambda x: 2 * x, 10, 20) == [(0, 0), (10, 20)]


def test_sampling_follows_a_steep_curve_with_few_points():
    xs, ys = zip(*sampled(lambda x: 1 / x**2 if x else None, 10, 100), strict=True)
    fine = np.linspace(0.1, 10, 2000)
    assert len(xs) < 40
    assert np.interp(fine, xs, ys) == pytest.approx(1 / fine**2, abs=2)


@pytest.mark.parametrize(("number", "end"), [(0, 1), (1000, 1000), (1001, 1200), (0.07, 0.08), (8100, 10_000)])
def test_a_scale_ends_on_a_round_number(number, end):
    assert round_up(number) == end
