"""The harvest at age and the catch-at-age models, from several agencies' files. The stock is the simulated lake trout
of examples/, and expected figures are its simulator's truth, or sums over its files."""
import csv
import io
import json
import runpy
from statistics import mean, stdev

import pytest
from pytest import approx

from support.daemon import ROOT
from support.records import analyse, cells, codes, put, serious

FOLDER = ROOT / "examples/simulated-lake-trout"
TRUTH = runpy.run_path(str(FOLDER / "simulate.py"))["simulate"](1)
DEFINITION = json.loads((FOLDER / "assessment.json").read_text())
MODEL = {**DEFINITION["steps"][0]["request"], "m": DEFINITION["parameters"]["m"]["value"], "peels": 0}
COMMERCIAL, SPORT, NETS = MODEL["series"]


def rows_of(name, **wanted):
    return [row for row in csv.DictReader(io.StringIO(TRUTH.files[name])) if wanted.items() <= row.items()]


def as_csv(rows):
    return "\n".join(",".join(map(str, line)) for line in [rows[0], *(row.values() for row in rows)])


@pytest.fixture(scope="module")
def bay(module_store):
    """One agency has the commercial fishery, another the anglers, and a third all the rest."""
    for agency, sector in [("tribes", "commercial"), ("state", "sport")]:
        member = module_store.member(agency)
        for kind in ("landings", "fish"):
            put(member, f"{kind}/bay", as_csv(rows_of(f"{kind}.csv", sector=sector)))
    federal = module_store.member("federal")
    for kind in ("index-nets", "stockings", "at-age"):
        put(federal, f"{kind}/bay", TRUTH.files[f"{kind}.csv"])
    return module_store


def fit(client, **changes):
    request = {**MODEL, **changes}
    answer = analyse(client, "/biomass", request.pop("method"), request.pop("records"), **request)
    assert not any("records" in row for row in answer["inputs"]["series"])
    return answer


def filled(answer, table, **wanted):
    return [row for row in answer["inputs"][table] if wanted.items() <= row.items()]


def test_the_files_are_what_the_simulator_writes():
    assert TRUTH.files == {path.name: path.read_text() for path in FOLDER.glob("*.csv")}


def test_three_agencies_records_lead_to_a_quota_whose_limits_hold_the_truth(bay):
    answer = bay.answer("/assess", {**DEFINITION, "resamples": 200})
    stock, headline = answer["steps"]["stock"], answer["headline"]
    spawners = stock["result"]["spawning_biomass"]
    assert spawners["lower"] < TRUTH.spawning_biomass < spawners["upper"] < 2 * spawners["lower"]
    assert headline["lower"] < TRUTH.quota < headline["upper"] and headline["doubts"] == 0
    assert stock["provenance"]["used"]["agencies"] == ["federal", "state", "tribes"]
    assert len(stock["provenance"]["files"]) == 7


def test_each_series_gets_its_own_figures(bay):
    answer = fit(bay)
    [landed] = rows_of("landings.csv", year="2020", sector="commercial")
    assert filled(answer, "totals", series="commercial", year=2020) == [
        {"series": "commercial", "year": 2020, "catch_weight": int(landed["catch_weight (kg)"]),
         "effort": int(landed["effort"]), "sample_size": approx(150)}]
    [angled], [six] = rows_of("landings.csv", year="2020", sector="sport"), rows_of(
        "fish.csv", year="2020", sector="sport", age="6")
    assert filled(answer, "at_age", series="sport", year=2020, age=6)[0]["count"] == approx(
        int(angled["catch"]) * int(six["count"]) / 100)
    # The anglers' first years have no ages, and must not take those of the nets.
    assert not any("count" in row for row in filled(answer, "at_age", series="sport", year=2005))
    sets = [sum(int(row["count"]) for row in rows_of("index-nets.csv", year="2020", sample=str(net)))
            for net in range(1, 13)]
    assert cells(filled(answer, "totals", series="spring nets", year=2020), "cpue", "cv", "sample_size") == approx(
        [mean(sets), stdev(sets) / 12 ** 0.5 / mean(sets), min(200, sum(sets))])
    [planted] = rows_of("stockings.csv", year="2018")
    assert filled(answer, "stockings", year=2020)[0]["stocked"] == int(planted["stocked"])
    assert "totals_only" in codes(answer) and serious(answer) == {}


def test_landings_in_no_fleet_or_in_two_are_serious(bay):
    message = serious(fit(bay, series=[COMMERCIAL, NETS]))["landings_left_out"]
    assert "state, sector sport" in message and "2005 to 2024" in message
    everything = {**SPORT, "records": {"source": "landings", "agency": ["state", "tribes"], "year": {"from": 2008}}}
    assert "commercial and sport" in serious(fit(bay, series=[COMMERCIAL, everything, NETS]))["overlapping_series"]


def test_a_copy_of_a_file_is_serious_in_the_series_that_reads_it(bay):
    other = bay.member("copier")
    put(other, "landings/copy", as_csv(rows_of("landings.csv", sector="sport")))
    try:
        assert serious(fit(bay))["overlapping_files"].startswith("For sport: ")
    finally:
        other.delete("/records/landings/copy")


def test_series_alone_may_have_records_and_sent_cells_stand_over_theirs(bay):
    ages = [{"age": int(row["age"]), "weight": float(row["weight (kg)"])} for row in rows_of("at-age.csv", year="2020")]
    series = [{**row, "records": {**MODEL["records"], **row["records"], "show_inputs": True}}
              for row in MODEL["series"]]
    request = {"method": "catch_at_age", "m": 0.2, "ages": ages, "series": series,
               "totals": [{"series": "sport", "year": 2024, "catch": 9000}]}
    answer = bay.answer("/biomass", request)
    assert filled(answer, "totals", series="sport", year=2024)[0]["catch"] == 9000
    chain = bay.answer("/assess", {"steps": [{"name": "fit", "path": "/biomass", "request": request}]})
    assert chain["steps"]["fit"]["result"] == answer["result"]
    [fault] = bay.post("/biomass", {**request, "ages": [*ages, {"age": 13, "weight": 4}]}).json["errors"]
    assert "Age 12 is a plus group" in fault["detail"]


@pytest.mark.parametrize("records, pointer", [({"source": "landings", "secter": "sport"}, "/series/1/records/secter"),
                                              ({"source": "trawls"}, "/series/1/records/source"),
                                              ({"group_by": "gear"}, "/series/1/records/group_by")])
def test_a_fault_points_to_its_series(bay, records, pointer):
    reply = bay.post("/biomass", {**MODEL, "series": [COMMERCIAL, {**SPORT, "records": records}]})
    assert [fault["pointer"] for fault in reply.json["errors"]] == [pointer]


def test_biology_can_come_from_sampled_fish(bay):
    answer = fit(bay, records={**MODEL["records"], "source": "fish", "sector": "commercial"})
    sampled = rows_of("fish.csv", sector="commercial", age="6")
    [pooled] = [row for row in filled(answer, "ages", age=6) if "year" not in row]
    assert pooled["weight"] == approx(sum(int(row["count"]) * float(row["weight (kg)"]) for row in sampled)
                                      / sum(int(row["count"]) for row in sampled))
    assert filled(answer, "ages", age=6, year=2020)[0].keys() == {"age", "year", "other_mortality"}


@pytest.mark.parametrize("method", ["catch_at_age", "state_space"])
def test_stored_tables_need_only_a_species_and_must_agree(bay, method):
    [example] = [one["example"] for one in bay.get("/biomass").json["methods"] if one["name"] == method]
    kinds = {row["name"]: row["kind"] for row in example["series"]}
    rows = [{**row, "series_kind": kinds[row["series"]]} for row in example.get("totals", []) + example["at_age"]]
    rows = [{"count" if name == "catch" else name: cell for name, cell in row.items()} for row in rows]
    rows += [{"m": example.get("m", ""), **row} for row in example["ages"]]
    columns = sorted({name for row in rows for name in row})
    table = as_csv([{name: row.get(name, "") for name in columns} for row in rows])
    put(bay, f"at-age/{method}", table, set=f"species:{method}",
        unit=[f"{name}:kg" for name in columns if name.endswith("weight")])
    plain = {name: example[name] for name in ("method", "m", "totals", "at_age", "ages") if name in example}
    due = bay.result("/biomass", {**plain, "series": [{"name": name, "kind": kind} for name, kind in kinds.items()]})
    assert analyse(bay, "/biomass", method, {"species": method})["result"]["years"] == due["years"]
    other = {**example["at_age"][0], "count": 1}
    put(bay.member("state"), f"at-age/{method}", as_csv([other]), set=f"species:{method}")
    [fault] = bay.post("/biomass", {"method": method, "records": {"species": method}}).json["errors"]
    assert fault["code"] == "conflict" and "of state" in fault["detail"]


def test_the_harvest_of_two_agencies_through_a_key(lake):
    north, south = lake.client.member("north"), lake.client.member("south")
    place = {"set": [f"waterbody:{lake.name}", "year:2020", "species:perch"]}
    put(north, "landings/n", "sector,catch_weight (kg)\ncommercial,700", **place)
    # 100 fish were measured and 40 of those aged, so 75% are of age 2 and their mean weight is 0.175 kg.
    put(north, "fish/n", "length (mm),age,weight (kg),count\n200,2,0.1,20\n300,3,0.4,20\n200,,,55\n300,,,5", **place)
    put(south, "landings/s", "sector,catch\nsport,1000", **place)
    put(south, "fish/s", "sector,age,count,weight (kg)\nSport,2,10,0.2\nsport,3+,30,0.5", **place)
    answer = lake.analyse("/cpue", "harvest_at_age", {"species": "perch"})
    assert cells(answer["result"]["ages"], "age", "catch") == approx([2, 3000 + 250, 3, 1000 + 750])
    assert cells(answer["result"]["strata"], "agency", "fish") == ["north", approx(40), "south", approx(40)]
    assert serious(answer) == {}


def test_a_chain_that_keeps_its_input_answers_as_one_that_builds_it(bay):
    """With show_inputs the tables are built each time. The second agency's private file must reach only it."""
    def stock(client, **records):
        request = {**MODEL, "records": {**MODEL["records"], **records}}
        answer = client.answer("/assess", {"steps": [{"name": "stock", "path": "/biomass", "request": request}]})
        step = answer["steps"]["stock"]
        return step["result"], step["warnings"], step["provenance"]

    built, other = stock(bay, show_inputs=True), bay.member("other")
    assert stock(bay) == stock(bay) == stock(other) == built
    extra = as_csv([{**row, "catch": 900} for row in rows_of("landings.csv", sector="sport", year="2024")])
    assert other.put("/records/landings/extra", extra, visibility="agency").status == 201
    assert stock(other) == stock(other, show_inputs=True) and stock(other)[0] != built[0] == stock(bay)[0]
    assert other.delete("/records/landings/extra").status < 300
