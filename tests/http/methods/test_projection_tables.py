"""A projection's options, years and fleets. Expected values are plain arithmetic, or a request without the table."""

from math import exp, log, sqrt
from statistics import NormalDist

import pytest
from pytest import approx

from support.chains import about, chain, codes, step, table

AGES = table(age=[1, 2, 3], abundance=[900, 500, 400], m=[0.5, 0.3, 0.2], selectivity=[0.2, 0.7, 1],
             weight=[0.4, 1, 2], maturity=[0.1, 0.6, 1])
FIXED = {"type": "fixed_f", "f": 0.3}
RULES = [FIXED, {"type": "fixed_catch", "catch_weight": 300}, {"type": "mortality_cap", "annual_mortality": 0.5},
         {"type": "sliding_f", "points": table(spawning_biomass=[300, 1200], f=[0.1, 0.6])}]
OPTIONS = [{"name": rule["type"], "rule": rule} for rule in RULES]
PLAIN = {"method": "projection", "year": 2030, "ages": AGES, "plus_group": True, "recruits": 800, "rule": FIXED}
RISKS = {"abundance_cv": 0.25, "m_cv": 0.1, "recruits_cv": 0.4, "f_limit": 0.4, "spawning_biomass_limit": 900,
         "resamples": 200}
FLEETS = (table(name=["nets"] * 3, age=[1, 2, 3], selectivity=[0.5, 1, 0.3], weight=[0.5, 1.1, 1.8])
          + table(name=["anglers"] * 3, age=[1, 2, 3], selectivity=[0, 0.4, 1], weight=[0.3, 0.9, 2.4]))
SHARES = table(name=["anglers", "nets"], share=[0.3, 0.7])
BARE_AGES = [{name: row[name] for name in ("age", "abundance", "m", "maturity")} for row in AGES]
TWO_FLEETS = {**PLAIN, "ages": BARE_AGES, "fleets": FLEETS, "shares": SHARES}


def baranov(f):
    return sum(row["abundance"] * row["weight"] * f * row["selectivity"] / z * (1 - exp(-z))
               for row in AGES for z in [row["m"] + f * row["selectivity"]])


def test_an_option_is_the_catch_at_its_f_and_its_change_from_last_year(fyke):
    answer = fyke.post("/quota", {**PLAIN, "previous_quota": 250, "reserve": 0.1,
                                  "options": [{"name": "low", "rule": {**FIXED, "f": 0.1}}]}).json
    low, = answer["result"]["options"]
    assert (low["quota"], low["change"]) == approx((0.9 * baranov(0.1), 0.9 * baranov(0.1) / 250 - 1))
    assert baranov(low["f"]["estimate"]) == approx(low["quota"])
    assert low["p_above_f_limit"] is None and not answer["warnings"]


@pytest.mark.parametrize("terms", [{}, {"spawning_time": 0.4, "round_to": 10}, {"p_star": 0.3},
                                   {"max_change": 0.1, "previous_quota": 280}, TWO_FLEETS],
                         ids=lambda terms: str(list(terms)))
def test_each_option_is_the_first_year_under_its_own_rule(fyke, terms):
    request = {**PLAIN, **RISKS, "horizon": 3, **terms}
    for rule, option in zip(RULES, fyke.result("/quota", {**request, "options": OPTIONS})["options"], strict=True):
        alone = fyke.result("/quota", {**request, "rule": rule})
        assert option["quota"] == approx(alone["quota"])
        for name in "f", "spawning_biomass_after", "p_above_f_limit", "p_below_spawning_biomass_limit":
            assert option[name] == approx(alone["years"][0][name])


def test_options_that_their_rule_did_not_set_are_named(fyke):
    options = [{"name": "all of it", "rule": {"type": "fixed_catch", "catch_weight": 1e6}}]
    assert codes(fyke.post("/quota", {**PLAIN, "options": options}).json) == {"option_not_taken"}
    held = {**PLAIN, "options": options, "previous_quota": baranov(0.3), "max_change": 0.1}
    assert codes(fyke.post("/quota", held).json) == {"option_limited"}


def test_seen_year_classes_replace_the_usual_recruits(fyke):
    result = fyke.result("/quota", {**PLAIN, "horizon": 4, "years": table(year=[2032, 2030], recruits=[50, 70])})
    assert [row["abundance"] for row in result["ages"] if row["age"] == 1] == [70, 800, 50, 800]


def test_a_seen_year_class_has_its_own_cv(fyke):
    request = {**PLAIN, "ages": [{**AGES[0], "cv": 0.9}], "plus_group": False, "horizon": 3, "recruits_cv": 0.6,
               "resamples": 10000, "years": table(year=[2030, 2031], recruits=[700, 300], cv=[0.1, 0.2])}
    for year, median, cv in zip(fyke.result("/quota", request)["years"], [700, 300, 800], [0.1, 0.2, 0.6]):
        upper = median * exp(NormalDist().inv_cdf(0.975) * sqrt(log(1 + cv ** 2)))
        assert year["abundance"]["upper"] == approx(upper, rel=cv / 10)


@pytest.mark.parametrize("years, severity", [([2029, 2031], "note"), ([1, 2040], "serious")])
def test_year_classes_outside_the_projection_are_reported(fyke, years, severity):
    warning, = fyke.post("/quota", {**PLAIN, "years": table(year=years, recruits=[1, 2])}).json["warnings"]
    assert (warning["code"], warning["severity"]) == ("years_unused", severity)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule["type"])
@pytest.mark.parametrize("terms", [{}, {"spawning_time": 0.4, "reserve": 0.1},
                                   {"spawning_time": 0.4, "p_star": 0.2}], ids=str)
def test_fleets_that_fish_alike_are_one_fishery(fyke, rule, terms):
    request = {**PLAIN, **RISKS, "horizon": 3, "rule": rule, "shares": SHARES, **terms}
    alike = [{"name": name, "age": row["age"], "selectivity": row["selectivity"], "weight": row["weight"]}
             for name in ("nets", "anglers") for row in AGES]
    split = fyke.result("/quota", {**request, "ages": BARE_AGES, "fleets": alike})
    for year, whole in zip(split["years"], fyke.result("/quota", request)["years"], strict=True):
        for name in whole:
            assert year[name] == approx(whole[name], rel=1e-6, abs=1e-9), name


@pytest.mark.parametrize("rule", [*RULES, {**FIXED, "f": 8}], ids=str)
def test_each_fleets_f_takes_its_share_by_baranov(fyke, rule):
    result = fyke.result("/quota", {**TWO_FLEETS, "rule": rule, "horizon": 3})
    for year in result["years"]:
        f = {row["name"]: row["f"] for row in result["fleets"] if row["year"] == year["year"]}
        ages = {row["age"]: row for row in result["ages"] if row["year"] == year["year"]}
        fishing = {age: sum(f[row["name"]] * row["selectivity"] for row in FLEETS if row["age"] == age) for age in ages}
        z = {row["age"]: row["m"] + fishing[row["age"]] for row in AGES}
        for share in SHARES:
            taken = sum(ages[age]["abundance"] * f[row["name"]] * row["selectivity"] * row["weight"]
                        * (1 - exp(-z[age])) / z[age]
                        for row in FLEETS if row["name"] == share["name"] for age in [row["age"]])
            assert taken == approx(share["share"] * year["quota"]["estimate"], rel=1e-8)
        assert year["f"]["estimate"] == approx(max(fishing.values()))
        assert year["catch_weight"]["estimate"] == approx(year["quota"]["estimate"])
        assert [row["f"] for row in ages.values()] == approx(list(fishing.values()))
        if rule["type"] == "mortality_cap":
            assert 1 - exp(-max(z.values())) == approx(0.5)


def test_a_fleet_with_no_fish_to_catch_is_serious(fyke):
    empty = [{**row, "abundance": 900 if row["age"] == 1 else 0} for row in BARE_AGES]
    answer = fyke.post("/quota", {**TWO_FLEETS, "ages": empty}).json
    assert (answer["result"]["quota"], codes(answer)) == (0, {"fleet_without_fish"})


@pytest.mark.parametrize("change, pointer", [
    ({"shares": None}, "/shares"),
    ({"shares": SHARES[:1]}, "/fleets/0/name"),
    ({"shares": [*SHARES, {"name": "traps", "share": 1}]}, "/shares/2/name"),
    ({"fleets": [*FLEETS, {**FLEETS[0], "age": 4}]}, "/fleets/6/age"),
    ({"fleets": [{**FLEETS[0], "weight": None}, *FLEETS[1:]]}, "/fleets/0/weight"),
    ({"fleets": FLEETS[:4]}, "/shares/0/share"),
    ({"fleets": None, "ages": BARE_AGES[:1]}, "/ages/0/weight"),
    ({"options": [OPTIONS[0], {"name": "bare", "rule": {"type": "fixed_f"}}]}, "/options/1/rule/f"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_fault_names_its_place(fyke, change, pointer):
    reply = fyke.post("/quota", {**TWO_FLEETS, **change})
    assert (reply.status, [fault["pointer"] for fault in reply.json["errors"]]) == (422, [pointer])


def assess(fyke, **changes):
    request = {name: value for name, value in {**PLAIN, **changes}.items() if name != "method"}
    return fyke.post("/assess", chain(step("quota", "/quota", "projection", **request), resamples=400)).json


def test_a_chain_gives_each_option_its_limits_and_says_what_the_risks_leave_out(fyke):
    ages = [{name: value for name, value in row.items() if name != "m"} for row in AGES]
    answer = assess(fyke, ages=ages, m=about(0.3, 0.3), abundance_cv=0.1, f_limit=0.4, options=OPTIONS)
    found = answer["uncertainty"]
    assert found["/quota/result/options/0/quota"] == approx(found["/quota/result/quota"])
    note, = answer["warnings"]
    assert note["code"] == "partial_risk" and "take m as exact" in note["message"]
    assert not assess(fyke, ages=ages, m=about(0.3, 0.3), m_cv=0.3, f_limit=0.4, options=OPTIONS)["warnings"]


def test_in_a_chain_recruits_cv_leaves_a_seen_year_class_alone(fyke):
    found = assess(fyke, horizon=3, recruits_cv=0.5, years=[{"year": 2031, "recruits": 600}])["uncertainty"]
    assert found["/quota/result/years/1/biomass"]["se"] is None and found["/quota/result/years/2/biomass"]["se"] > 50
