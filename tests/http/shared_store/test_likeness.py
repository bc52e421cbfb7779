"""Where the line falls between a copy and a coincidence, and between another species and another code for this one.

The files are invented. Each test has a lake of its own.
"""
import pytest

from support.records import put

LANDINGS = "year,species,catch_weight (kg)\n"


@pytest.fixture(scope="module")
def agencies(module_store):
    return {name: module_store.member(name) for name in ("Ohio", "Ontario")}


@pytest.fixture
def lake(agencies, request):
    class Lake:
        name = "Lake " + request.node.name

        def put(self, agency, path, rows, **options):
            put(agencies[agency], f"{path}-{abs(hash(self.name))}", rows, set=f"waterbody:{self.name}", **options)

        def serious(self, kind="landings", asker="Ohio", group_by="year", **filters):
            answer = agencies[asker].get(f"/records/{kind}", waterbody=self.name, group_by=group_by, **filters).json
            return {warning["code"] for warning in answer["warnings"] if warning["severity"] == "serious"}
    return Lake()


@pytest.mark.parametrize("first, sender, second, is_copy", [
    ("2020,whitefish,525902", "Ohio", LANDINGS + "2020,whitefish,525920", True),
    ("2019,cisco,1234\n2020,cisco,2345", "Ontario", LANDINGS + "2019,cisco,1234\n2020,cisco,3345", True),
    ("2019,cisco,1234\n2020,cisco,2345", "Ontario", "year,species,catch_weight (lb)\n2019,cisco,2721\n2020,cisco,5170",
     True),
    ("2020,cisco,311\n2020,cisco,412\n2020,cisco,530", "Ontario", LANDINGS + "2020,cisco,1253", True),
    ("2020,cisco,100", "Ontario", LANDINGS + "2020,cisco,100", False),
    ("2020,cisco,100", "Ohio", LANDINGS + "2020,cisco,140", False),
    ("2020,cisco,110\n2020,cisco,190\n2020,cisco,400", "Ontario", LANDINGS + "2020,cisco,250\n2020,cisco,450", False),
], ids=["digits", "corrected", "pounds", "summary", "round", "more", "totals"])
def test_landings_in_two_files(lake, first, sender, second, is_copy):
    lake.put("Ohio", "landings/a", LANDINGS + first)
    lake.put(sender, "landings/b", second)
    assert lake.serious() == ({"overlapping_files"} if is_copy else set())


def test_licensees_whom_others_cannot_see_are_no_copies(lake):
    header = "year,species,catch_weight (kg),licensee\n"
    lake.put("Ohio", "landings/a", header + "2020,cisco,100,A\n2020,eel,30,A\n2020,cisco,100,B\n2020,eel,30,B")
    lake.put("Ohio", "landings/b", header + "2020,cisco,100,C\n2020,cisco,400,D")
    assert lake.serious() == lake.serious(asker="Ontario") == set()


def test_a_total_of_a_tally_and_its_subsample(lake):
    lake.put("Ohio", "fish/tally", "year,sample,species,length (mm),count\n2020,1,cisco,200,30\n2020,1,cisco,220,20")
    lake.put("Ohio", "fish/weighed", "year,sample,species,length (mm),weight (g)\n2020,1,cisco,200,90")
    assert lake.serious("fish") == {"fish_in_two_files"}


@pytest.mark.parametrize("listed, rows, is_doubted", [
    ("334,walleye,2019", "2020,334,77", True),
    ("334,walleye,", "2020,0334,77", True),
    ("334,WALL,\nspecies,WALL,walleye,", "2020,334,77", True),
    ("1,eel,", "2020,334,77\n2020,Other,5", True),
    ("334,walleye,", "2020,335,77", False),
    ("1,eel,", "2020,cisco,77\n2020,smelt,9\n2020,UNID,5", False),
], ids=["expired", "padded", "chained", "other", "another", "stray"])
def test_codes_that_may_be_the_species(lake, listed, rows, is_doubted):
    lake.put("Ohio", "landings/a", LANDINGS + "2020,walleye,1000")
    lake.put("Ontario", "codes/list", "field,code,means,to_year\nspecies," + listed)
    lake.put("Ontario", "landings/b", LANDINGS + rows)
    assert lake.serious(species="walleye") == ({"unlisted_codes"} if is_doubted else set())


@pytest.mark.parametrize("species, water, code", [("burbot", {}, "blank_in_filter"),
                                                  ("bowfin", {"set": "waterbody:1"}, "unlisted_codes")])
def test_an_agency_that_does_not_name_the_lake(lake, agencies, species, water, code):
    lake.put("Ohio", "landings/a", LANDINGS + f"2020,{species},1000")
    put(agencies["Ontario"], f"landings/{species}", LANDINGS + f"2020,{species},300", **water)
    assert lake.serious(species=species) == {code}


def test_an_agency_that_is_missing_from_one_species(lake):
    lake.put("Ohio", "landings/a", LANDINGS + "2019,cisco,110\n2020,cisco,100")
    lake.put("Ontario", "landings/b", LANDINGS + "2019,cisco,300\n2020,smelt,40")
    assert lake.serious(group_by="year,species") == {"incomplete_year"}


def test_two_agencies_surveys_of_one_name_in_two_lakes(store):
    tows = "waterbody,survey,year,sample,species,count\n"
    put(store.member("Ohio"), "trawls/a", tows + "Erie,fall,2020,1,walleye,10\nErie,fall,2020,2,walleye,20")
    put(store.member("Michigan"), "trawls/b", tows + "Huron,fall,2021,1,perch,7\nHuron,fall,2021,2,perch,4")
    answer = store.answer("/cpue", {"method": "index", "records": {
        "source": "trawls", "species": "walleye", "survey": "fall", "year": "latest", "per": "sample"}})
    assert {warning["code"]: warning["severity"] for warning in answer["warnings"]}["mixed_waterbodies"] == "serious"
