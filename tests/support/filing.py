"""The ways in which agencies turn a simulated fishery into files: the sound ones, and the troubles."""
import csv
import io
from dataclasses import dataclass

from support.fishery import AGENCIES, SPECIES, YEARS, districts_of, unit_of

IN_A_KG = {"kg": 1, "lb": 1 / 0.45359237, "t": 0.001, "g": 1000}
IN_A_HA = {"ha": 1, "km2": 0.01, "acre": 1 / 0.40468564224}
UNITS = {"catch_weight": IN_A_KG, "weight": IN_A_KG, "area": IN_A_HA, "area_swept": IN_A_HA,
         "length": {"mm": 1, "cm": 0.1}, "depth": {"m": 1, "ft": 1 / 0.3048}}
SPELLINGS = [str.lower, str.upper, str.title, lambda name: name.replace(" ", "_"),
             lambda name: name.replace(" ", "-").replace("e", "é")]
CODES = [dict(zip(SPECIES, codes)) for codes in (["331", "334"], ["YEP", "WALL"], ["YP", "WE"])]
SOUGHT, LAST = SPECIES[0], YEARS[-1]


@dataclass
class File:
    agency: str
    kind: str
    name: str
    rows: list
    visibility: str = "shared"


@dataclass
class Cause:
    """A serious warning names it by having one of the codes, and one of the words in its message."""
    codes: set
    words: list


class Pile:
    """Starts as a sound split: each record is in one file, and each code is in its agency's list."""

    def __init__(self, fishery, chance):
        self.fishery, self.chance, self.files = fishery, chance, []
        self.written, self.unlisted = {agency: self.choose_words() for agency in AGENCIES}, set()
        for agency in AGENCIES:
            for kind in fishery.rows:
                rows = [dict(row) for row in fishery.select(kind, agency=agency)]
                for number, part in enumerate(self.split(kind, rows)):
                    self.files.append(File(agency, kind, f"{agency.lower()}-{kind}-{number}", part))
        for file in self.files:
            for row in file.rows if file.kind == "landings" else []:
                if chance.random() < 0.5 or file.name.endswith("0"):
                    row.update(form="round", round_factor="")
                else:
                    row.update(form="dressed", round_factor=1.25, catch_weight=row["catch_weight"] / 1.25)
                row["fish_landed"] = row.pop("catch")

    def choose_words(self):
        spell = self.chance.choice(SPELLINGS)
        return {"species": self.chance.choice([*CODES, *[{name: spell(name) for name in SPECIES}] * 3]),
                "waterbody": {"Erie": self.chance.choice(["Erie", "ERIE", "LE"])},
                "gear": {"gill net": self.chance.choice(["gill net", "Gill Net", "GL"])}}

    def split(self, kind, rows):
        self.chance.shuffle(rows)
        by = self.chance.choice({"landings": ["year", "species", "district", "month"], "strata": ["stratum", "agency"],
                                 "fish": ["year", "species", "agency"]}.get(kind, ["year", "agency"]))
        values = sorted({row[by] for row in rows})
        first = values[:self.chance.randint(1, len(values))]
        parts = [row for row in rows if row[by] in first], [row for row in rows if row[by] not in first]
        return [part for part in parts if part]

    def code_list(self, agency):
        rows = [{"field": name, "code": code, "means": means, "into": ""}
                for name, words in self.written[agency].items() for means, code in words.items()
                if (code.isdigit() or code.isupper() and len(code) <= 4) and (agency, name) not in self.unlisted]
        rows += [{"field": "district", "code": district, "means": unit_of(district), "into": "management_unit"}
                 for district in districts_of(agency) if (agency, "district") not in self.unlisted]
        return File(agency, "codes", f"{agency.lower()}-codes", rows)

    def as_csv(self, file):
        """In units of its own, and in its agency's words."""
        names = [name for name in dict.fromkeys(name for row in file.rows for name in row)
                 if name not in ("agency", "fish_landed")]
        units = {name: self.chance.choice(sorted(UNITS[name])) for name in names if name in UNITS}
        words = {} if file.kind == "codes" else self.written[file.agency]

        def cell(name, value):
            if name in units and value != "":
                return f"{value * UNITS[name][units[name]]:.12g}"
            return words.get(name, {}).get(value, value)
        text = io.StringIO()
        csv.writer(text).writerows([[f"{name} ({units[name]})" if name in units else name for name in names],
                                    *([cell(name, row.get(name, "")) for name in names] for row in file.rows)])
        return text.getvalue()

    def in_any_order(self):
        files = self.files + [file for file in map(self.code_list, AGENCIES) if file.rows]
        return self.chance.sample(files, len(files))

    def of(self, agency, *kinds):
        return [file for file in self.files if file.agency == agency and file.kind in kinds]

    def latest(self, agency, kind):
        """A file that the questions read."""
        return self.chance.choice([file for file in self.of(agency, kind) if any(map(is_asked_of, file.rows))])

    def add(self, agency, kind, name, rows, visibility="shared"):
        self.files.append(File(agency, kind, name, [dict(row) for row in rows], visibility))

    def take(self, agency, kinds, is_taken):
        """Removes rows from their files, and returns them by kind."""
        taken = {kind: [] for kind in kinds}
        for file in self.of(agency, *kinds):
            taken[file.kind] += filter(is_taken, file.rows)
            file.rows = [row for row in file.rows if not is_taken(row)]
        self.files = [file for file in self.files if file.rows]
        return taken


def is_asked_of(row):
    return row["year"] == LAST and row.get("species", SOUGHT) == SOUGHT


def other_than(pile, agency):
    return pile.chance.choice([other for other in AGENCIES if other != agency])


# What follows changes no true answer, and must draw no serious warning.

def foreign_strata(pile, _):
    """They are of an agency whose own are never private."""
    agency = pile.chance.choice(AGENCIES[:2])
    rows = [{**row, "survey": "fall", "area": 70 * row["area"]} for row in pile.fishery.select("strata", agency=agency)]
    pile.add(other_than(pile, agency), "strata", "foreign-strata", rows)


def unrelated_lake(pile, agency):
    """It has another species, and a later year."""
    for kind, rows in pile.fishery.rows.items():
        moved = [{**row, "waterbody": "Superior", **({"year": row["year"] + 1} if "year" in row else {}),
                  **({"species": "cisco"} if "species" in row else {})}
                 for row in rows if row["agency"] == agency and row.get("species", SOUGHT) == SOUGHT]
        pile.add(agency, kind, f"superior-{kind}", moved)


def private_copy(pile, agency):
    """The agency that asks never has one."""
    pile.add("Michigan", "landings", "private-copy", pile.latest(agency, "landings").rows, visibility="agency")


def private_agency(pile, _):
    pile.fishery.leave_out("Michigan")
    for file in pile.files:
        if file.agency == "Michigan":
            file.visibility = "agency"


# Each of these returns the cause that an answer must name, unless it is true all the same.

def unlisted_codes(pile, agency):
    pile.written[agency]["species"] = pile.chance.choice(CODES)
    pile.unlisted.add((agency, "species"))
    return Cause({"unlisted_codes"}, [agency])


def unlisted_lake(pile, agency):
    pile.written[agency]["waterbody"] = {"Erie": pile.chance.choice(["Lake Erie", "LE"])}
    pile.unlisted.add((agency, "waterbody"))
    return Cause({"unlisted_codes", "similar_waterbodies", "mixed_waterbodies"}, [agency, "Lake Erie", "LE"])


def overlap(pile, file, rows, agency=None):
    pile.add(agency or file.agency, file.kind, "second-copy", pile.chance.sample(rows, len(rows)))
    return Cause({"overlapping_files"}, ["second-copy"])


def sorted_again(pile, agency):
    file = pile.latest(agency, pile.chance.choice(["landings", "landings", "catches"]))
    return overlap(pile, file, file.rows)


def one_cell_corrected(pile, agency):
    file = pile.latest(agency, "landings")
    cause = overlap(pile, file, file.rows)
    file.rows[0]["catch_weight"] *= 10
    return cause


def cumulative_file(pile, agency):
    """This year's file holds all years, and last year's was never withdrawn."""
    rows = pile.take(agency, ["landings"], lambda row: True)["landings"]
    pile.add(agency, "landings", "all-years", rows)
    return overlap(pile, pile.files[-1], [row for row in rows if row["year"] < LAST])


def anothers_copy(pile, agency):
    file = pile.latest(agency, "landings")
    return overlap(pile, file, file.rows, other_than(pile, agency))


def anothers_tows(pile, agency):
    copier = other_than(pile, agency)
    for kind in ("trawls", "catches"):
        pile.add(copier, kind, "second-copy", pile.fishery.select(kind, agency=agency, year=LAST))
    return Cause({"overlapping_files"}, ["second-copy"])


def rows_twice(pile, agency):
    file = pile.latest(agency, pile.chance.choice(["landings", "catches"]))
    file.rows *= 2
    return Cause({"repeated_rows"}, [file.name])


def late_agency(pile, agency):
    pile.take(agency, ["landings", "trawls", "catches"], lambda row: row["year"] == LAST)
    return Cause({"incomplete_year", "unsampled_strata"}, [agency, *districts_of(agency), "no tow"])


def late_district(pile, agency):
    district = pile.chance.choice(districts_of(agency))
    pile.take(agency, ["landings"], lambda row: (row["year"], row["district"]) == (LAST, district))
    return Cause({"incomplete_year"}, [district, agency])


def missing_year(pile, agency):
    pile.take(agency, ["landings"], lambda row: row["year"] == YEARS[-2])
    return Cause({"incomplete_year"}, [agency])


def private_year(pile, _):
    taken = pile.take("Ontario", ["landings"], lambda row: row["year"] == LAST)
    pile.add("Ontario", "landings", "hush", taken["landings"], visibility="agency")
    return Cause({"incomplete_year"}, ["Ontario"])


def catches_not_sent(pile, agency):
    taken = pile.take(agency, ["trawls", "catches"], lambda row: row["year"] == LAST)
    pile.add(agency, "trawls", "bare-tows", taken["trawls"])
    return Cause({"no_catch_records", "incomplete_year"}, ["bare-tows", agency])


def landed_in_fish(pile, agency):
    for file in pile.of(agency, "landings"):
        for row in file.rows:
            row["catch"] = row["fish_landed"]
            del row["catch_weight"], row["form"], row["round_factor"]
    return Cause({"incomplete_total"}, [""])


def withheld_weight(pile, agency):
    next(filter(is_asked_of, pile.latest(agency, "landings").rows))["catch_weight"] = ""
    return Cause({"incomplete_total"}, [""])


def no_fish_sampled(pile, agency):
    pile.take(agency, ["fish"], lambda row: row["year"] == LAST)
    return Cause({"composition_borrowed"}, [agency])


def second_lake(pile, agency):
    """It has the same species, so a question that names no lake has no one answer."""
    for kind in pile.fishery.rows:
        rows = [{**row, "waterbody": "Huron"} for row in pile.fishery.select(kind, agency=agency)]
        for row in rows:
            row.update({name: 3 * row[name] for name in ("catch_weight", "count", "area") if name in row})
        pile.add(agency, kind, f"huron-{kind}", rows)
    return Cause({"mixed_waterbodies"}, ["Huron"])


def yearly_summary(pile, agency):
    """The same landings again, added up over the months."""
    rows = {}
    for row in pile.fishery.select("landings", agency=agency, year=LAST):
        total = rows.setdefault((row["species"], row["district"]), {**row, "month": "", "catch": "", "catch_weight": 0})
        total["catch_weight"] += row["catch_weight"]
    pile.add(agency, "landings", "second-copy", rows.values())
    return Cause({"overlapping_files"}, ["second-copy"])


def revised_strata(pile, agency):
    """The files that were never withdrawn have the areas too small."""
    for file in pile.of(agency, "strata"):
        for row in file.rows:
            row["area"] /= 2
    return overlap(pile, pile.of(agency, "strata")[0], pile.fishery.select("strata", agency=agency))


def late_species(pile, agency):
    pile.take(agency, ["landings"], is_asked_of)
    return Cause({"incomplete_year"}, [agency])


def late_months(pile, agency):
    pile.take(agency, ["landings"], lambda row: row["year"] == LAST and row["month"] > 5)
    return Cause({"incomplete_year"}, [agency])


def no_lake_named(pile, agency):
    for file in pile.of(agency, *pile.fishery.rows):
        for row in file.rows:
            del row["waterbody"]
    return Cause({"blank_in_filter", "mixed_waterbodies"}, ["waterbod"])


def misspelt_species(pile, agency):
    pile.written[agency]["species"] = {SOUGHT: pile.chance.choice(["yelow perch", "perch, yellow", "yellowperch"])}
    return Cause({"similar_species"}, [agency])


def unlisted_district(pile, agency):
    pile.unlisted.add((agency, "district"))
    return Cause({"blank_in_filter", "unlisted_codes"}, [agency, "management_unit"])


def uncounted_catch(pile, agency):
    for row in [row for file in pile.of(agency, "catches") for row in file.rows if is_asked_of(row)][:4]:
        row.update(count="", catch_weight="")
    return Cause({"incomplete_total", "incomplete_counts", "incomplete_weights"}, [""])


HARMLESS = [foreign_strata, unrelated_lake, private_copy, private_agency]
TROUBLES = [unlisted_codes, unlisted_lake, sorted_again, one_cell_corrected, cumulative_file, anothers_copy,
            anothers_tows, rows_twice, late_agency, late_district, missing_year, private_year, catches_not_sent,
            landed_in_fish, withheld_weight, no_fish_sampled, second_lake, yearly_summary, revised_strata,
            late_species, late_months, no_lake_named, misspelt_species, unlisted_district, uncounted_catch]
