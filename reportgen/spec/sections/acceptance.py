"""Keys for the acceptance of one delivered screw."""

from dataclasses import dataclass, replace

from reportgen.spec.declare import Group, Key, choice, flag, measure, quantity, text
from reportgen.spec.sections import common
from reportgen.spec.sections import measures as m
from reportgen.spec.sections.trace import TORQUE_FILE, TRAVEL_FILE, data_file
from reportgen.spec.values import units
from reportgen.spec.values.quantities import ANY, Measure, Range
from reportgen.text import Text

_LIMIT = measure(units.DEVIATION, 0.5, 1000)


@dataclass(frozen=True)
class Criterion:
    """`symbol` is that of the limit."""

    name: Text
    symbol: str
    measure: Measure = _LIMIT


# A criterion has one name: as a key under `classes`, `agreed` and `runout`, as a check, and as the value accuracy.NAME.
TRAVEL = {
    "e_p": Criterion(Text("Mittlere Wegabweichung", "Mean travel deviation"), "e_p"),
    "v_up": Criterion(Text("Wegschwankung über den Nutzweg", "Travel variation over the useful travel"), "v_up"),
    "v_300p": Criterion(Text("Wegschwankung über 300 mm", "Travel variation over 300 mm"), "v_300p"),
    "v_2pip": Criterion(Text("Wegschwankung über eine Umdrehung", "Travel variation over one turn"), "v_2pip"),
}
RUNOUT = {
    "t2": Criterion(Text("Lagerzapfen-Rundlauf", "Radial run-out of the bearing journal"), "t_2"),
    "t3": Criterion(Text("Antriebszapfen-Rundlauf", "Radial run-out of the drive journal"), "t_3"),
    "t4": Criterion(Text("Lagerzapfen-Planlauf", "Axial run-out of the bearing shoulder"), "t_4"),
    "t5": Criterion(Text("Muttern-Planlauf", "Axial run-out of the nut"), "t_5"),
    "t6": Criterion(Text("Muttern-Rundlauf", "Radial run-out of the nut"), "t_6"),
    "straightness": Criterion(Text("Geradheit je Messlänge", "Straightness per gauge length"), "t_5p"),
    "total_straightness": Criterion(Text("Geradheit über die ganze Länge", "Straightness overall"), "t_5max"),
}
CRITERIA = {
    **TRAVEL,
    "torque_variation": Criterion(
        Text("Schwankung des Leerlaufdrehmoments", "Idle torque variation"),
        "Delta_T_pp",
        measure(units.PERCENT, 1, 70, Range(0, 100, above=True)),
    ),
    **RUNOUT,
}
# No class has a limit for it.
REVERSAL = Criterion(Text("Umkehrspanne", "Reversal"), "B_p")
WAIVABLE = {**TRAVEL, "reversal": REVERSAL, **CRITERIA}
# By the key of a curve, the checks that rest on it.
CURVE_CHECKS = {"acceptance.travel": (*TRAVEL, "reversal"), "acceptance.torque": ("torque_variation",)}
_UNCERTAINTY = measure(units.DEVIATION, 0.05, 200)
_EXPANDED = Text("Die erweiterte Messunsicherheit U jeder Kenngröße.", "The expanded uncertainty U of each figure.")


# What a row of a lot may say of its part.
LOT_COLUMNS = {
    "serial": Text("Seriennummer", "Serial number"),
    "travel": Text("Wegmessung", "Travel curve"),
    "torque": Text("Drehmomentmessung", "Torque curve"),
    **{id: each.name for id, each in RUNOUT.items()},
    "temperature": Text("Temperatur", "Temperature"),
    "date": Text("Prüfdatum", "Date"),
    "inspector": Text("Prüfer", "Inspector"),
    "instrument": Text("Messmittel", "Instrument"),
    "calibration": Text("Kalibriernachweis", "Calibration"),
    "part_number": Text("Teilenummer", "Part number"),
    "order_number": Text("Auftragsnummer", "Order number"),
}


def _reading(criterion: Criterion) -> Key:
    return Key(criterion.name, "quantity", symbol=f"{criterion.symbol}_a", measures=(m.TOLERANCE,))


def _class(criterion: Criterion) -> Key:
    return replace(
        common.Screw.accuracy_class,
        name=criterion.name + Text(", Toleranzklasse", ", class"),
        help=Text("Gilt hierfür anstelle von screw.accuracy_class.", "Holds here in place of screw.accuracy_class."),
    )


def _agreed(criterion: Criterion) -> Key:
    return Key(
        criterion.name + Text(", vereinbarter Grenzwert", ", agreed limit"),
        "quantity",
        Text("Ersetzt den Tabellenwert.", "Replaces the table's value."),
        criterion.symbol,
        (criterion.measure,),
    )


def _waived(criterion: Criterion) -> Key:
    help = Text(
        "Der Beleg dafür, dass dieses Merkmal nicht nachzuweisen ist.",
        "The reference by which this criterion need not be proven.",
    )
    return Key(criterion.name + Text(", Verzicht", ", waiver"), "text", help)


def _group(name: Text, /, **members: Key) -> Group:
    return Group(name, type("Criteria", (), members))


class Acceptance:
    serial = text("Seriennummer", "Serial number")
    lot = data_file(Text("Los", "Lot"), **LOT_COLUMNS)
    part_number = text("Teilenummer", "Part number")
    order_number = text("Auftragsnummer", "Order number")
    instrument = text("Messmittel", "Instrument")
    calibration = text("Kalibriernachweis", "Calibration reference")
    temperature = quantity(
        "Temperatur bei der Messung",
        "Temperature during measurement",
        "T_meas",
        m.TEMPERATURE,
        help=Text("Die der Spindel. Vorgabe: 20 °C.", "That of the screw. Default: 20 °C."),
    )
    corrected = flag(
        "Messwerte auf 20 °C bezogen",
        "Readings corrected to 20 °C",
        Text("Ob das Messgerät die Wärmedehnung schon abgezogen hat.", "Whether the instrument took out the growth."),
    )
    inspector = text("Prüfer", "Inspector")
    date = text("Prüfdatum", "Date of inspection", kind="date")
    useful_travel = quantity(
        "Nutzweg",
        "Useful travel",
        "l_u",
        measure(units.LENGTH, 5, 20_000),
        help=Text(
            "Der bewertete Teil des Gewindes; die Mutter zählt nicht hinzu.",
            "The stretch of thread that is judged; the nut is not added to it.",
        ),
    )
    travel_start = quantity(
        "Beginn des Nutzwegs",
        "Start of the useful travel",
        "s_0",
        measure(units.LENGTH, 0, 20_000, ANY),
        help=Text(
            "Die kleinste Position des Nutzwegs in den Messdateien, wenn über ihn hinaus gemessen wurde.",
            "The lowest position of the useful travel in the data files, if the measurement runs beyond it.",
        ),
    )
    compensation = quantity(
        "Wegkompensation",
        "Travel compensation",
        "c_u",
        measure(units.DEVIATION, 0.5, 5000, ANY),
        help=Text(
            "Über den Nutzweg; negativ, wenn die Spindel kürzer als nominell sein soll.",
            "Over the useful travel; negative if the screw is meant to be shorter than nominal.",
        ),
    )
    travel = TRAVEL_FILE
    mean_line = choice(
        "Ausgleichsgerade",
        "Mean line",
        {
            "least-squares": ("kleinste Quadrate", "least squares", "Regression"),
            "end-points": ("durch die Endpunkte", "through the end points", "Endpunkte", "end point"),
        },
        Text("Vorgabe: least-squares.", "Default: least-squares."),
    )
    nominal_torque = quantity(
        "Soll-Leerlaufdrehmoment",
        "Specified idle torque",
        "T_pr0",
        measure(units.TORQUE, 0.001, 100),
        help=Text(
            "Mitte des Toleranzbands. Ohne diese Angabe gilt der gemessene Mittelwert.",
            "The middle of the tolerance band. Without it the measured mean holds.",
        ),
    )
    torque = TORQUE_FILE
    runout = _group(Text("Laufabweichungen", "Run-out"), **{id: _reading(each) for id, each in RUNOUT.items()})
    uncertainty = _group(
        Text("Messunsicherheit", "Measurement uncertainty"),
        travel=quantity("Messunsicherheit des Wegs", "Uncertainty of the travel", "U_s", _UNCERTAINTY, help=_EXPANDED),
        torque=quantity(
            "Messunsicherheit des Drehmoments",
            "Uncertainty of the torque",
            "U_T",
            measure(units.TORQUE, 0.0001, 10),
            measure(units.PERCENT, 0.1, 30, Range(0, 100, above=True), "U_rel"),
            help=Text("Ein Drehmoment oder % des Bezugsmoments.", "A torque, or % of the reference torque."),
        ),
        runout=quantity(
            "Messunsicherheit der Laufabweichungen", "Uncertainty of the run-out", "U_t", _UNCERTAINTY, help=_EXPANDED
        ),
    )
    decision_rule = choice(
        "Entscheidungsregel",
        "Decision rule",
        {"guarded": ("mit Sicherheitsabstand", "guarded", "guard band"), "simple": ("einfach", "simple")},
        Text(
            "guarded verlangt den Abstand U vom Grenzwert und gilt, sobald U angegeben ist.",
            "guarded asks for a distance U from the limit, and is the default once U is given.",
        ),
    )
    waived = _group(Text("Verzicht", "Waived"), **{id: _waived(each) for id, each in WAIVABLE.items()})
    certificate = choice(
        "Prüfbescheinigung",
        "Inspection document",
        {
            kind: (f"EN 10204, {kind}", f"EN 10204, {kind}", f"DIN EN 10204 {kind}")
            for kind in ("2.1", "2.2", "3.1", "3.2")
        },
        Text(
            "Die Art nach EN 10204, für die der Aussteller einsteht. Ohne diese Angabe ist keine genannt.",
            "The type to EN 10204 for which the issuer vouches. Without this key none is claimed.",
        ),
    )
    classes = _group(
        Text("Toleranzklassen einzelner Merkmale", "Classes of single criteria"),
        **{id: _class(each) for id, each in CRITERIA.items()},
    )
    agreed = _group(
        Text("Vereinbarte Grenzwerte", "Agreed limits"),
        reference=text(
            "Beleg der Vereinbarung",
            "Reference of the agreement",
            Text(
                "Zeichnung oder Bestellung. Gilt für jeden Grenzwert ohne eigene source.",
                "A drawing or an order. It holds for each limit that has no source of its own.",
            ),
        ),
        **{id: _agreed(each) for id, each in CRITERIA.items()},
        reversal=replace(
            _agreed(REVERSAL), help=Text("Bei Messung in beiden Richtungen.", "For runs in both directions.")
        ),
    )
