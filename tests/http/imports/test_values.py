"""Columns, units, numbers and dates, and the traps in them. All data are simulated."""
import pytest
from pytest import approx

YEAR = {"set": "year:2020"}


def test_missing_value_codes(sender):
    body = "species,count\na,4\na,-9\na,6\na,NA\na,.\na,-9.0\n"
    assert sender.fault("fish", body, "missing=-9") == (3, "count")
    assert sender.values("count", "fish", body, missing="-9") == [4, None, 6, None, None, None]


@pytest.mark.parametrize("cell", ["nan", "Inf", "0x1A", "1e999", "1e300", "12 kg", "1 2", "1.2.3", "<5", "-"])
def test_what_is_no_number(sender, cell):
    assert sender.fault("fish", f"species,count\na,{cell}\n", "count must be") == (2, "count")


def test_faults_are_counted_past_those_listed(sender):
    problem = sender.send("fish", "age\n" + "x\n" * 250).json
    assert (problem["faults"], [fault["line"] for fault in problem["errors"]]) == (250, list(range(2, 102)))


def test_subtotals(sender):
    body = "district,catch_lb\nEast,30\nWest,20\nTotal,50\n"
    assert sender.warnings("landings", body, **YEAR) == {"possible_subtotal": [4]}
    assert sender.warnings("landings", body.replace("Total", "Both"), **YEAR) == {"possible_subtotal": [4]}
    assert sender.warnings("landings", body + "Canada,700\n", **YEAR) == {"possible_subtotal": [4]}
    assert sender.warnings("landings", body.replace("50", "7"), **YEAR) == {}
    reply = sender.accepted("landings", body, skip="district:total", **YEAR)
    assert (reply.json["skipped"], [row["district"] for row in reply.rows]) == (1, ["East", "West"])


def test_keep_and_skip(sender):
    body = "age,Lot: kind,by\n1,a,x\n2,b,x\n3,c,x\n4,a,y\n5,a,\n"
    assert sender.values("age", "fish", body, keep=["Lot: kind:a", "Lot: kind:B", "by:x"]) == [1, 2]
    assert sender.values("age", "fish", body, skip=["by:", "by:x"]) == [4]
    assert "unused_option" in sender.warnings("fish", body, skip="by:z")
    assert sender.fault("fish", body, "Every row", keep="by:z") == ""


def test_scaled_dressed_and_withheld_landings(sender):
    body = 'year,values,form,round factor\n2020,12,Dressed,1.2\n2020,withheld,whole,\n2020,"1,250",,\n'
    options = {"map": "catch_weight:values", "unit": "catch_weight:1000lb"}
    assert sender.fault("landings", body, "missing=withheld", **options) == (3, "values")
    assert sender.records("landings", body, missing="withheld", **options) == [
        {"year": 2020, "catch_weight": approx(5443.10844), "form": "Dressed", "round_factor": 1.2},
        {"year": 2020, "form": "round"}, {"year": 2020, "catch_weight": approx(566990.4625)}]


def test_landings_below_zero(sender):
    body = "year,kg\n2020,{}\n2020,{}\n".format
    assert sender.fault("landings", body(40, -1), "negative=keep") == (3, "kg")
    assert sender.values("catch_weight", "landings", body(40, -1), negative="keep") == [40, -1]
    assert sender.warnings("landings", body(4e8, -1)) == {"negative_landing": [3]}
    assert sender.fault("landings", body(4e8, -9), "missing=-9") == (3, "kg")


def test_decimal_marks(sender):
    def counts(separator, *cells):
        return f"age{separator}count\n" + "".join(f'1{separator}"{cell}"\n' for cell in cells)
    for body in (counts(";", "1,250"), counts(";", "1.250"), counts("\t", "1,250"), counts(",", "1,25", "1,250")):
        assert sender.fault("fish", body, "decimal=") == (2, "count")
    for body in (counts(",", "1,250", "1,25"), counts(";", "2.5", "3,5")):
        assert sender.fault("fish", body, "decimal=,") == (3, "count")
    assert sender.values("count", "fish", counts(";", "1,250"), decimal=",") == [1.25]
    assert sender.values("count", "fish", counts(";", "1,250"), decimal=".") == [1250]
    assert sender.values("count", "fish", counts(";", "1.250", *["7"] * 200, "0,5"))[0] == 1250
    assert sender.values("count", "fish", counts("\t", "1.250")) == [1.25]


def test_dates(sender):
    def read(*cells, **options):
        rows = sender.records("fish", "age,date\n" + "".join(f"1,{cell}\n" for cell in cells), **options)
        return [(row.get("year"), row.get("month"), row.get("day")) for row in rows]
    assert sender.fault("fish", "age,date\n1,03/04/1968\n", "date_order=") == (2, "date")
    assert sender.fault("fish", "age,date\n1,03/04/68\n", "century=", date_order="mdy") == (2, "date")
    assert sender.fault("fish", "age,date\n1,13/04/1968\n1,04/13/1968\n", "date_order=") == (3, "date")
    assert sender.fault("fish", "age,date\n1,45413\n", "date_order=serial") == (2, "date")
    assert sender.fault("fish", "age,date\n1,2021-02-29\n", "real date") == (2, "date")
    assert sender.fault("fish", "age,year,month,day\n1,2021,Feb,29\n", "no day 29") == (2, "day")
    assert sender.fault("fish", "age,year,date\n1,2020,2021-01-05\n", "map=year:") == (2, "date")
    assert sender.fault("fish", "age,year\n1,68\n", "century=") == (2, "year")
    assert read("03/04/68", "03/04/21", date_order="dmy", century=1950) == [(1968, 4, 3), (2021, 4, 3)]
    assert read("03/04/1968", *["01/01/1968"] * 200, "13/04/1968")[0] == (1968, 4, 3)
    assert read("45413", date_order="serial") == [(2024, 5, 1)]
    assert read("1968", "1968-04", "", "1er août 1968") == [
        (1968, None, None), (1968, 4, None), (None, None, None), (1968, 8, 1)]


def test_codes_and_other_columns_are_text(sender):
    body = "species,time,note\n081,615,'=1+1\n4.10,,''-x\n2B,0615,'tis\n"
    assert sender.records("fish", body) == [
        {"species": "081", "extras": {"time": "615", "note": "=1+1"}}, {"species": "4.10", "extras": {"note": "'-x"}},
        {"species": "2B", "extras": {"time": "0615", "note": "'tis"}}]


@pytest.mark.parametrize("kind, header, field, stored", [
    ("fish", "TL_mm", "length", 2), ("fish", "Fork length in inches", "length", 50.8),
    ("fish", "Wt (g)", "weight", 0.002), ("fish", "Number.of.individuals", "count", 2),
    ("fish", "Age (months)", "age", 1 / 6), ("trawls", "HA_SWEPT", "area_swept", 2),
    ("trawls", "area swept [m²]", "area_swept", 2e-4), ("trawls", "Tow time (min)", "duration", 1 / 30),
    ("trawls", "density (per km2)", "density", 0.02), ("trawls", "NOHA", "density", 2),
    ("trawls", "Density (lb/acre)", "biomass_density", 2.2417023), ("trawls", "weight.kg", "catch_weight", 2),
    ("index-nets", "Depth_fm", "depth", 3.6576),
    ("landings", "Landings (thousands of pounds)", "catch_weight", 907.18474),
    ("stockings", "Stocked (1000s)", "stocked", 2000),
])
def test_usual_headers(sender, kind, header, field, stored):
    assert sender.values(field, kind, f"sample,year,species,{header}\n1,2020,a,2\n") == [approx(stored)]


@pytest.mark.parametrize("header", ["weight", "Weight (tons)", "Weight (0.1 kg)", "Weight (kg x 1000)"])
def test_a_unit_is_never_guessed(sender, header):
    body = f"year,{header}\n2020,2\n"
    assert sender.fault("landings", body, "unit=catch_weight:") == (1, header)
    assert sender.send("landings", body).json["columns"] == [
        {"column": "year", "field": "year", "unit": None}, {"column": header, "field": "catch_weight", "unit": None}]
    assert sender.values("catch_weight", "landings", body, unit="catch_weight:t") == [2000]


def test_columns_that_could_be_either(sender):
    body = "TL_mm,FL_mm,Age\n320,300,x\n"
    assert sender.fault("fish", body, "map=length:FL_mm") == (1, "FL_mm")
    assert sender.records("fish", body, map=["length:fl mm", "age:"]) == [
        {"length": 300, "length_kind": "fork", "extras": {"TL_mm": "320", "Age": "x"}}]
    assert sender.fault("fish", "age,age\n1,2\n", "map=age:age [2]") == (1, "age [2]")
    assert sender.fault("trawls", "tow,year,species,Catch\n1,2020,a,40\n", "map=count:") == (1, None)
    assert sender.fault("landings", "year,Catch\n2020,4\n", "map=catch_weight:", unit="catch_weight:lb") == (1, "Catch")


@pytest.mark.parametrize("option, value, advice", [
    ("map", "lenght:age", "length"), ("map", "count:agee", "Did you mean age"), ("map", "age", "colon"),
    ("unit", "length:kg", "mm, cm or in"), ("set", "year:soon", "number"), ("set", "length:3", "unit=length:"),
    ("keep", "lake:Erie", "does not have"), ("encoding", "utf-8//IGNORE", "a known"), ("like", "nothing", "no file"),
    ("visibility", "private", "agency"), ("dry_run", "1", "true"), ("dryrun", "true", "dry_run"),
])
def test_bad_options(sender, option, value, advice):
    assert sender.fault("fish", "age\n1\n", advice, **{option: value}) == f"/{option}"


def test_like_rows_are_different_fish_and_slips_are_kept(sender):
    body = "set,year,species,TL_mm,Wt_g\n1,2020,perch,150,40\n1,2020,perch,150,40\n1,2020,perch,3100,300\n"
    reply = sender.accepted("index-nets", body)
    assert ([row["length"] for row in reply.rows], len(reply.samples)) == ([150, 150, 3100], 1)
    assert sender.warnings("index-nets", body) == {"unlikely_size": [4]}


def test_doubtful_catches(sender):
    body = "tow,year,species,count,catch_kg\n1,2020,White bass,12,0\n1,2020,White bass.,0,5\n1,2020,,3,1\n1,2020,a,,5\n"
    assert sender.warnings("trawls", body) == {
        "zero_weight": [2], "zero_count": [3], "similar_species": [3], "catch_without_species": [4]}


def test_empty_nets_hold_their_place(sender):
    body = "set,year,species,count\n1,2020,perch,6\n2,2020,98,1\n3,2020,,\n"
    reply = sender.accepted("index-nets", body, empty_species="98")
    assert [(row.get("species"), row.get("count")) for row in reply.rows] == [("perch", 6), (None, None), (None, None)]
    assert len(reply.samples) == 3
    assert sender.values("species", "fish", body, empty_species="98") == ["perch"]


def test_keys_that_repeat(sender):
    body = "tow,year,gear,depth_m\n7a,2020,gill,5\n7a,2021,gill,6\n7A,2020,GILL,5.0\n"
    assert [row["line"] for row in sender.accepted("trawls", body).samples] == [2, 3]
    body += "7a,2020,trap,5\n"
    assert sender.fault("trawls", body, "Lines 2 and 5") == (5, "gear")
    assert [(row["sample"], row["gear"]) for row in sender.accepted(
        "trawls", body, map=["sample:tow", "sample:gear"]).samples] == [
        ("7a|gill", "gill"), ("7a|gill", "gill"), ("7a|trap", "trap")]


def test_what_each_kind_needs(sender):
    assert sender.fault("trawls", "station,year\n1,2020\n", "map=sample:") == (1, None)
    assert sender.fault("trawls", "tow,year,count\n1,,2\n", "needs its year") == (2, "year")
    strata = "survey,stratum,area_km2\nA,1,2\nB,1,3\n"
    assert sender.values("area", "strata", strata) == [200, 300]
    assert sender.fault("strata", strata + "a,1,4\n", "line 2") == (4, "stratum")


def test_a_total_beside_each_fish(sender):
    body = "set,year,species,TL_mm,count,catch_kg\n1,2020,a,100,1,5\n1,2020,a,120,1,5\n1,2020,a,130,1,5\n"
    assert sender.warnings("index-nets", body) == {"repeated_total": [3]}
    assert sender.warnings("index-nets", body + "1,2020,a,140,1,4\n") == {}


def test_catches_of_no_named_species(sender):
    assert list(sender.warnings("index-nets", "set,year,count\n1,2020,5\n")) == ["no_species"]


@pytest.mark.parametrize("kind, field, cell, advice", [
    ("fish", "age", "0+", "age alone"), ("fish", "mature", "ripe", "recode=mature:"),
    ("fish", "recaptured", "10", "row of their own"),
    ("trawls", "valid", "torn", "skip="), ("landings", "form", "fillet", "Write dressed")])
def test_a_value_that_means_something_is_not_to_be_called_missing(sender, kind, field, cell, advice):
    assert sender.fault(kind, f"sample,year,count,{field}\n1,2020,40,{cell}\n", advice) == (2, field)


def test_a_weight_with_no_count_is_of_one_fish_if_the_option_says_so(sender):
    body, units = "tow,year,species,weight,area_swept\n1,2020,a,50,2\n", ["weight:g", "area:km2"]
    [row] = sender.records("trawls", body, unit=units)
    assert (row["weight"], row["area_swept"]) == approx((0.05, 200))
    assert list(sender.warnings("trawls", body, unit=units)) == ["weight_of_fish"]


def test_an_age_that_belies_its_year_class(sender):
    body = "year,age,year_class\n2020,1,2019\n2020,1,2018\n2020,1,2015\n"
    assert sender.warnings("fish", body) == {"unlikely_year_class": [4]}


def test_days_that_differ_name_the_date(sender):
    assert sender.fault("trawls", "tow,Date\n1,2020-01-01\n1,2020-01-02\n", "map=date:") == (3, "Date")
