"""Catch-at-age models, beside the same models in TMB."""
import json
import os
import re
import subprocess
from pathlib import Path
from statistics import median
from tempfile import NamedTemporaryFile

from bench.measure import Row, Skipped, check_same, timed_client
from support.daemon import ROOT, Daemon
from support.drifting_stock import drifting_stock

SHARED = ROOT.parent / "shared"
ANSWERS_A_ROUND = 5


def fit_in_tmb(request):
    """Its `seconds` are those of taping, the fit and the standard errors. The first call compiles the model."""
    with NamedTemporaryFile("w", suffix=".json") as file:
        json.dump(request, file)
        file.flush()
        return json.loads(subprocess.check_output([SHARED / "tmb/fit", file.name, "--timed"],
                                                  env={"FYKE_TMB_CACHE": str(ROOT / "build/tmb"), **os.environ}))


def stock_named(case):
    path = SHARED / f"cases/catch-at-age/{case}.json"
    if not (path.exists() and (SHARED / "tmb/fit").exists()):
        raise Skipped("the catch-at-age models, which need the stocks and TMB models in ../shared")
    return {**json.loads(path.read_text())[0]["request"], "peels": 0}


def beside_tmb(label, case, at_least, rounds=3):
    """One fit with standard errors, on one core each."""
    request, pairs = stock_named(case), []
    with Daemon("--no-store", "--threads", "1") as daemon, timed_client(daemon) as post:
        for turn in range(rounds):
            replies = [post("/biomass", {**request, "confidence": 0.9 + (turn * ANSWERS_A_ROUND + i) / 1000})
                       for i in range(ANSWERS_A_ROUND)]
            theirs = fit_in_tmb(request)
            check_same(replies[0][1]["result"]["years"], theirs["years"], relative=0.01)
            pairs.append((median(seconds for seconds, _ in replies), theirs["seconds"]))
    return Row(f"`{request['method']}` of {label}", "TMB", pairs, at_least=at_least)


def years_scaling():
    """Each round has another stock, since the number of steps varies among them."""
    with Daemon("--no-store", "--threads", "1") as daemon, timed_client(daemon) as post:
        pairs = [tuple(post("/biomass", drifting_stock(seed, years, ages=10, surveys=2, pull=0.05))[0]
                       for years in (160, 40)) for seed in range(12)]
    return Row("`state_space` of 160 years and 10 ages", "itself, of 40 years", pairs[1:], at_most=5)


def peak_memory(label, case):
    with Daemon("--no-store") as daemon:
        daemon.result("/biomass", {**stock_named(case), "peels": 5})
        peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{daemon.process.pid}/status").read_text())[1]
    return Row(f"peak memory of a daemon that fits {label} with 5 peels", "", [(int(peak) * 1024 / 1e6, 1)],
               at_most=100, unit="MB")


def catch_at_age():
    yield beside_tmb("simulated walleye, 30 years and 3 fleets", "simulated-walleye", 10)
    yield beside_tmb("Georges Bank haddock, 88 years", "georges-bank-haddock", 10)
    yield peak_memory("Georges Bank haddock", "georges-bank-haddock")


def state_space():
    yield years_scaling()
    yield beside_tmb("North Sea cod, 53 years", "north-sea-cod", 5)
    yield beside_tmb("Baltic herring, 26 years and 4 fleets", "baltic-herring", 5)
    yield peak_memory("Baltic herring", "baltic-herring")
