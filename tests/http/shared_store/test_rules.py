"""One test for each way in which a shared store once gave a wrong number and said nothing. The data are simulated."""
import pytest
from pytest import approx

from support.assessments import run, save
from support.records import estimate, serious

LANDINGS = "waterbody,year,district,species,catch_weight (kg)\n"
TOWS = "waterbody,survey,year,sample,stratum,area_swept (ha),species,count,catch_weight (kg)\n"


def landings(years=(2022,), district="A", species="walleye", first=1000):
    return [f"Erie,{year},{district}{number},{species},{first + 37 * number + year % 100}\n"
            for year in years for number in range(6)]


def weight_of(rows):
    return sum(float(row.split(",")[-1]) for row in rows)


def tows(lake="Erie", survey="fall", year=2022, species="walleye", counts=(10, 20), first=1):
    """Of 1 ha each, with fish of 0.1 kg."""
    return "".join(f"{lake},{survey},{year},{number},west,1,{species},{count},{count / 10}\n"
                   for number, count in enumerate(counts, first))


@pytest.fixture
def survey(agencies):
    """Ohio's, which gives 1,500 fish and 150 kg."""
    agencies[0].put("trawls/fall", TOWS + tows())
    agencies[0].put("strata/basins", "waterbody,stratum,area (ha)\nErie,west,100")
    return agencies


def test_an_answer_says_what_it_used(agencies):
    ohio, ontario, *_ = agencies
    ohio.put("landings/a", LANDINGS + "".join(landings([2021, 2022])))
    ontario.put("landings/b", LANDINGS + "".join(landings([2021, 2022], "B", "Walleye", 5000)))
    used = ohio.harvest(year="latest")["provenance"]["used"]
    assert used == {"years": [2022], "waterbodies": ["Erie"], "surveys": [], "agencies": ["Ohio", "Ontario"],
                    "species": ["Walleye", "walleye"]}


def test_another_agencys_strata_do_not_displace_the_tows_own(survey):
    ohio, ontario, *_ = survey
    ontario.put("strata/basins", "waterbody,survey,year,stratum,area (ha)\nErie,fall,2022,west,7000")
    for agency in (ohio, ontario):
        answer = agency.swept()
        assert (estimate(answer, "abundance"), serious(answer)) == (approx(1500), {})
    ohio.client.delete("/records/strata/basins")
    borrowed = ohio.swept()
    assert estimate(borrowed, "abundance") == approx(105000)
    assert any(warning["severity"] == "note" and "Ontario" in warning["message"] for warning in borrowed["warnings"])


def test_another_lakes_tows_are_no_zeros_and_do_not_decide_the_latest_year(survey):
    ohio, ontario, *_ = survey
    request = {"method": "swept_area", "records": {"source": "trawls", "species": "walleye", "year": "latest"}}
    save(ohio.client, "nightly", {"steps": [{"name": "stock", "path": "/biomass", "request": request}]})
    ontario.put("trawls/superior", TOWS + "".join(tows("Superior", year=year, species="cisco")
                                                  for year in (2022, 2023)))
    ontario.put("strata/superior", "waterbody,stratum,area (ha)\nSuperior,west,900")
    done = run(ohio.client, "nightly")
    stock = done["steps"]["stock"]
    assert (estimate(stock, "biomass"), done["headline"]["doubts"]) == (approx(150), 0)
    assert stock["provenance"]["used"]["years"] == [2022]
    assert {row["year"] for row in ohio.read("trawls", species="walleye", year="latest")["rows"]} == {2022}
    assert ohio.ask("/biomass", "swept_area", {"source": "trawls", "species": "sturgeon"}).status == 422


def test_a_year_with_none_caught_in_the_species_own_lake_is_the_latest_everywhere(survey):
    ohio, *_ = survey
    ohio.put("trawls/next", TOWS + tows(year=2023, species="perch"))
    answer = ohio.swept(year="latest")
    assert (estimate(answer, "abundance"), answer["provenance"]["used"]["years"]) == (0, [2023])
    assert {row["year"] for row in ohio.read("trawls", species="walleye", year="latest")["rows"]} <= {2023}


def test_several_lakes_are_serious_grouped_or_not(survey):
    ohio, ontario, *_ = survey
    ontario.put("trawls/huron", TOWS + tows("Huron", counts=(3, 5)))
    records = {"source": "trawls", "species": "walleye"}
    grouped = ohio.answer("/cpue", "index", {**records, "group_by": ["year"]}, measure="count")
    for answer in (ohio.answer("/cpue", "index", records, measure="count"), grouped["groups"][0]):
        assert all(lake in serious(answer)["mixed_waterbodies"] for lake in ("Erie", "Huron"))
    assert not serious(ohio.swept(waterbody="Erie"))


def test_a_survey_that_never_recorded_the_species_counts_and_is_serious(survey):
    ohio, ontario, *_ = survey
    ontario.put("trawls/midwater", TOWS + tows(survey="midwater", species="smelt"))
    answer = ohio.answer("/cpue", "index", {"source": "trawls", "species": "walleye"}, measure="count")
    assert estimate(answer, "cpue") == approx(7.5) and "midwater" in serious(answer)["mixed_surveys"]


@pytest.mark.parametrize("second, sender", [
    (landings()[::-1], 0), ([*landings()[:5], "Erie,2022,A5,walleye,9999\n"], 0), (landings([2022, 2023]), 0),
    (landings(), 1)], ids=["sorted again", "one cell corrected", "cumulative", "another agency's copy"])
def test_files_that_hold_the_same_records(agencies, second, sender):
    ohio = agencies[0]
    assert not serious(ohio.put("landings/first", LANDINGS + "".join(landings())))
    imported = agencies[sender].put("landings/second", LANDINGS + "".join(second))
    assert "first" in serious(imported)["overlapping_files"]
    for answer in (ohio.read("landings", group_by="year"), ohio.harvest(year=2022)):
        assert all(name in serious(answer)["overlapping_files"] for name in ("first", "second"))
    agencies[sender].client.delete("/records/landings/second")
    assert not serious(ohio.harvest(year=2022))


def test_a_corrected_file_under_a_new_name_reaches_the_headline(agencies):
    ohio, *_ = agencies
    ohio.put("landings/first", LANDINGS + "".join(landings()))
    request = {"method": "gulland", "biomass": 1e4, "m": 0.2, "records": {"source": "landings", "species": "walleye"}}
    chain = {"steps": [{"name": "quota", "path": "/quota", "request": request}]}
    assert ohio.client.answer("/assess", chain)["headline"]["doubts"] == 0
    ohio.put("landings/corrected", LANDINGS + "".join(landings()[:5]) + "Erie,2022,A5,walleye,1")
    answer = ohio.client.answer("/assess", chain)
    assert (answer["headline"]["doubts"], list(serious(answer))) == (1, ["overlapping_files"])


def test_a_private_file_is_named_to_no_other_agency(agencies):
    ohio, ontario, *_ = agencies
    ontario.put("landings/hush", LANDINGS + "".join(landings()), visibility="agency")
    assert ohio.put("landings/open", LANDINGS + "".join(landings()))["warnings"] == []
    assert not serious(ohio.harvest()) and "hush" in serious(ontario.harvest())["overlapping_files"]


def test_a_file_whose_rows_are_all_there_twice(agencies):
    ohio, *_ = agencies
    assert "repeated_rows" in serious(ohio.put("landings/a", LANDINGS + "".join(landings() * 2)))
    assert not serious(ohio.put("landings/a", LANDINGS + "".join(landings() + landings()[:1])))


def test_codes_that_no_list_explains(agencies):
    ohio, ontario, michigan, _ = agencies
    ohio.put("landings/a", LANDINGS + "".join(landings(species="Walleye")))
    ontario.put("landings/b", LANDINGS + "".join(landings(district="B", species="334", first=2000)))
    michigan.put("landings/c", LANDINGS + "".join(landings(district="C", species="WALL", first=3000)))
    for answer in (ohio.read("landings", species="walleye", group_by="year"), ohio.harvest()):
        assert all(agency in serious(answer)["unlisted_codes"] for agency in ("Ontario", "Michigan"))
    ontario.put("codes/list", "field,code,means\nspecies,334,walleye")
    assert "Ontario" not in serious(ohio.harvest())["unlisted_codes"]
    michigan.put("codes/list", "field,code,means\nspecies,WALL,walleye")
    answer = ohio.harvest()
    assert (estimate(answer, "allowable"), serious(answer)) == (
        approx(sum(weight_of(landings(first=first)) for first in (1000, 2000, 3000))), {})


@pytest.mark.parametrize("sender, missing", [(1, "Ontario"), (0, "B0")])
def test_an_agency_or_district_that_is_missing_from_the_last_year(agencies, sender, missing):
    ohio = agencies[0]
    ohio.put("landings/a", LANDINGS + "".join(landings([2020, 2021, 2022], first=3000)))
    agencies[sender].put("landings/b", LANDINGS + "".join(landings([2020, 2021], "B")))
    for answer in (ohio.harvest(year="latest"), ohio.read("landings", species="walleye", group_by="year")):
        assert missing in serious(answer)["incomplete_year"] and "%" in serious(answer)["incomplete_year"]
    assert not serious(ohio.harvest(year=2021))


def test_a_file_of_tows_whose_catches_were_never_sent(survey):
    ohio, *_ = survey
    ohio.put("trawls/bare", "waterbody,survey,year,sample,stratum,area_swept (ha)\n"
             "Erie,fall,2022,8,west,1\nErie,fall,2022,9,west,1")
    assert "bare" in serious(ohio.swept())["no_catch_records"]


FISH = "waterbody,year,species,age,weight (kg),count\n"
AT_AGE = {"ages": [{"age": 3, "exploitation": 1}, {"age": 4, "exploitation": 1}]}
FROM_FISH = {"source": "landings", "species": "walleye", "year": 2022, "key": {"source": "fish"}}


def catch_at_age(answer):
    return [row["catch"] for row in answer["result"]["ages"]]


def test_landings_in_fish_and_by_weight_are_converted_by_their_own_fish_or_refused(agencies):
    ohio, ontario, michigan, _ = agencies
    ontario.put("landings/a", "waterbody,year,species,catch_weight (kg)\nErie,2022,walleye,2800000")
    ohio.put("landings/a", "waterbody,year,species,fish landed\nErie,2022,walleye,3000000", map="catch:fish landed")
    michigan.put("landings/a", "waterbody,year,species,fish landed\nErie,2022,walleye,500000", map="catch:fish landed")
    assert ohio.ask("/quota", "gulland", {"source": "landings", "species": "walleye"}, biomass=1, m=1).status == 422
    for agency, weight in ((ohio, 1), (ontario, 2), (michigan, 3)):
        agency.put("fish/a", FISH + f"Erie,2022,walleye,3,{weight},20\nErie,2022,walleye,4,{weight},20")
    assert sum(catch_at_age(ohio.answer("/biomass", "exploitation", FROM_FISH, **AT_AGE))) == approx(4.9e6)
    assert estimate(ohio.harvest(), "allowable") == approx(2.8e6 + 3e6 + 1.5e6)


def test_a_key_that_takes_a_surveys_fish_beside_the_landed_ones_is_serious(agencies):
    ohio, *_ = agencies
    ohio.put("landings/a", "waterbody,year,species,catch_weight (kg)\nErie,2022,walleye,1000")
    ohio.put("fish/a", FISH + "Erie,2022,walleye,3,1,10\nErie,2022,walleye,4,1,90")
    ohio.put("trawls/a", "sample," + FISH + "1,Erie,2022,walleye,3,1,100")
    assert "survey_fish_in_key" in serious(ohio.answer("/biomass", "exploitation", FROM_FISH, **AT_AGE))
    answer = ohio.answer("/biomass", "exploitation", {**FROM_FISH, "key": None}, **AT_AGE)
    assert (catch_at_age(answer), serious(answer)) == (approx([100, 900]), {})


def test_each_agencys_catch_is_aged_by_its_own_fish(agencies):
    ohio, ontario, *_ = agencies
    for agency, kg in ((ohio, 1000), (ontario, 9000)):
        agency.put("landings/a", f"waterbody,year,species,catch_weight (kg)\nErie,2022,walleye,{kg}")
    ohio.put("fish/a", FISH + "Erie,2022,walleye,3,1,90\nErie,2022,walleye,4,1,10")
    assert "Ontario" in serious(ohio.answer("/biomass", "exploitation", FROM_FISH, **AT_AGE))["composition_borrowed"]
    ontario.put("fish/a", FISH + "Erie,2022,walleye,3,1,10\nErie,2022,walleye,4,1,40")
    answer = ohio.answer("/biomass", "exploitation", FROM_FISH, **AT_AGE)
    assert (catch_at_age(answer), serious(answer)) == (approx([2700, 7300]), {})
    groups = ohio.answer("/biomass", "exploitation", {**FROM_FISH, "group_by": ["agency"]}, **AT_AGE)["groups"]
    assert [catch_at_age(group) for group in groups] == [approx([900, 100]), approx([1800, 7200])]


NETS = "waterbody,year,sample\nErie,2022,1\nErie,2022,2"


def test_a_length_tally_and_a_weighed_subsample_of_one_catch_are_not_added(agencies):
    ohio, *_ = agencies
    ohio.put("index-nets/sets", NETS)
    ohio.put("fish/tally", "waterbody,year,sample,species,length (mm),count\n"
             "Erie,2022,1,walleye,400,30\nErie,2022,1,walleye,450,10\nErie,2022,2,walleye,400,20")
    ohio.put("fish/weighed", "waterbody,year,sample,species,length (mm),weight (g)\n"
             "Erie,2022,1,walleye,402,600\nErie,2022,1,walleye,455,900\nErie,2022,2,walleye,398,610")
    reply = ohio.ask("/cpue", "index", {"source": "index-nets", "species": "walleye"}, measure="count")
    assert reply.status == 422 or estimate(reply.json, "cpue") == approx(30)


def test_fish_subsampled_by_size_group_are_raised_to_their_own_total(agencies):
    ohio, *_ = agencies
    ohio.put("index-nets/sets", NETS)
    ohio.put("catches/totals", "waterbody,year,sample,species,stage,count\n"
             "Erie,2022,1,walleye,small,1000\nErie,2022,1,walleye,large,10\nErie,2022,2,walleye,large,4")
    ohio.put("fish/measured", "waterbody,year,sample,species,stage,length (mm),count\n"
             "Erie,2022,1,walleye,small,100,10\nErie,2022,1,walleye,large,500,10\nErie,2022,2,walleye,large,520,4")
    records = {"source": "index-nets", "species": "walleye", "length": {"from": 300}}
    assert estimate(ohio.answer("/cpue", "index", records, measure="count"), "cpue") == approx(7)


def test_bin_width_in_a_grouping_works_or_draws_a_warning(agencies):
    ohio, *_ = agencies
    ohio.put("index-nets/a", "waterbody,year,sample,species,length (mm)\n" + "".join(
        f"Erie,2022,{number % 2},walleye,{401 + number}\n" for number in range(6)))
    records = {"source": "index-nets", "species": "walleye", "group_by": ["length"], "bin_width": 50}
    answer = ohio.answer("/cpue", "index", records, measure="count")
    assert len(answer["groups"]) == 1 or "bin_width" in str([answer.get("warnings"), answer["groups"][0]["warnings"]])


def test_an_agency_whose_monthly_reports_stop_early(agencies):
    def monthly(last_months):
        return "waterbody,year,month,species,catch_weight (kg)\n" + "".join(
            f"Erie,{year},{month},walleye,100\n" for year, last in last_months.items() for month in range(1, last + 1))
    ohio, *_ = agencies
    ohio.put("landings/a", monthly({2020: 10, 2021: 10, 2022: 6}))
    assert "Ohio after month 6 of 2022 (usually 40%" in serious(ohio.harvest(year="latest"))["incomplete_year"]
    assert not serious(ohio.harvest(year=2021)) and not serious(ohio.harvest(year=2022, month={"from": 1, "to": 5}))
    for last_months in ({2020: 10, 2021: 10, 2022: 9}, {2020: 7, 2021: 10, 2022: 6}):
        ohio.put("landings/a", monthly(last_months))
        assert not serious(ohio.harvest(year="latest"))


def test_a_file_that_names_no_waterbody_is_not_left_out_in_silence(agencies):
    ohio, ontario, *_ = agencies
    ohio.put("landings/a", LANDINGS + "".join(landings([2021, 2022]) + landings(species="perch")))
    ontario.put("landings/nowhere", "year,species,catch_weight (kg)\n2021,walleye,70")
    assert "nowhere" in serious(ohio.harvest(waterbody="Erie", year=2021))["blank_in_filter"]
    assert not serious(ohio.harvest(waterbody="Erie", species="perch"))
    assert not serious(ohio.harvest(waterbody="Erie", year=2022))


def test_a_years_sum_beside_its_months_in_several_files(agencies):
    ohio, *_ = agencies
    for month, kg in ((5, 130), (6, 270)):
        ohio.put(f"landings/{month}", f"waterbody,year,month,species,catch_weight (kg)\nErie,2022,{month},walleye,{kg}")
    ohio.put("landings/yearly", "waterbody,year,species,catch_weight (kg)\nErie,2022,walleye,400\nErie,2023,walleye,9")
    assert "yearly" in serious(ohio.harvest(year=2022))["overlapping_files"]
    assert not serious(ohio.harvest(year=2023))
