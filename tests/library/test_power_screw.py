"""Acme, Stub Acme and square threads, and the bearing area of any sliding nut."""

import math
from pathlib import Path

import pytest
from pytest import approx

import reportgen
from reportgen.library.trapezoidal.power_screw.designation import named_form, read_size
from reportgen.sizing.ranking import rank
from reportgen.spec.errors import SpecError
from tests.verdicts.axes import OPEN, axis_of, judged, troubles

ACME = {"screw": {"type": "acme", "designation": "1-5"}, "nut": {"material": "CuSn12", "length": "2 in"}}
BRONZE = {"material": "CuSn12"}


def acme(*changes):
    return judged("trapezoidal", ACME, *changes)


def number(record, id):
    return record.values[id].value


@pytest.mark.parametrize(
    ("written", "form", "inches"),
    [
        ("1-5 Acme", "acme", (1, 1 / 5, None)),
        ('3/4"-6 ACME-2G', "acme", (3 / 4, 1 / 6, None)),
        ("1.750-4-ACME-2G-LH", "acme", (1.75, 1 / 4, None)),
        (".500-10 acme 3C", "acme", (0.5, 0.1, None)),
        ("Acme 1 1/2-4", "acme", (1.5, 1 / 4, None)),
        ("1-1/2″ - 4 Acme, left hand", "acme", (1.5, 1 / 4, None)),
        ("1¼–5 Acme", "acme", (1.25, 1 / 5, None)),
        ("4-1 1/2 Acme", "acme", (4, 2 / 3, None)),
        ("1/2 in x 10 TPI Acme", "acme", (0.5, 0.1, None)),
        ("1/2-10 Acme 2 start", "acme", (0.5, 0.1, 0.2)),
        ("1/2-8 Acme (4-start)", "acme", (0.5, 1 / 8, 0.5)),
        ("2.875-0.4P-0.8L-ACME-3G", "acme", (2.875, 0.4, 0.8)),
        ("5/8-8 Stub Acme", "stub-acme", (5 / 8, 1 / 8, None)),
        ("5/8-4 Acme 2G STUB", "stub-acme", (5 / 8, 1 / 4, None)),
        ("1-4 square", "square", (1, 1 / 4, None)),
        ("Sq 32x8 P4", "square", (32 / 25.4, 4 / 25.4, 8 / 25.4)),
    ],
)
def test_designations_as_people_write_them(written, form, inches):
    thread = read_size(written, form)
    assert named_form(written) == form
    assert (thread.diameter, thread.pitch, thread.lead) == approx([each and each * 25.4 for each in inches])


@pytest.mark.parametrize(
    "written",
    ["11/2-4 Acme", "1-1/2 Acme", "1 x 0.2 Acme", "20-4 Acme", "1-0 Acme", "1/2-10-2 Acme", "Sq 1x5", "1-0.2 Acme"],
)
def test_what_could_be_read_in_two_ways_is_refused(written):
    with pytest.raises(SpecError, match="can be read"):
        acme({"screw": {"type": "trapezoidal", "designation": written}})


@pytest.mark.parametrize(
    "screw",
    [
        {"type": "acme", "designation": "Tr 24x5"},
        {"type": "acme", "thread_form": "square", "designation": "1-5"},
        {"type": "trapezoidal", "thread_form": "metric", "designation": "1-5 Acme"},
        {"type": "trapezoidal", "thread_form": "acme", "designation": "1-5 Stub Acme"},
    ],
)
def test_two_forms_are_refused(screw):
    with pytest.raises(SpecError, match="thread form and designation agree"):
        acme({"screw": screw})


@pytest.mark.parametrize(
    ("size", "root"), [("3/8-12", 0.2632), ("1/2-10", 0.3594), ("5/8-8", 0.457), ("3/4-6", 0.5371), ("1-5", 0.7509)]
)
def test_the_root_is_the_least_of_class_2g_in_a_makers_table(size, root):
    assert number(acme({"screw.designation": size}), "screw.root_diameter") / 25.4 == approx(root, abs=1e-4)


@pytest.mark.parametrize(
    ("screw", "angle", "depth", "starts"),
    [
        ({"type": "acme", "designation": "1-5"}, 14.5, 0.5, 1),
        ({"type": "trapezoidal", "designation": "1-5 Acme", "starts": 2}, 14.5, 0.5, 2),
        ({"type": "acme", "thread_form": "stub-acme", "designation": "1-5"}, 14.5, 0.3, 1),
        ({"type": "trapezoidal", "designation": "1-5 square"}, 0, 0.5, 1),
    ],
)
def test_torque_and_area_follow_the_form(screw, angle, depth, starts):
    record = acme({"screw": screw, "drive.bearing_friction_torque": "0 Nm"})
    mean, lead, friction = 25.4 - depth * 5.08, starts * 5.08, 0.1 / math.cos(math.radians(angle))
    torque = 4 * mean / 2 * (lead + math.pi * friction * mean) / (math.pi * mean - friction * lead)
    assert [number(record, f"drive.{id}_torque") for id in ("raising", "peak")] == approx([torque] * 2)
    assert number(record, "wear.pressure") == approx(4000 / (math.pi * mean * depth * 50.8))
    assert record.verdict == "pass"


def test_self_locking_goes_by_the_flank_angle():
    # The lead angle's tangent is 0.0707, so 0.0684 locks it; the catalogue's factor would let 0.0661 do.
    for friction, status in ((0.069, "pass"), (0.068, "fail")):
        record = acme(
            {"requirements.self_locking": "dynamic", "nut.min_friction": {"value": friction, "source": "test 17"}}
        )
        assert record.checks["self_locking"].status == status


def test_a_short_nut_puts_more_on_its_first_thread():
    assert number(acme(), "stress.thread_load") == approx(0.38 * 4000)
    assert number(acme({"nut.length": "0.4 in"}), "stress.thread_load") == approx(4000 / 2)


def test_the_thread_can_fail_where_the_core_holds():
    # The core has 18 N/mm², the first thread 40, and 55 / 1.5 are permitted.
    record = acme({"screw.yield_strength": "55 MPa"})
    assert [record.checks[id].status for id in ("shaft_stress", "thread_stress")] == ["pass", "fail"]


def test_nothing_of_the_metric_thread_is_printed(tmp_path):
    record = reportgen.evaluate(reportgen.load(Path(__file__).parents[2] / "specs/acme-jack.yaml"))
    (page,) = reportgen.render(record, tmp_path, languages=["en"], formats=["html"])
    text = page.read_text(encoding="utf-8").rpartition("</style>")[2]
    assert (record.verdict, record.subject.screw_name.en) == ("pass", "Acme screw")
    assert [
        word
        for word in ("1.07<", "Tr ", "PTS", "per 300", "Straightness", "crest clearance", "Weldable")
        if word in text
    ] == []
    assert not [id for id in record.values if id.startswith(("accuracy.", "assembly.", "catalogue."))]


def test_a_lead_error_needs_an_agreed_limit():
    required = {"requirements.positioning_accuracy": "2 mm", "mounting.stroke": "600 mm", "nut.axial_play": "0.2 mm"}
    assert acme(required).checks["positioning_accuracy"].needs == ["acceptance.agreed.v_300p"]
    record = acme(required, {"acceptance.agreed": {"reference": "order", "v_300p": "0.009 in"}})
    assert number(record, "accuracy.travel_error") == approx(2 * 228.6)


def test_contradictions():
    assert troubles(acme({"nut.designation": "EFM"})) == {"consistency": "fail"}
    assert troubles(acme({"screw.root_diameter": "0.85 in"})) == {"consistency": "fail"}


def test_select_goes_through_the_preferred_sizes():
    # By Euler, with a safety of 3, a root of 13.6 mm carries 2.9 kN here, and one of 16.8 mm 6.8 kN.
    ranking = rank(axis_of("trapezoidal", ACME, {"requirements.buckling_safety": 3}))
    passed = [each.designation for each in ranking.candidates if each.verdict == "pass"]
    assert (len(ranking.candidates), passed[0]) == (14, "7/8-6 Acme")


@pytest.mark.parametrize(
    ("nut", "area"),
    [
        ({"designation": "EFM", "length": "44 mm"}, 1040),
        ({"designation": "EFM", "length": "90 mm"}, 1040),
        ({"designation": "EFM", "length": "11 mm"}, 260),
        ({"designation": "LRM", "length": "24 mm"}, 565),
        (BRONZE | {"length": "40 mm"}, 0.7 * math.pi * 21.5 * 20),
        (BRONZE | {"length": "80 mm", "design": "double", "preload": "0 N"}, 0.7 * math.pi * 21.5 * 20),
        (BRONZE | {"length": "40 mm", "bearing_area": "1300 mm²"}, 1300),
    ],
)
def test_a_metric_nut_carries_by_its_length(nut, area):
    record = judged("trapezoidal", {"nut": nut})
    assert (number(record, "wear.pressure"), "consistency" in record.checks) == (approx(4000 / area), False)


@pytest.mark.parametrize(
    "nut",
    [
        BRONZE | {"length": "10 mm", "bearing_area": "1040 mm²"},
        {"designation": "EFM", "bearing_area": {"value": "3000 mm²", "source": "data sheet"}},
    ],
)
def test_an_area_that_the_nuts_length_cannot_have_is_a_contradiction(nut):
    assert troubles(judged("trapezoidal", {"nut": nut}))["consistency"] == "fail"


def test_a_nut_without_area_or_length_is_open():
    assert acme({"nut.length": None}).checks["pressure"].needs == ["nut.length"]
    assert judged("trapezoidal", {"nut": BRONZE}).checks["pressure"].status == OPEN
