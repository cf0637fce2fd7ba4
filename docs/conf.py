"""Both manuals: `sphinx-build -c docs -D language=de docs/de OUT`."""

from reportgen import __version__

project = "reportgen"
release = __version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "reportgen.sphinxext"]
myst_heading_anchors = 3
default_role = "literal"
highlight_language = "text"
smartquotes = False
html_theme = "furo"
html_title = f"reportgen {release}"
html_show_copyright = False
html_copy_source = False
