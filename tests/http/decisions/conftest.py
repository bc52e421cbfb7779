import itertools
import textwrap

import pytest

from support.assessments import inline, save

NUMBERS = itertools.count()


class Committee:
    """Three agencies and an assessment that is Ohio's. All the landings are simulated."""

    def __init__(self, members):
        self.ohio, self.ontario, self.michigan = members
        self.name, self.sent = f"stock-{next(NUMBERS)}", []
        self.path = f"/assessments/{self.name}/decisions"
        save(self.ohio, self.name, inline())

    def send(self, client, path, rows, **options):
        self.sent.append((client, f"/records/{path}"))
        reply = client.put(f"/records/{path}", textwrap.dedent(rows).strip() + "\n", **options)
        assert reply.status == 201, reply.json

    def land(self, client, name, rows, **options):
        self.send(client, f"landings/{name}", rows, **{"set": ["waterbody:Erie", "species:walleye"], **options})

    def decide(self, year=2027, **decision):
        landings = {"waterbody": "Erie", "species": "walleye"}
        reply = self.ohio.put(f"{self.path}/{year}", {"landings": landings, **decision})
        assert reply.status == 201, reply.json
        return reply.json

    def read(self, client, year=2027, **options):
        reply = client.get(f"{self.path}/{year}", **options)
        assert reply.status == 200, reply.json
        return reply.json


@pytest.fixture(scope="module")
def members(module_store):
    return [module_store.member(agency) for agency in ("Ohio", "Ontario", "Michigan")]


@pytest.fixture
def committee(members):
    """What it sends is withdrawn after the test."""
    made = Committee(members)
    yield made
    for client, path in made.sent:
        client.delete(path)
    made.ohio.delete(f"/assessments/{made.name}")
