"""Ball screws by the Steinmeyer catalogue."""
