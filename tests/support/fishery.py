"""A simulated fishery on one lake, with its true totals and estimates worked out apart from Fyke.

Each of three agencies has two districts, which are also the strata of the trawl survey that they share. Its
commercial catch has an age composition and weights at age of its own, and the fish that it samples have just those.
"""
from statistics import fmean

AGENCIES = ["Ohio", "Ontario", "Michigan"]
SPECIES = ["yellow perch", "walleye"]
YEARS = [2020, 2021, 2022, 2023]
EXPLOITATION = {3: 0.1, 4: 0.2, 5: 0.4}


def districts_of(agency):
    return [f"{agency[:2].upper()}{number}" for number in (1, 2)]


def unit_of(district):
    return f"MU{district[-1]}"


class Fishery:
    """`rows` holds its records by kind, each with its agency. Weights are in kg, and areas in ha."""

    def __init__(self, chance):
        self.rows = {kind: [] for kind in ("landings", "fish", "strata", "trawls", "catches")}
        for agency in AGENCIES:
            for district in districts_of(agency):
                self.add("strata", agency, stratum=district, area=chance.randrange(2000, 90000))
            for year in YEARS:
                for species in SPECIES:
                    self.add_harvest(chance, agency, year, species)
                for district in districts_of(agency):
                    self.add_tows(chance, agency, year, district)

    def add(self, kind, agency, **fields):
        self.rows[kind].append({"agency": agency, "waterbody": "Erie", **fields})

    def add_harvest(self, chance, agency, year, species):
        common, weights = {"year": year, "species": species}, []
        for age in EXPLOITATION:
            weight = round(age * chance.uniform(0.05, 0.08), 3)
            for _ in range(chance.randint(3, 9)):
                length = round(450 * weight ** (1 / 3) * chance.uniform(0.93, 1.07))
                self.add("fish", agency, **common, gear="gill net", age=age, length=length, weight=weight)
                weights.append(weight)
        for district in districts_of(agency):
            for month in (5, 7, 9):
                caught = chance.randrange(20000, 60000)
                self.add("landings", agency, **common, month=month, district=district, gear="gill net",
                         catch=caught, catch_weight=caught * fmean(weights))

    def add_tows(self, chance, agency, year, district):
        for number in range(chance.randint(4, 5)):
            tow = {"survey": "fall", "year": year, "sample": f"{district}-{number}"}
            self.add("trawls", agency, **tow, stratum=district, area_swept=chance.choice([0.8, 1, 1.25]),
                     depth=round(chance.uniform(5, 25), 1))
            for species in SPECIES:
                if number < 2 or chance.random() < 0.8:
                    count = chance.randrange(40, 90)
                    self.add("catches", agency, **tow, species=species, count=count,
                             catch_weight=round(count * chance.uniform(0.1, 0.2), 2))

    def select(self, kind, **values):
        return [row for row in self.rows[kind] if all(row[field] == value for field, value in values.items())]

    def leave_out(self, agency):
        self.rows = {kind: [row for row in rows if row["agency"] != agency] for kind, rows in self.rows.items()}

    def landed(self, species, year, unit=None):
        return sum(row["catch_weight"] for row in self.select("landings", species=species, year=year)
                   if unit in (None, unit_of(row["district"])))

    def densities(self, species, year, measure, **values):
        catches = {row["sample"]: row[measure] for row in self.select("catches", species=species, year=year)}
        return [catches.get(tow["sample"], 0) / tow["area_swept"] for tow in self.select("trawls", year=year, **values)]

    def swept(self, species, year, measure):
        return sum(row["area"] * fmean(self.densities(species, year, measure, stratum=row["stratum"]))
                   for row in self.rows["strata"])

    def exploited(self, species, year):
        """The stock that the catch came from: each agency's catch at age, over the rate of exploitation."""
        return sum(row["catch"] * fmean(1 / EXPLOITATION[fish["age"]] for fish in
                                        self.select("fish", agency=row["agency"], species=species, year=year))
                   for row in self.select("landings", species=species, year=year))
