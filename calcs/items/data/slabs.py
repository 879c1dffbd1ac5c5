"""What is measured on a tested slab: as keys, as the columns of a file, and as steps of the note."""

from typing import Annotated

from calcs.items.data.rows import Field, Row, labels
from calcs.items.fields import Measure, Words
from calcs.items.model import Model
from calcs.record import CalcError, Given, Sheet, Step, Text
from calcs.standards.en1994_1_1.testing.specimens import Specimen, table

_WIDTH, _DEPTH, _SPAN = Measure("mm", 200, 3000), Measure("mm", 60, 500), Measure("mm", 150, 5000)
_OVERHANG, _WEIGHT, _LOAD = Measure("mm", 0, 500), Measure("kN/m2", 0.5, 15), Measure("kN", 1, 2000)
_CONCRETE, _STEEL = Measure("MPa", 10, 120), Measure("MPa", 150, 900)
_SPECIMENS = Text("Specimens", "Próbki")
# The key of each measurement, with its range, its symbol and its name.
_MEASURED = {
    "b": (_WIDTH, "b", Text("Width of the slab", "Szerokość płyty")),
    "h": (_DEPTH, "h", Text("Overall depth of the slab", "Całkowita grubość płyty")),
    "L_s": (_SPAN, "L_s", Text("Shear span", "Długość strefy ścinania")),
    "L_0": (_OVERHANG, "L_0", Text("Overhang beyond the support", "Wysięg poza podporę")),
    "self_weight": (_WEIGHT, "g", Text("Self-weight of the slab", "Ciężar własny płyty")),
    "f_cm": (_CONCRETE, "f_cm", Text("Measured cylinder strength", "Zmierzona wytrzymałość walcowa betonu")),
    "f_ym": (_STEEL, "f_ym", Text("Measured yield strength of the sheet", "Zmierzona granica plastyczności blachy")),
    "W_slip": (_LOAD, "W_s", Text("Load at an end slip of 0.1 mm", "Obciążenie przy poślizgu końca 0,1 mm")),
    "W_t": (_LOAD, "W_t", Text("Failure load", "Obciążenie niszczące")),
}


class Measurements(Model):
    b: Annotated[Given, _WIDTH] | None = None
    """The width of the slab."""
    h: Annotated[Given, _DEPTH] | None = None
    """The overall depth of the slab."""
    L_0: Annotated[Given, _OVERHANG] | None = None
    """The overhang of the slab beyond the centre of the support."""
    self_weight: Annotated[Given, _WEIGHT] | None = None
    """The weight of the slab."""
    f_cm: Annotated[Given, _CONCRETE] | None = None
    """The measured cylinder strength of the concrete."""
    f_ym: Annotated[Given, _STEEL] | None = None
    """The measured yield strength of the sheet."""


class SlabTest(Measurements):
    specimen: Words | None = None
    """The name of the specimen."""
    L_s: Annotated[Given, _SPAN]
    """The shear span, from the support to the nearer load."""
    W_slip: Annotated[Given, _LOAD]
    """The whole load at an end slip of 0.1 mm, counted as W_t is."""
    W_t: Annotated[Given, _LOAD]
    """The whole load at failure, with the weight of the slab and of the spreader beams."""


COLUMNS = {key: Field(kind[0], key not in Measurements.model_fields) for key, kind in _MEASURED.items()}
COLUMNS["W_slip"] = Field(_LOAD, names=("W_slip", "W_s"))
COLUMNS["self_weight"] = Field(_WEIGHT, False, ("self_weight", "g", "ciężar własny"))


def record_specimens(
    s: Sheet, item: Measurements, rows: list[Row], keys: list[str], file: str | None
) -> list[Specimen]:
    """A measurement that no test has of its own is recorded once, and the others in a table."""
    if lacking := [key for key in keys if not getattr(item, key, None) and any(key not in row.values for row in rows)]:
        message = "this key is missing; give it once for all the tests, or for each of them"
        raise CalcError(*(fault for key in lacking for fault in item.refusal(key, message).faults))

    def recorded(view: Sheet, key: str, given: Given) -> Step:
        return view.given(key, given, symbol=_MEASURED[key][1], text=_MEASURED[key][2])

    own = [key for key in keys if any(key in row.values for row in rows)]
    common = {key: recorded(s, key, getattr(item, key)) for key in keys if key not in own}
    tested = []
    for number, (name, row) in enumerate(zip(labels(rows), rows, strict=True), 1):
        view = s.unlisted().scope(f"test_{number}")
        steps = {key: recorded(view, key, row.values.get(key) or getattr(item, key)) for key in own}
        tested.append(Specimen(name, number, view, **common, **steps))
    legend = [Text.join(" – ", [getattr(tested[0], key).symbol, _lowered(_MEASURED[key][2])]) for key in own]
    title = Text("Specimens, from the file {name}", "Próbki, z pliku {name}", {"name": file}) if file else _SPECIMENS
    caption = Text.join(": ", [title, Text.join("; ", legend)])
    table(s, tested, [[getattr(one, key) for key in own] for one in tested], caption)
    return tested


def _lowered(text: Text) -> Text:
    return Text(text.en[0].lower() + text.en[1:], text.pl[0].lower() + text.pl[1:])
