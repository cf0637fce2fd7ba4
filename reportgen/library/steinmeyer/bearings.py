"""The suggested fixed bearing, and what the mounting must ensure."""

from reportgen.formula.table import Column
from reportgen.library.loading import Loading
from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.sheet import Sheet
from reportgen.text import Text

_SECTION = CATALOGUE.at("Lagerauswahl", pages="40")
_SHAFT_ENDS = {
    "A": Text("A: Schulter unter dem Kerndurchmesser", "A: shoulder below the root diameter"),
    "B": Text("B: volle Schulter", "B: full shoulder"),
    "C": Text("C: Bund oder aufgeschrumpfter Ring", "C: collar or shrunk-on ring"),
}
_BEARING = Text("INA-Lager", "INA bearing")
_SHAFT_END = Text("Lagerzapfen", "Shaft end")

bearings = CATALOGUE.table(
    "bearing",
    Text("Häufig verwendete Festlager", "Commonly used fixed bearings"),
    _SECTION,
    rows_by=Text("Nenndurchmesser in mm / Steigung in mm", "Nominal diameter in mm / lead in mm"),
    columns=Column(_BEARING),
    columns_by=_SHAFT_END,
)
criteria = CATALOGUE.advice(
    "bearing_criteria",
    Text(
        "Das Festlager ist hier nicht nachgewiesen. Seine axiale dynamische Tragzahl sollte etwa die der Mutter "
        "erreichen, bei gereckter Spindel mehr. Es muss zu Drehzahl, Schmierung und Querkräften passen, und sein "
        "Stützdurchmesser darf bei Zapfen A den Kern-, bei Zapfen B den Nenndurchmesser nicht übersteigen.",
        "The fixed bearing is not verified here. Its axial dynamic load rating should be about that of the nut, and "
        "more for a pretensioned screw. It must suit the speed, the lubricant and any radial force, and its abutment "
        "diameter must not exceed the root diameter for shaft end A, or the nominal diameter for B.",
    ),
    _SECTION,
)
not_listed = CATALOGUE.advice(
    "no_bearing",
    Text(
        "Für diese Größe und Zapfenform schlägt der Katalog kein Lager vor.",
        "The catalogue suggests no bearing for this size and shaft end.",
    ),
    _SECTION,
)
miniature = CATALOGUE.advice(
    "miniature_bearings",
    Text(
        "Miniaturspindeln laufen in gepaarten Schrägkugellagern oder in zwei gegeneinander angestellten "
        "Rillenkugellagern mit vergrößerter Lagerluft.",
        "Miniature screws run in paired angular contact bearings, or in two deep groove bearings with increased "
        "clearance that are set against each other.",
    ),
    _SECTION,
)
alignment = CATALOGUE.advice(
    "alignment",
    Text(
        "Die Spindel muss parallel zur Führung und die Mutteraufnahme rechtwinklig dazu stehen. Eine Verspannung zeigt "
        "sich am ehesten als Schwergang nahe den Lagern.",
        "The screw must be parallel to the guide, and the nut's seat square to it. Misalignment shows best as tight "
        "running near the bearings.",
    ),
    CATALOGUE.at("Einbautoleranzen", pages="20"),
)


def suggest(sheet: Sheet, loading: Loading) -> None:
    diameter, lead = sheet.input("screw.nominal_diameter"), sheet.input("screw.lead")
    if not (diameter.known and lead.known):
        return
    sheet.heading(Text("Lagerung", "Bearings"))
    # Only the middle sizes are divided by lead.
    row = (diameter, lead) if sheet.notices("25.5 < d < 79.5", d=diameter) else diameter
    chosen = sheet.choice("mounting.shaft_end").value
    found = {end: sheet.look_up_text(bearings, row, end).value for end in ([chosen] if chosen else _SHAFT_ENDS)}
    if rows := [(_SHAFT_ENDS[end], bearing) for end, bearing in found.items() if bearing]:
        sheet.grid(Text("Lagervorschlag", "Suggested bearing"), (_SHAFT_END, _BEARING), rows, _SECTION)
    else:
        sheet.note(miniature if sheet.notices("d < 15.5", d=diameter) else not_listed)
    sheet.note(criteria)
    sheet.note(alignment)
