"""Agencies' code lists, and the names that the committee uses. The data are simulated."""
import pytest
from pytest import approx

from support.assessments import run, save
from support.records import estimate, serious

LANDINGS = "waterbody,year,district,species,catch_weight (kg)\n"
LIST = "field,code,means,into,waterbody,from_year,to_year\n"


def by(asker, field, **filters):
    return {row[field]: row["catch_weight"] for row in asker.read("landings", group_by=field, **filters)["rows"]}


def test_a_list_explains_its_own_agencys_records_whenever_they_came(agencies):
    ohio, ontario, *_ = agencies
    ontario.put("landings/a", LANDINGS + "Erie,2022,O1,334,10\nErie,2022,O2,334,20")
    ontario.put("codes/list", LIST + "species,334,walleye,,,,\ndistrict,O1,MU1,management_unit,,,\n"
                "district,O2,MU2,management_unit,,,")
    ontario.put("landings/b", LANDINGS + "Erie,2022,O1,Walleye,400")
    ohio.put("landings/a", LANDINGS + "Huron,2022,O1,334,5000")
    assert by(ohio, "species") == {"walleye": 430, "334": 5000}
    assert by(ohio, "management_unit", agency="Ontario") == {"MU1": 410, "MU2": 20}
    assert by(ohio, "agency", species="334") == {"Ohio": 5000, "Ontario": 30}
    assert estimate(ohio.harvest(management_unit="mu1"), "allowable") == approx(410)
    row = ohio.read("landings", species="walleye", district="O2")["rows"][0]
    assert (row["species"], row["district"], row["names"]["species"]) == ("334", "O2", "walleye")
    assert "MU2" in (row["names"].get("management_unit"), row.get("management_unit"))
    assert ohio.harvest(waterbody="Erie")["provenance"]["used"]["species"] == ["334", "Walleye"]


def test_a_meaning_holds_where_and_when_its_row_says(agencies):
    ohio, *_ = agencies
    ohio.put("codes/list", LIST +
             "species,1,walleye,,Erie,,2020\nspecies,1,sauger,,Erie,2021,\nspecies,1,cisco,,Huron,,")
    ohio.put("landings/a", LANDINGS + "Erie,2020,A,1,1\nErie,2021,A,1,20\nHuron,2020,A,1,300\nOntario,2020,A,1,4000")
    assert by(ohio, "species") == {"walleye": 1, "sauger": 20, "cisco": 300, "1": 4000}


def test_an_administrators_list_applies_to_all_who_do_not_say_otherwise(agencies):
    ohio, ontario, _, administrator = agencies
    assert ohio.send("codes/all", LIST + "species,334,walleye,,,,", applies_to="all").status in (403, 422)
    administrator.put("codes/all", LIST + "species,334,walleye,,,,", applies_to="all")
    ohio.put("landings/a", LANDINGS + "Erie,2022,A,334,1")
    ontario.put("landings/a", LANDINGS + "Erie,2022,B,334,20")
    assert by(ohio, "species") == {"walleye": 21}
    ontario.put("codes/own", LIST + "species,334,sauger,,,,")
    assert by(ohio, "species") == {"walleye": 1, "sauger": 20}


@pytest.mark.parametrize("rows, line", [
    ("species,1,walleye,,,,\nspecies,1,sauger,,,,", 3), ("species,1,walleye,,,,2020\nspecies,1,sauger,,,2020,", 3),
    ("species,2,perch,,,,\nweight,1,heavy,,,,", 3), ("species,1,,,,,", 2), ("species,,walleye,,,,", 2),
    ("district,O1,MU1,colour,,,", 2), ("species,1,walleye,,,2022,2020", 2)])
def test_a_bad_list_is_refused_with_its_line_and_nothing_is_stored(agencies, rows, line):
    ohio, *_ = agencies
    before = ohio.client.get("/records").json
    reply = ohio.send("codes/list", LIST + rows)
    assert reply.status == 422 and line in [fault.get("line") for fault in reply.json["errors"]], reply.json
    assert ohio.client.get("/records").json == before


def test_two_lists_of_one_agency_may_not_disagree_but_a_replacement_may(agencies):
    ohio, *_ = agencies
    ohio.put("codes/a", LIST + "species,1,walleye,,,,")
    assert ohio.send("codes/b", LIST + "species,1,sauger,,,,").status == 422
    ohio.put("codes/a", LIST + "species,1,sauger,,,,")


def test_names_match_however_they_are_spelt_and_codes_are_never_guessed(agencies):
    ohio, *_ = agencies
    names = ["doré jaune", "DORÉ JAUNE", "Dore_jaune", "dore-jaune", "dore  jaune", "DJ", "dore"]
    ohio.put("landings/a", LANDINGS + "".join(f"Erie,2022,A,{name},{2 ** i}\n" for i, name in enumerate(names)))
    assert sorted(by(ohio, "species").values()) == [31, 32, 64]
    assert by(ohio, "year", species="Dore Jaune") == {2022: 31}
    assert estimate(ohio.harvest(species="DORÉ-jaune"), "allowable") == approx(31)


def test_the_holdings_list_the_codes_that_a_list_lacks(agencies):
    ohio, ontario, *_ = agencies
    ohio.put("landings/a", LANDINGS + "Erie,2022,D77,334,1\nErie,2022,D77,999,1")
    ontario.put("landings/a", LANDINGS + "Erie,2022,B,888,2")
    ohio.put("codes/list", LIST + "species,334,walleye,,,,")
    unlisted = str(ontario.client.get("/records").json["unlisted"])
    assert [word for word in ("Ohio", "species", "999", "334", "888", "D77") if word in unlisted] == [
        "Ohio", "species", "999"]


def test_files_are_joined_by_meaning(agencies):
    ohio, *_ = agencies
    ohio.put("codes/list", LIST + "waterbody,LE,Erie,,,,\nsurvey,F,fall,,,,\nspecies,334,walleye,,,,")
    ohio.put("trawls/a", "waterbody,survey,year,sample,stratum,area_swept (ha)\nLE,F,2022,1,west,1\nLE,F,2022,2,west,1")
    ohio.put("catches/a", "waterbody,survey,year,sample,species,count\n"
             "Erie,fall,2022,1,334,10\nErie,fall,2022,2,334,20")
    ohio.put("strata/a", "waterbody,stratum,area (ha)\nErie,west,100")
    answer = ohio.swept(waterbody="Erie")
    assert (estimate(answer, "abundance"), serious(answer)) == (approx(1500), {})


def test_a_list_is_replaced_withdrawn_and_reproduced_like_any_file(agencies):
    ohio, *_ = agencies
    ohio.put("landings/a", LANDINGS + "Erie,2022,A,1,100\nErie,2022,A,2,3000")
    first = ohio.put("codes/list", LIST + "species,1,walleye,,,,\nspecies,2,sauger,,,,")["revision"]
    request = {"method": "gulland", "biomass": 1, "m": 1, "records": {"source": "landings", "species": "walleye"}}
    save(ohio.client, "quota", {"steps": [{"name": "quota", "path": "/quota", "request": request}]})
    before = run(ohio.client, "quota")
    ohio.put("codes/list", LIST + "species,2,walleye,,,,\nspecies,1,sauger,,,,")
    assert (by(ohio, "year", species="walleye"), by(ohio, "year", species="walleye", revision=first)) == (
        {2022: 3000}, {2022: 100})
    changes = ohio.client.get(f"/runs/{run(ohio.client, 'quota')['id']}/changes").json
    assert [(file["kind"], file["change"]) for file in changes["files"]] == [("codes", "replaced")]
    ohio.client.delete("/records/codes/list")
    assert by(ohio, "species") == {"1": 100, "2": 3000}
    assert ohio.client.post(f"/runs/{before['id']}/reproduce").json["identical"]


def test_a_private_or_concealed_list_explains_nothing_to_others(agencies):
    ohio, ontario, *_ = agencies
    ohio.put("landings/a", LANDINGS + "Erie,2022,A,1,100")
    revision = ohio.put("codes/hush", LIST + "species,1,walleye,,,,")["revision"]
    assert by(ontario, "species") == {"walleye": 100}
    ohio.client.post("/records/codes/hush/conceal")
    assert (by(ontario, "species", revision=revision), by(ohio, "species")) == ({"1": 100}, {"walleye": 100})
