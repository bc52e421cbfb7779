import json
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

PROGRAM = Path(__file__).parents[2] / "build/sanitized/fyke"


class Client:
    def post(self, path, request):
        done = subprocess.run([PROGRAM, "run", path, "-"], input=json.dumps(request).encode(),
                              capture_output=True, timeout=60)
        assert not done.stderr, done.stderr.decode()
        body = json.loads(done.stdout)
        return SimpleNamespace(status=body.get("status", 200), json=body)

    def answer(self, path, request):
        reply = self.post(path, request)
        assert reply.status == 200, reply.json
        return reply.json

    def result(self, path, request):
        return self.answer(path, request)["result"]

    def warnings(self, path, request):
        return {warning["code"] for warning in self.answer(path, request)["warnings"]}

    def faults(self, path, request):
        reply = self.post(path, request)
        assert reply.status == 422, reply.json
        return [(fault["pointer"], fault["code"]) for fault in reply.json["errors"]]


@pytest.fixture(scope="session")
def fyke():
    return Client()
