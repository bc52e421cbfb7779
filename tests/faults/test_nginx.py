"""deploy/nginx/ before a Fyke that answers strangers and a dashboard on another site."""
import json
import socket
import threading
from contextlib import closing

import pytest

from faults.servers import Nginx, free_port
from support.assessments import history, inline, save
from support.daemon import ADMIN_TOKEN, Daemon

ORIGIN = "https://dashboard.example.org"


@pytest.fixture(scope="module")
def replica(postgres):
    with Daemon("--database", postgres.new_database(), "--anonymous", "compute", "--cors-origins", ORIGIN) as daemon:
        daemon.port = int(daemon.url.rpartition(":")[2])
        yield daemon


@pytest.fixture(scope="module")
def door(replica):
    with Nginx([replica.port] * 2, "gzip on; gzip_types application/json;") as nginx:
        yield nginx.client


def refusal_of_head(client, verb, path, headers):
    """No body is sent, so an answer shows that none was waited for."""
    with closing(client.connect()) as connection:
        connection.request(verb, path, None, {"Origin": ORIGIN, **headers})
        response = connection.getresponse()
        assert json.load(response)["status"] == response.status
        assert response.headers.get_all("Access-Control-Allow-Origin") == [ORIGIN]
        assert response.headers["Strict-Transport-Security"]
        return response.status


@pytest.mark.parametrize("verb", ["PUT", "POST", "GET", "DELETE"])
@pytest.mark.parametrize("size", [{"Content-Length": 23_000_000}, {"Transfer-Encoding": "chunked"}])
def test_a_large_body_is_taken_only_from_a_writer(replica, door, verb, size):
    reader = {"Authorization": f"Bearer {replica.member('Ohio', 'reader').token}"}
    assert refusal_of_head(door, verb, "/records/fish/a", size) == 401
    assert refusal_of_head(door, verb, "/records/fish/a", {**size, **reader}) == 403


def test_a_writers_large_upload_keeps_its_condition(door):
    text = "waterbody,species,year,length_mm,remark\n" + f"Erie,walleye,2024,400,{'a' * 500}\n" * 2000
    writer, only_new = door.using(ADMIN_TOKEN), {"If-None-Match": "*"}
    assert [writer.put("/records/fish/large", text, only_new).status for _ in range(2)] == [201, 412]


def test_a_page_can_read_the_refusals_of_nginx(door):
    assert refusal_of_head(door, "POST", "/catchcurve", {"Content-Length": 23_000_000}) == 413
    assert "Access-Control-Allow-Origin" not in door.get("/me", {"Origin": "https://other.example.org"}).headers
    with Nginx([free_port(), free_port()]) as alone:
        assert refusal_of_head(alone.client, "GET", "/me", {}) == 503


def test_a_page_can_save_by_a_tag_that_gzip_has_weakened(door):
    writer, page = door.using(ADMIN_TOKEN), {"Origin": ORIGIN, "Accept-Encoding": "gzip"}
    save(writer, "zipped", inline())
    read = writer.get("/assessments/zipped", page).headers
    assert (read["Content-Encoding"], read["ETag"][:2]) == ("gzip", "W/")
    assert read.get_all("Access-Control-Allow-Origin") == [ORIGIN] and "ETag" in read["Access-Control-Expose-Headers"]
    allowed = door.request("OPTIONS", "/assessments/zipped", None, page).headers["Access-Control-Allow-Headers"]
    assert {"If-Match", "If-None-Match", "Idempotency-Key"} <= set(allowed.split(", "))
    held = {**page, "If-Match": read["ETag"]}
    assert [writer.put("/assessments/zipped", inline(marked), held).status for marked in (110, 111)] == [201, 412]


def test_a_run_whose_answer_is_lost_is_not_started_again(replica):
    lost = []

    def lose_the_answer(listener):
        with listener.accept()[0] as nginx, socket.create_connection(("127.0.0.1", replica.port)) as onward:
            onward.sendall(nginx.recv(65536))
            lost.append(onward.recv(65536))

    save(replica, "repeated", inline())
    with socket.create_server(("127.0.0.1", 0)) as dying, Nginx([dying.getsockname()[1], replica.port]) as nginx:
        threading.Thread(target=lose_the_answer, args=[dying], daemon=True).start()
        replies = [nginx.client.using(ADMIN_TOKEN).post("/assessments/repeated/runs")]
        assert lost[0].startswith(b"HTTP/1.1 202")
    assert [run["id"] for run in history(replica, "repeated")] == [reply.json["id"] for reply in replies]
