import math
import statistics

import pytest
from pytest import approx

PATH = "/mortality"
T_2 = 0.95 * math.sqrt(2 / (1 - 0.95 ** 2))  # Student's 97.5% point on 2 degrees of freedom


def rows(columns, *values):
    return [dict(zip(columns.split(), row)) for row in values]


def baranov(f, m):
    return f / (f + m) * (1 - math.exp(-f - m))


def rates(*table, **options):
    return {"method": "rates", "rates": table, **options}


SOURCES = [
    {"z": 0.5, "survival": math.exp(-0.5), "annual_mortality": 1 - math.exp(-0.5)},
    {"f": 0.3, "conditional_fishing": 1 - math.exp(-0.3)},
    {"m": 0.2, "conditional_natural": 1 - math.exp(-0.2)},
    {"exploitation": baranov(0.3, 0.2)},
]


def test_any_two_sources_in_any_form_give_all_the_rates(fyke):
    table = [{a: first[a], b: second[b]} for i, first in enumerate(SOURCES) for second in SOURCES[i + 1:]
             for a in first for b in second]
    due = {name: value for source in SOURCES for name, value in source.items()}
    due["natural_deaths"] = baranov(0.2, 0.3)
    completed = fyke.result(PATH, rates(*table))["rates"]
    assert len(completed) == 23
    for row in completed:
        assert {name: row[name] for name in due} == approx(due, rel=1e-10)


def test_f_is_not_used_as_a_share(fyke):
    row, = fyke.result(PATH, rates({"catchability": 0.03, "effort": 10, "m": 0.2, "label": "081"}))["rates"]
    assert 1000 * row["exploitation"] == approx(236.08, abs=0.005)
    assert row["label"] == "081"


def test_a_rounded_further_column_is_replaced_by_the_settled_value(fyke):
    row, = fyke.result(PATH, rates({"z": 0.5, "survival": 0.61, "f": 0.3, "m": 0.206}))["rates"]
    assert (row["survival"], row["m"]) == approx((math.exp(-0.5), 0.2))


@pytest.mark.parametrize("row, pointer", [
    ({"z": 0.5, "f": 0.3, "m": 0.208}, "/rates/0/m"),
    ({"f": 0.3, "catchability": 0.1, "effort": 4}, "/rates/0/catchability"),
    ({"z": 0.15, "m": 0.2}, "/rates/0"),
    ({"z": 0.5, "exploitation": 0.4}, "/rates/0"),
    ({"f": 0.5, "exploitation": 0.4}, "/rates/0"),
    ({"f": 0.5, "exploitation": 0}, "/rates/0"),
])
def test_rates_that_contradict_each_other_are_refused(fyke, row, pointer):
    assert fyke.faults(PATH, rates(row)) == [(pointer, "conflict")]


def test_a_period_needs_a_settled_row(fyke):
    request = rates({"f": 0.4, "m": 0.2, "catchability": 0.1}, {"f": 0, "exploitation": 0},
                    year_fraction=0.25)
    settled, unsettled = fyke.result(PATH, request)["rates"]
    assert settled["period"]["exploitation"] == approx(baranov(0.1, 0.05))
    assert settled["effort"] == approx(4)
    assert (unsettled["m"], unsettled["period"]) == (None, None)


COHORTS = rows("year age cpue", (2020, 2, 5), (2020, 3, 40), (2020, 4, 18), (2021, 3, 60), (2021, 4, 20),
               (2021, 5, 6), (2022, 4, 24), (2022, 5, 11))


def test_cohorts_are_pooled_by_year_class(fyke):
    result = fyke.result(PATH, {"method": "cohort_cpue", "ages": COHORTS})
    groups = [(18, 6), (40 + 20, 20 + 11), (60, 24)]
    se = math.sqrt(3 / 2 * sum((y - 61 / 138 * x) ** 2 for x, y in groups)) / 61
    z = math.log(138 / 61)
    assert result["z"] == approx({"estimate": z, "se": se, "lower": z - T_2 * se, "upper": z + T_2 * se})
    assert (result["min_age"], result["max_age"], result["f"]) == (3, 5, None)
    assert [year["survival"] for year in result["years"]] == approx([26 / 58, 35 / 80])


def test_m_at_age_splits_its_own_age_and_leaves_no_negative_f(fyke):
    request = {"method": "cohort_cpue", "ages": COHORTS, "m": 0.2, "m_at_age": [{"age": 4, "m": 2}]}
    result = fyke.result(PATH, request)
    assert [age["f"]["estimate"] for age in result["ages"]] == approx([math.log(100 / 44) - 0.2, 0])
    assert result["f"]["estimate"] == approx(math.log(138 / 61) - 0.2)
    assert fyke.warnings(PATH, request) == {"m_exceeds_z", "narrow_limits"}


def test_a_year_class_still_recruiting_keeps_its_negative_z(fyke):
    request = {"method": "cohort_cpue", "ages": COHORTS, "min_age": 2}
    assert fyke.result(PATH, request)["ages"][0]["z"]["estimate"] == approx(math.log(5 / 60))
    assert "negative_z" in fyke.warnings(PATH, request)


@pytest.mark.parametrize("method, column", [("cohort_cpue", "cpue"), ("age_ratios", "count")])
def test_max_age_below_the_chosen_min_age_is_a_conflict(fyke, method, column):
    ages = rows(f"year age {column}", (2020, 2, 5), (2020, 3, 40), (2021, 4, 20))
    assert fyke.faults(PATH, {"method": method, "ages": ages, "max_age": 2}) == [("/max_age", "conflict")]


def test_one_sample_counts_a_middle_age_in_both_sums(fyke):
    result = fyke.result(PATH, {"method": "age_ratios", "ages": rows("age count", (3, 80), (4, 40), (5, 10))})
    assert result["survival"]["estimate"] == approx(50 / 120)
    assert result["z"]["se"] ** 2 == approx(80 / 120 ** 2 + 40 * (1 / 50 - 1 / 120) ** 2 + 10 / 50 ** 2)
    assert result["ages"][1]["z"]["se"] ** 2 == approx(1 / 40 + 1 / 10)


def test_mean_declining_drops_ratios_that_do_not_fall(fyke):
    ages = rows("year age count", (1, 3, 80), (1, 4, 40), (1, 5, 40), (2, 3, 50), (2, 4, 10), (3, 3, 9))
    request = {"method": "age_ratios", "estimator": "mean_declining", "ages": ages}
    result = fyke.result(PATH, request)
    assert result["z"]["estimate"] == approx(math.log(10) / 2)
    assert result["ages"][0]["z"]["se"] == approx(statistics.stdev([0.5, 0.2]) / 0.35 / math.sqrt(2))
    assert result["ages"][1]["z"] is None
    assert [pair["used"] for pair in result["pairs"]] == [True, False, True, False, False, False]
    assert fyke.warnings(PATH, request) == {"ratios_dropped"}


def test_one_sample_of_shares_is_flagged(fyke):
    request = {"method": "age_ratios", "ages": rows("age count", (0, 0.6), (1, 0.3))}
    assert fyke.warnings(PATH, request) == {"fractional_counts", "small_counts"}


PERIODS = rows("effort z", (4, 1.0), (1, 0.4), (2, 0.7), (3, 0.7))  # Sxx = 5, Szz = 0.18, Sxz = 0.9


def test_the_geometric_mean_line_has_its_own_scatter(fyke):
    request = {"method": "effort_regression", "periods": PERIODS, "estimator": "geometric_mean"}
    result = fyke.result(PATH, request)
    slope, slope_variance = math.sqrt(0.18 / 5), (0.18 - 0.9 ** 2 / 5) / 2 / 5
    rss = 2 * (0.18 - slope * 0.9)
    assert result["catchability"]["upper"] == approx(slope + T_2 * math.sqrt(slope_variance))
    assert result["intercept"]["se"] ** 2 == approx(rss / 2 / 4 + 2.5 ** 2 * slope_variance)
    assert result["intercept"]["lower"] < 0 == result["m"]["lower"]
    assert result["periods"][0]["exploitation"] == approx(baranov(4 * slope, 0.7 - 2.5 * slope))


def test_m_of_0_fits_through_the_origin(fyke):
    result = fyke.result(PATH, {"method": "effort_regression", "periods": PERIODS, "m": 0})
    assert result["catchability"]["estimate"] == approx(7.9 / 30)
    assert (result["df"], result["r_squared"], result["m"]["se"]) == (3, None, None)


def test_rounding_error_gives_the_geometric_mean_line_no_direction(fyke):
    periods = rows("effort z", (0.1, 0.7), (0.2, 0.3), (0.3, 0.7))
    request = {"method": "effort_regression", "periods": periods, "estimator": "geometric_mean"}
    assert fyke.faults(PATH, request) == [("/periods", "not_estimable")]


def test_intensity_is_weighted_by_where_the_stock_lives(fyke):
    zones = rows("area effort density", (100, 50, 6), (300, 30, 1), (100, 0, 1))
    result = fyke.result(PATH, {"method": "fishing_intensity", "zones": zones, "catchability": 2})
    assert (result["intensity"], result["concentration"], result["f"]) == approx((0.33, 0.33 / 0.16, 0.66))
    assert [zone["stock_share"] for zone in result["zones"]] == approx([0.6, 0.3, 0.1])


def test_natural_mortality_converts_to_centimetres_and_grams(fyke):
    result = fyke.result(PATH, {"method": "natural", "units": {"length": "in", "weight": "lb"}, "linf": 20,
                                "k": 0.2, "sizes": [{"length": 10, "weight": 1}]})
    assert result["recommended"] == "then_growth"
    assert result["m"]["estimate"] == approx(4.118 * 0.2 ** 0.73 * 50.8 ** -0.33)
    size, = result["sizes"]
    assert size["lorenzen"] == approx(3 * 453.59237 ** -0.288)
    assert size["gislason"] == approx(0.2 * math.exp(0.55) * 25.4 ** -1.61 * 50.8 ** 1.44)


def test_sizes_alone_serve_only_with_weights(fyke):
    result = fyke.result(PATH, {"method": "natural", "sizes": [{"weight": 0.001}]})
    assert (result["m"], result["estimators"], result["sizes"][0]["lorenzen"]) == (None, [], approx(3))
    assert fyke.faults(PATH, {"method": "natural", "sizes": [{"length": 90}]}) == [("/max_age", "required")]
    assert fyke.faults(PATH, {"method": "natural", "sizes": [{"age": 2}]}) == [
        ("/sizes/0/length", "required")]


DOME = rows("age efficiency", (2, 0.1), (3, 0.42), (4, 0.8), (5, 1.1), (6, 0.85), (7, 0.5))


def test_a_prediction_matches_r(fyke):
    """predict(lm(log(efficiency) ~ age + I(age^2)), interval = "confidence", level = 0.9) in R 4.2."""
    request = {"method": "selectivity", "model": "normal", "classes": DOME, "at": [8, 3], "confidence": 0.9}
    assert fyke.result(PATH, request)["predictions"][1]["efficiency"] == approx(
        {"estimate": 0.1520179357, "se": 0.0253641811, "lower": 0.1026515251, "upper": 0.2251252746})
    assert fyke.warnings(PATH, request) == {"extrapolated"}


def test_a_curve_by_length_is_recovered_far_from_the_origin(fyke):
    classes = [{"age": 1, "length": 1e6 + i, "efficiency": 3 * math.exp(-(i - 1) ** 2 / 8)} for i in range(3)]
    request = {"method": "selectivity", "model": "normal", "by": "length", "classes": classes}
    result = fyke.result(PATH, request)
    assert [result[name]["estimate"] for name in ("mode", "sd", "height")] == approx([1e6 + 1, 2, 3], 1e-11)
    assert (result["df"], result["mode"]["se"], result["slope"]) == (0, None, None)
    assert "age" not in result["predictions"][0]


@pytest.mark.parametrize("factor", [1, 1.1, 1.7, 2, 3, 0.3])
def test_rounding_error_makes_no_dome_of_a_line(fyke, factor):
    classes = [{"age": age, "efficiency": 0.1 * factor ** age} for age in range(2, 8)]
    request = {"method": "selectivity", "model": "normal", "classes": classes}
    assert fyke.faults(PATH, request) == [("/classes", "not_estimable")]


def test_relative_efficiency_holds_where_efficiency_underflows(fyke):
    request = {"method": "selectivity", "mode": 1, "sd": 1, "at": [41.1], "reference": 41, "f": 0.5}
    row, = fyke.result(PATH, request)["predictions"]
    assert row["f"] == approx(0.5 * math.exp(-(40.1 ** 2 - 40 ** 2) / 2))
    assert row["exploitation"] is None


@pytest.mark.parametrize("fields, fault", [
    ({}, ("/classes", "required")),
    ({"mode": 5, "at": [3]}, ("/classes", "required")),
    ({"mode": 5, "sd": 2}, ("/at", "required")),
    ({"mode": 5, "sd": 2, "at": [3], "model": "log_linear"}, ("/mode", "conflict")),
    ({"mode": 5, "sd": 2, "at": [3, 600]}, ("/at/1", "out_of_range")),
    ({"classes": DOME, "height": 2}, ("/height", "conflict")),
    ({"classes": DOME + DOME[:1]}, ("/classes/6", "duplicate")),
    ({"classes": DOME + [{"length": 90, "efficiency": 1}]}, ("/classes/6/age", "required")),
    ({"classes": DOME + [{"age": 9}]}, ("/classes/6/efficiency", "required")),
    ({"classes": DOME + [{"age": 9, "cpue": 2}]}, ("/classes/6/reference_cpue", "required")),
    ({"classes": DOME[:2], "model": "normal"}, ("/classes", "not_estimable")),
])
def test_selectivity_points_at_the_fault(fyke, fields, fault):
    assert fyke.faults(PATH, {"method": "selectivity", **fields}) == [fault]


def gillnet(counts, **options):
    """Rows are lengths from 200 in steps of 50, and columns meshes from 50 in steps of 10."""
    fish = [{"length": 200 + 50 * i, "mesh": 50 + 10 * j, "count": count}
            for i, row in enumerate(counts) for j, count in enumerate(row)]
    return {"method": "gillnet_selectivity", "fish": fish, **options}


CATCH = [(21, 3, 0), (34, 27, 5), (11, 38, 24), (1, 9, 26), (6, 2, 19)]


@pytest.mark.parametrize("model, mode, sd, deviance, empty_cell", [
    ("normal_location", (235.4891918, 16.01725946), (46.40536925, 9.463819062), 86.64460584, -0.734913485),
    ("normal_scale", (245.7839524, 22.48569282), (44.71553890, 12.92503419), 113.9810260, -1.441610244),
    ("lognormal", (237.6513948, 14.78948992), (39.49801449, 8.905538986), 85.49619697, -0.513802991),
])
def test_gillnet_curves_with_unequal_effort_match_r(fyke, model, mode, sd, deviance, empty_cell):
    """R 4.2's Poisson glm with a factor for length and an offset of ln power; numDeriv's gradients."""
    meshes = rows("mesh effort", (70, 0.5), (50, None), (60, 2))
    request = gillnet(CATCH, model=model, meshes=meshes, fishing_power="proportional")
    result = fyke.result(PATH, request)
    assert (result["mode"]["estimate"], result["mode"]["se"]) == approx(mode)
    assert (result["sd"]["estimate"], result["sd"]["se"]) == approx(sd)
    assert (result["deviance"], result["cells"][2]["residual"]) == approx((deviance, empty_cell))
    gang = [sum(power * cell["selectivity"] for power, cell in zip((1, 2.4, 0.7), result["cells"][i:i + 3]))
            for i in range(0, 15, 3)]
    assert [row["selectivity"] for row in result["lengths"]] == approx([each / max(gang) for each in gang])
    assert "overdispersed" in fyke.warnings(PATH, request)


def test_single_fish_are_binned_and_the_unmeasured_left_out(fyke):
    fish = [{"length": row["length"] + i, "mesh": row["mesh"]}
            for row in gillnet(CATCH)["fish"] for i in range(row["count"])]
    request = {"method": "gillnet_selectivity", "bin_width": 50, "fish": fish + [{"mesh": 90}]}
    midpoints = gillnet(CATCH)
    for row in midpoints["fish"]:
        row["length"] += 25
    assert fyke.result(PATH, request) == fyke.result(PATH, midpoints)
    assert "rows_skipped" in fyke.warnings(PATH, request)


def test_a_mesh_that_caught_nothing_counts(fyke):
    by_zeros = fyke.result(PATH, gillnet([row + (0,) for row in CATCH]))
    assert by_zeros == fyke.result(PATH, gillnet(CATCH, meshes=rows("mesh", [50], [60], [70], [80])))
    assert by_zeros["df"] == 5 * 3 - 2


def test_a_stray_length_does_not_sink_the_fit(fyke):
    request = gillnet(CATCH[:4], model="normal_location")
    mode = fyke.result(PATH, request)["mode"]["estimate"]
    request["fish"].append({"length": 35000, "mesh": 70})
    result = fyke.result(PATH, request)
    assert result["mode"]["estimate"] == approx(mode)
    assert result["lengths"][-1]["adjusted_count"] is None
    assert "large_adjustment" in fyke.warnings(PATH, request)


def test_a_saturated_fit_has_no_dispersion_and_the_earliest_curve_wins(fyke):
    result = fyke.result(PATH, gillnet([(20, 5), (6, 18)]))
    assert (result["model"], result["df"], result["dispersion"]) == ("normal_location", 0, None)
    assert result["mode"]["se"] > 0


@pytest.mark.parametrize("counts", [
    [(9, 0), (5, 4), (0, 7)],  # the meshes share one length only
    [(9, 0, 0), (0, 4, 0), (0, 0, 7)],
    [(9, 0), (5, 0), (3, 0)],
    [(3, 4, 5)],
    [(0, 0), (0, 0)],
])
def test_catches_that_settle_no_curve_are_refused(fyke, counts):
    assert fyke.faults(PATH, gillnet(counts)) == [("/fish", "not_estimable")]


@pytest.mark.parametrize("model", ["normal_location", "lognormal"])
@pytest.mark.parametrize("ratio", [2, 3, 7])
def test_rounding_error_makes_no_curve_where_length_has_no_effect(fyke, model, ratio):
    request = gillnet([(ratio * count, count) for count in (7, 3, 11)], model=model)
    assert fyke.faults(PATH, request) == [("/fish", "not_estimable")]


def test_too_many_cells_are_refused(fyke):
    fish = [{"length": i, "mesh": i} for i in range(1, 318)]
    assert fyke.faults(PATH, {"method": "gillnet_selectivity", "fish": fish}) == [("/fish", "too_large")]
