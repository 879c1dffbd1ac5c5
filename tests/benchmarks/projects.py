"""The project files that the benchmark makes up."""

DECK = """
format = 1

[project]
title = "A deck"
annex = "EN"

[profiles.T135]
shape = "trapezoidal"
height = "135 mm"
pitch = "310 mm"
top_flange = "145 mm"
bottom_flange = "43 mm"
radius = "5 mm"
top_stiffeners = [{ width = "22 mm", depth = "6 mm" }, { width = "22 mm", depth = "6 mm" }]
web_stiffeners = [
  { from_top = "30 mm", height = "6 mm", run = "9 mm" },
  { from_top = "99 mm", height = "6 mm", run = "9 mm" },
]

[items.deck]
type = "trapezoidal"
profile = "T135"
steel = "S320GD"
t_nom = "1.00 mm"
spans = ["6 m", "6 m", "6 m"]
support_width = "160 mm"
loads = [
  { action = "permanent", value = "0.45 kN/m2" },
  { action = "snow", value = "0.72 kN/m2" },
  { action = "wind", value = "-0.9 kN/m2" },
]
"""
# 4 thicknesses × 3 counts × 42 spans × 2 directions
TABLE = """
[items.table]
type = "load_table"
of = "deck"
t_nom = ["0.80 mm", "0.88 mm", "1.00 mm", "1.25 mm"]
span_counts = [1, 2, 3]
spans = { from = "3 m", to = "7.1 m", step = "0.1 m" }
deflection_limits = [150, 200, 300]
"""
SLAB = """
format = 1

[project]
title = "A floor"
annex = "EN"

[profiles.T60]
shape = "trapezoidal"
height = "58 mm"
pitch = "207 mm"
top_flange = "106 mm"
bottom_flange = "62 mm"
radius = "5 mm"

[items.slab]
type = "composite_slab"
profile = "T60"
steel = "S350GD"
t_nom = "1.00 mm"
concrete = "C30/37"
h = "140 mm"
spans = ["3 m"]
props = 1
support_width = "100 mm"
mesh = { diameter = "8 mm", spacing = "100 mm", from_top = "25 mm", steel = "B500A" }
declared = { source = "made up", m = "92.5 MPa", k = "0.056 MPa" }
loads = [{ action = "permanent", value = "1.2 kN/m2" }, { action = "imposed", category = "B" }]
"""
# 8 depths × 3 counts × 42 spans
SLAB_TABLE = """
[items.table]
type = "load_table"
of = "slab"
h = ["110 mm", "120 mm", "130 mm", "140 mm", "150 mm", "160 mm", "170 mm", "180 mm"]
span_counts = [1, 2, 3]
spans = { from = "1.5 m", to = "5.6 m", step = "0.1 m" }
"""
_ROOFS = """
format = 1

[project]
title = "Roofs"
annex = "EN"

[profiles.S18]
shape = "corrugated"
height = "18 mm"
pitch = "76 mm"
radius = "22.5 mm"
"""
_ROOF = """
[items.roof{i}]
type = "corrugated"
profile = "S18"
steel = "S320GD"
t = "{t} mm"
spans = ["{span} mm"]
loads = [{{ action = "snow", value = "{load} N/m2" }}, {{ action = "wind", value = "-{load} N/m2" }}]
"""


def roofs(count):
    """Each has its own thickness, span and loads, so that the note cannot refer one to another."""
    return _ROOFS + "".join(
        _ROOF.format(i=i, t=(600 + 3 * i) / 1000, span=1000 + i, load=700 + i) for i in range(count)
    )


def decks(count):
    """The stiffened deck on three spans, each with spans of its own."""
    like = '[items.deck{i}]\nlike = "deck"\nspans = ["{span} mm", "{span} mm", "{span} mm"]\n'
    return DECK + "".join(like.format(i=i, span=5000 + i) for i in range(1, count))
