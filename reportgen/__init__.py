"""Cited verification reports for screw-driven linear axes.

Only the names in `__all__` are public. All submodules are internal and may change.
"""

from reportgen.api import evaluate, load, render
from reportgen.spec.errors import SpecError
from reportgen.version import __version__

__all__ = ["SpecError", "__version__", "evaluate", "load", "render"]
