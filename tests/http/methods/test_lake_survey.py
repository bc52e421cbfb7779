"""Length frequency, size structure, relative weight and the growth index. The fish are simulated. Expected figures are
from R 4.2 (t.test, prop.test without correction, median) and its package survey (svymean, svyratio), or by hand."""
import pytest
from pytest import approx

from support.chains import chain, step, table
from support.records import cells, codes, serious

SETS = [1] * 4 + [2] * 2 + [3] * 5 + [4] + [5] * 3 + [6] * 3
LENGTHS = [260, 300, 390, 410, 520, 450, 240, 255, 270, 385, 330, 600, 400, 415, 290, 230, 360, 480]
GRAMS = [160, 250, 560, 640, 1400, 900, 120, 150, 170, 520, 330, 2200, 600, 700, 220, 110, 420, 1050]
RAISED = table(length=LENGTHS, sample=SETS, raising_factor=[{3: 3, 5: 2}.get(each, 1) for each in SETS])
MEASURED, WEIGHED = table(length=LENGTHS), table(length=LENGTHS, weight=GRAMS)


def ask(method, fish, **fields):
    return {"method": method, "fish": fish, **fields}


def sizes(fish=MEASURED, species="walleye", **fields):
    return ask("size_structure", fish, species=species, **fields)


def weights(fish=WEIGHED, species="walleye", **fields):
    return ask("relative_weight", fish, **{"species": species, "units": {"weight": "g"}, **fields})


def parts(estimate, *names):
    return [estimate[name] for name in names or ("estimate", "lower", "upper")]


def test_length_classes_include_the_empty_ones(fyke):
    fish = table(length=[4.0, 4.9, 7.0, 7.5, 7.9, None], count=[2, 1, 1, 3, 1, 1],
                 sex=["F", "m", "Female", "M", "U", "F"])
    answer = fyke.answer("/growth", ask("length_frequency", fish, units={"length": "in"}))
    result = answer["result"]
    assert cells(result["classes"], "length", "count", "cumulative") == [4, 3, 3 / 8, 5, 0, 3 / 8, 6, 0, 3 / 8, 7, 5, 1]
    females = [row["female"] and row["female"]["estimate"] for row in result["classes"]]
    assert females == approx([2 / 3, None, None, 1 / 4])
    assert cells([result], "count", "sexed", "median_length", "min_length", "max_length") == [8, 7, 7.25, 4, 7.9]
    assert result["cpue"] is None and codes(answer) == {"rows_skipped"}


def test_sex_in_numbers_is_not_guessed(fyke):
    answer = fyke.answer("/growth", ask("length_frequency", table(length=[100, 110], sex=[1, 2])))
    assert answer["result"]["female"] is None and codes(answer) == {"unread_sex"}


def test_classes_are_bounded(fyke):
    assert fyke.faults("/growth", ask("length_frequency", table(length=[1, 1e9]))) == [("/bin_width", "too_large")]


def test_psd_has_wilsons_limits(fyke):
    result = fyke.result("/growth", sizes())
    assert parts(result["psd"]) == approx([100 * 9 / 16, 33.1785563988, 76.9013475945])
    assert cells(result["classes"], "name", "min_length", "count") == [
        "substock", 0, 2, "stock", 250, 7, "quality", 380, 7, "preferred", 510, 2,
        "memorable", 630, 0, "trophy", 760, 0]
    assert (result["count"], result["psd_preferred"]["estimate"], result["psd_trophy"]["estimate"]) == (16, 12.5, 0)


@pytest.mark.parametrize("unit, lengths", [("in", [9.9, 10, 14.99, 15]), ("cm", [24.9, 25, 37.9, 38])])
def test_a_fish_of_just_the_length_is_in_the_class(fyke, unit, lengths):
    result = fyke.result("/growth", sizes(table(length=lengths), units={"length": unit}))
    assert cells(result["classes"], "count")[:3] == [1, 2, 1]


def test_sets_are_the_sampling_units(fyke):
    frequency = fyke.result("/growth", ask("length_frequency", RAISED))
    assert parts(frequency["mean_length"], "estimate", "se") == approx([343.5483870968, 29.1043737495])
    assert frequency["median_length"] == 330 and sum(cells(frequency["classes"], "count")) == approx(18)
    psd = fyke.result("/growth", sizes(RAISED))["psd"]
    assert parts(psd, "estimate", "se") == approx([48.1481481481, 13.0221610824])
    weighed = fyke.result("/growth", weights(table(length=LENGTHS, weight=GRAMS, sample=SETS)))
    assert parts(weighed["relative_weight"], "estimate", "se") == approx([91.82643305801, 0.27910022216])


def test_catch_per_effort_is_that_of_the_index_with_calibrated_limits(fyke):
    effort = [1, 2, 1, 1, 0.5, 1, 1]
    result = fyke.result("/growth", sizes(RAISED, sets=table(sample=range(1, 8), effort=effort)))
    for rate, caught in [(result["cpue"], [4, 2, 15, 1, 6, 3, 0]), (result["stock_cpue"], [4, 2, 12, 1, 6, 2, 0]),
                         (result["classes"][3]["cpue"], [0, 1, 0, 1, 0, 0, 0])]:
        index = {"method": "index", "interval": "calibrated", "sets": table(count=caught, effort=effort)}
        assert rate == approx(fyke.result("/cpue", index)["cpue"])
    one_unlisted = sizes(RAISED, sets=table(sample=[1, 2, 3, 5, 6]))
    assert fyke.faults("/growth", one_unlisted) == [("/fish/11/sample", "conflict")]


@pytest.mark.parametrize("name, species", [
    (" Largemouth  BASS", "largemouth bass"), ("large-mouth_bass", "largemouth bass"), ("Walleyes", "walleye"),
    ("Bass, Largemouth", "largemouth bass"), ("Sander vitreus", "walleye"), ("Walleye (Sander vitreus)", "walleye"),
    ("hybrid striped bass", "striped bass x white bass"), ("Striped Bass (Hybrid)", "striped bass x white bass"),
    ("Striped bass × white bass", "striped bass x white bass"), ("Smallmouth Buffalo", "smallmouth buffalo")])
def test_spellings_of_a_species(fyke, name, species):
    assert fyke.result("/growth", sizes(species=name))["species"] == species


@pytest.mark.parametrize("name", ["crappie", "bass", "112", "", "walleye (sauger)", "walleye pollock", "x" * 500])
def test_a_doubtful_name_is_not_guessed(fyke, name):
    (fault,) = fyke.post("/growth", sizes(species=name)).json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/species", "out_of_range") and "white crappie" in fault["detail"]


def test_choosing_among_a_species_standards(fyke):
    def stock(species, **fields):
        return fyke.result("/growth", sizes(species=species, **fields))["classes"][1]["min_length"]

    assert [stock("brook trout"), stock("brook trout", habitat="lotic"), stock("brook trout", standard_group="Lotic"),
            stock("brown trout", habitat="lotic"), stock("striped bass")] == [200, 200, 130, 150, 300]
    (fault,) = fyke.post("/growth", sizes(species="brown trout")).json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/standard_group", "required") and "lentic; lotic" in fault["detail"]
    assert fyke.faults("/growth", sizes(standard_group="lotic")) == [("/standard_group", "out_of_range")]


def test_classes_of_ones_own_and_classes_that_a_standard_lacks(fyke):
    own = fyke.result("/growth", sizes(species=None, stock_length=300, quality_length=400, trophy_length=600))
    assert (own["psd"]["estimate"], own["psd_preferred"]) == (approx(100 * 7 / 12), None)
    shad = fyke.result("/growth", sizes(species="gizzard shad"))
    assert cells(shad["classes"], "name") == ["substock", "stock", "quality"]
    for fields, fault in [({"species": None}, ("/species", "required")),
                          ({"stock_length": 1, "quality_length": 2}, ("/stock_length", "conflict")),
                          ({"species": None, "stock_length": 2, "quality_length": 2}, ("/quality_length", "conflict"))]:
        assert fyke.faults("/growth", sizes(**fields)) == [fault]


def test_no_fish_of_stock_length(fyke):
    answer = fyke.answer("/growth", sizes(table(length=[26, 41])))
    assert (answer["result"]["count"], answer["result"]["psd"], codes(answer)) == (0, None, {"no_stock_fish"})


def test_relative_weight_and_condition(fyke):
    answer = fyke.answer("/growth", weights(WEIGHED + [{"length": 149, "weight": 25}]))
    result = answer["result"]
    assert parts(result["relative_weight"]) == approx([91.82643305801, 90.6412353173, 93.0116307987])
    assert result["condition"]["estimate"] == approx(0.930515356624)
    assert (result["count"], result["outside_range"], codes(answer)) == (18, 1, {"outside_range"})
    preferred = [100 * grams / 10**-5.453 / mm**3.18 for mm, grams in [(520, 1400), (600, 2200)]]
    assert result["classes"][3]["relative_weight"]["estimate"] == approx(sum(preferred) / 2)
    assert result["classes"][5]["relative_weight"] is None and result["source"] == "Murphy et al. (1990)"


def test_an_equation_is_in_grams_and_millimetres_whatever_the_units(fyke):
    fish = table(length=[5.95, 10, 20], weight=[0.1, 0.5, 4])
    own = {"species": None, "intercept": -3, "slope": 1.2, "quadratic": 0.4, "min_length": 6, "max_length": 10}
    result = fyke.result("/growth", weights(fish, units={"length": "in", "weight": "lb"}, **own))
    log = 2.404833716619938  # of 254 mm
    assert result["relative_weight"]["estimate"] == approx(100 * 226.796185 / 10**(-3 + 1.2 * log + 0.4 * log**2))
    assert (result["count"], result["classes"]) == (1, [])
    assert fyke.result("/growth", weights(fish, units={"length": "in", "weight": "lb"}))["min_length"] == 6


def test_slips_are_kept_and_named(fyke):
    slip = {"length": 2445, "weight": 180, "file": "nets.csv", "line": 77}
    answer = fyke.answer("/growth", weights(WEIGHED + [slip, {"length": 300, "weight": 2500}]))
    assert answer["result"]["count"] == 20 and cells(answer["result"]["outliers"], "row", "line") == [19, None, 18, 77]
    message = serious(answer)["implausible_weight"]
    assert "line 77 of nets.csv (length 2445, weight 180)" in message and "row 19 of fish" in message
    del slip["weight"]
    assert "line 77 of nets.csv" in serious(fyke.answer("/growth", sizes(MEASURED + [slip])))["implausible_length"]
    assert fyke.warnings("/growth", ask("length_frequency", MEASURED * 2 + [slip])) == {"outlying_length"}


@pytest.mark.parametrize("species, kind, code", [
    ("walleye", "TL", None), ("walleye", "fork", "other_length_kind"), ("shovelnose sturgeon", "FL", None),
    ("shovelnose sturgeon", "total", "other_length_kind"), ("shovelnose sturgeon", None, "length_kind_assumed")])
def test_a_standard_is_for_one_kind_of_length(fyke, species, kind, code):
    answer = fyke.answer("/growth", weights(species=species, length_kind=kind))
    assert codes(answer) - {"implausible_weight"} == {code} - {None}
    assert ("other_length_kind" in serious(answer)) == (code == "other_length_kind")


AGED = table(age=[2] * 3 + [3] * 4 + [4, 4] + [5] * 3,
             length=[262, 281, 295, 340, 366, 371, 388, 400, 410, 450, 460, 470])
STANDARD = table(age=[2, 3, 4], length=[264, 353, 401])


def test_growth_index_is_the_mean_difference_over_ages_with_enough_fish(fyke):
    answer = fyke.answer("/growth", ask("growth_index", AGED, standard=STANDARD, min_fish=3))
    result = answer["result"]
    assert parts(result["growth_index"]) == approx([(838 / 3 - 264 + 366.25 - 353) / 2, -3.57911823502, 32.16245156836])
    assert cells(result["ages"], "used") == [True, True, False, False] and codes(answer) == {"age_without_standard"}
    assert (result["ages"][2]["ratio"]["estimate"], result["ages"][3]["difference"]) == (approx(405 / 401), None)
    assert fyke.faults("/growth", ask("growth_index", AGED, standard=STANDARD)) == [("/fish", "not_estimable")]


def test_a_standard_in_another_unit_is_doubted(fyke):
    inches = table(age=[2, 3], length=[10.4, 13.9])
    answer = fyke.answer("/growth", ask("growth_index", AGED, standard=inches, min_fish=3))
    assert "far_from_standard" in serious(answer)


@pytest.mark.parametrize("request_, field", [
    (sizes(MEASURED * 5), "psd"), (sizes(RAISED), "psd"), (weights(), "relative_weight"),
    (ask("length_frequency", RAISED), "mean_length"),
    (ask("growth_index", AGED, standard=STANDARD, min_fish=3), "growth_index")], ids=lambda each: str(each)[:30])
def test_a_chain_carries_the_error(fyke, request_, field):
    answer = fyke.answer("/assess", chain(step("s", "/growth", **request_), resamples=500))
    own = answer["steps"]["s"]["result"][field]["se"]
    assert answer["uncertainty"][f"/s/result/{field}"]["se"] == approx(own, rel=0.15)
