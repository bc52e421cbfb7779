#include "server/import/read/spill.h"

#include "server/http/call.h"
#include "server/import/read/table.h"

#include <unistd.h>

enum { TAIL = 32 * FY_PIECE };

static void close_file(void *file) {
    if (*(int *)file >= 0)
        close(*(int *)file);
}

int fy_open_scratch_file(fy_problem *problem) {
    int *file = fy_copy(problem->arena, &(int){-1}, 1, sizeof *file);
    fy_defer(problem->arena, close_file, file);
    return *file = fy_open_spool(problem);
}

bool fy_spill_bytes(fy_spill *spill, const void *bytes, size_t size) {
    if (!spill->tail)
        spill->tail = fy_alloc_unset(spill->problem->arena, TAIL, 1);
    for (size_t done = 0; done < size;) {
        size_t held = spill->size - spill->flushed,
               part = size - done < TAIL - held ? size - done : TAIL - held;
        memcpy(spill->tail + held, (const char *)bytes + done, part);
        spill->size += part;
        done += part;
        if (held + part < TAIL)
            break;
        if (!spill->flushed)
            spill->file = fy_open_scratch_file(spill->problem);
        if (spill->file < 0 || !fy_write_spool(spill->problem, spill->file, spill->tail, TAIL))
            return false;
        spill->flushed += TAIL;
    }
    return true;
}

bool fy_read_spill(fy_spill *spill, size_t at, void *bytes, size_t size) {
    size_t on_disk = at >= spill->flushed ? 0 : size < spill->flushed - at ? size : spill->flushed - at;
    if (on_disk && pread(spill->file, bytes, on_disk, (off_t)at) != (ssize_t)on_disk)
        return fy_fail(spill->problem, 503, "A temporary file could not be read. Send the file again.");
    if (size > on_disk)
        memcpy((char *)bytes + on_disk, spill->tail + (at + on_disk - spill->flushed), size - on_disk);
    return true;
}
