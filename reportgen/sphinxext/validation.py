"""The known-answer cases, calculated anew whenever the manual is built."""

from pathlib import Path
from typing import Any

import yaml
from docutils import nodes

from reportgen.api import evaluate, load
from reportgen.cli.terminal import VERDICTS
from reportgen.formula.numbers import format_number, format_quantity
from reportgen.sphinxext.markup import BilingualDirective, Content, code, paragraph, section, table
from reportgen.text import Text

_HEAD = (
    Text("Größe", "Quantity"),
    Text("Sollwert", "Expected"),
    Text("Herkunft", "Origin"),
    Text("reportgen", "reportgen"),
    Text("Abweichung", "Deviation"),
)
_ORIGINS = {
    "printed": Text("in der Quelle gedruckt", "printed in the source"),
    "calculated": Text("getrennt gerechnet", "calculated separately"),
}
_VERDICT = Text(
    "{method}. Erwartetes Ergebnis: {expected}; erhalten: {found}.",
    "{method}. Expected verdict: {expected}; found: {found}.",
)


class ValidationDirective(BilingualDirective):
    """The argument is the file of expected figures, relative to the page. The specs lie beside it."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        file = Path(self.env.relfn2path(self.arguments[0])[1])
        cases = yaml.safe_load(file.read_text(encoding="utf-8"))
        return [self._case(file.with_name(f"{name}.yaml"), expected) for name, expected in cases.items()]

    def _case(self, spec: Path, expected: dict[str, Any]) -> nodes.section:
        record, language = evaluate(load(spec)), self.language
        rows: list[list[Content]] = []
        for origin, label in _ORIGINS.items():
            for id, figure in expected.get(origin, {}).items():
                value = record.values[id]
                deviation = round((value.value / figure - 1) * 100, 2)
                rows.append(
                    [
                        paragraph(self.words(value.name), " ", code(id)),
                        format_quantity(figure, value.unit, language, exact=True),
                        label[language],
                        format_quantity(value.value, value.unit, language, digits=5),
                        format_number(deviation, language, exact=True) + "\N{NO-BREAK SPACE}%",
                    ]
                )
        verdicts = {"expected": VERDICTS[expected["verdict"]], "found": VERDICTS[record.verdict]}
        verdict = paragraph(_VERDICT.format(method=record.subject.method_name, **verdicts)[language])
        return section(f"case-{spec.stem}", spec.stem, [verdict, table([each[language] for each in _HEAD], rows)])
