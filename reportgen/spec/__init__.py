"""YAML and CSV to a validated Axis."""
