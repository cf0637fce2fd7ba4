"""Axis to Record: one module for each chapter."""
