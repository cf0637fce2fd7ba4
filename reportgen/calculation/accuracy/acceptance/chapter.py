"""One delivered screw: each measurement against its limit. numpy is imported only where there is a curve."""

import re

from reportgen.calculation.accuracy.acceptance.calibration import doubt_the_calibration, has_run_out
from reportgen.calculation.accuracy.acceptance.results import Results
from reportgen.calculation.accuracy.acceptance.reversal import reversal
from reportgen.calculation.accuracy.acceptance.twins import object_to_twins
from reportgen.calculation.accuracy.limits import Limits, doubt_a_short_stretch, measurement_key
from reportgen.calculation.accuracy.positioning import OUTSIDE
from reportgen.calculation.axis.other_part import measured_on_another
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic import conditions
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.words import listed_keys
from reportgen.spec.rules.loads import load_form
from reportgen.spec.rules.references import is_reference, names_other_serials
from reportgen.spec.sections.acceptance import CRITERIA, RUNOUT, TRAVEL, WAIVABLE
from reportgen.text import Text

_TRACEABILITY = ("serial", "instrument", "calibration", "inspector")
_PARTICULARS = (*_TRACEABILITY, "part_number", "order_number", "date", "certificate")
_UNTRACEABLE = Text("Für die Rückverfolgbarkeit fehlt: {keys}.", "Missing for traceability: {keys}.")
_UNMEASURED = re.compile(r"(?i)not (yet )?measured|estimat|assum|guess|nicht gemessen|geschätzt|angenommen|annahme")
_NO_READING = Text("Laut Quelle ist das kein Messwert: {source}.", "By its source, this is no reading: {source}.")
_FOR_ANOTHER = Text(
    "Der Beleg für `{key}` ist abgelaufen oder nennt ein anderes Teil; zur Probe ist auch ohne ihn geprüft.",
    "The reference for `{key}` has expired or names another part, so the part is tried without it too.",
)
_INHERITED = Text(
    "Diese Messungen stehen in einer anderen Datei als die Seriennummer oder die Spindel und können zu einem anderen "
    "Teil gehören: {keys}.",
    "These measurements stand in another file than the serial number or the screw, and may belong to another part: "
    "{keys}.",
)
_ABOVE_HIGHEST = Text(
    "Das größte Moment {measured} in `acceptance.torque` liegt über `nut.idle_torque` ({stated}).",
    "The highest torque of {measured} in `acceptance.torque` is above `nut.idle_torque` ({stated}).",
)
_FAR_APART = "b > 0 and (a > 3 * b or 3 * a < b)"
_OTHER_PRELOAD = Statement(
    "other_preload",
    Text(
        "Gemessen sind {measured}, `nut.preload` ergibt aber {calculated}; zur Probe ist auch mit der Vorspannung "
        "gerechnet, die zur Messung passt.",
        "{measured} are measured, but `nut.preload` gives {calculated}, so the preload that fits the measurement is "
        "tried too.",
    ),
)
_STRAIGHTER = Text(
    "`acceptance.runout.total_straightness` ({whole}) ist kleiner als `acceptance.runout.straightness` ({part}).",
    "`acceptance.runout.total_straightness` ({whole}) is below `acceptance.runout.straightness` ({part}).",
)
_NO_LEVEL = Text(
    "Ohne Soll-Leerlaufdrehmoment zeigt die Messung nur, wie gleichmäßig die Mutter läuft, nicht aber, ob sie richtig "
    "vorgespannt ist.",
    "Without a specified idle torque the measurement shows only how evenly the nut runs, not whether its preload is "
    "right.",
)
_CALCULATED_LEVEL = Text(
    "Ein Soll-Leerlaufdrehmoment ist nicht angegeben; zur Probe ist auch gegen die berechneten {torque} geprüft.",
    "No idle torque is specified, so the calculated {torque} is tried as the target too.",
)
_NOTHING_MEASURED = Text(
    "Es liegt keine Messung vor: Eine Abnahme benötigt `acceptance.travel`, `acceptance.torque` oder "
    "`acceptance.runout`.",
    "There is no measurement: an acceptance needs `acceptance.travel`, `acceptance.torque` or `acceptance.runout`.",
)


def nothing_measured(sheet: Sheet) -> None:
    if sheet.given("acceptance.serial") or not load_form(sheet.axis):
        sheet.warn(Statement("nothing_measured", _NOTHING_MEASURED), ("acceptance",))
    if sheet.given("acceptance.serial"):
        sheet.leave_open("acceptance", Text("Abnahme", "Acceptance"), Gap(("acceptance.travel",)))


def acceptance(sheet: Sheet, method: Method, limits: Limits, *, with_figures: bool) -> None:
    _particulars(sheet)
    object_to_twins(sheet)
    results = Results(sheet, limits)
    if limits.is_measured("e_p"):
        sheet.heading(Text("Wegabweichung", "Travel deviation"))
        _travel(sheet, limits, results, with_figures)
    reversal(sheet, method, limits, results)
    if limits.is_measured("torque_variation"):
        sheet.heading(Text("Leerlaufdrehmoment", "Idle torque"))
        _torque(sheet, limits, results, with_figures)
    if readings := [id for id in RUNOUT if limits.is_measured(id)]:
        sheet.heading(Text("Rund- und Planlauf, Geradheit", "Run-out and straightness"))
        for id in readings:
            limits.of(id)
        are_all_zero = len(readings) > 1 and all(
            sheet.holds("t == 0", t=sheet.input(measurement_key(id))) for id in readings
        )
        for id in readings:
            reading = sheet.input(f"acceptance.runout.{id}")
            results.hold(id, reading, always_due=True)
            source = sheet.axis.entries[measurement_key(id)].source
            if source and (_UNMEASURED.search(source.en) or not is_reference(source)):
                sheet.warn(Statement(f"unmeasured.{id}", _NO_READING), (id,), measurement_key(id), source=source)
            if are_all_zero or sheet.holds(f"0 < t < {figures.LEAST_PLAUSIBLE}", t=reading):
                conditions.warn_unless_confirmed(sheet, "readings", figures.too_good, (id,), what=RUNOUT[id].name)
        whole, part = (sheet.input(measurement_key(id)) for id in ("total_straightness", "straightness"))
        if sheet.holds("a < b", a=whole, b=part):
            sheet.contradict(Statement("straightness", _STRAIGHTER), whole=whole, part=part)
    sheet.heading(Text("Ergebnis", "Result"))
    results.conclude([id for id in CRITERIA if not limits.is_measured(id)])


def _particulars(sheet: Sheet) -> None:
    for name in _PARTICULARS:
        sheet.choice(f"acceptance.{name}")
    sheet.input("acceptance.temperature")
    for key in sheet.axis.entries:
        if key.startswith(("acceptance.travel.", "acceptance.torque.")):
            sheet.choice(key)
    owed = (name for name in _PARTICULARS if name in _TRACEABILITY or f"acceptance.{name}" in sheet.axis.due_readings)
    missing = [key for name in owed if not _is_stated(sheet, key := f"acceptance.{name}")]
    if missing:
        sheet.advise(Statement("traceability", _UNTRACEABLE.format(keys=listed_keys(*missing))))
    doubt_the_calibration(sheet)
    _doubt_grants_for_others(sheet)
    axis, older = sheet.axis, measured_on_another(sheet.axis)
    own = axis.place("acceptance.serial").file if sheet.given("acceptance.serial") else None
    keys = filter(sheet.given, dict.fromkeys(map(measurement_key, CRITERIA)))
    if foreign := [key for key in keys if key.startswith(older) or own not in (None, axis.place(key).file)]:
        what = Statement("inherited_readings", _INHERITED.format(keys=listed_keys(*foreign)))
        criteria = tuple(id for id in WAIVABLE if measurement_key(id) in foreign)
        conditions.warn_unless_confirmed(sheet, "readings", what, criteria)


def _doubt_grants_for_others(sheet: Sheet) -> None:
    axis, shared = sheet.axis, "acceptance.agreed.reference"
    for id in WAIVABLE:
        agreed, waived = (f"acceptance.{name}.{id}" for name in ("agreed", "waived"))
        grants = {waived: (axis.words(waived), waived)}
        if limit := axis.entries.get(agreed):
            grants[agreed] = (limit.source, f"{agreed}.source") if limit.source else (axis.words(shared), shared)
        for key, (reference, settled_by) in grants.items():
            is_over = reference and has_run_out(sheet, reference.en)
            if is_over or names_other_serials(reference, axis.word("acceptance.serial")):
                what = Statement(f"for_another.{key}", _FOR_ANOTHER)
                sheet.try_too(what, {key: None}, settled_by, in_full=True, key=key)


def _is_stated(sheet: Sheet, key: str) -> bool:
    return sheet.given(key) and (
        key.endswith(".serial") or not sheet.axis.word(key) or is_reference(sheet.axis.words(key))
    )


def _travel(sheet: Sheet, limits: Limits, results: Results, with_figures: bool) -> None:
    from reportgen.calculation.accuracy.acceptance.mean_line import compare_lines
    from reportgen.calculation.accuracy.acceptance.travel import Travel
    from reportgen.calculation.figures.acceptance import travel_charts

    mean_limit, band_limit, *_ = (limits.of(id).term for id in TRAVEL)
    travel = Travel(sheet, limits.useful_travel)
    # A curve with no limit at all must not pass unseen beside the other checks.
    is_unbounded = not any(limits.of(id).applies or limits.is_singled_out(id) for id in TRAVEL)
    results.glimpses |= travel.glimpses(band_limit, counts_slope=limits.counts_slope)
    mean = travel.mean_deviation()
    is_unclassed = "screw.accuracy_class" in sheet.axis.entries and not limits.tolerances.has_classes
    results.hold("e_p", mean, always_due=is_unbounded or is_unclassed or _dwarfs_the_variation(sheet, limits, mean))
    results.hold("v_up", travel.variation())
    over_300 = travel.variation_over_300()
    results.hold("v_300p", travel.deviation_over_300() if limits.counts_slope else over_300)
    results.hold("v_2pip", travel.variation_over_a_turn())
    compare_lines(sheet, travel, results)
    _doubt_the_rest_of_the_stroke(sheet, limits)
    doubt_a_short_stretch(sheet, limits.useful_travel, tuple(TRAVEL))
    if with_figures:
        travel_charts(sheet, travel, mean_limit, band_limit)
    travel.reversal()


def _doubt_the_rest_of_the_stroke(sheet: Sheet, limits: Limits) -> None:
    """The ends of the stroke need not keep the class, but a defect there is not to pass unseen."""
    key, outside = "acceptance.useful_travel", sheet.get("accuracy.v_outside")
    if not outside or sheet.is_sourced(key):
        return
    if any(sheet.holds("v > limit", v=outside, limit=limits.of(id).term) for id in ("v_up", "v_300p")):
        sheet.warn(Statement("outside_the_class", OUTSIDE.text), ("v_up", "v_300p"), f"{key}.source", outside=outside)


def _dwarfs_the_variation(sheet: Sheet, limits: Limits, mean: Term) -> bool:
    """A limit on the variation alone does not see a wrong lead, however large."""
    band, over_300 = (limits.of(id).term for id in ("v_up", "v_300p"))
    if limits.of("e_p").applies:
        return False
    if limits.counts_slope and over_300.known:
        # A travel of under 300 mm shows only a part of what 300 mm would.
        return sheet.holds("l < 300 and abs(e) * 300 > v * l", e=mean, v=over_300, l=limits.useful_travel)
    return (
        not (band.known or over_300.known or limits.of("v_300p").applies)
        or sheet.holds("abs(e) > v", e=mean, v=band)
        or sheet.holds("abs(e) * 300 > v * l", e=mean, v=over_300, l=limits.useful_travel)
    )


def _torque(sheet: Sheet, limits: Limits, results: Results, with_figures: bool) -> None:
    from reportgen.calculation.accuracy.acceptance.torque import Torque
    from reportgen.calculation.figures.acceptance import torque_chart

    torque = Torque(sheet, limits.useful_travel, limits.target_torque)
    limit = limits.of("torque_variation", torque.reference).term
    results.glimpses |= torque.glimpses
    results.hold("torque_variation", torque.variation, always_due=True)
    if torque.stretch_length:
        doubt_a_short_stretch(sheet, torque.stretch_length, ("torque_variation",))
    measured, stated = sheet.get("accuracy.max_torque"), sheet.input("nut.idle_torque")
    if measured and not load_form(sheet.axis) and sheet.holds("a > b", a=measured, b=stated):
        sheet.contradict(Statement("idle_torque", _ABOVE_HIGHEST), measured=measured, stated=stated)
    if limits.target_torque.gap and "torque_variation" in results.compared:
        _doubt_the_level(sheet)
    _try_the_preload_that_it_implies(sheet, limits)
    if with_figures:
        torque_chart(sheet, torque, limit)


def _try_the_preload_that_it_implies(sheet: Sheet, limits: Limits) -> None:
    key = "acceptance.nominal_torque"
    calculated, measured = sheet.get("drive.preload_torque"), sheet.get("accuracy.mean_torque")
    if not (measured and sheet.given(key)) or sheet.is_sourced(key):
        return
    if calculated is None:
        listed = limits.tolerances.reference_torque(sheet) if sheet.given("nut.preload") else None
        if listed and sheet.holds(_FAR_APART, a=sheet.input(key), b=listed):
            sheet.ask_for_source(key, sheet.entry(listed), listed)
        return
    if sheet.holds(_FAR_APART, a=measured, b=calculated):
        preload = sheet.input("nut.preload")
        implied = {"nut.preload": sheet.entry_from("F * a / b", preload.unit, F=preload, a=measured, b=calculated)}
        if sheet.given("nut.stiffness") and not sheet.given("nut.stiffness_preload"):
            implied["nut.stiffness_preload"] = sheet.entry(preload)
        sheet.try_too(_OTHER_PRELOAD, implied, f"{key}.source", measured=measured, calculated=calculated)


def _doubt_the_level(sheet: Sheet) -> None:
    """A target must not come from the measurement itself."""
    key, calculated = "acceptance.nominal_torque", sheet.get("drive.preload_torque")
    if calculated and sheet.holds("M > 0", M=calculated):
        sheet.try_too(
            Statement("calculated_level", _CALCULATED_LEVEL), {key: sheet.entry(calculated)}, key, torque=calculated
        )
    else:
        sheet.doubt(sheet.gap("no_level", _NO_LEVEL, key), "torque_variation")
