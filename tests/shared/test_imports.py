"""Each agency's file imports as it is, and holds the check figures of ../shared/data/README.md."""
import pytest
from pytest import approx

from support.daemon import Daemon
from support.imports import TABLES, Sender, stored
from support.shared_data import DATA, IMPORTS, send

POUND = 0.45359237

# Rows, tows or sets, and the sum of some fields.
FIGURES = {
    "goa-strata.csv": (109, 0, {}),
    "goa-trawl-cpue.csv": (24268, 12134, {}),
    "superior-trawl.xlsx": (19851, 3251, {"count": 1712168}),
    "erie-trawl-catch.csv": (11825, 246, {"count": 382403.57, "catch_weight": 13393.14}),
    "canton-gillnet-2009.csv": (3929, 45, {"count": 3929}),
    "canton-ages.csv": (627, 0, {}),
    "superior-siscowet-gillnet-2004.csv": (780, 0, {"weight": 915.3, "length": 780 * 487.1359}),
    "glfc-erie-perch-landings.csv": (200, 0, {"catch_weight": 314561e3 * POUND}),
    "noaa-landings-2022.csv": (4242, 0, {"catch_weight": (8350181381 + 356203851) * POUND}),
    "glfc-stocking-1950-1960.csv": (52, 0, {"stocked": 4552950}),
    "auke-cutthroat-histories.csv": (89 + 352 + 292 + 233 + 259 + 370 + 290 + 134 + 140, 0, {}),
}


@pytest.fixture(scope="module")
def daemon(postgres):
    database = postgres.new_database()
    with Daemon("--database", database) as daemon:
        daemon.database = database
        yield daemon


def test_every_file_is_tried():
    """But for the bundles, which have their own tests, and the tables that are no records."""
    others = {"goa-agency-totals.csv", "size-classes.csv", "standard-weights.csv", "great-slave-whitefish-ages.csv"}
    assert {path.name for path in DATA.iterdir() if path.suffix in (".csv", ".xlsx")} - others == set(IMPORTS)


@pytest.mark.parametrize("name", IMPORTS)
def test_check_figures(daemon, name):
    count, samples, sums = FIGURES[name]
    assert send(daemon, name)["rows"] == count
    rows = stored(daemon.database, TABLES.get(IMPORTS[name][0], "observations"), name)
    assert (len(rows), len(stored(daemon.database, "samples", name))) == (count, samples)
    assert {field: sum(row.get(field, 0) for row in rows) for field in sums} == approx(sums, rel=1e-10, abs=0.04)


def test_slips_and_subtotals_are_flagged(daemon):
    def flagged(name, **options):
        return {warning["code"]: warning for warning in send(daemon, name, dry_run="true", **options)["warnings"]}
    assert "2445 mm and 180 g" in flagged("canton-gillnet-2009.csv")["unlikely_size"]["message"]
    assert "550 mm and 15800 g" in flagged("superior-siscowet-gillnet-2004.csv")["unlikely_size"]["message"]
    assert flagged("glfc-erie-perch-landings.csv", skip=[])["possible_subtotal"]["count"] == 40


@pytest.mark.parametrize("name", [name for name in IMPORTS if not name.startswith("auke")])
def test_its_export_imports_again_to_the_same_records(store, database, name):
    kind, options = IMPORTS[name]
    first, second = Sender(store, database).round_trip(kind, (DATA / name).read_bytes(), **options)
    assert len(first) == FIGURES[name][0] and first == second


def test_wide_tables_import_as_they_are(store, database):
    sender, ages = Sender(store, database), (DATA / "great-slave-whitefish-ages.csv").read_bytes()
    assert list(sender.serious("fish", ages)) == ["counts_across_columns"]
    assert sum(sender.values("count", "fish", ages, across="district", cells="count")) == 4130
    years = sender.values("year", "fish", (DATA / "auke-cutthroat-histories.csv").read_bytes(), across="year",
                          map="tag:id")
    assert [years.count(year) for year in range(1998, 2007)] == [89, 352, 292, 233, 259, 370, 290, 134, 140]


@pytest.mark.parametrize("name", [name for name in IMPORTS if not name.startswith("noaa")])
def test_a_sound_file_draws_no_serious_warning(daemon, name):
    """NOAA's landings have catches of no species."""
    answer = send(daemon, name, dry_run="true")
    assert [warning for warning in answer["warnings"] if warning["severity"] == "serious"] == []
