/* A dBase table, through shapelib to a file of cells and back. Any other input is taken for a file of cells,
 * as a library's reader that had gone wrong might leave one. */
#include "server/import/read/apart.h"
#include "server/import/read/spill.h"
#include "tests/fuzz/harness.h"

#include <assert.h>
#include <unistd.h>

static bool check_row(void *data, const fy_row *row) {
    (void)data;
    for (size_t i = 0; i < row->n; i++)
        fuzz_check_text(row->cells[i].text, row->cells[i].size);
    return true;
}

static void read_cells(fy_table *table) {
    if (fy_is_dbase(table)) {
        fy_cell_writer out = {table, fy_open_scratch_file(table->problem)};
        dup2(table->file, STDIN_FILENO);
        if (!fy_read_with_shapelib(table, &out) || !fy_flush_cells(&out))
            return;
        table->file = out.file;
        table->size = out.size;
    }
    bool sound = fy_open_cell_file(table);
    for (; sound && (!table->sheet || table->sheet < table->name_count); table->sheet++)
        sound = fy_read_cell_file(table, check_row, NULL);
    assert(sound || table->problem->status == 422);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    fuzz_table(bytes, size, read_cells);
    return 0;
}
