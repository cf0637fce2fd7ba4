"""The full verification of every size, in the order in which an engineer would choose."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.calculation.chapters import method_of
from reportgen.calculation.sets.cases import case_sheets
from reportgen.calculation.variants import recalculate
from reportgen.record.model import Check, Verdict
from reportgen.record.verdict import governing_check, verdict
from reportgen.sheet import Sheet
from reportgen.sizing.candidates import Size, fitted
from reportgen.sizing.offer import beyond_the_offer
from reportgen.sizing.size_table import SizeTable, TableOptions, read_sizes
from reportgen.spec import limits
from reportgen.spec.axis import Axis
from reportgen.spec.errors import Fault, SpecError
from reportgen.spec.rules.loads import load_form
from reportgen.spec.sets.members import naming, not_one_axis
from reportgen.spec.values.entries import read_entry
from reportgen.text import Text

VERDICT_ORDER: tuple[Verdict, ...] = ("pass", "incomplete", "fail")
_MEASURES_OF_SIZE = ("screw.nominal_diameter", "screw.dynamic_load_rating", "nut.bearing_area")


@dataclass(frozen=True, kw_only=True)
class Candidate:
    """`open` are the due checks that could not be evaluated; `measures` has the part's numbers by spec key."""

    designation: str
    nut: str | None
    verdict: Verdict
    governing_check: str | None
    governing: Check | None
    open: list[Check]
    measures: dict[str, float]

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @property
    def needs(self) -> list[str]:
        return list(dict.fromkeys(key for check in self.open for key in check.needs))


@dataclass(frozen=True)
class Ranking:
    axis: Axis
    sizes: list[Size]
    candidates: list[Candidate]
    table: SizeTable | None


def rank(axis: Axis, catalogue: Path | None = None, options: TableOptions | None = None) -> Ranking:
    """Passing sizes first, then incomplete and failing ones, each the smallest first. Raises SpecError."""
    if axis.set_of not in (None, "cases"):
        raise not_one_axis(axis)
    for name, case in axis.members.items():
        with naming(axis, name):
            _refuse_unfit_loads(case)
    if not axis.members or "trace" in axis.tables:
        _refuse_unfit_loads(axis)
    table = read_sizes(catalogue, axis, options) if catalogue else None
    sizes = table.sizes if table else _built_in(axis)
    candidates: list[Candidate] = []
    faults: list[Fault] = []
    for size in sizes:
        try:
            candidates.append(_candidate(axis, size))
        except SpecError as error:
            faults += error.faults
    if faults:
        raise SpecError(list(dict.fromkeys(faults))[: limits.FAULTS])
    if table:
        candidates.sort(key=lambda each: [each.measures.get(key, math.inf) for key in _MEASURES_OF_SIZE])
    candidates.sort(key=lambda each: VERDICT_ORDER.index(each.verdict))
    return Ranking(axis, sizes, candidates, table)


def _refuse_unfit_loads(axis: Axis) -> None:
    if not load_form(axis):
        raise axis.refusal(
            "duty",
            Text("Ohne Belastung lässt sich keine Baugröße wählen.", "No size can be chosen without a load."),
            Text("duty, motion oder trace ergänzen.", "Add duty, motion or trace."),
        )
    if "trace" in axis.tables and "force" not in axis.tables["trace"].columns:
        raise axis.refusal(
            "trace.file",
            Text(
                "Ein aufgezeichnetes Motormoment gilt nur für die Spindel, mit der es gemessen wurde.",
                "A logged motor torque holds only for the screw that it was measured with.",
            ),
            Text(
                "Die Lastklassen aus deren Bericht als duty angeben.",
                "Give the load classes of that screw's report as duty.",
            ),
        )


def _built_in(axis: Axis) -> list[Size]:
    if not (listed := method_of(Sheet(axis)).sizes_for(axis)):
        raise axis.refusal(
            "screw.type",
            Text("Für diese Bauart sind keine Baugrößen eingebaut.", "No sizes are built in for this type of screw."),
            Text(
                "Mit --catalogue eine CSV- oder xlsx-Tabelle mit den Daten des Herstellers angeben.",
                "Give a CSV or xlsx table of the maker's data with --catalogue.",
            ),
        )
    return [Size({key: read_entry(key, text, "point") for key, text in size.items()}, {}) for size in listed]


def _candidate(axis: Axis, size: Size) -> Candidate:
    named = list(_sheets(axis, size))
    sheets = [sheet for _, sheet in named]
    checks: dict[str, Check] = {}
    for name, sheet in named:
        for id, check in sheet.ledger.checks.items():
            if id not in checks or _severity(check) > _severity(checks[id]):
                checks[id] = replace(check, member=name, name=check.name + f" ({name})") if name else check
    checks |= beyond_the_offer(axis, size, sheets)
    governing = governing_check(checks)
    terms = {key: sheets[0].input(key) for key in ("screw.lead", *_MEASURES_OF_SIZE)}
    return Candidate(
        designation=size.word("screw.designation") or "",
        nut=size.word("nut.designation"),
        verdict=verdict(checks.values()),
        governing_check=governing,
        governing=checks[governing] if governing else None,
        open=[check for check in checks.values() if check.due and check.status == "not_evaluated"],
        measures={key: sheets[0].numbers[term.id] for key, term in terms.items() if term.known},
    )


def _sheets(axis: Axis, size: Size) -> Iterator[tuple[str | None, Sheet]]:
    """Each with its load case, if there are any."""
    if not axis.members:
        yield from ((None, recalculate(variant)) for variant in fitted(axis, size))
        return
    own = fitted(replace(axis, members={}), size)
    cases = {name: fitted(case, size) for name, case in axis.members.items()}
    for end in range(max(map(len, [own, *cases.values()]))):
        members = {name: variants[-end] for name, variants in cases.items()}
        yield from case_sheets(replace(own[-end], members=members), recalculate).items()


def _severity(check: Check) -> tuple[bool, bool, float]:
    is_open = check.due and check.status == "not_evaluated"
    return check.status == "fail", is_open, -1 if check.utilisation is None else check.utilisation
