"""A step's outcome is kept by its input, and gives the same bytes as computing it."""
import re

from pytest import approx

from support.assessments import run, save, send_tows
from support.chains import about, chain, of, step, table
from support.daemon import Daemon


def misses(daemon):
    return int(re.search(rb"^fyke_cache_misses_total (\d+)", daemon.get("/metrics").body, re.M)[1])


def assessment(fyke, x=0.3, initial_depletion=1, **fields):
    fit = next(method for method in fyke.get("/biomass").json["methods"] if method["name"] == "surplus_production")
    stock = step("stock", "/biomass", "surplus_production", years=fit["example"]["years"][2:],
                 initial_depletion=initial_depletion)
    return chain(stock, step("quota", "/quota", "gulland", biomass=of("/stock/result/biomass"), m=about(0.3, 0.2), x=x),
                 **fields)


def test_only_a_change_in_its_own_input_computes_a_step_again(fyke):
    first, later = assessment(fyke), assessment(fyke, x=0.2, resamples=200)
    with Daemon("--no-store") as daemon:
        assert "short_series" in daemon.post("/assess", first).body.decode() and misses(daemon) == 1
        warm = daemon.post("/assess", later)
        assert warm.status == 200 and misses(daemon) == 1
        for n, other in enumerate([assessment(fyke, initial_depletion=0.9), assessment(fyke, confidence=0.8)], 2):
            assert daemon.post("/assess", other).status == 200 and misses(daemon) == n
        assert daemon.post("/assess", later).body == warm.body
    with Daemon("--no-store") as cold:
        assert cold.post("/assess", later).body == warm.body


def test_a_kept_outcome_has_its_own_copy_of_labels_and_tells_them_apart(fyke):
    def groups(name):
        request = step("stock", "/markrecapture", "petersen",
                       groups=table(group=[name], marked=[90], count=[80], recaptured=[3]))
        return fyke.answer("/assess", chain(request))["steps"]["stock"]["result"]["groups"][0]["group"]

    names = ["7", 7, "seven", "7", 7, "seven"]
    assert [groups(name) for name in names] == names


def test_a_refusal_is_the_same_the_second_time(fyke):
    request = chain(step("stock", "/markrecapture", "petersen", marked=90, count=80, recaptured=0))
    first, second = (fyke.post("/assess", request) for _ in range(2))
    assert first.status == 422 and first.json["errors"] == second.json["errors"]
    assert first.json["errors"][0]["pointer"] == "/steps/0/request/recaptured"


def test_the_check_for_confidentiality_reuses_the_fit(fyke, store):
    ohio = store.member("Ohio")
    send_tows(ohio, "old", [1, 2], year=2001, visibility="agency")
    definition = assessment(fyke, initial_depletion=0.97)
    save(ohio, "fitted", definition)
    before = misses(store)
    assert run(ohio, "fitted")["confidential"] is False and misses(store) == before + 1


def test_groups_are_kept_by_their_request_and_the_records_that_the_caller_sees(store):
    def rates(client, **fields):
        grouped = step("rates", "/cpue", "index", records={"source": "index-nets", "group_by": "year"}, **fields)
        return [group["result"]["cpue"]["estimate"]
                for group in client.answer("/assess", chain(grouped))["steps"]["rates"]["groups"]]

    ohio, iowa = store.member("Ohio"), store.member("Iowa")
    header = "sample,year,species,count\n"
    assert ohio.put("/records/index-nets/a", header + "1,2020,cisco,0\n2,2020,cisco,8\n").status == 201
    assert rates(ohio) == [4]
    before = misses(store)
    assert rates(ohio) == [4] and misses(store) == before
    assert rates(ohio, estimator="geometric") == [approx(2)]
    assert ohio.put("/records/index-nets/b", header + "1,2021,cisco,5\n", visibility="agency").status == 201
    assert (rates(ohio), rates(iowa)) == ([4, 5], [4])
