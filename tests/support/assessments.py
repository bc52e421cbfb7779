"""Definitions and files for the tests of saved assessments. The data are simulated."""
from support.waiting import wait_for

WAIT = {"Prefer": "wait=60"}


def inline(marked=109, **members):
    """Chapman's estimate, which for the usual 109 marks is 110 × 178 ÷ 58 − 1."""
    request = {"method": "petersen", "marked": marked, "count": 177, "recaptured": 57}
    return {"title": "Marks", "steps": [{"name": "stock", "path": "/markrecapture", "request": request}], **members}


def failing():
    """It passes the checks of saving, but its second step is given more recaptures than marks."""
    definition = inline()
    request = {"method": "petersen", "marked": 3, "count": 177,
               "recaptured": {"$from": "/stock/result/abundance/estimate"}}
    definition["steps"].append({"name": "again", "path": "/markrecapture", "request": request})
    return definition


def from_tows(**members):
    records = {"source": "trawls", "species": "walleye", "year": "latest"}
    quota = {"method": "gulland", "biomass": {"$from": "/stock/result/biomass"}, "m": {"$value": 0.32, "cv": 0.2}}
    return {"title": "Walleye", "resamples": 200, "steps": [
        {"name": "stock", "path": "/biomass", "request": {"method": "swept_area", "records": records}},
        {"name": "quota", "path": "/quota", "request": quota}], **members}


def send(client, kind, name, text, **options):
    reply = client.put(f"/records/{kind}/{name}", text, **options)
    assert reply.status in (200, 201), reply.json


def send_tows(client, name, weights, year=2024, **options):
    """Tows of 1 ha each."""
    rows = "".join(f"{name}{i},{year},west,1,walleye,{weight}\n" for i, weight in enumerate(weights))
    send(client, "trawls", name, "sample,year,stratum,area_swept,species,catch_weight\n" + rows,
         unit=["area_swept:ha", "catch_weight:kg"], **options)


def send_stratum(client, area=1000):
    send(client, "strata", "basins", f"stratum,area\nwest,{area}\n", unit="area:ha")


def save(client, name, definition):
    reply = client.put(f"/assessments/{name}", definition)
    assert reply.status in (200, 201), reply.json
    return reply.json


def start(client, name):
    reply = client.post(f"/assessments/{name}/runs")
    assert reply.status == 202, reply.json
    return reply.json["id"]


def run(client, name, status="succeeded"):
    reply = client.post(f"/assessments/{name}/runs", headers=WAIT)
    assert (reply.status, reply.json["status"]) == (201, status), reply.json
    return reply.json


def history(client, name):
    return client.get(f"/assessments/{name}/runs").json["runs"]


def reaches(client, number, status):
    def look():
        found = client.get(f"/runs/{number}").json
        return found.get("status") == status and found
    return wait_for(look)


def estimate(answer, name="abundance"):
    return answer["steps"]["stock"]["result"][name]["estimate"]


def everything(client, name, runs):
    """The bytes of every answer about an assessment."""
    paths = ["/assessments", *(f"/assessments/{name}{route}" for route in
                               ("", "?version=1", "/runs", "/latest", "/adopted", "/schedule"))]
    for one in runs:
        paths += [f"/runs/{one['id']}", f"/runs/{one['id']}/report"]
        paths += [f"/runs/{one['id']}/changes?since={other['id']}" for other in runs]
    replies = [client.get(path) for path in paths] + [client.post(f"/runs/{one['id']}/reproduce") for one in runs]
    return b"".join(reply.body for reply in replies).decode()
