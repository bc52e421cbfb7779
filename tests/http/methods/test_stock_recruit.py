"""Recruitment curves. The data are simulated; expected values come from brute force, or from running the stock on."""

import random
from math import exp, log, pi

import pytest
from pytest import approx

from support.chains import chain, of, shares, step, table
from support.netted_lake import netted_lake

SHAPES = {"beverton_holt": lambda s, beta: s / (1 + beta * s), "ricker": lambda s, beta: s * exp(-beta * s),
          "hockey_stick": lambda s, beta: min(s, 1 / beta)}
LIFE = {"m": 0.3, "plus_group": True, "spawning_time": 0.4,
        "ages": table(age=[1, 2, 3], weight=[0.4, 1, 2], selectivity=[0.3, 0.8, 1], maturity=[0, 0.6, 1])}
SPAWNERS = [100, 900, 250, 1500, 400, 2200, 150, 700, 3000, 1100, 320, 560]


def fitted(recruits, curve="beverton_holt", seed=1, sd=0.25, **fields):
    """`recruits` gives the median, from the year before's spawners."""
    draw = random.Random(seed)
    years = table(year=range(2000, 2013), spawning_biomass=[*SPAWNERS, None],
                  recruits=[None, *(recruits(s) * exp(draw.gauss(0, sd)) for s in SPAWNERS)])
    return {"method": "stock_recruit", "curve": curve, "lag": 1, "years": years, "resamples": 200, **fields}


def on_curve(curve, **fields):
    return fitted(lambda s: 2 * SHAPES[curve](s, 0.001), curve, **fields)


def least_squares(curve, request, beta):
    levels = [log(row["recruits"] / SHAPES[curve](s, beta)) for s, row in zip(SPAWNERS, request["years"][1:])]
    return sum(level ** 2 for level in levels) - sum(levels) ** 2 / len(levels)


@pytest.mark.parametrize("curve", SHAPES)
@pytest.mark.parametrize("seed", range(4))
def test_no_beta_fits_better(fyke, curve, seed):
    request = on_curve(curve, seed=seed, sd=0.4)
    found = fyke.result("/ypr", request)
    rss = least_squares(curve, request, found["beta"]["estimate"])
    assert rss <= min(least_squares(curve, request, exp(-step / 100)) for step in range(300, 1100)) + 1e-12
    assert found["sd"] ** 2 == approx(rss / 10) == sum(row["residual"] ** 2 for row in found["years"]) / 10
    assert found["aic"][curve] == approx(12 * (log(2 * pi * rss / 12) + 1) + 6)


@pytest.mark.parametrize("curve", SHAPES)
def test_a_stock_that_is_run_on_settles_at_the_reference_points(fyke, curve):
    found = fyke.result("/ypr", on_curve(curve, **LIFE))
    at = {name: value["estimate"] for name, value in found.items() if isinstance(value, dict) and "estimate" in value}
    rates = {"none": 0, "msy": at["f_msy"], "less": 0.97 * at["f_msy"], "more": 1.03 * at["f_msy"],
             "crash": 1.2 * at["f_crash"], "no crash": 0.8 * at["f_crash"]}
    run = fyke.result("/quota", {
        **LIFE, "method": "harvest_strategy", "ages": [{**row, "abundance": 300} for row in LIFE["ages"]],
        "horizon": 200, "recruitment": {"curve": curve, "alpha": found["alpha"], "beta": found["beta"]},
        "rules": [{"name": name, "rule": {"type": "fixed_f", "f": f}} for name, f in rates.items()]})
    catch, spawners = ({row["name"]: row[name]["estimate"] for row in run["years"] if row["year"] == 200}
                       for name in ("catch", "spawning_biomass"))
    assert (catch["msy"], spawners["msy"]) == approx((at["msy"], at["spawning_biomass_msy"]), rel=1e-4)
    assert catch["less"] < catch["msy"] > catch["more"]
    assert spawners["none"] == approx(at["unfished_spawning_biomass"], rel=1e-6)
    assert spawners["crash"] < 1 and spawners["no crash"] > 50
    assert at["steepness"] == approx(SHAPES[curve](0.2 * spawners["none"], at["beta"])
                                     / SHAPES[curve](spawners["none"], at["beta"]))
    assert max(row["yield"]["estimate"] for row in found["yields"]) == approx(at["msy"], rel=0.03)
    assert found["msy"]["lower"] < at["msy"] < found["msy"]["upper"]


@pytest.mark.parametrize("curve", SHAPES)
def test_recruits_with_no_ceiling_give_no_msy(fyke, curve):
    answer = fyke.answer("/ypr", fitted(lambda s: s ** 1.2 / 3, curve, sd=0.05, **LIFE))
    found = answer["result"]
    assert (answer["warnings"][0]["code"], answer["warnings"][0]["severity"]) == ("no_density_dependence", "serious")
    assert found["beta"]["estimate"] == 0 and found["f_crash"]["estimate"] > 0 and found["yields"] == []
    assert [found[name] for name in ("steepness", "unfished_spawning_biomass", "f_msy", "msy")] == [None] * 4


@pytest.mark.parametrize("curve", ["beverton_holt", "hockey_stick"])
def test_recruits_that_ignore_their_parents_give_the_f_of_greatest_yield_per_recruit(fyke, curve):
    answer = fyke.answer("/ypr", fitted(lambda s: 900 * s ** -0.1, curve, sd=0.02, **LIFE))
    found = answer["result"]
    best = fyke.result("/ypr", {"method": "thompson_bell", **LIFE})["reference_points"]["f_max"]
    assert "no_recruitment_limit" in [warning["code"] for warning in answer["warnings"]]
    assert (found["alpha"], found["f_crash"], found["steepness"]["estimate"]) == (None, None, 1)
    assert found["f_msy"]["estimate"] == approx(best["f"], rel=1e-5)
    assert found["msy"]["estimate"] == approx(best["yield"] * found["years"][0]["predicted"])


def test_years_are_paired_by_their_number_and_not_their_place(fyke):
    request = on_curve("ricker")
    del request["years"][5]
    found = fyke.result("/ypr", request)
    assert [(row["year"], row["spawning_biomass"]) for row in found["years"]] == [
        (2001 + i, s) for i, s in enumerate(SPAWNERS) if i not in (4, 5)]
    residuals = {row["year"]: row["residual"] for row in found["years"]}
    assert found["autocorrelation"] == approx(sum(r * residuals.get(year - 1, 0) for year, r in residuals.items())
                                              / sum(r * r for r in residuals.values()))


def changed(column, value):
    request = on_curve("ricker")
    years = [{**row, column: value(row[column])} if row[column] else row for row in request["years"]]
    return {**request, "years": years}


@pytest.mark.parametrize("request_, warning", [
    (on_curve("ricker", **LIFE, lag=None), "lag_is_not_youngest_age"),
    (changed("spawning_biomass", lambda s: 2000 + s), "narrow_range"),
    (changed("spawning_biomass", lambda s: s * (s > 100)), "zeros_left_out"),
    ({**changed("recruits", lambda recruits: recruits / 1000), **LIFE}, "cannot_replace_itself")])
def test_warnings(fyke, request_, warning):
    assert warning in fyke.warnings("/ypr", request_)


@pytest.mark.parametrize("request_, fault", [
    (on_curve("ricker", lag=10), ("/years", "not_estimable")),
    (changed("spawning_biomass", lambda s: 5), ("/years", "not_estimable")),
    (on_curve("ricker", m=0.2, ages=table(age=[1, 2], weight=[1, 2])), ("/maturity_age", "required")),
    (on_curve("ricker", m=0.2, maturity_age=9, ages=table(age=[1, 2], weight=[1, 2])), ("/ages", "not_estimable"))])
def test_refusals(fyke, request_, fault):
    assert fyke.faults("/ypr", request_) == [fault]


def test_a_chain_draws_the_curve_with_all_that_follows_from_it(fyke):
    answer = fyke.answer("/assess", chain({"name": "curve", "path": "/ypr", "request": on_curve("ricker", **LIFE)},
                                          resamples=400))
    own, drawn = answer["steps"]["curve"]["result"], answer["uncertainty"]
    for name in "alpha", "msy", "f_msy":
        assert drawn[f"/curve/result/{name}"]["se"] == approx(own[name]["se"], rel=0.2)


def test_a_fit_hands_its_years_and_ages_to_the_curve(fyke):
    answer = fyke.answer("/assess", chain(
        {"name": "fit", "path": "/biomass", "request": netted_lake()},
        step("curve", "/ypr", "stock_recruit", curve="ricker", lag=2, years=of("/fit/result/years"), plus_group=True,
             ages=of("/fit/result/next_year/ages"), resamples=200), resamples=200))
    assert answer["headline"]["pointer"] == "/curve/result/msy"
    assert set(shares(answer)) == {"fit", "curve"}


@pytest.mark.parametrize("curve", SHAPES)
@pytest.mark.parametrize("slope", [2, 3.7, 11])
def test_rounding_gives_no_ceiling_to_recruits_in_exact_proportion(fyke, curve, slope):
    found = fyke.result("/ypr", fitted(lambda s: slope * s, curve, sd=0, **LIFE))
    assert (found["alpha"]["estimate"], found["beta"]["estimate"], found["msy"]) == (approx(slope), 0, None)


@pytest.mark.parametrize("curve", SHAPES)
def test_an_f_msy_on_the_brink_of_a_crash_is_pointed_out(fyke, curve):
    request = fitted(lambda s: 0.6 * SHAPES[curve](s, 0.001), curve, sd=0.02, **LIFE)
    assert ("f_msy_at_crash" in fyke.warnings("/ypr", request)) == (curve == "hockey_stick")
