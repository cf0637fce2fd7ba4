"""What was read from a data file, and what was not, so that a report can say so."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from reportgen.text import Text

if TYPE_CHECKING:
    from reportgen.spec.axis import Given, Setting

Side = Literal["low", "high", "both", "target", ""]

UNCALIBRATED = "(un|not )calibrated|(un|nicht )kalibriert|expired|overdue|abgelaufen|überfällig"
# What settles a caveat that no key beside `file` can.
BY_CONFIRMATION = "confirmed"


@dataclass(frozen=True, slots=True)
class ReadColumn:
    """`name` is the key under `columns`, `number` counts from 1, and `unit` is the file's."""

    name: str
    heading: str
    number: int
    unit: str

    @property
    def label(self) -> str:
        return (self.heading or str(self.number)) + (f" [{self.unit}]" if self.unit not in self.heading else "")


@dataclass(frozen=True, slots=True)
class Caveat:
    """A guess of the reader's, which the key `settled_by` beside `file` ends. A doubt may change the numbers."""

    id: str
    text: Text
    settled_by: str
    is_doubt: bool


@dataclass(frozen=True, slots=True)
class Mention:
    """The size of a quantity in a line that is no data. With `is_bound`, its words call it a limit."""

    words: str
    size: float
    unit: str
    is_bound: bool
    side: Side = ""


@dataclass(frozen=True, slots=True)
class Particulars:
    """What a data file says of itself. Temperatures are in °C, and `stated` is by spec key."""

    temperatures: tuple[float, ...] = ()
    serial: str | None = None
    part_number: str | None = None
    # Whether it says that it is corrected to 20 °C, and with which coefficient, in 1/K.
    is_corrected: bool | None = None
    expansion: float | None = None
    is_rejected: bool = False
    order_number: str | None = None
    calibration: str = ""
    date: str = ""
    trouble: str | None = None  # the words that say that its values are not whole, or not as they were measured
    mentions: tuple[Mention, ...] = ()
    stated: Mapping[str, "Given | Setting"] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Extract:
    """`origin` names the sheet or the encoding; `notes` say what was skipped, joined or filled in."""

    file: str
    origin: Text
    first_line: int
    last_line: int
    rows: int
    columns: tuple[ReadColumn, ...]
    unread: tuple[str, ...] = ()
    notes: tuple[Text, ...] = ()
    caveats: tuple[Caveat, ...] = ()
    particulars: Particulars = field(default_factory=Particulars)

    def heading_of(self, column: str) -> str:
        return next((each.heading for each in self.columns if each.name == column), "")

    def side_of(self, column: str) -> Literal["motor", "screw"] | None:
        """The side of a gear that the column's heading names."""
        heading = self.heading_of(column).casefold()
        return "motor" if "motor" in heading else "screw" if "screw" in heading or "spindel" in heading else None

    @property
    def extent(self) -> Text:
        return Text(
            f"{self.rows} Zeilen mit Daten, von Zeile {self.first_line} bis {self.last_line}",
            f"{self.rows} rows of data, from line {self.first_line} to {self.last_line}",
        )
