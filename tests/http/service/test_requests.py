import gzip
import json
import socket
from contextlib import closing
from urllib.parse import urlsplit

import pytest

from support.daemon import ADMIN_TOKEN, Daemon

PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}


@pytest.fixture(scope="module")
def small():
    with Daemon("--no-store", "--max-body", "64K", "--max-rows", 50, "--max-memory", "2M") as daemon:
        yield daemon


def lives(daemon):
    return daemon.result("/markrecapture", PETERSEN)["abundance"]["estimate"] == pytest.approx(110 * 178 / 58 - 1)


def test_broken_json_names_its_line_and_column(fyke):
    reply = fyke.post("/catchcurve", '{"method": "regression",\n "ages": [}')
    assert (reply.status, reply.json["line"], reply.json["column"]) == (400, 2, 11)
    assert reply.headers["Content-Type"] == "application/problem+json"
    assert fyke.post("/catchcurve", "").status == 400
    assert fyke.faults("/catchcurve", "[" * 33 + "]" * 33) == [("", "too_large")]
    assert lives(fyke)


def test_unknown_paths_verbs_and_types(fyke):
    assert fyke.get("/nowhere").status == 404
    refused = fyke.put("/biomass", {})
    assert (refused.status, refused.headers["Allow"]) == (405, "POST, GET")
    assert fyke.post("/markrecapture", json.dumps(PETERSEN), {"Content-Type": "text/csv"}).status == 415
    as_curl_sends = {"Content-Type": "application/x-www-form-urlencoded"}
    assert fyke.post("/markrecapture", json.dumps(PETERSEN), as_curl_sends).status == 200
    assert fyke.delete("/tokens/1%00").status == 400
    assert fyke.get("/healthz?a=%ff").status == 400


@pytest.mark.parametrize("chunked", [False, True])
def test_an_oversized_body_is_refused_and_the_daemon_lives(small, chunked):
    body = b" " * 3_000_000
    reply = small.post("/catchcurve", iter([body]) if chunked else body)
    assert reply.status == 413 and "65536" in reply.json["detail"]
    assert lives(small)


def test_a_client_that_waits_is_refused_before_it_sends(small):
    address = urlsplit(small.url)
    with socket.create_connection((address.hostname, address.port)) as client:
        client.sendall(b"POST /biomass HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
                       b"Content-Length: 99999999\r\n\r\n")
        assert client.recv(100).startswith(b"HTTP/1.1 413")


def test_rows_and_memory_are_limited(small):
    ages = [{"age": age, "count": 1} for age in range(51)]
    assert [code for _, code in small.faults("/catchcurve", {"method": "regression", "ages": ages})] == ["too_large"]
    reply = small.post("/catchcurve", '{"ages": [' + "{}," * 20000 + "{}]}")
    assert reply.status == 422 and "2 MB of memory" in reply.json["errors"][0]["detail"]
    assert lives(small)


def test_validators_and_compression(fyke):
    plain = fyke.get("/biomass")
    again = fyke.get("/biomass", {"If-None-Match": plain.headers["ETag"]})
    assert (again.status, again.body) == (304, b"")
    packed = fyke.get("/biomass", {"Accept-Encoding": "br, gzip"})
    assert gzip.decompress(packed.body) == plain.body and len(packed.body) < len(plain.body) / 2
    assert fyke.get("/biomass", {"Accept-Encoding": "gzip;q=0"}).body == plain.body
    assert fyke.request("HEAD", "/biomass").headers["ETag"] == plain.headers["ETag"]


def test_a_connection_serves_many_requests(fyke):
    with closing(fyke.connect()) as connection:
        for path in ["/healthz", "/readyz", "/nowhere", "/ypr"]:
            connection.request("GET", path)
            response = connection.getresponse()
            assert json.load(response) and not response.will_close


def test_the_log_has_a_line_a_request_and_no_secrets(fyke):
    reply = fyke.post("/markrecapture?licensee=Smith", PETERSEN, {"X-Request-Id": "from-nginx-1"})
    assert reply.headers["X-Request-Id"] == "from-nginx-1"
    [line] = [line for line in fyke.log_lines() if line.get("id") == "from-nginx-1"]
    assert (line["method"], line["path"], line["status"]) == ("POST", "/markrecapture", 200)
    assert fyke.get("/healthz", {"X-Request-Id": 'a"b'}).headers["X-Request-Id"].isalnum()
    assert ADMIN_TOKEN not in fyke.log() and "Smith" not in fyke.log()
