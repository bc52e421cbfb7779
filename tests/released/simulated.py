"""The files of three invented agencies on three invented lakes. They are tidy: no two overlap, and each species has one
name. So no later rule for untidy stores has a reason to change an answer from them."""
import csv
import io
import math
import random

YEARS = range(2019, 2024)


def as_csv(header, rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header.split(","), *rows])
    return text.getvalue()


def one_fish(draw, linf, ages=range(1, 8)):
    """Age, length (mm), weight (g) and whether it is mature."""
    age = draw.choices(ages, [math.exp(-0.45 * age) for age in ages])[0]
    length = round(linf * (1 - math.exp(-0.35 * (age + 0.4))) * draw.lognormvariate(0, 0.06))
    weight = round(9e-6 * length ** 3.02 * draw.lognormvariate(0, 0.08), 1)
    return age, length, weight, draw.random() < 1 / (1 + math.exp(-1.6 * (age - 2.8)))


def split_trawl_survey():
    """Tows, their catches, and a subsample of their walleye, of which some were aged."""
    draw, tows, catches, fish = random.Random(1), [], [], []
    for year in YEARS:
        for number in range(1, 10):
            tow = ["Alder", "autumn trawl", year, f"T{number}"]
            stratum = ["shoal", "slope", "basin"][number % 3]
            tows.append([*tow, f"{year}-09-{number + 10}", stratum, 8 + 3 * number, round(draw.uniform(0.8, 1.3), 2),
                         draw.choice(["Osprey", "Heron"])])
            catches.append([*tow, "smelt", count := draw.randint(5, 300), round(count * draw.uniform(0.006, 0.01), 3)])
            if (year + number) % 7:
                caught = [one_fish(draw, 640) for _ in range(draw.randint(10, 45))]
                catches.append([*tow, "walleye", len(caught), round(sum(one[2] for one in caught) / 1000, 3)])
                fish += [[*tow, "walleye", length, weight, age if i % 4 else ""]
                         for i, (age, length, weight, _) in enumerate(caught[:8])]
    tow = "waterbody,survey,year,sample"
    return (as_csv(f"{tow},date,stratum,depth (m),area_swept (ha),Vessel", tows),
            as_csv(f"{tow},species,count,catch_weight (kg)", catches),
            as_csv(f"{tow},species,length (mm),weight (g),age", fish))


def index_nets(seed):
    """A row is a perch, and the last set of 2020 is empty."""
    draw, rows = random.Random(seed), []
    for year in YEARS:
        for number in range(1, 7):
            net = ["Birch", "index nets", year, f"N{number}", "EW"[number % 2], "gill net", 1]
            if (year, number) == (2020, 6):
                rows.append(net + [""] * 7)
                continue
            for _ in range(draw.randint(8, 20)):
                age, length, weight, mature = one_fish(draw, 320)
                mesh = min((38, 51, 64, 76), key=lambda size: abs(size * 3.6 - length + draw.gauss(0, 30)))
                rows.append([*net, "yellow perch", length, weight, age, mature, draw.choice("FM"), mesh])
    return as_csv("waterbody,survey,year,sample,district,gear,nights,species,length (mm),weight (g),age,mature,sex,"
                  "mesh", rows)


def tagged_trout():
    draw, rows, tagged = random.Random(3), [], {}
    for year in YEARS:
        for trout in sorted(draw.sample(range(110), 40)):
            district = "NS"[(trout + (draw.random() < 0.2)) % 2]
            rows.append(["Cedar", "tagging", f"{year}-05-12", district, "lake trout", f"L{trout}", trout in tagged,
                         True, 380 + 2 * trout + 15 * (year - YEARS[0])])
            tagged[trout] = True
    return as_csv("waterbody,survey,date,district,species,tag,recaptured,released,length (mm)", rows)


def removal_passes():
    return as_csv("waterbody,survey,date,sample,duration (h),species,count",
                  [["Dace Creek", "electrofishing", f"2022-07-0{day}", f"pass {day}", hours, "dace", count]
                   for day, hours, count in [(1, 2, 131), (2, 2.5, 88), (3, 2, 41), (4, 1.5, 19)]])


def whitefish_landings():
    """From Schaefer's model, with r 0.4 and K 100 t."""
    draw, biomass, rows = random.Random(4), 100000, []
    for year, tonnes in zip(range(2012, 2024), [10, 15, 20, 22, 18, 12, 6, 4, 4, 5, 6, 8]):
        for district, share in (("E", 0.6), ("W", 0.4)):
            landed = 1000 * tonnes * share
            rows.append(["Birch", year, district, "South", "whitefish", "gill net", "commercial", landed,
                         round(landed / (biomass / 1000) * draw.lognormvariate(0, 0.04), 1), "km of net"])
        biomass += 0.4 * biomass * (1 - biomass / 100000) - 1000 * tonnes
    return as_csv("waterbody,year,district,jurisdiction,species,gear,sector,catch_weight (kg),effort,effort_unit", rows)


def market_samples():
    draw = random.Random(5)
    return as_csv("waterbody,survey,year,gear,species,age,length (mm),weight (g)",
                  [["Birch", "market", year, "gill net", "whitefish", *one_fish(draw, 600, range(3, 7))[:3]]
                   for year in YEARS for _ in range(40)])


def walleye_landings(jurisdiction, seed):
    """In pounds, some of them dressed, by licensee, and with a column that no field takes."""
    draw = random.Random(seed)
    return as_csv("waterbody,year,month,jurisdiction,species,catch_weight (lb),form,round_factor,effort,effort_unit,"
                  "licensee,Dock", [
                      ["Alder", year, month, jurisdiction, "walleye", draw.randint(900, 5000), *form,
                       draw.randint(20, 60), "lifts", f"{jurisdiction} licence {month % 3}", f"=Pier {month}, côté est"]
                      for year in YEARS for month, form in [(5, ("round", "")), (6, ("dressed", 1.18)),
                                                            (7, ("round", ""))]])


def strata(shoal):
    return as_csv("waterbody,survey,stratum,area (km2),min_depth (m)",
                  [["Alder", "autumn trawl", *row] for row in [("shoal", shoal, 0), ("slope", 140, 12),
                                                               ("basin", 210, 25)]])


def districts():
    return as_csv("waterbody,survey,district,area (ha)", [["Birch", "index nets", "E", 5200],
                                                          ["Birch", "index nets", "W", 3100]])


def stockings(site, scale):
    return as_csv("waterbody,year,species,year_class,stocked,stage,mark,site",
                  [["Cedar", year, "lake trout", year - 1, scale * (year - 2010), "yearling", "AD", site]
                   for year in YEARS])
