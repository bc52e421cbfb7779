"""Memory over a million requests. `make test-soak` names this file; pytest does not find it unasked."""
import json
import re
import subprocess

from faults.commission import megabytes
from faults.load import CATCH_RATE, HALVING, growth, landings, stock
from support.metrics import metrics_of

REQUESTS, WARM_UP, MOST_BURSTS = 1_000_000, 200_000, 600
# A leak of the smallest block that malloc gives, 32 bytes, on one request in six would exceed this.
MOST_GROWTH_IN_MEGABYTES = 4

# How many in each thousand, the status expected, and the request.
MIX = [
    (750, 200, "POST", "/catchcurve", json.dumps(HALVING)),
    (80, 422, "POST", "/catchcurve", json.dumps({**HALVING, "min_age": "one"})),
    (40, 400, "POST", "/catchcurve", '{"method": ['),
    (40, 404, "GET", "/nowhere", ""),
    (50, 200, "GET", "/me", ""),
    (20, 200, "GET", "/readyz", ""),
    (8, 200, "GET", "/assessments", ""),
    (4, 200, "GET", "/metrics", ""),
    (3, 200, "GET", "/records/landings?group_by=year", ""),
    (3, 200, "POST", "/cpue", json.dumps(CATCH_RATE)),
    (1, 200, "POST", "/growth", json.dumps(growth(20, 200))),
    (1, 200, "PUT", "/records/landings/walleye.csv", landings("walleye")),
]


def script(token):
    adding = "".join(f'for _ = 1, {share} do all[#all + 1] = wrk.format("{verb}", "{path}", nil, [=[{body}]=]) end\n'
                     for share, _, verb, path, body in MIX)
    return (f'wrk.headers.Authorization = "Bearer {token}"\nall, sent = {{}}, 0\nfunction init()\n{adding}end\n'
            "function request() sent = sent + 1 return all[sent * 377 % #all + 1] end\n")


def answered(daemon):
    """Requests by status."""
    counts = {}
    for name, value in metrics_of(daemon).items():
        if status := re.fullmatch(r'fyke_http_requests_total.*status="(\d+)"}', name):
            counts[int(status[1])] = counts.get(int(status[1]), 0) + value
    return counts


def test_memory_is_flat_over_a_million_requests(store, tmp_path):
    writer = store.member("Ohio")
    stock(writer)
    (tmp_path / "mix.lua").write_text(script(writer.token))
    samples = []
    while not samples or samples[-1][0] < WARM_UP + REQUESTS:
        assert len(samples) < MOST_BURSTS
        subprocess.run(["wrk", "-t1", "-c16", "-d3s", "--timeout", "60s", "-s", tmp_path / "mix.lua", store.url],
                       check=True, capture_output=True)
        samples.append((sum(answered(store).values()), megabytes(store, "VmRSS")))
    counts = answered(store)
    for status in {status for _, status, *_ in MIX}:
        share = sum(share for share, expected, *_ in MIX if expected == status) / 1000
        assert abs(counts[status] / samples[-1][0] - share) < 0.005, counts
    warm = [resident for requests, resident in samples if requests >= WARM_UP]
    print(f"\n{samples[-1][0]:,.0f} requests; resident MB after {WARM_UP:,}: {warm[0]:.1f}, at the end: "
          f"{warm[-1]:.1f}, at most: {max(warm):.1f}")
    assert warm[-1] - warm[0] < MOST_GROWTH_IN_MEGABYTES
