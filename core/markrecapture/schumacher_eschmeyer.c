#include "core/markrecapture/schumacher_eschmeyer.h"

#include "core/numeric/line.h"

/* The line is weighted as if a share's variance were φ/C, but it is φM/C. This is the slope's se under that
 * variance, with φ from Pearson's residuals (McCullagh and Nelder 1989). */
static double calibrated_slope_se(fy_points points, const fy_line *line) {
    double recaptured = 0, exposed = 0, cubes = 0, pearson = 0;
    for (size_t i = 0; i < points.n; i++) {
        recaptured += points.weights[i] * points.y[i];
        exposed += points.weights[i] * points.x[i];
        cubes += points.weights[i] * pow(points.x[i], 3);
    }
    for (size_t i = 0; i < points.n; i++)
        pearson +=
            points.weights[i] * fy_square(points.y[i] - points.x[i] * recaptured / exposed) / points.x[i];
    return sqrt(fy_ratio(pearson, line->df) * cubes) / line->sxx;
}

fy_status fy_schumacher_eschmeyer(fy_work *work, const fy_schumacher_eschmeyer_in *request,
                                  fy_schumacher_eschmeyer_out *out) {
    const fy_census_in *in = &request->census;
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
    fy_points points = {.x = marks, .y = shares, .weights = counts, .n = used, .through_origin = true};
    fy_line line = fy_fit_line(points);
    if (line.df == 0)
        fy_warn(work, "no_interval");
    double n = squares / products, t = fy_t(in->confidence, line.df);
    fy_estimate abundance =
        fy_choose_limits(work, request->interval, fy_reciprocal_limits(n, n * n * line.slope_se, t),
                         fy_reciprocal_limits(n, n * n * calibrated_slope_se(points, &line), t));
    fy_close_census(work, in, abundance, &out->census);
    out->interval = request->interval;
    out->df = line.df;
    return FY_OK;
}

void fy_draw_schumacher_eschmeyer(fy_work *work, const fy_schumacher_eschmeyer_in *in,
                                  fy_schumacher_eschmeyer_out *out, uint64_t seed) {
    (void)work, (void)in;
    fy_draw_abundance(&out->census.stock, &out->census.exploitation, seed);
}
