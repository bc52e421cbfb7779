"""Expected values are hand arithmetic, or the short formulas here. All data are simulated."""

import math
from statistics import NormalDist

import pytest
from pytest import approx

PATH = "/cpue"
T95 = {1: 12.706204736, 2: 4.302652730}  # R's qt(0.975, df)


def normal(value, se, t):
    return approx({"estimate": value, "se": se, "lower": value - t * se, "upper": value + t * se})


def sets(*rows, **options):
    rows = [dict(zip(["count", "effort", "year"], row if isinstance(row, tuple) else [row])) for row in rows]
    return {"method": "index", "sets": rows, **options}


class TestIndex:
    def test_empty_sets_count_and_a_spoiled_one_is_not_empty(self, fyke):
        result = fyke.result(PATH, sets(6, 2, 0, 0))
        assert (result["cpue"]["estimate"], result["zero_share"]) == (2, 0.5)
        assert fyke.faults(PATH, sets(6, 0, None)) == [("/sets/2/count", "required")]
        assert fyke.result(PATH, sets(6, 0))["cpue"]["estimate"] == 3

    def test_nets_of_unlike_length_are_divided_by_it(self, fyke):
        assert fyke.result(PATH, sets((4, 25), (12, 75)))["cpue"] == normal(0.16, 0, 0)
        assert fyke.faults(PATH, sets((4, 25), 12)) == [("/sets/1/effort", "required")]

    def test_the_ratio_weights_sets_by_effort(self, fyke):
        rows = (20, 0.5), (30, 1.5)
        assert fyke.result(PATH, sets(*rows))["cpue"]["estimate"] == 30
        ratio = fyke.result(PATH, sets(*rows, estimator="ratio"))["cpue"]
        assert (ratio["estimate"], ratio["se"]) == approx((25, 7.5))

    def test_a_weight_serves_where_the_count_is_unknown(self, fyke):
        request = {"method": "index", "sets": [{"catch_weight": 5}, {"catch_weight": 7, "count": 30}]}
        assert fyke.faults(PATH, request) == [("/sets/0/count", "required")]
        assert fyke.result(PATH, {**request, "measure": "catch_weight"})["cpue"]["estimate"] == 6

    def test_fish_of_no_weight_draw_a_warning(self, fyke):
        request = {"method": "index", "sets": [{"count": 12, "catch_weight": 0}] * 2}
        assert fyke.warnings(PATH, request) == set()
        assert "weightless_catch" in fyke.warnings(PATH, {**request, "measure": "catch_weight"})

    def test_the_geometric_mean_takes_its_offset_off_again(self, fyke):
        result = fyke.result(PATH, sets(0, 6, estimator="geometric", offset=2, interval="normal"))
        assert result["cpue"] == approx(
            {"estimate": 2, "se": 4 * math.log(2), "lower": 0, "upper": 4 * 2 ** T95[1] - 2})
        assert result["interval"] == "log"

    @pytest.mark.parametrize("counts, value, se", [
        ((0, 0, 0, 8), 2, 2),
        ((0, 0), 0, 0),
        # With two catches G(v/2) is cosh of half their log ratio, which gives back the plain mean.
        ((0, 0, 2, 8), 2.5, math.sqrt(2.5**2 - 16 / 6)),
    ])
    def test_delta_lognormal_with_few_catches(self, fyke, counts, value, se):
        request = sets(*counts, estimator="delta_lognormal")
        cpue = fyke.result(PATH, request)["cpue"]
        assert (cpue["estimate"], cpue["se"]) == approx((value, se))
        assert ("few_positive_sets" in fyke.warnings(PATH, request)) == (value > 0)

    def test_warnings_are_judged_within_years(self, fyke):
        request = sets((100, 1, 2001), (101, 1, 2001), (1, 1, 2000), (1, 1, 2000))
        assert fyke.warnings(PATH, request) == set()
        request["sets"].append({"count": 0, "effort": 1, "year": 2005})
        assert fyke.warnings(PATH, request) == {"no_interval", "no_catch"}
        assert [row["df"] for row in fyke.result(PATH, request)["years"]] == [1, 1, None]


def series(*values, **options):
    years = [{"year": 2000 + i, "cpue": value} for i, value in enumerate(values)]
    return {"method": "trend", "years": years, **options}


class TestTrend:
    """2, 5, 5, 8 give Y = 2.3 + 1.8 x, with s² = 0.9, Sxx = 5 and residuals −0.3, 0.9, −0.9, 0.3."""

    def test_linear(self, fyke):
        result = fyke.result(PATH, series(2, 5, 5, 8, model="linear", base_year=2001.5))
        assert result["intercept"] == normal(5, math.sqrt(0.9 / 4), T95[2])
        assert result["annual_change"] == normal(0.36, math.sqrt(0.18 / 25 + 3.24 * 0.9 / 2500), T95[2])
        assert result["durbin_watson"] == approx((1.44 + 3.24 + 1.44) / 1.8)
        assert result["p_value"] == approx(1 - math.sqrt(0.9))  # 1 − |r|, with 2 degrees of freedom

    def test_log_linear_with_an_offset_and_a_year_before_the_data(self, fyke):
        request = series(None, *(math.exp(y) - 3 for y in (2, 5, 5, 8)), offset=3)
        result = fyke.result(PATH, request)
        assert (result["base_year"], result["intercept"]["estimate"]) == approx((2001, 2.3))
        assert result["annual_change"]["lower"] == approx(math.expm1(1.8 - T95[2] * math.sqrt(0.18)))
        sigma = math.sqrt(0.9 * (1 / 4 + 2.5**2 / 5))
        assert result["years"][0]["fitted"] == approx({
            "estimate": math.exp(0.5) - 3, "se": sigma * math.exp(0.5),
            "lower": math.exp(0.5 - T95[2] * sigma) - 3, "upper": math.exp(0.5 + T95[2] * sigma) - 3})
        assert fyke.warnings(PATH, request) == {"short_series", "extrapolated", "negative_fit"}

    def test_the_years_of_an_index_can_be_posted_as_they_are(self, fyke):
        years = fyke.result(PATH, sets((8, 1, 2000), (4, 1, 2001), (1, 1, 2003)))["years"]
        result = fyke.result(PATH, {"method": "trend", "years": years})
        assert result["annual_change"]["estimate"] == approx(-0.5)
        assert (result["p_value"], result["durbin_watson"]) == (0, None)

    def test_a_line_through_zeros_is_refused(self, fyke):
        assert fyke.faults(PATH, series(0, 0, 0, model="linear")) == [("/years", "not_estimable")]


def creel(*rows, **options):
    return {"method": "creel", "interviews": [dict(zip(["catch", "effort", "day"], row)) for row in rows],
            **options}


class TestCreel:
    @pytest.mark.parametrize("estimator, rate, se", [("ratio", 2.5, 0.75), ("daily_mean", 3, 1)])
    def test_the_day_is_the_sampling_unit(self, fyke, estimator, rate, se):
        request = creel((10, 5, "b"), (20, 5, "a"), (20, 10, "b"), effort=100, estimator=estimator)
        result = fyke.result(PATH, request)
        assert (result["catch"]["estimate"], result["catch"]["se"]) == approx((100 * rate, 100 * se))
        assert (result["df"], result["effort"]["se"]) == (1, None)
        assert [(row["day"], row["interviews"]) for row in result["days"]] == [("a", 1), ("b", 2)]

    def test_rows_without_days_keep_their_order(self, fyke):
        days = fyke.result(PATH, creel(*[(20 - i, 1) for i in range(12)]))["days"]
        assert [(row["day"], row["catch"]) for row in days] == [(i + 1, 20 - i) for i in range(12)]

    @pytest.mark.parametrize("df, t", [(None, NormalDist().inv_cdf(0.975)), (2, T95[2])])
    def test_a_published_rate(self, fyke, df, t):
        result = fyke.result(PATH, creel(cpue=0.5, cpue_se=0.05, df=df, catch=100, interval="normal"))
        assert result["effort"] == normal(200, 20, t)
        assert (result["estimator"], result["df"], result["days"]) == (None, df, [])

    def test_no_fish_in_a_known_effort(self, fyke):
        request = creel((0, 3), (0, 4), effort=5)
        result = fyke.result(PATH, request)
        assert (result["catch"], result["effort_per_fish"]) == (normal(0, 0, 0), None)
        assert fyke.warnings(PATH, request) == {"few_fish", "sample_exceeds_total"}

    def test_interviews_or_a_rate_are_needed_but_not_both(self, fyke):
        assert fyke.faults(PATH, {"method": "creel", "catch": 5}) == [("/interviews", "required")]
        assert fyke.faults(PATH, creel((1, 1), cpue=2)) == [("/cpue", "conflict")]
