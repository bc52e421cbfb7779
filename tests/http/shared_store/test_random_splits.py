"""A fishery with known totals is split among three agencies and many files at random, and then asked about.

Every answer must be the truth, carry a serious warning that names the cause, or be a 422. A sound split must give
the truth and no serious warning. FYKE_SEEDS=20 tries twenty times as many splits. The data are simulated.
"""
import os
import random
from contextlib import contextmanager

import pytest

from support import filing
from support.assessments import WAIT, history, save
from support.daemon import Daemon
from support.filing import LAST, SOUGHT
from support.fishery import AGENCIES, EXPLOITATION, YEARS, Fishery
from support.postgres import sql
from support.waiting import wait_for

ROUNDS = int(os.environ.get("FYKE_SEEDS", 1))


class Committee:
    def __init__(self, store, database):
        self.database, self.members = database, {agency: store.member(agency) for agency in AGENCIES}
        self.asker = self.members["Ohio"]
        for member in self.members.values():
            member.contract = None  # other tests hold replies to it, and it would be much of the time here

    @contextmanager
    def holding(self, pile):
        """Gives the imports' answers. The files are withdrawn afterwards, so that splits can share a store."""
        sent = []
        try:
            for file in pile.in_any_order():
                path = f"/records/{file.kind}/{file.name}"
                reply = self.members[file.agency].put(path, pile.as_csv(file), visibility=file.visibility)
                assert reply.status == 201, (path, reply.json)
                sent.append((file, path, reply.json))
            yield [answer for file, _, answer in sent if file.visibility == "shared"]
        finally:
            for file, path, _ in sent:
                self.members[file.agency].delete(path)

    def run_by_schedule(self, definition):
        save(self.asker, "nightly", {**definition, "schedule": "@yearly"})
        before = len(history(self.asker, "nightly"))
        sql(self.database, "UPDATE fyke.held_assessments SET next_run = now()")
        wait_for(lambda: len(history(self.asker, "nightly")) > before)
        return self.asker.get(f"/runs/{history(self.asker, 'nightly')[0]['id']}", WAIT).json


@pytest.fixture(scope="module")
def committee(postgres):
    database = postgres.new_database()
    with Daemon("--database", database) as store:
        yield Committee(store, database)


def totals(client, fishery, selection):
    reply = client.get("/records/landings", group_by="year", **selection)
    yield ("landings by year", reply, lambda answer: {row["year"]: row["catch_weight"] for row in answer["rows"]},
           {year: fishery.landed(SOUGHT, year) for year in YEARS})
    reply = client.get("/records/landings", group_by="year", year="latest", management_unit="MU1", **selection)
    yield ("landings of a unit", reply, lambda answer: sum(row["catch_weight"] for row in answer["rows"]),
           fishery.landed(SOUGHT, LAST, "MU1"))
    reply = client.get("/records/catches", group_by="year", year=LAST, survey="fall", **selection)
    yield ("fish in the tows", reply, lambda answer: sum(row["count"] for row in answer["rows"]),
           sum(row["count"] for row in fishery.select("catches", species=SOUGHT, year=LAST)))


def analyses(client, fishery, selection, year):
    def ask(path, method, source, records, **fields):
        return client.post(path, {"method": method, **fields, "records": {"source": source, **selection, **records}})

    def estimate(name):
        return lambda answer: answer["result"][name]["estimate"]
    yield ("swept area", ask("/biomass", "swept_area", "trawls", {"year": year}), estimate("abundance"),
           fishery.swept(SOUGHT, LAST, "count"))
    yield ("swept area by year", ask("/biomass", "swept_area", "trawls", {"group_by": ["year"]}),
           lambda answer: {group["key"]["year"]: estimate("biomass")(group) for group in answer["groups"]},
           {one: fishery.swept(SOUGHT, one, "catch_weight") for one in YEARS})
    densities = fishery.densities(SOUGHT, LAST, "count")
    yield ("catch rate", ask("/cpue", "index", "trawls", {"year": year}, measure="count"), estimate("cpue"),
           sum(densities) / len(densities))
    yield ("mean harvest", ask("/quota", "gulland", "landings", {}, biomass=1000, m=0.2), estimate("allowable"),
           0.3 * (200 + sum(fishery.landed(SOUGHT, one) for one in YEARS) / len(YEARS)))
    ages = [{"age": age, "exploitation": rate} for age, rate in EXPLOITATION.items()]
    key = {"source": "fish", "gear": "gill net"}
    yield ("catch at age", ask("/biomass", "exploitation", "landings", {"year": year, "key": key}, ages=ages),
           estimate("abundance"), fishery.exploited(SOUGHT, LAST))


def quota_chain(selection, year):
    stock = {"method": "swept_area", "records": {"source": "trawls", "year": year, **selection}}
    quota = {"method": "gulland", "biomass": {"$from": "/stock/result/biomass"}, "m": 0.3,
             "records": {"source": "landings", "year": year, **selection}}
    return {"resamples": 200, "steps": [{"name": "stock", "path": "/biomass", "request": stock},
                                        {"name": "quota", "path": "/quota", "request": quota}]}


def serious_in(answer):
    """A chain's are those that it repeats, since a dashboard reads no others."""
    holders = [answer, *answer.get("groups", [])]
    return [warning for holder in holders for warning in holder.get("warnings", []) if warning["severity"] == "serious"]


def outcomes(committee, fishery, chance, with_schedule):
    """(question, the number or None if it was refused, the truth, the serious warnings or the refusal)"""
    client, year = committee.asker, chance.choice(["latest", LAST])
    selection = {"species": chance.choice([SOUGHT, SOUGHT.title()]), **chance.choice([{}, {"waterbody": "Erie"}])}
    chain = quota_chain(selection, year)
    quota = 0.3 * (0.3 * fishery.swept(SOUGHT, LAST, "catch_weight") + fishery.landed(SOUGHT, LAST))
    questions = [*totals(client, fishery, selection), *analyses(client, fishery, selection, year),
                 ("quota", client.post("/assess", chain), lambda answer: answer["headline"]["value"], quota)]
    for question, reply, read, truth in questions:
        assert reply.status in (200, 422), (question, reply.json)
        question = f"{question} of {selection} in {year}"
        refusals = [reply.json] if reply.status == 422 else [
            group["error"] for group in reply.json.get("groups", []) if "error" in group]
        yield (question, None, truth, refusals) if refusals else (
            question, read(reply.json), truth, serious_in(reply.json))
        if "headline" in reply.json:
            assert reply.json["headline"]["doubts"] == len(serious_in(reply.json))
    if with_schedule:
        run = committee.run_by_schedule(chain)
        assert run["scheduled_for"] and (run["headline"] or {}) == questions[-1][1].json.get("headline", {})
        assert serious_in(run) == serious_in(questions[-1][1].json)


def split(seed):
    chance = random.Random(seed)
    pile = filing.Pile(Fishery(chance), chance)
    return pile, chance


def names(cause, warning):
    return warning["code"] in cause.codes and any(word in warning["message"] for word in cause.words)


@pytest.mark.parametrize("seed", range(ROUNDS))
@pytest.mark.parametrize("trouble", filing.TROUBLES, ids=lambda trouble: trouble.__name__)
def test_every_answer_is_true_or_names_the_cause_or_is_refused(committee, trouble, seed):
    pile, chance = split(f"{trouble.__name__} {seed}")
    cause = trouble(pile, chance.choice(AGENCIES))
    for harmless in (filing.foreign_strata, filing.unrelated_lake):
        if chance.random() < 0.25:
            harmless(pile, chance.choice(AGENCIES))
    with committee.holding(pile):
        silent = [(question, number, truth, said) for question, number, truth, said
                  in outcomes(committee, pile.fishery, chance, trouble is filing.late_agency)
                  if number is not None and number != pytest.approx(truth, rel=1e-6)
                  and not any(names(cause, warning) for warning in said)]
    assert not silent, "\n".join(map(str, silent))


@pytest.mark.parametrize("seed", range(6 * ROUNDS))
def test_a_sound_split_gives_the_truth_and_no_serious_warning(committee, seed):
    pile, chance = split(seed)
    for number, harmless in enumerate(filing.HARMLESS):
        if number == seed or chance.random() < 0.3:
            harmless(pile, chance.choice(AGENCIES))
    with committee.holding(pile) as imports:
        wrong = [(question, number, truth, said) for question, number, truth, said
                 in outcomes(committee, pile.fishery, chance, seed % 6 == 0)
                 if said or number != pytest.approx(truth, rel=1e-6)]
        wrong += [(answer["name"], serious_in(answer)) for answer in imports if serious_in(answer)]
    assert not wrong, "\n".join(map(str, wrong))
