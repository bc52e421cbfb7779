"""Chains without resampling. Expected values are worked out here, or are those of the steps posted one by one."""
import json
import math
import re

import pytest
from pytest import approx

from support.chains import about, chain, codes, join, of, step, table
from support.daemon import ROOT, command

POUND = 0.45359237
# Chapman's estimate: 100 × 200 ÷ 20 − 1 = 999 fish.
STOCK = step("stock", "/markrecapture", "petersen", marked=99, count=199, recaptured=19, weight=2, area=10)
RATES = step("rates", "/mortality", "rates", rates=table(age=[3, 4, 5], f=[0.2, 0.4, 0.9], m=[0.3, 0.2, 0.1]))
SIZES = step("sizes", "/growth", "length_weight", a=1e-8, b=3,
             size_at_age=table(age=[3, 4, 6], length=[300, 400, 600]))


def gulland(**request):
    return step("quota", "/quota", "gulland", **{"biomass": 1000, "m": 0.2, **request})


def projection(ages, **request):
    return step("quota", "/quota", "projection", ages=ages, m=0.2, rule={"type": "fixed_f", "f": 0.3}, **request)


def last_request(fyke, *steps):
    return fyke.answer("/assess", chain(*steps))["steps"][steps[-1]["name"]]["request"]


def test_each_step_answers_as_it_does_alone(fyke):
    answer = fyke.answer("/assess", chain(STOCK, gulland(biomass=of("/stock/result/biomass"), m=about(0.2, 0.3)),
                                          title="Walleye", schedule="0 2 * * *", timezone="America/Detroit"))
    assert list(answer["steps"]) == ["stock", "quota"]
    for own in answer["steps"].values():
        path, request = own.pop("path"), own.pop("request")
        assert own == fyke.answer(path, request)
    assert answer["headline"] == {
        "doubts": 0,
        "step": "quota", "pointer": "/quota/result/quota", "label": "Quota", "unit": "kg", "lower": None,
        "upper": None, "value": approx(0.3 * 0.2 * 1998), "confidence": 0.95, "limits_from": None}
    assert (answer["title"], answer["uncertainty"], answer["seed"]) == ("Walleye", None, 1)
    assert codes(answer) == {"not_resampled", "ignored_fields"}


def test_the_manuals_example_runs_from_the_command_line():
    example = re.search(r"```json\n(.*?)```", (ROOT / "docs/chains.md").read_text(), re.S)[1]
    done = command("run", "/assess", "-", stdin=example)
    assert json.loads(done.stdout)["headline"]["value"] == approx((401 * 501 / 41 - 1) * 1.5 * 0.32 * 0.3)


@pytest.mark.parametrize("term, expected", [
    (of("/rates/result/rates/age=4/f"), 0.4),
    (of("/rates/result/rates/0/f"), 0.2),
    (of("/rates/result/rates/last/z"), 1.0),
    (of("/rates/result/rates/m=min/f"), 0.9),
    (of("/rates/result/rates/age=..4/age=max/f"), 0.4),
    (of("/rates/request/rates/age=3/m"), 0.3),
    (of("/rates/result/rates/age=9/f", otherwise=0.7), 0.7),
    ({"$mean": "/rates/result/rates/age=4..5/f"}, 0.65),
    ({"$sum": ["/rates/result/rates/f", 1]}, 2.5),
    ({"$difference": ["/rates/result/rates/0/z", 0.1]}, 0.4),
    ({"$ratio": [{"$product": [about(2, 0.1), "/rates/result/rates/0/f"]}, 8]}, 0.05),
])
def test_a_term_gives_its_number(fyke, term, expected):
    assert last_request(fyke, RATES, gulland(m=term))["m"] == approx(expected)


def test_a_part_of_an_estimate(fyke):
    biomass = fyke.result(STOCK["path"], STOCK["request"])["biomass"]
    request = last_request(fyke, STOCK, gulland(biomass=of("/stock/result/biomass/lower"),
                                                biomass_cv=of("/stock/result/biomass/cv")))
    assert (request["biomass"], request["biomass_cv"]) == (biomass["lower"], biomass["se"] / biomass["estimate"])


def test_a_column_is_a_list_and_a_table_keeps_the_columns_that_are_read(fyke):
    curve = step("curve", "/growth", "von_bertalanffy", linf=600, k=0.3, t0=0, at_ages=of("/rates/result/rates/age"))
    weights = step("weights", "/growth", "length_weight", a=1e-8, b=3, size_at_age=of("/curve/result/ages"))
    answer = fyke.answer("/assess", chain(RATES, curve, weights))["steps"]["weights"]
    assert answer["request"]["size_at_age"] == [
        {"age": age, "length": approx(600 * (1 - math.exp(-0.3 * age)))} for age in (3, 4, 5)]
    assert "ignored_columns" not in codes(answer)


def test_a_join_matches_by_key_and_not_by_place(fyke):
    ages = join("age", rows=[{"age": 5, "catch": 30, "f": 1.5}, {"age": 4, "catch": 20}, {"age": 3, "catch": 10}],
                f="/rates/result/rates/f", m=of("/rates/result/rates/age=3/m"), district="north",
                weight=of("/sizes/result/ages/age=3..4/weight", otherwise="nearest"))
    request = last_request(fyke, RATES, SIZES, step("stock", "/biomass", "exploitation", ages=ages))
    assert request["ages"] == table(age=[5, 4, 3], catch=[30, 20, 10], f=[1.5, 0.4, 0.2], m=[0.3] * 3,
                                    district=["north"] * 3, weight=[approx(0.64), approx(0.64), approx(0.27)])


def test_a_join_renames_its_key_and_says_what_it_leaves_out(fyke):
    index = join("year_class", cpue=of("/rates/result/rates/exploitation", by="age"),
                 contribution=of("/sizes/result/ages/age", by="age", otherwise=1))
    quota = step("quota", "/quota", "year_class_index", year_classes=index, reference_yield=9, reference_year_class=3)
    answer = fyke.answer("/assess", chain(RATES, SIZES, quota))["steps"]["quota"]
    assert [(row["year_class"], row["contribution"]) for row in answer["request"]["year_classes"]] == [
        (3, 3), (4, 4), (5, 1)]
    assert any("year_class 6 has no cpue and is left out" in warning["message"] for warning in answer["warnings"])


def test_a_cell_that_a_join_lacks_is_named(fyke):
    ages = join("age", abundance={"$product": ["/rates/result/rates/survival", 1000]},
                weight="/sizes/result/ages/weight")
    fault, = fyke.post("/assess", chain(RATES, SIZES, projection(ages))).json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/steps/2/request/ages", "required")
    assert '"age":5' in fault["detail"] and "weight" in fault["detail"]


def test_units_are_converted(fyke):
    quota = gulland(biomass=of("/stock/result/biomass"), units={"weight": "lb"},
                    catch_weight={"$product": ["/stock/result/biomass_density", "/stock/request/area"]})
    quota["request"]["units"]["area"] = "acre"
    answer = fyke.answer("/assess", chain(STOCK, quota, units={"weight": "t"}))
    request = answer["steps"]["quota"]["request"]
    assert (request["biomass"], request["catch_weight"]) == approx((1998e3 / POUND, 1998e3 / POUND))
    assert answer["headline"]["unit"] == "lb"


def test_a_length_weight_curve_is_converted(fyke):
    inches = step("inches", "/growth", "length_weight", a=of("/sizes/result/a"), b=of("/sizes/result/b"),
                  size_at_age=join("age", length="/sizes/result/ages/length"), units={"weight": "lb", "length": "in"})
    ages = fyke.answer("/assess", chain(SIZES, inches))["steps"]["inches"]["result"]["ages"]
    assert [row["length"] * 25.4 for row in ages] == approx([300, 400, 600])
    assert [row["weight"] * POUND for row in ages] == approx([0.27, 0.64, 2.16])


def test_a_quota_in_fish_is_not_converted_as_a_weight(fyke):
    first = projection(table(age=[3], abundance=[1000], weight=[2]), quota_in="number")
    again = {**projection(table(age=[3], abundance=[900], weight=[4.4]), quota_in="number", max_change=0.1,
                          previous_quota=of("/quota/result/quota"), units={"weight": "lb"}), "name": "next"}
    answer = fyke.answer("/assess", chain(first, again))
    assert answer["steps"]["next"]["request"]["previous_quota"] == approx(1000 * 0.3 / 0.5 * (1 - math.exp(-0.5)))
    assert answer["headline"]["unit"] == "fish"


def test_headlines(fyke):
    def headline(*steps, **fields):
        return fyke.answer("/assess", chain(*steps, **fields))["headline"]

    assert headline(gulland(), STOCK)["pointer"] == "/quota/result/quota"
    assert headline(RATES) is None
    alone = headline(STOCK)
    assert (alone["label"], alone["value"], alone["limits_from"]) == ("Biomass", 1998, "step")
    named = headline(RATES, gulland(), headline={"pointer": "/rates/result/rates/age=4/f", "label": "F at 4"})
    assert (named["label"], named["unit"], named["value"]) == ("F at 4", "per year", 0.4)
    own = headline(gulland(biomass_cv=0.2, reserve=0.5))
    assert own["upper"] == approx(30 * math.exp(1.959964 * math.sqrt(math.log(1.04))))


AT = "/steps/1/request"
CPUE = step("index", "/cpue", "index", sets=table(catch_weight=[3, 5]))


@pytest.mark.parametrize("definition, pointer, code", [
    ([], "", "wrong_type"),
    ({}, "/steps", "required"),
    (chain(), "/steps", "out_of_range"),
    (chain(*[STOCK] * 51), "/steps", "too_large"),
    (chain(3), "/steps/0", "wrong_type"),
    (chain(STOCK, resample=500), "/resample", "unknown_field"),
    (chain(STOCK, resamples=5), "/resamples", "out_of_range"),
    (chain(STOCK, schedule=2), "/schedule", "wrong_type"),
    (chain(STOCK, gulland(), units={"weight": "stone"}), "/units/weight", "out_of_range"),
    (chain(STOCK, headline="/stock/result/estimator"), "/headline", "wrong_type"),
    (chain(STOCK, headline="/stock/result/exploitation"), "/headline", "not_estimable"),
    (chain(STOCK, STOCK), "/steps/1/name", "duplicate"),
    (chain({**STOCK, "name": "a/b"}), "/steps/0/name", "out_of_range"),
    (chain({**STOCK, "path": "/assess"}), "/steps/0/path", "out_of_range"),
    (chain({**STOCK, "request": None}), "/steps/0/request", "required"),
    (chain({**STOCK, "needs": []}), "/steps/0/needs", "unknown_field"),
    (chain(step("stock", "/biomass", "guess"), gulland(biomass=of("/stock/result/biomass"))),
     "/steps/0/request/method", "unknown_method"),
    (chain(STOCK, gulland(x=2)), AT + "/x", "out_of_range"),
    (chain(STOCK, gulland(m=None)), AT + "/m", "required"),
    (chain(STOCK, gulland(mm=about(1, 1))), AT + "/mm", "unknown_field"),
    (chain(STOCK, gulland(biomass=of("/stok/result/biomass"))), AT + "/biomass", "out_of_range"),
    (chain(STOCK, gulland(biomass=of("/stock/result/biomas"))), AT + "/biomass", "out_of_range"),
    (chain(STOCK, gulland(biomass=of("/stock/biomass"))), AT + "/biomass", "out_of_range"),
    (chain(STOCK, gulland(biomass=of("/stock/result"))), AT + "/biomass", "out_of_range"),
    (chain(STOCK, gulland(biomass=of("/stock/result/biomass/mean"))), AT + "/biomass", "out_of_range"),
    (chain(STOCK, gulland(biomass=of(7))), AT + "/biomass", "wrong_type"),
    (chain(STOCK, gulland(biomass=of("/quota/result/quota"))), AT + "/biomass", "conflict"),
    (chain({**gulland(biomass=of("/quota/result/quota")), "name": "first"},
           gulland(biomass=of("/first/result/quota"))), "/steps/0/request/biomass", "conflict"),
    (chain(STOCK, gulland(biomass=of("/stock/result/abundance"))), AT + "/biomass", "conflict"),
    (chain(STOCK, gulland(biomass={"$product": ["/stock/result/biomass"] * 2})), AT + "/biomass", "conflict"),
    (chain(STOCK, gulland(biomass={"$sum": ["/stock/result/biomass", "/stock/result/abundance"]})),
     AT + "/biomass/$sum/1", "conflict"),
    (chain(RATES, gulland(m=of("/rates/result/rates/0/survival"))), AT + "/m", "conflict"),
    (chain(CPUE, gulland(biomass=of("/index/result/cpue"), units={"weight": "lb"})), AT + "/biomass", "conflict"),
    (chain(STOCK, gulland(biomass=of("/stock/result/estimator"))), AT + "/biomass", "wrong_type"),
    (chain(RATES, gulland(m=of("/rates/result/rates/f"))), AT + "/m", "wrong_type"),
    (chain(RATES, gulland(m=of("/rates/result/rates/age=old/f"))), AT + "/m", "out_of_range"),
    (chain(RATES, gulland(m=of("/rates/result/rates/age=9/f"))), AT + "/m", "not_estimable"),
    (chain(RATES, gulland(m=of("/rates/result/rates/age=3..4/f"))), AT + "/m", "conflict"),
    (chain(STOCK, gulland(x=of("/stock/result/exploitation"))), AT + "/x", "not_estimable"),
    (chain(STOCK, gulland(x=of("/stock/result/abundance"))), AT + "/x", "out_of_range"),
    (chain(STOCK, gulland(m={"$form": "/stock"})), AT + "/m/$form", "unknown_field"),
    (chain(STOCK, gulland(m={"$value": 0.2})), AT + "/m/cv", "required"),
    (chain(STOCK, gulland(m=about(0.2, -1))), AT + "/m/cv", "out_of_range"),
    (chain(STOCK, gulland(m=about(-0.2, 1))), AT + "/m", "out_of_range"),
    (chain(STOCK, gulland(shares=about(1, 1))), AT + "/shares", "wrong_type"),
    (chain(STOCK, gulland(shares=[{"share": about(1, 1)}])), AT + "/shares/0/name", "required"),
    (chain(STOCK, gulland(m={"$ratio": [1]})), AT + "/m/$ratio", "out_of_range"),
    (chain(STOCK, gulland(m={"$ratio": [1, 0]})), AT + "/m", "not_estimable"),
    (chain(STOCK, gulland(m=join("age"))), AT + "/m", "wrong_type"),
    (chain(SIZES, projection(of("/sizes/result/ages"))), AT + "/ages", "required"),
    (chain(SIZES, projection(join("age", weight="/sizes/result/ages/weight"))),
     AT + "/ages/columns/abundance", "required"),
    (chain(SIZES, projection(join("age", abundance=5, weight="/sizes/result/ages/weight", mass=1))),
     AT + "/ages/columns/mass", "unknown_field"),
    (chain(SIZES, projection(join("age", abundance=-5, weight="/sizes/result/ages/weight"))),
     AT + "/ages/columns/abundance", "out_of_range"),
    (chain(SIZES, projection(join("age", abundance=5, weight=1))), AT + "/ages/columns", "required"),
    (chain(SIZES, projection(join("age", abundance=5, weight="/sizes/result/lengths/weight"))),
     AT + "/ages/columns/weight", "wrong_type"),
    (chain(SIZES, projection(join("age", [{"age": 3}] * 2, abundance=5, weight=1))), AT + "/ages/rows/1", "duplicate"),
    (chain(step("z", "/catchcurve", "heincke", records={"source": "fish", "group_by": ["year"]}),
           step("quota", "/quota", "gulland", biomass=9, m=of("/z/groups/0/result/z"))), AT + "/m", "conflict"),
    ({"name": "saved", "definition": chain(STOCK)}, "/definition", "unknown_field"),
    (chain(STOCK, step("z", "/catchcurve", "heincke", records={"source": "fish", "revision": 2}), revision=1),
     AT + "/records/revision", "conflict"),
    (chain(STOCK, step("z", "/catchcurve", "heincke", records={"source": "fish", "specis": "walleye"})),
     AT + "/records/specis", "unknown_field"),
    (chain(STOCK, step("z", "/catchcurve", "heincke", records={"source": "fish", "year": of("/stock")})),
     AT + "/records", "wrong_type"),
    (chain(STOCK, gulland(m=None, records={"source": "landings"})), AT + "/m", "required"),
])
def test_a_fault_has_its_pointer(fyke, definition, pointer, code):
    assert fyke.faults("/assess", definition) == [(pointer, code)]


def test_all_faults_are_found_before_any_step_runs(fyke):
    hopeless = step("stock", "/catchcurve", "regression", ages=table(age=[3], count=[5]))
    assert fyke.faults("/assess", chain(hopeless)) == [("/steps/0/request/ages", "not_estimable")]
    assert fyke.faults("/assess", chain(hopeless, gulland(x=2, m=of("/stock/result/m")), seed=-1)) == [
        ("/seed", "out_of_range"), (AT + "/m", "out_of_range"), (AT + "/x", "out_of_range")]
