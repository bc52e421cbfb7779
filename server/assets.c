#include "server/assets.h"

#include <string.h>

const fy_asset *fy_find_asset(const char *name) {
    for (const fy_asset *asset = fy_assets; asset->name; asset++)
        if (strcmp(asset->name, name) == 0)
            return asset;
    return NULL;
}
