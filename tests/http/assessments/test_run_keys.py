"""Starting a run with an Idempotency-Key."""
from concurrent.futures import ThreadPoolExecutor

from support.assessments import WAIT, history, inline, save
from support.daemon import Daemon
from support.postgres import sql


def start(client, name, key, **headers):
    return client.post(f"/assessments/{name}/runs", headers={"Idempotency-Key": key, **headers})


def test_one_key_starts_one_run_on_any_replica(store, database):
    save(store, "nightly", inline())
    save(store, "other", inline())
    with Daemon("--database", database) as second, ThreadPoolExecutor(6) as pool:
        replies = list(pool.map(lambda replica: start(replica, "nightly", "monday"), [store, second] * 3))
        later = start(second, "nightly", '"monday"', **WAIT)
    [run] = history(store, "nightly")
    assert {reply.headers["Location"] for reply in [*replies, later]} == {f"/runs/{run['id']}"}
    assert (later.status, later.json["status"]) == (201, "succeeded")
    assert sql(database, "SELECT count(*) FROM fyke.audit WHERE action LIKE 'POST %/runs'") == [(1,)]
    others = [start(store, "nightly", "tuesday").json["id"], start(store, "other", "monday").json["id"]]
    assert len({run["id"], *others}) == 3


def test_a_refusal_starts_nothing_and_does_not_use_up_its_key(module_store):
    save(module_store, "refused", inline())
    assert {start(module_store, "refused", key).status for key in ('""', "a" * 256, "é")} == {400}
    assert start(module_store, "refused", "monday", **{"If-Match": '"stale"'}).status == 412
    assert history(module_store, "refused") == []
    assert start(module_store, "refused", "monday").status == 202
