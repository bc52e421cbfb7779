"""Asks a release, or today's Fyke, in the same way."""
import json
import re

from support import methods
from support.client import Client
from support.daemon import command

MOST_PAGES = 50


def parsed(text):
    try:
        return json.loads(text)
    except ValueError:
        return text.splitlines()


def ask(question, url, database, tokens):
    if "command" in question:
        done = command(*(database if word == "DATABASE" else word for word in question["command"]),
                       stdin=question["stdin"])
        return {"status": done.returncode, "body": parsed(done.stdout)}
    client = Client(url, tokens.get(question["caller"]))
    reply = client.request(question["verb"], question["path"], question["body"], question["headers"])
    answer = {"status": reply.status, "type": reply.headers.get_content_type(), "body": parsed(reply.body.decode())}
    if question.get("paged"):
        pages = answer["body"] = [reply.json]
        while pages[-1].get("next") and len(pages) < MOST_PAGES:
            pages.append(client.get(question["path"], cursor=pages[-1]["next"]).json)
    return answer


def terms_in(schema, place):
    yield place
    yield from (f"{place}={option}" for option in schema.get("enum", ()))
    for name, inner in schema.get("properties", {}).items():
        yield from terms_in(inner, f"{place}/{name}")
    if isinstance(schema.get("items"), dict):
        yield from terms_in(schema["items"], f"{place}/*")


def vocabulary(daemon):
    """Every route, option, field, command, flag and variable that a program may have been written against."""
    for path, operations in daemon.contract.document["paths"].items():
        for verb, operation in operations.items():
            if verb != "parameters":
                yield f"{verb} {path}"
                for parameter in operation.get("parameters", []) + operations.get("parameters", []):
                    yield f"{verb} {path} {daemon.contract.follow(parameter)['name']}"
    for method in methods.every():
        yield from terms_in(method.request_schema, f"{method} request")
        yield from terms_in(method.result_schema, f"{method} result")
    for verb in re.findall(r"^  fyke ([a-z]+)", command("--help").stdout, re.MULTILINE):
        for flag in re.findall(r"--[a-z][a-z-]+|\b[A-Z]+_[A-Z_]+", command(verb, "--help").stdout):
            yield f"fyke {verb} {flag}"
    yield from (f"metric {name}" for name in re.findall(r"# TYPE (\w+)", daemon.get("/metrics").body.decode()))
