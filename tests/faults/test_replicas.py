import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import psycopg2

from faults.commission import Commission
from faults.load import Load, check_catch_rate, finished
from support.daemon import ROOT, Daemon, command
from support.postgres import sql
from support.waiting import wait_for


def test_a_rolling_restart_fails_no_request():
    with Commission() as site, Load(site) as load:
        for number in [0, 1, 0, 1]:
            load.go_on()
            site.replicas[number].stop()
            load.go_on()
            site.start(number)
        load.go_on()
    assert load.failures() == []


def waits_for_a_lock(site, statement):
    return sql(site.primary.url(), "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query ~* %s",
               statement)


def test_a_killed_replica_loses_no_import_and_the_other_finishes_its_run():
    with Commission("--runners", 8) as site, Load(site) as load:
        site.replicas[1].stop()
        load.go_on()
        # The lock keeps a run and an import under way on the one replica, however fast the machine. The run has
        # a file of its own, which nothing has brought into the cache.
        load.send("PUT", "/records/landings/cisco.csv", "cisco")
        rate = {"method": "index", "records": {"source": "landings", "species": "cisco"}}
        load.client.put("/assessments/cisco", {"steps": [{"name": "rate", "path": "/cpue", "request": rate}]})
        with closing(psycopg2.connect(site.primary.url())) as holder:
            holder.cursor().execute("LOCK fyke.held_landings")
            run = load.client.post("/assessments/cisco/runs").json["id"]
            wait_for(lambda: f"Run {run} begins" in site.replicas[0].log() and waits_for_a_lock(site, "^COPY"))
            site.start(1)
            site.replicas[0].kill()
            killed = time.monotonic()
        load.go_on()
        ended = finished(load.client, run)
        check_catch_rate(ended["steps"]["rate"])
        assert all(f"Run {run} begins" in replica.log() for replica in site.replicas)
    # nginx tries each replica once, and some requests had found the other one down before theirs was killed.
    assert all(one.started < killed and one.reply.status == 503 for one in load.failures()), load.failures()


def test_replicas_that_start_together_migrate_once_and_a_newer_schema_is_refused(database):
    with ExitStack() as stack, ThreadPoolExecutor(4) as pool:
        replicas = list(pool.map(lambda _: stack.enter_context(Daemon("--database", database)), range(4)))
        wait_for(lambda: all(replica.get("/readyz").status == 200 for replica in replicas))
        applied = [line["message"] for replica in replicas for line in replica.log_lines()
                   if "Applying" in line.get("message", "")]
    assert applied == [f"Applying the migration {path.name}." for path in sorted(ROOT.glob("migrations/*.sql"))]
    sql(database, "INSERT INTO fyke.migrations VALUES ('999_later.sql', '')")
    refused = command("serve", "--listen", "127.0.0.1:0", "--database", database)
    assert refused.returncode == 1 and "newer than this program" in refused.stderr
