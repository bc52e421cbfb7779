import math

from pytest import approx


def curve(method, counts, first_age=3, **options):
    ages = [{"age": first_age + i, "count": count} for i, count in enumerate(counts)]
    return {"method": method, "ages": ages, "min_age": first_age, **options}


def test_rates_serve_the_regression_and_not_chapman_robson(fyke):
    rates = [0.2, 0.1, 0.05]
    assert fyke.result("/catchcurve", curve("regression", rates))["z"]["estimate"] == approx(math.log(2))
    assert fyke.faults("/catchcurve", curve("chapman_robson", rates)) == [("/ages", "not_estimable")]
    assert "fractional_counts" in fyke.warnings("/catchcurve", curve("chapman_robson", [20.5, 10.2, 5.1]))
