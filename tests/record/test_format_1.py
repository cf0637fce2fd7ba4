"""Nothing here depends on today's formulas, wording or layout: a later release may change all of those."""

import json
from pathlib import Path

import jsonschema
import pytest
from pypdf import PdfReader

from reportgen import evaluate, load
from reportgen.audit.arithmetic import misfit_checks, misfit_summary, misfit_values
from reportgen.audit.comparison import compare
from reportgen.audit.opening import open_record
from reportgen.audit.verification import verify_file
from reportgen.record.json_form import fingerprint
from reportgen.record.schema import record_schema
from reportgen.report import render_html

KEPT = Path(__file__).parents[1] / "fixtures" / "format-1"
pytestmark = pytest.mark.parametrize("stem", ["actuator", "lift", "serial"])


def kept(stem):
    return open_record(str(KEPT / f"{stem}.record.json"))


def test_the_spec_is_read_as_it_was(stem):
    assert compare(kept(stem), evaluate(load(KEPT / f"{stem}.yaml"))).inputs == []


def test_the_record_fits_the_schema_and_follows_from_itself(stem):
    jsonschema.validate(json.loads((KEPT / f"{stem}.record.json").read_bytes()), record_schema())
    record = kept(stem)
    assert [*misfit_values(record), *misfit_checks(record), *misfit_summary(record)] == []


def test_the_record_prints_with_the_fingerprint_that_it_had(stem):
    record = kept(stem)
    assert fingerprint(record) in PdfReader(KEPT / f"{stem}.en.pdf").pages[0].extract_text()
    assert fingerprint(record) in render_html(record, "de-en")


def test_the_pdf_opens_with_its_inputs_unchanged(stem):
    verification = verify_file(KEPT / f"{stem}.en.pdf")
    assert verification.record == kept(stem)
    assert ("confirmed", "files") in [(finding.kind, finding.id) for finding in verification.findings]
    assert [finding for finding in verification.findings if finding.kind == "input"] == []
