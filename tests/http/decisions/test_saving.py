"""Who may decide, what is kept, and what is refused."""
import pytest

from support.assessments import failing, inline, run, save

OHIO = {"name": "Ohio", "share": 1}


def gulland(**members):
    """0.5 × 0.4 × 1,000 t is 200 t."""
    request = {"method": "gulland", "biomass": 1000, "m": 0.4, "x": 0.5, "units": {"weight": "t"}}
    return {"steps": [{"name": "quota", "path": "/quota", "request": request}], **members}


@pytest.mark.parametrize("members_sent, pointer", [
    ({"quota": None}, "/quota"), ({"quota": -1}, "/quota"), ({"quota": "many"}, "/quota"), ({"quota": 1e300}, "/quota"),
    ({"quota_in": "boxes"}, "/quota_in"), ({"qouta": 1}, "/qouta"), ({"units": {"weight": "stone"}}, "/units/weight"),
    ({"run": 999}, "/run"), ({"note": 5}, "/note"), ({"round_factor": 1.2}, "/round_factor"),
    ({"form": "dressed", "quota_in": "number"}, "/form"),
    ({"from": "2027-02-29"}, "/from"), ({"to": "June"}, "/to"), ({"from": "2027-06-01", "to": "2027-05-31"}, "/to"),
    ({"from": "2028-01-01", "to": "2028-12-31"}, "/from"), ({"to": "2127-12-31"}, "/to"),
    ({"landings": "walleye"}, "/landings"), ({"landings": {"specie": "walleye"}}, "/landings/specie"),
    ({"landings": {"year": 2026}}, "/landings/year"), ({"landings": {"licensee": "Ames"}}, "/landings/licensee"),
    ({"landings": {"species": []}}, "/landings/species"), ({"landings": {"catch": 3}}, "/landings/catch"),
    ({"shares": {}}, "/shares"), ({"shares": [3]}, "/shares/0"), ({"shares": [{"share": 1}]}, "/shares/0/name"),
    ({"shares": [{"name": " ", "share": 1}]}, "/shares/0/name"), ({"shares": [{"name": "Ohio"}]}, "/shares/0/share"),
    ({"shares": [{**OHIO, "quota": 1}]}, "/shares/0/quota"), ({"shares": [{**OHIO, "share": 0}]}, "/shares/0/share"),
    ({"shares": [OHIO, {**OHIO, "name": "OHIO"}]}, "/shares/1/name"),
    ({"shares": [{**OHIO, "landing": {}}]}, "/shares/0/landing"),
    ({"shares": [{**OHIO, "landings": {"sektor": "sport"}}]}, "/shares/0/landings/sektor"),
    ({"shares": [{**OHIO, "of": "Ontario"}]}, "/shares/0/of"), ({"shares": [{**OHIO, "of": "Ohio"}]}, "/shares/0/of"),
    ({"shares": [{"name": "a", "quota": 60}, {"name": "b", "quota": 41}]}, "/shares/1/quota"),
    ({"shares": [OHIO, {"name": "nets", "of": "Ohio", "share": 95}]}, "/shares/1/share"),
    ({"shares": [OHIO, *({"name": name, "of": "Ohio", "share": 0.6} for name in "ab")]}, "/shares/2/share"),
    ({"periods": [{"share": 0.5}]}, "/periods/0/to"),
    ({"periods": [{"to": "2028-01-01", "share": 1}]}, "/periods/0/to"),
    ({"periods": [{"to": "2027-06-30", "share": 50}]}, "/periods/0/share"),
    ({"periods": [{"to": "2027-06-30", "quota": 101}]}, "/periods/0/quota"),
    ({"periods": [{"to": "2027-06-30", "share": 0.6}, {"to": "2027-09-30", "share": 0.3}]}, "/periods/1/share")])
def test_a_bad_decision_is_refused_at_its_place(committee, members_sent, pointer):
    assert_refused(committee, {"quota": 100, **members_sent}, pointer)


def assert_refused(committee, decision, pointer):
    reply = committee.ohio.put(f"{committee.path}/2027", decision)
    assert (reply.status, [fault["pointer"] for fault in reply.json["errors"]]) == (422, [pointer]), reply.json
    assert committee.ohio.get(committee.path).json["decisions"] == []


def test_an_answer_that_is_sent_back_is_told_what_to_send(committee):
    reply = committee.ohio.put(f"{committee.path}/2027", committee.decide(quota=100))
    assert (reply.status, [fault["pointer"] for fault in reply.json["errors"]]) == (422, ["/as_sent"])


def test_every_version_is_kept_with_who_made_it(committee):
    save(committee.ohio, committee.name, inline(committee=["Ontario"]))
    path = f"{committee.path}/2027"
    assert [client.put(path, decision).status for client, decision in (
        (committee.ohio, {"quota": 100}), (committee.ohio, {"quota": 100}),
        (committee.ontario, {"quota": 90, "note": "Revised"}))] == [201, 200, 201]
    newest, first = committee.read(committee.michigan), committee.read(committee.michigan, version=1)
    assert [(one["version"], one["agency"], one["quota"], one["note"]) for one in newest["versions"]] == [
        (2, "Ontario", 90, "Revised"), (1, "Ohio", 100, None)]
    assert (first["quota"], first["as_sent"], first["from"], first["to"]) == (100, {"quota": 100}, "2027-01-01",
                                                                              "2027-12-31")
    assert first["decided_by"] != newest["decided_by"]
    assert [committee.ohio.get(address).status for address in (
        f"{path}?version=3", f"{committee.path}/2026", f"{committee.path}/next", "/assessments/none/decisions")] == [
        404, 404, 422, 404]


def test_a_stale_edit_is_refused_but_new_landings_are_no_conflict(committee):
    path = f"{committee.path}/2027"
    assert [committee.ohio.put(path, {"quota": 1}, {"If-None-Match": "*"}).status for _ in range(2)] == [201, 412]
    tag = committee.ohio.get(path).headers["ETag"]
    committee.land(committee.ontario, "new", "year,catch_kg\n2027,1")
    assert committee.ohio.get(path, {"If-None-Match": tag}).status == 200
    assert [committee.ohio.put(path, {"quota": quota}, {"If-Match": tag}).status for quota in (2, 3)] == [201, 412]
    assert committee.read(committee.ohio)["quota"] == 2


def test_each_role_and_agency(committee, module_store):
    save(committee.ohio, committee.name, inline(committee=["Ontario"]))
    path = f"{committee.path}/2027"
    committee.decide(quota=1)
    for client, reads, writes in (
            (module_store.using("no-such-token"), 401, 401), (module_store.member("Ohio", "reader"), 200, 403),
            (module_store.member("Ontario", "reader"), 200, 403), (committee.michigan, 200, 403),
            (module_store.member("Michigan", "admin"), 200, 403), (committee.ontario, 200, 201),
            (module_store.member("Ohio", "admin"), 200, 200)):
        assert {client.get(address).status for address in (path, committee.path, "/decisions")} == {reads}
        assert client.put(path, {"quota": 2}).status == writes


def test_a_name_that_is_taken_for_another_stock_inherits_no_decision(committee):
    committee.decide(quota=1)
    for definition, years in (inline(), [2027]), (gulland(), []):
        committee.ohio.delete(f"/assessments/{committee.name}")
        save(committee.ohio, committee.name, definition)
        assert [one["year"] for one in committee.ohio.get(committee.path).json["decisions"]] == years
    assert len(committee.decide(quota=1)["versions"]) == 1


def test_an_assessment_that_names_a_licensee_hides_its_decisions(committee):
    request = {"method": "gulland", "biomass": 1, "m": 1, "records": {"source": "landings", "licensee": "Ames"}}
    save(committee.ohio, committee.name, {"steps": [{"name": "quota", "path": "/quota", "request": request}]})
    committee.decide(quota=1)
    assert committee.michigan.get(f"{committee.path}/2027").status == 404
    assert committee.michigan.get("/decisions").json["decisions"] == []


def test_advice_is_the_runs_quota_in_the_decisions_unit(committee):
    save(committee.ohio, committee.name, failing())
    assert_refused(committee, {"quota": 1, "run": run(committee.ohio, committee.name, "failed")["id"]}, "/run")
    save(committee.ontario, "another", gulland())
    assert_refused(committee, {"quota": 1, "run": run(committee.ontario, "another")["id"]}, "/run")
    save(committee.ohio, committee.name, gulland())
    number = run(committee.ohio, committee.name)["id"]
    decision = committee.decide(quota=180000, run=number)
    assert (decision["run"], decision["advice"], decision["advice_unit"]) == (number, 200000, "kg")
    assert committee.decide(quota=1, run=number, form="dressed", round_factor=1.25)["advice"] == 160000
    decision = committee.decide(quota=90000, run=number, quota_in="number")
    assert decision["advice_unit"] == "kg" and "advice_in_other_measure" in str(decision["warnings"])


def test_the_advice_of_a_confidential_run_waits_for_its_adoption(committee):
    committee.land(committee.ohio, "secret", "year,catch_kg\n2020,100", visibility="agency")
    request = {"method": "gulland", "biomass": 1000, "m": 0.4, "records": {"source": "landings", "species": "walleye"}}
    save(committee.ohio, committee.name, {"steps": [{"name": "quota", "path": "/quota", "request": request}]})
    number = run(committee.ohio, committee.name)["id"]
    advice = committee.decide(quota=1, run=number)["advice"]
    assert advice > 0 and committee.read(committee.ontario)["advice"] is None
    committee.ohio.post(f"/runs/{number}/adopt")
    assert committee.read(committee.ontario)["advice"] == advice


def test_lists_of_years_and_of_current_decisions(committee):
    committee.land(committee.ohio, "old", "year,catch_kg\n2001,40\n2002,60")
    for year in 2001, 2002, 2900:
        committee.decide(year, quota=100)
    assert [(one["year"], one["taken"]) for one in committee.ontario.get(committee.path).json["decisions"]] == [
        (2900, 0), (2002, 60), (2001, 40)]
    save(committee.ontario, "z", inline())
    for year in 2900, 2901:
        committee.ontario.put(f"/assessments/z/decisions/{year}", {"quota": 5})
    first = committee.michigan.get("/decisions", limit=1).json
    second = committee.michigan.get("/decisions", cursor=first["next"]).json
    assert [(one["assessment"], one["year"], one["used"]) for one in first["decisions"] + second["decisions"]] == [
        (committee.name, 2002, 0.6), ("z", 2900, 0)]
    assert [one["used"] for one in committee.michigan.get("/decisions", year=2001).json["decisions"]] == [0.4]
    committee.ontario.delete("/assessments/z")
    assert len(committee.michigan.get("/decisions").json["decisions"]) == 1
    assert committee.ontario.put("/assessments/z/decisions/2900", {"quota": 6}).status == 404
