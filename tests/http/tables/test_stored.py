"""Totals, groups, runs and decisions as tables. The records are simulated."""
import pytest
from pytest import approx

from support.assessments import failing, inline, run, save, send
from support.spreadsheets import XLSX, column, csv_rows, sheet_rows, workbook

LB = 0.45359237
WALLEYE = {"source": "landings", "species": "walleye"}


def harvest(**records):
    return {"method": "gulland", "biomass": 1000, "m": 0.4, "x": 0.5, "records": {**WALLEYE, **records}}


@pytest.fixture(scope="module")
def ohio(module_store):
    """Its landings of 2022 are there twice."""
    client = module_store.member("Ohio")
    days = "".join(f"2022-05-{day:02},sport,{day + 0.5}\n" for day in range(1, 21))
    for name, rows in ("early", "2020-05-01,sport,100\n2020-05-01,=nets,50\n2021-05-01,sport,\n"), ("a", days), ("b",
                                                                                                                 days):
        send(client, "landings", name, "date,sector,catch_kg\n" + rows, set=["species:walleye", "waterbody:Erie"])
    return client


@pytest.fixture(scope="module")
def ontario(module_store):
    return module_store.member("Ontario", "reader")


def test_totals(ohio):
    asked = {"group_by": "year,sector", "unit": "weight:lb", "year": 2020}
    rows = csv_rows(ohio.get("/records/landings", {"Accept": "text/csv"}, **asked))
    assert column(rows, "catch_weight (lb)") == approx([50 / LB, 100 / LB]) and rows[0]["sector"] == "'=nets"
    (row,) = sheet_rows(workbook(ohio.get("/records/landings", format="xlsx", across="sector", **asked))["totals"])
    assert row["catch_weight_sector_sport (lb)"] == approx(100 / LB)
    (row,) = csv_rows(ohio.get("/records/landings", format="csv", group_by="year", year=2022))
    assert row["serious_warnings"] == "overlapping_files"
    assert csv_rows(ohio.get("/records/landings", format="csv", group_by="year", year=1999)) == []


@pytest.mark.parametrize("accept, of_rows, of_totals", [
    ("*/*", "json", "json"), ("application/json, text/csv;q=0", "json", "json"), ("text/csv", "csv", "csv"),
    ("application/json, text/csv", "csv", "json"), ("text/csv, */*", "csv", "json"),
    ("application/json, text/csv;q=0.5", "json", "json"), (f"{XLSX}, text/csv;q=0.5", "csv", "sheet"),
    (XLSX, "json", "sheet")])
def test_a_listing_keeps_to_what_release_0_1_gave_and_varies_by_agency(ohio, accept, of_rows, of_totals):
    for options, given in ({}, of_rows), ({"group_by": "year"}, of_totals):
        reply = ohio.get("/records/landings", {"Accept": accept}, **options)
        assert reply.status == 200 and reply.headers.get_content_type().endswith(given)
        assert reply.headers.get_all("Vary") == ["Accept, Accept-Encoding, Authorization, Origin"]


def test_options_of_a_listing(ohio):
    assert len(csv_rows(ohio.get("/records/landings", format="csv"))) == 43
    for options, pointer in (({"format": "xlsx"}, "/format"), ({"format": "pdf"}, "/format"),
                             ({"format": "csv", "across": "year"}, "/across"),
                             ({"group_by": "year", "table": "totals"}, "/table")):
        assert [fault["pointer"] for fault in ohio.get("/records/landings", **options).json["errors"]] == [pointer]


def test_groups_are_one_table_and_each_row_has_its_own_doubts(ohio):
    request = {**harvest(group_by=["year"]), "shares": [{"name": "all", "share": 1}]}
    for table in "result", "shares":
        rows = csv_rows(ohio.post("/quota", request, format="csv", table=table))
        assert column(rows, "year") == [2020, 2021, 2022]
        assert column(rows, "quota (kg)") == approx([0.5 * (150 + 400), None, 0.5 * (440 + 400)])
        assert [row["serious_warnings"] for row in rows] == ["", "", "overlapping_files"]
        assert [bool(row["error"]) for row in rows] == [False, True, False]
    book = workbook(ohio.post("/quota", request, format="xlsx"))
    first = sheet_rows(book.active)[0]
    assert (book.active.title, first["severity"], first["of"]) == ("warnings", "serious", "year 2022")
    assert "landings/a" in first["message"] and {row["name"] for row in sheet_rows(book["files"])} >= {"a", "b"}


def test_groups_across_ages(ohio):
    counts = {2020: (80, 40, 20, 10), 2021: (5,)}
    send(ohio, "fish", "aged", "year,species,age,count\n" + "".join(
        f"{year},cisco,{age},{n}\n" for year in counts for age, n in enumerate(counts[year], 2)))
    request = {"method": "chapman_robson", "records": {"source": "fish", "species": "cisco", "group_by": ["year"]}}
    first, failed = csv_rows(ohio.post("/catchcurve", request, format="csv", across="age", column="count"))
    assert [value for name, value in first.items() if name.startswith("count_")] == ["80", "40", "20", "10"]
    assert (first["year"], first["error"], failed["year"]) == ("2020", "", "2021") and failed["error"]


def test_a_run_and_the_doubts_of_its_earlier_steps(ohio, ontario):
    long_name = "the_quota_that_follows_from_the_first"
    later = {"method": "gulland", "biomass": {"$from": "/first/result/quota"}, "m": {"$value": 0.4, "cv": 0.2},
             "x": 0.5, "shares": [{"name": "Ohio", "share": 1}]}
    definition = {"resamples": 200, "steps": [{"name": "first", "path": "/quota", "request": harvest(year=2022)},
                                              {"name": long_name, "path": "/quota", "request": later}]}
    save(ohio, "erie", definition)
    made = run(ohio, "erie")
    ohio.post(f"/runs/{made['id']}/adopt")
    for reply in (ohio.post("/assess", definition, format="csv"), *(ontario.get(path, format="csv") for path in (
            f"/runs/{made['id']}", "/assessments/erie/latest", "/assessments/erie/adopted"))):
        (row,) = csv_rows(reply)
        assert (float(row["value"]), row["unit"], row["serious_warnings"]) == (approx(84), "kg", "overlapping_files")
    for table in f"{long_name}.shares", f"/{long_name}/result/shares", long_name:
        (row,) = csv_rows(ohio.get("/assessments/erie/latest", format="csv", table=table))
        assert (float(row["quota (kg)"]), row["serious_warnings"]) == (approx(84), "overlapping_files")
    assert "first.result" in ohio.get("/assessments/erie/latest", format="csv",
                                      table="result").json["errors"][0]["detail"]
    reply = ohio.get("/assessments/erie/latest", format="xlsx")
    book = workbook(reply)
    assert [name[-7:] for name in book.sheetnames[1:4]] == [".result", ".result", ".shares"]
    spread = next(row for row in sheet_rows(book["uncertainty"]) if row["pointer"] == f"/{long_name}/result/quota")
    assert (spread["unit"], spread["upper"]) == ("kg", approx(made["headline"]["upper"]))
    assert {row["item"]: row["value"] for row in sheet_rows(book["about"])}["run"] == made["id"]
    tag = {"If-None-Match": reply.headers["ETag"]}
    assert [ohio.get("/assessments/erie/latest", tag, format=kind).status for kind in ("xlsx", "csv")] == [304, 200]


def test_a_scenario(ohio, ontario):
    request = {"method": "gulland", "biomass": 1000, "x": 0.5, "m": {"$parameter": "m"}}
    save(ohio, "movable", {"parameters": {"m": {"value": 0.4, "min": 0, "max": 1}},
                           "steps": [{"name": "quota", "path": "/quota", "request": request}]})
    run(ohio, "movable")
    book = workbook(ontario.post("/assessments/movable/latest/scenarios", {"values": {"m": 0.2}}, format="xlsx"))
    assert column(sheet_rows(book["quota.result"]), "quota (kg)") == [100]
    assert [(row["name"], row["value"]) for row in sheet_rows(book["parameters"])] == [("m", 0.2)]


def test_a_table_shows_no_more_than_the_json(module_store, ohio, ontario):
    send(ohio, "landings", "secret", "year,species,catch_kg\n2010,perch,100", visibility="agency")
    save(ohio, "perch", {"steps": [{"name": "quota", "path": "/quota", "request": harvest(species="perch")}]})
    path = f"/runs/{run(ohio, 'perch')['id']}"
    callers = ohio, ontario, module_store.using("no")
    assert [client.get(path, format="xlsx").status for client in callers] == [200, 404, 401]
    ohio.post(f"{path}/adopt")
    assert ["files" in workbook(client.get(path, format="xlsx")) for client in (ohio, ontario)] == [True, False]
    assert csv_rows(ontario.get("/records/landings", format="csv", group_by="year", species="perch")) == []
    save(ohio, "broken", failing())
    assert ohio.get(f"/runs/{run(ohio, 'broken', 'failed')['id']}", format="csv").status == 409


def test_decisions(ohio, ontario):
    save(ohio, "decided", failing())
    path = "/assessments/decided/decisions"
    decision = {"quota": 1, "units": {"weight": "t"}, "landings": {"species": "walleye"},
                "shares": [{"name": "Ohio", "share": 1}], "periods": [{"to": "2020-06-30", "share": 0.5}]}
    assert ohio.put(f"{path}/2020", decision, format="csv", table="none").status == 422
    assert ohio.put(f"{path}/2020", decision).status == 201
    assert ohio.put(f"{path}/2022", {"quota": 100, "quota_in": "number",
                                     "landings": {"species": "walleye"}}).status == 201
    (row,) = csv_rows(ontario.get(f"{path}/2020", format="csv"))
    assert [row[name] for name in ("name", "quota (t)", "taken (t)", "used", "incomplete")] == [
        "Ohio", "1", "0.15", "0.15", "FALSE"]
    book = workbook(ontario.get(f"{path}/2020", format="xlsx"))
    assert [(row["name"], row["used"]) for row in sheet_rows(book["shares.periods"])] == [("Ohio", 0.3)]
    assert [(row["quota"], row["unit"]) for row in sheet_rows(book["versions"])] == [(1, "t")]
    assert [(row["date"], row["taken (t)"]) for row in sheet_rows(book["running_totals"])] == [("2020-05-01", 0.15)]
    (row,) = csv_rows(ontario.get(f"{path}/2022", format="csv"))
    assert (row["quota (fish)"], row["serious_warnings"]) == ("100", "overlapping_files; incomplete_total")
    rows = csv_rows(ontario.get(path, format="csv"))
    assert [(row["year"], row["amounts_in"], row["quota"]) for row in rows] == [("2022", "fish", "100"),
                                                                                ("2020", "t", "1")]
    assert column(csv_rows(ontario.get("/decisions", format="csv", table="shares", year=2020)), "taken") == [0.15]


def test_the_latest_run_says_that_newer_ones_failed(ohio):
    save(ohio, "nightly", inline())
    run(ohio, "nightly")
    assert "serious_warnings" not in csv_rows(ohio.get("/assessments/nightly/latest", format="csv"))[0]
    save(ohio, "nightly", failing())
    run(ohio, "nightly", "failed")
    (row,) = csv_rows(ohio.get("/assessments/nightly/latest", format="csv", table="stock"))
    assert row["serious_warnings"] == "later_runs_failed"
