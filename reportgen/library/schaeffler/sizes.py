"""The eight sizes, and what a designation says."""

import re

from reportgen.library.designations import NUMBER, begins_like, normalised, number, refuse_conflicts, say_unknown
from reportgen.library.schaeffler.catalogue import CATALOGUE
from reportgen.sheet import Choice, Gap, Sheet
from reportgen.spec.axis import Given
from reportgen.spec.problem import quoted
from reportgen.text import Text

DATA = CATALOGUE.at("Maßtabellen, Planetenwälzgewindetriebe", pages="32")
SIZE = Text("Baugröße", "Size")
CATALOGUE.define(
    l_max=("mm", "Größte Spindellänge", "Maximum screw length"),
    n_G=("1/min", "Grenzdrehzahl des Herstellers", "Maker's speed limit"),
    eta_pc=("%", "Wirkungsgrad laut Katalog", "Efficiency from the catalogue"),
    m_S=("g/(100 mm)", "Masse der Spindel", "Mass of the screw"),
)
_KEY = "screw.designation"
_CODE = re.compile(rf"PWG[ -]?(\d{{1,2}})(?: ?[X-] ?({NUMBER})| ({NUMBER}))?(?: ?MM)?(?:[ /-]+([A-WYZ].*))?")
_MERGED = ("PWG09×2,25", "PWG12×2,16")
_SUPPLIED = {
    "d_0": "screw.nominal_diameter",
    "P_h": "screw.lead",
    "C": "screw.dynamic_load_rating",
    "C_0": "screw.static_load_rating",
    "n_G": "screw.speed_limit",
}

merged_cells = CATALOGUE.erratum(
    "merged_cells",
    Text("Verbundene Zellen der Maßtabelle", "Merged cells of the data table"),
    DATA,
    printed=Text(
        "Die Tabelle ist zweigeteilt. Bei PWG09×2,25 und PWG12×2,16 sind Zellen mit der Zeile darüber verbunden.",
        "The table is split in two. For PWG09×2,25 and PWG12×2,16 some cells are merged with the row above.",
    ),
    used=Text(
        "PWG09×2,25: $C$ = 14,4 kN, $C_0$ = 18 kN, $eta$ = 82 %. PWG12×2,16: 25 kN, 28 kN, 83 %.",
        "PWG09×2,25: $C$ = 14.4 kN, $C_0$ = 18 kN, $eta$ = 82 %. PWG12×2,16: 25 kN, 28 kN, 83 %.",
    ),
    reason=Text(
        "Die Zeilen beider Teile stehen in derselben Reihenfolge; eine leere Zelle hat den Wert darüber.",
        "The rows of both parts are in the same order, and an empty cell has the value above it.",
    ),
)
sizes = CATALOGUE.table(
    "sizes",
    Text("Planetenwälzgewindetriebe", "Planetary screws"),
    DATA,
    rows_by=Text("Kurzzeichen", "Designation"),
    columns={
        name: CATALOGUE.column(name) for name in ("d_0", "d_a", "P_h", "l_max", "n_G", "C", "C_0", "eta_pc", "m_S")
    },
)
efficiency = CATALOGUE.equation("efficiency", "eta = eta_pc / 100", DATA, constants={"100": "%"})
other_lead = CATALOGUE.advice(
    "other_lead",
    Text(
        "`screw.lead` weicht von der Bezeichnung ab und geht vor. Es gelten die Daten von {row}.",
        "`screw.lead` differs from the designation, and applies in its place. The data are those of {row}.",
    ),
    DATA,
)
unread_suffix = CATALOGUE.advice(
    "order_code",
    Text(
        "Der Zusatz „{suffix}“ der Bezeichnung ist nicht ausgewertet: Das Bild zur Bestellbezeichnung fehlt im "
        "verwendeten Katalogtext. Es gelten die Daten der Standardausführung.",
        "The designation's suffix “{suffix}” is not read: the figure of the order code is missing from the catalogue "
        "text used. The data are those of the standard design.",
    ),
    CATALOGUE.at("Bestellbezeichnung", pages="28"),
)


def matching_rows(designation: str) -> list[str]:
    """A size without a lead, such as PWG09, may match two."""
    code = _CODE.fullmatch(normalised(designation))
    if not code:
        return []
    lead = code[2] or code[3]
    return [
        row
        for row, cells in sizes.rows.items()
        if float(cells["d_0"]) == int(code[1]) and (lead is None or float(cells["P_h"]) == number(lead))
    ]


def row_of(sheet: Sheet) -> Choice:
    """A given lead chooses between the two rows of a size, since rating and efficiency go with it."""
    named = matching_rows(sheet.choice(_KEY).value or "")
    rows = matching_rows(named[0].partition("×")[0]) if named else []
    if len(rows) > 1:
        lead = sheet.input("screw.lead")
        rows = [row for row in rows if sheet.holds(f"abs(P - {sizes.rows[row]['P_h']}) < 1e-9", P=lead)] or named
    return Choice(rows[0]) if len(rows) == 1 else Choice(None, Gap((_KEY,)))


def size_of(sheet: Sheet) -> Choice:
    """Such as PWG09: nut, kits and shaft ends are the same for both leads."""
    row = row_of(sheet)
    return Choice(row.value.partition("×")[0]) if row.value else row


def identify(sheet: Sheet) -> None:
    designation, row = sheet.choice(_KEY).value, row_of(sheet)
    if row.value is None:
        _doubt_a_higher_speed_limit(sheet)
    if designation is None:
        return
    if row.value is None:
        _account_for_unknown(sheet, designation)
        return
    if sheet.choice("screw.rating_basis").value == "inches" and not sheet.given("screw.dynamic_load_rating"):
        raise sheet.axis.refusal(
            "screw.rating_basis",
            Text(
                "Die Tragzahl des Katalogs gilt für 10⁶ Umdrehungen.", "The catalogue's rating is for 10⁶ revolutions."
            ),
            Text("screw.rating_basis entfernen.", "Remove screw.rating_basis."),
        )
    if sheet.choice("screw.rating_basis").value == "inches":
        sheet.ask_for_source(
            "screw.rating_basis", None, Text("10⁶ Umdrehungen, wie im Katalog", "the catalogue's 10⁶ revolutions")
        )
    if row.value not in matching_rows(designation):
        sheet.advise(other_lead, row=row.value)
    if row.value in _MERGED:
        sheet.ledger.use(merged_cells)
    for column, key in _SUPPLIED.items():
        sheet.supply(key, sheet.look_up(f"catalogue.{key.partition('.')[2]}", sizes, row, column))
    percent = sheet.look_up("catalogue.efficiency_percent", sizes, row, "eta_pc")
    sheet.supply("screw.efficiency", sheet.apply("catalogue.efficiency", efficiency, eta_pc=percent))
    refuse_conflicts(sheet, {"screw.nominal_diameter": float(sizes.rows[row.value]["d_0"])})
    if (code := _CODE.fullmatch(normalised(designation))) and code[4]:
        sheet.advise(unread_suffix, suffix=code[4])


def _account_for_unknown(sheet: Sheet, designation: str) -> None:
    if rows := matching_rows(designation):
        raise sheet.axis.refusal(
            _KEY,
            quoted(designation) + Text(" gibt es mit zwei Steigungen.", " comes with two leads."),
            Text("{} oder {} schreiben.".format(*rows), "Write {} or {}.".format(*rows)),
        )
    if begins_like(designation, "PWG") and not sheet.given("screw.dynamic_load_rating"):
        raise sheet.axis.refusal(
            _KEY,
            quoted(designation) + Text(" steht nicht im Katalog.", " is not in the catalogue."),
            Text(
                "Möglich sind: {sizes}. Für eine Sondergröße deren Daten angeben, darunter screw.dynamic_load_rating.",
                "Choose from {sizes}; or for a special size give its data, screw.dynamic_load_rating among them.",
            ).format(sizes="; ".join(sizes.rows)),
        )
    say_unknown(sheet, _KEY)


def _doubt_a_higher_speed_limit(sheet: Sheet) -> None:
    """A special size is unlikely to run faster than any in the catalogue."""
    key, highest = "screw.speed_limit", max(float(cells["n_G"]) for cells in sizes.rows.values())
    if sheet.given(key) and sheet.holds(f"n > {highest}", n=sheet.input(key)):
        sheet.ask_for_source(key, Given(highest, "1/min", ""), Text("der des Katalogs", "the catalogue's"))
