from reportgen.library.method import Method
from reportgen.sheet import Sheet


def accuracy(sheet: Sheet, method: Method) -> None:
    pass
