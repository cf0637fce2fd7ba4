"""Keys that name a data file and its columns."""

from dataclasses import replace

from reportgen.spec.declare import Group, choice, measure, quantity, text
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Range
from reportgen.text import Text


class _Options:
    file = text("Datei", "File", Text("Text, xlsx, xls oder ods.", "Text, xlsx, xls or ods."), "file", required=True)
    sheet = text(
        "Tabellenblatt",
        "Sheet",
        Text("Name oder Nummer des Blatts in einer Arbeitsmappe.", "The name or number of a workbook's sheet."),
        "name",
    )
    encoding = text(
        "Kodierung",
        "Encoding",
        Text(
            "Die Codepage einer Textdatei, die nicht Unicode ist, etwa cp1250.",
            "The code page of a text file that is not Unicode, such as cp1250.",
        ),
        "name",
    )
    hidden_rows = choice(
        "Ausgeblendete Zeilen zählen",
        "Hidden rows count",
        {
            "true": ("ja", "yes", "wahr", "include", "read", "count", "lesen"),
            "false": ("nein", "no", "falsch", "exclude", "skip", "ignore", "übergehen"),
        },
        Text(
            "Ohne Angabe werden sie gelesen, und kein Nachweis, der auf der Datei beruht, gilt als erfüllt.",
            "If not given, they are read, and no check that rests on the file passes.",
        ),
    )


def data_file(name: Text, /, **columns: Text) -> Group:
    """A `file` with the `columns` that may be mapped to its headings."""
    hint = Text(
        "Die Überschrift oder Nummer in der Datei; fehlt dort die Einheit, dann mit Einheit: „F_ist [kN]“, „3 [kN]“. "
        "none lässt die Spalte weg.",
        "The heading or number in the file; add the unit if the file has none: 'F_act [kN]', '3 [kN]'. "
        "none leaves the column out.",
    )
    headings = {key: text(f"Spalte {label.de}", f"{label.en} column", hint, "name") for key, label in columns.items()}
    members = Group(name, _Options).members | {
        "columns": Group(Text("Spalten", "Columns"), type("Columns", (), headings))
    }
    # Several files may stand in one table of inputs.
    members["file"] = replace(_Options.file, name=name + Text(", Datei", ", file"))
    return Group(name, type("DataFile", (), members))


TIME = Text("Zeit", "Time")
POSITION = Text("Position", "Position")
_FORCE = Text("Kraft", "Force")
_SPEED = Text("Drehzahl oder Geschwindigkeit", "Speed")

_TRACE_FILE = data_file(
    Text("Messschrieb", "Trace"),
    time=TIME,
    force=_FORCE,
    speed=_SPEED,
    position=POSITION,
    torque=Text("Motormoment oder Strom", "Motor torque or current"),
)


class Trace:
    file = _TRACE_FILE.members["file"]
    sheet = _TRACE_FILE.members["sheet"]
    encoding = _TRACE_FILE.members["encoding"]
    hidden_rows = _TRACE_FILE.members["hidden_rows"]
    columns = _TRACE_FILE.members["columns"]
    sample_period = quantity(
        "Abtastzeit",
        "Sample period",
        "t_s",
        measure(units.TIME, 1e-6, 10),
        help=Text("Für eine Datei ohne brauchbare Zeitspalte.", "For a file without a usable time column."),
    )
    speed = quantity(
        "Geschwindigkeit während der Aufzeichnung",
        "Speed during the recording",
        "v",
        measure(units.LINEAR_SPEED, 0.001, 10_000),
        help=Text(
            "Für Kraft über Weg ohne brauchbare Zeit, etwa die Pressgeschwindigkeit.",
            "For force over position without a usable time, such as the pressing speed.",
        ),
    )
    speed_of = choice(
        "Aufgezeichnete Drehzahl",
        "Rotary speed logged",
        {"screw": ("Spindel", "screw", "nut", "Mutter"), "motor": ("Motor", "motor")},
        Text(
            "Wessen Drehzahl die Datei enthält, wenn drive.ratio dazwischen liegt; Vorgabe screw.",
            "Whose rotary speed the file holds, where drive.ratio lies between them; screw by default.",
        ),
    )
    positive_force = choice(
        "Richtung positiver Kräfte",
        "Direction of positive forces",
        {
            "forward": ("vorwärts", "forward", "vor", "aufwärts", "up"),
            "backward": ("rückwärts", "backward", "zurück", "abwärts", "down"),
        },
        Text(
            "Wohin die Mutter den Schlitten bei positiver Kraft drückt; vorwärts heißt positive Geschwindigkeit. "
            "Ohne Angabe zählt für den Motor der ungünstigere Fall.",
            "Which way the nut pushes the carriage when the force is positive; forward means positive speed. If not "
            "given, the less favourable case counts for the motor.",
        ),
    )
    acceleration_window = quantity(
        "Zeitfenster der Beschleunigung",
        "Time window of the acceleration",
        "t_w",
        measure(units.TIME, 0, 0.2, Range(0, 1)),
        help=Text(
            "Über diese Zeit wird die Beschleunigung der drehenden Teile gemittelt. Ohne Angabe 10 ms. Kürzere "
            "Rampen zählen immer, soweit sie aus dem Rauschen hervortreten.",
            "The acceleration of the rotating parts is averaged over this time. If not given, 10 ms. Shorter "
            "ramps always count as far as they stand out from the noise.",
        ),
    )


TRACE = Group(_TRACE_FILE.name, Trace)
DUTY_FILE = data_file(
    Text("Lastkollektiv", "Duty cycle"),
    name=Text("Lastphase", "Phase"),
    share=Text("Zeitanteil", "Share"),
    duration=Text("Dauer", "Duration"),
    speed=_SPEED,
    force=_FORCE,
    force_from=Text("Anfangskraft", "Starting force"),
    force_to=Text("Endkraft", "Final force"),
    load=Text("Lastrichtung", "Load direction"),
)
TRAVEL_FILE = data_file(
    Text("Wegmessung", "Travel measurement"),
    position=POSITION,
    deviation=Text("Abweichung", "Deviation"),
    actual=Text("Istposition", "Actual position"),
    direction=Text("Richtung", "Direction"),
    deviation_back=Text("Abweichung auf dem Rückweg", "Deviation on the way back"),
    actual_back=Text("Istposition auf dem Rückweg", "Actual position on the way back"),
)
TORQUE_FILE = data_file(
    Text("Leerlaufdrehmoment", "Idle torque"),
    torque=Text("Drehmoment", "Torque"),
    position=POSITION,
    time=TIME,
    torque_back=Text("Drehmoment auf dem Rückweg", "Torque on the way back"),
)
