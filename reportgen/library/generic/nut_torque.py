"""The nut's own torque in the drive: the highest of what is calculated, stated and measured."""

from reportgen.library.generic.catalogue import CATALOGUE
from reportgen.sheet import Sheet, Statement, Term
from reportgen.spec.sections.common import JIS_CLASSES
from reportgen.text import Text

_KEY, _FILE = "nut.idle_torque", "acceptance.torque"
_NAME = Text("Maßgebendes Leerlaufdrehmoment der Mutter", "Governing idle torque of the nut")
_WHOLE_FILE = Text("alle Messpunkte aus ", "all points of ")
_PEAK = Text(
    "Das Leerlaufdrehmoment ist zur Probe auch mit dem größten Messwert {torque} angesetzt.",
    "The idle torque is also tried at its highest reading of {torque}.",
)

CATALOGUE.define(M_N=("N·m", "Leerlaufdrehmoment der Mutter", "Idle torque of the nut"))
governing = CATALOGUE.formula("nut_torque", _NAME, "M_N = max(M_pr_i)", CATALOGUE.at(Text("Antrieb", "Drive")))


def nut_torque(sheet: Sheet, from_preload: Term | None) -> Term | None:
    known = [sheet.input(key) for key in (_KEY, "acceptance.nominal_torque") if sheet.given(key)]
    if from_preload and not known and _has_jis_class(sheet):
        from reportgen.library.makers.jis import torque

        known += filter(None, [torque.from_preload(sheet)])
    if _FILE in sheet.axis.tables:
        known.append(_measured(sheet))
    if not known:
        return from_preload
    terms = [from_preload, *known] if from_preload else known
    if len(terms) == 1:
        return terms[0]
    highest = sheet.apply("drive.nut_torque", governing, symbol="M_N_max", M_pr_i=terms)
    for term in filter(None, (from_preload, sheet.input(_KEY) if sheet.given(_KEY) else None)):
        sheet.supersede(term, highest)
    return highest


def _has_jis_class(sheet: Sheet) -> bool:
    """Such a nut is made to THK's reference torque."""
    return sheet.given("screw.accuracy_class") and sheet.choice("screw.accuracy_class").value in JIS_CLASSES


def _measured(sheet: Sheet) -> Term:
    table = sheet.axis.tables[_FILE]
    torques, note = abs(table.columns["torque"]), _WHOLE_FILE + table.file

    def read(id: str, number: float, symbol: str, name: Text) -> Term:
        return sheet.read(f"drive.{id}", float(f"{number:.9g}"), unit="N·m", symbol=symbol, name=name, note=note)

    name = Text("Gemessenes Leerlaufdrehmoment", "Measured idle torque")
    mean = read("measured_idle_torque", torques.mean(), "M_N_a", name + Text(", Mittel", ", mean"))
    if not sheet.holds(f"M >= {torques.max():.9g}", M=sheet.input(_KEY)):
        peak = read("peak_idle_torque", torques.max(), "M_N_p", name + Text(", Spitze", ", peak"))
        sheet.try_too(Statement("drive.idle_peak", _PEAK), {_KEY: sheet.entry(peak)}, _KEY, torque=peak)
    return mean
