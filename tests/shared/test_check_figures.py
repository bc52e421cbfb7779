"""The check figures of ../shared/data/README.md, from the agencies' files as they are."""
import csv
import io
import math

import openpyxl
import pytest
from pytest import approx

from support.shared_data import DATA, IMPORTS, send

CSV = {"Accept": "text/csv"}


def totals(store, kind, **query):
    reply = store.get(f"/records/{kind}", **query)
    assert reply.status == 200, reply.json
    return reply.json["rows"]


def index(store, **records):
    measure = records.pop("measure", "count")
    return store.result("/cpue", {"method": "index", "measure": measure, "records": records})


def mean_and_se(result):
    return result["cpue"]["estimate"], result["cpue"]["se"]


def test_gulf_of_alaska_totals(store):
    send(store, "goa-strata.csv")
    send(store, "goa-trawl-cpue.csv")
    with open(DATA / "goa-agency-totals.csv") as file:
        published = {(int(row["YEAR"]), row["SPECIES_CODE"]): row for row in csv.DictReader(file)}
    request = {"method": "swept_area", "single_tow": "omit", "units": {"area": "km2"}}
    records = {"source": "trawls", "survey": "GOA"}
    groups = store.answer("/biomass", {**request, "records": {**records, "group_by": ["year", "species"]}})["groups"]
    assert len(groups) == 34
    for group in groups:
        key, result = group["key"], group["result"]
        agency = published[key["year"], key["species"]]
        assert result["tows"] == int(agency["HAUL_COUNT"])
        assert result["abundance"]["estimate"] == approx(float(agency["TOTAL_POP"]), rel=1e-6)
        assert result["abundance"]["se"] == approx(math.sqrt(float(agency["POP_VAR"])), rel=1e-6)
        assert store.result("/biomass", {**request, "records": {**records, **key}}) == result
    assert sum(group["result"]["tows"] for group in groups) == 2 * 12134
    areas = {group["key"]["year"]: group["result"]["area"] for group in groups}
    assert (areas[2021], areas[2001]) == approx((308416.062, 220568.971), abs=1e-3)


def test_lake_superior_trawls(store):
    send(store, "superior-trawl.xlsx")
    everything = index(store, source="trawls", per="sample")
    assert (everything["sets"], everything["total"]) == (3251, approx(1712168))
    nearshore = {"source": "trawls", "survey": "nearshore", "measure": "catch_weight"}
    for year, tows, figures in [(1978, 43, (5.903765, 1.785646)), (1990, 81, (21.360978, 5.690287)),
                                (2019, 76, (5.698126, 1.014800))]:
        result = index(store, **nearshore, year=year)
        assert (result["sets"], mean_and_se(result)) == (tows, approx(figures, abs=1e-6))
    sheet = openpyxl.load_workbook(DATA / "superior-trawl.xlsx", read_only=True)["AnnualSummary"]
    sheet.reset_dimensions()
    header, *rows = sheet.values
    published = {(row["YEAR"], row["survey"]): row for row in (dict(zip(header, row)) for row in rows)}
    for measure, unit in [("catch_weight", "kg"), ("count", "num")]:
        records = {"source": "trawls", "group_by": ["year", "survey"]}
        groups = store.answer("/cpue", {"method": "index", "measure": measure, "records": records})["groups"]
        results = {tuple(group["key"].values()): group["result"] for group in groups}
        assert len(published) == 53 and results.keys() == published.keys()
        for key, row in published.items():
            expected = row["locations"], row[f"mean.{unit}"], row[f"std.error.{unit}"]
            assert (results[key]["sets"], *mean_and_se(results[key])) == approx(expected, abs=1e-6), key
    assert index(store, **nearshore, year=2019, species="203")["cpue"]["estimate"] == approx(2.480190, abs=1e-6)


def test_lake_erie_trawls(store):
    send(store, "erie-trawl-catch.csv")
    species = totals(store, "trawls", group_by="species")
    assert len(species) == 30
    assert sum(row["count"] for row in species) == approx(382403.57, abs=0.005)
    assert sum(row["catch_weight"] for row in species) == approx(13393.14, abs=0.005)
    assert index(store, source="trawls")["sets"] == 246
    for name, figures in [("yellow perch", (2.171632, 0.516198)), ("walleye", (5.710231, 0.722931))]:
        result = index(store, source="trawls", species=name, year=2015, season="autumn", measure="catch_weight")
        assert (result["sets"], mean_and_se(result)) == (41, approx(figures, abs=1e-6))


def test_canton_gill_nets_and_ages(store):
    send(store, "canton-gillnet-2009.csv")
    send(store, "canton-ages.csv")
    species = totals(store, "index-nets", group_by="species")
    assert (len(species), sum(row["count"] for row in species)) == (19, 3929)
    request = {"method": "index", "units": {"depth": "ft"}}
    records = {"source": "index-nets", "species": 112, "per": "day", "group_by": ["net_length"]}
    short, long = store.answer("/cpue", {**request, "records": records})["groups"]
    for group, expected in [(short, (80, 30, 219, 9.595322, 1.199111)), (long, (200, 15, 149, 13.076023, 2.188761))]:
        result = group["result"]
        found = (group["key"]["net_length"], result["sets"], result["total"], *mean_and_se(result))
        assert found == approx(expected, abs=1e-6)
    crappie = store.result("/cpue", {**request, "records": {"source": "index-nets", "species": 106, "net_length": 80}})
    assert crappie["zero_share"] == approx(16 / 30)
    aged = {"source": "fish", "species": 112, "year": 2009, "ages_from": "aged"}
    ages = store.result("/catchcurve", {"method": "regression", "records": aged})["ages"]
    assert [row["count"] for row in ages] == [26, 20, 53, 12, 21, 9, 6, 4, 2]
    keyed = {"source": "index-nets", "species": 112, "year": 2009, "key": {"source": "fish", "year": 2009}}
    result = store.result("/growth", {"method": "age_length_key", "records": keyed})
    assert (result["measured"], result["aged"]) == (368, 153)
    ages = store.result("/catchcurve", {"method": "regression", "records": keyed})["ages"]
    assert [row["count"] for row in ages] == approx([153 * row["proportion"]["estimate"] for row in result["ages"]])


def test_siscowet(store):
    send(store, "superior-siscowet-gillnet-2004.csv")
    [year] = totals(store, "fish", group_by="year", unit="weight:g")
    assert (year["count"], year["catch_weight"], year["incomplete"]) == (780, approx(915300), ["catch_weight"])
    lengths = {"method": "mean_length", "linf": 1000, "k": 0.1, "min_length": 1, "records": {"source": "fish"}}
    assert store.result("/catchcurve", lengths)["length"]["estimate"] == approx(487.1359, abs=5e-5)
    request = {"method": "chapman_robson", "min_age": 11, "records": {"source": "fish", "ages_from": "aged"}}
    result = store.result("/catchcurve", request)
    assert [row["count"] for row in result["ages"]] == [5, 10, 15, 38, 42, 40, 28, 7, 6, 2, 1, 1, 3, 1, 1]
    assert (result["count"], result["survival"]["estimate"]) == (132, approx(0.612426, abs=1e-6))


def test_lake_erie_perch_landings(store):
    send(store, "glfc-erie-perch-landings.csv")
    rows = totals(store, "landings", group_by="jurisdiction", unit="weight:lb")
    assert sorted(row["catch_weight"] / 1000 for row in rows) == approx([8, 3811, 4432, 43663, 262647])
    assert [row["jurisdiction"][:8] for row in rows if row["incomplete"]] == ["Michigan"]
    request = {"method": "gulland", "biomass": 1, "m": 1e-12, "x": 1, "units": {"weight": "lb"}, "records": {}}
    assert store.result("/quota", request)["quota"] * 40 == approx(314561000)


def test_noaa_landings(store):
    send(store, "noaa-landings-2022.csv")
    rows = totals(store, "landings", group_by="sector", unit="weight:lb")
    assert [(row["sector"], round(row["catch_weight"]), row["incomplete"]) for row in rows] == [
        ("Commercial", 8350181381, ["catch_weight"]), ("Recreational", 356203851, ["catch_weight"])]


def test_stocking(store):
    send(store, "glfc-stocking-1950-1960.csv")
    assert sum(row["stocked"] for row in totals(store, "stockings", group_by="year")) == 4552950
    by_agency = {}
    for row in csv.DictReader(io.StringIO(store.get("/records/stockings", CSV).body.decode())):
        by_agency[row["AGENCY"]] = by_agency.get(row["AGENCY"], 0) + float(row["stocked"])
    assert by_agency == {"OMNR": 1561363, "WIDNR": 1553852, "USFWS": 1437735}


def test_auke_cutthroat(store):
    send(store, "auke-cutthroat-histories.csv")
    samples = store.result("/markrecapture", {"method": "jolly_seber", "records": {"source": "fish"}})["samples"]
    assert [row["count"] for row in samples] == [89, 352, 292, 233, 259, 370, 290, 134, 140]
    times = [row["count"] for row in totals(store, "fish", group_by="tag")]
    assert [times.count(n) for n in range(1, 6)] == [1276, 351, 49, 6, 2]
    request = {"method": "petersen", "records": {"source": "fish", "year": [2002, 2003], "show_inputs": True}}
    inputs = store.answer("/markrecapture", request)["inputs"]
    assert (inputs["marked"], inputs["count"], inputs["recaptured"]) == (259, 370, 96)


@pytest.mark.parametrize("name", IMPORTS)
def test_an_export_imports_again_to_the_same_records(store, name):
    path = f"/records/{IMPORTS[name][0]}"
    send(store, name)
    export = store.get(path, CSV).body
    reply = store.put(f"{path}/{name}", export)
    assert reply.status == 201, reply.json["errors"]
    assert store.get(path, CSV).body.splitlines() == export.splitlines()
