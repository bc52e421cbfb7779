import json
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from support.daemon import Daemon, command
from support.postgres import Postgres, open_folder, sql
from support.waiting import wait_for

PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}


@pytest.fixture
def data_dir():
    folder = open_folder()
    yield folder / "my fyke"
    shutil.rmtree(folder)


def test_a_private_database_is_started_kept_and_stopped(data_dir):
    with Daemon("--data-dir", data_dir, FYKE_ADMIN_TOKEN=None) as first:
        curl = subprocess.run(first.greeting.splitlines()[-1], shell=True, capture_output=True, check=True)
        assert json.loads(curl.stdout)["result"]["abundance"]["estimate"] == pytest.approx(336.586, abs=1e-3)
        printed = re.search(r"FYKE_TOKEN=(\S+)", first.greeting)[1]
        token = first.using(printed).member("Ohio").token
        assert printed not in first.log()
        assert "Ohio" in command("token", "list", "--data-dir", data_dir).stdout
        second = command("serve", "--listen", "127.0.0.1:0", "--data-dir", data_dir)
        assert second.returncode == 1 and "Another Fyke" in second.stderr
    assert not (data_dir / "postgresql/postmaster.pid").exists()
    with Daemon("--data-dir", data_dir) as again:
        assert again.using(token).get("/me").json["agency"] == "Ohio"
        again.kill()
        wait_for(lambda: not (data_dir / "postgresql/postmaster.pid").exists())


def test_a_stopped_database_is_a_503_and_fyke_recovers():
    with Postgres() as server, Daemon("--database", server.url(), "--anonymous", "none") as daemon:
        member = daemon.member("Ohio")
        assert member.post("/markrecapture", PETERSEN).status == 200
        server.stop()
        refused = daemon.get("/tokens")
        assert (refused.status, refused.headers["Retry-After"]) == (503, "1")
        assert (daemon.get("/readyz").status, daemon.get("/healthz").status) == (503, 200)
        wait_for(lambda: member.get("/me").status == 503)
        assert member.post("/markrecapture", PETERSEN).status == 200
        assert daemon.using("unknown").post("/markrecapture", PETERSEN).status == 503
        server.start()
        wait_for(lambda: daemon.get("/readyz").status == 200)
        assert member.get("/me").json["agency"] == "Ohio"


def test_it_starts_before_its_database_does():
    with Postgres() as server:
        server.stop()
        with Daemon("--database", server.url()) as daemon:
            assert daemon.get("/readyz").status == 503
            server.start()
            wait_for(lambda: daemon.get("/tokens").status == 200)


def test_migrations_run_once_and_a_newer_schema_is_refused(database):
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(lambda _: command("migrate", "--database", database), range(4)))
    assert [run.returncode for run in runs] == [0] * 4
    assert sql(database, "SELECT count(*) FROM fyke.store") == [(1,)]
    sql(database, "INSERT INTO fyke.migrations VALUES ('999_later.sql', '')")
    refused = command("serve", "--listen", "127.0.0.1:0", "--database", database)
    assert refused.returncode == 1 and "newer than this program" in refused.stderr


def test_sigterm_lets_a_request_in_hand_finish():
    body = json.dumps(PETERSEN).encode()
    with Daemon("--no-store") as daemon, closing(daemon.connect()) as connection:
        connection.putrequest("POST", "/markrecapture")
        connection.putheader("Content-Length", len(body))
        connection.putheader("Expect", "100-continue")
        connection.endheaders()
        assert connection.sock.recv(100).startswith(b"HTTP/1.1 100")
        daemon.process.terminate()
        wait_for(lambda: daemon.get("/readyz").status == 503)
        connection.send(body)
        response = connection.getresponse()
        assert (response.status, response.will_close) == (200, True)


@pytest.mark.parametrize("arguments, variables, words", [
    (["serve", "--lisen", "x"], {}, "Did you mean --listen"),
    (["serve", "--max-body", "lots"], {}, "--max-body must be a size"),
    (["serve", "--anonymous=all"], {}, "none, compute or read"),
    (["serve"], {"FYKE_ADMIN_TOKEN": "short"}, "24 characters"),
    (["serve", "--no-store", "--listen", "8080"], {}, "HOST:PORT"),
    (["migrate", "--database", "secret-password"], {}, "postgresql://USER"),
    (["srve"], {}, "Did you mean serve"),
    (["run", "/catchcurve"], {}, "Usage: fyke run"),
])
def test_a_bad_command_line_names_the_cure(arguments, variables, words):
    done = command(*arguments, **variables)
    assert done.returncode != 0 and words in done.stderr and "secret" not in done.stderr


def test_run_gives_what_http_gives(fyke):
    done = command("run", "/markrecapture", "-", stdin=json.dumps(PETERSEN))
    assert (done.returncode, done.stdout.encode()) == (0, fyke.post("/markrecapture", PETERSEN).body)
    refused = command("run", "markrecapture", "-", stdin=json.dumps({**PETERSEN, "recaptured": 500}))
    assert (refused.returncode, json.loads(refused.stdout)["errors"][0]["pointer"]) == (1, "/recaptured")
