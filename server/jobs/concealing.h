/* What becomes of runs when a file is concealed. */
#ifndef FYKE_SERVER_CONCEALING_H
#define FYKE_SERVER_CONCEALING_H

#include "server/store/session.h"

/* Withholds the runs that rest on the versions that were concealed at this revision, in the transaction that
 * conceals them. Returns a JSON array of those runs that the caller may see, or NULL with a problem. */
const char *fy_conceal_runs(fy_session *session, const char *revision);

#endif
