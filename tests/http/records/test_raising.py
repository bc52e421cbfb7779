"""Raising factors, rates, landings at age, plus groups and the order of samples. All data are simulated, and the
expected values are worked by hand."""
from math import exp

import pytest
from pytest import approx

from support.records import cells, codes, estimate, mean, serious

MEAN_LENGTH = {"linf": 400, "k": 0.3, "min_length": 50}


def total(lake, kind, field):
    [row] = lake.client.get(f"/records/{kind}", waterbody=lake.name, group_by="waterbody").json["rows"]
    return row[field]


def test_factors_and_rates_by_row(lake):
    rows = """
        haul,duration_min,DataType,species,SubFactor,count
        1,30,R,a,1,10
        2,30,C,a,1,20
        3,30,R,a,5,2"""
    lake.put("trawls", rows, map="cpue:count", unit_from="cpue:DataType",
             recode=["cpue_unit:C:hour", "cpue_unit:R:sample"])
    answer = lake.rates(source="trawls", per="hour")
    assert cells(answer["inputs"]["sets"], "count", "effort") == [10, 0.5] * 3
    assert total(lake, "trawls", "count") == 30


def test_a_factor_weights_lengths_but_adds_no_evidence(lake):
    lake.put("trawls", "tow,species,length_mm,count,raising_factor\n1,a,100,3,9\n1,a,300,3,\n")
    answer = lake.analyse("/catchcurve", "mean_length", {"source": "trawls"}, **MEAN_LENGTH)
    assert cells(answer["inputs"]["fish"], "length", "count") == approx([100, 5.4, 300, 0.6])
    assert mean(lake.rates(source="trawls", per="sample", length={"to": 200})) == 27


def test_rates_with_no_effort(lake):
    lake.put("index-nets", "set,species,Fish per hour\n1,a,3\n2,a,6\n3,,\n")
    assert mean(lake.rates(species="a", per="hour")) == 3
    assert mean(lake.rates(species="a", per="day")) == approx(72)
    assert '"per": "hour"' in lake.refusal("/cpue", "index", {"source": "index-nets", "species": "a"})["detail"]
    assert "only a cpue" in lake.refusal("/markrecapture", "removal", {"source": "index-nets"})["detail"]
    assert total(lake, "index-nets", "count") is None


def test_rates_in_a_file_of_their_own(lake):
    lake.put("index-nets", "set,nights\n1,2\n2,4\n")
    lake.put("catches", "set,species,CPUE (per night)\n1,a,5\n2,a,1\n")
    assert mean(lake.rates(species="a")) == 7


def test_weights_from_lengths(lake):
    lake.put("trawls", "tow,area_swept_ha,species,length_cm,count\n1,1,a,30,4\n2,1,a,40,5\n")
    assert mean(lake.analyse("/cpue", "index", {"source": "trawls"}, measure="catch_weight", a=1e-8,
                             b=3)) == approx(2.14)
    assert mean(lake.analyse("/cpue", "index", {"source": "trawls", "a": 0.01, "b": 3}, measure="catch_weight",
                             units={"weight": "g", "length": "cm"})) == approx(2140)
    assert lake.refusal("/cpue", "index", {"source": "trawls", "a": 1})["pointer"] == "/records/b"


def test_spoiled_tows_are_used_when_asked_for(lake):
    lake.put("trawls", "tow,valid,species,length_mm\n1,1,a,100\n2,0,a,200\n3,,a,360\n")

    def lengths(**records):
        answer = lake.analyse("/catchcurve", "mean_length", {"source": "trawls", **records}, **MEAN_LENGTH)
        return cells(answer["inputs"]["fish"], "length")
    assert (lengths(), lengths(valid=True), lengths(valid=[True, False])) == ([100, 360], [100, 360], [100, 200, 360])


def test_pooled_years_are_named(lake):
    lake.put("fish", "year,length_mm\n2020,100\n2021,200\n2021,240\n", year=None)
    assert "mixed_years" in serious(lake.analyse("/catchcurve", "mean_length", {}, **MEAN_LENGTH))
    assert "mixed_years" not in codes(lake.analyse("/catchcurve", "mean_length", {"year": 2021}, **MEAN_LENGTH))


def test_a_worked_out_area_says_so(lake):
    lake.put("trawls", "tow,distance_m,wing_spread_m,area_swept_ha\n1,1000,10,\n2,1000,10,1.1\n")
    rows = lake.client.get("/records/trawls", waterbody=lake.name).json["rows"]
    assert cells(rows, "area_swept", "derived") == [1, ["area_swept"], 1.1, None]


def cohorts(lake, **records):
    return lake.analyse("/biomass", "cohort_analysis", {"source": "landings", **records}, m=0.2, terminal_f=0.5)


def test_landings_at_age_need_no_fish(lake):
    lake.put("landings", """
        year,age,catch,catch_kg,mean weight (kg)
        2020,3,500,,0.8
        2020,4,,360,1.2
        2021,3,520,468,
        2021,4,310,,""", year=None)
    answer = cohorts(lake)
    assert cells(answer["inputs"]["ages"], "catch", "weight") == approx([500, 0.8, 300, 1.2, 520, 0.9, 310, None])
    assert answer["result"]["ages"][3]["abundance"]["estimate"] == approx(310 * 0.7 / (0.5 * (1 - exp(-0.7))))
    assert (total(lake, "landings", "catch"), total(lake, "landings", "catch_weight")) == approx((1630, 1228))
    lake.put("landings", "catch\n400\n", "unaged")
    answer = cohorts(lake)
    assert cells(answer["inputs"]["ages"], "catch") == approx([750, 450, 520, 310])
    assert "33.3%" in serious(answer)["composition_borrowed"]


def test_a_plus_group_that_moves_is_folded(lake):
    lake.put("landings", "year,1,2,3+\n2020,500,400,350\n", year=None)
    lake.put("landings", "year,1,2,3,4+\n2021,520,380,220,130\n", "later", year=None)
    inputs = cohorts(lake)["inputs"]
    assert inputs["plus_group"] and cells(inputs["ages"], "catch") == [500, 400, 350, 520, 380, 350]


def test_a_plus_group_is_no_age(lake):
    lake.put("fish", "age,length_mm,count\n1,150,400\n2,260,200\n3,330,100\n4,380,50\n5,410,25\n6+,520,90\n")
    answer = lake.analyse("/catchcurve", "regression", {}, min_age=1)
    assert estimate(answer, "survival") == approx(0.5) and "plus_group" in codes(answer)
    assert estimate(lake.analyse("/catchcurve", "heincke", {}, min_age=1), "survival") == approx(465 / 865)
    assert cells(lake.analyse("/growth", "von_bertalanffy", {})["inputs"]["fish"], "age") == [1, 2, 3, 4, 5]


@pytest.mark.parametrize("labels", ["first second third fourth", "Pass-I Pass-II Pass-III Pass-IV", "8th 9th 10th last",
                                    "A B C D", "one two three four"])
def test_passes_go_by_their_names(lake, labels):
    rows = sorted(zip(labels.split(), [90, 45, 22, 11]))
    lake.put("fish", "sample,count\n" + "".join(f"{label},{count}\n" for label, count in rows))
    assert cells(lake.analyse("/markrecapture", "removal", {})["inputs"]["samples"], "count") == [90, 45, 22, 11]


def test_names_that_show_no_order(lake):
    lake.put("fish", "sample,count\nred,90\ngreen,45\nblue,22\n")
    assert "number them" in lake.refusal("/markrecapture", "removal", {})["detail"]
    lake.put("fish", "sample,count\nblue,90\ngreen,45\nred,22\n")
    assert "order_assumed" in serious(lake.analyse("/markrecapture", "removal", {}))


def test_no_length_at_maturity_below_zero(fyke):
    fish = [{"length": 80 + 20 * step, "count": 400, "mature": mature}
            for step, mature in enumerate([290, 300, 320, 330, 325, 320, 330])]
    answer = fyke.answer("/growth", {"method": "maturity", "fish": fish})
    assert answer["result"]["at_50"] is None and "mature_throughout" in serious(answer)


def test_a_plus_group_that_moves_in_a_table(fyke):
    catches = {2020: [500, 400, 350], 2021: [520, 380, 360], 2022: [480, 410, 220, 130], 2023: [510, 390, 230, 140]}
    ages = [{"year": year, "age": age, "catch": fish} for year in catches for age, fish in enumerate(catches[year], 1)]
    answer = fyke.answer("/biomass",
                         {"method": "cohort_analysis", "m": 0.2, "terminal_f": 0.5, "plus_group": True, "ages": ages})
    assert answer["result"]["ages"][1]["abundance"]["estimate"] == approx(400 * 0.7 / (0.5 * (1 - exp(-0.7))))
    assert "oldest_age_changes" in serious(answer)
