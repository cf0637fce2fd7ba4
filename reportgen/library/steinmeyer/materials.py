"""The maker's materials and their aerospace status."""

from reportgen.formula.table import Column
from reportgen.library.loading import Loading
from reportgen.library.steinmeyer.catalogue import CATALOGUE
from reportgen.sheet import Sheet
from reportgen.spec.problem import folded
from reportgen.text import Text

_SECTION = CATALOGUE.at("Werkstoffe und Prozesse", pages="50")
_NAME_COLUMNS = ("DIN", "ANSI", "AMS")
_NUMBERS = (
    *("1.1213", "1.3505", "1.4021", "1.4108", "1.4112"),
    *("1.4123", "1.4125", "1.4545", "1.4548"),
)

materials = CATALOGUE.table(
    "material",
    Text("Werkstoffe", "Materials"),
    _SECTION,
    rows_by=Text("Teil / Werkstoff", "Part / material"),
    columns={
        "AMS": Column(Text.same("AMS")),
        "DIN": Column(Text.same("DIN/ISO")),
        "ANSI": Column(Text.same("ANSI")),
        "aerospace": Column(Text("Luftfahrtzertifiziert", "Certified for aerospace")),
    },
    labels={
        "screw": Text("Spindel", "screw"),
        "other": Text("sonstige Teile", "other parts"),
        "nut": Text("Mutter", "nut"),
        "balls": Text("Kugeln", "balls"),
        "yes": Text("ja", "yes"),
        "no": Text("nein", "no"),
        # These are names, and must not get a decimal comma.
        **{number: Text.same(number) for number in _NUMBERS},
    },
)
certified = CATALOGUE.advice(
    "aerospace_material",
    Text(
        "Der Spindelwerkstoff {material} ist im Katalog als luftfahrtzertifiziert geführt. Luftfahrtanwendungen "
        "brauchen darüber hinaus eigene Nachweise für Knickung, Bruch und Zuverlässigkeit.",
        "The catalogue lists the screw material {material} as certified for aerospace. Aerospace use also needs "
        "separate verification for buckling, fracture and reliability.",
    ),
    _SECTION,
)
not_certified = CATALOGUE.advice(
    "industrial_material",
    Text(
        "Der Spindelwerkstoff {material} ist im Katalog nicht als luftfahrtzertifiziert geführt.",
        "The catalogue does not list the screw material {material} as certified for aerospace.",
    ),
    _SECTION,
)
not_listed = CATALOGUE.advice(
    "unlisted_material",
    Text(
        "`screw.material` nennt keinen der Spindelwerkstoffe des Katalogs ({listed}); zur Luftfahrtzulassung ist "
        "daher keine Aussage möglich.",
        "`screw.material` names none of the catalogue's screw materials ({listed}), so nothing can be said of its "
        "aerospace status.",
    ),
    _SECTION,
)
other_steel = CATALOGUE.advice(
    "other_steel",
    Text(
        "Elastizitätsmodul und Wärmeausdehnung nennt der Katalog nur für den Stahl 1.1213. Für einen anderen "
        "Werkstoff sind beide zu prüfen; `screw.youngs_modulus` ersetzt den Modul.",
        "The catalogue gives Young's modulus and thermal expansion for steel 1.1213 only. For another material check "
        "both; `screw.youngs_modulus` replaces the modulus.",
    ),
    CATALOGUE.at("Steifigkeit, Reckung der Spindelwelle", pages="24–26, 39"),
)


def status(sheet: Sheet, loading: Loading) -> None:
    written = sheet.choice("screw.material").value
    if written is None:
        return
    sheet.heading(Text("Werkstoff", "Material"))
    listed = _screw_materials()
    row = next((row for row, names in listed.items() if _is_named(written, names)), None)
    if row is None:
        sheet.note(not_listed, listed=", ".join(names[0] for names in listed.values()))
    else:
        is_certified = sheet.look_up_text(materials, tuple(row.split(" & ")), "aerospace").value == "yes"
        number, *others = listed[row]
        sheet.note(certified if is_certified else not_certified, material=f"{number} ({', '.join(others)})")
    if row != "screw & 1.1213":
        sheet.note(other_steel)


def _screw_materials() -> dict[str, list[str]]:
    """For each row of a screw material all of its names, the material number first."""
    found = {}
    for row in materials.rows:
        part, _, number = row.partition(" & ")
        if part == "screw":
            names = (number, *(materials.cell(row, column) for column in _NAME_COLUMNS))
            found[row] = list(dict.fromkeys(name for name in names if name))
    return found


def _is_named(written: str, names: list[str]) -> bool:
    """Whether the text is one of the names, or several of them, as in "1.4125 (AISI 440C)"."""
    rest = whole = folded(written)
    for name in names:
        rest = rest.replace(folded(name), "", 1)
    return rest != whole and rest in ("", "aisi", "ansi", "sae", "din", "stahl", "steel")
