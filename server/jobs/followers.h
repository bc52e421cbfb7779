/* The assessments that follow a saved template, directly or through others, and what a change does to them.
 * Call these in the transaction of the change, under fy_within_arena. */
#ifndef FYKE_SERVER_FOLLOWERS_H
#define FYKE_SERVER_FOLLOWERS_H

#include "api/context.h"
#include "server/store/session.h"

typedef struct {
    const PGresult *rows; /* NULL if there are none to look for */
    bool *was_sound;
} fy_followers;

/* Before the change, with the template locked. False with a problem. */
bool fy_find_followers(fy_session *session, const fy_context *context, const char *template,
                       fy_followers *followers);

/* After it. Brings the titles of the caller's own up to date and, unless `forced`, reports a fault for each
 * that it has broken. Another agency's is named only if the caller can see it, and its values are never
 * quoted. */
bool fy_review_followers(fy_session *session, const fy_context *context, const fy_followers *followers,
                         bool forced);

/* For a deletion: false with a 409 that names those which work now. */
bool fy_refuse_to_orphan(fy_session *session, const fy_followers *followers);

#endif
