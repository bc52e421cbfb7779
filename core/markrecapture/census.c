#include "core/markrecapture/census.h"

#include "core/markrecapture/sample_order.h"

/* A cell at fault is replaced by the value that leaves most marks at large, so that it does not put
 * sound cells of later samples at fault too. */
static void check_row(fy_work *work, size_t sent_at, bool is_first, fy_census_row *row) {
    double recaptured = fy_or(row->recaptured, 0);
    row->recaptured = fy_given(row->recaptured) || is_first ? recaptured : FY_NONE;
    if (!fy_given(row->recaptured))
        fy_refuse(work, "recaptured_missing", .row = sent_at);
    else if (recaptured > row->count)
        fy_refuse(work, "more_than_caught", .row = sent_at, .value = recaptured, .limit = row->count);
    else if (recaptured > row->at_large)
        fy_refuse(work, "more_than_at_large", .row = sent_at, .value = recaptured, .limit = row->at_large);

    double unmarked = row->count - (recaptured > row->count ? 0 : recaptured);
    if (row->marked > unmarked)
        fy_refuse(work, "too_many_marked", .row = sent_at, .value = row->marked, .limit = unmarked);
    row->marked = fy_or(row->marked, recaptured > row->at_large ? row->count : unmarked);
    if (row->removed > row->at_large + row->marked) {
        fy_refuse(work, "too_many_removed", .row = sent_at, .value = row->removed,
                  .limit = row->at_large + row->marked);
        row->removed = 0;
    }
}

fy_status fy_open_census(fy_work *work, const fy_census_in *in, fy_census *census) {
    const size_t *order = NULL;
    fy_capture_tallies tallies = {0};
    FY_TRY(in->samples.n ? FY_ORDER_SAMPLES(work, in->samples, &order)
                         : fy_tally_captures(work, &in->records, &tallies));
    size_t n = order ? in->samples.n : tallies.n;
    *census = (fy_census){.samples = {FY_NEW(work, fy_census_row, n), n}};
    double at_large = 0;
    for (size_t i = 0; i < n; i++) {
        fy_census_row *row = &census->samples.rows[i];
        if (order) {
            const fy_census_sample *sent = &in->samples.rows[order[i]];
            *row = (fy_census_row){fy_name_sample(work, sent->sample, i),
                                   sent->count,
                                   sent->recaptured,
                                   sent->marked,
                                   sent->removed,
                                   at_large};
            check_row(work, order[i], i == 0, row);
        } else {
            const fy_capture_tally *tally = &tallies.rows[i];
            *row = (fy_census_row){tally->sample, tally->count,   tally->recaptured,
                                   tally->marked, tally->removed, at_large};
        }
        row->marked_share = fy_ratio(row->recaptured, row->count);
        at_large += row->marked - row->removed;
        census->recaptured += row->recaptured;
    }
    FY_TRY(fy_verdict(work));
    if (census->recaptured == 0)
        return fy_refuse(work, "none_recaptured");
    fy_judge_recaptures(work, census->recaptured);
    return FY_OK;
}

void fy_close_census(fy_work *work, const fy_census_in *in, fy_estimate abundance, fy_census *census) {
    for (size_t i = 0; i < census->samples.n; i++)
        census->samples.rows[i].fitted_share = census->samples.rows[i].at_large / abundance.estimate;
    census->stock = fy_scale_abundance(work, abundance, in->scales);
    census->exploitation = fy_share_caught(work, in->caught, abundance);
}
