"""What is asked of a release, to be asked again of every later Fyke. A question's name starts with its subject."""
import json

from released.history import DEFINITIONS, LANDED, NETS, TOWS
from support import methods

KINDS = ("trawls", "index-nets", "catches", "fish", "landings", "strata", "stockings")
CALLERS = ("North", "South", "East", "reader")
TAGS = {"source": "fish", "waterbody": "Cedar", "species": "lake trout"}
PASSES = {"source": "index-nets", "waterbody": "Dace Creek", "species": "dace"}
WHITEFISH = {"source": "landings", "waterbody": "Birch", "species": "whitefish"}
AGED_CATCH = {**WHITEFISH, "key": {"survey": "market"}}
CURVE = {"linf": 340, "k": 0.35, "min_length": 150}
RATES = [{"age": 3, "f": 0.3, "weight": 1}, {"age": 4, "f": 0.5, "weight": 2}, {"age": 5, "f": 0.5, "weight": 2.5}]

# Every method that takes records: path, method, records, the field to group by, and the request's other fields.
ANALYSES = [
    ("/biomass", "swept_area", {**TOWS, "year": 2022}, "species", {"units": {"area": "km2", "weight": "t"}}),
    ("/biomass", "index_regression", {**NETS, "year": 2021}, "year", {"slope": 2}),
    ("/biomass", "exploitation", {**AGED_CATCH, "year": 2021}, "year",
     {"ages": [{"age": age, "exploitation": age / 20} for age in range(3, 7)]}),
    ("/biomass", "cohort_analysis", {**AGED_CATCH, "year": {"from": 2019}}, "species", {"m": 0.2, "terminal_f": 0.5}),
    ("/biomass", "surplus_production", WHITEFISH, "district", {}),
    ("/biomass", "stocking", {"waterbody": "Cedar"}, "site", {"year": 2024, "survival": 0.5}),
    ("/biomass", "back_projection", NETS, "district", {"min_age": 2, "biomass": 100, "z": 0.7}),
    *[("/catchcurve", method, NETS, "year", {})
      for method in ("regression", "chapman_robson", "heincke", "poisson", "compare")],
    ("/catchcurve", "length_converted", NETS, "district", {**CURVE, "bin_width": 20}),
    ("/catchcurve", "mean_length", NETS, "sex", CURVE),
    *[("/growth", method, NETS, "sex", {}) for method in ("von_bertalanffy", "gompertz", "logistic", "maturity")],
    ("/growth", "length_weight", NETS, "sex", {"units": {"weight": "g", "length": "cm"}}),
    ("/growth", "age_length_key", {**NETS, "year": {"last": 2}}, "year", {"bin_width": 25}),
    ("/markrecapture", "petersen", {**TAGS, "year": [2019, 2020]}, "species", {}),
    *[("/markrecapture", method, TAGS, "species", {})
      for method in ("schnabel", "schumacher_eschmeyer", "jolly_seber", "mixing")],
    ("/markrecapture", "pooled_marks", TAGS, "species", {"z": 0.1}),
    ("/markrecapture", "removal", PASSES, "year", {}),
    ("/markrecapture", "depletion", {**PASSES, "per": "hour"}, "year", {}),
    *[("/ypr", method, NETS, "sex", {"m": 0.2}) for method in ("ricker", "thompson_bell")],
    ("/ypr", "spawning_opportunity", NETS, "district", {}),
    ("/mortality", "cohort_cpue", NETS, "district", {}),
    ("/mortality", "age_ratios", NETS, "district", {}),
    ("/mortality", "gillnet_selectivity", NETS, "district", {}),
    ("/cpue", "index", {**NETS, "per": "night"}, "district", {}),
    ("/cpue", "trend", NETS, "district", {"model": "linear"}),
    ("/quota", "gulland", {**WHITEFISH, "year": "latest"}, "district", {"biomass": 90000, "m": 0.2}),
    ("/quota", "production_balance", {**WHITEFISH, "year": 2020}, "district", {"m": 0.2, "ages": RATES}),
    ("/quota", "year_class_index", {**NETS, "age": 1}, "district", {"reference_yield": 9, "reference_cpue": 5}),
    ("/quota", "recruitment_fraction", {**NETS, "min_length": 200, "length_increment": 35}, "district",
     {"abundance": 500}),
]
# Those that raise a subsample, borrow ages, resample, or filter by a measure.
FURTHER_ANALYSES = [
    ("/biomass", "swept_area", {**TOWS, "year": "latest", "revision": 15}, "year", {"interval": "bootstrap"}),
    ("/biomass", "swept_area", {**TOWS, "year": 2020, "length": {"from": 400}}, "year", {}),
    ("/catchcurve", "chapman_robson", {**TOWS, "bin_width": 50}, "year", {}),
    ("/growth", "von_bertalanffy", {**TOWS, "ages_from": "key", "bin_width": 50}, "species", {}),
    ("/growth", "age_length_key", {**TOWS, "year": 2023}, "year", {"bin_width": 50}),
    ("/mortality", "cohort_cpue", {**TOWS, "bin_width": 50}, "species", {}),
    ("/cpue", "index", TOWS, "stratum", {"measure": "catch_weight"}),
    ("/cpue", "trend", WHITEFISH, "district", {}),
]
TOTALS = {"trawls": "year,stratum", "index-nets": "waterbody,year,species", "catches": "year,species",
          "fish": "waterbody,species,age", "landings": "waterbody,year,jurisdiction", "strata": "waterbody",
          "stockings": "year,site"}
UNTIDY_FILE = ("Harvest report\nAnnée;Lake;Common name;Harvest;Sample date;Remarks\n"
               "2024;Elm;cisco;1.250,5;03/04/2024;late\n2024;Elm;burbot;-9;05/04/2024;\n2024;Elm;all;7;05/04/2024;\n")
UNTIDY_OPTIONS = {"map": "catch_weight:Harvest", "unit": "catch_weight:lb", "date_order": "dmy", "missing": "-9",
                  "decimal": ",", "skip": "Common name:all", "set": "sector:tribal", "header": "2"}


def http(name, caller, verb, path, body=None, **headers):
    return {"name": name, "caller": caller, "verb": verb, "path": path, "body": body, "headers": headers}


def get(subject, caller, path, **headers):
    return http(f"{subject}: {path} as {caller}" + " in CSV" * bool(headers), caller, "GET", path, **headers)


def analyses():
    for number, (path, method, records, group, fields) in enumerate(ANALYSES + FURTHER_ANALYSES):
        name = f"analyses: {path} {method}" + f" {number - len(ANALYSES) + 1}" * (number >= len(ANALYSES))
        for suffix, grouping in (("", {}), (f" by {group}", {"group_by": [group]})):
            yield http(name + suffix, "reader", "POST", path,
                       {"method": method, **fields, "records": {**records, **grouping, "show_inputs": True}})
    for caller in CALLERS:
        yield http(f"analyses: landings as {caller}", caller, "POST", "/cpue",
                   {"method": "index", "records": {**LANDED, "group_by": ["jurisdiction"], "show_inputs": True}})
    for name, (agency, definition) in DEFINITIONS.items():
        yield http(f"chains: {name}", agency, "POST", "/assess", definition)
    for method in methods.every():
        yield http(f"examples: {method.path} {method.name}", "reader", "POST", method.path, method.example)


def reading():
    for caller in CALLERS:
        for revision in ("", "?revision=6", "?revision=15", "?revision=16"):
            yield get("holdings", caller, f"/records{revision}")
        for path in ("landings/alder?agency=North", "landings/alder?agency=East", "strata/alder?agency=North",
                     "strata/alder?agency=North&revision=15", "stockings/mistaken?agency=East&revision=16",
                     "landings/alder/original", "strata/alder/original?revision=15"):
            yield get("files", caller, f"/records/{path}")
        for path in ("landings?waterbody=alder", "landings?licensee=North%20licence%201", "trawls?year=2020"):
            yield get("listings", caller, f"/records/{path}")
            yield get("exports", caller, f"/records/{path}", Accept="text/csv")
        for path in ("landings?waterbody=Alder&group_by=agency,licensee",
                     "landings?waterbody=Alder&group_by=year&revision=14&unit=weight:lb"):
            yield get("totals", caller, f"/records/{path}")
    for kind in KINDS:
        yield {**get("pages", "North", f"/records/{kind}?limit={3 if kind[0] == 's' else 70}"), "paged": True}
        for revision in ("", "revision=7", "revision=15"):
            yield get("totals", "East", f"/records/{kind}?group_by={TOTALS[kind]}&{revision}".rstrip("&"))
        yield get("exports", "South", f"/records/{kind}?revision=15", Accept="text/csv")
    for path in ("index-nets?waterbody=Birch&year=latest&length=9..&unit=length:in&sex=f",
                 "fish?species=lake%20trout&date=2020-05&recaptured=true", "strata?revision=4&unit=area:acre",
                 "catches?species=walleye&species=smelt&year=2020..2021&sample=T1", "stockings?revision=16",
                 "landings?waterbody=Birch&year=last:2"):
        yield get("listings", "reader", f"/records/{path}")


def saved():
    for caller in ("North", "East", "reader"):
        yield get("assessments", caller, "/assessments")
        for name in DEFINITIONS:
            for part in ("", "/runs", "/latest", "/adopted"):
                yield get("assessments", caller, f"/assessments/{name}{part}")
    for path in ("walleye?version=1", "walleye/schedule?after=2027-03-12&limit=4", "perch/schedule?after=2027-01-01"):
        yield get("assessments", "reader", f"/assessments/{path}")
    for caller in CALLERS:
        for run in range(1, len(DEFINITIONS) + 2):
            yield get("runs", caller, f"/runs/{run}")
    yield get("runs", "reader", f"/runs/{len(DEFINITIONS) + 1}/changes")
    for caller in (*CALLERS, "admin", "revoked", None):
        for path in ("/me", "/tokens", "/audit"):
            yield get("access", caller, path)
    yield http("access: a reader's file", "reader", "PUT", "/records/strata/x", "stratum,area (ha)\na,1\n")
    yield http("access: another's assessment", "South", "DELETE", "/assessments/walleye")


def imports():
    options = "&".join(f"{name}={value}" for name, value in UNTIDY_OPTIONS.items()).replace(" ", "%20")
    yield http("imports: with options", "South", "PUT", f"/records/landings/elm?dry_run=true&{options}", UNTIDY_FILE)
    tow = {"waterbody": "Elm", "year": 2024, "sample": 1, "area_swept": 2, "species": "cisco", "count": 4}
    yield http("imports: JSON", "North", "PUT", "/records/trawls/elm?dry_run=true",
               {"units": {"area": "acre"}, "rows": [tow]})
    yield http("imports: no unit", "North", "PUT", "/records/strata/elm?dry_run=true", "stratum,area\na,1\n")


def commands():
    """DATABASE stands for the restored database's URL."""
    example = methods.every()[0]
    yield {"name": "commands: run", "command": ["run", example.path, "-"], "stdin": json.dumps(example.example)}
    yield {"name": "commands: run a chain", "command": ["run", "/assess", "-"],
           "stdin": json.dumps({**DEFINITIONS["marks"][1], "resamples": None})}
    flags = [word for name, value in UNTIDY_OPTIONS.items() for word in (f"--{name.replace('_', '-')}", value)]
    yield {"name": "commands: import", "stdin": UNTIDY_FILE, "command": [
        "import", "landings", "-", "--name", "elm", "--agency", "South", "--database", "DATABASE", "--dry-run",
        "--visibility", "agency", "--encoding", "utf-8", "--century", "1950", "--negative", "keep", "--uneven-rows",
        "accept", "--plus-ages", "accept", *flags]}
    yield {"name": "commands: token list", "command": ["token", "list", "--database", "DATABASE"], "stdin": None}


def every():
    return [*analyses(), *reading(), *saved(), *imports(), *commands()]
