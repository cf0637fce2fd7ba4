"""Formulas, tables and their sources. Knows nothing of screws."""
