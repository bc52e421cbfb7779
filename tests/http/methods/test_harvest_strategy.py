"""Harvest rules on a simulated stock, by the shortcut. Expected values are plain arithmetic, or `projection`'s."""

from math import exp, log, sqrt
from statistics import NormalDist, correlation, mean, median, stdev

import pytest
from pytest import approx

from support.chains import chain, codes, of, step, table
from support.daemon import Daemon
from support.netted_lake import netted_lake

AGES = table(age=[2, 3, 4], abundance=[900, 500, 400], m=[0.5, 0.3, 0.2], selectivity=[0.2, 0.7, 1],
             weight=[0.4, 1, 2], maturity=[0.1, 0.6, 1])
FIXED = {"type": "fixed_f", "f": 0.3}
SLIDING = {"type": "sliding_f", "points": [{"spawning_biomass": 300, "f": 0.1}, {"spawning_biomass": 1200, "f": 0.9}]}
CURVES = {"beverton_holt": lambda s: 3 * s / (1 + 0.002 * s), "ricker": lambda s: 3 * s * exp(-0.002 * s),
          "hockey_stick": lambda s: 3 * min(s, 500)}
NOISE = {"recruitment": {"median": 800, "sd": 0.6}, "assessment_cv": 0.3, "implementation_cv": 0.1, "m_cv": 0.1,
         "resamples": 203, "spawning_biomass_limit": 600, "catch_limit": 200}


def strategy(*rules, **fields):
    return {"method": "harvest_strategy", "ages": AGES, "plus_group": True, "horizon": 8,
            "recruitment": {"median": 800},
            "rules": [{"name": f"rule {i}", "rule": rule} for i, rule in enumerate(rules or [FIXED])], **fields}


def estimates(rows, name):
    return [row[name]["estimate"] for row in rows]


@pytest.mark.parametrize("stock", [{}, {"spawning_time": 0.6}, {"quota_in": "number", "plus_group": False}], ids=str)
@pytest.mark.parametrize("terms", [
    {"rule": FIXED}, {"rule": SLIDING}, {"rule": {"type": "mortality_cap", "annual_mortality": 0.5}},
    {"rule": SLIDING, "reserve": 0.2, "max_change": 0.05, "previous_quota": 200}], ids=str)
def test_with_no_error_the_years_are_a_projection(fyke, terms, stock):
    found = fyke.result("/quota", strategy(rules=[{"name": "only", **terms}], **stock))
    projected = fyke.result("/quota", {"method": "projection", "ages": AGES, "plus_group": True, "horizon": 8,
                                       "recruits": 800, **terms, **stock})["years"]
    for name, theirs in ("catch", "quota"), ("f", "f"), ("spawning_biomass", "spawning_biomass"):
        assert estimates(found["years"], name) == approx(estimates(projected, theirs), rel=1e-8)
    assert found["resamples"] is None and found["years"][0]["catch"]["lower"] is None


@pytest.mark.parametrize("curve", CURVES)
@pytest.mark.parametrize("youngest, time", [(0, 0), (0, 0.5), (1, 0), (3, 0.5)])
def test_recruits_have_the_parents_of_their_age_ago(fyke, curve, youngest, time):
    ages = [{**row, "age": youngest + i, "maturity": i / 2} for i, row in enumerate(AGES)]
    found = fyke.result("/quota", strategy(ages=ages, spawning_time=time,
                                           recruitment={"curve": curve, "alpha": 3, "beta": 0.002}))
    fish, spawners, z = [row["abundance"] for row in ages], [], [row["m"] + 0.3 * row["selectivity"] for row in ages]

    def spawning():
        return sum(n * exp(-time * dying) * row["weight"] * row["maturity"] for n, dying, row in zip(fish, z, ages))

    for year in range(1, 9):
        spawners.append(spawning())
        left = [n * exp(-dying) for n, dying in zip(fish, z)]
        fish = [0, left[0], left[1] + left[2]]
        fish[0] = CURVES[curve](spawners[max(year - youngest, 0)] if youngest else spawning())
    assert estimates(found["years"], "spawning_biomass") == approx(spawners, rel=1e-8)


def test_the_quota_comes_from_the_stock_as_seen_and_the_m_as_given(fyke):
    def first_year(**fields):
        return fyke.result("/quota", strategy(**fields))["years"][0]

    plain, biased, dying = first_year(), first_year(assessment_bias=1.3), first_year(true_m_factor=2)
    assert biased["catch"]["estimate"] == approx(1.3 * plain["catch"]["estimate"])
    assert dying["catch"]["estimate"] == approx(plain["catch"]["estimate"])
    f = dying["f"]["estimate"]
    assert plain["catch"]["estimate"] == approx(sum(
        row["abundance"] * row["weight"] * f * row["selectivity"] * (1 - exp(-z)) / z
        for row in AGES for z in [2 * row["m"] + f * row["selectivity"]]))


@pytest.mark.parametrize("field", ["assessment_cv", "implementation_cv", "abundance_cv"])
def test_an_error_is_log_normal_about_its_median(fyke, field):
    exact = fyke.result("/quota", strategy(horizon=1))["years"][0]["catch"]["estimate"]
    found = fyke.result("/quota", strategy(horizon=1, resamples=20000, catch_limit=0.8 * exact, **{field: 0.3}))
    sigma, catch = sqrt(log(1.09)), found["years"][0]["catch"]
    assert [catch["lower"], catch["estimate"], catch["upper"]] == approx(
        [exact * exp(z * sigma) for z in (-1.96, 0, 1.96)], rel=0.02)
    p = NormalDist().cdf(log(0.8) / sigma)
    assert found["rules"][0]["p_below_catch_limit"] == approx(p, abs=0.01)
    assert found["rules"][0]["p_below_catch_limit_se"] == approx(sqrt(p * (1 - p) / 20000), rel=0.03)


def recruits_shown(fyke, recruitment):
    """A stock of one age, each fish of which weighs 1, shows its recruits as its spawning biomass."""
    ages = [{"age": 1, "abundance": 1, "m": 0.2, "weight": 1, "maturity": 1}]
    rows = fyke.result("/quota", strategy(ages=ages, plus_group=False, horizon=150, resamples=20, futures=20,
                                          recruitment=recruitment))["futures"]
    return [row["spawning_biomass"] for row in rows if row["year"] > 1]


def test_autocorrelated_errors_keep_their_variance(fyke):
    drawn = recruits_shown(fyke, {"median": 50, "sd": 0.5, "autocorrelation": 0.6})
    errors = [log(recruits / 50) for recruits in drawn]
    assert (mean(errors), stdev(errors), correlation(errors[1:], errors[:-1])) == approx((0, 0.5, 0.6), abs=0.05)


def test_past_recruitments_are_drawn_with_replacement(fyke):
    drawn = recruits_shown(fyke, {"values": [70, 10, 10, 0]})
    assert [drawn.count(value) / len(drawn) for value in (0, 10, 70)] == approx([0.25, 0.5, 0.25], abs=0.03)


def test_the_summary_is_that_of_the_futures(fyke):
    found = fyke.result("/quota", strategy(**{**NOISE, "resamples": 20, "futures": 20, "spawning_biomass_limit": 1000}))
    rule, futures = found["rules"][0], [found["futures"][8 * i:8 * i + 8] for i in range(20)]
    for name in "catch", "spawning_biomass", "f":
        assert rule[name]["estimate"] == approx(median(mean(year[name] for year in one) for one in futures))
        assert estimates(found["years"], name) == approx([median(row[name] for row in year) for year in zip(*futures)])
    catches = [[year["catch"] for year in one] for one in futures]
    assert rule["catch_change"]["estimate"] == approx(
        median(sum(abs(now - before) for before, now in zip(one, one[1:])) / sum(one[1:]) for one in catches))
    below = [[year["spawning_biomass"] < 1000 for year in one] for one in futures]
    assert 0 < rule["p_below_spawning_biomass_limit"] == approx(mean(map(mean, below)))
    assert rule["p_below_spawning_biomass_limit_se"] == approx(stdev(map(mean, below)) / sqrt(20))
    assert rule["p_ever_below"] == approx(mean(map(any, below)))
    assert rule["worst_year_risk"] == approx(max(map(mean, zip(*below))))


def test_every_rule_meets_the_same_draws_on_any_number_of_threads(fyke):
    with Daemon("--no-store", "--threads", "1") as one, Daemon("--no-store", "--threads", "5") as five:
        request = strategy(FIXED, SLIDING, FIXED, **NOISE)
        assert one.post("/quota", request).body == five.post("/quota", request).body
    rules = fyke.result("/quota", request)["rules"]
    assert {**rules[0], "name": ""} == {**rules[2], "name": ""}
    assert fyke.result("/quota", {**request, "seed": 2})["rules"][0] != rules[0]


def test_a_rule_with_less_catch_and_more_risk_is_dominated(fyke):
    rules = [{"type": "fixed_f", "f": f} for f in (0.1, 0.5, 3)]
    found = fyke.result("/quota", strategy(*rules, **{**NOISE, "horizon": 40, "recruitment": {
        "curve": "beverton_holt", "alpha": 3, "beta": 0.002, "sd": 0.5}}))
    assert [rule["dominated"] for rule in found["rules"]] == [False, False, True]


def test_a_catch_that_is_fixed_at_its_limit_is_not_below_it(fyke):
    found = fyke.result("/quota", strategy({"type": "fixed_catch", "catch_weight": 100}, catch_limit=100, m_cv=0.1))
    assert found["rules"][0]["p_below_catch_limit"] == 0


def test_a_stock_that_is_fished_out_is_reported(fyke):
    answer = fyke.answer("/quota", strategy({"type": "fixed_catch", "catch_weight": 5000}, horizon=200, resamples=20,
                                            recruitment={"curve": "ricker", "alpha": 0.5, "beta": 0.001, "sd": 0.3}))
    assert codes(answer) == {"stock_exhausted"}
    last = answer["result"]["years"][-1]
    assert last["f"]["estimate"] == 10 and last["catch"]["upper"] < 1e-9


@pytest.mark.parametrize("request_, warning", [
    (strategy({"type": "fixed_f", "f": 2}), "recruits_ignore_spawners"),
    (strategy({"type": "sliding_f", "points": table(spawning_biomass=[1500, 2000], f=[0, 0.3])}, max_change=0.2),
     "closed_for_good"),
    (strategy(spawning_biomass_limit=100), "assessed_without_error"),
    (strategy(assessment_autocorrelation=0.5), "autocorrelation_unused"),
    (strategy({"type": "mortality_cap", "annual_mortality": 0.2}), "cap_below_natural_mortality")])
def test_warnings(fyke, request_, warning):
    assert fyke.warnings("/quota", request_) == {warning}


@pytest.mark.parametrize("request_, fault", [
    (strategy(FIXED, {"type": "fixed_f"}), ("/rules/1/rule/f", "required")),
    (strategy(recruitment=None), ("/recruitment", "required")),
    (strategy(recruitment={"sd": 1}), ("/recruitment/curve", "required")),
    (strategy(recruitment={"curve": "ricker", "alpha": 1}), ("/recruitment/beta", "required")),
    (strategy(recruitment={"median": 1, "values": [1]}), ("/recruitment/values", "conflict")),
    (strategy(ages=[{**row, "maturity": None} for row in AGES]), ("/maturity_age", "required")),
    (strategy(ages=[{**row, "selectivity": 0} for row in AGES]), ("/ages", "not_estimable")),
    (strategy(m_cv=0.1, horizon=200, resamples=100000), ("/resamples", "too_large"))])
def test_refusals(fyke, request_, fault):
    assert fyke.faults("/quota", request_) == [fault]


def test_in_a_chain_it_takes_a_fitted_stock_and_runs_once(fyke):
    rules = [{"name": "recent", "rule": {"type": "fixed_f", "f": of("/fit/result/next_year/f")}}]
    answer = fyke.answer("/assess", chain(
        {"name": "fit", "path": "/biomass", "request": netted_lake()},
        step("rules", "/quota", "harvest_strategy", stock=of("/fit/result/next_year"), rules=rules, horizon=5,
             resamples=2000), resamples=200, headline="/rules/result/rules/0/catch"))
    stock, found = answer["steps"]["fit"]["result"]["next_year"], answer["steps"]["rules"]
    stated = {"median": stock["recruits"], "sd": sqrt(log(1 + stock["recruits_cv"] ** 2))}
    alone = fyke.result("/quota", {**found["request"], "recruitment": stated})
    assert estimates(found["result"]["years"], "catch") == approx(estimates(alone["years"], "catch"))
    assert found["result"]["years"][0]["year"] == 2021 and found["result"]["years"][0]["catch"]["se"] > 0
    assert not codes(answer) & {"fitted_once", "nothing_redrawn"}
    assert answer["headline"]["lower"] == found["result"]["rules"][0]["catch"]["lower"] > 0
    assert [row["name"] for row in answer["uncertainty"]["held_fixed"] if row["step"] == "rules"] == ["rules"]
