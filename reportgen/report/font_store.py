"""WeasyPrint's font configurations. Each leaks some memory and holds a temporary folder, so one serves many PDFs."""

import os
import re
import threading
from collections.abc import Callable
from multiprocessing.util import Finalize
from typing import Any

_FONT_FACE = re.compile(r"@font-face[^}]*", re.IGNORECASE)
_kept: dict[object, Any] = {}


def font_configuration(html: str, new: Callable[[], Any]) -> Any:
    """Only documents with the same fonts share one, so that no PDF depends on what was printed before it."""
    key = (os.getpid(), threading.get_ident(), *_FONT_FACE.findall(html))
    if key not in _kept or _is_swept_away(_kept[key]):
        _kept[key] = new()
        # This removes the folder. Unlike atexit, Finalize runs in worker processes too.
        Finalize(None, _kept[key].__del__, exitpriority=0)
    return _kept[key]


def _is_swept_away(configuration: Any) -> bool:
    """The system may clear its temporary files while a process goes on for days."""
    folder = configuration._folder
    return folder is not None and not folder.is_dir()
