"""The C classes. Expected figures are those of THK's General Catalog, pp. A-678 to A-689."""

import numpy as np
import pytest
from pytest import approx

from reportgen.spec.errors import SpecError
from tests.verdicts.axes import OPEN, judged, troubles

X = np.arange(0, 900.1, 1.0)
# Table 4, with a target of -9 µm over 500 mm.
EXAMPLE = (np.arange(0, 501.0, 50), np.array([0, -2, 1, -4, -5, -7, -11, -15, -17, -19, -16.0]))
BNFN = {"accuracy_class": "C3", "nominal_diameter": "41.75 mm", "outer_diameter": "40 mm", "thread_length": "1300 mm"}


@pytest.mark.parametrize(
    ("grade", "travel", "limits"),
    [
        ("C0", 100, [3, 3, 3.5, 3]),
        ("C1", 101, [4.5, 5, 5, 4]),
        ("C2", 6300, [65, 36, 7, 5]),
        ("C3", 900, [21, 15, 8, 6]),
        ("JIS C5", 10_000, [260, 140, 18, 8]),
        ("C0", 1601, [None, None, 3.5, 3]),
        ("C7", 900, [None, None, 50, None]),
        ("C8", 900, [None, None, 100, None]),
        ("c10", 900, [None, None, 210, None]),
    ],
)
def test_the_limits_of_the_travel(accept, grade, travel, limits):
    report = accept(screw={"accuracy_class": grade}, useful_travel=f"{travel} mm")
    assert [report[id] for id in ("e_p", "v_up", "v_300p", "v_2pip")] == limits
    assert not [id for id in report.record.sources if id == "steinmeyer"]


def test_the_example_of_the_catalogue_follows_the_end_points(accept):
    keys = {"screw": {"accuracy_class": "C2"}, "useful_travel": "500 mm", "compensation": "-9 µm"}
    ends, fitted = (
        accept(travel=EXAMPLE, mean_line="end-points", **keys),
        accept(travel=EXAMPLE, mean_line="least-squares", **keys),
    )
    assert (ends["e_0a"], ends["v_ua"]) == approx((-7, 8.8))
    slope, intercept = np.polyfit(*EXAMPLE, 1)
    band = np.ptp(EXAMPLE[1] - slope * EXAMPLE[0] - intercept)
    assert (fitted["e_0a"], fitted["v_ua"]) == approx((500 * slope + 9, band), abs=0.002)
    # C2 permits 10 and 7 µm, so each line passes what the other fails.
    assert [report.checks[id].status for report in (ends, fitted) for id in ("e_p", "v_up")] == [
        *("pass", "fail", "fail", "pass")
    ]
    assert {"other_line.e_p", "other_line.v_up"} <= ends.warnings & fitted.warnings
    assert (fitted["e_0a_abs_other_line"], fitted["v_ua_other_line"]) == approx((7, 8.8))
    keys["screw"] = {"accuracy_class": "C5"}
    assert accept(travel=EXAMPLE, **keys).warnings == set()


@pytest.mark.parametrize(("per_300", "verdict"), [(50, "pass"), (-50, "pass"), (51, "fail"), (-51, "fail")])
def test_a_wrong_lead_counts_in_a_coarse_class(accept, per_300, verdict):
    assert accept(travel=(X, X * per_300 / 300), screw={"accuracy_class": "C7"}).verdict == verdict


@pytest.mark.parametrize(("lowest", "verdict"), [(60.7, "pass"), (60.4, "fail")])
def test_the_torque_example_of_the_catalogue(accept, lowest, verdict):
    nut = {"nut": {"design": "double", "preload": "3000 N"}}
    report = accept(torque=(X, np.where(X == 400, lowest, 112.0)), screw=BNFN, sections=nut)
    assert (report["reference_torque"], report["torque_variation"]) == (approx(0.865, abs=0.0005), 30)
    assert report.verdict == verdict


@pytest.mark.parametrize(
    ("grade", "length", "torque", "limit"),
    [
        ("C0", 1600, 0.4, 35),
        ("C0", 1601, 0.41, 38),
        ("C5", 2399, 7, 25),
        ("C2", 4001, 2.5, 35),
        ("C5", 2400, 1, None),
        ("C1", 4001, 1, None),
        ("C3", 1000, 0.2, None),
        ("C7", 1000, 1, None),
    ],
)
def test_the_torque_table(accept, grade, length, torque, limit):
    screw = {"accuracy_class": grade, "nominal_diameter": "40 mm", "thread_length": f"{length} mm"}
    keys = {"nominal_torque": f"{torque} Nm", "sections": {"mounting": {"stroke": f"{min(length, 900)} mm"}}}
    report = accept(torque=(X, 100 * torque + np.sin(X)), screw=screw, **keys)
    assert (report["torque_variation"], report.verdict) == (limit, "pass" if limit else "incomplete")


def test_run_outs_go_by_the_screw_or_by_the_nut(accept):
    keys = {"screw": {"accuracy_class": "C5"}, "runout": dict.fromkeys(("t2", "t3", "t4", "t5", "t6"), "4 µm")}
    assert accept(**keys).checks["t5"].needs == ["nut.outer_diameter"]
    report = accept(**keys, sections={"nut": {"outer_diameter": "58 mm"}})
    assert [report[id] for id in keys["runout"]] == [13, 13, 5, 13, 19]
    straightness = accept(screw={"accuracy_class": "C5"}, runout={"straightness": "4 µm"}).checks["straightness"]
    assert straightness.needs == ["acceptance.agreed.straightness"]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"screw": {"accuracy_class": "C5"}, "classes": {"e_p": "P3"}}, "another system"),
        ({"screw": {"accuracy_class": None}, "classes": {"e_p": "C3", "t2": "P3"}}, "another system"),
        (
            {"screw": {"accuracy_class": None, "designation": "1416/10.32.1000.1200 P3"}, "classes": {"e_p": "C3"}},
            "another system",
        ),
        ({"screw": {"accuracy_class": "Ct7"}}, "Cp and Ct"),
        ({"screw": {"accuracy_class": "C4"}}, "not one of the choices"),
        ({"screw": {"type": "roller", "method": None, "accuracy_class": "C3"}}, "no class C3"),
    ],
)
def test_systems_are_never_mixed(accept, keys, cause):
    with pytest.raises(SpecError, match=cause):
        accept(**keys)


def test_a_variant_in_the_other_system_needs_a_reference():
    # C3 permits 8 µm in 300 mm, and P3 12 µm.
    files = {"wave.csv": "position [mm],deviation [µm]\n" + "".join(f"{x},{5 * np.cos(x / 20):.3f}\n" for x in X)}
    base = {"screw.accuracy_class": "C3", "acceptance.travel": "wave.csv"}
    record = judged("part", base, variants=[{"screw.accuracy_class": "P3"}], files=files)
    assert troubles(record) == {"v_300p": OPEN}


@pytest.mark.parametrize(("grade", "error"), [("C3", 21 + 15), ("C7", 50 * 900 / 300)])
def test_a_design_takes_its_travel_error_from_the_class(grade, error):
    assert judged("positioner", {"screw.accuracy_class": grade}).values["accuracy.travel_error"].value == approx(error)


def test_a_model_number_gives_class_and_clearance(accept):
    report = accept(screw={"accuracy_class": None, "designation": "BNF3210-5RRG2+1200LC5"})
    assert (report["v_300p"], report.record.values["catalogue.axial_play"].value) == (18, 20)


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("BNF3210-5RRG0+1200LC5", [32, 10]),
        ("BNK 1002-3", [10, 2]),
        ("BNFN10020A-5", [100, 20]),
        ("WGF50100-3", [50, 100]),
    ],
)
def test_a_model_number_gives_diameter_and_lead(accept, name, size):
    screw = {"designation": name, "nominal_diameter": None, "lead": None, "accuracy_class": "C5", "method": None}
    values = accept(screw=screw, travel=(X, X / 200)).record.values
    assert [values[f"designation.{key}"].value for key in ("nominal_diameter", "lead")] == size


def test_a_size_beside_a_model_number_must_fit_it(accept):
    screw = {"designation": "BNF3210-5", "nominal_diameter": "33.75 mm"}
    assert accept(screw=screw, runout={"t2": "5 µm"}).warnings == set()
    other = accept(screw=screw | {"nominal_diameter": "50 mm", "lead": "20 mm"}, runout={"t2": "5 µm"})
    assert other.warnings >= {"overridden.screw.lead", "overridden.screw.nominal_diameter"}
