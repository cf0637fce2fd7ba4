"""Trapezoidal screws with sliding nuts, by a catalogue that names no publisher."""
