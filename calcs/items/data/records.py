"""Reads the load–deflection records of several specimens from one file."""

from calcs.items.data.rows import Field, Row, read_rows, require_one_kind
from calcs.items.fields import Measure
from calcs.items.model import Model
from calcs.mechanics.records import Reading, rising
from calcs.record import CalcError, Fault, Given, Sheet
from calcs.standards.basis import Basis

Records = dict[str, list[Row]]  # by the name of the specimen
_LOAD = Measure("kN", -1e5, 1e5) | Measure("kN/m", -1e5, 1e5) | Measure("kN/m2", -1e5, 1e5)
_RECORD = {
    "P": Field(_LOAD, names=("load", "P", "obciążenie", "siła", "force")),
    "y": Field(Measure("mm", -2000, 2000), names=("deflection", "y", "ugięcie", "przemieszczenie")),
}


def read_records(s: Sheet, basis: Basis, owner: Model, key: str, most: int) -> Records:
    records: Records = {}
    for row in read_rows(s, basis, owner, key, _RECORD):
        records.setdefault(row.label, []).append(row)
    if not 2 <= len(records) <= most:
        raise owner.refusal(key, f'expected 2 to {most} specimens, each named in a column "specimen"')
    require_one_kind([row.values["P"] for rows in records.values() for row in rows])
    for name, rows in records.items():
        top = peak(rows)
        if top is rows[0].values["P"] or any(row.values["P"].si < -0.05 * top.si for row in rows):
            raise CalcError(Fault(f'the loads of "{name}" must be positive, and rise at first', rows[0].origin))
    return records


def peak(record: list[Row]) -> Given:
    return max((row.values["P"] for row in record), key=lambda load: load.si)


def curves(records: Records) -> list[list[Reading]]:
    """Each record up to its peak."""
    found = [rising([(row.values["P"].si, row.values["y"].si) for row in rows]) for rows in records.values()]
    if len({curve[-1][1] > 0 for curve in found}) > 1 or not all(curve[-1][1] for curve in found):
        origin = next(iter(records.values()))[0].origin
        raise CalcError(Fault("the deflections at failure must all have one sign, and none can be zero", origin))
    return found
