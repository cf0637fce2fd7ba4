"""The figures of the screw against each other, and those that the spec leaves unknown."""

from reportgen.calculation.axis.designation import compare_designation, compare_nut
from reportgen.calculation.axis.material import doubt_the_material, try_expansion
from reportgen.calculation.axis.proportions import compare_limits, compare_motor_torques, compare_ratings
from reportgen.library.generic import conditions
from reportgen.library.method import Method
from reportgen.sheet import Sheet, Statement, Term
from reportgen.text import Text

# In µm, what even a preloaded nut may show.
LOST_MOTION = 10
_UNFIT = Text(
    "`{key}` ({value}) passt nicht zu `{other_key}` ({other}).",
    "`{key}` ({value}) does not fit `{other_key}` ({other}).",
)
_BALLS = Text(
    "`screw.root_diameter` ({root}) lässt unter `screw.nominal_diameter` ({nominal}) keinen Platz für die Kugeln.",
    "`screw.root_diameter` ({root}) leaves no room for the balls below `screw.nominal_diameter` ({nominal}).",
)
_SMALL_BALLS = Text(
    "`screw.ball_diameter` ({ball}) ist zu klein für die Rille, die `screw.root_diameter` ({root}) ergibt.",
    "`screw.ball_diameter` ({ball}) is too small for the groove that `screw.root_diameter` ({root}) gives.",
)
_LOOSE = Text(
    "Eine Mutter mit {play} Spiel (`nut.axial_play`) hat nicht die Steifigkeit einer vorgespannten (`nut.preload`).",
    "A nut with {play} of play (`nut.axial_play`) does not have the stiffness of a preloaded one (`nut.preload`).",
)
_NOT_PRELOADED = Text(
    "Eine Mutter mit {play} Spiel (`nut.axial_play`) ist nicht vorgespannt (`nut.preload`).",
    "A nut with {play} of play (`nut.axial_play`) is not preloaded (`nut.preload`).",
)
_WORN = Statement(
    "worn_out",
    Text(
        "Mit {play} Spiel (`nut.axial_play`) fehlt dem Gewinde der Mutter ein großer Teil.",
        "With {play} of play (`nut.axial_play`), much of the nut's thread is missing.",
    ),
)
_BENT_CORE = Statement(
    "bent_core",
    Text(
        "Ein Loslager nimmt das Moment des Riemens nicht auf; zur Probe gilt der Kern ({core}) als Zapfen.",
        "A simple support does not take the belt's moment, so the core ({core}) is tried as the journal too.",
    ),
)
_UNKNOWN_ROOT = Text(
    "Der Kerndurchmesser ist nicht angegeben; zur Probe ist auch mit {root} gerechnet.",
    "The root diameter is not given, so {root} is tried too.",
)


def compare_figures(sheet: Sheet, method: Method, *, may_aid: bool) -> None:
    compare_ratings(sheet)
    compare_motor_torques(sheet)
    try_expansion(sheet)
    _compare_preload_and_play(sheet)
    if not sheet.given("screw.nominal_diameter"):
        compare_limits(sheet, method, sheet.input("screw.root_diameter"), may_aid=may_aid)
        return
    nominal = sheet.input("screw.nominal_diameter")
    if sheet.given("screw.root_diameter") and sheet.axis.word("screw.type") == "ball":
        root, ball = sheet.input("screw.root_diameter"), sheet.input("screw.ball_diameter")
        # A groove is at least a quarter of a ball deep, and no ball is smaller than a fiftieth of the screw.
        if sheet.holds("d_r > d_0 - D_w / 2", d_r=root, d_0=nominal, D_w=ball) or sheet.holds(
            "d_r > 0.99 * d_0", d_r=root, d_0=nominal
        ):
            sheet.contradict(Statement("root", _BALLS), root=root, nominal=nominal)
        elif sheet.holds("D_w < 0.65 * (d_0 - d_r)", d_r=root, d_0=nominal, D_w=ball):
            sheet.contradict(Statement("balls", _SMALL_BALLS), root=root, ball=ball)
        elif sheet.axis.word("screw.method") == "steinmeyer" and sheet.holds(
            "d_r < 0.96 * (d_0 - D_w)", d_r=root, d_0=nominal, D_w=ball
        ):
            sheet.ask_for_source("screw.ball_diameter", None, Text("dem Kerndurchmesser", "the root diameter"))
        elif sheet.holds("d_r > d_0 - 0.7 * D_w", d_r=root, d_0=nominal, D_w=ball):
            full_groove = sheet.entry_from("d_0 - D_w", "mm", d_0=nominal, D_w=ball)
            sheet.ask_for_source("screw.root_diameter", full_groove, Text("der Rille der Kugeln", "the balls' groove"))
        elif ball.gap:
            _doubt_a_shallow_groove(sheet, nominal, root)
        key = "screw.outer_diameter"
        if sheet.given(key) and sheet.holds("d - d_r < 0.3 * (d_0 - d_r)", d=sheet.input(key), d_r=root, d_0=nominal):
            sheet.ask_for_source(key, sheet.entry(nominal), nominal)
    compare_designation(sheet, nominal)
    if method.rolling:
        compare_nut(sheet, nominal)
    compare_limits(sheet, method, nominal, may_aid=may_aid)
    if sheet.given("screw.ball_diameter") and not sheet.given("screw.root_diameter"):
        _doubt_tiny_balls(sheet, nominal)
    unfit_sizes = {"screw.outer_diameter": "abs(d - d_0) > d_0 / 4", "screw.root_diameter": "d < d_0 / 3"}
    unfit_sizes["nut.outer_diameter"] = "d <= 1.1 * d_0"
    unlikely_sizes = {"mounting.collar_diameter": ("d < 0.4 * d_0", nominal)}
    if sheet.axis.word("mounting.rotating") == "nut":
        # The screw runs through the collar.
        unfit_sizes["mounting.collar_diameter"] = "0 < d <= d_0"
    else:
        unfit_sizes["journal.diameter"] = "d > 2 * d_0"
        core = method.core_diameter(sheet) if "journal_stress" in sheet.ledger.checks else nominal
        unlikely_sizes["journal.diameter"] = ("1.05 * d_0 < d <= 2 * d_0", core if core.known else nominal)
    for key, (unlikely, likely) in unlikely_sizes.items():
        if key in sheet.ledger.inputs and sheet.holds(unlikely, d=sheet.input(key), d_0=nominal):
            sheet.ask_for_source(key, sheet.entry(likely), likely)
    _try_the_belt_on_the_core(sheet, method)
    for key, unfit in unfit_sizes.items():
        if sheet.given(key) and sheet.holds(unfit, d=sheet.input(key), d_0=nominal):
            what = Statement("unfit", _UNFIT)
            sheet.contradict(what, key=key, value=sheet.input(key), other_key="screw.nominal_diameter", other=nominal)


def _try_the_belt_on_the_core(sheet: Sheet, method: Method) -> None:
    """A simple support takes no moment, so that of the belt goes on into the thread."""
    key = "journal.diameter"
    if sheet.axis.word("mounting.supports") != "supported-supported" or "journal_stress" not in sheet.ledger.checks:
        return
    core, belt = method.core_diameter(sheet), sheet.input("journal.belt_force")
    if sheet.holds("d > d_r and F > 0", d=sheet.input(key), d_r=core, F=belt):
        sheet.try_too(_BENT_CORE, {key: sheet.entry(core)}, "mounting.supports", core=core)


def _compare_preload_and_play(sheet: Sheet) -> None:
    key, pitch = "nut.axial_play", "screw.pitch" if sheet.given("screw.pitch") else "screw.lead"
    is_unproven = sheet.given(key) and not sheet.is_sourced(key)
    if sheet.given(key) and sheet.holds("s > 500 * P", s=sheet.input(key), P=sheet.input(pitch)):
        what = Statement("unfit", _UNFIT)
        sheet.contradict(what, key=key, value=sheet.input(key), other_key=pitch, other=sheet.input(pitch))
    elif is_unproven and sheet.holds("s > 250 * P", s=sheet.input(key), P=sheet.input(pitch)):
        sheet.warn(_WORN, ("static", "pressure", "thread_stress"), f"{key}.source", play=sheet.input(key))
    if not (is_unproven and sheet.given("nut.preload")):
        return
    if sheet.holds("F > 0 and s > 50", F=sheet.input("nut.preload"), s=(play := sheet.input(key))):
        sheet.contradict(Statement("preloaded_play", _NOT_PRELOADED), play=play)
    elif sheet.holds(f"F > 0 and s > {LOST_MOTION}", F=sheet.input("nut.preload"), s=play):
        sheet.warn(Statement("loose", _LOOSE), ("stiffness.nut",), f"{key}.source", play=play)


def _doubt_tiny_balls(sheet: Sheet, nominal: Term) -> None:
    key, sizes = "screw.ball_diameter", {"d_0": nominal, "P_h": sheet.input("screw.lead")}
    if sheet.holds("D_w < min(0.2 * P_h, 0.04 * d_0)", D_w=sheet.input(key), **sizes):
        usual = sheet.entry_from("min(0.7 * P_h, 0.15 * d_0)", "mm", **sizes)
        sheet.ask_for_source(key, usual, Text("üblichen Kugeln", "usual balls"))


def _doubt_a_shallow_groove(sheet: Sheet, nominal: Term, root: Term) -> None:
    """It may be the outer diameter, copied from the wrong column."""
    sizes = {"d_0": nominal, "P_h": sheet.input("screw.lead")}
    if sheet.holds("d_0 - d_r < min(0.3 * P_h, 0.05 * d_0)", d_r=root, **sizes):
        usual = sheet.entry_from("d_0 - min(0.7 * P_h, 0.15 * d_0)", "mm", **sizes)
        sheet.ask_for_source("screw.root_diameter", usual, Text("einer üblichen Rille", "a usual groove"))


def try_unknown_figures(sheet: Sheet, method: Method) -> None:
    nominal = sheet.input("screw.nominal_diameter")
    if nominal.known and (share := method.thinnest_root(sheet)):
        root = sheet.apply("screw.thinnest_root", conditions.thinnest_root, k_r=sheet.factor(share), d_0=nominal)
        what = Statement("unknown_root", _UNKNOWN_ROOT)
        sheet.try_too(what, {"screw.root_diameter": sheet.entry(root)}, "screw.root_diameter", root=root)
    doubt_the_material(sheet)
