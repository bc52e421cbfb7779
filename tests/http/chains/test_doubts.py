"""Serious warnings reach a chain's headline, its runs, other agencies and its report. The data are simulated."""
import json

from support.assessments import from_tows, inline, run, save, send, send_stratum, send_tows
from support.postgres import sql


def thin():
    """Its first step has too few recaptures."""
    definition = inline()
    definition["steps"][0]["request"].update(recaptured=2, weight=1)
    quota = {"method": "gulland", "biomass": {"$from": "/stock/result/biomass"}, "m": 0.2, "x": 0.5}
    definition["steps"].append({"name": "quota", "path": "/quota", "request": quota})
    return definition


def summary(warnings):
    return [(warning["code"], warning["severity"], warning.get("step")) for warning in warnings]


def test_a_chain_repeats_its_steps_serious_warnings_and_no_notes(fyke):
    assert fyke.answer("/assess", inline())["headline"]["doubts"] == 0
    answer = fyke.answer("/assess", thin())
    assert summary(answer["warnings"]) == [("few_recaptures", "serious", "stock"), ("not_resampled", "note", None)]
    assert answer["warnings"][0]["message"] == answer["steps"]["stock"]["warnings"][0]["message"]
    assert summary(answer["steps"]["quota"]["warnings"]) == [("optimistic_x", "note", None)]
    assert answer["headline"]["doubts"] == 1


def test_groups_that_share_a_serious_warning_are_all_named(store):
    send(store, "strata", "basins", "stratum,area\nwest,1000\n", unit="area:ha")
    for year, weights in ((2021, [0, 0]), (2022, [3, 4]), (2023, [0, 0])):
        send_tows(store, f"tows-{year}", weights, year=year)
    definition = inline()
    definition["steps"].append({"name": "years", "path": "/biomass", "request": {
        "method": "swept_area", "records": {"source": "trawls", "species": "walleye", "group_by": ["year"]}}})
    save(store, "grouped", definition)
    done = run(store, "grouped")
    assert summary(done["warnings"]) == [("no_catch", "serious", "years")] and done["headline"]["doubts"] == 1
    assert done["warnings"][0]["groups"] == [{"year": 2021}, {"year": 2023}]
    report = store.get(f"/runs/{done['id']}/report").body.decode()
    assert "for year 2021 and 1 more" in report[report.index("class='headline'"):report.index("How it was worked out")]


def test_other_agencies_see_the_severity_of_a_confidential_run(store):
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    send(ohio, "strata", "basins", "stratum,area\nwest,1\n", unit="area:ha")
    send_tows(ohio, "hush", [2, 3], visibility="agency")
    save(ohio, "walleye", from_tows())
    done = ohio.post(f"/runs/{run(ohio, 'walleye')['id']}/adopt").json
    shown = ontario.get("/assessments/walleye/adopted").json
    assert shown["results_only"] and shown["headline"]["doubts"] == 1
    assert summary(shown["warnings"]) == summary(done["warnings"])
    assert ("swept_exceeds_area", "serious", None) in summary(shown["steps"]["stock"]["warnings"])


def test_a_run_stored_with_no_severities_gains_them(store, database):
    save(store, "thin", thin())
    done = run(store, "thin")
    assert done["warning_count"] == 3
    answer = json.loads(sql(database, "SELECT answer FROM fyke.held_runs")[0][0])
    del answer["warnings"][0]
    for holder in (answer, *answer["steps"].values()):
        for warning in holder["warnings"]:
            del warning["severity"]
    sql(database, "UPDATE fyke.held_runs SET answer = %s", json.dumps(answer))
    old = store.get(f"/runs/{done['id']}").json
    assert (old["steps"], old["warnings"]) == (done["steps"], done["warnings"][1:])
    assert b"Serious warnings" in store.get(f"/runs/{done['id']}/report").body
    again = store.post(f"/runs/{done['id']}/reproduce").json
    assert again["identical"] and "reason" not in again


def test_a_run_that_rested_on_a_corrected_rule_reproduces_with_the_reason(store, database):
    """The stored answer is made to say what Fyke 0.1 did, which took the fuller strata of another agency."""
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    send_stratum(ohio)
    send_tows(ohio, "tows", [2, 4])
    send(ontario, "strata", "wider", "waterbody,stratum,area\nHuron,west,70000\n", unit="area:ha")
    save(ohio, "walleye", from_tows())
    done = run(ohio, "walleye")
    answer = json.loads(sql(database, "SELECT answer FROM fyke.held_runs")[0][0])
    answer["provenance"]["files"].append({"agency": "Ontario", "kind": "strata", "name": "wider", "revision": 3})
    answer["steps"]["stock"]["result"]["biomass"]["estimate"] *= 70
    sql(database, "UPDATE fyke.held_runs SET answer = %s", json.dumps(answer))
    again = ohio.post(f"/runs/{done['id']}/reproduce").json
    assert {"pointer": "/steps/stock/result/biomass/estimate", "before": 210000, "after": 3000} in again["differences"]
    assert "no longer reads strata/wider of Ontario. Strata are those of the tows' own agency" in again["reason"]
