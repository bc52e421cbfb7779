"""Expected values are hand arithmetic on round numbers."""

import pytest
from pytest import approx


def fish(counts, weights=None, year=2024, **labels):
    return [{"year": year, "age": age, "count": count, **labels, **({"weight": weights[age]} if weights else {})}
            for age, count in counts.items()]


NETS = fish({2: 30, 3: 10}, {2: 1, 3: 3}, sector="commercial", agency="north")  # 1.5 kg a fish
RODS = fish({2: 10, 3: 30}, {2: 2, 3: 4}, sector="sport", agency="south")  # 3.5 kg
LANDINGS = [{"year": 2024, "sector": "commercial", "agency": "north", "catch_weight": 6000, "effort": 7},
            {"year": 2024, "sector": "sport", "agency": "south", "catch": 1000}]


def request(landings=LANDINGS, aged=NETS + RODS, **more):
    return {"method": "harvest_at_age", "landings": landings, "fish": aged, **more}


def column(answer, table, name):
    return [row[name] for row in answer["result"][table]]


def severities(answer):
    return {warning["code"]: warning["severity"] for warning in answer["warnings"]}


def test_each_stratum_is_raised_by_its_own_fish(fyke):
    answer = fyke.answer("/cpue", request())
    assert column(answer, "ages", "catch") == approx([3000 + 250, 1000 + 750])
    assert column(answer, "ages", "catch_weight") == approx([3000 + 500, 3000 + 3000])
    assert column(answer, "strata", "effort") == [7, None]
    assert column(answer, "strata_ages", "weight") == approx([1, 3, 2, 4])
    assert answer["result"]["years"] == [{"year": 2024, "catch": 5000, "catch_weight": 9500, "fish": 80,
                                          "borrowed_share": 0}]
    assert answer["warnings"] == []


@pytest.mark.parametrize("landed, severity", [(500, "note"), (600, "serious")])
def test_a_thin_stratum_borrows_from_its_sector(fyke, landed, severity):
    west = {"sector": "sport", "agency": "west"}
    answer = fyke.answer("/cpue", request([*LANDINGS, {"year": 2024, **west, "catch": landed}],
                                          NETS + RODS + fish({2: 10}, {2: 2}, **west)))
    assert column(answer, "ages", "catch") == approx([3250 + 0.4 * landed, 1750 + 0.6 * landed])
    assert [(row["fish"], row["fish_used"], row["borrowed"]) for row in answer["result"]["strata"]] == [
        (40, 40, False), (40, 40, False), (10, 50, True)]
    assert severities(answer) == {"composition_borrowed": severity}
    assert "sport, west" in answer["warnings"][0]["message"]


def test_the_order_of_strata_decides_who_lends(fyke):
    landings = [{"year": 2024, "sector": "sport", "agency": "north", "catch": 100}]
    for strata, young in [(["sector", "agency"], 25), (["agency", "sector"], 75)]:
        assert column(fyke.answer("/cpue", request(landings, strata=strata)), "ages", "catch")[0] == approx(young)


def test_both_measures_are_kept_and_compared(fyke):
    answer = fyke.answer("/cpue", request([{"year": 2024, "catch": 100, "catch_weight": 330}], NETS))
    assert column(answer, "ages", "catch") == approx([75, 25])
    assert column(answer, "ages", "catch_weight") == approx([165, 165])
    assert severities(answer) == {"weights_disagree": "serious"}


def test_a_plus_group_and_landings_that_have_ages(fyke):
    landings = [{"year": 2023, "age": 2, "catch": 7}, {"year": 2023, "age": 9, "catch": 5},
                {"year": 2024, "catch": 80}]
    answer = fyke.answer("/cpue", request(landings, fish({2: 20, 4: 10, 6: 10}, {2: 1, 4: 2, 6: 4}), max_age=4))
    assert column(answer, "ages", "catch") == approx([7, 0, 5, 40, 0, 40])
    assert column(answer, "ages", "weight") == [1, None, 3, 1, None, 3]


def test_the_share_of_one_random_sample_is_binomial(fyke):
    answer = fyke.answer("/cpue", request([{"year": 2024, "catch_weight": 900}], NETS))
    assert column(answer, "ages", "share")[0]["se"] == approx((0.75 * 0.25 / 40) ** 0.5)


@pytest.mark.parametrize("sent, code, pointer", [
    (request([*LANDINGS, {"year": 2023, "catch": 5}]), "not_estimable", "/fish"),
    (request(aged=fish({2: 40})), "not_estimable", "/fish"),
    (request(aged=None), "required", "/fish"),
    (request([{"year": 2024}]), "required", "/landings/0/catch"),
    (request(strata=["sector", "lake"]), "out_of_range", "/strata/1"),
    (request(strata=["sector", "sector"]), "duplicate", "/strata/1"),
    (request(strata=["gear"]), "conflict", "/strata/0"),
])
def test_refusals(fyke, sent, code, pointer):
    assert [(fault["code"], fault["pointer"]) for fault in fyke.post("/cpue", sent).json["errors"]] == [(code, pointer)]


def test_a_chain_carries_the_error_of_the_ages_into_a_cohort_analysis(fyke):
    landings = [{"year": 2024, "catch": 1000}]
    cohort = {"method": "cohort_analysis", "m": 0.2, "terminal_f": 0.5, "ages": {"$from": "/harvest/result/ages"}}
    answer = fyke.answer("/assess", {"resamples": 2000, "steps": [
        {"name": "harvest", "path": "/cpue", "request": request(landings, NETS)},
        {"name": "stock", "path": "/biomass", "request": cohort}]})
    # Each fish caught stands for 0.7/(0.5 (1 − e^−0.7)) = 2.781, and the mean weight has an se of 2 √(pq/41).
    biomass = answer["uncertainty"]["/stock/result/biomass"]
    assert biomass["estimate"] == approx(1500 * 2.781, rel=1e-3)
    assert biomass["se"] == approx(2781 * 2 * (0.75 * 0.25 / 41) ** 0.5, rel=0.07)
