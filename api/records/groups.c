#include "api/records/groups.h"

#include "core/base/tally.h"

#include <stdlib.h>

enum { MOST_GROUPS = 10000 };

/* The distinct values of some of the fields. Each field's value leads from one numbered prefix to the next.
 */
typedef struct {
    const fy_wanted *wanted;
    fy_columns columns;
    bool without_blanks;
    fy_tally prefixes;
    fy_groups keys;
    size_t room;
} key_set;

/* With no record, it adds the one key of a set that has no columns. */
static void add_key(key_set *set, const fy_record *record) {
    fy_group_key key = {.wanted = set->wanted};
    double *number = fy_tally_at(&set->prefixes, -1, 0, 0);
    for (size_t i = 0; i < set->wanted->groupings && set->keys.n <= MOST_GROUPS; i++) {
        fy_column column = set->wanted->group_by[i];
        if (!record || !(set->columns & FY_BIT(column)))
            continue;
        fy_value value = key.values[i] = fy_value_of(record, column);
        bool is_blank = fy_is_blank(column, value);
        if (is_blank && (set->without_blanks || (FY_BIT(column) & FY_AGE_COLUMNS)))
            return;
        number = fy_tally_at(&set->prefixes, number[0],
                             is_blank             ? FY_NONE
                             : fy_is_code(column) ? (double)value.code->same->order
                                                  : value.number,
                             0);
        number[0] = number[0] > 0 ? number[0] : (double)set->prefixes.n;
    }
    if (number[1]++ > 0 || set->keys.n > MOST_GROUPS)
        return;
    if (set->keys.n == set->room) {
        set->room = set->room ? 2 * set->room : 16;
        fy_group_key *rows = fy_alloc_unset(set->prefixes.arena, set->room, sizeof *rows);
        set->keys.rows = set->keys.n ? memcpy(rows, set->keys.rows, set->keys.n * sizeof *rows) : rows;
    }
    set->keys.rows[set->keys.n++] = key;
}

static void add_rows(key_set *set, const fy_filters *filters, fy_columns judged, fy_records rows) {
    for (size_t i = 0; i < rows.n; i++)
        if (fy_passes(filters, judged & ~FY_AGE_COLUMNS, rows.rows[i]) &&
            fy_judge(filters, judged & FY_AGE_COLUMNS, rows.rows[i]) != FY_FAILS)
            add_key(set, rows.rows[i]);
}

static int by_key(const void *left_row, const void *right_row) {
    const fy_group_key *left = left_row, *right = right_row;
    int order = 0;
    for (size_t i = 0; i < left->wanted->groupings && !order; i++)
        order = fy_compare_values(left->wanted->group_by[i], left->values[i], right->values[i]);
    return order;
}

/* A species that is asked for by name gets its zeros even if no selected tow caught it. */
static void add_named_species(key_set *set, const fy_filters *filters) {
    static const uint8_t places[FY_COLUMNS] = {[FY_COL_species] = 1};
    const fy_filter *species = fy_filter_on(filters, FY_COL_species);
    fy_record *record = fy_alloc(set->prefixes.arena, 1, sizeof *record + sizeof(fy_value));
    record->places = places;
    for (size_t i = 0; species && i < species->codes.n; i++) {
        record->values[0].code = species->codes.rows[i];
        add_key(set, record);
    }
}

bool fy_list_groups(fy_problem *problem, const fy_readings *readings, fy_groups *groups) {
    const fy_wanted *wanted = &readings->wanted;
    const fy_reading *reading = &readings->main;
    const fy_filters *filters = &reading->scope.filters;
    fy_columns grouped = 0, of_hauls = reading->lists_hauls ? FY_SAMPLE_COLUMNS : 0;
    for (size_t i = 0; i < wanted->groupings; i++)
        grouped |= FY_BIT(wanted->group_by[i]);
    key_set hauls = {wanted, grouped & of_hauls, false, {problem->arena}};
    key_set rows = {wanted, grouped & ~of_hauls, reading->lists_hauls, {problem->arena}};
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample *sample = &reading->samples.rows[i];
        if (!fy_passes(filters, FY_WITH(year), sample->record))
            continue;
        add_key(&hauls, sample->record);
        if (rows.columns && fy_number(sample->record, FY_COL_valid) != 0)
            add_rows(&rows, filters, ~FY_SAMPLE_COLUMNS, sample->rows);
    }
    add_rows(&rows, filters, FY_ALL_COLUMNS, reading->loose);
    if (reading->lists_hauls && (rows.columns & FY_AGE_COLUMNS))
        add_rows(&rows, filters, ~FY_SAMPLE_COLUMNS, readings->key.loose);
    if (reading->lists_hauls && rows.columns == FY_WITH(species))
        add_named_species(&rows, filters);
    if (!rows.columns)
        add_key(&rows, NULL);
    if (!hauls.columns)
        add_key(&hauls, NULL);
    size_t n = hauls.keys.n * rows.keys.n;
    if (n == 0 || n > MOST_GROUPS)
        return n ? fy_fault_at(problem, FY_AT_RECORDS "/group_by", FY_TOO_LARGE,
                               "This makes more than %d groups. Add a filter, or group by less.", MOST_GROUPS)
                 : fy_fault_at(problem, FY_AT_RECORDS "/group_by", FY_NOT_ESTIMABLE,
                               "None of the selected records has all of these fields.");
    *groups = (fy_groups){fy_alloc_unset(problem->arena, n, sizeof(fy_group_key)), n};
    for (size_t i = 0; i < n; i++) {
        groups->rows[i] = rows.keys.rows[i % rows.keys.n];
        for (size_t j = 0; j < wanted->groupings; j++)
            if (hauls.columns & FY_BIT(wanted->group_by[j]))
                groups->rows[i].values[j] = hauls.keys.rows[i / rows.keys.n].values[j];
    }
    qsort(groups->rows, n, sizeof(fy_group_key), by_key);
    return true;
}
