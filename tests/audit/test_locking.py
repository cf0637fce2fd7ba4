import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml


def lock(project):
    project.run("build", "axis.yaml", "--format", "json", "-o", ".")


def test_the_fix_that_is_named_makes_a_stale_record_current(project):
    assert "missing" in project.run("check", "--locked", "axis.yaml").stderr
    lock(project)
    assert project.run("check", "--locked", "axis.yaml").exit_code == 0

    project.edit("1000 mm", "900 mm")
    result = project.run("check", "--locked", "axis.yaml")
    assert result.exit_code == 1
    assert "Changed inputs: mounting.unsupported_length" in result.stderr
    project.run(*shlex.split(result.stderr.partition("Fix: reportgen ")[2]))
    assert project.run("check", "--locked", "axis.yaml").exit_code == 0


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("axis.yaml", "format: 1", "format: 1  # new", "Only the text of these files changed: axis.yaml"),
        ("data/duty.csv", "2000", "2001", "file:data/duty.csv"),
        ("axis.record.json", '"verdict": "pass"', '"verdict": "fail"', "verdict"),
        ("axis.record.json", '\n "verdict"', '\n<<<<<<< HEAD\n "verdict"', "merge conflict"),
    ],
)
def test_what_makes_a_record_stale(project, name, old, new, words):
    project.use_data_file()
    lock(project)
    project.edit(old, new, name)
    result = project.run("check", "--locked", "axis.yaml")
    assert result.exit_code == 1
    assert words in result.stderr


def test_a_new_version_number_alone_does_not(project):
    project.store("axis.record.json", lambda content: content.update(version="0.0.1"))
    assert project.run("check", "--locked", "axis.yaml").exit_code == 0


def test_gits_line_end_conversion_changes_no_hash(audited):
    audited.write("data/duty.csv", "share [%],speed [rpm],force [N]\n100,100,2000\n")
    audited.write("variant.yaml", "extends: axis.yaml\nduty: data/duty.csv\n")
    audited.run("build", "variant.yaml", "--format", "json", "-o", ".")
    audited.commit("rev-A")
    audited.git("clone", "-c", "core.autocrlf=true", ".", "windows")
    for name in ("axis.yaml", "variant.yaml", "variant.record.json", "data/duty.csv", "data/made-up-logo.svg"):
        assert b"\r\n" in Path("windows", name).read_bytes()
    assert (
        audited.run("check", "--json", "windows/variant.yaml").stdout_bytes == Path("variant.record.json").read_bytes()
    )
    assert audited.run("check", "--locked", "--ignore-verdict", "windows/variant.yaml").exit_code == 0
    assert audited.verify("windows/variant.record.json")[0] == 0


def test_the_hook_lets_a_failing_design_be_committed_but_no_stale_record(project):
    (hook,) = yaml.safe_load((Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text())
    command = [*shlex.split(hook["entry"])[1:], *hook["args"]]
    project.write("specs/long.yaml", "extends: ../axis.yaml\nrequirements: {life: 900000 h}\n")
    assert project.run("build", "specs", "--format", "json", "-o", "specs").exit_code == 1
    assert project.run(*command).exit_code == 0
    project.edit("1000 mm", "900 mm")
    assert project.run(*command).exit_code == 1


def test_junit(project):
    project.write("long.yaml", "extends: axis.yaml\nrequirements: {life: 900000 h}\n")
    project.write("open.yaml", "extends: axis.yaml\nscrew: {static_load_rating: null}\n")
    project.write("bad.yaml", 'extends: axis.yaml\n"<\\x01>": 1\n')
    assert project.run("check", ".", "--junit", "junit.xml").exit_code == 2
    root = ElementTree.parse("junit.xml").getroot()
    outcomes = {(case.get("classname"), case.get("name")): case[0] for case in root.iter("testcase")}
    assert {key: each.tag for key, each in outcomes.items() if each.tag in ("failure", "error")} == {
        ("bad.yaml", "spec"): "error",
        ("long.yaml", "life"): "failure",
        ("open.yaml", "static"): "error",
    }
    assert (root.get("failures"), root.get("errors"), root.get("tests")) == ("1", "2", str(len(outcomes)))
    assert "screw.static_load_rating" in outcomes["open.yaml", "static"].text
