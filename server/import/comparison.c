#include "server/import/comparison.h"

#include "server/store/records/store.h"

#include <stdlib.h>

/* The views show only files that have been added, so the new one passes for added until it has been read. The
 * end that it is given keeps it apart from the live file that it replaces. */
bool fy_show_new_file(fy_import *import, bool shown) {
    return FY_QUERY(&import->call->session,
                    "UPDATE held_files SET added = CASE WHEN $2 THEN 0 END, ended = CASE WHEN $2 THEN 2^62 "
                    "END WHERE id = $1 "
                    "RETURNING (SELECT set_config('fyke.revision', revision::text, true) FROM store)",
                    import->file, shown ? "true" : "false") != NULL;
}

bool fy_read_with_new_file(fy_import *import, const char *ids, fy_reader *reader, const fy_file **own) {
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
