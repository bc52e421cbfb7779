"""The files of deploy/, put to the programs that read them."""
import json
import os
import socket
import subprocess
import tempfile
from contextlib import closing

import pytest

from faults.commission import Commission
from faults.load import HALVING, landings
from support.daemon import PROGRAM, ROOT, environment

UNIT = ROOT / "deploy/systemd/fyke@.service"


def run(*command, stdin=None):
    done = subprocess.run(command, input=stdin, capture_output=True)
    assert done.returncode == 0, (done.stdout + done.stderr).decode()
    return (done.stdout + done.stderr).decode()


@pytest.fixture(scope="module")
def site():
    with Commission() as commission:
        yield commission


def test_prometheus_accepts_the_metrics_and_the_alerts(site):
    site.replicas[0].post("/catchcurve", HALVING)
    run("promtool", "check", "metrics", stdin=site.replicas[0].get("/metrics").body)
    run("promtool", "check", "rules", ROOT / "deploy/prometheus/alerts.yaml")
    assert site.admin.get("/metrics").status == 404


def test_nginx_passes_requests_on_unchanged_and_logs_no_query(site):
    reply = site.admin.put("/records/landings/Erie%20%231.csv", landings("a"), set="licensee:Smith")
    assert (reply.status, reply.json["name"]) == (201, "Erie #1.csv")
    assert site.admin.get("/records").status == 200
    request_id = reply.headers["X-Request-Id"]
    log = (site.nginx.folder / "fyke.log").read_text()
    assert request_id in [json.loads(line)["id"] for line in log.splitlines()] and "Smith" not in log
    assert any(request_id in replica.log() for replica in site.replicas)


def test_a_strangers_upload_is_refused_before_it_is_read(site):
    with closing(site.nginx.client.connect()) as connection:
        connection.request("PUT", "/records/landings/a", b"", {"Content-Length": 10 ** 9, "Authorization": "Bearer no"})
        response = connection.getresponse()
        assert (response.status, json.load(response)["status"]) == (401, 401)


def test_with_no_replica_nginx_answers_as_fyke_would():
    with Commission() as site:
        for replica in site.replicas:
            replica.stop()
        for reply in [site.admin.post("/catchcurve", HALVING), site.admin.put("/records/landings/a.html", "a")]:
            assert (reply.status, reply.json["status"], reply.headers["Retry-After"]) == (503, 503, "1")


def test_systemd_finds_the_unit_sound_and_well_confined(tmp_path):
    unit = tmp_path / UNIT.name
    unit.write_text(UNIT.read_text().replace("/usr/bin/fyke", str(PROGRAM)))
    assert UNIT.name[:5] not in run("systemd-analyze", "verify", "--man=no", f"{tmp_path}/fyke@8081.service")
    run("systemd-analyze", "security", "--offline=true", "--threshold=15", unit)


def test_systemd_hears_when_fyke_is_ready_and_its_journal_gets_no_token():
    address = f"fyke-test-{os.getpid()}"
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as supervisor, tempfile.TemporaryDirectory() as folder:
        supervisor.bind(f"\0{address}")
        supervisor.settimeout(120)
        with subprocess.Popen([PROGRAM, "serve", "--listen", "127.0.0.1:0", "--data-dir", folder], text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              env=environment(NOTIFY_SOCKET=f"@{address}")) as daemon:
            try:
                assert supervisor.recv(100) == b"READY=1"
            finally:
                daemon.terminate()
            assert supervisor.recv(100) == b"STOPPING=1"
            assert "fyke_" not in daemon.communicate()[0]


def test_the_package_names_its_builder_as_maintainer(monkeypatch):
    monkeypatch.setenv("DEBFULLNAME", "Fisheries IT")
    monkeypatch.setenv("DEBEMAIL", "it@example.org")
    assert run(ROOT / "deploy/debian/maintainer") == "Fisheries IT <it@example.org>\n"
