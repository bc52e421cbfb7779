/* Fyke's own part of reading an .xls workbook. The input is a compound file, or else the workbook's stream by
 * itself. freexl is left out, since a process of its own is what guards against it. */
#include "server/import/read/biff.h"
#include "server/import/read/formats.h"
#include "tests/fuzz/harness.h"

#include <assert.h>

static void scan(fy_table *table) {
    fy_bytes stream = {fy_alloc_unset(table->problem->arena, table->size, 1), table->size};
    fy_read_piece(table, 0, stream.bytes, stream.size);
    fy_biff_workbook book = {.with_text = true};
    bool sound = (!fy_is_old_workbook(table) || fy_read_workbook_stream(table, &stream)) &&
                 fy_scan_biff(table, stream, &book);
    assert(sound || table->problem->status == 422);
    for (size_t i = 0; sound && i < book.sheets.n; i++)
        for (size_t k = 0; k < book.sheets.rows[i].cells.n; k++)
            fuzz_check_text(book.sheets.rows[i].cells.rows[k].cell.text,
                            book.sheets.rows[i].cells.rows[k].cell.size);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    fuzz_table(bytes, size, scan);
    return 0;
}
