"""The real program, as a daemon or a command. FYKE_PROGRAM names another build than the sanitized one."""
import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

from support.client import Client
from support.contract import contract_of

ROOT = Path(__file__).parents[2]
PROGRAM = Path(os.environ.get("FYKE_PROGRAM", ROOT / "build/sanitized/fyke")).resolve()
ADMIN_TOKEN = "an-administrator-for-the-tests"


def environment(**variables):
    """Without the settings of whoever runs the tests. None leaves a variable out."""
    inherited = {name: value for name, value in os.environ.items() if not re.match("FYKE_|DATABASE_URL|PG", name)}
    return {name: str(value) for name, value in {**inherited, **variables}.items() if value is not None}


def command(*arguments, stdin=None, program=PROGRAM, **variables):
    done = subprocess.run([program, *map(str, arguments)], input=stdin, capture_output=True, text=True,
                          env=environment(**variables), timeout=600)
    assert not re.search("Sanitizer|runtime error", done.stderr), done.stderr
    return done


class Daemon(Client):
    """Also its administrator's client. Leaving the `with` checks that it stops cleanly, with nothing leaked."""

    def __init__(self, *flags, verb="serve", program=PROGRAM, **variables):
        variables = {"FYKE_ADMIN_TOKEN": ADMIN_TOKEN, **variables}
        self.log_file = tempfile.NamedTemporaryFile(prefix="fyke-log-")
        self.process = subprocess.Popen([program, verb, "--listen", "127.0.0.1:0", *map(str, flags)], text=True,
                                        stdout=subprocess.PIPE, stderr=self.log_file, env=environment(**variables))
        self.greeting = ""
        while "curl" not in self.greeting:
            line = self.process.stdout.readline()
            assert line, self.log()
            self.greeting += line
        super().__init__(re.search(r"http://\S+", self.greeting)[0], variables["FYKE_ADMIN_TOKEN"])
        self.contract = contract_of(self.get("/openapi.yaml").body)
        self.anonymous = self.using(None)
        self.killed = False

    def log(self):
        return Path(self.log_file.name).read_text(errors="replace")

    def log_lines(self):
        return [json.loads(line) for line in self.log().splitlines()]

    def kill(self):
        self.killed = True
        self.process.kill()
        self.process.wait()

    def stop(self):
        self.process.terminate()
        assert self.process.wait(120) == 0 or self.killed, self.log()[-8000:]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        try:
            self.stop()
        finally:
            self.process.kill()
            self.process.stdout.close()
            self.log_file.close()
