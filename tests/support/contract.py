"""Checks a reply against the openapi.yaml that the daemon serves."""
import functools
import re

import yaml

from support.schemas import follow, validator_of


class Contract:
    def __init__(self, text):
        self.text, self.validators = text, {}

    @functools.cached_property
    def document(self):
        return yaml.load(self.text, Loader=yaml.CSafeLoader)

    @functools.cached_property
    def patterns(self):
        return {pattern: re.compile(re.sub(r"\{\w+\}", "[^/]+", pattern))
                for pattern in sorted(self.document["paths"], key=lambda pattern: pattern.count("{"))}

    def follow(self, node):
        return follow(self.document, node["$ref"]) if "$ref" in node else node

    def operation(self, verb, path):
        for pattern, expression in self.patterns.items():
            operations = self.document["paths"][pattern]
            if verb.lower() in operations and expression.fullmatch(path):
                return operations[verb.lower()]
        return None

    def validate(self, schema, value):
        discriminator = self.follow(schema).get("discriminator")
        if discriminator:
            schema = {"$ref": discriminator["mapping"][value[discriminator["propertyName"]]]}
        key = repr(schema)
        if key not in self.validators:
            self.validators[key] = validator_of(schema, self.document)
        self.validators[key](value)

    def check(self, verb, path, reply):
        operation = self.operation(verb, path)
        if verb in ("HEAD", "OPTIONS"):
            return
        if operation is None:
            assert reply.status >= 400, f"openapi.yaml lacks {verb} {path}"
            response = self.document["components"]["responses"]["Problem"]
        else:
            responses = operation["responses"]
            response = responses.get(str(reply.status)) or responses.get(f"{reply.status // 100}XX")
            assert response, f"openapi.yaml gives {verb} {path} no status {reply.status}: {reply.body[:500]}"
        if reply.json is not None:
            content = self.follow(response)["content"][reply.headers.get_content_type()]
            self.validate(content.get("schema", {}), reply.json)


@functools.cache
def contract_of(text):
    return Contract(text)
