/* The endpoints and their methods. The Makefile lists the methods from the files in api/methods. */
#ifndef FYKE_API_REGISTRY_H
#define FYKE_API_REGISTRY_H

#include "api/method.h"

typedef struct {
    const char *path, *title;
    const char *question; /* in a biologist's words */
    const char *guide;    /* Markdown: how to choose, and what the methods share */
    fy_names headline;    /* a chain's, in order of preference, before the first estimate */
    bool concludes;       /* its headline is the chain's even if other steps follow */
    /* The step's own limits of the first of those, if that is a plain number. */
    fy_estimate (*headline_limits)(const fy_method *method, const void *in, const void *out);
} fy_endpoint;

/* Both end with NULL, and are in the order of their names. */
extern const fy_endpoint *const fy_endpoints[];
extern const fy_method *const fy_methods[];

const fy_endpoint *fy_find_endpoint(const char *path);
const fy_method *fy_find_method(const char *path, const char *name);

#endif
