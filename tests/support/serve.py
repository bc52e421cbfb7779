"""Runs daemons for the browser's tests, on one PostgreSQL, until standard input ends.

Each line of input is JSON, and gets a line in answer. {"flags": […], "store": true} starts a daemon, and the answer
says where it is. {"stop": URL} stops one; if it does not stop cleanly, this program fails.
"""
import json
import sys
from contextlib import ExitStack

from support.daemon import Daemon
from support.postgres import Postgres, memory_for_files

with ExitStack() as everything:
    postgres, running = None, {}
    for line in sys.stdin:
        order = json.loads(line)
        if "stop" in order:
            running.pop(order["stop"]).close()
            print("{}", flush=True)
            continue
        if order["store"]:
            postgres = postgres or everything.enter_context(Postgres(parent=memory_for_files()))
        own = everything.enter_context(ExitStack())
        store = ["--database", postgres.new_database()] if order["store"] else ["--no-store"]
        daemon = own.enter_context(Daemon(*store, *order["flags"]))
        running[daemon.url] = own
        print(json.dumps({"url": daemon.url, "token": daemon.token}), flush=True)
