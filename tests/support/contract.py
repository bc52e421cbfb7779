"""Checks a reply against the openapi.yaml that the daemon serves."""
import functools
import re

import jsonschema
import yaml


class Contract:
    def __init__(self, text):
        self.document = yaml.load(text, Loader=yaml.CSafeLoader)
        self.patterns = sorted(self.document["paths"], key=lambda pattern: pattern.count("{"))

    def follow(self, node):
        if "$ref" not in node:
            return node
        return functools.reduce(dict.get, node["$ref"].split("/")[1:], self.document)

    def operation(self, verb, path):
        for pattern in self.patterns:
            operations = self.document["paths"][pattern]
            if verb.lower() in operations and re.fullmatch(re.sub(r"\{\w+\}", "[^/]+", pattern), path):
                return operations[verb.lower()]
        return None

    def validate(self, schema, value):
        discriminator = self.follow(schema).get("discriminator")
        if discriminator:
            schema = {"$ref": discriminator["mapping"][value[discriminator["propertyName"]]]}
        resolver = jsonschema.RefResolver("", self.document)
        jsonschema.Draft202012Validator(schema, resolver=resolver).validate(value)

    def check(self, verb, path, reply):
        operation = self.operation(verb, path)
        if verb in ("HEAD", "OPTIONS") or reply.status == 304:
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
