"""A chain's limits where data are few. Data are simulated."""
import math
import random

import pytest
from pytest import approx

from support.chains import about, chain, codes, join, of, shares, step, table

PATCHY = [3, 9, 14, 2, 71, 22, 6, 30]


def survey(weights, **request):
    return step("stock", "/biomass", "swept_area", strata=[{"stratum": 1, "area": 100}], area_swept=1,
                tows=[{"stratum": 1, "catch_weight": weight, "count": 2 * weight} for weight in weights], **request)


def quota(biomass=of("/stock/result/biomass"), m=0.2):
    return step("quota", "/quota", "gulland", biomass=biomass, m=m)


def limits(number, factor=1):
    return [factor * number["lower"], factor * number["upper"]]


def resampled(fyke, *steps, resamples=2000):
    return fyke.answer("/assess", chain(*steps, resamples=resamples))


@pytest.mark.parametrize("weights", [PATCHY, [10, 14, 19]])
def test_a_multiple_of_an_estimate_has_that_multiple_of_its_limits(fyke, weights):
    answer = resampled(fyke, survey(weights), quota())
    own, stock = answer["steps"]["stock"]["result"]["biomass"], answer["uncertainty"]["/stock/result/biomass"]
    assert stock["lower"] <= own["lower"] and stock["upper"] == own["upper"]
    assert stock["se"] == approx(own["se"], rel=0.06)
    assert limits(answer["headline"]) == approx(limits(stock, 0.06), rel=0.01)


def test_the_sides_change_places_under_a_division(fyke):
    answer = resampled(fyke, survey(PATCHY), quota({"$ratio": [1, "/stock/result/biomass"]}))
    own = answer["steps"]["stock"]["result"]["biomass"]
    assert answer["headline"]["lower"] == approx(0.06 / own["upper"], rel=0.01)


def test_a_steps_other_confidence_is_allowed_for(fyke):
    usual, other = (resampled(fyke, survey(PATCHY * 2, confidence=level), quota())["headline"] for level in (.95, .8))
    assert other["upper"] == approx(usual["upper"], rel=0.03)


def test_a_source_that_matters_little_widens_little(fyke):
    answer = resampled(fyke, survey([100, 101, 102]), quota(m=about(0.2, 0.5)), resamples=10000)
    factor = math.exp(1.959964 * math.sqrt(math.log(1.25)))
    assert limits(answer["headline"]) == approx([606 / factor, 606 * factor], rel=0.05)


def test_limits_stay_within_what_is_possible(fyke):
    curve = step("z", "/catchcurve", "regression", ages=table(age=[2, 3, 4], count=[200, 131, 52]))
    answer = resampled(fyke, curve, quota(1000, of("/z/result/z")))
    assert limits(answer["uncertainty"]["/z/result/z"]) == limits(answer["steps"]["z"]["result"]["z"])
    assert answer["uncertainty"]["/z/result/survival"]["upper"] == 1 and answer["headline"]["lower"] > 0


def test_an_unbounded_estimate_is_flagged(fyke):
    passes = step("stock", "/markrecapture", "removal", samples=table(sample=range(3), count=[30, 22, 25]))
    answer = resampled(fyke, passes, resamples=200)
    assert answer["steps"]["stock"]["result"]["abundance"]["upper"] is None and "narrower_than_step" in codes(answer)


def test_a_quota_from_six_tows_covers_the_truth(fyke):
    """Plain percentiles cover about 85% here. 200 surveys tell 95% to within 1.5%."""
    draw = random.Random(1)
    found = [resampled(fyke, survey([draw.gammavariate(2, 10) for _ in range(6)]), quota(), resamples=200)["headline"]
             for _ in range(200)]
    assert 0.91 <= sum(one["lower"] < 0.06 * 2000 < one["upper"] for one in found) / 200 <= 0.99


def test_a_value_in_a_join_is_named_by_its_column(fyke):
    ages = join("age", table(age=[3, 4], abundance=[900, 400]), weight=about(1, 0.1), m=about(0.2, 0.2))
    answer = resampled(fyke, step("quota", "/quota", "projection", ages=ages, rule={"type": "fixed_f", "f": 0.3}))
    assert list(shares(answer)) == ["quota: weight", "quota: m"]
