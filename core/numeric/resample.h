/* Replicates, spread over the work's threads. */
#ifndef FYKE_CORE_RESAMPLE_H
#define FYKE_CORE_RESAMPLE_H

#include "core/base/work.h"
#include "core/numeric/random.h"

typedef struct {
    double resamples, seed;
} fy_resampling;

/* Writes only to the places in problem that belong to this index. Memory from scratch and notes in it
 * last for the one call. The stream depends on the seed and the index alone, so the thread count
 * cannot change an answer. */
typedef void fy_replicate(fy_work *scratch, void *problem, size_t index, fy_random *random);

/* FY_OK, or FY_TIMEOUT with some replicates not run. */
fy_status fy_resample(fy_work *work, fy_resampling plan, fy_replicate *replicate, void *problem);

/* Normal limits in place of bootstrap ones, for a run whose limits nobody reads. Always true. */
static inline bool fy_skip_bootstrap(fy_interval *interval) {
    if (*interval == FY_INTERVAL_BOOTSTRAP)
        *interval = FY_INTERVAL_NORMAL;
    return true;
}

#endif
