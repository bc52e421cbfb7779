#include "server/jobs/run_keys.h"

#include "server/jobs/queue.h"

enum { LONGEST_KEY = 255 };

#define OWN_KEY "assessment = $1 AND agency = calling_agency() AND key = $2"

/* The header's specification puts the key in quotes, and most clients do not. NULL with a problem. */
static const char *read_key(fy_call *call, const char *header) {
    size_t size = strlen(header);
    bool is_quoted = size >= 2 && header[0] == '"' && header[size - 1] == '"';
    size -= is_quoted ? 2 : 0;
    const char *key = fy_copy_text(&call->arena, header + is_quoted, size);
    bool is_sound = size > 0 && size <= LONGEST_KEY;
    for (const char *c = key; *c; c++)
        is_sound = is_sound && *c >= ' ' && *c <= '~';
    if (!is_sound)
        fy_fail(&call->problem, 400,
                "Idempotency-Key must be 1 to %d ASCII characters, such as nightly-2027-03-13.", LONGEST_KEY);
    return is_sound ? key : NULL;
}

const char *fy_queue_run_once(fy_call *call, const char *assessment) {
    fy_session *session = &call->session;
    const char *header = fy_header(call, "Idempotency-Key");
    if (!header)
        return fy_queue_run(session, &call->service->settings, assessment);
    const char *key = read_key(call, header);
    /* The insertion waits for any other transaction that has taken the key. */
    if (!key ||
        !FY_QUERY(session,
                  "INSERT INTO held_run_keys VALUES ($1, calling_agency(), $2) ON CONFLICT DO NOTHING",
                  assessment, key))
        return NULL;
    const PGresult *taken =
        FY_QUERY(session, "SELECT run FROM held_run_keys WHERE " OWN_KEY, assessment, key);
    if (!taken || fy_cell(taken, 0, 0))
        return taken ? fy_cell(taken, 0, 0) : NULL;
    const char *run = fy_queue_run(session, &call->service->settings, assessment);
    return run && FY_QUERY(session, "UPDATE held_run_keys SET run = $3 WHERE " OWN_KEY, assessment, key, run)
               ? run
               : NULL;
}
