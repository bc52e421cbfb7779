#include "core/markrecapture/histories.h"

#include "core/base/order.h"
#include "core/markrecapture/sample_order.h"

#include <string.h>

/* Until the end, missed holds only its change from the sample before, so a long gap costs no more. */
static void add_capture(fy_capture_tally *now, fy_capture_tally *before, double count, bool released) {
    now->count += count;
    now->released += released ? count : 0;
    if (!before) {
        now->marked += released ? count : 0;
        return;
    }
    now->recaptured += count;
    now->removed += released ? 0 : count;
    before->seen_later += count;
    before[1].missed += count;
    now->missed -= count;
}

static fy_status tally_histories(fy_work *work, const fy_capture_records *records,
                                 fy_capture_tallies *tallies) {
    size_t samples = records->histories.n ? strlen(records->histories.rows[0].history) : 0;
    for (size_t i = 0; i < records->histories.n; i++) {
        const char *history = records->histories.rows[i].history;
        if (history[strspn(history, "01")] != '\0' || !strchr(history, '1'))
            fy_refuse(work, "bad_history", .row = i, .text = history);
        else if (strlen(history) != samples)
            fy_refuse(work, "uneven_history", .row = i, .value = (double)strlen(history),
                      .limit = (double)samples);
    }
    FY_TRY(fy_verdict(work));
    *tallies = (fy_capture_tallies){FY_NEW(work, fy_capture_tally, samples), samples};
    for (size_t j = 0; j < samples; j++)
        tallies->rows[j].sample = fy_name_sample(work, (fy_label){0}, j);
    for (size_t i = 0; i < records->histories.n; i++) {
        const fy_capture_history *fish = &records->histories.rows[i];
        fy_capture_tally *before = NULL;
        for (const char *at = strchr(fish->history, '1'), *next = NULL; at; at = next) {
            next = strchr(at + 1, '1');
            fy_capture_tally *now = &tallies->rows[at - fish->history];
            add_capture(now, before, fish->count, next || fish->released);
            before = now;
        }
    }
    return FY_OK;
}

static int by_tag_then_sample(const void *left, const void *right) {
    const fy_tag_capture *a = left, *b = right;
    int order = fy_compare_labels(a->tag, b->tag);
    return order ? order : fy_compare_samples(a->sample, b->sample);
}

static fy_status tally_tags(fy_work *work, const fy_capture_records *records, fy_capture_tallies *tallies) {
    const fy_tag_capture *captures = records->captures.rows;
    size_t n = records->captures.n, samples = 0, *sample_of = FY_NEW(work, size_t, n);
    const size_t *order = NULL;
    FY_TRY(FY_ORDER_SAMPLES(work, records->captures, &order));
    for (size_t i = 0; i < n; i++) {
        samples +=
            i == 0 || fy_compare_samples(captures[order[i - 1]].sample, captures[order[i]].sample) != 0;
        sample_of[order[i]] = samples - 1;
    }
    *tallies = (fy_capture_tallies){FY_NEW(work, fy_capture_tally, samples), samples};

    order = FY_ORDER(work, records->captures, by_tag_then_sample);
    bool gone = false;
    for (size_t i = 0; i < n; i++) {
        const fy_tag_capture *capture = &captures[order[i]];
        bool again = i > 0 && fy_compare_labels(captures[order[i - 1]].tag, capture->tag) == 0;
        gone = again && (gone || !captures[order[i - 1]].released);
        fy_capture_tally *now = &tallies->rows[sample_of[order[i]]];
        fy_capture_tally *before = again ? &tallies->rows[sample_of[order[i - 1]]] : NULL;
        now->sample = capture->sample;
        if (gone)
            fy_refuse(work, "caught_after_removal", .row = order[i], .text = capture->tag.text);
        else if (before != now)
            add_capture(now, before, 1, capture->released);
    }
    return fy_verdict(work);
}

fy_status fy_tally_captures(fy_work *work, const fy_capture_records *records, fy_capture_tallies *tallies) {
    FY_TRY((records->captures.n ? tally_tags : tally_histories)(work, records, tallies));
    for (size_t j = 1; j < tallies->n; j++)
        tallies->rows[j].missed += tallies->rows[j - 1].missed;
    return FY_OK;
}
