#include "server/import/copy.h"

#include "server/store/wire.h"

bool fy_send_copy(fy_session *session, const void *bytes, size_t size) {
    return !size || (PQputCopyData(session->connection, bytes, (int)size) == 1 &&
                     fy_flush_by(session->connection, *session->deadline));
}

bool fy_begin_copy(fy_session *session, const char *target) {
    static const char signature[19] = "PGCOPY\n\377\r\n";
    if (!fy_run_script(session,
                       fy_format(session->problem->arena, "COPY %s FROM STDIN (FORMAT binary)", target)))
        return false;
    fy_send_copy(session, signature, sizeof signature);
    return true;
}

bool fy_end_copy(fy_session *session) {
    bool sent = fy_send_copy(session, "\377\377", 2) && PQputCopyEnd(session->connection, NULL) == 1;
    return fy_await(session) &&
           (sent ||
            fy_fail(session->problem, 503,
                    "The database was lost during the import, and nothing was stored. Send the file again."));
}
