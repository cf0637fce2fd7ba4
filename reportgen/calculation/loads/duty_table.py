"""The phases of a `duty` table."""

from reportgen.library.generic import duty
from reportgen.library.generic.borrowed import ramp_force, ramp_force_from_zero
from reportgen.library.loading import Load, Phase
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given, Setting
from reportgen.spec.keys import describe
from reportgen.text import Text

_MAGNITUDES = Statement(
    "duty.magnitudes",
    Text(
        "Die Kräfte wirken gegen beide Fahrtrichtungen, haben aber nur ein Vorzeichen; zur Probe sind die der "
        "Rückfahrt auch umgekehrt.",
        "The forces oppose both ways of travel but have only one sign, so those going back are tried reversed too.",
    ),
)
_ALWAYS_AIDED = Statement(
    "duty.always_aided",
    Text(
        "Dieselbe Last treibt in beiden Richtungen oder wird nie gehoben; zur Probe wirkt sie auch der Fahrt entgegen.",
        "The same load aids both ways of travel, or is never lifted, so it is tried opposing the travel too.",
    ),
)
_OTHER_FLANK = Statement(
    "duty.other_flank",
    Text(
        "Nach ihrem Vorzeichen wirkt eine treibende Last der Fahrt entgegen; zur Probe ist es auch umgekehrt.",
        "By its sign an aiding load opposes the travel, so the other sign is tried too.",
    ),
)
_OF_THE_MOTOR = Statement(
    "duty.motor_speeds",
    Text(
        "Die Überschrift nennt den Motor, die Datei muss aber Spindeldrehzahlen enthalten; zur Probe sind sie auch "
        "umgerechnet.",
        "The heading names the motor, but the file must hold the screw's speeds, so they are tried converted too.",
    ),
)
_RAMPS = Text(
    "Die mittlere Kraft einer Rampe gilt nur für die Lebensdauer. Überall sonst steht $F_i$ für ihren größten Wert.",
    "The mean force of a ramp counts only for the life. Everywhere else, $F_i$ stands for its highest force.",
)


def phases(sheet: Sheet) -> list[Phase]:
    tags = map(str, range(1, sheet.axis.count("duty") + 1))
    labels = {tag: item_label(sheet, f"duty.{tag}", Text.same(f"Phase {tag}")) for tag in tags}
    shares, speeds = _shares(sheet, labels), _speeds(sheet, labels)
    result = []
    for (tag, label), share, speed in zip(labels.items(), shares, speeds, strict=True):
        load = _load(sheet, tag, speed)
        for part, part_share, force, peak in _forces(sheet, tag, share):
            name = label + f" ({part})" if part else label
            result.append(
                Phase(
                    tag=tag + part,
                    label=name,
                    share=part_share,
                    speed=speed,
                    top_speed=speed,
                    force=force,
                    peak_force=peak,
                    load=load,
                    goes_back=_is_written_negative(sheet.axis.entries[f"duty.{tag}.speed"]),
                )
            )
    _try_signs(sheet, result)
    _try_as_motor_speeds(sheet)
    _try_against_the_load(sheet, result)
    _try_the_flank_of_aiding_loads(sheet, result)
    if any(phase.force is not phase.peak_force for phase in result):
        sheet.say("duty.ramps", _RAMPS)
    return result


def _try_signs(sheet: Sheet, phases: list[Phase]) -> None:
    """Forces that oppose both ways of travel act on both flanks. With one sign, they were written as magnitudes."""
    driven = {each.row: each for each in phases if each.load == "opposing"}
    back = [item for item, phase in driven.items() if phase.goes_back]
    keys = [key for item in back for key in force_keys(sheet, item)]
    if not 0 < len(back) < len(driven) or any(map(sheet.is_sourced, keys)):
        return
    forces = [sheet.input(key) for item in driven for key in force_keys(sheet, item)]
    if any(all(sheet.holds(side, F=force) for force in forces) for side in ("F >= 0", "F <= 0")):
        entries = {key: sheet.entry_from("-F", "N", F=sheet.input(key)) for key in keys}
        settled_by = f"{keys[0]}.source" if sheet.given(f"{back[0]}.load") else f"{back[0]}.load"
        sheet.try_too(_MAGNITUDES, entries, settled_by, in_full=True)


def _try_against_the_load(sheet: Sheet, phases: list[Phase]) -> None:
    """What is lowered must be lifted, and a force on one flank aids one way of travel only."""
    aided = [each for each in phases if each.load == "aiding"]
    keys = list(dict.fromkeys(f"{each.row}.load" for each in aided))
    if not aided or any(map(sheet.is_sourced, keys)):
        return
    ways = {
        (sheet.holds("F > 0", F=each.peak_force), each.goes_back)
        for each in aided
        if sheet.holds("F != 0", F=each.peak_force)
    }
    must_return = sheet.axis.word("mounting.orientation") == "vertical" or len({back for _, back in ways}) == 2
    never_lifts = must_return and all(each.load != "opposing" for each in phases)
    if never_lifts or any((flank, not is_back) in ways for flank, is_back in ways):
        opposing = Setting("opposing", describe(keys[0]).choices["opposing"])
        sheet.try_too(_ALWAYS_AIDED, dict.fromkeys(keys, opposing), f"{keys[0]}.source")


def _try_the_flank_of_aiding_loads(sheet: Sheet, phases: list[Phase]) -> None:
    """A weight stays on its flank on the way down, though many write it with a minus there."""
    moving = [each for each in phases if each.load != "holding" and sheet.holds("F != 0", F=each.peak_force)]
    is_back = {each.tag: each.goes_back for each in moving}
    if not any(is_back.values()):
        if sheet.axis.word("mounting.orientation") != "vertical":
            return
        is_back = {each.tag: each.load == "aiding" for each in moving}
    senses = {each.tag: sheet.holds("F > 0", F=each.peak_force) != is_back[each.tag] for each in moving}
    opposing = {senses[each.tag] for each in moving if each.load == "opposing"}
    astray = dict.fromkeys(each.row for each in moving if each.load == "aiding" and {senses[each.tag]} == opposing)
    keys = [key for row in astray for key in force_keys(sheet, row) if not sheet.is_sourced(key)]
    if keys:
        entries = {key: sheet.entry_from("-F", "N", F=sheet.input(key)) for key in keys}
        sheet.try_too(_OTHER_FLANK, entries, f"{keys[0]}.source", in_full=True)


def _try_as_motor_speeds(sheet: Sheet) -> None:
    extract, ratio = sheet.axis.extracts.get("duty"), sheet.input("drive.ratio")
    if extract and extract.side_of("speed") == "motor" and sheet.holds("i != 1", i=ratio):
        speeds = {key: sheet.input(key) for key in (f"{item}.speed" for item in sheet.axis.items("duty"))}
        turned = {key: sheet.entry_from("n / i", n.unit, n=n, i=ratio) for key, n in speeds.items() if n.unit != "mm/s"}
        sheet.try_too(_OF_THE_MOTOR, turned, "duty.file", both_ways=True)


def force_keys(sheet: Sheet, item: str) -> list[str]:
    """The phase's force, or both ends of its ramp."""
    return [key for end in ("", ".from", ".to") if (key := f"{item}.force{end}") in sheet.axis.entries]


def _is_written_negative(entry: Given | Setting) -> bool:
    return isinstance(entry, Given) and entry.written.lstrip().startswith(("-", "−", "–"))


def item_label(sheet: Sheet, item: str, unnamed: Text) -> Text:
    """The name that the spec gives to a phase or a move."""
    sheet.choice(f"{item}.name")
    name = sheet.axis.entries.get(f"{item}.name")
    return name.label if isinstance(name, Setting) else unnamed


def _shares(sheet: Sheet, labels: dict[str, Text]) -> list[Term]:
    if sheet.given("duty.1.duration"):
        durations = [sheet.input(f"duty.{tag}.duration") for tag in labels]
        cycle = sheet.apply("duty.cycle_time", duty.cycle_time, t_i=durations)
        return sheet.each("duty.share", duty.share_of_cycle, labels, t=durations, t_c=cycle)
    shares = [sheet.input(f"duty.{tag}.share") for tag in labels]
    terms = {f"q_{tag}": share for tag, share in zip(labels, shares, strict=True)}
    if sheet.holds(f"abs({_balanced_sum(list(terms))} - 100) < 1e-9", **terms):
        return shares
    total = sheet.apply("duty.sum_of_shares", duty.sum_of_shares, q_given_i=shares)
    return sheet.each("duty.share", duty.scaled_share, labels, symbol="q_n", q_given=shares, q_sum=total)


def _balanced_sum(names: list[str]) -> str:
    """Brackets keep the expression shallow, however many phases there are."""
    middle = len(names) // 2
    return names[0] if middle == 0 else f"({_balanced_sum(names[:middle])} + {_balanced_sum(names[middle:])})"


def _speeds(sheet: Sheet, labels: dict[str, Text]) -> list[Term]:
    speeds = {tag: sheet.input(f"duty.{tag}.speed") for tag in labels}
    linear = {tag: labels[tag] for tag, speed in speeds.items() if speed.unit == "mm/s"}
    if linear:
        given = [speeds[tag] for tag in linear]
        turned = sheet.each("duty.speed", duty.rotary_speed, linear, v=given, P_h=sheet.input("screw.lead"))
        speeds.update(zip(linear, turned, strict=True))
    return list(speeds.values())


def _load(sheet: Sheet, tag: str, speed: Term) -> Load:
    is_aiding = sheet.choice(f"duty.{tag}.load").value == "aiding"
    return "holding" if sheet.holds("n == 0", n=speed) else "aiding" if is_aiding else "opposing"


def _forces(sheet: Sheet, tag: str, share: Term) -> list[tuple[str, Term, Term, Term]]:
    """Suffix, share, mean force and peak force of each part. A ramp through zero has two parts, one for each flank."""
    key = f"duty.{tag}.force"
    if f"{key}.from" not in sheet.axis.entries:
        force = sheet.input(key)
        return [("", share, force, force)]
    start, end = sheet.input(f"{key}.from"), sheet.input(f"{key}.to")
    if not sheet.holds("F_a * F_b < 0", F_a=start, F_b=end):
        low, high = (start, end) if sheet.holds("abs(F_a) <= abs(F_b)", F_a=start, F_b=end) else (end, start)
        return [
            ("", share, sheet.apply(f"duty.force.{tag}", ramp_force, symbol=f"F_{tag}", F_low=low, F_high=high), high)
        ]
    parts = []
    for part, peak, other in (("a", start, end), ("b", end, start)):
        own = f"{tag}{part}"
        part_share = sheet.apply(
            f"duty.share.{own}", duty.share_of_ramp_part, symbol=f"q_{own}", q_given=share, F=peak, F_other=other
        )
        mean = sheet.apply(f"duty.force.{own}", ramp_force_from_zero, symbol=f"F_{own}", F_high=peak)
        parts.append((part, part_share, mean, peak))
    return parts
