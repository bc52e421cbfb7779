#include "tests/fuzz/harness.h"

#include "api/json/reader.h"
#include "api/records/places.h"
#include "server/import/doubts/doubts.h"
#include "server/import/record.h"

#include <assert.h>
#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 20, MOST_MEMORY = 256 << 20, KINDS = 8 };

typedef struct {
    fy_import import;
    fy_record_reader *reader;
    fy_doubts *doubts;
} trial;

static void check_text(const char *text, size_t size) {
    assert(strlen(text) == size);
    for (size_t at = 0, length = 0; at < size; at += length) {
        length = fy_utf8_length(text + at, size - at);
        assert(length);
    }
}

static bool take_record(void *data, const fy_row *row, size_t place) {
    trial *run = data;
    assert(fy_line_of(place) == row->line);
    for (const fy_feed *feed = run->import.feeds; feed < run->import.feeds + run->import.feed_count; feed++) {
        if (!feed->stored || !feed->known)
            continue;
        if (feed->field->storage == FY_AS_CODE)
            check_text(feed->text, feed->size);
        else
            assert(fabs(feed->number) <= (feed->field->storage == FY_AS_REAL ? 1e15 : FY_LAST_YEAR));
    }
    fy_doubt_record(run->doubts, row);
    return true;
}

static bool take_row(void *data, const fy_row *row) {
    trial *run = data;
    for (size_t i = 0; i < row->n; i++)
        check_text(row->cells[i].text, row->cells[i].size);
    if (run->reader && row->line > run->import.header_line)
        fy_read_row(run->reader, row, take_record, run);
    return true;
}

static void read_file(void *data) {
    trial *run = data;
    fy_import *import = &run->import;
    bool sound = fy_read_import_options(import) && fy_open_table(&import->table) && fy_find_header(import);
    if (sound && fy_map_columns(import)) {
        run->reader = fy_new_record_reader(import);
        run->doubts = fy_new_doubts(import);
    }
    sound = sound && fy_read_table(&import->table, take_row, run);
    if (sound && run->reader)
        fy_report_doubts(run->doubts);
    assert(sound || import->problem->status);
    assert(import->problem->status < 500);
    fy_columns_json(import);
    fy_import_warnings_json(import);
}

void fuzz_import(const void *bytes, size_t size, unsigned kind) {
    static int file = -1;
    if (file < 0) {
        fy_api_init();
        file = memfd_create("upload", 0);
    }
    bool written = ftruncate(file, (off_t)size) == 0 && pwrite(file, bytes, size, 0) == (ssize_t)size;
    assert(written);
    fy_call call = {.arena = {.budget = MOST_MEMORY}, .problem = {&call.arena}, .deadline = {INFINITY}};
    trial run = {{&call, &call.arena, &call.problem, &fy_record_kinds[kind % KINDS],
                  .table = {&call.problem, &call.deadline, file, size, MOST_BYTES}}};
    bool within_budget = fy_within_arena(&call.arena, read_file, &run);
    assert(within_budget);
    fy_arena_drop(&call.arena);
}
