"""Keys that name a data file and its columns."""

from reportgen.spec.declare import Group, text
from reportgen.text import Text


def data_file(name: Text, /, **columns: Text) -> Group:
    """A `file` with the `columns` that may be mapped to its headings."""
    hint = Text(
        "Die Überschrift in der Datei; fehlt dort die Einheit, dann mit Einheit: „F_ist [kN]“.",
        "The heading in the file; add the unit if the file has none: 'F_act [kN]'.",
    )
    headings = {key: text(f"Spalte {label.de}", f"{label.en} column", hint, "name") for key, label in columns.items()}
    members = {
        "file": text("Datei", "File", Text("CSV oder xlsx.", "CSV or xlsx."), "file", required=True),
        "columns": Group(Text("Spalten", "Columns"), type("Columns", (), headings)),
    }
    return Group(name, type("DataFile", (), members))


TIME = Text("Zeit", "Time")
POSITION = Text("Position", "Position")
_FORCE = Text("Kraft", "Force")
_SPEED = Text("Drehzahl oder Geschwindigkeit", "Speed")

TRACE = data_file(Text("Messschrieb", "Trace"), time=TIME, force=_FORCE, speed=_SPEED, position=POSITION)
DUTY_FILE = data_file(
    Text("Lastkollektiv", "Duty cycle"),
    name=Text("Lastfall", "Phase"),
    share=Text("Zeitanteil", "Share"),
    duration=Text("Dauer", "Duration"),
    speed=_SPEED,
    force=_FORCE,
    force_from=Text("Anfangskraft", "Starting force"),
    force_to=Text("Endkraft", "Final force"),
    load=Text("Lastrichtung", "Load direction"),
)
