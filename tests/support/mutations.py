"""Requests made from one that works: with other options, and with hostile values."""

import copy

from support.methods import fields, pointer, types

EXTREMES = [0, 1e308, 1e-308, 5e-324, 1, 1e15, -1e308]
WRONG_TYPES = ["7", True, [], [1], {}, [[]], {"estimate": "x"}, None]
ABSENT = object()


def changed(request, changes):
    """A copy, with a new value (or ABSENT) at each path."""
    request = copy.deepcopy(request)
    for path, value in changes:
        parent = request
        for step in path[:-1]:
            parent = parent[step]
        if value is ABSENT:
            del parent[path[-1]]
        else:
            parent[path[-1]] = value
    return request


def with_each_option(method):
    """The example with each choice of each option in turn. Some may be refused."""
    for name, field in method.request_schema["properties"].items():
        for choice in field.get("enum", [True, False] if types(field) - {"null"} == {"boolean"} else []):
            if choice not in (None, method.example.get(name, field.get("default"))):
                yield {**method.example, name: choice}


def _is_numeric(schema):
    return "object" in types(schema) and "properties" not in schema


def _edges(schema):
    """The extremes that the schema allows, since only those reach an estimator, and its own bounds."""
    low, high = schema.get("minimum", schema.get("exclusiveMinimum", -1e308)), schema.get("maximum", 1e308)
    high = schema["exclusiveMaximum"] * (1 - 2 ** -53) if "exclusiveMaximum" in schema else high
    return [value for value in dict.fromkeys([*EXTREMES, low, high])
            if low <= value <= high and value != schema.get("exclusiveMinimum")
            and ("integer" not in types(schema) or value == int(value))]


def _column_changes(request, schema):
    """For each number, or column of numbers: one cell, and then every cell, at each edge."""
    columns = {}
    for path, _, field in fields(request, schema):
        if _is_numeric(field):
            name = tuple("*" if isinstance(step, int) else step for step in path)
            columns.setdefault(name, (field, []))[1].append(path)
    for name, field in schema["properties"].items():
        if _is_numeric(field):
            columns.setdefault((name,), (field, [(name,)]))
    columns.pop(("resamples",), None)
    for field, paths in columns.values():
        for value in _edges(field):
            for cells in dict.fromkeys([(paths[0],), (paths[-1],), tuple(paths)]):
                yield [(path, value) for path in cells]


def _row_changes(request, schema):
    for path, rows, _ in fields(request, schema):
        if isinstance(rows, list) and rows:
            for new in ([], rows[:1], rows[:2], rows[:3], rows[1:], rows[:-1], rows[::2], rows + rows[:1],
                        rows * 2, rows[:1] * 5):
                yield [(path, new)]


def _type_changes(request, schema, random):
    for path, _, _ in fields(request, schema):
        if not any(isinstance(step, int) and step > 0 for step in path):
            yield [(path, ABSENT)]
            yield [(path, random.choice(WRONG_TYPES))]
            yield [(path, random.choice([0, -1, 1e308, 1e-308]))]


def hostile(request, schema, random, count):
    """Yields (description, request): that many of each of four kinds, the last with two faults at once."""
    columns = list(_column_changes(request, schema))
    pairs = [random.choice(columns) + random.choice(columns) for _ in range(count)]
    for kind in columns, list(_row_changes(request, schema)), list(_type_changes(request, schema, random)), pairs:
        for changes in random.sample(kind, min(count, len(kind))):
            words = [f"{pointer(path)} = {'absent' if value is ABSENT else value}"[:80] for path, value in changes]
            yield ", ".join(words if len(words) < 4 else [words[0], "…", words[-1]]), changed(request, changes)
