"""Made-up data in the layouts of instruments, in several separators, decimal marks and orders."""

import numpy as np
import pytest
from pytest import approx

from reportgen.calculation.chapters import calculate
from reportgen.calculation.recording import record_of
from reportgen.spec.tables import series

SCREW = "screw: {type: ball}\n"
TIME, SPEED, FORCE = [0, 0.05, 0.1, 0.15, 0.2], [0, 100, 200.5, 100, 0], [0, 420.5, 4200, -210, 0]
POSITION = [40, 42.5, 50, 57.5, 60]
SAVINGS = [("\t", ","), ("\t", "."), (";", ","), (";", "."), (",", ".")]


@pytest.fixture(autouse=True, params=[1 << 18, 40], ids=["whole", "in blocks"])
def _block_size(request, monkeypatch):
    monkeypatch.setattr(series, "_BLOCK_BYTES", request.param)


def text(rows, separator=";", mark="."):
    def cell(value):
        return value if isinstance(value, str) else f"{value:.10g}".replace(".", mark)

    return "".join(separator.join(map(cell, row)) + "\r\n" for row in rows)


@pytest.fixture
def trace(read):
    def trace(data, options=""):
        table = read(SCREW + f"trace: {{file: data, {options}}}", {"data": data}).tables["trace"]
        return {name: column.round(9).tolist() for name, column in table.columns.items()}

    return trace


def scope(groups, padded=True, scale=1):
    """Each group is a period in ms and its channels, each with name, unit and values."""
    labels = {
        "Name": lambda name, unit, period: name,
        "SymbolComment": lambda name, unit, period: "",
        "SampleTime[ms]": lambda name, unit, period: period,
        "SymbolName": lambda name, unit, period: f"MAIN.{name}",
        "ScaleFactor": lambda name, unit, period: scale,
        "Unit": lambda name, unit, period: unit,
        "Unit Offset": lambda name, unit, period: 0,
    }
    rows = [["Name", "Scope"], ["Starttime of export", "1341", "08:00:00.000"], [], []]
    for label, value in labels.items():
        rows.append([cell for period, own in groups for cell in (label, *(value(*each[:2], period) for each in own))])
    rows.append([])
    for at in range(max(len(own[0][2]) for _, own in groups)):
        row = []
        for period, own in groups:
            row += [at * period, *(each[2][at] for each in own)] if at < len(own[0][2]) else [""] * (len(own) + 1)
        while not padded and row[-1] == "":
            row.pop()
        rows.append(row)
    return [*rows, ["EOF"]]


VELO, LOAD, VOLTS = ("ActVelo", "(None)", SPEED), ("fLoad", "N (Force)", FORCE), ("U", "V (Voltage)", [24] * 5)
SLOW = ("ActVelo", "(None)", [0, 200, 0])
NAMED = 'columns: {time: "Name [ms]", speed: "ActVelo [mm/s]", force: "fLoad [N]"}'


@pytest.mark.parametrize("saving", [*SAVINGS, (":", ","), (" ", "."), (" ", ",")])
@pytest.mark.parametrize(
    ("groups", "speed"),
    [
        ([(50, [VELO]), (50, [LOAD])], SPEED),
        ([(50, [LOAD, VOLTS, VELO])], SPEED),
        ([(50, [VOLTS]), (50, [LOAD]), (100, [SLOW])], [0, 100, 200, 100, 0]),
        ([(100, [SLOW]), (50, [VOLTS, LOAD])], [0, 100, 200, 100, 0]),
    ],
    ids=["own times", "one time", "slow last", "slow first"],
)
@pytest.mark.parametrize("padded", [True, False])
def test_a_scope_with_a_time_before_its_channels(trace, saving, groups, speed, padded):
    assert trace(text(scope(groups, padded), *saving), NAMED) == {"time": TIME, "speed": speed, "force": FORCE}


def test_a_scope_channel_goes_by_its_symbol_and_its_own_unit(trace):
    data = text(scope([(50, [VELO]), (50, [LOAD])]))
    assert trace(data, 'columns: {speed: "ActVelo [m/s]", force: MAIN.fLoad}')["force"] == FORCE


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (scope([(50, [VELO, LOAD])], scale=1000), "has ScaleFactor '1000'"),
        (scope([(50, [VELO, ("fLoad", "V (Voltage)", FORCE)])]), "also gives 'V'"),
        (scope([(10, [VELO]), (50, [LOAD])]), "runs from 0 s to 0.04 s"),
    ],
    ids=["scaled", "volts", "short"],
)
def test_a_scope_channel_that_cannot_be_trusted(faults, rows, said):
    assert said in faults(SCREW + f"trace: {{file: data, {NAMED}}}", {"data": text(rows)})[0]


@pytest.mark.parametrize(
    ("line", "options"),
    [
        ("# Sampling period is 50000000 ns", ""),
        ("Sample rate: 20 Hz", ""),
        ("Abtastzeit [ms];50", "sample_period: 50 ms,"),
        ("", "sample_period: 0.05 s,"),
    ],
)
def test_a_log_without_a_time_column(trace, line, options):
    data = line + "\n" + text([["cell.0.out", "joint.2.vel-cmd"], *zip(FORCE, SPEED, strict=True)])
    columns = 'columns: {speed: "joint.2.vel-cmd [mm/s]", force: "cell.0.out [N]"}'
    assert trace(data, options + columns) == {"time": TIME, "speed": SPEED, "force": FORCE}


def test_a_time_must_come_from_somewhere_and_agree(faults, trace):
    data = "speed [rpm];force [N]\n1;2\n3;4\n"
    assert "as trace.sample_period" in faults(SCREW + "trace: data", {"data": data})[0]
    spec = SCREW + "trace: {file: data, sample_period: 2 ms}"
    assert "0.001 s apart" in faults(spec, {"data": "# Sampling period is 1 ms\n" + data})[0]
    assert "1 s apart" in faults(spec, {"data": "t [s];v [mm/s];F [N]\n0;1;1\n1;1;1\n2;1;1"})[0]
    coarse = "t [s];v [mm/s];F [N]\n" + "".join(f"{at // 4};1;{at}\n" for at in range(12))
    assert trace(coarse, "sample_period: 250 ms")["time"] == [at / 4 for at in range(12)]


def monitor(second=POSITION):
    rows = [["Result information"], *[["Setting", at, "mm"] for at in range(150)], ["Measuring curve"], []]
    rows += [["Time", "X(ABSOLUTE)", "Y", "X(ABSOLUTE)"], [], ["s", "mm", "kN", "mm"]]
    return [*rows, *zip(TIME, POSITION, np.divide(FORCE, 1000), second, strict=True)]


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("options", ["", "columns: {force: Y, position: X(ABSOLUTE)}", "columns: {position: 4}"])
def test_a_press_monitor(trace, saving, options):
    assert trace(text(monitor(), *saving), options) == {"time": TIME, "position": POSITION, "force": FORCE}


def test_two_columns_of_one_heading_must_agree(faults):
    (message,) = faults(SCREW + "trace: data", {"data": text(monitor([40, 42.5, 50, 57.5, 99]))})
    assert message.startswith("data:161:")
    assert "contradict each other" in message


def press_log(times):
    rows = [
        ["[Curve 1]"],
        ["[Intersection]", "[Position]", "[Force]"],
        ["FALSE", 0, 0],
        ["[Variables]", "[No.]", "[Value]"],
    ]
    rows += [["", at, 0] for at in range(890)]
    points = list(zip(range(1, 6), POSITION, FORCE, times, strict=True))
    for number, record in enumerate((points[:2], points[2:]), 1):
        rows += [[f"[Record {number}]"], ["No. points:", len(record)], ["[Point]", "[Position]", "[Force]", "[Time]"]]
        rows += record
    return rows


@pytest.mark.parametrize("saving", SAVINGS)
def test_a_press_log_has_its_records_found_and_asks_for_a_speed(trace, faults, saving):
    columns = 'columns: {force: "[Force] [N]", position: "[Position] [mm]"}'
    data = text(press_log(["T#0ms"] * 5), *saving)
    (message,) = faults(SCREW + f"trace: {{file: data, {columns}}}", {"data": data})
    assert "5 points were found, up to 4200 N, but their time never advances" in message
    assert "trace.speed" in message
    assert trace(data, f"speed: 10 mm/s, {columns}") == {
        "time": [0, 0.25, 1, 1.75, 2],
        "position": POSITION,
        "force": FORCE,
    }
    timed = text(press_log(["T#0ms", "T#50ms", "T#1s", "T#1s500ms", "T#1m"]), *saving)
    assert trace(timed, columns)["time"] == [0, 0.05, 1, 1.5, 60]


@pytest.mark.parametrize(
    ("headings", "saving", "encoding"),
    [
        (["Time", "Extension", "Load"], (",", "."), "utf-8"),
        (["Zeit", "Verfahrweg", "Kraft"], (";", ","), "cp1252"),
        (["Temps", "Déplacement", "Charge"], (";", ","), "cp1252"),
        (["Czas", "Wydłużenie", "Obciążenie"], ("\t", ","), "cp1250"),
    ],
)
def test_a_test_frame(trace, headings, saving, encoding):
    def quoted(value):
        return '"' + f"{value:,.2f}".translate(str.maketrans(".,", ",." if saving[1] == "," else ".,")) + '"'

    points = list(zip(TIME, POSITION, FORCE, strict=True))
    rows = [["Maximum Load", 4200, "N"], [], headings, ["(sec)", "(mm)", "(N)"]]
    rows += [map(quoted, row) for row in (points[0], *points)]
    options = "encoding: cp1250" if encoding == "cp1250" else ""
    assert trace(text(rows, *saving).encode(encoding), options) == {"time": TIME, "position": POSITION, "force": FORCE}


CLEAN = "Time (in ms);Speed (in rpm);Force (in N)\n0;1;2\n100;3;4\n"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN + "EOF\n",
        CLEAN + "\nEnd of test;12:00\nPeak;4\n",
        CLEAN + "[Statistics]\nName;Low;High\n1;2;3\n",
        CLEAN.replace("\n100", "\nPage 2\n" + CLEAN.partition("\n")[0] + "\n100"),
        "Time;Speed;Force\nChannel;7;8\nUnit;ms;rpm;N\n0;1;2\n100;3;4".replace("Time;", "Label;Time;")
        .replace("\n0", "\n;0")
        .replace("\n100", "\n;100")
        .replace("Channel;", "Channel;;"),
        "Time [ms];Speed [rpm];Force [N]\nGain;1;1\nAddress;851;852\n0;1;2\n100;3;4",
    ],
    ids=["end mark", "footer", "further table", "header again", "labelled units", "labels"],
)
def test_what_stands_around_the_data_is_skipped(trace, data):
    assert trace(data) == {"time": [0, 0.1], "speed": [1, 3], "force": [2, 4]}


@pytest.mark.parametrize(
    "interruption",
    [
        "paused",
        "\nNaN;NaN;NaN",
        "# paused\nnan;nan;nan",
        "\nx;1;2",
        "paused\nby;operator",
        "\nt [s];n [rpm];F [kN]",
        "a;b;c",
    ],
)
def test_no_interruption_cuts_the_data_short_in_silence(faults, interruption):
    assert faults(SCREW + "trace: data", {"data": f"{CLEAN}{interruption}\n200;5;9000\n"})


def test_a_faulty_first_sample_is_no_row_of_labels(faults, read):
    head, _, rows = CLEAN.partition("\n")
    assert faults(SCREW + "trace: data", {"data": f"{head}\nabout -1;5;9000\n{rows}"})[0].startswith("data:2:1")
    axis = read(SCREW + "trace: data", {"data": f"{head}\nGain;1;1\nAddress;851;852\n{rows}"})
    assert "Skipped below the headings: line 2–3." in [note.en for note in axis.extracts["trace"].notes]


def test_three_decimals_in_a_comma_separated_file(trace, read, faults):
    assert trace("t [s],v [mm/s],F [kN]\n0,1.250,1.500\n1,2.500,3.125")["force"] == [1500, 3125]
    table = {"data": "duration [s],speed [rpm],force [N]\n1.500,100,2.500"}
    assert read(SCREW + "duty: data", table).entries["duty.1.force"].value == 2.5
    assert "may mean" in faults(SCREW + "trace: data", {"data": 't [s],v [mm/s],F [N]\n0,1,"1,500"\n1,1,2'})[0]


def test_a_guessed_code_page_is_warned_of(read, faults):
    files = {"data": "name;duration [s];speed [rpm];force [N]\nŁożysko;5;100;1000".encode("cp1250")}

    def warnings(options):
        axis = read(SCREW + f"duty: {{file: data, {options}}}", files)
        return axis.word("duty.1.name"), [each.id for each in record_of(calculate(axis)).warnings if "files" in each.id]

    assert warnings("") == ("£o¿ysko", ["files.duty.encoding"])
    assert warnings("encoding: Windows-1250") == ("Łożysko", [])
    assert (
        "duty.encoding: The encoding 'hex' is not known"
        in faults(SCREW + "duty: {file: data, encoding: hex}", files)[0]
    )


def test_a_second_force_in_a_duty_table_is_a_doubt_until_one_is_named(read):
    files = {"data": "duration [s];speed [rpm];force [N];peak force [kN]\n5;100;1000;30"}
    spec = "screw: {type: ball, static_load_rating: 25 kN}\nduty: {file: data, %s}"
    assert calculate(read(spec % "", files)).ledger.checks["static"].needs == ["duty.columns.force"]
    assert calculate(read(spec % "columns: {force: peak force}", files)).ledger.checks["static"].status == "fail"


X = np.arange(0, 501, 50)
THERE = np.array([0, 0.5, 0, -2, -5.2, -8.8, -11.7, -13.4, -13.6, -13.1, -12.7])
BACK = (THERE + 18).round(6)


@pytest.fixture
def travel(read):
    """The deviations by direction, in rising order of position."""

    def travel(data, options=""):
        spec = SCREW + f"acceptance: {{travel: {{file: data, {options}}}}}"
        columns = read(spec, {"data": data}).tables["acceptance.travel"].columns
        x, ways = columns["position"], columns.get("direction", np.ones(len(columns["position"])))
        y = columns["deviation"] if "deviation" in columns else (columns["actual"] - x) * 1000
        return {way: y[ways == way][np.argsort(x[ways == way], kind="stable")].round(6).tolist() for way in set(ways)}

    return travel


BOTH = {1: THERE.tolist(), -1: BACK.tolist()}


def laser(*runs, targets=X):
    rows = [
        f"{run} {at + 1} {values[at]:.3f}" for run, values in enumerate(runs, 1) for at in range(11)[:: run % 2 * 2 - 1]
    ]
    listed = "\n".join("  ".join(f"{x:.3f}" for x in targets[at : at + 5]) for at in range(0, 11, 5))
    return (
        f"HEADER::\nFile type  : rtl\n\nTARGET DATA::\nTarget-count: 11\nTargets :\n{listed}\nFlags: 0 0 2 0\n\n"
        f"RUNS::\nRun-count:{len(runs)}\n\nDEVIATIONS::\nRun Target Data:\n"
        + "\n".join(rows)
        + "\n\nENVIRONMENT::\n1 2 3\nEOF::\n"
    )


def test_a_laser_file(travel, faults):
    assert travel(laser(THERE, BACK)) == BOTH
    assert travel(laser(THERE, BACK).replace(".", ",")) == BOTH
    assert travel(laser(THERE, 0 * BACK)) == {1: THERE.tolist()}
    spec = SCREW + "acceptance: {travel: data}"
    assert "Not every run" in faults(spec, {"data": laser(THERE, BACK).replace("2 1 18.000", "")})[0]
    assert "incomplete" in faults(spec, {"data": laser(THERE, targets=X[:9])})[0]


def markdown(title, headings, *columns, bar=""):
    rows = [headings, ["---"] * len(headings), *zip(*columns, strict=True)]
    lines = (
        bar + " | ".join(cell if isinstance(cell, str) else f"{cell:.5f}".lstrip("0") for cell in row) for row in rows
    )
    return f"\n{title}\n\n" + " |\n".join(lines) + "\n"


@pytest.mark.parametrize("bar", ["", "| "])
@pytest.mark.parametrize("order", [1, -1])
def test_markdown_with_a_table_for_each_direction(travel, bar, order):
    tables = [
        markdown(f"## {title} runs", ["i", "Target [mm]", "Actual [mm]"], range(11), X, X + y / 1000, bar=bar)
        for title, y in (("Forward", THERE), ("Backward", BACK))
    ]
    further = markdown("# Summary", ["i", "Target [mm]", "Reversal [mm]"], range(11), X, 0 * X + 9, bar=bar)
    assert travel("# Report\nSome prose, 2 lines.\n" + "".join(tables[::order]) + further) == BOTH


@pytest.mark.parametrize(("names", "offset"), [("Actual {} [mm]", X), ("Run {} [mm]", X), ("Cycle {} [mm]", 0)])
def test_runs_side_by_side(travel, names, offset):
    headings = ["Tgt pos. [mm]", names.format(1), names.format(2)]
    data = "".join(
        markdown(title, headings, X, offset + y / 1000, offset + y / 1000)
        for title, y in (("# Forward", THERE), ("# Backward", BACK))
    )
    assert travel(data) == {way: np.repeat(values, 2).tolist() for way, values in BOTH.items()}


def test_directions_side_by_side(travel):
    assert travel(text([["Target [mm]", "Backward [µm]", "Forward [µm]"], *zip(X, BACK, THERE, strict=True)])) == BOTH


@pytest.mark.parametrize("saving", [*SAVINGS, (" ", "."), (" ", ",")])
def test_a_table_without_headings(travel, faults, saving):
    data = "Axis X\n" + text(zip(X, X + THERE / 1000, X + BACK / 1000, strict=True), *saving)
    assert travel(data, 'columns: {position: "1 [mm]", actual: "2 [mm]", actual_back: "3 [mm]"}') == BOTH
    offsets = text(zip(THERE, BACK, X, strict=True), *saving)
    assert travel(offsets, 'columns: {position: "3 [mm]", deviation: "1 [µm]", deviation_back: "2 [µm]"}') == BOTH
    assert 'columns: {position: "1 [mm]"' in faults(SCREW + "acceptance: {travel: data}", {"data": data})[0]


@pytest.mark.parametrize(("second", "warned"), [(BACK, True), (THERE + 0.4, False)])
def test_two_rising_runs_far_apart_may_be_two_directions(read, second, warned):
    data = text([["target [mm]", "deviation [µm]"], *zip([*X, *X], [*THERE, *second], strict=True)])
    spec = "screw: {type: ball, lead: 5 mm, accuracy_class: T7}\nacceptance: {useful_travel: 500 mm, travel: data}"
    record = record_of(calculate(read(spec, {"data": data})))
    assert ("travel_two_directions" in [each.id for each in record.warnings]) == warned
    assert record.values["accuracy.e_0a"].value == approx(np.polyfit(X, THERE, 1)[0] * 500, abs=0.01)
