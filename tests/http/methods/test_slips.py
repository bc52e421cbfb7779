"""Fish whose measurements cannot be true. The fish are simulated. With the slips left out, the right result is that of
the clean fish."""
import math
import random

import pytest
from pytest import approx

from support.chains import table
from support.lake_fish import fish_of_three_lakes, only
from support.records import Lake, cells, codes, serious

CLEAN = [{**row, "mature": row["length"] + 60 * math.sin(i) > 330} for i, row in enumerate(fish_of_three_lakes())]
SLIP = {"group": "A", "age": 3, "length": 3245, "weight": 340, "mature": False}
GRAMS = {"units": {"weight": "g"}}
METHODS = [
    ("length_weight", "length weight", {}, "slips"),
    ("von_bertalanffy", "age length", {"t0": -0.5, "k": 0.3}, "slips"),
    ("gompertz", "age length", {"error": "multiplicative"}, "slips"),
    ("logistic", "age length", {"error": "multiplicative"}, "slips"),
    ("maturity", "length mature", {}, "slips"),
    ("age_length_key", "age length", {}, "slips"),
    ("growth_index", "age length", {"standard": table(age=[3], length=[320])}, "slips"),
    ("compare", "group length weight", {"of": "length_weight"}, "slips"),
    ("compare", "group age length", {"of": "von_bertalanffy", "error": "multiplicative"}, "slips"),
    ("compare", "group length", {"of": "lengths"}, "slips"),
    ("length_frequency", "length", {}, "outlying_length"),
    ("size_structure", "length", {"species": "walleye"}, "implausible_length"),
    ("relative_weight", "length weight", {"species": "walleye"}, "implausible_weight"),
]


def message(answer, code):
    return next(warning["message"] for warning in answer["warnings"] if warning["code"] == code)


@pytest.mark.parametrize("method, columns, fields, code", METHODS)
def test_a_slip_is_named_and_can_be_left_out(fyke, method, columns, fields, code):
    def ask(rows, **more):
        return fyke.answer("/growth",
                           {"method": method, "fish": only(rows, *columns.split()), **GRAMS, **fields, **more})
    clean, kept, without = ask(CLEAN), ask(CLEAN + [SLIP]), ask(CLEAN + [SLIP], slips="leave_out")
    listed = "outliers" if method == "relative_weight" else "slips"
    assert code not in codes(clean) and "row 60 of fish" in message(kept, code)
    assert (code in serious(kept)) == (method != "length_frequency")
    assert cells(kept["result"][listed], "row", "length") == cells(without["result"][listed], "row",
                                                                   "length") == [60, 3245]
    assert {**without["result"], listed: []} == clean["result"] and codes(without) == codes(clean) | {"slips_left_out"}


@pytest.mark.parametrize("method, columns, fields, code", METHODS)
def test_records_give_its_file_and_line(module_store, method, columns, fields, code):
    lake = Lake(module_store, "slips")
    rows = [{"sex": row["group"], **only([row], "age", "length", "weight")[0], "mature": int(row["mature"])}
            for row in CLEAN[:9] + [SLIP] + CLEAN[9:]]
    lake.put("fish", "\n".join([",".join(rows[0])] + [",".join(map(str, row.values())) for row in rows]),
             unit=["length:mm", "weight:g"])
    answer = lake.analyse("/growth", method, {"compare_by": "sex"} if method == "compare" else {}, **GRAMS, **fields,
                          **({"by": "length"} if method == "maturity" else {}))
    assert "line 11 of " in message(answer, code) and "fish/slips-a (length 3245" in message(answer, code)


def test_slips_cannot_hide_each_other(fyke):
    rows = only(CLEAN, "length", "weight")
    rows = [{**row, "length": row["length"] * (10 if i % 7 == 0 else 1)} for i, row in enumerate(rows)]
    result = fyke.result("/growth", {"method": "length_weight", "fish": rows})
    assert result["b"]["estimate"] < 1 and not result["outliers"]
    assert sorted(cells(result["slips"], "row")) == list(range(0, 60, 7))


@pytest.mark.parametrize("slip", [{"age": 1, "length": 17}, {"age": 14, "length": 52}, {"age": 14, "length": 5200},
                                  {"age": 4.5, "length": 38}])
def test_a_slip_is_found_at_either_end_and_alone_at_its_age(fyke, slip):
    result = fyke.result("/growth", {"method": "von_bertalanffy", "fish": only(CLEAN, "age", "length") + [slip],
                                     "slips": "leave_out"})
    assert cells(result["slips"], "row") == [60]


def test_a_refusal_names_the_slip_that_may_cause_it(fyke):
    reply = fyke.post("/growth", {"method": "von_bertalanffy",
                                  "fish": only(CLEAN, "age", "length") + [{"age": 1, "length": 17000}]})
    assert reply.status == 422 and "row 60 of fish" in reply.json["errors"][1]["detail"]


def test_only_the_mature_one_of_many_tiny_fish_is_left_out(fyke):
    rows = only(CLEAN, "length", "mature") + [{"length": 40, "count": 9, "mature": 1}]
    result = fyke.result("/growth", {"method": "maturity", "fish": rows, "slips": "leave_out"})
    assert cells(result["observed"][:1], "length", "count", "mature") == [40, 8, 0]


def test_a_slip_that_is_left_out_was_still_caught(fyke):
    rows = [{"length": row["length"], "sample": i % 6} for i, row in enumerate(CLEAN + [SLIP])]
    result = fyke.result("/growth", {"method": "length_frequency", "fish": rows, "sets": table(sample=range(6)),
                                     "slips": "leave_out"})
    assert (result["count"], result["cpue"]["estimate"]) == (60, approx(61 / 6))


def clean_sample(draw):
    """From 8 to 300 fish, mostly young, with the scatter and rounding of field data."""
    linf, k, b = draw.uniform(200, 900), draw.uniform(0.1, 0.5), draw.uniform(2.7, 3.4)
    cv, sd, z, youngest = draw.uniform(0.05, 0.2), draw.uniform(0.05, 0.2), draw.uniform(0.2, 1), draw.choice([0, 1, 2])
    rows = []
    for _ in range(draw.choice([8, 15, 30, 100, 300])):
        age = youngest + int(draw.expovariate(z))
        length = round(linf * (1 - math.exp(-k * (age + 0.6))) * draw.lognormvariate(0, cv))
        weight = round(80 * (length / 200)**b * draw.lognormvariate(0, sd), 2) or 0.01
        rows.append({"age": age, "length": length, "weight": weight,
                     "mature": length / linf > 0.5 * draw.lognormvariate(0, 0.2)})
    return rows


def false_alarms(fyke, samples):
    draw, alarms = random.Random(1), {"length_weight": 0, "age_length_key": 0, "maturity": 0}
    for _ in range(samples):
        rows = clean_sample(draw)
        for method, columns in zip(alarms, ["length weight", "age length", "length mature"]):
            reply = fyke.post("/growth", {"method": method, "fish": only(rows, *columns.split())})
            alarms[method] += reply.status == 200 and "slips" in codes(reply.json)
    return alarms


def test_clean_fish_seldom_draw_the_warning(fyke):
    assert max(false_alarms(fyke, 60).values()) <= 1
