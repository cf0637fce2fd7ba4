"""A sweep works on arrays, and each of its variants must still equal the full calculation that `check` makes."""

import math
import random
from pathlib import Path

import numpy as np
import pytest

import reportgen
from reportgen.calculation.variants import recalculate
from reportgen.formula.exact import evaluate_exactly, rounded_exactly
from reportgen.formula.expression import Undefined, expression
from reportgen.record.verdict import governing_check, verdict
from reportgen.sheet.array_replay import STATES
from reportgen.sheet.splitting import outcomes
from reportgen.sizing import survey
from reportgen.sizing.ranges import Range, read_ranges
from reportgen.sizing.results import VERDICTS
from reportgen.sizing.sweep import Sweep
from reportgen.spec.axis import Given
from reportgen.spec.keys import describe
from tests.examples import AXES
from tests.verdicts.axes import axis_of, table

SPECS = Path(__file__).parents[2] / "specs"
WHOLE_AXIS = SPECS / "ball-vertical-axis.yaml"


@pytest.fixture
def full_runs(monkeypatch):
    """The axes that a sweep has calculated in full."""
    axes = []
    monkeypatch.setattr(survey, "recalculate", lambda axis: axes.append(axis) or recalculate(axis))
    return axes


def swept(axis, ranges, wanted=()):
    sweep = Sweep(axis, ranges, wanted)
    assert list(sweep.run()) == list(range(100))
    return sweep


def variant(sweep, index):
    pairs = zip(sweep.ranges, index, strict=True)
    return sweep.axis.changed({each.key: Given(each.numbers[at], each.unit, "") for each, at in pairs})


def assert_agrees(sweep, index):
    results = sweep.results
    try:
        ledger = recalculate(variant(sweep, index)).ledger
    except reportgen.SpecError:
        assert VERDICTS[results.verdicts[index]] == "invalid"
        return
    found = {
        id: (state.status, None if math.isnan(share := column.utilisations[index]) else share)
        for id, column in results.checks.items()
        if (state := STATES[column.states[index]])
    }
    assert found == {id: (check.status, check.utilisation) for id, check in ledger.checks.items()}, (
        sweep.ranges,
        index,
    )
    assert VERDICTS[results.verdicts[index]] == verdict(ledger.checks.values())
    assert [*results.checks, None][results.governing[index]] == governing_check(ledger.checks)
    for id, numbers in results.values.items():
        assert f"{numbers[index]:.12g}" == f"{ledger.values[id].value + 0.0 if id in ledger.values else math.nan:.12g}"


def assert_replayed_variants_agree(sweep, full_runs, chance, count):
    """Those that the sweep has calculated in full would prove nothing."""
    calculated = {tuple(axis.entries[each.key].value for each in sweep.ranges) for axis in full_runs}
    indexes = [
        index
        for index in np.ndindex(sweep.results.shape)
        if tuple(each.numbers[at] for each, at in zip(sweep.ranges, index, strict=True)) not in calculated
    ]
    for index in chance.sample(indexes, min(count, len(indexes))):
        assert_agrees(sweep, index)


def around(axis, key, factors):
    entry = axis.entries[key]
    numbers = {entry.value, *(float(f"{(entry.value or 1) * factor:.6g}") for factor in factors)}
    return Range(key, entry.unit, tuple(sorted(each for each in numbers if each in describe(key).bounds[entry.unit])))


def numeric_keys(axis):
    keys = [key for key, entry in axis.entries.items() if isinstance(entry, Given) and describe(key).kind != "count"]
    return [key for key in keys if not key.endswith(".share")]


@pytest.mark.parametrize("path", AXES, ids=lambda path: path.stem)
def test_random_variants_of_every_example(path, full_runs):
    axis, chance = reportgen.load(path), random.Random(path.name)
    if not (keys := numeric_keys(axis)):
        pytest.skip("no number to vary")
    ranges = [around(axis, key, (0.6, 1.01, 1.7)) for key in chance.sample(keys, min(2, len(keys)))]
    checks = recalculate(axis).ledger.checks.values()
    wanted = dict.fromkeys(id for check in checks for id in (check.actual, check.limit) if id)
    assert_replayed_variants_agree(swept(axis, ranges, [*wanted]), full_runs, chance, 2)


@pytest.mark.parametrize("name", table("doubts.yaml"))
def test_variants_around_each_doubt(name, full_runs):
    case, chance = table("doubts.yaml")[name], random.Random(name)
    axis = axis_of(case["axis"], case["with"])
    keys = numeric_keys(axis)
    key = chance.choice([key for key in keys if key in case["with"]] or keys)
    assert_replayed_variants_agree(swept(axis, [around(axis, key, (0.5, 0.52, 1.01, 2, 2.1))]), full_runs, chance, 2)


def test_the_whole_axis_over_several_blocks(full_runs, monkeypatch):
    monkeypatch.setattr(survey, "_BLOCK", 500)
    axis = reportgen.load(WHOLE_AXIS)
    written = [
        "motion.mass=60..160 kg:30",
        "motion.moves.1.speed=0.3..0.62 m/s:12",
        "guides.block_spacing=40..300 mm:6",
    ]
    sweep = swept(axis, read_ranges(written, axis), ["guides.life_distance", "bearing.life_hours", "stop.distance"])
    for id in ("guide_life", "bearing_speed", "emergency_stop"):
        assert {"pass", "fail"} <= {STATES[state].status for state in np.unique(sweep.results.checks[id].states)}, id
    assert len(full_runs) < sweep.size / 20
    assert_replayed_variants_agree(sweep, full_runs, random.Random(1), 15)


def test_a_diameter_below_that_of_the_base_loses_its_ratings(full_runs):
    # A speed limit of its own, since any other diameter loses that of the base.
    axis = axis_of("ball", variants=[{"screw.nominal_diameter": "63 mm", "screw.speed_limit": "2900 rpm"}])
    base = 32
    sweep = swept(axis, [Range("screw.nominal_diameter", "mm", tuple(base + step / 10 for step in (2, 1, 0, -1, -2)))])
    assert [VERDICTS[each] for each in sweep.results.verdicts] == ["pass"] * 3 + ["incomplete"] * 2
    assert len(full_runs) == 3


def test_two_million_variants(spec, full_runs):
    axis = reportgen.load(spec("roller-worked-example"))
    written = ["mounting.unsupported_length=500..1500 mm:2000", "duty.1.force=2..30 kN:1000"]
    sweep, chance = swept(axis, read_ranges(written, axis), ["life.hours"]), random.Random(2)
    assert (sweep.results.counts().total(), sweep.results.counts()["invalid"]) == (2_000_000, 0)
    assert len(full_runs) < 50
    for _ in range(10):
        assert_agrees(sweep, (chance.randrange(2000), chance.randrange(1000)))


@pytest.mark.parametrize(
    "text",
    ["a / b", "a**b", "sqrt(a - b)", "log10(a) * tan(b)", "max(a, b) - min(a, 1 / b)", "a - 0.3 - b", "a < 1 / b"],
)
def test_a_formula_on_arrays_equals_that_on_floats(text):
    numbers = np.array([-2.5, -1, 0, 1e-9, 0.6, 0.9, 1 / 3, 7, 1e200])
    found = evaluate_exactly(expression(text), {"a": numbers[:, None], "b": numbers[None, :]})
    for (i, j), number in np.ndenumerate(found):
        try:
            assert number == expression(text).evaluate({"a": float(numbers[i]), "b": float(numbers[j])})
        except Undefined:
            assert math.isnan(number)


def test_arrays_are_rounded_as_a_record_is():
    chance = np.random.default_rng(0)
    ties = [1.0000000000005, 0.9999999999995, 123456.7890125, 0.0, 1e-300, 1e300]
    numbers = np.concatenate([chance.normal(size=5000) * 10.0 ** chance.integers(-15, 15, 5000), ties])
    assert rounded_exactly(numbers).tolist() == [float(f"{number:.12g}") for number in numbers]


@pytest.mark.parametrize(
    "function", [lambda a, b: "low" if a < b else abs(a - b) > 2, lambda a, b: round(a) == b, lambda a, b: f"{a:.0f}"]
)
def test_plain_code_gives_each_row_its_own_answer(function):
    columns = list(np.random.default_rng(0).integers(-6, 6, (2, 200)) / 2)
    found = sorted((row, answer) for answer, rows in outcomes(function, columns) for row in rows.tolist())
    assert found == list(enumerate(map(function, *(column.tolist() for column in columns))))
