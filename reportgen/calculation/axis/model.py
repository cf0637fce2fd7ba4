"""The one model of the axis. Where its lengths contradict each other, the less favourable one counts."""

from reportgen.library.loading import Model
from reportgen.sheet import Choice, Sheet, Statement, Term
from reportgen.spec.axis import Setting
from reportgen.text import Text

_LONGER = "a > b * (1 + 1e-9)"
_SPAN, _DISTANCE, _STROKE = "mounting.unsupported_length", "mounting.bearing_distance", "mounting.stroke"
_BEYOND = Statement(
    "beyond",
    Text(
        "`{key}` ({length}) ist länger als `{limit_key}` ({limit}).",
        "`{key}` ({length}) is longer than `{limit_key}` ({limit}).",
    ),
)
_MOVES_BEYOND = Statement(
    "moves_beyond",
    Text(
        "Die Bewegungen von `{key}` überstreichen {length} und damit mehr als `{limit_key}` ({limit}).",
        "The moves of `{key}` cover {length}, which is more than `{limit_key}` ({limit}).",
    ),
)
_NO_ROOM = Statement(
    "no_room_for_nut",
    Text(
        "Der Weg von {length} und die Mutter ({nut} nach `{key}`) haben auf `{limit_key}` ({limit}) keinen Platz.",
        "The travel of {length} and the nut ({nut} by `{key}`) do not fit on `{limit_key}` ({limit}).",
    ),
)
_SUPPORTS_HINT = Statement(
    "supports_in_between",
    Text(
        "Gibt es Abstützungen zwischen den Lagern, ist `mounting.bearing_distance` anzugeben.",
        "If there are supports between the bearings, give `mounting.bearing_distance`.",
    ),
)
_REACH_AS_SPAN = Text(
    "Die ungestützte Länge kann nicht kürzer sein als der Weg der Mutter; gerechnet ist mit {length}.",
    "The unsupported length cannot be shorter than the nut's travel, so {length} is used.",
)
_BETWEEN_SUPPORTS = Text(
    "Abstützungen zwischen den Lagern spannen die Spindel nicht ein; die ungestützte Länge gilt als los–los gelagert.",
    "Supports between the bearings do not clamp the screw, so the unsupported length counts as supported–supported.",
)
_SHORT_COLUMN = Text(
    "Die Knicklänge ist kürzer als der Weg der Mutter und ohne Quelle; zur Probe ist auch mit {length} gerechnet.",
    "The buckling length is shorter than the nut's travel and has no source, so {length} is tried too.",
)
_NO_STROKE = Text(
    "Die Knicklänge ist viel kürzer als die ungestützte Länge, und kein Hub belegt das; zur Probe ist auch mit "
    "{length} gerechnet.",
    "The buckling length is far below the unsupported length, and no stroke bears that out, so {length} is tried too.",
)
_LONG_NUT = Text(
    "Weg ({length}) und Mutter ({nut}) passen nicht in die ungestützte Länge; zur Probe ist auch mit ihrer "
    "Summe gerechnet.",
    "Travel ({length}) and nut ({nut}) do not fit the unsupported length, so their sum is tried too.",
)
_UNKNOWN_NUT = Text(
    "Der Weg ({length}) füllt die ungestützte Länge aus; zur Probe kommt eine Mutter von drei Durchmessern hinzu.",
    "The travel ({length}) fills the unsupported length, so a nut of three diameters is added to it too.",
)
_FREE_END = Statement(
    "axis.free_end",
    Text(
        "Ein freies Ende lässt sich nicht recken: `mounting.pretension` und `mounting.supports` prüfen.",
        "A free end cannot be pretensioned: check `mounting.pretension` and `mounting.supports`.",
    ),
)
_LONG_THREAD = Text(
    "Das Gewinde ist deutlich länger als die ungestützte Länge; zur Probe ist auch mit seinen {length} gerechnet.",
    "The thread is much longer than the unsupported length, so its {length} are tried too.",
)
_OPEN_THREAD = Statement(
    "axis.open_thread",
    Text(
        "Mehr Gewinde liegt frei, als die ungestützte Länge angibt; zur Probe ist auch mit diesem gerechnet.",
        "More of the thread is without support than the unsupported length says, so that is tried too.",
    ),
)
_BEYOND_BEARINGS = Text(
    "`{key}` reicht weit über den Lagerabstand hinaus; zur Probe ist auch mit {length} gerechnet.",
    "`{key}` reaches far beyond the distance between the bearings, so {length} is tried too.",
)
_LONG_COLUMN = Text(
    "Die Knicklänge ist länger als die ungestützte Länge; zur Probe ist auch für diese mit {length} gerechnet.",
    "The buckling length is longer than the unsupported length, so {length} is tried for that too.",
)
_LONG_SCREW = Text(
    "Die Spindel ist weit länger als ihre ungestützte Länge; zur Probe ist auch mit ihrer ganzen Länge "
    "von {length} gerechnet.",
    "The screw is far longer than its unsupported length, so its whole length of {length} is tried too.",
)


def model(sheet: Sheet, travel: Term | None) -> Model:
    """`travel` is the range that the load cycle covers."""
    stroke, stated = sheet.input(_STROKE), sheet.input(_SPAN)
    reach = travel if travel and (stroke.gap or sheet.holds(_LONGER, a=travel, b=stroke)) else stroke
    supports, distance = sheet.choice("mounting.supports"), sheet.input(_DISTANCE)
    span = stated
    if distance.gap and sheet.holds(_LONGER, a=reach, b=stated):
        span = reach
        sheet.say("axis.reach_as_span", _REACH_AS_SPAN, length=reach)
    loaded = distance if distance.known and not sheet.holds(_LONGER, a=span, b=distance) else span
    has_supports = sheet.holds(_LONGER, a=reach, b=span) or sheet.holds("a >= 1.5 * b", a=distance, b=span)
    if has_supports and supports.value in ("fixed-fixed", "fixed-supported"):
        supports = Choice("supported-supported")
        sheet.say("axis.between_supports", _BETWEEN_SUPPORTS)
    column, held = sheet.input("mounting.buckling_length"), sheet.choice("mounting.buckling_supports")
    _try_longer_columns(sheet, span, column, span if sheet.holds(_LONGER, a=reach, b=span) else reach)
    if distance.gap:
        _try_longer_spans(sheet, span, column, reach)
    elif not sheet.is_sourced(_DISTANCE):
        _try_beyond_the_bearings(sheet, span, distance)
    _hold_to_bearings(sheet, held, supports)
    if has_supports and supports.value == "fixed-free" and distance.known:
        # A support that only keeps a free end from whirling need not hold it against buckling.
        sheet.ask_for_source("mounting.buckling_length", sheet.entry(distance), distance)
    if supports.value == "fixed-free" and sheet.holds("F > 0", F=sheet.input("mounting.pretension")):
        sheet.contradict(_FREE_END)
    return Model(
        span=sheet.publish("axis.span", span),
        span_supports=supports,
        buckling_length=sheet.publish("axis.buckling_length", column if column.known else span),
        buckling_supports=held if held.value else supports,
        loaded_length=sheet.publish("axis.loaded_length", loaded),
        reach=reach,
    )


def _try_longer_columns(sheet: Sheet, span: Term, column: Term, reach: Term) -> None:
    key = "mounting.buckling_length"
    if not sheet.is_sourced(key) and sheet.holds(_LONGER, a=reach, b=column):
        what = Statement("axis.short_column", _SHORT_COLUMN)
        sheet.try_too(what, {key: sheet.entry(reach)}, f"{key}.source", length=reach)
    if reach.gap and not sheet.is_sourced(key) and sheet.holds("l_k < l / 2", l_k=column, l=span):
        sheet.try_too(Statement("axis.column_without_stroke", _NO_STROKE), {key: None}, _STROKE, length=span)


def _try_longer_spans(sheet: Sheet, span: Term, column: Term, reach: Term) -> None:
    if sheet.holds("l_k > 1.1 * l", l_k=column, l=span):
        sheet.try_too(
            Statement("axis.long_column", _LONG_COLUMN), {_SPAN: sheet.entry(column)}, _DISTANCE, length=column
        )
    nut, length = sheet.input("nut.length"), sheet.input("screw.length")
    _try_with_the_nut(sheet, span, reach, nut)
    diameter = sheet.input("screw.nominal_diameter")
    # No nut is shorter than its screw is thick.
    if nut.gap and sheet.holds("H <= l < H + d", H=reach, d=diameter, l=span):
        longer = {_SPAN: sheet.entry_from("H + 3 * d", "mm", H=reach, d=diameter)}
        sheet.try_too(Statement("axis.unknown_nut", _UNKNOWN_NUT), longer, "nut.length", length=reach)
    thread = sheet.input("screw.thread_length")
    # The nut and its overrun take up to this much of the thread.
    if sheet.holds("l_G > 1.25 * l + 100", l_G=thread, l=span):
        what = Statement("axis.long_thread", _LONG_THREAD)
        sheet.try_too(what, {_SPAN: sheet.entry(thread)}, _DISTANCE, length=thread)
    else:
        _try_the_open_thread(sheet, span)
    # Shaft ends take up to this much of a short screw.
    ends = "l / 2" if sheet.axis.word("mounting.supports") == "fixed-free" else "min(l, l / 4 + 400)"
    if sheet.holds(f"l_S > l + max({ends}, 300)", l_S=length, l=span):
        sheet.try_too(Statement("axis.long_screw", _LONG_SCREW), {_SPAN: sheet.entry(length)}, _DISTANCE, length=length)


def _try_the_open_thread(sheet: Sheet, span: Term) -> None:
    """With the nut at one end, the rest of the thread has no support. A free end overhangs with the nut too."""
    terms = {"l_G": sheet.input("screw.thread_length"), "d": sheet.input("screw.nominal_diameter")}
    bare = "l_G - 4 * d"
    if sheet.axis.word("mounting.supports") == "fixed-free":
        # No journal is longer than this.
        bare = "l_G" if terms["l_G"].known else "l_G - 8 * d - 50"
        terms["l_G"] = terms["l_G"] if terms["l_G"].known else sheet.input("screw.length")
    elif (nut := sheet.input("nut.length")).known:
        bare, terms = "l_G - l_N", terms | {"l_N": nut}
    if sheet.holds(f"{bare} > 1.02 * l", l=span, **terms):
        sheet.try_too(_OPEN_THREAD, {_SPAN: sheet.entry_from(bare, "mm", **terms)}, _DISTANCE)


def _try_with_the_nut(sheet: Sheet, span: Term, reach: Term, nut: Term) -> None:
    if sheet.holds("H <= l < H + l_N", H=reach, l_N=nut, l=span):
        longer = {_SPAN: sheet.entry_from("H + l_N", "mm", H=reach, l_N=nut)}
        sheet.try_too(Statement("axis.long_nut", _LONG_NUT), longer, _DISTANCE, length=reach, nut=nut)


def _try_beyond_the_bearings(sheet: Sheet, span: Term, distance: Term) -> None:
    """Thread belongs between the bearings, and a free end overhangs with all of its length."""
    key, far = "screw.thread_length", "a > 1.25 * b + 100"
    if sheet.axis.word("mounting.supports") == "fixed-free":
        key, far = (key, "a > 1.02 * b") if sheet.given(key) else ("screw.length", "a > b + max(b / 2, 300)")
    if sheet.holds(far, a=(length := sheet.input(key)), b=distance):
        longer = {
            _DISTANCE: sheet.entry(length),
            _SPAN: sheet.entry_from("l + a - b", "mm", l=span, a=length, b=distance),
        }
        sheet.try_too(
            Statement("axis.beyond_bearings", _BEYOND_BEARINGS), longer, f"{_DISTANCE}.source", key=key, length=length
        )


def _hold_to_bearings(sheet: Sheet, held: Choice, supports: Choice) -> None:
    """A guided nut can clamp its end of the column, but where the result hangs on that, it needs a reference."""
    if held.value in (None, "fixed-free", supports.value):
        return
    key = "mounting.buckling_supports"
    if supports.value == "fixed-fixed":
        return
    sheet.assume(Text("eine Mutter, die ihre Führung einspannt", "a nut that its guides hold square"))
    if supports.value in ("fixed-free", "supported-supported"):
        sheet.ask_for_source(key, None, sheet.axis.words("mounting.supports") or "")
    elif held.value == "fixed-fixed":
        softer = Setting("fixed-supported", Text("fest–los", "fixed–supported"))
        sheet.ask_for_source(key, softer, softer.label)


def compare_lengths(sheet: Sheet, form: str | None, travel: Term | None) -> None:
    """Travel ≤ stroke ≤ thread ≤ screw, and the nut stays between its bearings."""
    between = _DISTANCE if sheet.given(_DISTANCE) else _SPAN
    # An inverted roller screw runs inside its long nut.
    is_inverted = (sheet.axis.word("screw.designation") or "").upper().removeprefix("ROLLVIS").strip().startswith("RVI")
    room = list(
        filter(sheet.given, ("nut.length",) if is_inverted else ("screw.thread_length", "screw.length", between))
    )
    exceeded = [_first_exceeded(sheet, _BEYOND, _STROKE, sheet.input(_STROKE), room)]
    if form == "duty" and _has_phases_of_many_strokes(sheet):
        sheet.assume(Text("Phasen, die mehrere Hübe zusammenfassen", "phases that sum several strokes"))
    if form and travel and not exceeded[0]:
        exceeded.append(_first_exceeded(sheet, _MOVES_BEYOND, form, travel, [_STROKE, *room]))
    if _SPAN in exceeded:
        sheet.contradict(_SUPPORTS_HINT)
    if between == _DISTANCE:
        _first_exceeded(sheet, _BEYOND, _SPAN, sheet.input(_SPAN), [_DISTANCE])
        _first_exceeded(sheet, _BEYOND, _DISTANCE, sheet.input(_DISTANCE), ["screw.length"])
    if is_inverted:
        return
    reach, implied = sheet.input(_STROKE) if sheet.given(_STROKE) else travel, sheet.get("nut.least_length")
    nut, nut_key = (implied, "nut.bearing_area") if implied else (sheet.input("nut.length"), "nut.length")
    for key in [key for key in room if key != _SPAN] if reach and nut.known and not any(exceeded) else ():
        if reach and sheet.holds("H + l_N > b * (1 + 1e-9)", H=reach, l_N=nut, b=sheet.input(key)):
            sheet.contradict(_NO_ROOM, length=reach, nut=nut, key=nut_key, limit_key=key, limit=sheet.input(key))
            return
    # The unsupported length may end at the nut's middle, but then the other half needs room on the screw.
    span, length = sheet.input(_SPAN), sheet.input("screw.length")
    if (
        reach
        and between == _SPAN
        and sheet.holds("H <= l < H + l_N and l + l_N / 2 >= l_S", H=reach, l_N=nut, l=span, l_S=length)
    ):
        sheet.contradict(_NO_ROOM, length=reach, nut=nut, key=nut_key, limit_key=_SPAN, limit=span)
    elif reach and implied and between == _SPAN:
        _try_with_the_nut(sheet, span, reach, implied)


def _first_exceeded(sheet: Sheet, what: Statement, key: str, length: Term, limits: list[str]) -> str | None:
    for limit_key in limits if length.known else ():
        if sheet.holds(_LONGER, a=length, b=(limit := sheet.input(limit_key))):
            sheet.contradict(what, key=key, length=length, limit_key=limit_key, limit=limit)
            return limit_key
    return None


def _has_phases_of_many_strokes(sheet: Sheet) -> bool:
    if not (sheet.given(_STROKE) and sheet.given("duty.1.duration")):
        return False
    sizes = {"H": sheet.input(_STROKE), "P_h": sheet.input("screw.lead")}
    return any(
        sheet.notices("abs(n) / 60 * P_h * t > 1.05 * H", n=speed, t=sheet.input(f"{item}.duration"), **sizes)
        for item in sheet.axis.items("duty")
        for speed in [sheet.get(item.replace("duty.", "duty.speed.")) or sheet.input(f"{item}.speed")]
    )
