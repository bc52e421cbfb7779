#!/usr/bin/python3
"""Writes the records of a simulated walleye fishery, whose true stock is known: simulate.py [FOLDER [SEED]]"""
from __future__ import annotations

import csv
import io
import math
import random
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

LAKE, SPECIES = "Simulated Lake", "walleye"
YEARS = range(2016, 2026)
AGES = range(2, 9)  # the last is a plus group, whose fish have stopped growing
M = 0.25
SELECTIVITY = [0.1, 0.5, 0.9, 1.0, 1.0, 1.0, 1.0]
FISHING = [0.42, 0.45, 0.44, 0.40, 0.36, 0.33, 0.30, 0.28, 0.27, 0.26]
RECRUITS, RECRUITS_LOG_SD = 400_000, 0.4
LINF, K, T0, LENGTH_CV = 680.0, 0.26, -0.6, 0.07
A, B, CONDITION_LOG_SD = 5.5e-9, 3.09, 0.08  # kg from mm
MATURE_AT, MATURITY_SLOPE = 3.4, 1.9

STRATA = {"shoals": (9_000, 0.35), "west basin": (14_000, 0.33), "east basin": (17_000, 0.24), "deep": (20_000, 0.08)}
TOWS_A_STRATUM, EFFICIENCY, PATCHINESS = 12, 0.5, 0.6  # the last is the CV of density between tows
AGED_A_CLASS, CLASS_WIDTH = 12, 25
SETS, NET_CATCHABILITY, NET_SELECTIVITY = 16, 1.6e-5, [0.45, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]
JURISDICTIONS = {"North": 0.5, "East": 0.3, "West": 0.2}
ROUND_FACTOR, CATCHABILITY = 1.15, 2e-5  # West reports dressed weights; effort is in km of net

Row = Sequence[object]


@dataclass
class Fishery:
    files: dict[str, str]
    abundance: list[float]  # at age, at the start of the last year


def mean_length(age: int) -> float:
    return LINF * (1 - math.exp(-K * (age - T0)))


def mean_weight(age: int) -> float:
    """The exact mean of what `measure` draws."""
    variance = math.log(1 + LENGTH_CV**2)
    return A * math.pow(mean_length(age), B) * math.exp(B * (B - 1) * variance / 2)


def maturity(age: int) -> float:
    return 1 / (1 + math.exp(-MATURITY_SLOPE * (age - MATURE_AT)))


def around_one(draw: random.Random, log_sd: float) -> float:
    return draw.lognormvariate(-log_sd**2 / 2, log_sd)


def measure(draw: random.Random, age: int) -> tuple[int, int]:
    """Length in mm and weight in g."""
    length = mean_length(age) * around_one(draw, math.sqrt(math.log(1 + LENGTH_CV**2)))
    return round(length), round(1000 * A * math.pow(length, B) * around_one(draw, CONDITION_LOG_SD))


def catch_of(draw: random.Random, expected: list[float]) -> list[int]:
    """The ages of the fish in one patchy haul: their number is negative binomial."""
    mean = sum(expected) * draw.gammavariate(PATCHINESS**-2, PATCHINESS**2)
    count, elapsed = 0, draw.expovariate(1)
    while elapsed < mean:
        count, elapsed = count + 1, elapsed + draw.expovariate(1)
    return draw.choices(AGES, expected, k=count)


def trawl(draw: random.Random, year: int, stock: list[float]) -> tuple[list[Row], list[Row]]:
    """Tows, and their fish. All are measured and weighed; so many of each length class are aged."""
    tows: list[Row] = []
    caught = []
    for stratum, (area, share) in STRATA.items():
        for _ in range(TOWS_A_STRATUM):
            name, swept = f"T{len(tows) + 1}", round(draw.uniform(0.9, 1.3), 2)
            tows.append((LAKE, "spring trawl", year, name, stratum, swept))
            expected = [fish * share / area * swept * EFFICIENCY for fish in stock]
            caught += [(name, age, *measure(draw, age)) for age in catch_of(draw, expected)]
    seen: Counter[int] = Counter()
    aged = set()
    for index in draw.sample(range(len(caught)), len(caught)):
        length_class = caught[index][2] // CLASS_WIDTH
        seen[length_class] += 1
        if seen[length_class] <= AGED_A_CLASS:
            aged.add(index)
    return tows, [(LAKE, "spring trawl", year, name, SPECIES, length, weight, age if i in aged else "")
                  for i, (name, age, length, weight) in enumerate(caught)]


def set_nets(draw: random.Random, year: int, stock: list[float]) -> list[Row]:
    """Every netted fish is aged and opened. An empty set has one row, with no species."""
    rows: list[Row] = []
    expected = [fish * kept * NET_CATCHABILITY for fish, kept in zip(stock, NET_SELECTIVITY)]
    for number in range(1, SETS + 1):
        net = (LAKE, "index nets", year, f"N{number}", 1)
        rows += [(*net, SPECIES, *measure(draw, age), age, "yes" if draw.random() < maturity(age) else "no")
                 for age in catch_of(draw, expected)] or [(*net, "", "", "", "", "")]
    return rows


def catch_weight(stock: list[float], f: float, m: float = M) -> float:
    """Baranov's equation."""
    return sum(fish * mean_weight(age) * f * s / (f * s + m) * (1 - math.exp(-f * s - m))
               for age, fish, s in zip(AGES, stock, SELECTIVITY))


def land(draw: random.Random, year: int, stock: list[float], f: float) -> list[Row]:
    rows: list[Row] = []
    for name, share in JURISDICTIONS.items():
        weight, effort = share * catch_weight(stock, f), round(share * f / CATCHABILITY * around_one(draw, 0.1))
        dressed = (round(weight / ROUND_FACTOR), "dressed", ROUND_FACTOR)
        form = dressed if name == "West" else (round(weight), "round", "")
        rows.append((LAKE, year, name, SPECIES, *form, effort, "km of net"))
    return rows


def a_year_on(stock: list[float], f: float, recruits: float) -> list[float]:
    left = [fish * math.exp(-f * s - M) for fish, s in zip(stock, SELECTIVITY)]
    return [recruits, *left[:-2], left[-2] + left[-1]]


def as_csv(header: str, rows: list[Row]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header.split(","), *rows])
    return text.getvalue()


def simulate(seed: int) -> Fishery:
    draw = random.Random(seed)
    stock = [0.0] * len(AGES)
    tows: list[Row] = []
    fish: list[Row] = []
    nets: list[Row] = []
    landings: list[Row] = []
    f = FISHING[0]
    for year in range(YEARS[0] - 30, YEARS[-1] + 1):
        stock = a_year_on(stock, f, RECRUITS * around_one(draw, RECRUITS_LOG_SD))
        if year in YEARS:
            f = FISHING[year - YEARS[0]]
            new_tows, new_fish = trawl(draw, year, stock)
            tows, fish, nets = tows + new_tows, fish + new_fish, nets + set_nets(draw, year, stock)
            landings += land(draw, year, stock, f)
    strata: list[Row] = [(LAKE, "spring trawl", name, area) for name, (area, _) in STRATA.items()]
    return Fishery({
        "strata.csv": as_csv("waterbody,survey,stratum,area (ha)", strata),
        "trawls.csv": as_csv("waterbody,survey,year,sample,stratum,area_swept (ha)", tows),
        "fish.csv": as_csv("waterbody,survey,year,sample,species,length (mm),weight (g),age", fish),
        "index-nets.csv": as_csv("waterbody,survey,year,sample,nights,species,length (mm),weight (g),age,mature", nets),
        "landings.csv": as_csv("waterbody,year,jurisdiction,species,catch_weight (kg),form,round_factor,effort,"
                               "effort_unit", landings),
    }, stock)


def spawning_biomass_per_recruit(f: float, m: float) -> float:
    total, alive = 0.0, 1.0
    for age, s in zip(AGES, SELECTIVITY):
        survival = math.exp(-f * s - m)
        total += alive * maturity(age) * mean_weight(age) / (1 - survival if age == AGES[-1] else 1)
        alive *= survival
    return total


def true_quota(fishery: Fishery, m: float = M, ratio: float = 0.4, reserve: float = 0.1) -> float:
    """What assessment.json would give with perfect knowledge: the catch at F40%, less the reserve."""
    low, high = 0.0, 5.0
    for _ in range(60):
        f = (low + high) / 2
        too_light = spawning_biomass_per_recruit(f, m) > ratio * spawning_biomass_per_recruit(0, m)
        low, high = (f, high) if too_light else (low, f)
    return (1 - reserve) * catch_weight(fishery.abundance, low, m)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    made = simulate(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    for file_name, content in made.files.items():
        (folder / file_name).write_text(content)
    print(f"True stock {sum(made.abundance):,.0f} fish; true quota {true_quota(made):,.0f} kg.")
