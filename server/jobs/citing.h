/* Finding the stored runs that a definition cites, as the session's caller may see them. */
#ifndef FYKE_SERVER_CITING_H
#define FYKE_SERVER_CITING_H

#include "api/chain/options.h"
#include "server/store/session.h"

typedef struct {
    fy_run_finder finder;
    fy_session *session;
    const char *earlier; /* JSON or NULL: the runs that an earlier run cited, which are then cited again */
    bool only_reads;     /* so the connection is given back after each look */

    json_t *found;     /* in the form of `earlier`; NULL until one is found */
    bool found_secret; /* a run whose results other agencies may not see */
} fy_citing;

fy_citing fy_citing_in(fy_session *session);

#endif
