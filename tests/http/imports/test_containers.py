"""Zip archives, dBase tables, .xls workbooks and stacked tables, sound and damaged. All data are simulated."""
import datetime
import gzip
import random
import struct
import zipfile

import pytest
import xlwt

from support.imports import workbook
from support.old_formats import archive, dbase, old_workbook

HEADER = ["TOW", "DATE", "SPECIES", "COUNT", "CATCH_KG"]
ROWS = [["081", datetime.date(2020, 6, 3), "Doré", 1250, 35.75],
        ["082", datetime.date(2020, 6, 18), "Perch", None, 0.07]]
RECORDS = [
    {"sample": "081", "year": 2020, "month": 6, "day": 3, "species": "Doré", "count": 1250, "catch_weight": 35.75},
    {"sample": "082", "year": 2020, "month": 6, "day": 18, "species": "Perch", "catch_weight": 0.07}]
FIELDS = list(zip(HEADER, "CDCNN", (5, 8, 10, 6, 9)))
CSV = "\n".join(",".join("" if cell is None else str(cell) for cell in row) for row in [HEADER, *ROWS])
DBF = dbase(FIELDS, ROWS, language=2, encoding="cp850")
XLS = old_workbook({"Catch": [HEADER, *ROWS]})
XLSX = workbook({"Notes": [["none"]], "Catch": [HEADER, *ROWS]})

SAVINGS = {
    "xls": (XLS, {}),
    "xls of several sheets": (old_workbook({"Notes": [["Simulated"]], "Empty": [], "Catch": [HEADER, *ROWS]}), {}),
    "xls from 1904": (old_workbook({"Catch": [HEADER, *([*row[:1], None, *row[2:]] for row in ROWS)]}, lambda book: (
        book.set_dates_1904(True),
        [book.get_sheet(0).write(line, 1, days, xlwt.easyxf(num_format_str="yyyy/mm/dd"))
         for line, days in ((1, 42523), (2, 42538))])), {}),
    "dBase": (DBF, {}),
    "dBase in UTF-8": (dbase(FIELDS, [[*row[:2], row[2].encode().ljust(10), *row[3:]] for row in ROWS]), {}),
    "dBase in Windows-1252": (dbase(FIELDS, ROWS, encoding="cp1252"), {}),
    "dBase in a stated encoding": (dbase(FIELDS, ROWS, encoding="cp437"), {"encoding": "cp437"}),
    "gzipped dBase": (gzip.compress(DBF), {}),
    "zip": (archive({"data/tows.csv": CSV, "__MACOSX/data/._tows.csv": "\0", "data/": "", "README.txt": "Hello"}), {}),
    "zip of bzip2": (archive({"tows.csv": CSV}, zipfile.ZIP_BZIP2), {}),
    "zipped shapefile": (archive({"t.shp": "\0", "t.shx": "\0", "t.dbf": DBF}), {}),
    "zip, by a file's name": (archive({"a/old.csv": "age\n1", "a/Pêche.DBF": DBF}), {"sheet": "pêche"}),
    "zip, by a file and sheet": (archive({"old.csv": "age\n1", "new.xlsx": XLSX}), {"sheet": "new.xlsx/catch"}),
    "zip of one workbook": (archive({"new.xls": XLS}), {"sheet": "Catch"}),
    "zip with names that are no paths": (archive({"../../../tmp/tows.csv": CSV}), {}),
    "stacked under titles": (f"Strata\nstratum,area_ha\nA,5\n\nCatch\n{CSV}\n\nFish\nage,n\n1,2", {"sheet": "catch"}),
    "stacked with none": (f"stratum,area_ha\nA,5\n\n{CSV}", {"sheet": "2"}),
    "stacked on a sheet": (workbook({"All": [["age", "n"], [1, 2], [], ["Catch"], HEADER, *ROWS]}),
                           {"sheet": "All/Catch"}),
    "one table, with a sheet named in vain": (CSV, {"sheet": "Catch"}),
}


@pytest.mark.parametrize("saving", SAVINGS)
def test_the_same_records(sender, saving):
    body, options = SAVINGS[saving]
    assert sender.records("catches", body, **options) == RECORDS


def test_a_choice_of_files(sender):
    both = archive({"2020/fish.csv": "age\n1", "2021/fish.csv": "age\n2"})
    assert sender.fault("fish", both, '"2020/fish.csv", "2021/fish.csv"') == "/sheet"
    assert sender.fault("fish", both, "sheet=NAME", sheet="fish.csv") == "/sheet"
    assert sender.values("age", "fish", both, sheet="2021/fish.csv") == [2]


def test_tables_stacked_by_type_of_record(sender):
    """The two are as wide, so one could pass under the other's header."""
    body = "RecordType,Year,Age,N\nCA,2021,2,3\nCA,2021,3,1\nRecordType,Year,N,Age\nHL,2021,40,5\n"
    assert sender.fault("fish", body, "sheet=CA (from line 1) or sheet=HL (from line 4)") == "/sheet"
    assert sender.fault("fish", body, "sheet=CA", sheet="HH") == "/sheet"
    assert sender.values("count", "fish", body, keep="RecordType:CA") == [3, 1]
    for options in ({"sheet": "HL"}, {"keep": "RecordType:HL"}):
        assert [(row["line"], row["age"], row["count"]) for row in sender.accepted("fish", body, **options).rows] == [
            (5, 5, 40)]


def test_deleted_records_and_foxpros_fields(sender):
    fields = [("AGE", "I", 4, 2), ("TL_MM", "B", 8), ("DATE", "T", 8), ("MATURE", "L", 1), ("NOTE", "M", 4),
              ("_NullFlags", "0", 1)]
    moment = struct.pack("<II", 2459004, 3600000)  # the Julian day of 3 June 2020
    rows = [[struct.pack("<i", age), struct.pack("<d", 310.5), moment, mature, b"\1\0\0\0", null]
            for age, mature, null in ((3, "T", b"\0"), (9, "T", b"\0"), (0, "?", b"\1"))]
    body = dbase(fields, rows, deleted=[2], version=0x30)
    day = {"year": 2020, "month": 6, "day": 3, "length": 310.5, "length_kind": "total"}
    assert sender.records("fish", body) == [{**day, "age": 3, "mature": True}, day]
    assert "deleted_rows" in sender.warnings("fish", body)


def xls_fish(*ages, edit=lambda sheet: None):
    return old_workbook({"Fish": [["species", "age"], *(["a", age] for age in ages)]},
                        lambda book: edit(book.get_sheet(0)))


def test_xls_cells_that_are_not_what_they_seem(sender):
    failed = xls_fish(1, edit=lambda sheet: sheet.row(1).set_cell_error(1, "#DIV/0!"))
    assert sender.fault("fish", failed, "#DIV/0!") == (2, "age")
    assert sender.fault("fish", xls_fish(datetime.date(2020, 3, 4)), "2020-03-04") == (2, "age")
    assert sender.fault("fish", xls_fish(1, 2, edit=lambda sheet: sheet.merge(1, 2, 0, 0)), "merged") == (3, "species")
    padded = xls_fish(1, edit=lambda sheet: sheet.write(1, 0, 81, xlwt.easyxf(num_format_str="000")))
    assert sender.values("species", "fish", padded) == ["081"]


def test_xls_with_an_empty_text_and_with_long_ones(sender):
    notes = ["é" * 9000, "short", "ᐃ" * 5000 + "x" * 5000, *(f"note {number}" for number in range(2000))]
    book = old_workbook({"Fish": [["age", "note"], *([1, note] for note in notes)]}, lambda book: book.add_str(""))
    assert [row["extras"]["note"] for row in sender.records("fish", book)] == notes


def test_xls_formulas_give_their_saved_results(sender):
    uncalculated = xls_fish(xlwt.Formula("1+2"))
    assert sender.fault("fish", uncalculated, "never calculated") == (2, "age")
    no_result = b"\3\0\0\0\0\0\xff\xff"
    assert sender.values("age", "fish", uncalculated.replace(no_result, struct.pack("<d", 3))) == [3]


def with_encryption_flag(packed):
    at = packed.index(b"PK\1\2") + 8
    return packed[:at] + b"\1" + packed[at + 1:]


STORED = archive({"tows.csv": CSV}, zipfile.ZIP_STORED)
UNREADABLE = {
    "PDF": b"%PDF-1.7\n",
    "Access": b"\0\1\0\0Standard Jet DB\0" + bytes(99),
    "R object": gzip.compress(b"X\n\0\0\0\3"),
    "web page": "<html><table><tr><td>age</td></tr></table></html>",
    "Excel 2003 XML": '<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>',
    "OpenDocument": archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": ""}),
    ".xlsb": archive({"_rels/.rels": "<Relationship Id='a' Type='/officeDocument' Target='xl/workbook.bin'/>"}),
    "workbook with a password": XLS.replace("Workbook".encode("utf-16-le") + bytes(16),
                                            "EncryptedPackage".encode("utf-16-le")),
    ".xls workbook is damaged or cut short": XLS[:1500],
    "counts 2 records, and it holds 1": DBF[:-10],
    "counts 1 records, and it holds 2": DBF[:4] + b"\1" + DBF[5:],
    "dBase table is damaged or cut short in its header": DBF[:48] + b"\xff" + DBF[49:],
    "inner.zip: This is a zip archive within": archive({"inner.zip": STORED}),
    "tows.csv: The zip archive needs a password": with_encryption_flag(STORED),
    "tows.csv: The zip archive is damaged": STORED.replace(b"1250", b"1251"),
    "zip archive or .xlsx workbook is damaged": STORED[:-30],
    "holds no file": archive({}),
    "limit is 1000": archive({f"{number}.csv": "" for number in range(1001)}),
    "10000 parts": archive({f"{number}": "" for number in range(10001)}, zipfile.ZIP_STORED),
}


@pytest.mark.parametrize("said", UNREADABLE)
def test_an_unreadable_file_is_named(sender, said):
    sender.fault("catches", UNREADABLE[said], said)


def test_what_unpacks_past_the_limit(sender):
    assert sender.send("fish", archive({"a.csv": "1\n" * 2 ** 21, "b.csv": "1\n" * 2 ** 22})).status == 413
    honest = archive({"a.csv": "age\n" + "1\n" * 2 ** 23})
    understated = honest.replace(struct.pack("<I", 4 + 2 ** 24), struct.pack("<I", 100))
    sender.fault("fish", understated, "damaged")


def test_a_library_that_asks_for_too_much_memory_harms_nothing(sender):
    """freexl makes room for every cell that a sheet declares."""
    at = XLS.index(b"\0\2\x0e\0") + 4
    vast = XLS[:at] + struct.pack("<IIHH", 0, 2 ** 31, 0, 65535) + XLS[at + 12:]
    reply = sender.send("catches", vast)
    assert reply.status == 422 or len(reply.rows) == 2
    assert sender.records("catches", XLS) == RECORDS


@pytest.mark.parametrize("sound", [XLS, DBF], ids=["xls", "dBase"])
def test_damage_anywhere_leaves_the_daemon_well(sender, sound):
    draw = random.Random(14)
    used = [at for at, byte in enumerate(sound) if byte not in (0, 255)]
    for _ in range(20):
        damaged = bytearray(sound)
        for at in draw.sample(used, 4):
            damaged[at] = draw.choice([0, 1, 127, 255])
        assert sender.send("catches", bytes(damaged), dry_run="true").status in (200, 422)
