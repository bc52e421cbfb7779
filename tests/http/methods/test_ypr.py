"""Expected values come from hand arithmetic, or from the plain sums below. All data are simulated."""

import random
from math import exp, log

import pytest
from pytest import approx

CURVE = {"linf": 500, "k": 0.3, "t0": -0.2, "a": 1e-5, "b": 3.1}
ONE_AGE = {"method": "thompson_bell", "m": 0.2, "ages": [{"age": 3, "weight": 1}]}
BEVERTON_HOLT = {"method": "beverton_holt", "m": 0.2, **CURVE}


def weight_at(age, linf, k, t0, a, b):
    return a * max(0, linf * (1 - exp(-k * (age - t0)))) ** b


def age_at(length):
    return CURVE["t0"] - log(1 - length / CURVE["linf"]) / CURVE["k"]


def table(first_age, **columns):
    return [
        {"age": first_age + i, **dict(zip(columns, cells))} for i, cells in enumerate(zip(*columns.values()))
    ]


def yearly_point(request, full_f, entry_age):
    rows, tau, ricker = request["ages"], request["spawning_time"], request["method"] == "ricker"
    n, sums = request["recruits"], {}
    for row, older in zip(rows, rows[1:] + rows[-1:]):
        plus = request["plus_group"] and row is rows[-1]
        exposure = row["selectivity"] * min(1, max(0, row["age"] + 1 - entry_age))
        f, w = full_f * exposure, row["weight"]
        z, g = f + row["m"], log(older["weight"] / w) if ricker else 0
        mean = (
            (1 + exp(g - z)) / 2 if request.get("averaging") == "arithmetic" else (exp(g - z) - 1) / (g - z)
        )
        biomass = n * w * (1 / z if plus else mean)
        mature = n * row["maturity"] * exp(-request.get("f_before_spawning", tau) * f - tau * row["m"])
        mature /= 1 - exp(-z) if plus else 1
        terms = {
            "yield": f * biomass,
            "catch": f * n * (1 if plus else 1 - exp(-z)) / z,
            "mean_biomass": biomass,
            "fishable_biomass": exposure * biomass,
            "spawning_biomass": mature * w * exp(tau * g),
            "eggs": 0.5 * mature * row["fecundity"],
        }
        if ricker:
            terms |= {
                "production": g * biomass,
                "fishable_production": exposure / row["selectivity"] * g * biomass,
            }
        sums = {name: sums.get(name, 0) + term for name, term in terms.items()}
        n *= exp(-z)
    return sums


def assert_has(found, due, rel=1e-9):
    assert {name: found[name] for name in due} == approx(due, rel=rel)


def assert_references(found, point_at, spawn):
    def slope(f):
        return (point_at(f + 1e-5)["yield"] - point_at(f - 1e-5)["yield"]) / 2e-5

    if found["f_max"]:
        assert slope(found["f_max"]["f"]) / slope(0) == approx(0, abs=1e-7)
    else:
        assert all(slope(f) > 0 for f in (0.5, 2, 9))
    assert slope(found["f_0_1"]["f"]) / slope(0) == approx(0.1)
    assert point_at(found["f_spr"]["f"])[spawn] / point_at(0)[spawn] == approx(0.4)


@pytest.mark.parametrize("plus_group", [False, True])
@pytest.mark.parametrize(
    "options",
    [
        {"method": "ricker"},
        {"method": "ricker", "averaging": "arithmetic"},
        {"method": "thompson_bell"},
        {"method": "thompson_bell", "f_before_spawning": 0},
    ],
)
def test_yearly_points_grid_and_references(fyke, options, plus_group):
    draw = random.Random(4).uniform
    ages = [
        {
            "age": age,
            "m": draw(0.15, 0.3),
            "selectivity": draw(0.6, 1),
            "weight": weight_at(age, **CURVE),
            "maturity": min(1, age / 6),
            "fecundity": draw(50, 90) * age,
        }
        for age in range(1, 13)
    ]
    request = {
        **options,
        "ages": ages,
        "plus_group": plus_group,
        "recruits": 70,
        "spawning_time": 0.3,
        "f": 0.45,
        "entry_age": 2.4,
        "entry_ages": [20, 3, 0, 4.75, 3, 12.5],
        "f_values": [1.5, 0, 0.2],
    }
    result = fyke.result("/ypr", request)
    assert_has(result["current"], yearly_point(request, 0.45, 2.4))
    assert sum(row["yield"] for row in result["ages"]) == approx(result["current"]["yield"])
    assert [(cell["entry_age"], cell["f"]) for cell in result["grid"]] == [
        (age, f) for age in (0, 3, 4.75, 12.5, 20) for f in (0, 0.2, 1.5)
    ]
    for cell in result["grid"]:
        assert_has(cell, yearly_point(request, cell["f"], cell["entry_age"]))
    assert result["eumetric"] == [max(result["grid"][i::3], key=lambda cell: cell["yield"]) for i in (1, 2)]
    assert_references(result["reference_points"], lambda f: yearly_point(request, f, 2.4), "eggs")
    if options["method"] == "ricker":
        balance = yearly_point(request, result["reference_points"]["f_balance"]["f"], 2.4)
        assert balance["yield"] == approx(balance["fishable_production"])


def slot_point(full_f, min_length):
    """Simpson's rule from age 0.5 to 14, with spawning at 3.25, 4.25 and so on."""
    bands = [(250, 1), (350, 0), (420, 0.5)]
    cuts = sorted({0.5, 14, age_at(min_length), *(age_at(length) for length, _ in bands)})
    n, point = 1, dict.fromkeys(["yield", "catch", "mean_biomass", "spawning_biomass"], 0)
    for start, end in zip(cuts, cuts[1:]):
        reached = [0] + [s for length, s in bands if age_at(length) <= start]
        f = full_f * reached[-1] * (start >= age_at(min_length))
        z, h = f + 0.2, (end - start) / 600

        def mass(age):
            return n * exp(-z * (age - start)) * weight_at(age, **CURVE)

        biomass = (
            h / 3 * sum((1 if i in (0, 600) else 2 + i % 2 * 2) * mass(start + i * h) for i in range(601))
        )
        point["yield"] += f * biomass
        point["mean_biomass"] += biomass
        point["catch"] += n * f / z * (1 - exp(-z * (end - start)))
        point["spawning_biomass"] += sum(mass(j + 0.25) for j in range(3, 15) if start <= j + 0.25 < end)
        n *= exp(-z * (end - start))
    return point


def test_a_slot_limit_with_a_minimum_length_on_top(fyke):
    bands = [{"min_length": 420, "f": 0.3}, {"min_length": 250, "f": 0.6}, {"min_length": 350, "f": 0}]
    result = fyke.result(
        "/ypr",
        {
            **BEVERTON_HOLT,
            "bands": bands,
            "recruit_age": 0.5,
            "max_age": 14,
            "min_length": 270,
            "maturity_age": 2.5,
            "spawning_time": 0.25,
            "min_lengths": [200, 300, 400, 450],
            "f_values": [0.1, 2],
        },
    )
    assert_has(result["current"], slot_point(0.6, 270), rel=1e-8)
    assert len(result["grid"]) == 8
    for cell in result["grid"]:
        assert_has(cell, slot_point(cell["f"], cell["min_length"]), rel=1e-8)
    assert_references(result["reference_points"], lambda f: slot_point(f, 270), "spawning_biomass")
    assert [band["mean_weight"] is None for band in result["bands"]] == [False, True, False]
    assert result["bands"][2]["abundance"] == approx(
        exp(-0.2 * (age_at(420) - 0.5) - 0.6 * (age_at(350) - age_at(270)))
    )


def test_f_is_a_rate_and_not_a_share(fyke):
    assert fyke.result("/ypr", {**ONE_AGE, "f": 0.3, "recruits": 1000})["current"]["catch"] == approx(
        236.08, abs=0.005
    )


def test_the_exponent_applies_to_length_alone(fyke):
    request = {**ONE_AGE, "ages": [{"age": 400}], **CURVE, "b": 3, "units": {"weight": "g"}}
    assert fyke.result("/ypr", request)["ages"][0]["weight"] == approx(1250)


def test_a_limit_that_no_fish_reaches_names_both_lengths(fyke):
    [fault] = fyke.post("/ypr", {**BEVERTON_HOLT, "min_length": 520}).json["errors"]
    assert fault["pointer"] == "/min_length" and "520" in fault["detail"] and "500" in fault["detail"]


def test_a_yield_that_still_rises_has_no_maximum(fyke):
    answer = fyke.answer("/ypr", ONE_AGE)
    assert answer["result"]["reference_points"]["f_max"] is None
    assert {warning["code"] for warning in answer["warnings"]} == {"no_f_max", "truncated_ages"}


def test_steep_selection_is_nearly_a_knife_edge(fyke):
    request = {"method": "thompson_bell", "m": 0.2, "f": 0.4, **CURVE}
    logistic = [1 / (1 + 19 ** min(200, (3 - (age + 0.5)) / 0.001)) for age in range(1, 10)]
    gradual = fyke.result("/ypr", {**request, "ages": table(1, selectivity=logistic)})
    sharp = fyke.result("/ypr", {**request, "ages": table(1, selectivity=[1] * 9), "entry_age": 3})
    assert gradual["current"] == approx(sharp["current"])


def test_fish_weigh_nothing_before_t0(fyke):
    request = {**BEVERTON_HOLT, "t0": 0.5, "b": 3, "maturity_age": 0, "max_age": 1}
    unfished = fyke.result("/ypr", request)["unfished"]
    assert unfished["spawning_biomass"] == approx(exp(-0.2) * 1250 * (1 - exp(-0.15)) ** 3)
    terms = [u * (1 - exp(-0.5 * (0.2 + 0.3 * i))) / (0.2 + 0.3 * i) for i, u in enumerate([1, -3, 3, -1])]
    assert unfished["mean_biomass"] == approx(exp(-0.1) * 1250 * sum(terms), rel=1e-9)


def test_weights_from_a_curve_are_taken_at_mid_year_and_at_spawning(fyke):
    result = fyke.result(
        "/ypr",
        {
            **ONE_AGE,
            "ages": [{"age": 3}],
            **CURVE,
            "maturity_age": 3,
            "spawning_time": 0.2,
            "eggs_per_weight": 40,
            "female_fraction": 0.6,
        },
    )
    assert result["ages"][0]["weight"] == approx(weight_at(3.5, **CURVE))
    assert result["unfished"]["eggs"] == approx(0.6 * 40 * exp(-0.04) * weight_at(3.2, **CURVE))


def test_the_arithmetic_mean_warns_only_when_it_is_far_off(fyke):
    request = {**ONE_AGE, "method": "ricker", "averaging": "arithmetic"}
    assert "arithmetic_mean_bias" in fyke.warnings("/ypr", {**request, "f": 0.9})
    assert "arithmetic_mean_bias" not in fyke.warnings("/ypr", {**request, "f": 0.7})
    assert "arithmetic_mean_bias" not in fyke.warnings("/ypr", {**request, "f": 0.9, "plus_group": True})


def test_spawnings_from_a_maturity_column(fyke):
    result = fyke.result(
        "/ypr",
        {
            "method": "spawning_opportunity",
            "caught_after_spawning": 0.5,
            "spawning_interval": 2,
            "ages": table(3, count=[1, 2, 1], maturity=[0.2, 0.6, 1]),
        },
    )
    assert [row["spawnings"] for row in result["ages"]] == approx([0.05, 0.25, 0.65])
    assert result["maturity_age"] == approx(4.2)
    assert_has(
        result["abrosov_t"], {"estimate": -0.2, "se": 6**-0.5, "upper": -0.2 + 3.182446305 * 6**-0.5}
    )


@pytest.mark.parametrize(
    "body, pointer, code",
    [
        ({**ONE_AGE, "m": None}, "/m", "required"),
        ({**ONE_AGE, **CURVE}, "/a", "conflict"),
        ({**ONE_AGE, "ages": table(3, weight=[1], f=[1], selectivity=[1])}, "/ages", "conflict"),
        (
            {**ONE_AGE, "ages": table(3, weight=[1], maturity=[1]), "maturity_age": 2},
            "/maturity_age",
            "conflict",
        ),
        (
            {**ONE_AGE, "ages": table(3, weight=[1], maturity=[1], fecundity=[9]), "eggs_per_weight": 2},
            "/eggs_per_weight",
            "conflict",
        ),
        ({**ONE_AGE, "min_length": 300, "linf": 500}, "/k", "required"),
        ({**ONE_AGE, "entry_age": 4}, "/ages", "not_estimable"),
        (
            {**ONE_AGE, "method": "ricker", "ages": table(3, growth=[0.3, 0.2], weight=[None, 2])[::-1]},
            "/ages/1/weight",
            "required",
        ),
        ({**ONE_AGE, "method": "ricker", "ages": table(3, weight=[1, None])}, "/ages/1/weight", "required"),
        ({**BEVERTON_HOLT, "entry_ages": [2], "min_lengths": [300]}, "/min_lengths", "conflict"),
        ({**BEVERTON_HOLT, "min_lengths": [500, 300]}, "/min_lengths/0", "out_of_range"),
        ({**BEVERTON_HOLT, "bands": [{"min_length": 500}]}, "/bands/0/min_length", "out_of_range"),
        ({**BEVERTON_HOLT, "recruit_age": 3, "max_age": 3}, "/max_age", "out_of_range"),
        ({**BEVERTON_HOLT, "eggs_per_weight": 3}, "/maturity_age", "required"),
        ({"method": "spawning_opportunity", "ages": table(3, count=[4])}, "/maturity_age", "required"),
    ],
)
def test_refusals(fyke, body, pointer, code):
    assert fyke.faults("/ypr", body) == [(pointer, code)]
