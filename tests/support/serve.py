"""Runs a daemon for the browser's tests, until standard input ends. The first line printed says where it is."""
import json
import sys
from contextlib import ExitStack

from support.daemon import Daemon
from support.postgres import Postgres

with ExitStack() as stack:
    flags = sys.argv[1:]
    if flags[0] == "--with-database":
        flags[:1] = ["--database", stack.enter_context(Postgres()).new_database()]
    daemon = stack.enter_context(Daemon(*flags))
    print(json.dumps({"url": daemon.url, "token": daemon.token}), flush=True)
    sys.stdin.read()
