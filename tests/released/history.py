"""What three agencies stored with a release: tokens, files, saved assessments and runs."""
from released import simulated
from support.assessments import run, save
from support.postgres import sql
from support.records import put

TOWS = {"source": "trawls", "waterbody": "Alder", "species": "walleye"}
NETS = {"source": "index-nets", "waterbody": "Birch", "species": "yellow perch"}
LANDED = {"source": "landings", "waterbody": "Alder", "species": "walleye"}


def step(name, path, **request):
    return {"name": name, "path": path, "request": request}


SURVEY_QUOTA = [
    step("stock", "/biomass", method="swept_area", records={**TOWS, "year": "latest"}),
    step("quota", "/quota", method="gulland", biomass={"$from": "/stock/result/biomass"}, m={"$value": 0.3, "cv": 0.2},
         shares=[{"name": "North", "share": 0.6}, {"name": "South", "share": 0.4}])]
PERCH_YIELD = [
    step("mortality", "/catchcurve", method="chapman_robson", min_age=2, m=0.25, records=NETS),
    step("growth", "/growth", method="von_bertalanffy", records=NETS),
    step("ages", "/growth", method="age_length_key", bin_width=20, records={**NETS, "year": "latest"}),
    step("yield", "/ypr", method="thompson_bell", m={"$from": "/mortality/request/m"},
         f={"$from": "/mortality/result/f"},
         ages={"$join": "age", "columns": {"weight": "/ages/result/ages/weight", "selectivity": 1}})]
DEFINITIONS = {
    "walleye": ("North", {"title": "Alder walleye", "schedule": "0 2 * * MON-FRI", "timezone": "America/Detroit",
                          "resamples": 200, "seed": 7, "steps": SURVEY_QUOTA}),
    "perch": ("South", {"title": "Birch perch", "schedule": "@monthly", "units": {"weight": "g"},
                        "steps": PERCH_YIELD}),
    "private-rates": ("East", {"title": "Rates", "resamples": 200,
                               "steps": [step("rate", "/cpue", method="index", records=LANDED)]}),
    "by-licensee": ("North", {"steps": [step("rate", "/cpue", method="index", records={
        **LANDED, "agency": "North", "group_by": ["licensee"]})]}),
    "marks": ("East", {"resamples": 200, "steps": [
        step("stock", "/markrecapture", method="petersen", marked=400, count=500, recaptured=40, weight=1.5),
        step("quota", "/quota", method="gulland", biomass={"$from": "/stock/result/biomass"}, m=0.2)]}),
    "no-such-fish": ("South", {"steps": [step("rate", "/cpue", method="index", records={**NETS, "species": "cod"})]}),
}


def store_files(north, south, east):
    tows, catches, fish = simulated.split_trawl_survey()
    for client, path, text in [
            (north, "trawls/autumn", tows), (north, "catches/autumn", catches), (north, "fish/autumn", fish),
            (north, "strata/alder", simulated.strata(80)),
            (north, "landings/alder", simulated.walleye_landings("North", 6)),
            (south, "landings/alder", simulated.walleye_landings("South", 7)),
            (south, "index-nets/birch", simulated.index_nets(2)), (south, "strata/birch", simulated.districts()),
            (south, "landings/birch", simulated.whitefish_landings()),
            (south, "fish/market", simulated.market_samples()),
            (east, "fish/tags", simulated.tagged_trout()), (east, "index-nets/passes", simulated.removal_passes()),
            (east, "stockings/reef", simulated.stockings("reef", 1000)),
            (east, "stockings/mistaken", simulated.stockings("harbour", 70))]:
        put(client, path, text)
    put(east, "landings/alder", simulated.walleye_landings("East", 8), visibility="agency")


def make(admin, database):
    """Returns each caller's token. Revision 16 replaces a file, and 17 withdraws one."""
    callers = {agency: admin.member(agency) for agency in ("North", "South", "East")}
    callers |= {"reader": admin.member("Committee", "reader"), "admin": admin.member("Commission", "admin"),
                "revoked": admin.member("North")}
    assert admin.delete("/tokens/6").status < 300
    north, south, east = callers["North"], callers["South"], callers["East"]
    store_files(north, south, east)
    runs = {}
    for name, (agency, definition) in DEFINITIONS.items():
        save(callers[agency], name, definition)
        runs[name] = run(callers[agency], name, "failed" if name == "no-such-fish" else "succeeded")["id"]
    for name in ("walleye", "private-rates"):
        assert callers[DEFINITIONS[name][0]].post(f"/runs/{runs[name]}/adopt").status == 200
    put(north, "strata/alder", simulated.strata(95))
    assert east.delete("/records/stockings/mistaken").status < 300
    save(north, "walleye", {**DEFINITIONS["walleye"][1], "seed": 8})
    run(north, "walleye")
    assert east.delete("/assessments/marks").status < 300
    # Or a run would be due whenever the backup is restored, and would join the lists.
    sql(database, "UPDATE fyke.held_assessments SET next_run = '2200-01-01Z' WHERE next_run IS NOT NULL")
    return {name: client.token for name, client in callers.items()}
