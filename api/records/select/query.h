/* A request's `records`, checked and read. */
#ifndef FYKE_API_WANTED_H
#define FYKE_API_WANTED_H

#include "api/records/efforts.h"
#include "api/records/filter.h"
#include "api/records/recipe.h"

#define FY_AT_RECORDS "/records"

typedef enum { FY_FROM_KEY = 1, FY_FROM_AGED } fy_age_source;
typedef enum { FY_EACH_SAMPLE = 1, FY_EACH_DAY, FY_EACH_MONTH, FY_EACH_YEAR } fy_occasion;
/* Some records: a source, and filters on the fields of its kinds. */
typedef struct {
    const fy_record_kind *source; /* NULL if there are none */
    fy_filters filters;
    const char *pointer;
} fy_scope;

enum { FY_MOST_GROUPINGS = 8 };

typedef struct {
    const fy_recipe *recipe;
    fy_units units;
    fy_scope main, key;
    bool key_only_weighs; /* it serves only to turn landings in fish into weights, and may find nothing */
    bool key_was_sent, key_names_years, sends_strata;
    fy_column group_by[FY_MOST_GROUPINGS];
    size_t groupings;
    fy_column compare_by, paired_by; /* each only if it is in the next */
    fy_columns compared, paired;
    unsigned per; /* a bit for each fy_effort */

    fy_age_source ages_from;
    fy_occasion occasion;
    double revision, bin_width, index_age, min_length, length_increment;
    double a, b; /* weight = a × length^b, in the request's units */
    bool show_inputs;
} fy_record_query;

/* False with every fault. */
bool fy_read_record_query(fy_dictionary *dictionary, fy_problem *problem, const fy_recipe *recipe,
                          const json_t *request, fy_record_query *query);

/* A copy of `records`. A method that takes catches has no `a` and `b` of its own, so they may stand beside it
 * too. */
json_t *fy_with_weight_curve(const fy_recipe *recipe, const json_t *request);

/* The kinds whose rows a source brings. */
unsigned fy_kinds_of(const fy_record_kind *source);

static inline bool fy_takes(const fy_record_query *query, unsigned what) {
    return (query->recipe->takes & what) != 0;
}

/* The fields of group_by, and the filters that part one species' catch beyond its stage. */
fy_columns fy_grouped_columns(const fy_record_query *query);
fy_columns fy_narrowing_columns(const fy_record_query *query);

/* The members of `records` that are plain numbers and options. */
extern const fy_shape fy_record_query_shape;

/* The JSON Schema of `records` in a method's request, given that of the shape. */
json_t *fy_records_schema(const fy_recipe *recipe, json_t *of_shape);

#endif
