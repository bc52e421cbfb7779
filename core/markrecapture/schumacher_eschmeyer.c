#include "core/markrecapture/schumacher_eschmeyer.h"

#include "core/numeric/line.h"

fy_status fy_schumacher_eschmeyer(fy_work *work, const fy_census_in *in, fy_schumacher_eschmeyer_out *out) {
    FY_TRY(fy_open_census(work, in, &out->census));
    size_t most = out->census.samples.n, used = 0;
    double *marks = FY_NEW(work, double, most), *shares = FY_NEW(work, double, most);
    double *counts = FY_NEW(work, double, most), squares = 0, products = 0;
    for (size_t i = 0; i < most; i++) {
        fy_census_row *row = &out->census.samples.rows[i];
        squares += row->count * fy_square(row->at_large);
        products += row->recaptured * row->at_large;
        row->running_abundance = fy_ratio(squares, products);
        if (fy_census_row_informs(row)) {
            marks[used] = row->at_large;
            shares[used] = row->marked_share;
            counts[used++] = row->count;
        }
    }
    fy_line line = fy_fit_line(
        (fy_points){.x = marks, .y = shares, .weights = counts, .n = used, .through_origin = true});
    if (line.df == 0)
        fy_warn(work, "no_interval");
    double n = squares / products;
    fy_close_census(work, in, fy_reciprocal_limits(n, n * n * line.slope_se, fy_t(in->confidence, line.df)),
                    &out->census);
    out->df = line.df;
    return FY_OK;
}
