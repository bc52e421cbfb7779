/* Checking a definition against the store, with its template and the runs that it cites. */
#ifndef FYKE_SERVER_CHECKING_H
#define FYKE_SERVER_CHECKING_H

#include "api/context.h"
#include "server/store/session.h"

#include <jansson.h>

typedef struct {
    const json_t *plain; /* whole, with its parameters' values in place; NULL if it did not get that far */
    bool is_sound;
    bool names_licensee;
    bool reads_store; /* records or other runs, now or once its template changes */
} fy_checked;

/* Its faults go to `problem`, and point into what was written; the database's go to the session's. For
 * `saved_as`, see fy_resolve_template. Call it under fy_within_arena. */
fy_checked fy_check_definition(fy_session *session, const fy_context *context, fy_problem *problem,
                               const json_t *written, const char *saved_as);

#endif
