from pathlib import Path

import pytest
import yaml

import reportgen

CASES = Path(__file__).parent / "cases"
EXPECTED = yaml.safe_load((CASES / "expected.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_a_case_gives_its_figures_and_verdict(name):
    expected = EXPECTED[name]
    record = reportgen.evaluate(reportgen.load(CASES / f"{name}.yaml"))
    figures = expected.get("printed", {}) | expected.get("calculated", {})
    assert {id: record.values[id].value for id in figures} == pytest.approx(figures, rel=0.005)
    assert record.verdict == expected["verdict"]
    failing = {id for id, check in record.checks.items() if check.status == "fail"}
    assert {id.removesuffix("_second_opinion") for id in failing} == set(expected.get("failing", ()))


def test_every_case_has_its_answers():
    assert {path.stem for path in CASES.glob("*.yaml")} == {"expected", *EXPECTED}


def test_a_missing_input_is_named_and_is_no_pass():
    record = reportgen.evaluate(reportgen.load(CASES / "ball-life-only.yaml"))
    needs = {id: check.needs for id, check in record.checks.items() if check.due}
    assert {record.checks[id].status for id in needs} == {"not_evaluated"}
    assert set(needs) == {"static", "buckling", "critical_speed", "speed_limit"}
    assert needs["static"] == ["screw.static_load_rating"]
    assert {"mounting.unsupported_length", "mounting.supports", "screw.root_diameter"} == set(needs["buckling"])
