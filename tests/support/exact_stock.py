"""A simulated stock whose catches and survey are observed with no error, and which can be carried on."""

from math import exp, sin

AGES = range(1, 6)
WEIGHTS, MATURITY = [0.3, 0.7, 1.1, 1.5, 2], [0, 0.4, 0.9, 1, 1]
FLEETS = {"nets": (0.6, [0, 0.3, 0.8, 1, 1]), "sport": (0.4, [0, 0.7, 1, 1, 1])}  # share of F, and selectivity
SURVEY = [0.5, 0.9, 1, 1, 1]


class ExactStock:
    """The youngest age is neither fished nor mature, so no quota depends on fish that the survey has not seen."""
    M = 0.3

    def __init__(self, years=10, cv=0.001, recruits=lambda year: 1000 * exp(0.4 * sin(2.1 * year))):
        self.year, self.cv, self.totals, self.at_age = 2000, cv, [], []
        self.fish = [1000, 650, 400, 250, 300]
        self.selectivity = [sum(share * curve[i] for share, curve in FLEETS.values()) for i in range(len(AGES))]
        for year in range(1, years + 1):
            self.live(0.35 + 0.2 * sin(0.8 * year), recruits(year) if year < years else 1000)

    def observe(self, name, seen, column, **more):
        self.totals.append({"series": name, "year": self.year, column: sum(seen), **more})
        self.at_age += [{"series": name, "year": self.year, "age": age, "count": count}
                        for age, count in zip(AGES, seen) if count]

    def live(self, f, recruits):
        """This year, at that F, and then next year's recruits."""
        z = [self.M + f * s for s in self.selectivity]
        for name, (share, curve) in FLEETS.items():
            caught = [n * f * share * s * (1 - exp(-dying)) / dying for n, s, dying in zip(self.fish, curve, z)]
            self.observe(name, caught, "catch", effort=100 * f * share)
        self.observe("survey", [0.01 * n * s * exp(-dying / 2) for n, s, dying in zip(self.fish, SURVEY, z)], "cpue")
        left = [n * exp(-dying) for n, dying in zip(self.fish, z)]
        self.fish = [recruits, *left[:-2], left[-2] + left[-1]]
        self.year += 1

    def mature_weight(self):
        return sum(n * weight * mature for n, weight, mature in zip(self.fish, WEIGHTS, MATURITY))

    def ages(self):
        """As `projection` takes them."""
        return [{"age": age, "abundance": n, "m": self.M, "selectivity": s, "weight": weight, "maturity": mature}
                for age, n, s, weight, mature in zip(AGES, self.fish, self.selectivity, WEIGHTS, MATURITY)]

    def request(self, **fields):
        """For `catch_at_age`, which is told that the data have errors of about the size of `cv`."""
        errors = {"cv": self.cv, "sample_size": self.cv ** -2, "composition": "multinomial", "selectivity": "by_age"}
        series = [{"name": name, "kind": "fleet", "effort_sd": self.cv, **errors} for name in FLEETS]
        series.append({"name": "survey", "kind": "survey", "added_variance": False, **errors})
        ages = [{"age": age, "weight": weight, "maturity": mature}
                for age, weight, mature in zip(AGES, WEIGHTS, MATURITY)]
        return {"method": "catch_at_age", "m": self.M, "series": series, "ages": ages, "totals": list(self.totals),
                "at_age": list(self.at_age), **fields}
