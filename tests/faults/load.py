"""A bounded mixed load, which checks each answer and remembers each outcome. All its data are simulated."""
import math
import threading
import time
from collections import namedtuple
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.waiting import wait_for

MOST_ROUNDS, MOST_SECONDS, PAUSE = 3000, 300, 0.05
ROWS = 200
WHOLE_WEIGHT = ROWS * (ROWS + 1) / 2

HALVING = {"method": "regression", "min_age": 1,
           "ages": [{"age": age, "count": 1024 / 2 ** age} for age in range(1, 7)]}
CATCH_RATE = {"method": "index", "records": {"source": "landings", "species": "walleye"}}
ASSESSMENT = {"steps": [{"name": "rate", "path": "/cpue", "request": CATCH_RATE}]}

Outcome = namedtuple("Outcome", "kind started seconds reply")


def growth(fish, resamples):
    """Lengths 5 mm either side of a curve whose linf is 600. Its cost goes with fish × resamples."""
    ages = [1 + 10 * i / fish for i in range(0, fish, 2)]
    return {"method": "von_bertalanffy", "interval": "bootstrap", "resamples": resamples,
            "fish": [{"age": age, "length": 600 * -math.expm1(-0.3 * age) + off} for age in ages for off in (-5, 5)]}


def landings(species):
    return "year,species,catch_weight_kg,effort\n" + "".join(f"2024,{species},{kg},1\n" for kg in range(1, ROWS + 1))


def stock(writer):
    """What the load reads."""
    for path, body in [("/records/landings/walleye.csv", landings("walleye")), ("/assessments/walleye", ASSESSMENT)]:
        reply = writer.put(path, body)
        assert reply.status == 201, reply.json


def check_catch_rate(answer):
    assert answer["result"]["cpue"]["estimate"] == pytest.approx(WHOLE_WEIGHT / ROWS)


def finished(client, run):
    return wait_for(lambda: (seen := client.get(f"/runs/{run}").json).get("finished_at") and seen)


class Load:
    INLINE = ["quick", "resampled"]
    STORED = ["put", "post", "read", "from_records", "run"]

    def __init__(self, commission):
        self.client = commission.admin.member("Ohio")
        stock(self.client)
        for replica in commission.replicas:  # in an outage, a replica honours only the tokens that it has seen
            assert replica.using(self.client.token).get("/me").status == 200
        self.outcomes, self.imported, self.runs = [], {"walleye"}, []
        self.stopping = threading.Event()

    def quick(self, _):
        reply = self.client.post("/catchcurve", HALVING)
        assert reply.status != 200 or reply.json["result"]["z"]["estimate"] == pytest.approx(math.log(2))
        return reply

    def resampled(self, _):
        reply = self.client.post("/growth", growth(20, 200))
        assert reply.status != 200 or reply.json["result"]["linf"]["estimate"] == pytest.approx(600)
        return reply

    def send(self, verb, path, species):
        reply = self.client.request(verb, path, landings(species))
        if reply.status < 300:
            self.imported.add(species)
        return reply

    def put(self, number):
        return self.send("PUT", f"/records/landings/{number}.csv", f"put{number}")

    def post(self, number):
        return self.send("POST", "/records/landings", f"post{number}")

    def read(self, _):
        reply = self.client.get("/records/landings", species="walleye", group_by="year")
        assert reply.status != 200 or [row["catch_weight"] for row in reply.json["rows"]] == [WHOLE_WEIGHT]
        return reply

    def from_records(self, _):
        reply = self.client.post("/cpue", CATCH_RATE)
        if reply.status == 200:
            check_catch_rate(reply.json)
        return reply

    def run(self, _):
        reply = self.client.post("/assessments/walleye/runs", headers={"Prefer": "wait=2"})
        if reply.status < 300:
            self.runs.append(reply.json["id"])
        return reply

    def repeat(self, kind):
        until = time.monotonic() + MOST_SECONDS
        for number in range(MOST_ROUNDS):
            started = time.monotonic()
            if started > until:
                break
            reply = getattr(self, kind)(number)
            self.outcomes.append(Outcome(kind, started, time.monotonic() - started, reply))
            if self.stopping.wait(PAUSE if kind in self.INLINE else 2 * PAUSE):
                return
        raise AssertionError("the load ran out before the test ended")

    def wait_for(self, statuses, kinds, count=3):
        """Until each of these kinds has had so many such answers to requests begun from now on."""
        since = time.monotonic()

        def has_enough(kind):
            if self.threads[kind].done():
                self.threads[kind].result()
            return count <= sum(one.kind == kind and one.started > since and one.reply.status in statuses
                                for one in self.outcomes)
        wait_for(lambda: all(map(has_enough, kinds)))

    def go_on(self):
        self.wait_for(range(200, 300), self.INLINE + self.STORED)

    def failures(self):
        return [one for one in self.outcomes if one.reply.status >= 300]

    def check_nothing_is_lost(self):
        """Each acknowledged import is there, and each that is there is whole and once. Each run ends well."""
        rows, page = [], {}
        for _ in range(MOST_ROUNDS):
            reply = self.client.get("/records/landings", group_by="species", **page).json
            rows += reply["rows"]
            page = {"cursor": reply["next"]}
            if not reply["next"]:
                break
        assert {row["catch_weight"] for row in rows} == {WHOLE_WEIGHT}
        assert self.imported <= {row["species"] for row in rows}
        for run in self.runs:
            ended = finished(self.client, run)
            assert ended["status"] == "succeeded", ended
            check_catch_rate(ended["steps"]["rate"])

    def __enter__(self):
        kinds = self.INLINE + self.STORED
        self.pool = ThreadPoolExecutor(len(kinds))
        self.threads = {kind: self.pool.submit(self.repeat, kind) for kind in kinds}
        return self

    def __exit__(self, failure, *_):
        self.stopping.set()
        self.pool.shutdown()
        for thread in self.threads.values():
            thread.result()
        if not failure:
            self.check_nothing_is_lost()
