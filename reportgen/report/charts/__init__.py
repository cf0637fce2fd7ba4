"""A Record's charts as SVG."""

from reportgen.record.layout import Chart
from reportgen.record.model import Record
from reportgen.report.charts.bars import draw_bars
from reportgen.report.charts.canvas import PAGE_WIDTH, Canvas
from reportgen.report.charts.curves import draw_curves
from reportgen.report.charts.lettering import Lettering
from reportgen.report.charts.sketch import draw_sketch

__all__ = ["chart_svg", "draw"]

_KINDS = {"xy": draw_curves, "bars": draw_bars, "sketch": draw_sketch}


def draw(chart: Chart, record: Record | None, language: str, colour: str, width: float = PAGE_WIDTH) -> Canvas:
    """`record` is needed only by a chart that names its values."""
    values = {id: record.values[id] for id in chart.value_ids()} if record else {}
    canvas = Canvas(Lettering(language, values), colour, width)
    _KINDS[chart.kind](canvas, chart)
    return canvas


def chart_svg(chart: Chart, record: Record | None, language: str, colour: str, *, standalone: bool = False) -> str:
    """An `svg` element for a report, or a `standalone` file that has a white ground and its fonts inside."""
    return draw(chart, record, language, colour).svg(chart.title, standalone=standalone)
