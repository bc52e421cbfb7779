"""Every operation of openapi.yaml, tried by every kind of caller. All the data are simulated."""
import re
from collections import namedtuple
from types import SimpleNamespace

import pytest

from support.bundles import ASAP, fishnet
from support.daemon import ROOT, Daemon
from support.postgres import sql

LEVELS = ["open", "compute", "read", "write", "admin"]
ROLES = {"reader": "read", "writer": "write", "admin": "admin"}

# Whatever only Ohio may see has "secret" in it, or is the weight of its private landings.
SECRETS = [b"secret-licensee", b"secret-remark", b"secret-species", b"7654321"]
FILES = {
    "shared": "year,species,catch_weight_kg,effort,licensee,remark\n" +
              "".join(f"2024,walleye,{kg},1,secret-licensee,secret-remark\n" for kg in (10, 20, 60)),
    "agency": "year,species,catch_weight_kg,effort\n" + "2024,secret-species,7654321,1\n" * 3,
}
SPECIES = {"shared": "walleye", "agency": "secret-species"}

Caller = namedtuple("Caller", "name client level agency")


def catch_rate(**selection):
    return {"method": "index", "records": {"source": "landings", **selection}}


def assessment(species):
    return {"steps": [{"name": "rate", "path": "/cpue", "request": catch_rate(species=species, show_inputs=True)}]}


def succeeded(reply):
    assert reply.status < 300, reply.json
    return reply.json


def store_ohios(ohio, visibility):
    succeeded(ohio.put(f"/records/landings/{visibility}", FILES[visibility], visibility=visibility))
    succeeded(ohio.put(f"/assessments/{visibility}", assessment(SPECIES[visibility])))
    succeeded(ohio.put(f"/assessments/{visibility}/decisions/2024", {"quota": 1}))


def run_to_its_end(ohio, name):
    run = succeeded(ohio.post(f"/assessments/{name}/runs", headers={"Prefer": "wait=60"}))
    assert run["status"] == "succeeded", run
    return run["id"]


@pytest.fixture(scope="module")
def world(postgres):
    database = postgres.new_database()
    with (Daemon("--database", database, "--anonymous", "none") as closed,
          Daemon("--database", database, "--anonymous", "compute") as computing,
          Daemon("--database", database, "--anonymous", "read") as reading):
        revoked = closed.post("/tokens", {"agency": "Ohio", "role": "admin"}).json
        closed.delete(f"/tokens/{revoked['id']}")
        callers = [Caller("anonymous", closed.anonymous, "open", None),
                   Caller("anonymous computing", computing.anonymous, "compute", None),
                   Caller("anonymous reading", reading.anonymous, "read", None),
                   Caller("revoked", reading.using(revoked["token"]), "open", None),
                   *(Caller(f"{agency}'s {role}", closed.member(agency, role), level, agency)
                     for agency in ["Ontario", "Ohio"] for role, level in ROLES.items())]
        for caller in callers:
            caller.client.contract = None  # other tests hold replies to it, and it would be most of the time here
        ohio, runs = closed.member("Ohio"), {}
        for visibility in FILES:
            store_ohios(ohio, visibility)
            runs[visibility] = [run_to_its_end(ohio, visibility) for _ in range(2)][-1]
        succeeded(ohio.post(f"/runs/{runs['shared']}/adopt"))
        operations = [(verb.upper(), pattern, operation)
                      for pattern, item in closed.contract.document["paths"].items()
                      for verb, operation in item.items() if verb != "parameters"]
        yield SimpleNamespace(database=database, callers=callers, ohio=ohio, runs=runs, operations=operations,
                              spare_token=revoked["id"])


def request_for(world, verb, pattern, operation, visibility):
    """A request about one of Ohio's things, which succeeds for whoever may make it."""
    names = {"{kind}": "landings", "{name}": visibility, "{file}": "plots.js", "{year}": 2024,
             "{id}": world.spare_token if pattern.startswith("/tokens") else world.runs[visibility]}
    path = re.sub(r"\{\w+\}", lambda placeholder: str(names[placeholder[0]]), pattern)
    examples = operation.get("requestBody", {}).get("content", {}).get("application/json", {}).get("examples")
    if verb == "GET" and pattern.startswith("/records/{kind}/"):
        return verb, f"{path}?agency=Ohio", None
    if verb in ("GET", "DELETE") or pattern.endswith("/conceal"):
        return verb, path, None
    if pattern.startswith("/records/bundles"):  # two of FishNet's would claim the same net sets
        return (verb, path, fishnet()) if verb == "PUT" else (verb, f"{path}?set=species:cod&unit=count:1000", ASAP)
    if pattern.startswith("/records"):
        return verb, path, "year,species,catch_weight_kg,effort\n2024,perch,5,1\n"
    if pattern == "/assess":
        return verb, path, {"steps": [{"name": "z", "path": "/markrecapture", "request": {
            "method": "petersen", "marked": 109, "count": 177, "recaptured": 57}}]}
    if pattern.endswith("/decisions/{year}"):
        return verb, path, {"quota": 2}
    if pattern.endswith("/scenarios"):
        return verb, path, {}
    if examples:
        return verb, path, next(iter(examples.values()))["value"]
    return verb, path, {"/tokens": {"agency": "Michigan", "role": "reader"},
                        "/assessments/{name}": assessment("walleye") | {"title": "Changed"}}.get(pattern)


def needs_a_receiver(pattern):
    """tests/http/alerts has one, and tries these as each kind of caller."""
    return pattern.startswith("/subscriptions")


def may(caller, level):
    return LEVELS.index(caller.level) >= LEVELS.index(level)


def ohios_state(world):
    return [sql(world.database, query) for query in [
        "SELECT id, ended, visibility FROM fyke.held_files WHERE agency = 'Ohio' ORDER BY id",
        "SELECT * FROM fyke.held_assessments ORDER BY id",
        "SELECT assessment, version FROM fyke.held_decisions ORDER BY 1, 2",
        "SELECT id, adopted_at, adopted_by FROM fyke.held_runs ORDER BY id"]]


def secrets_in(reply):
    return {secret for secret in SECRETS if secret in reply.body + str(reply.headers).encode()}


def test_every_route_is_in_the_contract_with_a_rule(world):
    rules = {(verb, pattern): operation.get("x-access") for verb, pattern, operation in world.operations}
    assert [route for route, rule in rules.items() if rule not in LEVELS] == []
    source = "".join(path.read_text() for path in ROOT.glob("server/routes/*.c"))
    served = set(re.findall(r'\{"([A-Z]+)",\s*"(/[^"]*)"', source))
    assert served - rules.keys() == {("GET", "/{endpoint}"), ("POST", "/{endpoint}")}


def test_whoever_is_under_a_routes_level_is_refused(world):
    before = ohios_state(world)
    for verb, pattern, operation in world.operations:
        for caller in world.callers:
            if not may(caller, operation["x-access"]):
                reply = caller.client.request(*request_for(world, verb, pattern, operation, "shared"))
                assert reply.status == (403 if caller.agency else 401), (verb, pattern, caller.name)
    assert ohios_state(world) == before


def test_an_analysis_of_records_needs_the_level_of_reading(world):
    for path, request in [("/cpue", catch_rate(species="walleye")), ("/assess", assessment("walleye"))]:
        for caller in world.callers:
            assert caller.client.post(path, request).status == (200 if may(caller, "read") else 401), caller.name


def test_no_route_shows_others_what_is_private_or_lets_them_change_it(world):
    before = ohios_state(world)
    for verb, pattern, operation in world.operations:
        level = operation["x-access"]
        is_about_one_thing = "{name}" in pattern or pattern.startswith("/runs/")
        for caller in world.callers:
            if caller.agency == "Ohio" or not may(caller, level) or needs_a_receiver(pattern):
                continue
            for visibility in FILES if is_about_one_thing else ["shared"]:
                request = request_for(world, verb, pattern, operation, visibility)
                reply, place = caller.client.request(*request), (request[:2], caller.name)
                assert not secrets_in(reply), place
                if verb == "PUT" and pattern.startswith("/records"):  # each agency has its own names
                    assert reply.status == 201 and caller.client.delete(request[1]).status < 300, place
                elif pattern.endswith("/conceal"):  # and conceals only its own
                    assert reply.status in (200, 404), place
                elif is_about_one_thing and (level == "write" or pattern.endswith("/original")):
                    assert reply.status in (403, 404), place
                elif visibility == "shared":
                    assert reply.status < 300, place
                elif not pattern.startswith("/assessments"):  # that one exists is no secret
                    assert reply.status == 404, place
    assert ohios_state(world) == before


@pytest.mark.parametrize("verb, path, body, headers", [
    ("GET", "/records", None, None),
    ("GET", "/records/landings", None, None),
    ("GET", "/records/landings", None, {"Accept": "text/csv"}),
    ("GET", "/records/landings?group_by=species", None, None),
    ("GET", "/records/landings?group_by=licensee", None, None),
    ("POST", "/cpue", catch_rate(group_by=["species"], show_inputs=True), None),
    ("POST", "/cpue", catch_rate(species="secret-specie"), None),
    ("POST", "/cpue", catch_rate(licensee="secret-license"), None),
    ("GET", "/assessments/agency/latest", None, None),
    ("GET", "/assessments/agency/latest?format=csv", None, None),
    ("GET", "/assessments/shared/decisions/2024", None, None),
])
def test_rows_totals_and_suggestions_show_secrets_to_their_own_agency_alone(world, verb, path, body, headers):
    for caller in world.callers:
        shown = secrets_in(caller.client.request(verb, path, body, headers))
        assert bool(shown) == (caller.agency == "Ohio"), (caller.name, shown)


def run_that_stays_under_way(world):
    """As if another replica held it."""
    return sql(world.database, """INSERT INTO fyke.held_runs (assessment, version, revision, confidential, status,
                                      leased_until)
                                  SELECT assessment, version, revision, confidential, 'running', now() + '1 day'
                                  FROM fyke.held_runs WHERE id = %s RETURNING id""", world.runs["shared"])[0][0]


def test_the_owner_succeeds_from_a_routes_level_up_and_each_change_is_audited(world):
    def audited():
        return sql(world.database, "SELECT count(*) FROM fyke.audit")[0][0]

    for verb, pattern, operation in world.operations:
        if needs_a_receiver(pattern):
            continue
        changes = verb != "GET" and operation["x-access"] in ("write", "admin")
        lines = 0
        for caller in world.callers:
            if caller.agency == "Ohio" and may(caller, operation["x-access"]):
                if "/adopted" in pattern:  # deleting the assessment has ended its adoption
                    succeeded(world.ohio.post(f"/runs/{world.runs['shared']}/adopt"))
                if pattern.endswith("/adopt"):
                    world.runs["shared"] = run_to_its_end(world.ohio, "shared")
                request = request_for(world, verb, pattern, operation, "shared")
                if pattern.endswith("/cancel"):
                    request = verb, f"/runs/{run_that_stays_under_way(world)}/cancel"
                before = audited()
                reply = caller.client.request(*request)
                assert reply.status < 300, (verb, pattern, caller.name, reply.json)
                lines += audited() - before
                if changes:
                    store_ohios(world.ohio, "shared")
        assert bool(lines) == changes, (verb, pattern)


def test_only_code_that_writes_names_a_held_table():
    """All else reads the views, which are where visibility is enforced."""
    writers = {"server/alerts/conditions.c", "server/alerts/outbox.c", "server/alerts/quota_watch.c",
               "server/alerts/run_alerts.c", "server/alerts/subscriptions.c", "server/decisions/saving.c",
               "server/import/bundles/parts.c", "server/import/comparison.c", "server/import/overlaps.c",
               "server/import/files.c", "server/import/rows.c", "server/import/samples.c",
               "server/jobs/assessments.c", "server/jobs/concealing.c", "server/jobs/queue.c",
               "server/jobs/run_keys.c"}
    # These lock a template, check its followers, and read a cited run once the view has allowed it.
    writers |= {"server/jobs/templates.c", "server/jobs/followers.c", "server/jobs/citing.c"}
    tables = re.findall(r"CREATE TABLE (held_\w+)", "".join(path.read_text() for path in ROOT.glob("migrations/*")))
    naming = re.compile("|".join([*tables, 'held_["%]']))
    sources = [path for folder in ("api", "server") for path in (ROOT / folder).rglob("*.[ch]")]
    found = {str(path.relative_to(ROOT)) for path in sources
             if naming.search(re.sub(r"/\*.*?\*/", "", path.read_text(), flags=re.DOTALL))}
    assert found == writers
