"""Block loads against the equilibrium of the carriage, and the guides' life against a separate calculation."""

import math
import random

import numpy as np
import pytest

from tests.verdicts.axes import OPEN, judged, troubles

G = 9.81


def point(vector):
    return {name: f"{value:.1f} mm" for name, value in zip("xyz", vector, strict=True)}


@pytest.mark.parametrize("seed", range(18))
def test_the_blocks_hold_the_carriage_in_equilibrium(seed):
    """Each block is a spring of the same rate; their forces must balance all forces and moments but along x."""
    rng = random.Random(seed)
    mounting, slope = ("floor", "wall", "ceiling")[seed % 3], rng.choice([0, 20, 55, 90])
    per_rail, length, width = rng.choice([2, 3, 4]), rng.randint(100, 400), rng.randint(100, 400)
    centre, nut, tool = (np.array([rng.randint(-200, 200) for _ in "xyz"], dtype=float) for _ in range(3))
    mass, force, acceleration = rng.randint(20, 300), rng.randint(100, 2000), 2.0
    move = {"speed": "200 mm/s", "acceleration": f"{acceleration} m/s²", "force": f"{force} N"}
    record = judged(
        "whole",
        {
            "motion.mass": f"{mass} kg",
            "motion.orientation": f"{slope}°",
            "motion.centre_of_mass": point(centre),
            "motion.moves": [move | {"distance": "600 mm"}, move | {"distance": "-600 mm"}],
            "guides.mounting": mounting,
            "guides.blocks_per_rail": per_rail,
            "guides.block_spacing": f"{length} mm",
            "guides.rail_spacing": f"{width} mm",
            "guides.drive_point": point(nut),
            "guides.force_point": point(tool),
            "drive.emergency_stop": None,
        },
    )
    down = {"floor": (0, 0, -1), "wall": (0, -1, 0), "ceiling": (0, 0, 1)}[mounting]
    gravity = G * (math.cos(math.radians(slope)) * np.array(down) - (math.sin(math.radians(slope)), 0, 0))
    places = [((n - (per_rail - 1) / 2) * length, side * width / 2) for n in range(per_rail) for side in (1, -1)]
    # Rows: force y, force z, and the three moments. Columns: each block's force along y and z.
    rows = np.column_stack(
        [
            np.concatenate((unit[1:], np.cross((x, y, 0), unit)))
            for x, y in places
            for unit in (np.array([0.0, 1, 0]), np.array([0.0, 0, 1]))
        ]
    )
    for tag, sense, way in (("1a", 1, 1), ("1b", 0, 1), ("1c", -1, 1), ("2a", -1, -1), ("2c", 1, -1)):
        on_mass, at_tool = mass * (gravity - (sense * acceleration, 0, 0)), np.array([-way * force, 0, 0])
        by_nut = np.array([-(on_mass + at_tool)[0], 0, 0])
        moment = np.cross(centre, on_mass) + np.cross(tool, at_tool) + np.cross(nut, by_nut)
        forces = np.linalg.lstsq(rows, np.concatenate((on_mass[1:], moment)), rcond=None)[0].reshape(-1, 2)
        loads = np.abs(forces).sum(axis=1)
        found = [record.values[f"guides.block_{number}.load.{tag}"].value for number in (1, 2, 3, 4)]
        assert found == pytest.approx(loads[[-2, -1, 0, 1]], rel=1e-6, abs=1e-6)
        assert max(found) == pytest.approx(loads.max())


LEVEL = {
    "motion.orientation": "horizontal",
    "motion.centre_of_mass": {"x": "0 mm"},
    "motion.moves.1.force": None,
    "guides.preload": "0 N",
    "guides.load_factor": 1.5,
}


@pytest.mark.parametrize(("kind", "exponent", "basis"), [("ball", 3, 50), ("roller", 10 / 3, 100)])
def test_the_life_of_evenly_loaded_blocks(kind, exponent, basis):
    record = judged("whole", LEVEL, {"guides.rolling_element": kind, "guides.rating_distance": f"{basis} km"})
    expected = (25000 / (1.5 * 200 * G / 4)) ** exponent * basis
    assert record.values["guides.life_distance"].value == pytest.approx(expected)


def test_a_single_block_carries_its_moments_by_their_ratings():
    record = judged("one block", LEVEL, {"motion.centre_of_mass": {"y": "100 mm"}, "drive.emergency_stop": None})
    weight, yawing = 200 * G, 200 * 1.0 * 0.1
    assert record.values["guides.max_load"].value == pytest.approx(weight + 35000 * (weight * 0.1 + yawing) / 9000)


def test_a_moment_on_a_single_block_asks_for_its_rating():
    check = judged("one block", {"guides.pitch_rating": None}).checks["guide_static"]
    assert (check.status, check.needs) == (OPEN, ["guides.pitch_rating"])


def test_guides_under_a_duty_table_are_open():
    duty = {"motion": None, "drive": None, "duty": [{"duration": "1 s", "speed": "400 rpm", "force": "1 kN"}]}
    assert troubles(judged("whole", duty)) == {"guide_life": OPEN, "guide_static": OPEN}


def test_the_rating_distance_has_no_default():
    assert judged("whole", {"guides.rating_distance": None}).checks["guide_life"].needs == ["guides.rating_distance"]


def test_an_unknown_preload_is_asked_for_only_where_it_decides():
    assert troubles(judged("whole", {"guides.preload": None})) == {}
    small = {"guides.preload": None, "requirements.life": "10000 h", "guides.dynamic_load_rating": "4.4 kN"}
    small |= {"guides.force_point.z": "0 mm", "guides.static_load_rating": "25 kN"}
    assert judged("whole", small).checks["guide_life"].needs == ["guides.preload"]
