import gzip

import pytest


@pytest.mark.parametrize("name, content_type", [
    ("plots.js", "text/javascript"), ("plots.css", "text/css"), ("licences.txt", "text/plain")])
def test_a_file_needs_no_token_and_is_the_same_compressed(fyke, name, content_type):
    plain = fyke.anonymous.get(f"/web/{name}")
    assert (plain.status, plain.headers.get_content_type()) == (200, content_type)
    assert "Content-Encoding" not in plain.headers
    packed = fyke.anonymous.get(f"/web/{name}", {"Accept-Encoding": "gzip"})
    assert packed.headers.get_all("Content-Encoding") == ["gzip"]
    assert gzip.decompress(packed.body) == plain.body
    assert fyke.anonymous.get(f"/web/{name}", {"If-None-Match": plain.headers["ETag"]}).status == 304


def test_the_libraries_notices_come_with_them(fyke):
    notices = fyke.get("/web/licences.txt").body.decode()
    assert "Observable, Inc." in notices and "Mike Bostock" in notices


@pytest.mark.parametrize("name", ["nothing.js", "plots.js.gz", "plots", "..%2Fopenapi.yaml"])
def test_other_names_are_not_found(fyke, name):
    assert fyke.get(f"/web/{name}").status == 404
