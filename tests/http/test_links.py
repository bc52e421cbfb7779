"""Every link between the project's own pages leads to a file, and to a heading in it."""
import re
from functools import cache

from support.daemon import ROOT

PAGES = list(ROOT.glob("*.md")) + [
    page for folder in ("api", "core", "deploy", "docs", "examples", "server", "tests")
    for page in (ROOT / folder).rglob("*.md") if "node_modules" not in page.parts]


def prose(page):
    return re.sub(r"^```.*?^```$", "", page.read_text(), flags=re.M | re.S)


@cache
def anchors(page):
    """As GitHub makes them."""
    titles = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = (page.parent / path).resolve() if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_every_link_leads_somewhere():
    links = [(page, link) for page in PAGES
             for link in re.findall(r"\]\(([^)\s:]+)\)", re.sub("`[^`]*`", "", prose(page)))]
    assert len(links) > 200
    assert [f"{page.relative_to(ROOT)}: {link}" for page, link in links if not leads_somewhere(page, link)] == []
