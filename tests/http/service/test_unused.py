"""Whatever a request sends has an effect, draws a warning, or is refused. The data are simulated."""
import re

import pytest

from support.alerts import subscribe
from support.assessments import inline, run, save
from support.daemon import Daemon
from support.receivers import WebReceiver

FISH = "species,age\nperch,2\n"
PETERSEN = inline()["steps"][0]["request"]


def said(reply):
    return reply.headers.get_all("Fyke-Warnings", [])


@pytest.fixture(scope="module")
def receiver():
    with WebReceiver() as web:
        yield web


@pytest.fixture(scope="module")
def module_store(postgres, receiver):
    with Daemon("--database", postgres.new_database(), "--webhook-hosts", receiver.origin) as daemon:
        yield daemon


@pytest.fixture(scope="module")
def requests(module_store, receiver):
    """A request that works for each route, with those that delete last."""
    save(module_store, "a", inline())
    number = [run(module_store, "a") for _ in range(2)][-1]["id"]
    module_store.post(f"/runs/{number}/adopt")
    hook = {"url": receiver.origin + "/alerts"}
    ids = {"tokens": 1, "subscriptions": subscribe(module_store, **hook)["id"]}
    bodies = {"/assess": inline(), "/tokens": {"agency": "Ohio", "role": "reader"}, "/assessments/{name}": inline(),
              "/records/{kind}": FISH, "/records/{kind}/{name}": FISH,
              "/assessments/{name}/decisions/{year}": {"quota": 1}, "/subscriptions": hook}
    module_store.put("/assessments/a/decisions/2027", {"quota": 1})
    module_store.put("/records/fish/a", FISH)
    module_store.member("Ohio")
    found = []
    for pattern, item in module_store.contract.document["paths"].items():
        names = {"{kind}": "fish", "{name}": "a", "{file}": "plots.js", "{year}": 2027,
                 "{id}": ids.get(pattern.split("/")[1], number)}
        path = re.sub(r"\{\w+\}", lambda placeholder, names=names: str(names[placeholder[0]]), pattern)
        for verb in item.keys() - {"parameters"}:
            examples = item[verb].get("requestBody", {}).get("content", {}).get("application/json", {}).get("examples")
            body = bodies.get(pattern) or examples and next(iter(examples.values()))["value"]
            body = {"values": {}} if pattern.endswith("/scenarios") else body
            found.append((verb.upper(), path, body if verb in ("post", "put") else None))
    return sorted(found, key=lambda request: request[0] == "DELETE")


def test_no_route_passes_over_an_option_or_a_body_in_silence(module_store, requests):
    for verb, path, body in requests:
        reply = module_store.request(verb, path, body, colour="red")
        assert (reply.status == 422 or "ignored_options" in said(reply)), (verb, path)
        assert reply.json is None or b"colour" in reply.body, (verb, path)
        if body is None and not path.startswith("/records/bundles"):
            reply = module_store.request(verb, path, {"note": "by a vote of four to one"})
            assert (reply.status == 422 or "ignored_body" in said(reply)), (verb, path, reply.status)
            assert reply.json is None or b"no body" in reply.body, (verb, path)


def test_adopting_with_a_body_still_adopts(module_store):
    save(module_store, "b", inline())
    done = run(module_store, "b")
    reply = module_store.post(f"/runs/{done['id']}/adopt", {"note": "agreed"})
    assert reply.json["adopted"] and reply.json["steps"] == done["steps"]
    assert [(warning["code"], warning["severity"]) for warning in reply.json["warnings"]] == [("ignored_body", "note")]
    for empty in (None, {}):
        reply = module_store.post(f"/runs/{done['id']}/adopt", empty)
        assert reply.json["warnings"] == said(reply) == []


def test_an_option_in_the_address_of_an_analysis_changes_only_its_warnings(module_store):
    plain = module_store.post("/markrecapture", PETERSEN)
    answer = module_store.post("/markrecapture", PETERSEN, confidence=0.9).json
    assert "confidence=0.9" in answer["warnings"].pop()["message"]
    assert answer == plain.json and said(plain) == []


def test_a_table_that_is_asked_for_in_no_format(module_store):
    [warning] = module_store.post("/markrecapture", PETERSEN, table="result").json["warnings"]
    assert "table=result" in warning["message"] and "format=csv" in warning["message"]


def test_options_that_are_used_draw_nothing(module_store):
    module_store.put("/records/fish/used", FISH)
    for options in ({"species": ["perch", "bass"], "limit": 5}, {"group_by": "species", "revision": 1}):
        reply = module_store.get("/records/fish", **options)
        assert (reply.status, said(reply)) == (200, [])
    assert said(module_store.get("/records/fish", group_by="species", limit=1)) == ["ignored_options"]
    assert said(module_store.get("/records/fish", {"Accept": "text/csv"}, limit=1)) == ["ignored_options"]


def test_an_option_that_is_given_twice(module_store):
    assert "limit=1." in module_store.get("/assessments", limit=[1, 2]).json["warnings"][0]["message"]
    assert said(module_store.get("/assessments", limit=[2, 2])) == []


@pytest.mark.parametrize("option, value", [
    ("sheet", "Catch"), ("date_order", "dmy"), ("century", "1900"), ("negative", "keep"), ("missing", "weight:0")])
def test_an_option_that_can_do_nothing_for_a_file(module_store, option, value):
    answer = module_store.put("/records/fish/idle", "species,age\nbass,9\n", dry_run="true", **{option: value}).json
    [warning] = answer["warnings"]
    assert warning["code"] == "unused_option" and f"{option}={value} did nothing" in warning["message"]
