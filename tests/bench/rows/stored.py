"""Work on stored records."""
import json
import math
import random
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from time import perf_counter

from bench.measure import CORES, Row, Skipped, check_same, timed_client, timed_r
from support import shared_data
from support.daemon import PROGRAM, ROOT, Daemon
from support.postgres import Postgres

FISHERY = ROOT / "examples/simulated-walleye"
MILLION = 1_000_000
RELEASED = "2ed4a29"


@contextmanager
def empty_store(*flags, program=PROGRAM):
    with Postgres() as postgres, Daemon("--database", postgres.new_database(), *flags, program=program) as daemon:
        yield daemon


def released_program():
    """Fyke 0.1.0, built once from this repository's history."""
    tree = ROOT / "build" / RELEASED
    if not (tree / "build/fyke").exists():
        source = subprocess.run(["git", "-C", ROOT, "archive", RELEASED], capture_output=True)
        if source.returncode:
            raise Skipped("the rows beside Fyke 0.1.0, which need this repository's history")
        tree.mkdir(exist_ok=True)
        subprocess.run(["tar", "-x", "-C", tree], input=source.stdout, check=True)
        subprocess.run(["make", "-C", tree, f"--jobs={CORES}"], check=True, stdout=subprocess.DEVNULL)
    return tree / "build/fyke"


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
    paths, warm, cold = {role: str(shared_data.DATA / name) for role, name in files.items()}, [], []

    def beside_r(post, turn):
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
        return ours, theirs

    with Postgres() as postgres, timed_r("survey_totals.R") as call:
        database = postgres.new_database()
        with Daemon("--database", database) as daemon, timed_client(daemon) as post:
            for name in files.values():
                shared_data.send(daemon, name)
            warm = [beside_r(post, turn) for turn in range(22)][1:]
        for turn in range(5):
            with Daemon("--database", database) as daemon, timed_client(daemon) as post:
                daemon.get("/me")
                cold.append(beside_r(post, turn))
    baseline = "`survey` on data already in memory"
    yield Row("the 34 Gulf of Alaska totals from the store, by `group_by`, warm", baseline, warm, at_least=20)
    yield Row("the same, as a new replica's first request", baseline, cold)


def with_new_selections(definition, turn):
    """Every step selects its records in new words, and has a new input, so that only the records are cached."""
    definition = json.loads(json.dumps(definition))
    for step in definition["steps"]:
        if "records" in step["request"]:
            step["request"]["records"]["agency"] = ["admin", f"agency {turn}"]
    return {**definition, "confidence": 0.95 - turn / 1e6}


def single_run(example=FISHERY):
    definition = json.loads((example / "assessment.json").read_text())
    return {name: value for name, value in definition.items() if name != "resamples"}


def chain():
    def run_separately(turns):
        with timed_client(daemon) as post_one:
            return {post_one("/assess", with_new_selections(single_run(), turn))[1]["headline"]["value"]
                    for turn in turns}

    pairs, rounds, runs = [], 5, 50 * CORES
    with empty_store() as daemon, timed_client(daemon) as post, ThreadPoolExecutor(CORES) as pool:
        store_fishery(daemon)
        post("/assess", single_run())
        for turn in range(rounds):
            ours, answer = post("/assess", {**single_run(), "resamples": 1000, "seed": turn})
            turns, start = range(turn * runs, (turn + 1) * runs), perf_counter()
            quotas = set().union(*pool.map(run_separately, [turns[core::CORES] for core in range(CORES)]))
            pairs.append((ours, (perf_counter() - start) * 1000 / runs))
            assert quotas == {answer["headline"]["value"]} and answer["uncertainty"]["failed"] == 0
    yield Row("the simulated fishery's whole chain, 1,000 resamples", "1,000 separate warm runs of it, on all cores",
              pairs, at_least=10)


def million_fish():
    """Of 10 species in 5 lakes. One species is that of the stock which is timed, and so are the years."""
    draw, species = random.Random(1), ["walleye", *(f"species {number}" for number in range(9))]
    ages = draw.choices(range(1, 13), [math.exp(-0.4 * age) for age in range(12)], k=MILLION)
    rows = (f"Lake {row // 200_000},{2016 + row // 20_000 % 10},{species[row % 10]},"
            f"{150 + 40 * age + row // 10 % 5},{age}\n" for row, age in enumerate(ages))
    return "waterbody,year,species,length (mm),age\n" + "".join(rows)


def catch_curve(turn, **records):
    return {"method": "regression", "min_age": 4, "m": 0.1 + turn / 1e4, "records": {
        "source": "fish", "species": "walleye", "ages_from": "aged", **records}}


def newly_selected(turn, **records):
    return catch_curve(turn, agency=["admin", f"agency {turn}"], **records)


def in_turns(ours, theirs, path, request_of, rounds, part):
    """Pairs of times, but for the first round's, which warms the cache. That part of the answers must agree."""
    pairs = []
    with timed_client(ours) as post_ours, timed_client(theirs) as post_theirs:
        for turn in range(rounds + 1):
            (own, found), (other, expected) = (post(path, request_of(turn)) for post in (post_ours, post_theirs))
            check_same(part(found), part(expected))
            pairs.append((own, other))
    return pairs[1:]


def beside_release():
    with empty_store() as today, empty_store(program=released_program()) as released:
        in_old_words = single_run(ROOT / "build" / RELEASED / FISHERY.relative_to(ROOT))  # with no parameters
        for daemon in today, released:
            store_fishery(daemon)
            store_file(daemon, "fish", "others", million_fish())
        yield Row("one stock's catch curve from the store, warm", "Fyke 0.1.0", in_turns(
            today, released, "/catchcurve", lambda turn: catch_curve(turn, waterbody="Simulated Lake"), 100,
            lambda answer: answer["result"]["z"]), at_least=20)
        yield Row("the same, selecting its records anew each time", "Fyke 0.1.0", in_turns(
            today, released, "/catchcurve", lambda turn: newly_selected(turn, waterbody="Simulated Lake"), 100,
            lambda answer: answer["result"]["z"]))
        yield Row("one run of the simulated fishery's chain with no resamples, warm", "Fyke 0.1.0", in_turns(
            today, released, "/assess", lambda turn: with_new_selections(in_old_words, turn), 30,
            lambda answer: answer["headline"]["value"]), at_least=10)


def growing_store():
    """Two stores side by side, so that they can take turns. The larger has the same fish in ten times the files."""
    others, baseline = million_fish(), "itself, among 1 million"
    time_to_load = "--max-seconds", 300  # a cold replica takes longer than the usual limit to load ten million rows
    with empty_store(*time_to_load) as small, empty_store(*time_to_load) as large:
        for daemon, millions in [(small, 1), (large, 10)]:
            store_fishery(daemon)
            with ThreadPoolExecutor(2) as pool:
                list(pool.map(lambda part: store_file(daemon, "fish", f"others-{part}", others.replace(
                    "Lake ", f"Lake {part}-")), range(millions)))
        yield Row("one lake-year's catch curve, among 10 million fish", baseline, in_turns(
            large, small, "/catchcurve", lambda turn: newly_selected(turn, waterbody=f"Lake 0-{turn % 5}", year=2016),
            300, lambda answer: answer["result"]["z"])[4:], at_most=1.5)
        yield Row("`GET /records`, among 10 million fish", baseline, in_turns(
            large, small, "/records", lambda turn: None, 300, lambda answer: answer["holdings"][0]), at_most=1.5)
        yield Row("the catch curve of every lake and species, among 10 million fish", baseline, in_turns(
            large, small, "/catchcurve",
            lambda turn: newly_selected(turn, species=None, group_by=["waterbody", "species"]),
            7, lambda answer: answer["groups"][0]["result"]["z"]), at_most=12)


def shared_store():
    """What the checks of a shared store cost. Each store takes its turn."""
    def timed_import(daemon, name, text):
        start = perf_counter()
        warnings = daemon.put(f"/records/landings/{name}", text).json["warnings"]
        seconds = perf_counter() - start
        daemon.delete(f"/records/landings/{name}")
        return seconds, [warning["code"] for warning in warnings]

    def landings(seed):
        draw = random.Random(seed)
        return "waterbody,year,month,species,catch_weight (kg)\n" + "".join(
            f"Simulated Lake,{1990 + row % 30},{row % 12 + 1},species {row % 7},{draw.uniform(1, 900):.2f}\n"
            for row in range(300_000))

    codes = "field,code,means\n" + "".join(f"species,{number},species {number}\n" for number in range(1000))
    with empty_store() as plain, empty_store() as crowded:
        for daemon in plain, crowded:
            store_fishery(daemon)
        store_file(crowded, "codes", "species", codes + "species,walleye,walleye\n")
        yield Row("one stock's warm catch curve, with a list of 1,000 codes", "itself, with no list", in_turns(
            crowded, plain, "/catchcurve", lambda turn: catch_curve(turn, waterbody="Simulated Lake"), 500,
            lambda answer: answer["result"]["z"]), at_most=1.1)
        for seed in range(3):
            store_file(crowded, "landings", f"earlier-{seed}", landings(seed))
        pairs, copy = [], landings(0)
        for _ in range(7):
            (ours, found), (theirs, none) = (timed_import(daemon, "copy", copy) for daemon in (crowded, plain))
            assert "overlapping_files" in found and "overlapping_files" not in none
            pairs.append((ours, theirs))
        yield Row("import of 300,000 landings that overlap one of three like files", "itself, with no such files",
                  pairs, at_most=1.1)
