def metrics_of(client):
    """Each sample of /metrics, by its name and labels."""
    reply = client.get("/metrics")
    assert reply.status == 200, reply.body
    samples = (line.rsplit(" ", 1) for line in reply.body.decode().splitlines() if not line.startswith("#"))
    return {name: float(value) for name, value in samples}
