"""The knowledge: one package for each catalogue, and `mechanics` for what we derive."""
