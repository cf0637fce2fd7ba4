import json
from pathlib import Path

import openpyxl
import pytest

import reportgen
from reportgen.record.reading import read_record
from reportgen.report import render_html
from reportgen.sizing.candidates import Size, fitted
from reportgen.sizing.ranking import rank
from reportgen.sizing.selection import with_ranking
from reportgen.sizing.size_table import read_sizes, size_columns
from reportgen.spec.axis import Given
from reportgen.spec.keys import all_keys

TABLE = "made-up-ball-screws.csv"
FAST = "ball-too-fast.yaml"
HEAD = "designation,d0 [mm],dr [mm],lead [mm],C [kN],C0 [kN],speed_limit [rpm]"
AXIS = """
mounting: {supports: fixed-supported, unsupported_length: 400 mm}
duty: [{share: 100 %, speed: 100 rpm, force: 1 kN}]
requirements: {life: 1e9 rev}
"""


@pytest.fixture
def ranked(command):
    def run(path, table=None):
        if table:
            Path("sizes.csv").write_text(table, encoding="utf-8")
        result = command("select", path, "--json", *(("--catalogue", "sizes.csv") if table else ()))
        assert result.exit_code != 2, result.stderr
        return json.loads(result.stdout)["candidates"]

    return run


def test_passing_sizes_come_first_and_the_smallest_of_them_leads(ranked, spec):
    rows = ["large,32,27,5,40,80,3000", "weak,16,13,5,8,20,3000", "open,12,10,5,20,-,3000", "fit,20,17,5,12.5,30,3000"]
    found = ranked(spec(None, "screw: {type: ball}" + AXIS), "\n".join([HEAD, *rows]))
    assert [(each["designation"], each["verdict"]) for each in found] == [
        *(("fit", "pass"), ("large", "pass"), ("open", "incomplete"), ("weak", "fail"))
    ]
    # 10⁹ revolutions at 1 kN need C = 10 kN.
    assert (found[0]["governing_check"], found[0]["utilisation"]) == ("life", pytest.approx(0.8**3))
    assert found[2]["needs"] == ["screw.static_load_rating"]
    assert found[3]["utilisation"] == pytest.approx(1.25**3)


@pytest.mark.parametrize("base", ["planetary-press", "trapezoidal-lift"])
def test_a_built_in_size_gets_the_result_of_a_check(ranked, record, base):
    found = ranked(f"{base}.yaml")
    assert {"pass", "fail"} <= {each["verdict"] for each in found}
    for each in found[:: 1 + len(found) // 8]:
        nut = f"nut: {{designation: '{each['nut']}'}}" if each["nut"] else ""
        full = record(base, f"screw: {{designation: '{each['designation']}'}}\n{nut}")
        assert (each["verdict"], each["governing_check"]) == (full.verdict, full.governing_check)
        assert each["utilisation"] == full.checks[full.governing_check].utilisation


def test_the_specs_own_data_change_no_built_in_size(ranked, spec):
    own = "screw: {static_load_rating: 900 kN, dynamic_load_rating: 900 kN, speed_limit: 40000 rpm, lead: 9 mm}"
    assert ranked(spec("planetary-press", own)) == ranked(spec(None, BARE_PRESS)) == ranked("planetary-press.yaml")


BARE_PRESS = "extends: planetary-press.yaml\nscrew: {designation: null}"


def test_what_a_row_lacks_is_not_taken_from_the_spec(ranked):
    (bare,) = ranked("roller-worked-example.yaml", "designation,lead [mm]\nbare,5")
    assert bare["verdict"] == "incomplete"
    assert {"screw.dynamic_load_rating", "screw.static_load_rating", "screw.root_diameter"} <= set(bare["needs"])


def test_no_key_of_screw_or_nut_reaches_a_size_but_the_listed_ones(spec):
    own = {key: Given(1, "N", "1 N") for key in all_keys() if key.startswith(("screw.", "nut.", "acceptance."))}
    own.pop("screw.type")
    plain = fitted(reportgen.load(spec("ball-too-fast")).changed(own), Size({}, {}))[0]
    kept = {"screw.method", "screw.length", "screw.thread_length", "nut.design", "acceptance.useful_travel"}
    kept |= {"screw.material", "screw.accuracy_class", "nut.flange", "acceptance.compensation"}
    assert own.keys() & plain.entries.keys() == kept


@pytest.mark.parametrize("preload", ["8 %", "1000 N"])
def test_a_preload_of_the_spec_is_not_lost(ranked, spec, preload):
    path = spec(None, f"screw: {{type: ball, dynamic_load_rating: 20 kN}}\nnut: {{preload: {preload}}}" + AXIS)
    preloaded, own = (ranked(path, f"{HEAD},preload [N]\nA,20,17,5,12.5,30,3000,{cell}")[0] for cell in ("", "0"))
    # Four-point contact: 1.25 · 1000 N + 1000 N / 2.
    assert preloaded["utilisation"] == pytest.approx((17.5 / 12.5) ** 3)
    assert (preloaded["verdict"], own["verdict"]) == ("fail", "pass")


def test_a_doubtful_key_can_only_make_a_size_worse(ranked, spec):
    def passing(overrides):
        found = ranked(spec("trapezoidal-lift", overrides), table)
        return [each["designation"] for each in found if each["verdict"] == "pass"]

    table = "designation,nut\n" + "\n".join(f"Tr {size},EFM Tr {size}" for size in ("20x4", "30x6", "40x7"))
    assert passing("") == ["Tr 30x6"]
    # Tr 20x4 would pass with this bolder limit.
    slow = "mounting: {unsupported_length: 300 mm}\nduty: [{share: 100 %, speed: 10 rpm, force: 11 kN}]\n"
    assert passing(slow + "nut: {permissible_pressure: 20 N/mm2}") == passing(slow) == ["Tr 30x6", "Tr 40x7"]
    assert passing(slow + "nut: {starting_friction: 0.02, friction: 0.02}") == []
    # A stricter limit is the designer's choice, and lets the large screw turn faster.
    assert passing("nut: {permissible_pressure: 7 N/mm2}") == ["Tr 30x6", "Tr 40x7"]


def test_a_table_may_mix_types(ranked):
    table = f"{HEAD},type\nA,40,35,5,60,90,3000,roller\nPWG09x0.75,,,,,,,planetary"
    assert [(each["designation"], each["verdict"]) for each in ranked(FAST, table)] == [
        *(("A", "pass"), ("PWG09x0.75", "fail"))
    ]


def test_a_german_workbook_and_csv_read_like_the_plain_table(spec):
    axis = reportgen.load(spec(None, "screw: {type: ball}" + AXIS))
    head = ["Baugröße", "Nenn-Ø", "Kerndurchmesser", "Steigung", "Cdyn", "Cstat", "Grenzdrehzahl"]
    rows = [["Katalog"], head, ["", "mm", "mm", "mm", "N", "kN", "1/min"], ["A", 20, 17, 5, 12500, 30.5, 3000]]
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("de.xlsx")
    Path("de.csv").write_text("\r\n".join(";".join(map(str, row)).replace(".", ",") for row in rows), "cp1252")
    Path("plain.csv").write_text(f"{HEAD}\nA,20,17,5,12.5,30.5,3000")
    plain, *others = (rank(axis, Path(name)).candidates for name in ("plain.csv", "de.csv", "de.xlsx"))
    assert plain[0].verdict == "pass"
    assert others == [plain, plain]


@pytest.mark.parametrize("kind", ["ball", "trapezoidal"])
def test_no_heading_means_two_columns(kind):
    columns = size_columns(kind).values()
    names = [name for column in columns for name in column.folded_names]
    assert {name for name in names if names.count(name) > 1} == set()


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (f"{HEAD}\nA,20,17,5,x,30,3000\nB,20,17,0,9,30,3000", ["sizes.csv:2:", "sizes.csv:3:", "screw.lead"]),
        (f"{HEAD}\nA,20,17,5,9,30,3000\nB,20,21,5,9,30,3000", ["sizes.csv:3:", "Root diameter 21 mm is above"]),
        (f"{HEAD}\nA,20,17,5,9,30,3000\nA,25,21,5,9,30,3000", ["sizes.csv:3:1", "already in line 2"]),
        (f"{HEAD}\n,20,17,5,9,30,3000", ["no designation"]),
        ("designation,C\nA,20", ["sizes.csv:2:", "no unit"]),
        ("lead [mm]\n5", ["designation is missing", "a key of screw or nut"]),
        (HEAD, ["too little data"]),
        (None, ["does not exist"]),
    ],
)
def test_a_bad_table_is_refused_with_place_and_cause(command, table, said):
    if table:
        Path("sizes.csv").write_text(table)
    result = command("select", FAST, "--catalogue", "sizes.csv")
    assert (result.exit_code, result.stdout) == (2, "")
    assert [words for words in said if words not in result.stderr] == []


def test_without_sizes_or_load(command, spec):
    assert "--catalogue" in command("select", FAST).stderr
    result = command("select", spec(None, "screw: {type: planetary}\nacceptance: {serial: '1'}"))
    assert (result.exit_code, "without a load" in result.stderr) == (2, True)


def test_the_terminal_names_the_best_size_and_what_to_mind(command):
    result = command("select", FAST, "--catalogue", TABLE)
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (
        0,
        "6 of 12 sizes pass. The smallest is Example 25x5.",
    )
    assert "Rotary speeds hold as given" in result.stderr
    Path("sizes.csv").write_text(f"{HEAD},prelaod [N]\nA,12,10,5,9,30,3000,100")
    result = command("select", FAST, "--catalogue", "sizes.csv", "--lang", "de")
    assert (result.exit_code, "Keine Baugröße" in result.stdout) == (1, True)
    assert "Nicht gelesene Spalten der Tabelle: prelaod [N]." in result.stderr


def test_the_chapter_leaves_the_verdict_and_is_stored_with_the_record(spec):
    Path("duty.csv").write_text("share [%],speed [rpm],force [N]\n100,2000,400\n")
    Path(TABLE).write_text(Path(TABLE).read_text("utf-8").replace("Example 25x5", "<b>$F$ {count}"), "utf-8")
    axis = reportgen.load(spec("ball-too-fast", "duty: {file: duty.csv}"))
    record = with_ranking(reportgen.evaluate(axis), axis, Path(TABLE))
    assert (record.verdict, record.chapters[-1].id, list(record.data_files)) == ("fail", "selection", ["duty.csv"])
    html = render_html(record, "en")
    assert html.count("&lt;b&gt;$F$ {count}") == 2
    assert render_html(read_record(record.to_json().encode(), "stored"), "en") == html


def test_a_column_dn_is_not_taken_for_the_diameter(spec, tmp_path):
    table = tmp_path / "sizes.csv"
    table.write_text("size;d0 [mm];DN;max. Drehzahl [1/min]\nA;16;80000;4000\n", encoding="utf-8")
    read = read_sizes(table, reportgen.load(spec("ball-too-fast")))
    entries = read.sizes[0].entries
    assert (entries["screw.nominal_diameter"].value, entries["screw.speed_limit"].value) == (16, 4000)
    assert entries["screw.speed_factor"].value == 80000


@pytest.mark.parametrize(
    ("heading", "cell", "check", "share"),
    [
        ("d0 x n", 10_000, "speed_limit", 32 * 500 / 10_000),
        ("DN", 10_000, "speed_limit", 32 * 500 / 10_000),
        # Four-point contact: 1.25 · 8 kN and half of 1 kN, for 1000 million turns.
        ("Fpr [kN]", 8, "life", 1000 / (40 / 10.5) ** 3),
        ("Fmax [kN]", 0.8, "flange_load", 1 / 0.8),
        ("max. length [mm]", "250 (350)", "length_on_offer", 400 / 250),
        ("max. length [mm]", 250, "length_on_offer", 400 / 250),
    ],
)
def test_a_limit_that_the_maker_prints_beside_the_ratings_counts(ranked, spec, heading, cell, check, share):
    table = f"{HEAD},{heading}\nA,32,27,5,40,80,3000,{cell}"
    [found] = ranked(spec(None, "screw: {type: ball}" + AXIS.replace("100 rpm", "500 rpm")), table)
    assert (found["verdict"], found["governing_check"], found["utilisation"]) == ("fail", check, pytest.approx(share))


@pytest.mark.parametrize(
    ("heading", "cell", "verdict"),
    [
        ("Permissible rotation [rpm]", 80, "incomplete"),
        ("vmax [mm/s]", 8, "incomplete"),
        ("vmax [mm/s]", 9, "pass"),
        ("max. stroke [mm]", 300, "incomplete"),
        ("max. stroke [mm]", 500, "pass"),
        ("Hub [mm]", 300, "incomplete"),
        ("n zul", 80, "incomplete"),
        ("remark", "max. 80 rpm", "incomplete"),
        ("remark", "max. 80 rpm; max. 80 °C", "incomplete"),
        ("min. stroke [mm]", 30, "pass"),
        ("Ca derated [kN]", 9.9, "incomplete"),
        ("Ca derated [kN]", 10.1, "pass"),
        ("C0 stainless [kN]", 1.9, "incomplete"),
        ("remark", "stainless: reduce Ca by 76 %", "incomplete"),
        ("remark", "stainless: reduce Ca by 74 %", "pass"),
        ("remark", "multiply the load ratings by 0.2", "incomplete"),
        ("remark", "stiffness at 10 % of the load rating", "pass"),
        ("Bore [mm]", 26.99, "incomplete"),
        ("Bore [mm]", 10, "pass"),
        ("stock lengths [mm]", "200/300/350", "incomplete"),
        ("stock lengths [mm]", "200/350/500", "pass"),
        ("rpm", 80, "incomplete"),
        ("U/min", 80, "incomplete"),
        ("Thrust [kN]", 0.9, "incomplete"),
        ("Thrust [kN]", 1.1, "pass"),
        ("Operating load [kN]", 1.1, "pass"),
        ("Life basis", "106 rev", "pass"),
        ("Radial load [kN]", 0.1, "pass"),
        ("remark", "at most 2 % of Ca and no more", "incomplete"),
        ("remark", "max. 3 % of Ca", "pass"),
        ("Life basis", "10000 rev", "incomplete"),
        ("Life basis", "1e5 rev", "pass"),
        ("Life basis", "0.05 km", "incomplete"),
        ("Life basis", "25.4 km", "pass"),
        ("Max. speed [m/min]", 0.4, "incomplete"),
        ("n [rpm] max", 90, "incomplete"),
        ("n (rpm) max.", 110, "pass"),
        ("F [kN] max", 0.9, "incomplete"),
        ("Max. speed [m/min]", 0.6, "pass"),
        ("Overall length [mm]", 350, "incomplete"),
        ("Overall length [mm]", 500, "pass"),
        ("length [mm]", 350, "incomplete"),
        ("length [mm]", 60, "pass"),
        ("nut length [mm]", 330, "pass"),
        ("preload force [N]", 60, "pass"),
    ],
)
def test_an_unread_limit_that_the_axis_exceeds_is_no_pass(ranked, spec, heading, cell, verdict):
    # 100 rpm at a lead of 5 mm are 8.3 mm/s, and 1e9 turns under 1 kN need a rating of 10 kN.
    [found] = ranked(spec(None, "screw: {type: ball}" + AXIS), f"{HEAD},{heading}\nA,32,27,5,40,80,3000,{cell}")
    assert found["verdict"] == verdict


@pytest.mark.parametrize(("most", "is_exceeded"), [(0.9, True), (1.1, False)])
def test_an_unread_acceleration_is_held_against_the_ramps(ranked, spec, most, is_exceeded):
    moves = [{"distance": f"{way} mm", "speed": "100 mm/s", "ramp_time": "0.1 s"} for way in (300, -300)]
    axis = f"screw: {{type: ball}}\n{AXIS.splitlines()[1]}\nmotion: {{mass: 20 kg, moves: {json.dumps(moves)}}}"
    [found] = ranked(spec(None, axis), f"{HEAD},max. acceleration [m/s²]\nA,32,27,5,40,80,3000,{most}")
    assert found["verdict"] == ("incomplete" if is_exceeded else "pass")


@pytest.mark.parametrize(
    ("note", "column", "verdict"),
    [
        ("# DN value max. 3000", "", "fail"),
        ("# DN value max. 4000", "", "pass"),
        ("", "1", "incomplete"),
        ("", "4", "pass"),
    ],
)
def test_a_note_on_the_series_and_a_highest_preload_count(ranked, spec, note, column, verdict):
    # 32 mm at 100 rpm are a DN of 3200, and 5 % of 40 kN are 2 kN.
    table = f"{note}\n{HEAD},max. preload [kN]\nA,32,27,5,40,80,3000,{column}"
    [found] = ranked(spec(None, "screw: {type: ball}\nnut: {preload: 5 %}" + AXIS), table)
    assert found["verdict"] == verdict


@pytest.mark.parametrize(
    ("heading", "cell", "verdict"),
    [
        ("Temperature range", "-20...50 °C", "incomplete"),
        ("Temperature range", "-20...+80 °C", "pass"),
        ("Temperature [°C]", "0-80", "incomplete"),
        ("Einsatz", "-10 °C bis 80 °C", "incomplete"),
        ("Tmin [°C]", 0, "incomplete"),
        ("Tmin [°C]", -20, "pass"),
        ("Range", "-4 to 140 °F", "incomplete"),
        ("Range", "-4 to 160 °F", "pass"),
    ],
)
def test_an_unread_range_of_temperature_holds_at_both_ends(ranked, spec, heading, cell, verdict):
    axis = AXIS.replace("400 mm", "400 mm, operating_temperature: 65 °C, min_temperature: -15 °C")
    [found] = ranked(spec(None, "screw: {type: ball}" + axis), f"{HEAD},{heading}\nA,32,27,5,40,80,3000,{cell}")
    assert found["verdict"] == verdict


@pytest.mark.parametrize(("note", "cell"), [("# Ratings for 1,000,000 inches", "-"), ("", "1 million inches")])
def test_a_rating_by_the_inch_is_converted_wherever_the_table_says_so(ranked, spec, note, cell):
    # 1e9 turns of 50.8 mm are 2000 million inches, and (12 kN / 1 kN)³ is 1728.
    [found] = ranked(spec(None, "screw: {type: ball}" + AXIS), f"{note}\n{HEAD},basis\nA,32,27,50.8,12,80,3000,{cell}")
    assert (found["verdict"], found["utilisation"]) == ("fail", pytest.approx(2000 / 1728))


@pytest.mark.parametrize(("offered", "verdict"), [("C7", "incomplete"), ("C3", "pass"), ("C1", "pass")])
@pytest.mark.parametrize("heading", ["accuracy_class", "Grade", "Lead accuracy"])
def test_a_size_of_a_looser_class_is_no_pass(ranked, spec, heading, offered, verdict):
    table = f"{HEAD},{heading}\nA,32,27,5,40,80,3000,{offered}"
    [found] = ranked(spec(None, "screw: {type: ball, accuracy_class: C3}" + AXIS), table)
    assert found["verdict"] == verdict


@pytest.mark.parametrize(("most", "verdict"), [(3, "incomplete"), (5, "pass")])
def test_a_highest_preload_in_per_cent_counts_and_a_footer_is_no_size(ranked, spec, most, verdict):
    table = f"{HEAD},Max. preload [%]\nA,32,27,5,40,80,3000,{most}\n\nOperating temperature 0 to 60 °C"
    [found] = ranked(spec(None, "screw: {type: ball}\nnut: {preload: 5 %}" + AXIS), table)
    assert found["verdict"] == verdict


@pytest.mark.parametrize(("cell", "verdict"), [("single nut", "incomplete"), ("double", "pass")])
def test_a_size_with_another_design_of_nut_is_no_pass(ranked, spec, cell, verdict):
    axis = "screw: {type: ball}\nnut: {design: double, preload: 5 %}" + AXIS
    [found] = ranked(spec(None, axis), f"{HEAD},execution\nA,32,27,5,40,80,3000,{cell}")
    assert found["verdict"] == verdict


def test_a_spec_with_no_screw_of_its_own_lends_its_rating_basis(ranked, spec):
    [found] = ranked(spec(None, "screw: {type: ball, rating_basis: inches}" + AXIS), f"{HEAD}\nA,32,27,50.8,12,80,3000")
    assert (found["verdict"], found["utilisation"]) == ("fail", pytest.approx(2000 / 1728))


@pytest.mark.parametrize(("play", "verdict"), [(0.1, "incomplete"), (0.01, "pass")])
def test_a_size_has_no_more_play_than_the_spec_asks(ranked, spec, play, verdict):
    axis = spec(None, "screw: {type: ball}\nnut: {axial_play: 0.01 mm}" + AXIS)
    [found] = ranked(axis, f"{HEAD},axial_play [mm]\nA,32,27,5,40,80,3000,{play}")
    assert found["verdict"] == verdict


@pytest.mark.parametrize(
    ("heading", "cell", "verdict"),
    [
        ("v300p [µm]", 210, "incomplete"),
        ("v300p [µm]", 23, "pass"),
        ("Lead accuracy [µm/300 mm]", 52, "incomplete"),
        ("Steigungsgenauigkeit [mm/300 mm]", 0.05, "incomplete"),
    ],
)
def test_an_unread_lead_error_is_held_against_the_class(ranked, spec, heading, cell, verdict):
    # P5 permits 23 µm over 300 mm.
    axis = spec(None, "screw: {type: ball, accuracy_class: P5}" + AXIS)
    [found] = ranked(axis, f"{HEAD},{heading}\nA,32,27,5,40,80,3000,{cell}")
    assert found["verdict"] == verdict


@pytest.mark.parametrize(("note", "verdict"), [("# Rolled, without preload", "incomplete"), ("# Ground", "pass")])
def test_a_table_of_nuts_without_preload_has_no_preloaded_one(ranked, spec, note, verdict):
    axis = spec(None, "screw: {type: ball}\nnut: {preload: 3 %}" + AXIS)
    [found] = ranked(axis, f"{note}\n{HEAD}\nA,32,27,5,40,80,3000")
    assert found["verdict"] == verdict


@pytest.mark.parametrize(("heading", "limit"), [("DN value", 3000), ("max. length [mm]", 350)])
def test_an_empty_cell_does_not_free_a_size_from_the_limit_of_its_column(ranked, spec, heading, limit):
    # 32 mm at 100 rpm are a speed factor of 3200.
    head = HEAD.rpartition(",")[0]
    axis = spec(None, "screw: {type: ball, speed_factor: 70000}" + AXIS)
    found = ranked(axis, f"{head},{heading}\nA,32,27,5,40,80,{limit}\nB,32,27,5,41,80,")
    assert {each["designation"]: (each["verdict"], each["needs"]) for each in found}["B"] == (
        "incomplete",
        ["--column"],
    )
