"""Expected values are hand arithmetic, or the short formulas here. All data are simulated."""

import math
import random
from statistics import NormalDist

import pytest
from pytest import approx

PATH = "/biomass"
Z95 = NormalDist().inv_cdf(0.975)
T95_2DF = 4.302652730  # R's qt(0.975, 2)


def table(columns, *rows):
    return [dict(zip(columns.split(), row)) for row in rows]


def estimates(rows, name):
    return [row[name] and row[name]["estimate"] for row in rows]


def exact(value):
    return {"estimate": approx(value), "se": None, "lower": None, "upper": None}


def propagated(function, values, errors):
    """The delta method by central differences, with log-normal limits."""
    def slope(i):
        up, down = ([x * (1 + step * (j == i)) for j, x in enumerate(values)] for step in (1e-6, -1e-6))
        return (function(*up) - function(*down)) / (2e-6 * values[i])

    value, se = function(*values), math.hypot(*(slope(i) * error for i, error in enumerate(errors)))
    factor = math.exp(Z95 * math.sqrt(math.log1p((se / value) ** 2)))
    return approx({"estimate": value, "se": se, "lower": value / factor, "upper": value * factor})


def survey(*strata, measure="count", **options):
    """Each stratum is its area and its catches."""
    return {"method": "swept_area", "area_swept": 1,
            "strata": [{"stratum": h, "area": area} for h, (area, _) in enumerate(strata)],
            "tows": [{"stratum": h, measure: y} for h, (_, catches) in enumerate(strata) for y in catches],
            **options}


class TestSweptArea:
    def test_empty_tows_count(self, fyke):
        assert fyke.result(PATH, survey((100, [6, 2, 0, 0])))["density"]["estimate"] == 2

    def test_strata_are_weighted_by_area(self, fyke):
        result = fyke.result(PATH, survey((100, [9, 11]), (900, [0.5, 1.5]), measure="catch_weight"))
        assert result["biomass"]["estimate"] == approx(1900)
        assert result["biomass"]["se"] == approx(math.hypot(100, 450))
        assert result["biomass_df"] == approx((100**2 + 450**2) ** 2 / (100**4 + 450**4))
        assert result["abundance"] is None

    def test_an_unknown_count_is_not_zero(self, fyke):
        request = survey((100, [5, 7]), measure="catch_weight")
        request["tows"][1]["count"] = 30
        assert fyke.faults(PATH, request) == [("/tows/0/count", "required")]

    def test_fish_of_no_weight_draw_a_warning(self, fyke):
        tows = table("stratum count catch_weight", (0, 12, 0), (0, 10, 2), (0, 11, 2))
        assert fyke.warnings(PATH, survey((100, []), tows=tows)) == {"weightless_catch"}

    @pytest.mark.parametrize("largest, due", [(2, set()), (2.01, {"dominant_catch"})])
    def test_exactly_half_of_a_total_is_not_dominant(self, fyke, largest, due):
        assert fyke.warnings(PATH, survey((100, [0, 2, largest]))) == due

    def test_a_short_tow_is_raised_once_and_keeps_its_fraction(self, fyke):
        tows = table("stratum count area_swept", (0, 20, 0.5), (0, 25.5, None))
        result = fyke.result(PATH, survey((100, []), tows=tows, efficiency=0.5))
        assert result["density"]["estimate"] == approx((40 + 25.5) / 2 / 0.5)

    def test_one_tow_borrows_a_variance_or_adds_none(self, fyke):
        request = survey((100, [2, 4, 6]), (50, [10]))
        borrowed = fyke.answer(PATH, request)
        assert borrowed["result"]["abundance"]["se"] == approx(math.hypot(200 / math.sqrt(3), 0.5 * 500))
        assert "borrowed" in borrowed["warnings"][0]["message"]
        omitted = fyke.result(PATH, {**request, "single_tow": "omit", "interval": "normal"})
        assert omitted["abundance"]["upper"] == approx(900 + T95_2DF * 200 / math.sqrt(3))
        assert omitted["strata"][1]["abundance"] == exact(500)

    def test_ground_without_tows_is_left_out(self, fyke):
        request = survey((700, [1, 3, 2]), (300, []))
        for row, group in zip(request["strata"], "ab"):
            row["group"] = group
        result = fyke.result(PATH, request)
        assert (result["area"], result["unsampled_area"]) == (700, 300)
        assert estimates(result["groups"], "abundance") == [1400, None]
        assert fyke.warnings(PATH, request) == {"unsampled_strata"}

    def test_geometric_mean_scales_tows_to_the_mean_area(self, fyke):
        tows = table("stratum count area_swept", (0, 4, 1), (0, 0, 3))
        request = survey((100, []), tows=tows, estimator="geometric")
        assert fyke.result(PATH, request)["density"]["estimate"] == approx((math.sqrt(9 * 1) - 1) / 2)
        assert fyke.warnings(PATH, request) == {"geometric_mean"}
        assert fyke.faults(PATH, {**request, "interval": "bootstrap"}) == [("/interval", "conflict")]

    def test_bootstrap_draws_one_tow_fewer_and_holds_single_tows(self, fyke):
        # One draw from two tows gives each half the time; two draws would put their mean at these limits.
        result = fyke.result(PATH, survey((10, [1, 5]), (10, [7]), interval="bootstrap", confidence=0.3))
        assert (result["abundance"]["lower"], result["abundance"]["upper"]) == (80, 120)
        assert result["strata"][1]["abundance"]["lower"] is None

    @pytest.mark.parametrize("n, lower, upper", [(20, 5, 14), (21, 5, 14)])
    def test_bootstrap_of_ones_and_zeros_is_binomial(self, fyke, n, lower, upper):
        # R's qbinom(c(0.025, 0.975), n - 1, 10 / n), on an area of n − 1.
        request = survey((n - 1, [1] * 10 + [0] * (n - 10)), interval="bootstrap", resamples=100000)
        abundance = fyke.result(PATH, request)["abundance"]
        assert (abundance["lower"], abundance["upper"]) == approx((lower, upper))

    def test_bootstrap_follows_the_seed_and_not_the_row_order(self, fyke):
        request = survey((100, [x**1.5 for x in range(20)]), (70, [3, 8.1, 0, 19.7]), interval="bootstrap")
        result = fyke.result(PATH, request)
        turned = {**request, "tows": request["tows"][::-1], "strata": request["strata"][::-1]}
        assert fyke.result(PATH, turned) == result
        assert fyke.result(PATH, {**request, "seed": 2})["abundance"] != result["abundance"]


def fished(ages, **options):
    return {"method": "exploitation", "ages": ages, **options}


def baranov(f, m):
    return f / (f + m) * (1 - math.exp(-f - m))


class TestExploitation:
    def test_f_is_not_a_share(self, fyke):
        result = fyke.result(PATH, fished(table("age catch f", (3, 236.0816, 0.3)), m=0.2))
        assert result["abundance"] == exact(1000)

    def test_dressed_landings_are_shared_out_over_part_of_a_year(self, fyke):
        ages = table("district age share f f_se weight",
                     ("a", 3, 0.25, 0.4, 0.1, 2), ("a", 4, 0.75, 0.8, 0.2, 3))
        districts = table("district catch_weight effort_fraction", ("a", 1000, 0.7))
        request = fished(ages, districts=districts, m=0.2, year_fraction=0.5, effort_fraction=0.9,
                         round_factor=1.2, min_exploitable_age=4)
        result = fyke.result(PATH, request)
        assert result["abundance"] == propagated(
            lambda f3, f4: 150 / baranov(0.7 * f3, 0.1) + 300 / baranov(0.7 * f4, 0.1),
            [0.4, 0.8], [0.1, 0.2])
        assert result["exploitable_biomass"] == propagated(
            lambda f4: 900 / baranov(0.7 * f4, 0.1), [0.8], [0.2])

    def test_filled_ages_share_the_error_of_their_anchor(self, fyke):
        ages = table("age survival catch exploitation exploitation_se",
                     (1, 0.25), (2, 0.5, 100, 0.2, 0.04), (3, 0.5), (4, 0.5, 0, 0.5), (5,))
        result = fyke.result(PATH, fished(ages))
        assert estimates(result["ages"], "abundance") == approx([2000, 500, 250, 0, 0])
        assert [row["basis"] for row in result["ages"]] == "backward catch forward catch forward".split()
        assert result["abundance"]["se"] == approx(0.2 * 2750)
        assert fyke.warnings(PATH, fished(ages)) == {"mostly_filled", "partial_variance"}

    def test_numbers_and_weights_do_not_add_up_without_a_mean_weight(self, fyke):
        request = fished(table("age exploitation catch catch_weight", (3, 0.5, 200), (4, 0.04, None, 1000)))
        result = fyke.result(PATH, request)
        assert (result["abundance"], result["biomass"]) == (None, None)
        assert estimates(result["ages"], "biomass") == [None, approx(25000)]
        assert fyke.warnings(PATH, request) == {"missing_weights", "low_exploitation"}

    @pytest.mark.parametrize("share, due", [(0.99, set()), (0.98, {"shares_not_one"})])
    def test_shares_are_not_rescaled(self, fyke, share, due):
        request = fished(table("age share exploitation", (3, share, 0.5)), districts=[{"catch": 100}])
        assert fyke.result(PATH, request)["abundance"] == exact(200 * share)
        assert fyke.warnings(PATH, request) == due

    def test_landings_of_a_district_with_no_ages_are_not_dropped_silently(self, fyke):
        request = fished(table("age catch exploitation", (3, 10, 0.5)),
                         districts=table("district catch", ("north", 100)))
        assert fyke.warnings(PATH, request) == {"unused_districts"}

    @pytest.mark.parametrize("ages, pointer, code", [
        (table("age catch f", (3, 10, 0.5)), "/ages/0/m", "required"),
        (table("age share exploitation", (3, 1, 0.5)), "/districts", "required"),
        (table("age catch share exploitation", (3, 10, 1, 0.5)), "/ages/0/share", "conflict"),
        (table("age catch exploitation f m", (3, 10, 0.5, 0.5, 0.2)), "/ages/0/f", "conflict"),
        (table("age catch exploitation", (3, 10, 0)), "/ages/0/exploitation", "conflict"),
        (table("age catch exploitation f_se", (3, 10, 0.5, 0.1)), "/ages/0/f", "required"),
        (table("age survival catch_weight exploitation", (2, 0.5), (3, 0.5, 10, 0.5)),
         "/ages/1/weight", "required"),
        (table("age survival catch exploitation", (1, 0.5), (3, 0.5, 10, 0.5)), "/ages", "not_estimable"),
        (table("age catch exploitation district", (3, 1, 0.5), (3, 1, 0.5, "all")), "/ages/1", "duplicate"),
    ])
    def test_faults(self, fyke, ages, pointer, code):
        assert fyke.faults(PATH, fished(ages)) == [(pointer, code)]


def calibrated(indices, pairs=((1, 2), (2, 5), (3, 5), (4, 8)), **options):
    """The usual pairs give 0.5 + 1.8 cpue, with s² = 0.9, mean cpue 2.5 and Sxx = 5."""
    return {"method": "index_regression", "indices": table("cpue area weight district", *indices),
            "pairs": table("cpue density", *pairs), **options}


class TestIndexRegression:
    @pytest.mark.parametrize("interval, scatter", [("prediction", 20**2 + 90**2), ("confidence", 0)])
    def test_rows_share_the_error_of_the_line(self, fyke, interval, scatter):
        result = fyke.result(PATH, calibrated([(2, 10, 2, "b"), (4, 30, 3, "a")], interval=interval))
        se = math.sqrt(0.9 * (110**2 / 4 + (400 - 110 * 2.5) ** 2 / 5 + scatter))
        assert result["biomass"] == approx(
            {"estimate": 775, "se": se, "lower": 775 - T95_2DF * se, "upper": 775 + T95_2DF * se})
        assert estimates(result["indices"], "abundance") == approx([41, 231])
        assert estimates(result["districts"], "abundance") == approx([231, 41])

    def test_through_the_origin(self, fyke):
        result = fyke.result(PATH, calibrated([(2, 10)], through_origin=True))
        assert result["slope"]["estimate"] == approx(59 / 30)
        assert result["r_squared"] == approx(59**2 / 30 / 118)
        assert (result["intercept"], result["df"]) == (None, 3)

    def test_a_published_line_has_no_error(self, fyke):
        request = calibrated([(1, 10), (5, 10, 2)], pairs=[], slope=2, intercept=-4)
        result = fyke.result(PATH, request)
        assert (result["abundance"], result["df"], result["pairs"]) == (exact(60), None, [])
        assert fyke.warnings(PATH, request) == {"negative_density", "missing_weights"}

    def test_a_weak_line_beyond_its_range(self, fyke):
        request = calibrated([(9, 10)], pairs=[(1, 2), (2, 6), (3, 3)])
        assert fyke.warnings(PATH, request) == {"extrapolated", "weak_relation", "lower_limit_clipped"}

    @pytest.mark.parametrize("options, pointer, code", [
        ({"pairs": [(2, 1), (2, 3), (2, 5)]}, "/pairs", "not_estimable"),
        ({"pairs": [(0.1, 0.7), (0.2, 0.3), (0.3, 0.7)]}, "/pairs", "not_estimable"),
        ({"pairs": [(0, 1), (0, 3)], "through_origin": True}, "/pairs", "not_estimable"),
        ({"intercept": 0}, "/intercept", "conflict"),
    ])
    def test_faults(self, fyke, options, pointer, code):
        assert fyke.faults(PATH, calibrated([(2, 10)], **options)) == [(pointer, code)]


def planted(*plantings, **options):
    return {"method": "stocking", "year": 2003,
            "plantings": table("year age stocked retained", *plantings), **options}


class TestStocking:
    def test_a_common_rate_is_one_source_of_error(self, fyke):
        ages = table("age weight survival survival_se", (0, None, 0.2, 0.05), (1, 0.5), (3, 2))
        request = planted((2000, 0, 1000), (2001, 1, 500, 0.4), (2003, 1, 70),
                          ages=ages, z=0.4, z_se=0.1, area=10)
        result = fyke.result(PATH, request)
        assert result["biomass"] == propagated(
            lambda s, z: 2 * (1000 * s + 200) * math.exp(-2 * z) + 35, [0.2, 0.4], [0.05, 0.1])
        assert result["density"]["se"] == approx(result["abundance"]["se"] / 10)
        assert [row["retained"] for row in result["year_classes"]] == approx([0.8, 1])

    def test_a_rate_that_is_not_used_adds_no_error(self, fyke):
        request = planted((2002, 1, 100), ages=table("age survival", (1, 0.5)), z=0.4, z_se=0.1)
        assert fyke.result(PATH, request)["abundance"] == exact(50)
        assert fyke.warnings(PATH, request) == set()

    def test_catch_rates_are_weighted_by_area(self, fyke):
        rates = table("year_class district cpue area", (2002, 1, 6, 10), (2002, 2, 2, 90), (2001, 1, 9, 10))
        request = planted((2003, 1, 100), catch_rates=rates, district="1")
        assert fyke.result(PATH, request)["abundance"] == exact(25)
        assert fyke.faults(PATH, {**request, "district": 3}) == [("/catch_rates", "not_estimable")]
        assert fyke.faults(PATH, {**request, "district": None}) == [("/district", "required")]
        request["plantings"][0]["retained"] = 1
        assert fyke.faults(PATH, request) == [("/catch_rates", "conflict")]

    @pytest.mark.parametrize("year", [2004, 98])
    def test_plantings_too_late_or_too_early(self, fyke, year):
        assert fyke.faults(PATH, planted((year, 1, 100), z=0.4)) == [("/plantings", "not_estimable")]

    def test_an_error_without_its_rate_is_refused(self, fyke):
        request = planted((2002, 1, 100), z=0.4, survival_se=0.1)
        assert fyke.faults(PATH, request) == [("/survival", "required")]


def projected(**options):
    ages = table("age abundance abundance_se", (1, 1000, 100), (2, 400, 80), (3, 300, 30))
    return {"method": "projection", "year": 2000, "end_year": 2002, "ages": ages, "survival": 0.5, **options}


class TestProjection:
    def test_errors_pass_through_recruits_a_closure_and_a_plus_group(self, fyke):
        index = table("year_class cpue", (1999, 2), (2000, 8), (1990, 0))
        request = projected(survival_se=0.05, plus_group=True, recruit_index=index,
                            rates=table("year age survival", (2001, 2, 0.9)))
        assert fyke.result(PATH, request)["abundance"] == propagated(
            lambda a, b, c, s: a * 4 / 2 + a * 8 / 2 * s + a * s * 0.9 + (b + c) * s * s,
            [1000, 400, 300, 0.5], [100, 80, 30, 0.05])
        assert fyke.warnings(PATH, request) == {"index_filled"}

    def test_without_a_plus_group_the_oldest_leave(self, fyke):
        result = fyke.result(PATH, projected())
        assert estimates(result["years"], "abundance") == approx([1700, 1700, 1750])
        assert fyke.warnings(PATH, projected()) == {"recruits_assumed", "partial_variance"}

    def test_a_closure_that_changes_nothing_is_reported(self, fyke):
        for year, age in [(2002, 1), (1999, 1), (2000, 0), (2000, 3)]:
            request = projected(rates=table("year age survival", (year, age, 0.9)))
            assert "unused_rates" in fyke.warnings(PATH, request)

    @pytest.mark.parametrize("options, pointer, code", [
        ({"recruit_age": 3}, "/recruit_age", "out_of_range"),
        ({"recruit_age": 0}, "/recruit_age", "out_of_range"),
        ({"end_year": 2000}, "/end_year", "out_of_range"),
        ({"survival": None}, "/survival", "required"),
        ({"ages": table("age abundance", (1, 5))}, "/ages", "not_estimable"),
        ({"ages": table("age abundance", (1, 5), (3, 5))}, "/ages", "not_estimable"),
        ({"recruit_index": table("year_class cpue", (2000, 5))}, "/recruit_index", "not_estimable"),
    ])
    def test_faults(self, fyke, options, pointer, code):
        assert fyke.faults(PATH, projected(**options)) == [(pointer, code)]


def extended(*ages, **options):
    return {"method": "back_projection", "biomass": 900, "min_age": 2, "z": 0.5,
            "ages": table("age weight count survival survival_se", *ages), **options}


class TestBackProjection:
    def test_the_adult_rate_moves_the_young_and_the_divisor_together(self, fyke):
        request = extended((0, 1, 10, 0.2, 0.04), (1, 2, 20), (2, 4, 25), (3, 5, 10), biomass_se=90, z_se=0.1)

        def biomass(survey_biomass, young, z):
            s = math.exp(-z)
            return survey_biomass * 0.75 * (1 / young / s + 2 / s + 4 + 5 * s) / (4 + 5 * s)

        result = fyke.result(PATH, request)
        assert result["biomass"] == propagated(biomass, [900, 0.2, 0.5], [90, 0.04, 0.1])
        assert result["adult_biomass"] == approx(675)
        assert result["ages"][2]["availability"] == approx(112.5 / (675 / (4 + 5 * math.exp(-0.5))))
        assert fyke.warnings(PATH, request) == {"adult_rate_for_young"}

    def test_without_counts_the_survey_holds_adults_only(self, fyke):
        request = extended((1, 1, None, 0.1), (2, 2))
        result = fyke.result(PATH, request)
        assert (result["expansion"], result["ages"][0]["availability"]) == (approx(6), None)
        assert fyke.warnings(PATH, request) == {"large_expansion"}

    def test_counts_need_adults(self, fyke):
        assert fyke.faults(PATH, extended((1, 1, 5), (2, 2, 0))) == [("/ages", "not_estimable")]


def cohorts(*rows, **options):
    return {"method": "cohort_analysis", "m": 0.2, "terminal_f": 0.5,
            "ages": table("age catch year f", *rows), **options}


class TestCohortAnalysis:
    def test_a_simulated_cohort_is_recovered(self, fyke):
        rates, alive = [1e-7, 0, 2.5, 0.5], [1e6]
        for f in rates:
            alive.append(alive[-1] * math.exp(-f - 0.2))
        request = cohorts(*[(a, alive[a] * baranov(f, 0.2)) for a, f in enumerate(rates)], (4, 0))
        ages = fyke.result(PATH, request)["ages"]
        assert estimates(ages, "abundance") == approx(alive, rel=1e-10)
        assert estimates(ages, "f") == approx(rates + [0], rel=1e-9, abs=0)
        assert [row["cumulative_f"] for row in ages] == approx([3, 3, 3, 0.5, 0])
        assert fyke.warnings(PATH, request) == {"extreme_f", "zero_terminal_catch"}

    def test_a_plus_group_with_years_stands_alone(self, fyke):
        request = cohorts((1, 100, 2000), (2, 50, 2000), (1, 0, 2001), (2, 80, 2001, 1), plus_group=True)
        result = fyke.result(PATH, request)
        assert estimates(result["ages"], "abundance") == approx(
            [100 / baranov(0.5, 0.2), 50 / baranov(0.5, 0.2), 0, 80 / baranov(1, 0.2)])
        assert result["abundance"] == exact(80 / baranov(1, 0.2))

    def test_pope_from_a_plus_group_without_years(self, fyke):
        result = fyke.result(PATH, cohorts((1, 100), (2, 50), plus_group=True, equation="pope"))
        assert result["abundance"] == exact(70 + 70 * math.exp(0.2) + 100 * math.exp(0.1))
        assert result["years"] == []

    def test_faults(self, fyke):
        assert fyke.faults(PATH, cohorts((1, 5), (2, 5), m=None)) == [("/m", "required")]
        assert fyke.faults(PATH, cohorts((1, 0), (2, 0))) == [("/ages", "not_estimable")]
        assert fyke.faults(PATH, cohorts((1, 5, 2000), (2, 5))) == [("/ages/1/year", "required")]


CATCHES = [60, 90, 130, 160, 180, 170, 150, 120, 80, 60, 50, 50, 60, 70, 80, 90]


def schaefer(r, k, catches, depletion=1):
    biomass = [depletion * k]
    for catch in catches:
        b = biomass[-1]
        biomass.append(max(b + r * b * (1 - b / k) - catch, 0))
    return biomass


def production(indices, catches=CATCHES, **options):
    years = table("year catch_weight cpue", *zip(range(2000, 2100), catches, indices))
    return {"method": "surplus_production", "years": years, **options}


class TestSurplusProduction:
    def test_effort_stands_in_for_a_missing_index(self, fyke):
        biomass = schaefer(0.5, 1000, CATCHES, 0.8)
        request = production([0.01 * b for b in biomass], initial_depletion=0.8)
        for row in request["years"][::2]:
            row["effort"] = row["catch_weight"] / row.pop("cpue")
        del request["years"][3]["cpue"]
        result = fyke.result(PATH, request)
        due = {"intrinsic_rate": 0.5, "msy": 125, "effort_msy": 25, "depletion": biomass[-1] / 1000}
        assert {name: result[name]["estimate"] for name in due} == approx(due)
        assert (result["df"], result["years"][3]["residual"]) == (12, None)

    @pytest.mark.parametrize("seed", range(3))
    def test_no_point_of_a_grid_fits_better(self, fyke, seed):
        noise = random.Random(seed)
        indices = [b * noise.lognormvariate(0, 0.2) for b in schaefer(0.4, 950, CATCHES)[:-1]]

        def squares(r, k):
            biomass = schaefer(r, k, CATCHES)[:-1]
            if min(biomass) == 0:
                return math.inf
            logs = [math.log(index / b) for index, b in zip(indices, biomass)]
            return sum(x * x for x in logs) - sum(logs) ** 2 / len(logs)

        result = fyke.result(PATH, production(indices))
        found = squares(result["intrinsic_rate"]["estimate"], result["carrying_capacity"]["estimate"])
        assert result["residual_sd"] == approx(math.sqrt(found / 13))
        grid = [(0.01 * 200 ** (i / 60), 180 * 1.02**j) for i in range(61) for j in range(200)]
        assert found <= min(squares(r, k) for r, k in grid)

    def test_a_short_flat_series_is_flagged(self, fyke):
        biomass = schaefer(0.4, 2000, CATCHES[:12])
        request = production([b * (1 + 0.1 * (-1) ** y) for y, b in enumerate(biomass[:12])])
        assert fyke.warnings(PATH, request) == {"short_series", "low_contrast", "poorly_determined"}

    def test_a_missing_year_or_no_catch_is_refused(self, fyke):
        request = production(schaefer(0.4, 1000, CATCHES))
        del request["years"][7]
        assert fyke.faults(PATH, request) == [("/years", "not_estimable")]
        assert fyke.faults(PATH, production([5, 4, 3, 4, 5], [0] * 5)) == [("/years", "not_estimable")]
