"""Many small requests: how many a second, and how late beside heavy ones."""
import os
import re
import socket
import subprocess
import time
from contextlib import ExitStack
from pathlib import Path

from bench import simulated
from bench.measure import CORES, COUNTER, FOLDER, Row, check_same, finish_load, running, start_load
from support.client import Client
from support.daemon import ROOT, Daemon
from support.postgres import Postgres
from support.waiting import wait_for

CONNECTIONS, ROUNDS, SECONDS = 32, 5, 2
SAMPLE = simulated.catch_curve(2_000_000)


def rate(*urls):
    loads = [start_load(f"{url}/catchcurve", simulated.catch_curve(COUNTER), CONNECTIONS // len(urls), SECONDS)
             for url in urls]
    return sum(finish_load(load)["rate"] for load in loads)


def start_plumber(stack):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    stack.enter_context(running("Rscript", FOLDER / "baselines/catch_curve.R", port, stderr=subprocess.DEVNULL))

    def is_listening():
        with socket.socket() as caller:
            return caller.connect_ex(("127.0.0.1", port)) == 0

    wait_for(is_listening)
    return Client(f"http://127.0.0.1:{port}")


def plumber():
    with Daemon("--no-store") as daemon, ExitStack() as stack:
        workers, ours = [start_plumber(stack) for _ in range(2)], daemon.result("/catchcurve", SAMPLE)
        ours["fitted"] = [age["fitted"] for age in ours["ages"]]
        for worker in workers:
            check_same(ours, worker.answer("/catchcurve", SAMPLE))
        pairs = []
        for _ in range(ROUNDS + 1):
            pairs.append((rate(daemon.url), rate(*(worker.url for worker in workers))))
            for worker in workers:  # what is still queued there must not run in Fyke's turn
                worker.answer("/catchcurve", SAMPLE)
    yield Row("catch curve of 24 ages, 32 connections", "`lm` behind two plumber workers", pairs[1:], at_least=50,
              unit="/s")


def parse_only():
    with Daemon("--no-store") as daemon:
        size = len(daemon.post("/catchcurve", SAMPLE).body)
        with running(ROOT / "build/parse-only", CORES, size, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as bare:
            url = f"http://127.0.0.1:{int(bare.stdout.readline())}"
            pairs = [(rate(daemon.url), rate(url)) for _ in range(ROUNDS)]
    yield Row("catch curve of 24 ages, 32 connections",
              "libmicrohttpd that only parses the body with jansson and sends as many bytes", pairs, at_least=0.6,
              unit="/s")


def cpu_seconds(daemon):
    fields = Path(f"/proc/{daemon.process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def latency():
    def p99():
        small = start_load(f"{daemon.url}/catchcurve", simulated.catch_curve(COUNTER), 1, SECONDS, pause_ms=1)
        return finish_load(small)["p99"]

    heavy, pairs, used = {**simulated.growth(COUNTER), "resamples": 20000}, [], 0
    with Daemon("--no-store") as daemon:
        for _ in range(ROUNDS):
            idle = p99()
            bootstraps = start_load(f"{daemon.url}/growth", heavy, 2 * CORES, SECONDS + 1)
            time.sleep(0.5)
            before, start = cpu_seconds(daemon), time.monotonic()
            pairs.append((p99(), idle))
            used += (cpu_seconds(daemon) - before) / (time.monotonic() - start) / CORES / ROUNDS
            finish_load(bootstraps)
            daemon.result("/growth", {**heavy, "seed": 1})  # the queue is empty once this is answered
    yield Row(f"p99 of small requests while bootstraps fill the cores ({used:.0%} busy)", "itself, idle", pairs,
              at_most=10)


def memory():
    with Postgres() as postgres, Daemon("--database", postgres.new_database()) as daemon:
        daemon.result("/catchcurve", SAMPLE)
        time.sleep(2)
        resident = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{daemon.process.pid}/status").read_text())[1]
    yield Row("resident memory of an idle daemon with a store", "", [(int(resident) * 1024 / 1e6, 1)], at_most=20,
              unit="MB")
