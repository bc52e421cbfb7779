import math

import pytest
from pytest import approx

PATH = "/catchcurve"
NORMAL = 1.959963984540054


def curve(method, counts, first_age=3, **options):
    ages = [{"age": first_age + i, "count": count} for i, count in enumerate(counts)]
    return {"method": method, "ages": ages, "min_age": first_age, **options}


def test_rates_serve_the_regression_and_not_chapman_robson(fyke):
    rates = [0.2, 0.1, 0.05]
    assert fyke.result(PATH, curve("regression", rates))["z"]["estimate"] == approx(math.log(2))
    assert fyke.faults(PATH, curve("chapman_robson", rates)) == [("/ages", "not_estimable")]
    assert "fractional_counts" in fyke.warnings(PATH, curve("chapman_robson", [20.5, 10.2, 5.1]))


def z_of(fyke, request):
    return fyke.result(PATH, request)["z"]


def test_an_empty_age_and_a_missing_row_are_the_same(fyke):
    for method in ("regression", "chapman_robson", "heincke", "poisson", "compare"):
        with_zero = curve(method, [80, 40, 0, 10])
        without = {**with_zero, "ages": [row for row in reversed(with_zero["ages"]) if row["count"]]}
        assert fyke.answer(PATH, with_zero) == fyke.answer(PATH, without)
    assert z_of(fyke, curve("regression", [80, 40, 0, 10]))["estimate"] == approx(math.log(2))
    survival = fyke.result(PATH, curve("chapman_robson", [80, 40, 0, 10]))["survival"]
    assert survival["estimate"] == approx(70 / 199)


@pytest.mark.parametrize("request_", [
    curve("regression", [10, 20, 40]),
    curve("regression", [10, 20, 40], weighted=True),
    curve("poisson", [10, 20, 40], max_age=5),
    curve("poisson", [20, 20, 20], max_age=5, model="log_linear"),
])
def test_a_curve_that_does_not_fall_is_refused(fyke, request_):
    assert fyke.faults(PATH, request_) == [("/ages", "not_estimable")]


def test_two_ages_have_no_se(fyke):
    request = curve("regression", [50, 25])
    assert z_of(fyke, request) == {"estimate": approx(math.log(2)), "se": None, "lower": None, "upper": None}
    assert fyke.warnings(PATH, request) == {"few_ages"}


def test_a_plus_group_is_cut_from_the_line_and_kept_by_heincke(fyke):
    counts = [80, 40, 20, 20]
    assert z_of(fyke, curve("regression", counts, max_age=5))["estimate"] == approx(math.log(2))
    z, half_width = z_of(fyke, curve("heincke", counts)), NORMAL / 2 / math.sqrt(160 + NORMAL ** 2)
    assert z == approx({"estimate": math.log(2), "se": math.sqrt(1 / 160),
                        "lower": -math.log(0.5 + half_width), "upper": -math.log(0.5 - half_width)})
    assert "truncated_ages" in fyke.warnings(PATH, curve("heincke", counts, max_age=5))


def test_the_answer_says_how_years_were_pooled_and_which_ages_were_used(fyke):
    ages = [{"year": year, "age": 2 + i, "count": count}
            for year in (2020, 2021) for i, count in enumerate([30, 80, 40, 20, 10])]
    by_age = fyke.result(PATH, {"method": "heincke", "ages": ages})
    assert [by_age[name] for name in ("pool", "peak_age", "min_age", "max_age", "count")] == [
        "age", 3, 4, 6, 140]
    by_class = fyke.result(PATH, {"method": "compare", "ages": ages, "pool": "year_class", "year": 2022})
    assert [(row["age"], row["year_class"], row["count"]) for row in by_class["ages"]] == [
        (3, 2019, 30), (4, 2018, 110), (5, 2017, 120), (6, 2016, 60), (7, 2015, 30), (8, 2014, 10)]
    assert [row["min_age"] for row in by_class["estimators"]] == [5, 5, 6, 6, 6, 6]


@pytest.mark.parametrize("method", ["regression", "compare"])
@pytest.mark.parametrize("options, fault", [
    ({"year": 2021}, ("/year", "conflict")),
    ({"pool": "year_class", "year": 2019}, ("/year", "out_of_range")),
    ({"pool": "year_class", "year": 2600}, ("/fish", "not_estimable")),
    ({"min_age": 4, "max_age": 3}, ("/max_age", "conflict")),
    ({"min_age": 40}, ("/fish", "not_estimable")),
])
def test_faults_in_pooling_and_limits(fyke, method, options, fault):
    fish = [{"age": 3, "year": 2020, "count": 9}, {"age": 4, "year": 2020}]
    assert fyke.faults(PATH, {"method": method, "fish": fish, **options}) == [fault]


def test_m_above_z_leaves_no_negative_f(fyke):
    request = curve("regression", [1000 * math.exp(-0.15 * j) for j in range(5)], m=0.2)
    assert fyke.result(PATH, request)["f"]["estimate"] == 0
    assert fyke.warnings(PATH, request) == {"m_exceeds_z"}


def test_log_linear_takes_ages_up_to_max_age_as_empty(fyke):
    """Counts 30, 10, 0 have the mean 1/4, so S + 2S² = (1 + S + S²)/4."""
    result = fyke.result(PATH, curve("poisson", [30, 10], max_age=5, model="log_linear"))
    assert result["survival"]["estimate"] == approx((math.sqrt(37) - 3) / 14)
    assert (result["max_age"], result["recruitment_sd"]) == (4, None)


def laplace(counts, first_age, a, z, sd):
    total = 0
    for age, y in enumerate(counts, first_age):
        eta, low, high = a - z * age, -60, 60
        for _ in range(60):
            u = (low + high) / 2
            low, high = (u, high) if u < sd * (y - math.exp(eta + sd * u)) else (low, u)
        mean = math.exp(eta + sd * u)
        total += y * (eta + sd * u) - mean - u * u / 2 - math.log1p(sd * sd * mean) / 2
    return total


@pytest.mark.parametrize("counts", [
    [180, 74, 71, 19, 22, 5, 4], [900, 3, 250, 0, 0, 40, 1], [9, 0, 7, 1, 0, 0, 2]])
def test_random_intercept_is_at_the_peak_and_has_its_curvature(fyke, counts):
    result = fyke.result(PATH, curve("poisson", counts))
    padded = counts + [0] * (2 * result["max_age"])
    best, h = [result["intercept"], result["z"]["estimate"], result["recruitment_sd"]], 2e-4

    def at(*moves):
        moved = [value + sum(by for i, by in moves if i == j) for j, value in enumerate(best)]
        return laplace(padded, 3, *moved)

    assert [(at((i, h)) - at((i, -h))) / (2 * h) for i in range(3)] == approx([0] * 3, abs=1e-4)
    (aa, az, a_s), (_, zz, zs), (_, _, ss) = [
        [-sum(p * q * at((i, p * h), (j, q * h)) for p in (1, -1) for q in (1, -1)) / (4 * h * h)
         for j in range(3)] for i in range(3)]
    explained = (az * az * ss - 2 * az * zs * a_s + zs * zs * aa) / (aa * ss - a_s * a_s)
    assert result["z"]["se"] == approx((zz - explained) ** -0.5, rel=1e-3)


def test_random_intercept_refuses_year_classes_without_a_curve(fyke):
    request = curve("poisson", [1e7, 0, 0, 0, 1e7, 0, 0, 0, 1e6, 0], max_age=12)
    assert "above 5" in fyke.post(PATH, request).json["errors"][0]["detail"]


def test_compare_repeats_each_method(fyke):
    counts, options = [400, 60, 190, 0, 45, 3], {"m": 0.2, "confidence": 0.9}
    alone = [curve("regression", counts, **options), curve("regression", counts, weighted=True, **options),
             curve("chapman_robson", counts, **options), curve("heincke", counts, **options),
             curve("poisson", counts, model="log_linear", **options), curve("poisson", counts, **options)]
    together = curve("compare", counts, **options)
    rows = fyke.result(PATH, together)["estimators"]
    for row, request in zip(rows, alone, strict=True):
        result = fyke.result(PATH, request)
        assert all(row[name] == result[name] for name in ("z", "survival", "f", "exploitation", "max_age"))
        assert (set(row["warnings"]), row["reason"]) == (fyke.warnings(PATH, request), None)
    assert fyke.warnings(PATH, together) >= {"zeros_dropped", "overdispersed"}


def test_compare_warns_when_estimators_disagree(fyke):
    """Heincke's Z is ln(1.25), and the line's more than twice that."""
    assert "estimators_disagree" in fyke.warnings(PATH, curve("compare", [50, 120, 60, 15, 5]))
    assert "estimators_disagree" not in fyke.warnings(PATH, curve("compare", [640, 320, 160, 80, 40, 20, 10]))


def steady_classes(z, linf, k, starts, width):
    """The deaths in each class, of a year class whose survivors at length L are (1 − L/linf)^(z/k)."""
    def alive(length):
        return 1e5 * (1 - length / linf) ** (z / k)
    return [{"length": start + width / 2, "count": alive(start) - alive(start + width)} for start in starts]


def test_length_methods_recover_the_z_of_a_steady_stock(fyke):
    stock = {"lengths": steady_classes(0.9, 600, 0.3, range(200, 600, 2), 2), "linf": 600, "k": 0.3}
    converted = fyke.result(PATH, {"method": "length_converted", **stock})
    assert converted["z"]["estimate"] == approx(0.9, rel=1e-3)
    assert [converted[name] for name in ("peak_length", "min_length", "max_length")] == [201, 203, 569]
    from_mean = z_of(fyke, {"method": "mean_length", "min_length": 200, **stock})
    assert from_mean["estimate"] == approx(0.9, rel=1e-3)

    shifted = fyke.result(PATH, {"method": "length_converted", "t0": -2, **stock})
    assert shifted["z"] == converted["z"]
    assert shifted["intercept"] == approx(converted["intercept"] - 2 * converted["z"]["estimate"])


def test_decimal_classes_meet_their_limits(fyke):
    fish = [{"length": length, "count": n} for length, n in [(0.3, 90), (0.4, 40), (0.5, 15), (0.6, 4)]]
    result = fyke.result(PATH, {"method": "length_converted", "fish": fish, "bin_width": 0.1, "linf": 1,
                                "k": 0.3, "min_length": 0.35, "max_length": 0.65})
    assert [row["length"] for row in result["lengths"] if row["used"]] == approx([0.35, 0.45, 0.55, 0.65])


@pytest.mark.parametrize("options, fault", [
    ({"min_length": 300, "max_length": 200}, ("/max_length", "conflict")),
    ({"min_length": 580}, ("/lengths", "not_estimable")),
    ({"lengths": [{"length": 200, "count": 5}]}, ("/lengths", "not_estimable")),
    ({"lengths": [{"length": 200, "count": 5}] * 2}, ("/lengths/1", "duplicate")),
    ({"lengths": None, "fish": [{"count": 3}], "bin_width": 10}, ("/fish", "not_estimable")),
])
def test_length_converted_faults(fyke, options, fault):
    request = {"method": "length_converted", "linf": 600, "k": 0.3,
               "lengths": steady_classes(0.9, 600, 0.3, range(200, 500, 50), 50)}
    assert fyke.faults(PATH, {**request, **options}) == [fault]


def test_mean_length_near_the_first_length_is_unbounded(fyke):
    """The mean is 310 with e = 10, and t(1) is 12.7."""
    request = {"method": "mean_length", "linf": 600, "k": 0.2, "min_length": 300, "m": 0.2,
               "fish": [{"length": 250}, {"length": 300}, {"length": 320}]}
    result, longest = fyke.result(PATH, request), 310 + 10 * math.tan(0.475 * math.pi)
    assert result["z"] == {"estimate": approx(5.8), "se": approx(6), "upper": None,
                           "lower": approx(0.2 * (600 - longest) / (longest - 300))}
    assert (result["survival"]["lower"], result["annual_mortality"]["upper"]) == (0, 1)
    assert (result["f"]["upper"], result["exploitation"]["upper"]) == (None, None)
    assert fyke.warnings(PATH, request) == {"few_fish", "unbounded_interval"}
    assert fyke.faults(PATH, {**request, "min_length": 320}) == [("/fish", "not_estimable")]
