#include "server/reading/listing.h"

#include "api/engine/envelope.h"
#include "api/json/writer.h"
#include "api/records/amounts.h"
#include "api/records/select/read.h"
#include "api/suggest.h"
#include "server/import/bundles/bundles.h"

#include <stdlib.h>

enum { USUAL_PAGE = 1000, LONGEST_PAGE = 10000 };

static const char *const own_options[] = {"group_by", "unit", "revision", "cursor",
                                          "limit",    "file", "origins",  NULL};

const fy_record_kind *fy_kind_in_path(fy_call *call) {
    const fy_record_kind *kind = fy_find_record_kind(call->names[0]);
    if (kind)
        return kind;
    fy_text kinds = {&call->arena};
    for (kind = fy_record_kinds; kind->name; kind++)
        fy_append_format(&kinds, kinds.size ? ", %s" : "%s", kind->name);
    fy_fail(&call->problem, 404, "There are no records of the kind \"%s\". The kinds are %s.",
            fy_excerpt(&call->arena, call->names[0]), fy_text_string(&kinds));
    return NULL;
}

const fy_record_kind *fy_kind_of_file_in_path(fy_call *call) {
    return fy_same(call->names[0], fy_bundle_kind.name) ? &fy_bundle_kind : fy_kind_in_path(call);
}

bool fy_pin_option(fy_call *call) {
    int64_t revision = -1;
    return fy_whole_option(call, "revision", 0, INT64_MAX, &revision) &&
           (revision < 0 || fy_pin_revision(&call->session, revision, "/revision"));
}

/* "revision.file.line", so that every page is of the store as the first one saw it. */
static bool read_cursor(fy_call *call, fy_listing *listing) {
    const char *cursor = fy_option(call, "cursor");
    int64_t revision = 0, *parts[] = {&revision, &listing->after_file, &listing->after_line};
    if (!cursor)
        return fy_pin_option(call);
    for (size_t i = 0; i < 3; i++) {
        size_t size = strcspn(cursor, ".");
        if (!fy_read_id(fy_copy_text(&call->arena, cursor, size), parts[i]) ||
            (cursor[size] == '.') != (i < 2) || (i && *parts[i] > INT32_MAX))
            return fy_fault_at(&call->problem, "/cursor", FY_OUT_OF_RANGE,
                               "cursor must be the `next` of an earlier page.");
        cursor += size + (i < 2);
    }
    return fy_pin_revision(&call->session, revision, "/cursor");
}

/* unit=weight:lb. A field's name stands for its kind of measure. */
static bool read_units(fy_call *call, fy_listing *listing) {
    static const char *const measures[FY_OF_BIOMASS_DENSITY + 1] = {
        [FY_OF_WEIGHT] = "weight", [FY_OF_LENGTH] = "length", [FY_OF_AREA] = "area", [FY_OF_DEPTH] = "depth"};
    json_t *units = json_object();
    for (size_t i = 0; i < call->options.n; i++) {
        const char *value = call->options.rows[i].value, *colon = strchr(value, ':');
        if (!fy_same(call->options.rows[i].name, "unit"))
            continue;
        if (!colon)
            return fy_fault_at(&call->problem, "/unit", FY_WRONG_TYPE, "Give a unit as in unit=weight:lb.");
        const char *name = fy_copy_text(&call->arena, value, (size_t)(colon - value));
        const fy_record_field *field = fy_find_record_field(~0U, name);
        json_object_set_new(units, field && measures[field->measure] ? measures[field->measure] : name,
                            json_string(colon + 1));
    }
    return fy_decode(&(fy_decoder){.problem = &call->problem}, &fy_units_shape, units, "/unit",
                     &listing->units);
}

static fy_column column_named(fy_call *call, const fy_listing *listing, const char *name, const char *pointer,
                              fy_fault_code code) {
    fy_column found = fy_find_column(listing->kind->bit, name);
    if (found < FY_COLUMNS)
        return found;
    fy_suggestion suggestion = {.typed = name};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (fy_find_column(listing->kind->bit, fy_column_names[column]) == column)
            fy_offer(&suggestion, fy_column_names[column]);
    for (const char *const *option = own_options; *option && code == FY_UNKNOWN_FIELD; option++)
        fy_offer(&suggestion, *option);
    fy_fault_at(&call->problem, pointer, code, "Records of %s have no field \"%s\".%s", listing->kind->name,
                fy_excerpt(&call->arena, name), fy_did_you_mean(&call->arena, &suggestion));
    return FY_COLUMNS;
}

static void add_groupings(fy_call *call, fy_listing *listing, const char *names) {
    for (size_t size = 0; *names && !call->problem.status; names += size + (names[size] == ',')) {
        size = strcspn(names, ",");
        fy_column column = column_named(call, listing, fy_copy_text(&call->arena, names, size), "/group_by",
                                        FY_OUT_OF_RANGE);
        for (size_t i = 0; i < listing->groupings; i++)
            if (listing->group_by[i] == column)
                fy_fault_at(&call->problem, "/group_by", FY_DUPLICATE, "group_by has a name twice.");
        if (listing->groupings == FY_MOST_GROUPINGS)
            fy_fault_at(&call->problem, "/group_by", FY_TOO_LARGE, "group_by takes at most %d names.",
                        FY_MOST_GROUPINGS);
        else if (column < FY_COLUMNS)
            listing->group_by[listing->groupings++] = column;
    }
}

/* Text that is no number or flag stays text, for the filter to judge. */
static json_t *point_of(fy_column column, const char *text) {
    char *end = NULL;
    double number = strtod(text, &end);
    if (fy_storage_of(column) == FY_AS_FLAG && (fy_same(text, "true") || fy_same(text, "false")))
        return json_boolean(*text == 't');
    return !*text ? json_null() : *end || !isfinite(number) ? json_string(text) : json_real(number);
}

/* "2010..2015" is a range, of which either end may be left out, and "last:5" the last five years. */
static json_t *value_of(fy_arena *arena, fy_column column, const char *text) {
    const char *dots = strstr(text, "..");
    if (fy_is_code(column))
        return json_string(text);
    if (strncmp(text, "last:", 5) == 0)
        return json_pack("{so}", "last", point_of(column, text + 5));
    if (!dots)
        return point_of(column, text);
    return json_pack("{soso}", "from", point_of(column, fy_copy_text(arena, text, (size_t)(dots - text))),
                     "to", point_of(column, dots + 2));
}

static bool read_filters(fy_call *call, fy_listing *listing) {
    json_t *values[FY_COLUMNS] = {0};
    for (size_t i = 0; i < call->options.n; i++) {
        const fy_pair *option = &call->options.rows[i];
        const char *const *own = own_options;
        while (*own && !fy_same(*own, option->name))
            own++;
        if (fy_same(option->name, "group_by"))
            add_groupings(call, listing, option->value);
        fy_column column = *own ? FY_COLUMNS
                                : column_named(call, listing, option->name,
                                               fy_pointer(&call->arena, "", option->name), FY_UNKNOWN_FIELD);
        if (column == FY_COLUMNS)
            continue;
        values[column] = values[column] ? values[column] : json_array();
        json_array_append_new(values[column], value_of(&call->arena, column, option->value));
    }
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (values[column])
            fy_read_filter(listing->dictionary, &call->problem, &listing->units, column,
                           json_array_size(values[column]) == 1 ? json_array_get(values[column], 0)
                                                                : values[column],
                           fy_pointer(&call->arena, "", fy_column_names[column]), &listing->filters);
    return !call->problem.status;
}

static bool note_holding(void *summary, const fy_record *record) {
    fy_summarise(summary, record);
    return true;
}

static bool settle_years(fy_call *call, fy_listing *listing) {
    fy_filter *years = fy_filter_on(&listing->filters, FY_COL_year);
    fy_question question = {listing->files, listing->filters, FY_HOLDING_COLUMNS, FY_MERGE_ALL};
    if (!years || !years->last)
        return true;
    listing->any_year.places.arena = &call->arena;
    if (!listing->store->scan(listing->store, listing->dictionary, &question, note_holding,
                              &listing->any_year))
        return false;
    double latest = FY_NONE;
    for (size_t i = 0; i < listing->any_year.rows.n; i++)
        latest = fmax(latest, fy_number(listing->any_year.rows.rows[i], FY_COL_year));
    if ((listing->kind->bit & FY_CATCH_KINDS) && fy_given(latest) &&
        !fy_filter_on(&listing->filters, FY_COL_valid))
        latest = fy_or(fy_latest_year_of_hauls(fy_reader_of(call, listing), listing->kind, listing->filters),
                       latest);
    fy_settle_years(&call->arena, years, latest);
    return !call->problem.status;
}

static void keep_named_file(fy_call *call, fy_listing *listing) {
    const char *name = fy_option(call, "file");
    if (!name)
        return;
    const fy_file **named = fy_alloc(&call->arena, listing->files.n, sizeof(fy_file *));
    size_t n = 0;
    for (size_t i = 0; i < listing->files.n; i++)
        if (fy_same(listing->files.rows[i]->name, name))
            named[n++] = listing->files.rows[i];
    listing->files = (fy_files){named, n};
}

static bool read_origins(fy_call *call, fy_listing *listing) {
    const char *value = fy_option(call, "origins");
    listing->names_origins = fy_same(value, "true");
    return !value || listing->names_origins || fy_same(value, "false") ||
           fy_fault_at(&call->problem, "/origins", FY_OUT_OF_RANGE, "origins must be true or false.");
}

bool fy_read_listing(fy_call *call, const fy_record_kind *kind, fy_listing *listing) {
    fy_store *store = fy_store_of(&call->session, call->service->cache);
    *listing = (fy_listing){kind, store,
                            fy_copy(&call->arena, &(fy_dictionary){&call->arena}, 1, sizeof(fy_dictionary)),
                            .limit = USUAL_PAGE};
    if (!read_units(call, listing) || !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &listing->limit) ||
        !read_filters(call, listing) || !read_cursor(call, listing) || !read_origins(call, listing) ||
        !store->files(store, listing->dictionary, &listing->live))
        return false;
    listing->files = fy_files_of(&call->arena, listing->live, kind->bit, &listing->filters);
    keep_named_file(call, listing);
    return settle_years(call, listing);
}

fy_value fy_listed_value(const fy_record *record, fy_column column) {
    if (!(record->file->kind->bit & FY_OBSERVED_KINDS) ||
        (column != FY_COL_count && column != FY_COL_catch_weight))
        return fy_value_of(record, column);
    fy_amount amount =
        fy_amount_by_area(fy_stated_amount(NULL, record), fy_number(record, FY_COL_area_swept));
    return (fy_value){column == FY_COL_count ? amount.count : amount.weight};
}
