"""Both catch-at-age models compare their weights with each other. All data are simulated."""

import pytest

from support.drifting_stock import drifting_stock
from support.netted_lake import netted_lake

STOCKS = {"catch_at_age": netted_lake(), "state_space": drifting_stock(3, years=16, ages=5)}


@pytest.fixture(params=STOCKS)
def stock(request):
    """With the same weights in ages and at_age, in every year."""
    given = STOCKS[request.param]
    years = sorted({row["year"] for row in given["at_age"]})
    ages = {row["age"]: row for row in given["ages"]}
    return {**given, "ages": [{**row, "year": year} for year in years for row in ages.values()],
            "at_age": [{**row, "weight": ages[row["age"]]["weight"]} for row in given["at_age"]]}


def scaled(stock, table, factor, is_chosen, column="weight"):
    return {**stock, table: [{**row, column: row["weight"] * factor} if is_chosen(row) else row
                             for row in stock[table]]}


def said(fyke, request):
    return "".join(warning["message"] for warning in fyke.answer("/biomass", request)["warnings"]
                   if warning["code"] == "mixed_weight_units" and warning["severity"] == "serious")


def test_a_fleets_weights_in_grams_are_named(fyke, stock):
    fleet = stock["series"][0]["name"]
    message = said(fyke, scaled(stock, "at_age", 1000, lambda row: row["series"] == fleet))
    assert f"weight in at_age for {fleet} (" in message
    assert message.count(" has ") == 1


@pytest.mark.parametrize("column, factor", [("weight", 1000), ("weight", 1 / 30), ("spawning_weight", 30)])
def test_one_year_in_another_unit_is_named(fyke, stock, column, factor):
    stock = scaled(stock, "ages", 1, lambda row: True, column)
    request = scaled(stock, "ages", factor, lambda row: row["year"] == 2015, column)
    assert f": {column} in ages (2015) has " in said(fyke, request)


def test_one_weight_in_grams_is_named(fyke, stock):
    request = scaled(stock, "ages", 1000, lambda row: (row["year"], row["age"]) == (2012, 4))
    assert "at age 4 in 2012" in said(fyke, request)


def test_heavy_young_fish_in_the_catch_and_a_lean_year_draw_nothing(fyke, stock):
    youngest = min(row["age"] for row in stock["ages"])
    request = scaled(stock, "at_age", 300, lambda row: row["age"] == youngest)
    assert said(fyke, scaled(request, "ages", 0.3, lambda row: row["year"] == 2012)) == ""
