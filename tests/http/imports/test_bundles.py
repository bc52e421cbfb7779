"""Bundles become the records that their formats mean, and change only as a whole. All are simulated."""
import gzip
import itertools

import pytest
from pytest import approx

from support.bundles import ASAP, CA, FISHNET, HH, HL, LOWESTOFT, PROJECT, fishnet, lowestoft_file, with_cells
from support.daemon import command
from support.imports import workbook
from support.old_formats import archive

numbers = itertools.count(1)
THOUSANDS = {"set": "species:cod", "unit": "count:1000"}


@pytest.fixture
def translate(sender):
    """Gives the answer, with each file's records as they are listed, and then withdraws the bundle."""
    def send(body, status=201, **options):
        client, name = sender.client, f"bundle-{next(numbers)}"
        reply = client.put(f"/records/bundles/{name}", body, **options)
        assert reply.status == status, reply.json
        if status != 201:
            assert client.get("/records").json["files"] == []
            return reply.json
        answer = reply.json
        for file in answer["files"]:
            rows = client.get(f"/records/{file['kind']}").json["rows"]
            answer[file["kind"] + file["name"][len(name):]] = [row for row in rows if row["file"] == file["name"]]
        answer["codes"] = {warning["code"]: warning["severity"] for warning in answer["warnings"]}
        assert client.delete(f"/records/bundles/{name}").status == 200
        return answer
    return send


def cells(rows, fields, **where):
    return [tuple(row[field] for field in fields.split()) for row in rows
            if all(row[field] == value for field, value in where.items())]


def first_fault(problem):
    fault = problem["errors"][0]
    return fault["detail"], fault.get("line"), fault.get("column")


def as_sheets(tables):
    """As Excel keeps them, with numbers for the codes."""
    def typed(column, cell):
        return float(cell) if cell.replace(".", "").isdigit() and not column.startswith("EFFDT") else cell or None
    return workbook({name: [header.split(), *([*map(typed, header.split(), row)] for row in rows)]
                     for name, (header, *rows) in tables.items()})


@pytest.mark.parametrize("body", [fishnet(), as_sheets(FISHNET)], ids=["dBase", "workbook"])
def test_fishnet(translate, body):
    made = translate(body, set="waterbody:Erie")
    assert cells(made["index-nets"], "sample year day duration nights net_length valid") == [
        ("1", 2017, 12, 22.5, 1, 30.5, True), ("2", 2017, 12, 46, 2, 30.5, False), ("3", 2017, 13, 24, 1, 30.5, True)]
    assert cells(made["index-nets"], "survey waterbody")[0] == (PROJECT, "Erie")
    assert made["index-nets"][0]["extra"]["XWIND"] == "calm"
    assert cells(made["catches"], "sample species stage count catch_weight")[:3] == [
        ("1", "331", "038", approx(90), 9), ("1", "331", "076", 1, 0.35), ("2", "061", "038", 5, 0.15)]
    assert made["catches"][3]["species"] is None
    assert cells(made["fish.tallies"], "length length_kind count") == [(200, "fork", 4), (300, "fork", 1)]
    assert cells(made["fish"], "length weight age mature") == [(200, 0.1, 3, False), (300, 0.35, 7, True)]
    assert made["codes"] == {"century_from_project": "note", "counts_from_weights": "note"}


def test_fishnet_serves_analyses_with_each_panel_raised_to_its_own_total(sender):
    client, perch = sender.client, {"source": "index-nets", "species": "331"}
    assert client.put("/records/bundles/nets", fishnet()).status == 201
    rate = client.result("/cpue", {"method": "index", "records": perch})
    lengths = client.result("/catchcurve", {"method": "mean_length", "linf": 400, "k": 0.3, "min_length": 50,
                                            "records": perch})
    assert client.delete("/records/bundles/nets").status == 200
    assert rate["cpue"]["estimate"] == approx(91 / 2)
    assert lengths["length"]["estimate"] == approx((90 * 200 + 300) / 91)


def test_catch_weights_take_their_unit_from_the_fish(translate):
    def times(factor):
        def scale(cell):
            return cell and f"{float(cell) * factor:g}"
        return fishnet(FN123=with_cells(with_cells(FISHNET["FN123"], "CATWT", scale), "SUBWT", scale))
    in_grams = translate(times(1000))
    assert (in_grams["catches"][0]["catch_weight"], in_grams["codes"]["weight_unit_corrected"]) == (9, "note")
    in_ounces = translate(times(35.274))
    assert (in_ounces["catches"][0]["catch_weight"], in_ounces["codes"]["unlikely_catch_weight"]) == (None, "serious")
    assert translate(times(35.274), unit="catch_weight:oz")["catches"][0]["catch_weight"] == approx(9, rel=1e-5)
    assert translate(times(1000), unit="catch_weight:kg")["codes"]["unlikely_catch_weight"] == "serious"
    assert translate(fishnet(FN124=None, FN125=None))["codes"]["weight_unit_unchecked"] == "serious"


def test_a_length_sample_that_lies_in_both_tables_is_made_whole(translate):
    made = translate(fishnet(FN012=with_cells(FISHNET["FN012"], "SIZSAM", lambda _: "3"),
                             FN123=with_cells(FISHNET["FN123"], "CATCNT", lambda count: count or "90")))
    assert cells(made["fish.tallies"], "length count") == [(200, 4), (300, 1), (200, 1)]


def test_what_fishnet_leaves_open_or_gets_wrong(translate):
    unknown_gear = fishnet(FN121=with_cells(FISHNET["FN121"], "GR", lambda _: "07"))
    assert translate(unknown_gear, 422)["errors"][0]["pointer"] == "/as"
    assert len(translate(unknown_gear, **{"as": "trawls"})["trawls"]) == 3
    assert "needs FN121" in first_fault(translate(fishnet(FN121=None), 422))[0]
    for weight in ("heavy", "-5"):
        fish = with_cells(FISHNET["FN125"], "RWT", lambda cell: cell.replace("350", weight))
        detail, line, column = first_fault(translate(fishnet(FN125=fish), 422))
        assert ("FN125.DBF" in detail, line, column) == (True, 2, "RWT")
    unnamed = translate(fishnet(FN123=with_cells(FISHNET["FN123"], "SPC", lambda code: code.replace("061", ""))))
    assert (unnamed["catches"][2]["count"], unnamed["codes"]["catch_without_species"]) == (5, "serious")
    orphans = fishnet(FN123=with_cells(FISHNET["FN123"], "SAM", lambda sam: sam.replace("2", "9")))
    assert translate(orphans)["codes"]["rows_without_sample"] == "serious"


NEWER_NAMES = {"RecordType": "RecordHeader", "Ship": "Platform", "StNo": "StationName", "HaulNo": "HaulNumber",
               "HaulDur": "HaulDuration", "HLNoAtLngt": "NumberAtLength", "NoAtALK": "NumberAtLength",
               "TotalNo": "TotalNumber", "CatCatchWgt": "SpeciesCategoryWeight", "SubFactor": "SubsamplingFactor"}


def renamed(table):
    header, rows = table.split("\n", 1)
    return ",".join(NEWER_NAMES.get(name, name) for name in header.split(",")) + "\n" + rows


@pytest.mark.parametrize("body", [
    CA + HH + HL, gzip.compress((HH.upper() + HL + CA).replace(",", ";").encode()),
    archive({"HH.csv": renamed(HH), "HL.csv": renamed(HL), "CA.csv": renamed(CA), "Disclaimer.txt": "Simulated"}),
], ids=["stacked", "with semicolons", "three files with the newer names"])
def test_datras(translate, body):
    made = translate(body)
    assert cells(made["trawls"], "sample season day duration valid depth area_swept", species=None) == [
        ("1:AA:S1:GOV:7:1", "Q1", 4, 0.5, True, 55, 7.2), ("1:AA:S1:GOV:8:2", "Q1", 5, approx(1 / 3), True, None, None),
        ("1:AA:S1:GOV:9:3", "Q1", 5, approx(1 / 12), False, 60, 1)]
    assert cells(made["trawls"][3:], "species length count catch_weight") == [
        ("cod", 300, 20, approx(5.4)), ("cod", 300, 10, approx(2.7)), ("sprat", None, 77, None),
        ("cod", 300, 3, approx(0.81)), ("herring", 145, 2, approx(0.06)), ("cod", 300, 500, None)]
    assert cells(made["fish"], "sample length count age plus_group mature weight") == [
        ("1:AA:S1:GOV:7:1", 300, 3, 2, None, False, 0.27), (None, 146, 1, 6, True, True, None)]
    assert made["codes"] == {}


def test_what_datras_gets_wrong(translate):
    assert first_fault(translate(HH + HL.replace(",8,2,", ",8,4,"), 422))[1:] == (9, "HaulNo")
    assert "DataType" in first_fault(translate(HH.replace(",V,C,", ",V,-9,") + HL, 422))[0]
    assert "not as wide" in first_fault(translate(HH + HL[:-8], 422))[0]
    detail, line, _ = first_fault(translate(archive({"HH.csv": HH, "HL.csv": HL.replace("145,6", "145,-6")}), 422))
    assert (detail[:7], line) == ("HL.csv:", 6)
    invalid = translate(HH + HL.replace("herring,1", "herring,0"))
    assert cells(invalid["trawls"], "count", species="herring") == [(None,)]
    assert translate(HH + HL.replace(",20,1,5,", ",900,1,5,"))["codes"] == {"totals_disagree": "serious"}


def test_lowestoft(translate):
    made = translate(archive({**LOWESTOFT, "mo_raw.dat": LOWESTOFT["mo.dat"], "lf.dat": LOWESTOFT["mo.dat"]}),
                     **THOUSANDS)
    rows = made["at-age"]
    assert cells(rows, "series_kind age count weight", series="catch", year=2020) == [
        ("fleet", 2, 520e3, 0.5), ("fleet", 3, 310e3, 1), ("fleet", 4, 110e3, 2)]
    assert cells(rows, "year age count timing", series="Spring trawl") == [
        (2020, 2, 5e3, 0.375), (2020, 3, 2e3, 0.375), (2021, 2, 7e3, 0.375)]
    assert cells(rows, "year age cpue measure", series="Eggs") == [(2020, None, 900, "spawning_biomass")]
    assert cells(rows, "year weight m maturity spawning_time", series=None, age=3) == [
        (2019, 0.9, 0.2, 0.5, 0.25), (2020, 0.9, 0.25, 0.5, 0.25), (2021, 0.9, 0.3, 0.5, 0.25),
        (2022, 0.9, None, None, 0.25)]
    assert made["codes"] == {"files_not_read": "note", "index_of_spawners": "note"}
    as_written = translate(archive(LOWESTOFT))
    assert as_written["at-age"][0]["count"] == 500
    assert as_written["codes"]["units_not_stated"] == as_written["codes"]["no_species"] == "serious"


@pytest.mark.parametrize("rows", ["500 300 120 #2019\r\n520\t310\t110\r\n\r\n480 330 130\r\n\x1a",
                                  "500,300,120\n520, 310, 110\n480,330,130,,",
                                  "500 300\n120\n520 310\n110\n480 330\n130",
                                  "500,0 300,0 120,0\n520;310,0;110\n4.8e2 330 130"],
                         ids=["remarks", "commas", "wrapped", "decimal commas"])
def test_a_lowestoft_file_by_itself(sender, rows):
    landings = sender.records("landings", lowestoft_file(2, 1, rows), set="species:cod", unit="catch:1")
    assert (len(landings), sum(row["catch"] for row in landings)) == (9, 2800)
    assert landings[5] == {"species": "cod", "year": 2020, "age": 4, "catch": 110}


def test_lowestoft_files_known_by_their_codes(translate):
    made = translate(archive({"a.txt": LOWESTOFT["cn.dat"], "b.txt": lowestoft_file(3, 2, "500 1000 2000"),
                              "c.txt": lowestoft_file(22, 3, "40"), "d.txt": lowestoft_file(1, 5, "790\n790\n830"),
                              "index.txt": "Simulated\n1\na.txt\nb.txt"}), **THOUSANDS)
    assert cells(made["at-age"], "series count weight", year=2019, age=2) == [
        ("landings", 500e3, 500), ("discards", 40e3, None)]
    assert made["codes"]["units_disagree"] == "serious"


@pytest.mark.parametrize("changes, said, line", [
    ({"cn.dat": lowestoft_file(2, 1, "500 300 120\n520 310\n480 330 130")}, "cn.dat: This Lowestoft file needs 3", 7),
    ({"cn.dat": lowestoft_file(2, 1, "500 300 120")}, "for 2020", 6),
    ({"nm.dat": lowestoft_file(2, 4, "0.2")}, "nm.dat: At this point a Lowestoft file should have 1, 2, 3 or 5", 5),
    ({"survey.dat": LOWESTOFT["survey.dat"].replace("1 7 -1", "1 7 -1\n1 2 3")}, "more rows than its years", 9),
    ({"canum.txt": LOWESTOFT["cn.dat"]}, "Both cn.dat and canum.txt", None),
    ({"mo.dat": lowestoft_file(2, 2, "0 50 100")}, "The stock in 2019, at age 3: maturity", None),
], ids=lambda value: value if isinstance(value, str) else "")
def test_broken_lowestoft_files(translate, changes, said, line):
    detail, found_line, _ = first_fault(translate(archive({**LOWESTOFT, **changes}), 422))
    assert said in detail and found_line == line


def test_asap(translate):
    made = translate(ASAP, **THOUSANDS)
    rows = made["at-age"]
    assert cells(rows, "year catch_weight cv sample_size", series="Trawlers", age=None) == [
        (2020, 35e3, 0.1, 100), (2021, 40e3, 0.15, 0)]
    assert cells(rows, "count weight", series="Trawlers", age=2) == [(20e3, 1), (None, 1)]
    assert cells(rows, "age count weight catch_weight", series="Trawlers discards", year=2020)[:2] == [
        (None, None, None, 3200), (1, 8e3, 0.3, None)]
    assert cells(rows, "year age cpue count timing", series="Spring") == [
        (2020, None, 30, None, 0.25), (2020, 2, None, 20e3, 0.25), (2020, 3, None, 10e3, 0.25)]
    assert cells(rows, "age cpue weight measure timing", series="Recruits", year=2021) == [
        (None, 6, None, "weight", 0.5), (1, None, 0.4, "weight", 0.5)]
    assert cells(rows, "m maturity weight spawning_weight spawning_time", series=None, year=2021, age=2) == [
        (0.2, 0.6, 0.8, 0.9, 0.4)]
    assert made["codes"] == {"index_not_used": "note"}
    assert translate(ASAP, set="species:cod", unit="catch_weight:t")["at-age"][1]["count"] == 10e3


def test_an_asap_file_whose_numbers_have_slipped(translate):
    assert "too few or too many" in first_fault(translate(ASAP.replace("10 20 5 35", "10 20 35"), 422))[0]
    assert "it ends" in first_fault(translate(ASAP[:ASAP.index("# Projection")], 422))[0]
    assert translate(ASAP.replace("0.15\n", "0.15\n0.15\n"))["codes"]["check_value_misplaced"] == "serious"


def test_what_is_sent_to_the_wrong_place(sender, translate):
    for body, said in ((fishnet(), "FishNet 2"), (CA + HH, "DATRAS"), (ASAP, "ASAP 3"),
                       (archive(LOWESTOFT), "Lowestoft")):
        sender.fault("trawls", body, said)
    assert translate("age,count\n1,2\n", 422)["errors"][0]["pointer"] == "/format"
    assert first_fault(translate("age,count\n1,2\n", 422, format="asap"))[1] == 1
    assert translate(fishnet(), 422, map="stratum:NOWHERE")["errors"][0]["pointer"] == "/map"
    assert cells(translate(fishnet(), map="mesh:EFF", skip="SPC:061")["fish"], "mesh") == [("038",), ("076",)]


def live(client, **query):
    files = client.get("/records", **query).json["files"]
    return sorted((file["kind"], file["name"], file["revision"]) for file in files)


def test_a_bundle_is_stored_replaced_and_withdrawn_whole(store):
    body, path = fishnet(), "/records/bundles/b"
    trial = store.put(path, body, dry_run="true")
    assert (trial.status, trial.json["revision"], len(trial.json["files"]), live(store)) == (200, None, 4, [])
    first = store.put(path, body)
    stored = [("catches", "b", 1), ("fish", "b", 1), ("fish", "b.tallies", 1), ("index-nets", "b", 1)]
    assert (first.status, first.headers["Location"], first.json["files"]) == (201, path, trial.json["files"])
    again = store.put(path, body)
    assert (again.status, again.json, live(store)) == (200, first.json, stored)
    assert store.get(f"{path}/original").body == store.get("/records/fish/b.tallies/original").body == body
    assert store.get(path).json["live"]

    assert store.delete("/records/fish/b").status == store.put("/records/fish/b", "age\n1").status == 409
    assert store.put("/records/bundles/twin", body).status == 409
    assert store.put(path, fishnet(FN125=with_cells(FISHNET["FN125"], "AGE", lambda _: "-1"))).status == 422
    assert live(store) == stored

    assert store.put(path, fishnet(FN124=None), **{"as": "trawls"}).status == 201
    assert live(store) == [("catches", "b", 2), ("fish", "b", 2), ("trawls", "b", 2)]
    assert store.delete(path).json["revision"] == 3
    assert (live(store), live(store, revision=1), store.delete(path).status) == ([], stored, 404)
    assert store.put("/records/fish/b", "age\n1").status == 201
    assert store.put(path, body).status == 409


@pytest.mark.parametrize("named", ["bundles/b", "fish/b.tallies"])
def test_a_bundle_is_hidden_whole(store, named):
    ontario, ohio = store.member("Ontario"), store.member("Ohio")
    assert ontario.put("/records/bundles/b", fishnet()).status == 201
    assert ontario.put("/records/bundles/b", fishnet(FN124=None)).status == 201
    assert (len(live(ohio)), ohio.get("/records/bundles/b/original").status) == (3, 403)
    assert ontario.post(f"/records/{named}/conceal").json["versions"] == 7
    assert ontario.put("/records/bundles/b", fishnet()).status == 201
    assert (live(ohio), live(ohio, revision=1), ohio.get("/records/bundles/b").status) == ([], [], 404)
    assert ontario.put("/records/bundles/b", fishnet(), visibility="shared").status == 201
    assert len(live(ohio)) == 4


def test_the_command_imports_a_bundle(store, database, tmp_path):
    (tmp_path / "stock.zip").write_bytes(archive(LOWESTOFT))
    done = command("import", "bundles", tmp_path / "stock.zip", "--format", "lowestoft", "--set", "species:cod",
                   "--database", database)
    assert done.returncode == 0, done.stderr
    assert live(store) == [("at-age", "stock.zip", 1)]
