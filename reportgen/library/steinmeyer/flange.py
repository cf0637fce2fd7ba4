"""The strength of the nut's flange and of its bolts."""

from reportgen.formula.table import Column
from reportgen.library.loading import Loading
from reportgen.library.steinmeyer.catalogue import BY_DIAMETER, CATALOGUE
from reportgen.sheet import Gap, Sheet, Term
from reportgen.sheet.steps import Selectors
from reportgen.text import Text

_SECTION = CATALOGUE.at("Bruchfestigkeit", pages="33")
CATALOGUE.define(
    F_fl=("kN", "Zulässige Axialkraft laut Flanschtabelle", "Permissible axial force from the flange table"),
    F_fl_perm=("N", "Zulässige Axialkraft der Flanschmutter", "Permissible axial force on the flanged nut"),
    F_b_dyn=("kN", "Dynamische Schraubenkraft", "Dynamic bolt force"),
    F_b_stat=("kN", "Statische Schraubenkraft", "Static bolt force"),
    F_b_perm=("N", "Zulässige Axialkraft der Flanschschrauben", "Permissible axial force on the flange bolts"),
    M_A=("N·m", "Anziehdrehmoment der Flanschschrauben", "Tightening torque of the flange bolts"),
)
_FLANGE = Text("Flanschbelastung", "Flange load")
_BOLTS = Text("Flanschschrauben", "Flange bolts")
_KILONEWTONS = {"1000": "N/kN"}

limits = CATALOGUE.table(
    "flange",
    Text("Flanschmuttern und ihre Schrauben", "Flanged nuts and their bolts"),
    _SECTION,
    rows_by=BY_DIAMETER,
    columns={
        "bolts": Column(Text("Bohrbild", "Bolt pattern")),
        "dynamic": CATALOGUE.column("F_b_dyn"),
        "static": CATALOGUE.column("F_b_stat"),
        "torque": CATALOGUE.column("M_A"),
        "standard": Column(Text("Axialkraft, Standardflansch", "Axial force, standard flange"), "F_fl", "kN"),
        "heavy-duty": Column(Text("Axialkraft, Schwerlastflansch", "Axial force, heavy-duty flange"), "F_fl", "kN"),
    },
    labels={
        "narrow": Text("Flanschbreite 25 mm", "flange width 25 mm"),
        "wide": Text("Flanschbreite 30 mm", "flange width 30 mm"),
    },
)
from_table = CATALOGUE.equation("flange_limit", "F_fl_perm = 1000 * F_fl", _SECTION, constants=_KILONEWTONS)
lower_of_both = CATALOGUE.equation(
    "flange_or_static_limit", "F_fl_perm = min(1000 * F_fl, C_0)", _SECTION, constants=_KILONEWTONS
)
from_rating = CATALOGUE.formula(
    "small_flange_limit",
    Text("Zulässige Axialkraft der Flanschmutter bis 10 mm", "Permissible axial force on a flanged nut up to 10 mm"),
    "F_fl_perm = C_0",
    _SECTION,
)
bolt_limit = CATALOGUE.equation("bolt_limit", "F_b_perm = 1000 * F_b_dyn", _SECTION, constants=_KILONEWTONS)
weaker_variant = CATALOGUE.advice(
    "weaker_flange",
    Text(
        "Für diese Größe nennt der Katalog zwei Flansche. Ohne `{key}` ist der schwächere angesetzt.",
        "The catalogue lists two flanges for this size. Without `{key}`, the weaker one is used.",
    ),
    _SECTION,
)
lower_end = CATALOGUE.advice(
    "flange_range",
    Text(
        "Für den Schwerlastflansch der Größe 100 mit M12 nennt der Katalog 200 bis 250 kN; angesetzt ist der untere "
        "Wert.",
        "For the heavy-duty flange of size 100 with M12 the catalogue gives 200 to 250 kN; the lower value is used.",
    ),
    _SECTION,
)
unknown_flange = CATALOGUE.advice(
    "unknown_flange",
    Text(
        "Ob die Mutter einen Flansch hat, ist nicht angegeben; ein Standardflansch dieser Größe trägt nur {limit}, "
        "die größte Axialkraft ist {force}.",
        "It is not stated whether the nut has a flange; a standard flange of this size carries only {limit}, and the "
        "highest axial force is {force}.",
    ),
    _SECTION,
)
unlisted_flange = CATALOGUE.advice(
    "unlisted_flange",
    Text(
        "Der Katalog führt diesen Flansch nicht, und die größte Axialkraft {force} liegt über den {limit} des "
        "nächstkleineren Standardflansches einer Kugelgewindemutter.",
        "The catalogue does not list this flange, and the highest axial force of {force} is above the {limit} of the "
        "next smaller standard flange of a ball nut.",
    ),
    _SECTION,
)
next_smaller = CATALOGUE.advice(
    "next_smaller_flange",
    Text(
        "Der Katalog führt diesen Flansch nicht; angesetzt ist der nächstkleinere Standardflansch einer "
        "Kugelgewindemutter.",
        "The catalogue does not list this flange; the next smaller standard flange of a ball nut stands in for it.",
    ),
    _SECTION,
)
conditions = CATALOGUE.advice(
    "flange_conditions",
    Text(
        "Die Werte setzen fluchtenden Einbau, zentrische Krafteinleitung und einen gleichmäßig tragenden Flansch "
        "voraus.",
        "The values assume aligned mounting, a central force and a flange that bears evenly.",
    ),
    _SECTION,
)
bolting = CATALOGUE.advice(
    "flange_bolting",
    Text(
        "Bohrbild nach DIN 69051: {pattern}, Zylinderschrauben ISO 4762 der Festigkeitsklasse 8.8. Die Werte gelten "
        "für 90 % Ausnutzung, den Sicherheitsfaktor 0,8 und den Reibwert 0,14.",
        "Bolt pattern to DIN 69051: {pattern}, ISO 4762 socket head screws of class 8.8. The values hold for 90 % "
        "utilisation, a safety factor of 0.8 and a friction coefficient of 0.14.",
    ),
    _SECTION,
)
_TOO_NARROW = Text(
    "Für Flansche unter 25 mm Breite nennt der Katalog bei dieser Größe keinen Wert.",
    "For this size the catalogue gives no value for a flange less than 25 mm wide.",
)


def check_load(sheet: Sheet, loading: Loading) -> None:
    """A flange may break below the static load rating, whichever method rates the nut."""
    flange, force, is_ball = sheet.choice("nut.flange"), loading.extreme_force, sheet.axis.word("screw.type") == "ball"
    if sheet.given("nut.flange_load"):
        sheet.heading(_FLANGE)
        sheet.check("flange_load", _FLANGE, force, at_most=sheet.input("nut.flange_load"))
    elif flange.value is None and is_ball:
        _unknown(sheet, force)
    elif flange.value not in (None, "none"):
        sheet.heading(_FLANGE)
        row, _ = _row(sheet)
        listed = is_ball and sheet.look_up_text(limits, row, "bolts").value
        if listed and (flange.value == "standard" or sheet.look_up_text(limits, row, "heavy-duty").value):
            _listed(sheet, loading, flange.value or "")
        elif isinstance(row, Term) and row.gap and row.gap.reason:
            sheet.leave_open("flange_load", _FLANGE, Gap(("nut.flange_load",), row.gap.reason))
        else:
            _unlisted(sheet, force)


def _weakest(sheet: Sheet) -> tuple[str, str] | None:
    """The row and column of the weakest flange that a nut of this diameter may have."""
    diameter = sheet.input("screw.nominal_diameter" if sheet.given("screw.nominal_diameter") else "screw.root_diameter")
    return sheet.decide(_next_smaller, diameter) if diameter.known else None


def _next_smaller(diameter: float) -> tuple[str, str] | None:
    sizes = {row: float(row.partition(" ")[0]) for row in limits.rows}
    size = max((size for size in sizes.values() if size <= diameter + 1e-9), default=None)
    cells = [(row, column) for row in sizes for column in ("dynamic", "standard") if sizes[row] == size]
    return min(cells, key=lambda cell: float(limits.cell(*cell) or "inf"), default=None)


def _weakest_limit(sheet: Sheet, row: str, column: str) -> Term:
    listed = sheet.look_up("static.flange_force", limits, tuple(row.split(" & ")), column, symbol="F_fl")
    return sheet.apply("static.flange_limit", from_table, F_fl=listed)


def _unknown(sheet: Sheet, force: Term) -> None:
    cell = _weakest(sheet)
    if cell and sheet.holds(f"F > 1000 * {limits.cell(*cell)}", F=force):
        sheet.heading(_FLANGE)
        limit = _weakest_limit(sheet, *cell)
        sheet.ledger.use(unknown_flange)
        gap = sheet.gap(unknown_flange.id, unknown_flange.text, "nut.flange", force=force, limit=limit)
        sheet.leave_open("flange_load", _FLANGE, gap)


def _unlisted(sheet: Sheet, force: Term) -> None:
    if not (cell := _weakest(sheet)):
        sheet.leave_open("flange_load", _FLANGE, Gap(("nut.flange_load",)))
        return
    limit = _weakest_limit(sheet, *cell)
    if sheet.holds("F > limit", F=force, limit=limit):
        sheet.ledger.use(unlisted_flange)
        gap = sheet.gap(unlisted_flange.id, unlisted_flange.text, "nut.flange_load", force=force, limit=limit)
        sheet.leave_open("flange_load", _FLANGE, gap)
    else:
        sheet.note(next_smaller)
        sheet.check("flange_load", _FLANGE, force, at_most=limit, due=False, source=_SECTION)


def _listed(sheet: Sheet, loading: Loading, flange: str) -> None:
    row, open_key = _row(sheet)
    if open_key:
        sheet.note(weaker_variant, key=open_key)
    limit = _flange_limit(sheet, row, flange)
    sheet.check("flange_load", _FLANGE, loading.extreme_force, at_most=limit, due=False, source=_SECTION)
    if limit.known:
        sheet.note(conditions)
    # The bolt columns describe the standard flange: a heavy-duty one is rated above them.
    if flange == "standard":
        listed = sheet.look_up("static.bolt_force", limits, row, "dynamic")
        limit = sheet.apply("static.bolt_limit", bolt_limit, F_b_dyn=listed)
        sheet.check("flange_bolts", _BOLTS, loading.extreme_force, at_most=limit, due=False, source=_SECTION)


def _flange_limit(sheet: Sheet, row: Selectors, flange: str) -> Term:
    id, rating = "static.flange_limit", sheet.input("screw.static_load_rating")
    is_listed = sheet.look_up_text(limits, row, "bolts").value
    if flange == "standard" and is_listed and sheet.holds("d < 11", d=sheet.input("screw.nominal_diameter")):
        return sheet.apply(id, from_rating, C_0=rating)
    listed = sheet.look_up("static.flange_force", limits, row, flange)
    if flange == "heavy-duty" and isinstance(row, tuple) and row[1] == "M12":
        sheet.note(lower_end)
    return sheet.apply(id, lower_of_both if rating.known else from_table, F_fl=listed, C_0=rating)


def _row(sheet: Sheet) -> tuple[Selectors, str | None]:
    """The table's row, and the key that would choose between two rows but is missing."""
    diameter = sheet.input("screw.nominal_diameter")
    if sheet.holds("abs(d - 100) < 1e-9", d=diameter):
        bolts = sheet.choice("nut.flange_bolts").value
        return (diameter, bolts or "M12"), None if bolts else "nut.flange_bolts"
    if not sheet.holds("abs(d - 125) < 1e-9", d=diameter):
        return diameter, None
    width = sheet.input("nut.flange_width")
    if sheet.holds("b < 25 - 1e-9", b=width):
        return Term(width.id, width.unit, sheet.gap("static.narrow_flange", _TOO_NARROW)), None
    variant = "wide" if sheet.holds("b > 30 - 1e-9", b=width) else "narrow"
    return (diameter, variant), None if width.known else "nut.flange_width"


def assembly_data(sheet: Sheet, loading: Loading) -> None:
    if sheet.choice("nut.flange").value != "standard":
        return
    row, _ = _row(sheet)
    if pattern := sheet.look_up_text(limits, row, "bolts").value:
        sheet.heading(_BOLTS)
        sheet.note(bolting, pattern=pattern)
        sheet.look_up("assembly.tightening_torque", limits, row, "torque")
        sheet.look_up("assembly.static_bolt_force", limits, row, "static")
