import hashlib
import json
from math import pi
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import reportgen
from reportgen.calculation.drive import survey as trace_drive

MOVE = {"speed": "300 mm/s", "ramp_time": "0.2 s"}
MOTION = {
    "mass": "50 kg",
    "orientation": "vertical",
    "guide_drag": "20 N",
    "moves": [MOVE | {"distance": "600 mm"}, MOVE | {"distance": "-600 mm", "force": "900 N", "dwell": "1.6 s"}],
}
# The same cycle: when each phase ends, its speed then in mm/s, and its force.
ENDS = [0.2, 2, 2.2, 2.4, 4.2, 4.4, 6]
SPEEDS = [300, 300, 0, -300, -300, 0, 0]
FORCES = [585.5, 510.5, 435.5, -504.5, -429.5, -354.5, 490.5]
DRIVE = {"ratio": 2, "efficiency": 0.9, "motor_inertia": "1 kgcm²", "bearing_friction_torque": "0.1 Nm"}
LIFE = ("duty.mean_speed", "duty.max_force", "duty.equivalent_load", "life.revolutions", "life.hours")
MOTOR = ("duty.max_speed", "drive.peak_torque", "drive.rms_torque", "drive.max_screw_torque")
POWER = "drive.peak_power"
FORWARD = {"positive_force": "forward"}
DOUBLE = {"design": "double", "preload": "300 N"}
AXES = {
    "play": ({}, {}),
    "double": ({}, DOUBLE),
    "four-point": ({}, {"preload": "300 N"}),
    "steinmeyer": ({"method": "steinmeyer"}, DOUBLE),
    "roller": ({"type": "roller"}, DOUBLE),
}


def sampled(column="speed [rpm]", count=2000):
    time = np.unique([0, *np.random.default_rng(1).uniform(0, 6, count), *np.linspace(0, 6, 6001)])
    speed = np.interp(time, [0, *ENDS], [0, *SPEEDS])
    position = np.append(0, np.cumsum((speed[1:] + speed[:-1]) / 2 * np.diff(time)))
    motion = {"speed [rpm]": speed * 6, "speed [m/s]": speed / 1000, "position [mm]": position}[column]
    return {"time [s]": time, column: motion, "force [N]": np.array(FORCES)[np.searchsorted(ENDS, time)]}


def assert_agree(result, expected, ids, rel=0.005):
    assert {id: result[id] for id in ids} == approx({id: expected[id] for id in ids}, rel=rel)


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize("column", ["speed [rpm]", "speed [m/s]", "position [mm]"])
def test_a_motion_its_duty_table_and_its_trace_agree(verify, axis, column):
    screw, nut = AXES[axis]
    common = {"screw": screw | {"inertia": "1 kgcm²"}, "drive": DRIVE} | ({"nut": nut} if nut else {})
    rows = zip(np.diff([0, *ENDS]), [900, 1800, 900, 900, 1800, 900, 0], FORCES, strict=True)
    duty = [{"duration": f"{t:.1f} s", "speed": f"{n} rpm", "force": f"{force} N"} for t, n, force in rows]
    moved = verify(motion=MOTION, **common)
    assert_agree(verify(duty=duty, **common), moved, LIFE, rel=1e-9)
    traced = verify(sampled(column), trace=FORWARD, **common)
    assert_agree(traced, moved, LIFE + MOTOR)
    # Positions show a ramp's full slope only up to 1.5 steps before its end: 1.5 ms of 200 ms.
    assert_agree(traced, moved, [POWER], rel=0.008 if column.startswith("position") else 0.005)


@pytest.mark.parametrize(
    "screw", [{"type": "planetary", "designation": "PWG15x2,11"}, {"type": "trapezoidal", "designation": "Tr20x4"}]
)
def test_motion_and_trace_size_the_motor_of_a_catalogue_screw_alike(verify, screw):
    common = {"screw": screw | {"length": "800 mm"}, "drive": DRIVE}
    if screw["type"] == "trapezoidal":
        common["nut"] = {"designation": "LRM Tr20x4"}
    traced = verify(sampled("speed [m/s]"), trace=FORWARD, **common)
    assert_agree(traced, verify(motion=MOTION, **common), MOTOR)


def life_from_every_sample(axis, force, revolutions):
    """Each method's life in revolutions for C = 10 kN and 300 N of preload, without any classes."""
    size, weights = np.abs(force), revolutions / revolutions.sum()
    loaded, relieved = size, 0 * size
    if axis == "four-point":
        return 1e18 / (np.maximum(375 + size / 2, size) ** 3 * weights).sum()
    if axis == "steinmeyer":
        loaded, relieved = np.maximum(300 + size / 2, size), np.maximum(300 - size / 2, 0)
    elif axis != "play":
        below = 300 + 0.65 * size if axis == "roller" else 300 * (1 + size / 849) ** 1.5
        loaded = np.where(size < 849, below, size)
        relieved = np.maximum(loaded - size, 0)
    damage = [(np.where(force * side > 0, loaded, relieved) ** 3 * weights).sum() for side in (1, -1)]
    return 1e18 / (max(damage) if axis == "steinmeyer" else sum(part ** (10 / 9) for part in damage) ** 0.9)


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize("seed", range(12))
def test_the_spectrum_never_flatters_life(verify, axis, seed):
    random, count = np.random.default_rng(seed), 600
    force = [
        random.normal(0, 500, count),
        random.uniform(1, 140, count),
        np.where(random.random(count) < 0.03, -2500, random.exponential(120, count)),
        random.choice(random.uniform(-900, 900, 9), count),
    ][seed % 4]
    factor, (screw, nut) = (1, 1.5, 2.2)[seed % 3], AXES[axis]
    time, speed = np.cumsum(random.uniform(0.001, 0.01, count)), random.uniform(0, 3000, count)
    result = verify(
        {"time [s]": time, "speed [rpm]": speed, "force [N]": force},
        screw=screw,
        requirements={"load_factor": factor},
        **({"nut": nut} if nut else {}),
    )
    steps = np.diff(time) / 6
    revolutions = np.append(steps * (2 * speed[:-1] + speed[1:]), 0) + np.append(
        0, steps * (speed[:-1] + 2 * speed[1:])
    )
    exact = life_from_every_sample(axis, factor * force, revolutions)
    assert 0.997 < result["life.revolutions"] / exact < 1 + 1e-9
    assert result["duty.mean_speed"] == approx(np.trapezoid(speed, time) / np.ptp(time))


def test_single_samples_set_the_peaks_and_show_in_the_plot(verify):
    samples = sampled(count=20_000)
    samples["force [N]"][[777, -5]] = 4000, -9000
    samples["speed [rpm]"][4321] = -2500
    result = verify(samples, mounting={"compressed_by": "positive"})
    assert (result["duty.max_force"], result["duty.max_compression"], result["duty.max_speed"]) == (9000, 4000, 2500)
    chart = result.record.charts["trace"]
    speeds, forces = chart.curves[0].y, chart.panels[0].curves[0].y
    assert (min(speeds), min(forces), max(forces)) == (-2500, -9000, 4000)
    assert len(forces) < 600


def test_a_sliding_nut_gets_the_true_peak_of_pressure_times_speed(verify):
    speed = np.linspace(10, 400, 500)
    force = 2000 - 4.9 * speed
    result = verify(
        {"time [s]": speed / 100, "speed [rpm]": speed, "force [N]": force},
        screw={"type": "trapezoidal", "designation": "Tr20x4"},
        nut={"bearing_area": "1000 mm²"},
    )
    assert 1 <= result["wear.pv"] / ((force * speed).max() / 1000 * 0.018 * pi) <= 1.05


def test_an_unknown_load_direction_is_never_the_better_one(verify):
    common = {"screw": {"inertia": "9 kgcm²"}, "drive": DRIVE}
    samples = sampled()
    unknown, forward = verify(samples, **common), verify(samples, trace=FORWARD, **common)
    backward = verify(samples, trace={"positive_force": "backward"}, **common)
    for id in (*MOTOR, POWER):
        assert unknown[id] >= max(forward[id], backward[id])
    mirrored = samples | {"force [N]": -samples["force [N]"]}
    assert_agree(verify(mirrored, trace={"positive_force": "backward"}, **common), forward, MOTOR, rel=1e-9)


def test_a_speed_without_signs_gives_no_direction(verify):
    samples = sampled()
    samples["speed [rpm]"] = np.abs(samples["speed [rpm]"])
    result = verify(samples, trace=FORWARD)
    assert "trace_unsigned_speed" in result.warnings
    assert result["drive.rms_torque"] == verify(samples)["drive.rms_torque"]


def test_the_size_of_a_block_changes_nothing(verify, monkeypatch):
    whole = verify(sampled(), drive=DRIVE)
    monkeypatch.setattr(trace_drive, "BLOCK", 97)
    assert_agree(verify(sampled(), drive=DRIVE), whole, MOTOR, rel=1e-9)


def test_corner_points_keep_the_full_acceleration_and_are_warned_of(verify):
    samples = {"time [s]": [0, 0.2, 2, 2.2], "speed [rpm]": [0, 1800, 1800, 0], "force [N]": [0] * 4}
    result = verify(samples, drive={"motor_inertia": "10 kgcm²"})
    assert result["drive.peak_torque"] == approx(1e-3 * 60 * pi / 0.2)
    assert "trace_long_step" in result.warnings


def test_the_window_averages_only_the_acceleration(verify):
    samples = {"time [s]": np.arange(101) / 1000, "speed [rpm]": [0] * 50 + [60] * 51, "force [N]": [0] * 101}
    for window, seconds in (("0 ms", 0.001), ("20 ms", 0.02)):
        result = verify(samples, trace={"acceleration_window": window}, drive={"motor_inertia": "10 kgcm²"})
        assert result["drive.peak_torque"] == approx(1e-3 * 2 * pi / seconds)


def test_a_trace_beyond_the_stroke_or_against_its_own_positions_is_inconsistent(verify):
    both = sampled() | sampled("position [mm]")
    sound = verify(both, mounting={"stroke": "601 mm"})
    assert "consistency" not in sound.checks
    assert not {warning for warning in sound.warnings if warning.startswith("trace")}
    assert verify(sampled(), mounting={"stroke": "599 mm"}).checks["consistency"].status == "fail"
    doubled = both | {"speed [rpm]": both["speed [rpm]"] * 2}
    assert "trace.columns.position" in verify(doubled).checks["consistency"].reason.text.en
    assert "consistency" not in verify(doubled, drive={"ratio": 2}, trace={"speed_of": "motor"}).checks


def test_noisy_positions_contradict_no_speed(verify):
    both = sampled() | sampled("position [mm]")
    both["position [mm]"] += np.random.default_rng(2).normal(0, 0.1, len(both["time [s]"]))
    assert "consistency" not in verify(both).checks


TICKS = np.arange(2001)
SPEED = np.interp(TICKS, [0, 100, 130, 500, 530, 1000, 1030, 1400, 1430], [0, 0, 500, 500, 0, 0, -500, -500, 0])
PATH = np.append(0, np.cumsum(SPEED[1:] + SPEED[:-1]) / 2000)


def logged(speed, position, heading="position [mm]"):
    return {"time [s]": TICKS / 1000, "speed [mm/s]": speed, heading: position, "force [N]": 0 * TICKS + 500}


@pytest.mark.parametrize(
    ("speed", "position"),
    [
        (0 * SPEED + 200, PATH),
        (np.roll(SPEED, 300), PATH),
        (SPEED, PATH + np.interp(TICKS, [700, 705, 800, 805], [0, 9, 9, 0])),
        (
            SPEED,
            np.interp(TICKS, [100, 250, 400, 530], [0, 0.42, 0.7, 1]) * PATH[600] - (PATH[600] - PATH) * (TICKS > 600),
        ),
    ],
    ids=["mean speed", "at other times", "a move that the speed lacks", "faster than the top speed"],
)
def test_equal_paths_hide_no_unlike_motions(verify, speed, position):
    assert "Between" in verify(logged(speed, position)).checks["consistency"].reason.text.en


@pytest.mark.parametrize(
    ("speed", "position"),
    [
        (np.roll(SPEED, 8), PATH),
        (SPEED, PATH[TICKS // 20 * 20]),
        (SPEED[TICKS // 10 * 10], PATH),
        (SPEED, PATH.round()),
        (np.abs(SPEED), PATH),
    ],
    ids=["lag", "held positions", "held speeds", "coarse positions", "unsigned"],
)
def test_the_flaws_of_a_log_are_no_contradiction(verify, speed, position):
    assert "consistency" not in verify(logged(speed, position)).checks


@pytest.mark.parametrize("columns", [{}, {"speed": "speed"}, {"position": "extension"}])
def test_to_name_one_column_does_not_silence_the_other(verify, columns):
    keys = {"trace": {"columns": columns}} if columns else {}
    assert verify(logged(SPEED / 2, PATH, "extension [mm]"), **keys).checks["consistency"].status == "fail"
    assert "consistency" not in verify(logged(SPEED, PATH, "extension [mm]"), **keys).checks


@pytest.mark.parametrize(("unwanted", "top"), [("speed", 3000), ("position", 1500)])
def test_none_leaves_a_column_out(verify, unwanted, top):
    result = verify(logged(SPEED / 2, PATH), trace={"columns": {unwanted: "none"}})
    assert ("consistency" in result.checks, result["duty.max_speed"]) == (False, approx(top))


def test_a_column_without_a_unit_bears_no_witness(verify):
    assert verify(logged(SPEED, PATH, "extension"))["duty.max_speed"] == 3000


def indexing(ramp_samples, noise=0.0, rate=1000):
    """To 750 rpm and back, forward and then backward, without force."""
    ramp = np.linspace(0, 750, ramp_samples + 1)
    move = np.concatenate([np.zeros(rate // 10), ramp, np.full(rate // 5, 750), ramp[::-1], np.zeros(rate // 10)])
    speed = np.append(move, -move)
    speed += np.random.default_rng(3).normal(0, 1, len(speed)) * noise
    return {"time [s]": np.arange(len(speed)) / rate, "speed [rpm]": speed, "force [N]": 0 * speed}


ROTOR = {"screw": {"inertia": "0 kgcm²"}}


def motor(peak):
    return {"motor_inertia": "1 kgcm²", "peak_torque": f"{peak} Nm"}


@pytest.mark.parametrize(("samples", "noise", "rate", "least"), [(5, 0, 1000, 1), (2, 0, 1000, 1), (40, 3, 8000, 0.9)])
@pytest.mark.parametrize("keys", [{}, {"acceleration_window": "200 ms"}])
def test_no_window_flattens_a_ramp_that_stands_out(verify, samples, noise, rate, least, keys):
    needed = 1e-4 * 750 * pi / 30 / (samples / rate)
    result = verify(indexing(samples, noise, rate), drive=motor(0.85 * needed), trace=keys, **ROTOR)
    assert least - 1e-9 <= result["drive.peak_torque"] / needed <= 1.01
    assert result.checks["motor_peak_torque"].status == "fail"


def test_no_window_flattens_the_ramps_between_corner_points(verify):
    samples = {"time [s]": [0, 0.5, 0.52, 1, 1.02, 2], "speed [rpm]": [0, 0, 600, 600, 0, 0], "force [N]": [0] * 6}
    result = verify(samples, trace={"acceleration_window": "200 ms"}, drive=motor(1), **ROTOR)
    assert result["drive.peak_torque"] == approx(1e-4 * 20 * pi / 0.02)


@pytest.mark.parametrize("flaw", ["noise", "glitch", "coarse"])
def test_a_rough_trace_of_a_sound_axis_passes(verify, flaw):
    samples = indexing(50, noise=10 if flaw == "noise" else 0)
    if flaw == "glitch":
        samples["speed [rpm]"][250] += 100
    if flaw == "coarse":
        samples["speed [rpm]"] = (samples["speed [rpm]"] / 20).round() * 20
    result = verify(samples, drive=motor(1.8 * 1e-4 * 750 * pi / 30 / 0.05), **ROTOR)
    assert result.checks["motor_peak_torque"].status == "pass"


def test_a_single_jump_leaves_the_peak_open_only_where_it_matters(verify):
    # The jump takes 7.85 N·m; spread over the window it takes a tenth.
    assert verify(indexing(1), drive=motor(8), **ROTOR).checks["motor_peak_torque"].status == "pass"
    assert verify(indexing(1), drive=motor(7), **ROTOR).checks["motor_peak_torque"].needs == [
        "trace.acceleration_window"
    ]
    settled = verify(indexing(1), drive=motor(7), trace={"acceleration_window": "10 ms"}, **ROTOR)
    assert settled.checks["motor_peak_torque"].status == "pass"


def test_heat_slices_keep_a_hot_stretch_and_the_rms_torque(verify):
    time = np.arange(6001) / 10
    force = np.where((time > 200) & (time <= 207), 5000, 500) + np.random.default_rng(4).normal(0, 5, len(time))
    samples = {"time [s]": time, "speed [rpm]": 0 * time + 100, "force [N]": force}
    assert not verify(samples).series("trace.heat_torque")
    result = verify(samples, drive={"rated_torque": "2 Nm"})
    seconds, torques = (np.array([*result.series(f"trace.heat_{name}").values()]) for name in ("seconds", "torque"))
    assert (len(seconds) <= 48, seconds.sum()) == (True, approx(600))
    assert (seconds @ torques**2 / 600) ** 0.5 == approx(result["drive.rms_torque"])
    assert seconds[torques > 0.99 * 5000 * 0.01 / (2 * pi * 0.9)].sum() == approx(7, abs=0.2)
    assert len(verify(sampled(), drive={"rated_torque": "2 Nm"}).series("trace.heat_seconds")) == 1


def test_another_end_surveys_the_trace_again_only_if_it_changes_the_drive(verify, monkeypatch):
    scans, scanned = [], trace_drive._scanned
    monkeypatch.setattr(trace_drive, "_scanned", lambda *parts: scans.append(1) or scanned(*parts))
    time = np.arange(601)
    samples = {"time [s]": time, "speed [rpm]": 0 * time + 100, "force [N]": np.where(time < 100, 2000, 100)}
    result = verify(samples, drive={"rated_torque": "2 Nm", "motor_inertia": "1 kgcm²"}, **ROTOR)
    assert (result.checks["motor_temperature"].needs, len(scans)) == (["drive.thermal_time_constant"], 1)
    verify(samples, drive={"ratio": 0.5})
    assert len(scans) == 3


def test_a_trace_that_does_not_return_is_warned_of(verify):
    result = verify({"time [s]": [0, 1, 2], "position [mm]": [30, 40, 45], "force [N]": [0, 100, 4000]})
    assert ("trace_open_cycle" in result.warnings, result["trace.end_offset"]) == (True, 15)
    assert "trace_open_cycle" not in verify(sampled()).warnings


def test_a_hole_in_a_log_leaves_the_peaks_in_doubt(verify):
    samples = sampled()
    kept = (samples["time [s]"] < 2.1) | (samples["time [s]"] > 2.9)
    assert verify({name: column[kept] for name, column in samples.items()}).checks["static"].needs == ["trace.file"]


@pytest.mark.parametrize(("ratio", "status"), [(2, "pass"), (0.5, "not_evaluated")])
def test_a_speed_that_may_be_the_motors_is_tried_where_that_is_worse(verify, ratio, status):
    common = {"screw": {"speed_limit": "2000 rpm"}, "drive": {"ratio": ratio}}
    assert verify(sampled(), **common).checks["speed_limit"].status == status
    assert verify(sampled(), trace={"speed_of": "motor"}, **common)["duty.max_speed"] == approx(1800 / ratio)


@pytest.mark.parametrize("column", ["speed [rpm]", "position [mm]"])
def test_without_a_lead_the_motor_checks_name_it(verify, column):
    result = verify(sampled(column), screw={"lead": None}, drive={"rated_torque": "1 Nm", "peak_torque": "1 Nm"})
    assert result.checks["motor_rated_torque"].needs == result.checks["motor_peak_torque"].needs == ["screw.lead"]


@pytest.mark.parametrize(
    ("speed", "force", "status"), [(0, 100, "not_evaluated"), (100, 0, "pass"), (0, 0, "not_evaluated")]
)
def test_a_trace_without_motion_or_without_force(verify, speed, force, status):
    samples = {"time [s]": [0, 1], "speed [rpm]": [speed] * 2, "force [N]": [force] * 2}
    result = verify(samples, requirements={"life": "1 h"})
    assert (result.checks["life"].status, result["duty.max_force"]) == (status, force)


def test_the_record_keeps_the_hash_of_the_file_and_not_its_rows():
    specs = Path(__file__).parents[3] / "specs"
    record = reportgen.evaluate(reportgen.load(specs / "roller-press-trace.yaml"))
    (file,) = (file for file in record.files if file.role == "data")
    content = (specs / "data" / "press-cycle.csv").read_bytes().replace(b"\r\n", b"\n")
    assert (file.sha256, file.base64) == (hashlib.sha256(content).hexdigest(), None)


def test_the_record_of_a_trace_is_plain_json(verify):
    stored = json.loads(verify(sampled()).record.to_json())
    assert stored["values"]["trace.duration"]["value"] == 6
