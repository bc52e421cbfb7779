import math
from fractions import Fraction

import pytest
from pytest import approx

PATH = "/markrecapture"
NORMAL = 1.959963984540054


def petersen(marked, count, recaptured, **options):
    return {"method": "petersen", "marked": marked, "count": count, "recaptured": recaptured, **options}


def passes(*counts, **options):
    return {"method": "removal", "samples": [{"count": count} for count in counts], **options}


def histories(method, counts, **options):
    rows = [{"history": key, "count": n} for key, n in counts.items()]
    return {"method": method, "histories": rows, **options}


def abundance(fyke, request):
    return fyke.result(PATH, request)["abundance"]


def test_no_lower_limit_is_below_the_fish_seen(fyke):
    assert abundance(fyke, petersen(20, 15, 1))["estimate"] == 167
    assert abundance(fyke, petersen(20, 15, 1, interval="normal"))["lower"] == 34
    assert fyke.warnings(PATH, petersen(20, 15, 1)) == {"few_recaptures"}


@pytest.mark.parametrize("marked, count, recaptured", [(20, 15, 1), (5, 40, 5), (60, 45, 30), (1, 1, 1)])
def test_hypergeometric_limits_are_the_last_that_pass(fyke, marked, count, recaptured):
    def chance(n, marks):
        return Fraction(sum(math.comb(marked, x) * math.comb(n - marked, count - x) for x in marks),
                        math.comb(n, count))

    limits, tail = abundance(fyke, petersen(marked, count, recaptured)), Fraction(1, 40)
    lower, upper = int(limits["lower"]), int(limits["upper"])
    fewer, more = range(recaptured + 1), range(recaptured, count + 1)
    assert chance(upper, more) >= tail > chance(upper + 1, more)
    assert chance(lower, fewer) >= tail
    assert lower == marked + count - recaptured or chance(lower - 1, fewer) < tail


def test_groups_add_up_above_their_floor(fyke):
    """N is 200 and 100, with variances 3,200 and 800, and 80 + 60 fish were seen."""
    groups = [{"group": "small", "marked": 40, "count": 50, "recaptured": 10, "weight": 1},
              {"group": 7, "marked": 20, "count": 50, "recaptured": 10, "weight": 3},
              {"group": "huge", "marked": 2, "count": 1, "recaptured": 0}]
    request = {"method": "petersen", "estimator": "petersen", "groups": groups, "area": 4, "catch": 30}
    result = fyke.result(PATH, request)

    def above(floor, total, variance):
        factor = math.exp(NORMAL * math.sqrt(math.log1p(variance / (total - floor) ** 2)))
        return approx({"estimate": total, "se": math.sqrt(variance),
                       "lower": floor + (total - floor) / factor, "upper": floor + (total - floor) * factor})

    assert result["abundance"] == above(80 + 60, 300, 4000)
    assert result["biomass"] == above(80 + 3 * 60, 500, 3200 + 9 * 800)
    assert (result["biomass_density"]["estimate"], result["exploitation"]["estimate"]) == approx((125, 0.1))
    assert [(row["group"], row["density"] is None) for row in result["groups"]] == [
        ("small", False), (7, False), ("huge", True)]
    assert fyke.warnings(PATH, request) == {"no_recaptures"}


def test_the_last_release_plays_no_part(fyke):
    samples = [{"count": 50, "marked": 50}, {"count": 40, "recaptured": 8, "marked": 30, "removed": 5},
               {"count": 60, "recaptured": 11}]
    assert abundance(fyke, {"method": "schnabel", "samples": samples})["estimate"] == (40 * 50 + 60 * 75) / 20


@pytest.mark.parametrize("method", ["schnabel", "schumacher_eschmeyer", "jolly_seber"])
def test_captures_and_histories_agree(fyke, method):
    kinds = [("1000", 9, True), ("1100", 4, False), ("1011", 3, True), ("0110", 5, True), ("0100", 2, False),
             ("0101", 4, True), ("0011", 2, False), ("0010", 7, True)]
    as_histories = [{"history": key, "count": n, "released": released} for key, n, released in kinds]
    as_captures = [{"tag": f"{key}-{fish}", "sample": i + 1, "released": released or "1" in key[i + 1:]}
                   for key, n, released in kinds for fish in range(n) for i in (3, 0, 2, 1) if key[i] == "1"]
    result = fyke.result(PATH, {"method": method, "histories": as_histories})
    assert result == fyke.result(PATH, {"method": method, "captures": as_captures})
    second = result["samples"][1]
    due = ({"released": 9, "seen_later": 9, "missed": 3} if method == "jolly_seber"
           else {"marked": 9, "removed": 4, "at_large": 16})
    assert second == {**second, "count": 15, "recaptured": 4, **due}


def test_samples_sort_as_numbers_or_as_dates(fyke):
    for labels in ([2, 10, 10.5], ["2024-05-02", "2024-05-10", "2024-06-01"]):
        rows = [{"sample": label, "count": count} for label, count in zip(labels, [60, 30, 10])]
        result = fyke.result(PATH, {"method": "removal", "samples": rows[::-1]})
        assert [row["sample"] for row in result["samples"]] == labels
        assert result["abundance"] == abundance(fyke, passes(60, 30, 10))


def test_an_unbounded_abundance_leaves_exploitation_a_lower_limit_of_zero(fyke):
    request = {"method": "schnabel", "interval": "normal", "catch": 10,
               "samples": [{"count": 20}, {"count": 20, "recaptured": 1}]}
    assert fyke.result(PATH, request)["exploitation"]["lower"] == 0
    assert "unbounded_interval" in fyke.warnings(PATH, request)


def test_marks_grow_into_the_legal_size(fyke):
    """The gap to linf halves each year, so 800 is reached from 600 in one year and from 200 in two."""
    marks = [{"year": 2020, "length": 200, "count": 40}, {"year": 2020, "length": 190, "count": 7},
             {"year": 2021, "length": 590, "count": 9}, {"year": 2021, "count": 10}]
    result = fyke.result(PATH, {"method": "pooled_marks", "marks": marks, "year": 2022, "count": 59,
                                "recaptured": 9, "annual_mortality": 0.25, "min_length": 800, "linf": 1000,
                                "k": math.log(2)})
    assert [(row["eligible"], row["at_large"]) for row in result["cohorts"]] == [(40, 30), (10, 10)]
    assert (result["abundance"]["estimate"], result["abundance_min_length"]) == approx((41 * 6 - 1, 600))


def test_a_zone_without_recaptures_counts_in_the_recapture_test(fyke):
    """Of 100 marks in each of three zones 30, 30 and 0 came back: χ² = 600/20 + 600/80."""
    recaptures = [{"marked_in": a, "recaptured_in": b, "count": 15} for a in "AB" for b in "AB"]
    request = {"method": "mixing", "recaptures": recaptures,
               "marks": [{"marked_in": zone, "count": 100} for zone in "ABC"]}
    assert fyke.result(PATH, request)["recapture_test"] == approx(
        {"chi_square": 37.5, "df": 2, "p_value": math.exp(-37.5 / 2)})
    assert fyke.warnings(PATH, request) == {"unequal_recapture"}


def test_a_survival_above_one_is_flagged(fyke):
    """M₂ = 2 + 12 × 4/2 = 26, of the 20 fish released."""
    request = histories("jolly_seber", {"100": 14, "110": 2, "101": 4, "010": 8, "011": 1})
    assert fyke.result(PATH, request)["samples"][0]["apparent_survival"]["estimate"] == approx(1.3)
    assert fyke.warnings(PATH, request) == {"impossible_estimate", "few_recaptures"}


def test_a_sample_never_seen_again_spoils_only_its_own_errors(fyke):
    counts = {"1100": 10, "1010": 12, "1001": 5, "0100": 20, "0011": 11, "0010": 30}
    _, second, third, _ = fyke.result(PATH, histories("jolly_seber", counts))["samples"]
    assert (second["abundance"]["se"], second["apparent_survival"]["se"]) == (None, None)
    assert third["at_large"]["estimate"] == approx(12 + 54 * 5 / 12)
    assert third["abundance"]["se"] > 0


def test_rising_passes_keep_their_limit_above_the_catch(fyke):
    limits = abundance(fyke, passes(30, 35, 50))
    assert limits["lower"] >= 115 and limits["upper"] is None
    assert fyke.warnings(PATH, passes(30, 35, 50)) >= {"no_depletion", "unbounded_interval"}


def test_profile_limits_are_where_the_likelihood_has_fallen_enough(fyke):
    total, spared = 400 + 260 + 170, 2 * 400 + 260

    def likelihood(n):
        chances = 3 * n - spared
        return (math.lgamma(n + 1) - math.lgamma(n - total + 1) + total * math.log(total / chances)
                + (chances - total) * math.log1p(-total / chances))

    limits = abundance(fyke, passes(400, 260, 170))
    level = max(likelihood(n / 10) for n in range(10 * total, 20 * total)) - NORMAL ** 2 / 2
    assert [likelihood(limits["lower"]), likelihood(limits["upper"])] == approx([level] * 2, abs=1e-5)


def test_fieller_limits_are_where_the_band_meets_zero(fyke):
    """cpue 10, 9, 6, 5 at x = 0, 100, 190, 250."""
    catches, x = [100, 90, 60, 50], [0, 100, 190, 250]
    result = fyke.result(PATH, {"method": "depletion", "midpoint": False,
                                "samples": [{"catch": catch, "effort": 10} for catch in catches]})
    sxx = sum((value - 135) ** 2 for value in x)
    slope = sum((value - 135) * catch / 10 for value, catch in zip(x, catches)) / sxx
    variance, t_squared = (17 - slope * slope * sxx) / 2, 2 * 0.95 ** 2 / (1 - 0.95 ** 2)
    for limit in (result["abundance"]["lower"], result["abundance"]["upper"]):
        reach = limit - 135
        assert (7.5 + slope * reach) ** 2 == approx(t_squared * variance * (1 / 4 + reach ** 2 / sxx))


def census(*samples):
    return {"method": "schnabel", "samples": [{"count": 10}, *samples]}


def pooled(**options):
    return {"method": "pooled_marks", "marks": [{"year": 2020, "count": 10}], "year": 2022, "count": 30,
            "recaptured": 2, "z": 0.5, **options}


@pytest.mark.parametrize("request_, pointer, code", [
    (petersen(50, 40, 0), "/recaptured", "not_estimable"),
    (petersen(10, 40, 12), "/recaptured", "out_of_range"),
    (petersen(50, 10, 12, estimator="bailey"), "/recaptured", "out_of_range"),
    (petersen(10 ** 8 + 1, 40, 1), "/marked", "too_large"),
    ({"method": "petersen", "groups": [{"group": 1, "marked": 0, "count": 0, "recaptured": 0}]},
     "/groups", "not_estimable"),
    (census({"count": 9}), "/samples/1/recaptured", "required"),
    (census({"count": 3, "recaptured": 4}), "/samples/1/recaptured", "out_of_range"),
    (census({"count": 9, "recaptured": 4, "marked": 6}), "/samples/1/marked", "out_of_range"),
    (census({"sample": 2, "count": 9, "recaptured": 4}), "/samples/0/sample", "required"),
    ({"method": "removal", "samples": [{"sample": 1, "count": 9}, {"sample": "2", "count": 4}]},
     "/samples/1/sample", "wrong_type"),
    ({"method": "schnabel", "captures": [{"tag": "a", "sample": 1}] * 2}, "/captures/1", "duplicate"),
    (histories("schnabel", {"11": 1, "00": 1}), "/histories/1/history", "out_of_range"),
    (histories("jolly_seber", {"101": 5, "010": 5}), "/histories", "not_estimable"),
    (pooled(recaptured=7), "/recaptured", "out_of_range"),
    (pooled(z=None), "/annual_mortality", "required"),
    (pooled(min_length=500, linf=500, k=0.1), "/linf", "out_of_range"),
    (pooled(interval="hypergeometric"), "/interval", "out_of_range"),
    (passes(0, 0, 0), "/samples", "not_estimable"),
    (passes(40), "/samples", "not_estimable"),
    (passes(10 ** 8, 10 ** 8 - 10 ** 6), "/samples", "not_estimable"),
    (passes(40, 20, catch=5), "/catch", "unknown_field"),
    ({"method": "depletion", "samples": [{"catch": 9, "effort": 1}, {"catch": 5}, {"catch": 2, "effort": 1}]},
     "/samples/1/effort", "required"),
])
def test_faults(fyke, request_, pointer, code):
    assert fyke.faults(PATH, request_) == [(pointer, code)]
