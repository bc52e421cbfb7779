"""Landings against a decision. Expected values are hand arithmetic."""
from pytest import approx

SHARES = [{"name": "research", "quota": 10000, "landings": {"sector": "research"}},
          {"name": "Ohio", "share": 51}, {"name": "Ontario", "share": 43}, {"name": "Michigan", "share": 6},
          {"name": "Ontario commercial", "of": "Ontario", "share": 0.95, "landings": {"sector": "commercial"}}]
HALVES = [{"name": "Ohio", "share": 50}, {"name": "Ontario", "share": 50}]
LB = 0.45359237


def by_share(decision, field="taken"):
    return {row["name"]: row[field] for row in decision["shares"]}


def serious(decision):
    codes = {warning["code"] for warning in decision["warnings"] if warning["severity"] == "serious"}
    assert decision["doubts"] == len(codes)
    return codes


def message(decision, code):
    return next(warning["message"] for warning in decision["warnings"] if warning["code"] == code)


def test_three_agencies_with_their_own_codes(committee):
    committee.land(committee.ohio, "sport", """
        date,sector,catch
        2026-12-31,sport,999
        2027-05-01,sport,400000
        2027-07-01,sport,100000
        2027-05-01,research,3000""")
    committee.send(committee.ontario, "codes/ours", "field,code,means\nspecies,334,walleye\nsector,C,commercial")
    committee.land(committee.ontario, "nets", """
        date,species,sector,catch
        2027-05-01,334,C,1700000
        2027-06-30,334,sport,20000
        2027-06-30,perch,C,77""", set="waterbody:Erie")
    committee.land(committee.ohio, "for-michigan", "date,jurisdiction,sector,catch\n2027-04-02,MICHIGAN,sport,300000")
    decision = committee.decide(quota=4500000, quota_in="number", shares=SHARES,
                                periods=[{"to": "2027-06-30", "share": 0.5}])
    assert by_share(decision, "quota") == {"research": 10000, "Ohio": 2289900, "Ontario": 1930700, "Michigan": 269400,
                                           "Ontario commercial": 1834165}
    assert by_share(decision) == {"research": 3000, "Ohio": 500000, "Ontario": 1720000, "Michigan": 300000,
                                  "Ontario commercial": 1700000}
    assert by_share(decision, "remaining")["Michigan"] == -30600
    assert by_share(decision, "used")["research"] == 0.3
    assert by_share(decision, "unassigned")["Ontario"] == 20000
    assert by_share(decision, "last_report")["Ontario"] == "2027-06-30"
    assert [decision[name] for name in ("taken", "remaining", "unassigned", "last_report", "incomplete", "unit")] == [
        2523000, 1977000, 0, "2027-07-01", False, "fish"]
    assert [(row["date"], row["landed"], row["taken"]) for row in decision["running_totals"]] == [
        ("2027-04-02", 300000, 300000), ("2027-05-01", 2103000, 2403000), ("2027-06-30", 20000, 2423000),
        ("2027-07-01", 100000, 2523000)]
    assert [(row["quota"], row["taken"]) for row in decision["periods"] + by_share(decision, "periods")["Ohio"]] == [
        (2250000, 2423000), (1144950, 400000)]
    assert decision["warnings"] == []
    assert committee.read(committee.michigan) == decision


def test_wisconsins_chub_quota_of_1979(committee):
    """Brown (1985): a million pounds dressed, 100,000 of them kept for assessment nets, and at most a third in each
    three months from April to December. Dressed weight × 1.19 is round weight."""
    chubs = {"set": ["waterbody:Michigan", "species:bloater"], "unit": "catch_weight:lb"}
    committee.land(committee.ohio, "dressed", """
        year,month,sector,form,catch_weight
        1979,3,commercial,dressed,5000
        1979,6,commercial,dressed,100000
        1979,7,commercial,dressed,200000
        1979,9,commercial,dressed,150000""", **chubs)
    committee.land(committee.ohio, "round", "year,month,sector,form,catch_weight\n1979,10,assessment,round,119000",
                   **chubs)
    decision = committee.decide(
        1979, quota=1000000, units={"weight": "lb"}, form="dressed", round_factor=1.19, **{"from": "1979-04-01"},
        landings={"waterbody": "Michigan", "species": "bloater"},
        shares=[{"name": "assessment", "quota": 100000, "landings": {"sector": "assessment"}},
                {"name": "fishery", "share": 1, "landings": {}}],
        periods=[{"from": f"1979-{first}-01", "to": f"1979-{last}", "share": 1 / 3}
                 for first, last in (("04", "06-30"), ("07", "09-30"), ("10", "12-31"))])
    assert by_share(decision, "quota") == {"assessment": 100000, "fishery": 900000}
    assert by_share(decision, "used") == {"assessment": 1, "fishery": 0.5}
    # What the spring left is not carried into the summer.
    assert [row["used"] for row in decision["periods"]] == approx([0.3, 1.05, 0.3])
    assert (decision["last_report"], decision["warnings"]) == ("1979-10", [])


def test_a_season_in_two_years_and_landings_with_no_day(committee):
    committee.land(committee.ohio, "months", "year,month,catch_kg\n2027,3,1\n2027,4,10\n2028,2,100\n2028,4,1000")
    season = {"quota": 1000, "from": "2027-04-01", "to": "2028-02-29"}
    decision = committee.decide(**season)
    assert (decision["taken"], decision["incomplete"], serious(decision)) == (110, False, set())
    decision = committee.decide(**season, periods=[{"to": "2027-04-15", "share": 0.5},
                                                   {"to": "2027-04-30", "quota": 600}])
    assert [(row["taken"], row["incomplete"]) for row in decision["periods"]] == [(0, True), (10, False)]
    assert (decision["incomplete"], serious(decision)) == (False, {"undated_landings"})
    committee.land(committee.ontario, "year", "year,catch_kg\n2027,500")
    decision = committee.decide(**season, shares=HALVES)
    assert (decision["taken"], by_share(decision, "incomplete")) == (110, {"Ohio": False, "Ontario": True})
    assert "Ontario's landings/year" in message(decision, "undated_landings")
    decision = committee.decide(quota=1000)
    assert [(row["date"], row["taken"]) for row in decision["running_totals"]] == [
        ("2027-03", 1), ("2027-04", 11), ("2027", 511)]


def test_the_other_measure_is_converted_by_its_own_fish_or_is_incomplete(committee):
    committee.land(committee.ohio, "fish", "date,catch\n2027-05-01,100")
    committee.land(committee.ontario, "weights", "date,catch_weight\n2027-05-02,3000", unit="catch_weight:lb")
    in_fish, in_tonnes = {"quota_in": "number"}, {"units": {"weight": "t"}}
    for measure, taken in (in_fish, {"Ohio": 100, "Ontario": 0}), (in_tonnes, {"Ohio": 0, "Ontario": 3 * LB}):
        decision = committee.decide(quota=9000, shares=HALVES, **measure)
        assert by_share(decision) == approx(taken)
        assert by_share(decision, "incomplete") == {name: amount == 0 for name, amount in taken.items()}
        assert decision["incomplete"] and serious(decision) == {"incomplete_total"}
    stock = ["waterbody:Erie", "species:walleye"]
    committee.send(committee.ohio, "fish/creel", "year,weight_kg\n2027,1\n2027,3\n2026,9", set=stock)
    assert committee.decide(quota=9001, **in_fish)["incomplete"], "Ohio's fish do not speak for Ontario's nets"
    committee.send(committee.ontario, "fish/port", "year,weight_kg\n2027,0.5", set=stock)
    for measure, taken in (in_fish, {"Ohio": 100, "Ontario": 6000 * LB}), (in_tonnes, {"Ohio": 0.2, "Ontario": 3 * LB}):
        decision = committee.decide(quota=9000, shares=HALVES, **measure)
        assert by_share(decision) == approx(taken)
        assert not decision["incomplete"] and [one["code"] for one in decision["warnings"]] == ["landings_converted"]


def test_a_zero_beside_the_other_measure_is_no_catch_of_nothing(committee):
    committee.land(committee.ohio, "both", "date,catch,catch_kg\n2027-05-01,0,500\n2027-05-02,30,0\n2027-05-03,0,0")
    assert [committee.decide(quota=1, quota_in=measure)["incomplete"] for measure in ("number", "weight")] == [True] * 2
    committee.send(committee.ohio, "fish/creel", "year,species,waterbody,weight_kg\n2027,walleye,Erie,2")
    assert [committee.decide(quota=1, quota_in=measure)["taken"] for measure in ("number", "weight")] == [280, 560]
    decision = committee.decide(quota=1, form="dressed", round_factor=1.25)
    assert decision["taken"] == 448 and "Ohio's landings/both" in message(decision, "taken_as_round")


def test_dressed_and_blank_landings(committee):
    committee.land(committee.ohio, "nets", """
        date,form,round_factor,catch_kg
        2027-05-01,dressed,1.2,100
        2027-05-02,round,,50""")
    assert committee.decide(quota=1000)["taken"] == 170
    decision = committee.decide(quota=1000, form="dressed")
    assert (decision["taken"], serious(decision)) == (100, {"incomplete_total"})
    committee.land(committee.ontario, "nets", "date,form,catch_kg\n2027-05-01,dressed,70")
    committee.land(committee.michigan, "nets", "date,catch_kg\n2027-05-01,\n2027-05-02,0")
    decision = committee.decide(quota=1000)
    assert (decision["taken"], decision["incomplete"]) == (170, True)
    assert all(words in message(decision, "incomplete_total") for words in ("Ontario's", "round_factor", "Michigan's"))


def test_private_landings_count_only_for_their_agency_and_others_are_told(committee):
    committee.land(committee.ohio, "open", "date,catch_kg\n2027-05-01,100")
    committee.land(committee.ontario, "old", "date,catch_kg\n2007-05-01,5", visibility="agency")
    assert serious(committee.decide(quota=1000, shares=HALVES)) == set()
    committee.land(committee.ontario, "secret", "date,catch_kg\n2027-06-01,371", visibility="agency")
    for _ in "cold", "cached":
        own, other = committee.read(committee.ontario), committee.read(committee.ohio)
        assert (own["taken"], own["incomplete"], serious(own)) == (471, False, set())
        assert (other["taken"], other["incomplete"], serious(other)) == (100, True, {"private_landings"})
    for path in "/decisions", committee.path, f"{committee.path}/2027":
        assert not any(word in committee.michigan.get(path).body for word in (b"371", b"471", b"secret", b"2027-06"))
    committee.ontario.delete("/records/landings/secret")
    assert serious(committee.read(committee.ohio)) == set()
    assert committee.read(committee.ontario, revision=own["provenance"]["revision"])["taken"] == 471


def test_private_landings_are_serious_only_where_the_visible_ones_leave_a_gap(committee):
    committee.land(committee.ohio, "open", "date,catch_kg\n2027-05-01,100")
    committee.land(committee.ontario, "open", "date,catch_kg\n2027-05-02,70")
    said = []
    for stock in ["waterbody:Huron", "species:perch"], ["waterbody:Erie", "species:walleye"]:
        committee.ontario.delete("/records/landings/secret")
        committee.land(committee.ontario, "secret", "date,catch_kg\n2027-06-01,371", visibility="agency", set=stock)
        for shares in [], SHARES, [{"name": "all", "share": 1, "landings": {}}], [{"name": "Ohio", "quota": 5}]:
            assert "private_landings" in serious(committee.decide(quota=100000, shares=shares))
        decision = committee.decide(quota=1000, shares=HALVES)
        assert (decision["taken"], decision["incomplete"], serious(decision)) == (170, True, set())
        said.append(message(decision, "private_landings"))
    assert said[0] == said[1], "nothing tells what the file holds"


def monthly(last, kg):
    return "year,month,catch_kg\n" + "".join(f"2027,{month},{kg + month}\n" for month in range(3, last + 1))


def test_reports_that_stop_well_before_the_others(committee):
    committee.land(committee.ohio, "months", monthly(8, 10))
    committee.land(committee.michigan, "months", monthly(6, 30))
    assert committee.decide(quota=1000)["warnings"] == []
    committee.land(committee.ontario, "months", monthly(5, 50))
    decision = committee.read(committee.ohio)
    assert ": those of Ontario end with 2027-05, while others reach 2027-08." in message(decision, "late_reports")
    assert serious(decision) == set()
    committee.land(committee.ontario, "nil", "year,month,catch_kg\n2027,12,0")
    assert committee.read(committee.ohio)["warnings"] == []


def test_the_same_landings_in_other_figures(committee):
    def daily(header, *amounts):
        return f"date,{header}\n" + "".join(f"2027-03-0{day},{amount}\n" for day, amount in enumerate(amounts, 1))

    def severities(client, rows):
        committee.land(client, "second", rows)
        warnings = committee.read(committee.ohio)["warnings"]
        client.delete("/records/landings/second")
        return [one["severity"] for one in warnings if one["code"] == "repeated_landings"]

    committee.land(committee.ohio, "days", daily("catch_kg", 100, 150, 30))
    committee.send(committee.ohio, "fish/creel", "year,species,waterbody,weight_kg\n2027,walleye,Erie,2")
    committee.decide(quota=1000)
    assert severities(committee.ohio, "year,month,catch_kg\n2027,3,280") == ["serious"]
    assert severities(committee.ohio, daily("catch", 52, 70, 16)) == ["serious"]
    for_ohio = daily("jurisdiction,catch_kg", "Ohio,98", "Ohio,151", "Ohio,33")
    assert severities(committee.ontario, for_ohio) == ["serious"]
    assert severities(committee.ohio, daily("catch_kg", 110, 160, 35)) == ["note"]
    assert severities(committee.ohio, daily("catch", 52)) == ["note"]
    assert severities(committee.ohio, "year,month,catch_kg\n2027,3,290") == ["note"]
    assert severities(committee.ohio, "year,month,catch_kg\n2027,4,290") == []
    assert severities(committee.ohio, "year,catch_kg\n2027,900") == ["serious"]
    assert severities(committee.ohio, "year,sector,catch_kg\n2027,sport,900") == []
    assert severities(committee.ohio, daily("district,catch", "east,52", "east,70", "east,16")) == []
    assert severities(committee.ontario, daily("catch_kg", 110, 160, 35)) == []


def test_periods_that_were_meant_to_follow_each_other(committee):
    first, second = {"to": "2027-06-30", "share": 0.5}, {"to": "2027-12-31", "share": 0.5}
    assert serious(committee.decide(quota=1000, periods=[first, second])) == {"period_caps_season"}
    for cure in {"from": "2027-07-01"}, {"share": 1}:
        assert serious(committee.decide(quota=1000, periods=[first, second | cure])) == set()


def test_the_stores_doubts_reach_the_decision(committee):
    rows = "date,catch_kg\n" + "".join(f"2027-05-{day:02},{day * 7 + 0.5}\n" for day in range(1, 21))
    committee.land(committee.ohio, "may", rows)
    committee.land(committee.ohio, "to-june", rows + "2027-06-01,9")
    committee.land(committee.ontario, "coded", "date,species,catch_kg\n2027-05-01,334,50", set="waterbody:Erie")
    committee.land(committee.michigan, "last-year", "date,catch_kg\n2026-05-01,500")
    assert serious(committee.decide(quota=1000)) == {"overlapping_files", "unlisted_codes", "incomplete_year"}


def test_half_a_season_is_no_incomplete_year(committee):
    committee.land(committee.ohio, "months", "year,month,catch_kg\n" + "".join(
        f"{year},{month},{year % 10 + month}\n" for year in range(2024, 2028) for month in range(1, 13)
        if (year, month) < (2027, 4)))
    decision = committee.decide(quota=1000)
    assert (decision["taken"], decision["warnings"]) == (27, [])


def test_landings_that_may_belong_to_a_share_are_named(committee):
    committee.land(committee.ohio, "coded", "date,jurisdiction,sector,catch_kg\n2027-05-01,OH,sport,100")
    committee.land(committee.ontario, "no-sector", "date,catch_kg\n2027-05-01,200")
    committee.land(committee.michigan, "coded", "date,sector,catch_kg\n2027-05-01,RES,30")
    decision = committee.decide(quota=100000, shares=SHARES)
    assert (decision["taken"], decision["unassigned"], by_share(decision)["Ontario commercial"]) == (330, 100, 0)
    assert serious(decision) == {"unassigned_landings", "blank_in_share", "unlisted_codes"}
    assert "OH in Ohio's landings/coded" in message(decision, "unassigned_landings")
    only_ontario = [{"name": "Ontario", "quota": 500}]
    assert serious(committee.decide(quota=100000, shares=only_ontario)) == {"unassigned_landings"}
    committee.send(committee.ohio, "codes/states", "field,code,means\njurisdiction,OH,Ohio")
    decision = committee.read(committee.ohio)
    assert (decision["unassigned"], serious(decision)) == (130, set())
    decision = committee.decide(quota=100000, shares=[*only_ontario, {"name": "nets", "of": "Ontario", "share": 0.9}])
    assert 'within "Ontario"' in message(decision, "unassigned_landings")


def test_filters_that_find_nothing_or_too_much(committee):
    decision = committee.decide(quota=0)
    assert [decision[name] for name in ("taken", "used", "last_report", "doubts")] == [0, None, None, 0]
    committee.land(committee.ohio, "old", "date,catch_kg\n2026-05-01,100")
    assert serious(committee.decide(quota=10)) == set()
    assert "walleye" in message(committee.decide(quota=10, landings={"species": "waleye"}), "no_landings")
    assert serious(committee.read(committee.ohio)) == {"no_landings"}
    committee.land(committee.ontario, "coded", "date,species,catch_kg\n2027-05-01,334,50", set="waterbody:Erie")
    assert "unlisted_codes" in serious(committee.decide(quota=10))
    committee.land(committee.ohio, "two", "date,waterbody,species,catch_kg\n2027-05-01,Huron,perch,1", set=[])
    assert {"mixed_species", "mixed_waterbodies"} <= serious(committee.decide(quota=10, landings=None))
