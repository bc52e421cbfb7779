"""A simulated lake, fished by gill nets and anglers and sampled by a survey, for `catch_at_age`."""

import math
import random

AGES = range(2, 9)
YEARS = range(2005, 2021)


def netted_lake(seed=1):
    """A request. The fish shrink over the years."""
    generator = random.Random(seed)

    def noisy(value, sd):
        return float(f"{value * math.exp(generator.gauss(0, sd)):.5g}")

    def sample(name, year, fish):
        drawn = generator.choices(AGES, fish, k=120)
        return [{"series": name, "year": year, "age": age, "count": drawn.count(age)} for age in AGES]

    curves = {"nets": [math.exp(-(math.log((age + 0.5) / 5) / 0.35) ** 2 / 2) for age in AGES],
              "sport": [1 / (1 + math.exp(1.6 * (3.8 - age))) for age in AGES],
              "survey": [1 / (1 + math.exp(2 * (2.8 - age))) for age in AGES]}
    request = {"method": "catch_at_age", "m": 0.25, "f_min_age": 4, "f_max_age": 6, "totals": [], "at_age": [],
               "ages": [], "series": [{"name": "nets", "kind": "fleet", "selectivity": "lognormal"},
                                      {"name": "sport", "kind": "fleet"},
                                      {"name": "survey", "kind": "survey", "timing": 0.7, "cv": 0.2}]}
    fish = [noisy(4e5 * math.exp(-0.45 * i), 0.3) for i in range(len(AGES))]
    for year in YEARS:
        lengths = [round(700 * (1 - 0.005 * (year - YEARS[0])) * -math.expm1(-0.25 * age), 1) for age in AGES]
        weights = [round(1e-8 * length ** 3, 4) for length in lengths]
        request["ages"] += [{"year": year, "age": age, "length": length, "weight": weight,
                             "maturity": min(1, (age - 2) / 3)} for age, length, weight in zip(AGES, lengths, weights)]
        rates = {"nets": noisy(0.2 + 0.12 * math.sin(year / 2.5), 0.1), "sport": noisy(0.15, 0.25), "survey": 1e-4}
        z = [0.25 + rates["nets"] * net + rates["sport"] * hook for net, hook in zip(curves["nets"], curves["sport"])]
        for name, rate in rates.items():
            exposed = [math.exp(-0.7 * dying) if name == "survey" else -math.expm1(-dying) / dying for dying in z]
            seen = [rate * math.prod(factors) for factors in zip(curves[name], fish, exposed)]
            total = {"nets": {"catch_weight": noisy(sum(map(math.prod, zip(seen, weights))), 0.1)},
                     "sport": {"catch": noisy(sum(seen), 0.1)}, "survey": {"cpue": noisy(sum(seen), 0.25)}}[name]
            effort = {} if name == "survey" else {"effort": noisy(1000 * rate, 0.15)}
            request["totals"].append({"series": name, "year": year, **total, **effort})
            request["at_age"] += sample(name, year, seen)
        left = [number * math.exp(-dying) for number, dying in zip(fish, z)]
        fish = [noisy(4e5, 0.6), *left[:-2], left[-2] + left[-1]]
    return request
