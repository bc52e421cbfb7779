#!/usr/bin/python3
"""Fails if an include points the wrong way (server → api → core), or if files of api/ include each other in a
circle. A source and its header count as one file."""
import re
import sys
from collections import deque
from collections.abc import Iterator
from pathlib import Path

LAYERS = ("server", "api", "core")
INCLUDE = re.compile(r'^\s*#\s*include\s*"([^"]+)"', re.MULTILINE)

Graph = dict[str, set[str]]


def read_includes(root: Path) -> Graph:
    """For each file, without its suffix, the other files that it includes."""
    graph: Graph = {}
    for path in sorted(path for layer in LAYERS for path in (root / layer).rglob("*")):
        if path.suffix in (".c", ".h", ".cpp") and "node_modules" not in path.parts:
            name = str(path.relative_to(root).with_suffix(""))
            included = {str(Path(header).with_suffix("")) for header in INCLUDE.findall(path.read_text("utf-8"))}
            graph.setdefault(name, set()).update(included - {name})
    return graph


def layer_of(name: str) -> str:
    return name.split("/")[0]


def wrong_ways(graph: Graph) -> Iterator[str]:
    for name, included in graph.items():
        allowed = LAYERS[LAYERS.index(layer_of(name)):]
        for other in sorted(included):
            if layer_of(other) not in allowed or ".." in other:
                yield f"{name} includes {other}, but may include only paths from the root into {', '.join(allowed)}."


def shortest_circle(graph: Graph, start: str) -> list[str]:
    """The files on the way from `start` back to it, or none."""
    paths, seen = deque([[start]]), set()
    while paths:
        path = paths.popleft()
        for other in sorted(graph.get(path[-1], ())):
            if other == start:
                return path
            if other not in seen:
                seen.add(other)
                paths.append([*path, other])
    return []


def circles(graph: Graph) -> Iterator[str]:
    found = {frozenset(circle): circle for name in graph
             if layer_of(name) == "api" and (circle := shortest_circle(graph, name))}
    for circle in found.values():
        yield f"These include each other in a circle: {' → '.join([*circle, circle[0]])}."


def main() -> int:
    graph = read_includes(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[1])
    faults = [*wrong_ways(graph), *circles(graph)]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
