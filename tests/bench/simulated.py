"""Requests on simulated data. Each seed gives other data, of the same size."""
import math
import random


def catch_curve(first_count):
    draw = random.Random(1)
    ages = [{"age": age, "count": round(2e6 * math.exp(draw.gauss(-0.45 * (age - 1), 0.2)))} for age in range(2, 25)]
    return {"method": "regression", "min_age": 1, "ages": [{"age": 1, "count": first_count}, *ages]}


def growth(seed):
    draw = random.Random(seed)
    ages = draw.choices(range(1, 16), [math.exp(-0.2 * age) for age in range(15)], k=1000)
    fish = [{"age": age, "length": round(draw.gauss(650 * (1 - math.exp(-0.25 * (age + 0.5))), 30))} for age in ages]
    return {"method": "von_bertalanffy", "interval": "bootstrap", "resamples": 2000, "seed": seed, "fish": fish}


def swept_area(seed):
    """The size of a Gulf of Alaska survey: 536 tows in 54 strata, with skewed catches."""
    draw = random.Random(seed)
    strata = [{"stratum": 10 + place, "area": round(draw.uniform(5e4, 1e6))} for place in range(54)]
    towed = 2 * strata + draw.choices(strata, [stratum["area"] for stratum in strata], k=536 - 2 * len(strata))
    tows = [{"stratum": stratum["stratum"], "count": int(draw.lognormvariate(3, 1.2)),
             "area_swept": round(draw.uniform(2, 2.6), 3)} for stratum in towed]
    return {"method": "swept_area", "interval": "bootstrap", "resamples": 2000, "seed": seed, "strata": strata,
            "tows": tows}


def projection(seed):
    draw = random.Random(seed)
    ages = [{"age": age, "abundance": round(1e6 * math.exp(draw.gauss(-0.35 * (age - 1), 0.2))),
             "selectivity": 1 / (1 + math.exp(4 - age)), "weight": 3 * (1 - math.exp(-0.25 * age)) ** 3,
             "maturity": int(age > 4)} for age in range(1, 16)]
    return {"method": "projection", "ages": ages, "plus_group": True, "horizon": 10, "resamples": 10000, "seed": seed,
            "rule": {"type": "fixed_f", "f": 0.3}, "f_limit": 0.4, "spawning_biomass_limit": 8e5, "m": 0.2,
            "m_cv": 0.2, "abundance_cv": 0.3, "recruits": 1e6, "recruits_cv": 0.6}


def capped_projection(seed):
    return {**projection(seed), "max_change": 0.15}


def yield_grid(seed):
    draw = random.Random(seed)
    return {"method": "beverton_holt", "linf": draw.uniform(600, 700), "k": draw.uniform(0.2, 0.3), "a": 5e-9, "b": 3.1,
            "m": draw.uniform(0.2, 0.3), "f_values": [step / 50 for step in range(1, 101)],
            "entry_ages": [1 + step / 8 for step in range(65)]}
