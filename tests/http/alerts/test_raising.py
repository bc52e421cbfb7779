"""What a run's end raises and clears, and who is told. All the data are simulated."""
import json
from datetime import datetime, timedelta, timezone
from urllib.parse import quote

import pytest

from support.alerts import alerts, fail
from support.assessments import inline, run, save, send
from support.metrics import metrics_of


@pytest.fixture(scope="module")
def ohio(module_store):
    return module_store.member("Ohio")


@pytest.fixture(scope="module")
def ontario(module_store):
    return module_store.member("Ontario")


def marks(client, name, marked, **members):
    """Chapman's estimate is (marked + 1) × 178 ÷ 58 − 1."""
    save(client, name, inline(marked, **members))
    return run(client, name)


def rates(species, **members):
    request = {"method": "index", "records": {"source": "landings", "species": species}}
    return {"headline": "/rate/result/cpue", "steps": [{"name": "rate", "path": "/cpue", "request": request}],
            **members}


def land(client, name, species, kg, date="2020-06-01", **options):
    rows = "".join(f"{date},{species},{kg + spread},1\n" for spread in (-1, 0, 1))
    send(client, "landings", name, f"{'date' if '-' in date else 'year'},species,catch_weight_kg,effort\n" + rows,
         **options)


def states(client, name, kind):
    return [(alert["run"], alert["active"]) for alert in alerts(client, name, kind=kind)]


def test_a_failure_alerts_once_and_again_after_a_success(module_store, ohio, ontario):
    good = marks(ohio, "nightly", 109)
    before = ohio.get("/assessments/nightly/latest")
    assert before.json["failed_since"] is None and alerts(ohio, "nightly") == []

    first = fail(ohio, "nightly")
    marked = ohio.get("/assessments/nightly/latest", {"If-None-Match": before.headers["ETag"]})
    assert (marked.status, marked.json["id"], marked.json["failed_since"]) == (200, good["id"], first["finished_at"])
    run(ohio, "nightly", "failed")
    assert ohio.get("/assessments/nightly/latest", {"If-None-Match": marked.headers["ETag"]}).status == 304
    listed, = [one for one in ontario.get("/assessments").json["assessments"] if one["name"] == "nightly"]
    assert listed["failed_since"] == first["finished_at"]

    alert, = alerts(ohio, "nightly")
    reason = first["error"]["errors"][0]["detail"]
    assert (alert["kind"], alert["run"], alert["active"]) == ("failed", first["id"], True)
    assert reason in alert["message"] and alert["details"]["error"] == first["error"]
    assert alerts(ontario, "nightly") == [alert]
    logged = [line["message"] for line in module_store.log_lines() if line["level"] == "error"]
    assert [('"nightly"' in line, reason in line) for line in logged] == [(True, True)] * 2

    marks(ohio, "nightly", 109)
    assert ohio.get("/assessments/nightly/latest").json["failed_since"] is None
    again = fail(ohio, "nightly")
    assert states(ohio, "nightly", "failed") == [(again["id"], True), (first["id"], False)]
    ohio.delete("/assessments/nightly")
    assert alerts(ohio, "nightly", active="true") == []


def test_a_move_from_the_last_success_names_the_files(ohio, ontario):
    land(ohio, "perch-a", "perch", 100)
    save(ohio, "perch", rates("perch"))
    run(ohio, "perch")
    land(ohio, "perch-a", "perch", 119)
    before = run(ohio, "perch")
    assert alerts(ohio, "perch", kind="moved") == []
    land(ontario, "perch-b", "perch", 357, "2020-07-01")
    after = run(ohio, "perch")
    alert, = alerts(ohio, "perch", kind="moved")
    assert (alert["run"], alert["details"]["since"]) == (after["id"], before["id"])
    assert alert["details"]["change"] == pytest.approx(1)
    assert alert["details"]["files"] == [
        {"agency": "Ontario", "kind": "landings", "name": "perch-b", "change": "added"}]
    assert "rose by 100%" in alert["message"] and "Ontario's landings/perch-b" in alert["message"]
    run(ohio, "perch")
    assert states(ohio, "perch", "moved") == [(after["id"], False)]


def test_a_move_from_the_adopted_run_alerts_once_unless_it_goes_as_far_again(ohio):
    ohio.post(f"/runs/{marks(ohio, 'adopted', 99)['id']}/adopt")
    numbers = [marks(ohio, "adopted", marked)["id"] for marked in (114, 129, 129, 139, 999)]
    assert states(ohio, "adopted", "moved") == [(numbers[4], True), (numbers[1], False)]
    ohio.post(f"/runs/{numbers[4]}/adopt")
    assert alerts(ohio, "adopted", active="true") == []
    marks(ohio, "adopted", 949)
    assert alerts(ohio, "adopted", active="true") == []
    marks(ohio, "adopted", 949, alerts={"moved": 0.04})
    assert "fell by 5" in alerts(ohio, "adopted", active="true")[0]["message"]


def test_a_serious_warning_alerts_while_it_is_new(ohio):
    def mortality(*m_of_steps):
        """Z is about 0.51."""
        catches = [{"age": age, "count": round(1000 * 0.6 ** age)} for age in range(1, 8)]
        save(ohio, "curve", {"steps": [
            {"name": name, "path": "/catchcurve", "request": {"method": "chapman_robson", "ages": catches, "m": m}}
            for name, m in zip("ab", m_of_steps)]})
        return run(ohio, "curve")["id"]

    numbers = [mortality(*m) for m in [(0.2, 0.2), (0.9, 0.2), (0.95, 0.2), (0.9, 0.9), (0.2, 0.9), (0.2, 0.2),
                                       (0.9, 0.9)]]
    assert states(ohio, "curve", "doubted") == [(numbers[6], True), (numbers[3], False), (numbers[1], False)]
    details = alerts(ohio, "curve")[0]["details"]
    assert (details["warning"]["code"], details["steps"]) == ("m_exceeds_z", ["a", "b"])


def test_staleness_goes_by_the_date_of_the_newest_record_that_was_used(ohio):
    def ago(days):
        return (datetime.now(timezone.utc) - timedelta(days)).date().isoformat()

    text = "date,species,catch_weight_kg,effort\n" + "".join(
        f"{ago(days)},{species},{days},1\n" for days, species in [(900, "cisco"), (402, "cisco"), (398, "smelt"),
                                                                  (500, "smelt")])
    send(ohio, "landings", "mixed", text)
    for species in ("cisco", "smelt"):
        save(ohio, species, rates(species))
        run(ohio, species)
        run(ohio, species)
    alert, = alerts(ohio, "cisco", kind="stale")
    assert alert["details"]["newest_record"] == ago(402) and alerts(ohio, "smelt", kind="stale") == []
    save(ohio, "cisco", rates("cisco", alerts={"stale_days": 410}))
    run(ohio, "cisco")
    assert alerts(ohio, "cisco", kind="stale", active="true") == []


def test_a_record_with_only_a_year_is_as_new_as_that_years_end(ohio):
    land(ohio, "yearly", "burbot", 10, "2020")
    save(ohio, "burbot", rates("burbot"))
    run(ohio, "burbot")
    days = (datetime.now(timezone.utc) - datetime(2020, 12, 31, tzinfo=timezone.utc)).days
    assert alerts(ohio, "burbot", kind="stale")[0]["details"] == {"newest_record": "2020",
                                                                  "days": pytest.approx(days, abs=1)}


@pytest.mark.parametrize("levels, pointer", [
    ({"moved": 0}, "/alerts/moved"), ({"used": 90}, "/alerts/used"), ({"stale_days": "old"}, "/alerts/stale_days"),
    ({"stale": 4}, "/alerts/stale"), (True, "/alerts")])
def test_a_bad_level_is_refused_at_its_place(ohio, levels, pointer):
    reply = ohio.put("/assessments/bad", inline(alerts=levels))
    assert (reply.status, [fault["pointer"] for fault in reply.json["errors"]]) == (422, [pointer])


def test_the_list_is_paged_and_its_filters_are_checked(ohio):
    for name in "abc":
        fail(ohio, name)
    first = ohio.get("/alerts", limit=2).json
    assert [alert["assessment"] for alert in first["alerts"] + alerts(ohio, limit=1, cursor=first["next"])] == [*"cba"]
    assert [ohio.get("/alerts", **wrong).status for wrong in
            ({"kind": "fail"}, {"active": "yes"}, {"assessment": "none"}, {"limit": 0})] == [422, 422, 404, 422]


def test_each_agency_is_told_only_of_the_runs_that_it_may_see(store):
    ohio, ontario, michigan = map(store.member, ["Ohio", "Ontario", "Michigan"])
    land(ohio, "open", "walleye", 100)
    save(ohio, "walleye", rates("walleye", committee=["ontario"], alerts={"stale_days": 50000}))
    run(ohio, "walleye")
    land(ohio, "secret", "walleye", 300, "2020-08-01", visibility="agency")
    confidential = run(ohio, "walleye")
    assert "landings/secret" in alerts(ohio, kind="moved")[0]["message"]
    seen_by_committee, = alerts(ontario, kind="moved")
    assert seen_by_committee["run"] == confidential["id"] and seen_by_committee["details"]["files"] is None

    land(ohio, "rare", "secret-fish", 5, visibility="agency")
    save(ohio, "walleye", rates("secret-fist", committee=["ontario"]))
    failed = run(ohio, "walleye", "failed")
    assert "secret-fish" in alerts(ohio, kind="failed")[0]["message"]
    assert states(ontario, "walleye", "failed") == [(failed["id"], True)]
    assert "secret" not in json.dumps(alerts(ontario))
    assert alerts(michigan) == [] and michigan.get("/assessments/walleye/latest").json["failed_since"] is None

    # Michigan has not heard of the failure, so the first that it may see is news to it alone.
    shared = fail(ohio, "walleye")
    assert shared["confidential"] is False
    assert states(michigan, "walleye", "failed") == [(shared["id"], True)]
    assert states(ohio, "walleye", "failed") == [(failed["id"], True)]


def test_concealing_a_file_withdraws_the_alerts_that_rest_on_it(ohio, ontario):
    land(ontario, "mistake", "whitefish", 100)
    save(ontario, "whitefish", rates("whitefish"))
    run(ontario, "whitefish")
    assert [alert["kind"] for alert in alerts(ohio, "whitefish")] == ["stale"]
    assert ontario.post("/records/landings/mistake/conceal").status == 200
    assert alerts(ohio, "whitefish") == [] and len(alerts(ontario, "whitefish")) == 1


def test_metrics_count_runs_and_name_only_what_the_caller_may_see(module_store, ohio, ontario):
    before = metrics_of(ohio)
    done = marks(ohio, quote('a "quoted\\" name'), 109)
    fail(ohio, "never")
    hidden = rates("perch")
    hidden["steps"][0]["request"]["records"]["licensee"] = "somebody"
    save(ohio, "hidden", hidden)
    after = metrics_of(ohio)
    assert [after[name] - before[name] for name in
            ('fyke_runs_total{outcome="succeeded"}', 'fyke_runs_total{outcome="failed"}')] == [1, 1]
    gauge = 'fyke_assessment_last_success_timestamp_seconds{assessment="%s"}'
    assert after[gauge % r'a \"quoted\\\" name'] == datetime.fromisoformat(done["finished_at"]).timestamp()
    assert after[gauge % "never"] == after[gauge % "hidden"] == 0
    assert gauge % "never" in metrics_of(ontario) and gauge % "hidden" not in metrics_of(ontario)
    assert not any("assessment=" in name for name in metrics_of(module_store.anonymous))


def test_a_move_names_the_template_that_caused_it(store):
    save(store, "pattern", inline())
    save(store, "follower", {"template": "pattern"})
    run(store, "follower")
    save(store, "pattern", inline(marked=219))
    run(store, "follower")
    [moved] = alerts(store, "follower")
    assert moved["message"].endswith("No file changed. Its template changed.")
