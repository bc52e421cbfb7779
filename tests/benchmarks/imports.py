"""Times an import of simulated tows against psql's \\copy of clean rows into the same tables.

    FYKE_PROGRAM=build/fyke PYTHONPATH=tests python3 tests/benchmarks/imports.py ROWS [ROWS_PER_TOW]
"""
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support.daemon import Daemon
from support.postgres import Postgres, sql

TOW = "waterbody,year,sample,stratum,depth,area_swept"
CATCH = "species,count,catch_weight"


def write_files(folder, rows, rows_per_tow):
    draw = random.Random(1)
    with open(folder / "sent", "w") as sent, open(folder / "observations", "w") as clean, \
            open(folder / "samples", "w") as samples:
        sent.write("Lake,Year,Tow,Stratum,Depth (m),Area swept (ha),Species,Count,Catch weight (kg)\n")
        for row in range(rows):
            number, place = divmod(row, rows_per_tow)
            if not place:
                tow = f"Erie,{1990 + number % 30},{number},{number % 12},{draw.uniform(3, 60):.1f},{draw.random():.4f}"
                samples.write(f"1,{row + 2},{tow}\n")
            line = f"{tow},species {place},{draw.randrange(1, 500)},{draw.uniform(0.1, 90):.3f}\n"
            sent.write(line)
            clean.write(f"1,{row + 2},{line}")


def processor_seconds(pid):
    """Of a process and all its children, living or not."""
    try:
        ticks = sum(map(int, Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15]))
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except (FileNotFoundError, ProcessLookupError):
        return 0
    return ticks / os.sysconf("SC_CLK_TCK") + sum(map(processor_seconds, children))


def seconds_of(*command):
    """Elapsed, and on the processor in the client, daemon and database together."""
    start, used = time.monotonic(), processor_seconds(os.getpid())
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.monotonic() - start, processor_seconds(os.getpid()) - used


def main(rows, rows_per_tow=20):
    with tempfile.TemporaryDirectory(dir="/var/tmp") as name, Postgres("fsync=on") as postgres:
        folder, baseline = Path(name), postgres.new_database()
        write_files(folder, rows, rows_per_tow)
        with Daemon("--database", baseline) as daemon:
            daemon.get("/me")
        copied = seconds_of(
            "psql", baseline, "--single-transaction", "--set=ON_ERROR_STOP=1",
            "-c", f"\\copy fyke.held_observations (file,line,{TOW},{CATCH}) FROM {folder}/observations CSV",
            "-c", f"\\copy fyke.held_samples (file,line,{TOW}) FROM {folder}/samples CSV")
        sql(postgres.url(), f"DROP DATABASE {re.search('fyke_[0-9]+', baseline)[0]}")
        with Daemon("--database", postgres.new_database()) as daemon:
            imported = seconds_of("curl", "-sSf", "-H", f"Authorization: Bearer {daemon.token}", "-T", folder / "sent",
                                  f"{daemon.url}/records/trawls/simulated")
            peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{daemon.process.pid}/status").read_text())[1]
        print(f"{rows} rows, {(folder / 'sent').stat().st_size / 1e6:.0f} MB; daemon's peak {int(peak) >> 10} MB")
        for clock, ours, theirs in zip(("elapsed", "processor"), imported, copied):
            print(f"{clock}: import {ours:.1f} s, \\copy {theirs:.1f} s, ratio {ours / theirs:.2f}")


main(*map(int, sys.argv[1:]))
