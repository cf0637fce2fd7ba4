import re
from pathlib import Path

import pytest


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_examples_of_the_input_page_read(read, language):
    page = (Path(__file__).parents[2] / "docs" / language / "input.md").read_text(encoding="utf-8")
    spec, variant, _ = re.findall(r"```yaml\n(.*?)```", page, re.S)
    table = re.findall(r"```text\n(.*?)```", page, re.S)[0]
    axis = read(variant, {re.match(r"extends: (.*)", variant)[1]: spec})
    assert [axis.entries[f"screw.{key}"].value for key in ("lead", "dynamic_load_rating")] == [10, 23400]
    trace = read("screw: {type: ball}\ntrace: data", {"data": table}).tables["trace"]
    assert trace.columns["force"].tolist() == [100, -1200]
