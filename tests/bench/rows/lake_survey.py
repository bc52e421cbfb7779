"""The lake survey report, beside one analysis of the same fish."""
import random

from bench.measure import Row, timed_client
from bench.rows.stored import empty_store, store_file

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
        pairs = [(post("/assess", whole)[0], post("/growth", single)[0]) for _ in range(ROUNDS)]
    yield Row("A lake survey's five analyses of 19 species, warm", "one length frequency of all their 3,929 fish", pairs,
              at_most=5)
