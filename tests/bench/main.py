"""`make bench`. It fails if the two sides' answers differ; a missed target is only reported."""
import sys

from bench import table
from bench.measure import Skipped
from bench.rows import analyses, at_age, importing, lake_survey, serving, stored, strategy, templates
from support.daemon import ROOT

BENCHMARKS = {
    "plumber": serving.plumber, "parse-only": serving.parse_only, "growth": analyses.growth,
    "swept-area": analyses.swept_area, "projection": analyses.projection, "yield-grid": analyses.yield_grid,
    "alaska": stored.alaska, "chain": stored.chain, "import": importing.importing, "released": stored.beside_release,
    "growing-store": stored.growing_store, "shared-store": stored.shared_store,
    "lake-survey": lake_survey.report,
    "latency": serving.latency, "memory": serving.memory,
    "catch-at-age": at_age.catch_at_age,
    "state-space": at_age.state_space,
    "strategy-shortcut": strategy.shortcut, "strategy-refits": strategy.full_loop,
    "scenario": templates.scenario, "thirty-stocks": templates.thirty_stocks,
}


def main(names):
    if set(names) - set(BENCHMARKS):
        sys.exit(f"ONLY takes some of: {' '.join(BENCHMARKS)}")
    lines, notes = [table.HEADER], [table.machine()]
    print(notes[0], table.HEADER, sep="\n\n", flush=True)
    for name in names or BENCHMARKS:
        try:
            for row in BENCHMARKS[name]():
                lines.append(table.line_of(row))
                print(lines[-1], flush=True)
        except Skipped as reason:
            notes.append(f"Skipped: {reason}.")
            print(notes[-1], flush=True)
    if not names:
        table.write_into(ROOT / "docs/performance.md", "\n".join([*lines, "", *notes]))


main(sys.argv[1:])
