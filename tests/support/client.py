"""An HTTP client that holds every reply to the contract."""
import http.client
import json
from contextlib import closing
from types import SimpleNamespace
from urllib.parse import quote, urlencode, urlsplit


def refuse_constant(name):
    raise AssertionError(f"{name} is not JSON")


class Client:
    def __init__(self, url, token=None, contract=None):
        self.url, self.token, self.contract = url, token, contract

    def using(self, token):
        return Client(self.url, token, self.contract)

    def connect(self):
        return http.client.HTTPConnection(urlsplit(self.url).netloc, timeout=300)

    def request(self, verb, path, body=None, headers=None, **query):
        """A dict or list is sent as JSON. A list in the query repeats its option."""
        sent = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        if isinstance(body, (dict, list)):
            body, sent["Content-Type"] = json.dumps(body), "application/json"
        if isinstance(body, str):
            body = body.encode()
        target = path + ("&" if "?" in path else "?") + urlencode(query, True, quote_via=quote) if query else path
        with closing(self.connect()) as connection:
            connection.request(verb, target, body, {**sent, **(headers or {})})
            response = connection.getresponse()
            reply = SimpleNamespace(status=response.status, headers=response.headers, body=response.read(), json=None)
        if reply.body and "json" in reply.headers.get_content_type() and "Content-Encoding" not in reply.headers:
            reply.json = json.loads(reply.body, parse_constant=refuse_constant)
        if self.contract:
            self.contract.check(verb, urlsplit(path).path, reply)
        return reply

    def get(self, path, headers=None, **query):
        return self.request("GET", path, None, headers, **query)

    def post(self, path, body=None, headers=None, **query):
        return self.request("POST", path, body, headers, **query)

    def put(self, path, body=None, headers=None, **query):
        return self.request("PUT", path, body, headers, **query)

    def delete(self, path, headers=None, **query):
        return self.request("DELETE", path, None, headers, **query)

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

    def member(self, agency, role="writer"):
        """A client with a new token. This one must be an administrator's."""
        reply = self.post("/tokens", {"agency": agency, "role": role})
        assert reply.status == 201, reply.json
        return self.using(reply.json["token"])
