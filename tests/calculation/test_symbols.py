"""A symbol means one thing in a report, whichever method meets whichever form of load."""

import shutil
from collections import defaultdict
from pathlib import Path

import pytest
import yaml

import reportgen
from reportgen.report.worked import Worked, general_symbol

SPECS = Path(__file__).parents[2] / "specs"
DESIGNS = (
    "ball-eichenberger-assembly-feed",
    "ball-generic-gantry",
    "ball-steinmeyer-milling-axis",
    "ball-steinmeyer-miniature-stage",
    "planetary-riveting-press",
    "roller-worked-example",
    "trapezoidal-lifting-table",
)


def read(name):
    return yaml.safe_load((SPECS / f"{name}.yaml").read_text(encoding="utf-8"))


def record_of(folder, design, form):
    spec = read(design)
    if form != "duty":
        source = read("ball-lift-motion" if form == "motion" else "roller-press-trace")
        for key in ("duty", "motion", "trace"):
            spec.pop(key, None)
        spec |= {form: source[form], "drive": source["drive"]}
    shutil.copytree(SPECS / "data", folder / "data")
    (folder / "axis.yaml").write_text(yaml.safe_dump(spec), encoding="utf-8")
    return reportgen.evaluate(reportgen.load(folder / "axis.yaml"))


@pytest.mark.parametrize("form", ["duty", "motion", "trace"])
@pytest.mark.parametrize("design", DESIGNS)
def test_no_two_values_share_a_symbol(tmp_path, design, form):
    ids = defaultdict(list)
    for id, value in record_of(tmp_path, design, form).values.items():
        # The columns of a table of greases have one symbol for all rows.
        if not (value.same_as or id.startswith("lubrication.grease_")):
            ids[value.symbol].append(id)
    assert {symbol: each for symbol, each in ids.items() if len(each) > 1} == {}


def test_the_force_that_accelerates_is_not_written_like_the_load_on_side_b(tmp_path):
    values = record_of(tmp_path, "roller-worked-example", "motion").values
    symbols = {general_symbol(id, values[id].symbol) for id in ("motion.acceleration_force.1", "life.load_b.1a")}
    assert len(symbols) == 2


def test_the_highest_speed_is_written_as_that_of_the_top_speeds(tmp_path):
    record = record_of(tmp_path, "ball-generic-gantry", "motion")
    assert Worked.of(record, "duty.max_speed").symbols()["n_i"] == "n_p_i"
    assert Worked.of(record, "duty.mean_speed").symbols()["n_i"] == "n_i"
