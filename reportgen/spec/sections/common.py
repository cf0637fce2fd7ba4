"""Keys that hold for every type of screw."""

from reportgen.spec.declare import choice, codes, measure, quantity, text
from reportgen.spec.sections import measures as m
from reportgen.spec.values import units
from reportgen.spec.values.quantities import NOT_NEGATIVE, Range
from reportgen.text import Text

METHODS = {
    "ball": ("generic", "steinmeyer", "eichenberger"),
    "roller": ("rollvis",),
    "planetary": ("schaeffler",),
    "trapezoidal": ("trapezoidal", "generic"),
}
ISO_CLASSES = ("P0", "P1", "P2", "P3", "P4", "P5", "T5", "T7", "T10")
JIS_CLASSES = ("C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10")
CLASSES = {
    "ball": (*ISO_CLASSES, *JIS_CLASSES),
    "roller": ("G1", "G3", "G5", "G9"),
}
_SUPPORTS = {
    "fixed-fixed": ("fest–fest", "fixed–fixed", "Festlager-Festlager"),
    "fixed-supported": (
        *("fest–los", "fixed–supported", "fest-lose", "los-fest", "Festlager-Loslager"),
        *("supported-fixed", "fixed-simple", "fixed-pinned", "fixed-floating"),
    ),
    "supported-supported": (
        *("los–los", "supported–supported", "lose-lose", "Loslager-Loslager", "simple-simple", "pinned-pinned"),
    ),
    "fixed-free": ("fest–frei", "fixed–free", "frei-fest", "Festlager-frei", "free-fixed"),
}
ORIENTATIONS = {
    "horizontal": ("waagerecht", "horizontal", "waagrecht"),
    "vertical": ("senkrecht", "vertical", "vertikal"),
}
_FOR_ALL = Text(
    "Laut Hersteller, für Spindel, Mutter und Schmierstoff bei vollen Tragzahlen.",
    "As the maker states it, for screw, nut and lubricant at their full ratings.",
)


def is_same_system(grade: str, other: str) -> bool:
    """Classes of different systems cannot be compared: C5 permits 18 µm in 300 mm, and P5 23 µm."""
    return any(grade in each and other in each for each in (ISO_CLASSES, JIS_CLASSES, CLASSES["roller"]))


class Screw:
    type = choice(
        "Bauart",
        "Screw type",
        {
            "ball": ("Kugelgewindetrieb", "ball screw", "Kugel", "KGT", "Kugelumlaufspindel"),
            "roller": ("Rollengewindetrieb", "roller screw", "Rolle", "RGT", "Gewinderollenschraubtrieb"),
            "planetary": ("Planetenwälzgewindetrieb", "planetary screw", "PWG"),
            "trapezoidal": ("Trapezgewindetrieb", "trapezoidal screw", "Trapez", "Trapezgewinde", "TGT", "Tr"),
        },
        refused={
            "planetaryroller.*|planetenrollen.*": Text(
                "Ein Planetenrollengewindetrieb ist „roller“; „planetary“ meint Schaefflers PWG.",
                "A planetary roller screw is 'roller'; 'planetary' means Schaeffler's PWG.",
            ),
            "square.*|flach.*|rechteck.*": Text(
                "Ein Flachgewinde ist „trapezoidal“ mit „thread_form: square“.",
                "A square thread is 'trapezoidal' with 'thread_form: square'.",
            ),
            "leadscrew|gleit.*": Text(
                "Ein Gleitgewindetrieb ist „trapezoidal“ oder „acme“.",
                "A lead screw is 'trapezoidal' or 'acme'.",
            ),
        },
        variants={
            "acme": ("trapezoidal", Text("Acme-Gewindetrieb", "Acme screw")),
            "stub-acme": ("trapezoidal", Text("Stub-Acme-Gewindetrieb", "Stub Acme screw")),
        },
    )
    method = choice(
        "Berechnungsverfahren",
        "Method",
        {
            "generic": ("herstellerneutral", "generic", "allgemein", "generisch"),
            "steinmeyer": ("Steinmeyer", "Steinmeyer"),
            "eichenberger": ("Eichenberger", "Eichenberger"),
            "rollvis": ("Rollvis", "Rollvis"),
            "schaeffler": ("Schaeffler", "Schaeffler"),
            "trapezoidal": ("Trapezgewindekatalog", "trapezoidal catalogue"),
        },
        Text(
            "Für Kugelgewindetriebe generic (Vorgabe), steinmeyer oder eichenberger. Für ein metrisches "
            "Trapezgewinde rechnet generic mit dem Flankenwinkel statt nach dem Katalog.",
            "For ball screws generic (the default), steinmeyer or eichenberger. For a metric trapezoidal "
            "thread, generic goes by the flank angle in place of the catalogue.",
        ),
    )
    designation = text(
        "Bezeichnung",
        "Designation",
        Text(
            "Eine im Katalog bekannte Bezeichnung liefert dessen Daten; ein daneben angegebener Wert geht vor.",
            "A designation that a catalogue knows fills in its data; a key given beside it takes precedence.",
        ),
        kind="name",
    )
    nominal_diameter = quantity("Nenndurchmesser", "Nominal diameter", "d_0", m.DIAMETER)
    root_diameter = quantity("Kerndurchmesser", "Root diameter", "d_r", m.DIAMETER)
    outer_diameter = quantity("Außendurchmesser", "Outer diameter", "d_a", m.DIAMETER)
    lead = quantity(
        "Steigung",
        "Lead",
        "P_h",
        m.LEAD,
        help=Text("Weg je Umdrehung, nicht die Teilung. Auch in TPI.", "Travel per turn, not the pitch. Also in TPI."),
    )
    length = quantity("Gesamtlänge der Spindel", "Overall length of the screw", "l_S", m.SPAN)
    inertia = quantity("Massenträgheitsmoment der Spindel", "Moment of inertia of the screw", "J_S", m.INERTIA)
    dynamic_load_rating = quantity("Dynamische Tragzahl", "Dynamic load rating", "C", m.RATING)
    rating_basis = choice(
        "Bezug der Tragzahl",
        "Basis of the rating",
        {
            "revolutions": ("10⁶ Umdrehungen", "10⁶ revolutions", "Umdrehungen", "ISO"),
            "inches": ("10⁶ Zoll Weg", "10⁶ inches of travel", "Zoll", "inch", "ANSI"),
        },
    )
    static_load_rating = quantity("Statische Tragzahl", "Static load rating", "C_0", m.RATING)
    efficiency = quantity(
        "Wirkungsgrad",
        "Efficiency",
        "eta",
        m.EFFICIENCY,
        help=Text("Drehmoment in Längskraft.", "From torque to thrust."),
    )
    back_efficiency = quantity(
        "Wirkungsgrad bei treibender Last",
        "Back-driving efficiency",
        "eta_prime",
        measure(units.FRACTION, 0, 1, Range(0, 1)),
        help=Text("Längskraft in Drehmoment.", "From thrust to torque."),
    )
    speed_limit = quantity("Grenzdrehzahl des Herstellers", "Maker's speed limit", "n_lim", m.SPEED_LIMIT)
    speed_factor = quantity(
        "Drehzahlkennwert",
        "Speed factor",
        "DN",
        measure(units.SPEED_FACTOR, 5000, 500_000),
        help=Text("Nenndurchmesser in mm mal Drehzahl in 1/min.", "Nominal diameter in mm times speed in 1/min."),
    )
    accuracy_class = choice(
        "Toleranzklasse",
        "Accuracy class",
        codes(*CLASSES["ball"], *CLASSES["roller"]) | {each: (each, each, f"JIS {each}") for each in JIS_CLASSES},
        refused={
            r"(jis)?c[tp]\d+": Text(
                "Die Reihen Cp und Ct sind keine C-Klassen; für sie ist keine Tabelle enthalten. Den Hersteller nach "
                "der P- oder T-Klasse fragen.",
                "The series Cp and Ct are not C classes, and there is no table for them. Ask the maker for the P or T "
                "class.",
            )
        },
    )
    thread = choice(
        "Gewindeherstellung",
        "Thread manufacture",
        {"ground": ("geschliffen", "ground"), "whirled": ("gewirbelt", "whirled"), "rolled": ("gerollt", "rolled")},
    )
    youngs_modulus = quantity(
        "Elastizitätsmodul", "Young's modulus", "E", measure(units.STRESS, 5e4, 4e5, Range(1000, 1e6))
    )
    yield_strength = quantity("Streckgrenze", "Yield strength", "R_e", measure(units.STRESS, 50, 2500, Range(1, 5000)))
    tensile_strength = quantity(
        "Zugfestigkeit",
        "Tensile strength",
        "R_m",
        measure(units.STRESS, 100, 3000, Range(1, 5000)),
        help=Text("Für die Marge gegen Bruch in qualification.", "For the ultimate margin of a qualification."),
    )
    thermal_expansion = quantity(
        "Wärmedehnzahl",
        "Coefficient of expansion",
        "alpha_T",
        measure(units.EXPANSION, 5e-7, 2e-4, Range(0, 1e-3, above=True)),
        help=Text("Vorgabe: 11,5 µm/(m·K), für Stahl.", "Default: 11.5 µm/(m·K), for steel."),
    )
    max_temperature = quantity(
        "Höchste zulässige Temperatur", "Highest permissible temperature", "T_max_perm", m.TEMPERATURE, help=_FOR_ALL
    )
    min_temperature = quantity(
        "Tiefste zulässige Temperatur", "Lowest permissible temperature", "T_min_perm", m.TEMPERATURE, help=_FOR_ALL
    )
    short_stroke_factor = quantity(
        "Kurzhubfaktor",
        "Short-stroke factor",
        "f_H",
        m.SAFETY,
        help=Text(
            "Lastfaktor des Herstellers für diesen Hub; teilt die Lebensdauer durch seine dritte Potenz.",
            "The maker's load factor for this stroke; its cube divides the life.",
        ),
    )


class Nut:
    length = quantity("Länge der Mutter", "Nut length", "l_N", measure(units.LENGTH, 3, 1000))
    outer_diameter = quantity(
        "Durchmesser der Mutter",
        "Nut diameter",
        "D_N",
        m.DIAMETER,
        help=Text("Wählt in den C-Klassen die Grenzwerte t5 und t6.", "Selects the limits t5 and t6 of a C class."),
    )
    idle_torque = quantity(
        "Leerlaufdrehmoment der Mutter",
        "Idle torque of the nut",
        "M_N",
        measure(units.TORQUE, 0.001, 100),
        help=Text(
            "Das größte, mit Vorspannung und Abstreifern. Es zählt, wo es über dem berechneten liegt.",
            "The highest, with preload and wipers. It counts where it is above the calculated one.",
        ),
    )
    axial_play = quantity("Axialspiel der Mutter", "Axial play of the nut", "s_ax", m.PLAY)
    flange_load = quantity(
        "Zulässige Axialkraft des Flansches",
        "Permissible axial force on the flange",
        "F_fl_perm",
        m.RATING,
        help=Text("Laut Hersteller, samt Schrauben.", "As the maker states it, with the bolts."),
    )
    design = choice(
        "Mutternausführung",
        "Nut design",
        {
            "single": ("Einzelmutter", "single nut", "einzel", "einfach", "einteilig"),
            "double": ("Doppelmutter", "double nut", "doppel", "doppelt"),
            "split": ("geteilte Mutter", "split nut", "geteilt", "zweiteilig"),
            "spring-loaded": ("federvorgespannte Mutter", "spring-loaded nut", "federvorgespannt", "Feder"),
        },
    )
    preload = quantity(
        "Vorspannung",
        "Preload",
        "F_pr",
        *m.PRELOAD,
        help=Text("Eine Kraft oder % der dynamischen Tragzahl.", "A force, or % of the dynamic load rating."),
    )
    preload_friction = quantity(
        "Reibwert der Vorspannung", "Preload friction coefficient", "c", measure(units.FRACTION, 0, 1, Range(0, 1))
    )
    stiffness = quantity(
        "Steifigkeit der Mutter",
        "Nut stiffness",
        "R_nu",
        m.STIFFNESS,
        help=Text(
            "Gilt bei der tatsächlichen Vorspannung, sofern stiffness_preload keine andere nennt.",
            "Holds at the actual preload, unless stiffness_preload names another.",
        ),
    )
    stiffness_preload = quantity(
        "Bezugsvorspannung der Steifigkeit",
        "Preload at which the stiffness is stated",
        "F_pr_0",
        measure(units.FORCE, 10, 1e6),
        measure(units.PERCENT, 0, 30, Range(0, 100, above=True), "p_pr_0"),
    )
    stiffness_factor = quantity(
        "Steifigkeitsfaktor",
        "Stiffness factor",
        "f_k",
        measure(units.STIFFNESS_FACTOR, 1, 900),
        help=Text(
            "Zahl ohne Einheit. Die RV-Tabellen von Rollvis (2024) nennen f_k je Mutternausführung; f_m ist darin "
            "schon enthalten.",
            "A bare number. Rollvis's 2024 RV tables give f_k for each nut type, with f_m already in it.",
        ),
    )


class Mounting:
    supports = choice("Lagerung", "Supports", _SUPPORTS)
    unsupported_length = quantity("Ungestützte Länge", "Unsupported length", "l", m.SPAN)
    bearing_distance = quantity(
        "Lagerabstand",
        "Distance between the bearings",
        "l_B",
        m.SPAN,
        help=Text(
            "Wenn Abstützungen dazwischen unsupported_length verkürzen. Diese Länge trägt die Kraft und dehnt sich.",
            "Where supports in between shorten unsupported_length. This length carries the force, and grows.",
        ),
    )
    buckling_supports = choice(
        "Lagerung für die Knickung",
        "Supports for buckling",
        _SUPPORTS,
        Text("Vorgabe: supports.", "Default: supports."),
    )
    buckling_length = quantity(
        "Knicklänge",
        "Buckling length",
        "l_k",
        m.SPAN,
        help=Text(
            "Die gedrückte Länge, ohne Lagerungsbeiwert. Vorgabe: unsupported_length.",
            "The length under compression, without the support factor. Default: unsupported_length.",
        ),
    )
    compressed_by = choice(
        "Druck in der Spindel durch",
        "Screw compressed by",
        {
            "both": ("beide Kraftrichtungen", "both force directions", "beide"),
            "positive": ("positive Kräfte", "positive forces", "positiv"),
            "negative": ("negative Kräfte", "negative forces", "negativ"),
            "none": ("keine Kraft", "no force", "keine"),
        },
    )
    bearing_stiffness = quantity(
        "Axiale Steifigkeit der Lagerung",
        "Axial stiffness of the bearings",
        "R_b",
        m.STIFFNESS,
        help=Text("Aller Lager zusammen.", "Of all bearings together."),
    )
    stroke = quantity("Hub", "Stroke", "H", measure(units.LENGTH, 0.1, 20_000))
    temperature_rise = quantity(
        "Erwärmung der Spindel",
        "Temperature rise of the screw",
        "Delta_T",
        measure(units.TEMPERATURE_RISE, 0, 200, Range(-1000, 1000)),
        help=Text(
            "Gegenüber dem Gestell und dem Einbauzustand; negativ bei Abkühlung.",
            "Relative to the frame and to the state as mounted; negative where it cools.",
        ),
    )
    pretension = quantity("Reckkraft", "Pretension", "F_T", measure(units.FORCE, 50, 1e6, NOT_NEGATIVE))
    operating_temperature = quantity(
        "Höchste Betriebstemperatur",
        "Highest operating temperature",
        "T_max",
        m.TEMPERATURE,
        help=Text(
            "Die von Spindel und Mutter, einschließlich ihrer Erwärmung.", "That of screw and nut, with their rise."
        ),
    )
    min_temperature = quantity("Tiefste Betriebstemperatur", "Lowest operating temperature", "T_min", m.TEMPERATURE)
    orientation = choice("Einbaulage", "Orientation", ORIENTATIONS)
    angular_error = quantity(
        "Winkelfehler der Führung",
        "Angular error of the guides",
        "phi_F",
        measure(units.ANGLE, 0, 0.5, Range(0, 10)),
        help=Text("Nicken oder Gieren über den Hub.", "Pitch or yaw over the stroke."),
    )
    error_offset = quantity(
        "Hebelarm des Winkelfehlers",
        "Lever of the angular error",
        "l_A",
        measure(units.LENGTH, 1, 5000, NOT_NEGATIVE),
        help=Text(
            "Von der Spindel oder dem Maßstab bis zum Arbeitspunkt.",
            "From the screw, or the scale, to the working point.",
        ),
    )
    counterbalance = quantity(
        "Gewichtsausgleich",
        "Counterbalance",
        "F_cb",
        m.FORCE,
        help=Text(
            "Die Kraft einer Feder oder eines Zylinders, die den Schlitten längs der Achse trägt.",
            "The force of a spring or cylinder that carries the carriage along the axis.",
        ),
    )


class Lubrication:
    lubricant = choice(
        "Schmierstoff",
        "Lubricant",
        {"grease": ("Fett", "grease"), "oil": ("Öl", "oil"), "dry": ("trocken", "dry", "none", "ohne", "ungeschmiert")},
    )
