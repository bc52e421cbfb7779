"""What other agencies may do with an assessment, and see of it."""
import pytest

from support.assessments import (estimate, everything, failing, from_tows, history, inline, run, save, send,
                                 send_stratum, send_tows)


@pytest.fixture
def agencies(store):
    return store.member("Ohio"), store.member("Ontario")


def test_only_the_owners_writers_change_run_and_adopt(store, agencies):
    ohio, ontario = agencies
    save(ohio, "marks", inline())
    done = run(ohio, "marks")
    for client in (ontario, store, store.member("Ohio", "reader")):
        replies = [client.put("/assessments/marks", inline(219)), client.delete("/assessments/marks"),
                   client.post("/assessments/marks/runs"), client.post(f"/runs/{done['id']}/adopt")]
        assert [reply.status for reply in replies] == [403] * 4
        assert client.get("/assessments/marks").json["definition"] == inline()
        assert client.get("/assessments/marks/latest").json["steps"] == done["steps"]
        assert client.post(f"/runs/{done['id']}/reproduce").json["identical"]
    assert store.anonymous.get("/assessments").status == store.anonymous.get(f"/runs/{done['id']}").status == 401


def test_a_run_on_private_files_is_hidden_until_adopted_and_then_shows_results_only(agencies):
    ohio, ontario = agencies
    send_stratum(ontario)
    send_tows(ontario, "open", [2, 4, 9])
    save(ohio, "walleye", from_tows())
    shared = run(ohio, "walleye")
    send_tows(ohio, "hush-file", [7771, 7773], year=2025, visibility="agency", set="survey:hush-survey")
    definition = from_tows()
    definition["steps"][0]["request"]["records"].update(survey="hush-survey", show_inputs=True)
    save(ohio, "walleye", definition)
    private = run(ohio, "walleye")
    assert private["confidential"] and estimate(private, "biomass") == pytest.approx(7772000)
    assert all(word in everything(ohio, "walleye", [shared, private]) for word in ("hush-file", "hush-survey"))
    seen = everything(ontario, "walleye", [shared, private])
    assert "hush" not in seen and "7772000" not in seen
    assert ontario.get(f"/runs/{private['id']}").status == ontario.post(f"/runs/{private['id']}/adopt").status == 404
    assert ontario.get("/assessments/walleye/latest").json["id"] == shared["id"]
    save(ohio, "walleye", {**definition, "resamples": 300})
    assert "hush" not in everything(ontario, "walleye", [])
    assert ontario.get("/assessments/walleye", version=1).json["definition"] == from_tows()

    ohio.post(f"/runs/{private['id']}/adopt")
    shown = ontario.get("/assessments/walleye/adopted").json
    assert shown["results_only"] and shown["definition"] is None and "inputs" not in shown["steps"]["stock"]
    assert (shown["headline"], shown["uncertainty"]) == (private["headline"], private["uncertainty"])
    assert shown["steps"]["quota"]["result"] == private["steps"]["quota"]["result"]
    assert "hush" not in everything(ontario, "walleye", [shared, private])
    assert ontario.post(f"/runs/{private['id']}/reproduce").json["identical"]
    changes = ontario.get(f"/runs/{private['id']}/changes").json
    assert changes["files"] is None and changes["definition"] is None and changes["results"]


def test_private_files_hide_only_the_runs_that_they_shape(agencies):
    ohio, ontario = agencies
    send_stratum(ohio)
    send_tows(ohio, "open", [2, 4, 9])
    send_tows(ohio, "old", [1, 2], year=2001, visibility="agency", set="survey:hush-survey")
    save(ohio, "walleye", from_tows())
    save(ohio, "broken", failing())
    for done in (run(ohio, "walleye"), run(ohio, "broken", "failed")):
        assert ontario.get(f"/runs/{done['id']}").json == {**done, "own": False}
    misspelt = from_tows()
    misspelt["steps"][0]["request"]["records"].update(survey="rush-survey", year=2001)
    save(ohio, "misspelt", misspelt)
    failed = run(ohio, "misspelt", "failed")
    assert "hush-survey" in str(failed["error"])
    assert "hush" not in everything(ontario, "misspelt", [failed]) and history(ontario, "misspelt") == []


def test_a_definition_that_may_name_private_records_is_withheld_until_a_run_tells(agencies):
    ohio, ontario = agencies
    send_stratum(ohio)
    send_tows(ohio, "open", [2, 4, 9])
    save(ohio, "walleye", from_tows())
    assert ontario.get("/assessments/walleye").json["definition"] == from_tows()
    send_tows(ohio, "old", [1, 2], year=2001, visibility="agency", set="survey:hush-survey")
    assert ontario.get("/assessments/walleye").json["definition"] is None
    run(ohio, "walleye")
    assert ontario.get("/assessments/walleye").json["definition"] == from_tows()
    save(ohio, "marks", inline())
    assert ontario.get("/assessments/marks").json["definition"] == inline()

    private = from_tows()
    private["steps"][0]["request"]["records"]["survey"] = "hush-survey"
    for name in ("new", "walleye"):
        assert save(ohio, name, private)["definition"] == private
        assert "hush" not in everything(ontario, name, [])
    cut_short = failing()
    cut_short["steps"].append({**private["steps"][0], "name": "never-reached"})
    save(ohio, "cut-short", cut_short)
    assert "hush" not in everything(ontario, "cut-short", [run(ohio, "cut-short", "failed")])


def test_a_licensee_stays_with_its_agency(agencies):
    ohio, ontario = agencies
    rows = "".join(f"{year},perch,Hush Bros,{weight},10\n{year},perch,Other,5,10\n"
                   for year, weight in ((2021, 30), (2022, 45), (2023, 50)))
    send(ohio, "landings", "trips", "year,species,licensee,catch_weight,effort\n" + rows, unit="catch_weight:kg")
    request = {"method": "index", "records": {"source": "landings", "licensee": "Hush Bros"}}
    save(ohio, "one-boat", {"title": "A boat", "steps": [{"name": "rate", "path": "/cpue", "request": request}]})
    done = run(ohio, "one-boat")
    assert ontario.get("/assessments").json["assessments"] == []
    assert ontario.get("/assessments/one-boat").status == ontario.get(f"/runs/{done['id']}").status == 404
    assert ontario.put("/assessments/one-boat", inline()).status == 403
    ohio.post(f"/runs/{done['id']}/adopt")
    shown = ontario.get("/assessments/one-boat/adopted").json
    assert shown["steps"]["rate"]["result"] == done["steps"]["rate"]["result"]
    seen = everything(ontario, "one-boat", [done])
    assert "hush" not in seen.lower() and "trips" not in seen
    assert ontario.post(f"/runs/{done['id']}/reproduce").json["identical"]


def test_an_adopted_run_shows_its_groups_results_only(agencies):
    ohio, ontario = agencies
    send_stratum(ohio)
    send_tows(ohio, "hush-old", [2, 4], year=2023, visibility="agency")
    send_tows(ohio, "hush-new", [7, 9], visibility="agency")
    definition = from_tows()
    del definition["steps"][1]
    definition["steps"][0]["request"]["records"].update(year=None, group_by=["year"], show_inputs=True)
    save(ohio, "years", definition)
    private = run(ohio, "years")
    assert ontario.get(f"/runs/{private['id']}").status == 404
    ohio.post(f"/runs/{private['id']}/adopt")
    groups = ontario.get("/assessments/years/adopted").json["steps"]["stock"]["groups"]
    assert [(group["result"]["biomass"]["estimate"], "inputs" in group) for group in groups] == [
        (3000, False), (8000, False)]
    seen = everything(ontario, "years", [private])
    assert "hush" not in seen and "For year 2023" in seen and "8,000" in seen
    assert ontario.post(f"/runs/{private['id']}/reproduce").json["identical"]


def test_adoption_does_not_show_groups_by_licensee(agencies):
    ohio, ontario = agencies
    rows = "".join(f"{year},cisco,{year - 1900},10,lift,hush-boat\n" for year in range(2010, 2014))
    send(ohio, "landings", "boats", "year,species,catch_weight,effort,effort_unit,licensee\n" + rows,
         unit="catch_weight:kg")
    request = {"method": "index", "records": {"source": "landings", "group_by": ["licensee"]}}
    save(ohio, "boats", {"steps": [{"name": "rates", "path": "/cpue", "request": request}]})
    private = run(ohio, "boats")
    group, = private["steps"]["rates"]["groups"]
    assert group["result"] and group["key"] == {"licensee": "hush-boat"}
    ohio.post(f"/runs/{private['id']}/adopt")
    assert ontario.get("/assessments/boats/adopted").json["steps"]["rates"]["groups"] == []
    assert "hush" not in everything(ontario, "boats", [private])
