"""A throwaway PostgreSQL on a Unix socket."""
import itertools
import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

import psycopg2

from support.waiting import wait_for

PROGRAMS = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3])).parent
AS_OWNER = {"user": "postgres", "group": "postgres", "extra_groups": []} if os.geteuid() == 0 else {}


def memory_for_files():
    """Where a test's databases are made and removed fastest, or None if this machine has too little room there."""
    memory = "/dev/shm"
    return memory if os.access(memory, os.W_OK) and shutil.disk_usage(memory).free > 4 << 30 else None


def open_folder(parent=None):
    """A temporary folder that PostgreSQL's user may enter, which pytest's own are not."""
    folder = Path(tempfile.mkdtemp(prefix="fyke-test-", dir=parent))
    if AS_OWNER:
        shutil.chown(folder, "postgres", "postgres")
    return folder


class Postgres:
    def __init__(self, *settings, create=True, parent=None):
        self.folder = open_folder(parent)
        self.data = self.folder / "data"
        self.settings = ["fsync=off", *settings]
        self.process = None
        self.numbers = itertools.count(1)
        if create:
            self.run("initdb", "-D", self.data, "-E", "UTF8", "--locale=C.UTF-8", "-A", "trust", "-U", "fyke", "-N")

    def run(self, program, *arguments):
        return subprocess.run([PROGRAMS / program, *arguments], cwd="/", check=True, capture_output=True,
                              **AS_OWNER).stdout

    def url(self, database="postgres"):
        return f"postgresql://fyke@/{database}?host={self.folder}"

    def is_up(self):
        assert self.process.poll() is None, (self.folder / "log").read_text()
        try:
            psycopg2.connect(self.url()).close()
            return True
        except psycopg2.OperationalError:
            return False

    def start(self):
        options = [word for setting in self.settings for word in ("-c", setting)]
        with open(self.folder / "log", "ab") as log:
            self.process = subprocess.Popen(
                [PROGRAMS / "postgres", "-D", self.data, "-h", "", "-k", self.folder, *options],
                cwd="/", stdout=log, stderr=log, **AS_OWNER)
        wait_for(self.is_up)
        return self

    def stop(self, how=signal.SIGINT):
        """SIGINT is a clean stop, and SIGQUIT a crash."""
        if self.process and self.process.poll() is None:
            self.process.send_signal(how)
            self.process.wait(60)

    def new_database(self):
        name = f"fyke_{next(self.numbers)}"
        sql(self.url(), f"CREATE DATABASE {name}")
        return self.url(name)

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop(signal.SIGQUIT)
        shutil.rmtree(self.folder)


def sql(url, statement, *parameters):
    with closing(psycopg2.connect(url)) as connection:
        connection.autocommit = True
        cursor = connection.cursor()
        cursor.execute(statement, parameters or None)
        return cursor.fetchall() if cursor.description else None
