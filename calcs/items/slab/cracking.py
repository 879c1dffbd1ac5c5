"""Cracking over the supports."""

from calcs.items.member.continuous import Continuous
from calcs.items.slab.data import Slab
from calcs.items.slab.loads import SlabLoads
from calcs.mechanics.plastic import root
from calcs.record import Constant, Expr, Q, Sheet, Step, Text, evaluate, maximum
from calcs.standards.documents import EN_1992_1_1
from calcs.standards.documents import EN_1994_1_1 as EN
from calcs.standards.en1992_1_1.cracking import crack_width, least_steel

_BALANCE = Text("balance of the first moments", "warunek równowagi przekroju")
_STEEL = Text("Steel against cracking over the supports", "Zbrojenie nad podporami ze względu na zarysowanie")


def check_nominal_steel(slab: Slab) -> None:
    """For a continuous slab that is designed as simple spans."""
    s, propped = slab.s.citing(EN.at("9.8.1(2)")), slab.item.props > 0
    text = Text("Least steel, propped slab", "Minimalne zbrojenie płyty podpartej montażowo")
    if not propped:
        text = Text("Least steel, unpropped slab", "Minimalne zbrojenie płyty niepodpartej montażowo")
    least = s.let("A_s_min", (0.004 if propped else 0.002) * slab.section.h_c, "mm2/m", text=text)
    s.check("crack_steel", least / slab.top.A, text=_STEEL)
    s.not_checked(
        en="The width of cracks over the supports, which this nominal steel does not control",
        pl="Szerokość rys nad podporami; zbrojenie konstrukcyjne jej nie ogranicza",
    )


def check_crack_width(slab: Slab, loads: SlabLoads) -> None:
    s, section, concrete, bars = slab.s.scope("cracks"), slab.section, slab.concrete, slab.top
    h_c, h_p, h_m = section.h_c, section.h_p, slab.h_m
    text = Text("Depth in tension before cracking", "Wysokość strefy rozciąganej przed zarysowaniem")
    h_t = s.let("h_t", (h_c**2 / 2 + (h_m - h_c) * (h_c + h_p / 2)) / h_m, "mm", text=text)
    slab.s.check("crack_steel", least_steel(s, concrete, bars, h_t, h_c) / bars.A, text=_STEEL, ref=EN.at("9.8.1(1)"))

    loading = loads.after_hardening
    M = Continuous(loading).extreme(s, "M_ser_hog", loading.serviceability("quasi-permanent"), "M", -1)
    alpha_e = s.let("alpha_e", concrete.E_s / concrete.E_cm, en="Modular ratio", pl="Stosunek modułów")
    x, sigma_s = _steel_stress(s, slab, alpha_e, M)
    w_k = crack_width(s, concrete, bars, alpha_e, section.h, x, sigma_s)
    text, ref = Text("Limit of the crack width", "Graniczna szerokość rys"), EN_1992_1_1.at(table="7.1N")
    w_max = s.given_or("w_max", slab.item.crack_width, Q(0.3, "mm"), text=text, ref=ref)
    if not slab.item.crack_width:
        s.assume(en="Cracks are held to {w}", pl="Szerokość rys ograniczono do {w}", parts={"w": w_max}, ref=ref)
    text = Text("Crack width, with the bars still elastic", "Szerokość rys przy sprężystej pracy zbrojenia")
    slab.s.check("crack_width", maximum(w_k / w_max, sigma_s / bars.f_sk), text=text, ref=EN.at("9.8.1(1)"))
    s.not_checked(en="Cracking from shrinkage and temperature", pl="Zarysowanie od skurczu i temperatury")


def _steel_stress(s: Sheet, slab: Slab, alpha_e: Step, M: Step) -> tuple[Step, Step]:
    """With half the concrete's modulus."""
    x, formula = cracked_in_hogging(s, slab, 2 * alpha_e, "x_II")
    text = Text("Second moment of area, cracked, long-term", "Moment bezwładności po zarysowaniu, z pełzaniem")
    I = s.let("I_II", formula, "cm4/m", text=text)
    stress = 2 * alpha_e * M * (slab.d_top - x) / I
    return x, s.let("sigma_s", stress, "MPa", en="Stress in the bars", pl="Naprężenie w zbrojeniu")


def cracked_in_hogging(s: Sheet, slab: Slab, n: Expr, symbol: str) -> tuple[Step, Expr]:
    """The compressed depth, and the second moment in concrete units: with the true ribs, and without the sheet."""
    section, d = slab.section, slab.d_top
    h_p, p, b, b_1 = section.h_p, section.p, section.b_bottom, section.b_1
    steel = n * slab.top.A

    def concrete(x: Expr, power: int) -> Expr:
        """The first (2) or second (3) moment of the compressed area about its edge."""
        taper = (b_1 - b) / (power * (power + 1) * h_p)
        area = b * x**power / power + taper * x ** (power + 1)
        if evaluate(x) > h_p.si:
            area = area + (p - b_1) * (x - h_p) ** power / power - taper * (x - h_p) ** (power + 1)
        return area / p

    depth = root(lambda x: evaluate(concrete(Constant(x, d.unit), 2) - steel * (d - Constant(x, d.unit))), 0, d.si)
    text = Text("Compressed depth, cracked", "Zasięg strefy ściskanej po zarysowaniu")
    inputs = [h_p, p, b, b_1, *(node for node in steel.walk() if isinstance(node, Step)), d]
    x = s.solved("x", depth, "mm", _BALANCE, inputs, text=text, symbol=symbol)
    return x, concrete(x, 3) + steel * (d - x) ** 2
