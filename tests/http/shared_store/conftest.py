import textwrap

import pytest


class Agency:
    """An agency's client, which sends indented CSV and asks the committee's usual questions."""

    def __init__(self, client, sent):
        self.client, self.sent = client, sent

    def send(self, path, rows, **options):
        self.sent.append((self.client, f"/records/{path}"))
        return self.client.put(f"/records/{path}", textwrap.dedent(rows).strip() + "\n", **options)

    def put(self, path, rows, **options):
        reply = self.send(path, rows, **options)
        assert reply.status == 201, reply.json
        return reply.json

    def read(self, kind, **options):
        reply = self.client.get(f"/records/{kind}", **options)
        assert reply.status == 200, reply.json
        return reply.json

    def ask(self, path, method, records, **fields):
        return self.client.post(path, {"method": method, **fields, "records": records})

    def answer(self, path, method, records, **fields):
        return self.client.answer(path, {"method": method, **fields, "records": records})

    def swept(self, **records):
        return self.answer("/biomass", "swept_area", {"source": "trawls", "species": "walleye", **records})

    def harvest(self, **records):
        """Gulland's rule with all of the harvest allowed, and next to nothing more."""
        return self.answer("/quota", "gulland", {"source": "landings", "species": "walleye", **records},
                           biomass=1e-9, m=1, x=1)


@pytest.fixture(scope="module")
def members(module_store):
    return [module_store.member(agency) for agency in ("Ohio", "Ontario", "Michigan")] + [module_store]


@pytest.fixture
def agencies(members):
    """Ohio, Ontario, Michigan and the administrator. What they send is withdrawn after the test."""
    sent = []
    yield [Agency(client, sent) for client in members]
    for client, path in sent:
        client.delete(path)
