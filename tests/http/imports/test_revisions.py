"""Replacing, withdrawing, racing and dying: a file is in the store whole, or not at all."""
import json
import os
import pty
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg2
import pytest

from support.daemon import PROGRAM, Daemon, command, environment
from support.imports import stored
from support.postgres import Postgres, sql
from support.waiting import wait_for


def tows(*numbers, count=1):
    return "tow,year,species,count\n" + "".join(f"{number},2020,perch,{count}\n" for number in numbers)


def counts_at(database, revision, agency="Ohio"):
    return [count for count, in sql(
        database, "SET search_path = fyke; SET fyke.agency = %s; SET fyke.revision = %s; "
        "SELECT count FROM observations ORDER BY count", agency, revision)]


def held(database):
    tables = ("files", "originals", "observations", "samples")
    return [sql(database, f"SELECT count(*) FROM fyke.held_{table}")[0][0] for table in tables]


def test_replacing_and_withdrawing_end_a_file_without_losing_it(store, database):
    ohio, path = store.member("Ohio"), "/records/trawls/a"
    replies = [ohio.put(path, tows(1)), ohio.put(path, tows(1)), ohio.put(path, tows(1, count=2)), ohio.delete(path),
               ohio.put(path, tows(1))]
    assert [(reply.status, reply.json["revision"]) for reply in replies] == [
        (201, 1), (200, 1), (201, 2), (200, 3), (201, 4)]
    assert replies[0].json == replies[1].json
    assert ohio.put(path, tows(1, count="x")).status == 422
    assert store.member("Ontario").delete(path).status == ohio.delete("/records/fish/a").status == 404
    assert store.member("Ohio", "reader").put(path, tows(2)).status == 403
    assert [counts_at(database, revision) for revision in range(5)] == [[], [1], [2], [], [1]]
    assert sql(database, "SELECT revision FROM fyke.store") == [(4,)]


def test_a_retry_adds_nothing_and_a_dry_run_stores_nothing(store, database):
    dry = store.post("/records/fish", "age\n1\n", dry_run="true")
    assert (dry.status, held(database)) == (200, [0, 0, 0, 0])
    first, again = (store.post("/records/fish", "age\n1\n") for _ in range(2))
    assert (first.status, again.status, held(database)) == (201, 200, [1, 1, 1, 0])
    assert again.json == first.json == {**dry.json, "revision": 1}
    assert store.post("/records/fish", "age\n1\n", set="year:2020").json["name"] != first.json["name"]
    assert store.put("/records/fish/copy", "age\n1\n").json["warnings"][0]["code"] == "same_as_another_file"


def test_a_tow_is_in_one_live_file_of_an_agency(store):
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    assert ohio.put("/records/trawls/a", tows("1x", 2), visibility="agency").status == 201
    assert ontario.put("/records/trawls/b", tows("1x")).status == 201
    for dry_run in ("true", "false"):
        clash = ohio.put("/records/trawls/c", tows(3, "1X"), dry_run=dry_run)
        assert (clash.status, [fault["line"] for fault in clash.json["errors"]]) == (409, [3])
        assert "trawls/a" in clash.json["detail"]
    assert ohio.put("/records/trawls/c", tows("1x"), set="survey:fall").status == 201
    assert ohio.put("/records/trawls/a", tows(2)).status == 201
    assert ohio.put("/records/trawls/d", tows("1x")).status == 201


def test_like_takes_an_earlier_file_s_options(store, database):
    ohio, body = store.member("Ohio"), "L\n2\n"
    ohio.put("/records/fish/a", body, map="length:L", unit="length:in", set=["year:2020", "species:perch"])
    assert ohio.put("/records/fish/b", body, like="a", set="year:2021").status == 201
    row, = stored(database, "observations", "b")
    assert (row["length"], row["year"], row["species"]) == (50.8, 2021, "perch")
    assert store.member("Ontario").put("/records/fish/b", body, like="a").status == 422


def test_more_tows_than_are_remembered(store, database):
    many = 150_000
    body = tows(*range(many), *range(5000))
    assert store.put("/records/trawls/a", body).json["rows"] == many + 5000
    assert held(database)[2:] == [many + 5000, many]
    assert store.get("/records/trawls/a/original").body == body.encode()
    assert sql(database, "SELECT reltuples FROM pg_class WHERE relname = 'held_samples'") == [(many,)]


class HeldBack:
    """Imports get as far as taking their revision, with all their rows copied, and wait there."""

    def __init__(self, database):
        self.database, self.pool = database, ThreadPoolExecutor()
        self.connection = psycopg2.connect(database)
        self.connection.cursor().execute("SELECT FROM fyke.store FOR UPDATE")

    def waiting(self):
        return len(sql(self.database, "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' "
                       "AND datname = current_database()"))

    def start(self, client, name, body):
        before = self.waiting()
        future = self.pool.submit(client.put, f"/records/trawls/{name}", body)
        wait_for(lambda: self.waiting() > before)
        return future

    def close(self):
        self.connection.close()
        self.pool.shutdown()


@pytest.mark.parametrize("second, statuses, counts", [
    (("b", tows(2)), [201, 201], 2), (("b", tows(1)), [201, 409], 1), (("a", tows(1)), [200, 201], 1),
    (("a", tows(1, count=2)), [201, 201], 1)], ids=["apart", "one tow", "one file", "one name"])
def test_imports_at_the_same_time(store, database, second, statuses, counts):
    with Daemon("--database", database) as replica, closing(HeldBack(database)) as gate:
        ohio = store.member("Ohio")
        futures = [gate.start(ohio, "a", tows(1)), gate.start(replica.using(ohio.token), *second)]
        gate.connection.rollback()
        assert sorted(future.result().status for future in futures) == statuses
    assert [len(counts_at(database, revision)) for revision in (0, 1, 2)] == [0, 1, counts]


def test_a_client_that_dies_in_mid_upload(database):
    with Daemon("--database", database, "--drain-seconds", 1) as store:
        with closing(store.connect()) as connection:
            connection.request("PUT", "/records/trawls/a", tows(1, 2),
                               {"Authorization": f"Bearer {store.token}", "Content-Length": "100000"})
        assert store.put("/records/trawls/b", tows(1)).json["revision"] == 1
    assert held(database) == [1, 1, 1, 1]


def test_a_daemon_that_dies_in_mid_import(store, database):
    with closing(HeldBack(database)) as gate:
        future = gate.start(store, "a", tows(1, 2))
        store.kill()
        assert isinstance(future.exception(), ConnectionError)
    with Daemon("--database", database) as again:
        assert again.put("/records/trawls/b", tows(1)).json["revision"] == 1
    assert held(database) == [1, 1, 1, 1]


def test_a_database_that_dies_in_mid_copy():
    with Postgres() as postgres, Daemon("--database", postgres.url()) as store, ThreadPoolExecutor() as pool:
        future = pool.submit(store.put, "/records/trawls/a", tows(1) + "1,2020,perch,1\n" * 3_000_000)
        wait_for(lambda: sql(postgres.url(), "SELECT 1 FROM pg_stat_progress_copy WHERE tuples_processed > 0"))
        postgres.stop(signal.SIGQUIT)
        assert future.result().status == 503
        postgres.start()
        assert held(postgres.url()) == [0, 0, 0, 0]
        assert wait_for(lambda: store.put("/records/trawls/a", tows(1)).status == 201)


def test_the_command(database, tmp_path):
    path = tmp_path / "nets 2020.csv"
    path.write_text("L,n\n" + "2,-9\n" * 20_000)
    flags = ["--database", database, "--map", "length:L", "--missing", "-9"]
    refused = command("import", "fish", path, *flags)
    assert refused.returncode == 1 and "line 1: column L: " in refused.stderr
    piped = command("import", "fish", "-", *flags, "--unit=length:cm", "--dry-run", stdin=path.read_text())
    assert (json.loads(piped.stdout)["rows"], piped.stderr.count("%"), held(database)[0]) == (20_000, 0, 0)
    terminal, its_other_end = pty.openpty()
    done = subprocess.run([PROGRAM, "import", "fish", path, *flags, "--unit", "length:cm"], env=environment(),
                          stdout=subprocess.PIPE, stderr=its_other_end, check=True)
    assert b"[###" in os.read(terminal, 65536)
    os.close(terminal), os.close(its_other_end)
    assert json.loads(done.stdout)["name"] == path.name
    assert stored(database, "observations", path.name)[-1]["length"] == 20
