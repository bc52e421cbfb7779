"""If-Match and If-None-Match, as RFC 9110 has them in 13.1 and 13.2."""
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.assessments import inline, run
from support.daemon import Daemon


def fish(number):
    return f"waterbody,species,year,length_mm\nErie,walleye,2024,{number}\n"


RESOURCES = pytest.mark.parametrize("folder, content", [("/assessments", inline), ("/records/fish", fish)])


@pytest.fixture(scope="module")
def ohio(module_store):
    return module_store.member("Ohio")


@RESOURCES
def test_a_write_needs_the_tag_in_force(ohio, folder, content):
    path = f"{folder}/edited"
    assert ohio.put(path, content(100), {"If-Match": "*"}).status == 412
    assert ohio.get(path).status == 404
    first = ohio.put(path, content(101), {"If-None-Match": "*"}).headers["ETag"]
    assert ohio.put(path, content(102), {"If-None-Match": "*"}).status == 412
    assert ohio.put(path, content(102), {"If-None-Match": first}).status == 412
    assert ohio.put(path, content(102), {"If-Match": f'"stale", {first}'}).status == 201
    before = ohio.get(path)
    for stale in ({"If-Match": first}, {"If-Match": '"stale"'}, {"If-Match": ""}, {"If-None-Match": "*"}):
        assert ohio.put(path, content(103), stale).status == 412
        assert ohio.delete(path, stale).status == 412
    assert ohio.get(path, {"If-Match": first}).status == 412
    held = {"If-Match": before.headers["ETag"]}
    assert ohio.get(path, held).body == before.body
    assert ohio.delete(path, held).status in (200, 204)
    assert ohio.delete(path, held).status == 404
    assert ohio.put(path, content(104), held).status == 412
    assert ohio.put(path, content(104), {"If-None-Match": "*"}).status == 201


@RESOURCES
def test_one_of_racing_saves_wins(ohio, folder, content):
    path = f"{folder}/raced"

    def race(numbers, condition):
        with ThreadPoolExecutor(len(numbers)) as pool:
            replies = list(pool.map(lambda number: ohio.put(path, content(number), condition), numbers))
        assert sorted(reply.status for reply in replies) == [201] + [412] * (len(numbers) - 1)
        return next(reply.headers["ETag"] for reply in replies if reply.status == 201)

    tag = race(range(100, 104), {"If-None-Match": "*"})
    for first in (110, 120, 130):
        tag = race(range(first, first + 4), {"If-Match": tag})


def test_a_run_changes_what_is_read_but_is_no_conflict(ohio):
    ohio.put("/assessments/nightly", inline(109))
    tag = ohio.get("/assessments/nightly").headers["ETag"]
    assert ohio.get("/assessments/nightly", {"If-None-Match": tag}).status == 304
    run(ohio, "nightly")
    assert ohio.get("/assessments/nightly", {"If-None-Match": tag}).status == 200
    assert ohio.put("/assessments/nightly", inline(110), {"If-Match": tag}).status == 201
    earlier = ohio.get("/assessments/nightly", version=1).headers["ETag"]
    assert ohio.put("/assessments/nightly", inline(111), {"If-Match": earlier}).status == 412


def test_a_downloaded_file_can_be_replaced_by_its_tag(ohio):
    ohio.put("/records/fish/fetched", fish(300))
    tag = ohio.get("/records/fish/fetched/original").headers["ETag"]
    assert ohio.get("/records/fish/fetched/original", {"If-None-Match": tag}).status == 304
    assert [ohio.put("/records/fish/fetched", fish(mm), {"If-Match": tag}).status for mm in (301, 302)] == [201, 412]


def test_a_tag_says_nothing_to_another_agency(module_store, ohio):
    tag = ohio.put("/assessments/owned", inline()).headers["ETag"]
    ontario = module_store.member("Ontario")
    assert {ontario.put("/assessments/owned", inline(), {"If-Match": one}).status for one in (tag, '"x"')} == {403}


def test_no_write_ignores_a_condition(module_store):
    stale = {"If-Match": '"stale"'}
    before = module_store.get("/tokens").json
    assert module_store.post("/tokens", {"agency": "Ohio", "role": "reader"}, stale).status == 412
    made = module_store.post("/tokens", {"agency": "Ohio", "role": "reader"}).json
    assert module_store.delete(f"/tokens/{made['id']}", stale).status == 412
    assert module_store.get("/tokens").json["tokens"][len(before["tokens"]):][0]["revoked_at"] is None
    assert module_store.delete(f"/tokens/{made['id']}", {"If-Match": "*"}).status == 204


def test_a_subscription_is_deleted_by_its_tag(database):
    with Daemon("--database", database, "--webhook-hosts", "http://127.0.0.1:9") as daemon:
        path = daemon.post("/subscriptions", {"url": "http://127.0.0.1:9/never-called"}).headers["Location"]
        assert daemon.delete(path, {"If-Match": '"stale"'}).status == 412
        assert daemon.delete(path, {"If-Match": daemon.get(path).headers["ETag"]}).status == 204
