"""One caller cannot take what the others need."""
import json
import socket
from contextlib import ExitStack, closing

from support.daemon import Daemon
from support.metrics import metrics_of
from support.waiting import wait_for

PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}


def padded(size):
    return json.dumps(PETERSEN).encode().ljust(size)


def test_unfinished_bodies_take_only_their_tokens_share():
    with Daemon("--no-store", "--max-buffered", "1M") as daemon:
        with closing(daemon.connect()) as slow:
            slow.request("POST", "/markrecapture", padded(499_000), {"Content-Length": 500_000})
            wait_for(lambda: metrics_of(daemon)["fyke_http_buffered_bytes"] == 500_000)
            refused = daemon.anonymous.post("/markrecapture", padded(100_000))
            assert (refused.status, refused.headers["Retry-After"]) == (429, "1")
            assert daemon.anonymous.post("/markrecapture", PETERSEN).status == 200
            assert daemon.post("/markrecapture", padded(400_000)).status == 200
        wait_for(lambda: metrics_of(daemon)["fyke_http_buffered_bytes"] == 0)


def test_a_caller_who_does_not_read_its_answers_gets_no_more(fyke):
    """One answer is more than a caller's half of the budget, and less than the whole."""
    with Daemon("--no-store", "--max-buffered", len(fyke.get("/biomass").body) * 3 // 2) as daemon:
        with closing(daemon.connect()) as deaf:
            deaf.connect()
            deaf.sock.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
            deaf.sock.sendall(b"GET /biomass HTTP/1.1\r\nHost: localhost\r\n\r\n" * 400)
            wait_for(lambda: daemon.anonymous.post("/markrecapture", PETERSEN).status == 429)
            assert daemon.anonymous.get("/readyz").status == 200
            assert daemon.post("/markrecapture", PETERSEN).status == 200
        wait_for(lambda: daemon.anonymous.post("/markrecapture", PETERSEN).status == 200)


def test_a_burst_with_a_token_not_yet_looked_up_is_served(database):
    with Daemon("--database", database, "--max-queue", 2) as daemon, ExitStack() as stack:
        headers = {"Authorization": f"Bearer {daemon.member('Ohio').token}"}
        connections = [stack.enter_context(closing(daemon.connect())) for _ in range(100)]
        for connection in connections:
            connection.request("GET", "/me", None, headers)
        assert {connection.getresponse().status for connection in connections} == {200}


def test_a_proxy_does_not_pass_on_the_trust_in_loopback(fyke):
    assert fyke.anonymous.post("/markrecapture", PETERSEN, {"X-Forwarded-For": "192.0.2.7"}).status == 401
    assert fyke.log_lines()[-1]["forwarded_for"] == "192.0.2.7"
    with Daemon("--no-store", "--anonymous", "compute") as opened:
        assert opened.anonymous.post("/markrecapture", PETERSEN, {"X-Forwarded-For": "192.0.2.7"}).status == 200
