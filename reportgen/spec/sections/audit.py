"""Keys for customer requirements, confirmations and concessions."""

from reportgen.spec.declare import Group, Items, Key, choice, measure, quantity
from reportgen.spec.declare import text as words
from reportgen.spec.sections.trace import DUTY_FILE
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Range
from reportgen.text import Text

_BOUND = Text("Grenze für value, mit Einheit.", "A bound on value, with its unit.")
_CHECK = Text("ID eines Nachweises, etwa buckling.", "The id of a check, such as buckling.")


class CustomerRequirement:
    id = words(
        "ID",
        "Id",
        Text("Die Nummer im Lastenheft des Kunden.", "Its number in the customer's specification."),
        "name",
        required=True,
    )
    text = words("Wortlaut", "Wording")
    checks = Items(words("Nachweis", "Check", _CHECK, "name"))
    value = words(
        "Wert",
        "Value",
        Text(
            "ID eines Werts, etwa life.hours, oder ein Schlüssel, etwa screw.lead.",
            "A value's id, such as life.hours, or a key, such as screw.lead.",
        ),
        "name",
    )
    at_most = words("Höchstens", "At most", _BOUND, "bound")
    at_least = words("Mindestens", "At least", _BOUND, "bound")
    method = Items(
        choice(
            "Nachweismethode",
            "Method",
            {
                "test": ("Versuch", "test", "T", "Prüfung", "demonstration", "D", "testing"),
                "analysis": ("Analyse", "analysis", "A", "similarity", "S", "Berechnung", "calculation"),
                "review": ("Entwurfsprüfung", "review of design", "R", "RoD", "design review"),
                "inspection": ("Inspektion", "inspection", "I", "Sichtprüfung"),
            },
            Text("Jede außer analysis braucht evidence.", "Each but analysis needs evidence."),
        )
    )
    level = words("Ebene", "Level", Text("Etwa equipment oder subsystem.", "Such as equipment or subsystem."))
    stage = Items(
        choice(
            "Stufe",
            "Stage",
            {
                "qualification": ("Qualifikation", "qualification", "Q", "QUAL", "Qualifizierung"),
                "acceptance": ("Abnahme", "acceptance", "A", "ACC"),
                "pre-launch": ("vor dem Start", "pre-launch", "PRL", "PL"),
                "in-orbit": ("im Orbit", "in-orbit", "ORB", "IO", "orbit", "on-orbit"),
                "post-landing": ("nach der Landung", "post-landing", "POL"),
            },
        )
    )
    parent = words(
        "Übergeordnet",
        "Parent",
        Text("Die Anforderungen, aus denen diese folgt.", "The requirements that this one comes from."),
    )
    plan = words("Plan", "Plan", Text("Die Stelle im Verifikationsplan.", "The place in the verification plan."))
    evidence = words(
        "Beleg",
        "Evidence",
        Text("Der Bericht, der die Erfüllung zeigt.", "The report that shows compliance."),
    )
    compliance = choice(
        "Erfüllung laut Angabe",
        "Compliance as stated",
        {
            "yes": ("ja", "yes", "true", "C", "compliant", "erfüllt", "Y"),
            "partial": ("teilweise", "partial", "PC", "partially compliant", "P"),
            "no": ("nein", "no", "false", "NC", "non-compliant", "not compliant", "nicht erfüllt", "N"),
        },
        Text(
            "Was der Beleg ergibt. Bei no ist das Gesamtergebnis nicht erfüllt, bei partial unvollständig.",
            "What the evidence shows. With no the verdict is fail, and with partial it is incomplete.",
        ),
    )
    close_out = choice(
        "Abschluss",
        "Close-out",
        {"open": ("offen", "open"), "closed": ("geschlossen", "closed", "abgeschlossen")},
        Text("reportgen selbst schließt keine Zeile.", "reportgen closes no row itself."),
    )
    close_out_reason = words(
        "Grund des Abschlusses",
        "Reason for the close-out",
        Text("Etwa der Beschluss des Gremiums.", "Such as the board's decision."),
    )
    withdrawn = words(
        "Zurückgezogen",
        "Withdrawn",
        Text(
            "Der Beleg, mit dem diese Anforderung der Basis entfällt. Daneben steht nur ihre id.",
            "The reference by which this requirement of the base lapses. Only its id stands beside it.",
        ),
    )


REQUIREMENT = Group(Text("Kundenanforderungen", "Customer requirements"), CustomerRequirement)
_HEADING = Text(
    "Die Überschrift, Nummer oder das Attribut in der Datei.", "The heading, number or attribute in the file."
)
_COLUMN_NAMES = {
    name: (member.item if isinstance(member, Items) else member).name
    for name, member in REQUIREMENT.members.items()
    if isinstance(member, Key | Items)
} | {"type": Text("Objektart", "Type")}
_COLUMNS = {
    name: words(f"Spalte {label.de}", f"{label.en} column", _HEADING, "name") for name, label in _COLUMN_NAMES.items()
}


class RequirementsFile:
    file = words(
        "Datei", "File", Text("CSV, xlsx, xls, ods oder ReqIF.", "CSV, xlsx, xls, ods or ReqIF."), "file", required=True
    )
    sheet = DUTY_FILE.members["sheet"]
    encoding = DUTY_FILE.members["encoding"]
    columns = Group(Text("Spalten", "Columns"), type("Columns", (), _COLUMNS))
    types = Items(
        words(
            "Gelesene Objektart",
            "Type that is read",
            Text("Nur Zeilen dieser Art sind Anforderungen.", "Only rows of this type are requirements."),
            "name",
        )
    )
    # Each adds its keys to the file's row of that id.
    links = Items(REQUIREMENT)


REQUIREMENTS_FILE = Group(REQUIREMENT.name, RequirementsFile)


class Confirmed:
    lubrication = words(
        "Bestätigung der Schmierung",
        "Confirmation of the lubrication",
        Text(
            "Beleg des Herstellers, dass seine Kennwerte bei dieser Schmierung und Umgebung gelten.",
            "The maker's reference that its figures hold for this lubrication and environment.",
        ),
    )
    holding = words(
        "Nachweis der Lastsicherung",
        "Evidence that the load is held",
        Text(
            "Beleg dafür, was eine hängende Last ohne Motormoment hält, wenn es nicht drive.brake_torque ist.",
            "The reference for what holds a hanging load without motor torque, if it is not drive.brake_torque.",
        ),
    )
    wear_life = words(
        "Nachweis der Verschleißlebensdauer",
        "Evidence of the wear life",
        Text(
            "Beleg, dass eine Gleitmutter die geforderte Lebensdauer erreicht; berechnen lässt sie sich nicht.",
            "The reference that a sliding nut reaches the required life, which cannot be calculated.",
        ),
    )
    fatigue = words(
        "Nachweis der Dauerfestigkeit",
        "Evidence of the fatigue strength",
        Text(
            "Beleg, dass der Antriebszapfen mit seinen Kerben die Umlaufbiegung aus dem Riemenzug erträgt.",
            "The reference that the drive journal, with its notches, endures the rotating bending from the belt.",
        ),
    )
    readings = words(
        "Bestätigung der Messwerte",
        "Confirmation of the readings",
        Text(
            "Beleg, dass auffällige oder geerbte Messwerte und Datendateien richtig sind und hierher gehören.",
            "The reference that striking or inherited readings and data files are right, and belong here.",
        ),
    )
    removal = words(
        "Beleg für entfernte Angaben",
        "Reference for removed keys",
        Text(
            "Beleg, dass nicht mehr gilt, was diese Datei mit null aus ihrer Basis entfernt.",
            "The reference that what this file removes from its base with null no longer applies.",
        ),
    )


class Concession:
    check = words("Nachweis", "Check", _CHECK, "name", required=True)
    reason = words("Begründung", "Reason", required=True)
    approved_by = words("Genehmigt von", "Approved by", required=True)
    reference = words(
        "Referenz", "Reference", Text("Das Dokument, das sie erteilt.", "The document that grants it."), required=True
    )
    utilisation = quantity(
        "Genehmigte Ausnutzung",
        "Utilisation granted",
        "u_max",
        # Bounded, so that a bare 115 is not taken for 11 500 %, which would never lapse.
        measure(units.FRACTION, 0.5, 20, Range(0, 99, above=True)),
        help=Text("Darüber erlischt die Sonderfreigabe.", "Above it the concession lapses."),
        required=True,
    )
