"""Record to HTML and PDF."""
