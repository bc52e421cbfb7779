"""The committee's example, stage by stage, against the truth of the simulation that wrote its files."""
import importlib.util
import json
import sys
from math import exp, log
from statistics import correlation

import pytest
from pytest import approx

from support.daemon import ROOT, Daemon

FOLDER = ROOT / "examples" / "walleye-committee"
NAME = "/assessments/walleye-committee"
spec = importlib.util.spec_from_file_location("lake_fable", FOLDER / "simulate.py")
lake = sys.modules["lake_fable"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(lake)
TRUTH, FILES = lake.simulate(1)
LAST = lake.YEARS[-1]
# Landings are reported with an error of 5%, and some are turned into fish by a sample's mean weight.
REPORTING = 0.17


@pytest.fixture(scope="module")
def committee(postgres):
    """Loaded as a user would, so that the test does not wait for the demo's other examples."""
    with Daemon("--database", postgres.new_database()) as daemon:
        members = {agency: daemon.member(agency) for agency in lake.FLEETS}
        for line in (FOLDER / "imports.txt").read_text().splitlines()[1:]:
            agency, file, target = line.split()
            reply = members[agency].put(target, (FOLDER / file).read_bytes())
            assert reply.status == 201 and all(one["severity"] == "note" for one in reply.json["warnings"]), reply.json
        assert daemon.put(NAME, (FOLDER / "assessment.json").read_bytes()).status == 201
        assert members["Eastland"].post(f"{NAME}/runs", headers={"Prefer": "wait=200"}).json["status"] == "succeeded"
        for path in (FOLDER / "decisions").iterdir():
            assert members["Eastland"].put(f"{NAME}/decisions/{path.stem}", path.read_bytes()).status == 201
        yield members["Westland"]


@pytest.fixture(scope="module")
def run(committee):
    return committee.get(f"{NAME}/latest").json


def result(run, step):
    return run["steps"][step]["result"]


def holds(estimate, truth):
    return estimate["lower"] <= truth <= estimate["upper"]


def test_the_files_are_those_that_the_script_writes():
    assert {path: (FOLDER / path).read_text() for path in FILES} == FILES


def test_nothing_draws_a_serious_warning(run):
    assert (run["headline"]["doubts"], run["warnings"]) == (0, [])


def test_each_agencys_harvest_and_effort(run):
    strata = result(run, "harvest")["strata"]
    assert len(strata) == len(lake.FLEETS) * len(lake.YEARS)
    for row in strata:
        caught = TRUTH.caught[row["agency"], row["year"]]
        assert (row["catch"], row["catch_weight"]) == approx((sum(caught), lake.weigh(caught)), rel=REPORTING), row
        assert row["effort"] == lake.effort(row["agency"], row["year"])
    for agency in lake.FLEETS:
        assert sum(row["catch"] for row in strata if row["agency"] == agency) == approx(
            sum(sum(TRUTH.caught[agency, year]) for year in lake.YEARS), rel=0.04)


def test_the_catch_at_age(run):
    held = []
    for row in result(run, "harvest")["ages"]:
        caught = [sum(fish) for fish in zip(*(TRUTH.caught[agency, row["year"]] for agency in lake.FLEETS))]
        held.append(holds(row["share"], caught[row["age"] - 1] / sum(caught)))
    assert len(held) == len(lake.YEARS) * len(lake.AGES) and sum(held) > 0.9 * len(held)


@pytest.mark.parametrize("step, expected", [("nets", lambda year: sum(lake.seen_by_nets(TRUTH, year))),
                                            ("trawls", lambda year: lake.seen_by_trawl(TRUTH, year) / 0.40468564)])
def test_each_surveys_index(run, step, expected):
    years = result(run, step)["years"]
    assert [row["year"] for row in years] == list(lake.YEARS)
    assert sum(holds(row["cpue"], expected(row["year"])) for row in years) >= len(years) - 3


def test_the_stock(run):
    stock = result(run, "stock")
    assert holds(stock["spawning_biomass"], TRUTH.spawning_biomass[LAST])
    assert [row["spawning_biomass"]["estimate"] for row in stock["years"]] == approx(
        [TRUTH.spawning_biomass[year] for year in lake.YEARS], rel=0.15)
    assert correlation([log(row["abundance"]["estimate"]) for row in stock["ages"]],
                       [log(TRUTH.abundance[row["year"]][row["age"] - 1]) for row in stock["ages"]]) > 0.98


def true_catch(f):
    """Of this season's true stock, fished in last season's pattern."""
    rates = [f * own / max(TRUTH.f[LAST]) for own in TRUTH.f[LAST]]
    return sum(n * own / (own + lake.M) * (1 - exp(-own - lake.M))
               for n, own in zip(TRUTH.abundance[lake.SEASON], rates))


def test_the_advice_and_the_options(run):
    assert holds(run["headline"], true_catch(0.3))
    options = result(run, "quota")["options"]
    for place, f in enumerate([0.2, 0.25, 0.3, 0.35, 0.4, 0.5]):
        assert holds(run["uncertainty"][f"/quota/result/options/{place}/quota"], true_catch(f))
    assert options[2]["quota"] == run["headline"]["value"] and options[-1]["change"] == 0
    assert options[0]["p_above_f_limit"] == 0 and options[3]["p_above_f_limit"] == approx(0.5, abs=0.1)


@pytest.mark.parametrize("year", [LAST, lake.SEASON])
def test_landings_against_each_share(committee, year):
    decision = committee.get(f"{NAME}/decisions/{year}").json
    assert (decision["doubts"], decision["incomplete"], decision["unassigned"]) == (0, False, 0)
    assert {row["name"]: row["taken"] for row in decision["shares"]} == approx(
        {agency: sum(TRUTH.caught[agency, year]) for agency in lake.FLEETS}, rel=REPORTING)


def test_one_share_is_nearly_used_and_the_quota_is_near_the_advice(committee, run):
    decision = committee.get(f"{NAME}/decisions/{lake.SEASON}").json
    north, east, west = (row["used"] for row in decision["shares"])
    assert max(north, east) < 0.65 and 0.9 < west < 1
    assert 0.95 < decision["quota"] / run["headline"]["value"] <= 1
    last = json.loads((FOLDER / "decisions" / f"{LAST}.json").read_text())
    assert run["parameters"]["previous_quota"]["value"] == last["quota"]


def test_the_report_has_the_tables_of_an_annual_report(committee, run):
    page = committee.get(f"/runs/{run['id']}/report").body.decode()
    for heading in ("Catch (fish) by year and agency", "Effort by year and agency", "Catch (fish) by year and age",
                    "Abundance (fish) by year and age", "Estimates by year", "The options"):
        assert f"<h3>{heading}" in page
    efforts = "".join(f"<td>{lake.effort(agency, LAST):,.0f}" for agency in sorted(lake.FLEETS))
    assert f"<tr><th scope='row'>{LAST}{efforts}\n" in page
