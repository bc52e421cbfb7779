"""What a new user does with an installed Fyke."""
import os
import shlex
import signal
import subprocess
from pathlib import Path

from support.daemon import Daemon
from support.waiting import wait_for


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, **options)
    assert done.returncode == 0, (done.stdout + done.stderr)[-6000:]
    return done.stdout.strip()


def fyke_under(pid):
    if Path(f"/proc/{pid}/comm").read_text() == "fyke\n":
        return pid
    [child] = run("ps", "-o", "pid=", "--ppid", str(pid)).split()
    return fyke_under(int(child))


class Launched(Daemon):
    def stop(self):
        """Signals Fyke itself, since buildah would turn SIGTERM into SIGKILL."""
        os.kill(fyke_under(self.process.pid), signal.SIGTERM)
        assert self.process.wait(120) == 0, self.log()[-8000:]


def try_the_demo(folder, *fyke):
    """`fyke` is the command that runs the installed program."""
    launcher = folder / "launcher"
    launcher.write_text(f'#!/bin/sh\ncd / && exec {shlex.join(map(str, fyke))} "$@" </dev/null\n')
    launcher.chmod(0o755)
    with Launched(verb="demo", program=launcher, FYKE_ADMIN_TOKEN=None, XDG_DATA_HOME=None) as demo:
        assert b"<html" in demo.get("/").body and len(demo.get("/web/plots.js").body) > 100_000
        name = demo.get("/assessments").json["assessments"][0]["name"]
        latest = wait_for(lambda: demo.get(f"/assessments/{name}/latest").json.get("id"))
        assert demo.post(f"/runs/{latest}/reproduce").json["identical"]
        assert b"<html" in demo.get(f"/runs/{latest}/report").body
