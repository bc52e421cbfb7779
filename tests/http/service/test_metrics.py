from support.daemon import Daemon
from support.metrics import metrics_of
from support.postgres import Postgres
from support.waiting import wait_for

PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}


def test_requests_are_counted_by_route_and_never_by_what_a_client_typed():
    with Daemon("--no-store") as daemon:
        for number in range(3):
            daemon.post("/markrecapture", PETERSEN)
            daemon.request(f"VERB{number}", f"/typed{number}")
            daemon.anonymous.delete(f"/tokens/typed{number}")
        daemon.post("/markrecapture", {})
        metrics = metrics_of(daemon)
    labels = 'method="POST",route="/markrecapture"'
    assert {name: value for name, value in metrics.items() if name.startswith("fyke_http_requests_total")} == {
        'fyke_http_requests_total{method="GET",route="/openapi.yaml",status="200"}': 1,
        f'fyke_http_requests_total{{{labels},status="200"}}': 3,
        f'fyke_http_requests_total{{{labels},status="422"}}': 1,
        'fyke_http_requests_total{method="other",route="other",status="404"}': 3,
        'fyke_http_requests_total{method="DELETE",route="/tokens/{id}",status="401"}': 3}
    assert metrics[f'fyke_http_request_duration_seconds_bucket{{{labels},le="+Inf"}}'] == 4
    assert metrics["process_resident_memory_bytes"] > 1e6


def test_a_reader_still_gets_metrics_in_an_outage():
    with Postgres() as server, Daemon("--database", server.url(), "--anonymous", "none") as daemon:
        prometheus = daemon.member("monitoring", "reader")
        assert metrics_of(prometheus)["fyke_database_up"] == 1
        server.stop()
        wait_for(lambda: metrics_of(prometheus)["fyke_database_up"] == 0)
