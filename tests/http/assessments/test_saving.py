"""Definitions, their versions, and runs of them."""
import json

import pytest

from support.assessments import WAIT, estimate, failing, history, inline, reaches, run, save, start
from support.daemon import Daemon, command
from support.postgres import sql


@pytest.fixture(scope="module")
def ohio(module_store):
    return module_store.member("Ohio")


def test_versions_are_kept(ohio):
    first, same, second = (ohio.put("/assessments/versions", inline(marked)) for marked in (109, 109, 219))
    assert [(reply.status, reply.json["version"]) for reply in (first, same, second)] == [(201, 1), (200, 1), (201, 2)]
    assert ohio.get("/assessments/versions").json["definition"] == inline(219)
    assert ohio.get("/assessments/versions", version=1).json["definition"] == inline(109)
    assert ohio.get("/assessments/versions", version=3).status == 404
    assert ohio.get("/assessments/versions", version=2 ** 40).status == 404


def test_a_run_is_accepted_and_then_answers_as_assess_does(ohio):
    save(ohio, "plain", inline())
    assert ohio.get("/assessments/plain/latest").status == 404
    reply = ohio.post("/assessments/plain/runs")
    assert (reply.status, reply.json["status"]) == (202, "queued")
    done = ohio.get(reply.headers["Location"], WAIT).json
    assert (done["status"], done["progress"], done["definition"]) == ("succeeded", 1, inline())
    assert estimate(done) == pytest.approx(110 * 178 / 58 - 1)
    direct = ohio.answer("/assess", inline())
    assert all(done[member] == direct[member] for member in ("steps", "headline", "seed", "uncertainty"))


def test_latest_is_polled_by_etag_and_outlasts_a_failure(ohio):
    save(ohio, "polled", inline())
    good = run(ohio, "polled")
    held = {"If-None-Match": ohio.get("/assessments/polled/latest").headers["ETag"]}
    save(ohio, "polled", failing())
    bad = run(ohio, "polled", "failed")
    assert bad["error"]["errors"][0]["pointer"].startswith("/steps/1/")
    assert ohio.get("/assessments/polled/latest", held).json == good | {"failed_since": bad["finished_at"]}
    for verb, route in (("POST", "adopt"), ("POST", "reproduce"), ("GET", f"changes?since={good['id']}")):
        assert ohio.request(verb, f"/runs/{bad['id']}/{route}").status == 409
    save(ohio, "polled", inline(219))
    run(ohio, "polled")
    assert estimate(ohio.get("/assessments/polled/latest", held).json) == pytest.approx(220 * 178 / 58 - 1)


def test_adoption_and_the_overview(module_store, ohio):
    save(ohio, "adopting", inline(schedule="0 2 * * *"))
    first = run(ohio, "adopting")
    assert ohio.get("/assessments/adopting/adopted").status == 404
    adopted = ohio.post(f"/runs/{first['id']}/adopt").json
    assert adopted["adopted"] and adopted["adopted_at"] and adopted["adopted_by"].startswith("token ")
    save(ohio, "adopting", inline(219, schedule="0 2 * * *"))
    second = run(ohio, "adopting")
    assert ohio.get("/assessments/adopting/adopted").json == adopted
    card, = (card for card in ohio.get("/assessments").json["assessments"] if card["name"] == "adopting")
    assert (card["title"], card["agency"], card["next_run"][10:]) == ("Marks", "Ohio", "T02:00:00Z")
    assert [card[key]["id"] for key in ("adopted", "latest", "last_run")] == [first["id"], second["id"], second["id"]]
    assert [point["headline"] for point in card["trend"]] == [first["headline"], second["headline"]]
    ohio.post(f"/runs/{second['id']}/adopt")
    assert [one["adopted"] for one in history(ohio, "adopting")] == [True, False]
    actions = [row["action"] for row in module_store.get("/audit").json["rows"]]
    assert {"PUT /assessments/adopting", "POST /assessments/adopting/runs", f"POST /runs/{first['id']}/adopt"} \
        <= set(actions)


def test_lists_are_paged(ohio):
    for name in ("page-a", "page-b"):
        save(ohio, name, inline())
    ids = [run(ohio, "page-a")["id"] for _ in range(3)]
    page = ohio.get("/assessments/page-a/runs", limit=2).json
    rest = ohio.get("/assessments/page-a/runs", limit=1, cursor=page["next"]).json
    assert ([one["id"] for one in page["runs"] + rest["runs"]], rest["next"]) == (ids[::-1], None)
    page = ohio.get("/assessments", cursor="page", limit=1).json
    assert page["next"] == page["assessments"][0]["name"] == "page-a"


def test_deleting_keeps_the_runs_and_the_name(module_store, ohio):
    save(ohio, "gone", inline(schedule="@daily"))
    done = run(ohio, "gone")
    assert ohio.delete("/assessments/gone").status == 204
    assert "gone" not in [card["name"] for card in ohio.get("/assessments").json["assessments"]]
    for verb, route in (("GET", ""), ("DELETE", ""), ("POST", "/runs"), ("GET", "/latest")):
        assert ohio.request(verb, f"/assessments/gone{route}").status == 404
    assert ohio.get(f"/runs/{done['id']}").json == done and len(history(ohio, "gone")) == 1
    assert ohio.post(f"/runs/{done['id']}/reproduce").json["identical"]
    assert module_store.member("Ontario").put("/assessments/gone", inline()).status == 403
    revived = save(ohio, "gone", inline(schedule="@daily"))
    assert revived["version"] == 2 and revived["next_run"]


@pytest.mark.parametrize("source", ["/nowhere/result/abundance", "/stock/result/abundance"], ids=["unknown", "cycle"])
def test_a_bad_reference_is_refused_on_saving(ohio, source):
    reply = ohio.put("/assessments/bad", inline({"$from": source}))
    assert reply.status == 422 and reply.json["errors"][0]["pointer"].startswith("/steps/0/request/marked")
    assert ohio.get("/assessments/bad").status == 404


def test_odd_input(ohio):
    for name in ("a%2Fb", "x" * 101, "%20a", ".."):
        assert ohio.put(f"/assessments/{name}", inline()).status == 422
    for body in ("[]", "3", "null", "{}"):
        assert ohio.put("/assessments/odd", body).status == 422
    for number in ("0", "x", "-1", "9" * 30):
        assert ohio.get(f"/runs/{number}").status == ohio.post(f"/runs/{number}/adopt").status == 404
    title = "<b>'Érié\"</b>\\"
    assert save(ohio, "lac%20%C3%A9", inline(title=title))["name"] == "lac é"
    assert run(ohio, "lac%20%C3%A9")["title"] == title
    assert ohio.post("/assessments/lac%20%C3%A9/runs", {"resamples": 5}).status == 422
    assert ohio.post("/assessments/lac%20%C3%A9/runs", {}, {"Prefer": "wait=soon"}).status == 202
    assert ohio.post("/assessments/lac%20%C3%A9/runs", {}, {"Prefer": "respond-async, wait=60"}).status == 201


def test_reproducing_finds_a_difference(store, database):
    save(store, "marks", inline())
    number = start(store, "marks")
    reaches(store, number, "succeeded")
    change = "UPDATE fyke.held_runs SET answer = replace(answer, %s, %s), program = %s"
    sql(database, change, '"version":"', '"version":"old ', "old")
    assert store.post(f"/runs/{number}/reproduce").json["identical"]
    sql(database, change, '"estimate":336.', '"estimate":436.', "old")
    found = store.post(f"/runs/{number}/reproduce").json
    assert not found["identical"] and found["version"]["before"] == "old"
    assert {"pointer": "/steps/stock/result/abundance/estimate", "before": pytest.approx(110 * 178 / 58 + 99),
            "after": pytest.approx(110 * 178 / 58 - 1)} in found["differences"]


def test_the_command_runs_beside_a_daemon_and_without_one(database):
    with Daemon("--database", database) as daemon:
        ohio = daemon.member("Ohio")
        save(ohio, "good", inline())
        save(ohio, "bad", failing())
        beside = command("assess", "good", "--database", database)
        assert json.loads(beside.stdout) == ohio.get("/assessments/good/latest").json
    good, bad, missing = (command("assess", name, "--database", database) for name in ("good", "bad", "missing"))
    assert [done.returncode for done in (beside, good, bad, missing)] == [0, 0, 1, 1]
    assert estimate(json.loads(good.stdout)) == pytest.approx(110 * 178 / 58 - 1)
    assert "/steps/1/" in bad.stderr and "no assessment" in missing.stderr
