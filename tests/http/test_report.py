"""The report's words and figures, as a reader without JavaScript has them."""
import base64
import hashlib
import re
from html.parser import HTMLParser

import pytest

from support import assessments

MARKUP = "</script></style></title><img src=x onerror=alert(1)>'\"&amp;<!--%s"
SHARES = [{"name": "Ohio", "share": 0.5}, {"name": "Ontario", "share": 0.375}, {"name": "Michigan", "share": 0.125}]


class Page(HTMLParser):
    def __init__(self, reply):
        super().__init__()
        assert reply.status == 200, reply.json
        self.headers, self.source = reply.headers, reply.body.decode()
        self.tags, self.attributes, self.inline, self.text = set(), [], {}, ""
        self.feed(self.source)
        self.text = re.sub(r"\s+", " ", self.text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes
        self.text += {"td": "|", "th": "|", "tr": " "}.get(tag, "")

    def handle_data(self, data):
        if self.cdata_elem:
            self.inline[self.cdata_elem] = self.inline.get(self.cdata_elem, "") + data
        else:
            self.text += data


def run(client, name, definition, status="succeeded"):
    assessments.save(client, name, definition)
    return assessments.run(client, name, status)


def report(client, finished):
    return Page(client.get(f"/runs/{finished['id']}/report"))


def gulland(**request):
    return {"name": "quota", "path": "/quota", "request": {"method": "gulland", **request}}


@pytest.fixture(scope="module")
def ohio(module_store):
    return module_store.member("Ohio")


def test_the_quota_and_its_shares_come_first(ohio):
    # 0.3 × 0.25 × 1,600,000 = 120,000, less a tenth.
    step = gulland(biomass=1600000, m=0.25, reserve=0.1, shares=SHARES, units={"weight": "lb"})
    page = report(ohio, run(ohio, "exact", {"title": "Walleye", "steps": [step]}))
    expected = ["Walleye", "Not adopted", "Quota 108,000 lb", "no range", "|Ohio|50%|54,000", "|Ontario|37.5%|40,500",
                "|Michigan|12.5%|13,500", "|Total|100%|108,000", "120,000 lb, of which 12,000 lb is held in reserve",
                "Biomass: 1,600,000 lb", "The stock is steady", "Gulland 1971", "No stored file was used"]
    places = [page.text.index(words) for words in expected]
    assert places == sorted(places)


def test_a_quota_set_in_tenths_keeps_them(ohio):
    step = gulland(biomass=2061, m=0.2, round_to=0.1, units={"weight": "t"})
    text = report(ohio, run(ohio, "tenths", {"steps": [step]})).text
    assert "Quota 123.6 t" in text and "Quota: 123.6 t" in text


def test_a_steps_own_range_is_shared_out_and_called_what_it_is(ohio):
    # 100,000 × exp(± 1.96 √ln 1.04) is 67,830 to 147,430.
    step = gulland(biomass=1000000, biomass_cv=0.2, m=0.25, x=0.4, shares=SHARES)
    text = report(ohio, run(ohio, "own-range", {"steps": [step]})).text
    assert "could well be 67,800 to 147,000 kg" in text and "95% range is from step 1 (quota) alone" in text
    assert "|Ohio|50%|50,000|33,900 to 73,700" in text


def test_a_chains_range_has_its_sources(ohio):
    stock = {"method": "petersen", "marked": 400, "count": 500, "recaptured": 4, "weight": 1.5}
    steps = [{"name": "stock", "path": "/markrecapture", "request": stock},
             gulland(biomass={"$from": "/stock/result/biomass"}, m={"$value": 0.32, "cv": 0.2})]
    finished = run(ohio, "chain", {"resamples": 1000, "confidence": 0.9, "steps": steps})
    text = report(ohio, finished).text
    lower, upper = (f"{float(format(finished['headline'][end], '.3g')):,.0f}" for end in ("lower", "upper"))
    assert f"could well be {lower} to {upper} kg" in text and "repeated 1,000 times" in text
    assert "90% of the answers" in text and "90% range, this step alone" in text and "95% range" not in text
    for source in finished["uncertainty"]["sources"]:
        assert f"|{source['name']}|{source['share']:.0%}" in text
    assert "Taken as exact" in text and "In step 1 (stock): weight" in text
    # (401 × 501 ÷ 5 − 1) × 1.5
    assert "Biomass: 60,300 kg, from step 1 (stock)" in text and "0.32 per year, uncertain, with a CV of 20%" in text
    assert text.count(finished["steps"]["stock"]["warnings"][0]["message"]) == 2


def test_a_projection_gives_its_years_and_their_risks(ohio):
    example = next(method["example"] for method in ohio.get("/quota").json["methods"] if method["name"] == "projection")
    finished = run(ohio, "projection", {"steps": [{"name": "quota", "path": "/quota", "request": example}]})
    outlook = report(ohio, finished).text.split("The years ahead")[1].split("How it was worked out")[0]
    for year in finished["steps"]["quota"]["result"]["years"]:
        quota = float(format(year["quota"]["estimate"], ".3g"))
        risk = "under 1%" if year["p_above_f_limit"] < 0.01 else f"{100 * year['p_above_f_limit']:.2g}%"
        assert f"|{year['year']}|{quota:,.0f}|{risk}" in outlook


def test_every_method_is_reported(ohio):
    paths = ["/biomass", "/catchcurve", "/cpue", "/growth", "/markrecapture", "/mortality", "/quota", "/ypr"]
    for path in paths:
        methods = ohio.get(path).json["methods"]
        steps = [{"name": method["name"], "path": path, "request": method["example"]} for method in methods]
        text = report(ohio, run(ohio, path[1:], {"steps": steps})).text
        assert not re.search(r"\b(nan|inf)\b|\(null\)|%s", text)
        for method in methods:
            assert method["assumes"].replace("`", "") in text


def test_a_quota_in_fish_is_not_given_a_weight(ohio):
    request = {"method": "recruitment_fraction", "abundance": 5000, "fraction": 0.04, "shares": SHARES}
    text = report(ohio, run(ohio, "fish", {"steps": [{"name": "quota", "path": "/quota", "request": request}]})).text
    assert "Quota 200 fish" in text and "Quota (fish)" in text and "kg" not in text


def test_users_text_stays_text(ohio):
    name = "<b onclick='x'>&\""
    step = {**gulland(biomass=1000, m=0.2, shares=[{"name": MARKUP, "share": 1}]), "name": name, "title": MARKUP,
            "description": MARKUP}
    definition = {"title": MARKUP, "description": MARKUP, "steps": [step],
                  "headline": {"pointer": f"/{name}/result/quota", "label": MARKUP}}
    page = report(ohio, run(ohio, "markup", definition))
    assert page.text.count(MARKUP) >= 7 and name in page.text
    assert not page.tags & {"img", "b"} and page.source.count("</script") == 1
    assert not [key for key, _ in page.attributes if key.startswith("on")]


def test_the_page_needs_nothing_else_and_allows_nothing_else(ohio):
    page = report(ohio, run(ohio, "policy", {"steps": [gulland(biomass=1000, m=0.2)]}))
    script, style = (base64.b64encode(hashlib.sha256(page.inline[tag].encode()).digest()).decode()
                     for tag in ("script", "style"))
    policy = f"default-src 'none'; script-src 'sha256-{script}'; style-src 'sha256-{style}';"
    assert page.headers["Content-Security-Policy"].startswith(policy)
    assert any(key == "content" and value.startswith(policy) for key, value in page.attributes)
    assert all(value.startswith("#") for key, value in page.attributes if key in ("src", "href", "style"))


def test_it_says_whether_the_run_is_the_adopted_one(ohio):
    first, second = (run(ohio, "adoption", {"steps": [gulland(biomass=biomass, m=0.2)]}) for biomass in (1000, 2000))
    for finished in first, second:
        assert ohio.post(f"/runs/{finished['id']}/adopt").status == 200
    assert "since replaced by another run" in report(ohio, first).text
    assert re.search(r"Adopted \d+ \w+ \d{4}, \d\d:\d\d UTC\.", report(ohio, second).text)


def test_another_agency_sees_nothing_of_confidential_data_but_an_adopted_runs_results(ohio, module_store):
    assessments.send_stratum(ohio, area=1000)
    assessments.send_tows(ohio, "secret-tows", [2, 4, 9], visibility="agency")
    finished = run(ohio, "private", assessments.from_tows())
    own = report(ohio, finished).text
    # 0.3 × 0.32 × 5 kg/ha × 1,000 ha
    for words in "Confidential", "Quota 480 kg", "|secret-tows|Trawls|Ohio", "species: walleye", "(4 used)":
        assert words in own

    ontario = module_store.member("Ontario", "reader")
    assert ontario.get(f"/runs/{finished['id']}/report").status == 404
    assert module_store.anonymous.get(f"/runs/{finished['id']}/report").status == 401
    ohio.post(f"/runs/{finished['id']}/adopt")
    shown = report(ontario, finished)
    assert "results only" in shown.text and "Quota 480 kg" in shown.text
    assert not re.search("secret-tows|species|No stored file", shown.source)


def test_a_failed_run_says_why_it_has_no_report(ohio):
    failed = run(ohio, "failing", assessments.failing(), "failed")
    reply = ohio.get(f"/runs/{failed['id']}/report")
    assert reply.status == 409 and failed["error"]["errors"][0]["detail"] in reply.json["detail"]
    assert [ohio.get(f"/runs/{unknown}/report").status for unknown in (999999, "x")] == [404, 404]


def test_a_run_that_has_not_ended_says_how_to_wait(store):
    # Some 10^9 yields: far more than can be worked out while this test lasts.
    request = {"method": "beverton_holt", "linf": 650, "k": 0.22, "a": 5e-9, "b": 3.1, "m": {"$value": 0.25, "cv": 0.2},
               "f": 0.4, "min_length": 380, "min_lengths": list(range(300, 400))}
    assessments.save(store, "long", {"resamples": 100000, "steps": [{"name": "y", "path": "/ypr", "request": request}]})
    reply = store.get(f"/runs/{assessments.start(store, 'long')}/report")
    assert (reply.status, reply.headers["Retry-After"]) == (409, "2") and "Prefer: wait" in reply.json["detail"]


def test_a_step_whose_result_is_a_table_prints_it(ohio):
    rates = {"method": "rates", "rates": [{"label": "Trout", "survival": 0.5, "exploitation": 0.155}]}
    page = report(ohio, run(ohio, "rates", {"steps": [{"name": "rates", "path": "/mortality", "request": rates}]}))
    assert ("open", None) in page.attributes and "|Annual mortality|0.5 " in page.text


def test_harvest_is_laid_out_by_year_with_a_gap_for_an_agency_that_did_not_report(ohio):
    landings = [{"year": year, "agency": agency, "age": 3, "catch": caught}
                for year, agency, caught in [(2020, "Ohio", 1200), (2020, MARKUP, 34), (2021, "Ohio", 1500)]]
    step = {"name": "harvest", "path": "/cpue",
            "request": {"method": "harvest_at_age", "landings": landings, "strata": ["agency"]}}
    page = report(ohio, run(ohio, "harvest", {"steps": [step]}))
    assert f"|Year|{MARKUP}|Ohio|Total |2020|34|1,200|1,234 |2021|–|1,500|1,500" in page.text and "img" not in page.tags


def test_the_options_stand_in_the_summary(ohio):
    # 1,000 fish of 2 kg, with F = M = ln 2: three quarters die, and half of those are caught.
    half = {"type": "fixed_f", "f": 0.6931471805599453}
    request = {"method": "projection", "ages": [{"age": 3, "abundance": 1000, "weight": 2}], "m": half["f"],
               "rule": half, "previous_quota": 600, "round_to": 1, "options": [{"name": "Half", "rule": half}]}
    text = report(ohio, run(ohio, "options", {"steps": [{"name": "quota", "path": "/quota", "request": request}]})).text
    assert text.index("|Half|750|+25%|0.693") < text.index("How it was worked out")
