"""The check that every other test's replies go through can itself fail."""
import pytest
from fastjsonschema import JsonSchemaException

from support.schemas import validator_of

PETERSEN = {"method": "petersen", "marked": 109, "count": 177, "recaptured": 57}


@pytest.mark.parametrize("spoil", [
    lambda answer: answer.pop("warnings"),
    lambda answer: answer["result"]["abundance"].update(se="wide"),
    lambda answer: answer["result"]["abundance"].update(se=True),
    lambda answer: answer["result"]["abundance"].pop("lower"),
    lambda answer: answer["result"].update(undeclared=1)])
def test_a_reply_that_breaks_the_contract_is_caught(fyke, spoil):
    reply = fyke.post("/markrecapture", PETERSEN)
    spoil(reply.json)
    with pytest.raises(JsonSchemaException):
        fyke.contract.check("POST", "/markrecapture", reply)


def test_no_keyword_is_passed_over():
    small = validator_of({"$ref": "#/$defs/count", "maximum": 3, "$defs": {"count": {"minimum": 0}}})
    for outside in (-1, 4):
        with pytest.raises(JsonSchemaException):
            small(outside)
    with pytest.raises(AssertionError, match="prefixItems"):
        validator_of({"prefixItems": []})
