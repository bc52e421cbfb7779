import pytest

from support.records import Lake


@pytest.fixture
def lake(module_store, request):
    return Lake(module_store, "".join(filter(str.isalnum, request.node.name[5:]))[:70])
