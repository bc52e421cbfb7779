"""Runs each tutorial from its own text. A page's shell blocks run in order, as one script, and start their own Fyke.

A line that starts with #> is what the commands above it print, and must be printed.
"""
import contextlib
import os
import re
import signal
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest

from support.daemon import PROGRAM, ROOT, environment

TUTORIALS = sorted(ROOT.glob("docs/tutorials/*.md"))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return str(server.getsockname()[1])


@pytest.fixture
def clone():
    """What a reader has after `make`. It is open to all, since root's PostgreSQL runs as another user."""
    with tempfile.TemporaryDirectory(prefix="fyke-tutorial-") as name:
        folder = Path(name)
        folder.chmod(0o755)
        (folder / "examples").symlink_to(ROOT / "examples")
        (folder / "build").mkdir()
        (folder / "build/fyke").symlink_to(PROGRAM)
        yield folder


def run(script, folder, **variables):
    with open(folder / "printed", "w+") as printed, open(folder / "errors", "w+") as errors:
        shell = subprocess.Popen(["bash", "-euo", "pipefail", "-c", script], cwd=folder, env=environment(**variables),
                                 stdin=subprocess.DEVNULL, stdout=printed, stderr=errors, start_new_session=True)
        try:
            status = shell.wait(300)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(shell.pid, signal.SIGTERM)
    printed, errors = ((folder / name).read_text(errors="replace") for name in ("printed", "errors"))
    assert status == 0 and not re.search("Sanitizer|runtime error", errors), f"{printed[-3000:]}\n{errors[-3000:]}"
    return printed


def test_the_tutorials_are_found():
    assert {page.name for page in TUTORIALS} == {"lake-survey.md", "agreed-quota.md", "service.md"}


@pytest.mark.parametrize("page", TUTORIALS, ids=lambda page: page.name)
def test_a_tutorial_runs_and_prints_what_it_says(page, clone):
    script = "".join(re.findall(r"^```sh\n(.*?)^```$", page.read_text(), re.M | re.S))
    # The ports are the one thing that differs from a reader's: Fyke's, and that of a receiver of alerts.
    ports = {"8080": free_port(), "9090": free_port()}
    script = re.sub(r"\b(8080|9090)\b", lambda found: ports[found[0]], script)
    printed = run(script, clone, FYKE_LISTEN=f"127.0.0.1:{ports['8080']}", TMPDIR=clone)
    lines = iter(line.split() for line in printed.splitlines())
    expected = re.findall(r"^#>(.*)", script, re.M)
    assert expected, "A tutorial shows what its commands print."
    for line in expected:
        assert line.split() in lines, f"{line!r} is missing, or out of order, in:\n{printed}"
