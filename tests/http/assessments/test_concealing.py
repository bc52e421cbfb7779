"""A concealed file, and what rests on it, through every route and as every caller. The data are simulated."""
import re
from types import SimpleNamespace

import pytest

from support.assessments import (estimate, everything, from_tows, history, inline, reaches, run, save, send_stratum,
                                 send_tows, start)
from support.daemon import Daemon
from support.postgres import sql

FILE = "/records/trawls/hush-file"
SECRETS = ("hush", "7771", "7772", "8881", "8882")


def walleye(**records):
    definition = from_tows()
    definition["steps"][0]["request"]["records"].update(show_inputs=True, **records)
    return definition


def records_seen(client, revisions):
    """The bytes of every answer about the records."""
    replies = []
    for revision in revisions:
        replies += [client.get(path, revision=revision)
                    for path in ("/records", "/records/trawls", FILE, f"{FILE}/original")]
        replies += [client.get("/records/trawls", revision=revision, group_by="survey"),
                    client.get("/records/trawls", {"Accept": "text/csv"}, revision=revision),
                    client.post("/biomass", walleye(revision=revision)["steps"][0]["request"]),
                    client.post("/assess", walleye(revision=revision))]
    return b"".join(reply.body for reply in replies).decode()


def leaks(text):
    return [secret for secret in SECRETS if re.search(rf"(?<![\d.]){secret}", text)]


@pytest.fixture
def lake(store):
    """Ohio has sent two versions of a file, and it and Ontario have made runs on them."""
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    send_stratum(ohio)
    save(ohio, "ohio", walleye(survey="hush-survey"))
    save(ohio, "marks", inline())
    save(ontario, "ontario", walleye())
    send_tows(ontario, "open", [2, 4], year=2020)
    before, runs = run(ontario, "ontario"), []
    for weights in ([7771, 7773], [8881, 8883]):
        send_tows(ohio, "hush-file", weights, set="survey:hush-survey")
        runs += [run(ohio, "ohio"), run(ontario, "ontario")]
    return SimpleNamespace(ohio=ohio, ontario=ontario, before=before, runs=runs, marks=run(ohio, "marks"))


def test_every_version_and_run_is_hidden_from_every_other_agency_on_every_replica(store, database, lake):
    with Daemon("--database", database) as replica:
        others = [lake.ontario, replica.using(lake.ontario.token), store.member("Michigan", "reader"),
                  store.member("Michigan", "admin")]
        for other in others[:2]:
            assert leaks(records_seen(other, range(5))) == list(SECRETS)
        assert leaks(everything(others[2], "ohio", lake.runs)) == list(SECRETS)
        reply = lake.ohio.post(f"{FILE}/conceal")
        assert (reply.status, reply.json) == (200, {
            "name": "hush-file", "revision": 5, "versions": 2, "runs": [one["id"] for one in lake.runs]})
        for other in others:
            assert not leaks(records_seen(other, range(6)))
            assert not leaks(everything(other, "ohio", [*lake.runs, lake.before]) + everything(other, "ontario", []))
            assert [other.get(f"/runs/{one['id']}").status for one in [*lake.runs, lake.before, lake.marks]] == [
                404, 404, 404, 404, 200, 200]
    assert lake.ontario.post(f"/runs/{lake.runs[1]['id']}/adopt").status == 404
    assert "Ohio has since concealed" in lake.ontario.get("/assessments/ontario/latest").json["detail"]
    assert estimate(run(lake.ontario, "ontario"), "biomass") == pytest.approx(3000)
    audited = [(line["agency"], line["action"]) for line in store.get("/audit").json["rows"]]
    assert ("Ohio", f"POST {FILE}/conceal") in audited


def test_the_owner_keeps_the_file_and_reproduces_the_runs(store, lake):
    lake.ohio.post(f"{FILE}/conceal")
    reader = store.member("Ohio", "reader")
    assert leaks(records_seen(reader, range(6))) == list(SECRETS)
    for one in lake.runs:
        kept = reader.get(f"/runs/{one['id']}").json
        assert kept["steps"] == one["steps"] and kept["confidential"]
        assert reader.post(f"/runs/{one['id']}/reproduce").json["identical"]
    assert [(version["visibility"], version["concealed"]) for version in reader.get(FILE).json["history"]] == [
        ("agency", 5)] * 2
    assert run(lake.ohio, "ohio")["confidential"]
    send_tows(lake.ohio, "hush-file", [7771, 7773], set="survey:hush-survey")
    assert not leaks(records_seen(lake.ontario, [6]))
    send_tows(lake.ohio, "hush-file", [5, 7], set="survey:hush-survey", visibility="shared")
    assert leaks(records_seen(lake.ontario, range(8))) == ["hush"]
    assert len(lake.ontario.get(FILE).json["history"]) == 1


def test_only_the_agencys_writers_conceal_even_a_withdrawn_file(store, lake):
    callers = [store.anonymous, store.member("Ohio", "reader"), lake.ontario, store.member("Ontario", "admin")]
    assert [caller.post(f"{FILE}/conceal").status for caller in callers] == [401, 403, 404, 404]
    assert lake.ohio.post("/records/fish/hush-file/conceal").status == 404
    assert lake.ohio.delete(FILE).json["revision"] == 5
    assert leaks(records_seen(lake.ontario, [4]))
    assert [lake.ohio.post(f"{FILE}/conceal").json["versions"] for _ in range(2)] == [2, 0]
    assert not leaks(records_seen(lake.ontario, [3, 4]))


def test_an_adopted_run_shows_its_results_only(lake):
    first, second = lake.runs[0], lake.runs[2]
    lake.ohio.post(f"/runs/{first['id']}/adopt")
    lake.ontario.post(f"/runs/{lake.runs[1]['id']}/adopt")
    lake.ohio.post(f"{FILE}/conceal")
    lake.ohio.post(f"/runs/{second['id']}/adopt")
    for one in lake.runs[:3]:
        shown = lake.ontario.get(f"/runs/{one['id']}").json
        assert shown["results_only"] and shown["headline"] == one["headline"]
        assert lake.ontario.post(f"/runs/{one['id']}/reproduce").json["identical"]
    assert "hush" not in everything(lake.ontario, "ohio", lake.runs) + everything(lake.ontario, "ontario", [])


def test_a_namesake_is_untouched_and_grouped_and_failed_runs_are_hidden(store, lake):
    send_tows(lake.ontario, "hush-file", [1, 3], year=2019)
    save(lake.ontario, "namesake", walleye(year=2019))
    grouped = {"steps": [{"name": "stock", "path": "/biomass", "request": {
        "method": "swept_area", "records": {"source": "trawls", "species": "walleye", "group_by": ["year"]}}}]}
    save(lake.ontario, "grouped", grouped)
    save(lake.ohio, "misspelt", walleye(survey="hush-surveys"))
    runs = [run(lake.ontario, "namesake"), run(lake.ontario, "grouped"), run(lake.ohio, "misspelt", "failed")]
    lake.ohio.post(f"{FILE}/conceal")
    assert [lake.ontario.get(f"/runs/{one['id']}").status for one in runs] == [200, 404, 404]
    assert lake.ontario.get(FILE).json["visibility"] == "shared"


def test_a_run_that_is_under_way_starts_again(store, database, lake):
    """They are made to look claimed by a replica that is still at work on what it read."""
    ids = [start(lake.ohio, "ohio"), start(lake.ontario, "ontario")]
    for client, number in zip((lake.ohio, lake.ontario), ids):
        reaches(client, number, "succeeded")
    sql(database, "UPDATE fyke.held_runs SET status = 'running', answer = NULL, headline = NULL, finished_at = NULL, "
        "leased_until = now() + interval '1 hour' WHERE id = ANY(%s) RETURNING 1", ids)
    lake.ohio.post(f"{FILE}/conceal")
    again = reaches(lake.ontario, ids[1], "succeeded")
    assert (estimate(again, "biomass"), again["attempts"]) == (pytest.approx(3000), 1)
    assert reaches(lake.ohio, ids[0], "succeeded")["confidential"] and history(lake.ontario, "ohio") == []
