"""Calibrated limits against arithmetic done here. How often they hold the truth is for `make coverage`."""

import math
from statistics import mean, variance

import pytest

T = {3: 3.1824463053, 7: 2.3646242516}
CALIBRATED = {"interval": "calibrated"}
PATCHY = [0, 1, 2, 2, 3, 5, 9, 58]
THIN = [{"age": 3 + j, "count": count} for j, count in enumerate([118, 80, 45, 33, 19, 13, 7, 6, 2, 1, 0, 1, 0, 0, 1])]
UNEVEN = [{"age": 3 + j, "count": count} for j, count in enumerate([150, 40, 95, 18, 30, 4, 9, 2])]


def upper_with_missed_catch(total, se, largest, cv_squared, t):
    missed = largest * min(cv_squared, 1.5)
    return (total + missed) * math.exp(t * math.sqrt(math.log1p((se**2 + missed**2) / (total + missed) ** 2)))


@pytest.mark.parametrize("catches", [PATCHY, [8, 11, 9, 14, 10, 7, 12, 13]])
def test_an_index_allows_for_a_missed_catch_in_its_upper_limit_alone(fyke, catches):
    request = {"method": "index", "sets": [{"count": count} for count in catches]}
    usual, calibrated = (fyke.result("/cpue", request | extra)["cpue"] for extra in ({}, CALIBRATED))
    upper = upper_with_missed_catch(mean(catches), math.sqrt(variance(catches) / 8), max(catches) / 8,
                                    variance(catches) / mean(catches) ** 2, T[7])
    assert calibrated == usual | {"upper": pytest.approx(upper)}
    assert ("patchy_catches" in fyke.warnings("/cpue", request)) == (catches is PATCHY)
    assert "patchy_catches" not in fyke.warnings("/cpue", request | CALIBRATED)


def test_a_survey_weights_patchiness_by_each_stratum_s_total(fyke):
    strata = [{"stratum": "a", "area": 300}, {"stratum": "b", "area": 100}]
    tows = [{"stratum": "a", "count": 5}] * 2 + [{"stratum": "b", "count": count} for count in PATCHY]
    request = {"method": "swept_area", "area_swept": 1, "strata": strata, "tows": tows} | CALIBRATED
    upper = upper_with_missed_catch(2500, 100 * math.sqrt(variance(PATCHY) / 8), 750,
                                    variance(PATCHY) / 100 * 1000 / 2500, T[7])
    assert fyke.result("/biomass", request)["abundance"]["upper"] == pytest.approx(upper)
    assert fyke.faults("/biomass", request | {"estimator": "geometric"}) == [("/interval", "conflict")]


def test_a_creel_s_effort_takes_its_limits_from_the_rate(fyke):
    request = {"method": "creel", "catch": 900, "interviews": [{"catch": c, "effort": 4} for c in PATCHY]}
    result = fyke.result("/cpue", request | CALIBRATED)
    assert result["effort"]["lower"] == pytest.approx(900 / result["cpue"]["upper"])
    assert result["effort"]["upper"] == pytest.approx(900 / result["cpue"]["lower"])
    assert fyke.faults("/cpue", {"method": "creel", "cpue": 2} | CALIBRATED) == [("/interval", "conflict")]


def test_a_thin_tail_is_warned_of_and_calibrated_limits_reach_past_its_bias(fyke):
    request = {"method": "regression", "min_age": 3, "ages": THIN}
    usual, calibrated = (fyke.result("/catchcurve", request | extra)["z"] for extra in ({}, CALIBRATED))
    counted = fyke.result("/catchcurve", request | CALIBRATED | {"method": "poisson"})["z"]
    assert calibrated == usual | {"lower": min(usual["estimate"], counted["lower"]), "upper": counted["upper"]}
    assert "thin_tail" in fyke.warnings("/catchcurve", request)
    assert "thin_tail" not in fyke.warnings("/catchcurve", request | {"max_age": 10})

    rates = request | {"ages": [row | {"count": row["count"] / 23} for row in THIN]}
    assert fyke.result("/catchcurve", rates | CALIBRATED)["z"] == pytest.approx(calibrated)
    assert "thin_tail" in fyke.warnings("/catchcurve", rates)


def test_a_table_that_stops_at_a_well_filled_age_is_not_taken_to_have_no_older_fish(fyke):
    request = {"method": "regression", "ages": THIN[:4]} | CALIBRATED
    assert fyke.result("/catchcurve", request)["z"] == fyke.result("/catchcurve", request | {"max_age": 6})["z"]


def test_with_very_many_fish_the_random_intercept_s_limits_are_a_plain_regression_s(fyke):
    ages = [row | {"count": row["count"] * 10**5} for row in UNEVEN]
    request = {"min_age": 3, "max_age": 10, "ages": ages}
    line = fyke.result("/catchcurve", request | {"method": "regression"})["z"]
    z = fyke.result("/catchcurve", request | CALIBRATED | {"method": "poisson"})["z"]
    assert (z["lower"], z["upper"]) == pytest.approx((line["lower"], line["upper"]), rel=1e-3)


@pytest.mark.parametrize("path, method, code", [("/catchcurve", "heincke", "uneven_year_classes"),
                                                ("/mortality", "age_ratios", "uneven_year_classes"),
                                                ("/catchcurve", "poisson", "narrow_limits")])
def test_uneven_year_classes_are_warned_of(fyke, path, method, code):
    request = {"method": method, "min_age": 3}
    assert code in fyke.warnings(path, request | {"ages": UNEVEN})
    assert code not in fyke.warnings(path, request | {"ages": THIN})


def test_length_classes_that_were_not_sent_count_as_empty(fyke):
    counts = {210: 90, 230: 61, 250: 44, 270: 20, 290: 0, 310: 9, 330: 0, 350: 2, 370: 0}
    request = {"method": "length_converted", "linf": 600, "k": 0.25, "min_length": 200} | CALIBRATED
    rows = [{"length": length, "count": count} for length, count in counts.items()]
    assert (fyke.result("/catchcurve", request | {"lengths": rows})["z"]
            == fyke.result("/catchcurve", request | {"lengths": [row for row in rows if row["count"]]})["z"])


def test_equal_year_classes_give_the_jackknife_s_limits(fyke):
    older = [40, 55, 35, 62]
    ages = [row for i, y in enumerate(older)
            for row in ({"year": 2000 + i, "age": 3, "cpue": 100}, {"year": 2001 + i, "age": 4, "cpue": y})]
    z = fyke.result("/mortality", {"method": "cohort_cpue", "ages": ages} | CALIBRATED)["z"]
    without_one = [(sum(older) - y) / 300 for y in older]
    se = math.sqrt(3 / 4 * sum((s - mean(without_one)) ** 2 for s in without_one)) / 0.48
    assert z["upper"] == pytest.approx(-math.log(0.48) + T[3] * se)


def test_schumacher_s_scatter_grows_with_the_marks_at_large(fyke):
    samples = [(100, 0), (80, 8), (120, 19), (90, 26), (110, 35)]
    used, marks = [], 0
    for count, recaptured in samples:
        used += [(count, recaptured, marks)] if marks else []
        marks += count - recaptured
    share = sum(r for _, r, _ in used) / sum(c * m for c, _, m in used)
    scatter = sum((r - share * c * m) ** 2 / (c * m) for c, r, m in used) / 3
    squares = sum(c * m * m for c, _, m in used)
    error = math.sqrt(scatter * sum(c * m**3 for c, _, m in used)) / squares
    request = {"method": "schumacher_eschmeyer", "samples": [{"count": c, "recaptured": r} for c, r in samples]}
    lower = fyke.result("/markrecapture", request | CALIBRATED)["abundance"]["lower"]
    assert lower == pytest.approx(1 / (sum(r * m for _, r, m in used) / squares + T[3] * error))


def test_only_a_fitted_intercept_widens_back_calculated_lengths(fyke):
    fish = [(150, 1.2), (215, 1.6), (240, 2.1), (330, 2.7), (345, 3.2), (430, 3.7)]
    request = {"method": "back_calculation", "annuli": [
        {"fish_id": i, "length": length, "radius": radius, "age": 1, "annulus": 1}
        for i, (length, radius) in enumerate(fish)]}

    def length(**extra):
        return fyke.result("/growth", request | extra)["ages"][0]["length"]

    assert length(intercept=30, **CALIBRATED) == pytest.approx(length(intercept=30))
    assert length(**CALIBRATED)["upper"] > length()["upper"] + 5
    assert "narrow_limits" in fyke.warnings("/growth", request)


def test_calibrated_replicates_of_many_ages_are_centred_on_their_sum(fyke):
    request = {"method": "projection", "m": 0.2, "f_limit": 0.5, "rule": {"type": "fixed_f", "f": 0.3},
               "ages": [{"age": age, "abundance": 1000, "weight": 1, "cv": 0.5} for age in range(100)]}
    usual, calibrated = (fyke.result("/quota", request | extra)["allowable"] for extra in ({}, CALIBRATED))
    assert usual["median"] == pytest.approx(usual["estimate"] * math.sqrt(1.25), rel=0.01)
    assert calibrated["median"] == pytest.approx(usual["estimate"], rel=0.01)
    assert "risk_understated" in fyke.warnings("/quota", request)
    assert "risk_understated" not in fyke.warnings("/quota", request | CALIBRATED)


def test_tiny_catches_that_inflate_a_delta_lognormal_mean_are_warned_of(fyke):
    request = {"method": "index", "estimator": "delta_lognormal"}
    assert "not_lognormal" in fyke.warnings("/cpue", request | {"sets": [{"count": c} for c in [1e-4, 4, 5, 6, 7, 9]]})
    assert "not_lognormal" not in fyke.warnings("/cpue", request | {"sets": [{"count": c} for c in PATCHY]})


@pytest.mark.parametrize("proportional", [True, False])
def test_scatter_that_grows_with_length_is_warned_of(fyke, proportional):
    lengths = {age: 600 * (1 - math.exp(-0.25 * age)) for age in range(1, 9)}
    fish = [{"age": age, "length": length + step * (0.1 * length if proportional else 20)}
            for age, length in lengths.items() for step in (-1, -0.8, 0.8, 1)]
    assert ("uneven_scatter" in fyke.warnings("/growth", {"method": "von_bertalanffy", "fish": fish})) == proportional
