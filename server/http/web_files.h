/* The files that make/web.mk builds into the program. */
#ifndef FYKE_SERVER_WEB_FILES_H
#define FYKE_SERVER_WEB_FILES_H

#include "server/http/call.h"

/* Empty for a bundle if the program was built without npm. NULL if there is no such file. */
const char *fy_web_text(fy_arena *arena, const char *name);

/* The source that lets a Content-Security-Policy run or apply that file inline: 'sha256-…'. */
const char *fy_web_hash(fy_arena *arena, const char *name);

/* Answers with that file and its type, compressed if the caller accepts that. False with a 404. */
bool fy_send_web_file(fy_call *call, const char *name);

#endif
