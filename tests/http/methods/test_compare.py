"""Comparisons of fish and of catch rates. The data are simulated. Expected figures are from R 4.2 (lm, anova, confint,
predict, nls, ks.test, p.adjust, t.test), or from the documented formula worked in R."""
import pytest
from pytest import approx

from support.chains import chain, step, table
from support.lake_fish import fish_of_three_lakes, only
from support.records import Lake, analyse, cells, codes, put, refusal, serious

FISH = fish_of_three_lakes()
UNITS = ["length:mm", "weight:kg"]
BEFORE, AFTER = [14, 9, 31, 12, 4, 20], [8, 6, 15, 10, 1, 13]
SETS = table(group=[2023] * 6 + [2024] * 6, count=BEFORE + AFTER)
PAIRED = [{**row, "station": "ABCDEF"[i % 6]} for i, row in enumerate(SETS)]


def fish(of, rows=FISH, **fields):
    return {"method": "compare", "of": of, "fish": rows, **fields}


def catches(sets, **fields):
    return {"method": "compare", "sets": sets, **fields}


def limits(estimate):
    return cells([estimate], "estimate", "lower", "upper")


def test_lines_as_in_anova(fyke):
    answer = fyke.answer("/growth", fish("length_weight"))
    result = answer["result"]
    assert cells(result["tests"], "statistic", "df", "residual_df", "p") == approx(
        [0.1539516582, 2, 54, 0.8576884048, 13.12376181, 2, 56, 2.117510126e-05])
    assert cells(result["pairs"], "group", "against") == list("BACACB")
    assert limits(result["pairs"][1]["b_difference"]) == approx([-0.03860405736, -0.1923734296, 0.1151653149])
    assert limits(result["pairs"][1]["weight_ratio"]) == approx([1.12767103, 1.075816315, 1.182025161])
    assert limits(result["common_b"]) == approx([2.982227868, 2.922374962, 3.042080775])
    assert limits(result["groups"][1]["weight"]) == approx([571.0326524, 552.3605461, 590.3359544])
    assert not codes(answer)


@pytest.mark.parametrize("error, statistics, p, differences", [
    ("additive", [38.22156868, 3.192024389, 2.500109385, 6.491279726],
     [1.016698821e-06, 0.2027032496, 0.2864891277, 0.03894363779],
     [43.7116, 26.39308, 0.0357744, 0.05041587, 0.78819, 0.378516]),
    ("multiplicative", [37.61807916, 5.670480148, 3.905949943, 11.24813547],
     [1.333951704e-06, 0.05870443073, 0.1418514392, 0.003609926974],
     [56.5213, 27.10149, 0.00720174, 0.04745319, 0.586345, 0.248046]),
])
def test_curves_as_in_nls(fyke, error, statistics, p, differences):
    """nls stopped at a relative offset of 2e-6, so its parameters are good to about 1e-4."""
    result = fyke.result("/growth", fish("von_bertalanffy", error=error))
    assert cells(result["tests"], "name", "df") == ["curves", 6, "linf", 2, "k", 2, "t0", 2]
    assert cells(result["tests"], "statistic") == approx(statistics)
    assert cells(result["tests"], "p") == approx(p)
    found = [result["pairs"][1][f"{name}_difference"] for name in ("linf", "k", "t0")]
    assert cells(found, "estimate", "se") == approx(differences, rel=1e-4)


def test_tied_lengths_have_the_exact_p_of_ks_test(fyke):
    shifted = [{"group": row["group"], "length": round(row["length"] + 60 * (i % 3 + 1), -1)}
               for i, row in enumerate(FISH)]
    assert cells(fyke.result("/growth", fish("lengths", shifted))["pairs"], "distance", "p", "adjusted_p") == approx(
        [0.45, 0.03109793628, 0.05122985227, 0.7, 5.065436222e-05, 0.0001519630867, 0.45, 0.02561492614, 0.05122985227])


def test_lengths_of_unequal_and_of_large_samples(fyke):
    def pair(rows):
        return fyke.result("/growth", fish("lengths", rows))["pairs"][0]
    assert limits(pair(FISH)["length_difference"]) == approx([11.5, -53.67839448, 76.67839448])
    assert pair(FISH[::3] + FISH[1:21:3])["p"] == approx(0.6090413612)
    assert pair([{**row, "count": 6} for row in FISH])["p"] == approx(0.00110616874)


def test_the_reference_comes_first(fyke):
    result = fyke.result("/growth", fish("length_weight", reference="C"))
    assert cells(result["groups"], "group") == list("CAB")
    assert result["pairs"][0]["weight_ratio"]["estimate"] == approx(1 / 1.12767103)
    assert fyke.result("/cpue", catches(table(group=[10, 9, "9"], count=[1, 2, 6])))["ratio"]["estimate"] == 0.25


def test_fish_of_one_set_that_are_alike_draw_a_warning(fyke):
    rows = [{**row, "sample": i % 15} for i, row in enumerate(fish_of_three_lakes(150))]
    assert not serious(fyke.answer("/growth", fish("length_weight", rows)))
    alike = [{**row, "weight": row["weight"] * (1 + row["sample"] / 30)} for row in rows]
    assert set(serious(fyke.answer("/growth", fish("length_weight", alike)))) == {"fish_not_independent"}


@pytest.mark.parametrize("path, body, fault", [
    ("/growth", fish("lengths", FISH[::3]), ("/fish", "not_estimable")),
    ("/growth", fish("lengths", reference="D"), ("/reference", "out_of_range")),
    ("/growth", fish("length_weight", FISH[:7]), ("/fish", "not_estimable")),
    ("/growth", fish("von_bertalanffy", FISH[:7]), ("/fish", "not_estimable")),
    ("/growth", fish("lengths", table(group=range(51), length=[100] * 51)), ("/fish", "too_large")),
    ("/cpue", catches(table(group=[1, 1, 2, 2], count=[0, 0, 1, 2])), ("/sets", "not_estimable")),
    ("/cpue", catches(table(group=[1, 2], station="AB", count=[1, 2])), ("/sets", "not_estimable")),
    ("/cpue", catches(table(group=[1, 2], count=[1, None])), ("/sets/1/count", "required")),
])
def test_refusals(fyke, path, body, fault):
    assert fyke.faults(path, body) == [fault]


def test_pairing_narrows_the_ratio(fyke):
    apart, paired = (fyke.result("/cpue", catches(sets, interval="lognormal")) for sets in (SETS, PAIRED))
    assert limits(apart["ratio"]) == approx([53 / 90, 0.2444138141, 1.418864661])
    assert limits(paired["ratio"]) == approx([53 / 90, 0.458121937, 0.7569821383])
    assert (paired["ratio"]["se"], paired["groups"][1]["correlation"]) == approx((0.05847974962, 0.9229261909))


def test_only_shared_stations_are_compared_and_each_counts_once(fyke):
    more = [{"group": 2024, "station": "G", "count": 500}, {"group": 2024, "station": "A", "count": 22}]
    answer = fyke.answer("/cpue", catches(PAIRED + more))
    assert answer["result"]["ratio"]["estimate"] == approx(60 / 90) and codes(answer) == {"unpaired_stations"}


def test_an_empty_group_has_no_limits(fyke):
    answer = fyke.answer("/cpue", catches(table(group=[1, 1, 2, 2], count=[3, 5, 0, 0])))
    assert limits(answer["result"]["ratio"]) == [0, None, None] and "no_catch" in codes(answer)


@pytest.mark.parametrize("path, request_, pointer, se", [
    ("/cpue", {"sets": PAIRED}, "ratio", 0.05847974962),
    ("/growth", {"of": "length_weight", "fish": FISH}, "common_b", 0.02988),
    ("/growth", {"of": "length_weight", "fish": [{**row, "count": 1.001} for row in FISH]}, "common_b", 0.02988),
])
def test_a_chain_finds_the_same_error(fyke, path, request_, pointer, se):
    """Fractional counts cannot be redrawn, so the last case takes the method's own draw."""
    answer = fyke.answer("/assess", chain(step("it", path, "compare", **request_), resamples=400))
    assert answer["uncertainty"][f"/it/result/{pointer}"]["se"] == approx(se, rel=0.15)


def test_lakes_and_sexes_from_records(module_store):
    for name, spelling in zip("ABC", ["f", "F", "M"]):
        rows = only([row for row in FISH if row["group"] == name], "age", "length", "weight")
        put(module_store, f"fish/{name}", [{**row, "sex": spelling} for row in rows], unit=UNITS,
            set=[f"waterbody:{name}", "year:2020", "species:walleye"])
    records = {"species": "walleye", "compare_by": "waterbody"}
    for of in ("length_weight", "von_bertalanffy", "lengths"):
        answer = analyse(module_store, "/growth", "compare", records, of=of)
        assert answer["result"] == module_store.result("/growth", fish(of)) and not serious(answer)
    by_sex = analyse(module_store, "/growth", "compare", {**records, "compare_by": "sex"}, of="lengths")
    assert cells(by_sex["result"]["groups"], "count") in ([40, 20],
                                                          [20, 40]) and set(serious(by_sex)) == {"mixed_waterbodies"}
    assert "would blur" in refusal(module_store, "/growth", "compare", {**records, "ages_from": "key"},
                                   of="von_bertalanffy")["detail"]
    for wrong in (None, "lake", "length", 3):
        assert refusal(module_store, "/growth", "compare", {"compare_by": wrong},
                       of="lengths")["pointer"] == "/records/compare_by"


def test_fish_entered_again_with_ages_count_once(module_store):
    lake, rows = Lake(module_store, "twice"), [{**row, "sample": row["group"], "species": "perch"} for row in FISH]
    lake.put("index-nets", [{**only([row], "sample", "species", "length", "weight")[0], "station": row["group"]}
                            for row in rows], unit=UNITS)
    lake.put("fish", only(rows[:45], "sample", "species", "length", "weight", "age"), unit=UNITS)
    records = {"source": "index-nets", "compare_by": "station"}
    counts = [lake.analyse("/growth", "compare", records, of=of)["result"]["count"]
              for of in ("lengths", "length_weight", "von_bertalanffy")]
    assert counts == [60, 60, 45]


def test_years_from_records_with_their_empty_sets(module_store):
    lake = Lake(module_store, "paired")
    for year, counts in ((2023, BEFORE), (2024, AFTER[:4] + [0] + AFTER[5:])):
        lake.put("index-nets", table(sample=range(6), station="ABCDEF", count=[count or 7 for count in counts],
                                     species=["perch" if count else "carp" for count in counts]), name=year, year=year)
    records = {"source": "index-nets", "species": "perch", "compare_by": "year"}
    answer = lake.analyse("/cpue", "compare", {**records, "paired_by": "station"})
    assert cells(answer["result"]["groups"], "group", "sets", "stations") == [2023, 6, 6, 2024, 6,
                                                                              6] and not serious(answer)
    assert answer["result"]["ratio"]["estimate"] == approx(52 / 90)
    assert not lake.analyse("/cpue", "compare", records)["result"]["paired"]
    assert "There is no transect" in lake.refusal("/cpue", "compare", {**records, "paired_by": "transect"})["detail"]
    assert lake.refusal("/cpue", "compare", {**records, "compare_by": "sex"})["pointer"] == "/records/compare_by"


def test_bakers_two_years_differ(fyke):
    """Baker 1980, Table 4, with each se from the width of its limits. He found both differences significant."""
    first, second = (fyke.result("/cpue",
                                 {"method": "creel", "cpue": cpue, "cpue_se": se, "catch": catch, "interval": "normal"})
                     for cpue, se, catch in ((0.0142, 0.001352, 33), (0.0086, 0.0005357, 34)))
    assert first["effort"]["upper"] < second["effort"]["lower"] and second["cpue"]["upper"] < first["cpue"]["lower"]
