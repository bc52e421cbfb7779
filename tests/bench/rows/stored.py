"""Work on stored records."""
import json
import math
import random
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from time import perf_counter

from bench.measure import CORES, Row, Skipped, check_same, timed_client, timed_r
from support import shared_data
from support.daemon import ROOT, Daemon
from support.postgres import Postgres

FISHERY = ROOT / "examples/simulated-walleye"
MILLION = 1_000_000


@contextmanager
def empty_store():
    with Postgres() as postgres, Daemon("--database", postgres.new_database()) as daemon:
        yield daemon


def store_file(daemon, kind, name, text, **options):
    reply = daemon.put(f"/records/{kind}/{name}", text, **options)
    assert reply.status == 201, reply.json


def store_fishery(daemon):
    for path in sorted(FISHERY.glob("*.csv")):
        store_file(daemon, path.stem, path.name, path.read_bytes())


def alaska():
    files = {"strata": "goa-strata.csv", "catches": "goa-trawl-cpue.csv"}
    if not all((shared_data.DATA / name).exists() for name in files.values()):
        raise Skipped("the Gulf of Alaska totals, which need NOAA's files in ../shared/data")
    paths, pairs = {role: str(shared_data.DATA / name) for role, name in files.items()}, []
    with empty_store() as daemon, timed_client(daemon) as post, timed_r("survey_totals.R") as call:
        for name in files.values():
            shared_data.send(daemon, name)
        for turn in range(12):
            efficiency = 1 - turn / 100
            ours, answer = post("/biomass", {
                "method": "swept_area", "single_tow": "omit", "efficiency": efficiency, "units": {"area": "km2"},
                "records": {"source": "trawls", "survey": "GOA", "group_by": ["year", "species"]}})
            theirs, totals = call({**paths, "efficiency": efficiency})
            found = {(group["key"]["year"], int(group["key"]["species"])): group["result"]["abundance"]
                     for group in answer["groups"]}
            assert len(found) == len(totals) == 34
            for total in totals:
                check_same(found[total["year"], total["species"]], {part: total[part] for part in ("estimate", "se")})
            pairs.append((ours, theirs))
    yield Row("the 34 Gulf of Alaska totals from the store, by `group_by`", "`survey` on data already in memory",
              pairs[1:], at_least=10)


def chain():
    definition = json.loads((FISHERY / "assessment.json").read_text())
    once = {name: value for name, value in definition.items() if name != "resamples"}

    def run_separately(seeds):
        with timed_client(daemon) as post_one:
            return {post_one("/assess", {**once, "seed": seed})[1]["headline"]["value"] for seed in seeds}

    pairs, rounds, runs = [], 5, 20 * CORES
    with empty_store() as daemon, timed_client(daemon) as post, ThreadPoolExecutor(CORES) as pool:
        store_fishery(daemon)
        post("/assess", once)
        for turn in range(rounds):
            ours, answer = post("/assess", {**definition, "resamples": 1000, "seed": turn})
            seeds, start = range(turn * runs, (turn + 1) * runs), perf_counter()
            quotas = set().union(*pool.map(run_separately, [seeds[core::CORES] for core in range(CORES)]))
            pairs.append((ours, (perf_counter() - start) * 1000 / runs))
            assert quotas == {answer["headline"]["value"]} and answer["uncertainty"]["failed"] == 0
    yield Row("the simulated fishery's whole chain, 1,000 resamples", "1,000 separate runs of it, on all cores", pairs,
              at_least=10)


def million_fish():
    """Of 10 species in 5 lakes. One species is that of the stock which is timed, and so are the years."""
    draw, species = random.Random(1), ["walleye", *(f"species {number}" for number in range(9))]
    ages = draw.choices(range(1, 13), [math.exp(-0.4 * age) for age in range(12)], k=MILLION)
    rows = (f"Lake {row // 200_000},{2016 + row // 20_000 % 10},{species[row % 10]},{150 + 40 * age + row % 37},{age}\n"
            for row, age in enumerate(ages))
    return "waterbody,year,species,length (mm),age\n" + "".join(rows)


def growing_store():
    """Two stores side by side, so that they can take turns."""
    others, pairs = million_fish(), []
    with empty_store() as small, empty_store() as large:
        for daemon, millions in [(small, 1), (large, 10)]:
            store_fishery(daemon)
            with ThreadPoolExecutor(2) as pool:
                list(pool.map(lambda part: store_file(daemon, "fish", f"others-{part}", others.replace(
                    "Lake ", f"Lake {part}-")), range(millions)))
        with timed_client(small) as post_small, timed_client(large) as post_large:
            for turn in range(202):
                request = {"method": "regression", "min_age": 4, "m": 0.1 + turn / 1e4, "records": {
                    "source": "fish", "waterbody": "Simulated Lake", "species": "walleye", "ages_from": "aged"}}
                (ours, found), (theirs, expected) = (post("/catchcurve", request) for post in (post_large, post_small))
                assert found["result"] == expected["result"]
                pairs.append((ours, theirs))
    yield Row("one stock's catch curve, among 10 million fish of other stocks", "itself, among 1 million", pairs[1:],
              at_most=1.3)
