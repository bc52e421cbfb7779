"""Writes C that makes a request through fyke.h, and checks that it gets a given answer."""

import json

from support.methods import types

PRELUDE = r"""
#include <fyke.h>
#include <stdio.h>
#include <string.h>
static int failed;
static void expect(bool holds, int line) { if (!holds) failed = printf("line %d\n", line); }
static bool same(const char *a, const char *b) { return a && b ? !strcmp(a, b) : a == b; }
#define EXPECT(holds) expect(holds, __LINE__)
"""


def member(name):
    return f"{name}_" if name in ("catch", "class") else name


def text(value):
    return "NULL" if value is None else json.dumps(str(value), ensure_ascii=False)


def is_key(schema):
    return {"string", "number"} <= types(schema)


def assignments(target, prefix, request, schema):
    for name, value in request.items():
        field, place, part = schema["properties"][name], f"{target}.{member(name)}", f"{prefix}_{name}"
        if name == "method" or value is None:
            continue
        if name == "units":
            yield from (f"{place}.{kind} = {text(unit)};" for kind, unit in value.items())
        elif "properties" in field:
            yield f"{{ static {part} {name}_value; {name}_value = {part}_new(); {place} = &{name}_value;"
            yield from assignments(f"{name}_value", part, value, field)
            yield "}"
        elif "properties" in field.get("items", {}):
            yield f"{{ static {part} {name}_rows[{len(value)}];"
            for i, row in enumerate(value):
                yield f"{name}_rows[{i}] = {part}_new();"
                yield from assignments(f"{name}_rows[{i}]", part, row, field["items"])
            yield f"{place}.rows = {name}_rows; {place}.n = {len(value)}; }}"
        elif "items" in field:
            yield f"{{ static const double items[] = {{{str(value)[1:-1]}}};"
            yield f"{place} = (fyke_numbers){{items, {len(value)}}}; }}"
        elif is_key(field):
            yield f"{place}.text = {text(value)};" if isinstance(value, str) else f"{place}.number = {value};"
        elif "string" in types(field):
            yield f"{place} = {text(value)};"
        else:
            yield f"{place} = {'FYKE_ALL' if value is True and 'number' in types(field) else json.dumps(value)};"


def conditions(place, value, schema):
    properties = schema.get("properties", {})
    if "estimate" in properties and "se" in properties and "description" not in properties["estimate"]:
        for part in properties:
            yield from conditions(f"{place}.{part}", (value or {}).get(part), {"type": "number"})
    elif properties and value is None:
        yield f"!{place}"
    elif properties:
        for name, field in properties.items():
            yield from conditions(f"({place})->{member(name)}", value.get(name), field)
    elif "items" in schema:
        yield f"{place}.n == {len(value)}"
        for i in sorted({0, len(value) - 1} if value else ()):
            item = f"&{place}.rows[{i}]" if "properties" in schema["items"] else f"{place}.items[{i}]"
            yield from conditions(item, value[i], schema["items"])
    elif is_key(schema):
        yield f"same({place}.text, {text(value)})" if isinstance(value, str) else f"{place}.number == {value}"
    elif "string" in types(schema):
        yield f"same({place}, {text(value)})"
    elif value is None:
        yield f"isnan({place})"
    else:
        yield f"{place} == {json.dumps(value if isinstance(value, bool) else float(value))}"


def function(method, answer):
    """A C function, named for the method, that runs its example."""
    name, warnings = f"fyke_{method}", answer["warnings"]
    checks = [*conditions("&result", answer["result"], method.result_schema), f"call.warnings.n == {len(warnings)}",
              *(f"same(call.warnings.rows[{i}].message, {text(warning['message'])})"
                for i, warning in enumerate(warnings)),
              *(f"fyke_is_serious(&call, {i}) == {int(warning['severity'] == 'serious')}"
                for i, warning in enumerate(warnings))]
    return "\n".join([
        f"static void {method}(void) {{",
        f"fyke_call call = {{0}}; {name}_result result; {name}_request request = {name}_request_new();",
        *assignments("request", name, method.example, method.request_schema),
        f"EXPECT({name}(&call, &request, &result));",
        *(f"EXPECT({check});" for check in checks), "fyke_free(&call); }"])
