"""A simulated stock whose F and survival wander as `state_space` assumes."""

import math
import random


def drifting_stock(seed, years=20, ages=6, first_age=1, fleets=1, surveys=1, catch_sd=0.2, survey_sd=0.3,
                   step_sd=0.15, survival_sd=0.12, pull=0.0):
    """A request. With `pull`, ln F returns by that share each year toward its start, for long histories."""
    generator = random.Random(seed)
    m, each = 0.25, range(ages)

    def noisy(value, sd):
        return value * math.exp(generator.gauss(0, sd))

    def rows(series, year, counts, sd):
        return [{"series": series, "year": 2000 + year, "age": first_age + a,
                 "count": float(f"{noisy(counts[a], sd):.6g}")} for a in each]

    usual = [math.log(0.35 / fleets / (1 + math.exp(1.5 * (1.5 - a)))) for a in range(ages - 1)]
    log_fs = [list(usual) for _ in range(fleets)]
    fish, at_age = [noisy(1e6 * math.exp(-0.45 * a), 0.4) for a in each], []
    for year in range(years):
        fs = [[math.exp(log_f[min(a, ages - 2)]) for a in each] for log_f in log_fs]
        z = [m + sum(f[a] for f in fs) for a in each]
        for k, f in enumerate(fs):
            at_age += rows(f"fleet {k + 1}", year, [fish[a] * f[a] / z[a] * -math.expm1(-z[a]) for a in each], catch_sd)
        for k in range(surveys):
            at_age += rows(f"survey {k + 1}", year, [1e-4 * fish[a] * math.exp(-z[a] / 2) for a in each], survey_sd)
        survivors = [fish[a] * math.exp(-z[a]) for a in each]
        survivors[-2] += survivors[-1]
        fish = [noisy(1e6, 0.6)] + [noisy(number, survival_sd) for number in survivors[:-1]]
        for log_f in log_fs:
            step = generator.gauss(0, 1)
            for group in range(ages - 1):
                log_f[group] += step_sd * step + pull * (usual[group] - log_f[group])
                step = 0.8 * step + 0.6 * generator.gauss(0, 1)
    return {"method": "state_space", "m": m, "f_min_age": first_age + 1, "f_max_age": first_age + ages - 2,
            "series": [{"name": f"{kind} {k + 1}", "kind": kind}
                       for kind, count in [("fleet", fleets), ("survey", surveys)] for k in range(count)],
            "at_age": at_age,
            "ages": [{"age": first_age + a, "weight": round(3 * (1 - math.exp(-0.3 * (a + 1))) ** 3, 3),
                      "maturity": round(1 / (1 + math.exp(2 * (ages / 3 - a))), 2)} for a in each]}
