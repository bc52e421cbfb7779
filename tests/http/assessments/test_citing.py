"""`$from` another assessment's run."""
import pytest
from pytest import approx

from support.assessments import everything, from_tows, inline, run, save, send_stratum, send_tows
from support.templates import gulland, pointers, quota


@pytest.fixture(scope="module")
def ohio(module_store):
    return module_store.member("Ohio")


def cite(assessment, which="adopted", pointer="/stock/result/biomass"):
    return {"$from": pointer, "assessment": assessment, "run": which}


def citing(biomass, **members):
    """Its quota is 0.15 of that biomass."""
    definition = gulland(**members)
    definition["parameters"]["biomass"]["value"] = biomass
    return definition


def marks(recaptured=57, **members):
    """Chapman's estimate of fish that weigh 2 each."""
    definition = inline(**members)
    definition["steps"][0]["request"].update(recaptured=recaptured, weight=2)
    return definition


def biomass(recaptured=57):
    return 2 * (110 * 178 / (recaptured + 1) - 1)


def adopted(client, name, definition):
    save(client, name, definition)
    done = run(client, name)
    assert client.post(f"/runs/{done['id']}/adopt").status == 200
    return done


def test_the_run_that_was_meant_is_recorded_and_cited_again(ohio):
    first = adopted(ohio, "base", marks())
    save(ohio, "advice", citing(cite("base")))
    done = run(ohio, "advice")
    assert quota(done) == approx(0.15 * biomass())
    assert done["provenance"]["runs"] == [{"assessment": "base", "run": first["id"], "cited_as": "adopted"}]
    second = adopted(ohio, "base", marks(40))
    assert ohio.post(f"/runs/{done['id']}/reproduce").json["identical"]
    assert quota(ohio.answer(f"/runs/{done['id']}/scenarios", {"values": {"x": 0.25}})) == approx(0.075 * biomass())
    later = run(ohio, "advice")
    assert quota(later) == approx(0.15 * biomass(40))
    assert ohio.get(f"/runs/{later['id']}/changes").json["cited"]["after"][0]["run"] == second["id"]
    assert f"from run {first['id']} of base" in ohio.get(f"/runs/{done['id']}/report").body.decode()
    save(ohio, "base", marks(30))
    run(ohio, "base")
    for which, recaptured in (("latest", 30), (first["id"], 57), (None, 40)):
        assert quota(ohio.answer("/assess", citing(cite("base", which)))) == approx(0.15 * biomass(recaptured))


def test_units_are_converted_and_kinds_never_mixed(ohio):
    adopted(ohio, "pounds", marks(units={"weight": "lb"}))
    assert quota(ohio.answer("/assess", citing(cite("pounds")))) == approx(0.15 * biomass() * 0.45359237)
    assert quota(ohio.answer("/assess", citing({"$sum": [cite("pounds"), cite("pounds", "latest")]},
                                               units={"weight": "lb"}))) == approx(0.3 * biomass())
    fish = citing(cite("pounds", pointer="/stock/result/abundance"))
    assert ohio.faults("/assess", fish) == [("/steps/0/request/biomass", "conflict")]


def test_tables_are_picked_and_joined_as_an_earlier_steps_are(ohio):
    rates = {"name": "rates", "path": "/mortality", "request": {"method": "rates", "rates": [
        {"age": age, "f": age / 10, "m": 0.2} for age in (2, 3, 4)]}}
    adopted(ohio, "rates", {"steps": [rates]})

    def yields(source):
        columns = {"f": source("/rates/result/rates/f"), "m": source("/rates/result/rates/age=3/m"),
                   "weight": {"$value": 1, "cv": 0.1}}
        return {"name": "yield", "path": "/ypr", "request": {
            "method": "ricker", "ages": {"$join": "age", "columns": columns}}}

    cited = ohio.answer("/assess", {"resamples": 200, "steps": [yields(lambda at: cite("rates", pointer=at))]})
    chained = ohio.answer("/assess", {"resamples": 200, "steps": [rates, yields(lambda at: {"$from": at})]})
    assert cited["steps"]["yield"] == chained["steps"]["yield"] and cited["headline"] == chained["headline"]


def test_doubts_are_carried_and_uncertainty_is_listed_as_left_out(ohio):
    doubtful = adopted(ohio, "few", marks(2))
    done = adopted(ohio, "on-few", citing(cite("few"), m={"$value": 0.3, "cv": 0.1}, resamples=200))
    doubt, note = done["warnings"]
    assert (doubt["code"], doubt["severity"], doubt["run"]) == ("few_recaptures", "serious", doubtful["id"])
    assert note["code"] == "cited_as_exact" and done["headline"]["doubts"] == 1
    [held] = [one for one in done["uncertainty"]["held_fixed"] if one["name"] == "biomass"]
    assert f"run {doubtful['id']} of few" in held["reason"]
    assert ohio.answer("/assess", citing(cite("on-few", pointer="/quota/result/quota")))["warnings"][0] == doubt


@pytest.mark.parametrize("term, pointer", [
    (cite("none"), "/assessment"), (cite(3), "/assessment"), ({"$from": "/a/result/b", "run": 1}, "/assessment"),
    (cite("unadopted"), "/run"), (cite("unadopted", "best"), "/run"), (cite("unadopted", 999), "/run"),
    (cite("unadopted", "latest", "/stock/request/weight"), ""), (cite("unadopted", "latest", "/stok/result/x"), "")])
def test_a_bad_citation_is_refused_at_its_place(ohio, term, pointer):
    save(ohio, "unadopted", marks())
    run(ohio, "unadopted")
    assert pointers(ohio.put("/assessments/bad", citing(term))) == [f"/steps/0/request/biomass{pointer}"]


def test_citing_needs_a_token(module_store):
    assert module_store.anonymous.post("/assess", citing(cite("base"))).status == 401


def test_what_cites_a_secret_run_is_secret(store):
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    send_stratum(ohio)
    send_tows(ohio, "hush-file", [7771, 7773], visibility="agency")
    save(ohio, "private", from_tows())
    secret = run(ohio, "private")
    for which in ("latest", secret["id"]):
        assert pointers(ontario.post("/assess", citing(cite("private", which)))) == ["/steps/0/request/biomass/run"]
    save(ohio, "advice", citing(cite("private", "latest")))
    done = run(ohio, "advice")
    assert done["confidential"] and "7772" not in everything(ontario, "advice", [done])
    ohio.post(f"/runs/{secret['id']}/adopt")
    assert not run(ohio, "advice")["confidential"]
    reply = ontario.post("/assess", citing(cite("private")))
    assert quota(reply.json) == approx(0.15 * 7772000) and b"hush" not in reply.body


def test_concealing_a_file_withholds_the_runs_that_cite_its_runs(store):
    ohio, ontario = store.member("Ohio"), store.member("Ontario")
    send_stratum(ohio)
    send_tows(ohio, "hush-file", [7771, 7773])
    save(ohio, "base", from_tows())
    run(ohio, "base")
    save(ontario, "advice", citing(cite("base", "latest")))
    near = run(ontario, "advice")
    save(ontario, "further", citing(cite("advice", "latest", "/quota/result/quota")))
    far = run(ontario, "further")
    assert ohio.post("/records/trawls/hush-file/conceal").status == 200
    assert [ontario.get(f"/runs/{one['id']}").status for one in (near, far)] == [404, 404]
    assert "7772" not in everything(ontario, "advice", [near])


def test_a_quota_in_fish_is_not_taken_for_a_weight(ohio):
    ages = [{"age": age, "abundance": 1000, "weight": 2, "selectivity": 1, "maturity": 1} for age in (2, 3)]
    for measure, status in (("weight", 200), ("number", 422)):
        request = {"method": "projection", "ages": ages, "m": 0.2, "recruits": 1000, "quota_in": measure,
                   "rule": {"type": "fixed_f", "f": 0.2}}
        adopted(ohio, measure, {"steps": [{"name": "quota", "path": "/quota", "request": request}]})
        assert ohio.post("/assess", citing(cite(measure, pointer="/quota/result/quota"))).status == status
