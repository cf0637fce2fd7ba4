"""Planetary screws (PWG) by the Schaeffler catalogue."""
