"""Analyses as CSV and as workbooks."""
import time

import pytest
from pytest import approx

from support.spreadsheets import XLSX, column, csv_rows, sheet_rows, workbook

ENDPOINTS = ["biomass", "catchcurve", "cpue", "growth", "markrecapture", "mortality", "quota", "ypr"]
PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}
HARVEST = {"method": "harvest_at_age", "units": {"weight": "lb"}, "min_fish": 1,
           "landings": [{"year": 2020, "catch": 1000}, {"year": 2021, "catch": 600}],
           "fish": [{"year": year, "age": age, "weight": age, "count": count}
                    for year, age, count in ((2020, 2, 30), (2020, 10, 10), (2021, 2, 10), (2021, 10, 20))]}


def gulland(*names):
    return {"method": "gulland", "biomass": 1000, "m": 0.4, "shares": [{"name": name, "share": 1} for name in names]}


def numbers_in(value):
    if isinstance(value, (dict, list)):
        return [number for part in (value.values() if isinstance(value, dict) else value)
                for number in numbers_in(part)]
    return [value] if isinstance(value, (int, float)) and not isinstance(value, bool) else []


@pytest.mark.parametrize("endpoint", ENDPOINTS)
def test_every_number_of_every_methods_example_is_in_its_workbook(fyke, endpoint):
    for method in fyke.get(f"/{endpoint}").json["methods"]:
        example = method["example"]
        book = workbook(fyke.post(f"/{endpoint}", example, format="xlsx"))
        found = {float(f"{number:.16g}") for sheet in book for row in sheet.iter_rows(values_only=True)
                 for number in numbers_in(list(row))}
        wanted = {float(f"{number:.16g}") for number in numbers_in(fyke.result(f"/{endpoint}", example))}
        assert wanted and wanted <= found, example["method"]


def test_estimates_have_their_limits_and_headings_have_units(fyke):
    request = {**PETERSEN, "weight": 2, "units": {"weight": "lb"}}
    reply = fyke.post("/markrecapture", request, {"Accept": "text/csv"})
    (row,), result = csv_rows(reply), fyke.result("/markrecapture", request)
    assert float(row["abundance (fish)"]) == approx(110 * 178 / 58 - 1)
    assert [float(row[f"biomass_{part} (lb)"]) for part in ("se", "lower", "upper")] == [
        result["biomass"][part] for part in ("se", "lower", "upper")]
    assert "serious_warnings" not in row
    assert reply.headers["Content-Disposition"] == 'attachment; filename="markrecapture-result.csv"'


def test_a_table_across_ages(fyke):
    rows = csv_rows(fyke.post("/cpue", HARVEST, format="csv", table="ages", across="age"))
    assert column(rows, "year") == [2020, 2021]
    assert column(rows, "catch_age_10 (fish)") == approx([250, 400])
    assert column(rows, "catch_weight_age_2 (lb)") == approx([1500, 400])
    rows = csv_rows(fyke.post("/cpue", HARVEST, format="csv", across="age", column="catch"))
    assert list(rows[0]) == ["year", *(f"catch_age_{age} (fish)" for age in range(2, 11))]
    book = workbook(fyke.post("/cpue", HARVEST, format="xlsx", across="age"))
    assert column(sheet_rows(book["ages"]), "catch_age_2 (fish)") == approx([750, 200])
    assert column(sheet_rows(book["years"]), "catch (fish)") == [1000, 600]
    assert workbook(fyke.post("/cpue", HARVEST, format="xlsx", table="years")).sheetnames[0] == "years"


@pytest.mark.parametrize("options, pointer, words", [
    ({"table": "agez"}, "/table", "ages, years"), ({"table": "years", "across": "age"}, "/across", "year"),
    ({"across": "size"}, "/across", "size"), ({"column": "catch"}, "/across", "across=age"),
    ({"table": "ages", "across": "age", "column": "cath"}, "/column", "catch")])
def test_a_table_that_is_not_there(fyke, options, pointer, words):
    for kind in "csv", "xlsx":
        reply = fyke.post("/cpue", HARVEST, format=kind, **options)
        (fault,) = reply.json["errors"]
        assert (reply.status, fault["pointer"]) == (422, pointer) and words in fault["detail"]


def test_text_stays_text(fyke):
    formulas = ["=1+1", "+SUM(A1)", "-2+3", "@A1", "\t=1+1"]
    plain = ["081", 'Doré, "jaune"', "two\nlines", "<b>&amp;", "-5"]
    rows = csv_rows(fyke.post("/quota", gulland(*formulas, *plain), format="csv", table="shares"))
    assert [row["name"].lstrip("'\t") for row in rows] == [name.lstrip("\t") for name in formulas + plain]
    assert [row["name"].startswith("'") for row in rows] == [True] * 5 + [False] * 5
    sheet = workbook(fyke.post("/quota", gulland(*formulas, *plain, "odd\uffff\x01."), format="xlsx"))["shares"]
    assert {cell.data_type for cell in sheet["A"]} == {"s"} and sheet["C2"].data_type == "n"
    assert [cell.value.strip() for cell in sheet["A"][1:-1]] == [name.strip() for name in formulas + plain]


@pytest.mark.parametrize("accept, given", [
    (None, "application/json"), ("*/*", "application/json"), ("text/*", "application/json"),
    ("text/html", "application/json"), ("text/csv, application/json", "application/json"),
    ("text/csv, */*", "application/json"), ("application/json, text/csv;q=0", "application/json"),
    ("text/csv;q=0", "application/json"), ('text/plain;x="a, text/csv"', "application/json"),
    ("text/csvx", "application/json"), ("TEXT/CSV; charset=utf-8", "text/csv"), ("text/csv, */*; q=.1", "text/csv"),
    ("application/json;q=0.5, text/csv;q=0.6", "text/csv"), (XLSX, XLSX), (f"text/csv;q=0.9, {XLSX}", XLSX)])
def test_accept(fyke, accept, given):
    headers = {"Accept": accept} if accept else {}
    assert fyke.post("/markrecapture", PETERSEN, headers).headers.get_content_type() == given
    assert fyke.post("/markrecapture", PETERSEN, headers, format="json").json["warnings"] == []


def test_errors_and_idle_options_stay_json(fyke):
    assert fyke.post("/markrecapture", {"method": "petersen"}, format="csv").json["status"] == 422
    for options in {"format": "xls"}, {"table": "result"}:
        assert [one["code"] for one in fyke.post("/markrecapture", PETERSEN, **options).json["warnings"]] == [
            "ignored_options"]


def test_a_workbook_does_not_depend_on_the_time(fyke):
    first = fyke.post("/markrecapture", PETERSEN, format="xlsx").body
    time.sleep(2)  # A zip file counts time in steps of two seconds.
    assert fyke.post("/markrecapture", PETERSEN, format="xlsx").body == first
