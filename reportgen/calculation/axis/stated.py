"""What a data file says beside its data, held against the spec."""

import math
import re

from reportgen.calculation.axis.part import LOST_MOTION
from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.axis import Given, Setting
from reportgen.spec.extract import Extract, Mention
from reportgen.text import Text

_OF_THE_SCREW = ("screw.lead", "screw.nominal_diameter")
_TRIED = Text(
    "{file} nennt für `{key}` {stated}; zur Probe ist auch damit gerechnet.",
    "{file} gives {stated} for `{key}`, which is tried too.",
)
_AS_THE_SCALE = Statement(
    "files.trace.scale",
    Text(
        "{file} nennt ein Bezugsmoment von {stated}; zur Probe gelten die Prozente auch von diesem.",
        "{file} gives a reference torque of {stated}, so the per cents are tried as shares of that too.",
    ),
)
_OTHER_PART = Text(
    "{file} nennt für `{key}` {stated}, anders als die Spezifikation.",
    "{file} gives {stated} for `{key}`, unlike the spec.",
)
_TROUBLED = Text(
    "{file} enthält vielleicht nicht die ganzen, unveränderten Werte: „{words}“.",
    "{file} may not hold the whole, unaltered values: “{words}”.",
)
_UNEXPLAINED = Text(
    "{file} nennt neben den Daten einen Wert, der zu ihnen nicht passt: „{words}“.",
    "Beside its data, {file} gives a figure that does not fit them: “{words}”.",
)
_HIGHEST = {
    ("duty", "N"): "duty.max_force",
    ("duty", "N·m"): "drive.peak_torque",
    ("duty", "mm/s"): "duty.max_speed",
    ("duty", "1/min"): "duty.max_speed",
    ("acceptance.torque", "N·m"): "accuracy.max_torque",
    ("acceptance.torque", "%"): "accuracy.torque_variation_a",
}
_PLAY = re.compile(r"(?i)reversal|backlash|\bplay|umkehr|spiel\b")
_PAIRED = ("double", "split")
# A deviation below the one is within any class, and a length above the other is no deviation.
_LEAST, _MOST = {"µm": 2}, {"µm": 900}


def compare_with_the_file(sheet: Sheet, section: str, extract: Extract, resting: tuple[str, ...]) -> None:
    """`resting` is what comes from the file."""
    if words := extract.particulars.trouble:
        what = Statement(f"files.{section}.trouble", _TROUBLED)
        conditions.warn_unless_confirmed(sheet, "readings", what, resting, file=extract.file, words=words[:100])
    tried = {(abs(it.value), it.unit) for it in extract.particulars.stated.values() if isinstance(it, Given)}
    mentions = (each for each in extract.particulars.mentions if (each.size, each.unit) not in tried)
    if unexplained := next((each for each in mentions if _belies(sheet, section, each)), None):
        what = Statement(f"files.{section}.mention", _UNEXPLAINED)
        conditions.warn_unless_confirmed(sheet, "readings", what, resting, file=extract.file, words=unexplained.words)
    for key, entry in extract.particulars.stated.items():
        if sheet.is_sourced(key) or not _differs(sheet, key, entry):
            continue
        stated = entry.written if isinstance(entry, Given) else entry.value
        id, file = f"files.{section}.stated.{key}", extract.file
        if key == "drive.rated_torque" and isinstance(entry, Given) and section == "trace" and sheet.given(key):
            _try_as_the_scale(sheet, entry, file)
        if key not in _OF_THE_SCREW or not _holds_for_one_screw(sheet, section):
            settled_by = key + ".source" * sheet.given(key)
            sheet.try_too(
                Statement(id, _TRIED),
                {key: entry},
                settled_by,
                in_full=key not in _OF_THE_SCREW,
                file=file,
                key=key,
                stated=stated,
            )
        elif sheet.given(key):
            conditions.warn_unless_confirmed(
                sheet, "readings", Statement(id, _OTHER_PART), resting, file=file, key=key, stated=stated
            )


def _try_as_the_scale(sheet: Sheet, full: Given, file: str) -> None:
    """What 100 % stand for in a log need not be what the motor is rated for."""
    from reportgen.calculation.loads.sensor import with_column

    table, key = sheet.axis.tables["trace"], "drive.rated_torque"
    if table.units.get("torque") == "%":
        scaled = with_column(sheet, "torque", table.columns["torque"] * full.value / sheet.number(sheet.input(key)))
        sheet.try_too(_AS_THE_SCALE, {}, f"{key}.source", tables=scaled, file=file, stated=full.written)


def _belies(sheet: Sheet, section: str, mention: Mention) -> bool:
    """Whether a figure exceeds all that the data show, or is a limit that they exceed, and is none of the sheet's."""
    if section == "acceptance.travel" and (mention.side, mention.unit, mention.is_bound) == ("target", "µm", False):
        return _is_another_target(sheet, mention.size)
    if mention.unit == "s":
        # A longer file may hold several cycles.
        cycle = sheet.get("duty.cycle_time")
        return cycle is not None and sheet.holds(f"1.05 < t / {max(mention.size, 1e-9)!r} < 1.9", t=cycle)
    if mention.unit == "µm" and not mention.is_bound and _is_too_much_play(sheet, mention):
        return True
    shown = _shown(sheet, section, mention.unit)
    if shown is None or mention.size > _MOST.get(mention.unit, math.inf):
        return False
    if section == "acceptance.torque" and (mention.is_bound or mention.unit == "%"):
        is_off = mention.is_bound and _breaks_the_band(sheet, mention, shown)
    elif mention.is_bound:
        is_off = (
            section == "acceptance.travel"
            and mention.side != "low"
            and mention.size < (_farthest(sheet) if mention.side == "both" else shown)
        )
    else:
        is_off = mention.size > 1.2 * shown + _LEAST.get(mention.unit, 0)
    alike = (sheet[id] for id, value in list(sheet.ledger.values.items()) if value.unit == mention.unit)
    return is_off and not any(
        sheet.holds(f"abs(abs(x) - {mention.size!r}) <= 0.02 * abs(x)", x=each)
        for each in alike
        if _is_given(sheet, each)
    )


def _is_too_much_play(sheet: Sheet, mention: Mention) -> bool:
    if not _PLAY.search(mention.words) or len(re.findall(r"\d\W*[µμum]m", mention.words)) > 1:
        return False
    if key := next(filter(sheet.given, ("acceptance.agreed.reversal", "nut.axial_play")), None):
        return sheet.holds(f"s < {mention.size!r}", s=sheet.input(key))
    is_tight = sheet.holds("F > 0", F=sheet.input("nut.preload")) or sheet.axis.word("nut.design") in _PAIRED
    return is_tight and mention.size > LOST_MOTION


def _is_another_target(sheet: Sheet, size: float) -> bool:
    """A target is the travel compensation, or the useful travel with it."""
    travel, stated = sheet.input("acceptance.useful_travel"), sheet.input("acceptance.compensation")
    if size > _MOST["µm"] and travel.known:
        size = abs(size - 1000 * sheet.number(travel))
    return _LEAST["µm"] < size <= _MOST["µm"] and not sheet.holds(f"abs(abs(c) - {size!r}) <= 1", c=stated)


def _breaks_the_band(sheet: Sheet, limit: Mention, highest: float) -> bool:
    if limit.unit == "%":
        return limit.size < highest
    lowest, middle = (sheet.number(sheet[f"accuracy.{id}"]) for id in ("min_torque", "torque_reference"))
    if limit.side == "low":
        return lowest < limit.size
    # A far smaller figure is the width of a band.
    if limit.side == "both" or (limit.side != "high" and limit.size <= highest / 2):
        return limit.size < max(highest - middle, middle - lowest)
    return limit.size < highest


def _is_given(sheet: Sheet, term: Term) -> bool:
    return sheet.ledger.values[term.id].key is not None or any(
        term.id == it.limit for it in sheet.ledger.checks.values()
    )


def _farthest(sheet: Sheet) -> float:
    """From the first reading, as an instrument need not have been set to zero."""
    deviation = sheet.axis.tables["acceptance.travel"].deviations[-1]
    return float(abs(deviation - deviation[0]).max())


def _shown(sheet: Sheet, section: str, unit: str) -> float | None:
    if (section, unit) == ("acceptance.travel", "µm"):
        deviation = sheet.axis.tables[section].deviations[-1]
        return float(deviation.max() - deviation.min())
    id = _HIGHEST.get((section.replace("trace", "duty"), unit))
    if not (id and (term := sheet.get(id)) and term.known):
        return None
    if unit == "1/min" and sheet.given("drive.ratio"):
        return sheet.number(term) * max(sheet.number(sheet.input("drive.ratio")), 1)
    if unit != "mm/s":
        return sheet.number(term)
    return sheet.number(term) * sheet.number(lead) / 60 if (lead := sheet.input("screw.lead")).known else None


def _differs(sheet: Sheet, key: str, entry: Given | Setting) -> bool:
    if not sheet.given(key):
        return True
    if isinstance(entry, Setting):
        return sheet.choice(key).value != entry.value
    own = sheet.input(key)
    return own.unit != entry.unit or sheet.holds(f"abs(x - {entry.value!r}) > 0.01 * abs(x)", x=own)


def _holds_for_one_screw(sheet: Sheet, section: str) -> bool:
    """Forces and linear speeds are the machine's, whatever screw moves it."""
    if section == "duty":
        return any(
            isinstance(it, Given) and it.unit == "1/min"
            for key, it in sheet.axis.entries.items()
            if key.startswith("duty.")
        )
    table = sheet.axis.tables[section]
    return section != "trace" or "force" not in table.columns or table.units.get("speed") == "1/min"
