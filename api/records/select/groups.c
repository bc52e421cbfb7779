#include "api/records/select/groups.h"

#include <stdlib.h>

enum { MOST_GROUPS = 10000 };

/* The distinct values of some of the grouped fields, in the order in which they were met. */
typedef struct {
    fy_arena *arena;
    const fy_record_query *query;
    fy_columns columns;
    FY_LIST(fy_group) keys;
    fy_hash_index index;
    fy_group sought;
} key_set;

static int compare_keys(const key_set *set, const fy_group *left, const fy_group *right) {
    int order = 0;
    for (size_t i = 0; i < set->query->groupings && !order; i++)
        if (set->columns & FY_BIT(set->query->group_by[i]))
            order = fy_compare_values(set->query->group_by[i], left->key[i], right->key[i]);
    return order;
}

static bool is_sought(const void *data, size_t row) {
    const key_set *set = data;
    return compare_keys(set, &set->keys.rows[row], &set->sought) == 0;
}

/* Its place in the set, to which it is added if it is new. */
static size_t place_of(key_set *set, const fy_group *key) {
    uint64_t hash = 0;
    for (size_t i = 0; i < set->query->groupings; i++) {
        fy_column column = set->query->group_by[i];
        double number =
            set->columns & FY_BIT(column) ? fy_or(fy_value_key(column, key->key[i]), -1) + 0.0 : 0;
        hash = fy_hash_word(hash, fy_hash_bytes(&number, sizeof number));
    }
    set->sought = *key;
    size_t place = fy_find_or_add_row(set->arena, &set->index, hash, is_sought, set);
    if (place == set->keys.n)
        FY_APPEND(set->arena, set->keys) = *key;
    return place;
}

static size_t place_of_record(key_set *set, const fy_record *record) {
    fy_group key = {0};
    for (size_t i = 0; i < set->query->groupings; i++)
        if (set->columns & FY_BIT(set->query->group_by[i]))
            key.key[i] = fy_value_of(record, set->query->group_by[i]);
    return place_of(set, &key);
}

/* A blank in one of the `needed` columns makes no group. */
static void add_rows(key_set *set, const fy_filters *filters, fy_columns judged, fy_columns needed,
                     fy_records rows) {
    for (size_t i = 0; i < rows.n && set->keys.n <= MOST_GROUPS; i++) {
        bool counts = fy_passes(filters, judged & ~FY_AGE_COLUMNS, rows.rows[i]) &&
                      fy_judge(filters, judged & FY_AGE_COLUMNS, rows.rows[i]) != FY_FAILS;
        for (const fy_column *column = set->query->group_by;
             column < set->query->group_by + set->query->groupings; column++)
            counts = counts && !((set->columns & needed & FY_BIT(*column)) &&
                                 fy_is_blank(*column, fy_value_of(rows.rows[i], *column)));
        if (counts)
            place_of_record(set, rows.rows[i]);
    }
}

/* A species that is asked for by name gets its zeros even if no selected tow caught it. */
static void add_named_species(key_set *set, const fy_filters *filters) {
    const fy_filter *species = fy_filter_on(filters, FY_COL_species);
    fy_group key = {0};
    for (size_t i = 0; species && i < species->codes.n; i++) {
        for (size_t j = 0; j < set->query->groupings; j++)
            key.key[j].code = set->query->group_by[j] == FY_COL_species ? species->codes.rows[i] : NULL;
        place_of(set, &key);
    }
}

static void find_keys(const fy_readings *readings, key_set *hauls, key_set *rows) {
    const fy_reading *reading = &readings->main;
    const fy_filters *filters = &reading->scope.filters;
    fy_columns needed = reading->lists_hauls ? FY_ALL_COLUMNS : FY_AGE_COLUMNS;
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample_rows *sample = &reading->samples.rows[i];
        if (!fy_passes(filters, FY_WITH(year), sample->record))
            continue;
        place_of_record(hauls, sample->record);
        if (rows->columns && fy_number(sample->record, FY_COL_valid) != 0)
            add_rows(rows, filters, ~FY_SAMPLE_COLUMNS, needed, sample->rows);
    }
    if (rows->columns)
        add_rows(rows, filters, FY_ALL_COLUMNS, needed, reading->loose);
    if (reading->lists_hauls && (rows->columns & FY_AGE_COLUMNS))
        add_rows(rows, filters, ~FY_SAMPLE_COLUMNS, needed, readings->key.loose);
    if (reading->lists_hauls && rows->columns == FY_WITH(species))
        add_named_species(rows, filters);
    if (!rows->columns)
        place_of(rows, &(fy_group){0});
    if (!hauls->columns)
        place_of(hauls, &(fy_group){0});
}

/* So that each group looks only at its own records. A fish with no age may count towards any group of ages.
 */
static void deal_records(fy_arena *arena, fy_readings *readings) {
    const fy_reading *reading = &readings->main;
    key_set of_samples = {arena, &readings->query, FY_SAMPLE_COLUMNS},
            of_loose = {arena, &readings->query, ~FY_AGE_COLUMNS};
    for (size_t i = 0; i < readings->groups.n; i++) {
        place_of(&of_samples, &readings->groups.rows[i]);
        place_of(&of_loose, &readings->groups.rows[i]);
    }
    size_t n = readings->groups.n;
    FY_LIST(const fy_sample_rows *) *samples = fy_alloc(arena, n, sizeof *samples);
    fy_records *loose = fy_alloc(arena, n, sizeof *loose);
    for (size_t i = 0; i < reading->samples.n; i++) {
        size_t place = place_of_record(&of_samples, reading->samples.rows[i].record);
        if (place < n)
            FY_APPEND(arena, samples[place]) = &reading->samples.rows[i];
    }
    for (size_t i = 0; i < reading->loose.n; i++) {
        size_t place = place_of_record(&of_loose, reading->loose.rows[i]);
        if (place < n)
            FY_APPEND(arena, loose[place]) = reading->loose.rows[i];
    }
    for (fy_group *group = readings->groups.rows; group < readings->groups.rows + n; group++) {
        size_t with_samples = place_of(&of_samples, group), with_loose = place_of(&of_loose, group);
        group->samples.rows = samples[with_samples].rows;
        group->samples.n = samples[with_samples].n;
        group->loose.rows = loose[with_loose].rows;
        group->loose.n = loose[with_loose].n;
    }
}

static int by_key(const void *left, const void *right, void *set) {
    return compare_keys(set, left, right);
}

bool fy_list_groups(fy_problem *problem, fy_readings *readings) {
    fy_arena *arena = problem->arena;
    const fy_record_query *query = &readings->query;
    fy_columns grouped = fy_grouped_columns(query),
               of_hauls = readings->main.lists_hauls ? FY_SAMPLE_COLUMNS : 0;
    key_set hauls = {arena, query, grouped & of_hauls}, rows = {arena, query, grouped & ~of_hauls};
    find_keys(readings, &hauls, &rows);
    size_t n = hauls.keys.n * rows.keys.n;
    if (n == 0 || n > MOST_GROUPS)
        return n ? fy_fault_at(problem, FY_AT_RECORDS "/group_by", FY_TOO_LARGE,
                               "This makes more than %d groups. Add a filter, or group by fewer fields.",
                               MOST_GROUPS)
                 : fy_fault_at(problem, FY_AT_RECORDS "/group_by", FY_NOT_ESTIMABLE,
                               "None of the selected records has all of these fields.");
    fy_group *groups = readings->groups.rows = fy_alloc_unset(arena, n, sizeof *groups);
    readings->groups.n = n;
    for (size_t i = 0; i < n; i++) {
        groups[i] = rows.keys.rows[i % rows.keys.n];
        for (size_t j = 0; j < query->groupings; j++)
            if (hauls.columns & FY_BIT(query->group_by[j]))
                groups[i].key[j] = hauls.keys.rows[i / rows.keys.n].key[j];
    }
    qsort_r(groups, n, sizeof *groups, by_key, &(key_set){arena, query, grouped});
    deal_records(arena, readings);
    return true;
}
