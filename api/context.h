/* What the caller of the API lends to one request. */
#ifndef FYKE_API_CONTEXT_H
#define FYKE_API_CONTEXT_H

#include "api/cache.h"
#include "api/problem.h"
#include "core/base/work.h"

#define FY_VERSION "0.2.0"

enum { FY_DEFAULT_ROWS = 200000, FY_DEFAULT_DEPTH = 32 };

typedef struct fy_store fy_store;

typedef struct {
    fy_work work; /* the arena, threads and deadline; its notes are not used */
    size_t most_rows, most_depth;
    fy_store *store;             /* NULL if there is none */
    fy_cache *cache;             /* likewise */
    const char *inherited_field; /* which a chain gives to every step, and so is never called idle */
} fy_context;

/* Returns false, with the problem that a request past its deadline gets. */
bool fy_fail_late(fy_problem *problem);

#endif
