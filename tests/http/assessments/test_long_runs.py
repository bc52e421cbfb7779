"""Work that is too long for one request: its progress as a run, and cancelling it. The data are simulated."""

from support.assessments import history, inline, reaches, run, save, start
from support.chains import chain, step
from support.daemon import Daemon
from support.exact_stock import ExactStock
from support.waiting import wait_for


def refitting(resamples, horizon):
    return chain(step("rules", "/quota", "harvest_strategy", assessment=ExactStock(cv=0.1).request(), horizon=horizon,
                      resamples=resamples, rules=[{"name": "fixed", "rule": {"type": "fixed_f", "f": 0.3}}]))


def test_what_a_request_cannot_finish_runs_with_progress_until_it_is_cancelled(database):
    with Daemon("--database", database, "--runners", "1", "--threads", "1", "--max-run-seconds", "86400") as store:
        definition = refitting(resamples=100000, horizon=8)
        assert store.faults("/assess", definition) == [("/steps/0/request/resamples", "too_large")]
        save(store, "rules", definition)
        save(store, "marks", inline())
        running = start(store, "rules")
        reaches(store, running, "running")
        queued = start(store, "rules")
        assert wait_for(lambda: store.get(f"/runs/{running}").json["progress"]) < 1

        assert store.member("ontario").post(f"/runs/{running}/cancel").status == 403
        for number in queued, running:
            cancelled = store.post(f"/runs/{number}/cancel").json
            assert (cancelled["status"], cancelled["error"]["status"]) == ("failed", 409)
            assert "cancelled" in cancelled["error"]["detail"]
            assert store.get("/audit").json["rows"][0]["action"] == f"POST /runs/{number}/cancel"
        assert store.get("/alerts").json["alerts"] == []
        assert {one["failed_since"] for one in store.get("/assessments").json["assessments"]} == {None}
        done = run(store, "marks")  # so the only runner has stopped
        assert [each["status"] for each in history(store, "rules")] == ["failed", "failed"]
        assert store.post(f"/runs/{done['id']}/cancel").json == done
