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
    {"at-age", FY_AT_AGE, "at_age", "a cell of a table by year and age, or with no age a year's total"},
    {"codes", FY_CODES, "codes", "what one of an agency's codes means"},
    {0},
};

#define FIELD(name, kinds, storage, measure, scope, doc) \
    {#name, \
     kinds, \
     FY_AS_##storage, \
     measure, \
     FY_SCOPE_##scope == FY_SCOPE_SAMPLE, \
     doc, \
     FY_SCOPE_##scope == FY_SCOPE_OWNER},

const fy_record_field fy_record_fields[] = {FY_EACH_FIELD(FIELD){0}};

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

bool fy_is_later_field(const fy_record_field *field, fy_kind_bit kind) {
    static const struct {
        const char *name;
        unsigned kinds;
    } widened[] = {{"age", FY_LANDINGS}, {"weight", FY_LANDINGS},       {"effort_unit", FY_OBSERVED_KINDS},
                   {"stage", FY_FISH},   {"sector", FY_OBSERVED_KINDS}, {"jurisdiction", FY_OBSERVED_KINDS}};
    for (size_t i = 0; i < sizeof widened / sizeof *widened; i++)
        if ((widened[i].kinds & kind) && fy_same(widened[i].name, field->name))
            return true;
    return kind <= FY_STOCKINGS && field > fy_find_record_field(FY_STOCKINGS, "site");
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
