"""The agencies' own bundles hold the check figures of ../shared/data/README.md."""
import json

import pytest
from pytest import approx

from support.daemon import Daemon
from support.shared_data import DATA


@pytest.fixture(scope="module")
def daemon(postgres):
    with Daemon("--database", postgres.new_database()) as daemon:
        yield daemon


def send(daemon, name, **options):
    reply = daemon.put(f"/records/bundles/{name}", (DATA / name).read_bytes(), **options)
    assert reply.status == 201, reply.json
    return reply.json


def serious(answer):
    return [warning["code"] for warning in answer["warnings"] if warning["severity"] == "serious"]


def rows_of(daemon, kind, **filters):
    page = daemon.get(f"/records/{kind}", limit=10000, **filters).json
    while True:
        yield from page["rows"]
        if not page["next"]:
            return
        page = daemon.get(f"/records/{kind}", limit=10000, cursor=page["next"], **filters).json


def total(rows, field="count"):
    return sum(row[field] or 0 for row in rows)


def mean_rate(daemon, records, per):
    return daemon.result("/cpue", {"method": "index", "records": {**records, "per": per}})["cpue"]["estimate"]


def test_ontarios_trawls(daemon):
    answer = send(daemon, "ontario-fn2-trawl.zip", set="waterbody:Ontario")
    assert [(file["kind"], file["rows"]) for file in answer["files"]] == [
        ("trawls", 28), ("catches", 93), ("fish", 941), ("fish", 609)]
    assert serious(answer) == []
    lake = {"waterbody": "Ontario"}
    assert {(row["year"], row["survey"]) for row in rows_of(daemon, "trawls", **lake)} == {(2015, "LOA_IA15_TW2")}
    sculpins = list(rows_of(daemon, "catches", species="382", **lake))
    assert total(sculpins) == 406 and 0.001 < total(sculpins, "catch_weight") / 406 < 0.02
    assert "23 catches" in next(w["message"] for w in answer["warnings"] if w["code"] == "counts_from_weights")
    assert total(rows_of(daemon, "fish", **lake)) == 1322 + 609
    assert mean_rate(daemon, {"source": "trawls", "species": "382", **lake}, "sample") == approx(406 / 28)


def test_the_north_sea_survey(daemon):
    answer = send(daemon, "datras-exchange.zip", set="waterbody:North Sea")
    assert serious(answer) == []
    sea = {"waterbody": "North Sea"}
    cod = {"source": "trawls", "species": "164712", **sea}
    hauls = daemon.get("/records/trawls", group_by="sample,valid", limit=10000, **sea).json["rows"]
    assert (len(hauls), sum(haul["valid"] for haul in hauls)) == (402, 398)
    assert total(daemon.get("/records/fish", group_by="year", **sea).json["rows"]) == 19662
    assert 398 * mean_rate(daemon, cod, "sample") == approx(5194.85, abs=0.005)
    assert mean_rate(daemon, cod, "hour") == approx(27.464799, abs=1e-6)
    lengths = daemon.result("/catchcurve", {"method": "mean_length", "linf": 1400, "k": 0.2, "min_length": 1,
                                            "records": cod})
    assert lengths["length"]["estimate"] == approx(407.54, abs=0.005)


@pytest.mark.parametrize("name, case, series", [
    ("north-sea-cod-lowestoft.zip", "north-sea-cod", {}),
    ("yellowtail-asap.dat", "yellowtail-flounder",
     {"fishery": "fleet1", "survey 1": "NEFSC_Spring", "survey 2": "NEFSC_Fall"})])
def test_a_stocks_tables(daemon, name, case, series):
    assert serious(send(daemon, name, set=f"species:{case}")) == ["units_not_stated"]
    request = json.loads((DATA.parent / f"cases/catch-at-age/{case}.json").read_text())[0]["request"]
    stored = {(row["series"], row["year"], row["age"]): row for row in rows_of(daemon, "at-age", species=case)}
    kinds = {each["name"]: {"series_kind": each["kind"], "timing": each.get("timing")} for each in request["series"]}
    expected = [{**row, **kinds[row["series"]], "series": series.get(row["series"], row["series"])}
                for row in request["at_age"] + request.get("totals", [])]
    expected += [{**row, "spawning_time": request["spawning_time"]} for row in request["ages"]]
    assert len(stored) == len(expected)
    for row in expected:
        found = stored[row.get("series"), row["year"], row.get("age")]
        assert {field: found[field] for field in row} == approx(row, rel=1e-12)


@pytest.mark.parametrize("name, method, stock", [("north-sea-cod-lowestoft.zip", "state_space", "north-sea-cod"),
                                                 ("yellowtail-asap.dat", "catch_at_age", "yellowtail-flounder")])
def test_a_model_then_needs_only_a_species(daemon, name, method, stock):
    """The cases have the same data, with settings of their own, so the default fit is only near theirs."""
    reply = daemon.put(f"/records/bundles/{stock}", (DATA / name).read_bytes(), set=f"species:{stock}", unit="count:1")
    assert reply.status == 201, reply.json
    [case, *_] = json.loads((DATA.parent / f"cases/catch-at-age/{stock}.json").read_text())
    due = daemon.result("/biomass", case["request"])["years"]
    found = daemon.result("/biomass", {"method": method, "records": {"species": stock}})["years"]
    assert [year["year"] for year in found] == [year["year"] for year in due]
    assert found[20]["spawning_biomass"]["estimate"] == approx(due[20]["spawning_biomass"]["estimate"], rel=0.25)
