"""The keys of the spec, by topic."""
