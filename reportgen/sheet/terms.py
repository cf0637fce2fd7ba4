"""What a chapter handles: references to numbers and choices, which may be missing."""

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.record.layout import Message


@dataclass(frozen=True, slots=True)
class Gap:
    """Why there is no value: the spec keys that it needs, or another reason."""

    needs: tuple[str, ...] = ()
    reason: Message | None = None


@dataclass(frozen=True, slots=True)
class Term:
    """A value of the sheet. It hides its number, so that all arithmetic goes through declared formulas."""

    id: str
    unit: str
    gap: Gap | None = None

    @property
    def known(self) -> bool:
        return self.gap is None


@dataclass(frozen=True, slots=True)
class Choice:
    value: str | None
    gap: Gap | None = None


def joint_gap(items: Iterable[object]) -> Gap | None:
    gaps = [item.gap for item in items if isinstance(item, Term | Choice) and item.gap]
    if not gaps:
        return None
    needs = tuple(dict.fromkeys(key for gap in gaps for key in gap.needs))
    return Gap(needs, next((gap.reason for gap in gaps if gap.reason), None))
