"""Small simulated bundles, in the layouts of FishNet 2, DATRAS, Lowestoft and ASAP 3."""
from support.old_formats import archive, text_dbase

PROJECT = "XXA_IA17_001"

# Two gill nets with two panels each. A perch of 200 mm weighs 100 g, and the catches are in kg.
FISHNET = {
    "FN012": ("PRJ_CD SPC GRP SIZATT SIZSAM", [PROJECT, "331", "00", "FLEN", "2"]),
    "FN121": ("PRJ_CD SAM GR EFFDT0 EFFDT1 EFFDUR EFFST SIDEP XWIND",
              [PROJECT, "1", "GL10", "19170612", "19170613", "22.5", "1", "8.5", "calm"],
              [PROJECT, "2", "GL10", "19170612", "19170614", "46", "2", "12", ""],
              [PROJECT, "3", "GL10", "19170613", "19170614", "24", "1", "30", ""]),
    "FN122": ("PRJ_CD SAM EFF EFFDST", *([PROJECT, sam, eff, "15.25"] for sam in "123" for eff in ("038", "076"))),
    "FN123": ("PRJ_CD SAM EFF SPC GRP CATCNT CATWT SUBCNT SUBWT",
              [PROJECT, "1", "038", "331", "00", "", "9", "4", "0.4"],
              [PROJECT, "1", "076", "331", "00", "1", "0.35", "", ""],
              [PROJECT, "2", "038", "061", "00", "5", "0.15", "", ""],
              [PROJECT, "3", "038", "000", "00", "0", "", "", ""]),
    "FN124": ("PRJ_CD SAM EFF SPC GRP SIZ SIZCNT", [PROJECT, "1", "038", "331", "00", "0200", "4"],
              [PROJECT, "1", "076", "331", "00", "0300", "1"]),
    "FN125": ("PRJ_CD SAM EFF SPC GRP FISH FLEN TLEN RWT AGE MAT",
              [PROJECT, "1", "038", "331", "00", "1", "200", "210", "100", "", "1"],
              [PROJECT, "1", "076", "331", "00", "2", "300", "315", "350", "7", "2"]),
    "FN127": ("PRJ_CD SAM EFF SPC GRP FISH AGEA PREFERRED", [PROJECT, "1", "038", "331", "00", "1", "2", "0"],
              [PROJECT, "1", "038", "331", "00", "1", "3", "1"]),
}


def fishnet(**changes):
    """A change replaces a table, or with None leaves it out."""
    tables = {**FISHNET, **changes}
    return archive({f"DATA/{name}.DBF": text_dbase(*table) for name, table in tables.items() if table})


def with_cells(table, column, change):
    header, *rows = table
    at = header.split().index(column)
    return (header, *([*row[:at], change(row[at]), *row[at + 1:]] for row in rows))


KEY = "Quarter,Country,Ship,Gear,StNo,HaulNo,Year"
# Haul 1 was subsampled, haul 2 is given per hour, and haul 3 is invalid. A cod of 30 cm weighs 270 g.
HH = f"""RecordType,{KEY},Month,Day,HaulDur,HaulVal,DataType,Depth,Distance,WingSpread
HH,1,AA,S1,GOV,7,1,2021,2,4,30,V,R,55,3600,20
HH,1,AA,S1,GOV,8,2,2021,2,5,20,V,C,-9,-9,-9.0
HH,1,AA,S1,GOV,9,3,2021,2,5,5,I,R,60,500,20
"""
HL = f"""RecordType,{KEY},SpecCode,SpecVal,Sex,TotalNo,CatIdentifier,SubFactor,CatCatchWgt,LngtCode,LngtClass,HLNoAtLngt
HL,1,AA,S1,GOV,7,1,2021,cod,1,M,20,1,5,8100,1,30,4
HL,1,AA,S1,GOV,7,1,2021,cod,1,F,10,1,5,8100,1,30,2
HL,1,AA,S1,GOV,7,1,2021,sprat,4,-9,77,1,1,-9,-9,-9,-9
HL,1,AA,S1,GOV,8,2,2021,cod,1,-9,9,1,1,2430,1,30,9
HL,1,AA,S1,GOV,8,2,2021,herring,1,-9,6,1,1,180,0,145,6
HL,1,AA,S1,GOV,9,3,2021,cod,1,-9,500,1,1,-9,1,30,500
"""
CA = f"""RecordType,{KEY},SpecCode,LngtCode,LngtClas,Maturity,PlusGr,Age,NoAtALK,IndWgt
CA,1,AA,S1,GOV,7,1,2021,cod,1,30,61,-9,2,3,270
CA,1,AA,S1,GOV,-9,-9,2021,herring,.,146,62,+,6,1,-9
"""


def lowestoft_file(code, layout, rows, years="2019 2021", ages="2 4", title="Simulated"):
    return f"{title}\n1 {code}\n{years}\n{ages}\n{layout}\n{rows}\n"


LOWESTOFT = {
    "cn.dat": lowestoft_file(2, 1, "500 300 120\n520 310 110\n480 330 130"),
    "cw.dat": lowestoft_file(2, 2, "0.5 1 2"),
    "sw.dat": lowestoft_file(2, 2, "0.4 0.9 1.9", years="2019 2022"),
    "nm.dat": lowestoft_file(2, 5, "0.2\n0.25\n0.3"),
    "mo.dat": lowestoft_file(2, 2, "0 0.5 1"),
    "pf.dat": lowestoft_file(2, 3, "0.25"),
    "pm.dat": lowestoft_file(2, 3, "0.25"),
    "survey.dat": "Surveys\n102\nSpring trawl\n2020 2021\n1 1 0.25 0.5\n2 3\n2 10 4\n1 7 -1\n\n"
                  "Eggs\n2020 2021\n1 1 0 0\n-1 -1\n1 900\n1 -1\n",
}


def lines(*rows):
    return "\n".join(" ".join(map(str, row)) if isinstance(row, (list, tuple)) else str(row) for row in rows) + "\n"


def selectivity(*by_age):
    return [*([value, phase, 0, 1] for value, phase in by_age), *[[1, 1, 0, 1]] * 6]


# Two years and three ages; one fleet, which discards; and indices of numbers, of recruits' weight, and one unused.
ASAP = lines(
    "# ASAP VERSION 3.0", "# Simulated", 2, 2020, 3, 1, 1, 3,
    "# M", [0.3, 0.2, 0.2], [0.3, 0.2, 0.1], 0, 0.4, "# Maturity", [0, 0.5, 1], [0, 0.6, 1],
    "# Weights", 3, *[[0.5, 1, 2]] * 2, *[[0.4, 0.9, 1.9]] * 2, *[[0.3, 0.8, 1.8]] * 2, "1 # catch", 3, 1, 3, 2, 3,
    "# Selectivity", 1, 1, 2, *selectivity(*[(1, 1)] * 3), 1, 3, [2, 3], 1, 0, 0.5,
    "# Catch", [10, 20, 5, 35], [0, 0, 0, 40], "# Discards", [8, 1, 0, 3.2], [6, 0, 0, 1.8], *[[0, 0, 0]] * 2,
    "# Indices", [2, 1, 2], [2, 2, 2], [2, 2, 2], [4, -1, 1], [-1, -1, -1], [2, 1, 2], [2, 1, 1], [3, 3, 3], [1, 0, 0],
    [1, 1, 0], *selectivity(*[(1, 1)] * 3), *selectivity((1, -1), (0, -1), (0, -1)), *selectivity(*[(1, 1)] * 3),
    [2020, 30, 0.2, 99, 20, 10, 50], [2021, -999, 0.2, -999, -999, -999, 0],
    [2020, 8, 0.4, 0, 0, 0, 0], [2021, 6, 0.5, 0, 0, 0, 0], [2020, 1, 1, 0, 0, 0, 0], [2021, 1, 1, 0, 0, 0, 0],
    "# Phases and weights", *[1] * 8, 0.5, 0.5, [1, 1, 1], 1, 1,
    "# CVs and sample sizes", 0.1, 0.15, 0.3, 0.35, 100, 0, 20, 25,
    "# Penalties and guesses", *[1] * 7, *[[1, 1, 1]] * 4, *[1] * 5, [9, 9, 9], 0.1, [1, 1, 1], *[1] * 5,
    "# Projection", 0, 1, 2022, [2022, -1, 3, -99, 0], *[0] * 9, -23456,
    "###### FINIS ######", "# Fleet Names", "#$Trawlers", "# Survey Names", "#$Spring", "#$Recruits", "#$Old", "#")
