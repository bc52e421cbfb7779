#include "server/import/doubts/doubts.h"

#include "server/import/doubts/judges.h"
#include "server/import/doubts/watchers.h"

static const fy_watcher *const watchers[] = {&fy_corrections,     &fy_odd_counts, &fy_similar_names,
                                             &fy_unlikely_values, &fy_fillers,    &fy_subtotals};
enum { WATCHERS = sizeof watchers / sizeof(void *) };

/* A column is doubted once, by the first judge that knows it, so those that ask for most come first. */
static void (*const judges[])(fy_evidence *) = {fy_doubt_units,           fy_doubt_scales,
                                                fy_doubt_unmeasured_fish, fy_doubt_forms,
                                                fy_doubt_validity,        fy_doubt_measurements,
                                                fy_doubt_marks,           fy_doubt_totals,
                                                fy_doubt_counts,          fy_doubt_effort,
                                                fy_doubt_raising,         fy_doubt_samples,
                                                fy_doubt_repeated_totals, fy_doubt_columns_beside_ages};

struct fy_doubts {
    fy_import *import;
    void *states[WATCHERS];
    fy_evidence *evidence;
};

fy_doubts *fy_new_doubts(fy_import *import) {
    fy_doubts *doubts = fy_alloc(import->arena, 1, sizeof *doubts);
    *doubts = (fy_doubts){import, .evidence = fy_new_evidence(import)};
    for (size_t i = 0; i < WATCHERS; i++)
        doubts->states[i] = watchers[i]->start(import);
    return doubts;
}

void fy_doubt_record(fy_doubts *doubts, const fy_row *row) {
    for (size_t i = 0; i < WATCHERS; i++)
        watchers[i]->watch(doubts->states[i], row->line);
    fy_gather_evidence(doubts->evidence, row);
}

void fy_report_doubts(fy_doubts *doubts) {
    for (size_t i = 0; i < WATCHERS; i++)
        if (watchers[i]->report)
            watchers[i]->report(doubts->states[i]);
    if (doubts->import->problem->status || !fy_close_evidence(doubts->evidence))
        return;
    for (size_t i = 0; i < sizeof judges / sizeof *judges; i++)
        judges[i](doubts->evidence);
}
