"""What a new user does with an installed Fyke."""
import shlex
import subprocess

from support.daemon import Daemon
from support.waiting import wait_for


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, **options)
    assert done.returncode == 0, (done.stdout + done.stderr)[-6000:]
    return done.stdout.strip()


def try_the_demo(folder, *fyke):
    """`fyke` is the command that runs the installed program."""
    launcher = folder / "launcher"
    launcher.write_text(f'#!/bin/sh\ncd / && exec {shlex.join(map(str, fyke))} "$@" </dev/null\n')
    launcher.chmod(0o755)
    with Daemon(verb="demo", program=launcher, FYKE_ADMIN_TOKEN=None, XDG_DATA_HOME=None) as demo:
        assert b"<html" in demo.get("/").body and len(demo.get("/web/plots.js").body) > 100_000
        name = demo.get("/assessments").json["assessments"][0]["name"]
        latest = wait_for(lambda: demo.get(f"/assessments/{name}/latest").json.get("id"))
        assert demo.post(f"/runs/{latest}/reproduce").json["identical"]
        assert b"<html" in demo.get(f"/runs/{latest}/report").body
