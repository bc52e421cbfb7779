"""A field that the others leave with nothing to do draws a note, and one that is used does not."""
import re

import pytest

from support import methods

TOWS = {"method": "swept_area", "area_swept": 1, "strata": [{"stratum": "a", "area": 100}],
        "tows": [{"stratum": "a", "count": count} for count in (2, 6, 5)]}


def idle_in(answer):
    messages = [warning["message"] for warning in answer["warnings"] if warning["code"] == "ignored_fields"]
    return {name for names in re.findall(r"(?:^|\. )([\w, ]+) had no effect", "".join(messages))
            for name in re.split(", | and ", names)}


@pytest.mark.parametrize("fields, idle", [
    ({"resamples": 500, "seed": 4, "offset": 2}, {"resamples", "seed", "offset"}),
    ({"resamples": 500, "interval": "bootstrap"}, set()), ({"offset": 2, "estimator": "geometric"}, set())])
def test_fields_of_a_survey(fyke, fields, idle):
    assert idle_in(fyke.answer("/biomass", {**TOWS, **fields})) == idle


def test_a_rate_for_rows_that_all_have_their_own(fyke):
    ages = [{"age": 3, "catch": 100, "f": 0.3, "m": 0.2}, {"age": 4, "catch": 50, "f": 0.3, "m": 0.2}]
    assert idle_in(fyke.answer("/biomass", {"method": "exploitation", "m": 0.4, "ages": ages})) == {"m"}
    del ages[1]["m"]
    assert idle_in(fyke.answer("/biomass", {"method": "exploitation", "m": 0.4, "ages": ages})) == set()


def test_a_chains_seed_is_not_idle_in_its_steps(fyke):
    answer = fyke.answer("/assess", {"seed": 7, "timezone": "UTC", "steps": [
        {"name": "stock", "path": "/biomass", "request": TOWS}]})
    assert (idle_in(answer["steps"]["stock"]), idle_in(answer)) == (set(), {"timezone"})


@pytest.mark.parametrize("method", [one for one in methods.every() if "series" not in one.example], ids=str)
def test_what_is_called_idle_changes_nothing(fyke, method):
    assert not idle_in(fyke.answer(method.path, method.example))
    for request in methods.working_requests(method):
        answer = fyke.answer(method.path, request)
        if idle := idle_in(answer):
            rest = {name: value for name, value in request.items() if name not in idle}
            assert fyke.result(method.path, rest) == answer["result"], idle
