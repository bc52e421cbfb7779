"""A run again with other values."""
import re

import pytest
from pytest import approx

from support.assessments import failing, run, save, send_stratum, send_tows
from support.templates import gulland, parameter, pointers, quota, surveyed


@pytest.fixture
def agencies(store):
    ohio = store.member("Ohio")
    send_stratum(ohio)
    return ohio, store.member("Ontario")


def test_leaving_the_replicates_out_is_no_idle_redraw(agencies):
    ohio, _ = agencies
    send_tows(ohio, "tows", [2, 4])
    definition = surveyed()
    definition["steps"][0]["redraw"] = "estimates"
    save(ohio, "walleye", definition)
    assert "ignored_fields" not in ohio.warnings(f"/runs/{run(ohio, 'walleye')['id']}/scenarios", {"resamples": None})
    del definition["resamples"]
    assert "ignored_fields" in ohio.warnings("/assess", definition)


def test_it_answers_as_assess_on_the_runs_revision_and_keeps_nothing(store, agencies):
    ohio, _ = agencies
    send_tows(ohio, "tows", [2, 4])
    save(ohio, "walleye", surveyed(schedule="@yearly"))
    first = run(ohio, "walleye")
    ohio.post(f"/runs/{first['id']}/adopt")
    send_tows(ohio, "tows", [20, 40])
    second, audit = run(ohio, "walleye"), store.get("/audit").json
    body = {"values": {"x": 0.25}}
    for path, base, expected in ((f"/runs/{first['id']}", first, 240), ("/assessments/walleye/adopted", first, 240),
                                 ("/assessments/walleye/latest", second, 2400)):
        reply = ohio.post(f"{path}/scenarios", body)
        assert quota(reply.json) == approx(expected) and reply.headers["Fyke-Run"] == str(base["id"])
    changed = surveyed(revision=first["revision"])
    changed["parameters"]["x"]["value"] = 0.25
    path = f"/runs/{first['id']}/scenarios"
    assert ohio.answer(path, body) == ohio.answer("/assess", changed)
    assert ohio.answer(path, {})["uncertainty"] == first["uncertainty"]
    assert ohio.answer(path, {**body, "resamples": None})["uncertainty"] is None
    assert store.get("/audit").json == audit and ohio.get("/assessments/walleye/latest").json["id"] == second["id"]
    for client in (store, store.member("Ohio", "reader"), store.member("Ontario", "reader")):
        assert quota(client.answer(path, body)) == approx(240)
    assert store.anonymous.post(path, body).status == 401


def test_what_cannot_be_a_scenario_is_refused(module_store):
    save(module_store, "perch", gulland())
    save(module_store, "broken", failing())
    assert [module_store.post(f"{path}/scenarios", {}).status for path in (
        "/assessments/perch/latest", "/assessments/perch/adopted", "/assessments/none/latest", "/runs/999", "/runs/x",
        f"/runs/{run(module_store, 'broken', 'failed')['id']}")] == [404] * 5 + [409]
    path = f"/runs/{run(module_store, 'perch')['id']}/scenarios"
    for body, pointer in (({"values": {"x": 0.81}}, "/values/x"), ({"values": {"f": 1}}, "/values/f"),
                          ({"values": {"biomass": -5}}, "/values/biomass"), ({"x": 0.2}, "/x"), ([], ""),
                          ({"values": 3}, "/values"), ({"resamples": 5}, "/resamples"),
                          ({"resamples": parameter("x")}, "/resamples")):
        assert pointers(module_store.post(path, body)) == [pointer]


def test_a_scenario_on_the_latest_run_says_that_newer_ones_have_failed(module_store):
    save(module_store, "stuck", gulland())
    run(module_store, "stuck")
    assert "failed_since" not in module_store.answer("/assessments/stuck/latest/scenarios", {})
    save(module_store, "stuck", failing())
    failed = run(module_store, "stuck", "failed")
    assert module_store.answer("/assessments/stuck/latest/scenarios", {})["failed_since"] == failed["finished_at"]


def test_a_fit_that_the_values_do_not_reach_is_not_computed_again(fyke, module_store):
    def misses():
        return int(re.search(rb"^fyke_cache_misses_total (\d+)", module_store.get("/metrics").body, re.M)[1])

    fit = next(method for method in fyke.get("/biomass").json["methods"] if method["name"] == "surplus_production")
    definition = gulland()
    definition["parameters"].update(depletion={"value": 1}, biomass={"value": {"$from": "/stock/result/biomass"}})
    definition["steps"].insert(0, {"name": "stock", "path": "/biomass", "request": {
        "method": "surplus_production", "years": fit["example"]["years"], "initial_depletion": parameter("depletion")}})
    save(module_store, "fitted", definition)
    done, before = run(module_store, "fitted"), misses()
    path = f"/runs/{done['id']}/scenarios"
    assert quota(module_store.answer(path, {"values": {"x": 0.25}})) == approx(quota(done) / 2) and misses() == before
    assert module_store.post(path, {"values": {"depletion": 0.9}}).status == 200 and misses() == before + 1


def test_no_private_file_answers_another_agencys_scenario_on_a_shared_run(agencies):
    ohio, ontario = agencies
    send_tows(ohio, "open", [2, 4])
    send_tows(ohio, "hush-file", [7771, 7773], year=2020, visibility="agency", set="survey:hush-survey")
    send_tows(ontario, "their-own", [900, 900], visibility="agency")
    save(ohio, "walleye", surveyed())
    done = run(ohio, "walleye")
    path = f"/runs/{done['id']}/scenarios"
    assert ontario.answer(path, {})["headline"] == done["headline"]
    assert quota(ohio.answer(path, {"values": {"year": 2020}})) == approx(0.16 * 7772000)
    for values in ({"year": 2020}, {"survey": "rush-survey", "year": 2020}):
        reply = ontario.post(path, {"values": values})
        assert reply.status == 422 and b"hush" not in reply.body


def test_others_move_only_the_sliders_of_an_adopted_confidential_run(agencies):
    ohio, ontario = agencies
    send_tows(ohio, "hush-file", [7771, 7773], visibility="agency")
    save(ohio, "walleye", surveyed(description="hush"))
    done = run(ohio, "walleye")
    path = f"/runs/{done['id']}/scenarios"
    assert ontario.post(path, {}).status == ontario.post("/assessments/walleye/latest/scenarios", {}).status == 404
    ohio.post(f"/runs/{done['id']}/adopt")
    reply = ontario.post("/assessments/walleye/adopted/scenarios", {"values": {"x": 0.25}})
    assert quota(reply.json) == approx(quota(done) / 2) and b"hush" not in reply.body
    assert "request" not in reply.json["steps"]["stock"]
    for values in ({"year": 2023}, {"survey": "a"}, {"unknown": 1}):
        refused = ontario.post(path, {"values": values})
        assert refused.status == 403 and refused.json["detail"].endswith(": x.")
    assert pointers(ontario.post(path, {"values": {"x": 5}})) == ["/values/x"]


def test_a_concealed_file_answers_only_its_owners_scenarios(agencies):
    ohio, ontario = agencies
    send_tows(ohio, "hush-file", [2, 4])
    save(ontario, "walleye", surveyed())
    done = run(ontario, "walleye")
    ontario.post(f"/runs/{done['id']}/adopt")
    assert ohio.post("/records/trawls/hush-file/conceal").status == 200
    path = f"/runs/{done['id']}/scenarios"
    assert ontario.post(path, {}).status == 403 and ohio.answer(path, {})["headline"] == done["headline"]
