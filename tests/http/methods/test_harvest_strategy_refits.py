"""The full loop, against what must be so: the shortcut where data are exact, and single fits where M is wrong."""

from math import exp, log
from statistics import mean

import pytest
from pytest import approx

from support.chains import chain, codes, of, step, table
from support.daemon import Daemon
from support.exact_stock import ExactStock
from support.netted_lake import netted_lake

FIXED = {"name": "fixed", "rule": {"type": "fixed_f", "f": 0.35}}
STEADY = {"median": 1000}


def full_loop(assessment, *rules, **fields):
    return {"method": "harvest_strategy", "assessment": assessment, "rules": list(rules or [FIXED]), "horizon": 4,
            "resamples": 20, **fields}


def estimates(result, name):
    return [row[name]["estimate"] for row in result["years"]]


@pytest.mark.parametrize("biology, terms", [({"units": {"weight": "lb"}}, {"units": {"weight": "lb"}}),
                                            ({"spawning_time": 0.4}, {"quota_in": "number"})], ids=str)
def test_with_exact_data_it_is_the_shortcut_with_no_error(fyke, biology, terms):
    stock = ExactStock()
    sliding = {"name": "sliding", "max_change": 0.2, "rule": {"type": "sliding_f", "points": table(
        spawning_biomass=[500, 3000], f=[0, 0.6])}}
    found = fyke.result("/quota", full_loop({**stock.request(), **biology}, FIXED, sliding, recruitment=STEADY,
                                            **terms))
    exact = fyke.result("/quota", {"method": "harvest_strategy", "ages": stock.ages(), "plus_group": True, "horizon": 4,
                                   "rules": [FIXED, sliding], "recruitment": STEADY, **biology, **terms})
    for name in "catch", "spawning_biomass", "f":
        assert estimates(found, name) == approx(estimates(exact, name), rel=0.005)
    assert found["fits"] == 2 * 20 * 3 and [rule["failed_fits"] for rule in found["rules"]] == [0, 0]
    assert all(rule["assessment_cv"] < 0.01 for rule in found["rules"])


@pytest.mark.parametrize("factor", [0.7, 1.4])
def test_a_wrong_m_gives_the_bias_of_single_fits(fyke, factor):
    """The same stock is carried on here, at the loop's own F, and fitted alone each year."""
    stock, believed = ExactStock(cv=0.01), ExactStock.M / factor
    found = fyke.result("/quota", full_loop(stock.request(m=believed), true_m_factor=factor, recruitment=STEADY))
    ratios = []
    for f in estimates(found, "f"):
        seen = fyke.result("/biomass", stock.request(m=believed))["next_year"]["ages"]
        ratios.append(sum(row["abundance"]["estimate"] * row["spawning_weight"] * row["maturity"] for row in seen)
                      / stock.mature_weight())
        stock.live(f, recruits=1000)
    assert estimates(found, "assessed_ratio") == approx(ratios, rel=0.02)
    assert found["rules"][0]["assessment_bias"] == approx(exp(mean(map(log, ratios))), rel=0.02)
    assert (ratios[-1] > 1.1) if factor < 1 else (ratios[-1] < 0.93)


def test_the_assessments_miss_by_what_the_fit_says_of_itself(fyke):
    assessment = {**netted_lake(), "recruitment": "beverton_holt"}
    spawners = fyke.result("/biomass", assessment)["spawning_biomass"]
    rule = fyke.result("/quota", full_loop(assessment, resamples=40, horizon=3))["rules"][0]
    assert rule["assessment_cv"] == approx(spawners["se"] / spawners["estimate"], rel=0.35)
    assert rule["assessment_bias"] == approx(1, abs=0.08) and rule["assessment_autocorrelation"] > 0.3


def test_the_answer_is_the_same_on_any_number_of_threads_and_for_rules_alike():
    request = full_loop(ExactStock(cv=0.1).request(), FIXED, {**FIXED, "name": "twin"}, horizon=3, m_cv=0.1,
                        implementation_cv=0.1)
    with Daemon("--no-store", "--threads", "1") as one, Daemon("--no-store", "--threads", "3") as three:
        reply = one.post("/quota", request)
        assert reply.body == three.post("/quota", request).body
    fixed, twin = reply.json["result"]["rules"]
    assert {**fixed, "name": "twin"} == twin


def test_stocked_recruits_follow_the_planned_stocking_and_then_the_recent_mean(fyke):
    stock = ExactStock(recruits=lambda year: 1000)
    stockings = [{"year": year, "stocked": 50000 if year == 2011 else 10000} for year in range(2000, 2012)]
    assessment = stock.request(recruitment="stocked", recruitment_sd=0.001, stockings=stockings)
    found = fyke.result("/quota", full_loop(assessment, horizon=5))
    due = []
    for f, recruits in zip(estimates(found, "f"), [5000, 1000, 1000, 1000, 1000]):
        due.append(stock.mature_weight())
        stock.live(f, recruits)
    assert estimates(found, "spawning_biomass") == approx(due, rel=0.005)


def test_a_fishery_that_is_closed_for_years_opens_again(fyke):
    points = table(spawning_biomass=[3100, 3200], f=[0, 0.3])
    rule = {"name": "closing", "rule": {"type": "sliding_f", "points": points}}
    found = fyke.result("/quota", full_loop({**ExactStock().request(), "recent_years": 1}, rule, recruitment=STEADY,
                                            horizon=6))
    catches = estimates(found, "catch")
    assert catches[:2] == [0, 0] and max(catches) > 0


def test_failed_fits_are_counted_and_leave_the_quota_standing(fyke):
    """A sure way to fail: the survey is in such small units that a huge year class overflows its index."""
    assessment = ExactStock(years=6, cv=0.05).request()
    assessment["totals"] = [{**row, "cpue": 1e300 * row["cpue"]} if "cpue" in row else row
                            for row in assessment["totals"]]
    answer = fyke.answer("/quota", full_loop(assessment, recruitment={"values": [1000, 1000, 1000, 1e12]}, horizon=2,
                                             futures=20))
    catches = [row["catch"] for row in answer["result"]["futures"]]
    stood = sum(second == approx(first, rel=1e-8) for first, second in zip(catches[::2], catches[1::2]))
    assert 1 < stood == answer["result"]["rules"][0]["failed_fits"] < 20
    assert [each["severity"] for each in answer["warnings"] if each["code"] == "fits_failed"] == ["serious"]


def test_the_assessments_own_warnings_are_passed_on(fyke):
    request = netted_lake()
    request["totals"] = [row for row in request["totals"] if row["series"] != "survey" or row["year"] < 2017]
    assert {"counts_without_total", "surveys_ended"} <= fyke.warnings("/quota", full_loop(request, horizon=1))


@pytest.mark.parametrize("change, fields, fault", [
    ({}, {"assessment_cv": 0.2}, ("/assessment", "conflict")),
    ({"method": "state_space"}, {}, ("/assessment/method", "out_of_range")),
    ({"units": {"weight": "lb"}, "confidence": 0.9}, {}, ("/assessment/units", "conflict")),
    ({"recruitment": "stocked"}, {}, ("/assessment/stockings", "required")),
    ({"ages": table(age=range(1, 6), weight=[1] * 5)}, {}, ("/assessment/ages", "required")),
    ({}, {"horizon": 195}, ("/horizon", "too_large"))], ids=str)
def test_refusals(fyke, change, fields, fault):
    assert fyke.faults("/quota", full_loop({**ExactStock().request(), **change}, **fields)) == [fault]


def test_work_that_cannot_finish_is_refused_with_its_cost(fyke):
    reply = fyke.post("/quota", full_loop(ExactStock().request(), horizon=100, resamples=20000))
    [fault] = reply.json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/resamples", "too_large")
    assert "would take about" in fault["detail"] and "saved assessment" in fault["detail"]


def test_a_chain_hands_a_fits_whole_request_to_the_loop(fyke):
    request = ExactStock(cv=0.1).request(recruitment="ricker", spawning_time=0.3, plus_group=False)
    answer = fyke.answer("/assess", chain({"name": "fit", "path": "/biomass", "request": request},
                                          step("rules", "/quota", **full_loop(of("/fit/request"), horizon=2)),
                                          resamples=200))
    assert answer["steps"]["rules"]["result"] == fyke.result("/quota", full_loop(request, horizon=2))
    assert "fitted_once" not in codes(answer)
    misplaced = chain({"name": "fit", "path": "/biomass", "request": request},
                      step("rules", "/quota", **full_loop(request, horizon=of("/fit/request"))))
    assert fyke.faults("/assess", misplaced) == [("/steps/1/request/horizon", "wrong_type")]
