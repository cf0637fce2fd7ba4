"""Choosing a size: rankings of candidates, and sweeps over inputs."""
