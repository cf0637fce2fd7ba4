"""The reversal between the two directions. No class limits it, but what is stated of the nut does."""

from reportgen.calculation.accuracy.acceptance.results import Results, waiver
from reportgen.calculation.accuracy.limits import Limits
from reportgen.library.generic import accuracy as figures
from reportgen.library.generic import positioning
from reportgen.library.method import Method
from reportgen.sheet import Gap, Sheet, Statement, Term
from reportgen.spec.rules.loads import load_form
from reportgen.spec.sections.acceptance import REVERSAL
from reportgen.text import Text

_AGREED, _PLAY = "acceptance.agreed.reversal", "nut.axial_play"
_UNUSUAL = Text(
    "Die Umkehrspanne {reversal} ist größer als das übliche Spiel einer solchen Mutter.",
    "The reversal of {reversal} is above the usual play of such a nut.",
)
_UNMEASURED = Term("accuracy.reversal", "µm", Gap(("acceptance.travel",)))
_LOOSE = Text(
    "Die Mutter soll spielfrei sein, zeigt aber eine Umkehrspanne von {reversal}, also mehr als {limit}.",
    "The nut is meant to have no play, yet shows a reversal of {reversal}, which is more than {limit}.",
)
_MORE_THAN_STATED = Text(
    "Die Umkehrspanne {reversal} in `acceptance.travel` ist größer als `nut.axial_play` ({play}).",
    "The reversal of {reversal} in `acceptance.travel` is more than `nut.axial_play` ({play}).",
)


def reversal(sheet: Sheet, method: Method, limits: Limits, results: Results) -> None:
    measured, agreed, play = sheet.get(_UNMEASURED.id) or _UNMEASURED, sheet.input(_AGREED), sheet.input(_PLAY)
    # In a design the play is an input as any other, until the travel is measured.
    asks_for_play = _PLAY in sheet.axis.entries and (limits.is_measured("e_p") or not load_form(sheet.axis))
    # No play is no limit of zero, as such a nut still yields.
    has_none = sheet.holds("s == 0", s=play)
    if agreed.known:
        limit, basis = agreed, Text("vereinbart: ", "agreed: ") + limits.reference("reversal")
        if sheet.holds("0 < s < B <= limit", s=play, B=measured, limit=agreed):
            sheet.contradict(Statement("reversal", _MORE_THAN_STATED), reversal=measured, play=play)
    elif measured.known and (gap := _too_loose(sheet, method, limits, measured, play)):
        results.suspect.add("reversal")
        results.judge("reversal", REVERSAL.name, None, measured, Term(agreed.id, "µm", gap), due=True)
        return
    elif has_none:
        limit, basis = agreed if measured.known else play, None
        asks_for_play = asks_for_play and not measured.known
    elif stated := play if play.known else method.greatest_play(sheet) if measured.known else None:
        limit, basis = stated, Text("Axialspiel", "axial play")
    elif _is_unusual(sheet, method, limits, measured):
        gap = sheet.gap("reversal.unusual", _UNUSUAL, _PLAY, reversal=measured)
        results.judge("reversal", REVERSAL.name, None, measured, Term(agreed.id, "µm", gap), due=True)
        return
    else:
        limit, basis = agreed, None
    if agreed.known or not has_none:
        measured = results.beyond("reversal", measured, limit) or measured
    is_due = agreed.known or asks_for_play or (measured.known and limit.known)
    if is_due or waiver(sheet, "reversal"):
        results.judge("reversal", REVERSAL.name, basis, measured, limit, due=is_due)
    elif measured.known:
        results.show("reversal", REVERSAL.name, measured)


def _too_loose(sheet: Sheet, method: Method, limits: Limits, measured: Term, play: Term) -> Gap | None:
    """A nut without play still yields a little. A stated play that it exceeds is a plain failure."""
    is_tight = sheet.holds("s == 0", s=play) or method.is_free_of_play(sheet)
    is_tight = is_tight or (play.gap is not None and sheet.given("acceptance.nominal_torque"))
    if not is_tight or sheet.holds("B > s > 0", B=measured, s=play):
        return None
    for bound in (sheet.factor(figures.elastic_reversal), limits.of("v_up").term):
        if sheet.holds("B > limit", B=measured, limit=bound):
            return sheet.gap("reversal", _LOOSE, _AGREED, reversal=measured, limit=bound)
    return None


def _is_unusual(sheet: Sheet, method: Method, limits: Limits, measured: Term) -> bool:
    """For any nut, or for one that is sold in this class."""
    usual = positioning.rolling_play if method.rolling else positioning.sliding_play
    return measured.known and (
        sheet.holds(f"B > {usual.value}", B=measured) or sheet.holds("B > 5 * v", B=measured, v=limits.of("v_up").term)
    )
