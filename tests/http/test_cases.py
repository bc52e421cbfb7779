import pytest

from support import cases

CASES = [pytest.param(case, id=f"{stem}: {case['name']}") for stem, case in cases.load()]


@pytest.mark.parametrize("case", CASES)
def test_case(fyke, case):
    reply = fyke.post(case["path"], case["request"])
    assert reply.status == case.get("status", 200), reply.json
    assert case["expect"]
    assert cases.misses(case, reply.json) == {}
