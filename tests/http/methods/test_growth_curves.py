"""The von Bertalanffy, Gompertz and logistic curves. All data are simulated."""

import itertools
import math
import random

import pytest
from pytest import approx

SHAPES = {"von_bertalanffy": lambda u: 1 - u, "gompertz": lambda u: math.exp(-u),
          "logistic": lambda u: 1 / (1 + u)}
TRUTH = {"linf": 600, "k": 0.3, "t0": 0.5}


def length_at(method, age, linf, k, t0):
    return linf * SHAPES[method](math.exp(-k * (age - t0)))


def curve(fish, method="von_bertalanffy", **options):
    return {"method": method, "fish": [dict(zip(("age", "length", "count"), row)) for row in fish], **options}


def scattered(n, seed=1):
    draw = random.Random(seed)
    return [(1 + i % 12, length_at("von_bertalanffy", 1 + i % 12, **TRUTH) + draw.gauss(0, 15))
            for i in range(n)]


@pytest.mark.parametrize("error", ["additive", "multiplicative"])
@pytest.mark.parametrize("method", SHAPES)
def test_any_parameters_may_be_fixed(fyke, method, error):
    fish = [(age, length_at(method, age, **TRUTH)) for age in (1, 2.5, 4, 7, 11)]
    for n in range(4):
        for fixed in itertools.combinations(TRUTH, n):
            result = fyke.result("/growth", curve(fish, method, error=error, **{p: TRUTH[p] for p in fixed}))
            assert {p: result[p]["estimate"] for p in TRUTH} == approx(TRUTH, rel=1e-9)
            assert {p for p in TRUTH if result[p]["se"] is None} == set(fixed)
            assert (result["df"], result["rss"], result["aic"]) == (2 + n, 0, None)


@pytest.mark.parametrize("method, lengths", [
    ("von_bertalanffy", [100, 200, 300, 400]), ("gompertz", [50, 100, 200, 400]),
    ("logistic", [50, 100, 200, 400]), ("logistic", [50, 60, 100, 400]),
])
def test_no_bend_is_said_in_words(fyke, method, lengths):
    [fault] = fyke.post("/growth", curve(enumerate(lengths, 1), method)).json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/fish", "not_estimable")
    assert "does not level off" in fault["detail"] and "fix linf or t0" in fault["detail"]


@pytest.mark.parametrize("method", SHAPES)
@pytest.mark.parametrize("lengths, fixed", [
    ([200, 200, 200, 200], {}), ([100, 200, 200, 200], {}), ([100, 210, 200, 190], {}),
    ([200, 200, 200, 200], {"t0": -5}), ([230, 220, 210, 200], {"t0": 0}), ([230, 220, 210, 200], {"k": 0.3}),
    ([200, 210, 220, 230], {"linf": 150}), ([230, 220, 210, 200], {"linf": 500}),
])
def test_no_rise(fyke, method, lengths, fixed):
    request = curve(enumerate(lengths, 1), method, **fixed)
    assert fyke.faults("/growth", request) == [("/fish", "not_estimable")]


def test_a_shallow_minimum_is_found(fyke):
    """k is from R's optim on the sum of squares with linf profiled out."""
    request = curve([(6, 548), (7, 416.7), (8, 468.5), (8, 735.6), (9, 452.8)])
    answer = fyke.answer("/growth", request)
    assert answer["result"]["k"]["estimate"] == approx(0.544174, rel=1e-4)
    assert {warning["code"] for warning in answer["warnings"]} == {"few_ages", "poorly_determined"}


def test_one_age_gives_one_parameter(fyke):
    result = fyke.result("/growth", curve([(2, 290), (2, 310)], linf=600, t0=0))
    assert result["k"]["estimate"] == approx(math.log(2) / 2)
    assert result["k"]["se"] == approx(10 / (300 * 2))


def test_aic_of_multiplicative_means(fyke):
    fish = [(1, 90, 4), (3, 300, 9), (6, 500, 2)]
    rss = sum(w * math.log(y / length_at("von_bertalanffy", age, **TRUTH))**2 for age, y, w in fish)
    result = fyke.result("/growth", curve(fish, means=True, error="multiplicative", **TRUTH))
    assert result["rss"] == approx(rss)
    assert result["aic"] == approx(3 * (math.log(2 * math.pi * rss / 3) + 1) + 2 - math.log(4 * 9 * 2)
                                   + 2 * math.log(90 * 300 * 500))


def test_a_negative_length_is_flagged_and_has_no_logarithm(fyke):
    answer = fyke.answer("/growth", {"method": "von_bertalanffy", "at_ages": [0], **TRUTH})
    assert answer["result"]["ages"][0]["length"]["estimate"] == approx(-97.1, abs=0.01)
    assert [warning["code"] for warning in answer["warnings"]] == ["negative_length"]
    request = curve([(0, 40), (1, 90), (3, 300)], t0=0, error="multiplicative")
    assert fyke.faults("/growth", request) == [("/fish", "not_estimable")]


def test_fish_are_required_unless_all_is_fixed(fyke):
    assert fyke.faults("/growth", curve([], linf=500)) == [("/fish", "out_of_range")]
    assert fyke.result("/growth", curve([], **TRUTH))["ages"] == []
    assert fyke.faults("/growth", curve([(None, 100)], **TRUTH)) == [("/fish", "not_estimable")]


@pytest.mark.parametrize("count, means", [(1, False), (3, False), (2.5, False), (40, False), (5, True)])
def test_bootstrap_agrees_with_the_delta_method_on_many_fish(fyke, count, means):
    """They differ by 2% of sampling error in 2,000 resamples, and by some 6% of that in 360 fish."""
    request = curve([(*row, count) for row in scattered(360)], means=means, at_lengths=[400])
    normal, resampled = (fyke.result("/growth", {**request, "interval": kind})
                         for kind in ("normal", "bootstrap"))
    assert (resampled["resamples_used"], resampled["lengths"]) == (2000, normal["lengths"])
    pairs = [(normal[p], resampled[p]) for p in TRUTH]
    for delta, drawn in pairs + [(normal["ages"][4]["length"], resampled["ages"][4]["length"])]:
        assert drawn["estimate"] == delta["estimate"]
        assert drawn["se"] == approx(delta["se"], rel=0.15) and drawn["se"] != delta["se"]
        for limit in ("lower", "upper"):
            assert drawn[limit] == approx(delta[limit], abs=delta["se"] / 2)


def test_bootstrap_follows_the_seed_and_not_the_order_of_rows(fyke):
    fish, options = scattered(40), {"interval": "bootstrap", "resamples": 200, "t0": 0.5}
    result = fyke.result("/growth", curve(fish, **options))
    assert result["t0"]["se"] is None
    assert result == fyke.result("/growth", curve(fish[::-1], **options))
    assert result != fyke.result("/growth", curve(fish, seed=2, **options))


def test_bootstrap_drops_resamples_with_too_few_ages(fyke):
    """Four draws from four fish miss two or more of them with chance 88/256."""
    answer = fyke.answer("/growth", curve([(1, 100), (2, 200), (3, 251), (4, 275)], interval="bootstrap"))
    assert answer["result"]["resamples_used"] == approx(2000 * 168 / 256, abs=70)
    assert "bootstrap_failures" in {warning["code"] for warning in answer["warnings"]}


def test_bootstrap_is_bounded(fyke):
    request = curve(scattered(501), interval="bootstrap", resamples=100000)
    assert fyke.faults("/growth", request) == [("/resamples", "too_large")]
    request = curve([(*row, 1e12) for row in scattered(12)], interval="bootstrap")
    assert fyke.faults("/growth", request) == [("/fish", "too_large")]
