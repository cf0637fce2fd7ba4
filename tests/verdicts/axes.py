"""Specs made of a sound axis and changes to it, which are given by spec key."""

import json
from functools import cache
from pathlib import Path

import yaml

from reportgen.api import load_from
from reportgen.calculation.chapters import calculate
from reportgen.calculation.recording import record_of

HERE = Path(__file__).parent
EXAMPLES = HERE / "examples"
OPEN = "not_evaluated"


@cache
def table(name):
    return yaml.safe_load((HERE / name).read_text(encoding="utf-8"))


def changed(spec, changes):
    """A copy. None removes a key, and `KEY.source` gives a reference to the value at KEY."""
    spec = json.loads(json.dumps(spec))
    for key, value in changes.items():
        *path, last = (int(part) - 1 if part.isdigit() else part for part in key.removesuffix(".source").split("."))
        node = spec
        for part in path:
            node = node[part] if isinstance(part, int) else node.setdefault(part, {})
        node[last] = (
            {"value": node[last], "source": value} if key.endswith(".source") else json.loads(json.dumps(value))
        )
    return spec


def _pruned(node):
    if isinstance(node, dict):
        return {key: kept for key, item in node.items() if (kept := _pruned(item)) not in (None, {})}
    return [_pruned(item) for item in node] if isinstance(node, list) else node


def axis_of(base, *changes, variants=(), files=()):
    """`base` is a spec, an axis of axes.yaml or an example's file. Each of `variants` extends the last."""
    spec = base
    if isinstance(base, str):
        spec = table(f"examples/{base}") if base.endswith(".yaml") else table("axes.yaml")[base]
    for each in changes:
        spec = changed(spec, each)
    texts = dict(files) | {"0.yaml": json.dumps(_pruned(spec) | {"decimal": "point"}, ensure_ascii=False)}
    for number, variant in enumerate(variants, 1):
        texts[f"{number}.yaml"] = json.dumps(changed({"extends": f"{number - 1}.yaml"}, variant), ensure_ascii=False)
    return load_from(
        f"{len(variants)}.yaml", lambda name: texts[name].encode() if name in texts else (EXAMPLES / name).read_bytes()
    )


def judged(base, *changes, **more):
    """The record, without charts or remedies."""
    return record_of(calculate(axis_of(base, *changes, **more), with_figures=False))


def troubles(record):
    """The status of each check that keeps the record from passing."""
    checks = record.checks.items()
    return {id: each.status for id, each in checks if each.status == "fail" or (each.due and each.status != "pass")}


def compared(record, check):
    """The two numbers of a check."""
    return tuple(record.values[id].value for id in (record.checks[check].actual, record.checks[check].limit))
