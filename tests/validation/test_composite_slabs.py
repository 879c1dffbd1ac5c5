"""Composite slabs."""

from tests.validation.rows import Row, Source, Subject, example

article, floor = example("longitudinal_shear"), example("composite_floor")
PLACES = ("0", "0.2", "0.4", "0.6", "0.8", "1.0", "1.2", "1.25")
ANALYTICAL = ("7.65", "9.03", "10.42", "11.83", "13.04", "13.94", "14.86", "15.09")
CORRECTED = (None, 9.07, 10.50, 11.95, 13.19, 14.14, 15.09, 15.34)
GRAPHICAL = ("7.65", "8.76", "9.87", "10.98", "12.08", "13.19", "14.30", "14.58")
OTHER_CONCRETE = "The table uses the x_pl of C25/30, although the example is of C30/37."


def analytical(n, x, published, corrected):
    reason = OTHER_CONCRETE if corrected else ""
    ours = article(f"b_partial.x{n}.M_Rd")
    return Row(f"Analytical, at {x} m: M_Rd, kNm/m", published, ours, 0.001, reason, corrected=corrected)


SUBJECT = Subject(
    "Composite slabs",
    Source(
        "*Zasady sprawdzania nośności na ścinanie podłużne w stropach zespolonych z blachami fałdowymi*, "
        "Inżynieria i Budownictwo 6/2019",
        Row("Scheme (a): V_l,Rd, kN/m", "14.4", article("a.V_l_Rd"), 0.004),
        Row("Scheme (b): V_l,Rd, kN/m", "12.1", article("b.V_l_Rd"), 0.004),
        Row("Scheme (c): M_Ed, kNm/m", "22.5", article("c.M_Ed_sag"), 0.001),
        Row("Scheme (c): L_s, mm", "818", article("c.L_s"), 0.001),
        Row("x_pl, mm", "19.8", article("b_partial.x_pl"), 0.003),
        Row("M_pl,Rd, kNm/m", "27.6", article("b_partial.M_pl_Rd"), 0.003),
        *(analytical(n, *row) for n, row in enumerate(zip(PLACES, ANALYTICAL, CORRECTED, strict=True), 1)),
        *(
            Row(f"Graphical, at {x} m: M_Rd, kNm/m", published, article(f"b_linear.x{n}.M_Rd"), 0.002)
            for n, (x, published) in enumerate(zip(PLACES, GRAPHICAL, strict=True), 1)
        ),
        remark="The point load of scheme (c) is not in the text; 25 kN/m at 1.0 m gives its moments.",
    ),
    Source(
        "fib *structuralcodes* 0.7.2, EN 1992-1-1:2004, on the section of `projects/composite_floor.toml`",
        Row("V_Rd,c over a support, kN/m", "39.883", floor("floor.V_v_Rd_hog"), 1e-4),
        Row("s_r,max, mm", "154.71", floor("floor.cracks.s_r_max"), 1e-4),
        Row("w_k, mm", "0.06684", floor("floor.cracks.w_k"), 1e-4),
        remark="It was given our steel stress and compressed depth, which the tests confirm by a model of thin layers.",
    ),
    basis=(
        "Two articles were read in full: the one above, and M. Niedośpiał, B. Grzeszykowski and E. Szmigiera, "
        "*Projektowanie stropów zespolonych na blachach fałdowych według Eurokodu 4*, which has no worked example. "
        "Of EN 1994-1-1, parts of 9.2, 9.3 and 9.5 to 9.7 were seen; the other rules are second hand or from memory. "
        "Plastic resistances are also tested against a fibre integration."
    ),
    unconfirmed={
        "Effective widths, 9.4.3": (
            "(9.2) to (9.4), their limit h_p/h ≤ 0.6, and the limits of 7.5 kN and 5 kN/m² for nominal transverse "
            "steel are from memory. Beyond that limit, and on an overhang, a load spreads only over b_m."
        ),
        "Equivalent spans in the m–k method": (
            "Sources differ. The span shortens L_s alone, and the shear is that of the continuous slab, the safer."
        ),
        "Friction at the support": "μ = 0.5 is in the article for the tests; its use in design is from memory.",
        "Bars in the ribs": (
            "With the axis in the sheet, and in the analytical partial method, the formulas come from equilibrium. "
            "Bars that cannot yield take their elastic stress, and in hogging the stress block stops where they would "
            "not yield. Both are safer than plain plastic theory."
        ),
        "M_pa from the geometry": (
            "A compressed flat counts for at most 66·ε·t, and e_p is that of the whole section. For a slender sheet "
            "this is well under a maker’s value. Embossments are not allowed for."
        ),
        "Studs": "The limits of 6.6.3.1, and f_u ≤ 450 MPa in ribs, are from memory; k_t,max was seen second hand.",
        "Punching": "The standard does not fix the depth. h_c and v_min are used, the safest of the readings seen.",
        "Wet concrete": "That it is a variable action is from memory, and is the safer reading.",
        "End slip": "The rule compares loads. Support shears are compared here, which suits any pattern of load.",
        "Natural frequency": "The standards give no method or limit. 10 % of the imposed load and 5 Hz are practice.",
        "Fire": (
            "Table D.6 is from memory, except for 80 mm at 60 minutes. The ranges of Table D.7 were seen second hand. "
            "At most 20 mm of screed is counted, which is a precaution."
        ),
        "Stiffness with an overhang": (
            "The standard gives none. The cracked part of the mean is the lower of sagging and hogging, a precaution."
        ),
        "Lightweight concrete": (
            "η₁, η_E, the unit weight, the ultimate strain and the factor η_E^0.15 on the ratio of span to depth are "
            "from memory."
        ),
        "Redistribution": "The limit of 20 % for bars of class A, from EN 1992-1-1, is from memory.",
        "γ_V and γ_Vs under `PL`": "The recommended 1.25 is used, as in the article for γ_Vs. The annex was not read.",
        "Clause numbers": "Paragraph numbers are only partly checked.",
    },
)
test_published = SUBJECT.test()
