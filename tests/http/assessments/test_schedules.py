"""When schedules fall due. Moments of clock changes are those of the IANA database, in a past year, since
governments change the future ones."""
import datetime
import random

import pytest

from support.assessments import history, inline, save
from support.daemon import Daemon
from support.postgres import sql
from support.waiting import wait_for


def times(client, schedule, timezone, after, limit):
    save(client, "timed", inline(schedule=schedule, timezone=timezone))
    reply = client.get("/assessments/timed/schedule", after=after, limit=limit)
    assert reply.status == 200, reply.json
    return [time[:16] for time in reply.json["times"]]


@pytest.mark.parametrize("schedule, timezone, after, expected", [
    # 02:30 does not exist on 14 March, and 01:30 comes twice on 7 November.
    ("30 2 * * *", "America/Detroit", "2021-03-13", ["03-13T07:30", "03-14T07:30", "03-15T06:30"]),
    ("0 2,3 * * *", "America/Detroit", "2021-03-14", ["03-14T07:00", "03-15T06:00", "03-15T07:00"]),
    ("30 1 * * *", "America/Detroit", "2021-11-06", ["11-06T05:30", "11-07T05:30", "11-08T06:30"]),
    ("30 1 * * *", "America/Detroit", "2021-11-07T05:30:00Z", ["11-08T06:30"]),
    ("30 1 * * *", "America/Detroit", "2021-11-07T06:10:00Z", ["11-08T06:30"]),
    ("0 2 * * *", "America/Detroit", "2021-11-06", ["11-06T06:00", "11-07T07:00", "11-08T07:00"]),
    ("0 * * * *", "America/Detroit", "2021-11-07T04:30:00Z", ["11-07T05:00", "11-07T06:00", "11-07T07:00"]),
    ("0 * * * *", "America/Detroit", "2021-03-14T05:30:00Z", ["03-14T06:00", "03-14T07:00", "03-14T08:00"]),
    ("30 2 * * *", "Europe/Oslo", "2021-10-30", ["10-30T00:30", "10-31T00:30", "11-01T01:30"]),
    # Midnight itself is skipped here, and here the change is of half an hour.
    ("@daily", "America/Havana", "2021-03-13", ["03-13T05:00", "03-14T05:00", "03-15T04:00"]),
    ("45 1 * * *", "australia/lord_howe", "2021-04-02", ["04-02T14:45", "04-03T14:45", "04-04T15:15"]),
    ("15,45 9-17/8 * jan,Jul MON", None, "2021-01-25T17:00:00Z", ["01-25T17:15", "01-25T17:45", "07-05T09:15"]),
    ("0 0 13 * FRI", "UTC", "2021-01-07", ["01-08T00:00", "01-13T00:00", "01-15T00:00"]),
    ("0 0 * * SAT-SUN", "UTC", "2021-01-01", ["01-02T00:00", "01-03T00:00", "01-09T00:00"]),
    ("0 0 * * 7", "UTC", "2021-01-01", ["01-03T00:00"]),
    ("* * * * *", "Asia/Kathmandu", "2021-01-01T18:13:59Z", ["01-01T18:14", "01-01T18:15", "01-01T18:16"]),
])
def test_due_times(module_store, schedule, timezone, after, expected):
    assert times(module_store, schedule, timezone, after, len(expected)) == [f"2021-{time}" for time in expected]


def test_leap_days_skip_a_century(module_store):
    assert times(module_store, "0 0 29 2 *", "UTC", "2096-01-01", 2) == ["2096-02-29T00:00", "2104-02-29T00:00"]


def test_lists_agree_with_a_walk_through_the_calendar(module_store):
    draw = random.Random(1)
    for _ in range(10):
        fields = [draw.sample(values, draw.randint(1, 4)) for values in
                  (range(60), range(24), range(1, 32), range(1, 13), range(7))]
        minutes, hours, days, months, weekdays = fields
        calendar = (datetime.date(2030, 1, 1) + datetime.timedelta(n) for n in range(3000))
        expected = [f"{day}T{hour:02}:{minute:02}" for day in calendar
                    if day.month in months and (day.day in days or day.isoweekday() % 7 in weekdays)
                    for hour in sorted(hours) for minute in sorted(minutes)]
        schedule = " ".join(",".join(map(str, field)) for field in fields)
        assert times(module_store, schedule, "UTC", "2029-12-31T23:59:59Z", 25) == expected[:25]


@pytest.mark.parametrize("member, value", [
    *(("schedule", text) for text in (
        "", "nightly", "0 2 * *", "0 0 2 * * *", "60 2 * * *", "0 24 * * *", "0 2 0 * *", "0 2 * 13 *", "0 2 * * 8",
        "*/0 * * * *", "*/90 * * * *", "5-1 * * * *", "1, * * * *", "1- * * * *", "0 2 * * monday", "-1 * * * *",
        "9" * 40 + " * * * *", "0 2 30 2 *", "0 2 31 4,jun *", "0 " * 400, 5)),
    *(("timezone", text) for text in ("", "America/Detroyt", "UTC+5", "CET", "../etc/passwd", "localtime", 5))])
def test_a_bad_schedule_is_refused_with_its_pointer(module_store, member, value):
    reply = module_store.put("/assessments/bad", inline(**{"schedule": "0 2 * * *", member: value}))
    assert reply.status == 422 and [fault["pointer"] for fault in reply.json["errors"]] == [f"/{member}"]
    assert module_store.get("/assessments/bad").status == 404


def test_a_bad_moment_is_refused(module_store):
    save(module_store, "timed", inline(schedule="@daily"))
    for after in ("2027-02-30", "tomorrow", "2027-01-01T00:00:00+01:00", "0000-01-01"):
        assert module_store.get("/assessments/timed/schedule", after=after).json["errors"][0]["pointer"] == "/after"


def make_due(database, ago="1 second"):
    sql(database, "UPDATE fyke.held_assessments SET next_run = now() - %s::interval WHERE next_run IS NOT NULL", ago)


def is_settled(database):
    return sql(database, "SELECT NOT EXISTS (SELECT FROM fyke.held_assessments WHERE next_run <= now()) "
                         "AND NOT EXISTS (SELECT FROM fyke.held_runs WHERE finished_at IS NULL)")[0][0]


def test_two_replicas_make_each_scheduled_run_once(database):
    with Daemon("--database", database) as one, Daemon("--database", database) as other:
        names = [f"stock-{n}" for n in range(30)]
        for name in names:
            save(one, name, inline(schedule="@yearly"))
        for _ in range(2):
            make_due(database)
            wait_for(lambda: is_settled(database))
        for name in names:
            assert [(run["status"], run["attempts"]) for run in history(other, name)] == [("succeeded", 1)] * 2


def test_downtime_is_made_up_for_once(database):
    with Daemon("--database", database) as daemon:
        ohio = daemon.member("Ohio")
        yearly = save(ohio, "missed", inline(schedule="@yearly"))["next_run"]
        for name in ("deleted", "unscheduled", "lost-zone"):
            save(ohio, name, inline(schedule="@yearly"))
        ohio.delete("/assessments/deleted")
        save(ohio, "unscheduled", inline())
    sql(database, "UPDATE fyke.held_definitions SET timezone = 'Lost/Atlantis' "
                  "WHERE assessment = (SELECT id FROM fyke.held_assessments WHERE name = 'lost-zone')")
    make_due(database, "5 years")
    with Daemon("--database", database) as daemon:
        wait_for(lambda: is_settled(database))
        for name, runs in {"missed": 1, "lost-zone": 1, "deleted": 0, "unscheduled": 0}.items():
            assert len(history(daemon, name)) == runs
        made_up, = history(daemon, "missed")
        assert made_up["agency"] == "Ohio" and made_up["scheduled_for"] < made_up["queued_at"]
        assert daemon.get("/assessments/missed").json["next_run"] == yearly
