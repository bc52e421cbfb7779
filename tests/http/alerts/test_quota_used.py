"""Landings against a decision's shares. All the data are simulated."""
import json

import pytest

from support.alerts import alerts, subscribe
from support.assessments import inline, save, send
from support.daemon import Daemon
from support.receivers import WebReceiver, verified
from support.waiting import wait_for

SHARES = [{"name": "Ohio", "share": 25}, {"name": "Ontario", "share": 75}]


@pytest.fixture(scope="module")
def agencies(module_store):
    return [module_store.member(name) for name in ("Ohio", "Ontario", "Michigan")]


def decide(client, species, year=2027, **members):
    """Ohio may take 1,000 kg, and Ontario 3,000."""
    decision = {"quota": 4000, "landings": {"species": species}, "shares": SHARES, **members}
    reply = client.put(f"/assessments/{species}/decisions/{year}", decision)
    assert reply.status in (200, 201), reply.json


def land(client, species, kg, date="2027-08-01", **options):
    send(client, "landings", f"{species}-{date}", f"date,species,catch_weight_kg\n{date},{species},{kg}\n", **options)


def uses(client, species, **filters):
    return [(alert["details"]["share"], alert["details"]["used"], alert["active"])
            for alert in alerts(client, species, kind="quota_used", **filters)]


def comes_to(expected, *arguments, **filters):
    """A list waits only a few seconds for the check, which a busy machine can outlast."""
    wait_for(lambda: uses(*arguments, **filters) == expected, 30)


def test_a_share_alerts_at_the_level_and_again_when_it_is_passed(agencies):
    ohio, ontario, _ = agencies
    save(ohio, "walleye", inline())
    decide(ohio, "walleye")
    land(ohio, "walleye", 899)
    land(ontario, "walleye", 1500)
    assert uses(ohio, "walleye") == []
    land(ohio, "walleye", 900)
    comes_to([("Ohio", 0.9, True)], ontario, "walleye")
    assert alerts(ohio, "walleye")[0]["message"] == (
        'Landings are near the share "Ohio" for 2027: 900 of 1,000 kg, or 90%.')
    land(ohio, "walleye", 1000)
    assert uses(ohio, "walleye") == [("Ohio", 0.9, True)]
    land(ohio, "walleye", 1100)
    comes_to([("Ohio", 1.1, True), ("Ohio", 0.9, False)], ohio, "walleye")
    decide(ohio, "walleye", quota=8000)
    comes_to([], ohio, "walleye", active="true")
    save(ohio, "walleye", inline(alerts={"used": 0.3}))
    comes_to([("Ohio", 0.55, True), (None, 0.325, True)], ohio, "walleye", active="true")


def test_a_periods_part_alerts_when_it_is_passed(agencies):
    ohio = agencies[0]
    save(ohio, "perch", inline())
    land(ohio, "perch", 600, "2027-05-01")
    decide(ohio, "perch", periods=[{"to": "2027-06-30", "share": 0.5}])
    comes_to([("Ohio", 1.2, True)], ohio, "perch")
    assert alerts(ohio, "perch")[0]["details"]["period"] == {"from": "2027-01-01", "to": "2027-06-30"}


def test_a_season_is_watched_until_a_later_one_is_well_under_way(agencies):
    ohio = agencies[0]
    save(ohio, "smelt", inline())
    land(ohio, "smelt", 950, "2020-05-01")
    decide(ohio, "smelt", 2020)
    comes_to([("Ohio", 0.95, True)], ohio, "smelt")
    decide(ohio, "smelt", 2021)
    comes_to([("Ohio", 0.95, False)], ohio, "smelt")


def test_an_assessment_that_others_cannot_see_alerts_its_owner_and_committee(agencies):
    ohio, ontario, michigan = agencies
    request = {"method": "index", "records": {"source": "landings", "licensee": "somebody"}}
    save(ohio, "burbot", {"committee": ["ONTARIO"], "steps": [{"name": "rate", "path": "/cpue", "request": request}]})
    decide(ohio, "burbot")
    land(ohio, "burbot", 950)
    comes_to([("Ohio", 0.95, True)], ohio, "burbot")
    assert alerts(ontario, "burbot") == alerts(ohio, "burbot") and "burbot" not in json.dumps(alerts(michigan))


def test_private_and_concealed_landings_alert_only_their_own_agency(agencies):
    ohio, ontario, michigan = agencies
    save(ohio, "cisco", inline())
    decide(ohio, "cisco")
    land(ontario, "cisco", 2850, visibility="agency")
    comes_to([("Ontario", 0.95, True)], ontario, "cisco")
    assert uses(ohio, "cisco") == uses(michigan, "cisco") == []
    land(ontario, "cisco", 2850, visibility="shared")
    comes_to([("Ontario", 0.95, True)], michigan, "cisco")
    assert uses(ontario, "cisco") == [("Ontario", 0.95, True)]
    assert ontario.post("/records/landings/cisco-2027-08-01/conceal").status == 200
    assert "2850" not in json.dumps(alerts(michigan) + alerts(ohio)) and len(uses(ontario, "cisco")) == 1


def test_two_replicas_raise_it_once_with_nobody_asking(database):
    with WebReceiver() as web:
        flags = "--database", database, "--webhook-hosts", web.origin
        with Daemon(*flags) as first, Daemon(*flags) as second:
            ohio = first.member("Ohio")
            hook = subscribe(ohio, url=web.origin + "/", kinds=["quota_used"])
            save(ohio, "walleye", inline())
            decide(ohio, "walleye")
            land(ohio, "walleye", 950)
            post, = wait_for(lambda: web.taken("/"))
            assert [verified(post, hook["secret"])["data"]] == alerts(second)
