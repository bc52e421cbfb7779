"""Records are cached in memory. That may change no answer, and show nobody what the database would not."""
import random
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.daemon import Daemon
from support.metrics import metrics_of
from support.postgres import PROGRAMS, sql
from support.records import put

DRAW = random.Random(4)
# Simulated, shuffled, and large enough for several pieces and for one holding that fills more than one.
FISH = [(DRAW.choice(["Erie"] * 6 + ["Huron"]), DRAW.choice([2020] * 6 + [2021]),
         DRAW.choice(["walleye"] * 6 + ["perch"]), min(int(DRAW.expovariate(0.5)) + 1, 9)) for _ in range(36_000)]
CURVES = {"method": "chapman_robson", "min_age": 2, "records": {"source": "fish", "group_by": ["waterbody", "species"]}}
LANDINGS = "year,species,catch_weight (kg),licensee\n2020,walleye,{},Lakeside Fishery"
HARVEST = {"method": "gulland", "biomass": 1000, "m": 0.2, "records": {"species": "walleye", "show_inputs": True}}


@pytest.fixture(scope="module")
def stocked(postgres):
    database = postgres.new_database()
    with Daemon("--database", database) as daemon:
        put(daemon, "fish/all", "waterbody,year,species,age\n" + "\n".join(",".join(map(str, one)) for one in FISH))
        yield daemon, database


def everything(client):
    return [client.post("/catchcurve", CURVES).body, client.get("/records").body,
            client.get("/records/fish", group_by="year,age").body,
            client.get("/records/fish", species="perch", age="7..", limit=5).body]


def test_pieces_hold_every_row_once(stocked):
    daemon, database = stocked
    assert sql(database, "SELECT count(DISTINCT piece) > 1, max(rows) FROM fyke.held_holdings") == [(True, 16384)]
    totals = daemon.get("/records/fish", group_by="waterbody,year,species,age").json["rows"]
    assert {(row["waterbody"], row["year"], row["species"], row["age"]): row["count"] for row in totals} \
        == {fish: FISH.count(fish) for fish in set(FISH)}


def test_pieces_that_are_loaded_together_take_only_their_own_rows(store):
    """The perch fill two pieces and most of the file's lines. The walleye among them are looked up later."""
    fish = [("walleye" if line % 5 == 0 else "perch", line % 7) for line in range(40_960)]
    put(store, "fish/mixed", "species,age\n" + "\n".join(f"{species},{age}" for species, age in fish))
    for only in ({"species": "perch"}, {}):
        totals = store.get("/records/fish", group_by="species,age", **only).json["rows"]
        assert {(row["species"], row["age"]): row["count"] for row in totals} \
            == Counter(one for one in fish if one[0] == only.get("species", one[0]))


def test_pages_of_a_shuffled_file_keep_its_order(stocked):
    lines, cursor = [], {}
    while cursor is not None:
        page = stocked[0].get("/records/fish", age=9, year=2020, limit=150, **cursor).json
        lines += [row["line"] for row in page["rows"]]
        cursor = page["next"] and {"cursor": page["next"]}
    assert lines == [line for line, fish in enumerate(FISH, 2) if fish[1] == 2020 and fish[3] == 9]


def test_a_warm_replica_reads_no_rows_and_gives_the_same_bytes(stocked):
    daemon, database = stocked
    first = everything(daemon)
    misses = metrics_of(daemon)["fyke_cache_misses_total"]
    assert everything(daemon) == first
    assert metrics_of(daemon)["fyke_cache_misses_total"] == misses
    with Daemon("--database", database, "--threads", 1) as cold:
        assert everything(cold) == first


def test_a_small_budget_is_kept_and_changes_no_answer(stocked):
    daemon, database = stocked
    with Daemon("--database", database, "--max-cache", "800K") as cramped, ThreadPoolExecutor(3) as pool:
        assert list(pool.map(everything, [cramped] * 3)) == [everything(daemon)] * 3
        for year in range(1900, 1980):
            cramped.answer("/catchcurve", {**CURVES, "records": {"species": "perch", "year": {"from": year}}})
        counts = metrics_of(cramped)
    assert counts["fyke_cache_evictions_total"] > 0
    assert 0 < counts["fyke_cache_bytes"] <= 800 * 1024


def harvest(client):
    return client.answer("/quota", HARVEST)["inputs"]["catch_weight"]


def test_what_one_agency_has_cached_is_not_anothers(store):
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    put(ohio, "landings/open", LANDINGS.format(100))
    put(ohio, "landings/private", "year,species,catch_weight (kg),licensee\n2020,walleye,23,Point Nets",
        visibility="agency")
    for _ in range(2):
        for client, total, licensees in (ohio, 123, ["Lakeside Fishery", "Point Nets"]), (ontario, 100, [None]):
            assert harvest(client) == total
            assert [row["licensee"] for row in client.get("/records/landings", group_by="licensee").json["rows"]] \
                == licensees
            assert len(client.get("/records").json["files"]) == len(licensees)
    named = {**HARVEST, "records": {"licensee": "Lakeside Fishery"}}
    assert ohio.post("/quota", named).status == 200
    assert ontario.post("/quota", named).status == 422


def test_a_change_through_another_replica_shows_at_once(store, database):
    put(store, "landings/a", LANDINGS.format(100))
    assert harvest(store) == 100
    with Daemon("--database", database) as other:
        put(other, "landings/a", LANDINGS.format(70))
    assert harvest(store) == 70


def test_a_restored_backup_may_use_the_same_revision_and_id_for_another_file(store, database):
    put(store, "strata/a", "stratum,area (ha)\nwest,10")
    backup = subprocess.run([PROGRAMS / "pg_dump", database], check=True, capture_output=True).stdout
    revision = put(store, "landings/a", LANDINGS.format(100))
    assert harvest(store) == 100
    sql(database, "DROP SCHEMA fyke CASCADE")
    subprocess.run([PROGRAMS / "psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", database], input=backup, check=True,
                   capture_output=True)
    assert put(store, "landings/a", LANDINGS.format(55)) == revision
    assert harvest(store) == 55


def test_a_file_that_the_released_program_adds_during_an_upgrade_is_indexed(store, database):
    sql(database, """SET search_path = fyke;
        INSERT INTO held_files (agency, kind, name, visibility, sha256, bytes, options)
        VALUES ('Ohio', 'landings', 'old', 'shared', '', 0, '{}');
        INSERT INTO held_landings (file, line, year, species, catch_weight) VALUES (1, 2, 2020, 'walleye', 41);
        UPDATE store SET revision = 1; UPDATE held_files SET added = 1, rows = 1""")
    assert harvest(store) == 41


def test_totals_are_added_as_written(store):
    put(store, "landings/a", "year,species,catch_weight (kg)\n2020,walleye,0.1\n2020,walleye,0.2")
    assert harvest(store) == store.get("/records/landings", group_by="year").json["rows"][0]["catch_weight"] == 0.3
