"""Oil quantity, viscosity class and viscosity ratio."""

from reportgen.formula.table import Column
from reportgen.library.generic import conditions
from reportgen.library.loading import Loading
from reportgen.library.steinmeyer.catalogue import BY_DIAMETER, CATALOGUE
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

SECTION = CATALOGUE.at("Ölschmierung", pages="44–45")
_FILM = CATALOGUE.at("Tribologie Öl/Fett", pages="42–43")
CATALOGUE.define(
    nu=("mm²/s", "Betriebsviskosität", "Operating viscosity"),
    nu_1=("mm²/s", "Bezugsviskosität", "Required viscosity"),
    nu_rec=("mm²/s", "Betriebsviskosität des empfohlenen Öls", "Operating viscosity of the recommended oil"),
    T_oil=("°C", "Erwartete Schmierstofftemperatur", "Expected lubricant temperature"),
    VG=("1", "Empfohlene Viskositätsklasse ISO VG", "Recommended ISO viscosity grade"),
    kappa=("1", "Viskositätsverhältnis", "Viscosity ratio"),
)
OIL_ONLY = ("circulating", "mist")
_BELOW_REQUIRED = Text(
    "`lubrication.viscosity` liegt unter den geforderten {required}.",
    "`lubrication.viscosity` is below the required {required}.",
)
_QUANTITY = Text("Ölmenge", "Oil quantity")

quantities = CATALOGUE.table(
    "oil_quantity",
    Text("Empfohlene Ölmengen", "Recommended oil quantities"),
    SECTION,
    rows_by=BY_DIAMETER,
    columns={
        "circulating": Column(Text("Ölmenge bei Umlaufschmierung", "Oil flow, circulating"), "Q_circ", "cm³/h"),
        "cooling": Column(
            Text("Ölmenge bei Umlaufschmierung mit Wärmeabfuhr", "Oil flow, circulating with cooling"),
            "Q_cool",
            "cm³/h",
        ),
        "minimal": Column(
            Text("Ölmenge bei Minimalmengen- oder Ölnebelschmierung", "Oil flow, minimum-quantity or mist lubrication"),
            "Q_min",
            "mm³/min",
        ),
    },
)
doubtful_unit = CATALOGUE.erratum(
    "oil_unit",
    Text("Einheit der Ölmenge bei Umlaufschmierung", "Unit of the circulating oil flow"),
    SECTION,
    printed=Text("0,12 bis 5 cm³/h.", "0.12 to 5 cm³/h."),
    used=Text(
        "Die Werte wie gedruckt; die Einheit ist beim Hersteller zu erfragen.",
        "The values as printed; ask the maker to confirm the unit.",
    ),
    reason=Text(
        "So kleine Mengen liegen nahe an der Minimalmengenschmierung und führen keine nennenswerte Wärme ab.",
        "Flows so small are close to minimum-quantity lubrication, and carry off no heat to speak of.",
    ),
)
size_gaps = CATALOGUE.erratum(
    "viscosity_sizes",
    Text("Lücken zwischen den Größenbereichen der Viskositätstabelle", "Gaps between the viscosity table's sizes"),
    SECTION,
    printed=Text("Bis 16, 20 bis 32 und über 40 mm.", "Up to 16, 20 to 32, and over 40 mm."),
    used=Text("Unter 20, 20 bis 40 und über 40 mm.", "Below 20, 20 to 40, and over 40 mm."),
    reason=Text(
        "Eine Größe dazwischen erhält die höhere Bezugsviskosität des kleineren Bereichs.",
        "A size in between gets the higher required viscosity of the smaller range.",
    ),
)
viscosities = CATALOGUE.table(
    "oil_viscosity",
    Text("Empfohlene Ölviskositäten", "Recommended oil viscosities"),
    SECTION,
    rows_by=Text("Nenndurchmesser in mm / mittlere Drehzahl in min⁻¹", "Nominal diameter in mm / mean speed in min⁻¹"),
    columns={
        "required": CATALOGUE.column("nu_1"),
        "temperature": CATALOGUE.column("T_oil"),
        "grade": CATALOGUE.column("VG"),
        "operating": CATALOGUE.column("nu_rec"),
    },
)
between_speeds = CATALOGUE.advice(
    "viscosity_rows",
    Text(
        "Zwischen zwei Drehzahlen gilt die Zeile der kleineren; bei 10 min⁻¹ sind die Viskositäten ungefähre Werte.",
        "Between two speeds the row of the lower one holds; at 10 min⁻¹ the viscosities are approximate.",
    ),
    SECTION,
)
viscosity_ratio = CATALOGUE.equation("viscosity_ratio", "kappa = nu / nu_1", _FILM)
full_film = CATALOGUE.advice(
    "full_film",
    Text(
        "Bei einem Viskositätsverhältnis von {ratio} (ab 4) kann Öl einen vollständigen Schmierfilm bilden.",
        "At a viscosity ratio of {ratio} (4 or more), oil can form a full lubricating film.",
    ),
    _FILM,
)
mixed_friction = CATALOGUE.advice(
    "mixed_friction",
    Text(
        "Bei einem Viskositätsverhältnis von {ratio} (0,4 bis unter 4) herrscht Mischreibung: Der Schmierstoff braucht "
        "EP-Zusätze.",
        "A viscosity ratio of {ratio} (0.4 to below 4) means mixed friction: the lubricant needs EP additives.",
    ),
    _FILM,
)
no_film = CATALOGUE.advice(
    "no_film",
    Text(
        "Bei einem Viskositätsverhältnis von {ratio} (unter 0,4) trennt der Schmierstoff die Oberflächen nicht; ein "
        "Ausfall vor der berechneten Lebensdauer ist zu erwarten.",
        "At a viscosity ratio of {ratio} (below 0.4) the lubricant does not separate the surfaces; expect failure "
        "before the calculated life.",
    ),
    _FILM,
)
oil_type = CATALOGUE.advice(
    "oil_type",
    Text(
        "Geeignet ist CLP-Getriebeöl nach DIN 51517-3, kein Gleitbahn- oder Hydrauliköl. Ölschmierung ist bei der "
        "Bestellung anzugeben.",
        "Use a CLP gear oil to DIN 51517-3, not a slideway or hydraulic oil. State oil lubrication in the order.",
    ),
    SECTION,
)
pulses = CATALOGUE.advice(
    "oil_pulses", Text("Etwa vier Schmierimpulse je Stunde.", "About four oil pulses an hour."), SECTION
)
circulation = CATALOGUE.advice(
    "oil_circulation",
    Text(
        "Ein Ölumlauf braucht ein Filter feiner als 10 µm und eine Zulauftemperatur unter 50 °C.",
        "Circulating oil needs a filter finer than 10 µm and an inlet temperature below 50 °C.",
    ),
    SECTION,
)
mist = CATALOGUE.advice(
    "oil_mist",
    Text(
        "Ölnebel eignet sich nur für Muttern ohne Abstreifer (`nut.wipers`) in sauberer Umgebung.",
        "Oil mist suits only nuts without wipers (`nut.wipers`) in clean surroundings.",
    ),
    SECTION,
)
overfilling = CATALOGUE.advice(
    "oil_overfilling",
    Text(
        "Filz- und Doppelabstreifer halten das Öl in der Mutter. Bei deutlich mehr als der genannten Menge kann die "
        "Mutter überhitzen.",
        "Felt and double wipers keep the oil in the nut. Much more than the stated quantity can overheat it.",
    ),
    SECTION,
)


def lubricate(sheet: Sheet, loading: Loading) -> None:
    _supply(sheet)
    sheet.heading(Text("Viskosität", "Viscosity"))
    if _recommended(sheet, loading, "grade", "lubrication.viscosity_grade").known:
        _recommended(sheet, loading, "temperature", "lubrication.expected_temperature")
        _recommended(sheet, loading, "operating", "lubrication.recommended_viscosity")
    else:
        sheet.account_for(sheet["lubrication.viscosity_grade"], CATALOGUE.symbols["VG"].name)
    film(sheet, loading)
    sheet.note(oil_type)


def _supply(sheet: Sheet) -> None:
    supply, wipers = sheet.choice("lubrication.supply").value, sheet.choice("nut.wipers").value
    cooled = sheet.flag("lubrication.cooling")
    circulating = "cooling" if cooled else "circulating"
    if supply is None:
        columns = [circulating] if cooled else [circulating, "minimal"]
    else:
        columns = [circulating if supply == "circulating" else "minimal"]
    diameter = sheet.input("screw.nominal_diameter")
    flows = [sheet.look_up(f"lubrication.oil_flow_{column}", quantities, diameter, column) for column in columns]
    sheet.account_for(flows[0], _QUANTITY)
    if circulating in columns:
        sheet.note(circulation)
        if flows[0].known:
            sheet.ledger.use(doubtful_unit)
    if supply == "mist":
        (sheet.note if wipers == "none" else sheet.advise)(mist)
    elif "minimal" in columns:
        sheet.note(pulses)
    if wipers in ("felt", "double"):
        sheet.note(overfilling)


def _recommended(sheet: Sheet, loading: Loading, column: str, id: str) -> Term:
    diameter = sheet.input("screw.nominal_diameter")
    return sheet.look_up(id, viscosities, (diameter, loading.mean_speed), column)


def _explain_row(sheet: Sheet) -> None:
    """After the last value from the table, so that all of them stand together under one citation."""
    if any(id in sheet and sheet[id].known for id in ("lubrication.viscosity_grade", "lubrication.required_viscosity")):
        sheet.note(between_speeds)
        if sheet.notices("16.001 < d < 19.999 or 32.001 < d < 40.001", d=sheet.input("screw.nominal_diameter")):
            sheet.ledger.use(size_gaps)


def _nearest_row(sheet: Sheet, loading: Loading) -> str | None:
    """For a speed beyond the table. A thin oil forms no film there either."""
    diameter = sheet.input("screw.nominal_diameter")
    is_turning = diameter.known and sheet.holds("n > 0", n=loading.mean_speed)
    return sheet.decide(_edge_row, diameter, loading.mean_speed) if is_turning else None


def _edge_row(diameter: float, speed: float) -> str | None:
    if viscosities.find_row(diameter, speed):
        return None
    edges = (10,) if speed < 10 else (2000, 1000, 500)
    return next(filter(None, (viscosities.find_row(diameter, each) for each in edges)), None)


def film(sheet: Sheet, loading: Loading) -> None:
    """How well the oil, or a grease's base oil, separates balls and raceways."""
    key = "lubrication.required_viscosity"
    required, row = sheet.input(key), _nearest_row(sheet, loading)
    if required.gap and row and sheet.given("lubrication.viscosity"):
        required = sheet.look_up(key, viscosities, tuple(row.split(" & ")), "required")
    elif required.gap:
        required = _recommended(sheet, loading, "required", key)
    elif sheet.given("lubrication.viscosity") and sheet.axis.word("screw.type") == "ball":
        sheet.ask_for_source(key, None, Text("dem Wert der Tabelle", "the table's value"))
    _explain_row(sheet)
    ratio = sheet.apply(
        "lubrication.viscosity_ratio", viscosity_ratio, nu=sheet.input("lubrication.viscosity"), nu_1=required
    )
    if not ratio.known:
        sheet.account_for(ratio, viscosity_ratio.name)
    elif sheet.holds("kappa < 0.4 - 1e-12", kappa=ratio):
        if sheet.axis.word("lubrication.lubricant") != "oil" and sheet.axis.word("lubrication.supply") not in OIL_ONLY:
            # A grease's thickener and additives protect a slow screw, but the life formula cannot count on them.
            conditions.warn_unless_confirmed(sheet, "lubrication", no_film, conditions.LIFE, ratio=ratio)
        else:
            conditions.lubrication_fails(sheet, no_film, ratio=ratio)
    elif key in sheet.axis.entries and sheet.holds("kappa < 1", kappa=ratio):
        what = Statement("lubrication.below_required", _BELOW_REQUIRED)
        conditions.warn_unless_confirmed(sheet, "lubrication", what, conditions.LIFE, required=required)
    else:
        sheet.note(mixed_friction if sheet.notices("kappa < 4 - 1e-12", kappa=ratio) else full_film, ratio=ratio)
