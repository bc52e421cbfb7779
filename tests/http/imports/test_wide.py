"""Tables with a column for each age, year, place or species. All data are simulated."""
import pytest
from pytest import approx

from support.imports import workbook

POUND = 0.45359237
LANDINGS = "Year,Species,North (lb),South (kg),East (lb),Total (kg)\n2020,cisco,10,20,5,26.8\n2021,cisco,12,18,,23.4\n"


def cells(sender, kind, body, *fields, **options):
    return [tuple(row.get(field) for field in fields) for row in sender.records(kind, body, **options)]


def test_year_by_jurisdiction(sender):
    options = {"across": "jurisdiction", "cells": "catch_weight"}
    assert cells(sender, "landings", LANDINGS, "year", "jurisdiction", "catch_weight", **options) == [
        (2020, "North", approx(10 * POUND)), (2020, "South", 20), (2020, "East", approx(5 * POUND)),
        (2021, "North", approx(12 * POUND)), (2021, "South", 18)]
    answer = sender.accepted("landings", LANDINGS, **options).json
    assert [(warning["code"], warning["severity"]) for warning in answer["warnings"]] == [("total_left_out", "note")]
    assert [(column["field"], column["unit"]) for column in answer["columns"][2:]] == [
        ("catch_weight", "lb"), ("catch_weight", "kg"), ("catch_weight", "lb"), (None, None)]
    assert sender.fault("landings", LANDINGS, "across=") == (1, None)
    assert sender.fault("landings", LANDINGS, "across=",
                        map=["catch_weight:North (lb)", "catch_weight:East (lb)"]) == "/map"


def test_records_keep_their_lines_and_pages(store):
    assert store.put("/records/landings/wide", LANDINGS, across="district").status == 201
    first = store.get("/records/landings", limit=2).json
    rest = store.get("/records/landings", cursor=first["next"]).json
    assert [(row["line"], row["district"]) for row in first["rows"] + rest["rows"]] == [
        (2, "North"), (2, "South"), (2, "East"), (3, "North"), (3, "South")]


def test_totals_are_found_by_their_numbers(sender):
    options = {"across": "district", "cells": "count"}
    body = "year,A,B,Both,C\n2020,10,20,35,5\n2021,12,18,37,7\n"
    assert sender.values("district", "landings", body, **options) == list("ABCABC")
    body = "year,A,B,U.S. total,C,Grand total\n2020,10,20,30,7,37\n2021,12,18,30,9,39\n"
    assert sender.values("catch", "landings", body, **options) == [10, 20, 7, 12, 18, 9]
    assert "total_disagrees" not in sender.serious("landings", body, **options)
    assert "line 3" in sender.serious("landings", body.replace("39", "93"), **options)["total_disagrees"]
    assert sender.values("count", "at-age", "year,1,2,3\n2020,1,2,3\n2021,2,4,6\n") == [1, 2, 3, 2, 4, 6]


@pytest.mark.parametrize("header", [
    "Age 1,Age 2,Age 3+", "1,2,3+", "X1,X2,X3.", "age_1,age_2,age_3plus", "A1,A2,A3p", "1 yr,2 yr,3 and older",
    "Age-1,Age-2,Age ≥3"])
@pytest.mark.parametrize("kind, field", [("at-age", "count"), ("landings", "catch"), ("fish", "count")])
def test_ages_across_need_no_option(sender, header, kind, field):
    body = f"Catch at age\nYear,{header},Notes\n2020,500,300,90,late\n2021,,310,0,\n"
    assert cells(sender, kind, body, "year", "age", "plus_group", field) == [
        (2020, 1, None, 500), (2020, 2, None, 300), (2020, 3, True, 90), (2021, 2, None, 310), (2021, 3, True, 0)]


def test_only_the_oldest_age_is_a_plus_group(sender):
    assert cells(sender, "at-age", "Age 3+,year,Age 1,Age 2\n9,2020,5,4\n", "age", "plus_group") == [
        (3, True), (1, None), (2, None)]
    body = "year,0+,1+,2+\n2020,5,4,3\n"
    assert sender.fault("at-age", body, "plus_ages=accept") == (1, "0+")
    assert sender.values("plus_group", "at-age", body, plus_ages="accept") == [None] * 3


def test_ages_that_are_numbers_in_a_workbook(sender):
    book = workbook({"Catch": [["Thousands"], [], ["Year", 1, 2, 3, "Total"], [2020, 5, 3, 1.5, 9.5]]})
    assert sender.values("count", "at-age", book, unit="count:1000") == [5000, 3000, 1500]


def test_weights_at_age(sender):
    body = "year;1;2;3\n2020;0,2;0,55;1,1\n"
    assert "read_across" in sender.serious("at-age", body)
    assert sender.fault("at-age", body, "unit=weight:", cells="weight") == (1, "1")
    assert sender.values("weight", "at-age", body, cells="weight", unit="weight:kg") == [0.2, 0.55, 1.1]
    assert sender.fault("at-age", body, "from 0 to 1", cells="maturity") == (2, "3")
    assert sender.fault("at-age", "year,Age 1 (g),Age 2 (g)\n2020,200,550\n", "cells=weight") == "/cells"


def test_a_years_totals_beside_its_ages(sender):
    body = "series,series kind,year,effort,sample size,Age 1,Age 2\nGill net,Fishery,2020,41,150,500,300\n"
    assert cells(sender, "at-age", body, "series_kind", "age", "count", "effort", "sample_size") == [
        ("fleet", 1, 500, None, None), ("fleet", 2, 300, None, None), ("fleet", None, None, 41, 150)]


def test_lengths_at_earlier_ages_are_no_table(sender):
    assert sender.values("length", "fish", "age,length_mm,Age 1,Age 2\n2,210,95,180\n") == [210]


def test_month_by_year(sender):
    body = "Month,2019/20,y2021\nJan,4,withheld\nFeb,NA,7\n"
    options = {"cells": "catch_weight", "unit": "catch_weight:t", "missing": "withheld"}
    assert cells(sender, "landings", body, "year", "month", "catch_weight", across="year", **options) == [
        (2019, 1, 4000), (2021, 1, None), (2021, 2, 7000)]
    body = "Year,Jan,février,3,Effort,Notes\n2020,4,5,7,30,ice\n"
    assert sender.fault("landings", body, "ignore=Notes", across="month", **options) == (1, "Notes")
    assert cells(sender, "landings", body, "month", "effort", across="month", ignore="Notes", **options) == [
        (1, None), (2, None), (3, None)]


def test_species_across_keep_an_empty_tow(sender):
    body = "tow,year,depth_m,Perch,Smelt\n1,2021,9,40,0\n2,2021,12,,\n"
    reply = sender.accepted("trawls", body, across="species")
    assert [(row["sample"], row.get("species"), row.get("count")) for row in reply.rows] == [
        ("1", "Perch", 40), ("1", "Smelt", 0), ("2", None, None)]
    assert len(reply.samples) == 2
    assert sender.fault("trawls", body + "1,2021,10,3,3\n", "Lines 2 and 4", across="species") == (4, "depth_m")
    assert sender.fault("trawls", body + "3,2021,10,3,few\n", "ignore=", across="species") == (4, "Smelt")


def test_length_classes_across(sender):
    assert cells(sender, "fish", "species,10-14 cm,15-19 cm\na,3,8\n", "length", "count", across="length") == [
        (100, 3), (150, 8)]
    assert sender.fault("fish", "species,10,15\na,3,8\n", "unit=length:", across="length") == "/unit"


def test_capture_histories(sender):
    body = "id,y1998,y1999,y2000\n1,0,1,1\n2,1,0,0\n"
    assert cells(sender, "fish", body, "tag", "year", across="year", map="tag:id") == [
        ("1", 1999), ("1", 2000), ("2", 1998)]


@pytest.mark.parametrize("options, advice, place", [
    ({"across": "count"}, "headers give", "/across"), ({"across": "age", "cells": "species"}, "cells give", "/cells"),
    ({"across": "year", "set": "year:2020"}, "map and set", "/across"), ({"cells": "count"}, "across=", "/across"),
    ({"across": "district", "ignore": "C"}, "does not have", "/ignore"),
    ({"across": "district"}, "same district", (1, "a"))])
def test_options_that_make_no_table(sender, options, advice, place):
    assert sender.fault("fish", "species,A,a\nperch,4,9\n", advice, **options) == place


@pytest.mark.parametrize("kind", ["at-age", "landings"])
@pytest.mark.parametrize("name", ["+gp", "Older", "Age 4-6", "Age 0-1"])
def test_numbers_left_beside_the_ages(sender, kind, name):
    body = f"Year,Age 2,Age 3,{name}\n2020,100,35,59\n2021,210,36,60\n"
    assert name in sender.serious(kind, body)["column_beside_ages"]
    assert not sender.serious(kind, body, ignore=name)
    assert not sender.serious(kind, body.replace(name, "Age 4+"))


def test_totals_and_row_numbers_beside_the_ages(sender):
    assert not sender.serious("at-age", ",Year,Age 2,Age 3,Both\n1,2020,100,35,135\n2,2021,210,36,246\n")


def test_subtotals_of_neighbours(sender):
    body = "year,MI,OH,US,ON,Erie\n2020,110,230,340,515,855\n2021,120,185,305,470,775\n"
    options = {"across": "jurisdiction", "cells": "count"}
    warnings = sender.accepted("landings", body, **options).json["warnings"]
    assert [(warning["code"], warning["severity"], warning["message"].split('"')[1]) for warning in warnings] == [
        ("possible_subtotal", "serious", "US"), ("possible_subtotal", "serious", "Erie")]
    assert sum(sender.values("catch", "landings", body, ignore="US", **options)) == 855 + 775
    assert not sender.serious("landings", "year,A,B,C,D\n2020,1,2,3,9\n2021,2,2,4,1\n", **options)


@pytest.mark.parametrize("name", ["Value ($)", "Worth (NOK)", "Mean"])
def test_a_column_unlike_the_rest(sender, name):
    body = f"Year,Ohio (lb),Ontario (kg),{name}\n2020,100,300,9000\n"
    options = {"across": "jurisdiction", "cells": "catch_weight", "unit": "catch_weight:lb"}
    assert name in sender.serious("landings", body, **options)["column_unlike_table"]
    assert not sender.serious("landings", body, ignore=name, **options)


def test_percentages_at_age(sender):
    body = "Year,Age 1,Age 2,Age 3\n2020,10,55,35\n2021,21,49,30\n"
    assert "percentages_as_counts" in sender.serious("landings", body)
    assert not sender.serious("landings", body, cells="catch")
    assert not sender.serious("landings", body.replace("49", "94"))


def test_thousands_in_a_title(sender):
    body = "Catch at age (thousands of fish),,\nYear,Age 1,Age 2\n2020,10,55\n"
    assert "unit=count:1000" in sender.serious("at-age", body)["unit_not_used"]
    assert not sender.serious("at-age", body, unit="count:1000")
    assert not sender.serious("at-age", body.replace("thousands of fish", "Thousand Islands"))
    body = "Thousands of pounds,,\nyear,species,catch (lb)\n2020,cisco,55\n"
    assert "unit=catch_weight:1000lb" in sender.serious("landings", body)["unit_not_used"]
    assert not sender.serious("landings", body, unit="catch_weight:1000lb")
