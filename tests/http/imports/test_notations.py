"""Codes, units and notations that need reading, and the fields that came after the first release. All data are
simulated."""
import datetime

import pytest
from pytest import approx

from support.imports import workbook


def test_recoding(sender):
    body = "length_mm,maturity\n60,immature\n110,Ripe\n120,spent\n105,?\n"
    codes = ["mature:ripe:true", "mature:spent:yes", "mature:?:"]
    assert sender.values("mature", "fish", body, map="mature:maturity", recode=codes) == [False, True, True, None]
    assert sender.values("age", "fish", "age\nadult\n2.0\n", recode=["age:adult:4", "age:2:3"]) == [4, 3]
    assert sender.values("valid", "trawls", "tow,year,valid\n1,2020,V\n2,2020,\n",
                         recode=["valid:V:1", "valid::0"]) == [
        True, False]
    for bad, advice in [("species:1:perch", "file of codes"), ("age:2", "a code"), ("length_unit:1:kg", "mm, cm"),
                        (["age:x:1", "age:X:2"], "another meaning")]:
        assert sender.fault("fish", "age\n1\n", advice, recode=bad) == "/recode"


def test_a_unit_for_each_row(sender):
    body = "LngtCode,length\n1,31\n.,320\n0,335\nin,10\n"
    options = {"unit_from": "length:LngtCode", "recode": ["length_unit:1:cm", "length_unit:.:mm"]}
    assert sender.fault("fish", body, "recode=length_unit:0:", **options) == (4, "LngtCode")
    assert sender.values("length", "fish", body, unit="length:mm", **options) == [310, 320, 335, 254]
    assert sender.warnings("fish", body, unit="length:mm", **options) == {"usual_unit": [4]}


def test_plus_groups(sender):
    def read(body, **options):
        return [(row["age"], row.get("plus_group")) for row in sender.records("fish", body, **options)]
    body = "year,age\n2020,2\n2020,3+\n2021,3\n2021,4+\n"
    assert read(body) == [(2, None), (3, True), (3, None), (4, True)]
    assert read(body, plus_ages="accept") == [(2, None), (3, None), (3, None), (4, None)]
    assert sender.fault("fish", body + "2020,5\n", "plus_ages=group") == (3, "age")
    assert sender.fault("fish", "age\n1+\n2+\n", "plus_ages=accept") == (2, "age")
    assert read("age\n3+\n5\n", plus_ages="group") == [(3, True), (5, None)]


def test_landings_at_age(sender):
    body = "year,age,catch,{}\n2020,3,500,{}\n2020,4+,300,{}\n".format
    assert sender.records("landings", body("Mean weight (g)", 800, 1200)) == [
        {"year": 2020, "age": 3, "catch": 500, "weight": 0.8},
        {"year": 2020, "age": 4, "plus_group": True, "catch": 300, "weight": 1.2}]
    assert sender.values("weight", "landings", body("weight_kg", 0.8, 1.2)) == [0.8, 1.2]
    assert sender.values("catch_weight", "landings", body("weight_kg", 400, 360)) == [400, 360]


def test_a_new_field_never_spoils_a_file_that_imported_without_it(sender):
    assert sender.records("landings", "year,age,weight\n2020,adult,2\n", unit="weight:t") == [
        {"year": 2020, "catch_weight": 2000, "extras": {"age": "adult"}}]
    assert sender.records("trawls", "tow,year,species,count,CPUE (fish/h),raising factor\n1,2020,a,4,8,none\n")[0][
        "extras"] == {"CPUE (fish/h)": "8", "raising factor": "none"}
    header = ("waterbody,district,survey,gear,season,year,month,day,jurisdiction,species,catch_weight (kg),catch,form,"
              "round_factor,effort,effort_unit,sector,grid,licensee,age")
    assert sender.records("landings", header + "\n,,,,,2020,,,,a,-5,,,,,,,,,adult\n") == [
        {"year": 2020, "species": "a", "catch_weight": -5, "extras": {"age": "adult"}}]


@pytest.mark.parametrize("kind, body", [
    ("landings", "year,age,catch,Mean weight (g)\n2020,3+,5,800\n"), ("at-age", "year,effort,1,2,3+\n2020,9,5,4,3\n"),
    ("trawls", "tow,year,species,Fish per hour,SubFactor\n1,2020,a,4,2\n"),
    ("trawls", "tow,year,count,cpue\n1,2020,4,8\n")])
def test_their_exports_import_again(sender, kind, body):
    first, second = sender.round_trip(kind, body)
    assert first and first == second


@pytest.mark.parametrize("header, options, unit", [
    ("CPUE (fish/h)", {}, "hour"), ("Fish per net-night", {}, "night"), ("CPUE", {"unit": "cpue:1000ft"}, "1000ft"),
    ("CPUE", {"set": "effort_unit:hours"}, "hour"), ("Q per tow", {"map": "cpue:Q per tow"}, "sample")])
def test_a_rate_and_its_unit_of_effort(sender, header, options, unit):
    [row] = sender.records("index-nets", f"set,year,species,{header}\n1,2020,a,2.5\n", **options)
    assert (row["cpue"], row["effort_unit"]) == (2.5, unit)


def test_a_rate_with_no_unit(sender):
    assert sender.fault("catches", "tow,species,Q\n1,a,2.5\n", "unit=cpue:", map="cpue:Q") == "/unit"


def test_raising_factors(sender):
    body = "tow,year,species,count,{}\n1,2020,a,10,{}\n".format
    assert sender.values("raising_factor", "trawls", body("SubFactor", 4)) == [4]
    assert sender.values("raising_factor", "trawls", body("Q", 0.25), map="raising_factor:Q",
                         unit="raising_factor:share") == [4]
    assert "unlikely_raising_factor" in sender.serious("trawls", body("Q", 0.25), map="raising_factor:Q")
    assert sender.fault("trawls", body("Q", 0), "above 0", map="raising_factor:Q") == (2, "Q")


def test_a_serial_is_the_tow_unless_it_numbers_the_fish(sender):
    def samples(*serials):
        return sender.values("sample", "fish", "serial,age\n" + "".join(f"{serial},2\n" for serial in serials))
    assert samples(7, 7, 8, 8, 8) == list("77888")
    assert samples(1, 2, 3, 4, 5) == [None] * 5


@pytest.mark.parametrize("body, date", [
    ("Survey Year,Sample Date\n2013,19-Jun-13", (2013, 6, 19)), ("year,date\n1968,13/04/68", (1968, 4, 13)),
    ("year,month,date\n2020,4,03/04/20", (2020, 4, 3)), ("year,notes\n2019/20,", (2019, None, None)),
    ("season,notes\n1999-2000,", (1999, None, None))])
def test_dates_that_need_no_option(sender, body, date):
    [row] = sender.records("fish", body, set="age:1")
    assert (row["year"], row.get("month"), row.get("day")) == date


def test_dates_that_still_need_one(sender):
    assert sender.fault("fish", "age,year,date\n1,2020,03/04/20\n", "date_order=") == (2, "date")
    assert sender.fault("fish", "age,year\n1,2019/21\n", "a number") == (2, "year")


def test_a_year_in_the_wrong_century(sender):
    body = "tow,date\n1,19170612\n"
    assert "unused_option" in sender.serious("trawls", body, century=2000)
    assert sender.records("trawls", body, recode="year:1917:2017") == [
        {"sample": "1", "year": 2017, "month": 6, "day": 12}]


def test_hours_and_minutes(sender):
    body = "set,year,{}\n1,2020,0:30\n2,2020,18:45:36\n".format
    for header in ("Duration", "Soak time", "Duration (h:mm)", "Duration (h)"):
        assert sender.values("duration", "index-nets", body(header)) == [0.5, approx(18.76)]
    assert sender.values("duration", "index-nets", body("Tow time")) == [None, None]
    assert sender.fault("index-nets", body("Duration (min)"), "unit=duration:h") == (2, "Duration (min)")
    assert sender.fault("index-nets", body("Duration") + "3,2020,30\n", "have a unit") == (4, "Duration")
    book = workbook({"Sets": [["set", "year", "Duration"], [1, 2020, datetime.time(0, 30)],
                              [2, 2020, datetime.timedelta(hours=26, minutes=15)]]})
    assert sender.values("duration", "index-nets", book) == [0.5, 26.25]


@pytest.mark.parametrize("latitude, longitude", [
    ("41°51.6'N", "83°09'W"), ("N 41 51 36", "W83 9"), ("41.86 n", "83.15W"), ("41° 51′ 36″ N", "-83°09.0'"),
    ("41-51.6N", "083:09W")])
def test_degrees_and_minutes(sender, latitude, longitude):
    [row] = sender.records("trawls", f"tow,year,lat,lon\n1,2020,{latitude},{longitude}\n")
    assert (row["latitude"], row["longitude"]) == approx((41.86, -83.15))


@pytest.mark.parametrize("latitude", ["41 51.6", "41°61'N", "41°51'W", "-41°51'S", "41.5°30'N", "95 N"])
def test_what_is_no_latitude(sender, latitude):
    assert sender.fault("trawls", f"tow,year,lat\n1,2020,{latitude}\n", "latitude must be") == (2, "lat")


def test_a_stray_cell_beside_the_table(sender):
    book = workbook({"Landings": [["year", "catch_kg"], [2020, 5], [2021, 7, None, None, None, "checked"]]})
    for body in (book, "year,catch_kg\n2020,5\n2021,7,,,,checked\n"):
        reply = sender.accepted("landings", body)
        [warning] = reply.json["warnings"]
        assert [row["catch_weight"] for row in reply.rows] == [5, 7]
        assert "F3" in warning["message"] and warning["severity"] == "note"


def test_rows_that_are_not_kept_may_be_of_another_table(sender):
    body = "Type,age,count\nCA,2,3\nType,Haul,Day,Depth,Valid\nHH,1,4,55,V\n"
    assert sender.values("count", "fish", body, keep="Type:CA") == [3]
    assert sender.fault("fish", "count,Type\n1,250,CA\n3,CA\n", "quotation", keep="Type:CA") == (2, None)
