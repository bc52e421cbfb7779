/* The files that make/web.mk builds into the program. */
#ifndef FYKE_SERVER_WEB_FILES_H
#define FYKE_SERVER_WEB_FILES_H

#include "server/http/call.h"

/* Empty for a bundle if the program was built without npm. NULL if there is no such file. */
const char *fy_web_text(fy_arena *arena, const char *name);

/* The sources that let a Content-Security-Policy run the report's script and style inline: 'sha256-…'. */
typedef struct {
    const char *script, *style;
} fy_inline_sources;

fy_inline_sources fy_report_sources(fy_arena *arena);

/* Answers with that file and its type, compressed if the caller accepts that. False with a 404. */
bool fy_send_web_file(fy_call *call, const char *name);

#endif
