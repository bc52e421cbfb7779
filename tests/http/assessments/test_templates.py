"""Assessments that follow a template."""
import pytest
from pytest import approx

from support.assessments import everything, run, save, send, send_stratum, send_tows
from support.templates import follows, gulland, parameter, pointers, quota, surveyed


@pytest.fixture(scope="module")
def ohio(module_store):
    return module_store.member("Ohio")


@pytest.fixture(scope="module")
def ontario(module_store):
    return module_store.member("Ontario")


def test_it_follows_the_newest_version_and_a_run_keeps_its_own(ohio):
    save(ohio, "perch", gulland())
    written = follows("perch", unit="MU2", biomass=2000)
    saved = save(ohio, "mu2", written)
    assert (saved["title"], saved["template"], saved["definition"]) == ("Perch in MU2", "perch", written)
    first = run(ohio, "mu2")
    assert quota(first) == approx(300) and first["template"] == {"name": "perch", "version": 1}
    assert ohio.answer("/assess", first["definition"])["steps"] == ohio.answer("/assess", written)["steps"] == \
        first["steps"]
    save(ohio, "perch", gulland(m=0.4, title="Yellow perch in {unit}"))
    second = run(ohio, "mu2")
    assert quota(second) == approx(400) and ohio.get("/assessments/mu2").json["title"] == "Yellow perch in MU2"
    assert ohio.get(f"/runs/{first['id']}").json == first
    assert [change["pointer"] for change in ohio.get(f"/runs/{second['id']}/changes").json["definition"]] == [
        "/title", "/steps/0/request/m"]
    assert ohio.delete("/assessments/perch", force="true").status == 204
    assert ohio.post(f"/runs/{first['id']}/reproduce").json["identical"]
    assert quota(ohio.answer(f"/runs/{first['id']}/scenarios", {"values": {"x": 0.25}})) == approx(150)
    report = ohio.get(f"/runs/{first['id']}/report").body.decode()
    assert "Perch in MU2" in report and "<strong>2000 kg</strong>" in report
    assert run(ohio, "mu2", "failed")["error"]["errors"][0]["pointer"] == "/template"


def test_schedule_and_committee_are_never_inherited(ohio, ontario):
    save(ohio, "nightly", gulland(schedule="@daily", committee=["Ohio"], resamples=200))
    saved = save(ontario, "theirs", {**follows("nightly"), "title": "Ours: {x}", "resamples": None})
    assert (saved["schedule"], saved["committee"], saved["title"]) == (None, [], "Ours: 0.5")
    assert ohio.post("/assessments/theirs/runs").status == 403 and run(ontario, "theirs")["uncertainty"] is None
    assert save(ontario, "theirs", {**follows("nightly"), "schedule": "0 3 * * *"})["next_run"]


@pytest.mark.parametrize("definition, pointer", [
    (follows("nothing"), "/template"), ({"template": 3}, "/template"), (follows("base", x=0.9), "/values/x"),
    (follows("base", x="much"), "/values/x"), (follows("base", y=1), "/values/y"),
    (follows("base", biomass=-1), "/values/biomass"), ({"template": "base", "values": [1]}, "/values"),
    ({**follows("base"), "steps": []}, "/steps"), ({**follows("base"), "resamples": 3}, "/resamples"),
    ({**follows("base"), "title": 3}, "/title"),
    ({**follows("base"), "alerts": {"moved": parameter("x")}}, "/alerts")])
def test_a_bad_template_or_value_is_refused_at_its_place(ohio, definition, pointer):
    save(ohio, "base", gulland())
    assert pointers(ohio.put("/assessments/bad", definition)) == pointers(ohio.post("/assess", definition)) == [pointer]
    assert ohio.get("/assessments/bad").status == 404


def test_templates_nest_but_form_no_loop(ohio):
    save(ohio, "layer-0", gulland())
    for layer in range(1, 9):
        save(ohio, f"layer-{layer}", follows(f"layer-{layer - 1}", **({"x": 0.25} if layer == 1 else {})))
    assert quota(run(ohio, "layer-8")) == approx(75)
    for name, template in (("layer-9", "layer-8"), ("layer-0", "layer-0"), ("layer-0", "layer-2"), ("new", "new")):
        assert pointers(ohio.put(f"/assessments/{name}", follows(template))) == ["/template"]


def test_a_change_that_would_break_its_assessments_names_them(ohio, ontario):
    save(ohio, "shared", gulland())
    for name, definition in (("high", follows("shared", x=0.77)), ("low", follows("shared", x=0.2)),
                             ("above-high", follows("high"))):
        save(ohio, name, definition)
    save(ontario, "north", follows("shared", x=0.789))
    save(ontario, "hush-boat", follows("shared", x=0.7, unit="licensee"))
    narrower = gulland()
    narrower["parameters"]["x"]["max"] = 0.6
    refused, undeleted = ohio.put("/assessments/shared", narrower), ohio.delete("/assessments/shared")
    assert (refused.status, len(refused.json["errors"]), undeleted.status) == (422, 4, 409)
    for text in (refused.body.decode(), undeleted.body.decode()):
        assert all(name in text for name in ('"high', "above-high", "north"))
        assert "hush" not in text and "0.789" not in text
    assert '"low' not in refused.body.decode() and "/values/x" in refused.body.decode()
    assert ohio.get("/assessments/shared").json["version"] == 1
    assert ohio.put("/assessments/shared", narrower, force="true").status == 201
    assert run(ontario, "north", "failed")["error"]["errors"][0]["pointer"] == "/values/x"
    assert ohio.put("/assessments/shared", {**narrower, "seed": 2}).status == 201


def test_alert_levels_are_an_assessments_own_and_may_be_parameters(ohio):
    def moves(name, definitions):
        for definition in definitions:
            save(ohio, name, definition)
            run(ohio, name)
        return any((one["kind"], one["assessment"]) == ("moved", name) for one in ohio.get("/alerts").json["alerts"])

    assert not moves("lenient", [gulland(m, alerts={"moved": parameter("x")}) for m in (0.3, 0.4)])
    assert moves("usual", [follows("lenient", biomass=biomass) for biomass in (300, 400)])
    assert moves("strict", [{**follows("lenient", biomass=biomass), "alerts": {"moved": 0.01}} for biomass in (30, 31)])


def test_listing_as_every_role(module_store, ohio):
    save(ohio, "listed", gulland())
    save(ohio, "listed-too", gulland())
    save(ohio, "follower", follows("listed", x=0.2))
    reader = module_store.member("Michigan", "reader")
    listed = {one["name"]: one for one in reader.get("/templates").json["templates"]}
    assert listed["listed"]["parameters"] == gulland()["parameters"] and "follower" not in listed
    page = reader.get("/templates", cursor="liste", limit=1).json
    assert [one["name"] for one in page["templates"]] == [page["next"]] == ["listed"]
    assert reader.get("/templates/follower").json["definition"]["parameters"]["x"]["value"] == 0.2
    assert reader.get("/templates/none").status == 404 and quota(reader.answer("/assess", follows("listed"))) == 150
    anonymous = module_store.anonymous
    assert {anonymous.get("/templates").status, anonymous.get("/templates/listed").status,
            anonymous.post("/assess", follows("listed")).status} == {401}


def test_a_private_definition_is_no_template_for_others(store):
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    send_stratum(ohio)
    send_tows(ohio, "open", [2, 4], set="survey:open")
    send_tows(ohio, "hush-file", [7771, 7773], year=2025, visibility="agency", set="survey:hush-survey")
    private = surveyed()
    private["parameters"].update(survey={"value": "hush-survey"}, year={"value": 2025})
    save(ohio, "private", private)
    replies = [ontario.put("/assessments/copy", follows("private", surve=1)), ontario.get("/templates"),
               ontario.post("/assess", follows("private")), ontario.get("/templates/private")]
    assert [reply.status for reply in replies] == [422, 200, 422, 404]
    assert not any(b"hush" in reply.body or b"surve " in reply.body for reply in replies)

    save(ohio, "open", surveyed())
    run(ohio, "open")
    save(ohio, "secret", follows("open", survey="hush-survey", year=2025))
    assert "hush" not in everything(ontario, "secret", [])
    secret = run(ohio, "secret")
    assert secret["confidential"] and "hush" not in everything(ontario, "secret", [secret])
    save(ontario, "lure", surveyed())
    save(ohio, "lured", follows("lure", survey="hush-survey", year=2025))
    save(ontario, "lure", surveyed(title="{survey}"))
    assert "hush" not in everything(ontario, "lured", [run(ohio, "lured")])
    save(ontario, "prying", follows("open", year=2025))
    assert "7772" not in str(run(ontario, "prying", "failed"))


def test_a_licensee_that_a_template_comes_to_name_stays_with_its_agency(ohio, ontario):
    send(ohio, "landings", "trips", "year,species,licensee,catch_weight,effort\n2021,perch,Hush Bros,30,10\n"
         "2022,perch,Hush Bros,45,10\n", unit="catch_weight:kg")
    request = {"method": "index", "records": {"source": "landings"}}
    template = {"parameters": {"who": {"value": "nobody"}},
                "steps": [{"name": "rate", "path": "/cpue", "request": request}]}
    save(ohio, "boats", template)
    save(ohio, "one-boat", follows("boats", who="Hush Bros"))
    request["records"]["licensee"] = parameter("who")
    save(ohio, "boats", template)
    done = run(ohio, "one-boat")
    assert done["confidential"] and "Hush" not in everything(ontario, "one-boat", [done])


def test_a_built_in_name_means_the_same_whatever_is_saved_under_it(ohio, ontario):
    before = ohio.get("/templates/lake-survey").json
    save(ontario, "lake-survey", gulland())
    assert ohio.get("/templates/lake-survey").json == before and before["built_in"]
    listed = ohio.get("/templates").json["templates"]
    assert [one["built_in"] for one in listed if one["name"] == "lake-survey"] == [True]
    required = [f"/values/{name}" for name, declared in before["parameters"].items() if "value" not in declared]
    assert pointers(ohio.put("/assessments/lake", follows("lake-survey"))) == required != []
    assert "Did you mean lake-survey?" in ohio.post("/assess", follows("lake-survy")).json["errors"][0]["detail"]
