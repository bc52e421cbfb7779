#include "core/numeric/unit_pools.h"

#include "core/numeric/redraw.h"

#include <stdlib.h>
#include <string.h>

/* first is where the unit was first met, which gives it its pool and size. */
typedef struct {
    fy_held_unit *held;
    const fy_held_unit *first;
} holding;

#define ORDER(left, right) (((left) > (right)) - ((left) < (right)))

static int compare_identities(const fy_held_unit *left, const fy_held_unit *right) {
    return left->origin != right->origin ? ORDER(left->origin, right->origin) : ORDER(left->id, right->id);
}

static int compare_pools(const fy_held_unit *left, const fy_held_unit *right) {
    return left->origin != right->origin ? ORDER(left->origin, right->origin)
                                         : strcmp(left->pool, right->pool);
}

static int by_identity(const void *left_holding, const void *right_holding) {
    const holding *left = left_holding, *right = right_holding;
    int order = compare_identities(left->held, right->held);
    return order ? order : ORDER(left->held, right->held);
}

/* By where a unit was first met and not by its id, which a store that is loaded again need not keep. */
static int by_pool(const void *left_holding, const void *right_holding) {
    const holding *left = left_holding, *right = right_holding;
    int order = compare_pools(left->first, right->first);
    return order ? order : ORDER(left->first, right->first);
}

fy_unit_pools fy_pool_units(fy_work *work, fy_held_unit *held, size_t n) {
    holding *rows = FY_NEW(work, holding, n);
    for (size_t i = 0; i < n; i++)
        rows[i] = (holding){&held[i], &held[i]};
    qsort(rows, n, sizeof *rows, by_identity);
    for (size_t i = 1; i < n; i++)
        if (compare_identities(rows[i].held, rows[i - 1].held) == 0)
            rows[i].first = rows[i - 1].first;
    qsort(rows, n, sizeof *rows, by_pool);
    fy_unit_pools pools = {.sizes = FY_NEW(work, double, n), .pool_ends = FY_NEW(work, size_t, n)};
    for (size_t start = 0, end = 0; start < n; start = end) {
        double total = 0;
        for (; end < n && compare_pools(rows[start].first, rows[end].first) == 0; end++) {
            if (end == start || rows[end].first != rows[end - 1].first)
                total += pools.sizes[pools.unit_count++] = rows[end].first->size;
            rows[end].held->place = pools.unit_count - 1;
        }
        pools.pool_ends[pools.pool_count++] = pools.unit_count;
        for (size_t i = start; i < end; i++)
            rows[i].held->is_alone = total < 2;
    }
    return pools;
}

const double *fy_redraw_pools(fy_work *work, const fy_unit_pools *pools, fy_random *random) {
    double *drawn = fy_alloc_unset(work->arena, pools->unit_count, sizeof *drawn);
    for (size_t pool = 0, first = 0; pool < pools->pool_count; first = pools->pool_ends[pool++])
        fy_redraw(work, random, pools->sizes + first, pools->pool_ends[pool] - first, drawn + first);
    return drawn;
}
