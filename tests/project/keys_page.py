"""Writes docs/keys.md from the schema, and so from the input models. Run it with `make keys`."""

import json
from pathlib import Path

from calcs.project.schema import project_schema

PAGE = Path(__file__).parents[2] / "docs" / "keys.md"
_INTRODUCTION = """\
# Keys

<!-- Written by `make keys` from the input models. Edit their docstrings, and not this page. -->

Every key of a [project file](project-file.md). A **bold** key is required, unless `like` brings it. Each type of item
has [the keys of every item](#every-item) and its own. A quantity may be in any unit of its kind. Its range only catches
slips: each type's page gives the method's own limits, and the rules between keys.
"""
# Keys that an item's model inherits and always refuses.
REFUSED = {
    "composite_slab": ("slope", "maintenance", "fasteners"),
    "corrugated": ("left_overhang", "right_overhang", "maintenance"),
    "formulas": ("factors",),
}
_OF_EVERY_ITEM = ("type", "like", "title", "factors")
_PLAIN = {"string": "a text", "boolean": "`true` or `false`", "integer": "a whole number", "object": "tables"}


class _Page:
    def __init__(self):
        self.schema = project_schema()
        self.definitions = self.schema["definitions"]
        self.headings = {}  # of each table, by its name in the schema, in the order of the page
        for key, heading in (("profiles", 'Profile `"{}"`'), ("items", 'Item `"{}"`')):
            for branch in self.schema["properties"][key]["additionalProperties"]["allOf"]:
                (choice,) = branch["if"]["properties"].values()
                self.headings[_name(branch["then"])] = heading.format(choice["const"])
        self.headings = {"Header": "`[project]`"} | self.headings

    def text(self):
        contents = ", ".join(map(_link, self.headings.values()))
        sections, done = [self.section("The file", self.schema, ""), self.every_item()], 0
        while done < len(self.headings):  # a section adds the tables that it mentions
            name, heading = list(self.headings.items())[done]
            sections.append(self.own_section(heading, name))
            done += 1
        return "\n".join([_INTRODUCTION, f"{contents}.\n", *sections])

    def every_item(self):
        keys = (
            self.definitions["Beam"]["properties"]
            | self.schema["properties"]["items"]["additionalProperties"]["properties"]
        )
        return self.section(
            "Every item", {"properties": {k: keys[k] for k in _OF_EVERY_ITEM}, "required": ["type"]}, ""
        )

    def own_section(self, heading, name):
        """Without the keys that an earlier section gives."""
        table, known, lead = self.definitions[name], (), ""
        if heading.startswith("Item"):
            refused = REFUSED.get(table["properties"]["type"]["enum"][0], ())
            known = (*_OF_EVERY_ITEM, *refused)
            lead = "".join(f"It takes no `{key}`." for key in refused if key in _OF_EVERY_ITEM)
        elif name == "SlabLoad":
            load = self.definitions["Load"]["properties"]
            known = [key for key, schema in table["properties"].items() if schema == load.get(key)]
            lead = f"The keys of {_link(self.headings['Load'])}, and these:"
        own = {key: schema for key, schema in table["properties"].items() if key not in known}
        return self.section(heading, table | {"properties": own}, name, lead)

    def section(self, heading, table, name, lead=""):
        required = table.get("else", table).get("required", [])
        rows = [f"## {heading}", "", *([lead, ""] if lead else []), "| key | value | meaning |", "| --- | --- | --- |"]
        for key, schema in table["properties"].items():
            meaning = " ".join(schema.get("description", "").split()).replace("|", "\\|")
            if schema.get("default") and "unless given" not in meaning.lower():
                meaning += f" `{json.dumps(schema['default'])}` unless given."
            shown = f"**`{key}`**" if key in required else f"`{key}`"
            rows.append(f"| {shown} | {self.value(schema, key, name)} | {meaning} |")
        return "\n".join(rows) + "\n"

    def value(self, schema, key, owner):
        if "$ref" in schema:
            return _link(self.heading(_name(schema), key, owner))
        if "title" in schema:
            return schema["title"]
        if "enum" in schema:
            words = [word for word in schema["enum"] if isinstance(word, str)] or schema["enum"]
            return ", ".join(f"`{json.dumps(word, ensure_ascii=False)}`" for word in words)
        if "anyOf" in schema:
            first, *others = schema["anyOf"]
            if [other.get("items") for other in others] == [first]:
                return f"{self.value(first, key, owner)}; or a list of up to {others[0]['maxItems']}"
            return "; or ".join(self.value(one, key, owner) for one in schema["anyOf"])
        if schema.get("type") == "array":
            most = f" of up to {schema['maxItems']}" if "maxItems" in schema else ""
            return f"a list{most}, each {self.value(schema['items'], key, owner)}"
        bounds = (f" {word} {schema[end]}" for word, end in (("from", "minimum"), ("to", "maximum")) if end in schema)
        return _PLAIN.get(schema.get("type"), "see the meaning") + "".join(bounds)

    def heading(self, name, key, owner):
        if name not in self.headings:
            heading = f"Table `{key}`"
            if heading in self.headings.values() or key == "declared":
                heading += f" of {self.headings[owner].partition(' ')[2]}"
            self.headings[name] = heading
        return self.headings[name]


def _name(reference):
    return reference["$ref"].rpartition("/")[2]


def _link(heading):
    anchor = "".join(letter for letter in heading.lower() if letter.isalnum() or letter in " _-").replace(" ", "-")
    return f"[{heading[0].lower()}{heading[1:]}](#{anchor})"


def page():
    return _Page().text()


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
