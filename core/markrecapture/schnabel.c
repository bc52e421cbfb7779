#include "core/markrecapture/schnabel.h"

fy_status fy_schnabel(fy_work *work, const fy_schnabel_in *in, fy_schnabel_out *out) {
    FY_TRY(fy_open_census(work, &in->census, &out->census));
    double extra = in->estimator == FY_SCHNABEL_CHAPMAN, exposure = 0, recaptured = 0, informative = 0;
    for (size_t i = 0; i < out->census.samples.n; i++) {
        fy_census_row *row = &out->census.samples.rows[i];
        exposure += row->count * row->at_large;
        recaptured += row->recaptured;
        informative += fy_census_row_informs(row);
        row->running_abundance = recaptured > 0 ? exposure / (recaptured + extra) : FY_NONE;
    }
    double n = exposure / (recaptured + extra), se = n / sqrt(recaptured + extra);
    fy_estimate abundance;
    if (in->interval == FY_INTERVAL_NORMAL) {
        abundance = fy_reciprocal_limits(n, se, fy_t(in->census.confidence, informative));
    } else {
        fy_estimate count = fy_poisson_count(recaptured, in->census.confidence);
        abundance = (fy_estimate){n, se, exposure / (count.upper + extra), exposure / (count.lower + extra)};
    }
    fy_close_census(work, &in->census, abundance, &out->census);
    out->estimator = in->estimator;
    out->interval = in->interval;
    return FY_OK;
}

void fy_draw_schnabel(fy_work *work, const fy_schnabel_in *in, fy_schnabel_out *out, uint64_t seed) {
    (void)work, (void)in;
    fy_draw_abundance(&out->census.stock, &out->census.exploitation, seed);
}
