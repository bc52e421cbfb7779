import pytest

from support.daemon import Daemon
from support.postgres import Postgres, memory_for_files


@pytest.fixture(scope="session")
def fyke():
    """For inline analyses."""
    with Daemon("--no-store") as daemon:
        yield daemon


@pytest.fixture(scope="session")
def postgres():
    with Postgres(parent=memory_for_files()) as server:
        yield server


@pytest.fixture
def database(postgres):
    """The URL of an empty database."""
    return postgres.new_database()


@pytest.fixture
def store(database):
    """A daemon on an empty database."""
    with Daemon("--database", database) as daemon:
        yield daemon


@pytest.fixture(scope="module")
def module_store(postgres):
    """The same, shared by the tests of one file."""
    with Daemon("--database", postgres.new_database()) as daemon:
        yield daemon
