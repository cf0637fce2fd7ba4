"""What a data file says beside its data, held against the spec."""

from reportgen.library.generic import conditions
from reportgen.sheet import Sheet, Statement
from reportgen.spec.axis import Given, Setting
from reportgen.spec.extract import Extract
from reportgen.text import Text

_TRIED = Text(
    "{file} nennt für `{key}` {stated}; zur Probe ist auch damit gerechnet.",
    "{file} gives {stated} for `{key}`, which is tried too.",
)
_OTHER_PART = Text(
    "{file} nennt für `{key}` {stated}, anders als die Spezifikation.",
    "{file} gives {stated} for `{key}`, unlike the spec.",
)
_TROUBLED = Text(
    "{file} enthält vielleicht nicht die ganzen, unveränderten Werte: „{words}“.",
    "{file} may not hold the whole, unaltered values: “{words}”.",
)


def compare_with_the_file(sheet: Sheet, section: str, extract: Extract, resting: tuple[str, ...]) -> None:
    """`resting` is what comes from the file."""
    if words := extract.particulars.trouble:
        what = Statement(f"files.{section}.trouble", _TROUBLED)
        conditions.warn_unless_confirmed(sheet, "readings", what, resting, file=extract.file, words=words[:100])
    for key, entry in extract.particulars.stated.items():
        if sheet.is_sourced(key) or not _differs(sheet, key, entry):
            continue
        stated = entry.written if isinstance(entry, Given) else entry.value
        id, file = f"files.{section}.stated.{key}", extract.file
        if key not in ("screw.lead", "screw.nominal_diameter"):
            settled_by = key + ".source" * (key in sheet.axis.entries)
            sheet.try_too(
                Statement(id, _TRIED), {key: entry}, settled_by, in_full=True, file=file, key=key, stated=stated
            )
        elif sheet.given(key) and _holds_for_one_screw(sheet, section):
            conditions.warn_unless_confirmed(
                sheet, "readings", Statement(id, _OTHER_PART), resting, file=file, key=key, stated=stated
            )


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
