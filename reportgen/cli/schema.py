import json
from typing import Annotated

import typer

from reportgen.cli.common import emit


def schema(
    record: Annotated[bool, typer.Option("--record", help="The schema of the record instead.")] = False,
) -> None:
    """Print the JSON Schema of a spec, for completion in an editor."""
    from reportgen.record.schema import record_schema
    from reportgen.spec.schema import spec_schema

    emit(json.dumps(record_schema() if record else spec_schema(), indent=2, ensure_ascii=False) + "\n")
