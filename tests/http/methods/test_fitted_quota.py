"""A fit's next year in a projection, and in a chain. Data are simulated, and expected values are plain arithmetic."""

from functools import cache
from math import exp, log, sqrt
from statistics import NormalDist

import pytest
from pytest import approx

from support.chains import chain, of, shares, step, table
from support.netted_lake import netted_lake

FIT = {**netted_lake(), "spawning_time": 0.8}
AGES = table(age=[1, 2, 3], abundance=[900, 500, 400], m=[0.5, 0.3, 0.2], selectivity=[0.2, 0.7, 1],
             weight=[0.4, 1, 2], maturity=[0.1, 0.6, 1])
FIXED = {"type": "fixed_f", "f": 0.3}
SLIDING = {"type": "sliding_f", "points": [{"spawning_biomass": 300, "f": 0.1}, {"spawning_biomass": 1200, "f": 0.9}]}
PLAIN = {"method": "projection", "ages": AGES, "plus_group": True, "recruits": 800, "rule": FIXED}


@cache
def fitted(fyke):
    return fyke.result("/biomass", FIT)


def spawners(numbers, f, time):
    return sum(number * exp(-time * (row["m"] + f * row["selectivity"])) * row["weight"] * row["maturity"]
               for number, row in zip(numbers, AGES))


@pytest.mark.parametrize("terms", [{}, {"rule": SLIDING}, {"rule": {"type": "fixed_catch", "catch_weight": 300}},
                                   {"rule": SLIDING, "reserve": 0.2, "max_change": 0.05}], ids=str)
def test_spawners_have_borne_part_of_the_years_own_f(fyke, terms):
    result = fyke.result("/quota", {**PLAIN, "spawning_time": 0.6, "horizon": 4, **terms})
    for year, after in zip(result["years"], result["years"][1:]):
        numbers = [row["abundance"] for row in result["ages"] if row["year"] == year["year"]]
        assert year["spawning_biomass"]["estimate"] == approx(spawners(numbers, year["f"]["estimate"], 0.6))
        assert year["spawning_biomass_after"]["estimate"] == approx(after["spawning_biomass"]["estimate"])


def test_a_sliding_rule_reads_the_spawners_that_its_own_f_leaves(fyke):
    for year in fyke.result("/quota", {**PLAIN, "rule": SLIDING, "spawning_time": 0.6, "horizon": 3})["years"]:
        assert year["f"]["estimate"] == approx(0.1 + 0.8 * (year["spawning_biomass"]["estimate"] - 300) / 900)


@pytest.mark.parametrize("rule", [{**FIXED, "f": 0.6}, SLIDING], ids=str)
def test_p_star_is_the_risk_to_late_spawners(fyke, rule):
    result = fyke.result("/quota", {**PLAIN, "rule": rule, "spawning_time": 0.6, "abundance_cv": 0.25, "p_star": 0.1,
                                    "spawning_biomass_limit": 620})
    assert result["quota"] == approx(result["p_star_catch"])
    assert result["years"][0]["p_below_spawning_biomass_limit"] == approx(0.1, abs=0.002)


def correlated(rho, cv=0.2):
    return {**PLAIN, "ages": [{**row, "cv": cv} for row in AGES],
            "correlations": table(age=[1, 1, 3], other_age=[2, 3, 2], correlation=[rho] * 3)}


def sd_of_abundance(rho, cv=0.2):
    """Of a sum of log-normal numbers with one correlation."""
    variance = log(1 + cv ** 2)
    return sqrt(sum(one["abundance"] * other["abundance"] * exp(variance)
                    * (exp(variance * (1 if one is other else rho)) - 1)
                    for one in AGES for other in AGES))


@pytest.mark.parametrize("rho", [-0.4, 0, 0.7, 1])
def test_correlated_ages_move_together(fyke, rho):
    result = fyke.result("/quota", {**correlated(rho), "resamples": 10000})
    assert result["years"][0]["abundance"]["se"] == approx(sd_of_abundance(rho), rel=0.03)


@pytest.mark.parametrize("in_stock", [False, True])
def test_a_chain_draws_typed_ages_with_their_correlations(fyke, in_stock):
    request = correlated(1)
    if in_stock:
        request["stock"] = {name: request.pop(name) for name in ("ages", "correlations")}
    answer = fyke.answer("/assess", chain({"name": "q", "path": "/quota", "request": request}, resamples=2000))
    quota = answer["uncertainty"]["/q/result/quota"]
    assert quota["se"] / quota["estimate"] == approx(0.2, rel=0.08)


@pytest.mark.parametrize("rows, pointer, code", [
    ([(1, 2, 0.9), (1, 3, 0.9), (2, 3, -0.9)], "/correlations", "conflict"),
    ([(1, 2, 0.5), (2, 1, 0.4)], "/correlations/1/correlation", "conflict"),
    ([(2, 2, 0.5)], "/correlations/0/correlation", "conflict"),
    ([(1, 4, 0.5)], "/correlations/0", "out_of_range"),
])
def test_correlations_that_cannot_be_are_refused(fyke, rows, pointer, code):
    pairs = [dict(zip(("age", "other_age", "correlation"), row)) for row in rows]
    [fault] = fyke.post("/quota", {**correlated(0), "correlations": pairs}).json["errors"]
    assert (fault["pointer"], fault["code"]) == (pointer, code)


def spelt_out(stock):
    return {name: value for name, value in stock.items() if name not in ("f", "fleets")}


def test_a_stock_stands_for_its_fields(fyke):
    stock, terms = fitted(fyke)["next_year"], {"method": "projection", "rule": FIXED, "horizon": 2, "p_star": 0.3}
    answer = fyke.answer("/quota", {**terms, "stock": stock})
    assert answer == fyke.answer("/quota", {**terms, **spelt_out(stock)})
    assert (answer["result"]["years"][0]["year"], answer["warnings"]) == (2021, [])


@pytest.mark.parametrize("own, column", [({"plus_group": False, "spawning_time": 0, "recruits_cv": 0, "year": 1}, None),
                                         ({"m": 0.5}, "m"), ({"maturity_age": 5}, "maturity")], ids=str)
def test_the_requests_own_fields_stand_over_the_stocks(fyke, own, column):
    stock, terms = fitted(fyke)["next_year"], {"method": "projection", "rule": FIXED, "horizon": 2, **own}
    ages = [{name: cell for name, cell in row.items() if name != column} for row in stock["ages"]]
    assert fyke.result("/quota", {**terms, "stock": stock}) == fyke.result("/quota",
                                                                           {**spelt_out(stock), "ages": ages, **terms})


def fit_then_quota(**terms):
    return chain({"name": "fit", "path": "/biomass", "request": FIT},
                 step("q", "/quota", "projection", stock=of("/fit/result/next_year"), rule=FIXED, **terms),
                 resamples=1000)


def test_a_chain_draws_the_fits_joint_error_once(fyke):
    answer = fyke.answer("/assess", fit_then_quota())
    drawn, fit = answer["uncertainty"], fitted(fyke)
    assert drawn["failed"] == 0 and shares(answer)["fit"] == approx(1)
    assert drawn["/fit/result/spawning_biomass"]["se"] == approx(fit["spawning_biomass"]["se"], rel=0.1)
    terms = {"method": "projection", "rule": FIXED, "stock": fit["next_year"]}
    together = fyke.result("/quota", terms)["allowable"]["se"]
    assert drawn["/q/result/quota"]["se"] == approx(together, rel=0.1)
    apart = fyke.result("/quota", {**terms, "stock": {**fit["next_year"], "correlations": None}})["allowable"]["se"]
    assert apart < 0.75 * together


def test_a_chain_adds_an_error_that_the_fit_lacks(fyke):
    plain, doubted = (fyke.answer("/assess", fit_then_quota(**terms))["uncertainty"]["/q/result/quota"]
                      for terms in ({}, {"abundance_cv": 0.3}))
    z = NormalDist().inv_cdf(0.975)
    sds = [log(quota["upper"] / quota["lower"]) / 2 / z for quota in (plain, doubted)]
    assert sds[1] == approx(sqrt(sds[0] ** 2 + log(1.09)), rel=0.1)


def test_a_chain_hands_a_fits_fleets_to_the_projection(fyke):
    names = sorted({row["name"] for row in fitted(fyke)["next_year"]["fleets"]})
    quota = step("quota", "/quota", "projection", stock=of("/fit/result/next_year"), rule=FIXED, resamples=200,
                 fleets=of("/fit/result/next_year/fleets"),
                 shares=[{"name": name, "share": 1 / len(names)} for name in names],
                 options=[{"name": "the same", "rule": FIXED}], f_limit=0.35)
    answer = fyke.answer("/assess", chain({"name": "fit", "path": "/biomass", "request": FIT}, quota, resamples=200))
    result = answer["steps"]["quota"]["result"]
    assert [row["catch_weight"] for row in result["fleets"]] == approx([result["quota"] / len(names)] * len(names))
    assert answer["uncertainty"]["/quota/result/options/0/quota"]["se"] == approx(result["allowable"]["se"], rel=0.2)
    note, = answer["warnings"]
    assert "take fleets as exact" in note["message"]
