# Written by `make docs` from api/methods/ and server/openapi/. Do not edit.
openapi: 3.1.0
info:
  title: Fyke
  version: 0.2.0
  summary: Fish stock assessment over HTTP.
  description: >-
    In a request, null is the same as leaving a field out, and an estimate object may stand for any
    number. x-unit says how a number depends on the request's units. Rules between fields are given
    by x-unless (required only without these), x-unless-all (required unless all of these are given),
    x-excludes, x-needs and x-unique (a table's key).
    x-otherwise describes a default that Fyke works out from the data.
  license: {name: GPL-3.0-or-later, identifier: GPL-3.0-or-later}
servers: [{url: /}]
# x-access is the least that an operation needs: open, compute, read, write or admin. An analysis of
# stored records needs read. What needs no token depends on --anonymous.
security: [{bearer: []}, {}]
paths:
  /biomass:
    get:
      tags: [analyses]
      operationId: describeBiomass
      summary: "Abundance and biomass: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: biomass
      summary: Abundance and biomass
      description: "How many fish are in the stock, and what do they weigh?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BiomassRequest"}
            examples:
              back_projection:
                summary: "You have a survey's biomass, weights at age, and survival rates for the adults and the young."
                value:
                  method: back_projection
                  biomass: 52000
                  biomass_se: 9000
                  min_age: 3
                  z: 0.6
                  z_se: 0.05
                  ages: [{age: 1, weight: 0.008, count: 40, survival: 0.4, survival_se: 0.1}, {age: 2, weight: 0.02, count: 150, survival: 0.5, survival_se: 0.1}, {age: 3, weight: 0.031, count: 210}, {age: 4, weight: 0.039, count: 120}, {age: 5, weight: 0.045, count: 60}]
              catch_at_age:
                summary: "Each fleet's total catch is known for 5 to 200 years, ages were sampled in many of them, and there is effort or a survey."
                value:
                  method: catch_at_age
                  m: 0.3
                  series: [{name: nets, kind: fleet, sample_size: 200, effort_sd: 0.1}, {name: trawl, kind: survey, min_age: 2, max_age: 2, cv: 0.2, added_variance: false}]
                  ages: [{age: 2, weight: 0.5, maturity: 0.1}, {age: 3, weight: 0.9, maturity: 0.6}, {age: 4, weight: 1.3, maturity: 1}, {age: 5, weight: 1.9, maturity: 1}]
                  totals: [{series: nets, year: 2017, catch: 67100, effort: 30}, {series: nets, year: 2018, catch: 91800, effort: 36}, {series: nets, year: 2019, catch: 118900, effort: 48}, {series: nets, year: 2020, catch: 92200, effort: 60}, {series: nets, year: 2021, catch: 98000, effort: 66}, {series: nets, year: 2022, catch: 90700, effort: 54}, {series: nets, year: 2023, catch: 89900, effort: 40}, {series: nets, year: 2024, catch: 100500, effort: 34}, {series: trawl, year: 2017, cpue: 15.3}, {series: trawl, year: 2018, cpue: 20.7}, {series: trawl, year: 2019, cpue: 15.8}, {series: trawl, year: 2020, cpue: 15.2}, {series: trawl, year: 2021, cpue: 15.8}, {series: trawl, year: 2022, cpue: 19.9}, {series: trawl, year: 2023, cpue: 27.5}, {series: trawl, year: 2024, cpue: 14.2}]
                  at_age: [{series: nets, year: 2017, age: 2, count: 30}, {series: nets, year: 2017, age: 3, count: 60}, {series: nets, year: 2017, age: 4, count: 46}, {series: nets, year: 2017, age: 5, count: 64}, {series: nets, year: 2018, age: 2, count: 23}, {series: nets, year: 2018, age: 3, count: 61}, {series: nets, year: 2018, age: 4, count: 51}, {series: nets, year: 2018, age: 5, count: 65}, {series: nets, year: 2019, age: 2, count: 22}, {series: nets, year: 2019, age: 3, count: 72}, {series: nets, year: 2019, age: 4, count: 53}, {series: nets, year: 2019, age: 5, count: 53}, {series: nets, year: 2020, age: 2, count: 26}, {series: nets, year: 2020, age: 3, count: 55}, {series: nets, year: 2020, age: 4, count: 68}, {series: nets, year: 2020, age: 5, count: 51}, {series: nets, year: 2021, age: 2, count: 26}, {series: nets, year: 2021, age: 3, count: 64}, {series: nets, year: 2021, age: 4, count: 49}, {series: nets, year: 2021, age: 5, count: 61}, {series: nets, year: 2022, age: 2, count: 42}, {series: nets, year: 2022, age: 3, count: 68}, {series: nets, year: 2022, age: 4, count: 49}, {series: nets, year: 2022, age: 5, count: 41}, {series: nets, year: 2023, age: 2, count: 37}, {series: nets, year: 2023, age: 3, count: 96}, {series: nets, year: 2023, age: 4, count: 46}, {series: nets, year: 2023, age: 5, count: 21}, {series: nets, year: 2024, age: 2, count: 8}, {series: nets, year: 2024, age: 3, count: 92}, {series: nets, year: 2024, age: 4, count: 63}, {series: nets, year: 2024, age: 5, count: 37}]
              cohort_analysis:
                summary: "You have the whole catch at age over several years, M, and a guess at F where each cohort ends."
                value:
                  method: cohort_analysis
                  m: 0.2
                  terminal_f: 0.5
                  ages: [{year: 2022, age: 3, catch: 5200, weight: 0.6}, {year: 2022, age: 4, catch: 3900, weight: 1}, {year: 2023, age: 3, catch: 7400, weight: 0.6}, {year: 2023, age: 4, catch: 3100, weight: 1}, {year: 2024, age: 3, catch: 4300, weight: 0.6}, {year: 2024, age: 4, catch: 4600, weight: 1}]
              exploitation:
                summary: "You have one period's catch by age, and an exploitation rate or F for the fished ages."
                value:
                  method: exploitation
                  m: 0.3
                  ages: [{age: 2, survival: 0.7, weight: 0.45}, {age: 3, catch: 41000, f: 0.5, f_se: 0.08, weight: 0.9}, {age: 4, catch: 26000, f: 0.8, f_se: 0.1, weight: 1.3}, {age: 5, catch: 9000, f: 0.8, f_se: 0.15, weight: 1.7}]
              index_regression:
                summary: "You have catch rates for the whole area, and known densities for a few places or years, or a published line."
                value:
                  method: index_regression
                  pairs: [{cpue: 4, density: 5.1}, {cpue: 9, density: 9.4}, {cpue: 15, density: 17.2}, {cpue: 22, density: 22.8}, {cpue: 30, density: 33.5}]
                  indices: [{district: north, cpue: 12, area: 5200, weight: 1.4}, {district: south, cpue: 25, area: 3100, weight: 1.1}]
              projection:
                summary: "You have the stock at age in an earlier year, and no new estimate since."
                value:
                  method: projection
                  year: 2022
                  end_year: 2024
                  z: 0.5
                  z_se: 0.06
                  plus_group: true
                  ages: [{age: 2, abundance: 90000, abundance_se: 18000, weight: 0.3}, {age: 3, abundance: 48000, abundance_se: 7000, weight: 0.6}, {age: 4, abundance: 61000, abundance_se: 9000, weight: 1.1}]
                  recruit_index: [{year_class: 2020, cpue: 31}, {year_class: 2021, cpue: 12}, {year_class: 2022, cpue: 44}]
              state_space:
                summary: "You have a full table of catch at age, and at least one survey. It estimates how much each series is worth, so it needs no cv or sample size. If ages were sampled in only some years, use `catch_at_age`."
                value:
                  method: state_space
                  m: 0.25
                  series: [{name: gillnet, kind: fleet}, {name: index, kind: survey}]
                  ages: [{age: 2, weight: 0.052, maturity: 0.06}, {age: 3, weight: 0.276, maturity: 0.34}, {age: 4, weight: 0.627, maturity: 0.79}, {age: 5, weight: 1.024, maturity: 0.97}]
                  at_age: [{series: gillnet, year: 2015, age: 2, count: 33000}, {series: gillnet, year: 2015, age: 3, count: 76000}, {series: gillnet, year: 2015, age: 4, count: 76700}, {series: gillnet, year: 2015, age: 5, count: 50500}, {series: gillnet, year: 2016, age: 2, count: 37000}, {series: gillnet, year: 2016, age: 3, count: 85400}, {series: gillnet, year: 2016, age: 4, count: 104000}, {series: gillnet, year: 2016, age: 5, count: 80000}, {series: gillnet, year: 2017, age: 2, count: 38600}, {series: gillnet, year: 2017, age: 3, count: 84500}, {series: gillnet, year: 2017, age: 4, count: 124000}, {series: gillnet, year: 2017, age: 5, count: 117000}, {series: gillnet, year: 2018, age: 2, count: 75200}, {series: gillnet, year: 2018, age: 3, count: 79300}, {series: gillnet, year: 2018, age: 4, count: 147000}, {series: gillnet, year: 2018, age: 5, count: 165000}, {series: gillnet, year: 2019, age: 2, count: 37800}, {series: gillnet, year: 2019, age: 3, count: 138000}, {series: gillnet, year: 2019, age: 4, count: 86300}, {series: gillnet, year: 2019, age: 5, count: 252000}, {series: gillnet, year: 2020, age: 2, count: 207000}, {series: gillnet, year: 2020, age: 3, count: 58300}, {series: gillnet, year: 2020, age: 4, count: 202000}, {series: gillnet, year: 2020, age: 5, count: 133000}, {series: gillnet, year: 2021, age: 2, count: 28700}, {series: gillnet, year: 2021, age: 3, count: 566000}, {series: gillnet, year: 2021, age: 4, count: 79000}, {series: gillnet, year: 2021, age: 5, count: 213000}, {series: gillnet, year: 2022, age: 2, count: 79100}, {series: gillnet, year: 2022, age: 3, count: 48000}, {series: gillnet, year: 2022, age: 4, count: 1250000}, {series: gillnet, year: 2022, age: 5, count: 191000}, {series: gillnet, year: 2023, age: 2, count: 108000}, {series: gillnet, year: 2023, age: 3, count: 304000}, {series: gillnet, year: 2023, age: 4, count: 68700}, {series: gillnet, year: 2023, age: 5, count: 430000}, {series: gillnet, year: 2024, age: 2, count: 243000}, {series: gillnet, year: 2024, age: 3, count: 143000}, {series: gillnet, year: 2024, age: 4, count: 224000}, {series: gillnet, year: 2024, age: 5, count: 142000}, {series: index, year: 2015, age: 2, count: 89.4}, {series: index, year: 2015, age: 3, count: 55.6}, {series: index, year: 2015, age: 4, count: 22.7}, {series: index, year: 2015, age: 5, count: 22.5}, {series: index, year: 2016, age: 2, count: 105}, {series: index, year: 2016, age: 3, count: 64.4}, {series: index, year: 2016, age: 4, count: 35.8}, {series: index, year: 2016, age: 5, count: 35.7}, {series: index, year: 2017, age: 2, count: 47.9}, {series: index, year: 2017, age: 3, count: 69.7}, {series: index, year: 2017, age: 4, count: 35.1}, {series: index, year: 2017, age: 5, count: 48.2}, {series: index, year: 2018, age: 2, count: 99.3}, {series: index, year: 2018, age: 3, count: 49}, {series: index, year: 2018, age: 4, count: 40.4}, {series: index, year: 2018, age: 5, count: 48.6}, {series: index, year: 2019, age: 2, count: 50.6}, {series: index, year: 2019, age: 3, count: 114}, {series: index, year: 2019, age: 4, count: 34.4}, {series: index, year: 2019, age: 5, count: 73.3}, {series: index, year: 2020, age: 2, count: 266}, {series: index, year: 2020, age: 3, count: 28}, {series: index, year: 2020, age: 4, count: 46.2}, {series: index, year: 2020, age: 5, count: 34.8}, {series: index, year: 2021, age: 2, count: 27.6}, {series: index, year: 2021, age: 3, count: 253}, {series: index, year: 2021, age: 4, count: 15}, {series: index, year: 2021, age: 5, count: 43.3}, {series: index, year: 2022, age: 2, count: 72.6}, {series: index, year: 2022, age: 3, count: 19.2}, {series: index, year: 2022, age: 4, count: 161}, {series: index, year: 2022, age: 5, count: 24.5}, {series: index, year: 2023, age: 2, count: 106}, {series: index, year: 2023, age: 3, count: 53.3}, {series: index, year: 2023, age: 4, count: 8.76}, {series: index, year: 2023, age: 5, count: 44}, {series: index, year: 2024, age: 2, count: 185}, {series: index, year: 2024, age: 3, count: 34.2}, {series: index, year: 2024, age: 4, count: 28.7}, {series: index, year: 2024, age: 5, count: 10.4}]
              stocking:
                summary: "The stock comes from a hatchery, and you have the planting records and a survival rate."
                value:
                  method: stocking
                  year: 2024
                  survival: 0.7
                  survival_se: 0.04
                  area: 26000
                  plantings: [{year: 2021, age: 1, stocked: 120000}, {year: 2022, age: 1, stocked: 95000}, {year: 2023, age: 1, stocked: 110000, retained: 0.8}]
                  ages: [{age: 1, survival: 0.4, survival_se: 0.06}, {age: 2, weight: 0.2}, {age: 3, weight: 0.6}, {age: 4, weight: 1.2}]
              surplus_production:
                summary: "You have 15 or more years of landings and an index that has both fallen and risen, but no ages."
                value:
                  method: surplus_production
                  years: [{year: 2009, catch_weight: 600, cpue: 20}, {year: 2010, catch_weight: 900, cpue: 19.3}, {year: 2011, catch_weight: 1300, cpue: 17}, {year: 2012, catch_weight: 1600, cpue: 16.1}, {year: 2013, catch_weight: 1800, cpue: 14.7}, {year: 2014, catch_weight: 1700, cpue: 12.3}, {year: 2015, catch_weight: 1500, cpue: 11.5}, {year: 2016, catch_weight: 1200, cpue: 9}, {year: 2017, catch_weight: 800, cpue: 9.1}, {year: 2018, catch_weight: 600, cpue: 9.1}, {year: 2019, catch_weight: 500, cpue: 9.8}, {year: 2020, catch_weight: 500, cpue: 11.1}, {year: 2021, catch_weight: 600, cpue: 12.4}, {year: 2022, catch_weight: 700, cpue: 13.3}, {year: 2023, catch_weight: 800, cpue: 13.8}, {year: 2024, catch_weight: 900, cpue: 15.5}]
              swept_area:
                summary: "You have the catch of every tow, the ground that a tow covers and the area of each stratum."
                value:
                  method: swept_area
                  interval: calibrated
                  area_swept: 1.2
                  strata: [{stratum: shallow, area: 5200}, {stratum: deep, area: 11800}]
                  tows: [{stratum: shallow, count: 84, catch_weight: 12.1}, {stratum: shallow, count: 131, catch_weight: 17.9}, {stratum: shallow, count: 47, catch_weight: 7.4}, {stratum: shallow, count: 102, catch_weight: 13.6}, {stratum: deep, count: 22, catch_weight: 4.8}, {stratum: deep, count: 0, catch_weight: 0}, {stratum: deep, count: 35, catch_weight: 8.1}, {stratum: deep, count: 16, catch_weight: 3.3}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/BiomassAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /catchcurve:
    get:
      tags: [analyses]
      operationId: describeCatchcurve
      summary: "Catch curves: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: catchcurve
      summary: Catch curves
      description: "How fast are fish dying, judging by the ages or lengths in a sample?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CatchcurveRequest"}
            examples:
              chapman_robson:
                summary: "Fish were counted at age, and year classes are about equal."
                value:
                  method: chapman_robson
                  m: 0.2
                  ages: [{age: 2, count: 96}, {age: 3, count: 120}, {age: 4, count: 61}, {age: 5, count: 28}, {age: 6, count: 17}, {age: 7, count: 6}, {age: 8, count: 4}]
              compare:
                summary: "Fish were counted at age, and you want to know how much Z depends on the estimator."
                value:
                  method: compare
                  ages: [{age: 2, count: 96}, {age: 3, count: 180}, {age: 4, count: 74}, {age: 5, count: 71}, {age: 6, count: 19}, {age: 7, count: 22}, {age: 8, count: 5}, {age: 9, count: 4}]
              heincke:
                summary: "Old fish cannot be aged exactly, so that the last age is a plus group."
                value:
                  method: heincke
                  min_age: 3
                  ages: [{age: 3, count: 120}, {age: 4, count: 61}, {age: 5, count: 28}, {age: 6, count: 33}]
              length_converted:
                summary: "The fish cannot be aged, but their growth is known."
                value:
                  method: length_converted
                  interval: calibrated
                  linf: 620
                  k: 0.22
                  lengths: [{length: 260, count: 48}, {length: 300, count: 152}, {length: 340, count: 131}, {length: 380, count: 88}, {length: 420, count: 63}, {length: 460, count: 34}, {length: 500, count: 19}]
              mean_length:
                summary: "There are too few lengths for a curve, or only their mean, which one row of `lengths` can carry."
                value:
                  method: mean_length
                  min_length: 280
                  linf: 620
                  k: 0.22
                  lengths: [{length: 260, count: 48}, {length: 300, count: 152}, {length: 340, count: 131}, {length: 380, count: 88}, {length: 420, count: 63}, {length: 460, count: 34}, {length: 500, count: 19}]
              poisson:
                summary: "Fish were counted at age. It allows for year classes that vary in strength, and for a cut at `max_age`."
                value:
                  method: poisson
                  interval: calibrated
                  ages: [{age: 2, count: 96}, {age: 3, count: 180}, {age: 4, count: 74}, {age: 5, count: 71}, {age: 6, count: 19}, {age: 7, count: 22}, {age: 8, count: 5}, {age: 9, count: 4}]
              regression:
                summary: "The ages are percentages or catch rates, or an older report is to be repeated."
                value:
                  method: regression
                  interval: calibrated
                  min_age: 3
                  ages: [{age: 3, count: 120}, {age: 4, count: 61}, {age: 5, count: 28}, {age: 6, count: 17}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/CatchcurveAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /cpue:
    get:
      tags: [analyses]
      operationId: describeCpue
      summary: "Catch per unit of effort: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: cpue
      summary: Catch per unit of effort
      description: "How large is the catch rate, and how is it changing?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CpueRequest"}
            examples:
              compare:
                summary: "You have the catch of every set or tow in two or more groups, at the same stations or at different ones."
                value:
                  method: compare
                  sets: [{group: 2023, station: A, count: 14}, {group: 2024, station: A, count: 8}, {group: 2023, station: B, count: 9}, {group: 2024, station: B, count: 6}, {group: 2023, station: C, count: 31}, {group: 2024, station: C, count: 15}, {group: 2023, station: D, count: 12}, {group: 2024, station: D, count: 10}, {group: 2023, station: E, count: 4}, {group: 2024, station: E, count: 1}, {group: 2023, station: F, count: 20}, {group: 2024, station: F, count: 13}]
              creel:
                summary: "You have interviews at the end of fishing trips, or a published rate, and perhaps one of the season's totals."
                value:
                  method: creel
                  interval: calibrated
                  effort: 5400
                  interviews: [{day: "06-01", catch: 3, effort: 5.5}, {day: "06-01", catch: 0, effort: 2}, {day: "06-09", catch: 5, effort: 8}, {day: "06-14", catch: 2, effort: 6.5}, {day: "06-22", catch: 4, effort: 7}]
              harvest_at_age:
                summary: "Several agencies, sectors or gears report landings, in fish or by weight, and each ages a sample of its own."
                value:
                  method: harvest_at_age
                  landings: [{year: 2024, sector: commercial, catch_weight: 90000}, {year: 2024, sector: sport, catch: 25000}]
                  fish: [{year: 2024, sector: commercial, age: 2, count: 60, weight: 0.6}, {year: 2024, sector: commercial, age: 3, count: 30, weight: 1.2}, {year: 2024, sector: commercial, age: 4, count: 10, weight: 1.8}, {year: 2024, sector: sport, age: 2, count: 5, weight: 0.7}, {year: 2024, sector: sport, age: 3, count: 20, weight: 1.3}, {year: 2024, sector: sport, age: 4, count: 25, weight: 2}]
              index:
                summary: "You have the catch of every net set, tow or trip made with one kind of gear."
                value:
                  method: index
                  interval: calibrated
                  sets: [{year: 2023, count: 14}, {year: 2023, count: 9}, {year: 2023, count: 21}, {year: 2023, count: 12}, {year: 2024, count: 8}, {year: 2024, count: 11}, {year: 2024, count: 5}, {year: 2024, count: 10}]
              trend:
                summary: "You have an index for 3 or more years, such as the `years` that `index` gives."
                value:
                  method: trend
                  years: [{year: 2019, cpue: 41}, {year: 2020, cpue: 33}, {year: 2021}, {year: 2022, cpue: 27}, {year: 2023, cpue: 19}, {year: 2024, cpue: 18}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/CpueAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /growth:
    get:
      tags: [analyses]
      operationId: describeGrowth
      summary: "Growth, age and maturity: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: growth
      summary: "Growth, age and maturity"
      description: "How large are fish at each age, how old is a sample, and when do fish mature?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/GrowthRequest"}
            examples:
              age_length_key:
                summary: "Many fish were measured and some of them aged, at random or so many to a length class."
                value:
                  method: age_length_key
                  bin_width: 50
                  catch: 12000
                  fish: [{length: 170, age: 1, count: 8}, {length: 190, age: 2, count: 2}, {length: 210, age: 1, count: 1}, {length: 225, age: 2, count: 7}, {length: 240, age: 3, count: 2}, {length: 260, age: 2, count: 3}, {length: 280, age: 3, count: 7}, {length: 175, count: 140}, {length: 225, count: 85}, {length: 275, count: 22}]
              back_calculation:
                summary: "You have the radii of annuli on scales or otoliths, and each fish's length at capture."
                value:
                  method: back_calculation
                  interval: calibrated
                  annuli: [{fish_id: A, length: 155, radius: 2.4, age: 1, annulus: 1.5}, {fish_id: B, length: 232, radius: 4.1, age: 1, annulus: 1.4}, {fish_id: B, length: 232, radius: 4.1, age: 2, annulus: 3.3}, {fish_id: C, length: 251, radius: 4.3, age: 1, annulus: 1.7}, {fish_id: C, length: 251, radius: 4.3, age: 2, annulus: 3.6}, {fish_id: D, length: 310, radius: 5.6, age: 1, annulus: 1.3}, {fish_id: D, length: 310, radius: 5.6, age: 2, annulus: 3.2}, {fish_id: D, length: 310, radius: 5.6, age: 3, annulus: 4.9}]
              compare:
                summary: "You have single fish of two or more groups, taken with the same gear in the same season."
                value:
                  method: compare
                  of: length_weight
                  units: {weight: g}
                  fish: [{group: 2023, length: 152, weight: 36}, {group: 2023, length: 171, weight: 55}, {group: 2023, length: 188, weight: 68}, {group: 2023, length: 205, weight: 97}, {group: 2023, length: 224, weight: 119}, {group: 2023, length: 241, weight: 162}, {group: 2023, length: 263, weight: 198}, {group: 2023, length: 280, weight: 259}, {group: 2023, length: 302, weight: 311}, {group: 2023, length: 325, weight: 405}, {group: 2024, length: 158, weight: 46}, {group: 2024, length: 169, weight: 55}, {group: 2024, length: 192, weight: 85}, {group: 2024, length: 210, weight: 108}, {group: 2024, length: 219, weight: 131}, {group: 2024, length: 247, weight: 182}, {group: 2024, length: 258, weight: 219}, {group: 2024, length: 286, weight: 290}, {group: 2024, length: 297, weight: 342}, {group: 2024, length: 331, weight: 466}]
              gompertz:
                summary: "You have ages and lengths, and growth speeds up at first, as in very young fish."
                value:
                  method: gompertz
                  at_lengths: [380]
                  fish: [{age: 1, length: 172}, {age: 1, length: 191}, {age: 2, length: 255}, {age: 2, length: 274}, {age: 3, length: 318}, {age: 3, length: 336}, {age: 4, length: 361}, {age: 4, length: 383}, {age: 5, length: 409}, {age: 6, length: 421}, {age: 8, length: 468}, {age: 10, length: 474}]
              growth_index:
                summary: "You have ages and lengths, and a table of standard lengths at age for the same season."
                value:
                  method: growth_index
                  min_fish: 3
                  standard: [{age: 2, length: 264}, {age: 3, length: 353}, {age: 4, length: 401}]
                  fish: [{age: 2, length: 262}, {age: 2, length: 281}, {age: 2, length: 295}, {age: 3, length: 340}, {age: 3, length: 366}, {age: 3, length: 371}, {age: 3, length: 388}, {age: 4, length: 398}, {age: 4, length: 421}, {age: 4, length: 437}]
              length_frequency:
                summary: You have the lengths of the fish that a survey caught.
                value:
                  method: length_frequency
                  bin_width: 50
                  fish: [{length: 262, sex: M, count: 4}, {length: 288, sex: F, count: 2}, {length: 315, sex: M, count: 9}, {length: 341, sex: F, count: 6}, {length: 377, sex: M, count: 3}, {length: 392, sex: F, count: 5}, {length: 468, sex: F, count: 2}]
              length_weight:
                summary: "You have lengths and weights of fish, a published curve, or mean weights at age."
                value:
                  method: length_weight
                  units: {weight: g}
                  at_lengths: [200, 300]
                  fish: [{length: 152, weight: 36}, {length: 171, weight: 55}, {length: 188, weight: 68}, {length: 205, weight: 97}, {length: 224, weight: 119}, {length: 241, weight: 162}, {length: 263, weight: 198}, {length: 280, weight: 259}, {length: 302, weight: 311}, {length: 325, weight: 405}]
                  size_at_age: [{age: 2, length: 180}, {age: 3, length: 240}, {age: 4, length: 285}]
              logistic:
                summary: "You have ages and lengths, and growth speeds up until the fish are about half grown."
                value:
                  method: logistic
                  at_lengths: [380]
                  fish: [{age: 1, length: 172}, {age: 1, length: 191}, {age: 2, length: 255}, {age: 2, length: 274}, {age: 3, length: 318}, {age: 3, length: 336}, {age: 4, length: 361}, {age: 4, length: 383}, {age: 5, length: 409}, {age: 6, length: 421}, {age: 8, length: 468}, {age: 10, length: 474}]
              maturity:
                summary: "Fish of known age or length were classed as mature or not, singly or in groups."
                value:
                  method: maturity
                  at: [2, 3, 4]
                  fish: [{age: 1, count: 30, mature: 1}, {age: 2, count: 42, mature: 11}, {age: 3, count: 35, mature: 24}, {age: 4, count: 21, mature: 19}, {age: 5, count: 12, mature: 12}]
              relative_weight:
                summary: You have the lengths and weights of one species.
                value:
                  method: relative_weight
                  species: walleye
                  units: {weight: g}
                  fish: [{length: 268, weight: 176}, {length: 301, weight: 249}, {length: 333, weight: 362}, {length: 356, weight: 418}, {length: 385, weight: 561}, {length: 412, weight: 655}, {length: 440, weight: 840}, {length: 478, weight: 1030}, {length: 521, weight: 1390}, {length: 566, weight: 1720}]
              size_structure:
                summary: You have the lengths of one species from one gear and season.
                value:
                  method: size_structure
                  species: walleye
                  fish: [{length: 215, count: 6}, {length: 284, count: 14}, {length: 352, count: 19}, {length: 410, count: 17}, {length: 475, count: 8}, {length: 540, count: 5}, {length: 655, count: 1}]
              von_bertalanffy:
                summary: "You have ages and lengths, of single fish or as means, from young fish to old; or a published curve."
                value:
                  method: von_bertalanffy
                  at_lengths: [380]
                  fish: [{age: 1, length: 172}, {age: 1, length: 191}, {age: 2, length: 255}, {age: 2, length: 274}, {age: 3, length: 318}, {age: 3, length: 336}, {age: 4, length: 361}, {age: 4, length: 383}, {age: 5, length: 409}, {age: 6, length: 421}, {age: 8, length: 468}, {age: 10, length: 474}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/GrowthAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /markrecapture:
    get:
      tags: [analyses]
      operationId: describeMarkrecapture
      summary: "Mark-recapture and removal: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: markrecapture
      summary: Mark-recapture and removal
      description: "How many fish are there, judging by marks that come back or by catches that fall?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MarkrecaptureRequest"}
            examples:
              depletion:
                summary: "Fishing took a large share of a stock within a short season, with effort that may have varied."
                value:
                  method: depletion
                  samples: [{catch: 410, effort: 20}, {catch: 385, effort: 24}, {catch: 230, effort: 18}, {catch: 221, effort: 22}, {catch: 148, effort: 20}]
              jolly_seber:
                summary: "Fish with numbered tags were sampled three or more times, while others joined, left or died."
                value:
                  method: jolly_seber
                  histories: [{history: "1000", count: 92}, {history: "1100", count: 24}, {history: "1010", count: 13}, {history: "1001", count: 7}, {history: "1110", count: 6}, {history: "1101", count: 3}, {history: "1011", count: 4}, {history: "0100", count: 75}, {history: "0110", count: 19}, {history: "0101", count: 11}, {history: "0111", count: 5}, {history: "0010", count: 84}, {history: "0011", count: 21}, {history: "0001", count: 98}]
              mixing:
                summary: "The places of marking and recapture were recorded, and a pooled estimate of abundance is planned."
                value:
                  method: mixing
                  recaptures: [{marked_in: east, recaptured_in: east, count: 41}, {marked_in: east, recaptured_in: west, count: 17}, {marked_in: west, recaptured_in: east, count: 22}, {marked_in: west, recaptured_in: west, count: 36}]
                  marks: [{marked_in: east, count: 400}, {marked_in: west, count: 380}]
              petersen:
                summary: "Fish were marked once, and a later netting or creel was checked for marks."
                value: {method: petersen, marked: 240, count: 310, recaptured: 42, area: 85, weight: 0.9, catch: 400}
              pooled_marks:
                summary: "The fish is rare and long-lived, so that one year's marks bring too few recaptures."
                value:
                  method: pooled_marks
                  marks: [{year: 2019, count: 48}, {year: 2020, count: 35}, {year: 2021, count: 52}]
                  year: 2022
                  count: 90
                  recaptured: 9
                  annual_mortality: 0.1
              removal:
                summary: "A blocked reach or small pond was fished two or more times, and the fish were kept out of it."
                value: {method: removal, area: 0.08, samples: [{count: 68}, {count: 31}, {count: 12}]}
              schnabel:
                summary: "A water was sampled again and again within a short time, and the unmarked fish were marked."
                value:
                  method: schnabel
                  samples: [{count: 64}, {count: 71, recaptured: 5}, {count: 58, recaptured: 11, removed: 2}, {count: 80, recaptured: 16}, {count: 66, recaptured: 21}]
              schumacher_eschmeyer:
                summary: "There is a long run of samples, and fish are caught in schools, which makes the limits of `schnabel` too narrow."
                value:
                  method: schumacher_eschmeyer
                  interval: calibrated
                  area: 12
                  samples: [{count: 64}, {count: 71, recaptured: 5}, {count: 58, recaptured: 11, removed: 2}, {count: 80, recaptured: 16}, {count: 66, recaptured: 21}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/MarkrecaptureAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /mortality:
    get:
      tags: [analyses]
      operationId: describeMortality
      summary: "Mortality and selectivity: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: mortality
      summary: Mortality and selectivity
      description: "How many fish die each year, and how much of that is due to fishing?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MortalityRequest"}
            examples:
              age_ratios:
                summary: "There are age compositions but no effort, and mortality may change with age."
                value:
                  method: age_ratios
                  ages: [{age: 3, count: 140}, {age: 4, count: 96}, {age: 5, count: 51}, {age: 6, count: 22}, {age: 7, count: 8}]
              cohort_cpue:
                summary: "The same gear has sampled the stock in successive years, and the fish were aged."
                value:
                  method: cohort_cpue
                  interval: calibrated
                  m: 0.3
                  ages: [{year: 2021, age: 3, cpue: 42}, {year: 2021, age: 4, cpue: 15}, {year: 2021, age: 5, cpue: 9.5}, {year: 2022, age: 3, cpue: 28}, {year: 2022, age: 4, cpue: 20}, {year: 2022, age: 5, cpue: 6.1}, {year: 2023, age: 3, cpue: 55}, {year: 2023, age: 4, cpue: 12}, {year: 2023, age: 5, cpue: 8.8}]
              effort_regression:
                summary: Z is known for several years or places whose fishing effort differed widely.
                value:
                  method: effort_regression
                  periods: [{effort: 2.1, z: 0.46}, {effort: 4.8, z: 0.61}, {effort: 7.5, z: 0.66}, {effort: 11.2, z: 0.93}, {effort: 14, z: 0.98}, {effort: 9.3, z: 0.84}]
              fishing_intensity:
                summary: The stock and the fleet are spread unevenly over depth zones or districts.
                value:
                  method: fishing_intensity
                  catchability: 0.04
                  units: {area: km2}
                  zones: [{label: inshore, area: 420, effort: 0, density: 6}, {label: slope, area: 260, effort: 3100, density: 31}, {label: deep, area: 710, effort: 1800, density: 9}]
              gillnet_selectivity:
                summary: "Several meshes were fished together, and each fish's length and mesh were recorded."
                value:
                  method: gillnet_selectivity
                  interval: calibrated
                  fish: [{length: 200, mesh: 50, count: 21}, {length: 250, mesh: 50, count: 34}, {length: 300, mesh: 50, count: 11}, {length: 350, mesh: 50, count: 1}, {length: 200, mesh: 60, count: 3}, {length: 250, mesh: 60, count: 27}, {length: 300, mesh: 60, count: 38}, {length: 350, mesh: 60, count: 9}, {length: 250, mesh: 70, count: 5}, {length: 300, mesh: 70, count: 24}, {length: 350, mesh: 70, count: 26}]
              natural:
                summary: "M cannot be measured in the stock itself, but its longevity, growth or maturity is known."
                value:
                  method: natural
                  max_age: 18
                  maturity_age: 4
                  linf: 620
                  k: 0.22
                  temperature: 8
                  sizes: [{age: 2, length: 250, weight: 0.14}, {age: 6, length: 470, weight: 1.05}]
              rates:
                summary: "You know two of total, fishing and natural mortality and exploitation, and need the rest."
                value: {method: rates, rates: [{age: 4, survival: 0.44, m: 0.3}, {age: 5, exploitation: 0.6, m: 0.3}]}
              selectivity:
                summary: "Two gears fished the same stock side by side, or a gear's normal selection curve is known."
                value:
                  method: selectivity
                  reference: 6
                  f: 0.5
                  m: 0.3
                  classes: [{age: 2, cpue: 3.1, reference_cpue: 40}, {age: 3, cpue: 4.4, reference_cpue: 29}, {age: 4, cpue: 6.2, reference_cpue: 18}, {age: 5, cpue: 5.3, reference_cpue: 9.5}, {age: 6, cpue: 4.6, reference_cpue: 4.1}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/MortalityAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /quota:
    get:
      tags: [analyses]
      operationId: describeQuota
      summary: "Quotas: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: quota
      summary: Quotas
      description: "How much may be caught, at what risk, and how is it shared?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/QuotaRequest"}
            examples:
              gulland:
                summary: "A survey gives the fishable biomass, and little else is known."
                value:
                  method: gulland
                  biomass: 840000
                  biomass_cv: 0.25
                  m: 0.35
                  m_cv: 0.3
                  reserve: 0.1
                  round_to: 100
                  shares: [{name: north, share: 0.6}, {name: south, share: 0.4}]
              harvest_strategy:
                summary: "A committee is choosing a rule, and has a stock at age or a catch-at-age assessment. For this year's quota under one rule, use `projection`."
                value:
                  method: harvest_strategy
                  year: 2026
                  horizon: 20
                  resamples: 200
                  m: 0.25
                  plus_group: true
                  maturity_age: 4
                  assessment_cv: 0.25
                  assessment_autocorrelation: 0.6
                  spawning_biomass_limit: 350000
                  recruitment: {curve: beverton_holt, alpha: 2.4, beta: 4.5e-06, sd: 0.6}
                  rules: [{name: F 0.2, rule: {type: fixed_f, f: 0.2}}, {name: F 0.4, rule: {type: fixed_f, f: 0.4}}, {name: sliding, rule: {type: sliding_f, points: [{spawning_biomass: 200000, f: 0}, {spawning_biomass: 700000, f: 0.4}]}}]
                  ages: [{age: 2, abundance: 420000, weight: 0.4, selectivity: 0.1}, {age: 3, abundance: 260000, weight: 0.8, selectivity: 0.6}, {age: 4, abundance: 190000, weight: 1.2, selectivity: 1}, {age: 5, abundance: 210000, weight: 1.9, selectivity: 1}]
              production_balance:
                summary: "Growth and mortality are known by age, with the harvest that they gave or the stock's biomass."
                value:
                  method: production_balance
                  m: 0.3
                  catch_weight: 180000
                  ages: [{age: 3, f: 0.4, growth: 0.5, weight: 0.7}, {age: 4, f: 0.8, growth: 0.35}, {age: 5, f: 0.8, growth: 0.25}, {age: 6, f: 0.8, growth: 0.15}]
              projection:
                summary: "An assessment gives abundance, weight and selectivity at age for the start of the quota year, as the `next_year` of `catch_at_age` or `state_space` does."
                value:
                  method: projection
                  interval: calibrated
                  year: 2026
                  horizon: 3
                  m: 0.25
                  plus_group: true
                  maturity_age: 4
                  recruits: 400000
                  rule: {type: fixed_f, f: 0.3}
                  f_limit: 0.45
                  abundance_cv: 0.25
                  recruits_cv: 0.5
                  ages: [{age: 2, abundance: 420000, weight: 0.4, selectivity: 0.1}, {age: 3, abundance: 260000, weight: 0.8, selectivity: 0.6}, {age: 4, abundance: 190000, weight: 1.2, selectivity: 1}, {age: 5, abundance: 210000, weight: 1.9, selectivity: 1}]
              recruitment_fraction:
                summary: "The legal stock of a long-lived fish has been counted, and samples show what share of it is new."
                value:
                  method: recruitment_fraction
                  abundance: 2400
                  abundance_cv: 0.2
                  reserve: 0.5
                  round_to: 1
                  years: [{year: 2021, count: 112, recruits: 7}, {year: 2022, count: 96, recruits: 3}, {year: 2023, count: 131, recruits: 9}]
              year_class_index:
                summary: "A survey indexes each year class while it is young, and the yield at one level of that index is known."
                value:
                  method: year_class_index
                  reference_yield: 250000
                  reference_year_class: 2018
                  year_classes: [{year_class: 2018, cpue: 42, contribution: 12, cv: 0.2}, {year_class: 2019, cpue: 18, contribution: 27, cv: 0.3}, {year_class: 2020, cpue: 55, contribution: 38, cv: 0.2}, {year_class: 2021, cpue: 31, contribution: 23, cv: 0.25}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/QuotaAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /ypr:
    get:
      tags: [analyses]
      operationId: describeYpr
      summary: "Yield per recruit: the methods, schemas and examples"
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The methods.
          content: {application/json: {schema: {$ref: "#/components/schemas/Catalogue"}}}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      x-access: compute
    post:
      tags: [analyses]
      operationId: ypr
      summary: Yield per recruit
      description: "What do the fishing rate and the size limit do to yield and to spawning?"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/YprRequest"}
            examples:
              beverton_holt:
                summary: "A growth curve and a length-weight equation are known, and a length limit is to be judged."
                value:
                  method: beverton_holt
                  linf: 650
                  k: 0.22
                  t0: -0.4
                  a: 5.0e-09
                  b: 3.1
                  m: 0.25
                  f: 0.4
                  recruits: 1000
                  min_length: 380
                  maturity_age: 4
                  max_age: 20
                  min_lengths: [250, 300, 350, 400, 450, 500, 550]
              ricker:
                summary: "Growth rates or start-of-year weights are known by age, or yield is to be set against production."
                value:
                  method: ricker
                  m: 0.35
                  f: 0.5
                  recruits: 1000
                  maturity_age: 4
                  plus_group: true
                  ages: [{age: 2, weight: 0.3, selectivity: 0.1}, {age: 3, weight: 0.7, selectivity: 0.6}, {age: 4, weight: 1.2, selectivity: 1}, {age: 5, weight: 1.7, selectivity: 1}, {age: 6, weight: 2.1, selectivity: 1}, {age: 7, weight: 2.5, selectivity: 1}]
              spawning_opportunity:
                summary: "Only the ages of the females in the catch, and the age at maturity, are known."
                value:
                  method: spawning_opportunity
                  maturity_age: 4
                  caught_after_spawning: 0.2
                  ages: [{age: 3, count: 22}, {age: 4, count: 96}, {age: 5, count: 58}, {age: 6, count: 21}, {age: 7, count: 6}]
              stock_recruit:
                summary: "An assessment gives spawning biomass and recruits for many years, over which the stock has been both small and large."
                value:
                  method: stock_recruit
                  lag: 2
                  m: 0.25
                  plus_group: true
                  maturity_age: 4
                  years: [{year: 2011, spawning_biomass: 90000}, {year: 2012, spawning_biomass: 130000}, {year: 2013, spawning_biomass: 210000, recruits: 139000}, {year: 2014, spawning_biomass: 260000, recruits: 172000}, {year: 2015, spawning_biomass: 420000, recruits: 296000}, {year: 2016, spawning_biomass: 610000, recruits: 352000}, {year: 2017, spawning_biomass: 880000, recruits: 301000}, {year: 2018, spawning_biomass: 1150000, recruits: 331000}, {year: 2019, spawning_biomass: 940000, recruits: 486000}, {year: 2020, spawning_biomass: 700000, recruits: 521000}, {year: 2021, recruits: 398000}, {year: 2022, recruits: 367000}]
                  ages: [{age: 2, weight: 0.4, selectivity: 0.1}, {age: 3, weight: 0.8, selectivity: 0.6}, {age: 4, weight: 1.2, selectivity: 1}, {age: 5, weight: 1.9, selectivity: 1}]
              thompson_bell:
                summary: "An age-structured assessment or a sampled catch gives selectivity, weight and maturity at age."
                value:
                  method: thompson_bell
                  m: 0.25
                  f: 0.4
                  plus_group: true
                  ages: [{age: 1, weight: 0.15, selectivity: 0.05, maturity: 0}, {age: 2, weight: 0.45, selectivity: 0.4, maturity: 0.1}, {age: 3, weight: 0.85, selectivity: 0.9, maturity: 0.6}, {age: 4, weight: 1.3, selectivity: 1, maturity: 0.95}, {age: 5, weight: 1.75, selectivity: 1, maturity: 1}, {age: 6, weight: 2.5, selectivity: 1, maturity: 1}]
      responses:
        "200":
          description: The answer.
          content:
            application/json: {schema: {$ref: "#/components/schemas/YprAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "4XX": {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      x-access: compute
  /alerts:
    get:
      tags: [assessments]
      operationId: listAlerts
      summary: What needs attention in saved assessments, newest first
      description: A condition raises one alert, which stays active until the condition ends.
      x-access: read
      parameters:
        - {name: assessment, in: query, schema: {type: string}, description: The name of one assessment.}
        - {name: kind, in: query, schema: {$ref: "#/components/schemas/AlertKind"}}
        - {name: active, in: query, schema: {type: boolean}, description: Whether the condition still holds.}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: A page of those that the caller's agency may see.
          content:
            application/json:
              schema:
                type: object
                required: [alerts, next]
                properties:
                  alerts: {type: array, items: {$ref: "#/components/schemas/Alert"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions:
    post:
      tags: [assessments]
      operationId: subscribe
      summary: Have new alerts sent to a webhook or by email
      description: >-
        Give `url` or `email`. 422 unless the operator has listed that host or domain. A webhook is signed as
        Standard Webhooks describes, and its body is `{"type": "alert.KIND", "timestamp", "data": ALERT}`.
      x-access: write
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                url: {type: string, maxLength: 2000}
                email: {type: string, maxLength: 254}
                assessment: {type: string, description: The default is every assessment that your agency may see.}
                kinds: {type: array, items: {$ref: "#/components/schemas/AlertKind"}, description: The default is all.}
      responses:
        "201": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: listSubscriptions
      summary: Your agency's subscriptions, and where this Fyke may send alerts
      x-access: write
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: Oldest first. An agency may have 100.
          content:
            application/json:
              schema:
                type: object
                required: [subscriptions, webhook_hosts, mail_domains]
                properties:
                  subscriptions: {type: array, items: {$ref: "#/components/schemas/Subscription"}}
                  webhook_hosts: {type: array, items: {type: string}, description: "Such as https://hooks.example.org."}
                  mail_domains: {type: array, items: {type: string}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}:
    get:
      tags: [assessments]
      operationId: getSubscription
      summary: A subscription, and how its deliveries stand
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    delete:
      tags: [assessments]
      operationId: unsubscribe
      summary: End a subscription, and drop its deliveries
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "204": {description: Deleted.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}/deliveries:
    get:
      tags: [assessments]
      operationId: listDeliveries
      summary: What became of each alert that was due to it, newest first
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: status, in: query, schema: {enum: [pending, delivered, failed]}}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: A page of deliveries.
          content:
            application/json:
              schema:
                type: object
                required: [deliveries, next]
                properties:
                  deliveries: {type: array, items: {$ref: "#/components/schemas/Delivery"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}/test:
    post:
      tags: [assessments]
      operationId: testSubscription
      summary: Send it a test message
      description: This also ends a pause.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "202": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}/retry:
    post:
      tags: [assessments]
      operationId: retrySubscription
      summary: Send again now whatever has failed or awaits a retry
      description: This also ends a pause.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "202": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assess:
    post:
      tags: [assessments]
      operationId: assess
      summary: Run a chain of analyses now, and keep nothing
      description: A step that names `records` needs leave to read them. docs/chains.md has the rules.
      x-access: compute
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Definition"}
            example:
              title: Mark-recapture to quota
              resamples: 1000
              steps:
                - name: stock
                  path: /markrecapture
                  request: {method: petersen, marked: 400, count: 500, recaptured: 40, weight: 1.5}
                - name: quota
                  path: /quota
                  request:
                    method: gulland
                    biomass: {$from: /stock/result/biomass}
                    m: {$value: 0.32, cv: 0.2}
      responses:
        "200":
          description: Every step's answer, and the uncertainty of the whole.
          content:
            application/json: {schema: {$ref: "#/components/schemas/ChainAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments:
    get:
      tags: [assessments]
      operationId: listAssessments
      summary: Every saved assessment, with where it stands
      x-access: read
      parameters:
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 1000}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: In the order of their names.
          content:
            application/json:
              schema:
                type: object
                required: [assessments, next]
                properties:
                  assessments: {type: array, items: {$ref: "#/components/schemas/AssessmentSummary"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}:
    put:
      tags: [assessments]
      operationId: saveAssessment
      summary: Check a definition, and save it as the next version
      description: >-
        `schedule` is five cron fields, such as `0 2 * * *`, and `timezone` an IANA name or UTC, the default.
        403 if the name is another agency's. 422 if it would break an assessment that follows it as a template.
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 100}}
        - {name: force, in: query, schema: {type: boolean, default: false}, description: Go ahead even if it breaks assessments that follow this one.}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Definition"}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "200": {$ref: "#/components/responses/SavedAssessment"}
        "201": {$ref: "#/components/responses/SavedAssessment"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: getAssessment
      summary: An assessment and its definition
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: version, in: query, schema: {type: integer, minimum: 1}, description: An earlier definition.}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/SavedAssessment"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    delete:
      tags: [assessments]
      operationId: deleteAssessment
      summary: Take an assessment off the list, and end its schedule
      description: Its versions and runs stay, and its agency keeps the name. 409 if other assessments follow it as a template.
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: force, in: query, schema: {type: boolean, default: false}, description: Go ahead even if it breaks assessments that follow this one.}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "204": {description: Deleted.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/schedule:
    get:
      tags: [assessments]
      operationId: previewSchedule
      summary: The times at which its schedule falls due
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - name: after
          in: query
          schema: {type: string}
          description: A date, or a time in UTC such as 2027-03-13T12:00:00Z. The default is now.
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 5}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: No times if there is no schedule.
          content:
            application/json:
              schema:
                type: object
                required: [schedule, timezone, times]
                properties:
                  schedule: {type: [string, "null"]}
                  timezone: {type: [string, "null"]}
                  times: {type: array, items: {type: string, format: date-time}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/runs:
    post:
      tags: [assessments]
      operationId: startRun
      summary: Run it, on the records as they are now
      x-access: write
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - name: Prefer
          in: header
          schema: {type: string, examples: [wait=30]}
          description: Seconds to wait for the run to end, up to 60.
        - name: Idempotency-Key
          in: header
          schema: {type: string, minLength: 1, maxLength: 255, examples: [nightly-2027-03-13]}
          description: >-
            Any text of your choice. If your agency has already started a run of this assessment with the same key,
            the answer is that run, and no other is started.
      responses:
        "201": {$ref: "#/components/responses/Run"}
        "202": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: listRuns
      summary: Its runs, newest first
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: A page of the history.
          content:
            application/json:
              schema:
                type: object
                required: [runs, next]
                properties:
                  runs: {type: array, items: {$ref: "#/components/schemas/RunSummary"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/latest:
    get:
      tags: [assessments]
      operationId: getLatestRun
      summary: Its newest run that succeeded
      description: 404 until there is one. Poll it with If-None-Match.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/adopted:
    get:
      tags: [assessments]
      operationId: getAdoptedRun
      summary: Its adopted run
      description: 404 until there is one. Poll it with If-None-Match.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}:
    get:
      tags: [assessments]
      operationId: getRun
      summary: A run's progress, or its answer
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - name: Prefer
          in: header
          schema: {type: string, examples: [wait=30]}
          description: Seconds to wait for the run to end, up to 60.
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/cancel:
    post:
      tags: [assessments]
      operationId: cancelRun
      summary: Stop a run that is queued or running
      description: >-
        For the owner and the agencies in its `committee`. The run ends as `failed`, with an `error` whose `status` is
        409. A run that has already ended is left as it is.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/adopt:
    post:
      tags: [assessments]
      operationId: adoptRun
      summary: Make this its assessment's adopted run
      description: >-
        For the owner and the agencies in its `committee`. 409 unless it succeeded. From now on, every agency sees its
        results. It takes no quota: record the agreed one as a decision.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/reproduce:
    post:
      tags: [assessments]
      operationId: reproduceRun
      summary: Run it again on its own revision, definition and seed, and compare
      description: Nothing is stored. 409 unless the run succeeded.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The comparison. `before` is the stored run, and `after` the new one.
          content:
            application/json:
              schema:
                type: object
                required: [identical, equivalent, run, revision, version, differences, total, new_warnings]
                properties:
                  identical: {type: boolean, description: "To the last digit. New members and warnings, rewording and Fyke's version do not count."}
                  equivalent: {type: boolean, description: "The same, but a number may differ by 1 part in 10⁶, plus 10⁻¹², as on another processor."}
                  run: {type: integer}
                  revision: {type: integer}
                  version: {$ref: "#/components/schemas/BeforeAndAfter"}
                  differences: {$ref: "#/components/schemas/Differences"}
                  total: {type: integer, description: "Of the differences, listed or not."}
                  reason: {type: string, description: "Why it is not equivalent, if it is not."}
                  new_warnings:
                    type: array
                    description: Warnings that the stored run lacks, each with the `pointer` of its list. They often say why it differs.
                    items:
                      type: object
                      required: [pointer, code, message]
                      properties: {pointer: {type: string}, code: {type: string}, message: {type: string}}
                  error: {$ref: "#/components/schemas/Problem"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/changes:
    get:
      tags: [assessments]
      operationId: compareRuns
      summary: Why the number moved
      description: 409 unless both runs succeeded.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - name: since
          in: query
          schema: {type: integer}
          description: The run to compare with. The default is this assessment's success before this one.
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: "`files` and `definition` are null if either run shows the caller its results only."
          content:
            application/json:
              schema:
                type: object
                required: [run, since, headline, revision, version, files, definition, results, totals]
                properties:
                  run: {type: integer}
                  since: {type: integer}
                  headline: {$ref: "#/components/schemas/BeforeAndAfter"}
                  revision: {$ref: "#/components/schemas/BeforeAndAfter"}
                  version: {$ref: "#/components/schemas/BeforeAndAfter"}
                  cited: {$ref: "#/components/schemas/BeforeAndAfter"}
                  files:
                    type: [array, "null"]
                    description: Those that the two runs did not use alike.
                    items:
                      type: object
                      required: [agency, kind, name, change]
                      properties:
                        agency: {type: string}
                        kind: {type: string}
                        name: {type: string}
                        change: {enum: [added, replaced, withdrawn, now_used, no_longer_used]}
                  definition: {oneOf: [{$ref: "#/components/schemas/Differences"}, {type: "null"}]}
                  results: {$ref: "#/components/schemas/Differences"}
                  totals:
                    type: object
                    description: Of the differences, listed or not.
                    properties: {definition: {type: [integer, "null"]}, results: {type: integer}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /decisions:
    get:
      tags: [assessments]
      operationId: listCurrentDecisions
      summary: The current decision of every assessment, with how much of it is used
      description: The current decision is the one whose season began last, or else the first that is to come.
      x-access: read
      parameters:
        - {name: year, in: query, schema: {type: integer}, description: That year's decisions instead.}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 200}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Decisions"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/decisions:
    get:
      tags: [assessments]
      operationId: listDecisions
      summary: An assessment's decisions, the newest year first
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Decisions"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/decisions/{year}:
    put:
      tags: [assessments]
      operationId: saveDecision
      summary: Save the quota that the committee agreed, as the next version of that year's decision
      description: >-
        The assessment's owner and the agencies of its `committee` may decide. The answer is 200 if the same decision
        was already in force.
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: year, in: path, required: true, schema: {type: integer, minimum: 1000, maximum: 9999}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DecisionRequest"}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "200": {$ref: "#/components/responses/Decision"}
        "201": {$ref: "#/components/responses/Decision"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: getDecision
      summary: A decision, and the landings against it that you may see
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: year, in: path, required: true, schema: {type: integer, minimum: 1000, maximum: 9999}}
        - {name: version, in: query, schema: {type: integer, minimum: 1}, description: An earlier version.}
        - {name: revision, in: query, schema: {type: integer, minimum: 0}, description: The landings as they were then.}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Decision"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}/{name}:
    get:
      tags: [records]
      operationId: describeFile
      summary: A file's options and history
      x-access: read
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: agency, in: query, description: The caller's own unless given., schema: {type: string}}
        - {$ref: "#/components/parameters/RecordsRevision"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/FileHistory"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    put:
      tags: [records]
      operationId: putFile
      summary: Store a file, in place of the agency's earlier one of that name
      description: All or nothing. Fyke finds the format, encoding, separator, header and usual column names by itself, and never guesses a unit or the order of a date.
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/ImportKind"}}
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 200}}
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: CSV, TSV, .xlsx, .xls, dBase or JSON, perhaps in a zip or gzipped. The format is told from the bytes.
        content:
          application/octet-stream: {}
          text/csv: {schema: {type: string}}
          application/json: {schema: {$ref: "#/components/schemas/ImportRows"}}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "200": {$ref: "#/components/responses/ImportUnchanged"}
        "201": {$ref: "#/components/responses/ImportStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
    delete:
      tags: [records]
      operationId: withdrawFile
      summary: Withdraw a file
      description: It ends from the next revision on. Earlier revisions keep it.
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "200":
          description: The first revision without the file.
          content:
            application/json:
              schema:
                type: object
                required: [name, revision]
                properties: {name: {type: string}, revision: {type: integer}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/bundles/{name}:
    put:
      tags: [records]
      operationId: putBundle
      summary: Store what is several files in one, in place of the agency's earlier bundle of that name
      description: All or nothing, under one revision. Each option goes to the files that have its field or column. The other routes of a file take `bundles` as its kind.
      x-access: write
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
        - {$ref: "#/components/parameters/IfNoneMatch"}
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 200}}
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: A FishNet 2 archive, a DATRAS exchange file, Lowestoft files in a zip, or an ASAP 3 data file.
        content: {application/octet-stream: {}}
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "200": {$ref: "#/components/responses/BundleUnchanged"}
        "201": {$ref: "#/components/responses/BundleStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/bundles:
    post:
      tags: [records]
      operationId: postBundle
      summary: Store a bundle under a name made from its content and options
      x-access: write
      parameters:
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: A FishNet 2 archive, a DATRAS exchange file, Lowestoft files in a zip, or an ASAP 3 data file.
        content: {application/octet-stream: {}}
      responses:
        "200": {$ref: "#/components/responses/BundleUnchanged"}
        "201": {$ref: "#/components/responses/BundleStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}/{name}/conceal:
    post:
      tags: [records]
      operationId: concealFile
      summary: Hide every version of a file from other agencies
      description: It hides them at every revision, and the runs that rest on them. A live file stays live for its own agency.
      x-access: write
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: No other agency sees the file now.
          content:
            application/json:
              schema:
                type: object
                required: [name, revision, versions, runs]
                properties:
                  name: {type: string}
                  revision: {type: integer}
                  versions: {type: integer, description: Of the file that had been shared until now.}
                  runs: {type: array, items: {type: integer}, description: Those that you may see and that rest on them.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}:
    get:
      tags: [records]
      operationId: listRecords
      summary: Records by the page, their totals, or all of them as CSV
      x-access: read
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/ImportKind"}}
        - {$ref: "#/components/parameters/RecordsQuery"}
        - {$ref: "#/components/parameters/RecordsRevision"}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/RecordRows"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    post:
      tags: [records]
      operationId: postFile
      summary: Store a file under a name made from its content and options
      description: As PUT, but sending the same again adds nothing.
      x-access: write
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/ImportKind"}}
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: CSV, TSV, .xlsx, .xls, dBase or JSON, perhaps in a zip or gzipped. The format is told from the bytes.
        content:
          application/octet-stream: {}
          text/csv: {schema: {type: string}}
          application/json: {schema: {$ref: "#/components/schemas/ImportRows"}}
      responses:
        "200": {$ref: "#/components/responses/ImportUnchanged"}
        "201": {$ref: "#/components/responses/ImportStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
  /kinds:
    get:
      tags: [records]
      operationId: listKinds
      summary: The kinds of record, with their fields and units
      x-access: compute
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: What an import's `map`, `set` and `unit` may name.
          content:
            application/json:
              schema:
                type: object
                required: [kinds]
                properties:
                  kinds:
                    type: array
                    items:
                      type: object
                      required: [name, row, fields]
                      properties:
                        name: {$ref: "#/components/schemas/ImportKind"}
                        row: {type: string, description: What a row of a file is.}
                        fields: {type: array, items: {$ref: "#/components/schemas/KindField"}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records:
    get:
      tags: [records]
      operationId: listHoldings
      summary: The files, and what they hold by waterbody, species and year
      x-access: read
      parameters:
        - {$ref: "#/components/parameters/RecordsRevision"}
        - {name: by, in: query, description: Lists each agency's holdings apart., schema: {enum: [agency]}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: What the caller's agency may see.
          content:
            application/json:
              schema:
                type: object
                required: [revision, files, holdings, unlisted]
                properties:
                  unlisted:
                    type: array
                    description: The codes that an agency's lists lack, in the fields that they cover.
                    items:
                      type: object
                      required: [agency, field, codes]
                      properties:
                        agency: {type: string}
                        field: {type: string}
                        codes: {type: array, items: {type: string}}
                  revision: {type: integer}
                  files: {type: array, items: {$ref: "#/components/schemas/StoredFile"}}
                  bundles: {type: array, items: {$ref: "#/components/schemas/StoredFile"}, description: "The uploads that gave several of those files. A bundle's files have its `revision`."}
                  holdings:
                    type: array
                    items:
                      type: object
                      required: [kind, waterbody, species, year, rows]
                      properties:
                        kind: {type: string}
                        waterbody: {type: [string, "null"]}
                        species: {type: [string, "null"]}
                        year: {type: [integer, "null"]}
                        agency: {type: string, description: Only with `by=agency`.}
                        rows: {type: integer}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /overlaps:
    get:
      tags: [records]
      operationId: listOverlaps
      summary: The pairs of files that hold the same records
      description: Analyses and totals count such records twice, and warn of it with `overlapping_files`.
      x-access: read
      parameters: [{$ref: "#/components/parameters/RecordsRevision"}]
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: Among the files that the caller's agency may see.
          content:
            application/json:
              schema:
                type: object
                required: [revision, overlaps, warnings]
                properties:
                  revision: {type: integer}
                  overlaps:
                    type: array
                    items:
                      type: object
                      required: [kind, files, years, message]
                      properties:
                        kind: {type: string}
                        files:
                          type: array
                          description: "The two files, the older first."
                          items: {type: object, required: [agency, name], properties: {agency: {type: string}, name: {type: string}}}
                        years: {type: array, items: {type: [integer, "null"]}, description: The years that both files hold.}
                        message: {type: string}
                  warnings: {$ref: "#/components/schemas/Warnings"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}/{name}/original:
    get:
      tags: [records]
      operationId: getOriginal
      summary: A file's bytes as they were sent, for its own agency alone
      x-access: read
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/RecordsRevision"}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {description: The bytes., content: {application/octet-stream: {}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/report:
    get:
      tags: [assessments]
      operationId: getReport
      summary: The run as one printable page
      description: >-
        The quota and its shares, the range and its sources, then each step's plots, results, warnings, data and
        assumptions. The page loads nothing else, so it can be saved and mailed. 409 if the run failed or has not ended.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {description: The report., content: {text/html: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /healthz:
    get:
      tags: [service]
      operationId: isAlive
      summary: Whether the process lives
      x-access: open
      security: []
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Health"}
        4XX: {$ref: "#/components/responses/Problem"}
  /readyz:
    get:
      tags: [service]
      operationId: isReady
      summary: Whether it can serve
      description: 503 while the database cannot be reached, and once the server is shutting down.
      x-access: open
      security: []
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {$ref: "#/components/responses/Health"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /metrics:
    get:
      tags: [service]
      operationId: getMetrics
      summary: This replica's counters, for Prometheus
      description: >-
        They name no agency, token or file, and are given while the database is down. A caller who may read also
        gets the time of the last success of each assessment that it may see.
      x-access: compute
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {description: Prometheus's text format., content: {text/plain: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /openapi.yaml:
    get:
      tags: [service]
      operationId: getContract
      summary: This document
      x-access: open
      security: []
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {description: OpenAPI 3.1., content: {application/yaml: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /me:
    get:
      tags: [access]
      operationId: describeCaller
      summary: What the caller may do
      x-access: compute
      parameters:
        - name: needs
          in: query
          schema: {type: string, enum: [write]}
          description: Refuse a caller who may not write, with 401 or 403. A proxy can ask this before it takes in an upload.
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The agency and role are null without a token.
          content:
            application/json:
              schema:
                type: object
                required: [agency, role, may_read, may_write]
                properties:
                  agency: {type: [string, "null"]}
                  role: {enum: [reader, writer, admin, null]}
                  may_read: {type: boolean}
                  may_write: {type: boolean}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /tokens:
    post:
      tags: [access]
      operationId: createToken
      summary: Make a token
      x-access: admin
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [agency, role]
              additionalProperties: false
              properties:
                agency: {type: string, minLength: 1, maxLength: 100}
                role: {$ref: "#/components/schemas/Role"}
                note: {type: string, maxLength: 500, description: Who or what holds it.}
      responses:
        "201":
          description: The token is shown this once. Only its hash is kept.
          content:
            application/json:
              schema:
                type: object
                required: [id, token, agency, role]
                properties:
                  id: {type: integer}
                  token: {type: string}
                  agency: {type: string, description: As the agency's first token spelt it.}
                  role: {$ref: "#/components/schemas/Role"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [access]
      operationId: listTokens
      summary: List the tokens
      x-access: admin
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: Revoked ones too.
          content:
            application/json:
              schema:
                type: object
                required: [tokens]
                properties:
                  tokens:
                    type: array
                    items:
                      type: object
                      required: [id, agency, role, note, created_at, revoked_at]
                      properties:
                        id: {type: integer}
                        agency: {type: string}
                        role: {$ref: "#/components/schemas/Role"}
                        note: {type: [string, "null"]}
                        created_at: {type: string, format: date-time}
                        revoked_at: {type: [string, "null"], format: date-time}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /tokens/{id}:
    delete:
      tags: [access]
      operationId: revokeToken
      summary: Revoke a token
      description: Every replica refuses it within two seconds.
      x-access: admin
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        "412": {$ref: "#/components/responses/PreconditionFailed"}
        "204": {description: Revoked.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /audit:
    get:
      tags: [access]
      operationId: readAudit
      summary: Every change, newest first
      x-access: admin
      parameters:
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 100}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: A page of the audit log.
          content:
            application/json:
              schema:
                type: object
                required: [rows, next]
                properties:
                  next: {type: [string, "null"]}
                  rows:
                    type: array
                    items:
                      type: object
                      required: [id, at, agency, actor, action]
                      properties:
                        id: {type: integer}
                        at: {type: string, format: date-time}
                        agency: {type: string}
                        actor: {type: string}
                        action: {type: string}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /templates:
    get:
      tags: [assessments]
      operationId: listTemplates
      summary: The built-in templates, and the saved assessments that have parameters
      x-access: read
      parameters:
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 100}, description: Of the saved ones.}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The first page starts with those that are built in.
          content:
            application/json:
              schema:
                type: object
                required: [templates, next]
                properties:
                  templates: {type: array, items: {$ref: "#/components/schemas/Template"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /templates/{name}:
    get:
      tags: [assessments]
      operationId: getTemplate
      summary: A built-in template or any saved assessment, with its whole definition
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: If it follows a template itself, `definition` is what it resolves to now.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Template"}]
                required: [definition]
                properties: {definition: {type: object}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/scenarios:
    post:
      tags: [assessments]
      operationId: tryScenario
      summary: The run again, with other values for its parameters
      description: >-
        It reads the revision and the cited runs that the run read, and keeps nothing. 409 unless the run succeeded.
        docs/templates.md has the rules.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
      responses:
        "200": {$ref: "#/components/responses/ScenarioAnswer"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/adopted/scenarios:
    post:
      tags: [assessments]
      operationId: tryScenarioOfAdopted
      summary: The adopted run again, with other values for its parameters
      description: >-
        It reads the revision and the cited runs that the run read, and keeps nothing. 409 unless the run succeeded.
        docs/templates.md has the rules.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
      responses:
        "200": {$ref: "#/components/responses/ScenarioAnswer"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/latest/scenarios:
    post:
      tags: [assessments]
      operationId: tryScenarioOfLatest
      summary: The newest run that succeeded again, with other values for its parameters
      description: >-
        It reads the revision and the cited runs that the run read, and keeps nothing. 409 unless the run succeeded.
        docs/templates.md has the rules.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
      responses:
        "200": {$ref: "#/components/responses/ScenarioAnswer"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /:
    get:
      tags: [service]
      operationId: getPage
      summary: The page, for people
      x-access: open
      security: []
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200": {description: It uses this API and no other host., content: {text/html: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /web/{file}:
    get:
      tags: [service]
      operationId: getWebFile
      summary: A script, style sheet or picture of the page
      description: >-
        `licences.txt` has the notices of the libraries inside. The other names may change in any release.
      x-access: open
      security: []
      parameters:
        - {name: file, in: path, required: true, schema: {type: string}, example: plots.js}
      responses:
        "304": {$ref: "#/components/responses/NotModified"}
        "200":
          description: The file.
          content:
            text/javascript: {schema: {type: string}}
            text/css: {schema: {type: string}}
            text/html: {schema: {type: string}}
            text/plain: {schema: {type: string}}
            image/svg+xml: {schema: {type: string}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    IfMatch:
      name: If-Match
      in: header
      schema: {type: string}
      description: The ETag that GET or PUT gave. The change is made only if no one has changed this since.
    IfNoneMatch:
      name: If-None-Match
      in: header
      schema: {type: string, examples: ["*"]}
      description: With `*`, the change is made only if this does not exist yet.
    RecordsRevision: {name: revision, in: query, description: The store as it was then., schema: {type: integer, minimum: 0}}
    RecordsQuery:
      name: filters
      in: query
      style: form
      explode: true
      schema:
        type: object
        properties:
          species: {type: array, items: {type: string}}
          waterbody: {type: array, items: {type: string}}
          agency: {type: array, items: {type: string}}
          year: {type: string, description: "Such as 2024, `2015..2024`, `latest` or `last:5`."}
          file: {type: string, description: Only the rows of files with this name.}
          origins: {type: boolean, description: "Adds the columns `from_agency` and `from_file` to a CSV of rows."}
          group_by: {type: string, description: "Fields, with commas between: `rows` then holds totals."}
          unit: {type: array, items: {type: string}, description: "Such as `weight:lb`; also `length`, `area` and `depth`."}
          limit: {type: integer, minimum: 1, maximum: 10000, default: 1000}
          cursor: {type: string, description: The `next` of the page before.}
        additionalProperties:
          description: A field, `date` or `agency`. Repeat it for several values. Numbers and dates take `from..to`, and `year` takes `latest` and `last:5`.
    TablesFormat:
      name: format
      in: query
      schema: {enum: [json, csv, xlsx]}
      description: The answer as CSV or as a workbook, whatever `Accept` says. docs/spreadsheets.md has the rules.
    TablesTable:
      name: table
      in: query
      schema: {type: string}
      description: Which table to give, such as `ages`, or `stock.ages` in a run.
    TablesAcross:
      name: across
      in: query
      schema: {type: string}
      description: A column, such as `age`, each of whose values gets columns of its own.
    TablesColumn:
      name: column
      in: query
      schema: {type: string}
      description: With `across`, the one column to lay out.
  responses:
    NotModified:
      description: The answer is still the one whose ETag was sent as If-None-Match.
    PreconditionFailed:
      description: If-Match or If-None-Match did not hold, and nothing was changed.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem:
      description: What went wrong, as RFC 9457 problem details.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Subscription:
      description: The subscription.
      content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}
    SavedAssessment:
      description: The assessment. Saving answers 201 for a new version, and 200 if nothing changed.
      content:
        application/json:
          schema:
            allOf: [{$ref: "#/components/schemas/AssessmentSummary"}]
            required: [definition, definition_version]
            properties:
              definition: {type: [object, "null"], description: Null if it is another agency's and confidential.}
              definition_version: {type: integer, description: That of `definition`.}
              saved_by: {type: string}
    Run:
      description: The run. Starting one answers 202, or 201 if it ended within the wait, with its Location.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Run"}}
        text/csv: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
    Decision:
      description: The decision, with its use.
      content:
        text/csv: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/json:
          schema:
            allOf: [{$ref: "#/components/schemas/Decision"}]
            required: [running_totals, provenance, as_sent, versions]
    Decisions:
      description: Each has no `running_totals`, `provenance`, `as_sent` or `versions`.
      content:
        text/csv: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/json:
          schema:
            type: object
            required: [decisions, next]
            properties:
              decisions: {type: array, items: {$ref: "#/components/schemas/Decision"}}
              next: {type: [string, "null"]}
    ImportStored:
      description: The file was stored.
      content: {application/json: {schema: {$ref: "#/components/schemas/ImportAnswer"}}}
    ImportUnchanged:
      description: Nothing changed. The store already has this file with these options, or it was a dry run.
      content: {application/json: {schema: {$ref: "#/components/schemas/ImportAnswer"}}}
    BundleStored:
      description: The bundle's files were stored.
      content: {application/json: {schema: {$ref: "#/components/schemas/BundleAnswer"}}}
    BundleUnchanged:
      description: Nothing changed. The store already has this bundle with these options, or it was a dry run.
      content: {application/json: {schema: {$ref: "#/components/schemas/BundleAnswer"}}}
    ImportProblem:
      description: Nothing was stored. 409 if another live file of the agency holds one of the tows or sets. Has columns once the header has been read.
      content:
        application/problem+json:
          schema:
            allOf:
              - {$ref: "#/components/schemas/Problem"}
              - {type: object, properties: {columns: {$ref: "#/components/schemas/ImportColumns"}}}
    RecordRows:
      description: "A page of rows, or totals; with `Accept: text/csv`, all the rows in a form that imports again."
      content:
        text/csv: {schema: {type: string}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/json:
          schema:
            type: object
            required: [rows, next, revision, units]
            properties:
              rows:
                type: array
                items:
                  type: object
                  description: A record has its kind's fields, and a total those of group_by and its sums.
                  properties:
                    agency: {type: string}
                    file: {type: string}
                    line: {type: integer}
                    extra: {type: [object, "null"], description: The unmapped columns of the caller's own agency.}
                    derived: {type: array, items: {type: string}, description: "Has area_swept if that was worked out from distance and wing spread."}
                    names: {type: object, description: "What the row's codes mean, by field, where a code list says."}
                    rows: {type: integer, description: The records in a total.}
                    incomplete: {type: array, items: {type: string}, description: The sums that are over a blank.}
              next: {type: [string, "null"]}
              warnings: {$ref: "#/components/schemas/Warnings"}
              provenance: {$ref: "#/components/schemas/Provenance"}
              revision: {type: integer}
              units: {$ref: "#/components/schemas/AnswerUnits"}
    FileHistory:
      description: Its last version. Options, columns, warnings and digests are null for another agency's file.
      content:
        application/json:
          schema:
            type: object
            allOf: [{$ref: "#/components/schemas/StoredFile"}]
            required: [live, options, history]
            properties:
              live: {type: boolean, description: False once it is withdrawn.}
              bytes: {type: [integer, "null"]}
              sha256: {type: [string, "null"]}
              options: {description: Those of its import.}
              columns: {type: [array, "null"], items: {type: object}, description: A bundle has its files here.}
              warnings: {type: [array, "null"], items: {type: object}}
              history:
                type: array
                items:
                  type: object
                  required: [revision, imported_at, ended, rows]
                  properties:
                    revision: {type: integer, description: That added this version.}
                    imported_at: {type: string, format: date-time}
                    ended: {type: [integer, "null"], description: The first revision without it.}
                    rows: {type: integer}
                    concealed: {type: [integer, "null"], description: The revision at which this version ceased to be shared.}
    Health:
      description: All is well.
      content:
        application/json:
          schema:
            type: object
            required: [status, version]
            properties: {status: {type: string}, version: {type: string}}
    ScenarioAnswer:
      description: The answer of POST /assess. It has the results only if that is all that the caller may see of the run.
      headers:
        Fyke-Run: {description: The id of the run that it started from., schema: {type: integer}}
      content:
        text/csv: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/ChainAnswer"
              - type: object
                title: Results only
                required: [title, headline, steps, uncertainty, warnings, seed, provenance]
                properties:
                  title: {type: [string, "null"]}
                  headline: {$ref: "#/components/schemas/ChainAnswer/properties/headline"}
                  steps: {type: object, description: "Each step's result and warnings, without its request."}
                  uncertainty: {$ref: "#/components/schemas/ChainAnswer/properties/uncertainty"}
                  warnings: {$ref: "#/components/schemas/ChainAnswer/properties/warnings"}
                  seed: {$ref: "#/components/schemas/ChainAnswer/properties/seed"}
                  provenance: {type: object, description: "Fyke's version and the revision of the records, and no files."}
                  description: false
  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        line: {type: integer, description: Where the body stops being JSON.}
        column: {type: integer}
        faults: {type: integer, description: How many there are in all.}
        errors: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Fault"}}
    Fault:
      type: object
      required: [code, detail]
      properties:
        pointer: {type: string, description: The place in the request (RFC 6901).}
        line: {type: integer, description: The place in an imported file.}
        column: {type: [string, "null"], description: The name of that file's column.}
        code: {$ref: "#/components/schemas/FaultCode"}
        detail: {type: string}
    Severity:
      type: string
      enum: [serious, note]
      description: A warning is serious if the number may be badly wrong.
    Warnings:
      type: array
      description: The numbers were computed, but an assumption is in doubt. Codes are stable.
      items:
        type: object
        required: [code, severity, message]
        properties: {code: {type: string}, severity: {$ref: "#/components/schemas/Severity"}, message: {type: string}}
    Provenance:
      type: object
      required: [version]
      properties:
        version: {type: string, description: Of Fyke.}
        revision: {type: integer, description: Of the store that records were read from.}
        files:
          type: array
          description: The stored files that were used, each with the revision that added it.
          items:
            type: object
            required: [agency, kind, name, revision]
            properties: {agency: {type: string}, kind: {type: string}, name: {type: string}, revision: {type: integer}}
        records: {type: integer, description: The number of stored records that were used.}
        used:
          type: object
          description: What went into the answer, each as a sorted list. Species are as they were written.
          required: [years, waterbodies, surveys, agencies, species]
          properties:
            years: {type: array, items: {type: integer}}
            waterbodies: {type: array, items: {type: string}}
            surveys: {type: array, items: {type: string}}
            agencies: {type: array, items: {type: string}}
            species: {type: array, items: {type: string}}
    Answer:
      type: object
      description: Has result, or with records.group_by has groups, whose serious warnings it repeats. records.show_inputs adds inputs.
      required: [method, units, provenance]
      properties:
        method: {type: string}
        result: {type: object}
        warnings: {$ref: "#/components/schemas/Warnings"}
        groups: {type: array, items: {$ref: "#/components/schemas/AnswerGroup"}}
        inputs: {type: object, description: The inline request that gives the same result.}
        units: {$ref: "#/components/schemas/AnswerUnits"}
        provenance: {$ref: "#/components/schemas/Provenance"}
      oneOf: [{required: [result, warnings]}, {required: [groups]}]
    AnswerGroup:
      type: object
      required: [key]
      properties:
        key: {type: object, description: This group's value of each field of records.group_by.}
        result: {type: object}
        warnings: {$ref: "#/components/schemas/Warnings"}
        inputs: {type: object}
        error: {$ref: "#/components/schemas/Problem"}
      oneOf: [{required: [result, warnings]}, {required: [error]}]
    Catalogue:
      type: object
      required: [title, question, methods]
      properties:
        title: {type: string}
        question: {type: string}
        labels:
          type: object
          description: What to call a field, by its name. A name that is not here reads as plain words.
          additionalProperties: {type: string}
        methods:
          type: array
          items:
            type: object
            required: [name, summary, use_when, assumes, source, recommended, schema, result_schema, example]
            properties:
              name: {type: string}
              summary: {type: string}
              use_when: {type: string, description: The data that the method suits.}
              assumes: {type: string}
              trust: {type: [string, "null"], description: When its limits can be trusted.}
              source: {type: string}
              recommended: {type: boolean, description: For new work.}
              schema: {type: object, description: The JSON Schema of a request.}
              result_schema: {type: object, description: The JSON Schema of an answer's result.}
              example: {type: object, description: A request that works.}
              warnings:
                type: array
                items: {type: object, properties: {code: {type: string}, severity: {$ref: "#/components/schemas/Severity"}, when: {type: string}}}
    AlertKind:
      enum: [failed, moved, doubted, stale, quota_used]
    AlertLevels:
      type: object
      description: When a saved assessment raises an alert.
      additionalProperties: false
      properties:
        moved: {type: number, exclusiveMinimum: 0, default: 0.2, description: The fraction by which the headline may move.}
        stale_days: {type: integer, minimum: 1, default: 400, description: The age at which the newest record is too old.}
        used: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.9, description: The fraction of a share that may be landed.}
    Alert:
      type: object
      required: [id, kind, assessment, title, agency, run, at, message, active, cleared_at, details]
      properties:
        id: {type: integer}
        kind: {$ref: "#/components/schemas/AlertKind"}
        assessment: {type: string}
        title: {type: [string, "null"], description: Of the assessment.}
        agency: {type: string, description: The owner of the assessment.}
        run: {type: [integer, "null"], description: "The run that raised it. For quota_used, the decision's run, if it has one."}
        at: {type: string, format: date-time}
        message: {type: string}
        active: {type: boolean, description: Whether the condition still holds.}
        cleared_at: {type: [string, "null"], format: date-time}
        details:
          type: object
          description: >-
            failed has `error`. moved has `since` (a run), the headlines `before` and `after`, `change` (a fraction) and
            `files`. doubted has `warning` and `steps`. stale has `newest_record` and `days`. quota_used has `year`, `share`,
            `period`, `quota`, `taken`, `used`, `unit` and `over`.
    Subscription:
      type: object
      required: [id, url, email, assessment, kinds, paused, created_at, created_by, pending, failed, last_delivered_at,
                 last_error]
      properties:
        id: {type: integer}
        url: {type: [string, "null"]}
        email: {type: [string, "null"]}
        secret: {type: string, description: "A webhook's signing key. It is shown only once, on subscribing."}
        assessment: {type: [string, "null"], description: Null for all.}
        kinds: {type: [array, "null"], items: {$ref: "#/components/schemas/AlertKind"}, description: Null for all.}
        paused: {type: boolean, description: "Its receiver answered 410 Gone, so nothing is sent until a retry."}
        created_at: {type: string, format: date-time}
        created_by: {type: string, description: "The token, as the audit log names it."}
        pending: {type: integer, description: Deliveries that will be tried.}
        failed: {type: integer, description: Deliveries that have used up their attempts.}
        last_delivered_at: {type: [string, "null"], format: date-time}
        last_error: {type: [string, "null"], description: Null unless something that has been tried is still undelivered.}
    Delivery:
      type: object
      required: [id, alert, status, attempts, queued_at, attempted_at, next_attempt_at, error]
      properties:
        id: {type: integer}
        alert: {type: [integer, "null"], description: Null for a test.}
        status: {enum: [pending, delivered, failed]}
        attempts: {type: integer}
        queued_at: {type: string, format: date-time}
        attempted_at: {type: [string, "null"], format: date-time}
        next_attempt_at: {type: [string, "null"], format: date-time}
        error: {type: [string, "null"], description: Why the last attempt failed.}
    Definition:
      description: "`{\"$parameter\": name}` may stand for any value in it."
      anyOf: [{$ref: "#/components/schemas/Chain"}, {$ref: "#/components/schemas/FromTemplate"}]
    FromTemplate:
      type: object
      description: It follows the template's newest version. Its schedule, timezone, committee and alerts are only its own.
      required: [template]
      additionalProperties: false
      properties:
        template: {type: string, description: The name of a built-in template or of a saved assessment.}
        values: {type: object, description: By the names of the template's parameters.}
        title: {type: [string, "null"]}
        description: {type: [string, "null"]}
        schedule: {type: string}
        timezone: {type: string}
        committee: {type: array, items: {type: string}}
        alerts: {$ref: "#/components/schemas/AlertLevels"}
        resamples: {type: [integer, "null"], description: Null leaves out the template's replicates.}
        seed: {type: integer}
        confidence: {type: number}
        revision: {type: integer}
    ChainParameters:
      type: object
      maxProperties: 200
      description: "By name. `{name}` in a title or description prints the value. Those with `min` and `max` are the What-if sliders."
      additionalProperties:
        type: object
        additionalProperties: false
        properties:
          value: {description: "Any value. Only a built-in template may leave it out, and it must then be given in `values`."}
          title: {type: [string, "null"]}
          description: {type: [string, "null"]}
          unit: {type: [string, "null"], description: Shown after the value. It converts nothing.}
          min: {type: [number, "null"]}
          max: {type: [number, "null"]}
          step: {type: [number, "null"], description: How far its slider moves at a time.}
    Chain:
      type: object
      required: [steps]
      additionalProperties: false
      properties:
        title: {type: string}
        description: {type: string}
        schedule: {type: string, description: Read only when the definition is saved.}
        timezone: {type: string, description: Of the schedule.}
        parameters: {$ref: "#/components/schemas/ChainParameters"}
        committee:
          type: array
          maxItems: 100
          items: {type: string}
          description: The agencies that may run a saved assessment, adopt its runs and record its decisions, besides its owner.
        alerts: {$ref: "#/components/schemas/AlertLevels"}
        resamples: {type: integer, minimum: 200, maximum: 100000, description: Replicates of the whole chain.}
        seed: {type: integer, minimum: 0, default: 1}
        confidence: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.95}
        units: {type: object, description: For steps that do not give their own.}
        revision: {type: integer, minimum: 0, description: The store as it was then.}
        headline:
          description: A pointer to the number that the assessment is for, alone or with a label.
          oneOf:
            - type: string
            - type: object
              required: [pointer]
              additionalProperties: false
              properties: {pointer: {type: string}, label: {type: string}}
        steps:
          type: array
          minItems: 1
          maxItems: 50
          items:
            type: object
            required: [name, path, request]
            additionalProperties: false
            properties:
              name: {type: string, pattern: "^[^/~]{1,64}$"}
              path: {type: string, description: "An analysis endpoint, such as /biomass."}
              title: {type: string}
              description: {type: string}
              redraw:
                enum: [data, estimates, nothing]
                default: data
                description: Where the step's own error comes from when the chain is resampled.
              request:
                type: object
                required: [method]
                properties:
                  method: {type: string}
                description: >-
                  What would be posted to the path. `$from`, `$value`, `$join`, `$sum`, `$mean`, `$product`,
                  `$ratio`, `$difference` and `$parameter` may stand for its values.
    ChainAnswer:
      type: object
      required: [title, description, headline, steps, uncertainty, warnings, seed, provenance]
      additionalProperties: false
      properties:
        title: {type: [string, "null"]}
        description: {type: [string, "null"]}
        headline:
          type: [object, "null"]
          required: [step, pointer, label, unit, value, lower, upper, confidence, limits_from, doubts]
          properties:
            step: {type: string}
            pointer: {type: string}
            label: {type: string}
            unit: {type: [string, "null"]}
            value: {type: number}
            lower: {type: [number, "null"]}
            upper: {type: [number, "null"]}
            confidence: {type: number}
            limits_from:
              enum: [chain, step, null]
              description: A step's own limits take what it was handed as exact.
            doubts: {type: integer, description: The number of serious warnings in the chain's `warnings`.}
        steps:
          type: object
          description: Each step's answer by name, in the definition's order.
          additionalProperties:
            type: object
            required: [path, method, request, warnings, units, provenance]
            properties:
              title: {type: string}
              description: {type: string}
              path: {type: string}
              method: {type: string}
              request: {type: object, description: With values in place of references. It can be posted to the path.}
              result: {type: object}
              groups: {type: array, items: {type: object}, description: In place of `result` if its records have `group_by`.}
              warnings: {$ref: "#/components/schemas/ChainWarnings"}
              units: {type: object}
              inputs: {type: object, description: "With `show_inputs`, the request with the tables that records filled."}
              provenance: {type: object}
        uncertainty: {oneOf: [{$ref: "#/components/schemas/ChainUncertainty"}, {type: "null"}]}
        warnings: {$ref: "#/components/schemas/ChainWarnings"}
        seed: {type: integer}
        failed_since: {type: string, format: date-time, description: "Only in a scenario on /latest, if newer runs have failed."}
        parameters: {$ref: "#/components/schemas/ChainParameters"}
        provenance:
          type: object
          required: [version, revision, files]
          properties:
            version: {type: string}
            revision: {type: [integer, "null"]}
            files: {type: array, items: {type: object}}
            runs:
              type: array
              description: The stored runs that it cites, if any.
              items:
                type: object
                required: [assessment, run, cited_as]
                properties:
                  assessment: {type: string}
                  run: {type: integer}
                  cited_as: {type: string, description: "adopted, latest or the id, as the definition has it."}
    ChainWarnings:
      type: array
      items:
        type: object
        required: [code, severity, message]
        properties:
          code: {type: string}
          severity: {$ref: "#/components/schemas/Severity"}
          message: {type: string}
          step: {type: string, description: Where the chain repeats a serious warning of this step.}
          assessment: {type: string, description: "With `run`, where it is a serious warning of a cited run."}
          run: {type: integer}
          groups: {type: array, items: {type: object}, description: The keys of that step's groups that have it.}
    ChainUncertainty:
      type: object
      required: [resamples, confidence, failed, sources_of, sources, held_fixed]
      additionalProperties: false
      patternProperties:
        "^/":
          type: object
          description: Under the pointer of a number. All but `estimate` are null if nothing under it is redrawn.
          required: [estimate, se, lower, median, upper]
          properties:
            estimate: {type: number}
            se: {type: [number, "null"]}
            lower: {type: [number, "null"]}
            median: {type: [number, "null"]}
            upper: {type: [number, "null"]}
      properties:
        resamples: {type: integer}
        confidence: {type: number}
        failed: {type: number, minimum: 0, maximum: 1, description: The share of replicates in which a step failed.}
        sources_of: {type: [string, "null"], description: The pointer of the number whose variance is shared out.}
        sources:
          type: array
          description: The largest share first.
          items:
            type: object
            required: [name, kind, pointer, share]
            properties:
              name: {type: string}
              kind: {enum: [records, table, value, estimates, others]}
              pointer: {type: string, description: Of its first use in the definition.}
              share: {type: [number, "null"], minimum: 0, maximum: 1}
        held_fixed:
          type: array
          description: Inputs that were not redrawn, whose error no interval includes.
          items:
            type: object
            required: [step, name, pointer, reason]
            properties:
              step: {type: string}
              name: {type: string}
              pointer: {type: string}
              reason: {type: string}
    AssessmentSummary:
      type: object
      required: [name, title, agency, own, version, schedule, timezone, next_run, last_run, latest, adopted, trend]
      properties:
        name: {type: string}
        title: {type: [string, "null"]}
        agency: {type: string}
        own: {type: boolean, description: Whether it is the caller's agency's.}
        committee: {type: array, items: {type: string}, description: "The agencies that may run, adopt and decide besides the owner."}
        may_act: {type: boolean, description: Whether the caller's agency is the owner or in the committee.}
        template: {type: [string, "null"], description: The name of the template that it follows.}
        version: {type: integer, description: Of the definition in force.}
        saved_at: {type: string, format: date-time}
        schedule: {type: [string, "null"]}
        timezone: {type: [string, "null"]}
        next_run: {type: [string, "null"], format: date-time}
        failed_since:
          type: [string, "null"]
          format: date-time
          description: When its runs began to fail. Null unless one has failed since the newest success.
        last_run:
          description: The newest run, whatever its status.
          oneOf: [{$ref: "#/components/schemas/RunSummary"}, {type: "null"}]
        latest:
          description: The newest that succeeded.
          oneOf: [{$ref: "#/components/schemas/RunSummary"}, {type: "null"}]
        adopted: {oneOf: [{$ref: "#/components/schemas/RunSummary"}, {type: "null"}]}
        indicators:
          type: [object, "null"]
          description: More about the `latest` run. Null if there is none, or Fyke 0.1 made it.
          required: [risks, biomass]
          properties:
            risks:
              type: [object, "null"]
              description: Those of the first year's quota, if a projection with limits set it.
              required: [p_above_f_limit, p_below_spawning_biomass_limit, partial]
              properties:
                p_above_f_limit: {type: [number, "null"]}
                p_below_spawning_biomass_limit: {type: [number, "null"]}
                partial: {type: boolean, description: True if they may leave out the error of some input or earlier step.}
            biomass:
              type: [object, "null"]
              description: Up to the last 60 years, from the last step of /biomass that gives it by year.
              required: [step, field, unit, years]
              properties:
                step: {type: string}
                field: {enum: [spawning_biomass, biomass]}
                unit: {type: string}
                years:
                  type: array
                  items: {type: object, required: [year, value], properties: {year: {type: integer}, value: {type: number}}}
        trend:
          type: array
          description: The last 30 runs that succeeded, oldest first.
          items:
            type: object
            required: [id, finished_at, headline]
            properties:
              id: {type: integer}
              finished_at: {type: string, format: date-time}
              headline: {type: [object, "null"]}
    RunSummary:
      type: object
      required: [id, assessment, agency, status, progress, revision, definition_version, version, scheduled_for,
                 queued_at, started_at, finished_at, adopted, confidential, results_only, headline, warning_count]
      properties:
        id: {type: integer}
        assessment: {type: string}
        agency: {type: string}
        title: {type: [string, "null"]}
        own: {type: boolean, description: Whether it is the caller's agency's.}
        status: {enum: [queued, running, succeeded, failed]}
        cancelled: {type: boolean, description: Whether its status is failed because someone cancelled it.}
        progress: {type: number, minimum: 0, maximum: 1}
        attempts: {type: integer, description: More than 1 if a replica died while running it.}
        revision: {type: integer, description: "Of the store when the run was queued; on success, the one that it read."}
        definition_version: {type: integer}
        version: {type: [string, "null"], description: Of the Fyke that ran it.}
        scheduled_for: {type: [string, "null"], format: date-time, description: Null if someone asked for it.}
        queued_at: {type: string, format: date-time}
        started_at: {type: [string, "null"], format: date-time}
        finished_at: {type: [string, "null"], format: date-time}
        adopted: {type: boolean, description: Whether it is the adopted run now.}
        adopted_at: {type: [string, "null"], format: date-time, description: Stays when a later run is adopted.}
        adopted_by: {type: [string, "null"], description: "The token, as the audit log names it."}
        confidential: {type: boolean, description: It rests on what other agencies may not see.}
        results_only: {type: boolean, description: "The caller is shown no definition, inputs or file names."}
        template:
          type: [object, "null"]
          description: The template that it followed, once it has ended. A built-in one has no version.
          properties: {name: {type: string}, version: {type: [integer, "null"]}}
        headline: {type: [object, "null"], description: As in the answer of POST /assess.}
        warning_count: {type: [integer, "null"], description: Of the chain and all its steps.}
    Run:
      description: Once it has succeeded, it has the members of the answer of POST /assess.
      allOf: [{$ref: "#/components/schemas/RunSummary"}]
      required: [definition, error]
      properties:
        definition: {type: [object, "null"], description: "Once it has ended, any template is resolved in it."}
        parameters: {$ref: "#/components/schemas/ChainParameters"}
        error: {oneOf: [{$ref: "#/components/schemas/Problem"}, {type: "null"}]}
        failed_since:
          type: [string, "null"]
          format: date-time
          description: On /latest, when later runs began to fail, if they have. Null on every other route.
        seed: {type: integer}
        steps: {type: object, additionalProperties: {type: object}}
        uncertainty: {type: [object, "null"]}
        warnings: {type: array, items: {type: object}}
        provenance: {type: object}
    BeforeAndAfter:
      type: object
      required: [before, after]
      properties: {before: {}, after: {}}
    Differences:
      type: array
      maxItems: 1000
      description: What is missing on one side is null there.
      items:
        type: object
        required: [pointer, before, after]
        properties: {pointer: {type: string}, before: {}, after: {}}
    DecisionRequest:
      type: object
      required: [quota]
      additionalProperties: false
      properties:
        quota: {type: number, minimum: 0, description: The amount that the committee agreed.}
        quota_in: {enum: [weight, number, null], default: weight}
        units: {type: [object, "null"], description: 'As in an analysis, such as {"weight": "lb"}.'}
        form: {enum: [round, dressed, null], default: round, description: The form of the quota's weights.}
        round_factor:
          type: [number, "null"]
          minimum: 1
          description: For a dressed quota. Round landings are divided by it.
        run: {type: [integer, "null"], description: The run whose advice the committee had.}
        note: {type: [string, "null"]}
        from: {type: [string, "null"], format: date, description: The season's first day; 1 January unless given.}
        to: {type: [string, "null"], format: date, description: The season's last day; 31 December unless given.}
        landings: {type: [object, "null"], description: Filters that select the stock's landings.}
        shares:
          type: [array, "null"]
          maxItems: 100
          items:
            type: object
            required: [name]
            additionalProperties: false
            properties:
              name: {type: string}
              quota: {type: [number, "null"], minimum: 0, description: A fixed amount that comes off the top.}
              share:
                type: [number, "null"]
                minimum: 0
                description: Its part of the rest, on any scale. With `of` it is a fraction of that share.
              of: {type: [string, "null"], description: The name of the share of which this is a part.}
              landings:
                type: [object, "null"]
                description: Filters. Without them it takes the landings whose jurisdiction, or else agency, is its name.
        periods:
          type: [array, "null"]
          maxItems: 60
          items:
            type: object
            required: [to]
            additionalProperties: false
            properties:
              from: {type: [string, "null"], format: date, description: The season's first day unless given.}
              to: {type: string, format: date}
              share: {type: [number, "null"], minimum: 0, maximum: 1, description: The fraction that may be taken.}
              quota: {type: [number, "null"], minimum: 0, description: Or the amount.}
    QuotaBalance:
      type: object
      required: [quota, taken, remaining, used, incomplete]
      properties:
        quota: {type: number}
        taken: {type: number}
        remaining: {type: number, description: Negative once the quota is passed.}
        used: {type: [number, "null"], description: "`taken` ÷ `quota`; null if the quota is 0."}
        incomplete: {type: boolean, description: "More may have been taken, as a warning explains."}
    QuotaAccount:
      allOf: [{$ref: "#/components/schemas/QuotaBalance"}]
      required: [last_report, unassigned, periods, landings]
      properties:
        landings: {type: [object, "null"]}
        last_report: {type: [string, "null"], description: "The day, month or year of the newest landings."}
        unassigned: {type: number, description: The part of `taken` that fits none of its shares; 0 if it has none.}
        periods:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/QuotaBalance"}]
            required: [from, to, share]
            properties:
              from: {type: string}
              to: {type: string}
              share: {type: number}
        running_totals:
          type: array
          items:
            type: object
            required: [date, landed, taken, used]
            properties:
              date: {type: string, description: "A day; or a month or year, for landings that have no more."}
              landed: {type: number}
              taken: {type: number}
              used: {type: [number, "null"]}
    DecisionVersion:
      type: object
      required: [version, decided_at, decided_by, agency, quota, unit, note]
      properties:
        version: {type: integer}
        decided_at: {type: string, format: date-time}
        decided_by: {type: string}
        agency: {type: string, description: The agency that saved it.}
        quota: {type: number}
        unit: {type: string, description: "`fish`, or the unit of weight."}
        note: {type: [string, "null"]}
    Decision:
      allOf: [{$ref: "#/components/schemas/DecisionVersion"}, {$ref: "#/components/schemas/QuotaAccount"}]
      required: [assessment, title, year, run, advice, advice_unit, from, to, quota_in, units, shares, doubts, warnings]
      properties:
        assessment: {type: string}
        title: {type: [string, "null"]}
        year: {type: integer}
        run: {type: [integer, "null"]}
        advice: {type: [number, "null"], description: The run's quota; null if it has none or you may not see it.}
        advice_unit: {type: [string, "null"]}
        from: {type: string}
        to: {type: string}
        quota_in: {enum: [weight, number]}
        units: {type: object}
        form: {enum: [round, dressed, null]}
        round_factor: {type: [number, "null"]}
        shares:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/QuotaAccount"}]
            required: [name, of, share]
            properties:
              name: {type: string}
              of: {type: [string, "null"]}
              share: {type: [number, "null"]}
        doubts: {type: integer, description: The number of serious warnings.}
        warnings: {$ref: "#/components/schemas/Warnings"}
        provenance: {$ref: "#/components/schemas/Provenance"}
        as_sent: {$ref: "#/components/schemas/DecisionRequest"}
        versions: {type: array, items: {$ref: "#/components/schemas/DecisionVersion"}}
    ImportKind:
      enum: [trawls, index-nets, catches, fish, landings, strata, stockings, at-age, codes]
    FileKind:
      description: A kind of record, or `bundles`.
      anyOf: [{$ref: "#/components/schemas/ImportKind"}, {const: bundles}]
    BundleAnswer:
      type: object
      required: [name, revision, rows, skipped, files, options, warnings]
      properties:
        name: {type: string}
        revision: {type: [integer, "null"], description: The first that holds its files. Null in a dry run of a new bundle.}
        rows: {type: integer, description: Records stored in all its files.}
        skipped: {type: integer}
        files:
          type: array
          items:
            type: object
            required: [kind, name, format, rows, skipped, columns, warnings]
            properties:
              kind: {$ref: "#/components/schemas/ImportKind"}
              name: {type: string}
              format: {enum: [fn2, datras, lowestoft, asap], description: That it was translated from.}
              rows: {type: integer}
              skipped: {type: integer}
              columns: {$ref: "#/components/schemas/ImportColumns"}
              warnings: {$ref: "#/components/schemas/ImportWarnings"}
        options: {$ref: "#/components/schemas/OptionsInForce"}
        preview: {$ref: "#/components/schemas/ImportPreview"}
        warnings: {$ref: "#/components/schemas/ImportWarnings"}
    ImportOptions:
      type: object
      properties:
        map: {type: array, items: {type: string}, description: "FIELD:COLUMN. Several for sample are joined. With no column, it turns a guess off."}
        applies_to: {enum: [agency, all], description: "With `all`, an administrator's code list holds for every agency that does not say otherwise."}
        set: {type: array, items: {type: string}, description: "FIELD:VALUE, for every row."}
        unit: {type: array, items: {type: string}, description: "FIELD:UNIT, such as area:km2, catch_weight:1000lb or biomass_density:kg/ha."}
        keep: {type: array, items: {type: string}, description: "COLUMN:VALUE. Only rows with one of a column's values are read."}
        skip: {type: array, items: {type: string}, description: "COLUMN:VALUE. Such rows are left out."}
        missing: {type: array, items: {type: string}, description: "Stands for an unknown value, as blank, NA, N/A, NULL and a point do. FIELD:VALUE is for that field alone."}
        empty_species: {type: array, items: {type: string}, description: A species code that means that nothing was caught.}
        sheet: {type: string, description: "The sheet of a workbook, the file of a zip archive, or one of several stacked tables. Put slashes between them, as in catch.xlsx/2024."}
        format: {enum: [fn2, datras, lowestoft, asap], description: "A bundle's format, where it is not plain from the file."}
        as: {enum: [trawls, index-nets], description: What the sets of a FishNet 2 bundle become.}
        header: {type: integer, minimum: 1, description: The line that names the columns.}
        date_order: {enum: [mdy, dmy, ymd, serial]}
        century: {type: integer, description: The first of the hundred years in which a year of two digits falls.}
        decimal: {enum: [".", ","]}
        encoding: {type: string, description: "As iconv names it, such as windows-1252."}
        uneven_rows: {enum: [refuse, accept], default: refuse, description: For rows that differ only in the number of blank cells at their ends.}
        negative: {enum: [refuse, keep], default: refuse, description: For landings below 0 that correct other rows.}
        plus_ages: {enum: [refuse, accept, group], description: "For an age of 3+, accept reads it as 3, and group as 3 and older. With no option it is a plus group if it is the one oldest age of its year and species."}
        across: {type: string, description: "For a wide table: the field that the headers give, such as age, year, month, length, jurisdiction, district or species. Each cell of a column that fills no field becomes a record."}
        cells: {type: string, description: "The field that a wide table's cells give, such as count or catch_weight."}
        ignore: {type: array, items: {type: string}, description: "A column that is only kept: it is no part of a wide table, and draws no warning."}
        recode: {type: array, items: {type: string}, description: "FIELD:CODE:VALUE, for what a code stands for in a field that is not text, as in mature:ripe:true. With unit_from, length_unit:1:cm."}
        unit_from: {type: array, items: {type: string}, description: "FIELD:COLUMN, for a unit that varies by row."}
        like: {type: string, description: An earlier file of the agency's whose options to use.}
        visibility: {enum: [shared, agency], description: "Unless it is given, a file is shared, or private if the one that it replaces or is like was."}
        dry_run: {type: boolean, default: false, description: "The same answer, and nothing stored."}
        preview: {type: integer, minimum: 1, maximum: 100, description: The answer then shows this many of each file's first records.}
    ImportPreview:
      type: array
      description: "The first records as they are stored, in kg, mm, ha, m and hours. Each has the fields that are not blank in it."
      items: {type: object, required: [kind, line], properties: {kind: {$ref: "#/components/schemas/ImportKind"}, line: {type: integer}}}
    ImportRows:
      oneOf:
        - {type: array, items: {type: object}}
        - type: object
          required: [rows]
          additionalProperties: false
          properties:
            units: {type: object, description: As in an analysis. Durations are in hours.}
            rows: {type: array, items: {type: object}}
    ImportColumns:
      type: array
      description: In the file's order. A column that fills two fields is listed twice.
      items:
        type: object
        required: [column, field, unit]
        properties:
          column: {type: string}
          field: {type: [string, "null"], description: Null for a column that is only kept.}
          unit: {type: [string, "null"], description: Null if the field has none or it is not known.}
    ImportAnswer:
      type: object
      required: [name, revision, rows, skipped, columns, options, warnings]
      properties:
        name: {type: string}
        revision: {type: [integer, "null"], description: The first that holds the file. Null in a dry run of a new file.}
        rows: {type: integer, description: Records stored.}
        skipped: {type: integer, description: Rows left out. Blank rows are not counted.}
        columns: {$ref: "#/components/schemas/ImportColumns"}
        options: {$ref: "#/components/schemas/OptionsInForce"}
        preview: {$ref: "#/components/schemas/ImportPreview"}
        warnings: {$ref: "#/components/schemas/ImportWarnings"}
    OptionsInForce:
      type: array
      description: All that were in force. The last is the visibility.
      items:
        type: object
        required: [name, value, from]
        properties:
          name: {type: string}
          value: {type: string}
          from: {enum: [request, like, earlier_version, default]}
          file: {type: string, description: The one that like named.}
    ImportWarnings:
      type: array
      items:
        type: object
        required: [code, severity, message]
        properties:
          code: {type: string}
          severity: {$ref: "#/components/schemas/Severity"}
          message: {type: string}
          count: {type: integer, description: The rows that it is about.}
          lines: {type: array, items: {type: integer}, description: The first ten of them.}
    KindField:
      type: object
      required: [name, type, description, needs_unit, units]
      properties:
        name: {type: string}
        type: {enum: [string, number, boolean, date]}
        description: {type: string}
        needs_unit: {type: boolean, description: Whether a column is refused until its unit is known.}
        units: {type: array, items: {type: string}, description: The usual ones. Records are read in the first by default.}
    StoredFile:
      type: object
      required: [agency, kind, name, visibility, revision, imported_at, rows, skipped]
      properties:
        agency: {type: string}
        kind: {$ref: "#/components/schemas/FileKind"}
        name: {type: string}
        visibility: {enum: [shared, agency]}
        revision: {type: integer, description: That added it.}
        imported_at: {type: string, format: date-time}
        rows: {type: integer}
        skipped: {type: integer}
    Role: {type: string, enum: [reader, writer, admin]}
    Template:
      type: object
      required: [name, built_in, agency, version, title, description, parameters]
      properties:
        name: {type: string}
        built_in: {type: boolean}
        agency: {type: [string, "null"], description: Null if it is built in.}
        version: {type: [integer, "null"], description: Null if it is built in.}
        title: {type: [string, "null"], description: "As written, with any {name} still in it."}
        description: {type: [string, "null"]}
        parameters: {$ref: "#/components/schemas/ChainParameters"}
    Scenario:
      type: object
      additionalProperties: false
      properties:
        values: {type: object, description: "By the names of the run's parameters. Those left out keep the run's values.", examples: [{f: 0.25}]}
        resamples:
          type: [integer, "null"]
          minimum: 200
          maximum: 100000
          description: The default is the run's own. Null leaves the replicates out, which is much quicker.
    FaultCode: {type: string, enum: [required, wrong_type, out_of_range, unknown_field, unknown_method, duplicate, conflict, too_large, not_estimable]}
    Estimate:
      type: [object, "null"]
      properties:
        estimate: {type: number}
        se: {type: [number, "null"]}
        lower: {type: [number, "null"]}
        upper: {type: [number, "null"]}
      required: [estimate, se, lower, upper]
      additionalProperties: false
    Spread:
      type: [object, "null"]
      properties:
        estimate: {type: number}
        se: {type: [number, "null"]}
        lower: {type: [number, "null"]}
        upper: {type: [number, "null"]}
        median: {type: [number, "null"]}
      required: [estimate, se, lower, upper, median]
      additionalProperties: false
    AnswerUnits:
      type: object
      properties:
        weight: {type: [string, "null"], enum: [kg, g, t, lb, oz, null], description: Of fish and catches.}
        length: {type: [string, "null"], enum: [mm, cm, in, null], description: Of fish.}
        area: {type: [string, "null"], enum: [ha, m2, km2, acre, mi2, null], description: Of strata and tows.}
        depth: {type: [string, "null"], enum: [m, ft, fathom, null], description: "Of water, and of distances and nets."}
      required: [weight, length, area, depth]
      additionalProperties: false
    RequestConfidence: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.95, description: Coverage of the limits.}
    RequestUnits:
      type: [object, "null"]
      properties:
        weight: {type: [string, "null"], enum: [kg, g, t, lb, oz, null], default: kg, description: Of fish and catches.}
        length: {type: [string, "null"], enum: [mm, cm, in, null], default: mm, description: Of fish.}
        area: {type: [string, "null"], enum: [ha, m2, km2, acre, mi2, null], default: ha, description: Of strata and tows.}
        depth: {type: [string, "null"], enum: [m, ft, fathom, null], default: m, description: "Of water, and of distances and nets."}
      required: []
      additionalProperties: false
      description: The units of every number in the request and the answer.
    RequestRecords:
      type: [object, "null"]
      description: Fills `count` and mean `weight` in `ages`.
      properties:
        source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
        group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
        key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
        ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
        bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
        revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
        show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
      required: []
      additionalProperties:
        description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
      x-completes: [ages]
    BiomassBackProjectionRequest:
      type: object
      properties:
        method: {type: string, const: back_projection}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              weight: {type: [number, object], exclusiveMinimum: 0, description: Mean weight of a fish., x-unit: weight}
              survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: Share that lives to the next age.}
              z: {type: [number, "null", object], minimum: 0, x-excludes: [survival], description: "Total mortality, in place of `survival`.", x-unit: "1/year"}
              survival_se: {type: [number, "null", object], minimum: 0, x-needs: [survival], description: Standard error of `survival`.}
              z_se: {type: [number, "null", object], minimum: 0, x-needs: [z], description: Standard error of `z`., x-unit: "1/year"}
              count: {type: [number, "null", object], minimum: 0, description: Fish of that age in the survey's sample., x-counts: fish}
            required: [age]
          x-unique: [age]
          description: "Every age to be counted, young and adult."
          x-unless: [records]
        survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: "Share that lives a year, at ages with no rate of their own."}
        z: {type: [number, "null", object], minimum: 0, x-excludes: [survival], description: "Total mortality, in place of `survival`.", x-unit: "1/year"}
        survival_se: {type: [number, "null", object], minimum: 0, x-needs: [survival], description: Standard error of `survival`.}
        z_se: {type: [number, "null", object], minimum: 0, x-needs: [z], description: Standard error of `z`., x-unit: "1/year"}
        min_age: {type: [integer, object], minimum: 0, maximum: 500, description: First age that the survey sees in full; one of `ages`.}
        biomass: {type: [number, object], exclusiveMinimum: 0, description: "The survey's estimate, as from `swept_area`.", x-unit: weight}
        biomass_se: {type: [number, "null", object], minimum: 0, description: Its standard error., x-unit: weight}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records: {$ref: "#/components/schemas/RequestRecords"}
      required: [method, min_age, biomass]
      additionalProperties: false
      if: {properties: {records: {}}, required: [records]}
      else: {properties: {ages: {items: {properties: {age: {}, weight: {}}, required: [age, weight]}}}}
      description: "The whole stock, from a survey that sees the adults and misses many of the young."
    BiomassBackProjectionResult:
      type: object
      properties:
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
        adult_biomass: {type: number, description: The part of the survey's biomass from `min_age` up., x-unit: weight}
        expansion: {type: number, description: The whole biomass ÷ the survey's.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              weight: {type: number, description: "Mean weight, as given.", x-unit: weight}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
              availability: {type: [number, "null"], description: Share of these fish that the survey saw; null without counts.}
            required: [age, weight, abundance, biomass, availability]
            additionalProperties: false
          description: The stock at each age.
      required: [abundance, biomass, adult_biomass, expansion, ages]
      additionalProperties: false
    BiomassBackProjectionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: back_projection}
        result: {$ref: "#/components/schemas/BiomassBackProjectionResult"}
        inputs: {$ref: "#/components/schemas/BiomassBackProjectionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassBackProjectionResult"}
              inputs: {$ref: "#/components/schemas/BiomassBackProjectionRequest"}
    BiomassCatchAtAgeRequest:
      type: object
      properties:
        method: {type: string, const: catch_at_age}
        series:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: What the other tables call it.}
              kind: {type: string, enum: [fleet, survey], description: "A fleet kills fish, and a survey only sees them."}
              min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "its youngest with a `count`, or else the model's", description: The youngest age that it covers.}
              max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "its oldest with a `count`, or else the model's", description: The oldest.}
              timing: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0.5, description: "When a survey is made, as a fraction of the year."}
              measure: {type: [string, "null"], enum: [count, weight, null], default: count, description: What a survey's `cpue` measures.}
              selectivity: {type: [string, "null"], enum: [logistic, lognormal, by_age, null], default: logistic, description: "A rising curve, a dome, or one value for each age. A series of one age has selectivity 1."}
              selectivity_by: {type: [string, "null"], enum: [age, length, null], default: age, description: "By `length`, a curve follows changes in growth."}
              full_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: its oldest age but one, description: "In a `by_age` block with no fixed rows, this age and all older are 1."}
              cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-otherwise: "0.1 for a fleet, 0.3 for a survey", description: "Of its totals, in years that give none."}
              sample_size: {type: [number, "null", object], minimum: 0, maximum: 1000000, default: 100, description: "Of its ages, in years that give none."}
              composition: {type: [string, "null"], enum: [dirichlet, multinomial, null], default: dirichlet, description: "With `dirichlet`, the model estimates the effective sample size of the ages."}
              effort_model: {type: [string, "null"], enum: [random_walk, deviations, none, null], default: random_walk, description: "A fleet's F per unit of effort may drift, or vary about one value, or be free."}
              effort_sd: {type: [number, "null", object], minimum: 0.001, maximum: 100, default: 0.2, description: The sd of the logarithm of that yearly step or deviation.}
              added_variance: {type: [boolean, "null"], default: true, description: Estimate a survey's error beyond its `cv`.}
              catchability_sd: {type: [number, "null", object], minimum: 0, maximum: 100, default: 0, description: "Above 0, a survey's ln q takes a random walk with this sd."}
              catchability: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [catchability_cv], description: "A prior on a survey's first q. With 1, a swept-area or mark-recapture estimate sets the stock's scale."}
              catchability_cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-needs: [catchability], description: That prior's coefficient of variation.}
              records:
                type: [object, "null"]
                properties: {}
                description: "Fills its `kind`, `totals` and `at_age`. It is a `source` (landings, trawls, index-nets or at-age) and filters, as in any `records`."
            required: [name]
          maxItems: 40
          x-unique: [name]
          description: Each fleet and survey. At least one is a fleet.
          x-unless: [records]
        totals:
          type: [array, "null"]
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The `name` of a row of `series`.}
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              catch: {type: [number, "null", object], minimum: 0, description: Fish killed by a fleet., x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, description: "Their weight, which is used where there is no `catch`.", x-unit: weight}
              effort: {type: [number, "null", object], minimum: 0, description: "A fleet's effort, in any one unit."}
              cpue: {type: [number, "null", object], minimum: 0, description: A survey's catch per unit of effort.}
              cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-otherwise: the series', description: The total's coefficient of variation.}
              sample_size: {type: [number, "null", object], minimum: 0, maximum: 1000000, x-otherwise: the series', description: "The effective sample size of that year's ages, or an upper bound for it."}
            required: [series, year]
          x-unique: [series, year]
          description: "Each fleet's catch and effort, and each survey's index."
        at_age:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The `name` of a row of `series`.}
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, "null", object], minimum: 0, description: "Fish caught, sampled, or caught per unit of effort."}
              weight: {type: [number, "null", object], minimum: 0, x-otherwise: the stock's, description: Their mean weight., x-unit: weight}
            required: [series, year, age]
          x-unique: [series, year, age]
          description: Each series' fish by year and age.
          x-unless: [records]
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: The year. A row without one is for all years that have none of their own.}
              m: {type: [number, "null", object], minimum: 0, maximum: 20, x-otherwise: the request's `m`, description: Natural mortality., x-unit: "1/year"}
              weight: {type: [number, "null", object], minimum: 0, description: Mean weight at the start of the year. Every age needs one., x-unit: weight}
              spawning_weight: {type: [number, "null", object], minimum: 0, x-otherwise: "`weight`", description: Mean weight at spawning., x-unit: weight}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature. Without it there is no spawning biomass.}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean length, for selectivity by length.", x-unit: length}
              other_mortality: {type: [number, "null", object], minimum: 0, maximum: 20, x-otherwise: "0", description: "A known rate beside M, such as that from sea lampreys.", x-unit: "1/year"}
            required: [age]
          x-unique: [age, year]
          description: "The stock's biology. The model's ages, 3 to 60 of them, run from the least here to the greatest."
          x-unless: [records]
        m: {type: [number, "null", object], minimum: 0, maximum: 20, description: "Natural mortality, for ages that have none.", x-unit: "1/year"}
        plus_group: {type: [boolean, "null"], default: true, description: The oldest age holds all older fish too.}
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
        f_min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the age with the greatest mean share of the fleets' counts, description: The youngest of the ages over which the reported F is a plain mean.}
        f_max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the oldest age, description: The oldest of them.}
        peels: {type: [integer, "null", object], minimum: 0, maximum: 15, default: 0, description: "Retrospective fits, each with one year less."}
        recent_years: {type: [integer, "null", object], minimum: 1, maximum: 200, default: 3, description: Years that are averaged in `next_year`.}
        recruitment: {type: [string, "null"], enum: [mean, random_walk, beverton_holt, ricker, stocked, null], default: mean, description: What each year's recruits lie about.}
        recruitment_sd: {type: [number, "null", object], minimum: 0.001, maximum: 10, default: 0.7, description: The sd of ln recruits about that.}
        stockings:
          type: [array, "null"]
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year in which the fish reach the youngest age.}
              stocked: {type: [number, object], exclusiveMinimum: 0, description: Fish stocked.}
            required: [year, stocked]
          maxItems: 1000
          x-unique: [year]
          description: "For `stocked` recruitment, every year's fish."
        initial_sd: {type: [number, "null", object], minimum: 0.001, maximum: 100, default: 1, description: How far the first year's ln abundance may lie from that of a steady stock.}
        m_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Above 0, one factor on every `m` is estimated, with a prior of this cv."}
        selectivities:
          type: [array, "null"]
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The `name` of a row of `series`.}
              from_year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the first year, description: Starts a block with its own parameters.}
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-needs: [selectivity], description: "An age whose selectivity is fixed, in a `by_age` block."}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1000, x-needs: [age], description: Its value.}
            required: [series]
          maxItems: 10000
          x-unique: [series, from_year, age]
          description: "Blocks of years, and fixed selectivities."
        misreadings:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: A true age.}
              read_as: {type: [integer, object], minimum: 0, maximum: 500, description: "An age that it is read as, rightly or not."}
              share: {type: [number, object], minimum: 0, description: How often that reading is made. Each true age's shares are divided by their sum.}
            required: [age, read_as, share]
          maxItems: 10000
          x-unique: [age, read_as]
          description: How ages are misread. An age with no row is read rightly.
        interval: {type: [string, "null"], enum: [log, calibrated, null], default: log, description: "Kind of limits. `calibrated` refits the model to simulated data, and widens the limits of `years`, `ages` and `next_year`; it changes no estimate or se."}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 200, description: Refits for `calibrated` limits.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: Seed of their random numbers.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages` from at-age records or sampled fish, `stockings` from plantings, and the series that at-age records hold. A row of `series` may have its own `records`."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish, stockings, at-age], description: The kind of records.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [series, totals, at_age, ages, stockings]
      required: [method]
      additionalProperties: false
      description: "Abundance, spawning biomass and F in each year, from a statistical model of catches, ages, effort and surveys."
    BiomassCatchAtAgeResult:
      type: object
      properties:
        spawning_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Weight of the mature fish at spawning; null without maturity., x-unit: weight}
        biomass: {type: object, $ref: "#/components/schemas/Estimate", description: Weight of all fish at the start of the year., x-unit: weight}
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Their number., x-counts: fish}
        f: {type: object, $ref: "#/components/schemas/Estimate", description: Mean F from `f_min_age` to `f_max_age`., x-unit: "1/year"}
        recruits: {type: object, $ref: "#/components/schemas/Estimate", description: Fish of the youngest age., x-counts: fish}
        f_min_age: {type: integer, description: The youngest age of the reported F.}
        f_max_age: {type: integer, description: The oldest.}
        objective: {type: number, description: "What the fit minimised: a negative log-likelihood, with its priors."}
        parameter_count: {type: integer, description: "Parameters that were estimated, without random effects."}
        max_gradient: {type: number, description: "The objective's largest slope there, which is under 0.0001."}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              spawning_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Weight of the mature fish at spawning; null without maturity., x-unit: weight}
              biomass: {type: object, $ref: "#/components/schemas/Estimate", description: Weight of all fish at the start of the year., x-unit: weight}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Their number., x-counts: fish}
              f: {type: object, $ref: "#/components/schemas/Estimate", description: Mean F from `f_min_age` to `f_max_age`., x-unit: "1/year"}
              recruits: {type: object, $ref: "#/components/schemas/Estimate", description: Fish of the youngest age., x-counts: fish}
            required: [year, spawning_biomass, biomass, abundance, f, recruits]
            additionalProperties: false
          description: Each year. The five estimates above are the last one's.
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Fish at the start of the year., x-counts: fish}
              f: {type: number, description: "Fishing mortality, by all fleets.", x-unit: "1/year"}
              z: {type: number, description: Total mortality., x-unit: "1/year"}
            required: [year, age, abundance, f, z]
            additionalProperties: false
          description: Each year and age.
        next_year:
          type: object
          properties:
            year: {type: integer, description: The year after the fit's last.}
            spawning_time: {type: number, description: As in the request.}
            plus_group: {type: boolean, description: As in the request.}
            recruits: {type: number, description: The median of its recruits., x-counts: fish}
            recruits_cv: {type: number, description: How recruits vary about their median.}
            f: {type: number, description: "Recent F at the most selected age. A rule's F means this, and not the mean F of `years`.", x-unit: "1/year"}
            ages:
              type: array
              items:
                type: object
                properties:
                  age: {type: integer, description: Age in years.}
                  abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Fish at the start of the year. The youngest are `recruits`., x-counts: fish}
                  cv: {type: [number, "null"], description: "Its coefficient of variation, √(exp(s²) − 1) for the se s of its logarithm."}
                  m: {type: number, description: Recent natural and other mortality., x-unit: "1/year"}
                  selectivity: {type: number, description: "Recent F at this age, over the greatest."}
                  weight: {type: number, description: Recent mean weight in the catch., x-unit: weight}
                  spawning_weight: {type: number, description: Recent mean weight at spawning., x-unit: weight}
                  maturity: {type: [number, "null"], description: Recent share that is mature.}
                required: [age, abundance, cv, m, selectivity, weight, spawning_weight, maturity]
                additionalProperties: false
              description: The stock at age.
            correlations:
              type: array
              items:
                type: object
                properties:
                  age: {type: integer, description: An age.}
                  other_age: {type: integer, description: An older one.}
                  correlation: {type: number, description: Of the errors of their ln abundance.}
                required: [age, other_age, correlation]
                additionalProperties: false
              description: Each pair of ages.
            fleets:
              type: array
              items:
                type: object
                properties:
                  name: {type: [string, integer], description: The fleet.}
                  age: {type: integer, description: Age in years.}
                  selectivity: {type: number, description: "Its recent F at this age, over its greatest."}
                  weight: {type: number, description: Recent mean weight in its catch., x-unit: weight}
                  f_share: {type: number, description: "Its greatest recent F, as a share of the sum of all fleets'."}
                required: [name, age, selectivity, weight, f_share]
                additionalProperties: false
              description: "Each fleet that fished in recent years, by age."
          required: [year, spawning_time, plus_group, recruits, recruits_cv, f, ages, correlations, fleets]
          additionalProperties: false
          description: "The stock at the start of the next year, which `projection` takes whole as its `stock`."
        parameters:
          type: array
          items:
            type: object
            properties:
              name: {type: string, description: What it is.}
              series: {type: [string, integer, "null"], description: "The series that it belongs to, if any."}
              age: {type: [integer, "null"], description: "Its age, or the first of those that share it."}
              year: {type: [integer, "null"], description: "Its year, or the first of those that share it."}
              value: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: In natural units.}
            required: [name, series, age, year, value]
            additionalProperties: false
          description: What was estimated.
        series:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The series.}
              catchability: {type: [number, "null"], description: "The last q of a survey, or F per unit of effort of a fleet that has effort."}
              residual_sd: {type: [number, "null"], description: "The sd of its totals' standardised residuals, at best near 1."}
              age_residual_sd: {type: [number, "null"], description: The same for its residuals by age.}
              effective_sample_size: {type: [number, "null"], description: "The effective number of fish aged each year, judging by the scatter of its mean ages (Francis 2011)."}
            required: [name, catchability, residual_sd, age_residual_sd, effective_sample_size]
            additionalProperties: false
          description: How well each series is fitted.
        fits:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The series.}
              year: {type: integer, description: The year.}
              observed: {type: number, description: "Its catch, catch weight or cpue."}
              predicted: {type: number, description: The model's.}
              residual: {type: [number, "null"], description: "ln(observed/predicted), over its sd."}
            required: [series, year, observed, predicted, residual]
            additionalProperties: false
          description: The fit to each total.
        age_fits:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The series.}
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              observed: {type: number, description: "The age's share of the year's fish for `catch_at_age`, and its `count` for `state_space`."}
              predicted: {type: number, description: The model's.}
              residual: {type: [number, "null"], description: "Their difference, on the scale of its sd."}
            required: [series, year, age, observed, predicted, residual]
            additionalProperties: false
          description: The fit by age.
        selectivities:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The series.}
              from_year: {type: integer, description: The first year of this curve.}
              age: {type: integer, description: Age in years.}
              selectivity: {type: number, description: "By length, it is that of the block's last year."}
            required: [series, from_year, age, selectivity]
            additionalProperties: false
          description: Each series' selectivity.
        mohns_rho:
          type: [object, "null"]
          properties:
            spawning_biomass: {type: [number, "null"], description: "Above 0, past fits put the stock too high."}
            f: {type: [number, "null"], description: The same for F.}
            recruits: {type: [number, "null"], description: The same for recruits.}
          required: [spawning_biomass, f, recruits]
          additionalProperties: false
          description: The mean relative error of the peels' last years; null without `peels`.
        peels:
          type: array
          items:
            type: object
            properties:
              peel: {type: integer, description: Years that were dropped.}
              year: {type: integer, description: The year.}
              spawning_biomass: {type: [number, "null"], description: Weight of the mature fish at spawning; null without maturity., x-unit: weight}
              biomass: {type: number, description: Weight of all fish at the start of the year., x-unit: weight}
              abundance: {type: number, description: Their number., x-counts: fish}
              f: {type: number, description: Mean F from `f_min_age` to `f_max_age`., x-unit: "1/year"}
              recruits: {type: number, description: Fish of the youngest age., x-counts: fish}
            required: [peel, year, spawning_biomass, biomass, abundance, f, recruits]
            additionalProperties: false
          description: Each year of each retrospective fit.
        parts:
          type: object
          properties:
            totals: {type: number, description: Catches and survey indices.}
            compositions: {type: number, description: Shares at age.}
            efforts: {type: number, description: Changes in catchability.}
            recruitments: {type: number, description: Recruits about their median.}
            priors: {type: number, description: All priors.}
          required: [totals, compositions, efforts, recruitments, priors]
          additionalProperties: false
          description: The five parts of `objective`.
        interval: {type: [string, "null"], enum: [log, calibrated, null], description: The kind of limits.}
      required: [spawning_biomass, biomass, abundance, f, recruits, f_min_age, f_max_age, objective, parameter_count, max_gradient, years, ages, next_year, parameters, series, fits, age_fits, selectivities, mohns_rho, peels, parts, interval]
      additionalProperties: false
    BiomassCatchAtAgeAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: catch_at_age}
        result: {$ref: "#/components/schemas/BiomassCatchAtAgeResult"}
        inputs: {$ref: "#/components/schemas/BiomassCatchAtAgeRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassCatchAtAgeResult"}
              inputs: {$ref: "#/components/schemas/BiomassCatchAtAgeRequest"}
    BiomassCohortAnalysisRequest:
      type: object
      properties:
        method: {type: string, const: cohort_analysis}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              catch: {type: [number, object], minimum: 0, description: Fish caught., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Year of the catch. Without it the rows are one cohort, or a stock in equilibrium."}
              m: {type: [number, "null", object], minimum: 0, x-otherwise: the request's `m`, description: Natural mortality., x-unit: "1/year"}
              f: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "`terminal_f`", description: The F assumed if this is a terminal row; not used in others., x-unit: "1/year"}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight at the start of the year, for biomass.", x-unit: weight}
            required: [age]
          x-unique: [year, age]
          description: "One row for each year and age, zeros included."
          x-unless: [records]
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, for rows with none.", x-unit: "1/year"}
        terminal_f: {type: [number, "null", object], exclusiveMinimum: 0, description: The F assumed in terminal rows with no `f`., x-unit: "1/year"}
        equation: {type: [string, "null"], enum: [baranov, pope, null], default: baranov, description: "The exact catch equation, or Pope's mid-year approximation."}
        plus_group: {type: [boolean, "null"], default: false, description: The oldest age of the table holds all older fish too.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `catch` and `weight` in `ages`, from each year's landings and the fish sampled from them."
          properties:
            source: {type: string, enum: [landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [ages]
      required: [method]
      additionalProperties: false
      if: {properties: {records: {}}, required: [records]}
      else: {properties: {ages: {items: {properties: {age: {}, catch: {}}, required: [age, catch]}}}}
      description: The numbers and fishing mortality that each year class must have had to yield its catches (virtual population analysis).
    BiomassCohortAnalysisResult:
      type: object
      properties:
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, "null"], description: The year; null without years.}
              age: {type: integer, description: Age in years.}
              year_class: {type: [integer, "null"], description: "`year` − `age`."}
              catch: {type: number, description: Fish caught., x-counts: fish}
              weight: {type: [number, "null"], description: "Mean weight, as given.", x-unit: weight}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
              f: {type: object, $ref: "#/components/schemas/Estimate", description: Fishing mortality., x-unit: "1/year"}
              z: {type: object, $ref: "#/components/schemas/Estimate", description: Total mortality., x-unit: "1/year"}
              terminal: {type: boolean, description: Whether its F was assumed.}
              cumulative_f: {type: number, description: "Σ F from this row to the end of its cohort. Below about 1, the row mostly reflects the assumed F."}
            required: [year, age, year_class, catch, weight, abundance, biomass, f, z, terminal, cumulative_f]
            additionalProperties: false
          description: Each age at the start of each year.
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              catch: {type: number, description: Fish caught., x-counts: fish}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
            required: [year, catch, abundance, biomass]
            additionalProperties: false
          description: The stock at the start of each year; empty without years.
        equation: {type: [string, "null"], enum: [baranov, pope, null], description: The equation that was used.}
      required: [abundance, biomass, ages, years, equation]
      additionalProperties: false
    BiomassCohortAnalysisAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: cohort_analysis}
        result: {$ref: "#/components/schemas/BiomassCohortAnalysisResult"}
        inputs: {$ref: "#/components/schemas/BiomassCohortAnalysisRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassCohortAnalysisResult"}
              inputs: {$ref: "#/components/schemas/BiomassCohortAnalysisRequest"}
    BiomassExploitationRequest:
      type: object
      properties:
        method: {type: string, const: exploitation}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              district: {type: [string, integer, "null"], default: all, description: Where the fish were caught.}
              catch: {type: [number, "null", object], minimum: 0, description: Fish caught., x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, x-excludes: [catch], description: "Weight landed, in place of `catch`.", x-unit: weight}
              share: {type: [number, "null", object], minimum: 0, maximum: 1, x-excludes: [catch, catch_weight], description: "Share of the district's landings, in place of either."}
              exploitation: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share of the fish that was caught in the period of the catch.}
              f: {type: [number, "null", object], minimum: 0, x-excludes: [exploitation], description: "Annual fishing mortality, in place of `exploitation`.", x-unit: "1/year"}
              m: {type: [number, "null", object], minimum: 0, x-otherwise: the request's `m`, description: Annual natural mortality; needed with `f`., x-unit: "1/year"}
              exploitation_se: {type: [number, "null", object], minimum: 0, x-needs: [exploitation], description: Standard error of `exploitation`.}
              f_se: {type: [number, "null", object], minimum: 0, x-needs: [f], description: Standard error of `f`., x-unit: "1/year"}
              survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, x-otherwise: exp(−f − m), description: Share that lives to the next age; counts as exact.}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Mean round weight of a fish., x-unit: weight}
            required: [age]
          x-unique: [district, age]
          description: "One row for each district and age, fished or not."
          x-unless: [records]
        m: {type: [number, "null", object], minimum: 0, description: "Annual natural mortality, for rows with none.", x-unit: "1/year"}
        districts:
          type: [array, "null"]
          items:
            type: object
            properties:
              district: {type: [string, integer, "null"], default: all, description: Name of the district.}
              catch: {type: [number, "null", object], minimum: 0, description: "Fish landed, for `share` to divide.", x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, x-excludes: [catch], description: "Weight landed, in place of `catch`.", x-unit: weight}
              effort_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, x-otherwise: the request's `effort_fraction`, description: Part of the district's yearly effort spent in the period.}
            required: []
          x-unique: [district]
          description: Each district's landings and timing of effort.
        round_factor: {type: [number, "null", object], minimum: 1, default: 1, description: Round weight ÷ landed weight; multiplies every `catch_weight`.}
        year_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 1, description: Part of the year that the catch covers.}
        effort_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, x-otherwise: "`year_fraction`", description: Part of the year's effort spent in that period.}
        min_exploitable_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the youngest anchor of any district, description: First age of the exploitable stock.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `catch` and `weight` in `ages`, from one year's landings and the fish sampled from them."
          properties:
            source: {type: string, enum: [landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [ages]
      required: [method]
      additionalProperties: false
      description: "The stock at the start of a period, from the catch at age and the rates at which it was taken."
    BiomassExploitationResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish; null if only their weight is known., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if only their number is known., x-unit: weight}
        exploitable_abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish from `min_exploitable_age` up., x-counts: fish}
        exploitable_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight., x-unit: weight}
        districts:
          type: array
          items:
            type: object
            properties:
              district: {type: [string, integer], description: Name of the district.}
              abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish; null if only their weight is known., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if only their number is known., x-unit: weight}
              exploitable_abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish from `min_exploitable_age` up., x-counts: fish}
              exploitable_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight., x-unit: weight}
            required: [district, abundance, biomass, exploitable_abundance, exploitable_biomass]
            additionalProperties: false
          description: The same for each district.
        ages:
          type: array
          items:
            type: object
            properties:
              district: {type: [string, integer], description: Name of the district.}
              age: {type: integer, description: Age in years.}
              catch: {type: [number, "null"], description: Fish caught., x-counts: fish}
              catch_weight: {type: [number, "null"], description: Their round weight., x-unit: weight}
              exploitation: {type: [number, "null"], description: Share that was caught in the period.}
              weight: {type: [number, "null"], description: "Mean weight, as given.", x-unit: weight}
              abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish; null if only their weight is known., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if only their number is known., x-unit: weight}
              basis: {type: [string, "null"], enum: [catch, forward, backward, null], description: "Whether the row rests on its own catch, a younger age or an older one."}
            required: [district, age, catch, catch_weight, exploitation, weight, abundance, biomass, basis]
            additionalProperties: false
          description: The stock of each district and age.
        min_exploitable_age: {type: integer, description: First age of the exploitable stock.}
      required: [abundance, biomass, exploitable_abundance, exploitable_biomass, districts, ages, min_exploitable_age]
      additionalProperties: false
    BiomassExploitationAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: exploitation}
        result: {$ref: "#/components/schemas/BiomassExploitationResult"}
        inputs: {$ref: "#/components/schemas/BiomassExploitationRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassExploitationResult"}
              inputs: {$ref: "#/components/schemas/BiomassExploitationRequest"}
    BiomassIndexRegressionRequest:
      type: object
      properties:
        method: {type: string, const: index_regression}
        indices:
          type: array
          items:
            type: object
            properties:
              district: {type: [string, integer, "null"], default: all, description: The district in which the row is summed.}
              label: {type: [string, integer, "null"], description: "A name for the row, such as its year class; only returned."}
              cpue: {type: [number, object], minimum: 0, description: Catch rate.}
              area: {type: [number, object], exclusiveMinimum: 0, description: The area that it speaks for., x-unit: area}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of a fish, for biomass.", x-unit: weight}
            required: [cpue, area]
          description: The catch rates to be turned into fish.
          x-unless: [records]
        pairs:
          type: [array, "null"]
          items:
            type: object
            properties:
              cpue: {type: [number, object], minimum: 0, description: Catch rate.}
              density: {type: [number, object], minimum: 0, description: Fish per unit of area at the same place and time., x-unit: "1/area"}
            required: [cpue, density]
          x-unless: [slope]
          description: "Catch rates at known densities, to which the line is fitted."
        slope: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [pairs], description: "Slope of a published line, in place of `pairs`.", x-unit: "1/area"}
        intercept: {type: [number, "null", object], default: 0, x-excludes: [pairs], description: Intercept of that line., x-unit: "1/area"}
        through_origin: {type: [boolean, "null"], default: false, description: Fit no intercept.}
        interval: {type: [string, "null"], enum: [prediction, confidence, null], default: prediction, description: "`prediction` allows for the scatter of densities about the line; `confidence` is the error of the line alone."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `indices` with each district's mean catch rate, area and mean weight."
          properties:
            source: {type: string, enum: [trawls, index-nets], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [indices]
      required: [method]
      additionalProperties: false
      description: "The stock that catch rates stand for, by a line fitted where the density was known too."
    BiomassIndexRegressionResult:
      type: object
      properties:
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
        districts:
          type: array
          items:
            type: object
            properties:
              district: {type: [string, integer], description: Name of the district.}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
            required: [district, abundance, biomass]
            additionalProperties: false
          description: The same for each district.
        indices:
          type: array
          items:
            type: object
            properties:
              district: {type: [string, integer, "null"], description: The district in which the row is summed.}
              label: {type: [string, integer, "null"], description: "A name for the row, such as its year class; only returned."}
              cpue: {type: number, description: Catch rate.}
              area: {type: number, description: The area that it speaks for., x-unit: area}
              weight: {type: [number, "null"], description: "Mean weight of a fish, for biomass.", x-unit: weight}
              density: {type: object, $ref: "#/components/schemas/Estimate", description: Fish per unit of area., x-unit: "1/area"}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
            required: [district, label, cpue, area, weight, density, abundance, biomass]
            additionalProperties: false
          description: "The same for each index, in the order given."
        slope: {type: object, $ref: "#/components/schemas/Estimate", description: Density for each unit of catch rate., x-unit: "1/area"}
        intercept: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Density at a catch rate of 0; null if fitted through the origin., x-unit: "1/area"}
        r_squared: {type: [number, "null"], description: Share of the variation that the line explains; null for a published line.}
        residual_sd: {type: [number, "null"], description: Scatter of the densities about a fitted line., x-unit: "1/area"}
        df: {type: [integer, "null"], description: Degrees of freedom of a fitted line.}
        interval: {type: [string, "null"], enum: [prediction, confidence, null], description: The kind of limits.}
        pairs:
          type: array
          items:
            type: object
            properties:
              cpue: {type: number, description: Catch rate.}
              density: {type: number, description: The known density., x-unit: "1/area"}
              fitted: {type: number, description: The density on the line., x-unit: "1/area"}
              residual: {type: number, description: "`density` − `fitted`.", x-unit: "1/area"}
            required: [cpue, density, fitted, residual]
            additionalProperties: false
          description: "The calibration, in the order given."
      required: [abundance, biomass, districts, indices, slope, intercept, r_squared, residual_sd, df, interval, pairs]
      additionalProperties: false
    BiomassIndexRegressionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: index_regression}
        result: {$ref: "#/components/schemas/BiomassIndexRegressionResult"}
        inputs: {$ref: "#/components/schemas/BiomassIndexRegressionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassIndexRegressionResult"}
              inputs: {$ref: "#/components/schemas/BiomassIndexRegressionRequest"}
    BiomassProjectionRequest:
      type: object
      properties:
        method: {type: string, const: projection}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              abundance: {type: [number, object], minimum: 0, description: Fish of that age in `year`., x-counts: fish}
              abundance_se: {type: [number, "null", object], minimum: 0, description: Standard error of `abundance`.}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of a fish, for biomass.", x-unit: weight}
              survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: Share that lives to the next age.}
              z: {type: [number, "null", object], minimum: 0, x-excludes: [survival], description: "Total mortality, in place of `survival`.", x-unit: "1/year"}
              survival_se: {type: [number, "null", object], minimum: 0, x-needs: [survival], description: Standard error of `survival`.}
              z_se: {type: [number, "null", object], minimum: 0, x-needs: [z], description: Standard error of `z`., x-unit: "1/year"}
            required: [age, abundance]
          x-unique: [age]
          description: "The stock in `year`, with no age skipped."
        year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year of the known stock.}
        end_year: {type: [integer, object], minimum: 0, maximum: 9999, description: "The last year wanted, from 1 to 100 years later."}
        survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: "Share that lives a year, at ages with no rate of their own."}
        z: {type: [number, "null", object], minimum: 0, x-excludes: [survival], description: "Total mortality, in place of `survival`.", x-unit: "1/year"}
        survival_se: {type: [number, "null", object], minimum: 0, x-needs: [survival], description: Standard error of `survival`.}
        z_se: {type: [number, "null", object], minimum: 0, x-needs: [z], description: Standard error of `z`., x-unit: "1/year"}
        rates:
          type: [array, "null"]
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year from which the rate leads to the next.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in that year.}
              survival: {type: [number, object], exclusiveMinimum: 0, maximum: 1, description: Share that lives to the next year; counts as exact.}
            required: [year, age, survival]
          x-unique: [year, age]
          description: "Survival in single years, as in a closure."
        recruit_index:
          type: [array, "null"]
          items:
            type: object
            properties:
              year_class: {type: [integer, object], minimum: -500, maximum: 9999, description: The year class.}
              cpue: {type: [number, object], minimum: 0, description: "Its strength, such as its catch rate as young of the year."}
            required: [year_class, cpue]
          x-unique: [year_class]
          description: An index of year-class strength.
        recruit_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the youngest age, description: "Ages up to this one are scaled from the index. It is in `ages`, and below the oldest."}
        plus_group: {type: [boolean, "null"], default: false, description: "The oldest age keeps its own survivors, which otherwise leave the stock."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, ages, year, end_year]
      additionalProperties: false
      description: "A known stock carried forward to `end_year`, by survival and an index of year-class strength."
    BiomassProjectionResult:
      type: object
      properties:
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
            required: [year, abundance, biomass]
            additionalProperties: false
          description: "The stock in each year, from `year` to `end_year`."
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              year_class: {type: integer, description: "`year` − `age`."}
              weight: {type: [number, "null"], description: "Mean weight, as given.", x-unit: weight}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
            required: [year, age, year_class, weight, abundance, biomass]
            additionalProperties: false
          description: The stock of each year and age.
        recruit_age: {type: integer, description: The oldest age that was scaled from the index.}
      required: [abundance, biomass, years, ages, recruit_age]
      additionalProperties: false
    BiomassProjectionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: projection}
        result: {$ref: "#/components/schemas/BiomassProjectionResult"}
        inputs: {$ref: "#/components/schemas/BiomassProjectionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassProjectionResult"}
              inputs: {$ref: "#/components/schemas/BiomassProjectionRequest"}
    BiomassStateSpaceRequest:
      type: object
      properties:
        method: {type: string, const: state_space}
        series:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: What the other tables call it.}
              kind: {type: string, enum: [fleet, survey], description: "A fleet kills fish, and a survey only sees them."}
              min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "its youngest with a `count`, or else the model's", description: The youngest age that it covers.}
              max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "its oldest with a `count`, or else the model's", description: The oldest.}
              timing: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0.5, description: "When a survey is made, as a fraction of the year."}
              measure: {type: [string, "null"], enum: [count, spawning_biomass, null], default: count, description: What a survey's `cpue` measures. One of `spawning_biomass` has only totals.}
              f_correlation: {type: [string, "null"], enum: [none, constant, ar1, null], default: ar1, description: "How a fleet's yearly steps in ln F correlate between its groups i and j: as ρ to the power of their distance, as ρ, or not at all."}
              correlation: {type: [string, "null"], enum: [none, ar1, null], default: none, description: "With `ar1`, two ages' errors in a year correlate as the product of a ρ for each step between them. It suits a survey whose years are high or low at all ages."}
              records:
                type: [object, "null"]
                properties: {}
                description: "Fills its `kind`, `totals` and `at_age`. It is a `source` (landings, trawls, index-nets or at-age) and filters, as in any `records`."
            required: [name]
          maxItems: 40
          x-unique: [name]
          description: The fleets and surveys. At least one is a fleet.
          x-unless: [records]
        totals:
          type: [array, "null"]
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The `name` of a row of `series`.}
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              catch: {type: [number, "null", object], minimum: 0, description: Fish killed by a fleet., x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, description: "Their weight, which is used where there is no `catch`.", x-unit: weight}
              effort: {type: [number, "null", object], minimum: 0, description: "A fleet's effort, in any one unit."}
              cpue: {type: [number, "null", object], minimum: 0, description: A survey's catch per unit of effort.}
              cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-otherwise: the series', description: The total's coefficient of variation.}
              sample_size: {type: [number, "null", object], minimum: 0, maximum: 1000000, x-otherwise: the series', description: "The effective sample size of that year's ages, or an upper bound for it."}
            required: [series, year]
          x-unique: [series, year]
          description: "Each fleet's catch and effort, and each survey's index."
        at_age:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The `name` of a row of `series`.}
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, "null", object], minimum: 0, description: "Fish caught, sampled, or caught per unit of effort."}
              weight: {type: [number, "null", object], minimum: 0, x-otherwise: the stock's, description: Their mean weight., x-unit: weight}
            required: [series, year, age]
          x-unique: [series, year, age]
          description: Each series' fish by year and age.
          x-unless: [records]
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: The year. A row without one is for all years that have none of their own.}
              m: {type: [number, "null", object], minimum: 0, maximum: 20, x-otherwise: the request's `m`, description: Natural mortality., x-unit: "1/year"}
              weight: {type: [number, "null", object], minimum: 0, description: Mean weight at the start of the year. Every age needs one., x-unit: weight}
              spawning_weight: {type: [number, "null", object], minimum: 0, x-otherwise: "`weight`", description: Mean weight at spawning., x-unit: weight}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature. Without it there is no spawning biomass.}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean length, for selectivity by length.", x-unit: length}
              other_mortality: {type: [number, "null", object], minimum: 0, maximum: 20, x-otherwise: "0", description: "A known rate beside M, such as that from sea lampreys.", x-unit: "1/year"}
            required: [age]
          x-unique: [age, year]
          description: "The stock's biology. The model's ages, 3 to 60 of them, run from the least here to the greatest."
          x-unless: [records]
        m: {type: [number, "null", object], minimum: 0, maximum: 20, description: "Natural mortality, for ages that have none.", x-unit: "1/year"}
        plus_group: {type: [boolean, "null"], default: true, description: The oldest age holds all older fish too.}
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
        f_min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the age with the greatest mean share of the fleets' counts, description: The youngest of the ages over which the reported F is a plain mean.}
        f_max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the oldest age, description: The oldest of them.}
        peels: {type: [integer, "null", object], minimum: 0, maximum: 15, default: 0, description: "Retrospective fits, each with one year less."}
        recent_years: {type: [integer, "null", object], minimum: 1, maximum: 200, default: 3, description: Years that are averaged in `next_year`.}
        recruitment: {type: [string, "null"], enum: [mean, random_walk, beverton_holt, ricker, null], default: random_walk, description: What ln R varies about.}
        couplings:
          type: [array, "null"]
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The `name` of a row of `series`.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              group: {type: [string, integer, "null"], x-otherwise: "each age alone, and the oldest two together", description: "For a fleet's F, or a survey's catchability."}
              sd_group: {type: [string, integer, "null"], x-otherwise: one for the series, description: For the sd of the observations.}
              step_group: {type: [string, integer, "null"], x-otherwise: one for the series, description: For the sd of a fleet's steps in ln F. A `group` takes its youngest age's.}
              correlation_group: {type: [string, integer, "null"], x-otherwise: one for the series, description: For the ρ from this age to the next.}
            required: [series, age]
          x-unique: [series, age]
          description: Ages of a series that have one label share one value.
        misreported_years: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 9999}, maxItems: 200, description: "In each of these, the true catch is the reported one times a factor that is estimated."}
        interval: {type: [string, "null"], enum: [log, calibrated, null], default: log, description: Kind of limits. `calibrated` ones come from refits to simulated data; they change no estimate or se.}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 200, description: Refits for `calibrated` limits.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages` from at-age records or sampled fish, `stockings` from plantings, and the series that at-age records hold. A row of `series` may have its own `records`."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish, stockings, at-age], description: The kind of records.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [series, totals, at_age, ages, stockings]
      required: [method]
      additionalProperties: false
      description: "The stock's numbers and fishing mortality by year and age, from catches and surveys at age, with selectivity that drifts (the state-space model SAM)."
    BiomassStateSpaceResult:
      type: object
      properties:
        spawning_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Weight of the mature fish at spawning; null without maturity., x-unit: weight}
        biomass: {type: object, $ref: "#/components/schemas/Estimate", description: Weight of all fish at the start of the year., x-unit: weight}
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Their number., x-counts: fish}
        f: {type: object, $ref: "#/components/schemas/Estimate", description: Mean F from `f_min_age` to `f_max_age`., x-unit: "1/year"}
        recruits: {type: object, $ref: "#/components/schemas/Estimate", description: Fish of the youngest age., x-counts: fish}
        f_min_age: {type: integer, description: The youngest age of the reported F.}
        f_max_age: {type: integer, description: The oldest.}
        objective: {type: number, description: "What the fit minimised: a negative log-likelihood, with its priors."}
        parameter_count: {type: integer, description: "Parameters that were estimated, without random effects."}
        max_gradient: {type: number, description: "The objective's largest slope there, which is under 0.0001."}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              spawning_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Weight of the mature fish at spawning; null without maturity., x-unit: weight}
              biomass: {type: object, $ref: "#/components/schemas/Estimate", description: Weight of all fish at the start of the year., x-unit: weight}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Their number., x-counts: fish}
              f: {type: object, $ref: "#/components/schemas/Estimate", description: Mean F from `f_min_age` to `f_max_age`., x-unit: "1/year"}
              recruits: {type: object, $ref: "#/components/schemas/Estimate", description: Fish of the youngest age., x-counts: fish}
            required: [year, spawning_biomass, biomass, abundance, f, recruits]
            additionalProperties: false
          description: Each year. The five estimates above are the last one's.
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Fish at the start of the year., x-counts: fish}
              f: {type: number, description: "Fishing mortality, by all fleets.", x-unit: "1/year"}
              z: {type: number, description: Total mortality., x-unit: "1/year"}
            required: [year, age, abundance, f, z]
            additionalProperties: false
          description: Each year and age.
        next_year:
          type: object
          properties:
            year: {type: integer, description: The year after the fit's last.}
            spawning_time: {type: number, description: As in the request.}
            plus_group: {type: boolean, description: As in the request.}
            recruits: {type: number, description: The median of its recruits., x-counts: fish}
            recruits_cv: {type: number, description: How recruits vary about their median.}
            f: {type: number, description: "Recent F at the most selected age. A rule's F means this, and not the mean F of `years`.", x-unit: "1/year"}
            ages:
              type: array
              items:
                type: object
                properties:
                  age: {type: integer, description: Age in years.}
                  abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Fish at the start of the year. The youngest are `recruits`., x-counts: fish}
                  cv: {type: [number, "null"], description: "Its coefficient of variation, √(exp(s²) − 1) for the se s of its logarithm."}
                  m: {type: number, description: Recent natural and other mortality., x-unit: "1/year"}
                  selectivity: {type: number, description: "Recent F at this age, over the greatest."}
                  weight: {type: number, description: Recent mean weight in the catch., x-unit: weight}
                  spawning_weight: {type: number, description: Recent mean weight at spawning., x-unit: weight}
                  maturity: {type: [number, "null"], description: Recent share that is mature.}
                required: [age, abundance, cv, m, selectivity, weight, spawning_weight, maturity]
                additionalProperties: false
              description: The stock at age.
            correlations:
              type: array
              items:
                type: object
                properties:
                  age: {type: integer, description: An age.}
                  other_age: {type: integer, description: An older one.}
                  correlation: {type: number, description: Of the errors of their ln abundance.}
                required: [age, other_age, correlation]
                additionalProperties: false
              description: Each pair of ages.
            fleets:
              type: array
              items:
                type: object
                properties:
                  name: {type: [string, integer], description: The fleet.}
                  age: {type: integer, description: Age in years.}
                  selectivity: {type: number, description: "Its recent F at this age, over its greatest."}
                  weight: {type: number, description: Recent mean weight in its catch., x-unit: weight}
                  f_share: {type: number, description: "Its greatest recent F, as a share of the sum of all fleets'."}
                required: [name, age, selectivity, weight, f_share]
                additionalProperties: false
              description: "Each fleet that fished in recent years, by age."
          required: [year, spawning_time, plus_group, recruits, recruits_cv, f, ages, correlations, fleets]
          additionalProperties: false
          description: "The stock at the start of the next year, which `projection` takes whole as its `stock`."
        parameters:
          type: array
          items:
            type: object
            properties:
              name: {type: string, description: What it is.}
              series: {type: [string, integer, "null"], description: "The series that it belongs to, if any."}
              age: {type: [integer, "null"], description: "Its age, or the first of those that share it."}
              year: {type: [integer, "null"], description: "Its year, or the first of those that share it."}
              value: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: In natural units.}
            required: [name, series, age, year, value]
            additionalProperties: false
          description: What was estimated.
        series:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The series.}
              catchability: {type: [number, "null"], description: "The last q of a survey, or F per unit of effort of a fleet that has effort."}
              residual_sd: {type: [number, "null"], description: "The sd of its totals' standardised residuals, at best near 1."}
              age_residual_sd: {type: [number, "null"], description: The same for its residuals by age.}
              effective_sample_size: {type: [number, "null"], description: "The effective number of fish aged each year, judging by the scatter of its mean ages (Francis 2011)."}
            required: [name, catchability, residual_sd, age_residual_sd, effective_sample_size]
            additionalProperties: false
          description: How well each series is fitted.
        fits:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The series.}
              year: {type: integer, description: The year.}
              observed: {type: number, description: "Its catch, catch weight or cpue."}
              predicted: {type: number, description: The model's.}
              residual: {type: [number, "null"], description: "ln(observed/predicted), over its sd."}
            required: [series, year, observed, predicted, residual]
            additionalProperties: false
          description: The fit to each total.
        age_fits:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The series.}
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              observed: {type: number, description: "The age's share of the year's fish for `catch_at_age`, and its `count` for `state_space`."}
              predicted: {type: number, description: The model's.}
              residual: {type: [number, "null"], description: "Their difference, on the scale of its sd."}
            required: [series, year, age, observed, predicted, residual]
            additionalProperties: false
          description: The fit by age.
        selectivities:
          type: array
          items:
            type: object
            properties:
              series: {type: [string, integer], description: The series.}
              from_year: {type: integer, description: The first year of this curve.}
              age: {type: integer, description: Age in years.}
              selectivity: {type: number, description: "By length, it is that of the block's last year."}
            required: [series, from_year, age, selectivity]
            additionalProperties: false
          description: Each series' selectivity.
        mohns_rho:
          type: [object, "null"]
          properties:
            spawning_biomass: {type: [number, "null"], description: "Above 0, past fits put the stock too high."}
            f: {type: [number, "null"], description: The same for F.}
            recruits: {type: [number, "null"], description: The same for recruits.}
          required: [spawning_biomass, f, recruits]
          additionalProperties: false
          description: The mean relative error of the peels' last years; null without `peels`.
        peels:
          type: array
          items:
            type: object
            properties:
              peel: {type: integer, description: Years that were dropped.}
              year: {type: integer, description: The year.}
              spawning_biomass: {type: [number, "null"], description: Weight of the mature fish at spawning; null without maturity., x-unit: weight}
              biomass: {type: number, description: Weight of all fish at the start of the year., x-unit: weight}
              abundance: {type: number, description: Their number., x-counts: fish}
              f: {type: number, description: Mean F from `f_min_age` to `f_max_age`., x-unit: "1/year"}
              recruits: {type: number, description: Fish of the youngest age., x-counts: fish}
            required: [peel, year, spawning_biomass, biomass, abundance, f, recruits]
            additionalProperties: false
          description: Each year of each retrospective fit.
        interval: {type: [string, "null"], enum: [log, calibrated, null], description: "The kind of limits in `years`, `ages` and `next_year`."}
      required: [spawning_biomass, biomass, abundance, f, recruits, f_min_age, f_max_age, objective, parameter_count, max_gradient, years, ages, next_year, parameters, series, fits, age_fits, selectivities, mohns_rho, peels, interval]
      additionalProperties: false
    BiomassStateSpaceAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: state_space}
        result: {$ref: "#/components/schemas/BiomassStateSpaceResult"}
        inputs: {$ref: "#/components/schemas/BiomassStateSpaceRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassStateSpaceResult"}
              inputs: {$ref: "#/components/schemas/BiomassStateSpaceRequest"}
    BiomassStockingRequest:
      type: object
      properties:
        method: {type: string, const: stocking}
        plantings:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: Year of the planting.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age of the fish when planted.}
              stocked: {type: [number, object], exclusiveMinimum: 0, description: Fish planted., x-counts: fish}
              retained: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1, or what `catch_rates` gives", description: Share that stays in the water assessed.}
            required: [year, age, stocked]
          description: The plantings; a year class may have many.
          x-unless: [records]
        year: {type: [integer, object], minimum: 0, maximum: 9999, description: The stock is estimated for the planting season of this year.}
        survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: "Share that lives a year, at ages with no rate of their own."}
        z: {type: [number, "null", object], minimum: 0, x-excludes: [survival], description: "Total mortality, in place of `survival`.", x-unit: "1/year"}
        survival_se: {type: [number, "null", object], minimum: 0, x-needs: [survival], description: Standard error of `survival`.}
        z_se: {type: [number, "null", object], minimum: 0, x-needs: [z], description: Standard error of `z`., x-unit: "1/year"}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: Share that lives to the next age.}
              z: {type: [number, "null", object], minimum: 0, x-excludes: [survival], description: "Total mortality, in place of `survival`.", x-unit: "1/year"}
              survival_se: {type: [number, "null", object], minimum: 0, x-needs: [survival], description: Standard error of `survival`.}
              z_se: {type: [number, "null", object], minimum: 0, x-needs: [z], description: Standard error of `z`., x-unit: "1/year"}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of a fish, for biomass.", x-unit: weight}
            required: [age]
          x-unique: [age]
          description: Survival and weight at age.
        catch_rates:
          type: [array, "null"]
          items:
            type: object
            properties:
              year_class: {type: [integer, object], minimum: -500, maximum: 9999, description: The planted year class.}
              district: {type: [string, integer], description: Where it was sampled.}
              cpue: {type: [number, object], minimum: 0, description: Its catch rate there.}
              area: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Area of the district, as a weight for its catch rate.", x-unit: area}
            required: [year_class, district, cpue]
          x-needs: [district]
          x-unique: [year_class, district]
          description: "Where each year class was found, in place of `retained`."
        district: {type: [string, integer, "null"], description: The district planted; needed with `catch_rates`.}
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water assessed, for `density`.", x-unit: area}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `plantings`.
          properties:
            source: {type: string, enum: [stockings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [plantings]
      required: [method, year]
      additionalProperties: false
      description: The survivors of known plantings.
    BiomassStockingResult:
      type: object
      properties:
        abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`abundance` ÷ `area`; null without `area`.", x-unit: "1/area"}
        stocked: {type: number, description: Fish planted up to `year`., x-counts: fish}
        year_classes:
          type: array
          items:
            type: object
            properties:
              year_class: {type: integer, description: The year class.}
              age: {type: integer, description: Its age in `year`.}
              stocked: {type: number, description: Fish planted., x-counts: fish}
              retained: {type: number, description: "Share that stays, as a mean weighted by `stocked`."}
              weight: {type: [number, "null"], description: "Mean weight at that age, as given.", x-unit: weight}
              abundance: {type: object, $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null if a `weight` is missing., x-unit: weight}
            required: [year_class, age, stocked, retained, weight, abundance, biomass]
            additionalProperties: false
          description: The survivors of each year class.
      required: [abundance, biomass, density, stocked, year_classes]
      additionalProperties: false
    BiomassStockingAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: stocking}
        result: {$ref: "#/components/schemas/BiomassStockingResult"}
        inputs: {$ref: "#/components/schemas/BiomassStockingRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassStockingResult"}
              inputs: {$ref: "#/components/schemas/BiomassStockingRequest"}
    BiomassSurplusProductionRequest:
      type: object
      properties:
        method: {type: string, const: surplus_production}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              catch_weight: {type: [number, object], minimum: 0, description: All removals in that year., x-unit: weight}
              cpue: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "`catch_weight` ÷ `effort`, if there is a catch", description: An index of biomass; some years may lack it.}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, description: "Effort, read where `cpue` is missing."}
            required: [year]
          x-unique: [year]
          description: "Every year of the series, with an index in at least 5."
          x-unless: [records]
        initial_depletion: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 1, description: Biomass in the first year ÷ K; counts as exact.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `catch_weight` in `years`, and the index from effort unless `years` is sent with one."
          properties:
            source: {type: string, enum: [landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [years]
      required: [method]
      additionalProperties: false
      if: {properties: {records: {}}, required: [records]}
      else:
        properties: {years: {items: {properties: {year: {}, catch_weight: {}}, required: [year, catch_weight]}}}
      description: "Stock size and maximum sustainable yield, from a history of catches and an index of biomass."
    BiomassSurplusProductionResult:
      type: object
      properties:
        intrinsic_rate: {type: object, $ref: "#/components/schemas/Estimate", description: "r, the rate of increase of a small stock.", x-unit: "1/year"}
        carrying_capacity: {type: object, $ref: "#/components/schemas/Estimate", description: "K, the unfished biomass.", x-unit: weight}
        catchability: {type: object, $ref: "#/components/schemas/Estimate", description: "q, the index for each unit of biomass.", x-unit: "1/weight"}
        msy: {type: object, $ref: "#/components/schemas/Estimate", description: "Maximum sustainable yield, r K/4.", x-unit: weight}
        b_msy: {type: object, $ref: "#/components/schemas/Estimate", description: "The biomass that yields it, K/2.", x-unit: weight}
        f_msy: {type: object, $ref: "#/components/schemas/Estimate", description: "The catch ÷ biomass that yields it, r/2.", x-unit: "1/year"}
        effort_msy: {type: object, $ref: "#/components/schemas/Estimate", description: "The effort that yields it, r/(2q), as weight caught ÷ `cpue`.", x-unit: weight}
        biomass: {type: object, $ref: "#/components/schemas/Estimate", description: The stock at the start of the year after the last., x-unit: weight}
        depletion: {type: object, $ref: "#/components/schemas/Estimate", description: That biomass ÷ K.}
        residual_sd: {type: number, description: "Scatter of the index about the fit, in logarithms."}
        df: {type: integer, description: "Years with an index, less 3."}
        initial_depletion: {type: number, description: "The first year's biomass ÷ K, as assumed."}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              catch_weight: {type: number, description: Its removals., x-unit: weight}
              cpue: {type: [number, "null"], description: "Its index, if it has one."}
              biomass: {type: object, $ref: "#/components/schemas/Estimate", description: The stock at the start of the year., x-unit: weight}
              fitted: {type: number, description: "The fitted index, q B."}
              residual: {type: [number, "null"], description: ln(`cpue` ÷ `fitted`).}
              b_ratio: {type: number, description: B ÷ `b_msy`.}
              f_ratio: {type: [number, "null"], description: C/B ÷ `f_msy`; null if B is 0.}
            required: [year, catch_weight, cpue, biomass, fitted, residual, b_ratio, f_ratio]
            additionalProperties: false
          description: The fitted history.
      required: [intrinsic_rate, carrying_capacity, catchability, msy, b_msy, f_msy, effort_msy, biomass, depletion, residual_sd, df, initial_depletion, years]
      additionalProperties: false
    BiomassSurplusProductionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: surplus_production}
        result: {$ref: "#/components/schemas/BiomassSurplusProductionResult"}
        inputs: {$ref: "#/components/schemas/BiomassSurplusProductionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassSurplusProductionResult"}
              inputs: {$ref: "#/components/schemas/BiomassSurplusProductionRequest"}
    BiomassSweptAreaRequest:
      type: object
      properties:
        method: {type: string, const: swept_area}
        tows:
          type: array
          items:
            type: object
            properties:
              stratum: {type: [string, integer], description: The stratum in which the tow was made.}
              count: {type: [number, "null", object], minimum: 0, description: "Fish caught, for abundance.", x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, description: "Weight caught, for biomass.", x-unit: weight}
              area_swept: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: the request's `area_swept`, description: Ground that this tow covered., x-unit: area}
            required: [stratum]
          description: "One row for each tow, empty tows included, with `count`, `catch_weight` or both."
          x-unless: [records]
        strata:
          type: array
          items:
            type: object
            properties:
              stratum: {type: [string, integer], description: Name of the stratum.}
              area: {type: [number, object], exclusiveMinimum: 0, description: Its area., x-unit: area}
              group: {type: [string, integer, "null"], description: A sector or other set of strata to be summed.}
            required: [stratum, area]
          x-unique: [stratum]
          description: One row for each stratum.
          x-unless: [records]
        area_swept: {type: [number, "null", object], exclusiveMinimum: 0, description: Ground that a standard tow covers., x-unit: area}
        efficiency: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 1, description: Share of the fish in its path that the gear takes; counts as exact.}
        estimator: {type: [string, "null"], enum: [arithmetic, geometric, null], default: arithmetic, description: The mean of a stratum's tows. The geometric one understates a total.}
        offset: {type: [number, "null", object], minimum: 0, default: 1, description: Added to each catch before a geometric mean is taken.}
        single_tow: {type: [string, "null"], enum: [borrow, omit, null], default: borrow, description: "Whether a stratum with one tow borrows a variance from the others, or adds none."}
        interval: {type: [string, "null"], enum: [normal, lognormal, bootstrap, calibrated, null], default: lognormal, description: "Kind of limits. Choose `calibrated` for new work: catches are skewed, so the others tend to lie too low."}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 2000, description: Number of random replicates.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `tows`, and `strata` unless that is sent."
          properties:
            source: {type: string, enum: [trawls], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [tows]
          x-completes: [strata]
      required: [method]
      additionalProperties: false
      description: The number and weight of fish on the ground that a stratified trawl survey covers.
    BiomassSweptAreaResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish on the sampled area; null without counts or tows., x-counts: fish}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without catch weights or tows., x-unit: weight}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`abundance` ÷ `area`.", x-unit: "1/area"}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`biomass` ÷ `area`.", x-unit: weight/area}
        abundance_df: {type: [number, "null"], description: Degrees of freedom of `abundance`; null if its se is 0 or null.}
        biomass_df: {type: [number, "null"], description: The same for `biomass`.}
        tows: {type: integer, description: Tows made.}
        area: {type: number, description: Area of the strata that have tows., x-unit: area}
        unsampled_area: {type: number, description: Area of those that have none., x-unit: area}
        strata:
          type: array
          items:
            type: object
            properties:
              stratum: {type: [string, integer], description: Name of the stratum.}
              group: {type: [string, integer, "null"], description: Its group.}
              abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish on the sampled area; null without counts or tows., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without catch weights or tows., x-unit: weight}
              density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`abundance` ÷ `area`.", x-unit: "1/area"}
              biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`biomass` ÷ `area`.", x-unit: weight/area}
              abundance_df: {type: [number, "null"], description: Degrees of freedom of `abundance`; null if its se is 0 or null.}
              biomass_df: {type: [number, "null"], description: The same for `biomass`.}
              tows: {type: integer, description: Tows made.}
              area: {type: number, description: Area of the strata that have tows., x-unit: area}
              unsampled_area: {type: number, description: Area of those that have none., x-unit: area}
            required: [stratum, group, abundance, biomass, density, biomass_density, abundance_df, biomass_df, tows, area, unsampled_area]
            additionalProperties: false
          description: The same for each stratum.
        groups:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: Name of the group.}
              abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish on the sampled area; null without counts or tows., x-counts: fish}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without catch weights or tows., x-unit: weight}
              density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`abundance` ÷ `area`.", x-unit: "1/area"}
              biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "`biomass` ÷ `area`.", x-unit: weight/area}
              abundance_df: {type: [number, "null"], description: Degrees of freedom of `abundance`; null if its se is 0 or null.}
              biomass_df: {type: [number, "null"], description: The same for `biomass`.}
              tows: {type: integer, description: Tows made.}
              area: {type: number, description: Area of the strata that have tows., x-unit: area}
              unsampled_area: {type: number, description: Area of those that have none., x-unit: area}
            required: [group, abundance, biomass, density, biomass_density, abundance_df, biomass_df, tows, area, unsampled_area]
            additionalProperties: false
          description: The same for each group.
        estimator: {type: [string, "null"], enum: [arithmetic, geometric, null], description: The mean that was used.}
        interval: {type: [string, "null"], enum: [normal, lognormal, bootstrap, calibrated, null], description: The kind of limits.}
      required: [abundance, biomass, density, biomass_density, abundance_df, biomass_df, tows, area, unsampled_area, strata, groups, estimator, interval]
      additionalProperties: false
    BiomassSweptAreaAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: swept_area}
        result: {$ref: "#/components/schemas/BiomassSweptAreaResult"}
        inputs: {$ref: "#/components/schemas/BiomassSweptAreaRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/BiomassSweptAreaResult"}
              inputs: {$ref: "#/components/schemas/BiomassSweptAreaRequest"}
    BiomassRequest:
      oneOf:
        - {$ref: "#/components/schemas/BiomassBackProjectionRequest"}
        - {$ref: "#/components/schemas/BiomassCatchAtAgeRequest"}
        - {$ref: "#/components/schemas/BiomassCohortAnalysisRequest"}
        - {$ref: "#/components/schemas/BiomassExploitationRequest"}
        - {$ref: "#/components/schemas/BiomassIndexRegressionRequest"}
        - {$ref: "#/components/schemas/BiomassProjectionRequest"}
        - {$ref: "#/components/schemas/BiomassStateSpaceRequest"}
        - {$ref: "#/components/schemas/BiomassStockingRequest"}
        - {$ref: "#/components/schemas/BiomassSurplusProductionRequest"}
        - {$ref: "#/components/schemas/BiomassSweptAreaRequest"}
      discriminator:
        propertyName: method
        mapping:
          back_projection: "#/components/schemas/BiomassBackProjectionRequest"
          catch_at_age: "#/components/schemas/BiomassCatchAtAgeRequest"
          cohort_analysis: "#/components/schemas/BiomassCohortAnalysisRequest"
          exploitation: "#/components/schemas/BiomassExploitationRequest"
          index_regression: "#/components/schemas/BiomassIndexRegressionRequest"
          projection: "#/components/schemas/BiomassProjectionRequest"
          state_space: "#/components/schemas/BiomassStateSpaceRequest"
          stocking: "#/components/schemas/BiomassStockingRequest"
          surplus_production: "#/components/schemas/BiomassSurplusProductionRequest"
          swept_area: "#/components/schemas/BiomassSweptAreaRequest"
    BiomassAnswer:
      oneOf:
        - {$ref: "#/components/schemas/BiomassBackProjectionAnswer"}
        - {$ref: "#/components/schemas/BiomassCatchAtAgeAnswer"}
        - {$ref: "#/components/schemas/BiomassCohortAnalysisAnswer"}
        - {$ref: "#/components/schemas/BiomassExploitationAnswer"}
        - {$ref: "#/components/schemas/BiomassIndexRegressionAnswer"}
        - {$ref: "#/components/schemas/BiomassProjectionAnswer"}
        - {$ref: "#/components/schemas/BiomassStateSpaceAnswer"}
        - {$ref: "#/components/schemas/BiomassStockingAnswer"}
        - {$ref: "#/components/schemas/BiomassSurplusProductionAnswer"}
        - {$ref: "#/components/schemas/BiomassSweptAreaAnswer"}
      discriminator:
        propertyName: method
        mapping:
          back_projection: "#/components/schemas/BiomassBackProjectionAnswer"
          catch_at_age: "#/components/schemas/BiomassCatchAtAgeAnswer"
          cohort_analysis: "#/components/schemas/BiomassCohortAnalysisAnswer"
          exploitation: "#/components/schemas/BiomassExploitationAnswer"
          index_regression: "#/components/schemas/BiomassIndexRegressionAnswer"
          projection: "#/components/schemas/BiomassProjectionAnswer"
          state_space: "#/components/schemas/BiomassStateSpaceAnswer"
          stocking: "#/components/schemas/BiomassStockingAnswer"
          surplus_production: "#/components/schemas/BiomassSurplusProductionAnswer"
          swept_area: "#/components/schemas/BiomassSweptAreaAnswer"
    CatchcurveChapmanRobsonRequest:
      type: object
      properties:
        method: {type: string, const: chapman_robson}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, object], minimum: 0, description: Fish of that age., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Year of the sample.}
            required: [age, count]
          x-unless: [fish, records]
          x-unique: [age, year]
          description: The age composition.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Year of the sample, in all rows that are used or none."}
            required: []
          x-excludes: [ages]
          description: "Single fish, in place of `ages`."
        pool: {type: [string, "null"], enum: [age, year_class, null], default: age, description: "How several years add up. By year class, each fish gets the age that it would have in `year`."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the latest, description: "The year in which ages are reckoned, when pooling by year class."}
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the peak for a regression, else the age after it", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Last age to use.}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages`, by year."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages, fish]
      required: [method]
      additionalProperties: false
      description: "Z from the mean age of fully recruited fish, corrected for bias and over-dispersion."
    CatchcurveChapmanRobsonResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        peak_age: {type: integer, description: The age with the greatest count.}
        min_age: {type: integer, description: First age of the limb.}
        max_age: {type: integer, description: Last age of the limb.}
        count: {type: number, description: Fish on the limb., x-counts: fish}
        pool: {type: [string, "null"], enum: [age, year_class, null], description: How years were added up.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              year_class: {type: [integer, "null"], description: "The year class, when pooled so."}
              count: {type: number, description: Fish of that age., x-counts: fish}
              survival_to_next: {type: [number, "null"], description: The next age's count over this one's.}
              used: {type: boolean, description: Whether it entered the fit.}
              fitted: {type: [number, "null"], description: The fitted count; null off the limb.}
            required: [age, year_class, count, survival_to_next, used, fitted]
            additionalProperties: false
          description: "Every age, from the youngest to the oldest."
        dispersion: {type: number, description: "Scatter about the curve, over that of pure sampling (ĉ)."}
      required: [z, survival, annual_mortality, f, exploitation, peak_age, min_age, max_age, count, pool, ages, dispersion]
      additionalProperties: false
    CatchcurveChapmanRobsonAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: chapman_robson}
        result: {$ref: "#/components/schemas/CatchcurveChapmanRobsonResult"}
        inputs: {$ref: "#/components/schemas/CatchcurveChapmanRobsonRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurveChapmanRobsonResult"}
              inputs: {$ref: "#/components/schemas/CatchcurveChapmanRobsonRequest"}
    CatchcurveCompareRequest:
      type: object
      properties:
        method: {type: string, const: compare}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, object], minimum: 0, description: Fish of that age., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Year of the sample.}
            required: [age, count]
          x-unless: [fish, records]
          x-unique: [age, year]
          description: The age composition.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Year of the sample, in all rows that are used or none."}
            required: []
          x-excludes: [ages]
          description: "Single fish, in place of `ages`."
        pool: {type: [string, "null"], enum: [age, year_class, null], default: age, description: "How several years add up. By year class, each fish gets the age that it would have in `year`."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the latest, description: "The year in which ages are reckoned, when pooling by year class."}
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the peak for a regression, else the age after it", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Last age to use.}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages`, by year."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages, fish]
      required: [method]
      additionalProperties: false
      description: Z from six estimators side by side.
    CatchcurveCompareResult:
      type: object
      properties:
        lowest_z: {type: number, description: The least estimate of Z., x-unit: "1/year"}
        highest_z: {type: number, description: The greatest estimate of Z., x-unit: "1/year"}
        peak_age: {type: integer, description: The age with the greatest count.}
        pool: {type: [string, "null"], enum: [age, year_class, null], description: How years were added up.}
        estimators:
          type: array
          items:
            type: object
            properties:
              estimator: {type: string, enum: [regression, weighted_regression, chapman_robson, heincke, log_linear, random_intercept], description: The estimator.}
              min_age: {type: [integer, "null"], description: First age of its limb.}
              max_age: {type: [integer, "null"], description: Last age of its limb.}
              z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
              survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
              annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
              f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
              exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
              warnings: {type: array, items: {type: string}, description: The codes of its warnings.}
              reason: {type: [string, "null"], description: Why it gives no estimate; null if it gives one.}
            required: [estimator, min_age, max_age, z, survival, annual_mortality, f, exploitation, warnings, reason]
            additionalProperties: false
          description: One row for each of the six estimators.
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              year_class: {type: [integer, "null"], description: "The year class, when pooled so."}
              count: {type: number, description: Fish of that age., x-counts: fish}
              survival_to_next: {type: [number, "null"], description: The next age's count over this one's.}
            required: [age, year_class, count, survival_to_next]
            additionalProperties: false
          description: "Every age, from the youngest to the oldest."
      required: [lowest_z, highest_z, peak_age, pool, estimators, ages]
      additionalProperties: false
    CatchcurveCompareAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: compare}
        result: {$ref: "#/components/schemas/CatchcurveCompareResult"}
        inputs: {$ref: "#/components/schemas/CatchcurveCompareRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurveCompareResult"}
              inputs: {$ref: "#/components/schemas/CatchcurveCompareRequest"}
    CatchcurveHeinckeRequest:
      type: object
      properties:
        method: {type: string, const: heincke}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, object], minimum: 0, description: Fish of that age., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Year of the sample.}
            required: [age, count]
          x-unless: [fish, records]
          x-unique: [age, year]
          description: The age composition.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Year of the sample, in all rows that are used or none."}
            required: []
          x-excludes: [ages]
          description: "Single fish, in place of `ages`."
        pool: {type: [string, "null"], enum: [age, year_class, null], default: age, description: "How several years add up. By year class, each fish gets the age that it would have in `year`."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the latest, description: "The year in which ages are reckoned, when pooling by year class."}
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the peak for a regression, else the age after it", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Last age to use.}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages`, by year."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages, fish]
      required: [method]
      additionalProperties: false
      description: Z from the share of fully recruited fish that are of the youngest such age.
    CatchcurveHeinckeResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        peak_age: {type: integer, description: The age with the greatest count.}
        min_age: {type: integer, description: First age of the limb.}
        max_age: {type: integer, description: Last age of the limb.}
        count: {type: number, description: Fish on the limb., x-counts: fish}
        pool: {type: [string, "null"], enum: [age, year_class, null], description: How years were added up.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              year_class: {type: [integer, "null"], description: "The year class, when pooled so."}
              count: {type: number, description: Fish of that age., x-counts: fish}
              survival_to_next: {type: [number, "null"], description: The next age's count over this one's.}
              used: {type: boolean, description: Whether it entered the fit.}
              fitted: {type: [number, "null"], description: The fitted count; null off the limb.}
            required: [age, year_class, count, survival_to_next, used, fitted]
            additionalProperties: false
          description: "Every age, from the youngest to the oldest."
      required: [z, survival, annual_mortality, f, exploitation, peak_age, min_age, max_age, count, pool, ages]
      additionalProperties: false
    CatchcurveHeinckeAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: heincke}
        result: {$ref: "#/components/schemas/CatchcurveHeinckeResult"}
        inputs: {$ref: "#/components/schemas/CatchcurveHeinckeRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurveHeinckeResult"}
              inputs: {$ref: "#/components/schemas/CatchcurveHeinckeRequest"}
    CatchcurveLengthConvertedRequest:
      type: object
      properties:
        method: {type: string, const: length_converted}
        lengths:
          type: [array, "null"]
          items:
            type: object
            properties:
              length: {type: [number, object], exclusiveMinimum: 0, description: Midpoint of the class., x-unit: length}
              count: {type: [number, object], minimum: 0, description: Fish in it., x-counts: fish}
            required: [length, count]
          x-unless: [fish, records]
          x-unique: [length]
          description: The length frequency.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Its length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
            required: []
          x-excludes: [lengths]
          x-needs: [bin_width]
          description: "Single fish, in place of `lengths`."
        bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: the least gap between midpoints; required with fish, description: Width of a class (w)., x-unit: length}
        linf: {type: [number, object], exclusiveMinimum: 0, description: Asymptotic length of the von Bertalanffy curve., x-unit: length}
        k: {type: [number, object], exclusiveMinimum: 0, description: Its growth coefficient., x-unit: "1/year"}
        t0: {type: [number, "null", object], default: 0, description: "Its age at length 0, which shifts the ages and not Z."}
        min_length: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: the class after the peak, description: Use classes whose midpoint is at least this., x-unit: length}
        max_length: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "0.95 · linf", description: Use classes whose midpoint is at most this., x-unit: length}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with lengths.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish, lengths]
      required: [method, linf, k]
      additionalProperties: false
      description: Z from a length frequency and a growth curve.
    CatchcurveLengthConvertedResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        bin_width: {type: number, description: Width of a class., x-unit: length}
        peak_length: {type: number, description: Midpoint of the eligible class with the greatest y., x-unit: length}
        min_length: {type: number, description: First midpoint used., x-unit: length}
        max_length: {type: number, description: Last midpoint used., x-unit: length}
        count: {type: number, description: Fish in the classes used., x-counts: fish}
        intercept: {type: number, description: The line's y at age 0.}
        r_squared: {type: [number, "null"], description: Share of the variance in y that the line explains.}
        residual_sd: {type: [number, "null"], description: Scatter about the line; null with two classes.}
        df: {type: integer, description: "Classes used, less 2."}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
        lengths:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: Midpoint of the class., x-unit: length}
              count: {type: number, description: Fish in it., x-counts: fish}
              age: {type: [number, "null"], description: Age at the midpoint (x); null if the class reaches `linf`.}
              duration: {type: [number, "null"], description: Years that a fish takes to grow through it (Δt).}
              log_rate: {type: [number, "null"], description: ln(count/Δt) (y); null if the class is empty.}
              used: {type: boolean, description: Whether it entered the fit.}
              fitted_log_rate: {type: [number, "null"], description: The line's y; null unless used.}
            required: [length, count, age, duration, log_rate, used, fitted_log_rate]
            additionalProperties: false
          description: "The classes sent, or those that hold a fish."
      required: [z, survival, annual_mortality, f, exploitation, bin_width, peak_length, min_length, max_length, count, intercept, r_squared, residual_sd, df, interval, lengths]
      additionalProperties: false
    CatchcurveLengthConvertedAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: length_converted}
        result: {$ref: "#/components/schemas/CatchcurveLengthConvertedResult"}
        inputs: {$ref: "#/components/schemas/CatchcurveLengthConvertedRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurveLengthConvertedResult"}
              inputs: {$ref: "#/components/schemas/CatchcurveLengthConvertedRequest"}
    CatchcurveMeanLengthRequest:
      type: object
      properties:
        method: {type: string, const: mean_length}
        lengths:
          type: [array, "null"]
          items:
            type: object
            properties:
              length: {type: [number, object], exclusiveMinimum: 0, description: Midpoint of the class., x-unit: length}
              count: {type: [number, object], minimum: 0, description: Fish in it., x-counts: fish}
            required: [length, count]
          x-unless: [fish, records]
          x-unique: [length]
          description: The length frequency.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Its length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
            required: []
          x-excludes: [lengths]
          description: "Single fish, in place of `lengths`."
        linf: {type: [number, object], exclusiveMinimum: 0, description: Asymptotic length of the von Bertalanffy curve., x-unit: length}
        k: {type: [number, object], exclusiveMinimum: 0, description: Its growth coefficient., x-unit: "1/year"}
        min_length: {type: [number, object], exclusiveMinimum: 0, description: "The least length that is fully vulnerable (L′); for classes, the lower edge of the first.", x-unit: length}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with lengths.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish, lengths]
      required: [method, linf, k, min_length]
      additionalProperties: false
      description: Z from the mean length of fully vulnerable fish and a growth curve.
    CatchcurveMeanLengthResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        count: {type: number, description: Fish at least `min_length` long (n)., x-counts: fish}
        length: {type: object, $ref: "#/components/schemas/Estimate", description: Their mean length (L̄)., x-unit: length}
      required: [z, survival, annual_mortality, f, exploitation, count, length]
      additionalProperties: false
    CatchcurveMeanLengthAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: mean_length}
        result: {$ref: "#/components/schemas/CatchcurveMeanLengthResult"}
        inputs: {$ref: "#/components/schemas/CatchcurveMeanLengthRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurveMeanLengthResult"}
              inputs: {$ref: "#/components/schemas/CatchcurveMeanLengthRequest"}
    CatchcurvePoissonRequest:
      type: object
      properties:
        method: {type: string, const: poisson}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, object], minimum: 0, description: Fish of that age., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Year of the sample.}
            required: [age, count]
          x-unless: [fish, records]
          x-unique: [age, year]
          description: The age composition.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Year of the sample, in all rows that are used or none."}
            required: []
          x-excludes: [ages]
          description: "Single fish, in place of `ages`."
        pool: {type: [string, "null"], enum: [age, year_class, null], default: age, description: "How several years add up. By year class, each fish gets the age that it would have in `year`."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the latest, description: "The year in which ages are reckoned, when pooling by year class."}
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the peak for a regression, else the age after it", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Last age to use.}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        model: {type: [string, "null"], enum: [random_intercept, log_linear, null], default: random_intercept, description: A random intercept lets year classes vary in strength.}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages`, by year."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages, fish]
      required: [method]
      additionalProperties: false
      description: "Z from a Poisson model of count at age, in which empty ages count as evidence."
    CatchcurvePoissonResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        peak_age: {type: integer, description: The age with the greatest count.}
        min_age: {type: integer, description: First age of the limb.}
        max_age: {type: integer, description: Last age of the limb.}
        count: {type: number, description: Fish on the limb., x-counts: fish}
        pool: {type: [string, "null"], enum: [age, year_class, null], description: How years were added up.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              year_class: {type: [integer, "null"], description: "The year class, when pooled so."}
              count: {type: number, description: Fish of that age., x-counts: fish}
              survival_to_next: {type: [number, "null"], description: The next age's count over this one's.}
              used: {type: boolean, description: Whether it entered the fit.}
              fitted: {type: [number, "null"], description: The fitted count; null off the limb.}
            required: [age, year_class, count, survival_to_next, used, fitted]
            additionalProperties: false
          description: "Every age, from the youngest to the oldest."
        model: {type: string, enum: [random_intercept, log_linear], description: The model fitted.}
        intercept: {type: number, description: The curve's ln count at age 0 (a).}
        dispersion: {type: [number, "null"], description: "For `log_linear`: scatter about the curve, over that of pure sampling (ĉ)."}
        recruitment_sd: {type: [number, "null"], description: "For `random_intercept`: the spread of ln year-class strength (σ)."}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
      required: [z, survival, annual_mortality, f, exploitation, peak_age, min_age, max_age, count, pool, ages, model, intercept, dispersion, recruitment_sd, interval]
      additionalProperties: false
    CatchcurvePoissonAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: poisson}
        result: {$ref: "#/components/schemas/CatchcurvePoissonResult"}
        inputs: {$ref: "#/components/schemas/CatchcurvePoissonRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurvePoissonResult"}
              inputs: {$ref: "#/components/schemas/CatchcurvePoissonRequest"}
    CatchcurveRegressionRequest:
      type: object
      properties:
        method: {type: string, const: regression}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, object], minimum: 0, description: Fish of that age., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Year of the sample.}
            required: [age, count]
          x-unless: [fish, records]
          x-unique: [age, year]
          description: The age composition.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Year of the sample, in all rows that are used or none."}
            required: []
          x-excludes: [ages]
          description: "Single fish, in place of `ages`."
        pool: {type: [string, "null"], enum: [age, year_class, null], default: age, description: "How several years add up. By year class, each fish gets the age that it would have in `year`."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the latest, description: "The year in which ages are reckoned, when pooling by year class."}
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the peak for a regression, else the age after it", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Last age to use.}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        weighted: {type: [boolean, "null"], default: false, description: "Discount the thin old ages, which is better for fish counted."}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages`, by year."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages, fish]
      required: [method]
      additionalProperties: false
      description: "Z from a line through log count at age, ordinary or weighted."
    CatchcurveRegressionResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        peak_age: {type: integer, description: The age with the greatest count.}
        min_age: {type: integer, description: First age of the limb.}
        max_age: {type: integer, description: Last age of the limb.}
        count: {type: number, description: Fish on the limb., x-counts: fish}
        pool: {type: [string, "null"], enum: [age, year_class, null], description: How years were added up.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              year_class: {type: [integer, "null"], description: "The year class, when pooled so."}
              count: {type: number, description: Fish of that age., x-counts: fish}
              survival_to_next: {type: [number, "null"], description: The next age's count over this one's.}
              used: {type: boolean, description: Whether it entered the fit.}
              fitted: {type: [number, "null"], description: The fitted count; null off the limb.}
            required: [age, year_class, count, survival_to_next, used, fitted]
            additionalProperties: false
          description: "Every age, from the youngest to the oldest."
        weighted: {type: boolean, description: Whether the fit was weighted.}
        intercept: {type: number, description: The line's ln count at age 0.}
        r_squared: {type: [number, "null"], description: Share of the variance in ln count that the line explains.}
        residual_sd: {type: [number, "null"], description: Scatter about the line; null with two points.}
        df: {type: integer, description: Points less 2.}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
      required: [z, survival, annual_mortality, f, exploitation, peak_age, min_age, max_age, count, pool, ages, weighted, intercept, r_squared, residual_sd, df, interval]
      additionalProperties: false
    CatchcurveRegressionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: regression}
        result: {$ref: "#/components/schemas/CatchcurveRegressionResult"}
        inputs: {$ref: "#/components/schemas/CatchcurveRegressionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CatchcurveRegressionResult"}
              inputs: {$ref: "#/components/schemas/CatchcurveRegressionRequest"}
    CatchcurveRequest:
      oneOf:
        - {$ref: "#/components/schemas/CatchcurveChapmanRobsonRequest"}
        - {$ref: "#/components/schemas/CatchcurveCompareRequest"}
        - {$ref: "#/components/schemas/CatchcurveHeinckeRequest"}
        - {$ref: "#/components/schemas/CatchcurveLengthConvertedRequest"}
        - {$ref: "#/components/schemas/CatchcurveMeanLengthRequest"}
        - {$ref: "#/components/schemas/CatchcurvePoissonRequest"}
        - {$ref: "#/components/schemas/CatchcurveRegressionRequest"}
      discriminator:
        propertyName: method
        mapping:
          chapman_robson: "#/components/schemas/CatchcurveChapmanRobsonRequest"
          compare: "#/components/schemas/CatchcurveCompareRequest"
          heincke: "#/components/schemas/CatchcurveHeinckeRequest"
          length_converted: "#/components/schemas/CatchcurveLengthConvertedRequest"
          mean_length: "#/components/schemas/CatchcurveMeanLengthRequest"
          poisson: "#/components/schemas/CatchcurvePoissonRequest"
          regression: "#/components/schemas/CatchcurveRegressionRequest"
    CatchcurveAnswer:
      oneOf:
        - {$ref: "#/components/schemas/CatchcurveChapmanRobsonAnswer"}
        - {$ref: "#/components/schemas/CatchcurveCompareAnswer"}
        - {$ref: "#/components/schemas/CatchcurveHeinckeAnswer"}
        - {$ref: "#/components/schemas/CatchcurveLengthConvertedAnswer"}
        - {$ref: "#/components/schemas/CatchcurveMeanLengthAnswer"}
        - {$ref: "#/components/schemas/CatchcurvePoissonAnswer"}
        - {$ref: "#/components/schemas/CatchcurveRegressionAnswer"}
      discriminator:
        propertyName: method
        mapping:
          chapman_robson: "#/components/schemas/CatchcurveChapmanRobsonAnswer"
          compare: "#/components/schemas/CatchcurveCompareAnswer"
          heincke: "#/components/schemas/CatchcurveHeinckeAnswer"
          length_converted: "#/components/schemas/CatchcurveLengthConvertedAnswer"
          mean_length: "#/components/schemas/CatchcurveMeanLengthAnswer"
          poisson: "#/components/schemas/CatchcurvePoissonAnswer"
          regression: "#/components/schemas/CatchcurveRegressionAnswer"
    CpueCompareRequest:
      type: object
      properties:
        method: {type: string, const: compare}
        sets:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: "The year, lake, gear or other group that the set belongs to."}
              station: {type: [string, integer, "null"], description: "The place fished, if the groups fished the same places."}
              count: {type: [number, "null", object], minimum: 0, description: Fish in a survey's set., x-counts: fish}
              catch: {type: [number, "null", object], minimum: 0, description: Fish taken by a fishery., x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, description: Weight caught., x-unit: weight}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Effort, in any one unit."}
            required: [group]
          description: "One row for each net set or tow, empty ones included."
          x-unless: [records]
        measure: {type: [string, "null"], enum: [count, catch, catch_weight, null], x-otherwise: the first of these that any row has, description: "The column to use. Every row needs it: a blank is never read as 0."}
        reference: {type: [string, integer, "null"], x-otherwise: "the lowest number, or else the first in alphabetical order", description: "The group that comes first, and with which the others are compared."}
        interval: {type: [string, "null"], enum: [lognormal, calibrated, null], default: calibrated, description: "Kind of limits for each group's mean, from which those of the ratios follow. `lognormal` ones are too narrow for patchy catches."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `sets`, whose `group` is the field `compare_by`, and whose `station` is the field `paired_by`."
          properties:
            source: {type: string, enum: [trawls, index-nets], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            compare_by: {type: string, description: "The field whose values are the groups to compare, such as `year`, `sex` or `waterbody`."}
            paired_by: {type: [string, "null"], description: "The field that names the places fished in every group, such as `station`."}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source, compare_by]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [sets]
      required: [method]
      additionalProperties: false
      description: "How many times higher the catch rate is in one year, lake or gear than in another."
    CpueCompareResult:
      type: object
      properties:
        reference: {type: [string, integer], description: The group with which the others are compared.}
        paired: {type: boolean, description: Whether the sets were paired by station.}
        ratio: {type: object, $ref: "#/components/schemas/Estimate", description: The last group's catch rate over the reference's. Limits that leave out 1 show a difference.}
        groups:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: The group.}
              sets: {type: integer, description: Its number of sets.}
              stations: {type: [integer, "null"], description: The stations that both it and the reference fished; null without stations.}
              cpue: {type: object, $ref: "#/components/schemas/Estimate", description: "Its mean catch per unit of effort, over all its sets or stations."}
              ratio: {type: object, $ref: "#/components/schemas/Estimate", description: "Its catch rate over the reference's, at the stations that both fished."}
              correlation: {type: [number, "null"], description: "Between its catch rates and the reference's, across stations."}
            required: [group, sets, stations, cpue, ratio, correlation]
            additionalProperties: false
          description: "Each group, from the reference on."
        measure: {type: [string, "null"], enum: [count, catch, catch_weight, null], description: The column that was used.}
      required: [reference, paired, ratio, groups, measure]
      additionalProperties: false
    CpueCompareAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: compare}
        result: {$ref: "#/components/schemas/CpueCompareResult"}
        inputs: {$ref: "#/components/schemas/CpueCompareRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CpueCompareResult"}
              inputs: {$ref: "#/components/schemas/CpueCompareRequest"}
    CpueCreelRequest:
      type: object
      properties:
        method: {type: string, const: creel}
        interviews:
          type: [array, "null"]
          items:
            type: object
            properties:
              catch: {type: [number, object], minimum: 0, description: Fish caught., x-counts: fish}
              effort: {type: [number, object], exclusiveMinimum: 0, description: "Effort, in any one unit."}
              day: {type: [string, integer, "null"], x-otherwise: a day of its own, description: Rows of one day are summed.}
            required: [catch, effort]
          x-unless: [cpue]
          description: "One row for each completed trip or each day, those with no catch included."
        cpue: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [interviews], description: "A published catch rate, in place of `interviews`."}
        cpue_se: {type: [number, "null", object], minimum: 0, x-excludes: [interviews], description: Standard error of the published rate.}
        df: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: infinite, x-excludes: [interviews], description: Its degrees of freedom.}
        catch: {type: [number, "null", object], minimum: 0, description: "The season's known catch, to find its effort.", x-counts: fish}
        effort: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [catch], description: "The season's known effort, to find its catch."}
        estimator: {type: [string, "null"], enum: [ratio, daily_mean, null], default: ratio, description: "The ratio of sums, or the mean of the days' rates, in which a quiet day counts as much as a busy one."}
        interval: {type: [string, "null"], enum: [normal, lognormal, calibrated, null], default: lognormal, description: "Kind of limits. With `interviews`, choose `calibrated` for new work."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method]
      additionalProperties: false
      description: "A fishery's catch rate, and its effort from its known catch or its catch from its known effort."
    CpueCreelResult:
      type: object
      properties:
        cpue: {type: object, $ref: "#/components/schemas/Estimate", description: Catch per unit of effort.}
        effort_per_fish: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "1 ÷ `cpue`; null if nothing was caught."}
        catch: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The season's catch; null if neither total was given., x-counts: fish}
        effort: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The season's effort; null likewise.}
        df: {type: [number, "null"], description: "Days less 1, or as given; null with one day."}
        estimator: {type: [string, "null"], enum: [ratio, daily_mean, null], description: The estimator that was used; null for a published rate.}
        interval: {type: [string, "null"], enum: [normal, lognormal, calibrated, null], description: The kind of limits.}
        days:
          type: array
          items:
            type: object
            properties:
              day: {type: [string, integer], description: "The day, or the row's number from 1 if there are no days."}
              interviews: {type: integer, description: Rows of that day.}
              catch: {type: number, description: Their catch., x-counts: fish}
              effort: {type: number, description: Their effort.}
              cpue: {type: number, description: "`catch` ÷ `effort`."}
            required: [day, interviews, catch, effort, cpue]
            additionalProperties: false
          description: The totals of each day.
      required: [cpue, effort_per_fish, catch, effort, df, estimator, interval, days]
      additionalProperties: false
    CpueCreelAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: creel}
        result: {$ref: "#/components/schemas/CpueCreelResult"}
        inputs: {$ref: "#/components/schemas/CpueCreelRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CpueCreelResult"}
              inputs: {$ref: "#/components/schemas/CpueCreelRequest"}
    CpueHarvestAtAgeRequest:
      type: object
      properties:
        method: {type: string, const: harvest_at_age}
        landings:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              sector: {type: [string, integer, "null"], description: "Commercial, sport, tribal or another."}
              gear: {type: [string, integer, "null"], description: The kind of gear.}
              agency: {type: [string, integer, "null"], description: Who reported it.}
              jurisdiction: {type: [string, integer, "null"], description: "The state, province or tribe."}
              management_unit: {type: [string, integer, "null"], description: The area that has its own quota.}
              district: {type: [string, integer, "null"], description: The statistical district.}
              season: {type: [string, integer, "null"], description: The period of the year.}
              catch: {type: [number, "null", object], minimum: 0, description: "Fish landed. Give this, `catch_weight`, or both.", x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, description: Their round weight., x-unit: weight}
              effort: {type: [number, "null", object], minimum: 0, description: "Effort, in one unit within a stratum."}
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: "For landings that are reported by age, which are taken as they are."}
            required: [year]
          description: What was landed. Rows of one stratum are added up.
          x-unless: [records]
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              sector: {type: [string, integer, "null"], description: "Commercial, sport, tribal or another."}
              gear: {type: [string, integer, "null"], description: The kind of gear.}
              agency: {type: [string, integer, "null"], description: Who reported it.}
              jurisdiction: {type: [string, integer, "null"], description: "The state, province or tribe."}
              management_unit: {type: [string, integer, "null"], description: The area that has its own quota.}
              district: {type: [string, integer, "null"], description: The statistical district.}
              season: {type: [string, integer, "null"], description: The period of the year.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "The weight of one fish, or their mean.", x-unit: weight}
              count: {type: [number, "null", object], minimum: 0, maximum: 1000000000000, default: 1, description: Fish that are alike., x-counts: fish}
            required: [year, age]
          description: "Aged fish, sampled at random from those landings. Landings with no `age` need them."
        strata: {type: [array, "null"], items: {type: string, enum: [sector, gear, agency, jurisdiction, management_unit, district, season]}, maxItems: 7, x-otherwise: "all that both tables have, in the order listed", description: "The labels that make a stratum, the one that matters most first."}
        min_fish: {type: [number, "null", object], minimum: 0, default: 30, description: "A stratum with fewer aged fish drops its last label, again and again, until it has enough or only the year is left."}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: "Older fish join this age, as a plus group."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `landings`, and `fish` with those sampled from them, aged through a key where some were only measured."
          properties:
            source: {type: string, enum: [landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [landings, fish]
      required: [method]
      additionalProperties: false
      description: "The catch at age of all fisheries together, each raised by its own aged fish."
    CpueHarvestAtAgeResult:
      type: object
      properties:
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              catch: {type: number, description: Fish landed., x-counts: fish}
              catch_weight: {type: [number, "null"], description: Their weight; null if no fish of some age was weighed., x-unit: weight}
              weight: {type: [number, "null"], description: "Their mean weight. Where none was caught, it is that of the other years.", x-unit: weight}
              share: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Of the year's fish; null if none was landed.}
            required: [year, age, catch, catch_weight, weight, share]
            additionalProperties: false
          description: "Every year and age, zeros included, as `cohort_analysis` takes them."
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              catch: {type: number, description: Fish landed., x-counts: fish}
              catch_weight: {type: [number, "null"], description: Their weight; null if no fish of some age was weighed., x-unit: weight}
              fish: {type: number, description: Aged fish that were used.}
              borrowed_share: {type: number, description: The part of its catch that is in strata that borrowed their ages from a wider stratum.}
            required: [year, catch, catch_weight, fish, borrowed_share]
            additionalProperties: false
          description: Each year's totals.
        strata:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              sector: {type: [string, integer], description: "Commercial, sport, tribal or another."}
              gear: {type: [string, integer], description: The kind of gear.}
              agency: {type: [string, integer], description: Who reported it.}
              jurisdiction: {type: [string, integer], description: "The state, province or tribe."}
              management_unit: {type: [string, integer], description: The area that has its own quota.}
              district: {type: [string, integer], description: The statistical district.}
              season: {type: [string, integer], description: The period of the year.}
              catch: {type: number, description: Fish landed., x-counts: fish}
              catch_weight: {type: [number, "null"], description: Their weight; null if no fish of some age was weighed., x-unit: weight}
              effort: {type: [number, "null"], description: Its effort; null unless every row with a catch has one.}
              fish: {type: number, description: Its own aged fish.}
              fish_used: {type: number, description: Those that gave it its ages.}
              borrowed: {type: boolean, description: Whether some of those are another stratum's.}
            required: [year, catch, catch_weight, effort, fish, fish_used, borrowed]
            additionalProperties: false
          description: Each year's strata.
        strata_ages:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              sector: {type: [string, integer], description: "Commercial, sport, tribal or another."}
              gear: {type: [string, integer], description: The kind of gear.}
              agency: {type: [string, integer], description: Who reported it.}
              jurisdiction: {type: [string, integer], description: "The state, province or tribe."}
              management_unit: {type: [string, integer], description: The area that has its own quota.}
              district: {type: [string, integer], description: The statistical district.}
              season: {type: [string, integer], description: The period of the year.}
              age: {type: integer, description: Age in years.}
              catch: {type: number, description: Fish landed., x-counts: fish}
              catch_weight: {type: [number, "null"], description: Their weight; null if no fish of some age was weighed., x-unit: weight}
              weight: {type: [number, "null"], description: Their mean weight., x-unit: weight}
            required: [year, age, catch, catch_weight, weight]
            additionalProperties: false
          description: "Each stratum, by the ages that it has."
      required: [ages, years, strata, strata_ages]
      additionalProperties: false
    CpueHarvestAtAgeAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: harvest_at_age}
        result: {$ref: "#/components/schemas/CpueHarvestAtAgeResult"}
        inputs: {$ref: "#/components/schemas/CpueHarvestAtAgeRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CpueHarvestAtAgeResult"}
              inputs: {$ref: "#/components/schemas/CpueHarvestAtAgeRequest"}
    CpueIndexRequest:
      type: object
      properties:
        method: {type: string, const: index}
        sets:
          type: array
          items:
            type: object
            properties:
              count: {type: [number, "null", object], minimum: 0, description: Fish in a survey's set., x-counts: fish}
              catch: {type: [number, "null", object], minimum: 0, description: Fish taken by a fishery., x-counts: fish}
              catch_weight: {type: [number, "null", object], minimum: 0, description: Weight caught., x-unit: weight}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Effort, in any one unit."}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Year of the set.}
            required: []
          description: "One row for each net set, tow or trip, empty ones included."
          x-unless: [records]
        measure: {type: [string, "null"], enum: [count, catch, catch_weight, null], x-otherwise: the first of these that any row has, description: "The column to use. Every row needs it: a blank is never read as 0."}
        estimator: {type: [string, "null"], enum: [arithmetic, ratio, geometric, delta_lognormal, null], default: arithmetic, description: "The kind of mean. In `arithmetic` every set counts alike, in `ratio` every unit of effort."}
        offset: {type: [number, "null", object], minimum: 0, default: 1, description: Added to each rate before a geometric mean is taken.}
        interval: {type: [string, "null"], enum: [normal, lognormal, calibrated, null], default: lognormal, description: Kind of limits. Choose `calibrated` for new work; a geometric mean has its own.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `sets` with each tow, set or report of landings."
          properties:
            source: {type: string, enum: [trawls, index-nets, landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [sets]
      required: [method]
      additionalProperties: false
      description: "The mean catch per unit of effort of a survey, pooled and by year."
    CpueIndexResult:
      type: object
      properties:
        cpue: {type: object, $ref: "#/components/schemas/Estimate", description: Mean catch per unit of effort.}
        df: {type: [integer, "null"], description: Sets less 1; null with one set.}
        sets: {type: integer, description: Number of sets.}
        total: {type: number, description: Their whole catch.}
        effort: {type: number, description: Their whole effort.}
        zero_share: {type: number, description: Share of the sets that were empty.}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              cpue: {type: object, $ref: "#/components/schemas/Estimate", description: Mean catch per unit of effort.}
              df: {type: [integer, "null"], description: Sets less 1; null with one set.}
              sets: {type: integer, description: Number of sets.}
              total: {type: number, description: Their whole catch.}
              effort: {type: number, description: Their whole effort.}
              zero_share: {type: number, description: Share of the sets that were empty.}
            required: [year, cpue, df, sets, total, effort, zero_share]
            additionalProperties: false
          description: The same for each year; empty without years.
        measure: {type: [string, "null"], enum: [count, catch, catch_weight, null], description: The column that was used.}
        estimator: {type: [string, "null"], enum: [arithmetic, ratio, geometric, delta_lognormal, null], description: The kind of mean.}
        interval: {type: [string, "null"], enum: [normal, lognormal, log, calibrated, null], description: The kind of limits.}
      required: [cpue, df, sets, total, effort, zero_share, years, measure, estimator, interval]
      additionalProperties: false
    CpueIndexAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: index}
        result: {$ref: "#/components/schemas/CpueIndexResult"}
        inputs: {$ref: "#/components/schemas/CpueIndexRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CpueIndexResult"}
              inputs: {$ref: "#/components/schemas/CpueIndexRequest"}
    CpueTrendRequest:
      type: object
      properties:
        method: {type: string, const: trend}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: [number, object], minimum: 0, maximum: 9999, description: The year; a fraction places a survey within it.}
              cpue: {type: [number, "null", object], minimum: 0, description: "The index. A row without it is a gap or a forecast, and only gets a fitted value."}
            required: [year]
          x-unique: [year]
          description: "The series, with a `cpue` in at least 3 rows."
          x-unless: [records]
        model: {type: [string, "null"], enum: [log_linear, linear, null], default: log_linear, description: "Change by a steady share each year, or by a steady amount."}
        offset: {type: [number, "null", object], minimum: 0, default: 0, description: Added to each `cpue` before its logarithm is taken.}
        base_year: {type: [number, "null", object], minimum: 0, maximum: 9999, x-otherwise: the first year with a `cpue`, description: Where the intercept is taken.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `years` with the mean catch rate; years that are sent are added, as for a forecast."
          properties:
            source: {type: string, enum: [trawls, index-nets, landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [years]
      required: [method]
      additionalProperties: false
      description: "The rate at which an index has risen or fallen, and its smoothed value in each year."
    CpueTrendResult:
      type: object
      properties:
        annual_change: {type: object, $ref: "#/components/schemas/Estimate", description: "Change in a year, as a share: −0.1 is a fall of 10%."}
        slope: {type: object, $ref: "#/components/schemas/Estimate", description: "β, on the scale of the fit."}
        intercept: {type: object, $ref: "#/components/schemas/Estimate", description: "α, the line at `base_year`, on that scale."}
        p_value: {type: [number, "null"], description: Two-sided t test of no trend; null if the index never changes.}
        r_squared: {type: [number, "null"], description: Share of the variation that the line explains.}
        residual_sd: {type: number, description: Scatter about the line.}
        durbin_watson: {type: [number, "null"], description: "Near 2 if the residuals are independent, near 0 if they come in runs; null for a perfect fit."}
        df: {type: integer, description: "Years with a `cpue`, less 2."}
        model: {type: [string, "null"], enum: [log_linear, linear, null], description: The model that was fitted.}
        base_year: {type: number, description: Where the intercept is taken.}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: number, description: The year.}
              cpue: {type: [number, "null"], description: "The index, as given."}
              fitted: {type: object, $ref: "#/components/schemas/Estimate", description: "The index on the line, with the limits of the line and not of a new survey."}
              residual: {type: [number, "null"], description: "Y − Ŷ, on the scale of the fit; null without a `cpue`."}
            required: [year, cpue, fitted, residual]
            additionalProperties: false
          description: "Every row, with its smoothed value."
      required: [annual_change, slope, intercept, p_value, r_squared, residual_sd, durbin_watson, df, model, base_year, years]
      additionalProperties: false
    CpueTrendAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: trend}
        result: {$ref: "#/components/schemas/CpueTrendResult"}
        inputs: {$ref: "#/components/schemas/CpueTrendRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/CpueTrendResult"}
              inputs: {$ref: "#/components/schemas/CpueTrendRequest"}
    CpueRequest:
      oneOf:
        - {$ref: "#/components/schemas/CpueCompareRequest"}
        - {$ref: "#/components/schemas/CpueCreelRequest"}
        - {$ref: "#/components/schemas/CpueHarvestAtAgeRequest"}
        - {$ref: "#/components/schemas/CpueIndexRequest"}
        - {$ref: "#/components/schemas/CpueTrendRequest"}
      discriminator:
        propertyName: method
        mapping:
          compare: "#/components/schemas/CpueCompareRequest"
          creel: "#/components/schemas/CpueCreelRequest"
          harvest_at_age: "#/components/schemas/CpueHarvestAtAgeRequest"
          index: "#/components/schemas/CpueIndexRequest"
          trend: "#/components/schemas/CpueTrendRequest"
    CpueAnswer:
      oneOf:
        - {$ref: "#/components/schemas/CpueCompareAnswer"}
        - {$ref: "#/components/schemas/CpueCreelAnswer"}
        - {$ref: "#/components/schemas/CpueHarvestAtAgeAnswer"}
        - {$ref: "#/components/schemas/CpueIndexAnswer"}
        - {$ref: "#/components/schemas/CpueTrendAnswer"}
      discriminator:
        propertyName: method
        mapping:
          compare: "#/components/schemas/CpueCompareAnswer"
          creel: "#/components/schemas/CpueCreelAnswer"
          harvest_at_age: "#/components/schemas/CpueHarvestAtAgeAnswer"
          index: "#/components/schemas/CpueIndexAnswer"
          trend: "#/components/schemas/CpueTrendAnswer"
    GrowthAgeLengthKeyRequest:
      type: object
      properties:
        method: {type: string, const: age_length_key}
        fish:
          type: array
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: "Age in years, if the fish was aged."}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Weight of one fish; read only for aged fish., x-unit: weight}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          description: "Measured fish, some of them aged."
          x-unless: [records]
        lengths:
          type: [array, "null"]
          items:
            type: object
            properties:
              length: {type: [number, object], exclusiveMinimum: 0, description: Length., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
            required: [length]
          x-otherwise: all of `fish`
          description: "The whole length frequency, aged fish included. Unaged rows of `fish` are then skipped."
        bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: Width of a length class., x-unit: length}
        unaged: {type: [string, "null"], enum: [nearest, exclude, null], default: nearest, description: "Fish of a class in which none was aged join the nearest class with aged fish (the shorter on a tie), or are dropped."}
        a: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [b], description: "Gives a·length^b, in the request's units, to aged fish that have no weight."}
        b: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [a], description: Exponent of that curve.}
        catch: {type: [number, "null", object], exclusiveMinimum: 0, description: "Fish landed, to be split by age.", x-counts: fish}
        catch_weight: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [catch], description: "Weight landed, in place of `catch`.", x-unit: weight}
        mean_weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: estimated from the aged fish, description: "Mean weight of a landed fish, taken as exact.", x-unit: weight}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `fish`, and `lengths` where those are not the same fish."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish, lengths]
      required: [method]
      additionalProperties: false
      description: "Age composition, size at age and catch at age, from an aged subsample."
    GrowthAgeLengthKeyResult:
      type: object
      properties:
        measured: {type: number, description: "Measured fish that the key covers, N."}
        aged: {type: number, description: Aged fish.}
        bin_width: {type: number, description: Width of a length class., x-unit: length}
        mean_weight: {type: [number, "null"], description: "As given, or else estimated; null without weights.", x-unit: weight}
        catch: {type: [number, "null"], description: Fish landed at all ages; null without landings., x-counts: fish}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              aged: {type: number, description: Fish that were read as this age.}
              count: {type: number, description: Measured fish that are estimated to be this age., x-counts: fish}
              weight_share: {type: [number, "null"], description: This age's share of the weight; null without weights.}
              proportion: {type: object, $ref: "#/components/schemas/Estimate", description: This age's share of the fish.}
              length: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Mean length; it has no se if fewer than 2 were aged., x-unit: length}
              weight: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Mean weight; null unless every aged fish has one., x-unit: weight}
              catch: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish landed at this age; null without landings., x-counts: fish}
            required: [age, aged, count, weight_share, proportion, length, weight, catch]
            additionalProperties: false
          description: Each age that was found among the aged fish.
        key:
          type: array
          items:
            type: object
            properties:
              min_length: {type: number, description: Start of the length class., x-unit: length}
              age: {type: integer, description: Age in years.}
              aged: {type: number, description: Aged fish of this class and age.}
              proportion: {type: number, description: Their share of the class's aged fish.}
            required: [min_length, age, aged, proportion]
            additionalProperties: false
          description: Each class and age with aged fish.
        unaged_classes:
          type: array
          items:
            type: object
            properties:
              min_length: {type: number, description: Start of the length class., x-unit: length}
              count: {type: number, description: Fish measured in it., x-counts: fish}
              assigned_to: {type: [number, "null"], description: Start of the class that they joined; null if excluded., x-unit: length}
            required: [min_length, count, assigned_to]
            additionalProperties: false
          description: Classes with measured fish but no aged ones.
        unaged_share: {type: number, description: Those classes' share of all measured fish.}
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [measured, aged, bin_width, mean_weight, catch, ages, key, unaged_classes, unaged_share, slips]
      additionalProperties: false
    GrowthAgeLengthKeyAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: age_length_key}
        result: {$ref: "#/components/schemas/GrowthAgeLengthKeyResult"}
        inputs: {$ref: "#/components/schemas/GrowthAgeLengthKeyRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthAgeLengthKeyResult"}
              inputs: {$ref: "#/components/schemas/GrowthAgeLengthKeyRequest"}
    GrowthBackCalculationRequest:
      type: object
      properties:
        method: {type: string, const: back_calculation}
        annuli:
          type: array
          items:
            type: object
            properties:
              fish_id: {type: [string, integer], description: Name or number of the fish.}
              length: {type: [number, object], exclusiveMinimum: 0, description: Its length at capture., x-unit: length}
              radius: {type: [number, object], exclusiveMinimum: 0, description: "Radius of its scale or otolith at capture, in any one unit."}
              age: {type: [integer, object], minimum: 1, maximum: 500, description: Number of the annulus.}
              annulus: {type: [number, object], exclusiveMinimum: 0, description: "Radius of the annulus, from the centre."}
            required: [fish_id, length, radius, age, annulus]
          x-unique: [fish_id, age]
          description: One row for each annulus of each fish.
        model: {type: [string, "null"], enum: [fraser_lee, direct_proportion, null], default: fraser_lee, description: "Whether length is in proportion to radius beyond an intercept, or from 0."}
        intercept: {type: [number, "null", object], x-otherwise: fitted, description: "Fraser-Lee's c, such as a standard value for the species.", x-unit: length}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, annuli]
      additionalProperties: false
      description: "Each fish's length when each of its annuli formed, and the mean lengths at age."
    GrowthBackCalculationResult:
      type: object
      properties:
        model: {type: [string, "null"], enum: [fraser_lee, direct_proportion, null], description: The model that was used.}
        intercept: {type: object, $ref: "#/components/schemas/Estimate", description: "c: as given, fitted, or 0 for direct proportion.", x-unit: length}
        r_squared: {type: [number, "null"], description: From the regression of length on radius; null unless c was fitted.}
        count: {type: integer, description: Fish., x-counts: fish}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Number of the annulus.}
              count: {type: integer, description: Fish in which it was measured., x-counts: fish}
              length: {type: object, $ref: "#/components/schemas/Estimate", description: Their mean length when it formed., x-unit: length}
              increment: {type: [number, "null"], description: Mean of their increments that are known., x-unit: length}
            required: [age, count, length, increment]
            additionalProperties: false
          description: Means over all fish.
        by_capture_age:
          type: array
          items:
            type: object
            properties:
              capture_age: {type: integer, description: The fish's highest annulus.}
              age: {type: integer, description: Number of the annulus.}
              count: {type: integer, description: Fish., x-counts: fish}
              length: {type: number, description: Their mean length when it formed., x-unit: length}
            required: [capture_age, age, count, length]
            additionalProperties: false
          description: Means by age at capture. Early lengths that fall as it rises are Lee's phenomenon.
        annuli:
          type: array
          items:
            type: object
            properties:
              fish_id: {type: [string, integer], description: Name or number of the fish.}
              age: {type: integer, description: Number of the annulus.}
              length: {type: number, description: The fish's length when it formed., x-unit: length}
              increment: {type: [number, "null"], description: Growth since the annulus before; null if that is missing., x-unit: length}
            required: [fish_id, age, length, increment]
            additionalProperties: false
          description: "Each annulus, in the request's order."
      required: [model, intercept, r_squared, count, interval, ages, by_capture_age, annuli]
      additionalProperties: false
    GrowthBackCalculationAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: back_calculation}
        result: {$ref: "#/components/schemas/GrowthBackCalculationResult"}
        inputs: {$ref: "#/components/schemas/GrowthBackCalculationRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthBackCalculationResult"}
              inputs: {$ref: "#/components/schemas/GrowthBackCalculationRequest"}
    GrowthCompareRequest:
      type: object
      properties:
        method: {type: string, const: compare}
        fish:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: "The year, lake, sex or other group that the fish belongs to."}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Weight of one fish, for `length_weight`.", x-unit: weight}
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Age in years, for `von_bertalanffy`."}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
              sample: {type: [string, integer, "null"], description: "The tow or set that caught it. With this, a warning says if the fish of a set are too alike for the tests."}
            required: [group]
          description: Single fish of two or more groups.
          x-unless: [records]
        of: {type: string, enum: [length_weight, von_bertalanffy, lengths], description: "What to compare: weight at length, length at age, or the length frequencies."}
        reference: {type: [string, integer, "null"], x-otherwise: "the lowest number, or else the first in alphabetical order", description: "The group that comes first, and with which the others are compared."}
        error: {type: [string, "null"], enum: [additive, multiplicative, null], default: additive, description: "Whether the scatter about the growth curves is constant, or in proportion to length."}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `fish`, whose `group` is the field `compare_by`."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            compare_by: {type: string, description: "The field whose values are the groups to compare, such as `year`, `sex` or `waterbody`."}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [compare_by]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method, of]
      additionalProperties: false
      description: "Whether years, lakes or sexes differ in weight at length, growth or length, and by how much."
    GrowthCompareResult:
      type: object
      properties:
        of: {type: [string, "null"], enum: [length_weight, von_bertalanffy, lengths, null], description: What was compared. The tables have only the columns that belong to it.}
        count: {type: number, description: Fish used., x-counts: fish}
        common_b: {type: object, $ref: "#/components/schemas/Estimate", description: "For `length_weight`, the exponent if all groups share one."}
        mean_length: {type: number, description: "For `length_weight`, the geometric mean length of all the fish.", x-unit: length}
        tests:
          type: array
          items:
            type: object
            properties:
              name: {type: string, description: "What the groups are supposed to share: `slopes` and then `heights`; or whole `curves`, `linf`, `k` and `t0`."}
              statistic: {type: [number, "null"], description: "F for the lines, and χ² for the curves."}
              df: {type: number, description: Its degrees of freedom.}
              residual_df: {type: [number, "null"], description: Those of the denominator of F.}
              p: {type: [number, "null"], description: The chance of so large a statistic if the groups do share it.}
            required: [name, statistic, df, residual_df, p]
            additionalProperties: false
          description: Tests of all the groups together. Those of `lengths` are in `pairs`.
        groups:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: The group.}
              count: {type: number, description: Fish used., x-counts: fish}
              a: {type: number, description: "The coefficient of its own line, in the request's units."}
              b: {type: object, $ref: "#/components/schemas/Estimate", description: The exponent of its own line.}
              weight: {type: object, $ref: "#/components/schemas/Estimate", description: "Its median weight at `mean_length`, on a line with the slope `common_b`.", x-unit: weight}
              linf: {type: object, $ref: "#/components/schemas/Estimate", description: The length that its curve approaches., x-unit: length}
              k: {type: object, $ref: "#/components/schemas/Estimate", description: The rate at which it does so., x-unit: "1/year"}
              t0: {type: object, $ref: "#/components/schemas/Estimate", description: Its age at length 0.}
              mean_length: {type: object, $ref: "#/components/schemas/Estimate", description: "Its mean length, for `lengths`.", x-unit: length}
            required: [group, count]
            additionalProperties: false
          description: "Each group, from the reference on."
        pairs:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: The later group.}
              against: {type: [string, integer], description: "The earlier group, which is subtracted or divided by."}
              b_difference: {type: object, $ref: "#/components/schemas/Estimate", description: The difference in `b`.}
              weight_ratio: {type: object, $ref: "#/components/schemas/Estimate", description: "The ratio of their weights at any one length, if the slopes are equal."}
              linf_difference: {type: object, $ref: "#/components/schemas/Estimate", description: The difference in `linf`., x-unit: length}
              k_difference: {type: object, $ref: "#/components/schemas/Estimate", description: The difference in `k`., x-unit: "1/year"}
              t0_difference: {type: object, $ref: "#/components/schemas/Estimate", description: The difference in `t0`.}
              length_difference: {type: object, $ref: "#/components/schemas/Estimate", description: The difference in mean length., x-unit: length}
              distance: {type: number, description: "Kolmogorov and Smirnov's D: the widest gap between their cumulative shares of fish."}
              distance_at: {type: number, description: The length at which the gap is widest., x-unit: length}
              p: {type: number, description: The chance of so wide a gap if the two have the same lengths.}
              adjusted_p: {type: number, description: The same with Holm's allowance for the number of pairs.}
            required: [group, against]
            additionalProperties: false
          description: "Each pair of groups, beginning with those against the reference."
        curves:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: The group.}
              age: {type: number, description: Age in years.}
              length: {type: number, description: Length., x-unit: length}
              weight: {type: number, description: "The median weight at that length, on the group's own line.", x-unit: weight}
              cumulative: {type: number, description: The share of its fish that are no longer.}
            required: [group, length]
            additionalProperties: false
          description: "Up to 41 points of each group's curve, for drawing."
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [of, count, tests, groups, pairs, curves, slips]
      additionalProperties: false
    GrowthCompareAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: compare}
        result: {$ref: "#/components/schemas/GrowthCompareResult"}
        inputs: {$ref: "#/components/schemas/GrowthCompareRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthCompareResult"}
              inputs: {$ref: "#/components/schemas/GrowthCompareRequest"}
    GrowthGompertzRequest:
      type: object
      properties:
        method: {type: string, const: gompertz}
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Age in years, not necessarily whole; a fish without one is left out."}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          x-unless-all: [linf, k, t0]
          description: Aged and measured fish.
        means: {type: [boolean, "null"], default: false, description: "Each length is the mean of `count` fish, as in a published table."}
        error: {type: [string, "null"], enum: [additive, multiplicative, null], default: additive, description: "Whether the scatter about the curve is constant, or in proportion to length."}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: fitted, description: Fixes the length that the curve approaches., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: fitted, description: Fixes the rate at which it does so., x-unit: "1/year"}
        t0: {type: [number, "null", object], x-otherwise: fitted, description: Fixes its place on the axis of age.}
        at_ages: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 500}, x-otherwise: the whole ages that span the fish, description: Ages at which to predict length.}
        at_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, description: "Lengths at which to predict age, such as a size limit.", x-unit: length}
        interval: {type: [string, "null"], enum: [normal, bootstrap, null], default: normal, description: Kind of limits for the parameters and the predicted lengths.}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 2000, description: Number of random replicates.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with ages and lengths.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method]
      additionalProperties: false
      description: "Length at age, and age at length, on an S-shaped curve that is steepest at 37% of `linf`."
    GrowthGompertzResult:
      type: object
      properties:
        linf: {type: object, $ref: "#/components/schemas/Estimate", description: The length that the curve approaches., x-unit: length}
        k: {type: object, $ref: "#/components/schemas/Estimate", description: The rate at which it does so; not comparable between kinds of curve., x-unit: "1/year"}
        t0: {type: object, $ref: "#/components/schemas/Estimate", description: "Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic)."}
        count: {type: [number, "null"], description: Fish used. This and the next four are null without `fish`., x-counts: fish}
        df: {type: [number, "null"], description: Residual degrees of freedom.}
        rss: {type: [number, "null"], description: "Residual sum of squares, of lengths or if multiplicative of their logarithms."}
        residual_sd: {type: [number, "null"], description: "Scatter of one fish about the curve, on that scale; null if `df` ≤ 0."}
        aic: {type: [number, "null"], description: Lowest for the best curve and `error` on the same fish; null if `rss` is 0.}
        interval: {type: [string, "null"], enum: [normal, bootstrap, null], description: The kind of limits.}
        resamples_used: {type: [integer, "null"], description: Resamples that gave a curve; null if none was drawn.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              length: {type: object, $ref: "#/components/schemas/Estimate", description: "The curve there: the mean length, or if multiplicative the median.", x-unit: length}
            required: [age, length]
            additionalProperties: false
          description: Length at each of `at_ages`.
        lengths:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: Length., x-unit: length}
              age: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Age at which the curve reaches it; null from `linf` on.}
            required: [length, age]
            additionalProperties: false
          description: Age at each of `at_lengths`.
        observed:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              count: {type: number, description: Fish of that age., x-counts: fish}
              length: {type: number, description: Their mean length., x-unit: length}
              fitted: {type: number, description: The curve at that age., x-unit: length}
            required: [age, count, length, fitted]
            additionalProperties: false
          description: Each distinct age among the fish.
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [linf, k, t0, count, df, rss, residual_sd, aic, interval, resamples_used, ages, lengths, observed, slips]
      additionalProperties: false
    GrowthGompertzAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: gompertz}
        result: {$ref: "#/components/schemas/GrowthGompertzResult"}
        inputs: {$ref: "#/components/schemas/GrowthGompertzRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthGompertzResult"}
              inputs: {$ref: "#/components/schemas/GrowthGompertzRequest"}
    GrowthGrowthIndexRequest:
      type: object
      properties:
        method: {type: string, const: growth_index}
        fish:
          type: array
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              sample: {type: [string, integer, "null"], description: "The tow or set that caught it. With this, the limits treat tows or sets, and not single fish, as the sampling units."}
              raising_factor: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Fish caught for each of these, if only some were examined."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          description: Aged and measured fish of one species.
          x-unless: [records]
        standard:
          type: array
          items:
            type: object
            properties:
              age: {type: [number, object], minimum: 0, maximum: 500, description: Age in years.}
              length: {type: [number, object], exclusiveMinimum: 0, description: "The standard length at that age, in the survey's season.", x-unit: length}
            required: [age, length]
          x-unique: [age]
          description: "The lengths at age to compare with, such as a state's averages."
        min_fish: {type: [integer, "null", object], minimum: 1, default: 5, description: An age with fewer fish is left out of the index.}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with ages and lengths.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method, standard]
      additionalProperties: false
      description: "How much longer or shorter the fish are at each age than a standard, such as a state's average."
    GrowthGrowthIndexResult:
      type: object
      properties:
        growth_index: {type: object, $ref: "#/components/schemas/Estimate", description: "The mean difference from the standard, over the ages that are used.", x-unit: length}
        count: {type: number, description: Fish of those ages., x-counts: fish}
        ages_used: {type: integer, description: The number of those ages.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              count: {type: number, description: Fish of that age., x-counts: fish}
              length: {type: object, $ref: "#/components/schemas/Estimate", description: Their mean length., x-unit: length}
              standard: {type: [number, "null"], description: The standard length; null if there is none for this age., x-unit: length}
              difference: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The mean length less the standard., x-unit: length}
              ratio: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The mean length ÷ the standard.}
              used: {type: boolean, description: Whether this age is in the index.}
            required: [age, count, length, standard, difference, ratio, used]
            additionalProperties: false
          description: Each age that the fish have.
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [growth_index, count, ages_used, ages, slips]
      additionalProperties: false
    GrowthGrowthIndexAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: growth_index}
        result: {$ref: "#/components/schemas/GrowthGrowthIndexResult"}
        inputs: {$ref: "#/components/schemas/GrowthGrowthIndexRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthGrowthIndexResult"}
              inputs: {$ref: "#/components/schemas/GrowthGrowthIndexRequest"}
    GrowthLengthFrequencyRequest:
      type: object
      properties:
        method: {type: string, const: length_frequency}
        fish:
          type: array
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              sex: {type: [string, integer, "null"], description: "`F` or `female`, `M` or `male`, in any letter case. Anything else is unknown."}
              sample: {type: [string, integer, "null"], description: "The tow or set that caught it. With this, the limits treat tows or sets, and not single fish, as the sampling units."}
              raising_factor: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Fish caught for each of these, if only some were examined."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          description: Measured fish.
          x-unless: [records]
        bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of a length class., x-unit: length}
        sets:
          type: [array, "null"]
          items:
            type: object
            properties:
              sample: {type: [string, integer], description: The name of the tow or set.}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Its effort, in any one unit."}
              unmeasured: {type: [number, "null", object], minimum: 0, default: 0, description: "Fish that it caught, for which no row of `fish` stands.", x-counts: fish}
            required: [sample]
          x-unique: [sample]
          description: "Every tow or set, empty ones included. With these, the result has catch per effort."
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `fish`, and `sets` if the source is `trawls` or `index-nets`."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish, sets]
      required: [method]
      additionalProperties: false
      description: "The number of fish in each class of length, with its sex ratio and catch per effort."
    GrowthLengthFrequencyResult:
      type: object
      properties:
        count: {type: number, description: Fish measured., x-counts: fish}
        bin_width: {type: number, description: The width of a length class., x-unit: length}
        mean_length: {type: object, $ref: "#/components/schemas/Estimate", description: Their mean length., x-unit: length}
        median_length: {type: number, description: Their median length., x-unit: length}
        min_length: {type: number, description: The shortest., x-unit: length}
        max_length: {type: number, description: The longest., x-unit: length}
        sexed: {type: number, description: Fish known to be female or male., x-counts: fish}
        female: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The share of those that are female.}
        cpue: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish of all lengths per unit of effort; null without `sets`.}
        classes:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: The least length of the class., x-unit: length}
              count: {type: number, description: Fish in it., x-counts: fish}
              proportion: {type: number, description: Their share of all the fish.}
              cumulative: {type: number, description: The share in this class or a shorter one.}
              female: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The share of its sexed fish that are female.}
              cpue: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Its fish per unit of effort; null without `sets`.}
            required: [length, count, proportion, cumulative, female, cpue]
            additionalProperties: false
          description: "Each class from the shortest fish to the longest, empty ones included."
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [count, bin_width, mean_length, median_length, min_length, max_length, sexed, female, cpue, classes, slips]
      additionalProperties: false
    GrowthLengthFrequencyAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: length_frequency}
        result: {$ref: "#/components/schemas/GrowthLengthFrequencyResult"}
        inputs: {$ref: "#/components/schemas/GrowthLengthFrequencyRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthLengthFrequencyResult"}
              inputs: {$ref: "#/components/schemas/GrowthLengthFrequencyRequest"}
    GrowthLengthWeightRequest:
      type: object
      properties:
        method: {type: string, const: length_weight}
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Weight of one fish; a fish without one is left out., x-unit: weight}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          x-unless: [a, b, size_at_age, records]
          description: Measured and weighed fish.
        means: {type: [boolean, "null"], default: false, description: Each row holds the means of `count` fish.}
        a: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [fish], x-needs: [b], description: "Coefficient of a known curve, in the request's units (kg and mm unless given)."}
        b: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [a], description: Exponent of that curve.}
        at_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, x-otherwise: "25 from the shortest fish to the longest", description: Lengths at which to predict weight., x-unit: length}
        size_at_age:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [number, object], minimum: 0, maximum: 500, description: Age in years.}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: predicted from `length`, description: Mean weight at that age., x-unit: weight}
              length: {type: [number, "null", object], exclusiveMinimum: 0, x-unless: [weight], description: Mean length at that age., x-unit: length}
            required: [age]
          x-unique: [age]
          description: "Sizes from which to work out growth. If all have a weight, no curve is needed."
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with lengths and weights.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method]
      additionalProperties: false
      description: "Weight at length, and instantaneous growth in weight between ages."
    GrowthLengthWeightResult:
      type: object
      properties:
        a: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Coefficient, in the request's units, without `bias_correction`; null with no curve."}
        log10_a: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Its common logarithm, as reports often print it."}
        b: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Exponent.}
        count: {type: [number, "null"], description: Fish used. This and the next three are null without `fish`., x-counts: fish}
        df: {type: [number, "null"], description: Residual degrees of freedom.}
        residual_sd: {type: [number, "null"], description: Scatter of ln weight about the line.}
        r_squared: {type: [number, "null"], description: Share of the variance of ln weight that the line explains.}
        bias_correction: {type: [number, "null"], description: Mean weight at a length over the median.}
        isometry_p: {type: [number, "null"], description: Two-sided p of the t test that b = 3.}
        lengths:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: Length., x-unit: length}
              weight: {type: object, $ref: "#/components/schemas/Estimate", description: Mean weight of fish of that length., x-unit: weight}
              median_weight: {type: number, description: "a·length^b, with no correction.", x-unit: weight}
            required: [length, weight, median_weight]
            additionalProperties: false
          description: Weight at each of `at_lengths`.
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              length: {type: [number, "null"], description: "Length, if it was given.", x-unit: length}
              weight: {type: number, description: "Weight, as given or predicted.", x-unit: weight}
              growth: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous growth G to the next age; null at the last., x-unit: "1/year"}
            required: [age, length, weight, growth]
            additionalProperties: false
          description: Each row of `size_at_age`.
        outliers:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: number, description: Its weight., x-unit: weight}
            required: [row, length, weight]
            additionalProperties: false
          description: Fish far from the line. They stay in the fit.
        observed:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: Their mean length., x-unit: length}
              weight: {type: number, description: Their mean weight., x-unit: weight}
              count: {type: number, description: Fish in the class., x-counts: fish}
            required: [length, weight, count]
            additionalProperties: false
          description: "The fish that were used, averaged in 50 equal length classes. Empty classes are left out."
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [a, log10_a, b, count, df, residual_sd, r_squared, bias_correction, isometry_p, lengths, ages, outliers, observed, slips]
      additionalProperties: false
    GrowthLengthWeightAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: length_weight}
        result: {$ref: "#/components/schemas/GrowthLengthWeightResult"}
        inputs: {$ref: "#/components/schemas/GrowthLengthWeightRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthLengthWeightResult"}
              inputs: {$ref: "#/components/schemas/GrowthLengthWeightRequest"}
    GrowthLogisticRequest:
      type: object
      properties:
        method: {type: string, const: logistic}
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Age in years, not necessarily whole; a fish without one is left out."}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          x-unless-all: [linf, k, t0]
          description: Aged and measured fish.
        means: {type: [boolean, "null"], default: false, description: "Each length is the mean of `count` fish, as in a published table."}
        error: {type: [string, "null"], enum: [additive, multiplicative, null], default: additive, description: "Whether the scatter about the curve is constant, or in proportion to length."}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: fitted, description: Fixes the length that the curve approaches., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: fitted, description: Fixes the rate at which it does so., x-unit: "1/year"}
        t0: {type: [number, "null", object], x-otherwise: fitted, description: Fixes its place on the axis of age.}
        at_ages: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 500}, x-otherwise: the whole ages that span the fish, description: Ages at which to predict length.}
        at_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, description: "Lengths at which to predict age, such as a size limit.", x-unit: length}
        interval: {type: [string, "null"], enum: [normal, bootstrap, null], default: normal, description: Kind of limits for the parameters and the predicted lengths.}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 2000, description: Number of random replicates.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with ages and lengths.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method]
      additionalProperties: false
      description: "Length at age, and age at length, on an S-shaped curve that is steepest at half of `linf`."
    GrowthLogisticResult:
      type: object
      properties:
        linf: {type: object, $ref: "#/components/schemas/Estimate", description: The length that the curve approaches., x-unit: length}
        k: {type: object, $ref: "#/components/schemas/Estimate", description: The rate at which it does so; not comparable between kinds of curve., x-unit: "1/year"}
        t0: {type: object, $ref: "#/components/schemas/Estimate", description: "Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic)."}
        count: {type: [number, "null"], description: Fish used. This and the next four are null without `fish`., x-counts: fish}
        df: {type: [number, "null"], description: Residual degrees of freedom.}
        rss: {type: [number, "null"], description: "Residual sum of squares, of lengths or if multiplicative of their logarithms."}
        residual_sd: {type: [number, "null"], description: "Scatter of one fish about the curve, on that scale; null if `df` ≤ 0."}
        aic: {type: [number, "null"], description: Lowest for the best curve and `error` on the same fish; null if `rss` is 0.}
        interval: {type: [string, "null"], enum: [normal, bootstrap, null], description: The kind of limits.}
        resamples_used: {type: [integer, "null"], description: Resamples that gave a curve; null if none was drawn.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              length: {type: object, $ref: "#/components/schemas/Estimate", description: "The curve there: the mean length, or if multiplicative the median.", x-unit: length}
            required: [age, length]
            additionalProperties: false
          description: Length at each of `at_ages`.
        lengths:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: Length., x-unit: length}
              age: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Age at which the curve reaches it; null from `linf` on.}
            required: [length, age]
            additionalProperties: false
          description: Age at each of `at_lengths`.
        observed:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              count: {type: number, description: Fish of that age., x-counts: fish}
              length: {type: number, description: Their mean length., x-unit: length}
              fitted: {type: number, description: The curve at that age., x-unit: length}
            required: [age, count, length, fitted]
            additionalProperties: false
          description: Each distinct age among the fish.
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [linf, k, t0, count, df, rss, residual_sd, aic, interval, resamples_used, ages, lengths, observed, slips]
      additionalProperties: false
    GrowthLogisticAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: logistic}
        result: {$ref: "#/components/schemas/GrowthLogisticResult"}
        inputs: {$ref: "#/components/schemas/GrowthLogisticRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthLogisticResult"}
              inputs: {$ref: "#/components/schemas/GrowthLogisticRequest"}
    GrowthMaturityRequest:
      type: object
      properties:
        method: {type: string, const: maturity}
        fish:
          type: array
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Age in years.}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              mature: {type: [number, boolean, "null", object], minimum: 0, description: "True or false for the whole row, or how many of `count` are mature."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          description: "Fish that were examined. One without `mature`, or without the variable, is left out."
          x-unless: [records]
        by: {type: [string, "null"], enum: [age, length, null], x-otherwise: "`age` if any row has one, else `length`", description: The variable x of the ogive.}
        at: {type: [array, "null"], items: {type: [number, object], minimum: 0}, x-otherwise: "25 from the least to the greatest", description: Ages or lengths at which to predict the share mature.}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with maturity at age or at length.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method]
      additionalProperties: false
      description: "The age or length at which half of the fish, and 95%, are mature."
    GrowthMaturityResult:
      type: object
      properties:
        by: {type: [string, "null"], enum: [age, length, null], description: The variable x.}
        fit: {type: [string, "null"], enum: [maximum_likelihood, firth, null], description: "What was maximised: the likelihood, or for separated data Firth's penalised one."}
        at_50: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Age or length at which half are mature; null if that would be below 0.}
        at_95: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Age or length at which 95% are; null if that would be below 0.}
        intercept: {type: object, $ref: "#/components/schemas/Estimate", description: Logit of the share mature at x = 0.}
        slope: {type: object, $ref: "#/components/schemas/Estimate", description: Its rise for each unit of x.}
        count: {type: number, description: Fish used., x-counts: fish}
        first_mature: {type: number, description: The least x of a mature fish.}
        last_immature: {type: number, description: The greatest x of an immature fish.}
        observed:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: "Age, if the ogive is by age."}
              length: {type: number, description: "Length, if it is by length.", x-unit: length}
              count: {type: number, description: Fish examined., x-counts: fish}
              mature: {type: number, description: Those that were mature.}
              proportion: {type: number, description: Their share.}
              fitted: {type: number, description: The ogive's share.}
            required: [count, mature, proportion, fitted]
            additionalProperties: false
          description: Each distinct x.
        predictions:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: "Age, if the ogive is by age."}
              length: {type: number, description: "Length, if it is by length.", x-unit: length}
              proportion: {type: object, $ref: "#/components/schemas/Estimate", description: Share that is mature.}
            required: [proportion]
            additionalProperties: false
          description: Each of `at`.
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [by, fit, at_50, at_95, intercept, slope, count, first_mature, last_immature, observed, predictions, slips]
      additionalProperties: false
    GrowthMaturityAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: maturity}
        result: {$ref: "#/components/schemas/GrowthMaturityResult"}
        inputs: {$ref: "#/components/schemas/GrowthMaturityRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthMaturityResult"}
              inputs: {$ref: "#/components/schemas/GrowthMaturityRequest"}
    GrowthRelativeWeightRequest:
      type: object
      properties:
        method: {type: string, const: relative_weight}
        fish:
          type: array
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Weight of one fish; a fish without one is left out., x-unit: weight}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              sample: {type: [string, integer, "null"], description: "The tow or set that caught it. With this, the limits treat tows or sets, and not single fish, as the sampling units."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          description: Measured and weighed fish of one species.
          x-unless: [records]
        species: {type: [string, integer, "null"], x-unless: [intercept, records], description: "The common or scientific name, by which the published standard is found. Letter case, spaces and hyphens do not matter, and \"bass, largemouth\" works too."}
        standard_group: {type: [string, "null"], x-otherwise: "`overall`, or the only one", x-excludes: [intercept], description: "Which standard to use, where a species has several, such as `lentic` or `female`."}
        habitat: {type: [string, "null"], enum: [lentic, lotic, null], description: "Chooses between a species' standards for lakes (`lentic`) and streams (`lotic`), if it has no overall one. Other species ignore it."}
        length_kind: {type: [string, "null"], x-otherwise: taken to be the standard's own kind, description: "How the fish were measured: `total`, `fork`, `standard`, `body` or `caudal`. It is checked against the published standard."}
        intercept: {type: [number, "null", object], x-excludes: [species], x-needs: [slope], description: "The intercept of your own standard-weight equation, in g and mm whatever the request's units."}
        slope: {type: [number, "null", object], x-needs: [intercept], description: Its coefficient of log₁₀ length.}
        quadratic: {type: [number, "null", object], x-otherwise: "0", x-needs: [intercept], description: Its coefficient of (log₁₀ length)².}
        min_length: {type: [number, "null", object], minimum: 0, x-otherwise: that of the species' equation, description: Shorter fish are left out., x-unit: length}
        max_length: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: that of the species' equation, description: Longer fish are left out., x-unit: length}
        stock_length: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: the species' own, description: "The least length of the stock class, in place of the published classes.", x-unit: length}
        quality_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the quality class., x-unit: length}
        preferred_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the preferred class., x-unit: length}
        memorable_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the memorable class., x-unit: length}
        trophy_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the trophy class., x-unit: length}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `fish`, `species` and `length_kind`."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
          x-completes: [species]
      required: [method]
      additionalProperties: false
      description: "Relative weight (Wr): how heavy the fish are for their length, where 100 is the species' standard."
    GrowthRelativeWeightResult:
      type: object
      properties:
        count: {type: number, description: Fish used., x-counts: fish}
        outside_range: {type: number, description: Fish left out since the equation does not hold for their length., x-counts: fish}
        relative_weight: {type: object, $ref: "#/components/schemas/Estimate", description: The mean of 100 × weight ÷ standard weight.}
        condition: {type: object, $ref: "#/components/schemas/Estimate", description: "The mean of Fulton's condition factor K, which is 100,000 × g ÷ mm³."}
        classes:
          type: array
          items:
            type: object
            properties:
              min_length: {type: number, description: The least length of the class., x-unit: length}
              name: {type: string, description: "`substock`, `stock`, `quality`, `preferred`, `memorable` or `trophy`."}
              count: {type: number, description: "Fish used, from that length up to the next class.", x-counts: fish}
              relative_weight: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their mean relative weight.}
              condition: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their mean condition factor.}
            required: [min_length, name, count, relative_weight, condition]
            additionalProperties: false
          description: The same for each size class; empty if the classes are neither published nor given.
        outliers:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: number, description: Its weight., x-unit: weight}
              relative_weight: {type: number, description: Its relative weight.}
            required: [row, file, line, length, weight, relative_weight]
            additionalProperties: false
          description: "Up to 1,000 rows with a relative weight under 30 or over 200, from the shortest. They stay in the means unless `slips` is `leave_out`."
        intercept: {type: number, description: "The intercept of the equation used, in g and mm."}
        slope: {type: number, description: Its coefficient of log₁₀ length.}
        quadratic: {type: number, description: Its coefficient of (log₁₀ length)².}
        min_length: {type: [number, "null"], description: The least length for which it holds., x-unit: length}
        max_length: {type: [number, "null"], description: The greatest length for which it holds., x-unit: length}
        species: {type: [string, "null"], description: The species whose published standard was used; null for your own standard.}
        standard_group: {type: [string, "null"], description: "Which of its standards, if it has several."}
        source: {type: [string, "null"], description: Where that standard was published.}
      required: [count, outside_range, relative_weight, condition, classes, outliers, intercept, slope, quadratic, min_length, max_length, species, standard_group, source]
      additionalProperties: false
    GrowthRelativeWeightAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: relative_weight}
        result: {$ref: "#/components/schemas/GrowthRelativeWeightResult"}
        inputs: {$ref: "#/components/schemas/GrowthRelativeWeightRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthRelativeWeightResult"}
              inputs: {$ref: "#/components/schemas/GrowthRelativeWeightRequest"}
    GrowthSizeStructureRequest:
      type: object
      properties:
        method: {type: string, const: size_structure}
        fish:
          type: array
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              sample: {type: [string, integer, "null"], description: "The tow or set that caught it. With this, the limits treat tows or sets, and not single fish, as the sampling units."}
              raising_factor: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Fish caught for each of these, if only some were examined."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          description: Measured fish of one species.
          x-unless: [records]
        species: {type: [string, integer, "null"], x-unless: [stock_length, records], description: "The common or scientific name, by which the published standard is found. Letter case, spaces and hyphens do not matter, and \"bass, largemouth\" works too."}
        standard_group: {type: [string, "null"], x-otherwise: "`overall`, or the only one", x-excludes: [stock_length], description: "Which standard to use, where a species has several, such as `lentic` or `female`."}
        habitat: {type: [string, "null"], enum: [lentic, lotic, null], description: "Chooses between a species' standards for lakes (`lentic`) and streams (`lotic`), if it has no overall one. Other species ignore it."}
        length_kind: {type: [string, "null"], x-otherwise: taken to be the standard's own kind, description: "How the fish were measured: `total`, `fork`, `standard`, `body` or `caudal`. It is checked against the published standard."}
        stock_length: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [species], x-needs: [quality_length], description: "The least length of the stock class, in place of the published classes.", x-unit: length}
        quality_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the quality class., x-unit: length}
        preferred_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the preferred class., x-unit: length}
        memorable_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the memorable class., x-unit: length}
        trophy_length: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [stock_length], description: The least length of the trophy class., x-unit: length}
        sets:
          type: [array, "null"]
          items:
            type: object
            properties:
              sample: {type: [string, integer], description: The name of the tow or set.}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "Its effort, in any one unit."}
              unmeasured: {type: [number, "null", object], minimum: 0, default: 0, description: "Fish that it caught, for which no row of `fish` stands.", x-counts: fish}
            required: [sample]
          x-unique: [sample]
          description: "Every tow or set, empty ones included. With these, the result has catch per effort."
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `fish`, `species` and `length_kind`, and `sets` if the source is `trawls` or `index-nets`."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish, sets]
          x-completes: [species]
      required: [method]
      additionalProperties: false
      description: "Proportional size distribution (PSD): how many of each 100 stock-length fish reach the larger size classes."
    GrowthSizeStructureResult:
      type: object
      properties:
        count: {type: number, description: Fish of stock length or longer., x-counts: fish}
        measured: {type: number, description: Fish of all lengths., x-counts: fish}
        psd: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Of each 100 stock-length fish, those of quality length or longer."}
        psd_preferred: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Of each 100, those of preferred length or longer."}
        psd_memorable: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Of each 100, those of memorable length or longer."}
        psd_trophy: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Of each 100, those of trophy length or longer."}
        cpue: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish of all lengths per unit of effort; null without `sets`.}
        stock_cpue: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The same for fish of stock length or longer.}
        classes:
          type: array
          items:
            type: object
            properties:
              min_length: {type: number, description: The least length of the class., x-unit: length}
              name: {type: string, description: "`substock`, `stock`, `quality`, `preferred`, `memorable` or `trophy`."}
              count: {type: number, description: Fish from that length up to the next class., x-counts: fish}
              cpue: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Those fish per unit of effort; null without `sets`.}
            required: [min_length, name, count, cpue]
            additionalProperties: false
          description: Each size class that the standard has.
        species: {type: [string, "null"], description: The species whose published standard was used; null for your own standard.}
        standard_group: {type: [string, "null"], description: "Which of its standards, if it has several."}
        source: {type: [string, "null"], description: Where that standard was published.}
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [count, measured, psd, psd_preferred, psd_memorable, psd_trophy, cpue, stock_cpue, classes, species, standard_group, source, slips]
      additionalProperties: false
    GrowthSizeStructureAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: size_structure}
        result: {$ref: "#/components/schemas/GrowthSizeStructureResult"}
        inputs: {$ref: "#/components/schemas/GrowthSizeStructureRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthSizeStructureResult"}
              inputs: {$ref: "#/components/schemas/GrowthSizeStructureRequest"}
    GrowthVonBertalanffyRequest:
      type: object
      properties:
        method: {type: string, const: von_bertalanffy}
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Age in years, not necessarily whole; a fish without one is left out."}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length; a fish without one is left out., x-unit: length}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null", object], minimum: 0, description: Its line in that file.}
            required: []
          x-unless-all: [linf, k, t0]
          description: Aged and measured fish.
        means: {type: [boolean, "null"], default: false, description: "Each length is the mean of `count` fish, as in a published table."}
        error: {type: [string, "null"], enum: [additive, multiplicative, null], default: additive, description: "Whether the scatter about the curve is constant, or in proportion to length."}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: fitted, description: Fixes the length that the curve approaches., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: fitted, description: Fixes the rate at which it does so., x-unit: "1/year"}
        t0: {type: [number, "null", object], x-otherwise: fitted, description: Fixes its place on the axis of age.}
        at_ages: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 500}, x-otherwise: the whole ages that span the fish, description: Ages at which to predict length.}
        at_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, description: "Lengths at which to predict age, such as a size limit.", x-unit: length}
        interval: {type: [string, "null"], enum: [normal, bootstrap, null], default: normal, description: Kind of limits for the parameters and the predicted lengths.}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 2000, description: Number of random replicates.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        slips: {type: [string, "null"], enum: [keep, leave_out, null], default: keep, description: What to do with fish whose measurements are too far from the rest to be true. A warning names them either way.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with ages and lengths.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method]
      additionalProperties: false
      description: "Length at age, and age at length, on a curve that rises ever more slowly."
    GrowthVonBertalanffyResult:
      type: object
      properties:
        linf: {type: object, $ref: "#/components/schemas/Estimate", description: The length that the curve approaches., x-unit: length}
        k: {type: object, $ref: "#/components/schemas/Estimate", description: The rate at which it does so; not comparable between kinds of curve., x-unit: "1/year"}
        t0: {type: object, $ref: "#/components/schemas/Estimate", description: "Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic)."}
        count: {type: [number, "null"], description: Fish used. This and the next four are null without `fish`., x-counts: fish}
        df: {type: [number, "null"], description: Residual degrees of freedom.}
        rss: {type: [number, "null"], description: "Residual sum of squares, of lengths or if multiplicative of their logarithms."}
        residual_sd: {type: [number, "null"], description: "Scatter of one fish about the curve, on that scale; null if `df` ≤ 0."}
        aic: {type: [number, "null"], description: Lowest for the best curve and `error` on the same fish; null if `rss` is 0.}
        interval: {type: [string, "null"], enum: [normal, bootstrap, null], description: The kind of limits.}
        resamples_used: {type: [integer, "null"], description: Resamples that gave a curve; null if none was drawn.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              length: {type: object, $ref: "#/components/schemas/Estimate", description: "The curve there: the mean length, or if multiplicative the median.", x-unit: length}
            required: [age, length]
            additionalProperties: false
          description: Length at each of `at_ages`.
        lengths:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: Length., x-unit: length}
              age: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Age at which the curve reaches it; null from `linf` on.}
            required: [length, age]
            additionalProperties: false
          description: Age at each of `at_lengths`.
        observed:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: Age in years.}
              count: {type: number, description: Fish of that age., x-counts: fish}
              length: {type: number, description: Their mean length., x-unit: length}
              fitted: {type: number, description: The curve at that age., x-unit: length}
            required: [age, count, length, fitted]
            additionalProperties: false
          description: Each distinct age among the fish.
        slips:
          type: array
          items:
            type: object
            properties:
              row: {type: integer, description: "Its index in `fish`, from 0."}
              file: {type: [string, integer, "null"], description: "The file in which the fish is recorded, by which a warning names it."}
              line: {type: [integer, "null"], description: Its line in that file.}
              age: {type: [number, "null"], description: "Its age, if the method uses ages."}
              length: {type: number, description: Its length., x-unit: length}
              weight: {type: [number, "null"], description: "Its weight, if the method uses weights.", x-unit: weight}
              count: {type: number, description: The fish that have these measurements. The line is that of the first., x-counts: fish}
            required: [row, file, line, age, length, weight, count]
            additionalProperties: false
          description: "Up to 1,000 rows whose measurements are too far from the rest to be true."
      required: [linf, k, t0, count, df, rss, residual_sd, aic, interval, resamples_used, ages, lengths, observed, slips]
      additionalProperties: false
    GrowthVonBertalanffyAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: von_bertalanffy}
        result: {$ref: "#/components/schemas/GrowthVonBertalanffyResult"}
        inputs: {$ref: "#/components/schemas/GrowthVonBertalanffyRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/GrowthVonBertalanffyResult"}
              inputs: {$ref: "#/components/schemas/GrowthVonBertalanffyRequest"}
    GrowthRequest:
      oneOf:
        - {$ref: "#/components/schemas/GrowthAgeLengthKeyRequest"}
        - {$ref: "#/components/schemas/GrowthBackCalculationRequest"}
        - {$ref: "#/components/schemas/GrowthCompareRequest"}
        - {$ref: "#/components/schemas/GrowthGompertzRequest"}
        - {$ref: "#/components/schemas/GrowthGrowthIndexRequest"}
        - {$ref: "#/components/schemas/GrowthLengthFrequencyRequest"}
        - {$ref: "#/components/schemas/GrowthLengthWeightRequest"}
        - {$ref: "#/components/schemas/GrowthLogisticRequest"}
        - {$ref: "#/components/schemas/GrowthMaturityRequest"}
        - {$ref: "#/components/schemas/GrowthRelativeWeightRequest"}
        - {$ref: "#/components/schemas/GrowthSizeStructureRequest"}
        - {$ref: "#/components/schemas/GrowthVonBertalanffyRequest"}
      discriminator:
        propertyName: method
        mapping:
          age_length_key: "#/components/schemas/GrowthAgeLengthKeyRequest"
          back_calculation: "#/components/schemas/GrowthBackCalculationRequest"
          compare: "#/components/schemas/GrowthCompareRequest"
          gompertz: "#/components/schemas/GrowthGompertzRequest"
          growth_index: "#/components/schemas/GrowthGrowthIndexRequest"
          length_frequency: "#/components/schemas/GrowthLengthFrequencyRequest"
          length_weight: "#/components/schemas/GrowthLengthWeightRequest"
          logistic: "#/components/schemas/GrowthLogisticRequest"
          maturity: "#/components/schemas/GrowthMaturityRequest"
          relative_weight: "#/components/schemas/GrowthRelativeWeightRequest"
          size_structure: "#/components/schemas/GrowthSizeStructureRequest"
          von_bertalanffy: "#/components/schemas/GrowthVonBertalanffyRequest"
    GrowthAnswer:
      oneOf:
        - {$ref: "#/components/schemas/GrowthAgeLengthKeyAnswer"}
        - {$ref: "#/components/schemas/GrowthBackCalculationAnswer"}
        - {$ref: "#/components/schemas/GrowthCompareAnswer"}
        - {$ref: "#/components/schemas/GrowthGompertzAnswer"}
        - {$ref: "#/components/schemas/GrowthGrowthIndexAnswer"}
        - {$ref: "#/components/schemas/GrowthLengthFrequencyAnswer"}
        - {$ref: "#/components/schemas/GrowthLengthWeightAnswer"}
        - {$ref: "#/components/schemas/GrowthLogisticAnswer"}
        - {$ref: "#/components/schemas/GrowthMaturityAnswer"}
        - {$ref: "#/components/schemas/GrowthRelativeWeightAnswer"}
        - {$ref: "#/components/schemas/GrowthSizeStructureAnswer"}
        - {$ref: "#/components/schemas/GrowthVonBertalanffyAnswer"}
      discriminator:
        propertyName: method
        mapping:
          age_length_key: "#/components/schemas/GrowthAgeLengthKeyAnswer"
          back_calculation: "#/components/schemas/GrowthBackCalculationAnswer"
          compare: "#/components/schemas/GrowthCompareAnswer"
          gompertz: "#/components/schemas/GrowthGompertzAnswer"
          growth_index: "#/components/schemas/GrowthGrowthIndexAnswer"
          length_frequency: "#/components/schemas/GrowthLengthFrequencyAnswer"
          length_weight: "#/components/schemas/GrowthLengthWeightAnswer"
          logistic: "#/components/schemas/GrowthLogisticAnswer"
          maturity: "#/components/schemas/GrowthMaturityAnswer"
          relative_weight: "#/components/schemas/GrowthRelativeWeightAnswer"
          size_structure: "#/components/schemas/GrowthSizeStructureAnswer"
          von_bertalanffy: "#/components/schemas/GrowthVonBertalanffyAnswer"
    MarkrecaptureDepletionRequest:
      type: object
      properties:
        method: {type: string, const: depletion}
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number, "null"], x-otherwise: "the row's place, from 1", description: A number or a date that puts the samples in order.}
              catch: {type: [number, object], minimum: 0, description: Fish caught in the period., x-counts: fish}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: Effort spent in it.}
            required: [catch]
          x-unique: [sample]
          description: The periods of fishing.
          x-unless: [records]
        estimator: {type: [string, "null"], enum: [leslie, delury, null], default: leslie, description: "Leslie's regresses on the catch so far, and DeLury's on the effort so far."}
        midpoint: {type: [boolean, "null"], default: true, description: "Count half of a period's own catch or effort as past, which makes catchability an instantaneous rate."}
        interval: {type: [string, "null"], enum: [normal, log, fieller, null], x-otherwise: "fieller for leslie, log for delury", description: The kind of limits for abundance.}
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water, to give densities.", x-unit: area}
        weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of one fish, to give biomass.", x-unit: weight}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `samples` with each period's catch and effort.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish, landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            occasion: {type: [string, "null"], enum: [sample, day, month, year, null], x-otherwise: "the year if there are several, else the day, else the tow or set", description: "What one sample, pass or period is."}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [samples]
      required: [method]
      additionalProperties: false
      description: "Abundance when fishing began, and catchability, from a falling catch per effort."
    MarkrecaptureDepletionResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
        catchability: {type: object, $ref: "#/components/schemas/Estimate", description: Fishing mortality for each unit of effort (q).}
        estimator: {type: string, enum: [leslie, delury], description: The estimator used.}
        interval: {type: string, enum: [normal, log, fieller], description: The kind of limits for abundance.}
        midpoint: {type: boolean, description: Whether half of each period counted as past.}
        intercept: {type: number, description: The line's y before any fishing (a).}
        r_squared: {type: number, description: Share of the variance in y that the line explains.}
        df: {type: integer, description: "Periods fitted, less 2."}
        catch: {type: number, description: The total catch., x-counts: fish}
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number], description: The period.}
              catch: {type: number, description: Fish caught., x-counts: fish}
              effort: {type: number, description: Effort spent.}
              cpue: {type: number, description: Catch per effort.}
              cumulative: {type: number, description: "The catch so far for `leslie`, or the effort for `delury` (x)."}
              fitted_cpue: {type: number, description: Catch per effort on the line.}
            required: [sample, catch, effort, cpue, cumulative, fitted_cpue]
            additionalProperties: false
          description: The periods in order.
      required: [abundance, density, biomass, biomass_density, catchability, estimator, interval, midpoint, intercept, r_squared, df, catch, samples]
      additionalProperties: false
    MarkrecaptureDepletionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: depletion}
        result: {$ref: "#/components/schemas/MarkrecaptureDepletionResult"}
        inputs: {$ref: "#/components/schemas/MarkrecaptureDepletionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecaptureDepletionResult"}
              inputs: {$ref: "#/components/schemas/MarkrecaptureDepletionRequest"}
    MarkrecaptureJollySeberRequest:
      type: object
      properties:
        method: {type: string, const: jolly_seber}
        captures:
          type: [array, "null"]
          items:
            type: object
            properties:
              tag: {type: [string, integer], description: The fish's tag.}
              sample: {type: [string, number], description: A number or a date that puts the samples in order.}
              released: {type: [boolean, "null"], default: true, description: False if the fish died or was kept.}
            required: [tag, sample]
          x-unless: [histories, records]
          x-unique: [tag, sample]
          description: Each capture of a tagged fish.
        histories:
          type: [array, "null"]
          items:
            type: object
            properties:
              history: {type: string, description: "For each sample, 1 if the fish was caught and 0 if not."}
              count: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 1, description: Fish with this history., x-counts: fish}
              released: {type: [boolean, "null"], default: true, description: False if they died or were kept at their last capture.}
            required: [history]
          x-excludes: [captures]
          description: "Capture histories, in place of `captures`."
        interval: {type: [string, "null"], enum: [normal, lognormal, null], default: lognormal, description: The kind of limits for abundance.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `captures` from tagged fish.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            occasion: {type: [string, "null"], enum: [sample, day, month, year, null], x-otherwise: "the year if there are several, else the day, else the tow or set", description: "What one sample, pass or period is."}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [captures, histories]
      required: [method]
      additionalProperties: false
      description: "Abundance at each sample, and survival and recruits between samples, in an open population."
    MarkrecaptureJollySeberResult:
      type: object
      properties:
        interval: {type: string, enum: [normal, lognormal], description: The kind of limits for abundance.}
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number], description: The sample.}
              count: {type: integer, description: Fish caught (n)., x-counts: fish}
              recaptured: {type: integer, description: Those already marked (m).}
              released: {type: integer, description: Fish released (R).}
              seen_later: {type: integer, description: Those of them that were caught again (r).}
              missed: {type: integer, description: "Fish caught before and after this sample, but not in it (z)."}
              capture_probability: {type: [number, "null"], description: Share of the marked fish that this sample caught.}
              at_large: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Marked fish alive just before the sample (M)., x-counts: fish}
              abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: All fish present (N)., x-counts: fish}
              apparent_survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that neither dies nor leaves by the next sample (φ); not per year.}
              recruits: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish that join before the next sample and live to it (B)., x-counts: fish}
            required: [sample, count, recaptured, released, seen_later, missed, capture_probability, at_large, abundance, apparent_survival, recruits]
            additionalProperties: false
          description: The samples in order. What a sample cannot give is null.
      required: [interval, samples]
      additionalProperties: false
    MarkrecaptureJollySeberAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: jolly_seber}
        result: {$ref: "#/components/schemas/MarkrecaptureJollySeberResult"}
        inputs: {$ref: "#/components/schemas/MarkrecaptureJollySeberRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecaptureJollySeberResult"}
              inputs: {$ref: "#/components/schemas/MarkrecaptureJollySeberRequest"}
    MarkrecaptureMixingRequest:
      type: object
      properties:
        method: {type: string, const: mixing}
        recaptures:
          type: array
          items:
            type: object
            properties:
              marked_in: {type: [string, integer], description: The zone of marking.}
              recaptured_in: {type: [string, integer], description: The zone of recapture.}
              count: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 1, description: Recaptures alike., x-counts: fish}
            required: [marked_in, recaptured_in]
          description: Where fish were marked and caught again. Rows for the same two zones add up.
          x-unless: [records]
        marks:
          type: [array, "null"]
          items:
            type: object
            properties:
              marked_in: {type: [string, integer], description: The zone.}
              count: {type: [integer, object], minimum: 1, maximum: 100000000, description: Fish marked there., x-counts: fish}
            required: [marked_in, count]
          x-unique: [marked_in]
          description: "The fish marked in each zone, to compare rates of recapture."
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `recaptures` and `marks` from tagged fish, a zone being a district."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [recaptures, marks]
      required: [method]
      additionalProperties: false
      description: Whether marked fish spread evenly or stay near where they were marked.
    MarkrecaptureMixingResult:
      type: object
      properties:
        recaptured: {type: integer, description: All recaptures.}
        same: {type: integer, description: Those in the zone of marking.}
        other: {type: integer, description: Those elsewhere.}
        expected_same: {type: number, description: What `same` would be if fish mixed fully.}
        same_share: {type: object, $ref: "#/components/schemas/Estimate", description: Share of recaptures in the zone of marking.}
        preponderance: {type: object, $ref: "#/components/schemas/Estimate", description: Cooper's (same − other)/recaptured.}
        mixing_test:
          type: object
          properties:
            chi_square: {type: number, description: "Pearson's χ², with no continuity correction."}
            df: {type: integer, description: Degrees of freedom.}
            p_value: {type: number, description: The chance of so large a χ² if the assumption holds.}
          required: [chi_square, df, p_value]
          additionalProperties: false
          description: Whether the zone of recapture is independent of the zone of marking.
        recapture_test:
          type: [object, "null"]
          properties:
            chi_square: {type: number, description: "Pearson's χ², with no continuity correction."}
            df: {type: integer, description: Degrees of freedom.}
            p_value: {type: number, description: The chance of so large a χ² if the assumption holds.}
          required: [chi_square, df, p_value]
          additionalProperties: false
          description: "Whether marks from all zones come back equally. Null without `marks`, if a zone has more recaptures than marks, or if every mark came back."
        cells:
          type: array
          items:
            type: object
            properties:
              marked_in: {type: [string, integer], description: The zone of marking.}
              recaptured_in: {type: [string, integer], description: The zone of recapture.}
              count: {type: integer, description: Recaptures., x-counts: fish}
              expected: {type: number, description: Recaptures expected if fish mix fully.}
              share: {type: number, description: Share of the recaptures from that zone of marking.}
              recapture_rate: {type: [number, "null"], description: Recaptures for each fish marked there; null without `marks`.}
            required: [marked_in, recaptured_in, count, expected, share, recapture_rate]
            additionalProperties: false
          description: Every pair of zones that have recaptures.
      required: [recaptured, same, other, expected_same, same_share, preponderance, mixing_test, recapture_test, cells]
      additionalProperties: false
    MarkrecaptureMixingAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: mixing}
        result: {$ref: "#/components/schemas/MarkrecaptureMixingResult"}
        inputs: {$ref: "#/components/schemas/MarkrecaptureMixingRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecaptureMixingResult"}
              inputs: {$ref: "#/components/schemas/MarkrecaptureMixingRequest"}
    MarkrecapturePetersenRequest:
      type: object
      properties:
        method: {type: string, const: petersen}
        marked: {type: [integer, "null", object], minimum: 1, maximum: 100000000, x-unless: [groups, records], description: Marked fish at large (M)., x-counts: fish}
        count: {type: [integer, "null", object], minimum: 1, maximum: 100000000, x-unless: [groups, records], description: "Fish examined in the later sample, marked or not (C).", x-counts: fish}
        recaptured: {type: [integer, "null", object], minimum: 0, maximum: 100000000, x-unless: [groups, records], description: Marked fish among them (R)., x-counts: fish}
        groups:
          type: [array, "null"]
          items:
            type: object
            properties:
              group: {type: [string, integer], description: "A size class, sex or species."}
              marked: {type: [integer, object], minimum: 0, maximum: 100000000, description: Marked fish of the group at large., x-counts: fish}
              count: {type: [integer, object], minimum: 0, maximum: 100000000, description: "Fish of the group examined later, marked or not.", x-counts: fish}
              recaptured: {type: [integer, object], minimum: 0, maximum: 100000000, description: Marked fish among them., x-counts: fish}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Mean weight of one fish of the group., x-unit: weight}
            required: [group, marked, count, recaptured]
          x-excludes: [marked, count, recaptured, weight]
          x-unique: [group]
          description: "Groups that differ in catchability, to be estimated apart and added up."
        estimator: {type: [string, "null"], enum: [chapman, petersen, ricker, bailey, null], default: chapman, description: Chapman's is nearly unbiased; Bailey's lets a fish be counted twice.}
        interval: {type: [string, "null"], enum: [normal, hypergeometric, binomial, poisson, null], x-otherwise: "poisson for ricker, binomial for bailey, else hypergeometric", description: The kind of limits.}
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water, to give densities.", x-unit: area}
        weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of one fish, to give biomass.", x-unit: weight}
        catch: {type: [number, "null", object], minimum: 0, description: "Fish that the fishery took from this stock, to give exploitation.", x-counts: fish}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `count` and `recaptured` from the last sample, and `marked` from those before it."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            occasion: {type: [string, "null"], enum: [sample, day, month, year, null], x-otherwise: "the year if there are several, else the day, else the tow or set", description: "What one sample, pass or period is."}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [marked, count, recaptured, groups]
      required: [method]
      additionalProperties: false
      description: "Abundance at marking, from the share of marks in one later sample."
    MarkrecapturePetersenResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The catch over the abundance; null without `catch`.}
        estimator: {type: string, enum: [chapman, petersen, ricker, bailey], description: The estimator used.}
        interval: {type: string, enum: [normal, hypergeometric, binomial, poisson], description: "The kind of limits, of each group if there are groups."}
        groups:
          type: array
          items:
            type: object
            properties:
              group: {type: [string, integer], description: The group.}
              marked: {type: integer, description: Marked fish of the group at large., x-counts: fish}
              count: {type: integer, description: "Fish of the group examined later, marked or not.", x-counts: fish}
              recaptured: {type: integer, description: Marked fish among them., x-counts: fish}
              abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
              density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
              biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
              biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
            required: [group, marked, count, recaptured, abundance, density, biomass, biomass_density]
            additionalProperties: false
          description: The groups in the order sent. One without recaptures has null estimates.
      required: [abundance, density, biomass, biomass_density, exploitation, estimator, interval, groups]
      additionalProperties: false
    MarkrecapturePetersenAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: petersen}
        result: {$ref: "#/components/schemas/MarkrecapturePetersenResult"}
        inputs: {$ref: "#/components/schemas/MarkrecapturePetersenRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecapturePetersenResult"}
              inputs: {$ref: "#/components/schemas/MarkrecapturePetersenRequest"}
    MarkrecapturePooledMarksRequest:
      type: object
      properties:
        method: {type: string, const: pooled_marks}
        marks:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: Year of marking.}
              count: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length at marking; a fish without one counts as legal., x-unit: length}
            required: [year]
          description: The fish marked in earlier years.
          x-unless: [records]
        year: {type: [integer, object], minimum: 0, maximum: 9999, description: Year of the recapture sample., x-unless: [records]}
        count: {type: [integer, object], minimum: 1, maximum: 100000000, description: "Fish of legal size examined, marked or not (C).", x-counts: fish, x-unless: [records]}
        recaptured: {type: [integer, object], minimum: 0, maximum: 100000000, description: Marked fish among them (R)., x-counts: fish, x-unless: [records]}
        annual_mortality: {type: [number, "null", object], minimum: 0, exclusiveMaximum: 1, x-unless: [z], description: Share of marked fish that dies in a year.}
        z: {type: [number, "null", object], minimum: 0, x-excludes: [annual_mortality], description: "Their instantaneous total mortality, in its place.", x-unit: "1/year"}
        min_length: {type: [number, "null", object], exclusiveMinimum: 0, description: "Legal size. It needs `length_increment`, or `linf` and `k`.", x-unit: length}
        length_increment: {type: [number, "null", object], minimum: 0, description: Growth in length in a year., x-unit: length}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [length_increment], x-needs: [k], description: "Asymptotic length, for von Bertalanffy growth in its place.", x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [linf], description: The von Bertalanffy growth coefficient., x-unit: "1/year"}
        round_marks: {type: [boolean, "null"], default: false, description: "Round each year's survivors to whole fish, as Baker did."}
        estimator: {type: [string, "null"], enum: [chapman, petersen, ricker, bailey, null], default: chapman, description: As in `petersen`. Baker used `ricker`.}
        interval: {type: [string, "null"], enum: [normal, binomial, poisson, null], default: poisson, description: "The kind of limits, as in `petersen`."}
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water, to give densities.", x-unit: area}
        weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of one fish, to give biomass.", x-unit: weight}
        catch: {type: [number, "null", object], minimum: 0, description: "Fish that the fishery took from this stock, to give exploitation.", x-counts: fish}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `count` and `recaptured` from `year`, which is the latest unless sent, and `marks` from earlier years."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [marks, count, recaptured]
          x-completes: [year]
      required: [method]
      additionalProperties: false
      description: "Abundance from the marks of several years, thinned by mortality."
    MarkrecapturePooledMarksResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The catch over the abundance; null without `catch`.}
        estimator: {type: string, enum: [chapman, petersen, ricker, bailey], description: The estimator used.}
        interval: {type: string, enum: [normal, binomial, poisson], description: The kind of limits.}
        marked: {type: number, description: Marks at large (M)., x-counts: fish}
        abundance_year: {type: integer, description: "The year to which the estimate belongs: that before the sample."}
        abundance_min_length: {type: [number, "null"], description: The estimate is of fish that were at least this long in that year., x-unit: length}
        cohorts:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: Year of marking.}
              count: {type: integer, description: Fish marked., x-counts: fish}
              eligible: {type: integer, description: Those that would be of legal size by the sample.}
              at_large: {type: number, description: Those of them still alive in `abundance_year`., x-counts: fish}
            required: [year, count, eligible, at_large]
            additionalProperties: false
          description: The marks of each year.
      required: [abundance, density, biomass, biomass_density, exploitation, estimator, interval, marked, abundance_year, abundance_min_length, cohorts]
      additionalProperties: false
    MarkrecapturePooledMarksAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: pooled_marks}
        result: {$ref: "#/components/schemas/MarkrecapturePooledMarksResult"}
        inputs: {$ref: "#/components/schemas/MarkrecapturePooledMarksRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecapturePooledMarksResult"}
              inputs: {$ref: "#/components/schemas/MarkrecapturePooledMarksRequest"}
    MarkrecaptureRemovalRequest:
      type: object
      properties:
        method: {type: string, const: removal}
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number, "null"], x-otherwise: "the row's place, from 1", description: A number or a date that puts the samples in order.}
              count: {type: [integer, object], minimum: 0, maximum: 100000000, description: Fish caught in the pass., x-counts: fish}
            required: [count]
          x-unique: [sample]
          description: The passes.
          x-unless: [records]
        estimator: {type: [string, "null"], enum: [carle_strub, zippin, null], default: carle_strub, description: Carle and Strub's is steadier than Zippin's when counts fall slowly.}
        interval: {type: [string, "null"], enum: [normal, profile, null], default: profile, description: The kind of limits for abundance.}
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water, to give densities.", x-unit: area}
        weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of one fish, to give biomass.", x-unit: weight}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `samples`, a pass being a day or a set."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            occasion: {type: [string, "null"], enum: [sample, day, month, year, null], x-otherwise: "the year if there are several, else the day, else the tow or set", description: "What one sample, pass or period is."}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [samples]
      required: [method]
      additionalProperties: false
      description: "Abundance in a closed reach, from passes of equal effort."
    MarkrecaptureRemovalResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
        capture_probability: {type: object, $ref: "#/components/schemas/Estimate", description: The chance that one pass catches a fish (p).}
        estimator: {type: string, enum: [carle_strub, zippin], description: The estimator used.}
        interval: {type: string, enum: [normal, profile], description: The kind of limits for abundance.}
        count: {type: integer, description: Fish caught in all passes (T)., x-counts: fish}
        fit_test:
          type: [object, "null"]
          properties:
            chi_square: {type: number, description: "Pearson's χ², with no continuity correction."}
            df: {type: integer, description: Degrees of freedom.}
            p_value: {type: number, description: The chance of so large a χ² if the assumption holds.}
          required: [chi_square, df, p_value]
          additionalProperties: false
          description: Whether p is the same in every pass; null with two passes.
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number], description: The pass.}
              count: {type: integer, description: Fish caught., x-counts: fish}
              expected: {type: number, description: The count that the estimates predict.}
            required: [sample, count, expected]
            additionalProperties: false
          description: The passes in order.
      required: [abundance, density, biomass, biomass_density, capture_probability, estimator, interval, count, fit_test, samples]
      additionalProperties: false
    MarkrecaptureRemovalAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: removal}
        result: {$ref: "#/components/schemas/MarkrecaptureRemovalResult"}
        inputs: {$ref: "#/components/schemas/MarkrecaptureRemovalRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecaptureRemovalResult"}
              inputs: {$ref: "#/components/schemas/MarkrecaptureRemovalRequest"}
    MarkrecaptureSchnabelRequest:
      type: object
      properties:
        method: {type: string, const: schnabel}
        samples:
          type: [array, "null"]
          items:
            type: object
            properties:
              sample: {type: [string, number, "null"], x-otherwise: "the row's place, from 1", description: A number or a date that puts the samples in order.}
              count: {type: [integer, object], minimum: 0, maximum: 100000000, description: "All fish caught, marked or not.", x-counts: fish}
              recaptured: {type: [integer, "null", object], minimum: 0, maximum: 100000000, x-otherwise: "0 in the first sample; required in the rest", description: Those that already bore a mark., x-counts: fish}
              marked: {type: [integer, "null", object], minimum: 0, maximum: 100000000, x-otherwise: count − recaptured, description: Fish newly marked and released., x-counts: fish}
              removed: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 0, description: "Marked fish known to have died or been taken, in this sample or before the next.", x-counts: fish}
            required: [count]
          x-unless: [captures, histories, records]
          x-unique: [sample]
          description: The counts of each sample.
        captures:
          type: [array, "null"]
          items:
            type: object
            properties:
              tag: {type: [string, integer], description: The fish's tag.}
              sample: {type: [string, number], description: A number or a date that puts the samples in order.}
              released: {type: [boolean, "null"], default: true, description: False if the fish died or was kept.}
            required: [tag, sample]
          x-excludes: [samples]
          x-unique: [tag, sample]
          description: "Each capture of a tagged fish, in place of `samples`."
        histories:
          type: [array, "null"]
          items:
            type: object
            properties:
              history: {type: string, description: "For each sample, 1 if the fish was caught and 0 if not."}
              count: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 1, description: Fish with this history., x-counts: fish}
              released: {type: [boolean, "null"], default: true, description: False if they died or were kept at their last capture.}
            required: [history]
          x-excludes: [samples, captures]
          description: "Capture histories, in place of `samples`."
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water, to give densities.", x-unit: area}
        weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of one fish, to give biomass.", x-unit: weight}
        catch: {type: [number, "null", object], minimum: 0, description: "Fish that the fishery took from this stock, to give exploitation.", x-counts: fish}
        estimator: {type: [string, "null"], enum: [chapman, schnabel, null], default: chapman, description: Chapman's form is less biased than the original.}
        interval: {type: [string, "null"], enum: [normal, poisson, null], default: poisson, description: The kind of limits.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `samples` from tagged or clipped fish.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            occasion: {type: [string, "null"], enum: [sample, day, month, year, null], x-otherwise: "the year if there are several, else the day, else the tow or set", description: "What one sample, pass or period is."}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [samples, captures, histories]
      required: [method]
      additionalProperties: false
      description: "Abundance of a closed population, from a run of samples in which fish are marked."
    MarkrecaptureSchnabelResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The catch over the abundance; null without `catch`.}
        recaptured: {type: integer, description: Recaptures in all samples.}
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number], description: The sample.}
              count: {type: integer, description: All fish caught., x-counts: fish}
              recaptured: {type: integer, description: Those that already bore a mark.}
              marked: {type: integer, description: Fish newly marked and released., x-counts: fish}
              removed: {type: integer, description: Marked fish that died or were taken.}
              at_large: {type: integer, description: Marks at large just before the sample., x-counts: fish}
              marked_share: {type: [number, "null"], description: Share of the sample that bore a mark; null if it was empty.}
              fitted_share: {type: number, description: The share that the estimate predicts.}
              running_abundance: {type: [number, "null"], description: The estimate from the samples so far; null until a recapture.}
            required: [sample, count, recaptured, marked, removed, at_large, marked_share, fitted_share, running_abundance]
            additionalProperties: false
          description: The samples in order.
        estimator: {type: string, enum: [chapman, schnabel], description: The estimator used.}
        interval: {type: string, enum: [normal, poisson], description: The kind of limits.}
      required: [abundance, density, biomass, biomass_density, exploitation, recaptured, samples, estimator, interval]
      additionalProperties: false
    MarkrecaptureSchnabelAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: schnabel}
        result: {$ref: "#/components/schemas/MarkrecaptureSchnabelResult"}
        inputs: {$ref: "#/components/schemas/MarkrecaptureSchnabelRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecaptureSchnabelResult"}
              inputs: {$ref: "#/components/schemas/MarkrecaptureSchnabelRequest"}
    MarkrecaptureSchumacherEschmeyerRequest:
      type: object
      properties:
        method: {type: string, const: schumacher_eschmeyer}
        samples:
          type: [array, "null"]
          items:
            type: object
            properties:
              sample: {type: [string, number, "null"], x-otherwise: "the row's place, from 1", description: A number or a date that puts the samples in order.}
              count: {type: [integer, object], minimum: 0, maximum: 100000000, description: "All fish caught, marked or not.", x-counts: fish}
              recaptured: {type: [integer, "null", object], minimum: 0, maximum: 100000000, x-otherwise: "0 in the first sample; required in the rest", description: Those that already bore a mark., x-counts: fish}
              marked: {type: [integer, "null", object], minimum: 0, maximum: 100000000, x-otherwise: count − recaptured, description: Fish newly marked and released., x-counts: fish}
              removed: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 0, description: "Marked fish known to have died or been taken, in this sample or before the next.", x-counts: fish}
            required: [count]
          x-unless: [captures, histories, records]
          x-unique: [sample]
          description: The counts of each sample.
        captures:
          type: [array, "null"]
          items:
            type: object
            properties:
              tag: {type: [string, integer], description: The fish's tag.}
              sample: {type: [string, number], description: A number or a date that puts the samples in order.}
              released: {type: [boolean, "null"], default: true, description: False if the fish died or was kept.}
            required: [tag, sample]
          x-excludes: [samples]
          x-unique: [tag, sample]
          description: "Each capture of a tagged fish, in place of `samples`."
        histories:
          type: [array, "null"]
          items:
            type: object
            properties:
              history: {type: string, description: "For each sample, 1 if the fish was caught and 0 if not."}
              count: {type: [integer, "null", object], minimum: 0, maximum: 100000000, default: 1, description: Fish with this history., x-counts: fish}
              released: {type: [boolean, "null"], default: true, description: False if they died or were kept at their last capture.}
            required: [history]
          x-excludes: [samples, captures]
          description: "Capture histories, in place of `samples`."
        area: {type: [number, "null", object], exclusiveMinimum: 0, description: "Area of the water, to give densities.", x-unit: area}
        weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean weight of one fish, to give biomass.", x-unit: weight}
        catch: {type: [number, "null", object], minimum: 0, description: "Fish that the fishery took from this stock, to give exploitation.", x-counts: fish}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `samples` from tagged or clipped fish.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            occasion: {type: [string, "null"], enum: [sample, day, month, year, null], x-otherwise: "the year if there are several, else the day, else the tow or set", description: "What one sample, pass or period is."}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [samples, captures, histories]
      required: [method]
      additionalProperties: false
      description: "Abundance of a closed population, with limits from the scatter between samples."
    MarkrecaptureSchumacherEschmeyerResult:
      type: object
      properties:
        abundance: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Number of fish., x-counts: fish}
        density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Fish per unit of area; null without `area`., x-unit: "1/area"}
        biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Their weight; null without `weight`., x-unit: weight}
        biomass_density: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Biomass per unit of area., x-unit: weight/area}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The catch over the abundance; null without `catch`.}
        recaptured: {type: integer, description: Recaptures in all samples.}
        samples:
          type: array
          items:
            type: object
            properties:
              sample: {type: [string, number], description: The sample.}
              count: {type: integer, description: All fish caught., x-counts: fish}
              recaptured: {type: integer, description: Those that already bore a mark.}
              marked: {type: integer, description: Fish newly marked and released., x-counts: fish}
              removed: {type: integer, description: Marked fish that died or were taken.}
              at_large: {type: integer, description: Marks at large just before the sample., x-counts: fish}
              marked_share: {type: [number, "null"], description: Share of the sample that bore a mark; null if it was empty.}
              fitted_share: {type: number, description: The share that the estimate predicts.}
              running_abundance: {type: [number, "null"], description: The estimate from the samples so far; null until a recapture.}
            required: [sample, count, recaptured, marked, removed, at_large, marked_share, fitted_share, running_abundance]
            additionalProperties: false
          description: The samples in order.
        df: {type: integer, description: "Samples that could have held a mark, less 1."}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
      required: [abundance, density, biomass, biomass_density, exploitation, recaptured, samples, df, interval]
      additionalProperties: false
    MarkrecaptureSchumacherEschmeyerAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: schumacher_eschmeyer}
        result: {$ref: "#/components/schemas/MarkrecaptureSchumacherEschmeyerResult"}
        inputs: {$ref: "#/components/schemas/MarkrecaptureSchumacherEschmeyerRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MarkrecaptureSchumacherEschmeyerResult"}
              inputs: {$ref: "#/components/schemas/MarkrecaptureSchumacherEschmeyerRequest"}
    MarkrecaptureRequest:
      oneOf:
        - {$ref: "#/components/schemas/MarkrecaptureDepletionRequest"}
        - {$ref: "#/components/schemas/MarkrecaptureJollySeberRequest"}
        - {$ref: "#/components/schemas/MarkrecaptureMixingRequest"}
        - {$ref: "#/components/schemas/MarkrecapturePetersenRequest"}
        - {$ref: "#/components/schemas/MarkrecapturePooledMarksRequest"}
        - {$ref: "#/components/schemas/MarkrecaptureRemovalRequest"}
        - {$ref: "#/components/schemas/MarkrecaptureSchnabelRequest"}
        - {$ref: "#/components/schemas/MarkrecaptureSchumacherEschmeyerRequest"}
      discriminator:
        propertyName: method
        mapping:
          depletion: "#/components/schemas/MarkrecaptureDepletionRequest"
          jolly_seber: "#/components/schemas/MarkrecaptureJollySeberRequest"
          mixing: "#/components/schemas/MarkrecaptureMixingRequest"
          petersen: "#/components/schemas/MarkrecapturePetersenRequest"
          pooled_marks: "#/components/schemas/MarkrecapturePooledMarksRequest"
          removal: "#/components/schemas/MarkrecaptureRemovalRequest"
          schnabel: "#/components/schemas/MarkrecaptureSchnabelRequest"
          schumacher_eschmeyer: "#/components/schemas/MarkrecaptureSchumacherEschmeyerRequest"
    MarkrecaptureAnswer:
      oneOf:
        - {$ref: "#/components/schemas/MarkrecaptureDepletionAnswer"}
        - {$ref: "#/components/schemas/MarkrecaptureJollySeberAnswer"}
        - {$ref: "#/components/schemas/MarkrecaptureMixingAnswer"}
        - {$ref: "#/components/schemas/MarkrecapturePetersenAnswer"}
        - {$ref: "#/components/schemas/MarkrecapturePooledMarksAnswer"}
        - {$ref: "#/components/schemas/MarkrecaptureRemovalAnswer"}
        - {$ref: "#/components/schemas/MarkrecaptureSchnabelAnswer"}
        - {$ref: "#/components/schemas/MarkrecaptureSchumacherEschmeyerAnswer"}
      discriminator:
        propertyName: method
        mapping:
          depletion: "#/components/schemas/MarkrecaptureDepletionAnswer"
          jolly_seber: "#/components/schemas/MarkrecaptureJollySeberAnswer"
          mixing: "#/components/schemas/MarkrecaptureMixingAnswer"
          petersen: "#/components/schemas/MarkrecapturePetersenAnswer"
          pooled_marks: "#/components/schemas/MarkrecapturePooledMarksAnswer"
          removal: "#/components/schemas/MarkrecaptureRemovalAnswer"
          schnabel: "#/components/schemas/MarkrecaptureSchnabelAnswer"
          schumacher_eschmeyer: "#/components/schemas/MarkrecaptureSchumacherEschmeyerAnswer"
    MortalityAgeRatiosRequest:
      type: object
      properties:
        method: {type: string, const: age_ratios}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              count: {type: [number, object], minimum: 0, description: Fish of that age., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: Each year is one sample.}
            required: [age, count]
          x-unless: [fish, records]
          x-unique: [age, year]
          description: The age compositions. An age with no row counts 0.
        fish:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age in years; a fish without one is left out.}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "Each year is one sample. In all rows that are used, or none."}
            required: []
          x-excludes: [ages]
          description: "Single fish, in place of `ages`."
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the age of the highest total count, the youngest if tied", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the oldest in the table, description: Last age to use.}
        estimator: {type: [string, "null"], enum: [ratio, mean_declining, null], default: ratio, description: "`mean_declining` repeats Patriarche's calculation, and biases Z high."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `ages`, by year."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages, fish]
      required: [method]
      additionalProperties: false
      description: "Z from the numbers at adjacent ages within samples, which is M in an unfished stock."
    MortalityAgeRatiosResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        estimator: {type: [string, "null"], enum: [ratio, mean_declining, null], description: The estimator used.}
        min_age: {type: integer, description: First age used.}
        max_age: {type: integer, description: Last age used.}
        samples: {type: integer, description: Number of samples.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: The younger of the two ages.}
              z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
              survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
              annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
            required: [age, z, survival, annual_mortality]
            additionalProperties: false
          description: The rates from each age to the next.
        pairs:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, "null"], description: "The sample's year, if it has one."}
              age: {type: integer, description: The younger of the two ages.}
              count: {type: number, description: Fish of that age., x-counts: fish}
              next_count: {type: number, description: "Fish a year older, in the same sample."}
              survival: {type: [number, "null"], description: next_count/count; null if count is 0.}
              used: {type: boolean, description: Whether the estimator kept the pair.}
            required: [year, age, count, next_count, survival, used]
            additionalProperties: false
          description: Adjacent ages in each sample.
      required: [z, survival, annual_mortality, estimator, min_age, max_age, samples, ages, pairs]
      additionalProperties: false
    MortalityAgeRatiosAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: age_ratios}
        result: {$ref: "#/components/schemas/MortalityAgeRatiosResult"}
        inputs: {$ref: "#/components/schemas/MortalityAgeRatiosRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityAgeRatiosResult"}
              inputs: {$ref: "#/components/schemas/MortalityAgeRatiosRequest"}
    MortalityCohortCpueRequest:
      type: object
      properties:
        method: {type: string, const: cohort_cpue}
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: Year of the sample.}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              cpue: {type: [number, object], minimum: 0, description: Fish of that age per unit of effort.}
            required: [year, age, cpue]
          x-unique: [year, age]
          description: "CPUE by year and age. A missing row is unknown, not zero."
          x-unless: [records]
        min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "the age of the highest mean CPUE, the youngest if tied", description: First fully recruited age.}
        max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the oldest in the table, description: Last age to use.}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, to split Z into fishing and natural deaths.", x-unit: "1/year"}
        m_at_age:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age at the start of the year.}
              m: {type: [number, object], minimum: 0, description: Natural mortality at that age., x-unit: "1/year"}
            required: [age, m]
          x-unique: [age]
          description: Natural mortality that replaces `m` at some ages.
        efficiency_at_age:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              efficiency: {type: [number, object], exclusiveMinimum: 0, description: The gear's relative efficiency at that age.}
            required: [age, efficiency]
          x-unique: [age]
          description: Divides each CPUE first. It must hold every age in `ages`.
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `ages` with the mean catch rate by year and age.
          properties:
            source: {type: string, enum: [trawls, index-nets], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [ages]
      required: [method]
      additionalProperties: false
      description: Z from the fall in each year class's CPUE from one year to the next.
    MortalityCohortCpueResult:
      type: object
      properties:
        z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
        survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
        annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
        f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
        exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
        min_age: {type: integer, description: First age used.}
        max_age: {type: integer, description: Last age used.}
        year_classes: {type: integer, description: Year classes that gave a pair.}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age at the start of the year.}
              pairs: {type: integer, description: Pairs that start at this age.}
              z: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Instantaneous total mortality., x-unit: "1/year"}
              survival: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that survives a year.}
              annual_mortality: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that dies in a year.}
              m: {type: [number, "null"], description: The natural mortality that was given for this age., x-unit: "1/year"}
              f: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Instantaneous fishing mortality, z − m; null without `m`.", x-unit: "1/year"}
              exploitation: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Share that is caught in a year; null without `m`.}
            required: [age, pairs, z, survival, annual_mortality, m, f, exploitation]
            additionalProperties: false
          description: The rates at each age that starts a pair.
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The first of the two years.}
              survival: {type: [number, "null"], description: "Σy/Σx over the year's pairs; null if Σx is 0."}
              z: {type: [number, "null"], description: "−ln survival; null if either sum is 0.", x-unit: "1/year"}
            required: [year, survival, z]
            additionalProperties: false
          description: "Z in each year, as `effort_regression` needs it."
        pairs:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The first of the two years.}
              age: {type: integer, description: Age in that year.}
              year_class: {type: integer, description: year − age.}
              cpue: {type: number, description: "CPUE in that year, divided by any efficiency."}
              next_cpue: {type: number, description: The same a year later.}
              survival: {type: [number, "null"], description: next_cpue/cpue; null if cpue is 0.}
              z: {type: [number, "null"], description: "−ln survival; null if either CPUE is 0.", x-unit: "1/year"}
            required: [year, age, year_class, cpue, next_cpue, survival, z]
            additionalProperties: false
          description: Each year class in two successive years.
      required: [z, survival, annual_mortality, f, exploitation, min_age, max_age, year_classes, interval, ages, years, pairs]
      additionalProperties: false
    MortalityCohortCpueAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: cohort_cpue}
        result: {$ref: "#/components/schemas/MortalityCohortCpueResult"}
        inputs: {$ref: "#/components/schemas/MortalityCohortCpueRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityCohortCpueResult"}
              inputs: {$ref: "#/components/schemas/MortalityCohortCpueRequest"}
    MortalityEffortRegressionRequest:
      type: object
      properties:
        method: {type: string, const: effort_regression}
        periods:
          type: array
          items:
            type: object
            properties:
              label: {type: [string, integer, "null"], description: A name for the period.}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "A year, to name the period."}
              effort: {type: [number, object], minimum: 0, description: "Effort or fishing intensity. Where z compares two years' CPUE, the mean of the two years."}
              z: {type: [number, object], description: Total mortality in the period., x-unit: "1/year"}
            required: [effort, z]
          description: Z at different levels of effort.
        estimator: {type: [string, "null"], enum: [ordinary, geometric_mean, null], default: ordinary, description: "`geometric_mean` allows for error in effort as well as in z."}
        m: {type: [number, "null", object], minimum: 0, description: "A known natural mortality, to fix the intercept of the ordinary line.", x-unit: "1/year"}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, periods]
      additionalProperties: false
      description: "M and catchability, from Z at different levels of effort."
    MortalityEffortRegressionResult:
      type: object
      properties:
        m: {type: object, $ref: "#/components/schemas/Estimate", description: "Natural mortality: the intercept, with what is negative raised to 0.", x-unit: "1/year"}
        intercept: {type: object, $ref: "#/components/schemas/Estimate", description: z at no effort., x-unit: "1/year"}
        catchability: {type: object, $ref: "#/components/schemas/Estimate", description: "The slope: fishing mortality per unit of effort."}
        r_squared: {type: [number, "null"], description: The squared correlation of z and effort; null with a fixed m or a constant z.}
        df: {type: integer, description: Periods less the parameters fitted.}
        estimator: {type: [string, "null"], enum: [ordinary, geometric_mean, null], description: The line that was fitted.}
        periods:
          type: array
          items:
            type: object
            properties:
              label: {type: [string, integer, "null"], description: A name for the period.}
              year: {type: [integer, "null"], description: "A year, to name the period."}
              effort: {type: number, description: "Effort or fishing intensity. Where z compares two years' CPUE, the mean of the two years."}
              z: {type: number, description: Total mortality in the period., x-unit: "1/year"}
              fitted: {type: number, description: z on the line., x-unit: "1/year"}
              residual: {type: number, description: z − fitted., x-unit: "1/year"}
              f: {type: [number, "null"], description: catchability × effort; null if the slope is negative., x-unit: "1/year"}
              exploitation: {type: [number, "null"], description: Share caught in a year at that f and the estimate of m.}
            required: [label, year, effort, z, fitted, residual, f, exploitation]
            additionalProperties: false
          description: "The periods, in the request's order."
      required: [m, intercept, catchability, r_squared, df, estimator, periods]
      additionalProperties: false
    MortalityEffortRegressionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: effort_regression}
        result: {$ref: "#/components/schemas/MortalityEffortRegressionResult"}
        inputs: {$ref: "#/components/schemas/MortalityEffortRegressionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityEffortRegressionResult"}
              inputs: {$ref: "#/components/schemas/MortalityEffortRegressionRequest"}
    MortalityFishingIntensityRequest:
      type: object
      properties:
        method: {type: string, const: fishing_intensity}
        zones:
          type: array
          items:
            type: object
            properties:
              label: {type: [string, integer, "null"], description: A name for the zone.}
              area: {type: [number, object], exclusiveMinimum: 0, description: The zone's area., x-unit: area}
              effort: {type: [number, object], minimum: 0, description: Fishing effort in the zone.}
              density: {type: [number, object], minimum: 0, description: "Any index of the stock's density there, such as survey CPUE."}
            required: [area, effort, density]
          description: "Every zone in which the stock lives, the unfished ones too, with effort 0."
        catchability: {type: [number, "null", object], minimum: 0, description: Fishing mortality per unit of intensity., x-unit: area}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, zones]
      additionalProperties: false
      description: The effort per unit of area that the average fish meets.
    MortalityFishingIntensityResult:
      type: object
      properties:
        intensity: {type: number, description: The effort per area that the average fish meets., x-unit: "1/area"}
        unweighted_intensity: {type: number, description: All the effort over all the area., x-unit: "1/area"}
        concentration: {type: [number, "null"], description: "`intensity` divided by `unweighted_intensity`. It is above 1 if the fleet gathers where the fish are. Null with no effort."}
        unfished_share: {type: number, description: Share of the stock in zones with no effort.}
        f: {type: [number, "null"], description: catchability × intensity; null without `catchability`., x-unit: "1/year"}
        zones:
          type: array
          items:
            type: object
            properties:
              label: {type: [string, integer, "null"], description: The zone's name.}
              intensity: {type: number, description: effort/area., x-unit: "1/area"}
              stock_share: {type: number, description: The zone's share of the stock.}
              effort_share: {type: [number, "null"], description: Its share of the effort; null if there is none anywhere.}
            required: [label, intensity, stock_share, effort_share]
            additionalProperties: false
          description: "The zones, in the request's order."
      required: [intensity, unweighted_intensity, concentration, unfished_share, f, zones]
      additionalProperties: false
    MortalityFishingIntensityAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: fishing_intensity}
        result: {$ref: "#/components/schemas/MortalityFishingIntensityResult"}
        inputs: {$ref: "#/components/schemas/MortalityFishingIntensityRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityFishingIntensityResult"}
              inputs: {$ref: "#/components/schemas/MortalityFishingIntensityRequest"}
    MortalityGillnetSelectivityRequest:
      type: object
      properties:
        method: {type: string, const: gillnet_selectivity}
        fish:
          type: array
          items:
            type: object
            properties:
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length of the fish; one without it is left out., x-unit: length}
              mesh: {type: [number, "null", object], exclusiveMinimum: 0, description: "Size of the mesh that caught it, in any one unit."}
              count: {type: [number, "null", object], minimum: 0, default: 1, description: The number of identical fish that this row stands for., x-counts: fish}
            required: []
          description: "The catch by length and mesh. Rows that are alike add up, and a cell with no row is 0."
          x-unless: [records]
        meshes:
          type: [array, "null"]
          items:
            type: object
            properties:
              mesh: {type: [number, object], exclusiveMinimum: 0, description: Size of the mesh.}
              effort: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: "How much of it was fished, such as its length of net."}
            required: [mesh]
          x-otherwise: "those in `fish`, even with a count of 0"
          x-unique: [mesh]
          description: "Every mesh fished, those that caught nothing too."
        fishing_power: {type: [string, "null"], enum: [equal, proportional, null], default: equal, description: "Peak efficiency is the same in all meshes, or grows with mesh size."}
        bin_width: {type: [number, "null", object], exclusiveMinimum: 0, description: First replace each length by the midpoint of its class of this width., x-unit: length}
        model: {type: [string, "null"], enum: [best, normal_location, normal_scale, lognormal, null], default: best, description: "The shape of the curves. `best` has the least deviance; the earlier, if within 1e-6."}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], default: normal, description: Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `fish` with lengths by mesh.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [fish]
      required: [method]
      additionalProperties: false
      description: "The selection curve of each mesh of a gillnet, and of the whole gang."
    MortalityGillnetSelectivityResult:
      type: object
      properties:
        model: {type: string, enum: [normal_location, normal_scale, lognormal], description: The shape that was used.}
        mode: {type: object, $ref: "#/components/schemas/Estimate", description: The length that the smallest mesh takes best., x-unit: length}
        sd: {type: object, $ref: "#/components/schemas/Estimate", description: The spread of that mesh's curve., x-unit: length}
        log_sd: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "σ, the spread in ln length; `lognormal` only."}
        deviance: {type: number, description: Lack of fit; near `df` if the curves fit and fish arrive singly.}
        df: {type: integer, description: lengths × (meshes − 1) − 2.}
        dispersion: {type: [number, "null"], description: deviance/df; null if df is 0.}
        interval: {type: [string, "null"], enum: [normal, calibrated, null], description: The kind of limits.}
        comparison:
          type: array
          items:
            type: object
            properties:
              model: {type: string, enum: [normal_location, normal_scale, lognormal], description: The shape.}
              deviance: {type: [number, "null"], description: Its deviance; null if it could not be estimated.}
            required: [model, deviance]
            additionalProperties: false
          description: How well each of the three shapes fits.
        meshes:
          type: array
          items:
            type: object
            properties:
              mesh: {type: number, description: Size of the mesh.}
              mode: {type: number, description: The length that it takes best., x-unit: length}
              count: {type: number, description: Fish that it caught., x-counts: fish}
            required: [mesh, mode, count]
            additionalProperties: false
          description: Each mesh.
        cells:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: "The length, or its class's midpoint.", x-unit: length}
              mesh: {type: number, description: Size of the mesh.}
              count: {type: number, description: Fish caught., x-counts: fish}
              expected: {type: number, description: "The mesh's fitted share of this length's catch, in fish."}
              selectivity: {type: number, description: The mesh's curve at this length; 1 at its mode.}
              residual: {type: number, description: The deviance residual.}
            required: [length, mesh, count, expected, selectivity, residual]
            additionalProperties: false
          description: Each length in each mesh.
        lengths:
          type: array
          items:
            type: object
            properties:
              length: {type: number, description: "The length, or its class's midpoint.", x-unit: length}
              count: {type: number, description: Fish caught in all meshes., x-counts: fish}
              selectivity: {type: number, description: "The whole gang's, scaled so that the largest here is 1."}
              adjusted_count: {type: [number, "null"], description: count/selectivity; null if that is too large to state.}
            required: [length, count, selectivity, adjusted_count]
            additionalProperties: false
          description: "The length frequency, corrected for selection."
      required: [model, mode, sd, log_sd, deviance, df, dispersion, interval, comparison, meshes, cells, lengths]
      additionalProperties: false
    MortalityGillnetSelectivityAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: gillnet_selectivity}
        result: {$ref: "#/components/schemas/MortalityGillnetSelectivityResult"}
        inputs: {$ref: "#/components/schemas/MortalityGillnetSelectivityRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityGillnetSelectivityResult"}
              inputs: {$ref: "#/components/schemas/MortalityGillnetSelectivityRequest"}
    MortalityNaturalRequest:
      type: object
      properties:
        method: {type: string, const: natural}
        max_age: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 500, description: The oldest age seen.}
        maturity_age: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 500, description: The age at which half are mature.}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, description: Von Bertalanffy asymptotic length., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, description: Von Bertalanffy growth coefficient., x-unit: "1/year"}
        temperature: {type: [number, "null", object], minimum: -2, maximum: 40, description: "Mean annual water temperature, in °C."}
        sizes:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Age in years, to name the row."}
              length: {type: [number, "null", object], exclusiveMinimum: 0, x-unless: [weight], description: Length of a fish., x-unit: length}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Weight of a fish., x-unit: weight}
            required: []
          description: "Lengths, weights or both, for M by size."
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method]
      additionalProperties: false
      description: Every empirical estimate of M that a life history allows.
    MortalityNaturalResult:
      type: object
      properties:
        m: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The recommended estimate; null if only `sizes` could be used., x-unit: "1/year"}
        recommended: {type: [string, "null"], enum: [hamel_cope, then_max_age, hoenig, hewitt_hoenig, then_growth, pauly, jensen_k, jensen_maturity, alverson_carney, rikhter_efanov, null], description: "The first available of `hamel_cope`, `then_growth`, `jensen_k` and `jensen_maturity`."}
        estimators:
          type: array
          items:
            type: object
            properties:
              estimator: {type: string, enum: [hamel_cope, then_max_age, hoenig, hewitt_hoenig, then_growth, pauly, jensen_k, jensen_maturity, alverson_carney, rikhter_efanov], description: The formula.}
              m: {type: object, $ref: "#/components/schemas/Estimate", description: Natural mortality; only `hamel_cope` has limits., x-unit: "1/year"}
              conditional_natural: {type: number, description: Share that would die in a year without fishing.}
            required: [estimator, m, conditional_natural]
            additionalProperties: false
          description: Each formula that has its inputs.
        sizes:
          type: array
          items:
            type: object
            properties:
              age: {type: [number, "null"], description: The age that was sent.}
              length: {type: [number, "null"], description: The length that was sent., x-unit: length}
              weight: {type: [number, "null"], description: The weight that was sent., x-unit: weight}
              lorenzen: {type: [number, "null"], description: M from weight., x-unit: "1/year"}
              gislason: {type: [number, "null"], description: "M from length, `linf` and `k`.", x-unit: "1/year"}
              charnov: {type: [number, "null"], description: "M from length, `linf` and `k`.", x-unit: "1/year"}
            required: [age, length, weight, lorenzen, gislason, charnov]
            additionalProperties: false
          description: "M by size, in the request's order."
      required: [m, recommended, estimators, sizes]
      additionalProperties: false
    MortalityNaturalAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: natural}
        result: {$ref: "#/components/schemas/MortalityNaturalResult"}
        inputs: {$ref: "#/components/schemas/MortalityNaturalRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityNaturalResult"}
              inputs: {$ref: "#/components/schemas/MortalityNaturalRequest"}
    MortalityRatesRequest:
      type: object
      properties:
        method: {type: string, const: rates}
        rates:
          type: array
          items:
            type: object
            properties:
              label: {type: [string, integer, "null"], description: A name for the row.}
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Age in years, to name the row."}
              year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: "A year, to name the row."}
              z: {type: [number, "null", object], minimum: 0, description: Instantaneous total mortality., x-unit: "1/year"}
              survival: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: "Share that survives the year, e^−z."}
              annual_mortality: {type: [number, "null", object], minimum: 0, exclusiveMaximum: 1, description: Share that dies in the year.}
              f: {type: [number, "null", object], minimum: 0, description: Instantaneous fishing mortality., x-unit: "1/year"}
              catchability: {type: [number, "null", object], minimum: 0, description: Fishing mortality per unit of effort.}
              effort: {type: [number, "null", object], minimum: 0, description: The year's effort; f = catchability × effort.}
              conditional_fishing: {type: [number, "null", object], minimum: 0, exclusiveMaximum: 1, description: "Share that fishing alone would kill, 1 − e^−f."}
              m: {type: [number, "null", object], minimum: 0, description: Instantaneous natural mortality., x-unit: "1/year"}
              conditional_natural: {type: [number, "null", object], minimum: 0, exclusiveMaximum: 1, description: "Share that would die without fishing, 1 − e^−m."}
              exploitation: {type: [number, "null", object], minimum: 0, exclusiveMaximum: 1, description: Share that is caught in the year.}
              effort_fraction: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "`year_fraction`", description: Share of the year's effort that is spent in the period.}
            required: []
          description: "What is known: in each row, any two of total, fishing and natural mortality and exploitation."
        year_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, description: Also give the rates over this part of a year.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, rates]
      additionalProperties: false
      description: "Every form of the mortality rates, from any two."
    MortalityRatesResult:
      type: object
      properties:
        rates:
          type: array
          items:
            type: object
            properties:
              label: {type: [string, integer, "null"], description: A name for the row.}
              age: {type: [number, "null"], description: "Age in years, to name the row."}
              year: {type: [integer, "null"], description: "A year, to name the row."}
              z: {type: [number, "null"], description: Instantaneous total mortality., x-unit: "1/year"}
              survival: {type: [number, "null"], description: "Share that survives the year, e^−z."}
              annual_mortality: {type: [number, "null"], description: Share that dies in the year.}
              f: {type: [number, "null"], description: Instantaneous fishing mortality., x-unit: "1/year"}
              catchability: {type: [number, "null"], description: Fishing mortality per unit of effort.}
              effort: {type: [number, "null"], description: The year's effort; f = catchability × effort.}
              conditional_fishing: {type: [number, "null"], description: "Share that fishing alone would kill, 1 − e^−f."}
              m: {type: [number, "null"], description: Instantaneous natural mortality., x-unit: "1/year"}
              conditional_natural: {type: [number, "null"], description: "Share that would die without fishing, 1 − e^−m."}
              exploitation: {type: [number, "null"], description: Share that is caught in the year.}
              natural_deaths: {type: [number, "null"], description: Share that dies of other causes than fishing.}
              period:
                type: [object, "null"]
                properties:
                  m: {type: number, description: "Natural mortality over the period, m × year_fraction."}
                  f: {type: number, description: "Fishing mortality over the period, f × effort_fraction."}
                  z: {type: number, description: Their sum.}
                  survival: {type: number, description: Share that survives the period.}
                  mortality: {type: number, description: Share that dies in the period.}
                  exploitation: {type: number, description: Share that is caught in the period.}
                required: [m, f, z, survival, mortality, exploitation]
                additionalProperties: false
                description: "The rates over `year_fraction`; null without it, or with f or m unknown."
            required: [label, age, year, z, survival, annual_mortality, f, catchability, effort, conditional_fishing, m, conditional_natural, exploitation, natural_deaths, period]
            additionalProperties: false
          description: "The rows in the request's order, with null for what does not follow from them."
      required: [rates]
      additionalProperties: false
    MortalityRatesAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: rates}
        result: {$ref: "#/components/schemas/MortalityRatesResult"}
        inputs: {$ref: "#/components/schemas/MortalityRatesRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalityRatesResult"}
              inputs: {$ref: "#/components/schemas/MortalityRatesRequest"}
    MortalitySelectivityRequest:
      type: object
      properties:
        method: {type: string, const: selectivity}
        classes:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Age in years.}
              length: {type: [number, "null", object], exclusiveMinimum: 0, description: Length of the class., x-unit: length}
              efficiency: {type: [number, "null", object], minimum: 0, x-otherwise: "`cpue`/`reference_cpue`", description: The gear's catch rate over that of the reference gear.}
              cpue: {type: [number, "null", object], minimum: 0, description: The gear's catch rate.}
              reference_cpue: {type: [number, "null", object], minimum: 0, description: The reference gear's catch rate.}
            required: []
          x-unless: [mode, sd]
          description: "Each age or length once, with its `efficiency` or both catch rates."
        by: {type: [string, "null"], enum: [age, length, null], x-otherwise: "`length` if `classes` is sent with no ages, else `age`", description: The variable x of the curve.}
        model: {type: [string, "null"], enum: [log_linear, normal, null], x-otherwise: "`log_linear`, or `normal` with `mode`", description: "Efficiency changes by a steady factor with x, or rises and falls like a normal curve."}
        mode: {type: [number, "null", object], exclusiveMinimum: 0, description: "The x at the peak of a known normal curve, sent in place of `classes`."}
        sd: {type: [number, "null", object], exclusiveMinimum: 0, description: The spread of the known curve.}
        height: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "1", description: The efficiency at its peak.}
        at: {type: [array, "null"], items: {type: [number, object], minimum: 0}, x-otherwise: those of `classes`, description: The x at which to predict; required with a known curve.}
        reference: {type: [number, "null", object], minimum: 0, description: The x with which the others are compared.}
        f: {type: [number, "null", object], minimum: 0, x-needs: [reference], description: Fishing mortality at `reference`., x-unit: "1/year"}
        m: {type: [number, "null", object], minimum: 0, description: "Natural mortality, for the exploitation rates.", x-unit: "1/year"}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method]
      additionalProperties: false
      description: "One gear's efficiency against another's by age or length, and the F of partly recruited fish."
    MortalitySelectivityResult:
      type: object
      properties:
        by: {type: [string, "null"], enum: [age, length, null], description: The variable x.}
        model: {type: [string, "null"], enum: [log_linear, normal, null], description: The kind of curve.}
        intercept: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: ln efficiency at x = 0; `log_linear` only.}
        slope: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Its rise for each unit of x; `log_linear` only.}
        mode: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The x at the peak; `normal` only.}
        sd: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The spread about the peak; `normal` only.}
        height: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The efficiency at the peak; `normal` only.}
        df: {type: [integer, "null"], description: Classes used less the parameters fitted; null for a known curve.}
        r_squared: {type: [number, "null"], description: Share of the variance of ln efficiency that a fitted curve explains.}
        classes:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: "Age in years, if the curve is by age."}
              length: {type: number, description: "Length, if it is by length.", x-unit: length}
              efficiency: {type: [number, "null"], description: As observed; null if `reference_cpue` is 0.}
              used: {type: boolean, description: Whether it entered the fit.}
            required: [efficiency, used]
            additionalProperties: false
          description: The classes that were sent.
        predictions:
          type: array
          items:
            type: object
            properties:
              age: {type: number, description: "Age in years, if the curve is by age."}
              length: {type: number, description: "Length, if it is by length.", x-unit: length}
              efficiency: {type: object, $ref: "#/components/schemas/Estimate", description: On the curve.}
              relative: {type: [number, "null"], description: The efficiency divided by that at `reference`; null without one.}
              f: {type: [number, "null"], description: "`relative` × the request's `f`.", x-unit: "1/year"}
              exploitation: {type: [number, "null"], description: Share caught in a year; null without `f` and `m`.}
            required: [efficiency, relative, f, exploitation]
            additionalProperties: false
          description: The curve at each x of `at`.
      required: [by, model, intercept, slope, mode, sd, height, df, r_squared, classes, predictions]
      additionalProperties: false
    MortalitySelectivityAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: selectivity}
        result: {$ref: "#/components/schemas/MortalitySelectivityResult"}
        inputs: {$ref: "#/components/schemas/MortalitySelectivityRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/MortalitySelectivityResult"}
              inputs: {$ref: "#/components/schemas/MortalitySelectivityRequest"}
    MortalityRequest:
      oneOf:
        - {$ref: "#/components/schemas/MortalityAgeRatiosRequest"}
        - {$ref: "#/components/schemas/MortalityCohortCpueRequest"}
        - {$ref: "#/components/schemas/MortalityEffortRegressionRequest"}
        - {$ref: "#/components/schemas/MortalityFishingIntensityRequest"}
        - {$ref: "#/components/schemas/MortalityGillnetSelectivityRequest"}
        - {$ref: "#/components/schemas/MortalityNaturalRequest"}
        - {$ref: "#/components/schemas/MortalityRatesRequest"}
        - {$ref: "#/components/schemas/MortalitySelectivityRequest"}
      discriminator:
        propertyName: method
        mapping:
          age_ratios: "#/components/schemas/MortalityAgeRatiosRequest"
          cohort_cpue: "#/components/schemas/MortalityCohortCpueRequest"
          effort_regression: "#/components/schemas/MortalityEffortRegressionRequest"
          fishing_intensity: "#/components/schemas/MortalityFishingIntensityRequest"
          gillnet_selectivity: "#/components/schemas/MortalityGillnetSelectivityRequest"
          natural: "#/components/schemas/MortalityNaturalRequest"
          rates: "#/components/schemas/MortalityRatesRequest"
          selectivity: "#/components/schemas/MortalitySelectivityRequest"
    MortalityAnswer:
      oneOf:
        - {$ref: "#/components/schemas/MortalityAgeRatiosAnswer"}
        - {$ref: "#/components/schemas/MortalityCohortCpueAnswer"}
        - {$ref: "#/components/schemas/MortalityEffortRegressionAnswer"}
        - {$ref: "#/components/schemas/MortalityFishingIntensityAnswer"}
        - {$ref: "#/components/schemas/MortalityGillnetSelectivityAnswer"}
        - {$ref: "#/components/schemas/MortalityNaturalAnswer"}
        - {$ref: "#/components/schemas/MortalityRatesAnswer"}
        - {$ref: "#/components/schemas/MortalitySelectivityAnswer"}
      discriminator:
        propertyName: method
        mapping:
          age_ratios: "#/components/schemas/MortalityAgeRatiosAnswer"
          cohort_cpue: "#/components/schemas/MortalityCohortCpueAnswer"
          effort_regression: "#/components/schemas/MortalityEffortRegressionAnswer"
          fishing_intensity: "#/components/schemas/MortalityFishingIntensityAnswer"
          gillnet_selectivity: "#/components/schemas/MortalityGillnetSelectivityAnswer"
          natural: "#/components/schemas/MortalityNaturalAnswer"
          rates: "#/components/schemas/MortalityRatesAnswer"
          selectivity: "#/components/schemas/MortalitySelectivityAnswer"
    QuotaGullandRequest:
      type: object
      properties:
        method: {type: string, const: gulland}
        biomass: {type: [number, object], exclusiveMinimum: 0, description: Fishable biomass., x-unit: weight}
        m: {type: [number, object], exclusiveMinimum: 0, description: Its natural mortality., x-unit: "1/year"}
        biomass_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: Coefficient of variation of `biomass`.}
        m_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: Coefficient of variation of `m`.}
        x: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 0.3, description: Part of the yearly losses that may be taken. Gulland's 0.5 is too high for most stocks.}
        catch_weight: {type: [number, "null", object], minimum: 0, default: 0, description: "Present yearly catch, if `biomass` is that of a fished stock.", x-unit: weight}
        reserve: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: Part of the allowable catch that is held back.}
        shares:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: [number, object], minimum: 0, description: "On any scale, such as area or past catch."}
            required: [name, share]
          maxItems: 200
          x-unique: [name]
          description: How the quota is split. Shares are divided by their sum.
        round_to: {type: [number, "null", object], exclusiveMinimum: 0, description: The quota and its parts are whole multiples of this., x-unit: weight, x-counts: quota}
        round_factor: {type: [number, "null", object], minimum: 1, description: Round weight ÷ dressed weight. Not for a quota in fish.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `catch_weight` with a year's landings.
          properties:
            source: {type: string, enum: [landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [catch_weight]
      required: [method, biomass, m]
      additionalProperties: false
      description: "A first guess at potential yield, from biomass and natural mortality."
    QuotaGullandResult:
      type: object
      properties:
        allowable: {type: object, $ref: "#/components/schemas/Estimate", description: Potential yield., x-unit: weight, x-counts: quota}
        quota_in: {type: string, enum: [weight, number], description: Whether amounts are round weight or fish.}
        reserved: {type: number, description: "`allowable` × `reserve`.", x-unit: weight, x-counts: quota}
        quota: {type: number, description: What may be caught., x-unit: weight, x-counts: quota}
        dressed_quota: {type: [number, "null"], description: "`quota` ÷ `round_factor`; null without one.", x-unit: weight}
        shares:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: number, description: "Its share, as a fraction."}
              quota: {type: number, description: Its part of the quota., x-unit: weight, x-counts: quota}
              dressed_quota: {type: [number, "null"], description: The same in dressed weight; null without `round_factor`., x-unit: weight}
            required: [name, share, quota, dressed_quota]
            additionalProperties: false
          description: "The parts, in the request's order."
        x: {type: number, description: The x that was used.}
        harvest_fraction: {type: number, description: "`allowable` ÷ `biomass`."}
      required: [allowable, quota_in, reserved, quota, dressed_quota, shares, x, harvest_fraction]
      additionalProperties: false
    QuotaGullandAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: gulland}
        result: {$ref: "#/components/schemas/QuotaGullandResult"}
        inputs: {$ref: "#/components/schemas/QuotaGullandRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/QuotaGullandResult"}
              inputs: {$ref: "#/components/schemas/QuotaGullandRequest"}
    QuotaHarvestStrategyRequest:
      type: object
      properties:
        method: {type: string, const: harvest_strategy}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
              abundance: {type: [number, object], minimum: 0, description: Fish at the start of the first year., x-counts: fish}
              cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Its coefficient of variation, on top of `abundance_cv`."}
              weight: {type: [number, object], exclusiveMinimum: 0, description: Mean weight of a fish in the catch., x-unit: weight}
              m: {type: [number, "null", object], exclusiveMinimum: 0, description: "Natural mortality at this age, in place of the field `m`.", x-unit: "1/year"}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1", description: Part of the full F that this age bears.}
              spawning_weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "`weight`", description: Mean weight of a fish at spawning., x-unit: weight}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
            required: [age, abundance, weight]
          x-unless: [stock, assessment]
          x-unique: [age]
          description: The stock at age. It needs maturity.
        stock:
          type: [object, "null"]
          properties:
            year: {type: [integer, "null", object], minimum: 0, maximum: 10000, default: 1, description: The first year.}
            spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
            plus_group: {type: [boolean, "null"], default: false, description: The last age stands for all older fish.}
            recruits: {type: [number, "null", object], minimum: 0, description: Fish that enter the youngest age in each later year., x-counts: fish}
            recruits_cv: {type: [number, "null", object], minimum: 0, default: 0, description: How they vary.}
            f: {type: [number, "null", object], minimum: 0, description: "The recent F. It is not read, but a `fixed_f` rule may be given it.", x-unit: "1/year"}
            ages:
              type: array
              items:
                type: object
                properties:
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
                  abundance: {type: [number, object], minimum: 0, description: Fish at the start of the year., x-counts: fish}
                  cv: {type: [number, "null", object], minimum: 0, default: 0, description: Its coefficient of variation.}
                  m: {type: [number, "null", object], minimum: 0, description: Natural and other mortality. The request's `m` replaces both., x-unit: "1/year"}
                  selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Part of the full F that this age bears.}
                  weight: {type: [number, object], minimum: 0, description: Mean weight of a fish in the catch., x-unit: weight}
                  spawning_weight: {type: [number, "null", object], minimum: 0, description: Mean weight of a fish at spawning., x-unit: weight}
                  maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
                required: [age, abundance, weight]
              x-unique: [age]
              description: The stock at age.
            correlations:
              type: [array, "null"]
              items:
                type: object
                properties:
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: An age.}
                  other_age: {type: [integer, object], minimum: 0, maximum: 500, description: Another.}
                  correlation: {type: [number, object], minimum: -1, maximum: 1, description: Of the errors of their ln abundance.}
                required: [age, other_age, correlation]
              maxItems: 10000
              x-unique: [age, other_age]
              description: How the errors in the column `cv` go together. A pair of ages with no row is independent.
            fleets:
              type: [array, "null"]
              items:
                type: object
                properties:
                  name: {type: [string, integer], description: The fleet.}
                  age: {type: [integer, object], minimum: 0, description: Age in years.}
                  selectivity: {type: [number, object], minimum: 0, description: "Its recent F at this age, over its greatest."}
                  weight: {type: [number, object], minimum: 0, description: Recent mean weight in its catch., x-unit: weight}
                  f_share: {type: [number, object], minimum: 0, description: "Its greatest recent F, as a share of the sum of all fleets'."}
                required: [name, age, selectivity, weight, f_share]
              description: "Each fleet's part. It is not read, but may be sent as the request's own `fleets`."
          required: [ages]
          additionalProperties: false
          description: "The `next_year` of a catch-at-age fit, whole. Whatever else the request gives stands over it."
        assessment:
          type: [object, "null"]
          properties:
            method: {type: [string, "null"], enum: [catch_at_age, null], default: catch_at_age, description: The model that is fitted each year.}
            series:
              type: array
              items:
                type: object
                properties:
                  name: {type: [string, integer], description: What the other tables call it.}
                  kind: {type: string, enum: [fleet, survey], description: "A fleet kills fish, and a survey only sees them."}
                  min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "its youngest with a `count`, or else the model's", description: The youngest age that it covers.}
                  max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "its oldest with a `count`, or else the model's", description: The oldest.}
                  timing: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0.5, description: "When a survey is made, as a fraction of the year."}
                  measure: {type: [string, "null"], enum: [count, weight, null], default: count, description: What a survey's `cpue` measures.}
                  selectivity: {type: [string, "null"], enum: [logistic, lognormal, by_age, null], default: logistic, description: "A rising curve, a dome, or one value for each age. A series of one age has selectivity 1."}
                  selectivity_by: {type: [string, "null"], enum: [age, length, null], default: age, description: "By `length`, a curve follows changes in growth."}
                  full_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: its oldest age but one, description: "In a `by_age` block with no fixed rows, this age and all older are 1."}
                  cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-otherwise: "0.1 for a fleet, 0.3 for a survey", description: "Of its totals, in years that give none."}
                  sample_size: {type: [number, "null", object], minimum: 0, maximum: 1000000, default: 100, description: "Of its ages, in years that give none."}
                  composition: {type: [string, "null"], enum: [dirichlet, multinomial, null], default: dirichlet, description: "With `dirichlet`, the model estimates the effective sample size of the ages."}
                  effort_model: {type: [string, "null"], enum: [random_walk, deviations, none, null], default: random_walk, description: "A fleet's F per unit of effort may drift, or vary about one value, or be free."}
                  effort_sd: {type: [number, "null", object], minimum: 0.001, maximum: 100, default: 0.2, description: The sd of the logarithm of that yearly step or deviation.}
                  added_variance: {type: [boolean, "null"], default: true, description: Estimate a survey's error beyond its `cv`.}
                  catchability_sd: {type: [number, "null", object], minimum: 0, maximum: 100, default: 0, description: "Above 0, a survey's ln q takes a random walk with this sd."}
                  catchability: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [catchability_cv], description: "A prior on a survey's first q. With 1, a swept-area or mark-recapture estimate sets the stock's scale."}
                  catchability_cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-needs: [catchability], description: That prior's coefficient of variation.}
                required: [name, kind]
              maxItems: 40
              x-unique: [name]
              description: Each fleet and survey. At least one is a fleet.
            totals:
              type: [array, "null"]
              items:
                type: object
                properties:
                  series: {type: [string, integer], description: The `name` of a row of `series`.}
                  year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
                  catch: {type: [number, "null", object], minimum: 0, description: Fish killed by a fleet., x-counts: fish}
                  catch_weight: {type: [number, "null", object], minimum: 0, description: "Their weight, which is used where there is no `catch`.", x-unit: weight}
                  effort: {type: [number, "null", object], minimum: 0, description: "A fleet's effort, in any one unit."}
                  cpue: {type: [number, "null", object], minimum: 0, description: A survey's catch per unit of effort.}
                  cv: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, x-otherwise: the series', description: The total's coefficient of variation.}
                  sample_size: {type: [number, "null", object], minimum: 0, maximum: 1000000, x-otherwise: the series', description: "The effective sample size of that year's ages, or an upper bound for it."}
                required: [series, year]
              x-unique: [series, year]
              description: "Each fleet's catch and effort, and each survey's index."
            at_age:
              type: array
              items:
                type: object
                properties:
                  series: {type: [string, integer], description: The `name` of a row of `series`.}
                  year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
                  count: {type: [number, "null", object], minimum: 0, description: "Fish caught, sampled, or caught per unit of effort."}
                  weight: {type: [number, "null", object], minimum: 0, x-otherwise: the stock's, description: Their mean weight., x-unit: weight}
                required: [series, year, age]
              x-unique: [series, year, age]
              description: Each series' fish by year and age.
            ages:
              type: array
              items:
                type: object
                properties:
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
                  year: {type: [integer, "null", object], minimum: 0, maximum: 9999, description: The year. A row without one is for all years that have none of their own.}
                  m: {type: [number, "null", object], minimum: 0, maximum: 20, x-otherwise: the request's `m`, description: Natural mortality., x-unit: "1/year"}
                  weight: {type: [number, "null", object], minimum: 0, description: Mean weight at the start of the year. Every age needs one., x-unit: weight}
                  spawning_weight: {type: [number, "null", object], minimum: 0, x-otherwise: "`weight`", description: Mean weight at spawning., x-unit: weight}
                  maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature. Without it there is no spawning biomass.}
                  length: {type: [number, "null", object], exclusiveMinimum: 0, description: "Mean length, for selectivity by length.", x-unit: length}
                  other_mortality: {type: [number, "null", object], minimum: 0, maximum: 20, x-otherwise: "0", description: "A known rate beside M, such as that from sea lampreys.", x-unit: "1/year"}
                required: [age]
              x-unique: [age, year]
              description: "The stock's biology. The model's ages, 3 to 60 of them, run from the least here to the greatest."
            m: {type: [number, "null", object], minimum: 0, maximum: 20, description: "Natural mortality, for ages that have none.", x-unit: "1/year"}
            plus_group: {type: [boolean, "null"], default: true, description: The oldest age holds all older fish too.}
            spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
            f_min_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the age with the greatest mean share of the fleets' counts, description: The youngest of the ages over which the reported F is a plain mean.}
            f_max_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the oldest age, description: The oldest of them.}
            peels: {type: [integer, "null", object], minimum: 0, maximum: 15, default: 0, description: "Retrospective fits, each with one year less."}
            recent_years: {type: [integer, "null", object], minimum: 1, maximum: 200, default: 3, description: Years that are averaged in `next_year`.}
            recruitment: {type: [string, "null"], enum: [mean, random_walk, beverton_holt, ricker, stocked, null], default: mean, description: What each year's recruits lie about.}
            recruitment_sd: {type: [number, "null", object], minimum: 0.001, maximum: 10, default: 0.7, description: The sd of ln recruits about that.}
            stockings:
              type: [array, "null"]
              items:
                type: object
                properties:
                  year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year in which the fish reach the youngest age.}
                  stocked: {type: [number, object], exclusiveMinimum: 0, description: Fish stocked.}
                required: [year, stocked]
              maxItems: 1000
              x-unique: [year]
              description: "For `stocked` recruitment, every year's fish."
            initial_sd: {type: [number, "null", object], minimum: 0.001, maximum: 100, default: 1, description: How far the first year's ln abundance may lie from that of a steady stock.}
            m_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Above 0, one factor on every `m` is estimated, with a prior of this cv."}
            selectivities:
              type: [array, "null"]
              items:
                type: object
                properties:
                  series: {type: [string, integer], description: The `name` of a row of `series`.}
                  from_year: {type: [integer, "null", object], minimum: 0, maximum: 9999, x-otherwise: the first year, description: Starts a block with its own parameters.}
                  age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-needs: [selectivity], description: "An age whose selectivity is fixed, in a `by_age` block."}
                  selectivity: {type: [number, "null", object], minimum: 0, maximum: 1000, x-needs: [age], description: Its value.}
                required: [series]
              maxItems: 10000
              x-unique: [series, from_year, age]
              description: "Blocks of years, and fixed selectivities."
            misreadings:
              type: [array, "null"]
              items:
                type: object
                properties:
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: A true age.}
                  read_as: {type: [integer, object], minimum: 0, maximum: 500, description: "An age that it is read as, rightly or not."}
                  share: {type: [number, object], minimum: 0, description: How often that reading is made. Each true age's shares are divided by their sum.}
                required: [age, read_as, share]
              maxItems: 10000
              x-unique: [age, read_as]
              description: How ages are misread. An age with no row is read rightly.
            interval: {type: [string, "null"], enum: [log, calibrated, null], default: log, description: "Kind of limits. `calibrated` refits the model to simulated data, and widens the limits of `years`, `ages` and `next_year`; it changes no estimate or se."}
            resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 200, description: Refits for `calibrated` limits.}
            seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: Seed of their random numbers.}
            confidence: {type: [number, "null", object], minimum: 0, maximum: 1, description: "It is not read, since no fit's limits are reported."}
            units:
              type: [object, "null"]
              properties:
                weight: {type: [string, "null"], enum: [kg, g, t, lb, oz, null], default: kg, description: Of fish and catches.}
                length: {type: [string, "null"], enum: [mm, cm, in, null], default: mm, description: Of fish.}
                area: {type: [string, "null"], enum: [ha, m2, km2, acre, mi2, null], default: ha, description: Of strata and tows.}
                depth: {type: [string, "null"], enum: [m, ft, fathom, null], default: m, description: "Of water, and of distances and nets."}
              required: []
              additionalProperties: false
              description: Its unit of weight must be that of the whole request.
          required: [series, at_age, ages]
          additionalProperties: false
          x-excludes: [ages, stock, correlations, m, maturity_age, abundance_cv, assessment_cv, assessment_autocorrelation, assessment_bias]
          description: "A `catch_at_age` request, in place of the stock. The model is then fitted again in every simulated year. It cannot hold `records`: in a chain, fit those in an earlier step and refer to that step's whole request."
        rules:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The rule's name in the result.}
              rule:
                type: object
                properties:
                  type: {type: string, enum: [fixed_f, fixed_catch, mortality_cap, sliding_f], description: The kind of rule. Each takes one of the other fields.}
                  f: {type: [number, "null", object], minimum: 0, maximum: 10, description: "For `fixed_f`: the F of fully selected fish.", x-unit: "1/year"}
                  catch_weight: {type: [number, "null", object], minimum: 0, description: "For `fixed_catch` in weight: the allowable catch.", x-unit: weight}
                  catch: {type: [number, "null", object], minimum: 0, description: "For `fixed_catch` in fish: the allowable catch.", x-counts: fish}
                  annual_mortality: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, description: "For `mortality_cap`: the most of any fished age that may die in a year."}
                  points:
                    type: [array, "null"]
                    items:
                      type: object
                      properties:
                        spawning_biomass: {type: [number, object], minimum: 0, description: The year's spawning biomass., x-unit: weight}
                        f: {type: [number, object], minimum: 0, maximum: 10, description: The F allowed there., x-unit: "1/year"}
                      required: [spawning_biomass, f]
                    maxItems: 20
                    x-unique: [spawning_biomass]
                    description: "For `sliding_f`: F is linear between these points, and level beyond them."
                required: [type]
                additionalProperties: false
                description: The harvest rule.
              reserve: {type: [number, "null", object], minimum: 0, maximum: 1, description: Part of the allowable catch that is held back. A rule's own stands over the request's.}
              max_change: {type: [number, "null", object], minimum: 0, description: "Largest change in the quota, as a fraction of the year before's. A rule's own stands over the request's."}
              previous_quota: {type: [number, "null", object], exclusiveMinimum: 0, description: "The quota before the first year, for `max_change`. A rule's own stands over the request's.", x-unit: weight, x-counts: quota}
            required: [name, rule]
          maxItems: 30
          x-unique: [name]
          description: The rules to compare.
        reserve: {type: [number, "null", object], minimum: 0, maximum: 1, description: Part of the allowable catch that is held back. A rule's own stands over the request's.}
        max_change: {type: [number, "null", object], minimum: 0, description: "Largest change in the quota, as a fraction of the year before's. A rule's own stands over the request's."}
        previous_quota: {type: [number, "null", object], exclusiveMinimum: 0, description: "The quota before the first year, for `max_change`. A rule's own stands over the request's.", x-unit: weight, x-counts: quota}
        recruitment:
          type: [object, "null"]
          properties:
            curve: {type: [string, "null"], enum: [beverton_holt, ricker, hockey_stick, null], x-unless: [median, values], x-needs: [alpha, beta], description: The curve of median recruits on their parents' spawning biomass.}
            alpha: {type: [number, "null", object], exclusiveMinimum: 0, x-needs: [curve], description: "The curve's recruits for each unit of spawning biomass, when that is low.", x-unit: "1/weight"}
            beta: {type: [number, "null", object], minimum: 0, x-needs: [curve], description: How fast crowding sets in., x-unit: "1/weight"}
            median: {type: [number, "null", object], minimum: 0, x-excludes: [curve], description: "In place of a curve: the median recruits, whatever the stock.", x-counts: fish}
            sd: {type: [number, "null", object], minimum: 0, maximum: 5, x-otherwise: "0", description: The standard deviation of ln recruits about the curve or median.}
            autocorrelation: {type: [number, "null", object], minimum: -1, maximum: 1, x-otherwise: "0", description: "Of those deviations, from one year to the next."}
            values: {type: [array, "null"], items: {type: [number, object], minimum: 0}, maxItems: 1000, x-excludes: [curve, median, sd, autocorrelation], description: "In place of all the rest: past recruitments, which are drawn with replacement.", x-counts: fish}
          required: []
          additionalProperties: false
          x-unless: [stock, assessment]
          description: "The true stock's recruits. A `stock` or an `assessment` has its own, which this stands over."
        correlations:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: An age.}
              other_age: {type: [integer, object], minimum: 0, maximum: 500, description: Another.}
              correlation: {type: [number, object], minimum: -1, maximum: 1, description: Of the errors of their ln abundance.}
            required: [age, other_age, correlation]
          maxItems: 10000
          x-unique: [age, other_age]
          description: How the errors in the column `cv` go together. A pair of ages with no row is independent.
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
        m: {type: [number, "null", object], exclusiveMinimum: 0, description: Natural mortality. Required unless every row of `ages` has its own., x-unit: "1/year"}
        maturity_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Whole ages from this one up are mature.}
        plus_group: {type: [boolean, "null"], default: false, description: "The last age stands for all older fish, which grow no more."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, default: 1, description: The first year's label.}
        horizon: {type: [integer, "null", object], minimum: 1, maximum: 200, default: 50, description: Number of years.}
        quota_in: {type: [string, "null"], enum: [weight, number, null], default: weight, description: Whether quotas and catches count weight or fish.}
        abundance_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Uncertainty of the starting stock: one draw for all ages."}
        m_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Uncertainty of the true natural mortality: one draw for all ages and years."}
        true_m_factor: {type: [number, "null", object], minimum: 0.1, maximum: 10, default: 1, description: The median of the true natural mortality ÷ the one that the manager believes.}
        assessment_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "The manager sees every age times one log-normal error, with this cv."}
        assessment_autocorrelation: {type: [number, "null", object], minimum: -1, maximum: 1, default: 0, description: "Of that error, from one year to the next."}
        assessment_bias: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 100, default: 1, description: "The median of that error. Above 1, the stock is seen as larger than it is."}
        implementation_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "The catch is the quota times a log-normal error, with this cv."}
        spawning_biomass_limit: {type: [number, "null", object], exclusiveMinimum: 0, description: A spawning biomass that the stock should not fall below., x-unit: weight}
        catch_limit: {type: [number, "null", object], exclusiveMinimum: 0, description: A catch that the fishery should not fall below., x-unit: weight, x-counts: quota}
        futures: {type: [integer, "null", object], minimum: 0, maximum: 20, default: 3, description: How many single futures of each rule are listed.}
        resamples: {type: [integer, "null", object], minimum: 20, maximum: 100000, default: 1000, description: Number of simulated futures for each rule.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, rules]
      additionalProperties: false
      description: "The catch and the risk that each of several harvest rules would give over decades, on a simulated stock that is assessed with error."
    QuotaHarvestStrategyResult:
      type: object
      properties:
        rules:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The rule.}
              catch: {type: object, $ref: "#/components/schemas/Estimate", description: "The true catch, as a future's mean over the years.", x-unit: weight, x-counts: quota}
              spawning_biomass: {type: object, $ref: "#/components/schemas/Estimate", description: "The true spawning biomass, as a future's mean over the years.", x-unit: weight}
              f: {type: object, $ref: "#/components/schemas/Estimate", description: "The true F of fully selected fish, as a future's mean over the years.", x-unit: "1/year"}
              catch_change: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "A future's mean change in the catch from year to year, as a share of it."}
              p_below_spawning_biomass_limit: {type: [number, "null"], description: Share of all simulated years below `spawning_biomass_limit`; null without it.}
              p_below_spawning_biomass_limit_se: {type: [number, "null"], description: Its simulation error.}
              p_below_catch_limit: {type: [number, "null"], description: Share of all simulated years below `catch_limit`; null without it.}
              p_below_catch_limit_se: {type: [number, "null"], description: Its simulation error.}
              p_ever_below: {type: [number, "null"], description: Share of futures with any year below `spawning_biomass_limit`.}
              p_ever_below_se: {type: [number, "null"], description: Its simulation error.}
              worst_year_risk: {type: [number, "null"], description: Share of futures below it in the year in which most are.}
              worst_year_risk_se: {type: [number, "null"], description: Its simulation error.}
              dominated: {type: boolean, description: "Another rule has more catch and less risk: of low spawning biomass, or without that limit of low catch."}
              failed_fits: {type: integer, description: Simulated assessments that did not converge.}
              assessment_bias: {type: [number, "null"], description: "With `assessment`: the geometric mean of `assessed_ratio`."}
              assessment_cv: {type: [number, "null"], description: "With `assessment`: the cv of `assessed_ratio`."}
              assessment_autocorrelation: {type: [number, "null"], description: "With `assessment`: that of its logarithm, from year to year."}
            required: [name, catch, spawning_biomass, f, catch_change, p_below_spawning_biomass_limit, p_below_spawning_biomass_limit_se, p_below_catch_limit, p_below_catch_limit_se, p_ever_below, p_ever_below_se, worst_year_risk, worst_year_risk_se, dominated, failed_fits, assessment_bias, assessment_cv, assessment_autocorrelation]
            additionalProperties: false
          description: "What each rule gives and risks, in order of name. An estimate is the median of the futures, with their standard deviation and percentiles."
        years:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The rule.}
              year: {type: integer, description: The year.}
              catch: {type: object, $ref: "#/components/schemas/Estimate", description: The true catch., x-unit: weight, x-counts: quota}
              spawning_biomass: {type: object, $ref: "#/components/schemas/Estimate", description: The true spawning biomass., x-unit: weight}
              f: {type: object, $ref: "#/components/schemas/Estimate", description: The true F of fully selected fish., x-unit: "1/year"}
              p_below_spawning_biomass_limit: {type: [number, "null"], description: Share of futures below that limit; null without it.}
              assessed_ratio: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "With `assessment`: the assessed weight of mature fish at the year's start ÷ the true one."}
            required: [name, year, catch, spawning_biomass, f, p_below_spawning_biomass_limit, assessed_ratio]
            additionalProperties: false
          description: The same for each rule and year.
        futures:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The rule.}
              replicate: {type: integer, description: "The future, from 1. It has the same luck under every rule."}
              year: {type: integer, description: The year.}
              catch: {type: number, description: The true catch., x-unit: weight, x-counts: quota}
              spawning_biomass: {type: number, description: The true spawning biomass., x-unit: weight}
              f: {type: number, description: The true F of fully selected fish., x-unit: "1/year"}
            required: [name, replicate, year, catch, spawning_biomass, f]
            additionalProperties: false
          description: "The first few futures, each by itself."
        quota_in: {type: string, enum: [weight, number], description: Whether catches are round weight or fish.}
        spawning_biomass_limit: {type: [number, "null"], description: As it was given., x-unit: weight}
        catch_limit: {type: [number, "null"], description: As it was given., x-unit: weight, x-counts: quota}
        resamples: {type: [integer, "null"], description: "Futures run for each rule; null if nothing is random, so that there is only one."}
        fits: {type: integer, description: "Simulated assessments, over all rules; 0 without `assessment`."}
      required: [rules, years, futures, quota_in, spawning_biomass_limit, catch_limit, resamples, fits]
      additionalProperties: false
    QuotaHarvestStrategyAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: harvest_strategy}
        result: {$ref: "#/components/schemas/QuotaHarvestStrategyResult"}
        inputs: {$ref: "#/components/schemas/QuotaHarvestStrategyRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/QuotaHarvestStrategyResult"}
              inputs: {$ref: "#/components/schemas/QuotaHarvestStrategyRequest"}
    QuotaProductionBalanceRequest:
      type: object
      properties:
        method: {type: string, const: production_balance}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
              m: {type: [number, "null", object], exclusiveMinimum: 0, description: "Natural mortality at this age, in place of the field `m`.", x-unit: "1/year"}
              f: {type: [number, object], minimum: 0, maximum: 10, description: Present fishing mortality at this age., x-unit: "1/year"}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Weight of a fish at the start of the age. Beside `growth`, only the youngest row's is read.", x-unit: weight}
              growth: {type: [number, "null", object], minimum: -10, maximum: 10, description: "Instantaneous growth in weight, G.", x-unit: "1/year"}
              biomass: {type: [number, "null", object], minimum: 0, x-otherwise: "what the age before leaves, or one fish's weight in the youngest row", description: Biomass at the start of the year. Any rows may have it., x-unit: weight}
            required: [age, f]
          x-unique: [age]
          description: Rates at age.
        catch_weight: {type: [number, "null", object], minimum: 0, description: The harvest at those rates. Required unless the youngest row has `biomass`., x-unit: weight}
        f_multiplier: {type: [number, "null", object], minimum: 0, maximum: 100, x-otherwise: the one that balances, description: "λ, by which every f is multiplied. Give it to repeat a hand iteration."}
        m: {type: [number, "null", object], exclusiveMinimum: 0, description: Natural mortality. Required unless every row of `ages` has its own., x-unit: "1/year"}
        plus_group: {type: [boolean, "null"], default: false, description: "The last age stands for all older fish, which grow no more."}
        averaging: {type: [string, "null"], enum: [exponential, arithmetic, null], default: exponential, description: How a year's mean biomass is found. Older reports use `arithmetic`.}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, description: Asymptotic length., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, description: Growth coefficient., x-unit: "1/year"}
        t0: {type: [number, "null", object], default: 0, description: Age at length 0.}
        a: {type: [number, "null", object], exclusiveMinimum: 0, description: "Weight = a·length^b, in the request's units."}
        b: {type: [number, "null", object], exclusiveMinimum: 0, description: Exponent of length in that equation.}
        reserve: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: Part of the allowable catch that is held back.}
        shares:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: [number, object], minimum: 0, description: "On any scale, such as area or past catch."}
            required: [name, share]
          maxItems: 200
          x-unique: [name]
          description: How the quota is split. Shares are divided by their sum.
        round_to: {type: [number, "null", object], exclusiveMinimum: 0, description: The quota and its parts are whole multiples of this., x-unit: weight, x-counts: quota}
        round_factor: {type: [number, "null", object], minimum: 1, description: Round weight ÷ dressed weight. Not for a quota in fish.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `catch_weight` with a year's landings.
          properties:
            source: {type: string, enum: [landings], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [catch_weight]
      required: [method, ages]
      additionalProperties: false
      description: The catch at which yield equals the weight that the fished ages put on.
    QuotaProductionBalanceResult:
      type: object
      properties:
        allowable: {type: object, $ref: "#/components/schemas/Estimate", description: The catch at λ. It has no interval., x-unit: weight, x-counts: quota}
        quota_in: {type: string, enum: [weight, number], description: Whether amounts are round weight or fish.}
        reserved: {type: number, description: "`allowable` × `reserve`.", x-unit: weight, x-counts: quota}
        quota: {type: number, description: What may be caught., x-unit: weight, x-counts: quota}
        dressed_quota: {type: [number, "null"], description: "`quota` ÷ `round_factor`; null without one.", x-unit: weight}
        shares:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: number, description: "Its share, as a fraction."}
              quota: {type: number, description: Its part of the quota., x-unit: weight, x-counts: quota}
              dressed_quota: {type: [number, "null"], description: The same in dressed weight; null without `round_factor`., x-unit: weight}
            required: [name, share, quota, dressed_quota]
            additionalProperties: false
          description: "The parts, in the request's order."
        f_multiplier: {type: number, description: "λ, as given or solved."}
        change: {type: number, description: "Change in yield from the present, as a fraction."}
        averaging: {type: string, enum: [exponential, arithmetic], description: How mean biomass was found.}
        current:
          type: object
          properties:
            f_multiplier: {type: number, description: "λ at this point."}
            f: {type: number, description: "λ × the largest f.", x-unit: "1/year"}
            yield: {type: number, description: Weight caught from the table's biomass., x-unit: weight}
            production: {type: number, description: Weight that the fished ages put on., x-unit: weight}
          required: [f_multiplier, f, yield, production]
          additionalProperties: false
          description: "At the present rates, λ = 1."
        balanced:
          type: object
          properties:
            f_multiplier: {type: number, description: "λ at this point."}
            f: {type: number, description: "λ × the largest f.", x-unit: "1/year"}
            yield: {type: number, description: Weight caught from the table's biomass., x-unit: weight}
            production: {type: number, description: Weight that the fished ages put on., x-unit: weight}
          required: [f_multiplier, f, yield, production]
          additionalProperties: false
          description: At `f_multiplier`.
        curve:
          type: array
          items:
            type: object
            properties:
              f_multiplier: {type: number, description: "λ at this point."}
              f: {type: number, description: "λ × the largest f.", x-unit: "1/year"}
              yield: {type: number, description: Weight caught from the table's biomass., x-unit: weight}
              production: {type: number, description: Weight that the fished ages put on., x-unit: weight}
            required: [f_multiplier, f, yield, production]
            additionalProperties: false
          description: At λ from 0 to 2 in steps of 0.05.
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              f: {type: number, description: Fishing mortality at λ., x-unit: "1/year"}
              z: {type: number, description: Total mortality., x-unit: "1/year"}
              growth: {type: number, description: Instantaneous growth in weight., x-unit: "1/year"}
              biomass: {type: number, description: Biomass at the start of the year., x-unit: weight}
              mean_biomass: {type: number, description: Mean biomass over the year., x-unit: weight}
              yield: {type: number, description: Weight caught., x-unit: weight}
              production: {type: number, description: "Weight put on, whether the age is fished or not.", x-unit: weight}
            required: [age, f, z, growth, biomass, mean_biomass, yield, production]
            additionalProperties: false
          description: Each age at `f_multiplier`.
      required: [allowable, quota_in, reserved, quota, dressed_quota, shares, f_multiplier, change, averaging, current, balanced, curve, ages]
      additionalProperties: false
    QuotaProductionBalanceAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: production_balance}
        result: {$ref: "#/components/schemas/QuotaProductionBalanceResult"}
        inputs: {$ref: "#/components/schemas/QuotaProductionBalanceRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/QuotaProductionBalanceResult"}
              inputs: {$ref: "#/components/schemas/QuotaProductionBalanceRequest"}
    QuotaProjectionRequest:
      type: object
      properties:
        method: {type: string, const: projection}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
              abundance: {type: [number, object], minimum: 0, description: Fish at the start of the first year., x-counts: fish}
              cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Its coefficient of variation, on top of `abundance_cv`."}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: the mean of the `fleets`; required without them, description: Mean weight of a fish in the catch., x-unit: weight}
              m: {type: [number, "null", object], exclusiveMinimum: 0, description: "Natural mortality at this age, in place of the field `m`.", x-unit: "1/year"}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1", description: Part of the full F that this age bears.}
              spawning_weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "`weight`", description: Mean weight of a fish at spawning., x-unit: weight}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
            required: [age, abundance]
          x-unless: [stock]
          x-unique: [age]
          description: The stock at age.
        stock:
          type: [object, "null"]
          properties:
            year: {type: [integer, "null", object], minimum: 0, maximum: 10000, default: 1, description: The first year.}
            spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
            plus_group: {type: [boolean, "null"], default: false, description: The last age stands for all older fish.}
            recruits: {type: [number, "null", object], minimum: 0, description: Fish that enter the youngest age in each later year., x-counts: fish}
            recruits_cv: {type: [number, "null", object], minimum: 0, default: 0, description: How they vary.}
            f: {type: [number, "null", object], minimum: 0, description: "The recent F. It is not read, but a `fixed_f` rule may be given it.", x-unit: "1/year"}
            ages:
              type: array
              items:
                type: object
                properties:
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
                  abundance: {type: [number, object], minimum: 0, description: Fish at the start of the year., x-counts: fish}
                  cv: {type: [number, "null", object], minimum: 0, default: 0, description: Its coefficient of variation.}
                  m: {type: [number, "null", object], minimum: 0, description: Natural and other mortality. The request's `m` replaces both., x-unit: "1/year"}
                  selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Part of the full F that this age bears.}
                  weight: {type: [number, object], minimum: 0, description: Mean weight of a fish in the catch., x-unit: weight}
                  spawning_weight: {type: [number, "null", object], minimum: 0, description: Mean weight of a fish at spawning., x-unit: weight}
                  maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
                required: [age, abundance, weight]
              x-unique: [age]
              description: The stock at age.
            correlations:
              type: [array, "null"]
              items:
                type: object
                properties:
                  age: {type: [integer, object], minimum: 0, maximum: 500, description: An age.}
                  other_age: {type: [integer, object], minimum: 0, maximum: 500, description: Another.}
                  correlation: {type: [number, object], minimum: -1, maximum: 1, description: Of the errors of their ln abundance.}
                required: [age, other_age, correlation]
              maxItems: 10000
              x-unique: [age, other_age]
              description: How the errors in the column `cv` go together. A pair of ages with no row is independent.
            fleets:
              type: [array, "null"]
              items:
                type: object
                properties:
                  name: {type: [string, integer], description: The fleet.}
                  age: {type: [integer, object], minimum: 0, description: Age in years.}
                  selectivity: {type: [number, object], minimum: 0, description: "Its recent F at this age, over its greatest."}
                  weight: {type: [number, object], minimum: 0, description: Recent mean weight in its catch., x-unit: weight}
                  f_share: {type: [number, object], minimum: 0, description: "Its greatest recent F, as a share of the sum of all fleets'."}
                required: [name, age, selectivity, weight, f_share]
              description: "Each fleet's part. It is not read, but may be sent as the request's own `fleets`."
          required: [ages]
          additionalProperties: false
          description: "The `next_year` of a catch-at-age fit, whole. Whatever else the request gives stands over it."
        correlations:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: An age.}
              other_age: {type: [integer, object], minimum: 0, maximum: 500, description: Another.}
              correlation: {type: [number, object], minimum: -1, maximum: 1, description: Of the errors of their ln abundance.}
            required: [age, other_age, correlation]
          maxItems: 10000
          x-unique: [age, other_age]
          description: How the errors in the column `cv` go together. A pair of ages with no row is independent.
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
        rule:
          type: object
          properties:
            type: {type: string, enum: [fixed_f, fixed_catch, mortality_cap, sliding_f], description: The kind of rule. Each takes one of the other fields.}
            f: {type: [number, "null", object], minimum: 0, maximum: 10, description: "For `fixed_f`: the F of fully selected fish.", x-unit: "1/year"}
            catch_weight: {type: [number, "null", object], minimum: 0, description: "For `fixed_catch` in weight: the allowable catch.", x-unit: weight}
            catch: {type: [number, "null", object], minimum: 0, description: "For `fixed_catch` in fish: the allowable catch.", x-counts: fish}
            annual_mortality: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, description: "For `mortality_cap`: the most of any fished age that may die in a year."}
            points:
              type: [array, "null"]
              items:
                type: object
                properties:
                  spawning_biomass: {type: [number, object], minimum: 0, description: The year's spawning biomass., x-unit: weight}
                  f: {type: [number, object], minimum: 0, maximum: 10, description: The F allowed there., x-unit: "1/year"}
                required: [spawning_biomass, f]
              maxItems: 20
              x-unique: [spawning_biomass]
              description: "For `sliding_f`: F is linear between these points, and level beyond them."
          required: [type]
          additionalProperties: false
          description: The harvest rule.
        options:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: What the option is called.}
              rule:
                type: object
                properties:
                  type: {type: string, enum: [fixed_f, fixed_catch, mortality_cap, sliding_f], description: The kind of rule. Each takes one of the other fields.}
                  f: {type: [number, "null", object], minimum: 0, maximum: 10, description: "For `fixed_f`: the F of fully selected fish.", x-unit: "1/year"}
                  catch_weight: {type: [number, "null", object], minimum: 0, description: "For `fixed_catch` in weight: the allowable catch.", x-unit: weight}
                  catch: {type: [number, "null", object], minimum: 0, description: "For `fixed_catch` in fish: the allowable catch.", x-counts: fish}
                  annual_mortality: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, description: "For `mortality_cap`: the most of any fished age that may die in a year."}
                  points:
                    type: [array, "null"]
                    items:
                      type: object
                      properties:
                        spawning_biomass: {type: [number, object], minimum: 0, description: The year's spawning biomass., x-unit: weight}
                        f: {type: [number, object], minimum: 0, maximum: 10, description: The F allowed there., x-unit: "1/year"}
                      required: [spawning_biomass, f]
                    maxItems: 20
                    x-unique: [spawning_biomass]
                    description: "For `sliding_f`: F is linear between these points, and level beyond them."
                required: [type]
                additionalProperties: false
                description: Its harvest rule.
            required: [name, rule]
          maxItems: 30
          x-unique: [name]
          description: "Other rules to compare for the first year. Each takes the place of `rule`, and all else stays the same."
        years:
          type: [array, "null"]
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 10049, description: The year in which the fish reach the youngest age.}
              recruits: {type: [number, object], minimum: 0, description: How many they are at its start., x-counts: fish}
              cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Their coefficient of variation, in place of `recruits_cv`."}
            required: [year, recruits]
          maxItems: 200
          x-unique: [year]
          description: "Year classes that a survey has already seen, in place of `recruits`. A row for the first year replaces the youngest age's `abundance` and `cv`."
        fleets:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: "The fleet, as `shares` names it."}
              age: {type: [integer, object], minimum: 0, maximum: 500, description: Age in years.}
              selectivity: {type: [number, object], minimum: 0, maximum: 1, description: Part of the fleet's full F that this age bears.}
              weight: {type: [number, "null", object], minimum: 0, x-otherwise: that of `ages`, description: Mean weight of a fish in the fleet's catch., x-unit: weight}
              f_share: {type: [number, "null", object], minimum: 0, description: Not read. It lets a fit's `next_year.fleets` be sent as it is.}
            required: [name, age, selectivity]
          maxItems: 2400
          x-needs: [shares]
          x-unique: [name, age]
          description: "Each fleet's selectivity and weight at age, in place of those of `ages`. A fleet takes the part of the quota that `shares` gives its name."
        m: {type: [number, "null", object], exclusiveMinimum: 0, description: Natural mortality. Required unless every row of `ages` has its own., x-unit: "1/year"}
        maturity_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Whole ages from this one up are mature.}
        entry_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: "Nothing younger is caught: each age's selectivity is multiplied by the part of its year that lies past this. /ypr gives the one for a size limit."}
        plus_group: {type: [boolean, "null"], default: false, description: "The last age stands for all older fish, which grow no more."}
        year: {type: [integer, "null", object], minimum: 0, maximum: 9999, default: 1, description: The first year's label.}
        horizon: {type: [integer, "null", object], minimum: 1, maximum: 50, default: 1, description: Number of years.}
        recruits: {type: [number, "null", object], minimum: 0, x-otherwise: the youngest row's `abundance`, description: Fish that enter the youngest age in each later year., x-counts: fish}
        quota_in: {type: [string, "null"], enum: [weight, number, null], default: weight, description: Whether the allowable catch and the quotas count weight or fish.}
        max_change: {type: [number, "null", object], minimum: 0, description: "Largest change in the quota, as a fraction of the year before's."}
        previous_quota: {type: [number, "null", object], exclusiveMinimum: 0, description: "The quota before the first year, for `max_change` and `options`.", x-unit: weight, x-counts: quota}
        f_limit: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: An F that should not be exceeded., x-unit: "1/year"}
        spawning_biomass_limit: {type: [number, "null", object], exclusiveMinimum: 0, description: A spawning biomass that each year should leave., x-unit: weight}
        abundance_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Uncertainty of the starting stock: one draw for all ages."}
        m_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Uncertainty of natural mortality: one draw for all ages and years."}
        recruits_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: "Variation of `recruits`: one draw for each year."}
        p_star: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 0.5, description: Accepted chance that the first year's catch passes a limit. It needs a cv.}
        interval: {type: [string, "null"], enum: [calibrated, percentile, null], default: percentile, description: "How a `cv` column is drawn: about each age as its median, or `calibrated` for ages that are unbiased estimates, as from a survey."}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 2000, description: Number of random replicates.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        reserve: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: Part of the allowable catch that is held back.}
        shares:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: [number, object], minimum: 0, description: "On any scale, such as area or past catch."}
            required: [name, share]
          maxItems: 200
          x-unique: [name]
          description: How the quota is split. Shares are divided by their sum.
        round_to: {type: [number, "null", object], exclusiveMinimum: 0, description: The quota and its parts are whole multiples of this., x-unit: weight, x-counts: quota}
        round_factor: {type: [number, "null", object], minimum: 1, description: Round weight ÷ dressed weight. Not for a quota in fish.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, rule]
      additionalProperties: false
      description: "The quota that a harvest rule gives from abundance at age, the years that follow, and the risk of passing a limit."
    QuotaProjectionResult:
      type: object
      properties:
        allowable: {type: object, $ref: "#/components/schemas/Spread", description: "The first year's allowable catch. Its se, limits and median are those of the rule's catch, before `p_star`.", x-unit: weight, x-counts: quota}
        quota_in: {type: string, enum: [weight, number], description: Whether amounts are round weight or fish.}
        reserved: {type: number, description: "`allowable` × `reserve`.", x-unit: weight, x-counts: quota}
        quota: {type: number, description: What may be caught., x-unit: weight, x-counts: quota}
        dressed_quota: {type: [number, "null"], description: "`quota` ÷ `round_factor`; null without one.", x-unit: weight}
        shares:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: number, description: "Its share, as a fraction."}
              quota: {type: number, description: Its part of the quota., x-unit: weight, x-counts: quota}
              dressed_quota: {type: [number, "null"], description: The same in dressed weight; null without `round_factor`., x-unit: weight}
            required: [name, share, quota, dressed_quota]
            additionalProperties: false
          description: "The parts, in the request's order."
        p_star_catch: {type: [number, "null"], description: The catch that passes a limit with chance `p_star`; null without one., x-unit: weight, x-counts: quota}
        resamples: {type: [integer, "null"], description: Replicates run; null without a cv.}
        interval: {type: [string, "null"], enum: [calibrated, percentile, null], description: How a `cv` column was drawn.}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              abundance: {type: object, $ref: "#/components/schemas/Spread", description: Fish at its start., x-counts: fish}
              biomass: {type: object, $ref: "#/components/schemas/Spread", description: Their weight., x-unit: weight}
              spawning_biomass: {type: [object, "null"], $ref: "#/components/schemas/Spread", description: Mature fish at spawning; null without maturity., x-unit: weight}
              spawning_biomass_after: {type: [object, "null"], $ref: "#/components/schemas/Spread", description: The same in the next year., x-unit: weight}
              quota: {type: object, $ref: "#/components/schemas/Spread", description: "The year's quota, before any rounding.", x-unit: weight, x-counts: quota}
              f: {type: object, $ref: "#/components/schemas/Spread", description: "The F that takes it, up to 10.", x-unit: "1/year"}
              annual_mortality: {type: object, $ref: "#/components/schemas/Spread", description: "Share that dies, at the fished age where it is highest."}
              catch: {type: object, $ref: "#/components/schemas/Spread", description: Fish caught., x-counts: fish}
              catch_weight: {type: object, $ref: "#/components/schemas/Spread", description: Their weight., x-unit: weight}
              p_above_f_limit: {type: [number, "null"], description: Share of replicates with `f` above `f_limit`; null without it or a cv.}
              p_below_spawning_biomass_limit: {type: [number, "null"], description: Share with `spawning_biomass_after` below its limit; null without it or a cv.}
            required: [year, abundance, biomass, spawning_biomass, spawning_biomass_after, quota, f, annual_mortality, catch, catch_weight, p_above_f_limit, p_below_spawning_biomass_limit]
            additionalProperties: false
          description: "Each year. Estimates are the central run's, and the rest comes from the replicates."
        ages:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              age: {type: integer, description: Age in years.}
              abundance: {type: number, description: Fish at the start of the year., x-counts: fish}
              f: {type: number, description: Fishing mortality at this age., x-unit: "1/year"}
              catch: {type: number, description: Fish caught., x-counts: fish}
              catch_weight: {type: number, description: Their weight., x-unit: weight}
            required: [year, age, abundance, f, catch, catch_weight]
            additionalProperties: false
          description: "The central run, by year and age."
        options:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: The option.}
              quota: {type: number, description: Its first year's quota., x-unit: weight, x-counts: quota}
              change: {type: [number, "null"], description: "`quota` ÷ `previous_quota` − 1; null without one."}
              f: {type: object, $ref: "#/components/schemas/Spread", description: "The F that takes the quota, before any rounding.", x-unit: "1/year"}
              spawning_biomass_after: {type: [object, "null"], $ref: "#/components/schemas/Spread", description: Mature fish at the next year's spawning; null without maturity., x-unit: weight}
              p_above_f_limit: {type: [number, "null"], description: Share of replicates with `f` above `f_limit`; null without it or a cv.}
              p_below_spawning_biomass_limit: {type: [number, "null"], description: Share with `spawning_biomass_after` below its limit; null without it or a cv.}
              allowable: {type: object, $ref: "#/components/schemas/Spread", description: "The allowable catch, with the limits of the rule's catch.", x-unit: weight, x-counts: quota}
            required: [name, quota, change, f, spawning_biomass_after, p_above_f_limit, p_below_spawning_biomass_limit, allowable]
            additionalProperties: false
          description: The first year under each of the request's `options`.
        fleets:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year.}
              name: {type: [string, integer], description: The fleet.}
              f: {type: number, description: Its F where its selectivity is 1., x-unit: "1/year"}
              catch: {type: number, description: Fish that it catches., x-counts: fish}
              catch_weight: {type: number, description: Their weight., x-unit: weight}
            required: [year, name, f, catch, catch_weight]
            additionalProperties: false
          description: "The central run, by year and fleet."
      required: [allowable, quota_in, reserved, quota, dressed_quota, shares, p_star_catch, resamples, interval, years, ages, options, fleets]
      additionalProperties: false
    QuotaProjectionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: projection}
        result: {$ref: "#/components/schemas/QuotaProjectionResult"}
        inputs: {$ref: "#/components/schemas/QuotaProjectionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/QuotaProjectionResult"}
              inputs: {$ref: "#/components/schemas/QuotaProjectionRequest"}
    QuotaRecruitmentFractionRequest:
      type: object
      properties:
        method: {type: string, const: recruitment_fraction}
        abundance: {type: [number, object], exclusiveMinimum: 0, description: Fish of legal size., x-counts: fish}
        abundance_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: Its coefficient of variation.}
        years:
          type: [array, "null"]
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: Year of the sample.}
              count: {type: [integer, object], minimum: 0, description: Legal fish sampled. A row with 0 is left out., x-counts: fish}
              recruits: {type: [integer, object], minimum: 0, description: Those of them within one year's growth of the size limit., x-counts: fish}
            required: [year, count, recruits]
          maxItems: 200
          x-unless: [fraction, records]
          x-unique: [year]
          description: Samples of legal fish.
        fraction: {type: [number, "null", object], minimum: 0, maximum: 1, x-excludes: [years], description: "A known share of recruits, in place of `years`."}
        estimator: {type: [string, "null"], enum: [ratio, yearly_mean, null], default: ratio, description: "Whether to pool the fish of all years, or to average the years as Baker did."}
        reserve: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: Part of the allowable catch that is held back.}
        shares:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: [number, object], minimum: 0, description: "On any scale, such as area or past catch."}
            required: [name, share]
          maxItems: 200
          x-unique: [name]
          description: How the quota is split. Shares are divided by their sum.
        round_to: {type: [number, "null", object], exclusiveMinimum: 0, description: The quota and its parts are whole multiples of this., x-counts: fish}
        round_factor: {type: [number, "null", object], minimum: 1, description: Round weight ÷ dressed weight. Not for a quota in fish.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `years` with the legal fish measured, and the recruits among them."
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            min_length: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: the start of the `length` that is selected, description: The legal size., x-unit: length}
            length_increment: {type: [number, "null", object], exclusiveMinimum: 0, description: A year's growth at the legal size., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-excludes: [years, fraction]
      required: [method, abundance]
      additionalProperties: false
      description: A catch of as many fish as recruit to the legal stock each year.
    QuotaRecruitmentFractionResult:
      type: object
      properties:
        allowable: {type: object, $ref: "#/components/schemas/Estimate", description: Fish that recruit in a year., x-counts: fish}
        quota_in: {type: string, enum: [weight, number], description: Whether amounts are round weight or fish.}
        reserved: {type: number, description: "`allowable` × `reserve`.", x-counts: fish}
        quota: {type: number, description: What may be caught., x-counts: fish}
        dressed_quota: {type: [number, "null"], description: "`quota` ÷ `round_factor`; null without one.", x-unit: weight}
        shares:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: number, description: "Its share, as a fraction."}
              quota: {type: number, description: Its part of the quota., x-counts: fish}
              dressed_quota: {type: [number, "null"], description: The same in dressed weight; null without `round_factor`., x-unit: weight}
            required: [name, share, quota, dressed_quota]
            additionalProperties: false
          description: "The parts, in the request's order."
        fraction: {type: object, $ref: "#/components/schemas/Estimate", description: Share of the legal fish that is newly recruited.}
        estimator: {type: [string, "null"], enum: [ratio, yearly_mean, null], description: How it was found; null if it was given.}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: Year of the sample.}
              count: {type: integer, description: Legal fish sampled., x-counts: fish}
              recruits: {type: integer, description: Recruits among them., x-counts: fish}
              fraction: {type: number, description: "`recruits` ÷ `count`."}
            required: [year, count, recruits, fraction]
            additionalProperties: false
          description: The years that were used.
      required: [allowable, quota_in, reserved, quota, dressed_quota, shares, fraction, estimator, years]
      additionalProperties: false
    QuotaRecruitmentFractionAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: recruitment_fraction}
        result: {$ref: "#/components/schemas/QuotaRecruitmentFractionResult"}
        inputs: {$ref: "#/components/schemas/QuotaRecruitmentFractionRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/QuotaRecruitmentFractionResult"}
              inputs: {$ref: "#/components/schemas/QuotaRecruitmentFractionRequest"}
    QuotaYearClassIndexRequest:
      type: object
      properties:
        method: {type: string, const: year_class_index}
        year_classes:
          type: array
          items:
            type: object
            properties:
              year_class: {type: [integer, object], minimum: -500, maximum: 9999, description: Year of hatching.}
              cpue: {type: [number, object], minimum: 0, description: "Its index: a survey's catch rate of the young fish."}
              contribution: {type: [number, "null", object], minimum: 0, x-otherwise: "1", description: "Equilibrium yield at the age that it will have, on any scale: `yield` in the `ages` of a `/ypr` answer."}
              cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: Coefficient of variation of the index.}
            required: [year_class]
          maxItems: 200
          x-unique: [year_class]
          description: The year classes that will supply the catch.
          x-unless: [records]
        reference_yield: {type: [number, object], exclusiveMinimum: 0, description: Equilibrium yield if every year class were as strong as the reference., x-unit: weight}
        reference_yield_cv: {type: [number, "null", object], minimum: 0, maximum: 10, default: 0, description: Its coefficient of variation.}
        reference_year_class: {type: [integer, "null", object], minimum: -500, maximum: 9999, x-unless: [reference_cpue], description: The row whose index is the reference.}
        reference_cpue: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [reference_year_class], description: The reference index itself.}
        reserve: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: Part of the allowable catch that is held back.}
        shares:
          type: [array, "null"]
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: [number, object], minimum: 0, description: "On any scale, such as area or past catch."}
            required: [name, share]
          maxItems: 200
          x-unique: [name]
          description: How the quota is split. Shares are divided by their sum.
        round_to: {type: [number, "null", object], exclusiveMinimum: 0, description: The quota and its parts are whole multiples of this., x-unit: weight, x-counts: quota}
        round_factor: {type: [number, "null", object], minimum: 1, description: Round weight ÷ dressed weight. Not for a quota in fish.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: "Fills `cpue` and `cv` in `year_classes`, from the catch rate at one age."
          properties:
            source: {type: string, enum: [trawls, index-nets], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            per:
              anyOf: [{enum: [sample, area, hour, day, night, km, "1000ft"]}, {type: array, items: {enum: [sample, area, hour, day, night, km, "1000ft"]}}, {type: "null"}]
              description: "The unit of effort: `area` for trawls and `sample` for nets unless given. An array multiplies."
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            index_age: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: the `age` that is selected, description: "The age of all the fish that the filters select, such as those of a stage."}
            a: {type: [number, "null", object], exclusiveMinimum: 0, description: "With `b`, gives fish that were only measured the weight a × length^b, in the request's units."}
            b: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 10, description: The exponent of that weight.}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: [source]
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [year_classes]
      required: [method, reference_yield]
      additionalProperties: false
      if: {properties: {records: {}}, required: [records]}
      else:
        properties:
          year_classes: {items: {properties: {year_class: {}, cpue: {}}, required: [year_class, cpue]}}
      description: "A reference yield, scaled by the strength of the year classes now fished."
    QuotaYearClassIndexResult:
      type: object
      properties:
        allowable: {type: object, $ref: "#/components/schemas/Estimate", description: Yield expected of these year classes., x-unit: weight, x-counts: quota}
        quota_in: {type: string, enum: [weight, number], description: Whether amounts are round weight or fish.}
        reserved: {type: number, description: "`allowable` × `reserve`.", x-unit: weight, x-counts: quota}
        quota: {type: number, description: What may be caught., x-unit: weight, x-counts: quota}
        dressed_quota: {type: [number, "null"], description: "`quota` ÷ `round_factor`; null without one.", x-unit: weight}
        shares:
          type: array
          items:
            type: object
            properties:
              name: {type: [string, integer], description: Who or what gets the part.}
              share: {type: number, description: "Its share, as a fraction."}
              quota: {type: number, description: Its part of the quota., x-unit: weight, x-counts: quota}
              dressed_quota: {type: [number, "null"], description: The same in dressed weight; null without `round_factor`., x-unit: weight}
            required: [name, share, quota, dressed_quota]
            additionalProperties: false
          description: "The parts, in the request's order."
        mean_cpue: {type: number, description: "Mean index, weighted by contribution."}
        reference_cpue: {type: number, description: The reference index.}
        ratio: {type: number, description: "`mean_cpue` ÷ `reference_cpue`."}
        year_classes:
          type: array
          items:
            type: object
            properties:
              year_class: {type: integer, description: Year of hatching.}
              cpue: {type: number, description: Its index.}
              contribution: {type: number, description: "Its contribution, as a fraction."}
              yield: {type: number, description: Its part of `allowable`., x-unit: weight}
            required: [year_class, cpue, contribution, yield]
            additionalProperties: false
          description: What each year class supplies.
      required: [allowable, quota_in, reserved, quota, dressed_quota, shares, mean_cpue, reference_cpue, ratio, year_classes]
      additionalProperties: false
    QuotaYearClassIndexAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: year_class_index}
        result: {$ref: "#/components/schemas/QuotaYearClassIndexResult"}
        inputs: {$ref: "#/components/schemas/QuotaYearClassIndexRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/QuotaYearClassIndexResult"}
              inputs: {$ref: "#/components/schemas/QuotaYearClassIndexRequest"}
    QuotaRequest:
      oneOf:
        - {$ref: "#/components/schemas/QuotaGullandRequest"}
        - {$ref: "#/components/schemas/QuotaHarvestStrategyRequest"}
        - {$ref: "#/components/schemas/QuotaProductionBalanceRequest"}
        - {$ref: "#/components/schemas/QuotaProjectionRequest"}
        - {$ref: "#/components/schemas/QuotaRecruitmentFractionRequest"}
        - {$ref: "#/components/schemas/QuotaYearClassIndexRequest"}
      discriminator:
        propertyName: method
        mapping:
          gulland: "#/components/schemas/QuotaGullandRequest"
          harvest_strategy: "#/components/schemas/QuotaHarvestStrategyRequest"
          production_balance: "#/components/schemas/QuotaProductionBalanceRequest"
          projection: "#/components/schemas/QuotaProjectionRequest"
          recruitment_fraction: "#/components/schemas/QuotaRecruitmentFractionRequest"
          year_class_index: "#/components/schemas/QuotaYearClassIndexRequest"
    QuotaAnswer:
      oneOf:
        - {$ref: "#/components/schemas/QuotaGullandAnswer"}
        - {$ref: "#/components/schemas/QuotaHarvestStrategyAnswer"}
        - {$ref: "#/components/schemas/QuotaProductionBalanceAnswer"}
        - {$ref: "#/components/schemas/QuotaProjectionAnswer"}
        - {$ref: "#/components/schemas/QuotaRecruitmentFractionAnswer"}
        - {$ref: "#/components/schemas/QuotaYearClassIndexAnswer"}
      discriminator:
        propertyName: method
        mapping:
          gulland: "#/components/schemas/QuotaGullandAnswer"
          harvest_strategy: "#/components/schemas/QuotaHarvestStrategyAnswer"
          production_balance: "#/components/schemas/QuotaProductionBalanceAnswer"
          projection: "#/components/schemas/QuotaProjectionAnswer"
          recruitment_fraction: "#/components/schemas/QuotaRecruitmentFractionAnswer"
          year_class_index: "#/components/schemas/QuotaYearClassIndexAnswer"
    YprBevertonHoltRequest:
      type: object
      properties:
        method: {type: string, const: beverton_holt}
        linf: {type: [number, object], exclusiveMinimum: 0, description: Asymptotic length., x-unit: length}
        k: {type: [number, object], exclusiveMinimum: 0, description: Growth coefficient., x-unit: "1/year"}
        t0: {type: [number, "null", object], default: 0, description: Age at length 0.}
        a: {type: [number, object], exclusiveMinimum: 0, description: "Weight = a·length^b, in the request's units."}
        b: {type: [number, object], exclusiveMinimum: 0, description: Exponent of length in that equation.}
        m: {type: [number, object], exclusiveMinimum: 0, description: Natural mortality., x-unit: "1/year"}
        recruit_age: {type: [number, "null", object], minimum: 0, maximum: 500, default: 0, description: Age at which `recruits` are counted.}
        max_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: The exact age at which the cohort is dropped.}
        bands:
          type: [array, "null"]
          items:
            type: object
            properties:
              min_length: {type: [number, object], minimum: 0, description: Length at which the band starts. It must be below `linf`., x-unit: length}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1", description: Part of the full F that the band bears; 0 protects it.}
              f: {type: [number, "null", object], minimum: 0, maximum: 10, description: "Fishing mortality, in place of `selectivity`, which is then f over the largest f.", x-unit: "1/year"}
            required: [min_length]
          maxItems: 20
          x-otherwise: one band from length 0
          x-unique: [min_length]
          description: "Ranges of length, each up to the next. Fish shorter than the first are not caught."
        f: {type: [number, "null", object], minimum: 0, maximum: 10, x-otherwise: "the largest of an `f` column, if there is one", description: Present fishing mortality of fully selected fish., x-unit: "1/year"}
        recruits: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: Fish at the youngest age. Every amount scales with it., x-counts: fish}
        entry_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: No younger fish is caught. It need not be whole.}
        min_length: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [entry_age], x-needs: [linf, k], description: No shorter fish is caught. It must be below `linf`., x-unit: length}
        maturity_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Whole ages from this one up are mature.}
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "Part of the year gone by at spawning, τ."}
        eggs_per_weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Eggs for each unit of a mature female's weight., x-unit: "1/weight"}
        female_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 0.5, description: Share of the fish that is female. Only `eggs` uses it.}
        target_spr: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.4, description: The spawning potential ratio that `f_spr` leaves.}
        f_values: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 10}, maxItems: 500, x-otherwise: "0 to 2 in steps of 0.02", description: The values of F in `curve` and `grid`., x-unit: "1/year"}
        entry_ages: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 500}, maxItems: 200, description: "Entry ages to compare in `grid`, which may have up to 20,000 rows."}
        min_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, maxItems: 200, x-excludes: [entry_ages], x-needs: [linf, k], description: Minimum lengths to compare in `grid`., x-unit: length}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, linf, k, a, b, m]
      additionalProperties: false
      description: "Yield per recruit under a minimum length or a slot limit, with continuous growth."
    YprBevertonHoltResult:
      type: object
      properties:
        current:
          type: [object, "null"]
          properties:
            f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
            yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
            catch: {type: number, description: Fish caught., x-counts: fish}
            mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
            mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
            fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
            spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
            eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
            spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
          required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
          additionalProperties: false
          description: The point at `f`; null without one.
        unfished:
          type: object
          properties:
            f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
            yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
            catch: {type: number, description: Fish caught., x-counts: fish}
            mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
            mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
            fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
            spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
            eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
            spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
          required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
          additionalProperties: false
          description: The point at F = 0.
        reference_points:
          type: object
          properties:
            f_max:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
              additionalProperties: false
              description: Where yield first peaks.
            f_0_1:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
              additionalProperties: false
              description: Where the slope of yield is a tenth of that at F = 0.
            f_spr:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
              additionalProperties: false
              description: Where `spr` is `target_spr`.
          required: [f_max, f_0_1, f_spr]
          additionalProperties: false
          description: "Each is a point, or null."
        entry_age: {type: [number, "null"], description: Age at which fishing starts; null with no limit.}
        target_spr: {type: number, description: The ratio at `f_spr`.}
        curve:
          type: array
          items:
            type: object
            properties:
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
            additionalProperties: false
          description: A point for each of `f_values`.
        grid:
          type: array
          items:
            type: object
            properties:
              entry_age: {type: number, description: Age at which fishing starts.}
              min_length: {type: [number, "null"], description: The minimum length; null if ages were given., x-unit: length}
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            required: [entry_age, min_length, f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
            additionalProperties: false
          description: "A point for every limit and F: the isopleth diagram."
        eumetric:
          type: array
          items:
            type: object
            properties:
              entry_age: {type: number, description: Age at which fishing starts.}
              min_length: {type: [number, "null"], description: The minimum length; null if ages were given., x-unit: length}
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            required: [entry_age, min_length, f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
            additionalProperties: false
          description: "For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie."
        bands:
          type: array
          items:
            type: object
            properties:
              min_length: {type: number, description: Length at which the band starts., x-unit: length}
              age: {type: number, description: "Age at that length, held between `recruit_age` and `max_age`."}
              abundance: {type: number, description: Fish that reach that age., x-counts: fish}
              catch: {type: number, description: Fish caught in the band., x-counts: fish}
              yield: {type: number, description: Their weight., x-unit: weight}
              mean_weight: {type: [number, "null"], description: Their mean weight; null with no catch., x-unit: weight}
            required: [min_length, age, abundance, catch, yield, mean_weight]
            additionalProperties: false
          description: "Each band at `f`, or unfished without one."
      required: [current, unfished, reference_points, entry_age, target_spr, curve, grid, eumetric, bands]
      additionalProperties: false
    YprBevertonHoltAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: beverton_holt}
        result: {$ref: "#/components/schemas/YprBevertonHoltResult"}
        inputs: {$ref: "#/components/schemas/YprBevertonHoltRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/YprBevertonHoltResult"}
              inputs: {$ref: "#/components/schemas/YprBevertonHoltRequest"}
    YprRickerRequest:
      type: object
      properties:
        method: {type: string, const: ricker}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
              m: {type: [number, "null", object], exclusiveMinimum: 0, description: "Natural mortality at this age, in place of the field `m`.", x-unit: "1/year"}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1", description: Part of the full F that this age bears.}
              f: {type: [number, "null", object], minimum: 0, maximum: 10, description: "Fishing mortality, in place of `selectivity`, which is then f over the largest f.", x-unit: "1/year"}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
              fecundity: {type: [number, "null", object], minimum: 0, description: Eggs of a mature female.}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, description: "Weight of a fish at the start of the age. Beside `growth`, only the youngest row's is read.", x-unit: weight}
              growth: {type: [number, "null", object], minimum: -10, maximum: 10, description: "Instantaneous growth in weight, G.", x-unit: "1/year"}
            required: [age]
          x-unique: [age]
          description: Rates and weights at age.
          x-unless: [records]
        m: {type: [number, "null", object], exclusiveMinimum: 0, description: Natural mortality. Required unless every row of `ages` has its own., x-unit: "1/year"}
        plus_group: {type: [boolean, "null"], default: false, description: "The last age stands for all older fish, which grow no more."}
        averaging: {type: [string, "null"], enum: [exponential, arithmetic, null], default: exponential, description: How a year's mean biomass is found. Older reports use `arithmetic`.}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, description: Asymptotic length., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, description: Growth coefficient., x-unit: "1/year"}
        t0: {type: [number, "null", object], default: 0, description: Age at length 0.}
        a: {type: [number, "null", object], exclusiveMinimum: 0, description: "Weight = a·length^b, in the request's units."}
        b: {type: [number, "null", object], exclusiveMinimum: 0, description: Exponent of length in that equation.}
        f: {type: [number, "null", object], minimum: 0, maximum: 10, x-otherwise: "the largest of an `f` column, if there is one", description: Present fishing mortality of fully selected fish., x-unit: "1/year"}
        recruits: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: Fish at the youngest age. Every amount scales with it., x-counts: fish}
        entry_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: No younger fish is caught. It need not be whole.}
        min_length: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [entry_age], x-needs: [linf, k], description: No shorter fish is caught. It must be below `linf`., x-unit: length}
        maturity_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Whole ages from this one up are mature.}
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "Part of the year gone by at spawning, τ."}
        eggs_per_weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Eggs for each unit of a mature female's weight., x-unit: "1/weight"}
        female_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 0.5, description: Share of the fish that is female. Only `eggs` uses it.}
        target_spr: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.4, description: The spawning potential ratio that `f_spr` leaves.}
        f_values: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 10}, maxItems: 500, x-otherwise: "0 to 2 in steps of 0.02", description: The values of F in `curve` and `grid`., x-unit: "1/year"}
        entry_ages: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 500}, maxItems: 200, description: "Entry ages to compare in `grid`, which may have up to 20,000 rows."}
        min_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, maxItems: 200, x-excludes: [entry_ages], x-needs: [linf, k], description: Minimum lengths to compare in `grid`., x-unit: length}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills mean `weight` and `maturity` in `ages`.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [ages]
      required: [method]
      additionalProperties: false
      description: "Yield and production per recruit, from growth and mortality at age."
    YprRickerResult:
      type: object
      properties:
        current:
          type: [object, "null"]
          properties:
            f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
            yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
            catch: {type: number, description: Fish caught., x-counts: fish}
            mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
            mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
            fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
            spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
            eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
            spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            production: {type: number, description: Weight that all ages put on., x-unit: weight}
            fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
          required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
          additionalProperties: false
          description: The point at `f`; null without one.
        unfished:
          type: object
          properties:
            f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
            yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
            catch: {type: number, description: Fish caught., x-counts: fish}
            mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
            mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
            fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
            spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
            eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
            spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            production: {type: number, description: Weight that all ages put on., x-unit: weight}
            fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
          required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
          additionalProperties: false
          description: The point at F = 0.
        reference_points:
          type: object
          properties:
            f_max:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
                production: {type: number, description: Weight that all ages put on., x-unit: weight}
                fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
              additionalProperties: false
              description: Where yield first peaks.
            f_0_1:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
                production: {type: number, description: Weight that all ages put on., x-unit: weight}
                fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
              additionalProperties: false
              description: Where the slope of yield is a tenth of that at F = 0.
            f_spr:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
                production: {type: number, description: Weight that all ages put on., x-unit: weight}
                fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
              additionalProperties: false
              description: Where `spr` is `target_spr`.
            f_balance:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
                production: {type: number, description: Weight that all ages put on., x-unit: weight}
                fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
              additionalProperties: false
              description: Where yield rises to `fishable_production`.
          required: [f_max, f_0_1, f_spr, f_balance]
          additionalProperties: false
          description: "Each is a point, or null."
        entry_age: {type: [number, "null"], description: Age at which fishing starts; null with no limit.}
        target_spr: {type: number, description: The ratio at `f_spr`.}
        curve:
          type: array
          items:
            type: object
            properties:
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              production: {type: number, description: Weight that all ages put on., x-unit: weight}
              fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
            required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
            additionalProperties: false
          description: A point for each of `f_values`.
        grid:
          type: array
          items:
            type: object
            properties:
              entry_age: {type: number, description: Age at which fishing starts.}
              min_length: {type: [number, "null"], description: The minimum length; null if ages were given., x-unit: length}
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              production: {type: number, description: Weight that all ages put on., x-unit: weight}
              fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
            required: [entry_age, min_length, f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
            additionalProperties: false
          description: "A point for every limit and F: the isopleth diagram."
        eumetric:
          type: array
          items:
            type: object
            properties:
              entry_age: {type: number, description: Age at which fishing starts.}
              min_length: {type: [number, "null"], description: The minimum length; null if ages were given., x-unit: length}
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              production: {type: number, description: Weight that all ages put on., x-unit: weight}
              fishable_production: {type: number, description: Weight put on while open to fishing., x-unit: weight}
            required: [entry_age, min_length, f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr, production, fishable_production]
            additionalProperties: false
          description: "For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie."
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              f: {type: number, description: Fishing mortality at this age., x-unit: "1/year"}
              m: {type: number, description: Natural mortality., x-unit: "1/year"}
              z: {type: number, description: Total mortality., x-unit: "1/year"}
              exploitation: {type: number, description: Share that is caught in a year.}
              abundance: {type: number, description: Fish that reach this age., x-counts: fish}
              weight: {type: number, description: "Weight of a fish, as the method reads it.", x-unit: weight}
              mean_biomass: {type: number, description: Mean biomass over the year., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              yield: {type: number, description: Weight caught., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish at spawning; null without maturity., x-unit: weight}
              growth: {type: number, description: Instantaneous growth in weight., x-unit: "1/year"}
              biomass: {type: number, description: Biomass at the start of the age., x-unit: weight}
              production: {type: number, description: Weight put on., x-unit: weight}
            required: [age, f, m, z, exploitation, abundance, weight, mean_biomass, catch, yield, spawning_biomass, growth, biomass, production]
            additionalProperties: false
          description: "Each age at `f`, or unfished without one."
        averaging: {type: string, enum: [exponential, arithmetic], description: How mean biomass was found.}
      required: [current, unfished, reference_points, entry_age, target_spr, curve, grid, eumetric, ages, averaging]
      additionalProperties: false
    YprRickerAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: ricker}
        result: {$ref: "#/components/schemas/YprRickerResult"}
        inputs: {$ref: "#/components/schemas/YprRickerRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/YprRickerResult"}
              inputs: {$ref: "#/components/schemas/YprRickerRequest"}
    YprSpawningOpportunityRequest:
      type: object
      properties:
        method: {type: string, const: spawning_opportunity}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years. With a `maturity` column, none may be left out."}
              count: {type: [number, object], minimum: 0, description: Females of that age sampled from the catch., x-counts: fish}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
            required: [age]
          x-unique: [age]
          description: The ages of females in the catch.
          x-unless: [records]
        maturity_age: {type: [integer, "null", object], minimum: 0, maximum: 500, description: Age at first spawning. Give this or a `maturity` column.}
        caught_after_spawning: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "Part of the year's catch that is taken after spawning, c."}
        spawning_interval: {type: [number, "null", object], minimum: 1, default: 1, description: Years between a mature female's spawnings.}
        target_spawnings: {type: [number, "null", object], exclusiveMinimum: 0, default: 1.5, description: "The mean wanted. The default is Christie and Regier's, for lake whitefish."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills `count` and `maturity` in `ages`.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [ages]
      required: [method]
      additionalProperties: false
      if: {properties: {records: {}}, required: [records]}
      else: {properties: {ages: {items: {properties: {age: {}, count: {}}, required: [age, count]}}}}
      description: "How often the fish in a catch had spawned, and Abrosov's t."
    YprSpawningOpportunityResult:
      type: object
      properties:
        spawnings: {type: object, $ref: "#/components/schemas/Estimate", description: Mean number of times that a female in the catch had spawned.}
        abrosov_t: {type: object, $ref: "#/components/schemas/Estimate", description: "Mean age less the age at maturity, in years."}
        mean_age: {type: object, $ref: "#/components/schemas/Estimate", description: Mean age of the females in the catch.}
        count: {type: number, description: Females sampled., x-counts: fish}
        maturity_age: {type: number, description: "Age at maturity, as given or from the `maturity` column."}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              count: {type: number, description: Females of that age., x-counts: fish}
              spawnings: {type: number, description: Times that one of them had spawned.}
            required: [age, count, spawnings]
            additionalProperties: false
          description: Spawnings at each age.
      required: [spawnings, abrosov_t, mean_age, count, maturity_age, ages]
      additionalProperties: false
    YprSpawningOpportunityAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: spawning_opportunity}
        result: {$ref: "#/components/schemas/YprSpawningOpportunityResult"}
        inputs: {$ref: "#/components/schemas/YprSpawningOpportunityRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/YprSpawningOpportunityResult"}
              inputs: {$ref: "#/components/schemas/YprSpawningOpportunityRequest"}
    YprStockRecruitRequest:
      type: object
      properties:
        method: {type: string, const: stock_recruit}
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: [integer, object], minimum: 0, maximum: 9999, description: The year.}
              spawning_biomass: {type: [number, "null", object], minimum: 0, description: That year's spawning biomass., x-unit: weight}
              recruits: {type: [number, "null", object], minimum: 0, description: Fish that reached the youngest age in that year., x-counts: fish}
            required: [year]
          maxItems: 300
          x-unique: [year]
          description: Spawners and recruits by year. The `years` of a catch-at-age answer will do.
        lag: {type: [integer, "null", object], minimum: 0, maximum: 500, x-otherwise: "0", description: "The recruits' age: those of a year have the parents of so many years before."}
        curve: {type: [string, "null"], enum: [beverton_holt, ricker, hockey_stick, null], default: beverton_holt, description: The form of the curve.}
        ages:
          type: [array, "null"]
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
              weight: {type: [number, object], minimum: 0, description: Mean weight of a fish in the catch., x-unit: weight}
              m: {type: [number, "null", object], exclusiveMinimum: 0, description: "Natural mortality at this age, in place of the field `m`.", x-unit: "1/year"}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1", description: Part of the full F that this age bears.}
              spawning_weight: {type: [number, "null", object], minimum: 0, x-otherwise: "`weight`", description: Mean weight of a fish at spawning., x-unit: weight}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
            required: [age, weight]
          x-unique: [age]
          description: "Life from the recruits' age on, for the reference points. The `ages` of a fit's `next_year` will do."
        m: {type: [number, "null", object], exclusiveMinimum: 0, description: Natural mortality. Required unless every row of `ages` has its own., x-unit: "1/year"}
        maturity_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Whole ages from this one up are mature.}
        plus_group: {type: [boolean, "null"], default: false, description: "The last age stands for all older fish, which grow no more."}
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "The fraction of the year, and of Z, that passes before spawning."}
        resamples: {type: [integer, "null", object], minimum: 200, maximum: 100000, default: 2000, description: Number of random replicates.}
        seed: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, default: 1, description: The same seed gives the same answer.}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
      required: [method, years]
      additionalProperties: false
      description: "How recruits depend on their parents, and the greatest yield that the stock can sustain."
    YprStockRecruitResult:
      type: object
      properties:
        curve: {type: string, enum: [beverton_holt, ricker, hockey_stick], description: The form that was fitted.}
        alpha: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: "Recruits for each unit of spawning biomass, when that is low; null if it is infinite.", x-unit: "1/weight"}
        beta: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: How fast crowding sets in; null if `alpha` is., x-unit: "1/weight"}
        sd: {type: number, description: The standard deviation of ln recruits about the curve.}
        autocorrelation: {type: [number, "null"], description: "Of the residuals, from one year to the next."}
        steepness: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Recruits at a fifth of the unfished spawning biomass ÷ those of the unfished stock.}
        unfished_spawning_biomass: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: Where the stock settles with no fishing., x-unit: weight}
        f_msy: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The steady F of fully selected fish that gives the greatest yield., x-unit: "1/year"}
        msy: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: That yield., x-unit: weight}
        spawning_biomass_msy: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The spawning biomass at that F., x-unit: weight}
        f_crash: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The F past which the stock cannot replace itself; null if it is over 10., x-unit: "1/year"}
        aic:
          type: object
          properties:
            beverton_holt: {type: [number, "null"], description: Of Beverton and Holt's curve.}
            ricker: {type: [number, "null"], description: Of Ricker's.}
            hockey_stick: {type: [number, "null"], description: Of the hockey stick.}
          required: [beverton_holt, ricker, hockey_stick]
          additionalProperties: false
          description: "Akaike's criterion for each form. The least fits best, and a difference under 2 says little."
        years:
          type: array
          items:
            type: object
            properties:
              year: {type: integer, description: The year in which the fish recruited.}
              spawning_biomass: {type: number, description: "Their parents, `lag` years before.", x-unit: weight}
              recruits: {type: number, description: As given., x-counts: fish}
              predicted: {type: number, description: The curve's recruits., x-counts: fish}
              residual: {type: number, description: ln(`recruits`/`predicted`).}
            required: [year, spawning_biomass, recruits, predicted, residual]
            additionalProperties: false
          description: The year classes that were fitted.
        yields:
          type: array
          items:
            type: object
            properties:
              f: {type: number, description: A steady F of fully selected fish., x-unit: "1/year"}
              yield: {type: [object, "null"], $ref: "#/components/schemas/Estimate", description: The yearly catch weight at which the stock settles., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Its spawning biomass there., x-unit: weight}
              recruits: {type: [number, "null"], description: Its recruits there., x-counts: fish}
            required: [f, yield, spawning_biomass, recruits]
            additionalProperties: false
          description: Where the stock settles at each F; empty without `ages`.
      required: [curve, alpha, beta, sd, autocorrelation, steepness, unfished_spawning_biomass, f_msy, msy, spawning_biomass_msy, f_crash, aic, years, yields]
      additionalProperties: false
    YprStockRecruitAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: stock_recruit}
        result: {$ref: "#/components/schemas/YprStockRecruitResult"}
        inputs: {$ref: "#/components/schemas/YprStockRecruitRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/YprStockRecruitResult"}
              inputs: {$ref: "#/components/schemas/YprStockRecruitRequest"}
    YprThompsonBellRequest:
      type: object
      properties:
        method: {type: string, const: thompson_bell}
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: [integer, object], minimum: 0, maximum: 500, description: "Age in years, with none left out."}
              m: {type: [number, "null", object], exclusiveMinimum: 0, description: "Natural mortality at this age, in place of the field `m`.", x-unit: "1/year"}
              selectivity: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "1", description: Part of the full F that this age bears.}
              f: {type: [number, "null", object], minimum: 0, maximum: 10, description: "Fishing mortality, in place of `selectivity`, which is then f over the largest f.", x-unit: "1/year"}
              maturity: {type: [number, "null", object], minimum: 0, maximum: 1, description: Share that is mature.}
              fecundity: {type: [number, "null", object], minimum: 0, description: Eggs of a mature female.}
              weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "the growth curve's, at mid-year", description: Mean weight of a fish in the catch., x-unit: weight}
              spawning_weight: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "`weight`, or else the growth curve's at spawning", description: Mean weight of a fish at spawning., x-unit: weight}
            required: [age]
          x-unique: [age]
          description: Rates and weights at age.
          x-unless: [records]
        m: {type: [number, "null", object], exclusiveMinimum: 0, description: Natural mortality. Required unless every row of `ages` has its own., x-unit: "1/year"}
        plus_group: {type: [boolean, "null"], default: false, description: "The last age stands for all older fish, which grow no more."}
        linf: {type: [number, "null", object], exclusiveMinimum: 0, description: Asymptotic length., x-unit: length}
        k: {type: [number, "null", object], exclusiveMinimum: 0, description: Growth coefficient., x-unit: "1/year"}
        t0: {type: [number, "null", object], default: 0, description: Age at length 0.}
        a: {type: [number, "null", object], exclusiveMinimum: 0, description: "Weight = a·length^b, in the request's units."}
        b: {type: [number, "null", object], exclusiveMinimum: 0, description: Exponent of length in that equation.}
        f: {type: [number, "null", object], minimum: 0, maximum: 10, x-otherwise: "the largest of an `f` column, if there is one", description: Present fishing mortality of fully selected fish., x-unit: "1/year"}
        recruits: {type: [number, "null", object], exclusiveMinimum: 0, default: 1, description: Fish at the youngest age. Every amount scales with it., x-counts: fish}
        entry_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: No younger fish is caught. It need not be whole.}
        min_length: {type: [number, "null", object], exclusiveMinimum: 0, x-excludes: [entry_age], x-needs: [linf, k], description: No shorter fish is caught. It must be below `linf`., x-unit: length}
        maturity_age: {type: [number, "null", object], minimum: 0, maximum: 500, description: Whole ages from this one up are mature.}
        spawning_time: {type: [number, "null", object], minimum: 0, maximum: 1, default: 0, description: "Part of the year gone by at spawning, τ."}
        eggs_per_weight: {type: [number, "null", object], exclusiveMinimum: 0, description: Eggs for each unit of a mature female's weight., x-unit: "1/weight"}
        female_fraction: {type: [number, "null", object], exclusiveMinimum: 0, maximum: 1, default: 0.5, description: Share of the fish that is female. Only `eggs` uses it.}
        target_spr: {type: [number, "null", object], exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.4, description: The spawning potential ratio that `f_spr` leaves.}
        f_values: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 10}, maxItems: 500, x-otherwise: "0 to 2 in steps of 0.02", description: The values of F in `curve` and `grid`., x-unit: "1/year"}
        entry_ages: {type: [array, "null"], items: {type: [number, object], minimum: 0, maximum: 500}, maxItems: 200, description: "Entry ages to compare in `grid`, which may have up to 20,000 rows."}
        min_lengths: {type: [array, "null"], items: {type: [number, object], exclusiveMinimum: 0}, maxItems: 200, x-excludes: [entry_ages], x-needs: [linf, k], description: Minimum lengths to compare in `grid`., x-unit: length}
        f_before_spawning: {type: [number, "null", object], minimum: 0, maximum: 1, x-otherwise: "`spawning_time`", description: "Part of the year's F that comes before spawning, φ."}
        confidence: {$ref: "#/components/schemas/RequestConfidence"}
        units: {$ref: "#/components/schemas/RequestUnits"}
        records:
          type: [object, "null"]
          description: Fills mean `weight` and `maturity` in `ages`.
          properties:
            source: {type: string, enum: [trawls, index-nets, fish], description: The kind of records.}
            group_by: {type: [array, string, "null"], items: {type: string}, description: The fields to group by. Each group gets its own analysis.}
            key: {type: [object, "null"], description: A source and filters for aged fish kept elsewhere.}
            ages_from: {type: [string, "null"], enum: [key, aged, null], x-otherwise: "`key` where some measured fish have no age", description: "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are."}
            bin_width: {type: [number, "null", object], exclusiveMinimum: 0, x-otherwise: "10 mm, 1 cm or 1 in", description: The width of the length classes of an age-length key., x-unit: length}
            revision: {type: [integer, "null", object], minimum: 0, maximum: 9007199254740992, x-otherwise: the newest, description: The store as it was then.}
            show_inputs: {type: [boolean, "null"], default: false, description: "Adds `inputs`, the inline request that gives the same result."}
          required: []
          additionalProperties:
            description: "A filter on a field of the records, `date` or `agency`: a value, an array of values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."
          x-completes: [ages]
      required: [method]
      additionalProperties: false
      description: "Yield and spawning biomass per recruit, from selectivity and mean weight at age."
    YprThompsonBellResult:
      type: object
      properties:
        current:
          type: [object, "null"]
          properties:
            f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
            yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
            catch: {type: number, description: Fish caught., x-counts: fish}
            mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
            mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
            fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
            spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
            eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
            spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
          required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
          additionalProperties: false
          description: The point at `f`; null without one.
        unfished:
          type: object
          properties:
            f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
            yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
            catch: {type: number, description: Fish caught., x-counts: fish}
            mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
            mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
            fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
            spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
            eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
            spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
          required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
          additionalProperties: false
          description: The point at F = 0.
        reference_points:
          type: object
          properties:
            f_max:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
              additionalProperties: false
              description: Where yield first peaks.
            f_0_1:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
              additionalProperties: false
              description: Where the slope of yield is a tenth of that at F = 0.
            f_spr:
              type: [object, "null"]
              properties:
                f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
                yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
                catch: {type: number, description: Fish caught., x-counts: fish}
                mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
                mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
                fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
                spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
                eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
                spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
              required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
              additionalProperties: false
              description: Where `spr` is `target_spr`.
          required: [f_max, f_0_1, f_spr]
          additionalProperties: false
          description: "Each is a point, or null."
        entry_age: {type: [number, "null"], description: Age at which fishing starts; null with no limit.}
        target_spr: {type: number, description: The ratio at `f_spr`.}
        curve:
          type: array
          items:
            type: object
            properties:
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            required: [f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
            additionalProperties: false
          description: A point for each of `f_values`.
        grid:
          type: array
          items:
            type: object
            properties:
              entry_age: {type: number, description: Age at which fishing starts.}
              min_length: {type: [number, "null"], description: The minimum length; null if ages were given., x-unit: length}
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            required: [entry_age, min_length, f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
            additionalProperties: false
          description: "A point for every limit and F: the isopleth diagram."
        eumetric:
          type: array
          items:
            type: object
            properties:
              entry_age: {type: number, description: Age at which fishing starts.}
              min_length: {type: [number, "null"], description: The minimum length; null if ages were given., x-unit: length}
              f: {type: number, description: Fishing mortality of fully selected fish., x-unit: "1/year"}
              yield: {type: number, description: Weight caught over the cohort's life., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              mean_weight: {type: [number, "null"], description: Mean weight of a fish caught; null with no catch., x-unit: weight}
              mean_biomass: {type: number, description: "Mean biomass, summed over the ages.", x-unit: weight}
              fishable_biomass: {type: number, description: The part of that which is exposed to fishing., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish of both sexes at spawning; null without maturity., x-unit: weight}
              eggs: {type: [number, "null"], description: Eggs laid; null without fecundity.}
              spr: {type: [number, "null"], description: "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."}
            required: [entry_age, min_length, f, yield, catch, mean_weight, mean_biomass, fishable_biomass, spawning_biomass, eggs, spr]
            additionalProperties: false
          description: "For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie."
        ages:
          type: array
          items:
            type: object
            properties:
              age: {type: integer, description: Age in years.}
              f: {type: number, description: Fishing mortality at this age., x-unit: "1/year"}
              m: {type: number, description: Natural mortality., x-unit: "1/year"}
              z: {type: number, description: Total mortality., x-unit: "1/year"}
              exploitation: {type: number, description: Share that is caught in a year.}
              abundance: {type: number, description: Fish that reach this age., x-counts: fish}
              weight: {type: number, description: "Weight of a fish, as the method reads it.", x-unit: weight}
              mean_biomass: {type: number, description: Mean biomass over the year., x-unit: weight}
              catch: {type: number, description: Fish caught., x-counts: fish}
              yield: {type: number, description: Weight caught., x-unit: weight}
              spawning_biomass: {type: [number, "null"], description: Mature fish at spawning; null without maturity., x-unit: weight}
            required: [age, f, m, z, exploitation, abundance, weight, mean_biomass, catch, yield, spawning_biomass]
            additionalProperties: false
          description: "Each age at `f`, or unfished without one."
      required: [current, unfished, reference_points, entry_age, target_spr, curve, grid, eumetric, ages]
      additionalProperties: false
    YprThompsonBellAnswer:
      type: object
      allOf: [{$ref: "#/components/schemas/Answer"}]
      required: [method]
      properties:
        method: {type: string, const: thompson_bell}
        result: {$ref: "#/components/schemas/YprThompsonBellResult"}
        inputs: {$ref: "#/components/schemas/YprThompsonBellRequest"}
        groups:
          type: array
          items:
            type: object
            properties:
              result: {$ref: "#/components/schemas/YprThompsonBellResult"}
              inputs: {$ref: "#/components/schemas/YprThompsonBellRequest"}
    YprRequest:
      oneOf:
        - {$ref: "#/components/schemas/YprBevertonHoltRequest"}
        - {$ref: "#/components/schemas/YprRickerRequest"}
        - {$ref: "#/components/schemas/YprSpawningOpportunityRequest"}
        - {$ref: "#/components/schemas/YprStockRecruitRequest"}
        - {$ref: "#/components/schemas/YprThompsonBellRequest"}
      discriminator:
        propertyName: method
        mapping:
          beverton_holt: "#/components/schemas/YprBevertonHoltRequest"
          ricker: "#/components/schemas/YprRickerRequest"
          spawning_opportunity: "#/components/schemas/YprSpawningOpportunityRequest"
          stock_recruit: "#/components/schemas/YprStockRecruitRequest"
          thompson_bell: "#/components/schemas/YprThompsonBellRequest"
    YprAnswer:
      oneOf:
        - {$ref: "#/components/schemas/YprBevertonHoltAnswer"}
        - {$ref: "#/components/schemas/YprRickerAnswer"}
        - {$ref: "#/components/schemas/YprSpawningOpportunityAnswer"}
        - {$ref: "#/components/schemas/YprStockRecruitAnswer"}
        - {$ref: "#/components/schemas/YprThompsonBellAnswer"}
      discriminator:
        propertyName: method
        mapping:
          beverton_holt: "#/components/schemas/YprBevertonHoltAnswer"
          ricker: "#/components/schemas/YprRickerAnswer"
          spawning_opportunity: "#/components/schemas/YprSpawningOpportunityAnswer"
          stock_recruit: "#/components/schemas/YprStockRecruitAnswer"
          thompson_bell: "#/components/schemas/YprThompsonBellAnswer"
