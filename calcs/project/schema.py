"""The JSON Schema of a project file, from the same fields that read it."""

from collections.abc import Mapping
from typing import Any

from calcs.model import keys
from calcs.model.spec import InputSpec, bearing_fields, project_field
from calcs.project.criteria import all_fields
from calcs.text.fields import Field, YesOrNo, object_schema


def _described(fields: Mapping[str, Field], meanings: Mapping[str, str]) -> dict[str, Any]:
    schema = object_schema(fields)
    for key, entry in schema["properties"].items():
        if key in meanings:
            entry["description"] = ": ".join(filter(None, (meanings[key], entry.get("description"))))
    return schema


def _reference(name: str) -> dict[str, str]:
    return {"$ref": f"#/definitions/{name}"}


def _one_or_many(*choices: Mapping[str, Any]) -> dict[str, Any]:
    return {"anyOf": [*choices, {"type": "array", "items": {"anyOf": list(choices)}}]}


def _by_name(*choices: Mapping[str, Any]) -> dict[str, Any]:
    return {"type": "object", "additionalProperties": {"anyOf": list(choices)}}


_TEXT = keys.NAME.schema()
_NAMED = {"anyOf": [_one_or_many(_TEXT), _by_name(_one_or_many(_TEXT))]}
_TABLE = {
    "type": "object",
    "properties": {
        "file": _NAMED,
        "sheet": _NAMED,
        "until": _TEXT,
        **dict.fromkeys(("columns", "units"), _by_name(_TEXT)),
        "only": _by_name(_one_or_many(_TEXT)),
        "negate": _one_or_many(_TEXT),
        "fill_down": YesOrNo().schema(),
    },
    "required": ["file"],
    "additionalProperties": False,
}


def project_schema(methods: Mapping[str, InputSpec], meanings: Mapping[str, str]) -> dict[str, Any]:
    bearing = _described(bearing_fields(methods.values()), meanings)
    for key in keys.MAY_BE_AUTO:
        bearing["properties"][key]["examples"] = ["auto", "max"] if key in keys.MAY_BE_MAX else ["auto"]
    loads: dict[str, Field] = {key: field for method in methods.values() for key, field in method.loads.items()}
    criteria = _described(all_fields(methods.values()), meanings)
    criteria["properties"] |= {name: _reference("criteria") for name in methods}
    any_criteria = _one_or_many({"type": "string"}, _reference("criteria"))
    declared = {
        "actions": _by_name(keys.ACTION_KIND.schema(), keys.ACTION.schema()),
        "combinations": {"anyOf": [keys.COMBINATIONS.schema(), keys.COMBINATIONS.fields["code"].schema()]},
    }
    support = object_schema({"title": keys.TITLE, "remarks": keys.REMARKS, "quantity": keys.QUANTITY})
    support["properties"] |= {
        "method": {"enum": list(methods)},
        "bearing": _reference("bearing"),
        "loads": _one_or_many(_reference("loads")),
        "seat": _reference("seat"),
        "fixing": {"anyOf": [keys.NO_FIXING.schema(), _reference("fixing")]},
        "criteria": any_criteria,
        "member": _reference("member"),
        "reactions": _by_name({"type": "string"}, _reference("reaction")),
        **declared,
    }
    a_type = support | {"properties": {"supports": _one_or_many(_TEXT), **support["properties"]}}
    support["properties"]["type"] = _TEXT
    named = support | {
        "properties": {
            "id": _TEXT,
            "was": _TEXT,
            "from_defaults": keys.FROM_DEFAULTS.schema(),
            "assigned": keys.ASSIGNED.schema(),
            **support["properties"],
        },
        "required": ["id"],
    }
    top = object_schema(
        {
            "project": project_field(methods.values()),
            "decimal_mark": keys.DECIMAL_MARK,
            **keys.SETTINGS,
        }
    )
    top["properties"] |= {
        "format": {"const": keys.FORMAT},
        "languages": _one_or_many({"type": "string", "examples": ["en", "es", "nl", "pt", "es-MX"]}),
        "criteria": any_criteria,
        **declared,
        "types": _by_name(a_type, {"type": "null"}),
        "defaults": support,
        "supports": {"anyOf": [{"type": "array", "items": named, "minItems": 1}, {"type": "string"}, _TABLE]},
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "bearing-calcs project",
        **top,
        "required": ["supports"],
        "definitions": {
            "bearing": bearing,
            "loads": _described({"name": keys.NAME, "lifts": keys.LIFTS, **loads}, meanings),
            "seat": _described(keys.SEAT, meanings),
            "fixing": _described(keys.FIXING, {key: meanings.get(f"fixing_{key}", "") for key in keys.FIXING}),
            "member": _described(keys.MEMBER, meanings),
            "reaction": _described(keys.REACTION, meanings),
            "criteria": criteria,
        },
    }
