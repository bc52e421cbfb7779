/* Fits to ever fewer years, and how far their last years lie from the full fit (Mohn 1999). */
#ifndef FYKE_CORE_CATCHATAGE_RETROSPECTIVE_H
#define FYKE_CORE_CATCHATAGE_RETROSPECTIVE_H

#include "core/catchatage/results.h"

/* Fits the peeled stock, which it may change. It runs beside other peels, so it only reads model. Its memory
 * comes from scratch, and its notes are dropped. */
typedef fy_status fy_aged_refit(fy_work *scratch, const void *model, fy_aged_stock *peeled,
                                fy_aged_history *history);

/* Runs the peels on the work's threads, after fy_aged_report, and warns retrospective_pattern. A peel that
 * is refused is left out, with the warning peels_failed. */
fy_status fy_aged_retrospective(fy_work *work, const fy_aged_stock *stock, size_t peels, fy_aged_refit *refit,
                                const void *model, fy_aged_out *out);

#endif
