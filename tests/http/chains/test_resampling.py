"""Uncertainty through a chain, against textbook formulas. Data are simulated. A standard deviation of R replicates
is itself off by about 1/√(2R), or 1.1% at 4,000; tolerances are some four times that."""
import math
import random
from statistics import stdev, variance

import pytest
from pytest import approx

from support.chains import about, chain, codes, join, of, shares, step, table
from support.daemon import Daemon

Z = 1.959964
AREAS = [100, 250, 400, 80]


def log_variance(cv):
    return math.log(1 + cv * cv)


def tows_of(per_stratum):
    draw = random.Random(per_stratum)
    return [{"stratum": stratum, "catch_weight": draw.uniform(5, 40)}
            for stratum in range(len(AREAS)) for _ in range(per_stratum)]


def survey(tows, name="stock", **request):
    return step(name, "/biomass", "swept_area", tows=tows, strata=table(stratum=range(4), area=AREAS),
                area_swept=1, **request)


def gulland(**request):
    return step("quota", "/quota", "gulland", **{"biomass": 1000, "m": 0.2, **request})


def resampled(fyke, *steps, resamples=4000, **fields):
    return fyke.answer("/assess", chain(*steps, resamples=resamples, **fields))


def spread_in_logs(number):
    return math.log(number["upper"] / number["lower"]) / (2 * Z)


@pytest.mark.parametrize("per_stratum", [2, 3, 12])
def test_a_stratified_se_is_cochrans_even_with_two_tows(fyke, per_stratum):
    tows = tows_of(per_stratum)
    expected = math.sqrt(sum(
        area ** 2 * variance(tow["catch_weight"] for tow in tows if tow["stratum"] == stratum) / per_stratum
        for stratum, area in enumerate(AREAS)))
    answer = resampled(fyke, survey(tows, interval="bootstrap"))
    assert answer["uncertainty"]["/stock/result/biomass"]["se"] == approx(expected, rel=0.045)
    assert shares(answer) == {"stock: tows": 1}


def test_the_se_of_a_mean_catch_rate(fyke):
    counts = [0, 3, 14, 7, 0, 22]
    answer = resampled(fyke, step("index", "/cpue", "index", sets=table(count=counts)))
    assert answer["uncertainty"]["/index/result/cpue"]["se"] == approx(stdev(counts) / math.sqrt(6), rel=0.045)


@pytest.mark.parametrize("counts", [[50, 25, 12, 7, 6], [5000, 2500, 1200, 700, 600]])
def test_counts_at_age_are_multinomial(fyke, counts):
    answer = resampled(fyke, step("z", "/catchcurve", "heincke", ages=table(age=range(3, 8), count=counts), min_age=3))
    assert answer["uncertainty"]["/z/result/survival"]["se"] == approx(math.sqrt(0.25 / (sum(counts) - 1)), rel=0.045)


def test_the_mature_part_of_a_row_is_redrawn_too(fyke):
    fish = table(age=[2, 3, 4, 5], count=[200] * 4, mature=[20, 80, 140, 185])
    answer = resampled(fyke, step("ogive", "/growth", "maturity", fish=fish), resamples=1000)
    own = answer["steps"]["ogive"]["result"]["at_50"]["se"]
    assert answer["uncertainty"]["/ogive/result/at_50"]["se"] == approx(own, rel=0.1)


def test_a_step_whose_data_are_not_redrawn_passes_on_its_own_se(fyke):
    stock = step("stock", "/markrecapture", "petersen", marked=999, count=999, recaptured=99, weight=1)
    answer = resampled(fyke, stock, gulland(biomass=of("/stock/result/biomass")))
    sebers = math.sqrt(1000 * 1000 * 900 * 900 / (100 ** 2 * 101))
    assert answer["uncertainty"]["/quota/result/quota"]["se"] == approx(0.06 * sebers, rel=0.05)
    assert answer["uncertainty"]["sources"][0]["kind"] == "estimates"


def test_steps_with_the_same_tows_stay_correlated(fyke):
    tows = tows_of(6)

    def se_of_sum(other):
        quota = gulland(biomass={"$sum": ["/stock/result/biomass", "/again/result/biomass"]}, m=1, x=1)
        spread = resampled(fyke, survey(tows), survey(other, "again"), quota)["uncertainty"]
        return spread["/quota/result/quota"]["se"] / spread["/stock/result/biomass"]["se"]

    assert se_of_sum(tows) == approx(2)
    assert se_of_sum(tows[::-1]) == approx(math.sqrt(2), rel=0.06)


def test_a_product_of_log_normals(fyke):
    cvs = {"quota: biomass": 0.5, "quota: m": 0.3, "caution": 0.1}
    answer = resampled(fyke, gulland(biomass=about(1000, 0.5), m_cv=0.3, x=about(0.3, 0.1, name="caution"),
                                     shares=table(name=["north", "south"], share=[0.75, 0.25])), resamples=10000)
    total = sum(map(log_variance, cvs.values()))
    assert shares(answer) == {name: approx(log_variance(cv) / total, rel=0.06) for name, cv in cvs.items()}
    assert list(shares(answer)) == list(cvs)
    quota = answer["uncertainty"]["/quota/result/quota"]
    assert quota["median"] == approx(60, rel=0.03)
    assert spread_in_logs(quota) == approx(math.sqrt(total), rel=0.04)
    assert quota["se"] == approx(60 * math.sqrt(math.exp(total) * math.expm1(total)), rel=0.06)
    assert answer["uncertainty"]["/quota/result/shares/1/quota"] == {name: approx(x / 4) for name, x in quota.items()}
    assert (answer["headline"]["lower"], answer["headline"]["limits_from"]) == (quota["lower"], "chain")
    assert codes(answer) == set()


@pytest.mark.parametrize("first, second, in_sigmas, warned", [
    (about(0.2, 0.2, name="M"), about(0.2, 0.2, name="M"), 2, set()),
    (about(0.2, 0.2), of("/first/request/m"), 2, set()),
    (about(0.2, 0.2), about(0.2, 0.2), math.sqrt(2), {"repeated_value"}),
])
def test_one_value_in_two_steps(fyke, first, second, in_sigmas, warned):
    answer = resampled(fyke, {**gulland(m=first), "name": "first"},
                       gulland(biomass=of("/first/result/quota"), m=second))
    expected = in_sigmas * math.sqrt(log_variance(0.2))
    assert spread_in_logs(answer["uncertainty"]["/quota/result/quota"]) == approx(expected, rel=0.06)
    assert codes(answer) == warned


def test_an_error_that_is_handed_on_with_its_number_counts_once(fyke):
    quota = gulland(biomass=of("/stock/result/biomass"), biomass_cv=of("/stock/result/biomass/cv"))
    spread = resampled(fyke, survey(tows_of(5)), quota)["uncertainty"]
    assert spread["/quota/result/quota"]["se"] == approx(0.06 * spread["/stock/result/biomass"]["se"])


def test_an_error_beside_a_number_that_is_redrawn_already_is_not_added(fyke):
    answer = resampled(fyke, gulland(m=about(0.2, 0.2), m_cv=0.2))
    assert spread_in_logs(answer["uncertainty"]["/quota/result/quota"]) == approx(log_variance(0.2) ** 0.5, rel=0.06)
    assert "m_cv" in [held["name"] for held in answer["uncertainty"]["held_fixed"]]


def test_a_limit_that_a_later_step_reads_is_still_found(fyke):
    first = {**gulland(biomass_cv=0.5), "name": "first"}
    quota = resampled(fyke, first, gulland(biomass=of("/first/result/allowable/lower")))["uncertainty"]
    expected = 0.06 * 60 * math.exp(-Z * math.sqrt(log_variance(0.5)))
    assert quota["/quota/result/quota"]["median"] == approx(expected, rel=0.04)


@pytest.mark.parametrize("risk", [{}, {"p_star": 0.2}, {"p_star": 0.2, "max_change": 9, "previous_quota": 300}])
def test_a_projection_is_as_uncertain_as_its_stock(fyke, risk):
    quota = step("quota", "/quota", "projection", ages=table(age=[3, 4], abundance=[900, 400], weight=[1, 2]), m=0.2,
                 abundance_cv=0.3, rule={"type": "fixed_f", "f": 0.3}, **risk)
    answer = resampled(fyke, quota, resamples=1000)
    number = answer["uncertainty"]["/quota/result/quota"]
    assert number["median"] == approx(answer["steps"]["quota"]["result"]["quota"], rel=0.04)
    assert spread_in_logs(number) == approx(math.sqrt(log_variance(0.3)), rel=0.12)


def test_failed_replicates_are_counted_and_explained(fyke):
    answer = resampled(fyke, gulland(x=about(0.8, 0.3)))
    above_one = math.erfc(math.log(1 / 0.8) / math.sqrt(2 * log_variance(0.3))) / 2
    assert answer["uncertainty"]["failed"] == approx(above_one, abs=0.026)
    warning, = answer["warnings"]
    assert warning["code"] == "replicates_failed" and "/steps/0/request/x" in warning["message"]


def test_a_step_that_no_limits_rest_on_is_not_run_again(fyke):
    often_impossible = step("aside", "/mortality", "rates", rates=[{"z": 0.5, "f": about(0.45, 0.5)}])
    answer = resampled(fyke, often_impossible, gulland(m=about(0.3, 0.2)), resamples=200)
    assert answer["uncertainty"]["failed"] == 0 and answer["headline"]["limits_from"] == "chain"


def test_what_is_held_fixed_is_said(fyke):
    answer = resampled(fyke, survey(tows_of(4)[3:]), gulland(biomass=of("/stock/result/biomass"), reserve=0.1),
                       resamples=200)
    assert {held["pointer"] for held in answer["uncertainty"]["held_fixed"]} == {
        "/steps/0/request/tows", "/steps/0/request/strata", "/steps/0/request/area_swept", "/steps/1/request/m"}


def test_no_interval_is_given_where_nothing_is_redrawn(fyke):
    answer = resampled(fyke, survey(tows_of(4), redraw="nothing"), gulland(biomass=of("/stock/result/biomass")),
                       resamples=200)
    assert (answer["headline"]["lower"], answer["uncertainty"]["/quota/result/quota"]["se"]) == (None, None)
    assert codes(answer) == {"nothing_redrawn"}


def test_a_resampled_se_that_falls_short_is_flagged_and_can_be_mended(fyke):
    fish = table(age=range(3, 10), length=range(300, 650, 50), count=[900, 150, 500, 40, 160, 15, 30])
    key = step("key", "/growth", "age_length_key", fish=fish)

    def curve(redraw):
        return step("z", "/catchcurve", "regression", redraw, ages=of("/key/result/ages"), min_age=3)

    assert "narrower_than_step" in codes(resampled(fyke, key, curve(None), resamples=200))
    answer = resampled(fyke, key, curve("estimates"), resamples=1000)
    assert answer["uncertainty"]["/z/result/z"]["se"] == approx(answer["steps"]["z"]["result"]["z"]["se"], rel=0.15)


def survey_to_projection(**fields):
    draw = random.Random(5)
    fish = [{"age": age, "length": 100 * age + draw.gauss(0, 30), "weight": 0.3 * age * draw.uniform(0.8, 1.2)}
            for age in range(2, 7) for _ in range(160 >> age - 2)]
    ages = join("age", abundance="/key/result/ages/catch", weight="/key/result/ages/weight")
    return chain(survey(tows_of(8)),
                 step("key", "/growth", "age_length_key", fish=fish, catch_weight=of("/stock/result/biomass")),
                 step("quota", "/quota", "projection", ages=ages, m=about(0.25, 0.2), horizon=3, recruits=9000,
                      recruits_cv=0.4, rule={"type": "fixed_f", "f": 0.3}, units={"weight": "lb"}), **fields)


def test_the_seed_alone_decides_the_bytes():
    with Daemon("--no-store", "--threads", 1) as one, Daemon("--no-store", "--threads", 5) as five:
        first, second, other = (daemon.post("/assess", survey_to_projection(resamples=300, seed=seed))
                                for daemon, seed in [(one, 7), (five, 7), (five, 8)])
    assert first.status == 200 and first.body == second.body
    assert first.json["headline"]["upper"] != other.json["headline"]["upper"]
    assert sum(shares(first.json).values()) == approx(1)
    assert "/quota/result/years/2/quota" in first.json["uncertainty"]


def test_limits_of_time_and_memory_hold():
    with Daemon("--no-store", "--max-seconds", 1) as hurried:
        assert hurried.faults("/assess", survey_to_projection(resamples=100000)) == [("/resamples", "too_large")]
    with Daemon("--no-store", "--max-memory", "8M") as cramped:
        assert cramped.faults("/assess", survey_to_projection(resamples=100000)) == [("", "too_large")]
        assert cramped.post("/assess", survey_to_projection(resamples=200)).status == 200


def spread(estimate, own):
    """The width of its limits, or its se where the step's own estimate has no limits."""
    return estimate["se"] if None in (own["lower"], own["upper"]) else estimate["upper"] - estimate["lower"]


def test_every_methods_example_can_be_resampled(fyke):
    for path in "biomass catchcurve cpue growth markrecapture mortality quota ypr".split():
        methods = fyke.get("/" + path).json["methods"]
        answer = resampled(fyke, *[{"name": method["name"], "path": "/" + path, "request": method["example"]}
                                   for method in methods], resamples=200)
        assert answer["uncertainty"]["failed"] <= 0.05, answer["warnings"]
        for method in methods:
            for name, own in answer["steps"][method["name"]]["result"].items():
                if isinstance(own, dict) and own.get("se") and own["se"] < 0.5 * abs(own["estimate"]):
                    chained = answer["uncertainty"][f"/{method['name']}/result/{name}"]
                    assert chained["se"] > 0.6 * own["se"], (method["name"], name)
                    # One wild refit of a dozen fish can triple the replicates' se, but hardly moves their limits.
                    assert spread(chained, own) < 1.7 * spread(own, own), (method["name"], name)
