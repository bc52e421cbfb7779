"""`parameters`, `$parameter` and `{name}`. Gulland's quota is x × m × biomass."""
import pytest
from pytest import approx

from support.templates import gulland, parameter


def with_parameter(**declared):
    definition = gulland()
    definition["parameters"]["x"] = declared
    return definition


def test_values_stand_anywhere_and_print_in_titles(fyke):
    definition = gulland(resamples=parameter("replicates"), description="{units} {m} {none}{unknown} {x {{x}}",
                         headline={"pointer": "/quota/result/quota", "label": "Quota of {unit}"})
    definition["parameters"].update(replicates={"value": 200}, units={"value": ["MU1", 2]}, none={"value": None},
                                    m={"value": {"$value": 0.3, "cv": 0.2}}, method={"value": "gulland"})
    definition["steps"][0]["title"] = "At {x}"
    definition["steps"][0]["request"].update(m=parameter("m"), method=parameter("method"), reserve=parameter("none"))
    answer = fyke.answer("/assess", definition)
    assert answer["headline"]["value"] == approx(0.5 * 0.3 * 1000) and answer["headline"]["label"] == "Quota of MU1"
    assert (answer["title"], answer["steps"]["quota"]["title"]) == ("Perch in MU1", "At 0.5")
    assert answer["description"] == "MU1, 2 0.3 {unknown} {x {0.5}"
    assert answer["uncertainty"]["resamples"] == 200 and answer["parameters"] == definition["parameters"]
    assert answer["warnings"] == []


def test_braces_are_plain_text_without_parameters(fyke):
    step = {"name": "quota", "path": "/quota", "request": {"method": "gulland", "biomass": 1000, "m": 0.3}}
    answer = fyke.answer("/assess", {"title": "{x}", "steps": [step]})
    assert answer["title"] == "{x}" and "parameters" not in answer


@pytest.mark.parametrize("declared, pointer, code", [
    ({"value": 0.9, "max": 0.8}, "/parameters/x/value", "out_of_range"),
    ({"value": 0.1, "min": 0.2}, "/parameters/x/value", "out_of_range"),
    ({"value": {"$value": 9, "cv": 0.1}, "max": 0.8}, "/parameters/x/value", "wrong_type"),
    ({"value": parameter("unit")}, "/parameters/x/value", "wrong_type"),
    ({"min": 0}, "/parameters/x/value", "required"),
    ({"value": 1, "min": 2, "max": 0}, "/parameters/x/max", "conflict"),
    ({"value": 1, "maximum": 2}, "/parameters/x/maximum", "unknown_field"),
    ({"value": 1, "min": "0"}, "/parameters/x/min", "wrong_type"),
    ({"value": -1}, "/steps/0/request/x", "out_of_range")])
def test_a_bad_parameter_is_refused_at_its_place(fyke, declared, pointer, code):
    assert fyke.faults("/assess", with_parameter(**declared)) == [(pointer, code)]


@pytest.mark.parametrize("term, words", [(parameter("X"), "Did you mean x?"), (parameter(3), "takes a name"),
                                         ({**parameter("x"), "cv": 0.1}, "nothing beside it")])
def test_a_bad_use_is_refused(fyke, term, words):
    definition = gulland()
    definition["steps"][0]["request"]["x"] = term
    [fault] = fyke.post("/assess", definition).json["errors"]
    assert fault["pointer"] == "/steps/0/request/x" and words in fault["detail"]


def test_one_long_value_cannot_be_multiplied_without_bound(fyke):
    definition = gulland(description="{long}" * 1000)
    definition["parameters"]["long"] = {"value": "a" * 100_000}
    assert fyke.faults("/assess", definition) == [("/description", "too_large")]


def test_what_has_no_effect_is_said(fyke):
    definition = gulland(schedule="@daily", committee=["Ohio"], description="{idle}")
    definition["parameters"]["idle"] = {"value": 1, "min": 0, "max": 2}
    warnings = {warning["code"]: warning["message"] for warning in fyke.answer("/assess", definition)["warnings"]}
    assert warnings["unused_parameters"].endswith(": idle.")
    assert "schedule had no effect" in warnings["ignored_fields"] and "committee" in warnings["ignored_fields"]
