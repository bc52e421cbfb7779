"""Harvest rules: the shortcut beside R, and the full loop beside as many fits in TMB."""
import re
from pathlib import Path
from statistics import median

from bench import simulated
from bench.measure import CORES, Row, check_same, timed_client
from bench.rows.analyses import race
from bench.rows.at_age import fit_in_tmb, stock_named
from support.daemon import Daemon

TMB_FITS_TIMED = 5


def sliding(low, high, f):
    return {"type": "sliding_f", "points": [{"spawning_biomass": low, "f": 0}, {"spawning_biomass": high, "f": f}]}


def ten_rules(seed):
    rules = [{"type": "fixed_f", "f": f} for f in (0.1, 0.15, 0.2, 0.25, 0.3)]
    rules += [sliding(3e5, 1.2e6, f) for f in (0.15, 0.2, 0.25, 0.3, 0.4)]
    return {"method": "harvest_strategy", "ages": simulated.projection(seed)["ages"], "m": 0.2, "plus_group": True,
            "rules": [{"name": f"rule {i}", "rule": rule} for i, rule in enumerate(rules)], "seed": seed,
            "horizon": 50, "resamples": 1000, "spawning_biomass_limit": 8e5, "implementation_cv": 0.1,
            "assessment_cv": 0.25, "assessment_autocorrelation": 0.6,
            "recruitment": {"curve": "beverton_holt", "alpha": 3, "beta": 2.4e-6, "sd": 0.6, "autocorrelation": 0.4}}


def shortcut():
    def check(ours, theirs):
        """The absolute tolerance is for the chances: five standard errors of a difference between runs of 1,000."""
        check_same(ours, theirs, absolute=0.11)

    yield Row("`harvest_strategy`, 10 rules × 1,000 replicates × 50 years, 15 ages", "vectorised R",
              race("/quota", ten_rules, "harvest_strategy.R", check, 3), at_least=20)


def walleye_rules(assessment, **fields):
    rules = {"light": {"type": "fixed_f", "f": 0.2}, "hard": {"type": "fixed_f", "f": 0.45},
             "sliding": sliding(1e7, 4e7, 0.45)}
    return {"method": "harvest_strategy", "assessment": assessment, "horizon": 25, "resamples": 100,
            "rules": [{"name": name, "rule": rule} for name, rule in rules.items()], **fields}


def full_loop():
    """TMB's time is that of a few fits to the first 30 years, times the number of refits, shared evenly among the
    cores. That favours it, since the refits have up to 54 years. Against it, each of its fits starts cold and gives
    standard errors, as `../shared/tmb/fit` does."""
    assessment = stock_named("simulated-walleye")
    with Daemon("--no-store", "--max-seconds", "3600") as daemon, timed_client(daemon) as post:
        seconds, answer = post("/quota", walleye_rules(assessment))
        peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{daemon.process.pid}/status").read_text())[1]
    rules, fits = answer["result"]["rules"], answer["result"]["fits"]
    assert sum(rule["failed_fits"] for rule in rules) < fits / 100
    assert all(0.9 < rule["assessment_bias"] < 1.1 for rule in rules)
    one_fit = median(fit_in_tmb(assessment)["seconds"] for _ in range(TMB_FITS_TIMED))
    yield Row(f"`harvest_strategy` of simulated walleye, 3 rules × 100 replicates × 25 years: {fits:,} refits",
              f"as many TMB fits, reckoned from a sample of {TMB_FITS_TIMED} and spread over all cores",
              [(seconds, one_fit * fits / CORES)], at_least=50)
    yield Row("peak memory of the daemon that makes those refits", "", [(int(peak) * 1024 / 1e6, 1)], at_most=50,
              unit="MB")
