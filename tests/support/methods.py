"""Every method, with its schemas and example, as the build's openapi.yaml has them."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from support import cases
from support.contract import contract_of

DOCUMENT = Path(__file__).parents[2] / "build/sanitized/generated/openapi.yaml"


@dataclass(frozen=True, eq=False)
class Method:
    path: str
    name: str
    example: dict
    request_schema: dict
    result_schema: dict

    def __str__(self):
        return f"{self.path[1:]}_{self.name}"


def _inlined(node, schemas):
    if isinstance(node, list):
        return [_inlined(item, schemas) for item in node]
    if not isinstance(node, dict):
        return node
    shared = _inlined(schemas[node["$ref"].rsplit("/", 1)[1]], schemas) if "$ref" in node else {}
    return {**shared, **{key: _inlined(value, schemas) for key, value in node.items() if key != "$ref"}}


@cache
def every():
    document = contract_of(DOCUMENT.read_bytes()).document
    schemas, methods = document["components"]["schemas"], []
    for path in sorted({case["path"] for _, case in cases.load()} & set(document["paths"])):
        for name, example in document["paths"][path]["post"]["requestBody"]["content"]["application/json"][
                "examples"].items():
            stem = f"{path[1:]}_{name}".title().replace("_", "")
            methods.append(Method(path, name, example["value"], _inlined(schemas[f"{stem}Request"], schemas),
                                  _inlined(schemas[f"{stem}Result"], schemas)))
    return methods


@cache
def working_requests(method):
    """Its example, and the requests of its cases that get an answer."""
    return [method.example] + [
        case["request"] for _, case in cases.load()
        if case["path"] == method.path and case.get("status", 200) == 200
        and case["request"].get("method") == method.name]


def fields(value, schema, path=()):
    """Yields (path, value, schema) for everything below a value that the schema declares, outermost first."""
    if isinstance(value, dict):
        members = [(key, value[key], inner) for key, inner in schema.get("properties", {}).items() if key in value]
    else:
        members = [(i, item, schema["items"]) for i, item in enumerate(value)] if isinstance(value, list) else []
    for key, member, inner in members:
        yield (*path, key), member, inner
        yield from fields(member, inner, (*path, key))


def types(schema):
    return {schema["type"]} if isinstance(schema["type"], str) else set(schema["type"])


def pointer(path):
    return "".join(f"/{step}" for step in path)
