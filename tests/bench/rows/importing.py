"""An import of simulated tows, beside psql's \\copy of clean rows into the same tables."""
import random
import subprocess
import tempfile
from pathlib import Path
from time import perf_counter

from bench.measure import Row
from support.daemon import Daemon
from support.postgres import Postgres, sql

ROWS, ROWS_PER_TOW, ROUNDS = 1_000_000, 20, 3
TOW = "waterbody,year,sample,stratum,depth,area_swept"
TABLES = {"observations": f"line,{TOW},species,count,catch_weight", "samples": f"line,{TOW}"}


def write_files(folder):
    draw = random.Random(1)
    with open(folder / "sent", "w") as sent, open(folder / "observations", "w") as clean, \
            open(folder / "samples", "w") as samples:
        sent.write("Lake,Year,Tow,Stratum,Depth (m),Area swept (ha),Species,Count,Catch weight (kg)\n")
        for row in range(ROWS):
            number, place = divmod(row, ROWS_PER_TOW)
            if not place:
                tow = (f"Simulated Lake,{1990 + number % 30},{number},{number % 12},{draw.uniform(3, 60):.1f},"
                       f"{draw.uniform(0.5, 1):.4f}")
                samples.write(f"1,{row + 2},{tow}\n")
            line = f"{tow},species {place},{draw.randrange(1, 500)},{draw.uniform(0.1, 90):.3f}\n"
            sent.write(line)
            clean.write(f"1,{row + 2},{line}")


def by_import(daemon, _, folder):
    return ["curl", "-sSf", "-H", f"Authorization: Bearer {daemon.token}", "-T", folder / "sent",
            f"{daemon.url}/records/trawls/simulated"]


def by_copy(_, database, folder):
    """The holdings stand in for an index of species, which \\copy would otherwise have to keep up."""
    return ["psql", database, "--no-psqlrc", "--single-transaction", "--set=ON_ERROR_STOP=1",
            *(f"--command=\\copy fyke.held_{table} (file,{columns}) FROM {folder}/{table} CSV"
              for table, columns in TABLES.items()),
            "--command=SET search_path = fyke", *(f"--command=SELECT index_file(1, '{table}')" for table in TABLES)]


def load(folder, command_of):
    """Into a new cluster. Gives the seconds, and a digest of the rows that are then stored."""
    with Postgres("fsync=on") as postgres:
        database = postgres.new_database()
        with Daemon("--database", database) as daemon:
            daemon.get("/me")
            start = perf_counter()
            subprocess.run(command_of(daemon, database, folder), check=True, stdout=subprocess.DEVNULL)
            seconds = perf_counter() - start
        return seconds, [sql(database, f"SELECT count(*), sum(hash_record(({columns}))) FROM fyke.held_{table}")
                         for table, columns in TABLES.items()]


def importing():
    pairs = []
    with tempfile.TemporaryDirectory(prefix="fyke-bench-") as name:
        write_files(Path(name))
        for _ in range(ROUNDS):
            (ours, imported), (theirs, copied) = load(Path(name), by_import), load(Path(name), by_copy)
            assert imported == copied
            pairs.append((ours, theirs))
    yield Row("import of a million CSV rows", "`psql \\copy` of clean rows to the same tables", pairs, at_most=1.6)
