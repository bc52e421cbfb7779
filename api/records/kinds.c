#include "api/records/kinds.h"

#include "api/json/text.h"

const fy_record_kind fy_record_kinds[] = {
    {"trawls", FY_TRAWLS, "observations", "a tow, a species in a tow, or a fish in a tow"},
    {"index-nets", FY_INDEX_NETS, "observations", "a set of a net, a species in a set, or a fish in a set"},
    {"catches", FY_CATCHES, "observations", "a species in a tow or set that came in another file"},
    {"fish", FY_FISH, "observations", "one fish, or `count` alike"},
    {"landings", FY_LANDINGS, "landings", "a reported catch"},
    {"strata", FY_STRATA, "strata", "a stratum or district of a survey"},
    {"stockings", FY_STOCKINGS, "stockings", "a planting"},
    {0},
};

enum {
    SAMPLES = FY_TRAWLS | FY_INDEX_NETS,
    CATCHES = SAMPLES | FY_CATCHES,
    FISH = SAMPLES | FY_FISH,
    OBSERVED = CATCHES | FISH,
    ALL = OBSERVED | FY_LANDINGS | FY_STRATA | FY_STOCKINGS,
};

#define OF_SAMPLE .of_sample = true

const fy_record_field fy_record_fields[] = {
    {"waterbody", ALL, FY_AS_CODE, OF_SAMPLE, .doc = "The lake, river or sea."},
    {"district", ALL, FY_AS_CODE, OF_SAMPLE, .doc = "A management or statistical district."},
    {"survey", ALL, FY_AS_CODE, OF_SAMPLE, .doc = "The survey or programme."},
    {"gear", ALL, FY_AS_CODE, OF_SAMPLE, .doc = "The kind of gear."},
    {"season", ALL, FY_AS_CODE, OF_SAMPLE, .doc = "Spring, autumn or any other period of the year."},
    {"year", ALL, FY_AS_INTEGER, OF_SAMPLE, .doc = "The calendar year."},
    {"month", ALL, FY_AS_INTEGER, OF_SAMPLE, .doc = "From 1 to 12."},
    {"day", ALL, FY_AS_INTEGER, OF_SAMPLE, .doc = "Of the month."},

    {"sample", OBSERVED, FY_AS_CODE, OF_SAMPLE,
     .doc = "Names a tow or set within its waterbody, survey and year."},
    {"transect", SAMPLES, FY_AS_CODE, OF_SAMPLE, .doc = "The line of stations."},
    {"station", SAMPLES, FY_AS_CODE, OF_SAMPLE, .doc = "The place fished."},
    {"stratum", SAMPLES | FY_STRATA, FY_AS_CODE, OF_SAMPLE, .doc = "The stratum of the survey."},
    {"depth", SAMPLES, FY_AS_REAL, FY_OF_DEPTH, OF_SAMPLE, .doc = "The depth fished."},
    {"duration", SAMPLES, FY_AS_REAL, FY_OF_TIME, OF_SAMPLE, .doc = "The time fished."},
    {"area_swept", FY_TRAWLS, FY_AS_REAL, FY_OF_AREA, OF_SAMPLE,
     .doc = "Or give `distance` and `wing_spread`."},
    {"distance", FY_TRAWLS, FY_AS_REAL, FY_OF_DEPTH, OF_SAMPLE, .doc = "The distance towed."},
    {"wing_spread", FY_TRAWLS, FY_AS_REAL, FY_OF_DEPTH, OF_SAMPLE, .doc = "The width swept."},
    {"net_length", FY_INDEX_NETS, FY_AS_REAL, FY_OF_DEPTH, OF_SAMPLE, .doc = "The length of net set."},
    {"nights", FY_INDEX_NETS, FY_AS_REAL, OF_SAMPLE, .doc = "The nights that the net fished."},
    {"latitude", SAMPLES, FY_AS_REAL, OF_SAMPLE, .doc = "In decimal degrees."},
    {"longitude", SAMPLES, FY_AS_REAL, OF_SAMPLE, .doc = "In decimal degrees."},
    {"valid", SAMPLES, FY_AS_FLAG, OF_SAMPLE,
     .doc = "False for a spoiled tow or set, which analyses leave out."},

    {"jurisdiction", FY_LANDINGS, FY_AS_CODE, .doc = "The state, province or tribe."},
    {"species", ALL & ~FY_STRATA, FY_AS_CODE, .doc = "Its name or code."},
    {"stage", CATCHES | FY_STOCKINGS, FY_AS_CODE, .doc = "The life stage."},
    {"count", OBSERVED, FY_AS_REAL, .doc = "The fish that the row stands for; may be fractional."},
    {"catch_weight", CATCHES | FY_LANDINGS, FY_AS_REAL, FY_OF_WEIGHT,
     .doc = "The weight of all the row's fish."},
    {"density", CATCHES, FY_AS_REAL, FY_OF_DENSITY, .doc = "Fish per area swept."},
    {"biomass_density", CATCHES, FY_AS_REAL, FY_OF_BIOMASS_DENSITY, .doc = "Weight per area swept."},

    {"length", FISH, FY_AS_REAL, FY_OF_LENGTH, .doc = "Of one fish."},
    {"length_kind", FISH, FY_AS_CODE, .doc = "Total, fork or standard."},
    {"weight", FISH, FY_AS_REAL, FY_OF_WEIGHT, .doc = "Of one fish."},
    {"age", FISH | FY_STOCKINGS, FY_AS_REAL, .doc = "In years, from 0."},
    {"year_class", FISH | FY_STOCKINGS, FY_AS_INTEGER, .doc = "The year of hatching."},
    {"sex", FISH, FY_AS_CODE, .doc = "As the agency writes it."},
    {"mature", FISH, FY_AS_FLAG, .doc = "Whether the fish was mature."},
    {"mesh", FISH, FY_AS_CODE, .doc = "The mesh that caught it, as written."},
    {"tag", FISH, FY_AS_CODE, .doc = "The fish's own number."},
    {"mark", FISH | FY_STOCKINGS, FY_AS_CODE, .doc = "A clip or other batch mark."},
    {"recaptured", FISH, FY_AS_FLAG, .doc = "Whether it bore a mark when caught."},
    {"released", FISH, FY_AS_FLAG, .doc = "Whether it was let go alive."},

    {"catch", FY_LANDINGS, FY_AS_REAL, .doc = "Fish landed."},
    {"form", FY_LANDINGS, FY_AS_CODE, .doc = "`round` or `dressed`."},
    {"round_factor", FY_LANDINGS, FY_AS_REAL, .doc = "Round weight ÷ dressed weight."},
    {"effort", FY_LANDINGS, FY_AS_REAL, .doc = "In `effort_unit`."},
    {"effort_unit", FY_LANDINGS, FY_AS_CODE, .doc = "Such as lifts or rod hours."},
    {"sector", FY_LANDINGS, FY_AS_CODE, .doc = "Commercial, recreational, tribal or another."},
    {"grid", FY_LANDINGS, FY_AS_CODE, .doc = "The reporting grid."},
    {"licensee", FY_LANDINGS, FY_AS_CODE, .doc = "Who fished. Other agencies never see it."},

    {"area", FY_STRATA, FY_AS_REAL, FY_OF_AREA, .doc = "Of the stratum or district."},
    {"group", FY_STRATA, FY_AS_CODE, .doc = "Strata that are reported together."},
    {"min_depth", FY_STRATA, FY_AS_REAL, FY_OF_DEPTH, .doc = "Its shallow edge."},
    {"max_depth", FY_STRATA, FY_AS_REAL, FY_OF_DEPTH, .doc = "Its deep edge."},

    {"stocked", FY_STOCKINGS, FY_AS_REAL, .doc = "Fish planted."},
    {"site", FY_STOCKINGS, FY_AS_CODE, .doc = "Where they were planted."},
    {0},
};

const fy_record_kind *fy_find_record_kind(const char *name) {
    for (const fy_record_kind *kind = fy_record_kinds; kind->name; kind++)
        if (fy_same(kind->name, name))
            return kind;
    return NULL;
}

const fy_record_field *fy_find_record_field(unsigned kinds, const char *name) {
    for (const fy_record_field *field = fy_record_fields; field->name; field++)
        if ((field->kinds & kinds) && fy_same(field->name, name))
            return field;
    return NULL;
}

double fy_stored_per(fy_measure measure, const fy_units *units) {
    switch (measure) {
    case FY_OF_WEIGHT:
        return fy_kg_per(units->weight);
    case FY_OF_LENGTH:
        return fy_mm_per(units->length);
    case FY_OF_AREA:
        return fy_ha_per(units->area);
    case FY_OF_DEPTH:
        return fy_metres_per(units->depth);
    case FY_OF_DENSITY:
        return 1 / fy_ha_per(units->area);
    case FY_OF_BIOMASS_DENSITY:
        return fy_kg_per(units->weight) / fy_ha_per(units->area);
    default:
        return 1;
    }
}
