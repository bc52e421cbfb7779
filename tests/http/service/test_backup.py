import shutil

import pytest

from support.alerts import alerts, deliveries, subscribe
from support.assessments import inline, run, save, send
from support.daemon import Daemon, command
from support.postgres import PROGRAMS, open_folder, sql
from support.receivers import WebReceiver, verified
from support.waiting import wait_for


@pytest.fixture
def folder():
    made = open_folder()
    yield made
    shutil.rmtree(made)


def succeeds(*arguments):
    done = command(*arguments)
    assert done.returncode == 0, done.stderr


def refusal(*arguments):
    done = command(*arguments)
    assert done.returncode == 1, done.stdout
    return done.stderr


def test_a_backup_moves_from_an_outside_database_to_a_private_one_and_back(store, database, postgres, folder):
    token = store.member("Ohio").token
    succeeds("backup", folder / "outside", "--database", database)
    assert (folder / "outside").stat().st_mode & 0o777 == 0o600
    succeeds("restore", folder / "outside", "--data-dir", folder / "fyke")
    with Daemon("--data-dir", folder / "fyke") as private:
        later = private.member("Ontario").token
        succeeds("backup", folder / "private", "--data-dir", folder / "fyke")
    new = postgres.new_database()
    succeeds("restore", folder / "private", "--database", new)
    with Daemon("--database", new) as restored:
        assert [restored.using(one).get("/me").json["agency"] for one in (token, later)] == ["Ohio", "Ontario"]
        assert [row["action"] for row in restored.get("/audit").json["rows"]] == ["POST /tokens/2", "POST /tokens/1"]


def test_a_restored_backup_reproduces_a_run_whose_records_were_since_replaced(store, database, postgres, folder):
    ohio = store.member("Ohio")
    header = "year,species,catch_weight_kg,effort\n"
    first = header + "".join(f"2024,walleye,{kg / 7},1\n" for kg in range(1, 30))
    ohio.put("/records/landings/erie.csv", first, visibility="agency")
    request = {"method": "index", "records": {"source": "landings"}}
    ohio.put("/assessments/erie", {"resamples": 200, "steps": [{"name": "rate", "path": "/cpue", "request": request}]})
    done = run(ohio, "erie")
    assert done["steps"]["rate"]["result"]["cpue"]["estimate"] == pytest.approx(15 / 7)
    revision = ohio.put("/records/landings/erie.csv", header + "2024,walleye,1,1\n").json["revision"]

    new = postgres.new_database()
    succeeds("backup", folder / "backup", "--database", database)
    succeeds("restore", folder / "backup", "--database", new)
    with Daemon("--database", new) as restored:
        owner = restored.using(ohio.token)
        assert owner.get(f"/runs/{done['id']}").json == done
        assert owner.post(f"/runs/{done['id']}/reproduce").json["identical"]
        assert restored.get(f"/runs/{done['id']}").status == 404
        assert owner.put("/records/landings/erie.csv", first).json["revision"] == revision + 1


def test_a_backup_holds_decisions_alerts_and_subscriptions(database, postgres, folder):
    path, new = "/assessments/erie/decisions/2027", postgres.new_database()

    def land(client, kg):
        send(client, "landings", "erie", f"date,species,catch_weight_kg\n2027-05-01,walleye,{kg}\n")

    with WebReceiver() as web:
        with Daemon("--database", database, "--webhook-hosts", web.origin) as store:
            ohio = store.member("Ohio")
            save(ohio, "erie", inline())
            hook, number = subscribe(ohio, url=web.origin + "/erie"), run(ohio, "erie")["id"]
            for quota in 2000, 1000:
                ohio.put(path, {"quota": quota, "run": number, "landings": {"species": "walleye"}})
            land(ohio, 950)
            wait_for(lambda: deliveries(ohio, hook, status="delivered"))
            decision, [near] = ohio.get(path).json, alerts(ohio)
            assert (decision["used"], len(decision["versions"])) == (0.95, 2)
            succeeds("backup", folder / "backup", "--database", database)
        succeeds("restore", folder / "backup", "--database", new)
        with Daemon("--database", new, "--webhook-hosts", web.origin) as restored:
            ohio = restored.using(ohio.token)
            assert (ohio.get(path).json, alerts(ohio)) == (decision, [near])
            land(ohio, 1001)
            wait_for(lambda: len(web.taken("/erie")) == 2)
            over, _ = alerts(ohio)
            assert over["id"] > near["id"] and over["details"]["over"]
            assert [verified(post, hook["secret"])["data"] for post in web.taken("/erie")] == [near, over]


def test_neither_command_replaces_anything_or_stops_half_way(store, database, postgres, folder):
    backup, new = folder / "backup", postgres.new_database()
    assert "nothing of Fyke's" in refusal("backup", backup, "--database", new)
    assert "Cannot write" in refusal("backup", folder / "missing/backup", "--database", database)
    assert list(folder.iterdir()) == []
    # These fill most of the backup, so that half of it ends among the data.
    rows = "".join(f"2024,walleye,{kg / 7}\n" for kg in range(1, 20000))
    assert store.put("/records/landings/erie.csv", "year,species,catch_weight_kg\n" + rows).status == 201
    succeeds("backup", backup, "--database", database)
    assert "exists" in refusal("backup", backup, "--database", database)
    assert "Name a new" in refusal("restore", backup, "--database", database)
    backup.write_bytes(backup.read_bytes()[:backup.stat().st_size // 2])
    assert "Nothing was restored" in refusal("restore", backup, "--database", new)
    assert sql(new, "SELECT to_regnamespace('fyke')") == [(None,)]


@pytest.mark.skipif((PROGRAMS.parents[1] / "11").exists(), reason="PostgreSQL 11 is installed")
def test_data_of_a_postgresql_that_is_gone_are_left_alone_and_the_cure_is_named(folder):
    (folder / "postgresql").mkdir()
    (folder / "postgresql/PG_VERSION").write_text("11\n")
    said = refusal("serve", "--listen", "127.0.0.1:0", "--data-dir", folder)
    assert "Install postgresql-11" in said and "fyke restore" in said
    assert [path.name for path in (folder / "postgresql").iterdir()] == ["PG_VERSION"]
