"""Estimates of one step that a later step combines, against a direct bootstrap, a simulation or a textbook variance.
Data are simulated. An sd of R replicates is off by about 1/√(2R): 1.6% for a chain's 2,000, and 5% for the 200 of a
direct bootstrap, whose tolerance also allows for the delta method."""
import math
import random
from collections import Counter
from statistics import mean, stdev, variance

import pytest
from pytest import approx

from support.chains import chain, join, of, step, table

# The last step needs a weight above 0. Adding this keeps any number so, and multiplying by 1 hides its unit.
LIFT = 1e6


def pointers_into(term):
    """A term on the result of the step "s"."""
    if isinstance(term, dict):
        return {operator: [pointers_into(part) for part in parts] for operator, parts in term.items()}
    return f"/s/result/{term}" if isinstance(term, str) else term


def drawn_se(fyke, path, request, term):
    last = step("last", "/quota", "gulland", biomass=pointers_into(plus(LIFT, times(1, term))), m=1, x=1)
    first = {"name": "s", "path": path, "redraw": "estimates", "request": request}
    uncertainty = fyke.answer("/assess", chain(first, last, resamples=2000))["uncertainty"]
    assert uncertainty["failed"] == 0
    return uncertainty["/last/result/quota"]["se"] or 0


def value_of(result, term):
    if isinstance(term, dict):
        (operator, parts), = term.items()
        values = [value_of(result, part) for part in parts]
        return {"$sum": sum, "$product": math.prod, "$ratio": lambda v: v[0] / v[1],
                "$difference": lambda v: v[0] - v[1]}[operator](values)
    if not isinstance(term, str):
        return term
    for part in term.split("/"):
        result = result[int(part) if part.isdigit() else part]
    return result["estimate"] if isinstance(result, dict) else result


def plus(*parts):
    return {"$sum": parts}


def times(*parts):
    return {"$product": parts}


def over(*parts):
    return {"$ratio": parts}


def less(*parts):
    return {"$difference": parts}


def example(fyke, path, name):
    return next(method["example"] for method in fyke.get(path).json["methods"] if method["name"] == name)


def assert_spreads(fyke, path, request, resample, *terms, rel=0.18):
    """resample gives the fields of another sample like the request's."""
    others = [fyke.answer(path, {**request, **resample()})["result"] for _ in range(200)]
    expected = [stdev(value_of(result, term) for result in others) for term in terms]
    assert [drawn_se(fyke, path, request, term) for term in terms] == approx(expected, rel=rel)


def bootstrap(draw, name, rows):
    return lambda: {name: draw.choices(rows, k=len(rows))}


def poisson(draw, expected):
    return max(0, round(draw.gauss(expected, math.sqrt(expected))))


def test_f_msy_times_b_msy_is_as_sure_as_msy(fyke):
    request = example(fyke, "/biomass", "surplus_production")
    result = fyke.answer("/biomass", request)["result"]
    se = {name: drawn_se(fyke, "/biomass", request, term) for name, term in
          {"product": times("f_msy", "b_msy"), "msy": "msy", "depletion": over("biomass", "carrying_capacity")}.items()}
    assert se["product"] == approx(se["msy"]) and se["msy"] == approx(result["msy"]["se"], rel=0.06)
    assert se["depletion"] == approx(result["depletion"]["se"], rel=0.06)


def test_two_jolly_seber_abundances_have_their_own_errors(fyke):
    """The errors of estimation of two N are uncorrelated (Seber 1982, section 5.1.2)."""
    request = example(fyke, "/markrecapture", "jolly_seber")
    first, second = (row["abundance"] for row in fyke.answer("/markrecapture", request)["result"]["samples"][1:3])
    assert [round(n[part]) for n in (first, second) for part in ("estimate", "se")] == [465, 90, 480, 97]
    log_variance = sum(math.log1p((n["se"] / n["estimate"]) ** 2) for n in (first, second))
    expected = first["estimate"] / second["estimate"] * math.sqrt(math.exp(log_variance) * math.expm1(log_variance))
    assert drawn_se(fyke, "/markrecapture", request, over("samples/1/abundance", "samples/2/abundance")) == approx(
        expected, rel=0.07)


def test_jolly_seber_against_resampled_histories(fyke):
    draw = random.Random(1)
    fish = []
    for joined in [0] * 3000 + [1, 2, 3, 4] * 800:
        alive, history = True, ""
        for sample in range(5):
            alive = alive and (sample <= joined or draw.random() < 0.75)
            history += "1" if alive and sample >= joined and draw.random() < 0.2 else "0"
        fish += [history] * ("1" in history)

    def counted(histories):
        return {"histories": [{"history": history, "count": n} for history, n in Counter(histories).items()]}

    assert_spreads(fyke, "/markrecapture", {"method": "jolly_seber", **counted(fish)},
                   lambda: counted(draw.choices(fish, k=len(fish))),
                   times("samples/0/apparent_survival", "samples/1/apparent_survival"),
                   over("samples/2/abundance", "samples/1/apparent_survival"),
                   plus("samples/1/recruits", "samples/2/recruits"))


def test_petersens_groups_are_independent_and_add_up(fyke):
    request = {"method": "petersen", "groups": table(group=["small", "large"], marked=[900, 300], count=[800, 400],
                                                     recaptured=[90, 70], weight=[0.2, 2])}
    small, large = (row["abundance"]["se"] for row in fyke.answer("/markrecapture", request)["result"]["groups"])
    groups = "groups/0/abundance", "groups/1/abundance"
    assert drawn_se(fyke, "/markrecapture", request, less(*groups)) == approx(math.hypot(small, large), rel=0.06)
    assert drawn_se(fyke, "/markrecapture", request, less(plus(*groups), "abundance")) < 1e-6


def test_removal(fyke):
    draw = random.Random(2)

    def passes():
        return {"samples": [{"count": n} for _, n in sorted(Counter(
            draw.choices(range(4), [0.3, 0.21, 0.147, 0.343], k=1500)).items())[:3]]}

    assert_spreads(fyke, "/markrecapture", {"method": "removal", "samples": table(count=[450, 315, 220])}, passes,
                   times("abundance", "capture_probability"))


def test_depletion_knows_the_first_catch_rate_as_well_as_its_line_does(fyke):
    catches = [410, 372, 301, 283, 229, 214, 170]
    x = [sum(catches[:i]) + catch / 2 for i, catch in enumerate(catches)]
    request = {"method": "depletion", "samples": table(catch=catches)}
    fitted = [row["fitted_cpue"] for row in fyke.answer("/markrecapture", request)["result"]["samples"]]
    scatter = sum((catch - on_line) ** 2 for catch, on_line in zip(catches, fitted)) / 5
    expected = math.sqrt(scatter * (1 / 7 + mean(x) ** 2 / (6 * variance(x))))
    assert drawn_se(fyke, "/markrecapture", request, times("abundance", "catchability")) == approx(expected, rel=0.06)


def test_z_at_the_mean_effort_has_the_error_of_a_mean(fyke):
    request = example(fyke, "/mortality", "effort_regression")
    periods = fyke.answer("/mortality", request)["result"]["periods"]
    expected = math.sqrt(sum(row["residual"] ** 2 for row in periods) / 4 / 6)
    term = plus("m", times("catchability", mean(row["effort"] for row in periods)))
    assert drawn_se(fyke, "/mortality", request, term) == approx(expected, rel=0.06)


def test_a_trends_ends_differ_by_its_slope(fyke):
    request = {**example(fyke, "/cpue", "trend"), "model": "linear"}
    slope = fyke.answer("/cpue", request)["result"]["slope"]
    rise = less("years/5/fitted", "years/0/fitted")
    assert drawn_se(fyke, "/cpue", request, rise) == approx(5 * slope["se"], rel=0.06)


def test_districts_share_a_calibration_but_not_their_scatter(fyke):
    request = example(fyke, "/biomass", "index_regression")
    result = fyke.answer("/biomass", request)["result"]
    expected = math.hypot(result["slope"]["se"] * (25 - 12), math.sqrt(2) * result["residual_sd"])
    gap = less("indices/1/density", "indices/0/density")
    assert drawn_se(fyke, "/biomass", request, gap) == approx(expected, rel=0.06)


@pytest.mark.parametrize("path, method, term", [
    ("/cpue", "creel", times("cpue", "effort_per_fish")),
    ("/cpue", "creel", over("catch", "cpue")),
    ("/markrecapture", "mixing", less(times(2, "same_share"), "preponderance")),
    ("/markrecapture", "petersen", over("biomass", "abundance")),
    ("/growth", "age_length_key", plus("ages/0/proportion", "ages/1/proportion", "ages/2/proportion")),
    ("/biomass", "swept_area", less("biomass", plus("strata/0/biomass", "strata/1/biomass"))),
    ("/biomass", "index_regression", less("biomass", plus("districts/0/biomass", "districts/1/biomass"))),
    ("/catchcurve", "poisson", plus("survival", "annual_mortality")),
    ("/mortality", "natural", less("m", "estimators/0/m")),
    ("/ypr", "spawning_opportunity", less("mean_age", "abrosov_t")),
])
def test_what_is_exact_stays_exact(fyke, path, method, term):
    assert drawn_se(fyke, path, example(fyke, path, method), term) < 1e-6


def test_the_allowable_catch_follows_the_share_of_recruits(fyke):
    request = {**example(fyke, "/quota", "recruitment_fraction"), "abundance_cv": 0}
    assert drawn_se(fyke, "/quota", request, over("allowable", "fraction")) < 1e-6


def test_strata_and_mean_weight(fyke):
    draw = random.Random(3)
    strata = [[{"stratum": h, "count": (n := draw.gammavariate(3, 30)), "catch_weight": n * draw.uniform(0.1, 0.4)}
               for _ in range(40)] for h in range(2)]
    request = {"method": "swept_area", "area_swept": 1, "strata": table(stratum=[0, 1], area=[500, 800]),
               "tows": sum(strata, [])}
    assert_spreads(fyke, "/biomass", request, lambda: {"tows": sum((draw.choices(tows, k=40) for tows in strata), [])},
                   over("biomass", "abundance"), over("strata/0/biomass", "biomass"))


def test_the_years_of_an_index(fyke):
    draw = random.Random(4)
    years = [[{"year": year, "count": draw.gammavariate(4, 5)} for _ in range(40)] for year in (2023, 2024)]
    assert_spreads(fyke, "/cpue", {"method": "index", "sets": sum(years, [])},
                   lambda: {"sets": sum((draw.choices(sets, k=40) for sets in years), [])},
                   over("years/1/cpue", "years/0/cpue"), over("years/1/cpue", "cpue"))


def grown_fish(draw, n):
    fish = [{"age": age, "length": 600 * -math.expm1(-0.3 * age) + draw.gauss(0, 20)}
            for age in draw.choices(range(1, 9), k=n)]
    return [{**one, "weight": 1e-8 * one["length"] ** 3 * draw.lognormvariate(0, 0.1),
             "mature": draw.random() < 1 / (1 + math.exp(4 - one["age"]))} for one in fish]


@pytest.mark.parametrize("fields, terms", [
    ({"method": "gompertz"}, [times("linf", "k")]),
    ({"method": "length_weight", "at_lengths": [200, 550]}, [over("lengths/1/weight", "lengths/0/weight"),
                                                             plus("log10_a", times("b", 2.6))]),
    ({"method": "maturity", "at": [2, 6]}, [less("at_95", "at_50"), plus("intercept", times("slope", 4)),
                                            less("predictions/1/proportion", "predictions/0/proportion")]),
    ({"method": "age_length_key", "bin_width": 100}, [over("ages/2/proportion", "ages/3/proportion"), "ages/3/weight",
                                                      less("ages/3/length", "ages/2/length")]),
])
def test_growth_against_resampled_fish(fyke, fields, terms):
    draw = random.Random(5)
    fish = grown_fish(draw, 200)
    assert_spreads(fyke, "/growth", {**fields, "fish": fish}, bootstrap(draw, "fish", fish), *terms)


def test_a_growth_curve_against_new_lengths_at_the_same_ages(fyke):
    draw = random.Random(12)
    request = {"method": "von_bertalanffy", "fish": grown_fish(draw, 40)}
    fit = fyke.answer("/growth", request)["result"]
    fitted = {row["age"]: row["fitted"] for row in fit["observed"]}

    def lengths():
        return {"fish": [{"age": one["age"], "length": draw.gauss(fitted[one["age"]], fit["residual_sd"])}
                         for one in request["fish"]]}

    assert_spreads(fyke, "/growth", request, lengths, times("linf", "k"), less("ages/6/length", "ages/0/length"))


def test_back_calculated_lengths_share_their_fish(fyke):
    draw = random.Random(6)
    sizes = [(draw.uniform(3, 6), draw.uniform(0.8, 1.2), draw.gauss(0, 8)) for _ in range(60)]

    def annuli(fish):
        return {"annuli": [{"fish_id": i, "length": 30 + 50 * radius + error, "radius": radius, "age": age,
                            "annulus": radius * pace * share}
                           for i, (radius, pace, error) in enumerate(fish) for age, share in [(1, 0.4), (2, 0.7)]]}

    assert_spreads(fyke, "/growth", {"method": "back_calculation", **annuli(sizes)},
                   lambda: annuli(draw.choices(sizes, k=60)), less("ages/1/length", "ages/0/length"), "ages/0/length")


COUNTS = [round(20000 * 0.5 ** age) for age in range(11)]


def ages_counted(counts):
    return {"ages": table(age=range(3, 14), count=counts)}


def test_adjacent_age_ratios_share_a_count(fyke):
    draw = random.Random(7)
    assert_spreads(fyke, "/mortality", {"method": "age_ratios", "min_age": 3, **ages_counted(COUNTS)},
                   lambda: ages_counted([poisson(draw, n) for n in COUNTS]),
                   plus("ages/0/z", "ages/1/z"), less("ages/0/z", "z"))


def test_compared_estimators_differ_by_chance(fyke):
    draw = random.Random(8)
    assert_spreads(fyke, "/catchcurve", {"method": "compare", "min_age": 3, **ages_counted(COUNTS)},
                   lambda: ages_counted([poisson(draw, n) for n in COUNTS]), less("estimators/2/z", "estimators/3/z"))


def test_cohorts_against_resampled_year_classes(fyke):
    draw = random.Random(9)
    classes = [[100 * math.exp(-0.5 * age) * draw.lognormvariate(0, 0.2) for age in range(3)] for _ in range(40)]

    def rows(chosen):
        return {"ages": [{"year": 1980 + i + age, "age": 3 + age, "cpue": cpue}
                         for i, rates in enumerate(chosen) for age, cpue in enumerate(rates)]}

    assert_spreads(fyke, "/mortality", {"method": "cohort_cpue", **rows(classes)},
                   lambda: rows(draw.choices(classes, k=40)), plus("ages/0/z", "ages/1/z"), less("ages/0/z", "z"))


def test_a_selection_curve_against_resampled_residuals(fyke):
    draw = random.Random(10)
    ages = range(1, 41)
    errors = [draw.gauss(0, 0.2) for _ in ages]

    def classes(chosen):
        return {"classes": [{"age": age, "efficiency": math.exp(error - (age - 25) ** 2 / 200)}
                            for age, error in zip(ages, chosen)]}

    assert_spreads(fyke, "/mortality", {"method": "selectivity", "model": "normal", "reference": 20, **classes(errors)},
                   lambda: classes(draw.choices(errors, k=40)), less("mode", "sd"), "predictions/2/relative",
                   over("predictions/0/efficiency", "predictions/39/efficiency"))


def test_a_gillnets_mode_and_spread(fyke):
    draw = random.Random(11)
    cells = [(length, mesh, 300 * math.exp(-((length - 5 * mesh) / 50) ** 2 / 2))
             for length in range(200, 400, 25) for mesh in (50, 60, 70)]

    def fish(count):
        return {"fish": [{"length": length, "mesh": mesh, "count": count(n)} for length, mesh, n in cells]}

    assert_spreads(fyke, "/mortality", {"method": "gillnet_selectivity", "model": "normal_location", **fish(round)},
                   lambda: fish(lambda n: poisson(draw, n)), less("mode", "sd"), plus("mode", "sd"))


def test_a_table_that_a_draw_does_not_move_leaves_the_next_step_its_own_error(fyke):
    first = {"name": "counts", "path": "/catchcurve", "request": example(fyke, "/catchcurve", "poisson")}
    again = step("again", "/catchcurve", "regression", ages=of("/counts/result/ages"))
    joined = step("joined", "/catchcurve", "regression", ages=join("age", count="/counts/result/ages/count"))
    answer = fyke.answer("/assess", chain(first, again, joined, resamples=2000))
    for name in "again", "joined":
        own = answer["steps"][name]["result"]["z"]["se"]
        assert answer["uncertainty"][f"/{name}/result/z"]["se"] == approx(own, rel=0.06)


def test_a_state_space_fit_is_drawn_with_its_own_errors_and_correlations(fyke):
    request = example(fyke, "/biomass", "state_space")
    result = fyke.result("/biomass", request)
    ages = result["next_year"]["ages"]
    young, old = (row["abundance"]["se"] / row["abundance"]["estimate"] for row in ages[2:])
    [rho] = [row["correlation"] for row in result["next_year"]["correlations"] if row["age"] == ages[2]["age"]]
    ratio = over("next_year/ages/2/abundance", "next_year/ages/3/abundance")
    for term, log_sd in [("f", result["f"]["se"] / result["f"]["estimate"]), ("next_year/ages/3/abundance", old),
                         (ratio, math.sqrt(young**2 + old**2 - 2 * rho * young * old))]:
        lognormal_sd = value_of(result, term) * math.sqrt(math.exp(log_sd**2) * math.expm1(log_sd**2))
        assert drawn_se(fyke, "/biomass", request, term) == approx(lognormal_sd, rel=0.08)
