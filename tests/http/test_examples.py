"""`fyke demo`, and its examples against the reports. Expected figures are printed ones, or those corrected in
docs/reports.md. Where a report rounded its rates before using them, a chain that does not is held to 1 or 2%."""
import csv
import json
import re
from collections import defaultdict
from statistics import mean

import pytest
from pytest import approx

from support.daemon import ROOT, Daemon, command

EXAMPLES = ROOT / "examples"
NAMES = {path.parent.name + ("" if path.stem == "assessment" else f"-{path.stem}"): path
         for path in EXAMPLES.glob("*/*.json")}


@pytest.fixture(scope="module")
def demo_database(postgres):
    return postgres.new_database()


@pytest.fixture(scope="module")
def demo(demo_database):
    with Daemon("--database", demo_database, verb="demo") as daemon:
        yield daemon


class Run:
    """An example's latest run, as a visitor with no token sees it."""

    def __init__(self, demo, name):
        reply = demo.anonymous.get(f"/assessments/{name}/latest")
        assert reply.status == 200, demo.get(f"/assessments/{name}/runs").json
        self.id, self.headline, self.steps = reply.json["id"], reply.json["headline"], reply.json["steps"]

    def __call__(self, step, *keys):
        return number(self.steps[step]["result"], *keys)

    def column(self, step, table, name):
        return [number(row, name) for row in self.steps[step]["result"][table]]


def number(value, *keys):
    for key in keys:
        value = value[key]
    return value.get("estimate", value) if isinstance(value, dict) else value


@pytest.mark.parametrize("name", sorted(NAMES))
def test_each_has_run_and_has_a_report_and_a_line_in_the_readme(demo, name):
    run = Run(demo, name)
    report = demo.anonymous.get(f"/runs/{run.id}/report")
    assert report.status == 200 and (name == "simulated-lake-survey" or run.headline["value"] > 0)
    assert json.loads(NAMES[name].read_text())["title"].split(",")[0].encode() in report.body
    assert f"| `{name}` |" in (EXAMPLES / "README.md").read_text()


@pytest.mark.parametrize("name", sorted(NAMES))
def test_each_explains_its_serious_warnings_and_no_others(demo, name):
    run = demo.anonymous.get(f"/assessments/{name}/latest").json
    serious = [warning for warning in run["warnings"] if warning["severity"] == "serious"]
    for warning in serious:
        told = run["description"] + run["steps"][warning["step"]].get("description", "")
        assert f"serious warning {warning['code']}" in told
    assert set(re.findall(r"serious warning (\w+)", NAMES[name].read_text())) == {one["code"] for one in serious}
    assert (run["headline"] or {"doubts": 0})["doubts"] == len(serious)
    assert not (serious and "simulated" in run["title"])


def test_whitefish(demo):
    """Patriarche 1976."""
    run = Run(demo, "whitefish")
    assert run.column("mortality", "ages", "z") == approx([0.82, 1.43, 0.80], abs=0.015)  # Table 4
    assert run.column("mortality", "ages", "f") == approx([0.53, 1.13, 0.35], abs=0.015)
    assert run("stock", "biomass") == approx(10_179_730, rel=0.02)  # Table 7
    assert run("yield", "current", "yield") == approx(841, abs=1)  # Table 5
    assert run("yield", "current", "production") == approx(468, rel=0.01)  # printed as 432
    assert run.headline["unit"] == "kg"
    assert run.headline["value"] == approx(532_171, rel=0.01)  # the exact balance of Table 5's rates
    halved = demo.result("/quota", {**run.steps["quota"]["request"], "f_multiplier": 0.5})
    assert halved["quota"] == approx(522_460, rel=0.02)  # Table 6


def test_whitefish_size_limit(demo):
    """Patriarche 1976, Discussion."""
    run = Run(demo, "whitefish-size-limit")
    assert run("present", "current", "spawning_biomass") == approx(1675, rel=0.01)
    assert run.headline["value"] == approx(2276, rel=0.01)
    assert run("proposed", "current", "yield") == approx(808, rel=0.01)
    assert run("proposed", "current", "eggs") - run("present", "current", "eggs") == approx(5.28e6, rel=0.02)
    assert round(run("spawnings", "spawnings"), 1) == 0.6


@pytest.mark.parametrize("name, m, slopes, stock, index, yields, rebuilt", [
    ("bloater", 0.54, [0.041, 0.086, 0.105, 0.129], 29.2e6, 9.5, [2.13e6, 1.00e6, 0.59e6], 3.78e6),
    ("bloater-gillnet", 0.21, [0.041, 0.085, 0.101, 0.128], 20.2e6, 10.4, [2.05e6, 0.97e6, 0.57e6], 3.46e6)])
def test_bloater(demo, name, m, slopes, stock, index, yields, rebuilt):
    """Brown et al. 1985. Table 16's reference yields are not printed; `rebuilt` is from tests/cases/reports."""
    run = Run(demo, name)
    assert run("age_5", "m") == approx(m, abs=0.01)  # Figure 5 and the text
    assert [run(f"age_{age}", "catchability") for age in range(5, 9)] == approx(slopes, abs=0.0015)
    districts = [step for step in run.steps if run.steps[step]["path"] == "/biomass"]
    own_stock = sum(run(district, "biomass") for district in districts)
    assert len(districts) == 11 and 0.88 * stock < own_stock < stock  # Table 11
    assert run("quota", "mean_cpue") == approx(index, abs=0.1)  # Table 15
    assert run("quota", "allowable") == approx(sum(yields), rel=0.03)  # Table 16
    assert run("quota", "allowable") == approx(rebuilt, rel=0.01)
    assert run.column("quota", "shares", "share") == approx([part / sum(yields) for part in yields], abs=0.03)
    assert sum(run.column("quota", "shares", "quota")) == run.headline["value"]
    assert run.headline["value"] == approx(run("quota", "allowable") / 2, abs=1000)


def test_bloater_landings_are_made_round_and_split_by_age(demo):
    """Brown et al. 1985: WM6 from November to June in Table 10, and Wisconsin's ages 3 to 10 in Table 9."""
    landed = (142_100 + 149_500 + 61_700 + 35_300) * 1.19
    assert Run(demo, "bloater").column("wm6", "ages", "catch_weight") == approx(
        [landed * percent / 100 for percent in (4.5, 35.9, 40.0, 12.8, 3.1, 1.5, 0.8, 0.7)], rel=0.002)


def test_sturgeon(demo):
    """Baker 1980."""
    run = Run(demo, "sturgeon")
    assert round(run("harvest", "cpue")) == 24  # Table 2
    assert (run("stock", "abundance"), round(run("stock", "exploitation"), 3)) == (approx(1599), 0.021)  # Table 5
    assert round(run("mortality", "z"), 3) == 0.102  # Table 7
    assert [round(run("rates", "rates", 0, rate), 3) for rate in "fm"] == [0.026, 0.076]
    assert round(run("growth", "lengths", 0, "age")) == 22  # Table 6
    best, = (row for row in run("yield", "eumetric") if row["f"] == 0.026)
    assert (best["entry_age"], best["yield"]) == (8, approx(2157, rel=0.01))  # Figure 4
    assert run("yield", "current", "yield") == approx(1522, rel=0.02)
    assert run("spawners", "current", "spawning_biomass") == approx(48_057, rel=0.02)
    assert run("spawners", "unfished", "spawning_biomass") == approx(70_276, rel=0.02)
    assert (run.headline["value"], run.headline["unit"]) == (77, "fish")  # Table 9
    assert run.headline["limits_from"] == "chain"
    assert run.headline["lower"] < 77 / 2 and 77 * 2 < run.headline["upper"]  # as wide as Table 5's 714 to 3,998


def test_sturgeon_with_the_rates_as_baker_rounded_them(demo):
    steps = Run(demo, "sturgeon").steps
    yields, spawners = (demo.result("/ypr", {**steps[name]["request"], "f": 0.026, "m": 0.076})
                        for name in ("yield", "spawners"))
    assert yields["current"]["yield"] == approx(1522, abs=1)
    assert spawners["current"]["spawning_biomass"] == approx(48_057, abs=2)


def test_lake_trout(demo):
    """Rybicki and Moffit 1974."""
    run = Run(demo, "lake-trout")
    assert run("stock", "abundance") == approx(2_245_566, abs=1)  # Table 2, whose slips make it 2,245,086
    assert round(run.headline["value"], -5) == 11_200_000
    assert run("rates", "rates", 0, "exploitation") == approx(347_650 / 2_245_566)  # Table 3


def test_lake_herring(demo):
    """Peck 1974."""
    run = Run(demo, "lake-herring")
    assert run("keweenaw", "abundance") == approx(2_038_851, rel=0.001)  # Table 2
    assert round(run("trend", "annual_change"), 2) == -0.10
    assert round(run("stock", "slope")) == 37
    assert [run("stock", "abundance"), run.headline["value"]] == approx([5e6, 4e6], rel=0.01)
    assert 0 < run.headline["lower"] < 4e6 < run.headline["upper"]


@pytest.mark.parametrize("species, weight", [("alewife", 0.07), ("bloater", 0.3)])
def test_alewife(demo, species, weight):
    """Brown 1974 prints too little to repeat his totals, so his method is worked here on Tables 1 and 2."""
    def rows(name):
        return csv.DictReader((EXAMPLES / "alewife" / name).read_text().splitlines())
    tows = defaultdict(list)
    for row in rows("trawls.csv"):
        if row["species"] == species:
            tows[row["stratum"]].append(int(row["count"]))
    fish = sum(mean(tows[row["stratum"]]) / 1.2 * int(row["area (acre)"]) for row in rows("strata-illustrative.csv"))
    run = Run(demo, "alewife")
    assert [run(species, "abundance"), run(species, "biomass")] == approx([fish, fish * weight])
    assert "illustrative" in run.headline["label"]
    assert run.headline["lower"] < run.headline["value"] < run.headline["upper"]


def test_sugarloaf_lake(demo):
    """Cooper 1951."""
    run = Run(demo, "sugarloaf-lake")
    assert (run("homing", "same"), run("homing", "other")) == (1590, 1092)  # Table 2
    assert int(100 * run("homing", "preponderance")) == 18
    assert run("bluegill_1949", "abundance") == approx(25_670, abs=5)  # Table 4
    printed = [19_910, 1680, 8550, 3370, 5140, 3580, 2070]
    assert sorted(run.column("all", "groups", "abundance")) == approx(sorted(printed), abs=5)
    assert run.headline["value"] == approx(sum(printed), abs=10)


def test_a_visitor_can_read_but_not_write(demo):
    assert demo.anonymous.get("/records/landings", species="lake sturgeon").json["rows"]
    assert demo.anonymous.post("/assessments/whitefish/runs").status in (401, 403)
    assert demo.anonymous.delete("/records/landings/whitefish-landings.csv").status in (401, 403)


def test_each_run_is_equivalent_without_the_processors_newer_instructions(demo, demo_database):
    """The C library then takes other code for exp and log, as it does on an older processor."""
    with Daemon("--database", demo_database, GLIBC_TUNABLES="glibc.cpu.hwcaps=-FMA,-AVX2,-FMA4") as older:
        for name in NAMES:
            again = older.post(f"/runs/{Run(demo, name).id}/reproduce").json
            assert again["equivalent"], (name, again)


def test_a_second_start_adds_nothing(demo, demo_database):
    def contents(daemon):
        return [daemon.get(path).json for path in ("/records", *(f"/assessments/{name}/runs" for name in NAMES))]
    before = contents(demo)
    with Daemon("--database", demo_database, verb="demo") as second:
        assert contents(second) == before


def test_the_committee_has_its_agencies_files_its_adopted_run_and_its_decisions(demo):
    name = "/assessments/walleye-committee"
    adopted = demo.anonymous.get(f"{name}/adopted").json
    assert {file["agency"] for file in adopted["provenance"]["files"]} == {"Northland", "Eastland", "Westland"}
    this_year, last_year = demo.anonymous.get(f"{name}/decisions").json["decisions"]
    assert (this_year["advice"], last_year["advice"]) == (adopted["headline"]["value"], None)


def test_a_database_with_other_records_is_refused(store, database):
    assert store.put("/records/landings/own", "year,catch_weight (kg)\n2020,5\n").status == 201
    before = store.get("/records").json
    done = command("demo", "--listen", "127.0.0.1:0", "--database", database)
    assert done.returncode != 0 and "must not be mixed" in done.stderr
    assert store.get("/records").json == before


@pytest.mark.parametrize("name", sorted(name for name in NAMES if "parameters" in json.loads(NAMES[name].read_text())))
def test_each_slider_works_at_both_ends_and_moves_a_result(demo, name):
    def results(**values):
        answer = demo.anonymous.answer(f"/assessments/{name}/latest/scenarios", {"values": values, "resamples": None})
        assert not re.search(r"[{]\w+[}]", answer["description"])
        return [step.get("result") for step in answer["steps"].values()]

    for parameter, declared in json.loads(NAMES[name].read_text())["parameters"].items():
        if "min" in declared and "max" in declared:
            assert results(**{parameter: declared["min"]}) != results(**{parameter: declared["max"]}), parameter


def test_a_second_start_leaves_what_users_have_changed(demo, demo_database):
    """It comes last, since it spoils the examples."""
    assert demo.put("/records/landings/whitefish-landings.csv", "year,catch_weight (kg)\n2020,5\n").status == 201
    assert demo.member("Westland").delete("/records/landings/this-season").status < 300
    assert demo.delete("/assessments/alewife").status < 300
    before = [demo.get(path).json for path in ("/records", "/assessments")]
    with Daemon("--database", demo_database, verb="demo") as second:
        assert [second.get(path).json for path in ("/records", "/assessments")] == before
