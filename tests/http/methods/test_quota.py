"""Expected values come from hand arithmetic, or from the plain projection below. All data are simulated."""

from math import exp, log, sqrt
from statistics import NormalDist

import pytest
from pytest import approx

Z = NormalDist().inv_cdf(0.975)
HUNDRED = {"method": "gulland", "biomass": 1000, "m": 0.4, "x": 0.25}
ONE_AGE = {
    "method": "projection",
    "m": 0.2,
    "ages": [{"age": 4, "abundance": 1000, "weight": 2}],
    "plus_group": True,
    "rule": {"type": "fixed_f", "f": 0.3},
}
COLUMNS = ("age", "abundance", "m", "selectivity", "weight", "spawning_weight", "maturity")
AGES = [
    dict(zip(COLUMNS, row))
    for row in [
        (1, 900, 0.9, 0, 0.1, 0.08, 0.1),
        (2, 300, 0.4, 0.4, 0.5, 0.4, 0.5),
        (3, 350, 0.25, 1, 1.1, 1, 1),
        (4, 80, 0.3, 0.95, 1.9, 1.7, 1),
    ]
]
SLIDING = {
    "type": "sliding_f",
    "points": [{"spawning_biomass": 500, "f": 0.7}, {"spawning_biomass": 200, "f": 0.1}],
}
BALANCE = {
    "method": "production_balance",
    "m": 0.2,
    "ages": [{"age": 3, "f": 0.5, "growth": 0.3, "biomass": 100}],
}
INDEX = {
    "method": "year_class_index",
    "reference_yield": 100,
    "year_classes": [{"year_class": 2020, "cpue": 2, "cv": 0.2}, {"year_class": 2021, "cpue": 6, "cv": 0.4}],
}
RECRUITS = {"method": "recruitment_fraction", "abundance": 1000}


def sigma(cv):
    return sqrt(log(1 + cv * cv))


def shares(**parts):
    return [{"name": name, "share": share} for name, share in parts.items()]


def bisect(is_too_low):
    low, high = 0, 10
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if is_too_low(middle) else (low, middle)
    return low


def project(request, scale=1, m_scale=1, first_quota=None):
    """Yields each year's quantities, for a stock and an m that are these multiples of the request's."""
    rule, last = request["rule"], request.get("previous_quota")
    n, m, s, w, spawning_w, maturity = ([row[name] for row in AGES] for name in COLUMNS[1:])
    n, m = [scale * x for x in n], [m_scale * x for x in m]
    counted = [1] * 4 if request.get("quota_in") == "number" else w

    def taken(f, each):
        return sum(
            n[a] * each[a] * f * s[a] * (1 - exp(-f * s[a] - m[a])) / (f * s[a] + m[a]) for a in range(4)
        )

    def spawners():
        return sum(n[a] * spawning_w[a] * maturity[a] for a in range(4))

    for year in range(request["horizon"]):
        rule_f = {
            "mortality_cap": min((-log(0.4) - m[a]) / s[a] for a in (1, 2, 3)),
            "sliding_f": min(0.7, max(0.1, 0.1 + (spawners() - 200) / 500)),
        }.get(rule["type"], rule.get("f"))
        quota = rule.get("catch") or rule.get("catch_weight") or taken(rule_f, counted)
        quota *= 1 - request.get("reserve", 0)
        if last and "max_change" in request:
            quota = min(max(quota, last * (1 - request["max_change"])), last * (1 + request["max_change"]))
        last = quota = first_quota if first_quota and year == 0 else quota
        f = bisect(lambda f: taken(f, counted) < quota)
        row = {
            "abundance": sum(n),
            "biomass": sum(n[a] * w[a] for a in range(4)),
            "spawning_biomass": spawners(),
            "quota": quota,
            "f": f,
            "catch": taken(f, [1] * 4),
            "catch_weight": taken(f, w),
            "annual_mortality": max(1 - exp(-f * s[a] - m[a]) for a in (1, 2, 3)),
        }
        left = [n[a] * exp(-f * s[a] - m[a]) for a in range(4)]
        n = [request["recruits"], left[0], left[1], left[2] + left[3] * request.get("plus_group", False)]
        yield {**row, "spawning_biomass_after": spawners()}


def projection(rule, **options):
    return {
        "method": "projection",
        "ages": AGES[::-1],
        "rule": rule,
        "horizon": 6,
        "recruits": 700,
        **options,
    }


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"plus_group": True, "reserve": 0.2, "quota_in": "number"},
        {"plus_group": True, "max_change": 0.15, "previous_quota": 120, "round_to": 50},
    ],
)
@pytest.mark.parametrize("kind", ["fixed_f", "fixed_catch", "mortality_cap", "sliding_f"])
def test_the_central_run(fyke, kind, options):
    fields = {
        "fixed_f": {"f": 0.5},
        "fixed_catch": {"catch" if "quota_in" in options else "catch_weight": 260},
        "mortality_cap": {"annual_mortality": 0.6},
        "sliding_f": SLIDING,
    }
    request = projection({"type": kind, **fields[kind]}, **options)
    result = fyke.result("/quota", request)
    for found, due in zip(result["years"], project(request), strict=True):
        assert {name: found[name]["estimate"] for name in due} == approx(due, rel=1e-9)
        assert sum(row["catch"] for row in result["ages"] if row["year"] == found["year"]) == approx(
            due["catch"]
        )
    assert result["quota"] == approx(100 if "round_to" in options else next(project(request))["quota"])
    assert result["resamples"] is None


@pytest.mark.parametrize("field, argument", [("abundance_cv", "scale"), ("m_cv", "m_scale")])
def test_replicates_take_one_quota_and_then_follow_the_rule(fyke, field, argument):
    """A percentile of a quantity that is monotone in one uncertain input is the run at that of the input."""
    request = projection(
        {"type": "mortality_cap", "annual_mortality": 0.6},
        horizon=2,
        reserve=0.1,
        resamples=20000,
        **{field: 0.15}
    )
    years = fyke.result("/quota", request)["years"]
    quota = next(project(request))["quota"]
    assert years[0]["quota"] == approx(
        {"estimate": quota, "se": 0, "lower": quota, "upper": quota, "median": quota}
    )
    ends = [list(project(request, first_quota=quota, **{argument: exp(z * sigma(0.15))})) for z in (-Z, Z)]
    for year, name in [(0, "f"), (0, "spawning_biomass_after"), (1, "spawning_biomass"), (1, "quota")]:
        low, high = sorted(end[year][name] for end in ends)
        # A 2.5% point of 20,000 has an se of 0.5% of the interval's width.
        assert [years[year][name]["lower"], years[year][name]["upper"]] == approx(
            [low, high], abs=0.025 * (high - low)
        )


def test_a_rows_cv_multiplies_the_common_one(fyke):
    request = {
        **ONE_AGE,
        "ages": [{**ONE_AGE["ages"][0], "cv": 0.3}],
        "abundance_cv": 0.4,
        "resamples": 20000,
    }
    upper = fyke.result("/quota", request)["years"][0]["abundance"]["upper"]
    assert upper == approx(1000 * exp(Z * sqrt(log(1.09 * 1.16))), rel=0.04)


def test_recruits_are_drawn_afresh_each_year(fyke):
    request = {
        **ONE_AGE,
        "rule": {"type": "fixed_f", "f": 0},
        "horizon": 3,
        "recruits_cv": 0.2,
        "resamples": 20000,
    }
    errors = [year["abundance"]["se"] for year in fyke.result("/quota", request)["years"]]
    assert errors == approx([0, 200 * sqrt(1.04), 200 * sqrt(1.04 * (1 + exp(-0.4)))], rel=0.03)


def test_p_star_holds_the_risk_of_a_low_spawning_stock(fyke):
    request = {
        **ONE_AGE,
        "maturity_age": 4,
        "recruits": 100,
        "spawning_biomass_limit": 1300,
        "abundance_cv": 0.2,
        "p_star": 0.2,
        "resamples": 20000,
    }
    result = fyke.result("/quota", request)
    stock = 2000 * exp(NormalDist().inv_cdf(0.2) * sigma(0.2))
    z = log(stock / 1100)
    assert result["p_star_catch"] == approx((z - 0.2) / z * (stock - 1100), rel=0.04)
    assert result["quota"] == result["allowable"]["estimate"] == result["p_star_catch"]
    assert result["years"][0]["p_below_spawning_biomass_limit"] == approx(0.2, abs=1e-4)


def test_p_star_without_a_limit_and_with_one_out_of_reach(fyke):
    request = {**ONE_AGE, "abundance_cv": 0.3, "p_star": 0.025}
    result = fyke.result("/quota", request)
    assert result["p_star_catch"] == approx(result["allowable"]["lower"])
    assert fyke.result("/quota", {**request, "maturity_age": 4, "spawning_biomass_limit": 1e6})["quota"] == 0


def test_fishing_at_the_limit_does_not_pass_it(fyke):
    request = {**ONE_AGE, "f_limit": 0.3, "horizon": 3, "recruits": 500, "recruits_cv": 0.5}
    answer = fyke.answer("/quota", request)
    assert [year["p_above_f_limit"] for year in answer["result"]["years"]] == [0, 0, 0]
    assert answer["warnings"] == []
    assert fyke.warnings("/quota", {**request, "f_limit": 0.29}) == {"limit_passed"}


def test_a_first_year_that_is_certain_has_limits_at_its_estimate(fyke):
    first = fyke.result("/quota", projection(SLIDING, reserve=0.3, recruits_cv=0.5))["years"][0]
    for name in ("f", "catch", "annual_mortality"):
        assert first[name]["lower"] == first[name]["estimate"] == first[name]["upper"]


def test_a_long_run_starts_as_a_short_one_does(fyke):
    """At this size the years are summarised in several blocks."""
    request = {**ONE_AGE, "maturity_age": 4, "recruits_cv": 0.5, "resamples": 100000}
    short, long = (fyke.result("/quota", {**request, "horizon": horizon})["years"] for horizon in (4, 5))
    assert long[:4] == short
    assert long[4]["biomass"] == approx(short[3]["spawning_biomass_after"])


def test_f_is_a_rate_and_not_a_share(fyke):
    assert fyke.result("/quota", {**ONE_AGE, "quota_in": "number"})["quota"] == approx(236.08, abs=0.005)


def test_a_quota_rests_on_the_fish_left_by_its_year(fyke):
    years = fyke.result("/quota", {**ONE_AGE, "horizon": 2, "recruits": 0, "quota_in": "number"})["years"]
    assert years[1]["abundance"]["estimate"] == approx(606.5, abs=0.05)
    assert years[1]["quota"]["estimate"] == approx(606.53 * 0.23608, rel=1e-4)


def test_a_catch_in_fish_is_not_taken_for_a_weight(fyke):
    faults = fyke.faults("/quota", {**ONE_AGE, "rule": {"type": "fixed_catch", "catch": 200}})
    assert faults == [("/rule/catch_weight", "required"), ("/rule/catch", "conflict")]


@pytest.mark.parametrize(
    "round_to, parts, due",
    [
        (10, shares(c=14, a=47, b=39), [10, 50, 40]),
        (30, shares(b=1, a=1, none=0), [30, 60, 0]),
        (101, shares(a=1, b=2), [0, 0]),
        (None, shares(a=1e308, b=1e308), [50, 50]),
        (1, [{"name": 9, "share": 1}, {"name": 10, "share": 1}, {"name": 8, "share": 1}], [33, 34, 33]),
    ],
)
def test_shares_sum_to_a_quota_that_is_never_rounded_up(fyke, round_to, parts, due):
    result = fyke.result("/quota", {**HUNDRED, "round_to": round_to, "shares": parts, "round_factor": 1.25})
    assert [(part["name"], part["quota"]) for part in result["shares"]] == [
        (part["name"], x) for part, x in zip(parts, due)
    ]
    assert [part["dressed_quota"] for part in result["shares"]] == approx([0.8 * x for x in due])
    assert result["quota"] == sum(due)


def test_a_standing_stock_with_a_plus_group_and_an_unfished_age(fyke):
    ages = [
        {"age": 2, "f": 0, "growth": 0.6, "biomass": 900},
        {"age": 3, "f": 0.5, "growth": 0.3, "biomass": 100},
        {"age": 4, "f": 0.25, "growth": 0.1},
    ]
    result = fyke.result("/quota", {**BALANCE, "ages": ages, "plus_group": True, "f_multiplier": 2})
    mean = 100 * (1 - exp(-0.9)) / 0.9
    assert result["balanced"] == approx(
        {"f_multiplier": 2, "f": 1, "yield": mean + 0.5 * 100 * exp(-0.9) / 0.7, "production": 0.3 * mean}
    )
    assert result["quota"] == result["balanced"]["yield"]
    assert len(result["curve"]) == 41 and result["curve"][20] == result["current"]


def test_one_age_balances_where_f_is_its_growth(fyke):
    answer = fyke.answer("/quota", BALANCE)
    assert answer["result"]["f_multiplier"] == approx(0.6)
    assert answer["result"]["quota"] == approx(0.3 * 100 * (1 - exp(-0.2)) / 0.2)
    assert answer["warnings"] == []


def test_the_reference_index_partly_cancels(fyke):
    allowable = fyke.result("/quota", {**INDEX, "reference_year_class": 2020, "reference_yield_cv": 0.1})[
        "allowable"
    ]
    spread = sqrt(log(1.01 * (1 + 0.15**2 + 0.3**2)))
    assert [allowable["estimate"], allowable["lower"]] == approx([200, 200 * exp(-Z * spread)])


def test_a_mean_of_years_is_cut_to_a_share(fyke):
    years = [{"year": 1, "count": 10, "recruits": 2}, {"year": 2, "count": 50, "recruits": 30}]
    request = {**RECRUITS, "estimator": "yearly_mean", "years": years}
    assert fyke.result("/quota", request)["fraction"] == approx(
        {"estimate": 0.4, "se": 0.2, "lower": 0, "upper": 1}
    )
    assert fyke.result("/quota", {**request, "years": years[:1]})["allowable"] == {
        "estimate": 200,
        "se": None,
        "lower": None,
        "upper": None,
    }


@pytest.mark.parametrize(
    "body, pointer, code",
    [
        ({**ONE_AGE, "rule": {"type": "mortality_cap"}}, "/rule/annual_mortality", "required"),
        ({**ONE_AGE, "rule": {**SLIDING, "points": SLIDING["points"][:1]}}, "/rule/points", "out_of_range"),
        (
            {**ONE_AGE, "rule": {**SLIDING, "points": SLIDING["points"][:1] * 2}},
            "/rule/points/1",
            "duplicate",
        ),
        ({**ONE_AGE, "spawning_biomass_limit": 5}, "/maturity_age", "required"),
        ({**ONE_AGE, "quota_in": "number", "round_factor": 1.2}, "/round_factor", "conflict"),
        ({**ONE_AGE, "ages": AGES[:1]}, "/ages", "not_estimable"),
        ({**ONE_AGE, "ages": AGES[::2]}, "/ages", "not_estimable"),
        ({**ONE_AGE, "ages": AGES, "maturity_age": 2}, "/maturity_age", "conflict"),
        (
            {**ONE_AGE, "ages": [{"age": 1, "abundance": 1e307, "weight": 1}], "abundance_cv": 10},
            "/ages",
            "not_estimable",
        ),
        (
            {**BALANCE, "ages": [{"age": 3, "f": 0.5, "growth": 0.3}], "catch_weight": 5},
            "/ages/0/weight",
            "required",
        ),
        (INDEX, "/reference_year_class", "required"),
        ({**INDEX, "reference_year_class": 2020, "reference_cpue": 3}, "/reference_cpue", "conflict"),
        (
            {**INDEX, "reference_cpue": 3, "year_classes": [{"year_class": 1, "cpue": 1, "contribution": 0}]},
            "/year_classes",
            "not_estimable",
        ),
        (RECRUITS, "/years", "required"),
        (
            {**RECRUITS, "fraction": 0.1, "years": [{"year": 1, "count": 9, "recruits": 2}]},
            "/fraction",
            "conflict",
        ),
    ],
)
def test_refusals(fyke, body, pointer, code):
    assert fyke.faults("/quota", body) == [(pointer, code)]


def test_an_entry_age_closes_younger_ages_and_part_of_its_own(fyke):
    ages = [{"age": age, "abundance": 1000, "weight": 2} for age in (2, 3, 4)]
    result = fyke.result("/quota", {**ONE_AGE, "ages": ages, "entry_age": 3.25})
    assert [row["f"] for row in result["ages"]] == approx([0, 0.75 * 0.3, 0.3])
    assert result["quota"] == approx(sum(2000 * f / (f + 0.2) * (1 - exp(-f - 0.2)) for f in (0.225, 0.3)))
