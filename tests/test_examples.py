from pathlib import Path

SPECS = Path(__file__).parent.parent / "specs"


def test_the_committed_records_are_current(run_reportgen):
    """After a deliberate change, `make records` rewrites them."""
    result = run_reportgen("check", "--locked", "--ignore-verdict", SPECS)
    assert (result.returncode, result.stderr) == (0, "")


def test_no_record_outlives_its_spec():
    records = {path.name.removesuffix(".record.json") for path in SPECS.glob("*.record.json")}
    assert records == {path.stem for path in SPECS.glob("*.yaml")}
