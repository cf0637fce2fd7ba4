"""The bearing area of a nut, which its length bounds."""

from reportgen.library.trapezoidal import nuts, screws
from reportgen.library.trapezoidal.catalogue import CATALOGUE, DERIVED, METRIC
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_AREA, _LENGTH = "nut.bearing_area", "nut.length"
CATALOGUE.define(
    l_N=("mm", "Länge der Mutter", "Nut length"),
    l_N_tab=("mm", "Länge der Katalogmutter", "Length of the catalogue's nut"),
    l_N_min=("mm", "Kleinste Länge einer Mutter dieser Fläche", "Least length of a nut with this area"),
    l_N_t=("mm", "Tragende Länge der Mutter", "Carrying length of the nut"),
    A_n_tab=("mm²", "Flächentraganteil der Katalogmutter", "Bearing area of the catalogue's nut"),
    A_fl=("mm²", "Flankenfläche der Mutter", "Flank area of the nut"),
    A_lim=("mm²", "Flankenfläche einer Mutter von vier Durchmessern", "Flank area of a nut four diameters long"),
    k_A=("1", "Tragender Anteil der Flankenfläche", "Share of the flank area that carries"),
)
_TOO_LARGE = Text(
    "`nut.bearing_area` ({area}) ist größer als die Flankenfläche {flanks} auf der tragenden Länge von {length}, die "
    "aus `{key}` folgt.",
    "`nut.bearing_area` ({area}) is more than the flank area of {flanks} over the carrying length of {length} that "
    "follows from `{key}`.",
)
_BOTH_HALVES = Text(
    "der Hälfte, da nur eine Hälfte der Mutter trägt", "half of it, as only one half of the nut carries"
)
_IN_TWO_PARTS = Statement(
    "wear.in_two_parts",
    Text(
        "Eine vorgespannte Gleitmutter liegt mit zwei Teilen an beiden Flanken an; zur Probe gilt sie als geteilt.",
        "A preloaded sliding nut bears on both flanks with two parts, so it is tried as a split one.",
    ),
)
_LONG = Text(
    "Diese Fläche verlangt eine Mutter von mehr als vier Durchmessern, die kaum gleichmäßig trägt; zur Probe ist auch "
    "mit {area} gerechnet.",
    "This area takes a nut of more than four diameters, which hardly carries evenly, so {area} is tried too.",
)
_STUB = Text(
    "Die Mutter ist kürzer als zwei Teilungen; kaum ein ganzer Gang trägt.",
    "The nut is shorter than two pitches, so hardly one whole thread carries.",
)
_SHALLOW = Text(
    "Mit `screw.outer_diameter` ({outer}) tragen die Flanken nicht auf der vollen Tiefe, mit der gerechnet ist.",
    "With `screw.outer_diameter` ({outer}) the flanks do not carry over the full depth that is calculated with.",
)

overlap = CATALOGUE.equation("overlap", "H_1 = P / 2", METRIC)
one_half = CATALOGUE.equation(
    "carrying_length", "l_N_t = l_N / 2", DERIVED, Text("eine von zwei Hälften", "one of two halves")
)
flank_area = CATALOGUE.equation("flank_area", "A_fl = pi * d_2 * H_1 * l_N / P", DERIVED)
least_length = CATALOGUE.equation("least_length", "l_N_min = A_n * P / (pi * d_2 * H_1)", DERIVED)
longest_area = CATALOGUE.equation("longest_area", "A_lim = pi * d_2 * H_1 * 4 * d_0 / P", DERIVED)
carrying_share = CATALOGUE.factor(
    "carrying_share",
    "k_A",
    0.7,
    METRIC,
    assumed=True,
    note=Text("wie bei den Muttern des Katalogs", "as in the catalogue's nuts"),
)
from_flanks = CATALOGUE.equation("area_from_length", "A_n = k_A * A_fl", METRIC)
shortened = CATALOGUE.equation(
    "shortened_area", "A_n = A_n_tab * l_N / l_N_tab", METRIC, Text("gekürzte Mutter", "shortened nut")
)


def bearing_area(sheet: Sheet) -> Term:
    """The stated one, else the catalogue's for the nut's length, else that of the flanks."""
    _doubt_a_shallow_thread(sheet)
    _try_a_preloaded_nut_as_split(sheet)
    stated, listed, length = sheet.input(_AREA), sheet.get("catalogue.bearing_area"), _carrying_length(sheet)
    if _AREA in sheet.axis.entries:
        area = _possible(sheet, stated, length if length.known or not listed else listed_length(sheet))
    elif listed:
        if length.gap or not sheet.holds("l < listed", l=length, listed=listed_length(sheet)):
            return sheet.publish("wear.bearing_area", stated)
        area = sheet.apply(
            "wear.bearing_area", shortened, symbol="A_n_l", A_n_tab=listed, l_N=length, l_N_tab=listed_length(sheet)
        )
    elif length.gap:
        # A catalogue states the area of a metric nut, and a drawing the length of any other.
        return length if "screw.depth_ratio" in sheet else stated
    elif "screw.depth_ratio" in sheet:
        area = _flanks(sheet, length)
    else:
        area = sheet.apply(
            "wear.bearing_area", from_flanks, A_fl=_flanks(sheet, length), k_A=sheet.factor(carrying_share)
        )
    _doubt_a_long_nut(sheet, area)
    if not sheet.is_sourced(_LENGTH) and sheet.holds("l < 2 * P", l=sheet.input(_LENGTH), P=sheet.input("screw.pitch")):
        sheet.warn(Statement("wear.stub", _STUB), ("pressure", "thread_stress"), f"{_LENGTH}.source")
    if _AREA in sheet.axis.entries and length.gap:
        _imply_the_length(sheet, area)
        if sheet.axis.word("nut.design") == "split":
            sheet.ask_for_source(_AREA, sheet.entry_from("A / 2", "mm²", A=area), _BOTH_HALVES)
    elif sheet.holds("l > 8 * d_0", l=sheet.input(_LENGTH), d_0=sheet.input("screw.nominal_diameter")):
        sheet.ask_for_source_of_tenfold(_LENGTH, sheet.input(_LENGTH))
    return sheet.publish("wear.bearing_area", area)


def _carrying_length(sheet: Sheet) -> Term:
    """Of two halves that are set against each other, one carries the load."""
    id, length = "nut.carrying_length", sheet.input(_LENGTH)
    design = sheet.choice("nut.design", "single").value if length.known else "single"
    # Two of the catalogue's nuts make a double one.
    is_paired = design == "split" or (design != "single" and _LENGTH in sheet.axis.entries)
    return sheet.publish(id, sheet.apply(id, one_half, l_N=length) if is_paired else length)


def listed_length(sheet: Sheet) -> Term:
    id, table = "catalogue.nut_length", nuts.SERIES[nuts.series_of(sheet) or ""].table
    column, name = "C" if "C" in table.column_keys else "L_1", CATALOGUE.symbols["l_N_tab"].name
    return sheet.get(id) or sheet.look_up(id, table, screws.row_of(sheet) or "", column, symbol="l_N_tab", name=name)


def _profile(sheet: Sheet) -> dict[str, Term]:
    pitch = sheet.input("screw.pitch")
    depth = sheet.get("screw.overlap") or sheet.apply("screw.overlap", overlap, P=pitch)
    return {"d_2": sheet["screw.flank_diameter"], "H_1": depth, "P": pitch}


def _flanks(sheet: Sheet, length: Term) -> Term:
    return sheet.apply("wear.flank_area", flank_area, symbol=None, name=None, l_N=length, **_profile(sheet))


def _possible(sheet: Sheet, stated: Term, length: Term) -> Term:
    # Makers round their areas.
    if length.gap or not sheet.holds("A > 1.02 * flanks", A=stated, flanks=(flanks := _flanks(sheet, length))):
        return stated
    key = _LENGTH if _LENGTH in sheet.axis.entries else "nut.designation"
    sheet.contradict(Statement("wear.area", _TOO_LARGE), area=stated, flanks=flanks, length=length, key=key)
    return flanks


def _doubt_a_shallow_thread(sheet: Sheet) -> None:
    """The tolerances of the standards take up to about a tenth of the pitch off the outer diameter."""
    outer, nominal = sheet.input("screw.outer_diameter"), sheet.input("screw.nominal_diameter")
    is_shallow = sheet.holds("d < d_0 - 0.15 * P", d=outer, d_0=nominal, P=sheet.input("screw.pitch"))
    if is_shallow and _AREA not in sheet.axis.entries:
        sheet.warn(Statement("wear.shallow_thread", _SHALLOW), ("pressure", "wear.pressure"), _AREA, outer=outer)


def _try_a_preloaded_nut_as_split(sheet: Sheet) -> None:
    key = "nut.design"
    is_one_piece = sheet.axis.word(key) in (None, "single") and not sheet.is_sourced(key)
    if is_one_piece and sheet.given("nut.preload") and sheet.holds("F > 0", F=sheet.input("nut.preload")):
        split = Setting("split", describe(key).choices["split"])
        sheet.try_too(_IN_TWO_PARTS, {key: split}, key + ".source" * sheet.given(key))


def _doubt_a_long_nut(sheet: Sheet, area: Term) -> None:
    key, diameter = _AREA if _AREA in sheet.axis.entries else _LENGTH, sheet.input("screw.nominal_diameter")
    share = sheet.get("screw.depth_ratio")
    is_long = f"A > 4 * pi * d_2 * d_0 * {'k' if share else 0.5}"
    terms = {"A": area, "d_2": sheet["screw.flank_diameter"], "d_0": diameter} | ({"k": share} if share else {})
    if not sheet.is_sourced(key) and sheet.holds(is_long, **terms):
        most = sheet.apply("wear.longest_area", longest_area, symbol=None, name=None, d_0=diameter, **_profile(sheet))
        if most.known:
            sheet.try_too(Statement("wear.long_nut", _LONG), {_AREA: sheet.entry(most)}, f"{key}.source", area=most)


def _imply_the_length(sheet: Sheet, area: Term) -> None:
    """The model of the axis has to find room for such a nut, and none is eight diameters long."""
    length = sheet.apply("nut.least_length", least_length, symbol=None, name=None, A_n=area, **_profile(sheet))
    if not sheet.is_sourced(_AREA) and sheet.holds("l < P", l=length, P=sheet.input("screw.pitch")):
        sheet.warn(Statement("wear.stub", _STUB), ("pressure", "thread_stress"), f"{_AREA}.source")
    if sheet.holds("l > 8 * d_0", l=length, d_0=sheet.input("screw.nominal_diameter")):
        sheet.ask_for_source_of_tenfold(_AREA, area)
