"""What the page needs of the server. tests/browser/ has the page itself."""


def test_the_page_needs_no_token_and_forbids_inline_code(store):
    reply = store.anonymous.get("/")
    policy = reply.headers["Content-Security-Policy"]
    assert reply.status == 200
    assert "default-src 'none'" in policy and "unsafe" not in policy and "http" not in policy


def test_kinds_give_each_field_its_units(fyke):
    kinds = {kind["name"]: {field["name"]: field for field in kind["fields"]}
             for kind in fyke.get("/kinds").json["kinds"]}
    assert kinds["fish"]["length"]["units"] == ["mm", "cm", "in"] and kinds["fish"]["length"]["needs_unit"]
    assert kinds["trawls"]["density"]["units"] == ["ha", "m2", "km2", "acre", "mi2", "nmi2"]
    assert kinds["trawls"]["biomass_density"]["units"] == ["kg/ha", "kg/km2", "lb/acre"]
    assert kinds["landings"]["species"]["units"] == [] and "length" not in kinds["landings"]
