/* Definitions that follow a template: one that is built in, or else a saved assessment whose definition the
 * session's caller may read. Call these under fy_within_arena. */
#ifndef FYKE_SERVER_TEMPLATES_H
#define FYKE_SERVER_TEMPLATES_H

#include "server/assets.h"
#include "server/store/session.h"

#include <jansson.h>

typedef struct {
    json_t *definition;  /* whole, with its parameters still declared. NULL with a problem. */
    const char *version; /* of the template that it names; NULL if that is built in, or it names none */
} fy_resolution;

/* A definition that names no template resolves to itself. Its faults go to `problem`, and the database's to
 * the session's. `saved_as` is NULL unless it is being saved: that name is then a loop, and its templates are
 * locked against change until the commit. */
fy_resolution fy_resolve_template(fy_session *session, fy_problem *problem, const json_t *written,
                                  const char *saved_as);

/* The name of the template that an asset is, or NULL if it is none. */
const char *fy_built_in_name(fy_arena *arena, const fy_asset *asset);

/* NULL if there is none of that name. */
const fy_asset *fy_find_built_in(fy_arena *arena, const char *name);

#endif
