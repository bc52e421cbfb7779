"""Columns that would change every total if they were misread. All data are simulated."""
import pytest
from pytest import approx

POUND = 0.45359237


def numbered(header, *numbers):
    return f"{header},TL_mm\n" + "".join(f"{number},300\n" for number in numbers)


@pytest.mark.parametrize("header", ["#", "No.", "Number"])
def test_row_numbers_are_no_counts(sender, header):
    body = numbered(header, 11, 12, 13, 14, 15)
    assert sender.fault("fish", body, "map=count:") == (1, header)
    assert sender.values("count", "fish", body, map="count:") == [None] * 5
    assert sender.values("count", "fish", body, map=f"count:{header}") == [11, 12, 13, 14, 15]


def test_fish_numbered_within_each_net(sender):
    assert list(sender.warnings("fish", numbered("No", 1, 2, 3, 4, 1, 2, 3))) == ["count_is_numbering"]
    assert sender.warnings("fish", numbered("No", 1, 2, 1, 2, 1, 2, 1, 2, 1, 1)) == {}
    assert sender.warnings("fish", numbered("Count", 1, 2, 3, 4, 5)) == {}


@pytest.mark.parametrize("header, count", [
    ("No. of fish", 20), ("Number at length", 20), ("Count (n)", 20), ("EXP_N", 20), ("Count (x1000)", 20000),
    ("Numbers ('000)", 20000), ("Number (thousands of fish)", 20000)])
def test_names_of_counts(sender, header, count):
    assert sender.values("count", "fish", numbered(header, 20)) == [count]


def test_a_mapped_count_takes_the_scale_in_its_header(sender):
    header = "Fish kept (x1000)"
    assert sender.values("count", "fish", numbered(header, 20), map=f"count:{header}") == [20000]


@pytest.mark.parametrize("header, codes", [
    ("Catch", ["count_not_used"]), ("NumMeasured", ["count_not_used"]), ("EXPNUMLEN", ["count_not_used"]),
    ("Fish number", []), ("Catch ID", []), ("Notes", []), ("County", [])])
def test_a_count_that_is_not_recognised(sender, header, codes):
    assert list(sender.warnings("fish", numbered(header, 20))) == codes
    assert sender.warnings("fish", numbered(header, 20), map="count:") == {}


def test_a_rate_mapped_to_count(sender):
    assert list(sender.warnings("fish", numbered("Fish/h", 40), map="count:Fish/h")) == ["count_is_rate"]


@pytest.mark.parametrize("kind, field, header, unit, stored", [
    ("stockings", "stocked", "Thousands of yearlings", "1000", 24000),
    ("landings", "catch", "Millions harvested", "1000000", 24e6),
    ("landings", "catch_weight", "Catch (M lb)", "1000000lb", 24e6 * POUND),
    ("landings", "catch_weight", "Catch (k lb)", "1000lb", 24e3 * POUND),
    ("fish", "age", "Months at large", "month", 2)])
def test_a_scale_in_a_mapped_header_is_not_passed_over(sender, kind, field, header, unit, stored):
    body, mapping = f"year,{header}\n2020,24\n", f"{field}:{header}"
    assert sender.fault(kind, body, f"unit={field}:", map=mapping) == (1, header)
    assert sender.values(field, kind, body, map=mapping, unit=f"{field}:{unit}") == [approx(stored)]


def test_a_scale_in_brackets_is_read_from_a_mapped_header(sender):
    header = "Yearlings (thousands)"
    assert sender.values("stocked", "stockings", f"year,{header}\n2020,24\n", map=f"stocked:{header}") == [24000]


@pytest.mark.parametrize("header", ["Catch ('000 lb)", "Catch (x 1000 lb)"])
def test_thousands_of_pounds(sender, header):
    assert sender.values("catch_weight", "landings", f"year,{header}\n2020,12\n") == [approx(12000 * POUND)]


def test_yes_or_no_in_a_header(sender):
    body = "set,year,Valid (Y/N),species,Age (otolith),Mature_YN,Recap (1/0),Released (0=yes)\n1,2020,N,a,3,Y,1,0\n"
    [row] = sender.records("index-nets", body)
    assert [row.get(field) for field in ("valid", "age", "mature", "recaptured", "released")] == [
        False, 3, True, True, None]


def test_a_header_gives_the_form(sender):
    assert sender.records("landings", "year,Dressed weight (kg)\n2020,100\n") == [
        {"year": 2020, "catch_weight": 100, "form": "dressed"}]
    body = "year,Trout gutted kg\n2020,100\n"
    assert sender.values("form", "landings", body, map="catch_weight:Trout gutted kg") == ["dressed"]
    body = "year,Landed weight (kg),Form,Conversion factor,Live weight (kg)\n2020,100,dressed,1.2,120\n"
    [row] = sender.records("landings", body)
    assert (row["catch_weight"], row["form"]) == (120, "round")
    [row] = sender.records("landings", body, map="catch_weight:Landed weight (kg)")
    assert (row["catch_weight"], row["form"]) == (100, "dressed")


def test_forms_in_cells(sender):
    assert sender.values("form", "landings", "year,kg,form\n2020,1,R\n2020,2,d\n") == ["round", "dressed"]
    body = "year,kg,Condition\n2020,1,Round\n2020,2,Dressed\n"
    assert sender.warnings("landings", body) == {"form_not_used": [3]}
    assert sender.warnings("landings", body, map="form:Condition") == {}


def test_a_header_gives_the_unit_of_effort(sender):
    body = "year,kg,Effort (lifts)\n2020,1,4\n"
    assert sender.records("landings", body) == [{"year": 2020, "catch_weight": 1, "effort": 4, "effort_unit": "lifts"}]
    assert sender.values("effort_unit", "landings", body, set="effort_unit:hauls") == ["hauls"]


def test_a_code_for_unknown_in_one_field(sender):
    body = "age,Wt_g,mesh\n0,0.0,9:9\n"
    assert sender.records("fish", body, missing=["weight:0", "9:9"]) == [{"age": 0}]
    assert "missing=weight:0" in sender.accepted("fish", body).json["warnings"][0]["message"]


def test_ages_in_words(sender):
    body = "age\nYOY\n0+\n12+\n"
    assert sender.fault("fish", body, "plus_ages=accept") == (3, "age")
    assert sender.values("age", "fish", body, plus_ages="accept") == [0, 0, 12]
    assert sender.fault("fish", "count\n3+\n", "a number", plus_ages="accept") == (2, "count")


def test_cures_for_a_row_of_units_and_a_column_that_is_something_else(sender):
    assert sender.fault("fish", "length\nmm\n300\n", "skip=", unit="length:mm") == (2, "length")
    assert sender.fault("trawls", "tow,year,Day\n1,2020,156\n", "map=day:") == (2, "Day")


@pytest.mark.parametrize("cell", ["31MAY2024:06:15:00", "2024-05-31 0615", "May 31 2024 615"])
def test_times_after_dates(sender, cell):
    assert sender.records("fish", f"age,date\n1,{cell}\n") == [{"age": 1, "year": 2024, "month": 5, "day": 31}]
