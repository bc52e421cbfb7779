"""What a file keeps of the one that it replaces, or is like. The data are simulated."""
import json

import pytest

from support.daemon import command
from support.postgres import sql

LANDINGS = "year,species,catch_weight (kg)\n2023,walleye,{}\n"
UNDATED = "species,catch_weight (kg)\nwalleye,{}\n"


@pytest.fixture
def ohio(module_store, request):
    """An agency of the test's own."""
    return module_store.member(request.node.name[:60].strip())


def put(client, name, body, status=201, **options):
    reply = client.put(f"/records/landings/{name}", body, **options)
    assert reply.status == status, reply.json
    return reply.json


def visibility(answer):
    return answer["options"][-1]["value"], answer["options"][-1]["from"]


def warnings(answer):
    return {warning["code"]: warning["severity"] for warning in answer["warnings"]}


def years(client):
    rows = client.get("/records/landings", agency=client.get("/me").json["agency"]).json["rows"]
    return {row["catch_weight"]: row["year"] for row in rows}


def test_a_replacement_stays_private_until_it_says_otherwise(module_store, ohio):
    def seen():
        return module_store.get("/records/landings", species="secret").status == 200 and [
            row["catch_weight"] for row in module_store.get("/records/landings", species="secret").json["rows"]]
    body = LANDINGS.replace("walleye", "secret")
    assert visibility(put(ohio, "a", body.format(1), visibility="agency")) == ("agency", "request")
    assert visibility(put(ohio, "a", body.format(1), status=200)) == ("agency", "earlier_version")
    corrected = put(ohio, "a", body.format(2))
    assert (visibility(corrected), corrected["warnings"]) == (("agency", "earlier_version"), [])
    assert visibility(put(ohio, "b", body.format(3), like="a")) == ("agency", "like")
    assert ohio.delete("/records/landings/a").status == 200
    assert warnings(put(ohio, "a", body.format(4))) == {"kept_private": "note"}
    assert not seen()
    assert put(ohio, "a", body.format(4), visibility="shared")["warnings"] == []
    assert seen() == [4]
    assert visibility(put(ohio, "b", body.format(5), like="a")) == ("agency", "earlier_version")
    assert ohio.get("/records/landings/b").json["options"] == []
    assert visibility(put(ohio, "a", body.format(6))) == ("shared", "default")
    assert seen() == [6]


def test_a_replacement_with_other_options_says_which(ohio):
    body = "year,region,catch_weight (kg)\n2023,west,{}\n2023,all,7\n"
    put(ohio, "a", body.format(1), skip="region:all", set="species:perch")
    assert put(ohio, "a", body.format(2), set="species:perch", skip="region:all")["warnings"] == []
    assert put(ohio, "a", body.format(3), like="a", visibility="agency")["warnings"] == []
    for status, options in ((200, {"dry_run": "true"}), (201, {})):
        [warning] = put(ohio, "a", body.format(4), status, set="species:perch", missing="-9", **options)["warnings"]
        assert (warning["code"], warning["severity"]) == ("options_changed", "serious")
        assert "Dropped: skip=region:all. New: missing=-9." in warning["message"]


@pytest.mark.parametrize("earlier", ["year:2023", "date:2023-06-01"])
def test_a_files_own_year_wins_over_one_that_like_brings(ohio, earlier):
    put(ohio, "a", UNDATED.format(1), set=[earlier, "waterbody:Erie"])
    by_year = put(ohio, "b", "Year,species,catch_weight (kg)\n2024,walleye,2\n", like="a")
    assert by_year["warnings"] == [] and by_year["options"] == [
        {"name": "set", "value": "waterbody:Erie", "from": "like", "file": "a"},
        {"name": "visibility", "value": "shared", "from": "default"}]
    assert put(ohio, "b", "Year,species,catch_weight (kg)\n2024,walleye,2\n", 200, like="a") == by_year
    for name, body, options in [("c", "date,species,catch_weight (kg)\n2025-05-13,walleye,3\n", {}),
                                ("d", "when,species,catch_weight (kg)\n2021-05-13,walleye,4\n", {"map": "date:when"}),
                                ("e", UNDATED.format(5), {"set": "year:2020"}),
                                ("f", UNDATED.format(6), {"set": "date:2019-01-02"})]:
        assert put(ohio, name, body, like="a", **options)["warnings"] == []
    assert years(ohio) == {1: 2023, 2: 2024, 3: 2025, 4: 2021, 5: 2020, 6: 2019}


def test_a_file_with_no_year_inherits_one_and_says_so_unless_it_is_the_replacement(ohio):
    put(ohio, "a", UNDATED.format(1), set="year:2023")
    assert put(ohio, "a", UNDATED.format(2), like="a")["warnings"] == []
    for status in (201, 200):
        other = put(ohio, "b", UNDATED.format(3), status, like="a")
        assert warnings(other) == {"year_inherited": "serious"} and "year:2023" in other["warnings"][0]["message"]
    assert put(ohio, "b", UNDATED.format(3), 200, set="year:2023")["warnings"] == []
    assert warnings(ohio.post("/records/landings", UNDATED.format(4), like="a").json) == {"year_inherited": "serious"}
    assert years(ohio) == {2: 2023, 3: 2023, 4: 2023}
    assert put(ohio, "a", LANDINGS.format(5).replace("2023", "2022"), like="a")["warnings"] == []


def test_the_command_follows_the_same_rules(database):
    def send(name, body, *flags):
        done = command("import", "landings", "-", "--name", name, "--database", database, *flags, stdin=body)
        return json.loads(done.stdout)
    send("a", UNDATED.format(1), "--set", "year:2020", "--visibility", "agency")
    assert warnings(send("b", UNDATED.format(2), "--like", "a")) == {"year_inherited": "serious"}
    replaced = send("a", LANDINGS.format(3))
    assert (warnings(replaced), visibility(replaced)[0]) == ({"options_changed": "serious"}, "agency")


def test_warnings_stored_with_no_severity_come_back_with_one(store, database):
    put(store, "a", LANDINGS.format(1))
    old = [{"code": "possible_subtotal", "message": "A {sum}.", "count": 1, "lines": [4]},
           {"code": "other_sheets", "message": "One sheet."}]
    sql(database, "UPDATE fyke.held_files SET warnings = %s RETURNING 1", json.dumps(old))
    expected = [{**old[0], "severity": "serious"}, {**old[1], "severity": "note"}]
    assert store.get("/records/landings/a").json["warnings"] == expected
    assert put(store, "a", LANDINGS.format(1), 200)["warnings"] == expected
