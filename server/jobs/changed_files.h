#ifndef FYKE_SERVER_CHANGED_FILES_H
#define FYKE_SERVER_CHANGED_FILES_H

#include "server/store/session.h"

#include <jansson.h>

/* A JSON array of the files that two runs' answers did not use alike. NULL with a problem. */
const char *fy_changed_files(fy_session *session, const json_t *before, const json_t *after);

#endif
