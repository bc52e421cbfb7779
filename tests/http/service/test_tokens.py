import json

import pytest

from support.daemon import Daemon, command
from support.postgres import sql
from support.waiting import wait_for

PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}


def test_a_token_is_stored_as_a_hash_audited_and_revoked_on_every_replica(store, database):
    made = store.post("/tokens", {"agency": "Ohio", "role": "reader"}).json
    assert made["token"] not in str(sql(database, "SELECT * FROM fyke.tokens"))
    with Daemon("--database", database) as replica:
        holder = replica.using(made["token"])
        assert holder.post("/markrecapture", PETERSEN).status == 200
        assert holder.get("/tokens").status == 403
        assert store.delete(f"/tokens/{made['id']}").status == 204
        assert store.using(made["token"]).get("/me").status == 401
        wait_for(lambda: holder.get("/me").status == 401)
    assert store.delete("/tokens/99").status == 404
    assert [row["action"] for row in store.get("/audit").json["rows"]] == ["DELETE /tokens/1", "POST /tokens/1"]


def test_an_agency_has_one_spelling_and_a_sound_name(store):
    store.member("Ohio")
    assert store.member("OHIO").get("/me").json["agency"] == "Ohio"
    assert store.faults("/tokens", {"agency": " x", "role": "reader"}) == [("/agency", "out_of_range")]
    assert store.faults("/tokens", {"agency": "x", "role": "king"}) == [("/role", "out_of_range")]


def test_a_command_and_the_first_administrator_take_an_agencys_known_spelling(store, database):
    landings = "year,species,catch_weight (kg)\n2020,cisco,{}\n"
    for agency, weight in (("Ohio", 100), ("OHIO", 110)):
        done = command("import", "landings", "-", "--name", "trips", "--agency", agency,
                       stdin=landings.format(weight), DATABASE_URL=database)
        assert done.returncode == 0, done.stderr
    with Daemon("--database", database, "--agency", "ohio") as replica:
        assert replica.put("/records/landings/trips", landings.format(120)).status == 201
    assert store.member("oHIO").put("/records/landings/trips", landings.format(130)).status == 201
    rows = store.get("/records/landings").json["rows"]
    assert [(row["agency"], row["catch_weight"]) for row in rows] == [("Ohio", 130)]
    assert store.member("ADMIN").get("/me").json["agency"] == "admin"


def test_the_command_makes_and_revokes_tokens(store, database):
    made = json.loads(command("token", "create", "--agency", "Ontario", "--role", "writer",
                              DATABASE_URL=database).stdout)
    assert store.using(made["token"]).get("/me").json["role"] == "writer"
    assert command("token", "revoke", made["id"], DATABASE_URL=database).returncode == 0
    wait_for(lambda: store.using(made["token"]).get("/me").status == 401)


@pytest.mark.parametrize("flags, status, may_read", [
    ([], 200, False), (["--anonymous", "none"], 401, None), (["--anonymous", "read"], 200, True)])
def test_what_needs_no_token(flags, status, may_read):
    with Daemon("--no-store", *flags) as daemon:
        reply = daemon.anonymous.post("/markrecapture", PETERSEN)
        assert (reply.status, reply.headers["WWW-Authenticate"]) == (status, "Bearer" if status == 401 else None)
        assert daemon.anonymous.get("/me").json.get("may_read") == may_read
        assert daemon.anonymous.get("/tokens").status == 401
        assert daemon.anonymous.get("/healthz").status == 200
        assert daemon.using("wrong").post("/markrecapture", PETERSEN).status == 401


def test_anonymous_reading_on_loopback_checks_the_host():
    with Daemon("--no-store", "--anonymous", "read", "--hosts", "fyke.example") as daemon:
        hosts = ["localhost:1", "127.0.0.1", "[::1]:80", "fyke.example", "other.example", "127.0.0.1.example"]
        allowed = [daemon.anonymous.get("/me", {"Host": host}).json["may_read"] for host in hosts]
        assert allowed == [True] * 4 + [False] * 2


def test_only_listed_origins_may_call():
    with Daemon("--no-store", "--cors-origins", "https://a.example,https://b.example") as daemon:
        for verb in ["OPTIONS", "GET"]:
            for origin, allowed in [("https://b.example", True), ("https://b.example.org", False)]:
                reply = daemon.anonymous.request(verb, "/ypr", None, {"Origin": origin})
                assert reply.status in (200, 204)
                assert reply.headers["Access-Control-Allow-Origin"] == (origin if allowed else None)
