from reportgen.library.method import Method
from reportgen.sheet import Sheet


def acceptance(sheet: Sheet, method: Method, *, with_figures: bool) -> None:
    pass
