"""Leftover columns and odd values are doubted by their contents. All data are simulated, and headers such as `Q`
say nothing."""
import random

import pytest


def table(header, rows):
    return header + "\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)


def simulated_fish(seed, count=60):
    """Age, length in mm and weight in g."""
    draw = random.Random(seed)
    for _ in range(count):
        age = draw.randint(1, 9)
        length = round(650 * (1 - 0.75 ** age) * draw.lognormvariate(0, 0.06))
        yield age, length, round(1e-5 * length ** 3 * draw.lognormvariate(0, 0.08))


FISH = list(simulated_fish(1))
TALLY = [(90, 140), (120, 55), (210, 4), (330, 1)]
SPECIES = ["perch", "smelt", "walleye"]


def tows(header, values):
    """Three species in each tow, beside a value of the tow."""
    return table(f"tow,year,species,count,{header}", [
        (tow, 2021, species, 5 + 7 * place + tow % 4, value)
        for tow, value in enumerate(values, 1) for place, species in enumerate(SPECIES)])


DOUBTED = {
    "a tally": ("fish", table("length_mm,Q", TALLY), "count_not_used", "map=count:Q"),
    "a tally under an agency's name": ("fish", table("length_mm,RAISED_N", TALLY), "count_not_used",
                                       "map=count:RAISED_N"),
    "a raised tally": ("fish", table("length_mm,Q", [(length, n * 2.37) for length, n in TALLY]),
                       "count_not_used", "map=count:Q"),
    "a tally by age, with mean weights": (
        "fish", table("age,weight_g,Q", [(2, 90, 31), (3, 200, 118), (4, 380, 60), (5, 510, 12)]),
        "count_not_used", "map=count:Q"),
    "a tally in each tow": (
        "trawls", table("tow,year,species,length_mm,Q", [(tow, 2021, "a", *row) for tow in (1, 2) for row in TALLY]),
        "count_not_used", "map=count:Q"),
    "a tally in each of some unread hauls": (
        "fish", table("Hol,length_mm,Q", [(haul, *row) for haul in "ABCD" for row in TALLY]),
        "count_not_used", "map=count:Q"),
    "batches beside single fish": (
        "fish", table("species,length_mm,Q", [("a", length, 1) for _, length, _ in FISH] + [("a", "", 340)]),
        "count_not_used", "map=count:Q"),
    "a rate at length": ("fish", table("length_mm,CPUE", TALLY), "count_not_used", "map=cpue:CPUE"),
    "ages by area": ("fish", "age,north,south,east\n4,120,95,40\n5,61,50,22\n6,30,21,9\n7,12,11,5\n",
                     "counts_across_columns", "across=district"),
    "lengths by year": ("fish", "length_cm,2019,2020\n30,4,\n31,19,7\n32,8,22\n", "counts_across_columns",
                        "across=year"),
    "capture histories": ("fish", "species,y1998,y1999\na,0,1\na,1,1\na,1,0\n", "counts_across_columns", "across=year"),
    "weights in the wrong unit": ("fish", table("age,length_mm,weight_kg", FISH), "sizes_disagree", "60 of 60"),
    "species across": ("trawls", "tow,year,perch,smelt\n1,2021,40,0\n2,2021,3,118\n3,2021,0,9\n",
                       "counts_across_columns", "across=species"),
    "lengths by their weights": ("fish", table("age,Q,weight_g", FISH), "length_not_used", "map=length:Q"),
    "lengths by their ages": ("fish", table("age,Q", [row[:2] for row in FISH]), "length_not_used", "map=length:Q"),
    "weights by their lengths": ("fish", table("age,length_mm,Q", FISH), "weight_not_used", "map=weight:Q"),
    "ages by their lengths": ("fish", table("Q,length_mm,weight_g", FISH), "age_not_used", "map=age:Q"),
    "a long name for ages": ("fish", "length_mm,Age (observed annuli)\n210,2\n305,4\n",
                             "age_not_used", "map=age:Age (observed annuli)"),
    "a long name for lengths": ("fish", "age,Length or Lower Length MM\n2,210\n4,305\n",
                                "length_not_used", "map=length:Length or Lower Length MM"),
    "the weight of a catch": ("trawls", tows("CATWT", [3.5, 2, 8]), "weight_not_used", "map=catch_weight:CATWT"),
    "fin clips": ("fish", "length_mm,Q\n300,AD\n310,\n300,ADLV\n", "mark_not_used", "map=mark:Q"),
    "recaptures": ("fish", "length_mm,Q\n300,new\n310,recap\n300,new\n", "mark_not_used", "map=recaptured:Q"),
    "effort": ("index-nets", tows("EFFDUR", [18, 22.5, 47]), "effort_not_used", "map=duration:EFFDUR"),
    "effort with no unit": ("index-nets", tows("Effort", [18, 22, 47]), "effort_not_used", "map=duration:Effort"),
    "effort by its catches": (
        "trawls", table("tow,year,species,count,Q", [(tow, 2021, "a", 3 * minutes + tow % 5, minutes) for tow, minutes
                                                     in enumerate([10, 30, 12, 25, 60, 8, 41, 30, 15])]),
        "effort_not_used", "map=duration:Q"),
    "validity": ("trawls", tows("Q", "VVIV"), "validity_not_used", "map=valid:Q"),
    "performance": ("trawls", tows("PERFORMANCE", [0, 0, -1.1, 0]), "validity_not_used", "map=valid:PERFORMANCE"),
    "a mishap": ("trawls", tows("Q", ["", "calm", "net torn on reef", ""]), "validity_not_used", "line 8"),
    "two nets": ("trawls", "tow,year,Q,species,count\n1,2021,A,a,10\n1,2021,B,a,14\n2,2021,A,a,4\n2,2021,B,a,12\n",
                 "samples_merged", "map=sample:tow and map=sample:Q"),
    "a factor": ("trawls", "tow,year,species,count,Q\n1,2021,a,9,1\n1,2021,b,50,8\n2,2021,a,4,1\n2,2021,b,61,2.5\n",
                 "raising_not_used", "map=raising_factor:Q"),
    "a share": ("trawls", tows("Fraction sampled", [1, 0.25, 1]), "raising_not_used", "unit=raising_factor:share"),
    "raised counts": ("fish", "sample,length_mm,count,Q\n1,90,4,4\n1,95,2,2\n2,90,10,35\n2,95,4,14\n",
                      "raising_not_used", "map=count:Q"),
    "the whole catch beside its fish": (
        "trawls", "tow,year,species,length_mm,TotalCaught\n1,2021,a,90,310\n1,2021,a,95,310\n2,2021,a,90,1\n",
        "total_not_used", "TotalCaught"),
    "units by name": ("landings", "year,catch_kg,Q\n2020,5,kg\n2021,9,lbs\n", "unit_not_used",
                      "unit_from=catch_weight:Q"),
    "units by their effect": ("fish", "length_mm,Q\n31,1\n34,1\n320,.\n335,0\n", "lengths_apart", "unit_from=length:Q"),
    "rates among counts": ("trawls", tows("DataType", "RCR"), "unit_not_used", "unit_from=cpue:DataType"),
    "lengths tenfold apart": ("fish", table("length_mm", [[31], [34], [28], [320], [335]]), "lengths_apart", "31 mm"),
    "a total on each length": (
        "catches", "tow,species,count,LngtClass\n1,a,30,21\n1,a,30,22\n1,a,30,23\n2,a,8,22\n2,a,8,25\n",
        "repeated_total", "map=count:"),
    "a total on each sex": ("trawls",
                            "tow,year,species,sex,count\n1,2021,a,M,30\n2,2021,a,M,8\n1,2021,a,F,30\n2,2021,a,F,8\n",
                            "repeated_total", "map=count:"),
    "a total on each age": ("landings", "year,age,catch,catch_kg\n2020,3,50,700\n2020,4,31,700\n2020,5,9,700\n"
                            "2021,3,45,640\n2021,4,28,640\n", "repeated_total", "catch_kg"),
    "9999 among weights": ("fish", table("weight_g", [[row[2]] for row in FISH] + [[9999]]),
                           "possible_missing_code", "missing=weight:9999"),
    "999 among lengths": ("fish", table("length_mm", [[row[1]] for row in FISH] + [[999]] * 3),
                          "possible_missing_code", "missing=length:999"),
    "an age of 99": ("fish", "age\n3\n99\n5\n", "possible_missing_code", "missing=age:99"),
    "a blank count": ("index-nets", "set,year,species,age,count\n1,2021,a,3,40\n1,2021,a,4,\n1,2021,a,5,11\n",
                      "blank_count", "Line 3"),
    "a blank count of fish": ("fish", "species,count\na,40\nb,\n", "blank_count", "Line 3"),
    "an area that its parts belie": (
        "trawls", "tow,year,distance_m,wing_spread_m,area_swept_ha\n1,2021,1000,10,\n2,2021,1000,10,4\n",
        "area_disagrees", "Line 3"),
}


@pytest.mark.parametrize("case", DOUBTED)
def test_what_is_doubted(sender, case):
    kind, body, code, advice = DOUBTED[case]
    found = sender.serious(kind, body)
    assert list(found) == [code] and advice in found[code], found


def test_a_length_and_weight_that_give_each_other_away(sender):
    found = sender.serious("fish", table("species,P,Q", [("a", *row[1:]) for row in FISH]))
    assert "map=length:P" in found["length_not_used"] and "map=weight:Q" in found["weight_not_used"]


def test_an_option_settles_a_doubt(sender):
    body = table("length_mm,Q", TALLY)
    assert sender.values("count", "fish", body, map="count:Q") == [140, 55, 4, 1]
    for option in ({"map": "count:Q"}, {"map": "count:"}, {"ignore": "Q"}, {"set": "count:1"}):
        assert sender.serious("fish", body, **option) == {}
    body = DOUBTED["a blank count"][1]
    assert sender.serious("index-nets", body, recode="count::0") == {}
    assert sender.values("count", "index-nets", body, recode="count::0") == [40, 0, 11]


def test_the_end_of_a_large_file_is_looked_at_too(sender):
    rows = [(tow, 2021, "a", 1 + tow * 7 % 13, "V" if tow < 30000 else "I") for tow in range(34000)]
    reply = sender.client.put("/records/trawls/large", table("tow,year,species,count,Q", rows), dry_run="true")
    assert [warning["code"] for warning in reply.json["warnings"]] == ["validity_not_used"]


@pytest.mark.parametrize("seed", range(6))
def test_clean_fish_draw_no_serious_warning(sender, seed):
    draw = random.Random(seed)
    rows = [(2021, f"S{place // 20}", "walleye", *fish, 1000 + place, draw.choice("NS"), draw.randint(1, 3),
             round(draw.uniform(0.8, 1.2), 2), 12 + place // 20, f"E-{place}", draw.randint(0, 2), round(fish[2] / 20))
            for place, fish in enumerate(simulated_fish(seed, [5, 12, 60][seed % 3]))]
    header = "year,Site,species,age,length_mm,weight_g,P,N_or_S_of_40.5,Q,R,Temp,Envelope,Lamprey wounds,Gonad wt"
    assert sender.serious("fish", table(header, rows)) == {}


CLEAN = {
    "a few fish and their numbers": ("fish", "length_mm,Q\n310,1\n280,2\n455,3\n390,4\n"),
    "the numbers of stations": ("fish", "length_mm,Q\n310,15\n280,15\n455,15\n390,42\n365,42\n402,42\n"),
    "a remark on a fish": ("trawls", tows("Q", ["", "left eye damaged", ""])),
    "the weather": ("trawls", tows("Q", [1, 1, 4, 1, 7])),
    "a temperature": ("trawls", tows("Bottom temp", [4, 11, 19])),
    "the same effort throughout": ("trawls", tows("Minutes towed", [10, 10, 10])),
    "a rate beside its count": ("trawls", "tow,year,species,count,area_ha,Q\n1,2021,a,4,0.5,8\n1,2021,b,10,0.5,20\n"
                                          "2,2021,a,3,1,3\n2,2021,b,7,1,7\n"),
    "sizes within a catch": ("trawls",
                             "tow,year,species,Q,count\n1,2021,a,S,40\n1,2021,a,L,3\n2,2021,a,S,9\n2,2021,a,L,5\n"),
    "young of the year": ("fish", "age,length_mm\n0,45\n0,52\n4,470\n5,510\n"),
    "counts only of unmeasured fish": ("index-nets", "set,year,species,length_mm,count\n1,2021,a,300,\n1,2021,a,,40\n"),
    "a real 99 and 999": ("fish", table("length_mm", [[length] for length in range(60, 1100, 3)])),
    "one slip among many lengths": ("fish", table("length_mm", [[row[1]] for row in FISH] + [[41]])),
    "an age that is half of its year's catch": ("landings", "year,age,catch\n2020,1,5000\n2020,2,3000\n2020,3,2000\n"),
    "a place that is half of one year's by chance": (
        "landings", table("year,district,catch_kg", [
            (year, *row) for year in range(2000, 2012) for row in zip("ABC", (3 * year - 5990, 11, 14))])),
    "the value of landings": ("landings",
                              "year,species,catch_kg,Dollars,Unit price\n2020,a,50,410,8.2\n2021,a,70,420,6\n"),
}


@pytest.mark.parametrize("case", CLEAN)
def test_what_is_not_doubted(sender, case):
    assert sender.serious(*CLEAN[case]) == {}


@pytest.mark.parametrize("kind, body, name, code", [
    ("trawls", tows("Pct_sorted", [100, 25, 50]), "Pct_sorted", "raising_not_used"),
    ("trawls", tows("Plus count", [0, 140, 0]), "Plus count", "count_not_used"),
    ("landings", "year,catch (kg),Multiplier\n2020,310,1\n2021,4,1000\n", "Multiplier", "unit_not_used"),
    ("landings", "year,catch (kg),Q\n2020,310,kg\n2021,4,tonn\n", "Q", "unit_not_used")])
def test_columns_that_would_change_the_total(sender, kind, body, name, code):
    assert name in sender.serious(kind, body)[code]
    assert code not in sender.serious(kind, body, ignore=name)


def test_an_unknown_unit_of_a_row(sender):
    body = "year,catch (kg),U\n2020,100,kg\n2021,2,tons\n2022,90,\n"
    assert "Line 3:" in sender.serious("landings", body, unit_from="catch_weight:U")["usual_unit"]
    assert not sender.serious("landings", body, unit_from="catch_weight:U", recode="catch_weight_unit:tons:t")


def test_a_month_is_no_total_of_other_months(sender):
    body = "year,month,catch (kg)\n2020,1,100\n2020,2,200\n2020,3,300\n"
    assert not sender.serious("landings", body)
    assert "possible_subtotal" in sender.serious("landings", body.replace(",3,", ",,"))
