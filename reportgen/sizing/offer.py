"""What a table of sizes offers, beyond the keys that it fills, against what the axis asks."""

import re
from collections.abc import Callable, Sequence

from reportgen.calculation.accuracy.limits import is_looser
from reportgen.record.model import Check
from reportgen.sheet import Sheet
from reportgen.sizing.candidates import Size
from reportgen.sizing.size_columns import design_named
from reportgen.sizing.unread_limits import Limit, Role
from reportgen.spec.axis import Axis, Given
from reportgen.spec.keys import describe
from reportgen.text import Text

_LENGTHS = ("screw.length", "screw.thread_length", "mounting.bearing_distance", "mounting.unsupported_length")
_CLASS, _DESIGN, _PLAY = "screw.accuracy_class", "nut.design", "nut.axial_play"
_PRELOAD = "nut.preload"
_NO_PRELOAD = re.compile(
    r"(?i)(without|\bno|\bnon|\bnot|cannot be)[ -]preload|(ohne|keine) vorspannung|nicht vor(ge)?spann"
    r"|(preload|vorspannung)\w*: (no|none|nein|keine)\b"
)
_OF_THE_CLASS = re.compile(r"(?i)class|grade|accura|precision|toleran|qualit|klasse|genauig|güte")
_OF_A_RATING = re.compile(r"(?i)(?<!ope)rating|tragzahl|preload|vorspann|clearance|spiel")
# By unit, what a limit is held against: each of the results, or the first of the keys that is given.
_RESULTS = {
    "1/min": ("duty.max_speed",),
    "N": ("duty.max_force", "stop.extreme_force"),
    "N·m": ("drive.max_screw_torque",),
    "W": ("drive.peak_power",),
    "N/mm²": ("wear.pressure", "wear.pressure_with_preload"),
}
_HIGHEST = {
    "°C": ("mounting.operating_temperature", "mounting.min_temperature"),
    "kg": ("motion.mass", "drive.moved_mass"),
    "mm": ("screw.thread_length", "mounting.stroke", "mounting.unsupported_length"),
}
_LOWEST = {"°C": _HIGHEST["°C"][::-1], "mm": ("mounting.stroke",)}
_OF_THE_SHAFT = ("buckling", "loaded_critical_speed", "shaft_stress", "stiffness")
_RATES = ("motion.angular_acceleration.", "drive.step_acceleration.")
# By rating, its checks and the power with which it enters them.
_RATED = {"dynamic": {"life": 3, "life_cycles": 3, "operating_load": 1}, "static": {"static": 1}}


def beyond_the_offer(axis: Axis, size: Size, sheets: Sequence[Sheet]) -> dict[str, Check]:
    checks = {}
    lengths = [it.value for key in _LENGTHS if isinstance(it := axis.entries.get(key), Given)]
    if size.longest and max(lengths, default=0) > size.longest:
        name, share = Text("Lieferbare Länge", "Length on offer"), max(lengths) / size.longest
        checks["length_on_offer"] = Check(status="fail", utilisation=share, name=name, chapter="selection", due=True)
    wanted, classes = axis.word(_CLASS), _classes(size)
    if wanted and classes and all(is_looser(each, wanted) for each in classes):
        name = Text(f"Klasse {classes[0]} statt {wanted}", f"Class {classes[0]}, not {wanted}")
        checks["class_on_offer"] = _open(name, _CLASS)
    if not size.word(_DESIGN) and (designs := _designs(size)) and (axis.word(_DESIGN) or "single") not in designs:
        checks["nut_on_offer"] = _open(
            Text("Andere Mutterbauform (--column)", "Another design of nut (--column)"), _DESIGN
        )
    elif _lacks_the_preload(axis, size):
        checks["nut_on_offer"] = _open(Text("Mutter ohne Vorspannung", "A nut without preload"), _PRELOAD)
    elif _has_more_play(axis, size):
        checks["nut_on_offer"] = _open(Text("Mehr Spiel als angegeben", "More play than stated"), _PLAY)
    if words := next((it.words for it in size.unread if any(_BREAKS[it.role](sheet, it) for sheet in sheets)), None):
        name = Text(
            f"Ungelesene Grenze „{words}“ (--column, oder die Tabelle ändern)",
            f"Unread limit “{words}” (--column, or edit the table)",
        )
        checks["unread_limit"] = _open(name, "--column")
    return checks


def _classes(size: Size) -> list[str]:
    if stated := size.word(_CLASS):
        return [stated]
    said = (each for each in size.remarks if _OF_THE_CLASS.search(each) and not _OF_A_RATING.search(each))
    return [name for each in said for name in re.findall(r"\b[PTCG]\d\d?\b", each) if name in describe(_CLASS).choices]


def _designs(size: Size) -> set[str]:
    """Those that a cell names and nothing else, as `single nut` does."""
    cells = (each.rpartition(":")[2] for each in (*size.remarks, size.word("nut.designation") or ""))
    return {design for each in cells if len(each.split()) <= 2 and (design := design_named(each.strip()))}


def _lacks_the_preload(axis: Axis, size: Size) -> bool:
    preload = axis.entries.get(_PRELOAD)
    is_wanted = isinstance(preload, Given) and preload.value > 0 and _PRELOAD not in size.entries
    return is_wanted and any(map(_NO_PRELOAD.search, size.remarks))


def _has_more_play(axis: Axis, size: Size) -> bool:
    """A spec without a screw of its own states the play as a demand."""
    wanted, offered = axis.entries.get(_PLAY), size.entries.get(_PLAY)
    is_demand = not any(map(axis.has, ("screw.designation", "screw.nominal_diameter")))
    return is_demand and isinstance(wanted, Given) and isinstance(offered, Given) and offered.value > wanted.value


def _open(name: Text, *needs: str) -> Check:
    return Check(status="not_evaluated", name=name, chapter="selection", due=True, needs=[*needs])


def _is_below_the_floor(sheet: Sheet, limit: Limit) -> bool:
    lowest = [sheet.input(key) for key in _LOWEST[limit.unit] if sheet.given(key)][:1]
    return any(sheet.holds(f"x < {limit.value!r}", x=each) for each in lowest)


def _needs_a_solid_shaft(sheet: Sheet, bore: Limit) -> bool:
    root, used = sheet.input("screw.root_diameter"), (sheet.ledger.checks.get(id) for id in _OF_THE_SHAFT)
    most = max((each.utilisation or 0 for each in used if each), default=0)
    return sheet.holds(f"0 < 1 - ({bore.value!r} / d)**4 < {most!r} <= 1", d=root)


def _is_too_long(sheet: Sheet, limit: Limit) -> bool:
    # No nut is so long.
    is_the_screws = sheet.holds(f"10 * d < {limit.value!r}", d=sheet.input("screw.nominal_diameter"))
    return is_the_screws and any(sheet.holds(f"x > {limit.value!r}", x=sheet.input(key)) for key in _LENGTHS)


def _is_preloaded_more(sheet: Sheet, limit: Limit) -> bool:
    preload = sheet.get("drive.preload_torque" if limit.unit == "N·m" else "nut.preload")
    if preload and limit.unit == "%":
        rating = sheet.input("screw.dynamic_load_rating")
        return sheet.holds(f"100 * F / C * (1 - 1e-9) > {limit.value!r}", F=preload, C=rating)
    return preload is not None and sheet.holds(f"x > {limit.value!r}", x=preload)


def _is_above_the_ceiling(sheet: Sheet, limit: Limit) -> bool:
    lead, above = sheet.input("screw.lead"), f"> {limit.value!r}"
    if limit.unit in _RATED:
        rating = sheet.input(f"screw.{limit.unit}_load_rating")
        return sheet.holds(f"F / C {above}", F=sheet["duty.max_force"], C=rating)
    if limit.unit == "mm/min":
        return sheet.holds(f"n * d {above}", n=sheet["duty.max_speed"], d=sheet.input("screw.nominal_diameter"))
    if limit.unit == "mm/s":
        return sheet.holds(f"n * P_h / 60 {above}", n=sheet["duty.max_speed"], P_h=lead)
    if limit.unit == "mm/s²":
        rates = (sheet[id] for id in list(sheet.ledger.values) if id.startswith(_RATES))
        return any(sheet.holds(f"abs(x) * P_h / (2 * pi) {above}", x=each, P_h=lead) for each in rates)
    highest = [sheet.get(id) for id in _RESULTS.get(limit.unit, ())]
    highest += [sheet.input(key) for key in _HIGHEST.get(limit.unit, ()) if sheet.given(key)][:1]
    return any(sheet.holds(f"x {above}", x=each) for each in highest if each)


def _misses_the_class(sheet: Sheet, error: Limit) -> bool:
    limit = sheet.get("accuracy.v_300p")
    return limit is not None and sheet.holds(f"v * (1 + 1e-9) < {error.value!r}", v=limit)


def _needs_the_full_rating(sheet: Sheet, limit: Limit) -> bool:
    rating, lead = sheet.input(f"screw.{limit.role}_load_rating"), sheet.input("screw.lead")
    if rating.gap or lead.gap:
        return False
    millions = {"rev": limit.value / 1e6, "km": limit.value / sheet.number(lead)}
    share, checks = limit.value / (sheet.number(rating) if limit.unit == "N" else 1), sheet.ledger.checks
    share = millions[limit.unit] ** (1 / 3) if limit.unit in millions else share
    return any(
        share**power < (checks[id].utilisation or 0) <= 1 for id, power in _RATED[limit.role].items() if id in checks
    )


_BREAKS: dict[Role, Callable[[Sheet, Limit], bool]] = {
    "ceiling": _is_above_the_ceiling,
    "floor": _is_below_the_floor,
    "preload": _is_preloaded_more,
    "length": _is_too_long,
    "bore": _needs_a_solid_shaft,
    "lead_error": _misses_the_class,
    "dynamic": _needs_the_full_rating,
    "static": _needs_the_full_rating,
}
