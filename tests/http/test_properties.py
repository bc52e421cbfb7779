"""What holds for every method, over its example, its options and its cases.

The client checks every reply against openapi.yaml.
FYKE_MUTATIONS=1000 tries more hostile requests than the quick default, and FYKE_SEED others.
"""

import math
import os
import random
from functools import cache

import pytest

from support import methods, mutations, units
from support.methods import fields, pointer
from support.schemas import validator_of

MUTATIONS = int(os.environ.get("FYKE_MUTATIONS", 12))
SEED = os.environ.get("FYKE_SEED", "1")

every_method = pytest.mark.parametrize("method", methods.every(), ids=str)

# Tables of results that follow the request's order.
IN_THE_ORDER_SENT = {
    "biomass_index_regression": ["indices", "pairs"],
    "growth_back_calculation": ["annuli"],
    "growth_length_weight": ["outliers", "slips"],
    "markrecapture_petersen": ["groups"],
    "mortality_effort_regression": ["periods"],
    "mortality_fishing_intensity": ["zones"],
    "mortality_natural": ["sizes"],
    "mortality_rates": ["rates"],
}


def generator(method):
    return random.Random(f"{SEED} {method}")


@cache
def answered(fyke, method):
    """(request, answer) for the example, the cases, and each option that suits the example."""
    pairs = [(request, fyke.answer(method.path, request)) for request in methods.working_requests(method)]
    replies = [(request, fyke.post(method.path, request)) for request in mutations.with_each_option(method)]
    return pairs + [(request, reply.json) for request, reply in replies if reply.status == 200]


def differences(found, due, tolerance, path=()):
    if isinstance(due, dict) and isinstance(found, dict) and found.keys() == due.keys():
        return [miss for key in due for miss in differences(found[key], due[key], tolerance, (*path, key))]
    if isinstance(due, list) and isinstance(found, list) and len(found) == len(due):
        return [miss for i, item in enumerate(due) for miss in differences(found[i], item, tolerance, (*path, i))]
    if {type(found), type(due)} <= {int, float} and math.isclose(found, due, rel_tol=tolerance, abs_tol=1e-9):
        return []
    return [] if found == due else [f"{pointer(path)}: {found}, not {due}"]


def codes(answer):
    return sorted(warning["code"] for warning in answer["warnings"])


def unsound_estimates(method, result):
    for path, value, _ in fields(result, method.result_schema):
        if isinstance(value, dict) and {"estimate", "se", "lower", "upper"} <= value.keys():
            parts = [value[name] for name in ("lower", "estimate", "upper") if value[name] is not None]
            slack = 1e-9 * abs(value["estimate"])
            if any(low > high + slack for low, high in zip(parts, parts[1:])) or (value["se"] or 0) < 0:
                yield f"{pointer(path)}: {value}"


def wordless(answer):
    """A code that no declaration explains stands as its own message."""
    messages = [note.get("message") or note["detail"] for note in answer.get("warnings") or answer.get("errors", [])]
    return [f"no words for {message}" for message in messages if " " not in message]


@every_method
def test_the_catalogue_describes_requests_and_answers(fyke, method):
    [entry] = [entry for entry in fyke.get(method.path).json["methods"] if entry["name"] == method.name]
    assert entry["example"] == method.example
    validator_of(entry["schema"])(entry["example"])
    validate = validator_of(entry["result_schema"])
    for request, answer in answered(fyke, method):
        validate(answer["result"])
        assert wordless(answer) == [], request


@every_method
def test_limits_enclose_the_estimate(fyke, method):
    for request, answer in answered(fyke, method):
        assert list(unsound_estimates(method, answer["result"])) == [], request


def shuffled(request, schema, shuffler):
    tables = [(path, shuffler.sample(rows[::-1], len(rows)) if len(rows) > 2 else rows[::-1])
              for path, rows, field in fields(request, schema)
              if isinstance(rows, list) and "properties" in field["items"] and not is_in_time_order(rows, field)]
    return mutations.changed(request, reversed(tables))


def is_in_time_order(rows, field):
    """Rows that have no `sample` or `day` are taken in the order given."""
    return any(key in field["items"]["properties"] and not any(key in row for row in rows)
               for key in ("sample", "day"))


def in_one_order(method, result):
    def key(row):
        return [f"{cell:.6g}" if type(cell) in (int, float) else str(cell) for cell in row.values()]

    result = dict(result)
    for name in ["shares", *IN_THE_ORDER_SENT.get(str(method), [])]:
        if result.get(name):
            result[name] = sorted(({**row, "row": None} for row in result[name]), key=key)
    return result


@every_method
def test_row_order_does_not_matter(fyke, method):
    shuffler = generator(method)
    for request, answer in answered(fyke, method):
        other = fyke.answer(method.path, shuffled(request, method.request_schema, shuffler))
        found, due = (in_one_order(method, each["result"]) for each in (other, answer))
        assert differences(found, due, 1e-9) == [], request
        assert codes(other) == codes(answer), request


@every_method
def test_units_change_only_the_scale(fyke, method):
    chooser = generator(method)
    for request, answer in answered(fyke, method):
        change = units.Change(method, request, answer, chooser)
        other = fyke.answer(method.path, change.request())
        assert differences(*change.comparable(other["result"]), 1e-6) == [], change.request()
        assert codes(other) == codes(answer), change.request()


@pytest.mark.parametrize("method", [method for method in methods.every()
                                    if "seed" in method.request_schema["properties"]], ids=str)
def test_the_seed_alone_decides_what_is_drawn(fyke, method):
    seed_matters = False
    for request, _ in answered(fyke, method):
        first, again, other = (fyke.post(method.path, {**request, "resamples": 200, "seed": seed})
                               for seed in (7, 7, 8))
        assert first.status == 200 and first.body == again.body
        seed_matters |= first.json["result"] != other.json["result"]
    assert seed_matters


def must_enclose(request, result):
    """Percentiles, and any limits at a low confidence, lie about a median, which may be far from the estimate."""
    is_simulated = request.get("interval") == "bootstrap" or "median" in (result.get("allowable") or {})
    return not is_simulated and "confidence" not in request


@every_method
def test_hostile_requests_get_an_answer_or_a_reason(fyke, method):
    chooser, found = generator(method), []
    others = [request for request, _ in answered(fyke, method)[1:]]
    for base, count in [(method.example, MUTATIONS), *((request, max(1, MUTATIONS // 12)) for request in others)]:
        base = {**base, "resamples": 200} if "resamples" in method.request_schema["properties"] else base
        for change, request in mutations.hostile(base, method.request_schema, chooser, count):
            reply = fyke.post(method.path, request)
            assert reply.status in (200, 422), request
            faults = wordless(reply.json)
            if reply.status == 422:
                faults += [fault["detail"] for fault in reply.json["errors"] if "time limit" in fault["detail"]]
            elif must_enclose(request, reply.json["result"]):
                faults += unsound_estimates(method, reply.json["result"])
            found += [f"{change}: {fault}" for fault in faults[:1]]
    assert not found, "\n".join(found[:20])
