"""Limits of temperature and length, and the data for mounting a planetary screw."""

from reportgen.formula.table import Column
from reportgen.library.generic.life import given_preload
from reportgen.library.listing import explain_letters, list_row
from reportgen.library.schaeffler.catalogue import CATALOGUE
from reportgen.library.schaeffler.sizes import DATA, SIZE, row_of, size_of, sizes
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_TEMPERATURE = CATALOGUE.at("Betriebstemperatur", pages="4")
_KITS = CATALOGUE.at("Lager-KITs", pages="23–25")
_ENDS = CATALOGUE.at("Maßtabellen, Gewindespindel, Spindelenden", pages="34")
CATALOGUE.define(
    T_max_perm=("°C", "Höchste zulässige Betriebstemperatur", "Highest permissible operating temperature"),
    T_min_perm=("°C", "Tiefste zulässige Betriebstemperatur", "Lowest permissible operating temperature"),
    F_V=("N", "Mindestvorspannkraft der Mutternhälften", "Minimum clamping force of the nut halves"),
)


def _dimensions(**fits: str) -> dict[str, Column]:
    """Columns that are named as in the catalogue's drawings, each with its tolerance."""
    return {
        name: Column(Text(f"${name}$ {fit}".strip(), f"${name}$ {fit}".strip().replace(",", ".")), name, "mm")
        for name, fit in fits.items()
    }


highest_temperature = CATALOGUE.factor(
    "highest_temperature", "T_max_perm", 100, _TEMPERATURE, key="screw.max_temperature"
)
lowest_temperature = CATALOGUE.factor(
    "lowest_temperature", "T_min_perm", -10, _TEMPERATURE, key="screw.min_temperature"
)
nuts = CATALOGUE.table(
    "nuts",
    Text("Zylindermutter, Maße in mm", "Cylindrical nut, dimensions in mm"),
    DATA,
    rows_by=SIZE,
    columns={
        "nut": Column(Text("Kurzzeichen", "Designation")),
        "m_N": Column(Text("Masse", "Mass"), "m_N", "g"),
        **_dimensions(D="h6", D_in="", L="+0,2/−0,35", T="", l="", a="", L_7=""),
    },
)
assembly_preloads = CATALOGUE.table(
    "assembly_preload",
    Text("Vorspannkraft für Gewindemuttern", "Preload for the nuts"),
    CATALOGUE.at("Einstellung der Vorspannung", pages="26"),
    rows_by=SIZE,
    columns=CATALOGUE.column("F_V"),
)
lock_nut_thread = CATALOGUE.erratum(
    "lock_nut",
    Text("Nutmutter der Baugröße PWG05", "Lock nut of size PWG05"),
    _KITS,
    printed=Text(
        "Die Nutmutter ist mit M5×0,5 angegeben, ihr Gewinde am Spindelende mit M4×0,5.",
        "The lock nut is given as M5×0.5, and its thread on the shaft end as M4×0.5.",
    ),
    used=Text("Beide Angaben wie gedruckt.", "Both as printed."),
    reason=Text(
        "Welche Angabe stimmt, ist dem Katalog nicht zu entnehmen und mit dem Hersteller zu klären.",
        "The catalogue does not show which is right; ask the maker.",
    ),
)
kits = CATALOGUE.table(
    "kits",
    Text("Lager-KITs und Anziehdrehmomente", "Bearing kits and tightening torques"),
    _KITS,
    rows_by=SIZE,
    columns={
        "fixed": Column(Text("Festlager-KIT", "Fixed-bearing kit")),
        "floating": Column(Text("Loslager-KIT", "Floating-bearing kit")),
        "lock_nut": Column(Text("Nutmutter", "Lock nut")),
        "M_A": Column(Text("Anziehdrehmoment der Nutmutter", "Lock nut torque"), "M_A", "N·m"),
        "M_A_pin": Column(Text("Anziehdrehmoment des Sicherungsstifts", "Locking pin torque"), "M_A_pin", "N·m"),
    },
)
fixed_ends = CATALOGUE.table(
    "fixed_end",
    Text("Spindelende Form A (Festlager), Maße in mm", "Shaft end form A (fixed bearing), dimensions in mm"),
    _ENDS,
    rows_by=SIZE,
    columns={
        **_dimensions(d_2="h8", W="", W_l="", l_1="", l_2="±0,2", b="N9", t="+0,1", l_3="±0,2"),
        "G": Column(Text.same("$G$")),
        **_dimensions(l_4="−0,2", d_3="h8", l_5="+0,3"),
    },
)
floating_ends = CATALOGUE.table(
    "floating_end",
    Text("Spindelende Form M (Loslager), Maße in mm", "Shaft end form M (floating bearing), dimensions in mm"),
    _ENDS,
    rows_by=SIZE,
    columns=_dimensions(d_4="h8", d_5="", l_6="+0,3", l_7="+0,2", l_8="±0,1"),
)
housing = CATALOGUE.advice(
    "housing",
    Text(
        "Die Mutter überträgt nur Axialkräfte: Querkräfte, Kippmomente und Fluchtungsfehler fernhalten. Ihre "
        "Stirnflächen vollflächig abstützen, in Leichtmetall oder Guss auf geschliffenen Stahlscheiben. Bei Staub oder "
        "Flüssigkeit die Spindel abdecken.",
        "The nut carries axial force only: keep side loads, tilting moments and misalignment away. Support its faces "
        "fully, on ground steel washers in light alloy or cast housings. Cover the screw against dust or liquids.",
    ),
    CATALOGUE.at("Gestaltung der Anschlusskonstruktion", pages="29"),
)
mounting = CATALOGUE.advice(
    "mounting",
    Text(
        "Spindel und Mutter sind gepaart. Die Transportsicherung vor dem Einbau entfernen. Das Fett mittig zuführen, "
        "aber ohne umlaufende Nut in der Gehäusebohrung: Sie kann die Distanzscheibe verschieben.",
        "Screw and nut are a matched pair. Remove the transport lock before fitting. Feed the grease at the middle, "
        "but with no groove round the housing bore: it can displace the spacer.",
    ),
    CATALOGUE.at("Schmierstoffzufuhr; Gewindemuttern; Einstellung der Vorspannung", pages="9, 22, 26–27"),
)


def preload(sheet: Sheet, rating: Term) -> Term | None:
    """The ratings allow for the assembly preload. Any higher one counts as it does under the generic method."""
    size = size_of(sheet).value
    listed = assembly_preloads.cell(size, "F_V") if size else None
    force = given_preload(sheet, rating) if sheet.given("nut.preload") else None
    return force if force and sheet.holds(f"F > {listed or 0}", F=force) else None


def supply_nut_length(sheet: Sheet) -> None:
    if (size := size_of(sheet)).value and not sheet.given("nut.length"):
        name = Text("Länge der Mutter", "Nut length")
        sheet.supply("nut.length", sheet.look_up("catalogue.nut_length", nuts, size, "L", symbol="l_N", name=name))


def length_limit(sheet: Sheet) -> None:
    limit, length = (
        sheet.look_up("assembly.greatest_length", sizes, row_of(sheet), "l_max"),
        sheet.input("screw.length"),
    )
    # The screw is at least as long as any span of it.
    for key in (
        "mounting.unsupported_length",
        "mounting.bearing_distance",
        "mounting.buckling_length",
        "mounting.stroke",
    ):
        if not length.known and sheet.holds("span > limit", span=sheet.input(key), limit=limit):
            length = sheet.input(key)
    span, diameter = sheet.input("mounting.unsupported_length"), sheet.input("screw.nominal_diameter")
    # The shaft ends take up to about eight diameters.
    is_near = sheet.holds("span + 8 * d > limit", span=span, d=diameter, limit=limit)
    sheet.check("length", Text("Spindellänge", "Screw length"), length, at_most=limit, due=is_near, source=DATA)


def assembly_data(sheet: Sheet) -> None:
    size = size_of(sheet).value
    if size:
        sheet.look_up("assembly.preload", assembly_preloads, size)
        list_row(sheet, nuts, size)
        if sheet.choice("mounting.bearing_kits").value != "false":
            for table in (kits, fixed_ends, floating_ends):
                list_row(sheet, table, size)
            if size == "PWG05":
                sheet.ledger.use(lock_nut_thread)
        explain_letters(sheet)
    sheet.note(housing)
    sheet.note(mounting)
