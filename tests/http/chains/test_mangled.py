"""No definition may give a 500, or trip a sanitizer."""
import copy
import random

from support.chains import about, chain, join, of, step, table

SOUND = chain(
    step("rates", "/mortality", "rates", rates=table(age=[3, 4], f=[about(0.2, 0.2, name="F"), 0.4], m=[0.3, 0.2])),
    step("key", "/growth", "age_length_key", catch=about(900, 0.1),
         fish=table(age=[3, 3, 4], length=[300, 330, 400], weight=[0.3, 0.4, 0.7], count=[9, 12, 8])),
    step("stock", "/biomass", "exploitation", m={"$mean": "/rates/result/rates/m"}, ages=join(
        ["age"], [{"age": 3, "f_se": 0.02}], catch="/key/result/ages/catch", f=of("/rates/result/rates/f", by="age"),
        weight=of("/key/result/ages/weight", otherwise="nearest"))),
    step("quota", "/quota", "projection", ages=of("/stock/result/ages"), m=of("/stock/request/m"), m_cv=0.1,
         rule={"type": "fixed_f", "f": {"$ratio": ["/rates/result/rates/age=max/f", 2]}}, units={"weight": "lb"}),
    resamples=200, headline="/quota/result/years/0/biomass")
ODD = [None, True, 0, -1, 0.5, 1e308, 1e-308, "", "/", "age", "nearest", [], {}, [[]], [{}], about(1e308, 10),
       "/key/request/fish", "/key/result/key/age", "/stock/result/ages/basis", "/rates/result/rates/0/period"]


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def test_mangled_definitions_are_answered_or_refused(fyke):
    assert fyke.post("/assess", SOUND).status == 200
    draw, statuses = random.Random(1), []
    for _ in range(200):
        definition = copy.deepcopy(SOUND)
        for _ in range(draw.choice([1, 1, 2])):
            spots = list(places(definition))
            (holder, key), (other, its_key) = draw.choice(spots), draw.choice(spots)
            value = copy.deepcopy(draw.choice([draw.choice(ODD), other[its_key]]))
            holder[key] = of(value) if draw.random() < 0.15 else value
        statuses.append(fyke.post("/assess", definition).status)
    assert set(statuses) == {200, 422}
