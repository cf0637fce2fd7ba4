"""What the headings of a maker's table of sizes mean."""

import re
from collections.abc import Mapping
from dataclasses import replace

from reportgen.spec.errors import Place, SpecError
from reportgen.spec.keys import all_keys, describe
from reportgen.spec.problem import Problem, folded, nearest, quoted
from reportgen.spec.tables.table import Column, column_for
from reportgen.text import Text

# Makers differ on d1, d2 and d3, and dN may be the speed factor, so none of them is taken for a diameter.
_ALIASES = {
    "screw.designation": "size, Größe, Baugröße, name, part, model, Spindel, screw",
    "screw.nominal_diameter": "d0, Nenn-Ø",
    "screw.root_diameter": "dr, core diameter, minor diameter, Kern-Ø",
    "screw.outer_diameter": "outside diameter, Außen-Ø",
    "screw.ball_diameter": "Dw, Kugel-Ø",
    "screw.lead": "Ph",
    "screw.dynamic_load_rating": "C, Ca, Cdyn, dynamic rating, dyn. Tragzahl, Tragzahl dynamisch",
    "screw.static_load_rating": "C0, C0a, Cstat, static rating, stat. Tragzahl, Tragzahl statisch",
    "screw.speed_limit": "Grenzdrehzahl, nmax, max. Drehzahl",
    "screw.speed_factor": "DN value, DN-Wert",
    "nut.designation": "nut, Mutter",
    "nut.design": "Mutterbauform",
    "nut.stiffness": "Steifigkeit",
}
# These count only where the table has none of the above.
_MAKERS = {
    "screw.designation": "article number, article no, Artikelnummer, model no, model number, part number, types, Typen",
    "screw.nominal_diameter": "ds, nominal dia, screw shaft diameter",
    "screw.root_diameter": "dk, root dia, thread minor diameter",
    "screw.outer_diameter": "screw shaft outer diameter",
    "screw.ball_diameter": "ball dia",
    "screw.lead": "P",
    "screw.dynamic_load_rating": "basic dynamic load rating, dynamic load",
    "screw.static_load_rating": "Co, Coa, basic static load rating, static load",
    "screw.speed_limit": "max speed",
    "nut.preload": "Fpr",
    "nut.stiffness": "rigidity",
    "nut.flange_load": "Fmax, Fa max, Fzul, max force, max load, max axial force, max axial load, permissible load, "
    "permissible force, permissible axial load, permissible axial force, max Axialkraft, zul Axialkraft, "
    "zulässige Axialkraft, max Last",
}
# The lengths are the axis's. In a maker's table, "length" is most often the nut's.
_NOT_COLUMNS = ("screw.length", "screw.thread_length")
# The ball's diameter with some makers, and the outer one with others.
DA = "da"
# No key of a spec: the longest screw that is made in a size.
LONGEST = "longest"
_LONGEST = (
    "Lmax, max length, maximum length, length max, max screw length, available length, "
    "max Länge, maximale Länge, max Spindellänge, Lieferlänge, max Lieferlänge"
)


def size_columns(screw_type: str) -> dict[str, Column]:
    def names(table: Mapping[str, str], key: str) -> tuple[str, ...]:
        return tuple(filter(None, table.get(key, "").split(", ")))

    columns = {
        key: replace(column_for(key, *names(_ALIASES, key)), other_names=names(_MAKERS, key))
        for key in all_keys()
        if key.startswith(("screw.", "nut.")) and key not in _NOT_COLUMNS
    }
    # Screw and nut share these last parts; the bare word goes to the one that bears on the calculation.
    for key in (
        "nut.designation",
        "nut.outer_diameter",
        "screw.material" if screw_type == "trapezoidal" else "nut.material",
    ):
        columns[key] = replace(columns[key], names=columns[key].names[1:])
    if screw_type == "trapezoidal":
        # There P is the pitch, which is the lead only of a single start.
        columns["screw.lead"] = replace(columns["screw.lead"], other_names=())
    lengths = describe("screw.outer_diameter").measures
    longest = Column((LONGEST,), lengths, other_names=tuple(_LONGEST.split(", ")))
    return columns | {DA: Column(("Da",), lengths), LONGEST: longest}


def mapped_columns(written: list[str], columns: Mapping[str, Column]) -> dict[str, str]:
    """Each `KEY=HEADING` by its full key. Raises SpecError."""
    by_name = {folded(name): key for key, column in columns.items() if key != DA for name in column.names}
    mapped = {}
    for each in written:
        name, _, heading = each.partition("=")
        key = by_name.get(folded(name))
        if key is None or not heading.strip() or key in mapped:
            close = None if key else by_name.get(nearest(name, by_name, cutoff=0.8) or "")
            hint = Text(f"Ist {close} gemeint? ", f"Did you mean {close}? ") if close else Text.same("")
            problem = Problem(
                Text("{text} ordnet keine Spalte eindeutig zu.", "{text} does not map one column."),
                hint
                + Text(
                    "Je Schlüssel aus screw oder nut einmal SCHLÜSSEL=ÜBERSCHRIFT schreiben, etwa „lead=P [mm]“.",
                    "Write KEY=HEADING once for a key of screw or nut, such as 'lead=P [mm]'.",
                ),
                text=quoted(each),
            )
            raise SpecError([problem.at(Place("--column"))])
        mapped[key] = heading.strip()
    return mapped


def design_named(label: str) -> str | None:
    """The nut design that a label above some columns names, as `SINGLE NUT` does."""
    spellings = describe("nut.design").spellings
    words = [label, *re.findall(r"[^\W\d_]+", label)]
    return next((spellings[folded(word)] for word in words if folded(word) in spellings), None)
