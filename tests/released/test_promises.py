"""Today's Fyke against what each release stored and answered. README.md says what may differ."""
import json
import lzma
import subprocess
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest

from released.asking import ask, vocabulary
from released.comparing import breaks
from released.corrections import CORRECTIONS
from support.assessments import history, reaches, run
from support.daemon import ROOT, Daemon, command
from support.postgres import sql
from support.records import put
from support.waiting import wait_for

RELEASES = sorted(path.parent.name for path in Path(__file__).parent.glob("*/backup"))
SUBJECTS = ("analyses", "chains", "examples", "holdings", "files", "listings", "pages", "totals", "exports",
            "assessments", "runs", "access", "imports", "commands")
LIBRARY = ROOT / "build/sanitized/lib"
# Every flag of `fyke serve` that takes a value, but for those that the tests' daemon is given anyway.
FLAGS = """--anonymous compute --agency admin --cors-origins https://example.org --hosts example.org --threads 2
    --pool-size 6 --max-body 16M --max-rows 200000 --max-depth 32 --max-seconds 120 --max-memory 512M --max-import 1G
    --max-import-seconds 3600 --runners 2 --max-run-seconds 1800 --max-queued-runs 200 --lease-seconds 60
    --max-queue 256 --max-queue-per-token 64 --max-buffered 256M --max-connections 200 --idle-seconds 75
    --drain-seconds 30""".split()


@cache
def recording_of(release):
    return json.loads(lzma.decompress((Path(__file__).parent / release / "answers.json.xz").read_bytes()))


def restored(release, postgres):
    database = postgres.new_database()
    for arguments in (["restore", Path(__file__).parent / release / "backup"], ["migrate"]):
        done = command(*arguments, "--database", database)
        assert done.returncode == 0, done.stderr
    return database


@pytest.fixture(scope="module", params=RELEASES)
def upgraded(request, postgres):
    """A release's store under today's daemon. Tests only read it."""
    database = restored(request.param, postgres)
    with Daemon("--database", database, *FLAGS) as daemon:
        yield SimpleNamespace(daemon=daemon, database=database, **recording_of(request.param))


def assert_only_corrections(found):
    """`found` is of (question, pointer, before, after)."""
    broken = [f"{question} at {pointer}: {str(before)[:150]} -> {str(after)[:150]}"
              for question, pointer, before, after in found
              if not any(correction.covers(question, pointer) for correction in CORRECTIONS)]
    if broken:
        pytest.fail("\n".join([f"{len(broken)} released results were lost or changed:", *broken[:60]]), pytrace=False)


@pytest.mark.parametrize("subject", SUBJECTS)
def test_released_answers_hold(upgraded, subject):
    assert {question["name"].split(":")[0] for question in upgraded.questions} == set(SUBJECTS)
    found = []
    for question in upgraded.questions:
        if question["name"].startswith(f"{subject}:"):
            answer = ask(question, upgraded.daemon.url, upgraded.database, upgraded.tokens)
            found += [(question["name"], *broken) for broken in breaks(question["answer"], answer)]
    assert_only_corrections(found)


def test_no_route_field_option_or_flag_is_gone(upgraded):
    assert sorted(set(upgraded.vocabulary) - set(vocabulary(upgraded.daemon))) == []


def test_saved_runs_reproduce_and_have_reports(upgraded):
    found, runs = [], [question for question in upgraded.questions if question["name"].startswith("runs:")
                       and question["answer"]["body"].get("status") == "succeeded"]
    assert len(runs) > 10
    for question in runs:
        client = upgraded.daemon.using(upgraded.tokens[question["caller"]])
        assert client.get(f"{question['path']}/report").status == 200
        again = client.post(f"{question['path']}/reproduce").json
        assert "error" not in again and again["identical"] == (again["total"] == 0), again
        assert len(again["differences"]) == again["total"]
        # Another processor may differ in last digits, and only in those.
        found += [(f"reproduce: {question['path']}", *broken) for difference in again["differences"]
                  for broken in breaks(difference["before"], difference["after"], difference["pointer"])]
    assert_only_corrections(found)


@pytest.mark.parametrize("release", RELEASES)
def test_work_goes_on_from_where_the_release_left_it(release, postgres):
    database, tokens = restored(release, postgres), recording_of(release)["tokens"]
    sql(database, "UPDATE fyke.held_assessments SET next_run = now() WHERE name = 'perch'")
    with Daemon("--database", database) as daemon:
        north, south = daemon.using(tokens["North"]), daemon.using(tokens["South"])
        due = wait_for(lambda: [one for one in history(south, "perch") if one["scheduled_for"]])
        reaches(south, due[0]["id"], "succeeded")

        revision = north.get("/records").json["revision"]
        doubled = "waterbody,survey,stratum,area (km2)\n" + "".join(
            f"Alder,autumn trawl,{row['stratum']},{row['area'] / 50}\n"
            for row in north.get("/records/strata", waterbody="Alder").json["rows"])
        before = north.get("/assessments/walleye/latest").json
        assert put(north, "strata/alder", doubled, like="alder") == revision + 1
        after = run(north, "walleye")
        assert after["headline"]["value"] == pytest.approx(2 * before["headline"]["value"])
        assert north.post(f"/runs/{after['id']}/adopt").status == 200
        assert daemon.using(tokens["admin"]).member("West").get("/me").json["agency"] == "West"
    done = command("assess", "perch", "--database", database, "--agency", "South")
    assert json.loads(done.stdout)["status"] == "succeeded"


@pytest.mark.parametrize("header", ["released", "today's"])
@pytest.mark.parametrize("release", RELEASES)
def test_a_c_program_of_the_release_runs_on_todays_library(release, header, tmp_path):
    folder, program = Path(__file__).parent / release, tmp_path / "caller"
    library = LIBRARY / "libfyke.so.0.1"  # the name that programs which are already built will look for
    subprocess.run(["cc", "-std=c11", "-Wall", "-Werror", f"-I{folder if header == 'released' else LIBRARY}", "-c",
                    "-fstack-protector-all", folder / "caller.c", "-o", f"{program}.o"], check=True)
    subprocess.run(["cc", "-fsanitize=address,undefined", f"{program}.o", library, f"-Wl,-rpath,{LIBRARY}", "-lm",
                    "-o", program], check=True)
    done = subprocess.run([program], capture_output=True, text=True, timeout=600)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    assert_only_corrections((f"libfyke: {function}", check, "true", "false")
                            for function, check in (line.split(": ", 1) for line in done.stdout.splitlines()))


@pytest.mark.parametrize("after, pointers", [
    ({"n": 1 + 1e-12, "rows": [True], "warnings": [{"code": "b"}, {"code": "a", "message": "y"}], "new": 0}, []),
    ({"n": 1 + 1e-8, "rows": [1], "warnings": [{"code": "b"}]}, ["/n", "/rows/0", "/warnings/a"]),
    ({"rows": [True, True], "warnings": [{"code": "a"}]}, ["/n", "/rows", "/warnings/a/message"])])
def test_the_comparison_allows_gains_alone(after, pointers):
    before = {"n": 1, "rows": [True], "warnings": [{"code": "a", "message": "x"}]}
    assert [pointer for pointer, _, _ in breaks(before, after)] == pointers
