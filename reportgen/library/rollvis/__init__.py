"""Roller screws by the Rollvis catalogue."""
