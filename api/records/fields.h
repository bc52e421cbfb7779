/* Every field of a stored record, declared once for imports, exports, filters and the cache. Its name is also
 * its column's in migrations/. Exports keep this order, so a new field goes last.
 *
 * X(name, the kinds that have it, storage, measure, scope, a sentence for the manual)
 * The scope is SAMPLE for what belongs to the tow or set, OWNER for what other agencies never see, and
 * otherwise ROW. */
#ifndef FYKE_API_RECORDS_FIELDS_H
#define FYKE_API_RECORDS_FIELDS_H

/* clang-format off */
#define FY_EACH_FIELD(X) \
    X(waterbody, FY_ALL_KINDS | FY_CODES, CODE, FY_UNITLESS, SAMPLE, "The lake, river or sea.") \
    X(district, FY_ALL_KINDS, CODE, FY_UNITLESS, SAMPLE, "A management or statistical district.") \
    X(survey, FY_ALL_KINDS, CODE, FY_UNITLESS, SAMPLE, "The survey or programme.") \
    X(gear, FY_ALL_KINDS, CODE, FY_UNITLESS, SAMPLE, "The kind of gear.") \
    X(season, FY_ALL_KINDS, CODE, FY_UNITLESS, SAMPLE, "Spring, autumn or any other period of the year.") \
    X(year, FY_ALL_KINDS | FY_CODES, INTEGER, FY_UNITLESS, SAMPLE, "The calendar year.") \
    X(month, FY_ALL_KINDS | FY_CODES, INTEGER, FY_UNITLESS, SAMPLE, "From 1 to 12.") \
    X(day, FY_ALL_KINDS | FY_CODES, INTEGER, FY_UNITLESS, SAMPLE, "Of the month.") \
    X(sample, FY_OBSERVED_KINDS, CODE, FY_UNITLESS, SAMPLE, \
      "Names a tow or set within its waterbody, survey and year.") \
    X(transect, FY_HAUL_KINDS, CODE, FY_UNITLESS, SAMPLE, "The line of stations.") \
    X(station, FY_HAUL_KINDS, CODE, FY_UNITLESS, SAMPLE, "The place fished.") \
    X(stratum, FY_HAUL_KINDS | FY_STRATA, CODE, FY_UNITLESS, SAMPLE, "The stratum of the survey.") \
    X(depth, FY_HAUL_KINDS, REAL, FY_OF_DEPTH, SAMPLE, "The depth fished.") \
    X(duration, FY_HAUL_KINDS, REAL, FY_OF_TIME, SAMPLE, "The time fished.") \
    X(area_swept, FY_TRAWLS, REAL, FY_OF_AREA, SAMPLE, "Or give `distance` and `wing_spread`.") \
    X(distance, FY_TRAWLS, REAL, FY_OF_DEPTH, SAMPLE, "The distance towed.") \
    X(wing_spread, FY_TRAWLS, REAL, FY_OF_DEPTH, SAMPLE, "The width swept.") \
    X(net_length, FY_INDEX_NETS, REAL, FY_OF_DEPTH, SAMPLE, "The length of net set.") \
    X(nights, FY_INDEX_NETS, REAL, FY_UNITLESS, SAMPLE, "The nights that the net fished.") \
    X(latitude, FY_HAUL_KINDS, REAL, FY_UNITLESS, SAMPLE, "In decimal degrees.") \
    X(longitude, FY_HAUL_KINDS, REAL, FY_UNITLESS, SAMPLE, "In decimal degrees.") \
    X(valid, FY_HAUL_KINDS, FLAG, FY_UNITLESS, SAMPLE, "False for a spoiled tow or set, which analyses leave out.") \
    X(jurisdiction, FY_LANDINGS | FY_FISH, CODE, FY_UNITLESS, ROW, "The state, province or tribe.") \
    X(species, FY_ALL_KINDS & ~FY_STRATA, CODE, FY_UNITLESS, ROW, "Its name or code.") \
    X(stage, FY_CATCH_KINDS | FY_STOCKINGS | FY_FISH, CODE, FY_UNITLESS, ROW, "The life stage.") \
    X(count, FY_OBSERVED_KINDS | FY_AT_AGE, REAL, FY_UNITLESS, ROW, \
      "The fish that the row stands for; may be fractional.") \
    X(catch_weight, FY_CATCH_KINDS | FY_LANDINGS | FY_AT_AGE, REAL, FY_OF_WEIGHT, ROW, \
      "The weight of all the row's fish.") \
    X(density, FY_CATCH_KINDS, REAL, FY_OF_DENSITY, ROW, "Fish per area swept.") \
    X(biomass_density, FY_CATCH_KINDS, REAL, FY_OF_BIOMASS_DENSITY, ROW, "Weight per area swept.") \
    X(length, FY_FISH_KINDS | FY_AT_AGE, REAL, FY_OF_LENGTH, ROW, "Of one fish.") \
    X(length_kind, FY_FISH_KINDS, CODE, FY_UNITLESS, ROW, "Total, fork or standard.") \
    X(weight, FY_FISH_KINDS | FY_LANDINGS | FY_AT_AGE, REAL, FY_OF_WEIGHT, ROW, "Of one fish, or their mean.") \
    X(age, FY_FISH_KINDS | FY_STOCKINGS | FY_LANDINGS | FY_AT_AGE, REAL, FY_UNITLESS, ROW, "In years, from 0.") \
    X(year_class, FY_FISH_KINDS | FY_STOCKINGS, INTEGER, FY_UNITLESS, ROW, "The year of hatching.") \
    X(sex, FY_FISH_KINDS, CODE, FY_UNITLESS, ROW, "As the agency writes it.") \
    X(mature, FY_FISH_KINDS, FLAG, FY_UNITLESS, ROW, "Whether the fish was mature.") \
    X(mesh, FY_FISH_KINDS, CODE, FY_UNITLESS, ROW, "The mesh that caught it, as written.") \
    X(tag, FY_FISH_KINDS, CODE, FY_UNITLESS, ROW, "The fish's own number.") \
    X(mark, FY_FISH_KINDS | FY_STOCKINGS, CODE, FY_UNITLESS, ROW, "A clip or other batch mark.") \
    X(recaptured, FY_FISH_KINDS, FLAG, FY_UNITLESS, ROW, "Whether it bore a mark when caught.") \
    X(released, FY_FISH_KINDS, FLAG, FY_UNITLESS, ROW, "Whether it was let go alive.") \
    X(catch, FY_LANDINGS, REAL, FY_UNITLESS, ROW, "Fish landed.") \
    X(form, FY_LANDINGS, CODE, FY_UNITLESS, ROW, "`round` or `dressed`.") \
    X(round_factor, FY_LANDINGS, REAL, FY_UNITLESS, ROW, "Round weight ÷ dressed weight.") \
    X(effort, FY_LANDINGS | FY_AT_AGE, REAL, FY_UNITLESS, ROW, "In `effort_unit`.") \
    X(effort_unit, FY_LANDINGS | FY_OBSERVED_KINDS, CODE, FY_UNITLESS, ROW, \
      "Such as lifts or rod hours. For a `cpue`: hour, day, night, km, 1000ft or sample.") \
    X(sector, FY_LANDINGS | FY_FISH, CODE, FY_UNITLESS, ROW, "Commercial, recreational, tribal or another.") \
    X(grid, FY_LANDINGS, CODE, FY_UNITLESS, ROW, "The reporting grid.") \
    X(licensee, FY_LANDINGS, CODE, FY_UNITLESS, OWNER, "Who fished. Other agencies never see it.") \
    X(area, FY_STRATA, REAL, FY_OF_AREA, ROW, "Of the stratum or district.") \
    X(group, FY_STRATA, CODE, FY_UNITLESS, ROW, "Strata that are reported together.") \
    X(min_depth, FY_STRATA, REAL, FY_OF_DEPTH, ROW, "Its shallow edge.") \
    X(max_depth, FY_STRATA, REAL, FY_OF_DEPTH, ROW, "Its deep edge.") \
    X(stocked, FY_STOCKINGS, REAL, FY_UNITLESS, ROW, "Fish planted.") \
    X(site, FY_STOCKINGS, CODE, FY_UNITLESS, ROW, "Where they were planted.") \
    X(plus_group, FY_FISH_KINDS | FY_LANDINGS | FY_AT_AGE, FLAG, FY_UNITLESS, ROW, \
      "True if the age stands for all older fish too, as 7+ does.") \
    X(raising_factor, FY_OBSERVED_KINDS, REAL, FY_UNITLESS, ROW, \
      "Multiplies the count of a subsample to give that of the whole catch.") \
    X(cpue, FY_OBSERVED_KINDS | FY_AT_AGE, REAL, FY_UNITLESS, ROW, \
      "Fish per `effort_unit`; in a table at age, a survey's index.") \
    X(series, FY_AT_AGE, CODE, FY_UNITLESS, ROW, "The fleet or survey; blank for the stock's own biology.") \
    X(series_kind, FY_AT_AGE, CODE, FY_UNITLESS, ROW, "`fleet` or `survey`.") \
    X(measure, FY_AT_AGE, CODE, FY_UNITLESS, ROW, "What a `cpue` is of: `count`, `weight` or `spawning_biomass`.") \
    X(spawning_time, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "The fraction of the year that passes before spawning.") \
    X(spawning_weight, FY_AT_AGE, REAL, FY_OF_WEIGHT, ROW, "The mean weight at spawning.") \
    X(maturity, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "The share that is mature, from 0 to 1.") \
    X(m, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "Natural mortality, per year.") \
    X(other_mortality, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "A known further rate, such as that from sea lampreys.") \
    X(abundance, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "Fish in the stock.") \
    X(sample_size, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "The effective number of fish behind a year's ages.") \
    X(cv, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "Of a year's total or index.") \
    X(timing, FY_AT_AGE, REAL, FY_UNITLESS, ROW, "The fraction of the year that has passed at a survey.") \
    X(management_unit, FY_ALL_KINDS, CODE, FY_UNITLESS, SAMPLE, \
      "The area that has its own quota. A code list can fill it from the district.") \
    X(field, FY_CODES, CODE, FY_UNITLESS, ROW, "The field in which the code is written, such as `species`.") \
    X(code, FY_CODES, CODE, FY_UNITLESS, ROW, "As the agency writes it.") \
    X(means, FY_CODES, CODE, FY_UNITLESS, ROW, "The name that the committee uses.") \
    X(into, FY_CODES, CODE, FY_UNITLESS, ROW, "Another field to fill, such as `management_unit`.") \
    X(from_year, FY_CODES, INTEGER, FY_UNITLESS, ROW, "The first year in which it holds.") \
    X(to_year, FY_CODES, INTEGER, FY_UNITLESS, ROW, "The last year in which it holds.") \
    X(applies_to, FY_CODES, CODE, FY_UNITLESS, ROW, "`all` in an administrator's list for every agency.")
/* clang-format on */

#endif
