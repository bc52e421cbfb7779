"""Storing small files, and asking for analyses from them."""
import textwrap


def put(client, path, rows, **options):
    """`rows` is CSV, indented or not, or a list of rows."""
    body = textwrap.dedent(rows).strip() + "\n" if isinstance(rows, str) else rows
    reply = client.put(f"/records/{path}", body, **options)
    assert reply.status in (200, 201), reply.json
    return reply.json["revision"]


def analyse(client, path, method, records, **fields):
    """The answer with its inputs, which must give the same result when they are posted themselves."""
    answer = client.answer(path, {"method": method, **fields, "records": {**records, "show_inputs": True}})
    assert "records" not in answer["inputs"]
    assert client.result(path, answer["inputs"]) == answer["result"]
    return answer


def refusal(client, path, method, records, **fields):
    reply = client.post(path, {"method": method, **fields, "records": records})
    assert reply.status == 422, reply.json
    return reply.json["errors"][0]


def cells(rows, *columns):
    """A table's columns as one flat list, which approx can compare."""
    return [row.get(column) for row in rows for column in columns]


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def serious(answer):
    """The messages of its serious warnings, by code."""
    return {warning["code"]: warning["message"] for warning in answer["warnings"] if warning["severity"] == "serious"}


def estimate(answer, name):
    return answer["result"][name]["estimate"]


def mean(answer):
    return answer["result"]["cpue"]["estimate"]


class Lake:
    """A waterbody of one test's own, in a store that others share."""

    def __init__(self, client, name):
        self.client, self.name = client, name

    def put(self, kind, rows, name="a", year=2020, **options):
        settings = [f"waterbody:{self.name}"] + ([f"year:{year}"] if year else [])
        return put(self.client, f"{kind}/{self.name}-{name}", rows, set=settings, **options)

    def analyse(self, path, method, records, **fields):
        return analyse(self.client, path, method, {"waterbody": self.name, **records}, **fields)

    def refusal(self, path, method, records, **fields):
        return refusal(self.client, path, method, {"waterbody": self.name, **records}, **fields)

    def rates(self, measure=None, **records):
        return self.analyse("/cpue", "index", {"source": "index-nets", **records}, measure=measure)
