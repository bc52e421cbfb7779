"""The decision in a run's report."""
import html
import re

from support.assessments import run, save


def sections(client, number):
    page = client.get(f"/runs/{number}/report").body.decode()
    found = re.findall(r"<section class='together decision'>(.*?)</section>", page, re.S)
    return [" ".join(html.unescape(re.sub(r"<[^>]*>", " ", section)).split()) for section in found]


def test_the_decision_and_last_years_harvest(committee):
    request = {"method": "gulland", "biomass": 10_000_000, "m": 0.4, "x": 0.5}
    save(committee.ohio, committee.name, {"steps": [{"name": "quota", "path": "/quota", "request": request}]})
    number = run(committee.ohio, committee.name)["id"]
    assert sections(committee.ohio, number) == []
    committee.land(committee.ohio, "open", "date,catch_kg\n2026-08-01,1234567.4\n2027-05-01,450000")
    committee.land(committee.ontario, "secret", "date,catch_kg\n2027-05-02,777", visibility="agency")
    shares = [{"name": "Ohio", "share": 50}, {"name": "<Ontario>", "share": 50, "landings": {"agency": "Ontario"}}]
    for year, more in (2025, {}), (2026, {}), (2027, {"run": number, "note": "<script>"}), (2028, {}):
        committee.decide(year, quota=1800000, shares=shares, **more)
    decided, last_year = sections(committee.ontario, number)
    for words in ("The decision for 2027", "1,800,000 kg", "advice of this run was 2,000,000 kg", "<script>",
                  "Ohio 900,000 450,000 450,000 50% 2027-05-01", "<Ontario> 900,000 777"):
        assert words in decided
    assert "The harvest of 2026 against its quota" in last_year and "Ohio 900,000 1,234,567" in last_year
    decided, _ = sections(committee.michigan, number)
    assert "777" not in decided and "at least 450,000" in decided and "Serious warnings" in decided
    assert "The decision for 2028" in sections(committee.ohio, run(committee.ohio, committee.name)["id"])[0]
