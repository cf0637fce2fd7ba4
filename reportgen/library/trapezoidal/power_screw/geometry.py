"""The form of a thread, and the diameters that follow from it."""

from reportgen.formula.formula import Cases
from reportgen.formula.table import Column
from reportgen.library.trapezoidal.designation import read_thread
from reportgen.library.trapezoidal.power_screw.catalogue import CATALOGUE, DERIVED
from reportgen.library.trapezoidal.power_screw.designation import named_form
from reportgen.library.trapezoidal.screws import lead_angle
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Axis, Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

KEY = "screw.thread_form"
CATALOGUE.define(
    beta=("°", "Halber Flankenwinkel", "Half the thread angle"),
    k_H=("1", "Gewindetiefe je Teilung", "Thread depth per pitch"),
    H_1=("mm", "Flankenüberdeckung", "Flank overlap"),
    d_r_0=("mm", "Kerndurchmesser des Grundprofils", "Basic root diameter"),
    d_r_min=("mm", "Kleinster Kerndurchmesser", "Least root diameter"),
)
_THINNER = Text(
    "Ein gefertigter Kern ist dünner als der des Grundprofils; zur Probe ist auch mit {root} gerechnet.",
    "A real root is thinner than the basic one, so {root} is tried too.",
)
_LEAST = Text(
    "Ein gefertigter Kern ist dünner als der des Grundprofils ({basic}). Gerechnet ist mit {root}; den Wert des "
    "Herstellers nimmt `screw.root_diameter` auf.",
    "A real root is thinner than the basic one ({basic}). The calculation uses {root}; `screw.root_diameter` takes the "
    "maker's figure.",
)
_TOO_THICK = Text(
    "`screw.root_diameter` ({root}) ist größer als der Kern des Grundprofils ({basic}) und lässt der Mutter keinen "
    "Platz.",
    "`screw.root_diameter` ({root}) is above the basic root ({basic}), and leaves no room for the nut.",
)

forms = CATALOGUE.table(
    "forms",
    Text("Grundprofile", "Basic profiles"),
    DERIVED,
    rows_by=describe(KEY).name,
    columns={name: CATALOGUE.column(name) for name in ("beta", "k_H")},
    labels=describe(KEY).choices,
)
preferred = CATALOGUE.table(
    "preferred",
    Text("Bevorzugte Teilungen des Acme-Gewindes", "Preferred pitches of Acme threads"),
    CATALOGUE.at("Table 8-3", pages="414"),
    rows_by=Text("Durchmesser in Zoll", "Diameter in inches"),
    columns=Column(Text("Gänge je Zoll", "Threads per inch"), "n_G", "1"),
)
overlap = CATALOGUE.equation("overlap", "H_1 = k_H * P", DERIVED)
flank_diameter = CATALOGUE.equation("flank_diameter", "d_2 = d_0 - H_1", DERIVED)
basic_root = CATALOGUE.equation("basic_root", "d_r_0 = d_0 - 2 * H_1", DERIVED)
least_root = Cases(
    *(
        CATALOGUE.equation(
            f"least_root_{name}",
            f"d_r_min = d_r_0 - {clearance} - 0.2268 * sqrt(P) - 0.04536 * sqrt(d_0)",
            DERIVED,
            case,
            when=when,
            numerical=True,
        )
        for name, clearance, when, case in (
            ("coarse", 0.508, "P >= 2.5", Text("bis 10 Gänge je Zoll", "up to 10 threads per inch")),
            ("fine", 0.254, "P < 2.5", Text("feine Teilung", "fine pitch")),
        )
    )
)


def statements(axis: Axis) -> dict[str, str]:
    """The form by each key that names one. `type: acme` leaves room for a Stub Acme."""
    kind, written = axis.entries.get("screw.type"), axis.word("screw.designation") or ""
    is_metric = "TR" in written.upper() and read_thread(written)
    found = {KEY: axis.word(KEY), "screw.designation": "metric" if is_metric else named_form(written)}
    if isinstance(kind, Setting) and not (kind.variant == "acme" and "stub-acme" in found.values()):
        found["screw.type"] = kind.variant
    return {key: form for key, form in found.items() if form}


def form_of(axis: Axis) -> str:
    return next(iter(statements(axis).values()), "metric")


def flank_angle(sheet: Sheet, form: str) -> Term:
    return sheet.look_up("screw.flank_angle", forms, form, "beta")


def geometry(sheet: Sheet, form: str) -> None:
    """Write `screw.flank_diameter`, `screw.overlap` and `screw.lead_angle`, and supply the root diameter."""
    diameter, pitch, flank = (sheet.input(f"screw.{name}") for name in ("nominal_diameter", "pitch", "flank_diameter"))
    depth = sheet.apply("screw.overlap", overlap, k_H=sheet.look_up("screw.depth_ratio", forms, form, "k_H"), P=pitch)
    if flank.gap:
        flank = sheet.apply("screw.flank_diameter", flank_diameter, d_0=diameter, H_1=depth)
    sheet.publish("screw.flank_diameter", flank)
    _root(sheet, form, sheet.apply("screw.basic_root", basic_root, d_0=diameter, H_1=depth))
    sheet.apply("screw.lead_angle", lead_angle, P_h=sheet.input("screw.lead"), d_2=flank)


def _root(sheet: Sheet, form: str, basic: Term) -> None:
    key = "screw.root_diameter"
    if sheet.given(key):
        if sheet.holds("d_r > 1.001 * basic", d_r=sheet.input(key), basic=basic):
            sheet.contradict(Statement("screw.thick_root", _TOO_THICK), root=sheet.input(key), basic=basic)
        elif form != "square" and sheet.holds("d_r > basic - 0.25", d_r=sheet.input(key), basic=basic):
            sheet.ask_for_source(key, None, Text("dem Kern mit Spiel", "the root with its clearance"))
    elif basic.known:
        pitch, diameter = sheet.input("screw.pitch"), sheet.input("screw.nominal_diameter")
        least = sheet.apply("screw.least_root", least_root, d_r_0=basic, P=pitch, d_0=diameter)
        # A square thread has no standard, and so no tolerance to count on.
        sheet.supply(key, sheet.publish(key, basic if form == "square" else least))
        if form != "square":
            sheet.say("screw.least_root", _LEAST, basic=basic, root=least)
        elif sheet.holds("d > 0", d=least):
            sheet.try_too(Statement("screw.thinner_root", _THINNER), {key: sheet.entry(least)}, key, root=least)
