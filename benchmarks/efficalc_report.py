"""Print the steps and tables of a record with efficalc, MathJax and headless Chromium, for a comparison of speed.

    python benchmarks/efficalc_report.py RECORD.json MATHJAX_DIR OUT.pdf

It needs `pip install efficalc`, and Chromium on PATH. MATHJAX_DIR is node_modules/mathjax after
`npm install mathjax@4`, the release line that efficalc loads.
reportgen is not imported, so none of its start-up is counted here.

Each formula, stated value, check, note and table of the report has its counterpart. Where the two differ, efficalc has
less to do: no charts, contents, running heads, attachments or PDF/A, and MathJax's speech output is switched off.
"""

import functools
import json
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import efficalc as ef
from efficalc.report_builder import ReportBuilder
from latexexpr_efficalc import Variable

LANGUAGE = "en"
FUNCTIONS = {
    **{name: getattr(ef, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan")},
    "abs": ef.absolute,
    "max": ef.maximum,
    "min": ef.minimum,
    "sum": lambda items: functools.reduce(lambda left, right: left + right, items),
    "pi": ef.PI,
    "radians": lambda angle: angle * ef.PI / 180,
    "degrees": lambda angle: angle * 180 / ef.PI,
    # efficalc has no arctangent, so it goes in as a number.
    "atan": lambda ratio: Variable(r"\arctan", math.atan(float(ratio))),
}
MATHJAX = """<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src file: data: blob: 'unsafe-inline' 'unsafe-eval'">
<script>
MathJax.loader = {paths: {fonts: "FONTS"}};
MathJax.options = {menuOptions: {settings: {enrich: false, speech: false, braille: false}}};
</script>
<script src="SCRIPT"></script>"""


def words(text):
    return text[LANGUAGE] if text else ""


def tex_symbol(symbol):
    letter, *subscripts = (symbol or "x").split("_")
    return f"{letter}_{{{','.join(subscripts)}}}" if subscripts else letter


def tex_unit(unit):
    return "" if unit == "1" else unit.replace("%", r"\%").replace("²", "^2").replace("³", "^3")


def quantity(value):
    return f"{value['value']:.4g} {value['unit'].removeprefix('1')}"


class Calculation:
    def __init__(self, record):
        self.record = record
        self.values = record["values"]

    def cite(self, source):
        return source and f"{words(self.record['sources'][source['publication']]['short'])}, {words(source['section'])}"

    def variable(self, value_id):
        value = self.values[value_id]
        return Variable(tex_symbol(value["symbol"]), value["value"], tex_unit(value["unit"]))

    def step(self, value_id, *, named=True):
        value = self.values[value_id]
        symbol, unit = tex_symbol(value["symbol"]), tex_unit(value["unit"])
        name = words(value["name"]) if named else None
        if "formula" not in value:
            ef.Input(symbol, value["value"], unit, name, self.cite(value.get("source")))
            return
        formula = self.record["formulas"][value["formula"]]
        operands = {name: self.variable(source) for name, source in value.get("inputs", {}).items()}
        # The record is the one that this benchmark has just made.
        term = eval(formula["expression"].partition("=")[2], {"__builtins__": {}, **FUNCTIONS}, operands)
        ef.Calculation(symbol, term, unit, name, self.cite(formula["source"]) if named else None)

    def message(self, message):
        fields = {name: quantity(self.values[each]) for name, each in message.get("values", {}).items()}
        fields |= {name: words(text) for name, text in message.get("words", {}).items()}
        return re.sub(r"\{(\w+)\}", lambda match: fields.get(match[1], ""), words(message["text"]))

    def cell(self, cell):
        if "value" in cell:
            return quantity(self.values[cell["value"]])
        return self.record["checks"][cell["check"]]["status"] if "check" in cell else words(cell.get("text"))

    def block(self, block):
        match block["kind"]:
            case "heading":
                ef.Heading(words(block["text"]), 2)
            case "step":
                self.step(block["value"])
            case "series":
                for index, value_id in enumerate(block["values"]):
                    self.step(value_id, named=not index)
            case "check":
                check = self.record["checks"][block["check"]]
                if "actual" in check and "limit" in check:
                    actual, limit = self.variable(check["actual"]), self.variable(check["limit"])
                    ef.Comparison(actual, check.get("relation", "<="), limit, description=words(check["name"]))
            case "note":
                ef.TextBlock(self.message(block["message"]))
            case "grid":
                rows = [list(map(self.cell, row)) for row in block["rows"]]
                ef.Table(rows, list(map(words, block["head"])), words(block["title"]))

    def value_table(self, title, values):
        ef.Heading(title)
        rows = [[words(each["name"]), rf"\({tex_symbol(each['symbol'])}\)", quantity(each)] for each in values]
        ef.Table(rows, ["Quantity", "Symbol", "Value"], full_width=True)

    def __call__(self):
        record, values = self.record, [each for each in self.values.values() if "same_as" not in each]
        ef.Title(words(record["document"]["title"]))
        ef.Table([[name, str(entry)] for name, entry in record["document"].items() if isinstance(entry, str)])
        rows = [[words(each["name"]), each["utilisation"], each["status"]] for each in record["checks"].values()]
        ef.Table(rows, ["Check", "Utilisation", "Result"], full_width=True)
        self.value_table("Key values", [self.values[each] for each in record.get("key_values", [])])
        self.value_table("Inputs", [each for each in values if each["origin"] == "input"])
        for chapter in record["chapters"]:
            ef.Heading(words(chapter["title"]))
            for block in chapter.get("blocks", []):
                self.block(block)
        self.value_table("Factors", [each for each in values if each["origin"] in ("factor", "assumption")])
        for warning in record["warnings"]:
            ef.TextBlock(self.message(warning))
        for erratum in record.get("errata", {}).values():
            ef.Table([[part, words(erratum[part])] for part in ("title", "printed", "used", "reason")])
        self.value_table("Symbols", {re.sub(r"_\d+$", "", each["symbol"]): each for each in values}.values())
        for source in record["sources"].values():
            ef.TextBlock(words(source["title"]))


def print_pdf(html, mathjax, pdf):
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or sys.exit("Chromium is not on PATH.")
    local = MATHJAX.replace("FONTS", (mathjax.parent / "@mathjax").as_uri())
    local = local.replace("SCRIPT", (mathjax / "tex-mml-chtml.js").as_uri())
    html, replaced = re.subn(r'<script[^>]*src="https://[^>]*></script>', lambda _: local, html)
    if replaced != 1:
        sys.exit("This release of efficalc loads MathJax in another way.")
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync no-pdf-header-footer virtual-time-budget=60000"
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags += " no-sandbox"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page = Path(folder, "report.html")
        page.write_text(html, encoding="utf-8")
        options = [*(f"--{flag}" for flag in flags.split()), f"--user-data-dir={folder}/profile"]
        options.append("--host-resolver-rules=MAP * ~NOTFOUND")
        subprocess.run([chromium, *options, f"--print-to-pdf={pdf}", page.as_uri()], check=True, capture_output=True)
    # Only MathJax brings Type 3 fonts. Without it the page would hold raw TeX, and be printed much sooner.
    if b"/Type3" not in pdf.read_bytes():
        sys.exit(f"MathJax did not typeset the page. Is {mathjax} the folder of the npm package mathjax@4?")


def main(record, mathjax, pdf):
    html = ReportBuilder(Calculation(json.loads(record.read_text(encoding="utf-8")))).get_html_as_str()
    print_pdf(html, mathjax, pdf)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
