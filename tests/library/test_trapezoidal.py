"""Expected values are the catalogue's, or worked out here by the power-screw equations."""

import re
from math import pi

import pytest
from pytest import approx

from reportgen.library.trapezoidal import nuts, screws
from reportgen.library.trapezoidal.method import METHOD

SIZE = "Tr 24x5"
BEARINGS = 0.9 * 0.95
OWN_NUT = {"designation": None, "material": "CuSn12", "bearing_area": "1000 mm²"}


def raising(force, friction, flank=21.5, lead=5):
    """In N·m, by the equilibrium on the flank rather than through an efficiency."""
    mu = 1.07 * friction
    return force * flank / 2000 * (lead + pi * mu * flank) / (pi * flank - mu * lead)


def lowering(force, friction, flank=21.5, lead=5):
    return -raising(force, -friction, flank, lead)


@pytest.mark.parametrize("row", [row for row in screws.screws.rows if row != screws.SPECIAL])
def test_each_screw_gives_the_printed_lead_angle_and_efficiency(trapezoidal, row):
    out, printed = trapezoidal(row, nut=OWN_NUT), screws.screws.rows[row]
    degrees, minutes = map(int, re.findall(r"\d+", printed["alpha"]))
    assert out["screw.lead_angle"] == approx(degrees + minutes / 60, abs=1.6 / 60)
    assert out["drive.efficiency"] == approx(float(printed["eta"]), abs=0.011)
    assert out["screw.root_area"] == approx(pi / 4 * float(printed["d_r"]) ** 2)
    assert float(printed["d_r"]) < float(printed["d_2_min"]) < float(printed["d_2_max"]) < out["screw.flank_diameter"]


def test_the_special_profile_takes_the_mean_flank_diameter(trapezoidal):
    out = trapezoidal("Tr 22x24 P4S")
    assert (out["screw.flank_diameter"], out["catalogue.root_diameter"]) == (20.0125, 16.5)
    assert trapezoidal("Tr 21,5x24 P4")["catalogue.root_diameter"] == 16.5


def test_every_nut_has_its_screw():
    assert {code: len(series.table.rows) for code, series in nuts.SERIES.items()} == {"EFM": 10, "LRM": 29, "LKM": 14}
    sizes = METHOD.sizes()
    assert len(sizes) == 53 and sizes[0] == {"screw.designation": "Tr 10x2", "nut.designation": "LRM Tr 10x2"}


@pytest.mark.parametrize(
    ("size", "series", "area", "pv"),
    [("Tr 14x4", "EFM", 580, 300), ("Tr 80x10", "LRM", 13200, 300), ("Tr 30x12 P6", "LKM", 1780, 100)],
)
def test_a_nut_gives_area_and_material(trapezoidal, size, series, area, pv):
    out = trapezoidal(size, nut={"designation": series})
    assert (out["wear.pressure"], out["wear.pv_limit"]) == approx((8000 / area, pv))


@pytest.mark.parametrize(("material", "pv"), [("Rg7", 300), ("CuSn12", 400), ("plastic", 100), ("GG25", 200)])
def test_speed_and_feed(trapezoidal, material, pv):
    out = trapezoidal(nut=OWN_NUT | {"material": material})
    speed = pv / 10 * 1000 / (21.5 * pi)
    assert (out["wear.permissible_speed"], out["wear.permissible_feed"]) == approx((speed, speed * 5 / 1000))
    assert (out["wear.required_area"], out["wear.pv"]) == approx((800, 8 * 0.3 * 21.5 * pi))


@pytest.mark.parametrize(
    ("phase", "check", "status"),
    [
        ((100, 11300), "pressure", "pass"),
        ((100, -11301), "pressure", "fail"),
        ((0, 11301), "pressure", "fail"),
        ((442, 100), "sliding_speed", "pass"),
        ((444, 100), "sliding_speed", "not_evaluated"),  # Along the helix, 30 m/min are reached at 442.9 rpm.
        ((445, 100), "sliding_speed", "fail"),
    ],
)
def test_wear_limits(trapezoidal, phase, check, status):
    assert trapezoidal(SIZE, phase).checks[check].status == status


def test_a_lower_pressure_buys_speed_and_a_higher_one_is_warned_of(trapezoidal):
    assert "trapezoidal.reserve_in_pressure" in trapezoidal(SIZE, (800, 2000)).notes
    assert trapezoidal(SIZE, (800, 2000), nut={"permissible_pressure": "5 N/mm²"}).record.verdict == "pass"
    assert "bold.nut.permissible_pressure" in trapezoidal(nut={"permissible_pressure": "15 N/mm²"}).warnings


def test_a_steep_thread_slides_faster_than_its_circumference(trapezoidal):
    warned = ["trapezoidal.steep_thread" in trapezoidal("Tr 22x24 P4S", (n, 100)).warnings for n in (440, 470)]
    assert warned == [False, True]


@pytest.mark.parametrize(
    ("pitch", "root"),
    [(1.5, 148.2), (2, 147.5), (5, 144.5), (6, 143), (12, 137), (14, 134), (44, 104)]
    + [(pitch, None) for pitch in (1.25, 1.75, 5.5, 13, 48)],
)
def test_root_diameter_outside_the_table(trapezoidal, pitch, root):
    out = trapezoidal(f"Tr 150x{pitch}", nut=OWN_NUT)
    assert out["screw.root_diameter"] == approx(root) and out["screw.flank_diameter"] == 150 - pitch / 2
    assert "trapezoidal.beyond_range" in out.notes
    if root:
        assert "trapezoidal.rolled_is_thinner" in out.notes and out["screw.rolled_root"] == approx(root - 0.3 * pitch)
    else:
        assert out.checks["buckling"].needs == ["screw.root_diameter"] and "screw.no_clearance" in out.notes


@pytest.mark.parametrize(
    "keys", [{"lead": "8 mm", "pitch": "4 mm"}, {"lead": "8 mm", "starts": 2}, {"pitch": "4 mm", "starts": 2}]
)
def test_a_size_by_its_keys_finds_the_tables_root(trapezoidal, keys):
    out = trapezoidal(None, screw={"nominal_diameter": "20 mm", **keys})
    assert (out["screw.flank_diameter"], out["catalogue.root_diameter"]) == (18, 14.8)


@pytest.mark.parametrize(("given", "needed"), [("lead", "pitch"), ("pitch", "lead")])
def test_lead_and_pitch_never_stand_for_each_other(trapezoidal, given, needed):
    screw = {"nominal_diameter": "20 mm", given: "4 mm"}
    out = trapezoidal(None, screw=screw, nut=OWN_NUT, requirements={"self_locking": "static"})
    assert out.checks["self_locking"].needs == [f"screw.{needed}"]


def test_an_overridden_diameter_drops_the_designations_root(trapezoidal):
    out = trapezoidal(screw={"nominal_diameter": "18 mm"}, nut=OWN_NUT)
    assert out["screw.root_area"] == approx(pi / 4 * 12.5**2) and "overridden.screw.nominal_diameter" in out.warnings


@pytest.mark.parametrize(("series", "frictions"), [("LRM", (0.3, 0.1, 0.1, 0.04)), ("LKM", (0.1, 0.04, 0.1, 0.03))])
def test_efficiency_for_each_friction_case(trapezoidal, series, frictions):
    out = trapezoidal(nut={"designation": series})
    expected = [raising(1, 0) / raising(1, friction) for friction in frictions]
    assert [out[f"friction.case_efficiency.{case}"] for case in "1234"] == approx(expected)


def test_dry_breakaway_counts_for_motor_and_shaft_but_not_for_power(trapezoidal):
    out = trapezoidal(lubrication={"lubricant": "dry"}, drive={"peak_torque": "15 Nm", "ratio": 2})
    starting, running = raising(8000, 0.3) / BEARINGS, raising(8000, 0.1) / BEARINGS
    assert (out["drive.breakaway_torque"], out["drive.peak_torque"]) == approx((starting / 2, running / 2))
    assert out["stress.torsional"] == approx(16_000 * starting / (pi * 17.5**3))
    assert out["drive.peak_power"] == approx(running * 300 / 9.55)
    assert out.checks["breakaway_torque"].status == "fail" and "trapezoidal.dry_running" in out.warnings


def test_bearing_losses_count_once(trapezoidal):
    out = trapezoidal(drive={"bearing_friction_torque": "0.5 Nm"})
    assert out["drive.peak_torque"] == approx(raising(8000, 0.1) + 0.5)


def test_a_collar_adds_its_torque_and_needs_both_keys(trapezoidal):
    collar = {"collar_diameter": "40 mm", "collar_friction": 0.08}
    out = trapezoidal(SIZE, (300, 8000), (300, 8000, "aiding"), mounting=collar)
    assert out["drive.load_torque.1"] == approx(raising(8000, 0.1) / BEARINGS + 12.8)
    assert out["drive.load_torque.2"] == approx(lowering(8000, 0.1) / BEARINGS + 12.8)
    half = trapezoidal(mounting={"collar_diameter": "40 mm"}, drive={"peak_torque": "99 Nm"})
    assert half.checks["motor_peak_torque"].needs == ["mounting.collar_friction"]


def test_lowering_takes_the_worse_friction(trapezoidal):
    locked, free = (trapezoidal(size, (300, 5000, "aiding")) for size in (SIZE, "Tr 20x8 P4"))
    assert locked["drive.load_torque.1"] == approx(lowering(5000, 0.1) / BEARINGS) and locked["drive.load_torque.1"] > 0
    assert free["drive.load_torque.1"] == approx(lowering(5000, 0.04, 18, 8)) and free["drive.load_torque.1"] < 0


@pytest.mark.parametrize(
    ("size", "changes", "static", "dynamic"),
    [
        ("Tr 24x5", {}, "pass", "fail"),
        ("Tr 14x4", {}, "pass", "fail"),  # 6°03′ against 6°06′
        ("Tr 10x3", {}, "fail", "fail"),
        ("Tr 80x10", {}, "pass", "pass"),  # 2°26′ against 2°27′
        ("Tr 24x5", {"lubrication": {"lubricant": "dry"}}, "pass", "pass"),
        ("Tr 24x5", {"nut": {"designation": "LKM"}}, "fail", "fail"),
        ("Tr 24x5", {"nut": {"friction": 0.08}}, "pass", "not_evaluated"),
        ("Tr 24x5", {"nut": {"friction": 0.08, "min_friction": {"value": 0.08, "source": "test 17"}}}, "pass", "pass"),
        ("Tr 24x5", {"nut": {"friction": 0.08, "starting_friction": 0.05}}, "fail", "fail"),
        ("Tr 80x10", {"screw": {"efficiency": 0.55}}, "fail", "fail"),
        ("Tr 80x10", {"screw": {"back_efficiency": 0.1}}, "fail", "fail"),
        ("Tr 24x5", {"nut": {"designation": None}}, "not_evaluated", "not_evaluated"),
    ],
)
def test_self_locking(trapezoidal, size, changes, static, dynamic):
    for kind, status in (("static", static), ("dynamic", dynamic)):
        out = trapezoidal(size, requirements={"self_locking": kind}, mounting={"orientation": "vertical"}, **changes)
        assert out.checks["self_locking"].status == status
        only_at_rest = static == "pass" != dynamic and status != "not_evaluated"
        assert ("trapezoidal.locks_at_rest" in out.warnings) == only_at_rest
        assert ("generic.runs_down" in out.warnings) == (dynamic != "pass")


def test_force_and_speed_can_fail_together_where_each_passes_alone(trapezoidal):
    long = {"unsupported_length": "2700 mm"}
    force, critical = 12051 / 9, 4114 / 9
    together, apart = trapezoidal(SIZE, (350, 900), mounting=long), trapezoidal(SIZE, (350, 0), (0, 900), mounting=long)
    assert together.checks["buckling_at_speed"].utilisation == approx(900 / force + (350 / critical) ** 2, rel=1e-4)
    assert [id for id, check in together.checks.items() if check.status == "fail"] == [
        "loaded_critical_speed",
        "buckling_at_speed",
    ]
    assert apart.record.verdict == "pass"


@pytest.mark.parametrize(("by", "force"), [("both", 6000), ("positive", 2000), ("negative", 6000), ("none", None)])
def test_only_compression_counts_at_speed(trapezoidal, by, force):
    out = trapezoidal(SIZE, (0, 2000), (0, -6000), mounting={"compressed_by": by})
    assert out["buckling.highest_interplay"] == (force and approx(force / 12051, rel=1e-4))


@pytest.mark.parametrize(("by", "force"), [("both", 2000), ("none", 0)])
def test_restrained_growth_counts_at_speed(trapezoidal, by, force):
    mounting = {"supports": "fixed-fixed", "temperature_rise": "10 K", "compressed_by": by}
    out = trapezoidal(SIZE, (0, 2000), mounting=mounting)
    thermal = 210_000 * pi / 4 * 17.5**2 * 11.5e-6 * 10
    assert out["buckling.highest_interplay"] == approx((force + thermal) / out["buckling.permissible_force"])


@pytest.mark.parametrize(
    ("size", "length", "said"),
    [
        ("Tr 18x4", 3000, set()),
        ("Tr 18x4", 3001, {"trapezoidal.too_long"}),
        ("Tr 20x4", 3001, {"trapezoidal.beyond_stock"}),
        ("Tr 20x4", 6000, {"trapezoidal.beyond_stock"}),
        ("Tr 20x4", 6001, {"trapezoidal.too_long"}),
    ],
)
def test_lengths_on_offer(trapezoidal, size, length, said):
    assert trapezoidal(f"{size}x{length}").notes & {"trapezoidal.too_long", "trapezoidal.beyond_stock"} == said


@pytest.mark.parametrize(("size", "printed"), [("Tr 10x2", 0.5), ("Tr 20x4", 2), ("Tr 30x6", 4.5), ("Tr 80x10", 34.66)])
def test_the_mass_fits_the_rows_that_have_not_slipped(trapezoidal, size, printed):
    assert trapezoidal(size)["assembly.mass_per_metre"] == approx(printed, rel=3e-3)


def test_a_listed_size_shows_the_steels_on_offer(trapezoidal):
    assert {"1.0401 (C15)", "within limits"} <= trapezoidal().words


def test_inertia(trapezoidal):
    out = trapezoidal(screw={"length": "1000 mm"}, drive={"motor_inertia": "1 kgcm²"})
    assert out["drive.screw_inertia"] == approx(7.7 * 24**4 * 1000 * 1e-13)


@pytest.mark.parametrize("phase", [(0, 0), (0, 5000), (300, 0)])
def test_zero_speed_or_force(trapezoidal, phase):
    out = trapezoidal(SIZE, phase)
    assert out.record.verdict == "pass" and out["wear.pv"] == out["drive.peak_power"] == 0


def test_without_a_nut_or_for_a_life_the_verdict_is_incomplete(trapezoidal):
    bare = trapezoidal(nut={"designation": None})
    assert (bare.checks["pressure"].needs, bare.checks["sliding_speed"].needs) == (
        ["nut.bearing_area"],
        ["nut.material"],
    )
    assert bare.record.verdict == trapezoidal(requirements={"life": "5000 h"}).record.verdict == "incomplete"


def test_the_friction_cases_print_their_coefficients_in_the_chapter(trapezoidal):
    record = trapezoidal().record
    grids = [block for chapter in record.chapters for block in chapter.blocks if block.kind == "grid"]
    [grid] = [each for each in grids if "friction" in each.title.en]
    assert [record.values[cell.value].value for cell in grid.rows[0]] == [0.3, 0.1, 0.1, 0.04]
