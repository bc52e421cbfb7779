"""Runs every R and Python example of the manual. A page's examples in one language run in order, as one program.

A line that starts with #> is what the code above it prints, and must be printed.
"""
import os
import re
import subprocess

import pytest

from support.daemon import ROOT

RUNNERS = {"r": ["Rscript", "--vanilla"], "python": ["/usr/bin/python3"]}
USUAL_ADDRESS = re.compile(r"http://(localhost|127\.0\.0\.1):8080")


def code_in(page, language):
    return "".join(re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(), re.M | re.S | re.I))


PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
PROGRAMS = [pytest.param(language, code_in(page, language), id=f"{page.name}-{language}")
            for page in PAGES for language in RUNNERS if code_in(page, language)]


def test_the_examples_are_found():
    assert {"clients.md-r", "clients.md-python"} <= {program.id for program in PROGRAMS}


@pytest.mark.parametrize("language, code", PROGRAMS)
def test_an_example_runs_and_prints_what_the_manual_says(store, tmp_path, language, code):
    # The daemon's port is the one thing that differs from a reader's.
    script = tmp_path / "example"
    script.write_text(USUAL_ADDRESS.sub(store.url, code))
    variables = {**os.environ, "FYKE_TOKEN": store.member("Lake Office").token, "FYKE_URL": store.url}
    done = subprocess.run([*RUNNERS[language], script], cwd=tmp_path, env=variables, capture_output=True, text=True,
                          timeout=300)
    assert done.returncode == 0, done.stderr
    printed = iter(line.split() for line in done.stdout.splitlines())
    for line in re.findall(r"^#>(.*)", code, re.M):
        assert line.split() in printed, f"{line!r} is missing, or out of order, in:\n{done.stdout}"

    # httr and requests take a refusal quietly, so the daemon is asked. A page marks each one that it means to show.
    statuses = [line["status"] for line in store.log_lines()
                if line.get("path") not in (None, "/tokens", "/openapi.yaml")]
    assert statuses, "It never called Fyke."
    assert sum(status >= 400 for status in statuses) == code.count("# refused"), statuses
