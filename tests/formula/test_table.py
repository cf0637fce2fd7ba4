from dataclasses import replace

import pytest

from reportgen.formula.source import Source
from reportgen.formula.table import Column, Table
from reportgen.text import Text

NAME = Text("Größe", "Size")


@pytest.fixture
def table(tmp_path):
    file = tmp_path / "table.csv"
    file.write_text("# made up\nlength;A;B\n(0,200];1;-\n(200,315];2;3\n400;4;\n", encoding="utf-8")
    return Table("test.table", NAME, Source("test", NAME, NAME).at("Table"), file, NAME, Column(NAME, "x", "mm"))


@pytest.mark.parametrize(
    ("length", "row"),
    [(0, None), (200, "(0,200]"), (200.00000000000003, "(0,200]"), (200.001, "(200,315]"), (316, None), (400, "400")],
)
def test_a_band_holds_its_upper_edge_and_nothing_is_extrapolated(table, length, row):
    assert table.find_row(length) == row


def test_a_dash_or_an_empty_cell_is_no_value(table):
    assert [table.cell(row, "B") for row in table.rows] == [None, "3", None]


def test_a_band_is_labelled_as_catalogues_word_it(table):
    assert table.label("(200,315]") == Text("über 200 bis 315", "over 200 up to 315")


@pytest.mark.parametrize(
    ("by", "key", "label"),
    [
        ("Lead in mm", "(200,315]", "Lead: over 200 up to 315\u00a0mm"),
        ("Lead in mm", "any", "Lead in mm: any"),
        ("Size", "Tr 30x6", "Size: Tr 30x6"),
        ("Lead in mm / speed in min⁻¹", "10 & (500,inf)", "Lead: 10\u00a0mm; speed: over 500\u00a0min⁻¹"),
        ("Diameter in mm / lead in mm", "20", "Diameter: 20\u00a0mm"),
        ("Friction", "running & dry", "Friction: running / dry"),
    ],
)
def test_a_row_is_cited_with_each_unit_after_its_number(table, by, key, label):
    assert replace(table, rows_by=Text.same(by)).row_label(key).en == label
