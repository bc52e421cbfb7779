"""All data are simulated. The figures in TMB are from a second implementation, in R's TMB, that gives SAM's."""

import math
import random
import re
from statistics import NormalDist, fmean

import pytest
from pytest import approx

from support.daemon import Daemon
from support.drifting_stock import drifting_stock

PATH = "/biomass"
STOCK = drifting_stock(3, years=16, ages=5)


def without(request, is_dropped):
    return {**request, "at_age": [row for row in request["at_age"] if not is_dropped(row)]}


def with_counts(request, count_of):
    return {**request, "at_age": [{**row, "count": count_of(row)} for row in request["at_age"]]}


def with_columns(request, *columns):
    return {**request, "series": [{**row, **more} for row, more in zip(request["series"], columns, strict=True)]}


def couplings(series, column, labels, first_age=1):
    return [{"series": series, "age": first_age + i, column: label} for i, label in enumerate(labels)]


def with_egg_survey(request):
    scatter, weights = random.Random(1), {row["age"]: row["weight"] * row["maturity"] for row in request["ages"]}
    totals = [{"series": "eggs", "year": year, "cpue": scatter.lognormvariate(0, 0.3) * sum(
        row["count"] * weights[row["age"]] for row in request["at_age"] if row["year"] == year)}
        for year in range(2003, 2016)]
    return {**request, "totals": totals,
            "series": [*request["series"], {"name": "eggs", "kind": "survey", "measure": "spawning_biomass"}]}


SETTINGS = {
    "defaults": STOCK,
    "a last year with no catch, peeled": {
        **without(STOCK, lambda row: row["series"] == "fleet 1" and row["year"] == 2015), "peels": 3},
    "correlated errors with holes": {
        **with_columns(without(STOCK, lambda row: (row["year"] + 2 * row["age"]) % 9 == 0),
                       {"f_correlation": "constant"}, {"correlation": "ar1", "timing": 0.7}),
        "recruitment": "mean", "couplings": couplings("survey 1", "sd_group", "abbcc")},
    "two fleets, misreporting and eggs": {
        **with_columns(with_egg_survey(drifting_stock(5, years=16, ages=5, fleets=2)),
                       {"f_correlation": "none"}, {}, {}, {}),
        "misreported_years": [2005, 2006], "spawning_time": 0.3, "couplings": couplings("fleet 2", "group", "abbcc")},
    "Ricker's curve from age 3": {
        **drifting_stock(6, years=20, ages=5, first_age=3), "recruitment": "ricker", "spawning_time": 0.4,
        "couplings": couplings("fleet 1", "step_group", "aabbb", 3)},
    "Beverton and Holt's from age 0": {
        **drifting_stock(7, years=20, ages=5, first_age=0), "recruitment": "beverton_holt", "plus_group": False},
}

# The objective, the parameters, and the last year's spawning biomass and F, each with its se.
IN_TMB = {
    "defaults": (55.56975, 10, 1.92836e+06, 588953, 0.0868587, 0.0247175),
    "a last year with no catch, peeled": (54.93018, 10, 1.81183e+06, 557307, 0.0843303, 0.0266852),
    "correlated errors with holes": (46.70589, 14, 2.04308e+06, 690475, 0.0787869, 0.0234048),
    "two fleets, misreporting and eggs": (104.16107, 16, 355829, 47923, 0.386308, 0.0538269),
    "Ricker's curve from age 3": (80.01610, 13, 1.86091e+06, 459227, 0.0805407, 0.0181519),
    "Beverton and Holt's from age 0": (115.52641, 12, 1.38339e+06, 764226, 0.214403, 0.12266),
}
RHO_IN_TMB = {"spawning_biomass": 0.08251, "f": -0.00113, "recruits": -0.00158}


@pytest.fixture(scope="module")
def fit(fyke):
    return fyke.result(PATH, STOCK)


def parameter(result, name, series=None, age=None):
    [row] = [row for row in result["parameters"]
             if (row["name"], row["series"]) == (name, series) and age in (None, row["age"])]
    return row["value"]["estimate"]


def history(result, name, part="estimate"):
    return [row[name][part] for row in result["years"]]


def message(answer, code):
    [warning] = [warning for warning in answer["warnings"] if warning["code"] == code]
    return f"{warning['severity']}: {warning['message']}"


@pytest.mark.parametrize("setting", SETTINGS)
def test_each_setting_gives_tmbs_answer(fyke, setting):
    result = fyke.result(PATH, SETTINGS[setting])
    objective, parameters, *figures = IN_TMB[setting]
    assert result["objective"] == approx(objective, abs=1e-3)
    assert result["parameter_count"] == parameters == len(result["parameters"])
    assert [result[name][part] for name in ("spawning_biomass", "f") for part in ("estimate", "se")] == approx(
        figures, rel=1e-3)
    assert result["max_gradient"] < 1e-4
    assert result["mohns_rho"] == (approx(RHO_IN_TMB, abs=1e-4) if "peeled" in setting else None)


def test_a_sound_stock_draws_no_warning(fyke):
    assert fyke.warnings(PATH, {**STOCK, "peels": 3}) == set()


@pytest.mark.parametrize("setting", ["two fleets, misreporting and eggs", "Ricker's curve from age 3"])
def test_counting_in_other_units_changes_only_the_scale(fyke, setting):
    request = SETTINGS[setting]
    first = fyke.result(PATH, request)
    other = fyke.result(PATH, with_counts(request, lambda row: row["count"] * (
        1e-6 if "fleet" in row["series"] else 1e9)))
    assert other["objective"] == approx(first["objective"], abs=1e-6)
    for part in ("estimate", "se"):
        assert history(other, "f", part) == approx(history(first, "f", part), rel=1e-5)
        assert [1e6 * n for n in history(other, "recruits", part)] == approx(history(first, "recruits", part), rel=1e-5)


def test_counts_are_scaled_to_a_total_in_fish_or_in_weight(fyke, fit):
    weights = {row["age"]: row["weight"] for row in STOCK["ages"]}

    def total(series, year):
        rows = [row for row in STOCK["at_age"] if (row["series"], row["year"]) == (series, year)]
        fish, weight = sum(row["count"] for row in rows), sum(row["count"] * weights[row["age"]] for row in rows)
        return {"cpue": fish} if "survey" in series else {"catch": fish} if year % 2 else {"catch_weight": weight}

    totals = [{"series": series, "year": year, **total(series, year)}
              for series in ("fleet 1", "survey 1") for year in range(2000, 2016)]
    samples = with_counts(STOCK, lambda row: row["count"] / (row["year"] - 1999))
    sampled = fyke.result(PATH, {**samples, "totals": totals})
    assert history(sampled, "biomass") == approx(history(fit, "biomass"), rel=1e-6)
    assert [row["observed"] for row in sampled["fits"]] == approx([list(row.values())[2] for row in totals])


def test_a_survey_of_one_age_needs_only_totals(fyke):
    rows = [row for row in drifting_stock(3, years=16, ages=5, survey_sd=0.6)["at_age"]
            if row["series"] == "survey 1" and row["age"] == 2]
    request = {**STOCK, "series": [*STOCK["series"], {"name": "seine", "kind": "survey", "min_age": 2, "max_age": 2}]}
    by_age = {**request, "at_age": STOCK["at_age"] + [{**row, "series": "seine"} for row in rows]}
    by_total = {**request, "totals": [{"series": "seine", "year": row["year"], "cpue": row["count"]} for row in rows]}
    assert fyke.result(PATH, by_total)["objective"] == approx(fyke.result(PATH, by_age)["objective"])


def test_fits_follow_from_the_reported_stock(fit):
    cells = {(row["year"], row["age"]): row for row in fit["ages"]}
    for row in fit["age_fits"]:
        cell = cells[row["year"], row["age"]]
        fish, f, z = cell["abundance"]["estimate"], cell["f"], cell["z"]
        due = (fish * f / z * (1 - math.exp(-z)) if row["series"] == "fleet 1"
               else parameter(fit, "catchability", "survey 1", min(row["age"], 4)) * fish * math.exp(-z / 2))
        assert row["predicted"] == approx(due)
        sd = parameter(fit, "observation_sd", row["series"])
        assert row["residual"] == approx(math.log(row["observed"] / due) / sd)
    assert len(fit["age_fits"]) == len(STOCK["at_age"])
    last_f = [cells[2015, age]["f"] for age in range(1, 6)]
    assert [row["selectivity"] for row in fit["selectivities"] if row["from_year"] == 2015] == approx(
        [f / max(last_f) for f in last_f])


def test_next_year_is_the_survivors_with_that_years_own_variation(fit):
    last = [row for row in fit["ages"] if row["year"] == 2015]
    alive = [row["abundance"]["estimate"] * math.exp(-row["z"]) for row in last]
    ages, recruits = fit["next_year"]["ages"], fit["recruits"]
    assert [row["abundance"]["estimate"] for row in ages] == approx([recruits["estimate"], *alive[:3], sum(alive[3:])])
    assert math.log1p(ages[0]["cv"] ** 2) == approx(
        (recruits["se"] / recruits["estimate"]) ** 2 + parameter(fit, "recruitment_sd") ** 2)
    assert all(row["cv"] > parameter(fit, "survival_sd") for row in ages)


def test_next_years_recruits_follow_the_curve(fyke):
    result = fyke.result(PATH, SETTINGS["Ricker's curve from age 3"])
    parents = history(result, "spawning_biomass")[-3]
    assert result["next_year"]["recruits"] == approx(
        parameter(result, "alpha") * parents * math.exp(-parameter(result, "beta") * parents))


def test_without_maturity_there_is_no_spawning_biomass(fyke, fit):
    result = fyke.result(PATH, {**STOCK, "peels": 1,
                                "ages": [{"age": row["age"], "weight": row["weight"]} for row in STOCK["ages"]]})
    assert result["spawning_biomass"] is None and result["mohns_rho"]["spawning_biomass"] is None
    assert result["biomass"] == approx(fit["biomass"])


def test_calibrated_limits_are_wider_where_refits_miss_and_the_same_on_any_threads(fyke):
    request = {**drifting_stock(5, years=10, ages=4), "peels": 2}
    usual, calibrated = (fyke.result(PATH, {**request, "interval": kind}) for kind in ("log", "calibrated"))
    for part in ("estimate", "se"):
        assert history(calibrated, "f", part) == history(usual, "f", part)
    widths = [math.log(row["upper"] / row["estimate"]) * row["estimate"] / row["se"]
              for row in (calibrated["f"], calibrated["spawning_biomass"])]
    assert 1.05 * NormalDist().inv_cdf(0.975) < fmean(widths) < 4
    with Daemon("--no-store", "--threads", "3") as other:
        assert other.result(PATH, {**request, "interval": "calibrated"}) == calibrated


def test_zeros_are_left_out(fyke):
    def is_zero(row):
        return (row["series"], row["age"]) == ("survey 1", 5) and row["year"] < 2003

    answer = fyke.answer(PATH, with_counts(STOCK, lambda row: 0 if is_zero(row) else row["count"]))
    assert "3 of survey 1" in message(answer, "zeros_left_out")
    assert answer["result"] == fyke.result(PATH, without(STOCK, is_zero))


@pytest.mark.parametrize("years, code, words", [
    ([2007], "catch_missing", ["note", "fleet 1 (2007)"]),
    ([2006, 2007, 2008], "fleet_assumed_fishing", ["serious", "2006–2008"])])
def test_years_without_a_catch_are_named(fyke, years, code, words):
    answer = fyke.answer(PATH, without(STOCK, lambda row: row["series"] == "fleet 1" and row["year"] in years))
    assert all(part in message(answer, code) for part in words)


def test_a_variance_at_its_bound_is_held_and_named(fyke):
    answer = fyke.answer(PATH, drifting_stock(1, years=16, ages=5, survival_sd=0, step_sd=0))
    held = [row for row in answer["result"]["parameters"] if row["value"]["se"] is None]
    assert held and all(row["name"] in message(answer, "at_bound") for row in held)


def test_a_drifting_catchability_is_named_with_about_its_effect(fyke):
    steady = drifting_stock(3, years=25, surveys=2)
    answer = fyke.answer(PATH, with_counts(steady, lambda row: row["count"] * (
        1.08 ** max(0, row["year"] - 2014) if row["series"] == "survey 2" else 1)))
    said = re.search(r"serious: .*survey 2 has risen \(.* (\d+)% smaller", message(answer, "recent_drift"))
    sound = fyke.answer(PATH, steady)
    smaller = 1 - sound["result"]["spawning_biomass"]["estimate"] / answer["result"]["spawning_biomass"]["estimate"]
    assert int(said[1]) / 100 == approx(smaller, abs=0.1) and sound["warnings"] == []


def test_a_change_in_mortality_is_named_with_about_its_size(fyke):
    """Deaths that are given and did not happen look the same as a fall in M."""
    request = drifting_stock(3, years=25, surveys=2)
    ages = [{**row, "year": year, "other_mortality": 0.04 * max(0, year - 2014)}
            for row in request["ages"] for year in range(2000, 2025)]
    answer = fyke.answer(PATH, {**request, "ages": ages})
    said = re.search(r"m has fallen by about ([.\d]+\d)", message(answer, "recent_drift"))
    assert float(said[1]) == approx(0.4, abs=0.15)


def test_a_fit_that_cannot_be_made_is_refused_with_its_cause(fyke):
    [fault] = fyke.post(PATH, {**STOCK, "misreported_years": list(range(2000, 2016))}).json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/at_age", "not_estimable")
    assert "cannot tell these apart" in fault["detail"] and "catch_multiplier in 2000" in fault["detail"]
    [fault] = fyke.post(PATH, {**STOCK, "m": 1.5}).json["errors"]
    assert "cannot tell the stock's size" in fault["detail"]
    [fault] = fyke.post(PATH, without(STOCK, lambda row: row["year"] == 2000 and row["age"] > 2)).json["errors"]
    assert "of age 5 in 2000" in fault["detail"]


@pytest.mark.parametrize("unseen, swollen", [(5, 4), (4, 5)])
def test_an_old_age_that_is_unseen_in_the_first_year_gets_a_prior(fyke, unseen, swollen):
    """Its neighbour's count is too high, which leaves the next year's plus group no fish to spare for it."""
    counted = with_counts(STOCK, lambda row: row["count"] * (4 if (row["year"], row["age"]) == (2000, swollen) else 1))
    request = with_counts(counted, lambda row: row["count"] * ((row["year"], row["age"]) != (2000, unseen)))
    answer, due = fyke.answer(PATH, {**request, "peels": 2}), fyke.answer(PATH, counted)["result"]["spawning_biomass"]
    assert f"age {unseen} in 2000" in message(answer, "first_year_assumed")
    assert answer["result"]["spawning_biomass"]["estimate"] == approx(due["estimate"], abs=due["se"] / 2)
    assert "peels_failed" not in [warning["code"] for warning in answer["warnings"]]


def test_catches_alone_are_fitted_with_a_warning(fyke):
    assert "no_survey" in fyke.warnings(PATH, {**without(STOCK, lambda row: "survey" in row["series"]),
                                               "series": STOCK["series"][:1]})


@pytest.mark.parametrize("request_, fault", [
    ({**STOCK, "misreported_years": [2005, 1995]}, ("/misreported_years/1", "out_of_range")),
    ({**STOCK, "couplings": couplings("trawl", "group", "a")}, ("/couplings/0/series", "out_of_range")),
    (with_columns(STOCK, {"measure": "spawning_biomass"}, {}), ("/series/0/measure", "conflict")),
    (with_counts(STOCK, lambda row: row["count"] * (row["series"] == "fleet 1")), ("/series/1", "required")),
    (with_counts(STOCK, lambda row: row["count"] * (row["age"] > 1)), ("/series/0", "not_estimable")),
    ({**drifting_stock(1, years=60, ages=20, first_age=15), "recruitment": "ricker"}, ("/at_age", "too_large")),
], ids=["year", "series", "measure", "no counts", "age never caught", "size"])
def test_faults_name_their_place(fyke, request_, fault):
    assert fault in fyke.faults(PATH, request_)
