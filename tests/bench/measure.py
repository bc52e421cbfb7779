"""The clocks: one request to Fyke, one call in R, and a load from wrk."""
import json
import os
import random
import select
import subprocess
import time
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from pytest import approx

FOLDER = Path(__file__).parent
CORES = len(os.sched_getaffinity(0))
COUNTER = "@"


@dataclass
class Row:
    """`pairs` has Fyke's figure and the baseline's for each round. Without a baseline, the target is a figure."""
    work: str
    baseline: str
    pairs: list
    at_least: float = None
    at_most: float = None
    unit: str = "s"

    def figures(self):
        return [median(side) for side in zip(*self.pairs)]

    def ratios(self):
        """A floor is on speed, and a ceiling on time."""
        is_speedup = not self.at_most and self.unit == "s"
        return sorted(theirs / ours if is_speedup else ours / theirs for ours, theirs in self.pairs)

    def is_met(self):
        ratio = median(self.ratios())
        return ratio >= self.at_least if self.at_least else ratio <= self.at_most


class Skipped(Exception):
    pass


def check_same(ours, theirs, relative=1e-9, absolute=0.0):
    """Every number that the baseline gives must be in Fyke's answer, in the same place."""
    if isinstance(theirs, dict) and "between" in theirs:
        least, most = theirs["between"]
        assert ours == approx(min(max(ours, least), most), rel=relative), f"Fyke gives {ours}, outside {theirs}"
    elif isinstance(theirs, dict):
        for name in theirs:
            check_same(ours[name], theirs[name], relative, absolute)
    elif isinstance(theirs, list):
        for pair in zip(ours, theirs, strict=True):
            check_same(*pair, relative, absolute)
    else:
        assert ours == approx(theirs, rel=relative, abs=absolute), f"Fyke gives {ours}, and the baseline {theirs}"


@contextmanager
def timed_client(daemon):
    """Gives post(path, request) → (seconds, answer): from the first byte sent to the last read, on one connection.
    With no request it is a GET."""
    headers = {"Content-Type": "application/json", "Authorization": f"Bearer {daemon.token}"}

    def post(path, request, read=json.loads):
        body = request and json.dumps(request).encode()
        if select.select([connection.sock], [], [], 0)[0]:  # dropped while the baseline ran
            connection.close()
            connection.connect()
        start = time.perf_counter()
        connection.request("POST" if request else "GET", path, body, headers)
        response = connection.getresponse()
        text = response.read()
        seconds = time.perf_counter() - start
        assert response.status == 200, text
        return seconds, read(text)

    with closing(daemon.connect()) as connection:
        connection.connect()
        yield post


@contextmanager
def running(*command, **options):
    with subprocess.Popen(list(map(str, command)), text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def timed_r(script):
    """Gives call(request) → (seconds, answer), in one R process that stays up."""
    def call(request):
        print(json.dumps(request), file=r.stdin, flush=True)
        reply = json.loads(r.stdout.readline())
        return reply["seconds"], reply["answer"]

    with running("Rscript", FOLDER / "baselines/timer.R", FOLDER / "baselines" / script,
                 stdin=subprocess.PIPE, stdout=subprocess.PIPE) as r:
        yield call


def start_load(url, request, connections, seconds, pause_ms=0):
    """The request has COUNTER for one of its numbers."""
    body = json.dumps(request).replace(f'"{COUNTER}"', COUNTER)
    command = ["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout=30s", "-s", FOLDER / "load.lua", url,
               "--", body, pause_ms, random.randrange(1_000_000, 5_000_000)]
    return subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, text=True)


def finish_load(wrk):
    found = json.loads(wrk.communicate()[0].splitlines()[-1])
    assert found["rate"] > 0 and not found["errors"], found
    return found
