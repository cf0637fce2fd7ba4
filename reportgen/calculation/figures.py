"""The data of the charts."""

from reportgen.library.loading import Loading
from reportgen.sheet import Sheet


def sketch(sheet: Sheet) -> None:
    pass


def draw(chapter: str, sheet: Sheet, loading: Loading) -> None:
    pass
