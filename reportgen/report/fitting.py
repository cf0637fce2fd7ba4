"""Keeps the summary on one page, and the short form on two, by trying the steps of templates/tight.css in turn."""

import re
from collections.abc import Callable

_STEPS = 4
_BODY = '<body class="'
_SUMMARY = re.compile(r'<section class="overview".*?</section>', re.DOTALL)
# A page holds 56 lines of the summary's tables. With so few that no wrapping can fill it, the trial is spared.
_SURELY_FITTING_LINES = 40
_LETTERS_IN_A_LINE = 110


def _tightened(html: str, step: int) -> str:
    return html.replace(_BODY, _BODY + "".join(f"tight-{each} " for each in range(1, step + 1)), 1)


def _lines(summary: str) -> float:
    letters = len(re.sub(r"<[^>]*>|\n", "", summary))
    return len(re.findall(r"<(?:tr|p|li|br)\b", summary)) + letters / _LETTERS_IN_A_LINE


def _trial(html: str) -> str | None:
    """A document that must not run past two pages, or None if there is nothing to try."""
    if _BODY + "summary" in html:
        return html
    summary = _SUMMARY.search(html)
    if _BODY not in html or summary is None or _lines(summary[0]) <= _SURELY_FITTING_LINES:
        return None
    start = html[: html.index(">", html.index(_BODY)) + 1]
    # The first page has margins of its own.
    return f'{start}<div style="break-after:page"></div>{summary[0]}'


def fitted(html: str, count_pages: Callable[[str], int]) -> str:
    """What does not fit even at the last step runs on, so that no finding is lost."""
    if (trial := _trial(html)) is None:
        return html
    step = next((step for step in range(_STEPS) if count_pages(_tightened(trial, step)) <= 2), _STEPS)
    return _tightened(html, step)
