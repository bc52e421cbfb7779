import pytest

from support.daemon import Daemon
from support.imports import Sender


@pytest.fixture(scope="module")
def sender(postgres):
    database = postgres.new_database()
    with Daemon("--database", database, "--max-import", "8M") as daemon:
        yield Sender(daemon, database)
