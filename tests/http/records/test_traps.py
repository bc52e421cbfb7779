"""Survey traps, on simulated records. Each test has a waterbody to itself; expected values are worked by hand."""
import pytest
from pytest import approx

from support.records import cells, codes, mean


def test_absent_zeros(lake):
    lake.put("index-nets", "sample,station\n1,a\n2,a\n3,b\n4,b")
    lake.put("catches", "sample,species,count\n1,Perch,6\n3, perch ,2\n4,smelt,9", year=None)
    answer = lake.rates(species="PERCH")
    assert (mean(answer), cells(answer["inputs"]["sets"], "count")) == (2, [6, 0, 2, 0])
    assert [file["kind"] for file in answer["provenance"]["files"]] == ["index-nets", "catches"]
    assert answer["provenance"]["records"] == 6


def test_empty_or_spoiled(lake):
    lake.put("index-nets", "sample,valid,species,count\n1,true,perch,6\n2,,,\n3,false,perch,1")
    answer = lake.rates(species="perch")
    assert mean(answer) == 3 and "invalid_samples" in codes(answer)


def test_catches_that_never_came(lake):
    lake.put("index-nets", "sample,station\n1,a\n2,a")
    assert "unknown and not 0" in lake.refusal("/cpue", "index", {"source": "index-nets"})["detail"]


def test_unknown_is_not_zero(lake):
    lake.put("strata", "stratum,area (ha)\nA,100")
    lake.put("trawls", """
        sample,stratum,area_swept (ha),species,stage,count,catch_weight (kg)
        1,A,1,perch,young,,5
        1,A,1,perch,adult,3,1
        2,A,1,perch,adult,12,0""")
    answer = lake.analyse("/biomass", "swept_area", {})
    assert answer["result"]["abundance"] is None and answer["result"]["biomass"]["estimate"] == approx(300)
    assert {"incomplete_counts", "zero_weight"} <= codes(answer)
    assert cells(lake.rates(source="trawls")["inputs"]["sets"], "count") == [12]
    assert mean(lake.rates(source="trawls", stage="adult")) == 7.5


def test_strata(lake):
    lake.put("strata", "stratum,area (ha)\nin,100\nOUT,900\nfar,300\nlone,10")
    lake.put("trawls", """
        sample,stratum,distance (m),wing_spread (m),species,catch_weight (kg)
        1,in,500,10,perch,4
        2,in,1000,10,perch,12
        3,out,1000,10,perch,2
        4,out,1000,10,,
        5,lone,1000,10,perch,3""")
    both = lake.analyse("/biomass", "swept_area", {"species": "perch", "stratum": ["in", "out"]})
    assert both["result"]["biomass"]["estimate"] == approx(1900) and "unsampled_strata" not in codes(both)
    answer = lake.analyse("/biomass", "swept_area", {"species": "perch"}, units={"weight": "g", "area": "km2"})
    assert cells([answer["result"]], "area", "unsampled_area") == approx([10.1, 3])
    assert answer["result"]["biomass"]["estimate"] == approx(1930e3)
    assert {"unsampled_strata", "single_tow_strata"} <= codes(answer)
    sent = lake.analyse("/biomass", "swept_area", {"stratum": "in"}, strata=[{"stratum": "IN", "area": 7}])
    assert sent["result"]["biomass"]["estimate"] == approx(70)
    assert lake.refusal("/biomass", "swept_area", {}, strata=[{"stratum": "in", "area": 7}])["code"] == "conflict"


def test_a_rate_is_not_raised_twice(lake):
    lake.put("trawls", "sample,area_swept (ha),duration (min),species,density (per ha)\n1,0.5,30,perch,40")
    assert [mean(lake.rates(source="trawls", per=per)) for per in ("area", "hour", "sample")] == approx([40, 40, 20])


def test_subsamples(lake):
    lake.put("index-nets", "sample,station\n1,a\n2,a")
    lake.put("catches", "sample,species,count,catch_weight (kg)\n1,perch,,5.1\n2,perch,100,")
    lake.put("fish", "sample,species,count,length (mm),weight (g)\n1,perch,10,250,200\n2,perch,4,100,10\n"
                     "2,perch,1,250,210")
    assert cells(lake.rates()["inputs"]["sets"], "count") == approx([25.5, 100])
    assert cells(lake.rates("catch_weight")["inputs"]["sets"], "catch_weight") == approx([5.1, 5])
    assert cells(lake.rates(length={"from": 200})["inputs"]["sets"], "count") == approx([25.5, 20])
    answer = lake.analyse("/catchcurve", "mean_length", {"source": "index-nets"}, linf=400, k=0.3, min_length=50)
    assert cells(answer["inputs"]["fish"], "length", "count") == approx([100, 15 * 80 / 125.5, 250, 15 * 45.5 / 125.5])


def test_a_fish_counts_once(lake):
    lake.put("index-nets", "sample,species,length (mm)\n1,perch,100\n1,perch,100\n1,perch,\n1,perch,200\n2,,")
    lake.put("fish", "sample,species,length (mm),age\n1,perch,100,1\n1,perch,200,2")
    assert mean(lake.rates(species="perch")) == 2
    answer = lake.analyse("/catchcurve", "regression", {"source": "index-nets"})
    assert cells(answer["inputs"]["ages"], "age", "count") == approx([1, 4 / 3, 2, 2 / 3])


def test_a_total_given_twice(lake):
    lake.put("index-nets", "sample,station\n1,a")
    lake.put("catches", "sample,species,count\n1,perch,6")
    lake.put("catches", "sample,species,count,note\n1,perch,6,again", name="b")
    assert "given twice" in lake.refusal("/cpue", "index", {"source": "index-nets"})["detail"]


def test_unlike_gear(lake):
    lake.put("index-nets", "sample,net_length (m),nights,species,count\n1,25,2,perch,4\n2,75,2,perch,12")
    assert "mixed_gears" in codes(lake.rates())
    answer = lake.rates(per=["km", "night"])
    assert mean(answer) == approx(80) and "mixed_gears" not in codes(answer)
    assert "duration" in lake.refusal("/cpue", "index", {"source": "index-nets", "per": "hour"})["detail"]


def test_keys_that_repeat(lake):
    lake.put("index-nets", "year,sample\n2020,7\n2021,7\n2021,8", year=None)
    lake.put("catches", "sample,species,count\n7,perch,6", year=None)
    fault = lake.refusal("/cpue", "index", {"source": "index-nets", "year": 2020})
    assert fault["code"] == "conflict" and "of 2020" in fault["detail"] and "of 2021" in fault["detail"]
    lake.put("catches", "year,sample,species,count\n2020,7,perch,6\n2021,7,perch,2\n2021,99,perch,50", year=None)
    latest = lake.rates(year="latest")
    assert mean(latest) == 1 and "rows_without_sample" in codes(latest)
    assert mean(lake.rates(year={"last": 2})) == approx(8 / 3)
    assert "rows_without_sample" not in codes(lake.rates(year=2020))


AGED_BY_LENGTH = """
    sample,species,length (mm),age,count
    1,perch,150,2,5
    1,perch,152,,85
    2,perch,300,3,5
    2,perch,305,,5"""


def test_aged_fish_are_no_random_sample(lake):
    lake.put("index-nets", AGED_BY_LENGTH)
    nets = {"source": "index-nets"}
    assert cells(lake.analyse("/catchcurve", "regression", nets)["inputs"]["ages"], "count") == approx([9, 1])
    as_aged = lake.analyse("/mortality", "age_ratios", {**nets, "ages_from": "aged"})
    assert cells(as_aged["inputs"]["ages"], "count") == [5, 5]
    assert cells(lake.rates(age=2)["inputs"]["sets"], "count") == [90, 0]
    assert cells(lake.rates(year_class=2017)["inputs"]["sets"], "count") == [0, 10]


def test_gaps_in_the_key(lake):
    lake.put("fish", "species,length (mm),age,count\nperch,150,2,10\nperch,150,,72\nperch,300,3,10\nperch,280,,7\n"
                     "perch,,,1")
    answer = lake.analyse("/catchcurve", "regression", {})
    assert cells(answer["inputs"]["ages"], "count") == approx([20 * 82 / 99, 20 * 17 / 99])
    assert {"unaged_classes", "unmeasured_fish"} <= codes(answer)


def test_a_key_kept_elsewhere(lake):
    lake.put("index-nets", "sample,species,length (mm),count\n1,perch,150,90\n2,perch,300,10")
    lake.put("fish", "species,length (mm),year_class,count\nperch,150,2019,5\nperch,300,2017,5\npike,150,2019,9",
             year=2019)
    records = {"source": "index-nets", "species": "perch"}
    assert "key" in lake.refusal("/catchcurve", "regression", records)["detail"]
    answer = lake.analyse("/catchcurve", "regression", {**records, "key": {"source": "fish"}})
    assert cells(answer["inputs"]["ages"], "age", "count") == approx([0, 9, 2, 1])
    assert "key_from_other_years" in codes(answer)
    assert lake.refusal("/catchcurve", "regression", {})["pointer"] == "/records/species"


def test_kinds_of_length(lake):
    lake.put("fish", "species,length (in),length_kind\nperch,12,fork\nperch,13,total")
    fields = {"linf": 20, "k": 0.3, "min_length": 1, "units": {"length": "in"}}
    assert "mixed_length_kinds" in codes(lake.analyse("/catchcurve", "mean_length", {}, **fields))
    assert lake.analyse("/catchcurve", "mean_length", {"length": 12}, **fields)["inputs"]["fish"] == [
        {"length": 12, "count": 1}]


def test_landings(lake):
    lake.put("landings", """
        sector,species,catch_weight (kg),form,round_factor,effort,effort_unit
        a,perch,40,round,1.2,4,lifts
        a,perch,,,,1,lifts
        a,perch,10,dressed,1.5,1,lifts
        b,perch,10,dressed,,1,lifts
        c,perch,10,,,1,hours""")
    answer = lake.analyse("/quota", "gulland", {"sector": "a"}, biomass=1000, m=0.2)
    assert answer["inputs"]["catch_weight"] == 55 and "incomplete_total" in codes(answer)
    assert "round_factor" in lake.refusal("/quota", "gulland", {}, biomass=1000, m=0.2)["detail"]
    fault = lake.refusal("/cpue", "index", {"source": "landings", "sector": ["a", "c"]})
    assert (fault["pointer"], fault["code"]) == ("/records/effort_unit", "conflict")
    assert mean(lake.rates(source="landings", sector="a")) == 12.5


def test_dates(lake):
    lake.put("index-nets", "sample,date,species,count\n1,2020-05-31,perch,1\n2,2020-06-01,perch,2\n"
                           "3,2020-06-30,perch,4\n4,2021-06-02,perch,8", year=None)
    filters = ["2020-06", {"from": "2020-06-30"}, {"to": "2020"}, ["2020-05-31", "2021"]]
    assert [lake.rates(date=date)["result"]["total"] for date in filters] == [6, 12, 7, 9]


def test_groups(lake):
    lake.put("index-nets", "year,sample,species,age,count\n2020,1,Éperlan,1,8\n2020,1,éperlan,2,2\n2021,1,pike,1,3",
             year=None)
    records = {"source": "index-nets", "waterbody": lake.name, "group_by": ["year", "species"]}
    groups = lake.client.answer("/cpue", {"method": "index", "records": records})["groups"]
    assert {tuple(group["key"].values()): mean(group) for group in groups} == {
        (2020, "Éperlan"): 10, (2020, "pike"): 0, (2021, "Éperlan"): 0, (2021, "pike"): 3}
    good, thin = lake.client.answer("/catchcurve", {"method": "regression", "records": records})["groups"]
    assert good["result"]["survival"]["estimate"] == approx(0.25)
    assert cells(thin["error"]["errors"], "pointer", "code") == ["/records", "not_estimable"]
    assert lake.refusal("/catchcurve", "regression", records, min_age=-1)["pointer"] == "/min_age"


def test_nothing_selected(lake):
    lake.put("index-nets", "sample,species,count\n1,walleye,6")
    for name, value, nearest in [("species", "waleye", '"walleye"'), ("species", ["walleye", "wally"], '"walleye"'),
                                 ("year", 2002, "2020"), ("gear", "trap", "None of them"), ("agency", "x", "stored")]:
        fault = lake.refusal("/cpue", "index", {"source": "index-nets", name: value})
        assert fault["pointer"] == f"/records/{name}" and nearest in fault["detail"]


@pytest.mark.parametrize("records, pointer, code", [
    ([], "", "wrong_type"), ({}, "/source", "required"), ({"source": "strata"}, "/source", "out_of_range"),
    *[({"source": "trawls", name: value}, f"/{name}", code) for name, value, code in [
        ("specis", "a", "unknown_field"), ("species", {"from": "a"}, "wrong_type"), ("species", [], "out_of_range"),
        ("species", " ", "wrong_type"), ("year", "soon", "wrong_type"), ("year", {"last": 0}, "out_of_range"),
        ("year", {"from": 2, "to": 1}, "conflict"), ("date", "2020-13", "wrong_type"), ("per", "week", "out_of_range"),
        ("group_by", ["year", "year"], "duplicate"), ("revision", 1e9, "out_of_range"), ("key", 3, "wrong_type"),
        ("occasion", "day", "conflict"), ("show_inputs", "yes", "wrong_type"), ("valid", 2, "wrong_type")]]])
def test_bad_requests(module_store, records, pointer, code):
    assert module_store.faults("/cpue", {"method": "index", "records": records}) == [("/records" + pointer, code)]


def test_records_exclude_the_table(module_store):
    request = {"method": "index", "sets": [{"count": 1}], "records": {"source": "trawls"}}
    assert module_store.faults("/cpue", request) == [("/records", "conflict")]
    assert module_store.faults("/mortality", {"method": "natural", "records": {}}) == [("/records", "unknown_field")]


def test_ages_left_out_of_landings_keep_their_part(lake):
    lake.put("landings", "catch_weight (kg)\n1200")
    lake.put("fish", "age,count,weight (kg)\n2,2,1\n3,3,2\n4,1,4")
    answer = lake.analyse("/biomass", "exploitation", {"key": {"age": {"from": 3}}},
                          ages=[{"age": 3, "exploitation": 0.5}, {"age": 4, "exploitation": 0.5}])
    assert cells(answer["inputs"]["ages"], "age", "catch") == approx([3, 300, 4, 100])


def test_a_key_of_some_ages_is_refused(lake):
    lake.put("fish", "age,length (mm)\n2,200\n3,300\n4,400\n,300")
    fault = lake.refusal("/catchcurve", "chapman_robson", {"source": "fish", "key": {"source": "fish", "age": 3}})
    assert (fault["pointer"], fault["code"]) == ("/records/key", "conflict")


def test_a_range_of_codes(lake):
    lake.put("index-nets", "sample,station,species,mesh,count\n1,09,perch,2.50,1\n1,09,perch,10,2\n2,10,perch,3,4\n"
                           "3,2B,perch,3,8\n4,11,perch,3,16")
    assert lake.rates(station={"from": 9, "to": 10})["result"]["total"] == 7
    assert lake.rates(station=[{"from": 11}, "2b"])["result"]["total"] == 24
    assert lake.rates(mesh={"from": 2.5, "to": 3})["result"]["total"] == 29
    fault = lake.refusal("/cpue", "index", {"source": "index-nets", "station": {"from": 12}})
    assert 'stored: "11"' in fault["detail"]


def test_ages_from_where_no_ages_are_used(lake):
    lake.put("fish", "length (mm),weight (g)\n100,10\n200,85\n300,260")
    assert len(lake.analyse("/growth", "length_weight", {"ages_from": "aged"})["inputs"]["fish"]) == 3


def test_words_for_no_mark(lake):
    lake.put("fish", """
        month,species,clip,recaptured,count
        5,pike,LV,n,50
        5,pike,None,n,20
        6,pike,LV,y,10
        6,pike,no clip,n,30""")
    answer = lake.analyse("/markrecapture", "petersen", {})
    assert cells([answer["inputs"]], "marked", "count", "recaptured") == [50, 40, 10]
    assert "no_mark_assumed" in codes(answer)
    lake.put("fish", "month,species,tag\n5,pike,0\n5,pike,a1\n5,pike,none\n6,pike,A1\n6,pike,none\n6,pike,none")
    answer = lake.analyse("/markrecapture", "petersen", {})
    assert cells([answer["inputs"]], "marked", "count", "recaptured") == [2, 3, 1]


def test_stages_that_were_subsampled_apart(lake):
    measured = "sample,species,stage,TL_mm,age,count\n1,perch,young,60,0,5\n1,perch,adult,200,2,5\n"
    lake.put("index-nets", measured + "1,perch,young,,,95\n1,perch,adult,,,5")
    assert cells(lake.rates(length={"from": 150})["inputs"]["sets"], "count") == [10]
    lake.put("index-nets", measured)
    lake.put("catches", "sample,species,stage,count\n1,perch,young,100\n1,perch,adult,10")
    assert cells(lake.rates(length={"from": 150})["inputs"]["sets"], "count") == [10]
    assert cells(lake.rates(stage="young")["inputs"]["sets"], "count") == [100]
    ages = lake.analyse("/catchcurve", "regression", {}, min_age=0)["inputs"]["ages"]
    assert cells(ages, "age", "count") == approx([0, 100 / 11, 2, 10 / 11])
    lake.put("catches", "sample,species,stage,count\n1,perch,yoy,100\n1,perch,adult,10")
    assert cells(lake.rates()["inputs"]["sets"], "count") == [110]
