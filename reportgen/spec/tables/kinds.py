"""The columns that each kind of data file may have, by the names that programs and people give them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.spec.tables.columns import Column, Search
from reportgen.spec.tables.table import column_for
from reportgen.spec.values import units
from reportgen.spec.values.quantities import Measure


@dataclass(frozen=True)
class Kind:
    """One column of each group in `needed` must be there."""

    columns: Mapping[str, Column]
    needed: Sequence[Sequence[str]]

    def search(self, renamed: Mapping[str, str]) -> Search:
        """To name one of several alternative columns is to choose it over the others. `none` leaves one out."""
        unwanted = {name for name, heading in renamed.items() if heading.strip().casefold() == "none"}
        # A column that nothing can stand in for is still looked for, and reported as missing.
        unwanted -= {name for group in self.needed if unwanted >= set(group) for name in group}
        renamed = {name: heading for name, heading in renamed.items() if name not in unwanted}
        chosen = {name for name in renamed if not name.endswith("_back")}
        chosen |= {name.removesuffix("_back") for name in renamed}
        passed_over = {name for group in self.needed if chosen & set(group) for name in group} - chosen
        passed_over |= unwanted
        columns = {key: column for key, column in self.columns.items() if key not in passed_over}
        return Search(columns, [[key for key in group if key in columns] for group in self.needed], renamed)


def _names(names: str) -> tuple[str, ...]:
    return tuple(names.split(", ")) if names else ()


def _column(names: str, *dimensions: units.Dimension, others: str = "", runs: bool = False) -> Column:
    return Column(_names(names), tuple(map(Measure, dimensions)), other_names=_names(others), runs=runs)


_FORCE = "force, Kraft, F, Fa, axial force, Axialkraft, thrust, load, Last, Belastung, actual force, Istkraft"
_SPEED = "speed, Drehzahl, Geschwindigkeit, n, v, velocity, feed, Vorschub, Spindeldrehzahl, screw speed"
_PLACE = "position, pos, Weg, Lage, x, s, travel, displacement"
_DIRECTIONS = dict.fromkeys(("+", "forward", "fwd", "up", "vor", "vorwärts", "hin", "auf"), 1.0)
_DIRECTIONS |= dict.fromkeys(("-", "−", "backward", "back", "bwd", "reverse", "rev", "down"), -1.0)
_DIRECTIONS |= dict.fromkeys(("zurück", "rückwärts", "ab"), -1.0)
_TIME = _column(
    "time, Zeit, t, timestamp, Zeitstempel",
    units.TIME,
    others="test time, elapsed time, total time, Prüfzeit, Temps, Tiempo, Tempo, Czas, Čas, Tijd",
)

TRACE = Kind(
    {
        "time": _TIME,
        "force": _column(
            _FORCE,
            units.FORCE,
            others="Y, ActForce, load cell, standard force, Standardkraft, Presskraft, compressive load, Druckkraft, "
            "Charge, Carga, Carico, Fuerza, Forza, Siła, Obciążenie, Síla, Zatížení, Kracht",
        ),
        "torque": _column(
            "",
            *(units.TORQUE, units.PERCENT, units.CURRENT),
            others="torque, motor torque, actual torque, ActTorque, torque feedback, Drehmoment, Moment, Motormoment, "
            "Istmoment, Drehmomentistwert, M, current, motor current, actual current, ActCurrent, current feedback, "
            "Iq, Strom, Motorstrom, Iststrom",
        ),
        "speed": _column(
            _SPEED + ", actual speed, Istdrehzahl",
            *(units.ROTARY_SPEED, units.LINEAR_SPEED),
            others="ActVelo, actual velocity, Istgeschwindigkeit, Drehzahlistwert, Vitesse, Velocidad, Velocità",
        ),
        "position": _column(
            _PLACE + ", actual position, Istposition",
            units.LENGTH,
            others="ActPos, extension, compressive extension, crosshead, stroke, Hub, Verfahrweg, Traversenweg, "
            "Standardweg, Verlängerung, Lageistwert, Déplacement, Allongement, Desplazamiento, Extensión, "
            "Spostamento, Estensione, Przemieszczenie, Wydłużenie, Prodloužení",
        ),
    },
    (["force", "torque"], ["speed", "position"]),
)
TRAVEL = Kind(
    {
        "position": _column(
            _PLACE + ", nominal, nominal position, target, Soll, Sollposition, Sollweg",
            units.LENGTH,
            others="target position, target pos, tgt pos, setpoint, Zielposition",
        ),
        "deviation": _column(
            "deviation, Abweichung, Wegabweichung, error, Fehler, e", units.DEVIATION, others="diff, dev", runs=True
        ),
        "actual": _column(
            "actual, actual position, measured, Ist, Istposition, Istweg, Messwert",
            units.LENGTH,
            others="actual pos, act pos, ref pos, reference position, measured position",
            runs=True,
        ),
        # Headed only by its run or direction; its size tells which of the two above it is.
        "reading": replace(_column("", units.LENGTH, runs=True), other_names=("",)),
        "deviation_back": _column("", units.DEVIATION),
        "actual_back": _column("", units.LENGTH),
        "direction": replace(_column("direction, Richtung, dir", units.NUMBER), words=_DIRECTIONS),
    },
    (["position"], ["deviation", "actual", "reading"]),
)
IDLE_TORQUE = Kind(
    {
        "torque": _column(
            "torque, Drehmoment, Moment, M, idle torque, Leerlaufdrehmoment, Leerlaufmoment", units.TORQUE, runs=True
        ),
        "torque_back": _column("", units.TORQUE),
        "position": _column(_PLACE, units.LENGTH),
        "time": replace(_TIME, other_names=()),
    },
    (["torque"],),
)
DUTY = Kind(
    {
        "name": column_for("duty.1.name", "Lastfall", "Bezeichnung", "Benennung", "Beschreibung", "description"),
        "share": column_for("duty.1.share", "Anteil", "time share", "q", "time", "Zeit"),
        "duration": column_for("duty.1.duration", "time", "Zeit", "t"),
        "speed": column_for("duty.1.speed", *_names(_SPEED)),
        "force": column_for("duty.1.force", *_names(_FORCE)),
        "force_from": _column("force from, Kraft von, F from, F von, Anfangskraft", units.FORCE),
        "force_to": _column("force to, Kraft bis, F to, F bis, Endkraft", units.FORCE),
        "load": column_for("duty.1.load"),
    },
    (["share", "duration"], ["speed"], ["force", "force_from"]),
)
