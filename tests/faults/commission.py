"""A deployment as docs/operating.md describes it: nginx, two replicas, and PostgreSQL with a standby."""
import re
from contextlib import ExitStack
from pathlib import Path

from faults.servers import Nginx, PgBouncer, free_port, standby_of, wait_until_synchronous
from support.daemon import ADMIN_TOKEN, PROGRAM, Daemon
from support.postgres import Postgres

IS_SANITIZED = re.search(rb"__[at]san_init", PROGRAM.read_bytes()) is not None


def megabytes(daemon, figure):
    """figure is a line of /proc/PID/status: VmRSS now, VmHWM at its most, VmData mapped."""
    return int(re.search(rf"{figure}:\s*(\d+)", Path(f"/proc/{daemon.process.pid}/status").read_text())[1]) / 1024


class Commission(ExitStack):
    """Leaving the `with` checks that each replica that was not killed stops cleanly."""

    def __init__(self, *flags, pooled=False):
        super().__init__()
        self.flags, self.pooled = ["--anonymous", "none", "--threads", 2, *flags], pooled

    def __enter__(self):
        with ExitStack() as undo:
            undo.push(self)
            self.primary = self.enter_context(Postgres("dynamic_shared_memory_type=mmap"))
            self.standby = self.enter_context(standby_of(self.primary))
            wait_until_synchronous(self.primary)
            self.database = (self.enter_context(PgBouncer(self.primary)).url if self.pooled else
                             f"{self.primary.url()},{self.standby.folder}")
            self.ports, self.replicas = [free_port(), free_port()], [None, None]
            self.start(0)
            self.start(1)
            self.nginx = self.enter_context(Nginx(self.ports))
            self.admin = self.nginx.client.using(ADMIN_TOKEN)
            undo.pop_all()
        return self

    def start(self, number):
        self.replicas[number] = self.enter_context(
            Daemon("--listen", f"127.0.0.1:{self.ports[number]}", "--database", self.database, *self.flags))
