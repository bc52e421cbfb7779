/* Which column fills which field: by the options first, then by the usual names. */
#include "server/import/columns.h"

#include "api/json/writer.h"
#include "api/suggest.h"
#include "server/import/cells.h"
#include "server/import/notations.h"
#include "server/import/wide/wide.h"

/* As it is spelt, or else the only one that is spelt alike. */
static size_t column_named(const fy_import *import, const char *name) {
    char wanted[FY_FOLDED_SIZE], folded[FY_FOLDED_SIZE];
    size_t found = FY_NO_COLUMN, alike = 0;
    fy_fold(name, wanted);
    for (size_t i = 0; i < import->column_count; i++) {
        if (fy_same(import->columns[i].name, name))
            return i;
        if (fy_same(fy_fold(import->columns[i].name, folded), wanted))
            found = i, alike++;
    }
    return alike == 1 ? found : FY_NO_COLUMN;
}

static void refuse_column(fy_import *import, const char *option, const char *name) {
    fy_suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < import->column_count; i++)
        fy_offer(&suggestion, import->columns[i].name);
    fy_fault_at(import->problem, fy_pointer(import->arena, "", option), FY_UNKNOWN_FIELD,
                "%s names the column \"%s\", which the file does not have.%s", option,
                fy_excerpt(import->arena, name), fy_did_you_mean(import->arena, &suggestion));
}

/* A column's name may have a colon in it too. */
static void place_filter(fy_import *import, fy_row_filter *filter) {
    for (const char *colon = strchr(filter->text, ':'); colon; colon = strchr(colon + 1, ':')) {
        filter->column =
            column_named(import, fy_copy_text(import->arena, filter->text, (size_t)(colon - filter->text)));
        filter->value = colon + 1 + strspn(colon + 1, " ");
        if (filter->column != FY_NO_COLUMN)
            return;
    }
    refuse_column(import, filter->keeps ? "keep" : "skip",
                  fy_copy_text(import->arena, filter->text, strcspn(filter->text, ":")));
}

bool fy_has_any(const fy_import *import, const char *fields) {
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (fy_has_source(feed) && fy_is_listed(fields, feed->field->name))
            return true;
    return false;
}

bool fy_is_held(const fy_import *import, size_t column, bool counting_sample) {
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed->column_count == 1 && feed->columns[0] == column &&
            (counting_sample || !fy_same(feed->field->name, "sample")))
            return true;
    return false;
}

fy_guess fy_guess_for(const fy_import *import, const fy_feed *feed, const char *header) {
    fy_column_name name = fy_read_column_name(header);
    return fy_guess_field(feed->field, import->kind->bit, &name);
}

typedef struct {
    fy_import *import;
    size_t column, rows;
    char text[FY_FOLDED_SIZE];
} first_value;

static bool take_first_value(void *data, const fy_row *row) {
    enum { MOST_ROWS = 1000 };
    first_value *found = data;
    const fy_table_cell *cell = fy_cell_in(found->import, row, found->column);
    if (fy_is_wanted(found->import, row) && !fy_is_missing(found->import, NULL, cell) &&
        cell->size < sizeof found->text)
        memcpy(found->text, cell->text, cell->size);
    return !*found->text && ++found->rows < MOST_ROWS;
}

const char *fy_first_value(fy_import *import, size_t column) {
    first_value found = {import, column};
    if (!import->problem->status)
        fy_read_table(&import->table, take_first_value, &found);
    return fy_copy_text(import->arena, found.text, strlen(found.text));
}

/* A field's name as an export spells it outranks any other spelling. */
static int rank_of(const fy_feed *feed, const char *header, const fy_guess *guess) {
    return 2 * guess->rank - fy_is_exported_name(feed, header);
}

/* A name such as "Soak time" needs a unit, unless its cells are hours and minutes. "Tow time" may then be the
 * time of day. */
static bool lacks_unit(fy_import *import, const fy_feed *feed, size_t column) {
    double hours = 0;
    char folded[FY_FOLDED_SIZE];
    fy_fold(import->columns[column].name, folded);
    if (*feed->unit.name || feed->unit_column_name || import->table.format->uses_fykes_terms)
        return false;
    return feed->field->measure != FY_OF_TIME || strstr(folded, "towtime") || strstr(folded, "fishingtime") ||
           !fy_read_clock(fy_first_value(import, column), &hours);
}

static void guess_column(fy_import *import, fy_feed *feed) {
    size_t best = FY_NO_COLUMN, rival = FY_NO_COLUMN, doubtful = FY_NO_COLUMN;
    int best_rank = INT32_MAX;
    const char *field = feed->field->name;
    for (size_t i = 0; i < import->column_count; i++) {
        const char *header = import->columns[i].name;
        fy_guess guess = fy_guess_for(import, feed, header);
        int rank = best != FY_NO_COLUMN && fy_repeats_name(header, import->columns[best].name)
                       ? best_rank
                       : rank_of(feed, header, &guess);
        if (rank <= 0 || fy_is_held(import, i, false))
            continue;
        if (guess.doubtful && lacks_unit(import, feed, i))
            doubtful = i;
        else if (rank < best_rank)
            best = i, best_rank = rank, rival = FY_NO_COLUMN;
        else if (rank == best_rank)
            rival = i;
    }
    if (rival != FY_NO_COLUMN)
        fy_file_fault(import->problem, import->header_line, import->columns[rival].name, FY_CONFLICT,
                      "Both \"%s\" and \"%s\" could be %s. Choose with map=%s:%s or map=%s:%s.",
                      import->columns[best].name, import->columns[rival].name, field, field,
                      import->columns[best].name, field, import->columns[rival].name);
    if (best != FY_NO_COLUMN)
        feed->columns[feed->column_count++] = best;
    else if (doubtful != FY_NO_COLUMN)
        fy_import_warn(import, "column_without_unit", 0,
                       "The column \"%s\" looks like %s, but has no unit, so it is only kept. To use it, add "
                       "unit=%s:UNIT (%s).",
                       import->columns[doubtful].name, field, field, fy_unit_choices(feed->field));
}

/* A first column of numbers with no name holds R's or pandas' row numbers. */
static void keep_other_columns(fy_import *import) {
    for (size_t i = import->columns[0].unnamed && import->starts_with_number; i < import->column_count; i++)
        import->columns[i].is_extra = !fy_is_held(import, i, true);
}

static size_t find_for(fy_import *import, const char *option, const char *name) {
    size_t column = column_named(import, name);
    if (column == FY_NO_COLUMN)
        refuse_column(import, option, name);
    return column;
}

static void follow_options(fy_import *import) {
    for (size_t i = 0; i < import->filter_count; i++)
        place_filter(import, &import->filters[i]);
    for (size_t i = 0; i < import->ignored.n; i++) {
        size_t column = find_for(import, "ignore", import->ignored.rows[i]);
        if (column != FY_NO_COLUMN)
            import->columns[column].is_ignored = true;
    }
    for (fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        for (size_t i = 0; i < feed->mapped_count; i++) {
            size_t column = find_for(import, "map", feed->mapped[i]);
            if (column != FY_NO_COLUMN)
                feed->columns[feed->column_count++] = column;
        }
        if (feed->unit_column_name &&
            (feed->unit_column = find_for(import, "unit_from", feed->unit_column_name)) != FY_NO_COLUMN)
            import->columns[feed->unit_column].is_ignored = true;
    }
}

static bool is_stored(const fy_import *import, const fy_feed *feed) {
    const char *name = feed->field->name;
    return fy_has_source(feed) || (fy_has_any(import, "date") && fy_is_listed("year month day", name)) ||
           (fy_has_any(import, "age") && fy_same(name, "plus_group"));
}

bool fy_map_columns(fy_import *import) {
    fy_feed *end = import->feeds + import->feed_count;
    follow_options(import);
    bool options_fit = fy_check_wide_options(import) && !import->problem->status;
    import->is_export = !import->wide.across && fy_take_as_export(import);
    for (fy_feed *feed = import->feeds; feed < end; feed++)
        if (!feed->not_guessed && !import->is_export && !fy_is_later_field(feed->field, import->kind->bit))
            guess_column(import, feed);
    import->keeps_negative = import->keeps_negative || import->is_export;
    if (!import->is_export && !import->problem->status)
        fy_guess_cautiously(import);
    keep_other_columns(import);
    fy_settle_weights(import);
    if (!import->is_export && !import->problem->status)
        fy_find_wide_table(import);
    fy_settle_units(import);
    if (options_fit)
        fy_require_fields(import);
    for (fy_feed *feed = import->feeds + 1; feed < end; feed++)
        feed->stored = is_stored(import, feed);
    return !import->problem->status;
}

static void write_column(fy_text *out, const char *name, const fy_feed *feed, const fy_unit *unit) {
    fy_open_object(out, NULL);
    fy_write_string(out, "column", name);
    fy_write_string(out, "field", feed ? feed->field->name : NULL);
    fy_write_string(out, "unit", unit && *unit->name ? unit->name : NULL);
    fy_close_object(out);
}

/* A column that fills two fields is listed for each. */
const char *fy_columns_json(const fy_import *import) {
    fy_text out = {import->arena};
    const fy_wide_table *wide = &import->wide;
    fy_open_array(&out, NULL);
    for (size_t i = 0, across = 0; i < import->column_count; i++) {
        size_t listed = out.size;
        const char *name = import->columns[i].name;
        if (across < wide->columns.n && wide->columns.rows[across].column == i)
            write_column(&out, name, wide->cells, &wide->columns.rows[across++].unit);
        for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
            for (size_t k = 0; k < feed->column_count && feed != wide->cells; k++)
                if (feed->columns[k] == i)
                    write_column(&out, name, feed, feed->unit_column_name ? &feed->usual_unit : &feed->unit);
        if (out.size == listed && !import->columns[i].unnamed)
            write_column(&out, name, NULL, NULL);
    }
    fy_close_array(&out);
    return fy_text_string(&out);
}
