import gzip
import json
import resource
import socket
import struct
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest

from faults.commission import IS_SANITIZED, Commission, megabytes
from faults.load import HALVING, Load, growth, landings
from support.daemon import Daemon
from support.metrics import metrics_of
from support.waiting import wait_for

FLOODERS, MOST_ROUNDS = 40, 1000
MEGABYTE = 1 << 20


def is_idle(replica):
    metrics = metrics_of(replica)
    return (metrics["fyke_http_requests_in_flight"], metrics["fyke_http_buffered_bytes"],
            metrics["fyke_http_spooled_files"]) == (1, 0, 0)


def check_memory(site, most):
    for replica in site.replicas:
        wait_for(lambda: is_idle(replica))
        assert IS_SANITIZED or megabytes(replica, "VmHWM") < most


def test_one_token_floods_and_the_others_are_served():
    heavy = json.dumps(growth(500, 100_000)).encode().ljust(200_000)
    replies, stopping = [], threading.Event()

    def flood(client):
        for _ in range(MOST_ROUNDS):
            replies.append(client.post("/growth", heavy))
            if stopping.wait(0.3):
                return

    with Commission("--max-queue-per-token", 4, "--max-seconds", 8) as site:
        flooder = site.admin.member("Michigan", "reader")
        with Load(site) as load, ThreadPoolExecutor(FLOODERS) as pool:
            floods = [pool.submit(flood, flooder) for _ in range(FLOODERS)]
            try:
                wait_for(lambda: sum(reply.status == 429 for reply in replies) > 100)
                load.go_on()
            finally:
                stopping.set()
        for one in floods:
            one.result()
        check_memory(site, 150)
    assert load.failures() == []
    for reply in replies:
        assert reply.headers["Retry-After"] if reply.status in (429, 503) else reply.status in (200, 422), reply


def begin_request(client, verb, path, sent, promised):
    connection = client.connect()
    connection.request(verb, path, sent, {"Authorization": f"Bearer {client.token}", "Content-Length": promised})
    return connection


def vanish(connection):
    connection.sock.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    connection.close()


def is_dropped(connection):
    """Feeds it one more byte, which keeps it from ever being idle."""
    try:
        connection.sock.send(b" ")
        return False
    except OSError:
        return True


def test_slow_and_vanishing_clients_hold_nothing_for_long():
    analysis = json.dumps(growth(100, 2000)).encode()
    with Commission("--idle-seconds", 3) as site:
        token = site.admin.member("Michigan").token
        doors = [site.nginx.client.using(token), site.replicas[0].using(token)]
        with Load(site) as load, ExitStack() as stack:
            crawling = [[stack.enter_context(closing(begin_request(door, verb, path, b" ", 100_000)))
                         for verb, path in [("POST", "/growth"), ("PUT", "/records/landings/slow.csv")] * 25]
                        for door in doors]
            for door in doors * 20:
                vanish(begin_request(door, "POST", "/growth", analysis, len(analysis)))
                vanish(begin_request(door, "POST", "/growth", b" " * 100_000, 200_000))
                vanish(begin_request(door, "PUT", "/records/landings/cut.csv", landings("cut"), 100_000))
            load.go_on()
            wait_for(lambda: all([is_dropped(connection) for connection in crawling[1]]))
        assert doors[0].get("/records/landings/cut.csv").status == 404
        check_memory(site, 150)
    assert load.failures() == []


def rows(count):
    return '{"method": "regression", "ages": [' + ",".join(["{}"] * count) + "]}"


# The limits are the defaults but for --max-import.
PAST_THE_LIMITS = {
    "body": ("POST", "/catchcurve", lambda: b" " * (16 * MEGABYTE + 1), 413, "limit"),
    "rows": ("POST", "/catchcurve", lambda: rows(200_001), 422, "200000"),
    "depth": ("POST", "/catchcurve", lambda: "[" * 33 + "]" * 33, 422, "32"),
    "memory": ("POST", "/catchcurve", lambda: rows(5_000_000), 422, "512 MB"),
    "import": ("PUT", "/records/landings/a", lambda: b"1\n" * (10 * MEGABYTE + 1), 413, "--max-import"),
    "import unpacked": ("PUT", "/records/landings/a",
                        lambda: gzip.compress(landings("a").encode()) + gzip.compress(b"2024,a,1,1\n" * 10 ** 6) * 200,
                        413, "--max-import"),
}


@pytest.mark.skipif(IS_SANITIZED, reason="a sanitizer needs far more memory than the cap")
def test_input_past_each_limit_is_refused_under_a_memory_cap():
    with Commission("--max-import", "20M") as site:
        for replica in site.replicas:
            cap = int(megabytes(replica, "VmData") + 700) * MEGABYTE
            resource.prlimit(replica.process.pid, resource.RLIMIT_DATA, (cap, cap))
        for name, (verb, path, make_body, status, words) in PAST_THE_LIMITS.items():
            body = make_body()
            for door in [site.admin, site.replicas[0]]:
                started = time.monotonic()
                reply = door.request(verb, path, body)
                assert reply.status == status and words in json.dumps(reply.json), (name, reply)
                assert time.monotonic() - started < 25, name
                assert door.post("/catchcurve", HALVING).status == 200
        assert site.admin.get("/records/landings/a").status == 404
        check_memory(site, 600)


def test_an_analysis_is_stopped_at_its_time_limit():
    with Daemon("--no-store", "--threads", 1, "--max-seconds", 1) as daemon:
        reply = daemon.post("/growth", growth(500, 100_000))
        assert reply.status == 422 and "time limit" in reply.json["errors"][0]["detail"]
