"""All that the generic method, and with it every chapter, takes from a catalogue. Each entry keeps its citation."""

import re

from reportgen.library.eichenberger.efficiency import efficiencies
from reportgen.library.eichenberger.life import mean_speed
from reportgen.library.eichenberger.life import service_factor_with_shocks as shock_safety
from reportgen.library.loading import Loading
from reportgen.library.rollvis.drive import SECTION as ROLLVIS_TORQUE
from reportgen.library.rollvis.drive import preload_torque
from reportgen.library.rollvis.duty import ramp_force, ramp_force_from_zero
from reportgen.library.steinmeyer import flange, spring, twist
from reportgen.library.steinmeyer import lent as steinmeyer
from reportgen.library.steinmeyer.order_code import is_order_code, parse
from reportgen.sheet import Sheet

__all__ = [
    "ROLLVIS_TORQUE",
    "efficiencies",
    "flange",
    "is_order_code",
    "mean_speed",
    "names_a_preload",
    "preload_torque",
    "ramp_force",
    "ramp_force_from_zero",
    "shock_safety",
    "spring",
    "steinmeyer",
    "twist",
]

# The package whose tolerances hold for a method that has none. They are imported only where limits are asked for.
TOLERANCES = "steinmeyer"
_PRELOADED = re.compile(r"(?i)(?<!not )(?<!non-)(?<!nicht )\b(preloaded|double nut|vorgespannt|doppelmutter|spielfrei)")


def names_a_preload(sheet: Sheet) -> bool:
    """By an order code's final P, its digit for a double nut, or in plain words, under whichever method."""
    names = [sheet.axis.word(f"{part}.designation") or "" for part in ("screw", "nut")]
    codes = (parse(each) for each in names if is_order_code(each))
    is_coded = any(code and (code.preloaded or code.series[1] in "35") for code in codes)
    return is_coded or any(map(_PRELOADED.search, names)) or _is_a_paired_roller_nut(names[1])


def _is_a_paired_roller_nut(name: str) -> bool:
    if not name:
        return False
    from reportgen.library.rollvis.designation import names_a_paired_nut

    return names_a_paired_nut(name)


def lubricating_film(sheet: Sheet, loading: Loading) -> None:
    from reportgen.library.steinmeyer.lubrication.oil import film

    film(sheet, loading)


def sizes_in_order_code(written: str) -> dict[str, float]:
    """In mm, by spec key."""
    code = parse(written) if is_order_code(written) else None
    return code.sizes if code else {}
