"""The worked examples of docs/importing.md do what it says."""
import re

from pytest import approx

from support.daemon import ROOT
from support.imports import TABLES, stored

EXAMPLES = re.findall(r'```csv\n(.*?)```\n```sh\n[^\n]*"\$FYKE(/records/([\w-]+)/\S*)"',
                      (ROOT / "docs/importing.md").read_text(), re.S)


def test_the_worked_examples(store, database):
    found = {}
    for body, target, kind in EXAMPLES:
        reply = store.put(target.replace("/2024?", f"/{kind}?"), body)
        name = reply.json["name"]
        assert [warning["code"] for warning in reply.json["warnings"]] == ["total_left_out"] * (name == "cisco")
        found[name] = stored(database, TABLES.get(kind, "observations"), name)
    assert [(row["year"], row["jurisdiction"]) for row in found["cisco"]] == [
        (2023, "North"), (2023, "South"), (2024, "North")]
    assert [(row["depth"], row.get("count")) for row in found["trawls"]] == [
        (approx(5.4864), 140), (approx(5.4864), 3), (approx(12.4968), None)]
    assert [(row["day"], row.get("species"), row.get("weight")) for row in found["index-nets"]] == [
        (6, "112", 0.655), (6, "112", None), (7, None, None)]
    assert [row.get("catch_weight") for row in found["landings"]] == [approx(652265.83), None, approx(63049.34)]
