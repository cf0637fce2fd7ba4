"""Nothing in a file that could change a result is dropped in silence, and sound files raise no doubt."""

import io

import openpyxl
import pytest

from reportgen.spec.errors import SpecError
from reportgen.spec.tables import series
from reportgen.spec.tables.workbook.cells import format_shows
from tests.verdicts.axes import OPEN, judged, troubles

DUTY = ["duration [s]", "speed [rpm]", "force [N]"]
TRACE = ["time [s]", "speed [rpm]", "force [N]"]
TRAVEL, TORQUE = ["position [mm]", "deviation [µm]"], ["position [mm]", "torque [Ncm]"]
PHASES = [[2, 500, 200], [1, 100, 2000]]
SAMPLES = [[step, 300, 2000] for step in range(12)]
CURVE = [[10 * step, 5 + step] for step in range(12)]
TABLES = {
    "duty": (DUTY, PHASES),
    "trace": (TRACE, SAMPLES),
    "acceptance.travel": (TRAVEL, CURVE),
    "acceptance.torque": (TORQUE, CURVE),
}


def text(*rows):
    return "".join(";".join("" if cell is None else str(cell) for cell in row) + "\n" for row in rows)


def book(*rows, **sheets):
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    for sheet, own in ((workbook.active, rows), *((workbook.create_sheet(name), own) for name, own in sheets.items())):
        for row in own:
            sheet.append(row)
    workbook.save(stream)
    return stream.getvalue()


def spec(key, options=""):
    outer, _, inner = key.partition(".")
    section = f"{{file: data, {options}}}"
    return f"screw: {{type: ball}}\n{outer}: " + (f"{{{inner}: {section}}}" if inner else section) + "\n"


def beside(key, heading, cell):
    head, rows = TABLES[key]
    return [[*head, heading], *([*row, cell(row) if callable(cell) else cell] for row in rows)]


@pytest.fixture
def doubts(read):
    """The keys that would settle the doubts of a reading."""

    def doubts(key, data, options="", more=""):
        extract = read(spec(key, options) + more, {"data": data}).extracts[key]
        return [each.settled_by for each in extract.caveats if each.is_doubt]

    return doubts


@pytest.mark.parametrize("saved", [text, book])
@pytest.mark.parametrize(
    ("key", "heading", "cell", "column"),
    [
        ("duty", "max speed [rpm]", 6000, "speed"),
        ("duty", "friction [N]", 50, "force"),
        ("duty", "impact", "90 kN", "force"),
        ("trace", "force max [kN]", 90, "force"),
        ("trace", "force max", 90000, "force"),
        ("trace", "peak [N]", "NaN", "force"),
        ("trace", "Setzkraft [kN]", 90, "force"),
        ("trace", "encoder 2 [rpm]", 900, "speed"),
        ("acceptance.travel", "laser [µm]", 60, "deviation"),
        ("acceptance.travel", "deviation back [µm]", 60, "deviation_back"),
        ("acceptance.torque", "torque CCW [Nm]", 1.6, "torque_back"),
    ],
)
def test_a_second_column_of_one_kind_is_a_doubt_until_one_is_named(doubts, saved, key, heading, cell, column):
    data = saved(*beside(key, heading, cell))
    assert doubts(key, data) == [f"columns.{column}"]
    named = heading if column.endswith("_back") else next(each for each in TABLES[key][0] if column in each)
    # To pass over a peak takes a reference as well.
    left = ["confirmed"] if "max" in heading or "peak" in heading else []
    assert doubts(key, data, f'columns: {{{column}: "{named}"}}') == left


@pytest.mark.parametrize(
    ("key", "heading", "cell"),
    [
        ("duty", "lowest [rpm]", 50),
        ("duty", "rounded [kN]", lambda row: row[2] / 1000),
        ("duty", "radial [N]", 0),
        ("duty", "load case", 3),
        ("trace", "force limit [N]", 9000),
        ("trace", "SetVelo [rpm]", 310),
        ("trace", "filtered [rpm]", 290),
        ("trace", "temperature [°C]", 21),
        ("acceptance.travel", "laser [mm]", lambda row: row[0] + row[1] / 1000),
        ("acceptance.travel", "tolerance [µm]", 21),
        ("acceptance.torque", "torque CCW [Ncm]", lambda row: -row[1]),
        ("duty", None, lambda row: PHASES.index(row) + 1),
        ("duty", None, "a remark"),
    ],
)
def test_a_column_that_changes_nothing_is_no_doubt(doubts, key, heading, cell):
    assert doubts(key, book(*beside(key, heading, cell))) == []


def test_a_rival_is_known_by_a_row_of_units_and_beside_a_stand_in(doubts):
    rows = [[*row, 90] for row in SAMPLES]
    assert doubts("trace", text(["time", "speed", "force", "ram"], ["s", "rpm", "N", "kN"], *rows)) == ["columns.force"]
    assert doubts("trace", text([*TRACE[:2], "torque [Ncm]", "ram [kN]"], *rows)) == ["columns.force"]


@pytest.mark.parametrize(
    ("key", "data", "noted"),
    [
        ("duty", book(*beside("duty", None, 90000)), "Column 4 has no heading"),
        ("trace", book(*beside("trace", None, 90000)), "Column 4 has no heading"),
        ("duty", text([*DUTY, None, "remark"], [1, 100, 2000, 90000, "x"]), "Column 4 has no heading"),
        ("duty", book(DUTY, *PHASES, [], [None] * 5 + ["Press", 1, 100, 90000]), "not read: line 5"),
        ("duty", text(DUTY, *PHASES, [None] * 3 + [1, 100, 90000]), "not read: line 4"),
        ("trace", book(TRACE, *SAMPLES, [None] * 5 + [12, 300, 90000]), "not read: line 14"),
    ],
    ids=range(6),
)
def test_numbers_outside_the_table_are_listed_and_doubted(read, doubts, key, data, noted):
    assert noted in " ".join(note.en for note in read(spec(key), {"data": data}).extracts[key].notes)
    assert doubts(key, data) == ["columns.force"]
    assert doubts(key, data, "columns: {force: force}") == []


def test_a_note_at_the_side_and_a_sheet_of_other_things_are_only_listed(read, doubts):
    data = book(DUTY, [*PHASES[0], None, "lead", 5], PHASES[1], Prices=[["item", "count", "price"], [1, 2, 30]])
    notes = [note.en for note in read(spec("duty"), {"data": data}).extracts["duty"].notes]
    assert notes == ["Column 6 has no heading; its numbers were not read.", "Sheets not read: Prices."]
    assert doubts("duty", data) == []


@pytest.mark.parametrize("head", [[], [["clock [s]", "rotor [rpm]", "ram [kN]"]]])
@pytest.mark.parametrize("key", ["duty", "trace"])
def test_a_sheet_that_may_go_on_is_a_doubt(doubts, key, head):
    data = book(TABLES[key][0], *TABLES[key][1], More=[*head, [12, 300, 90000]])
    assert (doubts(key, data), doubts(key, data, "sheet: 1")) == (["sheet"], [])


@pytest.mark.parametrize(
    ("key", "head"),
    [
        ("trace", [["time [s]", "speed [rpm]", "press force [kN]"]]),
        ("trace", [["clock", "rotor", "ram"], ["s", "rpm", "kN"]]),
        ("trace", [["clock", "rotor", "ram"]]),
        ("acceptance.torque", [["position [mm]", "torque CCW [Ncm]"]]),
        ("acceptance.travel", [["position [mm]", "deviation, second run [µm]"]]),
    ],
)
def test_a_section_under_other_headings_is_refused(faults, key, head):
    own, rows = TABLES[key]
    (fault,) = faults(spec(key), {"data": text(own, *rows, [], *head, *rows)})
    assert fault.startswith("data:15:1") and "Another table starts here" in fault


def test_a_summary_below_the_data_is_skipped(read):
    data = text(TRACE, *SAMPLES, [], ["cycle [s]", "top [rpm]", "highest [N]"], [11, 300, 2000])
    assert read(spec("trace"), {"data": data}).extracts["trace"].rows == 12


@pytest.mark.parametrize("saved", [text, book])
@pytest.mark.parametrize("heading", ["unit", "Einheit", "in"])
def test_a_column_of_units_is_read_or_contradicts(read, saved, heading, monkeypatch):
    monkeypatch.setattr(series, "_BLOCK_BYTES", 40)
    rows = [*([*row, "N"] for row in SAMPLES[1:]), [12, 300, 90, "kN"]]
    phases = read(spec("duty"), {"data": saved([*DUTY[:2], "force", heading], *rows)})
    assert [phases.entries[f"duty.{number}.force"].value for number in (1, 12)] == [2000, 90000]
    trace = read(spec("trace"), {"data": saved([*TRACE[:2], "force", heading], *rows)})
    assert trace.tables["trace"].columns["force"].tolist() == [2000] * 11 + [90000]
    for key, head in (("duty", DUTY), ("trace", TRACE)):
        with pytest.raises(SpecError, match=r"data:13:.*The unit 'kN' stands beside the value"):
            read(spec(key), {"data": saved([*head, heading], *rows)})


@pytest.mark.parametrize(
    ("code", "unit"),
    [
        ('0" kN Druck"', "kN"),
        ('#,##0.0" kN (peak)"', "kN"),
        ('"max. "0" kN"', "kN"),
        ('"min "0" kN"', "kN"),
        ('0" kN/Mutter"', "kN"),
        ('0\\ \\k\\N" pull"', "kN"),
        ('0" N m peak"', "N m"),
        ('0" min Pause"', "min"),
        ('"Phase A "0', None),
        ('0" pieces in all"', None),
    ],
)
def test_the_unit_among_the_words_of_a_number_format(code, unit):
    assert format_shows(code) == (unit and (unit, 1))


@pytest.mark.parametrize("key", ["duty", "trace"])
@pytest.mark.parametrize("first", [["0.5", 500, 200], [1, 500, "0.5"]])
def test_one_cell_does_not_overrule_the_stated_decimal_mark_in_silence(doubts, key, first):
    data = text(TABLES[key][0], first, [2, 100, "90.000"])
    assert doubts(key, data, more="decimal: comma") == ["decimal"]
    assert doubts(key, data, more="decimal: point") == doubts(key, data) == []


def test_an_instrument_may_write_another_mark_than_the_spec(doubts):
    many = text(TRACE, *([f"{step}.5", 300, "2.125"] for step in range(12)))
    few = text(TRACE, [0, 0, "0.000"], [1, 300, "2.125"])
    assert doubts("trace", many, more="decimal: comma") == doubts("trace", few, more="decimal: comma") == []


@pytest.mark.parametrize("rule", ["|-|-|-|", "-|-|-", "| - | :-: | -- |"])
def test_single_dashes_make_a_markdown_rule_only_under_the_header(read, faults, rule):
    data = f"# Duty\n|{'|'.join(DUTY)}|\n{rule}\n|2|500|200|\n"
    assert read(spec("duty"), {"data": data}).entries["duty.1.force"].value == 200
    assert faults(spec("duty"), {"data": data + "|-|-|-|\n|1|100|50|\n"})[0].startswith("data:5:")


def motor(heading, cell, *changes):
    keys = {"trace.file": "log.csv", "drive.rated_torque": "11 Nm", "drive.peak_torque": "32 Nm"}
    return judged("trace", keys, *changes, files={"log.csv": text(*beside("trace", heading, cell))})


@pytest.mark.parametrize(("heading", "cell"), [("torque [Nm]", 45), ("Trq [%]", 400), ("Iq [A]", 1), ("M [Nm]", "NaN")])
def test_a_torque_beside_the_force_that_may_exceed_the_limits_leaves_the_motor_open(heading, cell):
    record = motor(heading, cell)
    assert troubles(record).items() >= {"motor_peak_torque": OPEN, "motor_rated_torque": OPEN}.items()
    assert record.checks["motor_peak_torque"].needs == ["trace.columns.torque"]
    assert record.checks["static"].status == "pass"
    assert troubles(motor(heading, cell, {"trace.columns.torque": "none"})) == {}


def test_a_torque_beside_the_force_is_held_against_each_limit_and_counts_once_it_is_named():
    assert troubles(motor("torque [Nm]", 10)) == troubles(motor("override [%]", 400)) == {}
    assert troubles(motor("torque [Nm]", 20)) == {"motor_rated_torque": OPEN, "motor_temperature": OPEN}
    record = motor("torque [Nm]", 45, {"trace.columns": {"force": "force", "torque": "torque"}})
    assert record.checks["motor_peak_torque"].status == "fail"
    assert [record.values[id].value for id in ("drive.peak_torque", "duty.max_force")] == pytest.approx([45, 2000])
