"""The figures as Markdown, with the machine that gave them."""
import os
import re
import subprocess
from pathlib import Path
from statistics import median

from bench.measure import CORES
from support.postgres import PROGRAMS

HEADER = ("| work | baseline | Fyke | baseline | ratio | middle half | target | |\n"
          "| --- | --- | ---: | ---: | ---: | ---: | --- | --- |")
START, END = "<!-- `make bench` writes from here -->", "<!-- to here -->"


def rounded(number):
    return f"{float(f'{number:.3g}'):,g}"


def figure(number, unit):
    if unit == "s" and number < 1:
        number, unit = 1000 * number, "ms"
    return f"{rounded(number)}{'' if unit == '/s' else ' '}{unit}"


def line_of(row):
    ours, theirs = (figure(number, row.unit) for number in row.figures())
    ratios = row.ratios()
    quarter = len(ratios) // 4
    compared = [theirs, f"**{rounded(median(ratios))}×**", f"{rounded(ratios[quarter])}–{rounded(ratios[~quarter])}",
                f"{row.at_least:g}× as fast" if row.at_least else f"at most {row.at_most:g}× as long" if row.at_most
                else "none"]
    if not row.baseline:
        compared = ["", "", "", f"under {row.at_most:g} {row.unit}"]
    verdict = "" if not (row.at_least or row.at_most) else "met" if row.is_met() else "**missed**"
    return "| " + " | ".join([row.work, row.baseline, ours, *compared, verdict]) + " |"


def found_in(path, pattern):
    match = re.search(pattern, Path(path).read_text())
    return match[1] if match else "unknown"


def version_of(*command):
    return re.search(r"\d+(\.\d+)+", subprocess.run(command, capture_output=True, text=True, check=True).stdout)[0]


def machine():
    """Call it first, for the load that others put on the machine."""
    processor = found_in("/proc/cpuinfo", r"model name\s*: (.*)")
    system = found_in("/etc/os-release", 'PRETTY_NAME="(.*)"')
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (f"Measured on {CORES} cores of {processor} with {memory:.0f} GB, under {system}, at a load average of "
            f"{os.getloadavg()[0]:.1f} beforehand.\nC compiler {version_of('cc', '--version')}, PostgreSQL "
            f"{version_of(PROGRAMS / 'postgres', '--version')}, R {version_of('R', '--version')}.")


def write_into(page, text):
    before, rest = page.read_text().split(START)
    page.write_text(f"{before}{START}\n\n{text}\n\n{END}{rest.split(END)[1]}")
