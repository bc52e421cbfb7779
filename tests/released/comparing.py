"""An answer may gain members and warnings, and reword its messages. It may lose or change nothing else."""
from collections import Counter

# Processors differ in the last digits of exp and log, and a fit magnifies that.
RELATIVE, ABSOLUTE = 1e-9, 1e-12
PROSE = ("/message", "/detail", "/reason")
VERSIONS = ("/provenance/version",)


def is_number(value):
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def agree(pointer, before, after):
    if is_number(before) and is_number(after):
        return abs(after - before) <= ABSOLUTE + RELATIVE * abs(before)
    if isinstance(before, str) and pointer.endswith((*PROSE, *VERSIONS, "/next")):
        return isinstance(after, str) and bool(after)
    return type(before) is type(after) and before == after


def code_of(warning):
    return warning if isinstance(warning, str) else warning["code"]


def warning_breaks(pointer, before, after):
    """A warning is known by its code, wherever it stands."""
    seen = Counter()
    for warning in before:
        code = code_of(warning)
        alike = [other for other in after if code_of(other) == code][seen[code]:]
        seen[code] += 1
        yield from breaks(warning, alike[0], f"{pointer}/{code}") if alike else [(f"{pointer}/{code}", warning, "lost")]


def breaks(before, after, pointer=""):
    """Yields (pointer, before, after) for each thing that was lost or changed."""
    if isinstance(before, dict) and isinstance(after, dict):
        for name, member in before.items():
            place = f"{pointer}/{name}"
            yield from breaks(member, after[name], place) if name in after else [(place, member, "lost")]
    elif isinstance(before, list) and isinstance(after, list):
        if pointer.endswith("/warnings"):
            yield from warning_breaks(pointer, before, after)
        elif len(before) != len(after):
            yield pointer, f"{len(before)} items", f"{len(after)} items"
        else:
            for i, pair in enumerate(zip(before, after)):
                yield from breaks(*pair, f"{pointer}/{i}")
    elif not agree(pointer, before, after):
        yield pointer, before, after
