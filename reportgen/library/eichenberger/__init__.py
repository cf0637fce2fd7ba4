"""Ball screws by the Eichenberger catalogue."""
