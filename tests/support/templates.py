"""Definitions with parameters. The data are simulated."""
from support.assessments import from_tows


def parameter(name):
    return {"$parameter": name}


def gulland(m=0.3, **members):
    """Its quota is x × m × biomass, which is 150."""
    request = {"method": "gulland", "biomass": parameter("biomass"), "m": m, "x": parameter("x")}
    return {"title": "Perch in {unit}", "steps": [{"name": "quota", "path": "/quota", "request": request}],
            "parameters": {"unit": {"value": "MU1"}, "biomass": {"value": 1000},
                           "x": {"value": 0.5, "title": "Share of M", "min": 0.1, "max": 0.8}}, **members}


def surveyed(**members):
    """Its quota is x × 0.32 × the stratum's 1,000 ha × the mean tow."""
    definition = from_tows(parameters={"survey": {"value": None}, "year": {"value": 2024, "min": 2000, "max": 2030},
                                       "x": {"value": 0.5, "min": 0.1, "max": 0.8}}, **members)
    definition["steps"][0]["request"]["records"].update(survey=parameter("survey"), year=parameter("year"))
    definition["steps"][1]["request"]["x"] = parameter("x")
    return definition


def follows(template, **values):
    return {"template": template, "values": values}


def quota(answer):
    return answer["headline"]["value"]


def pointers(reply):
    assert reply.status == 422, reply.json
    return [fault["pointer"] for fault in reply.json["errors"]]
