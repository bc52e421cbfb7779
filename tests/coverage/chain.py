"""Assesses many simulated walleye fisheries, from their files to their quotas. Prints Markdown: chain.py [TRIALS]"""
import importlib.util
import json
import math
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from statistics import mean, median

from support.daemon import ROOT, Daemon
from support.postgres import Postgres

EXAMPLE = ROOT / "examples/simulated-walleye"
RESAMPLES = 300
# Each changes some of the simulator's constants. Only the first carries a promise.
SITUATIONS = {
    "holds: the example as it is, 4 strata of 12 tows": {},
    "little data: 3 tows a stratum, 4 nets a year, 3 fish aged a class": {"TOWS_A_STRATUM": 3, "SETS": 4,
                                                                          "AGED_A_CLASS": 3},
    "patchy: density varies between hauls with CV 1.5": {"PATCHINESS": 1.5},
}


def load_simulator(constants):
    spec = importlib.util.spec_from_file_location("simulate", EXAMPLE / "simulate.py")
    simulator = sys.modules["simulate"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(simulator)
    assert constants.keys() <= vars(simulator).keys()
    vars(simulator).update(constants)
    return simulator


def definition(seed):
    """An assessor does not know M, so the value that is assumed errs by the CV that is stated for it."""
    draw = random.Random(f"assumed {seed}")

    chain = json.loads((EXAMPLE / "assessment.json").read_text())
    cv = next(step for step in chain["steps"] if step["name"] == "mortality")["request"]["m"]["cv"]
    error = draw.lognormvariate(0, math.sqrt(math.log1p(cv ** 2)))
    chain["parameters"]["m"] = {"value": chain["parameters"]["m"]["value"] * error}
    return chain | {"resamples": RESAMPLES, "seed": seed}


def assess(fyke, simulator, seed):
    """(estimate, truth) for each quantity, or None if the assessment is refused."""
    fishery = simulator.simulate(seed)
    for name, content in fishery.files.items():
        reply = fyke.put(f"/records/{name.removesuffix('.csv')}/{name}", content, {"Content-Type": "text/csv"})
        assert reply.status in (200, 201), reply.json
    reply = fyke.post("/assess", definition(seed))
    if reply.status == 422 and reply.json["errors"][0]["code"] == "not_estimable":
        return None
    assert reply.status == 200, reply.json
    resampled, fish = reply.json["uncertainty"], sum(fishery.abundance)
    return {"quota, by the chain": (resampled["/quota/result/quota"], simulator.true_quota(fishery)),
            "abundance, by the chain": (resampled["/stock/result/abundance"], fish),
            "abundance, by its own step": (reply.json["steps"]["stock"]["result"]["abundance"], fish)}


def figures(pairs, trials):
    """In percent: bias, coverage, too low, too high, median width and refused."""
    pairs = [(given, truth) for given, truth in pairs if given["lower"] is not None]
    too_low = mean(given["upper"] < truth for given, truth in pairs)
    too_high = mean(given["lower"] > truth for given, truth in pairs)
    return [100 * share for share in (
        mean(given["estimate"] / truth - 1 for given, truth in pairs), 1 - too_low - too_high, too_low, too_high,
        median((given["upper"] - given["lower"]) / truth for given, truth in pairs), 1 - len(pairs) / trials)]


def measure(words, database, trials):
    simulator = load_simulator(SITUATIONS[words])
    with Daemon("--database", database) as fyke:
        fyke.contract = None  # checking each reply against it would take longer than the assessment
        outcomes = list(filter(None, (assess(fyke, simulator, seed) for seed in range(1001, 1001 + trials))))
    return {quantity: figures([outcome[quantity] for outcome in outcomes], trials) for quantity in outcomes[0]}


def print_rows(words, rows):
    for quantity, (bias, covered, too_low, too_high, width, refused) in rows.items():
        bold = "**" if covered < 92 else ""
        print(f"| {words} | {quantity} | {bias:+.1f} | {bold}{covered:.1f}{bold} | {too_low:.1f} | {too_high:.1f} "
              f"| {width:.0f} | {refused:.1f} |")
        words = ""


def main(trials):
    with Postgres() as postgres, ProcessPoolExecutor(len(SITUATIONS)) as pool:
        databases = [postgres.new_database() for _ in SITUATIONS]
        findings = list(pool.map(measure, SITUATIONS, databases, repeat(trials)))
    print("## The whole chain\n\n"
          "Each trial simulates the ten-year walleye fishery of `examples/simulated-walleye` anew, "
          f"imports its files and runs its assessment with {RESAMPLES} resamples. The assumed M errs by its stated CV; "
          f"the trawl's efficiency and the fishery's selectivity are right. With {trials} trials, a coverage near 95% "
          f"has a standard error of {100 * math.sqrt(0.95 * 0.05 / trials):.1f}.\n\n"
          "| situation | quantity | bias | coverage | too low | too high | width | refused |\n"
          "| --- | --- | --: | --: | --: | --: | --: | --: |")
    for words, rows in zip(SITUATIONS, findings):
        print_rows(words, rows)
    print()
    covered = findings[0]["quota, by the chain"][1] / 100
    if covered < 0.93 - 2.5 * math.sqrt(0.93 * 0.07 / trials):
        print(f"FAILED the chain's limits hold the true quota in {covered:.1%} of the trials", file=sys.stderr)
        return 3
    return 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 200))
