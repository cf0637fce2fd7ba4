"""Rebuilding on save. It polls, because network drives and container mounts send no file events."""

import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from reportgen.cli.batch import Outcome
from reportgen.cli.sources import Source

_PAUSE = 0.25

Stamps = dict[Path, tuple[int, int] | None]


def _stamps(paths: Iterable[Path]) -> Stamps:
    stamps: Stamps = {}
    for path in paths:
        try:
            status = path.stat()
            stamps[path] = (status.st_mtime_ns, status.st_size)
        except OSError:
            stamps[path] = None
    return stamps


def keep_building(
    find: Callable[[], Sequence[Source]],
    shared: Callable[[], Iterable[Path]],
    build: Callable[[Sequence[Source]], Iterable[Outcome]],
) -> None:
    """Build each source that `find` gives whenever it, a file that it uses, or one of `shared` has changed."""
    seen: dict[Source, Stamps] = {}
    while True:
        common = list(shared())
        now = {source: _stamps([source.path, *common, *seen.get(source, ())]) for source in find()}
        if changed := [source for source, stamps in now.items() if stamps != seen.get(source)]:
            for outcome in build(changed):
                # The stamps from before the build, so that a save during it is not missed.
                before = {path: stamp for path, stamp in now[outcome.source].items() if not path.is_dir()}
                seen[outcome.source] = _stamps(outcome.inputs) | before
        time.sleep(_PAUSE)
