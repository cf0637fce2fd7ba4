"""The types of roller screw, and designations from `RV 20x5` to the order code `RV 210/30.5.R3.600000`."""

import re
from dataclasses import dataclass

from reportgen.formula.table import Column
from reportgen.library.designations import NUMBER, begins_like, normalised, number, say_unknown, supply_number
from reportgen.library.generic.life import warn_of_unread_nut
from reportgen.library.rollvis.catalogue import CATALOGUE
from reportgen.sheet import Sheet
from reportgen.spec.problem import figure, quoted
from reportgen.text import Text

_KEY = "screw.designation"
_ORDER_CODE = CATALOGUE.at(Text("Bestellschlüssel (ohne Überschrift)", "order code (untitled)"))
_PREFERRED = CATALOGUE.at("Vorzugsprogramm")
_NUTS = {"1": "single", "2": "split", "3": "double", "ES": "single", "EF": "split", "ED": "double"}
_TYPES = ("RVR", "RVI", "RVD", "BRV", "RV")
_CODE = re.compile(
    rf"(?:ROLLVIS )?(?P<type>{'|'.join(_TYPES)})[ -]?(?:(?P<nut>[123]) ?(?P<form>\d ?\d) ?/ ?|/ ?)?"
    rf"(?P<size>{NUMBER} ?X ?{NUMBER}|\d{{1,3}}(?: ?[.,] ?\d{{1,3}}){{1,3}}?)"
    r"(?:[ .-]*(?P<hand>[RLB])H?(?:[ .]*G?(?P<digit>[1359])(?!\d))?)?(?:[ .-]+G(?P<grade>[1359]))?"
    r"(?:[ .-]+(?P<letters>E[SFD]))?(?:[ .-]+\d{6})?"
)
# A reference diameter is the nominal one rounded, as 20 is for 19.5.
_DIAMETER_TOLERANCE = 0.15

types = CATALOGUE.table(
    "types",
    Text("Merkmale der Bauform", "Features of the type"),
    CATALOGUE.at("Konstruktiver Aufbau; Auswahl des Gewindetyps; Vorzugsprogramm"),
    rows_by=Text("Bauform", "Type"),
    columns={
        "thread": Column(Text("Spindelgewinde", "Screw thread")),
        "classes": Column(Text("Toleranzklassen", "Accuracy classes")),
        "d_min": Column(Text("Vorzugsprogramm ab", "Preferred range from"), "d_min", "mm"),
        "d_max": Column(Text("Vorzugsprogramm bis", "Preferred range up to"), "d_max", "mm"),
        "suits": Column(Text("Geeignet für", "Suitable for")),
        "suits_not": Column(Text("Nicht geeignet für", "Not suitable for")),
    },
    labels={
        "ground": Text("geschliffen", "ground"),
        "rolled": Text("gerollt", "rolled"),
        "fast-accurate": Text(
            "hohe Geschwindigkeit, große Steigung, hohe Genauigkeit", "high speed, long leads, high accuracy"
        ),
        "fast-medium": Text(
            "hohe Geschwindigkeit, große Steigung, mittlere Genauigkeit", "high speed, long leads, medium accuracy"
        ),
        "compact-fine": Text("wenig Platz, Steigung 0,5 bis 5 mm", "little space, leads of 0.5 to 5 mm"),
        "inverted": Text("Aktuatoren, Hub innerhalb der Mutter", "actuators, stroke within the nut"),
        "differential": Text("kleinste Steigungen, bis hinab zu 0,02 mm", "the finest leads, down to 0.02 mm"),
        "large-fine": Text("große Durchmesser mit kleiner Steigung", "large diameters with a fine lead"),
        "fast": Text("hohe Geschwindigkeiten", "high speed"),
    },
)
lost_digits = CATALOGUE.erratum(
    "order_code",
    Text("Ziffern für Mutternform und Abstreifer", "Digits for the nut's form and wipers"),
    _ORDER_CODE,
    printed=Text(
        "Zylindermutter, Endenflansch, Mittenflansch und Sonderform sowie Abstreifer; ihre Ziffern sind im verwendeten "
        "Katalogtext unleserlich.",
        "Cylindrical, end-flange, centre-flange and special nuts, and wipers; their digits are illegible in the "
        "catalogue text used.",
    ),
    used=Text(
        "Die zweite und die dritte Ziffer werden nicht ausgewertet.", "The second and third digits are not read."
    ),
    reason=Text("Kein Nachweis hängt von ihnen ab.", "No check depends on them."),
)
unread_code = CATALOGUE.advice(
    "unread_code",
    Text(
        "Die Bezeichnung folgt nicht dem Bestellschlüssel; ihr ist nichts entnommen, auch nicht die Mutternausführung "
        "(`nut.design`).",
        "The designation does not follow the order code, so nothing is taken from it, not even the nut's design "
        "(`nut.design`).",
    ),
    _ORDER_CODE,
)
other_diameter = CATALOGUE.advice(
    "other_diameter",
    Text(
        "`{key}` ({given}) passt nicht zum Referenzdurchmesser {named} mm aus `screw.designation`.",
        "`{key}` ({given}) does not fit the reference diameter of {named} mm in `screw.designation`.",
    ),
    _ORDER_CODE,
)
beyond_range = CATALOGUE.advice(
    "beyond_range",
    Text(
        "Diese Größe liegt außerhalb des Katalogprogramms der Bauform {type}.",
        "This size lies outside the catalogue's range for type {type}.",
    ),
    _PREFERRED,
)
other_class = CATALOGUE.advice(
    "other_class",
    Text(
        "Die Bauform {type} aus `screw.designation` gibt es nur in {classes}, anders als `screw.accuracy_class` sagt.",
        "Type {type} of `screw.designation` is made only in {classes}, unlike what `screw.accuracy_class` says.",
    ),
    types.source,
)


@dataclass(frozen=True)
class Code:
    """`sizes` holds each way to read diameter and lead: a point parts them, and may be a decimal mark too."""

    type: str
    sizes: tuple[tuple[float, float], ...]
    nut: str | None = None
    grade: str | None = None
    has_form: bool = False


def read_code(designation: str) -> Code | None:
    found = _CODE.fullmatch(normalised(designation))
    # Only in an order code does a point part diameter and lead: RV 3.5 is a diameter alone.
    if not found or not ("X" in found["size"] or "/" in found[0] or found["hand"]):
        return None
    nuts = {_NUTS[mark] for mark in (found["nut"], found["letters"]) if mark}
    grades = {f"G{digit}" for digit in (found["digit"], found["grade"]) if digit}
    sizes = _sizes(found["size"].replace(" ", ""))
    if not sizes or len(nuts) > 1 or len(grades) > 1:
        return None
    return Code(found["type"], sizes, next(iter(nuts), None), next(iter(grades), None), bool(found["form"]))


def names_a_paired_nut(designation: str) -> bool:
    """Also where words follow the code."""
    found = _CODE.match(normalised(designation))
    return found is not None and any(_NUTS.get(found[mark], "single") != "single" for mark in ("nut", "letters"))


def _sizes(text: str) -> tuple[tuple[float, float], ...]:
    cuts = [text.index("X")] if "X" in text else [at for at, char in enumerate(text) if char == "."]
    pairs = [(text[:at], text[at + 1 :]) for at in cuts]
    sizes = [(number(d), number(lead)) for d, lead in pairs if re.fullmatch(NUMBER, d) and re.fullmatch(NUMBER, lead)]
    return tuple(size for size in sizes if 0 not in size)


def code_of(sheet: Sheet) -> Code | None:
    return read_code(sheet.choice(_KEY).value or "")


def identify(sheet: Sheet) -> None:
    """The catalogue lists no ratings, and its reference diameter may exceed the nominal one: neither is supplied."""
    written, code = sheet.choice(_KEY).value, code_of(sheet)
    if written is None:
        return
    if code is None:
        if not begins_like(written, "ROLLVIS", *_TYPES):
            say_unknown(sheet, _KEY)
        elif sheet.given("screw.lead"):
            warn_of_unread_nut(sheet, unread_code)
        else:
            raise sheet.axis.refusal(
                _KEY,
                quoted(written) + Text(" ist keine lesbare Bezeichnung.", " is not a designation that can be read."),
                Text(
                    "Wie RV 20x5 oder RV 210/30.5.R3 schreiben oder screw.lead angeben.",
                    "Write it like RV 20x5 or RV 210/30.5.R3, or give screw.lead.",
                ),
            )
        return
    diameter, lead = _size(sheet, code)
    supply_number(sheet, "screw.lead", lead)
    if code.nut:
        sheet.supply_choice("nut.design", code.nut)
    if code.has_form:
        sheet.ledger.use(lost_digits)
    _supply_class(sheet, code)
    _compare_size(sheet, code.type, diameter)


def _size(sheet: Sheet, code: Code) -> tuple[float, float]:
    sizes = list(code.sizes)
    if len(sizes) > 1:
        sizes = [size for size in sizes if sheet.holds(f"abs(P - {size[1]}) < 1e-9", P=sheet.input("screw.lead"))]
    if not sizes:
        first, second = (figure(diameter) + "x" + figure(lead) for diameter, lead in code.sizes[:2])
        raise sheet.axis.refusal(
            _KEY,
            Text("Die Größe kann {first} oder {second} sein.", "The size may be {first} or {second}.").format(
                first=first, second=second
            ),
            Text(
                "Durchmesser und Steigung mit x trennen oder screw.lead angeben.",
                "Separate diameter and lead with an x, or give screw.lead.",
            ),
        )
    return sizes[0]


def _supply_class(sheet: Sheet, code: Code) -> None:
    classes = types.rows[code.type]["classes"]
    sheet.supply_choice("screw.thread", types.rows[code.type]["thread"])
    if grade := code.grade or (None if "," in classes else classes):
        sheet.supply_choice("screw.accuracy_class", grade)
    if sheet.given("screw.accuracy_class") and sheet.choice("screw.accuracy_class").value not in classes.split(", "):
        sheet.contradict(other_class, type=code.type, classes=classes)


def _compare_size(sheet: Sheet, type: str, diameter: float) -> None:
    for key in ("screw.nominal_diameter", "screw.root_diameter"):
        # A root may be well below the reference diameter, but never above it.
        off = "abs(d - {0}) > {1} * {0}" if key == "screw.nominal_diameter" else "d > (1 + {1}) * {0}"
        if sheet.holds(off.format(diameter, _DIAMETER_TOLERANCE), d=sheet.input(key)):
            sheet.contradict(other_diameter, key=key, given=sheet.input(key), named=figure(diameter))
            break
    else:
        key = "screw.nominal_diameter"
        if not sheet.is_sourced(key) and sheet.holds(f"d > 1.04 * {diameter}", d=sheet.input(key)):
            sizes = (sheet.input(key), sheet.input("screw.root_diameter"))
            sheet.warn(other_diameter, sizes, f"{key}.source", key=key, given=sizes[0], named=figure(diameter))
    least, most = types.cell(type, "d_min"), types.cell(type, "d_max")
    outside = least and most and not float(least) <= diameter <= float(most)
    if outside or (type == "RVR" and sheet.notices("P < 0.5 or P > 5", P=sheet.input("screw.lead"))):
        sheet.note(beyond_range, type=type)
