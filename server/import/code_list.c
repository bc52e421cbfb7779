/* The rules of a code list. */
#include "api/records/code_lists.h"
#include "api/records/places.h"
#include "server/import/comparison.h"

enum { MOST_CODES = 100000, MOST_COMPARISONS = 20000000 };

static void refuse_cell(const fy_import *import, const fy_record *row, const char *field, fy_fault_code code,
                        const char *detail) {
    const fy_feed *feed = fy_feed_of(import, field);
    fy_file_fault(import->problem, fy_line_of(row->line),
                  feed->column_count ? import->columns[feed->columns[0]].name : NULL, code, "%s", detail);
}

static const char *columns_in_words(fy_arena *arena, fy_columns columns) {
    const char *names[FY_COLUMNS];
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        names[column] = columns & FY_BIT(column) ? fy_column_names[column] : NULL;
    return fy_list_names(arena, names, FY_COLUMNS, "or");
}

static void check_entry(const fy_import *import, const fy_list_entry *entry) {
    fy_arena *arena = import->arena;
    const fy_record *row = entry->row;
    const fy_code *scope = fy_code_of(row, FY_COL_applies_to);
    if (entry->field == FY_COLUMNS)
        refuse_cell(import, row, "field", fy_written(row, FY_COL_field) ? FY_OUT_OF_RANGE : FY_REQUIRED,
                    fy_format(arena, "field must be %s.", columns_in_words(arena, FY_LISTED_COLUMNS)));
    else if (entry->into == FY_COLUMNS)
        refuse_cell(
            import, row, "into", FY_OUT_OF_RANGE,
            fy_format(arena, "into must be blank, or %s.", columns_in_words(arena, FY_FILLED_BY_LISTS)));
    if (!entry->code)
        refuse_cell(import, row, "code", FY_REQUIRED,
                    "The code is blank. Give it as the agency writes it, or remove the row.");
    if (!entry->means)
        refuse_cell(import, row, "means", FY_REQUIRED,
                    "This code has no meaning. Give the committee's name for it, or remove the row.");
    if (entry->from_year > entry->to_year)
        refuse_cell(import, row, "to_year", FY_CONFLICT, "to_year is before from_year. Swap them.");
    if (fy_given(fy_number(row, FY_COL_year)))
        refuse_cell(import, row, "year", FY_CONFLICT,
                    "A code list gives its years in from_year and to_year.");
    if (scope && !fy_same(scope->text, "all"))
        refuse_cell(import, row, "applies_to", FY_OUT_OF_RANGE, "applies_to must be all, or blank.");
}

static void check_rivals(const fy_import *import, const fy_code_lists *lists, const fy_list_entry *entry,
                         size_t *compared) {
    fy_arena *arena = import->arena;
    const fy_list_entry *rival = *compared < MOST_COMPARISONS ? fy_rival_entry(lists, entry, compared) : NULL;
    if (*compared >= MOST_COMPARISONS && !import->problem->status)
        refuse_cell(import, entry->row, "code", FY_TOO_LARGE,
                    "This code is listed thousands of times. Merge its rows.");
    if (rival)
        refuse_cell(import, entry->row, "means", FY_CONFLICT,
                    fy_format(arena,
                              "The %s \"%s\" means \"%s\" here, and \"%s\" at %s, for the same place and "
                              "year. Remove one, or "
                              "tell them apart by waterbody, from_year or to_year.",
                              fy_column_names[entry->field], fy_excerpt(arena, entry->code->text),
                              fy_excerpt(arena, entry->means->text), fy_excerpt(arena, rival->means->text),
                              fy_place_in_words(arena, rival->row)));
}

bool fy_check_code_list(fy_import *import) {
    if (import->kind->bit != FY_CODES)
        return true;
    if (import->rows > MOST_CODES)
        return fy_file_fault(import->problem, 0, NULL, FY_TOO_LARGE, "A code list may have at most %d rows.",
                             MOST_CODES);
    fy_reader reader;
    const fy_file *own = NULL;
    fy_found_records rows;
    if (!fy_show_new_file(import, true) || !fy_read_with_new_file(import, "{}", &reader, &own) || !own ||
        !reader.store->read(
            reader.store, reader.dictionary,
            &(fy_question){reader.files, .columns = FY_CODE_LIST_COLUMNS | FY_WITH(year), .most = SIZE_MAX},
            &rows))
        return false;
    fy_code_lists *lists = fy_new_code_lists(reader.dictionary);
    size_t compared = 0;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_file *file = rows.rows[i].file;
        if (file != own && !(file->agency->same == own->agency->same && fy_same(file->name, own->name)))
            fy_add_list_entry(lists, &rows.rows[i]);
    }
    for (size_t i = 0; i < rows.n; i++) {
        const fy_list_entry *entry =
            rows.rows[i].file == own ? fy_add_list_entry(lists, &rows.rows[i]) : NULL;
        if (entry && entry->is_for_all && import->call->caller.may < FY_ADMINISTER)
            return fy_fail(import->problem, 403,
                           "Only an administrator may store a code list that applies to all agencies.");
        if (entry) {
            check_entry(import, entry);
            check_rivals(import, lists, entry, &compared);
        }
    }
    return !import->problem->status && fy_show_new_file(import, false);
}
