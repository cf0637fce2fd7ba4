"""Measures that several keys share."""

from reportgen.spec.declare import measure
from reportgen.spec.values import units
from reportgen.spec.values.quantities import ANY, NOT_NEGATIVE, Range

DIAMETER = measure(units.LENGTH, 1, 500, Range(0, 1000, above=True))
SPAN = measure(units.LENGTH, 25, 20_000)
LEAD = measure(units.LEAD, 0.1, 200, Range(0, 1000, above=True))
RATING = measure(units.FORCE, 100, 2e7)
FORCE = measure(units.FORCE, 0, 5e6, NOT_NEGATIVE)
SIGNED_FORCE = measure(units.FORCE, 0, 5e6, ANY)
PRELOAD = (measure(units.FORCE, 10, 1e6, NOT_NEGATIVE), measure(units.PERCENT, 0.3, 30, Range(0, 100), "p_pr"))
EFFICIENCY = measure(units.FRACTION, 0.05, 1, Range(0, 1, above=True))
FRICTION = measure(units.FRACTION, 0, 0.5, Range(0, 1))
SAFETY = measure(units.NUMBER, 1, 20, Range(1))
STIFFNESS = measure(units.STIFFNESS, 10, 20_000)
SPEED_LIMIT = measure(units.ROTARY_SPEED, 50, 50_000)
TORQUE = measure(units.TORQUE, 0.001, 20_000)
INERTIA = measure(units.INERTIA, 0, 100, NOT_NEGATIVE)
MASS = measure(units.MASS, 0, 2e5, NOT_NEGATIVE)
TEMPERATURE = measure(units.TEMPERATURE, 0, 400, Range(-273.15, 1000))
VISCOSITY = measure(units.VISCOSITY, 1, 5000)
TOLERANCE = measure(units.DEVIATION, 0, 1000, NOT_NEGATIVE)
PLAY = measure(units.DEVIATION, 0.5, 1000, NOT_NEGATIVE)
