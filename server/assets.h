/* The files built into the program: migrations, openapi.yaml, the page and the examples. */
#ifndef FYKE_SERVER_ASSETS_H
#define FYKE_SERVER_ASSETS_H

#include <stddef.h>

/* A zero byte stands at end, so data is also a string. */
typedef struct {
    const char *name, *data, *end;
} fy_asset;

/* Ends with a NULL name. */
extern const fy_asset fy_assets[];

const fy_asset *fy_find_asset(const char *name);

static inline size_t fy_asset_size(const fy_asset *asset) {
    return (size_t)(asset->end - asset->data);
}

#endif
