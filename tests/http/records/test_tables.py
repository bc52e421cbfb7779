"""Each method's table from simulated records, against one worked by hand."""
import pytest
from pytest import approx

from support.records import analyse, cells, put

# age, length (mm), weight (kg), and the fish caught in 2020 and in 2021. Half of age 2 and all older are mature.
PERCH = [(1, 100, 0.01, 64, 32), (2, 170, 0.05, 32, 40), (3, 220, 0.11, 16, 12), (4, 255, 0.17, 8, 8),
         (5, 275, 0.21, 4, 2)]
YEARS = (2020, 2021)
NETS = {"source": "index-nets", "species": "perch"}
FISH = {"source": "fish", "species": "trout"}
LANDED = {"species": "whitefish"}
CAUGHT = {"species": "whitefish", "key": {"survey": "market"}}


@pytest.fixture(scope="module")
def client(module_store):
    put(module_store, "index-nets/perch", [
        {"year": year, "sample": district, "district": district, "species": "perch", "age": age, "length": length,
         "weight": weight, "count": counts[year - 2020] / 2, "mature": age > 2 or (age == 2 and district == "N")}
        for year in YEARS for district in "NS" for age, length, weight, *counts in PERCH]
        + [{"year": 2022, "sample": "N", "district": "N", "species": "smelt", "count": 1}])
    put(module_store, "strata/districts", [{"stratum": "N", "area": 100}, {"stratum": "S", "area": 300}])
    put(module_store, "trawls/perch", [{"year": 2020, "sample": n, "stratum": "NS"[n % 2], "species": "perch",
                                        "area_swept": 2, "count": n} for n in range(4)])
    put(module_store, "index-nets/meshes", [
        {"year": 2019, "sample": 1, "species": "cisco", "mesh": mesh, "length": length, "count": count}
        for mesh, length, count in MESHES])
    put(module_store, "index-nets/passes", [
        {"date": "2018-07-01", "sample": f"pass {n}", "duration": hours, "species": "dace", "count": count}
        for n, hours, count in [(10, 1, 10), (2, 2, 50), (1, 1, 60)]])
    put(module_store, "fish/tags", """
        date,district,species,tag,released,length (mm),count
        2015-05-01,N,trout,a,true,400,1
        2015-05-01,N,trout,b,true,400,1
        2015-05-01,S,trout,c,true,500,1
        2015-05-01,S,trout,d,false,500,1
        2016-05-01,N,trout,A,true,420,1
        2016-05-01,N,trout,a,true,420,1
        2016-05-01,S,trout,c,false,520,1
        2016-05-01,S,trout,e,true,450,1
        2016-05-01,S,trout,,true,450,3
        2017-05-01,S,trout,b,true,440,1
        2017-05-01,S,trout,e,true,470,1
        2017-05-01,N,trout,f,true,300,1""")
    put(module_store, "stockings/trout", "year,species,year_class,stocked\n2018,trout,2017,600\n2018,trout,2017,400\n"
                                         "2019,trout,2019,50")
    put(module_store, "landings/whitefish", [
        {"year": 2000 + i, "district": district, "species": "whitefish", "catch_weight": landed / 2,
         "effort": landed / index / 2} for i, (landed, index) in enumerate(FISHERY) for district in "NS"])
    put(module_store, "fish/market", """
        year,survey,species,age,weight (kg),count
        2000,market,whitefish,3,1,30
        2000,market,whitefish,4,2,10
        2001,market,whitefish,3,1,10
        2001,market,whitefish,5,3,5""")
    return module_store


def schaefer():
    biomass, series = 1000, []
    for year, landed in enumerate([100, 150, 200, 220, 180, 120, 60, 40, 40, 50, 60, 80]):
        series.append((landed, biomass / 100 * (1.02 if year % 2 else 0.98)))
        biomass += 0.4 * biomass * (1 - biomass / 1000) - landed
    return series


FISHERY = schaefer()
MESHES = [(50, 200, 20), (50, 250, 30), (50, 300, 6), (70, 200, 2), (70, 250, 14), (70, 300, 30), (70, 350, 22),
          (90, 300, 5), (90, 350, 18)]
AGES = [(year, row[0], row[3 + year - 2020]) for year in YEARS for row in PERCH]
LENGTHS = [(length, first + second) for _, length, _, first, second in PERCH]
GROWTH = [(age, length, first + second) for age, length, _, first, second in PERCH]
AT_AGE = [(age, weight, [0, 0.5, 1, 1, 1][age - 1]) for age, _, weight, *_ in PERCH]
CENSUS = [(2015, 4, 0, 3, 0), (2016, 6, 2, 1, 1), (2017, 3, 2, 1, 0)]
PASSES = {"source": "index-nets", "species": "dace", "year": 2018}
CURVE = {"linf": 320, "k": 0.4, "min_length": 100}
RATES = [{"age": 3, "f": 0.3, "weight": 1}, {"age": 4, "f": 0.5, "weight": 2}, {"age": 5, "f": 0.5, "weight": 2.5}]

# path, method, records, the request's other fields, table (None for plain fields), columns, rows
CASES = [
    ("/biomass", "swept_area", {}, {}, "tows", "stratum count area_swept", [("NS"[n % 2], n, 2) for n in range(4)]),
    ("/biomass", "index_regression", {**NETS, "year": 2020}, {"slope": 2}, "indices", "district cpue area weight",
     [("N", 62, 100, 6.2 / 124), ("S", 62, 300, 6.2 / 124)]),
    ("/biomass", "exploitation", {**CAUGHT, "year": 2000},
     {"ages": [{"age": 3, "exploitation": 0.2}, {"age": 4, "exploitation": 0.4}]}, "ages",
     "age catch weight exploitation", [(3, 60, 1, 0.2), (4, 20, 2, 0.4)]),
    ("/biomass", "cohort_analysis", {**CAUGHT, "year": [2000, 2001]}, {"m": 0.2, "terminal_f": 0.5}, "ages",
     "year age catch", [(2000, 3, 60), (2000, 4, 20), (2000, 5, 0), (2001, 3, 60), (2001, 4, 0), (2001, 5, 30)]),
    ("/biomass", "surplus_production", LANDED, {}, "years", "year catch_weight effort",
     [(2000 + i, landed, landed / index) for i, (landed, index) in enumerate(FISHERY)]),
    ("/biomass", "stocking", {}, {"year": 2020, "survival": 0.5}, "plantings", "year age stocked",
     [(2018, 1, 1000), (2019, 0, 50)]),
    ("/biomass", "back_projection", NETS, {"min_age": 2, "biomass": 100, "z": 0.7}, "ages", "age count weight",
     [(age, first + second, weight) for age, _, weight, first, second in PERCH]),
    *[("/catchcurve", method, NETS, {}, "ages", "year age count", AGES)
      for method in ("regression", "chapman_robson", "heincke", "poisson", "compare")],
    ("/catchcurve", "length_converted", NETS, {**CURVE, "bin_width": 10}, "fish", "length count", LENGTHS),
    ("/catchcurve", "mean_length", NETS, CURVE, "fish", "length count", LENGTHS),
    *[("/growth", method, NETS, {}, "fish", "age length count", GROWTH)
      for method in ("von_bertalanffy", "gompertz", "logistic")],
    ("/growth", "length_weight", NETS, {"units": {"weight": "g"}}, "fish", "length weight count",
     [(length, 1000 * weight, first + second) for _, length, weight, first, second in PERCH]),
    ("/growth", "age_length_key", NETS, {}, "fish", "age length count", GROWTH),
    ("/growth", "maturity", NETS, {}, "fish", "age count mature",
     [(1, 96, 0), (2, 72, 36), (3, 28, 28), (4, 16, 16), (5, 6, 6)]),
    ("/markrecapture", "petersen", {**FISH, "year": [2015, 2016]}, {}, None, "marked count recaptured", [(3, 6, 2)]),
    *[("/markrecapture", method, FISH, {}, "samples", "sample count recaptured marked removed", CENSUS)
      for method in ("schnabel", "schumacher_eschmeyer")],
    ("/markrecapture", "jolly_seber", FISH, {}, "captures", "sample tag released",
     [(year, tag, (year, tag) not in [(2015, "d"), (2016, "c")])
      for year, tags in [(2015, "abcd"), (2016, "ace"), (2017, "bef")] for tag in tags]),
    ("/markrecapture", "pooled_marks", FISH, {"z": 0.1}, "marks", "year length count",
     [(2015, 400, 2), (2015, 500, 1), (2016, 450, 1)]),
    ("/markrecapture", "mixing", FISH, {}, "recaptures", "marked_in recaptured_in count",
     [("N", "N", 1), ("S", "S", 2), ("N", "S", 1)]),
    ("/markrecapture", "removal", PASSES, {}, "samples", "sample count", [(1, 60), (2, 50), (3, 10)]),
    ("/markrecapture", "depletion", {**PASSES, "per": "hour"}, {}, "samples", "catch effort",
     [(60, 1), (50, 2), (10, 1)]),
    ("/ypr", "ricker", NETS, {"m": 0.2}, "ages", "age weight maturity", AT_AGE),
    ("/ypr", "thompson_bell", NETS, {"m": 0.2, "ages": [{"age": 2, "selectivity": 0.5}, {"age": 3, "selectivity": 1}]},
     "ages", "age weight maturity selectivity", [(2, 0.05, 0.5, 0.5), (3, 0.11, 1, 1)]),
    ("/ypr", "spawning_opportunity", NETS, {}, "ages", "count maturity",
     [(96, 0), (72, 0.5), (28, 1), (16, 1), (6, 1)]),
    ("/mortality", "cohort_cpue", {**NETS, "year": YEARS}, {}, "ages", "year age cpue",
     [(year, age, count / 2) for year, age, count in AGES]),
    ("/mortality", "age_ratios", NETS, {}, "ages", "year age count", AGES),
    ("/mortality", "gillnet_selectivity", {"species": "cisco"}, {}, "fish", "mesh length count",
     sorted(MESHES, key=lambda row: row[1])),
    ("/cpue", "index", {**NETS, "year": {"last": 2}}, {}, "sets", "year count", [(2021, 47), (2021, 47), (2022, 0)]),
    ("/cpue", "trend", {**NETS, "year": {"from": 2020}}, {"model": "linear"}, "years", "year cpue",
     [(2020, 62), (2021, 47), (2022, 0)]),
    ("/quota", "gulland", {**LANDED, "year": "latest"}, {"biomass": 900, "m": 0.2}, None, "catch_weight", [(80,)]),
    ("/quota", "production_balance", {**LANDED, "year": 2002}, {"m": 0.2, "ages": RATES}, None, "catch_weight",
     [(200,)]),
    ("/quota", "year_class_index", {**NETS, "year": YEARS, "age": 1}, {"reference_yield": 9, "reference_cpue": 20},
     "year_classes", "year_class cpue", [(2019, 32), (2020, 16)]),
    ("/quota", "recruitment_fraction", {**NETS, "min_length": 220, "length_increment": 35}, {"abundance": 500},
     "years", "year count recruits", [(2020, 28, 16), (2021, 22, 12)]),
]


@pytest.mark.parametrize("path, method, records, fields, table, columns, rows", CASES, ids=[case[1] for case in CASES])
def test_table(client, path, method, records, fields, table, columns, rows):
    inputs = analyse(client, path, method, records, **fields)["inputs"]
    assert cells(inputs[table] if table else [inputs], *columns.split()) == approx([x for row in rows for x in row])


def test_the_schemas_offer_records_to_these_methods_alone(client):
    paths = {case[0] for case in CASES}
    offered = {(path, method["name"]) for path in paths for method in client.get(path).json["methods"]
               if "records" in method["schema"]["properties"]}
    in_test_stock_models = {("/biomass", "catch_at_age"), ("/biomass", "state_space"), ("/cpue", "harvest_at_age")}
    of_lake_surveys = {("/cpue", "compare"), *(("/growth", name) for name in (
        "compare", "growth_index", "length_frequency", "relative_weight", "size_structure"))}
    assert offered == {case[:2] for case in CASES} | in_test_stock_models | of_lake_surveys


def test_a_chain_gives_each_step_its_own_answer_and_can_redraw_it(client):
    steps = [{"name": method, "path": path, "request": {"method": method, **fields, "records": records}}
             for path, method, records, fields, *_ in CASES]
    for step in steps:
        chain = client.answer("/assess", {"resamples": 200, "steps": [step]})
        assert chain["steps"][step["name"]]["result"] == client.result(step["path"], step["request"])
