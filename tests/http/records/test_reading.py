"""Rows, totals, exports, revisions and what other agencies may see, on simulated records."""
import csv
import io
import json

import pytest
from pytest import approx

from support.records import cells, put

TOWS = '''\
date,sample,distance (m),wing_spread (m),species,density (per ha),catch_weight (lb),length (in),year_class,Note,age
2020-06-01,081,1000,5,Perch,40,10,,,"=SUM(A1), ""x""",old
2020-06-01,081,1000,5,smelt,,,12,2018,'-quoted,
2020-06-02,4.10,500,5,,,,,,-3.5,
2021-06-02,@7,500,5,perch ,8,,,,"two
lines",
'''
CSV = {"Accept": "text/csv"}


def rows(client, kind, **query):
    reply = client.get(f"/records/{kind}", **query)
    assert reply.status == 200, reply.json
    return reply.json["rows"]


@pytest.fixture(scope="module")
def ohio(module_store):
    member = module_store.member("Ohio")
    put(member, "trawls/tows", TOWS, map="age:")
    return member


def test_rows_come_back_with_what_follows_from_them(ohio):
    perch, smelt, empty = rows(ohio, "trawls", year=2020, unit=["weight:lb", "length:in"])
    assert cells([perch], "sample", "date", "area_swept", "count", "catch_weight", "agency", "file", "line") == [
        "081", "2020-06-01", 0.5, 20, 10, "Ohio", "tows", 2]
    assert perch["extra"] == {"Note": '=SUM(A1), "x"', "age": "old"}
    assert cells([smelt, empty], "count", "length", "age") == [1, 12, 2, None, None, None]


@pytest.mark.parametrize("query, lines", [
    ({"species": "PERCH"}, [2, 5]), ({"species": ["smelt", "pike"]}, [3]), ({"year": "latest"}, [5]),
    ({"date": "2020-06-02..2021"}, [4, 5]), ({"length": "12..", "unit": "length:in"}, [3]), ({"age": 2}, [3]),
    ({"area_swept": "..0.3"}, [4, 5]), ({"agency": "ohio", "year": "last:2"}, [2, 3, 4, 5]), ({"agency": "x"}, []),
    ({"species": 'a"b\\'}, []), ({"valid": "true", "year": "1e300"}, [])])
def test_filters(ohio, query, lines):
    assert cells(rows(ohio, "trawls", **query), "line") == lines


@pytest.mark.parametrize("query", [{"specis": "a"}, {"year": "soon"}, {"cursor": "1.2"}, {"limit": 0}, {"unit": "lb"},
                                   {"unit": "weight:stone"}, {"group_by": "x"}, {"revision": 999}, {"species": ""}])
def test_bad_queries(ohio, query):
    assert ohio.get("/records/trawls", **query).status == 422


def test_totals_say_when_they_are_incomplete(ohio):
    perch, smelt = rows(ohio, "trawls", group_by="species", unit="weight:lb")
    assert cells([perch], "species", "count", "catch_weight", "incomplete") == ["Perch", 22, 10, ["catch_weight"]]
    assert cells([smelt], "count", "catch_weight") == [1, None]
    assert cells(rows(ohio, "trawls", group_by="year,day"), "year", "day", "count") == [
        2020, 1, 21, 2020, 2, 0, 2021, 2, 2]


def test_landed_totals_are_round(ohio):
    put(ohio, "landings/a", "year,catch_weight (kg),form,round_factor,effort,effort_unit\n2020,10,dressed,1.5,1,lifts\n"
                            "2020,1,round,,2,hours\n2021,5,dressed,,3,lifts")
    assert cells(rows(ohio, "landings", group_by="year", year=2020), "catch_weight", "effort") == [16, None]
    assert ohio.get("/records/landings", group_by="year").status == 422


def test_pages_keep_to_one_revision(ohio):
    put(ohio, "stockings/a", [{"year": 2020, "stocked": n} for n in range(1, 8)])
    seen, page = [], {"next": None}
    while page["next"] or not seen:
        page = ohio.get("/records/stockings", limit=3, **({"cursor": page["next"]} if seen else {})).json
        seen += cells(page["rows"], "stocked")
        put(ohio, "stockings/a", [{"year": 2020, "stocked": 99}])
    assert seen == list(range(1, 8))


@pytest.mark.parametrize("units", [[], ["weight:lb", "length:in", "area:km2", "depth:ft"]])
def test_an_export_imports_again_to_the_same_records(ohio, store, units):
    export = ohio.get("/records/trawls", CSV, unit=units).body.decode()
    table = list(csv.DictReader(io.StringIO(export)))
    assert cells(table, "Note")[:3] == ["'=SUM(A1), \"x\"", "'-quoted", "-3.5"]
    assert table[3]["sample"] == "'@7"
    assert store.put("/records/trawls/tows", export).status == 201
    for again, first in zip(rows(store, "trawls"), rows(ohio, "trawls"), strict=True):
        assert list(again.pop("extra").values()) == list(first.pop("extra").values())
        assert again.pop("names") == first.pop("names") == {}
        assert {**again, "agency": "Ohio"} == (approx(first, rel=1e-13) if units else first)


def test_a_pinned_revision_never_changes(store):
    def fish(weight):
        return [{"year": 2020, "sample": n % 7, "species": "perch", "length": 100 + n, "weight": weight * n / 3}
                for n in range(1, 200)]

    def everything(**pin):
        request = {"method": "index", "measure": "catch_weight", "records": {"source": "index-nets", **pin}}
        return [store.post("/cpue", request).body, store.get("/records/index-nets", CSV, **pin).body,
                store.get("/records/index-nets", group_by="year", **pin).body] + [
                store.get(f"/records{path}", **pin).body
                for path in ("", "/index-nets", "/index-nets/a", "/index-nets/a/original")]

    revision = put(store, "index-nets/a", fish(0.1))
    before = everything()
    assert json.loads(before[-1]) == fish(0.1) and json.loads(before[0])["provenance"]["revision"] == revision
    for change in (lambda: put(store, "index-nets/b", fish(0.2), set="survey:b"),
                   lambda: put(store, "index-nets/a", fish(0.3)), lambda: store.delete("/records/index-nets/a")):
        change()
        assert everything(revision=revision) == before
        assert everything()[0] != before[0]
    history = store.get("/records/index-nets/a").json
    assert not history["live"] and cells(history["history"], "revision", "ended") == [1, 3, 3, 4]


def test_another_agency_sees_nothing_that_is_private(store):
    owner, other = store.member("Ontario"), store.member("Ohio")
    put(owner, "landings/open", "year,species,catch_weight (kg),licensee,secret_column\n2020,perch,10,Secret Co,secret")
    put(owner, "landings/secret", "year,species,catch_weight (kg)\n2020,perch,90\n2021,secretfish,1",
        visibility="agency")
    put(owner, "index-nets/sets", "year,sample\n2020,1")
    put(owner, "catches/secret", "sample,species,count\n1,secretfish,5", visibility="agency")

    def harvest(client, **records):
        return client.post("/quota", {"method": "gulland", "biomass": 1000, "m": 0.2,
                                      "records": {"show_inputs": True, **records}})

    def replies(client):
        return [client.get("/records"), client.get("/records/landings"), client.get("/records/landings", CSV),
                client.get("/records/landings", group_by="licensee"),
                client.get("/records/landings", group_by="species"),
                client.get("/records/landings/open"), client.get("/records/landings/open/original"),
                harvest(client, year=2020), harvest(client, species="sacredfish"),
                harvest(client, licensee="Sacred Co"), harvest(client, group_by="licensee"),
                client.post("/cpue", {"method": "index", "records": {"source": "index-nets"}})]

    assert all(b"secret" in reply.body.lower() for reply in replies(owner))
    assert not any(b"secret" in reply.body.lower() for reply in replies(other))
    assert [harvest(client, year=2020).json["inputs"]["catch_weight"] for client in (owner, other)] == [100, 10]
    assert replies(other)[-1].status == 422
    assert rows(other, "landings", licensee="Secret Co") == []
    assert [other.get(f"/records/landings/{path}").status for path in ("secret", "open/original")] == [404, 403]
