"""Load–span tables of a sheet or a slab."""
