"""The Record: all that a report prints, and its JSON form."""
