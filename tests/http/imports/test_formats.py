"""One simulated survey gives the same records however it was saved, and a broken file gives none."""
import csv
import datetime
import gzip
import io
import json
import zipfile

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from support.imports import workbook

HEADER = ["Tow", "Date", "Species", "Count", "Catch weight (kg)", "Notes"]
ROWS = [["081", datetime.date(2020, 6, 3), "Doré jaune", 1250, 35.75, 'calm, 12" mesh'],
        ["082", datetime.date(2020, 6, 18), "Perch", None, 1310.5, None]]
RECORDS = [
    {"sample": "081", "year": 2020, "month": 6, "day": 3, "species": "Doré jaune", "count": 1250,
     "catch_weight": 35.75, "extras": {"Notes": 'calm, 12" mesh'}},
    {"sample": "082", "year": 2020, "month": 6, "day": 18, "species": "Perch", "catch_weight": 1310.5}]


def text(header=HEADER, number=str, date=str, blank="", names=False, **dialect):
    def spelt(value):
        return (blank if value is None else value if isinstance(value, str)
                else date(value) if isinstance(value, datetime.date) else number(value))
    out = io.StringIO()
    rows = [[str(place)] * names + [*map(spelt, row[:-1]), row[-1]] for place, row in enumerate(ROWS, 1)]
    csv.writer(out, **{"lineterminator": "\n", **dialect}).writerows([header, *rows])
    return out.getvalue()


def european(number):
    return f"{number:,}".translate(str.maketrans(",.", ".,"))


def repacked(book, part, change):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return packed.getvalue()


BOOK = workbook({"Catch": [HEADER, *ROWS]})
SHEET = "xl/worksheets/sheet1.xml"
OBJECTS = [{key: value for key, value in zip(HEADER, row) if value} for row in ROWS]
SAVED = {
    "plain": text(),
    "no last line end": text().rstrip(),
    "CR LF": text(lineterminator="\r\n"),
    "CR": text(lineterminator="\r"),
    "control-Z": text() + "\x1a",
    **{name: text().encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")},
    "tabs": text(delimiter="\t"),
    "bars": text(delimiter="|"),
    "semicolons": text(delimiter=";", number=european),
    "spaces in numbers": text(delimiter=";", number=lambda n: european(n).replace(".", "\u202f")),
    "thousands": text(number="{:,}".format),
    "exponents": text(number="{:E}".format),
    "sep line": "sep=;\r\n" + text(delimiter=";"),
    "title": "Western basin trawls, 2020\nLake:,Erie\n,,,,,\n" + text(),
    "blank rows": text().replace("\n", "\n\n,,,,,\n"),
    "separator at the ends": text().replace("\n", ",\n"),
    "header again": text().replace("\n082", "\n" + ",".join(HEADER) + "\n082"),
    "write.csv": text(["", *HEADER], blank="NA", names=True, quoting=csv.QUOTE_ALL),
    "write.table": text(blank="NA", names=True, quoting=csv.QUOTE_ALL, delimiter=" "),
    "other headers": text([" TOW_NO", "sample.date", "Espèce", "# of fish", "CatchWt［kg］", "Notes"]),
    "no-break spaces": text().replace("Doré jaune", "\xa0Doré\xa0jaune "),
    "guarded code": text().replace("081", '="081"'),
    **{spelling: text(date=lambda day, spelling=spelling: day.strftime(spelling)) for spelling in (
        "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%Y/%m/%d", "%Y%m%d", "%d-%b-%Y", "%B %d, %Y", "%a %d %B %Y", "%d%b%Y",
        "%Y-%m-%dT23:30:00-05:00", "%m/%d/%Y 6:15 PM")},
    "gzip": gzip.compress(text().encode()),
    "two gzips": gzip.compress(text()[:50].encode()) + gzip.compress(text()[50:].encode()),
    "JSON array": json.dumps(OBJECTS, default=str, indent=1),
    "JSON object": json.dumps({"rows": OBJECTS, "units": {"length": "in"}}, default=str),
    "workbook": BOOK,
    "gzipped workbook": gzip.compress(BOOK),
    "workbook from 1904": workbook({"Catch": [HEADER, *ROWS]}, CALENDAR_MAC_1904),
    "workbook with notes": workbook({"About": [["Simulated"]], "Catch": [["Trawls"], [], HEADER, *ROWS]}),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_same_records(sender, way):
    assert sender.records("trawls", SAVED[way]) == RECORDS


def test_lines_are_those_of_the_file(sender):
    body = 'Title\r\n\r\nage,notes\r\n1,"two\r\nlines"\r\n\r\n2,12" mesh\r\n'
    assert [(row["line"], row["extras"]["notes"]) for row in sender.accepted("fish", body).rows] == [
        (4, "two\r\nlines"), (7, '12" mesh')]
    assert sender.fault("fish", body + "old,\r\n", "must be a number") == (8, "age")


def test_rows_are_not_taken_for_the_header(sender):
    assert sender.fault("fish", "x,y\n5,N\nNo,N\n6,7\n", "No column was recognised") == (1, None)
    assert sender.values("age", "fish", "count,age\n1,3,,\n2\n", uneven_rows="accept") == [3, None]
    assert sender.values("extras", "fish", ",age\nA7,3\n") == [{"column 1": "A7"}]


def test_what_was_assumed_is_said(sender):
    assert "assumed_encoding" in sender.warnings("trawls", SAVED["cp1252"])
    assert "lines_above_header" in sender.warnings("trawls", SAVED["title"])
    assert sender.records("trawls", text().encode("cp850"), encoding="cp850") == RECORDS
    assert sender.values("age", "fish", "age,species\nx,y\n3,4\n", header=2, map="age:x") == [3]


def test_a_table_above_the_header_is_not_dropped_in_silence(sender):
    body = "year,kind,count\n2023,a,4\n2023,b,5\n\nyear,species,count,age\n2024,cisco,6,2\n"
    assert "2 rows of figures above it" in sender.serious("fish", body)["lines_above_header"]
    assert sender.serious("fish", body, header=5) == {}
    assert sender.serious("fish", "Year:,2024\nCrew:,3\n\nyear,species,count,age\n2024,perch,6,2\n") == {}


@pytest.mark.parametrize("body, advice, line", [
    ('age,notes\n1,"open\n2,b\n', "quotation mark", 2),
    ('age,notes\n1,"open\n2,"b"\n3,c\n', "quotation mark", 2),
    ('age,species\n1,perch\n2,"\n3,"\n', "quotation mark", 3),
    ('age,notes,count\n1,",5\n2,",6\n', "quotation mark", 2),
    ("count,age\n1,250,3\n2,400,4\n", "quotation marks", 2),
    ("count,age,notes\n7,3,\n1,250,3,\n", "quotation marks", 3),
    ("count,age,notes\n1,250,3,\n7,3,\n", "quotation marks", 3),
    ("count,age\n1,3\n2\n", "uneven_rows=accept", 3),
    ("age,species\n1,é\n".encode() + b"2,\xe9\n", "encoding=", 3),
    (b"age,species\n1,a\n2,\x81\n", "encoding=", 3),
    (b"age,species\n1,a\0\n", "zero byte", 2),
    ("age,notes\n1," + "x" * 2 ** 20, "at most", 2),
    ('[{"age": 1}, 2]', "object", 2),
], ids=lambda value: str(value)[:30])
def test_broken_text(sender, body, advice, line):
    assert sender.fault("fish", body, advice)[0] == line


@pytest.mark.parametrize("body, status", [
    ("", 422), ("age\n", 422), ("[]", 422), ('{"row": []}', 422), ('{"rows": [{"age": 1}], "units": {"mass": 1}}', 422),
    ('[{"age": 1}', 400), ('[{"age": 1}] 2', 400), ('[{"age": 1, "age": 2}]', 400), ('[{"age": NaN}]', 400),
    (gzip.compress(b"age\n1\n")[:-3], 422), (BOOK[:-40], 422), (b"\xd0\xcf\x11\xe0 old", 422),
    (repacked(BOOK, SHEET, lambda xml: xml[:-30]), 422),
    (repacked(BOOK, SHEET, lambda xml: b"<!DOCTYPE a [<!ENTITY b 'c'>]>" + xml), 422),
    (gzip.compress(b"age\n" + b"1\n" * 2 ** 23), 413),
    (repacked(BOOK, SHEET, lambda xml: xml + b" " * 2 ** 24), 413),
], ids=lambda value: "binary" if isinstance(value, bytes) else str(value)[:20])  # archives hold the time
def test_broken_or_oversized_files(sender, body, status):
    reply = sender.send("fish", body)
    assert (reply.status, reply.rows) == (status, []), reply.json


def test_json_is_in_the_units_of_the_api(sender):
    rows = [{"length": 10, "tag": 985121021147742123}, {"weight": 2, "mature": True, "more": {"a": [1]}}]
    assert sender.records("fish", {"rows": rows, "units": {"length": "in", "weight": "lb"}}) == [
        {"length": 254, "tag": "985121021147742123"},
        {"weight": 0.90718474, "mature": True, "extras": {"more": '{"a":[1]}'}}]
    assert sender.values("length", "fish", rows) == [10, None]


def test_a_choice_of_sheets(sender):
    book = workbook({"2020": [["species", "age"], ["a", 1]], "2021": [["species", "age"], ["a", 2]]})
    assert sender.fault("fish", book, '"2020", "2021"') == "/sheet"
    assert sender.fault("fish", book, "sheet=", sheet="2022") == "/sheet"
    assert sender.values("age", "fish", book, sheet="2021") == [2]


def test_workbook_cells_that_are_not_what_they_seem(sender):
    def fish(*cells, **more):
        return workbook({"Fish": [["species", "age"], *(["a", cell] for cell in cells)]}, **more)
    assert sender.fault("fish", fish(1, "=1+1"), "formula") == (3, "age")
    assert sender.fault("fish", fish("#DIV/0!"), "formula") == (2, "age")
    assert sender.fault("fish", fish(datetime.time(0, 30)), "00:30:00") == (2, "age")
    assert sender.fault("fish", fish(datetime.date(2020, 3, 4)), "2020-03-04") == (2, "age")
    assert sender.fault("fish", fish(1, 2, edit=lambda book: book["Fish"].merge_cells("A2:A3")), "merged") == (
        3, "species")
    padded = workbook({"Fish": [["species"], [81], [31.1]]},
                      edit=lambda book: setattr(book["Fish"]["A2"], "number_format", "000"))
    assert sender.values("species", "fish", padded) == ["081", "31.1"]


def test_more_shared_strings_than_are_kept_in_memory(sender):
    notes = [f"{number:04}" * 250 for number in range(2500)]
    rows = sender.records("fish", workbook({"Fish": [["age", "notes"], *([1, note] for note in notes)]}))
    assert [row["extras"]["notes"] for row in rows] == notes


@pytest.mark.parametrize("kind, body, options", [
    ("trawls", text(), {}),
    ("trawls", "tow,year,species,Wt_oz,valid,NOHA\n1,2020,=a,0.1,no,5e-297\n2,2020,,,,\n", {"map": "weight:Wt_oz"}),
    ("index-nets", "set,Lift date,Set date,soak_min\n1,2020-06-02,2020-06-01,1000\n", {}),
    ("catches", "tow,year,species,lb,note\n1,2020,''+b,3,\"-1; \"\"x\"\"\ny\"\n", {}),
    ("fish", "TL_in,age,@by\n7.3,old,NA\n,,b\n", {"map": "age:"}),
    ("landings", "year,kg,form\n2020,-4,gutted\n", {"negative": "keep"}),
    ("strata", "district,acres,group\n4.10,7,-\n", {}),
    ("stockings", "stocked,agemonth,date\n5,7,1950-04\n", {}),
], ids=lambda value: value[:12] if isinstance(value, str) else "")
def test_an_export_imports_again_to_the_same_records(sender, kind, body, options):
    first, second = sender.round_trip(kind, body, **options)
    assert first and first == second
