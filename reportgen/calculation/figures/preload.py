"""What a preloaded nut carries, over the external force."""

from reportgen.calculation.figures.plotting import Function, Point, curve, known, name_of_phases, round_up, sampled
from reportgen.library.loading import Loading
from reportgen.record.layout import Chart, Scale
from reportgen.sheet import Sheet
from reportgen.text import Text

_HALVES = {
    "life.load_a": Text("Tragende Mutternhälfte", "Loaded half of the nut"),
    "life.load_b": Text("Entlastete Mutternhälfte", "Relieved half of the nut"),
}
_WHOLE = {"life.modified_load": Text("Modifizierte Last", "Modified load")}


def diagram(sheet: Sheet, loading: Loading) -> Chart | None:
    for parts in (_HALVES, _WHOLE):
        tags = [phase.tag for phase in loading.phases if all(known(sheet, f"{part}.{phase.tag}") for part in parts)]
        if tags and loading.preload:
            return _diagram(sheet, loading.preload.id, parts, tags, name_of_phases(loading))
    return None


def _diagram(sheet: Sheet, preload: str, parts: dict[str, Text], tags: list[str], phases: Text) -> Chart:
    """The curves are the formulas of the first phase, for other forces of its sign."""
    numbers = sheet.numbers
    forces = {tag: sheet.ledger.values[f"{next(iter(parts))}.{tag}"].inputs["F"] for tag in tags}
    sign = -1 if numbers[forces[tags[0]]] < 0 else 1
    functions = [sheet.what_if(f"{part}.{tags[0]}", forces[tags[0]]) for part in parts][::sign]
    # Far enough to show the lift-off of every method.
    end = round_up(max(3.3 * numbers[preload], *(1.05 * abs(numbers[force]) for force in forces.values())))

    def line(load: Function) -> list[Point]:
        return sampled(lambda force: load(sign * force), end, end)

    points = {(abs(numbers[forces[tag]]), numbers[f"{part}.{tag}"]) for tag in tags for part in parts}
    external = Text("Äußere Kraft", "External force")
    if "life.force." + tags[0] in sheet:
        external += Text(" mit Lastfaktor", " with the load factor")
    return Chart(
        kind="xy",
        title=Text("Belastung der vorgespannten Mutter", "Loads in the preloaded nut"),
        x=Scale(label=external + " |$F$|", unit="N", low=0, high=end),
        y=Scale(label=Text("Belastung", "Load"), unit="N", high=end),
        curves=[
            curve(Text("Ohne Vorspannung", "Without preload"), "thin", [(0, 0), (end, end)]),
            curve(Text("Vorspannkraft", "Preload"), "dotted", [(x, numbers[preload]) for x in (0, end)], preload),
            *(curve(label, "line", line(load)) for label, load in zip(parts.values(), functions, strict=True)),
            curve(phases, "points", sorted(points)),
        ],
    )
