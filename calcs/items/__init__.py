"""The item types. Each is one module, with its input model and the order of its calculation."""

from importlib import import_module

from calcs.items.model import Item

# Imported on first use, so that a project pays only for the types that it has.
ITEM_TYPES = {
    "beam": "beam.Beam",
    "composite_slab": "slab.item.CompositeSlab",
    "compressed_sheet": "in_plane.compressed.CompressedSheet",
    "corrugated": "corrugated.Corrugated",
    "formulas": "formulas.item.Formulas",
    "load_table": "load_table.item.LoadTable",
    "rib_bundle": "rib_bundle.RibBundle",
    "shear_panel": "in_plane.panel.ShearPanel",
    "slab_tests": "slab_tests.SlabTests",
    "snow": "snow.Snow",
    "test_series": "series.Series",
    "trapezoidal": "trapezoidal.item.Trapezoidal",
    "wind": "wind.Wind",
}


def item_class(type_name: str) -> type[Item]:
    module, _, name = ITEM_TYPES[type_name].rpartition(".")
    found: type[Item] = getattr(import_module(f"{__name__}.{module}"), name)
    return found
