/* Which columns make up a wide table, and what their cells are. */
#include "server/import/columns.h"
#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/wide/wide.h"

#include <limits.h>
#include <stdlib.h>

enum { OLDEST_FIRST_AGE = 20 };

static const char AMOUNTS[] = "count catch catch_weight stocked density biomass_density cpue";

static bool claim(fy_import *import, const char *option, fy_feed *feed) {
    if (!feed)
        return true;
    feed->not_guessed = true;
    return (!feed->constant && !feed->mapped_count) ||
           fy_fault_at(import->problem, fy_pointer(import->arena, "", option), FY_CONFLICT,
                       "%s=%s takes that field from the table, so map and set cannot fill it too.", option,
                       feed->field->name);
}

bool fy_check_wide_options(fy_import *import) {
    fy_wide_table *wide = &import->wide;
    if (wide->across && wide->across == wide->cells)
        return fy_fault_at(import->problem, "/cells", FY_CONFLICT,
                           "across and cells must name different fields.");
    return claim(import, "across", wide->across) && claim(import, "cells", wide->cells);
}

static bool is_free(const fy_import *import, size_t column) {
    const fy_feed *sample = fy_feed_of(import, "sample");
    for (size_t i = 0; sample && i < sample->column_count; i++)
        if (sample->columns[i] == column)
            return false;
    for (size_t i = 0; i < import->filter_count; i++)
        if (import->filters[i].column == column)
            return false;
    return import->columns[column].is_extra && !import->columns[column].is_ignored &&
           !import->columns[column].unnamed;
}

/* Headers such as "Age 1" and "Age 2", or three bare ages beside a year, in a file with no ages or sizes. */
static bool has_ages_across(fy_import *import) {
    const fy_feed *age = fy_feed_of(import, "age");
    if (!age || age->not_guessed || fy_has_any(import, "age year_class tag") ||
        (import->kind->bit != FY_AT_AGE && fy_has_any(import, "length weight")))
        return false;
    const fy_feed *weight = fy_feed_of(import, "catch_weight");
    size_t named = 0, bare = 0;
    long youngest = LONG_MAX, oldest = -1;
    for (size_t i = 0; i < import->column_count; i++) {
        const char *name = import->columns[i].name;
        const char *label =
            is_free(import, i) ? fy_label_in(import, age, weight, name, &(fy_unit){""}) : NULL;
        if (!label)
            label = is_free(import, i)
                        ? fy_label_in(import, age, NULL,
                                      fy_copy_text(import->arena, name, strcspn(name, "([")), NULL)
                        : NULL;
        if (!label)
            continue;
        long number = strtol(label, NULL, 10);
        youngest = number < youngest ? number : youngest;
        oldest = number > oldest ? number : oldest;
        *(strcasestr(name, "age") ? &named : &bare) += 1;
    }
    if (youngest > OLDEST_FIRST_AGE || oldest - youngest + 1 != (long)(named + bare))
        return false;
    /* A file with a catch of its own was read without its ages before, and rightly. */
    if (import->kind->bit != FY_AT_AGE && !import->wide.cells && fy_has_any(import, AMOUNTS))
        return false;
    return named >= 2 || (named + bare >= 3 && (fy_has_any(import, "year date") || import->wide.cells));
}

static fy_feed *feed_of_counts(const fy_import *import) {
    return fy_feed_of(import, import->kind->bit == FY_LANDINGS    ? "catch"
                              : import->kind->bit == FY_STOCKINGS ? "stocked"
                                                                  : "count");
}

/* With no `cells`, they are weights if a header or an option gives a unit of weight, and otherwise counts. */
static bool choose_cells(fy_import *import) {
    fy_wide_table *wide = &import->wide;
    fy_feed *weight = fy_feed_of(import, "catch_weight"), *counts = feed_of_counts(import);
    bool is_weighed = weight && *weight->unit.name && !weight->mapped_count;
    for (size_t i = 0; weight && i < import->column_count; i++) {
        fy_unit unit = {""};
        if (is_free(import, i) && fy_label_in(import, wide->across, weight, import->columns[i].name, &unit))
            is_weighed = is_weighed || (*unit.name && !wide->across->field->measure);
    }
    bool is_by_age = fy_same(wide->across->field->name, "age") || fy_has_any(import, "age");
    wide->cells = is_weighed ? weight : counts;
    if (!wide->cells || wide->cells->constant || wide->cells->mapped_count || (is_weighed && is_by_age) ||
        (!is_weighed && !is_by_age && import->kind->bit == FY_LANDINGS))
        return fy_fault_at(import->problem, "/cells", FY_REQUIRED,
                           "The table has a column for each %s. Say what its cells are, with cells=count, "
                           "cells=catch_weight, cells=weight (the mean) or another field.",
                           wide->across->field->name);
    return true;
}

/* A catch that is guessed beside the table is the whole row's, and would be repeated in the record of each
 * cell. */
static void release_amounts(fy_import *import) {
    const char *across = import->wide.across->field->name;
    for (fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        bool is_amount = fy_is_listed(AMOUNTS, feed->field->name) ||
                         (fy_same(feed->field->name, "effort") && !fy_same(across, "species"));
        if (!is_amount || !feed->column_count || feed->mapped_count ||
            (feed != import->wide.cells && import->kind->bit == FY_AT_AGE && fy_same(across, "age")))
            continue;
        fy_file_column *column = &import->columns[feed->columns[--feed->column_count]];
        column->is_extra = true;
        column->is_ignored = feed != import->wide.cells;
        if (column->is_ignored)
            fy_import_warn(import, "column_of_whole_row", 0,
                           "\"%s\" belongs to a whole row of the table, so it is only kept. To use it, "
                           "import it as a separate file.",
                           column->name);
    }
}

static bool list_columns(fy_import *import) {
    fy_wide_table *wide = &import->wide;
    const fy_unit none = {"", 1, 1};
    for (size_t i = 0; i < import->column_count; i++) {
        if (!is_free(import, i))
            continue;
        fy_unit unit = none;
        const char *name = import->columns[i].name,
                   *label = fy_label_in(import, wide->across, wide->cells, name, &unit);
        if (wide->across->field->measure && !*wide->across->unit.name)
            wide->across->unit = unit;
        if (wide->across->field->measure)
            unit = none;
        if (*unit.name && *wide->cells->unit.name && !fy_same(unit.name, wide->cells->unit.name))
            fy_import_warn(import, "unit_overridden", 0,
                           "The column \"%s\" was read in %s, as the option says, and not in %s.", name,
                           wide->cells->unit.name, unit.name);
        FY_APPEND(import->arena, wide->columns) =
            (fy_wide_column){i, label, *wide->cells->unit.name ? wide->cells->unit : unit};
    }
    return wide->columns.n;
}

static void settle_column(fy_import *import, fy_wide_column *column) {
    const fy_wide_table *wide = &import->wide;
    const fy_record_field *field = wide->cells->field;
    const char *name = import->columns[column->column].name;
    bool is_hinted = strpbrk(name, "([") && fy_hints_at_unit(field, strpbrk(name, "(["));
    import->columns[column->column].is_extra = false;
    if (!*column->unit.name && import->table.format->uses_fykes_terms && !is_hinted)
        column->unit = fy_unit_among(field, &import->table.units);
    if (!column->label)
        fy_file_fault(import->problem, import->header_line, name, FY_WRONG_TYPE,
                      "This header gives no %s. If the column is not part of the table, add ignore=%s. If it "
                      "is, add recode=%s:%s:VALUE.",
                      wide->across->field->name, name, wide->across->field->name, name);
    else if (!*column->unit.name && !wide->cells->unit_column_name && (field->measure || is_hinted))
        fy_file_fault(import->problem, import->header_line, name, FY_REQUIRED,
                      "This column's cells are %s, and their unit is not stated. Add unit=%s:UNIT (%s), or "
                      "ignore=%s if it is not part of the table.",
                      field->name, field->name, fy_unit_choices(field), name);
}

/* Only the oldest age can be a plus group. */
static void check_plus_ages(fy_import *import) {
    const fy_wide_table *wide = &import->wide;
    const fy_wide_column *end = wide->columns.rows + wide->columns.n;
    double oldest = 0;
    for (const fy_wide_column *column = wide->columns.rows; column < end; column++)
        oldest = fmax(oldest, strtod(column->label, NULL));
    for (const fy_wide_column *column = wide->columns.rows; column < end; column++)
        if (fy_plus_age_in(column->label) >= 0 && fy_plus_age_in(column->label) < oldest)
            fy_file_fault(import->problem, import->header_line, import->columns[column->column].name,
                          FY_CONFLICT,
                          "This age has a plus, but is not the oldest. Add plus_ages=accept to read each age "
                          "alone, or leave the column out with ignore=COLUMN.");
}

/* Two columns for one age are two tables side by side, or a slip. */
static void check_labels(fy_import *import) {
    const fy_wide_table *wide = &import->wide;
    for (size_t i = 0; i < wide->columns.n && !import->problem->status; i++) {
        const char *label = wide->columns.rows[i].label,
                   *name = import->columns[wide->columns.rows[i].column].name;
        for (size_t k = 0; k < i; k++)
            if (fy_same_code(wide->columns.rows[k].label, label) ||
                fy_repeats_name(name, import->columns[wide->columns.rows[k].column].name))
                fy_file_fault(import->problem, import->header_line, name, FY_DUPLICATE,
                              "\"%s\" is of the same %s. Rename one, or leave it out with ignore=COLUMN.",
                              import->columns[wide->columns.rows[k].column].name, wide->across->field->name);
    }
    if (!import->problem->status && !import->plus_ages && fy_same(wide->across->field->name, "age"))
        check_plus_ages(import);
    if (wide->across->field->measure && !*wide->across->unit.name)
        fy_fault_at(import->problem, "/unit", FY_REQUIRED,
                    "The headers' lengths have no unit. Add unit=length:UNIT (%s).",
                    fy_unit_choices(wide->across->field));
}

/* Mean weights and maturities are small numbers with decimals, which counts seldom are. */
static void say_how_it_was_read(fy_import *import) {
    const fy_wide_table *wide = &import->wide;
    const char *value = fy_first_value(import, wide->columns.rows[wide->columns.n / 2].column);
    double number = 0;
    bool is_unlike_counts = wide->cells == feed_of_counts(import) && !*wide->columns.rows[0].unit.name &&
                            (fy_read_number(value, '.', &number) || fy_read_number(value, ',', &number)) &&
                            number != floor(number) && number < 20;
    (is_unlike_counts ? fy_import_warn_seriously : fy_import_warn)(
        import, "read_across", 0,
        "The table was read with a column for each %s, and its cells as %s. If they are weights, rates or "
        "shares, name their field, as in cells=weight; if they are thousands, add unit=%s:1000.",
        wide->across->field->name, wide->cells->field->name, feed_of_counts(import)->field->name);
}

void fy_find_wide_table(fy_import *import) {
    fy_wide_table *wide = &import->wide;
    bool is_asked_for = wide->across != NULL, has_cells = wide->cells != NULL;
    if (!is_asked_for && has_ages_across(import))
        wide->across = fy_feed_of(import, "age");
    if (!wide->across && has_cells)
        fy_fault_at(import->problem, "/across", FY_REQUIRED,
                    "cells needs the field that the headers give, such as across=age or across=year.");
    if (!wide->across || (!has_cells && !choose_cells(import)))
        return;
    release_amounts(import);
    if (list_columns(import))
        fy_leave_out_totals(import);
    size_t kept = 0;
    for (size_t i = 0; i < wide->columns.n; i++) {
        if (is_asked_for || wide->columns.rows[i].label) {
            settle_column(import, &wide->columns.rows[i]);
            wide->columns.rows[kept++] = wide->columns.rows[i];
        }
    }
    wide->columns.n = kept;
    if (!kept) {
        fy_fault_at(import->problem, "/across", FY_REQUIRED,
                    "No column is left for across=%s. To free one that was taken for a field, add map=FIELD:",
                    wide->across->field->name);
        return;
    }
    check_labels(import);
    /* The two now have sources, which change from cell to cell. */
    wide->across->constant = wide->columns.rows[0].label ? wide->columns.rows[0].label : "";
    wide->cells->columns[0] = wide->columns.rows[0].column;
    wide->cells->column_count = 1;
    if (!has_cells)
        say_how_it_was_read(import);
    fy_doubt_wide_table(import, !has_cells);
}
