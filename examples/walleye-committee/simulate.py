#!/usr/bin/python3
"""Writes the files of three simulated agencies that share a walleye stock, whose true size is known:
simulate.py [FOLDER [SEED]]"""
from __future__ import annotations

import math
import random
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path

YEARS = range(2008, 2026)  # finished seasons, each named for the year of the 1 July on which it opens
SEASON = YEARS[-1] + 1  # the one that is under way
REPORT_DAYS = [date(SEASON, 7, 19) + timedelta(weeks=2 * n) for n in range(12)]
AGES = range(1, 9)  # the last is a plus group
M, SPAWNING_TIME = 0.32, 0.8
RECRUITS, RECRUITS_LOG_SD = 4e6, 0.6
CATCH_LOG_SD, CATCHABILITY_STEP, FISH_AGED = 0.05, 0.05, 150
SETS, NET_CATCHABILITY, NET_TIMING = 12, 5e-6, 0.3
TOWS, TRAWL_CATCHABILITY, TRAWL_TIMING = 10, 6e-6, 0.1
SAMPLE_LOG_SD = 0.35
POUND, ROUND_FACTOR = 0.45359237, 1.15

Row = Sequence[object]


@dataclass(frozen=True)
class Fleet:
    age_50: float  # of its logistic selectivity
    spread: float
    catchability: float  # F per unit of effort
    first_effort: float
    last_effort: float
    pace: float  # its effort so far this season, as a share of all last season's


FLEETS = {"Northland": Fleet(2.8, 1.3, 2.5e-5, 7000, 4600, 0.55),  # km of gill net
          "Eastland": Fleet(3.4, 1.8, 1.3e-7, 700_000, 1_000_000, 0.45),  # hours of angling
          "Westland": Fleet(3.8, 1.6, 1.6e-5, 2600, 3000, 0.96)}  # lifts of trap nets


@dataclass
class Truth:
    """Lists run by age."""
    abundance: dict[int, list[float]] = field(default_factory=dict)  # at the start of each season
    caught: dict[tuple[str, int], list[float]] = field(default_factory=dict)  # by agency and season
    f: dict[int, list[float]] = field(default_factory=dict)
    spawning_biomass: dict[int, float] = field(default_factory=dict)


def logistic(x: float, middle: float, spread: float) -> float:
    return 1 / (1 + math.exp(-math.log(19) * (x - middle) / spread))


def weight(age: int) -> float:
    return round(3.1 * (1 - math.exp(-0.3 * (age + 0.8))) ** 3, 2)


def maturity(age: int) -> float:
    return round(logistic(age, 3.2, 1.4), 2)


def selectivity(agency: str) -> list[float]:
    return [logistic(age, FLEETS[agency].age_50, FLEETS[agency].spread) for age in AGES]


def effort(agency: str, year: int) -> float:
    fleet = FLEETS[agency]
    if year == SEASON:
        return fleet.pace * fleet.last_effort
    along = max(0, year - YEARS[0]) / (len(YEARS) - 1)
    trend = fleet.first_effort + along * (fleet.last_effort - fleet.first_effort)
    return round(trend * (1 + 0.25 * math.sin(2 * math.pi * along)), -1)


def weigh(fish: Sequence[float]) -> float:
    return sum(n * weight(age) for n, age in zip(fish, AGES))


def live(draw: random.Random) -> Truth:
    """The true stock, from twenty years before the records to the last report of this season."""
    truth, drift = Truth(), dict.fromkeys(FLEETS, 1.0)
    stock = [RECRUITS, *[0.0] * (len(AGES) - 1)]
    for year in range(YEARS[0] - 20, SEASON + 1):
        rates = {}
        for agency, fleet in FLEETS.items():
            drift[agency] *= draw.lognormvariate(0, CATCHABILITY_STEP if year in YEARS else 0)
            rates[agency] = [fleet.catchability * drift[agency] * effort(agency, year) * s for s in selectivity(agency)]
        f = [sum(at_age) for at_age in zip(*rates.values())]
        z = [own + (M / 2 if year == SEASON else M) for own in f]
        truth.abundance[year], truth.f[year] = stock, f
        for agency in FLEETS:
            truth.caught[agency, year] = [n * own / total * (1 - math.exp(-total))
                                          for n, own, total in zip(stock, rates[agency], z)]
        truth.spawning_biomass[year] = weigh([n * math.exp(-SPAWNING_TIME * total) * maturity(age)
                                              for n, total, age in zip(stock, z, AGES)])
        alive = [n * math.exp(-total) for n, total in zip(stock, z)]
        stock = [RECRUITS * draw.lognormvariate(0, RECRUITS_LOG_SD), *alive[:-2], alive[-2] + alive[-1]]
    return truth


def seen_by_nets(truth: Truth, year: int) -> list[float]:
    """The expected catch of one set."""
    return [NET_CATCHABILITY * n * math.exp(-NET_TIMING * (f + M)) * logistic(age, 1.8, 1.2)
            for n, f, age in zip(truth.abundance[year], truth.f[year], AGES)]


def seen_by_trawl(truth: Truth, year: int) -> float:
    """The expected yearlings in an acre."""
    return TRAWL_CATCHABILITY * truth.abundance[year][0] * math.exp(-TRAWL_TIMING * (truth.f[year][0] + M))


def as_csv(header: str, rows: Iterable[Row], separator: str = ",") -> str:
    return "\n".join([header, *(separator.join(map(str, row)) for row in rows)]) + "\n"


def shown(age: int) -> str:
    return f"{age}+" if age == AGES[-1] else str(age)


AGE_HEADERS = ",".join(f"Age {shown(age)}" for age in AGES)


@dataclass
class Observer:
    """What the agencies' crews would have written down."""
    truth: Truth
    draw: random.Random

    def around_one(self, log_sd: float) -> float:
        return self.draw.lognormvariate(-log_sd**2 / 2, log_sd)

    def sampled(self, mean: float) -> int:
        """A patchy count: Poisson about a log-normal mean."""
        mean *= self.around_one(SAMPLE_LOG_SD)
        count, time = 0, self.draw.expovariate(1)
        while time < mean:
            count, time = count + 1, time + self.draw.expovariate(1)
        return count

    def by_age(self, fish: Sequence[float], count: int) -> list[int]:
        ages = Counter(self.draw.choices(AGES, fish, k=count))
        return [ages[age] for age in AGES]

    def landed(self, agency: str, year: int, in_kg: bool) -> float:
        caught = self.truth.caught[agency, year]
        return (weigh(caught) if in_kg else sum(caught)) * self.around_one(CATCH_LOG_SD)

    def aged(self, agency: str) -> list[tuple[int, str, int, float]]:
        """Year, age, fish and their mean weight in kg."""
        return [(year, shown(age), n, weight(age) * self.around_one(0.15 / n**0.5))
                for year in (*YEARS, SEASON)
                for age, n in zip(AGES, self.by_age(self.truth.caught[agency, year], FISH_AGED)) if n]

    def reported(self, agency: str, in_kg: bool) -> list[tuple[date, float]]:
        """This season's landings by fortnight, which fall off as winter comes."""
        parts = [(1.4 - n / len(REPORT_DAYS)) * self.around_one(0.25) for n in range(len(REPORT_DAYS))]
        total = self.landed(agency, SEASON, in_kg)
        return [(day, total * part / sum(parts)) for day, part in zip(REPORT_DAYS, parts)]

    def northland(self) -> dict[str, str]:
        """Metric, with numbers for codes."""
        codes = ("LF", 334, "GN")
        nets = [(year, "LF", 334, net, *self.by_age(seen, self.sampled(sum(seen))))
                for year in YEARS for seen in [seen_by_nets(self.truth, year)] for net in range(1, SETS + 1)]
        return {
            "harvest.csv": as_csv("YEAR,LAKE,SPP,GEAR,ROUND_WEIGHT_KG,Effort (km of net)",
                                  [(year, *codes, round(self.landed("Northland", year, True)),
                                    round(effort("Northland", year))) for year in YEARS]),
            "ages.csv": as_csv("YEAR,LAKE,SPP,GEAR,AGE,N,WT_G",
                               [(year, *codes, age, n, round(1000 * kg))
                                for year, age, n, kg in self.aged("Northland")]),
            "this-season.csv": as_csv("DATE,LAKE,SPP,GEAR,ROUND_WEIGHT_KG",
                                      [(day, *codes, round(kg)) for day, kg in self.reported("Northland", True)]),
            "gill-net-survey.csv": as_csv(f"YEAR,LAKE,SPP,SET,{AGE_HEADERS}", nets),
            "biology.csv": as_csv("LAKE,SPP,AGE,WT_G,MATURITY",
                                  [("LF", 334, shown(age), round(1000 * weight(age)), maturity(age)) for age in AGES]),
        }

    def eastland(self) -> dict[str, str]:
        """Counts of fish, American dates, and a column for each age."""
        tows = [(f"08/{10 + tow}/{year}", tow, acres, "WAE", 1, self.sampled(acres * seen_by_trawl(self.truth, year)))
                for year in YEARS for tow in range(1, TOWS + 1) for acres in [round(self.draw.uniform(0.8, 1.2), 2)]]
        return {
            "harvest.csv": as_csv("Season,Species,Fishery,Fish kept (x1000),Angler hours",
                                  [(f"{year}/{(year + 1) % 100:02}", "WAE", "REC",
                                    round(self.landed("Eastland", year, False) / 1000, 1),
                                    round(effort("Eastland", year))) for year in YEARS]),
            "ages.csv": as_csv("Year,Species,Fishery,Age,Number,Weight (lb)",
                               [(year, "WAE", "REC", age, n, round(kg / POUND, 2))
                                for year, age, n, kg in self.aged("Eastland")]),
            "this-season.csv": as_csv("Date,Species,Fishery,Fish kept",
                                      [(f"{day:%m/%d/%Y}", "WAE", "REC", round(fish))
                                       for day, fish in self.reported("Eastland", False)]),
            "trawl-survey.csv": as_csv("Date,Tow,Area swept (acre),Species,Age,Number", tows),
        }

    def westland(self) -> dict[str, str]:
        """Dressed pounds, semicolons, and the fish's local name."""
        names = ("Fable", "Pickerel", "TRAP")

        def dressed(kg: float) -> tuple[int, float]:
            return round(kg / ROUND_FACTOR / POUND), ROUND_FACTOR

        return {
            "harvest.csv": as_csv("Yr;Water;Common name;Gear code;Dressed weight (lb);Conversion factor;Effort (lifts)",
                                  [(year, *names, *dressed(self.landed("Westland", year, True)),
                                    round(effort("Westland", year))) for year in YEARS], ";"),
            "ages.csv": as_csv("Yr;Water;Common name;Gear code;Otolith age;Frequency;Weight (oz)",
                               [(year, *names, age, n, round(16 * kg / POUND))
                                for year, age, n, kg in self.aged("Westland")], ";"),
            "this-season.csv": as_csv("Date;Water;Common name;Gear code;Dressed weight (lb);Conversion factor",
                                      [(f"{day:%d.%m.%Y}", *names, *dressed(kg))
                                       for day, kg in self.reported("Westland", True)], ";"),
        }


def simulate(seed: int) -> tuple[Truth, dict[str, str]]:
    """The truth, and each file's text by its path."""
    draw = random.Random(seed)
    observer = Observer(live(draw), draw)
    folders = {"northland": observer.northland(), "eastland": observer.eastland(), "westland": observer.westland()}
    return observer.truth, {f"{folder}/{name}": text
                            for folder, files in folders.items() for name, text in files.items()}


if __name__ == "__main__":
    top = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    known, made = simulate(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    for path, content in made.items():
        (top / path).parent.mkdir(parents=True, exist_ok=True)
        (top / path).write_text(content)
    print(f"The true spawning biomass of {YEARS[-1]} is {known.spawning_biomass[YEARS[-1]]:,.0f} kg.")
