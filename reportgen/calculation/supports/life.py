"""The required life holds for every part that is given."""

from dataclasses import dataclass

from reportgen.calculation.screw.life import reliability_factor
from reportgen.formula.formula import Formula
from reportgen.library.generic import life as lives
from reportgen.library.generic.temperature import ordinary_highest, ordinary_lowest
from reportgen.library.loading import Loading
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text


@dataclass(frozen=True)
class Part:
    """`section` begins its keys and ids, and `index` ends its symbols."""

    section: str
    check: str
    index: str
    name: Text
    of: Text


SCREW = Text("der Gewindetrieb", "the screw")
BEARING = Part(
    "bearing",
    "bearing_life",
    "L",
    Text("das Festlager", "the fixed bearing"),
    Text(" des Festlagers", " of the fixed bearing"),
)
GUIDES = Part("guides", "guide_life", "F", Text("die Führung", "the guides"), Text(" der Führung", " of the guides"))
_LIFE = Text("Lebensdauer", "Life")
_FIRST = Text(
    "Als Erstes erreicht {part} das Ende der Lebensdauer, nach {hours}.",
    "The part whose life ends first is {part}, after {hours}.",
)
_SHORT_LIFE = Text(
    "Eine Lebensdauer ist nicht gefordert, doch {part} erreicht nur {hours}.",
    "No life is required, but that of {part} is only {hours}.",
)
_BY_RISE = Text(
    "Von 20 °C aus führt eine Änderung um {rise} über die Temperaturgrenze dieses Teils hinaus.",
    "From 20 °C, a change of {rise} leads beyond the temperature limit of this part.",
)
_BEYOND = Text(
    "Jenseits von {limit} gelten die Tragzahlen nur, wenn der Hersteller es bestätigt; angegeben sind {temperature}.",
    "Beyond {limit} the ratings hold only if the maker says so, and {temperature} is stated.",
)


def life_name(part: Part) -> Text:
    return _LIFE + part.of


def hold_life(sheet: Sheet, loading: Loading, part: Part, revolutions: Term) -> None:
    """`revolutions` is the part's nominal life in turns of the screw."""
    id, index = part.section, part.index

    def apply(name: str, formula: Formula, **arguments: Term) -> Term:
        return sheet.apply(
            f"{id}.{name}",
            formula,
            symbol=f"{formula.result}_{index}",
            name=formula.name + ", " + _bare(part),
            **arguments,
        )

    nominal = hours = apply("life_hours", lives.life_hours, L_10=revolutions, n_m=loading.mean_speed)
    if sheet.given("screw.short_stroke_factor"):
        revolutions = apply(
            "short_stroke_life", lives.short_stroke_life, L_10=revolutions, f_H=sheet.input("screw.short_stroke_factor")
        )
        hours = sheet.apply(
            f"{id}.short_stroke_hours",
            lives.life_hours,
            symbol=f"L_h_H_{index}",
            L_10=revolutions,
            n_m=loading.mean_speed,
        )
    a_1 = reliability_factor(sheet)
    achieved = apply("service_hours", lives.service_hours, a_1=a_1, L_h=hours, f_N=sheet.factor(lives.operating_share))
    if sheet.given("requirements.reliability") or hours != nominal:
        sheet.supersede(nominal, apply("modified_hours", lives.reliable_hours, a_1=a_1, L_h=hours))
    sheet.highlight(achieved)
    required = sheet.input("requirements.life")
    if required.gap:
        sheet.account_for(achieved, life_name(part))
        if sheet.notices("L < 1e6", L=revolutions):
            sheet.advise(Statement(f"{id}.short_life", _SHORT_LIFE), part=part.name, hours=achieved)
        return
    if required.unit == "km":
        achieved = reliable_distance(sheet, part)
    elif required.unit != "h":
        achieved = apply("modified_revolutions", lives.modified_life, a_1=a_1, L_10=revolutions)
    sheet.check(part.check, life_name(part), achieved, at_least=required)


def reliable_distance(sheet: Sheet, part: Part) -> Term:
    id, formula = part.section, lives.life_distance
    revolutions, a_1 = (
        sheet.get(f"{id}.short_stroke_life") or sheet[f"{id}.life_revolutions"],
        sheet["life.reliability_factor"],
    )
    name, lead = formula.name + ", " + _bare(part), sheet.input("screw.lead")
    return sheet.apply(
        f"{id}.modified_distance", formula, symbol=f"L_s_{part.index}", name=name, a_1=a_1, L_10=revolutions, P_h=lead
    )


def _bare(part: Part) -> Text:
    return Text(part.name.de.partition(" ")[2], part.name.en.removeprefix("the "))


def doubt_temperatures(sheet: Sheet, part: Part, *targets: str) -> None:
    """The opposite end of the range can break a limit by itself, and so can a rise from room temperature."""
    keys, rise = (
        ("mounting.operating_temperature", "mounting.min_temperature"),
        sheet.input("mounting.temperature_rise"),
    )
    for end, (key, other), beyond, ordinary, name in (
        ("max", keys, ">", ordinary_highest, Text("Temperatur", "Temperature")),
        ("min", keys[::-1], "<", ordinary_lowest, Text("Tiefste Temperatur", "Lowest temperature")),
    ):
        own, temperature = f"{part.section}.{end}_temperature", sheet.input(key)
        limit, stated = ("limit", {"limit": sheet.input(own)}) if sheet.given(own) else (str(ordinary.value), {})
        if temperature.gap and sheet.holds(f"T {beyond} {limit}", T=sheet.input(other), **stated):
            temperature = sheet.input(other)
        elif temperature.gap and sheet.holds(f"20 + rise {beyond} {limit}", rise=rise, **stated):
            sheet.doubt(sheet.gap(f"{part.section}.{end}_by_rise", _BY_RISE, key, rise=rise), *targets)
        if stated:
            id = f"{part.section}_temperature" if end == "max" else f"{part.section}_min_temperature"
            at_most, at_least = (sheet.input(own), None) if end == "max" else (None, sheet.input(own))
            sheet.check(id, name + part.of, temperature, at_most=at_most, at_least=at_least, due=False, ratio=False)
        elif sheet.holds(f"T {beyond} {limit}", T=temperature):
            words = f"{ordinary.value:g}\N{NO-BREAK SPACE}°C".replace("-", "−")
            sheet.doubt(
                sheet.gap(f"{part.section}.{end}_beyond", _BEYOND, own, limit=words, temperature=temperature), *targets
            )


def name_the_first_to_end(sheet: Sheet) -> None:
    parts = {SCREW: ("screw", "life"), **{part.name: (part.section, part.section) for part in (BEARING, GUIDES)}}
    hours = {
        name: sheet.get(f"qualification.{part}_hours") or sheet.get(f"{section}.service_hours")
        for name, (part, section) in parts.items()
    }
    known = {name: term for name, term in hours.items() if term and term.known}
    if len(known) > 1:
        first = min(known, key=lambda name: sheet.numbers[known[name].id])
        sheet.remark("life.first_to_end", _FIRST, part=first, hours=known[first])
