#!/usr/bin/python3
"""Writes three netting surveys of a simulated lake: simulate.py [FOLDER [SEED]]"""
from __future__ import annotations

import csv
import math
import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

LAKE, YEARS = "Simulated Loon Lake", (2019, 2022, 2025)
GILL_NET, TRAP_NET = "GN", "TN"
SETS = {GILL_NET: 12, TRAP_NET: 8}
PATCHINESS = 0.5  # the log sd of a species' density between sets
LENGTH_LOG_SD, WEIGHT_LOG_SD, SET_LOG_SD = 0.07, 0.06, 0.025  # the last is shared by the fish of a set
AGED_A_CLASS, CLASS_WIDTH, OLDEST = 6, 25, 10

Row = Sequence[object]


@dataclass
class Species:
    code: int
    name: str
    gill_net: tuple[float, ...]  # the mean catch of a set in each year
    trap_net: tuple[float, ...]
    linf: float
    k: float
    survival: tuple[float, ...]  # in each year; the higher it is, the larger the fish
    intercept: float  # of log10 g on log10 mm: the published standard, where there is one
    slope: float
    relative_weight: tuple[float, ...] = (95, 95, 95)
    is_aged: bool = False


SPECIES = [
    Species(8101, "walleye", (4, 6, 9), (0, 0, 0), 680, 0.24, (0.55, 0.62, 0.72), -5.453, 3.18, (99, 94, 88), True),
    Species(8102, "yellow perch", (14, 9, 5), (2, 1.5, 1), 310, 0.3, (0.6, 0.6, 0.6), -5.386, 3.23),
    Species(8103, "northern pike", (1.2, 1, 1), (0.3, 0.3, 0.3), 950, 0.22, (0.65, 0.65, 0.65), -5.437, 3.096),
    Species(8104, "bluegill", (0, 0, 0), (12, 11, 12), 240, 0.28, (0.6, 0.6, 0.6), -5.374, 3.316, (102, 104, 103)),
    Species(8105, "bowfin", (0.1, 0.1, 0.1), (3, 3, 3.5), 720, 0.3, (0.75, 0.75, 0.75), -4.9, 2.96),
    Species(8106, "cisco", (1.5, 0.6, 0), (0, 0, 0), 380, 0.35, (0.6, 0.6, 0.6), -5.517, 3.224),
]


def around_one(draw: random.Random, log_sd: float) -> float:
    return draw.lognormvariate(-log_sd**2 / 2, log_sd)


def poisson(draw: random.Random, mean: float) -> int:
    count, waited = 0, draw.expovariate(1)
    while waited < mean:
        count, waited = count + 1, waited + draw.expovariate(1)
    return count


def catch(draw: random.Random, species: Species, gear: str, survey: int) -> Iterator[tuple[int, int, int]]:
    """The age, length and weight of each fish of one species in one set."""
    mean = (species.gill_net if gear == GILL_NET else species.trap_net)[survey]
    plumpness = species.relative_weight[survey] / 100 * around_one(draw, SET_LOG_SD)
    ages = range(1, OLDEST + 1)
    shares = [species.survival[survey]**age * min(1, age / 3)**2 for age in ages]  # young fish slip through
    for age in draw.choices(ages, shares, k=poisson(draw, mean * around_one(draw, PATCHINESS))):
        length = round(species.linf * (1 - math.exp(-species.k * (age + 0.5))) * around_one(draw, LENGTH_LOG_SD))
        standard = math.pow(10, species.intercept) * math.pow(length, species.slope)
        yield age, length, round(standard * plumpness * around_one(draw, WEIGHT_LOG_SD))


def simulate(seed: int) -> dict[str, list[Row]]:
    draw = random.Random(seed)
    nets: list[Row] = [("Lake", "Date", "Net", "Gear", "Species", "TL (mm)", "Weight (g)", "Age")]
    for survey, year in enumerate(YEARS):
        aged: Counter[tuple[int, int]] = Counter()
        for gear, number in [(gear, number) for gear, sets in SETS.items() for number in range(sets)]:
            net = (LAKE, f"{year}-09-{15 + number // 4}", f"{gear}{number + 1}", gear)
            before = len(nets)
            for species in SPECIES:
                for age, length, weight in catch(draw, species, gear, survey):
                    aged[species.code, length // CLASS_WIDTH] += 1
                    is_aged = species.is_aged and aged[species.code, length // CLASS_WIDTH] <= AGED_A_CLASS
                    nets.append((*net, species.code, length, weight, age if is_aged else ""))
            if len(nets) == before:
                nets.append((*net, "", "", "", ""))
    codes: list[Row] = [("field", "code", "means"), ("gear", GILL_NET, "gill net"), ("gear", TRAP_NET, "trap net")]
    return {"index-nets.csv": nets, "codes.csv": codes + [("species", each.code, each.name) for each in SPECIES]}


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    for name, rows in simulate(int(sys.argv[2]) if len(sys.argv) > 2 else 1).items():
        with open(folder / name, "w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
