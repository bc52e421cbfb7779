#include "server/import/comparison.h"

#include "api/records/code_lists.h"
#include "api/records/doubts/checks.h"
#include "api/records/places.h"
#include "server/store/records/store.h"

#include <stdlib.h>

/* Past ROWS_COMPARED, only a sample of the shared holdings is compared here. Reading compares all that it
 * reads. */
enum { ROWS_COMPARED = 4000, MOST_CODES = 100000, MOST_COMPARISONS = 20000000 };

/* The views show only files that have been added, so the new one passes for added until it has been read. The
 * end that it is given keeps it apart from the live file that it replaces. */
static bool show_new_file(fy_import *import, bool shown) {
    return FY_QUERY(&import->call->session,
                    "UPDATE held_files SET added = CASE WHEN $2 THEN 0 END, ended = CASE WHEN $2 THEN 2^62 "
                    "END WHERE id = $1 "
                    "RETURNING (SELECT set_config('fyke.revision', revision::text, true) FROM store)",
                    import->file, shown ? "true" : "false") != NULL;
}

static bool open_reader(fy_import *import, const char *ids, fy_reader *reader, const fy_file **own) {
    fy_call *call = import->call;
    *reader = (fy_reader){fy_store_of_files(&call->session, call->service->cache, ids),
                          fy_copy(import->arena, &(fy_dictionary){import->arena}, 1, sizeof(fy_dictionary)),
                          import->problem, .most = call->service->settings.max_rows};
    if (!reader->store->files(reader->store, reader->dictionary, &reader->files))
        return false;
    for (size_t i = 0; i < reader->files.n; i++)
        if (reader->files.rows[i]->id == strtol(import->file, NULL, 10))
            *own = reader->files.rows[i];
    return true;
}

/* Live files of the kind that share a waterbody and a year with the new one, under any name that a list gives
 * that waterbody. */
static const char RELATED_FILES[] =
    "WITH places AS (SELECT DISTINCT coalesce(code(waterbody), '') AS water, coalesce(year, 0) AS year "
    " FROM held_holdings WHERE file = $1 AND NOT of_samples), "
    "listed AS (SELECT code(code) AS code, code(means) AS means FROM codes WHERE code(field) = 'waterbody'), "
    "meant AS (SELECT water, year FROM places UNION SELECT means, year FROM places JOIN listed ON code = "
    "water), "
    "sought AS (SELECT * FROM meant UNION SELECT code, year FROM meant JOIN listed ON means = water "
    " UNION SELECT '', year FROM places) "
    "SELECT ARRAY(SELECT id FROM files WHERE kind = $2 AND NOT (own AND name = $3) AND id = ANY (ARRAY("
    " SELECT DISTINCT file FROM sought, LATERAL (SELECT file FROM held_holdings h WHERE NOT of_samples "
    "  AND coalesce(code(waterbody), '') = water AND coalesce(h.year, 0) = sought.year OFFSET 0) found)) "
    " ORDER BY id DESC LIMIT 200) || $1::integer";

/* Holdings of one size are the likeliest copies, so those come first. Each file gets its turn. */
static fy_records sample_of(fy_arena *arena, fy_records holdings, const fy_file *own) {
    fy_tally owns = {arena}, taken = {arena};
    fy_records sample = {0};
    bool *is_taken = fy_alloc(arena, holdings.n, sizeof *is_taken);
    for (size_t i = 0; i < holdings.n; i++) {
        const fy_record *one = holdings.rows[i];
        if (one->file != own)
            continue;
        *fy_tally_at(&owns, fy_key_of(one, FY_COL_waterbody), fy_key_of(one, FY_COL_species),
                     fy_key_of(one, FY_COL_year)) = (double)i + 1;
        is_taken[i] = own->rows <= ROWS_COMPARED || owns.n == 1;
    }
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < holdings.n; i++) {
            const fy_record *one = holdings.rows[i];
            double species = fy_key_of(one, FY_COL_species), year = fy_key_of(one, FY_COL_year);
            const double *place = fy_tally_find(&owns, fy_key_of(one, FY_COL_waterbody), species, year);
            place = place ? place : fy_tally_find(&owns, FY_NONE, species, year);
            double *rows = fy_tally_at(&taken, one->file->id, 0, 0);
            if (one->file == own || is_taken[i] || (!place && fy_written(one, FY_COL_waterbody)) ||
                (pass == 0 && (!place || holdings.rows[(size_t)*place - 1]->alike != one->alike)) ||
                (*rows > 0 && own->rows > ROWS_COMPARED && *rows + one->alike > ROWS_COMPARED / 4.0))
                continue;
            *rows += one->alike;
            is_taken[i] = is_taken[place ? (size_t)*place - 1 : i] = true;
        }
    }
    for (size_t i = 0; i < holdings.n; i++)
        if (is_taken[i])
            FY_APPEND(arena, sample) = holdings.rows[i];
    return sample;
}

bool fy_look_for_overlaps(fy_import *import) {
    if (import->kind->bit & (FY_CODES | FY_STRATA))
        return true;
    const PGresult *related =
        FY_QUERY(&import->call->session, RELATED_FILES, import->file, import->kind->name, import->name);
    if (!related || (!strchr(fy_cell(related, 0, 0), ',') && import->unpaired))
        return related != NULL;
    fy_reader reader;
    const fy_file *own = NULL;
    fy_records holdings;
    fy_doubts doubts = {0};
    fy_cautions warnings = {0};
    if (!show_new_file(import, true) || !open_reader(import, fy_cell(related, 0, 0), &reader, &own) ||
        !fy_ask_distinct(
            &reader,
            (fy_question){fy_live_files(&reader, import->kind->bit, NULL), .columns = FY_HOLDING_COLUMNS},
            &holdings) ||
        (own &&
         !fy_find_overlaps(&(fy_inspection){&reader, .selected = sample_of(import->arena, holdings, own),
                                            .doubts = &doubts},
                           own)))
        return false;
    fy_warn_of_doubts(import->arena, doubts, &(fy_filters){0}, &warnings);
    for (size_t i = 0; i < warnings.n; i++)
        if (warnings.rows[i].severity == FY_SERIOUS)
            fy_import_warn_seriously(import, warnings.rows[i].code, 0, "%s", warnings.rows[i].message);
    return show_new_file(import, false);
}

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
    if (!show_new_file(import, true) || !open_reader(import, "{}", &reader, &own) || !own ||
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
    return !import->problem->status && show_new_file(import, false);
}
