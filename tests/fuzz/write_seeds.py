"""Writes the inputs that each fuzz target starts from, into FOLDER/TARGET/."""
import datetime
import gzip
import io
import struct
import sys
from pathlib import Path

import openpyxl
import xlwt

from support import bundles, old_formats

TOWS = ('Survey 2020\r\n"",Tow,Date,Species,N,Wt (kg),area.ha,valid,Notes\r\n'
        '1,7,03/04/2020,081,"1,250",2.5,1,y,"a\n""b"""\r\n'
        "2,8,13/04/2020,Doré,NA,,1e0,0,'=1\r\n")
FISH = "sep=;\nAnnée;Month;TL_mm;Poids (g);Age;mature\n2020;mai;1.250;12,5;0;i\n2021;6;310;3 400;;m\n"
ROWS = ('{"rows": [{"year": 2020, "catch_weight": -1.5, "form": "whole", "x": [1, {"a": "\\u00e9\\""}]}], '
        '"units": {"weight": "lb"}}')
PARTS = [
    "<w><row r='1'><c r='A1' t='s'><v>0</v></c><c t='inlineStr'><is><t>TL_mm</t></is></c><c t='s'><v>1</v></c></row>"
    "<row><c s='0'><v>45413.25</v></c><c><f>1</f><v>1.5E2</v></c><c s='1'><v>81</v></c></row>"
    "<row r='5'><c t='d'><v>2024-05-01</v></c><c t='e'><v>#N/A</v></c><c t='b'><v>1</v></c></row>"
    "<mergeCell ref='A2:A3'/></w>",
    "<s><si><t>date</t><rPh><t>x</t></rPh></si><si><r><t>spe</t></r><r><t>cies_x000D_</t></r></si></s>",
    "<s><numFmts><numFmt numFmtId='164' formatCode='000'/>"
    "<numFmt numFmtId='165' formatCode='[h]:mm\\d\"y\"'/></numFmts>"
    "<cellXfs><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></s>",
    "<w><workbookPr date1904='1'/><sheet name='a' r:id='1'/></w>",
    "<r><Relationship Id='1' Type='/worksheet' Target='sheet.xml'/><Relationship Id='2' Type='/styles' "
    "Target='/xl/styles.xml'/><Relationship Id='3' Type='/sharedStrings' Target='strings.xml'/></r>",
]


def archive():
    book, packed = openpyxl.Workbook(), io.BytesIO()
    for row in (["species", "age"], ["perch", 3]):
        book.active.append(row)
    book.save(packed)
    return packed.getvalue()


def named(files):
    return "".join(f"\f{name}\n{text}" for name, text in files.items()).encode()


XLS = old_formats.old_workbook({"Fish": [["species", "age", "date"], ["é ᐃ", 3, datetime.date(2020, 6, 3)],
                                         [True, 1.2345678, xlwt.Formula("1+2")]]},
                               lambda book: book.get_sheet(0).merge(3, 4, 0, 1))
FOXPRO = [("AGE", "I", 4, 2), ("KG", "Y", 8), ("AT", "T", 8), ("_NullFlags", "0", 1)]
FISHNET = {f"{name}.csv": "\n".join(map(",".join, [header.split(), *rows])) for name, (header, *rows) in
           bundles.FISHNET.items()}
STACK = "Tows\ntow,year\n1,2020\n\nFish\nage,n\n1,2\nage,kg\n3,4\n"

SEEDS = {
    "xls": [XLS, XLS[512:2600]],
    "dbase": [old_formats.dbase([("A", "C", 3), ("B", "N", 5), ("C", "D", 8), ("D", "L", 1)],
                                [["é", 1.5, "20200603", "T"], ["", "*****", "", "?"]], [2], 2, "cp850"),
              old_formats.dbase(FOXPRO, [[b"\3\0\0\0", bytes(8), b"\x7c\x85\x25" + bytes(5), b"\0"]], version=0x30),
              struct.pack("<IIHBB1sIIHBB1s", 0, 1, 0, 4, 0, b"a", 1, 1, 0, 1, 1, b"5")],
    "archive": [f"Fish\n{STACK}".encode(), b"b/2\n" + named({"x/a.csv": "age\n1", "b.txt": STACK, "README": ""}),
                b"\n" + old_formats.archive({"a.csv": "age\n1"})],
    "bundle": [named(FISHNET), (bundles.CA + bundles.HH + bundles.HL).encode(), named(bundles.LOWESTOFT),
               bundles.ASAP.encode()],
    "skim": [ROWS.encode(), b'[-0, 1.5e-3, 12345678901234567890, true, null, {"a": {}, "b": "\xc3\xa9\\n"}]'],
    "csv": [b"\7year,effort,Age 1,Age 2,Age 3+,Total\n2019/20,4,5,3,1,9\n",
            b"\4year,age,catch,weight_kg\n2020,3,500,0.8\n2020,4+,300,1.2\n",
            b"\1set,year,Duration,lat,species,TL_mm,P,Q\n1,2020,0:30,41 51.6 N,a,90,14,V\n1,2020,,,a,999,3,I\n",
            b"\0" + TOWS.encode(), b"\1" + TOWS.encode("utf-16"), b"\3" + FISH.encode("cp1252"),
            b"\3" + gzip.compress(FISH.encode()), b"\4" + ROWS.encode(), b'\5"stratum" "area_km2"\n"1" "a" 5\n'],
    "workbook": ["\f".join(PARTS).encode(), archive()],
    "dates": [text.encode() for text in (
        "2024-02-29T06:15:00Z", "03/04/68", "Wed, 1st of May 2024 6:15 PM", "05JAN2024",
        "20240501", "1 août 2020", "45413.5", "−1 234,5e-3")],
}

for target, seeds in SEEDS.items():
    folder = Path(sys.argv[1], target)
    folder.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (folder / f"seed-{number}").write_bytes(seed)
