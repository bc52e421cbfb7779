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
