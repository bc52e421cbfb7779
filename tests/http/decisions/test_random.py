"""Seeded random decisions: against a plain count in Python, and mangled."""
import copy
import datetime
import random

from pytest import approx

PLACES, SECTORS, GEARS = ["Ohio", "Ontario", "Michigan"], ["sport", "commercial", "research"], ["gill net", "trawl"]
ODD = [None, True, 0, -1, 0.5, 1e15, 1e308, 5e-324, "", "Ohio", "2027-06-30", "9999-12-31", "latest", [], {}, [[]],
       [{}],
       {"from": 1}, {"estimate": 3}]


def day(number):
    return str(datetime.date(2027, 1, 1) + datetime.timedelta(number))


def random_decision(draw):
    shares = [{"name": place, "share": draw.randint(1, 50)} for place in draw.sample(PLACES, draw.randint(1, 3))]
    shares += [{"name": f"{place['name']} {gear}", "of": place["name"], "share": 0.4, "landings": {"gear": gear}}
               for place in shares for gear in GEARS if draw.random() < 0.5]
    shares.append({"name": "set aside", "quota": 100, "landings": {"sector": draw.choice(SECTORS)}})
    draw.shuffle(shares)
    first, last = draw.randint(0, 200), draw.randint(300, 600)
    return {"quota": 10000, "from": day(first), "to": day(last), "shares": shares, "units": {"weight": "lb"},
            "periods": [{"from": day(first + 20), "to": day(last - 30), "share": 0.5}]}


def counted(shares, rows, parent=None):
    """Each share's rows."""
    found = {}
    for share in (share for share in shares if share.get("of") == parent):
        filters = share.get("landings", {"jurisdiction": share["name"]})
        own = [row for row in rows if filters.items() <= row.items()]
        rows = [row for row in rows if row not in own]
        found |= {share["name"]: own, **counted(shares, own, share["name"])}
    return found


def test_shares_agree_with_a_plain_count(committee):
    draw, everything = random.Random(1), []
    for client in committee.ohio, committee.ontario, committee.michigan:
        rows = [{"date": day(draw.randint(-50, 700)), "jurisdiction": draw.choice(PLACES),
                 "sector": draw.choice(SECTORS),
                 "gear": draw.choice(GEARS), "catch_lb": draw.randint(1, 9999) / 100} for _ in range(100)]
        committee.land(client, "all", "\n".join(",".join(map(str, cells))
                                                for cells in [rows[0], *map(dict.values, rows)]))
        everything += rows
    for _ in range(20):
        sent = random_decision(draw)
        in_season = [row for row in everything if sent["from"] <= row["date"] <= sent["to"]]
        decision, expected = committee.decide(**sent), counted(sent["shares"], in_season)
        wholes = [share for share in decision["shares"] if not share["of"]]
        assert sum(share["quota"] for share in wholes) == approx(10000)
        assert sum(share["taken"] for share in wholes) + decision["unassigned"] == approx(decision["taken"])
        for account, rows in [(decision, in_season)] + [(share, expected[share["name"]])
                                                        for share in decision["shares"]]:
            (period,) = account["periods"]
            assert account["taken"] == round(sum(row["catch_lb"] for row in rows), 2)
            assert account["last_report"] == max((row["date"] for row in rows), default=None)
            assert period["taken"] == approx(sum(row["catch_lb"] for row in rows
                                                 if period["from"] <= row["date"] <= period["to"]))


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def test_mangled_decisions_are_saved_or_refused(committee):
    committee.land(committee.ohio, "some", "date,sector,gear,catch_kg\n2027-08-01,sport,trawl,5\n2027-09-01,,,")
    draw, statuses = random.Random(2), set()
    for _ in range(200):
        decision = {**random_decision(draw), "run": None, "landings": {"species": "walleye", "month": None}}
        spots = list(places(decision))
        (holder, key), (other, its_key) = draw.choice(spots), draw.choice(spots)
        holder[key] = copy.deepcopy(draw.choice([draw.choice(ODD), other[its_key]]))
        statuses.add(committee.ohio.put(f"{committee.path}/2027", decision, format=draw.choice(["json", "csv"])).status)
    assert statuses == {201, 422}
    assert {committee.ohio.put(f"{committee.path}/2027", body).status for body in ("[]", "3", "null")} == {422}
