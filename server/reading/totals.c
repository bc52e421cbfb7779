/* Totals by group. They are summed in decimal, where the order of the rows does not matter. */
#include "api/engine/encode.h"
#include "api/engine/envelope.h"
#include "api/engine/evaluate.h"
#include "api/json/writer.h"
#include "api/records/undecided.h"
#include "server/reading/listing.h"

#include <stdlib.h>

static const fy_column summable[] = {FY_COL_count,  FY_COL_catch_weight, FY_COL_catch,
                                     FY_COL_effort, FY_COL_stocked,      FY_COL_area};

enum { SUMMABLE = sizeof summable / sizeof *summable };
enum { ROWS, UNFACTORED, EFFORT_UNITS, FIRST_KEY };

/* It holds the place of an empty tow. */
static const char *const PLACEHOLDER = "(species IS NULL AND kind <> 'fish' AND coalesce(count, "
                                       "catch_weight, density, biomass_density, length, weight, age, 0) = 0)";

static bool is_observed(const fy_listing *listing) {
    return fy_same(listing->kind->view, "observations");
}

static bool is_grouped_by(const fy_listing *listing, fy_column column) {
    for (size_t i = 0; i < listing->groupings; i++)
        if (listing->group_by[i] == column)
            return true;
    return false;
}

static bool is_summed(const fy_listing *listing, fy_column column) {
    return !is_grouped_by(listing, column) &&
           (fy_find_column(listing->kind->bit, fy_column_names[column]) == column ||
            (column == FY_COL_catch_weight && is_observed(listing)));
}

static const char *term_of(fy_arena *arena, const fy_listing *listing, fy_column column) {
    const char *value = fy_listed_value(arena, listing, column),
               *count = fy_listed_value(arena, listing, FY_COL_count);
    if (column == FY_COL_catch_weight && !is_observed(listing))
        return "catch_weight * CASE WHEN code(form) = 'round' THEN 1 ELSE coalesce(round_factor, 1) END";
    if (column == FY_COL_catch_weight)
        return fy_format(arena,
                         "coalesce(%s, weight * %s, CASE WHEN coalesce(count, density) = 0 OR %s THEN 0 END)",
                         value, count, PLACEHOLDER);
    if (column == FY_COL_count)
        return fy_format(
            arena,
            "coalesce(%s, CASE WHEN coalesce(density, catch_weight, biomass_density) = 0 OR %s THEN 0 END)",
            value, PLACEHOLDER);
    return value;
}

static const PGresult *add_up(fy_call *call, const fy_listing *listing) {
    fy_arena *arena = &call->arena;
    fy_sql sql = {{arena}};
    fy_text keys = {arena};
    fy_append(&sql.text, listing->kind->bit != FY_LANDINGS
                             ? "SELECT count(*), NULL, 1"
                             : "SELECT count(*), min('line ' || line || ' of landings/' || file_name) FILTER "
                               "(WHERE code(form) <> "
                               "'round' AND round_factor IS NULL AND catch_weight > 0), 1 + "
                               "(min(coalesce(code(effort_unit), '')) "
                               "FILTER (WHERE effort > 0) <> max(coalesce(code(effort_unit), '')) FILTER "
                               "(WHERE effort > 0))::int");
    for (size_t i = 0; i < listing->groupings; i++) {
        const char *value = fy_listed_value(arena, listing, listing->group_by[i]);
        bool is_code = fy_is_code(listing->group_by[i]);
        fy_append_format(&sql.text, is_code ? ", min(btrim(%s) COLLATE \"C\")" : ", %s", value);
        fy_append_format(&keys, is_code ? "%scode(%s) COLLATE \"C\"" : "%s%s", i ? ", " : "", value);
    }
    for (size_t i = 0; i < SUMMABLE; i++) {
        const char *term =
            is_summed(listing, summable[i]) ? term_of(arena, listing, summable[i]) : "NULL::float8";
        fy_append_format(&sql.text, ", sum((%s)::numeric), count(%s) < count(*)", term, term);
    }
    fy_append_format(&sql.text, " FROM %s", fy_listing_source(&sql, listing));
    if (is_observed(listing) && is_grouped_by(listing, FY_COL_species))
        fy_append_format(&sql.text, " AND NOT %s", PLACEHOLDER);
    const char *grouping = fy_text_string(&keys);
    fy_append_format(&sql.text, " GROUP BY %s ORDER BY %s LIMIT %zu", grouping, grouping,
                     call->service->settings.max_rows + 1);
    return fy_run_sql(&call->session, &sql, FY_TEXT_RESULTS);
}

static bool is_over_blanks(const fy_listing *listing, const PGresult *totals, int row, int sum) {
    return is_summed(listing, summable[sum]) &&
           fy_same(fy_cell(totals, row, FIRST_KEY + (int)listing->groupings + 2 * sum + 1), "t");
}

/* Blanks beside nothing but zeros, such as empty tows, are no sum of 0. */
static const char *sum_at(const fy_listing *listing, const PGresult *totals, int row, int sum) {
    const char *cell = fy_cell(totals, row, FIRST_KEY + (int)listing->groupings + 2 * sum);
    return cell && is_over_blanks(listing, totals, row, sum) && strtod(cell, NULL) == 0 ? NULL : cell;
}

/* A bit for each sum that is worth calling incomplete: those that some group has, or all if none has any. */
static unsigned reported_sums(const fy_listing *listing, const PGresult *totals) {
    unsigned reported = 0;
    for (int row = 0; row < PQntuples(totals); row++)
        for (int i = 0; i < SUMMABLE; i++)
            reported |= sum_at(listing, totals, row, i) ? 1U << i : 0;
    return reported ? reported : ~0U;
}

static bool warn_of_blanks_in_filters(fy_call *call, const fy_listing *listing, fy_cautions *warnings) {
    fy_filters filters = fy_only_filters(&call->arena, &listing->filters, ~FY_SUBJECT_COLUMNS);
    fy_records found = {0};
    if (!filters.n || !listing->files.n)
        return true;
    bool *no_file =
        fy_alloc(&call->arena, listing->files.rows[listing->files.n - 1]->index + 1, sizeof(bool));
    fy_question question = {listing->kind->view, listing->files, listing->filters,
                            .most = call->service->settings.max_rows};
    if (!fy_find_undecided(listing->store, question, no_file, &found))
        return false;
    fy_warn_of_undecided(&call->arena, found, &listing->filters, warnings);
    return true;
}

static void write_total(fy_text *out, const fy_listing *listing, const PGresult *totals, int row,
                        unsigned reported, fy_cautions *warnings) {
    bool mixes_units = fy_same(fy_cell(totals, row, EFFORT_UNITS), "2");
    fy_open_object(out, NULL);
    for (int i = 0; i < (int)listing->groupings; i++)
        fy_write_cell(out, listing, listing->group_by[i], fy_cell(totals, row, FIRST_KEY + i));
    fy_write_raw(out, "rows", fy_cell(totals, row, ROWS));
    for (int i = 0; i < SUMMABLE; i++)
        if (is_summed(listing, summable[i]))
            fy_write_cell(out, listing, summable[i],
                          summable[i] == FY_COL_effort && mixes_units ? NULL
                                                                      : sum_at(listing, totals, row, i));
    fy_open_array(out, "incomplete");
    for (int i = 0; i < SUMMABLE; i++) {
        if ((reported & 1U << i) && is_over_blanks(listing, totals, row, i)) {
            fy_write_string(out, NULL, fy_column_names[summable[i]]);
            fy_add_caution(out->arena, warnings, "incomplete_total",
                           "Some totals are over blanks, and so are too low; `incomplete` names them.");
        }
    }
    fy_close_array(out);
    fy_close_object(out);
    if (mixes_units)
        fy_add_caution(out->arena, warnings, "mixed_effort_units",
                       "Effort is null where its units differ. Add effort_unit to group_by.");
}

bool fy_write_record_totals(fy_call *call, const fy_listing *listing) {
    const PGresult *totals = add_up(call, listing);
    if (!totals)
        return false;
    if ((size_t)PQntuples(totals) > call->service->settings.max_rows)
        return fy_fault_at(&call->problem, "/group_by", FY_TOO_LARGE,
                           "This makes more than %zu groups. Add a filter, or group by less.",
                           call->service->settings.max_rows);
    fy_cautions warnings = {0};
    if (!warn_of_blanks_in_filters(call, listing, &warnings))
        return false;
    unsigned reported = reported_sums(listing, totals);
    fy_text *out = &call->answer;
    fy_open_object(out, NULL);
    fy_open_array(out, "rows");
    for (int row = 0; row < PQntuples(totals); row++) {
        if (fy_cell(totals, row, UNFACTORED) && !is_grouped_by(listing, FY_COL_form))
            return fy_fault_at(&call->problem, "/group_by", FY_NOT_ESTIMABLE,
                               "The weight at %s is dressed, and has no round_factor. Import it with one, or "
                               "add form to group_by.",
                               fy_cell(totals, row, UNFACTORED));
        if (fy_cell(totals, row, UNFACTORED))
            fy_add_caution(&call->arena, &warnings, "dressed_weights",
                           "Dressed weights with no round_factor are summed as they are.");
        write_total(out, listing, totals, row, reported, &warnings);
    }
    fy_close_array(out);
    fy_write_null(out, "next");
    fy_write_cautions(out, &warnings);
    fy_write_number(out, "revision", (double)call->session.revision);
    fy_encode(out, "units", NULL, &fy_units_shape, &listing->units);
    fy_close_object(out);
    return true;
}
