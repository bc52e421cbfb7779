"""What clients can do on a bare socket that an HTTP library would not."""
import http.client
import json
import os
import socket
import time
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import psycopg2
import pytest

from support.assessments import inline, save
from support.daemon import Daemon
from support.metrics import metrics_of
from support.postgres import sql
from support.waiting import wait_for

FISH = "waterbody,species,year,length_mm\nErie,walleye,2024,400\n"


def send(daemon, line, headers=(), body="", promised=None):
    connection = socket.create_connection(("127.0.0.1", urlsplit(daemon.url).port), timeout=30)
    head = [f"{line} HTTP/1.1", "Host: localhost", f"Authorization: Bearer {daemon.token}",
            f"Content-Length: {promised or len(body)}", *headers]
    connection.sendall("\r\n".join([*head, "", body]).encode())
    return connection


def status_on(connection):
    with closing(connection), closing(http.client.HTTPResponse(connection)) as response:
        response.begin()
        return response.status


def bootstrap(daemon, **members):
    [method] = [one for one in daemon.get("/growth").json["methods"] if one["name"] == "von_bertalanffy"]
    return json.dumps({**method["example"], **members})


def test_a_part_of_a_file_does_not_replace_it(module_store):
    module_store.put("/records/fish/whole", FISH + "Erie,walleye,2024,410\n")
    part = {"Content-Range": f"bytes 0-{len(FISH) - 1}/1000"}
    assert module_store.put("/records/fish/whole", FISH, part).status == 400
    assert module_store.get("/records/fish/whole").json["rows"] == 2


@pytest.mark.parametrize("count, status", [(400, 200), *((count, 414) for count in (485, 513, 700, 2000, 10000))])
def test_a_query_of_any_length_is_answered(fyke, count, status):
    assert status_on(send(fyke, "GET /healthz?" + "&".join(["a=1"] * count))) == status


def test_a_write_with_headers_of_any_size_is_answered_and_stored_only_if_it_says_so(module_store):
    statuses = set()
    for size in [*range(31_500, 33_000, 100), *range(44_000, 48_000, 500), *range(48_000, 49_500, 50)]:
        path = f"/assessments/padded{size}"
        status = status_on(send(module_store, f"PUT {path}", ["X-Padding: " + "a" * size], json.dumps(inline())))
        statuses.add((status, module_store.get(path).status))
    assert statuses == {(201, 200), (431, 404)}


def test_a_client_that_has_finished_sending_gets_its_answer(fyke):
    body = bootstrap(fyke, resamples=200)
    for _ in range(10):
        connection = send(fyke, "POST /growth", body=body)
        connection.shutdown(socket.SHUT_WR)
        assert status_on(connection) == 200


def test_after_a_long_wait_only_those_who_left_are_passed_over(database):
    with Daemon("--database", database, "--threads", 1) as daemon, closing(psycopg2.connect(database)) as rival:
        body = bootstrap(daemon, resamples=200)
        rival.cursor().execute("LOCK fyke.held_files")
        ahead = send(daemon, "GET /records")
        wait_for(lambda: sql(database, "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' "
                                       "AND datname = current_database() AND query NOT LIKE '%held_runs%'"))
        staying, leaving = send(daemon, "POST /growth", body=body), send(daemon, "POST /growth", body=body)
        staying.shutdown(socket.SHUT_WR)
        leaving.close()
        time.sleep(3)
        rival.rollback()
        assert [status_on(ahead), status_on(staying)] == [200, 200]
        wait_for(lambda: daemon.log().count('"/growth"') == 3)
        assert [line.get("status") for line in daemon.log_lines()].count(499) == 1


def test_every_prefer_line_is_read(module_store):
    save(module_store, "preferred", inline())
    lines = ["Prefer: wait=60", "Prefer: return=representation"]
    assert status_on(send(module_store, "POST /assessments/preferred/runs", lines)) == 201


def test_a_silent_client_does_not_hold_up_a_stop():
    with Daemon("--no-store", "--drain-seconds", 3600) as daemon:
        with closing(send(daemon, "POST /growth", body="{", promised=1000)):
            wait_for(lambda: metrics_of(daemon)["fyke_http_requests_in_flight"] == 2)
            daemon.stop()


def test_long_work_runs_as_a_batch_at_the_niceness_of_other_programs(module_store):
    threads = [int(path.name) for path in Path(f"/proc/{module_store.process.pid}/task").iterdir()]
    assert {os.getpriority(os.PRIO_PROCESS, thread) for thread in threads} == {os.getpriority(os.PRIO_PROCESS, 0)}
    assert {os.sched_getscheduler(thread) for thread in threads} == {os.SCHED_OTHER, os.SCHED_BATCH}
