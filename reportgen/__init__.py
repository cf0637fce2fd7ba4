"""Cited verification reports for screw-driven linear axes."""
