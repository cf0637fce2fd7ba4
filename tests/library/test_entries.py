"""What holds for every entry of every catalogue."""

import dataclasses
import re

import pytest

from reportgen.formula.formula import Factor
from reportgen.formula.table import Table
from reportgen.library.registry import catalogues
from reportgen.text import Text

ENTRIES = {id: entry for catalogue in catalogues().values() for id, entry in catalogue.entries.items()}


def of_kind(kind):
    return [entry for entry in ENTRIES.values() if isinstance(entry, kind)]


def test_every_entry_is_cited_and_worded_in_both_languages():
    for id, entry in ENTRIES.items():
        assert entry.source.section.de and entry.source.section.en, id
        for text in (getattr(entry, field.name) for field in dataclasses.fields(entry)):
            if isinstance(text, Text):
                assert text.de and text.en, id
                assert set(re.findall(r"\{\w+\}", text.de)) == set(re.findall(r"\{\w+\}", text.en)), id
                assert text.de != text.en or len(re.findall(r"[a-zäöü]{4,}", text.de)) < 3, id


def test_a_range_of_factors_defaults_to_its_safe_end():
    ranged = [factor for factor in of_kind(Factor) if factor.range and factor.safe and not factor.errata]
    assert ranged
    assert [factor.id for factor in ranged if factor.value != factor.range[factor.safe == "high"]] == []


@pytest.mark.parametrize("table", of_kind(Table), ids=lambda table: table.id)
def test_a_table_is_whole_and_its_numbers_are_numbers(table):
    lines = [line for line in table.file.read_text("utf-8").splitlines() if line and not line.startswith("#")]
    assert len(table.rows) == len(lines) - 1, "a row key stands twice"
    for row in table.rows:
        for column in table.column_keys:
            cell = table.cell(row, column)
            if cell is not None and table.column(column).unit is not None:
                assert re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", cell), (row, column)
