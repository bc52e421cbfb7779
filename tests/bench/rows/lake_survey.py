"""The lake survey report, beside one analysis of the same fish."""
import random

from bench.measure import Row, timed_client
from bench.rows.stored import empty_store, store_file
from support.assessments import run, save

# As many fish of as many species, in as many sets, as Canton Lake's gill nets caught in 2009. They are simulated.
CAUGHT = {"gizzard shad": 1850, "white bass": 626, "freshwater drum": 410, "walleye": 368, "channel catfish": 230,
          "hybrid striped bass": 178, "white crappie": 64, "river carpsucker": 49, "common carp": 28,
          "longnose gar": 26, "bluegill": 25, "shortnose gar": 22, "smallmouth buffalo": 18, "flathead catfish": 11,
          "largemouth bass": 10, "blue catfish": 6, "black crappie": 6, "spotted gar": 1, "green sunfish": 1}
SETS, AGED, ROUNDS = 45, 220, 60


def survey():
    draw = random.Random(1)
    rows = []
    for species, count in CAUGHT.items():
        for number in range(count):
            length = round(draw.lognormvariate(5.6, 0.25))
            weight = round(1.2e-5 * length**3 * draw.lognormvariate(0, 0.08))
            age = length // 100 if species == "walleye" and number < AGED else ""
            rows.append((draw.randrange(SETS), species, length, weight, age))
    return "sample,species,length_mm,weight_g,age\n" + "".join(",".join(map(str, row)) + "\n" for row in sorted(rows))


def report():
    whole = {"template": "lake-survey", "values": {"waterbody": "Bench", "year": 2009}}
    records = {"source": "index-nets", "waterbody": "Bench", "year": 2009}
    single = {"method": "length_frequency", "records": {**records, "species": list(CAUGHT)}}
    with empty_store() as daemon, timed_client(daemon) as post:
        store_file(daemon, "index-nets", "nets", survey(), set=["waterbody:Bench", "year:2009", "gear:gill net"])
        groups, pooled = post("/assess", whole)[1]["steps"]["lengths"]["groups"], post("/growth", single)[1]["result"]
        assert {group["key"]["species"]: group["result"]["count"] for group in groups} == CAUGHT
        assert pooled["count"] == sum(CAUGHT.values())
        save(daemon, "bench", whole)
        page = f"/runs/{run(daemon, 'bench')['id']}/report"
        kept, afresh = [], []
        for number in range(ROUNDS):
            baseline = post("/growth", single)[0]
            kept.append((post("/assess", whole)[0] + post(page, None, read=bytes)[0], baseline))
            # Another confidence makes every step run again, on records that are still in memory.
            afresh.append((post("/assess", {**whole, "confidence": 0.9 + number / 1e4})[0], baseline))
    single_analysis = "one length frequency of all their 3,929 fish"
    yield Row("A lake survey of 19 species with its HTML report, warm", single_analysis, kept, at_most=5)
    yield Row("Its five steps computed afresh, without the HTML", single_analysis, afresh, at_most=5)
