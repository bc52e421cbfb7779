"""Leases, takeover and limits. A lock on the records holds a run for as long as a test needs."""
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager

import psycopg2
import pytest

from support.assessments import (estimate, from_tows, history, inline, reaches, run, save, send_stratum, send_tows,
                                 start)
from support.daemon import Daemon
from support.postgres import sql
from support.waiting import wait_for


@contextmanager
def stalled(database):
    with closing(psycopg2.connect(database)) as connection:
        connection.cursor().execute("LOCK TABLE fyke.held_strata")
        yield


def prepare(client, name="walleye"):
    send_stratum(client)
    send_tows(client, "tows", [2, 4, 9])
    save(client, name, from_tows())


def replica(database, *flags):
    return Daemon("--database", database, "--lease-seconds", 1, *flags)


def test_a_killed_replicas_run_is_finished_by_another_on_its_own_revision(database):
    with replica(database) as first:
        prepare(first)
        with stalled(database):
            number = start(first, "walleye")
            reaches(first, number, "running")
            send_tows(first, "tows", [20, 40, 90])
            first.kill()
    with replica(database) as second:
        done = reaches(second, number, "succeeded")
        assert (done["attempts"], estimate(done, "biomass")) == (2, pytest.approx(5000))
        assert len(history(second, "walleye")) == 1


def test_a_lease_is_renewed_and_a_stopped_replica_hands_its_run_back(database):
    def lease():
        return sql(database, "SELECT extract(epoch FROM leased_until - started_at), claim FROM fyke.held_runs")[0]

    with Daemon("--database", database, "--lease-seconds", 3) as first:
        prepare(first)
        with stalled(database):
            number = start(first, "walleye")
            reaches(first, number, "running")
            wait_for(lambda: lease()[0] > 6.5)
            assert lease()[1] == 1
            first.stop()
    assert sql(database, "SELECT status, attempts FROM fyke.held_runs") == [("queued", 0)]
    with replica(database) as second:
        assert reaches(second, number, "succeeded")["attempts"] == 1


def test_a_replica_that_lost_its_claim_cannot_write(database):
    with replica(database) as daemon:
        prepare(daemon)
        with stalled(database):
            number = start(daemon, "walleye")
            reaches(daemon, number, "running")
            sql(database, "UPDATE fyke.held_runs SET claim = claim + 1, leased_until = now() + interval '1 hour'")
        wait_for(lambda: "passed to another runner" in daemon.log())
        assert sql(database, "SELECT status, answer, leased_until > now() + interval '30 min' FROM fyke.held_runs") \
            == [("running", None, True)]


def test_a_frozen_replica_wakes_to_find_its_run_done(database):
    with replica(database) as first:
        prepare(first)
        with stalled(database):
            number = start(first, "walleye")
            reaches(first, number, "running")
            first.process.send_signal(signal.SIGSTOP)
        try:
            with replica(database) as second:
                done = reaches(second, number, "succeeded")
        finally:
            first.process.send_signal(signal.SIGCONT)
        wait_for(lambda: "passed to another runner" in first.log())
        assert first.get(f"/runs/{number}").json == done


def test_attempts_are_bounded(store, database):
    save(store, "marks", inline())
    sql(database, "INSERT INTO fyke.held_runs (assessment, version, revision, confidential, status, claim, attempts, "
                  "leased_until) VALUES (1, 1, 0, false, 'running', 3, 3, now())")
    failed = reaches(store, 1, "failed")
    assert failed["attempts"] == 3 and "begun 3 times" in failed["error"]["detail"]


def test_a_run_has_its_own_time_limit(database):
    with replica(database, "--max-run-seconds", 1) as daemon:
        prepare(daemon)
        with stalled(database):
            assert "--max-run-seconds" in run(daemon, "walleye", "failed")["error"]["errors"][0]["detail"]


def test_the_queue_is_bounded_and_waiting_holds_no_connection(database):
    with Daemon("--database", database, "--runners", 1, "--max-queued-runs", 3, "--pool-size", 1) as daemon:
        ohio, ontario = daemon.member("Ohio"), daemon.member("Ontario")
        prepare(daemon)
        save(ohio, "ohio", inline())
        save(ontario, "ontario", inline())
        with ThreadPoolExecutor() as threads:
            with stalled(database):
                reaches(daemon, start(daemon, "walleye"), "running")
                waiting = threads.submit(run, ohio, "ohio")
                wait_for(lambda: history(ohio, "ohio"))
                impatient = ohio.post("/assessments/ohio/runs", headers={"Prefer": "wait=1"})
                assert (impatient.status, impatient.json["status"]) == (202, "queued")
                replies = [client.post(f"/assessments/{name}/runs")
                           for client, name in ((ohio, "ohio"), (ontario, "ontario"), (ontario, "ontario"))]
                assert [reply.status for reply in replies] == [429, 202, 503]
                assert replies[0].headers["Retry-After"] and not waiting.done()
            assert waiting.result()["status"] == "succeeded"


def test_a_run_that_loses_its_connection_is_tried_again(database):
    waiting = "FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'"
    with replica(database) as daemon:
        prepare(daemon)
        with stalled(database):
            number = start(daemon, "walleye")
            wait_for(lambda: sql(database, f"SELECT pg_terminate_backend(pid) {waiting}"))
            wait_for(lambda: "will be tried again" in daemon.log())
        assert reaches(daemon, number, "succeeded")["attempts"] == 2


def test_resampling_shows_progress_with_no_transaction_open_and_can_be_stopped(database):
    in_transaction = ("SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() "
                      "AND state = 'idle in transaction'")
    with Daemon("--database", database, "--threads", 1) as daemon:
        send_stratum(daemon)
        send_tows(daemon, "tows", range(1, 5000))
        save(daemon, "walleye", from_tows(resamples=100000))
        number = start(daemon, "walleye")
        assert wait_for(lambda: daemon.get(f"/runs/{number}").json["progress"]) < 1
        wait_for(lambda: sql(database, in_transaction) == [(0,)])
    assert sql(database, "SELECT status, attempts, progress FROM fyke.held_runs") == [("queued", 0, 0)]
