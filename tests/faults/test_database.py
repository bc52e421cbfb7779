import signal
from concurrent.futures import ThreadPoolExecutor

from faults.commission import Commission
from faults.load import Load, finished, landings
from faults.servers import kill_outright, wait_until_synchronous
from support.postgres import sql
from support.waiting import wait_for

# Well under every timeout that a request would otherwise wait for, and far over what a refusal takes.
PROMPT_SECONDS = 15


def sit_out_the_outage(load):
    load.wait_for([503], load.STORED, count=20)  # long enough for the replicas' trust in the token to lapse
    load.wait_for([200], load.INLINE)


def check_refusals(load):
    for kind, _, seconds, reply in load.failures():
        assert kind in load.STORED and (reply.status, reply.headers["Retry-After"]) == (503, "1"), (kind, reply)
        assert seconds < PROMPT_SECONDS


def test_postgresql_is_restarted():
    with Commission() as site, Load(site) as load:
        load.go_on()
        site.primary.stop()
        sit_out_the_outage(load)
        site.primary.start()
        wait_until_synchronous(site.primary)
        load.go_on()
    check_refusals(load)


def test_the_primary_is_killed_and_the_standby_promoted():
    with Commission() as site, Load(site) as load:
        load.go_on()
        kill_outright(site.primary)
        sit_out_the_outage(load)
        assert sql(site.standby.url(), "SELECT pg_promote()") == [(True,)]
        load.go_on()
    check_refusals(load)


def test_what_the_standby_lacks_is_not_acknowledged():
    with Commission() as site, ThreadPoolExecutor() as pool:
        writer = site.admin.member("Ohio")
        site.standby.stop(signal.SIGQUIT)
        direct = site.replicas[0].using(writer.token)
        sent = pool.submit(direct.put, "/records/landings/late.csv", landings("late"))
        wait_for(lambda: sql(site.primary.url(), "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'SyncRep'"))
        kill_outright(site.primary)
        assert sent.result().status == 503 and "did not confirm" in sent.result().json["detail"]
        sql(site.standby.start().url(), "SELECT pg_promote()")
        wait_for(lambda: writer.put("/records/landings/late.csv", landings("late")).status == 201)


def test_all_works_through_pgbouncer():
    with Commission(pooled=True) as site, Load(site) as load:
        rival = site.admin.member("Ontario")
        assert rival.put("/records/landings/own.csv", landings("hidden"), visibility="agency").status == 201
        for _ in range(5):
            load.go_on()
            # The agencies take turns on the same server connections, and neither inherits the other's view.
            seen = [client.get("/records/landings", species="hidden").json.get("rows")
                    for client in (rival, load.client)]
            assert seen[0] and not seen[1]
        assert load.client.post(f"/runs/{finished(load.client, load.runs[0])['id']}/reproduce").json["identical"]
    assert load.failures() == []
