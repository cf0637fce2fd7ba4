"""A user's folder of templates."""

import pytest

from reportgen.report import render, render_html
from reportgen.report.errors import TemplateError


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "templates").mkdir()
    return tmp_path / "templates"


def test_one_block_is_replaced_and_the_rest_stays(roller, folder):
    (folder / "signatures.html").write_text("<p>Geprüft: {{ document.number }}</p>", encoding="utf-8-sig")
    (folder / "custom.css").write_text("h1 { color: teal }")
    html = render_html(roller, "en", templates=folder)
    assert "<p>Geprüft: DR-0001</p>" in html and "\ufeff" not in html and "h1 { color: teal }" in html
    assert "Date, signature" not in html and "Verification passed" in html
    assert "Date, signature" in render_html(roller, "en")


def test_a_block_may_add_to_ours(roller, folder):
    (folder / "_terms.html").write_text("<p>Our terms</p>")
    (folder / "signatures.html").write_text('{% include "default/signatures.html" %}{% include "_terms.html" %}')
    html = render_html(roller, "en", templates=folder)
    assert html.index("Date, signature") < html.index("Our terms")


def test_a_users_text_is_escaped_in_a_users_template(variant, folder):
    (folder / "closing.html").write_text("<p>{{ document.number }}</p>")
    assert "<p>&lt;b&gt;</p>" in render_html(variant(document={"number": "<b>"}), "en", templates=folder)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ record.__class__.__name__ }}", "SecurityError"),
        ("{{ record.checks.clear() }}", "SecurityError"),
        ("{{ entry.func.__globals__ }}", "SecurityError"),
        ('{% include "../outside.html" %}', "TemplateNotFound"),
        ("{{ documnet.title }}", "'documnet' is undefined"),
        ("{% if %}", "TemplateSyntaxError"),
    ],
)
def test_a_template_that_breaks_or_leaves_the_sandbox_is_named_and_nothing_is_written(roller, folder, source, cause):
    (folder.parent / "outside.html").write_text("not a template")
    (folder / "closing.html").write_text(f"<p>\n{source}")
    with pytest.raises(TemplateError, match=rf"closing\.html:2: .*{cause}"):
        render(roller, folder.parent / "reports", templates=folder)
    assert not (folder.parent / "reports").exists()
    assert roller.checks


def test_a_template_in_another_encoding_is_named(roller, folder):
    (folder / "closing.html").write_text("Geprüft", encoding="cp1252")
    with pytest.raises(TemplateError, match=r"closing\.html: .*UTF-8"):
        render_html(roller, "en", templates=folder)


def test_a_misspelt_block_is_not_passed_over(roller, folder):
    (folder / "signature.html").write_text("")
    with pytest.raises(TemplateError, match=r"Rename the file to signatures\.html;"):
        render_html(roller, "en", templates=folder)


def test_a_missing_or_empty_folder_is_refused(roller, folder):
    with pytest.raises(TemplateError, match="holds no template"):
        render_html(roller, "en", templates=folder)
    with pytest.raises(TemplateError, match="no such folder"):
        render_html(roller, "en", templates=folder / "absent")


@pytest.mark.parametrize("choice", [{"languages": ["fr"]}, {"formats": ["docx"]}, {"detail": "brief"}])
def test_an_unknown_choice_names_the_known_ones(roller, tmp_path, choice):
    with pytest.raises(ValueError, match="choose from"):
        render(roller, tmp_path, **choice)


def test_the_names_that_the_manual_promises(roller, folder, visible):
    names = (
        *("record.verdict", "fingerprint | length", "full", "for_pdf", "say.language", "say.text(document.title)"),
        *('say.quantity(record.values["life.hours"])', "say.date(document.date)"),
    )
    (folder / "closing.html").write_text(" | ".join(f"{{{{ {name} }}}}" for name in names))
    expected = "pass | 12 | True | False | en | Feed axis with roller screw | 27 327 h | 2026-12-21"
    assert visible(render_html(roller, "en", templates=folder)).endswith(expected)
