"""Limits on the travel deviation of roller screws."""

from reportgen.library.rollvis.catalogue import CATALOGUE
from reportgen.library.tolerances import (
    CLASS,
    USEFUL_TRAVEL,
    Limit,
    Query,
    Tolerances,
    limit_column,
    limit_name,
    limit_symbols,
    named,
)
from reportgen.text import Text

_SECTION = CATALOGUE.at("Genauigkeit von Gewinderollenschraubtrieben")
CATALOGUE.define(
    **limit_symbols("e_p", "v_300p"),
    v_1000p=("µm", "Steigungsabweichung je 1000 mm in G9", "Lead deviation per 1000 mm in G9"),
)

lone_values = CATALOGUE.erratum(
    "tolerance_long_screws",
    Text("Mittlere Wegabweichung über 1600 mm", "Mean travel deviation above 1600 mm"),
    _SECTION,
    printed=Text("Je Zeile nur ein Wert: 65, 77 und 93 µm.", "One value in each row: 65, 77 and 93 µm."),
    used=Text("Die Werte gelten für G5; G1 und G3 haben keinen.", "They are those of G5; G1 and G3 have none."),
    reason=Text("Sie setzen die Spalte G5 fort.", "They continue the column G5."),
)
lost_formula = CATALOGUE.erratum(
    "tolerance_g9",
    Text("Steigungsabweichung in G9", "Lead deviation in G9"),
    _SECTION,
    printed=Text(
        "200 µm je 1000 mm; die Formel für $e_p$ fehlt im verwendeten Katalogtext.",
        "200 µm per 1000 mm; the formula for $e_p$ is missing from the catalogue text used.",
    ),
    used=Text(
        "Als Annahme dieser Wert anteilig, für den Nutzweg und für 300 mm.",
        "As an assumption, this value pro rata, for the useful travel and for 300 mm.",
    ),
    reason=Text("Es ist die einzige Angabe zu G9.", "It is the only figure for G9."),
)
mean_deviation = CATALOGUE.table(
    "tolerance_e_p",
    Text("Grenzwerte der mittleren Wegabweichung", "Limits of the mean travel deviation"),
    _SECTION,
    rows_by=USEFUL_TRAVEL,
    columns=limit_column("e_p"),
    columns_by=CLASS,
)
per_300 = CATALOGUE.table(
    "tolerance_v_300p",
    Text("Grenzwerte der Wegschwankung über 300 mm", "Limits of the travel variation over 300 mm"),
    _SECTION,
    rows_by=CLASS,
    columns=limit_column("v_300p"),
)
per_1000 = CATALOGUE.factor(
    "tolerance_g9",
    "v_1000p",
    200,
    _SECTION,
    assumed=True,
    note=Text("Katalogwert; angenommen ist, dass er anteilig gilt", "the catalogue's value, assumed to hold pro rata"),
    errata=(lost_formula,),
)
pro_rata = {
    "e_p": CATALOGUE.formula(
        "tolerance_e_p_g9", limit_name("e_p"), "e_p = (l_u / 1000) * v_1000p", _SECTION, constants={"1000": "mm"}
    ),
    "v_300p": CATALOGUE.formula(
        "tolerance_v_300p_g9", limit_name("v_300p"), "v_300p = (300 / 1000) * v_1000p", _SECTION
    ),
}


class Rollvis(Tolerances):
    criteria = named(*pro_rata)
    has_classes = True

    def limit(self, query: Query) -> Limit:
        sheet, grade, travel = query.sheet, query.grade.value or "", query.useful_travel
        if query.criterion not in self.criteria:
            return super().limit(query)
        if query.grade.gap:
            return query.missing(query.grade.gap)
        if grade == "G9":
            return Limit(sheet.apply(query.id, pro_rata[query.criterion], l_u=travel, v_1000p=sheet.factor(per_1000)))
        if query.criterion == "v_300p":
            return query.cell(per_300, grade, "v_300p")
        if sheet.notices("l_u > 1600", l_u=travel):
            sheet.ledger.use(lone_values)
        return query.cell(mean_deviation, travel, grade)


TOLERANCES = Rollvis()
