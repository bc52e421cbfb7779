"""The template lake-survey and its report, on the simulated lake. Expected figures are worked out from its file."""
import csv
import html
import io
import re
import subprocess
from statistics import mean

import pytest

from support.assessments import inline, run, save
from support.daemon import ROOT, Daemon, command
from support.records import put

EXAMPLE, LAKE = ROOT / "examples/simulated-lake-survey", "Simulated Loon Lake"
NETS = (EXAMPLE / "index-nets.csv").read_text()


@pytest.fixture(scope="module")
def lakes(postgres):
    database = postgres.new_database()
    with Daemon("--database", database) as daemon:
        daemon.database = database
        put(daemon, "index-nets/loon", NETS)
        put(daemon, "codes/loon", (EXAMPLE / "codes.csv").read_text())
        yield daemon


def report(client, waterbody=LAKE, year=2025, **values):
    name = re.sub(r"\W", "", f"{waterbody}{year}{values}").lower()[:60]
    save(client, name, {"template": "lake-survey", "values": {"waterbody": waterbody, "year": year, **values}})
    return client.get(f"/runs/{run(client, name)['id']}/report").body.decode().split("<main>")[1].split("</main>")[0]


def words(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"<small>.*?</small>", "", markup))).strip()


def overview(page):
    """By gear and species: the cells of its row without their limits, and then any remark."""
    rows = {}
    for block in page.split("</table>")[0].split("<tbody>")[1:]:
        heading, *species = re.split(r"<tr class='(?:remarked)?'>", block)
        for row in species:
            name, *cells = map(words, re.split(r"<td[^>]*>", row))
            rows[words(heading).split(":")[0], name] = cells
    return rows


def sections(page):
    return dict(re.findall(r"<section id='species-\d+'>.*?<h2>(.*?)</h2>(.*?)</section>", page, re.S))


def walleyes(year):
    return [(float(row["TL (mm)"]), float(row["Weight (g)"])) for row in csv.DictReader(io.StringIO(NETS))
            if row["Species"] == "8101" and row["Date"].startswith(str(year))]


def test_the_files_are_what_the_generator_writes(tmp_path):
    subprocess.run([EXAMPLE / "simulate.py", tmp_path], check=True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        path.name: path.read_text() for path in EXAMPLE.glob("*.csv")}


def test_one_table_has_every_species_and_keeps_the_gears_apart(lakes):
    page = report(lakes)
    rows, fish = overview(page), walleyes(2025)
    stock = [length for length, _ in fish if length >= 250]
    assert rows["Gill net", "Walleye"] == [
        str(len(fish)), f"{len(fish) / 12:.3g}", f"{len(walleyes(2022)) / 12:.3g}",
        f"{mean(length for length, _ in fish):.0f}",
        *(f"{100 * mean(length >= least for length in stock):.0f}" for least in (380, 510)),
        f"{mean(100 * weight / 10**-5.453 / length**3.18 for length, weight in fish if length >= 150):.0f}"]
    assert ("Trap net", "Walleye") not in rows and rows["Trap net", "Yellow perch"] != rows["Gill net", "Yellow perch"]
    assert rows["Gill net", "Cisco"][-1] == "None was caught this time."
    assert "No published size classes. No published standard weight." in rows["Trap net", "Bowfin"][-1]
    assert "Too few fish" in rows["Gill net", "Northern pike"][-1] and "serious" not in page
    assert list(sections(page)) == ["Bluegill", "Walleye", "Yellow perch"]
    assert re.findall(r"'row'>(\d{4})<", sections(page)["Walleye"]) == ["2019", "2022", "2025"]
    assert "Fish aged" in sections(page)["Walleye"] and "Fish aged" not in sections(page)["Bluegill"]


def test_an_earlier_year_in_inches_has_no_later_surveys(lakes):
    page = report(lakes, year=2019, length_unit="in", gear="gill net", min_fish=5)
    assert {gear for gear, _ in overview(page)} == {"Gill net"} and "Mean length (in)" in page
    assert "2022" not in page and "No earlier survey" in sections(page)["Northern pike"]


def test_a_ragged_file_gets_its_report_and_its_warnings(lakes):
    fish = "".join(f"{1 + n % 6},{50 + 25 * (n % 2)},White Crappie,{150 + 5 * n},{round(1.4e-5 * (150 + 5 * n)**3)},\n"
                   for n in range(24))
    put(lakes, "index-nets/ragged", "sample,net_length_m,species,length_mm,weight_g,count\n" + fish + (
        "1,50,white  crappie,2445,180,\n2,75,<b>chub</b>,90,,\n3,50,7777,300,,\n4,75,gar,,,3\n"),
        set=["waterbody:Ragged", "year:2020"])
    page = report(lakes, "Ragged", 2020)
    rows = {species: cells for (_, species), cells in overview(page).items()}
    assert list(rows) == ["<b>chub</b>", "Gar", "White Crappie", "Species 7777"] and "<b>" not in page
    assert rows["Gar"][:2] + rows["Gar"][-1:] == ["3", "0.5†", "None was measured."]
    assert "code list" in rows["Species 7777"][-1] and rows["White Crappie"][-1].endswith("†")
    assert "line 26 of admin's index-nets/ragged (length 2445, weight 180)" in words(page)
    assert words(page).count("Add \"km\" or \"1000ft\" to per") == 1
    per_km = report(lakes, "Ragged", 2020, per="km")
    assert "Catch per km" in per_km and overview(per_km)["Gear not recorded", "Gar"][1] == f"{3 / 0.075 / 6:.3g}"


def test_only_the_figures_that_a_warning_bears_on_are_marked(lakes):
    fish = "".join(f"{n % 6},{50 + 25 * (n % 2)},{species},{200 + 9 * n}\n"
                   for n in range(24) for species in ("walleye", "white crappie"))
    put(lakes, "index-nets/marks", "sample,net_length_m,species,length_mm\n" + fish + "0,50,white crappie,2445\n",
        set=["waterbody:Marks", "year:2020"])
    marked = {species: [cell.endswith("†") for cell in cells[1:4]]
              for (_, species), cells in overview(report(lakes, "Marks", 2020)).items()}
    assert marked == {"Walleye": [True, False, False], "White crappie": [True, True, True]}


def test_a_species_under_two_names_is_not_said_to_have_vanished(lakes):
    put(lakes, "index-nets/renamed", "year,sample,species,length_mm\n2020,a,walleye,300\n2020,b,sauger,300\n"
        "2024,c,Sander vitreus,310\n2024,d,saugeye,320\n", set="waterbody:Renamed")
    remarks = {species: cells[-1] for (_, species), cells in overview(report(lakes, "Renamed", 2024)).items()}
    assert "also recorded as Sander vitreus" in remarks["Walleye"] and "as Walleye" in remarks["Sander vitreus"]
    assert remarks["Sauger"] == "None was caught this time." and "also" not in remarks["Saugeye"]


def test_the_size_classes_of_a_subsample_add_up_to_the_catch(lakes):
    measured = "".join(f"{net},walleye,{length},5\n" for net in "ab" for length in (300, 400))
    put(lakes, "index-nets/part", "sample,species,length_mm,count\n" + measured + "a,walleye,,30\n",
        set=["waterbody:Part", "year:2020"])
    classes = re.findall(r"'row'>(Stock|Quality)<td>\d+<td>(\d+)", report(lakes, "Part", 2020))
    assert classes == [("Stock", "25"), ("Quality", "25")]


def test_a_copy_of_the_template_keeps_the_layout_and_its_own_steps(lakes):
    definition = lakes.get("/templates/lake-survey").json["definition"]
    definition["parameters"]["waterbody"]["value"], definition["parameters"]["year"]["value"] = LAKE, 2025
    definition["steps"][2:] = [{"name": "curve", "title": "Walleye growth", "path": "/growth", "request": {
        "method": "von_bertalanffy", "records": {"waterbody": LAKE, "species": "walleye"}}}]
    save(lakes, "copy", definition)
    page = lakes.get(f"/runs/{run(lakes, 'copy')['id']}/report").body.decode()
    assert "Walleye" in sections(page) and "3. Walleye growth" in page and "1. Length frequency" not in page


def test_an_adopted_report_of_private_records_names_no_file(lakes):
    owner, other = lakes.member("Iowa"), lakes.member("Ohio", "reader")
    rows = "".join(f"{n % 5},walleye,{300 + 9 * n},{300 + 30 * n}\n" for n in range(25)) + "1,walleye,2445,180\n"
    put(owner, "index-nets/hush", "sample,species,length_mm,weight_g\n" + rows, visibility="agency",
        set=["waterbody:Hidden", "year:2020"])
    save(owner, "hidden", {"template": "lake-survey", "values": {"waterbody": "Hidden", "year": 2020}})
    number = run(owner, "hidden")["id"]
    assert owner.post(f"/runs/{number}/adopt").status == 200
    page, shown = other.get(f"/runs/{number}/report").body.decode(), other.get(f"/runs/{number}").body.decode()
    assert "Catch per unit of effort" in page and "Walleye" in sections(page) and "†" in page
    assert "hush" not in page + shown and '"line"' not in shown


def test_the_command_line_saves_runs_and_reports(lakes, tmp_path):
    def assess(name, *flags):
        return command("assess", name, "--database", lakes.database, "--template", "lake-survey", *flags)

    lake, path = ["--value", f"waterbody={LAKE}"], tmp_path / "loon.html"
    save(lakes, "nightly", {"template": "lake-survey", "values": {"waterbody": LAKE, "year": 2019}, "title": "Kept"})
    done = assess("nightly", *lake, "--value", "year=2022", "--report", str(path))
    assert (done.returncode, done.stdout) == (0, "") and "<h1>Kept</h1>" in path.read_text()
    assert overview(path.read_text())["Gill net", "Walleye"][0] == str(len(walleyes(2022)))
    assert "year is required" in assess("new", *lake).stderr and lakes.get("/assessments/new").status == 404
    save(lakes, "other", inline())
    assert "does not follow that template" in assess("other", *lake, "--value", "year=2022").stderr
    failed = assess("late", *lake, "--value", "year=2031", "--report", str(tmp_path / "none.html"))
    assert failed.returncode == 1 and "2025" in failed.stderr and not (tmp_path / "none.html").exists()
