"""The operating temperatures against the maker's limits, or against those of ordinary parts."""

from dataclasses import dataclass

from reportgen.formula.formula import Factor
from reportgen.library.generic import conditions
from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.sheet.words import Part, message
from reportgen.text import Text

CATALOGUE.define(
    T_max_perm=("°C", "Höchste zulässige Betriebstemperatur", "Highest permissible operating temperature"),
    T_min_perm=("°C", "Tiefste zulässige Betriebstemperatur", "Lowest permissible operating temperature"),
)
_HOTTEST, _COLDEST, _RISE = "mounting.operating_temperature", "mounting.min_temperature", "mounting.temperature_rise"
_UNDERMINED = (*conditions.LIFE, *conditions.WEAR)


def _ordinary(name: str, symbol: str, value: float, note: Text) -> Factor:
    key = "screw.max_temperature" if symbol == "T_max_perm" else "screw.min_temperature"
    return CATALOGUE.factor(name, symbol, value, conditions.SECTION, key=key, assumed=True, note=note)


_ORDINARY = Text("für übliche Werkstoffe und Schmierstoffe", "for ordinary materials and lubricants")
ordinary_highest = _ordinary("highest_temperature", "T_max_perm", 70, _ORDINARY)
plastic_highest = _ordinary("highest_temperature_plastic", "T_max_perm", 40, Text("Kunststoffmutter", "plastic nut"))
ordinary_lowest = _ordinary("lowest_temperature", "T_min_perm", -20, _ORDINARY)
hot_from_rise = CATALOGUE.advice(
    "hot_from_rise",
    Text(
        "Ausgehend von {start} werden mit der Erwärmung {rise} die zulässigen {limit} überschritten.",
        "From {start}, a rise of {rise} exceeds the permissible {limit}.",
    ),
    CATALOGUE.at(Text("Wärmedehnung", "Thermal growth")),
)
_BEYOND = Text(
    "Die Kennwerte gelten bis {limit}; ob sie auch bei {temperature} gelten, kann nur der Hersteller sagen.",
    "The part's figures hold as far as {limit}; only the maker can say whether they hold at {temperature}.",
)
_RISE_TOO_HIGH = Text(
    "Mit `mounting.temperature_rise` ({rise}) wird die Spindel wärmer als `mounting.operating_temperature` "
    "({highest}).",
    "With `mounting.temperature_rise` ({rise}) the screw gets warmer than `mounting.operating_temperature` "
    "({highest}).",
)
_COLD_FROM_FALL = Text(
    "Von 20 °C aus führt eine Änderung um {rise} unter die zulässigen {limit}.",
    "From 20 °C, a change of {rise} leads below the permissible {limit}.",
)
_ROOM = Text("Betrieb bei Raumtemperatur", "operation at room temperature")


@dataclass(frozen=True)
class Limits:
    """Beyond a maker's limit the check fails. Beyond an assumed one it is open, since the part may be made for it."""

    highest: Factor = ordinary_highest
    lowest: Factor | None = ordinary_lowest


def check_temperatures(sheet: Sheet, limits: Limits) -> None:
    highest, lowest, rise = sheet.input(_HOTTEST), sheet.input(_COLDEST), sheet.input(_RISE)
    if highest.gap and lowest.gap:
        sheet.assume(_ROOM)
    if sheet.holds("abs(rise) > T - T_0", rise=rise, T=highest, T_0=lowest) or (
        lowest.gap and sheet.holds("rise > T + 20", rise=rise, T=highest)
    ):
        sheet.contradict(Statement("rise", _RISE_TOO_HIGH), rise=rise, highest=highest)
    name = Text("Höchste Betriebstemperatur", "Highest operating temperature")
    if highest.gap:
        _doubt_the_rise(sheet, name, limits.highest, lowest, rise, _HOTTEST)
    elif lowest.gap and sheet.holds("T - rise < 10 and rise > 0", T=highest, rise=rise):
        # No room is so cold, so the stated temperature may be the frame's.
        _doubt_the_rise(sheet, name, limits.highest, highest, rise, _COLDEST)
    if "operating_temperature" not in sheet.ledger.checks:
        _hold(sheet, "operating_temperature", name, limits.highest, ">", highest, lowest)
    name = Text("Tiefste Betriebstemperatur", "Lowest operating temperature")
    if lowest.gap and sheet.holds("rise < 0", rise=rise):
        _doubt_the_cooling(sheet, name, limits.lowest or ordinary_lowest, rise)
    if limits.lowest and "min_temperature" not in sheet.ledger.checks:
        _hold(sheet, "min_temperature", name, limits.lowest, "<", lowest, highest)


def _doubt_the_rise(sheet: Sheet, name: Text, highest: Factor, lowest: Term, rise: Term, key: str) -> None:
    """The screw starts from room temperature, or from the lowest that is stated if that is warmer."""
    start, terms = ("T_0", {"T_0": lowest}) if sheet.holds("T > 20", T=lowest) else ("20", {})
    if sheet.given(highest.key or "") or sheet.holds(f"{start} + rise > {highest.value}", rise=rise, **terms):
        limit = sheet.factor(highest)
        if sheet.holds(f"{start} + rise > limit", rise=rise, limit=limit, **terms):
            parts: dict[str, Part] = {"rise": rise, "limit": limit, "start": terms.get("T_0", "20 °C")}
            sheet.warn(hot_from_rise, _UNDERMINED, key, **parts)
            reason = message(hot_from_rise.id, hot_from_rise.text, parts)
            sheet.leave_open("operating_temperature", name, Gap((key,), reason))


def _doubt_the_cooling(sheet: Sheet, name: Text, lowest: Factor, rise: Term) -> None:
    if not (sheet.given(lowest.key or "") or sheet.holds(f"20 + rise < {lowest.value}", rise=rise)):
        return
    if sheet.holds("20 + rise < limit", rise=rise, limit=(limit := sheet.factor(lowest))):
        gap = sheet.gap("temperature.cold_from_fall", _COLD_FROM_FALL, _COLDEST, rise=rise, limit=limit)
        sheet.doubt(gap, *_UNDERMINED)
        sheet.leave_open("min_temperature", name, gap)


def _hold(sheet: Sheet, id: str, name: Text, factor: Factor, beyond: str, own: Term, other: Term) -> None:
    """`other` is the opposite end of the range. It can break a limit by itself, but cannot show that it is kept."""
    is_stated = not factor.assumed or sheet.given(factor.key or "")
    if own.gap and not is_stated and not sheet.holds(f"T {beyond} {factor.value}", T=other):
        return
    limit = sheet.factor(factor)
    if own.gap and other.gap and sheet.holds(f"20 {beyond} limit", limit=limit):
        gap = sheet.gap(f"temperature.{id}", _BEYOND, *own.gap.needs, limit=limit, temperature="20 °C")
        sheet.leave_open(id, name, gap)
        return
    if not factor.assumed and limit.id != factor.id and sheet.holds(f"limit {beyond} {factor.value}", limit=limit):
        sheet.ask_for_source(factor.key or "", None, f"{factor.value:g}\N{NO-BREAK SPACE}°C".replace("-", "−"))
    temperature = other if own.gap and sheet.holds(f"T {beyond} limit", T=other, limit=limit) else own
    if sheet.holds(f"T {beyond} limit", T=temperature, limit=limit):
        gap = sheet.gap(f"temperature.{id}", _BEYOND, factor.key or "", limit=limit, temperature=temperature)
        sheet.doubt(gap, *_UNDERMINED)
        if not is_stated:
            sheet.leave_open(id, name, gap)
            return
    at_most, at_least = (limit, None) if beyond == ">" else (None, limit)
    sheet.check(id, name, temperature, at_most=at_most, at_least=at_least, due=False, ratio=False)
