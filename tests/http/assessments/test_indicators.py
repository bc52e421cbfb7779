"""The trend of biomass that the list of assessments gives for a dashboard."""
import pytest

from support.assessments import run, save, send_stratum, send_tows


def trend_seen_by(client):
    listed, = client.get("/assessments").json["assessments"]
    biomass = listed["indicators"]["biomass"]
    return biomass and {row["year"]: row["value"] for row in biomass["years"]}


def test_the_trend_is_that_of_the_newest_run_that_the_caller_may_see(module_store):
    ohio, ontario = module_store.member("Ohio"), module_store.member("Ontario")
    records = {"source": "trawls", "species": "walleye", "year": {"from": 2022}, "group_by": ["year"]}
    step = {"name": "stock", "path": "/biomass", "request": {"method": "swept_area", "records": records}}
    save(ohio, "walleye", {"steps": [step]})
    send_stratum(ohio, area=1000)
    send_tows(ohio, "first", [1, 3], year=2022)
    run(ohio, "walleye")
    assert trend_seen_by(ohio) is None

    send_tows(ohio, "second", [4, 6], year=2023)
    run(ohio, "walleye")
    send_tows(ohio, "third", [7, 9], year=2024, visibility="agency")
    run(ohio, "walleye")
    assert trend_seen_by(ohio) == pytest.approx({2022: 2000, 2023: 5000, 2024: 8000})
    assert trend_seen_by(ontario) == pytest.approx({2022: 2000, 2023: 5000})
