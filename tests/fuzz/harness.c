#include "tests/fuzz/harness.h"

#include "api/json/reader.h"
#include "api/records/places.h"
#include "server/import/bundles/bundles.h"
#include "server/import/doubts/doubts.h"
#include "server/import/record.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>
#include <zip.h>

enum { MOST_BYTES = 1 << 20, MOST_MEMORY = 256 << 20, KINDS = 8 };

typedef struct {
    fy_import *import;
    fy_record_reader *reader;
    fy_doubts *doubts;
} trial;

void fuzz_check_text(const char *text, size_t size) {
    assert(strlen(text) == size);
    for (size_t at = 0, length = 0; at < size; at += length) {
        length = fy_utf8_length(text + at, size - at);
        assert(length);
    }
}

static bool take_record(void *data, const fy_row *row, size_t place) {
    trial *run = data;
    assert(fy_line_of(place) == row->line);
    for (const fy_feed *feed = run->import->feeds; feed < run->import->feeds + run->import->feed_count;
         feed++) {
        if (!feed->stored || !feed->known)
            continue;
        if (feed->field->storage == FY_AS_CODE)
            fuzz_check_text(feed->text, feed->size);
        else
            assert(fabs(feed->number) <= (feed->field->storage == FY_AS_REAL ? 1e15 : FY_LAST_YEAR));
    }
    fy_doubt_record(run->doubts, row);
    return true;
}

static bool take_row(void *data, const fy_row *row) {
    trial *run = data;
    for (size_t i = 0; i < row->n; i++)
        fuzz_check_text(row->cells[i].text, row->cells[i].size);
    if (run->reader && row->line > run->import->header_line)
        fy_read_row(run->reader, row, take_record, run);
    return true;
}

static void read_records(fy_import *import) {
    trial *run = &(trial){import};
    bool sound = fy_find_header(import);
    if (sound && import->translation)
        fy_settle_translated_columns(import);
    if (sound && fy_map_columns(import)) {
        run->reader = fy_new_record_reader(import);
        run->doubts = fy_new_doubts(import);
    }
    sound = sound && fy_read_table(&import->table, take_row, run);
    if (sound && run->reader)
        fy_report_doubts(run->doubts);
    assert(sound || import->problem->status);
    fy_name_origins_of_faults(import);
    fy_name_origins_of_warnings(import);
    if (!sound)
        fy_blame_stacked_tables(import);
    fy_columns_json(import);
    fy_import_warnings_json(import);
}

typedef struct {
    fy_import import;
    void (*read)(fy_table *table); /* NULL for the whole import */
} upload;

static void read_upload(void *data) {
    upload *sent = data;
    fy_import *import = &sent->import;
    if (sent->read)
        sent->read(&import->table);
    else if (!fy_read_import_options(import) || !fy_open_table(&import->table) || !fy_translate(import))
        assert(import->problem->status);
    else if (!fy_is_bundle(import))
        read_records(import);
    for (size_t i = 0; i < import->parts.n && !import->problem->status; i++)
        read_records(import->parts.rows[i]);
    assert(import->problem->status < 500);
}

static int upload_file = -1;

void fuzz_start(void) {
    if (upload_file < 0) {
        fy_api_init();
        upload_file = memfd_create("upload", 0);
    }
}

static void send(fuzz_file file, const fy_record_kind *kind, const char *sheet,
                 void (*read)(fy_table *table)) {
    fuzz_start();
    bool written = ftruncate(upload_file, (off_t)file.size) == 0 &&
                   pwrite(upload_file, file.bytes, file.size, 0) == (ssize_t)file.size;
    assert(written);
    fy_call call = {.arena = {.budget = MOST_MEMORY}, .problem = {&call.arena}, .deadline = {INFINITY}};
    if (sheet)
        fy_add_pair(&call.arena, &call.options, "sheet", sheet);
    upload sent = {{&call, &call.arena, &call.problem, kind, "upload",
                    .table = {&call.problem, &call.deadline, upload_file, file.size, MOST_BYTES}},
                   read};
    bool within_budget = fy_within_arena(&call.arena, read_upload, &sent);
    assert(within_budget);
    fy_arena_drop(&call.arena);
}

void fuzz_import(const void *bytes, size_t size, unsigned kind) {
    send((fuzz_file){NULL, bytes, size}, &fy_record_kinds[kind % KINDS], NULL, NULL);
}

void fuzz_table(const void *bytes, size_t size, void (*read)(fy_table *table)) {
    send((fuzz_file){NULL, bytes, size}, NULL, NULL, read);
}

fuzz_file fuzz_pack(const fuzz_file *files, size_t count) {
    zip_source_t *packed = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = zip_open_from_source(packed, ZIP_TRUNCATE, NULL);
    zip_source_keep(packed);
    for (const fuzz_file *file = files; file < files + count; file++) {
        zip_source_t *source = zip_source_buffer(archive, file->bytes, file->size, 0);
        zip_int64_t index = zip_file_add(archive, file->name, source, 0);
        if (index < 0)
            zip_source_free(source);
        else
            zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_stat_t facts = {0};
    zip_source_stat(packed, &facts);
    char *bytes = calloc(facts.size + 1, 1);
    zip_source_open(packed);
    zip_source_read(packed, bytes, facts.size);
    zip_source_free(packed);
    return (fuzz_file){NULL, bytes, facts.size};
}

void fuzz_named_files(const uint8_t *bytes, size_t size, const char *kind, const char *sheet) {
    enum { MOST_FILES = 12 };
    fuzz_file files[MOST_FILES], whole = {NULL, bytes, size};
    size_t count = 0;
    for (const uint8_t *at = bytes, *end = bytes + size; at < end && *at == '\f' && count < MOST_FILES;) {
        const uint8_t *next = memchr(at + 1, '\f', (size_t)(end - at - 1));
        next = next ? next : end;
        const uint8_t *text = memchr(at, '\n', (size_t)(next - at));
        if (text)
            files[count++] = (fuzz_file){strndup((const char *)at + 1, (size_t)(text - at - 1)), text + 1,
                                         (size_t)(next - text - 1)};
        at = next;
    }
    whole = count ? fuzz_pack(files, count) : whole;
    send(whole, fy_same(kind, fy_bundle_kind.name) ? &fy_bundle_kind : fy_find_record_kind(kind), sheet,
         NULL);
    if (count)
        free((void *)whole.bytes);
    while (count)
        free((void *)files[--count].name);
}
