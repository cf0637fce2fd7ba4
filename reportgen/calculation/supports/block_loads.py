"""What weight, inertia and process force put on the corner blocks of the guides, in every phase."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

from reportgen.library.generic import kinematics, supports
from reportgen.library.loading import CarriageState, Loading, labels
from reportgen.library.makers import guides
from reportgen.library.makers.catalogue import IKO
from reportgen.record.layout import Block
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

_OTHER_POINT = Text(
    "`{key}` ist nicht angegeben; zur Probe ist dafür auch mit `{other}` gerechnet.",
    "`{key}` is not given, so `{other}` is tried for it too.",
)
_CENTRED = Statement(
    "guides.centred",
    Text(
        "Der Schwerpunkt ist nicht angegeben (`motion.centre_of_mass`); die Masse erzeugt daher kein Kippmoment.",
        "The centre of mass is not given (`motion.centre_of_mass`), so the mass makes no tilting moment.",
    ),
)
_ENDS = {1: Text("vorn", "front"), -1: Text("hinten", "rear")}
_SIDES = {1: Text.same("+y"), -1: Text.same("−y")}
_RATINGS = {"M_x": "guides.roll_rating", "M_y": "guides.pitch_rating", "M_z": "guides.yaw_rating"}


@dataclass(frozen=True)
class Corner:
    """A block's loads by the tag of each phase. `steps` print them, which only the governing block needs."""

    tag: str
    label: Text
    static: dict[str, Term]
    dynamic: dict[str, Term]
    steps: list[Block]


def corners(sheet: Sheet, loading: Loading) -> list[Corner]:
    """No block between two others carries more than both of them, so the corners suffice."""
    stages, rows = _stages(sheet, loading)
    rails, per_rail = sheet.input("guides.rails"), sheet.input("guides.blocks_per_rail")
    count = sheet.apply("guides.blocks", guides.blocks, z_S_n=rails, z_W=per_rail)
    ends = (1, -1) if sheet.holds("z > 1", z=per_rail) else (0,)
    sides = (1, -1) if sheet.holds("z > 1", z=rails) else (0,)
    arguments: dict[str, Term | Sequence[Term]] = {"z_F": count}
    if ends != (0,):
        arguments["l_x"] = sheet.apply(
            "guides.pitch_lever", guides.pitch_lever, z_F=count, z_W=per_rail, l_W=sheet.input("guides.block_spacing")
        )
    if sides != (0,):
        arguments["l_y"] = sheet.apply(
            "guides.roll_lever", guides.roll_lever, z_W=per_rail, b_S=sheet.input("guides.rail_spacing")
        )
    loads = _carriage_loads(sheet, stages, rows)
    alone = [*(["M_x"] if sides == (0,) else []), *(["M_y", "M_z"] if ends == (0,) else [])]
    carried = [
        _as_load(sheet, rows, name, loads[name], count)
        for name in alone
        if not all(sheet.holds("M == 0", M=each) for each in loads[name])
    ]
    corners = enumerate(product(ends, sides), 1)
    return [_corner(sheet, str(number), x, y, rows, {**arguments, **loads}, carried) for number, (x, y) in corners]


def _stages(sheet: Sheet, loading: Loading) -> tuple[list[CarriageState], dict[str, Text]]:
    """The phases of the cycle, and an emergency stop out of each move."""
    stages, rows = list(loading.stages), labels(loading.phases)
    if hardest := sheet.get("stop.highest_deceleration"):
        for stage in [stage for stage in loading.stages if stage.sense == (1 if stage.forward else -1)]:
            stages.append(replace(stage, sense=-1 if stage.forward else 1, acceleration=hardest))
            rows[f"{stage.move}s"] = Text(f"Nothalt in Bewegung {stage.move}", f"Stop in move {stage.move}")
    return stages, rows


def _point(sheet: Sheet, axis: str, *keys: str) -> Term:
    """Each coordinate that a move gives replaces that of the motion as a whole."""
    key = next((f"{key}.{axis}" for key in keys if sheet.given(f"{key}.{axis}")), None)
    return sheet.input(key) if key else sheet.factor(supports.origin)


def _try_other_points(sheet: Sheet, stages: list[CarriageState]) -> None:
    """A point that is stated once may be meant for the other moves too, and for the process force."""
    axis, whole = sheet.axis, "motion.centre_of_mass"
    own = [f"{move}.centre_of_mass" for move in axis.items("motion.moves")]
    stated = next(filter(axis.has, (whole, *own)), None)
    wanting = [whole] if not (axis.has(whole) or all(map(axis.has, own))) else []
    if any(stage.process_force for stage in stages) and not axis.has("guides.force_point"):
        sheet.assume(Text("Prozesskraft in der Ebene der Schienen", "a process force in the plane of the rails"))
        wanting.append("guides.force_point")
    for key in wanting if stated else ():
        given = [name for name in "xyz" if sheet.given(f"{stated}.{name}")]
        entries = {f"{key}.{name}": sheet.entry(sheet.input(f"{stated}.{name}")) for name in given}
        sheet.try_too(Statement(f"unstated.{key}", _OTHER_POINT), entries, key, key=key, other=stated or "")


def _carriage_loads(sheet: Sheet, stages: list[CarriageState], rows: Mapping[str, Text]) -> dict[str, list[Term]]:
    """Forces and moments about the middle of the blocks, for each phase."""
    if not any(".centre_of_mass." in key for key in sheet.axis.entries):
        sheet.advise(_CENTRED)
        sheet.assume(
            Text("Schwerpunkt in der Mitte der Führungswagen", "the centre of mass in the middle of the blocks")
        )
    _try_other_points(sheet, stages)
    gravity, slope, masses = sheet.factor(kinematics.gravity), stages[0].slope, [stage.mass for stage in stages]
    loads = {
        "F_x": sheet.each(
            "guides.mass_force",
            [supports.mass_force[stage.sense] for stage in stages],
            rows,
            m=masses,
            g=gravity,
            beta=slope,
            a=[stage.acceleration for stage in stages],
        )
    }
    loads |= _weights(sheet, stages, gravity)
    points: dict[str, Term | list[Term]] = {
        f"{axis}_S": [
            _point(sheet, axis, f"motion.moves.{stage.move}.centre_of_mass", "motion.centre_of_mass")
            for stage in stages
        ]
        for axis in "xyz"
    }
    for axis in "yz":
        points |= {
            f"{axis}_N": _point(sheet, axis, "guides.drive_point"),
            f"{axis}_p": _point(sheet, axis, "guides.force_point"),
        }
    working = {tag: stage for tag, stage in zip(rows, stages, strict=True) if stage.process_force}
    rules = [supports.process_force[stage.forward] for stage in working.values()]
    given = [stage.process_force for stage in working.values() if stage.process_force]
    process = dict(
        zip(
            working,
            sheet.each("guides.process_force", rules, {tag: rows[tag] for tag in working}, F_p=given),
            strict=True,
        )
    )
    arguments = {**loads, **points, "F_px": [process.get(tag, gravity) for tag in rows]}
    for name, id, idle, at_work in (
        ("M_x", "rolling", guides.rolling, guides.rolling),
        ("M_y", "pitching", guides.pitching, guides.pitching_at_work),
        ("M_z", "yawing", guides.yawing, guides.yawing_at_work),
    ):
        loads[name] = sheet.each(
            f"guides.{id}_moment",
            [at_work if tag in working else idle for tag in rows],
            rows,
            symbol=None,
            name=None,
            **arguments,
        )
    return loads


def _weights(sheet: Sheet, stages: list[CarriageState], gravity: Term) -> dict[str, list[Term]]:
    none, slope = sheet.factor(supports.no_weight, symbol="F_0_g"), stages[0].slope
    weights = {"F_y": [none] * len(stages), "F_z": [none] * len(stages)}
    mounting = sheet.choice("guides.mounting", "floor").value
    if not sheet.holds("beta >= 90", beta=slope):
        formula = {"wall": supports.weight_on_wall, "ceiling": supports.weight_on_ceiling}.get(
            mounting or "", supports.weight_on_floor
        )
        masses = {stage.move: stage.mass for stage in stages}
        moves = {move: Text(f"Bewegung {move}", f"Move {move}") for move in masses}
        by_move = sheet.by_tag("guides.weight", formula, moves, m=masses, g=gravity, beta=slope)
        weights[formula.result] = [by_move[stage.move] for stage in stages]
    return weights


def _as_load(sheet: Sheet, rows: Mapping[str, Text], name: str, moments: list[Term], count: Term) -> list[Term]:
    """A moment that no pair of blocks can take is carried by each block itself."""
    title = guides.from_moment.name + ", " + IKO.symbols[name].name
    rating, permissible = sheet.input("guides.static_load_rating"), sheet.input(_RATINGS[name])
    return sheet.each(
        f"guides.load_from_{name}",
        guides.from_moment,
        rows,
        symbol=f"P_{name[-1]}",
        name=title,
        C_0=rating,
        M_b=moments,
        z_F=count,
        M_0_b=permissible,
    )


def _corner(
    sheet: Sheet,
    tag: str,
    x: int,
    y: int,
    rows: Mapping[str, Text],
    loads: Mapping[str, Term | Sequence[Term]],
    carried: list[list[Term]],
) -> Corner:
    label = Text(f"Wagen {tag}", f"Block {tag}")
    for place in filter(None, (_ENDS.get(x), _SIDES.get(y))):
        label += Text.same(", ") + place
    id = f"guides.block_{tag}"

    def with_moments(name: str, symbol: str, forces: list[Term]) -> dict[str, Term]:
        for number, moments in enumerate(carried, 1):
            forces = sheet.each(
                f"{id}.{name}_{number}",
                guides.with_moment,
                rows,
                symbol=f"{symbol}{tag}{'xyz'[number - 1]}",
                P_E=forces,
                P_b=moments,
            )
        return dict(zip(rows, forces, strict=True))

    share = sheet.factor(guides.combination) if sheet.given("guides.combination_factor") else None
    with sheet.unprinted() as steps:
        radial = sheet.each(f"{id}.radial", guides.radial[x, y], rows, symbol=f"F_r{tag}", name=None, **loads)
        lateral = sheet.each(f"{id}.lateral", guides.lateral[x], rows, symbol=f"F_t{tag}", name=None, **loads)
        summed = sheet.each(f"{id}.load", guides.equivalent, rows, symbol=f"P_E{tag}", F_r=radial, F_t=lateral)
        static = dynamic = with_moments("total", "P_E", summed)
        if share:
            combined = sheet.each(
                f"{id}.combined", guides.combined, rows, symbol=f"P_k{tag}", F_r=radial, F_t=lateral, k_F=share
            )
            dynamic = with_moments("combined_total", "P_k", combined)
    return Corner(tag, label, static, dynamic, steps)
