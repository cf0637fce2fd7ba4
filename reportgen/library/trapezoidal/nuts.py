"""The EFM, LRM and LKM nuts."""

from dataclasses import dataclass

from reportgen.formula.catalogue import Advice
from reportgen.formula.table import Column, Table
from reportgen.library.trapezoidal.catalogue import CATALOGUE
from reportgen.library.trapezoidal.designation import split_nut
from reportgen.library.trapezoidal.screws import SIZE
from reportgen.sheet import Sheet
from reportgen.text import Text


@dataclass(frozen=True)
class Series:
    table: Table
    material: str
    use: Advice


def _series(code: str, section: str, title: Text, dimensions: dict[str, str], material: str, use: Text) -> Series:
    source = CATALOGUE.at(section)
    columns = {
        **{name: Column(Text.same(head), name, "mm") for name, head in dimensions.items()},
        "m_N": Column(Text("Masse", "Mass"), "m_N", "kg"),
        "A_n": CATALOGUE.column("A_n"),
    }
    table = CATALOGUE.table(f"nuts_{code}", title, source, rows_by=SIZE, columns=columns)
    return Series(table, material, CATALOGUE.advice(f"use_{code}", use, source))


_FLANGED = {name: f"${name}$" for name in ("D_1", "D_4", "D_5", "D_6", "L_1", "L_2", "L_3")} | {"D_6": "6 × $D_6$"}
_CYLINDRICAL = {"E": "$E$", "C": "$C$"}
SERIES = {
    "EFM": _series(
        "efm",
        "Einbaufertige Bronzemutter EFM",
        Text("Bronzemutter EFM, Maße in mm", "Bronze nut EFM, dimensions in mm"),
        _FLANGED,
        "CuSn7ZnPb",
        Text(
            "Die Mutter EFM (G-CuSn 7 ZnPb, Zugfestigkeit 260 N/mm², 75 HB 10) ist für Dauerbetrieb bestimmt und auch "
            "als Fangmutter geeignet.",
            "The EFM nut (G-CuSn 7 ZnPb, tensile strength 260 N/mm², 75 HB 10) is meant for continuous duty, and also "
            "serves as a safety nut.",
        ),
    ),
    "LRM": _series(
        "lrm",
        "Lange Rotgußmutter, zylindrisch LRM",
        Text("Rotgussmutter LRM, Maße in mm", "Gunmetal nut LRM, dimensions in mm"),
        _CYLINDRICAL,
        "CuSn7ZnPb",
        Text(
            "Die Mutter LRM (G-CuSn 7 ZnPb, Zugfestigkeit 260 N/mm², 75 HB 10) ist für kleine und mittlere "
            "Geschwindigkeiten bestimmt und verträgt auf Stahl vorübergehenden Schmierstoffmangel.",
            "The LRM nut (G-CuSn 7 ZnPb, tensile strength 260 N/mm², 75 HB 10) is meant for low and medium speeds, and "
            "on steel tolerates a temporary lack of lubricant.",
        ),
    ),
    "LKM": _series(
        "lkm",
        "Lange Kunststoffmutter, Rohling, zylindrisch LKM",
        Text("Kunststoffmutter LKM, Maße in mm", "Plastic nut LKM, dimensions in mm"),
        _CYLINDRICAL,
        "plastic",
        Text(
            "Die Mutter LKM ist ein Rohling aus Kunststoff für leisen Lauf bei hoher Geschwindigkeit und "
            "Einschaltdauer. Als Schmierstoff nennt der Katalog Natropeen LXG-00.",
            "The LKM nut is a plastic blank for quiet running at high speed and duty. The catalogue names Natropeen "
            "LXG-00 as its lubricant.",
        ),
    ),
}


def series_of(sheet: Sheet) -> str | None:
    return split_nut(sheet.choice("nut.designation").value or "")[0]


def series_with(row: str | None) -> list[str]:
    return [code for code, series in SERIES.items() if row in series.table.rows]
