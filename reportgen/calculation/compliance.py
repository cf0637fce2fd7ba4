from reportgen.sheet import Sheet


def compliance(sheet: Sheet) -> None:
    pass
