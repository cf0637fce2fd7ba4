import hashlib
import json
import random
from functools import cache, reduce
from operator import getitem
from pathlib import Path

import jsonschema
import pytest

from reportgen import evaluate, load
from reportgen.record.json_form import fingerprint
from reportgen.record.reading import RecordError, read_record
from reportgen.record.schema import record_schema
from reportgen.report import render_html

SPECS = Path(__file__).parents[2] / "specs"


@cache
def stored(stem="audited-actuator"):
    return evaluate(load(SPECS / f"{stem}.yaml")).to_json()


def changed(change):
    content = json.loads(stored())
    change(content)
    return json.dumps(content).encode()


@pytest.mark.parametrize("stem", sorted(path.stem for path in SPECS.glob("*.yaml")))
def test_a_record_is_read_back_whole(stem):
    assert read_record(stored(stem).encode(), stem).to_json() == stored(stem)


@pytest.mark.parametrize("stem", ["audited-actuator", "acceptance-fail", "roller-press-trace"])
def test_a_stored_record_fits_the_schema_and_prints_as_the_new_one(stem):
    jsonschema.validate(json.loads(stored(stem)), record_schema())
    fresh = evaluate(load(SPECS / f"{stem}.yaml"))
    assert render_html(read_record(stored(stem).encode(), stem), "de") == render_html(fresh, "de")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_saving_on_windows_keeps_the_fingerprint(encoding):
    saved = read_record(stored().replace("\n", "\r\n").encode(encoding), "saved")
    assert fingerprint(saved) == fingerprint(read_record(stored().encode(), "stored"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda c: c.update(format=2, anything="new"), "newer format 2; this release reads format 1.\n  Fix: Upgrade"),
        (lambda c: c.pop("format"), "not a reportgen record"),
        (lambda c: c.pop("verdict"), "verdict is missing"),
        (lambda c: c.update(verdict="fine"), "verdict has a value that is not allowed"),
        (lambda c: c.update(extra=1), "damaged: extra is not a known field"),
        (lambda c: c.update(extra=1, version="9.0"), "from another release (9.0)"),
        (lambda c: c["values"]["life.hours"].update(value="12"), "values/life.hours/value"),
        (lambda c: c["values"]["life.hours"].update(value=float("nan")), "values/life.hours/value"),
        (lambda c: c["values"].pop("spec.screw.lead"), "refers to 'spec.screw.lead', which does not exist"),
        (lambda c: c["values"]["spec.screw.lead"].update(same_as="spec.screw.lead"), "depends on itself"),
        (lambda c: next(iter(c["formulas"].values())).update(expression="x = open('f')"), "formula language"),
        (lambda c: c["charts"]["sketch"]["parts"].update(supports="welded"), "charts/sketch/parts"),
        (lambda c: c["document"].update(colour="red;"), "document/colour"),
    ],
)
def test_refusals(change, words):
    with pytest.raises(RecordError) as refusal:
        read_record(changed(change), "a.record.json")
    assert str(refusal.value).startswith("a.record.json: ")
    assert words in str(refusal.value)
    assert "Abhilfe" in refusal.value.text.de


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "a:1:1: The file is not valid JSON"),
        (b'{"format": 1,\n "verdict": ', "a:2:13"),
        (b'{"format": 1, "verdict": "fail", "verdict": "pass"}', "verdict is given twice"),
        (b"[" * 100_000, "not readable JSON"),
        (b"\x89PNG\r\n\x1a\n", "not readable JSON"),
    ],
    ids=["empty", "cut", "twice", "deep", "binary"],
)
def test_files_that_are_no_record(data, words):
    with pytest.raises(RecordError, match=words):
        read_record(data, "a")


def places(item, place=()):
    members = item.items() if isinstance(item, dict) else enumerate(item) if isinstance(item, list) else ()
    for key, member in members:
        yield (*place, key)
        yield from places(member, (*place, key))


def test_a_record_that_lacks_any_part_is_refused_or_prints():
    refused = 0
    for *parents, key in random.Random(6).sample(list(places(json.loads(stored()))), 80):
        try:
            record = read_record(changed(lambda c, parents=parents, key=key: reduce(getitem, parents, c).pop(key)), "a")
        except RecordError:
            refused += 1
        else:
            assert fingerprint(record) in render_html(record, "en")
    assert 0 < refused < 80


def test_anyone_can_compute_the_fingerprint():
    compact = json.dumps(json.loads(stored()), separators=(",", ":"))
    assert fingerprint(read_record(stored().encode(), "a")) == hashlib.sha256(compact.encode()).hexdigest()[:12]
