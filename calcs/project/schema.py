"""The JSON Schema of a project file, from the models that read it. Draft 7 is the one that TOML editors know."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema
from pydantic_core import core_schema

from calcs.items import ITEM_TYPES, item_class
from calcs.items.model import Model
from calcs.items.profiles import SHAPES
from calcs.project.header import Header, TopLevel

Schema = dict[str, Any]


class _ForToml(GenerateJsonSchema):
    """TOML has no null."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> Schema:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> Schema:
        return {key: value for key, value in super().default_schema(schema).items() if value is not None}

    def model_schema(self, schema: core_schema.ModelSchema) -> Schema:
        table = super().model_schema(schema)
        for key, description in schema["cls"].descriptions().items():
            table["properties"][key]["description"] = description
        return table

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def sort(self, value: Schema, parent_key: str | None = None) -> Schema:
        return value


def project_schema() -> Schema:
    """It knows the keys, their kinds and their choices. Units, ranges and the rules between keys are left to a run."""
    types = {name: item_class(name) for name in ITEM_TYPES}
    models: list[type[Model]] = [TopLevel, Header, *SHAPES.values(), *types.values()]
    found, whole = models_json_schema(
        [(model, "validation") for model in models], ref_template="#/definitions/{model}", schema_generator=_ForToml
    )
    definitions, refs = whole["$defs"], {model: ref for (model, _), ref in found.items()}

    def definition(model: Any) -> Schema:
        table: Schema = definitions[refs[model]["$ref"].rpartition("/")[2]]
        return table

    own = {
        "type": {"enum": list(types), "description": "The kind of calculation."},
        "like": {"type": "string", "description": "Another item, whose keys this one takes unless it sets them."},
    }
    for name, model in types.items():
        keys = _as_item(definition(model), name, own)
        if checks := getattr(model, "checks", None):
            keys["only"]["items"] = {"enum": list(checks)}
    item = _chosen_by("type", {name: refs[model] for name, model in types.items()}, own)
    item |= {"if": {"required": ["type"]}, "else": {"required": ["like"], "anyOf": [refs[m] for m in types.values()]}}
    shape = {"shape": {"enum": list(SHAPES), "description": "The kind of profile."}}
    profile = _chosen_by("shape", {name: refs[model] for name, model in SHAPES.items()}, shape)

    top = definitions.pop(TopLevel.__name__)
    keys = top["properties"]
    keys["project"] = {"description": keys["project"]["description"], **refs[Header]}
    keys["profiles"]["additionalProperties"] = profile | {"required": ["shape"]}
    keys["items"]["additionalProperties"] = item
    # A shared file has neither a title block nor items.
    top |= {"required": ["format"], "dependencies": {"project": ["items"], "items": ["project"]}}
    draft = "http://json-schema.org/draft-07/schema#"
    return {"$schema": draft, **top, "title": "calcnote project file", "definitions": definitions}


def _as_item(table: Schema, name: str, own: Schema) -> Schema:
    """Adds what is settled before the model reads the table, and returns its keys."""
    keys: Schema = {"type": own["type"] | {"enum": [name]}, "like": own["like"], **table["properties"]}
    if "profile" in keys:
        description = keys["profile"].pop("description")
        keys["profile"] = {"anyOf": [{"type": "string"}, keys["profile"]], "description": description}
    table |= {"properties": keys, "if": {"required": ["like"]}, "else": {"required": table.pop("required", [])}}
    return keys


def _chosen_by(key: str, options: dict[str, Schema], common: Schema) -> Schema:
    branches = [
        {"if": {"properties": {key: {"const": name}}, "required": [key]}, "then": ref} for name, ref in options.items()
    ]
    return {"type": "object", "properties": common, "allOf": branches}
