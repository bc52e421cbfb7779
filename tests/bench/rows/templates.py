"""Many stocks from one template, and scenarios on their runs. The stocks are simulated lake trout."""
import json
import runpy
from statistics import median
from time import perf_counter

from bench.measure import Row, check_same, timed_client
from bench.rows.at_age import fit_in_tmb, stock_named
from bench.rows.stored import empty_store, store_file
from support.assessments import WAIT, save
from support.daemon import ROOT

EXAMPLE = ROOT / "examples/simulated-lake-trout"
STOCKS = 30


def template(**fit):
    """The example's fit and projection, for any bay."""
    definition = json.loads((EXAMPLE / "assessment.json").read_text())
    definition["parameters"]["bay"] = {"value": "Bay 0"}
    definition["steps"][0]["request"].update(fit)
    definition["steps"][0]["request"]["records"]["waterbody"] = {"$parameter": "bay"}
    return definition


def store_stocks(daemon, definition, count, **members):
    """Returns the assessments' names."""
    simulate = runpy.run_path(str(EXAMPLE / "simulate.py"))["simulate"]
    save(daemon, "trout", definition)
    for bay in range(count):
        for name, text in simulate(bay).files.items():
            store_file(daemon, name.removesuffix(".csv"), f"{bay}-{name}", text.replace("Simulated Bay", f"Bay {bay}"))
        save(daemon, f"bay-{bay}", {"template": "trout", "values": {"bay": f"Bay {bay}"}, **members})
    return [f"bay-{bay}" for bay in range(count)]


def scenario():
    """A run is timed from the request that starts it to its answer, and is its stock's first."""
    pairs = []
    with empty_store() as daemon, timed_client(daemon) as post:
        names = store_stocks(daemon, template(), 8, resamples=None)
        daemon.contract = None
        for name in names:
            start = perf_counter()
            run = daemon.post(f"/assessments/{name}/runs", headers=WAIT).json
            seconds = perf_counter() - start
            replies = [post(f"/runs/{run['id']}/scenarios", {"values": {"f": f / 100}}) for f in range(21, 26)]
            quotas = [run["headline"]["value"], *(answer["headline"]["value"] for _, answer in replies)]
            assert quotas == sorted(set(quotas))
            pairs.append((median(taken for taken, _ in replies), seconds))
    yield Row("a scenario at another F, on a `catch_at_age` run", "that run, without resamples", pairs[1:], at_most=0.1)


def run_all(daemon, names):
    """The seconds from queueing the first to the end of the last, and their ids."""
    start = perf_counter()
    ids = [daemon.post(f"/assessments/{name}/runs").json["id"] for name in names]
    for number in reversed(ids[-3:]):
        daemon.request("HEAD", f"/runs/{number}", headers=WAIT)
    assert {card["last_run"]["status"] for card in daemon.get("/assessments").json["assessments"]
            if card["last_run"]} == {"succeeded"}
    return perf_counter() - start, ids


def thirty_stocks():
    """TMB is handed each stock's finished tables, and neither R's start nor compiling is counted."""
    stock_named("simulated-walleye")
    with empty_store() as daemon:
        definition = template(peels=0, f_min_age=6, f_max_age=10)
        definition["steps"][0]["request"]["records"]["show_inputs"] = True
        names = store_stocks(daemon, definition, STOCKS)
        daemon.contract = None
        ours, ids = run_all(daemon, names)
        runs = [daemon.get(f"/runs/{number}").json for number in ids]
    theirs = 0
    for run in runs:
        fit = fit_in_tmb(run["steps"]["stock"]["inputs"])
        check_same(run["steps"]["stock"]["result"]["years"], fit["years"], relative=0.01)
        assert run["uncertainty"]["resamples"] == 1000 and run["uncertainty"]["failed"] == 0
        theirs += fit["seconds"]
    yield Row("thirty stocks from one template: records, `catch_at_age`, projection and 1,000 resamples",
              "TMB's thirty fits alone", [(ours, theirs)], at_least=1)
