#!/usr/bin/python3
"""Writes the records of a simulated fishery for stocked lake trout, whose true stock is known:
simulate.py [FOLDER [SEED]]"""
from __future__ import annotations

import math
import random
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

WHERE = ("Simulated Bay", "lake trout")
YEARS = range(2005, 2025)
AGES = range(3, 13)  # the last is a plus group
M, SPAWNING_TIME = 0.15, 0.8
SURVIVAL_TO_RECRUIT, RECRUITS_LOG_SD = 0.3, 0.3  # from yearlings at stocking
TARGET_F = 0.2

# By fleet: its sector and gear, the age and spread of its logistic selectivity, F per unit of effort, and fish aged.
FLEETS = {"commercial": ("gill net", 5.0, 1.8, 1.0e-4, 150), "sport": ("angling", 6.2, 2.4, 6.0e-7, 100)}
EFFORT_UNITS = {"commercial": "km of net", "sport": "angler hours"}
CATCH_LOG_SD, CATCHABILITY_STEP = 0.05, 0.05
SETS, NET_CATCHABILITY, NET_LOG_SD = 12, 5e-5, 0.35

Row = Sequence[object]


@dataclass
class Fishery:
    files: dict[str, str]
    spawning_biomass: float  # in the last year
    quota: float  # next year's catch at the target F


def logistic(x: float, middle: float, spread: float) -> float:
    return 1 / (1 + math.exp(-math.log(19) * (x - middle) / spread))


def weight(age: int) -> float:
    return round(5.2 * (1 - math.exp(-0.19 * age)) ** 3, 2)


def maturity(age: int) -> float:
    return round(logistic(age, 6, 2), 2)


def lamprey_mortality(year: int, age: int) -> float:
    """Control has brought it down, and it falls most on large fish."""
    return round((0.05 + 0.15 * logistic(-year, -2012, 5)) * logistic(age, 6, 3), 3)


def effort(fleet: str, year: int) -> float:
    if fleet == "commercial":
        return 900 + 1700 * logistic(-year, -2014, 6)
    return 110_000 + 3_000 * max(0, year - YEARS[0])


def around_one(draw: random.Random, log_sd: float) -> float:
    return draw.lognormvariate(-log_sd**2 / 2, log_sd)


def poisson(draw: random.Random, mean: float) -> int:
    count, time = 0, draw.expovariate(1)
    while time < mean:
        count, time = count + 1, time + draw.expovariate(1)
    return count


def as_csv(header: str, rows: Sequence[Row]) -> str:
    return "\n".join([f"waterbody,species,{header}", *(",".join(map(str, [*WHERE, *row])) for row in rows)]) + "\n"


def shown(age: int) -> str:
    return f"{age}+" if age == AGES[-1] else str(age)


def baranov(stock: Sequence[float], f: Sequence[float], z: Sequence[float]) -> list[float]:
    return [n * own / total * (1 - math.exp(-total)) for n, own, total in zip(stock, f, z)]


def weigh(fish: Sequence[float]) -> float:
    return sum(n * weight(age) for n, age in zip(fish, AGES))


def simulate(seed: int) -> Fishery:
    draw = random.Random(seed)
    planted = {year: round(400_000 * around_one(draw, 0.25), -3) for year in range(1980, YEARS[-1] + 1)}

    def recruits(year: int) -> float:
        return planted[year - AGES[0] + 1] * SURVIVAL_TO_RECRUIT * draw.lognormvariate(0, RECRUITS_LOG_SD)

    landings: list[Row] = []
    fish: list[Row] = []
    nets: list[Row] = []
    drift = dict.fromkeys(FLEETS, 1.0)
    stock, f, z, spawners = [recruits(1985), *[0.0] * (len(AGES) - 1)], [0.0], [0.0], 0.0
    for year in range(1985, YEARS[-1] + 1):
        by_fleet = {}
        for fleet, (_, middle, spread, q, _) in FLEETS.items():
            drift[fleet] *= draw.lognormvariate(0, CATCHABILITY_STEP if year in YEARS else 0)
            by_fleet[fleet] = [q * drift[fleet] * effort(fleet, year) * logistic(age, middle, spread) for age in AGES]
        f = [sum(rates) for rates in zip(*by_fleet.values())]
        z = [M + lamprey_mortality(year, age) + own for age, own in zip(AGES, f)]
        for fleet, (gear, *_, aged) in FLEETS.items() if year in YEARS else ():
            caught, error = baranov(stock, by_fleet[fleet], z), around_one(draw, CATCH_LOG_SD)
            amounts = ("", round(weigh(caught) * error)) if fleet == "commercial" else (round(sum(caught) * error), "")
            landings.append((year, fleet, gear, *amounts, round(effort(fleet, year)), EFFORT_UNITS[fleet]))
            # The creel survey aged no fish in its first three years.
            if fleet == "commercial" or year >= YEARS[3]:
                fish += [(year, fleet, gear, shown(age), n, round(weight(age) * around_one(draw, 0.15 / n**0.5), 2))
                         for age, n in sorted(Counter(draw.choices(AGES, caught, k=aged)).items())]
        seen = [n * math.exp(-0.4 * total) * logistic(age, 4.2, 1.6) for n, total, age in zip(stock, z, AGES)]
        for net in range(1, SETS + 1) if year in YEARS else ():
            count = poisson(draw, NET_CATCHABILITY * sum(seen) * around_one(draw, NET_LOG_SD))
            ages = sorted(Counter(draw.choices(AGES, seen, k=count)).items())
            nets += [("spring nets", year, net, shown(age), n) for age, n in ages]
            nets += [] if ages else [("spring nets", year, net, "", 0)]
        spawners = weigh([n * math.exp(-SPAWNING_TIME * total) * maturity(age)
                          for n, total, age in zip(stock, z, AGES)])
        alive = [n * math.exp(-total) for n, total in zip(stock, z)]
        stock = [recruits(year + 1), *alive[:-2], alive[-2] + alive[-1]]

    target = [TARGET_F * own / max(f) for own in f]
    quota = weigh(baranov(stock, target, [total - own + aim for total, own, aim in zip(z, f, target)]))
    biology = [(year, age, weight(age), maturity(age), lamprey_mortality(year, age)) for year in YEARS for age in AGES]
    return Fishery({
        "landings.csv": as_csv("year,sector,gear,catch,catch_weight (kg),effort,effort_unit", landings),
        "fish.csv": as_csv("year,sector,gear,age,count,weight (kg)", fish),
        "index-nets.csv": as_csv("survey,year,sample,age,count", nets),
        "stockings.csv": as_csv("year,age,stocked", [(year, 1, int(n)) for year, n in planted.items() if year > 2002]),
        "at-age.csv": as_csv("year,age,weight (kg),maturity,other_mortality", biology),
    }, spawners, quota)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    made = simulate(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    for file_name, content in made.files.items():
        (folder / file_name).write_text(content)
    print(f"True spawning biomass {made.spawning_biomass:,.0f} kg; true catch at the target F {made.quota:,.0f} kg.")
