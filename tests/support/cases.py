"""Reads and checks the cases in tests/cases/, whose README describes them."""

import json
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "cases"


def load(folder=FOLDER):
    """Yields (file stem, case) for every case below the folder."""
    for file in sorted(Path(folder).rglob("*.json")):
        for case in json.loads(file.read_text(encoding="utf-8")):
            yield file.stem, case


def _is_number(value):
    return type(value) in (int, float)


def _row_matches(row, condition):
    for column, text in (term.split("=", 1) for term in condition.split(",")):
        cell = row.get(column)
        if not (abs(cell - float(text)) < 1e-9 if _is_number(cell) else cell == text):
            return False
    return True


def _children(node, step):
    if isinstance(node, dict):
        return [node[step]] if step in node else []
    if not isinstance(node, list):
        return []
    if step == "*":
        return node
    if "=" in step:
        return [row for row in node if _row_matches(row, step)]
    return node[int(step):int(step) + 1]


def find(document, pointer):
    """All that a pointer reaches, in which * is every row and age=4 the rows with that value."""
    nodes = [document]
    for step in pointer.split("/")[1:]:
        nodes = [child for node in nodes for child in _children(node, step)]
    return nodes


def _is_met(found, due):
    if "contains" in due:
        return due["contains"] in found
    if "lacks" in due:
        return due["lacks"] not in found
    if len(found) != 1:
        return False
    if _is_number(due["value"]) and _is_number(found[0]):
        tolerance = max(due.get("abs", 1e-12), due.get("rel", 1e-6) * abs(due["value"]))
        return abs(found[0] - due["value"]) <= tolerance
    return json.dumps(found[0], sort_keys=True) == json.dumps(due["value"], sort_keys=True)


def misses(case, body):
    return {pointer: {"found": find(body, pointer), "due": due}
            for pointer, due in case["expect"].items() if not _is_met(find(body, pointer), due)}
