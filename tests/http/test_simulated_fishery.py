import json
import runpy

import pytest

from support.daemon import ROOT

FOLDER = ROOT / "examples/simulated-walleye"


@pytest.fixture(scope="module")
def simulator():
    return runpy.run_path(str(FOLDER / "simulate.py"))


def test_the_files_are_what_the_simulator_writes(simulator):
    assert simulator["simulate"](1).files == {path.name: path.read_text() for path in FOLDER.glob("*.csv")}


def test_raw_records_lead_to_a_quota_whose_limits_hold_the_truth(store, simulator):
    for path in FOLDER.glob("*.csv"):
        assert store.put(f"/records/{path.stem}/{path.name}", path.read_bytes()).status == 201
    definition = json.loads((FOLDER / "assessment.json").read_text())
    answer = store.answer("/assess", {**definition, "resamples": 200})
    truth = simulator["simulate"](1)
    stock, quota = answer["steps"]["stock"]["result"]["abundance"], answer["steps"]["quota"]["result"]
    assert stock["lower"] < sum(truth.abundance) < stock["upper"]
    assert answer["headline"]["lower"] < simulator["true_quota"](truth) < answer["headline"]["upper"]
    assert answer["headline"]["value"] == pytest.approx(simulator["true_quota"](truth), rel=0.1)
    assert sum(share["quota"] for share in quota["shares"]) == quota["quota"]
    assert [year["year"] for year in quota["years"]] == [2025, 2026, 2027]
    assert 0 < quota["years"][0]["p_above_f_limit"] < 0.5
