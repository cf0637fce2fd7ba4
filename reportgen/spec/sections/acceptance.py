"""Keys for the acceptance of one delivered screw."""

from reportgen.spec import units
from reportgen.spec.declare import Group, measure, quantity, text
from reportgen.spec.quantities import ANY
from reportgen.spec.sections import measures as m
from reportgen.spec.sections.trace import POSITION, TIME, data_file
from reportgen.text import Text


class Runout:
    t2 = quantity("Laufabweichung t2", "Run-out t2", "t_2a", m.TOLERANCE)
    t3 = quantity("Laufabweichung t3", "Run-out t3", "t_3a", m.TOLERANCE)
    t4 = quantity("Laufabweichung t4", "Run-out t4", "t_4a", m.TOLERANCE)
    t5 = quantity("Laufabweichung t5", "Run-out t5", "t_5a", m.TOLERANCE)
    t6 = quantity("Laufabweichung t6", "Run-out t6", "t_6a", m.TOLERANCE)
    straightness = quantity(
        "Geradheitsabweichung", "Straightness deviation", "t_Ga", measure(units.DEVIATION, 0, 5000, m.TOLERANCE.bounds)
    )


class Acceptance:
    serial = text("Seriennummer", "Serial number")
    part_number = text("Teilenummer", "Part number")
    order_number = text("Auftragsnummer", "Order number")
    instrument = text("Messmittel", "Instrument")
    calibration = text("Kalibriernachweis", "Calibration reference")
    temperature = quantity("Temperatur bei der Messung", "Temperature during measurement", "T_meas", m.TEMPERATURE)
    inspector = text("Prüfer", "Inspector")
    date = text("Prüfdatum", "Date of inspection", kind="date")
    useful_travel = quantity("Nutzweg", "Useful travel", "l_u", m.SPAN)
    compensation = quantity(
        "Wegkompensation",
        "Travel compensation",
        "c_u",
        measure(units.DEVIATION, 0, 5000, ANY),
        help=Text("Über den Nutzweg, mit Vorzeichen.", "Over the useful travel, with its sign."),
    )
    travel = data_file(
        Text("Wegmessung", "Travel measurement"),
        position=POSITION,
        deviation=Text("Abweichung", "Deviation"),
        actual=Text("Istposition", "Actual position"),
        direction=Text("Richtung", "Direction"),
    )
    torque = data_file(
        Text("Leerlaufdrehmoment", "Idle torque"), torque=Text("Drehmoment", "Torque"), position=POSITION, time=TIME
    )
    runout = Group(Text("Laufabweichungen", "Run-out"), Runout)
