"""JSON Schema validators that are compiled once, since interpreting a schema takes far longer than Fyke takes to
answer. fastjsonschema knows draft 7, so only keywords that mean the same there as in 2020-12 are let through."""
from functools import reduce

import fastjsonschema

PLAIN = {"type", "enum", "const", "required", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum",
         "multipleOf", "minLength", "maxLength", "pattern", "minItems", "maxItems", "uniqueItems", "minProperties",
         "maxProperties"}
ONE_SCHEMA = {"items", "contains", "additionalProperties", "propertyNames", "not", "if", "then", "else"}
LISTED_SCHEMAS = {"allOf", "anyOf", "oneOf"}
NAMED_SCHEMAS = {"properties", "patternProperties"}
REMARKS = {"$schema", "$defs", "$comment", "title", "description", "default", "example", "examples", "format",
           "deprecated", "readOnly", "writeOnly", "discriminator", "contentMediaType", "contentEncoding"}


def follow(document, reference):
    return reduce(dict.__getitem__, reference.split("/")[1:], document)


def as_draft_7(schema, document, definitions):
    """Adds what it refers to in `document` to `definitions`."""
    if isinstance(schema, bool):
        return schema
    converted = {}
    for keyword, value in schema.items():
        if keyword in PLAIN:
            converted[keyword] = value
        elif keyword in ONE_SCHEMA:
            converted[keyword] = as_draft_7(value, document, definitions)
        elif keyword in LISTED_SCHEMAS:
            converted[keyword] = [as_draft_7(one, document, definitions) for one in value]
        elif keyword in NAMED_SCHEMAS:
            converted[keyword] = {name: as_draft_7(one, document, definitions) for name, one in value.items()}
        else:
            assert keyword in REMARKS | {"$ref"} or keyword.startswith("x-"), f"{keyword} would not be checked"
    if "$ref" not in schema:
        return converted
    name = schema["$ref"][2:].replace("/", "_").replace("$", "")
    if name not in definitions:
        definitions[name] = {}  # it may refer to itself
        definitions[name] = as_draft_7(follow(document, schema["$ref"]), document, definitions)
    reference = {"$ref": f"#/definitions/{name}"}
    # Draft 7 ignores whatever stands beside a reference.
    return {"allOf": [reference, converted]} if converted else reference


def validator_of(schema, document=None):
    """A function that raises an error if its argument does not fit."""
    definitions = {}
    converted = as_draft_7(schema, document or schema, definitions)
    return fastjsonschema.compile({"$schema": "http://json-schema.org/draft-07/schema#", "allOf": [converted],
                                   "definitions": definitions})
