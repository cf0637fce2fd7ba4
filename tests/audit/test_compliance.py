import math

import pytest

from reportgen import SpecError
from reportgen.report import render_html


def require(project, entry):
    project.append(f"customer_requirements:\n  - {{id: R1, text: As agreed, {entry}}}\n")
    record = project.record()
    return record.requirements[0].status, record.verdict


@pytest.mark.parametrize(
    ("entry", "status", "verdict"),
    [
        ("checks: [life, static]", "pass", "pass"),
        ("", "open", "pass"),
        ("checks: [bukling]", "open", "incomplete"),
        ("checks: [life, bukling]", "not_evaluated", "incomplete"),
        ("value: life.huors, at_least: 1 h", "open", "incomplete"),
        ("value: life.hours, at_least: 166666 h", "pass", "pass"),
        ("value: life.hours, at_least: 166667 h", "fail", "fail"),
        ("value: duty.max_force, at_most: 2 kN", "pass", "pass"),
        ("value: duty.max_force, at_most: '1,99 kN'", "fail", "fail"),
        ("value: static.safety, at_least: 25", "pass", "pass"),
        ("value: screw.lead, at_least: 4 mm, at_most: 0.49 cm", "fail", "fail"),
        ("value: drive.efficiency, at_least: 90 %", "fail", "fail"),
        ("value: mounting.stroke, at_least: 1 m", "not_evaluated", "incomplete"),
    ],
)
def test_requirements(project, entry, status, verdict):
    assert require(project, entry) == (status, verdict)


@pytest.mark.parametrize(
    "entry",
    [
        "value: life.hours, at_least: 5 mm",
        "value: life.hours, at_least: 20000",
        "value: life.hours, at_least: 20.000 h",
        "value: life.hours, at_least: 2 h, at_most: 1 h",
        "value: life.hours",
    ],
)
def test_bounds_that_cannot_be_meant(project, entry):
    with pytest.raises(SpecError, match=r"axis.yaml:17:\d+: customer_requirements.1"):
        require(project, entry)


def test_a_misspelt_check_gets_the_right_one(project):
    require(project, "checks: [bukling]")
    assert "Did you mean “buckling”?" in project.run("check", "axis.yaml").stdout


def concede(project, life, granted, check="life"):
    project.edit("20000 h", f"{life} h")
    entry = f"check: {check}, reason: Exchanged yearly, approved_by: Customer, reference: C-1, utilisation: {granted}"
    project.append(f"concessions:\n  - {{{entry}}}\n")
    return project.record()


@pytest.mark.parametrize(("life", "lapsed"), [(180000, False), (200000, False), (200001, True)])
def test_a_concession_holds_up_to_its_figure_and_the_check_stays_failed(project, life, lapsed):
    record = concede(project, life, "120 %")
    check = record.checks["life"]
    assert math.isclose(check.utilisation, life / (1e9 / 6000))
    assert (record.verdict, check.status, check.concession.lapsed) == ("fail", "fail", lapsed)
    assert ("concession.lapsed.life" in [warning.id for warning in record.warnings]) == lapsed
    summary = render_html(record, "en", detail="summary").partition("<body")[2]
    assert all(words in summary for words in ("C-1", "Exchanged yearly", "Customer"))
    assert ("lapsed" in summary) == lapsed


@pytest.mark.parametrize("check", ["static", "lfie"])
def test_a_concession_without_a_failure_is_a_warning(project, check):
    record = concede(project, 180000, "120 %", check)
    assert not any(each.concession for each in record.checks.values())
    assert f"concession.idle.{check}" in [warning.id for warning in record.warnings]


def test_the_matrix_is_printed(audited):
    matrix = render_html(audited.record(), "de").rpartition('id="compliance"')[2].partition("</table>")[0]
    rows = matrix.split("<tr>")[-4:]
    assert all(f"SYS-10{number}" in row for number, row in enumerate(rows, 1))
    assert "CON-0007" in rows[2]
    assert "offen" in rows[3]


def test_an_id_that_would_print_as_a_symbol_is_refused(project):
    project.append("customer_requirements: [{id: R$a$}]\n")
    with pytest.raises(SpecError, match=r"customer_requirements\.1\.id"):
        project.record()


@pytest.mark.parametrize(
    ("bounds", "verdict"),
    [
        ("at_most: 1 kN", "incomplete"),
        ("at_most: 1 kN, at_least: -1 kN", "fail"),
        ("at_most: 1 kN, at_least: -3 kN", "pass"),
        ("at_most: 3 kN", "pass"),
        ("at_most: -1 kN", "pass"),
    ],
)
def test_an_upper_bound_is_not_met_by_a_minus_sign_alone(project, bounds, verdict):
    project.edit("force: 2 kN", "force: -2 kN")
    project.append(f"customer_requirements: [{{id: R, value: duty.1.force, {bounds}}}]")
    assert project.record().verdict == verdict


@pytest.mark.parametrize(("value", "unchecked"), [("life.revolutions", False), ("static.safety", True)])
def test_a_life_that_the_customer_requires_is_not_called_unchecked(project, value, unchecked):
    project.edit("requirements: {life: 20000 h}", f"customer_requirements: [{{id: R, value: {value}, at_least: 2}}]")
    assert ("life.not_required" in [remark.id for remark in project.record().remarks]) == unchecked
