"""The growth methods other than the three curves. All data are simulated."""

import math
import statistics

import pytest
from pytest import approx

Z = 1.959963984540054


def rows(columns, *values):
    return [dict(zip(columns.split(), row)) for row in values]


def column(table, name):
    return [row[name]["estimate"] if isinstance(row[name], dict) else row[name] for row in table]


def key(*fish, **options):
    return {"method": "age_length_key", "fish": rows("length age count weight", *fish), **options}


def test_key_does_not_take_aged_fish_for_a_random_sample(fyke):
    result = fyke.result("/growth", key((100, 2, 5), (100, None, 85), (200, 3, 5), (200, None, 5)))
    assert column(result["ages"], "count") == approx([90, 10])
    assert result["ages"][0]["proportion"]["se"] == approx(math.sqrt(0.9 * 0.1 / 100))


def test_key_accounts_for_every_fish(fyke):
    answer = fyke.answer("/growth", key((100, 0, 60), (150, 1, 32), (180, None, 7), (None, 1, 1)))
    assert {"unaged_classes", "rows_skipped"} == {warning["code"] for warning in answer["warnings"]}
    result = answer["result"]
    assert result["unaged_classes"] == [{"min_length": 180, "count": 7, "assigned_to": 150}]
    assert column(result["ages"], "age") == [0, 1]
    assert column(result["ages"], "count") == approx([60, 39])
    assert result["unaged_share"] == approx(7 / 99)


def test_key_age_that_no_measured_fish_has(fyke):
    request = key((100, 1, 4, 0.01), (200, 2, 4, 0.08), lengths=[{"length": 104, "count": 50}], catch=700)
    young, old = fyke.result("/growth", request)["ages"]
    assert young["proportion"] == {"estimate": 1, "se": 0, "lower": 1, "upper": 1}
    assert old["catch"] == {"estimate": 0, "se": 0, "lower": 0, "upper": 0}
    assert (old["length"], old["weight"], old["weight_share"]) == (None, None, 0)


def test_key_warnings_and_refusals(fyke):
    partly_weighed = [(100, 1, 4, 0.01), (200, 2, 1)]
    assert fyke.warnings("/growth", key(*partly_weighed)) == {"missing_weights", "thin_classes"}
    assert fyke.result("/growth", key(*partly_weighed, a=1e-8, b=3))["mean_weight"] == approx(0.12 / 5)
    assert fyke.faults("/growth", key(*partly_weighed, catch_weight=5)) == [("/mean_weight", "required")]
    assert fyke.faults("/growth", key((100, 1), catch=1, catch_weight=5)) == [("/catch_weight", "conflict")]
    assert fyke.faults("/growth", key((100, 1), a=1)) == [("/b", "required")]
    apart = key((100, 1), lengths=[{"length": 300}], unaged="exclude")
    assert fyke.faults("/growth", apart) == [("/fish", "not_estimable")]


def weighed(*fish, **options):
    return {"method": "length_weight", "fish": rows("length weight count", *fish), **options}


# ln length is 0, 1, 2 and ln weight is 3 ln length + 0.1, − 0.2, + 0.1, so a = 1, b = 3 and RSS = 0.06.
OFF_THE_LINE = [(math.exp(x), math.exp(3 * x + e), 4) for x, e in enumerate([0.1, -0.2, 0.1])]


def test_counts_are_fish_unless_the_rows_are_means(fyke):
    single = fyke.result("/growth", weighed(*OFF_THE_LINE))
    assert (single["df"], single["bias_correction"]) == approx((10, math.exp(0.024 / 2)))
    assert single["b"]["se"] == approx(math.sqrt(0.024 / 8))
    assert single["isometry_p"] == approx(1)
    assert column(single["lengths"], "length") == approx([1 + i * (math.exp(2) - 1) / 24 for i in range(25)])
    means = fyke.result("/growth", weighed(*OFF_THE_LINE, means=True))
    assert (means["count"], means["df"], means["bias_correction"]) == (12, 1, 1)
    assert means["b"]["se"] == approx(math.sqrt(0.24 / 8))


def test_growth_has_an_se_only_between_predicted_weights(fyke):
    sizes = rows("age length weight", (4, 5, 200), (1, 2), (3, 4))
    ages = fyke.result("/growth", weighed(*OFF_THE_LINE, size_at_age=sizes))["ages"]
    assert ages[0]["growth"]["estimate"] == approx(3 * math.log(2) / 2)
    assert ages[0]["growth"]["se"] == approx(math.sqrt(0.003) * math.log(2) / 2)
    assert ages[1]["growth"]["estimate"] == approx(math.log(200 / 64) - 0.012)
    assert (ages[1]["growth"]["se"], ages[2]["growth"]) == (None, None)


def test_length_weight_warnings(fyke):
    assert fyke.warnings("/growth", weighed((100, 1), (120, 1.2), (130, None))) == {
        "unusual_exponent", "narrow_range", "few_fish", "rows_skipped"}
    exact = [(length, 1e-8 * length**3) for length in range(100, 400, 5)]
    assert fyke.warnings("/growth", weighed(*exact)) == set()
    slipped = weighed((None, 1), (200, 50, 0), *exact, (310, 0.003))
    assert fyke.result("/growth", slipped)["outliers"] == [{"row": 62, "length": 310, "weight": 0.003}]


@pytest.mark.parametrize("fields, fault", [
    ({}, ("/fish", "required")),
    ({"fish": []}, ("/fish", "out_of_range")),
    ({"size_at_age": [{"age": 1, "length": 90}]}, ("/fish", "required")),
    ({"size_at_age": [{"age": 1, "weight": 9}], "at_lengths": [90]}, ("/fish", "required")),
    ({"a": 1, "b": 3, "size_at_age": [{"age": 1}]}, ("/size_at_age/0/length", "required")),
    ({"size_at_age": [{"age": 1, "weight": 9}] * 2}, ("/size_at_age/1", "duplicate")),
    ({"b": 3}, ("/a", "required")),
    ({"a": 1, "b": 3, "at_lengths": [1e-200]}, ("", "not_estimable")),
])
def test_length_weight_faults(fyke, fields, fault):
    assert fyke.faults("/growth", {"method": "length_weight", **fields}) == [fault]


def staged(*fish, **options):
    return {"method": "maturity", "fish": rows("age count mature", *fish), **options}


def test_ogive_through_two_ages_is_their_logits(fyke):
    result = fyke.result("/growth", staged((2, 40, 10), (4, 10, False), (4, 30, True), at=[2]))
    slope, variance = math.log(3), 1 / 10 + 1 / 30
    assert (result["at_50"]["estimate"], result["slope"]["estimate"]) == approx((3, slope))
    assert result["at_50"]["upper"] - 3 == approx(Z * math.sqrt(variance / (2 * slope**2 - Z * Z * variance)))
    share = result["predictions"][0]["proportion"]
    assert share["se"] == approx(math.sqrt(0.25 * 0.75 / 40))
    assert share["lower"] == approx(1 / (1 + 3 * math.exp(Z * math.sqrt(variance))))
    assert result["observed"][1] == approx(
        {"age": 4, "count": 40, "mature": 30, "proportion": 0.75, "fitted": 0.75})


def test_firth_adds_half_a_fish_to_each_cell_of_two_ages(fyke):
    result = fyke.result("/growth", staged((1, 12, 0), (2, 7, 7)))
    assert result["fit"] == "firth"
    assert column(result["observed"], "fitted") == approx([0.5 / 13, 7.5 / 8])


def test_firth_takes_the_higher_of_two_peaks(fyke):
    fish = [(0, 1, 0), (9, 3, 0), (10, 3, 3), (30, 1, 1)]

    def penalised(intercept, slope):
        shares = [1 / (1 + math.exp(-max(-30, min(30, intercept + slope * x)))) for x, _, _ in fish]
        likelihood = sum(n * math.log(p if y else 1 - p) for (_, n, y), p in zip(fish, shares))
        sums = [sum(n * p * (1 - p) * x**power for (x, n, _), p in zip(fish, shares)) for power in range(3)]
        return likelihood + math.log(sums[0] * sums[2] - sums[1]**2) / 2

    result = fyke.result("/growth", staged(*fish))
    grid = max(penalised(-b / 20 * x / 10, b / 20) for b in range(1, 120) for x in range(80, 110))
    assert penalised(result["intercept"]["estimate"], result["slope"]["estimate"]) >= grid


def test_ogive_warnings(fyke):
    assert fyke.warnings("/growth", staged((2, 100, 5), (3, 100, 30), (4, 1, None))) == {
        "extrapolated", "rows_skipped"}
    assert fyke.warnings("/growth", staged((2, 100, 1), (3, 9, 8))) == {"few_fish"}


@pytest.mark.parametrize("fish", [
    [(1, 9, 0), (2, 9, 0)], [(2, 9, 4)], [(1, 9, 9), (2, 9, 4), (3, 9, 0)], [(1, 9, 6), (2, 9, 3)],
    [(1, 9, 3), (2, 9, 6), (3, 9, 3)], [(1, 9, None)],
])
def test_no_ogive(fyke, fish):
    assert fyke.faults("/growth", staged(*fish)) == [("/fish", "not_estimable")]


def test_ogive_by_age_refuses_a_length_to_predict_at(fyke):
    assert fyke.faults("/growth", staged((1, 9, 3), (2, 9, 6), at=[2, 600])) == [("/at/1", "out_of_range")]


def read(*annuli, **options):
    return {"method": "back_calculation", "annuli": rows("fish_id length radius age annulus", *annuli),
            **options}


def test_back_calculation_by_hand(fyke):
    """Length = 40 + 50 radius, with one point for each fish."""
    result = fyke.result("/growth", read(("081", 340, 6, 3, 5), (7, 140, 2, 1, 1.6), ("081", 340, 6, 1, 1),
                                         ("b", 240, 4, 2, 3), ("b", 240, 4, 1, 1.2)))
    assert (result["intercept"]["estimate"], result["r_squared"], result["count"]) == approx((40, 1, 3))
    assert column(result["annuli"], "fish_id") == ["081", 7, "081", "b", "b"]
    assert column(result["annuli"], "length") == approx([290, 120, 90, 190, 100])
    assert column(result["ages"], "increment") == approx([310 / 3, 90, None])
    assert result["ages"][0]["length"]["se"] == approx(statistics.stdev([120, 90, 100]) / math.sqrt(3))
    assert [(row["capture_age"], row["age"]) for row in result["by_capture_age"]] == [
        (1, 1), (2, 1), (2, 2), (3, 1), (3, 3)]


def test_back_calculation_warnings(fyke):
    assert fyke.warnings("/growth", read((1, 90, 2, 1, 1), intercept=-5)) == {"unusual_intercept"}
    assert fyke.warnings("/growth", read((1, 90, 2, 1, 1), intercept=90)) == {"unusual_intercept"}
    scattered = read((1, 100, 1, 1, 1), (2, 300, 2, 1, 1), (3, 100, 3, 1, 1), (4, 400, 4, 1, 1))
    assert fyke.warnings("/growth", scattered) == {"low_r_squared", "narrow_limits"}


@pytest.mark.parametrize("request_, faults", [
    (read((1, 90, 2, 2, 2), (1, 95, 3, 1, 1)),
     [("/annuli/1/length", "conflict"), ("/annuli/1/radius", "conflict")]),
    (read((1, 90, 2, 1, 1), ("1", 90, 2, 1, 1)), [("/annuli/1", "duplicate")]),
    (read((1, 90, 2, 0, 1)), [("/annuli/0/age", "out_of_range")]),
    (read((1, 90, 2, 1, 1), model="direct_proportion", intercept=0), [("/intercept", "conflict")]),
    (read(*[(i, 90 + i, 2, 1, 1) for i in range(3)]), [("/annuli", "not_estimable")]),
    (read(*[(i, 90 - i, 2 + i, 1, 1) for i in range(3)]), [("/annuli", "not_estimable")]),
])
def test_back_calculation_faults(fyke, request_, faults):
    assert fyke.faults("/growth", request_) == faults


def test_length_weight_gives_its_fish_as_class_means(fyke):
    # The classes are 4 mm wide, so the first two rows share one.
    observed = fyke.result("/growth", weighed((103, 20, 1), (100, 10, 3), (200, 80, 0), (300, 270, 2)))["observed"]
    assert observed == rows("length weight count", (100.75, 12.5, 4), (300, 270, 2))
