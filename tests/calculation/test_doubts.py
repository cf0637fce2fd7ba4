"""A value that is known to be too favourable passes no check, whoever sets the bound."""

import json
import shutil
from pathlib import Path

import pytest

import reportgen

SPECS = Path(__file__).parents[2] / "specs"
DRY = {"extends": "ball-generic-gantry.yaml", "lubrication": {"lubricant": "dry"}, "requirements": {"life": None}}
NO_ROTOR = {"drive": {"motor_inertia": None}}
MOTION, TRACE = ({"extends": f"{name}.yaml"} for name in ("ball-lift-motion", "roller-press-trace"))


@pytest.fixture
def status(tmp_path):
    shutil.copytree(SPECS, tmp_path, dirs_exist_ok=True)

    def status(spec, value, side, bound):
        requirement = {"id": "R", "text": "Bound", "value": value, side: bound}
        (tmp_path / "axis.yaml").write_text(json.dumps(spec | {"customer_requirements": [requirement]}))
        return reportgen.evaluate(reportgen.load(tmp_path / "axis.yaml")).checks[f"requirement.R.{side}"].status

    return status


@pytest.mark.parametrize("value", ["life.hours", "life.service_hours"])
def test_a_bound_on_the_life_of_a_dry_screw_can_fail_but_not_pass(status, value):
    assert status(DRY | {"lubrication": {"lubricant": "grease"}}, value, "at_least", "200 h") == "pass"
    assert status(DRY, value, "at_least", "200 h") == "not_evaluated"
    assert status(DRY, value, "at_least", "400000 h") == "fail"


@pytest.mark.parametrize("load", [MOTION, TRACE], ids=["motion", "trace"])
@pytest.mark.parametrize(
    ("value", "unit"), [("drive.peak_torque", "Nm"), ("drive.rms_torque", "Nm"), ("drive.peak_power", "W")]
)
def test_a_bound_on_a_torque_without_its_inertia_can_fail_but_not_pass(status, load, value, unit):
    assert status(load, value, "at_most", f"90000 {unit}") == "pass"
    assert status(load | NO_ROTOR, value, "at_most", f"90000 {unit}") == "not_evaluated"
    assert status(load | NO_ROTOR, value, "at_most", f"0.01 {unit}") == "fail"


def test_a_doubt_leaves_other_values_alone(status):
    assert status(DRY, "stiffness.total", "at_least", "10 N/µm") == "pass"
    assert status(MOTION | NO_ROTOR, "life.hours", "at_least", "200 h") == "pass"
