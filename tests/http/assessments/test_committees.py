"""Agencies that share an assessment with its owner, and names that are used again."""
import pytest

from support.assessments import WAIT, estimate, everything, from_tows, inline, run, save, send_stratum, send_tows


@pytest.fixture(scope="module")
def agencies(module_store):
    return [module_store.member(name) for name in ("Ohio", "Ontario", "Michigan")]


def test_a_committees_writers_run_and_adopt_but_do_not_change(module_store, agencies):
    ohio, ontario, michigan = agencies
    saved = save(ohio, "marks", inline(committee=["ontario"]))
    assert saved["committee"] == ["ontario"]
    assert [client.get("/assessments/marks").json["may_act"] for client in agencies] == [True, True, False]
    done = run(ontario, "marks")
    assert done["agency"] == "Ohio" and ontario.post(f"/runs/{done['id']}/adopt").json["adopted"]
    assert ontario.put("/assessments/marks", inline()).status == ontario.delete("/assessments/marks").status == 403
    save(ohio, "marks", inline(committee=["Michigan"]))
    for client in (ontario, module_store.member("Michigan", "reader")):
        assert client.post("/assessments/marks/runs").status == client.post(f"/runs/{done['id']}/adopt").status == 403
    assert michigan.post(f"/runs/{done['id']}/adopt").status == 200


@pytest.mark.parametrize("committee, pointer", [("Ohio", "/committee"), (["Ohio", 3], "/committee/1"),
                                                ([" "], "/committee/0"), (["a"] * 101, "/committee")])
def test_a_bad_committee_is_refused(agencies, committee, pointer):
    reply = agencies[0].put("/assessments/bad", inline(committee=committee))
    assert (reply.status, [fault["pointer"] for fault in reply.json["errors"]]) == (422, [pointer])


def test_a_committee_sees_only_the_results_of_the_owners_private_files(agencies):
    ohio, ontario, michigan = agencies
    send_stratum(ohio)
    send_tows(ohio, "hush-ohio", [7771, 7773], visibility="agency")
    send_tows(ontario, "own-ontario", [1, 2], visibility="agency")
    save(ohio, "walleye", from_tows())
    earlier = run(ohio, "walleye")
    save(ohio, "walleye", from_tows(committee=["Ontario"]))
    done = run(ontario, "walleye")
    assert done["results_only"] and estimate(done, "biomass") == pytest.approx(7772000)
    assert "hush" not in everything(ontario, "walleye", [earlier, done])
    assert ontario.get(f"/runs/{earlier['id']}").status == michigan.get(f"/runs/{done['id']}").status == 404
    save(ohio, "walleye", from_tows())
    assert ontario.get(f"/runs/{done['id']}").status == 404
    assert ontario.post("/assessments/walleye/runs", headers=WAIT).status == 403


def test_adopting_with_a_quota_points_to_decisions(agencies):
    ohio = agencies[0]
    save(ohio, "agreed", inline())
    reply = ohio.post(f"/runs/{run(ohio, 'agreed')['id']}/adopt", {"quota": 300})
    [warning] = reply.json["warnings"]
    assert reply.json["adopted"] and warning["code"] == "ignored_body" and "/decisions/" in warning["message"]


@pytest.mark.parametrize("marked, latest", [(109, 200), (219, 404)])
def test_a_name_that_is_used_again_has_no_adopted_run(agencies, marked, latest):
    ohio, name = agencies[0], f"again-{marked}"
    save(ohio, name, inline())
    old = run(ohio, name)
    ohio.post(f"/runs/{old['id']}/adopt")
    ohio.delete(f"/assessments/{name}")
    again = save(ohio, name, inline(marked))
    assert again["adopted"] is None and ohio.get(f"/assessments/{name}/adopted").status == 404
    assert ohio.get(f"/assessments/{name}/latest").status == latest and bool(again["trend"]) == (latest == 200)
    assert ohio.get(f"/runs/{old['id']}").json["steps"] == old["steps"]
    assert run(ohio, name)["id"] == ohio.get(f"/assessments/{name}/latest").json["id"]
