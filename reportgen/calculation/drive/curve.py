"""What the motor can give at each speed: its curve, its flat limits, and a safety factor on both."""

from bisect import bisect_left

from reportgen.library.generic import curve as formulas
from reportgen.library.makers import motors
from reportgen.sheet import Gap, Sheet, Term
from reportgen.text import Text

_FLAT = {"continuous": "drive.rated_torque", "peak": "drive.peak_torque"}
_NAMES = {"continuous": Text("Dauermoment", "Continuous torque"), "peak": Text("Spitzenmoment", "Peak torque")}
_SYMBOLS = {"continuous": "M_N", "peak": "M_max"}


class Motor:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.is_stepper = sheet.choice("drive.motor").value == "stepper"
        self.points = sheet.axis.items("drive.curve")
        self.speeds = [sheet.input(f"{point}.speed") for point in self.points]

    def column(self, kind: str) -> list[Term]:
        """Empty if the curve has no such torque. A stepper's one curve is its pull-out torque, by either name."""
        if kind == "peak" and self.is_stepper and not self.sheet.given("drive.curve.1.peak"):
            kind = "continuous"
        if not self.sheet.given(f"drive.curve.1.{kind}"):
            return []
        return [self.sheet.input(f"{point}.{kind}") for point in self.points]

    def is_due(self, kind: str) -> bool:
        has_own = self.sheet.given(_FLAT[kind]) or self.sheet.given(f"drive.curve.1.{kind}")
        if self.is_stepper:
            has_two = all(self.sheet.given(f"drive.curve.1.{each}") for each in _FLAT)
            return kind == "peak" or self.sheet.given(_FLAT[kind]) or has_two
        return has_own or bool(self.points) or self.sheet.given("drive.motor")

    def bare(self, kind: str, speed: Term | None, tag: str) -> Term:
        """The torque, without a safety factor, at a speed, or at rest. It is written down under `tag`."""
        sheet, flat = self.sheet, self.sheet.input(_FLAT[kind])
        limit = flat
        if self.column(kind):
            limit = self._on_curve(kind, speed, tag)
            limit = flat if sheet.holds("a < b", a=flat, b=limit) else limit
        elif flat.gap and self.is_stepper and kind == "peak":
            limit = (
                sheet.input("drive.rated_torque")
                if sheet.given("drive.rated_torque")
                else Term(flat.id, flat.unit, Gap(("drive.curve",)))
            )
        return limit

    def limit(self, kind: str, speed: Term | None, tag: str) -> Term:
        """The permissible torque."""
        sheet, limit = self.sheet, self.bare(kind, speed, tag)
        if not (sheet.given("drive.torque_safety") or (self.is_stepper and kind == "peak")):
            return limit
        safety = sheet.factor(motors.stepper_safety) if self.is_stepper else sheet.input("drive.torque_safety")
        name, symbol = _NAMES[kind] + Text(", zulässig", ", permissible"), f"{_SYMBOLS[kind]}_perm_{tag}"
        return sheet.apply(
            f"drive.permissible_{kind}.{tag}", formulas.with_safety, symbol=symbol, name=name, M_K=limit, S_M=safety
        )

    def _on_curve(self, kind: str, speed: Term | None, tag: str) -> Term:
        """Beyond the curve's end its last torque stands in, and the checks of the torque cannot pass."""
        sheet, torques = self.sheet, self.column(kind)
        if speed and speed.gap:
            return Term(f"drive.curve_{kind}.{tag}", "N·m", speed.gap)
        after = sheet.decide(lambda n, *speeds: bisect_left(speeds, n), speed, *self.speeds) if speed else 0
        torque = torques[min(after, len(torques) - 1)]
        if speed and 0 < after < len(torques):
            torque = sheet.apply(
                f"drive.curve_{kind}.{tag}",
                formulas.between,
                symbol=f"{_SYMBOLS[kind]}_K_{tag}",
                name=_NAMES[kind] + Text(" laut Kennlinie", " by the curve"),
                M_a=torques[after - 1],
                M_b=torques[after],
                n_a=self.speeds[after - 1],
                n_b=self.speeds[after],
                n_M=speed,
            )
        # The motor passes through every lower speed on its way, and so through any dip of the curve.
        for earlier in torques[:after] if kind == "peak" else ():
            torque = earlier if sheet.holds("a < b", a=earlier, b=torque) else torque
        return torque
