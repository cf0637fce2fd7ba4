"""What a THK model number, such as `BNFN4010-5RRG0+1500LC3`, says of size, length, clearance and class."""

import re

from reportgen.library.designations import normalised, refuse_conflicts, supply_number
from reportgen.library.makers.catalogue import THK
from reportgen.sheet import Sheet
from reportgen.spec.sections.common import JIS_CLASSES
from reportgen.text import Text

_SERIES = "BIF|BLK|BLR|BLW|BNFN?|BNK|BNT|BTK|CNF|DIK|DIR|DKN|HBN|JPF|MBF|MDK|MTF|SBK|SBN|WGF|WTF"
# Of five digits, three are a diameter or a lead of 100 mm.
_SIZE = re.compile(rf"(?:THK )?(?:{_SERIES}) ?(?P<diameter>100|(?!00)\d\d)(?P<lead>100|(?!00)\d\d)(?![\d.,])")
_ENDING = re.compile(r"(?P<clearance>G[T0-3]) ?\+ ?(?P<length>\d+) ?L ?(?P<grade>C\d+)")

THK.define(s_ax=("µm", "Axialspiel der Mutter", "Axial play of the nut"))
clearances = THK.table(
    "clearance",
    Text("Größtes Axialspiel", "Greatest axial clearance"),
    THK.at("Axial Clearance, Table 10", pages="A-685"),
    rows_by=Text("Kennzeichen", "Symbol"),
    columns=THK.column("s_ax"),
)


def _ending(sheet: Sheet) -> re.Match[str] | None:
    return _ENDING.search(normalised(sheet.axis.word("screw.designation") or ""))


def _supply_size(sheet: Sheet) -> None:
    found = _SIZE.match(normalised(sheet.axis.word("screw.designation") or ""))
    if not found or sheet.axis.word("screw.type") != "ball":
        return
    key, diameter, lead = "screw.nominal_diameter", float(found["diameter"]), float(found["lead"])
    refuse_conflicts(sheet, {key: diameter, "screw.lead": lead})
    supply_number(sheet, "screw.lead", lead)
    # The number is the shaft's outer diameter. A spec may give that of the balls' centres, which is a little more.
    if not sheet.holds(f"abs(d - {diameter}) <= 0.15 * d", d=sheet.input(key)):
        supply_number(sheet, key, diameter)


def identify(sheet: Sheet) -> None:
    _supply_size(sheet)
    if not (found := _ending(sheet)):
        return
    supply_number(sheet, "screw.length", float(found["length"]))
    if found["grade"] in JIS_CLASSES:
        sheet.supply_choice("screw.accuracy_class", found["grade"])
    if found["clearance"] in clearances.rows:
        sheet.supply("nut.axial_play", sheet.look_up("catalogue.axial_play", clearances, found["clearance"]))


def is_free_of_play(sheet: Sheet) -> bool:
    return bool((found := _ending(sheet)) and found["clearance"] == "G0")
