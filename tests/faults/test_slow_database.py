"""A database that is there, but keeps Fyke waiting."""
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg2

from faults.servers import PgBouncer, free_port, standby_of
from support.assessments import inline
from support.daemon import Daemon
from support.postgres import Postgres, sql
from support.waiting import wait_for

WAITING = "SELECT pid FROM pg_stat_activity WHERE wait_event = 'SyncRep'"


def require_standby(server):
    """Not yet started. The checkpointer is what tells backends of the setting."""
    standby = standby_of(server)
    wait_for(lambda: sql(server.url(), "SHOW synchronous_standby_names") == [("*",)])
    sql(server.url(), "CHECKPOINT")
    return standby


def test_with_its_standby_away_reading_goes_on_and_connections_stay_bounded():
    with Postgres() as server, Daemon("--database", server.url(), "--pool-size", 4, "--threads", 4) as daemon:
        writers = [daemon.member(f"Agency {number}") for number in range(5)]
        standby = require_standby(server)

        def save(writer):
            return writer.put(f"/assessments/{writers.index(writer)}", inline())

        with ThreadPoolExecutor(len(writers)) as pool:
            assert {reply.status for reply in pool.map(save, writers)} == {503}
        for reply in [*map(save, writers), writers[0].delete("/records/fish/any")]:
            assert reply.status == 503 and "Nothing was changed" in reply.json["detail"]
        assert len(sql(server.url(), WAITING)) == 2
        assert [daemon.get(path).status for path in ("/assessments", "/tokens", "/readyz")] == [200] * 3
        assert "standby" in daemon.log()
        with standby:
            wait_for(lambda: not sql(server.url(), WAITING))
            assert sorted(save(writer).status for writer in writers) == [200, 200, 201, 201, 201]


def test_a_commit_whose_wait_is_cancelled_is_not_acknowledged():
    with Postgres() as server, Daemon("--database", server.url()) as daemon, ThreadPoolExecutor() as pool:
        sql(server.url(), "ALTER SYSTEM SET synchronous_standby_names = '*'")
        sql(server.url(), "SELECT pg_reload_conf()")
        sql(server.url(), "CHECKPOINT")
        saving = pool.submit(daemon.put, "/assessments/cancelled", inline())
        [(backend,)] = wait_for(lambda: sql(server.url(), WAITING))
        sql(server.url(), "SELECT pg_cancel_backend(%s)", backend)
        assert saving.result().status == 503 and "did not confirm" in saving.result().json["detail"]


def test_an_import_outlasts_a_stalled_backend_but_not_its_own_deadline(monkeypatch):
    rows, port = 150_000, free_port()
    text = "waterbody,species,year,length_mm\n" + "Erie,walleye,2024,400\n" * rows
    monkeypatch.setenv("PGPORT", str(port))
    with Postgres("listen_addresses=127.0.0.1"), ThreadPoolExecutor() as pool:
        url = f"postgresql://fyke@127.0.0.1:{port}/postgres"
        with Daemon("--database", url) as patient, Daemon("--database", url, "--max-import-seconds", 8) as hasty:
            # A trigger holds each COPY before its first row, which leaves time to freeze its backend.
            sql(url, "CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS "
                     "'BEGIN PERFORM pg_sleep(3); RETURN NULL; END';"
                     "CREATE TRIGGER hold BEFORE INSERT ON fyke.held_observations EXECUTE FUNCTION hold()")
            imports, backends = [], set()
            try:
                for name, daemon in enumerate([patient, hasty]):
                    imports.append(pool.submit(daemon.put, f"/records/fish/{name}", text))
                    [(backend,)] = wait_for(lambda: set(
                        sql(url, "SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep'")) - backends)
                    backends.add((backend,))
                    os.kill(backend, signal.SIGSTOP)
                time.sleep(14)
                assert "time limit" in imports[1].result(60).body.decode()
            finally:
                for (backend,) in backends:
                    os.kill(backend, signal.SIGCONT)
            assert (imports[0].result().status, imports[0].result().json["rows"]) == (201, rows)


def test_a_full_pgbouncer_is_waited_for_and_then_called_busy():
    with Postgres() as server, PgBouncer(server, size=1) as bouncer, Daemon("--database", bouncer.url) as daemon:
        member = daemon.member("Ohio")
        with closing(psycopg2.connect(bouncer.url)) as rival, ThreadPoolExecutor() as pool:
            rival.cursor().execute("SELECT 1")
            for reply in pool.map(lambda ask: ask(), [lambda: daemon.get("/readyz"), lambda: member.get("/records")]):
                assert reply.status == 503 and "busy" in reply.json["detail"]
            assert "PgBouncer" in daemon.log()
            waiting = pool.submit(daemon.get, "/assessments")
            time.sleep(1)
            rival.rollback()
            assert waiting.result().status == 200
