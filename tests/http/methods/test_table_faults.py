import pytest


def test_years_that_cannot_be_read_do_not_make_rows_repeat(fyke):
    ages = [{"age": 1, "count": 5, "year": year} for year in ("2019", "2020")]
    assert fyke.faults("/catchcurve", {"method": "regression", "ages": ages}) == [
        ("/ages/0/year", "wrong_type"), ("/ages/1/year", "wrong_type")]


@pytest.mark.parametrize("row, cell, code", [
    ({"age": 2.5}, "/age", "wrong_type"), ({}, "/age", "required"), (7, "", "wrong_type")])
def test_a_default_key_does_not_make_faulty_rows_repeat(fyke, row, cell, code):
    assert fyke.faults("/biomass", {"method": "exploitation", "ages": [row, row]}) == [
        ("/ages/0" + cell, code), ("/ages/1" + cell, code)]


def test_a_repeat_is_found_beside_a_fault_in_another_column(fyke):
    ages = [{"age": 1, "count": 5}, {"age": "x", "count": 5}, {"age": 1, "count": -5}]
    assert fyke.faults("/catchcurve", {"method": "regression", "ages": ages}) == [
        ("/ages/1/age", "wrong_type"), ("/ages/2/count", "out_of_range"), ("/ages/2", "duplicate")]


def test_an_empty_table_in_place_of_the_main_one_is_named(fyke):
    assert fyke.faults("/catchcurve", {"method": "regression", "fish": []}) == [
        ("/ages", "required"), ("/fish", "out_of_range")]
    assert fyke.faults("/markrecapture", {"method": "petersen", "groups": []}) == [
        ("/marked", "required"), ("/count", "required"), ("/recaptured", "required"),
        ("/groups", "out_of_range")]


def test_an_empty_table_beside_a_full_one_counts_as_left_out(fyke):
    request = {"method": "schnabel", "histories": [{"history": "11"}, {"history": "10"}, {"history": "01"}]}
    assert fyke.answer("/markrecapture", {**request, "captures": []}) == fyke.answer("/markrecapture", request)
