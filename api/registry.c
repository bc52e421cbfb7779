#include "api/registry.h"

const fy_endpoint *fy_find_endpoint(const char *path) {
    for (const fy_endpoint *const *endpoint = fy_endpoints; *endpoint; endpoint++)
        if (fy_same((*endpoint)->path, path))
            return *endpoint;
    return NULL;
}

const fy_method *fy_find_method(const char *path, const char *name) {
    for (const fy_method *const *method = fy_methods; *method; method++)
        if (fy_same((*method)->name, name) && fy_same((*method)->path, path))
            return *method;
    return NULL;
}
