"""Designations of planetary, trapezoidal and roller screws, as people write them."""

import random

import pytest

from reportgen import SpecError
from reportgen.library.rollvis.designation import read_code
from reportgen.library.schaeffler.sizes import matching_rows
from reportgen.library.trapezoidal.designation import read_thread, split_nut

PLANETARY = ["PWG09×0,75", "PWG09x0.75", "pwg 9 x 0,75", "PWG-09*0,750", "PWG 09 0,75", "PWG09-0.75", "PWG9x0,75 mm"]
THREADS = {
    (20, 4, 4): [
        "Tr20x4",
        "TR 20 × 4",
        "tr.20*4",
        "20x4",
        "PTS Tr 20x4",
        "Tr 20x4 LH",
        "Tr 20x4-7e",
        "Tr\u00a020 x 4 links",
        "DIN 103 - Tr 20x4",
        "Tr 20x4 DIN 103",
        "Tr 20x4x1000",
        "Tr20x4 LH-7H/7e",
        "Tr20x4R",
        "Tr 20x4 P4",
    ],
    (20, 8, 4): ["Tr 20x8 (P4)", "Tr20x8P4", "Tr 20x8 ( P 4 ) LH", "tr20x8-p4", "Tr 20x8 (P=4)"],
    (8, 1.5, 1.5): ["Tr 8x1,5", "Tr8x1.5"],
    (22, 24, 4): ["Tr 22x24 P4S", "Tr 22x24 (P4S)", "Tr 22x24 P4"],
}
ROLLERS = {
    "RV 20x5": ("RV", (20, 5), None, None),
    "rv20 × 5 EF": ("RV", (20, 5), "split", None),
    "Rollvis BRV 30x10": ("BRV", (30, 10), None, None),
    "RVR 8x0,5 G1": ("RVR", (8, 0.5), None, "G1"),
    "RV 210/30.5.R3.600000": ("RV", (30, 5), "split", "G3"),
    "RV 3 1 0 / 30 . 10 . L 5": ("RV", (30, 10), "double", "G5"),
    "RV160/3,5.1.R1-600000": ("RV", (3.5, 1), "single", "G1"),
    "RVD 110/20x0.02.B": ("RVD", (20, 0.02), "single", None),
}


@pytest.mark.parametrize("written", PLANETARY)
def test_planetary_spellings(written):
    assert matching_rows(written) == ["PWG09×0,75"]


@pytest.mark.parametrize(
    ("size", "written"), [(size, each) for size, spellings in THREADS.items() for each in spellings]
)
def test_thread_spellings(size, written):
    assert read_thread(written).size == size


@pytest.mark.parametrize("written", ["EFM Tr 24x5", "efm-tr24x5", "EFM24x5", "EFMTr24x5", "Tr 24x5 EFM"])
def test_nut_spellings(written):
    series, rest = split_nut(written)
    assert (series, read_thread(rest).size) == ("EFM", (24, 5, 5))


@pytest.mark.parametrize("written", ROLLERS)
def test_roller_spellings(written):
    code = read_code(written)
    assert (code.type, *code.sizes, code.nut, code.grade) == ROLLERS[written]


def test_a_planetary_size_alone_needs_a_lead_only_where_it_has_two(planetary, refused):
    assert planetary("PWG15")["catalogue.lead"] == 2.11
    assert planetary("PWG09", screw={"lead": "2.25 mm"})["catalogue.dynamic_load_rating"] == 14400
    assert "PWG09×0,75 or PWG09×2,25" in refused(planetary, "PWG09")[1]


@pytest.mark.parametrize("written", ["PWG09x1", "PWG30x1,5", "PWG", "PWG09x", "PWG 15 x 2"])
def test_an_unknown_planetary_size_is_refused_with_the_list(planetary, refused, written):
    assert "PWG25×1,31" in refused(planetary, written)[1]


def test_what_contradicts_a_planetary_size(planetary, refused):
    assert refused(planetary, screw={"root_diameter": "9.5 mm"})[0] == "screw.root_diameter"
    assert refused(planetary, screw={"rating_basis": "inches"})[0] == "screw.rating_basis"
    assert "schaeffler.order_code" in planetary("PWG09x0,75-AM-300").warnings


@pytest.mark.parametrize(
    ("written", "changes", "key", "words"),
    [
        ("Tr 20x8", {}, "screw.designation", "Tr 20x8 P4"),
        ("Tr 40x14", {}, "screw.designation", "Tr 40x14 P7"),
        ("Tr 8x8", {}, "screw.designation", "leaves open"),
        ("Tr 20x4", {"screw": {"starts": 2}}, "screw.designation", "leaves open"),
        ("Tr 20x8 P4", {"screw": {"starts": 3}}, "screw.starts", "number of starts"),
        ("Tr 20x8 P3", {}, "screw.designation", "number of starts"),
        ("Tr 20x4 P8", {}, "screw.designation", "number of starts"),
        ("Tr 20x4", {"screw": {"lead": "5 mm"}}, "screw.lead", "number of starts"),
        ("Tr 8x8 P8", {}, "screw.designation", "no core"),
        ("Tr 20x4", {"screw": {"root_diameter": "19 mm"}}, "screw.root_diameter", "between"),
        ("Tr 20x4", {"screw": {"flank_diameter": "21 mm"}}, "screw.flank_diameter", "between"),
        ("Tr 20x4x500", {}, "mounting.unsupported_length", "500"),
        *((text, {}, "screw.designation", "can be read") for text in ("Tr 20", "Tr 20x0", "Tr 20x8x2", "Tr 20x8 P4S")),
        ("EFM Tr 24x5", {}, "screw.designation", "can be read"),
        ("Tr 24x5", {"nut": {"designation": "EFM 24"}}, "nut.designation", "can be read"),
        ("Tr 24x5", {"nut": {"designation": "EFM Tr 20x4"}}, "nut.designation", "does not fit"),
        ("Tr 24x5 LH", {"nut": {"designation": "EFM Tr 24x5 RH"}}, "nut.designation", "does not fit"),
        ("Tr 22x5", {"nut": {"designation": "EFM"}}, "nut.designation", "Choose LRM"),
        ("Tr 100x12", {}, "nut.designation", "nut.bearing_area"),
    ],
)
def test_ambiguous_or_impossible_threads_are_refused(trapezoidal, refused, written, changes, key, words):
    at, message = refused(trapezoidal, written, **changes)
    assert at == key and words in message


@pytest.mark.parametrize("keys", [{"pitch": "4 mm"}, {"starts": 2}])
def test_a_key_settles_the_pitch(trapezoidal, keys):
    assert trapezoidal("Tr 20x8", screw=keys)["screw.flank_diameter"] == 18


def test_the_nut_alone_names_the_thread_and_a_free_name_gives_nothing(trapezoidal):
    assert trapezoidal("Trapezspindel 4711", nut={"designation": "EFM Tr 24x5"})["catalogue.root_diameter"] == 17.5
    out = trapezoidal("Trapezspindel 4711")
    assert out.record.verdict == "incomplete" and "unknown.screw.designation" in out.notes


def test_a_point_in_a_roller_code_is_never_guessed(roller, refused):
    assert "8x0.5" in refused(roller, "RVR 210/8.0.5.R1")[1]
    assert roller("RVR 210/8.0.5.R1", screw={"lead": "0.5 mm"})["nut.preload"] == 3500


@pytest.mark.parametrize("written", ["RV 3.5", "RV 410/30.5.R3", "RV 210/30.5.R3 ED", "RV 210/30.5.R2", "RV 30x0"])
def test_an_unreadable_roller_code(roller, refused, written):
    assert refused(roller, written)[0] == "screw.designation"
    assert "rollvis.unread_code" in roller(written, screw={"lead": "5 mm"}).warnings


def mutated(dice, text):
    for _ in range(dice.randint(1, 3)):
        at = dice.randrange(len(text) + 1)
        text = text[:at] + dice.choice(["", *"0123456789x×.,/-( )PSLR{}$²٣"]) + text[at + dice.randint(0, 2) :]
    return text


def test_damaged_designations_give_a_record_or_a_refusal(planetary, trapezoidal, roller):
    dice, threads = random.Random(103), [each for spellings in THREADS.values() for each in spellings]
    own_nut = {"designation": None, "material": "plastic", "bearing_area": "500 mm²"}
    trials = [
        lambda: planetary(mutated(dice, dice.choice(PLANETARY))),
        lambda: trapezoidal(mutated(dice, dice.choice(threads)), nut=own_nut),
        lambda: trapezoidal(None, nut={"designation": mutated(dice, "LRM " + dice.choice(threads))}),
        lambda: roller(mutated(dice, dice.choice(list(ROLLERS)))),
    ]
    outcomes = set()
    for trial in trials * 60:
        try:
            outcomes.add(trial().record.verdict)
        except SpecError as refusal:
            assert all(fault.cause.de and fault.fix.en for fault in refusal.faults)
            outcomes.add("refused")
    assert outcomes == {"pass", "fail", "incomplete", "refused"}
