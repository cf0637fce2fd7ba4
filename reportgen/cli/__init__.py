"""The command line. It is thin: parse, call, print."""

from reportgen.cli.app import main

__all__ = ["main"]
