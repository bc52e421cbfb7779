"""Single analyses, beside R."""
import json

from bench import simulated
from bench.measure import Row, check_same, timed_client, timed_r
from support.daemon import Daemon

# Fyke answers several times in a round, since one answer is so short.
ANSWERS_A_ROUND = 9


def race(path, request_of, script, check, rounds):
    """The sides take turns, so that a change in the machine's speed meets both. Round 0 only warms them up."""
    pairs = []
    with Daemon("--no-store") as daemon, timed_client(daemon) as post, timed_r(script) as call:
        for turn in range(rounds + 1):
            requests = [request_of(turn * ANSWERS_A_ROUND + place) for place in range(ANSWERS_A_ROUND)]
            replies = [post(path, request) for request in requests]
            seconds, theirs = call(requests[0])
            check(replies[0][1]["result"], theirs)
            pairs.append((sorted(taken for taken, _ in replies)[ANSWERS_A_ROUND // 2], seconds))
    return pairs[1:]


def growth():
    def check(ours, theirs):
        check_same(ours, theirs, relative=1e-4)  # nls stops this near its minimum

    yield Row("von Bertalanffy bootstrap, 1,000 fish, 2,000 resamples", "`nls` in a loop",
              race("/growth", simulated.growth, "growth.R", check, 3), at_least=200)


def swept_area():
    def check(ours, theirs):
        check_same(ours["abundance"], theirs)

    rows = [Row("swept-area bootstrap, 536 tows, 2,000 resamples", f"`{package}`, the faster of `survey` and `boot`",
                race("/biomass", simulated.swept_area, f"swept_area_{package}.R", check, rounds), at_least=30)
            for package, rounds in [("survey", 1), ("boot", 21)]]
    yield min(rows, key=lambda row: row.figures()[1])


def check_projection(ours, theirs):
    """The absolute tolerance is for the chances: five standard errors of a difference between runs of 10,000."""
    check_same(ours["years"], theirs, absolute=0.035)


def projection():
    yield Row("quota projection, 15 ages, 10 years, 10,000 replicates, at a fixed F", "vectorised R",
              race("/quota", simulated.projection, "projection.R", check_projection, 11), at_least=20)
    yield Row("the same, with the quota's yearly change held to 15%", "vectorised R",
              race("/quota", simulated.capped_projection, "projection.R", check_projection, 7), at_least=20)


def yield_grid():
    def check(ours, theirs):
        check_same(ours["grid"], json.loads(theirs))

    yield Row("yield grid, 100 F by 65 entry ages, with the answer written", "vectorised R and `jsonlite`",
              race("/ypr", simulated.yield_grid, "yield_grid.R", check, 11), at_least=10)
