"""From the designations of screw and nut to their data, refusing what is ambiguous or does not fit together."""

import math
from dataclasses import replace

from reportgen.library.designations import begins_like, refuse_conflicts, say_unknown, supply_number
from reportgen.library.trapezoidal import nut_thread, nuts, screws
from reportgen.library.trapezoidal.area import listed_length
from reportgen.library.trapezoidal.designation import NUT_SERIES, Thread, read_thread, split_nut
from reportgen.sheet import Sheet, Statement
from reportgen.spec.problem import figure, quoted
from reportgen.text import Text

_SCREW, _NUT = "screw.designation", "nut.designation"
# Past this ratio of lead to diameter a designation without a P is far more likely a slip than a single start.
_COARSEST_SINGLE_START = 0.37
_OTHER_HAND = Statement(
    "nut.other_hand",
    Text(
        "Nur eine von `screw.designation` und `nut.designation` nennt LH; ohne LH ist ein Gewinde rechtsgängig.",
        "Only one of `screw.designation` and `nut.designation` says LH, and without it a thread is right-handed.",
    ),
)
_EXAMPLES = {_SCREW: "Tr 20x4; Tr 20x8 P4; Tr 20x4 LH", _NUT: "EFM; EFM Tr 20x4; LRM Tr 20x8 P4"}


def identify(sheet: Sheet) -> None:
    of_screw, of_nut = _thread_at(sheet, _SCREW), _thread_at(sheet, _NUT)
    if thread := of_screw or of_nut:
        _supply(sheet, _SCREW if of_screw else _NUT, thread)
    if of_screw and of_screw.length:
        refuse_conflicts(sheet, {"screw.length": of_screw.length})
        supply_number(sheet, "screw.length", of_screw.length)
    screws.complete_lead_and_pitch(sheet)
    refuse_odd_starts(sheet, "Tr 20x8 P4")
    screws.geometry(sheet)
    refuse_impossible_diameters(sheet)
    if of_nut:
        _refuse_misfit(sheet, of_nut, of_screw)
        if of_screw and (of_nut.hand == "left") != (of_screw.hand == "left"):
            sheet.contradict(_OTHER_HAND)
    else:
        nut_thread.compare_with_the_screw(sheet, "metric")
    _supply_nut(sheet)


def _thread_at(sheet: Sheet, key: str) -> Thread | None:
    written = sheet.choice(key).value
    if written is None:
        return None
    series, rest = split_nut(written) if key == _NUT else (None, written)
    thread = read_thread(rest)
    if thread and (not thread.special or thread.size == screws.listed()[screws.SPECIAL].size):
        return thread
    if thread or (series and rest) or begins_like(rest, "TR", "PTS", *NUT_SERIES):
        raise sheet.axis.refusal(
            key,
            quoted(written) + Text(" ist keine lesbare Bezeichnung.", " is not a designation that can be read."),
            Text(
                "Durchmesser x Steigung angeben, bei mehreren Gängen dazu P und die Teilung: ",
                "Give diameter x lead and, with several starts, P and the pitch: ",
            )
            + f"{_EXAMPLES[key]}.",
        )
    if not series:
        say_unknown(sheet, key)
    return None


def _supply(sheet: Sheet, key: str, thread: Thread) -> None:
    if thread.pitch is None and not sheet.given("screw.pitch"):
        thread = replace(thread, pitch=_unstated_pitch(sheet, key, thread))
    supply_number(sheet, "screw.nominal_diameter", thread.diameter)
    supply_number(sheet, "screw.lead", thread.lead)
    if thread.pitch:
        supply_number(sheet, "screw.pitch", thread.pitch)


def _unstated_pitch(sheet: Sheet, key: str, thread: Thread) -> float:
    """Without a P a thread has one start, unless anything speaks against that."""
    starts = sheet.input("screw.starts")
    namesakes = [each for each in screws.listed().values() if each.size[:2] == thread.size[:2] and each.pitch]
    if starts.known:
        count = sheet.number(starts)
        if count == 1 or any(each.pitch == thread.lead / count for each in namesakes):
            return thread.lead / count
    elif not namesakes and thread.lead <= _COARSEST_SINGLE_START * thread.diameter:
        return thread.lead
    example = namesakes[0].name if namesakes else "Tr 20x8 P4"
    count = sheet.number(starts) if starts.known else 1
    stated = Text("einen Gang", "a single start") if count == 1 else Text(f"{count:g} Gänge", f"{count:g} starts")
    raise sheet.axis.refusal(
        key,
        Text("Bei {name} bleibt offen, welches Maß die Teilung ist.", "{name} leaves open what the pitch is.").format(
            name=thread.name
        ),
        Text(
            "Nach dem x steht die Steigung, nach dem P die Teilung, etwa {example}. Für {starts}: {name} P{pitch:g}.",
            "The lead follows the x and the pitch the P, as in {example}. For {starts}: {name} P{pitch:g}.",
        ).format(example=example, name=thread.name, pitch=thread.lead / count, starts=stated),
    )


def refuse_odd_starts(sheet: Sheet, example: str) -> None:
    _, lead, pitch = screws.size_in(sheet)
    if lead is None or pitch is None:
        return
    starts = sheet.input("screw.starts")
    count = sheet.number(starts) if starts.known else round(lead / pitch)
    if not math.isclose(lead, count * pitch, rel_tol=2e-3):
        raise sheet.axis.refusal(
            _first_written(sheet, "screw.starts", "screw.pitch", "screw.lead", _SCREW, _NUT),
            Text(
                "Die Steigung {lead} mm ist nicht Teilung ({pitch} mm) mal Gangzahl.",
                "The lead of {lead} mm is not the pitch ({pitch} mm) times the number of starts.",
            ).format(lead=figure(lead), pitch=figure(pitch)),
            Text(
                f"Bezeichnung, lead, pitch und starts in Einklang bringen: {example} hat zwei Gänge.",
                f"Make designation, lead, pitch and starts agree: {example} has two starts.",
            ),
        )


def refuse_impossible_diameters(sheet: Sheet) -> None:
    root, flank = sheet.input("screw.root_diameter"), sheet["screw.flank_diameter"]
    nominal, pitch = sheet.input("screw.nominal_diameter"), sheet.input("screw.pitch")
    if sheet.holds("d <= P", d=nominal, P=pitch) or sheet.holds("d_r <= 0", d_r=root):
        raise sheet.axis.refusal(
            _first_written(sheet, "screw.pitch", _SCREW, _NUT, "screw.lead"),
            Text("Bei dieser Teilung bleibt kein Kern übrig.", "This pitch leaves no core."),
            Text("Durchmesser und Teilung prüfen.", "Check the diameter and the pitch."),
        )
    if sheet.holds("d_r >= d_2", d_r=root, d_2=flank) or sheet.holds("d_2 > d", d_2=flank, d=nominal):
        raise sheet.axis.refusal(
            _first_written(sheet, "screw.root_diameter", "screw.flank_diameter"),
            Text(
                "Der Flankendurchmesser liegt damit nicht zwischen Kern- und Nenndurchmesser.",
                "With this the flank diameter does not lie between the root and the nominal diameter.",
            ),
            Text("Diesen Wert und die Größe der Spindel prüfen.", "Check this value and the size of the screw."),
        )
    if screws.row_of(sheet) != screws.SPECIAL:
        _compare_with_the_profile(sheet)


def _compare_with_the_profile(sheet: Sheet) -> None:
    nominal, pitch, depth = (
        sheet.input("screw.nominal_diameter"),
        sheet.input("screw.pitch"),
        sheet.get("screw.overlap"),
    )
    basic, terms = ("d - H", {"H": depth}) if depth else ("d - P / 2", {"P": pitch})
    profile = Text("dem Grundprofil", "the basic profile")
    for key, is_off in (
        ("screw.flank_diameter", f"abs(x - ({basic})) > 0.1 * P"),
        ("screw.root_diameter", f"x > 1.001 * (2 * ({basic}) - d)"),
    ):
        if (
            key in sheet.axis.entries
            and key not in sheet.overridden
            and sheet.holds(is_off, x=sheet.input(key), d=nominal, **(terms | {"P": pitch}))
        ):
            sheet.ask_for_source(key, None, profile)


def _first_written(sheet: Sheet, *keys: str) -> str:
    return next((key for key in keys if key in sheet.axis.entries), keys[0])


def _refuse_misfit(sheet: Sheet, nut: Thread, screw: Thread | None) -> None:
    diameter, lead, pitch = screws.size_in(sheet)
    hands = {nut.hand, screw.hand if screw else None} - {None}
    if (nut.diameter, nut.lead) != (diameter, lead) or nut.pitch not in (None, pitch) or len(hands) > 1:
        raise sheet.axis.refusal(
            _NUT,
            Text("Das Gewinde der Mutter passt nicht zur Spindel.", "The nut's thread does not fit the screw."),
            Text(
                "Größe und Gangrichtung angleichen oder nur die Baureihe nennen: EFM, LRM oder LKM.",
                "Make size and hand agree, or name the series alone: EFM, LRM or LKM.",
            ),
        )


def _supply_nut(sheet: Sheet) -> None:
    code, row = nuts.series_of(sheet), screws.row_of(sheet)
    if code is None:
        return
    series = nuts.SERIES[code]
    sheet.supply_choice("nut.material", series.material)
    if row and row in series.table.rows:
        area = sheet.look_up("catalogue.bearing_area", series.table, row, "A_n")
        sheet.supply("nut.bearing_area", area)
        if not sheet.given("nut.length"):
            sheet.supply("nut.length", listed_length(sheet))
    elif None not in screws.size_in(sheet) and not sheet.given("nut.bearing_area"):
        others = ", ".join(nuts.series_with(row))
        choose = (
            Text(f"{others} wählen oder die Mutter beschreiben:", f"Choose {others}, or describe the nut: give")
            if others
            else Text("Die Mutter beschreiben:", "Describe the nut: give")
        )
        raise sheet.axis.refusal(
            _NUT,
            Text(
                f"Der Katalog führt keine Mutter {code} für diese Spindel.",
                f"The catalogue lists no {code} nut for this screw.",
            ),
            choose + Text(" nut.bearing_area und nut.material angeben.", " nut.bearing_area and nut.material."),
        )
