import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

import reportgen
from reportgen.cli.app import application

ROOT = Path(__file__).parents[2]


@pytest.fixture
def spec(tmp_path, monkeypatch):
    """Writes a spec into the working folder, where the known cases lie as bases."""
    shutil.copytree(ROOT / "tests/cases", tmp_path, dirs_exist_ok=True)
    shutil.copy(ROOT / "specs/data/made-up-ball-screws.csv", tmp_path)
    monkeypatch.chdir(tmp_path)

    def write(base, overrides=""):
        path = tmp_path / "axis.yaml"
        path.write_text((f"extends: {base}.yaml\n" if base else "") + overrides, encoding="utf-8")
        return path

    return write


@pytest.fixture
def record(spec):
    return lambda *parts: reportgen.evaluate(reportgen.load(spec(*parts)))


@pytest.fixture
def command(spec):
    app = application(("select", "sweep"))
    return lambda *arguments: CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
