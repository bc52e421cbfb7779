/* Pages and exports choose their rows as analyses do, and then fetch them as they were written. */
#include "server/reading/listing.h"

#include <stdlib.h>

typedef struct {
    fy_arena *arena;
    fy_lines *lines;
} line_search;

static bool note_line(void *data, const fy_record *record) {
    line_search *search = data;
    FY_APPEND(search->arena, *search->lines) = record->line;
    return true;
}

static int by_line(const void *left, const void *right) {
    return (*(const uint32_t *)left > *(const uint32_t *)right) -
           (*(const uint32_t *)left < *(const uint32_t *)right);
}

/* In ever longer stretches, so that a page of a large file loads little of it. */
bool fy_find_lines(fy_call *call, const fy_listing *listing, const fy_file *file, uint32_t after, size_t most,
                   fy_lines *lines) {
    fy_question question = {{&file, 1}, listing->filters};
    fy_scan scan = {&question, listing->dictionary, note_line, &(line_search){&call->arena, lines},
                    .last_line = after};
    *lines = (fy_lines){0};
    for (uint64_t stretch = most ? most : INT32_MAX; scan.last_line < INT32_MAX && (!most || lines->n < most);
         stretch *= 4) {
        scan.after_line = scan.last_line;
        scan.last_line =
            scan.after_line + stretch < INT32_MAX ? (uint32_t)(scan.after_line + stretch) : INT32_MAX;
        if (!fy_scan_store(listing->store, &scan))
            return false;
    }
    if (lines->n)
        qsort(lines->rows, lines->n, sizeof *lines->rows, by_line);
    lines->n = most && lines->n > most ? most : lines->n;
    return true;
}

/* OFFSET 0 is there for the reason that server/store/records/catalogue.c gives. */
const PGresult *fy_fetch_lines(fy_call *call, const fy_file *file, const uint32_t *lines, size_t n) {
    fy_arena *arena = &call->arena;
    fy_text array = {arena};
    for (size_t i = 0; i < n; i++)
        fy_append_format(&array, "%s%u", i ? "," : "", lines[i]);
    const PGresult *rows = FY_QUERY(
        &call->session,
        fy_format(arena,
                  "SELECT * FROM (SELECT line, extras%s FROM %s WHERE file = $1 "
                  "AND line = ANY (ARRAY(SELECT unnest($2::integer[]))) OFFSET 0) chosen ORDER BY line",
                  fy_column_list(arena, fy_stored_columns_of(file->kind)), file->kind->view),
        fy_format(arena, "%d", file->id), fy_format(arena, "{%s}", fy_text_string(&array)));
    return !rows || (size_t)PQntuples(rows) == n ? rows : fy_fail_concealed(&call->session);
}
