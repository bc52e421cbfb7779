"""Chains on stored records. The survey is simulated: three tows in each of four strata."""
import math
import random
from statistics import variance

import pytest
from pytest import approx

from support.chains import about, chain, of, shares, step

AREAS = {"a": 100, "b": 250, "c": 400, "d": 80}
draw = random.Random(3)
CATCHES = {stratum: [draw.uniform(5, 40) for _ in range(3)] for stratum in AREAS}
COCHRANS_SE = math.sqrt(sum(area ** 2 * variance(CATCHES[stratum]) / 3 for stratum, area in AREAS.items()))


def tows(year):
    return [{"year": year, "sample": f"{stratum}{i}", "stratum": stratum, "area_swept": 1, "species": species,
             "catch_weight": weight * times}
            for stratum, weights in CATCHES.items() for i, weight in enumerate(weights)
            for species, times in [("walleye", 1), ("perch", 3)]]


@pytest.fixture(scope="module")
def agency(module_store):
    client = module_store.member("Lake Office")
    for path, rows in [("trawls/2020", tows(2020)), ("trawls/2021", tows(2021)),
                       ("strata/lake", [{"stratum": name, "area": area} for name, area in AREAS.items()]),
                       ("fish/aged", [{"year": 2021, "species": "cisco", "age": age, "count": count}
                                      for age, count in [(3, 50), (4, 30), (5, 20)]])]:
        reply = client.put(f"/records/{path}", rows)
        assert reply.status == 201, reply.json
    return client


def survey(name="stock", species="walleye", year="latest", **request):
    return step(name, "/biomass", "swept_area", records={"source": "trawls", "species": species, "year": year},
                **request)


def test_a_step_answers_as_it_does_alone_and_names_its_revision(agency):
    answer = agency.answer("/assess", chain(survey(), survey("perch", "perch")))
    own = answer["steps"]["stock"]
    path, request = own.pop("path"), own.pop("request")
    assert "tows" not in request and request["records"]["revision"] == answer["provenance"]["revision"]
    assert own == agency.answer(path, request)
    assert sorted(file["name"] for file in answer["provenance"]["files"]) == ["2021", "lake"]


def test_every_step_reads_the_revision_that_is_named(agency):
    first = agency.answer("/assess", chain(survey()))["provenance"]["revision"]
    assert agency.put("/records/trawls/2022", tows(2022)).status == 201
    answer = agency.answer("/assess", chain(survey(), survey("perch", "perch"), revision=first))
    assert agency.delete("/records/trawls/2022").status == 200
    assert sorted(file["name"] for file in answer["provenance"]["files"]) == ["2021", "lake"]


def test_the_resampled_se_of_tows_is_cochrans(agency):
    answer = agency.answer("/assess", chain(survey(), resamples=4000))
    assert answer["uncertainty"]["/stock/result/biomass"]["se"] == approx(COCHRANS_SE, rel=0.045)
    assert shares(answer) == {"trawls": 1}


def test_the_resampled_se_of_single_fish_is_binomial(agency):
    curve = step("z", "/catchcurve", "heincke", min_age=3, records={"source": "fish", "species": "cisco"})
    answer = agency.answer("/assess", chain(curve, resamples=4000))
    assert answer["uncertainty"]["/z/result/survival"]["se"] == approx(math.sqrt(0.25 / 99), rel=0.045)


@pytest.mark.parametrize("year, expected", [(2021, 1 + 3), (2020, math.sqrt(1 + 9))])
def test_errors_add_up_in_full_only_when_the_tows_are_the_same(agency, year, expected):
    both = step("quota", "/quota", "gulland", m=1, x=1,
                biomass={"$sum": ["/stock/result/biomass", "/perch/result/biomass"]})
    answer = agency.answer("/assess", chain(survey(), survey("perch", "perch", year), both, resamples=4000))
    assert answer["uncertainty"]["/quota/result/quota"]["se"] == approx(expected * COCHRANS_SE, rel=0.045)


def test_records_and_values_share_the_variance(agency):
    quota = step("quota", "/quota", "gulland", biomass=of("/stock/result/biomass"), m=0.2)
    answer = agency.answer("/assess", chain(survey(efficiency=about(0.5, 0.1)), quota, resamples=4000))
    of_tows = (COCHRANS_SE / sum(area * sum(CATCHES[stratum]) / 3 for stratum, area in AREAS.items())) ** 2
    assert shares(answer)["trawls"] == approx(of_tows / (of_tows + 0.01), abs=0.04)


def test_a_fault_in_records_points_into_its_step(agency):
    (pointer, _), = agency.faults("/assess", chain(survey(), survey("other", "wallye")))
    assert pointer.startswith("/steps/1/request/records")


def test_records_need_leave_to_read(agency, module_store, fyke):
    definition = chain(survey())
    assert fyke.post("/assess", definition).status == fyke.post("/biomass", survey()["request"]).status != 200
    assert module_store.anonymous.post("/assess", definition).status == 401


def test_a_step_with_groups_answers_as_it_does_alone_beside_the_others(agency):
    grouped = step("years", "/biomass", "swept_area",
                   records={"source": "trawls", "species": "perch", "group_by": ["year"]})
    alone = agency.answer("/biomass", grouped["request"])
    answer = agency.answer("/assess", chain(grouped, survey(), resamples=200))
    assert {name: answer["steps"]["years"][name] for name in alone} == alone
    assert answer["headline"]["step"] == "stock" and answer["headline"]["limits_from"] == "chain"
    assert {"2020", "2021", "lake"} <= {file["name"] for file in answer["provenance"]["files"]}
