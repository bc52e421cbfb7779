"""A run outlives its files. Biomass is the mean catch of tows of 1 ha, times the stratum's area."""
import json

import pytest

from support.assessments import estimate, from_tows, inline, run, save, send_stratum, send_tows
from support.postgres import sql


def changed_files(client, later, **options):
    files = client.get(f"/runs/{later['id']}/changes", **options).json["files"]
    return [(file["name"], file["change"]) for file in files]


def test_a_run_reproduces_after_its_files_and_definition_are_gone(store):
    send_stratum(store)
    send_tows(store, "tows", [2, 4, 9])
    definition = from_tows(seed=7)
    definition["steps"].insert(1, {**definition["steps"][0], "name": "read-later"})
    save(store, "walleye", definition)
    first = run(store, "walleye")
    assert first["seed"] == 7 and first["uncertainty"] and estimate(first, "biomass") == pytest.approx(5000)
    send_tows(store, "tows", [20, 40, 90])
    save(store, "walleye", from_tows(seed=8))
    assert store.post(f"/runs/{first['id']}/reproduce").json["identical"]
    for path in ("/records/trawls/tows", "/records/strata/basins"):
        assert store.delete(path).status < 300
    run(store, "walleye", "failed")
    again = store.post(f"/runs/{first['id']}/reproduce").json
    assert (again["identical"], again["differences"]) == (True, [])
    assert store.get(f"/runs/{first['id']}").json == first


def test_changes_name_what_moved_the_number(store):
    send_stratum(store)
    send_tows(store, "spring", [2, 4, 9])
    send_tows(store, "old", [1, 1, 2], year=2001)
    save(store, "walleye", from_tows())
    first = run(store, "walleye")
    assert store.get(f"/runs/{first['id']}/changes").json["errors"][0]["pointer"] == "/since"
    same = store.get(f"/runs/{run(store, 'walleye')['id']}/changes").json
    assert (same["since"], same["files"], same["definition"], same["results"]) == (first["id"], [], [], [])

    send_tows(store, "spring", [2, 4, 12])
    send_tows(store, "old", [1, 1, 3], year=2001)
    second = run(store, "walleye")
    assert changed_files(store, second) == [("spring", "replaced")]
    assert {"pointer": "/steps/stock/result/biomass/estimate", "before": pytest.approx(5000),
            "after": pytest.approx(6000)} in store.get(f"/runs/{second['id']}/changes").json["results"]

    send_tows(store, "autumn", [5, 7])
    assert changed_files(store, run(store, "walleye")) == [("autumn", "added")]
    store.delete("/records/trawls/spring")
    assert changed_files(store, run(store, "walleye"), since=second["id"]) == [("autumn", "added"),
                                                                               ("spring", "withdrawn")]
    earlier = from_tows()
    earlier["steps"][0]["request"]["records"]["year"] = 2001
    save(store, "walleye", earlier)
    last = run(store, "walleye")
    assert changed_files(store, last) == [("autumn", "no_longer_used"), ("old", "now_used")]
    assert store.get(f"/runs/{last['id']}/changes").json["definition"] == [
        {"pointer": "/steps/0/request/records/year", "before": "latest", "after": 2001}]


@pytest.mark.parametrize("group_by", [None, ["year"]])
def test_a_revision_that_the_store_lacks_is_one_fault_in_the_step(store, group_by):
    definition = from_tows(revision=99)
    del definition["steps"][1]
    definition["steps"][0]["request"]["records"]["group_by"] = group_by
    assert store.faults("/assess", definition) == [("/steps/0/request/records/revision", "out_of_range")]


@pytest.mark.parametrize("in_records", [False, True])
def test_a_run_and_its_report_give_the_revision_that_the_definition_names(store, in_records):
    send_stratum(store)
    send_tows(store, "tows", [2, 4, 9])
    send_tows(store, "tows", [20, 40, 90])
    definition = from_tows()
    (definition["steps"][0]["request"]["records"] if in_records else definition)["revision"] = 2
    save(store, "walleye", definition)
    done = run(store, "walleye")
    assert done["revision"] == 2 and estimate(done, "biomass") == pytest.approx(5000)
    assert b"on revision 2 of the records" in store.get(f"/runs/{done['id']}/report").body
    again = store.post(f"/runs/{done['id']}/reproduce").json
    assert (again["identical"], again["revision"]) == (True, 2)


@pytest.mark.parametrize("given, seed", [(None, 1), (7, 7)])
def test_a_run_with_no_answer_has_its_seed(store, given, seed):
    save(store, "walleye", from_tows(seed=given))
    assert store.post("/assessments/walleye/runs").json["seed"] == run(store, "walleye", "failed")["seed"] == seed


def test_what_counts_against_identical_and_equivalent(store, database):
    definition = inline()
    definition["steps"][0]["request"]["recaptured"] = 3
    save(store, "marks", definition)
    number = run(store, "marks")["id"]
    stored = sql(database, "SELECT answer FROM fyke.held_runs")[0][0]

    def verdict(change):
        answer = json.loads(stored)
        change(answer["steps"]["stock"])
        sql(database, "UPDATE fyke.held_runs SET answer = %s", json.dumps(answer))
        again = store.post(f"/runs/{number}/reproduce").json
        return again["identical"], again["equivalent"], [(new["pointer"], new["code"]) for new in again["new_warnings"]]

    def scaled(factor):
        return lambda step: step["result"]["abundance"].update(se=step["result"]["abundance"]["se"] * factor)

    assert verdict(scaled(1)) == (True, True, [])
    assert verdict(scaled(1 + 9e-7)) == (False, True, [])
    assert verdict(scaled(1 + 11e-7)) == (False, False, [])
    assert verdict(lambda step: step["result"]["abundance"].update(se=None)) == (False, False, [])
    assert verdict(lambda step: step["result"].pop("abundance")) == (True, True, [])
    assert verdict(lambda step: step["result"].update(since_lost=1)) == (False, False, [])
    assert verdict(lambda step: step["warnings"][0].update(message="Other words.")) == (True, True, [])
    assert verdict(lambda step: step["warnings"].pop(0)) == (True, True, [("/steps/stock/warnings", "few_recaptures")])
    assert verdict(lambda step: step["warnings"].insert(0, {"code": "since_lost"})) == (False, False, [])
