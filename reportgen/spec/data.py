"""The data files that a spec names."""

from reportgen.spec.axis import Axis
from reportgen.spec.errors import Fault
from reportgen.spec.files import Folder
from reportgen.spec.numbers import DecimalMark


def with_data(axis: Axis, folder: Folder, decimal: DecimalMark | None, faults: list[Fault]) -> Axis:
    raise NotImplementedError("data files")
