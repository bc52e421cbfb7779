/* The one pass over the file's rows, from cells to COPY. */
#include "api/json/writer.h"
#include "api/records/places.h"
#include "core/base/hash.h"
#include "server/digest.h"
#include "server/import/cells.h"
#include "server/import/copy.h"
#include "server/import/doubts/doubts.h"
#include "server/import/formulas.h"
#include "server/import/preview.h"
#include "server/import/record.h"

#include <stdlib.h>

enum { REMEMBERED_SAMPLES = 1 << 17, BATCH = 1 << 18, MOST_WIDENING = 16 };

typedef struct {
    unsigned char bytes[crypto_shorthash_siphashx24_BYTES];
} fingerprint;

typedef struct {
    fy_import *import;
    fy_record_reader *reader;
    fy_doubts *doubts;
    size_t file, field_count, sample_field_count, bytes;

    fy_formulas formulas;
    fy_text batch, last_sample, scratch;
    fingerprint *samples; /* NULL for a kind that has none */
    unsigned char key[crypto_shorthash_siphashx24_KEYBYTES];
} pass;

/* Fields of the sample come first in a row, so that their bytes serve held_samples too. */
const char *fy_stored_columns(const fy_import *import, bool of_sample, size_t *count) {
    fy_text names = {import->arena};
    *count = 0;
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        if (feed->stored && feed->field->of_sample == of_sample) {
            fy_append_format(&names, ", \"%s\"", feed->field->name);
            ++*count;
        }
    }
    return fy_text_string(&names);
}

static void copy_values(fy_text *out, const fy_import *import, bool of_sample) {
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        if (!feed->stored || feed->field->of_sample != of_sample)
            continue;
        if (!feed->known)
            fy_copy_size(out, -1);
        else if (feed->field->storage == FY_AS_CODE)
            fy_copy_field(out, feed->text, feed->size);
        else if (feed->field->storage == FY_AS_REAL)
            fy_copy_real(out, feed->number);
        else if (feed->field->storage == FY_AS_INTEGER)
            fy_copy_field(out, &(uint16_t){htobe16((uint16_t)feed->number)}, 2);
        else
            fy_copy_field(out, feed->number != 0 ? "\1" : "", 1);
    }
}

static void copy_extras(pass *run, const fy_row *row) {
    const fy_import *import = run->import;
    fy_text *json = &run->scratch;
    json->size = 0;
    for (size_t i = 0; i < import->column_count; i++) {
        const fy_table_cell *cell = fy_cell_in(import, row, i);
        if (!import->columns[i].is_extra || !cell->size)
            continue;
        if (!json->size)
            fy_open_object(json, NULL);
        fy_write_string(json, import->columns[i].name, cell->text);
    }
    if (!json->size) {
        fy_copy_size(&run->batch, -1);
        return;
    }
    fy_close_object(json);
    fy_copy_field(&run->batch, json->data, json->size);
}

/* This only spares the database most repeats. One that was forgotten is sent again, and SQL sorts that out.
 */
static bool is_new_sample(pass *run, const char *values, size_t size) {
    if (run->last_sample.size == size && memcmp(run->last_sample.data, values, size) == 0)
        return false;
    run->last_sample.size = 0;
    fy_append_bytes(&run->last_sample, values, size);
    fingerprint print;
    crypto_shorthash_siphashx24(print.bytes, (const unsigned char *)values, size, run->key);
    uint32_t place = 0;
    memcpy(&place, print.bytes, sizeof place);
    enum { WAYS = 4 };
    fingerprint *set = &run->samples[place % (REMEMBERED_SAMPLES / WAYS) * (size_t)WAYS];
    for (size_t i = 0; i < WAYS; i++)
        if (memcmp(&set[i], &print, sizeof print) == 0)
            return false;
    memmove(set + 1, set, (WAYS - 1) * sizeof *set);
    *set = print;
    return true;
}

static bool copy_record(pass *run, const fy_row *row, size_t place) {
    fy_import *import = run->import;
    fy_text *out = &run->batch;
    fy_copy_row_of(out, run->field_count);
    size_t start = out->size;
    fy_copy_integer(out, run->file);
    fy_copy_integer(out, place);
    size_t values = out->size;
    copy_values(out, import, true);
    if (run->samples && is_new_sample(run, out->data + values, out->size - values) &&
        !(fy_spill_bytes(&import->samples, &(uint16_t){htobe16((uint16_t)run->sample_field_count)}, 2) &&
          fy_spill_bytes(&import->samples, out->data + start, out->size - start)))
        return false;
    copy_values(out, import, false);
    copy_extras(run, row);
    import->unpaired ^= fy_hash_bytes(out->data + values, out->size - values);
    if (out->size < BATCH)
        return true;
    size_t size = out->size;
    out->size = 0;
    run->bytes += size;
    if (import->wide.across && run->bytes / MOST_WIDENING > import->table.most_bytes)
        return fy_fail(import->problem, 413, "With a record for each cell, the file is too large. Split it.");
    if (import->call->show_progress)
        import->call->show_progress(0.99 * row->progress);
    return fy_send_copy(&import->call->session, out->data, size);
}

static bool take_record(void *data, const fy_row *row, size_t place) {
    pass *run = data;
    run->import->rows++;
    fy_doubt_record(run->doubts, row);
    fy_preview_record(run->import, row->line);
    return run->import->problem->status || copy_record(run, row, place);
}

static bool take_row(void *data, const fy_row *row) {
    pass *run = data;
    fy_import *import = run->import;
    if (row->line <= import->header_line)
        return true;
    if (row->line >= FY_FIRST_PLACE)
        return fy_file_fault(import->problem, row->line, NULL, FY_TOO_LARGE,
                             "The file has too many lines. Split it.");
    if (row->has_formulas)
        fy_note_formulas(&run->formulas, row);
    fy_record_reading reading = fy_read_row(run->reader, row, take_record, run);
    import->skipped += reading == FY_NO_RECORD;
    if (row->is_hidden && reading == FY_A_RECORD)
        fy_import_warn_seriously(
            import, "hidden_rows", row->line,
            "This row is hidden or filtered out in the workbook, but it was read like any "
            "other. Show it if it belongs, and otherwise delete it or leave it out with skip.");
    return reading != FY_LAST_RECORD && !import->problem->detail;
}

/* Only the first of merged cells holds the value, so the rows below it would read as unknown. */
static bool has_no_merged_cells(fy_import *import) {
    const size_t *lines = import->table.merged_down_to;
    for (const fy_feed *feed = import->feeds; lines && feed < import->feeds + import->feed_count; feed++)
        for (const size_t *column = feed->columns; column < feed->columns + feed->column_count; column++)
            if (lines[*column] > import->header_line + 1)
                fy_file_fault(import->problem, lines[*column], import->columns[*column].name, FY_WRONG_TYPE,
                              "This cell is merged with the one above it. Unmerge the column's cells, and "
                              "give each row its value.");
    return !import->problem->status;
}

/* Such a cell may be meant for the first column alone, as a remark is, so this is no refusal. */
static void warn_of_cells_merged_across(fy_import *import) {
    const fy_table *table = &import->table;
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        for (const size_t *column = feed->columns; column < feed->columns + feed->column_count; column++) {
            size_t line = table->merged_across_on ? table->merged_across_on[*column] : 0;
            if (line > import->header_line && (!table->last_line || line <= table->last_line))
                fy_import_warn_seriously(
                    import, "merged_cells", line,
                    "The cell under \"%s\" is merged with the one to its left, so it was read "
                    "as blank. Unmerge the cells, and give each column its value.",
                    fy_excerpt(import->arena, import->columns[*column].name));
        }
    }
}

static bool conclude(fy_import *import) {
    warn_of_cells_merged_across(import);
    for (const fy_row_filter *filter = import->filters; filter < import->filters + import->filter_count;
         filter++)
        if (!filter->matched)
            fy_import_warn(import, "unused_option", 0, "%s=%s matched no row. Check its spelling.",
                           filter->keeps ? "keep" : "skip", fy_excerpt(import->arena, filter->text));
    return import->rows ||
           fy_fault_at(import->problem, "", FY_REQUIRED, "%s To withdraw a file, use DELETE.",
                       import->skipped
                           ? "Every row was left out. Check keep and skip against the file's own spelling."
                           : "The file has a header but no rows.");
}

bool fy_copy_rows(fy_import *import) {
    fy_arena *arena = import->arena;
    fy_session *session = &import->call->session;
    pass run = {import,
                fy_new_record_reader(import),
                fy_new_doubts(import),
                .file = strtoull(import->file, NULL, 10),

                .batch = {arena},
                .last_sample = {arena},
                .scratch = {arena},
                .formulas = {import}};
    size_t of_sample = 0, others = 0;
    const char *target =
        fy_format(arena, "held_%s (file, line%s%s, extras)", import->kind->view,
                  fy_stored_columns(import, true, &of_sample), fy_stored_columns(import, false, &others));
    run.sample_field_count = 2 + of_sample;
    run.field_count = 3 + of_sample + others;
    if (import->kind->bit & (FY_TRAWLS | FY_INDEX_NETS)) {
        run.samples = fy_alloc(arena, REMEMBERED_SAMPLES, sizeof *run.samples);
        randombytes_buf(run.key, sizeof run.key);
    }
    if (!run.reader || !fy_begin_copy(session, target))
        return false;
    bool read = fy_read_table(&import->table, take_row, &run);
    if (read && !import->problem->status)
        fy_send_copy(session, run.batch.data, run.batch.size);
    if (!fy_end_copy(session) || !read)
        return false;
    fy_judge_formulas(&run.formulas);
    fy_report_doubts(run.doubts);
    return has_no_merged_cells(import) && conclude(import);
}
