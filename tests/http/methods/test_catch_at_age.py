"""All data are simulated. The figures in TMB are from a second implementation of the objective, in R's TMB."""

import math
import random
from statistics import fmean

import pytest
from pytest import approx

from support.chains import codes
from support.netted_lake import AGES, YEARS, netted_lake

PATH = "/biomass"
LAKE = netted_lake()
LAST = YEARS[-1]
WEIGHTS = {(row["year"], row["age"]): row["weight"] for row in LAKE["ages"]}


def with_columns(request=LAKE, **columns):
    return {**request, "series": [{**row, **columns.get(row["name"], {})} for row in request["series"]]}


def without(is_dropped, tables=("totals", "at_age"), request=LAKE):
    return {**request, **{name: [row for row in request[name] if not is_dropped(row)] for name in tables}}


def changed(table, change, request=LAKE):
    return {**request, table: [{**row, **(change(row) or {})} for row in request[table]]}


def of(series, *years):
    return lambda row: row["series"] == series and (not years or row["year"] in years)


def figures(result):
    return [row[name][part] for row in result["years"] for name in ("spawning_biomass", "f", "recruits")
            for part in ("estimate", "se")]


def message(answer, code):
    return next(warning["message"] for warning in answer["warnings"] if warning["code"] == code)


SETTINGS = {
    "the defaults": LAKE,
    "a Beverton-Holt curve, an estimated M and late spawning":
        {**LAKE, "recruitment": "beverton_holt", "m_cv": 0.2, "spawning_time": 0.8},
    "a Ricker curve with no plus group": {**LAKE, "recruitment": "ricker", "plus_group": False, "initial_sd": 0.5},
    "walks in recruits and in a survey's q, with gaps": with_columns(
        {**without(of("survey", 2005, 2010, 2011)), "recruitment": "random_walk"},
        survey={"catchability_sd": 0.1, "catchability": 2e-4, "catchability_cv": 0.8, "measure": "weight"}),
    "stocked fish, sea lampreys, misread ages and selectivity by length": with_columns(
        {**changed("ages", lambda row: {"other_mortality": 0.01 * row["age"] * (row["year"] < 2012)}),
         "recruitment": "stocked", "stockings": [{"year": year, "stocked": 1e6 + 2e5 * (year % 3)} for year in YEARS],
         "misreadings": [{"age": age, "read_as": age + by, "share": 3 if by else 20}
                         for age in (5, 6, 7) for by in (-1, 0, 1)]},
        nets={"selectivity_by": "length"}, sport={"selectivity_by": "length"}),
    "blocks by age, multinomials and other uses of effort": with_columns(
        {**LAKE, "selectivities": [{"series": "nets", "from_year": 2013, "age": 5, "selectivity": 1},
                                   {"series": "sport", "from_year": 2015}]},
        nets={"selectivity": "by_age", "effort_model": "deviations", "composition": "multinomial"},
        sport={"effort_model": "none"}, survey={"selectivity": "by_age", "full_age": 5, "added_variance": False}),
    "a fleet that starts late and rests a year, and years with no ages": without(
        lambda row: row["year"] % 3 == 0, ["at_age"],
        changed("totals", lambda row: of("sport", 2014)(row) and {"catch": 0}, without(of("sport", 2005, 2006)))),
}

# The objective and the parameters; then the last year's spawning biomass and F, each with its se.
TMB = {
    "the defaults": (647.08200, 66, 1163307, 166922, 0.244358, 0.0408317),
    "a Beverton-Holt curve, an estimated M and late spawning":
        (648.48614, 68, 793733.2, 188673, 0.241916, 0.0569988),
    "a Ricker curve with no plus group": (712.90984, 67, 3377788, 1.01536e+06, 0.0778079, 0.0244345),
    "walks in recruits and in a survey's q, with gaps": (590.16716, 77, 1424529, 382413, 0.198506, 0.057879),
    "stocked fish, sea lampreys, misread ages and selectivity by length":
        (699.20621, 66, 1269509, 181034, 0.229569, 0.0381694),
    "blocks by age, multinomials and other uses of effort": (511.35097, 77, 1359109, 170806, 0.195163, 0.0288097),
    "a fleet that starts late and rests a year, and years with no ages":
        (412.62349, 63, 1120397, 167919, 0.250629, 0.0436044),
}


@pytest.mark.parametrize("setting", SETTINGS)
def test_the_fit_is_that_of_tmb(fyke, setting):
    result = fyke.result(PATH, SETTINGS[setting])
    objective, parameters, *last = TMB[setting]
    assert (result["objective"], result["parameter_count"]) == (approx(objective, abs=1e-4), parameters)
    assert [result[name][part] for name in ("spawning_biomass", "f") for part in ("estimate", "se")] == approx(last,
                                                                                                               rel=1e-4)
    assert sum(result["parts"].values()) == approx(objective, abs=1e-4)
    assert result["max_gradient"] < 1e-4


def test_a_right_model_draws_no_warning(fyke):
    assert fyke.answer(PATH, {**LAKE, "peels": 3})["warnings"] == []


def test_neither_row_order_nor_the_series_names_matter(fyke):
    request = SETTINGS["blocks by age, multinomials and other uses of effort"]
    shuffler, result = random.Random(1), fyke.result(PATH, request)
    tables = {name: shuffler.sample(rows, len(rows)) for name, rows in request.items() if isinstance(rows, list)}
    assert fyke.result(PATH, {**request, **tables}) == result
    names = {"nets": 3, "sport": 2, "survey": 1}
    renamed = {name: [{**row, **{key: names[row[key]] for key in ("name", "series") if key in row}} for row in rows]
               for name, rows in tables.items()}
    assert figures(fyke.result(PATH, {**request, **renamed})) == approx(figures(result), rel=1e-6)


@pytest.mark.parametrize("setting", list(SETTINGS)[1:5:3])
def test_units_change_only_the_scale(fyke, setting):
    """Thousands of fish, grams, inches, and other units of effort and of the survey."""
    factors = {"catch": 1e-3, "stocked": 1e-3, "weight": 1e3, "length": 1 / 25.4, "effort": 1e7, "cpue": 1e-9,
               "count": 0.37}
    request = SETTINGS[setting]
    other = {name: [{key: cell * factors[key] if key in factors else cell for key, cell in row.items()}
                    for row in value]
             if isinstance(value, list) else value for name, value in request.items()}
    scales = [1, 1, 1, 1, 1e-3, 1e-3] * len(YEARS)
    due = [figure * scale for figure, scale in zip(figures(fyke.result(PATH, request)), scales)]
    assert figures(fyke.result(PATH, other)) == approx(due, rel=1e-6)


def test_a_peel_is_the_fit_to_fewer_years(fyke):
    result = fyke.result(PATH, {**LAKE, "peels": 2})
    errors = []
    for peel in (1, 2):
        short = fyke.result(PATH, without(lambda row, last=LAST - peel: row["year"] > last))
        assert [row["spawning_biomass"] for row in result["peels"] if row["peel"] == peel] == approx(
            [row["spawning_biomass"]["estimate"] for row in short["years"]])
        errors.append(short["f"]["estimate"] / result["years"][-1 - peel]["f"]["estimate"] - 1)
    assert result["mohns_rho"]["f"] == approx(fmean(errors))


def test_the_tables_follow_from_the_numbers_at_age(fyke):
    result = fyke.result(PATH, {**LAKE, "spawning_time": 0.5})
    cells = [row for row in result["ages"] if row["year"] == LAST]
    biology = [row for row in LAKE["ages"] if row["year"] == LAST]
    assert result["spawning_biomass"]["estimate"] == approx(sum(
        cell["abundance"]["estimate"] * math.exp(-cell["z"] / 2) * row["weight"] * row["maturity"]
        for cell, row in zip(cells, biology)))
    curve = [row["selectivity"] for row in result["selectivities"] if row["series"] == "survey"]
    seen = [result["series"][2]["catchability"] * share * cell["abundance"]["estimate"] * math.exp(-0.7 * cell["z"])
            for share, cell in zip(curve, cells)]
    assert result["fits"][-1]["predicted"] == approx(sum(seen))
    assert [row["predicted"] for row in result["age_fits"][-len(AGES):]] == approx([fish / sum(seen) for fish in seen])
    value = {row["name"]: row["value"]["estimate"] for row in result["parameters"] if row["series"] == "survey"}
    assert curve == approx([1 / (1 + 19 ** ((value["selectivity_50"] - age) / value["selectivity_spread"]))
                            for age in AGES])
    assert all(0.6 < row["age_residual_sd"] < 1.3 and 50 < row["effective_sample_size"] < 400
               for row in result["series"])


def test_next_year_has_the_survivors_and_recent_means(fyke):
    result = fyke.result(PATH, {**LAKE, "recent_years": 2})
    after, recent = result["next_year"], [row for row in result["ages"] if row["year"] >= LAST - 1]
    left = [row["abundance"]["estimate"] * math.exp(-row["z"]) for row in recent[len(AGES):]]
    median = math.exp(fmean(math.log(row["recruits"]["estimate"]) for row in result["years"]))
    assert (after["year"], after["recruits"]) == (LAST + 1, approx(median))
    assert [row["abundance"]["estimate"] for row in after["ages"]] == approx([median, *left[:-2], left[-2] + left[-1]])
    f = [fmean(row["f"] for row in recent if row["age"] == age) for age in AGES]
    assert [after["f"] * row["selectivity"] for row in after["ages"]] == approx(f)
    assert after["f"] == approx(max(f))
    by_fleet = [sum(row["f_share"] * row["selectivity"] for row in after["fleets"] if row["age"] == age)
                for age in AGES]
    assert [part / max(by_fleet) for part in by_fleet] == approx([rate / max(f) for rate in f])
    assert after["recruits_cv"] == approx(math.sqrt(math.expm1(0.7 ** 2)))


def test_next_years_stocking_is_its_own_or_else_the_last(fyke):
    request = SETTINGS["stocked fish, sea lampreys, misread ages and selectivity by length"]
    doubled = [*request["stockings"], {"year": LAST + 1, "stocked": 2 * request["stockings"][-1]["stocked"]}]
    assert fyke.result(PATH, {**request, "stockings": doubled})["next_year"]["recruits"] == approx(
        2 * fyke.result(PATH, request)["next_year"]["recruits"])


def test_without_maturity_there_is_no_spawning_biomass(fyke):
    result = fyke.result(PATH, {**changed("ages", lambda _: {"maturity": None}), "peels": 1})
    assert result["spawning_biomass"] is result["mohns_rho"]["spawning_biomass"] is None
    assert result["f"] == fyke.result(PATH, LAKE)["f"]


def test_counts_are_the_totals_of_a_series_that_has_none(fyke):
    catches = {row["year"]: row["catch"] for row in LAKE["totals"] if row["series"] == "sport"}
    raised = changed("at_age", lambda row: of("sport")(row) and {"count": row["count"] * catches[row["year"]] / 120})
    request = changed("totals", lambda row: of("sport")(row) and {"catch": None}, raised)
    assert figures(fyke.result(PATH, request)) == approx(figures(fyke.result(PATH, LAKE)), rel=1e-6)


def older_fish():
    halved = changed("at_age", lambda row: row["age"] == 8 and {"count": row["count"] / 2})
    return {**halved, "at_age": halved["at_age"] + [{**row, "age": 11} for row in halved["at_age"] if row["age"] == 8]}


# Each is fitted as the plain request beside it is, with a warning that names the place.
TIDIED = {
    "added_to_plus_group": (older_fish(), LAKE, "nets ("),
    "ages_left_out": (with_columns(survey={"max_age": 6}), without(lambda row: of("survey")(row) and row["age"] > 6,
                                                                   ["at_age"]), "survey ("),
    "catch_left_out": (with_columns(sport={"min_age": 4}), without(lambda row: of("sport")(row) and row["age"] < 4,
                                                                   ["at_age"]), "sport ("),
    "later_surveys_left_out": ({**LAKE, "totals": [*LAKE["totals"], {"series": "survey", "year": 2021, "cpue": 9}]},
                               LAKE, "survey (to 2021)"),
    "zeros_left_out": (changed("totals", lambda row: of("survey", 2008, 2009, 2012)(row) and {"cpue": 0}),
                       without(of("survey", 2008, 2009, 2012)), "survey (2008–2009, 2012)"),
    "counts_without_total": (without(of("survey", 2010), ["totals"]), without(of("survey", 2010)), "survey (2010)"),
    "fleet_closed": (without(of("sport", LAST)),
                     changed("totals", lambda row: of("sport", LAST)(row) and {"catch": 0}), "sport (after 2019)"),
    "biology_filled": (changed("ages", lambda row: row["year"] == 2010 and {"weight": None}),
                       changed("ages", lambda row: row["year"] == 2010 and {"weight": WEIGHTS[2009, row["age"]]}),
                       "weight (2010)"),
    "block_unused": ({**LAKE, "selectivities": [{"series": "nets", "from_year": year} for year in (1990, 2030)]},
                     LAKE, "2020"),
    "ignored_fields": ({**LAKE, "stockings": [{"year": 2010, "stocked": 5}]}, LAKE, "stocked"),
}


@pytest.mark.parametrize("code", TIDIED)
def test_what_is_tidied_is_said(fyke, code):
    untidy, plain, place = TIDIED[code]
    answer, due = fyke.answer(PATH, untidy), fyke.answer(PATH, plain)
    assert figures(answer["result"]) == approx(figures(due["result"]), rel=1e-6)
    assert codes(answer) - codes(due) == {code}
    assert place in message(answer, code)


def drifting(rate):
    return changed("totals", lambda row: of("survey")(row) and {
        "cpue": row["cpue"] * rate ** max(row["year"] - 2012, 0)})


DOUBTED = {
    "poor_fit": (with_columns(survey={"cv": 0.05, "added_variance": False}), "the totals of survey"),
    "residual_runs": (drifting(1.4), "the totals of survey"),
    "recent_drift": (drifting(1.1), "survey has risen (so the last year's stock is put too high)"),
    "retrospective_pattern": ({**changed("totals", lambda row: row["year"] > 2012 and {
        key: row[key] / 3 for key in ("catch", "catch_weight", "effort") if key in row}), "peels": 5},
                              "spawning biomass"),
    "prior_driven": ({**LAKE, "m_cv": 0.02}, "m_factor"),
    "scale_uncertain": (with_columns(**{row["name"]: {"effort_model": "none", "sample_size": 0}
                                        for row in LAKE["series"]}), "spawning biomass"),
    "hidden_fish": (without(lambda row: row["age"] > 3, ["at_age"]), "%"),
}


@pytest.mark.parametrize("code", DOUBTED)
def test_what_is_doubtful_is_warned_of(fyke, code):
    request, place = DOUBTED[code]
    assert place in message(fyke.answer(PATH, request), code)


def many_fleets():
    names = [f"fleet {i}" for i in range(11)]
    return {**LAKE, "series": [{"name": name, "kind": "fleet"} for name in names],
            "totals": [{"series": name, "year": year, "catch": 10} for name in names for year in range(1821, 2021)],
            "at_age": [{"series": names[0], "year": 2000, "age": 3, "count": 1}]}


def fixing(*rows):
    return {**with_columns(nets={"selectivity": "by_age"}),
            "selectivities": [{"series": "nets", **row} for row in rows]}


REFUSED = {
    "a hole in a fleet's years": (without(of("nets", 2010, 2011)), "/totals", "required", "nets (2010–2011)"),
    "a fleet's counts with no total": (without(of("nets", 2005), ["totals"]), "/totals", "required", "nets (2005)"),
    "no fleet": (without(lambda row: row.get("series", row.get("name")) != "survey", ["series", "totals", "at_age"]),
                 "/series", "required", "fleet"),
    "a misspelt series": (changed("totals", lambda row: of("nets", 2005)(row) and {"series": "Nets"}),
                          "/totals/0/series", "out_of_range", "name"),
    "a series with no data": (without(of("survey")), "/series/2", "required", "survey"),
    "a survey's catch": (changed("totals", lambda row: of("survey", 2005)(row) and {"cpue": None, "catch": 4}),
                         "/totals/2/cpue", "required", "survey"),
    "an age with no row": (without(lambda row: row["age"] == 4, ["ages"]), "/ages", "required", "Age 4"),
    "no m": ({**LAKE, "m": None}, "/m", "required", "Age 2"),
    "a curve with no maturity": ({**changed("ages", lambda _: {"maturity": None}), "recruitment": "ricker"}, "/ages",
                                 "required", "maturity"),
    "selectivity by a length that is missing":
        (with_columns(changed("ages", lambda _: {"length": None}), nets={"selectivity_by": "length"}), "/ages",
         "required", "length"),
    "four years": (without(lambda row: row["year"] > 2008), "/at_age", "out_of_range", "span 4"),
    "a mistyped year": (changed("at_age", lambda row: of("nets", 2005)(row) and {"year": 205}), "/at_age",
                        "too_large", "mistyped"),
    "too many parameters": (many_fleets(), "/series", "too_large", "2000"),
    "too many peels": ({**LAKE, "peels": 12}, "/peels", "out_of_range", "at most 11"),
    "an F age that the model lacks": ({**LAKE, "f_max_age": 9}, "/f_max_age", "out_of_range", "2 to 8"),
    "a year with no stocking": ({**LAKE, "recruitment": "stocked",
                                 "stockings": [{"year": year, "stocked": 9} for year in YEARS[1:]]}, "/stockings",
                                "required", "2005"),
    "a prior on a fleet's q": (with_columns(nets={"catchability": 1, "catchability_cv": 1}), "/series/0/catchability",
                               "conflict", "survey"),
    "a fixed age on a curve": ({**LAKE, "selectivities": [{"series": "nets", "age": 4, "selectivity": 1}]},
                               "/selectivities/0/age", "conflict", "by_age"),
    "an age fixed twice": (fixing({"age": 4, "selectivity": 1}, {"age": 4, "selectivity": 0.5, "from_year": 2005}),
                           "/selectivities/1", "duplicate", "Age 4"),
    "no selectivity": (fixing(*({"age": age, "selectivity": 0} for age in AGES)), "/selectivities", "out_of_range",
                       "nets"),
    "no catch": (changed("totals", lambda row: {key: 0 for key in ("catch", "catch_weight") if key in row}),
                 "/at_age", "not_estimable", "No fleet"),
    "catches that must be fitted exactly": (with_columns(nets={"cv": 1e-9}), "/at_age", "not_estimable",
                                            "did not converge"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_a_refusal_says_where_and_why(fyke, fault):
    request, pointer, code, words = REFUSED[fault]
    reply = fyke.post(PATH, request)
    assert reply.status == 422
    first = reply.json["errors"][0]
    assert (first["pointer"], first["code"]) == (pointer, code)
    assert words in first["detail"]


def test_calibrated_limits_are_wider_and_change_nothing_else(fyke):
    short = without(lambda row: row["year"] < 2013 or row["series"] == "sport")
    request = {**short, "series": [row for row in short["series"] if row["name"] != "sport"]}
    usual, calibrated = (fyke.result(PATH, {**request, "interval": kind}) for kind in ("log", "calibrated"))
    assert figures(calibrated) == approx(figures(usual), rel=1e-12)
    pairs = [(wide[name], plain[name]) for wide, plain in zip(calibrated["years"], usual["years"])
             for name in ("spawning_biomass", "f")]
    ratios = [math.log(wide["upper"] / wide["lower"]) / math.log(plain["upper"] / plain["lower"]) for wide,
              plain in pairs]
    assert 1 - 1e-9 < min(ratios) and 1.01 < max(ratios) < 2
    assert calibrated["spawning_biomass"] == calibrated["years"][-1]["spawning_biomass"]
