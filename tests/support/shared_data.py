"""The agencies' own files in ../shared/data, and the options with which each imports unchanged."""
from support.daemon import ROOT

DATA = ROOT.parent / "shared" / "data"

IMPORTS = {
    "goa-strata.csv": ("strata", {"unit": ["area:km2", "min_depth:m", "max_depth:m"]}),
    "goa-trawl-cpue.csv": ("trawls", {"map": ["sample:hauljoin", "species:species_code", "density:numcpue"],
                                      "unit": "density:km2"}),
    "superior-trawl.xlsx": ("trawls", {"sheet": "Catch_NoZeros", "set": "waterbody:Superior", "empty_species": "0",
                                       "map": "depth:BEG_DEPTH", "unit": ["depth:m", "duration:min", "distance:mi"]}),
    "erie-trawl-catch.csv": ("trawls", {"map": ["sample:serial", "sample:season", "catch_weight:weight.kg"],
                                        "set": "waterbody:Erie"}),
    "canton-gillnet-2009.csv": ("index-nets", {
        "map": ["sample:Station", "sample:Day", "sample:Gear.Length", "net_length:Gear.Length", "duration:Effort"],
        "unit": ["net_length:ft", "duration:h"], "empty_species": "98"}),
    "canton-ages.csv": ("fish", {}),
    "superior-siscowet-gillnet-2004.csv": ("fish", {
        "set": ["waterbody:Superior", "species:siscowet", "year:2004"], "map": "district:locID",
        "unit": ["length:mm", "weight:g"]}),
    "glfc-erie-perch-landings.csv": ("landings", {"map": ["jurisdiction:region", "catch_weight:values"],
                                                  "unit": "catch_weight:1000lb", "skip": "region:U.S. Total"}),
    "noaa-landings-2022.csv": ("landings", {"map": ["catch_weight:Pounds", "sector:Collection"]}),
    "glfc-stocking-1950-1960.csv": ("stockings", {}),
    "auke-cutthroat-histories.csv": ("fish", {"set": ["waterbody:Auke", "species:cutthroat trout"]}),
}


def auke_captures():
    """The one file that is reshaped: a row for each capture, in place of a column for each year."""
    header, *rows = [line.split(",") for line in (DATA / "auke-cutthroat-histories.csv").read_text().split()]
    return "tag,year\n" + "".join(f"{row[0]},{name[1:]}\n" for row in rows
                                  for name, caught in zip(header[1:], row[1:]) if caught == "1")


def send(client, name, **more):
    """Imports one of the files under its own name, and returns the answer."""
    kind, options = IMPORTS[name]
    body = auke_captures() if name.startswith("auke") else (DATA / name).read_bytes()
    reply = client.put(f"/records/{kind}/{name}", body, **{**options, **more})
    assert reply.status in (200, 201), reply.json
    return reply.json
