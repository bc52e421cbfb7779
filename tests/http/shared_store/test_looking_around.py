"""What the page asks in order to show the store: previews, senders, overlaps and origins. The data are simulated."""
import csv
import io

from pytest import approx

HEADER = "waterbody,year,district,species,catch_weight (kg)\n"


def landings(years, district="A", first=1000):
    return HEADER + "".join(f"Erie,{year},{district}{number},walleye,{first + 37 * number + year % 100}\n"
                            for year in years for number in range(6))


def test_a_preview_shows_the_records_of_a_wide_table_and_is_no_option_of_the_file(agencies):
    ohio = agencies[0]
    table = "Year,Species,North (lb),South (lb)\n2023,cisco,1000,2000\n2024,cisco,3000,"
    options = {"across": "jurisdiction", "cells": "catch_weight"}
    expected = [{"kind": "landings", "line": 2, "year": 2023, "species": "cisco", "jurisdiction": place,
                 "catch_weight": approx(kg)} for place, kg in [("North", 453.59237), ("South", 907.18474)]]
    assert ohio.send("landings/wide", table, dry_run="true", preview=2, **options).json["preview"] == expected
    assert "preview" not in ohio.put("landings/wide", table, **options)
    again = ohio.send("landings/wide", table, preview=100, **options)
    assert (again.status, len(again.json["preview"])) == (200, 3)
    assert ohio.send("landings/wide", table, preview=101, **options).status == 422


def test_holdings_by_agency_leave_out_what_is_private(agencies):
    ohio, ontario, michigan, _ = agencies
    ohio.put("landings/a", landings([2021, 2022]))
    ontario.put("landings/a", landings([2022], "B", 5000))
    michigan.put("landings/a", landings([2020], "C", 9000), visibility="agency")
    apart = ohio.client.get("/records", by="agency").json["holdings"]
    assert [(row["year"], row["agency"], row["rows"]) for row in apart] == [
        (2021, "Ohio", 6), (2022, "Ohio", 6), (2022, "Ontario", 6)]
    together = ohio.client.get("/records").json["holdings"]
    assert [(row["year"], row.get("agency"), row["rows"]) for row in together] == [(2021, None, 6), (2022, None, 12)]


def test_overlaps_are_listed_for_those_who_see_both_files(agencies):
    ohio, ontario, michigan, _ = agencies
    ohio.put("landings/old", landings([2020, 2021]))
    ontario.put("landings/own", landings([2020, 2021], "B", 5000))
    michigan.put("landings/copy", landings([2021, 2022]), visibility="agency")
    assert ohio.client.get("/overlaps").json["overlaps"] == []
    [pair] = michigan.client.get("/overlaps").json["overlaps"]
    assert pair["files"] == [{"agency": "Ohio", "name": "old"}, {"agency": "Michigan", "name": "copy"}]
    assert (pair["kind"], pair["years"]) == ("landings", [2021])
    michigan.client.delete("/records/landings/copy")
    assert michigan.client.get("/overlaps").json["overlaps"] == []


def test_rows_can_be_those_of_one_file_and_an_export_can_say_whose_they_are(agencies):
    ohio, ontario, *_ = agencies
    ohio.put("landings/a", landings([2021]))
    ohio.put("landings/b", landings([2022]))
    ontario.put("landings/b", landings([2023], "B", 5000))
    assert {row["year"] for row in ohio.read("landings", file="b")["rows"]} == {2022, 2023}
    [total] = ohio.read("landings", file="b", agency="Ohio", group_by="year")["rows"]
    assert total["catch_weight"] == 6 * 1022 + 37 * 15
    text = ohio.client.get("/records/landings", headers={"Accept": "text/csv"}, origins="true").body.decode()
    assert {(row["year"], row["from_agency"], row["from_file"]) for row in csv.DictReader(io.StringIO(text))} == {
        ("2021", "Ohio", "a"), ("2022", "Ohio", "b"), ("2023", "Ontario", "b")}
