"""Setting a key of the base to null turns no failure, and no doubt, into a pass."""

import pytest

from reportgen import SpecError
from tests.verdicts.axes import OPEN, judged, table, troubles

KEY = "confirmed.removal"
CITED = {KEY: "change note 17"}
IDLE = {"document.title": "Variant"}
UNSOUND = [
    ("whole", {"drive.coupling_torque": "2 Nm"}, "drive.coupling_torque"),
    ("whole", {"drive.emergency_stop.distance": "1 mm"}, "drive.emergency_stop"),
    ("whole", {"bearing.static_load_rating": "3 kN"}, "bearing"),
    ("whole", {"guides.static_load_rating": "1 kN"}, "guides"),
    ("whole", {"journal.diameter": "5 mm"}, "journal"),
    ("whole", {"motion.guide_drag": "5 kN"}, "motion.guide_drag"),
    ("ball", {"drive.rated_torque": "1 Nm"}, "drive"),
    ("ball", {"mounting.operating_temperature": "110 °C"}, "mounting.operating_temperature"),
    ("ball", {"mounting.orientation": "vertical"}, "mounting.orientation"),
    ("ball", {"mounting.stroke": "2 m"}, "mounting.stroke"),
    ("ball", {"lubrication.lubricant": "dry"}, "lubrication"),
    ("planetary", {"screw.static_load_rating": "3 kN"}, "screw.static_load_rating"),
    ("part", {"acceptance.runout": {"t4": "30 µm"}}, "acceptance.runout"),
    ("part", {"acceptance.runout": {"t4": "30 µm"}}, "acceptance.runout.t4"),
    ("part", {"acceptance.uncertainty": {"travel": "20 µm"}}, "acceptance.uncertainty"),
]


@pytest.mark.parametrize(("axis", "base", "key"), UNSOUND)
def test_a_removal_that_decides_needs_a_reference(axis, base, key):
    assert judged(axis, base).verdict != "pass"
    record = judged(axis, base, variants=[{key: None}, IDLE])
    assert record.verdict == "incomplete" and any(KEY in record.checks[id].needs for id in troubles(record))
    record = judged(axis, base, variants=[{key: None} | CITED, IDLE])
    assert record.verdict == "pass" and "change note 17" in str(record.remarks) and key in str(record.remarks)


@pytest.mark.parametrize("key", ["drive.emergency_stop", "drive.curve", "bearing", "guides"])
def test_a_removal_that_does_not_decide_is_only_named(key):
    record = judged("whole", variants=[{key: None}, IDLE])
    assert record.verdict == "pass"
    assert [f"`{key}`" in each.text.en for each in record.warnings if each.id == "limits_dropped"] == [True]


def test_a_reference_covers_what_its_own_file_removes():
    base, removal = {"drive.coupling_torque": "2 Nm"}, {"drive.coupling_torque": None}
    assert troubles(judged("whole", base, variants=[{"guides": None} | CITED, removal])) == {"coupling_torque": OPEN}
    assert troubles(judged("whole", base, variants=[removal, CITED])) == {"coupling_torque": OPEN}
    assert troubles(judged("whole", base, variants=[removal, removal | CITED])) == {}


def test_a_measured_curve_is_not_removed_without_a_reference():
    base, removal = {"acceptance.runout": {"t4": "3 µm"}}, {"acceptance.travel": None}
    assert troubles(judged("part", base, variants=[removal])) == {"removal": OPEN}
    other_part = removal | {"acceptance.serial": "22", "acceptance.runout.t4": "4 µm"}
    assert troubles(judged("part", base, variants=[other_part])) == {}


def test_what_takes_a_keys_place_needs_no_reference():
    weak = {"drive.curve": [{"speed": f"{n} rpm", "continuous": "1 Nm", "peak": "2 Nm"} for n in (0, 3000)]}
    stronger = {"drive.curve": None, "drive.rated_torque": "7 Nm", "drive.peak_torque": "20 Nm"}
    assert judged("whole", weak, variants=[stronger | {"drive.max_speed": "3000 rpm"}]).verdict == "pass"


@pytest.mark.parametrize("axis", table("axes.yaml"))
def test_any_key_can_be_removed_without_a_crash(axis):
    sections = {name: keys for name, keys in table("axes.yaml")[axis].items() if isinstance(keys, dict)}
    verdicts = set()
    for key in [*sections, *(f"{name}.{key}" for name, keys in sections.items() for key in keys)]:
        try:
            verdicts.add(judged(axis, variants=[{key: None}]).verdict)
        except SpecError:
            verdicts.add("refused")
    assert {"refused", "incomplete"} <= verdicts


@pytest.mark.parametrize(
    ("base", "variant"),
    [
        ({"drive.torque_safety": 5}, {"drive.curve": None, "drive.max_speed": "4000 rpm"}),
        ({"drive.ratio": 1.5, "drive.efficiency": 0.2}, {"drive.ratio": 1.6, "drive.efficiency": None}),
    ],
)
def test_a_change_to_a_neighbour_excuses_no_removal(base, variant):
    assert judged("whole", base).verdict == "fail"
    record = judged("whole", base, variants=[variant])
    assert any(KEY in record.checks[id].needs for id in troubles(record))


def test_an_axis_stays_vertical_when_a_duty_replaces_its_motion():
    duty = {"motion": None, "duty": [{"duration": "1 s", "speed": "400 rpm", "force": "2 kN"}]}
    assert troubles(judged("lift", {"drive.brake_torque": None}, variants=[duty])) == {"brake_torque": OPEN}


def test_one_removal_does_not_hide_another():
    both = {"motion.orientation": None, "drive.brake_torque": None}
    assert judged("lift", variants=[both]).checks["brake_torque"].needs == [KEY]
