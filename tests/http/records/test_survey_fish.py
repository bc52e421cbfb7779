"""The methods of a lake survey, from records. The fish are simulated, and the expected figures are by hand."""
from pytest import approx

from support.chains import chain, step
from support.records import cells, codes, estimate, put, serious

NETS = """
    sample,nights,species,length_mm,weight_g,count
    A,1,Walleye,200,65,1
    A,1,Walleye,300,250,1
    A,1,Walleye,400,620,1
    A,1,minnow,60,2,1
    B,2,walleye,300,240,2
    B,2,walleye,,,1
    B,2,walleye,,,1
    B,2,walleye,,,1
    B,2,walleye,,,1
    C,1,walleye,550,1700,1
    D,1,,,,
    """
WALLEYE = {"source": "index-nets", "species": "walleye"}


def test_measured_fish_stand_for_their_catch_and_empty_sets_count(lake):
    lake.put("index-nets", NETS)
    answer = lake.analyse("/growth", "size_structure", {**WALLEYE, "per": "night"})
    assert estimate(answer, "psd") == approx(100 * 2 / 9)
    assert [row["cpue"]["estimate"] for row in answer["result"]["classes"]] == approx([0.25, 1, 0.25, 0.25, 0, 0])
    index = lake.analyse("/cpue", "index", {**WALLEYE, "per": "night"}, interval="calibrated")
    assert answer["result"]["cpue"] == approx(index["result"]["cpue"]) and not serious(answer)
    frequency = lake.analyse("/growth", "length_frequency", {"species": "walleye"}, bin_width=100)["result"]
    assert cells(frequency["classes"], "proportion") == approx([0.1, 0.7, 0.1, 0.1]) and frequency["cpue"] is None


def test_a_catch_of_which_none_was_measured_is_not_lost(lake):
    lake.put("index-nets", NETS + "E,1,walleye,,,10\n")
    answer = lake.analyse("/growth", "size_structure", WALLEYE)
    assert (estimate(answer, "cpue"), estimate(answer, "stock_cpue")) == approx((20 / 5, 18 / 5))
    assert "10 of the 20 fish" in serious(answer)["unmeasured_catch"]
    large = lake.analyse("/growth", "size_structure", {**WALLEYE, "length": {"from": 350}})
    assert estimate(large, "cpue") == approx(4 / 5)


def test_tows_with_no_area_still_give_their_lengths(lake):
    lake.put("trawls", "sample,species,length_mm\n1,walleye,300\n2,walleye,400")
    tows = {"source": "trawls", "species": "walleye"}
    answer = lake.analyse("/growth", "size_structure", tows)
    assert (estimate(answer, "psd"), answer["result"]["cpue"]) == (50, None) and "no_cpue" in codes(answer)
    assert "duration" in lake.refusal("/growth", "size_structure", {**tows, "per": "hour"})["detail"]


def test_each_species_gets_its_own_standard_or_its_own_error(lake):
    lake.put("index-nets", NETS)
    request = {"method": "relative_weight", "records": {"waterbody": lake.name, "group_by": "species"}}
    minnow, walleye = lake.client.answer("/growth", request)["groups"]
    assert "no published standard weight" in minnow["error"]["errors"][0]["detail"]
    assert (walleye["result"]["species"], walleye["result"]["count"]) == ("walleye", 6)
    forced = lake.client.answer("/growth", {**request, "species": "golden shiner"})["groups"]
    assert all("standard_of_other_species" in serious(group) for group in forced)
    assert "several species" in lake.refusal("/growth", "size_structure", {"species": ["walleye", "minnow"]})["detail"]


def test_a_code_needs_a_list_or_a_name(lake):
    lake.put("index-nets", NETS.lower().replace("walleye", "9112"))
    assert "code list" in lake.refusal("/growth", "size_structure", {"species": "9112"})["detail"]
    named = lake.analyse("/growth", "size_structure", {"species": "9112"}, species="walleye")
    put(lake.client, f"codes/{lake.name}", f"field,code,means,waterbody\nspecies,9112,Sander vitreus,{lake.name}")
    listed = lake.analyse("/growth", "size_structure", {"species": "Sander vitreus"})
    assert listed["result"] == named["result"] and not serious(named)


def test_slips_are_named_by_file_and_line(lake):
    lake.put("index-nets", NETS + "C,1,walleye,2445,180,1\n    C,1,walleye,2445,180,1\n")
    answer = lake.analyse("/growth", "relative_weight", WALLEYE)
    assert cells(answer["result"]["outliers"], "line") == [13, 14]
    message = serious(answer)["implausible_weight"]
    assert f"line 13 of admin's index-nets/{lake.name}-a (length 2445, weight 0.18); line 14 (" in message


def test_fork_lengths_gears_and_years_are_not_pooled_silently(lake):
    lake.put("index-nets", "sample,gear,species,FL_mm\n1,gill,walleye,300\n2,trap,walleye,400")
    lake.put("index-nets", "sample,gear,species,FL_mm\n1,gill,walleye,300", "b", year=2021)
    assert set(serious(lake.analyse("/growth", "size_structure", WALLEYE))) == {
        "other_length_kind", "mixed_gears", "mixed_years"}


def test_growth_index_by_aged_fish_or_through_a_key(lake):
    lake.put("fish", "species,length_mm,age,count\nwalleye,200,1,5\nwalleye,300,1,5\nwalleye,200,,30\nwalleye,400,2,4")
    standard = [{"age": 1, "length": 210}, {"age": 2, "length": 300}]
    plain = lake.analyse("/growth", "growth_index", {}, standard=standard)
    keyed = lake.analyse("/growth", "growth_index", {"ages_from": "key"}, standard=standard)
    assert estimate(plain, "growth_index") == approx(40) and "aged_subsample" in codes(plain)
    assert estimate(keyed, "growth_index") == approx((35 * 200 + 5 * 300) / 40 - 210)


def test_a_chain_redraws_whole_sets(lake):
    rows = "".join(f"{net},walleye,{300 + 100 * (net % 2)},{5 + net % 7}\n" for net in range(30))
    lake.put("index-nets", "sample,species,length_mm,count\n" + rows)
    first = step("s", "/growth", "size_structure", records={"waterbody": lake.name, **WALLEYE})
    answer = lake.client.answer("/assess", chain(first, resamples=400))
    for field in ("psd", "cpue"):
        own, drawn = answer["steps"]["s"]["result"][field], answer["uncertainty"][f"/s/result/{field}"]
        assert (drawn["median"], drawn["se"]) == (approx(own["estimate"], rel=0.03), approx(own["se"], rel=0.15))


def test_seasons_are_not_pooled_silently(lake):
    lake.put("index-nets", "sample,season,species,TL_mm,weight_g\n1,spring,walleye,300,250\n2,fall,walleye,400,600")
    assert "mixed_seasons" in codes(lake.analyse("/growth", "relative_weight", WALLEYE))
    assert "mixed_seasons" in codes(lake.analyse("/growth", "size_structure", WALLEYE))
