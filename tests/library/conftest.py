import pytest
import yaml

from reportgen.api import load_from
from reportgen.calculation.chapters import calculate
from reportgen.calculation.recording import record_of

BALL_SCREW = {
    "screw": {
        "type": "ball",
        "nominal_diameter": "40 mm",
        "outer_diameter": "39 mm",
        "root_diameter": "34 mm",
        "lead": "10 mm",
        "dynamic_load_rating": "50 kN",
        "static_load_rating": "110 kN",
        "thread": "ground",
    },
    "nut": {"ball_return": "internal"},
    "mounting": {"supports": "fixed-supported", "unsupported_length": "1000 mm"},
}


class Outcome:
    """A record, with short ways to its numbers and words."""

    def __init__(self, record):
        self.record, self.checks = record, record.checks
        blocks = [block for chapter in record.chapters for block in chapter.blocks]
        self.warnings = {warning.id for warning in record.warnings}
        self.notes = {block.message.id for block in blocks if block.kind == "note"}
        self.words = {cell.text.en for b in blocks if b.kind == "grid" for row in b.rows for cell in row if cell.text}

    def __getitem__(self, id):
        return self.record.values[id].value if id in self.record.values else None


@pytest.fixture(scope="session")
def ball_screw():
    """Calculate a 40x10 ball screw for equally long phases of (speed in rpm, force in N). None removes a key."""

    def ball_screw(method, phases=((500, 5000),), **changes):
        spec = {name: BALL_SCREW.get(name, {}) | changes.get(name, {}) for name in BALL_SCREW | changes}
        spec["screw"]["method"] = method
        spec = {name: {key: item for key, item in keys.items() if item is not None} for name, keys in spec.items()}
        spec = {name: keys for name, keys in spec.items() if keys} | {"decimal": "point"}
        spec["duty"] = [{"duration": "1 s", "speed": f"{n} rpm", "force": f"{force} N"} for n, force in phases]
        axis = load_from("axis.yaml", lambda name: yaml.safe_dump(spec).encode())
        return Outcome(record_of(calculate(axis, with_figures=False)))

    return ball_screw


@pytest.fixture(scope="session")
def steinmeyer(ball_screw):
    """`size` is another nominal diameter in mm, with no root diameter."""

    def steinmeyer(*phases, size=None, screw=(), **changes):
        sized = {"nominal_diameter": f"{size} mm", "root_diameter": None, "outer_diameter": None} if size else {}
        return ball_screw("steinmeyer", phases or ((500, 5000),), screw=sized | dict(screw), **changes)

    return steinmeyer
