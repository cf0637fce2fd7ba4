from reportgen.sheet import Sheet


def add_remedies(sheet: Sheet) -> None:
    pass
