"""Blank is unknown: it is no 0, contradicts nothing, and drops no record unnoticed. The records are simulated."""
import pytest
from pytest import approx

from support.records import cells, codes, mean


def message(answer, code):
    [found] = [warning["message"] for warning in answer["warnings"] if warning["code"] == code]
    return found


@pytest.mark.parametrize("rows", ["sample,species,count\n1,perch,4\n2,perch,-9\n3,perch,6",
                                  "sample,count\n1,4\n2,-9\n3,6"])
def test_a_missing_count_is_left_out_of_the_mean(lake, rows):
    lake.put("index-nets", rows, missing="-9")
    answer = lake.rates()
    assert (mean(answer), answer["result"]["sets"]) == (5, 2)
    assert "line 3" in message(answer, "incomplete_counts")
    passes = {"source": "index-nets", "occasion": "sample"}
    assert "line 3" in lake.refusal("/markrecapture", "removal", passes)["detail"]


def test_zeros_alone_are_no_mean(lake):
    lake.put("index-nets", """
        year,sample,species,count,catch_weight (kg)
        2020,1,perch,,3
        2020,2,,,
        2021,1,perch,8,2
        2021,2,,,""", year=None)
    assert "most catches" in lake.refusal("/cpue", "index", {"source": "index-nets", "year": 2020},
                                          measure="count")["detail"]
    answer = lake.rates("count")
    assert cells(answer["inputs"]["sets"], "year", "count") == [2021, 8, 2021, 0]
    assert "such as 2020" in message(answer, "incomplete_counts")


def test_swept_area_without_a_count(lake):
    lake.put("strata", "stratum,area (ha)\nA,100")
    lake.put("trawls", "sample,stratum,area_swept (ha),species,count\n1,A,1,perch,4\n2,A,1,perch,\n3,A,1,perch,6")
    answer = lake.analyse("/biomass", "swept_area", {})
    assert answer["result"]["abundance"]["estimate"] == approx(500) and "incomplete_counts" in codes(answer)
    answer = lake.analyse("/biomass", "index_regression", {"source": "trawls"}, slope=2)
    assert answer["result"]["abundance"]["estimate"] == approx(1000)
    lake.put("trawls", "sample,stratum,area_swept (ha),species,count\n1,A,1,perch,4\n2,A,,perch,9\n3,A,1,perch,6")
    assert "no area swept" in lake.refusal("/biomass", "swept_area", {})["detail"]


def test_a_tow_described_on_one_of_its_rows(lake):
    rows = "sample,depth (m),area_swept (ha),species,density (per ha)\n1,,2,perch,3\n2,30,1,perch,1\n1,10,,smelt,5\n"
    lake.put("trawls", rows)
    assert mean(lake.rates(source="trawls", species="smelt", depth=10, per="sample")) == 10
    stored = lake.client.get("/records/trawls", waterbody=lake.name).json["rows"]
    assert cells(stored, "depth", "count") == [10, 6, 30, 1, 10, 10]
    [fault] = lake.client.put("/records/trawls/clash", rows + "1,12,,pike,1\n", set="year:2020").json["errors"]
    assert fault["code"] == "conflict" and "Lines 4 and 5" in fault["detail"]


def test_a_filter_on_a_blank_of_a_set(lake):
    lake.put("index-nets", """
        date,sample,gear,depth (m),species,count
        2020-06-01,1,gill,10,perch,6
        2020,2,,,perch,4
        2020-07-01,3,trap,,perch,9
        2021-06-01,1,gill,10,perch,1""", year=None)
    for filters, blanks in [({"depth": {"to": 20}}, 2), ({"gear": "gill"}, 1), ({"gear": "gill", "depth": 10}, 1),
                            ({"date": "2020-06"}, 1)]:
        answer = lake.rates(year=2020, **filters)
        assert mean(answer) == 6 and f": {blanks} of admin's lack " in message(answer, "blank_in_filter")
    request = {"method": "index", "records": {"source": "index-nets", "waterbody": lake.name, "gear": "gill",
                                              "group_by": ["year"]}}
    assert ["blank_in_filter" in codes(group) for group in lake.client.answer("/cpue", request)["groups"]] == [
        True, False]


def test_a_filter_on_a_blank_of_a_landing(lake):
    lake.put("landings", "district,species,catch_weight (kg)\nA,perch,40\n,perch,10\n,perch,5\nB,perch,1\nB,,2")
    answer = lake.analyse("/quota", "gulland", {"district": "A"}, biomass=1000, m=0.2)
    assert answer["inputs"]["catch_weight"] == 40
    assert "2 of admin's lack the district," in message(answer, "blank_in_filter")
    answer = lake.analyse("/quota", "gulland", {"species": "perch"}, biomass=1000, m=0.2)
    assert "1 of admin's lack the species," in message(answer, "blank_in_filter")
    totals = lake.client.get("/records/landings", waterbody=lake.name, district="A", group_by="year").json
    assert "2 of admin's lack the district," in message(totals, "blank_in_filter")


@pytest.mark.parametrize("kind, code", [("fish", "blank_in_filter"), ("index-nets", "unknowns_left_out")])
def test_a_filter_on_a_blank_of_a_fish(lake, kind, code):
    lake.put(kind, "sample,species,sex,length (mm),weight (g)\n1,perch,F,100,10\n1,perch,F,200,85\n"
                   "1,perch,F,300,260\n1,perch,,250,150")
    answer = lake.analyse("/growth", "length_weight", {"sex": "f"})
    assert len(answer["inputs"]["fish"]) == 3 and code in codes(answer)


def test_other_work_draws_no_warning(lake):
    lake.put("index-nets", "sample,gear,species,count\n1,gill,perch,6")
    assert lake.client.put("/records/index-nets/nowhere", "year,sample,species,count\n2020,1,perch,1\n").status == 201
    assert "blank_in_filter" not in codes(lake.rates(gear="gill", year="2020"))


def test_a_total_of_blanks_alone(lake):
    lake.put("landings", "year,weight\n2020,40\n2021,withheld", year=None, missing="withheld", unit="weight:kg")
    totals = lake.client.get("/records/landings", waterbody=lake.name, group_by="year").json["rows"]
    assert cells(totals, "catch_weight", "incomplete") == [40, [], None, ["catch_weight"]]
    lake.put("index-nets", "sample,species,count\n1,perch,6\n2,,")
    totals = lake.client.get("/records/index-nets", waterbody=lake.name, group_by="year").json["rows"]
    assert cells(totals, "count", "catch_weight") == [6, None]


def test_strata_of_other_work(lake):
    lake.put("strata", "stratum,area (ha)\nA,100")
    assert lake.client.put("/records/strata/other", "survey,stratum,area (ha)\nX,A,7\nX,B,9\n").status == 201
    lake.put("trawls", "sample,stratum,area_swept (ha),species,count\n1,A,1,perch,4\n2,A,1,perch,6")
    assert cells([lake.analyse("/biomass", "swept_area", {})["result"]], "area", "unsampled_area") == [100, 0]
