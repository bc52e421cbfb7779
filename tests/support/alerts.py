"""For the tests of alerts and subscriptions."""
from support.assessments import failing, run, save


def alerts(client, name=None, **filters):
    reply = client.get("/alerts", **filters, **({"assessment": name} if name else {}))
    assert reply.status == 200, reply.json
    return reply.json["alerts"]


def fail(client, name, **members):
    save(client, name, failing() | members)
    return run(client, name, "failed")


def subscribe(client, **wanted):
    reply = client.post("/subscriptions", wanted)
    assert reply.status == 201, reply.json
    return reply.json


def deliveries(client, subscription, **filters):
    return client.get(f"/subscriptions/{subscription['id']}/deliveries", **filters).json["deliveries"]


def standing(client, subscription):
    return client.get(f"/subscriptions/{subscription['id']}").json
