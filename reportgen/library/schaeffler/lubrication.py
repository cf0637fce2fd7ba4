"""Grease quantities, grease life and relubrication of a planetary screw."""

from reportgen.formula.formula import Factor
from reportgen.library.generic import conditions
from reportgen.library.generic.life import operating_share
from reportgen.library.loading import Loading
from reportgen.library.schaeffler.assembly import nuts
from reportgen.library.schaeffler.catalogue import CATALOGUE
from reportgen.library.schaeffler.sizes import size_of
from reportgen.sheet import Sheet, Term
from reportgen.text import Text

_FIRST = CATALOGUE.at("Erstbefettungsmenge", pages="8")
_GREASES = CATALOGUE.at("Empfohlene Schmierfette", pages="9")
_LIFE = CATALOGUE.at("Fettgebrauchsdauer", pages="10")
_BASE = CATALOGUE.at("Grundschmierfrist", pages="10–11")
_CORRECTIONS = CATALOGUE.at("Korrekturfaktoren", pages="11–12")
_AGAIN = CATALOGUE.at("Nachschmierung", pages="13")
CATALOGUE.define(
    m_rest=("g", "Fettmenge bei ruhender Mutter", "Grease with the nut at rest"),
    m_move=("g", "Grundmenge bei bewegter Mutter", "Basic quantity with the nut moving"),
    m_H=("g", "Fettmenge je 100 mm Hub", "Grease per 100 mm of stroke"),
    m_1=("g", "Erstbefettungsmenge", "Initial grease quantity"),
    m_R=("g", "Nachschmiermenge", "Relubrication quantity"),
    v_m=("m/min", "Mittlere Verfahrgeschwindigkeit", "Mean linear speed"),
    K_LF=("1", "Lagerfaktor der Schmierfrist", "Bearing factor for the lubrication interval"),
    GKW=("1", "Geschwindigkeitskennwert", "Speed parameter"),
    r_P=("1", "Belastungsverhältnis", "Load ratio"),
    H_v=("1", "Hubverhältnis", "Stroke ratio"),
    L_M=("mm", "Länge der Mutter", "Nut length"),
    K_P=("1", "Korrekturfaktor Belastung", "Load correction factor"),
    K_W=("1", "Korrekturfaktor Hub", "Stroke correction factor"),
    K_U=("1", "Korrekturfaktor Umgebung", "Environment correction factor"),
    t_f=("h", "Grundschmierfrist", "Basic lubrication interval"),
    t_a=("h", "Betriebsstunden in drei Jahren, höchstens", "Operating hours in three years, at most"),
    t_fG=("h", "Richtwert der Fettgebrauchsdauer", "Guide value of the grease life"),
    t_fR=("h", "Richtwert der Nachschmierfrist", "Guide value of the relubrication interval"),
)
_NAMES = {symbol: known.name for symbol, known in CATALOGUE.symbols.items()}
_DRY = Text(
    "Ein Planetenwälzgewindetrieb muss geschmiert werden (Schaeffler, Schmierung, S. 8).",
    "A planetary screw must be lubricated (Schaeffler, Schmierung, p. 8).",
)

initial_grease = CATALOGUE.table(
    "initial_grease",
    Text("Anteile der Erstbefettungsmenge", "Parts of the initial grease quantity"),
    _FIRST,
    rows_by=Text("Nenndurchmesser in mm", "Nominal diameter in mm"),
    columns={name: CATALOGUE.column(name) for name in ("m_rest", "m_move", "m_H")},
)
initial_quantity = CATALOGUE.formula(
    "initial_quantity", _NAMES["m_1"], "m_1 = m_rest + m_move + m_H * (H / 100)", _FIRST, constants={"100": "mm"}
)
later_quantity = CATALOGUE.formula("relubrication_quantity", _NAMES["m_R"], "m_R = 0.5 * m_1", _AGAIN)
grease = CATALOGUE.advice(
    "grease",
    Text(
        "Vor der Inbetriebnahme befetten; die Menge für die bewegte Mutter über den ganzen Hub verteilen. Empfohlen: "
        "Lithium- oder Lithiumkomplexseifenfett auf Mineralölbasis mit EP-Zusätzen und Festschmierstoff, DIN "
        "51825-KPF2K-20, NLGI 2, Grundöl ISO VG 150.",
        "Grease before commissioning; spread the quantity for the moving nut over the whole stroke. Recommended: "
        "mineral-oil lithium or lithium-complex grease with EP additives and solid lubricant, DIN 51825-KPF2K-20, NLGI "
        "2, base oil ISO VG 150.",
    ),
    _GREASES,
)
grease_only = CATALOGUE.advice(
    "grease_only",
    Text(
        "Der Katalog behandelt nur Fettschmierung; Ölschmierung ist mit dem Hersteller abzustimmen.",
        "The catalogue covers grease only, so agree oil lubrication with the maker.",
    ),
    _GREASES,
)
mean_linear_speed = CATALOGUE.formula(
    "mean_linear_speed", _NAMES["v_m"], "v_m = n_m * P_h / 1000", _BASE, constants={"1000": "mm/m"}
)
bearing_factor = CATALOGUE.factor("bearing_factor", "K_LF", 0.041, _BASE)
speed_parameter = CATALOGUE.formula(
    "speed_parameter", _NAMES["GKW"], "GKW = 60 / v_m * K_LF", _BASE, constants={"60": "m/min"}
)
load_ratio = CATALOGUE.formula("load_ratio", _NAMES["r_P"], "r_P = C_0 / F_m", _CORRECTIONS)
stroke_ratio = CATALOGUE.formula("stroke_ratio", _NAMES["H_v"], "H_v = H * 10 / L_M", _CORRECTIONS)
light_load = CATALOGUE.factor(
    "light_load", "K_P", 1, _CORRECTIONS, note=Text("ab einem Belastungsverhältnis von 20", "from a load ratio of 20")
)
normal_stroke = CATALOGUE.factor(
    "normal_stroke", "K_W", 1, _CORRECTIONS, note=Text("Hubverhältnis 10 bis 50", "stroke ratio from 10 to 50")
)
environments = CATALOGUE.table(
    "environment",
    _NAMES["K_U"],
    _CORRECTIONS,
    rows_by=Text("Umgebungseinfluss", "Environmental influence"),
    columns=CATALOGUE.column("K_U"),
    labels={"low": Text("gering", "low"), "medium": Text("mittel", "medium"), "strong": Text("stark", "strong")},
)
ageing_limit = CATALOGUE.formula("ageing_limit", _NAMES["t_a"], "t_a = 3 * 8760 * f_N", _LIFE, constants={"8760": "h"})
grease_life = CATALOGUE.formula("grease_life", _NAMES["t_fG"], "t_fG = min(t_f * K_P * K_W * K_U, t_a)", _LIFE)
interval = CATALOGUE.formula("relubrication_interval", _NAMES["t_fR"], "t_fR = 0.5 * t_fG", _AGAIN)
readings = CATALOGUE.advice(
    "readings",
    Text(
        "Die Kurven des Katalogs fehlen im verwendeten Katalogtext. Abzulesen sind $t_f$ in Bild 2 bei $GKW$, $K_P$ in "
        "Bild 3 beim Belastungsverhältnis und $K_W$ in Bild 4 bei $H_v$.",
        "The catalogue's curves are missing from the catalogue text used. Read $t_f$ from figure 2 at $GKW$, $K_P$ "
        "from figure 3 at the load ratio, and $K_W$ from figure 4 at $H_v$.",
    ),
    _LIFE,
)
read_off = CATALOGUE.advice(
    "read_off",
    Text(
        "$GKW$ und die beiden Verhältnisse dienen zum Ablesen von $t_f$, $K_P$ und $K_W$ in den Bildern 2 bis 4 des "
        "Katalogs. Angegebene Ablesewerte sind ungeprüft übernommen.",
        "$GKW$ and the two ratios serve to read $t_f$, $K_P$ and $K_W$ from the catalogue's figures 2 to 4. Readings "
        "given as inputs are taken unchecked.",
    ),
    _LIFE,
)
too_warm = CATALOGUE.advice(
    "too_warm_for_interval",
    Text(
        "Die Grundschmierfrist gilt nur unter 70 °C. Für {temperature} lässt sich keine Fettgebrauchsdauer angeben.",
        "The basic lubrication interval holds only below 70 °C. No grease life can be given for {temperature}.",
    ),
    _BASE,
)
wet = CATALOGUE.advice(
    "wet",
    Text(
        "Gelangt Kühlschmierstoff oder Feuchtigkeit in die Mutter, lässt sich die Fettgebrauchsdauer nicht berechnen.",
        "Where coolant or moisture gets into the nut, the grease life cannot be calculated.",
    ),
    _CORRECTIONS,
)
short_stroke = CATALOGUE.advice(
    "short_stroke",
    Text(
        "Das Hubverhältnis {ratio} liegt unter 10: Es droht Tribokorrosion. Bei sehr kleinem Hub kann das Fett vor dem "
        "Richtwert versagen; ein Sonderfett ist mit dem Hersteller abzustimmen.",
        "The stroke ratio of {ratio} is below 10, with a risk of fretting. At a very short stroke the grease may fail "
        "before its guide value; ask the maker for a special grease.",
    ),
    _CORRECTIONS,
)
lasts = CATALOGUE.advice(
    "grease_lasts",
    Text(
        "Die Fettgebrauchsdauer deckt die geforderte Lebensdauer; innerhalb von drei Jahren ist keine Nachschmierung "
        "nötig.",
        "The grease life covers the required life; no relubrication is needed within three years.",
    ),
    _AGAIN,
)
relubrication = CATALOGUE.advice(
    "relubrication",
    Text(
        "Mit demselben Fett nachschmieren, besser in mehreren Teilmengen; danach ist die Reibung kurz erhöht. Das Fett "
        "hält höchstens drei Jahre, auch im Stillstand.",
        "Relubricate with the same grease, preferably in several portions; friction is briefly higher afterwards. The "
        "grease lasts three years at most, even at standstill.",
    ),
    _AGAIN,
)


def lubrication(sheet: Sheet, loading: Loading) -> None:
    lubricant = sheet.choice("lubrication.lubricant", "grease").value
    if lubricant == "dry":
        sheet.settle("lubrication", Text("Schmierung", "Lubrication"), passed=False, reason=_DRY, due=False)
    elif lubricant == "oil":
        conditions.warn_unless_confirmed(sheet, "lubrication", grease_only, conditions.LIFE)
    else:
        _quantities(sheet)
        sheet.heading(Text("Fettgebrauchsdauer und Nachschmierfrist", "Grease life and relubrication interval"))
        temperature, by_stroke = sheet.input("mounting.operating_temperature"), _stroke_ratio(sheet, loading)
        if sheet.choice("lubrication.environment").value == "wet":
            sheet.note(wet)
        elif sheet.holds("T >= 70", T=temperature):
            sheet.advise(too_warm, temperature=temperature)
        else:
            _interval(sheet, _grease_life(sheet, loading, by_stroke))
        sheet.note(relubrication)


def _quantities(sheet: Sheet) -> None:
    diameter = sheet.input("screw.nominal_diameter")
    parts = {
        column: sheet.look_up(f"lubrication.{name}", initial_grease, diameter, column)
        for column, name in (("m_rest", "at_rest"), ("m_move", "moving"), ("m_H", "per_stroke"))
    }
    first = sheet.apply(
        "lubrication.initial_quantity",
        initial_quantity,
        m_rest=parts["m_rest"],
        m_move=parts["m_move"],
        m_H=parts["m_H"],
        H=sheet.input("mounting.stroke"),
    )
    sheet.account_for(first, _NAMES["m_1"])
    sheet.apply("lubrication.relubrication_quantity", later_quantity, m_1=first)
    sheet.note(grease)


def _stroke_ratio(sheet: Sheet, loading: Loading) -> Term:
    length = sheet.look_up("lubrication.nut_length", nuts, size_of(sheet), "L", symbol="L_M", name=_NAMES["L_M"])
    stroke = loading.travel or sheet.input("mounting.stroke")
    ratio = sheet.apply("lubrication.stroke_ratio", stroke_ratio, H=stroke, L_M=length)
    # Within the nut's own length, no fresh grease reaches the loaded thread.
    if sheet.holds("H_v < 10 - 1e-9", H_v=ratio):
        conditions.warn_unless_confirmed(sheet, "lubrication", short_stroke, conditions.LIFE, ratio=ratio)
    return ratio


def _grease_life(sheet: Sheet, loading: Loading, by_stroke: Term) -> Term:
    lead = sheet.input("screw.lead")
    speed = sheet.apply("lubrication.mean_speed", mean_linear_speed, n_m=loading.mean_speed, P_h=lead)
    sheet.apply("lubrication.speed_parameter", speed_parameter, v_m=speed, K_LF=sheet.factor(bearing_factor))
    rating, load = sheet.input("screw.static_load_rating"), sheet["duty.equivalent_load"]
    by_load = sheet.apply("lubrication.load_ratio", load_ratio, C_0=rating, F_m=load)
    is_light = sheet.holds("F == 0", F=loading.max_force) or sheet.holds("r > 20 - 1e-9", r=by_load)
    K_P = _correction(sheet, "lubrication.load_correction", light_load, is_light)
    is_normal = sheet.holds("10 - 1e-9 <= H_v <= 50 + 1e-9", H_v=by_stroke)
    K_W = _correction(sheet, "lubrication.stroke_correction", normal_stroke, is_normal)
    K_U = sheet.look_up("lubrication.environment", environments, sheet.choice("lubrication.environment", "strong"))
    cap = sheet.apply("lubrication.ageing_limit", ageing_limit, f_N=sheet.factor(operating_share))
    base = sheet.input("lubrication.base_interval")
    if base.known:
        sheet.note(read_off)
    return sheet.apply("lubrication.grease_life", grease_life, t_f=base, K_P=K_P, K_W=K_W, K_U=K_U, t_a=cap)


def _correction(sheet: Sheet, key: str, neutral: Factor, is_neutral: bool) -> Term:
    return sheet.factor(neutral) if is_neutral and not sheet.given(key) else sheet.input(key)


def _interval(sheet: Sheet, life: Term) -> None:
    required = sheet.input("requirements.life")
    if not life.known:
        sheet.account_for(life, _NAMES["t_fG"])
        sheet.note(readings)
    elif required.unit == "h" and sheet.holds("t >= L * f", t=life, L=required, f=sheet.factor(operating_share)):
        sheet.note(lasts)
    else:
        sheet.apply("lubrication.interval", interval, t_fG=life)
