"""The lake survey's cases, its built-in standards against FSA's tables, and Canton Lake."""
import csv
import math
import re
import subprocess
import sys

from pytest import approx

from support.assessments import run, save
from support.daemon import ROOT, environment
from support.records import put, serious
from support.shared_data import DATA, send

CLASSES = ["stock", "quality", "preferred", "memorable", "trophy"]
CORRECTED = {("White Perch", "trophy.in"): 15, ("Saugeye", "preferred.in"): 18, ("Pallid Sturgeon", "trophy.cm"): 127}


def rows_of(name):
    with open(DATA / name, newline="") as file:
        return [{key: None if value == "NA" else value for key, value in row.items()} for row in csv.DictReader(file)]


def test_the_cases_pass(fyke):
    shared = ROOT.parent / "shared"
    cases = shared / "cases/methods/lake-survey.json"
    done = subprocess.run([sys.executable, shared / "conformance/run", fyke.url, cases],
                          capture_output=True, text=True, env=environment(FYKE_TOKEN=fyke.token))
    assert done.returncode == 0, done.stdout + done.stderr


def test_every_published_size_class(fyke):
    for row in rows_of("size-classes.csv"):
        for unit in ("cm", "in"):
            result = fyke.result("/growth", {"method": "size_structure", "fish": [{"length": 1}],
                                             "species": row["species"], "standard_group": row["group"],
                                             "units": {"length": unit}})
            due = [CORRECTED.get((row["species"], f"{name}.{unit}"), row[f"{name}.{unit}"]) for name in CLASSES]
            assert [each["min_length"] for each in result["classes"][1:]] == [float(each) for each in due if each], row
            assert result["source"] == row["source"]


def test_every_published_standard_weight(fyke):
    for row in rows_of("standard-weights.csv"):
        if row["units"] != "metric":
            continue
        group = row["method"] if row["species"] == "Arctic Grayling" else row["group"]
        if row["ref"] != "75":
            group = ", ".join(filter(None, [group, f"{row['ref']}th percentile"]))
        length = 1.5 * float(row["min.len"])
        log = math.log10(length / 10 if row["species"] == "Sardine" else length)
        grams = 10**(float(row["int"]) + float(row["slope"]) * log + float(row["quad"] or 0) * log**2)
        result = fyke.result("/growth", {"method": "relative_weight", "species": row["species"],
                                         "standard_group": group, "fish": [{"length": length, "weight": grams / 1000}]})
        assert result["relative_weight"]["estimate"] == approx(100), row
        assert result["min_length"] == float(row["min.len"])
        assert result["max_length"] == (row["max.len"] and float(row["max.len"]))


def test_canton_from_its_two_files_and_a_code_list(store):
    """The options are those that the first refusal names. Walleye's figures are those of the cases."""
    nets = (DATA / "canton-gillnet-2009.csv").read_bytes()
    advice = store.put("/records/index-nets/nets", nets).json["errors"][0]["detail"]
    columns = re.findall(r"map=(\w+:[\w.]*\w)", advice.replace("map=sample:COLUMN", ""))
    imported = store.put("/records/index-nets/nets", nets, map=columns, unit=["net_length:ft", "duration:h"])
    assert imported.status == 201 and not serious(imported.json)
    send(store, "canton-ages.csv")
    put(store, "codes/species", "field,code,means\nspecies,106,white crappie\nspecies,112,walleye")
    save(store, "canton", {"template": "lake-survey", "values": {"waterbody": "CANTON", "year": 2009, "per": "1000ft"}})
    done = run(store, "canton")
    walleye = {name: group["result"] for name, step in done["steps"].items() for group in step["groups"]
               if group["key"]["species"] == "walleye" and "result" in group}
    assert (walleye["catch"]["sets"], walleye["sizes"]["count"], walleye["ages"]["aged"]) == (45, 355, 153)
    assert walleye["sizes"]["psd"]["estimate"] == approx(67.0422535)
    assert walleye["condition"]["relative_weight"]["estimate"] == approx(92.4941088)
    page = store.get(f"/runs/{done['id']}/report").body.decode()
    assert page.split("</table>")[0].count("<th scope='row'>") == 19 and "line 1557 of" in page

    crappies = {"method": "length_weight", "records": {"source": "index-nets", "species": "white crappie"}}
    assert "line 1557 of" in serious(store.answer("/growth", crappies))["slips"]
    assert store.result("/growth", {**crappies, "slips": "leave_out"})["b"]["estimate"] == approx(3.285, abs=0.001)
    save(store, "canton", {"template": "lake-survey",
                           "values": {"waterbody": "CANTON", "year": 2009, "per": "1000ft", "slips": "leave_out"}})
    lengths = run(store, "canton")["steps"]["lengths"]["groups"]
    assert [group["result"]["max_length"] < 500
            for group in lengths if group["key"]["species"] == "white crappie"] == [True]
